"""Draw docs/detector.png, the README's picture: the detector on the two simulated examples."""

from pathlib import Path

from plotly.subplots import make_subplots
from refresh import render_pngs

from fall_course import FallDetector, read_recording
from fall_course._common import write_atomically
from fall_course.recording import magnitude
from fall_course.teaching import DAILY_COLOUR, FALL_COLOUR, example_path

PANELS = {"daily.csv": ("A jump", DAILY_COLOUR), "fall.csv": ("A fall", FALL_COLOUR)}


def main() -> None:
    fig = make_subplots(
        cols=2, shared_yaxes=True, horizontal_spacing=0.04, subplot_titles=[*PANELS]
    )
    for column, (name, (label, colour)) in enumerate(PANELS.items(), start=1):
        rec = read_recording(example_path(name))
        falls = FallDetector.pretrained().detect(rec)
        verdict = f"alarm at {falls[0].time_s:.1f} s" if falls else "no alarm"
        fig.layout.annotations[column - 1].text = f"{label} (simulated): <b>{verdict}</b>"
        fig.add_scatter(x=rec.time_s, y=magnitude(rec.acc), line_color=colour, row=1, col=column)
        fig.update_xaxes(
            title="Time (s)", range=(rec.peak_time_s - 4, rec.peak_time_s + 4), col=column
        )
    fig.update_layout(showlegend=False, height=250, margin_t=35, yaxis_title="Acceleration (g)")
    target = Path(__file__).resolve().parents[1] / "docs" / "detector.png"
    write_atomically(target, render_pngs([fig.to_dict()])[0])


if __name__ == "__main__":
    main()

"""Whole programs on SisFall, in the five standard folds. About a minute."""

import pandas as pd
import report
from fall_course._programs import compare_programs

from fall_course import load_dataset, read_recording
from fall_course.detector._tables import candidate_table
from fall_course.scoring import score_table
from fall_course.teaching import example_path

INTRODUCTION = """\
## Whole programs

Each model sits on the detector's C front end, and is trained on SisFall's candidates without
augmentation. Errors come from streaming all {n_trials:,} trials through the compiled C, in the five
standard folds. Costs are the first fold's program in the emulator, as M4F / M0+, on a slow walk
and the example fall. Unlike `.tflite` sizes, they include the features and the model's code.

`python benchmarks/programs.py`
"""

COSTS = {
    "flash_bytes": "Flash, bytes",
    "ram_bytes": "RAM, bytes",
    "walking_per_s": "Instructions a second, walking",
    "worst_sample": "Instructions, worst sample",
}


def main() -> None:
    """Build, score and weigh every program, and write the table."""
    ds = load_dataset("sisfall")
    fall = read_recording(example_path("fall.csv"))
    results, verdicts = compare_programs(ds, candidate_table(ds), fall)
    is_fall = ds.index.is_fall
    costs = results.set_index(["program", "chip"])
    table = pd.DataFrame(
        {
            "Program": row.Index,
            f"Missed of {is_fall.sum():,}": row.missed,
            f"False of {(~is_fall).sum():,}": row.false_alarms,
            "F2 (95 % interval)": f"{row.f2:.3f} ({row.f2_low:.3f} to {row.f2_high:.3f})",
            **{
                title: " / ".join(f"{costs[key][row.Index, chip]:,}" for chip in ("m4f", "m0plus"))
                for key, title in COSTS.items()
            },
        }
        for row in score_table(dict(verdicts.items()), is_fall, ds.index.subject).itertuples()
    )
    introduction = INTRODUCTION.format(n_trials=len(ds))
    report.write_section("programs", f"{introduction}\n{report.markdown_table(table)}")


if __name__ == "__main__":
    main()

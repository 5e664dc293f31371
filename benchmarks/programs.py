"""Whole programs on SisFall: each kind of model, its errors and its costs. About half an hour.

It needs Node.js, to run the WebAssembly, and Chromium, to draw the picture.
"""

import copy
import json
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import report
from joblib import Parallel, delayed
from plotly.subplots import make_subplots

from fall_course import FallDetector, load_dataset
from fall_course._cli.train import settings_of
from fall_course._web.bundle import webassembly
from fall_course.datasets import Dataset
from fall_course.detector import GapWarning
from fall_course.detector._features import fingerprint
from fall_course.detector._trained import AnyClassifier
from fall_course.firmware import export_c, run_c
from fall_course.firmware._compiler import run_tool
from fall_course.firmware._costs import UNO_LIMITS, emulate_both, on_an_uno
from fall_course.firmware._replay import to_samples_mg
from fall_course.networks import NetworkClassifier
from fall_course.project.detector import OurNetwork
from fall_course.project.physics import describe
from fall_course.scoring import score_alarms, score_interval, subject_folds
from fall_course.teaching import COLOURS, ten_features_c

CONTESTANTS = {
    "Logistic regression": settings_of("logistic"),
    "Tree": settings_of("tree"),
    "Forest": settings_of("forest"),
    "Boosting": settings_of("boosting"),
    "Dense, as shipped": settings_of("dense"),
    "The learner's": {"model": OurNetwork(), "features": describe, "features_c": ten_features_c()},
    "CNN": settings_of("cnn"),
    "LSTM": settings_of("lstm"),
}
PICTURE = report.ROOT / "docs" / "trade_off.png"

PAGE = """\
## Whole programs

![Errors against flash, RAM and instructions, as in the tables below](trade_off.png)

Each model is trained by `FallDetector.fit` on SisFall alone, in the five standard folds, with the
settings of `train --kind`, which were not tuned. The learner's is lesson 17's network on the ten
features. Errors are trials, and come from streaming all {n_trials:,} through the compiled C. One
run: another seed moves a count by several. The interval comes from resampling people. It is wide,
because a few people hold most errors, and it cannot say which of two models is better. The design
of the frame and of both sets of features saw the people of folds 0 to 2.

`python benchmarks/programs.py`

{errors}

Costs are those of the first fold's program in the emulator, as M4F / M0+, when it judges a made-up
fall. Unlike `.tflite` sizes, they include the buffer, the features, the follow-up and the model's
code. Whether the sketch fits an Uno is [estimated](firmware.md#what-an-export-costs).

{costs}
"""

# Plays each recording to the phone's module. A fall is an event with its lowest bit set.
IN_NODE = """
const read = (name) => require("fs").readFileSync(name);
const alarm = new WebAssembly.Instance(new WebAssembly.Module(read("alarm.wasm"))).exports;
const falls = JSON.parse(read("samples.json")).map((samples) => {
  const found = [], note = (events) => events & 1 && found.push(alarm.impactMs() / 1000);
  alarm.init(30000);
  samples.forEach((xyz, i) => note(alarm.push(40 * i, ...xyz)));
  note(alarm.interrupt(40 * (samples.length - 1)));
  return found;
});
console.log(JSON.stringify(falls));
"""


def in_python(detector: FallDetector, ds: Dataset) -> list[list[float]]:
    return [[fall.time_s for fall in detector.scan(rec).falls] for rec in ds]


def in_floats(detector: FallDetector, ds: Dataset) -> list[list[float]] | None:
    """The falls of the classifier as it was trained, before it was rounded."""
    if detector.model_ is None:
        return None
    trained, unrounded = detector._trained, copy.copy(detector)
    values = fingerprint(trained.features)
    shape = values.shape if isinstance(detector.model_, NetworkClassifier) else (values.size,)
    unrounded._fitted = trained._replace(model=AnyClassifier(detector.model_, shape))
    return in_python(unrounded, ds)


def in_webassembly(detector: FallDetector, ds: Dataset, folder: Path) -> list[list[float]]:
    (folder / "alarm.wasm").write_bytes(webassembly(detector))
    (folder / "samples.json").write_text(json.dumps([to_samples_mg(rec).tolist() for rec in ds]))
    return json.loads(run_tool(["node", "-e", IN_NODE], folder, "Running Node.js"))


def one_fold(name: str, fold: int) -> tuple[pd.DataFrame, dict[str, Any]]:
    """The alarms of the fold's trials in each language, and the costs of its program."""
    warnings.simplefilter("ignore", GapWarning)
    ds = load_dataset("sisfall")
    is_test = subject_folds(ds.index.subject) == fold
    detector, test = FallDetector(**CONTESTANTS[name]).fit(ds[~is_test]), ds[is_test]
    with TemporaryDirectory() as folder:
        export_c(detector, folder)
        alarms = {
            "c": run_c(folder, test),
            "python": in_python(detector, test),
            "floats": in_floats(detector, test),
            "webassembly": in_webassembly(detector, test, Path(folder)),
        }
        runs = emulate_both(folder)
    costs = {
        "Flash, bytes": [run.flash_bytes for run in runs],
        "RAM, bytes": [run.ram_bytes for run in runs],
        "Instructions for a peak": [int(run.instructions.max()) for run in runs],
        "fits": all(np.less_equal(on_an_uno(*runs), UNO_LIMITS)),
        "n_weights": getattr(getattr(detector.model_, "model_", None), "count_params", str)(),
    }
    print(f"Finished fold {fold} of {name}.", flush=True)
    return pd.DataFrame(alarms, index=np.flatnonzero(is_test)), costs


def error_row(name: str, alarms: pd.DataFrame, ds: Dataset) -> dict[str, Any]:
    result, is_fall = score_alarms(ds, list(alarms["c"])), ds.index.is_fall
    low, high = score_interval(is_fall, result.predicted, ds.index.subject, "errors")
    floats = None if alarms["floats"].isna().any() else score_alarms(ds, list(alarms["floats"]))
    is_same = (alarms["c"] == alarms["python"]) & (alarms["c"] == alarms["webassembly"])
    return {
        "Program": name,
        f"Missed of {is_fall.sum():,}": result.score.missed,
        f"False of {(~is_fall).sum():,}": result.score.false_alarms,
        "Errors (95 % interval)": f"{result.score.errors} ({low:.0f} to {high:.0f})",
        "Missed and false before rounding": (
            f"{floats.score.missed} and {floats.score.false_alarms}" if floats else ""
        ),
        "Same alarms in Python, C and WebAssembly": f"{is_same.sum():,} of {len(ds):,}",
    }


def draw(errors: dict[str, int], costs: dict[str, dict[str, Any]]) -> go.Figure:
    """A panel for each cost on the M4F, with the errors upwards."""
    titles = ["Flash, bytes", "RAM, bytes", "Instructions for a peak"]
    symbols = ["circle", "triangle-up", "triangle-down", "square", "diamond", "star", "x", "cross"]
    fig = make_subplots(cols=3, shared_yaxes=True, horizontal_spacing=0.04)
    for column, title in enumerate(titles, start=1):
        for number, (name, n_errors) in enumerate(errors.items()):
            colour = COLOURS[[0, 2, 2, 2, 0, 1, 3, 3][number]]
            marker = {"size": 16 if symbols[number] == "star" else 12, "symbol": symbols[number]}
            dot = {"mode": "markers", "marker": marker | {"color": colour}, "name": name}
            x = [costs[name][title][0]]
            fig.add_scatter(x=x, y=[n_errors], showlegend=column == 1, row=1, col=column, **dot)
        fig.update_xaxes(title=title, rangemode="tozero", tickformat="~s", row=1, col=column)
    fig.update_xaxes(type="log", tickvals=[1e5, 3e5, 1e6, 3e6], row=1, col=3)
    fig.update_yaxes(rangemode="tozero")
    return fig.update_layout(
        title="Errors on SisFall's unseen people, and the whole program's cost on a Cortex-M4F",
        yaxis_title="Missed falls and false alarms",
        legend={"orientation": "h", "y": -0.25, "yanchor": "top", "x": 0.5, "xanchor": "center"},
    )


def write(results: dict[tuple[str, int], tuple[pd.DataFrame, dict[str, Any]]]) -> None:
    """The tables and the picture."""
    ds, rows, errors = load_dataset("sisfall"), [], {}
    for name in CONTESTANTS:
        alarms = pd.concat(results[name, fold][0] for fold in range(5)).sort_index()
        rows.append(error_row(name, alarms, ds))
        errors[name] = score_alarms(ds, list(alarms["c"])).score.errors
    costs = {name: results[name, 0][1] for name in CONTESTANTS}
    cost_rows = [
        {"Program": f"{name}, {cost['n_weights']:,} weights" if cost["n_weights"] else name}
        | {key: "{:,} / {:,}".format(*pair) for key, pair in cost.items() if isinstance(pair, list)}
        | {"Fits an Uno": "yes" if cost["fits"] else "no"}
        for name, cost in costs.items()
    ]
    draw(errors, costs).write_image(PICTURE, width=960, height=420)
    page = PAGE.format(
        n_trials=len(ds),
        errors=report.markdown_table(pd.DataFrame(rows)),
        costs=report.markdown_table(pd.DataFrame(cost_rows)),
    )
    report.write_section("programs", page)


if __name__ == "__main__":
    jobs = [(name, fold) for name in CONTESTANTS for fold in range(5)]
    write(
        dict(zip(jobs, Parallel(n_jobs=-1)(delayed(one_fold)(*job) for job in jobs), strict=True))
    )

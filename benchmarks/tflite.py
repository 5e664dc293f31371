"""TensorFlow Lite files on SisFall: bytes against errors on unseen people."""

import importlib.util
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import report

from fall_course._common import BoolArray, progress
from fall_course.datasets import load_dataset
from fall_course.features import extract_features
from fall_course.networks import NetworkClassifier
from fall_course.scoring import Score, score, subject_folds
from fall_course.selection import TreeSelector
from fall_course.tiny import pareto_front, to_tflite
from fall_course.tiny._run import arena_bytes
from fall_course.windows import clip_range, peak_windows

N_FEATURES = (2, 5, 10, 20, 42)
LAYERS: dict[str, dict[str, Any]] = {"dense": {"dense_units": (16,)}, "LSTM": {"lstm_units": (16,)}}
SETTINGS: dict[str, Any] = {
    "scaling": "minmax",
    "learning_rate": 0.03,
    "batch_size": 128,
    "epochs": 30,
}
HAS_MICRO = importlib.util.find_spec("tflite_micro") is not None

INTRODUCTION = """\
## TensorFlow Lite files

Each converted file is run on unseen people: all {n_trials:,} SisFall trials, five standard folds,
at 104 Hz and ±4 g. Features are ranked inside each fold. The dense network (16 units) sees the
1.5 s around the peak; the LSTM (16 units) also sees the windows before and after. Sizes are the
largest of the five folds, and **leave out the runtime and the feature code**. {micro}

`python benchmarks/tflite.py`
"""
WITH_MICRO = (
    "The arena is TensorFlow Lite Micro's working memory on this 64-bit computer, and the last "
    "column counts the trials that it judges differently from the desktop runtime."
)


def candidates(
    tables: list[pd.DataFrame], is_fall: BoolArray, train: BoolArray
) -> Iterator[tuple[tuple[str, int], Any]]:
    """Each network's input for all trials, with the features ranked on the `train` rows."""
    centre = tables[1]
    ranking = TreeSelector().fit(centre[train], is_fall[train]).ranking_
    for n_features in N_FEATURES:
        best = ranking.index[:n_features]
        yield ("dense", n_features), centre[best]
        yield ("LSTM", n_features), np.stack([table[best] for table in tables], axis=1)


def run_fold(tables: list[pd.DataFrame], is_fall: BoolArray, test: BoolArray) -> Iterator[dict]:
    """Train and convert every network without the `test` rows, and measure each file on them."""
    inputs, networks = dict(candidates(tables, is_fall, ~test)), {}
    for key, X in inputs.items():
        net = NetworkClassifier(**LAYERS[key[0]], **SETTINGS)
        networks[key] = net.fit(X[~test], is_fall[~test]), X[~test]
    for (key, precision), model in to_tflite(networks).items():
        X = inputs[key][test]
        predicted = model.predict(X)
        result = score(is_fall[test], predicted)
        row = {"Network": key[0], "Features": key[1], "Precision": precision}
        row |= {"Bytes": len(model.content), "Missed": result.missed, "False": result.false_alarms}
        if HAS_MICRO:
            row["Arena bytes"] = arena_bytes(model.content)
            row["Micro differs"] = (model.predict(X, runtime="micro") != predicted).sum()
        yield row


def main() -> None:
    """Run the five folds, and write the table."""
    ds = load_dataset("sisfall").map(lambda rec: clip_range(rec, 4))
    windows = peak_windows(ds, rate_hz=104, half_width_s=1.75)
    tables = [
        extract_features(windows.signals[:, start : start + 156], "metrobs", rate_hz=104)
        for start in (0, 104, 208)
    ]
    is_fall, folds = windows.is_fall, subject_folds(windows.subjects)
    rows = pd.DataFrame(
        row
        for fold in progress(range(5), "Folds")
        for row in run_fold(tables, is_fall, folds == fold)
    )
    by_model = rows.groupby(["Network", "Features", "Precision"])
    over_folds = {
        name: "max" if name in ("Bytes", "Arena bytes") else "sum" for name in rows.columns[3:]
    }
    table = by_model.agg(over_folds).reset_index().sort_values("Bytes")

    scores = [
        Score(is_fall.sum() - missed, missed, false, (~is_fall).sum() - false)
        for missed, false in zip(table["Missed"], table["False"], strict=True)
    ]
    errors = [result.errors for result in scores]
    table.insert(6, "Accuracy", [f"{100 * result.accuracy:.2f} %" for result in scores])
    table.insert(7, "F2", [f"{result.f2:.3f}" for result in scores])
    table.insert(8, "Pareto front", np.where(pareto_front(table["Bytes"], errors), "yes", ""))
    introduction = INTRODUCTION.format(
        n_trials=len(windows),
        micro=WITH_MICRO if HAS_MICRO else "TensorFlow Lite Micro was not installed for this run.",
    )
    report.write_section("tflite", f"{introduction}\n{report.markdown_table(table)}")


if __name__ == "__main__":
    main()

"""How hard the simulated data are, and how near to life: `python benchmarks/simulator.py`."""

import time

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from report import markdown_table, write_section
from sklearn.ensemble import RandomForestClassifier
from sklearn.metrics import roc_curve
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

from fall_course._common import BoolArray
from fall_course.datasets import load_dataset
from fall_course.explore import summarise_trials
from fall_course.features import extract_features
from fall_course.scoring import predict_unseen, score, score_interval
from fall_course.thresholds import c8_g
from fall_course.windows import peak_windows

SEEN_WHILE_SHAPING = ["SA01", "SA02", "SA03", "SE01"]
FEATURE_SETS = ("knoll", "ozdemir", "sdp", "repcik", "metrobs")
MODELS = {
    "RBF SVM (C = 10), scaled": make_pipeline(StandardScaler(), SVC(C=10)),
    "Random forest": RandomForestClassifier(random_state=0),
    "5-nearest neighbours, scaled": make_pipeline(StandardScaler(), KNeighborsClassifier()),
}


def best_accuracy(values: ArrayLike, is_fall: BoolArray) -> float:
    """Of any one threshold on `values`, in either direction, picked with hindsight."""
    false, found, _ = roc_curve(is_fall, np.nan_to_num(np.asarray(values)), drop_intermediate=False)
    accuracy = found * is_fall.mean() + (1 - false) * (1 - is_fall.mean())
    return max(accuracy.max(), 1 - accuracy.min())


def main() -> None:
    start_s = time.process_time()
    simulated = load_dataset("simulated")
    recordings = list(simulated)
    making_s = time.process_time() - start_s

    windows, fine = peak_windows(simulated), peak_windows(simulated, rate_hz=100)
    is_fall = windows.is_fall
    tables = [extract_features(fine, name).add_prefix(f"{name} ") for name in FEATURE_SETS]
    measures = pd.concat(
        [*tables, summarise_trials(simulated)[["dip_g", "peak_g", "turn_deg", "unrest_g"]]], axis=1
    ).assign(C8=[c8_g(rec, simulated.up_axis) for rec in recordings])
    accuracies = measures.apply(best_accuracy, is_fall=is_fall)

    sisfall = load_dataset("sisfall")
    real = peak_windows(sisfall[~sisfall.index.subject.isin(SEEN_WHILE_SHAPING)])
    features, real_features = (extract_features(each, "knoll") for each in (windows, real))
    rows = []
    for name, model in MODELS.items():
        own = score(is_fall, predict_unseen(model, features, is_fall, windows.subjects))
        predicted = model.fit(features, is_fall).predict(real_features)
        result = score(real.is_fall, predicted)
        low, high = score_interval(real.is_fall, predicted, real.subjects)
        f2 = f"{result.f2:.3f} ({low:.3f}–{high:.3f})"
        rows.append((name, f"{own.accuracy:.1%}", result.missed, result.false_alarms, f2))
    columns = [
        "Trained on simulated data only",
        "Simulated, by subject: accuracy",
        f"SisFall: missed of {real.is_fall.sum():,}",
        f"False of {(~real.is_fall).sum():,}",
        "F2 (95 % interval)",
    ]
    write_section(
        "simulator",
        f"""## The simulator

Making all {len(simulated)} simulated trials takes {making_s:.1f} CPU seconds. The best single
threshold on any of {measures.shape[1]} signal measures, picked with hindsight, is right on
{accuracies.max():.1%} of them (`{accuracies.idxmax()}`). The models use `knoll` features of 4 s
peak windows at 25 Hz. Their SisFall test leaves out {", ".join(SEEN_WHILE_SHAPING)}, the four
subjects that were looked at while the simulator was shaped.

`python benchmarks/simulator.py`

{markdown_table(pd.DataFrame(rows, columns=columns))}""",
    )


if __name__ == "__main__":
    main()

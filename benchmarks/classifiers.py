"""Score every classifier and feature set on SisFall, in the five standard folds.

usage: python benchmarks/classifiers.py      (about three minutes)
"""

import pandas as pd
from report import markdown_table, write_section

from fall_course import load_dataset
from fall_course.classifiers import compare_models, standard_models, standard_searches
from fall_course.features import FEATURE_SETS, extract_features
from fall_course.windows import peak_windows


def formatted(scores: pd.DataFrame, heading: str) -> str:
    """A table from `compare_models`, as Markdown."""
    intervals = zip(scores.f2, scores.f2_low, scores.f2_high, strict=True)
    columns = {
        heading: scores.index,
        "Missed": scores.missed,
        "False": scores.false_alarms,
        "Errors": scores.errors,
        "Sensitivity": scores.sensitivity.map("{:.1%}".format),
        "Specificity": scores.specificity.map("{:.1%}".format),
        "Accuracy": scores.accuracy.map("{:.2%}".format),
        "F2 (95 % interval)": ["{:.3f} ({:.3f}–{:.3f})".format(*row) for row in intervals],
    }
    return markdown_table(pd.DataFrame(columns))


def main() -> None:
    ds = load_dataset("sisfall")
    w = peak_windows(ds, rate_hz=25)
    X = extract_features(w, "knoll")
    as_given = compare_models(standard_models(), X, w.is_fall, w.subjects)
    tuned = compare_models(standard_searches(), X, w.is_fall, w.subjects)

    by_set, svm = [], standard_models()["SVM"]
    for name in FEATURE_SETS:
        table = extract_features(peak_windows(ds, rate_hz=50) if name == "repcik" else w, name)
        label = f"`{name}` ({table.shape[1]})"
        by_set.append(compare_models({label: svm}, table, w.is_fall, w.subjects))

    write_section(
        "classifiers",
        f"""## Classifiers on SisFall

All {len(w):,} trials ({w.is_fall.sum():,} falls, {len(set(w.subjects))} people), in the five \
standard folds by subject. One window a trial: 4 s at 25 Hz around the peak, accelerometer and \
gyroscope, with the {X.shape[1]} `knoll` features. Intervals come from resampling people. Every \
model that was run is listed; the best row of a table is slightly flattered by being the best.

Command: `python benchmarks/classifiers.py`

With the fixed settings of `standard_models()`:

{formatted(as_given, "Model")}

With `standard_searches()`, which choose settings by F2 in three inner folds of the training people:

{formatted(tuned, "Model")}

The fixed SVM on each feature set (`repcik` at 50 Hz, on the accelerometer alone):

{formatted(pd.concat(by_set), "Feature set (columns)")}
""",
    )


if __name__ == "__main__":
    main()

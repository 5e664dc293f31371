"""What the benchmarks of the two streaming detectors share: folds, and table cells."""

from collections.abc import Iterable
from typing import Any

import pandas as pd
import report

from fall_course.comparison import compare, comparison_table
from fall_course.datasets import Dataset
from fall_course.datasets._registry import READERS
from fall_course.scoring import StreamScore, score_interval, subject_folds

N_FOLDS, N_DESIGN_FOLDS = 5, 3
MIN_HOURS = 0.1  # a rate from less would be noise
Row = dict[str, str]


def table(rows: Iterable[Row]) -> str:
    return report.markdown_table(pd.DataFrame(list(rows)).fillna(""))


def share(part: int, whole: int) -> str:
    return f"{part:,} of {whole:,}" if whole else ""


def scored(detector: Any, ds: Dataset) -> pd.DataFrame:
    """The trials of `ds`, by a detector that is trained already."""
    return compare(detector, [ds], retrain=False)


def added_up(trials: pd.DataFrame) -> dict[Any, Any]:
    return comparison_table(trials, ()).to_dict("records")[0]


def falls_found(trials: pd.DataFrame) -> str:
    counts = added_up(trials)
    if not counts["falls"]:
        return ""
    return f"{100 * counts['sensitivity']:.1f} % ({share(counts['found'], counts['falls'])})"


def rates(trials: pd.DataFrame) -> Row:
    """False alarms and calls, with the hours behind them."""
    counts = added_up(trials) if len(trials) else {"daily_hours": 0}
    if counts["daily_hours"] < MIN_HOURS:
        return dict.fromkeys(["Hours", "False alarms an hour", "Calls an hour"], "")
    return {
        "Hours": f"{counts['daily_hours']:.1f}",
        "False alarms an hour": f"{counts['false_alarms_per_hour']:.2f} ({counts['false_alarms']})",
        "Calls an hour": f"{counts['calls_per_hour']:.2f} ({counts['calls']})",
    }


def on_real_days(trials: pd.DataFrame) -> str:
    counts = added_up(trials)
    if not counts["real_hours"]:
        return "no data"
    behind = f"{counts['real_false_alarms']:,} in {counts['real_hours']:,.0f} h"
    return f"{counts['real_false_alarms_per_hour']:.2f} ({behind})"


def source_rows(trials: pd.DataFrame) -> list[Row]:
    """A row for each public set and site."""
    return [
        {"Data set": READERS[str(name)].title, "Site": str(site), "Falls found": falls_found(part)}
        | rates(part)
        for (name, site), part in trials.groupby(["dataset", "site"], sort=False)
    ]


def with_folds(ds: Dataset) -> Dataset:
    """`ds`, with each trial's fold in its index."""
    ds.index["fold"] = subject_folds(ds.index["subject"], N_FOLDS)
    return ds


def by_subject_row(name: str, trials: pd.DataFrame) -> Row:
    """Counts by trial, on all folds and on those that no design choice saw."""

    def errors(part: pd.DataFrame) -> tuple[str, str]:
        counts = added_up(part)
        missed = share(counts["falls"] - counts["found"], counts["falls"])
        return missed, share(counts["daily_alarmed"], counts["daily"])

    judged = trials[trials["judged_s"] > 0]
    result, (missed, false) = StreamScore(judged), errors(judged)
    low, high = score_interval(judged["is_fall"], result.predicted, judged["subject"])
    return {
        "Test": name,
        "Missed": missed,
        "Trials with a false alarm": false,
        "F2 (95 % interval)": f"{result.score.f2:.3f} ({low:.3f} to {high:.3f})",
        "Folds 3 and 4 alone: missed; false": "; ".join(
            errors(judged[judged["fold"] >= N_DESIGN_FOLDS])
        ),
    }

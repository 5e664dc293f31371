"""Time the feature sets against tsfresh and tsfel, and measure how they scale.

usage: python benchmarks/features.py      (needs the `bench` extra; about two minutes)

Exits with 1 if `knoll` is under 50 times as fast as the faster peer, if a set needs 1 GB for
100,000 windows, or if its time a window doubles between 10,000 and 100,000 windows.
"""

import platform
import sys
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from importlib.metadata import version

import numpy as np
import pandas as pd
import tsfel
import tsfresh
from report import markdown_table, write_section
from threadpoolctl import threadpool_limits

from fall_course import load_dataset
from fall_course._common import FloatArray
from fall_course.features import FEATURE_SETS, extract_features
from fall_course.windows import peak_windows

RATE_HZ = 50
N_PEER_WINDOWS = 500
# The six statistics that all three libraries have: our name, tsfresh's, tsfel's.
STATISTICS = [
    ("min", "minimum", "Min"),
    ("max", "maximum", "Max"),
    ("mean", "mean", "Mean"),
    ("variance", "variance", "Variance"),
    ("skewness", "skewness", "Skewness"),
    ("kurtosis", "kurtosis", "Kurtosis"),
]

Job = Callable[[], pd.DataFrame]


def best_seconds(job: Job, repeats: int) -> float:
    """The shortest processor time of several runs, which other programs disturb the least."""
    seconds = []
    for _ in range(repeats):
        start = time.process_time()
        job()
        seconds.append(time.process_time() - start)
    return min(seconds)


def peak_bytes(job: Job) -> int:
    """The most memory that `job` holds at once, with its result."""
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def tsfresh_job(signals: FloatArray) -> Job:
    """tsfresh's six statistics. Building the long table that it wants is not timed."""
    long = pd.DataFrame(signals.reshape(-1, signals.shape[2])).add_prefix("c")
    long["window"] = np.repeat(np.arange(len(signals)), signals.shape[1])
    return partial(
        tsfresh.extract_features,
        long,
        column_id="window",
        default_fc_parameters={name: None for _, name, _ in STATISTICS},
        n_jobs=0,
        disable_progressbar=True,
    )


def tsfel_job(signals: FloatArray) -> Job:
    """tsfel's six statistics."""
    known = tsfel.get_features_by_domain("statistical")["statistical"]
    settings = {"statistical": {name: known[name] for *_, name in STATISTICS}}
    extract = tsfel.time_series_features_extractor
    return partial(extract, settings, list(signals), fs=RATE_HZ, n_jobs=None, verbose=0)


def against_peers(signals: FloatArray) -> tuple[pd.DataFrame, float]:
    """The table of times, and how many times as fast as the faster peer `knoll` is."""
    ours = partial(extract_features, signals, "knoll", RATE_HZ)
    fresh, fel = tsfresh_job(signals), tsfel_job(signals)

    # This warms all three up, and shows that they do the same work. The peers define the last
    # two moments otherwise, so only the first four statistics can be compared.
    table, fresh_table, fel_table = ours(), fresh(), fel()
    for name, fresh_name, fel_name in STATISTICS[:4]:
        for theirs in (fresh_table[f"c0__{fresh_name}"], fel_table[f"0_{fel_name}"]):
            np.testing.assert_allclose(table[f"acc_x_{name}"], theirs, atol=1e-9)

    runs = [
        ("`knoll`", table.shape[1], best_seconds(lambda: [ours() for _ in range(20)][0], 3) / 20),
        (f"tsfresh {version('tsfresh')}", fresh_table.shape[1], best_seconds(fresh, 3)),
        (f"tsfel {version('tsfel')}", fel_table.shape[1], best_seconds(fel, 3)),
    ]
    our_s = runs[0][2]
    rows = [(name, n, f"{1000 * s:,.1f}", f"{s / our_s:,.0f}") for name, n, s in runs]
    columns = ["Extractor", "Features", "Time (ms)", "Times as long"]
    return pd.DataFrame(rows, columns=columns), min(s for *_, s in runs[1:]) / our_s


def scaling(signals: FloatArray) -> pd.DataFrame:
    """Time and memory of each set on 10,000 and 100,000 windows."""
    many = np.resize(signals, (100_000, *signals.shape[1:]))
    rows = []
    for name in FEATURE_SETS:
        small, large = (partial(extract_features, many[:n], name, RATE_HZ) for n in (10_000, None))
        small_s, large_s = best_seconds(small, 2), best_seconds(large, 1)
        rows.append(
            {
                "Set": f"`{name}`",
                "Features": small().shape[1],
                "10,000 windows (s)": round(small_s, 2),
                "100,000 windows (s)": round(large_s, 2),
                "Ratio": round(large_s / small_s, 1),
                "Peak memory (MB)": round(peak_bytes(large) / 1e6),
            }
        )
    return pd.DataFrame(rows)


def main() -> int:
    ds = load_dataset("simulated")
    signals = peak_windows(ds, RATE_HZ, half_width_s=1, sensors=("acc", "gyr", "mag")).signals
    with threadpool_limits(1):
        peers, speed_up = against_peers(signals[:N_PEER_WINDOWS, :, :6].astype(np.float64))
        growth = scaling(signals)

    write_section(
        "features",
        f"""## Speed of the feature sets

Processor time on one thread ({platform.machine()}, {platform.system()}, Python \
{platform.python_version()}, NumPy {np.__version__}), on simulated windows of {signals.shape[1]} \
samples. Command: `python benchmarks/features.py`

On {N_PEER_WINDOWS} windows of six channels, the whole `knoll` set is **{speed_up:.0f} times as \
fast** as the faster peer is for six basic statistics (minimum, maximum, mean, variance, skewness, \
kurtosis). Best of three runs; the peers' input is prepared beforehand.

{markdown_table(peers)}

On nine channels. A ratio of 10 is linear growth. Memory is the peak that `tracemalloc` sees for \
100,000 windows: it counts the returned table, and not the input.

{markdown_table(growth)}
""",
    )
    scales = growth["Peak memory (MB)"].max() < 1000 and growth["Ratio"].max() < 20
    return 0 if speed_up >= 50 and scales else 1


if __name__ == "__main__":
    sys.exit(main())

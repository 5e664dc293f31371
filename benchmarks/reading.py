"""Time `fall-course detect` on a day's CSV against pandas, and measure its memory on a week's.

Run it on an idle machine: both use more than one core.

usage: python benchmarks/reading.py [--skip-week]      (Linux or macOS; needs 1 GB of disk)
"""

import json
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from report import markdown_table, write_section

from fall_course import read_recording
from fall_course.teaching import example_path

RATE_HZ = 50
N_RUNS = 5
DETECT = [sys.executable, "-m", "fall_course", "detect", "--json"]
READ_CSV = (
    "import sys, time, pandas; start = time.perf_counter(); "
    "pandas.read_csv(sys.argv[1]); print(time.perf_counter() - start)"
)
# A child inherits its parent's peak memory, so a small process starts the one that is measured.
MEASURE = (
    "import resource, subprocess, sys, time; start = time.perf_counter(); "
    "subprocess.run(sys.argv[1:], check=True); use = resource.getrusage(resource.RUSAGE_CHILDREN); "
    "print(time.perf_counter() - start, use.ru_maxrss)"
)


class Run(NamedTuple):
    wall_s: float
    peak_mb: float
    output: str


def measure(*command: str | Path) -> Run:
    """The time and peak memory of a whole process."""
    call = [sys.executable, "-c", MEASURE, *map(str, command)]
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(call, capture_output=True, encoding="utf-8", check=True, env=one_thread)
    output, usage = done.stdout.splitlines()
    wall_s, peak = map(float, usage.split())
    return Run(wall_s, peak / (1e6 if sys.platform == "darwin" else 1e3), output)


def write_csv(path: Path, n_hours: int, with_dates: bool = False) -> None:
    """The simulated daily activity over and over, with the simulated fall once an hour."""
    daily, fall = (read_recording(example_path(name)).acc for name in ("daily.csv", "fall.csv"))
    acc = np.resize(daily, (3600 * RATE_HZ, 3))
    acc[len(daily) : len(daily) + len(fall)] = fall
    acc += np.random.default_rng(0).normal(0, 0.003, acc.shape)
    seconds = np.arange(len(acc)) / RATE_HZ
    # Only the leading digits of a stamp change from hour to hour, or from second to second.
    tails = [
        f"{s % 1:.2f}"[1:] + ",{:.4f},{:.4f},{:.4f}\n".format(*xyz)
        for s, xyz in zip(seconds, acc, strict=True)
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(f"{'time' if with_dates else 'time_s'},acc_x_g,acc_y_g,acc_z_g\n")
        for second in range(n_hours * 3600):
            head = str(np.datetime64("2026-03-04T12:00:00") + second) if with_dates else str(second)
            first = second % 3600 * RATE_HZ
            file.write(head + head.join(tails[first : first + RATE_HZ]))


def row(label: str, path: Path, report: Path | None = None) -> dict[str, str]:
    """One run with a report, or the best of several without, in turns with pandas."""
    scans, reads = [], []
    for _ in range(1 if report else N_RUNS):
        scans.append(measure(*DETECT, path, *(("--report", report) if report else ())))
        if not report:
            reads.append(measure(sys.executable, "-c", READ_CSV, path))
    wall_s = min(scan.wall_s for scan in scans)
    result = {
        "File": label,
        "Size (MB)": f"{path.stat().st_size / 1e6:.0f}",
        "Falls found": str(len(json.loads(scans[0].output)["falls"])),
        "Peak memory (MB)": f"{max(scan.peak_mb for scan in scans):.0f}",
        "`detect` (s)": f"{wall_s:.2f}",
    }
    if reads:
        pandas_s = min(read.wall_s for read in reads)
        result["pandas (s)"] = f"{pandas_s:.2f}"
        result["Ratio"] = f"{wall_s / pandas_s:.2f}"
        result["Ratio to the call alone"] = f"{wall_s / min(float(r.output) for r in reads):.2f}"
    return result


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path, page = Path(folder, "recording.csv"), Path(folder, "report.html")
        write_csv(path, 24)
        rows = [row("A day, in seconds", path)]
        rows.append(row("The same, with `--report`", path, page))
        page_kb = page.stat().st_size / 1000
        write_csv(path, 24, with_dates=True)
        rows.append(row("A day, with dates", path))
        if "--skip-week" not in sys.argv:
            write_csv(path, 7 * 24)
            rows.append(row("A week, with `--report`", path, page))
    write_section(
        "reading",
        f"""## Scanning long files

Simulated activity at {RATE_HZ} Hz with one fall an hour, as CSV. `detect` is the whole command. The
other is a whole program too: it imports pandas {pd.__version__} and calls `read_csv`, which leaves
dates as text. The last column sets our whole command against that one call. Both use threads.
Times are the best of {N_RUNS} runs where there is a ratio, on {platform.machine()}
{platform.system()} with {os.cpu_count()} cores. The day's report takes {page_kb:.0f} kB.

`python benchmarks/reading.py`

{markdown_table(pd.DataFrame(rows).fillna(""))}
""",
    )


if __name__ == "__main__":
    main()

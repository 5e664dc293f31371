"""Time load_dataset on SisFall against a pandas.read_csv loop: `python benchmarks/loading.py`."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from report import markdown_table, write_section

from fall_course._common import data_dir
from fall_course.datasets._source import CACHE_FOLDER

N_ROUNDS = 3
# Each case runs in a process of its own, which has already imported NumPy and pandas.
PROGRAM = """
import json, resource, sys, time
from pathlib import Path
import pandas as pd
folder = Path(sys.argv[1])
start_s = time.perf_counter()
{work}
spent_s = time.perf_counter() - start_s
unit = 1 if sys.platform == "darwin" else 1024
print(json.dumps([spent_s, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit]))
"""
LOAD = "from fall_course import load_dataset; ds = load_dataset('sisfall', path=folder)"
CASES = {
    "`pandas.read_csv` loop, six columns": "tables = [pd.read_csv(f, header=None, usecols=range(6))"
    " for f in folder.rglob('*_R0*.txt')]",
    "The same loop, keeping nothing": "for f in folder.rglob('*_R0*.txt'):"
    " pd.read_csv(f, header=None, usecols=range(6))",
    "First load, which writes the cache": LOAD,
    "Later load": LOAD,
    "Later load, then every sample read": f"{LOAD}; [rec.channels().max() for rec in ds]",
}


def measure(work: str, folder: Path) -> list[float]:
    """Seconds on the clock, and peak resident bytes."""
    call = [sys.executable, "-c", PROGRAM.format(work=work), str(folder)]
    env = os.environ | {"FALL_COURSE_DATA": str(folder.parent)}
    return json.loads(subprocess.run(call, capture_output=True, check=True, env=env).stdout)


def main() -> None:
    # A child inherits its parent's peak memory, so this process loads nothing itself.
    n_files = len(list((data_dir() / "sisfall").rglob("*_R0*.txt")))
    if not n_files:
        sys.exit("This benchmark needs SisFall on disk and unpacked, not as a zip.")
    with tempfile.TemporaryDirectory() as name:
        # Copying leaves the files in the system's memory for every case alike.
        folder = Path(name, "sisfall")
        shutil.copytree(data_dir() / "sisfall", folder, ignore=shutil.ignore_patterns(".*"))
        rounds = []
        for _ in range(N_ROUNDS):
            shutil.rmtree(Path(name, CACHE_FOLDER), ignore_errors=True)
            rounds.append([measure(work, folder) for work in CASES.values()])
        results = dict(zip(CASES, np.median(rounds, axis=0), strict=True))
        cache_mb = sum(path.stat().st_size for path in Path(name).rglob("*.bin")) / 1e6
    baseline_s, _ = next(iter(results.values()))
    table = pd.DataFrame(
        [
            (case, f"{spent_s:.2f}", f"{baseline_s / spent_s:.1f}", f"{peak / 1e6:.0f}")
            for case, (spent_s, peak) in results.items()
        ],
        columns=["Case", "Seconds", "Times faster", "Peak memory (MB)"],
    )
    write_section(
        "loading",
        f"""## Loading SisFall

All {n_files:,} files, each case in a fresh process, timed after pandas is imported;
medians of {N_ROUNDS} rounds. The first load parses in up to four processes, and pandas in one.
The cache takes {cache_mb:.0f} MB on disk. Peak memory is the main process's. It counts the pages
of the cache that have been read, which processes share and the system can drop.

`python benchmarks/loading.py`

{markdown_table(table)}""",
    )


if __name__ == "__main__":
    main()

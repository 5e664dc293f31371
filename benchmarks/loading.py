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
from fall_course.datasets import load_dataset
from fall_course.datasets._source import CACHE_FOLDER

N_ROUNDS = 3
# Each case runs in a process of its own, which has already imported NumPy and pandas.
PROGRAM = """
import json, resource, sys, time
from pathlib import Path
import pandas as pd
folder = Path(sys.argv[1])
start = time.perf_counter(), time.process_time()
{work}
spent = time.perf_counter() - start[0], time.process_time() - start[1]
unit = 1 if sys.platform == "darwin" else 1024
print(json.dumps([*spent, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit]))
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
    """Seconds on the clock, CPU seconds, and peak resident bytes."""
    call = [sys.executable, "-c", PROGRAM.format(work=work), str(folder)]
    env = os.environ | {"FALL_COURSE_DATA": str(folder.parent)}
    return json.loads(subprocess.run(call, capture_output=True, check=True, env=env).stdout)


def main() -> None:
    n_files = len(load_dataset("sisfall"))
    with tempfile.TemporaryDirectory() as name:
        # Copying leaves the files in the system's memory for every case alike.
        folder = Path(name, "sisfall")
        shutil.copytree(data_dir() / "sisfall", folder, ignore=shutil.ignore_patterns(".*"))
        if len(list(folder.rglob("*_R0*.txt"))) < n_files:
            sys.exit("This benchmark needs SisFall unpacked, not as a zip.")
        rounds = []
        for _ in range(N_ROUNDS):
            shutil.rmtree(Path(name, CACHE_FOLDER), ignore_errors=True)
            rounds.append([measure(work, folder) for work in CASES.values()])
        results = dict(zip(CASES, np.median(rounds, axis=0), strict=True))
        cache_mb = sum(path.stat().st_size for path in Path(name).rglob("*.bin")) / 1e6
    baseline_s = next(iter(results.values()))[1]
    table = pd.DataFrame(
        [
            (
                case,
                f"{clock_s:.2f}",
                f"{cpu_s:.2f}",
                f"{baseline_s / cpu_s:.1f}",
                f"{peak / 1e6:.0f}",
            )
            for case, (clock_s, cpu_s, peak) in results.items()
        ],
        columns=["Case", "Clock, s", "CPU, s", "Times faster, by CPU", "Peak memory, MB"],
    )
    write_section(
        "loading",
        f"""## Loading SisFall

All {n_files:,} files, each case in a fresh process, timed after pandas is imported;
medians of {N_ROUNDS} rounds.
The cache takes {cache_mb:.0f} MB on disk. Peak memory counts the pages of it that have been read,
which processes share and the system can drop.

`python benchmarks/loading.py`

{markdown_table(table)}""",
    )


if __name__ == "__main__":
    main()

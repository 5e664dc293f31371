"""The shipped detector as C: its size, its work, and its agreement with Python. About a minute."""

from importlib.metadata import version

import numpy as np
import pandas as pd
import report

from fall_course import FallDetector, Recording, load_dataset
from fall_course.datasets import Dataset
from fall_course.firmware._binary import read_binary
from fall_course.firmware._c_source import c_sources
from fall_course.firmware._compiler import build_for_chip
from fall_course.firmware._replay import (
    impact_times_s,
    link_detector,
    run_on_chip,
    run_on_host,
    to_samples_mg,
)

CHIPS = {"m4f": "Cortex-M4F", "m0plus": "Cortex-M0+"}
N_EMULATED = 60  # trials of each data set
N_PACED = 8  # trials of each kind of walking or jogging

PAGE = """\
## Firmware

The pretrained detector's C, built by Zig {zig} (Clang) with `-Os` and run in Unicorn; no real board
was tried. Flash is the linked `init` and `push` with their helpers. Stack and worst case are the
highest over all emulated trials. Walking is {n_walks} SisFall trials, slow and quick; jogging
likewise. Instructions are not cycles: see [the method](firmware.md#how-the-costs-are-measured).

`python benchmarks/firmware.py`

{costs}

A trial agrees if all its alarms fall on the same samples. The emulated trials are drawn at random.

{agreement}
"""


def paced(sisfall: Dataset, activities: list[str]) -> list[Recording]:
    """Evenly spread trials of each of these activities."""
    rows = [np.flatnonzero(sisfall.index.activity == code) for code in activities]
    return [sisfall[int(i)] for row in rows for i in row[:: len(row) // N_PACED][:N_PACED]]


def main() -> None:
    """Measure both chips, compare the builds, and write the tables."""
    detector = FallDetector.pretrained()
    sources = c_sources(detector)
    binaries = {chip: link_detector(sources, chip) for chip in CHIPS}
    worst, stack = dict.fromkeys(CHIPS, 0), dict.fromkeys(CHIPS, 0)
    datasets = {"SisFall": load_dataset("sisfall"), "FallAllD, waist": load_dataset("fallalld")}

    agreement = []
    for name, ds in datasets.items():
        samples = [to_samples_mg(rec) for rec in ds]
        on_host = run_on_host(sources, samples)
        in_python = [[fall.time_s for fall in detector.detect(rec)] for rec in ds]
        n_same = sum(impact_times_s(c) == p for c, p in zip(on_host, in_python, strict=True))
        row = {"Data set": name, "Alarms": f"{sum(map(len, on_host)):,}"}
        row["Host C agrees with Python"] = f"{n_same:,} of {len(ds):,}"
        drawn = np.random.default_rng(0).choice(len(ds), N_EMULATED, replace=False)
        for chip, label in CHIPS.items():
            n_same = 0
            for trial in drawn:
                alarms, work, stack_bytes = run_on_chip(binaries[chip], chip, samples[trial])
                n_same += alarms == [n for n in on_host[trial] if n < len(work)]
                worst[chip] = max(worst[chip], int(work.max()))
                stack[chip] = max(stack[chip], stack_bytes)
            row[f"{label} agrees with host"] = f"{n_same} of {N_EMULATED}"
        agreement.append(row)

    walks = paced(datasets["SisFall"], ["D01", "D02"])
    jogs = paced(datasets["SisFall"], ["D03", "D04"])
    costs = {}
    for chip, label in CHIPS.items():
        binary, means = binaries[chip], []
        for recordings in (walks, jogs):
            runs = [run_on_chip(binary, chip, to_samples_mg(rec)) for rec in recordings]
            work = np.concatenate([run[1] for run in runs])
            means.append(work.mean())
            worst[chip] = max(worst[chip], int(work.max()))
            stack[chip] = max(stack[chip], *(run[2] for run in runs))
        everything = [f"fall_detector_{part}" for part in ("push", "init", "finish")]
        with_finish = read_binary(build_for_chip(sources, chip, everything))
        costs[label] = {
            "Flash, bytes": binary.flash_bytes,
            "Flash with `fall_detector_finish` too, bytes": with_finish.flash_bytes,
            "RAM, bytes": binary.static_ram_bytes + stack[chip],
            "of which stack": stack[chip],
            "Instructions a sample, mean while walking": round(means[0]),
            "Instructions a sample, worst": worst[chip],
            "Instructions a second, walking": round(25 * means[0]),
            "Instructions a second, jogging": round(25 * means[1]),
        }

    table = pd.DataFrame(costs).map("{:,}".format)
    for name, cost in [("flash_bytes", "Flash, bytes"), ("ram_bytes", "RAM, bytes")]:
        table.loc[cost, "Cortex-M4F"] = report.marked(name, str(table.loc[cost, "Cortex-M4F"]))
    page = PAGE.format(
        zig=version("ziglang"),
        n_walks=len(walks),
        costs=report.markdown_table(table.reset_index(names="")),
        agreement=report.markdown_table(pd.DataFrame(agreement)),
    )
    report.write_section("firmware", page)


if __name__ == "__main__":
    main()

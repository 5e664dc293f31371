"""The Arduino sketch on a simulated Uno: its size and its time awake. Half a minute."""

import runpy
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pandas as pd
import report

from fall_course import FallDetector
from fall_course.firmware import export_c
from fall_course.firmware._compiler import run_tool

rig = SimpleNamespace(**runpy.run_path(str(report.ROOT / "nbs/checks/fixtures/uno_rig.py")))
QUIET_S, STUMBLE_S = rig.QUIET_S, rig.STUMBLE_S

PAGE = """\
## The sketch on an Uno

The exported sketch with Arduino's core and `Wire`, built by arduino-builder with avr-gcc {gcc}, and
run in simavr as an ATmega328P at 16 MHz. The sensors and the movements are simulated, and no real
board was tried. The wearer stands for {quiet_s} s, walks and stumbles for {stumble_s} s, falls,
and stays down until the call: {duration_s:.0f} s in all. The stack is the deepest seen, interrupts
included. Time awake includes waiting for I2C at 400 kHz, and leaves out the first second.

`python benchmarks/board.py`

{table}
"""


def main() -> None:
    """Run the sketch with each sensor, and write the table."""
    rec, columns = rig.story(), {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        export_c(FallDetector.pretrained(), folder)
        elf = rig.build_sketch(folder / "examples" / "fall_alarm", folder / "build")
        uno = rig.Uno(folder / "uno")
        gcc = run_tool(["avr-gcc", "-dumpversion"], folder, "avr-gcc").strip()
        for sensor in rig.SENSORS:
            run = uno.run(elf, sensor, rec)
            walking = run.awake[QUIET_S : QUIET_S + STUMBLE_S]
            columns[sensor] = {
                "Flash, bytes of 32,256": f"{run.flash_bytes:,}",
                "RAM, bytes of 2,048": f"{run.static_ram_bytes + run.stack_bytes:,}",
                "of which stack": f"{run.stack_bytes:,}",
                "Cycles awake, standing": f"{100 * run.awake[1:QUIET_S].mean():.1f} %",
                "Cycles awake, walking and stumbling": f"{100 * walking.mean():.1f} %",
                "Longest time awake, ms": f"{1000 * run.longest_awake_s:.0f}",
                "Readings lost": f"{run.n_overwritten} of {len(run.readings_g):,}",
                "Falls reported": sum(text == "Fall detected" for _, text in run.lines),
            }
    table = report.markdown_table(pd.DataFrame(columns).reset_index(names=""))
    times = {"quiet_s": QUIET_S, "stumble_s": STUMBLE_S, "duration_s": rec.duration_s}
    report.write_section("board", PAGE.format(gcc=gcc, table=table, **times))


if __name__ == "__main__":
    main()

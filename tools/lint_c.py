"""Check all the C and C++ with cppcheck and the compiler's warnings: `make lint-c`.

The sources are templates, so they are filled in first, and checked side by side in one folder.
"""

import shutil
import subprocess
import sys
from pathlib import Path

from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.tree import DecisionTreeClassifier

from fall_course import FallDetector, load_dataset
from fall_course.firmware._c_source import c_sources
from fall_course.firmware._compiler import ZIG_CC, project_folder, template
from fall_course.project.physics import describe
from fall_course.teaching import ten_features_c

C = Path(__file__).resolve().parents[1] / "fall_course" / "c"
FIXTURES = C.parents[1] / "nbs" / "checks" / "fixtures"
WARNINGS = ["-O2", "-Wall", "-Wextra", "-Wshadow", "-Werror", "-c", "-o", "checked.o"]
CPPCHECK = ["cppcheck", "--quiet", "--error-exitcode=1"]
CPPCHECK += ["--suppress=useStlAlgorithm"]  # an Uno has no C++ library
CPPCHECK += ["--enable=warning,style,performance,portability"]

# All that the sketch may ask of a board that is no AVR. A plain ESP32 has no LED_BUILTIN.
ANY_BOARD = """
#pragma once
#include <stdint.h>
#define F(text) text
enum Name { LOW, HIGH, INPUT, OUTPUT, INPUT_PULLUP, SDA, SCL, HEX };
unsigned long millis();
void delay(unsigned long), delayMicroseconds(unsigned), pinMode(int, int), digitalWrite(int, int);
int digitalRead(int);
extern struct Port {
  void begin(long);
  template <typename... Text> void print(Text...);
  template <typename... Text> void println(Text...);
} Serial;
extern struct Bus {
  void begin(), end(), setClock(uint32_t), beginTransmission(uint8_t), write(uint8_t);
  uint8_t endTransmission(bool = true), requestFrom(uint8_t, uint8_t);
  int read();
} Wire;
"""


def other_detectors() -> dict[str, FallDetector]:
    """Between them, they need each of the parts in fall_course/c/parts/."""
    ds = load_dataset("simulated")[::6]
    logistic = make_pipeline(StandardScaler(), LogisticRegression())
    return {
        "layers": FallDetector.load(FIXTURES / "detector_v3_network.json"),
        "trees": FallDetector(model=DecisionTreeClassifier(), n_variants=0).fit(ds),
        "own": FallDetector(
            model=logistic, features=describe, features_c=ten_features_c(), n_variants=0
        ).fit(ds),
    }


def main() -> int:
    if not shutil.which("cppcheck"):
        sys.exit("cppcheck is missing. Install it, for example with: apt-get install cppcheck")
    paths = [path for path in sorted(C.rglob("*")) if path.suffix in (".c", ".h", ".ino")]
    paths = [path for path in paths if path.parent.name != "parts"]  # checked in place, below
    sources = {path.name: template(path.relative_to(C).as_posix()) for path in paths}
    rig = sorted((FIXTURES / "uno").iterdir())
    sources |= {path.name: path.read_text(encoding="utf-8") for path in rig}
    if len(sources) < len(paths) + len(rig):
        sys.exit(f"Two files in {C} have the same name. Rename one.")
    sources |= c_sources(FallDetector.pretrained())
    for name, detector in other_detectors().items():
        sources[f"with_{name}.c"] = c_sources(detector)["fall_detector.c"]
    c_files = [name for name in sources if name.endswith(".c")]
    commands = [
        [*CPPCHECK, "--std=c99", *c_files],
        [*CPPCHECK, "--platform=avr8", "--language=c++", "--std=c++11", "fall_alarm.ino"],
        [*CPPCHECK, "--platform=avr8", "--std=c99", "fall_alarm.c", "fall_detector.c"],
        ["c++", "-std=c++11", "-I.", *WARNINGS, "-x", "c++", "fall_alarm.ino"],
    ]
    host = ["cc", "-std=gnu99", "-isystem", "/usr/include/simavr"]
    web = [*ZIG_CC, "-std=c99", "-target", "wasm32-freestanding"]
    commands += [[*(web if name == "web.c" else host), *WARNINGS, name] for name in c_files]
    with project_folder(sources | {"Arduino.h": ANY_BOARD, "Wire.h": ""}) as folder:
        n_failed = sum(subprocess.run(each, cwd=folder).returncode != 0 for each in commands)
    print(f"{len(commands) - n_failed} passed, {n_failed} failed")
    return int(n_failed > 0)


if __name__ == "__main__":
    sys.exit(main())

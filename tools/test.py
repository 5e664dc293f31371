"""Run nbdev_test and count the notebooks, which it does not do itself.

usage: python tools/test.py [quick | real | browser | install | board]

With no argument, every notebook runs on the simulated data, whatever is on disk. A flag runs the
checks that carry it; `real` runs the lessons and their checkers too, on the data sets in
$FALL_COURSE_DATA. `quick` runs the library's own notebooks, and a few lessons.
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from nbdev.test import nb_test_cells

from fall_course._missing import lacks_tensorflow_build
from fall_course.datasets import is_available

NBS = Path(__file__).resolve().parents[1] / "nbs"
FLAGS = ("real", "browser", "install", "board")
# Between them they use the figures, scikit-learn, TensorFlow and the compiler.
QUICK_LESSONS = ("index", "01_sensors", "20_size", "21_firmware")
NEED_TENSORFLOW = (
    "15_convolutions",
    "16_lstm",
    "20_size",
    "22_programs",
    "any_network",
    "networks",
    "tflite",
    "tiny",
)
# Notebooks run side by side, so each keeps to one thread.
ONE_THREAD = (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "LOKY_MAX_CPU_COUNT",
    "TF_NUM_INTRAOP_THREADS",
    "TF_NUM_INTEROP_THREADS",
)


def is_selected(path: Path, flag: str) -> bool:
    n_plain = len(nb_test_cells(path, FLAGS))
    if not flag:
        return n_plain > 0
    if flag == "quick":
        is_library = NBS / "toolbox" in path.parents and path.parent.name != "exercises"
        return is_library or path.stem in QUICK_LESSONS
    is_lesson = path.parent in (NBS, NBS / "toolbox" / "teaching" / "exercises")
    return (flag == "real" and is_lesson) or len(nb_test_cells(path, FLAGS, [flag])) > n_plain


def parts(paths: list[Path]) -> set[str]:
    """The names of these notebooks and of their folders: nbdev_test skips by name."""
    return {name for path in paths for name in path.relative_to(NBS).parts}


def run(flag: str, environment: dict[str, str]) -> int:
    paths = [path for path in NBS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts]
    paths = [path for path in paths if not path.name.startswith("_")]  # the learner's own
    selected = [path for path in paths if is_selected(path, flag)]
    skipped = [path for path in selected if path.stem in NEED_TENSORFLOW]
    if skipped and lacks_tensorflow_build():
        print("Skipped, for want of TensorFlow:", *sorted(path.name for path in skipped))
        selected = [path for path in selected if path not in skipped]
    command = [shutil.which("nbdev_test", path=sysconfig.get_path("scripts")) or "nbdev_test"]
    command += ["--do-print", "--timing", "--flags", flag if flag in FLAGS else ""]
    left_out = parts(paths) - parts(selected)
    pattern = "|".join(["^[_.]", *(f"^{re.escape(name)}$" for name in left_out)])
    command += ["--skip-file-re", pattern, "--skip-folder-re", pattern]

    lines = []
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, env=environment, cwd=NBS.parent, **pipes) as tests:  # type: ignore[call-overload]
        for raw in tests.stdout:
            lines.append(raw.decode("utf-8", "replace").rstrip())
            if not lines[-1].startswith("Starting "):
                print(lines[-1].replace(f"{NBS.parent}{os.sep}", ""), flush=True)

    n_run = sum(any(f"Completed {path}" in line for line in lines) for path in selected)
    n_reported = sum(line.startswith("\t") and line.endswith(".ipynb") for line in lines)
    # A crashed worker reports nothing, and nbdev_test exits with 0 when it finds no notebook.
    n_failed = max(n_reported + len(selected) - n_run, tests.returncode != 0, n_run == 0)
    print(f"{max(0, len(selected) - n_failed)} passed, {n_failed:d} failed")
    return int(n_failed > 0)


def main() -> int:
    flag = " ".join(sys.argv[1:])
    if flag not in ("", "quick", *FLAGS):
        sys.exit(__doc__)
    if flag == "real" and not is_available("sisfall"):
        sys.exit("SisFall is not on disk. Run `fall-course fetch sisfall` first.")
    environment = dict(os.environ, PYTHONUNBUFFERED="1", PYTHONIOENCODING="utf-8")
    environment |= dict.fromkeys(ONE_THREAD, "1")
    with tempfile.TemporaryDirectory() as empty:
        return run(
            flag, environment if flag == "real" else environment | {"FALL_COURSE_DATA": empty}
        )


if __name__ == "__main__":
    sys.exit(main())

"""Detect falls with wearable sensors. A teaching library, not a medical device."""

# Written by hand, unlike the modules beside it. Names load on first use, to keep the import quick.
from importlib import import_module
from typing import TYPE_CHECKING, Any

from ._lazy import lazy_names as _lazy_names
from ._missing import explain_missing_imports as _explain_missing_imports

if TYPE_CHECKING:
    from ._common import InputError
    from .datasets import load_dataset
    from .detector import Fall, FallDetector
    from .reading import read_recording
    from .recording import Recording

__all__ = ["Fall", "FallDetector", "InputError", "Recording", "load_dataset", "read_recording"]

_MODULES = {
    "Fall": "detector",
    "FallDetector": "detector",
    "InputError": "_common",
    "Recording": "recording",
    "load_dataset": "datasets",
    "read_recording": "reading",
}
_load, __dir__ = _lazy_names(__name__, _MODULES)

_explain_missing_imports()


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return import_module("importlib.metadata").version("fall_course")
    return _load(name)

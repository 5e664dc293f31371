"""Labelled recordings: public data sets in common units, and a simulated one."""

# Written by hand. Names load on first use, so that reading a single file does not import pandas.
from typing import TYPE_CHECKING

from .._lazy import lazy_names as _lazy_names

if TYPE_CHECKING:
    from ._dataset import Dataset
    from ._day import Day, simulate_day
    from ._download import fetch
    from ._loading import is_available, load_dataset

__all__ = ["Dataset", "Day", "fetch", "is_available", "load_dataset", "simulate_day"]

_MODULES = {
    "Dataset": "_dataset",
    "Day": "_day",
    "fetch": "_download",
    "is_available": "_loading",
    "load_dataset": "_loading",
    "simulate_day": "_day",
}
__getattr__, __dir__ = _lazy_names(__name__, _MODULES)

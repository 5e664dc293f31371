"""Clean and resample recordings, and cut them into windows of equal length."""

# Written by hand. Names load on first use, so that finding a region does not import pandas.
from typing import TYPE_CHECKING

from .._lazy import lazy_names as _lazy_names

if TYPE_CHECKING:
    from ._region import Region, region_of_interest
    from ._windows import Windows, cleaning_report, clip_range, peak_windows, resample, sliding_windows

__all__ = ['Region', 'Windows', 'cleaning_report', 'clip_range', 'peak_windows', 'region_of_interest', 'resample', 'sliding_windows']

_MODULES = {'Region': '_region', 'Windows': '_windows', 'cleaning_report': '_windows', 'clip_range': '_windows', 'peak_windows': '_windows', 'region_of_interest': '_region', 'resample': '_windows', 'sliding_windows': '_windows'}
__getattr__, __dir__ = _lazy_names(__name__, _MODULES)

"""Clean and resample recordings, and cut them into windows of equal length."""

# Written by hand, unlike the modules beside it.
from ._windows import (
    Region,
    Windows,
    cleaning_report,
    clip_range,
    peak_windows,
    region_of_interest,
    resample,
    sliding_windows,
)

__all__ = [
    "Region",
    "Windows",
    "cleaning_report",
    "clip_range",
    "peak_windows",
    "region_of_interest",
    "resample",
    "sliding_windows",
]

"""Read recordings from the files that phones and loggers write."""

# Written by hand, unlike the modules beside it.
from ._labelled import read_labelled_folder
from ._read import read_recording

__all__ = ["read_labelled_folder", "read_recording"]

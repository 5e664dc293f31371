"""Write a page that explains the falls found in a recording, and shows what could not be judged."""

# Written by hand, unlike the modules beside it.
from ._report import write_report

__all__ = ["write_report"]

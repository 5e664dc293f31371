"""Score any detector on data sets that it has never seen: each is left out of training in turn."""

# Written by hand, unlike the modules beside it.
from ._comparison import compare
from ._curve import comparison_curve
from ._differences import comparison_differences
from ._figure import write_curve
from ._table import comparison_table

__all__ = ["compare", "comparison_table", "comparison_differences", "comparison_curve", "write_curve"]

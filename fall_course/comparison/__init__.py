"""Score any detector on data sets that it has never seen: each is left out of training in turn."""

# Written by hand, unlike the modules beside it.
from ._comparison import compare, comparison_table

__all__ = ["compare", "comparison_table"]

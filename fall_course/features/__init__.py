"""Turn windows into a table of named features. The five published sets are in FEATURE_SETS."""

# Written by hand. Names load on first use, so that computing a set does not import pandas.
from typing import TYPE_CHECKING

from .._lazy import lazy_names as _lazy_names
from ._register import FEATURE_SETS

if TYPE_CHECKING:
    from ._extract import FeatureExtractor, extract_features

__all__ = ['FEATURE_SETS', 'FeatureExtractor', 'extract_features']

_MODULES = {'FeatureExtractor': '_extract', 'extract_features': '_extract'}
__getattr__, __dir__ = _lazy_names(__name__, _MODULES)

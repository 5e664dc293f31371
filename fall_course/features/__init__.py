"""Turn windows into a table of named features. Lessons 06 and 07 build the five sets."""

# Written by hand, unlike the modules beside it.
from ._extract import FEATURE_SETS, FeatureExtractor, extract_features

__all__ = ["FEATURE_SETS", "FeatureExtractor", "extract_features"]

"""Convert networks to TensorFlow Lite, run the files, and export them as C."""

# Written by hand, unlike the modules beside it.
from ._tiny import TinyModel, pareto_front, to_tflite

__all__ = ["TinyModel", "pareto_front", "to_tflite"]

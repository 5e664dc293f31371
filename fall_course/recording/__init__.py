"""The `Recording`, which holds one body-worn sensor's samples with their timing."""

# Written by hand, unlike the modules beside it.
from ._recording import Recording, STANDARD_GRAVITY_MS2, magnitude

__all__ = ["Recording", "STANDARD_GRAVITY_MS2", "magnitude"]

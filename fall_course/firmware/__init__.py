"""Export a detector as C, and run it on this computer or on an emulated chip."""

# Written by hand, unlike the modules beside it.
from ._firmware import Emulation, emulate, export_c, run_c

__all__ = ["Emulation", "emulate", "export_c", "run_c"]

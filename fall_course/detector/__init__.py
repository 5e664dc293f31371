"""Find falls in a recording or a live stream, and say what could not be judged; train, save and load a detector."""

# Written by hand, unlike the modules beside it.
from ._detector import Fall, FallDetector, FallStream, Incident, Scan
from ._gaps import Gap, GapWarning
from ._recipe import SITES

__all__ = ["Fall", "FallDetector", "FallStream", "Gap", "GapWarning", "Incident", "SITES", "Scan"]

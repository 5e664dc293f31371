"""What the lessons share: their data, one plot style, explorers and exercises.

Importing this package makes the course's style plotly's default.
"""

# Written by hand; the modules beside it are exported from nbs/toolbox/teaching/.
from ._data import example_path, lesson_data
from ._exercise import Exercise
from ._explorer import explorer
from ._plots import plot_recording
from ._style import CLASS_COLOURS, COLOURS, DAILY_COLOUR, FALL_COLOUR, use_course_style

__all__ = [
    "CLASS_COLOURS",
    "COLOURS",
    "DAILY_COLOUR",
    "FALL_COLOUR",
    "Exercise",
    "example_path",
    "explorer",
    "lesson_data",
    "plot_recording",
]

use_course_style()

"""What the lessons share: their data, charts, explorers, exercises and the scoreboard.

Importing this package makes the course's style plotly's default.
"""

# Written by hand; the modules beside it are exported from nbs/toolbox/teaching/.
from .._tensorflow import import_keras
from ._confirm import confirm
from ._download_button import download_button
from ._exercise import Exercise
from ._explorer import explorer
from ._lesson_data import example_path, lesson_data
from ._plots import plot_recording
from ._quick_plots import plot_bars, plot_classes, plot_grid, plot_histograms, plot_lines
from ._scoreboard import Scoreboard
from ._style import CLASS_COLOURS, COLOURS, DAILY_COLOUR, FALL_COLOUR, use_course_style
from ._tasks import Exercises
from ._ten_features import ten_features_c

__all__ = [
    "CLASS_COLOURS",
    "COLOURS",
    "DAILY_COLOUR",
    "FALL_COLOUR",
    "Exercise",
    "Exercises",
    "Scoreboard",
    "confirm",
    "download_button",
    "example_path",
    "explorer",
    "import_keras",
    "lesson_data",
    "plot_bars",
    "plot_classes",
    "plot_grid",
    "plot_histograms",
    "plot_lines",
    "plot_recording",
    "ten_features_c",
]

use_course_style()

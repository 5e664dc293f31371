"""The parts of the HTML report. `fall_course.report` is their public face."""

"""The parts of the detector. Private: use `fall_course.detector`."""

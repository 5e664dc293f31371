"""Rebuild the shipped detector, fall_course/pretrained.json, from the data sets on disk.

Run: python benchmarks/pretrained.py
"""

from pathlib import Path

from fall_course.datasets import Dataset, load_dataset
from fall_course.detector import FallDetector

# HAPT's licence forbids commercial use, so it is only ever tested on.
SOURCES = (
    ("sisfall", "waist"),
    ("fallalld", "waist"),
    ("umafall", "waist"),
    ("umafall", "pocket"),
    ("erciyes", "waist"),
    ("erciyes", "thigh"),
    ("motionsense", "pocket"),
)


def training_data() -> Dataset:
    """All that the shipped detector learns from."""
    return Dataset.concat([load_dataset(name, site) for name, site in SOURCES])


if __name__ == "__main__":
    path = Path(__file__).resolve().parents[1] / "fall_course" / "pretrained.json"
    detector = FallDetector().fit(training_data())
    detector.save(path)
    print(f"Wrote {detector} to {path}")

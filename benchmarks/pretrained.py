"""Rebuild the shipped detectors, fall_course/pretrained*.json, from the data sets on disk.

Run: python benchmarks/pretrained.py
"""

from pathlib import Path

from fall_course.datasets import Dataset, load_dataset
from fall_course.detector import FallDetector
from fall_course.detector._recipe import FILE_NAMES, SOURCES

# Of seeds 0 to 5, two stay clearly quiet when the simulated example sits down hard. The waist's is
# the better of those on the design half that detector.py describes.
SEEDS = {"waist": 3, "wrist": 0}

if __name__ == "__main__":
    for site, sources in SOURCES.items():
        path = Path(__file__).resolve().parents[1] / "fall_course" / FILE_NAMES[site]
        ds = Dataset.concat([load_dataset(*source) for source in sources])
        detector = FallDetector(seed=SEEDS[site], site=site).fit(ds)
        detector.save(path)
        print(f"Wrote {detector} to {path}")

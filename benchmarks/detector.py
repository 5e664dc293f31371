"""The shipped detectors on data sets, people and mishaps that they have not seen.

It trains about twenty detectors, on up to four cores.

With --design-only, the untouched half of the converted recordings is not scored. Use that while
changing the detector, so that the half stays untouched.
"""

import argparse
import re
from collections.abc import Iterator
from pathlib import PurePosixPath
from types import SimpleNamespace

import numpy as np
import pandas as pd
import report
from joblib import Parallel, delayed
from scipy.spatial.transform import Rotation
from streams import (
    N_FOLDS,
    Row,
    added_up,
    by_subject_row,
    falls_found,
    on_real_days,
    rates,
    scored,
    share,
    source_rows,
    table,
    with_folds,
)

from fall_course import FallDetector, Recording, load_dataset
from fall_course._common import data_dir
from fall_course.comparison import compare, comparison_table
from fall_course.datasets import Dataset
from fall_course.detector._recipe import SITES, SOURCES
from fall_course.reading import read_labelled_folder
from fall_course.scoring import score_interval
from fall_course.windows import clip_range, resample

N_DROP_FOLDS = 3
WORN = {"waist": "Waist, pocket, thigh, chest", "wrist": "Wrist"}
FOLDERS = {  # under trials/ in the data folder
    "imufd_waist": "IMUFD, waist",
    "imufd_thigh": "IMUFD, thigh",
    "tfall_pocket": "tFall, pocket",
    "tfall_bag": "tFall, bag",
    "pdiot_pocket": "PDIoT, pocket",
    "dsads_chest": "DSADS, chest",
    "dsads_wrist": "DSADS, wrist",
}
KINDS = {  # a fall is of the first kind that has a word in its activity's name
    "Onto the knees, then lying": ("knees-lying",),
    "Onto the knees, and no further": ("knees",),
    "Up again at once": ("quick-recovery",),
    "Ending seated, or down a wall": ("back-sitting", "wall"),
    "Out of bed": ("bed",),
    "Fainting, or from a seat": ("faint", "syncope", "from a seat"),
    "On sitting down or rising": ("sitting down", "rising"),
    "Forward": ("forward", "front"),
    "Backward": ("backward", "back"),
    "Sideways": ("sideways", "right", "left"),
}
OTHER_KIND = "Other: no direction is named"

PAGE = """\
## The streaming detector

A fall is found if an alarm lies within 2 s of the trial's highest peak. Every alarm in a trial
without a fall is false, and it is a call unless its outcome is `got_up`. Counts are in brackets.
The hours are the time that could be judged. They are scripted, and often chosen to resemble falls,
so they give no daily rate; [real days](#real-days) are counted apart. A trial that ends soon after
an alarm leaves no time to get up, so it gives a call. One run; another seed or processor shifts a
few trials.

`python benchmarks/detector.py`

### Each data set left out

The shipped recipe is trained without one data set, at any of its sites, and scored on that set: new
people, a new device and a new script. `fall-course compare` prints the same. Sets and sites that
the recipe lacks are only scored. Some sets are the parts named in the [model card](model_card.md).
The intervals come from resampling the people who fell.

{headline}

No weights saw the set that they are scored on, but the design did: features and settings were
chosen with these sets at hand. The untouched half [below](#other-laboratories) comes closest to a
blind test.

{left_out}

{not_judged}

### Real days

The wrist's recipe, trained on all its sets, on the [data set](datasets.md) `nurses`, which training
never sees. The wearers are working adults, and their band clips at ±2 g. No falls are known, so
every alarm counts as false. These are the sessions on disk; the full set has 15 people and about
1,250 h. We have no such data for the waist.

{real_days}

That is about {real_rate} false alarms an hour, or one every {real_minutes} minutes.
{real_not_judged}

### Falls by kind

A total can hide the loss of a whole kind of fall. These are the same falls, each with its set left
out of training. One that was recorded at several sites counts at each.

{kinds}

The kind comes from the `activity_name`, which gives the set's own description. A fall is of the
first kind that has one of its words in that name:

{kind_rule}

### Other laboratories

The shipped weights, on parts of four more sets that were converted to folders of labelled
recordings in `$FALL_COURSE_DATA/trials`. Nothing is trained on them. They are from Aziz et al. 2017
(IMUFD), Medrano et al. 2014 (tFall), `specknet/pdiot-data` on GitHub (PDIoT), and UCI's Daily and
Sports Activities (DSADS). The design half informed design choices. No choice was made on the
untouched half, though it has been scored for earlier recipes.{halves}

Stumbles are slips, trips and bumps that the person recovers from. Real-life windows are the 6 s
around each peak of one person's unscripted days, whose wear time is unknown. Both are counted one
by one, and are not in the hours. A bag is no site that the detector is meant for.

{others}

The waist detector at other settings, on all those rows but the bag's:

{settings}

### Dropped phones

One phone, dropped or thrown up, and nobody falls. The folds test new drops of a phone that training
has seen.

{drops}

### Who got up

The outcomes of the falls found with their set left out. SisFall's and UMAFall's wearers stay down;
FallAllD and Erciyes name their recoveries. Most trials end about ten seconds after the fall or
sooner, so they test only the start of the follow-up.

{outcomes}

### SisFall by subject

Trained on SisFall alone, in the standard five folds. Design choices saw the people of folds 0 to 2.
The changes apply to the test trials.

{sisfall}
"""


def headline_row(name: str, trials: pd.DataFrame) -> Row:
    falls = trials.query("is_fall and judged_s > 0")
    people = falls["dataset"] + "/" + falls["subject"]
    low, high = score_interval(falls["is_fall"], falls["found"], people, "sensitivity")
    return {
        "Each data set left out of training": name,
        "Falls found": falls_found(trials),
        "95 % interval": f"{100 * low:.1f} to {100 * high:.1f} %",
        **rates(trials),
        "On real days: false alarms an hour": on_real_days(trials),
    }


def headline_parts(left_out: dict[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    """SisFall holds most of the waist's falls, so the total is also given without it."""
    waist = left_out["waist"]
    return {
        WORN["waist"]: waist,
        "The same, not counting SisFall": waist[waist["dataset"] != "sisfall"],
        WORN["wrist"]: left_out["wrist"],
    }


def headline(left_out: dict[str, pd.DataFrame]) -> str:
    return table(headline_row(name, trials) for name, trials in headline_parts(left_out).items())


def real_days(days: pd.DataFrame) -> dict[str, str]:
    """The parts of the page on real days."""
    counts, people = added_up(days), comparison_table(days, "subject")
    rate, own_rates = counts["real_false_alarms_per_hour"], people["real_false_alarms_per_hour"]
    row = {
        "Real days": "Nurses, wrist",
        "People": str(len(people)),
        "Hours": f"{counts['real_hours']:,.1f}",
        "False alarms an hour": f"{rate:.2f} ({counts['real_false_alarms']:,})",
        "Lowest and highest person": f"{own_rates.min():.2f} and {own_rates.max():.2f}",
        "Calls an hour": f"{counts['real_calls_per_hour']:.2f} ({counts['real_calls']:,})",
    }
    return {
        "real_days": report.marked("real_days", table([row])),
        "real_rate": report.marked("real_rate", f"{rate:.1f}"),
        "real_minutes": report.marked("real_minutes", f"{60 / rate:.0f}"),
        "real_not_judged": f"Not judged: {share(counts['real_not_judged'], len(days))} sessions, "
        f"and {counts['real_gap_hours']:.1f} h of gaps in the others.",
    }


def kind_of(activity_name: str) -> str:
    for kind, words in KINDS.items():
        if re.search(rf"\b({'|'.join(words)})\b", activity_name):
            return kind
    return OTHER_KIND


def by_kind(parts: dict[str, pd.DataFrame]) -> str:
    def found(trials: pd.DataFrame, kind: str) -> str:
        falls = trials[trials["is_fall"] & (trials["activity_name"].map(kind_of) == kind)]
        return falls_found(falls) if len(falls) else ""

    return table(
        {"Falls found": kind} | {name: found(trials, kind) for name, trials in parts.items()}
        for kind in (*KINDS, OTHER_KIND)
    )


def kind_rule() -> str:
    return table(
        {"Kind": kind, "Words": ", ".join(f"`{word}`" for word in words)}
        for kind, words in KINDS.items()
    )


def not_judged(trials: pd.DataFrame) -> str:
    counts, n_falls = added_up(trials), len(trials.query("is_fall and judged_s == 0"))
    return (
        f"Not judged, and not counted: {share(counts['not_judged'], len(trials))} trials, "
        f"{n_falls} of them falls, and {counts['gap_hours']:.1f} h of gaps in the others.\n"
        "A fall that is missed in a gap counts as missed."
    )


def is_design(folder: str, file: str) -> bool:
    """Whether a converted recording is in the half that design choices may see."""
    path = PurePosixPath(file)
    person, number = (int(name.rpartition("_")[2]) for name in (path.parts[0], path.stem))
    if path.stem.startswith("real_life"):  # all are one person's
        return number % 200 < 100
    people = {"imufd": (2, 4), "tfall": (0, 2, 4), "dsads": (1,)}.get(folder.partition("_")[0])
    return person in people if people else person % 2 == 0


def halves(design_only: bool) -> Iterator[Dataset]:
    """The converted folders, each trial marked with its half."""
    for folder in FOLDERS:
        ds = read_labelled_folder(data_dir() / "trials" / folder)
        design = np.array([is_design(folder, file) for file in ds.index["file"]])
        ds.index["half"] = np.where(design, "design", "untouched")
        yield ds[design] if design_only else ds


def other_row(trials: pd.DataFrame) -> Row:
    def alarmed(kind: pd.Series) -> str:
        part = trials[kind & (trials["judged_s"] > 0)]
        return share(int((part["n_false"] > 0).sum()), len(part))

    stumble, window = (trials["activity"].str.startswith(s) for s in ("near_fall", "real_life"))
    return {
        "Falls found": falls_found(trials),
        **rates(trials[~stumble & ~window]),
        "Stumbles with an alarm": alarmed(stumble),
        "Real-life windows with an alarm": alarmed(window),
        "Not judged": str(added_up(trials)["not_judged"] or ""),
    }


def other_laboratories(design_only: bool) -> tuple[str, str]:
    """The tables by folder and by sensitivity."""
    folders = list(halves(design_only))
    trials = pd.concat(
        scored(FallDetector.pretrained(site="wrist" if "wrist" in ds.name else "waist"), ds)
        for ds in folders
    )
    at_waist = [ds for ds in folders if not ds.name.endswith(("wrist", "bag"))]
    rows = []
    for half in sorted(set(trials["half"]), reverse=True):
        own = trials[trials["half"] == half]
        parts = {FOLDERS[str(name)]: part for name, part in own.groupby("dataset", sort=False)}
        parts["**All but bag and wrist**"] = own[own["dataset"].isin(ds.name for ds in at_waist)]
        rows += [{"Half": half, "Data": name} | other_row(part) for name, part in parts.items()]
    settings = (
        {"Sensitivity": str(setting)}
        | other_row(compare(FallDetector.pretrained(setting), at_waist, retrain=False))
        for setting in (0.1, 0.5, 0.9)
    )
    return table(rows), table(settings)


def drops_in_folds() -> pd.DataFrame:
    """Each drop, scored by the shipped recipe without the fold of that drop."""
    drops = load_dataset("phone_drops")
    others = [load_dataset(*source) for source in SOURCES["waist"] if source[0] != drops.name]
    folds = np.arange(len(drops)) % N_DROP_FOLDS
    return pd.concat(
        scored(FallDetector().fit(Dataset.concat([*others, drops[folds != i]])), drops[folds == i])
        for i in range(N_DROP_FOLDS)
    )


def dropped_phones(left_out: pd.DataFrame, in_folds: pd.DataFrame) -> str:
    tests = {
        "No drop in training": added_up(left_out[left_out["dataset"] == "phone_drops"]),
        f"{N_DROP_FOLDS} folds by drop": added_up(in_folds),
    }
    return table(
        {"Test": name, "Drops with an alarm": share(counts["drops_alarmed"], counts["drops"])}
        for name, counts in tests.items()
    )


def outcomes(left_out: dict[str, pd.DataFrame]) -> str:
    def got_up(falls: pd.DataFrame) -> str:
        return share(int((falls["outcome"] == "got_up").sum()), len(falls))

    recovered = "found and not stays_down and dataset in ('fallalld', 'erciyes')"
    return table(
        {
            "Worn at": WORN[site],
            "Stayed down, but called `got_up`": got_up(trials.query("found and stays_down")),
            "Recovered, and called `got_up`": got_up(trials.query(recovered)),
        }
        for site, trials in left_out.items()
    )


def sisfall_by_subject() -> str:
    """On the trials as they are, and as a worse device would record them."""
    ds = with_folds(load_dataset("sisfall"))
    masks = [(ds.index["fold"] == fold).to_numpy() for fold in range(N_FOLDS)]
    folds = [(FallDetector().fit(ds[~mask]), ds[mask]) for mask in masks]
    rng = np.random.default_rng(0)

    def worsened(rec: Recording) -> Recording:
        turned = rec.acc @ Rotation.from_quat(rng.normal(size=4)).as_matrix()
        return resample(clip_range(Recording(turned, rec.rate_hz), 2), 20)

    def on_worse_device(detector: FallDetector) -> object:
        # Inside the detector, so that the right answer comes from the recording as it was.
        return SimpleNamespace(detect=lambda rec: detector.detect(worsened(rec)))

    tests = {
        "As recorded": pd.concat(scored(detector, test) for detector, test in folds),
        "Randomly rotated, clipped at ±2 g, at 20 Hz": pd.concat(
            scored(on_worse_device(detector), test) for detector, test in folds
        ),
    }
    return table(by_subject_row(name, trials) for name, trials in tests.items())


def main() -> None:
    """Train and score every row, and write the section."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--design-only", action="store_true")
    design_only = parser.parse_args().design_only

    load_dataset("nurses")  # without it, fail now and not after the training
    others, settings = other_laboratories(design_only)
    jobs = [delayed(compare)(site=site) for site in SITES]
    jobs += [delayed(drops_in_folds)(), delayed(sisfall_by_subject)()]
    *by_site, drops, sisfall = Parallel(n_jobs=-1)(jobs)
    left_out = dict(zip(SITES, by_site, strict=True))
    everything = pd.concat(left_out.values())
    scripted = everything[~everything["real_day"]]
    page = PAGE.format(
        headline=report.marked("headline", headline(left_out)),
        left_out=report.marked("left_out", table(source_rows(scripted.query("site != 'loose'")))),
        not_judged=not_judged(scripted),
        **real_days(everything[everything["real_day"]]),
        kinds=report.marked("kinds", by_kind(headline_parts(left_out))),
        kind_rule=kind_rule(),
        halves=" This run scored only the design half." if design_only else "",
        others=report.marked("other_laboratories", others),
        settings=settings,
        drops=report.marked("drops", dropped_phones(left_out["waist"], drops)),
        outcomes=report.marked("outcomes", outcomes(left_out)),
        sisfall=report.marked("sisfall_by_subject", sisfall),
    )
    report.write_section("detector", page)


if __name__ == "__main__":
    main()

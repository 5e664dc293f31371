"""Write the simulated recordings in data/examples/: `python tools/make_examples.py`."""

import numpy as np

from fall_course._common import course_dir, write_atomically
from fall_course.datasets._activities import Actor, Person
from fall_course.datasets._body import RATE_HZ, sense
from fall_course.recording import Recording
from fall_course.windows import resample

EXAMPLE_RATE_HZ = 50


def fall(actor: Actor) -> None:
    """Walk, trip, and stay on the floor."""
    actor.gait(1, 8, effort=0.3)
    actor.fall(8, towards_deg=0)


def daily(actor: Actor) -> None:
    """Walk, sit down, get up, jump, and walk on."""
    actor.gait(1, 8, effort=0.3)
    actor.sit(10, 0.8, spring_hz=2.2)
    actor.rise(15, 1)
    actor.motion.leap(19, height_m=0.12, spring_hz=2.4)
    actor.gait(22, 28, effort=0.35)


def main() -> None:
    for script, duration_s in ((fall, 20), (daily, 30)):
        rng, habits = np.random.default_rng(0).spawn(2)
        actor = Actor(Person.draw(rng), duration_s, rng, habits)
        script(actor)
        actor.fidget()
        acc, _, _ = sense(actor.motion, "waist", actor.person.height_m, (3, 6, -4), (1, 0, 0))
        rec = resample(Recording(acc + rng.normal(0, 0.008, acc.shape), RATE_HZ), EXAMPLE_RATE_HZ)
        rows = [
            f"{time_s:.2f},{x:.3f},{y:.3f},{z:.3f}\n"
            for time_s, (x, y, z) in zip(rec.time_s, rec.acc, strict=True)
        ]
        path = course_dir() / "data" / "examples" / f"{script.__name__}.csv"
        write_atomically(path, "time_s,acc_x_g,acc_y_g,acc_z_g\n" + "".join(rows))
        print(f"{path.name}: {rec}, highest peak at {rec.peak_time_s:.2f} s")


if __name__ == "__main__":
    main()

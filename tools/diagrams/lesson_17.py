"""The detector on a stream."""

import math

from .canvas import AMBER, FALL, GREEN, GREY, INK, PALE, PINK, SKY, Canvas, tint


def pipeline() -> Canvas:
    c = Canvas(270)
    steps = [
        ("1. Sample", "x, y and z,\n25 a second", "lesson 03", SKY),
        ("2. Remember", "the last\n125 samples", "new", GREEN),
        ("3. Peak?", "is the middle\nthe highest?", "new", AMBER),
        ("4. Describe", "ten\nfeatures", "lessons 06 to 08", PINK),
        ("5. Judge", "probability\nof a fall", "lesson 14", PINK),
    ]
    for number, (title, text, source, colour) in enumerate(steps):
        x = 18 + 134 * number
        c.box(x, 70, 112, 100, colour=colour)
        c.text(x + 56, 90, title, bold=True)
        c.text(x + 56, 134, text, size=14)
        c.text(x + 56, 56, source, GREY, 13)
        c.arrow([(x + 112, 120), (x + 133, 120)])
    c.circle(726, 120, 37, "Alarm", FALL)
    for x, words in ((342, "no: nearly always"), (610, "below 0.5")):
        c.arrow([(x, 170), (x, 212)], GREY)
        c.text(x + 8, 190, words, GREY, 13, "start")
    c.box(286, 214, 380, 36, "Stay quiet, and wait for the next sample")
    c.arrow([(286, 232), (74, 232), (74, 172)], GREY, dashed=True)
    c.text(208, 24, "For every sample", bold=True)
    c.text(543, 24, "Only at a peak", bold=True)
    return c


def _made_up_g(time_s: float) -> float:
    steps_g = 0.3 * math.sin(11 * time_s) if time_s < 4.57 else 0
    dip_g = 0.7 * math.exp(-(((time_s - 5.5) / 0.25) ** 2))
    return 1 + steps_g - dip_g + 3 * math.exp(-(((time_s - 6) / 0.07) ** 2))


def waiting_for_the_middle() -> Canvas:
    c = Canvas(400)
    moments = [
        (6.1, "The impact has just arrived. Nobody knows yet what follows it.", GREY),
        (7.3, "It moves back through the memory, one place for each new sample.", GREY),
        (8.48, "2.48 s later it is in the middle, and the window is judged.", FALL),
    ]
    for number, (now_s, words, colour) in enumerate(moments):
        top, right = 40 + 124 * number, 30 + 80 * now_s
        c.text(30, top - 16, words, INK, anchor="start")
        c.box(right - 400, top, 400, 84, colour=GREEN, fill=tint(GREEN, 0.08))
        c.line([(right - 200, top), (right - 200, top + 84)], colour, 1.5, dashed=True)
        trace = [
            (30 + 0.8 * i, top + 86 - 19 * _made_up_g(i / 100)) for i in range(int(100 * now_s))
        ]
        c.line(trace[:-499], PALE)
        c.line(trace[-500:], INK)
        c.text(right - 392, top + 14, "the memory: 5 s", GREEN, 13, "start")
        c.text(right - 206, top + 14, "middle", colour, 13, "end")
        c.text(right + 8, top + 66, "now", bold=True, anchor="start")
    return c


def two_slots() -> Canvas:
    c = Canvas(300)
    c.box(16, 16, 748, 156, fill=tint(GREY, 0.06))
    c.text(30, 36, "The frame: FallDetector", bold=True, anchor="start")
    fixed = [
        ("1. Sample", "checks the unit,\nreports gaps", SKY),
        ("2. Remember", "in whole\nnumbers", GREEN),
        ("3. Peak?", "as yours, then\na quick rule", AMBER),
    ]
    for number, (title, text, colour) in enumerate(fixed):
        x = 30 + 148 * number
        c.box(x, 58, 128, 100, colour=colour)
        c.text(x + 64, 78, title, bold=True)
        c.text(x + 64, 122, text, size=14)
    slots = [
        ("4. Describe", "features=", "describe:\n10 features", "63 features"),
        ("5. Judge", "model=", "OurNetwork():\n8 hidden units", "32 hidden units"),
    ]
    for number, (title, argument, yours, shipped) in enumerate(slots):
        x = 474 + 148 * number
        c.line([(x, 58), (x + 128, 58), (x + 128, 158), (x, 158), (x, 58)], dashed=True)
        c.text(x + 64, 78, title, bold=True)
        c.text(x + 64, 122, argument, size=14)
        c.box(x, 200, 128, 54, yours, PINK, size=14)
        c.arrow([(x + 64, 200), (x + 64, 142)], PINK)
        c.text(x + 64, 276, shipped, GREY, 14)
    for x in range(158, 603, 148):
        c.arrow([(x, 108), (x + 19, 108)])
    c.text(460, 227, "Your parts", bold=True, anchor="end")
    c.text(460, 276, "in place of the shipped", GREY, 14, "end")
    return c

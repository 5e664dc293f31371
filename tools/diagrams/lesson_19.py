"""From a phone's sensor to a message."""

from .canvas import AMBER, FALL, GREEN, GREY, INK, PALE, PAPER, PINK, SKY, Canvas, tint


def chain() -> Canvas:
    c = Canvas(250)
    for x, width, name in ((14, 384, "The phone"), (450, 136, "Your computer")):
        c.box(x, 44, width, 104, colour=PALE, fill=tint(PALE, 0.3))
        c.text(x + width / 2, 26, name, bold=True)
    c.text(701, 26, "A friend", bold=True)
    links = [
        (26, "Browser\nevents", SKY, "stop when the\nscreen goes off"),
        (152, "25 samples\na second", GREEN, "may come from\nthe wrong clock"),
        (278, "Your\ndetector", PINK, "may not be the\none you tested"),
        (464, "Countdown", AMBER, "may never hear\nof the fall"),
        (647, "Message", FALL, "may be lost,\nor come twice"),
    ]
    for (x, label, colour, risk), after in zip(links, [*links[1:], None], strict=True):
        c.box(x, 60, 108, 72, label, colour)
        c.text(x + 54, 212, risk, GREY, 14)
        if after:
            c.arrow([(x + 108, 96), (after[0] - 1, 96)], dashed=after[0] - x > 130)
    c.text(424, 80, "Wi-Fi", GREY, 13)
    c.text(616, 80, "internet", GREY, 13)
    c.text(26, 174, "What can go wrong, with no error message:", anchor="start", bold=True)
    return c


def phone_axes() -> Canvas:
    c = Canvas(270)
    c.box(70, 70, 90, 160, colour=INK, fill=tint(PALE, 0.4), radius=14)
    for tip, label, at, colour in (
        ((205, 150), "x", (217, 150), GREEN),
        ((115, 38), "y", (115, 22), SKY),
        ((48, 204), "z, out of\nthe screen", (50, 248), PINK),
    ):
        c.arrow([(115, 150), tip], colour, 3)
        c.text(*at, label, colour, 15 if len(label) == 1 else 13, bold=True)
    c.text(480, 36, "acceleration", bold=True)
    c.text(660, 36, "acceleration\nIncludingGravity", bold=True)
    rows = [
        ("Upright, still", "0, 0, 0", "0, 9.8, 0"),
        ("Flat, still", "0, 0, 0", "0, 0, 9.8"),
        ("Flat, falling", "0, 0, −9.8", "0, 0, 0"),
    ]
    for number, (pose, without, including) in enumerate(rows):
        y = 68 + 54 * number
        c.text(395, y + 22, pose, anchor="end")
        c.box(410, y, 140, 44, without)
        c.box(590, y, 140, 44, including, GREEN)
    c.text(570, 244, "x, y and z, in m/s²", GREY, 14)
    return c


def slots() -> Canvas:
    c = Canvas(270)
    events = [[(4, 1.0), (19, 1.2), (35, 1.1)], [(12, 2.0), (29, 3.0)], [], [(6, 1.4), (33, 1.0)]]
    c.text(104, 92, "Events", anchor="end", bold=True)
    c.text(104, 214, "Samples", anchor="end", bold=True)
    mean = 0.0
    for number, inside in enumerate(events):
        x = 120 + 160 * number
        c.box(x, 48, 160, 88, colour=PALE, fill=tint(SKY, 0.08) if inside else PAPER, radius=0)
        c.text(x, 32, f"{40 * number} ms", GREY, 13)
        for time_ms, value in inside:
            c.dot(x + 4 * time_ms, 106, SKY, 6)
            c.text(x + 4 * time_ms, 82, f"{value:.1f}", size=14)
        if inside:
            mean = sum(value for _, value in inside) / len(inside)
            c.arrow([(x + 80, 136), (x + 80, 191)])
            c.text(x + 88, 162, f"mean of {len(inside)}", GREY, 13, "start")
        else:
            c.text(x + 80, 92, "none came", GREY, 14)
            c.arrow([(x - 44, 214), (x + 43, 214)], AMBER, dashed=True)
            c.text(x, 198, "repeat", AMBER, 13)
        c.box(x + 44, 192, 72, 44, f"{mean:.1f}", GREEN if inside else AMBER)
    return c


def one_source() -> Canvas:
    c = Canvas(290)
    c.box(20, 20, 170, 64, "Your network's\nweights", PINK)
    c.box(20, 104, 170, 64, "The course's C of\nyour ten features", GREEN)
    c.box(20, 214, 170, 64, "Your ten features\nin Python", PINK)
    c.line([(105, 168), (105, 214)], GREY, dashed=True)
    c.text(116, 191, "every export checks that these agree", GREY, 14, "start")
    c.box(250, 58, 130, 72, "One program\nin C", GREEN)
    for y, to_y in ((52, 82), (136, 106)):
        c.arrow([(190, y), (216, y), (216, to_y), (249, to_y)])
    c.box(420, 68, 110, 52, "Compiler")
    c.arrow([(380, 94), (419, 94)])
    targets = [
        (20, "WebAssembly,\nfor every browser", SKY),
        (104, "Instructions for\na chip (lesson 21)", AMBER),
    ]
    for y, label, colour in targets:
        c.box(590, y, 170, 64, label, colour)
        c.arrow([(530, 94), (558, 94), (558, y + 32), (589, y + 32)])
    return c


def who_counts() -> Canvas:
    c = Canvas(400)
    fall_x, dead_x, zero_x = 170, 350, 620
    titles = ("The phone counts, and asks for help at zero", "The computer counts")
    for number, title in enumerate(titles):
        phone_y = 84 + 190 * number
        computer_y = phone_y + 76
        c.text(20, phone_y - 58, title, anchor="start", bold=True)
        c.text(100, phone_y, "Phone", anchor="end")
        c.text(100, computer_y, "Computer", anchor="end")
        c.line([(112, phone_y), (dead_x, phone_y)], GREY)
        c.line([(dead_x, phone_y), (760, phone_y)], PALE, dashed=True)
        c.line([(112, computer_y), (760, computer_y)], GREY)
        if number == 0:
            c.box(fall_x, phone_y - 13, dead_x - fall_x, 26, "30, 29, 28 …", AMBER, size=14)
            c.text(zero_x, computer_y - 18, "hears nothing, so sends nothing", GREY, 14)
        else:
            c.box(190, computer_y - 13, zero_x - 190, 26, "30, 29, 28 … 2, 1, 0", AMBER, size=14)
            c.arrow([(fall_x, phone_y), (190, computer_y - 14)])
            c.text(194, phone_y + 32, "“a fall: send unless I cancel”", size=14, anchor="start")
            c.box(zero_x, computer_y - 20, 110, 40, "Message", FALL)
        c.dot(fall_x, phone_y, FALL, 7)
        c.text(fall_x, phone_y - 26, "fall", FALL, 14, bold=True)
        for side in (-9, 9):
            c.line([(dead_x - 9, phone_y - side), (dead_x + 9, phone_y + side)], INK, 3)
        c.text(dead_x, phone_y - 26, "the phone dies", size=14)
    return c


def loop() -> Canvas:
    c = Canvas(200)
    steps = [
        ("1. Record", "everyday life,\non the page", SKY),
        ("2. Evaluate", "what rings\nthat should not?", AMBER),
        ("3. Retrain", "with public falls\nand your files", PINK),
        ("4. Reload", "the page runs\nthe new model", GREEN),
    ]
    for number, (title, text, colour) in enumerate(steps):
        x = 30 + 190 * number
        c.box(x, 24, 150, 100, colour=colour)
        c.text(x + 75, 46, title, bold=True)
        c.text(x + 75, 88, text, size=14)
        if number:
            c.arrow([(x - 40, 74), (x - 1, 74)])
    c.arrow([(675, 124), (675, 156), (105, 156), (105, 125)], GREY, dashed=True)
    c.text(390, 176, "A new day's recordings are the exam, until you train on them", GREY, 14)
    return c

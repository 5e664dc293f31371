"""Whole programs."""

from .canvas import AMBER, DAILY, FALL, GREEN, GREY, PALE, PINK, SKY, Canvas


def one_front_end() -> Canvas:
    c = Canvas(270)
    c.box(84, 14, 436, 244, colour=SKY, fill="white")
    c.text(302, 34, "The front end", SKY, bold=True)
    c.text(12, 150, "samples", size=14, anchor="start")
    for number, label in enumerate(["ring\nbuffer", "peak\nfinder", "gate"]):
        x = 96 + 90 * number
        c.arrow([(x - 20, 150), (x - 2, 150)])
        c.box(x, 120, 70, 60, label, SKY)
    c.text(221, 200, "the same for all", GREY, 14)
    choices = [
        ("63 standard\nfeatures", "rule, tree, forest,\nlogistic, network"),
        ("our ten\nfeatures", "our network"),
        ("the window,\nas six signals", "CNN, LSTM"),
    ]
    for number, (features, models) in enumerate(choices):
        y = 82 + 68 * number
        c.arrow([(348, 150), (364, 150), (364, y), (386, y)] if y != 150 else [(348, y), (386, y)])
        c.box(388, y - 27, 120, 54, features, SKY, size=14)
        c.arrow([(510, y), (540, y)])
        c.box(542, y - 27, 146, 54, models, AMBER, size=14)
        c.line([(690, y), (702, y), (702, 150)])
    c.text(615, 34, "The model", AMBER, bold=True)
    c.arrow([(702, 150), (722, 150)])
    c.text(726, 150, "alarm", anchor="start")
    return c


def tree_as_table() -> Canvas:
    c = Canvas(260)
    questions = [(230, 44, 48, 600), (120, 132, 28, 2200), (340, 132, 53, 400)]
    for (x, y, *_), reach in zip(questions, (110, 54, 54), strict=True):
        for side, word in [(-1, "yes"), (1, "no")]:
            c.arrow([(x + 20 * side, y + 20), (x + reach * side, y + 66)], GREY)
            c.text(x + side * (0.65 * reach + 28), y + 38, word, GREY, 14)
    for number, (x, y, feature, threshold) in enumerate(questions):
        c.box(x - 98, y - 20, 196, 40, f"{number}:  features[{feature}] ≤ {threshold}?")
    for x, is_fall in [(66, False), (174, True), (286, True), (394, False)]:
        c.box(x - 42, 200, 84, 36, "fall" if is_fall else "no fall", FALL if is_fall else DAILY)
    c.text(618, 44, "The same tree as a table", bold=True)
    rows = [
        ("row", "feature", "at most", "if yes", "if no"),
        ("0", "48", "600", "row 1", "row 2"),
        ("1", "28", "2200", "no fall", "fall"),
        ("2", "53", "400", "fall", "no fall"),
    ]
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            colour = {"fall": FALL, "no fall": DAILY}.get(cell, PALE)
            x, y = 468 + 60 * column, 70 + 36 * row
            if row and column:
                c.box(x, y, 60, 36, cell, colour, size=14, radius=0)
            else:
                c.text(x + 30, y + 18, cell, GREY, 14)
    return c


def what_fills_the_flash() -> Canvas:
    c = Canvas(290)
    shared = [("start-up\nand drivers", 110, GREY), ("front end", 150, SKY)]
    ours = [("loops", 56, GREEN), ("weights", 80, AMBER)]
    theirs = [("runtime", 290, GREEN), ("description\nof the layers", 106, PINK), ours[1]]
    for y, title, parts, (left, right), note in [
        (40, "Our programs", ours, (132, 418), "what this lesson weighs"),
        (176, "With TensorFlow Lite", theirs, (572, 758), "the .tflite file"),
    ]:
        c.text(22, y - 16, title, anchor="start", bold=True)
        x = 22
        for label, width, colour in shared + parts:
            c.box(x, y, width, 56, label, colour, size=14, radius=0)
            x += width
        c.line([(left, y + 64), (left, y + 72), (right, y + 72), (right, y + 64)])
        c.text((left + right) / 2, y + 88, note, bold=True)
    c.text(758, 24, "A sketch, not to scale", GREY, 14, "end")
    return c

"""Firmware."""

from .canvas import AMBER, GREEN, GREY, INK, PALE, PINK, SKY, Canvas, towards


def from_c_to_the_chip() -> Canvas:
    c = Canvas(290)
    c.box(16, 16, 570, 258, colour=PALE, fill="white")
    c.text(32, 36, "Your computer", GREY, anchor="start", bold=True)
    c.box(32, 60, 150, 80, "C text\nreturn a + b;", SKY)
    c.box(226, 76, 120, 48, "compiler", GREY, radius=24)
    c.box(390, 60, 180, 80, "binary\ninstructions and\nconstants, as bytes", AMBER)
    c.box(648, 60, 116, 80, "the flash of\na real chip", GREY, "white")
    c.box(390, 190, 180, 66, "emulator\nan imitation chip", GREEN)
    c.box(32, 190, 150, 66, "your Python", PINK)
    c.arrow([(184, 100), (224, 100)])
    c.arrow([(348, 100), (388, 100)])
    c.arrow([(572, 100), (646, 100)], GREY, dashed=True)
    c.text(706, 164, "in a product", GREY, 14)
    c.arrow([(480, 142), (480, 188)])
    c.text(490, 164, "in this lesson", GREY, 14, "start")
    c.arrow([(184, 212), (388, 212)])
    c.text(286, 198, "arguments", size=14)
    c.arrow([(388, 234), (184, 234)])
    c.text(286, 250, "the result, and its cost", size=14)
    return c


def ring_buffer() -> Canvas:
    c = Canvas(350)
    for x, title, letters, oldest in [(190, "Before", "ABCDEF", 0), (590, "After", "GBCDEF", 1)]:
        centre = (x, 178)
        c.text(x, 24, title, bold=True)
        c.circle(*centre, 86, colour=PALE, fill="none")
        for slot, letter in enumerate(letters):
            colour = {oldest: AMBER, (oldest - 1) % 6: GREEN}.get(slot, GREY)
            c.circle(*towards(centre, 60 * slot, 86), 23, letter, colour, size=18)
            label_x, label_y = towards(centre, 60 * slot, 124)
            c.text(label_x + 0.1 * (label_x - x), label_y, f"slot {slot}", GREY, 13)
        c.arrow([towards(centre, 60 * oldest, 8), towards(centre, 60 * oldest, 58)], AMBER, 3)
        c.text(x, 196, f"oldest = {oldest}", AMBER, bold=True)
        c.text(x, 330, "in order:  " + " ".join(letters[oldest:] + letters[:oldest]))
    c.arrow([(345, 178), (435, 178)], GREEN, 3)
    c.text(390, 156, "G arrives", GREEN, bold=True)
    return c


def who_writes_what() -> Canvas:
    c = Canvas(250)
    for x, title in ((170, "Find a peak"), (400, "Describe it"), (620, "Judge it")):
        c.text(x, 26, title, bold=True)
    c.box(90, 50, 160, 130, "ring buffer,\npeak finder\nand gate", GREY)
    c.box(290, 50, 220, 130, colour=PALE, fill="white")
    c.box(300, 60, 200, 50, "jerk and speed", GREEN)
    c.box(300, 120, 200, 50, "eight more features", SKY)
    c.box(550, 50, 140, 130, "your network,\nin whole\nnumbers", AMBER)
    for start, stop in ((14, 88), (252, 288), (512, 548), (692, 764)):
        c.arrow([(start, 115), (stop, 115)])
    c.text(48, 97, "samples", size=14)
    c.text(728, 97, "fall?", size=14)
    c.text(170, 212, "the same C as in the\nshipped detector", GREY, 14)
    c.text(400, 212, "two ported in this lesson,\nand eight by the course", GREY, 14)
    c.text(620, 212, "written by the export,\nfrom your weights", GREY, 14)
    return c


def wiring() -> Canvas:
    c = Canvas(380)
    c.box(290, 24, 190, 332, colour=SKY, radius=12)
    c.text(385, 48, "Arduino Uno", bold=True)
    c.box(24, 84, 160, 212, colour=GREEN)
    c.text(104, 48, "Accelerometer", bold=True)
    c.text(104, 328, "a breakout board that\nis made for 5 V", GREY, 14)
    wires = [("VIN", "5V", PINK), ("GND", "GND", INK), ("SDA", "A4", GREEN), ("SCL", "A5", AMBER)]
    for row, (on_sensor, on_uno, colour) in enumerate(wires):
        y = 115 + 50 * row
        c.line([(184, y), (290, y)], colour, 3)
        for x, name in ((184, on_sensor), (290, on_uno)):
            c.dot(x, y, colour)
            c.text(x + (12 if x == 290 else -12), y, name, anchor="start" if x == 290 else "end")
    c.text(36, 190, "MPU6050,\nLSM6DS3\nor LIS3DH", size=14, anchor="start")

    c.line([(740, 100), (740, 325), (480, 325)], INK, 3)
    for y, pin, colour in ((100, "13", AMBER), (180, "5", PINK), (260, "4", SKY)):
        c.line([(480, y), (655, y)], colour, 3)
        c.line([(655, y), (740, y)], INK, 3)
        c.dot(480, y, colour)
        c.dot(740, y)
        c.text(468, y, pin, anchor="end")
    c.dot(480, 325)
    c.text(468, 325, "GND", anchor="end")
    c.box(515, 86, 70, 28, "330 Ω", size=14)
    c.circle(655, 100, 25, "LED", AMBER, size=14)
    c.text(616, 86, "+", bold=True)
    c.circle(655, 180, 32, "buzzer", PINK, size=14)
    c.text(610, 166, "+", bold=True)
    c.box(615, 240, 80, 40, "button", SKY, size=14)
    return c

"""Pictures with a main figure to find, and others that must be left whole."""

import math
from functools import cache
from importlib.resources import files

from PIL import Image, ImageDraw, ImageFont

STAR = [
    (150 + radius * math.sin(at * math.pi / 5), 156 - radius * math.cos(at * math.pi / 5))
    for at, radius in enumerate([105, 42] * 5)
]
CLEAR = (0, 0, 0, 0)


@cache
def font(name, size, weight):
    face = ImageFont.truetype(str(files("manimgx_fonts") / f"{name}[wght].ttf"), size)
    face.set_variation_by_axes([weight])
    return face


def blank(ground="white"):
    image = Image.new("RGBA", (300, 300), ground)
    return image, ImageDraw.Draw(image)


def badge(field="#3c7", emblem="white", ground=CLEAR, corners=30, edge=None, ring=None):
    image, pen = blank(ground)
    pen.rounded_rectangle((10, 10, 290, 290), corners, field, edge, 10)
    if ring:
        pen.ellipse((24, 24, 276, 276), None, ring, 5)
    pen.polygon(STAR, emblem)
    return image


def shaded_badge():
    """An app's icon: a letter on a colour that fades."""
    image, pen = blank(CLEAR)
    for y in range(10, 290):
        pen.line((10, y, 290, y), (20, 90 + y // 3, 240))
    pen.text((150, 150), "K", "white", font("NotoSans", 240, 900), "mm")
    return image


def scene(fill=None, width=3, frame=False):
    """A fish from 60,160 to 270,260, under a cloud and a sun with rays."""
    image, pen = blank()
    pen.polygon([(215, 210), (270, 170), (270, 250)], fill, "black", width)
    pen.ellipse((60, 160, 220, 260), fill, "black", width)
    pen.ellipse((90, 190, 100, 200), "black")
    pen.ellipse((25, 40, 105, 75), fill, "black", width)
    pen.ellipse((215, 40, 260, 85), fill, "black", width)
    for at in range(8):
        x, y = math.sin(at * math.pi / 4), math.cos(at * math.pi / 4)
        pen.line((237 + 30 * x, 62 + 30 * y, 237 + 42 * x, 62 + 42 * y), "black", width)
    if frame:
        pen.rectangle((4, 4, 295, 295), None, "black", 2)
    return image


def house_in_the_sun():
    """The house runs from 40,70 to 230,290."""
    image, pen = blank()
    pen.polygon([(135, 70), (230, 160), (230, 290), (40, 290), (40, 160)], None, "black", 3)
    pen.rectangle((115, 220, 155, 290), None, "black", 3)
    pen.ellipse((205, 35, 270, 100), None, "black", 3)
    pen.ellipse((10, 30, 90, 65), None, "black", 3)
    return image


def tailed(*tail, width=4):
    image, pen = blank()
    pen.ellipse((10, 10, 160, 160), "black")
    pen.line([(85, 85), *tail], "black", width, "curve")
    return image


def discs(*places, fill="black", ground="white"):
    image, pen = blank(ground)
    for x, y, radius, *colour in places:
        box = x - radius, y - radius, x + radius, y + radius
        pen.ellipse(box, colour[0] if colour else fill, None if fill else "black", 3)
    return image


def word(text, weight=700, hollow=False):
    image, pen = blank()
    face = font("NotoSans", min(220, 380 // len(text)), weight)
    style = {"fill": "white", "stroke_width": 3, "stroke_fill": "black"} if hollow else {}
    pen.text((150, 150), text, font=face, anchor="mm", **{"fill": "black"} | style)
    return image


def smile(ground="white", skin=None):
    image, pen = blank(ground)
    if skin:
        pen.ellipse((5, 5, 295, 295), skin)
    for x in (90, 180):
        pen.ellipse((x, 70, x + 30, 100), "black")
    pen.arc((50, 80, 250, 250), 20, 160, "black", 22)
    return image


_PAW = (140, 200, 70), (50, 115, 28), (115, 85, 30), (190, 95, 30), (245, 155, 28)
BADGES = {
    "clear": badge,
    "cream on white": lambda: badge("navy", "#fff4c8", "white"),
    "gold on a disc": lambda: badge("#c22", "gold", corners=140),
    "edged": lambda: badge(edge="black", corners=140),
    "ringed": lambda: badge("navy", ring="white", corners=140),
    "pale on pale": lambda: badge("#9cf"),
    "dark on pale": lambda: badge("gold", "black"),
    "shaded": shaded_badge,
}
SCENES = {
    "lines": (scene, (101, 211)),
    "bold": (lambda: scene(width=6), (101, 211)),
    "framed": (lambda: scene(frame=True), (101, 211)),
    "coloured": (lambda: scene("orange"), (101, 211)),
    "house": (house_in_the_sun, (221, 191)),
}
TAILS = {
    "slanting": lambda: tailed((290, 290)),
    "straight": lambda: tailed((85, 295), width=2),
    "bent": lambda: tailed((120, 230), (200, 200), (290, 280), width=6),
}
WHOLE = {
    "word": lambda: word("Wilf!"),
    "light word": lambda: word("Mi.", 200),
    "hollow word": lambda: word("Hi!", 900, hollow=True),
    "dotted letter": lambda: word("j", 300),
    "like parts": lambda: discs((50, 50, 40), (240, 90, 45), (110, 240, 35)),
    "two eyes": lambda: discs((70, 150, 40), (230, 150, 40)),
    "eyes and mouth": smile,
    "smiley": lambda: smile(CLEAR, "gold"),
    "paw": lambda: discs(*_PAW),
    "paw in outline": lambda: discs(*_PAW, fill=None),
    "gleam": lambda: discs((150, 150, 140, "red"), (95, 90, 35, "white"), ground=CLEAR),
    "white belly": lambda: discs(
        (150, 60, 55), (150, 195, 100), (150, 195, 60, "white"), ground=CLEAR
    ),
}

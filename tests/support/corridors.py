"""Measuring corridors and outlines from their ink."""

import numpy as np
from scipy import ndimage

from mazeprint.mazes.codes import decode
from mazeprint.mazes.ground import ground_of
from tests.support.ink import EIGHT, dark, pieces, pixels, red

MM = 72 / 25.4


class Corridors:
    """A maze of a manifest, whatever its outline, with the place of each cell in pixels."""

    def __init__(self, file, maze, which="puzzle", scale=2):
        self.scale = scale
        page = pixels(file, maze[which]["page"], scale)
        x0, _, x1, y1 = (scale * side for side in maze[which]["box"])
        bounds = ground_of(decode(maze["code"])).grid.bounds
        self.cell = (x1 - x0) / bounds.width
        self.ink, self.image = dark(page), page
        spots = (np.array(maze["cells"]) - bounds[:2]) * self.cell + (x0, len(page) - y1)
        self.columns, self.rows = spots.round().astype(int).T

    def unreached(self, width):
        """The cells that a disc, `width` points across, cannot get into from the page's corner.

        It counts as there if it comes within a third of a cell of covering the cell's middle.
        """
        radius = width * self.scale / 2
        rooms, _ = ndimage.label(ndimage.distance_transform_edt(~self.ink) >= radius - 0.5, EIGHT)
        away = ndimage.distance_transform_edt(rooms != rooms[0, 0])[self.rows, self.columns]
        return np.nonzero(away > radius + self.cell / 3)[0].tolist()


def assert_clear_answer(image):
    """It is one line, and touches no other."""
    assert pieces(red(image)) == 1
    assert not (ndimage.binary_dilation(red(image), EIGHT) & dark(image)).any()


def sealed_rooms(image):
    """White areas that ink cuts off from the page's corner, but for specks in sharp angles."""
    rooms, _ = ndimage.label(~dark(image))
    sizes = np.bincount(rooms[image.min(axis=2) > 250])
    return int((sizes[1:] > 12).sum()) - 1


def overlap(one, other):
    """Intersection over union of two masks, each cropped to itself and brought to one size."""
    from PIL import Image

    pictures = [Image.fromarray(mask) for mask in (one, other)]
    a, b = (np.asarray(each.crop(each.getbbox()).resize((500, 500))) for each in pictures)
    return (a & b).sum() / (a | b).sum()

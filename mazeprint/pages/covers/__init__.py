"""Wrap-around covers: back, spine and front on one page. Each layout is a file of its name."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mazeprint.pages.covers.design import Design

# Each layout, and whose books the seed may pick it for. A job loads only the one that it draws.
LAYOUTS = {
    "sunburst": "children",
    "trail": "children",
    "peekaboo": "children",
    "patchwork": "children",
    "hedge": "children",
    "fan": "children",
    "rings": "adults",
    "poster": "adults",
    "label": "adults",
    "classic": "",
}


def design_named(name: str) -> "type[Design]":
    design: type[Design] = getattr(import_module(f"{__name__}.{name}"), name.title())
    return design

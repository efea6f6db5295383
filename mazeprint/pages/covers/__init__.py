"""Wrap-around covers: back, spine and front on one page. Each layout is a file of its name."""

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

import re

import pytest

from tests.support.making import ROOT

LAYERS = [
    "cli",
    "web",
    "jobs",
    "sets",
    "preflight",
    "readers",
    "writers",
    "pages",
    "kinds",
    "drawing",
    "mazes",
    "emoji",
    "lettering",
]


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_down_the_layers(layer):
    source = "".join(file.read_text("utf-8") for file in (ROOT / "mazeprint" / layer).rglob("*.py"))
    assert not set(re.findall(r"from mazeprint\.(\w+)", source)) & set(
        LAYERS[: LAYERS.index(layer)]
    )

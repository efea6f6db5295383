import random

import pytest
from PIL import Image

from mazeprint import InputError
from mazeprint.mazes.codes import decode
from tests.support.making import DATA, record

KINDS = {
    "plain": {"size": "9x7"},
    "huge seed": {"size": 5, "seed": 10**30},
    "one cell": {"size": 1, "seed": 0},
    "polar": {"grid": "polar", "size": 5, "ends": "center"},
    "growing": {"algorithm": "growing-tree", "branching": 0.17, "grid": "hex", "size": 6},
    "loops and bridges": {"braid": 0.33, "weave": 0.5, "size": 9, "ends": "farthest"},
    "shape": {"shape": "cat", "level": 5},
    "text": {"shape": "text:Жé1"},
    "mask": {"mask": DATA / "masks" / "arch.txt"},
    "mask on rings": {"mask": DATA / "masks" / "arch.txt", "grid": "polar", "size": 9},
    "patches": {"size": 12, "hole": "1,1,2x2", "region": {"at": "5,5,4x4", "algorithm": "eller"}},
    "graded": {"level": 6, "grid": "triangle"},
    "spell": {"spell": "Éléphant"},
    "alphabet": {"spell": "alphabet", "language": "ru"},
    "count": {"count_by": 3, "count_from": 200, "count_down": True},
    "sums": {"sums": "divide", "table": 12, "numbers": "2-9", "level": 3},
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_code_alone_remakes_its_maze(kind):
    maze = record(**KINDS[kind])
    assert record(code=maze["code"]) == maze


def test_a_code_is_short_and_forgiving():
    maze = record(level=7, seed=4_000_000_000)
    assert len(maze["code"]) <= 17
    typed = maze["code"].lower().replace("-", " ").replace("0", "O").replace("1", "l")
    assert record(code=typed) == maze


def test_any_one_wrong_character_is_caught():
    code = record(size=8, seed=123_456_789)["code"].replace("-", "")
    for at, right in enumerate(code):
        for wrong in set("0123456789BCDFGHJKMNPQRSTVWXZ") - {right}:
            with pytest.raises(InputError, match="not a maze code"):
                decode(code[:at] + wrong + code[at + 1 :])


def test_a_mask_too_detailed_for_a_code_is_asked_for(tmp_path):
    rng = random.Random(1)
    rows = ("".join(rng.choices(".X", (4, 1), k=40)) for _ in range(40))
    (tmp_path / "noise.txt").write_text("\n".join(rows))
    maze = record(mask="noise.txt")
    with pytest.raises(InputError, match="Add --mask FILE"):
        record(code=maze["code"])
    assert record(code=maze["code"], mask="noise.txt") == maze
    Image.new("L", (50, 50)).save("other.png")
    with pytest.raises(InputError, match="picture that it was made from"):
        record(code=maze["code"], mask="other.png")


def test_a_code_cannot_be_mixed_with_options_that_change_the_maze():
    with pytest.raises(InputError, match="Drop --size"):
        record(code=record(size=5)["code"], size=6)

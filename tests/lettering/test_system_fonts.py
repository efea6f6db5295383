"""Stand-ins under the file names of each system's Chinese and Japanese fonts."""

import locale
import unicodedata
from pathlib import Path

import pytest

from mazeprint.lettering.regions import region_of
from mazeprint.lettering.system import find_face
from tests.lettering.test_text import block_font, titled

JAPANESE = ["さくら", "林ユイ", "山田太郎", "太郎山田", "佐々木", "黒沢明", "髙橋一", "田中翔"]
CHINESE = ["王芳", "李小林", "金子涵", "张伟", "陳志明", "歐陽娜娜", "迷宫", "山田们", "艾力・江"]


@pytest.fixture(autouse=True)
def _an_english_computer(monkeypatch, tmp_path):
    monkeypatch.setenv("LC_ALL", "en_US.UTF-8")
    monkeypatch.setenv("MAZEPRINT_FONT_PATH", str(tmp_path))


def test_a_name_shows_its_region():
    assert {name: region_of(name) for name in JAPANESE} == dict.fromkeys(JAPANESE, "JP")
    assert {name: region_of(name) for name in CHINESE} == dict.fromkeys(CHINESE, "SC")
    assert region_of("김민준") == "KR"


@pytest.mark.parametrize("setting", ["ja_JP.UTF-8", "Japanese_Japan"])
def test_a_japanese_computer_settles_what_could_be_either(monkeypatch, setting):
    assert region_of("林健") == "SC"
    monkeypatch.delenv("LC_ALL")
    monkeypatch.delenv("LANG", raising=False)
    monkeypatch.setattr(locale, "getlocale", lambda: (setting, "932"))
    assert (region_of("林健"), region_of("张伟")) == ("JP", "SC")


MAC = [unicodedata.normalize("NFD", f"ヒラギノ角ゴシック W{n}.ttc") for n in (3, 6, 0, 4)]


@pytest.mark.parametrize(
    "files",  # Chinese, Japanese, Japanese bold, and others
    [
        ["msyh.ttc", "YuGothR.ttc", "YuGothB.ttc", "YuGothL.ttc", "YuGothM.ttc", "msgothic.ttc"],
        ["Hiragino Sans GB.ttc", *MAC],
        ["NotoSansSC-Regular.otf", "NotoSansJP-Regular.otf", "NotoSansJP-Bold.otf"],
        ["NotoSansCJKsc-Regular.otf", "NotoSansCJKjp-Regular.otf", "NotoSansCJKjp-Bold.otf"],
        ["DroidSansFallbackFull.ttf", "ipaexg.ttf", "ipaexg.ttf"],
    ],
    ids=lambda files: files[0],
)
def test_each_name_gets_its_own_regions_font(files):
    for file in files:
        block_font(file, "王芳山田太郎さくら")
    asked = ("王芳", False), ("山田太郎", False), ("さくら", True)
    found = [Path(find_face(*each).source).name for each in asked]
    assert [unicodedata.normalize("NFD", name) for name in found] == files[:3]


def test_the_font_is_named_and_a_chinese_one_serves_where_it_must():
    block_font("msyh.ttc", "鈴木一郎凜", "YaHei")
    block_font("meiryo.ttc", "鈴木一郎", "Meiryo")
    assert "system font Meiryo" in titled("鈴木 一郎").notes[0]
    assert "system font YaHei" in titled("鈴木 凜").notes[0]


def test_an_upright_face_of_the_right_weight_is_chosen_whatever_its_file_is_called():
    block_font("NotoSans-a.otf", "ᠮ", fsSelection=1)
    block_font("b.otf", "ᠮ", fsSelection=0x200, version=4)
    block_font("c.otf", "ᠮ", usWeightClass=200)
    block_font("d.otf", "ᠮ", usWidthClass=3)
    block_font("e.otf", "ᠮ", usWeightClass=700)
    block_font("f.otf", "ᠮ")
    block_font("g.otf", "ᠨ", fsSelection=1)
    asked = ("ᠮ", False), ("ᠮ", True), ("ᠨ", False)
    assert [Path(find_face(*each).source).stem for each in asked] == ["f", "e", "g"]

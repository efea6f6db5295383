"""Whether East Asian text is Japanese, Korean or Chinese. Each draws shared characters its way."""

import locale
import os
import re
from contextlib import suppress

_KOREAN = re.compile("[\u1100-\u11ff\u3130-\u318f\uac00-\ud7a3]")
# Kana, the repeat mark, and two variants that are common in names. Chinese has the middle dot too.
_JAPANESE = re.compile("[\u3041-\u30fa\uff66-\uff9f々髙\ufa11]")
# Common ones, less those that also begin Chinese names.
_FAMILY_NAMES = """
    佐藤 鈴木 高橋 田中 伊藤 山本 中村 小林 加藤 吉田 山田 山口 松本 井上 木村 清水 山崎 池田 橋本
    阿部 石川 山下 中島 石井 小川 前田 岡田 長谷 藤田 後藤 近藤 村上 遠藤 青木 坂本 福田 太田 西村
    藤井 岡本 藤原 中野 三浦 原田 中川 松田 竹内 小野 田村 中山 和田 石田 森田 上田 内田 柴田 酒井
    宮崎 横山 高木 安藤 宮本 大野 小島 工藤 谷口 今井 高田 丸山 杉山 村田 大塚 新井 小山 平野 藤本
    河野 上野 野口 武田 松井 千葉 岩崎 菅原 木下 久保 佐野 野村 松尾 市川 菊地 杉本 古川 大西 島田
    水野 高野 渡部 吉川 山内 西田 飯田 菊池 西川 小松 北村 安田 五十 川口 平田 中田 服部 渡邊 齋藤
"""


def region_of(characters: str) -> str:
    """JP, KR or SC, as fonts are named. Where the text could be either, the computer decides."""
    if _JAPANESE.search(characters):
        return "JP"
    if _KOREAN.search(characters):
        return "KR"
    if any(_is_in(c, "gb2312", "big5") and not _is_in(c, "cp932") for c in characters):
        return "SC"
    only_japanese = any(
        _is_in(c, "shift_jis") and not _is_in(c, "gb2312", "big5") for c in characters
    )
    ends = {characters[:2], characters[-2:]} if len(characters) > 3 else {characters[:2]}
    named = not ends.isdisjoint(_FAMILY_NAMES.split())
    return "JP" if only_japanese or named or _is_set_to_japanese() else "SC"


def _is_in(character: str, *encodings: str) -> bool:
    return any(character.encode(encoding, "ignore") for encoding in encodings)


def _is_set_to_japanese() -> bool:
    name = os.environ.get("LC_ALL") or os.environ.get("LANG")
    with suppress(ValueError):  # a locale that Python does not know
        name = name or locale.getlocale()[0]
    return (name or "").lower().startswith(("ja_", "ja-", "japanese"))

"""What the words of a table of questions mean. The words themselves are in words.toml."""

import re
from collections.abc import Sequence

from mazeprint.readers.tables.vocabulary import Merit, Vocabulary, key, tokens

_REMARK = re.compile(r"\s*(?:[(（\[]|\s[-–—]\s).*", re.DOTALL)
_COUNTED = re.compile(
    r"(.*?)(?:[\s_#./]*\d|(?:^|[\s_.]+|(?<=[一-鿿]))[A-Ha-hА-ЕΑ-Ε]|(?<=[a-z])[A-H])[.):]?"
)
_BESIDE = {"", "option", "number", "other", "type"}


def without_remark(text: str) -> str:
    return _REMARK.sub("", text[:200])


def is_asking(text: str) -> bool:
    return text.endswith(("?", "？", "؟", "="))


class _QuestionWords(Vocabulary):
    def meaning(self, heading: str) -> str:
        name = without_remark(heading)
        if counted := _COUNTED.fullmatch(name):
            kind = super().meaning(counted[1]) if counted[1] else "option"
            if kind in ("answer", "option", "wrong"):
                return "wrong" if kind == "wrong" else "option"
        kind = super().meaning(name.replace("#", "number"))
        if kind == "right" and re.search("#|at least one", heading):  # Blooket's and Kahoot's
            return "place"
        # Programs write such headings as hsk_level and question_id.
        last = super().meaning(name.rpartition("_")[2])
        return kind or (last if last in ("number", "other") else "")

    def side(self, heading: str) -> str:
        """Such as French, or Capital."""
        return self.kind_of(without_remark(heading), "sides")

    def merit(self, cells: Sequence[str]) -> Merit | None:
        """A word and its translation are no headings, though each may be one."""
        kinds = [self.meaning(cell) or self.side(cell) for cell in cells]
        if kinds.count("option") == 1:  # any number or letter could be one
            kinds[kinds.index("option")] = "answer" if {"q", "a"} <= {*map(key, cells)} else ""
        main, known = set(kinds) - _BESIDE, set(kinds) - {""}
        if len(main) > 1 or (main and known - main and (cells[2:] or "question" in main)):
            return Merit(True, len(known), True)
        # Such as Riddle and Answer, or Word and Opposite.
        short = cells[1:] and all(cell[0].isupper() and cell.count(" ") < 2 for cell in cells)
        if short and [*filter(None, kinds)] in (["question"], ["answer"], ["right"], ["front"]):
            return Merit(False, 1, False)
        return None

    def is_entry(self, text: str) -> bool:
        counted = re.search(r"\d", text) and not re.search(r"[^\W\d] ?\d\d?\b", text)
        return is_asking(text) or bool(counted) or len(tokens(text)) > 8

    def is_title(self, text: str) -> bool:
        """Small letters, or one word, are likelier to be learnt."""
        is_word = len(text.split()) == 1 and not text.endswith(":")
        is_prompt = text.endswith(":") and len(text.split()) > 1
        if is_word or text[:1].islower():
            return False
        return super().is_title(text.rstrip(":") if is_prompt else text)


WORDS = _QuestionWords(__file__)

"""Finds the template of every message in the source, and what is wrong with any.

`python -m tests.support.templates` prints them all in the web page's words.
"""

import ast
import re
from collections import defaultdict
from typing import NamedTuple

from mazeprint.messages import Clause, Flag, all_in
from mazeprint.readers.options.settings import OPTIONS
from tests.support.sources import trees

FLAGS = {*OPTIONS, "help", "port"}
EVERY = "*"


class Maker(NamedTuple):
    """A class or function that takes templates."""

    first: int = 0
    """The position of the first."""
    several: bool = True
    values: frozenset[str] = frozenset()
    """The blanks that it fills by itself."""


class Found(NamedTuple):
    path: str
    line: int
    text: str


def _name(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def _is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _is_built_text(node):
    if isinstance(node, ast.BinOp):
        return any(_is_text(side) or _is_built_text(side) for side in (node.left, node.right))
    if isinstance(node, ast.Call):
        return _name(node) in ("str", "format", "join", "replace", "capitalize")
    return isinstance(node, ast.JoinedStr)


def _has_english(node):
    """Whether it is text with several words, which no translation would reach."""
    pieces = node.values if isinstance(node, ast.JoinedStr) else [node]
    text = "0".join(piece.value if _is_text(piece) else "" for piece in pieces)
    return bool(re.search(r"\b[a-z]{3,} \w|\w [a-z]{3,}", text))


class _Scope:
    """A function or a module: its calls, and what its names are given."""

    def __init__(self, path, node, outer=None):
        self.path, self.node, self.outer = path, node, outer
        self.calls, self.given, self.inner = [], defaultdict(list), []
        waiting = list(node.body)
        for each in waiting:
            if isinstance(each, ast.FunctionDef | ast.AsyncFunctionDef):
                self.inner.append(_Scope(path, each, self))
                continue
            if isinstance(each, ast.Call):
                self.calls.append(each)
            elif isinstance(each, ast.Assign):
                self._give(each.targets[0], each.value)
            elif isinstance(each, ast.AnnAssign | ast.AugAssign | ast.NamedExpr):
                self._give(each.target, each.value)
            waiting += ast.iter_child_nodes(each)

    def _give(self, target, value):
        if isinstance(target, ast.Name):
            self.given[target.id].append(value)
        elif isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for pair in zip(target.elts, value.elts, strict=False):
                self._give(*pair)

    def all(self):
        return [self, *(scope for inner in self.inner for scope in inner.all())]

    def sources(self, node, seen=()):
        """The expressions that `node` can stand for, as far as this file shows."""
        if isinstance(node, ast.Name) and node.id not in seen:
            if node.id not in self.given:
                return self.outer.sources(node) if self.outer else [node]
            parts, seen = self.given[node.id], (*seen, node.id)
        elif isinstance(node, ast.IfExp):
            parts = [node.body, node.orelse]
        elif isinstance(node, ast.BoolOp | ast.Dict):
            parts = node.values
        elif isinstance(node, ast.List | ast.Tuple):
            parts = node.elts
        elif isinstance(node, ast.Starred | ast.Subscript):
            parts = [node.value]
        else:
            return [node]
        return [found for part in parts for found in self.sources(part, seen)]

    def text_parameters(self):
        """Each that can take a string, with its position in a call."""
        if not self.outer:
            return {}
        named = [*self.node.args.posonlyargs, *self.node.args.args]
        named = [each for each in named if each.arg not in ("self", "cls")]
        return {
            each.arg: at
            for at, each in enumerate(named)
            if each.annotation and "str" in ast.unparse(each.annotation).split(" | ")
        }


class Survey:
    def __init__(self, files):
        self.templates, self.faults = [], []
        self._makers = dict.fromkeys(("InputError", "MazeprintError", "Message"), Maker())
        self._makers |= dict.fromkeys(("Clause", "Hint"), Maker(several=False))
        scopes = [scope for path, tree in files.items() for scope in _Scope(path, tree).all()]
        for scope in scopes:
            self._learn(scope)
        for scope in scopes:
            for call in scope.calls:
                self._check(scope, call)

    def _key(self, scope, name):
        return (scope.path, name) if name and name.startswith("_") else name

    def _passed(self, scope, call):
        """The arguments that are templates or fragments, and the blanks that have values."""
        maker = self._makers.get(self._key(scope, _name(call)))
        if not maker:
            return [], frozenset()
        arguments = call.args[maker.first : None if maker.several else maker.first + 1]
        values = {keyword.arg or EVERY for keyword in call.keywords}
        for table in scope.given.get("values", ()):  # as in values |= {"found": ...}
            values |= {key.value for key in getattr(table, "keys", ()) if _is_text(key)}
        if _name(call) not in ("Clause", "Hint"):
            values -= {"option", "place"}
        return [s for each in arguments for s in scope.sources(each)], maker.values | values

    def _learn(self, scope):
        """A function that hands a parameter on as a template takes templates itself."""
        for call in scope.calls:
            sources, values = self._passed(scope, call)
            names = [source.id for source in sources if isinstance(source, ast.Name)]
            parameters = scope.text_parameters() if names else {}
            places = [parameters[name] for name in names if name in parameters]
            if places and not scope.node.name.startswith("__"):
                several = len(places) > 1 or bool(scope.node.args.vararg)
                maker = Maker(min(places), several, values - {EVERY})
                self._makers.setdefault(self._key(scope, scope.node.name), maker)

    def _check(self, scope, call):
        def fault(text):
            self.faults.append(Found(scope.path, call.lineno, text))

        sources, values = self._passed(scope, call)
        for source in sources:
            if _is_text(source):
                self.templates.append(Found(scope.path, call.lineno, source.value))
                for text in _faults_of(source.value, values):
                    fault(text)
            elif _is_built_text(source):
                fault(f"not a literal template: {ast.unparse(source)}")
        plain = [keyword.value for keyword in call.keywords] if sources else []
        if _name(call) in ("append", "extend", "located") and call.args:
            is_note = "note" in ast.unparse(call.func) or _name(call) == "located"
            plain += call.args[:1] if is_note else []
        for source in (found for each in plain for found in scope.sources(each)):
            if _has_english(source):
                fault(f"English outside a template: {ast.unparse(source)}")
        options = [keyword.value for keyword in call.keywords if keyword.arg == "option"]
        options = options if sources and _name(call) not in ("Clause", "Hint") else []
        options += call.args[:1] if _name(call) in ("Flag", "Give", "Drop") else []
        for option in options:
            if _is_text(option) and option.value not in FLAGS:
                fault(f"no such option: {option.value}")


def _faults_of(template, values):
    for part in all_in(Clause(template)):
        if isinstance(part, Flag) and part.option not in FLAGS:
            yield f"no such option: {part}"
    for name in re.findall(r"\{(\w+)[:}]", template):
        if name not in values and EVERY not in values:
            yield f"no value for {{{name}}}"
    if re.search(r"(?<![{\w-])--[a-z]", template):
        yield f"a flag outside braces: {template}"


if __name__ == "__main__":
    from mazeprint.web.service.wording import PAGE

    for path, _, text in Survey(trees()).templates:
        print(f"{path}: {PAGE.of(Clause(text))}")

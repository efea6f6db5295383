import ast
from importlib.util import resolve_name

import pytest

from tests.support.sources import trees

# From the top down. "__init__" is the public names, as in `from mazeprint import book`.
LAYERS = [
    "__main__", "cli", "web", "__init__", "api", "jobs", "sets", "preflight", "readers", "writers",
    "pages", "kinds", "drawing", "mazes", "emoji", "lettering", "saved_work",
    "results", "versions", "errors", "messages", "geometry", "limits", "__version__",
]  # fmt: skip


def spelled(node, names):
    """A module's name in a call, with ? for each part that is known only when it runs."""
    if isinstance(node, ast.Constant):
        return node.value
    if isinstance(node, ast.JoinedStr):
        return "".join(spelled(part, names) for part in node.values)
    if isinstance(node, ast.FormattedValue):
        return spelled(node.value, names)
    if isinstance(node, ast.BinOp):
        return spelled(node.left, names) + spelled(node.right, names)
    return names.get(ast.unparse(node), "?")


def imported(tree, path):
    """The full name of all that is imported by the file at this path in the package."""
    *folders, stem = f"mazeprint/{path}".removesuffix(".py").split("/")
    package = ".".join(folders)
    names = {"__package__": package, "__name__": f"{package}.{stem}".removesuffix(".__init__")}
    nodes = list(ast.walk(tree))
    importers = {"import_module", "__import__"}
    importers |= {n.asname for n in nodes if isinstance(n, ast.alias) and n.name in importers}
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in importers:
            name, *anchor = [*node.args, *(keyword.value for keyword in node.keywords)]
            yield resolve_name(spelled(name, names), spelled(anchor[0], names) if anchor else None)


def layer_of(module):
    """None for a library. A name that cannot be read could be any layer, so it is the top one."""
    top, second, *_ = [*module.split("."), ""]
    if "?" in top or (top == "mazeprint" and "?" in second):
        return LAYERS[0]
    if top == "mazeprint":
        return second if second in LAYERS else "__init__"
    return None


def upward(tree, path):
    own = path.split("/")[0].removesuffix(".py")
    return [name for name in imported(tree, path) if layer_of(name) in LAYERS[: LAYERS.index(own)]]


def test_imports_run_down_the_layers():
    assert {path.split("/")[0].removesuffix(".py") for path in trees()} == set(LAYERS[:-1])
    found = {path: upward(tree, path) for path, tree in trees().items()}
    assert {path: names for path, names in found.items() if names} == {}


def test_a_reader_is_handed_only_its_own_choices():
    for path, tree in trees().items():
        if path.startswith("readers/") and not path.startswith("readers/options/"):
            assert not [name for name in imported(tree, path) if ".options.settings" in name], path


@pytest.mark.parametrize(
    "form",
    [
        "import mazeprint.{}",
        "import os, mazeprint.{}.inner as other",
        "from mazeprint import limits, {}",
        "from mazeprint.{} import thing",
        "from ... import {}",
        "from ...{}.inner import thing",
        "def late():\n    from mazeprint import {} as other",
        "if TYPE_CHECKING:\n    import mazeprint.{}",
        "import_module('mazeprint.{}')",
        "import_module(name='mazeprint.{}')",
        "importlib.import_module(f'mazeprint.{}.{{name}}')",
        "import_module('mazeprint.{}.' + name)",
        "import_module('...{}', __package__)",
        "import_module('.{}', package='mazeprint')",
        "from importlib import import_module as load\nload('mazeprint.{}')",
        "__import__('mazeprint.{}')",
    ],
)
@pytest.mark.parametrize(("above", "below"), [("kinds", "emoji"), ("api", "errors")])
def test_every_form_of_import_is_seen(form, above, below):
    assert upward(ast.parse(form.format(above)), "mazes/grids/hex.py")
    assert not upward(ast.parse(form.format(below)), "mazes/grids/hex.py")


@pytest.mark.parametrize(
    "source",
    [
        "import mazeprint",
        "from mazeprint import InputError",
        "from mazeprint import *",
        "import_module(name)",
        "import_module(f'mazeprint.{name}')",
        "from .errors import InputError",
    ],
)
def test_no_import_goes_round_by_the_public_names_or_a_variable(source):
    assert upward(ast.parse(source), "messages.py")

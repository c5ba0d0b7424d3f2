"""The rules of docs/architecture.md for imports. Ruff's SLF001 covers private attributes."""

import ast

import pytest
from support import ROOT

PACKAGE = ROOT / "ilpmorph"
PUBLIC_API = "__init__.py"
LAYERS = [
    {"support"},
    {"words"},
    {"tags"},
    {"rules"},
    {"runtime"},
    {"corpus"},
    {"engine", "chooser"},
    {"model"},
    {"learners"},
    {"evaluation", "proofreading", "teaching", "text"},
    {"book"},
    {"web"},
    {"export", "experiments", "segmentation", "paradigms"},
    {PUBLIC_API},
    {"cli"},
    {"__main__.py"},
]
LEVELS = {name: level for level, names in enumerate(LAYERS) for name in names}


def imported_names(code):
    """Each name in full, wherever it is imported: `from a.b import c` gives `a.b.c`."""
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = "." * node.level + (node.module or "")
            yield from (f"{module}.{alias.name}" for alias in node.names)


def objection(package, name):
    root, *inner = name.split(".")
    if not root:
        return "is relative"
    if root == "pyswip" and package != "engine":
        return "belongs in engine"
    if root != "ilpmorph" or inner[:1] == [package]:
        return None
    source = inner[0] if inner and inner[0] in LEVELS else PUBLIC_API
    if LEVELS[source] >= LEVELS[package]:
        return "is not from a lower layer"
    return "is private" if any(part.startswith("_") for part in inner) else None


def breaches(package, code):
    return [f"{name} {why}" for name in imported_names(code) if (why := objection(package, name))]


def modules():
    return [path.relative_to(PACKAGE) for path in PACKAGE.rglob("*.py")]


def test_every_module_is_in_a_layer():
    assert {module.parts[0] for module in modules()} == set(LEVELS)


def test_packages_import_only_public_names_from_lower_layers():
    found = {m: breaches(m.parts[0], (PACKAGE / m).read_text("utf-8")) for m in modules()}
    assert {str(module): problems for module, problems in found.items() if problems} == {}


@pytest.mark.parametrize(
    ("package", "code", "why"),
    [
        ("rules", "from ilpmorph.model import Model", "is not from a lower layer"),
        ("text", "def late():\n    from ilpmorph import teaching", "is not from a lower layer"),
        ("experiments", "from ilpmorph import load", "is not from a lower layer"),
        ("learners", "import ilpmorph", "is not from a lower layer"),
        ("paradigms", "from ilpmorph.corpus import _read_as", "is private"),
        ("model", "import pyswip.core", "belongs in engine"),
        ("rules", "from ..model import Model", "is relative"),
    ],
)
def test_a_forbidden_import_is_noticed(package, code, why):
    [found] = breaches(package, code)
    assert found.endswith(why)

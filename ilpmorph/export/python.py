"""A model as one Python module: its own clauses, and the part of our code that runs them."""

import ast
import sys
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from ilpmorph.export.packed import packed
from ilpmorph.model.lemmas import Lemmatizer
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.program import Program

_ROOT_MODULES = "ilpmorph.runtime.answers", "ilpmorph.export.packed"
_MODULE = '''\
"""A model of inflection, exported by ilpmorph. It needs Python 3.15 or later, and nothing else.

    synthesize(lemma, tag)    the form, or None
    analyze(form, tag)        the lemma, or None
    lemmatize(words)          a lemma for each of a list of words, each taken alone

RULES has the model's clauses as Prolog has them, and an edit there takes effect.
"""

{imports}

__all__ = ["analyze", "lemmatize", "synthesize"]

RULES = """\\
{rules}"""

{code}

_MODEL = PythonModel(Program(RULES, {built_in!r}))
synthesize, analyze, lemmatize = _MODEL.synthesize, _MODEL.analyze, _MODEL.lemmatize
'''
_WITH_A_GUESSER = '''
# What the model learned from running text: JSON, compressed with zlib, in base64.
lemmatize = PackedGuesser("""
{tables}""").lemmatize
'''


class Definition(NamedTuple):
    """A statement at the top of a module, with the comments around it."""

    names: set[str]
    uses: set[str]
    text: str
    is_import: bool


def python_module(python: PythonModel, lemmatizer: Lemmatizer) -> str:
    """The text of the module."""
    needed = _needed({"PythonModel", "Program", *["PackedGuesser"] * bool(lemmatizer.chooser)})
    rules = _MODULE.format(
        imports="\n".join(sorted({its.text.strip() for its in needed if its.is_import})),
        rules=_rules(python.program).replace("\\", "\\\\").replace('"', '\\"'),
        code="".join(its.text for its in needed if not its.is_import).strip("\n") + "\n",
        built_in=tuple(sorted(python.program.built_in)),
    )
    return rules + _guesser(python, lemmatizer)


def _guesser(python: PythonModel, lemmatizer: Lemmatizer) -> str:
    """The forms that lessons and edited entries speak of are listed like those of training."""
    if not lemmatizer.chooser:
        return ""
    tables, forms = lemmatizer.chooser.guesser.tables, [*python.taught, *lemmatizer.edits.forms]
    usual = tables.usual | dict(zip(forms, lemmatizer.alone(forms), strict=True))
    return _WITH_A_GUESSER.format(tables=packed(tables._replace(usual=usual)))


def _rules(program: Program) -> str:
    clauses = (clause.source for its in program.statements.values() for clause in its)
    return "".join(f"{comment}\n" * bool(comment) + f"{text}\n" for text, _, _, comment in clauses)


def _needed(names: set[str]) -> list[Definition]:
    """The definitions of these names and of all that they use, each after what it needs."""
    seen: set[str] = set()
    definitions = [found for module in _ROOT_MODULES for found in _definitions(module, seen)]
    while new := {x for its in definitions if its.names & names for x in its.uses} - names:
        names |= new
    needed = [its for its in definitions if its.names & names]
    defined = [name for its in needed if not its.is_import for name in its.names]
    twice = {name for name in defined if defined.count(name) > 1}
    assert not twice, f"two modules of the runtime define {twice}"
    return needed


def _definitions(module: str, seen: set[str]) -> Iterator[Definition]:
    seen.add(module)
    lines, done = _source(module).splitlines(keepends=True), 0
    for node in ast.parse("".join(lines)).body:
        text, done = "".join(lines[done : node.end_lineno]), node.end_lineno or done
        if isinstance(node, ast.Import):
            yield from (Definition({x.name}, set(), f"import {x.name}", True) for x in node.names)
        elif isinstance(node, ast.ImportFrom) and (source := node.module or ""):
            if source.partition(".")[0] in sys.stdlib_module_names:
                names = (alias.name for alias in node.names)
                yield from (
                    Definition({x}, set(), f"from {source} import {x}", True) for x in names
                )
            elif source not in seen:
                yield from _definitions(source, seen)
        elif not isinstance(node, ast.Expr):
            used = [name for name in ast.walk(node) if isinstance(name, ast.Name)]
            stored = {name.id for name in used if isinstance(name.ctx, ast.Store)}
            own = {node.name} if isinstance(node, ast.FunctionDef | ast.ClassDef) else stored
            yield Definition(own, {name.id for name in used} - stored, text, False)


@cache
def _source(module: str) -> str:
    spec = find_spec(module)
    assert spec and spec.origin
    return Path(spec.origin).read_text("utf-8")

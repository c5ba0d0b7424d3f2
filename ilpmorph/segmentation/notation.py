"""The three ways to write an analysis. Each parser raises ValueError on bad text."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

lazy from lark import Lark, Transformer, UnexpectedInput

from ilpmorph.segmentation.analysis import Morpheme

_MAX_BRACKETS = 300


class _Node(NamedTuple):
    text: str
    children: tuple[_Node, ...]
    label: str


def parse_sigmorphon(text: str) -> list[Morpheme]:
    """`ozone @@ise @@ing`. The task's own files have a few empty morphemes, which are dropped."""
    return [Morpheme(part) for part in re.split(r"(?:^|\s)@@", text) if part.strip()]


def parse_brackets(text: str) -> list[Morpheme]:
    """`[abnormaal]A [iteit]N_A* [en]m`, or with TeX's subscripts: `[iteit]_{N_A*}`."""
    nodes = _parse(text)
    if any(node.children for node in nodes):
        raise ValueError("brackets inside brackets; if this is Frog's output, use --format frog")
    return [Morpheme(node.text, node.label.removeprefix("_").strip("{}")) for node in nodes]


def parse_frog(text: str) -> list[Morpheme]:
    """`[[[leer]verb[ling]]noun[en]/plural]noun` as `[leer]Verb [ling]Noun_Verb* [en]plural`."""
    return list(_flatten(_Node("", _parse(text), "")))


PARSERS: dict[str, Callable[[str], list[Morpheme]]] = {
    "sigmorphon": parse_sigmorphon,
    "brackets": parse_brackets,
    "frog": parse_frog,
}


def recognise(samples: list[str]) -> str:
    """The notation that these analyses are written in."""
    bracketed = [text for text in samples if text.startswith("[") and " @@" not in text]
    if 2 * len(bracketed) <= len(samples):
        return "sigmorphon"
    nested = any(re.match(r"\[ *\[", text) for text in bracketed)
    whole_words = all(re.fullmatch(r"\[[^\]]+\][a-z][^\[]*", text) for text in bracketed)
    return "frog" if nested or whole_words else "brackets"


def _flatten(parent: _Node, inherited: tuple[str, ...] = ()) -> Iterator[Morpheme]:
    """The leaves under `parent`. The features of a branch go to its last leaf."""
    classes = ["", *map(_class_of, parent.children), ""]
    for at, node in enumerate(parent.children, 1):
        own = tuple(filter(None, node.label.split("/")[1:]))
        is_last = at == len(parent.children)
        features = own + (inherited if is_last else ())
        if node.children:
            yield from _flatten(node, features)
            continue
        kind = classes[at]
        # Frog writes some class-changing suffixes like inflections: [[huur]verb[ling]/singular]noun
        converts = is_last and not kind and classes[at - 1] not in ("", _class_of(parent))
        if _class_of(parent) and (converts or not node.label):
            kind = f"{_class_of(parent)}_{classes[at - 1]}*{classes[at + 1]}"
        yield Morpheme(node.text, ".".join(filter(None, dict.fromkeys([kind, *features]))))


def _class_of(node: _Node) -> str:
    return node.label.partition("/")[0].capitalize()


def _parse(text: str) -> tuple[_Node, ...]:
    if text.count("[") > _MAX_BRACKETS:
        raise ValueError(f"the analysis has over {_MAX_BRACKETS} brackets")
    try:
        nodes: Any = _parser().parse(text)
    except UnexpectedInput as error:
        raise ValueError(
            f"cannot read the brackets of {text[:80]!r} at character {error.column}; "
            "write each morpheme as [text]label"
        ) from None
    return tuple(nodes)


@cache
def _parser() -> Lark:
    class Builder(Transformer[Any, Any]):
        def start(self, nodes: list[_Node]) -> list[_Node]:
            return nodes

        def leaf(self, parts: list[Any]) -> _Node:
            return _Node(re.sub(r"\\(.)", r"\1", parts[0]), (), str(parts[1] or ""))

        def branch(self, parts: list[Any]) -> _Node:
            return _Node("", tuple(parts[:-1]), str(parts[-1] or ""))

    return Lark.open("brackets.lark", rel_to=__file__, parser="lalr", transformer=Builder())

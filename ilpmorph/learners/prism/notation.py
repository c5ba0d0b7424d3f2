"""The paper's notation, `'y' -> 'ies' / ('d'|'l') __ #`: writing it, and reading it back."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any
from unicodedata import normalize

from lark import Lark, Transformer, UnexpectedInput

from ilpmorph.corpus.source import open_source
from ilpmorph.corpus.triple import PAIR_TAG, clean
from ilpmorph.learners.prism.instructions import Instruction, RuleSet
from ilpmorph.learners.swap import Swap
from ilpmorph.rules.spelling import Spelling, has_hangul
from ilpmorph.rules.terms import Letters
from ilpmorph.support.files import PathLike
from ilpmorph.tags.tagset import DEFAULT_IGNORE

FORMAT_VERSION = 1
_HEADER = "% PRISM instructions, format"
_EXAMPLE = "'y' -> 'ies' / ('d'|'l') __ #"
_SPELLINGS = ("phonemes", "jamo")

Line = tuple[str, list[Any]]
"""The name of a rule of the grammar, and its strings."""


def header_lines(spelling: Spelling, ignore: Iterable[str]) -> Iterator[str]:
    """The start of a file: its format, the ignored attributes and the spelling."""
    yield f"{_HEADER} {FORMAT_VERSION}"
    yield " ".join([":ignore", *map(_quoted, ignore)])
    if options := [option for option in spelling.options() if option in _SPELLINGS]:
        yield " ".join([":spelling", *options])


def section_line(direction: str, tags: Iterable[str]) -> str:
    """The heading of one concept's instructions: `[syn 'N;PL']`."""
    return f"[{direction} {' '.join(map(_quoted, tags))}]"


def exception_line(word: str, answers: Iterable[str]) -> str:
    """A memorised word with its variants: `'dream' => 'dreamt' | 'dreamed'`."""
    return f"{_quoted(word)} => {' | '.join(map(_quoted, answers))}"


def instruction_line(instruction: Instruction, edge: str, spelling: Spelling) -> str:
    """An instruction for the `prefix` or `suffix` edge, which `#` marks."""
    old, new, *contexts = (
        _quoted(spelling.word(letters)) for letters in (*instruction.pattern, *instruction.contexts)
    )
    context = f"({'|'.join(contexts)})" if contexts else ""
    place = ("#", "__", context) if edge == "prefix" else (context, "__", "#")
    return f"{old} -> {new} / {' '.join(filter(None, place))}"


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


@dataclass
class Section:
    """The lines under one heading: one concept in one direction."""

    line: int
    direction: str
    tags: tuple[str, ...]
    lines: list[Line] = field(default_factory=list)

    def rule_set(self, spelling: Spelling) -> RuleSet:
        """The lines sorted into exceptions, prefixal and suffixal instructions."""
        exceptions: dict[Letters, tuple[Letters, ...]] = {}
        edges: dict[str, list[Instruction]] = {"prefixal": [], "suffixal": []}
        for kind, strings in self.lines:
            first, second, *rest = map(spelling.letters, strings)
            if kind == "exception":
                exceptions.setdefault(first, (second, *rest))
            else:
                edges[kind].append(Instruction(Swap(first, second), tuple(rest)))
        prefixal, suffixal = (
            () if all(i.pattern == Swap() for i in edge) else tuple(edge) for edge in edges.values()
        )
        return RuleSet(exceptions, prefixal, suffixal)


@dataclass
class Notation:
    """A file of instructions. Those above any section are for synthesis, with the tag `pair`."""

    sections: list[Section] = field(default_factory=list)
    ignore: tuple[str, ...] = DEFAULT_IGNORE
    options: set[str] = field(default_factory=set)

    @classmethod
    def read(cls, path: PathLike) -> Notation:
        """A file of instructions. A mistake is reported with its line."""
        notation = cls()
        with open_source(path) as source:
            for number, text in source.lines():
                try:
                    notation._add(number, normalize("NFC", text))
                except ValueError as problem:
                    raise source.error(number, str(problem)) from None
            if not notation.sections:
                raise source.error(None, f"holds no instruction; write one like {_EXAMPLE}")
        return notation

    def spelling(self) -> Spelling:
        return Spelling(phonemes="phonemes" in self.options, jamo="jamo" in self.options)

    def _add(self, number: int, text: str) -> None:
        kind, strings = _parse(text)
        if kind == "section":
            self.sections.append(Section(number, strings[0], tuple(map(clean, strings[1:]))))
        elif kind == "setting":
            self._set(*strings)
        elif kind != "blank":
            for string in strings:
                clean(string if kind == "exception" else f"-{string}-")
            if has_hangul(text):
                self.options.add("jamo")
            self.sections = self.sections or [Section(number, "syn", (PAIR_TAG,))]
            self.sections[-1].lines.append((kind, strings))

    def _set(self, name: str, *values: str) -> None:
        if name == "ignore":
            self.ignore = values
        elif name == "spelling" and set(values) <= set(_SPELLINGS):
            self.options.update(values)
        else:
            raise ValueError("unknown setting; write :ignore 'type', or :spelling phonemes or jamo")


def _parse(text: str) -> Line:
    version = re.match(rf"{_HEADER} (\d+)", text)
    if version and int(version[1]) > FORMAT_VERSION:
        raise ValueError(f"instructions of format {version[1]} need a newer ilpmorph")
    try:
        line: Line = _parser().parse(text)  # type: ignore[assignment]
    except UnexpectedInput as error:
        raise ValueError(
            f"cannot read this from column {max(error.column, 1)}; write it like {_EXAMPLE}"
        ) from None
    return line


class _Lines(Transformer[Any, Any]):
    def string(self, items: list[str]) -> str:
        text = str(items[0])
        if text[0] in "'\"":
            return text[1:-1].replace("''", "'") if text[0] == "'" else text[1:-1]
        return "" if text == "∅" else text

    def contexts(self, strings: list[str]) -> list[str]:
        return strings

    def __default__(self, data: str, children: list[Any], meta: Any) -> Any:
        if data.startswith("_"):  # a repetition, which lark flattens later
            return super().__default__(data, children, meta)  # type: ignore[no-untyped-call]
        strings = [x for child in children for x in (child if isinstance(child, list) else [child])]
        return str(data), list(map(str, strings))


@cache
def _parser() -> Lark:
    return Lark.open("notation.lark", rel_to=__file__, parser="lalr", transformer=_Lines())

"""The cells of a word class's table, each with its features in words."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ilpmorph.tags.categories import Value, category_rank, table_rank, values_of
from ilpmorph.tags.parts_of_speech import part_of_speech, table_row
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Tagset

_KINDS = {"PROPN": "proper nouns", "AUX": "auxiliaries"}
_BEFORE_THE_KIND = ("gender", "animacy")


class Cell(NamedTuple):
    """`features` are those that a rule can ask for. `values` tell it from the table's others."""

    tag: str
    features: frozenset[str]
    values: tuple[Value, ...]

    @property
    def name(self) -> str:
        """`genitive plural`."""
        return names_of(self.values) or self.tag


class Paradigm:
    """The `cells` of a table, and a `title` like `feminine nouns` from what they share. They keep
    the order of the tags if that `is_ordered`, and else take the one that is usual in grammars."""

    def __init__(self, tags: Sequence[str], tagset: Tagset, is_ordered: bool = False) -> None:
        values = [sorted(dict.fromkeys(x), key=category_rank) for x in values_of(tags, tagset)]
        shared = [value for value in values[0] if all(value in own for own in values)]
        self.title, self.is_ordered = _title(tags, shared), is_ordered
        part = part_of_speech(tags[0]) if part_of_speech(tags[0]) != tags[0] else ""
        distinct = [tuple(x for x in own if x not in shared and x.name != part) for own in values]
        uses = Counter(distinct)
        self.cells = [
            Cell(tag, plain_features(tagset.key(tag)), own + (Value(tag, tag),) * (uses[own] > 1))
            for tag, own in zip(tags, distinct, strict=True)
        ]
        if not is_ordered:
            self.cells.sort(key=lambda cell: table_rank(cell.values))
        in_order = dict.fromkeys(value for cell in self.cells for value in cell.values)
        ranked = in_order if is_ordered else sorted(in_order, key=Value.rank)
        self.places = {value: place for place, value in enumerate(ranked)}
        """The values of one category come in the order of their places."""


def names_of(values: Iterable[Value]) -> str:
    """`present 1st singular`."""
    return " ".join(value.name for value in values)


def kind_of_word(tag: str) -> str:
    """`nouns`, `proper nouns`, `verbs` and so on, or `other`."""
    return _KINDS.get(part_of_speech(tag)) or table_row(tag)


def _title(tags: Sequence[str], shared: Sequence[Value]) -> str:
    parts, row = set(map(part_of_speech, tags)), table_row(tags[0])
    part = parts.pop() if len(parts) == 1 else ""
    kind = _KINDS.get(part, row if row != "other" else f"{part} words".strip())
    marks = [x for x in shared if x.category != "pos" and x.name != part]
    before = names_of(x for x in marks if x.category in _BEFORE_THE_KIND)
    after = names_of(x for x in marks if x.category not in _BEFORE_THE_KIND)
    return " ".join(filter(None, [before, kind, after and f"({after})"]))

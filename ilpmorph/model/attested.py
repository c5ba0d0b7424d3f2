"""Which cells of which lemmas the corpus had, as a model records it.

A word class has one fact, `ilp_attested(Version, Class, Width, Checksum, Bits)`. Its bits are a
table with a row for each lemma of the class's first `ilp_lemmas` and a column for each of its first
`Width` concepts, compressed. Naming the cells would take more room than the grammar.
"""

import zlib
from base64 import b64decode, b64encode
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ilpmorph.rules.terms import Literal

ATTESTED = "ilp_attested"
_VERSION = 1
_LINE = 88


class AttestedCells(NamedTuple):
    """The record of one word class. A lemma is given by its key, as `ilp_lemmas` lists it."""

    concepts: Sequence[str]
    rows: dict[str, int]

    def of(self, key: str) -> list[str]:
        """The concepts in which the corpus had the lemma."""
        row = self.rows.get(key, 0)
        return [name for place, name in enumerate(self.concepts) if row >> place & 1] if row else []


def attested_fact(
    word_class: str, concepts: Sequence[str], keys: Sequence[str], cells: Iterable[tuple[str, str]]
) -> Literal:
    """`cells` are pairs of a lemma's key and a concept."""
    bits = {name: 1 << place for place, name in enumerate(concepts)}
    rows = dict.fromkeys(keys, 0)
    for key, concept in cells:
        rows[key] |= bits[concept]
    table = b"".join(rows[key].to_bytes(_row_size(concepts)) for key in keys)
    text = b64encode(zlib.compress(table)).decode()
    lines = tuple(text[start : start + _LINE] for start in range(0, len(text), _LINE))
    return Literal(ATTESTED, _VERSION, word_class, len(concepts), _checksum(concepts, keys), lines)


def attested_cells(
    arguments: Sequence[str], concepts: Sequence[str], keys: Sequence[str]
) -> AttestedCells | None:
    """Read the atoms of a fact. None if it, or the lists that it refers to, were edited."""
    try:
        version, _, width, checksum, *lines = arguments
        concepts = concepts[: int(width)]
        table = zlib.decompress(b64decode("".join(lines)))
    except ValueError, zlib.error:
        return None
    if (version, checksum) != (str(_VERSION), _checksum(concepts, keys)):
        return None
    size = _row_size(concepts)
    rows = (int.from_bytes(table[start : start + size]) for start in range(0, len(table), size))
    return AttestedCells(concepts, dict(zip(keys, rows, strict=False)))


def _row_size(concepts: Sequence[str]) -> int:
    return (len(concepts) + 7) // 8


def _checksum(concepts: Sequence[str], keys: Sequence[str]) -> str:
    names = "\n".join([*concepts, *keys])
    return f"{zlib.crc32(names.encode()):08x}"

"""What the other lemmas of a word class do, as evidence of which cells belong together."""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from ilpmorph.tags.tagset import Features
from ilpmorph.teaching.probe import Cut, Probe

# Samples, so that a lesson is quick however large the lexicon is.
_MOST_FORMS, _MOST_LEMMAS, _MOST_TABLES = 3000, 1500, 25


class Attestation(NamedTuple):
    """A form that the corpus had, and the place of its cell in the table."""

    lemma: str
    place: int
    cut: Cut


class Peers:
    """`attested` has each known lemma with the places of its attested cells."""

    def __init__(
        self, probe: Probe, cells: Sequence[Features], attested: Mapping[str, Sequence[int]]
    ) -> None:
        self._probe, self._cells, self._attested = probe, cells, attested
        self.alternating = cache(self._find_alternating)

    @cached_property
    def attestations(self) -> list[Attestation]:
        """Those of some lemmas, each with all that it has."""
        step = 1 + sum(map(len, self._attested.values())) // _MOST_FORMS
        columns: dict[int, list[str]] = {}
        for lemma in list(self._attested)[::step]:
            for place in self._attested[lemma]:
                columns.setdefault(place, []).append(lemma)
        return [
            Attestation(lemma, place, cut)
            for place, lemmas in columns.items()
            for lemma, cut in self._column(lemmas, place)
        ]

    def _find_alternating(self, place: int) -> list[list[str]]:
        """For some lemmas whose stem is changed in this cell, their stem in every cell."""
        column = self._column(_spread(list(self._attested), _MOST_LEMMAS), place)
        lemmas = [lemma for lemma, cut in column if cut.stem_in(cut.form) != cut.base]
        tables = self._probe.cuts(_spread(lemmas, _MOST_TABLES), self._cells)
        return [[cut.stem_in(cut.form) or cut.stem for cut in table] for table in tables]

    def _column(self, lemmas: list[str], place: int) -> list[tuple[str, Cut]]:
        tables = self._probe.cuts(lemmas, [self._cells[place]])
        return [(lemma, table[0]) for lemma, table in zip(lemmas, tables, strict=True)]


def _spread[Item](items: list[Item], most: int) -> list[Item]:
    return items[:: 1 + len(items) // (most + 1)]

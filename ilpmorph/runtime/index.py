"""One index of endings for all of a grammar's cells, which suggests a form's lemmas in one walk.

The cells' tries of affixes are merged, and so is what each tail of a stem suggests. A set of cells
is an integer with a bit for each.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import product
from typing import NamedTuple

from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.particles import Particles
from ilpmorph.runtime.ranking import Analyser
from ilpmorph.runtime.stripping import NO_PARTS, Cut, State, cuts, merged, prefixes_and_suffixes
from ilpmorph.runtime.tails import Options, Tails
from ilpmorph.runtime.undoing import TAIL

_LONGEST_ENDING = 8

Cells = int
Respellings = list[tuple[str, str, str, Cells]]


class Merged(NamedTuple):
    """Many `Options`, each part with its cells. The `attested` respellings end like a known lemma
    of those cells, with any clitic that it has."""

    respellings: Respellings
    attested: Respellings
    searches: list[tuple[Options, Tails, Cells]]


class Junction(dict[str, Merged]):
    """By their tails, the stems between one prefix and one suffix."""

    def __init__(self, members: dict[Tails, Cells], attested: Callable[[Respellings], Respellings]):
        self._members, self._attested = members, attested

    def __missing__(self, tail: str) -> Merged:
        found: dict[tuple[str, str, str], Cells] = {}
        searches = []
        for tails, cells in self._members.items():
            options = tails[tail]
            for old, new, beginning, _ in options.respellings:
                found[old, new, beginning] = cells | found.get((old, new, beginning), 0)
            searches += [(options, tails, cells)] * bool(options.clues)
        respellings = [(*respelling, cells) for respelling, cells in found.items()]
        return self.setdefault(tail, Merged(respellings, self._attested(respellings), searches))


class Index:
    """An affix matches though the form lacks its marks, which `bare` takes off. So the suggestions
    are too many, and each must be inflected to see if it gives the form. `known` has the cells of
    each known lemma."""

    def __init__(
        self,
        analysers: list[Analyser],
        known: dict[str, Cells],
        alphabet: Alphabet,
        bare: Callable[[str], str],
    ) -> None:
        self._analysers, self._bare = analysers, bare
        ends = [prefixes_and_suffixes(analyser.plan, bare) for analyser in analysers]
        self._prefixes, self._suffixes = (
            merged({number: both[side].start for number, both in enumerate(ends)})
            for side in (0, 1)
        )
        self._particles = Particles((analyser.plan for analyser in analysers), alphabet)
        self._junction = cache(self._between)
        self._listed: dict[str, dict[str, Cells]] = {}
        for number, analyser in enumerate(analysers):
            for form, lemmas in analyser.listed.items():
                listed = self._listed.setdefault(bare(form), {})
                listed.update((lemma, listed.get(lemma, 0) | 1 << number) for lemma in lemmas)
        self._endings: dict[str, Cells] = {}
        for lemma, cells in zip(map(bare, known), known.values(), strict=True):
            for start in range(max(len(lemma) - _LONGEST_ENDING, 0), len(lemma) + 1):
                self._endings[lemma[start:]] = cells | self._endings.get(lemma[start:], 0)

    def likely(self, form: str) -> dict[str, Cells]:
        """The lemmas that end like known ones, each with the cells in which it may have the form.
        A letter that was dropped far from the end is not put back."""
        found = dict(self._listed.get(self._bare(form), ()))
        for cut in cuts(form, self._prefixes, self._suffixes):
            stem, front, back, parts = cut
            _, attested, searches = options = self._junction(front, back)[stem[-TAIL:]]
            if parts is not NO_PARTS:
                self._respell(cut, options.respellings, found)
            for old, new, beginning, cells in attested if parts is NO_PARTS else ():
                if stem.endswith(old):
                    lemma = f"{beginning}{stem.removesuffix(old)}{new}"
                    found[lemma] = found[lemma] | cells if lemma in found else cells
            for (_, _, traces), tails, cells in searches:
                if traces and any(map(stem.__contains__, traces)):
                    self._search(cut, tails, cells, found)
        found.pop("", None)
        return found

    def possible(self, form: str) -> dict[str, Cells]:
        """The same with all that the rules allow."""
        found = dict(self._listed.get(self._bare(form), ()))
        for cut in cuts(form, self._prefixes, self._suffixes):
            respellings, _, searches = self._junction(*cut[1:3])[cut[0][-TAIL:]]
            self._respell(cut, respellings, found)
            for _, tails, cells in searches:
                self._search(cut, tails, cells, found)
        found.pop("", None)
        return found

    def _respell(self, cut: Cut, respellings: Respellings, found: dict[str, Cells]) -> None:
        stem, _, _, (particle, _) = cut
        for _, front, back in self._particles.ways(particle):
            for old, new, beginning, cells in respellings:
                if stem.endswith(old):
                    lemma = f"{front}{beginning}{stem.removesuffix(old)}{new}{back}"
                    found[lemma] = cells | found.get(lemma, 0)

    def _search(self, cut: Cut, tails: Tails, cells: Cells, found: dict[str, Cells]) -> None:
        stem, _, _, (particle, copy) = cut
        for lemma, _ in tails.further(stem, self._particles.ways(particle), copy):
            found[lemma] = cells | found.get(lemma, 0)

    def _attested(self, spared: int, respellings: Respellings) -> Respellings:
        """The first `spared` letters of a lemma's end need not be those of a known one."""
        found = []
        for (old, new, beginning, cells), way in product(respellings, self._particles.unseen):
            ending = self._bare(new[spared:] + way.back)[-_LONGEST_ENDING:]
            if shared := cells & self._endings.get(ending, 0):
                found.append((old, new + way.back, beginning, shared))
        return found

    def _between(self, front: State, back: State) -> Junction:
        fronts, members = dict(front.whole), dict[Tails, Cells]()
        for number, state in back.whole:
            if number in fronts:
                for tails in self._analysers[number].tails_between(fronts[number], state):
                    members[tails] = members.get(tails, 0) | 1 << number
        # A suffix is some evidence by itself. Without one, nearly any lemma would do.
        return Junction(members, partial(self._attested, int(back is not self._suffixes)))


def numbers_of(cells: Cells) -> Iterator[int]:
    """From the lowest."""
    while cells:
        lowest = cells & -cells
        yield lowest.bit_length() - 1
        cells ^= lowest

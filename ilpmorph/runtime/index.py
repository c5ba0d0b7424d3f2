"""One index of endings for all of a grammar's cells, which suggests a form's lemmas in one walk.

The cells' tries of affixes are merged, and so is what each tail of a stem suggests. A set of cells
is an integer with a bit for each.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ilpmorph.runtime.cuts import NO_PARTS, Cut, Parts, State, cuts, merged
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.particles import Particles
from ilpmorph.runtime.stripping import prefixes_and_suffixes
from ilpmorph.runtime.suggesting import Suggester
from ilpmorph.runtime.tails import Tails
from ilpmorph.runtime.undoing import TAIL
from ilpmorph.runtime.variants import unvaried

_LONGEST_ENDING = 8

Cells = int
Respellings = dict[tuple[str, str], dict[str, Cells]]
"""By a lemma's beginning and how the stem ends, each end that the lemma may have in that place."""


class Likely(NamedTuple):
    """What a tail suggests in all cells. The `respellings` end like a known lemma of their cells,
    with any clitic. A stem that has one of the traces of `searches` is searched as a whole."""

    respellings: list[tuple[str, str, list[tuple[str, Cells]]]]
    searches: list[tuple[tuple[str, ...], Tails, Cells]]


class Index:
    """An affix matches though the form lacks its marks, which `bare` takes off. So the suggestions
    are too many, and each must be inflected to see if it gives the form. `known` has the cells of
    each known lemma."""

    def __init__(
        self,
        suggesters: list[Suggester],
        known: dict[str, Cells],
        alphabet: Alphabet,
        bare: Callable[[str], str],
    ) -> None:
        self._suggesters, self._bare = suggesters, bare
        tries = dict(enumerate(prefixes_and_suffixes(x.plan, bare) for x in suggesters))
        self._prefixes = merged({number: prefixes for number, (prefixes, _) in tries.items()})
        self._suffixes = merged({number: suffixes for number, (_, suffixes) in tries.items()})
        self._particles = Particles((suggester.plan for suggester in suggesters), alphabet)
        self._tails, self._likely = cache(self._tails_between), cache(self._likely_for)
        self._ending_like = cache(self._with_clitics)
        self._variants = list({x for suggester in suggesters for x in suggester.plan.variants})
        self._listed: dict[str, dict[str, Cells]] = {}
        for number, suggester in enumerate(suggesters):
            for form, lemmas in suggester.listed.items():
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
        for stem, front, back, parts in self._cuts(form):
            respellings, searches = self._likely(front, back, stem[-TAIL:])
            if parts is not NO_PARTS:
                respellings = []
                self._respell(stem, self._tails(front, back), parts, found)
            for beginning, old, ends in respellings:
                if stem.endswith(old):
                    kept = beginning + stem.removesuffix(old)
                    for new, cells in ends:
                        lemma = kept + new
                        found[lemma] = found[lemma] | cells if lemma in found else cells
            for traces, tails, cells in searches:
                if any(map(stem.__contains__, traces)):
                    self._search(stem, tails, cells, parts, found)
        found.pop("", None)
        return found

    def possible(self, form: str, wanted: Cells) -> dict[str, Cells]:
        """The same with all that the rules allow in some cells."""
        found = dict(self._listed.get(self._bare(form), ()))
        for stem, front, back, parts in self._cuts(form):
            members = {x: cells for x, cells in self._tails(front, back).items() if cells & wanted}
            self._respell(stem, members, parts, found)
            for tails, cells in members.items():
                if any(map(stem.__contains__, tails[stem[-TAIL:]].clues)):
                    self._search(stem, tails, cells, parts, found)
        found.pop("", None)
        return found

    def _cuts(self, form: str) -> Iterable[Cut]:
        """Also those of any form of which it may be a variant."""
        if not self._variants:
            return cuts(form, self._prefixes, self._suffixes)
        forms = unvaried(form, self._variants)
        return [cut for x in forms for cut in cuts(x, self._prefixes, self._suffixes)]

    def _respell(
        self, stem: str, members: dict[Tails, Cells], parts: Parts, found: dict[str, Cells]
    ) -> None:
        for (beginning, old), ends in _respellings(members, stem[-TAIL:]).items():
            for _, front, back in self._particles.ways(parts[0]) if stem.endswith(old) else ():
                for new, cells in ends.items():
                    lemma = f"{front}{beginning}{stem.removesuffix(old)}{new}{back}"
                    found[lemma] = cells | found.get(lemma, 0)

    def _search(
        self, stem: str, tails: Tails, cells: Cells, parts: Parts, found: dict[str, Cells]
    ) -> None:
        particle, copy = parts
        for lemma, _ in tails.further(stem, self._particles.ways(particle), copy):
            found[lemma] = cells | found.get(lemma, 0)

    def _tails_between(self, front: State, back: State) -> dict[Tails, Cells]:
        fronts, members = dict(front.whole), dict[Tails, Cells]()
        for number, state in back.whole:
            if number in fronts:
                for tails in self._suggesters[number].tails_between(fronts[number], state):
                    members[tails] = members.get(tails, 0) | 1 << number
        return members

    def _likely_for(self, front: State, back: State, tail: str) -> Likely:
        """A suffix is some evidence by itself, and spares a letter of the tail from being that of a
        known lemma. Without one, nearly any lemma would do."""
        members, spared = self._tails(front, back), int(back is not self._suffixes)
        respellings = []
        for (beginning, old), ends in _respellings(members, tail).items():
            attested = [
                (new + clitic, cells & known)
                for new, cells in ends.items()
                for clitic, known in self._ending_like(new[spared:])
                if cells & known
            ]
            respellings += [(beginning, old, attested)] * bool(attested)
        searches = [(x[tail].traces, x, cells) for x, cells in members.items() if x[tail].traces]
        return Likely(respellings, searches)

    def _with_clitics(self, end: str) -> list[tuple[str, Cells]]:
        """Each clitic, or none, with the cells of the known lemmas that have this end before it."""
        clitics = (way.back for way in self._particles.unseen)
        found = ((x, self._endings.get(self._bare(end + x)[-_LONGEST_ENDING:])) for x in clitics)
        return [(clitic, cells) for clitic, cells in found if cells]


def _respellings(members: dict[Tails, Cells], tail: str) -> Respellings:
    found: Respellings = {}
    for tails, cells in members.items():
        for beginning, old, ends in tails[tail].respellings:
            together = found.setdefault((beginning, old), {})
            for new, _ in ends:
                together[new] = cells | together.get(new, 0)
    return found


def numbers_of(cells: Cells) -> Iterator[int]:
    """From the lowest."""
    while cells:
        lowest = cells & -cells
        yield lowest.bit_length() - 1
        cells ^= lowest

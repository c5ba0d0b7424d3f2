"""What a lemma's given forms say of its other cells: `tuviste` is to `tuvimos` as `comiste` is to
`comimos`. The grammar's own form has a vote too."""

from collections.abc import Iterator, Mapping
from functools import cache, partial
from math import log, log1p
from typing import NamedTuple

from ilpmorph.model.entries.memberships import Forms
from ilpmorph.model.entries.peers import LEMMA, Peers
from ilpmorph.model.entries.probe import Cut, Supposed
from ilpmorph.support.voting import Ballot
from ilpmorph.words.alignment import shared_start
from ilpmorph.words.rewrites import rewrites

_MOST_SOURCES = 7


class _Source(NamedTuple):
    """A given cell beside the one that is asked. `distance` counts the features that only one of
    them has, and `likeness` is the share of letters that their regular forms have in common."""

    tag: str
    distance: int
    likeness: float
    has_same_onset: bool
    agreement: float


class Analogies:
    """`cuts` has what the `entry` makes of each cell. A surprise is a given form that it misses."""

    def __init__(
        self,
        peers: Peers,
        entry: Supposed,
        cuts: dict[str, Cut],
        given: Forms,
        facts: Mapping[str, str],
    ) -> None:
        self._guesser = partial(peers.guesser, lemma=entry.lemma, facts=facts)
        self._peers, self.entry, self.cuts = peers, entry, cuts
        self._given = {
            tag: cuts[tag].form if cuts[tag].form in forms else forms[0]
            for tag, forms in given.items()
            if forms
        }
        self._surprises = {tag for tag, form in self._given.items() if form != cuts[tag].form}
        self.has_surprises = bool(self._surprises)
        self._misleads = cache(self._find_misleads)

    def ballots(self, tag: str) -> Iterator[Ballot]:
        """Those on a cell that is not given."""
        sources, regular = self._sources(tag), self.cuts[tag].form
        upsets = [x.agreement * (x.tag in self._surprises) for x in sources] or [0]
        doubts = (
            *(1, log1p(len(sources)), len(self._surprises) / max(len(self._given), 1)),
            *(upsets[0] > 0, upsets[0], max(upsets)),
        )
        if regular:
            yield Ballot("entry", doubts, {regular: 1})
        guesser = self._guesser(LEMMA, tag)
        is_misled = bool(sources) and self._misleads(sources[0].tag)
        measures = *doubts, guesser.purity, is_misled
        yield Ballot("lemma", measures, guesser.guesses(self.entry.lemma))
        for rank, source in enumerate(sources, 1):
            yield from self._of_source(source, tag, rank)

    def _find_misleads(self, tag: str) -> bool:
        """Whether the lemma alone would have suggested another form for this given cell."""
        odds = self._guesser(LEMMA, tag).guesses(self.entry.lemma)
        return odds.get(self._given[tag], 0) < 0.5

    def _of_source(self, source: _Source, tag: str, rank: int) -> Iterator[Ballot]:
        """The known lemmas show how the two cells relate, and so do the lemma's regular forms."""
        form, regular = self._given[source.tag], (self.cuts[source.tag].form, self.cuts[tag].form)
        guesser = self._guesser(source.tag, tag)
        is_surprise = source.tag in self._surprises
        measures = (
            *(1, guesser.purity, guesser.variety, log1p(source.distance), log(rank), is_surprise),
            *(source.likeness, source.has_same_onset, source.agreement),
            *(is_surprise * source.agreement, is_surprise * source.has_same_onset),
            *(self._misleads(source.tag), log1p(len(self._given))),
        )
        yield Ballot("peers", measures, guesser.guesses(form))
        if all(regular) and (answer := rewrites(*regular)[0].apply(form)):
            yield Ballot("own table", measures, {answer: 1})
        if is_surprise and (stem := self.cuts[source.tag].stem_in(form)):
            yield Ballot("stem", measures, {self.cuts[tag].front + stem + self.cuts[tag].back: 1})

    def _sources(self, tag: str) -> list[_Source]:
        """The nearest given cells."""
        features, cut = self._peers.features, self.cuts[tag]
        sources = (
            _Source(
                other,
                len(features(other) ^ features(tag)),
                likeness(self.cuts[other], cut),
                self.cuts[other].back[:1] == cut.back[:1],
                self._peers.agreement(other, tag),
            )
            for other in self._given
        )
        return sorted(sources, key=lambda x: x.distance / 10 - x.likeness - x.agreement)[
            :_MOST_SOURCES
        ]


def likeness(one: Cut, other: Cut) -> float:
    """From the stem onwards. The stem's own letters count as one, so that its length is nothing."""
    shared = (one.stem == other.stem) + shared_start(one.back + "\n", other.back + "\n")
    return shared / (2 + min(len(one.back), len(other.back)))

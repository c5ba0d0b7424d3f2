"""A lemma's likeliest entry, given some of its forms: `rēx, rēgis` tells the whole table.

First the grammar's classes and changes are tried (`memberships`). Where they leave a given form
unexplained, the other cells follow it by analogy with the known lemmas (`analogy`).
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ilpmorph.model.entries.analogy import Analogies, likeness
from ilpmorph.model.entries.factors import FACTORS
from ilpmorph.model.entries.memberships import Forms, likeliest_entry
from ilpmorph.model.entries.peers import Peers
from ilpmorph.model.entries.probe import Cut, Supposed
from ilpmorph.support.voting import chances

SURE = 0.95
"""A form with this chance of being right counts as sure."""


class Solution(NamedTuple):
    """`cuts` has what the `entry` makes of each cell. `forms` has each cell's forms, given or
    inferred, and `rivals` the chance of each candidate in the cells that were not given."""

    entry: Supposed
    cuts: dict[str, Cut]
    forms: dict[str, tuple[str, ...]]
    rivals: dict[str, dict[str, float]]

    def most_telling(self) -> tuple[float, str] | None:
        """The doubtful cell that would settle most, if there is one, after how much that is. A
        cell speaks for those that are like it."""
        doubts = {tag: 1 - self.chance(tag) for tag in self.rivals if self.chance(tag) < SURE}
        settled = (
            (
                doubt * sum(x * likeness(self.cuts[tag], self.cuts[n]) for n, x in doubts.items()),
                tag,
            )
            for tag, doubt in doubts.items()
        )
        return max(settled, key=lambda pair: pair[0], default=None)

    def chance(self, tag: str) -> float:
        """That the cell's form is right."""
        if tag not in self.rivals:
            return 1
        return sum(self.rivals[tag].get(form, 0) for form in self.forms[tag])


def solved(
    peers: Peers, start: Supposed, given: Forms, tags: Iterable[str], facts: Mapping[str, str]
) -> Solution:
    """The entry nearest to `start` that gives most of the forms, with the cells of `tags`.
    `facts` are about the lemma, such as its gender."""
    analogies = analogies_of(peers, start, given, list(tags), facts)
    cuts, forms = analogies.cuts, dict(given)
    rivals = {tag: chances(FACTORS, analogies.ballots(tag)) for tag in cuts if tag not in given}
    for tag, candidates in rivals.items():
        likeliest = next(iter(candidates), "") if analogies.has_surprises else ""
        forms[tag] = tuple(filter(None, [likeliest or cuts[tag].form]))
    for tag, cut in peers.table(start, list(filter(peers.is_citation_cell, rivals))).items():
        if cut.form == start.lemma:  # `Googlom` does not make the nominative `Googl`
            forms[tag], rivals[tag] = (cut.form,), {cut.form: 1}
    return Solution(analogies.entry, cuts, forms, rivals)


def analogies_of(
    peers: Peers, start: Supposed, given: Forms, tags: Sequence[str], facts: Mapping[str, str]
) -> Analogies:
    """The voters on the cells of `tags`, once the entry is found."""
    tags = list(dict.fromkeys([*given, *tags]))
    entry = likeliest_entry(peers, start, given, tags, facts)
    return Analogies(peers, entry, peers.table(entry, tags), given, facts)

"""What a particle adds to the forms of a plain lemma: `me` in `me lavo`, `auf` in `rief auf`."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.cuts.segmentations import Affixes, Form
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.who.conditions import Conditions, conditions_of_cell
from ilpmorph.learners.grammar.who.decision_lists import Clause, Problem, labels_by, learn_list

_USUAL_AFFIXES = 8


class Additions(NamedTuple):
    """Letters before all, before the inflected word, and after all."""

    front: str = ""
    middle: str = ""
    back: str = ""

    def taken_from(self, form: Form) -> Form | None:
        word = self._without(form.word, self.front, self.middle, self.back)
        if not word or not form.first_cut:
            return form._replace(word=word) if word else None
        cell, prefix, suffix = form.first_cut
        plain = (
            self._without(prefix, self.front, self.middle, ""),
            self._without(suffix, "", "", self.back),
        )
        cut = None if plain[0] is None or plain[1] is None else Affixes(cell, plain[0], plain[1])
        return form._replace(word=word, first_cut=cut)

    @staticmethod
    def _without(word: str, front: str, middle: str, back: str) -> str | None:
        if not (word.startswith(front) and word.endswith(back)) or len(word) < len(front + back):
            return None
        word = word[len(front) : len(word) - len(back)]
        if not middle:
            return word
        return word.replace(" " + middle, " ", 1) if " " + middle in word else None


class ParticleRules(NamedTuple):
    """A decision list from the features of a cell to one of the `additions`."""

    conditions: Conditions
    clauses: list[Clause]
    additions: list[Additions]

    def by_cell(self) -> list[Additions]:
        return [self.additions[label] for label in labels_by(self.conditions, self.clauses)]


def particle_rules(
    forms: Sequence[Form], plain: Sequence[Form], cells: Sequence[frozenset[str]], mark: str
) -> ParticleRules:
    """`forms` have one kind of particle. Their affixes are compared with those of the `plain`."""
    usual: dict[int, Counter[Affixes]] = defaultdict(Counter)
    for form in plain:
        if form.first_cut:
            usual[form.cell][form.first_cut] += 1
    additions = Numbers({Additions(): 0})
    votes: dict[tuple[int, int], float] = defaultdict(float)
    for form in forms:
        for addition, share in _candidates(form, usual[form.cell], mark).items():
            votes[form.cell, additions[addition]] += form.weight * share
    values = np.zeros((len(cells), len(additions)))
    for place, weight in votes.items():
        values[place] = weight
    conditions = Conditions.of(map(conditions_of_cell, cells))
    problem = Problem(conditions, 2 * values, values > 0, least_witnesses=1, most_tests=4)
    clauses = learn_list(problem, int(values.sum(axis=0).argmax()))
    return ParticleRules(conditions, clauses, list(additions))


def _candidates(form: Form, usual: Counter[Affixes], mark: str) -> dict[Additions, float]:
    """Those that leave commoner affixes count for more."""
    found: dict[Additions, float] = {}
    if mark in form.word:
        before, _, after = form.word.partition(mark)
        is_behind = before.endswith(" ") and not after
        found[
            Additions(back=" " + mark)
            if is_behind
            else Additions(before + mark + " " * after.startswith(" "))
        ] = 0.3
    for affixes, count in reversed(usual.most_common(_USUAL_AFFIXES)) if form.first_cut else ():
        for addition in _between(affixes, form.first_cut):
            if (mark in form.word) == (mark in "".join(addition)):
                found[addition] = 0.5 + 0.5 * count / usual.total()
    return found


def _between(plain: Affixes, longer: Affixes | None) -> Iterator[Additions]:
    words, space, rest = plain.prefix.rpartition(" ")
    if longer and longer.suffix.startswith(plain.suffix) and longer.prefix.endswith(rest):
        back, head = longer.suffix.removeprefix(plain.suffix), longer.prefix.removesuffix(rest)
        if not space:
            yield Additions(head, "", back)
        elif words + space in head:
            front, _, middle = head.partition(words + space)
            yield Additions(front, middle, back)

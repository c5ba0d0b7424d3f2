"""What the search for each block's list is given: the examples, and what holds of each."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.conditions import Condition, Conditions, beside, shape_of, shared
from ilpmorph.learners.grammar.examples import AFFIXES, Block, Rows
from ilpmorph.learners.grammar.invented import Invented, Things
from ilpmorph.learners.grammar.paradigms import Lexeme, Paradigms
from ilpmorph.learners.grammar.relabel import Relabeller
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.learners.grammar.table import Clause, Prices, Table
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import Change

_CREDIT = np.array([1, 0.5, 0.25])
"""The weight of an example that no other block gets wrong, or one does, or several do."""


class Problem(NamedTuple):
    """One block's examples. `others` has the numbers of the conditions on each one's cell and on
    the letter beside it, and `fits` says for each label to which lexemes it can be applied.
    `class_factor` multiplies the cost of asking for a class."""

    shapes: Things
    prices: Prices
    lexemes: Array
    concepts: Array
    concept_count: int
    others: Array
    labels: Array
    weights: Array
    fits: Array
    class_factor: float

    def table(self, invented: Sequence[Invented]) -> Table:
        numbers = np.hstack([self.shapes.rows[self.lexemes], self.others])
        table = Table.of(
            self.prices, self.weights, numbers, self.labels, self.fits[:, self.lexemes]
        )
        return self.with_invented(table, invented)

    def with_invented(self, table: Table, invented: Sequence[Invented]) -> Table:
        """The table with these predicates as further conditions."""
        masks = [table.bits.pack(self.holding(found)) for found in invented]
        its_costs = [
            found.cost * (1 if found.of_cells else self.class_factor) for found in invented
        ]
        holds = np.vstack([table.holds, *masks])
        return table._replace(holds=holds, prices=table.prices.with_invented(its_costs))

    def holding(self, found: Invented) -> Array:
        """For each example, whether its cell is in the group, or its lexeme in the class."""
        return np.asarray(found.members[self.concepts if found.of_cells else self.lexemes])

    def gains(self, table: Table, before: Array, after: Array, of_cells: bool = False) -> Array:
        """By lexeme or concept, the weight of what is right `after` less what was `before`."""
        change = table.bits.unpack(after).view(np.int8) - table.bits.unpack(before).view(np.int8)
        if of_cells:
            return np.bincount(self.concepts, change * self.weights, self.concept_count)
        return np.bincount(self.lexemes, change * self.weights, len(self.shapes.rows))


class Outcome(NamedTuple):
    """For each block and example: the place of the clause that decides it, or -1, and whether
    that clause is wrong."""

    owners: Array
    is_wrong: Array


class Problems:
    """`pose` makes `by_block` anew from the examples as they are now cut."""

    def __init__(
        self,
        paradigms: Paradigms,
        sounds: Sounds,
        blocks: Sequence[Block],
        rows: Rows,
        own: Sequence[Sequence[Condition]],
        entries: int,
    ) -> None:
        """`own` has the user's conditions for each lexeme. The first `entries` may have one."""
        self.blocks, self.rows, self.lexemes = blocks, rows, paradigms.lexemes
        self.conditions = conditions = Conditions()
        of_lexemes = conditions.rows(_of_lexemes(paradigms, sounds, own))
        self._of_concepts = conditions.rows(_of_concepts(paradigms, with_class=False))
        of_concepts = conditions.rows(_of_concepts(paradigms, with_class=True))
        self._concepts = np.array([cell.concept for cell in paradigms.cells])[rows.cells]
        words = (*(lexeme.stem for lexeme in paradigms.lexemes), *rows.words)
        self._letters = letters = sorted({"", *"".join(words), *sounds.alternations})
        self._beside = {
            side: conditions.rows(beside(side, x, sounds.vowels, sounds.classes) for x in letters)
            for side in ("before", "after")
        }
        prices = conditions.prices()
        self.first_invented = len(prices.costs)
        self.shapes = Things(of_lexemes, prices, np.arange(len(of_lexemes)) < entries)
        self.concepts = Things(of_concepts, prices, np.zeros(len(of_concepts), dtype=bool), True)
        self._fits = [_fitting(block, paradigms.lexemes) for block in blocks]
        self._relabeller = Relabeller(blocks, paradigms.lexemes, self._fits)
        self._spread = _spread(rows)
        self._prices = {
            is_front: prices._replace(
                costs=prices.costs * conditions.factors(self._spread, is_front)
            )
            for is_front in (False, True)
        }
        self.pose()

    def relabel(self, lists: Sequence[Sequence[Clause]], invented: Sequence[Invented]) -> Outcome:
        """Run the lists on the examples, and cut those that come out wrong anew."""
        owners, predicted = np.zeros((2, *self.rows.labels.shape), dtype=int)
        # A block sees what those before it chose, so `predicted` is filled in as it is read.
        for number, problem in enumerate(self._problems(predicted, np.ones(owners.shape))):
            table = problem._replace(labels=self.by_block[number].labels).table(invented)
            owners[number] = table.owners(lists[number])
            predicted[number] = np.take([*(its.label for its in lists[number]), 0], owners[number])
        self.rows = self._relabeller.relabelled(self.rows, owners, predicted)
        return Outcome(owners, predicted != self.rows.labels)

    def pose(self, is_wrong: Array | None = None) -> None:
        """A form is right only if all blocks are, so one that others spoil is worth less."""
        labels = self.rows.labels
        weights = self.rows.weights * (labels >= 0)
        if is_wrong is not None:
            weights = weights * _CREDIT.take(is_wrong.sum(axis=0) - is_wrong, mode="clip")
        self.by_block = list(self._problems(np.maximum(labels, 0), weights))

    def _problems(self, labels: Array, weights: Array) -> Iterator[Problem]:
        """Each depends on the labels of the blocks before it alone."""
        sides = _neighbours(self.blocks, labels, self.lexemes, self.rows.lexemes)
        for number, (side, letters) in enumerate(sides):
            near = self._beside[side][np.searchsorted(self._letters, letters)]
            yield Problem(
                self.shapes,
                self._prices[self.blocks[number].is_at_the_front],
                self.rows.lexemes,
                self._concepts,
                len(self._of_concepts),
                np.hstack([self._of_concepts[self._concepts], near]),
                labels[number],
                weights[number],
                self._fits[number],
                class_factor=2 * self._spread,
            )


def _spread(rows: Rows) -> float:
    """Where each lemma has many forms, a condition that few lemmas meet would mend them all and
    prove nothing. So conditions on a lemma cost more the more forms it has."""
    return float((rows.attested / len(np.unique(rows.lexemes[: rows.attested]))) ** 0.5)


def _features(names: Iterable[str]) -> list[Condition]:
    return [Condition("feature", name) for name in names]


def _of_lexemes(
    paradigms: Paradigms, sounds: Sounds, own: Sequence[Sequence[Condition]]
) -> Iterator[list[Condition]]:
    """The features of a word class are those of its lexemes."""
    inherent = [_features(its) for its in paradigms.class_features]
    endings = dict.fromkeys(ending for _, ending in paradigms.endings)
    shapes = [list(shape_of(x, sounds.vowels, sounds.classes, endings)) for x in paradigms.lexemes]
    for lexeme, shape, its in zip(
        paradigms.lexemes, shared(shapes, paradigms.known), own, strict=True
    ):
        yield [*inherent[lexeme.word_class], *shape, *its]


def _of_concepts(paradigms: Paradigms, with_class: bool) -> Iterator[list[Condition]]:
    for number, features in enumerate(paradigms.features):
        inherent = () if with_class else paradigms.class_features[paradigms.class_of[number]]
        yield [Condition("tag", number), *_features(sorted(features.difference(inherent)))]


def _fitting(block: Block, lexemes: Sequence[Lexeme]) -> Array:
    fits = np.ones((len(block.labels), len(lexemes)), dtype=bool)
    stems = [lexeme.stem for lexeme in lexemes]
    for row, label in zip(fits, block.labels, strict=True):
        if isinstance(label, Change) and label.old:
            row[:] = label.fits(stems)
    return fits


def _neighbours(
    blocks: Sequence[Block], labels: Array, lexemes: Sequence[Lexeme], owners: Array
) -> Iterator[tuple[str, Array]]:
    """For each block, the side that it looks to, and the letter there in each example.

    An affix sees the word that it is added to, before the stem changes. A change sees the suffix.
    """
    start, end = np.array([(lexeme.stem[0], lexeme.stem[-1]) for lexeme in lexemes])[owners].T
    following = np.full(len(owners), "")
    for block, its in zip(blocks, labels, strict=True):
        if block.kind not in AFFIXES:
            yield "before", following
            continue
        yield ("before", start) if block.kind == "prefix" else ("after", end)
        first, last = np.array([(label[:1], label[-1:]) for label in block.labels])[its].T
        if block.kind == "prefix":
            start = np.where(its > 0, first, start)
        else:
            end = np.where(its > 0, last, end)
            following = np.where(following == "", first, following)

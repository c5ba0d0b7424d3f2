"""What the search for each block's list is given: the examples, and what holds of each."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.conditions import Condition, Conditions, Lexeme, beside, shape_of
from ilpmorph.learners.grammar.examples import AFFIXES, Block, Rows
from ilpmorph.learners.grammar.paradigms import Paradigms
from ilpmorph.learners.grammar.relabel import Relabeller
from ilpmorph.learners.grammar.search import Bits, Table
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import Change
from ilpmorph.learners.grammar.knobs import K

CLASS_COST = K("cclass", 0.1)


class Shapes(NamedTuple):
    """The numbers of the conditions that hold of each lexeme, each condition's cost and family,
    and which lexemes may have an entry in the lexicon."""

    of_lexemes: Array
    costs: Array
    families: Array
    is_known: Array

    def table(self, weights: Array, numbers: Array, labels: Array, fits: Array) -> Table:
        """`numbers` has a row for each example, and `fits` a column."""
        bits = Bits(weights)
        holds = bits.matrix(numbers, len(self.costs))
        has = bits.matrix(labels[:, None], len(fits))
        fitting = bits.pack(fits) | has
        return Table(bits, holds, self.costs, self.families, has, fitting, numbers, len(self.costs))


class Problem(NamedTuple):
    """One block's examples. `others` has the numbers of the conditions on each one's cell and on
    the letter beside it, and `fits` says for each label to which lexemes it can be applied."""

    shapes: Shapes
    lexemes: Array
    others: Array
    labels: Array
    weights: Array
    fits: Array

    def table(self, classes: Sequence[Array]) -> Table:
        """The classes, each given by its members, are further conditions after the others."""
        numbers = np.hstack([self.shapes.of_lexemes[self.lexemes], self.others])
        table = self.shapes.table(self.weights, numbers, self.labels, self.fits[:, self.lexemes])
        return with_classes(table, [members[self.lexemes] for members in classes])


def with_classes(table: Table, classes: Sequence[Array]) -> Table:
    """The table with a further condition for each class, given by its examples."""
    if not classes:
        return table
    return table._replace(
        holds=np.vstack([table.holds, table.bits.pack(np.array(classes))]),
        costs=np.append(table.costs, [CLASS_COST] * len(classes)),
        families=np.append(table.families, [0] * len(classes)),
    )


class Problems:
    """`by_block` is made anew whenever the examples are seen anew."""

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
        self.blocks, self.rows, self._lexemes, self._sounds = blocks, rows, paradigms.lexemes, sounds
        self.conditions = conditions = Conditions()
        inherent = [_features(its) for its in paradigms.class_features]
        of_lexemes = conditions.rows([
            [*inherent[lexeme.word_class], *shape_of(lexeme, sounds.vowels, sounds.classes), *its]
            for lexeme, its in zip(paradigms.lexemes, own, strict=True)
        ])
        self._of_cells = conditions.rows([
            [Condition("tag", c), *_features(sorted(paradigms.features[c] - {*paradigms.class_features[paradigms.class_of[c]]}))]
            for c, _ in paradigms.cells
        ])
        words = (*(lexeme.stem for lexeme in paradigms.lexemes), *rows.words)
        self._letters = np.array(sorted({"", *"".join(words), *sounds.alternations}))
        self._beside = {
            side: conditions.rows([beside(side, x, sounds.vowels, sounds.classes) for x in self._letters.tolist()])
            for side in ("before", "after")
        }
        is_known = np.arange(len(of_lexemes)) < entries
        self.shapes = Shapes(of_lexemes, conditions.costs(), conditions.families(), is_known)
        self._fits = [_fitting(block, paradigms.lexemes) for block in blocks]
        self._relabeller = Relabeller(blocks, paradigms.lexemes, rows, self._fits)
        self.by_block = self._problems()

    def relabel(self, predicted: Array) -> None:
        self.rows = self._relabeller.relabelled(self.rows, predicted)
        self.by_block = self._problems()

    def _problems(self) -> list[Problem]:
        rows, found = self.rows, []
        labels = np.maximum(rows.labels, 0)
        sides = _neighbours(self.blocks, labels, self._lexemes, rows.lexemes)
        for number, (side, letters) in enumerate(sides):
            near = self._beside[side][np.searchsorted(self._letters, letters)]
            others = np.hstack([self._of_cells[rows.cells], near])
            weights = rows.weights * (rows.labels[number] >= 0)
            found.append(Problem(self.shapes, rows.lexemes, others, labels[number], weights, self._fits[number]))
        return found


def _features(names: Sequence[str]) -> list[Condition]:
    return [Condition("feature", name) for name in names]


def _fitting(block: Block, lexemes: Sequence[Lexeme]) -> Array:
    fits = np.ones((len(block.labels), len(lexemes)), dtype=bool)
    stems = [lexeme.stem for lexeme in lexemes]
    for row, label in zip(fits, block.labels, strict=True):
        if isinstance(label, Change) and label.old:
            row[:] = label.fits(stems)
    return fits


def _neighbours(
    blocks: Sequence[Block], labels: Array, lexemes: Sequence[Lexeme], owners: Array
) -> list[tuple[str, Array]]:
    """For each block, the side that it looks to, and the letter there in each example.

    An affix sees the word that it is added to, before the stem changes. A change sees the suffix.
    """
    stems = np.array([(lexeme.stem[0], lexeme.stem[-1]) for lexeme in lexemes])[owners]
    edges = {"prefix": stems[:, 0], "suffix": stems[:, 1]}
    following = np.full(len(stems), "")
    found = []
    for block, its in zip(blocks, labels, strict=True):
        if block.kind not in AFFIXES:
            found.append(("before", following))
            continue
        found.append(("after" if block.kind == "suffix" else "before", edges[block.kind]))
        first, last = np.array([(label[:1], label[-1:]) for label in block.labels])[its].T
        edges[block.kind] = np.where(its > 0, last if block.kind == "suffix" else first, edges[block.kind])
        if block.kind == "suffix":
            following = np.where(following == "", first, following)
    return found

"""What the search for each block's list is given: the examples, and what holds of each."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.conditions import Condition, Conditions, Lexeme, beside, shape_of
from ilpmorph.learners.grammar.examples import AFFIXES, Block, Rows
from ilpmorph.learners.grammar.paradigms import Paradigms
from ilpmorph.learners.grammar.relabel import Relabeller
from ilpmorph.learners.grammar.search import Bits, Found, Table
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import Change
from ilpmorph.learners.grammar.knobs import K

CLASS_COST = K("cclass", 0.1)


class Shapes(NamedTuple):
    """The numbers of the conditions that hold of each lexeme, or of each concept; each condition's
    cost and family; and which of them may have an entry in the lexicon."""

    rows: Array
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


class Class(NamedTuple):
    """An invented predicate: a class of lexemes, or with `of_cells` a group of concepts.

    `guessed` and `members` are flags for those; where they differ, there is an entry. `cost` is
    what a clause pays to ask for it, and `gains` what membership is worth to each.
    """

    guesser: list[Found]
    guessed: Array
    members: Array
    gains: Array
    saving: float
    of_cells: bool = False
    cost: float = CLASS_COST


class Problem(NamedTuple):
    """One block's examples. `others` has the numbers of the conditions on each one's cell and on
    the letter beside it, and `fits` says for each label to which lexemes it can be applied."""

    shapes: Shapes
    costs: Array
    lexemes: Array
    concepts: Array
    others: Array
    labels: Array
    weights: Array
    fits: Array
    class_scale: float

    def table(self, classes: Sequence[Class]) -> Table:
        """The classes are further conditions after the others."""
        numbers = np.hstack([self.shapes.rows[self.lexemes], self.others])
        table = self.shapes._replace(costs=self.costs).table(self.weights, numbers, self.labels, self.fits[:, self.lexemes])
        return self.with_classes(table, classes)

    def owners(self, found: Class) -> Array:
        """For each example, which of the class's flags is its own."""
        return self.concepts if found.of_cells else self.lexemes

    def with_classes(self, table: Table, classes: Sequence[Class]) -> Table:
        if not classes:
            return table
        flags = np.array([found.members[self.owners(found)] for found in classes])
        return table._replace(
            holds=np.vstack([table.holds, table.bits.pack(flags)]),
            costs=np.append(table.costs, [found.cost * (1 if found.of_cells else self.class_scale) for found in classes]),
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
        of_concepts = conditions.rows([[Condition("tag", c), *_features(sorted(its))] for c, its in enumerate(paradigms.features)])
        self._concepts = np.array([cell.concept for cell in paradigms.cells])[rows.cells]
        words = (*(lexeme.stem for lexeme in paradigms.lexemes), *rows.words)
        self._letters = np.array(sorted({"", *"".join(words), *sounds.alternations}))
        self._beside = {
            side: conditions.rows([beside(side, x, sounds.vowels, sounds.classes) for x in self._letters.tolist()])
            for side in ("before", "after")
        }
        is_known = np.arange(len(of_lexemes)) < entries
        self.shapes = Shapes(of_lexemes, conditions.costs(), conditions.families(), is_known)
        self.of_concepts = self.shapes._replace(rows=of_concepts, is_known=np.zeros(len(of_concepts), dtype=bool))
        self._credit = np.ones(rows.labels.shape)
        self._fits = [_fitting(block, paradigms.lexemes) for block in blocks]
        self._relabeller = Relabeller(blocks, paradigms.lexemes, rows, self._fits)
        self.by_block = self._problems()

    def relabel(self, predicted: Array) -> None:
        self.rows = self._relabeller.relabelled(self.rows, predicted)
        is_wrong = predicted != self.rows.labels
        self._credit = np.maximum(K("credit", 0.5) ** (is_wrong.sum(axis=0) - is_wrong), K("cfloor", 0.25))
        self.by_block = self._problems()

    def _costs(self, block: Block) -> Array:
        rows = self.rows
        density = rows.attested / len(np.unique(rows.lexemes[: rows.attested]))
        kinds = np.array([c.kind for c in self.conditions.listed()])
        is_front = block.kind in ("prefix", "start", "early")
        weak = np.isin(kinds, ["syllables"] + ([] if is_front else ["stem_begins", "begins_like"]))
        plain = np.isin(kinds, ["feature", "tag", "particle"])
        near = np.isin(kinds, ["after", "before", "after_a", "before_a"])
        scale = np.where(plain, 1, density ** np.where(near, K("dnear", 0.0), K("dense", 0.5)))
        return self.shapes.costs * scale * np.where(weak, K("weak", 10.0), 1)

    def _problems(self) -> list[Problem]:
        rows, found = self.rows, []
        labels = np.maximum(rows.labels, 0)
        sides = _neighbours(self.blocks, labels, self._lexemes, rows.lexemes)
        for number, (side, letters) in enumerate(sides):
            near = self._beside[side][np.searchsorted(self._letters, letters)]
            others = np.hstack([self._of_cells[rows.cells], near])
            weights = rows.weights * (rows.labels[number] >= 0) * self._credit[number]
            found.append(Problem(self.shapes, self._costs(self.blocks[number]), rows.lexemes, self._concepts, others, labels[number], weights, self._fits[number], K('cscale', 2.0) * (rows.attested / len(np.unique(rows.lexemes[: rows.attested]))) ** K('cdense', 0.5)))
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

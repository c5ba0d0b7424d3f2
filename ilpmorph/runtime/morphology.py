"""The rules that the facts of format 3 stand for (prolog/grammar/morphology.pl)."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.terms import Letters, Literal, Term, write
from ilpmorph.runtime.blocks import BlockRule, block_rule
from ilpmorph.runtime.program import Program, Unsupported, atoms, blaming, items
from ilpmorph.tags.plain import plain_features

INFLECTION = "inflection"
"""The block that chooses a lemma's class."""
_PLACES = {"last": "inside", "first": "early", "end": "end", "start": "start"}
_PREFIX, _SUFFIX, _POSTPOSED = (Literal(kind, 1) for kind in ("prefix", "suffix", "postposed"))

FeatureSet = frozenset[str]


class StatedClass(NamedTuple):
    """An inflection_class/5."""

    name: str
    parent: str
    beginning: Letters
    ending: Letters
    line: int


class Affixes(NamedTuple):
    """What a class_cell/4 gives."""

    prefix: Letters
    suffix: Letters
    line: int


def stated_rules(program: Program) -> Iterator[BlockRule]:
    """Those that are the same whatever the cell."""
    for (features, kind), _, source in program.facts("lemma_particle"):
        yield block_rule("particle", features, (), kind, source.line)
    for (slot, features, conditions, letters), _, source in program.facts("slot_affix"):
        yield block_rule(slot, features, conditions, Literal("add", letters), source.line)
    for (name, features, what, where), _, source in program.facts("stem_change"):
        with blaming(source.line):
            if kind_of(what) not in _PLACES:
                raise Unsupported(f"it has the change {write(what)}")
            conditions = (*items(where), Literal("class", name))
        block = Literal("stem", _PLACES[kind_of(what)])
        yield block_rule(block, features, conditions, what, source.line)
    for (name, features, conditions, verdict), _, source in program.facts("change_rule"):
        yield block_rule(Literal("class", name), features, conditions, verdict, source.line)
    for (name, included, excepted), _, source in program.facts("cell_set"):
        with blaming(source.line):
            cells = [*((x, "no") for x in items(excepted)), *((x, "yes") for x in items(included))]
        for features, verdict in cells:
            yield block_rule(Literal("cells", name), features, (), verdict, source.line)


class ClassTables:
    """The inflection classes of each word class, and their cells."""

    def __init__(self, program: Program) -> None:
        self._program, self._rule = program, cache(block_rule)
        self.classes: dict[FeatureSet, list[StatedClass]] = {}
        self._parents: dict[str, str] = {}
        self._cells: dict[FeatureSet, dict[FeatureSet, dict[str, Affixes]]] = {}
        word_classes: dict[Term, list[FeatureSet]] = {}
        for (name, features, parent, front, back), _, source in program.facts("inflection_class"):
            with blaming(source.line):
                name, parent = atoms((name, parent))
                stated = StatedClass(name, parent, atoms(front), atoms(back), source.line)
                word_class = frozenset(atoms(features))
            self.classes.setdefault(word_class, []).append(stated)
            self._parents.setdefault(name, parent)
            word_classes.setdefault(name, []).append(word_class)
        plain = cache(plain_features)
        for (name, features, prefix, suffix), _, source in program.facts("class_cell"):
            with blaming(source.line):
                cell, row = (
                    plain(atoms(features)),
                    Affixes(atoms(prefix), atoms(suffix), source.line),
                )
            for word_class in word_classes.get(name, ()):
                rows = self._cells.setdefault(word_class, {}).setdefault(cell, {})
                rows.setdefault(str(name), row)
        self._choosing = cache(self._class_rules)

    def cell(self, features: tuple[str, ...]) -> tuple[FeatureSet, FeatureSet | None]:
        """The plain features by which a tag is answered, and its word class, if any has classes.
        Where that has tables, the features are those of the nearest cell."""
        plain = plain_features(features)
        if not self.classes:
            return plain, None
        word_class = min(self.classes, key=lambda x: (not x <= plain, -len(x & plain)))
        cells = self._cells.get(word_class)
        if not cells or plain in cells:
            return plain, word_class
        return min(cells, key=lambda x: (len(x ^ plain), -len(x & plain))), word_class

    def rules(self, cell: FeatureSet, word_class: FeatureSet | None) -> Iterator[BlockRule]:
        """The rules that choose a lemma's class, and those that give each class its affixes."""
        if word_class is None:
            return
        yield from self._choosing(word_class)
        if not (rows := self._cells.get(word_class, {}).get(cell)):
            return
        classes = self.classes[word_class]
        affixes = {x.name: self._row(x.name, rows) or Affixes((), (), x.line) for x in classes}
        prefixes, suffixes = (_sharing(affixes, side) for side in ("prefix", "suffix"))
        for kind, (front, middle, back, line) in self._particle_cells(cell).items():
            has_kind = Literal("particle", kind)
            yield from self._adding(_POSTPOSED, back, line, has_kind)
            for prefix, (in_class, _) in prefixes.items():
                letters = front + _after_last_space(prefix, middle)
                yield from self._adding(_PREFIX, letters, line, has_kind, in_class)
        for block, shared in (_PREFIX, prefixes), (_SUFFIX, suffixes):
            for letters, (in_class, line) in shared.items():
                yield from self._adding(block, letters, line, in_class)

    def _class_rules(self, word_class: FeatureSet) -> list[BlockRule]:
        classes = self.classes[word_class]
        listed = Literal("listed", tuple((x.name, x.beginning, x.ending) for x in classes))
        rules = [block_rule(INFLECTION, (), (), listed, classes[0].line)]
        for (name, conditions), _, source in self._program.facts("class_rule"):
            actions = (Literal("class", name, *x[2:4]) for x in classes if x.name == name)
            rules += (block_rule(INFLECTION, (), conditions, x, source.line) for x in actions)
        default = Literal("class", classes[0].name, (), ())
        return [*rules, block_rule(INFLECTION, (), (), default, classes[0].line)]

    def _row(self, name: str, rows: dict[str, Affixes]) -> Affixes | None:
        """A class has its parent's row if it has none."""
        seen = set()
        while name not in rows and name not in seen and name in self._parents:
            seen.add(name)
            name = self._parents[name]
        return rows.get(name)

    def _particle_cells(
        self, cell: FeatureSet
    ) -> dict[Term, tuple[Letters, Letters, Letters, int]]:
        found: dict[Term, tuple[Letters, Letters, Letters, int]] = {}
        for (kind, features, front, middle, back), _, source in self._program.facts(
            "particle_cell"
        ):
            with blaming(source.line):
                if kind not in found and cell.issuperset(atoms(features)):
                    found[kind] = atoms(front), atoms(middle), atoms(back), source.line
        return found

    def _adding(self, block: Term, letters: Letters, line: int, *asked: Term) -> list[BlockRule]:
        return [self._rule(block, (), asked, Literal("add", letters), line)] if letters else []


def _sharing(rows: dict[str, Affixes], side: str) -> dict[Letters, tuple[Term, int]]:
    """For each prefix or suffix, the condition that names the classes with it, and a line."""
    names: dict[Letters, list[str]] = {}
    for name, row in rows.items():
        names.setdefault(getattr(row, side), []).append(name)
    return {
        affix: (Literal("in_class", tuple(having)), rows[having[0]].line)
        for affix, having in names.items()
    }


def _after_last_space(prefix: Letters, middle: Letters) -> Letters:
    place = len(prefix) - prefix[::-1].index(" ") if " " in prefix else 0
    return prefix[:place] + middle + prefix[place:]

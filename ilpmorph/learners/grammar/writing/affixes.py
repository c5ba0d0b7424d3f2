"""Affixes that are in no table: those of slots, and what particles add."""

from collections import Counter
from collections.abc import Iterator

from ilpmorph.learners.grammar.changes.cell_sets import ALL_CELLS
from ilpmorph.learners.grammar.slots import Slot
from ilpmorph.learners.grammar.stems.paradigms import Features
from ilpmorph.learners.grammar.who.conditions import Conditions
from ilpmorph.learners.grammar.who.decision_lists import Clause
from ilpmorph.learners.grammar.writing.chapter import Chapter, narrower
from ilpmorph.rules.morphology import ParticleCell, SlotAffix
from ilpmorph.rules.terms import Letters, Literal, Term

Rule = tuple[Features, tuple[Term, ...], Letters]
"""A `SlotAffix` without its slot."""


def particle_cells(chapter: Chapter) -> Iterator[ParticleCell]:
    """Each kind of particle has its own decision list."""
    notation = chapter.notation
    for kind, (conditions, clauses, additions) in chapter.part.particles.items():
        for clause in clauses:
            features, _ = notation.clause(conditions, clause, {})
            asked = notation.features({*chapter.part.features, *features})
            letters = map(notation.letters, additions[clause.label])
            yield ParticleCell(notation.particle(kind), asked, *letters)


def slot_affixes(chapter: Chapter) -> Iterator[SlotAffix]:
    """What a particle adds takes a slot next to the stem, or an outermost one."""
    for word_class, (slots, conditions, _) in chapter.found.slots.items():
        own, places = chapter.paradigms.class_features[word_class], Counter[str]()
        lists = [
            ("prefix", list(_of_particles(chapter, own, "middle"))),
            *((slot.side, list(_of_slot(chapter, own, slot, conditions))) for slot in slots),
            ("prefix", list(_of_particles(chapter, own, "front"))),
            ("suffix", list(_of_particles(chapter, own, "back"))),
        ]
        for side, rules in lists:
            if any(letters for _, _, letters in rules):
                places[side] += 1
                yield from (SlotAffix(Literal(side, places[side]), *rule) for rule in rules)


def _of_particles(chapter: Chapter, word_class: Features, part: str) -> Iterator[Rule]:
    for cell in particle_cells(chapter):
        features = chapter.notation.features({*word_class, *cell.features})
        yield features, (Literal("particle", cell.kind),), getattr(cell, part)


def _of_slot(
    chapter: Chapter, word_class: Features, slot: Slot, conditions: Conditions
) -> Iterator[Rule]:
    notation = chapter.notation
    for clause in slot.clauses[:-1]:
        features, tests = notation.clause(conditions, clause, chapter.classes)
        tests = (*_without(chapter, word_class, conditions, clause), *tests)
        letters = notation.letters(slot.pieces[clause.label])
        yield notation.features({*word_class, *features}), tests, letters


def _without(
    chapter: Chapter, word_class: Features, conditions: Conditions, clause: Clause
) -> Iterator[Term]:
    """The cells that lack some features are a set like any other."""
    firsts = (conditions.names[test[0]] for test in clause.tests)
    lacking = sorted(name for kind, name in firsts if kind == "without")
    others = narrower(word_class, chapter.paradigms.class_features)
    if excepted := (*(frozenset([name]) for name in lacking), *others):
        name = "not " + " or ".join(lacking) if lacking else "only " + " ".join(word_class)
        yield chapter.named(ALL_CELLS._replace(excepted=excepted), name)

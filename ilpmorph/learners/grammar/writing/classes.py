"""Classes, their tables, and who is in them."""

from collections.abc import Iterator

import numpy as np

from ilpmorph.learners.grammar.cuts.segmentations import NO_AFFIXES
from ilpmorph.learners.grammar.writing.chapter import Chapter
from ilpmorph.rules.morphology import NO_PARENT, ClassCell, ClassRule, InflectionClass
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.support.numerics import Array


def inflection_classes(chapter: Chapter) -> Iterator[InflectionClass]:
    """The largest comes first."""
    parents = _parents(chapter)
    for number, name in chapter.classes.items():
        member = chapter.member(number)
        parent = chapter.classes[parents[number]] if number in parents else NO_PARENT
        frame = map(chapter.notation.letters, member.frame)
        yield InflectionClass(name, chapter.word_class(member), parent, *frame)


def class_cells(chapter: Chapter) -> Iterator[ClassCell]:
    """A subclass states only those in which it differs from its parent."""
    tables, parents, notation = chapter.found.classes.tables, _parents(chapter), chapter.notation
    for number, name in chapter.classes.items():
        affixes = chapter.found.forms.inventory.spelled(tables[number])
        for cell in _cells_of(chapter, number):
            if number not in parents or tables[parents[number], cell] != tables[number, cell]:
                features = notation.features(chapter.part.cells[cell])
                yield ClassCell(name, features, *map(notation.letters, affixes[cell]))


def _parents(chapter: Chapter) -> dict[int, int]:
    """A parent is larger, has most cells in common with its subclass, and has no parent itself."""
    tables, parents, roots = chapter.found.classes.tables, {}, list[int]()
    for own in chapter.classes:
        cells = _cells_of(chapter, own)
        shares = [(tables[root, cells] == tables[own, cells]).sum() for root in roots]
        if 2 * max(shares, default=0) > len(cells):
            parents[own] = roots[np.argmax(shares)]
        else:
            roots.append(own)
    return parents


def _cells_of(chapter: Chapter, inflection_class: int) -> Array:
    """Those of its table: none, if its word class has slots."""
    word_class = chapter.member(inflection_class).word_class
    is_own = np.array(chapter.part.word_classes) == word_class
    is_filled = chapter.found.classes.tables[inflection_class] != NO_AFFIXES
    return np.flatnonzero(is_own & is_filled & (word_class not in chapter.found.slots))


def class_rules(chapter: Chapter) -> Iterator[ClassRule]:
    """Those for longer endings stand first."""
    conditions = chapter.part.candidates.conditions
    rules = list(_rules_of_lone_changes(chapter))
    rules += [
        (clause.label, chapter.notation.clause(conditions, clause, {})[1])
        for clauses in chapter.found.classes.rules.values()
        for clause in clauses
        if clause.label in chapter.classes
    ]
    for number, tests in sorted(rules, key=lambda rule: _rank(chapter, rule[0])):
        yield ClassRule(chapter.classes[number], tests)


def _rank(chapter: Chapter, inflection_class: int) -> tuple[int, int]:
    member = chapter.member(inflection_class)
    frames = [*chapter.paradigms.frames[member.word_class].usual, member.frame]
    return member.word_class, frames.index(member.frame)


def _rules_of_lone_changes(chapter: Chapter) -> Iterator[tuple[int, tuple[Term, ...]]]:
    """A new stem that changes as only `nōmen` does is also in the class of `nōmen`."""
    classes = chapter.found.classes
    for statement in (x for x in chapter.found.changes if x.is_lone and x.what.where == "end"):
        altered = np.flatnonzero(chapter.altered(statement)).tolist()
        own, lexeme = int(classes.final[altered[0]]), chapter.part.lexemes[altered[0]]
        is_exception = own != classes.by_rule[altered[0]] and not lexeme.has_own_frame
        if is_exception and own in chapter.classes and (classes.final[altered] == own).all():
            ending = chapter.notation.letters(lexeme.stem[-len(statement.what.old) :])
            yield own, (Literal("stem_ends", ending),)

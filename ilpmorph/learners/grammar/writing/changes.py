"""Changes, and who undergoes them."""

from collections.abc import Iterator

from ilpmorph.learners.grammar.changes import Statement
from ilpmorph.learners.grammar.changes.undergoers import YES
from ilpmorph.learners.grammar.who.decision_lists import Clause
from ilpmorph.learners.grammar.writing.chapter import Chapter, narrower
from ilpmorph.rules.morphology import ChangeRule, StemChange
from ilpmorph.rules.terms import Literal, Term


def stem_changes(chapter: Chapter) -> Iterator[StemChange]:
    """Where tags name no part of speech, those that do are excepted."""
    own = chapter.part.features
    others = narrower(own, (features[:1] for features in chapter.paradigms.class_features))
    for name, (what, where, *_) in zip(chapter.changes, chapter.found.changes, strict=True):
        cells = where.cells._replace(excepted=where.cells.excepted + others)
        features, conditions = chapter.where(where._replace(cells=cells), own, name)
        yield StemChange(name, features, chapter.notation.change(what), conditions)


def change_rules(chapter: Chapter) -> Iterator[ChangeRule]:
    """A last `no` goes without saying."""
    notation, conditions = chapter.notation, chapter.found.candidates.conditions
    for name, statement in zip(chapter.changes, chapter.found.changes, strict=True):
        for clause in (x for x in statement.who.clauses if x.tests or x.label == YES):
            features, tests = notation.clause(conditions, clause, chapter.classes)
            tests = tests if clause.tests else _only_in_listed_classes(chapter, statement)
            tests += tuple(_only_in_its_word_class(chapter, clause))
            if Literal("in_class", ()) not in tests:
                asked = notation.features({*chapter.part.features, *features})
                yield ChangeRule(name, asked, tests, "yes" if clause.label == YES else "no")


def _only_in_its_word_class(chapter: Chapter, clause: Clause) -> Iterator[Term]:
    """The features of adjectives are also those of participles, so their classes are named."""
    asked = dict(chapter.found.candidates.conditions.names[test[0]] for test in clause.tests)
    if "word_class" in asked and "in_class" not in asked:
        word_classes, own = chapter.paradigms.class_features, asked["word_class"]
        if narrower(word_classes[own], word_classes):
            names = (x for n, x in chapter.classes.items() if chapter.member(n).word_class == own)
            yield Literal("in_class", tuple(names))


def _only_in_listed_classes(chapter: Chapter, statement: Statement) -> tuple[Term, ...]:
    """`keep` and `sleep` lose an `e`, but a new word would not get their `-t` with it."""
    classes, shown = chapter.found.classes, statement.who.attested[:, YES] > 0
    if statement.is_lone or (classes.final == classes.by_rule)[shown].any():
        return ()
    names = (name for number, name in chapter.classes.items() if number in classes.final[shown])
    return (Literal("in_class", tuple(names)),)

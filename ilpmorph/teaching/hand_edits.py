"""Carrying the clauses that a person wrote from one grammar into the next."""

import logging
from collections.abc import Iterator, Sequence

from ilpmorph.model import Model, internals
from ilpmorph.model.entries.peers import known_words
from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.text import ModelText
from ilpmorph.rules.class_names import classes_named_in
from ilpmorph.rules.grammar import Entry, is_class, membership
from ilpmorph.rules.grammar_program import renamed
from ilpmorph.rules.morphology import NO_PARENT, CellSet, ChangeRule, InflectionClass, StemChange
from ilpmorph.rules.program import heading
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal
from ilpmorph.support.phrases import counted
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.examples import settled_cells

log = logging.getLogger("ilpmorph")
_DECLARING = "inflection_class", "stem_change", "cell_set"
_KINDS = {InflectionClass: "class", StemChange: "change", CellSet: "set of cells"}


def with_hand_edits(new: Model, name: str, old: ModelText, clauses: Sequence[ClauseText]) -> Model:
    """Each clause of `old` goes above the learner's of its kind, and so overrules them. One that
    names what the new grammar lacks is kept as a comment."""
    text = EditableText(new.text)
    present = {clause.text for predicate in text.predicates() for clause in text.clauses(predicate)}
    clauses = [clause for clause in clauses if clause.text not in present]
    if not clauses:
        return new
    stated = [*clauses, *(x for predicate in _DECLARING for x in text.clauses(predicate))]
    defined = {(_KINDS[type(x)], x[0]) for x in map(fact_in, stated) if x and type(x) in _KINDS}
    end = text.lines.index("%%% Background")
    text.insert(end, heading("Written by hand"))
    for clause in clauses:
        lines = old.lines[old.start_of(clause) - 1 : clause.last_line]
        rivals = text.clauses(clause.text.partition("(")[0])
        if lacking := sorted(set(_references(clause)) - defined - {("class", NO_PARENT)}):
            problem = "the new grammar has no {} {}".format(*lacking[0])
            log.warning(
                "%s:%d: no longer fits, as %s; kept as a comment", name, clause.line, problem
            )
            lines, rivals = [f"% {line}" for line in lines] + [""], []
        goes_last = isinstance(fact_in(clause), InflectionClass)  # the first class is the default
        place = end if goes_last or not rivals else text.start_of(rivals[0])
        text.insert(place, "".join(line + "\n" for line in lines))
    edited = Model(renamed(text.edited()), internals(new).name)
    log.info("kept %s of %s", counted(len(clauses), "hand-written clause"), name)
    _warn_of_overruled(new, edited)
    return edited


def _references(clause: ClauseText) -> Iterator[tuple[str, object]]:
    """The classes, changes and sets of cells that a fact names."""
    if not (fact := fact_in(clause)):
        return
    yield from (("class", name) for name in classes_named_in(fact))
    if isinstance(fact, ChangeRule):
        yield "change", fact.change
    if isinstance(fact, Entry):
        yield from (("change", membership(x)[0]) for x in fact.classes if not is_class(x))
    conditions = (x for argument in fact if isinstance(argument, tuple) for x in argument)
    for condition in conditions:
        if isinstance(condition, Literal) and condition.name == "cells":
            yield "set of cells", condition.arguments[0]


def _warn_of_overruled(learned: Model, edited: Model) -> None:
    """An edit may have been made to overrule the corpus, or may now be out of date."""
    before, known = internals(learned), known_words(internals(learned))
    if "syn" not in before.outline.directions:
        return
    cells = [(x, known.tags[concept]) for x, concept in settled_cells(before, known.text, known)]
    forms = zip(cells, before.answers("syn", cells), edited.synthesize_many(cells), strict=True)
    if changed := [(*cell, old, new) for cell, old, new in forms if old != new]:
        example = "{} + {} is {}, and becomes {}".format(*changed[0])
        log.warning(
            "your clauses overrule %s of the corpus: %s", counted(len(changed), "form"), example
        )

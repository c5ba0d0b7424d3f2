"""Learning a grammar anew without losing what a user has put into the old one."""

import logging
from collections.abc import Callable, Iterable, Iterator

from ilpmorph.corpus.stream import TripleStream, stream_of
from ilpmorph.corpus.triple import Triple
from ilpmorph.corpus.workbook import CELL_BREAK
from ilpmorph.learners.notes import class_members
from ilpmorph.model import Model, internals
from ilpmorph.model.entries.peers import known_words
from ilpmorph.model.learned import Authorship
from ilpmorph.rules.grammar_program import renamed
from ilpmorph.rules.program import FORMAT_VERSION
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.phrases import counted
from ilpmorph.teaching import teach_anew, teach_like
from ilpmorph.teaching.draft import Draft
from ilpmorph.teaching.examples import GAP, listed_forms
from ilpmorph.teaching.hand_edits import with_hand_edits
from ilpmorph.teaching.lessons import LIKE_RECORD, is_of_a_word, recorded

log = logging.getLogger("ilpmorph")


def relearned(
    old: Model, corpus: Iterable[Triple], learn: Callable[[Iterable[Triple]], Model]
) -> Model:
    """The taught forms join the corpus, and overrule it. Then the user's own clauses are put back,
    and the lessons taught again. What no longer fits is warned of."""
    before, lessons = internals(old), Draft(old)
    cells, known = dict(_taught_cells(lessons)), known_words(before)
    taught = [Triple(form, *cell) for cell, forms in cells.items() for form in forms]
    corpus = corpus if isinstance(corpus, TripleStream) else stream_of(corpus)
    notes = corpus.amend(taught, [cell for cell, forms in cells.items() if not forms])
    notes.facts.update((x, dict(known.facts_about(x))) for x in known.lemmas_with_facts())
    authorship = Authorship(lessons.source)
    if before.format == FORMAT_VERSION:
        members = class_members(before).items()
        notes.class_names.update((lemma, name) for name, lemmas in members for lemma in lemmas)
    if not authorship.is_recorded and (renamed(old.text) != old.text or cells):
        log.warning(
            "%s cannot tell edits by hand from the rest; carry any over yourself", before.name
        )
    model = with_hand_edits(learn(corpus), before.name, lessons.source, authorship.by_hand())
    model = _taught_again(model, lessons, cells)
    log.info("kept %s of %s", counted(len(cells), "taught form"), before.name)
    return model


def _taught_cells(old: Draft) -> Iterator[tuple[tuple[str, str], list[str]]]:
    """Each lemma and tag, with its forms."""
    listed = listed_forms(old.before, old.source)
    for lesson in (x for x in old.held if x.direction == "syn"):
        forms = listed.get((lesson.word, old.inventory.concept_of(lesson.tag)))
        yield (lesson.word, lesson.tag), [lesson.answer] if forms is None else forms


def _taught_again(model: Model, old: Draft, cells: dict[tuple[str, str], list[str]]) -> Model:
    spelling = old.before.outline.spelling
    forms = [Triple(CELL_BREAK.join(x) or GAP, *cell) for cell, x in cells.items()]
    words = [x for x, _ in recorded(old.source, spelling) if is_of_a_word(x.tag, old.before)]
    analyses = [
        Triple(x.word, x.answer, x.tag)
        for x in old.held + words
        if x.direction == "ana" and x.word not in cells.get((x.answer, x.tag), ())
    ]
    for examples, direction in (forms, "both"), (analyses, "ana"):
        try:
            model = teach_anew(model, examples, direction).model if examples else model
        except IlpmorphError as problem:
            log.warning("%s no longer fit: %s", counted(len(examples), "lesson"), problem)
    for _, pair in old.source.facts(LIKE_RECORD):
        lemma, exemplar = (spelling.word(tuple(map(str, x))) for x in pair if isinstance(x, tuple))
        try:
            model = teach_like(model, lemma, exemplar).model
        except IlpmorphError as problem:
            log.warning("%s like %s no longer fits: %s", lemma, exemplar, problem)
    return model

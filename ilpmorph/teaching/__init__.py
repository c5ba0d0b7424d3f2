"""Teaching a model examples and corrections, without the corpus that it was learned from."""

import logging
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from ilpmorph.corpus.triple import PAIR_TAG, Triple, clean, triples_in
from ilpmorph.model import Model, internals
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.teaching.draft import ChangedAnswer, Draft, Teaching, changed_answers
from ilpmorph.teaching.journal import changed_lines, latest_subject, undone
from ilpmorph.teaching.lessons import RECORD, Lesson, answers_to, latest
from ilpmorph.teaching.lexicon_editor import LexiconEditor
from ilpmorph.teaching.revision import Revision

__all__ = ["ChangedAnswer", "Teaching", "teach", "teach_like", "undo"]

log = logging.getLogger("ilpmorph")
_RECORDS_TITLE = (
    "\n% What was taught: direction, tag, word, answer. Later teaching keeps it right.\n"
)


def teach(model: Model, examples: Iterable[Triple], *, direction: str = "both") -> Teaching:
    """A copy of `model` that gets the examples right, and all that was attested or taught before.

    Of two examples with the same question, the later one counts.
    """
    draft = Draft(model)
    before, inventory = draft.before, draft.inventory
    new = _lessons(before, examples, direction)
    _warn_of_new_tags(new, draft)
    lessons = latest(draft.held + new, inventory.identity_of)
    if overruled := len({x for x in new if x.direction == "syn"} - set(lessons)):
        log.warning("%d examples gave way to a later one with the same lemma and tag", overruled)
    answers = answers_to(before, lessons)
    _warn_of_attested(answers, draft)
    in_lexicon = _teach_lexicon(draft, answers) if before.outline.has_grammar else set()
    revision = Revision(before, draft.source, inventory, answers, in_lexicon)
    revision.forget_others(draft.records)
    revision.mend(generalise=True)
    _record([lesson for lesson in lessons if lesson not in draft.records], draft)
    draft.rules += revision.commit()
    return draft.finished(_title(new), lessons, new)


def teach_like(model: Model, lemma: str, exemplar: str) -> Teaching:
    """A copy of a grammar in which `lemma` inflects like `exemplar`, in the cells where it is
    neither attested nor taught."""
    draft = Draft(model)
    before, inventory = draft.before, draft.inventory
    before.require("syn")
    if not before.outline.has_grammar:
        raise error_at(before.name, None, "--like needs a grammar; induce one")
    lemma, exemplar = (_as_written(before, word, "lemma") for word in (lemma, exemplar))
    if not inventory.classes_with(exemplar):
        log.warning("%s is new to the model, so its own forms are only predicted", exemplar)
    lexicon, asked = LexiconEditor(before, draft.source, inventory), []
    for word_class in _classes_in_common(model, lemma, exemplar, draft):
        taught = _taught_forms(draft.held, draft).get((lemma, word_class), {})
        if unlike := lexicon.teach_like(lemma, word_class, taught, exemplar):
            tags = ", ".join(inventory.tags[concept] for concept in unlike)
            log.warning("%s keeps the forms that were attested or taught for %s", lemma, tags)
        concept = inventory.concepts_in(word_class)[0]
        inventory.add_lemmas([(lemma, concept)])
        asked.append(Lesson("syn", inventory.tags[concept], lemma, ""))
    inventory.add_entities([lemma])
    draft.rules += lexicon.diff
    return draft.finished(f"{lemma} like {exemplar}", draft.held, asked)


def undo(model: Model) -> Teaching:
    """A copy of `model` without its latest lesson. Edits made by hand since then stay."""
    draft = Draft(model)
    restored = Model(undone(model.text, draft.before.name), draft.before.name)
    subject = latest_subject(model.text)
    questions = subject.questions if subject else ()
    asked = (Lesson(direction, tag, word, "") for direction, tag, word in questions)
    answers = changed_answers(draft.before, internals(restored), asked, draft.inventory)
    lines = (line for line in changed_lines(model.text, restored.text) if line[2:].strip())
    return Teaching(restored, answers, tuple(lines))


def _teach_lexicon(draft: Draft, answers: Mapping[Lesson, str | None]) -> set[Lesson]:
    """Edit the entry of each lemma that is taught a form. Gives the lessons that this sees to."""
    before, inventory = draft.before, draft.inventory
    forms = [lesson for lesson in answers if lesson.direction == "syn"]
    for tag, reading in before.read_tags(lesson.tag for lesson in forms).items():
        if not inventory.concept_of(tag) and not reading.problems:
            inventory.add_cell(tag)
    forms = [x for x in forms if inventory.follows_grammar(inventory.concept_of(x.tag) or "")]
    tables = _taught_forms(forms, draft)
    if wrong := _taught_forms((x for x in forms if answers[x] != x.answer), draft):
        lexicon = LexiconEditor(before, draft.source, inventory)
        for lemma, word_class in wrong:
            lexicon.teach(lemma, word_class, tables[lemma, word_class])
        draft.rules += lexicon.diff
    return {*forms, *(Lesson("ana", x.tag, x.answer, x.word) for x in forms)}


def _taught_forms(lessons: Iterable[Lesson], draft: Draft) -> dict[tuple[str, str], dict[str, str]]:
    """By lemma and word class, and then by concept."""
    tables: dict[tuple[str, str], dict[str, str]] = {}
    for lesson in lessons:
        if lesson.direction == "syn" and (concept := draft.inventory.concept_of(lesson.tag)):
            table = tables.setdefault((lesson.word, draft.inventory.class_of[concept]), {})
            table[concept] = lesson.answer
    return tables


def _classes_in_common(model: Model, lemma: str, exemplar: str, draft: Draft) -> list[str]:
    """The exemplar's word classes; of several, those that the lemma is known in, if any."""
    inventory = draft.inventory
    concepts = filter(None, (inventory.concept_of(cell.tag) for cell in model.table(exemplar)))
    classes = dict.fromkeys(inventory.class_of[c] for c in concepts if inventory.follows_grammar(c))
    if not classes:
        raise IlpmorphError(f"the grammar gives {exemplar} no forms; choose another lemma")
    return [name for name in classes if name in inventory.classes_with(lemma)] or list(classes)


def _lessons(model: LoadedModel, examples: Iterable[Triple], direction: str) -> list[Lesson]:
    if direction not in ("syn", "ana", "both"):
        raise IlpmorphError(f"unknown direction {direction!r}; choose from syn, ana, both")
    directions = model.outline.directions if direction == "both" else [direction]
    model.require(next(iter(directions), "syn"))
    lessons = []
    for example in triples_in(examples):
        pair = _as_written(model, example.lemma, "lemma"), _as_written(model, example.form, "form")
        tag = _cleaned(example.tag, "tag")
        tag = model.read_tags([tag])[tag].tag
        if tag == PAIR_TAG and not model.outline.concept_of(tag):
            known = next(iter(model.outline.concepts.values()))[0]
            raise IlpmorphError(
                f"{' → '.join(pair)} has no tag; this model needs one, like {known}"
            )
        lessons += [Lesson(d, tag, *pair[:: 1 if d == "syn" else -1]) for d in directions]
    return lessons


def _cleaned(text: str, role: str) -> str:
    try:
        return clean(text, role)
    except ValueError as problem:
        raise IlpmorphError(f"cannot teach an example: {problem}") from None


def _as_written(model: LoadedModel, word: str, role: str) -> str:
    """A word is compared as the model writes it: phonemes with one space between them."""
    spelling = model.outline.spelling
    return spelling.word(spelling.letters(model.outline.respelled(_cleaned(word, role))))


def _title(lessons: list[Lesson]) -> str:
    examples = {(x.lemma, x.tag, x.answer if x.direction == "syn" else x.word) for x in lessons}
    return (
        "{} + {} → {}".format(*examples.pop()) if len(examples) == 1 else f"{len(examples)} forms"
    )


def _warn_of_new_tags(lessons: list[Lesson], draft: Draft) -> None:
    """A new tag may be meant, or mistyped."""
    known = {tag.lower(): tag for tags in draft.before.outline.concepts.values() for tag in tags}
    tags = dict.fromkeys(lesson.tag for lesson in lessons)
    new = [tag for tag in tags if not draft.inventory.concept_of(tag)]
    if len(new) > 1:
        log.warning("%d tags are new to the model, such as %s and %s", len(new), *new[:2])
    elif new:
        close = get_close_matches(new[0].lower(), known, 1)
        hint = f"; the nearest is {known[close[0]]}" if close else ""
        log.warning("the tag %s is new to the model%s", new[0], hint)


def _warn_of_attested(answers: Mapping[Lesson, str | None], draft: Draft) -> None:
    """The corpus may be wrong, or the lesson."""
    inventory = draft.inventory
    wrong = (x for x, said in answers.items() if said != x.answer)
    attested = [
        f"{lemma} + {inventory.tags[concept]}"
        for (lemma, word_class), forms in _taught_forms(wrong, draft).items()
        for concept in forms
        if inventory.has_record(word_class) and concept in inventory.attested(lemma, word_class)
    ]
    if attested:
        others = f" and {len(attested) - 1} more" * (len(attested) > 1)
        log.warning("the corpus has another form for %s%s", attested[0], others)


def _record(lessons: list[Lesson], draft: Draft) -> None:
    source, inventory = draft.source, draft.inventory
    concepts = ((lesson.lemma, inventory.concept_of(lesson.tag)) for lesson in lessons)
    inventory.add_lemmas((lemma, concept) for lemma, concept in concepts if concept)
    inventory.add_entities(word for lesson in lessons for word in (lesson.word, lesson.answer))
    title = "" if source.clauses(RECORD) or not lessons else _RECORDS_TITLE
    facts = "".join(lesson.record(draft.before.outline.spelling) for lesson in lessons)
    source.insert(source.after(RECORD, "ilp_lemmas", "ilp_capitalised"), title + facts)

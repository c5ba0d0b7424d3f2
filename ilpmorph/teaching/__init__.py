"""Teaching a model examples and corrections, without the corpus that it was learned from."""

import logging
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from ilpmorph.corpus.triple import Triple
from ilpmorph.model import Model, internals
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.teaching.draft import ChangedAnswer, Draft, Teaching, changed_answers
from ilpmorph.teaching.homework import Homework, as_written, homework_of
from ilpmorph.teaching.journal import changed_lines, latest_subject, undone
from ilpmorph.teaching.lessons import RECORD, Lesson, answers_to, latest
from ilpmorph.teaching.lexicon_editor import LexiconEditor
from ilpmorph.teaching.revision import Revision

__all__ = ["ChangedAnswer", "Teaching", "teach", "teach_like", "undo"]

log = logging.getLogger("ilpmorph")
_RECORDS_TITLE = (
    "\n% What was taught: direction, tag, word, answer. Later teaching keeps it right.\n"
)


def teach(
    model: Model,
    examples: Iterable[Triple],
    *,
    direction: str = "both",
    only_these_forms: bool = False,
) -> Teaching:
    """A copy of `model` that gets the examples right, and all that was attested or taught before.

    A form may be variants, as in `spelled/spelt`, or a dash for a gap. Of two examples with the
    same question, the later one counts. A grammar infers the rest of each lemma's table, unless
    `only_these_forms` are to change.
    """
    draft = Draft(model)
    return _taught(draft, homework_of(draft.before, examples, direction), only_these_forms)


def teach_anew(model: Model, examples: Iterable[Triple], direction: str) -> Teaching:
    """`teach`, but an entry is also solved for forms that are right already. A model that has
    just learned `gregis` from its corpus has yet to infer `gregī`."""
    draft = Draft(model)
    return _taught(draft, homework_of(draft.before, examples, direction)._replace(is_anew=True))


def _taught(draft: Draft, work: Homework, only_these_forms: bool = False) -> Teaching:
    before, inventory, new = draft.before, draft.inventory, work.lessons
    _warn_of_new_tags(new, draft)
    lessons = latest(draft.held + new, inventory.identity_of)
    if overruled := len({x for x in new if x.direction == "syn"} - set(lessons)):
        log.warning("%d examples gave way to a later one with the same lemma and tag", overruled)
    answers = answers_to(before, lessons)
    _warn_of_attested(answers, draft)
    has_lexicon = before.outline.has_grammar
    in_lexicon = _teach_lexicon(draft, answers, work, only_these_forms) if has_lexicon else set()
    revision = Revision(before, draft.source, inventory, answers, in_lexicon)
    revision.forget_others(draft.records)
    revision.mend(generalise=not only_these_forms)
    _record([lesson for lesson in lessons if lesson not in draft.records] + work.words, draft)
    draft.rules += [f"+ {lesson.word} has the lemma {lesson.answer}" for lesson in work.words]
    draft.rules += revision.commit()
    about_facts = [x for lemma in work.facts for x in _tables_of(lemma, draft)]
    return draft.finished(_title(new + work.words, work), lessons, new + about_facts)


def teach_like(model: Model, lemma: str, exemplar: str) -> Teaching:
    """A copy of a grammar in which `lemma` inflects like `exemplar`, in the cells where it is
    neither attested nor taught."""
    draft = Draft(model)
    before, inventory = draft.before, draft.inventory
    before.require("syn")
    if not before.outline.has_grammar:
        raise error_at(before.name, None, "--like needs a grammar; induce one")
    lemma, exemplar = (as_written(before, word, "lemma") for word in (lemma, exemplar))
    if not inventory.classes_with(exemplar):
        log.warning("%s is new to the model, so its own forms are only predicted", exemplar)
    lexicon, asked = LexiconEditor(before, draft.source, inventory), []
    for word_class in _classes_in_common(lemma, exemplar, draft):
        kept, missed = map(", ".join, lexicon.teach_like(lemma, word_class, exemplar))
        if kept:
            log.warning("%s keeps the forms that were attested or taught for %s", lemma, kept)
        if missed:
            log.warning("%s could not be made like %s for %s", lemma, exemplar, missed)
        concept = inventory.concepts_in(word_class)[0]
        inventory.add_lemmas([(lemma, concept)])
        asked.append(Lesson("syn", inventory.tags[concept], lemma, ""))
    inventory.add_entities([lemma])
    inventory.add_likeness(lemma, exemplar)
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


def _teach_lexicon(
    draft: Draft, answers: Mapping[Lesson, str], work: Homework, only_these_forms: bool
) -> set[Lesson]:
    """Edit the entry of each lemma that is taught something. Gives the lessons so seen to."""
    before, inventory = draft.before, draft.inventory
    forms = [lesson for lesson in answers if lesson.direction == "syn"]
    for tag, reading in before.read_tags(lesson.tag for lesson in forms).items():
        if not inventory.concept_of(tag) and not reading.problems:
            inventory.add_cell(tag)
    forms = [x for x in forms if inventory.follows_grammar(inventory.concept_of(x.tag) or "")]
    new = [lesson for lesson in forms if lesson in work.variants]
    news = [x for x in new if work.is_anew or answers[x] != x.answer or len(work.variants[x]) > 1]
    tables, lexicon = _by_table(new, draft), LexiconEditor(before, draft.source, inventory)
    about_facts = [x for lemma in work.facts for x in _tables_of(lemma, draft)]
    for lemma, word_class in _by_table(news + about_facts, draft):
        cells = tables.get((lemma, word_class), {}).items()
        taught = {inventory.tags[concept]: work.variants[lesson] for concept, lesson in cells}
        if only_these_forms:
            lexicon.teach_alone(lemma, word_class, taught)
        else:
            lexicon.teach(lemma, word_class, taught, work.facts.get(lemma, {}))
    draft.rules += [*lexicon.diff, *inventory.add_facts(work.facts)]
    variants = ((x, form) for x in forms for form in work.variants.get(x, [x.answer]))
    return {*forms, *(Lesson("ana", x.tag, form, x.word) for x, form in variants)}


def _by_table(lessons: Iterable[Lesson], draft: Draft) -> dict[tuple[str, str], dict[str, Lesson]]:
    """Those in synthesis, by lemma and word class, and then by concept."""
    tables: dict[tuple[str, str], dict[str, Lesson]] = {}
    for lesson in lessons:
        if lesson.direction == "syn" and (concept := draft.inventory.concept_of(lesson.tag)):
            table = tables.setdefault((lesson.word, draft.inventory.class_of[concept]), {})
            table[concept] = lesson
    return tables


def _tables_of(lemma: str, draft: Draft) -> list[Lesson]:
    """The cells that the grammar gives a lemma, as questions."""
    known = draft.inventory
    tags = (cell.tag for cell in draft.before.tagged_answers("syn", lemma))
    ruled = (tag for tag in tags if known.follows_grammar(known.concept_of(tag) or ""))
    return [Lesson("syn", tag, lemma, "") for tag in ruled]


def _classes_in_common(lemma: str, exemplar: str, draft: Draft) -> list[str]:
    """The exemplar's word classes; of several, those that the lemma is known in, if any."""
    classes = [word_class for _, word_class in _by_table(_tables_of(exemplar, draft), draft)]
    if not classes:
        raise IlpmorphError(f"the grammar gives {exemplar} no forms; choose another lemma")
    own = draft.inventory.classes_with(lemma)
    if not own and not _may_be_like(lemma, exemplar, classes[0], draft):
        own = [word_class for _, word_class in _by_table(_tables_of(lemma, draft), draft)]
    kinds, model_kinds = ({name.split(" ")[0] for name in names} for names in (own, classes))
    if kinds and kinds.isdisjoint(model_kinds):
        problem = f"{lemma} is {min(kinds)} and {exemplar} is {min(model_kinds)}"
        raise IlpmorphError(
            f"{problem}; choose a lemma of the same part of speech, or teach a form"
        )
    return [name for name in classes if name in own] or classes


def _may_be_like(lemma: str, exemplar: str, word_class: str, draft: Draft) -> bool:
    """Whether the lemma has the ending that the exemplar loses to leave its stem."""
    tag = draft.inventory.tags[draft.inventory.concepts_in(word_class)[0]]
    [makeup] = draft.before.makeups([(exemplar, tag)])
    return lemma.endswith(exemplar.rpartition(makeup.stem or exemplar)[2])


def _title(lessons: list[Lesson], work: Homework) -> str:
    first: dict[tuple[str, str], str] = {}
    for x in lessons:
        first.setdefault((x.lemma, x.tag), x.answer if x.direction == "syn" else x.word)
    examples = {(*cell, form) for cell, form in first.items()}
    examples |= {(x, *fact) for x, facts in work.facts.items() for fact in facts.items()}
    if len(examples) > 1 or not examples:
        return f"{len(examples)} forms"
    lemma, tag, form = examples.pop()
    return f"{lemma} + {tag} → {form or 'no form'}"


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


def _warn_of_attested(answers: Mapping[Lesson, str], draft: Draft) -> None:
    """The corpus may be wrong, or the lesson."""
    inventory = draft.inventory
    wrong = (x for x, said in answers.items() if said != x.answer)
    attested = [
        f"{lemma} + {inventory.tags[concept]}"
        for (lemma, word_class), forms in _by_table(wrong, draft).items()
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

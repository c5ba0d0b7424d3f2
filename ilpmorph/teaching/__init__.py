"""Teaching a model examples and corrections, without the corpus that it was learned from."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple

from ilpmorph.corpus.triple import PAIR_TAG, Triple, clean, triples_in
from ilpmorph.model import Model, internals
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.outline import DIRECTION_NAMES
from ilpmorph.rules.grammar_program import renamed
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.inventory import Inventory
from ilpmorph.teaching.lessons import RECORD, Lesson, answers_to, recorded
from ilpmorph.teaching.neighbours import at_risk
from ilpmorph.teaching.revision import Revision

log = logging.getLogger("ilpmorph")
_RECORDS_TITLE = (
    "\n% What was taught: direction, tag, word, answer. Later teaching keeps it right.\n"
)
_ENCODING = ":- encoding(utf8).\n"
# Each round after the first adds only exceptions, which depend on nothing else.
_MAX_ROUNDS = 6


class ChangedAnswer(NamedTuple):
    """A question that the model answers differently after teaching."""

    direction: str
    word: str
    tag: str
    before: str | None
    after: str | None

    def __str__(self) -> str:
        verb = DIRECTION_NAMES[self.direction]
        was = f"was {self.before}" if self.before else "had no answer"
        return f"{verb}: {self.word} + {self.tag} → {self.after or 'no answer'} ({was})"


@dataclass(frozen=True)
class Teaching:
    """The new model. `answers` are those that changed, for the examples and in the rest of their
    lemmas' tables. `rules` are the lines added to the lists (`+`) and removed from them (`-`)."""

    model: Model
    answers: tuple[ChangedAnswer, ...]
    rules: tuple[str, ...]

    def __str__(self) -> str:
        return "\n".join([*map(str, self.answers), *self.rules]) or "already right; no rule changed"


def teach(model: Model, examples: Iterable[Triple], *, direction: str = "both") -> Teaching:
    """A copy of `model` that gets the examples right, and all that it was taught before.

    Of two examples with the same question, the later one counts.
    """
    before = internals(model)
    source = EditableText(before.text)
    inventory = Inventory(before, source)
    new = _lessons(before, examples, direction)
    _warn_of_new_tags(new, before, inventory)
    records = dict(recorded(source, before.outline.spelling))
    # A lesson that no longer holds was overruled by hand, and that edit stands.
    held = [lesson for lesson, said in answers_to(before, records).items() if said == lesson.answer]
    lessons = _latest(held + new, inventory)
    if overruled := len({x for x in new if x.direction == "syn"} - set(lessons)):
        log.warning("%d examples gave way to a later one with the same lemma and tag", overruled)
    revision = Revision(before, source, answers_to(before, lessons))
    revision.forget_others(records)
    revision.mend(generalise=True)
    unrecorded = [lesson for lesson in lessons if lesson not in records]
    _record(unrecorded, source, revision.inventory, before)
    rules = revision.commit()
    to_hold = _latest(at_risk(before, source, inventory, new) + lessons, inventory)
    taught = _repaired(_edited(source, before), to_hold, rules)
    changed = _changed_answers(before, internals(taught), new, inventory)
    return Teaching(taught, changed, tuple(rules))


def _lessons(model: LoadedModel, examples: Iterable[Triple], direction: str) -> list[Lesson]:
    if direction not in ("syn", "ana", "both"):
        raise IlpmorphError(f"unknown direction {direction!r}; choose from syn, ana, both")
    directions = model.outline.directions if direction == "both" else [direction]
    model.require(next(iter(directions), "syn"))
    lessons = []
    for example in triples_in(examples):
        try:
            lemma, form = clean(example.lemma, "lemma"), clean(example.form, "form")
            tag = clean(example.tag, "tag")
        except ValueError as problem:
            raise IlpmorphError(f"cannot teach an example: {problem}") from None
        tag = model.read_tags([tag])[tag].tag
        if tag == PAIR_TAG and not model.outline.concept_of(tag):
            known = next(iter(model.outline.concepts.values()))[0]
            raise IlpmorphError(f"{lemma} → {form} has no tag; this model needs one, like {known}")
        # A word is compared as the model writes it: phonemes with one space between them.
        spelling = model.outline.spelling
        pair = [spelling.word(spelling.letters(model.outline.respelled(w))) for w in (lemma, form)]
        lessons += [Lesson(d, tag, *pair[:: 1 if d == "syn" else -1]) for d in directions]
    return lessons


def _warn_of_new_tags(lessons: list[Lesson], model: LoadedModel, inventory: Inventory) -> None:
    """A new tag may be meant, or mistyped."""
    known = {tag.lower(): tag for tags in model.outline.concepts.values() for tag in tags}
    new = [tag for tag in dict.fromkeys(x.tag for x in lessons) if not inventory.concept_of(tag)]
    if len(new) > 1:
        log.warning("%d tags are new to the model, such as %s and %s", len(new), *new[:2])
    elif new:
        close = get_close_matches(new[0].lower(), known, 1)
        hint = f"; the nearest is {known[close[0]]}" if close else ""
        log.warning("the tag %s is new to the model%s", new[0], hint)


def _latest(lessons: list[Lesson], inventory: Inventory) -> list[Lesson]:
    """The last lesson on each question. A corrected form takes its analysis with it."""
    latest: dict[tuple[str, object, str], Lesson] = {}
    for lesson in lessons:
        concept = inventory.identity_of(lesson.tag)
        former = latest.get((lesson.direction, concept, lesson.word))
        if former and lesson.direction == "syn" and former.answer != lesson.answer:
            analysis = latest.get(("ana", concept, former.answer))
            if analysis and analysis.answer == former.word:
                del latest["ana", concept, former.answer]
        latest[lesson.direction, concept, lesson.word] = lesson
    return list(latest.values())


def _record(
    lessons: list[Lesson], source: EditableText, inventory: Inventory, model: LoadedModel
) -> None:
    concepts = ((lesson.lemma, inventory.concept_of(lesson.tag)) for lesson in lessons)
    inventory.add_lemmas((lemma, concept) for lemma, concept in concepts if concept)
    inventory.add_entities(word for lesson in lessons for word in (lesson.word, lesson.answer))
    title = "" if source.clauses(RECORD) or not lessons else _RECORDS_TITLE
    facts = "".join(lesson.record(model.outline.spelling) for lesson in lessons)
    source.insert(source.after(RECORD, "ilp_lemmas", "ilp_capitalised"), title + facts)


def _edited(source: EditableText, former: LoadedModel) -> Model:
    text = source.edited()
    if former.text.isascii() and not text.isascii() and _ENCODING not in text:
        first_line, _, rest = text.partition("\n")
        text = f"{first_line}\n{_ENCODING}{rest}"
    return Model(renamed(text), former.name)


def _repaired(taught: Model, lessons: list[Lesson], rules: list[str]) -> Model:
    """Prolog has the last word. A lesson that an edit broke, as in a list that calls the edited
    one, gets an exception of its own, and `rules` the lines for it."""
    for _ in range(_MAX_ROUNDS):
        model = internals(taught)
        answers = answers_to(model, lessons)
        if not (wrong := [lesson for lesson in lessons if answers[lesson] != lesson.answer]):
            return taught
        source = EditableText(model.text)
        revision = Revision(model, source, answers)
        revision.mend(generalise=False)
        rules += revision.commit()
        taught = _edited(source, model)
    problem = f"cannot make {wrong[0].word} + {wrong[0].tag} give {wrong[0].answer}"
    raise error_at(model.name, None, f"{problem}; start each clause of its list on a new line")


def _changed_answers(
    before: LoadedModel, after: LoadedModel, lessons: list[Lesson], inventory: Inventory
) -> tuple[ChangedAnswer, ...]:
    questions = dict.fromkeys(lesson._replace(answer="") for lesson in lessons)
    asked = {(x.word, inventory.concept_of(x.tag)): None for x in lessons if x.direction == "syn"}
    for lemma, concept in asked:
        for tag in inventory.table_of(concept) if concept else ():
            if (lemma, inventory.concept_of(tag)) not in asked:
                questions[Lesson("syn", tag, lemma, "")] = None
    old, new = answers_to(before, questions), answers_to(after, questions)
    changed = (q for q in questions if old[q] != new[q])
    return tuple(ChangedAnswer(q.direction, q.word, q.tag, old[q], new[q]) for q in changed)

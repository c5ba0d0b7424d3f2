"""A model on its way through one lesson: the edits, and SWI-Prolog's check of the result."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ilpmorph.model import Model, internals
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.outline import DIRECTION_NAMES
from ilpmorph.support.errors import error_at
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.inventory import Inventory
from ilpmorph.teaching.journal import Subject, journalled
from ilpmorph.teaching.lessons import Lesson, answers_to, is_of_a_word, latest, recorded
from ilpmorph.teaching.neighbours import at_risk, attested_forms
from ilpmorph.teaching.revision import Revision

_ENCODING = ":- encoding(utf8).\n"
# Each round after the first adds only exceptions, which depend on nothing else.
_MAX_ROUNDS = 6
# `undo` shows the answers that it changes for this many of a lesson's questions.
_MOST_REMEMBERED = 100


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
    lemmas' tables. `rules` are the lines added (`+`) to the lexicon and the lists, and removed
    from them (`-`)."""

    model: Model
    answers: tuple[ChangedAnswer, ...]
    rules: tuple[str, ...]

    def __str__(self) -> str:
        return "\n".join([*map(str, self.answers), *self.rules]) or "already right; no rule changed"


class Draft:
    """Edit `source`, add the lines to `rules`, and call `finished`."""

    def __init__(self, model: Model) -> None:
        self.before = before = internals(model)
        self.source = EditableText(before.text)
        self.inventory = Inventory(before, self.source)
        records = recorded(self.source, before.outline.spelling)
        self.records = {x: fact for x, fact in records if not is_of_a_word(x.tag, before)}
        # A lesson that no longer holds was overruled by hand, and that edit stands.
        self.held = [x for x, said in answers_to(before, self.records).items() if said == x.answer]
        self.rules: list[str] = []

    def finished(self, title: str, lessons: list[Lesson], asked: list[Lesson]) -> Teaching:
        """`lessons` must all hold. `asked` are those that this draft is about, if only by their
        lemma and tag."""
        before, source, inventory = self.before, self.source, self.inventory
        subject = Subject(title, [lesson[:3] for lesson in asked[:_MOST_REMEMBERED]])
        taught = self._edited(source, subject)
        kept = attested_forms(before, source, inventory, asked)
        kept += at_risk(before, internals(taught), source, inventory, asked)
        taught = self._repaired(taught, latest(kept + lessons, inventory.identity_of), subject)
        changed = changed_answers(before, internals(taught), asked, inventory)
        return Teaching(taught, changed, tuple(self.rules))

    def _edited(self, source: EditableText, subject: Subject) -> Model:
        text, former = source.edited(), self.before
        if former.text.isascii() and not text.isascii() and _ENCODING not in text:
            first_line, _, rest = text.partition("\n")
            text = f"{first_line}\n{_ENCODING}{rest}"
        return Model(journalled(former.text, text, subject), former.name)

    def _repaired(self, taught: Model, lessons: list[Lesson], subject: Subject) -> Model:
        """Prolog has the last word. An answer that an edit broke, as in a list that calls the
        edited one, gets an exception of its own."""
        for _ in range(_MAX_ROUNDS):
            model = internals(taught)
            answers = answers_to(model, lessons)
            if not (wrong := [lesson for lesson in lessons if answers[lesson] != lesson.answer]):
                return taught
            source = EditableText(model.text)
            revision = Revision(model, source, Inventory(model, source), answers)
            revision.mend(generalise=False)
            self.rules += revision.commit()
            taught = self._edited(source, subject)
        problem = f"cannot make {wrong[0].word} + {wrong[0].tag} give {wrong[0].answer}"
        raise error_at(model.name, None, f"{problem}; start each clause of its list on a new line")


def changed_answers(
    before: LoadedModel, after: LoadedModel, lessons: Iterable[Lesson], inventory: Inventory
) -> tuple[ChangedAnswer, ...]:
    """Among the lessons' own questions, and then in the tables of their lemmas."""
    questions = dict.fromkeys(lesson._replace(answer="") for lesson in lessons)
    asked = {(x.word, inventory.concept_of(x.tag)): None for x in questions if x.direction == "syn"}
    for lemma, word_class in {(x, inventory.class_of.get(c or "")): None for x, c in asked}:
        for concept in inventory.concepts_in(word_class) if word_class else ():
            if (lemma, concept) not in asked:
                questions[Lesson("syn", inventory.tags[concept], lemma, "")] = None
    old, new = answers_to(before, questions), answers_to(after, questions)
    changed = (q for q in questions if old[q] != new[q])
    return tuple(
        ChangedAnswer(q.direction, q.word, q.tag, old[q] or None, new[q] or None) for q in changed
    )

"""What was taught, as the model records it: `ilp_taught(syn,pair,[o,x],[o,x,e,n]).`"""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal, write
from ilpmorph.tags.parts_of_speech import table_row
from ilpmorph.teaching.clauses import letters_in

RECORD, LIKE_RECORD = "ilp_taught", "ilp_taught_like"
ANY_WORD = "_"


class Lesson(NamedTuple):
    """`word` is a lemma in synthesis and a form in analysis."""

    direction: str
    tag: str
    word: str
    answer: str

    @property
    def lemma(self) -> str:
        return self.word if self.direction == "syn" else self.answer

    def record(self, spelling: Spelling) -> str:
        """The lesson as a line of Prolog."""
        letters = map(spelling.letters, (self.word, self.answer))
        return write(Literal(RECORD, self.direction, self.tag, *letters)) + ".\n"


def is_of_a_word(tag: str, model: LoadedModel) -> bool:
    """Whether the tag names no cell, but at most a part of speech that has many: `NOUN`."""
    if tag == ANY_WORD or not (tag.isalpha() and tag.isupper()) or model.outline.concept_of(tag):
        return tag == ANY_WORD
    rows = {table_row(tags[0]) for tags in model.outline.concepts.values()}
    return table_row(tag) in rows - {"other"}


def recorded(source: ModelText, spelling: Spelling) -> Iterator[tuple[Lesson, ClauseText]]:
    """Each lesson that the model was taught before, oldest first, with the fact that says so."""
    for clause, arguments in source.facts(RECORD):
        match arguments:
            case ("syn" | "ana" as direction, str(tag), tuple(word), tuple(answer)):
                words = (spelling.word(letters_in(letters)) for letters in (word, answer))
                yield Lesson(direction, tag, *words), clause


def answers_to(model: LoadedModel, lessons: Iterable[Lesson]) -> dict[Lesson, str]:
    """What the model says now to each lesson's question; empty if nothing."""
    answers = dict.fromkeys(lessons, "")
    for direction in model.outline.directions:
        own = [lesson for lesson in answers if lesson.direction == direction]
        questions = [(lesson.word, lesson.tag) for lesson in own]
        said = (answer or "" for answer in model.answers(direction, questions))
        answers.update(zip(own, said, strict=True))
    return answers


def latest(lessons: Iterable[Lesson], identity_of: Callable[[str], object]) -> list[Lesson]:
    """The last lesson on each question. A corrected form takes its analysis with it.
    `identity_of` is equal for the tags of one concept."""
    found: dict[tuple[str, object, str], Lesson] = {}
    for lesson in lessons:
        concept = identity_of(lesson.tag)
        former = found.get((lesson.direction, concept, lesson.word))
        if former and lesson.direction == "syn" and former.answer != lesson.answer:
            analysis = found.get(("ana", concept, former.answer))
            if analysis and analysis.answer == former.word:
                del found["ana", concept, former.answer]
        found[lesson.direction, concept, lesson.word] = lesson
    return list(found.values())

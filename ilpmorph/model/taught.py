"""The forms that lessons speak of. In running text they overrule every guess."""

from collections.abc import Collection, Iterator

from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.tags.parts_of_speech import table_row
from ilpmorph.words.capitals import lower

_RECORD = "ilp_taught"

Reading = tuple[str, str]
"""A lemma and a tag."""


class Taught:
    """Holds each taught form, and the forms that the rules give a taught lemma unless training
    `attested` them. It is false if nothing was taught."""

    def __init__(self, model: LoadedModel, attested: Collection[str]) -> None:
        self._model = model
        lessons = list(_lessons(model)) if f"\n{_RECORD}(" in model.text else []
        self.lemmas = dict.fromkeys(lemma for _, lemma, _ in lessons)
        self._readings: dict[str, list[Reading]] = {}
        for form, lemma, tag in reversed(lessons):
            self._readings.setdefault(form, []).append((lemma, tag))
        for lemma in self.lemmas if lessons and "syn" in model.outline.directions else ():
            for cell in model.tagged_answers("syn", lemma):
                if lower(cell.answer) not in attested:
                    self._readings.setdefault(cell.answer, []).append((lemma, cell.tag))

    def __bool__(self) -> bool:
        return bool(self._readings)

    def reading(self, form: str, tag: str) -> Reading | None:
        """The latest that has the tag's concept, or else its part of speech if it names one."""
        outline = self._model.outline
        found = self._readings.get(form) or self._readings.get(lower(form, outline.dotless), [])
        if found and tag:
            concept, row = outline.concept_of(tag), table_row(tag)
            same = [its for its in found if concept and outline.concept_of(its[1]) == concept]
            found = same or [
                its
                for its in found
                if "other" in (row, table_row(its[1])) or table_row(its[1]) == row
            ]
        return next(iter(found), None)


def _lessons(model: LoadedModel) -> Iterator[tuple[str, str, str]]:
    """Each form, lemma and tag, oldest first."""
    for _, arguments in ModelText(model.text).facts(_RECORD):
        match arguments:
            case ("syn" | "ana" as direction, str(tag), tuple(word), tuple(answer)):
                asked, told = (
                    model.outline.spelling.word(tuple(map(str, x))) for x in (word, answer)
                )
                yield (told, asked, tag) if direction == "syn" else (asked, told, tag)

"""Known words that were typed with other diacritics, stress marks or vowel signs."""

from collections.abc import Sequence
from functools import cached_property

from ilpmorph.model.loaded import LoadedModel, Question, clean_or_empty
from ilpmorph.words.marks import without_marks


class Marks:
    """An exact match always wins."""

    def __init__(self, model: LoadedModel) -> None:
        self._model = model

    @cached_property
    def _lemmas(self) -> dict[str, list[str]]:
        by_letters: dict[str, list[str]] = {}
        for lemma in self._model.lemmas():
            by_letters.setdefault(without_marks(lemma), []).append(lemma)
        return by_letters

    def known_lemma(self, word: str) -> str:
        """The word itself, unless just one known lemma has its letters."""
        alike = self._lemmas.get(without_marks(word), ())
        return alike[0] if len(alike) == 1 else word

    def restored(self, questions: Sequence[Question], lemmas: list[str | None]) -> list[str | None]:
        """The lemmas that analysis gave, with a known one in place of each such guess."""
        if not (self._model.python and self._model.outline.has_grammar):
            return lemmas
        for place, ((form, tag), lemma) in enumerate(zip(questions, lemmas, strict=True)):
            alike = self._lemmas.get(without_marks(lemma or ""), ())
            if lemma not in alike and (alike or len(without_marks(form)) < len(form)):
                lemmas[place] = self._with_the_tag(clean_or_empty(form), tag) or lemma
        return lemmas

    def _with_the_tag(self, form: str, tag: str) -> str | None:
        concept_of = self._model.outline.concept_of
        concept = concept_of(self._model.read_tags([tag])[tag].tag)
        known = (x for x in self._model.parses([form])[0] if x.is_known and x.form != form)
        return next((x.lemma for x in known if concept_of(x.tag) == concept), None)

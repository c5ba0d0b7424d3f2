"""Known words that were typed with other diacritics, stress marks or vowel signs, or like
German `bluff` without a noun's capital."""

from collections.abc import Callable, Sequence
from functools import cached_property

from ilpmorph.model.loaded import LoadedModel, Question, clean_or_empty
from ilpmorph.runtime.lemmas import Lemmas
from ilpmorph.words.marks import marks_remover, without_marks


class Marks:
    """An exact match always wins."""

    def __init__(self, model: LoadedModel) -> None:
        self._model = model

    @cached_property
    def _lemmas(self) -> dict[str, list[str]]:
        by_letters: dict[str, list[str]] = {}
        lemmas = self._model.lemmas()
        has_capital_nouns = Lemmas(self._model.program).has_capital_nouns()
        for lemma, bare in zip(lemmas, map(without_marks, lemmas), strict=True):
            for typed in {bare, bare.lower()} if has_capital_nouns else {bare}:
                by_letters.setdefault(typed, []).append(lemma)
        return by_letters

    @cached_property
    def _bare(self) -> Callable[[str], str]:
        return marks_remover("".join(self._lemmas))

    def known_lemma(self, word: str) -> str:
        """The word itself, unless just one known lemma has its letters."""
        alike = self._lemmas.get(without_marks(word), ())
        return alike[0] if len(alike) == 1 else word

    def restored(self, questions: Sequence[Question], lemmas: list[str | None]) -> list[str | None]:
        """The lemmas that analysis gave, with a known one in place of each such guess."""
        if not (self._model.python and self._model.outline.has_grammar):
            return lemmas
        for place, ((form, tag), lemma) in enumerate(zip(questions, lemmas, strict=True)):
            alike = self._lemmas.get(self._bare(lemma or ""))
            if lemma not in alike if alike else len(self._bare(form)) < len(form):
                lemmas[place] = self._with_the_tag(clean_or_empty(form), tag) or lemma
        return lemmas

    def _with_the_tag(self, form: str, tag: str) -> str | None:
        concept_of = self._model.outline.concept_of
        concept = concept_of(self._model.read_tags([tag])[tag].tag)
        known = (x for x in self._model.parses([form])[0] if x.is_known and x.form != form)
        return next((x.lemma for x in known if concept_of(x.tag) == concept), None)

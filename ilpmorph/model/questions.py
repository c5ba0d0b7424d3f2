"""Checking the words and tags that a user asks about."""

from collections.abc import Callable, Iterable

from ilpmorph.corpus.source import log
from ilpmorph.engine.runner import TagReading
from ilpmorph.model.loaded import LoadedModel, Question, clean_or_empty
from ilpmorph.support.errors import IlpmorphError


class QuestionChecker:
    """The user is warned once of each feature that the model never saw."""

    def __init__(self, model: LoadedModel) -> None:
        self._model = model
        self._checked_tags: set[str] = set()
        self._warned: set[str] = set()

    def checked(
        self, questions: Iterable[Question], own_tag: Callable[[str], str] = str
    ) -> list[Question]:
        """`own_tag` gives the model's tag for one of another scheme."""
        try:
            pairs = [(word, tag) for word, tag in map(_unless_text, questions)]
            tags = {tag for _, tag in set(pairs)}
        except TypeError, ValueError:
            raise IlpmorphError("each question must be a pair of texts: a word and a tag") from None
        own = {tag: own_tag(tag) for tag in tags if clean_or_empty(tag) and own_tag(tag) != tag}
        unchecked = {own.get(tag, tag) for tag in tags} - self._checked_tags
        self._checked_tags |= unchecked
        for reading in self._model.read_tags(sorted(unchecked)).values():
            self._warn_if_partial(reading.tag)
            self._warn_of_problems(reading)
        return [(word, own.get(tag, tag)) for word, tag in pairs] if own else pairs

    def _warn_of_problems(self, reading: TagReading) -> None:
        for subject in sorted(reading.problems.keys() - self._warned):
            self._warned.add(subject)
            log.warning("%s", reading.problems[subject])

    def _warn_if_partial(self, tag: str) -> None:
        """`V;PST` is answered, but by whichever cell is nearest."""
        outline = self._model.outline
        if not tag or outline.has_tag(tag):
            return
        key = outline.tagset.key
        fuller = [x[0] for x in outline.concepts.values() if set(key(tag)) < set(key(x[0]))]
        if len(fuller) > 1:
            message = "%s is only part of a tag: %d cells have those features, such as %s"
            log.warning(message, tag, len(fuller), fuller[0])


def _unless_text(question: Question) -> Question:
    """A word of two letters would pass for a pair."""
    if isinstance(question, str):
        raise TypeError(question)
    return question

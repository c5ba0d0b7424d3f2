"""A model: the text of a Prolog program, run by SWI-Prolog."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ilpmorph.corpus.sentences import Tag
from ilpmorph.corpus.source import read_text
from ilpmorph.engine.runner import Derivation, Untagged
from ilpmorph.model.explanation import Explanation, steps_of
from ilpmorph.model.lemmas import UNTAGGED, Given, Lemmatised, Lemmatizer
from ilpmorph.model.loaded import LoadedModel, Question, clean_or_empty
from ilpmorph.model.text import ModelText
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike, write_text
lazy from ilpmorph.model.entries.completion import table_given


class _Triple(NamedTuple):
    form: str
    lemma: str
    tag: str


class Reading(_Triple):
    """A form with its lemma and tag: `mize`, `miza`, `Ncfsg`. It is a tuple of those three.

    In an answer, `known` says whether training had the lemma. Among the readings that a grammar
    gives a form, `score` is this one's share, from 0 to 1.
    """

    known: bool | None = None
    score: float | None = None


def _reading(form: str, lemma: str, found: Untagged) -> Reading:
    reading = Reading(form, lemma, found.tag)
    reading.known, reading.score = found.is_known, found.score
    return reading


def _chosen(form: str, found: Lemmatised) -> Reading:
    reading = Reading(form, found.lemma, str(found.tag))
    reading.known, reading.score = found.is_known, found.score
    return reading


def _words_and_tags(
    words: Iterable[str], tags: Iterable[str | None]
) -> tuple[list[str], list[Given]]:
    if isinstance(words, str):
        raise IlpmorphError("lemmatize takes a list of words; give plain text to lemmatize_text")
    try:
        forms, given = list(words), [Given(Tag.read(x), x) if x else UNTAGGED for x in tags]
        "".join(forms)
    except TypeError, AttributeError:
        raise IlpmorphError("words and tags must be lists of texts") from None
    if given and len(given) != len(forms):
        raise IlpmorphError(f"there are {len(forms):,} words, but {len(given):,} tags")
    return forms, given


class Model:
    """Get one from `induce` or `load`. Several may be open at once, in several threads."""

    def __init__(self, text: str, name: str = "the model") -> None:
        self._loaded = LoadedModel(text, name)
        self._lemmatizer = Lemmatizer(self._loaded)

    @property
    def text(self) -> str:
        """The Prolog program."""
        return self._loaded.text

    def save(self, path: PathLike) -> None:
        """Write the program. A file already there is replaced only once all is written."""
        write_text(path, self.text)

    def synthesize(self, lemma: str, tag: str) -> str | None:
        """The form, or None if no rule applies."""
        return self._loaded.checked_answers("syn", [(lemma, tag)])[0]

    def analyze(self, form: str, tag: str) -> str | None:
        """The lemma, or None if no rule applies."""
        return self._loaded.checked_answers("ana", [(form, tag)])[0]

    def synthesize_many(self, questions: Iterable[Question]) -> list[str | None]:
        """`synthesize` for each lemma and tag, many times faster than one by one."""
        return self._loaded.checked_answers("syn", questions)

    def analyze_many(self, questions: Iterable[Question]) -> list[str | None]:
        """`analyze` for each form and tag, many times faster than one by one."""
        return self._loaded.checked_answers("ana", questions)

    def table(self, lemma: str, given: Mapping[str, str] | None = None) -> list[Reading]:
        """Every form of a lemma, in order of tag. An unknown lemma's word class is guessed.

        `given` has forms by their tags, and perhaps facts such as its `gender`. The table is then
        the one that they imply, and each `score` the chance that the form is right.
        """
        self._loaded.require("syn")
        lemma = clean_or_empty(lemma)
        if given and lemma:
            [is_known], filled = (
                self._loaded.known([lemma]),
                table_given(self._loaded, lemma, given),
            )
            cells = [Untagged(x.tag, form, x.chance, is_known) for x in filled for form in x.forms]
        else:
            cells = self._loaded.tagged_answers("syn", lemma) if lemma else []
        return [_reading(cell.answer, lemma, cell) for cell in sorted(cells, key=lambda c: c.tag)]

    def readings(
        self,
        form: str,
        *,
        lemmas: Collection[str] | None = None,
        constraint: str | None = None,
        top: int | None = None,
    ) -> list[Reading]:
        """The readings of a form, best first.

        `lemmas` keeps only readings with one of those lemmas. `constraint` is a Prolog goal
        that must hold of Form, Tag, Lemma and Letters (the lemma as a list).
        """
        self._loaded.require("ana")
        if top is not None and not (isinstance(top, int) and top > 0):
            raise IlpmorphError("--top must be at least 1")
        if not (form := clean_or_empty(form)):
            return []
        limit = top if lemmas is None else None
        found = self._loaded.tagged_answers("ana", form, limit, constraint or "")
        kept = (_reading(form, its.answer, its) for its in found)
        return [reading for reading in kept if lemmas is None or reading.lemma in lemmas][:top]

    def lemmatize(
        self, words: Iterable[str], tags: Iterable[str | None] = (), *, context: bool = True
    ) -> list[str]:
        """The lemma of each word of a sentence, or of several in a row.

        `tags` has one for each word, as far as it is known: `NOUN`, `NOUN|Case=Gen` or `Ncfsg`.
        Without `context` each word is taken alone, which is much faster.
        """
        forms, given = _words_and_tags(words, tags)
        if not (context or given):
            return self._lemmatizer.alone(forms)
        sentences = self._lemmatizer.splitter.grouped(forms)
        return [its.lemma for its in self._lemmatizer.lemmatised(sentences, given, context)]

    def lemmatize_text(self, text: str, *, context: bool = True) -> list[list[Reading]]:
        """The sentences of plain text, each word with its lemma and its likeliest tag."""
        if not isinstance(text, str):
            raise IlpmorphError(f"expected text, not {text!r}")
        sentences = self._lemmatizer.splitter.words(text)
        found = iter(self._lemmatizer.lemmatised(sentences, (), context, with_tags=True))
        return [[_chosen(form, next(found)) for form in sentence] for sentence in sentences]

    def explain(self, word: str, tag: str, direction: str = "syn") -> Explanation:
        """The clauses behind an answer. `word` is a lemma for `syn` and a form for `ana`."""
        self._loaded.require(direction)
        word, tag = clean_or_empty(word), clean_or_empty(tag)
        answer = self._loaded.checked_answers(direction, [(word, tag)])[0]
        firings, guessed = self._loaded.derivation(direction, word, tag) if answer else Derivation()
        steps = steps_of(firings, ModelText(self.text), self._loaded)
        return Explanation(word, tag, answer, guessed, steps)


def internals(model: Model) -> LoadedModel:
    """The interface that other packages use, kept off `Model` so that it is free to change."""
    return model._loaded  # noqa: SLF001


def lemmatizer_of(model: Model) -> Lemmatizer:
    """The same for running text."""
    return model._lemmatizer  # noqa: SLF001


def load(path: PathLike) -> Model:
    """Open a model. It is a program and runs with your rights: load only what you trust."""
    model = Model(read_text(path), str(path))
    internals(model).check()  # a broken model is refused now, not at the first question
    return model

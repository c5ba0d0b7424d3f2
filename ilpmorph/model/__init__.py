"""A model: the text of a Prolog program, run by SWI-Prolog."""

from collections.abc import Collection, Iterable, Mapping

from ilpmorph.corpus.sentences import Tag
from ilpmorph.corpus.source import read_text
from ilpmorph.engine.runner import Derivation, Untagged
from ilpmorph.model.dictionary import Dictionary, Entries
from ilpmorph.model.explanation import Explanation, steps_of
from ilpmorph.model.features import Wanted
from ilpmorph.model.inflecting import inflected
from ilpmorph.model.lemmas import UNTAGGED, Given, Lemmatised, Lemmatizer
from ilpmorph.model.loaded import LoadedModel, Question, clean_or_empty
from ilpmorph.model.marks import Marks
from ilpmorph.model.near_misses import is_near_miss
from ilpmorph.model.questions import QuestionChecker
from ilpmorph.model.reading import Reading as Reading
from ilpmorph.model.text import ModelText
from ilpmorph.runtime.parsing import Parse
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike, write_text
lazy from ilpmorph.chooser.splitter import spans
lazy from ilpmorph.model.entries.completion import table_given


def _reading(form: str, lemma: str, found: Untagged) -> Reading:
    reading = Reading(form, lemma, found.tag)
    reading.known, reading.score = found.is_known, found.score
    return reading


def _parsed(found: Parse) -> Reading:
    reading = Reading(found.form, found.lemma, found.tag)
    reading.known, reading.score = found.is_known, found.score
    return reading


def _chosen(form: str, found: Lemmatised, start: int, end: int) -> Reading:
    reading = Reading(form, found.lemma, str(found.tag))
    reading.known, reading.score = found.is_known, found.score
    reading.start, reading.end = start, end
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
        self._lemmatizer, self._marks = Lemmatizer(self._loaded), Marks(self._loaded)
        self._checker = QuestionChecker(self._loaded)

    @property
    def text(self) -> str:
        """The Prolog program."""
        return self._loaded.text

    def save(self, path: PathLike) -> None:
        """Write the program. A file already there is replaced only once all is written."""
        write_text(path, self.text)

    @property
    def lemmas(self) -> list[str]:
        """Those that it learned or was taught, sorted."""
        return self._loaded.lemmas()

    @property
    def tags(self) -> list[str]:
        """Those that it learned or was taught."""
        return list(self._loaded.features.tags)

    def __contains__(self, word: object) -> bool:
        """Whether the word is a known lemma, or a form of one."""
        if not (isinstance(word, str) and (word := clean_or_empty(word))):
            return False
        return self._loaded.known([word])[0] or bool(self._loaded.parses([word], False)[0])

    def synthesize(self, lemma: str, tag: str) -> str | None:
        """The form, or None if no rule applies."""
        return self._answers("syn", [(lemma, tag)])[0]

    def analyze(self, form: str, tag: str) -> str | None:
        """The lemma, or None if no rule applies."""
        return self._answers("ana", [(form, tag)])[0]

    def synthesize_many(self, questions: Iterable[Question]) -> list[str | None]:
        """`synthesize` for each lemma and tag, many times faster than one by one."""
        return self._answers("syn", questions)

    def analyze_many(self, questions: Iterable[Question]) -> list[str | None]:
        """`analyze` for each form and tag, many times faster than one by one."""
        return self._answers("ana", questions)

    def _answers(self, direction: str, questions: Iterable[Question]) -> list[str | None]:
        self._loaded.require(direction)
        asked = self._checker.checked(questions, self._lemmatizer.grammar_tag)
        answers = self._loaded.answers(direction, asked)
        return self._marks.restored(asked, answers) if direction == "ana" else answers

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
        in_order = sorted(cells, key=lambda cell: cell.tag)
        return self._named([_reading(cell.answer, lemma, cell) for cell in in_order])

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
        return self._named([x for x in kept if lemmas is None or x.lemma in lemmas][:top])

    def parse(self, word: str, tag: str | None = None) -> list[Reading]:
        """A few readings, best first: those of known lemmas, or else guesses.

        A known word is found without its diacritics too. With a `tag` there is one reading at
        most, which has the lemma of `analyze` and may be a near miss.
        """
        if tag is None:
            return self.parse_many([word])[0]
        if not (lemma := self.analyze(word, tag)):
            return []
        own = self._loaded.read_tags([tag])[tag].tag
        reading = Reading(clean_or_empty(word), lemma, own)
        reading.known = self._loaded.known([lemma])[0]
        reading.near_miss = is_near_miss(self._loaded, *reading)
        return self._named([reading])

    def parse_many(self, words: Iterable[str]) -> list[list[Reading]]:
        """`parse` for each word."""
        if isinstance(words, str) or not isinstance(words, Iterable):
            raise IlpmorphError("parse_many takes a list of words; give one word to parse")
        cleaned = list(map(clean_or_empty, words))
        asked = list(dict.fromkeys(filter(None, cleaned)))
        parses = dict(zip(asked, self._loaded.parses(asked), strict=True))
        return [self._named(list(map(_parsed, parses.get(word, ())))) for word in cleaned]

    def inflect(self, word: str, features: Wanted) -> str | None:
        """From any form of a word to the one that has these features, and its others if it can.

        `inflect("mize", "dual dative")`, or `"DAT;DU"`, gives `mizama`. None if there is none.
        """
        return inflected(self._loaded, clean_or_empty(word), features)

    def _named(self, readings: list[Reading]) -> list[Reading]:
        for reading in readings:
            reading.features = self._loaded.features[reading.tag]
        return readings

    def lemmatize(
        self,
        words: Iterable[str],
        tags: Iterable[str | None] = (),
        *,
        context: bool = True,
        dictionary: Entries | None = None,
    ) -> list[str]:
        """The lemma of each word of a sentence, or of several in a row.

        `tags` has one for each word, as far as it is known: `NOUN`, `NOUN|Case=Gen` or `Ncfsg`.
        Without `context` each word is taken alone, which is much faster. A `dictionary` overrules
        the model: a file, or a mapping like `{"psa": "pes", ("vodi", "VERB"): "voditi"}`.
        """
        forms, given = _words_and_tags(words, tags)
        if not (context or given or dictionary):
            return self._lemmatizer.alone(forms)
        sentences, own = self._lemmatizer.splitter.grouped(forms), Dictionary.of(dictionary)
        return [x.lemma for x in self._lemmatizer.lemmatised(sentences, given, context, False, own)]

    def lemmatize_text(
        self, text: str, *, context: bool = True, dictionary: Entries | None = None
    ) -> list[list[Reading]]:
        """The sentences of plain text, each word with its lemma, likeliest tag and place."""
        if not isinstance(text, str):
            raise IlpmorphError(f"expected text, not {text!r}")
        own = Dictionary.of(dictionary)
        tokens = list(self._lemmatizer.splitter.protecting(own).sentences_of(text))
        sentences = [[word for token in sentence for word in token.words] for sentence in tokens]
        found = iter(self._lemmatizer.lemmatised(sentences, (), context, True, own))
        places = spans(text, (token for sentence in tokens for token in sentence))
        return [
            self._named([_chosen(form, next(found), *next(places)) for form in sentence])
            for sentence in sentences
        ]

    def explain(self, word: str, tag: str, direction: str = "syn") -> Explanation:
        """The clauses behind an answer. `word` is a lemma for `syn` and a form for `ana`."""
        self._loaded.require(direction)
        word, tag = clean_or_empty(word), clean_or_empty(tag)
        answer = self._loaded.answers(direction, self._checker.checked([(word, tag)]))[0]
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

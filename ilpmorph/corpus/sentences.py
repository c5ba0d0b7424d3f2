"""Running text: the sentences of a corpus, kept for a learner that looks at a word's neighbours."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from typing import NamedTuple

from ilpmorph.corpus.triple import clean
from ilpmorph.support.limits import MAX_SENTENCE_LENGTH

_FEATURES = re.compile(r"[^=|]+=[^|]+(\|[^=|]+=[^|]+)*")


class Tag(NamedTuple):
    """The three columns of CoNLL-U. An MSD is an `xpos`. What is not given is empty."""

    upos: str = ""
    xpos: str = ""
    feats: str = ""

    @classmethod
    def read(cls, text: str) -> Tag:
        """From one text: `NOUN`, `NOUN|Case=Gen` or `Ncfsg`."""
        first, _, rest = text.partition("|")
        if _FEATURES.fullmatch(text):
            return cls(feats=text)
        is_universal = (
            first.isupper() and first.isalpha() and (not rest or _FEATURES.fullmatch(rest))
        )
        return cls(upos=first, feats=rest) if is_universal else cls(xpos=text)

    def __str__(self) -> str:
        return "|".join(filter(None, (self.upos, self.feats))) or self.xpos


class Token(NamedTuple):
    """`written` is the word as the text has it, with any space after it. Where one token holds
    several words, as `del` holds `de` and `el`, the first has all of it and the others nothing.
    A word without annotation has no lemma."""

    form: str
    lemma: str
    tag: Tag
    written: str


Sentence = list[Token]


def unannotated(form: str) -> Token:
    """A word or a mark that is only a neighbour of others."""
    return Token(form, "", Tag(), form + " ")


class Text:
    """`triples` counts what the same files gave as triples, which tells them from a lexicon's."""

    def __init__(self) -> None:
        self.sentences: list[Sentence] = []
        self.triples: Counter[tuple[str, str, str]] = Counter()


class Recorder:
    """Takes a reader's words as it passes them, from these `parts` if any are named."""

    def __init__(
        self, text: Text, parts: Collection[int] | None, respellings: Mapping[int, int]
    ) -> None:
        self._text, self._parts, self._respellings = text, parts, respellings
        self._words: Sentence = []
        self._tags: dict[Tag, Tag] = {}
        self.has_lemmas = False

    def add(self, token: Token, part: int | None = None) -> None:
        """A word that cannot be read is left to the reader to report."""
        if self._parts is not None and part not in self._parts:
            return
        try:
            form, lemma = clean(token.form), token.lemma and clean(token.lemma)
        except ValueError:
            return
        form, lemma, written = (
            x.translate(self._respellings) for x in (form, lemma, token.written)
        )
        self._words.append(Token(form, lemma, self._tags.setdefault(token.tag, token.tag), written))
        self.has_lemmas |= bool(lemma)
        if len(self._words) == MAX_SENTENCE_LENGTH:
            self.end_sentence()

    def end_sentence(self) -> None:
        if any(token.lemma and any(map(str.isalpha, token.form)) for token in self._words):
            self._text.sentences.append(self._words)
        self._words = []

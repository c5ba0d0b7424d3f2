"""The triples of some files, with what the files say of themselves."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain

from ilpmorph.corpus.notes import Notes
from ilpmorph.corpus.sentences import Text
from ilpmorph.corpus.source import Source, log
from ilpmorph.corpus.triple import Triple


class TripleStream(Iterator[Triple]):
    """`read` gets the stream, and notes the files' `languages` and what it has `understood`.

    Whoever wants the sentences too sets `text`, and whoever wants what tables say beside their
    forms sets `notes`, before the first triple is read.
    """

    def __init__(self, read: Callable[[TripleStream], Iterator[Triple]]) -> None:
        self.languages: set[str] = set()
        self.understood: list[str] = []
        self.glosses: dict[Triple, str] = {}
        self.text: Text | None = None
        self.notes: Notes | None = None
        self.source: Source | None = None
        self._triples = read(self)

    def __iter__(self) -> Iterator[Triple]:
        return self._triples

    def __next__(self) -> Triple:
        return next(self._triples)

    def keep_places(self) -> tuple[dict[Triple, str], Counter[Triple]]:
        """Where each distinct triple will be once all is read: with its first file and line, and
        with how often it occurs."""
        places, counts = dict[Triple, str](), Counter[Triple]()

        def noted(triples: Iterator[Triple]) -> Iterator[Triple]:
            for triple in triples:
                plain = Triple(triple.form, triple.lemma, triple.tag)
                places.setdefault(plain, self.source.place if self.source else "")
                counts[plain] += triple.count
                yield triple

        self._triples = noted(self._triples)
        return places, counts

    def amend(self, triples: Sequence[Triple], gaps: Sequence[tuple[str, str]]) -> Notes:
        """These take the place of whatever the files have in their cells. A gap is a lemma and a
        tag."""
        cells = {*((triple.lemma, triple.tag) for triple in triples), *gaps}
        others = (triple for triple in self._triples if (triple.lemma, triple.tag) not in cells)
        self._triples, notes = chain(others, triples), keep_notes(self)
        notes.gaps += gaps
        return notes


def stream_of(triples: Iterable[Triple]) -> TripleStream:
    """Triples that come from no file."""
    return TripleStream(lambda _: iter(triples))


def keep_notes(corpus: Iterable[Triple]) -> Notes:
    """Where the corpus's gaps and facts about lemmas will be once it is read."""
    if not isinstance(corpus, TripleStream):
        return Notes()
    corpus.notes = corpus.notes or Notes()
    return corpus.notes


def keep_text(corpus: Iterable[Triple]) -> Text:
    """Where the corpus's sentences will be once it is read. Only files have any."""
    text = Text()
    if isinstance(corpus, TripleStream):
        corpus.text = text
    return text


def declared_language(corpus: Iterable[Triple]) -> str:
    """The one language that a corpus, once read, has declared; else empty."""
    languages = corpus.languages if isinstance(corpus, TripleStream) else set()
    return next(iter(languages)) if len(languages) == 1 else ""


def glosses_in(corpus: Iterable[Triple]) -> dict[Triple, str]:
    """The gloss of each word that has one, once the corpus is read."""
    return corpus.glosses if isinstance(corpus, TripleStream) else {}


def log_understood(corpus: Iterable[Triple]) -> None:
    """Say how each file of a corpus was read. It waits for success, so an error stands alone."""
    for line in corpus.understood if isinstance(corpus, TripleStream) else ():
        log.info("%s", line)

"""The triples of some files, with what the files say of themselves."""

from collections.abc import Callable, Iterable, Iterator

from ilpmorph.corpus.triple import Triple


class TripleStream(Iterator[Triple]):
    """`read` gets the set of `languages`, and adds to it those that the files declare."""

    def __init__(self, read: Callable[[set[str]], Iterator[Triple]]) -> None:
        self.languages: set[str] = set()
        self._triples = read(self.languages)

    def __iter__(self) -> Iterator[Triple]:
        return self._triples

    def __next__(self) -> Triple:
        return next(self._triples)


def declared_language(corpus: Iterable[Triple]) -> str:
    """The one language that a corpus, once read, has declared; else empty."""
    languages = corpus.languages if isinstance(corpus, TripleStream) else set()
    return next(iter(languages)) if len(languages) == 1 else ""

"""A corpus, counted and grouped into concepts."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain, islice
from zlib import crc32

from ilpmorph.corpus.stream import declared_language, log_understood
from ilpmorph.corpus.triple import Triple, clean, triples_in
from ilpmorph.learners.table_order import ROWS_JUDGED, table_order
from ilpmorph.learners.task import Example
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.msd import is_msd
from ilpmorph.tags.tagset import Concept, Tagset


@dataclass(frozen=True)
class TrainingSet:
    """Each concept's distinct triples. Concepts, tags and triples come most frequent first.
    `table_order` has the tags in the order of the corpus, if that is made of tables."""

    tagset: Tagset
    triples: dict[Concept, list[Triple]]
    table_order: tuple[str, ...] = ()

    @classmethod
    def of(
        cls, corpus: Iterable[Triple], tagset: Tagset, max_examples: int | None = None
    ) -> TrainingSet:
        """Count a corpus. `max_examples` keeps only each concept's most frequent pairs."""
        rows = iter(triples_in(corpus))
        first_rows = list(islice(rows, ROWS_JUDGED))
        by_tag = _count(chain(first_rows, rows))
        tags = sorted(by_tag, key=lambda tag: (-by_tag[tag].total(), tag))
        tagset = _ignoring_zeros(tagset.fitted(tags, declared_language(corpus)), tags)
        concepts = tagset.concepts(tags)
        if not concepts:
            hint = f"; its tags are like {', '.join(tags[:5])}" if tags else ""
            raise IlpmorphError(f"the corpus has no example of the chosen tags{hint}")
        log_understood(corpus)
        concepts.sort(key=lambda concept: -sum(by_tag[tag].total() for tag in concept.tags))
        triples = {c: _most_frequent(c, by_tag, max_examples) for c in concepts}
        return cls(tagset, triples, tuple(map(clean, table_order(first_rows))))

    def examples(self) -> dict[Concept, list[Example]]:
        """Each concept's distinct pairs, with the concepts in order of name."""
        return {
            concept: list(dict.fromkeys(Example(t.lemma, t.form) for t in self.triples[concept]))
            for concept in sorted(self.triples, key=lambda concept: concept.name)
        }


def _count(rows: Iterable[Triple]) -> dict[str, Counter[tuple[str, str]]]:
    by_tag: dict[str, Counter[tuple[str, str]]] = {}
    words = _CleanWords()
    for triple in rows:
        if (tag := words[triple.tag]) not in by_tag:
            by_tag[tag] = Counter()
        by_tag[tag][words[triple.lemma], words[triple.form]] += triple.count
    return by_tag


class _CleanWords(dict[str, str]):
    """Checks words that came through the API, and keeps one copy of each."""

    def __missing__(self, word: str) -> str:
        try:
            self[word] = clean(word)
        except ValueError as problem:
            raise IlpmorphError(f"cannot learn from a triple: {problem}") from None
        return self[word]


def _most_frequent(
    concept: Concept, by_tag: dict[str, Counter[tuple[str, str]]], limit: int | None
) -> list[Triple]:
    totals: Counter[tuple[str, str]] = Counter()
    for tag in concept.tags:
        totals.update(by_tag[tag])
    pairs = sorted(totals, key=lambda pair: (-totals[pair], _shuffled(pair)))[:limit]
    return [
        Triple(form, lemma, tag, by_tag[tag][lemma, form])
        for lemma, form in pairs
        for tag in concept.tags
        if (lemma, form) in by_tag[tag]
    ]


def _shuffled(pair: tuple[str, str]) -> tuple[int, tuple[str, str]]:
    """An order that depends on neither the file's nor the alphabet's, so that a cap on a sorted
    lexicon is a fair sample. Variants of one lemma stay together."""
    return crc32(pair[0].encode()), pair


def _ignoring_zeros(tagset: Tagset, tags: list[str]) -> Tagset:
    """In facts from elsewhere, `n0mpn` says that the first attribute was ignored."""
    zeros = {
        f"{tag[0].lower()}.{position}"
        for tag in tags
        if is_msd(tag) and tag[0] in "NA"
        for position, letter in enumerate(tag)
        if letter == "0" and (tag[0], position) not in tagset.ignored_positions()
    }
    return replace(tagset, ignore=(*tagset.ignore, *sorted(zeros)))

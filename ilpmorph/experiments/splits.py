"""A language's words, read once, packed for the jobs, and divided into training and test."""

import hashlib
import json
import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ilpmorph.corpus import read
from ilpmorph.corpus.triple import Triple
from ilpmorph.experiments.batch import Language
from ilpmorph.experiments.inputs import Input, checksum
from ilpmorph.learners.training import TrainingSet
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.tags.tagset import PAPER, Tagset

_FLAG = re.compile(r"(?<= )--(encoding|format|columns|tag-from|disamb|skip-bad)\b")
_Counts = Counter[tuple[str, str, str]]


class Words(NamedTuple):
    """A language's triples. `test` is empty if each job is to hold out its own."""

    train: list[Triple]
    test: list[Triple]

    def pack(self) -> bytes:
        """A compact form, to send to the process of each job."""
        rows = [[(t.form, t.lemma, t.tag, t.count) for t in triples] for triples in self]
        return zlib.compress(json.dumps(rows).encode(), 1)

    @classmethod
    def unpack(cls, packed: bytes) -> Words:
        return cls(*([Triple(*r) for r in rows] for rows in json.loads(zlib.decompress(packed))))


def read_words(language: Language) -> bytes:
    """The packed words of a language. What would fail every one of its runs is refused here."""
    try:
        words = _read_split(language)
        _check(words, language)
    except IlpmorphError as problem:
        message = _FLAG.sub(lambda flag: f"the key {flag[1].replace('-', '_')}", str(problem))
        raise IlpmorphError(f"languages.{language.name}: {message}") from None
    return words.pack()


def _read_split(language: Language) -> Words:
    split = language.split
    by_part = _read(language, split.train)
    if split.kind != "parts":
        return Words(_merged(by_part.values()), _merged(_read(language, split.test).values()))
    if missing := sorted({*split.train_parts, *split.test_parts} - by_part.keys()):
        found = ", ".join(map(str, sorted(filter(None, by_part))))
        cure = f"choose from {found}" if found else "it is not divided, so choose another split"
        raise IlpmorphError(f"the corpus has no part {missing[0]}; {cure}")
    return Words(*(_merged(by_part[n] for n in ns) for ns in (split.train_parts, split.test_parts)))


def _read(language: Language, files: Sequence[Input]) -> dict[int | None, _Counts]:
    by_part: dict[int | None, _Counts] = defaultdict(Counter)
    for file in files:
        for triple in read(file.path, **language.reading):
            by_part[triple.part][triple.form, triple.lemma, triple.tag] += triple.count
        if checksum(file.path) != file.sha256:
            raise error_at(file.path, None, "changed while it was being read; run the batch again")
    return by_part


def _merged(parts: Iterable[_Counts]) -> list[Triple]:
    counts: _Counts = Counter()
    for part in parts:
        counts.update(part)
    return [Triple(*fields, count) for fields, count in sorted(counts.items())]


def _check(words: Words, language: Language) -> None:
    TrainingSet.of(words.train, language.tagset, 1)
    if language.split.test:
        if not _lemmas(words.test, language.tagset):
            raise IlpmorphError("the test text has no word with the chosen tags; widen `only`")
    elif (found := len(_lemmas(words.train, language.tagset))) < max(language.split.folds, 2):
        raise IlpmorphError(f"too few lemmas for this split: the corpus has {found}")


def _lemmas(triples: Sequence[Triple], tagset: Tagset) -> set[str]:
    found = {triple.tag for triple in triples}
    tags = set(
        filter(tagset.fitted(found).selects if tagset.only == PAPER else tagset.selects, found)
    )
    return {triple.lemma for triple in triples if triple.tag in tags}


def _lot(seed: int, *words: str) -> bytes:
    """A place in a random order that is the same on every machine and version of Python."""
    return hashlib.sha256("\t".join([str(seed), *words]).encode()).digest()


def shuffled_lemmas(triples: Sequence[Triple], tagset: Tagset, seed: int) -> list[str]:
    """The lemmas in an order that depends on the seed, and not on the order of the corpus."""
    return sorted(_lemmas(triples, tagset), key=lambda lemma: _lot(seed, lemma))


def share_of(lemmas: Sequence[str], share: float) -> Sequence[str]:
    """The first `share` of the lemmas, but never none and never all."""
    return lemmas[: min(max(round(share * len(lemmas)), 1), len(lemmas) - 1)]


def holding_out(triples: Sequence[Triple], lemmas: Iterable[str]) -> Words:
    """Test on every form of these lemmas, and train on none of them."""
    held = set(lemmas)
    train = [triple for triple in triples if triple.lemma not in held]
    return Words(train, [triple for triple in triples if triple.lemma in held])


def random_examples(triples: list[Triple], tagset: Tagset, size: int, seed: int) -> list[Triple]:
    """Up to `size` pairs of each concept. A larger size keeps the pairs of a smaller one."""
    kept = []
    for concept, own in TrainingSet.of(triples, tagset).triples.items():
        pairs = {(triple.lemma, triple.form) for triple in own}
        drawn = set(sorted(pairs, key=lambda pair: _lot(seed, concept.name, *pair))[:size])
        kept += [triple for triple in own if (triple.lemma, triple.form) in drawn]
    return kept

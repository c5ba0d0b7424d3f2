"""What a chooser remembers of its training. Its tables are counted from this on first use."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from ilpmorph.corpus.sentences import Sentence, Tag
from ilpmorph.words.capitals import is_dotless, lower

_MOST_PARTS_OF_SPEECH = 40
_FREQUENT_WORDS = 100
EDGE = "\n"
"""The neighbour of a sentence's first and last words."""

Use = tuple[str, str, int, bool]
"""A form, its lemma, the number of its tag, and whether it began a sentence."""
Pairing = tuple[str, str, int, str]
"""A form in small letters, its lemma, and -1 with the word before it or 1 with the word after."""


@dataclass(frozen=True)
class Vocabulary:
    """The tags of training and its most `frequent` words, each with a number by its place."""

    tags: Sequence[Tag]
    frequent: Sequence[str]
    dotless: bool

    @classmethod
    def of(cls, sentences: Sequence[Sentence]) -> Vocabulary:
        """The most frequent come first."""
        forms = Counter(token.form for sentence in sentences for token in sentence)
        dotless = is_dotless("".join(forms))
        words = Counter(lower(form, dotless) for form in forms.elements())
        tags = Counter(token.tag for sentence in sentences for token in sentence if token.lemma)
        frequent = [word for word, count in words.most_common(_FREQUENT_WORDS) if count > 2]
        return cls([tag for tag, _ in tags.most_common()], frequent, dotless)

    @cached_property
    def numbers(self) -> dict[Tag, int]:
        return {tag: number for number, tag in enumerate(self.tags)}

    @cached_property
    def names(self) -> list[str]:
        """The parts of speech: each tag's UPOS, or else how its other tag begins."""
        return list(dict.fromkeys(tag.upos or tag.xpos[:2] for tag in self.tags))[
            :_MOST_PARTS_OF_SPEECH
        ]

    @cached_property
    def parts_of_speech(self) -> list[int]:
        """The number of each tag's. The rarest share the last."""
        numbers = {name: number for number, name in enumerate(self.names)}
        return [numbers.get(tag.upos or tag.xpos[:2], len(numbers) - 1) for tag in self.tags]

    @property
    def width(self) -> int:
        return len(self.names)

    def small(self, word: str) -> str:
        return word if word.islower() else lower(word, self.dotless)


@dataclass(frozen=True)
class Evidence:
    """How often each use of a word was seen, and beside which words if it has several lemmas."""

    uses: Counter[Use]
    pairings: Counter[Pairing]

    def __sub__(self, other: Evidence) -> Evidence:
        return Evidence(self.uses - other.uses, self.pairings - other.pairings)


def evidence_of(
    sentences: Iterable[Sentence], vocabulary: Vocabulary, ambiguous: frozenset[str] = frozenset()
) -> Evidence:
    """Neighbours are counted for the `ambiguous` forms alone."""
    found = Evidence(Counter(), Counter())
    for sentence in sentences:
        words = [EDGE, *(vocabulary.small(token.form) for token in sentence), EDGE]
        starts = beginnings([token.form for token in sentence])
        for place, (token, is_first) in enumerate(zip(sentence, starts, strict=True), 1):
            if not token.lemma:
                continue
            found.uses[token.form, token.lemma, vocabulary.numbers[token.tag], is_first] += 1
            for side in (-1, 1) if words[place] in ambiguous else ():
                found.pairings[words[place], token.lemma, side, words[place + side]] += 1
    return found


def ambiguous_forms(evidence: Evidence, vocabulary: Vocabulary) -> frozenset[str]:
    """Those with several lemmas."""
    pairs = sorted({(vocabulary.small(form), lemma) for form, lemma, _, _ in evidence.uses})
    return frozenset(form for form, its in groupby(pairs, lambda x: x[0]) if len(list(its)) > 1)


def beginnings(forms: Iterable[str]) -> Iterator[bool]:
    """For each word of a sentence, whether only punctuation comes before it."""
    is_first = True
    for form in forms:
        yield is_first
        is_first = is_first and not any(map(str.isalnum, form))

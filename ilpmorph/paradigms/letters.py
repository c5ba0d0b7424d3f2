"""Classes of letters, given by the user or read off the way that the lexicon inflects."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from ilpmorph.corpus.triple import clean
from ilpmorph.paradigms.grammar import Entry, Grammar, Paradigm
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.words.capitals import lower
from ilpmorph.words.letter_classes import vowels as induce_vowels

_MIN_STEMS = 3
_MIN_ALTERNATING = 0.15
_MAX_VOTE = 10
_MAX_STEMS_FOR_VOWELS = 20_000


class Shape(NamedTuple):
    """What the paper asks about a stem's letters."""

    ends_in_group: bool
    ends_in_consonant: bool
    ends_in_non_palatal: bool
    ends_in_palatal: bool
    ends_in_velar: bool
    length: int
    syllables: int
    one_syllable: bool


class Letters(NamedTuple):
    """Every letter that is no vowel is a consonant. A palatal or velar may be a digraph."""

    vowels: tuple[str, ...]
    palatals: tuple[str, ...]
    velars: tuple[str, ...]

    def shape(self, stem: str) -> Shape:
        """How a stem ends and how many syllables it has, on which a choice of ending may depend."""
        stem = lower(stem)
        consonant = self._ends_in_consonant(stem)
        digraphs = [each for each in self.palatals + self.velars if stem.endswith(each)]
        before_last = stem[: -max(map(len, digraphs), default=1)]
        palatal = stem.endswith(self.palatals)
        syllables = sum(map(stem.count, self.vowels))
        return Shape(
            consonant and self._ends_in_consonant(before_last),
            consonant,
            consonant and not palatal,
            palatal,
            stem.endswith(self.velars),
            len(stem),
            syllables,
            syllables == 1,
        )

    def _ends_in_consonant(self, text: str) -> bool:
        return text[-1:].isalpha() and not text.endswith(self.vowels)


def checked_classes(given: Mapping[str, Iterable[str]]) -> dict[str, tuple[str, ...]]:
    """A user's letter classes, like `velars`: k, g, h, sorted and in lower case."""
    classes = {}
    for name, members in given.items():
        if name not in Letters._fields:
            choices = ", ".join(Letters._fields)
            raise IlpmorphError(f"unknown letter class {name!r}; choose from {choices}")
        try:
            classes[name] = tuple(sorted({lower(clean(each, "letter")) for each in members}))
        except ValueError as problem:
            raise IlpmorphError(f"in the {name}, {problem}") from None
    return classes


def induce_letters(
    grammar: Grammar, entries: Sequence[Entry], given: Mapping[str, tuple[str, ...]]
) -> Letters:
    """The `given` classes, and the others as the lexicon suggests them."""
    some = entries[:: 1 + len(entries) // _MAX_STEMS_FOR_VOWELS]
    induced = filter(str.isalpha, induce_vowels(lower(grammar.lemma(entry)) for entry in some))
    vowels = given.get("vowels", tuple(sorted(induced)))
    finals = [
        (last, entry.paradigm)
        for entry in entries
        if (last := lower(entry.stem + grammar.paradigms[entry.paradigm].theme)[-1:]).isalpha()
        and last not in vowels
    ]
    velars = given.get("velars", _velars(grammar, finals, vowels))
    steady = [(last, paradigm) for last, paradigm in finals if last not in velars]
    return Letters(vowels, given.get("palatals", _palatals(grammar, steady, vowels)), velars)


def _velars(
    grammar: Grammar, finals: list[tuple[str, int]], vowels: Collection[str]
) -> tuple[str, ...]:
    """Consonants that often give way to another at the end of a stem: vojni-k, vojni-ci."""
    changes = [_changes_consonant(paradigm, vowels) for paradigm in grammar.paradigms]
    stems = Counter(last for last, _ in finals)
    changing = Counter(last for last, paradigm in finals if changes[paradigm] == last)
    often = (x for x in changing if changing[x] >= max(_MIN_STEMS, _MIN_ALTERNATING * stems[x]))
    return tuple(sorted(often))


def _changes_consonant(paradigm: Paradigm, vowels: Collection[str]) -> str:
    """The lemma's consonant, if every ending begins with it or with one that replaces it."""
    firsts = {affix.ending[:1] for affix in paradigm.slots}
    all_consonants = all(first.isalpha() and first not in vowels for first in firsts)
    return paradigm.lemma.ending[:1] if all_consonants and len(firsts) > 1 else ""


def _palatals(
    grammar: Grammar, finals: list[tuple[str, int]], vowels: Collection[str]
) -> tuple[str, ...]:
    """Consonants after which endings have other vowels than after most: život-om, muž-em.

    Paradigms that differ only in their vowels are twins. Each consonant has a favourite among
    them, and a palatal's is mostly not that of the majority.
    """
    skeletons = [_skeleton(paradigm, vowels) for paradigm in grammar.paradigms]
    stems = Counter(finals)
    favourites: dict[Hashable, dict[str, int]] = {}
    for (last, paradigm), _ in stems.most_common():
        favourites.setdefault(skeletons[paradigm], {}).setdefault(last, paradigm)
    votes: Counter[str] = Counter()
    for of_letter in favourites.values():
        (usual, _), *others = Counter(of_letter.values()).most_common()
        for last, own in of_letter.items() if others else ():
            votes[last] += min(stems[last, own], _MAX_VOTE) * (-1 if own == usual else 1)
    return tuple(sorted(last for last in votes if votes[last] >= _MIN_STEMS))


def _skeleton(paradigm: Paradigm, vowels: Collection[str]) -> Hashable:
    masked = str.maketrans({vowel: "\0" for vowel in vowels if len(vowel) == 1})
    return tuple((tag, affix.ending.translate(masked)) for tag, affix in paradigm.cells)

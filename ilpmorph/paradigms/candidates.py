"""The candidate entries of many words, and their forms in the corpus, as flat arrays."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ilpmorph.paradigms.endings import heads, tails
from ilpmorph.paradigms.grammar import Entry, Grammar
from ilpmorph.paradigms.letters import Letters, Shape
from ilpmorph.support.arrays import Runs, integers, look_up, numbered
from ilpmorph.support.numerics import Array
from ilpmorph.words.capitals import lower


@dataclass(frozen=True)
class Candidates:
    """Parallel arrays, sorted by `word`. `stem` points into `stems`; `slot` is the word's own."""

    stems: Sequence[str]
    word: Array
    stem: Array
    slot: Array
    paradigm: Array

    def __len__(self) -> int:
        return len(self.word)

    def where(self, keep: Array) -> Candidates:
        """The candidates that a mask or a list of rows keeps."""
        columns = ("word", "stem", "slot", "paradigm")
        return replace(self, **{name: getattr(self, name)[keep] for name in columns})

    def entry(self, row: int) -> Entry:
        """One candidate as a stem and a paradigm."""
        return Entry(self.stems[self.stem[row]], int(self.paradigm[row]))

    def among(self, paradigms_of: Mapping[str, Collection[int]]) -> Array:
        """Which candidates are in a lexicon, given as the paradigms of each stem."""
        listed = (
            paradigm * len(self.stems) + number
            for number, stem in enumerate(self.stems)
            for paradigm in paradigms_of.get(stem, ())
        )
        return np.isin(self.keys, integers(listed))

    def matching(self, answers: Sequence[Collection[Entry]]) -> Array:
        """Which candidates are among the answers for their own word."""
        numbers = {stem: number for number, stem in enumerate(self.stems)}
        wanted = (
            (entry.paradigm * len(self.stems) + numbers[entry.stem]) * len(answers) + word
            for word, entries in enumerate(answers)
            for entry in entries
            if entry.stem in numbers
        )
        return np.isin(self.keys * len(answers) + self.word, integers(wanted))

    @cached_property
    def keys(self) -> Array:
        """A number that is equal for equal entries."""
        return np.asarray(self.paradigm * len(self.stems) + self.stem)

    @cached_property
    def by_word(self) -> Runs:
        """The candidates in runs, one for each word."""
        return Runs.of(self.word)

    @cached_property
    def stem_tails(self) -> Array:
        return np.asarray(tails(self.stems)[self.stem])

    @cached_property
    def stem_heads(self) -> Array:
        return np.asarray(heads(self.stems)[self.stem])


class Cells(NamedTuple):
    """The distinct forms of each candidate: their slots, and their numbers in the corpus."""

    runs: Runs
    slot: Array
    form: Array


class Generator:
    """A grammar, a frequency list and letter classes, laid out for work on many words at once.

    The corpus's forms are numbered from 1; 0 stands for any form that it lacks.
    """

    def __init__(self, grammar: Grammar, frequencies: Mapping[str, int], letters: Letters) -> None:
        self.grammar = grammar
        self.letters = letters
        self.frequencies = frequencies
        self.forms = ["", *sorted(frequencies)]
        self.counts = np.array([0, *(frequencies[form] for form in self.forms[1:])], dtype=float)
        self.floor = min(frequencies.values(), default=1)
        paradigms = grammar.paradigms
        self.slots = Runs(integers(len(paradigm.slots) for paradigm in paradigms))
        self.slot_tags = numbered(tags for each in paradigms for tags in each.slots.values())
        self.ending_lengths = integers(len(affix.ending) for _, affix in grammar.slots)
        self.is_lemma = np.array([affix == paradigms[n].lemma for n, affix in grammar.slots])
        self.lemma_endings = tails([paradigm.lemma.ending for paradigm in paradigms])
        self.pos = numbered(paradigm.pos for paradigm in paradigms)
        # Paradigms with the same tags, such as all those of feminine nouns, are a family.
        self.family = numbered(frozenset(tag for tag, _ in each.cells) for each in paradigms)
        self._slots_of = {affix: integers(slots) for affix, slots in grammar.slots_of.items()}
        self._themes = list(dict.fromkeys(paradigm.theme for paradigm in paradigms))
        self._theme_of = numbered(paradigm.theme for paradigm in paradigms)
        self._shape = lru_cache(maxsize=100_000)(letters.shape)
        self._index_affixes()
        self._attested = lru_cache(maxsize=100_000)(self._find_attested)

    def _index_affixes(self) -> None:
        affixes = [(lower(affix.prefix), lower(affix.ending)) for _, affix in self.grammar.slots]
        self._slot_affix = numbered(affixes)
        self._affix_numbers: dict[str, dict[str, int]] = {}
        for (prefix, ending), number in zip(affixes, self._slot_affix.tolist(), strict=True):
            self._affix_numbers.setdefault(prefix, {})[ending] = number

    def candidates(self, words: Iterable[str]) -> Candidates:
        """Every entry that generates each word."""
        stems: dict[str, int] = {}
        splits = [
            (number, stems.setdefault(stem, len(stems)), self._slots_of[affix])
            for number, word in enumerate(words)
            for stem, affix in self.grammar.splits(word)
        ]
        sizes = integers(len(slots) for _, _, slots in splits)
        slot = np.concatenate([integers(()), *(slots for _, _, slots in splits)])
        word = np.repeat(integers(number for number, _, _ in splits), sizes)
        stem = np.repeat(integers(number for _, number, _ in splits), sizes)
        return Candidates(list(stems), word, stem, slot, self.slots.owner[slot])

    def listed(self, entries: Sequence[Entry]) -> Candidates:
        """Entries as the only candidates of one word each."""
        paradigm, rows = integers(entry.paradigm for entry in entries), np.arange(len(entries))
        stems = [entry.stem for entry in entries]
        return Candidates(stems, rows, rows, self.slots.starts[paradigm], paradigm)

    def attested(self, forms: list[str]) -> list[str]:
        """The forms that the corpus has; all of them if there is no corpus."""
        return [form for form in forms if not self.frequencies or lower(form) in self.frequencies]

    def shapes(self, candidates: Candidates) -> Array:
        """A row of letters.Shape for each candidate's stem, its paradigm's theme included."""
        pairs = candidates.stem * len(self._themes) + self._theme_of[candidates.paradigm]
        distinct, rows = np.unique(pairs, return_inverse=True)
        shapes = [
            self._shape(candidates.stems[stem] + self._themes[theme])
            for stem, theme in (divmod(pair, len(self._themes)) for pair in distinct.tolist())
        ]
        return np.array(shapes, dtype=np.int32).reshape(-1, len(Shape._fields))[rows]

    def cells(self, candidates: Candidates) -> Cells:
        """The cells of each candidate's table, with the form that the corpus has for each."""
        runs = Runs(self.slots.sizes[candidates.paradigm])
        slot = runs.spread(self.slots.starts[candidates.paradigm]) + runs.places()
        width = len(self._slot_affix)
        found = [
            (stem * width + affix, form)
            for stem in np.unique(candidates.stem).tolist()
            for affix, form in self._attested(lower(candidates.stems[stem]))
        ]
        keys, forms = np.array(found, dtype=np.int64).reshape(-1, 2).T
        wanted = runs.spread(candidates.stem) * width + self._slot_affix[slot]
        return Cells(runs, slot, look_up(np.ascontiguousarray(keys), forms, wanted))

    def _find_attested(self, stem: str) -> list[tuple[int, int]]:
        """The numbers of each affix that the corpus has around `stem`, and of that form."""
        found = []
        for prefix, endings in self._affix_numbers.items():
            start = prefix + stem
            first = bisect_left(self.forms, start, 1)
            for form in range(first, bisect_left(self.forms, start + "\U0010ffff", first)):
                if (affix := endings.get(self.forms[form][len(start) :])) is not None:
                    found.append((affix, form))
        return sorted(found)

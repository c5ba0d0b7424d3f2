"""The lemmas that a form may have, and what can be said for each before its sentence is seen."""

from array import array
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice
from math import log, log1p
from typing import NamedTuple

from ilpmorph.chooser.lexicon import ENDING_LENGTHS, Lexicon
from ilpmorph.chooser.rewrites import KEEP, Odds, Rewrite, rewrites_of
from ilpmorph.words.alignment import shared_start
from ilpmorph.words.shapes import ADDRESS, CODE, JOINERS, leaves_a_stub, respelled_like, shape_of

_WELL_ATTESTED = 5
_GUESSES, _GUESSES_IF_ATTESTED = 5, 2
_LEAST_FOR_A_FRONT = 0.02
_LEAST_FOR_A_GUESS = 0.002
_TAKEN_FURTHER, _LEAST_IN_TWO_STEPS = 2, 0.1
_SHORTEST_ROOT = 3
_LAST_CHARACTER = chr(0x10FFFF)
_NEVER = Odds(0, "", 0)
MEASUREMENTS, CANDIDATE_KINDS, WORD_KINDS = 28, 4, 2 + len(ENDING_LENGTHS)

Rewrites = tuple[Rewrite, Rewrite] | None


class Word(NamedTuple):
    """`numbers` has `MEASUREMENTS` for each lemma in turn. `kinds` has `CANDIDATE_KINDS` rows of
    `PartsOfSpeech` for each, and `own_kinds` those of the form. `plausibility` is a rough guess."""

    small: str
    shape: int
    lemmas: list[str]
    ends: list[Rewrite | None]
    plausibility: list[float]
    numbers: bytes
    kinds: bytes
    own_kinds: bytes


class Proposal:
    """The candidates for one form."""

    def __init__(self, lexicon: Lexicon, form: str) -> None:
        self._lexicon, self._form = lexicon, form
        self._small = small = lexicon.vocabulary.small(form)
        self._shape = shape_of(form)
        self._attested = lexicon.forms.get(small, {})
        self._seen = sum(sum(tags.values()) for tags in self._attested.values())
        self._listed = dict(lexicon.listed.readings(small))
        self._in_two_steps: dict[str, float] = {}
        self._ending = lexicon.ends.longest(small)
        self._ends = lexicon.ends.odds(self._ending)
        self._fronts = lexicon.fronts.odds(lexicon.fronts.longest(small[:8][::-1]))

    def word(self) -> Word:
        """The candidates, measured."""
        rows, small = self._lexicon.parts_of_speech.rows, self._small
        found = self._candidates()
        numbers, kinds, plausibility = array("f"), array("i"), []
        for lemma, rewrites in found.items():
            measured = self._measured(lemma, rewrites)
            numbers.extend(measured)
            plausibility.append(measured[0])
            end = rewrites and rewrites[1]
            near = end and ("rewrite", end, small[-len(end[0]) - 2 :])
            own = (
                ("pair", small, lemma)
                if lemma in self._attested
                else ("listed", self._listed.get(lemma))
            )
            its = own, ("lemma", lemma), ("rewrite", end), near
            kinds.extend([rows.get(kind, 0) for kind in its])
        ends = (("end", n, small[-n:]) for n in ENDING_LENGTHS)
        own_kinds = array(
            "i", [rows.get(x, 0) for x in (("form", small), ("front", small[:3]), *ends)]
        )
        its_ends = [rewrites and rewrites[1] for rewrites in found.values()]
        packed = (its.tobytes() for its in (numbers, kinds, own_kinds))
        return Word(small, self._shape, list(found), its_ends, plausibility, *packed)

    def _candidates(self) -> dict[str, Rewrites]:
        lexicon, form, small = self._lexicon, self._form, self._small
        lower = lexicon.vocabulary.small
        found = {x: rewrites_of(small, lower(x)) for x in (*self._attested, *self._listed)}
        if self._shape == ADDRESS or not any(map(str.isalnum, form)):
            return found or {form: (KEEP, KEEP)}
        if self._seen >= _WELL_ATTESTED and form == small:
            return found
        for letters, rewrites in self._guesses():
            for lemma in lexicon.spellings.get(letters, ()):
                found.setdefault(lemma, rewrites)
            for lemma, *_ in lexicon.listed.lemmas.get(letters, ()):
                found.setdefault(lemma, rewrites)
            if self._shape != CODE or form == small:
                found.setdefault(letters, rewrites)
            if form != small:
                for lemma in respelled_like(letters, form, small):
                    found.setdefault(lemma, rewrites)
        return found

    def _guesses(self) -> Iterator[tuple[str, Rewrites]]:
        """The likeliest rewrites, any other that leads to a known lemma, and the plain cuts."""
        small, is_known = self._small, self._lexicon.is_known
        yield small, (KEEP, KEEP)
        options = []
        for (old, new), (share, _, _) in self._fronts.items():
            if share < _LEAST_FOR_A_FRONT:
                break
            front, start = (old[::-1], new[::-1]), len(old)
            for end, odds in self._ends.items():
                if stem := small[start : len(small) - len(end[0])]:
                    options.append((share * odds[0], front[1] + stem + end[1], (front, end)))
        options.sort(reverse=True)
        most = _GUESSES_IF_ATTESTED if self._attested or self._listed else _GUESSES
        for rank, (probability, letters, rewrites) in enumerate(options):
            is_likely = rank < most and probability > _LEAST_FOR_A_GUESS
            if is_known(letters) or is_likely and not leaves_a_stub(small, letters):
                yield letters, rewrites
        if not self._attested:
            further = [*self._relatives(), *self._second_steps(options[:_GUESSES])]
            whole = (letters for letters in further if not leaves_a_stub(small, letters))
            yield from ((letters, rewrites_of(small, letters)) for letters in whole)

    def _second_steps(self, options: Sequence[tuple[float, str, Rewrites]]) -> list[str]:
        """A guess may be a form in its turn: Turkish `gelecektik`, `gelecek`, `gel`."""
        lexicon, found = self._lexicon, self._in_two_steps
        for rank, (probability, letters, _) in enumerate(options):
            if lemmas := lexicon.forms.get(letters):
                for lemma in map(lexicon.vocabulary.small, lemmas):
                    found[lemma] = found.get(lemma, 0) + probability
            elif rank < _TAKEN_FURTHER and letters != self._small:
                ends = lexicon.ends.odds(lexicon.ends.longest(letters))
                for (old, new), (share, _, _) in islice(ends.items(), 2):
                    lemma = letters[: len(letters) - len(old)] + new
                    if lemma and (
                        lexicon.is_known(lemma) or share * probability > _LEAST_IN_TWO_STEPS
                    ):
                        found[lemma] = found.get(lemma, 0) + share * probability
        return list(found)

    def _relatives(self) -> Iterator[str]:
        """What comes before a hyphen or apostrophe, the longest lemma that the form begins with,
        and the lemmas of the forms beside it in the alphabet."""
        lexicon, small = self._lexicon, self._small
        if not small.isalnum() and (cut := max(map(small.rfind, JOINERS))) > 0:
            yield small[:cut]
        roots = (small[:n] for n in range(len(small) - 1, _SHORTEST_ROOT - 1, -1))
        if root := next(filter(lexicon.is_known, roots), None):
            yield root
        place = bisect_left(lexicon.in_order, small)
        for other in lexicon.in_order[max(place - 1, 0) : place + 1]:
            for lemma in map(lexicon.vocabulary.small, lexicon.forms[other]):
                if shared_start(small, lemma) >= max(len(lemma) - 2, _SHORTEST_ROOT):
                    yield lemma

    def _measured(self, lemma: str, rewrites: Rewrites) -> tuple[float, ...]:
        lexicon, form, small = self._lexicon, self._form, self._small
        letters = lexicon.vocabulary.small(lemma)
        front, end = rewrites or (KEEP, (small, letters))
        probability, ending, support = self._ends.get(end, _NEVER)
        at_the_front = self._fronts.get((front[0][::-1], front[1][::-1]), _NEVER)[0]
        count = sum(self._attested[lemma].values()) if lemma in self._attested else 0
        spellings = lexicon.spellings.get(letters)
        is_listed, kept = lemma in self._listed, len(small) - len(end[0])
        words, ends = lexicon.in_order, lexicon.lemma_ends
        stem = letters[: len(letters) - len(end[1])]
        return (
            count + is_listed + (probability + 0.01) * at_the_front * (1 if spellings else 0.05),
            log1p(count),
            count / (self._seen or 1),
            log1p(lexicon.written.get((form, lemma), 0)),
            is_listed,
            letters in lexicon.listed.lemmas,
            log1p(spellings.total()) if spellings else 0,
            log1p(spellings[lemma]) if spellings else 0,
            letters in lexicon.forms,
            log(probability + 1e-4),
            probability,
            len(ending) - len(end[0]),
            len(self._ending) - len(ending),
            log1p(support),
            log1p(lexicon.ends.counts.get(end[0], {}).get(end, 0)),
            log(at_the_front + 1e-4),
            len(end[0]),
            len(end[1]),
            log(len(letters)),
            log1p(_beginning_with(words, stem)),
            log1p(_beginning_with(words, stem + end[0][:1])),
            log1p(ends.get(letters[-2:], 0)),
            log1p(ends.get(letters[-3:], 0)),
            log1p(ends.get(letters[-4:], 0)),
            self._in_two_steps.get(letters, 0),
            lemma == letters,
            lemma[:kept] == form[:kept],
            end[0][:1] in JOINERS and end[0] != "",
        )


def _beginning_with(words: list[str], start: str) -> int:
    return bisect_left(words, start + _LAST_CHARACTER) - bisect_left(words, start)

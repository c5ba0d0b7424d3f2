"""The lemmas that a form may have."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice

from ilpmorph.chooser.lexicon import Lexicon
from ilpmorph.chooser.rewrites import KEEP, Odds, Rewrite, rewrites_of
from ilpmorph.words.shapes import ADDRESS, CODE, JOINERS, leaves_a_stub, respelled_like, shape_of

_WELL_ATTESTED = 2
_GUESSES, _GUESSES_IF_ATTESTED = 4, 2
_LEAST_FOR_A_FRONT, _LEAST_FOR_A_GUESS, _LEAST_IN_TWO_STEPS = 0.02, 0.01, 0.1
_CONVINCING = 0.3
"""With a known lemma this likely, the search stops."""
_TAKEN_FURTHER = 2
_SHORTEST_ROOT = 3
_LONGEST_FRONT = 8

Rewrites = tuple[Rewrite, Rewrite] | None
Guess = tuple[float, str, Rewrites]
"""A probability, a lemma in small letters, and how the form is rewritten at its front and end."""
_UNCHANGED = KEEP, KEEP


class Proposal:
    """The `candidates` for one form, each with its rewrites. The `attested` ones come first.

    `ends` and `fronts` are the odds of rewrites, where any lemma had to be guessed.
    """

    def __init__(self, lexicon: Lexicon, form: str) -> None:
        self._lexicon, self.form = lexicon, form
        self.small = small = lexicon.vocabulary.small(form)
        self.shape = shape_of(form)
        self.attested = lexicon.forms.get(small, {})
        self.seen = lexicon.frequencies.get(small, 0)
        self.listed = dict(lexicon.listed.readings(small)) if lexicon.listed.lemmas else {}
        self.in_two_steps: dict[str, float] = {}
        self.ending = ""
        self.ends: dict[Rewrite, Odds] = {}
        self.fronts: dict[Rewrite, Odds] = {}
        lower = lexicon.vocabulary.small
        self.candidates = {x: rewrites_of(small, lower(x)) for x in (*self.attested, *self.listed)}
        if self.shape == ADDRESS or not (form.isalpha() or any(map(str.isalnum, form))):
            self.candidates = self.candidates or {form: _UNCHANGED}
        elif self.seen < _WELL_ATTESTED or form != small:
            self._add_guesses()

    def _add_guesses(self) -> None:
        lexicon, found, form, small = self._lexicon, self.candidates, self.form, self.small
        self.ending = lexicon.ends.longest(small)
        self.ends = lexicon.ends.odds(self.ending)
        self.fronts = lexicon.fronts.odds(lexicon.fronts.longest(small[_LONGEST_FRONT::-1]))
        for letters, rewrites in self._guesses().items():
            spellings = list(lexicon.known.get(letters, ()))
            if form == small or self.shape != CODE:
                spellings.append(letters)
            if form != small:
                spellings += respelled_like(letters, form, small)
            for lemma in spellings:
                found.setdefault(lemma, rewrites)

    def _guesses(self) -> dict[str, Rewrites]:
        """The form itself, its likeliest rewrites, and any other that leads to a known lemma."""
        small, known = self.small, self._lexicon.known
        found: dict[str, Rewrites] = {small: _UNCHANGED}
        options, is_settled = self._rewritten(), bool(self.attested or self.listed)
        most = _GUESSES_IF_ATTESTED if is_settled else _GUESSES
        for rank, (probability, letters, rewrites) in enumerate(options):
            if letters in known:
                found.setdefault(letters, rewrites)
                is_settled |= probability > _CONVINCING
            elif (
                rank < most
                and probability > _LEAST_FOR_A_GUESS
                and not leaves_a_stub(small, letters)
            ):
                found.setdefault(letters, rewrites)
        for letters in () if is_settled else (*self._relatives(), *self._second_steps(options)):
            if letters not in found and not leaves_a_stub(small, letters):
                found[letters] = rewrites_of(small, letters)
        return found

    def _rewritten(self) -> list[Guess]:
        small, options = self.small, list[Guess]()
        for (old, new), (share, _, _) in self.fronts.items():
            if share < _LEAST_FOR_A_FRONT:
                break
            front, start, size = (old[::-1], new[::-1]), len(old), len(small)
            options += [
                (
                    share * odds[0],
                    front[1] + small[start : size - len(end[0])] + end[1],
                    (front, end),
                )
                for end, odds in self.ends.items()
                if start < size - len(end[0])
            ]
        return sorted(options, reverse=True)

    def _second_steps(self, options: Sequence[Guess]) -> list[str]:
        """A guess may be a form in its turn: Turkish `gelecektik`, `gelecek`, `gel`."""
        lexicon, found = self._lexicon, self.in_two_steps
        for rank, (probability, letters, _) in enumerate(options[:_GUESSES]):
            if lemmas := lexicon.forms.get(letters):
                for lemma in map(lexicon.vocabulary.small, lemmas):
                    found[lemma] = found.get(lemma, 0) + probability
            elif rank < _TAKEN_FURTHER and letters != self.small:
                ends = lexicon.ends.odds(lexicon.ends.longest(letters))
                for (old, new), (share, _, _) in islice(ends.items(), 2):
                    lemma = letters[: len(letters) - len(old)] + new
                    if (
                        lemma in lexicon.known
                        or lemma
                        and share * probability > _LEAST_IN_TWO_STEPS
                    ):
                        found[lemma] = found.get(lemma, 0) + share * probability
        return list(found)

    def _relatives(self) -> Iterator[str]:
        """What comes before a hyphen or apostrophe, the longest lemma that the form begins with,
        and the lemmas of the forms beside it in the alphabet."""
        lexicon, small = self._lexicon, self.small
        if not small.isalnum() and (cut := max(map(small.rfind, JOINERS))) > 0:
            yield small[:cut]
        for length in range(len(small) - 1, _SHORTEST_ROOT - 1, -1):
            if small[:length] in lexicon.known:
                yield small[:length]
                break
        place = bisect_left(lexicon.in_order, small)
        for other in lexicon.in_order[max(place - 1, 0) : place + 1]:
            for lemma in map(lexicon.vocabulary.small, lexicon.forms[other]):
                if small.startswith(
                    lemma[: max(len(lemma) - 2, _SHORTEST_ROOT)].ljust(_SHORTEST_ROOT)
                ):
                    yield lemma

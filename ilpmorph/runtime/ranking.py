"""Choosing among the lemmas that a form may have (prolog/grammar/lemmatise.pl)."""

from collections.abc import Iterable

from ilpmorph.runtime.odds import Ending, odds_from
from ilpmorph.runtime.synthesis import Plan
from ilpmorph.runtime.undoing import Undoing

# As in ilp_near_miss_odds/3: a near miss must be so many times as likely, and so many more for each
# letter that it is shorter. Being known makes it likelier.
_TIMES, _SHORTER, _KNOWN = 30, 4, 150
_MAX_SHORTER = 20
_SEARCH_COST = 15
"""Finding a form's lemma takes as long as inflecting about this many."""


class Analyser:
    """The lemmas of a form in one cell. `by_ending` says how far its lemmas differ from the others
    of the word class in their last letter or two."""

    def __init__(
        self,
        plan: Plan,
        word_class: str,
        known: frozenset[str],
        odds: Ending,
        by_ending: dict[str, float],
    ) -> None:
        self.word_class, self._plan, self._known = word_class, plan, known
        self._root, self._by_ending = odds, by_ending
        self._alphabet, self._undoing = plan.grammar.alphabet, Undoing(plan)
        self._listed = self._by_form(plan.grammar.listed_lemmas)
        self._sure: dict[str, str] = {}
        self._until_tabulated = len(known) // _SEARCH_COST + 1

    def first(self, form: str) -> str | None:
        """The likeliest lemma."""
        return self._sure.get(form) or next(iter(self.lemmas(form)), None)

    def lemmas(self, form: str, near_misses: bool = True) -> list[str]:
        """The known lemmas that have this form, or else the best guess. They are looked for first
        among those whose stem has one change at most."""
        if form in self._sure:
            return [self._sure[form]]
        self._until_tabulated -= 1
        if not self._until_tabulated:
            self._tabulate()
        search = self._undoing.lemmas(form)
        simple = next(search)
        if form in self._listed:
            simple |= self._listed[form]
        if known := self._known_among(simple, form):
            return known
        complex_ = next(search)
        if complex_ and (known := self._known_among(complex_, form)):
            return known
        return self._guess(self._sorted(simple) + self._sorted(complex_), form, near_misses)

    def _tabulate(self) -> None:
        """Once searches have cost as much as inflecting all known lemmas, that is done. A form of
        only one of them needs no search."""
        if self._alphabet.is_plain and self._undoing.finds_every_lemma:
            by_form = self._by_form(self._known)
            self._sure = {form: its.pop() for form, its in by_form.items() if len(its) == 1}

    def _by_form(self, lemmas: Iterable[str]) -> dict[str, set[str]]:
        by_form: dict[str, set[str]] = {}
        for lemma in {*self._plan.irregular, *lemmas}:
            for form in self._plan.forms(lemma):
                by_form.setdefault(form, set()).add(lemma)
        return by_form

    def _known_among(self, candidates: set[str], form: str) -> list[str]:
        if self._alphabet.is_plain:
            known = candidates & self._known
        else:
            known = {lemma for lemma in candidates if self._alphabet.key(lemma) in self._known}
        if self._plan.irregular:
            known |= self._plan.irregular.keys() & candidates
        fitting = [lemma for lemma in known if form in self._plan.forms(lemma)]
        if len(fitting) < 2:
            return fitting
        return sorted(self._sorted(set(fitting)), key=self._odds, reverse=True)

    def _guess(self, candidates: list[str], form: str, near_misses: bool) -> list[str]:
        """A near miss is a lemma that the rules suggest, though they would give it another form.
        Most candidates are given up after a few letters, and never inflected."""
        best = miss = ""
        odds = miss_odds = 0.0
        for lemma in candidates:
            factor = _KNOWN if self._alphabet.key(lemma) in self._known else 1
            if not (its := self._odds(lemma, odds / factor) * factor):
                continue
            if form in self._plan.forms(lemma):
                best, odds = lemma, its
            elif its > miss_odds and not self._plan.has_gap(lemma):
                miss, miss_odds = lemma, its
        shorter = max(0, min(len(best) - len(miss), _MAX_SHORTER))
        lemma = miss if near_misses and miss_odds > _TIMES * odds * _SHORTER**shorter else best
        return [lemma] if lemma else []

    def _odds(self, lemma: str, least: float = -1.0) -> float:
        by_ending = self._by_ending
        start = by_ending.get(lemma[-2:]) or by_ending.get(lemma[-1], 1.0)
        return odds_from(self._root, self._alphabet.key(lemma), start, least)

    def _sorted(self, lemmas: set[str]) -> list[str]:
        return sorted(lemmas, key=None if self._alphabet.is_plain else self._alphabet.names)

"""The best of the lemmas that a form may have in one cell (prolog/grammar/lemmatise.pl)."""

from collections.abc import Collection

from ilpmorph.runtime.odds import LemmaOdds, common_length, cost_of
from ilpmorph.runtime.suggesting import Suggested, Suggester
from ilpmorph.runtime.undoing import finds_every_lemma
from ilpmorph.runtime.variants import unvaried

# As in ilp_near_miss_odds/3: a near miss must be so many times as likely, and so many more for each
# letter that it is shorter. Being known makes it likelier.
_MISS, _SHORTER, _KNOWN = (-cost_of(times) for times in (30, 4, 150))
_MAX_SHORTER = 20
_SEARCH_COST = 6
"""Finding a form's lemma takes as long as inflecting about this many."""

Ranked = list[tuple[int, str]]
"""Each lemma after its cost, the likeliest first."""


class Analyser:
    """`by_ending` has what a lemma's last letter or two cost in this cell, beyond their cost in
    its word class."""

    def __init__(
        self,
        suggester: Suggester,
        known: frozenset[str],
        odds: LemmaOdds,
        by_ending: dict[str, int],
    ) -> None:
        self.suggester, self.word_class, self.plan = suggester, suggester.word_class, suggester.plan
        self._known, self._odds, self._by_ending = known, odds, by_ending
        self._alphabet = self.plan.grammar.alphabet
        self._sure: dict[str, str] = {}
        self._until_tabulated = len(known) // _SEARCH_COST + 1

    def first(self, form: str) -> str | None:
        """The likeliest lemma."""
        if form in self._sure:
            return self._sure[form]
        found = self.lemmas(form)
        return found[0] if found else None

    def lemmas(self, form: str, near_misses: bool = True) -> list[str]:
        """The known lemmas that have this form, or else the best guess."""
        suggested = self.suggester.suggested(form)
        if self.plan.variants:
            self._add_by_variants(form, suggested)
        if self._alphabet.is_plain:
            known = self._known.intersection(suggested)
        else:
            known = frozenset(filter(self._is_known, suggested))
        for lemma in self.suggester.listed.get(form, ()):
            suggested.setdefault(lemma, False)
            if lemma in self.plan.irregular or self._is_known(lemma):
                known |= {lemma}
        if known and (fitting := [x for x in known if form in self.plan.forms(x)]):
            self._until_tabulated -= 1
            if not self._until_tabulated:
                self._tabulate()
            return [x for _, x in self._ranked(fitting, ())] if len(fitting) > 1 else fitting
        ranked = self._ranked(suggested, known)
        if not near_misses:
            return next(([x] for _, x in ranked if form in self.plan.forms(x)), [])
        return [guess] if (guess := self._guess(form, ranked, suggested)) else []

    def _add_by_variants(self, form: str, suggested: Suggested) -> None:
        for plain in unvaried(form, self.plan.variants)[1:]:
            listed = dict.fromkeys(self.suggester.listed.get(plain, ()), False)
            for lemma, may_miss in (listed | self.suggester.suggested(plain)).items():
                suggested[lemma] = may_miss or suggested.get(lemma, False)

    def _is_known(self, lemma: str) -> bool:
        return self._alphabet.key(lemma) in self._known

    def _tabulate(self) -> None:
        """Once finding known lemmas has cost as much as inflecting them all, that is done. A form
        of only one of them needs no search."""
        if self._alphabet.is_plain and finds_every_lemma(self.plan):
            by_form = self.plan.by_form({*self._known, *self.plan.irregular})
            self._sure = {form: found[0] for form, found in by_form.items() if len(found) == 1}

    def _guess(self, form: str, ranked: Ranked, suggested: Suggested) -> str | None:
        """The likeliest lemma that has the form, or a near miss: one that the rules suggest, though
        they would give it another form. If that beats all the rest, it need not be inflected."""
        for place, (cost, lemma) in enumerate(ranked, 1):
            may_miss = suggested[lemma] and not self.plan.has_gap(lemma)
            if may_miss and not _has_a_rival(cost, lemma, ranked[place:]):
                return lemma
            if form in self.plan.forms(lemma):
                return lemma
            if may_miss or self._meets_conditions(lemma, form):
                fitting = next((x for x in ranked[place:] if form in self.plan.forms(x[1])), None)
                return fitting[1] if fitting and _has_a_rival(cost, lemma, [fitting]) else lemma
        return None

    def _meets_conditions(self, lemma: str, form: str) -> bool:
        """In a grammar without classes, a near miss must meet the conditions of its changes."""
        if self.plan.grammar.tables.classes or self.plan.has_gap(lemma):
            return False
        return self.suggester.meets_conditions(lemma, form)

    def _ranked(self, lemmas: Collection[str], known: Collection[str]) -> Ranked:
        """A lemma that has no rival needs no cost."""
        if len(lemmas) < 2:
            return [(0, lemma) for lemma in lemmas]
        alphabet, by_ending, ranked = self._alphabet, self._by_ending, []
        keys = alphabet.keys(lemmas)
        costs = self._odds.rival_costs(keys, common_length(keys))
        for cost, lemma in zip(costs, lemmas, strict=False):
            if by_ending:
                extra = by_ending.get(lemma[-2:])
                cost += by_ending.get(lemma[-1], 0) if extra is None else extra
            ranked.append((cost - _KNOWN if lemma in known else cost, lemma))
        ranked.sort()
        if len(dict(ranked)) < len(ranked):  # Prolog holds them backwards, and breaks a tie so
            ranked.sort(key=lambda pair: (pair[0], alphabet.names(pair[1])[::-1]))
        return ranked


def _has_a_rival(cost: int, miss: str, others: Ranked) -> bool:
    """Whether one of the others would beat this near miss, if it had the form."""
    for other_cost, other in others:
        lead, shorter = other_cost - cost - _MISS, len(other) - len(miss)
        if lead <= 0 or shorter > 0 and lead <= _SHORTER * min(shorter, _MAX_SHORTER):
            return True
    return False

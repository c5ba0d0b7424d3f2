"""The lemmas that a form may have in one cell, and the best (prolog/grammar/lemmatise.pl)."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from ilpmorph.runtime.odds import Ending, odds_from
from ilpmorph.runtime.particles import Particles
from ilpmorph.runtime.stripping import (
    NO_PARTS,
    Cut,
    Edges,
    State,
    cuts,
    edges_of,
    prefixes_and_suffixes,
)
from ilpmorph.runtime.synthesis import Plan
from ilpmorph.runtime.tails import Tails
from ilpmorph.runtime.undoing import TAIL, Undoing, finds_every_lemma

# As in ilp_near_miss_odds/3: a near miss must be so many times as likely, and so many more for each
# letter that it is shorter. Being known makes it likelier.
_TIMES, _SHORTER, _KNOWN = 30, 4, 150
_MAX_SHORTER = 20
_SEARCH_COST = 6
"""Finding a form's lemma takes as long as inflecting about this many."""

Suggested = dict[str, bool]
"""Each lemma, with whether it may be the answer though the rules give it another form."""


class Analyser:
    """`by_ending` says how far the cell's lemmas differ from the others of the word class in their
    last letter or two. `homographs` are the known lemmas that end in a number."""

    def __init__(
        self,
        plan: Plan,
        word_class: str,
        known: frozenset[str],
        odds: Ending,
        by_ending: dict[str, float],
        homographs: Iterable[str],
    ) -> None:
        self.word_class, self.plan, self._known = word_class, plan, known
        self._root, self._by_ending, self._homographs = odds, by_ending, homographs
        self._alphabet = alphabet = plan.grammar.alphabet
        self._key = None if alphabet.is_plain else alphabet.key
        self.undoing = Undoing.of(plan, edges_of(plan))
        self._particles = Particles([plan], alphabet)
        self._sure: dict[str, str] = {}
        self._until_tabulated = len(known) // _SEARCH_COST + 1
        self._tails = cache(lambda front, back: list(self.tails_between(front, back)))

    @cached_property
    def _starts(self) -> tuple[State, State]:
        prefixes, suffixes = prefixes_and_suffixes(self.plan)
        return prefixes.start, suffixes.start

    def first(self, form: str) -> str | None:
        """The likeliest lemma."""
        if form in self._sure:
            return self._sure[form]
        found = self.lemmas(form)
        return found[0] if found else None

    def lemmas(self, form: str, near_misses: bool = True) -> list[str]:
        """The known lemmas that have this form, or else the best guess."""
        suggested, key = self.suggested(form), self._key
        if key:
            known = {lemma for lemma in suggested if key(lemma) in self._known}
        else:
            known = set(self._known.intersection(suggested))
        for lemma in self.listed.get(form, ()):
            suggested.setdefault(lemma, False)
            if lemma in self.plan.irregular or self._alphabet.key(lemma) in self._known:
                known.add(lemma)
        if known and (fitting := [x for x in known if form in self.plan.forms(x)]):
            self._until_tabulated -= 1
            if not self._until_tabulated:
                self._tabulate()
            return [x for _, x in self._by_odds(fitting, ())] if len(fitting) > 1 else fitting
        return self._guess(suggested, known, form, near_misses)

    def _tabulate(self) -> None:
        """Once finding known lemmas has cost as much as inflecting them all, that is done. A form
        of only one of them needs no search."""
        if not self._key and finds_every_lemma(self.plan):
            by_form = self._by_form({*self._known, *self.plan.irregular})
            self._sure = {form: found[0] for form, found in by_form.items() if len(found) == 1}

    def suggested(self, form: str) -> Suggested:
        """What the rules, run backwards, make of a form."""
        found: Suggested = {}
        for cut in cuts(form, *self._starts):
            stem, front, back, parts = cut
            for tails in self._tails(front, back):
                respellings, clues, _ = tails[stem[-TAIL:]]
                bases = found if parts is NO_PARTS and len(self._particles.unseen) == 1 else {}
                for old, new, beginning, may_miss in respellings:
                    if stem.endswith(old):
                        base = f"{beginning}{stem.removesuffix(old)}{new}"
                        bases[base] = may_miss or bases.get(base, False)
                if bases is not found:
                    self._attach(bases, cut, found)
                if clues and any(map(stem.__contains__, clues)):
                    ways = self._particles.ways(parts[0])
                    for lemma, may_miss in tails.further(stem, ways, parts[1]):
                        found[lemma] = may_miss or found.get(lemma, False)
        return found

    def _attach(self, bases: Suggested, cut: Cut, found: Suggested) -> None:
        particle, copy = cut[-1]
        for _, front, back in self._particles.ways(particle):
            for base, may_miss in bases.items():
                if copy in ("", base):
                    lemma = f"{front}{base}{back}"
                    found[lemma] = may_miss or found.get(lemma, False)

    def tails_between(self, front: State, back: State) -> Iterator[Tails]:
        """For the stems that are left where prefixes and suffixes end in these states."""
        for _, edges in front.whole:
            for following, others in back.whole:
                if shared := edges & others:
                    yield self._shared_tails(following, shared)

    def _shared_tails(self, following: str, edges: Edges) -> Tails:
        grammar, root = self.plan.grammar, self._root

        def is_attested(letters: str) -> bool:
            return bool(grammar.tables.classes) and root.has(grammar.alphabet.key(letters))

        tails = Tails(self.undoing, following, edges, is_attested)
        key = tails.rules, self.word_class, id(self.plan.endings)
        return grammar.shared.setdefault(key, tails)  # type: ignore[no-any-return]

    @cached_property
    def listed(self) -> dict[str, list[str]]:
        """By their forms, the lemmas that the lexicon speaks of, which the rules would miss."""
        plan = self.plan
        return self._by_form({*plan.irregular, *plan.own, *plan.mended_lemmas(), *self._homographs})

    def _by_form(self, lemmas: set[str]) -> dict[str, list[str]]:
        by_form: dict[str, list[str]] = {}
        for lemma in lemmas:
            for form in dict.fromkeys(self.plan.forms(lemma)):
                by_form.setdefault(form, []).append(lemma)
        return by_form

    def _guess(self, suggested: Suggested, known: set[str], form: str, near: bool) -> list[str]:
        """A near miss is a lemma that the rules suggest, though they would give it another form."""
        best = miss = ""
        odds = miss_odds = 0.0
        for minus_odds, lemma in self._by_odds(suggested, known):
            if form in self.plan.forms(lemma):
                best, odds = lemma, -minus_odds
                break
            is_wanted = near and not miss and not self.plan.has_gap(lemma)
            if is_wanted and (suggested[lemma] or self._follows_the_rules(lemma, form)):
                miss, miss_odds = lemma, -minus_odds
        if miss:
            shorter = max(0, min(len(best) - len(miss), _MAX_SHORTER))
            best = miss if miss_odds > _TIMES * odds * _SHORTER**shorter else best
        return [best] if best else []

    def _follows_the_rules(self, lemma: str, form: str) -> bool:
        """In a grammar without classes, a near miss must meet the conditions of its changes."""
        return not self.plan.grammar.tables.classes and any(
            found == lemma
            for stem, front, back, (particle, copy) in cuts(form, *self._starts)
            for tails in self._tails(front, back)
            for found, _ in tails.further(stem, self._particles.ways(particle), copy)
        )

    def _by_odds(
        self, lemmas: Suggested | list[str], known: Iterable[str]
    ) -> list[tuple[float, str]]:
        """The likeliest first, each after minus its odds. A lemma that has no rival needs none."""
        if len(lemmas) == 1:
            return [(-1.0, *lemmas)]  # type: ignore[list-item]
        root, key, suits = self._root, self._key or str, self._suits
        found = [
            (-suits(x) * odds_from(root, key(x)) * (_KNOWN if x in known else 1), x)
            for x in lemmas
            if x
        ]
        if self._key:
            return sorted(found, key=lambda pair: (pair[0], self._alphabet.names(pair[1])))
        return sorted(found)

    def _suits(self, lemma: str) -> float:
        """How much oftener the cell's lemmas end so than those of its word class."""
        return self._by_ending.get(lemma[-2:]) or self._by_ending.get(lemma[-1], 1.0)

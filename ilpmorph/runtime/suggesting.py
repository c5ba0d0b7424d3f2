"""The lemmas that one cell's rules, run backwards, make of a form (prolog/grammar/invert.pl)."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from ilpmorph.runtime.cuts import NO_PARTS, Parts, State, cuts
from ilpmorph.runtime.odds import LemmaOdds
from ilpmorph.runtime.particles import Particles
from ilpmorph.runtime.stripping import Edges, edges_of, prefixes_and_suffixes
from ilpmorph.runtime.synthesis import Plan
from ilpmorph.runtime.tails import Tails
from ilpmorph.runtime.undoing import TAIL, Undoing

Suggested = dict[str, bool]
"""Each lemma, with whether it may be the answer though the rules give it another form."""


class Suggester:
    """The suggestions are too many, since conditions are tested only as far as that is quick.
    `homographs` are the known lemmas that end in a number."""

    def __init__(
        self, plan: Plan, word_class: str, odds: LemmaOdds, homographs: Iterable[str]
    ) -> None:
        self.plan, self.word_class = plan, word_class
        self._odds, self._homographs = odds, homographs
        self.undoing = Undoing.of(plan, edges_of(plan))
        self._particles = Particles([plan], plan.grammar.alphabet)
        self._has_clitics = len(self._particles.unseen) > 1
        self._tails = cache(lambda front, back: list(self.tails_between(front, back)))

    @cached_property
    def _tries(self) -> tuple[State, State]:
        return prefixes_and_suffixes(self.plan)

    def suggested(self, form: str) -> Suggested:
        """Those of the rules. The lexicon's are `listed`."""
        found: Suggested = {}
        prefixes, suffixes = self._tries
        for stem, front, back, parts in cuts(form, prefixes, suffixes):
            for tails in self._tails(front, back):
                respellings, clues, _ = tails[stem[-TAIL:]]
                bases = {} if self._has_clitics or parts is not NO_PARTS else found
                for beginning, old, endings in respellings:
                    if stem.endswith(old):
                        kept = beginning + stem.removesuffix(old)
                        for new, may_miss in endings:
                            bases[kept + new] = may_miss or bases.get(kept + new, False)
                if bases is not found:
                    self._attach(bases, parts, found)
                if clues and any(map(stem.__contains__, clues)):
                    for lemma, may_miss in self._searched(tails, stem, parts):
                        found[lemma] = may_miss or found.get(lemma, False)
        found.pop("", None)
        return found

    def meets_conditions(self, lemma: str, form: str) -> bool:
        """Whether the form comes of the lemma by changes whose conditions hold."""
        return any(
            found == lemma
            for stem, front, back, parts in cuts(form, *self._tries)
            for tails in self._tails(front, back)
            for found, _ in self._searched(tails, stem, parts)
        )

    def _searched(self, tails: Tails, stem: str, parts: Parts) -> Iterator[tuple[str, bool]]:
        particle, copy = parts
        return tails.further(stem, self._particles.ways(particle), copy)

    def _attach(self, bases: Suggested, parts: Parts, found: Suggested) -> None:
        particle, copy = parts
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
        grammar, odds = self.plan.grammar, self._odds

        def end_cost(letters: str) -> int:
            return odds.end_cost(grammar.alphabet.key(letters))

        tails = Tails(self.undoing, following, edges, end_cost if grammar.tables.classes else None)
        key = tails.rules, self.word_class, id(self.plan.endings)
        return grammar.shared.setdefault(key, tails)  # type: ignore[no-any-return]

    @cached_property
    def listed(self) -> dict[str, list[str]]:
        """By their forms, the lemmas that the lexicon speaks of, which the rules would miss."""
        plan = self.plan
        return plan.by_form({*plan.irregular, *plan.own, *plan.mended_lemmas(), *self._homographs})

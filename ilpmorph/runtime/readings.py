"""The readings of a form without a tag (prolog/grammar/readings.pl and prolog/model/lists.pl)."""

from collections.abc import Iterator
from typing import NamedTuple

from ilpmorph.runtime.lists import Decisions
from ilpmorph.runtime.odds import LEAST_ODDS, odds_of
from ilpmorph.runtime.program import atoms
from ilpmorph.runtime.ranking import Analyser
from ilpmorph.runtime.routes import NO_ROUTE, Routes


class Untagged(NamedTuple):
    """An answer to a word without a tag. Only a grammar's readings have a score."""

    tag: str
    answer: str
    score: float | None
    is_known: bool


class Readings:
    """The tags that are usual for a form come first. The others are tried only when asked for."""

    def __init__(self, routes: Routes) -> None:
        self._routes, self._alphabet, program = routes, routes.alphabet, routes.program
        self._by_word, self._by_ending = (
            {key: atoms(tags) for key, tags in list(program.rows(name, str))[::-1]}
            for name in ("ilp_word_tags", "ilp_ending_tags")
        )
        self._longest_ending = max(map(len, self._by_ending), default=0)
        self.capitalised = frozenset(program.names("ilp_capitalised"))
        self._taught = [its[1:] for its in program.rows("ilp_taught", str, str) if its[0] == "ana"]

    def of(self, word: str) -> Iterator[Untagged]:
        """Each reading of a clean word, best first."""
        if not (form := self._alphabet.letters(word)):
            return
        usual = self.usual_tags(self._alphabet.key(form))
        if self._routes.has_grammar:
            first = self._scored(form, [(tag, 1 / n) for n, tag in enumerate(usual, 1)], 0.9)
        else:
            first = self._ranked(form, usual, 3)
        yield from first
        fitting = (self.tags_for(word, cell.tags) for cell in self._routes.tags.cells)
        others = tuple(tag for tags in fitting for tag in tags if tag not in usual)
        if not self._routes.has_grammar:
            yield from self._ranked(form, others, 2)
            return
        least = first[-1].score if first else 1.0
        for reading in self._scored(form, [(tag, 1) for tag in others], 0.1 if first else 1):
            yield reading._replace(score=min(reading.score or 0.0, least or 0.0))

    def tags_for(self, word: str, tags: tuple[str, ...]) -> list[str]:
        """The tags of a concept that suit the word's first letter, such as Np for a capital."""
        names = [tag for tag in tags if tag in self.capitalised]
        common = [tag for tag in tags if tag not in self.capitalised]
        return names + common if word[:1].isupper() else common or names

    def usual_tags(self, key: str) -> tuple[str, ...]:
        """The tags seen most with this very word, or else with its longest listed ending."""
        if key in self._by_word:
            return self._by_word[key]
        for start in range(max(len(key) - self._longest_ending, 0), len(key) + 1):
            if (tags := self._by_ending.get(key[start:])) is not None:
                return tags
        return ()

    def _scored(self, form: str, tags: list[tuple[str, float]], share: float) -> list[Untagged]:
        """A known lemma is as likely as any other that is known, and a new one as its letters."""
        routes, found = self._routes, []
        for tag, weight in tags:
            for lemma, word_class in self.lemmas_under(tag, form):
                key = self._alphabet.key(lemma)
                is_known = key in routes.lemmas.of_class(word_class)
                is_sure = is_known and routes.uses_lexicon
                odds = 1 if is_sure else odds_of(routes.odds(word_class).cost(key))
                found.append((weight * odds + LEAST_ODDS, tag, lemma, is_known))
        total = sum(odds for odds, *_ in found)
        word = self._alphabet.word
        scored = [Untagged(tag, word(x), share * n / total, known) for n, tag, x, known in found]
        return sorted(scored, key=lambda reading: -(reading.score or 0))

    def lemmas_under(self, tag: str, form: str) -> list[tuple[str, str]]:
        """Those that have the form with this tag, each with its word class."""
        route = self._routes.route("ana", tag)
        if isinstance(route.by, Analyser):
            return [(lemma, route.by.word_class) for lemma in route.by.lemmas(form, False)]
        if not (cell := self._routes.tags.cell(tag)):
            return []
        return [
            (x, cell.word_class) for x in route.answers(form) if self._may_inflect(x, tag, form)
        ]

    def _may_inflect(self, lemma: str, tag: str, form: str) -> bool:
        """A form taught for analysis alone is a variant, though synthesis gives another."""
        syn, ana, cell = (
            *(self._routes.route(d, tag) for d in ("syn", "ana")),
            self._routes.tags.cell,
        )
        if syn is NO_ROUTE or form in syn.answers(lemma):
            return True
        pair = [self._alphabet.names(form), self._alphabet.names(lemma)]
        is_taught = any(words == pair and cell(its) == cell(tag) for its, *words in self._taught)
        return is_taught or isinstance(ana.by, Decisions) and form in ana.by.exceptions

    def _ranked(self, form: str, tags: tuple[str, ...], worst: int) -> list[Untagged]:
        """1: a known lemma that inflects back to the form. 2: any lemma that does. 3: the rest."""
        routes, found = self._routes, []
        for tag in tags:
            if not (cell := routes.tags.cell(tag)) or f"ana_{cell.name}" not in routes.program:
                continue
            syn = routes.route("syn", tag) if f"syn_{cell.name}" in routes.program else None
            for lemma in routes.route("ana", tag).answers(form):
                key = self._alphabet.key(lemma)
                rank = 1 if key in routes.lemmas.of_class(cell.word_class) else 2
                reading = Untagged(tag, self._alphabet.word(lemma), None, key in routes.lemmas.all)
                found.append((3 if syn and form not in syn.answers(lemma) else rank, reading))
        return [reading for rank, reading in sorted(found, key=lambda x: x[0]) if rank <= worst]

"""A form's few best readings, from the index of all cells."""

from functools import cache
from typing import NamedTuple

from ilpmorph.runtime.guessing import MOST_GUESSES, Priced, ReadingGuesser, TriedCells
from ilpmorph.runtime.index import Index
from ilpmorph.runtime.known_words import Inflected, KnownWords
from ilpmorph.runtime.odds import cost_of, odds_of
from ilpmorph.runtime.ranking import Analyser
from ilpmorph.runtime.readings import Readings, Untagged
from ilpmorph.runtime.routes import NO_ROUTE, Routes
from ilpmorph.words.marks import marks_remover, without_marks

_UNUSUAL = cost_of(0.05)
"""For a tag that is not usual for the form. The odds of a usual one are one over its rank."""


class Parse(NamedTuple):
    """`form` is the word as the lemma has it, with any marks that the typed one lacked."""

    form: str
    lemma: str
    tag: str
    score: float | None
    is_known: bool


def best_of(form: str, readings: list[Untagged], guessing: bool) -> list[Parse]:
    """The same from all of a form's readings, for a model that has no index."""
    found = [x for x in readings if x.is_known]
    if guessing and not found and _is_worth_a_guess(form):
        found = readings[:MOST_GUESSES]
    total = sum(reading.score or 0 for reading in found) or 1
    return [Parse(form, x.answer, x.tag, x.score and x.score / total, x.is_known) for x in found]


def _is_worth_a_guess(word: str) -> bool:
    """`123` and `...` are no nouns."""
    return any(map(str.isalpha, word))


class Usual(NamedTuple):
    """The tags that are usual for a form, and their costs, by the number of their cell."""

    tags: dict[int, str]
    costs: dict[int, int]
    tried: list[TriedCells]


class Parser:
    """Cells that a list answers, as after an edit of their entry point, are asked one by one.
    `letters` are those of the known words."""

    def __init__(self, routes: Routes, readings: Readings, letters: str) -> None:
        self._letters = routes.alphabet.letters(letters)
        self._routes, self._readings, self._alphabet = routes, readings, routes.alphabet
        asked = [(x, routes.route("ana", x.tags[0])) for x in routes.tags.cells if x.tags]
        indexed = {x: route.by.suggester for x, route in asked if isinstance(route.by, Analyser)}
        by_lists = [x for x, route in asked if route != NO_ROUTE and x not in indexed]
        self._cells, suggesters = [*indexed, *by_lists], list(indexed.values())
        self._cells_of_lists = range(len(indexed), len(self._cells))
        self._numbers = {tag: n for n, cell in enumerate(self._cells) for tag in cell.tags}
        self._bare = marks_remover(letters) if self._alphabet.is_plain else self._bare_letters
        self._known = KnownWords(routes, suggesters, self._bare)
        self._index = Index(suggesters, self._known.cells, self._alphabet, self._bare)
        self._usual = cache(self._priced_tags)
        self._guesser = ReadingGuesser(routes, suggesters, self._index, bool(by_lists))

    def _bare_letters(self, letters: str) -> str:
        return self._alphabet.letters(without_marks(self._alphabet.word(letters)))

    def parse(self, word: str, guessing: bool = True) -> list[Parse]:
        """The readings of a clean word that have a known lemma. Failing those, and if `guessing`,
        the readings of a known word with other marks, or else a few guesses."""
        if not (form := self._alphabet.letters(word)):
            return []
        likely = self._index.likely(form)
        usual = self._usual(self._readings.usual_tags(self._alphabet.key(form)))
        alike = self._known.like(likely)
        known, guessed = self._by_lists(form, usual) if self._cells_of_lists else ([], [])
        known += [reading for reading in alike if reading[-1] == form]
        if known or not guessing or (known := self._with_other_marks(form, alike)):
            priced = [(usual.costs.get(x[1], _UNUSUAL), *x) for x in known]
            return self._parses(sorted(priced), usual, True)
        if not _is_worth_a_guess(word):
            return []
        guessed += self._guesser.guesses(form, likely, usual.tried)
        return self._parses(sorted(guessed), usual, False)[:MOST_GUESSES]

    def _with_other_marks(self, form: str, alike: list[Inflected]) -> list[Inflected]:
        """`hiso` finds `hišo`, and `шко́лу` finds `школу`. A mark that no known word has may hide
        an affix."""
        if self._known.by_bare_form:
            return self._known.by_bare_form.get(self._bare(form), [])
        if form.strip(self._letters) and (bare := self._bare(form)) not in (form, ""):
            alike = self._known.like(self._index.likely(bare))
        return alike and [x for x in alike if self._bare(form) in self._known.spellings(x[-1])]

    def _by_lists(self, form: str, usual: Usual) -> tuple[list[Inflected], list[Priced]]:
        """The readings with a known lemma, and the others."""
        known, guessed = list[Inflected](), list[Priced]()
        for number in self._cells_of_lists:
            for lemma, word_class in self._readings.lemmas_under(self._cells[number].tags[0], form):
                if (key := self._alphabet.key(lemma)) in self._routes.lemmas.of_class(word_class):
                    known.append((lemma, number, form))
                else:
                    cost = self._routes.odds(word_class).cost(key)
                    guessed.append((cost + usual.costs.get(number, _UNUSUAL), lemma, number, form))
        return known, guessed

    def _priced_tags(self, usual: tuple[str, ...]) -> Usual:
        tags, costs = dict[int, str](), dict[int, int]()
        for rank, tag in enumerate(usual, 1):
            if (number := self._numbers.get(tag)) is not None and number not in tags:
                tags[number], costs[number] = tag, cost_of(1 / rank)
        return Usual(tags, costs, self._guesser.tried(costs))

    def _parses(self, found: list[Priced], usual: Usual, is_known: bool) -> list[Parse]:
        """Of a cell's tags, such as Nc and Np, a reading has one that suits its lemma."""
        odds = [odds_of(reading[0] - found[0][0]) for reading in found]
        word, total, parses = self._alphabet.word, sum(odds), []
        for share, (_, letters, number, form) in zip(odds, found, strict=False):
            lemma, tags = word(letters), self._cells[number].tags
            if len(tags) > 1:
                suiting = self._readings.tags_for(lemma, tags)
                tags = (usual.tags[number],) if usual.tags.get(number) in suiting else (suiting[0],)
            parses.append(Parse(word(form), lemma, tags[0], share / total, is_known))
        return parses

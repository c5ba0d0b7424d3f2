"""A form's few best readings, from the index of all cells."""

from functools import cache, cached_property
from operator import itemgetter
from typing import NamedTuple

from ilpmorph.runtime.index import Cells, Index, numbers_of
from ilpmorph.runtime.odds import odds_from
from ilpmorph.runtime.ranking import Analyser
from ilpmorph.runtime.readings import Readings, Untagged
from ilpmorph.runtime.routes import NO_ROUTE, Routes
from ilpmorph.runtime.tags import Cell
from ilpmorph.words.marks import without_marks

MOST_GUESSES = 3
_LEAST_SHARE_OF_BEST = 0.02
_UNUSUAL = 0.05
"""The weight of a tag that is not usual for the form. A usual one has one over its rank."""


class Parse(NamedTuple):
    """`form` is the word as the lemma has it, with any marks that the typed one lacked."""

    form: str
    lemma: str
    tag: str
    score: float | None
    is_known: bool


def best_of(form: str, readings: list[Untagged], guessing: bool) -> list[Parse]:
    """The same from all of a form's readings, for a model that has no index."""
    found = [x for x in readings if x.is_known] or readings[: MOST_GUESSES * guessing]
    total = sum(reading.score or 0 for reading in found) or 1
    return [Parse(form, x.answer, x.tag, x.score and x.score / total, x.is_known) for x in found]


Weighed = tuple[float, str, int, str]
"""A weight, a lemma, the number of its cell, and its form."""
Usual = dict[int, tuple[float, str]]
"""By the number of their cell, the tags that are usual for a form, each after its weight."""


class Parser:
    """Cells that a list answers, as after an edit of their entry point, are asked one by one.
    `letters` are those of the known words."""

    def __init__(self, routes: Routes, readings: Readings, letters: str) -> None:
        self._letters = routes.alphabet.letters(letters)
        self._routes, self._readings, self._alphabet = routes, readings, routes.alphabet
        asked = [(x, routes.route("ana", x.tags[0])) for x in routes.tags.cells if x.tags]
        indexed = [(cell, route.by) for cell, route in asked if isinstance(route.by, Analyser)]
        self._analysers = [analyser for _, analyser in indexed]
        by_lists = (
            x for x, route in asked if route != NO_ROUTE and not isinstance(route.by, Analyser)
        )
        self._cells: list[Cell] = [*(cell for cell, _ in indexed), *by_lists]
        self._numbers = {tag: n for n, cell in enumerate(self._cells) for tag in cell.tags}
        self._bare = without_marks if self._alphabet.is_plain else self._bare_letters
        self._key = str if self._alphabet.is_plain else self._alphabet.key
        self._of_class: dict[str, Cells] = {}
        for number, analyser in enumerate(self._analysers):
            others = self._of_class.get(analyser.word_class, 0)
            self._of_class[analyser.word_class] = others | 1 << number
        self._known = self._known_lemmas()
        self._index = Index(self._analysers, self._known, self._alphabet, self._bare)
        self._alike = self._by_likeness()
        self._usual = cache(self._weighed_tags)

    def _bare_letters(self, letters: str) -> str:
        return self._alphabet.letters(without_marks(self._alphabet.word(letters)))

    def _known_lemmas(self) -> dict[str, Cells]:
        """Each with the cells of its word classes, and those in which its form is listed."""
        known: dict[str, Cells] = {}
        for number, analyser in enumerate(self._analysers):
            known.update((x, known.get(x, 0) | 1 << number) for x in analyser.plan.irregular)
        for word_class, cells in self._of_class.items():
            lemmas = map(self._alphabet.from_key, self._routes.lemmas.of_class(word_class))
            known.update((lemma, known.get(lemma, 0) | cells) for lemma in lemmas)
        return known

    def _by_likeness(self) -> dict[str, list[str]]:
        """The known lemmas as the index may suggest them: without marks, and without any letters
        that a change drops inside a stem."""
        undoings = {analyser.undoing for analyser in self._analysers}
        changes = (change for x in undoings for block in x.blocks for change in block)
        dropped = {"".join(map(str, x.old)) for x in changes if x.place == "last" and not x.new}
        alike: dict[str, list[str]] = {}
        for lemma in self._known:
            places = (
                (n, old) for old in dropped for n in range(len(lemma)) if lemma.startswith(old, n)
            )
            shorter = (lemma[:n] + lemma[n + len(old) :] for n, old in places)
            for key in set(map(self._bare, (lemma, *shorter))):
                alike.setdefault(key, []).append(lemma)
        return alike

    def parse(self, word: str, guessing: bool = True) -> list[Parse]:
        """The readings of a clean word that have a known lemma. Failing those, and if `guessing`,
        the readings of a known word with other marks, or else a few guesses."""
        if not (form := self._alphabet.letters(word)):
            return []
        likely = self._index.likely(form)
        usual = self._usual(self._readings.usual_tags(self._key(form)))
        known, guessed = self._by_lists(form, usual)
        alike = self._of_known_lemmas(likely, usual)
        known += [reading for reading in alike if reading[-1] == form]
        if known or not guessing or (known := self._with_other_marks(form, alike, usual)):
            return self._parses(known, usual, True)
        guessed += self._guesses(form, likely, usual) or self._any_guesses(form, usual)
        return self._parses(guessed, usual, False)[:MOST_GUESSES]

    def _of_known_lemmas(self, suggested: dict[str, Cells], usual: Usual) -> list[Weighed]:
        """The forms of the known lemmas that are like the suggested ones, in those cells."""
        alike: dict[str, Cells] = {}
        keys = self._bare("\n".join(suggested)).split("\n")
        for lemmas, cells in zip(map(self._alike.get, keys), suggested.values(), strict=False):
            for lemma in lemmas or ():
                alike[lemma] = alike.get(lemma, 0) | cells & self._known[lemma]
        return [
            (_weight(number, usual), lemma, number, form)
            for lemma, cells in alike.items()
            for number in numbers_of(cells)
            for form in self._analysers[number].plan.forms(lemma)
        ]

    def _with_other_marks(self, form: str, alike: list[Weighed], usual: Usual) -> list[Weighed]:
        """`hiso` finds `hišo`, and `шко́лу` finds `школу`. A mark that no known word has may hide
        an affix."""
        if self._by_bare_form:
            found = self._by_bare_form.get(self._bare(form), ())
            return [(_weight(number, usual), lemma, number, x) for lemma, number, x in found]
        if form.strip(self._letters) and (bare := self._bare(form)) not in (form, ""):
            alike = self._of_known_lemmas(self._index.likely(bare), usual)
        return [reading for reading in alike if self._bare(reading[-1]) == self._bare(form)]

    @cached_property
    def _by_bare_form(self) -> dict[str, list[tuple[str, int, str]]]:
        """Where most lemmas have marks that stand alone, as in Arabic, a word without them shows
        too little of its stem changes. Then all known forms are listed, and else none."""
        by_form: dict[str, list[tuple[str, int, str]]] = {}
        if 2 * sum(len(self._bare(x)) < len(x) for x in self._known) > len(self._known):
            for lemma, cells in self._known.items():
                for number in numbers_of(cells):
                    for form in self._analysers[number].plan.forms(lemma):
                        by_form.setdefault(self._bare(form), []).append((lemma, number, form))
        return by_form

    def _any_guesses(self, form: str, usual: Usual) -> list[Weighed]:
        possible = self._index.possible(form)
        any_tag = dict.fromkeys(range(len(self._analysers)), (1.0, ""))
        return self._guesses(form, possible, usual) or self._guesses(form, possible, any_tag)

    def _guesses(self, form: str, suggested: dict[str, Cells], tags: Usual) -> list[Weighed]:
        """Only the likeliest are inflected."""
        found: list[Weighed] = []
        least = 0.0
        for weight, lemma, number in sorted(self._weighed(suggested, tags), reverse=True):
            if len(found) == MOST_GUESSES or weight < least:
                break
            if form in self._analysers[number].plan.forms(lemma):
                found.append((weight, lemma, number, form))
                least = least or _LEAST_SHARE_OF_BEST * weight
        return found

    def _weighed(self, suggested: dict[str, Cells], tags: Usual) -> list[tuple[float, str, int]]:
        """Each lemma in each of its cells, by the tag's weight and the odds of its letters."""
        by_class: dict[str, list[tuple[int, float]]] = {}
        for number, (weight, _) in tags.items():
            if number < len(self._analysers):
                by_class.setdefault(self._analysers[number].word_class, []).append((number, weight))
        key, found = self._key, []
        for word_class, weights in by_class.items():
            root, wanted = self._routes.odds.root(word_class), self._of_class[word_class]
            for lemma, cells in suggested.items():
                odds = 0.0
                for number, weight in weights if cells & wanted else ():
                    if cells >> number & 1:
                        odds = odds or odds_from(root, key(lemma))
                        found.append((weight * odds, lemma, number))
        return found

    def _by_lists(self, form: str, usual: Usual) -> tuple[list[Weighed], list[Weighed]]:
        """The readings with a known lemma, and the others."""
        known, guessed = list[Weighed](), list[Weighed]()
        for number in range(len(self._analysers), len(self._cells)):
            weight = _weight(number, usual)
            for lemma, word_class in self._readings.lemmas_under(self._cells[number].tags[0], form):
                if (key := self._alphabet.key(lemma)) in self._routes.lemmas.of_class(word_class):
                    known.append((weight, lemma, number, form))
                else:
                    odds = odds_from(self._routes.odds.root(word_class), key)
                    guessed.append((weight * odds, lemma, number, form))
        return known, guessed

    def _weighed_tags(self, tags: tuple[str, ...]) -> Usual:
        usual: Usual = {}
        for rank, tag in enumerate(tags, 1):
            if tag in self._numbers:
                usual.setdefault(self._numbers[tag], (1 / rank, tag))
        return usual

    def _parses(self, found: list[Weighed], usual: Usual, is_known: bool) -> list[Parse]:
        """Of a cell's tags, such as Nc and Np, a reading has one that suits its lemma."""
        word, total, parses = self._alphabet.word, sum(map(itemgetter(0), found)) or 1, []
        for weight, letters, number, form in sorted(found, key=lambda x: (-x[0], x[1:])):
            lemma, tags = word(letters), self._cells[number].tags
            if len(tags) > 1:
                tags = tuple(self._readings.tags_for(lemma, tags))
            tag = usual[number][1] if number in usual and usual[number][1] in tags else tags[0]
            parses.append(Parse(word(form), lemma, tag, weight / total, is_known))
        return parses


def _weight(number: int, usual: Usual) -> float:
    return usual[number][0] if number in usual else _UNUSUAL

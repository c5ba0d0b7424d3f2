"""The known lemmas among those that the index suggests, though their marks may differ."""

from collections.abc import Callable
from functools import cached_property

from ilpmorph.runtime.index import Cells, numbers_of
from ilpmorph.runtime.routes import Routes
from ilpmorph.runtime.suggesting import Suggester

Inflected = tuple[str, int, str]
"""A lemma, the number of a cell, and its form there."""


class KnownWords:
    """`cells` has for each known lemma the cells of its word classes, and those in which its form
    is listed. `bare` takes the marks off some letters."""

    def __init__(
        self, routes: Routes, suggesters: list[Suggester], bare: Callable[[str], str]
    ) -> None:
        self._plans, self._bare = [suggester.plan for suggester in suggesters], bare
        self.cells = _known_lemmas(routes, suggesters)
        self._alike: dict[str, list[str]] = {}
        """The known lemmas as the index may suggest them: as they may be typed, and without any
        letters that a change drops inside a stem."""
        self._has_capital_nouns = routes.lemmas.has_capital_nouns()
        dropped = _dropped_inside(suggesters)
        for lemma in self.cells:
            places = ((n, x) for x in dropped for n in range(len(lemma)) if lemma.startswith(x, n))
            shorter = (lemma[:n] + lemma[n + len(letters) :] for n, letters in places)
            for key in {key for x in (lemma, *shorter) for key in self.spellings(x)}:
                self._alike.setdefault(key, []).append(lemma)

    def spellings(self, known: str) -> set[str]:
        """Without its marks, and a German noun without its capital too."""
        bare = self._bare(known)
        return {bare, bare.lower()} if self._has_capital_nouns else {bare}

    def like(self, suggested: dict[str, Cells]) -> list[Inflected]:
        """The forms of the known lemmas that are like the suggested ones, in those cells."""
        keys = self._bare("\n".join(suggested)).split("\n")
        if self._alike.keys().isdisjoint(keys):
            return []
        alike: dict[str, Cells] = {}
        for key, cells in zip(keys, suggested.values(), strict=False):
            for lemma in self._alike.get(key, ()):
                alike[lemma] = alike.get(lemma, 0) | cells & self.cells[lemma]
        return self._inflected(alike)

    @cached_property
    def by_bare_form(self) -> dict[str, list[Inflected]]:
        """Where most lemmas have marks that stand alone, as in Arabic, a word without them shows
        too little of its stem changes. Then all known forms are listed, and else none."""
        by_form: dict[str, list[Inflected]] = {}
        if 2 * sum(len(self._bare(x)) < len(x) for x in self.cells) > len(self.cells):
            for lemma, number, form in self._inflected(self.cells):
                by_form.setdefault(self._bare(form), []).append((lemma, number, form))
        return by_form

    def _inflected(self, lemmas: dict[str, Cells]) -> list[Inflected]:
        return [
            (lemma, number, form)
            for lemma, cells in lemmas.items()
            for number in numbers_of(cells)
            for form in self._plans[number].forms(lemma)
        ]


def _known_lemmas(routes: Routes, suggesters: list[Suggester]) -> dict[str, Cells]:
    known: dict[str, Cells] = {}
    of_class: dict[str, Cells] = {}
    for number, suggester in enumerate(suggesters):
        known.update((x, known.get(x, 0) | 1 << number) for x in suggester.plan.irregular)
        of_class[suggester.word_class] = of_class.get(suggester.word_class, 0) | 1 << number
    for word_class, cells in of_class.items():
        lemmas = map(routes.alphabet.from_key, routes.lemmas.of_class(word_class))
        known.update((lemma, known.get(lemma, 0) | cells) for lemma in lemmas)
    return known


def _dropped_inside(suggesters: list[Suggester]) -> set[str]:
    undoings = {suggester.undoing for suggester in suggesters}
    changes = (change for undoing in undoings for block in undoing.blocks for change in block)
    return {"".join(map(str, x.old)) for x in changes if x.place == "last" and not x.new}

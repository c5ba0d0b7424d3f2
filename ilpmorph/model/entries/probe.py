"""Asking a grammar what it would do, without editing it (see prolog/teaching.pl).

Words here are strings with one character a letter, as `words/changes.py` needs them.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ilpmorph.engine.swipl import Program, PrologError, request, rows
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar import IrregularChange
from ilpmorph.rules.library import library
from ilpmorph.rules.morphology import OwnStem
from ilpmorph.rules.terms import Letters, Literal, Term, write
from ilpmorph.support.errors import error_at
from ilpmorph.tags.tagset import Features

_BETWEEN_LETTERS = "\x1f"
_PRIVATE_USE = 0xF0000
# Ctrl-C and other threads wait for the running request.
_CELLS_AT_ONCE = 20_000

Memberships = Mapping[Term, bool]
"""Whether a lemma undergoes each change, and is in each `class(Name)`."""


class Cut(NamedTuple):
    """How a form is made. Of `base`, the lemma's stem, the rules make `front + stem + back`. The
    lemma's own changes make `form` of that, unless another form is `listed`."""

    base: str
    front: str
    stem: str
    back: str
    form: str
    listed: str

    @property
    def answer(self) -> str:
        return self.listed or self.form

    def stem_in(self, form: str) -> str:
        """What a form has between this cell's affixes; empty if it lacks them."""
        has_affixes = form.startswith(self.front) and form.endswith(self.back)
        return form[len(self.front) : len(form) - len(self.back)] if has_affixes else ""


class Supposed(NamedTuple):
    """A lemma as if the lexicon gave it just these classes, changes and stems."""

    lemma: str
    classes: tuple[Term, ...] = ()
    changes: tuple[IrregularChange, ...] = ()
    stems: tuple[OwnStem, ...] = ()


class Pattern(NamedTuple):
    """Lemmas with the same `affixes` have them in every cell. `rules` are numbered from 1."""

    affixes: str
    rules: tuple[int, ...]


class Probe:
    """A second copy of the model, so that a trial never shows in its answers. Use `probe_of`."""

    def __init__(self, model: LoadedModel) -> None:
        self._name, self._spelling = model.name, model.outline.spelling
        self._program = Program(f"{model.text}\n{library('teaching')}")
        self._characters: dict[str, str] = {}
        self._names: dict[str, str] = {}

    def encoded(self, word: str) -> str:
        """A letter with a long name, like `ccaron` or `IH`, borrows a private-use character."""
        return self._joined(self._spelling.letters(word)) if self._spelling.options() else word

    def letters(self, encoded: str) -> Letters:
        """The letters as the model has them."""
        return tuple(self._names.get(character, character) for character in encoded)

    def word(self, encoded: str) -> str:
        """What `encoded` was made from."""
        return self._spelling.word(self.letters(encoded))

    def cuts(self, lemmas: Sequence[str | Supposed], cells: Sequence[Features]) -> list[list[Cut]]:
        """Each lemma's table."""
        found = [Cut(*self._words(row)) for row in self._ask("ilp_cuts", lemmas, cells)]
        return [found[n * len(cells) : (n + 1) * len(cells)] for n in range(len(lemmas))]

    def patterns(self, lemmas: Sequence[str], cells: Sequence[Features]) -> list[Pattern]:
        """What the rules do to each lemma in all the cells together."""
        found = self._ask("ilp_pattern", lemmas, cells)
        return [Pattern(row[0], tuple(map(int, row[1:]))) for row in found]

    def memberships(self, lemma: str | Supposed, cells: Sequence[Features]) -> Memberships:
        """For each change that these cells' rules make, and each class that fits the lemma."""
        [row] = self._ask("ilp_memberships", [lemma], cells)
        return {
            Literal("class", name) if kind == "class" else name: says == "yes"
            for kind, name, says in zip(row[::3], row[1::3], row[2::3], strict=False)
        }

    def fact_lines(self, lemma: str) -> list[int]:
        """Where the lemma's entries, stems, changes and irregular forms are in the model's text."""
        return [int(line) for line in self._ask("ilp_fact_lines", [lemma], [])[0] if line]

    def imitation(self, lemma: Supposed, exemplar: str, cells: Sequence[Features]) -> list[str]:
        """The lemma's forms by the rules that make the exemplar's."""
        question = Literal("ilp_imitation", self.letters(exemplar))
        return self._words(self._ask(question, [lemma], cells)[0])

    def _ask(
        self, question: Term, lemmas: Sequence[str | Supposed], cells: Sequence[Features]
    ) -> list[list[str]]:
        found, size = [], 1 + _CELLS_AT_ONCE // (1 + len(cells))
        for start in range(0, len(lemmas), size):
            words = tuple(map(self._term, lemmas[start : start + size]))
            text = write(Literal("for", question, tuple(cells), words))
            try:
                found += rows(request(f"{self._program.module}:ilp_serve", text))
            except PrologError as error:
                raise error_at(self._name, None, str(error)) from None
        return found

    def _term(self, lemma: str | Supposed) -> Term:
        if isinstance(lemma, str):
            return self.letters(lemma)
        changes = tuple((fact.features, fact.change) for fact in lemma.changes)
        stems = tuple(tuple(fact[1:]) for fact in lemma.stems)
        return Literal("with", self.letters(lemma.lemma), lemma.classes, changes, stems)

    def _words(self, fields: list[str]) -> list[str]:
        if not self._spelling.options():
            return [field.replace(_BETWEEN_LETTERS, "") for field in fields]
        return [self._joined(field.split(_BETWEEN_LETTERS)) for field in fields]

    def _joined(self, letters: Iterable[str]) -> str:
        return "".join(self._character(x) if len(x) > 1 else x for x in letters)

    def _character(self, name: str) -> str:
        if name not in self._characters:
            self._characters[name] = character = chr(_PRIVATE_USE + len(self._characters))
            self._names[character] = name
        return self._characters[name]


_probes: WeakKeyDictionary[LoadedModel, Probe] = WeakKeyDictionary()


def probe_of(model: LoadedModel) -> Probe:
    """The probe of a grammar, loaded once for as long as the model lives."""
    if model not in _probes:
        _probes[model] = Probe(model)
    return _probes[model]

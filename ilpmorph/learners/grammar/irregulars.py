"""What the lexicon says of the lemmas that the rules get wrong: their own changes, and forms."""

import random
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ilpmorph.learners.grammar.analogies import Analogies
from ilpmorph.learners.grammar.interpreter import Answers, Interpreter
from ilpmorph.learners.grammar.notation import Notation
from ilpmorph.learners.grammar.paradigms import Paradigms
from ilpmorph.learners.grammar.quirks import Case, quirks_of
from ilpmorph.rules.grammar import Grammar, Irregular, IrregularChange, groups_with

_MOST_GUESSES = 5000
_GUESS_WEIGHT = 0.5

Tables = Mapping[int, Mapping[int, tuple[str, float]]]
"""By lexeme and concept, the form that is wanted and its weight."""


def irregular_forms(paradigms: Paradigms, answers: Answers) -> Iterator[Irregular]:
    """Each cell that does not get just its attested form."""
    letters = paradigms.alphabet.letters
    for concept, column in enumerate(paradigms.forms):
        tag = paradigms.concepts[concept].tags[0]
        for lemma, forms in column.items():
            if forms != (answers[concept][lemma],):
                yield Irregular(letters(lemma), tag, tuple(map(letters, forms)))


class Mender:
    """Finds the changes that mend a grammar's `answers`, and keeps those up to date."""

    def __init__(self, paradigms: Paradigms, interpreter: Interpreter, answers: Answers) -> None:
        self._paradigms, self._interpreter, self._answers = paradigms, interpreter, answers
        self._odd = sorted(
            {
                paradigms.number(lemma, paradigms.class_of[concept])
                for concept, column in enumerate(paradigms.forms)
                for lemma, forms in column.items()
                if answers[concept][lemma] not in forms
            }
        )
        self._concepts: dict[int, list[int]] = {}
        for concept in range(len(paradigms.concepts)):
            self._concepts.setdefault(paradigms.class_of[concept], []).append(concept)

    def mended(self, grammar: Grammar, analogies: Analogies) -> Grammar:
        attested, guessed = self._attested(), self._guessed(analogies)
        self._ask(grammar, guessed)
        grammar = replace(grammar, changes=list(self._changes(grammar, attested, guessed)))
        self._ask(grammar, attested)
        return grammar

    def _attested(self) -> Tables:
        """A cell with variants is listed whatever happens, so it has no say."""
        forms, tables = self._paradigms.forms, {}
        for lexeme in self._odd:
            lemma, word_class = self._paradigms.lexemes[lexeme][:2]
            found = ((c, forms[c].get(lemma, ())) for c in self._concepts[word_class])
            tables[lexeme] = {concept: (its[0], 1.0) for concept, its in found if len(its) == 1}
        return tables

    def _guessed(self, analogies: Analogies) -> Tables:
        paradigms, chance = self._paradigms, random.Random(0)
        concepts = {
            (lexeme, paradigms.cell(lexeme, concept)): concept
            for lexeme in self._odd
            for concept in self._gaps(lexeme, chance)[: _MOST_GUESSES // len(self._odd)]
        }
        tables: dict[int, dict[int, tuple[str, float]]] = {lexeme: {} for lexeme in self._odd}
        for (lexeme, cell), (form, odds) in analogies.guesses(concepts).items():
            particle = paradigms.detached(*paradigms.lexemes[lexeme][:2])[2]
            wanted = form.replace(paradigms.mark, particle), odds * _GUESS_WEIGHT
            tables[lexeme][concepts[lexeme, cell]] = wanted
        return tables

    def _gaps(self, lexeme: int, chance: random.Random) -> list[int]:
        """A lexeme's empty cells, shuffled so that common ones tend to come first."""
        forms, (lemma, word_class) = self._paradigms.forms, self._paradigms.lexemes[lexeme][:2]
        empty = (concept for concept in self._concepts[word_class] if lemma not in forms[concept])
        return sorted(empty, key=lambda concept: chance.expovariate(len(forms[concept])))

    def _ask(self, grammar: Grammar, tables: Tables) -> None:
        lemmas: dict[int, list[str]] = {}
        for lexeme, table in tables.items():
            for concept in table:
                lemmas.setdefault(concept, []).append(self._paradigms.lexemes[lexeme].lemma)
        for concept, forms in self._interpreter.forms(grammar, lemmas).items():
            self._answers[concept].update(forms)

    def _changes(
        self, grammar: Grammar, attested: Tables, guessed: Tables
    ) -> Iterator[IrregularChange]:
        paradigms, notation = self._paradigms, Notation(self._paradigms, [])
        marks = [its | groups_with(grammar.groups, its) for its in paradigms.features]
        for lexeme in sorted(self._odd, key=paradigms.lexemes.__getitem__):
            lemma, word_class = paradigms.lexemes[lexeme][:2]
            cases = [
                Case(marks[concept], self._answers[concept][lemma], *wanted, tables is attested)
                for tables in (attested, guessed)
                for concept, wanted in tables[lexeme].items()
            ]
            for quirk in quirks_of(cases):
                asked = notation.marks({*paradigms.class_features[word_class], *quirk.marks})
                letters = paradigms.alphabet.letters(lemma)
                yield IrregularChange(letters, asked, notation.action(quirk.change))

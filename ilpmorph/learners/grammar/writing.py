"""From numbered clauses to a grammar's rules and lexicon, with their support in the corpus."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ilpmorph.learners.grammar.conditions import Condition
from ilpmorph.learners.grammar.entries import Listing
from ilpmorph.learners.grammar.examples import AFFIXES
from ilpmorph.learners.grammar.invented import Invented
from ilpmorph.learners.grammar.notation import Notation
from ilpmorph.learners.grammar.paradigms import Paradigms
from ilpmorph.learners.grammar.problems import Problems
from ilpmorph.learners.grammar.revision import Lists
from ilpmorph.rules.clause import EXAMPLES_SHOWN
from ilpmorph.rules.grammar import ENDING, Entry, Rule
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Letters, Literal
from ilpmorph.support.numerics import Array

_VERDICTS = "no", "yes"


class Writer:
    """The rules come in the order of derivation, and then the definitions that they ask for."""

    def __init__(
        self, paradigms: Paradigms, problems: Problems, lists: Lists, spelling: Spelling
    ) -> None:
        self._paradigms, self._problems, self._lists = paradigms, problems, lists
        self._spelling, self._letters = spelling, paradigms.alphabet.letters
        self._known = paradigms.lexemes[: paradigms.known]
        self._cells = list(paradigms.cells)
        self._served = self._firings()
        names = self._names()
        self._named = list(zip(names, lists.invented, strict=True))
        self._notation = Notation(paradigms, problems.conditions.listed() + names)

    def rules(self) -> list[Rule]:
        return [*self._particles(), *self._endings(), *self._blocks(), *self._definitions()]

    def entries(self) -> Iterator[Entry]:
        """A word class with more features comes first, since the first entry that fits counts."""
        names = dict(
            enumerate((name for (_, name), _ in self._named), self._problems.first_invented)
        )
        for ending, lexemes, verdicts in sorted(self._lists.listings, key=self._place):
            lemma = self._letters(self._known[lexemes[0]].lemma) if not ending else ()
            yield Entry(
                lemma or Literal(ENDING, self._letters(ending)),
                self._features(lexemes[0]),
                tuple(names[n] if says else Literal("not", names[n]) for n, says in verdicts),
            )

    def _place(self, listing: Listing) -> tuple[bool, str, int]:
        first = listing.lexemes[0]
        key = listing.ending or self._paradigms.lexemes[first].lemma
        return bool(listing.ending), key, -len(self._features(first))

    def _names(self) -> list[Condition]:
        """Groups are numbered. A class is named after a member that no other class is."""
        names: list[Condition] = []
        for number, found in enumerate(self._lists.invented, self._problems.first_invented):
            if found.of_cells:
                names.append(Condition("cells", 1 + sum(name.kind == "cells" for name in names)))
                continue
            options = (Condition("class", lemma) for lemma in self._models(number, found))
            spare = Condition("class", str(len(names) + 1))
            names.append(next((name for name in options if name not in names), spare))
        return names

    def _models(self, number: int, found: Invented) -> Iterator[str]:
        """Short members first, of those that have some attested forms that show the class."""
        shown = np.zeros(len(self._known))
        for clauses, firings in zip(self._lists.clauses, self._served, strict=True):
            for clause, examples in zip(clauses, firings, strict=True):
                np.add.at(shown, self._problems.rows.lexemes[examples], clause.asks(number))
        lengths = np.array([len(lexeme.lemma) for lexeme in self._known])
        for n in np.lexsort((lengths, -np.minimum(shown, 3), ~found.members[: len(lengths)])):
            word = self._spelling.word(self._letters(self._known[n].lemma))
            yield self._spelling.in_comment(word)

    def _firings(self) -> list[list[Array]]:
        """For each block and clause, the attested examples that it gives what they need."""
        rows = self._problems.rows
        attested = np.arange(rows.attested)
        return [
            [
                attested[(owners[attested] == n) & (labels[attested] == clause.label)]
                for n, clause in enumerate(clauses)
            ]
            for clauses, owners, labels in zip(
                self._lists.clauses, self._lists.owners, rows.labels, strict=True
            )
        ]

    def _about_lemmas(self, rule: Rule, lexemes: Sequence[int]) -> Rule:
        lemmas = [self._letters(self._known[n].lemma) for n in lexemes[:EXAMPLES_SHOWN]]
        return rule._replace(support=len(lexemes), examples=tuple((x, x) for x in lemmas))

    def _particles(self) -> Iterator[Rule]:
        detached = self._paradigms.detached
        found = {
            n: detached(x.lemma, x.word_class)[0] for n, x in enumerate(self._known) if x.particle
        }
        for features, particle in self._paradigms.particles:
            action = self._notation.particle(particle.kind, particle.letters)
            lexemes = [n for n, its in found.items() if its == particle and self._has(n, features)]
            yield self._about_lemmas(Rule("particle", features, (), action), lexemes)

    def _endings(self) -> Iterator[Rule]:
        for features, ending in self._paradigms.endings:
            lexemes = [
                n
                for n, x in enumerate(self._known)
                if x.base == x.stem + ending and self._has(n, features)
            ]
            action = Literal("drop", self._letters(ending))
            yield self._about_lemmas(Rule("ending", features, (), action), lexemes)

    def _has(self, lexeme: int, features: Sequence[str]) -> bool:
        return set(features) <= set(self._features(lexeme))

    def _features(self, lexeme: int) -> tuple[str, ...]:
        return self._paradigms.class_features[self._paradigms.lexemes[lexeme].word_class]

    def _blocks(self) -> Iterator[Rule]:
        slots: Counter[str] = Counter()
        for number, (kind, labels) in enumerate(self._problems.blocks):
            clauses, owners = self._lists.clauses[number], self._lists.owners[number]
            slots[kind] += bool(clauses)
            block = Literal(kind, slots[kind]) if kind in AFFIXES else Literal("stem", kind)
            for place, (clause, rows) in enumerate(zip(clauses, self._served[number], strict=True)):
                action = self._notation.action(labels[clause.label])
                rule = self._notation.rule(
                    block, clause, action, self._part_of_speech(owners == place)
                )
                shown = rows[:: 1 + len(rows) // EXAMPLES_SHOWN][:EXAMPLES_SHOWN]
                yield rule._replace(support=len(rows), examples=tuple(map(self._example, shown)))

    def _part_of_speech(self, is_decided: Array) -> tuple[str, ...]:
        """A rule that serves just one of several says so, even if the rules above it make that
        needless. Otherwise it would read as if it held for all."""
        lexemes = np.unique(self._problems.rows.lexemes[is_decided]).tolist()
        own = {self._features(lexeme)[:1] for lexeme in lexemes}
        every = {features[:1] for features in self._paradigms.class_features}
        return own.pop() if len(own) == 1 < len(every) else ()

    def _example(self, row: int) -> tuple[Letters, Letters]:
        rows = self._problems.rows
        lemma, cell = self._known[rows.lexemes[row]].lemma, self._cells[rows.cells[row]]
        return self._letters(lemma), self._letters(self._paradigms.forms[cell.concept][lemma][0])

    def _definitions(self) -> Iterator[Rule]:
        for name, found in sorted(self._named, key=lambda pair: not pair[1].of_cells):
            decided: set[int] = set()
            for clause in found.definition:
                rule = self._notation.rule(Literal(*name), clause, _VERDICTS[clause.label])
                if not found.of_cells:
                    met = self._problems.shapes.meeting(clause)
                    right = met[(met < len(self._known)) & (found.members[met] == clause.label)]
                    rule = self._about_lemmas(rule, sorted(set(right.tolist()) - decided))
                    decided.update(met.tolist())
                yield rule

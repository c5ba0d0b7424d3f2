"""From numbered clauses to a grammar's rules and lexicon, with their support in the corpus."""

from collections import Counter
from collections.abc import Iterator, Sequence
from string import ascii_uppercase

import numpy as np

from ilpmorph.learners.grammar.classes import guesses
from ilpmorph.learners.grammar.conditions import Condition
from ilpmorph.learners.grammar.examples import AFFIXES
from ilpmorph.learners.grammar.lists import Lists
from ilpmorph.learners.grammar.paradigms import Paradigms
from ilpmorph.learners.grammar.problems import Problems
from ilpmorph.learners.grammar.search import Found, Test
from ilpmorph.rules.clause import EXAMPLES_SHOWN
from ilpmorph.rules.grammar import WHOLE_TAG, Entry, Rule
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import A, Letters, Literal, Term, Var, substitute, variables
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import NO_CHANGE, VARIABLES, Change

_COSTLY = {"stem_begins": 1, "begins_like": 1, "syllables": 1, "class": 2, "user": 3}
"""A rule tests these last, since they take Prolog longest."""
_SETS = {"stem_ends": "last_letter", "stem_begins": "first_letter"}


class Writer:
    def __init__(
        self, paradigms: Paradigms, problems: Problems, lists: Lists, spelling: Spelling
    ) -> None:
        self._paradigms, self._problems, self._lists = paradigms, problems, lists
        self._spelling, self._letters = spelling, paradigms.alphabet.letters
        self._known = paradigms.lexemes[: paradigms.known]
        self._conditions = problems.conditions.listed()
        self._conditions += [Condition("cells" if found.of_cells else "class", name) for found, name in zip(lists.classes, self._class_names(), strict=True)]
        self._cells = list(paradigms.cells)
        self._feature_order = _feature_order(paradigms)

    def rules(self) -> list[Rule]:
        return [*self._particles(), *self._endings(), *self._blocks(), *self._guessers()]

    def entries(self) -> Iterator[Entry]:
        """A word class with more features comes first, since the first entry that fits counts."""
        classes = self._lists.classes
        names = [condition.value for condition in self._conditions[len(self._conditions) - len(classes) :]]
        listed: dict[int, list[Term]] = {}
        for name, found in zip(names, classes, strict=True):
            for number in np.flatnonzero(found.members != found.guessed).tolist():
                listed.setdefault(number, []).append(name if found.members[number] else Literal("not", name))
        features = self._paradigms.class_features
        for n in sorted(listed, key=lambda n: (self._known[n].lemma, -len(features[self._known[n].word_class]))):
            lexeme = self._known[n]
            yield Entry(self._letters(lexeme.lemma), features[lexeme.word_class], tuple(listed[n]))

    def _class_names(self) -> list[str]:
        """A class is named after the member whose attested forms its clauses serve most."""
        rows, names = self._problems.rows, []
        first = len(self._problems.shapes.costs)
        served = np.zeros((len(self._lists.classes), len(self._paradigms.lexemes)))
        for clauses, firings in zip(self._lists.clauses, self._firings(), strict=True):
            for clause, examples in zip(clauses, firings, strict=True):
                for number in (test[0] - first for test in clause.tests if test[0] >= first):
                    np.add.at(served[number], rows.lexemes[examples], 1)
        lengths = np.array([len(lexeme.lemma) for lexeme in self._known])
        for found, its in zip(self._lists.classes, served[:, : len(self._known)], strict=True):
            if found.of_cells:
                names.append(1 + sum(isinstance(name, int) for name in names))
                continue
            order = np.lexsort((lengths, -np.minimum(its, 3), ~found.members[: len(lengths)]))
            words = (self._spelling.word(self._letters(self._known[n].lemma)) for n in order)
            options = map(self._spelling.in_comment, words)
            names.append(next((name for name in options if name not in names), f"{len(names) + 1}"))
        return names

    def _firings(self) -> list[list[Array]]:
        """For each block and clause, the attested examples that it gives what they need."""
        rows = self._problems.rows
        attested = np.arange(rows.attested)
        return [
            [
                attested[(owners[attested] == n) & (labels[attested] == clause.label)]
                for n, clause in enumerate(clauses)
            ]
            for clauses, owners, labels in zip(self._lists.clauses, self._lists.owners, rows.labels, strict=True)
        ]

    def _about_lemmas(self, rule: Rule, lexemes: Sequence[int]) -> Rule:
        lemmas = [self._letters(self._known[n].lemma) for n in lexemes[:EXAMPLES_SHOWN]]
        return rule._replace(support=len(lexemes), examples=tuple((x, x) for x in lemmas))

    def _particles(self) -> Iterator[Rule]:
        detached = self._paradigms.detached
        found = {n: detached(x.lemma, x.word_class)[0] for n, x in enumerate(self._known) if x.particle}
        for features, particle in self._paradigms.particles:
            action = self._particle(particle.kind, particle.letters)
            lexemes = [n for n, its in found.items() if its == particle and self._has(n, features)]
            yield self._about_lemmas(Rule("particle", features, (), action), lexemes)

    def _particle(self, kind: str, letters: str) -> Term:
        return Literal(kind, self._letters(letters)) if letters else kind

    def _endings(self) -> Iterator[Rule]:
        for features, ending in self._paradigms.endings:
            lexemes = [n for n, x in enumerate(self._known) if x.base == x.stem + ending and self._has(n, features)]
            action = Literal("drop", self._letters(ending))
            yield self._about_lemmas(Rule("ending", features, (), action), lexemes)

    def _has(self, lexeme: int, features: Sequence[str]) -> bool:
        return set(features) <= set(self._paradigms.class_features[self._known[lexeme].word_class])

    def _blocks(self) -> Iterator[Rule]:
        slots: Counter[str] = Counter()
        found = zip(self._problems.blocks, self._lists.clauses, self._firings(), strict=True)
        for (kind, labels), clauses, firings in found:
            slots[kind] += bool(clauses)
            block = Literal(kind, slots[kind]) if kind in AFFIXES else Literal("stem", kind)
            for clause, examples in zip(clauses, firings, strict=True):
                rule = self._rule(block, clause, self._action(labels[clause.label]))
                shown = examples[:: 1 + len(examples) // EXAMPLES_SHOWN][:EXAMPLES_SHOWN]
                yield rule._replace(support=len(examples), examples=tuple(map(self._example, shown)))

    def _example(self, row: int) -> tuple[Letters, Letters]:
        rows = self._problems.rows
        lemma, cell = self._known[rows.lexemes[row]].lemma, self._cells[rows.cells[row]]
        return self._letters(lemma), self._letters(self._paradigms.forms[cell.concept][lemma][0])

    def _guessers(self) -> Iterator[Rule]:
        first = len(self._problems.shapes.costs)
        for name, found in zip(self._conditions[first:], self._lists.classes, strict=True):
            if found.of_cells:
                yield from (self._rule(Literal("cells", name.value), clause, ("no", "yes")[clause.label]) for clause in found.guesser)
                continue
            free = np.ones(len(self._known), dtype=bool)
            for clause in found.guesser:
                covered = guesses([clause._replace(label=1)], self._problems.shapes)[: len(free)] & free
                free &= ~covered
                right = np.flatnonzero(covered & (found.members[: len(free)] == clause.label))
                rule = self._rule(Literal("class", name.value), clause, ("no", "yes")[clause.label])
                yield self._about_lemmas(rule, right.tolist())

    def _rule(self, block: Term, clause: Found, action: Term) -> Rule:
        firsts = {test: self._conditions[test[0]] for test in clause.tests}
        features = [str(its.value) for its in firsts.values() if its.kind == "feature"]
        for concept in (its.value for its in firsts.values() if its.kind == "tag"):
            features = list(self._paradigms.features[concept])
        others = sorted((test for test, its in firsts.items() if its.kind != "feature"), key=lambda t: _COSTLY.get(firsts[t].kind, 0))
        terms = tuple(map(self._condition, others))
        return Rule(block, tuple(sorted(features, key=self._feature_order.__getitem__)), terms, action)

    def _condition(self, test: Test) -> Term:
        kind, value = self._conditions[test[0]]
        if len(test) > 1 or kind in ("after", "before", "last_vowel"):
            letters = "".join(sorted(str(self._conditions[number].value) for number in test))
            return Literal(_SETS.get(kind, kind), self._letters(letters))
        match kind, value:
            case "tag", _:
                return WHOLE_TAG
            case "user", tuple(goals):
                return _on_the_lemma(goals)
            case "particle", str(name):
                is_clitic = name.startswith("-")
                return Literal(kind, self._particle("clitic", name[1:]) if is_clitic else name)
            case "ends_like", tuple(shape):
                spelled = (self._letters(x)[0] if len(x) == 1 else x for x in shape)
                return Literal(kind, tuple(spelled))
            case "lemma_ends" | "stem_ends" | "stem_begins", str(letters):
                return Literal(kind, self._letters(letters))
        return Literal(kind.removesuffix("_a"), value)

    def _action(self, label: str | Change) -> Term:
        if isinstance(label, str):
            return Literal("add", self._letters(label))
        if label == NO_CHANGE:
            return "keep"
        names = dict(zip(VARIABLES, map(Var, ascii_uppercase), strict=False))
        old, new = (tuple(names.get(x, x) for x in self._letters(its)) for its in label[1:])
        return Literal(label.where, old, new)


def _on_the_lemma(goals: tuple[Literal, ...]) -> Literal:
    uses = Counter(variables(goals))
    fresh = (Var(name) for name in ascii_uppercase[1:])
    names: dict[Var, Term] = {v: next(fresh) if n > 1 else Var("_") for v, n in uses.items() if v != A}
    return Literal("lemma", A, tuple(substitute(goal, names) for goal in goals))


def _feature_order(paradigms: Paradigms) -> dict[str, tuple[float, str]]:
    """A rule names its features in the order in which the tags have them."""
    places: dict[str, list[float]] = {}
    for concept, features in zip(paradigms.concepts, paradigms.features, strict=False):
        tag = concept.tags[0]
        for name in features:
            last = name.rstrip(")").rpartition("(")[2]
            place = tag.find(name.partition("(")[0]) + (tag.find(last) / 100 if last != name else 0)
            places.setdefault(name, []).append(place / len(tag) if place >= 0 else 1)
    return {name: (sum(its) / len(its), name) for name, its in places.items()}

"""A model's rules as a reference book: chapters of articles, as data for JSON.

An article has a `title`, and may have a `note`, `rules`, `members`, and a `lemma` whose table in
a `wordClass` illustrates it, perhaps by certain `cells`.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from os.path import commonprefix
from typing import TypeVar

from ilpmorph.model.grammar_text import GrammarText
from ilpmorph.rules.describe import describe
from ilpmorph.rules.grammar import (
    RULE,
    Entry,
    Irregular,
    IrregularChange,
    Rule,
    Sound,
    groups_with,
    kind_of,
    membership,
)
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.tags.plain import plain_features
from ilpmorph.teaching.clauses import parsed
from ilpmorph.teaching.probe import probe_of
from ilpmorph.web.view import Data, View

_INTRODUCTIONS = {
    "Inflection classes": "Lemmas with the same affixes in every cell. Their stems may differ.",
    "Affixes": "From the stem outwards. In each slot the first rule that fits decides.",
    "Stem changes": "In each place the first rule that fits decides. V is a vowel, C a consonant, "
    "and ① any letter.",
    "Sounds": "A letter in braces is spelled by the letters before it.",
    "Lexical classes": "A rule may ask for one of these. A lemma's own entry says whether it "
    "belongs; failing that the longest listed ending, and then the first rule that fits.",
    "Groups of cells": "Cells that several rules share, and that no set of features picks out.",
    "Irregular words": "What the rules do not give.",
    "Decision lists": "For each tag, the first rule that fits decides.",
    "Corrections": "Clauses that were taught or written by hand, and overrule the grammar.",
}
_EXEMPLARS_COMPARED, _EXAMPLES_SHOWN = 30, 4

AnyFact = TypeVar("AnyFact")
Key = TypeVar("Key")


def book(view: View) -> list[Data]:
    """The chapters that have something to say."""
    if view.loaded.outline.has_grammar:
        chapters = _Grammar(view).chapters() | {"Corrections": _lists(view)}
    else:
        chapters = {"Decision lists": _lists(view)}
    return [
        {"title": title, "introduction": _INTRODUCTIONS[title], "articles": articles}
        for title, its in chapters.items()
        if (articles := list(its))
    ]


def _line(clause: ClauseText, what: str, where: str = "", support: str = "") -> Data:
    said = {"what": what, "where": where, "support": support}
    return said | {"line": clause.line, "prolog": clause.text}


def _lists(view: View) -> Iterator[Data]:
    spelling = view.loaded.outline.spelling
    for name in view.text.lists():
        own = (
            x for x in view.text.clauses(name) if not x.text.partition(":- ")[2].startswith("ilp_")
        )
        rules = [_line(x, describe(its, spelling) if (its := parsed(x)) else "") for x in own]
        direction, _, concept = name.partition("_")
        if rules:
            note = "lemma to form" if direction == "syn" else "form to lemma"
            yield {"title": view.known.tags.get(concept, concept), "note": note, "rules": rules}


class _Grammar:
    def __init__(self, view: View) -> None:
        self._view, self._known = view, view.known
        self._text = GrammarText(view.text, view.loaded.outline)
        self._words, self._facts = self._text.words, list(self._text.facts())
        self._rules = [(clause, fact) for clause, fact in self._facts if isinstance(fact, Rule)]
        self._odd = {
            self._words.letters(fact.lemma)
            for _, fact in self._facts
            if isinstance(fact, Irregular | IrregularChange)
        }
        self._ending_entries = [
            (clause, fact)
            for clause, fact in self._facts
            if isinstance(fact, Entry) and isinstance(fact.lemma, Literal)
        ]
        classes = self._known.word_classes()
        self._lemmas = dict.fromkeys(x for name in classes for x in self._known.lemmas_in(name))
        self._alike: dict[tuple[str, str], dict[str, int]] = {}
        """By word class and affixes: each lemma, with the number of rules that it uses."""
        self._users: dict[int, list[tuple[str, str]]] = {}
        """By a rule's line: each lemma that uses it, with its word class."""
        for word_class in classes:
            self._survey(word_class)

    def chapters(self) -> dict[str, Iterable[Data]]:
        return {
            "Inflection classes": self._inflection_classes(),
            "Stem changes": self._stem_changes(),
            "Sounds": self._sounds(),
            "Affixes": self._blocks("particle", "ending", "suffix", "prefix"),
            "Lexical classes": self._lexical_classes(),
            "Groups of cells": self._groups_of_cells(),
            "Irregular words": self._irregular_words(),
        }

    def _survey(self, word_class: str) -> None:
        probe, known = probe_of(self._view.loaded), self._known
        lemmas, rules = known.lemmas_in(word_class), self._view.text.clauses(RULE)
        cells = known.cells(known.concepts_in(word_class))
        patterns = probe.patterns(list(map(probe.encoded, lemmas)), cells)
        for lemma, (affixes, numbers) in zip(lemmas, patterns, strict=True):
            self._alike.setdefault((word_class, affixes), {})[lemma] = len(numbers)
            for number in numbers:
                self._users.setdefault(rules[number - 1].line, []).append((lemma, word_class))

    def _inflection_classes(self) -> Iterator[Data]:
        order = self._known.word_classes()
        groups = sorted(self._alike.items(), key=lambda its: (order.index(its[0][0]), -len(its[1])))
        for (word_class, _), members in groups:
            ordered = self._view.best_known(members, word_class)
            lemma = min(ordered[:_EXEMPLARS_COMPARED], key=lambda x: (x in self._odd, members[x]))
            ending = commonprefix([its[::-1] for its in members])[::-1] if len(members) > 2 else ""
            yield {
                "part": self._view.layout(word_class)["title"],
                "title": lemma,
                "note": f"lemmas in -{ending}" if ending else "",
                "members": ordered,
                "lemma": lemma,
                "wordClass": word_class,
            }

    def _stem_changes(self) -> Iterator[Data]:
        changes = (its for its in self._rules if kind_of(its[1].block) == "stem")
        by_change = _grouped(changes, lambda rule: (rule.block, self._words.action(rule)))
        for (block, action), rules in by_change.items():
            shown = {"part": self._words.title(block), "title": action, "rules": self._lines(rules)}
            yield shown | (self._used_by(rules) if rules[0][1].action != "keep" else {})

    def _sounds(self) -> Iterator[Data]:
        sounds = ((clause, fact) for clause, fact in self._facts if isinstance(fact, Sound))
        for symbol, its in _grouped(sounds, lambda sound: sound.symbol).items():
            rules = [_line(clause, *self._words.sound(x).split(" ", 1)) for clause, x in its]
            yield {"title": self._words.letters((symbol,)), "rules": rules}

    def _blocks(self, *kinds: str) -> Iterator[Data]:
        for block, rules in _grouped(self._rules, lambda rule: rule.block).items():
            if kind_of(block) in kinds:
                yield {"title": self._words.title(block), "rules": self._lines(rules)}

    def _groups_of_cells(self) -> Iterator[Data]:
        groups = (its for its in self._rules if kind_of(its[1].block) == "cells")
        for block, rules in _grouped(groups, lambda rule: rule.block).items():
            shown = {"title": self._words.title(block), "rules": self._lines(rules)}
            yield shown | self._table_with([rule for _, rule in rules])

    def _table_with(self, group: Sequence[Rule]) -> Data:
        """A lemma of the word class that has the most cells in the group, and those cells."""
        known, places = self._known, {}
        for name in filter(known.lemmas_in, known.word_classes()):
            cells = map(plain_features, known.cells(known.concepts_in(name)))
            places[name] = [n for n, cell in enumerate(cells) if groups_with(group, cell)]
        if not places:
            return {}
        name = max(places, key=lambda its: len(places[its]))
        lemma = self._view.best_known(known.lemmas_in(name), name)[0]
        return {"lemma": lemma, "wordClass": name, "cells": places[name]}

    def _lexical_classes(self) -> Iterator[Data]:
        asked = (x for _, rule in self._rules for x in rule.conditions if kind_of(x) == "class")
        for condition in dict.fromkeys(asked):
            effects = [its for its in self._rules if condition in its[1].conditions]
            guesses = [its for its in self._rules if its[1].block == condition]
            rules = [*self._lines(effects), *self._endings(condition), *self._lines(guesses)]
            shown = {"title": self._words.condition(condition), "rules": rules}
            yield shown | self._used_by(effects)

    def _endings(self, its_class: Term) -> Iterator[Data]:
        """An entry for an ending, like `-ertir`, reads as a rule for all lemmas that end so."""
        for clause, entry in self._ending_entries:
            for name, is_in in map(membership, entry.classes):
                if Literal("class", name) == its_class:
                    ending = self._words.key(entry.lemma)
                    where = self._words.features(entry.features), f"lemma in {ending}"
                    known = [x for x in self._lemmas if x.endswith(ending[1:])]
                    what = "in the class" if is_in else "not in it"
                    examples = ", ".join(known[:_EXAMPLES_SHOWN])
                    yield _line(clause, what, ", ".join(filter(None, where)), examples)

    def _irregular_words(self) -> Iterator[Data]:
        facts = ((c, x) for c, x in self._facts if isinstance(x, Irregular | IrregularChange))
        by_lemma = _grouped(facts, lambda fact: self._words.key(fact.lemma))
        for lemma, its in sorted(by_lemma.items()):
            rules = [self._oddity(clause, fact) for clause, fact in its]
            classes = self._known.classes_with(lemma)
            table = {"lemma": lemma, "wordClass": classes[0]} if classes else {}
            note = ", ".join(dict.fromkeys(rule["what"] for rule in rules[:4]))
            yield {"title": lemma, "note": note, "rules": rules} | table

    def _oddity(self, clause: ClauseText, fact: Irregular | IrregularChange) -> Data:
        if isinstance(fact, Irregular):
            return _line(clause, ", ".join(map(self._words.letters, fact.forms)), fact.tag)
        return _line(clause, *self._words.change(fact).split(" in ", 1))

    def _lines(self, rules: Iterable[tuple[ClauseText, Rule]]) -> list[Data]:
        words, evidence = self._words, self._text.evidence
        return [
            _line(clause, words.action(x), words.where(x) or "anywhere", evidence(clause)[1])
            for clause, x in rules
        ]

    def _used_by(self, rules: Sequence[tuple[ClauseText, Rule]]) -> Data:
        """The known lemmas that these rules apply to, the best attested first."""
        found = {user for clause, _ in rules for user in self._users.get(clause.line, ())}
        if not (users := sorted(found, key=lambda its: (-self._known.count_attested(*its), its))):
            return {}
        members = list(dict.fromkeys(lemma for lemma, _ in users))
        return {"members": members, "lemma": users[0][0], "wordClass": users[0][1]}


def _grouped(
    facts: Iterable[tuple[ClauseText, AnyFact]], key: Callable[[AnyFact], Key]
) -> dict[Key, list[tuple[ClauseText, AnyFact]]]:
    groups: dict[Key, list[tuple[ClauseText, AnyFact]]] = {}
    for clause, fact in facts:
        groups.setdefault(key(fact), []).append((clause, fact))
    return groups

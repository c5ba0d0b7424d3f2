"""What all the cells of a grammar share: its rules, its lexicon, and the code for each rule."""

from functools import cache
from typing import Any

from ilpmorph.rules.grammar import ENDING, SUPERSCRIPTS, kind_of
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.actions import action_code, letters_of, stem_code
from ilpmorph.runtime.blocks import (
    STEM_BLOCKS,
    BlockRule,
    Blocks,
    Choice,
    block_rules,
    blocks_of,
    rules_for,
)
from ilpmorph.runtime.conditions import Conditions, with_new_stem
from ilpmorph.runtime.entries import Lexicon
from ilpmorph.runtime.harmony import Harmony
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.morphology import INFLECTION, ClassTables, stated_rules
from ilpmorph.runtime.program import Program, Unsupported, blaming, items
from ilpmorph.runtime.sieve import Sieve
from ilpmorph.runtime.source import Compiler, first_that_holds
from ilpmorph.runtime.stems import OwnStems, listed_stems
from ilpmorph.runtime.tags import Tags
from ilpmorph.runtime.variants import class_variants

Classes = dict[Term, list[tuple[str, str]]]
"""For each inflection class, the beginnings and endings that its lemmas may lose."""


class GrammarRules:
    """`rules` are those of format 2, and then those that format 3 has whatever the cell."""

    def __init__(self, program: Program, alphabet: Alphabet, tags: Tags, compiler: Compiler):
        self.alphabet, self.compiler = alphabet, compiler
        self.rules = [*block_rules(program), *stated_rules(program)]
        self.tables = ClassTables(program)
        self.variants = class_variants(program, alphabet)
        self.lexicon = Lexicon(program, alphabet, tags, compiler)
        self.stems = list(listed_stems(program, alphabet))
        self.letters_of_stems = "".join({letter for x in self.stems for letter in x.stem})
        has_homographs = "ilp_without_number" in program.built_in
        numbers = alphabet.letters(SUPERSCRIPTS)
        classed = (alphabet.code(x) for x, _ in program.rows("letter_class", str, str))
        are_tones = not set(numbers).isdisjoint(classed)
        self.numbers = numbers if has_homographs and not are_tones else ""
        """The digits that tell homographs apart. To an older runtime they are letters."""
        self.harmony = Harmony(program, alphabet)
        self.conditions = Conditions(alphabet, compiler)
        self.sieve = Sieve(alphabet, self.lexicon.entries)
        self.has_particles = any(rule.block == "particle" for rule in self.rules)
        self.shared: dict[object, Any] = {}
        """What has been made for one cell, and another can use."""
        self._marks = {stem.marks for stem in self.stems}
        self._branch, self._loosened = cache(self._written), cache(_without_class)
        self._stems_with, self._classes_of = cache(self._own_stems), cache(self._classes)

    def cell_and_rules(self, features: tuple[str, ...]) -> tuple[frozenset[str], list[BlockRule]]:
        """The plain features by which a tag is answered, and its rules in order."""
        cell, word_class = self.tables.cell(features)
        return cell, rules_for([*self.rules, *self.tables.rules(cell, word_class)], cell)

    def without_number(self, lemma: str) -> str:
        """`lie²` is inflected as `lie`."""
        return lemma.rstrip(self.numbers) or lemma

    def stems_for(self, marks: frozenset[Term]) -> OwnStems:
        """For a cell that has these features and is in these sets of cells."""
        return self._stems_with(frozenset(asked for asked in self._marks if asked <= marks))

    def _own_stems(self, marks: frozenset[frozenset[Term]]) -> OwnStems:
        return OwnStems([stem for stem in self.stems if stem.marks in marks])

    def classes_in(self, blocks: Blocks) -> Classes:
        """Those of the cell's word class. A grammar of format 2 has the one class `none`."""
        if INFLECTION in blocks:
            return self._classes_of(blocks[INFLECTION][0])
        dropped = (letters_of(choice, self.alphabet) for choice in blocks.get(ENDING, ()))
        return {"none": [("", ending) for ending in ("", *dropped)]}

    def _classes(self, listed: Choice) -> Classes:
        assert isinstance(listed.action, Literal)
        classes: Classes = {}
        for name, beginning, ending in map(items, items(listed.action.arguments[0])):
            edges = self.alphabet.string(beginning), self.alphabet.string(ending)
            classes.setdefault(name, []).append(edges)
        return classes

    def for_any_class(self, blocks: Blocks) -> Blocks:
        """A lemma's class is not known while its changes are undone, so any may undergo them."""
        return blocks_of(
            (block, self._loosened(choice))
            for block, choices in blocks.items()
            for choice in choices
            if not (choice.action == "no" and choice.only("in_class").conditions)
        )

    def code(self, blocks: Blocks, *names: Term, sifted: int = 0) -> list[str]:
        """The lines that apply these blocks in turn."""
        lists = ([self._branch(x, name, sifted) for x in blocks.get(name, ())] for name in names)
        return [line for branches in lists for line in first_that_holds(branches)]

    def noting_changes(self, blocks: Blocks) -> list[str]:
        """The lines that change the stem, and put the name of each change in the list `made`."""
        lines = []
        for block in STEM_BLOCKS:
            branches = []
            for choice in blocks.get(block, ()):
                test, statement = self._branch(choice, block, 0)
                named = (x for x in choice.only("class").conditions[-1:] if isinstance(x, Literal))
                branches.append((test, f"{statement}; made += {[x.arguments[0] for x in named]!r}"))
            lines += first_that_holds(branches)
        return lines

    def _written(self, choice: Choice, block: Term, sifted: int) -> tuple[str, str]:
        """The test that a rule applies, and the statement that does what it says."""
        with blaming(choice.line):
            if block == INFLECTION:
                return self._choosing(choice)
            fits, statement = action_code(choice, block, self.alphabet)
            return " and ".join(
                filter(None, [self.conditions.test(choice, sifted), fits])
            ), statement

    def _choosing(self, choice: Choice) -> tuple[str, str]:
        """The conditions are about the stem that the rule's own class would leave."""
        if kind_of(choice.action) != "class" or {"class", "in_class"} & {
            *map(kind_of, choice.conditions)
        }:
            raise Unsupported("it asks about a class before one is chosen")
        fits, statement = stem_code(choice.action, self.alphabet)
        holds = self.conditions.test(choice, in_class=True)
        return f"{fits} and {with_new_stem(holds)}" if holds else fits, statement


def _without_class(choice: Choice) -> Choice:
    others = tuple(condition for condition in choice.conditions if kind_of(condition) != "in_class")
    return choice if others == choice.conditions else Choice(others, choice.action, choice.line)

"""From a lemma to its form in one cell (prolog/grammar/compile.pl)."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from ilpmorph.rules.grammar import ENDING, PARTICLE, kind_of
from ilpmorph.rules.terms import Term
from ilpmorph.runtime.actions import action_code, letters_of
from ilpmorph.runtime.blocks import (
    STEM_BLOCKS,
    Blocks,
    Choice,
    block_rules,
    blocks_for,
    slots_among,
)
from ilpmorph.runtime.conditions import Conditions, with_variables
from ilpmorph.runtime.entries import Lexicon
from ilpmorph.runtime.harmony import Harmony
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, blaming
from ilpmorph.runtime.sieve import Sieve
from ilpmorph.runtime.source import Compiler, first_that_holds, indented
from ilpmorph.runtime.tags import Tags
from ilpmorph.tags.plain import plain_features

_WORTH_COMPILING = 100
"""Writing code for a last letter takes as long as it saves on about this many lemmas."""


class GrammarRules:
    """What all cells share."""

    def __init__(self, program: Program, alphabet: Alphabet, tags: Tags, compiler: Compiler):
        self.alphabet, self.compiler = alphabet, compiler
        self.rules = list(block_rules(program))
        self.lexicon = Lexicon(program, alphabet, tags, compiler)
        self.harmony = Harmony(program, alphabet)
        self.conditions = Conditions(alphabet, compiler)
        self.sieve = Sieve(alphabet, self.lexicon.entries)
        self.has_particles = any(rule.block == "particle" for rule in self.rules)
        self.shared: dict[object, Any] = {}
        """What the analysis of one cell has made, and that of another can use."""
        self._branches: dict[int, tuple[str, str]] = {}

    def branch(self, choice: Choice, block: Term) -> tuple[str, str]:
        """The test that a rule applies, and the statement that does what it says."""
        if choice.line not in self._branches:
            with blaming(choice.line):
                fits, statement = action_code(choice, block, self.alphabet)
                test = " and ".join(filter(None, [self.conditions.test(choice), fits]))
            self._branches[choice.line] = test, statement
        return self._branches[choice.line]


class Plan:
    """What the rules do for one set of features. A last letter that many lemmas turn out to have
    gets code of its own, with only the rules that may apply to it."""

    def __init__(self, grammar: GrammarRules, features: tuple[str, ...]) -> None:
        self.grammar, self.cell = grammar, plain_features(features)
        self.blocks = blocks = blocks_for(grammar.rules, self.cell)
        self.irregular = grammar.lexicon.irregular.get(features, {})
        self.own, self.endings = grammar.lexicon.verdicts(self.cell)
        groups = slots_among(blocks, "cells")
        self._marks = self.cell | {name for name in groups if blocks[name][0].action == "yes"}
        self._suffixes, self._prefixes = (
            slots_among(blocks, "suffix"),
            slots_among(blocks, "prefix"),
        )
        steps = ["particle", ENDING, *self._suffixes, *self._prefixes, *STEM_BLOCKS]
        self._steps = {name: blocks[name] for name in steps if name in blocks}
        self._for_any_letter, self._asked = self._compiled(blocks), Counter[str]()
        self._exceptional = {*self.irregular, *self.mended_lemmas()}
        self._by_last_letter: dict[str, Callable[[str], str]] = {}

    def form(self, lemma: str) -> str | None:
        """A lemma's first form."""
        try:
            regular = self._by_last_letter[lemma[-1]]
        except KeyError:
            regular = self._for_letter(lemma[-1])
        if lemma not in self._exceptional:
            return regular(lemma) or None
        if lemma in self.irregular:
            return next(iter(self.irregular[lemma]), None)
        form = regular(lemma)
        for asked, mend in self.grammar.lexicon.changes[lemma]:
            form = mend(form) if asked <= self._marks else form
        return form or None

    def forms(self, lemma: str) -> list[str]:
        """With any variants that the lexicon lists."""
        if lemma in self.irregular:
            return self.irregular[lemma]
        return [form] if lemma and (form := self.form(lemma)) else []

    def mended_lemmas(self) -> list[str]:
        """Those that have a change of their own for this cell."""
        changes = self.grammar.lexicon.changes.items()
        return [lemma for lemma, its in changes if any(asked <= self._marks for asked, _ in its)]

    def _for_letter(self, last: str) -> Callable[[str], str]:
        self._asked[last] += 1
        if self._asked[last] < _WORTH_COMPILING:
            return self._for_any_letter
        return self._by_last_letter.setdefault(last, self._compiled(self._sifted(last)))

    def _compiled(self, blocks: Blocks) -> Callable[[str], str]:
        body = ["def regular(lemma):", *indented(self._body(blocks)), "return regular"]
        maker = self.grammar.compiler.function("own, endings, harmony", body)
        return maker(self.own, self.endings, self.grammar.harmony)  # type: ignore[no-any-return]

    def _sifted(self, last: str) -> Blocks:
        """The rules that may apply to a lemma with this last letter."""
        alphabet, sieve = self.grammar.alphabet, self.grammar.sieve
        kinds = (kind_of(choice.action) for choice in self.blocks.get("particle", ()))
        base = last if {"separable", "first_words"}.issuperset(kinds) else ""
        endings = self.blocks.get(ENDING, ())
        dropped = [x for x in endings if base in ("", letters_of(x, alphabet)[-1:] or base)]
        stem, sifted = "" if dropped else base, {}
        for name, choices in (self.blocks | {ENDING: dropped}).items():
            if name in self._steps or kind_of(name) == "class":
                sifted[name] = [x for x in choices if sieve.may_hold(x, self.blocks, base, stem)]
                while sifted[name] and sifted[name][-1].action in ("keep", "no"):
                    sifted[name].pop()
        return sifted

    def _body(self, blocks: Blocks) -> list[str]:
        def code(*names: Term) -> list[str]:
            lists = ([self.grammar.branch(x, name) for x in blocks.get(name, ())] for name in names)
            return [line for branches in lists for line in first_that_holds(branches)]

        choices = [choice for name in self._steps for choice in blocks[name]]
        classes = self.grammar.conditions.classes(choices, blocks, has_own=True)
        lines = ["base = lemma; kind = 'none'; particle = ''", *code("particle"), "stem = base"]
        lines += with_variables("base", code(ENDING))
        rest = [*classes, "prefix = suffix = ''; beside = stem[-1]", *code(*self._suffixes)]
        rest += ["beside = stem[0]", *code(*self._prefixes)] if self._prefixes else []
        rest += ["changed = stem; beside = suffix[:1]", *code(*STEM_BLOCKS)]
        return [*lines, *with_variables("base", with_variables("stem", rest)), self._finish(rest)]

    def _finish(self, lines: list[str]) -> str:
        """Only what can have a symbol in it is searched for one."""
        symbols, mark = self.grammar.harmony.spellings, self.grammar.alphabet.code(PARTICLE)
        early = "".join(line for line in lines if "prefix = " in line or "changed = " in line)
        if any(symbol.isprintable() or repr(symbol)[1:-1] in early for symbol in symbols):
            form = "harmony.spelled('', prefix + changed + suffix)"
        else:
            form = self.grammar.harmony.code if symbols else "(prefix + changed + suffix)"
        return f"return {form}" + f".replace({mark!r}, particle)" * self.grammar.has_particles

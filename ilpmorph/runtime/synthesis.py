"""From a lemma to its form in one cell (prolog/grammar/compile.pl)."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

from ilpmorph.rules.grammar import ENDING, PARTICLE, kind_of
from ilpmorph.rules.terms import Term
from ilpmorph.runtime.actions import action_code, may_detach
from ilpmorph.runtime.blocks import (
    STEM_BLOCKS,
    Blocks,
    Choice,
    block_rules,
    blocks_for,
    slots_among,
)
from ilpmorph.runtime.conditions import BY_ENDING, Conditions, with_variables
from ilpmorph.runtime.entries import Lexicon
from ilpmorph.runtime.harmony import Harmony
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, blaming
from ilpmorph.runtime.sieve import Sieve
from ilpmorph.runtime.source import Compiler, first_that_holds, indented
from ilpmorph.runtime.tags import Tags
from ilpmorph.tags.plain import plain_features

_WORTH_COMPILING = 100
"""Writing code for a tail takes as long as it saves on about this many lemmas."""
_PARTS = "base, stem, kind, particle"
Inflection = Callable[..., str]
"""From a lemma's `_PARTS` to its form."""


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
        self._branches: dict[tuple[int, int], tuple[str, str]] = {}

    def code(self, blocks: Blocks, *names: Term, sifted: int = 0) -> list[str]:
        """The lines that apply these blocks in turn."""
        lists = ([self._branch(x, name, sifted) for x in blocks.get(name, ())] for name in names)
        return [line for branches in lists for line in first_that_holds(branches)]

    def _branch(self, choice: Choice, block: Term, sifted: int) -> tuple[str, str]:
        """The test that a rule applies, and the statement that does what it says."""
        if (choice.line, sifted) not in self._branches:
            with blaming(choice.line):
                fits, statement = action_code(choice, block, self.alphabet)
                test = " and ".join(filter(None, [self.conditions.test(choice, sifted), fits]))
            self._branches[choice.line, sifted] = test, statement
        return self._branches[choice.line, sifted]


class Plan:
    """What the rules do for one set of features. `form` gives a lemma's first form.

    A tail is a stem's last letter with the ending after it. One that many lemmas turn out to have
    gets code of its own, with only the rules that may apply to it.
    """

    def __init__(self, grammar: GrammarRules, features: tuple[str, ...]) -> None:
        self.grammar, self.cell = grammar, plain_features(features)
        self.blocks = blocks = blocks_for(grammar.rules, self.cell)
        self.irregular = grammar.lexicon.irregular.get(features, {})
        self.own, self.endings = grammar.lexicon.verdicts(self.cell)
        groups = slots_among(blocks, "cells")
        self._marks = self.cell | {name for name in groups if blocks[name][0].action == "yes"}
        self._suffixes = slots_among(blocks, "suffix")
        self._prefixes = slots_among(blocks, "prefix")
        self._steps = [x for x in (*self._suffixes, *self._prefixes, *STEM_BLOCKS) if x in blocks]
        self._parts = grammar.compiler.function("lemma", [*self._cutting(), f"return {_PARTS}"])
        self._for_any_tail, self._asked = self._compiled(blocks, ""), Counter[str]()
        self._by_tail: dict[str, Inflection] = {}
        self.form = self._former()

    def forms(self, lemma: str) -> list[str]:
        """With any variants that the lexicon lists."""
        if lemma in self.irregular:
            return self.irregular[lemma]
        return [form] if lemma and (form := self.form(lemma)) else []

    def mended_lemmas(self) -> list[str]:
        """Those that have a change of their own for this cell."""
        changes = self.grammar.lexicon.changes.items()
        return [lemma for lemma, its in changes if any(asked <= self._marks for asked, _ in its)]

    def _former(self) -> Callable[[str], str | None]:
        tail = "base[len(stem) - 1:]" if ENDING in self.blocks else "base[-1]"
        body = [
            "if lemma in listed: return of_listed(lemma)",
            *self._cutting(),
            f"return (by_tail(tail := {tail}) or for_tail(tail))({_PARTS}) or None",
        ]
        maker = self.grammar.compiler.function(
            "listed, of_listed, by_tail, for_tail",
            ["def form(lemma):", *indented(body), "return form"],
        )
        listed = {*self.irregular, *self.own, *self.mended_lemmas()}
        return maker(listed, self._of_listed, self._by_tail.get, self._for_tail)  # type: ignore[no-any-return]

    def _of_listed(self, lemma: str) -> str | None:
        """The form of a lemma that the lexicon speaks of."""
        if lemma in self.irregular:
            return next(iter(self.irregular[lemma]), None)
        form = self._for_any_tail(*self._parts(lemma), self.own.get(lemma))
        for asked, mend in self.grammar.lexicon.changes.get(lemma, ()):
            form = mend(form) if asked <= self._marks else form
        return form or None

    def _cutting(self) -> list[str]:
        """The lines that take a lemma apart. One test spares most lemmas the list of particles."""
        particles = self.grammar.code(self.blocks, "particle")
        if len(particles) > 1:
            actions = (choice.action for choice in self.blocks["particle"])
            particles = [f"if {may_detach(actions, self.grammar.alphabet)}:", *indented(particles)]
        ending = with_variables("base", self.grammar.code(self.blocks, ENDING))
        return ["base = lemma; kind = 'none'; particle = ''", *particles, "stem = base", *ending]

    def _for_tail(self, tail: str) -> Inflection:
        self._asked[tail] += 1
        if self._asked[tail] < _WORTH_COMPILING:
            return self._for_any_tail
        return self._by_tail.setdefault(tail, self._compiled(self._sifted(tail), tail))

    def _sifted(self, tail: str) -> Blocks:
        """The rules that may apply to a lemma with this tail."""
        may_hold, sifted = self.grammar.sieve.may_hold, {}
        for name, choices in self.blocks.items():
            if name in self._steps or kind_of(name) == "class":
                sifted[name] = [x for x in choices if may_hold(x, self.blocks, tail, tail[0])]
                while sifted[name] and sifted[name][-1].action in ("keep", "no"):
                    sifted[name].pop()
        return sifted

    def _compiled(self, blocks: Blocks, tail: str) -> Inflection:
        body = indented(self._body(blocks, tail))
        head = f"def inflected({_PARTS}{'' if tail else ', own=None'}):"
        maker = self.grammar.compiler.function(
            "endings, harmony", [head, *body, "return inflected"]
        )
        return maker(self.endings, self.grammar.harmony)  # type: ignore[no-any-return]

    def _body(self, blocks: Blocks, tail: str) -> list[str]:
        code = partial(self.grammar.code, blocks, sifted=len(tail))
        entries = BY_ENDING if not tail or tail[-1] in self.endings else ["classes = endings['']"]
        entries = entries if tail else [*entries, "if own: classes = classes | own"]
        choices = [choice for name in self._steps for choice in blocks[name]]
        lines = self.grammar.conditions.classes(choices, blocks, entries, len(tail))
        lines += ["prefix = suffix = ''; beside = stem[-1]", *code(*self._suffixes)]
        lines += ["beside = stem[0]", *code(*self._prefixes)] if self._prefixes else []
        if changes := code(*STEM_BLOCKS):
            changes.insert(0, "beside = suffix[:1]")
        lines += ["changed = stem", *changes]
        return [*with_variables("base", with_variables("stem", lines)), self._finish(lines)]

    def _finish(self, lines: list[str]) -> str:
        """Only what can have a symbol in it is searched for one."""
        symbols, mark = self.grammar.harmony.spellings, self.grammar.alphabet.code(PARTICLE)
        early = "".join(line for line in lines if "prefix = " in line or "changed = " in line)
        if any(symbol.isprintable() or repr(symbol)[1:-1] in early for symbol in symbols):
            form = "harmony.spelled('', prefix + changed + suffix)"
        else:
            form = self.grammar.harmony.code if symbols else "(prefix + changed + suffix)"
        has_mark = self.grammar.has_particles and repr(mark)[1:-1] in "".join(lines)
        return f"return {form}" + f".replace({mark!r}, particle)" * has_mark

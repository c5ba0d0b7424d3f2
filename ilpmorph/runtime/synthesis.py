"""From a lemma to its form in one cell (prolog/grammar/compile.pl)."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

from ilpmorph.rules.grammar import ENDING, PARTICLE, kind_of
from ilpmorph.rules.morphology import COPY
from ilpmorph.rules.terms import Term
from ilpmorph.runtime.actions import may_detach
from ilpmorph.runtime.blocks import STEM_BLOCKS, Blocks, blocks_of, slots_among
from ilpmorph.runtime.conditions import BY_ENDING, with_variables
from ilpmorph.runtime.entries import Listing
from ilpmorph.runtime.grammar_rules import GrammarRules
from ilpmorph.runtime.makeup import Makeup
from ilpmorph.runtime.morphology import INFLECTION
from ilpmorph.runtime.source import indented
from ilpmorph.runtime.variants import varied

_WORTH_COMPILING = 100
"""Writing code for a tail takes as long as it saves on about this many lemmas."""
_PARTS = "base, stem, kind, particle, inflection, beginning"
_WHOLE = "base = lemma; kind = inflection = 'none'; particle = beginning = ''"
Inflection = Callable[..., str]
"""From a lemma's `_PARTS` to its form."""


class Plan:
    """What the rules do for one set of features. `form` gives a lemma's first form.

    A tail is a stem's last letter with the ending after it. One that many lemmas turn out to have
    gets code of its own, with only the rules that may apply to it.
    """

    def __init__(self, grammar: GrammarRules, features: tuple[str, ...]) -> None:
        self.grammar = grammar
        self.cell, self.rules = grammar.cell_and_rules(features)
        self.blocks = blocks = blocks_of((rule.block, rule.choice) for rule in self.rules)
        self.irregular = grammar.lexicon.irregular.get(features, {})
        self.own, self.endings, self.ending_classes = grammar.lexicon.entries_for(self.cell)
        groups = slots_among(blocks, "cells")
        self.marks = self.cell | {name for name in groups if blocks[name][0].action == "yes"}
        self.stems = grammar.stems_for(self.marks)
        self.variants = [x for x in grammar.variants if x.cell == self.cell]
        self.classes = grammar.classes_in(blocks)
        self._slots = {x: slots_among(blocks, x) for x in ("suffix", "prefix", "postposed")}
        slots = (slot for of_kind in self._slots.values() for slot in of_kind)
        self._steps = [x for x in (*slots, *STEM_BLOCKS) if x in blocks]
        self._by_tail: dict[str, Inflection] = {}
        self._asked = Counter[str]()

    def compile(self) -> None:
        """Write the code now, and so meet whatever is unsupported. Else that waits for a word."""
        _ = self.form, self._for_any_tail, self._cut

    @cached_property
    def form(self) -> Callable[[str], str | None]:
        return self._function("lemma", self._forming())

    @cached_property
    def _for_any_tail(self) -> Inflection:
        return self._compiled(self.blocks, "")

    @cached_property
    def _cut(self) -> Callable[..., tuple[str, ...]]:
        return self._function("lemma, own", [*self._cutting("own"), f"return {_PARTS}"])

    def _parts(self, lemma: str, own: Listing | None) -> tuple[str, ...]:
        return self._cut(self.grammar.without_number(lemma), own)

    def forms(self, lemma: str) -> list[str]:
        """With any variants that the lexicon lists, or else that its class has."""
        if lemma in self.irregular:
            return self.irregular[lemma]
        if not (form := lemma and self.form(lemma)):
            return []
        if not self.variants:
            return [form]
        name = self.makeup(lemma).inflection_class
        return varied(form, (x for x in self.variants if x.inflection_class == name))

    def by_form(self, lemmas: set[str]) -> dict[str, list[str]]:
        """Which of these lemmas has each form."""
        by_form: dict[str, list[str]] = {}
        for lemma in lemmas:
            for form in dict.fromkeys(self.forms(lemma)):
                by_form.setdefault(form, []).append(lemma)
        return by_form

    def has_gap(self, lemma: str) -> bool:
        """Whether the lexicon says that the lemma has no form in this cell."""
        return self.irregular.get(lemma) == []

    def makeup(self, lemma: str) -> Makeup:
        """What the rules make of a lemma, though its form may be listed."""
        own, word = self.own.get(lemma), self.grammar.alphabet.word
        inflection, stem, changes, listed = self._traced(*self._parts(lemma, own), own, lemma)
        return Makeup(inflection, word(stem), tuple(changes), word(listed or ""))

    def mended_lemmas(self) -> list[str]:
        """Those that have a change or a stem of their own for this cell."""
        changes = self.grammar.lexicon.changes.items()
        mended = [lemma for lemma, own in changes if any(asked <= self.marks for asked, _ in own)]
        return [*mended, *self.stems.by_lemma]

    def _forming(self) -> list[str]:
        return [
            f"if lemma in listed or lemma[-1] in {self.grammar.numbers!r}: return of_listed(lemma)",
            *self._cutting("None"),
            f"return (by_tail(tail) or for_tail(tail))({_PARTS}) or None",
        ]

    def _function(self, parameters: str, body: list[str]) -> Callable[..., Any]:
        """The code is compiled once for all cells, and given what is this cell's own."""
        given = self._given
        lines = [f"def of_cell({parameters}):", *indented(body), "return of_cell"]
        return self.grammar.compiler.function(", ".join(given), lines)(*given.values())  # type: ignore[no-any-return]

    @cached_property
    def _given(self) -> dict[str, object]:
        return {
            "listed": {*self.irregular, *self.own, *self.mended_lemmas()},
            "of_listed": self._of_listed,
            "by_tail": self._by_tail.get,
            "for_tail": self._for_tail,
            "endings": self.endings,
            "harmony": self.grammar.harmony,
            "listed_class": self._listed_class,
            "ending_classes": self.ending_classes.of,
            "own_stem": self.stems.of,
        }

    def _of_listed(self, lemma: str) -> str | None:
        """The form of a lemma that the lexicon speaks of."""
        if lemma in self.irregular:
            return next(iter(self.irregular[lemma]), None)
        own = self.own.get(lemma)
        form = self._for_any_tail(*self._parts(lemma, own), own, lemma)
        for asked, mend in self.grammar.lexicon.changes.get(lemma, ()):
            form = mend(form) if asked <= self.marks else form
        return form or None

    def _listed_class(self, base: str, own: Listing | None) -> tuple[Term, str, str, str] | None:
        """The first class that the lexicon names and that fits, with beginning, stem, tail."""
        for names in [own.inflections if own else (), *self.ending_classes.of(base)]:
            for name in names:
                for beginning, ending in self.classes.get(name, ()):
                    stem = base[len(beginning) : -len(ending) or None]
                    if stem and base.startswith(beginning) and base.endswith(ending):
                        return name, beginning, stem, stem[-1] + ending
        return None

    def _cutting(self, own: str) -> list[str]:
        """The lines that take a lemma apart. One test spares most lemmas the list of particles."""
        particles = self.grammar.code(self.blocks, "particle")
        if len(particles) > 1:
            actions = (choice.action for choice in self.blocks["particle"])
            particles = [f"if {may_detach(actions, self.grammar.alphabet)}:", *indented(particles)]
        if INFLECTION in self.blocks:
            stemming = [
                f"if ({own} or ending_classes(base)) and (found := listed_class(base, {own})):",
                " inflection, beginning, stem, tail = found",
                "else:",
                *indented(self.grammar.code({INFLECTION: self.blocks[INFLECTION][1:]}, INFLECTION)),
            ]
        else:
            stemming = ["stem = base; tail = base[-1]", *self.grammar.code(self.blocks, ENDING)]
        return [_WHOLE, *particles, *with_variables("base", stemming)]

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
        lines = self._body(blocks, tail, self.grammar.code(blocks, *STEM_BLOCKS, sifted=len(tail)))
        parameters = _PARTS if tail else f"{_PARTS}, own=None, lemma=''"
        return self._function(parameters, [*lines, self._finish(lines)])

    @cached_property
    def _traced(self) -> Callable[..., tuple[str, str, list[str], str | None]]:
        lines = self._body(self.blocks, "", self.grammar.noting_changes(self.blocks))
        body = ["made = []; own_one = None", *lines, "return inflection, stem, made, own_one"]
        return self._function(f"{_PARTS}, own, lemma", body)

    def _body(self, blocks: Blocks, tail: str, changes: list[str]) -> list[str]:
        code = partial(self.grammar.code, blocks, sifted=len(tail))
        entries = BY_ENDING if not tail or tail[-1] in self.endings else ["classes = endings['']"]
        entries = entries if tail else [*entries, "if own: classes = classes | own.verdicts"]
        choices = [choice for name in self._steps for choice in blocks[name]]
        lines = self.grammar.conditions.classes(choices, blocks, entries, len(tail))
        suffixes, prefixes, postposed = (code(*slots) for slots in self._slots.values())
        lines += ["prefix = suffix = ''; beside = stem[-1]", *suffixes]
        lines += ["beside = stem[0]", *prefixes] if prefixes else []
        lines += ["changed = stem", *self._changing(changes, tail)]
        lines += ["beside = stem[-1]", *postposed] if postposed else []
        return with_variables("base", with_variables("stem", lines))

    def _changing(self, changes: list[str], tail: str) -> list[str]:
        """A stem that the lexicon lists undergoes no change."""
        stems = self.stems
        if stems.by_ending.may_have(tail) if tail else stems.by_lemma or stems.shared:
            found = f"own_stem({repr('') if tail else 'lemma'}, base, beginning, beside)"
            replace = f"if (own_one := {found}) is not None: changed = own_one"
            changes = [replace, "else:", *indented(changes)] if changes else [replace]
        return ["beside = suffix[:1]", *changes] if changes else []

    def _finish(self, lines: list[str]) -> str:
        """Only what can have a symbol in it is searched for one."""
        symbols, code = self.grammar.harmony.spellings, self.grammar.alphabet.code
        early = "".join(line for line in lines if "prefix = " in line or "changed = " in line)
        early += repr(self.grammar.letters_of_stems)
        if any(symbol.isprintable() or repr(symbol)[1:-1] in early for symbol in symbols):
            form = "harmony.spelled('', prefix + changed + suffix)"
        else:
            form = self.grammar.harmony.code if symbols else "(prefix + changed + suffix)"
        marks = {code(COPY): "base"} | (
            {code(PARTICLE): "particle"} if self.grammar.has_particles else {}
        )
        used = (mark for mark in marks if repr(mark)[1:-1] in "".join(lines))
        return f"return {form}" + "".join(f".replace({mark!r}, {marks[mark]})" for mark in used)

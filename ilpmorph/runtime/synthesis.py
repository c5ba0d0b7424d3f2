"""From a lemma to its form in one cell (prolog/grammar/compile.pl)."""

from collections.abc import Callable

from ilpmorph.rules.grammar import ENDING, PARTICLE, kind_of
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.blocks import STEM_BLOCKS, Choice, block_rules, blocks_for, slots_among
from ilpmorph.runtime.conditions import AT_BASE, AT_STEM, Conditions, changing
from ilpmorph.runtime.entries import Harmony, Lexicon
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, Unsupported, blaming
from ilpmorph.runtime.source import Compiler, first_that_holds, indented
from ilpmorph.runtime.tags import Tags
from ilpmorph.tags.plain import plain_features

BY_ENDING = [
    "node = endings",
    "for letter in reversed(base):",
    " if letter not in node: break",
    " node = node[letter]",
    "classes = node['']",
]


class GrammarRules:
    """What all cells share."""

    def __init__(self, program: Program, alphabet: Alphabet, tags: Tags, compiler: Compiler):
        self.alphabet, self.compiler = alphabet, compiler
        self.rules = list(block_rules(program))
        self.lexicon = Lexicon(program, alphabet, tags, compiler)
        self.harmony = Harmony(program, alphabet)
        self.has_particles = any(rule.block == "particle" for rule in self.rules)


class Plan:
    """What the rules do for one set of features. `form` gives a lemma's first form, or None."""

    def __init__(self, grammar: GrammarRules, features: tuple[str, ...]) -> None:
        self.grammar, self.features = grammar, features
        self.cell = cell = plain_features(features)
        self.blocks = blocks_for(grammar.rules, cell)
        self.irregular = grammar.lexicon.irregular.get(features, {})
        self.own, self.endings = grammar.lexicon.verdicts(cell)
        groups = slots_among(self.blocks, "cells")
        self._marks = cell | {name for name in groups if self.blocks[name][0].action == "yes"}
        self._alphabet = grammar.alphabet
        self._tests = Conditions(grammar.alphabet, grammar.compiler, self.blocks)
        maker = grammar.compiler.function(
            "irregular, own, endings, changes, mended, spelled",
            ["def form(lemma):", *indented(self._body()), "return form"],
        )
        tables = self.irregular, self.own, self.endings, grammar.lexicon.changes
        self.form: Callable[[str], str | None] = maker(
            *tables, self._mended, grammar.harmony.spelled
        )

    def forms(self, lemma: str) -> list[str]:
        """With any variants that the lexicon lists."""
        if lemma in self.irregular:
            return self.irregular[lemma]
        return [form] if (form := self.form(lemma)) else []

    def mended_lemmas(self) -> list[str]:
        """Those that have a change of their own for this cell."""
        changes = self.grammar.lexicon.changes.items()
        return [lemma for lemma, its in changes if any(asked <= self._marks for asked, _ in its)]

    def _mended(self, lemma: str, form: str) -> str:
        for asked, mend in self.grammar.lexicon.changes[lemma]:
            if asked <= self._marks:
                form = mend(form)
        return form

    def _body(self) -> list[str]:
        affixes = self._affixes()
        changes = [line for name in STEM_BLOCKS for line in self._block(name, self._changing)]
        classes = self._tests.classes()
        own = "if lemma in own: classes = classes | own[lemma]"
        return [
            "if lemma in irregular: return next(iter(irregular[lemma]), None)",
            "base = lemma; kind = 'none'; particle = ''",
            *self._block("particle", self._detaching),
            AT_BASE,
            "stem = base",
            *self._block(ENDING, self._dropping),
            AT_STEM,
            *([*BY_ENDING, own, *classes] if classes else []),
            *affixes,
            "changed = stem; beside = suffix[:1]",
            *changes,
            *self._finishing(),
            "if lemma in changes: form = mended(lemma, form)",
            "return form or None",
        ]

    def _block(self, name: Term, doing: Callable[[Choice], tuple[str, str]]) -> list[str]:
        """`doing` gives the test that a rule's action fits, and the statement that does it."""
        branches = []
        for choice in self.blocks.get(name, ()):
            with blaming(choice.line):
                fits, statement = doing(choice)
            branches.append(
                (" and ".join(filter(None, [self._tests.test(choice), fits])), statement)
            )
        return first_that_holds(branches)

    def _detaching(self, choice: Choice) -> tuple[str, str]:
        """A particle with letters of its own leaves at least three."""
        match None if choice.conditions else choice.action:
            case Literal("separable" | "clitic" as name, (letters,)):
                its, is_first = self._alphabet.string(letters), name == "separable"
                has = f"lemma.{'starts' if is_first else 'ends'}with({its!r})"
                rest = f"lemma.remove{'prefix' if is_first else 'suffix'}({its!r})"
                kind = name if is_first else write(choice.action)
                statement = f"kind = {kind!r}; particle = {its!r}; base = {rest}"
                return f"{has} and len(lemma) >= {len(its) + 3}", statement
            case "last_words":
                parts = "base, _, particle = lemma.partition(' ')"
                return "0 < lemma.find(' ') < len(lemma) - 1", f"kind = 'last_words'; {parts}"
            case "first_words":
                parts = "particle, _, base = lemma.rpartition(' ')"
                return "0 < lemma.rfind(' ') < len(lemma) - 1", f"kind = 'first_words'; {parts}"
        raise Unsupported("a particle's rule must set one aside, on no condition")

    def _dropping(self, choice: Choice) -> tuple[str, str]:
        ending = self.letters_of(choice, "drop")
        if not {"lemma_ends", "particle"}.issuperset(map(kind_of, choice.conditions)):
            raise Unsupported("an ending's rule asks about a stem that is not yet cut")
        has = self._tests.test(
            Choice((Literal("lemma_ends", self._alphabet.names(ending)),), "", 0)
        )
        return f"{has} and base != {ending!r}", f"stem = base[:{-len(ending) or ''}]"

    def _affixes(self) -> list[str]:
        lines = ["prefix = suffix = ''; beside = stem1"]
        for slot in slots_among(self.blocks, "suffix"):
            lines += self._block(slot, self._adding_suffix)
        if slots := slots_among(self.blocks, "prefix"):
            lines.append("beside = stem[0]")
        return lines + [line for slot in slots for line in self._block(slot, self._adding_prefix)]

    def _adding_suffix(self, choice: Choice) -> tuple[str, str]:
        letters = self.letters_of(choice, "add")
        return "", f"suffix += {letters!r}; beside = {letters[-1]!r}" if letters else "pass"

    def _adding_prefix(self, choice: Choice) -> tuple[str, str]:
        letters = self.letters_of(choice, "add")
        return "", f"prefix = {letters!r} + prefix; beside = {letters[0]!r}" if letters else "pass"

    def letters_of(self, choice: Choice, action: str) -> str:
        """The letters of a rule that must add or drop some."""
        match choice.action:
            case Literal(name, (letters,)) if name == action:
                return self._alphabet.string(letters)
        raise Unsupported(f"its block has no use for the action {write(choice.action)}")

    def _changing(self, choice: Choice) -> tuple[str, str]:
        fits, changed = changing(choice.action, "changed", self._alphabet)
        return fits, f"changed = {changed}"

    def _finishing(self) -> list[str]:
        """Only what can have a symbol in it is searched for one."""
        symbols = self.grammar.harmony.spellings.keys()
        early = [*STEM_BLOCKS, *slots_among(self.blocks, "prefix")]
        actions = " ".join(write(c.action) for name in early for c in self.blocks.get(name, ()))
        names = self._alphabet.names("".join(symbols))
        if not symbols:
            form = "prefix + changed + suffix"
        elif any(len(name) == 1 or write(name) in actions for name in names):
            form = "spelled('', prefix + changed + suffix)"
        else:
            form = "spelled(prefix + changed, suffix)"
        mark = self._alphabet.code(PARTICLE)
        return [f"form = ({form})" + f".replace({mark!r}, particle)" * self.grammar.has_particles]

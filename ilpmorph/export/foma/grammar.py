"""A grammar's blocks as transducers. Priority union, `.P.`, is a decision list."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from ilpmorph.export.foma.classes import class_definitions
from ilpmorph.export.foma.inflection import classifying, listed_classes, own_stems
from ilpmorph.export.foma.notation import (
    NOTHING,
    Notation,
    any_of,
    decision_list,
    definition,
    union,
)
from ilpmorph.export.foma.rules import RuleNotation
from ilpmorph.export.foma.sounds import detaching, finishing, marks
from ilpmorph.export.foma.tags import TagSets, tag_symbol
from ilpmorph.rules.grammar import ENDING, RULE, Rule, kind_of
from ilpmorph.rules.grammar_words import Words
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.blocks import STEM_BLOCKS, BlockRule, slots_among
from ilpmorph.runtime.morphology import INFLECTION
from ilpmorph.runtime.program import Unsupported, blaming


class GrammarScript:
    """`tags` are those that the grammar is to answer."""

    def __init__(self, python: PythonModel, notation: Notation, tags: list[str]) -> None:
        self._python, self._notation, self._grammar = python, notation, python.routes.grammar
        self._tag_sets = TagSets(python, notation, tags)
        self._terms = RuleNotation(
            notation, "".join(map(python.alphabet.letters, python.cleaner.plain))
        )
        self._words = Words(Spelling(**dict.fromkeys(python.program.names("ilp_spelling"), True)))
        self._facts = {
            x.source.line: x for facts in python.program.statements.values() for x in facts
        }
        self._tags: defaultdict[BlockRule, list[str]] = defaultdict(list)
        for tag in tags:
            for rule in self._grammar.cell_and_rules(python.tags.features(tag))[1]:
                self._tags[rule].append(tag)
        self._stated = dict.fromkeys(rule for rule in self._grammar.rules if rule in self._tags)
        self._rules = [*self._stated, *(rule for rule in self._tags if rule not in self._stated)]

    def objections(self) -> Iterator[Unsupported]:
        """The rules that no transducer can do."""
        for rule in self._rules:
            try:
                with blaming(rule.choice.line):
                    if kind_of(rule.block) in ("suffix", "prefix", "stem"):
                        self._terms.action(rule.choice.action, rule.block)
            except Unsupported as problem:
                yield problem

    def symbols(self) -> str:
        """The definitions of `Symbol` and `Mark`, which are no letters."""
        return marks(self._grammar, self._notation)

    def text(self) -> str:
        """Definitions that end in `Grammar`, from a lemma and its tag to the form."""
        steps, blocks = self._blocks()
        particles = [(self._domain(r, False), r) for r in self._rules if r.block == "particle"]
        guesses = {name: self._guess(name) for name in list(self._terms.classes)}
        classes = class_definitions(
            self._tag_sets, self._grammar, self._notation, self._terms.classes, guesses
        )
        return "".join(
            [
                (Path(__file__).parent / "frame.foma").read_text("utf-8"),
                "\n\n### Letters and tags\n\n",
                *map(self._letter_class, self._terms.letter_classes),
                *self._tag_sets.definitions(),
                detaching([(tags, rule.choice.action) for tags, rule in particles], self._notation),
                classes,
                *blocks,
                finishing(self._grammar, self._notation),
                "\n" + definition("Grammar", f"[{' .o. '.join(['Detach', *steps, 'Finish'])}].r"),
            ]
        )

    def _blocks(self) -> tuple[list[str], list[str]]:
        """The names that apply in turn, and all the definitions. Each block of changes includes
        those before it, so only the last is a step."""
        names = {rule.block for rule in self._rules}
        affixes = [ENDING, *slots_among(names, "suffix"), *slots_among(names, "prefix")]
        first = {"Inflection": self._inflection()} if INFLECTION in names else {}
        first |= {self._name(x): self._block(x, "") for x in affixes if x in names}
        changes, latest = [], ""
        for block in filter(names.__contains__, STEM_BLOCKS):
            changes.append(self._block(block, latest))
            latest = self._name(block)
        if stems := list(own_stems(self._grammar.stems, self._tag_sets, self._notation)):
            body = decision_list([*stems, ("otherwise the stem may change", latest or "Word")])
            latest = "Stems"
            changes.append("\n\n### Stems of the lexicon\n\n" + definition(latest, body))
        last = {self._name(x): self._block(x, "") for x in slots_among(names, "postposed")}
        steps = [*first, *filter(None, [latest]), *last]
        return steps, [*first.values(), *changes, *last.values()]

    def _letter_class(self, name: str) -> str:
        letters = self._notation.one_of(self._python.alphabet.of_class(name))
        return definition(self._notation.name("Any", name), letters)

    def _name(self, block: Term) -> str:
        return self._notation.name("Block", f"{kind_of(block)} {_argument(block)}".title())

    def _block(self, block: Term, earlier: str) -> str:
        """A change asks about the stem as it first was, but must fit what `earlier` ones left."""
        lines: list[tuple[str, str]] = []
        tables: dict[bool, list[tuple[str, str]]] = {True: [], False: []}
        for rule in (rule for rule in self._rules if rule.block == block):
            steps = [self._domain(rule), earlier, self._terms.action(rule.choice.action, block)]
            has_particle = bool(rule.choice.only("particle").conditions)
            among = lines if rule in self._stated else tables[has_particle]
            among.append((self._said(rule), f"[{' .o. '.join(filter(None, steps))}]"))
        lines += [("the cells of the classes' tables", union(x)) for x in tables.values() if x]
        title = (
            "What follows the word" if kind_of(block) == "postposed" else self._words.title(block)
        )
        body = decision_list([*lines, ("otherwise nothing happens", earlier or "Word")])
        return f"\n\n### {title}\n\n" + definition(self._name(block), body)

    def _inflection(self) -> str:
        """Each rule's conditions are about the stem that its own class would leave."""
        lines = list(listed_classes(self._tag_sets, self._notation))
        for rule in self._rules:
            match rule.choice.action:
                case Literal("class", (name, beginning, ending)) if rule.block == INFLECTION:
                    edges = (
                        self._python.alphabet.string(beginning),
                        self._python.alphabet.string(ending),
                    )
                    tests = [self._terms.condition(x, INFLECTION) for x in rule.choice.conditions]
                    steps = classifying(name, edges, tests, self._notation)
                    lines.append(
                        (self._said(rule), f"[For({self._domain(rule, False)}) .o. {steps}]")
                    )
        return "\n\n### A lemma's class\n\n" + definition("Inflection", decision_list(lines))

    def _said(self, rule: BlockRule) -> str:
        """A rule of format 2 in words, or else the fact that the rule stands for."""
        arguments, _, source = self._facts[rule.choice.line]
        return self._words.rule(Rule(*arguments)) if source.text.startswith(RULE) else source.text  # type: ignore[arg-type]

    def _guess(self, name: Term) -> str:
        guess = NOTHING
        for rule in reversed([r for r in self._rules if r.block == Literal("class", name)]):
            sign, domain = "|" if rule.choice.action == "yes" else "-", self._domain(rule)
            is_first = guess == NOTHING
            guess = (
                (guess, f"[{domain}]")[sign == "|"]
                if is_first
                else f"{guess}\n    {sign} [{domain}]"
            )
        return guess

    def _domain(self, rule: BlockRule, of_words: bool = True) -> str:
        """The tags that a rule is for, and the words with those that meet its conditions."""
        if rule not in self._stated:
            sets = [self._tag_sets.of(self._tags[rule])]
        elif rule.at_most is not None:
            sets = [any_of(map(tag_symbol, self._tags[rule]))]
        else:
            sets = [self._having(feature) for feature in sorted(rule.features)]
            sets += map(self._group, rule.groups)
        tags = " & ".join(sets) or "Tag"
        tests = (self._terms.condition(x, rule.block) for x in rule.choice.conditions)
        return " & ".join([f"For({tags})", *tests]) if of_words else tags

    def _having(self, feature: str) -> str:
        return self._tag_sets.named(
            "Is", feature, (t for t, its in self._tag_sets.cells.items() if feature in its)
        )

    def _group(self, group: Term) -> str:
        says: dict[str, Term] = {}
        for rule in reversed([rule for rule in self._rules if rule.block == group]):
            says |= dict.fromkeys(self._tags[rule], rule.choice.action)
        return self._tag_sets.named(
            "Cells", _argument(group), (t for t in self._tag_sets.cells if says.get(t) == "yes")
        )


def _argument(block: Term) -> Term:
    return block.arguments[0] if isinstance(block, Literal) else ""

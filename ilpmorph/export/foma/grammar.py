"""A grammar's blocks as transducers. Priority union, `.P.`, is a decision list."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from ilpmorph.export.foma.classes import class_definitions
from ilpmorph.export.foma.notation import NOTHING, Notation, any_of, decision_list, definition
from ilpmorph.export.foma.rules import RuleNotation
from ilpmorph.export.foma.sounds import detaching, finishing, marks
from ilpmorph.export.foma.tags import TagSets, tag_symbol
from ilpmorph.rules.grammar import ENDING, RULE, Rule, kind_of
from ilpmorph.rules.grammar_words import Words
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.blocks import STEM_BLOCKS, BlockRule, rules_for, slots_among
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
        self._facts = {fact.source.line: fact for fact in python.program.facts(RULE)}
        self._tags: defaultdict[BlockRule, list[str]] = defaultdict(list)
        for tag, cell in self._tag_sets.cells.items():
            for rule in rules_for(self._grammar.rules, cell):
                self._tags[rule].append(tag)
        self._rules = [rule for rule in self._grammar.rules if rule in self._tags]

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
        names = {rule.block for rule in self._rules}
        affixes = [ENDING, *slots_among(names, "suffix"), *slots_among(names, "prefix")]
        affixes = [block for block in affixes if block in names]
        blocks = [self._block(block, "") for block in affixes]
        earlier = ""
        for block in filter(names.__contains__, STEM_BLOCKS):
            blocks.append(self._block(block, earlier))
            earlier = self._name(block)
        particles = [(self._domain(r, False), r) for r in self._rules if r.block == "particle"]
        guesses = {name: self._guess(name) for name in list(self._terms.classes)}
        classes = class_definitions(
            self._tag_sets, self._grammar, self._notation, self._terms.classes, guesses
        )
        steps = ["Detach", *map(self._name, affixes), *filter(None, [earlier]), "Finish"]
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
                "\n" + definition("Grammar", f"[{' .o. '.join(steps)}].r"),
            ]
        )

    def _letter_class(self, name: str) -> str:
        letters = self._notation.one_of(self._python.alphabet.of_class(name))
        return definition(self._notation.name("Any", name), letters)

    def _name(self, block: Term) -> str:
        return self._notation.name("Block", f"{kind_of(block)} {_argument(block)}".title())

    def _block(self, block: Term, earlier: str) -> str:
        """A change asks about the stem as it first was, but must fit what `earlier` ones left."""
        lines = []
        for rule in (rule for rule in self._rules if rule.block == block):
            steps = [self._domain(rule), earlier, self._terms.action(rule.choice.action, block)]
            said = self._words.rule(Rule(*self._facts[rule.choice.line].arguments))  # type: ignore[arg-type]
            lines.append((said, f"[{' .o. '.join(filter(None, steps))}]"))
        heading = f"\n\n### {self._words.title(block)}\n\n"
        body = decision_list([*lines, ("otherwise nothing happens", earlier or "Word")])
        return heading + definition(self._name(block), body)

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
        if rule.at_most is not None:
            sets = [any_of(map(tag_symbol, self._tags[rule]))]
        else:
            sets = [self._having(feature) for feature in sorted(rule.features)]
            sets += map(self._group, rule.groups)
        tags = " & ".join(sets) or "Tag"
        tests = (self._terms.condition(its, rule.block) for its in rule.choice.conditions)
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

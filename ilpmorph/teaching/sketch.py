"""A model's grammar as a linguist would sketch it: each affix once, with where it is used."""

from collections.abc import Iterable, Iterator, Sequence
from textwrap import wrap
from typing import NamedTuple

from ilpmorph.model.bearing import Bearing
from ilpmorph.model.grammar_text import GrammarText, Stated
from ilpmorph.model.loaded import LoadedModel, clean_or_empty
from ilpmorph.model.text import ModelText
from ilpmorph.rules.describe import describe
from ilpmorph.rules.grammar import (
    Entry,
    Irregular,
    IrregularChange,
    Rule,
    Sound,
    kind_of,
    membership,
)
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.parts_of_speech import part_of_speech, table_row
from ilpmorph.teaching.clauses import parsed

_WIDTH = 100
_KEY = """\
The blocks apply in this order. Within a block, the rule with the highest number wins. In brackets:
how many words of the corpus a rule serves, and one of them. V is a vowel, C a consonant, and ①
any letter."""


class _Line(NamedTuple):
    """`rank` counts the rules of a block from the most general."""

    rank: int
    rule: Rule
    clause: ClauseText


def sketch(model: LoadedModel, word_class: str = "", tag: str = "", lemma: str = "") -> str:
    """The whole grammar, or the part that bears on a word class, a tag and a lemma."""
    text = ModelText(model.text)
    grammar = GrammarText(text, model.outline)
    tags = _chosen_tags(model, word_class, tag)
    facts = list(grammar.facts())
    ranks = _ranks(facts)
    table: list[str] = []
    if lemma := clean_or_empty(lemma):
        cells = _cells(model, lemma, tags, every=bool(tag))
        fired = {f.line for its, _ in cells for f in model.derivation("syn", lemma, its).firings}
        facts = _with_their_cells(facts, fired)
        width = max((len(its) for its, _ in cells), default=0)
        table = [f"\nThe table of {lemma}", *(f"  {its:{width}}  {form}" for its, form in cells)]
    elif word_class or tag:
        facts = Bearing(facts, model.outline.tagset).on(tags)
    lines = _Sketch(grammar, facts, ranks).lines()
    return "\n".join([*lines, *_corrections(model, text, tags), *table]) + "\n"


def _chosen_tags(model: LoadedModel, word_class: str, tag: str) -> list[str]:
    tags = [its[0] for its in model.outline.concepts.values()]
    if tag:
        reading = model.read_tags([tag])[tag]
        for problem in reading.problems.values():
            raise IlpmorphError(problem)
        tags = list(model.outline.concepts.get(reading.tag, [reading.tag])[:1])
    names = {its: (part_of_speech(its), table_row(its)) for its in tags}
    wanted = word_class.lower()
    chosen = [its for its in tags if not wanted or wanted in map(str.lower, names[its])]
    if not chosen:
        choices = ", ".join(sorted({name for its in names.values() for name in its if name}))
        raise IlpmorphError(f"no word class {word_class!r} here; choose from {choices}")
    return chosen


def _cells(model: LoadedModel, lemma: str, tags: list[str], every: bool) -> list[tuple[str, str]]:
    """The lemma's forms for the tags, or for those of them that its word class has."""
    model.require("syn")
    if not every:
        concepts = {
            model.outline.concept_of(cell.tag) for cell in model.tagged_answers("syn", lemma)
        }
        tags = [tag for tag in tags if model.outline.concept_of(tag) in concepts] or tags
    forms = model.answers("syn", [(lemma, tag) for tag in tags])
    return sorted((tag, form) for tag, form in zip(tags, forms, strict=True) if form)


def _with_their_cells(facts: Sequence[Stated], lines: set[int]) -> list[Stated]:
    """The facts on these lines, and the groups of cells that they ask for."""
    fired = [fact for clause, fact in facts if clause.line in lines]
    asked = [fact.conditions for fact in fired if isinstance(fact, Rule)]
    asked += [fact.features for fact in fired if isinstance(fact, IrregularChange)]
    groups = {its for terms in asked for its in terms if kind_of(its) == "cells"}
    return [
        (clause, fact)
        for clause, fact in facts
        if clause.line in lines or (isinstance(fact, Rule) and fact.block in groups)
    ]


def _ranks(facts: Sequence[Stated]) -> dict[int, int]:
    """Each rule's rank in its block, by line."""
    seen: dict[Term, int] = {}
    ranks = {}
    for clause, fact in reversed(facts):
        if isinstance(fact, Rule):
            ranks[clause.line] = seen[fact.block] = seen.get(fact.block, 0) + 1
    return ranks


class _Sketch:
    def __init__(
        self,
        grammar: GrammarText,
        facts: Sequence[Stated],
        ranks: dict[int, int],
    ) -> None:
        self._grammar, self._words = grammar, grammar.words
        self._blocks: dict[Term, list[_Line]] = {}
        for clause, fact in facts:
            if isinstance(fact, Rule):
                self._blocks.setdefault(fact.block, []).insert(
                    0, _Line(ranks[clause.line], fact, clause)
                )
        self._sounds = [fact for _, fact in facts if isinstance(fact, Sound)]
        self._entries = [fact for _, fact in facts if isinstance(fact, Entry)]
        self._changes = [fact for _, fact in facts if isinstance(fact, IrregularChange)]
        self._irregulars = [fact for _, fact in facts if isinstance(fact, Irregular)]
        self._unread = [clause for clause, fact in facts if fact is None]

    def lines(self) -> Iterator[str]:
        rules = sum(map(len, self._blocks.values())) + len(self._sounds) + len(self._unread)
        entries = len(self._entries) + len(self._changes) + len(self._irregulars)
        yield f"Rules: {rules}. Entries in the lexicon: {entries}.\n{_KEY}"
        for block, lines in self._blocks.items():
            if kind_of(block) not in ("class", "cells"):
                yield f"\n{self._words.title(block)}"
                yield from self._block(lines)
        yield from _section("Cells that several rules share", self._group_lines())
        yield from _section("Sounds", self._sound_lines())
        yield from _section("Classes, by the shape of a lemma and by name", self._class_lines())
        yield from _section("Irregular lemmas", self._irregular_lines())
        yield from _section("Written by hand", (f"  {clause.text}" for clause in self._unread))

    def _block(self, lines: list[_Line]) -> Iterator[str]:
        by_action: dict[str, list[_Line]] = {}
        for line in lines:
            by_action.setdefault(self._words.action(line.rule), []).append(line)
        width = min(max(map(len, by_action)), 16)
        for action, its in by_action.items():
            for place, line in enumerate(its):
                where = self._words.where(line.rule) or "anywhere"
                shown = "" if place else action
                yield f"  {shown:{width}} {line.rank:3}  {where}{self._support(line)}"

    def _support(self, line: _Line) -> str:
        count, evidence = self._grammar.evidence(line.clause)
        example = evidence.partition(": ")[2].partition(", ")[0].rpartition("→ ")[2]
        return f"  ({count}: {example})" if count else f"  ({evidence})" * bool(evidence)

    def _group_lines(self) -> Iterator[str]:
        for block, lines in self._blocks.items():
            if kind_of(block) == "cells":
                cases = (self._case(line.rule, "any tag") for line in lines)
                yield from _wrapped(f"{self._words.title(block).lower()}: {'; '.join(cases)}")

    def _case(self, rule: Rule, anything: str) -> str:
        return ("" if rule.action == "yes" else "but not ") + (self._words.where(rule) or anything)

    def _sound_lines(self) -> Iterator[str]:
        for symbol in dict.fromkeys(sound.symbol for sound in self._sounds):
            cases = (self._words.sound(sound) for sound in self._sounds if sound.symbol == symbol)
            yield from _wrapped(f"{self._words.letters((symbol,))} is {'; '.join(cases)}")

    def _class_lines(self) -> Iterator[str]:
        named: dict[Term, dict[bool, list[str]]] = {
            block.arguments[0]: {}
            for block in self._blocks
            if isinstance(block, Literal) and block.name == "class"
        }
        for entry in self._entries:
            for name, is_member in map(membership, entry.classes):
                named.setdefault(name, {}).setdefault(is_member, []).append(
                    self._words.key(entry.lemma)
                )
        for name, lemmas in named.items():
            yield f"  like {self._words.name(name)}"
            for line in self._blocks.get(Literal("class", name), ()):
                yield f"    {self._case(line.rule, 'any lemma')}{self._support(line)}"
            for is_member, its in sorted(lemmas.items(), reverse=True):
                yield from _wrapped(f"{'by name' if is_member else 'but not'}: {', '.join(its)}", 4)

    def _irregular_lines(self) -> Iterator[str]:
        by_lemma: dict[str, list[str]] = {}
        for fact in self._changes:
            by_lemma.setdefault(self._words.letters(fact.lemma), []).append(
                self._words.change(fact)
            )
        for lemma, tag, forms in self._irregulars:
            listed = "/".join(map(self._words.letters, forms))
            by_lemma.setdefault(self._words.letters(lemma), []).append(f"{listed} {tag}")
        for name, its in sorted(by_lemma.items()):
            yield from _wrapped(f"{name}: {'; '.join(its)}")


def _corrections(model: LoadedModel, text: ModelText, tags: Iterable[str]) -> Iterator[str]:
    """The clauses that were taught or written above the entry points."""
    concepts = {model.outline.concept_of(tag) for tag in tags}
    lines = (
        f"  {name}: {describe(clause, model.outline.spelling) if clause else its.text}"
        for name in text.lists()
        if name.partition("_")[2] in concepts
        for its in text.clauses(name)
        if not its.text.partition(":- ")[2].startswith("ilp_")
        for clause in [parsed(its)]
    )
    return _section("Corrections, which overrule the grammar", lines)


def _section(title: str, lines: Iterable[str]) -> Iterator[str]:
    if listed := list(lines):
        yield from [f"\n{title}", *listed]


def _wrapped(text: str, indent: int = 2) -> list[str]:
    return wrap(
        text,
        _WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + 4),
        break_on_hyphens=False,
        break_long_words=False,
    )

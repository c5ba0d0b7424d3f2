"""Undoing a cell's stem changes wherever in the stem they are (prolog/grammar/invert.pl).

This is the slow and thorough way, for the few stems that runtime/tails.py cannot settle.
"""

from collections.abc import Callable, Iterator
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

from ilpmorph.rules.grammar import PARTICLE, kind_of
from ilpmorph.rules.terms import Literal, Term, Var, write
from ilpmorph.runtime.actions import changing
from ilpmorph.runtime.blocks import STEM_BLOCKS, Blocks, Choice
from ilpmorph.runtime.conditions import BY_ENDING, letters_meant, with_variables
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.particles import Way
from ilpmorph.runtime.program import blaming, items
from ilpmorph.runtime.stripping import Edges
from ilpmorph.runtime.synthesis import Plan

TAIL = 2
"""So many of a stem's last letters decide which changes are worth testing."""


class Allowance(dict[str, Edges]):
    """When a change may have been made. From a stem's last letters, to the edges with which one
    of the change's rules is not yet ruled out."""

    __hash__, __eq__ = object.__hash__, object.__eq__  # type: ignore[assignment]

    def __init__(self, plan: Plan, blocks: Blocks, choices: list[Choice], edges: Edges) -> None:
        self._grammar, self._blocks = plan.grammar, blocks
        self._choices, self._edges = choices, edges

    def __missing__(self, tail: str) -> Edges:
        may_hold, blocks, edges = self._grammar.sieve.may_hold, self._blocks, set[tuple[str, str]]()
        for choice in self._choices:
            if may_hold(choice, blocks, "", tail):
                rest = self._edges - edges
                edges.update(x for x in rest if may_hold(choice, blocks, tail + x[1], tail))
        return self.setdefault(tail, frozenset(edges))

    @cached_property
    def holds(self) -> Callable[[str, str, str, str, object], bool]:
        """Given the stem, the base, the kind of particle, the next letter, and the entries."""
        conditions = self._grammar.conditions
        any_rule = " or ".join(conditions.test(choice) or "True" for choice in self._choices)
        classes = conditions.classes(self._choices, self._blocks, BY_ENDING)
        body = with_variables("base", with_variables("stem", [*classes, f"return {any_rule}"]))
        return self._grammar.compiler.function("stem, base, kind, beside, endings", body)


Tests = tuple[Allowance, ...]
"""One for each change that a stem may have undergone."""
Undone = tuple[str, Tests, int]
"""A stem as it may have been, the changes that it then underwent, and the next block to undo."""


Pattern = tuple[str | Var, ...]
"""Letters, where a variable is any one."""


class Change(NamedTuple):
    """What a stem may have undergone, by any of these rules. `place` is `end`, `last` and so on."""

    place: str
    old: Pattern
    new: Pattern
    choices: tuple[Choice, ...]
    allowance: Allowance


class Undoing:
    """`blocks` has what each block of a plan may have done, in the order in which to undo it."""

    def __init__(self, plan: Plan, rules: Blocks, edges: Edges) -> None:
        self._plan, self._rules, self._edges = plan, rules, edges
        self.stems, self.alphabet = plan.stems, plan.grammar.alphabet
        self.shared = plan.grammar.shared
        self.blocks = [changes for name in STEM_BLOCKS[::-1] if (changes := self._changes(name))]
        self._undo = list(map(self._compiled, self.blocks))
        stated = (x for block in self.blocks for x in block if plan.grammar.tables.classes)
        self._unquestioned = {x.allowance for x in stated if x.place in ("start", "first")}
        """A change at the front, if it is the only one, is undone whoever undergoes it."""

    @staticmethod
    def of(plan: Plan, edges: Edges) -> Undoing:
        """Cells with the same changes share one."""
        rules = plan.grammar.for_any_class(plan.blocks)
        about_stems = (name for name in rules if kind_of(name) in ("stem", "class"))
        key = *(x for name in about_stems for x in rules[name]), id(plan.endings), plan.stems, edges
        if key not in plan.grammar.shared:
            plan.grammar.shared[key] = Undoing(plan, rules, edges)
        return plan.grammar.shared[key]  # type: ignore[no-any-return]

    def before(self, following: str) -> tuple[tuple[Change, ...], ...]:
        """The `blocks`, with just the rules that may stand before this letter."""

        def stands(choice: Choice) -> bool:
            asked = (x for x in choice.only("before").conditions if isinstance(x, Literal))
            return all(
                not following if kind == "end" else following in letters_meant(kind, self.alphabet)
                for condition in asked
                for kind in condition.arguments
            )

        def standing(changes: list[Change]) -> Iterator[Change]:
            narrowed = (x._replace(choices=tuple(filter(stands, x.choices))) for x in changes)
            return (change for change in narrowed if change.choices)

        return tuple(tuple(standing(changes)) for changes in self.blocks)

    def bases(
        self, changed: str, following: str, edges: Edges, ways: list[Way]
    ) -> Iterator[tuple[str, Way, bool]]:
        """Each lemma without its particle that may have this stem, changed or listed, and whether
        it may be a near miss."""
        stems: list[Undone] = [(changed, (), 0)]
        while stems := self._undone(stems, following):
            for stem, tests, _ in filter(itemgetter(0), stems):
                if may_miss := len(tests) == 1 and tests[0] in self._unquestioned:
                    tests = ()
                for beginning, ending in tests[0][stem[-TAIL:]] & edges if tests else edges:
                    base = f"{beginning}{stem}{ending}"
                    for way in ways:
                        for test in tests:
                            if not test.holds(stem, base, way.kind, following, self._plan.endings):
                                break
                        else:
                            yield base, way, may_miss
        for base in self.stems.bases(changed, following, edges):
            yield from ((base, way, True) for way in ways)

    def _undone(self, stems: list[Undone], following: str) -> list[Undone]:
        """With one more change undone."""
        found: list[Undone] = []
        for changed, tests, first in stems:
            for number in range(first, len(self._undo)):
                self._undo[number](changed, following, tests, number + 1, found)
        return found

    def _changes(self, block: Term) -> list[Change]:
        by_action: dict[Term, list[Choice]] = {}
        for choice in filter(self._is_productive, self._rules.get(block, ())):
            by_action.setdefault(choice.action, []).append(choice)
        return [self._change(action, choices) for action, choices in by_action.items()]

    def _change(self, action: Term, choices: list[Choice]) -> Change:
        assert isinstance(action, Literal)
        with blaming(choices[0].line):
            changing(action, "stem", self.alphabet)  # refuses what is no change
            old, new = (
                tuple(x if isinstance(x, Var) else self.alphabet.string((x,)) for x in items(part))
                for part in action.arguments
            )
        return Change(action.name, old, new, tuple(choices), self._allowance(choices))

    def _compiled(self, changes: list[Change]) -> Callable[..., None]:
        """A change is undone if it stands before the right letter. Its other conditions are about
        the stem as it first was, so they are tested when all are undone."""
        grammar, lines = self._plan.grammar, []
        for number, (*_, choices, _) in enumerate(changes):
            tests = (grammar.conditions.test(x.only("before")) or "True" for x in choices)
            with blaming(choices[0].line):
                fits, loop, was = _reversed(choices[0].action, grammar.alphabet)
            lines.append(f" if ({' or '.join(dict.fromkeys(tests))}) and {fits or True}:")
            lines.append(f"  asked = (*tests, allowances[{number}])")
            lines.append(f"  {loop}found.append(({was}, asked, then))")
        body = ["def undo(changed, beside, tests, then, found):", *lines, "return undo"]
        return grammar.compiler.function("allowances", body)([x.allowance for x in changes])  # type: ignore[no-any-return]

    def _allowance(self, choices: list[Choice]) -> Allowance:
        rules, edges = self._rules, self._edges
        guesses = (x for rule in choices for name in rule.conditions for x in rules.get(name, ()))
        key, new = (*choices, *guesses, edges), Allowance(self._plan, rules, choices, edges)
        return self._plan.grammar.shared.setdefault(key, new)  # type: ignore[no-any-return]

    def _is_productive(self, choice: Choice) -> bool:
        """The forms of the lemmas in the lexicon are listed, so a change for them is left out."""
        classes = (x for x in choice.conditions if kind_of(x) == "class")
        by_ending = self._plan.grammar.lexicon.classes_of_endings
        is_open = (name in self._rules or name in by_ending for name in classes)
        return choice.action != "keep" and all(is_open)


def finds_every_lemma(plan: Plan) -> bool:
    """Whether any lemma is sure to be among those suggested for its form, or in the lexicon.
    A particle may be lost, and a symbol in a stem is not undone."""
    grammar, blocks = plan.grammar, plan.blocks
    symbols = grammar.alphabet.names("".join(grammar.harmony.spellings))
    changes = "".join(write(x.action) for name in STEM_BLOCKS for x in blocks.get(name, ()))
    changes += write(grammar.alphabet.names(grammar.letters_of_stems))
    has_symbols = any(len(name) == 1 or write(name) in changes for name in symbols)
    actions = (write(choice.action) for choices in blocks.values() for choice in choices)
    return not (has_symbols or "particle" in blocks or any(PARTICLE in x for x in actions))


def _reversed(change: Term, alphabet: Alphabet) -> tuple[str, str, str]:
    """Code for the test that `changed` may come of a change, for any loop, and for what it was.
    Inside the stem that is any occurrence of the new letters, up to the first old one."""
    assert isinstance(change, Literal)
    if change.name in ("start", "end"):
        fits, was = changing(Literal(change.name, *change.arguments[::-1]), "changed", alphabet)
        return fits, "", was
    old, new = map(alphabet.string, change.arguments)
    first, last = "0", f"len(changed) - {len(new)}"
    if len(old) == 1 and change.name == "last":
        first = f"max(changed.rfind({old!r}) + 1 - {len(new)}, 0)"
    elif len(old) == 1:
        last = f"(changed + {old!r}).find({old!r})"
    places = f"range({first}, {last} + 1)"
    places = f"[x for x in {places} if changed.startswith({new!r}, x)]" if new else places
    was = f"changed[:place] + {old!r} + changed[place + {len(new)}:]"
    return f"{new!r} in changed", f"for place in {places}: ", was

"""The lemmas that a cell's rules, run backwards, suggest for a form (prolog/grammar/invert.pl)."""

from collections.abc import Callable, Iterator
from functools import cached_property

from ilpmorph.rules.grammar import ENDING, PARTICLE, kind_of
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.actions import changing, letters_of
from ilpmorph.runtime.blocks import STEM_BLOCKS, Choice
from ilpmorph.runtime.conditions import BY_ENDING, with_variables
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import blaming
from ilpmorph.runtime.stripping import Bare, Stripper
from ilpmorph.runtime.synthesis import Plan

_TAIL = 2
"""So many of a stem's last letters decide which changes are worth testing."""
Way = tuple[str, str, str]
"""A kind of particle, and what it puts before and after the base."""


class Allowance(dict[str, list[str]]):
    """When a change may have been made. From a stem's last letters, to the endings with which one
    of the change's rules is not yet ruled out."""

    def __init__(self, plan: Plan, choices: list[Choice], endings: list[str]) -> None:
        self._plan, self._choices, self._endings = plan, choices, endings

    def __missing__(self, tail: str) -> list[str]:
        may_hold, blocks = self._plan.grammar.sieve.may_hold, self._plan.blocks
        self[tail] = [
            ending
            for ending in self._endings
            if any(may_hold(x, blocks, tail + ending, tail) for x in self._choices)
        ]
        return self[tail]

    @cached_property
    def holds(self) -> Callable[[str, str, str, str, object], bool]:
        """Given the stem, the base, the kind of particle, the next letter, and the entries."""
        conditions = self._plan.grammar.conditions
        any_rule = " or ".join(conditions.test(choice) or "True" for choice in self._choices)
        classes = conditions.classes(self._choices, self._plan.blocks, BY_ENDING)
        body = with_variables("base", with_variables("stem", [*classes, f"return {any_rule}"]))
        return self._plan.grammar.compiler.function("stem, base, kind, beside, endings", body)


Undone = tuple[str, tuple[Allowance, ...], int]
"""A stem as it may have been, the changes that it then underwent, and the next block to undo."""


class Undoing:
    """What each block of a plan may have done, in the order in which to undo it."""

    def __init__(self, plan: Plan) -> None:
        self._plan, alphabet = plan, plan.grammar.alphabet
        self._prefixes, self._suffixes = Stripper(plan, "prefix"), Stripper(plan, "suffix")
        dropped = (letters_of(choice, alphabet) for choice in plan.blocks.get(ENDING, ()))
        self._endings = list(dict.fromkeys(["", *dropped]))
        self._changes = [its for name in STEM_BLOCKS[::-1] if (its := self._undo(name))]
        particles = [choice.action for choice in plan.blocks.get("particle", ())]
        self._ways = _ways_to_attach(particles, alphabet)
        self._phrases = [kind for kind in ("first_words", "last_words") if kind in particles]

    @property
    def finds_every_lemma(self) -> bool:
        """Whether any lemma is sure to be among those suggested for its form, or in the lexicon.
        A particle may be lost, and a symbol in a stem is not undone."""
        grammar, blocks = self._plan.grammar, self._plan.blocks
        symbols = grammar.alphabet.names("".join(grammar.harmony.spellings))
        changes = "".join(write(x.action) for name in STEM_BLOCKS for x in blocks.get(name, ()))
        has_symbols = any(len(name) == 1 or write(name) in changes for name in symbols)
        actions = (write(choice.action) for its in blocks.values() for choice in its)
        return not (has_symbols or "particle" in blocks or any(PARTICLE in x for x in actions))

    def lemmas(self, form: str) -> Iterator[set[str]]:
        """First those whose stem has one change at most, and then those with more."""
        found: set[str] = set()
        later = []
        for changed, following, particle in self._stems(form):
            if ways := self._ways_with(particle) if particle else self._ways[""]:
                once = self._undone([(changed, (), 0)], following)
                self._add(found, [(changed, (), 0), *once], following, ways)
                later.append((once, following, ways))
        yield found
        found = set()
        for stems, following, ways in later:
            while stems := self._undone(stems, following):
                self._add(found, stems, following, ways)
        yield found

    def _stems(self, form: str) -> list[Bare]:
        """Each changed stem that the form may hold, the letter after it, and any particle."""
        words = [(form, "", "")] if self._prefixes.is_idle else self._prefixes.off(form)
        return [
            (rest[::-1], inner, front or back[::-1])
            for word, _, front in words
            for rest, inner, back in self._suffixes.off(word[::-1])
            if not (front and back) or front == back[::-1]
        ]

    def _ways_with(self, particle: str) -> list[Way]:
        words = {"first_words": (f"{particle} ", ""), "last_words": ("", f" {particle}")}
        return self._ways.get(particle, []) + [(kind, *words[kind]) for kind in self._phrases]

    def _undone(self, stems: list[Undone], following: str) -> list[Undone]:
        """With one more change undone."""
        found: list[Undone] = []
        for changed, tests, first in stems:
            for number in range(first, len(self._changes)):
                self._changes[number](changed, following, tests, number + 1, found)
        return found

    def _add(self, found: set[str], stems: list[Undone], following: str, ways: list[Way]) -> None:
        entries = self._plan.endings
        for stem, tests, _ in stems:
            for ending in () if not stem else tests[0][stem[-_TAIL:]] if tests else self._endings:
                for kind, front, back in ways:
                    for test in tests:
                        if not test.holds(stem, stem + ending, kind, following, entries):
                            break
                    else:
                        found.add(f"{front}{stem}{ending}{back}")

    def _undo(self, block: Term) -> Callable[..., None] | None:
        """A change is undone if it stands before the right letter. Its other conditions are about
        the stem as it first was, so they are tested when all are undone."""
        grammar, by_change = self._plan.grammar, dict[Term, list[Choice]]()
        for choice in filter(self._is_productive, self._plan.blocks.get(block, ())):
            by_change.setdefault(choice.action, []).append(choice)
        lines, allowances = [], []
        for number, (change, choices) in enumerate(by_change.items()):
            tests = (grammar.conditions.test(_only_before(x)) or "True" for x in choices)
            with blaming(choices[0].line):
                fits, loop, was = _reversed(change, grammar.alphabet)
            allowances.append(self._allowance(choices))
            lines.append(f" if ({' or '.join(dict.fromkeys(tests))}) and {fits or True}:")
            lines.append(f"  its = (*tests, allowances[{number}])")
            lines.append(f"  {loop}found.append(({was}, its, then))")
        body = ["def undo(changed, beside, tests, then, found):", *lines, "return undo"]
        return grammar.compiler.function("allowances", body)(allowances) if lines else None

    def _allowance(self, choices: list[Choice]) -> Allowance:
        blocks = self._plan.blocks
        guesses = (x for its in choices for name in its.conditions for x in blocks.get(name, ()))
        key = (*(choice.line for choice in (*choices, *guesses)), *self._endings)
        new = Allowance(self._plan, choices, self._endings)
        return self._plan.grammar.shared.setdefault(key, new)  # type: ignore[no-any-return]

    def _is_productive(self, choice: Choice) -> bool:
        """The forms of the lemmas in the lexicon are listed, so a change for them is left out."""
        classes = (its for its in choice.conditions if kind_of(its) == "class")
        by_ending = self._plan.grammar.lexicon.classes_of_endings
        is_open = (its in self._plan.blocks or its in by_ending for its in classes)
        return choice.action != "keep" and all(is_open)


def _ways_to_attach(particles: list[Term], alphabet: Alphabet) -> dict[str, list[Way]]:
    """By the particle that came off with the affixes. A clitic leaves no trace."""
    ways = {"": [("none", "", "")]}
    for action in particles:
        match action:
            case Literal("clitic", (letters,)):
                ways[""].append((write(action), "", alphabet.string(letters)))
            case Literal("separable", (letters,)) if its := alphabet.string(letters):
                ways[its] = [("separable", its, "")]
    return ways


def _only_before(choice: Choice) -> Choice:
    return choice._replace(conditions=tuple(c for c in choice.conditions if kind_of(c) == "before"))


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

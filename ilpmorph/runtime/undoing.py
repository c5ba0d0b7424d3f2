"""The lemmas that a cell's rules, run backwards, suggest for a form (prolog/grammar/invert.pl)."""

from collections.abc import Callable, Iterator
from functools import cached_property

from ilpmorph.rules.grammar import PARTICLE, kind_of
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.actions import changing
from ilpmorph.runtime.blocks import STEM_BLOCKS, Blocks, Choice
from ilpmorph.runtime.conditions import BY_ENDING, with_variables
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import blaming
from ilpmorph.runtime.stripping import Bare, Edges, Stripper
from ilpmorph.runtime.synthesis import Plan

_TAIL = 2
"""So many of a stem's last letters decide which changes are worth testing."""
Way = tuple[str, str, str]
"""A kind of particle, and what it puts before and after the base."""


class Allowance(dict[str, Edges]):
    """When a change may have been made. From a stem's last letters, to the edges with which one
    of the change's rules is not yet ruled out."""

    def __init__(self, plan: Plan, blocks: Blocks, choices: list[Choice], edges: Edges) -> None:
        self._grammar, self._blocks = plan.grammar, blocks
        self._choices, self._edges = choices, edges

    def __missing__(self, tail: str) -> Edges:
        may_hold = self._grammar.sieve.may_hold
        self[tail] = frozenset(
            (beginning, ending)
            for beginning, ending in self._edges
            if any(may_hold(x, self._blocks, tail + ending, tail) for x in self._choices)
        )
        return self[tail]

    @cached_property
    def holds(self) -> Callable[[str, str, str, str, object], bool]:
        """Given the stem, the base, the kind of particle, the next letter, and the entries."""
        conditions = self._grammar.conditions
        any_rule = " or ".join(conditions.test(choice) or "True" for choice in self._choices)
        classes = conditions.classes(self._choices, self._blocks, BY_ENDING)
        body = with_variables("base", with_variables("stem", [*classes, f"return {any_rule}"]))
        return self._grammar.compiler.function("stem, base, kind, beside, endings", body)


Undone = tuple[str, tuple[Allowance, ...], int]
"""A stem as it may have been, the changes that it then underwent, and the next block to undo."""


class Undoing:
    """What each block of a plan may have done, in the order in which to undo it."""

    def __init__(self, plan: Plan) -> None:
        self._plan, alphabet = plan, plan.grammar.alphabet
        self._prefixes = Stripper(plan, "prefix")
        self._suffixes = Stripper(plan, "postposed", "suffix")
        self._blocks = plan.grammar.for_any_class(plan.blocks)
        self._unquestioned = 1 if plan.grammar.tables.classes else 0
        """So many changes are undone whoever undergoes them, which gives near misses."""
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
        changes += write(grammar.alphabet.names(grammar.letters_of_stems))
        has_symbols = any(len(name) == 1 or write(name) in changes for name in symbols)
        actions = (write(choice.action) for its in blocks.values() for choice in its)
        return not (has_symbols or "particle" in blocks or any(PARTICLE in x for x in actions))

    def lemmas(self, form: str) -> Iterator[set[str]]:
        """First those whose stem has one change at most, and then those with more."""
        found: set[str] = set()
        later = []
        for changed, following, edges, (particle, copy) in self._stems(form):
            if ways := self._ways_with(particle) if particle else self._ways[""]:
                once = self._undone([(changed, (), 0)], following)
                around = following, edges, copy, ways
                self._add(found, [(changed, (), 0), *once], *around)
                if self._plan.stems.shared:
                    found.update(self._with_own_stem(changed, *around))
                if once:
                    later.append((once, around))
        yield found
        found = set()
        for stems, around in later:
            while stems := self._undone(stems, around[0]):
                self._add(found, stems, *around)
        yield found

    def _stems(self, form: str) -> list[Bare]:
        """Each changed stem that the form may hold, with what came off it."""
        if self._prefixes.is_idle:
            return [
                (rest[::-1], inner, edges, (particle[::-1], copy[::-1]))
                for rest, inner, edges, (particle, copy) in self._suffixes.off(form[::-1])
            ]
        return [
            (
                rest[::-1],
                inner,
                edges & others,
                (front[0] or back[0][::-1], front[1] or back[1][::-1]),
            )
            for word, _, edges, front in self._prefixes.off(form)
            for rest, inner, others, back in self._suffixes.off(word[::-1])
            if all(not (x and y) or x == y[::-1] for x, y in zip(front, back, strict=True))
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

    def _add(
        self,
        found: set[str],
        stems: list[Undone],
        following: str,
        edges: Edges,
        copy: str,
        ways: list[Way],
    ) -> None:
        entries = self._plan.endings
        for stem, undone, _ in stems:
            tests = undone if len(undone) > self._unquestioned else ()
            possible = () if not stem else tests[0][stem[-_TAIL:]] & edges if tests else edges
            for beginning, ending in possible:
                base = f"{beginning}{stem}{ending}"
                for kind, front, back in ways if not copy or copy == base else ():
                    for test in tests:
                        if not test.holds(stem, base, kind, following, entries):
                            break
                    else:
                        found.add(f"{front}{base}{back}")

    def _with_own_stem(
        self, stem: str, following: str, edges: Edges, copy: str, ways: list[Way]
    ) -> Iterator[str]:
        for base in self._plan.stems.bases(stem, following, edges):
            if copy in ("", base):
                yield from (f"{front}{base}{back}" for _, front, back in ways)

    def _undo(self, block: Term) -> Callable[..., None] | None:
        """A change is undone if it stands before the right letter. Its other conditions are about
        the stem as it first was, so they are tested when all are undone."""
        grammar, by_change = self._plan.grammar, dict[Term, list[Choice]]()
        for choice in filter(self._is_productive, self._blocks.get(block, ())):
            by_change.setdefault(choice.action, []).append(choice)
        lines, allowances = [], []
        for number, (change, choices) in enumerate(by_change.items()):
            tests = (grammar.conditions.test(x.only("before")) or "True" for x in choices)
            with blaming(choices[0].line):
                fits, loop, was = _reversed(change, grammar.alphabet)
            allowances.append(self._allowance(choices))
            lines.append(f" if ({' or '.join(dict.fromkeys(tests))}) and {fits or True}:")
            lines.append(f"  its = (*tests, allowances[{number}])")
            lines.append(f"  {loop}found.append(({was}, its, then))")
        body = ["def undo(changed, beside, tests, then, found):", *lines, "return undo"]
        return grammar.compiler.function("allowances", body)(allowances) if lines else None

    def _allowance(self, choices: list[Choice]) -> Allowance:
        blocks, edges = self._blocks, self._suffixes.edges
        guesses = (x for its in choices for name in its.conditions for x in blocks.get(name, ()))
        key, new = (*choices, *guesses, edges), Allowance(self._plan, blocks, choices, edges)
        return self._plan.grammar.shared.setdefault(key, new)  # type: ignore[no-any-return]

    def _is_productive(self, choice: Choice) -> bool:
        """The forms of the lemmas in the lexicon are listed, so a change for them is left out."""
        classes = (its for its in choice.conditions if kind_of(its) == "class")
        by_ending = self._plan.grammar.lexicon.classes_of_endings
        is_open = (its in self._blocks or its in by_ending for its in classes)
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

"""Finding contexts: general ones for frequent patterns, specific ones for rare patterns."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ilpmorph.learners.prism.instructions import UNCHANGED, Instruction, endings
from ilpmorph.learners.swap import Swap
from ilpmorph.rules.terms import Letters

# A context may catch one word of a commoner pattern for this many of its own.
_WORDS_PER_EXCEPTION = 8
# The longest context that one word alone can vouch for, like the ch of switch → switches.
_LONE_CONTEXT = 2


def suffixal_list(patterns: Mapping[Letters, Swap]) -> tuple[Instruction, ...]:
    """Each pattern goes in front of the commoner ones, with contexts that leave them their words.

    Words that are left wrong are the caller's to list as exceptions.
    """
    groups: dict[Swap, list[Letters]] = {}
    for word, pattern in patterns.items():
        groups.setdefault(pattern, []).append(word)
    instructions: list[Instruction] = []
    latest: dict[Letters, int] = {}
    taken: Counter[Letters] = Counter()
    for pattern in sorted(groups, key=lambda p: (-len(groups[p]), len(p.old), p)):
        words = groups[pattern]
        needy = [w for w in words if _pattern_for(w, latest, instructions) != pattern]
        if contexts := _contexts(pattern.old, needy, words, taken):
            latest.update((context + pattern.old, len(instructions)) for context in contexts)
            instructions.append(Instruction(pattern, tuple(filter(None, contexts))))
        taken.update(ending for word in words for ending in endings(word))
    return tuple(reversed(instructions))


def _pattern_for(
    word: Letters, latest: Mapping[Letters, int], instructions: Sequence[Instruction]
) -> Swap:
    place = max((latest[ending] for ending in endings(word) if ending in latest), default=None)
    return UNCHANGED if place is None else instructions[place].pattern


def _contexts(
    old: Letters, needy: Sequence[Letters], examples: Sequence[Letters], taken: Counter[Letters]
) -> list[Letters]:
    """For each needy word, the shortest context of `old` that the `taken` endings leave free."""
    own = Counter(ending for word in examples for ending in endings(word, len(old)))
    lone_limit = len(old) + min(len(examples), _LONE_CONTEXT)
    contexts = set()
    for word in needy:
        free = (e for e in endings(word, len(old)) if taken[e] * _WORDS_PER_EXCEPTION <= own[e])
        if (ending := next(free, None)) is None:
            continue
        if own[ending] > 1 or len(ending) <= min(lone_limit, len(word) - 1):
            contexts.add(ending[: len(ending) - len(old)])
    return [()] if () in contexts else sorted(contexts)

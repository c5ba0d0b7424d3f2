"""Reading each pair as a stem with a prefixal and a suffixal substitution."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from ilpmorph.learners.prism.instructions import UNCHANGED
from ilpmorph.learners.swap import Swap
from ilpmorph.rules.terms import Letters
from ilpmorph.words.alignment import longest_shared, shared_end, shared_start


class Change(NamedTuple):
    """abarbeiten → Abarbeitung has the front a → A and the back en → ung."""

    front: Swap
    back: Swap

    def size(self) -> int:
        """How many letters the change takes off the word."""
        return len(self.front.old) + len(self.back.old)


def changes_of(pairs: Mapping[Letters, Letters]) -> dict[Letters, Change]:
    """Each source's change, as most other pairs read it. Pairs with no shared letter have none."""
    readings = {source: _readings(source, target) for source, target in pairs.items()}
    fronts = Counter(change.front for changes in readings.values() for change in changes)
    backs = Counter(change.back for changes in readings.values() for change in changes)
    return {
        source: max(changes, key=lambda c: (min(fronts[c.front], backs[c.back]), -c.size()))
        for source, changes in readings.items()
        if changes
    }


def _readings(source: Letters, target: Letters) -> list[Change]:
    start, end = shared_start(source, target), shared_end(source, target)
    stems = [(0, 0, start), (len(source) - end, len(target) - end, end)]
    if 2 * max(start, end) <= min(len(source), len(target)):
        stems.append(longest_shared(source, target))
    changes = (
        Change(Swap(source[:i], target[:j]), Swap(source[i + size :], target[j + size :]))
        for i, j, size in stems
        if size
    )
    return list(dict.fromkeys(changes))


def regular(changes: Mapping[Letters, Change]) -> dict[Letters, Change]:
    """Without the pairs that are exceptions on their face, like goose → geese.

    A pattern that only one pair has is believed if it looks like an affix, as in calf → calves:
    it changes the outermost letter, at an edge where most words change, and leaves half the word.
    """
    fronts = Counter(change.front.mirrored() for change in changes.values())
    backs = Counter(change.back for change in changes.values())

    def is_credible(pattern: Swap, counts: Counter[Swap], keeps_half: bool) -> bool:
        if counts[pattern] > 1 or (pattern == UNCHANGED and len(changes) <= 2):
            return True
        edge_changes = 2 * counts[UNCHANGED] <= len(changes)
        return keeps_half and edge_changes and pattern.old[-1:] != pattern.new[-1:]

    return {
        source: change
        for source, change in changes.items()
        if is_credible(change.front.mirrored(), fronts, 2 * change.size() <= len(source))
        and is_credible(change.back, backs, 2 * change.size() <= len(source))
    }

"""Tags that the corpus lacks but the language is likely to have."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product

Tag = frozenset[str]
_STEPS, _MAIN_STEPS = 300, 10


class TagAnalogies:
    """If the tag X is to Y as Z is to something, then that is a likely tag."""

    def __init__(self, tags: Sequence[Tag]) -> None:
        self._tags = tags
        steps = Counter((x - y, y - x) for x in tags for y in tags if 0 < len(x ^ y) <= 3)
        self._steps = steps.most_common(_STEPS)
        self._together = {pair for tag in tags for pair in product(tag, repeat=2)}

    def likely(self) -> list[Tag]:
        """Those that analogy suggests most often come first."""
        found: Counter[Tag] = Counter()
        for step, uses in self._steps:
            found.update(dict.fromkeys(self._reached_by(*step), uses))
        return [tag for tag, _ in found.most_common()]

    @cached_property
    def share_of_holes(self) -> float:
        """How often the commonest steps, such as from singular to plural, lead to no tag."""
        reached = [x for step, _ in self._steps[:_MAIN_STEPS] for x in self._reached_by(*step)]
        known = set(self._tags)
        return sum(tag not in known for tag in reached) / max(len(reached), 1)

    def _reached_by(self, lost: Tag, gained: Tag) -> Iterator[Tag]:
        """A new feature must have been seen with each other one. One that only adds to a tag, like
        an honorific, may have missed one."""
        for tag in (tag for tag in self._tags if lost <= tag and tag.isdisjoint(gained)):
            if len(set(product(tag - lost, gained)) - self._together) <= (not lost):
                yield tag - lost | gained

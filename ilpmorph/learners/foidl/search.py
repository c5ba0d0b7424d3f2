"""Growing one clause, literal by literal, by FOIL's gain."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from math import log2
from typing import NamedTuple

from ilpmorph.engine.background import Mode
from ilpmorph.learners.foidl.draft import Draft
from ilpmorph.learners.foidl.judge import Judge, Outcome
from ilpmorph.support.errors import IlpmorphError

_BATCH = 12
_NO_GAIN = 1e-9


@dataclass(frozen=True)
class Settings:
    """`universe` is the number of answers that a wholly unbound output stands for, and
    `weak_literals` how many literals in a row may bring in a variable without any gain."""

    universe: int = 1000
    min_coverage: int = 2
    weak_literals: int = 1
    max_literals: int = 6

    @classmethod
    def of(cls, given: Mapping[str, int]) -> Settings:
        """The defaults, overruled by `--set`. An unknown or too small setting is refused."""
        least = {"universe": 2, "min_coverage": 2, "weak_literals": 0, "max_literals": 1}
        for name, value in given.items():
            if name not in least:
                names = ", ".join(field.name for field in fields(cls))
                raise IlpmorphError(f"foidl has no setting {name!r}; choose from {names}")
            if value < least[name]:
                raise IlpmorphError(f"the setting {name} must be at least {least[name]}")
        return cls(**given)


class _Scored(NamedTuple):
    draft: Draft
    outcome: Outcome
    positives: int
    negatives: float

    @property
    def information(self) -> float:
        return -log2(self.positives / (self.positives + self.negatives))


class Search:
    """`wanted` are the open examples, and `right` those that the list already gets right."""

    def __init__(
        self, judge: Judge, modes: Sequence[Mode], settings: Settings, wanted: int, right: int
    ) -> None:
        self._judge, self._modes, self._settings = judge, modes, settings
        self._wanted, self._right = wanted, right

    def grow(self) -> Draft:
        """A pure clause, or else the draft at which no literal gains any more."""
        current = self._score(Draft(), self._judge.outcome(Draft()))
        while current.negatives > 0 and current.draft.size < self._settings.max_literals:
            better = self._best(current, any_split=False) or self._best(current, any_split=True)
            if better is None:
                break
            current = better
        return current.draft

    def _score(self, draft: Draft, outcome: Outcome) -> _Scored:
        """There are no negative examples: every answer that is not the right one counts as one."""
        if draft.is_finished:
            negatives: float = (outcome.wrong & self._right).bit_count()
        else:
            answers = sum(self._settings.universe**share * count for share, count in outcome.vague)
            negatives = answers - outcome.right.bit_count()
        return _Scored(draft, outcome, (outcome.right & self._wanted).bit_count(), negatives)

    def _best(self, current: _Scored, any_split: bool) -> _Scored | None:
        templates = self._templates(current.draft, any_split)
        options = self._judge.constants(templates, current.outcome.right & self._wanted)
        # Among equal gains the first wins: the wider, then the shorter.
        options.sort(key=lambda option: (-option[0], option[1].size, len(str(option[2]))))
        best, best_gain = None, _NO_GAIN
        for start in range(0, len(options), _BATCH):
            drafts = [
                template.with_constants(values)  # type: ignore[arg-type]
                for at_most, template, values in options[start : start + _BATCH]
                if at_most * current.information > best_gain
            ]
            if not drafts:
                break
            outcomes = self._judge.outcomes(drafts, current.outcome.answered)
            for scored in map(self._score, drafts, outcomes, strict=True):
                if scored.positives >= self._settings.min_coverage:
                    gain = scored.positives * (current.information - scored.information)
                    if gain > best_gain:
                        best, best_gain = scored, gain + _NO_GAIN
        return best

    def _templates(self, draft: Draft, any_split: bool) -> list[Draft]:
        """Each next literal, alone or after weak ones. Cutting a word just anywhere is weak
        too, but so costly that it is tried only when nothing else gains."""
        starts, frontier = [draft], [draft]
        for _ in range(self._settings.weak_literals):
            frontier = [w for d in frontier for w in d.weak_refinements(self._modes, any_split)]
            starts += frontier
        return [refined for start in starts for refined in start.refinements(self._modes)]

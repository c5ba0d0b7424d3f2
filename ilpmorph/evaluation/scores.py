"""The results of an evaluation, as records, as JSON and as the paper's Table 1."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from ilpmorph.model.outline import DIRECTION_NAMES, ListSize
from ilpmorph.support.text_table import text_table

FORMAT_VERSION = 1
_COLUMNS = ("MSDs", "rules/entries", "cases", "accuracy", "by token", "unseen lemmas")
_WIDTHS = tuple(len(name) + 3 for name in _COLUMNS)
_MIN_NAME_WIDTH = 12


class Case(NamedTuple):
    """One test case. `count` is its frequency, and `seen` whether its lemma was in training."""

    direction: str
    concept: str
    tag: str
    input: str
    expected: str
    answer: str | None
    count: int  # type: ignore[assignment]
    seen: bool

    @property
    def correct(self) -> bool:
        return self.answer == self.expected


@dataclass(frozen=True)
class Score:
    """Accuracies are percentages, and None where there is no case to count."""

    concepts: int
    clauses: int
    generalisations: int
    cases: int
    correct: int
    accuracy: float | None
    token_accuracy: float | None
    unseen_cases: int
    unseen_accuracy: float | None

    @property
    def rules(self) -> int:
        """The clauses that apply to any word of the right shape."""
        return self.generalisations

    @property
    def entries(self) -> int:
        """The clauses that name one lemma or form."""
        return self.clauses - self.generalisations

    @classmethod
    def of(cls, cases: Sequence[Case], concepts: int, size: ListSize) -> Score:
        """The score on `cases` of rules of this `size`."""
        right = [case for case in cases if case.correct]
        unseen = [case for case in cases if not case.seen]
        return cls(
            concepts,
            *size,
            len(cases),
            len(right),
            _percent(len(right), len(cases)),
            _percent(sum(case.count for case in right), sum(case.count for case in cases)),
            len(unseen),
            _percent(sum(case.correct for case in unseen), len(unseen)),
        )


def _percent(part: int, whole: int) -> float | None:
    return 100 * part / whole if whole else None


@dataclass(frozen=True)
class Evaluation:
    """`scores["syn"]["all"]`: by direction, then by part of speech (`nouns`, `verbs`) or `all`.

    `left_out` counts the tokens whose tags the model was not induced for.
    """

    scores: dict[str, dict[str, Score]]
    cases: tuple[Case, ...]
    left_out: int

    @property
    def errors(self) -> list[Case]:
        """The cases that got a wrong answer, or none."""
        return [case for case in self.cases if not case.correct]

    def as_json(self) -> dict[str, Any]:
        """What `ilpmorph evaluate --json` prints."""
        directions = {
            DIRECTION_NAMES[direction]: {
                row: {**asdict(score), "rules": score.rules, "entries": score.entries}
                for row, score in rows.items()
            }
            for direction, rows in self.scores.items()
        }
        return {"format": FORMAT_VERSION, **directions, "left_out": self.left_out}

    def __str__(self) -> str:
        tables = []
        for direction, rows in self.scores.items():
            header = [DIRECTION_NAMES[direction], *_COLUMNS]
            body = ([f"  {row}", *_cells(score)] for row, score in rows.items())
            name_width = max(_MIN_NAME_WIDTH, *(len(row) + 2 for row in rows))
            tables.append(text_table([header, *body], (name_width, *_WIDTHS)))
        return "\n\n".join(tables)


def _cells(score: Score) -> list[str]:
    shares = (score.accuracy, score.token_accuracy, score.unseen_accuracy)
    return [
        str(score.concepts),
        f"{score.rules}/{score.entries}",
        str(score.cases),
        *("-" if share is None else f"{share:.1f}%" for share in shares),
    ]

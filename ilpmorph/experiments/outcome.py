"""What a finished job hands back, and its stored form."""

import gzip
import json
from dataclasses import asdict, dataclass, field
from typing import NamedTuple

from ilpmorph.evaluation.scores import Case, Score
from ilpmorph.support.errors import IlpmorphError

FORMAT_VERSION = 1


class ConceptRecord(NamedTuple):
    """One direction of one concept. A concept met only in the test has no examples."""

    direction: str
    name: str
    tag: str
    description: str
    examples: int
    clauses: int
    generalisations: int


@dataclass(frozen=True)
class Outcome:
    """`fired` has, for each error in turn, the model's lines whose clauses gave the answer."""

    model: str
    concepts: list[ConceptRecord]
    cases: list[Case]
    fired: list[list[int]]
    scores: dict[str, dict[str, Score]]
    left_out: int
    versions: dict[str, str]
    cpu_seconds: float
    warnings: list[str] = field(default_factory=list)

    def errors(self) -> list[tuple[Case, list[int]]]:
        """Each wrong case, with the lines of the clauses that gave its answer."""
        return list(zip((c for c in self.cases if not c.correct), self.fired, strict=True))

    def pack(self) -> bytes:
        """The stored form: gzipped JSON that names its format."""
        scores = {d: {row: asdict(s) for row, s in rows.items()} for d, rows in self.scores.items()}
        fields = {"format": FORMAT_VERSION, **vars(self), "scores": scores}
        return gzip.compress(json.dumps(fields, ensure_ascii=False).encode(), 6, mtime=0)

    @classmethod
    def unpack(cls, packed: bytes) -> Outcome:
        """Read what `pack` wrote, in this release or an earlier one."""
        fields = json.loads(gzip.decompress(packed))
        if (found := fields.pop("format")) > FORMAT_VERSION:
            raise IlpmorphError(f"results of format {found} need a newer ilpmorph")
        fields["concepts"] = [ConceptRecord(*row) for row in fields["concepts"]]
        fields["cases"] = [Case(*row) for row in fields["cases"]]
        fields["scores"] = {
            direction: {row: Score(**score) for row, score in rows.items()}
            for direction, rows in fields["scores"].items()
        }
        return cls(**fields)

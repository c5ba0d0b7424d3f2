"""Which of a grammar's clauses the learner wrote, so that those of a person can be told from them.

The record is `ilp_learned(Version, ClassNames, Checksums)`, with three bytes for each clause.
"""

import zlib
from base64 import b64decode, b64encode
from collections.abc import Iterator
from itertools import batched

from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.text import ModelText
from ilpmorph.rules.class_names import renamed_fact
from ilpmorph.rules.grammar_program import renamed
from ilpmorph.rules.morphology import ClassCell, InflectionClass
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal, write

LEARNED = "ilp_learned"
_TITLE = "% Checksums of the learner's clauses, by which `induce --keep` knows yours."
_VERSION, _BYTES, _LINE = 1, 3, 88


def with_record(program: str) -> str:
    """A grammar that is fresh from the learner, with its record."""
    text = ModelText(program)
    sums = b64encode(b"".join(sorted({_checksum(x, {}) for x in _clauses(text)}))).decode()
    lines = tuple(sums[start : start + _LINE] for start in range(0, len(sums), _LINE))
    record = fact_text(Literal(LEARNED, _VERSION, tuple(_class_names(text)), lines))
    before, mark, after = program.partition("\nilp_uses_lexicon")
    return renamed(f"{before}\n\n{_TITLE}\n{record}{mark}{after}")


class Authorship:
    """`is_recorded` is false for a model that cannot tell. `renamings` has the learner's name for
    each class that a person has renamed."""

    def __init__(self, text: ModelText) -> None:
        self._text, self.is_recorded = text, False
        self.renamings: dict[str, str] = {}
        for _, arguments in text.facts(LEARNED):
            match arguments:
                case version, tuple(names), tuple(lines) if version == _VERSION:
                    sums = b64decode("".join(map(str, lines)))
                    self._sums = set(map(bytes, batched(sums, _BYTES, strict=False)))
                    self.is_recorded = True
                    self._find_renamings(list(map(str, names)))

    def by_hand(self) -> list[ClauseText]:
        """The clauses that neither the learner nor `teach` wrote, or that were edited since."""
        clauses = _clauses(self._text) if self.is_recorded else ()
        new = (x for x in clauses if _checksum(x, self.renamings) not in self._sums)
        return [x for x in new if not self._is_taught(x)]

    def _is_taught(self, clause: ClauseText) -> bool:
        is_entry_point = ":- ilp_" in clause.text
        return is_entry_point or "% taught" in self._text.beside(clause) + clause.comment

    def _find_renamings(self, learned: list[str]) -> None:
        """A new name stands for the missing one under which most of its class is the learner's."""
        present = _class_names(self._text)
        missing = [name for name in learned if name not in present]
        stated = self._text.clauses("inflection_class") + self._text.clauses("class_cell")
        facts = [(x, fact_in(x)) for x in stated] if missing else []
        for name in (name for name in present if name not in learned and missing):
            own = [
                x
                for x, fact in facts
                if isinstance(fact, InflectionClass | ClassCell) and fact[0] == name
            ]
            fits = {
                old: sum(_checksum(x, {name: old}) in self._sums for x in own) for old in missing
            }
            if fits[best := max(fits, key=fits.__getitem__)]:
                self.renamings[name] = best
                missing.remove(best)


def _clauses(text: ModelText) -> Iterator[ClauseText]:
    """Those above the runtime, without the tables that it reads."""
    end = text.lines.index("%%% Runtime") if "%%% Runtime" in text.lines else len(text.lines)
    for predicate in (name for name in text.predicates() if not name.startswith(("ilp_", ":-"))):
        yield from (clause for clause in text.clauses(predicate) if clause.line <= end)


def _class_names(text: ModelText) -> list[str]:
    return [str(arguments[0]) for _, arguments in text.facts("inflection_class")]


def _checksum(clause: ClauseText, renamings: dict[str, str]) -> bytes:
    """Spaces do not count."""
    text = clause.text
    if renamings and (fact := fact_in(clause)):
        text = write(Literal(text.partition("(")[0], *renamed_fact(fact, renamings))) + "."
    return zlib.crc32("".join(text.split()).encode()).to_bytes(4)[:_BYTES]

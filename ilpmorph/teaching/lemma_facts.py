"""Edits to the facts that a grammar's lexicon has about one lemma."""

from collections.abc import Mapping, Sequence

from ilpmorph.model.entries.stated import PREDICATE_OF, LexicalFact, Stated
from ilpmorph.rules.grammar import RULE
from ilpmorph.rules.morphology import PREDICATES
from ilpmorph.rules.reader import ClauseText
from ilpmorph.teaching.edits import EditableText

_ORDER = (RULE, *(name for name, _ in PREDICATES.values()))


class LemmaFacts:
    """Edits go to `source`. `diff` has the lines removed (`-`) and added (`+`)."""

    def __init__(self, source: EditableText, stated: Stated) -> None:
        self._source, self._stated = source, stated
        self.diff: list[str] = []

    def replace(self, old: Sequence[LexicalFact], new: Mapping[LexicalFact, str]) -> None:
        """The facts are of one kind, and each new one comes with its origin. It goes above all
        that stay. So a line that someone has written on, which is never removed, is hidden."""
        stated = self._stated
        if [(fact, stated.origin(fact)) for fact in old] == list(new.items()):
            return
        before, after = [], [stated.line(fact, origin) for fact, origin in new.items()]
        for fact in old:
            clause = stated.clauses[fact]
            if stated.origin(fact) or self._is_bare(clause):
                self._source.delete(clause.line, clause.line)
                before.append(self._source.line(clause.line))
        for fact, line in zip(new, after, strict=True):
            self._source.insert(self._place(fact), line + "\n")
        self.diff += [f"- {line}" for line in before if line not in after]
        self.diff += [f"+ {line}" for line in after if line not in before]

    def _is_bare(self, clause: ClauseText) -> bool:
        return not clause.comment.rpartition("\n")[2].startswith("% ") and (
            self._source.line(clause.line) == clause.text
        )

    def _place(self, fact: LexicalFact) -> int:
        source, name = self._source, PREDICATE_OF[type(fact)]
        if rivals := self._stated.of_kind(type(fact)):
            return min(source.start_of(self._stated.clauses[rival]) for rival in rivals)
        if earlier := [x for x in _ORDER[: _ORDER.index(name) + 1] if source.clauses(x)]:
            return source.after(name) if name in earlier else max(map(source.after, earlier))
        return source.declarations(name)[-1].last_line + 1

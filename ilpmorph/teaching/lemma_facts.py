"""The facts that a grammar's lexicon has about one lemma, and edits to them."""

from collections.abc import Iterable, Sequence

from ilpmorph.model.grammar_text import fact_in
from ilpmorph.rules.grammar import (
    CHANGE,
    ENTRY,
    IRREGULAR,
    RULE,
    Entry,
    Irregular,
    IrregularChange,
    is_class,
    membership,
)
from ilpmorph.rules.grammar_words import Words
from ilpmorph.rules.morphology import PREDICATES
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.teaching.edits import EditableText

TAUGHT, BY_ANALOGY = "taught", "taught by analogy"
_ORDER = (RULE, *(name for name, _ in PREDICATES.values() if name != IRREGULAR), CHANGE, IRREGULAR)
_NAMES = {Entry: ENTRY, IrregularChange: CHANGE, Irregular: IRREGULAR}

LexicalFact = Entry | IrregularChange | Irregular


class LemmaFacts:
    """A fact that `teach` writes is restated in its comment, so one that was edited since no
    longer counts as taught. `diff` has the lines removed (`-`) and added (`+`)."""

    def __init__(self, source: EditableText, spelling: Spelling, lines: Iterable[int]) -> None:
        self._source, self._spelling, self._words = source, spelling, Words(spelling)
        stated = ((clause, fact_in(clause)) for clause in map(source.clause_at, lines))
        self._clauses = {fact: c for c, fact in stated if isinstance(fact, LexicalFact)}
        self.entries = [fact for fact in self._clauses if isinstance(fact, Entry)]
        self.changes = [fact for fact in self._clauses if isinstance(fact, IrregularChange)]
        self.forms = [fact for fact in self._clauses if isinstance(fact, Irregular)]
        self.diff: list[str] = []

    def origin(self, fact: LexicalFact) -> str | None:
        """`TAUGHT` or `BY_ANALOGY` for a fact that is as `teach` wrote it."""
        line = self._source.line(self._clauses[fact].line)
        return next((x for x in (TAUGHT, BY_ANALOGY) if line == self._line(fact, x)), None)

    def replace(
        self, old: Sequence[LexicalFact], new: Sequence[LexicalFact], origin: str = TAUGHT
    ) -> None:
        """The facts are of one kind. A line that someone has written on is not removed: the new
        facts go above it, and so hide it."""
        if list(old) == list(new):
            return
        for fact in old:
            clause = self._clauses[fact]
            if self.origin(fact) or self._is_bare(clause):
                self._source.delete(clause.line, clause.line)
                self.diff.append(f"- {self._source.line(clause.line)}")
        for fact in new:
            line = self._line(fact, origin)
            self._source.insert(self._place(fact, old), line + "\n")
            self.diff.append(f"+ {line}")

    def _is_bare(self, clause: ClauseText) -> bool:
        return not clause.comment.rpartition("\n")[2].startswith("% ") and (
            self._source.line(clause.line) == clause.text
        )

    def _place(self, fact: LexicalFact, old: Sequence[LexicalFact]) -> int:
        """A lemma's changes are made in turn, so a new one goes last."""
        name = _NAMES[type(fact)]
        if old and name != CHANGE:
            return min(self._source.start_of(self._clauses[its]) for its in old)
        if self._source.clauses(name):
            return self._source.after(name)
        earlier = [its for its in _ORDER[: _ORDER.index(name)] if self._source.clauses(its)]
        if earlier:
            return max(map(self._source.after, earlier))
        return self._source.declarations(name)[-1].last_line + 1

    def _line(self, fact: LexicalFact, origin: str) -> str:
        name, lemma = _NAMES[type(fact)], self._words.key(fact.lemma)
        if isinstance(fact, Irregular):
            meaning = f"{lemma} → {' or '.join(map(self._words.letters, fact.forms))}"
        elif isinstance(fact, Entry):
            meaning = f"{lemma} {self._membership(fact.classes)}"
        else:
            meaning = self._words.change(fact)
        arguments = ", ".join(map(write, fact))
        return f"{name}({arguments}).  % {self._spelling.in_comment(f'{origin}: {meaning}')}"

    def _membership(self, listed: Sequence[Term]) -> str:
        """In format 2 a change is named for a lemma, as a class is."""
        if not self._source.clauses("inflection_class"):
            return f"is {self._words.classes(listed)}"
        return ", ".join(
            f"is like {self._words.name(name.arguments[0])}"
            if isinstance(name, Literal) and is_class(name)
            else f"{'has' if has else 'has no'} {self._words.name(name)}"
            for name, has in map(membership, listed)
        )

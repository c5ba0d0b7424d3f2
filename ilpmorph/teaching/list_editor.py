"""Adding taught clauses to one decision list, and removing those that they replace."""

from collections.abc import Sequence
from itertools import takewhile

from ilpmorph.learners.xmas.clauses import clause_of, production_of
from ilpmorph.learners.xmas.productions import Production
from ilpmorph.rules.clause import EXAMPLES_SHOWN, Clause
from ilpmorph.rules.describe import describe
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import A, B, Letters, Literal, Var
from ilpmorph.teaching.clauses import letters_in, listed_answers, listed_word, parsed
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.generalise import Answers, subsumes

GUESS = "ilp_taught_guess"
_MARK = "taught: "


class ListEditor:
    """Only a taught clause is ever removed, and only if nobody has touched it or its comment."""

    def __init__(self, source: EditableText, predicate: str, spelling: Spelling) -> None:
        self._source, self._predicate, self._spelling = source, predicate, spelling
        self._clauses = source.clauses(predicate)
        self.is_new = not self._clauses
        words = list(map(listed_word, self._clauses))
        self.listed = {word for word in words if word}
        """The words that have an exception anywhere in the list."""
        self._leading = list(takewhile(bool, words))
        self.shielded = {word for word in self._leading if word}
        """Those whose exception comes before any rule, and so before any taught rule."""
        self._taught = {
            word: text
            for word, text in zip(words, self._clauses, strict=True)
            if word and self._is_taught_exception(text)
        }
        self._top: dict[Letters, str] = {}
        self._middle: list[str] = []
        self._bottom: list[str] = []
        self._last: list[str] = []
        self._removed: dict[ClauseText, int] = {}

    def add_exception(self, word: Letters, answers: Sequence[Letters]) -> None:
        """At the top of the list, in place of any exception that was taught for the word."""
        self.drop_exception(word)
        self._top[word] = self._exception_text(word, answers)

    def drop_exception(self, word: Letters) -> bool:
        """False if the word has no taught exception."""
        if text := self._taught.get(word):
            self._removed[text] = text.line
        return text is not None

    def withdraw(self, word: Letters, answer: Letters) -> None:
        """Take one answer out of the word's taught exception."""
        answers = self._taught_answers(word)
        if answers == [answer]:
            self.drop_exception(word)
        elif answer in answers:
            self.add_exception(word, [other for other in answers if other != answer])

    def _taught_answers(self, word: Letters) -> list[Letters]:
        clause = parsed(self._taught[word]) if word in self._taught else None
        return listed_answers(clause) if clause else []

    def add_rule(self, rule: Production, covered: Answers) -> None:
        """Above all other rules, in place of what was taught before and is a special case of it."""
        self._middle.append(self._rule_text(rule, covered))
        for word, answer in covered.items():
            if self._taught_answers(word) == [answer]:
                self.drop_exception(word)
        for text in self._clauses:
            if (older := self._taught_rule(text)) and subsumes(rule, older):
                self._removed[text] = text.line - 1

    def add_last_resort(self, rule: Production, covered: Answers) -> None:
        """Below all other rules, where it can change no answer that the list already gives."""
        self._bottom.append(self._rule_text(rule, covered))

    def add_guess(self, is_sure: bool) -> None:
        """A new tag that used to be guessed still is, where nothing that was taught applies.
        A sure guess, which is a grammar's on known features, comes before the last resorts."""
        guess = Var("Guess")
        guard = Literal(GUESS, self._predicate, guess), Literal("ilp_guess", guess, A, Var("Found"))
        clause = Clause(guard, (Literal("=", B, Var("Found")),))
        source = "the grammar" if is_sure else "the related tags"
        comment = f"otherwise follow {source} ({_MARK}this tag was not in training)"
        place = self._bottom if is_sure else self._last
        place.insert(0, f"% {comment}\n{clause.text(self._predicate)}\n")

    @property
    def is_all_taught(self) -> bool:
        """Whether the list owes nothing to a corpus, or to the user's own hand."""
        return all(_MARK in c.comment + self._source.line(c.last_line) for c in self._clauses)

    def commit(self, description: str) -> list[str]:
        """Pass the edits to the source, and give them as the lines of a diff."""
        source, clauses = self._source, self._clauses
        added = [*self._top.values(), *self._middle, *self._bottom, *self._last]
        if clauses:
            end, rules = clauses[-1].last_line + 1, clauses[len(self._leading) :]
            source.insert(source.start_of(clauses[0]), "".join(self._top.values()))
            source.insert(source.start_of(rules[0]) if rules else end, "".join(self._middle))
            source.insert(end, "".join(self._bottom))
        elif added:
            heading = self._spelling.in_comment(f"{self._predicate}: {description}")
            source.insert(source.after_lists(), f"\n\n%%% {heading}\n\n{''.join(added)}")
        diff = []
        for text, first in self._removed.items():
            source.delete(first, text.last_line)
            diff += [f"- {source.line(number)}" for number in range(first, text.last_line + 1)]
        return diff + [f"+ {line}" for text in added for line in text.splitlines()]

    def _exception_text(self, word: Letters, answers: Sequence[Letters]) -> str:
        clause = Clause.exception(word, *answers)
        comment = _MARK + describe(clause, self._spelling).removeprefix("exception: ")
        return f"{clause.text(self._predicate)}  % {self._spelling.in_comment(comment)}\n"

    def _rule_text(self, rule: Production, covered: Answers) -> str:
        clause, spell = clause_of(rule, "syn", {}), self._spelling.word
        shown = list(covered.items())[:EXAMPLES_SHOWN]
        pairs = ", ".join(f"{spell(word)} → {spell(answer)}" for word, answer in shown)
        comment = self._spelling.in_comment(f"{describe(clause, self._spelling)} ({_MARK}{pairs})")
        return f"% {comment}\n{clause.text(self._predicate)}\n"

    def _is_taught_exception(self, text: ClauseText) -> bool:
        line = self._source.line(text.line)
        clause = parsed(text) if _MARK in line else None
        if not (clause and (answers := listed_answers(clause))):
            return False
        return f"{line}\n" == self._exception_text(letters_in(clause.input), answers)

    def _taught_rule(self, text: ClauseText) -> Production | None:
        above = self._source.line(text.line - 1)
        clause = parsed(text) if _MARK in above else None
        if not clause or self._source.line(text.line) != clause.text(self._predicate):
            return None
        opening = "% " + self._spelling.in_comment(f"{describe(clause, self._spelling)} ({_MARK}")
        is_untouched = above.startswith(opening) and above.find(")", len(opening)) == len(above) - 1
        return production_of(clause, "syn", {}) if is_untouched else None

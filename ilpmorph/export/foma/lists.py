"""A model's decision lists: all its rules in format 1, and in a grammar those that overrule."""

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from ilpmorph.export.foma.clauses import LEFTMOST, ClauseTransducer
from ilpmorph.export.foma.notation import NOTHING, Notation, any_of, decision_list, definition
from ilpmorph.export.foma.tags import ANALYSIS_ONLY, tag_symbol
from ilpmorph.rules.grammar import kind_of
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.program import Statement, Unsupported, blaming
from ilpmorph.runtime.routes import GRAMMAR_CALLS
from ilpmorph.runtime.tags import Cell


class OwnList(NamedTuple):
    """A concept's rules in one direction, between its exceptions and any call of the grammar."""

    direction: str
    cell: Cell
    exceptions: list[str]
    rules: list[Statement]
    calls_grammar: bool


def own_lists(python: PythonModel) -> Iterator[OwnList]:
    """One for each predicate such as `syn_n0fsg`."""
    for cell in python.tags.cells:
        for direction in "syn", "ana":
            clauses = python.program.statements.get(f"{direction}_{cell.name}")
            if clauses is not None:
                above = list(takewhile(lambda clause: not _calls_grammar(clause), clauses))
                words = list(
                    takewhile(lambda x: isinstance(x, tuple), (c.arguments[0] for c in above))
                )
                listed = [*dict.fromkeys(map(python.alphabet.string, words))]
                yield OwnList(direction, cell, listed, above[len(words) :], above != clauses)


def _calls_grammar(clause: Statement) -> bool:
    """An entry point, or the clause by which a taught tag goes on following the grammar."""
    return bool(clause.body) and kind_of(clause.body[0]) in (*GRAMMAR_CALLS, "ilp_taught_guess")


def list_objections(python: PythonModel) -> Iterator[Unsupported]:
    """The clauses that no transducer can do."""
    notation = Notation(python.alphabet)
    for clause in (clause for its in own_lists(python) for clause in its.rules):
        try:
            with blaming(clause.source.line):
                ClauseTransducer(clause, python.program, notation)
        except Unsupported as problem:
            yield problem


class ListScript:
    """A flag diacritic starts each list's paths. It means nothing, but keeps the compiler from
    merging the lists, whose states would multiply."""

    def __init__(self, python: PythonModel, notation: Notation) -> None:
        self._python, self._notation = python, notation
        self.lists = list(own_lists(python))
        self._with_rules = [its for its in self.lists if its.rules]
        self._flags = [f'"@P.LIST.{self._name(its)}@"' for its in self._with_rules]
        self.generates = python.routes.has_grammar or any(x.direction == "syn" for x in self.lists)

    def symbols(self) -> str:
        """The definition of `Flag`."""
        return definition("Flag", any_of(['"^Cut"', *self._flags]))

    def text(self) -> str:
        """Definitions that end in `Lists`, and in `Overruled`, which the grammar is not asked."""
        text, paths, overruled = [LEFTMOST] if self._with_rules else [], [], []
        for its, flag in zip(self._with_rules, self._flags, strict=True):
            name, tags = self._name(its), any_of(map(tag_symbol, its.cell.tags))
            text.append(
                f"\n# {its.direction}_{its.cell.name}\n" + definition(name, self._rules(its))
            )
            if its.direction == "syn":
                paths.append(f"[{flag} [Regular .o. [{name} [{tags} .x. 0]]]]")
                overruled += [f"[{name}.u {tags}]"] * self._python.routes.has_grammar
            else:
                forms = f"[Letter+ - {self._notation.one_of(its.exceptions)}]"
                mark = f" {tag_symbol(ANALYSIS_ONLY)}:0" * self.generates
                paths.append(f"[{flag} [Words .o. [[{forms} .o. {name}].i [{tags} .x. 0]]]{mark}]")
        ends = definition("Lists", "[\n    " + " |\n    ".join(paths) + "\n]" if paths else NOTHING)
        return (
            "\n\n### Decision lists\n\n"
            + "".join(text)
            + "\n"
            + ends
            + definition("Overruled", any_of(overruled))
        )

    def _name(self, its: OwnList) -> str:
        return self._notation.name(its.direction.title(), its.cell.name)

    def _rules(self, its: OwnList) -> str:
        program = self._python.program
        return decision_list(
            [
                (
                    clause.source.comment.rpartition("\n")[2].lstrip("% ") or clause.source.text,
                    f"[{ClauseTransducer(clause, program, self._notation).text}]",
                )
                for clause in its.rules
            ]
        )

"""A model's rules in the notation of its learner's paper, read from its clauses as they are now."""

import logging
import re
from collections.abc import Iterator

from ilpmorph.learners.prism import notation as prism
from ilpmorph.learners.prism.clauses import EDGES, instruction_of, joining
from ilpmorph.learners.prism.instructions import Instruction
from ilpmorph.learners.swap import Swap
from ilpmorph.learners.xmas.clauses import production_of
from ilpmorph.learners.xmas.notation import Writer
from ilpmorph.model import Model, internals
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.describe import describe
from ilpmorph.rules.reader import ClauseText
from ilpmorph.teaching.clauses import letters_in, listed_answers, parsed

log = logging.getLogger("ilpmorph")
_TITLE = re.compile(r"^% (?:Learned by the|Compiled from) (\w+) ", re.MULTILINE)


def listing(model: Model) -> str:
    """PRISM's instructions or XMAS's productions; plain words for the other learners."""
    title = _TITLE.search(model.text)
    rules = _Listing(internals(model))
    notations = {"prism": rules.instructions, "xmas": rules.productions}
    lines = list(notations.get(title[1] if title else "", rules.plain_words)())
    if rules.left_out:
        log.warning("%d clauses have no form in this notation; they are comments", rules.left_out)
    return "\n".join(lines).strip("\n") + "\n"


class _Listing:
    def __init__(self, model: LoadedModel) -> None:
        self._outline, self._source = model.outline, ModelText(model.text)
        self._spelling = self._outline.spelling
        self.left_out = 0

    def plain_words(self) -> Iterator[str]:
        for predicate in self._source.lists():
            yield f"\n{predicate}"
            for text in self._source.clauses(predicate):
                clause = parsed(text)
                yield f"  {describe(clause, self._spelling) if clause else text.text}"

    def instructions(self) -> Iterator[str]:
        yield from prism.header_lines(self._spelling, self._outline.tagset.ignore)
        for name, tags in self._outline.concepts.items():
            for direction in self._outline.directions:
                if self._source.clauses(f"{direction}_{name}"):
                    yield "\n" + prism.section_line(direction, tags)
                    yield from self._section(f"{direction}_{name}")

    def _section(self, predicate: str) -> Iterator[str]:
        rules = []
        for text in self._source.clauses(predicate):
            clause = parsed(text)
            if clause and (answers := listed_answers(clause)):
                word = self._spelling.word(letters_in(clause.input))
                yield prism.exception_line(word, map(self._spelling.word, answers))
            else:
                rules.append(text)
        edges = {edge: self._source.clauses(f"{predicate}__{edge}") for edge in EDGES}
        if any(edges.values()):
            join = joining(predicate).text(predicate)
            yield from (self._comment("%", text) for text in rules if text.text != join)
        else:
            changing = [found for found in map(_instruction, rules) if _changes(found)]
            edges[changing[-1][0] if changing and changing[-1] else "suffix"] = rules
        for edge, texts in edges.items():
            yield from self._edge(edge, texts)

    def _edge(self, edge: str, texts: list[ClauseText]) -> Iterator[str]:
        if not texts:
            yield prism.instruction_line(Instruction(Swap()), edge, self._spelling)
        for text in texts:
            found = _instruction(text)
            if found and (found[0] == edge or not _changes(found)):
                yield prism.instruction_line(found[1], edge, self._spelling)
            else:
                yield self._comment("%", text)

    def productions(self) -> Iterator[str]:
        groups = {
            str(arguments[0]): frozenset(letters_in(arguments[-1]))
            for _, arguments in self._source.facts("group_letters")
        }
        for name, letters in groups.items():
            yield f"; {name} = {' '.join(self._spelling.word((x,)) for x in sorted(letters))}"
        writer = Writer(self._spelling, groups)
        for name, tags in self._outline.concepts.items():
            yield f"\n; {' '.join(tags)}"
            synthesis, analysis = (
                dict.fromkeys(self._productions(writer, groups, direction, name))
                for direction in ("syn", "ana")
            )
            yield from synthesis
            if added := [line for line in analysis if line not in synthesis]:
                yield from ["; for analysis only", *added]

    def _productions(
        self, writer: Writer, groups: dict[str, frozenset[str]], direction: str, name: str
    ) -> Iterator[str]:
        for text in self._source.clauses(f"{direction}_{name}"):
            clause = parsed(text)
            if clause and (answers := listed_answers(clause)):
                for answer in answers:
                    pair = letters_in(clause.input), answer
                    yield writer.exception(name, Swap(*pair[:: 1 if direction == "syn" else -1]))
            elif production := clause and production_of(clause, direction, groups):
                forward = production if direction == "syn" else production.reversed()
                yield writer.production(name, forward)
            else:
                yield self._comment(";", text)

    def _comment(self, mark: str, text: ClauseText) -> str:
        self.left_out += 1
        return f"{mark} line {text.line}: {text.text}"


def _instruction(text: ClauseText) -> tuple[str, Instruction] | None:
    clause = parsed(text)
    return instruction_of(clause) if clause else None


def _changes(found: tuple[str, Instruction] | None) -> bool:
    """An instruction that keeps every word as it is belongs to either edge."""
    return found is not None and found[1] != Instruction(Swap())

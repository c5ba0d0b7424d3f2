"""Background knowledge: split/3, the letter predicates, and the user's own with their modes."""

import re
from dataclasses import dataclass
from functools import lru_cache

from ilpmorph.corpus.source import log, read_text
from ilpmorph.engine.swipl import Program, PrologError, request, rows
from ilpmorph.rules.grammar_program import GRAMMAR_FACTS
from ilpmorph.rules.library import library, predicates_in
from ilpmorph.rules.terms import Letters, Literal, write
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import PathLike

WORD = "word"
_RESERVED = re.compile(r"(ilp|syn|ana)_.*|synthesize|analyze|known_lemma|harmony|:")
# On the first line, so that line numbers stay the user's.
MODE_SYNTAX = ":- op(200, fy, #). :- discontiguous([mode/1, letter_class/2]). mode(_). "


@dataclass(frozen=True)
class Mode:
    """How a predicate may be called. Each argument is a sign and a type: `+word` is given,
    `-letter` is found, and `#letter` is a constant for the learner to choose."""

    name: str
    arguments: tuple[str, ...]


@dataclass(frozen=True)
class Background:
    """A user's Prolog file, checked. The default is no file."""

    name: str = ""
    text: str = ""
    modes: tuple[Mode, ...] = ()
    has_letter_classes: bool = False
    grammar_facts: tuple[tuple[int, str], ...] = ()
    """The line and predicate of each clause that a grammar would take for its own."""

    @classmethod
    def read(cls, path: PathLike) -> Background:
        """Load the file once now, so that a mistake in it is reported before learning starts."""
        text = re.sub(r"^:- *encoding\(utf8\)\.", "", read_text(path), flags=re.MULTILINE)
        try:
            declared = rows(request("ilp_background:declarations", text))
            has_classes = ["defines", "letter_class", "2"] in (row[1:] for row in declared)
            defined = ((int(r[0]), "/".join(r[2:])) for r in declared if r[1] == "defines")
            clashes = tuple((line, name) for line, name in defined if name in GRAMMAR_FACTS)
            background = cls(str(path), text, _modes(path, declared), has_classes, clashes)
            background.program()
        except PrologError as error:
            raise IlpmorphError(f"{path}:{error}") from None
        return background

    def require_modes(self) -> None:
        """A learner that searches for literals can use only predicates with a mode."""
        if self.name and not self.modes:
            example = ":- mode(ends_in_vowel(+word))."
            raise error_at(self.name, None, f"declares no mode; add one like {example}")

    def refuse_grammar_facts(self) -> None:
        """Their names are free only beside the learners that write lists."""
        for line, name in self.grammar_facts:
            problem = f"{name} holds the default learner's grammar; choose another name"
            raise error_at(self.name, line, problem)

    def letter_classes(self, letters: Letters) -> list[list[str]]:
        """Each of the letters with each class that the user's letter_class/2 gives it."""
        if not self.has_letter_classes:
            return []
        program = self.program()
        return rows(self.request(f"ilp_background:classes({program.module})", "\t".join(letters)))

    def program(self, facts: str = "") -> Program:
        """The background loaded into this process's Prolog, with further `facts`."""
        return _load(self, facts)

    def request(self, goal: str, text: str) -> str:
        """A request that may call the user's predicates, whose failures name their file."""
        try:
            return request(goal, text)
        except PrologError as error:
            raise error_at(self.name or "SWI-Prolog", None, str(error)) from None


@lru_cache(maxsize=4)
def _load(background: Background, facts: str) -> Program:
    guarded = dict.fromkeys(
        write(Literal("ilp_user_predicate", mode.name, len(mode.arguments))) + ".\n"
        for mode in background.modes
    )
    return Program(
        f"{MODE_SYNTAX}{background.text}\n:- dynamic(ilp_user_predicate/2).\n{''.join(guarded)}"
        + library("split", "letters")
        + facts
    )


def _modes(path: PathLike, declared: list[list[str]]) -> tuple[Mode, ...]:
    built_in = predicates_in(library("split", "letters"))
    defined = {(row[2], int(row[3])) for row in declared if row[1] == "defines"}
    modes = []
    for line, kind, name, *arguments in declared:
        if kind == "defines" and (_RESERVED.fullmatch(name) or name in built_in):
            raise error_at(path, int(line), f"{name} is a name that models use; choose another")
        if kind == "mode":
            if (name, len(arguments)) not in defined:
                raise error_at(path, int(line), f"{name}/{len(arguments)} has a mode but no clause")
            if not any(argument.startswith("+") for argument in arguments):
                raise error_at(path, int(line), f"the mode of {name} needs a + argument")
            modes.append(Mode(name, tuple(arguments)))
    _warn_of_unsupplied(path, [row for row in declared if row[1] == "mode"])
    return tuple(modes)


def _warn_of_unsupplied(path: PathLike, modes: list[list[str]]) -> None:
    """A predicate whose input no other one finds can never be called: a typo, most likely."""
    supplied = {WORD, *(x[1:] for mode in modes for x in mode[3:] if x.startswith("-"))}
    for line, _, name, *arguments in modes:
        for kind in sorted({x[1:] for x in arguments if x.startswith("+")} - supplied):
            cure = f"the types at hand are {', '.join(sorted(supplied))}"
            log.warning(
                "%s:%s: nothing supplies %s, so %s is unused; %s", path, line, kind, name, cure
            )

"""Writing Python functions as the model runs. A decision list that has become a row of `if`s is
ten times as quick as one that is interpreted. A word enters the code only through `repr`."""

from collections.abc import Callable, Hashable
from typing import Any

from ilpmorph.runtime.program import Unsupported


class Compiler:
    """The functions of one model, and the objects that their code refers to."""

    def __init__(self) -> None:
        self._globals: dict[str, Any] = {}
        self._constants: dict[Hashable, str] = {}
        self._functions: dict[str, Callable[..., Any]] = {}

    def constant(self, value: Hashable) -> str:
        """The name under which the code finds an object."""
        if value not in self._constants:
            name = f"constant_{id(value)}"
            self._globals[name] = value
            self._constants[value] = name
        return self._constants[value]

    def function(self, parameters: str, body: list[str]) -> Callable[..., Any]:
        """Many tags come to the same code, which is compiled once."""
        text = "\n ".join([f"def compiled({parameters}):", *body])
        if text not in self._functions:
            scope: dict[str, Any] = {}
            try:
                exec(text, self._globals, scope)
            except RecursionError, MemoryError, SyntaxError:
                raise Unsupported("a list or clause is too long for Python") from None
            self._functions[text] = scope["compiled"]
        return self._functions[text]


def indented(lines: list[str]) -> list[str]:
    """One level deeper."""
    return [f" {line}" for line in lines]


def first_that_holds(branches: list[tuple[str, str]]) -> list[str]:
    """Each branch is a test, which may be empty, and a statement. Python would nest `elif`s."""
    lines = []
    for test, statement in branches:
        lines.append(f"if {test}: {statement}; break" if test else statement)
        if not test:
            break
    if len(lines) == 1:
        return [lines[0].removesuffix("; break")]
    return ["while True:", *indented([*lines, "break"])] if lines else []

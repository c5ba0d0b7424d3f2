"""Reading a TOML file strictly: each mistake is named by file, line and key."""

import re
import tomllib
from collections.abc import Collection
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from ilpmorph.corpus.source import read_text
from ilpmorph.support.errors import IlpmorphError, error_at

_KINDS = {
    str: "text in quotes",
    int: "a whole number",
    float: "a number",
    bool: "true or false",
    dict: "a table",
}
# Names become folders, so they hold nothing that a file system reads specially.
_NAME = re.compile(r"\w[\w.-]{0,59}")
_ENCODING_CURE = re.compile(r";[^;]*--encoding.*")


def suggestion(wrong: str, choices: Collection[str]) -> str:
    """The cure for a misspelt name: the nearest choice, and then all of them."""
    nearest = get_close_matches(wrong.lower(), choices, n=1, cutoff=0)
    guess = f"did you mean {nearest[0]!r}? " if nearest else ""
    return f"{guess}The choices are {', '.join(choices)}"


@dataclass(frozen=True)
class Section:
    """One table of a TOML file. `place` is the keys that lead to it."""

    path: Path
    text: str
    place: tuple[str, ...]
    values: dict[str, Any]

    @classmethod
    def read(cls, path: Path, format_version: int) -> Section:
        """The top level of a file, unless its format is newer than `format_version`."""
        try:
            text = read_text(path)
        except IlpmorphError as problem:
            raise IlpmorphError(_ENCODING_CURE.sub("; save it as UTF-8", str(problem))) from None
        try:
            root = cls(path, text, (), tomllib.loads(text))
        except (ValueError, RecursionError) as problem:
            line = re.search(r"at line (\d+)", str(problem))
            raise error_at(path, line and int(line[1]), f"not valid TOML: {problem}") from None
        if (found := root.get("format", int, format_version)) > format_version:
            raise root.error("format", f"a file of format {found} needs a newer ilpmorph")
        return root

    def error(self, key: str, message: object) -> IlpmorphError:
        """An error to raise, which points at the line of `key`."""
        keys = (*self.place, key)
        return error_at(self.path, self._line(keys), f"{'.'.join(keys)}: {message}")

    def _line(self, keys: tuple[str, ...]) -> int | None:
        """Where the last of `keys` stands, or else its table. tomllib keeps no positions."""
        code, position = re.sub(r"(?m)^[ \t]*#.*", "", self.text), 0
        for key in keys:
            written = rf"""(?m)(?:^|[\[.{{,])[ \t]*["']?{re.escape(key)}(?=["']?[ \t]*[\].=])"""
            if found := re.compile(written).search(code, position):
                position = found.end()
        return code.count("\n", 0, position) + 1 if position else None

    def allow(self, *keys: str, top_keys: Collection[str] = ()) -> None:
        """`top_keys` belong to the file as a whole; adding one at its end is a common slip."""
        for key in self.values:
            if key not in keys and key in top_keys:
                raise self.error(key, "does not belong here; move it above the first [table]")
            if key not in keys:
                raise self.error(key, f"unknown key; {suggestion(key, keys)}")

    def get[Value](self, key: str, kind: type[Value], default: Value | None = None) -> Value:
        """The value of `key`, which must be there unless it has a default."""
        return self._checked(key, self._raw(key, default), kind)

    def several[Value](
        self, key: str, kind: type[Value], default: Collection[Value] | None = None
    ) -> tuple[Value, ...]:
        """A list without repeats. A single value stands for a list of one."""
        raw = self._raw(key, None if default is None else list(default))
        items = [self._checked(key, x, kind) for x in (raw if isinstance(raw, list) else [raw])]
        for position, item in enumerate(items):
            if item in items[:position]:
                raise self.error(key, f"{item!r} is listed twice; remove one")
        if not items and default != ():
            raise self.error(key, "is empty; list at least one")
        return tuple(items)

    def chosen(self, key: str, value: str, choices: Collection[str]) -> str:
        """`value`, if it is one of the choices for `key`."""
        if value not in choices:
            raise self.error(key, f"unknown value {value!r}; {suggestion(value, choices)}")
        return value

    def section(self, key: str) -> Section:
        """The table under `key`; an empty one if there is none."""
        return Section(self.path, self.text, (*self.place, key), self.get(key, dict, {}))

    def named_sections(self, key: str) -> dict[str, Section]:
        """The tables `[key.NAME]`, of which there must be one at least."""
        if not (self.values.get(key) and isinstance(self.values[key], dict)):
            raise self.error(key, f"needs at least one table, headed [{key}.NAME]")
        parent = self.section(key)
        for name in parent.values:
            if not _NAME.fullmatch(name):
                raise parent.error(name, "a name is up to 60 letters, digits, dots and hyphens")
            if sum(name.casefold() == other.casefold() for other in parent.values) > 1:
                raise parent.error(name, "differs from another name only in case; rename one")
        return {name: parent.section(name) for name in parent.values}

    def _raw(self, key: str, default: object) -> object:
        if key not in self.values and default is None:
            raise self.error(key, "is missing; add it")
        return self.values.get(key, default)

    def _checked[Value](self, key: str, value: Any, kind: type[Value]) -> Value:
        if kind is float and type(value) is int:
            value = float(value)
        if kind is not object and type(value) is not kind:
            raise self.error(key, f"must be {_KINDS[kind]}, not {value!r}")
        checked: Value = value
        return checked

"""Edits to a model's text that leave every other line as it is."""

from ilpmorph.model.text import ModelText


class EditableText(ModelText):
    """Edits are collected, by the numbers of the original lines, until `edited` is called."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._inserted: dict[int, list[str]] = {}
        self._deleted: set[int] = set()

    def insert(self, before_line: int, text: str) -> None:
        """Texts inserted at one place keep their order. Each must end its own lines."""
        self._inserted.setdefault(before_line, []).append(text)

    def delete(self, first_line: int, last_line: int) -> None:
        """Both lines are included."""
        self._deleted.update(range(first_line, last_line + 1))

    def edited(self) -> str:
        """The whole text, with the edits made."""
        parts = []
        for number, line in enumerate(self.lines, 1):
            parts += self._inserted.get(number, [])
            parts += [] if number in self._deleted else [line + "\n"]
        return "".join([*parts, *self._inserted.get(len(self.lines) + 1, [])])

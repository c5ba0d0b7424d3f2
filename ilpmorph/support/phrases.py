"""Lists and sentences in English."""

from collections.abc import Iterable


def all_of(words: Iterable[str], conjunction: str = "and") -> str:
    """`a, b and c`."""
    *others, last = [*words] or [""]
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def either(words: Iterable[str]) -> str:
    """`a, b or c`."""
    return all_of(words, "or")


def capitalised(text: str) -> str:
    """Only the first letter changes, since the text may name letters of a language."""
    return text[:1].upper() + text[1:]


def sentence(text: str) -> str:
    """With a capital and a full stop."""
    return f"{capitalised(text)}."


def counted(number: int, one: str, several: str = "") -> str:
    """`1 class`, `2 classes`."""
    return f"{number:,} {one if number == 1 else several or one + 's'}"

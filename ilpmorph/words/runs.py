"""The longest stretch of letters that two words share."""

from typing import NamedTuple


class Run(NamedTuple):
    """Letters that both words have: where they start in each, and how many they are."""

    in_lemma: int
    in_form: int
    length: int


def longest_run(first: str, second: str) -> Run:
    """The first of them, if several are as long."""
    if second.startswith(first):
        return Run(0, 0, len(first))
    start = length = here = 0
    while here + length < len(first):
        if first[here : here + length + 1] in second:
            start, length = here, length + 1
        else:
            here += 1
    return Run(start, second.find(first[start : start + length]), length)


def runs_of(word: str, length: int) -> set[str]:
    """Each stretch of so many letters. A newline stands for the end of the word."""
    word += "\n"
    return {word[start : start + length] for start in range(len(word) - length + 1)}

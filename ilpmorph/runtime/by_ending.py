"""Things that are filed under the endings of words."""

from collections.abc import Iterable, Sequence
from typing import Any


class ByEnding[Filed]:
    """A trie, last letter first. Under "" each node has all that is filed on the way to it."""

    def __init__(self, filed: Iterable[tuple[str, Filed]]) -> None:
        self._root: dict[str, Any] = {"": ()}
        self.filed = sorted(filed, key=lambda pair: -len(pair[0]))
        for ending, thing in reversed(self.filed):
            node = self._root
            for letter in reversed(ending):
                node = node.setdefault(letter, {"": node[""]})
            node[""] = (thing, *node[""])

    def of(self, word: str) -> Sequence[Filed]:
        """What the word's endings have, the longest first, and then in the order of filing."""
        node = self._root
        for letter in reversed(word):
            if letter not in node:
                break
            node = node[letter]
        return node[""]  # type: ignore[no-any-return]

    def may_have(self, tail: str) -> bool:
        """Whether anything is filed for some word that ends so."""
        node = self._root
        for letter in reversed(tail):
            if letter not in node:
                return bool(node[""])
            node = node[letter]
        return True

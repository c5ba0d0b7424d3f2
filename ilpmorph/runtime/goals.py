"""The built-in predicates that the clauses of lists call (prolog/letters.pl, prism.pl, xmas.pl).

Each takes its inputs. A test gives a truth value, and any other its one answer or None.
"""

from collections.abc import Callable, Sequence

from ilpmorph.rules.terms import Term
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, items
from ilpmorph.words.alignment import shared_start

Window = tuple[frozenset[str] | str, ...]
"""For each place its letters, or `any`. The outermost may be `edge`."""


def window_of(slots: Term, program: Program, alphabet: Alphabet) -> Window:
    """XMAS's context for a change, with the letters of each group that it names."""

    def letters(slot: Term) -> frozenset[str] | str:
        if slot in ("any", "edge"):
            return str(slot)
        groups = (its for name, its in program.rows("group_letters") if name == slot)
        return frozenset(
            "".join(map(alphabet.string, [slot] if isinstance(slot, tuple) else groups))
        )

    return tuple(map(letters, items(slots)))


def _begins_with_window(stem: str, window: Window) -> bool:
    if window[-1:] == ("edge",) and len(stem) == len(window) - 1:
        window = window[:-1]
    pairs = zip(stem, window, strict=False)
    return len(stem) >= len(window) and all(
        slot == "any" or slot != "edge" and letter in slot for letter, slot in pairs
    )


def _ends_with_window(stem: str, window: Window) -> bool:
    return _begins_with_window(stem[::-1], window[::-1])


def _change_inside(stem: str, left: Window, old: str, new: str, right: Window) -> str | None:
    for place in range(len(stem) - len(old), -1, -1):
        if stem.startswith(old, place):
            before, after = stem[:place], stem[place + len(old) :]
            fits = _begins_with_window(after, right) and _ends_with_window(before, left)
            if fits and (word := before + new + after):
                return word
    return None


def _both_edges(word: str, new_front: str, new_back: str) -> str:
    shared = shared_start(word, new_back)
    if new_front.endswith(word[shared:]):
        return new_front.removesuffix(word[shared:]) + new_back[shared:]
    return new_back


def _replace_at(word: str, place: int, old: str, new: str) -> str | None:
    start = place if place >= 0 else len(word) - len(old) + place
    if start < 0 or not word.startswith(old, start):
        return None
    return word[:start] + new + word[start + len(old) :]


def _replace_first(word: str, old: str, new: str) -> str | None:
    return _replace_at(word, word.find(old), old, new) if word and old in word else None


def _replace_last(word: str, old: str, new: str) -> str | None:
    place = word.rfind(old) if old else len(word) - 1
    return _replace_at(word, place, old, new) if place >= 0 else None


def _last_of(word: str, kind: frozenset[str], letters: str) -> bool:
    return next((letter in letters for letter in reversed(word) if letter in kind), False)


BUILT_IN: dict[str, tuple[Sequence[str], Callable[..., object]]] = {
    "ends_with": (["word", "words"], str.endswith),
    "begins_with": (["word", "words"], str.startswith),
    "both_edges": (["word", "word", "word", "answer"], _both_edges),
    "stem_ends": (["word", "window"], _ends_with_window),
    "stem_begins": (["word", "window"], _begins_with_window),
    "change_inside": (["word", "window", "word", "word", "window", "answer"], _change_inside),
    "replace_at": (["word", "number", "word", "word", "answer"], _replace_at),
    "replace_first": (["word", "word", "word", "answer"], _replace_first),
    "replace_last": (["word", "word", "word", "answer"], _replace_last),
    "double_last": (["word", "answer"], lambda word: word + word[-1] if word else None),
    "undouble_last": (["word", "answer"], lambda x: x[:-1] if x[1:] and x[-1] == x[-2] else None),
    "begins_like": (["word", "classes"], _begins_with_window),
    "ends_like": (["word", "classes"], _ends_with_window),
    "last_of": (["word", "class", "word"], _last_of),
    "last_letter_in": (["word", "word"], lambda word, letters: word and word[-1] in letters),
}
"""What each argument of a predicate is, and the function that takes all but the answer."""

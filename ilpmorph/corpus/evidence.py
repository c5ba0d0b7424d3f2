"""What a column looks like: tags, words, or the forms of another column's words."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ilpmorph.tags.parts_of_speech import part_of_speech

_BUNDLE = re.compile(r"[A-Z0-9][^\s;|]*([;|] ?[^\s;|]+)+|(N|V|ADJ|ADV|V\.[A-Z]+)")
_MSD = re.compile(
    r"N[cpg-]([mfnc-]([spdt-].*|[ny-].*)?)?|A[fgosp-][pcs-]([mfn-].*)?|V[macob][-\w]*\d[-\w]*"
    r"|[A-Z][a-z]*[-\d][-a-z\d]*"
)
_LABEL = re.compile(r"[A-Z][-A-Z\d$.:+_]+|\w+=\S+|\w+(;\w+)+|(\+[A-Z\d][^\s+]*)+")
NUMBER = r"-?\d[\d.,]*(e-?\d+)?%?"
_MIN_PAIRS_WITH_ONE_TAG = 30


def share(truths: Iterable[object]) -> float:
    """How many of them are true, from 0 to 1."""
    counts = Counter(map(bool, truths))
    return counts[True] / max(counts.total(), 1)


def is_bundle(text: str) -> bool:
    """Whether it is written like UniMorph's tags: `N;GEN;SG`."""
    return "=" not in text and _BUNDLE.fullmatch(text) is not None


def is_number(text: str) -> bool:
    """True of a count or a frequency: `12`, `1,200`, `0.5` or `3e-07`."""
    return re.fullmatch(NUMBER, text) is not None


def looks_like_tag(text: str) -> bool:
    """True of `Ncfsg`, `N;PL`, `VBD` and `Case=Gen`, but not of a name like `Novak`."""
    return any(pattern.fullmatch(text) for pattern in (_MSD, _BUNDLE, _LABEL))


def are_alike(first: str, second: str) -> bool:
    """Whether two words could be forms of one: they start alike, or share more than an ending."""
    first, second = first.lower(), second.lower()
    start = 1 if min(len(first), len(second)) <= 4 else 2
    if not (first and second) or first[:start] == second[:start]:
        return bool(first and second)
    return len(first) > 2 and any(first[i : i + 3] in second for i in range(max(len(first) - 3, 1)))


def likeness(first: Sequence[str], second: Sequence[str]) -> float:
    """The share of the rows with both words in which they are alike."""
    return share(are_alike(a, b) for a, b in zip(first, second, strict=True) if a and b)


def marking(words: Sequence[str], tags: Sequence[str]) -> float:
    """How much likelier two words are to start or end alike for having the same tag.

    It is high for forms, whose affixes the tag decides, and low for lemmas. 0 if too few tell.
    """
    distinct = {(word.lower(), tag) for word, tag in zip(words, tags, strict=True)}
    pos_of = {tag: part_of_speech(tag) for tag in set(tags)}
    if _pairs(tag for _, tag in distinct) < _MIN_PAIRS_WITH_ONE_TAG:
        return 0
    gains = []
    for edge in slice(2), slice(-2, None):
        by_tag = [(tag, word[edge]) for word, tag in distinct]
        by_pos = [(pos_of[tag], letters) for tag, letters in by_tag]
        gains.append(_agreement(by_tag) - _agreement(by_pos))
    return max(gains)


def _agreement(grouped: list[tuple[str, str]]) -> float:
    return _pairs(grouped) / _pairs(group for group, _ in grouped)


def _pairs(items: Iterable[object]) -> int:
    return sum(count * (count - 1) // 2 for count in Counter(items).values())

"""Which column of a table without a header holds the form, which the lemma and which the tag."""

import re
from collections.abc import Sequence

from ilpmorph.corpus.columns import NotATable, Row
from ilpmorph.corpus.evidence import (
    are_alike,
    is_bundle,
    is_number,
    likeness,
    looks_like_tag,
    marking,
    share,
)
from ilpmorph.corpus.source import Source, log
from ilpmorph.tags.msd import is_msd

FORMAT_COLUMNS = {
    "lexicon": ("form", "lemma", "tag"),
    "unimorph": ("lemma", "form", "tag"),
    "pairs": ("lemma", "form"),
}
_HRLEX_COUNT = 6
_MANY_ROWS = 20
# One clear sign overrules the customary order, and so do two slight ones that nothing opposes.
_CLEAR_MARKING, _SOME_MARKING = 0.15, 0.05
_CLEAR_REPEATS, _SOME_REPEATS = 0.7, 0.9

Column = Sequence[str]


def guess_columns(source: Source, rows: list[Row]) -> tuple[str, ...]:
    """The role of each column. One after the third has none, and may prove part of the tag."""
    columns = list(zip(*rows, strict=True))
    if len(columns) == 2:
        _check_pairs(source, columns)
        return FORMAT_COLUMNS["pairs"]
    place = tag_column(columns)
    if place is None:
        raise _undecided(source, 2)
    first, second = (columns[i] for i in range(3) if i != place)
    usual = _is_lemma_first_by_custom(columns[place], place)
    is_lemma_first = _is_lemma_first(first, second, columns[place], usual)
    if is_lemma_first is None:
        raise _undecided(source, place)
    roles = _roles(place, is_lemma_first)
    is_doubtful = len(rows) >= _MANY_ROWS and _is_first_shorter(first, second) is (not usual)
    if is_lemma_first != usual or is_doubtful and not _repeats(first, second, _SOME_REPEATS):
        log.warning("%s: taken to be %s (--columns overrides)", source.name, ",".join(roles))
    if len(columns) > _HRLEX_COUNT and all(map(str.isdecimal, columns[_HRLEX_COUNT])):
        return (*roles, "-", "-", "-", "count")
    return roles


def tag_column(columns: Sequence[Column]) -> int | None:
    """Of the first three columns, the one that looks like tags, or else has few values."""
    looks = [share(map(looks_like_tag, column)) for column in columns[:3]]
    place = max(2, 1, 0, key=looks.__getitem__)
    if looks[place] > 1 / 3:
        return place
    if share(map(is_msd, columns[2])) > 0.8:
        return 2
    for place in 2, 1, 0:
        first, second = (columns[i] for i in range(3) if i != place)
        is_repeated = len(set(columns[place])) <= len(first) / 2
        if is_repeated and likeness(first, second) > likeness(first, columns[place]):
            return place
    return None


def _roles(tag_place: int, is_lemma_first: bool) -> tuple[str, ...]:
    roles = ["lemma", "form"] if is_lemma_first else ["form", "lemma"]
    roles.insert(tag_place, "tag")
    return tuple(roles)


def _undecided(source: Source, tag_place: int) -> NotATable:
    orders = " or ".join(f"--columns {','.join(_roles(tag_place, x))}" for x in (False, True))
    problem = "cannot tell which column holds the form and which the lemma"
    return NotATable.at(source, f"{problem}; add a header, or name them with {orders}")


def _check_pairs(source: Source, columns: Sequence[Column]) -> None:
    cure = "if these are pairs, say so with --format pairs"
    if share(map(_is_segmented, *columns, strict=False)) > 0.5:
        raise NotATable.at(source, f"looks like segmented words, for `segment train`; {cure}")
    if share(map(_is_pronounced, *columns, strict=False)) > 0.8:
        raise NotATable.at(source, f"looks like pronunciations; {cure}")
    if likeness(*columns) >= 0.5:
        return
    if any(share(map(looks_like_tag, column)) > 1 / 3 for column in columns):
        raise NotATable.at(source, f"has tags, but not both forms and lemmas; {cure}")
    if any(share(map(is_number, column)) > 0.5 for column in columns):
        raise NotATable.at(source, f"has words and numbers, but no lemmas; {cure}")
    if source.sheets > 1:
        raise NotATable.at(source, f"its two columns are not alike; {cure}")


def _is_segmented(word: str, parts: str) -> bool:
    return word != parts and re.sub(r"[-+|·=. ]", "", parts) == word


def _is_pronounced(word: str, sounds: str) -> bool:
    return " " not in word and " " in sounds and share(len(x) <= 2 for x in sounds.split()) > 0.6


def _is_lemma_first_by_custom(tags: Column, place: int) -> bool | None:
    """UniMorph, SIGMORPHON and `teach` begin with the lemma, and MULTEXT-East with the form."""
    has_bundles = share(map(is_bundle, tags)) > 0.5
    has_msds = share(map(is_msd, tags)) > 0.8 and max(map(len, tags)) > 1
    if place == 0 or not (has_bundles or has_msds):
        return None
    return place == 1 or not has_msds


def _is_lemma_first(first: Column, second: Column, tags: Column, usual: bool | None) -> bool | None:
    """The evidence, strongest first. Length is weak, since an infinitive may be the longer."""
    if any(b == "=" != a for a, b in zip(first, second, strict=True)):
        return False
    if repeats := _repeats(first, second, _CLEAR_REPEATS):
        return repeats > 0
    marks = [marking(column, tags) for column in (first, second)]
    if max(marks) > max(_CLEAR_MARKING, 3 * min(marks)):
        return marks[0] < marks[1]
    repeats, is_shorter = _repeats(first, second, _SOME_REPEATS), _is_first_shorter(first, second)
    if usual is None:
        return repeats > 0 if repeats else is_shorter
    is_marked = max(marks) > max(_SOME_MARKING, 2 * min(marks))
    signs = [
        is_shorter,
        marks[0] < marks[1] if is_marked else None,
        repeats > 0 if repeats else None,
    ]
    return usual if usual in signs or signs.count(None) > 1 else not usual


def _repeats(first: Column, second: Column, ratio: float) -> int:
    """Lemmas repeat and forms differ: 1 if the first column has fewer words, -1 if the second."""
    one, other = (len({word.lower() for word in column}) for column in (first, second))
    return (one + 1 < ratio * other) - (other + 1 < ratio * one)


def _is_first_shorter(first: Column, second: Column) -> bool | None:
    pairs = zip(first, second, strict=True)
    shorter = [len(a) < len(b) for a, b in pairs if len(a) != len(b) and are_alike(a, b)]
    return share(shorter) > 0.5 if shorter and not 0.2 < share(shorter) < 0.8 else None

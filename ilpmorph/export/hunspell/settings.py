"""The head of an affix file: how Hunspell is to cut a text into words, and to fold capitals."""

import string
from collections import Counter
from collections.abc import Set

import regex

_APOSTROPHES = "'’"
_JOINERS = rf"\-‐‑{_APOSTROPHES}.:·׳״"
"""The punctuation that spellings use inside a word: e-mail, l'eau, d.o.o., EU:n, col·legi."""
_SOFT_HYPHEN = "\xad"
_SIGN = regex.compile(r"[\p{M}\p{Cf}]")
_BESIDE_A_LETTER = regex.compile(rf"(?<=[\p{{L}}\p{{M}}])[\d{_JOINERS}]|[\d{_JOINERS}](?=\p{{L}})")


def word_characters(words: Set[str]) -> str:
    """What belongs to a word besides its letters.

    A comma never does, though a corpus has the word `,` or `3,5`: it would cling to `mize,`.
    """
    text = "\n".join(words)
    found = {*_SIGN.findall(text), *_BESIDE_A_LETTER.findall(text)}
    if any(map(str.isdecimal, found)):
        found.update(string.digits, regex.findall(r"\d", text))
    if found.intersection(_APOSTROPHES):
        found.update(_APOSTROPHES)
    return "".join(sorted(found))


def cut_off_parts(words: Set[str], characters: str) -> list[str]:
    """Hunspell meets `km/h` as `km` and `h`, and a hyphen between spaces as a word.
    So these must be in the dictionary too."""
    part = regex.compile(rf"[\p{{L}}{regex.escape(characters)}]+")
    parts = {found for word in words if not word.isalpha() for found in part.findall(word)}
    with_letters = {found for found in parts if any(map(str.isalpha, found))}
    return sorted((with_letters | _joiners(characters)) - words)


def _joiners(characters: str) -> set[str]:
    return set(regex.findall(f"[{_JOINERS}]", characters))


def settings(words: Set[str], characters: str, dotless: bool) -> str:
    """`characters` are the `word_characters` of the words."""
    letters = Counter("".join(words))
    tried = (letter for letter in letters if letter.isalpha() or letter in characters)
    commonest = "".join(sorted(tried, key=lambda letter: (-letters[letter], letter)))
    lines = ["# Exported by ilpmorph.", "SET UTF-8", "FLAG num", "FULLSTRIP"]
    if dotless:
        lines.append("LANG tr_TR")  # Hunspell's only way to pair I with ı, and İ with i
    if "ß" in letters:
        lines.append("CHECKSHARPS")  # STRASSE is Straße
    if commonest:
        lines.append(f"TRY {commonest}")
    lines += [f"WORDCHARS {_declared(characters, words)}{_SOFT_HYPHEN}", f"IGNORE {_SOFT_HYPHEN}"]
    lines += _table("ICONV", _other_apostrophe(letters)) + _table("BREAK", _breaks(characters))
    return "".join(f"{line}\n" for line in lines)


def _declared(characters: str, words: Set[str]) -> str:
    """Given `’`, Hunspell takes `'` too, but only inside a word, and so not as a quote."""
    at_an_edge = any(word.strip(_APOSTROPHES) not in ("", word) for word in words)
    return characters if at_an_edge else characters.replace("'", "")


def _other_apostrophe(letters: Counter[str]) -> list[str]:
    """If the words have only one of the two, a text may have either."""
    used = [mark for mark in _APOSTROPHES if mark in letters]
    return [f"{_APOSTROPHES.replace(used[0], '')} {used[0]}"] if len(used) == 1 else []


def _breaks(characters: str) -> list[str]:
    """A joiner may also be plain punctuation, so an unknown word is tried again in parts."""
    joiners = sorted({"-", *_joiners(characters)})
    return [pattern for mark in joiners for pattern in (mark, f"^{mark}", f"{mark}$")]


def _table(name: str, rows: list[str]) -> list[str]:
    return [f"{name} {row}" for row in (len(rows), *rows)] if rows else []

"""A user's dictionary, whose lemmas overrule the model's in running text."""

import os
from collections.abc import Iterator, Mapping

from ilpmorph.corpus.source import open_source
from ilpmorph.corpus.triple import clean
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike
from ilpmorph.tags.msd import is_msd
from ilpmorph.tags.parts_of_speech import part_of_speech, table_row
from ilpmorph.words.capitals import lower

Entries = PathLike | Mapping[str | tuple[str, str], str]
"""A file, or from each word to its lemma. A word may come with its part of speech."""
Row = tuple[str, str, str]
"""A word, its lemma, and its part of speech or nothing."""


class Dictionary(dict[str, dict[str, str]]):
    """From a word to its lemma under each part of speech, where "" is any."""

    @classmethod
    def of(cls, entries: Entries | None) -> Dictionary:
        """A later entry replaces an earlier one."""
        dictionary = cls()
        rows = (
            _in_file(entries) if isinstance(entries, str | os.PathLike) else _given(entries or {})
        )
        for word, lemma, part in rows:
            dictionary.setdefault(word, {})[part] = lemma
        return dictionary

    def lemma(self, form: str, tag: str, dotless: bool) -> str | None:
        """A word in small letters stands for its capitalised spellings too."""
        for word in form, lower(form, dotless):
            lemmas = self.get(word, {})
            for part in sorted(lemmas, reverse=True):
                if not part or tag and _names(part, tag):
                    return lemmas[part]
        return None

    @property
    def needs_tags(self) -> bool:
        return any(map(any, self.values()))


def _names(part: str, tag: str) -> bool:
    """`NOUN` names `Ncfsg` and `N;PL`, but not `PROPN`."""
    own = part_of_speech(tag)
    if is_msd(tag) and tag.startswith(part) or part == own:
        return True
    return {part, own} != {"NOUN", "PROPN"} and table_row(part) == table_row(tag) != "other"


def _row(word: str, lemma: str = "", part: str = "") -> Row:
    part = part.strip()
    if part and table_row(part) == "other" and part not in ("PUNCT", "SYM", "X"):
        raise ValueError(f"{part} is no part of speech; write one like NOUN or VERB")
    return clean(word), clean(lemma if lemma.strip() else word, "lemma"), part


def _in_file(path: PathLike) -> Iterator[Row]:
    with open_source(path) as source:
        for number, line in source.lines():
            fields = line.rstrip().split("\t")
            try:
                if len(fields) > 3:
                    raise ValueError("expected a word, its lemma and its part of speech at most")
                yield from [_row(*fields)] if line.strip() and not line.startswith("# ") else ()
            except ValueError as problem:
                raise source.error(number, str(problem)) from None


def _given(entries: Mapping[str | tuple[str, str], str]) -> list[Row]:
    try:
        keys = ((key, "") if isinstance(key, str) else key for key in entries)
        return [_row(word, x, part) for (word, part), x in zip(keys, entries.values(), strict=True)]
    except ValueError as problem:
        raise IlpmorphError(f"in the dictionary, {problem}") from None
    except TypeError, AttributeError:
        raise IlpmorphError("a dictionary is a file, or maps words to their lemmas") from None

"""CoNLL-U. A word's tag is its XPOS where the treebank keeps MSDs there, else UPOS and FEATS."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from conllu.exceptions import ParseException
from conllu.parser import parse_dict_value, parse_id_value

from ilpmorph.corpus.source import Source
from ilpmorph.corpus.triple import Triple, text_triple
from ilpmorph.tags.msd import is_msd

COLUMNS = 10
WORD_LINE = re.compile(r"^\d+(?:[-.]\d+)?\t(?:[^\t\n]*\t){8}[^\t\n]*\s*$", re.MULTILINE)


class Word(NamedTuple):
    """The columns of a word line that bear on morphology; `_` where one is empty."""

    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    misc: str

    def tag(self, use_xpos: bool) -> str:
        """`Ncfsg`, or `NOUN|Case=Gen|Number=Sing`; `_` if the word is untagged."""
        if use_xpos or self.upos == self.feats == "_":
            return self.xpos
        return "|".join(field for field in (self.upos, self.feats) if field != "_")

    def is_typo(self) -> bool:
        """Whether the annotators marked the form `Typo=Yes`, so that no rule should produce it."""
        marks = (parse_dict_value(field) for field in (self.feats, self.misc) if "Typo" in field)
        return any(mark and mark.get("Typo") == "Yes" for mark in marks)


def parse_word(line: str) -> Word | None:
    """The word on a line; None for comments, blanks, ranges (`3-4`) and empty nodes (`5.1`)."""
    if not line.strip() or line.lstrip().startswith("#"):
        return None
    fields = [field.strip() or "_" for field in line.split("\t")]
    if len(fields) < COLUMNS or set(fields[COLUMNS:]) - {"_"}:
        raise ValueError(f"expected {COLUMNS} tab-separated columns, found {len(fields)}")
    try:
        if not isinstance(parse_id_value(fields[0]), int):
            return None
    except ParseException:
        raise ValueError(f"{fields[0]!r} is not a word number") from None
    return Word(*fields[1:6], fields[9])  # type: ignore[call-arg]


def has_msds(head: str) -> bool:
    """Whether the XPOS of nouns and adjectives is an MSD, judged on the start of a file."""
    words = [word for line in WORD_LINE.findall(head) if (word := parse_word(line.strip()))]
    nominals = [word for word in words if word.upos in ("NOUN", "ADJ")] or words
    msds = sum(len(word.xpos) > 2 and is_msd(word.xpos) for word in nominals)
    return msds > len(nominals) / 2


def read_treebank(source: Source) -> Iterator[Triple]:
    """A triple for each word that has a lemma and a tag and is not marked as a typo."""
    use_xpos = has_msds(source.head)
    for number, line in source.lines():
        try:
            word = parse_word(line)
            if word is None:
                continue
            if word.lemma == "_" != word.form or word.tag(use_xpos) == "_":
                source.skipped["words without a lemma and tag"] += 1
            elif word.is_typo():
                source.skipped["marked typos"] += 1
            else:
                yield text_triple(word.form, word.lemma, word.tag(use_xpos))
        except ValueError as problem:
            source.bad(number, problem)

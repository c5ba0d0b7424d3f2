"""Apertium's dictionaries as `lt-expand` prints them: `gatos:gato<n><m><pl>`."""

import re
from collections.abc import Iterator
from itertools import groupby

from ilpmorph.corpus.columns import MAX_TITLE_LINES, data_lines, sample_lines
from ilpmorph.corpus.entries import Entry, bundle
from ilpmorph.corpus.evidence import share
from ilpmorph.corpus.foreign import REMARKS
from ilpmorph.corpus.source import Source

_PAIR = re.compile(
    r"(?P<form>(?:\\.|[^\\:<>\t])*):(?:(?P<direction>[<>]):)?"
    r"(?P<lemma>(?:\\.|[^\\<>\t])*)(?P<tags>(?:<[^<>]+>)+)(?P<rest>.*)"
)
# lt-expand does not escape the words `<` and `>`.
_UNTAGGED_OR_BRACKET = re.compile(r"[^<>\t]*:([<>]:)?[^<>\t]*|[<>]+:.*")
_HOMONYM_NUMBER = "¹²³⁴⁵⁶⁷⁸⁹"
_ANALYSIS_ONLY = ">"
_PATTERN = "__REGEXP__"


def is_apertium(source: Source) -> bool:
    """Whether most lines are such pairs, after any title."""
    lines = [line.strip() for line in data_lines(sample_lines(source))]
    start = next((i for i, x in enumerate(lines[: MAX_TITLE_LINES + 1]) if "<" in x), 0)
    return share(map(_PAIR.fullmatch, lines[start:])) > 0.5


def read_apertium(source: Source) -> Iterator[Entry]:
    """An entry for each pair, with a tag like `N;m;pl`.

    A form that is only analysed must not be the first answer, so its rivals count double.
    """
    for _, group in groupby(_pairs(source), key=lambda pair: pair[0].lemma):
        pairs = list(group)
        contested = {entry.fields["tag"] for entry, is_generated in pairs if not is_generated}
        for entry, is_generated in pairs:
            is_preferred = is_generated and entry.fields["tag"] in contested
            yield entry._replace(count=2) if is_preferred else entry


def _pairs(source: Source) -> Iterator[tuple[Entry, bool]]:
    """Each entry, and whether Apertium would generate its form."""
    has_begun = False
    for number, line in source.lines():
        pair = _PAIR.fullmatch(line := line.strip())
        if _PATTERN in line or pair and pair["rest"] and not re.fullmatch("#[^<]*", pair["rest"]):
            source.skipped["patterns and analyses of several words"] += 1
        elif pair:
            has_begun = True
            yield _entry(number, pair), pair["direction"] != _ANALYSIS_ONLY
        elif not line or line.startswith(REMARKS):
            continue
        elif has_begun and _UNTAGGED_OR_BRACKET.fullmatch(line):
            source.skipped["signs and words without tags"] += 1
        elif has_begun or "<" in line:
            source.bad(number, "expected a form, a lemma and tags, like gatos:gato<n><pl>")
        else:
            source.skipped["title or header lines"] += 1


def _entry(line: int, pair: re.Match[str]) -> Entry:
    form, lemma = _text(pair["form"]), _text(pair["lemma"] + pair["rest"])
    if set(form).isdisjoint(_HOMONYM_NUMBER):
        lemma = lemma.rstrip(_HOMONYM_NUMBER)
    return Entry(line, form, lemma, {"tag": bundle(pair["tags"][1:-1].split("><"))})


def _text(written: str) -> str:
    """Without the `#` of `take# out`, the `~` that wakes the post-generator, and escapes."""
    return re.sub(r"\\(.)|[#~]", lambda mark: mark[1] or "", written).strip()

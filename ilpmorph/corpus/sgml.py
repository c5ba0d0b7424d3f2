"""MULTEXT-East cesAna: `<tok>` elements with `<orth>`, `<disamb>` and `<lex>` readings.

SGML may leave out end tags and quotes, so this looks only at start tags.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from html.entities import html5

from ilpmorph.corpus.sentences import Recorder, Tag, Token, unannotated
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.triple import Triple, text_triple
from ilpmorph.support.limits import MAX_LINE_LENGTH

_UNIT = re.compile(r"<(tok|chunk|div|s|!--)(?:(?<=-)|(?=[\s>]))", re.IGNORECASE)
_FIELD = re.compile(r"<(orth|disamb|lex|base|msd)(?:\s[^>]*)?>([^<]*)", re.IGNORECASE)
_TYPE = re.compile(r"""[^>]*?\btype\s*=\s*["']?(\w+)""", re.IGNORECASE)
_ENTITY = re.compile(r"&(#?\w+);?")
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)


def read_sgml(source: Source, disamb_only: bool) -> Iterator[Triple]:
    """A triple for each reading of each word; with `disamb_only`, for those chosen in context."""
    part = 0
    for line, element, body in _units(source):
        declared = _TYPE.match(body)
        kind = declared[1].lower() if declared else ""
        if source.recorder:
            _record(source.recorder, body if element == "tok" else "", kind, part or None)
        if element != "tok":
            part += element == "chunk" or kind in ("part", "appendix")
        elif kind != "punct":
            try:
                triples = _triples(body, disamb_only, part or None)
            except ValueError as problem:
                source.bad(line, problem)
                continue
            if not triples:
                wanted = "<disamb>" if disamb_only else "a lemma and tag"
                source.skipped[f"words without {wanted}"] += 1
            yield from triples


def _record(recorder: Recorder, token: str, kind: str, part: int | None) -> None:
    """A word of running text has a `<disamb>`. Whatever is no token ends a sentence."""
    if not token:
        recorder.end_sentence()
        return
    with suppress(ValueError):
        form = _expand(next((x for name, x in _FIELD.findall(token) if name.lower() == "orth"), ""))
        chosen = kind != "punct" and "<disamb" in token.lower() and _triples(token, True, part)
        word = chosen and Token(form, chosen[0].lemma, Tag(xpos=chosen[0].tag), form + " ")
        recorder.add(word or unannotated(form), part)


def _units(source: Source) -> Iterator[tuple[int, str, str]]:
    """Each token or division: its line, its element name and the text up to the next one."""
    line, pending = 1, ""
    for _, chunk in source.markup():
        pending = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), pending + chunk)
        start, element = 0, ""
        for match in _UNIT.finditer(pending):
            if match[1] == "!--":
                break  # wait for the end of the comment
            if element:
                yield line, element, pending[start : match.start()]
            line += pending.count("\n", start, match.start())
            start, element = match.start(), match[1].lower()
        pending = pending[start:]
        if len(pending) > MAX_LINE_LENGTH:
            raise source.error(line, f"over {MAX_LINE_LENGTH:,} characters without a <tok>")
    if pending.rfind("<") > pending.rfind(">") or "<!--" in pending:
        raise source.error(line, "the file ends inside a tag or comment; it may be cut short")
    if last := _UNIT.match(pending):
        yield line, last[1].lower(), pending


@lru_cache(maxsize=20_000)
def _triples(token: str, disamb_only: bool, part: int | None) -> tuple[Triple, ...]:
    form = ""
    groups: dict[str, list[dict[str, str]]] = {"lex": [], "disamb": []}
    reading: dict[str, str] = {}
    for name, text in _FIELD.findall(token):
        name = name.lower()
        if name == "orth":
            form = text
        elif name in groups:
            reading = {}
            groups[name].append(reading)
        else:
            reading[name] = text.strip()
    chosen = groups["disamb"] if disamb_only else groups["lex"] or groups["disamb"]
    triples = (
        text_triple(_expand(form), _expand(reading["base"]), reading["msd"], 1, part)
        for reading in chosen
        if reading.get("base") and reading.get("msd")
    )
    return tuple(dict.fromkeys(triples))


def _expand(text: str) -> str:
    return _ENTITY.sub(_character, " ".join(text.split()))


def _character(entity: re.Match[str]) -> str:
    name = entity[1]
    if re.fullmatch(r"#\d{1,7}|#[xX][0-9a-fA-F]{1,6}", name):
        return chr(int(name[2:], 16) if name[1] in "xX" else int(name[1:]))
    if name + ";" in html5:  # HTML 5 took over the ISO 8879 names
        return html5[name + ";"]
    if entity[0].endswith(";"):
        raise ValueError(f"unknown entity {entity[0]}")
    return entity[0]

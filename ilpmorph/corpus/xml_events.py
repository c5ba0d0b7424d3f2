"""XML as a stream of elements, for the readers of TEI and LIFT."""

import re
from collections.abc import Iterator
from html.entities import html5

from lxml import etree

from ilpmorph.corpus.source import Source
from ilpmorph.support.limits import MAX_XML_DEPTH

_NAMED_ENTITY = re.compile(r"&(\w+;)")


def name_of(element: etree._Element) -> str:
    """Without its namespace."""
    return str(element.tag).rpartition("}")[2]


def release(element: etree._Element) -> None:
    """Keep memory flat by dropping what has been read."""
    element.clear()
    parent = element.getparent()
    while parent is not None and element.getprevious() is not None:
        del parent[0]


def xml_events(source: Source) -> Iterator[tuple[str, etree._Element]]:
    """The `start` and `end` of each element. No other file is ever loaded."""
    parser = etree.XMLPullParser(
        events=("start", "end"),
        encoding="utf-8",
        resolve_entities="internal",  # type: ignore[arg-type]
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        for line, chunk in source.markup():
            text = _NAMED_ENTITY.sub(_numbered, chunk.lstrip() if line == 1 else chunk)
            parser.feed(text.encode())
            yield from parser.read_events()  # type: ignore[misc]
        parser.close()
    except etree.XMLSyntaxError as error:
        raise source.error(error.lineno, _explain(error.msg)) from None


def _numbered(entity: re.Match[str]) -> str:
    """P4 defines `&ccaron;` in a DTD, which is never loaded; the names are standard."""
    characters = html5.get(entity[1])
    return "".join(f"&#{ord(c)};" for c in characters) if characters else entity[0]


def _explain(message: str) -> str:
    if "depth" in message:
        return f"elements or entities nest too deep; the limit is {MAX_XML_DEPTH} elements"
    if "amplification" in message or "loop" in message:
        return "its entities expand to far more text than the file holds; write them out"
    if "not defined" in message:
        return f"{message}; entities in other files are never loaded, so write it out"
    return f"not well-formed XML: {message}"

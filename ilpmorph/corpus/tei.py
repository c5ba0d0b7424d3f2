"""TEI P5 and P4: `<w lemma="ura" ana="#Ncfpn">ure</w>` inside the divisions of `<body>`."""

from collections.abc import Iterator

from lxml import etree

from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.sentences import Recorder, unannotated
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.tei_words import AS_IN_THE_SOURCE, entries_of, token_of
from ilpmorph.corpus.xml_events import name_of, release, xml_events
from ilpmorph.support.limits import MAX_XML_DEPTH

_NOT_THE_TEXT = {"teiHeader", "back"}
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"


def read_tei(source: Source) -> Iterator[Entry]:
    """The annotated words of the text. Each division directly under `<body>` is a part."""
    part = 0
    path: list[str] = []
    for event, element in xml_events(source):
        line: int | None = element.sourceline  # type: ignore[assignment]
        if event == "start":
            name = name_of(element)
            # Editions name the Appendix differently, so parts are numbered by position.
            part += name in ("div", "div1") and path[-1:] == ["body"]
            if name in ("TEI", "text", "body"):
                source.language = element.get(_LANGUAGE) or source.language
            path.append(name)
            if len(path) > MAX_XML_DEPTH:
                raise source.error(line, f"elements nest over {MAX_XML_DEPTH} deep")
            continue
        if path.pop() == "w" and _NOT_THE_TEXT.isdisjoint(path):
            if _is_superseded(path):
                source.skipped["words that the editor replaced or deleted"] += 1
            elif "sic" in path:
                source.skipped["marked typos"] += 1
            else:
                entries = entries_of(element, part or None)
                if source.recorder and entries and "s" in path:
                    source.recorder.add(token_of(entries[0]), part or None)
                yield from entries
        elif source.recorder and "w" not in path:
            _record_other(source.recorder, element, part or None, "s" in path)
        if "w" not in path:
            release(element)


def _record_other(
    recorder: Recorder, element: etree._Element, part: int | None, is_in_a_sentence: bool
) -> None:
    """Words are running text only inside `<s>`."""
    if name_of(element) == "s":
        recorder.end_sentence()
    elif name_of(element) in ("pc", "c") and is_in_a_sentence:
        recorder.add(unannotated(element.text or ""), part)


def _is_superseded(path: list[str]) -> bool:
    return "del" in path or "choice" in path and not AS_IN_THE_SOURCE.isdisjoint(path)

"""LIFT, the XML of FieldWorks and WeSay: each `<entry>` has a headword and its variants."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from ilpmorph.corpus.entries import Entry, bundle
from ilpmorph.corpus.headings import names_a_cell
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.variants import evident_variants
from ilpmorph.corpus.xml_events import name_of, release, xml_events

_NO_INFLECTION = re.compile(
    "morph-type|environment|is-primary|hide-minor|complex-form|publish|dialect"
    "|(spelling|free|unspecified) variant|usage|status|register|speech|orthograph|^(root|stem)$",
    re.IGNORECASE,
)
_NO_SPELLING = re.compile("-(fonipa|fonxsamp|x-audio)")
_LINKS = "{*}relation[@type='_component-lexeme']"


class _Headword(NamedTuple):
    text: str = ""
    writing_system: str | None = None
    part_of_speech: str = ""

    def entries(self, line: int | None, text: str, features: list[str]) -> list[Entry]:
        fields = {"tag": bundle([self.part_of_speech, *features])}
        return [Entry(line, x, self.text, fields) for x in evident_variants(text, self.text)]


def read_lift(source: Source) -> Iterator[Entry]:
    """An entry for each inflected form, with a tag like `NOUN;plural`.

    FieldWorks gives such a form an entry of its own, which may come before its headword's.
    """
    headwords: dict[str | None, _Headword] = {}
    linked: list[tuple[str, int | None, str, list[str]]] = []
    for element in _live_entries(source):
        headword = _headword(element)
        headwords |= {x.get("id"): headword for x in (element, *element.iterfind("{*}sense"))}
        own = list(_own_forms(source, element, headword))
        links = [
            (link.get("ref", ""), _line(link), headword.text, features)
            for link in element.iterfind(_LINKS)
            if (features := _features(link))
        ]
        if not own and not links:
            source.skipped["entries without inflected forms"] += 1
        linked += links
        yield from own
    for target, line, form, features in linked:
        yield from headwords.get(target, _Headword()).entries(line, form, features)


def lift_lemmas(source: Source) -> Iterator[str]:
    """The headwords, with or without inflected forms. An affix or a linked variant is none."""
    for element in _live_entries(source):
        text = _headword(element).text
        if text and text == text.strip("-=") and not any(map(_features, element.iterfind(_LINKS))):
            yield text
        else:
            source.skipped["affixes, inflected forms and empty entries"] += 1


def _live_entries(source: Source) -> Iterator[etree._Element]:
    for event, element in xml_events(source):
        if event == "end" and name_of(element) == "entry":
            if element.get("dateDeleted"):
                source.skipped["deleted entries"] += 1
            else:
                yield element
            release(element)


def _headword(entry: etree._Element) -> _Headword:
    """The lexical unit may be a bare stem, if there is a citation form."""
    forms = entry.findall("{*}citation/{*}form") + entry.findall("{*}lexical-unit/{*}form")
    forms.sort(key=lambda form: bool(_NO_SPELLING.search(form.get("lang", ""))))
    category = entry.find("{*}sense/{*}grammatical-info")
    pos = "" if category is None else category.get("value", "").strip()
    return next((_Headword(_text(x), x.get("lang"), pos) for x in forms if _text(x)), _Headword())


def _own_forms(source: Source, entry: etree._Element, headword: _Headword) -> Iterator[Entry]:
    """The variants with a trait, and the fields with a name like `Plural`."""
    holders = [(variant, _features(variant)) for variant in entry.iterfind("{*}variant")]
    for field in entry.findall("{*}field") + entry.findall("{*}sense/{*}field"):
        if _is_inflection(name := field.get("type", "")):
            holders.append((field, [name]))
        elif any(x.get("lang") == headword.writing_system for x in field.iterfind("{*}form")):
            source.skipped["fields whose name is no inflection"] += 1
    for holder, features in holders:
        forms = [x for x in holder.iterfind("{*}form") if x.get("lang") == headword.writing_system]
        if features and forms:
            yield from headword.entries(_line(holder), _text(forms[0]), features)
        else:
            source.skipped["variants without an inflection, or in another writing system"] += 1


def _is_inflection(field_name: str) -> bool:
    """True of `Plural` and `PastTense`, but not of `Root`."""
    words = re.sub("(?<=[a-z])(?=[A-Z])", " ", field_name)
    return names_a_cell(words) and not _NO_INFLECTION.search(words)


def _features(element: etree._Element) -> list[str]:
    traits = ((x.get("name", ""), x.get("value", "").strip()) for x in element.iterfind("{*}trait"))
    return [value for name, value in traits if value and not _NO_INFLECTION.search(name + value)]


def _text(form: etree._Element) -> str:
    text = form.find("{*}text")
    return "" if text is None else " ".join("".join(map(str, text.itertext())).split())


def _line(element: etree._Element) -> int | None:
    return element.sourceline  # type: ignore[return-value]

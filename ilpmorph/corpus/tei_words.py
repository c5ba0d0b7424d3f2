"""The form and annotation of one TEI `<w>`."""

import re
from collections.abc import Iterator

from lxml import etree

from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.sentences import Tag, Token
from ilpmorph.corpus.xml_events import name_of

AS_IN_THE_SOURCE = {"orig", "sic", "abbr"}
"""In a `<choice>`, these give way to `<reg>`, `<corr>` and `<expan>`."""
_NOT_THE_WORD = {"del", "note", "fw", "rdg", "surplus"}
_NO_ANNOTATION = {"lemma", "lemmaRef", "norm", "orig", "join", "corresp", "facs", "rend", "part"}
_BREAK = "\0"


def entries_of(word: etree._Element, part: int | None) -> list[Entry]:
    """One for each reading that `ana` lists. A word that only wraps its parts has none."""
    lemma = word.get("lemma", "")
    if not lemma and any(name_of(child) == "w" for child in word):
        return []
    fields = {
        str(name).lower(): " ".join(str(value).split())
        for name, value in word.attrib.items()
        if name not in _NO_ANNOTATION and "}" not in str(name)
    }
    if "msd" in fields:  # without the prefix of UPosTag=NOUN or mte:Ncfsg
        fields["msd"] = re.sub(r"^(UPosTag=|\w*[#:](?=[^=]*$))", "", fields["msd"])
    if "function" in fields and fields.keys().isdisjoint({"ana", "msd", "pos"}):
        # The Bulgarian '1984' has its MSDs here, in capitals.
        fields["function"] = fields["function"].capitalize()
    form = word.get("norm") or _form(word, lemma)
    line: int | None = word.sourceline  # type: ignore[assignment]
    readings = [{"ana": re.split("[#:]", tag)[-1]} for tag in fields.get("ana", "").split()]
    return [Entry(line, form, lemma, fields | one, 1, part) for one in readings or [{}]]


def token_of(entry: Entry) -> Token:
    """The word as running text."""
    names = "pos", "upos", "msd", "ana", "type", "function"
    tags = [Tag.read(its) for its in map(entry.value, names) if its]
    tag = Tag(*(next(filter(None, column), "") for column in zip(*tags, strict=True)))
    lemma = "" if entry.has_placeholder() else entry.form if entry.lemma == "=" else entry.lemma
    return Token(entry.form, lemma, tag, entry.form + " ")


def _form(word: etree._Element, lemma: str) -> str:
    hyphen = "" if "-" in lemma else "[-¬]?"
    return " ".join(re.sub(rf"{hyphen}\s*{_BREAK}\s*", "", "".join(_texts(word))).split())


def _texts(element: etree._Element) -> Iterator[str]:
    if element.get("break") == "no":
        yield _BREAK
    if name_of(element) == "choice" and len(element):
        edited = [child for child in element if name_of(child) not in AS_IN_THE_SOURCE]
        yield "".join(_texts(edited[0] if edited else element[0])).strip()
        return
    yield element.text or ""
    for child in element:
        if name_of(child) not in _NOT_THE_WORD:
            yield from _texts(child)
        yield child.tail or ""

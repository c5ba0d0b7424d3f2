"""What a table says beside its forms: facts about lemmas, gaps, and which forms are variants."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ilpmorph.corpus.entries import Entry, is_placeholder
from ilpmorph.corpus.headings import plain_name, role_of
from ilpmorph.rules.grammar import SUPERSCRIPTS

CLASS_HEADINGS = {"class", "declension", "conjugation", "paradigm", "type", "pattern"}
_RAISED = str.maketrans("0123456789", SUPERSCRIPTS)
_HOMOGRAPH_NUMBER = re.compile(r"(?<=[^\W\d_]{2})[1-9]$")
_MOST_VALUES = 40


@dataclass
class Notes:
    """`facts` are by lemma and attribute. `gaps` and `variants` have a lemma and a tag for each
    cell with no form, or with several. `class_names` has what an earlier grammar called the class
    of each lemma."""

    facts: dict[str, dict[str, str]] = field(default_factory=dict)
    gaps: list[tuple[str, str]] = field(default_factory=list)
    variants: set[tuple[str, str]] = field(default_factory=set)
    class_names: dict[str, str] = field(default_factory=dict)

    def stated_classes(self) -> dict[str, str]:
        """The user's own class of each lemma that has one."""
        stated = ((x, *fact) for x, facts in self.facts.items() for fact in facts.items())
        return {lemma: value for lemma, attribute, value in stated if is_class_heading(attribute)}


def is_class_heading(name: str) -> bool:
    """True of `Class` and `noun class`."""
    return plain_name(name.rpartition(" ")[2]) in CLASS_HEADINGS


def fact_fields(sample: Sequence[Entry], unused: Iterable[str]) -> list[str]:
    """Those of the fields that have one value for each lemma, out of a few, as gender does."""
    found = []
    for name in (x for x in unused if role_of(x) in ("", "attribute")):
        stated = {(entry.lemma, value) for entry in sample if (value := entry.value(name))}
        values = {value for _, value in stated}
        is_named = role_of(name) or is_class_heading(name)
        is_category = is_named or len(values) <= min(_MOST_VALUES, len(stated) / 2)
        found += [name] * bool(is_category and 0 < len(stated) == len(dict(stated)))
    return found


def with_superscripts(entries: Iterable[Entry]) -> Iterator[Entry]:
    """`lie2` is `lie²`, unless its forms have digits too."""
    for entry in entries:
        has_number = entry.lemma[-1:].isdecimal() and _HOMOGRAPH_NUMBER.search(entry.lemma)
        if has_number and not any(map(str.isdigit, entry.form)):
            entry = entry._replace(lemma=entry.lemma[:-1] + entry.lemma[-1].translate(_RAISED))
        yield entry


def numbered_rows(entries: Iterable[Entry], cell: str) -> list[Entry]:
    """Two rows of a wide table that have one lemma and clash are homographs, `lie¹` and `lie²`.
    Where most lemmas have several rows, some column tells the rows apart."""
    entries = list(entries)
    forms: dict[tuple[str, tuple[str, ...]], dict[int | None, set[str]]] = {}
    for entry in (x for x in entries if not is_placeholder(x.form)):
        tag = tuple(x for name, x in entry.fields.items() if name == cell or role_of(name) == "pos")
        forms.setdefault((entry.lemma, tag), {}).setdefault(entry.line, set()).add(entry.form)
    clashing = {x for (x, _), rows in forms.items() if len(set(map(frozenset, rows.values()))) > 1}
    if 2 * len(clashing) > len({entry.lemma for entry in entries}):
        return entries
    rows, lemmas = Counter[str](), {}
    for line, lemma in dict.fromkeys((x.line, x.lemma) for x in entries if x.lemma in clashing):
        rows[lemma] += 1
        lemmas[line] = lemma + str(rows[lemma]).translate(_RAISED)
    return [entry._replace(lemma=lemmas.get(entry.line, entry.lemma)) for entry in entries]

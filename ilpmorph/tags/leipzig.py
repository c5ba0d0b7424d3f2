"""Features as the Leipzig Glossing Rules write them: `GEN.SG`, `PST.3PL`, `1SG.POSS`."""

import re
from collections.abc import Iterable

from ilpmorph.tags.categories import ABBREVIATIONS, Value, category_rank

# Where the rules' abbreviations are not UniMorph's.
_LABELS = ABBREVIATIONS | {
    "infinitive": "INF", "participle": "PTCP", "converb": "CVB", "verbal noun": "NMLZ",
    "agent noun": "AGT.NMLZ", "interrogative": "Q", "partitive": "PART", "translative": "TRANSL",
    "masculine": "M", "feminine": "F", "neuter": "N", "possessor": "POSS", "indirect object": "IO",
}  # fmt: skip
_ARGUMENTS = ("possessor", "absolutive", "ergative", "indirect object")
_NOT_IN_A_LABEL = re.compile(r"[\W_]+")


def label(values: Iterable[Value]) -> str:
    """A person and its number have no full stop between them."""
    ordered = sorted(values, key=category_rank)
    persons = [x for x in ordered if x.category == "person"]
    numbers = [x for x in ordered if x.category == "number"] if len(persons) == 1 else []
    joined = "".join(map(_label, numbers))
    return ".".join(_label(x) + joined * (x in persons) for x in ordered if x not in numbers)


def _label(value: Value) -> str:
    if value.category in _ARGUMENTS:
        marks = [_abbreviated(x) for x in value.name.removeprefix(value.category).split()]
        said = ".".join([*marks, _LABELS[value.category]])
        return re.sub(r"^(\d)\.((?:\w+\.)*?)(SG|DU|PL)\.", r"\1\3.\2", said)
    return _abbreviated(value.name)


def _abbreviated(name: str) -> str:
    """A feature that is in no table keeps its name, without what would read as a boundary."""
    return _LABELS.get(name) or _NOT_IN_A_LABEL.sub("_", name).strip("_").upper()

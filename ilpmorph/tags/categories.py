"""A tag's features as grammars name them: `V;PRS;1;SG` is a verb, present, 1st, singular."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ilpmorph.tags import msd
from ilpmorph.tags.bundles import bundle_features
from ilpmorph.tags.tagset import Tagset

# The abbreviations of UniMorph and Universal Dependencies. Tables are ordered by the categories
# and the values as they stand here.
_CATEGORIES = {
    "verbform": "FIN finite, NFIN INF infinitive, V.PTCP PART participle, V.CVB CONV converb, "
    "V.MSDR VNOUN verbal_noun, V.AGT agent_noun",
    "voice": "ACT active, MID middle, PASS passive",
    "polarity": "POS affirmative, NEG negative",
    "interrogativity": "DECL declarative, INT INTR interrogative",
    "mood": "IND indicative, SBJV SUB subjunctive, COND CND conditional, OPT optative, "
    "POT potential, HYP hypothetical, INTEN intentive, PURP purposive, IMP imperative",
    "tense": "PRS PRES present, PST PAST past, FUT future",
    "aspect": "IPFV IMP imperfective, PFV perfective, PRF PERF perfect, PROG progressive, "
    "HAB habitual",
    "degree": "POS positive, CMPR CMP comparative, SPRL SUP superlative",
    "definiteness": "INDF NDEF IND indefinite, DEF definite, PSSD possessed",
    "case": "NOM nominative, GEN genitive, DAT dative, ACC accusative, VOC vocative, "
    "LOC locative, INS INST instrumental, ABL ablative, ERG ergative, ABS absolutive, "
    "PRT PAR partitive, ESS essive, TRANS TRA translative, COM comitative, PRIV ABE abessive, "
    "TERM TER terminative, BEN benefactive, FRML formal, INE IN+ESS inessive, ELA IN+ABL elative, "
    "ILL IN+ALL illative, ADE AT+ESS adessive, AT+ABL ablative, ALL AT+ALL allative, "
    "ON+ESS superessive, ON+ABL delative, ON+ALL sublative, PRP causal",
    "person": "1 1st, 2 2nd, 3 3rd, 4 4th",
    "clusivity": "INCL inclusive, EXCL exclusive",
    "gender": "MASC masculine, FEM feminine, NEUT neuter",
    "politeness": "INFM informal, FORM formal, POL polite, ELEV honorific, HUMB humble",
    "animacy": "ANIM animate, INAN inanimate",
    "number": "SG SING singular, DU DUAL dual, PL PLUR plural",
}
ORDER = tuple(_CATEGORIES)
_NAMES = {
    category: {
        short: value.split()[-1].replace("_", " ")
        for value in values.split(", ")
        for short in value.split()[:-1]
    }
    for category, values in _CATEGORIES.items()
}
ABBREVIATIONS = {name: short for own in _NAMES.values() for short, name in reversed(own.items())}
"""For each name, the first of its abbreviations."""
_CATEGORY_OF = {short: name for name in reversed(ORDER) for short in _NAMES[name]}
# Only the MSDs of nouns and adjectives have tables. In others a position is known by its letters.
_BY_LETTERS = {
    "person": {"1": "1st", "2": "2nd", "3": "3rd"},
    "number": {"s": "singular", "d": "dual", "p": "plural"},
    "gender": {"m": "masculine", "f": "feminine", "n": "neuter"},
}
_POSSESSOR = re.compile(r"PSS([1-4])([SDP])(\w*)")
_PERSON_WITH_NUMBER = re.compile(r"([1-4])([SDP])")
_IN_A_HEADING = re.compile(r"\d|[^\d\s._]+")  # `nom sg`, `pres.3pl`
_ARGUMENT = re.compile(r"ARG(ABS|ERG|IO)(\w+)")
_ROLES = {"ABS": "absolutive", "ERG": "ergative", "IO": "indirect object"}
_NUMBERS = {"S": "sg", "D": "du", "P": "pl"}


class Value(NamedTuple):
    """A feature that is in no table is its own category, and keeps its name."""

    category: str
    name: str

    def rank(self) -> tuple[int, str]:
        """Where the value comes among those of its category: `3sg` before `1pl`."""
        known = list(_NAMES.get(self.category, {}).values())
        if self.name in known:
            return known.index(self.name), self.name
        places = (n for n, x in enumerate(_NUMBERS.values()) if re.search(rf"\d{x}", self.name))
        return len(known) + next(places, len(_NUMBERS)), self.name


def category_rank(value: Value) -> int:
    """Where a value comes in the name of a cell. Unknown categories come last."""
    return ORDER.index(value.category) if value.category in ORDER else len(ORDER)


def table_rank(values: Sequence[Value]) -> list[list[tuple[int, str]]]:
    """Where a cell comes in a table: by each category in turn, with unknown ones before the case.
    To lack a category comes first, except that a verb's moods lead."""
    ranks = [[x.rank() for x in values if category_rank(x) == n] for n in range(len(ORDER) + 1)]
    ranks[ORDER.index("mood")] = ranks[ORDER.index("mood")] or [(1, "~")]
    ranks.insert(ORDER.index("case"), ranks.pop())
    return ranks


def values_of(tags: Sequence[str], tagset: Tagset) -> list[list[Value]]:
    """The features of each tag of one word class, without those that the model ignores."""
    general = list(map(tagset.generalise, tags))
    if not all(map(msd.is_msd, tags)):
        return [_of_bundle(bundle_features(tag)) for tag in general]
    expanded = [msd.expand(tag, tagset.tables) for tag in general]
    letters: dict[str, set[str]] = {}
    for attribute, value in (item for its in expanded for item in its.items()):
        letters.setdefault(attribute, set()).add(value)
    positions = sorted(filter(str.isdigit, letters), key=int)
    meanings = {
        next((p for p in reversed(positions) if _is_spelled(letters[p], names)), ""): category
        for category, names in _BY_LETTERS.items()
    }
    return [[_of_attribute(*item, meanings) for item in its.items()] for its in expanded]


def _is_spelled(letters: set[str], names: dict[str, str]) -> bool:
    return len(letters) > 1 and letters <= names.keys()


def _of_attribute(attribute: str, value: str, meanings: dict[str, str]) -> Value:
    if category := meanings.get(attribute):
        return Value(category, _BY_LETTERS[category][value])
    if attribute in ("animacy", "definiteness") and value in ("yes", "no"):
        name = "animate" if attribute == "animacy" else "definite"
        return Value(attribute, name if value == "yes" else f"in{name}")
    is_plain = len(value) > len("yes") or attribute == "pos"
    return Value(attribute, value if is_plain else f"{attribute}={value}")


def _of_bundle(features: Sequence[str]) -> list[Value]:
    """What a verb marks of one argument is one value: `ergative 1st plural`."""
    values: list[Value] = []
    arguments: dict[str, list[Value]] = {}
    for feature in features:
        argument = _ARGUMENT.fullmatch(feature)
        own = arguments.setdefault(_ROLES[argument[1]], []) if argument else values
        own.extend(_of_feature(argument[2] if argument else feature))
    for role, marks in sorted(arguments.items()):
        names = (mark.name for mark in sorted(marks, key=category_rank))
        values.append(Value(role, " ".join([role, *names])))
    return values


def _of_feature(feature: str) -> Iterator[Value]:
    outer, bracket, inner = feature.partition("(")
    name, equals, short = feature.partition("=")
    if bracket and outer == "NOM" and re.match(r"[1-4]\b", inner):  # a verb's subject
        yield from (x for its in re.split("[,;]", inner[:-1]) for x in _of_feature(its))
    elif bracket and _CATEGORY_OF.get(outer) == "case" and not re.match(r"[1-4]\b", inner):
        yield from (x for its in (outer, *bundle_features(inner[:-1])) for x in _of_feature(its))
    elif equals and not bracket:
        category = {"definite": "definiteness"}.get(name.lower(), name.lower())
        plain = short if category == "case" else feature
        yield Value(category, _NAMES.get(category, {}).get(short.upper(), plain))
    elif known := _CATEGORY_OF.get(feature):
        yield Value(known, _NAMES[known][feature])
    elif owner := _POSSESSOR.fullmatch(feature):
        name = f"{owner[1]}{_NUMBERS[owner[2]]} {owner[3].lower()}".strip()
        yield Value("possessor", f"possessor {name}")
    elif person := _PERSON_WITH_NUMBER.fullmatch(feature):
        yield Value("person", person[1] + _NUMBERS[person[2]])
    elif any(_CATEGORY_OF.get(part) == "case" for part in re.split("[+/]", feature)):
        yield Value("case", feature)
    elif (parts := _IN_A_HEADING.findall(feature.upper())) and _CATEGORY_OF.keys() >= {*parts}:
        yield from (value for part in parts for value in _of_feature(part))
    else:
        yield Value(feature, feature)

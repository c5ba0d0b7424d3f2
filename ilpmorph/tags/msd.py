"""MULTEXT-East morphosyntactic descriptions: one letter for each attribute, by position.

Nouns and adjectives have tables, in msd_tables.py. Other parts of speech, and values that the
tables lack, keep their position and letter as a name.
"""

import re

from ilpmorph.tags.msd_tables import TABLES

Tables = tuple[str, ...] | None
"""The tables that a corpus may follow. None stands for the positions of version 3, by which the
models of ilpmorph 0.1 read every language."""

_MSD = re.compile(r"[A-Z][a-z0-9-]*")
_YES_NO = {"n": "no", "y": "yes"}
_VALUES = {
    "type": {
        "c": "common", "p": "proper",
        "f": "qualificative", "g": "general", "s": "possessive", "o": "ordinal", "r": "preposed",
    },
    "degree": {"p": "positive", "c": "comparative", "s": "superlative"},
    "gender": {"m": "masculine", "f": "feminine", "n": "neuter", "c": "common"},
    "number": {"s": "singular", "p": "plural", "d": "dual", "t": "count"},
    "case": {
        "n": "nominative", "g": "genitive", "d": "dative", "a": "accusative", "v": "vocative",
        "l": "locative", "i": "instrumental", "r": "direct", "o": "oblique", "1": "partitive",
        "x": "illative", "2": "inessive", "e": "elative", "t": "allative", "3": "adessive",
        "b": "ablative", "4": "translative", "9": "terminative", "w": "essive", "5": "abessive",
        "k": "comitative", "7": "aditive",
    },
    "definiteness": {
        **_YES_NO, "s": "short-art", "f": "full-art", "p": "proximal", "d": "distal",
    },
    **dict.fromkeys(("clitic", "animacy", "human", "negation"), _YES_NO),
    "aspect": {"p": "progressive", "e": "perfective", "b": "biaspectual"},
    "voice": {"a": "active", "p": "passive"},
    "tense": {"p": "present", "s": "past"},
    "articulation": {"a": "articulated", "u": "unarticulated"},
    "formation": {"n": "nominal", "c": "compound"},
}  # fmt: skip
_INFLECTION = ("gender", "number", "case", "definiteness", "clitic", "animacy")
ATTRIBUTES = frozenset(_VALUES)
_VERSION_3 = {"N": ("type", *_INFLECTION), "A": ("type", "degree", *_INFLECTION, "formation")}
_PARTS_OF_SPEECH = {"N": "noun", "A": "adjective"}
_SECOND_MEANINGS = {("A", "proper"): "participle", ("N", "general"): "gerund"}
# From version 4 on, South Slavic accusatives have animacy where the tables have another attribute.
_LATER_ANIMACY = re.compile(r"N...a[ny]|A....a[ny-][ny]")


def is_msd(tag: str) -> bool:
    """Whether a tag is shaped like `Ncfsg`, rather than like `N;GEN;SG` or `NOUN|Case=Gen`."""
    return _MSD.fullmatch(tag) is not None


def attributes_at(pos: str, position: int, tables: Tables) -> set[str]:
    """What a position of `N` or `A` holds, by each table that uses it."""
    if tables is None:
        return set(_VERSION_3.get(pos, ())[position - 1 : position])
    return {name for table in tables if (name := TABLES[table].attribute_at(pos, position))}


def attribute_at(msd: str, position: int, tables: Tables = None) -> str | None:
    """The attribute that the letter at `position` gives a value, if the tables agree on it."""
    if tables is None and position == len(msd) - 1 and _LATER_ANIMACY.fullmatch(msd):
        return "animacy"
    attributes = attributes_at(msd[0], position, tables)
    return attributes.pop() if len(attributes) == 1 else None


def expand(msd: str, tables: Tables = None) -> dict[str, str]:
    """`Ncmpn` gives pos=noun, type=common, gender=masculine, number=plural, case=nominative."""
    features = {"pos": _PARTS_OF_SPEECH.get(msd[0], msd[0])}
    for position, letter in enumerate(msd[1:], 1):
        if letter not in "-0":
            attribute = attribute_at(msd, position, tables) or str(position)
            value = _VALUES.get(attribute, {}).get(letter, letter)
            features[attribute] = _SECOND_MEANINGS.get((msd[0], value), value)
    return features


def name_of(msd: str) -> str:
    """`N0-sw` gives `n0_sw`."""
    return msd[0].lower() + msd[1:].replace("-", "_")


def tag_of_name(name: str) -> str:
    """The tag that a concept's name stands for when nothing else is known: `n0_sw` is `N0-sw`."""
    msd = name[0].upper() + name[1:].replace("_", "-")
    return msd if is_msd(msd) and re.match(r"[na][0_]|n[cp][mfn_]|a[fgos][pcs]", name) else name

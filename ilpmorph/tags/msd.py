"""MULTEXT-East morphosyntactic descriptions: one letter for each attribute, by position.

The noun and adjective tables are those of Džeroski and Erjavec. Other parts of speech, and
values that the tables lack, keep their position and letter as a name.
"""

import re

_MSD = re.compile(r"[A-Z][a-z0-9-]*")
_YES_NO = {"n": "no", "y": "yes"}
_VALUES = {
    "type": {
        "c": "common", "p": "proper",
        "f": "qualificative", "g": "general", "s": "possessive", "o": "ordinal",
    },
    "degree": {"p": "positive", "c": "comparative", "s": "superlative"},
    "gender": {"m": "masculine", "f": "feminine", "n": "neuter"},
    "number": {"s": "singular", "p": "plural", "d": "dual"},
    "case": {
        "n": "nominative", "g": "genitive", "d": "dative", "a": "accusative", "v": "vocative",
        "l": "locative", "i": "instrumental", "r": "direct", "o": "oblique", "1": "partitive",
        "x": "illative", "2": "inessive", "e": "elative", "t": "allative", "3": "adessive",
        "b": "ablative", "4": "translative", "9": "terminative", "w": "essive", "5": "abessive",
        "k": "comitative", "7": "aditive",
    },
    "definiteness": _YES_NO,
    "clitic": _YES_NO,
    "animacy": _YES_NO,
    "formation": {"n": "nominal", "c": "compound"},
}  # fmt: skip
_INFLECTION = ("gender", "number", "case", "definiteness", "clitic", "animacy")
ATTRIBUTES = {"N": ("type", *_INFLECTION), "A": ("type", "degree", *_INFLECTION, "formation")}
_PARTS_OF_SPEECH = {"N": "noun", "A": "adjective"}
# From version 4 on, South Slavic accusatives have animacy where the tables have another attribute.
_LATER_ANIMACY = re.compile(r"N...a[ny]|A....a[ny-][ny]")


def is_msd(tag: str) -> bool:
    """Whether a tag is shaped like `Ncfsg`, rather than like `N;GEN;SG` or `NOUN|Case=Gen`."""
    return _MSD.fullmatch(tag) is not None


def attribute_at(msd: str, position: int) -> str | None:
    """The attribute that the letter at `position` gives a value, if the tables know it."""
    if position == len(msd) - 1 and _LATER_ANIMACY.fullmatch(msd):
        return "animacy"
    attributes = ATTRIBUTES.get(msd[0], ())
    return attributes[position - 1] if position <= len(attributes) else None


def expand(msd: str) -> dict[str, str]:
    """`Ncmpn` gives pos=noun, type=common, gender=masculine, number=plural, case=nominative."""
    features = {"pos": _PARTS_OF_SPEECH.get(msd[0], msd[0])}
    for position, letter in enumerate(msd[1:], 1):
        if letter not in "-0":
            attribute = attribute_at(msd, position) or str(position)
            features[attribute] = _VALUES.get(attribute, {}).get(letter, letter)
    if features.get("type") == "proper" and msd[0] == "A":
        features["type"] = "participle"
    return features


def name_of(msd: str) -> str:
    """`N0-sw` gives `n0_sw`."""
    return msd[0].lower() + msd[1:].replace("-", "_")


def tag_of_name(name: str) -> str:
    """The tag that a concept's name stands for when nothing else is known: `n0_sw` is `N0-sw`."""
    msd = name[0].upper() + name[1:].replace("_", "-")
    return msd if is_msd(msd) and re.match(r"[na][0_]|n[cp][mfn_]|a[fgos][pcs]", name) else name

"""The part of speech that a tag names, in MSDs, UniMorph, Universal Dependencies or Penn's tags."""

import re

from ilpmorph.tags.bundles import bundle_features
from ilpmorph.tags.msd import is_msd

_IN_BUNDLES = {
    "nouns": "N NOUN PROPN", "adjectives": "ADJ", "verbs": "V VERB AUX", "adverbs": "ADV",
    "pronouns": "PRON PRO", "determiners": "DET", "numerals": "NUM",
}  # fmt: skip
_AS_FIRST_FEATURE = {
    "adpositions": "ADP", "conjunctions": "CONJ CCONJ SCONJ", "particles": "PART",
    "interjections": "INTJ", "determiners": "ART",
}  # fmt: skip
_IN_MSDS = {
    "N": "nouns", "A": "adjectives", "V": "verbs", "R": "adverbs", "P": "pronouns",
    "D": "determiners", "T": "determiners", "M": "numerals", "S": "adpositions",
    "C": "conjunctions", "Q": "particles", "I": "interjections",
}  # fmt: skip
_IN_PENN = {"nouns": "NNP?S?", "adjectives": "JJ[RS]?", "verbs": "VB[DGNPZ]?", "adverbs": "RB[RS]?"}
_ANYWHERE = {name for names in _IN_BUNDLES.values() for name in names.split()}
_ROW_OF = {
    name: row
    for table in (_IN_BUNDLES, _AS_FIRST_FEATURE)
    for row, names in table.items()
    for name in names.split()
}
ROWS = (*dict.fromkeys(_ROW_OF.values()), "other")
"""The rows of a table of results, in order."""


def part_of_speech(tag: str) -> str:
    """The tag's part of speech, with participles under verbs; empty if it names none."""
    if is_msd(tag):
        return tag[0]
    features = bundle_features(tag) or (tag,)
    named = (root for f in features if (root := f.partition(".")[0]) in _ANYWHERE)
    return next(named, features[0] if "=" in tag or len(features) == 1 else "")


def table_row(tag: str) -> str:
    """The row of the results table that a tag counts toward: `verbs` for `Vmip1s` or `V;PST`."""
    if is_msd(tag):
        return _IN_MSDS.get(tag[0], "other")
    name = (part_of_speech(tag) or re.split("[;|]", tag)[0]).upper()
    penn = (row for row, pattern in _IN_PENN.items() if re.fullmatch(pattern, name))
    return _ROW_OF.get(name) or next(penn, "other")

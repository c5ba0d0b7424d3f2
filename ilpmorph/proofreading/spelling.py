"""Mistakes that need no grammar to find: a mistyped feature, and a letter of another script."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from ilpmorph.corpus.triple import Triple
from ilpmorph.proofreading.suspect import CERTAIN, Suspect, slip
from ilpmorph.tags.msd import is_msd

_LOOKALIKE_SCRIPTS = {"LATIN", "CYRILLIC", "GREEK"}
_BETWEEN_FEATURES = re.compile("([;|])")
_RARE, _TIMES_COMMONER = 2, 4


def mixed_scripts(triples: Collection[Triple], judged: Iterable[Suspect]) -> Iterator[Suspect]:
    """Latin, Cyrillic and Greek have letters that look alike. One that the corpus often mixes in
    belongs to its alphabet."""
    expected = {suspect.triple: suspect.expected for suspect in judged}
    strays = {x: letter for x in triples if not x.form.isascii() and (letter := _stray(x.form))}
    lemmas = Counter(letter for letter, _ in {(strays[x], x.lemma) for x in strays})
    for x, letter in strays.items():
        if lemmas[letter] <= _RARE + len(triples) // 1000:
            reason = f"mixes scripts: it has a {unicodedata.name(letter).lower()}"
            yield Suspect(x.lemma, x.tag, x.form, expected.get(x, ""), reason, CERTAIN)


def _stray(form: str) -> str:
    """A letter of the rarer script in a word that has two."""
    for word in (found[0] for found in re.finditer(r"[^\W\d_]+", form)):
        scripts = {letter: unicodedata.name(letter, "").partition(" ")[0] for letter in word}
        uses = Counter(scripts[letter] for letter in word if scripts[letter] in _LOOKALIKE_SCRIPTS)
        if len(uses) > 1:
            return next(letter for letter in word if scripts[letter] == uses.most_common()[-1][0])
    return ""


def mistyped_features(triples: Collection[Triple]) -> Iterator[Suspect]:
    """A rare feature that is one slip from another, with which the tag would be a usual one."""
    tags = Counter(triple.tag for triple in triples if not is_msd(triple.tag))
    uses = Counter[str]()
    for tag, count in tags.items():
        uses.update(dict.fromkeys(_BETWEEN_FEATURES.split(tag), count))
    meant = {tag: fix for tag in tags if (fix := _corrected(tag, tags, uses))}
    for x in (triple for triple in triples if triple.tag in meant):
        reason = f"the tag should probably be {meant[x.tag]}"
        yield Suspect(x.lemma, x.tag, x.form, "", reason, CERTAIN / 2)


def _corrected(tag: str, tags: Counter[str], uses: Counter[str]) -> str:
    parts = _BETWEEN_FEATURES.split(tag)
    for place, typed in ((n, x) for n, x in enumerate(parts) if uses[x] <= _RARE):
        for feature in uses:
            is_near = feature.lower() == typed.lower() or len(typed) > 1 and slip(feature, typed)
            other = "".join([*parts[:place], feature, *parts[place + 1 :]])
            if is_near and tags[other] >= _TIMES_COMMONER * tags[tag]:
                return other
    return ""

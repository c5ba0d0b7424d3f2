"""From tags to concepts. Tags with the same features, less the ignored ones, are one concept."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase

from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags import msd

DEFAULT_IGNORE = ("type",)
PAPER_IGNORE = ("type", "animacy", "definiteness")
PAPER_ONLY = ("N*", "A?p*")
_SYNONYMS = {"animate": "animacy", "definite": "definiteness"}
_NOUNS = {"N", "NOUN", "PROPN"}
_ADJECTIVES = {"A", "ADJ"}
_PARTS_OF_SPEECH = {"V", "VERB", "AUX", "ADV", "PRON", "PRO", "DET", "NUM"} | _NOUNS | {"ADJ"}

Features = tuple[str, ...]


def features_of(tag: str) -> Features:
    """`Nc-sw` has N, 1=c, 3=s and 4=w; `N;GEN;SG` has its three parts.

    ilp_features/2 in prolog/model/tags.pl does the same for tags that a model never saw.
    """
    if msd.is_msd(tag):
        marked = (f"{i}={letter}" for i, letter in enumerate(tag) if i and letter not in "-0")
        return (tag[0], *marked)
    parts = (part.strip(" ") for part in re.split("[;|]", tag))
    return tuple(dict.fromkeys(filter(None, parts))) or (tag,)


def part_of_speech(tag: str) -> str:
    """The tag's part of speech, with participles under verbs; empty if it names none."""
    if msd.is_msd(tag):
        return tag[0]
    features = features_of(tag)
    named = (root for f in features if (root := f.partition(".")[0]) in _PARTS_OF_SPEECH)
    return next(named, features[0] if "=" in tag or len(features) == 1 else "")


def table_row(tag: str) -> str:
    """The row of the results table that a tag counts toward."""
    pos = part_of_speech(tag)
    return "nouns" if pos in _NOUNS else "adjectives" if pos in _ADJECTIVES else "other"


@dataclass(frozen=True)
class Concept:
    """One pair of predicates to learn, `syn_<name>` and `ana_<name>`."""

    name: str
    features: Features
    tags: tuple[str, ...]
    description: str


@dataclass(frozen=True)
class Tagset:
    """Which attributes make no difference, and which tags are learned (all, if `only` is empty)."""

    ignore: tuple[str, ...] = DEFAULT_IGNORE
    only: tuple[str, ...] = ()

    @classmethod
    def of(cls, ignore: Iterable[str], only: Iterable[str]) -> "Tagset":
        """Each argument is a list of names, or one text with commas between them."""
        names = {_attribute(name) for name in _listed(ignore)} - {"none"}
        return cls(tuple(sorted(names)), _listed(only))

    def check(self, tags: Iterable[str]) -> None:
        """Refuse an ignored attribute that neither the tables nor the corpus know."""
        known = {*msd.ATTRIBUTES["A"]}
        known.update(_attribute(f) for tag in tags if not msd.is_msd(tag) for f in features_of(tag))
        for name in self.ignore:
            if name not in known and not re.fullmatch(r"[a-z]\.\d+", name):
                choices = ", ".join(sorted(known))
                raise IlpmorphError(f"cannot ignore {name!r}; choose from {choices}, or none")

    def generalise(self, tag: str) -> str:
        """The tag without what is ignored: `Ncmsa--y` may become `N0msa`."""
        if not msd.is_msd(tag):
            kept = [f for f in features_of(tag) if _attribute(f) not in self.ignore]
            return ";".join(kept) or tag
        letters = ["0" if self._ignores(tag, i) else tag[i] for i in range(1, len(tag))]
        general = (tag[0] + "".join(letters)).rstrip("-0")
        return general + "0" if len(general) == 1 and letters[:1] == ["0"] else general

    def _ignores(self, tag: str, position: int) -> bool:
        by_position = f"{tag[0].lower()}.{position}"
        return msd.attribute_at(tag, position) in self.ignore or by_position in self.ignore

    def key(self, tag: str) -> Features:
        """What identifies the tag's concept."""
        if msd.is_msd(tag):
            return tuple(sorted(features_of(self.generalise(tag))))
        kept = [f for f in features_of(tag) if _attribute(f) not in self.ignore]
        return tuple(sorted(kept or features_of(tag)))

    def name(self, tag: str) -> str:
        """A tag's concept as part of a predicate's name: `N;GEN;SG` gives `n_gen_sg`."""
        general = self.generalise(tag)
        if msd.is_msd(tag):
            return msd.name_of(general)
        return re.sub(r"[^a-z0-9]+", "_", general.lower()).strip("_") or "tag"

    def selects(self, tag: str) -> bool:
        """Whether `only` lets the tag in, by a pattern for the tag or for its concept's name."""
        return not self.only or any(
            fnmatchcase(tag, pattern) or fnmatchcase(self.name(tag), pattern)
            for pattern in self.only
        )

    def concepts(self, tags: Iterable[str]) -> list[Concept]:
        """The concepts of the selected tags, by name. Tags keep their order within a concept."""
        groups: dict[Features, list[str]] = {}
        for tag in filter(self.selects, tags):
            groups.setdefault(self.key(tag), []).append(tag)
        names = {key: min(map(self.name, group)) for key, group in groups.items()}
        uses = Counter(names.values())
        concepts = [
            Concept(
                names[key] if uses[names[key]] == 1 else f"{names[key]}__{_digest(key)}",
                key,
                tuple(group),
                self._describe(group[0]),
            )
            for key, group in groups.items()
        ]
        return sorted(concepts, key=lambda concept: concept.name)

    def _describe(self, tag: str) -> str:
        general = self.generalise(tag)
        if not msd.is_msd(tag) or tag[0] not in msd.ATTRIBUTES:
            return general
        return ", ".join(
            value if len(value) > len("yes") else f"{attribute}={value}"
            for attribute, value in msd.expand(general).items()
        )

    def ignored_positions(self) -> list[tuple[str, int]]:
        """Each part of speech and MSD position that is ignored."""
        by_name = [
            (pos, position)
            for pos, attributes in msd.ATTRIBUTES.items()
            for position, attribute in enumerate(attributes, 1)
            if attribute in self.ignore
        ]
        numbered = filter(None, (re.fullmatch(r"([a-z])\.(\d+)", name) for name in self.ignore))
        return by_name + [(match[1].upper(), int(match[2])) for match in numbered]


def _listed(names: Iterable[str]) -> tuple[str, ...]:
    parts = names.split(",") if isinstance(names, str) else names
    return tuple(filter(None, map(str.strip, parts)))


def _attribute(feature: str) -> str:
    name = feature.partition("=")[0].strip().lower()
    return _SYNONYMS.get(name, name)


def _digest(key: Features) -> str:
    return hashlib.sha256("\t".join(key).encode()).hexdigest()[:8]

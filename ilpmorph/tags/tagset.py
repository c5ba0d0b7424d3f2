"""From tags to concepts. Tags with the same features, less the ignored ones, are one concept."""

import hashlib
import logging
import re
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase

from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags import msd
from ilpmorph.tags.bundles import bundle_features, flat_features
from ilpmorph.tags.msd_tables import fitting_tables, require_table

log = logging.getLogger("ilpmorph")
DEFAULT_IGNORE = ("type",)
PAPER = ("paper",)
"""As `ignore` or `only`: what Džeroski and Erjavec chose for the corpus's language."""
PAPER_IGNORE = ("type", "animacy", "definiteness")
PAPER_ONLY = ("N*", "A?p*")
# Tags too few to tell two languages apart get the setting of the earlier.
_PAPER_SETTINGS = {
    "en": (("type", "gender"), ("N??p*",)),
    "sl": (PAPER_IGNORE, PAPER_ONLY),
    **dict.fromkeys(("cs", "ro", "et"), (DEFAULT_IGNORE, PAPER_ONLY)),
}
_SYNONYMS = {"animate": "animacy", "definite": "definiteness"}
_POSITIONS = [(pos, position) for pos in "NA" for position in range(1, 12)]

Features = tuple[str, ...]


def features_of(tag: str) -> Features:
    """`Nc-sw` has N, 1=c, 3=s and 4=w; `N;GEN;SG` has its three parts.

    ilp_features/2 in prolog/model/tags.pl does the same for tags that a model never saw.
    """
    if msd.is_msd(tag):
        marked = (f"{i}={letter}" for i, letter in enumerate(tag) if i and letter not in "-0")
        return (tag[0], *marked)
    return bundle_features(tag) or (tag,)


@dataclass(frozen=True)
class Concept:
    """One pair of predicates to learn, `syn_<name>` and `ana_<name>`."""

    name: str
    features: Features
    tags: tuple[str, ...]
    description: str


@dataclass(frozen=True)
class Tagset:
    """Which attributes make no difference, and which tags are learned (all, if `only` is empty).

    `tables` say where an MSD has each attribute. `flat` is for the models of ilpmorph 0.1.
    """

    ignore: tuple[str, ...] = DEFAULT_IGNORE
    only: tuple[str, ...] = ()
    tables: msd.Tables = None
    flat: bool = False

    @classmethod
    def of(cls, ignore: Iterable[str], only: Iterable[str], language: str | None = None) -> Tagset:
        """`ignore` and `only` are lists of names, or texts with commas between them."""
        names = {_attribute(name) for name in _listed(ignore)} - {"none"}
        tables = (require_table(language),) if language else None
        return cls(tuple(sorted(names)), _listed(only), tables)

    def fitted(self, tags: Collection[str], declared: str = "") -> Tagset:
        """The tagset for a corpus with these tags, which may have `declared` its language."""
        msds = list(filter(msd.is_msd, tags))
        tables = fitting_tables(msds, declared) if self.tables is None else self.tables
        fitted = replace(self, tables=tables)
        if PAPER in (self.ignore, self.only):
            studied = [name for name in _PAPER_SETTINGS if name in tables][:1]
            ignore, only = _PAPER_SETTINGS[studied[0] if studied else "sl"]
            fitted = Tagset(
                tuple(sorted(ignore)) if self.ignore == PAPER else self.ignore,
                only if self.only == PAPER else self.only,
                tuple(studied) or tables,
            )
        fitted.check(tags)
        fitted._warn_of_doubt(msds)  # noqa: SLF001
        return fitted

    def _warn_of_doubt(self, msds: list[str]) -> None:
        used = {(tag[0], i) for tag in msds for i, x in enumerate(tag) if i and x not in "-0"}
        for pos, position in sorted(used):
            attributes = msd.attributes_at(pos, position, self.tables)
            if len(attributes) > 1 and not attributes.isdisjoint(self.ignore):
                log.warning(
                    "position %d of the %s tags may be %s, so it is kept; --language decides",
                    *(position, pos, " or ".join(sorted(attributes))),
                )

    def check(self, tags: Iterable[str]) -> None:
        """Refuse an ignored attribute that neither the tables nor the corpus know."""
        known = set(msd.ATTRIBUTES)
        known.update(_attribute(f) for tag in tags if not msd.is_msd(tag) for f in features_of(tag))
        for name in self.ignore:
            if name not in known and not re.fullmatch(r"[a-z]\.\d+", name):
                choices = ", ".join(sorted(known))
                raise IlpmorphError(f"cannot ignore {name!r}; choose from {choices}, or none")

    def generalise(self, tag: str) -> str:
        """The tag without what is ignored: `Ncmsa--y` may become `N0msa`."""
        if not msd.is_msd(tag):
            return ";".join(self._kept(tag)) or tag
        letters = ["0" if self._ignores(tag, i) else tag[i] for i in range(1, len(tag))]
        general = (tag[0] + "".join(letters)).rstrip("-0")
        return general + "0" if len(general) == 1 and letters[:1] == ["0"] else general

    def _ignores(self, tag: str, position: int) -> bool:
        by_position = f"{tag[0].lower()}.{position}"
        attribute = msd.attribute_at(tag, position, self.tables)
        return attribute in self.ignore or by_position in self.ignore

    def _kept(self, bundle: str) -> list[str]:
        features = flat_features(bundle) if self.flat else features_of(bundle)
        return [feature for feature in features if _attribute(feature) not in self.ignore]

    def key(self, tag: str) -> Features:
        """What identifies the tag's concept."""
        if msd.is_msd(tag):
            return tuple(sorted(features_of(self.generalise(tag))))
        return tuple(sorted(self._kept(tag) or features_of(tag)))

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
        if not msd.is_msd(tag) or tag[0] not in "NA" or self.tables == ():
            return general
        return ", ".join(
            value if len(value) > len("yes") else f"{attribute}={value}"
            for attribute, value in msd.expand(general, self.tables).items()
        )

    def ignored_positions(self) -> list[tuple[str, int]]:
        """Each part of speech and MSD position that is ignored."""
        by_name = [
            (pos, position)
            for pos, position in _POSITIONS
            if msd.attribute_at(pos, position, self.tables) in self.ignore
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

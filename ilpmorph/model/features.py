"""A model's tags as named features, and the tags that have some features."""

import re
from collections.abc import Iterable, Mapping
lazy from difflib import get_close_matches

from ilpmorph.model.outline import Outline
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.categories import values_of
from ilpmorph.tags.parts_of_speech import part_of_speech, table_row
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import features_of

Named = frozendict[str, str]
"""From a category to its value: `case` is `genitive`."""
Wanted = str | Iterable[str] | Mapping[str, str]


class Features(dict[str, Named]):
    """By tag. Those that training lacked are worked out when they are asked for."""

    def __init__(self, outline: Outline) -> None:
        self._tagset = outline.tagset
        self.tags = [tag for tags in outline.concepts.values() for tag in tags]
        self._by_part_of_speech: dict[str, list[str]] = {}
        for tag in self.tags:
            self._by_part_of_speech.setdefault(part_of_speech(tag), []).append(tag)
        self._names: dict[str, frozenset[str]] = {}

    def __missing__(self, tag: str) -> Named:
        """What a place in an MSD means may show only among the other tags of its word class."""
        tags = [tag, *self._by_part_of_speech.get(part_of_speech(tag), ())] if tag else []
        for other, values in zip(tags, values_of(tags, self._tagset), strict=True):
            row = table_row(other)
            named = {"pos": row.removesuffix("s")} if row != "other" else {}
            for category, name in values:
                if category not in ("pos", part_of_speech(other)) or row == "other":
                    value = name.rpartition("=")[2]
                    named[category] = f"{named[category]} {value}" if category in named else value
            self.setdefault(other, frozendict(named))
        return self.setdefault(tag, frozendict())

    def names(self, tag: str) -> frozenset[str]:
        """All that its features may be called, in small letters: `gen`, `genitive`."""
        if tag not in self._names:
            written, named = features_of(tag), self[tag]
            names = *written, *plain_features(written), *named.values()
            self._names[tag] = frozenset(map(str.lower, (*names, *map("=".join, named.items()))))
        return self._names[tag]

    def having(self, wanted: Wanted) -> list[str]:
        """The tags with all of `GEN;PL`, `genitive plural` or `{"case": "genitive"}`."""
        known = frozenset[str]().union(*map(self.names, self.tags))
        asked = {
            name
            for part in _parts(wanted)
            for name in ([part] if part in known else filter(None, re.split(r"[;|,\s]", part)))
        }
        for name in sorted(asked - known):
            nearest = "".join(f"; did you mean {x}?" for x in get_close_matches(name, known, 1))
            raise IlpmorphError(f"the model has no feature {name}{nearest}")
        return [tag for tag in self.tags if asked <= self.names(tag)]

    def nearest_first(self, tags: Iterable[str], tag: str) -> list[str]:
        """Those of its part of speech, by how few features they change. Without a tag, all."""
        own = set(self[tag].items())
        alike = (x for x in tags if not tag or self[x].get("pos") == self[tag].get("pos"))
        return sorted(alike, key=lambda other: len(own ^ set(self[other].items())))


def _parts(wanted: Wanted) -> list[str]:
    try:
        if isinstance(wanted, Mapping):
            return [f"{category}={value}".lower() for category, value in wanted.items()]
        return [part.strip().lower() for part in ([wanted] if isinstance(wanted, str) else wanted)]
    except TypeError, AttributeError:
        raise IlpmorphError(f"features must be a text or a list of texts, not {wanted!r}") from None

"""What a model takes a tag to mean (prolog/model/tags.pl and tag_checks.pl)."""

import re
from collections import Counter
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cached_property
from typing import NamedTuple

from ilpmorph.runtime.program import Program, atoms
from ilpmorph.tags.bundles import bundle_features, written_features
from ilpmorph.tags.msd import is_msd
from ilpmorph.words.alignment import shared_start
from ilpmorph.words.invisible import visible

_FEATURE_NAME = re.compile(r"[^;|(),+ ](?:[^;|(),+]*[^;|(),+ ])?")
_OTHER_NAMES = {"definite": "definiteness", "animate": "animacy"}
_OPEN_CLASSES = {*"N NOUN PROPN ADJ V VERB AUX ADV PRON PRO DET NUM".split()}  # noqa: SIM905
_ONLY_IF_FIRST = {"ADP", "ART", "CONJ", "CCONJ", "SCONJ", "PART", "INTJ", "PUNCT", "SYM", "X"}


class Cell(NamedTuple):
    """A concept as ilp_concept/4 states it."""

    name: str
    word_class: str
    tags: tuple[str, ...]
    features: tuple[str, ...]


class Tags:
    """The concepts of a model, and the reading of tags that it may never have seen."""

    def __init__(self, program: Program) -> None:
        rows = program.rows("ilp_concept", str, str)
        self.cells = [Cell(name, kind, atoms(tags), atoms(its)) for name, kind, tags, its in rows]
        self.seen = [tag for cell in self.cells for tag in cell.tags]
        self.named = {cell.name: cell for cell in reversed(self.cells)}
        self._by_tag = {tag: cell for cell in reversed(self.cells) for tag in cell.tags}
        self._by_features = {cell.features: cell for cell in reversed(self.cells)}
        self._only, self._ignored = program.names("ilp_only"), program.names("ilp_ignored")
        self._idle = {its for (row,) in program.rows("ilp_ignored_positions", tuple) for its in row}

    def cell(self, tag: str) -> Cell | None:
        """The concept that has the tag, or its features, or has it for a name."""
        found = self._by_tag.get(tag) or self._by_features.get(self._features(tag))
        return found or self.named.get(tag)

    def features(self, tag: str) -> tuple[str, ...]:
        """The sorted features that count: `Nc-sw` has N, 3=s and 4=w if the type is ignored."""
        return self._by_tag[tag].features if tag in self._by_tag else self._features(tag)

    def _features(self, tag: str) -> tuple[str, ...]:
        if is_msd(tag):
            places = (x for x in enumerate(tag[1:], 1) if (tag[0], x[0]) not in self._idle)
            return tuple(sorted([tag[0], *(f"{n}={x}" for n, x in places if x not in "-0")]))
        features = set(bundle_features(tag))
        return tuple(sorted({x for x in features if not self._ignores(x)} or features))

    def _ignores(self, feature: str) -> bool:
        attribute = feature.partition("=")[0].lower()
        return _OTHER_NAMES.get(attribute, attribute) in self._ignored

    def read(self, text: str) -> str:
        """The tag that a question means: `v;prs` is `V;PRS` to a model that has those features."""
        typed = visible(text).strip(" ")
        if self.cell(typed):
            return typed
        small = typed.lower()
        if small in self._by_small_letters:
            return self._by_small_letters[small]
        msd = small[:1].upper() + small[1:]
        if _is_whole_msd(msd) and _part_of_speech(msd) in self._parts_of_speech:
            return msd
        return _FEATURE_NAME.sub(lambda name: self._recased(name[0]), typed)

    def _recased(self, name: str) -> str:
        alike = (known for known in self._vocabulary if known.lower() == name.lower())
        return name if name in self._vocabulary else min(alike, default=name)

    def may_guess(self, tag: str) -> bool:
        """Whether a tag without rules of its own may be answered from its features."""
        is_selected = not self._only or any(fnmatchcase(tag, its) for its in self._only)
        return is_selected and not self._lacks_part_of_speech(tag)

    def knows_a_feature(self, tag: str) -> bool:
        """A tag in another scheme altogether gets no answer."""
        return _is_whole_msd(tag) or not self._vocabulary.isdisjoint(self._names_in(tag))

    def problems(self, tag: str) -> dict[str, str]:
        """A message for each thing that the model cannot know of a tag, by its subject."""
        if not tag or self.cell(tag):
            return {}
        if self._lacks_part_of_speech(tag):
            name = _part_of_speech(tag).removesuffix("*")
            lack = f"the model has no rules for the part of speech {name} of {tag}"
            return {name: f"{lack}; its tags are like {self.seen[0]}"} if self.seen else {}
        if _is_whole_msd(tag):
            return dict(self._unknown_letters(tag))
        choices = list(self._vocabulary) or self.seen
        return {
            x: f"the model never saw the feature {x}; the nearest is {_nearest(x, choices)}"
            for x in self._names_in(tag)
            if x not in self._vocabulary
        }

    def _unknown_letters(self, tag: str) -> Iterator[tuple[str, str]]:
        alike = [seen for seen in self.seen if is_msd(seen) and seen[0] == tag[0]]
        known = {feature for seen in alike for feature in self._features(seen)}
        for feature in set(self._features(tag)) - known:
            position, _, letter = feature.partition("=")
            lack = f"the model never saw the {letter} in position {position} of {tag}"
            yield tag[0] + feature, f"{lack}; the nearest tag is {_nearest(tag, alike)}"

    def _lacks_part_of_speech(self, tag: str) -> bool:
        return (name := _part_of_speech(tag)) != "" and name not in self._parts_of_speech

    def _names_in(self, tag: str) -> list[str]:
        features = () if _is_whole_msd(tag) else written_features(tag)
        return [name for x in features if not self._ignores(x) for name in _FEATURE_NAME.findall(x)]

    @cached_property
    def _vocabulary(self) -> set[str]:
        return {name for tag in self.seen for name in self._names_in(tag)}

    @cached_property
    def _parts_of_speech(self) -> set[str]:
        return set(map(_part_of_speech, self.seen))

    @cached_property
    def _by_small_letters(self) -> dict[str, str]:
        return {tag.lower(): tag for tag in reversed(self.seen)}


def kinds_of_tag(tag: str) -> tuple[str, ...]:
    """What ilp_usual_case/3 may call a tag: `Nc` for `Ncfsg`, or any feature of a bundle."""
    return (tag[:2],) if _is_whole_msd(tag) else written_features(tag)


def _is_whole_msd(tag: str) -> bool:
    return len(tag) > 1 and is_msd(tag)


def _part_of_speech(tag: str) -> str:
    """That of an MSD is starred, since no rule for `N;GEN` says anything of `Ncfsg`."""
    if _is_whole_msd(tag):
        return f"{tag[0]}*"
    roots = enumerate(feature.partition(".")[0] for feature in written_features(tag))
    return next((x for n, x in roots if x in _OPEN_CLASSES or not n and x in _ONLY_IF_FIRST), "")


def _nearest(typed: str, choices: list[str]) -> str:
    """Fewest letters that only one of the two has, so that a swap costs nothing; then the same
    start."""

    def distance(choice: str) -> tuple[int, int, str]:
        shared = (Counter(typed) & Counter(choice)).total()
        return len(choice) - 2 * shared, -shared_start(typed, choice), choice

    return min(choices, key=distance, default="")

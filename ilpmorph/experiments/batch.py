"""The batch file: what it may say, and the records that it is read into."""

import logging
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ilpmorph.corpus import FORMATS, parse_parts
from ilpmorph.corpus.source import read_text
from ilpmorph.corpus.triple import PAIR_TAG, Triple
from ilpmorph.engine.background import Background
from ilpmorph.experiments import published
from ilpmorph.experiments.inputs import Input
from ilpmorph.experiments.sections import Section
from ilpmorph.learners import DEFAULT_LEARNER, LEARNERS
from ilpmorph.learners.induction import DIRECTIONS, induce
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.tagset import DEFAULT_IGNORE, Tagset

FORMAT_VERSION = 1
log = logging.getLogger("ilpmorph")

_FOR_LEARNERS = ("sizes", "time_limit")
_FOR_LANGUAGES = ("ignore", "only")
_TOP_KEYS = (
    "format", "title", "languages", "learners", "directions", "seeds", "pick", "save",
    *_FOR_LEARNERS, *_FOR_LANGUAGES,
)  # fmt: skip
_LANGUAGE_KEYS = ("split", "title", "note", "published", "language", "phonemes", "entities")
_READING_FLAGS = ("disamb", "comma_below", "skip_bad")
_READING_KEYS = ("format", "encoding", "columns", "tag_from", *_READING_FLAGS)
_SPLIT_KEYS = {
    "parts": ("corpus", "train_parts", "test_parts"),
    "files": ("train", "test"),
    "lemmas": ("corpus", "test_share"),
    "folds": ("corpus", "folds"),
}
_ANY_SPLIT_KEYS = tuple(dict.fromkeys(key for keys in _SPLIT_KEYS.values() for key in keys))

Size = int | None
"""The most examples that a concept is learned from; None for all."""


@dataclass(frozen=True)
class Split:
    """A split by lemma has only `train` files, which each run divides for itself."""

    kind: str
    train: tuple[Input, ...]
    test: tuple[Input, ...] = ()
    train_parts: tuple[int, ...] = ()
    test_parts: tuple[int, ...] = ()
    test_share: float = 0.0
    folds: int = 0


@dataclass(frozen=True)
class Language:
    """`reading` holds arguments of `read`, and `published` names rows of the paper's table."""

    name: str
    title: str
    note: str
    published: str
    split: Split
    reading: dict[str, Any]
    tagset: Tagset
    phonemes: bool
    entities: bool

    @property
    def msd_language(self) -> str | None:
        """The table of MSD positions, if the batch names one."""
        return next(iter(self.tagset.tables or ()), None)


@dataclass(frozen=True)
class Learner:
    """A learner with its options, under the name that the results give it."""

    name: str
    learner: str
    sizes: tuple[Size, ...]
    settings: dict[str, int]
    background: Input | None
    lexicon: bool
    time_limit: float | None

    def background_text(self) -> str:
        return read_text(self.background.path) if self.background else ""


@dataclass(frozen=True)
class Batch:
    """A batch file, checked: its languages and learners, and how they are to be compared."""

    file: Input
    title: str
    languages: tuple[Language, ...]
    learners: tuple[Learner, ...]
    directions: tuple[str, ...]
    seeds: tuple[int, ...]
    pick: str
    save: tuple[str, ...]

    @property
    def scored_directions(self) -> list[str]:
        """The directions that get a score, with `both` spelled out as `syn` and `ana`."""
        return [d for d in DIRECTIONS["both"] if {d, "both"} & set(self.directions)]

    @property
    def inputs(self) -> list[Input]:
        """Every corpus and background file, once."""
        corpora = [file for x in self.languages for file in x.split.train + x.split.test]
        backgrounds = [learner.background for learner in self.learners if learner.background]
        return list(dict.fromkeys(corpora + backgrounds))


def size_name(size: Size) -> str:
    """A cap on examples as it stands in a run's name: `200`, or `all`."""
    return "all" if size is None else str(size)


def read_batch(path: Path) -> Batch:
    """Check the whole file and find its inputs, so that no mistake waits for a long run."""
    root = Section.read(path, FORMAT_VERSION)
    root.allow(*_TOP_KEYS)
    directions = _choices(root, "directions", tuple(DIRECTIONS), ("both",))
    if "both" in directions and len(directions) > 1:
        raise root.error("directions", "both already covers syn and ana; list it alone")
    return Batch(
        title=root.get("title", str, path.stem),
        directions=directions,
        seeds=root.several("seeds", int, (1,)),
        pick=root.chosen("pick", root.get("pick", str, "frequent"), ("frequent", "random")),
        save=_choices(root, "save", ("concepts", "facts"), ()),
        learners=tuple(_learner(name, own, root) for name, own in _learner_sections(root).items()),
        languages=tuple(
            _language(name, own, root) for name, own in root.named_sections("languages").items()
        ),
        file=Input.find(path.name, path.parent),
    )


def _choices(
    section: Section, key: str, choices: tuple[str, ...], default: tuple[str, ...]
) -> tuple[str, ...]:
    return tuple(section.chosen(key, x, choices) for x in section.several(key, str, default))


def _setter(key: str, own: Section, root: Section) -> Section:
    """The section that decides `key`: a language or learner overrides the top of the file."""
    return own if key in own.values else root


@contextmanager
def _blaming(section: Section, key: str) -> Iterator[None]:
    try:
        yield
    except IlpmorphError as problem:
        raise section.error(key, problem) from None


def _learner_sections(root: Section) -> dict[str, Section]:
    if isinstance(root.values.get("learners"), dict):
        return root.named_sections("learners")
    names = _choices(root, "learners", tuple(LEARNERS), (DEFAULT_LEARNER,))
    return {name: Section(root.path, root.text, ("learners", name), {}) for name in names}


def _learner(name: str, own: Section, root: Section) -> Learner:
    own.allow("learner", "settings", "background", "lexicon", *_FOR_LEARNERS, top_keys=_TOP_KEYS)
    learner = own.chosen("learner", own.get("learner", str, name), tuple(LEARNERS))
    return Learner(
        name,
        learner,
        _sizes(_setter("sizes", own, root)),
        _settings(own, learner),
        _background(own),
        own.get("lexicon", bool, True),
        _time_limit(_setter("time_limit", own, root)),
    )


def _sizes(section: Section) -> tuple[Size, ...]:
    listed = section.several("sizes", object, ("all",))
    numbers = [size for size in listed if type(size) is int and size > 0]
    if len(numbers) + listed.count("all") < len(listed):
        raise section.error("sizes", 'each size is a whole number above 0, or "all"')
    return (*sorted(numbers), *[None] * listed.count("all"))


def _time_limit(section: Section) -> float | None:
    seconds = section.get("time_limit", float, math.inf)
    if not seconds > 0:
        raise section.error("time_limit", "must be a number of seconds above 0")
    return None if seconds == math.inf else seconds


def _settings(own: Section, learner: str) -> dict[str, int]:
    section = own.section("settings")
    settings = {name: section.get(name, int) for name in sorted(section.values)}
    for name, value in settings.items():
        with _blaming(section, name):  # only the learner knows its settings, so let it try
            induce([Triple("ab", "a", PAIR_TAG)], learner=learner, settings={name: value})
    return settings


def _background(own: Section) -> Input | None:
    if not (written := own.get("background", str, "")):
        return None
    with _blaming(own, "background"):
        file = Input.find(written, own.path.parent)
        Background.read(file.path)
    return file


def _language(name: str, own: Section, root: Section) -> Language:
    own.allow(
        *_LANGUAGE_KEYS, *_ANY_SPLIT_KEYS, *_READING_KEYS, *_FOR_LANGUAGES, top_keys=_TOP_KEYS
    )
    usual = name if name in published.LANGUAGES else "none"
    ignoring = _setter("ignore", own, root)
    ignore = ignoring.several("ignore", str, ()) if "ignore" in ignoring.values else DEFAULT_IGNORE
    only = _setter("only", own, root).several("only", str, ())
    msd_language = own.get("language", str, "")
    with _blaming(own, "language"):
        tagset = Tagset.of(",".join(ignore), ",".join(only), msd_language)
    return Language(
        name,
        own.get("title", str, name),
        own.get("note", str, ""),
        own.chosen("published", own.get("published", str, usual), (*published.LANGUAGES, "none")),
        _split(own),
        _reading(own),
        tagset,
        own.get("phonemes", bool, False),
        own.get("entities", bool, False),
    )


def _reading(own: Section) -> dict[str, Any]:
    reading: dict[str, Any] = {flag: own.get(flag, bool, False) for flag in _READING_FLAGS}
    if "format" in own.values:
        reading["format"] = own.chosen("format", own.get("format", str), FORMATS)
    if "encoding" in own.values:
        reading["encoding"] = own.get("encoding", str)
    for key in "columns", "tag_from":
        if key in own.values:
            reading[key] = [name.strip() for name in own.get(key, str).split(",")]
    return reading


def _split(own: Section) -> Split:
    if "split" not in own.values:
        raise own.error("split", f"is missing; choose from {', '.join(_SPLIT_KEYS)}")
    kind = own.chosen("split", own.get("split", str), _SPLIT_KEYS)
    for key in own.values:
        if key in _ANY_SPLIT_KEYS and key not in _SPLIT_KEYS[kind]:
            raise own.error(key, f"a split by {kind} takes only {', '.join(_SPLIT_KEYS[kind])}")
    if kind in ("files", "parts"):
        return _fixed_split(own, kind)
    if kind == "lemmas":
        if not 0 < (share := own.get("test_share", float, 0.2)) < 1:
            raise own.error("test_share", "must lie between 0 and 1, like 0.2")
        return Split(kind, _files(own, "corpus"), test_share=share)
    if (folds := own.get("folds", int, 10)) not in range(2, 1001):
        raise own.error("folds", "must be from 2 to 1000")
    return Split(kind, _files(own, "corpus"), folds=folds)


def _fixed_split(own: Section, kind: str) -> Split:
    if kind == "files":
        split = Split(kind, _files(own, "train"), _files(own, "test"))
        overlaps = {f.sha256 for f in split.train} & {f.sha256 for f in split.test} != set()
    else:
        files = _files(own, "corpus")
        split = Split(kind, files, files, _parts(own, "train_parts"), _parts(own, "test_parts"))
        overlaps = not set(split.train_parts).isdisjoint(split.test_parts)
    if overlaps:
        log.warning("%s", own.error("split", "the test text is also trained on"))
    return split


def _files(own: Section, key: str) -> tuple[Input, ...]:
    names = own.several(key, str)
    with _blaming(own, key):
        return tuple(Input.find(name, own.path.parent) for name in names)


def _parts(own: Section, key: str) -> tuple[int, ...]:
    text = ",".join(map(str, own.several(key, object)))
    with _blaming(own, key):
        return tuple(sorted(parse_parts(text)))

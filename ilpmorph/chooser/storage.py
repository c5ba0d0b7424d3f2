"""A chooser in a model's file: compressed JSON in comment lines, which Prolog passes over."""

import base64
import json
import re
import zlib
from collections import Counter
from typing import Any, NamedTuple

from ilpmorph.chooser.evidence import Evidence, Vocabulary
from ilpmorph.chooser.splitter import Splitter
from ilpmorph.chooser.training import Networks
from ilpmorph.chooser.wholes import Wholes
from ilpmorph.chooser.wordlist import WordList
from ilpmorph.corpus.sentences import Tag
from ilpmorph.rules.program import CHOOSER, END, heading
from ilpmorph.support import array_storage
from ilpmorph.support.errors import error_at
from ilpmorph.support.ranking import Network

_FORMAT = 1
_MARK = "%| "
_DATA = re.compile(r"^%\| (\S+)", re.MULTILINE)
_TITLE = "Counts and weights for choosing a lemma in context. Only `lemmatize` reads them"


class Contents(NamedTuple):
    """All that is learned from running text. `checksums` are those of the grammar that it was
    trained beside, if they were kept."""

    vocabulary: Vocabulary
    evidence: Evidence
    listed: WordList
    networks: Networks
    splitter: Splitter
    checksums: list[int]


def with_chooser(model: str, contents: Contents) -> str:
    """The text of a model with the chooser before its last line."""
    vocabulary, evidence, listed, networks, splitter, checksums = contents
    plain = {
        "vocabulary": [vocabulary.tags, vocabulary.frequent, vocabulary.dotless],
        "evidence": [
            sorted((*key, n) for key, n in its.items())
            for its in (evidence.uses, evidence.pairings)
        ],
        "listed": [listed.paradigms, listed.lemmas],
        "networks": [its and vars(its) for its in networks],
        "splitter": [splitter.gaps, splitter.wholes.tokens, splitter.wholes.endings],
        "checksums": checksums,
    }
    text = json.dumps(
        plain, default=array_storage.to_json, ensure_ascii=False, separators=(",", ":")
    )
    lines = base64.encodebytes(zlib.compress(text.encode())).decode().splitlines(keepends=True)
    section = f"{heading(_TITLE)}{CHOOSER} {_FORMAT}\n{_MARK}{_MARK.join(lines)}"
    return f"{model.removesuffix(END + chr(10)).rstrip()}\n{section}\n{END}\n"


def stored_in(model: str, name: str) -> Contents:
    """The chooser of a model that has one. `name` stands for the model in errors."""
    start = model.index(f"\n{CHOOSER} ") + 1
    line = model.count("\n", 0, start) + 1
    try:
        version = int(model[start + len(CHOOSER) :].split(maxsplit=1)[0])
        if version > _FORMAT:
            raise error_at(name, line, f"a chooser of format {version} needs a newer ilpmorph")
        text = zlib.decompress(base64.b64decode("".join(_DATA.findall(model, start))))
        return _contents(json.loads(text, object_hook=_decoded))
    except ValueError, TypeError, LookupError, zlib.error:
        cure = "delete its section, or induce the model again"
        raise error_at(name, line, f"the chooser is damaged; {cure}") from None


def _decoded(value: dict[str, Any]) -> Any:
    """A table of words may have one that is spelled like an array's key."""
    return array_storage.from_json(value) if value.keys() == {"shape", "float32"} else value


def _contents(plain: dict[str, Any]) -> Contents:
    tags, frequent, dotless = plain["vocabulary"]
    uses, pairings = (
        Counter({tuple(row[:-1]): row[-1] for row in its}) for its in plain["evidence"]
    )
    paradigms, lemmas = plain["listed"]
    gaps, tokens, endings = plain["splitter"]
    return Contents(
        Vocabulary([Tag(*tag) for tag in tags], frequent, dotless),
        Evidence(uses, pairings),
        WordList([tuple(map(tuple, its)) for its in paradigms], lemmas),
        Networks(*(its and Network(**its) for its in plain["networks"])),
        Splitter(gaps, Wholes(tokens, endings)),
        list(plain.get("checksums", ())),
    )

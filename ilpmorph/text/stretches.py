"""A file in stretches that can be lemmatised apart, in this process or in others."""

import re
from collections.abc import Iterator
from functools import cache, partial
from itertools import islice
from typing import Protocol

from ilpmorph.corpus.recognition import recognise_format
from ilpmorph.corpus.source import Source
from ilpmorph.model import Model, lemmatizer_of
from ilpmorph.model.lemmas import Lemmatizer
from ilpmorph.support.workers import Workers
from ilpmorph.text import plain, treebank
from ilpmorph.text.arriving import IsWaiting, never_waiting
from ilpmorph.text.offsets import Offsets
from ilpmorph.text.options import Options

_STRETCHES_A_JOB = 8
_WORD_LINE = re.compile(r"(\s*#.*\n)*\s*\d+([-.]\d+)?\t.*\t")


class Stretch(Protocol):
    def lemmatised(self, lemmatizer: Lemmatizer, options: Options) -> str:
        """The output for these lines."""


def lemmatize(
    model: Model,
    source: Source,
    options: Options,
    jobs: int = 1,
    is_waiting: IsWaiting = never_waiting,
) -> Iterator[str]:
    """The output in stretches. Memory does not grow with the file."""
    stretches: Iterator[Stretch]
    offsets = Offsets()
    if not _is_treebank(source):
        lines = offsets.noting(source.lines()) if options.offsets else source.lines()
        stretches = plain.stretches(lines, options.lemmas_only, is_waiting)
    elif options.offsets and source.head.strip():
        raise source.error(None, "is CoNLL-U; --offsets is for plain text")
    else:
        stretches = treebank.stretches(source, model, is_waiting)
    if jobs == 1:
        done: Iterator[str] = (its.lemmatised(lemmatizer_of(model), options) for its in stretches)
    else:
        done = _in_parallel(model, stretches, options, jobs)
    return plain.numbered(offsets.placed(done) if options.offsets else done)


def _is_treebank(source: Source) -> bool:
    """A damaged CoNLL-U file must be refused, and not read as prose."""
    kind = recognise_format(source) if source.head.strip() else "conllu"
    if kind in ("ces", "tei") and source.head.lstrip().startswith(
        ("<?xml", "<!", "<TEI", "<cesAna")
    ):
        raise source.error(1, "is markup; lemmatize reads CoNLL-U and plain text")
    return kind == "conllu" or bool(_WORD_LINE.match(source.head))


def _in_parallel(
    model: Model, stretches: Iterator[Stretch], options: Options, jobs: int
) -> Iterator[str]:
    with Workers(jobs) as workers:
        while some := list(islice(stretches, jobs * _STRETCHES_A_JOB)):
            yield from workers.map("Lemmatising", partial(_lemmatised, model.text, options), some)


def _lemmatised(model: str, options: Options, stretch: Stretch) -> str:
    return stretch.lemmatised(_lemmatizer(model), options)


@cache
def _lemmatizer(model: str) -> Lemmatizer:
    """A worker counts its tables once."""
    return lemmatizer_of(Model(model))

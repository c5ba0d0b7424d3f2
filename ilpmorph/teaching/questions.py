"""The forms whose answers would teach the most."""

import random
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from ilpmorph.model import Model, internals
from ilpmorph.model.entries import solved
from ilpmorph.model.entries.peers import known_words, peers_of
from ilpmorph.model.entries.stated import INFERRED, OF_LESSONS, Stated
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import LoadedModel, clean_or_empty
from ilpmorph.model.text import ModelText
from ilpmorph.tags.plain import plain_features
from ilpmorph.teaching.coverage import Case, most_telling
from ilpmorph.teaching.examples import settled_cells

_MOST_WEIGHED, _MOST_SOLVED = 3000, 10

Cell = tuple[str, str]
"""A lemma and a tag."""


class Question(NamedTuple):
    """What is the form of `lemma` for `tag`? `guess` is the model's answer now."""

    lemma: str
    tag: str
    guess: str | None


def questions(model: Model, count: int, among: Iterable[Cell] | None = None) -> list[Question]:
    """The best `count` cells that are neither attested nor taught, the best first.

    `among` has the lemmas to ask about, each with a tag or, for its whole table, an empty one.
    By default they are the known lemmas. First come those that were taught or named last, each
    with the cell that would settle most of what is still in doubt.
    """
    loaded, text = internals(model), ModelText(model.text)
    loaded.require("syn")
    known, among = KnownWords(loaded, text), None if among is None else list(among)
    settled = [
        (lemma, known.tags[concept]) for lemma, concept in settled_cells(loaded, text, known)
    ]
    done = {(lemma, known.features(tag)) for lemma, tag in settled}
    offered = _cells_of_known(known) if among is None else _cells_among(among, model, known)
    open_ = {(lemma, known.features(tag)): (lemma, tag) for lemma, tag in offered}
    pool = _sample([cell for key, cell in open_.items() if key not in done])
    cases = (
        [Case(lemma, plain_features(known.features(tag))) for lemma, tag in cells]
        for cells in (pool, _sample(settled))
    )
    first = _doubts(loaded, [*known.taught_lemmas(), *(x for x, tag in among or () if not tag)])
    first = [cell for cell in first if (cell[0], known.features(cell[1])) in open_][:count]
    best = [pool[place] for place in islice(most_telling(*cases), count)] if pool else []
    best = list({(x, known.features(tag)): (x, tag) for x, tag in first + best}.values())[:count]
    guesses = loaded.answers("syn", best)
    return [Question(*cell, guess) for cell, guess in zip(best, guesses, strict=True)]


def _doubts(model: LoadedModel, lemmas: list[str]) -> list[Cell]:
    """For each lemma that is being worked on, the cell that would settle most of its table."""
    known, found = known_words(model), []
    for lemma in dict.fromkeys(lemmas[-_MOST_SOLVED:]) if model.outline.has_grammar else ():
        for peers in (peers_of(model, name) for name in known.classes_with(lemma)):
            stated = Stated(peers, lemma)
            given, facts = stated.settled(without={INFERRED}), known.facts_about(lemma)
            solution = solved(peers, stated.entry(without=OF_LESSONS), given, peers.tags, facts)
            found += [(-x[0], lemma, x[1]) for x in filter(None, [solution.most_telling()])]
    return [(lemma, tag) for _, lemma, tag in sorted(found)]


def _sample(cells: list[Cell]) -> list[Cell]:
    return random.Random(0).sample(cells, min(len(cells), _MOST_WEIGHED))


def _cells_of_known(known: KnownWords) -> Iterator[Cell]:
    """Of a large lexicon, some lemmas of each word class."""
    tables = {name: known.concepts_in(name) for name in known.word_classes()}
    lemmas = {name: known.lemmas_in(name) for name in tables}
    step = 1 + sum(len(lemmas[name]) * len(its) for name, its in tables.items()) // 100_000
    for name, concepts in tables.items():
        yield from ((x, known.tags[concept]) for x in lemmas[name][::step] for concept in concepts)


def _cells_among(among: Iterable[Cell], model: Model, known: KnownWords) -> Iterator[Cell]:
    loaded = internals(model)
    for typed, tag in among:
        lemma = loaded.outline.respelled(clean_or_empty(typed))
        if lemma and tag:
            yield lemma, loaded.read_tags([tag])[tag].tag
        elif lemma:
            yield from ((lemma, cell.tag) for cell in model.table(lemma))

"""A lemma's table from what a user knows of it. The model stays as it is."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ilpmorph.corpus.entries import is_gap
from ilpmorph.corpus.variants import evident_variants
from ilpmorph.model.entries import solved
from ilpmorph.model.entries.peers import known_words, peers_of
from ilpmorph.model.entries.stated import INFERRED, OF_LESSONS, Stated
from ilpmorph.model.loaded import LoadedModel, clean_or_empty
from ilpmorph.rules.grammar import Irregular
from ilpmorph.support.errors import IlpmorphError, error_at


class Filled(NamedTuple):
    """A cell with its variants, and the chance that they are right. `rival` is the next best."""

    tag: str
    forms: tuple[str, ...]
    chance: float
    rival: str = ""


def forms_in(cell: str, lemma: str) -> tuple[str, ...]:
    """What a typed cell holds: a form, variants as in `spelled/spelt`, or for a dash none."""
    if not isinstance(cell, str):
        raise IlpmorphError(f"a form must be text, not {cell!r}")
    if is_gap(cell.strip()) and cell.strip() != lemma:
        return ()
    return tuple(dict.fromkeys(map(clean_or_empty, evident_variants(cell.strip(), lemma))))


def table_given(model: LoadedModel, lemma: str, given: Mapping[str, str]) -> Iterator[Filled]:
    """`given` has forms by their tags, and facts by their attributes, such as `gender`."""
    attributes = known_words(model).attributes
    filled = {key: value for key, value in given.items() if value != ""}
    facts = {key.lower(): str(x) for key, x in filled.items() if key.lower() in attributes}
    forms = {tag: forms_in(x, lemma) for tag, x in filled.items() if tag.lower() not in facts}
    for tag, reading in model.read_tags(forms).items():
        if reading.problems:
            stated = f"; what it knows of lemmas is {', '.join(sorted(attributes))}"
            problem = next(iter(reading.problems.values())) + stated * bool(attributes)
            raise error_at(model.name, None, f"cannot use {tag}: {problem}")
    return completed(model, lemma, forms, facts)


def completed(
    model: LoadedModel,
    lemma: str,
    given: Mapping[str, tuple[str, ...]],
    facts: Mapping[str, str],
    wanted: Iterable[str] | None = None,
) -> Iterator[Filled]:
    """The `wanted` cells. By default they are all those of the word classes of the given ones."""
    model.require("syn")
    if not model.outline.has_grammar:
        raise error_at(model.name, None, "only a grammar can complete a table; induce one")
    known, asked = known_words(model), list(given if wanted is None else wanted)
    asked = asked or [cell.tag for cell in model.tagged_answers("syn", lemma)]
    usual = {x: known.usual_tag(read.tag) for x, read in model.read_tags([*given, *asked]).items()}
    for word_class in dict.fromkeys(known.word_class_of(usual[tag]) for tag in asked):
        own = {tag: x for tag, x in usual.items() if known.word_class_of(x) == word_class}
        tags = {tag: own[tag] for tag in asked if tag in own}
        if wanted is None:
            tags = {tag: tag for tag in (*peers_of(model, word_class).tags, *own.values())}
        forms = {own[tag]: given[tag] for tag in given if tag in own}
        yield from _of_word_class(model, word_class, lemma, forms, facts, tags)


def _of_word_class(
    model: LoadedModel,
    word_class: str,
    lemma: str,
    given: Mapping[str, tuple[str, ...]],
    facts: Mapping[str, str],
    tags: Mapping[str, str],
) -> Iterator[Filled]:
    """`tags` has the model's own for each that was asked."""
    peers, respelled = peers_of(model, word_class), model.outline.respelled
    if not peers.tags:  # a part of speech that the model lacks
        return
    stated, encoded, word = Stated(peers, respelled(lemma)), peers.probe.encoded, peers.probe.word
    forms = stated.settled(without={INFERRED})
    forms |= {tag: tuple(encoded(respelled(x)) for x in own) for tag, own in given.items()}
    facts = {**peers.known.facts_about(stated.lemma), **facts}
    solution = solved(peers, stated.entry(without=OF_LESSONS), forms, tags.values(), facts)
    listed = {peers.known.usual_tag(x.tag) for x in stated.of_kind(Irregular, {INFERRED})}
    for asked, tag in tags.items():
        rival = next((x for x in solution.rivals.get(tag, ()) if x not in solution.forms[tag]), "")
        found = list(solution.forms[tag])
        if found and tag not in given and tag not in listed:
            found = peers.with_variants(solution.entry, tag, found[0])
        yield Filled(asked, tuple(map(word, found)), solution.chance(tag), word(rival))

"""From any form of a word to another."""

from collections.abc import Iterator

from ilpmorph.model.features import Wanted
from ilpmorph.model.loaded import LoadedModel


def inflected(model: LoadedModel, word: str, features: Wanted) -> str | None:
    """The form that has these features, and as many as it can of the clean word's others."""
    named, concept_of = model.features, model.outline.concept_of
    is_tag = isinstance(features, str) and features in named.tags
    wanted = [str(features)] if is_tag else named.having(features)
    model.require("syn")
    for lemma, tag, is_known in _starting_points(model, word) if word else ():
        possible = wanted
        if is_known or not tag:  # the lemma's own word class, or the one that it looks like
            cells = {concept_of(cell.tag) for cell in model.tagged_answers("syn", lemma)}
            possible = [x for x in wanted if concept_of(x) in cells]
        if nearest := named.nearest_first(possible, tag):
            return model.answers("syn", [(lemma, nearest[0])])[0]
    return None


def _starting_points(model: LoadedModel, word: str) -> Iterator[tuple[str, str, bool]]:
    """Each lemma that a word may have, any tag, and whether the lemma is known. A model may
    have no cell for the lemma itself."""
    [readings] = model.parses([word])
    yield from ((x.lemma, x.tag, True) for x in readings if x.is_known)
    if model.known([word])[0]:
        yield word, "", True
    elif not any(reading.is_known for reading in readings):
        yield from ((x.lemma, x.tag, False) for x in readings)
        yield word, "", False

"""Grouping concepts into word classes: the sets of cells that one lemma's table is made of.

A noun has every case but one gender. Which features are inherent, like gender, is read off
the data: they are the ones that a lemma (nearly) never crosses.
"""

from collections import Counter
from collections.abc import Collection, Mapping

from ilpmorph.tags.parts_of_speech import part_of_speech
from ilpmorph.tags.tagset import Concept

_MIN_SUPPORT = 5
_MAX_CROSSING = 0.15


def word_classes(lemmas: Mapping[Concept, Collection[str]]) -> dict[str, str]:
    """The name of each concept's word class, such as `N` or `N 2=f`, by concept name."""
    by_pos: dict[str, list[Concept]] = {}
    for concept in lemmas:
        by_pos.setdefault(part_of_speech(concept.tags[0]), []).append(concept)
    classes = {}
    for pos, concepts in by_pos.items():
        inherent = _inherent_features({concept: lemmas[concept] for concept in concepts})
        for concept in concepts:
            marks = [feature for feature in concept.features if feature in inherent]
            classes[concept.name] = " ".join([pos or "word", *marks])
    return classes


def _inherent_features(lemmas: Mapping[Concept, Collection[str]]) -> set[str]:
    cells: dict[str, list[Concept]] = {}
    for concept, its_lemmas in lemmas.items():
        for lemma in its_lemmas:
            cells.setdefault(lemma, []).append(concept)
    tables = [table for table in cells.values() if len(table) > 1]
    always: Counter[str] = Counter()
    sometimes: Counter[str] = Counter()
    for table in tables:
        for feature, count in Counter(f for concept in table for f in concept.features).items():
            (always if count == len(table) else sometimes)[feature] += 1
    inherent = set()
    for feature, with_it in always.items():
        smaller_side = min(with_it, len(tables) - with_it - sometimes[feature])
        if smaller_side >= _MIN_SUPPORT and sometimes[feature] <= _MAX_CROSSING * smaller_side:
            inherent.add(feature)
    return inherent

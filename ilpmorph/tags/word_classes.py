"""Grouping concepts into word classes: the sets of cells that one lemma's table is made of.

A noun has every case but one gender. Which features are inherent, like gender, is read off
the data: they are the ones that a lemma (nearly) never crosses.
"""

from collections import Counter
from collections.abc import Collection, Mapping

from ilpmorph.tags.parts_of_speech import part_of_speech, table_row
from ilpmorph.tags.tagset import Concept

_MIN_SUPPORT = 5
_MAX_CROSSING = 0.15


def word_classes(lemmas: Mapping[Concept, Collection[str]]) -> dict[str, str]:
    """The name of each concept's word class, such as `N` or `N 2=f`, by concept name."""
    by_pos: dict[str, list[Concept]] = {}
    cells = _named_cells(lemmas)
    for concept in lemmas:
        pos = "" if concept in cells else part_of_speech(concept.tags[0])
        by_pos.setdefault(pos, []).append(concept)
    classes = {}
    for pos, concepts in by_pos.items():
        inherent = _inherent_features({concept: lemmas[concept] for concept in concepts})
        for concept in concepts:
            marks = [feature for feature in concept.features if feature in inherent]
            classes[concept.name] = " ".join([pos or "word", *marks])
    return classes


def _named_cells(lemmas: Mapping[Concept, Collection[str]]) -> set[Concept]:
    """A tag of one feature is taken for a part of speech. But where such tags share their lemmas,
    as the headings `nom sg` and `gen sg` do, they are the cells of one table."""
    rows = {x: table_row(x.tags[0]) for x in lemmas if x.features == x.tags[:1]}
    is_one_kind = len({table_row(concept.tags[0]) for concept in lemmas}) == 1
    plain = [concept for concept, row in rows.items() if row == "other" or is_one_kind]
    uses = Counter(lemma for concept in plain for lemma in set(lemmas[concept]))
    return {x for x in plain if 2 * sum(uses[lemma] > 1 for lemma in lemmas[x]) > len(lemmas[x])}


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

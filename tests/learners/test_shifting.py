from itertools import product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from ilpmorph.learners.grammar.slots.shifting import shifted

SUBJECTS, TENSES = ["zi", "vi", "tu", "wa"], ["na", "li", "ta"]
OBJECTS = ["m", "ku", "pa", "ji", "ki", "ya", "ni", "mu"]
CELLS = list(product(SUBJECTS, TENSES, OBJECTS))
FEATURES = np.array([[x in cell for x in SUBJECTS + TENSES + OBJECTS] for cell in CELLS])


def test_a_tense_among_the_subjects_goes_back_to_its_own_slot():
    cuts = [(s + t, "", o) if t == "na" else (s, t, o) for s, t, o in CELLS]
    slots = shifted([list(slot) for slot in zip(*cuts, strict=True)], FEATURES, 3)
    assert list(zip(*slots, strict=True)) == CELLS


@settings(max_examples=15)
@given(st.lists(st.tuples(st.integers(0, 3), st.integers(3, 6)), min_size=4, max_size=4))
def test_the_slots_still_spell_each_affix(places):
    affixes = ["".join(cell) for cell in CELLS]
    ends = [places[SUBJECTS.index(subject)] for subject, *_ in CELLS]
    cuts = [(x[:i], x[i:j], x[j:]) for x, (i, j) in zip(affixes, ends, strict=True)]
    slots = shifted([list(slot) for slot in zip(*cuts, strict=True)], FEATURES, 4)
    assert ["".join(pieces) for pieces in zip(*slots, strict=True)] == affixes
    assert len(slots) <= 4

"""The default learner takes no coincidence for a rule."""

import random
from itertools import combinations

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from ilpmorph.learners.grammar.stems.harmony import Suffixed, alternations_in
from ilpmorph.learners.grammar.who.neighbours import share_of_unions

VOWELS = "aeiouy"


def declined(seed, vowel_of):
    """Thirty stems in two cells. `vowel_of` gives the vowel of a stem's suffixes."""
    chance = random.Random(seed)
    stems = ["".join(map(chance.choice, ["bdgklm", VOWELS, "nprst"])) for _ in range(30)]
    vowels = {stem: vowel_of(stem, chance) for stem in stems}
    suffixes = enumerate(["n{}k", "b{}n"])
    return [Suffixed(x, s.format(vowels[x]), cell, "") for cell, s in suffixes for x in stems]


def test_vowels_that_go_by_the_stems_vowel_are_a_harmony():
    examples = declined(0, lambda stem, _: "a" if stem[1] in "aou" else "e")
    (harmony,) = alternations_in(examples, VOWELS)
    assert harmony.after == dict(zip("aoueiy", "aaaeee", strict=True))


def test_vowels_that_go_by_the_lemma_are_none():
    corpora = (declined(seed, lambda _, chance: chance.choice("ae")) for seed in range(50))
    assert sum(bool(alternations_in(examples, VOWELS)) for examples in corpora) <= 1


@settings(max_examples=40)
@given(st.lists(st.integers(1, 3), min_size=1, max_size=4), st.data())
def test_the_chance_of_taking_whole_groups_is_that_of_counting(sizes, data):
    groups = np.repeat(range(len(sizes)), sizes).tolist()
    members = data.draw(st.integers(1, len(groups)))
    picks = list(combinations(groups, members))
    whole = sum(all(pick.count(group) == sizes[group] for group in pick) for pick in picks)
    assert share_of_unions(np.array(sizes), members) == whole / len(picks)

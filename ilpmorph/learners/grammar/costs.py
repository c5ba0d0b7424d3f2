"""What each part of a grammar costs. The unit is one attested form that would have to be listed.

A part is kept if the forms that it mends outweigh its cost: the shortest description wins.
"""

GUESS = 0.25
"""A guessed form that is certain. An attested one weighs 1."""

SMALL_CORPUS, MOST_WEIGHT = 2500, 2
"""With fewer forms than this, each weighs more: thirty tables were typed with care."""

CLASS = 1.5
CELL = 0.45
"""Each cell in which a new class differs from the one that it leaves."""
OWN_CELL = 0.2
"""The evidence that a class needs to differ in a cell from the class most like it."""

SLOT_RULES_A_CELL = 0.6
"""Slots stand in place of tables if they need fewer rules than this for each cell."""
SLOT_WEIGHT = 2
"""What a form weighs for a slot, where an affix stands for all the lemmas of a class."""

CHANGE = 1.5
CHANGED_LETTER = 0.03
PLACE = {"end": 0.0, "start": 0.04, "last": 0.05, "first": 0.1}
"""Where two changes would serve, the one at an edge of the stem is plainer."""
OWN_STEM = 0.9
IRREGULAR_HINT = 0.3
ENTRY = 0.65
"""Less than a listed form, since it also mends forms that the corpus lacks."""
UNLISTED = 1.0
"""The most that a lemma which can have no entry, such as a made-up one, says for a rule."""

CLAUSE = 1.4
EVERY_STEM = 0.6
"""That all stems undergo a change."""
WITNESSES = 2
"""The attested lemmas that a class, a change or a clause needs before it reaches a new word."""
FEATURE = 0.05
LETTER = 0.2
"""Each letter that a condition spells out."""
FURTHER_MEMBER = 0.7
"""Each member of a set after the first."""
CONDITIONS = {
    "feature": FEATURE,
    "tag": 0.5,
    "word_class": 0.05,
    "in_class": 0.15,
    "particle": 0.1,
    "lemma_ends": 0.1,
    "user": 0.14,
    "last_letter": 0.4,
    "last_vowel": 0.6,
    "stem_ends": 0.2,
    "ends_like": 0.25,
    "stem_begins": 0.8,
    "begins_like": 0.5,
    "stem_like": 0.8,
    "syllables": 0.7,
}

CELL_GROUP = 0.7
"""Each list of features in the definition of a set of cells."""
SHARED_CELLS = 0.3
"""A set of cells that another change has defined."""
CELLS_AND_LETTER = 1.3
"""One plain context is better than two."""
NEXT_LETTER = 0.3
FURTHER_NEXT_LETTER = 0.15

# How far a class may count on a form whose affixes it has, by the stem that is left between them.
UNCHANGED_STEM, COMMON_VARIANT, ANY_STEM = 0.8, 0.85, 0.15
OWN_VARIANT = 0.8, 0.6
"""In each round after the first. The fewer are left, the less likely a change is to be found."""
NEARLY_RIGHT = 1.0, 0.25, 0.1, 0.0
"""A stem by the number of changes that it still lacks or should not have."""
NOTICEABLE = 0.2
"""The least gain that makes a lemma a member of a class in the making."""


def of_class(own_cells: int) -> float:
    """A class that differs in so many cells from the one most like it."""
    return CLASS + CELL * own_cells

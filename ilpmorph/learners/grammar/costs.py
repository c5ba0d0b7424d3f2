"""What each part of a grammar costs. The unit is one attested form that would have to be listed.

A part is kept if the forms that it mends outweigh its cost: the shortest description wins.
"""

from math import log, sqrt

# What a form weighs.
GUESS = 0.5
"""A guessed form that is certain."""
GUESS_WITHOUT_TABLES = 0.25
"""The share of that which is left where most tags are seen once, so that guesses are poor."""
SPARSE_FORM = 1.25
"""Where tables have gaps, a form also stands for some that the corpus lacks."""
FEW_LEMMAS, MOST_WEIGHT = 200, 2
NOTICEABLE = 0.2
"""The least gain that counts as a hint."""
WITNESSES = 2
"""The attested lemmas that a class, a change or a clause needs before it reaches a new word."""

ALTERNATION, ALTERNATION_A_STEM = 6, 1 / 120
"""In bits, for letters that take turns as in vowel harmony. More stems have more coincidences."""

# Classes and slots.
CLASS = 1.5
AFFIX = 0.45
"""Each affix that a new class has in place of its parent's."""
OWN_AFFIX = 0.35
"""The evidence that a class needs to differ in a cell, once it is paid for."""
SLOT_RULES_A_CELL = 0.45
"""Slots stand in place of tables if they need fewer rules than this for each cell."""
SLOT_LOSS = 0.005
"""The share of the forms that slots may lose, beyond the share that has a new tag."""
SLOT_RULES_FOR_NEW_TAGS = 8
"""They may have so many more, times the chance that the next word has a new tag."""
SLOT_WEIGHT = 2
"""What a form weighs for a slot, where an affix stands for all the lemmas of a class."""

# How far a class may count on a form that has its affixes, by the stem that they leave.
UNCHANGED_STEM, COMMON_VARIANT, ANY_STEM = 0.8, 0.85, 0.15
OWN_VARIANT = 0.8, 0.6
"""In each round after the first. The fewer are left, the less likely a change is to be found."""
OWN_VARIANT_IN_FULL_TABLES = 0.7, 0.4
"""There it ends below a half: one unchanged stem outweighs two that need explaining."""

# What a change does.
CHANGE = 1.5
CHANGED_LETTER = 0.03
PLACE = {"end": 0.0, "start": 0.04, "last": 0.05, "first": 0.1}
"""Where two changes would serve, the one at an edge of the stem is plainer."""
NEARLY_RIGHT = 1.0, 0.0, -0.2, -0.3
"""What a stem is worth, by the number of changes that it still lacks or should not have."""
DRAFT = 0.7
"""A stem is worth so much of that while classes are unsettled, or changes would take their work."""

# Where it is made.
CELL_GROUP = 0.7
"""Each list of features in the definition of a set of cells."""
SHARED_CELLS = 0.3
"""A set of cells that another change has defined."""
NEXT_LETTER, FURTHER_NEXT_LETTER = 0.3, 0.15
FORMS_OF_A_NEXT_LETTER = 3
"""So many attested forms for each letter, and none against, outweigh what the guesses say."""
CELLS_AND_LETTER = 1.8
"""One plain context is better than two."""

# Who is in a class, or undergoes a change.
EVERY_STEM = 0.4
MAJORITY = 2.1
"""A change may be said of all stems if so many have it for each that does not."""
CLAUSE = 1.4
COINCIDENCE = 0.11
"""In full tables, a clause on a stem's edge is free if chance would find one so seldom."""
FEATURE = 0.05
LETTER = 0.2
"""Each letter that a condition spells out."""
FURTHER_MEMBER = 0.7
"""Each member of a set after the first."""
CONDITIONS = {
    "feature": FEATURE,
    "without": 0.4,
    "tag": 0.5,
    "word_class": 0.05,
    "in_class": 0.15,
    "particle": 0.1,
    "lemma_ends": 0.1,
    "user": 0.14,
    "last_letter": 0.4,
    "first_letter": 1.0,
    "last_vowel": 0.6,
    "stem_ends": 0.2,
    "ends_like": 0.25,
    "stem_begins": 0.8,
    "begins_like": 0.5,
    "stem_like": 0.8,
    "syllables": 0.7,
}

# The lexicon.
ENTRY = 0.65
"""Less than a listed form, since it also mends forms that the corpus lacks."""
UNLISTED = 1.0
"""The most that a lemma which can have no entry, such as a made-up one, says for a rule."""
OWN_STEM = 0.9
IRREGULAR_HINT = 0.3
"""What a form that stays irregular says for or against a stem of its lemma."""


def weight_of_a_guess(odds: float) -> float:
    """A doubtful guess counts for less than its chance, since its errors are not random."""
    return GUESS * odds * min(odds, 1)


def guess_in_a_slot(forms: int) -> float:
    """A slot pools the attested forms of many cells. The more they are, the less guesses count."""
    return min(1, 100 / max(forms, 1))


def weight_of_a_form(lemmas: int, is_sparse: bool) -> float:
    """Among few lemmas each form weighs more: thirty tables were typed with care."""
    return min(max(sqrt(FEW_LEMMAS / lemmas), SPARSE_FORM if is_sparse else 1), MOST_WEIGHT)


def dearness(lemmas: int) -> float:
    """Of a clause, against an entry. Among many lemmas, it takes more to name one."""
    return log(100) / log(max(lemmas, 30))


def of_next_letters(letters: int) -> float:
    """A change that is made before any of so many letters."""
    return NEXT_LETTER + FURTHER_NEXT_LETTER * letters


def of_class(own_affixes: int) -> float:
    """A class that has so many affixes in place of those of the class most like it."""
    return CLASS + AFFIX * own_affixes

"""What each part of a grammar costs. The unit is one attested form that would have to be listed.

A part is kept if the examples that it mends outweigh its cost: the shortest description wins.
"""

CLAUSE = 0.9
ENTRY = 0.65
"""Less than a listed form, since it also mends forms that the corpus lacks."""
DRAFTED_CLAUSE = 8.0
GUESSING_CLAUSE = 1.0
INVENTED = 0.1
"""A condition that asks for a class or a group of cells."""
FEATURE = 0.05
LETTER = 0.2
"""Each letter that a condition spells out."""
FURTHER_LETTER = 0.5
"""Each letter after the first in a set, as a share of the first."""
STRAY = 0.1
"""An example that is wrong with or without a clause. It makes a clause say where it applies, and
not lean on those that will come before it."""
CONDITIONS = {
    "feature": FEATURE,
    "particle": FEATURE,
    "ending": 0.1,
    "stem_like": 0.8,
    "tag": 0.5,
    "user": 0.14,
    "lemma_ends": 0.2,
    "stem_ends": 0.3,
    "stem_begins": 1.2,
    "ends_like": 0.4,
    "begins_like": 0.6,
    "last_vowel": 0.6,
    "syllables": 0.8,
    "after": 0.4,
    "before": 0.4,
    "after_a": 0.2,
    "before_a": 0.2,
}
FAR_FETCHED = 10
"""The factor for a condition that is far from where its rule acts, and so is likely to be luck."""

"""Whether the forms of a part of speech make tables that can be compared."""

from enum import Enum, auto

import numpy as np

from ilpmorph.learners.grammar.cuts.parts_of_speech import PartOfSpeech
from ilpmorph.learners.grammar.cuts.segmentations import Segmentations

_NEW_TAGS, _MANY_TAGS = 0.2, 100
_TAGS_A_LEMMA, _MOSTLY_REGULAR = 10, 0.75


class Kind(Enum):
    TABLES = auto()
    ENDLESS_TAGS = auto()
    """The next word is likely to have a new tag, as in Korean."""
    CLOSED_LIST = auto()
    """A few lemmas have a great many tags, and each inflects in its own way, as Basque verbs do."""


def kind_of_corpus(part: PartOfSpeech, forms: Segmentations) -> Kind:
    """Judged by the attested forms alone."""
    attested = np.flatnonzero(forms.is_attested)
    uses = np.bincount(forms.cell[attested])
    tags = np.count_nonzero(uses)
    has_huge_tables = _TAGS_A_LEMMA * part.known < tags and 2 * len(attested) < part.known * tags
    with_its_stem = np.isin(attested, forms.form[forms.variant < len(forms.stems)])
    is_irregular = with_its_stem.mean() < _MOSTLY_REGULAR
    if has_huge_tables and is_irregular and part.candidates.can_be_listed.any():
        return Kind.CLOSED_LIST
    is_endless = (uses == 1).sum() > _NEW_TAGS * len(attested) > _MANY_TAGS
    return Kind.ENDLESS_TAGS if is_endless else Kind.TABLES

"""The whole tag of a word, once its lemma and part of speech are chosen."""

from collections.abc import Hashable, Sequence

from ilpmorph.chooser.lexicon import Lexicon, Tags
from ilpmorph.chooser.rewrites import Rewrite
from ilpmorph.corpus.sentences import Tag

_LONGEST_ENDING = 5


class Tagging:
    """The commonest tag of this form and lemma, or else of words with its rewrite and ending."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._parts = lexicon, lexicon.vocabulary.parts_of_speech
        self._alike: dict[Hashable, Tags] = {}
        for form, _, tags, _, end in lexicon.rewritten:
            for kind in _kinds(form, end):
                counts = self._alike.setdefault(kind, {})
                for tag in tags:
                    counts[tag] = counts.get(tag, 0) + 1

    def tag(self, small: str, lemma: str, end: Rewrite, odds: Sequence[float]) -> Tag:
        """`odds` are those of the parts of speech."""
        vocabulary, parts = self._lexicon.vocabulary, self._parts
        best = max(range(len(odds)), key=odds.__getitem__)
        attested = self._lexicon.forms.get(small, {}).get(lemma, {})
        for tags in attested, *(self._alike.get(kind, {}) for kind in _kinds(small, end)):
            if fitting := [tag for tag in tags if parts[tag] == best]:
                return vocabulary.tags[max(fitting, key=tags.__getitem__)]
        return vocabulary.tags[parts.index(best)]


def _kinds(form: str, end: Rewrite) -> list[Hashable]:
    lengths = range(min(len(form), _LONGEST_ENDING), -1, -1)
    return [(end, form[len(form) - n :]) for n in lengths]

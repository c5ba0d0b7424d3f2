"""Finding the letters of a word that stand for each of its morphemes."""

from itertools import accumulate, pairwise
from typing import NamedTuple

from ilpmorph.segmentation.analysis import Morpheme, Segmentation
from ilpmorph.segmentation.spelling import NO_CHANGE, Change, find_change
from ilpmorph.words.alignment import aligned_places


class Piece(NamedTuple):
    """A stretch of a word, with the label and the spelling change of its morpheme."""

    letters: str
    label: str = ""
    change: Change = NO_CHANGE

    @property
    def morpheme(self) -> str:
        """The underlying form: `stop` for the `stopp` of `stopping`."""
        return self.letters if self.change == NO_CHANGE else self.change.restore(self.letters)


Pieces = tuple[Piece, ...]


def word_of(pieces: Pieces) -> str:
    """The word as it is written."""
    return "".join(piece.letters for piece in pieces)


def restore(pieces: Pieces) -> Segmentation:
    """The morphemes behind the pieces, with spelling changes undone: the reverse of `align`."""
    return Segmentation(word_of(pieces), tuple(Morpheme(p.morpheme, p.label) for p in pieces))


def align(analysis: Segmentation) -> Pieces:
    """Cut the word into one piece for each morpheme: `abnormal`, `iteit`, `en`.

    A piece is empty only if the word has fewer letters than morphemes.
    """
    word, morphemes = analysis.word, analysis.morphemes
    spelled = "".join(morpheme.text for morpheme in morphemes)
    cuts = [0, *accumulate(len(morpheme.text) for morpheme in morphemes)]
    if spelled != word:
        places = aligned_places(spelled, word)
        cuts = _spread([0, *(places[cut] for cut in cuts[1:])])
    return tuple(
        Piece(word[start:end], label, find_change(word[start:end], text))
        for (start, end), (text, label) in zip(pairwise(cuts), morphemes, strict=True)
    )


def _spread(cuts: list[int]) -> list[int]:
    """Move cuts apart until each piece has a letter, as far as the letters go."""
    for k in range(1, len(cuts) - 1):
        cuts[k] = max(cuts[k], cuts[k - 1] + 1)
    for k in range(len(cuts) - 2, 0, -1):
        cuts[k] = max(0, min(cuts[k], cuts[k + 1] - 1))
    return cuts

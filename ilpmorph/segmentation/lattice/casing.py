"""Capitals, for a model that was trained on words without any."""

from ilpmorph.segmentation.alignment import Piece, Pieces, word_of
from ilpmorph.segmentation.spelling import find_change
from ilpmorph.words.alignment import shared_start


def in_case_of(word: str, pieces: Pieces) -> Pieces:
    """The analysis of a word in lower case, with the capitals of `word` put back."""
    if word == word_of(pieces):
        return pieces
    recased, start = [], 0
    for piece in pieces:
        letters = word[start : start + len(piece.letters)]
        kept = shared_start(piece.letters, piece.morpheme)
        rest = piece.morpheme[kept:]
        morpheme = letters[:kept] + (rest.upper() if word.isupper() else rest)
        recased.append(Piece(letters, piece.label, find_change(letters, morpheme)))
        start += len(letters)
    return tuple(recased)

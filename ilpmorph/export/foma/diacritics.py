"""Combining marks. To the rules `а́` is two letters, but flookup reads it as one symbol."""

import re
from collections.abc import Sequence

from ilpmorph.export.foma.notation import any_of, definition, escaped, symbol
from ilpmorph.model.loaded import LoadedModel

# The marks that flookup joins to the character before them. Those of Arabic, Hebrew and the
# scripts of India are not among them.
_MARK = "[\u0300-\u036f\u1ab0-\u1abe\u1dc0-\u1dff\u20d0-\u20f0\ufe20-\ufe2d]"
_HEADING = """

### Combining marks

# flookup reads a letter with its marks as one symbol. Apart gives the rules each on its own.
"""


def clusters(model: LoadedModel, lemmas: Sequence[str], alphabet: str, written: str) -> list[str]:
    """Each letter with each mark that the alphabet or the `written` files have, and the longer
    clusters of the lemmas and their forms. There are none if the model has no marks."""
    marks, words = set(re.findall(_MARK, alphabet + written)), list(lemmas)
    if marks and "syn" in model.outline.directions:
        words += (cell.answer for table in model.tables(lemmas) for cell in table)
    found = {letter + mark for letter in filter(str.isalpha, alphabet) for mark in marks}
    found.update(re.findall(f".{_MARK}+", "\n".join(words)))
    return sorted({cluster[:size] for cluster in found for size in range(2, len(cluster) + 1)})


def clusters_definition(joined: Sequence[str]) -> str:
    """`Apart`, from a word in clusters to its letters. A word has only one spelling in clusters,
    or each answer would be printed twice."""
    pairs = (f"[{symbol(x)} .x. [{' '.join(map(escaped, x))}]]" for x in joined)
    loose = (f"[{symbol(x[:-1])} {escaped(x[-1])}]" for x in joined)
    return (
        _HEADING
        + definition("Cluster", any_of(pairs))
        + definition("Loose", any_of(loose))
        + definition("Apart", "[~$Loose .o. [Cluster | [? - Cluster.u]]*]")
    )

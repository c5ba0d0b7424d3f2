"""Tables with a mark between morphemes, such as UniMorph's `ev  evde  N|LOC;SG  ev|de`."""

from itertools import permutations
from typing import NamedTuple

from ilpmorph.corpus.columns import Row
from ilpmorph.segmentation.analysis import Morpheme

_MARKS = "|+-·=/ "
_MAX_COLUMNS = 6
_MIN_SHARE_SPELLED_OUT = 0.2


class MarkedColumns(NamedTuple):
    """The places of the word and its morphemes, and the mark that parts those."""

    word: int
    morphemes: int
    mark: str

    def read(self, row: Row) -> tuple[str, list[Morpheme]]:
        """The word and its morphemes. Raises ValueError if the row is too short."""
        if len(row) <= max(self.word, self.morphemes):
            raise ValueError(f"expected morphemes in column {self.morphemes + 1}")
        parts = row[self.morphemes].split(self.mark)
        return row[self.word], [Morpheme(part) for part in parts if part.strip(" -")]

    def spells_out(self, row: Row) -> bool:
        """Whether the row has several morphemes, which make up its word."""
        if len(row) <= max(self.word, self.morphemes):
            return False
        word, morphemes = self.read(row)
        return len(morphemes) > 1 and "".join(x.text.strip() for x in morphemes) == word


def marked_columns(rows: list[Row]) -> MarkedColumns | None:
    """The columns that fit most rows. Not all do, since `cities` may be `city|s`."""
    width = min(max(map(len, rows), default=0), _MAX_COLUMNS)
    choices = (MarkedColumns(*pair, x) for pair in permutations(range(width), 2) for x in _MARKS)
    fitting = {columns: sum(map(columns.spells_out, rows)) for columns in choices}
    best = max(fitting, key=fitting.__getitem__, default=None)
    return best if best and fitting[best] > _MIN_SHARE_SPELLED_OUT * len(rows) else None

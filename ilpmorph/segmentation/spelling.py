"""Spelling changes: how a morpheme differs from the letters that stand for it in a word."""

from typing import NamedTuple

from ilpmorph.words.alignment import shared_end, shared_start


class Change(NamedTuple):
    """The last `written` in a piece of a word stands for `meant`; if empty, the piece's end does.

    `abnormal` is `abnormaal` by Change("a", "aa"), and `ozon` is `ozone` by Change("", "e").
    """

    written: str = ""
    meant: str = ""

    def restore(self, piece: str) -> str:
        """The morpheme behind `piece`. A change that does not fit, or leaves nothing, is void."""
        at = piece.rfind(self.written)
        if at < 0:
            return piece
        return piece[:at] + self.meant + piece[at + len(self.written) :] or piece

    def spell(self, morpheme: str) -> str | None:
        """The piece that this change would restore to `morpheme`, if there is one."""
        piece = Change(self.meant, self.written).restore(morpheme)
        return piece if piece != morpheme and self.restore(piece) == morpheme else None

    def __str__(self) -> str:
        """`+Da`: one of two a's was deleted. `+Ip`: a p was inserted. `+Rz>s`: z replaces s."""
        if self.written == self.meant:
            return ""
        if self.meant == self.written * 2:
            return f"+D{self.written}"
        return f"+R{self.written}>{self.meant}" if self.meant else f"+I{self.written}"


NO_CHANGE = Change()


def find_change(piece: str, morpheme: str) -> Change:
    """The shortest change that restores `piece` to `morpheme`."""
    if piece == morpheme:
        return NO_CHANGE
    start = shared_start(piece, morpheme)
    kept = shared_end(piece[start:], morpheme[start:])
    if kept and start and start + kept == len(piece):
        start -= 1  # letters lost inside the piece hang on the letter before them
    while True:
        change = Change(piece[start : len(piece) - kept], morpheme[start : len(morpheme) - kept])
        if not kept or change.restore(piece) == morpheme:
            return change
        kept -= 1

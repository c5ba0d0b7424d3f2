"""A model's file, which someone else may edit while it is being taught."""

from pathlib import Path

from ilpmorph.corpus.source import open_source, read_text
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import replacing


class ChangedMeanwhile(IlpmorphError):
    """The file is no longer the one that a lesson was worked out for."""

    def __init__(self, path: Path) -> None:
        super().__init__(f"{path}: was changed by someone else meanwhile; teach it again")


def save_taught(path: Path, before: str, after: str, target: Path | None = None) -> None:
    """Replace the model at `path`, which must still have the text `before`, or write `target`."""
    if before == after and target in (None, path):
        return
    with open_source(path) as source:
        line_end = source.line_end
    with replacing(target or path) as draft:
        draft.write_bytes(after.replace("\n", line_end).encode())
        if read_text(path) != before:  # as late as can be
            raise ChangedMeanwhile(path)

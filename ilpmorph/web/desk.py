"""The model that a server works on. The file is the only state: all here is a cache of it."""

import hashlib
import logging
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ilpmorph.corpus.source import read_text
from ilpmorph.model import Model, load
from ilpmorph.teaching import Teaching
from ilpmorph.teaching.journal import latest_subject
from ilpmorph.teaching.model_file import ChangedMeanwhile, save_taught
from ilpmorph.web.view import Data, View


class Desk:
    """Not for several threads at once. A **version** names one text of the file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._view = View(load(path))
        self._book: tuple[View, list[Data]] | None = None
        self._tried: tuple[object, Teaching, list[str]] | None = None

    def view(self) -> View:
        """The model as the file has it now."""
        text = read_text(self.path)
        if text != self._view.model.text:
            self._view = View(Model(text, str(self.path)))
        return self._view

    @property
    def version(self) -> str:
        """That of the text which was last read or written."""
        return _digest(self._view.model.text.encode())

    def overview(self) -> Data:
        """The view's, with the lesson that can be undone and the cells that it was about.
        `file` keeps a browser's drafts for one model apart from those for another."""
        view = self.view()
        title, questions = latest_subject(view.model.text) or ("", ())
        cells = ((word, view.place_of(tag)) for way, tag, word in questions if way == "syn")
        return view.overview() | {
            "file": _digest(os.fsencode(self.path.resolve())),
            "latestLesson": view.in_words(title),
            "latestCells": [{"lemma": lemma, **place} for lemma, place in cells if place],
        }

    def book(self) -> list[Data]:
        """It takes every form of every lemma to write, so it is kept until the file changes."""
        view = self.view()
        if not self._book or self._book[0] is not view:
            self._book = view, view.book()
        return self._book[1]

    def lesson(
        self, version: str, name: object, teach: Callable[[Model], Teaching], save: bool
    ) -> tuple[Teaching, list[str]]:
        """The effect of a lesson on the `version` that the user saw, and its warnings. The lesson
        that was tried last, which is known by its `name`, is not worked out again."""
        before = self.view()
        if version != self.version:
            raise ChangedMeanwhile(self.path)
        if not self._tried or self._tried[0] != (version, name):
            with _warnings() as warnings:
                result = teach(before.model)
            self._tried = (version, name), result, warnings
        _, result, warnings = self._tried
        if save:
            save_taught(self.path, before.model.text, result.model.text)
            self._view = View(result.model)
        return result, warnings


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


@contextmanager
def _warnings() -> Iterator[list[str]]:
    collector, log = _Collector(), logging.getLogger("ilpmorph")
    log.addHandler(collector)
    try:
        yield collector.messages
    finally:
        log.removeHandler(collector)

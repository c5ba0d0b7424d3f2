"""Plain text in; CoNLL-U, or lines of lemmas, out."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, count
from typing import NamedTuple
from unicodedata import normalize

from conllu.parser import DEFAULT_FIELDS

from ilpmorph.chooser.splitter import Written, may_go_on, paragraphs
from ilpmorph.model.lemmas import Lemmatised, Lemmatizer
from ilpmorph.text.arriving import IsWaiting
from ilpmorph.text.offsets import Lines, unplaced
from ilpmorph.text.options import STRETCH_WORDS, Options

_STRETCH_LETTERS = 6 * STRETCH_WORDS
_UNNUMBERED = "# sent_id = \0"
_NO_SPACE = "SpaceAfter=No"


class Paragraphs(NamedTuple):
    """No sentence runs on from one into the next."""

    texts: list[str]

    def lemmatised(self, lemmatizer: Lemmatizer, options: Options) -> str:
        splitter = lemmatizer.splitter.protecting(options.dictionary)
        split = [list(splitter.sentences(normalize("NFC", text))) for text in self.texts]
        sentences = [sentence for paragraph in split for sentence in paragraph]
        words = [[word for token in sentence for word in token.words] for sentence in sentences]
        found = options.lemmatised(lemmatizer, words)
        if not options.lemmas_only:
            return "".join(line + "\n" for its in sentences for line in _lines(its, found, options))
        sizes = (sum(len(token.words) for s in paragraph for token in s) for paragraph in split)
        return "".join(" ".join(options.shown(next(found)) for _ in range(n)) + "\n" for n in sizes)


def stretches(lines: Lines, by_line: bool, is_waiting: IsWaiting) -> Iterator[Paragraphs]:
    """With `by_line`, each line is a paragraph."""
    for first in lines:
        arrived = _until_waiting(chain([first], lines), by_line, is_waiting)
        texts, size = [], 0
        for text in arrived if by_line else paragraphs(arrived):
            texts.append(text)
            if (size := size + len(text) + 1) >= _STRETCH_LETTERS:
                yield Paragraphs(texts)
                texts, size = [], 0
        if texts:
            yield Paragraphs(texts)


def _until_waiting(
    lines: Iterable[tuple[int, str]], by_line: bool, is_waiting: IsWaiting
) -> Iterator[str]:
    """A line that may have been wrapped waits for the next."""
    for number, line in lines:
        yield line
        if is_waiting(number) and (by_line or not may_go_on(line.strip())):
            return


def numbered(outputs: Iterable[str]) -> Iterator[str]:
    """Sentences are numbered last, since a stretch cannot know how many came before it."""
    numbers = count(1)
    return (re.sub(_UNNUMBERED, lambda _: f"# sent_id = {next(numbers)}", its) for its in outputs)


def _lines(sentence: list[Written], found: Iterator[Lemmatised], options: Options) -> Iterator[str]:
    yield _UNNUMBERED
    yield "# text = " + "".join(token.text + " " * token.has_space for token in sentence).strip()
    number = 1
    for token in sentence:
        notes = [] if token.has_space else [_NO_SPACE]
        misc = "|".join([*notes, unplaced(token.text)] if options.offsets else notes) or "_"
        if is_whole := len(token.words) > 1:
            span = f"{number}-{number + len(token.words) - 1}"
            yield "\t".join(_fields(span, token.text, misc).values())
        for word in token.words:
            fields = _fields(str(number), word, "_" if is_whole else misc)
            options.fill(fields, next(found))
            yield "\t".join(fields.values())
            number += 1
    yield ""


def _fields(number: str, form: str, misc: str) -> dict[str, str]:
    return dict.fromkeys(DEFAULT_FIELDS, "_") | {"id": number, "form": form, "misc": misc}

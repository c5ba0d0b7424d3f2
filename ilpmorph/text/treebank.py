"""Filling in the LEMMA column of CoNLL-U."""

from collections.abc import Iterator
from typing import NamedTuple

from ilpmorph.corpus.source import Source
from ilpmorph.corpus.tag_choice import Names, choose_fields, tag_of
from ilpmorph.corpus.treebank import Word, columns_of, columns_tag, entry_of, parse_word
from ilpmorph.model import Model, internals
from ilpmorph.model.lemmas import UNTAGGED, Given, Lemmatizer
from ilpmorph.model.outline import Outline
from ilpmorph.tags.msd import is_msd
from ilpmorph.text.arriving import IsWaiting
from ilpmorph.text.options import STRETCH_WORDS, Options

_UNIVERSAL, _OWN = ("upos", "feats"), ("xpos",)

Line = tuple[str, Word | None]


class Lines(NamedTuple):
    """Whole sentences, each line with its word if it has one. `names` are the columns that make
    the tag of the model's rules."""

    lines: list[Line]
    columns: tuple[str, ...]
    names: Names
    line_end: str

    def lemmatised(self, lemmatizer: Lemmatizer, options: Options) -> str:
        sentences: list[list[str]] = [[]]
        lines = _without_later_parts(self.lines)
        for line, word in lines:
            if word:
                sentences[-1].append(word["form"])
            elif not line.strip() and sentences[-1]:
                sentences.append([])
        given = [_given(word, self.names) for _, word in lines if word]
        found = options.lemmatised(lemmatizer, sentences, given)
        if options.lemmas_only:
            shown = [" ".join(options.shown(next(found)) for _ in x) for x in sentences if x]
            return "".join(line + self.line_end for line in shown)
        output = []
        for line, word in lines:
            if word:
                cells = line.split("\t")
                fields = dict(zip(self.columns, cells, strict=False))
                options.fill(fields, next(found))
                line = "\t".join([*fields.values(), *cells[len(fields) :]])
            output.append(line + self.line_end)
        return "".join(output)


def _without_later_parts(lines: list[Line]) -> list[Line]:
    """Of a word that was split by mistake, the first part gets the lemma of the whole. The others
    are marked `goeswith`, and have none."""
    found: list[Line] = []
    first: Word | None = None
    for line, word in lines:
        if word and first and word.get("deprel") == "goeswith":
            first["form"] += word["form"]
            found.append((line, None))
        else:
            first = dict(word) if word else first if line.strip() else None
            found.append((line, word and first))
    return found


def stretches(source: Source, model: Model, is_waiting: IsWaiting) -> Iterator[Lines]:
    """A stretch ends with a sentence, unless that is endless."""
    columns = columns_of(source)
    names: Names = ()
    for lines in _batches(source, columns, is_waiting):
        words = [word for _, word in lines if word and any(columns_tag(word))]
        names = names or (_tag_columns(internals(model).outline, words) if words else ())
        yield Lines(lines, columns, names, source.line_end)


def _batches(
    source: Source, columns: tuple[str, ...], is_waiting: IsWaiting
) -> Iterator[list[Line]]:
    lines: list[Line] = []
    for number, line in source.lines():
        try:
            lines.append((line, parse_word(line, columns)))
        except ValueError as problem:
            source.bad(number, problem)
            lines.append((line, None))
        is_full = len(lines) >= STRETCH_WORDS * (2 if line.strip() else 1)
        if is_full or not line.strip() and is_waiting(number):
            yield lines
            lines = []
    if lines:
        yield lines


def _tag_columns(outline: Outline, words: list[Word]) -> Names:
    """The columns that give the most tags that the model knows."""
    entries = list(map(entry_of, words))

    def known(names: Names) -> int:
        return sum(map(outline.has_tag, {tag_of(entry, names) for entry in entries} - {""}))

    tags = [tags[0] for tags in outline.concepts.values()]
    has_msds = sum(len(tag) > 1 and is_msd(tag) for tag in tags) > len(tags) / 2
    usual = _OWN if has_msds else _UNIVERSAL
    return max(usual, _OWN, _UNIVERSAL, _UNIVERSAL + _OWN, choose_fields(entries), key=known)


def _given(word: Word, names: Names) -> Given:
    tag = columns_tag(word)
    if not (names or any(tag)):
        return UNTAGGED
    return Given(tag, tag_of(entry_of(word), names) or tag.xpos or str(tag))

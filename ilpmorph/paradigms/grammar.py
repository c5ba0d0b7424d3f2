"""Inducing paradigms from inflection tables, and the two functions that they define.

A table's stem is the longest stretch of letters that its lemma and all its forms share.
Whatever changes goes into the affixes, so vojni-k, vojni-ci, vojni-če is one paradigm, and so
is lep, lep-ši, naj-lep-ši. Tables with the same affixes under the same tags share a paradigm.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from ilpmorph.corpus.triple import Triple
from ilpmorph.tags.parts_of_speech import part_of_speech
from ilpmorph.words.alignment import shared_stretch
from ilpmorph.words.capitals import lower


class Affix(NamedTuple):
    """What a form has around its stem: `naj` and `iji` in `najnoviji`."""

    prefix: str
    ending: str

    def around(self, stem: str) -> str:
        return self.prefix + stem + self.ending

    def stem_of(self, word: str) -> str | None:
        """What is left of `word` without this affix; None if it does not fit."""
        stem = word[len(self.prefix) : max(0, len(word) - len(self.ending))]
        return stem if self.around(stem) == word else None


class Table(NamedTuple):
    """A lemma's forms in one part of speech, as sorted (tag, form) cells."""

    lemma: str
    pos: str
    cells: tuple[tuple[str, str], ...]


class Entry(NamedTuple):
    """A line of the lexicon: a stem, and the number of its paradigm."""

    stem: str
    paradigm: int


@dataclass(frozen=True)
class Paradigm:
    """An inflection class: the affix of its lemma, and that of each tag."""

    name: str
    pos: str
    lemma: Affix
    cells: tuple[tuple[str, Affix], ...]

    @cached_property
    def slots(self) -> dict[Affix, tuple[str, ...]]:
        """The distinct affixes, each with the tags that it stands for."""
        slots: dict[Affix, tuple[str, ...]] = {}
        for tag, affix in self.cells:
            slots[affix] = (*slots.get(affix, ()), tag)
        return slots

    @cached_property
    def theme(self) -> str:
        """The letters that most endings begin with: the k that makes vojni- a grammar's stem."""
        endings = [affix.ending for affix in self.slots]
        starts = Counter(ending[:n] for ending in endings for n in range(1, len(ending) + 1))
        common = (start for start, count in starts.items() if 2 * count > len(endings))
        return max(common, key=len, default="")

    def table(self, stem: str) -> Table:
        """A stem inflected in this paradigm."""
        cells = sorted((tag, affix.around(stem)) for tag, affix in self.cells)
        return Table(self.lemma.around(stem), self.pos, tuple(cells))


class Grammar:
    """Paradigms, commonest first. The slots of all of them are numbered in one sequence."""

    def __init__(self, paradigms: Sequence[Paradigm]) -> None:
        self.paradigms = paradigms
        self.named = {paradigm.name: paradigm for paradigm in paradigms}
        self.slots = [(n, affix) for n, each in enumerate(paradigms) for affix in each.slots]
        self.slots_of: dict[Affix, list[int]] = {}
        for slot, (_, affix) in enumerate(self.slots):
            self.slots_of.setdefault(affix, []).append(slot)
        self._by_ending: dict[str, list[Affix]] = {}
        for affix in self.slots_of:
            self._by_ending.setdefault(affix.ending, []).append(affix)
        self._longest_ending = max(map(len, self._by_ending))

    def splits(self, form: str) -> Iterator[tuple[str, Affix]]:
        """Each way to read `form` as a stem, which may be empty, inside a known affix."""
        for cut in range(len(form), max(0, len(form) - self._longest_ending) - 1, -1):
            for affix in self._by_ending.get(form[cut:], ()):
                if cut >= len(affix.prefix) and form.startswith(affix.prefix):
                    yield form[len(affix.prefix) : cut], affix

    def entries(self, form: str) -> Iterator[Entry]:
        """Each stem and paradigm that generate `form`."""
        for stem, affix in self.splits(form):
            for slot in self.slots_of[affix]:
                yield Entry(stem, self.slots[slot][0])

    def lemma(self, entry: Entry) -> str:
        return self.paradigms[entry.paradigm].lemma.around(entry.stem)

    def pair(self, entry: Entry) -> tuple[str, str]:
        """The entry as users see it: its lemma, and its paradigm's name."""
        return self.lemma(entry), self.paradigms[entry.paradigm].name

    def table(self, entry: Entry) -> Table:
        return self.paradigms[entry.paradigm].table(entry.stem)

    def forms(self, entry: Entry) -> list[str]:
        """An entry's distinct forms, without their tags."""
        return [affix.around(entry.stem) for affix in self.paradigms[entry.paradigm].slots]

    def entries_for(self, table: Table) -> set[Entry]:
        """The entries that generate exactly `table`."""
        return {
            entry
            for entry in self.entries(table.cells[0][1])
            if len(self.paradigms[entry.paradigm].cells) == len(table.cells)
            and self.lemma(entry) == table.lemma
            and self.table(entry) == table
        }


def tables_of(triples: Iterable[Triple]) -> list[Table]:
    """One table for each lemma and part of speech, in sorted order."""
    pos_of = cache(part_of_speech)
    cells: dict[tuple[str, str], set[tuple[str, str]]] = {}
    for triple in triples:
        cells.setdefault((triple.lemma, pos_of(triple.tag)), set()).add((triple.tag, triple.form))
    return [Table(*key, tuple(sorted(cells[key]))) for key in sorted(cells)]


def induce_grammar(
    tables: Iterable[Table], frequencies: Mapping[str, int]
) -> tuple[Grammar, list[Entry]]:
    """The tables' paradigms, each named after its most frequent lemma, and their entries."""
    stems: dict[Paradigm, list[str]] = {}
    for table in tables:
        stem, paradigm = _abstract(table)
        stems.setdefault(paradigm, []).append(stem)
    paradigms: list[Paradigm] = []
    entries: list[Entry] = []
    taken: set[str] = set()
    for shape in sorted(stems, key=lambda shape: -len(stems[shape])):
        name = _free_name(_model_words(shape, stems[shape], frequencies), taken)
        taken.add(name)
        entries += [Entry(stem, len(paradigms)) for stem in stems[shape]]
        paradigms.append(Paradigm(name, shape.pos, shape.lemma, shape.cells))
    return Grammar(paradigms), entries


def _abstract(table: Table) -> tuple[str, Paradigm]:
    forms = {table.lemma, *(form for _, form in table.cells)}
    stem = shared_stretch(table.lemma, forms)
    affixes = {form: _affix(form, stem) for form in forms}
    cells = tuple(sorted((tag, affixes[form]) for tag, form in table.cells))
    return stem, Paradigm("", table.pos, affixes[table.lemma], cells)


def _affix(form: str, stem: str) -> Affix:
    start = form.index(stem)
    return Affix(form[:start], form[start + len(stem) :])


def _model_words(shape: Paradigm, stems: list[str], frequencies: Mapping[str, int]) -> list[str]:
    """The paradigm's lemmas, the most familiar first.

    The median count of the forms is used, since the sum would favour a lemma that happens to
    share one form with a function word.
    """

    def familiarity(stem: str) -> int:
        counts = sorted(frequencies.get(lower(affix.around(stem)), 0) for affix in shape.slots)
        return counts[(len(counts) - 1) // 2]

    return [shape.lemma.around(stem) for stem in sorted(stems, key=familiarity, reverse=True)]


def _free_name(lemmas: list[str], taken: Collection[str]) -> str:
    numbered = (f"{lemmas[0]}_{number}" for number in range(2, len(taken) + 3))
    return next(name for names in (lemmas, numbered) for name in names if name not in taken)

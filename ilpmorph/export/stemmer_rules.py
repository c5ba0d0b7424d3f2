"""Forms and their lemmas as the rules of Lucene's stemmer override filter."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import regex

from ilpmorph.export.forms import tables, warn_of_skipped
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.words.capitals import lower

_WORD_BOUNDARY = regex.compile(r"\b", regex.WORD | regex.V1)
"""Those of Unicode's annex 29, at which the standard tokenizer cuts."""


class Syntax(NamedTuple):
    """How a program writes a rule. It has no way to quote the `reserved` marks, or a leading #."""

    arrow: str
    reserved: tuple[str, ...]
    in_words: str

    def can_write(self, form: str, lemma: str) -> bool:
        """Whether the program would read this rule as it is meant."""
        has_mark = any(mark in form or mark in lemma for mark in self.reserved)
        return not has_mark and not form.startswith("#")


SYNTAXES = {
    "solr": Syntax("\t", (), "a leading #"),
    "elasticsearch": Syntax(" => ", (",", "=>", "\\"), "a comma, a backslash, => or a leading #"),
}


def override_lines(
    model: LoadedModel, lemmas: Sequence[str], syntax: Syntax, dotless: bool
) -> Iterator[str]:
    """A rule for each form, as it is written and as a lowercase filter leaves it."""
    stems = _stems(model, lemmas)
    unfit = [form for form, lemma in stems.items() if not syntax.can_write(form, lemma)]
    for form in unfit:
        del stems[form]
    for form, lemma in sorted((stems | _small_stems(stems, dotless)).items()):
        yield f"{form}{syntax.arrow}{lemma}\n"
    warn_of_skipped(unfit, f"forms are left out for {syntax.in_words}")
    warn_of_skipped(
        [form for form in stems if not _is_one_token(form)],
        "forms will not match after the standard tokenizer, which cuts or drops them",
    )


def _stems(model: LoadedModel, lemmas: Sequence[str]) -> dict[str, str]:
    """A stemmer gives a form one lemma."""
    lemmas_of: defaultdict[str, list[str]] = defaultdict(list)
    for table in tables(model, lemmas):
        for form in table.forms:
            lemmas_of[form].append(table.lemma)
    return {form: _likeliest(model, form, lemmas_of[form]) for form in sorted(lemmas_of)}


def _likeliest(model: LoadedModel, form: str, lemmas: list[str]) -> str:
    """By the form's usual tags. Failing that a lemma stays itself, or else the shortest wins."""
    can_rank = len(lemmas) > 1 and "ana" in model.outline.directions
    ranked = [found.answer for found in model.tagged_answers("ana", form, 3)] if can_rank else []
    return next((x for x in (*ranked, form) if x in lemmas), min(lemmas, key=len))


def _small_stems(stems: dict[str, str], dotless: bool) -> dict[str, str]:
    """`häuser` gives `haus`, so that it meets a query in small letters. A form that is written
    small comes last and so keeps its own lemma. Turkish may get either of two lowercase filters."""
    return {
        _lowercased(form, is_turkish): _lowercased(stems[form], is_turkish)
        for is_turkish in sorted({False, dotless})
        for form in sorted(stems, key=lambda form: form == form.lower())
    }


def _lowercased(word: str, dotless: bool) -> str:
    """Letter by letter, as Lucene does it: a last Σ becomes σ, and not ς."""
    return "".join(lower(letter, dotless) for letter in word)


def _is_one_token(form: str) -> bool:
    return len(list(filter(None, _WORD_BOUNDARY.split(form)))) == 1 and any(map(str.isalnum, form))

"""Filling in the LEMMA column of CoNLL-U, whatever the words look like."""

from collections.abc import Iterator, Sequence
from itertools import islice

from ilpmorph.corpus.source import Source
from ilpmorph.corpus.tag_choice import Names, choose_fields, tag_of
from ilpmorph.corpus.treebank import Word, columns_of, entry_of, parse_word
from ilpmorph.corpus.triple import PAIR_TAG, clean
from ilpmorph.model import Model, internals
from ilpmorph.model.outline import Outline
from ilpmorph.tags.msd import is_msd
from ilpmorph.words.capitals import lower

_BATCH_LINES = 5000
_UNTAGGED = "_"
_UNIVERSAL, _OWN = ("upos", "feats"), ("xpos",)


def lemmatize(model: Model, source: Source) -> Iterator[str]:
    """The text of a CoNLL-U file in stretches, with only LEMMA changed."""
    outline, columns = internals(model).outline, columns_of(source)
    is_pairs = list(outline.concepts.values()) == [(PAIR_TAG,)]
    lines = source.lines()
    names: Names = ()
    while batch := list(islice(lines, _BATCH_LINES)):
        words = [_word_on(source, number, line, columns) for number, line in batch]
        names = names or _tag_columns(outline, list(filter(None, words)))
        questions = [
            (word["form"], PAIR_TAG if is_pairs else _tag(word, names), word.get("upos") == "PROPN")
            for word in words
            if word
        ]
        lemmas = iter(lemmas_of(model, questions))
        yield "".join(
            (_with_lemma(line, columns, next(lemmas)) if word else line) + source.line_end
            for (_, line), word in zip(batch, words, strict=True)
        )


def _tag_columns(outline: Outline, words: list[Word]) -> Names:
    """The columns that give the most tags that the model knows."""
    entries = list(map(entry_of, words))

    def known(names: Names) -> int:
        return sum(map(outline.has_tag, {tag_of(entry, names) for entry in entries} - {""}))

    tags = [tags[0] for tags in outline.concepts.values()]
    has_msds = sum(len(tag) > 1 and is_msd(tag) for tag in tags) > len(tags) / 2
    usual = _OWN if has_msds else _UNIVERSAL
    return max(usual, _OWN, _UNIVERSAL, _UNIVERSAL + _OWN, choose_fields(entries), key=known)


def _tag(word: Word, names: Names) -> str:
    entry = entry_of(word)
    return tag_of(entry, names) or entry.value("xpos") or _UNTAGGED


def _word_on(source: Source, number: int, line: str, columns: tuple[str, ...]) -> Word | None:
    try:
        return parse_word(line, columns)
    except ValueError as problem:
        source.bad(number, problem)
        return None


def _with_lemma(line: str, columns: tuple[str, ...], lemma: str) -> str:
    fields = line.split("\t")
    fields[columns.index("lemma")] = lemma
    return "\t".join(fields)


def lemmas_of(model: Model, words: Sequence[tuple[str, str, bool]]) -> list[str]:
    """A lemma for each form, its tag and whether it is a name. It is never empty.

    Capitals may be the word's or the text's, so each spelling is analysed. The first that gives
    a known lemma wins, and failing that the likeliest spelling.
    """
    distinct = list(dict.fromkeys(words))
    names = internals(model).outline.capitalised
    dotless = internals(model).outline.dotless
    options = [_spellings(form, tag, name or tag in names, dotless) for form, tag, name in distinct]
    questions = list(dict.fromkeys(question for some in options for question in some))
    answers = dict(zip(questions, _analyses(model, questions), strict=True))
    doubtful = list({answers[question] for some in options if len(some) > 1 for question in some})
    known = dict(zip(doubtful, internals(model).known(doubtful), strict=True))
    chosen = {}
    for word, some in zip(distinct, options, strict=True):
        lemmas = [answers[question] for question in some] or [word[0]]
        chosen[word] = next(filter(known.get, lemmas), lemmas[0])
    return [chosen[word] for word in words]


def _spellings(form: str, tag: str, is_name: bool, dotless: bool) -> list[tuple[str, str]]:
    """The ways to read a form's capitals, likeliest first; none if it is not to be inflected."""
    try:
        form, tag = clean(form), clean(tag)
    except ValueError:
        return []
    if not any(map(str.isalpha, form)):
        return []
    small = lower(form, dotless)
    title = form[0] + lower(form[1:], dotless) if form.isupper() else form
    if is_name:
        spellings = [form, title] if len(form) <= 4 else [title, form]  # short ones are acronyms
    else:
        spellings = [small, form, title] if form.istitle() or form.isupper() else [form, small]
    return [(spelling, tag) for spelling in dict.fromkeys(spellings)]


def _analyses(model: Model, questions: list[tuple[str, str]]) -> list[str]:
    lemmas = []
    answers = internals(model).answers_as_written("ana", questions)
    for (form, tag), lemma in zip(questions, answers, strict=True):
        if lemma is None and tag == _UNTAGGED:
            lemma = next((reading.lemma for reading in model.readings(form, top=1)), None)
        lemmas.append(lemma if lemma and _is_sensible(form, lemma, model) else form)
    return lemmas


def _is_sensible(form: str, lemma: str, model: Model) -> bool:
    """Rules learned from words must not put endings on `B12`, `x` or `ok👍`."""
    if lemma == form or len(form) > 1 and form[-1].isalpha() and lemma == lemma.strip():
        return True
    return lemma == lemma.strip() and internals(model).known([lemma])[0]

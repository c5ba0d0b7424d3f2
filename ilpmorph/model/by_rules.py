"""Each word's lemma by a model's rules alone, whatever the word looks like."""

from collections.abc import Sequence
from functools import cache, partial

from ilpmorph.corpus.triple import PAIR_TAG, clean
from ilpmorph.model.loaded import LoadedModel, Question
from ilpmorph.tags.msd import is_msd
from ilpmorph.tags.parts_of_speech import table_row
from ilpmorph.words.capitals import lower
from ilpmorph.words.shapes import ADDRESS, before_its_ending, shape_of

_READINGS_TRIED = 20

Reading = tuple[str, str]
"""A lemma and a tag."""


def lemmas_by_rules(model: LoadedModel, words: Sequence[tuple[str, str, bool]]) -> list[Reading]:
    """For each form, its tag and whether it is a name. A lemma is never empty, and a tag may be.

    Capitals may be the word's or the text's, so each spelling is analysed. The first that gives
    a known lemma wins, and failing that the likeliest spelling.
    """
    outline, distinct = model.outline, list(dict.fromkeys(words))
    is_pairs = list(outline.concepts.values()) == [(PAIR_TAG,)]
    options = [
        _spellings(
            form,
            PAIR_TAG if is_pairs else tag,
            is_name or tag in outline.capitalised,
            outline.dotless,
        )
        for form, tag, is_name in distinct
    ]
    questions = list(dict.fromkeys(question for some in options for question in some))
    answers = dict(zip(questions, _analyses(model, questions), strict=True))
    doubtful = list({answers[its][0] for some in options if len(some) > 1 for its in some})
    known = dict(zip(doubtful, model.known(doubtful), strict=True))
    chosen = {}
    for word, some in zip(distinct, options, strict=True):
        found = [answers[question] for question in some] or [(word[0], "")]
        chosen[word] = next((its for its in found if known.get(its[0])), found[0])
    return [chosen[word] for word in words]


def _spellings(form: str, tag: str, is_name: bool, dotless: bool) -> list[Question]:
    """The ways to read a form's capitals, likeliest first; none if it is not to be inflected."""
    try:
        form, tag = clean(form), tag and clean(tag)
    except ValueError:
        return []
    if not any(map(str.isalpha, form)) or shape_of(form) == ADDRESS:
        return []
    small = lower(form, dotless)
    title = form[0] + lower(form[1:], dotless) if form.isupper() else form
    if form.isupper() and not form.isalpha():  # B12, XIV.
        spellings = [form, small]
    elif is_name:
        spellings = [form, title] if len(form) <= 4 else [title, form]  # short ones are acronyms
    else:
        spellings = [small, form, title] if form.istitle() or form.isupper() else [form, small]
    return [(spelling, tag) for spelling in dict.fromkeys(spellings)]


def _analyses(model: LoadedModel, questions: list[Question]) -> list[Reading]:
    own = [tags[0] for tags in model.outline.concepts.values()]
    is_worth_a_guess = cache(partial(_is_worth_a_guess, own=own))
    tagged = [question for question in questions if question[1]]
    lemmas = dict(zip(tagged, model.answers_as_written("ana", tagged), strict=True))
    found = []
    for form, tag in questions:
        if answer := lemmas.get((form, tag)):
            lemma, its = answer, tag
        elif not tag or is_worth_a_guess(tag):
            lemma, its = _likeliest(model, form, table_row(tag) if tag else "other")
        else:
            lemma, its = form, tag
        found.append((_sensible(model, form, lemma), its))
    return found


def _is_worth_a_guess(tag: str, own: list[str]) -> bool:
    """For a tag that has no rules: unless it names a kind of word that the model's `own` lack."""
    if (row := table_row(tag)) != "other":
        return row in set(map(table_row, own))
    return tag not in ("PUNCT", "SYM", "X") and not (is_msd(tag) and is_msd(own[0]))


def _likeliest(model: LoadedModel, form: str, row: str) -> Reading:
    """A tag that the model cannot read may still name the part of speech."""
    if row == "other" and model.python and model.outline.has_grammar:
        return next(((x.lemma, x.tag) for x in model.parses([form])[0]), (form, ""))
    found = model.tagged_answers("ana", form, 1 if row == "other" else _READINGS_TRIED)
    fitting = [its for its in found if table_row(its.tag) == row] or found
    return (fitting[0].answer, fitting[0].tag) if fitting else (form, "")


def _sensible(model: LoadedModel, form: str, lemma: str) -> str:
    """Rules learned from words must not put endings on `B12`, `x` or `ok👍`, nor leave `BMW-j`."""
    acronym = before_its_ending(form)
    if lemma != lemma.strip():
        return form
    if not acronym and (lemma == form or len(form) > 1 and form[-1].isalpha()):
        return lemma
    return lemma if model.known([lemma])[0] else acronym or form

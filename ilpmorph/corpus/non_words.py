"""What stands in a word's place but is none: markup, a number, an abbreviated or marked form."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from ilpmorph.corpus.columns import NotATable
from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.evidence import are_alike
from ilpmorph.corpus.source import Source
from ilpmorph.tags.msd import is_msd

# Single signs prove nothing: X-SAMPA and Buckwalter's Arabic spell with them.
MARKUP = re.compile(
    r"""</?\w[^<>]*>|\{\{|\[\[|[{\[(]["']|":|&#?\w+;|https?://|\\[a-z]+\{|^=[A-Z]+\("""
    r"|\[\w+=|[A-Z]\w+=[A-Z\d]| [-=]> | @@|^[a-z]{2}:\S+ [a-z]{2}:|^/.+/$|^\[.+\]$|^\*\*\w"
    r"|\w\[\+?[A-Z]\w*\]|\w( ?\+[A-Z]\w*){2}|\w\{\w*[/,]\w*\}|^(lemma|form|word)="
)
# A file, a sense of WordNet, Hunspell's flags or a tag. A word may look so, and then both do.
_KEY = re.compile(r"\w\.(wav|mp3|ogg|jpe?g|png|[nvars]\.\d\d)$|[a-z]/[A-Z]+$")
_NUMBERED = re.compile(r"\w_\d+$")
_NUMBER = re.compile(r"[-+]?\d[-\d.,%/:\s]*|\d+ [^\W\d]+")
_ENDING_ALONE = re.compile(r"¨?[-–~+][^-\s.,;:!?]+|¨\S*|~")
_PREFIX_ALONE = re.compile(r"[^-\s.,;:!?]{1,4}[-–]")
_ENDING_AFTER_LEMMA = re.compile(r"[,;]\s*¨?[-–~]\w")
_SIGN = re.compile(r'[=〃"″∅…]|\.\.\.|\(.+\)|n\.a\.')
_NOTE = re.compile(r"^[*†?]|[*†‡△]$|\[\w+\]$|\s\(.+\)$")
_NOTE_IN_BRACKETS = re.compile(r"(?<=\S)\s+\([^()]+\)$")
_BOUNDARY = re.compile(r"(?<=\w)[-+|·.](?=\w)")
_SAMPLE_WORDS = 200
_WITH_MARKUP = "words with markup"
_NUMBERS = "numbers in place of words"
_ABBREVIATED = "abbreviated forms"
_ANNOTATED = "forms with a note or a star"
_SIGNS = "signs or remarks in place of forms"
_ADVICE = {
    _SIGNS: "is no form; write the form, or a dash if there is none",
    _ABBREVIATED: "has an abbreviation; write each form in full",
    _ANNOTATED: "has a note or a star; give the bare form, and notes a column of their own",
}


def only_words(source: Source, entries: Iterator[Entry]) -> Iterator[Entry]:
    """The entries whose form and lemma are words. The others are counted, unless they are most."""
    sample = list(islice(entries, _SAMPLE_WORDS))
    _check_most_are_words(source, sample)
    _warn_of_boundaries(source, sample)
    for entry in _without_notes_on_lemmas(source, chain(sample, entries)):
        fault = _fault(entry)
        if not fault or fault == _ANNOTATED and source.is_verbatim:
            yield entry
            continue
        if fault in _ADVICE and not source.skipped[fault]:
            source.warn(entry.line, f"{entry.lemma} → {entry.form} {_ADVICE[fault]}")
        source.skipped[fault] += 1


def _without_notes_on_lemmas(source: Source, entries: Iterator[Entry]) -> Iterator[Entry]:
    """A textbook heads a paradigm *porta (f.)*."""
    for entry in entries:
        note = entry.lemma.endswith(")") and _NOTE_IN_BRACKETS.search(entry.lemma)
        if note and "(" not in entry.form and not source.is_verbatim:
            source.skipped["notes in brackets after a lemma"] += 1
            yield entry._replace(lemma=entry.lemma[: note.start()])
        else:
            yield entry


def _check_most_are_words(source: Source, sample: list[Entry]) -> None:
    for fault, name in (_WITH_MARKUP, "markup"), (_NUMBERS, "numbers"):
        faulty = [entry for entry in sample if _fault(entry) == fault]
        if 2 * len(faulty) > len(sample):
            pair = f"{faulty[0].lemma!r} and {faulty[0].form!r}"
            problem = f"has {name} where lemmas and forms should be, as in {pair}"
            raise NotATable.at(source, f"{problem}; save the bare words as a table")


def _warn_of_boundaries(source: Source, sample: list[Entry]) -> None:
    """A textbook may part each stem from its ending: *port-a*, *port-ae*."""
    parted = [x for x in sample if _BOUNDARY.search(x.form) and not _BOUNDARY.search(x.lemma)]
    cited = next((x for x in parted if _BOUNDARY.sub("", x.form) == x.lemma), None)
    if cited and 2 * len(parted) > len(sample):
        problem = f"the mark in {cited.form} is learned as a letter; remove such marks"
        source.warn(cited.line, problem)


def _fault(entry: Entry) -> str | None:
    form, lemma = entry.form, entry.lemma
    if form.isalpha() and lemma.isalpha() or entry.has_placeholder():
        return None
    if MARKUP.search(form) or MARKUP.search(lemma) or is_key(form, lemma):
        return _WITH_MARKUP
    if lemma == "=" or len(tag := entry.fields.get("tag", "")) > 1 and is_msd(tag):
        return None  # a lexicon of running text has clitics like `-mi`, and `2` for `two`
    if _is_count(form, lemma) or _is_count(lemma, form):
        return _NUMBERS
    if _ENDING_AFTER_LEMMA.search(lemma) or _is_affix(form, lemma):
        return _ABBREVIATED
    if _SIGN.fullmatch(form) and lemma[:1].isalpha():
        return _SIGNS
    return _ANNOTATED if has_note(form, lemma) else None


def has_note(form: str, lemma: str) -> bool:
    """True of `*goed` and `kine (archaic)`, unless the lemma is written so too."""
    return bool(_NOTE.search(form)) and not _NOTE.search(lemma)


def is_key(form: str, lemma: str) -> bool:
    """True of `hens.wav`, `hen/S` or `hen_2` beside the word `hen`."""
    if _NUMBERED.search(form):
        return not any(map(str.isdigit, lemma))
    is_form_key, is_lemma_key = (bool(_KEY.search(word)) for word in (form, lemma))
    return is_form_key != is_lemma_key and (form if is_lemma_key else lemma).isalpha()


def _is_count(word: str, other: str) -> bool:
    return bool(_NUMBER.fullmatch(word)) and not any(map(str.isdigit, other))


def _is_affix(form: str, lemma: str) -> bool:
    """Dictionaries write *porta*, *-ae*. An affix may be a lemma itself, and a clitic a form."""
    if _PREFIX_ALONE.fullmatch(form):
        return lemma[-1:].isalpha() and not are_alike(form, lemma)
    return bool(_ENDING_ALONE.fullmatch(form)) and lemma[:1].isalpha() and form[1:] != lemma

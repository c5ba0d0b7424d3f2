"""Paralex's table of forms, whose `lexeme` is a key that may or may not be the lemma."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import chain, islice

from ilpmorph.corpus.columns import Row, Rows
from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.evidence import are_alike, share
from ilpmorph.corpus.headings import plain_name
from ilpmorph.corpus.source import Source

_FORM_COLUMNS = ("orthform", "phonform")
_USUALLY_CITED = {"inf", "nfin", "nom", "sg"}
_SAMPLE_FORMS = 5000
# What tells homonyms apart: `rosa2`, `rosa_2`, `rosa-N`, `rosa (f)`.
_KEY_SUFFIX = re.compile(
    r"(?<=[^\W\d_]{2})([-_.:#]?\d++|[-_.:#](?i:[nvamf]|adj|adv|noun|verb)| ?\([^()]*\))+$"
)


def is_paralex(names: Iterable[str]) -> bool:
    """Whether this is the header of Paralex's table of forms."""
    plain = set(map(plain_name, names))
    return {"lexeme", "cell"} <= plain and not plain.isdisjoint(_FORM_COLUMNS)


def paralex_columns(names: Row, body: Rows) -> tuple[str, ...]:
    """The role of each column. Spelling goes before sounds, unless it is left empty."""
    plain = list(map(plain_name, names))
    form = max(
        (name for name in _FORM_COLUMNS if name in plain),
        key=lambda name: any(any(row[plain.index(name) :][:1]) for _, row in body),
    )
    roles = {form: "form", "lexeme": "lemma", "cell": "tag"}
    return tuple(roles.get(name, "-") for name in plain)


def paralex_entries(source: Source, entries: Iterator[Entry]) -> Iterator[Entry]:
    """The same entries, with `gen;pl` for `gen.pl` and a lemma for each key."""
    entries = (x._replace(fields={"tag": x.fields["tag"].replace(".", ";")}) for x in entries)
    sample = list(islice(entries, _SAMPLE_FORMS))
    words = [entry for entry in sample if not entry.has_placeholder()]
    if are_sounds := share(" " in x.form and " " not in x.lemma for x in words) > 0.9:
        source.warn(None, "its forms are sounds between spaces, which --phonemes learns as such")
    if words and (are_sounds or share(map(_has_lemma_as_key, words)) < 0.5):
        yield from _with_lemmas_from(source, _citation_cell(words), [*sample, *entries])
    else:
        yield from (entry._replace(lemma=_lemma(entry)) for entry in chain(sample, entries))


def _lemma(entry: Entry) -> str:
    suffix = _KEY_SUFFIX.search(entry.lemma)
    is_key = suffix and suffix[0] not in entry.form
    return (_KEY_SUFFIX.sub("", entry.lemma) if is_key else entry.lemma).replace("_", " ").strip()


def _has_lemma_as_key(entry: Entry) -> bool:
    """True of `rosa` and `rosa_2`, but not of `lex17`, `r017`, `ROSA` or `rosa_flower`."""
    lemma, form = _lemma(entry), entry.form
    is_written_alike = lemma.isupper() == form.isupper() and lemma.count(" ") <= form.count(" ")
    has_own_digits = any(x.isdigit() and x not in form for x in lemma)
    return is_written_alike and not has_own_digits and are_alike(lemma, form)


def _citation_cell(words: list[Entry]) -> str:
    """The cell whose forms are most like the keys. If those say nothing, a full and usual one."""
    scores: Counter[str] = Counter()
    first_variants = {(x.lemma, x.fields["tag"]): x for x in reversed(words)}
    for entry in reversed(first_variants.values()):
        key, form = entry.lemma.lower(), entry.form.replace(" ", "").lower()
        is_like_key = are_alike(key, form) and not re.match(r".\d", key)
        ratio = SequenceMatcher(None, key, form).ratio() if is_like_key else 0
        features = entry.fields["tag"].lower().split(";")
        usual = share(feature in _USUALLY_CITED for feature in features)
        scores[entry.fields["tag"]] += round(600 + 300 * usual + 1000 * ratio)
    return scores.most_common(1)[0][0]


def _with_lemmas_from(source: Source, cell: str, entries: list[Entry]) -> Iterator[Entry]:
    source.warn(None, f"its lexemes are not written like its forms, so {cell} gives the lemmas")
    cited = (x for x in reversed(entries) if x.fields["tag"] == cell and not x.has_placeholder())
    lemmas = {entry.lemma: entry.form for entry in cited}
    return (entry._replace(lemma=lemmas.get(entry.lemma, "")) for entry in entries)

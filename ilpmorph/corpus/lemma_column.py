"""Whether the words of a table bear out the column that is taken for its lemmas."""

from collections import Counter

from ilpmorph.corpus.columns import Layout, NotATable, Row, Rows
from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.evidence import are_alike, is_bundle, share
from ilpmorph.corpus.headings import is_cell_name, plain_name, role_of
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.wide import CELL

_OWN_ROLES = ("form", "lemma", "count", "part", "-")
_NO_WORDS = ("-", "count")
_CLDF_KEYS = {"languageid", "parameterid"}
_COUNTERPARTS = {"source": "target", "input": "output"}
# The share of rows with a form like its lemma. Short words are often alike by chance.
_SOME_LIKENESS, _FAIR_LIKENESS, _CLEAR_LIKENESS = 0.15, 0.3, 0.6
_FEW_IRREGULAR, _MAX_IRREGULAR = 3, 10
"""So many lemmas in a row may all be like *go* and *went*."""

Pairs = list[tuple[str, str]]


def named_columns(names: Row, body: Rows) -> tuple[str, ...]:
    """The role of each column under a header that names forms and lemmas.

    Of two columns with one role the first counts, but of `Source` and `Lemma` the likelier.
    """
    roles = list(map(role_of, names))
    chosen = {role: roles.index(role) for role in roles}
    chosen["lemma"] = max(
        (i for i, role in enumerate(roles) if role == "lemma"),
        key=lambda place: min(_likeness(_pairs(body, place, [chosen["form"]])), _CLEAR_LIKENESS),
    )
    return tuple(
        (role if chosen[role] == i else "-") if role in _OWN_ROLES else ""
        for i, role in enumerate(roles)
    )


def has_keys_for_lemmas(names: Row) -> bool:
    """CLDF says what a form means and where it is from, by keys into other tables."""
    return not _CLDF_KEYS.isdisjoint(map(plain_name, names))


def check_lemmas(source: Source, layout: Layout, rows: Rows) -> None:
    """Refuse a table whose would-be lemmas are keys, labels or glosses."""
    lemma = layout.columns.index("lemma")
    forms = [i for i, role in enumerate(layout.columns) if role in ("form", CELL)]
    body = [(number, row) for number, row in rows if number >= layout.first_line]
    pairs = _pairs(body, lemma, forms)
    above = [row for number, row in rows if number < layout.first_line]
    names = [*(layout.names or (above[-1] if above else ())), *[""] * len(layout.columns)]
    is_category = _likeness(pairs) < _SOME_LIKENESS and _has_crowded_cell(layout, body)
    if pairs and (is_category or _are_other_things(pairs, names[lemma], names[forms[0]])):
        kind = "looks like CLDF, but has" if has_keys_for_lemmas(names) else "has"
        word, form = min(pairs, key=lambda pair: _is_lemma_of(*pair))
        problem = f"{kind} no lemma column beside its forms: {word!r} seems no lemma of {form!r}"
        raise NotATable.at(source, f"{problem}; add one, or give --columns")
    if _likeness(pairs) < _FAIR_LIKENESS and (
        len(dict(pairs)) > _FEW_IRREGULAR or len(set(pairs)) > _MAX_IRREGULAR
    ):
        word, form = pairs[0]
        source.warn(None, f"its forms are unlike their lemmas; is {form!r} a form of {word!r}?")


def _has_crowded_cell(layout: Layout, body: Rows) -> bool:
    """A column of origins or speakers has few values, each with many words under one tag."""
    if "form" not in layout.columns:
        return False
    form = layout.columns.index("form")
    keys = [i for i, role in enumerate(layout.columns) if role in ("lemma", "tag", "")]
    rows = (row + [""] * len(layout.columns) for _, row in body)
    forms_in_cells = {(row[form], *(row[i] for i in keys)) for row in rows}
    sizes = Counter(tuple(cell) for _, *cell in forms_in_cells)
    return len(keys) > 1 and max(sizes.values(), default=0) > _FEW_IRREGULAR


def _pairs(rows: Rows, lemma: int, forms: list[int]) -> Pairs:
    found = ((row[lemma], row[i]) for _, row in rows for i in forms if max(lemma, i) < len(row))
    return [
        (lemma, form) for lemma, form in found if not Entry(0, form, lemma, {}).has_placeholder()
    ]


def _likeness(pairs: Pairs) -> float:
    return share(_is_lemma_of(*pair) for pair in pairs)


def _is_lemma_of(lemma: str, form: str) -> bool:
    """A root's letters are spread through its forms, as *ktb* is through *yaktubu*."""
    letters = iter(form)
    is_root = len(lemma) > 1 and all(x in letters for x in lemma if x != "-")
    return lemma == "=" or is_root or are_alike(lemma, form)


def _are_other_things(pairs: Pairs, lemma_name: str, form_name: str) -> bool:
    if role_of(form_name) in _NO_WORDS or share(is_bundle(form) for _, form in pairs) > 0.5:
        return True
    lemmas, likeness = dict(pairs), _likeness(pairs)
    if _are_keys(pairs) or _is_doubtful_heading(lemma_name, form_name):
        return likeness < _CLEAR_LIKENESS
    has_affixes_alone = share(form.strip("-–~") != form for _, form in pairs) > 0.5
    return likeness < _SOME_LIKENESS and len(lemmas) > _MAX_IRREGULAR and not has_affixes_alone


def _are_keys(pairs: Pairs) -> bool:
    return share(map(_is_key, dict(pairs))) > 0.5


def _is_key(text: str) -> bool:
    """Such as `gen sg`, `doe2001` or the ending `-ae`."""
    return is_cell_name(text) or any(map(str.isdigit, text)) or text.startswith("-")


def _is_doubtful_heading(lemma_name: str, form_name: str) -> bool:
    """A `Source` is a book, unless it stands beside a `Target`."""
    counterpart = _COUNTERPARTS.get(plain_name(lemma_name))
    return counterpart not in (None, plain_name(form_name)) or role_of(lemma_name) in _NO_WORDS

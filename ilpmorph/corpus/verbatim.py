"""Published lists such as UniMorph's, whose forms are scored exactly as they are written."""

from ilpmorph.corpus.columns import Layout, sample_lines
from ilpmorph.corpus.non_words import has_note
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.variants import evident_variants

# Above this share of the rows, a mark is the author's notation and no stray one.
_MAX_SHARE_MARKED = 0.02


def is_verbatim(source: Source, layout: Layout) -> bool:
    """Whether this is a list between tabs, with no header, where stars and variants are rare.

    Such a list has a row for each variant, so its few marked forms are kept, with a warning.
    """
    if layout.delimiter != "\t" or layout.first_line > 1 or source.sheets:
        return False
    form, lemma = layout.columns.index("form"), layout.columns.index("lemma")
    rows = enumerate(map(layout.split_leniently, sample_lines(source)), 1)
    words = [(line, row[form], row[lemma]) for line, row in rows if len(row) > max(form, lemma)]
    marked = [(line, form) for line, form, lemma in words if _is_marked(form, lemma)]
    if len(marked) > _MAX_SHARE_MARKED * len(words):
        return False
    for line, word in marked[:1]:
        advice = "under a header, variants are parted and starred forms are skipped"
        source.warn(line, f"{word} is taken as written; {advice}")
    return True


def _is_marked(form: str, lemma: str) -> bool:
    return not form.isalpha() and (has_note(form, lemma) or evident_variants(form, lemma) != [form])

"""Which capitals belong to a word, and which to the text around it."""

from ilpmorph.words.alignment import shared_start


def lower(text: str) -> str:
    """Like `str.lower`, which would turn the `İ` of `İzmir` into two code points."""
    return text.replace("İ", "i").lower()


def recase(form: str, lemma: str) -> str:
    """Undo the capitals that the text, not the word, put on a form.

    `Veža`/`veža` gives `veža`; `WINSTONA`/`Winston` gives `Winstona`; `O'Brienu` stays.
    """
    if form.islower() or form.startswith(lemma):
        return form
    if lemma.islower():
        return lower(form)
    shared = shared_start(list(map(lower, form)), list(map(lower, lemma)))
    rest = form[shared:]
    return lemma[:shared] + (lower(rest) if form.isupper() and not lemma.isupper() else rest)

"""Which capitals belong to a word, and which to the text around it."""


def lower(text: str) -> str:
    # str.lower() turns İ into two code points.
    return text.replace("İ", "i").lower()


def recase(form: str, lemma: str) -> str:
    """Undo the capitals that the text, not the word, put on a form.

    `Veža`/`veža` gives `veža`; `WINSTONA`/`Winston` gives `Winstona`; `O'Brienu` stays.
    """
    if form.islower() or form.startswith(lemma):
        return form
    if lemma.islower():
        return lower(form)
    shared = 0
    for in_form, in_lemma in zip(form, lemma, strict=False):
        if lower(in_form) != lower(in_lemma):
            break
        shared += 1
    rest = form[shared:]
    return lemma[:shared] + (lower(rest) if form.isupper() and not lemma.isupper() else rest)

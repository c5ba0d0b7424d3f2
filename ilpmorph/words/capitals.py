"""Which capitals belong to a word, and which to the text around it."""

from itertools import takewhile


def lower(text: str, dotless: bool = False) -> str:
    """Like `str.lower`, which would turn the `İ` of `İzmir` into two code points.

    In an alphabet that is `dotless`, as the Turkish is, `I` is the capital of `ı`.
    """
    return (text.replace("I", "ı") if dotless else text).replace("İ", "i").lower()


def is_dotless(text: str) -> bool:
    """Whether `ı` is a letter of the text's alphabet, and not just of a name in it."""
    return text.count("ı") > text.count("i") / 50


def recase(form: str, lemma: str, dotless: bool = False) -> str:
    """Undo the capitals that the text, not the word, put on a form.

    `Veža`/`veža` gives `veža`; `WINSTONA`/`Winston` gives `Winstona`; `O'Brienu` stays.
    """
    if form.islower() or form.startswith(lemma):
        return form
    dotless = dotless or "ı" in lemma
    pairs = takewhile(_same_letter, zip(form, lemma, strict=False))
    shared = len(list(pairs))
    is_shouted = lemma.islower() or form.isupper() and not lemma.isupper()
    return lemma[:shared] + (lower(form, dotless) if is_shouted else form)[shared:]


def _same_letter(pair: tuple[str, str]) -> bool:
    return lower(pair[0]) == lower(pair[1]) or pair == ("I", "ı")

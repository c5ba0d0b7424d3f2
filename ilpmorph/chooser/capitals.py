"""Capitals that are a word's own, of which a treebank has too few for the ranker to learn."""

from collections.abc import Sequence

from ilpmorph.chooser.lexicon import Lexicon

_ACRONYM_LENGTHS = range(3, 5)


def with_own_capitals(
    lexicon: Lexicon, form: str, sentence: Sequence[str], lemmas: list[str], odds: list[float]
) -> list[float]:
    """The odds of the lemmas, for a form that training did not have in this spelling. Among small
    words `NATO` is no `nato`. A new word like `iPhone` may lose letters, but keeps the others."""
    if any(lexicon.written[form, lemma] for lemma in lemmas) or not form.isalpha():
        return odds
    if form.isupper():
        is_acronym = len(form) in _ACRONYM_LENGTHS and any(map(str.islower, sentence))
        kept = [lemma.isupper() or not is_acronym for lemma in lemmas]
    elif not lexicon.keeps_inner_capitals or not any(map(str.isupper, form[1:])):
        return odds
    else:
        is_known = lexicon.vocabulary.small(lemmas[odds.index(max(odds))]) in lexicon.known
        kept = [is_known or lemma in form and not lemma.islower() for lemma in lemmas]
    total = sum(share for share, is_kept in zip(odds, kept, strict=True) if is_kept)
    return [share * x / total for share, x in zip(odds, kept, strict=True)] if total else odds

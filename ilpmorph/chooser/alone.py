"""The tables by which a word is lemmatised alone, counted from a chooser's evidence."""

from itertools import chain, islice

from ilpmorph.chooser.guesser import GuessTables
from ilpmorph.chooser.lexicon import Lexicon
from ilpmorph.chooser.rewrites import Endings, Rewrite

_ENDINGS_TRIED = 3


def guess_tables(lexicon: Lexicon) -> GuessTables:
    """A form with capitals has a lemma of its own if it was seen so inside a sentence."""
    usual = {
        form: max(lemmas, key=lambda lemma: sum(lemmas[lemma].values()))
        for form, lemmas in lexicon.forms.items()
    }
    written = sorted(
        (n, *pair) for pair, n in lexicon.written.items() if n and not pair[0].islower()
    )
    usual.update((form, lemma) for _, form, lemma in written)
    known = {small: listed[0][0] for small, listed in lexicon.listed.lemmas.items()}
    known |= {small: max(x, key=x.__getitem__) for small, x in lexicon.spellings.items()}
    ends = _with_shorter_ones(_commonest(lexicon.ends))
    fronts = {start[::-1]: found[0] for start, found in _commonest(lexicon.fronts).items()}
    listed = lexicon.listed.paradigms, lexicon.listed.lemmas
    return GuessTables(usual, known, ends, fronts, listed, lexicon.vocabulary.dotless)


def _commonest(endings: Endings) -> dict[str, list[Rewrite]]:
    """For each ending its two most frequent rewrites."""
    return {
        ending: sorted(its, key=its.__getitem__, reverse=True)[:2] if len(its) > 1 else list(its)
        for ending, its in endings.counts.items()
        if its
    }


def _with_shorter_ones(ends: dict[str, list[Rewrite]]) -> dict[str, list[tuple[int | None, str]]]:
    """For each ending all that is tried, in order: where the word is cut, and what is added."""
    found = {}
    for ending in "", *ends:
        shorter = filter(None, (ends.get(ending[n:]) for n in range(len(ending) + 1)))
        rewrites = dict.fromkeys(chain.from_iterable(islice(shorter, _ENDINGS_TRIED)))
        found[ending] = [(-len(old) or None, new) for old, new in rewrites]
    return found

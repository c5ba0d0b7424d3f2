"""Which lemmas go with which concepts: a Romanian noun in -ă seldom has a masculine tag.

A grammar's analysis weighs the lemmas that it guesses by these odds.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from ilpmorph.learners.task import Task
from ilpmorph.rules.grammar import ENDING_ODDS
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Letters, Literal

_LONGEST = 2
_WORTH_TELLING = 1.5
_TITLE = "% How often a concept's lemmas end so, in percent of what is usual for its word class."


def ending_odds_text(task: Task) -> str:
    """A fact for each concept whose lemmas end in unusual ways."""
    lemmas = {concept.name: {e.lemma for e in pairs} for concept, pairs in task.examples.items()}
    classes: dict[str, set[str]] = {}
    for concept, its in lemmas.items():
        classes.setdefault(task.word_classes[concept], set()).update(its)
    usual = {name: _endings(its, task.spelling) for name, its in classes.items()}
    facts = (
        Literal(ENDING_ODDS, concept, odds)
        for concept, its in lemmas.items()
        if (odds := tuple(_odds(_endings(its, task.spelling), usual[task.word_classes[concept]])))
    )
    return f"\n{_TITLE}\n" + "".join(map(fact_text, facts))


def _endings(lemmas: Iterable[str], spelling: Spelling) -> Counter[Letters]:
    """The empty ending counts them all."""
    words = map(spelling.letters, lemmas)
    return Counter(w[len(w) - n :] for w in words for n in range(min(_LONGEST, len(w)) + 1))


def _odds(own: Counter[Letters], usual: Counter[Letters]) -> Iterator[Literal]:
    """An ending is listed if its odds differ from those of the one a letter shorter. One is added
    to what is seen and to what is expected, so that a few lemmas prove little."""
    ratios: dict[Letters, float] = {(): 1}
    told = dict(ratios)
    for ending in sorted(usual.keys() - {()}, key=lambda its: (len(its), its)):
        shorter = ending[1:]
        expected = own[shorter] * usual[ending] / usual[shorter]
        ratios[ending] = ratio = ratios[shorter] * (own[ending] + 1) / (expected + 1)
        is_news = max(ratio / told[shorter], told[shorter] / ratio) >= _WORTH_TELLING
        told[ending] = ratio if is_news else told[shorter]
        if is_news:
            yield Literal("ends", ending, max(1, round(100 * ratio)))

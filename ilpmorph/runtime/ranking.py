"""Choosing among the lemmas that a form may have (prolog/grammar/lemmatise.pl, lemma_odds.pl)."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from ilpmorph.runtime.lemmas import Lemmas
from ilpmorph.runtime.synthesis import Plan
from ilpmorph.runtime.undoing import Undoing

_ENDING_DEPTH = 7
_KNOWN_FACTOR = 150
LEAST_ODDS = 1.0e-300
Node = tuple[float, dict[str, tuple[float, "Node"]]]
"""What is in reserve after an ending, and each letter seen before it with its share."""
_LEAF: Node = (1.0, {})


class LemmaOdds:
    """How likely letters are as a new lemma of a word class. The known lemmas predict each letter
    from those after it, with Witten-Bell smoothing toward the one letter after it."""

    def __init__(self, lemmas: Lemmas) -> None:
        self._lemmas = lemmas
        self._roots: dict[str, Node] = {}

    def of(self, key: str, word_class: str) -> float:
        """The odds of a lemma, given as its letters' names joined."""
        if word_class not in self._roots:
            words = [[*key[::-1], ""] for key in self._lemmas.listed.get(word_class, ())]
            self._roots[word_class] = _ending_node(words, 0)
        (reserve, seen), odds, after = self._roots[word_class], 1.0, ""
        for letter in (*key[::-1], ""):
            letters, unseen = self._by_next_letter.get(after, ({}, 0.01))
            if letter in seen:
                share, node = seen[letter]
                odds *= share + reserve * letters.get(letter, unseen)
                reserve, seen = node
            else:
                odds = odds * reserve * letters.get(letter, unseen)
                reserve, seen = _LEAF
            after = letter
        return odds

    @cached_property
    def _by_next_letter(self) -> dict[str, tuple[dict[str, float], float]]:
        """The reserve is shared among some thirty letters."""
        counts: dict[str, Counter[str]] = {}
        keys = (key for keys in self._lemmas.listed.values() for key in keys)
        pairs = Counter(pair for key in keys for pair in zip(key, ("", *key), strict=False))
        for (after, letter), count in pairs.items():
            counts.setdefault(after, Counter())[letter] = count
        odds = {}
        for after, its in counts.items():
            total, reserve = _smoothed(its.total(), len(its))
            odds[after] = {x: n / total + 0.03 * reserve for x, n in its.items()}, 0.03 * reserve
        return odds


def _smoothed(size: int, kinds: int) -> tuple[float, float]:
    """Each kind adds to the total as if it were seen twice more, and that much is in reserve."""
    total = size + 2.0 * kinds
    return total, 2.0 * kinds / total


def _ending_node(words: list[list[str]], depth: int) -> Node:
    groups: dict[str, list[list[str]]] = {}
    for word in words if depth < _ENDING_DEPTH else ():
        if len(word) > depth:
            groups.setdefault(word[depth], []).append(word)
    if not groups:
        return _LEAF
    total, reserve = _smoothed(sum(map(len, groups.values())), len(groups))
    return reserve, {
        x: (len(its) / total, _ending_node(its, depth + 1)) for x, its in groups.items()
    }


class Analyser:
    """The lemmas of a form in one cell. `rare` has the last letters that its lemmas seldom have."""

    def __init__(
        self,
        plan: Plan,
        word_class: str,
        known: frozenset[str],
        odds: LemmaOdds,
        rare: dict[str, int],
    ) -> None:
        self._plan, self._known, self._odds, self._rare = plan, known, odds, rare
        self.word_class = word_class
        self._alphabet, self._undoing = plan.grammar.alphabet, Undoing(plan)
        self._listed: dict[str, set[str]] = {}
        for lemma in {*plan.irregular, *plan.grammar.lexicon.lemmas}:
            for form in plan.forms(lemma):
                self._listed.setdefault(form, set()).add(lemma)

    def first(self, form: str) -> str | None:
        """The likeliest lemma."""
        return next(iter(self.lemmas(form)), None)

    def lemmas(self, form: str, near_misses: bool = True) -> list[str]:
        """The known lemmas that have this form, or else the best guess. A near miss is a lemma
        that the rules suggest, though they would give it another form."""
        stems, forms = self._undoing.bare(form), self._plan.forms
        candidates: list[str] = []
        for has_several_changes in False, True:
            found = self._undoing.lemmas(stems, has_several_changes)
            found |= set() if has_several_changes else self._listed.get(form, set())
            if known := [x for x in found if self._is_known(x) and form in forms(x)]:
                return (
                    known if len(known) == 1 else [x for _, x in self._ranked(self._sorted(known))]
                )
            candidates += self._sorted(found)
        fitting = self._ranked(x for x in candidates if form in forms(x))
        missing = self._ranked(x for x in candidates if near_misses and form not in forms(x))
        if not fitting:
            return [lemma for _, lemma in missing[:1]]
        odds, best = fitting[0]
        better = (x for its, x in missing if its / odds > 100 * 4.5 ** max(0, len(best) - len(x)))
        return [next(better, best)]

    def _is_known(self, lemma: str) -> bool:
        return self._alphabet.key(lemma) in self._known or lemma in self._plan.irregular

    def _sorted(self, lemmas: Iterable[str]) -> list[str]:
        return sorted(lemmas, key=None if self._alphabet.is_plain else self._alphabet.names)

    def _ranked(self, lemmas: Iterable[str]) -> list[tuple[float, str]]:
        """A lemma is as likely as its letters, far more so if known, and less if few with its last
        letter have this tag."""
        scored = []
        for lemma in lemmas:
            factor = _KNOWN_FACTOR if self._is_known(lemma) else 1
            odds = (
                self._odds.of(self._alphabet.key(lemma), self.word_class)
                * factor
                * self._rare.get(lemma[-1], 100)
            )
            scored.append((odds + LEAST_ODDS, lemma))
        return sorted(scored, key=lambda its: -its[0])

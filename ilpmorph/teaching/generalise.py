"""Rules from corrections, as general as the words that a model knows allow."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping

from ilpmorph.learners.prism.patterns import changes_of
from ilpmorph.learners.swap import Swap
from ilpmorph.learners.xmas.productions import Change, Production
from ilpmorph.rules.terms import Letters

_MIN_SUPPORT = 2
_LONGEST_CONTEXT = 5
_INDEXED_LETTERS = 3

Answers = Mapping[Letters, Letters]
Rules = dict[Production, list[Letters]]
"""Each rule with the words that it gets right."""


def last_resorts(unanswered: Answers) -> Rules:
    """For words that have no answer at all, one example is enough: a rule at the bottom of a
    list spoils nothing. It must leave half of the word, so go → went makes none."""
    changes = {w: c for w, c in changes_of(unanswered).items() if 2 * c.size() <= len(w)}
    rules: Rules = {}
    left = dict(unanswered)
    for (front, back), _ in Counter(changes.values()).most_common():
        rule = Production(Change(front, Swap(), back))
        answers = {word: answer for word in left if (answer := rule.apply(word))}
        if covered := [word for word, answer in answers.items() if answer == left[word]]:
            rules[rule] = covered
            left = {word: answer for word, answer in left.items() if word not in answers}
    return rules


def overriding_rules(wrong: Answers, settled: Answers, listed: Collection[Letters]) -> Rules:
    """Rules that mend `wrong` words and change no `settled` answer. Exceptions shield the
    `listed` words."""
    words = _Words({**settled, **wrong}, listed)
    rules: Rules = {}
    mended: set[Letters] = set()
    for word, change in changes_of(wrong).items():
        if word in mended:
            continue
        options = {rule: words.covered(rule) for rule in _narrowing(word, *change)}
        # Of the rules that cover the most words, the narrowest claims no more than they share.
        best = max(reversed(options), key=lambda rule: len(options[rule]), default=None)
        if best and len(options[best]) >= _MIN_SUPPORT:
            rules[best] = options[best]
            mended.update(options[best])
    return rules


def _narrowing(word: Letters, front: Swap, back: Swap) -> Iterator[Production]:
    """The change with more and more of the word as its context."""
    stem = word[len(front.old) : len(word) - len(back.old)]
    for size in range(min(len(stem), _LONGEST_CONTEXT + 1)):
        if back == Swap() and front != Swap():
            change = Change(front=Swap(front.old + stem[:size], front.new + stem[:size]))
        else:
            context = stem[len(stem) - size :]
            change = Change(front, back=Swap(context + back.old, context + back.new))
        yield Production(change)


class _Words:
    """The answers that are wanted, found by how their words begin and end."""

    def __init__(self, wanted: Answers, listed: Collection[Letters]) -> None:
        self._wanted, self._listed = wanted, listed
        self._by_edges: dict[tuple[Letters, Letters], list[Letters]] = {}
        for word in wanted:
            for size in range(min(len(word), _INDEXED_LETTERS) + 1):
                for key in {(word[:size], ()), ((), word[len(word) - size :])}:
                    self._by_edges.setdefault(key, []).append(word)

    def covered(self, rule: Production) -> list[Letters]:
        """The words that the rule gets right; none if it gets one wrong."""
        prefix, suffix = rule.change.front.old, rule.change.back.old
        key = ((), suffix[-_INDEXED_LETTERS:]) if suffix else (prefix[:_INDEXED_LETTERS], ())
        found = []
        for word in self._by_edges.get(key, ()):
            if (answer := rule.apply(word)) == self._wanted[word]:
                found.append(word)
            elif answer and word not in self._listed:
                return []
        return found


def subsumes(general: Production, specific: Production) -> bool:
    """Whether one rule does all that the other does: -x → -xes subsumes -ox → -oxes."""
    unknown_stem = ("",)
    word = specific.change.front.old + unknown_stem + specific.change.back.old
    return general.apply(word) == specific.apply(word)

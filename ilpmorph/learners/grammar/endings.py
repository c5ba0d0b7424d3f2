"""The endings of lemmas, such as the -mak of Turkish `yazmak`. What is left is the stem."""

from collections import Counter
from collections.abc import Sequence

from ilpmorph.learners.grammar.stems import Pair, parts_of

_SAMPLE = 1500
_LONGEST = 6
_LEAST_SHARE = 0.05
_LEAST_LOSS = 0.7
_LEAST_LOSS_OF_A_LAST_LETTER, _LEAST_LOSS_BEFORE_IT = 0.6, 0.25
_LEAST_FORMS = 3


def endings_of(pairs: Sequence[Pair]) -> list[str]:
    """The endings that many lemmas have and most of their forms lose, the longest first."""
    pairs = [pair for pair in pairs[:: 1 + len(pairs) // _SAMPLE] if pair.stem != pair.form]
    losses: Counter[str] = Counter()
    chances: Counter[str] = Counter()
    for pair, parts in zip(pairs, parts_of(pairs), strict=True):
        last = {pair.stem[-1], parts.end.old[-1:]}  # in a pattern it is a variable
        comes_back = last & set((parts.end.new + parts.suffix)[: len(parts.end.old)])
        for length in range(1, min(len(pair.stem), _LONGEST + 1)):
            chances[pair.stem[-length:]] += 1
            losses[pair.stem[-length:]] += length <= len(parts.end.old) and not comes_back

    def least_loss(ending: str) -> float:
        """Spanish verbs lose their -r, so that it takes less to see -ar as an ending."""
        is_lost = losses[ending[-1]] >= _LEAST_LOSS_OF_A_LAST_LETTER * chances[ending[-1]]
        return _LEAST_LOSS_BEFORE_IT if is_lost else _LEAST_LOSS

    found = [
        ending
        for ending, count in chances.items()
        if count >= _LEAST_SHARE * len(pairs)
        and losses[ending] >= max(least_loss(ending) * count, _LEAST_FORMS)
    ]
    needed = (e for e in found if sum(chances[o] for o in found if o[1:] == e) < 0.9 * chances[e])
    return sorted(needed, key=lambda ending: (-len(ending), ending))

"""The suffix baseline: for each concept, the suffix rewrite seen most with the input's ending."""

from collections import Counter, defaultdict

from ilpmorph.tags.tagset import Tagset
from ilpmorph.words.alignment import shared_start


def baseline_accuracy(train, test, direction, tagset=None):
    """Percent right over the distinct (input, output, concept) cases of `test`."""
    tagset = tagset or Tagset()
    rewrites = defaultdict(Counter)
    for concept, word, answer in _cases(train, direction, tagset):
        kept = shared_start(word, answer)
        for start in range(kept + 1):
            rewrites[concept, word[start:]][len(word) - kept, answer[kept:]] += 1
    cases = _cases(test, direction, tagset)
    right = sum(_guess(rewrites, concept, word) == answer for concept, word, answer in cases)
    return 100 * right / len(cases)


def _cases(triples, direction, tagset):
    distinct = {(t.tag, t.lemma, t.form) for t in triples}
    keys = {tag: tagset.key(tag) for tag in {tag for tag, _, _ in distinct} if tagset.selects(tag)}
    step = 1 if direction == "syn" else -1
    return sorted({(keys[tag], *pair[::step]) for tag, *pair in distinct if tag in keys})


def _guess(rewrites, concept, word):
    for start in range(len(word) + 1):
        if seen := rewrites.get((concept, word[start:])):
            dropped, added = seen.most_common(1)[0][0]
            return word[: len(word) - dropped] + added
    return word

"""Tokens that a treebank takes for several words, like Spanish `del` and Turkish `evdeki`."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ilpmorph.corpus.sentences import Sentence
from ilpmorph.words.alignment import shared_start

_CONTEXT = 3
_LEAST_TOKENS = 3
_LEAST_SHARE = 0.7

Words = Sequence[str]


@dataclass(frozen=True)
class Wholes:
    """`tokens` has the words of whole tokens, and `endings` what takes the place of an ending:
    the end of the first word, and the others."""

    tokens: Mapping[str, Words] = field(default_factory=dict)
    endings: Mapping[str, Words] = field(default_factory=dict)

    @classmethod
    def of(cls, sentences: Sequence[Sentence]) -> Wholes:
        """A token is listed if its ending would mislead."""
        counts = Counter(its for sentence in sentences for its in _tokens(sentence))
        usual = {token: words for (token, words), _ in reversed(counts.most_common())}
        by_endings = cls({}, _endings(usual))
        odd = {
            token: words
            for token, words in sorted(usual.items())
            if by_endings.words(token) != words
        }
        return cls(odd, by_endings.endings)

    def words(self, token: str) -> Words:
        """The token alone, or its words."""
        if token in self.tokens:
            return self.tokens[token]
        if token.istitle() and (words := self.tokens.get(token.lower())):
            return words[0].capitalize(), *words[1:]
        for start in range(2, len(token)) if self.endings else ():
            if words := self.endings.get(token[start:]):
                return token[:start] + words[0], *words[1:]
        return (token,)


def _tokens(sentence: Sentence) -> list[tuple[str, tuple[str, ...]]]:
    found: list[tuple[str, tuple[str, ...]]] = []
    for word in sentence:
        token, words = (word.written.strip(), ()) if word.written or not found else found.pop()
        found.append((token, (*words, word.form)))
    return found


def _endings(tokens: Mapping[str, Words]) -> dict[str, Words]:
    """Those that most tokens with them bear out."""
    counts = Counter(its for token, words in tokens.items() for its in _explanations(token, words))
    wanted = {ending for ending, _ in counts}
    totals = Counter(t[n:] for t in tokens for n in range(2, len(t)) if t[n:] in wanted)
    return {
        ending: words
        for (ending, words), count in sorted(counts.items())
        if count >= max(_LEAST_TOKENS, _LEAST_SHARE * totals[ending])
    }


def _explanations(token: str, words: Words) -> Iterator[tuple[str, Words]]:
    stem = shared_start(token, words[0])
    for start in range(max(stem - _CONTEXT, 2), stem + 1) if len(words) > 1 else ():
        yield token[start:], (words[0][start:], *words[1:])

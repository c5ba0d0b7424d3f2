"""Cutting plain text into sentences and words as a treebank does.

Text is first cut into pieces: runs of letters and digits, addresses, and single other characters.
At each gap beside such a character, general rules say whether a word or a sentence ends. What the
treebank does otherwise is listed, by the kinds of the pieces nearby or by the pieces themselves.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import regex

from ilpmorph.chooser.wholes import Wholes
from ilpmorph.corpus.sentences import Sentence
from ilpmorph.support.limits import MAX_SENTENCE_LENGTH
from ilpmorph.words.shapes import before_its_ending

JOIN, WORD, SENTENCE = range(3)
_PIECE = (
    r"(?:[a-zA-Z]{2,9}://|www\.)\S*[\w/]"
    r"|[\w.+-]{1,64}@\w[\w-]*(?:\.\w[\w-]*)+"
    r"|(?<!\w)(?:[#@]\p{L}\w*"  # #Volitve2024
    r"|(?:\p{Ll}\.){2,}(?!\w)"  # d.o.o.
    r"|\p{L}+\p{N}+(?:\.\p{N}+\b)+"  # v2.3.1
    r"|\p{L}\w++\.[a-z][a-z0-9]{1,3}\b)"  # node.js
    r"|[\p{L}\p{M}\p{N}\p{Cf}]+|\X"
)
_FINALS = frozenset(".!?…।॥؟۔։።。！？")
_CLOSERS = frozenset("\"'”’»«“)]")
_INSIDE_WORDS, _INSIDE_NUMBERS = frozenset("-‐'’_"), frozenset(".,:/")
_LETTERS = frozenset("aA0I")
_ANY_LETTER = str.maketrans("AI", "aa")
_WRAPPED, _LONGEST_PARAGRAPH = 60, 20_000
_GENERAL_CONTEXTS = 2
_MARGINS = 2, 2, 2, 1
"""By how many gaps each context must beat the more general ones to be listed."""


class Written(NamedTuple):
    """A token of the text, and the `words` that it holds: nearly always just itself."""

    text: str
    words: Sequence[str]
    has_space: bool


class _Piece(NamedTuple):
    text: str
    kind: str
    space: str


_EDGE = _Piece("", "", " ")
Window = Sequence[_Piece]
"""Two pieces on either side of a gap."""


@dataclass(frozen=True)
class Splitter:
    """`gaps` has the decision in each context where the general rules are wrong. The
    `protected` words are never cut, and their full stop ends no sentence."""

    gaps: Mapping[str, int] = field(default_factory=dict)
    wholes: Wholes = field(default_factory=Wholes)
    protected: frozenset[str] = frozenset()

    def protecting(self, words: Iterable[str]) -> Splitter:
        """The same with more protected words."""
        return replace(self, protected=self.protected.union(x for x in words if " " not in x))

    @classmethod
    def of(cls, sentences: Sequence[Sentence]) -> Splitter:
        """From the most general kind of context to the most particular."""
        examples = [(*_contexts_and_usual(window), right) for window, right in _gaps_in(sentences)]
        gaps: dict[str, int] = {}
        for level, margin in enumerate(_MARGINS):
            gains: Counter[tuple[str, int]] = Counter()
            for context, _, now, right in _counted(examples, gaps, level):
                for decision in JOIN, WORD, SENTENCE:
                    gains[context, decision] += (decision == right) - (now == right)
            best = sorted(gains.items(), key=lambda its: its[1])
            gaps.update(key for key, gain in best if gain >= margin)
        return cls(gaps, Wholes.of(sentences))

    def sentences(self, text: str) -> Iterator[list[Written]]:
        """No character is lost but white space."""
        pieces = [_EDGE, *_pieces(text, self.protected), _EDGE, _EDGE]
        sentence: list[Written] = []
        token = ""
        for place in range(1, len(pieces) - 2):
            token += pieces[place].text
            decision = self._decision(pieces[place - 1 : place + 3])
            if decision != JOIN:
                words = (token,) if token in self.protected else self.wholes.words(token)
                sentence.append(Written(token, words, bool(pieces[place].space)))
                token = ""
            if decision == SENTENCE or len(sentence) == MAX_SENTENCE_LENGTH:
                yield sentence
                sentence = []

    def sentences_of(self, text: str) -> Iterator[list[Written]]:
        """The same for text of any number of lines."""
        return (found for x in paragraphs(text.splitlines()) for found in self.sentences(x))

    def words(self, text: str) -> list[list[str]]:
        """Just the words of each of those sentences."""
        return [[word for token in x for word in token.words] for x in self.sentences_of(text)]

    @staticmethod
    def grouped(words: Sequence[str]) -> list[Sequence[str]]:
        """Words that are already apart, in sentences."""
        ends, start = [], 0
        for end, (word, after) in enumerate(pairwise(words), 1):
            if word in _FINALS and after[:1].isupper() or end - start == MAX_SENTENCE_LENGTH:
                ends.append(start := end)
        return [words[a:b] for a, b in pairwise([0, *ends, len(words)])]

    def _decision(self, window: Window) -> int:
        _, left, right, _ = window
        if right is _EDGE:
            return SENTENCE
        if left.kind in _LETTERS and right.kind in _LETTERS:
            return WORD
        decision = _listed(self.gaps, *_contexts_and_usual(window))
        return WORD if decision == JOIN and left.space else decision


def spans(text: str, tokens: Iterable[Written]) -> Iterator[tuple[int, int]]:
    """Where each word is in the text. Those of one token, like `de` and `el` in `del`, share its
    place."""
    end = 0
    for token in tokens:
        start = text.index(token.text, end)
        end = start + len(token.text)
        yield from [(start, end)] * len(token.words)


def _counted(
    examples: Sequence[tuple[list[str], int, int]], gaps: Mapping[str, int], level: int
) -> Iterable[tuple[str, str, int, int]]:
    """Each gap's contexts, what is decided so far, and what is right. One frequent abbreviation
    says little of other words, so toward a general context each word counts once."""
    found = [
        (its[level], its[-1], _listed(gaps, its[:level], usual), right)
        for its, usual, right in examples
    ]
    return dict.fromkeys(found) if level < _GENERAL_CONTEXTS else found


def _listed(gaps: Mapping[str, int], contexts: Sequence[str], usual: int) -> int:
    return next((gaps[its] for its in reversed(contexts) if its in gaps), usual)


@lru_cache(maxsize=8)
def _pattern(protected: frozenset[str]) -> regex.Pattern[str]:
    """A protected word may have a capital, as at the start of a sentence."""
    words = [x for word in protected if not word.isalnum() for x in (word, word.capitalize())]
    own = r"(?<!\w)\L<words>(?!\w)|" if words else ""
    return regex.compile(rf"({own}{_PIECE})(\s*)", words=words, ignore_unused=True)


def _pieces(text: str, protected: frozenset[str] = frozenset()) -> list[_Piece]:
    found = _pattern(protected).findall(text.strip() + " ") if text.strip() else []
    return [_Piece(x, _kind(x), space and " ") for x, space in found]


@lru_cache(maxsize=1 << 16)
def _kind(piece: str) -> str:
    """A digit, a small letter, a capital or an initial stands for its word."""
    if not piece[0].isalnum():
        return "A" if piece[1:2].isalpha() else piece
    if piece[0].isupper():
        return "I" if len(piece) == 1 else "A"
    return "0" if piece[0].isdigit() else "a" if piece[0].islower() else "A"


def _usual(window: Window) -> int:
    before, left, right, after = window
    if left.space or left.text in "。！？":
        is_final = left.text in _FINALS or left.text in _CLOSERS and before.text in _FINALS
        return SENTENCE if is_final and right.kind != "a" and before.kind != "I" else WORD
    is_joined = left.text == right.text or (left.kind, right.text) == ("I", ".")
    return JOIN if is_joined or _links(before, left, right) or _links(left, right, after) else WORD


def _links(first: _Piece, mark: _Piece, second: _Piece) -> bool:
    """Whether a mark holds two pieces together, as in `e-mail` and `3.14`."""
    if first.space or mark.space or not {first.kind, second.kind} <= _LETTERS:
        return False
    return (
        mark.text in _INSIDE_WORDS
        or mark.text in _INSIDE_NUMBERS
        and first.kind == "0" == second.kind
    )


def _contexts_and_usual(window: Window) -> tuple[list[str], int]:
    before, left, right, after = (piece.kind + piece.space for piece in window)
    words = [piece.text.lower() + piece.space for piece in window]
    is_before_a_mark = window[1].kind in _LETTERS
    usual, pair = _usual(window), f"{left}\t{window[2].kind}"
    around = f"{before * (not is_before_a_mark)}\t{left}\t{right}\t{after * is_before_a_mark}"
    if usual == JOIN:
        # Both sides of a hyphen learn from the same words, or `Ana-Marija` is cut on one only.
        pair = pair.translate(_ANY_LETTER)
        if before_its_ending("".join(piece.text for piece in window[is_before_a_mark:][:3])):
            around = f"acronym\t{pair}"
    contexts = [
        f"1\t{pair}\t{usual}",
        f"2\t{around}",
        f"3\t{left}\t{words[2]}\t{words[3] * is_before_a_mark}",
        f"4\t{words[0] * (not is_before_a_mark)}\t{words[1]}\t{right}",
    ]
    return contexts, usual


def _gaps_in(sentences: Iterable[Sentence]) -> Iterator[tuple[Window, int]]:
    """Each gap beside a mark, with what the treebank has there. Places count visible characters."""
    tokens = [
        (t.written, t is s[-1]) for s in ([t for t in s if t.written] for s in sentences) for t in s
    ]
    ends = accumulate(len("".join(text.split())) for text, _ in tokens)
    decisions = {
        end: SENTENCE if is_last else WORD for end, (_, is_last) in zip(ends, tokens, strict=True)
    }
    pieces = [_EDGE, *_pieces("".join(text for text, _ in tokens)), _EDGE]
    for place, end in enumerate(accumulate(len(piece.text) for piece in pieces[1:-2]), 1):
        if not {pieces[place].kind, pieces[place + 1].kind} <= _LETTERS:
            yield pieces[place - 1 : place + 3], decisions.get(end, JOIN)


def paragraphs(lines: Iterable[str]) -> Iterator[str]:
    """A line break ends a sentence, unless the text was wrapped there: the next line begins with a
    small letter, or this one is long and ends in a word or a comma."""
    text = ""
    for line in map(str.strip, lines):
        is_open = line and (line[0].islower() or may_go_on(text))
        if text and not (is_open and len(text) < _LONGEST_PARAGRAPH):
            yield text
            text = ""
        text = f"{text} {line}".strip()
    if text:
        yield text


def may_go_on(text: str) -> bool:
    """Whether the next line continues this text, however it begins."""
    return len(text) >= _WRAPPED and (text[-1].isalnum() or text[-1] == ",")

"""Training the networks on text that looks as new to the tables as a user's text will.

The sentences are cut into folds, and each is described by tables counted from the others.
"""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ilpmorph.chooser.evidence import Evidence, Vocabulary, evidence_of
from ilpmorph.chooser.given import GivenTags
from ilpmorph.chooser.lexicon import Lexicon
from ilpmorph.chooser.measures import measured
from ilpmorph.chooser.passage import CANDIDATE_CODES, Passage, word_codes
from ilpmorph.chooser.wordlist import WordList
from ilpmorph.corpus.sentences import Sentence, Tag, Token
from ilpmorph.support.arrays import Runs
from ilpmorph.support.numerics import Array
from ilpmorph.support.ranking import Described, Design, Network, fit

_FOLDS = 5
_MOST_TOKENS_A_FOLD = 12_000
_LEAST_FOR_TAGS = 1000
"""With fewer words to choose for, the rules make better use of a tag than a ranker would."""
_RANKER = Design(CANDIDATE_CODES, hidden=(96, 32), epochs=6)


class Networks(NamedTuple):
    """The `tagger` guesses parts of speech. One ranker is for words without a tag, and one for
    those with. Either is missing where training had too little to choose between."""

    tagger: Network
    untagged: Network | None
    tagged: Network | None


class _Fold(NamedTuple):
    passage: Passage
    tokens: list[Token]
    tags: list[Tag]
    given: Array
    allowed: Array


def trained(
    sentences: Sequence[Sentence], vocabulary: Vocabulary, evidence: Evidence, listed: WordList
) -> Networks:
    """`evidence` is that of all the sentences."""
    chance, count = np.random.default_rng(0), min(_FOLDS, len(sentences))
    ambiguous = frozenset(pairing[0] for pairing in evidence.pairings)
    folds = []
    for n in range(count):
        own = sentences[n * len(sentences) // count : (n + 1) * len(sentences) // count]
        others = evidence - evidence_of(own, vocabulary, ambiguous)
        folds.append(_fold(Lexicon(vocabulary, others, listed), own, chance))
    words = [fold.passage.words() for fold in folds]
    tagger = _tagger(vocabulary, _joined(words), [x for fold in folds for x in fold.tokens], chance)
    guesses = [parts_of_speech(tagger, rows) for rows in words]
    untagged = [fold.passage.candidates(its) for fold, its in zip(folds, guesses, strict=True)]
    tagged = [
        fold.passage.candidates(narrowed(its, fold.allowed), fold.given)
        for fold, its in zip(folds, guesses, strict=True)
    ]
    is_enough = sum(len(fold.passage.open) for fold in folds) >= _LEAST_FOR_TAGS
    ranker = _ranker(folds, untagged, chance)
    return Networks(tagger, ranker, _ranker(folds, tagged, chance) if is_enough else None)


def parts_of_speech(tagger: Network, words: Described) -> Array:
    """For each word, the probability of each."""
    scores = tagger.scores(words).reshape(len(words.numbers), -1)
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    return np.asarray(odds / odds.sum(axis=1, keepdims=True), dtype=np.float32)


def narrowed(guessed: Array, allowed: Array) -> Array:
    """The tagger's guesses, within what each word's tag allows."""
    odds = (guessed + 1e-6) * allowed
    return np.asarray(odds / odds.sum(axis=1, keepdims=True))


def _fold(lexicon: Lexicon, sentences: Sequence[Sentence], chance: np.random.Generator) -> _Fold:
    sentences = sentences[:: 1 + sum(map(len, sentences)) // _MOST_TOKENS_A_FOLD]
    forms = [[token.form for token in sentence] for sentence in sentences]
    passage = Passage(lexicon, forms, partial(measured, lexicon))
    tokens = [token for sentence in sentences for token in sentence]
    tags = list(
        map(_in_part, (token.tag for token in tokens), chance.random(len(tokens)), strict=True)
    )
    given = GivenTags(lexicon)
    return _Fold(passage, tokens, tags, given.measured(passage, tags), given.allowed(tags))


def _in_part(tag: Tag, lot: float) -> Tag:
    """A user's text may have any of the columns."""
    upos, xpos, feats = tag
    choices = tag, Tag(upos, "", feats), Tag(upos or "", "" if upos else xpos[:2]), Tag(xpos=xpos)
    return choice if any(choice := choices[int(lot * len(choices))]) else tag


def _tagger(
    vocabulary: Vocabulary, words: Described, tokens: list[Token], chance: np.random.Generator
) -> Network:
    places = [n for n, token in enumerate(tokens) if token.lemma]
    parts = [vocabulary.parts_of_speech[vocabulary.numbers[tokens[n].tag]] for n in places]
    design = Design(word_codes(vocabulary), (96,), 4, vocabulary.width)
    rows = Described(words.numbers[places], words.codes[places])
    is_right = np.eye(vocabulary.width, dtype=bool)[parts]
    return fit(design, rows, Runs(np.ones(len(places), dtype=int)), is_right, chance)


def _ranker(
    folds: Sequence[_Fold], described: list[Described], chance: np.random.Generator
) -> Network | None:
    """Trained on the words whose lemma is among their candidates."""
    pairs = [(f.passage.tokens[n].lemmas, f.tokens[n].lemma) for f in folds for n in f.passage.open]
    pairs_kept = [(lemmas, right) for lemmas, right in pairs if right in lemmas]
    if not pairs_kept:
        return None
    kept = np.array([right in lemmas for lemmas, right in pairs for _ in lemmas])
    is_right = np.array([lemma == right for lemmas, right in pairs_kept for lemma in lemmas])
    lists, rows = Runs(np.array([len(lemmas) for lemmas, _ in pairs_kept])), _joined(described)
    return fit(_RANKER, Described(rows.numbers[kept], rows.codes[kept]), lists, is_right, chance)


def _joined(parts: list[Described]) -> Described:
    return Described(*map(np.concatenate, zip(*parts, strict=True)))

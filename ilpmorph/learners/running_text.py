"""Learning from whole sentences to choose a lemma in context."""

from collections.abc import Iterator

from ilpmorph.chooser.evidence import Vocabulary, ambiguous_forms, evidence_of
from ilpmorph.chooser.splitter import Splitter
from ilpmorph.chooser.storage import Contents, with_chooser
from ilpmorph.chooser.training import trained
from ilpmorph.chooser.wordlist import WordList
from ilpmorph.corpus.sentences import Text
from ilpmorph.learners.training import TrainingSet
from ilpmorph.model.edits import checksums
from ilpmorph.model.own_clauses import own_clauses
from ilpmorph.support.numerics import one_thread
from ilpmorph.tags.msd import is_msd
from ilpmorph.tags.parts_of_speech import part_of_speech


def with_its_chooser(program: str, text: Text, training: TrainingSet) -> str:
    """What `training` has beyond the text came from a lexicon."""
    sentences = text.sentences
    vocabulary = Vocabulary.of(sentences)
    ambiguous = ambiguous_forms(evidence_of(sentences, vocabulary), vocabulary)
    evidence = evidence_of(sentences, vocabulary, ambiguous)
    listed = WordList.of(_beside(text, training, vocabulary))
    with one_thread():
        networks = trained(sentences, vocabulary, evidence, listed)
    rules = checksums(own_clauses(program).program)
    contents = Contents(vocabulary, evidence, listed, networks, Splitter.of(sentences), rules)
    return with_chooser(program, contents)


def _beside(
    text: Text, training: TrainingSet, vocabulary: Vocabulary
) -> Iterator[tuple[str, str, str, str]]:
    small = vocabulary.small
    for triples in training.triples.values():
        for t in triples:
            if t.count > text.triples[t.form, t.lemma, t.tag]:
                word_class = t.tag[:2] if is_msd(t.tag) else part_of_speech(t.tag)
                yield small(t.form), small(t.lemma), t.lemma, word_class

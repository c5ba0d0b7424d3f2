"""Lemmatising beside UDPipe and spaCy, each trained on one core. Needs the extra `benchmarks`.

python benchmarks/rivals.py [TREEBANK]     by default sl
"""

import gzip
import random
import sys
import tempfile
import time

import conllu
from common import data_folder, print_header, print_row

import ilpmorph
from ilpmorph.corpus.source import open_source
from ilpmorph.support.numerics import one_thread
from ilpmorph.text.lemmatizer import lemmatize

SPACY_EPOCHS = 20
SPACY_BATCH = 16


def text_of(path):
    return gzip.decompress(path.read_bytes()).decode()


def sentences_of(text):
    return [[word for word in s if isinstance(word["id"], int)] for s in conllu.parse(text)]


def lemmas_in(text):
    return [word["lemma"] for sentence in sentences_of(text) for word in sentence]


def train_ilpmorph(train):
    model = ilpmorph.induce(ilpmorph.read(train), direction="ana")

    def lemmas(dev):
        with open_source(dev) as source:
            return lemmas_in("".join(lemmatize(model, source)))

    return lemmas


def udpipe_sentences(path):
    from ufal import udpipe

    reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    reader.setText(text_of(path))
    while reader.nextSentence(sentence := udpipe.Sentence()):
        sentences.push_back(sentence)
    return sentences


def train_udpipe(train):
    """Its tagger with the default options; no tokenizer and no parser."""
    from ufal import udpipe

    data = udpipe_sentences(train), udpipe.Sentences()
    trained = udpipe.Trainer.train("morphodita_parsito", *data, "none", "", "none")
    with tempfile.NamedTemporaryFile() as file:
        file.write(trained)
        file.flush()
        model = udpipe.Model.load(file.name)

    def lemmas(dev):
        found, sentences = [], udpipe_sentences(dev)
        for sentence in sentences:
            model.tag(sentence, udpipe.Model.DEFAULT)
            found += [word.lemma for word in sentence.words][1:]  # the first is the root
        return found

    return lemmas


def train_spacy(train):
    """Its edit-tree lemmatizer with the default model, from scratch."""
    import spacy
    from spacy.tokens import Doc
    from spacy.training import Example

    def doc(sentence):
        return Doc(nlp.vocab, [word["form"] for word in sentence])

    spacy.util.fix_random_seed(0)
    nlp = spacy.blank("xx")
    lemmatizer = nlp.add_pipe("trainable_lemmatizer")
    examples = [
        Example.from_dict(doc(sentence), {"lemmas": [word["lemma"] for word in sentence]})
        for sentence in sentences_of(text_of(train))
    ]
    optimizer = nlp.initialize(lambda: examples)
    for _ in range(SPACY_EPOCHS):
        random.shuffle(examples)
        for batch in spacy.util.minibatch(examples, SPACY_BATCH):
            nlp.update(batch, sgd=optimizer, drop=0.1)
    return lambda dev: [w.lemma_ for s in sentences_of(text_of(dev)) for w in lemmatizer(doc(s))]


SYSTEMS = {
    ("ilpmorph, `--direction ana`", "a word and its gold tag"): train_ilpmorph,
    ("UDPipe", "a sentence, which it tags"): train_udpipe,
    (f"spaCy, {SPACY_EPOCHS} epochs", "a sentence"): train_spacy,
}

if __name__ == "__main__":
    name = sys.argv[1] if sys.argv[1:] else "sl"
    train, dev = (data_folder() / f"treebank/{name}-{part}.conllu.gz" for part in ("train", "dev"))
    gold = lemmas_in(text_of(dev))
    print_header("System", "Is given", "Training, CPU s", "Times ilpmorph's", "Lemma accuracy")
    ours = None
    for labels, train_system in SYSTEMS.items():
        start = time.process_time()
        with one_thread():
            lemmas = train_system(train)
        seconds = time.process_time() - start
        ours = ours or seconds
        right = sum(found == lemma for found, lemma in zip(lemmas(dev), gold, strict=True))
        print_row(*labels, seconds, seconds / ours, 100 * right / len(gold))

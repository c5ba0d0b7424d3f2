"""Lemmatising beside other tools, on one core each. Needs the extra `benchmarks`.

Every system is trained on the same file and given the same words, without tags. Times are CPU
seconds, and leave out loading a model.
"""

import gc
import gzip
import random
import tempfile
import time
from difflib import SequenceMatcher
from statistics import mean

import conllu
from common import data_folder, in_parallel, print_header, print_row, table_parser

import ilpmorph
from ilpmorph.support.numerics import one_thread

TREEBANKS = {
    "Irish": "ga_idt",
    "Hungarian": "hu_szeged",
    "Turkish": "tr_imst",
    "Wolof": "wo_wtb",
    "Tamil": "ta_ttb",
}
SPACY_EPOCHS, SPACY_BATCH = 20, 16
TOKENIZER_EPOCHS = 10


def text_of(path):
    return gzip.decompress(path.read_bytes()).decode()


def words_of(sentence):
    return [word for word in sentence if isinstance(word["id"], int)]


def sentences_of(path):
    return list(map(words_of, conllu.parse(text_of(path))))


def cpu_timed(function, *arguments):
    start = time.process_time()
    return function(*arguments), time.process_time() - start


class Ilpmorph:
    def __init__(self, train):
        self.model = ilpmorph.induce(ilpmorph.read(train))

    def load(self):
        self.model.lemmatize(["warm-up"])

    def lemmas(self, sentences):
        return self.model.lemmatize([form for sentence in sentences for form in sentence])

    def from_text(self, text):
        return [(w.form, w.lemma) for sentence in self.model.lemmatize_text(text) for w in sentence]


class UDPipe:
    """Its tagger with the default options. Its tokenizer is trained apart, and is not timed."""

    def __init__(self, train):
        from ufal import udpipe

        self.udpipe, self.train = udpipe, train
        self.tagger = self._trained("none", "")

    def _trained(self, tokenizer, tagger):
        reader, data = self.udpipe.InputFormat.newConlluInputFormat(), self.udpipe.Sentences()
        reader.setText(text_of(self.train))
        while reader.nextSentence(sentence := self.udpipe.Sentence()):
            data.push_back(sentence)
        options = data, self.udpipe.Sentences(), tokenizer, tagger, "none"
        with tempfile.NamedTemporaryFile() as file:
            file.write(self.udpipe.Trainer.train("morphodita_parsito", *options))
            file.flush()
            return self.udpipe.Model.load(file.name)

    def load(self):
        self.lemmas([["warm-up"]])

    def _tagged(self, sentence):
        self.tagger.tag(sentence, self.udpipe.Model.DEFAULT)
        return [(word.form, word.lemma) for word in sentence.words][1:]  # the first is the root

    def lemmas(self, sentences):
        found = []
        for forms in sentences:
            sentence = self.udpipe.Sentence()
            for form in forms:
                sentence.addWord(form)
            found += [lemma for _, lemma in self._tagged(sentence)]
        return found

    def from_text(self, text):
        model = self._trained(f"epochs={TOKENIZER_EPOCHS}", "none")
        tokenizer, found = model.newTokenizer(self.udpipe.Model.DEFAULT), []
        tokenizer.setText(text)
        while tokenizer.nextSentence(sentence := self.udpipe.Sentence()):
            found += self._tagged(sentence)
        return found


class Spacy:
    """Its edit-tree lemmatizer from scratch, with its tokenizer for the language if it has one."""

    def __init__(self, train):
        import spacy
        from spacy.training import Example

        spacy.util.fix_random_seed(0)
        try:
            self.nlp = spacy.blank(train.name[:2])
        except ImportError:
            self.nlp = spacy.blank("xx")
        self.lemmatizer = self.nlp.add_pipe("trainable_lemmatizer")
        examples = [
            Example.from_dict(
                self._doc([w["form"] for w in s]), {"lemmas": [w["lemma"] for w in s]}
            )
            for s in sentences_of(train)
        ]
        optimizer = self.nlp.initialize(lambda: examples)
        for _ in range(SPACY_EPOCHS):
            random.shuffle(examples)
            for batch in spacy.util.minibatch(examples, SPACY_BATCH):
                self.nlp.update(batch, sgd=optimizer, drop=0.1)

    def _doc(self, forms):
        from spacy.tokens import Doc

        return Doc(self.nlp.vocab, forms)

    def load(self):
        self.lemmas([["warm-up"]])

    def lemmas(self, sentences):
        return [w.lemma_ for doc in self.lemmatizer.pipe(map(self._doc, sentences)) for w in doc]

    def from_text(self, text):
        return [(word.text, word.lemma_) for word in self.nlp(text) if not word.is_space]


SYSTEMS = {"ilpmorph": Ilpmorph, "UDPipe": UDPipe, "spaCy": Spacy}


def f1(found, gold):
    """A word counts if it is cut as in the treebank and has the right lemma."""
    forms = ([form for form, _ in its] for its in (found, gold))
    blocks = SequenceMatcher(None, *forms, autojunk=False).get_matching_blocks()
    right = sum(found[i + n] == gold[j + n] for i, j, size in blocks for n in range(size))
    return 200 * right / (len(found) + len(gold))


def measure(treebank, system):
    train, dev = (data_folder() / f"ud/{treebank}-{part}.conllu.gz" for part in ("train", "dev"))
    test = conllu.parse(text_of(dev))
    gold = [(word["form"], word["lemma"]) for sentence in test for word in words_of(sentence)]
    seen = {word["form"].lower() for sentence in sentences_of(train) for word in sentence}
    with one_thread():
        trained, training = cpu_timed(SYSTEMS[system], train)
        trained.load()
        gc.collect()  # or the garbage of training is collected on the clock
        found, seconds = cpu_timed(trained.lemmas, [[w["form"] for w in words_of(s)] for s in test])
        raw = trained.from_text(" ".join(sentence.metadata["text"] for sentence in test))
    right = [lemma == its for (_, lemma), its in zip(gold, found, strict=True)]
    unknown = [x for x, (form, _) in zip(right, gold, strict=True) if form.lower() not in seen]
    return 100 * mean(right), 100 * mean(unknown), f1(raw, gold), training, len(gold) / seconds


def compare(system):
    columns = "All words", "Unknown words", "From raw text, F1", "Training, s", "Words/s"
    print_header(system, *columns)
    rows = []
    jobs = [(treebank, system) for treebank in TREEBANKS.values()]
    for language, (_, row) in zip(TREEBANKS, in_parallel(measure, jobs), strict=True):
        print_row(language, *(f"{x:.2f}" for x in row[:3]), *map(round, row[3:]))
        rows.append(row)
    means = list(map(mean, zip(*rows, strict=True)))
    print_row("mean", *(f"{x:.2f}" for x in means[:3]), *map(round, means[3:]))


if __name__ == "__main__":
    for name in table_parser(__doc__, SYSTEMS).parse_args().tables:
        data_folder()
        compare(name)

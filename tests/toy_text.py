"""A made-up language whose `-a` words are nouns after `la` and verbs after `ka`."""

import random
from itertools import product

from toy_grammar import toy_model

from ilpmorph import Model, read
from ilpmorph.corpus.stream import keep_text
from ilpmorph.learners.running_text import with_its_chooser
from ilpmorph.learners.training import TrainingSet
from ilpmorph.tags.tagset import Tagset

_ALL = ["".join(its) for its in product("bdgkmnprst", "aeiou", "bdgkmnprst", "aeiou", "lmnr")]
STEMS = random.Random(0).sample(_ALL, 900)
SEEN, NEW = STEMS[:860], STEMS[860:]


def noun(stem):
    return f"{stem}a", f"{stem}o", "NOUN", "Case=Gen"


def verb(stem):
    return f"{stem}a", f"{stem}ir", "VERB", "Tense=Past"


def name(stem):
    return f"{stem.title()}u", stem.title(), "PROPN", "Case=Dat"


def sentence(chance, stems):
    words = [("Ne", "ne", "ADV", "_")]
    for _ in range(3):
        stem = chance.choice(stems)
        words += chance.choice(
            [
                [("la", "la", "DET", "_"), noun(stem)],
                [("ka", "ka", "AUX", "_"), verb(stem)],
                [("pr.", "pr.", "ADP", "_"), name(stem)],
                [
                    ("dela", "", "", ""),
                    ("de", "de", "ADP", "_"),
                    ("la", "la", "DET", "_"),
                    noun(stem),
                ],
            ]
        )
    return [*words, (".", ".", "PUNCT", "_")]


def conllu(sentences):
    lines = []
    for words in sentences:
        number = 1
        for place, (form, lemma, upos, feats) in enumerate(words, 2):
            misc = "SpaceAfter=No" if place == len(words) else "_"
            if lemma:
                lines.append(f"{number}\t{form}\t{lemma}\t{upos}\t_\t{feats}\t_\t_\t_\t{misc}")
                number += 1
            else:
                lines.append(f"{number}-{number + 1}\t{form}" + "\t_" * 8)
        lines.append("")
    return "\n".join(lines) + "\n"


def treebank(size):
    chance = random.Random(1)
    return conllu([sentence(chance, SEEN) for _ in range(size)])


def with_toy_rules(*files):
    """A chooser for the files, on rules that take no time to learn."""
    corpus = read(*files)
    text = keep_text(corpus)
    return Model(with_its_chooser(toy_model().text, text, TrainingSet.of(corpus, Tagset(()))))

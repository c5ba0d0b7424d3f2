"""A made-up language in the manner of Croatian, which the other paradigm tests import."""

import random
from collections import Counter

from ilpmorph import Triple

MASCULINE = ("Ncmsn", "Ncmsg", "Ncmsi", "Ncmsv", "Ncmpn")
FEMININE = ("Ncfsn", "Ncfsg", "Ncfsi", "Ncfsv", "Ncfpd")
# The letters that a root may end in, the tags, and the endings, the lemma's first.
CLASSES = [
    ("tdnrlp", MASCULINE, ("", "a", "om", "e", "i")),
    ("šžj", MASCULINE, ("", "a", "em", "u", "i")),
    ("nrl", MASCULINE, ("ik", "ika", "ikom", "iče", "ici")),
    ("tdnrlp", FEMININE, ("a", "e", "om", "o", "ama")),
    ("tdnrlp", ("Vmn", "Vmr1s", "Vmr2s", "Vmr3s"), ("iti", "im", "iš", "i")),
]


def table(root, tags, endings):
    lemma = root + endings[0]
    return [Triple(root + ending, lemma, tag) for tag, ending in zip(tags, endings, strict=True)]


def language(lemmas, seed=0):
    """Tables, and counts that attest most of their forms."""
    rng = random.Random(seed)
    tables, counts = {}, Counter()
    while len(tables) < lemmas:
        finals, tags, endings = CLASSES[len(tables) % len(CLASSES)]
        syllables = (rng.choice("bdlmnprstvz") + rng.choice("aeiou") for _ in range(3))
        root = "".join(syllables) + rng.choice(finals)
        tables[root] = table(root, tags, endings)
        for triple in tables[root]:
            if triple.form == triple.lemma or rng.random() < 0.7:
                counts[triple.form] += int(rng.paretovariate(0.8))
    return list(tables.values()), dict(counts)


def triples(tables):
    return [triple for each in tables for triple in each]


def lexicon_text(tables):
    return "".join(f"{t.form}\t{t.lemma}\t{t.tag}\n" for t in triples(tables))


TABLES, COUNTS = language(200)
TRAIN, TEST = TABLES[:150], TABLES[150:]

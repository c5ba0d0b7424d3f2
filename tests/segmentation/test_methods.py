"""The methods, each against a slow and obvious version of itself, and the measures."""

from collections import Counter
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph.segmentation.alignment import align
from ilpmorph.segmentation.analysis import Morpheme, Segmentation
from ilpmorph.segmentation.evaluation import partitions
from ilpmorph.segmentation.ib1 import Ib1
from ilpmorph.segmentation.igtree import IgTree
from ilpmorph.segmentation.lattice.hashing import HashIndex
from ilpmorph.segmentation.notation import parse_brackets
from ilpmorph.segmentation.scores import free_text, score
from ilpmorph.segmentation.segmenter import Segmenter
from ilpmorph.segmentation.trie import information_gain

tables = st.lists(st.tuples(*[st.integers(1, 3)] * 4, st.integers(0, 2)), min_size=1, max_size=30)
QUERIES = np.array(list(product([0, 1, 3], repeat=4)))


def test_information_gain_in_bits():
    rows = np.array([[1, 1, 1], [1, 2, 1], [2, 1, 1], [2, 2, 2]])
    gains = information_gain(rows, np.array([0, 0, 1, 1]))
    assert gains == pytest.approx([1, 0, 0.3113], abs=1e-4)


def leaders(targets):
    votes = Counter(targets.tolist())
    return sorted(target for target in votes if votes[target] == max(votes.values()))


@given(tables)
def test_ib1_equals_a_scan_of_all_instances(table):
    rows, targets = np.array(table)[:, :-1], np.array(table)[:, -1]
    weights = np.array([round(gain * 1e12) for gain in information_gain(rows, targets)])
    for query, answer in zip(QUERIES, Ib1(rows, targets).classify(QUERIES), strict=True):
        distances = (rows != query) @ weights
        nearest = leaders(targets[distances == distances.min()])
        wider = leaders(targets[distances <= np.unique(distances)[:2][-1]])
        assert answer == (wider if len(nearest) > 1 and len(wider) == 1 else nearest)[0]


@given(tables)
def test_igtree_and_its_rules_give_the_majority_of_the_longest_match(table):
    rows, targets = np.array(table)[:, :-1], np.array(table)[:, -1]
    tree = IgTree(rows, targets)
    rules = tree.rules()
    for query, answer in zip(QUERIES, tree.classify(QUERIES), strict=True):
        matched = np.cumprod((rows == query)[:, tree.order], axis=1).sum(axis=1)
        assert answer == leaders(targets[matched == matched.max()])[0]
        path = tuple(query[tree.order])
        assert answer == next(r.target for r in rules if path[: len(r.values)] == r.values)


@given(*[st.lists(st.integers(0, 9) | st.integers(0, 2**64 - 1))] * 2)
def test_hash_index_finds_the_first_place(keys, others):
    keys, wanted = sorted(keys), others + keys
    found, places = HashIndex(np.array(keys, np.uint64)).find(np.array(wanted, np.uint64))
    expected = [(at, keys.index(key)) for at, key in enumerate(wanted) if key in keys]
    assert list(zip(found.tolist(), places.tolist(), strict=True)) == expected


def inflected(stem):
    """An invented language: nouns end in a vowel, which they lose before `-ik`."""
    label, suffixes = ("N", {"ik": "m", "ta": "d"}) if stem[-1] == "a" else ("V", {"ta": "v"})
    yield Segmentation(stem, (Morpheme(stem, label),))
    for suffix, tag in suffixes.items():
        word = (stem[:-1] if suffix == "ik" else stem) + suffix
        yield Segmentation(word, (Morpheme(stem, label), Morpheme(suffix, tag)))


STEMS = list(map("".join, product("bdgmp", "eou", "lnrs", ["a", "om"])))


@pytest.fixture(scope="module")
def lattice():
    return Segmenter.train(
        one for at, stem in enumerate(STEMS) if at % 7 for one in inflected(stem)
    )


def test_lattice_restores_and_labels_unknown_stems(lattice):
    wanted = [one for stem in STEMS[::7] for one in inflected(stem)]
    assert lattice.segment_many(one.word for one in wanted) == wanted


def test_probabilities_of_all_analyses_make_one():
    plain = [Segmentation(s + "ta", (Morpheme(s), Morpheme("ta"))) for s in STEMS]
    ranking = Segmenter.train(plain).rank("zurta", 100)
    chances = [chance for _, chance in ranking]
    assert len({str(one) for one, _ in ranking}) == 2**4
    assert str(ranking[0][0]) == "zur @@ta"
    assert chances == sorted(chances, reverse=True)
    assert sum(chances) == pytest.approx(1)


@given(st.lists(st.text("belaikt Ж", min_size=1).filter(str.strip), max_size=5))
def test_an_answer_does_not_depend_on_its_batch(lattice, words):
    assert lattice.segment_many(words) == [lattice.rank(word, 3)[0][0] for word in words]


def test_capitals_are_kept_if_training_had_none(lattice):
    assert list(map(str, lattice.segment_many(["Belik", "BELIK"]))) == ["Bela @@ik", "BELA @@IK"]


def test_measures_at_each_level():
    def pieces(word, brackets):
        return align(Segmentation(word, tuple(parse_brackets(brackets))))

    cases = [
        ("huizen", "[huis]N [en]m", "[huiz]N [en]m"),
        ("werken", "[werk]V [en]i", "[werk]N/V [en]m"),
        ("stoppen", "[stop]V [en]i", "[stop]V [en]i"),
        ("boekje", "[boek]N [je]N_N*", "[boekje]A"),
    ]
    scores = score([(pieces(w, gold), pieces(w, guess)) for w, gold, guess in cases], True)
    expected = {
        "full.instances": 20 / 25,
        "full.words": 1 / 4,
        "full.precision": 3 / 7,
        "full.recall": 3 / 8,
        "morphemes.f1": 10 / 15,
        "inflection.words": 3 / 4,
        "segmentation.instances": 24 / 25,
        "spelling_changes": 1 / 2,
        "word_class.exact": 2 / 4,
        "word_class.among": 3 / 4,
    }
    assert {name: scores[name] / 100 for name in expected} == pytest.approx(expected)
    assert free_text({"words": 100}, {"words": 60}) == pytest.approx({"words": 98})


def test_each_word_is_held_out_once():
    analyses = [one for stem in STEMS for one in inflected(stem)]
    analyses.append(Segmentation("belik", (Morpheme("belik", "A"),)))
    folds = list(partitions(analyses, 10))
    assert Counter(one for _, test in folds for one in test) == Counter(analyses)
    for training, test in folds:
        assert len(training) + len(test) == len(analyses)
        assert not {one.word for one in training} & {one.word for one in test}


def test_a_word_and_its_capitalised_twin_share_a_fold_and_count_as_seen():
    words = [Segmentation(w, (Morpheme(w),)) for w in ("hen", "Hen", "ox", "Ox", "ewe", "EWE")]
    for _, test in partitions(words, 3):
        assert len(test) == 2 and test[0].word.lower() == test[1].word.lower()
    assert Segmenter.train(words[::2], method="igtree").evaluate(words[1::2]).seen == 3

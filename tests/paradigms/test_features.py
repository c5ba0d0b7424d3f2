"""The paper's features, their analysis, and the two learners' arithmetic."""

from math import log

import numpy as np
import pytest
from paradigms.toy import CLASSES, COUNTS, TRAIN, table, triples
from sklearn.svm import SVC

from ilpmorph.paradigms.grammar import Entry, tables_of
from ilpmorph.paradigms.pairs import balanced, training_set
from ilpmorph.paradigms.paper_features import NAMES, paper_features
from ilpmorph.paradigms.rank_features import DESIGN
from ilpmorph.paradigms.selection import Analysis, ranking
from ilpmorph.paradigms.svm import _Space, train_svm
from ilpmorph.paradigms.training import evidence_of
from ilpmorph.support.arrays import Runs
from ilpmorph.support.ranking import Described, untrained

LETTERS = {"vowels": tuple("aeiou"), "palatals": ("j",), "velars": ("k",)}


@pytest.fixture
def rng():
    return np.random.default_rng(0)


def test_the_22_features_have_the_papers_values():
    lexicon = [t for root in ("putn", "radn", "katol") for t in table(root, *CLASSES[2][1:])]
    counts = {"putnik": 9, "radnika": 6, "vojnik": 3, "vojnici": 1}
    evidence = evidence_of(tables_of(lexicon), counts, LETTERS)
    row = paper_features(evidence, evidence.generator.listed([Entry("vojni", 0)]))[0]
    # The slots are -ci, -ka, -kom, -k and -če. The paradigm's counts have one added.
    usual = np.array([1, 7, 1, 10, 1]) / 20
    own = np.array([1, 0, 0, 3, 0]) / 4
    smoothed = np.array([1.1, 0.1, 0.1, 3.1, 0.1]) / 4.5
    there = sum(p * log(p / q) for p, q in zip(usual, smoothed, strict=True))
    back = sum(q * log(q / p) for p, q in zip(usual, smoothed, strict=True))
    assert dict(zip(NAMES, row, strict=True)) == pytest.approx(
        {
            "EndsIn": ord("k"),
            "EndsInCgr": 0,
            "EndsInCons": 1,
            "EndsInNonPals": 1,
            "EndsInPals": 0,
            "EndsInVelars": 1,
            "StemLength": 6,
            "NumSyllables": 2,
            "OneSyllable": 0,
            "LemmaSuffixProb": 2 / 3,
            "StemSuffixProb": 2 / 3,
            "LemmaAttested": 1,
            "Score0": 2,
            "Score1": 4,
            "Score2": 2 / 5,
            "Score3": usual @ own,
            "Score4": 11 / 20,
            "Score5": there,
            "Score6": (there + back) / 2,
            "Score7": usual @ own / np.linalg.norm(usual) / np.linalg.norm(own),
            "ParadigmId": 0,
            "POS": 0,
        },
        rel=1e-5,
    )


def test_a_training_lemma_has_no_part_in_its_own_suffix_probabilities(rng):
    roots = ["ba" + a + b + c for a in "lmnrs" for b in "aeiou" for c in "td"]
    lexicon = [t for n, root in enumerate(roots) for t in table(root, *CLASSES[n % 2][1:])]
    evidence = evidence_of(tables_of(lexicon), {}, LETTERS)
    columns = [NAMES.index("LemmaSuffixProb"), NAMES.index("StemSuffixProb")]
    leaking = paper_features(evidence, evidence.generator.listed(evidence.entries))
    rows, is_right = training_set(evidence, rng)
    assert leaking[:, columns].all()
    assert is_right.sum() > 20
    assert not rows[is_right][:, columns].any()  # no two of these lemmas end alike


def test_pairs_are_balanced_and_no_wrong_one_is_in_the_lexicon(rng):
    evidence = evidence_of(tables_of(triples(TRAIN)), COUNTS, {})
    lexicon = set(evidence.entries)
    pairs = balanced(evidence, evidence.entries, lexicon, 100, rng)
    assert len({pair.entry for pair in pairs}) == 200
    assert sum(pair.is_right for pair in pairs) == 100
    for word, entry, is_right in pairs:
        assert (entry in lexicon) == is_right
        assert word in COUNTS and word in evidence.grammar.forms(entry)


def noise_with(rng, **columns):
    rows = rng.integers(0, 2, (600, len(NAMES))).astype(np.float32)
    for name, values in columns.items():
        rows[:, NAMES.index(name)] = values
    return rows


def test_the_analysis_finds_a_telling_feature_and_drops_its_copy(rng):
    is_right = np.arange(600) % 2 == 0
    telling = is_right + rng.random(600) / 2
    analysis = Analysis(noise_with(rng, Score2=telling, Score4=telling), is_right, True)
    assert analysis.information_gain["Score2"] == pytest.approx(1)
    assert analysis.gain_ratio["Score2"] == pytest.approx(1)
    assert analysis.information_gain["Score7"] == 0
    assert analysis.subset("cfs") == analysis.subset("css") == ["Score2"]
    assert [len(analysis.subset(x)) for x in ("all", "string", "corpus", "ig")] == [22, 13, 11, 5]


def test_relief_sees_features_that_tell_only_together(rng):
    one, other = rng.integers(0, 2, (2, 600))
    analysis = Analysis(noise_with(rng, Score0=one, Score3=other), one != other, True)
    assert set(ranking(analysis.relief)[:2]) == {"Score0", "Score3"}
    assert analysis.information_gain["Score0"] == 0


def test_the_stored_svm_gives_scikit_learns_margins(rng):
    rows, is_right = training_set(evidence_of(tables_of(triples(TRAIN)), COUNTS, {}), rng)
    svm = train_svm(rows, is_right, NAMES)
    points = _Space(NAMES, svm.mean, svm.scale, rows).points(rows)
    expected = SVC(C=svm.cost, gamma=svm.gamma).fit(points, is_right).decision_function(points)
    assert svm.margins(rows) == pytest.approx(expected, abs=0.02)


def test_the_networks_gradients_are_those_of_its_loss(rng):
    rows = Described(
        rng.normal(size=(7, 5)).astype(np.float32), rng.integers(0, DESIGN.codes, (7, 2))
    )
    lists, is_right = Runs(np.array([3, 4])), np.array([0, 1, 0, 1, 0, 0, 0], dtype=bool)
    net = untrained(DESIGN, rows.numbers, rng)
    gradients = net.gradients(
        rows, lists, is_right, np.ones((2, 5 + DESIGN.codes), dtype=np.float32)
    )

    def loss():
        return -np.log(lists.softmax(net.scores(rows))[is_right]).mean()

    for weights, gradient in zip(net.weights, gradients, strict=False):
        place = np.unravel_index(abs(gradient).argmax(), gradient.shape)
        before = loss()
        weights[place] += 1e-3
        assert (loss() - before) / 1e-3 == pytest.approx(gradient[place], rel=0.05)
        weights[place] -= 1e-3

"""Intervals and tests, against textbook values and brute force."""

import random
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph.experiments.confidence import Count, accuracy, difference, holm, sign_flip_test

counts = st.integers(1, 30).flatmap(lambda n: st.builds(Count, st.integers(0, n), st.just(n)))
tallies = st.dictionaries(st.text(max_size=2), counts, min_size=1)


def tally(right, wrong, forms=1):
    return {str(n): Count(forms * (n < right), forms) for n in range(right + wrong)}


def test_with_one_case_a_lemma_the_interval_is_wilsons():
    assert accuracy([tally(81, 182)]) == pytest.approx((30.80, 25.53, 36.62), abs=0.01)
    assert accuracy([tally(20, 0)]) == pytest.approx((100, 83.89, 100), abs=0.01)


def test_forms_that_agree_add_no_certainty():
    assert accuracy([tally(40, 10, forms=18)]) == pytest.approx(accuracy([tally(40, 10)]))


@given(tallies)
def test_an_interval_holds_its_value_and_repeating_a_run_leaves_it(run):
    value, low, high = accuracy([run])
    assert 0 <= low <= value <= high <= 100 and low < high
    assert accuracy([run] * 3) == pytest.approx((value, low, high))


def test_about_95_in_100_intervals_hold_the_truth_when_errors_come_by_lemma():
    dice = random.Random(1)

    def sample():
        sizes = (dice.randint(1, 18) for _ in range(150))
        return {str(n): Count(size * (dice.random() < 0.9), size) for n, size in enumerate(sizes)}

    estimates = [accuracy([sample()]) for _ in range(400)]
    assert 0.92 < sum(low <= 90 <= high for _, low, high in estimates) / 400 < 0.98


def test_with_one_case_a_lemma_the_test_is_mcnemars():
    first = tally(2, 18)
    second = {lemma: Count(2 <= int(lemma) < 12, 1) for lemma in first}
    found = difference([first], [second])
    assert (found.points.value, found.better, found.worse) == (40, 10, 2)
    assert found.p == pytest.approx(2 * (1 + 12 + 66) / 2**12)
    assert difference([first], [first]) == ((0, 0, 0), 0, 0, 1)


@given(st.lists(st.integers(-9, 9), max_size=9))
def test_the_sign_flip_test_is_exact(gains):
    sums = [abs(sum(flipped)) for flipped in product(*((gain, -gain) for gain in gains))]
    share = sum(total >= abs(sum(gains)) for total in sums) / len(sums)
    assert sign_flip_test(gains) == pytest.approx(share)


def test_a_large_test_is_approximated():
    assert sign_flip_test([1] * 5098 + [-1] * 4902) == pytest.approx(0.05, abs=0.001)


def test_holm():
    assert holm([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])

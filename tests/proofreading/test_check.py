"""Mistakes that are planted in a clean lexicon come first."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, cli

from ilpmorph import Triple, read
from ilpmorph.proofreading import proofread
from ilpmorph.proofreading.suspect import slip

VERBS = ROOT / "corpora" / "es-tables.csv"
NOUNS = list(read(ROOT / "corpora" / "la-nouns.csv"))


@pytest.fixture(scope="module")
def found():
    """By form, in a lexicon with one mistake of each kind."""
    changed = {"lupōs": "lupīs", "lupīs": "lupōs", "terrae": "terrае", "silvam": "silavm"}
    corpus = [replace(x, form=changed.get(x.form, x.form)) for x in NOUNS]
    corpus = [replace(x, lemma="medcius") if x.lemma == "medicus" else x for x in corpus]
    corpus += [Triple("campōō", "campus", "dat sg"), Triple("saxīs", "saxum", "dat lp")]
    corpus = [replace(x, tag="N;" + x.tag.upper().replace(" ", ";")) for x in corpus]
    return proofread(corpus)


@pytest.mark.parametrize(
    ("lemma", "expected", "reason"),
    [
        ("silva", "silvam", "'va' is transposed"),
        ("lupus", "lupōs", "swapped with N;DAT;PL"),
        ("medcius", "", "the lemma should probably be medicus"),
        ("campus", "campō", "clashes with campō"),
        ("saxum", "", "the tag should probably be N;DAT;PL"),
        ("terra", "terrae", "mixes scripts: it has a cyrillic small letter"),
    ],
)
def test_each_kind_of_mistake_is_found_and_named(found, lemma, expected, reason):
    assert any(
        (x.lemma, x.expected) == (lemma, expected) and reason in x.reason for x in found[:10]
    )


def test_a_slip_ranks_above_true_irregulars_and_nothing_is_changed(write):
    lines = VERBS.read_text("utf-8").split("\n")
    fields = lines[3].split(",")
    right, fields[4] = fields[4], fields[4] + fields[4][-1]
    text = "\n".join([*lines[:3], ",".join(fields), *lines[4:]])
    path = write(text, "verbs.csv")
    [line] = cli("check", path, "--top", "1", "--jobs", "1").stdout.splitlines()
    tag, reason = lines[0].split(",")[4], f"{right[-1]!r} is doubled ({path}:4)"
    assert line.split("\t") == [fields[0], tag, fields[4], right, reason]
    assert path.read_text("utf-8") == text


@given(st.text("abc", min_size=2, max_size=6), st.data())
def test_one_slip_is_recognised_and_two_added_letters_are_not(word, data):
    at = data.draw(st.integers(0, len(word) - 1))
    assert slip(word, word[:at] + word[at + 1 :]).endswith("is lost")
    assert slip(word, word[: at + 1] + word[at:]).endswith("is doubled")
    assert not slip(word, f"x{word}y") and not slip(word, word)


def test_a_frequent_form_ranks_below_a_rare_one():
    slips = {"silvam": "silavm", "terram": "terrram"}
    corpus = [replace(x, form=slips.get(x.form, x.form)) for x in NOUNS]
    for frequent, rare in ("silavm", "terrram"), ("terrram", "silavm"):
        counted = [replace(x, count=9) if x.form == frequent else x for x in corpus]
        assert [x.form for x in proofread(counted) if x.form in (frequent, rare)] == [
            rare,
            frequent,
        ]


def test_a_variant_that_several_lemmas_have_ranks_below_a_lone_one():
    usual = [x for x in NOUNS if x.tag == "gen sg" and x.lemma.endswith("us") and x.form[-1] == "ī"]
    lone = next(x for x in NOUNS if x.form == "silvam")
    variants = [replace(x, form=x.form[:-1] + "ō") for x in usual[:4]]
    corpus = [*NOUNS, *variants, replace(lone, form="silvum")]
    suspicion = {x.form: x.suspicion for x in proofread(corpus)}
    assert suspicion["silvum"] > 1 + max(suspicion[x.form] for x in variants)

"""The dictionary, read by the real Hunspell and PostgreSQL."""

import pytest
import random_grammars
from exporting import KINDS, model_of, needs, prolog_cells
from hypothesis import given, settings
from spellers import Postgres, hunspell_stems, pg_config
from toy_grammar import toy_model

from ilpmorph import Triple
from ilpmorph.export import export
from ilpmorph.export.forms import Table
from ilpmorph.export.hunspell import hunspell_files


@pytest.fixture(scope="module")
def postgres():
    if not pg_config():
        pytest.skip("PostgreSQL is not installed")
    with Postgres() as server:
        yield server


def lemmas_by_form(model):
    found = {}
    for form, lemma, _ in prolog_cells(model):
        if " " not in form + lemma:
            found.setdefault(form, set()).add(lemma)
    return found


def assert_stems(stems, base, expected):
    """Each form has its lemmas. Only a lemma is its own, and a letter more makes no word."""
    words = {x.lower() for form, its in expected.items() for x in (form, *its)}
    found = dict(zip(expected, stems(base, list(expected)), strict=True))
    missed = {
        x: its for x, its in expected.items() if not {*map(str.lower, its)} <= _small(found[x])
    }
    assert missed == {}
    wrong = [f"{form}q" for form in expected if f"{form}q".lower() not in words]
    assert [x for x, its in zip(wrong, stems(base, wrong), strict=True) if its] == []


def _small(words):
    return set(map(str.lower, words))


@needs("hunspell")
@pytest.mark.parametrize("kind", KINDS)
def test_hunspell_finds_each_lemma(kind, tmp_path):
    export(model_of(kind), "hunspell", tmp_path / "words")
    assert_stems(hunspell_stems, tmp_path / "words", lemmas_by_form(model_of(kind)))


@needs("hunspell")
@settings(max_examples=10)
@given(facts=random_grammars.facts)
def test_any_grammar(tmp_path_factory, postgres, facts):
    model, base = random_grammars.model_with(facts), tmp_path_factory.mktemp("any")
    export(model, "hunspell", base := base / base.name)
    expected = lemmas_by_form(model)
    assert_stems(hunspell_stems, base, expected)
    postgres.add_dictionary(base)
    assert_stems(postgres.stems, base, {x: its for x, its in expected.items() if "0" not in x})


@pytest.mark.parametrize("kind", ["learned", "taught", "hostile"])
def test_postgresql_finds_each_lemma(postgres, kind, tmp_path):
    export(model_of(kind), "hunspell", base := tmp_path / kind)
    postgres.add_dictionary(base)
    expected = {x: its for x, its in lemmas_by_form(model_of(kind)).items() if "/" not in x}
    assert_stems(postgres.stems, base, expected)


def test_a_search_for_a_lemma_finds_its_forms(postgres, tmp_path):
    export(model_of("learned"), "hunspell", base := tmp_path / "slovene", ["golob", "miza"])
    postgres.add_dictionary(base)
    assert postgres.finds("slovene", "Dal je golobu kruha.", "golob")
    assert not postgres.finds("slovene", "Dal je golobu kruha.", "miza")


@needs("hunspell")
def test_a_prefix_and_its_suffix_come_only_together(postgres, tmp_path):
    tables = [Table(f"{x}en", [("P", f"ge{x}t"), ("I", f"{x}en")]) for x in ("sag", "frag")]
    for suffix, text in zip((".aff", ".dic"), hunspell_files(tables), strict=True):
        (tmp_path / f"paired{suffix}").write_text(text, "utf-8")
    postgres.add_dictionary(base := tmp_path / "paired")
    for stems in hunspell_stems, postgres.stems:
        assert stems(base, ["gesagt", "gefragt", "gesagen"]) == [{"sagen"}, {"fragen"}, set()]
    assert hunspell_stems(base, ["sagt"]) == [set()]


def test_rules_are_shared_and_only_lemmas_are_listed(toy, tmp_path):
    lemmas = [f"{a}{b}t" for a in "bcfhmr" for b in "aiu"]
    aff, dic = export(toy, "hunspell", tmp_path / "en.dic", lemmas)
    assert [line.partition("/")[0] for line in dic.read_text().split()] == ["18", *lemmas]
    assert aff.read_text().count(" 0 s .\n") == 1


def test_what_is_left_out_is_counted(tmp_path, caplog):
    corpus = [Triple("hot dogs", "hot dog", "N;PL"), Triple("cats", "cat", "N;PL")]
    _, dic = export(toy_model(corpus=corpus), "hunspell", tmp_path / "en")
    assert "hot" not in dic.read_text()
    assert "1 forms are left out, as they or their lemma have several words" in caplog.text

"""The dictionary, read by the real Hunspell and PostgreSQL."""

import re

import pytest
import random_grammars
from exporting import KINDS, corpus_model, model_of, needs, prolog_cells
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


def assert_stems(stems, base, expected, is_asked=bool):
    """Each form has its lemmas and no others. Only a lemma is its own, and no word is made by a
    letter more, or by the start of one form and the end of another."""
    right = {}
    for form, lemmas in expected.items():
        right.setdefault(form.lower(), set()).update(_small(lemmas))
        for lemma in _small(lemmas):
            right.setdefault(lemma, set()).add(lemma)
    expected = {form: lemmas for form, lemmas in expected.items() if is_asked(form)}
    found = zip(expected.items(), stems(base, list(expected)), strict=True)
    assert [
        (form, stems_found)
        for (form, lemmas), stems_found in found
        if not _small(lemmas) <= _small(stems_found) <= right[form.lower()]
    ] == []
    some = sorted(filter(str.isalpha, expected))[:: 1 + len(expected) // 25]
    crossed = {a[:n] + b[-m:] for a in some for b in some for n in (2, 4) for m in (1, 3)}
    words = {*right, *(part for form in right for part in re.split(r"\W", form))}
    wrong = [x for x in (*crossed, *(f"{x}q" for x in expected)) if x.lower() not in words]
    assert [x for x, lemmas in zip(wrong, stems(base, wrong), strict=True) if lemmas] == []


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
    assert_stems(postgres.stems, base, expected, lambda form: "0" not in form)


@pytest.mark.parametrize("kind", ["learned", "taught", "hostile"])
def test_postgresql_finds_each_lemma(postgres, kind, tmp_path):
    export(model_of(kind), "hunspell", base := tmp_path / kind)
    postgres.add_dictionary(base)
    assert_stems(postgres.stems, base, lemmas_by_form(model_of(kind)), lambda x: "/" not in x)


def test_a_search_for_a_lemma_finds_its_forms(postgres, tmp_path):
    export(model_of("learned"), "hunspell", base := tmp_path / "slovene", ["golob", "miza"])
    postgres.add_dictionary(base)
    assert postgres.finds("slovene", "Dal je golobu kruha.", "golob")
    assert not postgres.finds("slovene", "Dal je golobu kruha.", "miza")
    for text in "(Golobu-pismonoši!)", "Dal je golobu-selcu, ne?", "golobu-2x":
        assert postgres.finds("slovene", text, "golob")


def test_a_search_finds_no_other_word(postgres, tmp_path):
    """PostgreSQL would join a prefix to any suffix, and read the suffix `00` as none."""
    pairs = "pot:poti ta:to pojesti:je lep:najlepši miza:mizo 1:100 e-pošta:e-pošte pošta:pošte"
    export(corpus_model(pairs), "hunspell", base := tmp_path / "precise")
    postgres.add_dictionary(base)
    for word in "pot", "lep", "miza", "1":
        assert not postgres.finds("precise", "To je hiša, najlep najlepi najmizo 10.", word)
    assert postgres.stems(base, ["100", "najlepši"]) == [{"1"}, {"lep"}]
    assert postgres.finds("precise", "Brez e-pošte.", "e-pošta")


@needs("hunspell")
def test_a_prefix_and_its_suffix_come_only_together(postgres, tmp_path):
    tables = [Table(f"{x}en", [("P", f"ge{x}t"), ("I", f"{x}en")]) for x in ("sag", "frag")]
    tables += [Table(lemma, [("I", lemma)]) for lemma in ("wagen", "absagen")]
    for suffix, text in zip((".aff", ".dic"), hunspell_files(tables), strict=True):
        (tmp_path / f"paired{suffix}").write_text(text, "utf-8")
    postgres.add_dictionary(base := tmp_path / "paired")
    words = ["gesagt", "gefragt", "gesagen", "sagt", "gewagt", "abgesagt"]
    for stems in hunspell_stems, postgres.stems:
        assert stems(base, words) == [{"sagen"}, {"fragen"}, set(), set(), set(), set()]


def test_rules_are_shared_and_only_lemmas_are_listed(toy, tmp_path):
    lemmas = [f"{a}{b}t" for a in "bcfhmr" for b in "aiu"]
    aff, dic = export(toy, "hunspell", tmp_path / "en.dic", lemmas)
    entries = [line.partition("/")[0] for line in dic.read_text("utf-8").split()]
    assert entries == ["20", *lemmas, "'", "’"]  # the apostrophe of `cat's` may stand alone
    assert aff.read_text().count(" 0 s .\n") == 1


def test_what_is_left_out_is_counted(tmp_path, caplog):
    corpus = [Triple("hot dogs", "hot dog", "N;PL"), Triple("cats", "cat", "N;PL")]
    _, dic = export(toy_model(corpus=corpus), "hunspell", tmp_path / "en")
    assert "hot" not in dic.read_text()
    assert "1 forms are left out, as they or their lemma have several words" in caplog.text

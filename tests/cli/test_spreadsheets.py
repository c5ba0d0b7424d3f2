"""An output that is named like a spreadsheet is one, and holds no formula."""

import csv

import pytest
from exporting import model_of, prolog_cells
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook
from support import cli

from ilpmorph import read
from ilpmorph.export import export
from ilpmorph.support.spreadsheet import guarded, unguarded

FORMULAS = ["+cmd", "-ing", "=2+3", "@SUM(1)"]


def asked(toy, write, name):
    model, lemmas = write(toy.text, "toy.pl"), write("\tN;PL\n".join([*FORMULAS, ""]))
    sheet = model.with_name(name)
    assert cli("teach", model, "--ask", 4, "--among", lemmas, "-o", sheet).returncode == 0
    return sheet


def test_questions_as_csv(toy, write):
    sheet = asked(toy, write, "sheet.CSV")
    header, *rows = csv.reader(sheet.read_text("utf-8").splitlines())
    assert header == ["lemma", "tag", "form"]
    assert sorted(rows) == [[f"'{word}", "N;PL", f"'{word}s"] for word in FORMULAS]
    assert sorted((x.lemma, x.form) for x in read(sheet)) == [(x, f"{x}s") for x in FORMULAS]


def test_questions_as_a_workbook(toy, write):
    sheet = asked(toy, write, "sheet.xlsx")
    assert {cell.data_type for row in load_workbook(sheet).active for cell in row} == {"s"}
    assert sorted((x.lemma, x.form) for x in read(sheet)) == [(x, f"{x}s") for x in FORMULAS]


def test_examples_are_the_same_in_each_kind_of_file(toy, write, tmp_path):
    paths = [tmp_path / f"examples.{kind}" for kind in ("tsv", "csv", "xlsx")]
    for path in paths:
        cli("teach", write(toy.text), "--examples", "-o", path)
    assert paths[1].read_text("utf-8").startswith("lemma,tag,form\n")
    assert list(read(paths[0])) == list(read(paths[1])) == list(read(paths[2]))


@pytest.mark.parametrize("name", ["forms.csv", "forms.xlsx"])
def test_an_exported_list_is_read_back(tmp_path, name):
    lemmas = [*FORMULAS, "a,b", 'sa"id', "'tis", "'=x", "007"]
    [path] = export(model_of("hostile"), "lexicon", tmp_path / name, lemmas, "unimorph")
    cells = {(x.form, x.lemma, x.tag) for x in read(path)}
    assert cells == prolog_cells(model_of("hostile"), lemmas)


@given(st.text("=+-@';\" ,a"))
def test_the_guard_leaves_no_formula_and_can_be_undone(text):
    assert not any(cell.lstrip(' "').startswith(tuple("=+-@")) for cell in guarded(text).split(";"))
    assert unguarded(guarded(text)) == text

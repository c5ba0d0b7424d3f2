"""`complete` fills the empty cells of a table, and touches nothing else."""

import openpyxl
import pytest
from support import ROOT, cli

from ilpmorph import induce, read


@pytest.fixture(scope="module")
def latin(tmp_path_factory):
    path = tmp_path_factory.mktemp("latin") / "latin.pl"
    induce(read(ROOT / "corpora" / "la-nouns.csv")).save(path)
    return path


def test_a_wide_table_keeps_its_notes_gaps_and_odd_forms(latin, write):
    typed = (
        "My nouns\nlemma,gloss,gender,gen sg,acc sg,acc pl\n# to check\n"
        'grex,"flock,\nherd",m,gregis,,\n'
        "guttur,=throat,n,gutturis,—\nvia,road,f,viaez,viam,viās\nrosa,rose,f\n"
    )
    done = cli("complete", latin, write(typed, "nouns.csv"))
    assert done.stdout == (
        typed.replace("gregis,,", "gregis,gregem,gregēs")
        .replace("—", "—,guttura")
        .replace("rose,f", "rose,f,rosae,rosam,rosās")
    )
    assert "nouns.csv:4: grex + acc pl is a guess: gregēs" in done.stderr
    assert "via +" not in done.stderr and done.stderr.endswith(" guesses\n")


def test_a_long_table_and_one_with_cells_as_rows(latin, write):
    long = "lemma\ttag\tform\ngrex\tgen sg\tgregis\ngrex\tdat sg\t\ngrex\tvoc du\t\n"
    done = cli("complete", latin, write(long, "long.tsv"))
    assert done.stdout == long.replace("dat sg\t", "dat sg\tgregī")
    assert "grex + voc du stays empty" in done.stderr
    rows = ",rosa,grex\nnom sg,rosa,grex\ngen sg,rosae,gregis\ndat sg,,\n"
    assert cli("complete", latin, write(rows, "rows.csv")).stdout.endswith("dat sg,rosae,gregī\n")


def test_a_workbook_is_filled_with_guesses_in_italics(latin, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        [],
        [None, "lemma", "gen sg", "dat sg"],
        [None, "grex", "gregis"],
        [None, "rosa", "rosae"],
    ):
        book.active.append(row)
    book.save(tmp_path / "in.xlsx")
    assert "give -o FILE.xlsx" in cli("complete", latin, tmp_path / "in.xlsx").stderr
    cli("complete", latin, tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx").check_returncode()
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    cells = [sheet[name] for name in ("C3", "D3", "D4")]
    assert [(x.value, bool(x.font.italic)) for x in cells] == [
        ("gregis", False),
        ("gregī", True),
        ("rosae", False),
    ]


@pytest.mark.parametrize(
    ("typed", "filled"),
    [
        ("dat sg,gen sg,lemma\n,gregis,grex\n,rosae,rosa\n", "gregī,gregis,grex\n"),
        ("lemma,gen sg,dat sg\ngrex,gregis,\nrosa,rosae,ROSAE\n", "grex,gregis,gregī\n"),
    ],
    ids=["the lemmas last", "one form in capitals"],
)
def test_a_nearly_empty_column_is_still_a_cell(latin, write, typed, filled):
    assert filled in cli("complete", latin, write(typed, "nouns.csv")).stdout

"""What people do in spreadsheets: margins, line breaks, variants, totals, and cells as rows."""

import csv
import io

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from reading import examples, refusal

WIDE = [["lemma", "N;SG", "N;PL"], ["hen", "hen", "hens"], ["ox", "ox", "oxen"]]
FOUR = ["hen N;SG hen", "hen N;PL hens", "ox N;SG ox", "ox N;PL oxen"]


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def as_tsv(rows):
    return as_csv(rows, "\t")


def as_workbook(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([cell or None for cell in row])
    book.save(content)
    return content.getvalue()


saved_each_way = pytest.mark.parametrize("saved", [as_csv, as_tsv, as_workbook])


@saved_each_way
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=20)
@given(top=st.integers(0, 4), left=st.integers(0, 3), is_turned=st.booleans())
def test_a_table_may_stand_anywhere_and_either_way(write, saved, top, left, is_turned):
    table = zip(*WIDE, strict=True) if is_turned else WIDE
    rows = [[""] * (left + 3)] * top + [[""] * left + list(row) for row in table]
    assert sorted(examples(write(saved(rows)))) == sorted(FOUR)


@saved_each_way
def test_an_empty_last_cell_is_counted(write, caplog, saved):
    rows = [["form", "tag", "lemma"], ["kine", "N;PL", ""], ["hens", "N;PL", "hen"]]
    assert examples(write(saved(rows))) == ["hen N;PL hens"]
    assert "1 words without a lemma" in caplog.text


@saved_each_way
@pytest.mark.parametrize("cell", ["{}/{}", "{}, {}", "{}\n{}", "{} ~ {}", "{} ({})", "{} or {}"])
@pytest.mark.parametrize("is_wide", [True, False])
def test_variants_in_a_cell(write, saved, cell, is_wide):
    both = cell.format("leaped", "leapt")
    wide = [["lemma", "V;PST"], ["leap", both], ["hop", "hopped"]]
    long = [["lemma", "tag", "form"], ["leap", "V;PST", both], ["hop", "V;PST", "hopped"]]
    found = examples(write(saved(wide if is_wide else long)))
    assert found == ["leap V;PST leaped", "leap V;PST leapt", "hop V;PST hopped"]


def test_optional_letters_make_two_variants(write):
    assert examples(write("lemma,N;GEN\nTag,Tag(e)s\n")) == ["Tag N;GEN Tags", "Tag N;GEN Tages"]


def test_a_slash_inside_a_word_parts_nothing(write):
    path = write("form,lemma,tag\nw/o,without,IN\nand/or,and/or,CC\n")
    assert examples(path) == ["without IN w/o", "and/or CC and/or"]


@saved_each_way
def test_a_line_break_in_a_gloss_or_heading_loses_nothing(write, saved):
    rows = [
        ["lemma", "gen\nsg", "gloss"],
        ["lipa", "lipe", "linden,\n\nlime"],
        ["koža", "kože", "x"],
    ]
    assert examples(write(saved(rows))) == ["lipa gen sg lipe", "koža gen sg kože"]


@saved_each_way
def test_a_lemma_of_two_lines_is_an_error(write, saved):
    problem = refusal(write(saved([*WIDE, ["cow\nbull", "cow", "cows"]])))
    assert "input:4: the lemma 'cow bull' holds a line break" in problem


def test_a_quotation_mark_that_nothing_closes_takes_no_other_rows(write):
    path = write('lemma,N;SG,N;PL\n"cow,cow,cows\nhen,hen,hens\nox,ox,oxen\n')
    assert "input:2: a quotation mark is not closed" in refusal(path)
    assert examples(path, skip_bad=True) == FOUR


@pytest.mark.parametrize("format", [None, "wide"])
@pytest.mark.parametrize("corner", ["", "case", "Sklon"])
def test_cells_as_rows(write, corner, format):
    path = write(f"{corner},lipa,koža\ngen sg,lipe,kože\ndat sg,lipi,koži\n")
    expected = ["lipa gen sg lipe", "koža gen sg kože", "lipa dat sg lipi", "koža dat sg koži"]
    assert examples(path, format=format) == expected


def test_cells_as_rows_in_sections_and_several_tables(write):
    text = ",lipa\nsg,\ngen,lipe\npl,\ngen,lip\n\n,grad\ngen sg,gradu\n"
    assert examples(write(text)) == ["lipa sg;gen lipe", "lipa pl;gen lip", "grad gen sg gradu"]


def test_a_grid_for_each_lemma(write):
    text = "lipa,sg,pl\ngen,lipe,lip\n\nkoža,sg,pl\ndat,koži,kožam\n"
    expected = ["lipa gen;sg lipe", "lipa gen;pl lip", "koža dat;sg koži", "koža dat;pl kožam"]
    assert examples(write(text)) == expected


def test_a_list_of_irregular_forms_is_not_taken_for_cells_as_rows(write):
    text = "go\twent\tV;PST;SG\nbe\twere\tV;PST;PL\nbe\twas\tV;PST;SG\n"
    assert examples(write(text)) == ["go V;PST;SG went", "be V;PST;PL were", "be V;PST;SG was"]


@pytest.mark.parametrize("short", ["-e", "~e", "–e", "-(j)e", "¨-e", "vi-", "+e", "-e\u0304"])
def test_an_abbreviated_form_is_not_learned_and_gender_is_no_tag(write, caplog, short):
    path = write(f"lemma,gender,gen sg,dat sg\nlipa,f,{short},lipi\ngrad,m,gradu,gradu\n")
    assert examples(path) == ["lipa dat sg lipi", "grad gen sg gradu", "grad dat sg gradu"]
    assert f"input:2: lipa → {short} has an abbreviation" in caplog.text


@pytest.mark.parametrize(
    "header", ["lemma,gloss,N;SG,N;PL", "singular,plural", "Wort,Genitiv,Dativ"]
)
def test_a_header_alone_is_refused(write, header):
    assert "no examples" in refusal(write(header + "\n"))


@pytest.mark.parametrize("last", ["Total,2,2", "TOTAL:,2 words,", "Grand total,,4"])
def test_a_row_of_totals_is_counted(write, caplog, last):
    assert examples(write(as_csv(WIDE) + last)) == FOUR
    assert "1 rows of totals" in caplog.text


def test_the_word_total_is_no_row_of_totals(write):
    assert examples(write(as_csv(WIDE) + "total,total,totals"))[-1] == "total N;PL totals"


@pytest.mark.parametrize("odd", ["*leaped", "leaped/leapt", "leap(e)d"])
def test_a_rare_mark_in_a_published_list_is_kept_with_a_warning(write, caplog, odd):
    rows = f"leap\t{odd}\tV;PST\n" + "hop\thopped\tV;PST\n" * 60
    assert examples(write(rows))[0] == f"leap V;PST {odd}"
    assert f"input:1: {odd} is taken as written" in caplog.text
    assert f"leap V;PST {odd}" not in examples(write("lemma\tform\ttag\n" + rows))


def test_frequent_variants_are_parted_without_a_header(write):
    path = write("leap\tleaped/leapt\tV;PST\nhop\thopped\tV;PST\n")
    assert examples(path) == ["leap V;PST leaped", "leap V;PST leapt", "hop V;PST hopped"]


def test_variants_may_have_combining_marks(write):
    path = write("lemma,N;PL\nरात,रातें (रातों)\n")
    assert examples(path) == ["रात N;PL रातें", "रात N;PL रातों"]


def test_many_columns_with_a_space_after_each_comma_are_no_prose(write):
    text = "lemma, nom, gen, dat, acc, ins\nlipa, lipa, lipe, lipi, lipo, lipo\n"
    assert examples(write(text))[:2] == ["lipa nom lipa", "lipa gen lipe"]


def test_a_no_break_space_in_a_label_is_a_space(write):
    path = write("lemma,gen\xa0sg,dat sg\nlipa,lipe,lipi\n")
    assert examples(path) == ["lipa gen sg lipe", "lipa dat sg lipi"]


def test_an_empty_column_of_lemmas_is_refused(write):
    text = "lemma,genitive,gender,dat sg\n,lipe,f,lipi\n,kože,f,koži\n"
    assert "lemma" in refusal(write(text))


def test_cells_as_rows_under_a_corner_in_any_language_and_a_lemma_like_a_heading(write):
    text = "Kasus,Hund,Tag,Kind\nNom. Sg.,Hund,Tag,Kind\nGen. Sg.,Hundes,Tages,Kindes\n"
    assert examples(write(text))[3:] == [
        "Hund Gen. Sg. Hundes",
        "Tag Gen. Sg. Tages",
        "Kind Gen. Sg. Kindes",
    ]


def test_a_label_that_starts_like_the_forms_is_still_a_label(write):
    text = "case,number,sova\nnom,sg,sova\ngen,sg,sove\n"
    assert examples(write(text)) == ["sova nom;sg sova", "sova gen;sg sove"]


def test_what_a_textbook_says_about_a_lemma_is_not_learned(write, caplog):
    text = ",lipa (f.),grad (m.)\ngen sg,lipe,grada\ndat sg,lipi,gradu\nclass,a-stem,o-stem\n"
    assert examples(write(text)) == [
        "lipa gen sg lipe",
        "grad gen sg grada",
        "lipa dat sg lipi",
        "grad dat sg gradu",
    ]
    assert "4 notes in brackets after a lemma" in caplog.text
    assert "1 rows without forms" in caplog.text


def test_a_column_of_a_wide_table_may_be_mostly_placeholders(write):
    text = "lemma,N;SG,N;DU\nlipa,lipa,NA\nkoža,koža,koži\nžaba,žaba,NA\n"
    assert "koža N;DU koži" in examples(write(text))


def test_endings_that_are_set_off_get_a_warning(write, caplog):
    assert "lipa gen sg lip-e" in examples(write(",lipa\nnom sg,lip-a\ngen sg,lip-e\n"))
    assert "input:2: the mark in lip-a is learned as a letter" in caplog.text


def test_a_total_is_no_lemma_of_a_word_that_starts_like_it(write, caplog):
    assert examples(write("lemma,form\nhen,hens\nTotal,two\n")) == ["hen pair hens"]
    assert "1 rows of totals" in caplog.text

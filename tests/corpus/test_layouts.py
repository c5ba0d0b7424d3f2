"""Tables as people keep them: in any order, under any header, wide, and in workbooks."""

from itertools import permutations

import openpyxl
import pytest
from support import cli

from ilpmorph import IlpmorphError, Triple, read

PLURALS = [Triple("hens", "hen", "pair"), Triple("oxen", "ox", "pair")]
LIPA = [Triple("lipe", "lipa", "Ncfsg"), Triple("kože", "koža", "Ncfsg")]


@pytest.mark.parametrize("order", [*permutations(["form", "lemma", "tag"])], ids="-".join)
@pytest.mark.parametrize(
    "tags", [("N;GEN(SG)", "N;DAT(PL)", "N;INS(PL)"), ("Ncfsg", "Ncfpd", "Ncfpi"), ("a", "b", "c")]
)
def test_three_columns_in_any_order(write, order, tags):
    triples = [
        Triple(stem + ending, stem + "a", tag)
        for stem in ("lip", "kož", "žab")
        for ending, tag in zip(("e", "am", "ami"), tags, strict=True)
    ]
    text = "".join("\t".join(getattr(t, column) for column in order) + "\n" for t in triples)
    assert list(read(write(text))) == triples


@pytest.mark.parametrize("format", [None, "unimorph"])
def test_a_tag_in_the_middle_follows_the_lemma(write, format):
    path = write("göz\tN;DAT(PL)\tgözlere\n")
    assert list(read(path, format=format)) == [Triple("gözlere", "göz", "N;DAT(PL)")]


def test_a_file_of_lessons_is_read_as_they_are_typed(write, model_file, tmp_path):
    lessons = write("hči\tNcfsg\thčere\nbukev\tNcfsg\tbukve\n")
    done = cli("teach", model_file, "--from", lessons, "-o", tmp_path / "taught.pl")
    assert "hči + Ncfsg → hčere" in done.stdout


def test_the_advice_on_an_unclear_order_keeps_the_tag_in_its_place(write):
    with pytest.raises(IlpmorphError, match="form,tag,lemma or --columns lemma,tag,form"):
        list(read(write("sing\tVBD\tsang\n")))


@pytest.mark.parametrize(
    "header",
    [
        "singular,plural",
        "Einzahl,Mehrzahl",
        "lemma,plural",
        "Base form,Past tense",
        "ednina,množina",
    ],
)
def test_a_header_over_pairs_is_skipped_with_a_notice(write, caplog, header):
    assert list(read(write(f"{header}\nhen,hens\nox,oxen\n"))) == PLURALS
    assert "skipped 1 title or header lines" in caplog.text


def test_an_irregular_first_pair_is_no_header(write):
    assert next(read(write("person,people\nhen,hens\nox,oxen\n"))).form == "people"


@pytest.mark.parametrize(
    "top",
    [
        "Nouns that I like\n\n",
        "Nouns\t\t\n",
        "Nouns\tcollected in May\n",
        "oblika\tlema\toznaka\n",
        "Words\t\tGrammar\nform\tlemma\ttag\n",
        "form\tlemma\ttag\noblika\tlema\toznaka\n",
        "Word\tBase\t\nform\tform\ttag\n",
        "form\tlemma\ttag\nform\tlemma\ttag\n",
    ],
)
def test_titles_and_headers_of_two_rows(write, top):
    assert list(read(write(top + "lipe\tlipa\tNcfsg\nkože\tkoža\tNcfsg\n"))) == LIPA


@pytest.mark.parametrize(
    ("text", "tag"),
    [
        ("rosas  rosa  NCFP000\nmesas  mesa  NCFP000\n", "NCFP000"),
        ("rosa rosas N;PL\nmesa mesas N;PL\n", "N;PL"),
    ],
)
def test_columns_between_spaces(write, text, tag):
    assert list(read(write(text))) == [Triple("rosas", "rosa", tag), Triple("mesas", "mesa", tag)]


@pytest.mark.parametrize(
    "text",
    [
        "It was late\nWe went home\n",
        "hen\t12\nox\t7\n",
        "lemma,pos,case\nlipa,N,gen\nkoža,N,dat\n",
        "Ncfsg\tNoun Case=genitive\nNcfsd\tNoun Case=dative\n",
        "walk\twalked\twalking\njump\tjumped\tjumping\n",
    ],
)
def test_what_is_no_corpus_is_refused(write, text):
    with pytest.raises(IlpmorphError, match="input:1: "):
        list(read(write(text)))


def test_a_title_as_wide_as_the_columns_does_not_turn_them_round(write):
    assert list(read(write("My little lexicon\nlipe lipa Ncfsg\nkože koža Ncfsg\n"))) == LIPA


def test_a_wide_table_has_a_cell_in_each_column(write, caplog):
    text = "verb,gloss,past,V;PRS;3;SG\ndream,sanjati,dreamed/dreamt,dreams\nmust,morati,-,must\n"
    assert list(read(write(text))) == [
        Triple("dreamed", "dream", "past"),
        Triple("dreamt", "dream", "past"),
        Triple("dreams", "dream", "V;PRS;3;SG"),
        Triple("must", "must", "V;PRS;3;SG"),
    ]
    assert "skipped 1 empty forms" in caplog.text


@pytest.mark.parametrize(
    ("header", "tags"),
    [
        ("lemma,Ncfsg,Ncfsd,Ncfpd\n", ["Ncfsg", "Ncfsd", "Ncfpd"]),
        ("beseda,rod ed,daj ed,daj mn\n", ["rod ed", "daj ed", "daj mn"]),
        (",sg,,pl\nlemma,gen,dat,dat\n", ["sg;gen", "sg;dat", "pl;dat"]),
        ("lemma,sg,,pl\n,gen,dat,dat\n", ["sg;gen", "sg;dat", "pl;dat"]),
    ],
)
def test_the_header_of_a_wide_table_gives_the_tags(write, header, tags):
    found = list(read(write(header + "lipa,lipe,lipi,lipam\nkoža,kože,koži,kožam\n")))
    forms = ["lipe", "lipi", "lipam"]
    assert found[:3] == [Triple(form, "lipa", tag) for form, tag in zip(forms, tags, strict=True)]


def test_a_line_break_in_a_cell_is_not_read_as_two_rows(write):
    with pytest.raises(IlpmorphError, match="input:3: the lemma 'lipa tree' holds a line break"):
        list(read(write('lemma,Ncfsg,Ncfsd\nkoža,kože,koži\n"lipa\ntree",lipe,lipi\n')))


def test_a_wide_table_may_be_named_as_one(write):
    path = write("a,b,c\ngo,went,been\n")
    assert [(t.tag, t.form) for t in read(path, format="wide")] == [("b", "went"), ("c", "been")]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def test_every_table_of_a_workbook_is_read(tmp_path, caplog):
    path = workbook(
        tmp_path / "words.xlsx",
        about=[["Author", "Someone"], ["Checked", "no"]],
        long=[["Nouns"], [], ["form", "lemma", "tag", "count"], ["lipe\n", "lipa", "Ncfsg", 3]],
        wide=[["lemma", "Ncfsg"], ["koža", "kože"]],
    )
    assert list(read(path)) == [Triple("lipe", "lipa", "Ncfsg", 3), LIPA[1]]
    assert "skipped the sheet" in caplog.text and "words.xlsx[about]" in caplog.text


def test_a_workbooks_errors_name_the_row(tmp_path, write):
    path = workbook(
        tmp_path / "w.xlsx", only=[["form", "lemma", "count"], [], ["hens", "hen", "x"]]
    )
    with pytest.raises(IlpmorphError, match="w.xlsx:3: the count 'x'"):
        list(read(path))
    with pytest.raises(IlpmorphError, match="cannot be read as a workbook"):
        list(read(write(path.read_bytes()[:500])))


@pytest.mark.parametrize("parts", ["2-3", 2, [2], range(2, 4)])
def test_parts_may_be_written_as_on_the_command_line(write, parts):
    path = write("form,lemma,part\nhens,hen,1\noxen,ox,2\n")
    assert [triple.form for triple in read(path, parts=parts)] == ["oxen"]


def test_a_path_that_is_no_name_is_our_error():
    with pytest.raises(IlpmorphError, match="name of a file"):
        list(read(None))

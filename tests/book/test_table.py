"""`table` in each format, and `rules` as Markdown."""

import csv
import io
import shutil
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from support import FROZEN, cli
from toy_morphology import morphology_model

from ilpmorph import Triple, induce, read
from ilpmorph.book import book
from ilpmorph.book.description import Article, Chapter, Grid, Line
from ilpmorph.book.lemma_tables import LemmaTable
from ilpmorph.book.markdown import markdown
from ilpmorph.book.table_formats import WRITERS
from ilpmorph.model import internals
from ilpmorph.support.spreadsheet import unguarded

NOUNS = """lemma,N;ACC;PL,N;ACC;SG,N;NOM;PL,N;NOM;SG
miza,mize,mizo,mize,miza
lipa,lipe,lipo,lipe/lipje,lipa
žaba,žabe,žabo,žabe,žaba
"""
SIGNS = [
    "a&b", "50%", "x_y", "#1", "$5", "{}", "~^", r"\end{document}", "<b>", "|", "[x]", "*y*", "`z`",
    "--", "=1+1", "1.", "&lt;", "~~a~~",
]  # fmt: skip
words = st.lists(st.sampled_from([*SIGNS, "-", "+", '"', "č"]), min_size=1, max_size=3).map(
    " ".join
)


@pytest.fixture(scope="module")
def nouns(tmp_path_factory):
    folder = tmp_path_factory.mktemp("nouns")
    (folder / "nouns.csv").write_text(NOUNS, "utf-8")
    induce(read(folder / "nouns.csv")).save(folder / "nouns.pl")
    return folder / "nouns.pl"


def texts_in(document):
    """Those of each block. Any markup but bold fails the test."""
    tokens = MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(document)
    blocks = [token.children for token in tokens if token.type == "inline"]
    assert {x.type for block in blocks for x in block} <= {"text", "strong_open", "strong_close"}
    return ["".join(x.content for x in block) for block in blocks]


def table_of(text):
    return LemmaTable(text, "noun", [Grid([[text, text]], [[text, text], [text, text]])])


def test_a_table_has_the_order_of_the_users_file_and_its_variants(nouns):
    done = cli("table", nouns, "Lipa", "riba")
    assert done.stdout == (
        "lipa (noun)\n\n"
        "                plural       singular\n"
        "    accusative  lipe         lipo\n"
        "    nominative  lipe, lipje  lipa\n\n"
        "riba (noun)\n\n"
        "                plural  singular\n"
        "    accusative  ribe    ribo\n"
        "    nominative  ribe    riba\n"
    )
    assert done.stderr == "riba (noun) is not in the lexicon, so its table is a guess\n"


def test_a_table_as_csv_is_a_corpus(nouns, write):
    triples = list(read(write(cli("table", nouns, "miza", "žaba", "--to", "csv").stdout)))
    assert len(triples) == 8 and Triple("žabo", "žaba", "accusative;singular") in triples


def test_a_word_class_is_chosen_and_a_form_without_a_number_stands_apart(write):
    path = write(morphology_model().text, "model.pl")
    assert (
        "| kitambaa | vitambaa |" not in cli("table", path, "kitambaa", "--to", "markdown").stdout
    )
    assert (
        "| kitambaa |" in cli("table", path, "kitambaa", "--class", "N", "--to", "markdown").stdout
    )
    blocks = cli("table", path, "contar").stdout.split("\n\n")
    [infinitive] = [block for block in blocks if "infinitive" in block]
    assert "contar" in infinitive and "singular" not in infinitive


def test_a_model_of_lists_has_tables_and_markdown_too():
    assert r"\textit{koze}" in cli("table", FROZEN / "model-1.pl", "koza", "--to", "latex").stdout
    assert cli("rules", FROZEN / "model-1.pl", "--to", "markdown").stdout.startswith("# Decision")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["table", "miza", "--class", "V"], "no word class 'V' here; choose from N, noun, nouns"),
        (["table", " "], "a lemma is empty"),
        (["table", "miza", "--to", "pdf"], "'pdf' is not one of"),
        (["rules", "--to", "markdown", "--json"], "give either --json or --to"),
    ],
)
def test_a_bad_option_gets_a_message(nouns, arguments, message):
    done = cli(arguments[0], nouns, *arguments[1:])
    assert done.returncode and message in done.stderr and not done.stdout


def test_a_grammar_in_markdown_has_its_headings_sentences_and_tables():
    texts = texts_in(markdown(book(internals(morphology_model()))))
    assert {"Verbs", "o → ue", "1st singular", "-amos", "no …e?"} <= set(texts)
    assert any(text.startswith("The last o in the stem becomes ue") for text in texts)


@given(words)
def test_words_stay_text_in_markdown(text):
    assert texts_in(WRITERS["markdown"](table_of(text))) == [f"{text} (noun)", *[text] * 6]
    article = Article(text, sentences=[text], lines=[Line(text), Line(text, text)])
    shown = texts_in(markdown([Chapter(text, text, [article])]))
    assert shown == [*[text] * 5, f"{text} {text}"]


@given(words)
def test_words_stay_text_in_csv(text):
    rows = list(csv.reader(io.StringIO(WRITERS["csv"](table_of(text)))))
    assert [unguarded(row[1]) for row in rows] == [text] * 3
    assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex, as in texlive-latex-base")
def test_latex_compiles_with_any_signs_in_its_words(nouns, tmp_path):
    tables = [WRITERS["latex"](table_of(text)) for text in SIGNS]
    assert r"a\&b & \textit{a\&b} \\" in tables[0]
    body = "\n".join([*tables, cli("table", nouns, "žaba", "--to", "latex").stdout])
    document = rf"\documentclass{{article}}\begin{{document}}{body}\typeout{{END}}\end{{document}}"
    (tmp_path / "tables.tex").write_text(document, "utf-8")
    command = ["pdflatex", "-draftmode", "-halt-on-error", "-interaction=nonstopmode", "tables.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120)
    assert done.returncode == 0 and b"END" in done.stdout, done.stdout

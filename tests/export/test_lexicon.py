"""Lists of forms, and the command's options."""

import pytest
from exporting import KINDS, model_of, prolog_cells
from support import cli

from ilpmorph import read
from ilpmorph.export import export

MARKUP = ("<z>", "[x|y]")
"""The hostile lemmas that readers skip, since no markup is to be learned as a word."""


def cells_in(path, list_format):
    return {(x.form, x.lemma, x.tag) for x in read(path, format=list_format)}


@pytest.mark.parametrize("list_format", ["lexicon", "unimorph"])
@pytest.mark.parametrize("kind", KINDS)
def test_our_readers_get_prologs_tables_back(kind, list_format, tmp_path):
    [path] = export(model_of(kind), "lexicon", tmp_path / "forms", None, list_format)
    words = {cell for cell in prolog_cells(model_of(kind)) if cell[1] not in MARKUP}
    assert cells_in(path, list_format) == words


def test_the_command_takes_a_list_of_lemmas(toy, write, tmp_path):
    lemmas = write("\ufeffshelf\r\n\r\n walk \r\n", "lemmas.txt")
    output = tmp_path / "forms.tsv"
    done = cli("export", write(toy.text), "--to", "lexicon", "-o", output, "--lemmas", lemmas)
    assert (done.returncode, done.stderr) == (0, f"Wrote {output}.\n")
    assert cells_in(output, "lexicon") == prolog_cells(toy, ["shelf", "walk"])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--to xfst -o out", "unknown target 'xfst'; choose from python, foma"),
        ("--to lexicon --format csv -o out", "unknown format 'csv'"),
        ("--to python --format lucene -o out", "--format is for --to lexicon"),
        ("--to python -o model.pl", "is also an input"),
        ("--to foma -o out.lexc", "name the script like model.foma"),
    ],
)
def test_a_wrong_option_writes_nothing(toy, write, tmp_path, options, message):
    *flags, output = options.split()
    done = cli("export", write(toy.text, "model.pl"), *flags, tmp_path / output)
    assert done.returncode and message in done.stderr and "Traceback" not in done.stderr
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == [toy.text]

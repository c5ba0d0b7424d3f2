"""Files at the command line: lists of lemmas, line ends, backward lessons, read-only targets."""

import os
import shutil
from pathlib import Path

import pytest
from support import SAMPLE, cli

BACKWARDS = "golobu\tNcmsd\tgolob\nmizi\tNcfsd\tmiza\nhiši\tNcfsd\thiša\nknjigi\tNcfsd\tknjiga\n"


@pytest.fixture
def own_model(model_file, tmp_path):
    return Path(shutil.copy(model_file, tmp_path))


@pytest.mark.parametrize("line_end", ["\r", "\r\n"])
def test_standard_input_may_end_its_lines_in_any_way(model_file, line_end):
    questions = "miza\tNcfsg\nlipa\tNcfsg\n"
    expected = cli("synthesize", model_file, stdin=questions).stdout
    assert "lipe" in expected
    assert cli("synthesize", model_file, stdin=questions.replace("\n", line_end)).stdout == expected


def test_a_hunspell_dictionary_serves_as_lemmas(model_file, write):
    done = cli("analyze", model_file, "lipe", "--lemmas", write("2\nlipa/AB\nkoža\n"))
    assert "lipa" in done.stdout


def test_the_output_of_analyze_is_not_taught_backwards(own_model, write):
    before, lessons = own_model.read_bytes(), write(BACKWARDS)
    done = cli("teach", own_model, "--from", lessons)
    assert done.returncode and "--columns form,tag,lemma" in done.stderr
    piped = cli("teach", own_model, stdin=BACKWARDS)
    assert piped.returncode and "the order is LEMMA TAG FORM" in piped.stderr
    assert own_model.read_bytes() == before
    assert cli("teach", own_model, "--from", lessons, "--columns", "form,tag,lemma").returncode == 0


def test_a_read_only_model_is_not_taught(own_model):
    before = own_model.read_bytes()
    own_model.chmod(0o444)
    done = cli("teach", own_model, "hči", "Ncfsg", "hčere")
    assert done.returncode and "is read-only" in done.stderr
    assert own_model.read_bytes() == before


def test_a_read_only_folder_is_refused_before_anything_is_read(tmp_path):
    folder = tmp_path / "locked"
    folder.mkdir(0o555)
    done = cli("induce", SAMPLE, "-o", folder / "model.pl")
    [message] = done.stderr.splitlines()
    assert "model.pl: its folder is read-only" in message
    assert done.returncode and not os.listdir(folder)


def test_lemmatize_does_not_write_over_its_model(own_model, write):
    before = own_model.read_bytes()
    done = cli("lemmatize", own_model, write("lipe\n"), "-o", own_model)
    assert done.returncode and "is also an input" in done.stderr
    assert own_model.read_bytes() == before

import json
import random
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import SAMPLE, cli


def test_one_word(model_file):
    assert cli("synthesize", model_file, "hiša", "Ncfsg", LC_ALL="C").stdout == "hiše\n"
    assert cli("analyze", model_file, "hiše", "Ncfsg").stdout == "hiša\n"


def test_each_tagged_line_gets_exactly_one_line(model_file):
    done = cli(
        "synthesize", model_file, stdin="\ufeffmiza\tNcfsg\r\nmiza\tXyz\n\tNcfsg\nžaba\tNcfsa"
    )
    assert done.stdout == "miza\tNcfsg\tmize\nmiza\tXyz\t\n\tNcfsg\t\nžaba\tNcfsa\tžabo\n"


def test_a_form_alone_gets_its_readings(model_file, write):
    done = cli("analyze", model_file, "golobu", "--lemmas", write("golob\nmiza\n"), "--top", "2")
    assert sorted(done.stdout.splitlines()) == ["golobu\tNcmsd\tgolob", "golobu\tNcmsl\tgolob"]


def test_explain_takes_a_known_form_as_a_form(model_file):
    printed = cli("explain", model_file, "mize", "Ncfsg").stdout
    assert printed.startswith("Analysis: mize + Ncfsg → miza")
    assert "has -e in the genitive singular" in printed and ": class_cell(" in printed


def test_evaluate_prints_a_table_or_json(model_file):
    arguments = ["evaluate", model_file, SAMPLE, "--parts", "4", "--errors"]
    result = json.loads(cli(*arguments, "--json").stdout)
    scores = [result[direction]["all"] for direction in ("synthesis", "analysis")]
    assert len(result["errors"]) == sum(score["cases"] - score["correct"] for score in scores) > 0
    assert f"{scores[0]['accuracy']:.1f}%" in cli(*arguments).stdout


def test_induce_reports_the_size_that_rules_and_evaluate_do(tmp_path):
    printed = cli("induce", SAMPLE, "-o", tmp_path / "model.pl", "--jobs", "1").stderr
    result = json.loads(cli("evaluate", tmp_path / "model.pl", SAMPLE, "--json").stdout)
    grammar = json.loads(cli("rules", tmp_path / "model.pl", "--json").stdout)
    concepts, entries = (result["synthesis"]["all"][x] for x in ("concepts", "entries"))
    size = rf"{len(grammar['classes'])} classes, {len(grammar['changes'])} changes?"
    assert re.search(f"{concepts} concepts, {size}, {entries} entries, ", printed)


def test_the_demo():
    printed = cli("demo").stdout
    sgml, fact, clauses, grammar, query = re.split(r"(?m)^\d\. ", printed)[1:]
    assert "<orth>mize<lex><base>miza<msd>Ncfsg" in sgml
    assert "syn_n0fsg([m,i,z,a],[m,i,z,e])." in fact
    assert "syn_n0fsg(A,B) :- split(A,C,[a]), !, split(B,C,[e])." in clauses
    assert "Feminine nouns" in grammar and re.search(r"genitive +-e\n", grammar)
    assert "Form = gore" in query and "Lemma = golob\n" in query
    assert printed.count("\n") < 130


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.tsv"], "missing.tsv: cannot read"),
        ([SAMPLE, "--parts", "x"], "like 4, 1-3"),
        ([SAMPLE, "--learner", "x"], "unknown learner"),
        ([SAMPLE, "--only", "V*"], "no example of the chosen tags"),
    ],
)
def test_bad_input_gives_one_message_and_keeps_the_old_file(write, arguments, message):
    old = write("old")
    done = cli("induce", *arguments, "-o", old)
    assert (done.returncode, done.stdout, old.read_text()) == (1, "", "old")
    assert message in done.stderr
    assert done.stderr.count("\n") == 1


def _wait_until(condition):
    for _ in range(60_000):
        if condition():
            return
        time.sleep(0.0005)  # soon enough to catch a worker as it starts
    pytest.fail("waited in vain")


def _is_running(pid):
    stat = Path(f"/proc/{pid}/stat")
    return stat.exists() and ") Z" not in stat.read_text()


@pytest.mark.skipif(sys.platform != "linux", reason="finds the workers through /proc")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupt_leaves_no_file_and_no_worker(write, tmp_path, stop):
    letters = random.Random(1).choices
    words = ["".join(letters("abcd", k=7)) for _ in range(3000)]
    corpus = write("".join(f"{word}\t{word}{letters('xyz')[0]}\n" for word in words))
    arguments = ["induce", corpus, "-o", tmp_path / "model.pl", "--learner", "foidl", "--jobs", "2"]
    with subprocess.Popen([sys.executable, "-m", "ilpmorph", *arguments]) as process:
        children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        _wait_until(lambda: len(children.read_text().split()) >= 3)
        workers = children.read_text().split()
        process.send_signal(stop)
        assert process.wait(30) != 0
    _wait_until(lambda: not any(map(_is_running, workers)))
    assert [path.name for path in tmp_path.iterdir()] == ["input"]

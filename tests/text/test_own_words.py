"""What a user brings to running text: edits, a dictionary, odd tokens, and a pipe."""

import random
import subprocess
import sys
import unicodedata

import conllu
import pytest
from exporting import python_export
from hypothesis import given
from hypothesis import strategies as st
from support import cli
from toy_grammar import edited
from toy_text import NEW, SEEN, sentence, treebank, with_toy_rules

from ilpmorph import IlpmorphError, Triple, induce, read, teach
from ilpmorph.rules.grammar_program import DECLARATIONS
from ilpmorph.teaching import teach_like

A, B = NEW[:2]
NAMES = "1\tNato\tnato\tADV\t_\t_\t_\t_\t_\t_\n\n" * 5


@pytest.fixture(scope="module")
def chooser(tmp_path_factory):
    path = tmp_path_factory.mktemp("text") / "train.conllu"
    path.write_text(treebank(200) + NAMES)
    return with_toy_rules(path)


@pytest.fixture(scope="module")
def file(chooser, tmp_path_factory):
    chooser.save(path := tmp_path_factory.mktemp("model") / "model.pl")
    return path


def lemmas(model, text, **options):
    return [x.lemma for sentence in model.lemmatize_text(text, **options) for x in sentence]


@pytest.mark.parametrize("context", [True, False])
def test_an_edit_by_hand_reaches_untagged_text(chooser, context):
    entry = "irregular_form([c,a,t], 'N;PL', [[k,i,n,e]]).\n"
    by_entry = edited(chooser, DECLARATIONS, DECLARATIONS + entry)
    by_rule = edited(chooser, "add([e,d])", "add([u,m])")
    assert chooser.lemmatize(["kine", "walkum"], context=context) != ["cat", "walk"]
    assert by_entry.lemmatize(["la", "kine"], context=context) == ["la", "cat"]
    assert by_rule.lemmatize(["ka", "walkum"], context=context) == ["ka", "walk"]


def test_like_reaches_untagged_text(chooser):
    assert chooser.lemmatize(["la", "rooves"])[1] != "roof"
    assert teach_like(chooser, "roof", "wolf").model.lemmatize(["la", "rooves"])[1] == "roof"


def test_a_dictionary_overrules_the_model(chooser, toy):
    own = {(f"{A}a", "VERB"): "ire", "zuza": "Zuz"}
    text = f"Ne la {A}a ka {A}a. Zuza."
    assert lemmas(chooser, text, dictionary=own) == [
        "ne",
        "la",
        f"{A}o",
        "ka",
        "ire",
        ".",
        "Zuz",
        ".",
    ]
    assert chooser.lemmatize([f"{A}a"] * 2, ["VERB", "NOUN"], dictionary=own) == ["ire", f"{A}o"]
    assert toy.lemmatize(["cats", "wolves"], dictionary={"cats": "Cats"}) == ["Cats", "wolf"]


def test_a_dictionary_file_protects_words_and_abbreviations(file, write):
    own = write(f"# mine\n{A}a\ngl.\tglej\n\n{B}a\tbe\tVERB\n")
    text = f"Gl. Ne la {A}a ka {B}a.\n"
    done = cli("lemmatize", file, "-", "--lemmas-only", "--dictionary", own, stdin=text)
    assert done.stdout == f"glej ne la {A}a ka be .\n"


@pytest.mark.parametrize("line", ["a\tb\tNUON", "a\tb\tNOUN\tc", "\tb"])
def test_a_bad_dictionary_is_refused_with_its_line(toy, write, line):
    with pytest.raises(IlpmorphError, match="input:2: "):
        toy.lemmatize(["cats"], dictionary=write(f"x\ty\n{line}\n"))


@given(st.text("abÉe\u0301 .,-#@\n\t😀", max_size=30))
def test_offsets_point_at_the_words(toy, text):
    words = [word for sentence in toy.lemmatize_text(text) for word in sentence]
    assert [text[word.start : word.end] for word in words] == [word.form for word in words]
    assert all(a.end <= b.start for a, b in zip(words, words[1:], strict=False))


def test_the_words_of_one_token_share_its_place(chooser):
    [words] = chooser.lemmatize_text(f"Ne  dela {A}a")
    assert [(x.form, x.start, x.end) for x in words[1:3]] == [("de", 4, 8), ("la", 4, 8)]


def test_the_command_gives_offsets_into_its_input(file, write):
    text = f"  Ne  dela c\u030cuka,\nla {A}a.\n\n\tZuza 😀.\n" + "Ne la zuza.\n" * 2000
    done = cli("lemmatize", file, write(text), "--offsets")
    tokens = [x for s in conllu.parse(done.stdout) for x in s if "TokenRange" in (x["misc"] or ())]
    written = [text[slice(*map(int, x["misc"]["TokenRange"].split(":")))] for x in tokens]
    assert written[:4] == ["Ne", "dela", "c\u030cuka", ","]
    assert "".join(written) == "".join(text.split())
    assert [unicodedata.normalize("NFC", x) for x in written] == [x["form"] for x in tokens]


@pytest.mark.parametrize(
    ("text", "options"),
    [("Ne.\n", ["--lemmas-only"]), ("Ne.\n", ["--skip-bad"]), ("1\tNe" + "\t_" * 8 + "\n", [])],
)
def test_offsets_are_refused_where_there_are_none(file, write, text, options):
    done = cli("lemmatize", file, write(text), "--offsets", *options)
    assert done.returncode and "--offsets" in done.stderr


def test_odd_tokens_stay_whole(chooser):
    tokens = ["s.r.l.", "vue.js", "v1.20.3", "Plan_2031.pdf", "#Volby2030", "@AnaKos"]
    assert lemmas(chooser, f"Ne {' la '.join(tokens)}.")[1::2] == tokens


def test_a_taught_abbreviation_stays_whole(chooser):
    taught = teach(chooser, [Triple("npr.", "npr.", "N;SG")]).model
    [words] = taught.lemmatize_text("Ne npr. La zuza.")
    assert words[1].form == "npr."


def test_acronyms_and_inner_capitals_stay(chooser):
    assert lemmas(chooser, "Ne la NATO la iBoda.")[2::2] == ["NATO", "iBoda"]
    assert lemmas(chooser, "NE NATO") == ["ne", "nato"]


def test_a_split_word_has_one_lemma(file):
    rows = [("la", "det"), (A[:2], "root"), (f"{A[2:]}a", "goeswith")]
    text = "".join(
        f"{n}\t{x}\t_\t_\t_\t_\t0\t{role}\t_\t_\n" for n, (x, role) in enumerate(rows, 1)
    )
    [words] = conllu.parse(cli("lemmatize", file, "-", "--fill-tags", stdin=text).stdout)
    assert [word["lemma"] for word in words] == ["la", f"{A}o", "_"]
    assert words[2]["upos"] == "_"


def test_plain_text_comes_out_composed(file):
    output = cli("lemmatize", file, "-", stdin="Ne la c\u030cuka.\n").stdout
    assert "čuka" in output and unicodedata.is_normalized("NFC", output)


@pytest.mark.parametrize(
    ("question", "lines"), [("Ne la zuza.\n", 7), ("1\tNe" + "\t_" * 8 + "\n\n", 2)]
)
def test_each_sentence_is_answered_as_it_arrives(file, question, lines):
    """The timeout only keeps a failure from hanging."""
    command = ["timeout", "60", sys.executable, "-m", "ilpmorph", "lemmatize", file, "-"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, encoding="utf-8") as process:
        for _ in range(3):
            print(end=question, file=process.stdin, flush=True)
            assert "\tNe\tne\t" in "".join(process.stdout.readline() for _ in range(lines))
        process.stdin.close()
        assert process.wait() == 0


def test_the_rules_accept_the_tags_of_running_text(write):
    cells = [("a", "Ncfsn", "Case=Nom"), ("e", "Ncfsg", "Case=Gen")]
    rows = (
        f"1\t{x}{end}\t{x}a\tNOUN\t{msd}\t{feats}\t_\t_\t_\t_\n\n"
        for x in SEEN[:20]
        for end, msd, feats in cells
    )
    model = induce(read(write("".join(rows), "train.conllu")))
    [[word]] = model.lemmatize_text(f"{A}e")
    assert (model.tags, word.tag) == (["Ncfsg", "Ncfsn"], "NOUN|Case=Gen")
    assert model.synthesize(word.lemma, word.tag) == f"{A}e"


def test_the_exported_module_lemmatises_as_the_package_does(chooser, tmp_path):
    model = teach(chooser, [Triple("kine", "cow", "N;PL")]).model
    chance = random.Random(2)
    words = [word[0] for _ in range(30) for word in sentence(chance, NEW + SEEN[:20])]
    words += ["kine", "Kine", "BMW-ja", "www.x.si", "c\u030cuka", "zu\xadza", " ", "12"]
    assert python_export(model, tmp_path)["lemmatize"](words) == model.lemmatize(
        words, context=False
    )
    assert "numpy" not in (tmp_path / "exported.py").read_text("utf-8")

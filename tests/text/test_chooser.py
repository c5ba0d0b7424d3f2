"""Lemmatising in context, on a made-up language."""

import pickle
import random

import conllu
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FROZEN, cli, swipl
from toy_text import NEW, SEEN, sentence, treebank, with_toy_rules
from toy_text import conllu as conllu_of

from ilpmorph import IlpmorphError, Model, Triple, induce, load, read, teach
from ilpmorph.corpus.stream import keep_text

A, B, C = NEW[:3]
TEXT = f"Ne la {A}a ka {A}a pr. {B.title()}u. Ne dela {C}a."
LEMMAS = f"ne la {A}o ka {A}ir pr. {B.title()} . ne de la {C}o ."


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    path = tmp_path_factory.mktemp("text") / "train.conllu"
    path.write_text(treebank(450))
    return path


@pytest.fixture(scope="module")
def chooser(corpus):
    return with_toy_rules(corpus)


@pytest.fixture(scope="module")
def file(chooser, corpus):
    chooser.save(path := corpus.with_name("model.pl"))
    return path


def test_the_neighbours_decide_the_lemma_of_a_new_word(chooser):
    chance = random.Random(2)
    words = [word for _ in range(20) for word in sentence(chance, NEW) if word[1]]
    assert chooser.lemmatize([word[0] for word in words]) == [word[1] for word in words]


def test_without_context_a_word_has_one_lemma(chooser):
    lemmas = chooser.lemmatize(["la", f"{A}a", "ka", f"{A}a", f"{B.title()}u"], context=False)
    assert lemmas[1] == lemmas[3] and lemmas[1] in (f"{A}o", f"{A}ir") and lemmas[4] == B.title()


@pytest.mark.parametrize(("noun", "verb"), [("NOUN", "VERB"), ("NOUN|Case=Gen", "VERB|Tense=Past")])
def test_a_tag_decides_where_the_neighbours_do_not(chooser, noun, verb):
    lemmas = [chooser.lemmatize([f"{A}a"], [tag], context=False) for tag in (noun, verb)]
    assert lemmas == [[f"{A}o"], [f"{A}ir"]]


def test_given_a_whole_tag_the_text_decides_the_capitals(write):
    """The rules take a long word in capitals for a name, but here two in three are acronyms."""
    chance = random.Random(3)
    names = [(x.title(), x.title()) for x in SEEN[:200]]
    names += [(x.upper(), x.upper() if n % 3 else x.title()) for n, x in enumerate(SEEN[200:290])]
    chance.shuffle(names)
    text = [[*sentence(chance, SEEN)[:-1], (*its, "PROPN", "Case=Nom")] for its in names]
    model = induce(read(write(conllu_of(text), "acronyms.conllu")))
    words = [x.upper() for x in NEW]
    lemmas = model.lemmatize(words, ["PROPN|Case=Nom"] * len(words))
    assert sum(map(str.isupper, lemmas)) > 0.8 * len(words)


def test_a_tag_of_another_scheme_changes_nothing(chooser):
    words = ["la", f"{A}a", "ka", f"{B}a"]
    assert chooser.lemmatize(words, ["Zq", "Xyz9", None, "Foo=Bar"]) == chooser.lemmatize(words)


def test_plain_text_is_cut_as_the_treebank_is(chooser):
    first, second = chooser.lemmatize_text(TEXT)
    assert " ".join(word.lemma for word in first + second) == LEMMAS
    assert first[2] == (f"{A}a", f"{A}o", "NOUN|Case=Gen")
    assert (first[1].known, first[2].known) == (True, False) and 0.5 < first[2].score <= 1


def test_the_command_writes_conllu(file):
    done = cli("lemmatize", file, "-", "--fill-tags", "--mark-guessed", stdin=TEXT)
    first, second = conllu.parse(done.stdout)
    assert second.metadata == {"sent_id": "2", "text": f"Ne dela {C}a."}
    assert [word["id"] for word in second] == [1, (2, "-", 3), 2, 3, 4, 5]
    assert (first[4]["upos"], first[4]["feats"]) == ("VERB", {"Tense": "Past"})
    assert first[6]["misc"] == {"SpaceAfter": "No", "LemmaGuessed": "Yes"}
    assert cli("lemmatize", file, "-", "--mark-guessed", stdin=done.stdout).stdout == done.stdout


def test_lemmas_only_keeps_the_lines(file):
    done = cli("lemmatize", file, "-", "--lemmas-only", stdin=f"{TEXT}\n\nka {A}a\n")
    assert done.stdout == f"{LEMMAS}\n\nka {A}ir\n"


def test_workers_give_the_same_bytes(file, write):
    text = write(f"{TEXT}\n" * 900)
    alone, shared = (cli("lemmatize", file, text, "--jobs", n).stdout for n in "12")
    assert alone == shared and alone.count("# sent_id = 1800\n") == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [("1\tmize\t_\t_\n", "input:1: expected 10"), ("<?xml version='1.0'?><TEI/>", "is markup")],
)
def test_what_is_no_prose_is_refused(file, write, text, message):
    assert message in cli("lemmatize", file, write(text)).stderr


@given(st.text(max_size=40))
def test_no_character_is_lost(chooser, text):
    words = [word for its in chooser.lemmatize_text(text) for word in its]
    assert "".join("".join(word.form for word in words).split()) == "".join(text.split())
    assert all(word.lemma for word in words)


@given(st.lists(st.text(max_size=8), max_size=6), st.booleans())
def test_any_words_get_a_lemma_each(chooser, words, context):
    assert list(map(bool, chooser.lemmatize(words, context=context))) == list(map(bool, words))


@pytest.mark.parametrize("context", [True, False])
@pytest.mark.parametrize("word", ["B12", "www.example.org/la", "ana@example.org", "3,14", "👍"])
def test_codes_and_addresses_stay_whole(chooser, word, context):
    assert chooser.lemmatize(["la", word], context=context)[1] == word


@pytest.mark.parametrize("arguments", [["la mina"], [[1]], [["la"], ["DET", "NOUN"]], [None]])
def test_wrong_arguments_are_named(chooser, arguments):
    with pytest.raises(IlpmorphError):
        chooser.lemmatize(*arguments)


def test_a_lexicon_tells_what_the_treebank_cannot(corpus, write):
    def lemma(stem):
        return stem[:-1] + ("x" if sum(map(ord, stem)) % 2 else "z")

    sentences = "".join(f"1\t{x}e\t{lemma(x)}\tADJ\t_\t_\t_\t_\t_\t_\n\n" for x in SEEN[:150])
    text = write(treebank(20) + sentences, "text.conllu")
    lexicon = write("".join(f"{x}e\t{lemma(x)}\tAgp\n" for x in SEEN[:150] + NEW), "words.tbl")
    forms, right = [f"{x}e" for x in NEW], list(map(lemma, NEW))
    model = with_toy_rules(text, lexicon)
    assert model.lemmatize(forms) == model.lemmatize(forms, context=False) == right
    assert with_toy_rules(text).lemmatize(forms) != right


def test_a_taught_lemma_wins(chooser):
    taught = teach(chooser, [Triple(f"{A}a", "zuz", "N;PL")]).model
    for context in True, False:
        assert taught.lemmatize(["la", f"{A}a", "ka"], context=context) == ["la", "zuz", "ka"]
    assert taught.lemmatize(["ka", f"{A}a"], [None, "VERB"])[1] == f"{A}ir"


def test_explain_lists_the_candidates(file):
    lines = cli("explain", file, f"{A}a", "--in", f"Ne ka {A}a.").stdout.splitlines()
    assert lines[0] == f"Ne ka [{A}a] . → {A}ir" and "VERB" in lines[1]
    assert f"{A}ir" in lines[2] and "a new lemma; -a → -ir" in lines[2]
    assert any(f"{A}o" in line for line in lines[3:])
    assert "not among the words" in cli("explain", file, "zuz", "--in", "Ne ka.").stderr


def test_induce_adds_a_chooser_unless_told_not_to(write, tmp_path):
    path = write(treebank(40), "train.conllu")
    for name, options in {
        "with": [],
        "again": ["--jobs", "1"],
        "without": ["--no-chooser"],
    }.items():
        cli("induce", path, "-o", tmp_path / name, *options, PYTHONHASHSEED=str(len(name)))
    whole, plain = load(tmp_path / "with"), load(tmp_path / "without")
    assert whole.text == load(tmp_path / "again").text
    assert whole.text.startswith(plain.text.rpartition("\n% End")[0]) and "%|" not in plain.text
    assert whole.lemmatize(["la", f"{A}a", "ka", f"{A}a"])[1::2] == [f"{A}o", f"{A}ir"]
    assert swipl(tmp_path / "with", "synthesize(zuzo, 'NOUN|Case=Gen', F), write(F)") == "zuza"


def test_a_list_of_triples_has_no_sentences(write):
    assert "%|" not in induce(list(read(write(treebank(3)))), learner="prism").text


TEI = """<TEI><text><body><div><s><w lemma="ura" ana="#Ncfpn">Ure</w><pc>!</pc></s></div>
<div><s><w lemma="go" pos="VERB" msd="Tense=Past">went</w></s><w lemma="a" pos="X">a</w></div>
</body></text></TEI>"""
CES = """<cesAna><chunk><s><tok type=WORD><orth>Ure<disamb><base>ura<msd>Ncfpn</disamb>
<lex><base>uren<msd>Afp</tok><tok type=PUNCT><orth>!</tok></s><chunk><s>
<tok type=WORD><orth>mize<lex><base>miza<msd>Ncfsg</tok></s></cesAna>"""


@pytest.mark.parametrize(
    ("markup", "parts", "later"),
    [(TEI, None, [[("went", "go", "VERB|Tense=Past")]]), (TEI, {1}, []), (CES, None, [])],
)
def test_markup_has_sentences_too(write, markup, parts, later):
    corpus = read(write(markup), parts=parts)
    text = keep_text(corpus)
    assert list(corpus)
    found = [[(word.form, word.lemma, str(word.tag)) for word in its] for its in text.sentences]
    assert found == [[("Ure", "ura", "Ncfpn"), ("!", "", "")], *later]


def test_a_used_model_can_be_pickled(chooser):
    words = ["ka", f"{A}a"]
    assert chooser.lemmatize(words) == pickle.loads(pickle.dumps(chooser)).lemmatize(words)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("chooser, format 1", "chooser, format 9", "needs a newer"),
        ("\n%| ", "\n%| AAAA", "damaged"),
    ],
)
def test_a_chooser_that_cannot_be_read_is_named_and_spares_the_rules(chooser, old, new, message):
    model = Model(chooser.text.replace(old, new, 1), "m.pl")
    with pytest.raises(IlpmorphError, match=rf"m.pl:\d+: .*{message}"):
        model.lemmatize(["la"])
    assert model.synthesize("cat", "N;PL") == "cats"


def test_format_1_of_the_chooser_still_loads():
    sentences = load(FROZEN / "chooser-1.pl").lemmatize_text(TEXT)
    assert " ".join(word.lemma for its in sentences for word in its) == LEMMAS

"""The spaCy component."""

import pickle
import sys
import tomllib
from importlib.metadata import EntryPoint

import pytest
import spacy
from exporting import model_of, without_prolog
from spacy.tokens import Doc
from spacy.training import Example
from support import FROZEN, ROOT, run
from toy_grammar import edited
from toy_text import NEW, treebank, with_toy_rules

import ilpmorph.export.spacy_component
from ilpmorph import IlpmorphError

CHOOSER = FROZEN / "chooser-1.pl"
STEM = NEW[0]


def pipeline(path, **config):
    nlp = spacy.blank("xx")
    nlp.add_pipe("ilpmorph", config={"model": path and str(path), **config})
    return nlp


def lemmas(doc):
    return [token.lemma_ for token in doc]


@pytest.fixture
def toy_file(toy, write):
    return write(toy.text, "toy.pl")


def test_the_entry_point_names_the_factory():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    [(name, value)] = project["entry-points"]["spacy_factories"].items()
    factory = EntryPoint(name, value, "spacy_factories").load()
    assert (name, factory) == ("ilpmorph", ilpmorph.export.spacy_component.make_lemmatizer)


def test_words_without_tags(toy_file):
    nlp = pipeline(toy_file)
    assert lemmas(nlp("Wolves went,\n\ngeese 42")) == ["wolf", "go", ",", "\n\n", "goose", "42"]
    assert [lemmas(doc) for doc in nlp.pipe(["", " ", "oxen"])] == [[], [" "], ["ox"]]


def test_the_chooser_looks_at_the_neighbours():
    text = f"Ne la {STEM}a ka\n{STEM}a ."
    assert lemmas(pipeline(CHOOSER)(text))[2::3] == [f"{STEM}o", f"{STEM}ir"]
    assert len(set(lemmas(pipeline(CHOOSER, context=False)(text))[2::3])) == 1


def test_the_chooser_heeds_a_part_of_speech(write):
    nlp = pipeline(write(with_toy_rules(write(treebank(450), "train.conllu")).text), context=False)
    docs = (Doc(nlp.vocab, [f"{STEM}a"], pos=[pos]) for pos in ("NOUN", "VERB"))
    assert [lemmas(doc) for doc in nlp.pipe(docs)] == [[f"{STEM}o"], [f"{STEM}ir"]]


def test_the_rules_get_the_tag_of_their_own_scheme(write):
    corpus = [
        (f"{stem}a", stem + ending, tag)
        for stem in ("bal", "kor", "tim")
        for ending, tag in [("o", "NOUN|Case=Gen"), ("e", "NOUN|Case=Dat")]
    ]
    nlp = pipeline(write(ilpmorph.induce(corpus, learner="prism").text))
    tags = {"pos": ["NOUN"] * 2, "morphs": ["Case=Gen", "Case=Dat"], "tags": ["Ncfsg", "Ncfsd"]}
    assert lemmas(nlp(Doc(nlp.vocab, ["zupa"] * 2, **tags))) == ["zupo", "zupe"]
    nlp = pipeline(write(model_of("learned").text))
    tags["tags"] = ["Ncmsg", "Ncfsn"]
    assert lemmas(nlp(Doc(nlp.vocab, ["zupa"] * 2, **tags))) == ["zup", "zupa"]


def test_earlier_lemmas_can_be_kept(toy_file):
    for overwrite, first in (True, "ox"), (False, "bull"):
        nlp = pipeline(toy_file, overwrite=overwrite)
        doc = Doc(nlp.vocab, ["oxen", "cats"], lemmas=["bull", ""])
        assert lemmas(nlp(doc)) == [first, "cat"]


def test_a_pipeline_is_scored(toy_file):
    nlp = pipeline(toy_file)
    example = Example.from_dict(nlp.make_doc("oxen cats"), {"lemmas": ["ox", "dog"]})
    assert nlp.evaluate([example])["lemma_acc"] == 0.5


def test_a_saved_pipeline_needs_neither_the_file_nor_prolog(toy_file, tmp_path):
    pipeline(toy_file).to_disk(tmp_path / "saved")
    toy_file.unlink()
    script = """if __name__ == "__main__":
    import multiprocessing, sys, spacy, ilpmorph.export.spacy_component
    multiprocessing.set_start_method("spawn")
    docs = spacy.load(sys.argv[1]).pipe(["wolves", "went", "oxen"], n_process=2, batch_size=1)
    print(*(doc[0].lemma_ for doc in docs))"""
    done = run([sys.executable, "-c", script, tmp_path / "saved"], **without_prolog(tmp_path))
    assert (done.stdout, done.stderr) == ("wolf go ox\n", "")


def test_a_model_named_on_loading_takes_the_saved_ones_place(toy, toy_file, write, tmp_path):
    pipeline(toy_file).to_disk(saved := tmp_path / "saved")
    other = write(ilpmorph.teach(toy, [ilpmorph.Triple("kine", "cow", "N;PL")]).model.text)
    nlp = spacy.load(saved, config={"components.ilpmorph.model": str(other)})
    assert lemmas(nlp("kine")) == ["cow"] != lemmas(spacy.load(saved)("kine"))
    nlp.to_disk(tmp_path / "again")
    other.unlink()
    assert lemmas(spacy.load(tmp_path / "again")("kine")) == ["cow"]
    with pytest.raises(IlpmorphError, match="gone.pl"):
        spacy.load(saved, config={"components.ilpmorph.model": "gone.pl"})


def test_other_settings_are_obeyed_on_loading(toy_file, tmp_path):
    pipeline(toy_file).to_disk(tmp_path / "saved")
    nlp = spacy.load(tmp_path / "saved", config={"components.ilpmorph.overwrite": False})
    assert lemmas(nlp(Doc(nlp.vocab, ["oxen"], lemmas=["bull"]))) == ["bull"]


def test_a_saved_copy_that_is_out_of_date_says_so(toy_file, tmp_path, caplog):
    pipeline(toy_file).to_disk(tmp_path / "saved")
    spacy.load(tmp_path / "saved")
    assert not caplog.text
    toy_file.write_text("edited")
    assert lemmas(spacy.load(tmp_path / "saved")("oxen")) == ["ox"]
    assert "toy.pl has changed since the pipeline was saved" in caplog.text


def test_the_error_handler_gets_just_the_text_at_fault(toy_file, monkeypatch):
    nlp, failed = pipeline(toy_file), []
    component = type(nlp.get_pipe("ilpmorph"))
    tag_of = vars(component)["_tag_of"]
    monkeypatch.setattr(
        component, "_tag_of", lambda self, x: 1 / 0 if x.text == "bad" else tag_of(self, x)
    )
    with pytest.raises(ZeroDivisionError):
        list(nlp.pipe(["oxen", "bad"]))
    nlp.set_error_handler(lambda name, _, docs, error: failed.append((name, docs[0].text)))
    assert [lemmas(doc) for doc in nlp.pipe(["oxen", "bad", "went"])] == [["ox"], ["go"]]
    assert nlp("bad").text == "bad"
    assert failed == [("ilpmorph", "bad")] * 2


def test_several_processes_give_the_same_lemmas():
    nlp, texts = pipeline(CHOOSER), [f"Ne la {stem}a ka {stem}a ." for stem in NEW[:8]]
    expected = [lemmas(nlp(text)) for text in texts]
    assert [lemmas(doc) for doc in nlp.pipe(texts, n_process=2, batch_size=2)] == expected


def test_several_processes_with_a_model_that_needs_prolog(toy, write):
    clause = "ana_n_pl(A,B) :- length(A,2), !, reverse(A,B).\n"
    nlp = pipeline(write(edited(toy, "ana_n_pl(A,B) :- i", clause + "ana_n_pl(A,B) :- i").text))
    assert lemmas(nlp("oxen")) == ["ox"]
    assert [lemmas(doc) for doc in nlp.pipe(["went", "cats"], n_process=2)] == [["go"], ["cat"]]


def test_bytes_and_pickles(toy_file):
    nlp = pipeline(toy_file)
    assert lemmas(nlp("went")) == ["go"]
    toy_file.unlink()
    for copy in pipeline(None).from_bytes(nlp.to_bytes()), pickle.loads(pickle.dumps(nlp)):
        assert lemmas(copy("oxen")) == ["ox"]


def test_spacy_finds_no_network_in_the_component():
    assert not hasattr(pipeline(None).get_pipe("ilpmorph"), "model")


def test_the_frozen_folder_still_opens():
    nlp = pipeline(None)
    nlp.get_pipe("ilpmorph").from_disk(FROZEN / "spacy-1")
    assert lemmas(nlp("boxes cities")) == ["box", "city"]


@pytest.mark.parametrize(
    ("text", "message"),
    [('{"format": 2}', "format 2 needs a newer ilpmorph"), ("[]", "format.json:1: expected")],
)
def test_another_format_is_refused(write, tmp_path, text, message):
    write(text, "format.json")
    with pytest.raises(IlpmorphError, match=message):
        pipeline(None).get_pipe("ilpmorph").from_disk(tmp_path)


@pytest.mark.parametrize(("path", "message"), [(None, "has no model"), ("gone.pl", "gone.pl")])
def test_a_missing_model_is_named(path, message):
    with pytest.raises(IlpmorphError, match=message):
        pipeline(path)("cats")

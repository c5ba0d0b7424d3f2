"""What a user has put into a model outlives `induce`."""

import shutil

import pytest
from support import FROZEN, ROOT, cli, grammar_of, pairs
from toy_grammar import edited

from ilpmorph import Model, Triple, induce, load, read
from ilpmorph.model.learned import Authorship
from ilpmorph.model.text import ModelText
from ilpmorph.teaching import teach, teach_like
from ilpmorph.teaching.examples import examples
from ilpmorph.teaching.relearning import relearned

NOUNS = ROOT / "corpora" / "la-nouns.csv"
FIRST_LISTED = "\n%%% One entry point"


@pytest.fixture(scope="module")
def latin():
    return induce(read(NOUNS))


def with_lines(model, lines):
    return edited(model, FIRST_LISTED, f"\n{lines}\n{FIRST_LISTED}")


def class_of(model, ending):
    return next(x.name for x in grammar_of(model).classes if x.ending == tuple(ending))


def renamed(model, old, new):
    text = model.text.replace(f"({old},", f"({new},").replace(f"({old})", f"({new})")
    return Model(text.replace(f", {old},", f", {new},"))


def test_a_fresh_or_taught_model_has_nothing_by_hand(latin):
    taught = teach(latin, pairs("grex:gregis", "gen sg")).model
    for model in latin, taught, renamed(latin, class_of(latin, "a"), "first"):
        authorship = Authorship(ModelText(model.text))
        assert authorship.is_recorded and authorship.by_hand() == []


def test_lessons_names_and_hand_written_facts_are_kept(latin, caplog):
    old = renamed(latin, class_of(latin, "a"), "first")
    old = with_lines(old, "% As in Cato.\nirregular_form([d,e,a], 'dat pl', [[d,e,ā,b,u,s]]).")
    lessons = [Triple("gregis", "grex", "gen sg"), Triple("—", "vīs", "gen sg")]
    old = teach(old, [*lessons, Triple("lupōrum/lupum", "lupus", "gen pl")]).model
    old = teach_like(old, "corpus", "lītus").model
    new = relearned(old, read(NOUNS), induce)
    assert class_of(new, "a") == "first" and "% As in Cato.\nirregular_form([d,e,a]" in new.text
    asked = [("dea", "dat pl"), ("grex", "dat sg"), ("vīs", "gen sg"), ("corpus", "nom pl")]
    assert new.synthesize_many(asked) == ["deābus", "gregī", None, "corpora"]
    assert [x.form for x in new.table("lupus") if x.tag == "gen pl"] == ["lupōrum", "lupum"]
    assert "no longer fit" not in caplog.text
    again = relearned(new, read(NOUNS), induce)
    assert again.synthesize_many(asked) == new.synthesize_many(asked)


def test_what_no_longer_fits_is_reported_and_kept_as_a_comment(latin, caplog):
    name, without_neuters = class_of(latin, "um"), [x for x in read(NOUNS) if x.lemma[-2:] != "um"]
    old = with_lines(latin, f"lexicon_entry([f,o,r,u,m], [], [class({name})]).")
    old = with_lines(old, "irregular_form([a,q,u,a], 'gen sg', [[a,q,u,ā,ī]]).")
    new = relearned(old, without_neuters, induce)
    assert f"no longer fits, as the new grammar has no class {name}" in caplog.text
    assert "\n% lexicon_entry([f,o,r,u,m]" in new.text
    assert "aqua + gen sg is aquae, and becomes aquāī" in caplog.text


def test_a_model_of_format_2_keeps_its_lessons():
    old = load(FROZEN / "taught-undo-1.pl")
    new = relearned(old, pairs("cat:cats dog:dogs hen:hens", "N;PL"), induce)
    assert new.synthesize("ox", "N;PL") == "oxen"


def test_examples_warn_of_an_edit_by_hand(latin, caplog):
    list(examples(latin))
    assert not caplog.text
    list(examples(with_lines(latin, "irregular_form([a,q,u,a], 'gen sg', [[a,q,u,ā,ī]]).")))
    assert "was edited by hand" in caplog.text


def test_a_taught_model_or_a_corpus_is_copied_before_it_is_replaced(latin, write, tmp_path):
    taught = teach(latin, pairs("grex:gregis", "gen sg")).model.text
    path = write(taught, "model.pl")
    done = cli("induce", NOUNS, "-o", path, "--keep", path, "--jobs", "1")
    assert done.returncode == 0 and "has lessons; saved a copy as" in done.stderr
    assert (tmp_path / "model.pl.bak").read_text("utf-8") == taught
    assert load(path).synthesize("grex", "gen sg") == "gregis"
    corpus = shutil.copy(NOUNS, tmp_path / "nouns.csv")
    assert "is no model" in cli("induce", NOUNS, "-o", corpus, "--jobs", "1").stderr
    assert (tmp_path / "nouns.csv.bak").read_bytes() == NOUNS.read_bytes()


def test_a_model_that_nobody_touched_is_simply_replaced(latin, write, tmp_path):
    path = write(latin.text, "model.pl")
    cli("induce", ROOT / "corpora" / "es-verbs.csv", "-o", path, "--jobs", "1").check_returncode()
    assert [x.name for x in tmp_path.iterdir()] == ["model.pl"]


def test_a_stored_model_of_format_3_keeps_all_that_its_user_gave_it():
    old = load(FROZEN / "entries-3.pl")
    assert [x.form for x in old.table("bailar", {"class": "I"})][-2:] == ["bailara", "bailase"]
    assert old.synthesize("nevar", "V;PRS;1;SG") is None
    assert cli("analyze", FROZEN / "entries-3.pl", "como", "--gloss").stdout.count("eat-") == 1
    new = relearned(old, list(examples(old))[:12], induce)
    asked = [(lemma, "V;PRS;1;SG") for lemma in ("pensar", "cerrar", "dar")]
    assert new.synthesize_many(asked) == old.synthesize_many(asked) == ["pienso", "cierro", "doy"]
    assert "I" in {x.name for x in grammar_of(new).classes}
    assert "Class I: lemmas ending in -ar" in cli("rules", FROZEN / "entries-3.pl").stdout

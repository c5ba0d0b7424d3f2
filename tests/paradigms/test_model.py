"""Training, predicting, evaluating and storing, through the API and the command line."""

import json
import sys

import pytest
from paradigms.toy import CLASSES, COUNTS, TEST, TRAIN, lexicon_text, table, triples
from support import FROZEN, cli, run, swipl

import ilpmorph
from ilpmorph import IlpmorphError, Triple
from ilpmorph.cli.paradigm import _letter_class
from ilpmorph.paradigms import load_paradigms, train_paradigms

TEXT = "Vojnici, vojnik. Vojnika, vojnikom, vojnik! Pilotama pilota, piloto. "


@pytest.fixture(scope="module")
def ranker():
    return train_paradigms(triples(TRAIN), COUNTS)


@pytest.fixture(scope="module")
def svm():
    return train_paradigms(triples(TRAIN), COUNTS, method="svm")


@pytest.fixture(scope="module")
def saved(ranker, tmp_path_factory):
    path = tmp_path_factory.mktemp("paradigm") / "model.json"
    ranker.save(path)
    return path


@pytest.mark.parametrize(("fixture", "name"), [("ranker", "rank"), ("svm", "svm")])
def test_both_methods_learn_and_survive_saving(request, tmp_path, fixture, name):
    model = request.getfixturevalue(fixture)
    result = model.evaluate(triples(TEST))
    assert result.bands[0].accuracy[name] > 85
    assert result.bands[0].accuracy["majority"] == 50
    assert result.words[name]["all"].top1 >= 85
    model.save(tmp_path / "model")
    words = [each[1].form for each in TEST]
    assert load_paradigms(tmp_path / "model").predict_many(words, 3) == model.predict_many(words, 3)


@pytest.mark.parametrize("method", ["rank", "svm"])
def test_without_frequencies_the_string_serves(method):
    model = train_paradigms(triples(TRAIN), method=method)
    assert model.predict("vojanici")[0].lemma == "vojanik"
    assert list(model.evaluate(triples(TEST)).words) == [method]


def test_predictions_are_all_the_candidates_best_first(ranker):
    ranked = ranker.predict("vojnika", top=100)
    assert sorted((each.lemma, each.paradigm) for each in ranked) == ranker.lm("vojnika")
    scores = [each.score for each in ranked]
    assert scores == sorted(scores, reverse=True)
    assert sum(scores) == pytest.approx(1)
    assert ("vojniče", "Ncmsv") in ranker.wfs("vojnik", ranked[0].paradigm)
    with pytest.raises(IlpmorphError, match="must match …k"):
        ranker.wfs("žena", ranked[0].paradigm)
    with pytest.raises(IlpmorphError, match="no paradigm"):
        ranker.wfs("žena", "nothing")


def test_names_keep_their_capital_and_other_words_lose_it(ranker):
    known = TRAIN[2][4]
    ranked = ranker.predict_many(["VOJNICI", "Vojnici", known.form.capitalize()])
    assert [each[0].lemma for each in ranked] == ["vojnik", "Vojnik", known.lemma]


def test_top1_counts_only_the_whole_table(ranker):
    spoilt = [
        [*each[:-1], Triple(each[-1].form + "x", each[0].lemma, each[-1].tag)] for each in TEST
    ]
    scores = ranker.evaluate(triples(spoilt[:10] + TEST[10:])).words["rank"]["all"]
    assert scores.coverage == 80
    assert 0 < scores.top1 <= scores.top5 <= 80
    assert "no table of this lexicon fits" in str(ranker.evaluate(triples(spoilt)))


def test_ties_share_the_credit():
    # Only the lemma is attested, so each of its candidates has the same Score1.
    model = train_paradigms(triples(TRAIN), COUNTS | {"brod": 5}, method="svm")
    scores = model.evaluate(table("brod", *CLASSES[0][1:])).words["Score1"]["all"]
    assert (len(model.lm("brod")), scores.ties, scores.top5) == (3, 1, 100)
    assert scores.top1 == scores.precision == pytest.approx(100 / 3)


def test_evaluation_counts_what_it_leaves_out_or_has_seen(ranker):
    result = ranker.evaluate(triples([*TEST, *TRAIN[:3], table("brod", *CLASSES[0][1:])]))
    assert (result.unattested, result.in_training) == (1, 3)


def test_the_papers_subsets_are_scored(ranker):
    names = list(ranker.evaluate(triples(TEST), subsets=True).bands[0].accuracy)
    assert names[:5] == ["rank", "svm all (22)", "svm string (13)", "svm corpus (11)", "svm ig (5)"]
    assert len(names) == 10


@pytest.mark.parametrize(
    ("lexicon", "options", "message"),
    [
        (TRAIN[:1], {}, "too small"),
        (TRAIN[:5], {"method": "svm"}, "too small"),
        ([], {}, "too small"),
        (TRAIN, {"method": "forest"}, "unknown method"),
        (TRAIN, {"features": "relief"}, "--method svm"),
        (TRAIN, {"method": "svm", "features": "Score9"}, "unknown features 'Score9'"),
        (TRAIN, {"method": "svm", "features": "corpus"}, "need frequencies"),
        (TRAIN, {"frequencies": {"the": 5}}, "no form of the lexicon"),
    ],
)
def test_hopeless_training_is_refused(lexicon, options, message):
    with pytest.raises(IlpmorphError, match=message):
        train_paradigms(triples(lexicon), **options)


def test_only_training_an_svm_needs_scikit_learn():
    script = f"""
import sys; sys.modules["sklearn"] = None
from ilpmorph.paradigms import *
print(load_paradigms({str(FROZEN / "paradigm-svm-1.json")!r}).predict("vojnici")[0].lemma)
train_paradigms([], method="svm")
"""
    done = run([sys.executable, "-c", script])
    assert done.stdout == "vojnik\n"
    assert "pip install 'scikit-learn" in done.stderr


@pytest.mark.parametrize("method", ["rank", "svm"])
def test_frozen_models_still_give_their_scores(method):
    model = load_paradigms(FROZEN / f"paradigm-{method}-1.json")
    for line in (FROZEN / f"paradigm-{method}-1.tsv").read_text("utf-8").splitlines():
        word, lemma, paradigm, score = line.split("\t")
        scores = {(each.lemma, each.paradigm): each.score for each in model.predict(word, 9)}
        assert scores[lemma, paradigm] == pytest.approx(float(score), abs=1e-3)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text.replace('"format": 1', '"format": 2'), "needs a newer ilpmorph"),
        (lambda text: text[: len(text) // 2], "damaged or cut short"),
        (lambda text: text.replace('"stems"', '"roots"'), "damaged"),
        (lambda text: text.replace('"biases": [', '"biases": [1, '), "damaged"),
        (lambda text: lexicon_text(TEST), "not a paradigm model"),
    ],
)
def test_bad_model_files_are_refused(saved, write, spoil, message):
    with pytest.raises(IlpmorphError, match=message):
        load_paradigms(write(spoil(saved.read_text("utf-8"))))


def test_train_writes_the_same_bytes_whatever_the_order_and_hash_seed(saved, write, tmp_path):
    lexicon = write(lexicon_text(TRAIN[::-1]), "lexicon")
    counts = write("".join(f"{word} {count}\n" for word, count in COUNTS.items()), "counts")
    output = tmp_path / "model"
    done = cli(
        "paradigm", "train", lexicon, "--frequencies", counts, "-o", output, PYTHONHASHSEED="7"
    )
    assert (done.returncode, done.stdout) == (0, "")
    assert "150 lemmas, 5 paradigms" in done.stderr
    assert output.read_bytes() == saved.read_bytes()


def test_train_takes_letters_and_features(write, tmp_path):
    options = "--method svm --features EndsIn,POS --letters palatals=lj,š --letters velars=kg"
    cli("paradigm", "train", write(lexicon_text(TRAIN)), "-o", tmp_path / "m", *options.split())
    content = json.loads((tmp_path / "m").read_text("utf-8"))
    assert content["weights"]["features"] == ["EndsIn", "POS"]
    assert content["letters"]["palatals"] == ["lj", "š"]
    assert content["letters"]["velars"] == ["g", "k"]


@pytest.mark.parametrize("typed", ["čš", "c\u030cs\u030c", "č;š", " č, š, ", "č š"])
def test_letters_may_be_typed_in_several_ways(typed):
    assert _letter_class(f"palatals={typed}") == ("palatals", ["č", "š"])


@pytest.mark.parametrize("typed", ["kgh", "velars='k','g'", "velars=k/g", "velars=k vowels=a"])
def test_unreadable_letters_are_refused(typed):
    with pytest.raises(IlpmorphError, match="write them like"):
        _letter_class(typed)


def test_predict_ranks_or_gives_the_table(saved):
    ranked = cli("paradigm", "predict", saved, "--top", 2, stdin="vojnici\n\n").stdout
    rows = [line.split("\t") for line in ranked.splitlines()]
    assert [row[0] for row in rows] == ["vojnici", "vojnici", ""]
    assert rows[0][1] == "vojnik" and float(rows[0][3]) > float(rows[1][3])
    lines = cli("paradigm", "predict", saved, "--table", "vojnici").stdout.splitlines()
    expected = table("vojn", *CLASSES[2][1:])
    assert sorted(lines) == sorted(f"vojnici\t{t.form}\tvojnik\t{t.tag}" for t in expected)


def test_predict_says_which_words_the_lexicon_has(ranker, saved):
    form, lemma = TRAIN[2][4].form, TRAIN[2][4].lemma
    assert [found for found, _ in ranker.look_up(form)] == [lemma]
    assert cli("paradigm", "predict", saved, "vojnici", form).stderr.endswith(
        f": {form} ({lemma})\n"
    )


def test_a_text_gives_a_lexicon_that_induce_reads(saved, write):
    text = write(TEXT + 9 * f"{TRAIN[0][1].form} ", "text")
    proposed = cli("paradigm", "predict", saved, "--text", text).stdout
    assert proposed.startswith("# 2 × vojnik: vojnik, like ")
    entries = list(ilpmorph.read(write(proposed, "proposed")))
    assert list(dict.fromkeys(each.lemma for each in entries)) == ["vojnik", "pilota"]
    assert ilpmorph.induce(entries).synthesize("vojnik", "Ncmsv") == "vojniče"


def test_words_that_no_paradigm_fits_are_counted(caplog):
    # Every form of these tables has an ending, and none is like that of `xyz`.
    tables = [each for each in TRAIN if each[0].lemma.endswith(("ik", "a"))]
    model = train_paradigms(triples(tables))
    assert [each.word for each in model.propose({"xyz": 2, "pilotama": 1})] == ["pilotama"]
    assert "skipped 1 words that no paradigm fits" in caplog.text


def test_proposals_with_feature_bundles_read_back_the_right_way_round(write, tmp_path):
    bundled = [Triple(t.form, t.lemma, ";".join(t.tag.upper())) for t in triples(TRAIN)]
    train_paradigms(bundled, method="svm").save(tmp_path / "m")
    proposed = cli("paradigm", "predict", tmp_path / "m", "--text", write("vojnici")).stdout
    assert Triple("vojnici", "vojnik", "N;C;M;P;N") in ilpmorph.read(write(proposed))


def test_evaluate_features_and_export(saved, write, tmp_path):
    lexicon = write(lexicon_text(TEST))
    printed = cli("paradigm", "evaluate", saved, lexicon).stdout
    scores = json.loads(cli("paradigm", "evaluate", saved, lexicon, "--json").stdout)
    assert all(f"(Table {number})" in printed for number in (6, 7, 8))
    assert f"{scores['words']['Score1']['all']['top1']:.1f}%" in printed
    assert len(cli("paradigm", "features", saved).stdout.splitlines()) == 2 + 22
    cli("paradigm", "export", saved, "-o", tmp_path / "grammar.pl")
    assert swipl(tmp_path / "grammar.pl", "aggregate_all(count, entry(_, _), N), write(N)") == "150"

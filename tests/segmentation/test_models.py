"""Segmenters as users meet them: the API, the commands, model files and exported trees."""

import json
import zipfile

import pytest
from support import FROZEN, cli, swipl

from ilpmorph import IlpmorphError
from ilpmorph.segmentation.analysis import Morpheme, Segmentation
from ilpmorph.segmentation.options import METHODS
from ilpmorph.segmentation.reader import read_segmentations
from ilpmorph.segmentation.segmenter import Segmenter

WORDS = FROZEN / "segment-words.tsv"
MODEL = FROZEN / "segment-lattice-1.zip"
NEW = ["banaliteiten", "buizen", "deurtje", "gedenkt", "x", "Жук", "o'\\k", "a b", "007"]


def plain(word, *texts):
    return Segmentation(word, tuple(map(Morpheme, texts)))


@pytest.mark.parametrize("method", METHODS)
def test_a_saved_model_answers_as_before(method, tmp_path):
    trained = Segmenter.train(read_segmentations(WORDS), method=method)
    trained.save(tmp_path / "model")
    loaded = Segmenter.load(tmp_path / "model")
    assert loaded.segment_many(NEW) == trained.segment_many(NEW)
    assert loaded.segment("abnormaliteiten").brackets == "[abnormaal]A [iteit]N_A* [en]m"
    assert loaded.segment("banaliteiten").brackets == "[banaal]A [iteit]N_A* [en]m"


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("context", [1, 10])
def test_the_smallest_model_takes_the_longest_word(method, context):
    segmenter = Segmenter.train([plain("a", "a")], method=method, context=context)
    assert str(segmenter.segment("ab" * 250)).replace(" @@", "") == "ab" * 250
    assert segmenter.segment_many([]) == []


def test_the_frozen_model_still_opens():
    ranking = Segmenter.load(MODEL).rank("buizen", 2)
    assert ranking[0][0].brackets == "[buis]N [en]m"
    assert ranking[0][1] == pytest.approx(0.9604, abs=1e-3)


def test_the_frozen_tree_still_runs():
    goal = "labelled(banaliteiten, Pairs), writeq(Pairs)"
    assert swipl(FROZEN / "segment-tree-1.pl", goal) == "[banaal-'A',iteit-'N_A*',en-m]"


def test_the_exported_tree_answers_like_the_model(tmp_path):
    odd = [plain("o'\\kЖs", "o'\\kЖ", "s"), plain("0078", "007", "8")]
    analyses = read_segmentations(WORDS) + odd
    segmenter = Segmenter.train(analyses, method="igtree", context=3)
    segmenter.export(tmp_path / "tree.pl")
    words = NEW + [one.word for one in analyses] + [one.word[::-1] for one in analyses]
    printed = swipl(tmp_path / "tree.pl", "segment", "\n".join(words))
    assert printed.splitlines() == [f"{one.word}\t{one}" for one in segmenter.segment_many(words)]


def test_an_edit_to_the_tree_takes_effect(write):
    text = (FROZEN / "segment-tree-1.pl").read_text("utf-8")
    edited = text.replace("\nletter(", "\nletter(_,_,_,_,_,x,_,_,_,_,_,start(n,x,ks)).\nletter(", 1)
    assert swipl(write(edited, "tree.pl"), "segment", "boekx") == "boekx\tboek @@ks\n"


def rewritten(path, **changes):
    with zipfile.ZipFile(MODEL) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if name.endswith(".json"):
                content = json.dumps(json.loads(content) | changes)
            new.writestr(name, content)
    return path


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"version": 2}, "format 2 needs a newer ilpmorph"),
        ({"format": "other"}, "not a segmentation model"),
        ({"words": ["a"]}, "damaged"),
        ({"classes": []}, "damaged"),
        ({"context": 10**9}, "damaged"),
    ],
)
def test_unusable_models_are_refused(tmp_path, changes, message):
    with pytest.raises(IlpmorphError, match=message):
        Segmenter.load(rewritten(tmp_path / "model", **changes))


def test_a_model_cut_short_is_refused(write):
    with pytest.raises(IlpmorphError, match="cut short"):
        Segmenter.load(write(MODEL.read_bytes()[:-200]))


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: Segmenter.train([]), "no segmented words"),
        (lambda: Segmenter.train(["cats"]), "expected a Segmentation"),
        (lambda: Segmenter.train([plain("a", "a")], method="knn"), "unknown method"),
        (lambda: Segmenter.train([plain("a", "a")], context=0), "from 1 to 10"),
        (lambda: Segmenter.train([plain("a", "a")], method="ib1").rank("a", 2), "one analysis"),
        (lambda: Segmenter.cross_validate([plain("a", "a")]), "cannot make 10 folds"),
        (lambda: Segmenter.load(MODEL).segment(" "), "empty"),
        (lambda: Segmenter.load(MODEL).segment("a\0b"), "control character"),
        (lambda: Segmenter.load(MODEL).segment_many("boek"), "list of words"),
        (lambda: Segmenter.load(MODEL).export("unwritten.pl"), "--method igtree"),
    ],
)
def test_mistakes_name_their_cure(mistake, message):
    with pytest.raises(IlpmorphError, match=message):
        mistake()


def test_words_with_too_few_letters_are_reported(caplog):
    segmenter = Segmenter.train([plain("a", "x", "y"), plain("ab", "a", "b")], method="ib1")
    assert "skipped 1 words with more morphemes than letters" in caplog.text
    assert "1 analyses" in str(segmenter)


def test_train_gives_the_same_bytes_under_any_hash_seed(tmp_path):
    for seed in "12":
        done = cli("segment", "train", WORDS, "-o", tmp_path / seed, PYTHONHASHSEED=seed)
        assert (done.returncode, done.stdout) == (0, "")
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()


def test_apply_answers_line_for_line(tmp_path):
    Segmenter.train([plain("cats", "cat", "s")], method="ib1").save(tmp_path / "model")
    done = cli("segment", "apply", tmp_path / "model", stdin="rats\r\n\ncats\tignored\n")
    assert done.stdout == "rats\trat @@s\n\ncats\tcat @@s\n"


def test_apply_ranks_and_unpacks():
    lines = cli("segment", "apply", MODEL, "bakken", "--top", 2, "--unpack").stdout.splitlines()
    assert lines[:2] == [
        "bakken\tbak @@en\t[bak]N [en]m\tN\t0.9000",
        "bakken\tbak @@en\t[bak]V [en]i\tV\t0.9000",
    ]
    assert len(lines) > 2


def test_evaluate_counts_and_lists_errors(write):
    data = write("buizen\tbuis @@en\nboeken\tboeken\n")
    done = cli("segment", "evaluate", MODEL, data, "--json", "--errors")
    report = json.loads(done.stdout)
    assert report["errors"] == [{"word": "boeken", "expected": "boeken", "answer": "boek @@en"}]
    assert (report["seen"], report["scores"]["morphemes.words"]) == (1, 50)
    assert report["free_text"]["morphemes.words"] == 100
    assert "full.words" not in report["scores"]
    assert "1 of the 2 words were in the training data" in done.stderr


def test_cross_validate_prints_deviations():
    lines = cli("segment", "cross-validate", WORDS, "--method", "ib1").stdout.splitlines()
    assert lines[0].startswith("31 words")
    assert lines[1].startswith("labelled morphemes") and lines[1].count("±") == 5

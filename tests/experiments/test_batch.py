"""Batch files, the runs that they ask for, and how words are divided."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FROZEN, ROOT, SAMPLE, cli

from ilpmorph import IlpmorphError, read
from ilpmorph.experiments.batch import read_batch
from ilpmorph.experiments.plan import plan
from ilpmorph.experiments.splits import Words, read_words
from ilpmorph.learners.training import TrainingSet

WORDS = "".join(f"{stem}\t{stem}s\tN;PL\n" for stem in ("cat", "dog", "pen", "cup", "map", "hat"))
LANGUAGE = '[languages.x]\nsplit = "lemmas"\ncorpus = "words.tsv"\n'
TRIPLES = list(read(SAMPLE))


@pytest.fixture
def batch(write):
    write(WORDS, "words.tsv")
    return lambda text: read_batch(write(text, "batch.toml"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sedes = [1]\n" + LANGUAGE, r"toml:1: sedes: unknown key; did you mean 'seeds'"),
        (LANGUAGE + "test_shar = 0.1", r"toml:4: languages.x.test_shar: .*mean 'test_share'"),
        (LANGUAGE + "seeds = [1]", r"toml:4: languages.x.seeds: .*above the first \[table\]"),
        ('learners = ["fiodl"]\n' + LANGUAGE, r"learners: .*did you mean 'foidl'"),
        ('directions = "synthesis"\n' + LANGUAGE, r"did you mean 'syn'"),
        ('directions = ["syn", "both"]\n' + LANGUAGE, r"list it alone"),
        ("sizes = [0]\n" + LANGUAGE, r"sizes: each size is a whole number above 0"),
        ("sizes = [true]\n" + LANGUAGE, r"sizes: each size"),
        ("seeds = [1, 1]\n" + LANGUAGE, r"seeds: 1 is listed twice"),
        ("seeds = []\n" + LANGUAGE, r"seeds: is empty"),
        ('time_limit = "5"\n' + LANGUAGE, r"time_limit: must be a number, not '5'"),
        ("time_limit = nan\n" + LANGUAGE, r"time_limit: must be a number of seconds above 0"),
        (LANGUAGE + "test_share = 20", r"test_share: must lie between 0 and 1"),
        (LANGUAGE + "folds = 3", r"folds: a split by lemmas takes only corpus, test_share"),
        (LANGUAGE.replace("words", "nothing"), r"toml:3: languages.x.corpus: there is no file"),
        (LANGUAGE.replace("words.tsv", "${NOT_SET}/a"), r"variable NOT_SET is not set"),
        (LANGUAGE.replace("words.tsv", "fetched:big/a"), r"ilpmorph corpus fetch big"),
        (LANGUAGE.replace(".x", '."../x"'), r"a name is up to 60 letters"),
        (LANGUAGE + LANGUAGE.replace(".x", ".X"), r"only in case"),
        (
            LANGUAGE + "[learners.foidl]\nsettings = { min_coverge = 3 }",
            r"toml:5: learners.foidl.settings.min_coverge: .*min_coverage",
        ),
        (LANGUAGE + '[learners.foidl]\nbackground = "words.tsv"', r"background: .*syntax error"),
        ("title = 'a'", r"languages: needs at least one table"),
        ("title = \n", r"toml:1: not valid TOML"),
        ("format = 2\nnew = 1", r"format 2 needs a newer ilpmorph"),
    ],
)
def test_a_mistake_is_named_with_its_place_and_cure(batch, text, message):
    with pytest.raises(IlpmorphError, match=message):
        batch(text)


@pytest.mark.parametrize("mistake", ["sizs = 5", 'only = "V*"', 'ignore = "gendre"'])
def test_a_mistake_in_the_last_language_stops_all_work(write, tmp_path, mistake):
    write(WORDS, "words.tsv")
    path = write(LANGUAGE + LANGUAGE.replace(".x", ".y") + mistake, "batch.toml")
    done = cli("experiment", path, "-o", tmp_path / "out", "--jobs", 1)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert "languages.y" in done.stderr
    assert not list(tmp_path.rglob("*.gz"))


def test_the_frozen_batch_multiplies_out():
    batch = read_batch(FROZEN / "batch-1.toml")
    runs = {run.name: run for run in plan(batch)}
    assert len(runs) == (1 + 1 + 1 + 3) * (2 + 1) * 2 * 2
    job = runs["by-folds/tuned/ana-10-seed2-fold3"].job
    assert (job.settings, job.lexicon, job.only) == ({"min_coverage": 3}, False, ("Ncfs[ag]",))
    assert "ends_in_vowel" in job.background
    assert [learner.time_limit for learner in batch.learners] == [600, 60.5]
    words = Words.unpack(read_words(batch.languages[0]))
    assert {t.lemma for t in words.test} == {t.lemma for t in TRIPLES if t.part == 4}
    assert {t.lemma for t in words.train} == {t.lemma for t in TRIPLES if t.part != 4}


def test_a_seed_that_decides_nothing_shares_its_job():
    keys = {run.name: run.key for run in plan(read_batch(FROZEN / "batch-1.toml"))}
    assert keys["by-parts/plain/syn-all-seed1"] == keys["by-parts/plain/syn-all-seed2"]
    assert keys["by-parts/plain/syn-5-seed1"] != keys["by-parts/plain/syn-5-seed2"]
    assert keys["by-lemmas/plain/syn-all-seed1"] != keys["by-lemmas/plain/syn-all-seed2"]


def test_a_key_follows_content_and_options_but_not_names(batch, write):
    def key(text):
        return plan(batch(text))[0].key

    first = key(LANGUAGE)
    write(WORDS, "moved.tsv")
    assert key("time_limit = 9\n" + LANGUAGE.replace(".x", ".y").replace("words", "moved")) == first
    options = ["test_share = 0.5", "skip_bad = true", "entities = true", 'only = "N*"']
    assert len({first, *(key(LANGUAGE + option) for option in options)}) == 5
    write(WORDS + "ox\toxen\tN;PL\n", "words.tsv")
    assert key(LANGUAGE) != first


def test_a_part_that_the_text_lacks_is_named(batch):
    text = (
        f'[languages.x]\nsplit = "parts"\ncorpus = "{SAMPLE}"\ntrain_parts = "2-5"\ntest_parts = 1'
    )
    with pytest.raises(IlpmorphError, match="no part 5; choose from 1, 2, 3, 4"):
        read_words(*batch(text).languages)


def test_cures_speak_of_keys_and_not_of_flags(batch, write):
    with pytest.raises(IlpmorphError, match="toml:1: .*; save it as UTF-8$"):
        batch('title = "Школа"'.encode("cp1251"))
    write(WORDS.replace("cat", "школа").encode("cp1251"), "words.tsv")
    with pytest.raises(IlpmorphError, match="languages.x: .*words.tsv:1: .*the key encoding"):
        read_words(*batch(LANGUAGE).languages)
    assert read_words(*batch(LANGUAGE + 'encoding = "cp1251"').languages)


def test_testing_on_the_training_text_is_warned_of(batch, caplog):
    batch('[languages.x]\nsplit = "files"\ntrain = "words.tsv"\ntest = "words.tsv"')
    assert "the test text is also trained on" in caplog.text


def _jobs(folder, text):
    path = folder / "batch.toml"
    path.write_text(text.replace("words.tsv", str(SAMPLE)))
    return [run.job for run in plan(read_batch(path))]


@given(seed=st.integers(0, 10**6), folds=st.integers(2, 9))
def test_folds_test_each_word_once_and_share_no_lemma(tmp_path_factory, seed, folds):
    text = f"seeds = {seed}\n{LANGUAGE.replace('lemmas', 'folds')}folds = {folds}"
    divided = [job.divide(Words(TRIPLES, [])) for job in _jobs(tmp_path_factory.mktemp("b"), text)]
    assert sorted((t for _, test in divided for t in test), key=repr) == sorted(TRIPLES, key=repr)
    for train, test in divided:
        assert len(train) + len(test) == len(TRIPLES)
        assert not {t.lemma for t in train} & {t.lemma for t in test}


def test_random_sizes_are_nested_and_share_their_test(tmp_path):
    jobs = _jobs(tmp_path, 'pick = "random"\nsizes = [2, 5]\nseeds = [1, 2]\n' + LANGUAGE)
    small, other_seed, large, _ = (job.divide(Words(TRIPLES, [])) for job in jobs)
    assert set() < set(small.train) < set(large.train)
    assert small.test == large.test != other_seed.test
    assert len({t.lemma for t in small.test}) == round(0.2 * 110)
    assert max(map(len, TrainingSet.of(large.train, jobs[0].tagset).examples().values())) == 5


def test_the_benchmark_batch_is_valid(tmp_path, monkeypatch):
    names = ["1984/en.ces", "1984/sl.ces", "treebank/ro-train.tbl", "treebank/ro-dev.conllu"]
    names += [f"treebank/{x}-{part}.conllu" for x in ("cs", "et") for part in ("train", "dev")]
    for name in names:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / f"{name}.gz").write_text(name)
    monkeypatch.setenv("ILPMORPH_DATA", str(tmp_path))
    batch = read_batch(ROOT / "benchmarks" / "experiment.toml")
    assert [x.name for x in batch.languages if "Other text" in x.note] == ["ro", "cs", "et"]


def test_learners_that_differ_only_in_their_time_limit_get_a_job_each(batch):
    learners = "".join(
        f'[learners.{name}]\nlearner = "prism"\n{limit}\n'
        for name, limit in [("short", "time_limit = 1"), ("long", "time_limit = 9"), ("free", "")]
    )
    runs = plan(batch(LANGUAGE + learners))
    assert len({run.key for run in runs}) == 3
    assert plan(batch(LANGUAGE + "[learners.prism]\ntime_limit = 5"))[0].key == runs[-1].key


def test_a_language_may_name_its_msd_positions_and_its_tags_columns(batch, write):
    write("form,lemma,xpos,pos\nвола,вол,Ncmsgy,N\nдома,дом,Ncmsgn,N\n", "ru.csv")
    keys = 'language = "ru"\ntag_from = "xpos"\nignore = "animacy"\n'
    [run] = plan(batch(LANGUAGE.replace("words.tsv", "ru.csv") + keys))
    words = Words.unpack(read_words(run.language)).train
    assert [concept.name for concept in TrainingSet.of(words, run.job.tagset).triples] == ["ncmsg"]

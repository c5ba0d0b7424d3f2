"""The files of a finished batch, and its report in a real browser."""

import csv
import gzip
import hashlib
import io
import json
import re
import shutil
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html
from support import FROZEN, ROOT, SAMPLE, cli, run, swipl
from toy_grammar import GRAMMAR, toy_model
from toy_morphology import CORPUS as CLASSES_CORPUS
from toy_morphology import morphology_model

import ilpmorph
from ilpmorph.engine.background import MODE_SYNTAX
from ilpmorph.experiments.excerpts import Excerpts
from ilpmorph.experiments.outcome import Outcome
from ilpmorph.experiments.report.grids import cell_of
from ilpmorph.experiments.sheets import COLUMNS, defused
from ilpmorph.experiments.study import run_batch
from ilpmorph.model import internals
from ilpmorph.rules.grammar import WHOLE_TAG, Rule, Sound
from ilpmorph.rules.program import Theory, program_text
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal
from ilpmorph.rules.terms import write as prolog

# Whole tags and templates never get this far: a corpus's reader skips them as markup.
AWKWARD = ["=1+1", "-ing", "@home", "+5", "<img src=x", "</script", "a;=2", "{%7*7%}"]
LEXICON = ("lexicon_entry", "own_stem", "irregular_form")
TITLE = "<b>R&D</b> | 100% $x_1$"
# Added to a copy of the report: it uses the page as a reader would, and notes what it sees.
PROBE = """<script>
const visible = (selector) =>
  [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
const seen = {all: visible(".concept").length};
document.getElementById("search").value = "Feminine singular genitive noun";
document.getElementById("search").dispatchEvent(new Event("input"));
seen.found = visible(".concept > summary code").map((code) => code.textContent);
visible(".concept > summary")[0].click();
seen.rules = visible(".concept b").map((rule) => rule.textContent);
seen.prologAtFirst = visible(".concept li > code").length;
document.getElementById("prolog").click();
seen.prolog = visible(".concept li > code").length;
seen.overflow = document.documentElement.scrollWidth - innerWidth;
seen.requests = performance.getEntriesByType("resource").length;
seen.markers = visible("figure .marker").length;
seen.clipped = visible("figure .marker, figure text").filter((part) => {
  const box = part.getBoundingClientRect(), frame = part.ownerSVGElement.getBoundingClientRect();
  return !box.width || box.left < frame.left - 1 || box.right > frame.right + 1
    || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
}).length;
document.body.dataset.seen = JSON.stringify(seen);
</script></body>"""


def rows(path):
    with path.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def page(folder):
    return html.fromstring((folder / "report.html").read_text("utf-8"))


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    done = cli("experiment", ROOT / "corpora" / "sample.toml", "-o", folder)
    assert done.returncode == 0, done.stderr
    return folder


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """A study in two folds, with published figures, whose words and title look like code."""
    folder = tmp_path_factory.mktemp("awkward")
    words = (f"{word}\t{word}{n}\tN;NOM;PL\n" for n, word in enumerate(AWKWARD))
    (folder / "words.tsv").write_text("".join(words))
    (folder / "batch.toml").write_text(
        f"title = '{TITLE}'\nlearners = 'foidl'\ndirections = 'syn'\n"
        f"[languages.en]\ntitle = '{TITLE}'\nnote = '{TITLE}'\n"
        "split = 'folds'\nfolds = 2\ncorpus = 'words.tsv'\nformat = 'unimorph'"
    )
    assert not run_batch(folder / "batch.toml", folder, jobs=2).failures
    return folder


@pytest.mark.parametrize("learner", ["foidl", "default"])
def test_every_file_agrees_with_evaluating_the_saved_model(study, learner):
    name = f"sample/{learner}/both-all-seed1"
    model = ilpmorph.load(study / "runs" / name / "model.pl")
    assert (
        model.text == ilpmorph.induce(ilpmorph.read(SAMPLE, parts={1, 2, 3}), learner=learner).text
    )
    result = ilpmorph.evaluate(model, ilpmorph.read(SAMPLE, parts={4}))
    for direction, scores in result.scores.items():
        results = rows(study / "results.csv")
        own = [r for r in results if (r["run"], r["direction"]) == (name, direction)]
        sums = [sum(int(row[column]) for row in own) for column in ("cases", "correct")]
        assert [len(own), *sums] == [22, scores["all"].cases, scores["all"].correct]
        cell = f"{scores['all'].clauses}/{scores['all'].generalisations} | "
        assert f"{cell}{scores['all'].accuracy:.1f} (" in (study / "table1.md").read_text("utf-8")
    errors = [row for row in rows(study / "errors.csv") if row["run"] == name]
    assert [(e["input"], e["expected"], e["answer"]) for e in errors] == [
        (case.input, case.expected, case.answer or "") for case in result.errors
    ]


def test_the_saved_facts_are_what_was_learned_from_and_tested_on(study):
    folder = study / "runs/sample/foidl/both-5-seed1"
    model = ilpmorph.induce(ilpmorph.read(folder / "train.pl"), learner="foidl")
    saved = (folder / "model.pl").read_text("utf-8")
    assert model.text.partition("%%% Tags")[0] == saved.partition("%%% Tags")[0]
    assert ilpmorph.evaluate(model, ilpmorph.read(folder / "test.pl")) == ilpmorph.evaluate(
        model, ilpmorph.read(SAMPLE, parts={4})
    )


@pytest.mark.parametrize("learner", ["foidl", "default"])
def test_each_concept_file_answers_alone_as_the_model_does(study, learner, write):
    folder = study / f"runs/sample/{learner}/both-all-seed1"
    cases = ilpmorph.evaluate(ilpmorph.load(folder / "model.pl"), ilpmorph.read(SAMPLE)).cases
    assert len(list(folder.glob("concepts/*.pl"))) == 44
    script = [":- encoding(utf8)."]
    for case in filter(lambda case: case.answer, cases):
        name = f"{case.direction}_{case.concept}"  # a module each, so no file helps another
        script.append(f"case({prolog((name, tuple(case.input), tuple(case.answer)))}).")
    goal = (
        f"forall(setof(W-A, case([N,W,A]), Cases), (atom_concat('{folder}/concepts/', N, F),"
        "N:consult(F), forall(member(W-A, Cases), (once(call(N:N, W, B)), B == A)), write(+)))"
    )
    assert swipl(write("\n".join(script) + "\n", "cases.pl"), goal) == "+" * 44


@pytest.mark.parametrize("entities", [False, True])
def test_a_concept_file_carries_lists_lemmas_and_background_and_no_more(write, entities):
    own = ":- mode(short(+word)).\nshort(Word) :- phrase(two, Word).\n\ntwo --> [_], [_].\n"
    facts = (
        "syn_a(A,B) :- short(A), syn_b(A,B), known_lemma(B,_).\n"
        "syn_b(A,B) :-\n    split(B,A,[s]).\nsyn_unused(A,A).\n"
    )
    declared = f"{MODE_SYNTAX.rstrip()}\n{own}"
    tables = "ilp_lemmas(n, [\n    as, ups,\n    synthesize]).\n"
    model = program_text(Theory([], facts), Spelling(entities), "", declared, tables)
    text = Excerpts(model, own).of("syn_a", "a concept")
    goal = r"syn_a([u,p], B), write(B), \+ syn_a([o,x], _), \+ syn_a([a], _)"
    assert swipl(write(text, "a.pl"), goal) == "[u,p,s]"
    assert "syn_unused" not in text and "synthesize(" not in text


@pytest.mark.parametrize("entities", [False, True])
def test_a_concept_file_of_a_grammar_has_only_what_bears_on_the_concept(write, entities):
    excerpts = Excerpts(toy_model(entities=entities).text)
    plural, past = (excerpts.of(name, "a concept") for name in ("syn_n_pl", "ana_v_pst"))
    tables = ("grammar_rule", "lexicon_entry", "irregular_form", "ilp_concept")
    assert [plural.count(f"\n{name}(") for name in tables] == [4, 2, 1, 1]
    assert [past.count(f"\n{name}(") for name in tables] == [2, 0, 2, 1]
    ask = "forall(member(W, [{}]), (atom_chars(W, A), {}(A, B), format('~s ', [B])))".format
    printed = swipl(write(plural, "a.pl"), ask("ox, calf, gulf, goose", "syn_n_pl"))
    assert printed == "oxen calves gulfs geese "
    printed = swipl(write(past, "b.pl"), ask("baked, burnt, talked", "ana_v_pst"))
    assert printed == "bake burn talk "


def test_a_concept_file_of_classes_has_one_cell_of_each_table(write):
    model = morphology_model()
    excerpts = Excerpts(model.text)
    for concept, [tag] in internals(model).outline.concepts.items():
        lemmas = sorted({x.lemma for x in CLASSES_CORPUS if x.tag[0] == tag[0]} | {"mantener"})
        words = ",".join(f"'{lemma}'" for lemma in lemmas)
        goal = f"forall(member(W, [{words}]), (atom_chars(W, A), syn_{concept}(A, B), print(B)))"
        printed = swipl(write(excerpts.of(f"syn_{concept}", ""), "a.pl"), goal)
        assert printed == swipl(write(model.text, "b.pl"), goal) != ""
    past = excerpts.of("syn_v_pst_1_sg", "")
    tables = ("inflection_class", "class_cell", "stem_change", "cell_set", "own_stem", "harmony")
    assert [past.count(f"\n{name}(") for name in tables] == [4, 3, 1, 0, 2, 0]


def test_a_concept_file_leaves_out_rules_that_are_never_reached_and_their_sounds():
    suffix = Literal("suffix", 1)
    rules = [
        Rule(suffix, ("N", "PL"), (WHOLE_TAG,), Literal("add", ("{a}",))),
        Rule(suffix, ("PL",), (), Literal("add", ("i",))),
    ]
    sounds = [Sound("{a}", "a", ("otherwise",))]
    excerpts = Excerpts(toy_model(replace(GRAMMAR, rules=rules, sounds=sounds)).text)
    parts = ("add(['{a}'])", "harmony('{a}'", "add([i])")
    assert [part in excerpts.of("syn_n_pl", "") for part in parts] == [True, True, False]
    assert [part in excerpts.of("syn_n_gen_pl", "") for part in parts] == [False, False, True]


def test_the_manifest_names_versions_options_and_inputs(study):
    manifest = json.loads((study / "manifest.json").read_text("utf-8"))
    prolog_says = run(
        ["swipl", "-q", "-g", "current_prolog_flag(version, V), write(V)", "-t", "halt"]
    )
    major, minor, patch = map(int, manifest["versions"]["swi-prolog"][0].split("."))
    assert f"{major}{minor:02}{patch:02}" == prolog_says.stdout
    assert manifest["inputs"] == [
        {"file": "sl-sample.ces", "sha256": hashlib.sha256(SAMPLE.read_bytes()).hexdigest()}
    ]
    assert manifest["options"]["learners"]["foidl"]["sizes"] == [5, 10, "all"]
    assert [run["status"] for run in manifest["runs"].values()] == ["done"] * 6


def test_the_report_shows_each_error_under_the_rule_that_made_it(study):
    [concept] = page(study).xpath("//details[summary//code='n0mpn']")
    [rule] = concept.xpath(".//article[1]//ol/li[.//ins]")[:1]
    word, wrong, _ = (part.text for part in rule.xpath("ul/li[1]//bdi"))
    model = ilpmorph.load(study / "runs/sample/foidl/both-all-seed1/model.pl")
    [step] = model.explain(word, "Ncmpn").steps
    assert (step.output, step.description) == (wrong, rule.findtext("b"))


def test_the_report_shows_a_grammars_error_under_each_rule_that_had_a_part_in_it(study):
    model = ilpmorph.load(study / "runs/sample/default/both-all-seed1/model.pl")
    errors = ilpmorph.evaluate(model, ilpmorph.read(SAMPLE, parts={4})).errors
    report, shown = page(study), 0
    for case in errors:
        title = f"default, {'synthesis' if case.direction == 'syn' else 'analysis'}"
        concept = f"//details[summary//code='{case.concept}']"
        [panel] = report.xpath(f"{concept}//article[starts-with(h4, '{title}')]")
        rules = panel.xpath(f"ol/li[ul/li/bdi='{case.input}']")
        steps = model.explain(case.input, case.tag, case.direction).steps
        assert {(rule.findtext("b"), rule.findtext("small", "")) for rule in rules} == {
            (s.description, s.evidence) for s in steps if not s.clause.startswith(LEXICON)
        }
        assert case.input in panel.xpath(".//li/bdi/text()")
        shown += len(rules)
    assert shown


def test_the_report_shows_only_the_part_of_a_grammar_that_serves_a_concept(study):
    panels = "//details[summary//code='n0fsg']//article[starts-with(h4, 'default')]"
    clauses = page(study).xpath(f"{panels}/ol/li/code/text()")
    assert any("'4=g'" in clause for clause in clauses)
    assert not any(other in clause for clause in clauses for other in ("'4=d'", "'A'", "ilp_"))


def test_the_grids_hold_every_case(study):
    cells = [title.split(" of ") for title in page(study).xpath("//*[@id='grids']//td/@title")]
    results = [row for row in rows(study / "results.csv") if row["size"] == "all"]
    assert [sum(map(int, column)) for column in zip(*cells, strict=True)] == [
        sum(int(row[column]) for row in results) for column in ("correct", "cases")
    ]


@pytest.mark.parametrize(
    ("tag", "cell"),
    [
        ("Ncfdg", ("genitive", "dual")),
        ("Afpmp-n", ("unmarked", "plural")),
        ("NOUN|Case=Acc,Nom|Number=Sing|Number[psor]=Plur", ("accusative/nominative", "singular")),
        ("N;IN+ESS;PL", ("inessive", "plural")),
        ("pair", ("unmarked", "unmarked")),
    ],
)
def test_case_and_number_are_found_in_any_tag(tag, cell):
    assert cell_of(tag) == cell


@pytest.mark.parametrize("width", [1280, 500])
def test_the_report_works_offline_in_chromium(study, tmp_path, width):
    browser = next(filter(shutil.which, ["chromium", "chromium-browser", "google-chrome"]), None)
    assert browser, "needs Chromium, which `make test` installs"
    probed = tmp_path / "report.html"
    probed.write_bytes((study / "report.html").read_bytes().replace(b"</body>", PROBE.encode()))
    offline = ["--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server"]
    quiet = ["--disable-background-networking", "--disable-component-update", "--no-first-run"]
    window = ["--headless", "--no-sandbox", "--disable-gpu", f"--window-size={width},900"]
    own = [f"--user-data-dir={tmp_path / 'profile'}", "--enable-logging=stderr"]
    done = run([browser, *offline, *quiet, *window, *own, "--dump-dom", probed.as_uri()])
    assert "CONSOLE" not in done.stderr
    seen = json.loads(html.fromstring(done.stdout).body.get("data-seen"))
    assert seen["all"] >= 22 and seen["found"] == ["n0fsg"]
    assert "-a → -e after any stem" in seen["rules"]
    assert (seen["prologAtFirst"], seen["prolog"]) == (0, len(seen["rules"]))
    assert seen["markers"] == 2 * 2 * (1 + 3)
    assert seen["overflow"] <= 0 and seen["requests"] == seen["clipped"] == 0


def test_words_and_titles_stay_text_in_every_format(awkward):
    assert sorted(row["input"] for row in rows(awkward / "errors.csv")) == sorted(
        ["'=1+1", "'-ing", "'@home", "'+5", "<img src=x", "</script", "a;'=2", "{%7*7%}"]
    )
    report = page(awkward)
    assert report.findtext(".//h1") == TITLE
    assert len(report.xpath("//script")) == 1 and not report.xpath("//*[@src]")
    shown = "".join(report.xpath("//*[@id='rules']//text()"))
    assert all(word in shown for word in AWKWARD)
    assert r"| \<b\>R\&D\</b\> \| 100% \$x\_1\$ (1) |" in (awkward / "table1.md").read_text("utf-8")
    assert r"R\&D\textless{}/b\textgreater{} \textbar{} 100\% \$x\_1\$" in (
        awkward / "table1.tex"
    ).read_text("utf-8")


def test_the_published_figures_stand_beside_the_pooled_folds(awkward):
    assert re.search(
        r"\| nouns \| 1 \| 21/6 \| 94.1 \| 1 \| 8 \| 4/0 \| 0.0 \(0.0–32.4\) \|",
        (awkward / "table1.md").read_text("utf-8"),
    )
    assert "94.1" in page(awkward).xpath("//*[@id='table1']//td/text()")


@given(st.text("=+-@';\" ,a"), st.sampled_from(",;"))
def test_no_cell_is_a_formula_however_it_is_split_and_the_guard_can_be_undone(text, delimiter):
    csv.writer(line := io.StringIO()).writerow(["run", defused(text)])
    cells = next(csv.reader([line.getvalue()], delimiter=delimiter))
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in cells)
    assert re.sub("(^|;)'", r"\1", defused(text)) == text


def test_a_folder_of_format_1_is_read_and_continued(tmp_path):
    folder = shutil.copytree(FROZEN / "experiment-1", tmp_path / "study")
    [kept] = folder.glob("finished/*.json.gz")
    outcome = Outcome.unpack(kept.read_bytes())
    assert [(c.name, c.examples) for c in outcome.concepts] == [("n0fsg", 7)] * 2
    assert len(outcome.errors()) == len(rows(folder / "errors.csv")) > 0
    for name, columns in COLUMNS.items():
        old = list(rows(folder / name)[0])
        assert list(columns[: len(old)]) == old
    assert not run_batch(folder / "batch.toml", folder).failures

    with pytest.raises(ilpmorph.IlpmorphError, match="need a newer ilpmorph"):
        Outcome.unpack(gzip.compress(b'{"format": 2}'))
    (folder / "manifest.json").write_text('{"format": 2, "made_by": "ilpmorph experiment"}')
    with pytest.raises(ilpmorph.IlpmorphError, match="need a newer ilpmorph"):
        run_batch(folder / "batch.toml", folder)

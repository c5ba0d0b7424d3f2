"""The tables of exports in docs/results.md. Needs foma, hunspell and PostgreSQL."""

import importlib.util
import random
import re
import subprocess
import sys
import time
from functools import cache, partial
from itertools import cycle, pairwise
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage

from common import data_folder, print_header, print_row, print_with_models

import ilpmorph
from ilpmorph.export import export, known_lemmas
from ilpmorph.export.foma.lookup import compile_script, generated, looked_up
from ilpmorph.export.forms import tables as form_tables
from ilpmorph.model import internals
from ilpmorph.tags.tagset import PAPER_IGNORE, PAPER_ONLY, Tagset

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
from spellers import Postgres, hunspell_rejects, hunspell_stems  # noqa: E402

NOVEL = "1984/sl.ces.gz"
LEXICON = "lexicon/wfl-sl.tbl.gz"
FOIDL = {"learner": "foidl", "ignore": PAPER_IGNORE, "only": PAPER_ONLY, "max_examples": 200}
MODELS = {
    "Slovene '1984'": ("slovene", {"only": PAPER_ONLY}),
    "Turkish": ("turkish", {}),
    "German": ("german", {}),
    "Slovene '1984', `foidl`": ("slovene-foidl", FOIDL),
}
QUESTIONS = {"synthesize": 200_000, "analyze": 10_000}
SPELLED = 20_000
PUNCTUATION = "{},", "({})", '"{}"?', "»{}«", "{}.", "'{}'", "{} -"


@cache
def model_and_dev(title, folder):
    """A model that is in the folder already is not learned again."""
    name, options = MODELS[title]
    if name.startswith("slovene"):
        train, dev = (ilpmorph.read(data_folder() / NOVEL, parts=x) for x in ({1, 2, 3}, {4}))
        dev = (triple for triple in dev if Tagset(only=PAPER_ONLY).selects(triple.tag))
    else:
        files = (data_folder() / f"conll2017/{name}-{part}" for part in ("train-medium", "dev"))
        train, dev = map(ilpmorph.read, files)
    path = folder / f"{name}.pl"
    if not path.exists():
        ilpmorph.induce(train, **options).save(path)
    return path, ilpmorph.load(path), sorted({(t.lemma, t.form, t.tag) for t in dev})


def share(found):
    found = list(found)
    return f"{100 * sum(found) / len(found):.2f}"


def module_of(model, folder):
    """Imported anew, so that it has compiled and remembered nothing."""
    [path] = export(model, "python", folder / "exported.py")
    spec = importlib.util.spec_from_file_location("exported", path)
    sys.modules["exported"] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def swipl_seconds(path, goal, questions):
    """Processor time, as for Python, since that depends least on what else the machine does."""
    lines = "".join(f"{word}\t{tag}\n" for word, tag in questions).encode()
    before = sum(getrusage(RUSAGE_CHILDREN)[:2])
    swipl = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", path]
    subprocess.run(swipl, input=lines, capture_output=True, check=True)
    return sum(getrusage(RUSAGE_CHILDREN)[:2]) - before


def python_seconds(ask, questions):
    start = time.process_time()
    for word, tag in questions:
        ask(word, tag)
    return time.process_time() - start


def new_words(model, dev, goal):
    """Twice as many questions as are timed, each about another word: a dev case whose lemma has
    gained three letters after its first. So no lemma is known."""
    chance, cases = random.Random(0), {}
    letters = sorted({x for lemma, _, _ in dev for x in lemma if x.islower()})
    while len(cases) < 2 * QUESTIONS[goal]:
        lemma, _, tag = chance.choice(dev)
        cases[lemma[0] + "".join(chance.choices(letters, k=3)) + lemma[1:]] = tag
    if goal == "synthesize":
        return list(cases.items())
    forms = zip(model.synthesize_many(cases.items()), cases.values(), strict=True)
    return [(form, tag) for form, tag in forms if form]


def known_words(model):
    loaded = internals(model)
    cells = {
        form: tag for its in form_tables(loaded, known_lemmas(loaded)) for tag, form in its.cells
    }
    return random.Random(0).sample(sorted(cells.items()), len(cells))


def python(folder):
    print_header("Python", "Dev questions", "Answered as by Prolog, %")
    for title in MODELS:
        _, model, dev = model_and_dev(title, folder)
        module, same = module_of(model, folder), []
        for direction, ask in ("syn", module.synthesize), ("ana", module.analyze):
            questions = [(case[direction == "ana"], case[2]) for case in dev]
            answers = zip(
                questions, internals(model).prolog.answers(direction, questions), strict=True
            )
            same += [(ask(*question) or "") == answer for question, answer in answers]
        print_row(title, len(same), share(same))


@cache
def lexicon_words(tags):
    entries = ilpmorph.read(data_folder() / LEXICON)
    return list({(triple.lemma, triple.tag): None for triple in entries if triple.tag in tags})


def speed(folder):
    """The first half of the questions makes the tables, and the ratio is that of the second."""
    columns = "First half", "Second half", "Times as fast as `swipl`"
    print_header("Distinct words a second", "Task", "Words", *columns)
    for title in MODELS:
        path, model, dev = model_and_dev(title, folder)
        tasks = {
            "synthesis, new lemmas": ("synthesize", new_words(model, dev, "synthesize")),
            "analysis, known lemmas": ("analyze", known_words(model)),
            "analysis, new lemmas": ("analyze", new_words(model, dev, "analyze")),
        }
        if title.startswith("Slovene"):
            tags = frozenset(internals(model).python.tags.seen)
            tasks["synthesis, the lexicon"] = "synthesize", lexicon_words(tags)
        for task, (goal, questions) in tasks.items():
            first, second = questions[: len(questions) // 2], questions[len(questions) // 2 :]
            ask = getattr(module_of(model, folder), goal)
            ours = [python_seconds(ask, half) for half in (first, second)]
            theirs = swipl_seconds(path, goal, questions) - swipl_seconds(path, goal, first)
            rates = (f"{len(second) / seconds:,.0f}" for seconds in ours)
            print_row(title, task, len(questions), *rates, theirs / ours[1])


def foma(folder):
    lemma_found = "Right lemma among the readings: flookup / ours, %"
    print_header("foma", "Seconds to compile", "MB", "Dev cases", "Prolog's form, %", lemma_found)
    for title in MODELS:
        _, model, dev = model_and_dev(title, folder)
        script, _ = export(model, "foma", folder / "model.foma")
        before = sum(getrusage(RUSAGE_CHILDREN)[:2])
        compile_script(script, binary := folder / "model.bin")
        seconds = sum(getrusage(RUSAGE_CHILDREN)[:2]) - before
        questions = [(lemma, tag) for lemma, _, tag in dev]
        expected = internals(model).prolog.answers("syn", questions)
        same = (
            {x} - {""} == its for x, its in zip(expected, generated(binary, questions), strict=True)
        )
        readings = zip(dev, looked_up(binary, [form for _, form, _ in dev]), strict=True)
        theirs = (any(x.startswith(f"{case[0]}+") for x in its) for case, its in readings)
        ours = (has_reading(model, form, lemma) for lemma, form, _ in dev)
        both = f"{share(theirs)} / {share(ours)}"
        print_row(title, seconds, binary.stat().st_size / 2**20, len(dev), share(same), both)


def has_reading(model, form, lemma):
    return any(its.answer == lemma for its in internals(model).python.readings(form))


def misspelt(forms, right):
    """One letter of each form is lost, doubled, changed or swapped with the next."""
    chance, letters = random.Random(0), sorted({x for form in forms for x in form if x.islower()})
    for form in forms:
        n = chance.randrange(len(form))
        edits = "", form[n] * 2, chance.choice(letters), form[n + 1 : n + 2] + form[n]
        kind = chance.randrange(len(edits))
        word = form[:n] + edits[kind] + form[n + 1 + (kind == 3) :]
        if word and word.lower() not in right:
            yield word


def crossed(forms, right):
    """The first half of each form, with the second half of the next."""
    words = (a[: len(a) // 2] + b[len(b) // 2 :] for a, b in pairwise(forms))
    return [word for word in words if word.lower() not in right]


def hunspell(folder):
    measures = "Lemma found, %", "Wrong lemma, %", "Non-words accepted, %"
    print_header("Hunspell", "Forms", "Rules", "Flagged in text", "Program", *measures)
    with Postgres() as postgres:
        for number, title in enumerate(MODELS):
            loaded = internals(model := model_and_dev(title, folder)[1])
            aff, _ = export(model, "hunspell", base := folder / f"dictionary{number}")
            tables = form_tables(loaded, known_lemmas(loaded))
            every = {(form, table.lemma) for table in tables for form in table.forms}
            pairs = sorted(pair for pair in every if " " not in "".join(pair))
            sample = random.Random(0).sample(pairs, min(SPELLED, len(pairs)))
            forms = [form for form, _ in sample]
            text = "\n".join(map(str.format, cycle(PUNCTUATION), forms))
            rules = len(re.findall(r"(?m)^SFX .* \.$", aff.read_text("utf-8")))
            sizes = len(pairs), rules, len(hunspell_rejects(base, text))
            postgres.add_dictionary(base)
            for name, stems in ("hunspell", hunspell_stems), ("PostgreSQL", postgres.stems):
                print_row(title, *sizes, name, *stem_shares(partial(stems, base), sample, every))


def stem_shares(stems, sample, every):
    right = {(word.lower(), lemma.lower()) for form, lemma in every for word in (form, lemma)}
    forms, words = [form for form, _ in sample], {word for word, _ in right}
    found = [(*pair, set(map(str.lower, x))) for pair, x in zip(sample, stems(forms), strict=True)]
    return (
        share(lemma.lower() in lemmas for _, lemma, lemmas in found),
        share(any((form.lower(), x) not in right for x in lemmas) for form, _, lemmas in found),
        share(map(bool, stems([*misspelt(forms, words), *crossed(forms, words)]))),
    )


if __name__ == "__main__":
    print_with_models(__doc__, python, speed, foma, hunspell)

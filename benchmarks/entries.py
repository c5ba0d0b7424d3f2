"""Completing tables from a few forms, and how many lessons a table takes (CoNLL 2017 task 2)."""

import gzip
from collections import Counter, defaultdict
from functools import partial
from pathlib import Path
from statistics import mean
from unicodedata import normalize

import spanish_verbs
from common import data_folder, in_parallel, print_header, print_row, table_parser

import ilpmorph
from ilpmorph.model import internals
from ilpmorph.model.entries import SURE
from ilpmorph.model.entries.completion import completed
from ilpmorph.teaching import teach_like

SIZES = {"low": 10, "medium": 50, "high": 200}
CORRECTED = "spanish french finnish polish hungarian icelandic"


def learned(language, size, folder, task=2):
    """A model in `folder` is known by its name, so empty it when the learner changes."""
    name = f"{language}-train-{size}"
    corpus = data_folder() / (f"tables/{name}.gz" if task == 2 else f"conll2017/{name}")
    path = folder and folder / f"{name}{'-task-1' * (task == 1)}.pl"
    if path and path.exists():
        return ilpmorph.load(path)
    model = ilpmorph.induce(ilpmorph.read(corpus), direction="syn")
    if path:
        model.save(path)
    return model


def tables_of(language):
    """Each dev lemma with its whole table, and the part of that which is given."""
    parts = {"uncovered": defaultdict(dict), "covered": defaultdict(dict)}
    for name, tables in parts.items():
        path = data_folder() / "tables" / f"{language}-{name}-dev.gz"
        with gzip.open(path, "rt", encoding="utf-8") as lines:  # English has no form to `read`
            for lemma, form, tag in (normalize("NFC", x).strip("\n").split("\t") for x in lines):
                if form:
                    tables[lemma].setdefault(tag, form)
    return [(lemma, table, parts["covered"][lemma]) for lemma, table in parts["uncovered"].items()]


def completion_counts(language, size, folder):
    model, counts = learned(language, size, folder), Counter()
    for lemma, table, given in tables_of(language):
        wanted = [tag for tag in table if tag not in given]
        alone = model.synthesize_many((lemma, tag) for tag in wanted)
        counts["cells"] += len(wanted)
        counts["alone"] += sum(table[x] == form for x, form in zip(wanted, alone, strict=True))
        forms = {tag: (form,) for tag, form in given.items()}
        for cell in completed(internals(model), lemma, forms, {}, wanted) if wanted else ():
            is_right, is_sure = cell.forms[:1] == (table[cell.tag],), cell.chance >= SURE
            counts.update(right=is_right, sure=is_sure, surely_right=is_sure and is_right)
    return counts


def completion(size, options):
    paths = sorted(data_folder().glob(f"tables/*-train-{size}.gz"))
    languages = options.languages or [path.name.partition("-train")[0] for path in paths]
    print_header(f"{SIZES[size]} tables", "Lemma alone", "Given forms", "Sure", "Right if sure")
    jobs, rows = [(language, size, options.models) for language in languages], []
    for (language, *_), n in in_parallel(completion_counts, jobs):
        shares = [100 * n[name] / n["cells"] for name in ("alone", "right", "sure")]
        rows.append([*shares, 100 * n["surely_right"] / n["sure"] if n["sure"] else None])
        print_row(language, *rows[-1])
    columns = ([x for x in column if x is not None] for column in zip(*rows, strict=True))
    print_row(f"mean of {len(rows)}", *(f"{mean(column):.2f}" for column in columns))


def wrong_tags(model, lemma, table):
    forms = model.synthesize_many((lemma, tag) for tag in table)
    return [tag for tag, form in zip(table, forms, strict=True) if form != table[tag]]


def corrected(model, lemma, table):
    """The first wrong cell is taught until there is none. Gives the model, the number of lessons,
    and how many of them broke a right form."""
    lessons, breaking, wrong = 0, 0, wrong_tags(model, lemma, table)
    while wrong:
        model = ilpmorph.teach(model, [ilpmorph.Triple(table[wrong[0]], lemma, wrong[0])]).model
        before, wrong = wrong, wrong_tags(model, lemma, table)
        lessons, breaking = lessons + 1, breaking + bool(set(wrong) - set(before))
    return model, lessons, breaking


def lesson_counts(language, folder):
    model = learned(language, "medium", folder)
    runs = [corrected(model, lemma, table)[1:] for lemma, table, _ in tables_of(language)]
    return [sum(lessons > 0 for lessons, _ in runs), *map(sum, zip(*runs, strict=True))]


def corrections(options):
    print_header("50 tables", "Wrong tables", "Lessons", "That broke a form", "Lessons a table")
    jobs, rows = [(x, options.models) for x in options.languages or CORRECTED.split()], []
    for (language, _), row in in_parallel(lesson_counts, jobs):
        rows.append(row)
        print_row(language, *row, row[1] / max(row[0], 1))
    tables, lessons, breaking = map(sum, zip(*rows, strict=True))
    print_row("all", tables, lessons, breaking, f"{lessons / tables:.2f}")


def spanish(options):
    """The model is that of task 1. Cells are corrected in the order of a textbook."""
    model = learned("spanish", "medium", options.models, task=1)
    print_header("Lemma", "Wrong cells", "Lessons", "That broke a form", "Then, with --like")
    for lemma, other in ("pedir", "servir"), ("tener", "mantener"):
        taught, *counts = corrected(model, lemma, spanish_verbs.TABLES[lemma])
        left = wrong_tags(
            teach_like(taught, other, lemma).model, other, spanish_verbs.TABLES[other]
        )
        wrong = wrong_tags(model, lemma, spanish_verbs.TABLES[lemma])
        print_row(lemma, len(wrong), *counts, f"{other}: wrong in {', '.join(left) or 'no cell'}")


TABLES = {size: partial(completion, size) for size in SIZES}
TABLES |= {"corrections": corrections, "spanish": spanish}

if __name__ == "__main__":
    parser = table_parser(__doc__, TABLES)
    parser.add_argument("--languages", nargs="+", help="those of CoNLL 2017 to use instead")
    parser.add_argument("--models", type=Path, help="a folder that keeps the learned models")
    arguments = parser.parse_args()
    for table in arguments.tables:
        TABLES[table](arguments)

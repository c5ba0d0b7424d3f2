"""A tour on the sample that ships with the package: from SGML to a query in plain Prolog."""

import subprocess
import tempfile
from pathlib import Path
from textwrap import indent

import ilpmorph
from ilpmorph.corpus.facts import fact_lines
from ilpmorph.corpus.source import read_text
from ilpmorph.model import internals
from ilpmorph.model.text import ModelText
from ilpmorph.support.files import shipped
lazy from ilpmorph.book import book
lazy from ilpmorph.book.printing import printed

_EXAMPLE = ilpmorph.Triple("mize", "miza", "Ncfsg")
_CONCEPT = "n0fsg"
_QUERY = "synthesize(gora, 'Ncfsg', Form), analyze(golobu, Tag, Lemma)"
_REPORT = "format('Form = ~w, Tag = ~q, Lemma = ~w~n', [Form, Tag, Lemma])"


def demo() -> None:
    """Learn Slovene from the sample: SGML, facts, FOIDL's clauses, a grammar, plain swipl."""
    sample = shipped("corpora") / "sl-sample.ces"
    training = list(ilpmorph.read(sample, parts={1, 2, 3}))
    token = next(x for x in read_text(sample).split("\n") if f"<orth>{_EXAMPLE.form}<" in x)
    _show("1. The corpus is Slovene in MULTEXT-East's SGML (a model-labelled sample):", token)
    lists = ilpmorph.induce(training, learner="foidl", direction="syn", only=[_EXAMPLE.tag])
    facts = fact_lines({_CONCEPT: [_EXAMPLE]}, internals(lists).outline.spelling)
    fact = next(line for line in facts if line.startswith("syn_"))
    _show("2. Each reading becomes a Prolog fact; this is a feminine genitive singular:", fact)
    _show("3. From such facts FOIDL learns clauses, which SWI-Prolog tests:", _clauses(lists))
    model = ilpmorph.induce(training)
    nouns = printed(book(internals(model), word_class="nouns"))
    _show("4. The default learner writes one grammar for all tags. These are its nouns:", nouns)
    _show(f"5. The grammar is a Prolog program. {_score(model, sample)}", _in_swipl(model))
    print(f"To keep a model: ilpmorph induce {sample} -o model.pl")


def _show(title: str, text: str) -> None:
    print(f"{title}\n\n{indent(text.rstrip(), '   ')}\n", flush=True)


def _clauses(model: ilpmorph.Model) -> str:
    text = ModelText(model.text)
    first, *_, last = text.clauses(f"syn_{_CONCEPT}")
    return "\n".join(map(text.line, range(text.start_of(first), last.last_line + 1)))


def _score(model: ilpmorph.Model, sample: Path) -> str:
    cases = list(ilpmorph.read(sample, parts={4}))
    forms = model.synthesize_many((case.lemma, case.tag) for case in cases)
    right = sum(form == case.form for form, case in zip(forms, cases, strict=True))
    return f"It gets {right} of {len(cases)} forms of new lemmas right.\n   In plain swipl:"


def _in_swipl(model: ilpmorph.Model) -> str:
    with tempfile.TemporaryDirectory() as folder:
        model.save(Path(folder) / "model.pl")
        done = subprocess.run(
            ["swipl", "-q", "-f", "none", "-g", f"{_QUERY}, {_REPORT}", "-t", "halt", "model.pl"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            check=True,
        )
    return f"?- {_QUERY}.\n{done.stdout}"

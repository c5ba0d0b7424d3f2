"""A tour on the sample that ships with the package."""

import subprocess
import tempfile
from pathlib import Path

import ilpmorph
from ilpmorph.model import internals
from ilpmorph.support.files import shipped

_QUERY = "synthesize(miza, 'Ncfsg', Form), analyze(golobu, Tag, Lemma)"
_REPORT = "format('Form = ~w, Tag = ~q, Lemma = ~w~n', [Form, Tag, Lemma])"


def demo() -> None:
    """Learn Slovene from the sample; show rules, a score, and a query in plain swipl."""
    from ilpmorph.teaching.sketch import sketch

    sample = shipped("corpora") / "sl-sample.ces"
    print("1. A grammar learned from parts 1-3 of the Slovene sample (model-labelled)")
    print("   These are its rules for the genitive singular of feminine nouns.\n")
    model = ilpmorph.induce(ilpmorph.read(sample, parts={1, 2, 3}))
    print(sketch(internals(model), tag="Ncfsg"))
    print("2. The whole grammar's score on part 4, whose lemmas are all new\n")
    print(ilpmorph.evaluate(model, ilpmorph.read(sample, parts={4})))
    print(f"\n3. The model in plain swipl\n\n?- {_QUERY}.", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        model.save(Path(folder) / "model.pl")
        command = ["swipl", "-q", "-f", "none", "-g", f"{_QUERY}, {_REPORT}", "-t", "halt"]
        subprocess.run([*command, "model.pl"], cwd=folder, stdin=subprocess.DEVNULL, check=True)
    print(f"\nTo keep a model: ilpmorph induce {sample} -o model.pl")

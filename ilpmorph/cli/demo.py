"""A tour on the sample that ships with the package."""

import re
import subprocess
import tempfile
from pathlib import Path

import ilpmorph
from ilpmorph.support.files import shipped

_QUERY = "synthesize(miza, 'Ncfsg', Form), analyze(golobu, Tag, Lemma)"
_REPORT = "format('Form = ~w, Tag = ~q, Lemma = ~w~n', [Form, Tag, Lemma])"


def demo() -> None:
    """Learn Slovene from the sample; show rules, a score, and a query in plain swipl."""
    sample = shipped("corpora") / "sl-sample.ces"
    print("1. Rules learned from parts 1-3 of the Slovene sample (model-labelled)\n")
    model = ilpmorph.induce(ilpmorph.read(sample, parts={1, 2, 3}))
    print(*re.findall(r"^%%% syn_n0fsg: .*\n\n(?:.+\n)+", model.text, re.MULTILINE))
    print("2. Their score on part 4, whose lemmas are all new\n")
    print(ilpmorph.evaluate(model, ilpmorph.read(sample, parts={4})))
    print(f"\n3. The model in plain swipl\n\n?- {_QUERY}.", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        model.save(Path(folder) / "model.pl")
        command = ["swipl", "-q", "-f", "none", "-g", f"{_QUERY}, {_REPORT}", "-t", "halt"]
        subprocess.run([*command, "model.pl"], cwd=folder, stdin=subprocess.DEVNULL, check=True)
    print(f"\nTo keep a model: ilpmorph induce {sample} -o model.pl")

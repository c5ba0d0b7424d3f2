"""What a user is told to install can be installed."""

import shlex
import sys
import tomllib

import pytest
from support import FROZEN, ROOT, run

EXTRAS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"][
    "optional-dependencies"
]


@pytest.mark.parametrize(
    ("extra", "module", "code"),
    [
        ("serve", "flask", f"from ilpmorph.cli.serve import serve; serve({str(FROZEN)!r})"),
        ("paradigm", "sklearn", "import ilpmorph.paradigms.svm as x; x.require_scikit_learn()"),
        (
            "cluster",
            "distributed",
            "import ilpmorph.experiments.executors as x; x.dask_cluster('').__enter__()",
        ),
    ],
    ids=["serve", "paradigm", "cluster"],
)
def test_a_missing_library_is_named_as_its_extra_names_it(extra, module, code):
    done = run([sys.executable, "-c", f"import sys; sys.modules[{module!r}] = None; {code}"])
    command = shlex.split(done.stderr.rpartition("install it with: ")[2])
    assert command == [sys.executable, "-m", "pip", "install", *EXTRAS[extra]]


def test_nothing_names_a_package_that_is_not_published():
    files = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("ilpmorph/**/*.py")]
    assert [path.name for path in files if "ilpmorph[" in path.read_text("utf-8")] == []

"""The real Hunspell, PostgreSQL and Lucene, for the tests and the benchmark of exports."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

_RECIPE = Path(__file__).parent.parent / "docs" / "export.md"
_JARS = [
    str(jar)
    for name in ("core", "analyzers-common")
    for jar in sorted(Path("/usr/share/java").glob(f"lucene-{name}-8*.jar"))[-1:]
]


def has_lucene():
    return len(_JARS) == 2 and shutil.which("javac")


def lucene_terms(rules, lines, tokenizer, *filters):
    """The terms of each line, after these filters and then the override file `rules`."""
    program = Path(__file__).with_name("Tokens.java")
    java = ["java", "-cp", os.pathsep.join(_JARS), program, rules, tokenizer, *filters]
    printed = _output(java, "".join(f"{line}\n" for line in lines))
    return [line.split("\t") if line else [] for line in printed.split("\n")[:-1]]


def hunspell_rejects(base, text):
    """The words that `hunspell -l` flags in running text."""
    return _output(["hunspell", "-i", "utf-8", "-d", base, "-l"], f"{text}\n").split()


def hunspell_stems(base, words):
    """The stems of each word, none if it is rejected. The word is not cut at its punctuation, as
    in a program that has its own tokenizer."""
    signs = "".join(sorted({x for word in words for x in word if not x.isalpha()}))
    rules = re.sub("(?m)^WORDCHARS .*\n", "", Path(f"{base}.aff").read_text("utf-8"))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "x.aff").write_text(f"{rules}WORDCHARS {signs}-\n", "utf-8")
        shutil.copy(f"{base}.dic", Path(folder, "x.dic"))
        hunspell = ["hunspell", "-i", "utf-8", "-d", f"{folder}/x", "-s", "--check-url"]
        printed = _output(hunspell, "".join(f"{word}\nzzendzz\n" for word in words))
    answers = (map(str.split, lines.split("\n")) for lines in printed.split("zzendzz\n")[:-1])
    return [
        {row[1] for row in rows if len(row) > 1 and row[0] == word}
        for word, rows in zip(words, answers, strict=True)
    ]


def _output(command, stdin="", **options):
    environment = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8"}
    done = subprocess.run(
        command, input=stdin, capture_output=True, encoding="utf-8", env=environment, **options
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def pg_config():
    """Debian keeps the server's programs off the PATH."""
    found = [*sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")), shutil.which("initdb")]
    initdb = next(filter(None, found), None)
    return initdb and shutil.which("pg_config", path=Path(initdb).resolve().parent)


class Postgres:
    """A server of its own in a temporary folder, which listens only on a Unix socket there.

    Dictionaries must be in the installation's shared folder. A server finds that from its own
    path, so a copy of the program gets a copy of the folder, and the installation is untouched.
    """

    def __enter__(self):
        self._folder = Path(tempfile.mkdtemp(prefix="ilpmorph-pg-"))
        self._user = "nobody" if os.geteuid() == 0 else None  # it refuses to run as root
        folders = _output([pg_config(), "--bindir", "--sharedir", "--pkglibdir"]).splitlines()
        self._bin, self._share, library = (self._folder / x.lstrip("/") for x in folders)
        self._psql = Path(folders[0], "psql")
        shutil.copytree(folders[1], self._share, ignore_dangling_symlinks=True)
        self._bin.mkdir(parents=True)
        for program in "initdb", "pg_ctl", "postgres":
            shutil.copy(Path(folders[0], program), self._bin)
        library.parent.mkdir(parents=True, exist_ok=True)
        library.symlink_to(folders[2])
        if self._user:
            shutil.chown(self._folder, self._user)
        self._run("initdb", "--no-sync", "-E", "UTF8", "--locale", "C.UTF-8", "-U", "test")
        settings = f"-k {self._folder} -c listen_addresses= -c fsync=off"
        self._run("pg_ctl", "-w", "-l", self._folder / "log", "-o", settings, "start")
        return self

    def __exit__(self, *_):
        self._run("pg_ctl", "-w", "-m", "immediate", "stop")
        shutil.rmtree(self._folder)

    def _run(self, program, *arguments):
        command = [self._bin / program, "-D", self._folder / "data", *arguments]
        _output(command, user=self._user, cwd=self._folder)

    def query(self, sql):
        options = "-X", "-qAt", "-v", "ON_ERROR_STOP=1", "-U", "test", "-h", self._folder
        return _output([self._psql, *options, "postgres"], sql)

    def add_dictionary(self, base):
        """By the very statements of docs/export.md."""
        name = base.name
        for ours, theirs in ("aff", "affix"), ("dic", "dict"):
            shutil.copyfile(f"{base}.{ours}", self._share / "tsearch_data" / f"{name}.{theirs}")
        recipe = re.search("```sql\n(.*?)```", _RECIPE.read_text("utf-8"), re.DOTALL)[1]
        self.query(re.sub(r"\bsl\b", name, recipe))

    def stems(self, base, words):
        listed = _literal(json.dumps(list(words), ensure_ascii=False))
        printed = self.query(
            f"""SELECT json_agg(ts_lexize('{base.name}', word) ORDER BY n)
                FROM json_array_elements_text({listed}) WITH ORDINALITY AS words(word, n);"""
        )
        return [set(stems or ()) for stems in json.loads(printed)]

    def finds(self, name, text, word):
        vector = f"to_tsvector('{name}', {_literal(text)})"
        return (
            self.query(f"SELECT {vector} @@ plainto_tsquery('{name}', {_literal(word)});") == "t\n"
        )


def _literal(text):
    return "'" + text.replace("'", "''") + "'"

"""The table of docs/results.md on reading a large JSONL file. It makes its own data. Linux only."""

import json
import os
import subprocess
import sys
import tempfile
from itertools import islice, product
from pathlib import Path

from common import print_header, print_row

SIZES = 1_000_000, 10_000_000
SYLLABLES = [onset + vowel for onset in "bčdgklmnprsštvzž" for vowel in "aeiou"]
CASES = "nominative", "genitive", "dative", "accusative", "locative"
ENDINGS = "a", "e", "i", "o", "ej", "je", "ov", "am", "ami", "ah"
CELLS = dict(zip(ENDINGS, product(("singular", "plural"), CASES), strict=True))
STREAM = "import ilpmorph, sys; assert sum(1 for _ in ilpmorph.read(sys.argv[1])) == {}"


def entry(stem):
    forms = [{"form": "xx-noun", "source": "declension", "tags": ["inflection-template"]}]
    forms += [
        {"form": stem + ending, "source": "declension", "tags": tags}
        for ending, tags in CELLS.items()
    ]
    senses = [{"glosses": ["a word that is made up"]}]
    return {"word": stem + "a", "pos": "noun", "lang_code": "xx", "forms": forms, "senses": senses}


def write_dictionary(path, forms):
    """Every form is another word, which is the worst case for memory."""
    stems = ("".join(syllables) + "n" for syllables in product(SYLLABLES, repeat=4))
    with path.open("w", encoding="utf-8") as file:
        for stem in islice(stems, forms // len(CELLS)):
            print(json.dumps(entry(stem), ensure_ascii=False), file=file)


def cost(*arguments):
    """The processor seconds and peak megabytes of one run of Python."""
    process = subprocess.Popen([sys.executable, *arguments], stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: python {' '.join(map(str, arguments))}")
    return round(usage.ru_utime + usage.ru_stime), f"{usage.ru_maxrss // 1024:,}"


def main(folder):
    print_header("Forms", "File, MB", "`read`, s", "Peak MB", "`convert`, s", "Peak MB")
    path, facts = folder / "words.jsonl", folder / "facts.pl"
    for forms in SIZES:
        write_dictionary(path, forms)
        streaming = cost("-c", STREAM.format(forms), path)
        counting = cost("-m", "ilpmorph", "convert", path, "--max-examples", "1000", "-o", facts)
        print_row(f"{forms:,}", path.stat().st_size // 2**20, *streaming, *counting)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))

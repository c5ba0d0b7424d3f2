from collections import Counter

import pytest
from support import FROZEN, SAMPLE, cli, swipl

from ilpmorph import IlpmorphError, Triple, read


def counted(triples):
    counts = Counter()
    for triple in triples:
        counts[triple.form, triple.lemma, triple.tag] += triple.count
    return counts


def test_the_papers_example_letter_for_letter(write, tmp_path):
    corpus = write("<tok type=WORD><orth>&ccaron;lanki<lex><base>&ccaron;lanek<msd>Ncmpn</tok>")
    cli("convert", corpus, "-o", tmp_path / "facts.pl", "--entities")
    assert [line for line in (tmp_path / "facts.pl").read_text().split("\n") if "([" in line] == [
        "syn_n0mpn([ccaron,l,a,n,e,k],[ccaron,l,a,n,k,i]).",
        "ana_n0mpn([ccaron,l,a,n,k,i],[ccaron,l,a,n,e,k]).",
    ]


@pytest.mark.parametrize("options", [[], ["--entities"]])
def test_facts_read_back_whole_and_load_in_prolog(tmp_path, options):
    cli("convert", SAMPLE, SAMPLE, "-o", tmp_path / "facts.pl", *options)
    assert counted(read(tmp_path / "facts.pl")) == counted(read(SAMPLE, SAMPLE))
    assert swipl(tmp_path / "facts.pl", "syn_n0fsg([m,i,z,a],F), print(F)") == "[m,i,z,e]"


def test_facts_are_parsed_and_never_run(write, tmp_path):
    path = write(f"syn_n0fsg([a],[e]).\n:- tell('{tmp_path}/ran'), told.\n")
    with pytest.raises(IlpmorphError, match="input:2:"):
        list(read(path))
    assert not (tmp_path / "ran").exists()


def test_format_1_still_reads():
    assert list(read(FROZEN / "facts-1.pl")) == [
        Triple("hiše", "hiša", "Ncfsg", 3),
        Triple("Ane", "Ana", "Npfsg", 1),
    ]


def test_a_later_format_is_refused(write):
    with pytest.raises(IlpmorphError, match="newer ilpmorph"):
        list(read(write("% ilpmorph facts, format 2\nsyn_x([a],[b]).\n")))

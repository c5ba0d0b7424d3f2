"""Counting words in lists, text and corpora."""

import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph import IlpmorphError
from ilpmorph.paradigms import count_words
from ilpmorph.paradigms.frequencies import folded

CONLLU = "# sent_id = 1\n" + "".join(
    f"{number}\t{form}" + "\t_" * 8 + "\n"
    for number, form in [(1, "Miš"), ("2-3", "jemiš"), (2, "je"), (3, "miš")]
)


@pytest.mark.parametrize(
    "content",
    [
        "miš 2\nje 1\n",
        "      2 miš\n      1 je\n",
        "word\tcount\nmiš\t2\n\nje\t1\n",
        "1\tmiš\t2\n2\tje\t1\n",
        '"word";"count"\r\n"miš";2,0\r\n"je";1,0\r\n',
        "# a comment\nmiš,1\nje,1\n# another\nmiš,1\nnikad,0\n",
        "miš 2\nje 1\n".encode("utf-16"),
        gzip.compress("miš 2\nje 1\n".encode(), mtime=0),
        "„Miš“ je—mis\u030c, 1984.",
        CONLLU,
        "<cesAna><tok><orth>Mi&scaron;<lex><base>a<msd>N<lex><base>b<msd>N"
        "<tok><orth>je<tok type=PUNCT><orth>,<tok><orth>mi&scaron;",
        '<?xml version="1.0"?><TEI><p>Header</p><w lemma="a">Miš</w><w>je</w><w>miš</w></TEI>',
    ],
)
def test_every_format_gives_the_same_counts(write, content):
    assert count_words(write(content)) == {"miš": 2, "je": 1}


def test_only_names_keep_their_capitals(write):
    counts = count_words(write("Vidim Zagreb. Zagreb spava! Kuća O'Briena\n\nहिन्दी"))
    assert counts == {"vidim": 1, "Zagreb": 2, "spava": 1, "kuća": 1, "O'Briena": 1, "हिन्दी": 1}


def test_tokens_that_are_no_words_are_counted(write, caplog):
    assert count_words(write(f"miš {'a' * 5000} mp3 je 1984")) == {"miš": 1, "je": 1}
    assert "skipped 1 overlong tokens, 2 tokens with digits" in caplog.text


def test_a_bad_line_stops_the_reading_or_is_counted(write, caplog):
    path = write("a 5\nb 4\nc many\nnew york 1,200\n")
    with pytest.raises(IlpmorphError, match=r"input:3: the count 'many'.*--skip-bad"):
        count_words(path)
    assert count_words(path, skip_bad=True) == {"a": 5, "b": 4, "new york": 1200}
    assert "skipped 1 bad lines" in caplog.text


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Title\nword,count\na,n/a\nb,2\nc,1\nd,1\n", "input:3: the count 'n/a'"),
        ("12 13 14", "holds no words"),
        ("a\t0.5\nb\t0.25\nc\t0.125\n", "not a whole number"),
        ("word,count\n,12\n,7\n,3\n", "input:1: has counts without one word"),
        ("miš N 12\nje V 7\nmali A 3\n", "input:1: has counts without one word"),
        ("mize\tmiza\tNcfsg\nmizi\tmiza\tNcfsd\n", "columns without a count"),
    ],
)
def test_files_without_counts_are_refused(write, content, message):
    with pytest.raises(IlpmorphError, match=message):
        count_words(write(content))


def test_counts_must_be_whole():
    with pytest.raises(IlpmorphError, match="whole number"):
        folded({"a": 0.5})


@given(st.dictionaries(st.text("abŽž", min_size=1, max_size=4), st.integers(1, 10**9), min_size=1))
def test_a_list_reads_back(tmp_path_factory, counts):
    path = tmp_path_factory.getbasetemp() / "list"
    path.write_text("".join(f"{word} {count}\n" for word, count in counts.items()), "utf-8")
    assert count_words(path) == counts
    assert sum(folded(counts).values()) == sum(counts.values())


@pytest.mark.parametrize(
    "content",
    [
        "word\tcount\trank\nje\t5000\t1\nna\t40\t2\n",
        "lemma,word,frequency,documents\nbiti,je,5000,7\nna,na,40,9\n",
        "je\t5000\t1\nna\t40\t2\n",
        "je 5 000\nna 40\n",
        "na 40\nje 5\xa0000\n",
    ],
)
def test_the_count_is_neither_a_rank_nor_cut_at_a_space(write, content):
    assert count_words(write(content)) == {"je": 5000, "na": 40}


def test_a_last_row_that_sums_the_others_is_no_word(write):
    assert count_words(write("miš\t2\nje\t1\nTotal\t3\n")) == {"miš": 2, "je": 1}
    assert count_words(write("miš\t2\ntotal\t1\n")) == {"miš": 2, "total": 1}


def test_the_keys_of_json_are_not_counted_as_words(write):
    with pytest.raises(IlpmorphError, match="looks like JSON"):
        count_words(write('{"word": "miš", "count": 2}\n'))

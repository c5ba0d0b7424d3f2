"""Reading analyses, and turning them into instances."""

import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph import IlpmorphError
from ilpmorph.segmentation import labels
from ilpmorph.segmentation.alignment import align, restore, word_of
from ilpmorph.segmentation.analysis import Morpheme, Segmentation, join_readings
from ilpmorph.segmentation.instances import InstanceBase
from ilpmorph.segmentation.notation import parse_brackets, parse_frog
from ilpmorph.segmentation.reader import read_segmentations

TABLE_1 = """\
_____abnorm A+Da
____abnorma 0
___abnormal 0
__abnormali 0
_abnormalit 0
abnormalite 0
bnormalitei 0
normaliteit 0
ormaliteite N_A*
rmaliteiten 0
maliteiten_ 0
aliteiten__ 0
liteiten___ 0
iteiten____ m
teiten_____ 0"""


def analysis(word, brackets):
    return Segmentation(word, tuple(parse_brackets(brackets)))


def test_table_1_of_the_paper():
    example = analysis("abnormaliteiten", "[abnormaal]_A[iteit]_{N_A*}[en]_m")
    base = InstanceBase.of([align(example)])
    letters = "?_" + "".join(sorted(set(example.word)))
    rows = [
        "".join(letters[value] for value in window) + f" {base.classes[target]}"
        for window, target in zip(base.windows(base.words, 5), base.targets, strict=True)
    ]
    assert rows == TABLE_1.splitlines()
    assert restore(base.aligned[0]).brackets == "[abnormaal]A [iteit]N_A* [en]m"


@pytest.mark.parametrize(
    ("word", "brackets", "pieces"),
    [
        ("stoppen", "[stop][en]", "stopp+Ip en"),
        ("huizen", "[huis][en]", "huiz+Rz>s en"),
        ("ozonising", "[ozone][ise][ing]", "ozon+R>e is+R>e ing"),
        ("bracht", "[breng]", "bracht+Racht>eng"),
    ],
)
def test_the_stem_takes_the_spelling_change(word, brackets, pieces):
    assert " ".join(f"{p.letters}{p.change}" for p in align(analysis(word, brackets))) == pieces


@given(st.text("abč", min_size=4, max_size=9), st.lists(st.text("abč", min_size=1), min_size=1))
def test_classes_give_the_morphemes_back(word, texts):
    wanted = Segmentation(word, tuple(Morpheme(text, "N") for text in texts[:4]))
    (pieces,) = InstanceBase.of([align(wanted)]).aligned
    assert word_of(pieces) == word
    assert restore(pieces) == wanted


@given(st.lists(st.text("a[]\\ž", min_size=1), min_size=1, max_size=4))
def test_brackets_are_read_as_they_are_written(texts):
    wanted = Segmentation("w", tuple(Morpheme(text, "N_A*") for text in texts))
    assert analysis("w", wanted.brackets) == wanted


@pytest.mark.parametrize(
    ("frog", "flat", "word_class"),
    [
        ("[muis]noun/singular", "[muis]Noun.singular", "Noun"),
        (
            "[[[leer]verb[ling]]noun[en]/plural]noun",
            "[leer]Verb [ling]Noun_Verb* [en]plural",
            "Noun",
        ),
        ("[[[be][bos]noun]verb[t]/present]verb", "[be]Verb_*Noun [bos]Noun [t]present", "Verb"),
        ("[[deel]verb[ing]/singular]noun", "[deel]Verb [ing]Noun_Verb*.singular", "Noun"),
    ],
)
def test_frog_brackets_are_flattened(frog, flat, word_class):
    read = Segmentation("w", tuple(parse_frog(frog)))
    assert (read.brackets, read.word_class) == (flat, word_class)


def test_ambiguous_labels_are_joined_and_unpacked():
    readings = ["[bak]N [en]m", "[bak]V [en]i", "[bak]V [en]tm"]
    (joined,) = join_readings(analysis("bakken", one) for one in readings)
    assert (joined.brackets, joined.word_class) == ("[bak]N/V [en]i/m/tm", "N/V")
    seen = labels.neighbours([["N", "m"], ["V", "i"], ["V", "tm"]])
    assert labels.unpack(["N/V", "i/m/tm"], seen) == [("N", "m"), ("V", "i"), ("V", "tm")]


@pytest.mark.parametrize(
    "content",
    [
        "domů\tdom @@ů\t100\npes\tpes\t000\n",
        "\ufeffword,morphemes\r\ndomů, dom @@ů\r\n\r\npes,pes\r\n",
        "My word list\n\nword;analysis\ndomů;dom @@ů\npes;pes\n",
        "domu\u030a\t[dom]\xa0[u\u030a]\npes\t[pes]",
        "domů\tdom @@ů\npes\tpes\n".encode("utf-16"),
        gzip.compress("domů\tdom @@ů\npes\tpes\n".encode(), mtime=0),
    ],
)
def test_files_as_people_save_them(write, content):
    read = read_segmentations(write(content))
    assert [(one.word, str(one)) for one in read] == [("domů", "dom @@ů"), ("pes", "pes")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "holds no segmented words"),
        ("cats\tcat @@s\ndogs\n", "input:2: expected a word, a tab"),
        ("cats\t[cat]N [s]m\ndogs\t[dog]N [s\n", "input:2: cannot read the brackets"),
        ("cats\tcat @@s\n\tdog @@s\n", "input:2: the word is empty"),
        ("cats\t12\ndogs\t7\n", "most words are not segmented"),
        ("a\t" + "[" * 5000 + "a" + "]" * 5000, "over 300 brackets"),
    ],
)
def test_bad_files_are_refused(write, content, message):
    with pytest.raises(IlpmorphError, match=message):
        read_segmentations(write(content))


def test_skipped_lines_are_counted(write, caplog):
    assert len(read_segmentations(write("cats\tcat @@s\ndogs\n"), skip_bad=True)) == 1
    assert "skipped 1 bad lines" in caplog.text


@pytest.mark.parametrize(
    "line",
    [
        "{stem}\t{stem}lar\tN|PL\t{stem}|lar",
        "{stem}lar\t{stem}-lar",
        "{stem}+lar,{stem}lar",
        "{stem}lar\t{stem} lar",
    ],
)
def test_morphemes_between_marks_are_found_in_any_column(write, line):
    path = write("".join(line.format(stem=stem) + "\n" for stem in ("kol", "dal")))
    assert list(read_segmentations(path)) == [
        analysis("kollar", "[kol][lar]"),
        analysis("dallar", "[dal][lar]"),
    ]


def test_a_word_that_unimorph_leaves_unsegmented_is_counted(write, caplog):
    path = write("kol\tkollar\tN|PL\tkol|lar\nben\tbana\tPRO;DAT\t-\n")
    assert [x.word for x in read_segmentations(path)] == ["kollar"]
    assert "1 words without morphemes" in caplog.text


def test_json_is_no_list_of_segmented_words(write):
    with pytest.raises(IlpmorphError, match="looks like JSON"):
        read_segmentations(write('{"kollar": ["kol", "lar"]}\n'))


def test_a_title_and_markup_are_no_segmented_words(write, caplog):
    path = write("My nouns\n\nkollar\tkol @@lar\n<b>dallar</b>\tdal @@lar\n")
    assert [x.word for x in read_segmentations(path)] == ["kollar"]
    assert "1 header lines, 1 words with markup" in caplog.text

"""Cutting plain text into sentences and words."""

import pytest

from ilpmorph.chooser.splitter import Splitter
from ilpmorph.corpus.sentences import Tag, Token


@pytest.mark.parametrize(
    ("text", "cut"),
    [
        ("One, two. Three!", "One , two . | Three !"),
        ('"Go!" he said. "Why?" No.', '" Go ! " he said . | " Why ? " | No .'),
        ("It's an e-mail of 3.14 MB...", "It's an e-mail of 3.14 MB ..."),
        (
            "See www.example.org/a?b=1, or a.b@example.org.",
            "See www.example.org/a?b=1 , or a.b@example.org .",
        ),
        ("J. Smith came.", "J. Smith came ."),
        ("A title\nA line that\nruns on.\n\nnext", "A title | A line that runs on . | next"),
        ("அவர் வந்தார். 👍🏽", "அவர் வந்தார் . | 👍🏽"),
        (" \n", ""),
    ],
)  # fmt: skip
def test_the_general_rules(text, cut):
    assert " | ".join(map(" ".join, Splitter().words(text))) == cut


def test_words_that_are_apart_are_grouped_into_sentences():
    assert Splitter.grouped(["A", ".", "b", "!", "C"]) == [["A", ".", "b", "!"], ["C"]]


def test_a_hyphen_is_cut_on_both_sides_or_on_neither():
    lines = "red|-|white ", "north|-|east ", "blue|-|green ", "dark|-|brown ", "TAM-u ", "BUS-a "
    tokens = ([*line.split("|"), "came", ". "] for line in lines)
    splitter = Splitter.of([[Token(x.strip(), x, Tag(), x) for x in its] for its in tokens])
    assert splitter.words("Ana-Marija BMW-ja") == [["Ana", "-", "Marija", "BMW-ja"]]

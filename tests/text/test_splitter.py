"""Cutting plain text where no treebank says how."""

import pytest

from ilpmorph.chooser.splitter import Splitter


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

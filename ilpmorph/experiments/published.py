"""Table 1 of Džeroski and Erjavec, "Inductive Learning of Multilingual Morphology"."""

from typing import NamedTuple

CITATION = "Džeroski and Erjavec, Inductive Learning of Multilingual Morphology, Table 1"
SETTING = "FOIDL, 200 examples a concept from parts 1-3 of '1984', tested on its Appendix"


class Published(NamedTuple):
    """One row of the paper's table, in one direction."""

    concepts: int
    clauses: int
    generalisations: int
    accuracy: float


# MSDs, then clauses, generalisations and accuracy for synthesis and for analysis.
_TABLE = {
    ("en", "nouns"):      (1,   (21, 6, 94.1),      (22, 5, 94.0)),
    ("en", "all"):        (1,   (21, 6, 94.1),      (22, 5, 94.0)),
    ("ro", "nouns"):      (15,  (298, 99, 92.0),    (422, 144, 86.9)),
    ("ro", "adjectives"): (15,  (91, 32, 95.9),     (101, 27, 94.9)),
    ("ro", "all"):        (30,  (389, 131, 93.0),   (523, 171, 88.9)),
    ("cs", "nouns"):      (45,  (865, 326, 93.8),   (1054, 375, 92.5)),
    ("cs", "adjectives"): (46,  (144, 76, 99.0),    (178, 96, 98.9)),
    ("cs", "all"):        (91,  (1009, 402, 96.6),  (1232, 471, 96.0)),
    ("sl", "nouns"):      (54,  (819, 323, 95.9),   (1014, 404, 95.0)),
    ("sl", "adjectives"): (54,  (1675, 877, 77.5),  (1530, 822, 90.2)),
    ("sl", "all"):        (108, (2494, 1200, 85.5), (2544, 1226, 92.3)),
    ("et", "nouns"):      (29,  (1463, 396, 73.2),  (1235, 376, 76.3)),
    ("et", "adjectives"): (29,  (512, 181, 88.5),   (520, 223, 88.0)),
    ("et", "all"):        (58,  (1975, 577, 78.2),  (1755, 599, 80.1)),
}  # fmt: skip
LANGUAGES = tuple(dict.fromkeys(language for language, _ in _TABLE))


def published(language: str, direction: str, row: str) -> Published | None:
    """The paper's figures for nouns or adjectives of a language; None if it gives none."""
    if (language, row) not in _TABLE:
        return None
    concepts, synthesis, analysis = _TABLE[language, row]
    return Published(concepts, *(synthesis if direction == "syn" else analysis))

"""Where a corpus shows few cells of each table, guesses must not spoil what it does show."""

from itertools import product

import numpy as np
import pytest
from support import grammar_of

from ilpmorph import Triple, induce
from ilpmorph.learners.grammar.changes.cell_sets import Cells, Contexts, Where
from ilpmorph.learners.grammar.guesses.completion.cells import Question, Table
from ilpmorph.learners.grammar.guesses.completion.counting import Counts


def test_a_rare_class_is_guessed_by_way_of_a_cell_that_has_it():
    third = {"amar": "amaba", "mirar": "miraba", "vivir": "vivía"}
    second = {"amar": "amabas", "tomar": "tomabas", "pasar": "pasabas"}
    table = Table([third, second], [frozenset("3"), frozenset("2")], [0, 0], frozenset("aeio"), {})
    [counted] = Counts(table).ballots([Question("subir", 1)])
    said = {ballot.voter: max(ballot.odds, key=ballot.odds.get) for ballot in counted.ballots}
    assert said == {"spelling": "subibas", "guessed": "subías"}


@pytest.mark.parametrize(
    ("gains", "where"),
    [
        ([1, 1, 1, 0, -1], Where(before=frozenset("e"))),
        ([1, 1, 0, 0, -1], None),
        ([1, 1, 1, -1, -1], None),
    ],
    ids=["shown", "too few forms", "a form against"],
)
def test_attested_forms_show_the_letters_before_which_a_stem_changes(gains, where):
    suffixes, forms = ["e", "es", "en", "emos", "a"], np.arange(5)
    cells = Cells([frozenset({suffix}) for suffix in suffixes])
    found = Contexts(cells, forms, suffixes, forms, "ae").before_letters(forms, np.array(gains))
    assert (found and found[0]) == where


def test_a_rule_for_one_word_class_spares_a_narrower_one():
    """Adjectives turn k into c. Participles, whose tags have one feature more, do not."""
    stems = [f"{a}{vowel}{b}{last}" for a, vowel, b, last in product("bdm", "aou", "lrn", "kt")]
    corpus, suffixes = [], {"NOM": "", "GEN": "a", "DAT": "i", "INS": "om", "LOC": "ih", "ACC": "u"}
    for place, stem in enumerate(stems):
        kind = "ADJ;PTCP" if place // 2 % 4 else "ADJ"
        for case, suffix in suffixes.items():
            changed = stem.replace("k", "c") if (kind, suffix[:1]) == ("ADJ", "i") else stem
            corpus.append(Triple(changed + suffix, stem, f"{kind};{case}"))
    model = induce(corpus)
    assert not grammar_of(model).irregulars
    asked = [("solk", "ADJ;DAT"), ("solk", "ADJ;PTCP;DAT")]
    assert model.synthesize_many(asked) == ["solci", "solki"]

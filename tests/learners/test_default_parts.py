"""The default learner's pieces. Its Python shortcuts must agree with SWI-Prolog."""

from itertools import product

from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import pairs
from toy_grammar import toy_model

from ilpmorph.learners.bitsets import members
from ilpmorph.rules.grammar import Grammar, Rule
from ilpmorph.rules.terms import Literal, Var
from ilpmorph.words.changes import VARIABLES, Change, X, Y

STEMS = ["".join(letters) for size in range(1, 5) for letters in product("ab.", repeat=size)]
_NAMES = dict(zip(VARIABLES[:3], map(Var, "ABC"), strict=True))


@st.composite
def changes(draw):
    """Only a change at an edge may have variables, or replace nothing."""
    where = draw(st.sampled_from(["start", "end", "first", "last"]))
    if where in ("first", "last"):
        return Change(where, draw(st.text("ab.", min_size=1, max_size=3)), draw(st.text("abc")))
    old = draw(st.text([*"ab.", *_NAMES], max_size=4))
    used = "".join(dict.fromkeys(x for x in old if x in _NAMES))
    in_order = VARIABLES[: len(used)]
    new = draw(st.text(f"abc{in_order}", max_size=5))
    return Change(where, old.translate(str.maketrans(used, in_order)), new)


def model_of(listed):
    """The tag `N;C0` makes the first change, and so on. A stem that it does not fit gets `!`, and
    every form ends in `#`, so that none is empty."""
    block, rules = Literal("stem", "end"), []
    for n, (where, *sides) in enumerate(listed):
        old, new = (tuple(_NAMES.get(x, x) for x in side) for side in sides)
        rules.append(Rule(block, (f"C{n}",), (), Literal(where, old, new)))
    rules.append(Rule(block, (), (), Literal("end", (), ("!",))))
    rules.append(Rule(Literal("suffix", 1), (), (), Literal("add", ("#",))))
    corpus = [t for n in range(len(listed)) for t in pairs("a:a", f"N;C{n}")]
    return toy_model(Grammar(rules), corpus)


@settings(max_examples=25)
@given(st.lists(changes(), min_size=4, max_size=10))
@example([Change("start", X + Y, X + Y + X + Y), Change("end", X + X, X), Change("last", "aa", "")])
def test_python_and_prolog_agree_on_what_a_change_does(listed):
    model = model_of(listed)
    for n, change in enumerate(listed):
        changed = zip(STEMS, map(change.apply, STEMS), strict=True)
        expected = [f"{stem}!#" if new is None else f"{new}#" for stem, new in changed]
        assert model.synthesize_many((stem, f"N;C{n}") for stem in STEMS) == expected


@settings(max_examples=200)
@given(changes())
def test_a_change_fits_the_stems_that_it_applies_to(change):
    assert change.fits(STEMS) == [change.apply(stem) is not None for stem in STEMS]


@given(st.sets(st.integers(0, 300)))
def test_a_mask_keeps_its_members(places):
    assert list(members(sum(1 << place for place in places))) == sorted(places)

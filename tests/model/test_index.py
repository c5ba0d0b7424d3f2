"""The index must give the ordered list's answers exactly, whatever has been typed into it."""

from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLE

from ilpmorph import induce, load, read
from ilpmorph.engine.swipl import Program, request
from ilpmorph.rules.library import library

SHAPES = [
    "p(A,B) :- split(A,C,{0}), !, split(B,C,{1}).",
    "p(A,B) :- split(A,C,{0}), !, B = C.",
    "p(A,B) :- split(A,B,{0}), !.",
    "p(A,B) :- split(A,C,{0}), split(B,C,{1}).",
    "p(A,B) :- split(A,C,{0}), split(C,{1},_), !, split(B,{2},C).",
    "p(A,B) :- split(A,_,{0}), !, split(B,A,{1}).",
    "p(A,B) :- split(A,C,{0}), !, split(C,B,{1}).",
    "p(A,B) :- split(A,{0},C), !, split(B,C,{1}).",
    "p(A,B) :- split(A,C,{0}), ( split(C,_,{1}) -> !, B = C ; B = {2} ).",
    "p(A,B) :- split(A,C,{0}), syn_other(C,D), !, split(B,D,{1}).",
    "p(A,B) :- !, split(B,A,{0}).",
    "p(A,B) :- split(A,C,{0}), split(D,C,{1}), split(D,_,{2}), !, B = D.",
    "p(A,B) :- split(A,C,{0}), ends_like(C,[vowel]), !, split(B,C,{1}).",
    "p(A,B) :- ends_like(A,[consonant,vowel]), !, split(B,A,{0}).",
    "p(A,A) :- split(A,_,{0}).",
    "p([a|T],T) :- !.",
    "p({0},B) :- !, member(B,[{1},{2}]).",
    "p({0},{1}).",
    "p({0},_) :- !, fail.",
]
COMPARE = """
letter_class(a, vowel). letter_class(b, consonant).
syn_other(A,B) :- split(A,C,[a]), !, split(B,C,[b]).
differences(_) :-
    forall(( between(1, 5, N), length(W, N), maplist([L]>>member(L, [a,b]), W),
             findall(B, p(W, B), Plain), findall(B, ilp_apply(p, W, B), Indexed) ),
           ( Plain == Indexed -> write(=) ; print(W) )).
"""
letters = st.lists(st.sampled_from("ab"), min_size=1, max_size=3).map(lambda x: f"[{','.join(x)}]")
clauses = st.builds(str.format, st.sampled_from(SHAPES), letters, letters, letters)


@settings(max_examples=250)
@given(st.lists(clauses, min_size=1, max_size=10))
def test_the_index_gives_the_lists_answers(decision_list):
    program = Program(
        "\n".join([*decision_list, COMPARE, library("split", "letters", "model/index")])
    )
    assert request(f"{program.module}:differences") == "=" * 62


def test_an_edit_by_hand_takes_effect(write):
    model = induce(read(SAMPLE), learner="foidl")
    rule = "syn_n0fsg(A,B) :- split(A,C,[z,a]), !, split(B,C,[z,y]).\n"
    start = model.text.index("\nsyn_n0fsg(") + 1
    edited = load(write(model.text[:start] + rule + model.text[start:]))
    assert edited.synthesize_many([("miza", "Ncfsg"), ("riba", "Ncfsg")]) == ["mizy", "ribe"]
    assert edited.explain("miza", "Ncfsg").steps[0].description == "-a → -y after -z"

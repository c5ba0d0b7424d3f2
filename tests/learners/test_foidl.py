import re

import pytest
from support import SAMPLE, pairs

from ilpmorph import IlpmorphError, induce, read

VOWELS = """\
:- mode(ends_in_vowel(+word)).
ends_in_vowel(Word) :- last(Word, Letter), memberchk(Letter, [a,e,i,o,u]).
"""
AFTER_VOWELS = pairs(
    "lat:latu pom:pomu kis:kisu tur:turu bel:belu nok:noku sud:sudu gip:gipu "
    "ma:mayu ke:keyu pi:piyu ro:royu su:suyu"
)
LEARNERS = ["foidl", "default"]


def test_the_papers_generalisations_for_the_feminine_genitive():
    corpus = pairs(
        "miza:mize roka:roke riba:ribe gora:gore noč:noči kost:kosti stvar:stvari peč:peči "
        "luč:luči raven:ravni bolezen:bolezni plesen:plesni mati:matere",
        "Ncfsg",
    )
    text = induce(corpus, learner="foidl", direction="syn").text
    assert re.findall(r"^syn_n0fsg.*?\.", text, re.MULTILINE) == [
        "syn_n0fsg([m,a,t,i],B) :- !, B = [m,a,t,e,r,e].",
        "syn_n0fsg(A,B) :- split(A,C,[e,n]), !, split(B,C,[n,i]).",
        "syn_n0fsg(A,B) :- split(A,C,[a]), !, split(B,C,[e]).",
        "syn_n0fsg(A,B) :- !, split(B,A,[i]).",
    ]
    assert "% -a → -e after any stem (4 words: " in text


def test_a_circumfix():
    corpus = pairs("sagen:gesagt machen:gemacht holen:geholt kaufen:gekauft")
    assert induce(corpus, learner="foidl").synthesize("lachen", "pair") == "gelacht"


def test_a_setting_takes_effect():
    model = induce(pairs("a:as b:bs c:cs"), learner="foidl", settings={"min_coverage": 4})
    assert (model.synthesize("a", "pair"), model.synthesize("d", "pair")) == ("as", None)
    with pytest.raises(IlpmorphError, match="no setting 'depth'"):
        induce(pairs("a:as"), learner="foidl", settings={"depth": 4})


def test_an_unseen_tag_has_no_answer():
    model = induce(read(SAMPLE), learner="foidl", only="n0fsg")
    assert model.synthesize_many([("lipa", "Npfsg"), ("lipa", "Ncfdg")]) == ["lipe", None]


def test_a_users_predicate_turns_up_in_a_clause(write):
    model = induce(AFTER_VOWELS, learner="foidl", direction="syn", background=write(VOWELS))
    assert re.search(r"^syn_pair\(A,B\) :- .*ends_in_vowel\(A\)", model.text, re.MULTILINE)
    assert model.synthesize_many([("zoo", "pair"), ("zov", "pair")]) == ["zooyu", "zovu"]


def test_predicates_chain_through_a_new_variable_and_take_constants(write):
    background = write(
        ":- mode(final(+word, -letter)).\n:- mode(sound(+letter, #kind)).\n"
        "final(Word, Letter) :- last(Word, Letter).\n"
        "sound(L, Kind) :- ( memberchk(L, [a,e,i,o,u]) -> Kind = open ; Kind = closed ).\n"
    )
    model = induce(AFTER_VOWELS, learner="foidl", direction="syn", background=background)
    assert re.search(r"final\(A,C\), sound\(C,(open|closed)\)", model.text)


@pytest.mark.parametrize(
    ("background", "goals"),
    [
        (
            ":- mode(has_liquid(+word)).\nhas_liquid([_,L|_]) :- memberchk(L, [l,r]).\n",
            r"has_liquid\(A\)",
        ),
        (
            ":- mode(second(+word, -letter)).\n:- mode(sound(+letter, #kind)).\n"
            "second([_,Letter|_], Letter).\n"
            "sound(L, Kind) :- ( memberchk(L, [l,r]) -> Kind = liquid ; Kind = other ).\n",
            r"second\(A,([B-Z])\), ?sound\(\1,(liquid|other)\)",
        ),
    ],
)
def test_a_users_predicates_turn_up_in_a_grammar(write, background, goals):
    """The second letter decides, which none of a grammar's own conditions can tell."""
    endings = {"l": "i", "r": "i", "n": "u", "w": "u"}
    corpus = pairs(
        " ".join(
            f"{first}{second}{rest}:{first}{second}{rest}{ending}"
            for first, rest in zip(
                "pkbgsf", ("atom", "emik", "osap", "udet", "ipas", "okud"), strict=True
            )
            for second, ending in endings.items()
        )
    )
    model = induce(corpus, background=write(background))
    assert re.search(rf"^(?:class|change)_rule\(.*{goals}", model.text, re.MULTILINE)
    assert model.synthesize_many([("tlomik", "pair"), ("twomik", "pair")]) == ["tlomiki", "twomiku"]
    assert model.analyze("tlomiki", "pair") == "tlomik"


@pytest.mark.parametrize("learner", LEARNERS)
@pytest.mark.parametrize(
    ("clause", "message"),
    [
        ("odd(W) :- odd(W).", r"odd/1 .*does not terminate"),
        ("odd(W) :- W > 1.", r"odd/1 stopped on .*Type error"),
        ("odd(W) :- missing(W).", r"odd/1 .*missing/1 is not defined"),
        ("odd(_) :- halt.", r"odd/1 .*called halt"),
        ("odd(W :- true.", r"input:2: syntax error"),
        ("even(_).", r"input:1: odd/1 has a mode but no clause"),
        ("odd(_).\nsplit(_,_,_).", r"input:3: split is a name"),
        ("odd(_).\n:- initialization(main).", r"input:3: this directive"),
    ],
)
def test_a_bad_background_is_named(write, learner, clause, message):
    background = write(f":- mode(odd(+word)).\n{clause}\n")
    with pytest.raises(IlpmorphError, match=message):
        induce(AFTER_VOWELS, learner=learner, background=background)

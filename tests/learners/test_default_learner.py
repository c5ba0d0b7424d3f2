"""The default learner, on small made-up languages that each need one of its abilities."""

import random
import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import pairs, swipl

from ilpmorph import IlpmorphError, Triple, induce


def stems(count, *slots, seed=0):
    """Distinct words with one letter from each slot."""
    return random.Random(seed).sample(["".join(letters) for letters in product(*slots)], count)


CONSONANTS, VOWELS = "bdgklmnprst", "aeiou"
STEMS = stems(150, CONSONANTS, VOWELS, CONSONANTS, VOWELS, CONSONANTS)
SEEN, NEW = STEMS[:120], STEMS[120:]


def learned(rule, lemmas=SEEN, **options):
    return induce([Triple(rule(w), w, "pair") for w in lemmas], direction="syn", **options)


def forms(model, lemmas, tag="pair"):
    return model.synthesize_many((lemma, tag) for lemma in lemmas)


def clauses(model, predicate="syn_"):
    return re.findall(rf"^{predicate}.*?\.(?= |$)", model.text, re.MULTILINE)


@pytest.mark.parametrize(
    "rule",
    [
        pytest.param(lambda w: f"ge{w}t", id="circumfix"),
        pytest.param(lambda w: w[0] + "um" + w[1:], id="infix"),
        pytest.param(lambda w: w + w[-1] + "ed", id="doubling"),
        pytest.param(lambda w: w[:-2] + w[-2].replace("a", "ä") + w[-1] + "e", id="umlaut"),
    ],
)
def test_one_change_takes_few_clauses(rule):
    model = learned(rule)
    assert forms(model, NEW) == list(map(rule, NEW))
    assert 1 <= len(clauses(model)) <= 3


def test_two_conditions_that_pay_only_together():
    short = stems(25, CONSONANTS, VOWELS, "bgmnpt")
    clusters = stems(60, CONSONANTS, VOWELS, "lr", "bgmnpt")
    model = learned(lambda w: w + w[-1] * (w in short) + "ed", SEEN + short + clusters)
    assert forms(model, ["zub", "zurb", "zorub"]) == ["zubbed", "zurbed", "zorubed"]


def test_a_letter_that_is_never_doubled_stays_single():
    doubled, single = forms(learned(lambda w: w + w[-1] + "ed"), ["fib", "fix"])
    assert doubled == "fibbed"
    assert single in ("fix", "fixed")  # no example shows -ed after a single letter


def test_prefix_and_ending_that_vary_independently_get_a_list_each():
    def rule(w):
        front = {"b": "m", "d": "n", "g": "ng", "p": "ph", "t": "ts"}.get(w[0], "")
        return front + w + {"k": "a", "l": "o", "m": "u", "n": "ia", "r": "es"}.get(w[-1], "i")

    model = learned(rule)
    assert forms(model, NEW) == list(map(rule, NEW))
    assert len(clauses(model, "syn_pair__front")) == 6
    assert "add ph- before p-" in str(model.explain("pomik", "pair"))


def test_vowel_harmony_is_one_ending():
    back = stems(60, CONSONANTS, "aıou", CONSONANTS)
    front = stems(60, CONSONANTS, "eiöü", CONSONANTS)
    endings = {"N;PL": "lAr", "N;LOC": "dA", "N;ABL": "dAn", "N;ACC": "I", "N;GEN": "In"}
    corpus = [
        Triple(w + ending.translate(str.maketrans("AI", "aı" if w in back else "ei")), w, tag)
        for (tag, ending), w in product(endings.items(), back + front)
    ]
    model = induce(corpus, direction="syn")
    assert forms(model, ["zuz", "züz"], "N;PL") == ["zuzlar", "züzler"]
    assert len(clauses(model, "syn_n_pl")) == 1
    assert "add -l{a,e}r" in str(model.explain("zuz", "N;PL"))


@pytest.fixture(scope="module")
def declensions():
    """A stem vowel that spelling does not predict, and a locative known for half the lemmas."""
    chance = random.Random(1)
    oblique = {w: w + chance.choice("ai") for w in SEEN}
    corpus = [Triple(stem + "n", w, "N;GEN") for w, stem in oblique.items()]
    corpus += [Triple(oblique[w] + "ssa", w, "N;LOC") for w in SEEN[:60]]
    return corpus, [oblique[w] + "ssa" for w in SEEN[60:]]


def test_a_lemmas_other_forms_tell_its_class(declensions):
    corpus, expected = declensions
    model = induce(corpus)
    assert forms(model, SEEN[60:], "N;LOC") == expected
    assert 1 <= len(clauses(model, "syn_n_loc")) <= 3  # it refers to the genitive
    assert [step.description for step in model.explain(SEEN[70], "N;LOC").steps][-1] == (
        "-n → -ssa after any stem"
    )


def test_a_cell_that_equals_another_says_so(declensions):
    genitives = [triple for triple in declensions[0] if triple.tag == "N;GEN"]
    model = induce([*genitives, *(Triple(t.form, t.lemma, "N;ACC") for t in genitives[:60])])
    assert clauses(model, "syn_n_acc") == ["syn_n_acc(A,B) :- syn_n_gen(A,C), !, B = C."]
    assert model.explain(SEEN[70], "N;ACC").steps[0].description == "the same as syn_n_gen"


def test_without_the_lexicon_they_do_not(declensions):
    corpus, expected = declensions
    model = induce(corpus, lexicon=False)
    guessed = forms(model, SEEN[60:], "N;LOC")
    assert all(guessed) and guessed != expected
    locative = clauses(model, "..._n_loc")
    assert locative and not any("known_lemma" in c or "syn_n_gen(A,C)" in c for c in locative)


def test_an_unseen_tag_is_answered_from_its_features():
    endings = {"N;NOM;SG": "", "N;NOM;PL": "lar", "N;LOC;SG": "da", "N;ABL;SG": "dan"}
    endings["N;ABL;PL"] = "lardan"
    model = induce([Triple(w + e, w, tag) for (tag, e), w in product(endings.items(), SEEN[:9])])
    assert model.synthesize("zuz", "N;LOC;PL") == "zuzlarda"
    assert model.explain("zuz", "N;LOC;PL").guessed


def test_a_stray_error_does_not_become_a_rule():
    model = learned(lambda w: w + ("x" if w == SEEN[0] else "s"))
    assert forms(model, NEW) == [w + "s" for w in NEW]


def test_variants_come_most_frequent_first(tmp_path):
    corpus = [*pairs("walk:walked talk:talked"), Triple("dreamt", "dream", "pair", 5)]
    induce([Triple("dreamed", "dream", "pair", 2), *corpus]).save(tmp_path / "model.pl")
    goal = "forall(syn_pair([d,r,e,a,m], F), (atomic_list_concat(F, W), writeln(W)))"
    assert swipl(tmp_path / "model.pl", goal).split() == ["dreamt", "dreamed"]


def test_hangul_is_learned_as_jamo():
    model = induce(pairs("가다:간다 자다:잔다 보다:본다 오다:온다 주다:준다"))
    assert (model.synthesize("쓰다", "pair"), model.analyze("탄다", "pair")) == ("쓴다", "타다")


def test_the_users_letter_classes_turn_up_in_a_clause(write, tmp_path):
    background = write("".join(f"letter_class({x}, labial).\n" for x in "bmpv") + "unused.\n")
    model = learned(lambda w: w + ("u" if w[-1] in "bmp" else "i"), background=background)
    assert "ends_like(A,[labial])" in model.text
    model.save(tmp_path / "model.pl")
    assert swipl(tmp_path / "model.pl", "synthesize(lov, pair, F), write(F)") == "lovu"


def test_the_users_vowels_overrule_the_induced(write):
    text = learned(lambda w: w + "s", background=write("letter_class(r, vowel).\n")).text
    assert "letter_class(r,consonant)" not in text
    assert "letter_class(l,consonant)" in text


words = st.text("abeč -", min_size=1, max_size=7).filter(lambda word: word == word.strip())
cells = st.tuples(words, st.sampled_from(["N;SG", "N;PL", "N;PL;GEN", "V;PST"]))


@settings(max_examples=12)
@given(st.dictionaries(cells, words, min_size=1, max_size=30))
def test_inferred_forms_never_displace_attested_ones(table):
    model = induce([Triple(form, lemma, tag) for (lemma, tag), form in table.items()])
    assert model.synthesize_many(table) == list(table.values())
    assert all(table.get((model.analyze(f, tag), tag)) == f for (_, tag), f in table.items())


def test_a_setting_is_refused():
    with pytest.raises(IlpmorphError, match="no setting 'depth'"):
        learned(str.upper, settings={"depth": 2})

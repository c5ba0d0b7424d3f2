"""The default learner's pieces. Its Python shortcuts must agree with SWI-Prolog."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph.engine.background import Background
from ilpmorph.learners.bitsets import mask_of, members
from ilpmorph.learners.covering.align import rewrites
from ilpmorph.learners.covering.alphabet import Alphabet
from ilpmorph.learners.covering.completion.clues import Script
from ilpmorph.learners.covering.completion.transducer import Transducer
from ilpmorph.learners.covering.harmony import Harmony
from ilpmorph.learners.covering.oracle import Oracle
from ilpmorph.learners.covering.rule import Condition, Rule, clause_of
from ilpmorph.learners.covering.search import Search
from ilpmorph.learners.covering.words import Words
from ilpmorph.rules.describe import describe
from ilpmorph.rules.reader import parse_clause
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import A, Literal
from ilpmorph.tags.tagset import Tagset

words = st.text("abcd", min_size=1, max_size=9)
ALPHABET = Alphabet(["aabbccdd"], Spelling())
ORACLE = Oracle(Background(), ALPHABET, "", Harmony([], "", ALPHABET))


def clause_for(rewrite):
    return clause_of(Rule(rewrite, rewrite.old_ending), ALPHABET, ORACLE.harmony)


@given(words, words)
def test_each_rewrite_of_a_pair_gives_its_answer(word, answer):
    found = rewrites(word, answer)
    assert {rewrite.apply(word) for rewrite in found} == (
        {answer} if {*word} & {*answer} else set()
    )


@given(words, words, st.lists(words, max_size=15))
def test_python_and_prolog_agree_on_what_a_rewrite_does(word, answer, others):
    known = Words([word, *others], "abcd")
    for rewrite in rewrites(word, answer):
        in_prolog = ORACLE.answers([clause_for(rewrite)], known.all)
        assert in_prolog == {each: rewrite.apply(each) or "" for each in known.all}
        if len(rewrite.edits) <= 1:
            matched = {known.all[place] for place in members(known.rewritable_by(rewrite))}
            assert matched >= {each for each in known.all if in_prolog[each]}


@given(words, words)
def test_a_clause_reads_back_with_the_same_description(word, answer):
    for clause in map(clause_for, rewrites(word, answer)):
        read_back = parse_clause(clause.text("syn_pair"))
        assert describe(read_back, Spelling()) == describe(clause, Spelling())


@given(st.sets(st.integers(0, 300)))
def test_a_mask_keeps_its_members(places):
    assert list(members(mask_of(sorted(places)))) == sorted(places)


@given(words, words)
def test_a_script_spells_its_form(lemma, form):
    inserted, kept = Script.of(lemma, form)
    letters = [*(x * is_kept for x, is_kept in zip(lemma, kept, strict=True)), ""]
    assert "".join(new + old for new, old in zip(inserted, letters, strict=True)) == form


def test_the_transducer_combines_features_that_it_never_saw_together():
    chance = np.random.default_rng(0)
    prefixes, endings = {"POS": "", "NEG": "mu"}, {"1": "a", "2": "is", "3": "on", "4": "ye"}
    *seen, unseen = Tagset().concepts(f"V;{a};{b}" for a in prefixes for b in endings)

    def column(concept, size):
        _, polarity, person = concept.tags[0].split(";")
        lemmas = ("".join(chance.choice(list("bdgklptr"), 4)) for _ in range(size))
        return {w: (prefixes[polarity] + w + endings[person],) for w in lemmas}

    transducer = Transducer({concept: column(concept, 15) for concept in seen}, "aeiou")
    expected = column(unseen, 5)
    guesses = transducer.guesses(list(expected), unseen)
    assert [(form,) for form, _ in guesses] == list(expected.values())


def test_the_search_ends_when_inferred_forms_double_a_letter_that_is_never_doubled():
    inferred = {f"{stem}x": f"{stem}xxa" for stem in ("ab", "ba", "cb", "db", "bd", "cd", "dc")}
    attested = {
        word: (word + "d",) for word in ("abb", "bab", "cab", "dab", "bc", "cc", "dd", "ad")
    }
    search = Search(attested, inferred, ALPHABET, lambda *pair: rewrites(*pair)[-1:])
    conditions = {Condition((Literal("odd", A),), 0.5): mask_of(range(8, 15))}
    steps = search.cover(conditions)
    assert steps and all(step.right for step in steps)

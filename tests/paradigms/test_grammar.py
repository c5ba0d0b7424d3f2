"""Paradigms, letter classes, and the grammar in Prolog."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from paradigms.toy import CLASSES, COUNTS, MASCULINE, TRAIN, table, triples
from support import FROZEN, swipl

from ilpmorph import IlpmorphError, Triple
from ilpmorph.paradigms.export import grammar_program
from ilpmorph.paradigms.grammar import induce_grammar, tables_of
from ilpmorph.paradigms.letters import Letters, checked_classes
from ilpmorph.paradigms.training import evidence_of
from ilpmorph.rules.terms import write as term

WORDS = st.text("abč'A ", min_size=1, max_size=5)
LEXICONS = st.lists(st.builds(Triple, WORDS, WORDS, st.sampled_from(MASCULINE)), min_size=1)


def test_a_stem_change_stays_in_one_paradigm_named_after_the_most_familiar_word():
    lexicon = [t for root in ("put", "voj") for t in table(root + "n", *CLASSES[2][1:])]
    counts = {"vojnik": 9, "vojnici": 4, "vojnika": 2, "putnik": 50}
    grammar, entries = induce_grammar(tables_of(lexicon), counts)
    assert [grammar.pair(each) for each in entries] == [("putnik", "vojnik"), ("vojnik", "vojnik")]
    assert grammar.forms(entries[0]) == ["putnici", "putnika", "putnikom", "putnik", "putniče"]
    assert grammar.paradigms[0].theme == "k"


def test_prefixes_belong_to_the_paradigm():
    cells = ("Agp", "", ""), ("Agc", "", "ši"), ("Ags", "naj", "ši")
    lexicon = [Triple(p + x + e, x, tag) for x in ("lep", "slab") for tag, p, e in cells]
    grammar, _ = induce_grammar(tables_of(lexicon), {})
    assert len(grammar.paradigms) == 1
    assert ("mlaj", "lep") in map(grammar.pair, grammar.entries("najmlajši"))


def test_a_lemma_in_two_parts_of_speech_names_two_paradigms():
    lexicon = [Triple("dobro", "dobro", "Ncnsn"), Triple("dobro", "dobro", "Rgp")]
    assert list(induce_grammar(tables_of(lexicon), {})[0].named) == ["dobro", "dobro_2"]


@given(LEXICONS)
def test_the_grammar_gives_back_every_table_from_each_of_its_forms(lexicon):
    tables = tables_of(lexicon)
    evidence = evidence_of(tables, {}, {})
    assert sorted(map(evidence.grammar.table, evidence.entries)) == sorted(tables)
    for each in tables:
        for _, form in each.cells:
            found = evidence.candidates([form])
            offered = [evidence.grammar.table(found.entry(n)) for n in range(len(found))]
            assert each in offered
            assert all(form in (f for _, f in other.cells) for other in offered)


def test_letter_classes_are_induced_unless_given():
    tables = tables_of(triples(TRAIN))
    induced = evidence_of(tables, COUNTS, {}).generator.letters
    assert induced == (tuple("aeiou"), tuple("jšž"), ("k",))
    given_velars = evidence_of(tables, COUNTS, checked_classes({"velars": "KG"})).generator.letters
    assert given_velars == induced._replace(velars=("g", "k"))
    with pytest.raises(IlpmorphError, match="choose from vowels"):
        checked_classes({"nasals": "mn"})


def test_a_digraph_is_one_consonant():
    letters = Letters(tuple("aeiou"), ("lj", "š"), ("k",))
    assert letters.shape("kralj") == (False, True, False, True, False, 5, 1, True)
    assert letters.shape("obelisk") == (True, True, True, False, True, 7, 3, False)


def test_prolog_agrees_with_python(write):
    odd = [Triple("went", "go", "Vmis"), Triple("naj'ži", "'ž", "Ags"), Triple("'ž", "'ž", "Agp")]
    evidence = evidence_of(tables_of(triples(TRAIN) + odd), COUNTS, {})
    grammar, checks = evidence.grammar, ""
    for word in "vojnici", "went", "najO'Brieni", "om", "ama":
        found = evidence.candidates([word])
        entries = sorted({found.entry(n) for n in range(len(found))})
        checks += f"lm_is({term(word)}, {term(tuple(map(grammar.pair, entries)))}).\n"
        for entry in entries:
            cells = tuple((form, tag) for tag, form in grammar.table(entry).cells)
            checks += f"wfs_is({term(grammar.pair(entry))}, {term(cells)}).\n"
    same = (
        "same(Pairs, Lists) :- findall(A-B, member([A,B], Lists), S), msort(S, X), msort(Pairs, X)."
    )
    text = grammar_program(evidence) + "\n".join([same, *sorted(checks.splitlines()), ""])
    goal = (
        "forall(lm_is(W, Want), (lm(W, Got), same(Got, Want))),"
        "forall(wfs_is([L,P], Want), (wfs(L, P, Got), same(Got, Want))),"
        "lm(went, Found), memberchk(go-go, Found), write(ok)"
    )
    assert swipl(write(text, "grammar.pl"), goal) == "ok"


def test_the_frozen_grammar_runs():
    goal = "lm(vojnici, All), member(vojnik-P, All), wfs(vojnik, P, T), memberchk(F-'Ncmsi', T)"
    assert swipl(FROZEN / "paradigm-grammar-1.pl", goal + ", write(F)") == "vojnikom"

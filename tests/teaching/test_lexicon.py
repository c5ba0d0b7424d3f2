"""Lessons for a grammar's lexicon, what they must keep, and taking them back."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FROZEN, cli, pairs, swipl
from toy_grammar import edited, toy_model
from toy_verbs import CORPUS, GRAMMAR, SUFFIXES, table, verbs_model

from ilpmorph import IlpmorphError, Model, Triple, evaluate, induce, load
from ilpmorph.model import internals
from ilpmorph.model.known import KnownWords
from ilpmorph.model.text import ModelText
from ilpmorph.rules.terms import Literal
from ilpmorph.teaching import teach, teach_like, undo
from ilpmorph.teaching.examples import examples

DREAMS = pairs("soñar:sueña", "V;PRS;3;SG")
DREAMING = "sueño sueñas sueña soñamos sueñan soñé soñaste soñó"


@pytest.fixture(scope="module")
def verbs():
    return verbs_model()


def test_a_lesson_moves_a_lemma_to_the_class_that_explains_it(verbs, write):
    result = teach(verbs, DREAMS)
    assert table(result.model, "soñar") == DREAMING
    assert result.rules == (
        "+ lexicon_entry([s,o,ñ,a,r], ['V'], [contar]).  % taught: soñar is like contar",
    )
    assert "synthesis: soñar + V;PRS;3;PL → sueñan (was soñan)" in str(result)
    path = write(result.model.text, "model.pl")
    assert swipl(path, "analyze", "sueñas\tV;PRS;2;SG\n") == "sueñas\tV;PRS;2;SG\tsoñar\n"


@pytest.mark.parametrize("entities", [False, True])
def test_a_change_that_no_class_makes_goes_where_other_stems_change(entities):
    model = teach(verbs_model(entities), pairs("teñar:tieña", "V;PRS;3;SG")).model
    assert table(model, "teñar") == "tieño tieñas tieña teñamos tieñan teñé teñaste teñó"
    assert table(model, "cenar").startswith("ceno cenas cena")
    assert model.text.isascii() == entities


def test_a_class_that_would_change_an_attested_form_is_not_used(verbs):
    model = teach(verbs, pairs("cortar:cuerta", "V;PRS;3;SG")).model
    assert model.synthesize_many([("cortar", "V;PRS;1;SG"), ("cortar", "V;PRS;3;SG")]) == [
        "corto",
        "cuerta",
    ]


def test_what_nothing_explains_is_an_exception_for_its_cell(verbs):
    result = teach(verbs, pairs("estar:estoy", "V;PRS;1;SG"))
    assert [answer.after for answer in result.answers] == ["estoy", "estar"]
    assert [line.partition("(")[0] for line in result.rules] == ["+ irregular_form"]


def test_a_later_lesson_keeps_an_earlier_one_and_replaces_what_it_wrote(verbs):
    model = teach(verbs, pairs("pensar:piensa", "V;PRS;3;SG")).model
    model = teach(model, pairs("pensar:pensan", "V;PRS;3;PL")).model
    assert table(model, "pensar").split()[2:5] == ["piensa", "pensamos", "pensan"]
    model = teach(model, pairs("pensar:pensa", "V;PRS;3;SG")).model
    assert table(model, "pensar") == table(verbs, "pensar")
    assert "% taught:" not in model.text


def test_a_taught_fact_that_was_edited_is_the_users(verbs):
    model = teach(verbs, pairs("pensar:piensa", "V;PRS;3;SG")).model
    [line] = [x for x in model.text.split("\n") if x.endswith("% taught: pensar → piensa")]
    noted = edited(model, line, f"{line}; see p. 12")
    assert "; see p. 12" in teach(noted, pairs("pensar:pensamus", "V;PRS;1;PL")).model.text


def test_an_attested_form_can_itself_be_corrected_with_a_warning(verbs, caplog):
    model = teach(verbs, pairs("dar:do", "V;PRS;1;SG")).model
    assert table(model, "dar") == table(verbs, "dar").replace("doy", "do")
    assert "the corpus has another form for dar + V;PRS;1;SG" in caplog.text


def test_a_grammar_with_an_empty_lexicon_is_given_one():
    bare = toy_model(replace(GRAMMAR, entries=(), changes=(), irregulars=()), CORPUS[:8])
    assert table(teach(bare, DREAMS).model, "soñar") == DREAMING


@pytest.mark.parametrize(
    ("lemma", "exemplar", "forms"),
    [
        ("soñar", "contar", DREAMING),
        ("volcar", "contar", "vuelco vuelcas vuelca volcamos vuelcan volqué volcaste volcó"),
        ("sacar", "hablar", "saco sacas saca sacamos sacan saqué sacaste sacó"),
        ("desandar", "andar", "desandamos desandan desanduve desanduviste desanduvo"),
        ("redar", "dar", "redoy redas reda redamos redan redé redaste redó"),
    ],
)
def test_a_lemma_inflects_like_another(verbs, lemma, exemplar, forms):
    assert table(teach_like(verbs, lemma, exemplar).model, lemma).endswith(forms)


def test_like_follows_a_rule_that_asks_for_the_exemplars_shape():
    by_shape = Literal("stem_ends", ("n", "t"))
    rules = [
        rule._replace(conditions=(rule.conditions[0], by_shape))
        if len(rule.conditions) == 2
        else rule
        for rule in GRAMMAR.rules
    ]
    model = toy_model(replace(GRAMMAR, rules=rules, entries=()), CORPUS)
    assert table(teach_like(model, "soñar", "contar").model, "soñar") == DREAMING
    assert table(teach_like(model, "montar", "tomar").model, "montar").startswith("monto montas")


def test_like_keeps_what_is_attested_and_says_so(verbs, caplog):
    model = teach_like(verbs, "cortar", "contar").model
    assert table(model, "cortar").startswith("corto cuertas cuerta cortamos cuertan")
    assert "cortar keeps the forms that were attested or taught for V;PRS;1;SG" in caplog.text


def test_like_writes_no_change_that_another_takes_back(verbs):
    model = teach(verbs, pairs("pensar:piensa", "V;PRS;3;SG")).model
    result = teach_like(model, "cerrar", "pensar")
    assert table(result.model, "cerrar").startswith("cierro cierras cierra cerramos cierran")
    assert not any("cier- → cer-" in line for line in result.rules)


def test_a_lesson_keeps_the_chooser_and_its_lemma_wins_in_text():
    model = load(FROZEN / "chooser-1.pl")
    tag = next(iter(internals(model).outline.concepts.values()))[0]
    taught = teach(model, [Triple("zuzux", "zaz", tag)]).model
    assert taught.lemmatize(["zuzux"]) == ["zaz"] != model.lemmatize(["zuzux"])
    choosers = [[x for x in its.text.split("\n") if x.startswith("%| ")] for its in (model, taught)]
    assert choosers[0] == choosers[1] != []
    assert undo(taught).model.text == model.text


def test_like_needs_a_grammar():
    with pytest.raises(IlpmorphError, match="--like needs a grammar"):
        teach_like(load(FROZEN / "model-1.pl"), "koza", "miza")


@settings(max_examples=12)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["soñar", "contar", "andar", "dar", "nuevar"]),
            st.sampled_from(list(SUFFIXES)),
            st.sampled_from(["sueñ", "cont", "cuent", "and", "d"]),
            st.sampled_from(["", "y"]),
        ),
        min_size=1,
        max_size=4,
    )
)
def test_no_lesson_changes_another_settled_form_and_each_can_be_undone(verbs, lessons):
    settled = {(x.lemma, x.tag): x.form for x in CORPUS}
    models = [verbs]
    for lemma, tag, stem, extra in lessons:
        settled[lemma, tag] = form = stem + SUFFIXES[tag] + extra
        taught = teach(models[-1], [Triple(form, lemma, tag)]).model
        assert taught.synthesize_many(settled) == list(settled.values())
        models += [taught] * (taught.text != models[-1].text)
    for earlier, later in zip(models, models[1:], strict=False):
        assert undo(later).model.text == earlier.text


def test_undo_leaves_later_edits_and_unknown_parts_alone(verbs):
    def by_hand(model):
        model = edited(model, "\n% End of the model.", "\nmine(1).\n% End of the model.")
        return edited(model, "\nlexicon_entry([c,o,n", "\n% Mine.\n\nlexicon_entry([c,o,n")

    result = undo(by_hand(teach(verbs, DREAMS).model))
    assert "synthesis: soñar + V;PRS;1;SG → soño (was sueño)" in str(result)
    differences = set(result.model.text.split("\n")) ^ set(by_hand(verbs).text.split("\n"))
    assert all(line.startswith(":- module(") for line in differences)


def test_undo_refuses_lines_that_were_edited_and_a_damaged_journal(verbs):
    model = teach(verbs, DREAMS).model
    with pytest.raises(IlpmorphError, match="its lines were edited since"):
        undo(edited(model, "soñar is like contar", "soñar is like contar, surely"))
    with pytest.raises(IlpmorphError, match="line is damaged"):
        undo(edited(model, "% undo 1: ", "% undo 1: AAAA"))


@pytest.fixture(scope="module")
def linked():
    """Lists of which one calls another, as those of the first default learner did."""
    corpus = pairs("cat:cats dog:dogs ox:oxs", "N;PL") + pairs("cat:cats' fox:foxs'", "N;GEN")
    text = induce(corpus, learner="prism").text
    at = text.index("\n\n", text.index("%%% syn_n_gen:")) + 2
    return Model(f"{text[:at]}syn_n_gen(A,B) :- syn_n_pl(A,C), !, split(B,C,['\\'']).\n{text[at:]}")


def test_lists_keep_an_attested_form_and_let_a_predicted_one_follow(linked):
    model = teach(linked, pairs("fox:foxes ox:oxen", "N;PL")).model
    assert model.synthesize_many([("fox", "N;GEN"), ("ox", "N;GEN")]) == ["foxs'", "oxen'"]


@pytest.mark.parametrize("edit", [("ilp_attested(", "forgotten("), ("[cat,dog,", "[bat,cat,dog,")])
def test_without_a_record_that_fits_every_form_of_a_known_lemma_is_kept(linked, edit):
    model = teach(edited(linked, *edit), pairs("fox:foxes ox:oxen", "N;PL")).model
    assert model.synthesize_many([("fox", "N;GEN"), ("ox", "N;GEN")]) == ["foxs'", "oxs'"]


words = st.text("ač'\\ ,한", min_size=1, max_size=3).map(lambda text: f"x{text}x")


@settings(max_examples=10)
@given(st.sets(st.tuples(words, st.sampled_from(list(SUFFIXES))), min_size=1), st.booleans())
def test_the_record_gives_back_the_cells_of_the_corpus(cells, entities):
    model = toy_model(GRAMMAR, [Triple(lemma, lemma, tag) for lemma, tag in cells], entities)
    known = KnownWords(internals(model), ModelText(model.text))
    found = {
        (lemma, known.tags[concept])
        for word_class in known.word_classes()
        for lemma, _ in cells
        for concept in known.attested(lemma, word_class)
    }
    assert found == cells


def test_the_examples_are_read_back_with_their_variants(toy):
    found = list(examples(teach(toy, pairs("man:men", "N;PL")).model))
    assert {Triple("men", "man", "N;PL"), *pairs("burn:burned burn:burnt", "V;PST")} < set(found)
    assert len(found) == 27 and evaluate(toy, found).scores["syn"]["all"].cases == 27


def test_the_frozen_record_and_journal_are_read():
    model = load(FROZEN / "taught-undo-1.pl")
    assert {x.form for x in examples(model)} == {"cats", "dogs", "cat's", "oxen"}
    assert undo(model).model.synthesize("ox", "N;PL") == "oxs"


def test_dry_run_like_and_undo_on_the_command_line(verbs, write):
    original = verbs.text.replace("\n", "\r\n").encode()
    path = write(original, "model.pl")
    done = cli("teach", path, "soñar", "--like", "contar", "--dry-run")
    assert "→ sueñan (was soñan)" in done.stdout and path.read_bytes() == original
    cli("teach", path, "soñar", "--like", "contar").check_returncode()
    assert table(load(path), "soñar") == DREAMING
    assert cli("teach", path, "--undo").stdout.startswith("undo: soñar like contar\n")
    assert path.read_bytes() == original


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--undo", "has no lesson to undo"),
        ("--like contar", "--like goes with one lemma"),
        ("soñar --like contar --undo", "choose one of --like, --undo"),
    ],
)
def test_a_mistaken_command_changes_nothing(verbs, write, arguments, message):
    path = write(verbs.text, "model.pl")
    done = cli("teach", path, *arguments.split())
    assert (done.returncode, message in done.stderr) == (1, True)
    assert path.read_text("utf-8") == verbs.text

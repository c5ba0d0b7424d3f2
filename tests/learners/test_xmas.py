"""XMAS, and its notation."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import pairs, swipl

from ilpmorph import IlpmorphError, Triple, induce
from ilpmorph.book.listing import listing

PLURALS = (
    "piano:pianos roof:roofs boy:boys cow:cows cup:cups cat:cats pen:pens arm:arms month:months "
    "table:tables bed:beds book:books car:cars sofa:sofas day:days potato:potatoes hero:heroes "
    "church:churches dish:dishes box:boxes buzz:buzzes glass:glasses leaf:leaves thief:thieves "
    "calf:calves knife:knives wife:wives copy:copies lady:ladies baby:babies city:cities "
    "bureau:bureaux phenomenon:phenomena crisis:crises basis:bases formula:formulae fungus:fungi "
    "stimulus:stimuli focus:foci medium:media datum:data addendum:addenda child:children "
    "ox:oxen man:men woman:women tooth:teeth goose:geese foot:feet"
)
NEW_PLURALS = (
    "dog:dogs tomato:tomatoes bench:benches tax:taxes wolf:wolves loaf:loaves life:lives "
    "puppy:puppies berry:berries toy:toys plateau:plateaux noumenon:noumena thesis:theses "
    "nebula:nebulae locus:loci stratum:strata grandchild:grandchildren fireman:firemen "
    "eyetooth:eyeteeth bigfoot:bigfeet manager:managers root:roots"
)
KOREAN = (
    "덥:더웠 춥:추웠 어렵:어려웠 가볍:가벼웠 먹:먹었 읽:읽었 웃:웃었 입:입었 놀:놀았 가:갔 서:섰"
)
HARMONY = "kal:kallar bat:batlar kol:kollar dur:durlar ev:evler ip:ipler tel:teller bit:bitler"
words = st.text("abc", min_size=1, max_size=6)


def xmas(text, **options):
    return induce(pairs(text), learner="xmas", **options)


def mistakes(model, text):
    return [t for t in pairs(text) if model.synthesize(t.lemma, t.tag) != t.form]


@pytest.fixture(scope="module")
def plurals():
    return xmas(PLURALS)


def test_the_rules_of_the_papers_appendix(plurals):
    names = {line.partition(":")[0] for line in listing(plurals).splitlines()}
    expected = (
        "=/s% =/es% =f/ves% =fe/ves% =y/ies% =/x% =on/a% =i/e= =/e% =us/i% =um/a% =/ren% =/en% "
        "=a/e= =oo/ee="
    )
    assert set(expected.split()) <= names
    assert "=oo/ee=: (pair NIL (((f g t)) (o o) ((s t))) -> ((=) (e e) (=)))" in listing(plurals)
    assert mistakes(plurals, f"{PLURALS} {NEW_PLURALS}") == []


def test_a_production_works_backwards(plurals):
    lemmas = plurals.analyze_many((w, "pair") for w in ["firemen", "eyeteeth", "puppies", "strata"])
    assert lemmas == ["fireman", "eyetooth", "puppy", "stratum"]


def test_an_inner_change_is_explained(plurals):
    assert plurals.explain("fireman", "pair").steps[0].description == "a → e in m_n#"


def test_korean_is_learned_over_jamo():
    model = xmas(KOREAN)
    assert model.synthesize("새롭", "pair") == "새로웠"
    assert model.analyze("새로웠", "pair") == "새롭"


@pytest.mark.parametrize(
    ("seen", "unseen"),
    [
        ("tie:untie do:undo lock:unlock", "wrap:unwrap"),
        ("sulat:sumulat basa:bumasa takbo:tumakbo kain:kumain lakad:lumakad", "pasok:pumasok"),
        ("sagen:gesagt machen:gemacht holen:geholt", "kochen:gekocht"),
        ("Land:Länder Rand:Ränder Band:Bänder Kind:Kinder Bild:Bilder", "Ausland:Ausländer"),
    ],
)
def test_prefixes_infixes_and_several_changes_at_once(seen, unseen):
    model, (new,) = xmas(seen), pairs(unseen)
    assert model.synthesize(new.lemma, "pair") == new.form
    assert model.analyze(new.form, "pair") == new.lemma


def test_a_row_of_known_tags_adds_one_morpheme_after_another(tmp_path):
    corpus = pairs("ev:evler ip:ipler", "N;PL") + pairs("el:elde dil:dilde", "N;LOC")
    model = induce(corpus, learner="xmas")
    assert model.synthesize("şehir", "N;PL;LOC") == "şehirlerde"
    assert model.analyze("şehirlerde", "N;PL;LOC") == "şehir"
    model.save(tmp_path / "model.pl")
    assert swipl(tmp_path / "model.pl", "synthesize(el, 'N;PL;LOC', F), write(F)") == "ellerde"


def test_a_counter_example_specialises_a_production():
    seen = "cat:cats dog:dogs pen:pens cup:cups lady:ladies baby:babies"
    assert mistakes(xmas(seen + " city:cities fly:flies spy:spies"), "toy:toies") == []
    assert mistakes(xmas(seen + " city:cities fly:flies spy:spies boy:boys"), "toy:toys") == []


def test_a_given_hierarchy_is_climbed_and_a_letter_made_a_variable(write):
    tree = (
        "letter_group(vowel, [back, front]).\n"
        "letter_group(back, [a,o,u]).\nletter_group(front, [e,i,ö,ü]).\n"
    )
    model = xmas(HARMONY + " sis:sisler", background=write(tree))
    assert "(back =)" in listing(model)
    assert mistakes(model, "muz:muzlar göz:gözler") == []


def test_a_hierarchy_of_jamo_may_be_typed_as_on_a_keyboard(write):
    tree = write("letter_group(bright, ['ㅏ','ㅗ','ㅑ']).\nletter_group(stop, ['ㄱ','ㄷ']).\n")
    model = xmas(
        "먹:먹었 읽:읽었 웃:웃었 믿:믿었 묵:묵었 막:막았 받:받았 녹:녹았 놀:놀았", background=tree
    )
    assert model.synthesize("얕", "pair") == "얕았"


def test_features_of_the_stem_are_conditions(write, tmp_path):
    facts = "".join(f"stem_feature({stem}, animate).\n" for stem in ["rak", "sin", "pav", "volk"])
    seen = "rak:raka sin:sina pav:pava mak:mak klin:klin rokav:rokav grad:grad"
    model = xmas(seen, background=write(facts))
    assert "(pair (animate) " in listing(model)
    assert mistakes(model, "volk:volka tolk:tolk") == []
    assert model.analyze("volka", "pair") == "volk"
    model.save(tmp_path / "model.pl")
    assert swipl(tmp_path / "model.pl", "synthesize(volk, pair, F), write(F)") == "volka"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("colour(red).", "holds nothing that xmas uses"),
        ("stem_feature([o,x], strong).", "write it with atoms"),
        ("stem_feature(_, strong).", "write it with atoms"),
        ("stem_feature(S, F) :- repeat, fail, S = F.", "does not terminate"),
        ("letter_group(one, [two]).\nletter_group(two, [one]).", "contains itself"),
        ("letter_group(vowel, [bakc]).", "neither a letter nor a group"),
        ("stem_ends(a, b).", "xmas uses the name stem_ends"),
    ],
)
def test_a_bad_background_is_refused(write, text, message):
    with pytest.raises(IlpmorphError, match=f"input: .*{message}"):
        xmas("cat:cats", background=write(text + "\n"))


@given(st.dictionaries(words, st.tuples(st.sampled_from(["", "c"]), words, words), min_size=1))
def test_training_pairs_are_reproduced_and_every_clause_has_a_notation(table):
    corpus = [
        Triple(prefix + lemma.replace(old[0], new[:2], 1) + new[2:4], lemma, "pair")
        for lemma, (prefix, old, new) in table.items()
    ]
    model = induce(corpus, learner="xmas")
    forms = [t.form for t in corpus]
    assert model.synthesize_many((t.lemma, t.tag) for t in corpus) == forms
    assert all(model.analyze(t.form, t.tag) == t.lemma for t in corpus if forms.count(t.form) == 1)
    notation = listing(model)
    assert " -> " in notation and "; line" not in notation

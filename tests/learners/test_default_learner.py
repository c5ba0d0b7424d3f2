"""The default learner, on small made-up languages that each need one of its abilities.

test_textbook.py has real languages, and asks which classes and changes are found.
"""

import random
import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import cli, grammar_of, pairs, swipl

from ilpmorph import IlpmorphError, Triple, induce


def stems(count, *slots, seed=0):
    """Distinct words with one letter from each slot."""
    return random.Random(seed).sample(["".join(letters) for letters in product(*slots)], count)


CONSONANTS, VOWELS = "bdgklmnprst", "aeiou"
STEMS = stems(150, CONSONANTS, VOWELS, CONSONANTS, VOWELS, CONSONANTS)
SEEN, NEW = STEMS[:120], STEMS[120:]


def examples(rule, lemmas=SEEN):
    return [Triple(rule(lemma), lemma, "pair") for lemma in lemmas]


def tables(inflect, lemmas, tags):
    return [Triple(inflect(lemma, tag), lemma, tag) for lemma, tag in product(lemmas, tags)]


def sample(corpus, size):
    return random.Random(0).sample(corpus, size)


def forms(model, lemmas, tag="pair"):
    return model.synthesize_many((lemma, tag) for lemma in lemmas)


def assert_inflects(model, corpus):
    assert corpus
    assert model.synthesize_many((t.lemma, t.tag) for t in corpus) == [t.form for t in corpus]


def assert_both_ways(model, corpus):
    assert_inflects(model, corpus)
    assert model.analyze_many((t.form, t.tag) for t in corpus) == [t.lemma for t in corpus]


def size(model):
    """The model's affixes, changes, conditional rules and entries."""
    grammar = grammar_of(model)
    affixes = {x for cell in grammar.cells for x in ((cell.prefix, ()), ((), cell.suffix))}
    rules = [x for x in (*grammar.class_rules, *grammar.change_rules) if x.conditions]
    listed = *grammar.entries, *grammar.stems, *grammar.irregulars
    stated = (
        grammar.slots,
        grammar.changes,
        grammar.particle_cells,
        grammar.particles,
        rules,
        listed,
    )
    return len(affixes - {((), ())}) + sum(map(len, stated))


def irregular_cells(model):
    found = re.findall(r"^irregular_form\(\[(.*?)\], '?(.*?)'?, \[", model.text, re.MULTILINE)
    assert len(found) == model.text.count("\nirregular_form(")
    return {(re.sub("[,']", "", letters), tag) for letters, tag in found}


@pytest.mark.parametrize(
    "rule",
    [
        pytest.param(lambda w: f"ge{w}t", id="circumfix"),
        pytest.param(lambda w: w[0] + "um" + w[1:], id="infix"),
        pytest.param(lambda w: w + w[-1] + "ed", id="doubling"),
        pytest.param(lambda w: w[:2] + w, id="reduplication"),
        pytest.param(lambda w: "nag" + w[:2] + w, id="prefix and reduplication"),
        pytest.param(lambda w: w[0] + "um" + w[1] + w, id="infix and reduplication"),
        pytest.param(lambda w: w[:-2] + w[-2].replace("a", "ä") + w[-1] + "e", id="umlaut"),
    ],
)
def test_one_change_takes_few_rules(rule):
    model = induce(examples(rule))
    assert_both_ways(model, examples(rule, NEW))
    assert 1 <= size(model) <= 4  # before a stem in m, the infix -um- is also a prefix mu-


def test_two_conditions_that_pay_only_together():
    short = stems(25, CONSONANTS, VOWELS, "bgmnpt")
    clusters = stems(60, CONSONANTS, VOWELS, "lr", "bgmnpt")
    model = induce(examples(lambda w: w + w[-1] * (w in short) + "ed", SEEN + short + clusters))
    assert forms(model, ["zub", "zurb", "zorub"]) == ["zubbed", "zurbed", "zorubed"]


def test_a_prefix_and_an_ending_that_vary_independently_are_stated_apart():
    def rule(w):
        front = {"b": "m", "d": "n", "g": "ng", "p": "ph", "t": "ts"}.get(w[0], "")
        return front + w + {"k": "a", "l": "o", "m": "u", "n": "ia", "r": "es"}.get(w[-1], "i")

    model = induce(examples(rule))
    assert_inflects(model, examples(rule, NEW))
    assert size(model) <= 5 + 6 + 5  # five of the endings each have a rule for who takes them


NUMBERS = {"SG": "", "PL": "lar"}
OWNERS = {"PSS1S": "im", "PSS2S": "un", "PSS3S": "si"}
CASES = {"NOM": "", "LOC": "da", "ABL": "ten", "GEN": "yok"}
NOUN_TAGS = [";".join(("N", *features)) for features in product(NUMBERS, OWNERS, CASES)]
UNSEEN_TAGS = ["N;PL;PSS2S;LOC", "N;SG;PSS1S;GEN", "N;PL;PSS3S;NOM"]


def agglutinated(lemma, tag):
    _, number, owner, case = tag.split(";")
    return lemma + NUMBERS[number] + OWNERS[owner] + CASES[case]


@pytest.fixture(scope="module")
def nouns():
    tags = [tag for tag in NOUN_TAGS if tag not in UNSEEN_TAGS]
    corpus = sample(tables(agglutinated, SEEN[:40], tags), 300)
    return induce(corpus), corpus


def test_a_suffix_that_many_tags_share_is_stated_once(nouns):
    model, corpus = nouns
    assert_both_ways(model, corpus)
    assert size(model) == 7  # as many as the language has suffixes
    assert len(re.findall(r"^slot_affix.*l,a,r\]", model.text, re.MULTILINE)) == 1


def test_an_unseen_mix_of_known_features_is_answered(nouns):
    model, _ = nouns
    assert_both_ways(model, tables(agglutinated, NEW, UNSEEN_TAGS))
    assert model.explain(NEW[0], UNSEEN_TAGS[0]).guessed


def test_prefixes_are_found_where_few_tags_recur():
    slots = [
        {"POS": "", "NEG": "ha"},
        {"SUBJ1": "ni", "SUBJ2": "u", "SUBJ3": "a", "SUBJ4": "tu", "SUBJ5": "wa"},
        {"PRS": "na", "PST": "li", "FUT": "ta", "PRF": "me", "COND": "nge"},
        {"INTR": "", "OBJ1": "ku", "OBJ2": "m", "OBJ3": "ki", "OBJ4": "vi", "OBJ5": "zi"},
    ]

    def inflect(lemma, tag):
        return "".join(map(dict.get, slots, tag.split(";")[1:], strict=False)) + lemma

    tags = [";".join(("V", *features)) for features in product(*slots)]
    corpus = sample(tables(inflect, SEEN[:40], tags), 300)
    model = induce(corpus)
    assert_both_ways(model, tables(inflect, NEW[:2], tags))
    assert size(model) == 16  # as many as the language has prefixes


def test_vowel_harmony_is_stated_once():
    back, front = (stems(70, CONSONANTS, vowels, CONSONANTS) for vowels in ("aıou", "eiöü"))
    endings = {"N;PL": "lAr", "N;LOC": "dA", "N;ABL": "dAn", "N;ACC": "I", "N;GEN": "In"}

    def inflect(lemma, tag):
        return lemma + endings[tag].translate(str.maketrans("AI", "aı" if lemma in back else "ei"))

    corpus = tables(inflect, back[:60] + front[:60], endings)
    model = induce(corpus)
    assert_both_ways(model, tables(inflect, back[60:] + front[60:], endings))
    assert forms(model, ["zuz", "züz"], "N;PL") == ["zuzlar", "züzler"]
    assert size(model) < 2 * len(endings)


def test_a_vowel_pattern_is_laid_over_a_new_root():
    patterns = {"V;PST": "{}a{}a{}tu", "V;PRS": "ya{}{}u{}u", "V;PASS": "{}u{}i{}a"}
    patterns |= {"V;PTCP": "ma{}{}uu{}", "V;AGT": "{}aa{}i{}"}
    lemmas = stems(80, CONSONANTS, "a", CONSONANTS, "a", CONSONANTS, "a")

    def inflect(lemma, tag):
        return patterns[tag].format(*lemma[::2])

    corpus = tables(inflect, lemmas[:60], patterns)
    model = induce(corpus)
    assert_both_ways(model, tables(inflect, lemmas[60:], patterns))
    assert size(model) <= 5 * len(patterns)  # a root's letter may look like an affix


def test_stem_changes_that_share_their_cells_state_them_once():
    """No set of features picks out the five cells."""
    tags = [f"V;{tense};{person}" for tense in ("PRS", "PST", "FUT", "COND") for person in "123"]
    endings = dict(zip(tags, map("".join, product("nstk", "aiu")), strict=True))
    strong = ["V;PRS;1", "V;PRS;3", "V;PST;2", "V;FUT;3", "V;COND;1"]
    changes = {"o": "ue", "e": "ie", "a": "au", "i": "ei"}

    def inflect(lemma, tag):
        vowel = changes[lemma[-2]] if tag in strong else lemma[-2]
        return lemma[:-2] + vowel + lemma[-1] + endings[tag]

    lemmas = stems(70, CONSONANTS, "u", CONSONANTS, changes, "lr")
    corpus = tables(inflect, lemmas[:60], tags)
    model = induce(corpus)
    assert_inflects(model, tables(inflect, lemmas[60:], tags))
    assert size(model) <= len(endings) + len(changes) + len(strong)


def test_a_corpus_too_large_to_align_whole_still_comes_out_right(monkeypatch):
    monkeypatch.setattr("ilpmorph.learners.grammar._MOST_ALIGNED", 60)
    model = induce(UNTIDY)
    assert_inflects(model, UNTIDY)
    assert size(model) < len(UNTIDY) / 2


def test_a_separable_particle_moves_in_new_verbs():
    endings = {"V;PRS;1;SG": "e", "V;PRS;2;SG": "st", "V;PST;3;SG": "te", "V;PST;3;PL": "ten"}

    def verbs(roots, particles):
        return [
            Triple(f"{root}{ending} {particle}".strip(), f"{particle}{root}en", tag)
            for root, particle, (tag, ending) in product(roots, particles, endings.items())
        ]

    particles = ["", "", "auf", "ein", "vor", "zu"]
    corpus = sample(verbs(SEEN[:50], particles), 400)
    model = induce(corpus)
    assert_both_ways(model, verbs(NEW[:5], particles))
    assert size(model) <= 2 * (len(endings) + len(particles))  # not their product


def test_a_clitic_moves_in_new_verbs():
    endings = {"V;1;SG": "o", "V;2;SG": "as", "V;1;PL": "amos", "V;3;PL": "an"}
    pronouns = dict(zip(endings, ["me", "te", "nos", "se"], strict=True))

    def inflect(lemma, tag):
        if lemma.endswith("se"):
            return f"{pronouns[tag]} {lemma[:-4]}{endings[tag]}"
        return lemma[:-2] + endings[tag]

    def verbs(roots):
        lemmas = [root + ("ar" if n % 3 else "arse") for n, root in enumerate(roots)]
        return tables(inflect, lemmas, endings)

    model = induce(verbs(SEEN[:60]))
    corpus = verbs(NEW)
    assert_inflects(model, corpus)
    assert size(model) <= len(endings) + len(pronouns) + 3  # for -se and -ar
    # A root in -r has a second lemma with the same forms: `dirorse` beside `dirorarse`.
    assert_both_ways(model, verbs(root for root in NEW if not root.endswith("r")))


def test_an_ending_is_no_clitic_where_verbs_inflect_in_front():
    prefixes = {"V;PRS": "na", "V;PST": "li", "V;FUT": "ta"}

    def inflect(lemma, tag):
        return prefixes[tag] + lemma.removeprefix("ku")

    lemmas = [f"ku{root}ar" + "ki" * (n % 3 == 0) for n, root in enumerate(SEEN[:60])]
    assert not grammar_of(induce(tables(inflect, lemmas, prefixes))).particles


@pytest.fixture(scope="module")
def declensions():
    """A stem vowel that spelling does not predict, and a locative known for half the lemmas."""
    chance = random.Random(1)
    oblique = {w: w + chance.choice("ai") for w in SEEN}
    genitives = [Triple(stem + "n", w, "N;GEN") for w, stem in oblique.items()]
    locatives = [Triple(stem + "ssa", w, "N;LOC") for w, stem in oblique.items()]
    return genitives + locatives[:60], locatives[60:]


def test_a_lemmas_other_forms_tell_its_class(declensions):
    corpus, unseen = declensions
    model = induce(corpus)
    assert_both_ways(model, unseen)
    assert not irregular_cells(model)


def test_without_the_lexicon_they_do_not(declensions):
    corpus, unseen = declensions
    model = induce(corpus, lexicon=False)
    assert_inflects(model, corpus)
    guessed = forms(model, SEEN[60:], "N;LOC")
    assert all(form.endswith("ssa") for form in guessed) and guessed != [t.form for t in unseen]
    assert "\nlexicon_entry(" not in model.text


def test_only_attested_cells_are_listed_as_irregular():
    """Three verbs have a stem of their own in the past, which the corpus shows in two persons."""
    endings = {"V;PRS;1": "o", "V;PRS;2": "es", "V;PST;1": "ui", "V;PST;2": "ust", "V;PST;3": "ut"}
    pasts = dict(zip(SEEN[:3], ["fw", "wyx", "chz"], strict=True))

    def inflect(lemma, tag):
        return (pasts.get(lemma, lemma) if "PST" in tag else lemma) + endings[tag]

    odd = [*tables(inflect, pasts, ["V;PST;1", "V;PST;2"]), Triple("am", SEEN[3], "V;PRS;1")]
    corpus = odd + sample(tables(inflect, SEEN[4:50], endings), 150)
    model = induce(corpus)
    assert_both_ways(model, corpus)
    assert irregular_cells(model) <= {(t.lemma, t.tag) for t in odd}
    assert_inflects(model, tables(inflect, pasts, ["V;PST;3"]))


def test_a_compound_inflects_like_the_lemma_that_it_ends_in():
    strong = SEEN[:12]

    def rule(w):
        return w + ("en" if w[-5:] in strong else "s")

    compounds = [front + w for front, w in product(["", "ab", "um"], strong)]
    model = induce(examples(rule, [*compounds, *SEEN[12:]]))
    assert_inflects(model, examples(rule, ["zu" + w for w in SEEN[:30]]))
    assert size(model) < len(compounds) / 2


def test_a_stray_error_does_not_become_a_rule():
    model = induce(examples(lambda w: w + ("x" if w == SEEN[0] else "s")))
    assert forms(model, [SEEN[0], *NEW]) == [SEEN[0] + "x", *(w + "s" for w in NEW)]


def test_variants_come_most_frequent_first(write):
    corpus = [*pairs("walk:walked talk:talked"), Triple("dreamt", "dream", "pair", 5)]
    model = induce([Triple("dreamed", "dream", "pair", 2), *corpus])
    goal = "forall(syn_pair([d,r,e,a,m], F), (atomic_list_concat(F, W), writeln(W)))"
    assert swipl(write(model.text, "model.pl"), goal).split() == ["dreamt", "dreamed"]


def test_hangul_is_learned_as_jamo():
    model = induce(pairs("가다:간다 자다:잔다 보다:본다 오다:온다 주다:준다"))
    assert_both_ways(model, pairs("쓰다:쓴다 타다:탄다"))


def test_the_users_letter_classes_reach_a_letter_that_training_lacked(write):
    background = write("".join(f"letter_class({x}, labial).\n" for x in "bmpv") + "unused.\n")
    model = induce(examples(lambda w: w + ("u" if w[-1] in "bmp" else "i")), background=background)
    goal = "synthesize(lov, pair, A), synthesize(loz, pair, B), write(A/B)"
    assert swipl(write(model.text, "model.pl"), goal) == "lovu/lozi"


def test_the_users_predicate_decides_what_spelling_cannot(write):
    animate = STEMS[::3]
    facts = "".join(f"animate([{','.join(word)}]).\n" for word in animate)

    def rule(w):
        return w + ("a" if w in animate else "u")

    model = induce(examples(rule), background=write(f":- mode(animate(+word)).\n{facts}"))
    assert_both_ways(model, examples(rule, NEW))
    assert size(model) <= 3


def test_the_users_vowels_overrule_the_induced(write):
    text = induce(examples(lambda w: w + "s"), background=write("letter_class(r, vowel).\n")).text
    assert "letter_class(r,consonant)" not in text
    assert "letter_class(l,consonant)" in text


words = st.text("abeč -", min_size=1, max_size=7).filter(lambda word: word == word.strip())
cells = st.tuples(words, st.sampled_from(["N;SG", "N;PL", "N;PL;GEN", "V;PST"]))


@settings(max_examples=20)
@given(st.dictionaries(cells, words, min_size=1, max_size=30), st.booleans())
def test_any_corpus_is_reproduced_and_nothing_else_is_listed(table, lexicon):
    corpus = [Triple(form, lemma, tag) for (lemma, tag), form in table.items()]
    model = induce(corpus, lexicon=lexicon)
    assert_inflects(model, corpus)
    assert irregular_cells(model) <= table.keys()
    read = [Triple(t.form, model.analyze(t.form, t.tag), t.tag) for t in corpus]
    assert_inflects(model, read)
    assert not lexicon or {t.lemma for t in read} <= {t.lemma for t in corpus}


def untidy(lemma, tag):
    """Suffixes with a stem change, a lost vowel and two classes, so that analysis must choose."""
    stem = lemma[:-1] + lemma[-1].replace("k", "c").replace("g", "z") if "PL" in tag else lemma
    if "GEN" in tag and stem[-2] == "e":
        stem = stem[:-2] + stem[-1]
    endings = ("a", "i", "ov") if STEMS.index(lemma) % 4 else ("u", "je", "i")
    return stem + endings[UNTIDY_TAGS.index(tag)]


UNTIDY_TAGS = ["N;GEN;SG", "N;NOM;PL", "N;GEN;PL"]
UNTIDY = sample(tables(untidy, SEEN, UNTIDY_TAGS), 250)


def test_the_first_analysis_inflects_back_to_the_form():
    model = induce(UNTIDY)
    questions = list(product(STEMS[::3], UNTIDY_TAGS))
    made = model.synthesize_many(questions)
    tagged = [(form, tag) for form, (_, tag) in zip(made, questions, strict=True)]
    lemmas = model.analyze_many(tagged)
    assert_inflects(model, [Triple(f, x, t) for (f, t), x in zip(tagged, lemmas, strict=True)])
    assert_inflects(model, [model.readings(form, top=1)[0] for form in made])


def test_same_bytes_whatever_the_workers_and_the_hash_seed(write, tmp_path):
    corpus = UNTIDY + sample(tables(agglutinated, NEW, NOUN_TAGS), 100)
    path = write("".join(f"{t.lemma}\t{t.form}\t{t.tag}\n" for t in corpus))
    for n in "12":
        options = ["--format", "unimorph", "--jobs", n]
        cli("induce", path, "-o", tmp_path / n, *options, PYTHONHASHSEED=n).check_returncode()
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()


def test_two_learned_models_are_modules_beside_the_users_own_split(nouns, write):
    first, second = write(nouns[0].text, "a.pl"), write(induce(pairs("a:as b:bs")).text, "b.pl")
    script = (
        f"split(mine, a, b).\n:- use_module('{first}').\n"
        f":- use_module('{second}', [synthesize/3 as second]).\n"
    )
    goal = (
        "synthesize(zuz, 'N;PL;PSS1S;LOC', A), second(zuz, pair, B), "
        "findall(X, split(X, _, _), Xs), print(A/B/Xs)"
    )
    assert swipl(write(script, "both.pl"), goal) == "zuzlarimda/zuzs/[mine]"


def test_a_setting_is_refused():
    with pytest.raises(IlpmorphError, match="no setting 'depth'"):
        induce(pairs("cat:cats"), settings={"depth": 2})

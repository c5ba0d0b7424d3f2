"""Grammars drawn at random from all that docs/models.md allows, with words to ask them about.

They have few letters, so that rules often apply and often clash.
"""

from functools import cache
from itertools import product

from hypothesis import strategies as st
from toy_grammar import toy_model

from ilpmorph import Model, Triple
from ilpmorph.rules.grammar import Grammar
from ilpmorph.rules.grammar_program import DECLARATIONS
from ilpmorph.rules.terms import write

LETTERS = "aetč0%"
SEEN_TAGS = ["N;SG", "N;PL", "N;GEN;SG", "V;PST"]
TAGS = [*SEEN_TAGS, "N;GEN;PL"]
LEMMAS = ["ta", "tet", "čata", "ate", "eča0", "%at", "tatet", "ateča"]
WORDS = [*LEMMAS, *("".join(its) for size in (1, 2, 3) for its in product("aet", repeat=size))]
WORDS += [a + b for a, b in product(["ta", "eč", "0"], ["tat", "ete", "a%", "čaa"])]
_CLASSES = "".join(f"letter_class({x},{'vowel' if x in 'ae' else 'consonant'}).\n" for x in "aetč")


def _term(name, *arguments):
    return st.tuples(*arguments).map(lambda its: f"{name}({','.join(its)})")


def _list(item, least=0, most=2):
    return st.lists(item, min_size=least, max_size=most).map(lambda its: f"[{','.join(its)}]")


def _any(*texts):
    return st.sampled_from(texts)


_letter = _any(*map(write, LETTERS + "aet"))
_letters, _few = _list(_letter, 1), _list(_letter)
_lemma = _any(*(write(tuple(word)) for word in LEMMAS))
_features = _list(_any("'N'", "'PL'", "'GEN'", "'SG'", "'V'"), most=1) | _any("['GEN','PL']")
_kind, _name = _any("vowel", "consonant"), _any("one", "two")
_shape = st.one_of(
    *(_term(name, _letters) for name in ("lemma_ends", "stem_ends", "stem_begins")),
    *(_term(name, _letters) for name in ("last_letter", "last_vowel")),
    *(
        _term(name, _list(_kind | _list(_letter, 1, 1), 1))
        for name in ("ends_like", "begins_like", "stem_like")
    ),
    _term("syllables", _any("0", "1", "2")),
)
_common = _shape | _term("class", _name) | _any("cells(1)", "no_other_features", "particle(none)")
_change = st.one_of(
    *(_term(name, _few, _few) for name in ("start", "end")),
    *(_term(name, _letters, _few) for name in ("first", "last")),
    _any("start([A],[A,A])", "end([A,B],[B,A])", "end([e,A],[A])"),
)
_affix = _term("add", _list(_letter | _any("'{a,e}'", "'<particle>'"), most=3))


def _rules(block, condition, action, most):
    rule = _term("grammar_rule", block, _features, _list(condition), action)
    return st.lists(rule, min_size=most // 3, max_size=most)


_particle = _term("separable", _letters) | _term("clitic", _letters)
_membership = _name | _term("not", _name)
_FACTS = st.tuples(
    st.tuples(_term("grammar_rule", _any("particle"), _features, _any("[]"), _particle)),
    _rules(_any("ending"), _term("lemma_ends", _letters), _term("drop", _letters), 2),
    _rules(_any("suffix(1)", "suffix(2)"), _common | _term("after", _kind | _letters), _affix, 6),
    _rules(_any("prefix(1)"), _common | _term("before", _kind | _letters), _affix, 2),
    _rules(
        _term("stem", _any("inside", "early", "end", "start")),
        _common | _term("before", _kind | _letters | _any("end")),
        _change | _any("keep"),
        4,
    ),
    _rules(_term("class", _name), _shape, _any("yes", "no"), 3),
    st.lists(_term("grammar_rule", _any("cells(1)"), _features, _any("[]"), _any("yes", "no"))),
    st.just(["harmony('{a,e}',a,[a,otherwise])", "harmony('{a,e}',e,[e,č])"]),
    st.lists(
        _term("lexicon_entry", _lemma | _term("ending", _letters), _features, _list(_membership)),
        max_size=3,
    ),
    st.lists(_term("irregular_change", _lemma, _features, _change), max_size=2),
    st.lists(
        _term("irregular_form", _lemma, _any(*map(write, TAGS)), _list(_letters, 1)), max_size=2
    ),
)


def _some(name, *arguments, least=0, most=3):
    return st.lists(_term(name, *arguments), min_size=least, max_size=most)


_noun, _class = _any("one", "two", "three"), _any("one", "two", "three", "four", "five")
_cell = _any(*(write(tuple(tag.split(";"))) for tag in SEEN_TAGS))
_in_class = _term("in_class", _list(_class, 1))
_kinds = _any("clitic([a])", "separable", "none")
_spelled = _list(_letter | _letter | _any("'{a,e}'", "'<particle>'", "'<lemma>'", "' '"))
_edge = _list(_letter, most=1)
_where = _list(_any("cells(some)") | _term("before", _kind | _letters | _any("end")))
_key, _change_name = _lemma | _term("ending", _letters), _any("x", "y")
_CLASS_FACTS = st.tuples(
    *(
        st.tuples(_term("inflection_class", _any(name), _any(word_class), parent, front, _few))
        for name, word_class, parent, front in [
            ("one", "['N']", _any("none"), _any("[]")),
            ("two", "['N']", _noun, _edge),
            ("three", "['N']", _noun | _any("none"), _any("[]")),
            ("four", "['V']", _any("none"), _edge),
            ("five", "['V']", _any("four"), _any("[]")),
        ]
    ),
    _some("class_cell", _noun, _cell, _any("[]") | _spelled, _spelled, least=4, most=8),
    _some("class_variant", _noun, _cell, _list(_letter, most=1), _few),
    _some("class_rule", _class, _list(_shape, most=1), least=3, most=6),
    _some(
        "slot_affix",
        _any("suffix(1)", "suffix(2)", "prefix(1)"),
        _any("['V']", "['V','PST']", "['GEN']"),
        _list(_in_class | _term("particle", _kinds) | _any("no_other_features"), most=1),
        _spelled,
    ),
    _some("stem_change", _change_name, _features, _change, _where, least=2, most=4),
    _some("change_rule", _change_name, _features, _list(_shape | _in_class), _any("yes", "no")),
    _some("change_rule", _change_name, _any("[]"), _list(_in_class, most=1), _any("yes")),
    _some("cell_set", _any("some"), _list(_features, 1), _list(_features, most=1), most=1),
    st.just(["harmony('{a,e}',a,[a,otherwise])", "harmony('{a,e}',e,[e,č])"]),
    _some("lemma_particle", _features, _any("clitic([a])", "separable([t])"), most=2),
    _some("particle_cell", _kinds, _features, _few, _few, _spelled, most=2),
    _some("lexicon_entry", _key, _features, _list(_change_name | _term("not", _change_name))),
    _some("lexicon_entry", _key, _features, _list(_term("class", _class), 1, 1)),
    _some("own_stem", _key, _features, _where, _letters),
    _some("irregular_form", _lemma, _any(*map(write, TAGS)), _list(_letters), most=2),
)


def _text(groups):
    return "".join(f"{fact}.\n" for group in groups for fact in group)


facts, class_facts = _FACTS.map(_text), _CLASS_FACTS.map(_text)


@cache
def _frame():
    corpus = [Triple(lemma, lemma, tag) for lemma in LEMMAS for tag in SEEN_TAGS]
    return toy_model(Grammar([]), corpus, background=_CLASSES).text


def model_with(text):
    """The model whose grammar is a text of `facts`."""
    return Model(_frame().replace(DECLARATIONS, DECLARATIONS + text))

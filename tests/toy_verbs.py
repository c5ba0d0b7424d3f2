"""A small grammar of Spanish verbs, written by hand, with a class that changes its stem."""

from support import pairs
from toy_grammar import toy_model

from ilpmorph.rules.grammar import Entry, Grammar, Irregular, IrregularChange, Rule
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal

SUFFIXES = {
    "V;PRS;1;SG": "o",
    "V;PRS;2;SG": "as",
    "V;PRS;3;SG": "a",
    "V;PRS;1;PL": "amos",
    "V;PRS;3;PL": "an",
    "V;PST;1;SG": "é",
    "V;PST;2;SG": "aste",
    "V;PST;3;SG": "ó",
}
CORPUS = [
    *(x for tag, suffix in SUFFIXES.items() for x in pairs(f"hablar:habl{suffix}", tag)),
    *pairs("contar:cuenta tomar:toma dar:da", "V;PRS;3;SG"),
    *pairs("soñar:soñaste andar:anduviste", "V;PST;2;SG"),
    *pairs("tocar:toqué andar:anduve", "V;PST;1;SG"),
    *pairs("dar:doy cortar:corto", "V;PRS;1;SG"),
]


def _grammar(letters):
    def term(name, *words):
        return Literal(name, *map(letters, words))

    stressed, contar = Literal("cells", 1), Literal("class", "contar")
    rules = [
        Rule("ending", ("V",), (), term("drop", "ar")),
        *(
            Rule(Literal("suffix", 1), tuple(tag.split(";")), (), term("add", suffix))
            for tag, suffix in SUFFIXES.items()
        ),
        Rule(Literal("stem", "inside"), (), (stressed, contar), term("last", "o", "ue")),
        Rule(Literal("stem", "end"), (), (term("before", "eé"),), term("end", "c", "qu")),
        Rule(stressed, ("1", "PL"), (), "no"),
        Rule(stressed, ("PRS",), (), "yes"),
    ]
    return Grammar(
        rules,
        entries=[Entry(letters("contar"), ("V",), ("contar",))],
        changes=[
            IrregularChange(letters("andar"), ("PST",), term("end", *change))
            for change in (("dé", "duve"), ("daste", "duviste"), ("dó", "duvo"))
        ],
        irregulars=[Irregular(letters("dar"), "V;PRS;1;SG", (letters("doy"),))],
    )


GRAMMAR = _grammar(tuple)


def verbs_model(entities=False):
    return toy_model(_grammar(Spelling(entities=entities).letters), CORPUS, entities)


def table(model, lemma):
    return " ".join(model.synthesize_many((lemma, tag) for tag in SUFFIXES))

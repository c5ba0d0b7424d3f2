"""A small grammar written by hand, for tests that must not depend on what the learner finds."""

from dataclasses import replace

from support import pairs

from ilpmorph import Model
from ilpmorph.learners.induction import task_of
from ilpmorph.learners.runtime_facts import tables_text
from ilpmorph.learners.training import TrainingSet
from ilpmorph.rules.grammar import Entry, Grammar, Irregular, IrregularChange, Rule
from ilpmorph.rules.grammar_program import grammar_text
from ilpmorph.rules.terms import Literal
from ilpmorph.tags.tagset import Tagset

CORPUS = [
    *pairs("cat:cat ox:ox wolf:wolf gulf:gulf goose:goose base:base café:café", "N;SG"),
    *pairs("cat:cats ox:oxen wolf:wolves gulf:gulfs goose:geese base:bases café:cafés", "N;PL"),
    *pairs("cat:cats' wolf:wolves' base:bases'", "N;GEN;PL"),
    *pairs("walk:walk bake:bake go:go burn:burn", "V;NFIN"),
    *pairs("walk:walked bake:baked go:went burn:burned burn:burnt", "V;PST"),
]


def _term(name, *words):
    return Literal(name, *map(tuple, words))


def _rule(block, feature, conditions, action, example):
    pair = tuple(map(tuple, example.split(":")))
    return Rule(block, (feature,), tuple(conditions), action, 3, (pair,))


_INNER, _OUTER, _STEM = Literal("suffix", 1), Literal("suffix", 2), Literal("stem", "end")
_OX, _WOLF = Literal("class", "ox"), Literal("class", "wolf")
GRAMMAR = Grammar(
    [
        _rule(_INNER, "PL", [_OX], _term("add", "en"), "ox:oxen"),
        _rule(_INNER, "PL", [], _term("add", "s"), "cat:cats"),
        _rule(_INNER, "PST", [], _term("add", "ed"), "walk:walked"),
        _rule(_OUTER, "GEN", [], _term("add", "'"), "cat:cats'"),
        _rule(_STEM, "PL", [_WOLF], _term("end", "f", "ve"), "wolf:wolves"),
        _rule(_STEM, "PST", [], _term("end", "e", ""), "bake:baked"),
        _rule(_WOLF, "N", [_term("stem_ends", "lf")], "yes", "wolf:wolves"),
    ],
    entries=[
        Entry(tuple("ox"), ("N",), ("ox",)),
        Entry(tuple("gulf"), ("N",), (Literal("not", "wolf"),)),
    ],
    irregulars=[
        Irregular(tuple("goose"), "N;PL", (tuple("geese"),)),
        Irregular(tuple("go"), "V;PST", (tuple("went"),)),
        Irregular(tuple("burn"), "V;PST", (tuple("burned"), tuple("burnt"))),
    ],
)
WITH_EVERY_FACT = replace(
    GRAMMAR,
    entries=[
        *GRAMMAR.entries,
        Entry(_term("ending", "leaf"), ("N",), ("wolf",)),
        Entry(tuple("mapleleaf"), ("N",), (Literal("not", "wolf"),)),
    ],
    changes=[IrregularChange(tuple("mouse"), ("PL",), _term("start", "mous", "mic"))],
)


def toy_model(grammar=GRAMMAR, corpus=CORPUS, entities=False, background=""):
    training = TrainingSet.of(corpus, Tagset(()), None)
    task = task_of(training, entities)
    entry_points = [(way, concept.name) for concept in task.examples for way in task.directions]
    tables = tables_text(training, task.spelling, task.word_classes)
    return Model(grammar_text(grammar, entry_points, task.spelling, "A toy.", background, tables))


def edited(model, old, new):
    assert model.text.count(old) == 1
    return Model(model.text.replace(old, new))

"""A corpus's glosses reach the model as facts."""

import pytest
from support import swipl

from ilpmorph import induce, load, read
from ilpmorph.model import internals

LONG = """form,lemma,tag,gloss
mize,miza,N;PL,tables
miza,miza,N;SG,"table, desk"
lipe,lipa,N;PL,lime.tree-PL
žabe,žaba,N;PL,NA
"""
WIDE = "lemma,Meaning,N;SG,N;PL\nmiza,table (furniture),miza,mize\nlipa,lime tree,lipa,lipe\n"
TREEBANK = "".join(
    f"1\t{form}\t{lemma}\tN\t_\tNumber=Plur\t0\troot\t_\tGloss={gloss}|SpaceAfter=No\n\n"
    for form, lemma, gloss in [("mize", "miza", "table"), ("lipe", "lipa", "lime-tree")]
)


@pytest.mark.parametrize("corpus", [LONG, WIDE, TREEBANK], ids=["long", "wide", "treebank"])
def test_each_lemma_keeps_its_first_sense(corpus, write):
    lines = induce(read(write(corpus)), chooser=False).text.splitlines()
    assert [line for line in lines if line.startswith("ilp_gloss")] == [
        "ilp_gloss([l,i,p,a],'N','lime tree').",
        "ilp_gloss([m,i,z,a],'N',table).",
    ]


@pytest.mark.parametrize("entities", [False, True])
def test_a_gloss_stays_text(entities, write, caplog):
    corpus = write('lemma,gloss,N;SG,N;PL\nmiza,l\'été % "a",miza,mize\nlipa,,lipa,lipe\n')
    path = write(induce(read(corpus), entities=entities).text, "model.pl")
    caplog.clear()
    model = load(path)
    assert internals(model).python and not caplog.records
    assert model.text.isascii() == entities
    assert swipl(path, "synthesize(miza,'N;PL',Form),write(Form)") == "mize"

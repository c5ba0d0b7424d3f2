"""An IGTree as a Prolog program: a decision list over the letters of a window."""

from ilpmorph.rules.library import library
from ilpmorph.rules.terms import Literal, Term, Var, write
from ilpmorph.segmentation.igtree import IgTree, Rule
from ilpmorph.segmentation.instances import PADDING, InstanceBase

FORMAT_VERSION = 1
_ANY = Var("_")
_INTRODUCTION = """\
% ilpmorph segmentation tree, format {version}
:- encoding(utf8).
% An IGTree learned from {words:,} words. Edits take effect on loading.
%
%   swipl tree.pl
%   ?- segment(Word, Morphemes).     % a list of atoms
%   ?- labelled(Word, Pairs).        % a list of Morpheme-Label
%
%   swipl -g segment -t halt tree.pl < words.txt

context({context}).
"""
_LEGEND = """\
% letter/{arity} is a decision list: the first fact that matches a window gives the class of its
% middle letter. `edge` lies beyond the word. The class is `inside` a morpheme, or
% start(Label, Written, Meant), where the morpheme's last Written stands for Meant.

"""


def prolog_text(tree: IgTree, base: InstanceBase, context: int) -> str:
    """A program that segments as the tree does. `context` is the letters seen on each side."""
    width = 2 * context + 1
    letters = ["edge" if chr(point) == PADDING else chr(point) for point in base.alphabet.tolist()]
    classes: list[Term] = [
        Literal("start", one.label, *one.change) if one.starts else "inside" for one in base.classes
    ]

    def fact(rule: Rule) -> str:
        window: list[Term] = [_ANY] * width
        for column, value in zip(tree.order, rule.values, strict=False):
            window[column] = letters[value - 1]
        return write(Literal("letter", *window, classes[rule.target])) + ".\n"

    return "\n".join(
        [
            _INTRODUCTION.format(version=FORMAT_VERSION, words=len(base.words), context=context),
            library("segmentation/runtime"),
            _LEGEND.format(arity=width + 1) + "".join(map(fact, tree.rules())),
        ]
    )

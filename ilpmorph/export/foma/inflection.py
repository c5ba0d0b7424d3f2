"""The lines of two decision lists that the lexicon has a say in: a lemma's class, and its stem."""

from collections import defaultdict
from collections.abc import Iterator

from ilpmorph.export.foma.classes import class_mark
from ilpmorph.export.foma.notation import Notation, any_of, symbol
from ilpmorph.export.foma.tags import TagSets
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.stems import ListedStem

Line = tuple[str, str]
"""A comment, and an expression."""


def class_symbol(name: Term) -> str:
    """The mark that a word of this class carries."""
    return symbol(f"^Class:{name}")


def classifying(name: Term, edges: tuple[str, str], tests: list[str], notation: Notation) -> str:
    """A word loses the class's beginning and ending, must then pass the tests, and is marked."""
    beginning, ending = edges
    steps = [f"Drop({notation.string(ending)})"] * bool(ending)
    steps += [f"DropFront({notation.string(beginning)})"] * bool(beginning)
    steps += [f"[{' & '.join(tests)}]"] * bool(tests)
    return " .o. ".join([*steps, f"Classify({class_symbol(name)})"])


def listed_classes(tag_sets: TagSets, notation: Notation) -> Iterator[Line]:
    """A lemma's own entry comes first, and then those of endings, the longest first."""
    own: defaultdict[tuple[Term, tuple[str, str]], list[str]] = defaultdict(list)
    shared: defaultdict[tuple[int, Term, tuple[str, str], tuple[str, ...]], list[str]]
    shared = defaultdict(list)
    for tag, plan in tag_sets.plans.items():
        named = {name for entry in plan.own.values() for name in entry.inflections}
        for name in filter(named.__contains__, plan.classes):
            own[name, plan.classes[name][0]].append(tag)
        endings: defaultdict[tuple[int, Term], list[str]] = defaultdict(list)
        for ending, names in plan.ending_classes.filed:
            for name in filter(plan.classes.__contains__, names):
                endings[len(plan.ending_classes.of(ending)), name].append(ending)
        for (depth, name), group in endings.items():
            shared[depth, name, plan.classes[name][0], tuple(group)].append(tag)
    for (name, edges), tags in own.items():
        listed = f"For({tag_sets.of(tags)}) & Marked({symbol(class_mark(Literal('class', name)))})"
        yield (
            "the lexicon names the class",
            f"[{listed} .o. {classifying(name, edges, [], notation)}]",
        )
    for (_, name, edges, ends), tags in sorted(shared.items(), key=lambda pair: -pair[0][0]):
        listed = f"For({tag_sets.of(tags)}) & LemmaEnds({notation.one_of(ends)})"
        yield "by the lemma's ending", f"[{listed} .o. {classifying(name, edges, [], notation)}]"


def own_stems(stems: list[ListedStem], tag_sets: TagSets, notation: Notation) -> Iterator[Line]:
    """Those of endings, the longest first. The forms of one lemma's own stem are listed."""
    for stem in sorted((x for x in stems if x.is_ending), key=lambda x: -len(x.letters)):
        tags = [tag for tag, plan in tag_sets.plans.items() if stem.marks <= plan.marks]
        if tags and stem.letters:
            following = (
                any_of(notation.string(x) if x else '"^End"' for x in sorted(letters))
                for letters in stem.before
            )
            where = " & ".join(
                [f"For({tag_sets.of(tags)})", *map("ChangeBefore({})".format, following)]
            )
            ending, own = map(notation.string, (stem.letters, stem.stem))
            yield "a stem for lemmas that end so", f"[{where} .o. OwnStem({ending}, {own})]"

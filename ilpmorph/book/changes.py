"""Each stem change as one statement of what, where and who; and the sounds."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import groupby

from ilpmorph.book.description import Article, Chapter, grouped
from ilpmorph.book.source import Member, Source, example_of, lemmas_of
from ilpmorph.rules.grammar import PARTICLE
from ilpmorph.rules.morphology import COPY, ChangeRule, StemChange
from ilpmorph.rules.terms import Literal
from ilpmorph.rules.who_words import joined, who_changes
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.support.phrases import capitalised, sentence

_PARTS = {
    "last": "Inside the stem",
    "first": "Early in the stem",
    "end": "At the end of the stem",
    "start": "At the start of the stem",
}
"""In the order in which they are made."""
_EXAMPLES = 3
_EVERY_STEM = "all stems"


def changes_chapter(source: Source) -> Chapter:
    """In the order in which the changes are made."""
    shown = (x for x in source.grammar.changes if _word_classes(source, [x]))
    kinds = grouped(shown, lambda change: change.what.name)
    articles = [
        article
        for kind in _PARTS
        for _, run in groupby(kinds.get(kind, ()), lambda change: (change.name, change.what))
        if (article := _article(source, list(run))).members or not source.selection.lemma
    ]
    introduction = "Make them in this order. Conditions are about the stem before any change."
    if len({article.part for article in articles}) < len(articles):
        introduction += " Under each heading, make only the first change that applies."
    return Chapter("Stem changes", introduction if len(articles) > 1 else "", articles)


def _word_classes(source: Source, changes: Sequence[StemChange]) -> list[WordClass]:
    return [
        word_class
        for word_class, shown in source.shown.items()
        if any(set(word_class.cells_with(x.features, x.where)) & set(shown) for x in changes)
    ]


def _article(source: Source, changes: list[StemChange]) -> Article:
    name, what = changes[0].name, changes[0].what
    word_classes = _word_classes(source, changes)
    members = [x for x in source.members if name in x.changes and x.word_class in word_classes]
    rules = [x for x in source.grammar.change_rules if x.change == name]
    entries = [*source.entries_with(name), *source.entries_with(Literal("not", name))]
    places = (source.descriptions.where(x.features, x.where) for x in changes)
    statement = f"{source.words.change(what)} {'; and '.join(places)}".strip()
    return Article(
        source.words.alternation(what),
        part=_PARTS[what.name],
        sentences=[
            f"{capitalised(statement)}{_examples(source, name, members)}.",
            *_who(source, name, rules, word_classes),
        ],
        members=lemmas_of(members),
        example=example_of(members),
        clauses=source.clauses([*changes, *rules, *entries]),
        kind="changes",
        details={"name": source.words.name(name)},
    )


def _examples(source: Source, name: str, members: list[Member]) -> str:
    """Those that show the change by itself are the clearest."""
    if not members or "syn" not in source.model.outline.directions:
        return ""
    ranked = sorted(
        members,
        key=lambda x: (x.is_irregular, not source.is_attested(x, x.changes[name]), len(x.changes)),
    )
    shown = {x.lemma: source.form(x, x.changes[name]) for x in ranked[:_EXAMPLES]}
    count = len(lemmas_of(members))
    total = f" ({count:,} lemmas in all)" * (count > len(shown))
    return f": {', '.join(f'{lemma} → {form}' for lemma, form in shown.items())}{total}"


def _who(
    source: Source, name: str, rules: list[ChangeRule], word_classes: list[WordClass]
) -> Iterator[str]:
    groups = source.descriptions.by_word_class(
        word_classes, lambda x: _by_shape(source, [rule for rule in rules if x.has(rule.features)])
    )
    for said, title in groups.items():
        if said and (said != _EVERY_STEM or len(groups) > 1):
            yield sentence(f"{f'among {title}, ' * (len(groups) > 1)}it happens in {said}")
    for item, opening in (
        (name, "It also happens in" if any(groups) else "It happens only in"),
        (Literal("not", name), "It does not happen in"),
    ):
        own = (x for x in source.entries_with(item) if any(y.has(x.features) for y in word_classes))
        if named := source.named(own):
            yield f"{opening} {named}."
    if not (any(groups) or source.entries_with(name) or source.selection.lemma):
        yield "No lemma has it."


def _by_shape(source: Source, rules: list[ChangeRule]) -> str:
    """A decision list without its order: each yes, but for each no that comes before it."""
    said, excepted = [], []
    for verdict, run in groupby(rules, lambda rule: rule.verdict):
        whos = [who_changes(rule.conditions) for rule in run]
        if verdict != "yes":
            excepted += whos
            continue
        but = " or ".join(map(source.who.of, joined(excepted)))
        these = "; and in ".join(map(source.who.of, joined(whos)))
        said.append(f"{these}{';' if ';' in these else ','} but not in {but}" if but else these)
    if any("but not" in x for x in said[1:]):
        return ". It also happens in ".join(said)
    return "; and in ".join(said)


def sounds_chapter(source: Source, chapters: Sequence[Chapter]) -> Chapter:
    """The capitals and the classes of letters that the other chapters speak of."""
    words, said = source.words, " ".join(_texts(chapters))
    articles = [
        Article(
            words.letters((symbol,)),
            sentences=[f"{words.sound(symbol)}."],
            clauses=source.clauses(sounds),
            kind="sounds",
        )
        for symbol, sounds in words.sounds.items()
    ]
    asked = said.replace("syllable", "vowel")
    for kind, letters in source.descriptions.letter_classes.items():
        if kind in asked:
            shown = " ".join(words.letters((x,)) for x in _in_order(letters, words.sounds))
            counting = ["A syllable is a run of vowels."] * (kind == "vowel" and "syllable" in said)
            articles.append(Article(f"{kind}s", shown, sentences=counting, kind="sounds"))
    introduction = "Last, spell out each capital in the affixes, from left to right."
    return Chapter("Sounds", introduction * bool(words.sounds), articles)


def _in_order(letters: Iterable[str], symbols: Container[str]) -> list[str]:
    own = (x for x in letters if x.strip() and x not in (PARTICLE, COPY))
    return sorted(own, key=lambda letter: (letter in symbols, letter))


def _texts(chapters: Sequence[Chapter]) -> Iterator[str]:
    for article in (article for chapter in chapters for article in chapter.articles):
        yield from (article.note, *article.sentences, *map(" ".join, article.lines))

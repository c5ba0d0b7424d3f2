"""Each stem change as one statement of what, where and who; and the sounds."""

from collections.abc import Container, Iterator, Sequence
from itertools import groupby

from ilpmorph.book.description import Article, Chapter, Line, grouped
from ilpmorph.book.source import Member, Source, example_of, lemmas_of
from ilpmorph.rules.grammar import PARTICLE, kind_of
from ilpmorph.rules.morphology import COPY, ChangeRule, Morphology, StemChange
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.rules.who_words import joined, who_changes
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.support.phrases import capitalised

_PARTS = {
    "last": "Inside the stem",
    "first": "Early in the stem",
    "end": "At the end of the stem",
    "start": "At the start of the stem",
}
"""In the order in which they are made."""
_EXAMPLES, _CANDIDATES = 3, 12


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
    reached = tuple(x for x in word_classes if _is_reached(x, rules, members))
    places = (source.descriptions.where(x.features, x.where, reached) for x in changes)
    statement = f"{source.words.change(what)} {'; and '.join(places)}".strip()
    return Article(
        source.words.alternation(what),
        part=_PARTS[what.name],
        sentences=[f"{capitalised(statement)}{_examples(source, name, members)}."],
        lines=_who(source, name, rules, word_classes),
        members=lemmas_of(members),
        example=example_of(members),
        clauses=source.clauses([*changes, *rules, *entries]),
        kind="changes",
        details={"name": source.words.name(name)},
    )


def _is_reached(word_class: WordClass, rules: list[ChangeRule], members: list[Member]) -> bool:
    """Whether any lemma of the word class has the change, or a new one could."""
    own = (rule for rule in rules if rule.verdict == "yes" and word_class.has(rule.features))
    is_open = any(_narrowed(rule.conditions, set(word_class.classes)) is not None for rule in own)
    return is_open or any(member.word_class is word_class for member in members)


def _examples(source: Source, name: str, members: list[Member]) -> str:
    """Those that show the change by itself are the clearest."""
    if not members or "syn" not in source.model.outline.directions:
        return ""
    ranked = sorted(
        members,
        key=lambda x: (x.is_irregular, not source.is_attested(x, x.changes[name]), len(x.changes)),
    )
    forms = {x.lemma: source.form(x, x.changes[name]) for x in ranked[:_CANDIDATES]}
    shown = dict(sorted(forms.items(), key=lambda pair: pair[0] == pair[1])[:_EXAMPLES])
    count = len(lemmas_of(members))
    total = f" ({count:,} lemmas in all)" * (count > len(shown))
    return f": {', '.join(f'{lemma} → {form}' for lemma, form in shown.items())}{total}"


def _who(
    source: Source, name: str, rules: list[ChangeRule], word_classes: list[WordClass]
) -> list[Line]:
    """The decision list from its most general rule on, so that each `but` overrules what is above.
    A change that all stems have needs no line."""
    lines: list[Line] = []
    for verdict, run in groupby(reversed(rules), lambda rule: rule.verdict):
        whos = list(_by_shape(source, list(run), word_classes))
        if verdict == "yes" or lines:
            opening = "but not in" if verdict != "yes" else "but in" if lines else "in"
            lines += [Line("" if place else opening, who) for place, who in enumerate(whos)]
    for item, opening in (
        (name, "also in" if lines else "only in"),
        (Literal("not", name), "not in"),
    ):
        own = (x for x in source.entries_with(item) if any(y.has(x.features) for y in word_classes))
        if named := source.named(own):
            lines.append(Line(opening, named))
    return [] if lines == [Line("in", "all stems")] else lines or [Line("in", "no lemma")]


def _by_shape(
    source: Source, rules: list[ChangeRule], word_classes: list[WordClass]
) -> Iterator[str]:
    """A rule names its word classes unless it is for all, or its inflection classes tell them."""
    for features, own in grouped(rules, lambda rule: rule.features).items():
        among = [x for x in word_classes if x.has(features)]
        classes = {name for word_class in among for name in word_class.classes}
        narrowed = (_narrowed(rule.conditions, classes) for rule in own if among)
        for who in joined(who_changes(x) for x in narrowed if x is not None):
            is_told = among == word_classes or "in_class" in map(kind_of, who.conditions)
            title = "" if is_told else source.descriptions.title(among)
            said = source.who.of(who) if who.endings or who.conditions or is_told else ""
            yield ", among ".join(filter(None, [said, title]))


def _narrowed(conditions: tuple[Term, ...], classes: set[str]) -> tuple[Term, ...] | None:
    """Without the classes that are out of the question; None if it then holds of no lemma."""
    kept: list[Term] = []
    for condition in conditions:
        match condition:
            case Literal("in_class", (tuple(names),)):
                if classes.isdisjoint(names):
                    return None
                kept.append(Literal("in_class", tuple(x for x in names if x in classes)))
            case _:
                kept.append(condition)
    return tuple(kept)


def sounds_chapter(source: Source, chapters: Sequence[Chapter]) -> Chapter:
    """The capitals and the classes of letters that the other chapters speak of."""
    words, said = source.words, " ".join(_texts(chapters))
    written = _letters_written(source.grammar)
    articles = [
        Article(
            words.letters((symbol,)),
            sentences=[f"{words.sound(symbol)}."],
            clauses=source.clauses(sounds),
            kind="sounds",
        )
        for symbol, sounds in words.sounds.items()
        if symbol in written
    ]
    asked = said.replace("syllable", "vowel")
    for kind, letters in source.descriptions.letter_classes.items():
        if kind in asked:
            shown = " ".join(words.letters((x,)) for x in _in_order(letters, words.sounds, written))
            counting = ["A syllable is a run of vowels."] * (kind == "vowel" and "syllable" in said)
            articles.append(Article(f"{kind}s", shown, sentences=counting, kind="sounds"))
    introduction = "Last, spell out each capital in the affixes, from left to right."
    return Chapter("Sounds", introduction * (not written.isdisjoint(words.sounds)), articles)


def _letters_written(grammar: Morphology) -> set[Term]:
    parts: list[Term] = [
        *(x.prefix + x.suffix for x in grammar.cells),
        *(x.letters for x in grammar.slots),
        *(x.front + x.middle + x.back for x in grammar.particle_cells),
        *(letters for x in grammar.changes for letters in x.what.arguments),
        *(x.stem for x in grammar.stems),
    ]
    return {letter for letters in parts if isinstance(letters, tuple) for letter in letters}


def _in_order(letters: list[str], symbols: Container[str], written: set[Term]) -> list[str]:
    """Without marks, and without capitals that go with their small letters."""
    plain = (x for x in letters if x.strip() and x not in (PARTICLE, COPY) and x not in symbols)
    small = sorted(x for x in plain if x == x.lower() or x.lower() not in letters)
    return small + [x for x in letters if x in symbols and x in written]


def _texts(chapters: Sequence[Chapter]) -> Iterator[str]:
    for article in (article for chapter in chapters for article in chapter.articles):
        yield from (article.note, *article.sentences, *map(" ".join, article.lines))

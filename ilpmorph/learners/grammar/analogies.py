"""Further examples for the search: guessed forms of the corpus's lemmas, and of made-up ones.

A corpus shows few cells of each table, too few to tell a good rule from a lucky one. A guessed form
only steers the search; none is ever written into the model.
"""

import random
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import cycle, islice

from ilpmorph.learners.grammar.completion import Question, Table, complete
from ilpmorph.learners.grammar.harmony import Suffixed, abstracted
from ilpmorph.learners.grammar.knobs import K, cached
from ilpmorph.learners.grammar.paradigms import Example, Paradigms
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.learners.grammar.stems import parts_of
from ilpmorph.support.workers import Workers

_AT_1000 = K("M", 10000)
_MOST = K("Mmax", 14000)
_MADE_UP = K("new", 0.4)
_FORMS_OF_A_MADE_UP_LEMMA = K('newforms', 5)
_MOST_CELLS = 800


def suffixed(paradigms: Paradigms, examples: Sequence[Example]) -> list[Suffixed]:
    """Each form cut before its suffix."""
    return [
        Suffixed(form[: len(form) - len(parts.suffix)], parts.suffix, cell)
        for (_, cell, form), parts in zip(examples, parts_of(paradigms.pairs(examples)), strict=True)
    ]


def guessed_examples(
    paradigms: Paradigms, sounds: Sounds, attested: Sequence[Example], workers: Workers
) -> dict[Example, float]:
    """Each with its weight, where an attested example has 1."""
    wanted = Counter(_wanted(paradigms, attested, sounds.vowels))
    questions = [Question(paradigms.lexemes[lexeme].base, cell) for lexeme, cell in wanted]
    guesses = cached(lambda: complete(table_of(paradigms, sounds, attested), questions, workers), (questions, list(sounds.alternations)))
    found = [
        (Example(*where, guess.answer), guess.odds ** K("wpow", 1.0) * min(K("w", 0.55) * count, K("wmax", 1.1)) * (1 if where[0] < paradigms.known else K("wnew", 1.0)))
        for (where, count), guess in zip(wanted.items(), guesses, strict=True)
        if guess
    ]
    return dict(found)


def table_of(paradigms: Paradigms, sounds: Sounds, attested: Sequence[Example]) -> Table:
    """The attested forms of each cell, by the lemma's base."""
    written = [form for _, _, form in attested]
    if sounds.alternations:
        cut = suffixed(paradigms, attested)
        written = [x.stem + s for x, s in zip(cut, abstracted(cut, sounds.alternations), strict=True)]
    columns: list[dict[str, str]] = [{} for _ in paradigms.cells]
    for (lexeme, cell, _), form in zip(attested, written, strict=True):
        columns[cell].setdefault(paradigms.lexemes[lexeme].base, form)
    features = [paradigms.features[c] | ({f"({p})"} if p else set()) for c, p in paradigms.cells]
    classes = [paradigms.class_of[cell.concept] for cell in paradigms.cells]
    return Table(columns, features, classes, frozenset(sounds.vowels), sounds.alternations)


def _wanted(
    paradigms: Paradigms, attested: Sequence[Example], vowels: Collection[str]
) -> Iterator[tuple[int, int]]:
    """Lexemes in turn, with cells drawn half by their frequency and half evenly."""
    chance = random.Random(0)
    size = min(_AT_1000 * (len(attested) / 1000) ** 0.5, _MOST)
    cells, seen = list(paradigms.cells), {example[:2] for example in paradigms.attested}
    groups: dict[int, list[Example]] = {}
    for example in attested:
        groups.setdefault(paradigms.lexemes[example.lexeme].word_class, []).append(example)
    for word_class, examples in groups.items():
        share = size * len(examples) / len(attested)
        known = list(dict.fromkeys(example.lexeme for example in examples))
        chance.shuffle(known)
        lemmas = [paradigms.lexemes[lexeme].lemma for lexeme in known]
        concepts = [cells[example.cell].concept for example in examples]
        uses = Counter(concepts)
        if len(uses) > 3 * _MOST_CELLS:
            continue  # with thousands of tags there are no tables to complete
        if len(uses) > _MOST_CELLS:
            uses = Counter(dict(uses.most_common(_MOST_CELLS)))
            concepts = list(uses.elements())
            share *= len(concepts) / len(examples)
        unseen = sum(count == 1 for count in uses.values()) / len(concepts)
        others = paradigms.add_concepts(list(uses), round(min(unseen * K("unseenn", 8) * len(uses), 200)), chance)
        pools = [concepts, list(uses), others]
        odds = 1 - K("even", 0.4), K("even", 0.4), min(unseen, 0.5) * K("unseen", 1.5) * bool(others)
        missing = min(share * (1 - _MADE_UP), len(known) * (len(uses) + len(others)) - len(examples))
        invented = min(share * _MADE_UP, (len(examples) + missing) * K("newcap", 0.7))
        count = round(invented / _FORMS_OF_A_MADE_UP_LEMMA)
        spliced = {_spliced(*_partners(lemmas, chance, vowels), chance, vowels): 0 for _ in range(count)}
        made_up = [paradigms.number(lemma, word_class) for lemma in spliced if lemma]
        for lexemes, part in (known, share * (1 - _MADE_UP)), (made_up, invented):
            for lexeme in islice(cycle(lexemes), round(part)):
                cell = paradigms.cell(lexeme, chance.choice(*chance.choices(pools, odds)))
                if (lexeme, cell) not in seen:
                    yield lexeme, cell


def _partners(lemmas: Sequence[str], chance: random.Random, vowels: Collection[str]) -> tuple[str, str]:
    """Two lemmas with much the same pattern of vowels, so that a cross of them is a likely word."""
    *fronts, back = chance.choices(lemmas, k=K("partners", 1) + 1)

    def likeness(front: str) -> int:
        pairs = zip(front[::-1], back[::-1], strict=False)
        return sum(x == y or not (x in vowels or y in vowels) for x, y in pairs) * (front != back) - abs(len(front) - len(back))

    return max(fronts, key=likeness), back


def _spliced(front: str, back: str, chance: random.Random, vowels: Collection[str]) -> str:
    """A lemma that begins like one and ends like the other, joined where they are alike."""
    ending = back[-chance.randint(K("smin", 3), 6) :]
    places = range(1, len(front) - 2)
    same = [place for place in places if front[place] == ending[0]]
    alike = [place for place in places if (front[place] in vowels) == (ending[0] in vowels)]
    if not (choices := same or alike):
        return ""
    return front[: min(choices, key=lambda place: abs(place + len(ending) - len(back)))] + ending

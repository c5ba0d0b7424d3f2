"""Further examples for the search: guessed forms of the corpus's lemmas, and of made-up ones.

A corpus shows few cells of each table, too few to tell a good rule from a lucky one. A guessed form
only steers the search; none is ever written into the model.
"""

import random
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import partial
from itertools import cycle, islice
from math import sqrt

from ilpmorph.learners.grammar.changes.differences import narrowest_letters
from ilpmorph.learners.grammar.cuts import cuts_of
from ilpmorph.learners.grammar.guesses.borrowing import Place, borrowed
from ilpmorph.learners.grammar.guesses.completion import Completion
from ilpmorph.learners.grammar.guesses.completion.cells import Guess, Question, Table
from ilpmorph.learners.grammar.guesses.completion.voting import winner
from ilpmorph.learners.grammar.guesses.new_tags import TagAnalogies
from ilpmorph.learners.grammar.stems.harmony import abstracted
from ilpmorph.learners.grammar.stems.paradigms import Example, Paradigms, simple_features
from ilpmorph.learners.grammar.stems.sounds import Sounds
from ilpmorph.support.workers import Workers

_MOST_GUESSES = 18_000
"""From 1,000 examples up. Below that, they fall off slowly: 100 examples get 11,000."""
_NEARLY_FULL = 0.9
_MADE_UP_SHARE = 0.4
_MADE_UP_FOR_EACH_REAL = 0.7
_FORMS_OF_A_MADE_UP_LEMMA = 5
_MOST_CELLS = 800
_MOST_NEW_CELLS = 200
_COMPARED = 300
_MOST_TURNS, _MOST_DRAWS = 4, 2
_MANY_TAGS, _MANY_HOLES = 20, 0.25


def guessed_examples(
    paradigms: Paradigms, sounds: Sounds, attested: Sequence[Example], workers: Workers
) -> dict[Example, float]:
    """Each with the chance that it is right. One that is drawn again counts twice. There are none
    unless the `attested` examples make tables to complete."""
    wanted = Counter(_wanted(paradigms, attested, sounds.vowels))
    if not wanted:
        return {}
    completion = Completion(table_of(paradigms, sounds, attested), workers)
    guess = partial(_guesses, paradigms, completion, len(paradigms.cells))
    guessed = {
        Example(*place, form): odds * min(wanted[place], _MOST_DRAWS)
        for place, (form, odds) in guess(wanted).items()
    }
    for example, odds in borrowed(paradigms, attested, wanted, guess).items():
        guessed[example] = guessed.get(example, 0) + odds
    return _with_citation_forms(paradigms, guessed)


def _guesses(
    paradigms: Paradigms, completion: Completion, cells: int, wanted: Iterable[Place]
) -> dict[Place, Guess]:
    """By lexeme and cell, where there is one. The `completion` has so many cells."""
    places = [(lexeme, cell) for lexeme, cell in wanted if cell < cells]
    questions = [Question(paradigms.lexemes[lexeme].base, cell) for lexeme, cell in places]
    found = zip(places, map(winner, completion.ballots(questions)), strict=True)
    return {place: guess for place, guess in found if guess}


def _with_citation_forms(
    paradigms: Paradigms, guessed: dict[Example, float]
) -> dict[Example, float]:
    """Each lemma is one of its own forms, in the cell where nearly all lemmas are."""
    lexemes, uses, plain = paradigms.lexemes, Counter[int](), Counter[int]()
    for lexeme, cell, form in paradigms.attested:
        uses[cell] += 1
        plain[cell] += form == lexemes[lexeme].base
    cells, cited = list(paradigms.cells), {}
    for cell in sorted(uses, key=lambda cell: plain[cell] / (uses[cell] + 1)):
        if plain[cell] >= _NEARLY_FULL * uses[cell] and not cells[cell].particle:
            cited[paradigms.class_of[cells[cell].concept]] = cell
    asked = {example.lexeme for example in guessed}
    places = {(n, cited.get(lexemes[n].word_class, -1)) for n in asked if not lexemes[n].particle}
    places -= {example[:2] for example in paradigms.attested}
    others = {example: odds for example, odds in guessed.items() if example[:2] not in places}
    return others | {
        Example(n, cell, lexemes[n].base): 1 for n, cell in sorted(places) if cell >= 0
    }


def table_of(paradigms: Paradigms, sounds: Sounds, attested: Sequence[Example]) -> Table:
    """The attested forms of each cell, by the lemma's base."""
    written = [form for _, _, form in attested]
    if sounds.alternations:
        cuts = paradigms.suffixed(attested, cuts_of(paradigms.pairs(attested)))
        suffixes = abstracted(cuts, sounds.alternations)
        written = [cut.stem + suffix for cut, suffix in zip(cuts, suffixes, strict=True)]
    columns: list[dict[str, str]] = [{} for _ in paradigms.cells]
    for (lexeme, cell, _), form in zip(attested, written, strict=True):
        columns[cell].setdefault(paradigms.lexemes[lexeme].base, form)
    features = list(map(paradigms.features_of, paradigms.cells))
    classes = [paradigms.class_of[cell.concept] for cell in paradigms.cells]
    return Table(columns, features, classes, frozenset(sounds.vowels), sounds.alternations)


def _wanted(
    paradigms: Paradigms, attested: Sequence[Example], vowels: Collection[str]
) -> Iterator[tuple[int, int]]:
    """Lexemes and cells to guess. Each word class has its share."""
    chance = random.Random(0)
    each = _MOST_GUESSES * min(len(attested) / 1000, 1) ** 0.2 / len(attested)
    seen = {example[:2] for example in paradigms.attested}
    groups: dict[int, list[Example]] = {}
    for example in attested:
        groups.setdefault(paradigms.lexemes[example.lexeme].word_class, []).append(example)
    for examples in groups.values():
        drawn = _drawn(paradigms, examples, each, vowels, chance)
        yield from (where for where in drawn if where not in seen)


def _drawn(
    paradigms: Paradigms,
    examples: Sequence[Example],
    each: float,
    vowels: Collection[str],
    chance: random.Random,
) -> Iterator[tuple[int, int]]:
    """`each` guesses for an example of one word class. Its lexemes take turns."""
    cells = list(paradigms.cells)
    uses = Counter(cells[example.cell].concept for example in examples)
    if len(uses) > 3 * _MOST_CELLS:
        return  # with thousands of tags there are no tables to complete
    uses = Counter(dict(uses.most_common(_MOST_CELLS)))
    odds, size = _odds_of_concepts(paradigms, uses), each * uses.total()
    known = list(dict.fromkeys(example.lexeme for example in examples))
    if len(examples) >= _NEARLY_FULL * len(known) * len(uses):
        return  # full tables speak for themselves
    chance.shuffle(known)
    of_known = round(size * (1 - _MADE_UP_SHARE))
    real = min(len(examples) + of_known, len(known) * len(odds))
    of_new = round(min(size * _MADE_UP_SHARE, real * _MADE_UP_FOR_EACH_REAL))
    new = _made_up(paradigms, known, round(of_new / _FORMS_OF_A_MADE_UP_LEMMA), vowels, chance)
    turns = _turns(paradigms, examples)
    repeated = [lexeme for turn in range(_MOST_TURNS) for lexeme in known if turns[lexeme] > turn]
    lexemes = [*islice(cycle(repeated), of_known), *islice(cycle(new), of_new)]
    concepts = chance.choices(list(odds), list(odds.values()), k=len(lexemes))
    yield from (
        (n, paradigms.cell(n, concept)) for n, concept in zip(lexemes, concepts, strict=True)
    )


def _turns(paradigms: Paradigms, examples: Sequence[Example]) -> Counter[int]:
    """A lemma that inflects unlike most is asked about more often: its class has few members."""
    bases = (paradigms.lexemes[example.lexeme].base for example in examples)
    kinds = [
        (x.cell, narrowest_letters(base, x.form)) for base, x in zip(bases, examples, strict=True)
    ]
    uses, most, turns = Counter(kinds), Counter[int](), Counter[int]()
    for (cell, _), number in uses.items():
        most[cell] = max(most[cell], number)
    for example, kind in zip(examples, kinds, strict=True):
        rarity = min(round(sqrt(most[example.cell] / uses[kind])), _MOST_TURNS)
        turns[example.lexeme] = max(turns[example.lexeme], rarity)
    return turns


def _odds_of_concepts(paradigms: Paradigms, uses: Counter[int]) -> dict[int, float]:
    """Partly by frequency and partly even. The more were seen just once, the more of them the
    corpus must lack (Good-Turing), so that much goes to new ones. So it does if the tags are full
    of holes."""
    total = uses.total()
    odds = {concept: 0.6 * count / total + 0.4 / len(uses) for concept, count in uses.items()}
    analogies = TagAnalogies(
        [simple_features(paradigms.features[x]) for x in islice(uses, _COMPARED)]
    )
    unseen = sum(count == 1 for count in uses.values()) / total
    if len(uses) >= _MANY_TAGS and analogies.share_of_holes > _MANY_HOLES:
        unseen = max(unseen, _MANY_HOLES)
    count = round(min(8 * unseen * len(uses), _MOST_NEW_CELLS))
    word_class = paradigms.class_of[next(iter(uses))]
    seen = set(map(simple_features, paradigms.features))
    chosen = [features for features in analogies.likely() if features not in seen][:count]
    share = min(1.5 * unseen, 0.75) / max(len(chosen), 1)
    return odds | {paradigms.add_concept(features, word_class): share for features in chosen}


def _made_up(
    paradigms: Paradigms,
    known: Sequence[int],
    count: int,
    vowels: Collection[str],
    chance: random.Random,
) -> list[int]:
    lemmas = [paradigms.lexemes[lexeme].lemma for lexeme in known]
    new = (
        _spliced(chance.choice(lemmas), chance.choice(lemmas), vowels, chance) for _ in range(count)
    )
    word_class = paradigms.lexemes[known[0]].word_class
    return [paradigms.number(lemma, word_class) for lemma in dict.fromkeys(new) if lemma]


def _spliced(front: str, back: str, vowels: Collection[str], chance: random.Random) -> str:
    """A lemma that begins like one and ends like the other, joined where they are alike."""
    ending = back[-chance.randint(3, 6) :]
    places = range(1, len(front) - 2)
    same = [place for place in places if front[place] == ending[0]]
    alike = [place for place in places if (front[place] in vowels) == (ending[0] in vowels)]
    if not (choices := same or alike):
        return ""
    return front[: min(choices, key=lambda place: abs(place + len(ending) - len(back)))] + ending

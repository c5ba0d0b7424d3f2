"""A small word class may inflect like a large one: ordinals like adjectives, names like nouns.

Its lemmas are then also guessed as if they were of the large one. Such a guess counts for as much
as that has worked for the forms that they have. This pays only in a corpus that lacks many tags.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, partial
from itertools import islice
from statistics import mode

from ilpmorph.learners.grammar.guesses.completion.cells import Guess
from ilpmorph.learners.grammar.stems.paradigms import Cell, Example, Paradigms, simple_features

_NEW_TAGS = 0.2
_LARGER = 3
_MOST_TRIED = 100
_LEAST_SUCCESS = 0.3
_LEMMAS_OF_A_NEW_CELL = 8

Place = tuple[int, int]
"""The numbers of a lexeme and a cell."""
Guesser = Callable[[Iterable[Place]], Mapping[Place, Guess]]


def borrowed(
    paradigms: Paradigms, attested: Sequence[Example], wanted: Collection[Place], guess: Guesser
) -> dict[Example, float]:
    """Guesses for the `wanted` places in small word classes, each with its chance."""
    cells = list(paradigms.cells)
    new = sum(cells[cell].concept >= len(paradigms.concepts) for _, cell in wanted)
    if new < _NEW_TAGS * len(wanted):
        return {}
    shown, asked = defaultdict(list), defaultdict(list)
    for example in attested:
        shown[paradigms.lexemes[example.lexeme].word_class].append(example)
    for place in wanted:
        asked[paradigms.lexemes[place[0]].word_class].append(place)
    found = {}
    for word_class, places in asked.items():
        larger = {n for n in shown if len(shown[n]) >= _LARGER * len(shown[word_class])}
        lenders = [cell for cell in cells if paradigms.class_of[cell.concept] in larger]
        lender = cache(partial(_nearest, paradigms, cells, lenders))
        tried = {(x.lexeme, lender(x.cell)): x.form for x in shown[word_class][:_MOST_TRIED]}
        success = _success(paradigms, tried, guess)
        if success >= _LEAST_SUCCESS:
            questions = {place: (place[0], lender(place[1])) for place in places}
            questions |= _lacking(paradigms, word_class, places, [cell for _, cell in tried])
            answers = guess(question for question in questions.values() if question[1] >= 0)
            for place, question in questions.items():
                if question in answers:
                    found[Example(*place, answers[question].answer)] = (
                        answers[question].odds * success**0.5
                    )
    return found


def _nearest(
    paradigms: Paradigms, cells: Sequence[Cell], lenders: Sequence[Cell], cell: int
) -> int:
    """The lender with the most features in common, if it has most of them, or else -1."""
    features = paradigms.features_of(cells[cell])
    nearest = min(lenders, key=lambda x: len(features ^ paradigms.features_of(x)), default=None)
    if nearest is None or 2 * len(features & paradigms.features_of(nearest)) < len(features):
        return -1
    return paradigms.cells[nearest]


def _success(paradigms: Paradigms, tried: Mapping[Place, str], guess: Guesser) -> float:
    """A form that is its lemma would be right in many a word class, and says nothing."""
    telling = {
        place: form for place, form in tried.items() if form != paradigms.lexemes[place[0]].base
    }
    answers = guess(place for place in telling if place[1] >= 0)
    return sum(answers[place].answer == telling[place] for place in answers) / (len(telling) + 1)


def _lacking(
    paradigms: Paradigms, word_class: int, places: Sequence[Place], lenders: Sequence[int]
) -> dict[Place, Place]:
    """It may also need the cells that only its main lender has."""
    cells, known = list(paradigms.cells), set(map(simple_features, paradigms.features))
    main = mode(paradigms.class_of[cells[n].concept] for n in lenders if n >= 0)
    theirs, own = (paradigms.class_features[n] for n in (main, word_class))
    plain = (n for n in dict.fromkeys(n for n, _ in places) if not paradigms.lexemes[n].particle)
    lexemes = list(islice(plain, _LEMMAS_OF_A_NEW_CELL))
    found: dict[Place, Place] = {}
    for number, (concept, particle) in enumerate(cells):
        features = paradigms.features[concept].difference(theirs).union(own)
        is_new = not particle and simple_features(features) not in known
        if paradigms.class_of[concept] == main and is_new:
            new = paradigms.add_concept(features, word_class)
            found |= {(n, paradigms.cell(n, new)): (n, number) for n in lexemes}
    return found

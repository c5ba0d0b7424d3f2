"""The facts that a model's runtime reads: its tags, its lemmas, and which tags go with what."""

from collections import Counter
from collections.abc import Iterator, Mapping

from ilpmorph.learners.question_facts import question_facts
from ilpmorph.learners.training import TrainingSet
from ilpmorph.model.attested import attested_fact
from ilpmorph.model.descriptions import TABLE_ORDER
from ilpmorph.rules.program import OPTIONAL_FACTS, fact_text
from ilpmorph.rules.spelling import Spelling, entity_name
from ilpmorph.rules.terms import Literal

_LONGEST_ENDING = 4
_MIN_SUPPORT = 3
_MAX_TAGS = 8
_MIN_SHARE = 0.05


def tables_text(training: TrainingSet, spelling: Spelling, classes: Mapping[str, str]) -> str:
    """The facts as Prolog text, each kind under a comment. `classes` is keyed by concept name."""
    triples = [triple for own in training.triples.values() for triple in own]
    keys = _lemma_keys(training, spelling, classes)
    sections = {
        "How words are spelled, and which attributes and tags count.": _settings(
            training, spelling
        ),
        "How a question's letters and capitals are read.": question_facts(triples, spelling),
        "Concept, word class, tags, features.": _concepts(training, classes),
        "The order in which the corpus lists a table's cells.": [_table_order(training)],
        "Tags of names.": [Literal("ilp_capitalised", _capitalised_tags(training))],
        "Lemmas by word class.": [Literal("ilp_lemmas", name, its) for name, its in keys.items()],
        "The cells that the corpus had, which `teach` keeps: a bit for each lemma and concept.": (
            _attested(training, spelling, classes, keys)
        ),
        "The likeliest tags of a form, which rank its readings.": _usual_tags(training, spelling),
    }
    return OPTIONAL_FACTS + "".join(
        f"\n% {title}\n" + "".join(map(fact_text, facts)) for title, facts in sections.items()
    )


def _settings(training: TrainingSet, spelling: Spelling) -> Iterator[Literal]:
    yield Literal("ilp_spelling", spelling.options()[::-1])
    yield Literal("ilp_ignored", training.tagset.ignore)
    yield Literal("ilp_ignored_positions", tuple(training.tagset.ignored_positions()))
    yield Literal("ilp_msd_tables", training.tagset.tables or ())
    yield Literal("ilp_only", training.tagset.only)
    if spelling.entities:
        unnamed = Spelling(phonemes=spelling.phonemes, jamo=spelling.jamo)
        words = (t.lemma + " " + t.form for triples in training.triples.values() for t in triples)
        for letter in sorted({letter for word in words for letter in unnamed.letters(word)}):
            if entity_name(letter) != letter:
                yield Literal("ilp_entity", entity_name(letter), ord(letter))


def _concepts(training: TrainingSet, classes: Mapping[str, str]) -> Iterator[Literal]:
    for c in training.triples:
        yield Literal("ilp_concept", c.name, classes[c.name], c.tags, c.features)


def _table_order(training: TrainingSet) -> Literal:
    names = {tag: concept.name for concept in training.triples for tag in concept.tags}
    in_order = (names[tag] for tag in training.table_order if tag in names)
    return Literal(TABLE_ORDER, tuple(dict.fromkeys(in_order)))


def _capitalised_tags(training: TrainingSet) -> tuple[str, ...]:
    balance: Counter[str] = Counter()
    for triples in training.triples.values():
        for triple in triples:
            balance[triple.tag] += 1 if triple.lemma[0].isupper() else -1
    return tuple(sorted(+balance))


def _key(word: str, spelling: Spelling) -> str:
    """A word as the runtime looks it up: its letters, joined."""
    return "".join(spelling.letters(word)) if spelling.options() else word


def _lemma_keys(
    training: TrainingSet, spelling: Spelling, classes: Mapping[str, str]
) -> dict[str, tuple[str, ...]]:
    lemmas: dict[str, set[str]] = {}
    for concept, triples in training.triples.items():
        lemmas.setdefault(classes[concept.name], set()).update(t.lemma for t in triples)
    return {name: tuple(sorted(_key(x, spelling) for x in its)) for name, its in lemmas.items()}


def _attested(
    training: TrainingSet,
    spelling: Spelling,
    classes: Mapping[str, str],
    keys: Mapping[str, tuple[str, ...]],
) -> Iterator[Literal]:
    for name, its in keys.items():
        own = {
            c.name: triples for c, triples in training.triples.items() if classes[c.name] == name
        }
        cells = ((_key(t.lemma, spelling), c) for c, triples in own.items() for t in triples)
        yield attested_fact(name, list(own), its, cells)


def _usual_tags(training: TrainingSet, spelling: Spelling) -> Iterator[Literal]:
    """Tags by ending, and by word for frequent words, each only where it says something new."""
    by_longest: dict[str, Counter[str]] = {}
    by_word: dict[str, Counter[str]] = {}
    for triples in training.triples.values():
        for triple in triples:
            form = _key(triple.form, spelling)
            _tally(by_longest, form[-_LONGEST_ENDING:], triple.tag, 1)
            if triple.count >= _MIN_SUPPORT:
                _tally(by_word, form, triple.tag, triple.count)
    endings = _informative_endings(by_longest)
    for word, counts in sorted(by_word.items()):
        if _is_news(tags := _likeliest(counts), _by_ending(endings, word)):
            yield Literal("ilp_word_tags", word, tags)
    for ending in sorted(endings, key=lambda ending: ending[::-1]):
        yield Literal("ilp_ending_tags", ending, endings[ending])


def _tally(table: dict[str, Counter[str]], key: str, tag: str, count: int) -> None:
    if key not in table:
        table[key] = Counter()
    table[key][tag] += count


def _informative_endings(by_longest: dict[str, Counter[str]]) -> dict[str, tuple[str, ...]]:
    by_ending: dict[str, Counter[str]] = {}
    for longest, counts in by_longest.items():
        for start in range(len(longest) + 1):
            by_ending.setdefault(longest[start:], Counter()).update(counts)
    endings = {"": _likeliest(by_ending[""])}
    for ending in sorted(by_ending, key=len):
        tags = _likeliest(by_ending[ending])
        is_attested = by_ending[ending][tags[0]] >= _MIN_SUPPORT
        if is_attested and _is_news(tags, _by_ending(endings, ending)):
            endings[ending] = tags
    return endings


def _likeliest(counts: Counter[str]) -> tuple[str, ...]:
    tags = sorted(counts, key=lambda tag: (-counts[tag], tag))[:_MAX_TAGS]
    return tuple(tag for tag in tags if counts[tag] >= _MIN_SHARE * counts[tags[0]])


def _by_ending(endings: dict[str, tuple[str, ...]], word: str) -> tuple[str, ...]:
    return next(endings[word[i:]] for i in range(len(word) + 1) if word[i:] in endings)


def _is_news(tags: tuple[str, ...], expected: tuple[str, ...]) -> bool:
    return tags[0] != expected[0] or not set(tags[:3]) <= set(expected)

"""From triples to the text of a model."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

from ilpmorph.corpus.notes import Notes
from ilpmorph.corpus.sentences import Text
from ilpmorph.corpus.stream import glosses_in, keep_notes, keep_text
from ilpmorph.corpus.triple import Triple
from ilpmorph.engine.background import MODE_SYNTAX, Background
from ilpmorph.learners import DEFAULT_LEARNER, learner_named
from ilpmorph.learners.ending_odds import ending_odds_text
from ilpmorph.learners.glosses import glosses_text
from ilpmorph.learners.runtime_facts import tables_text
from ilpmorph.learners.summary import report
from ilpmorph.learners.task import Task
from ilpmorph.learners.training import TrainingSet
from ilpmorph.learners.variants import with_class_variants
from ilpmorph.model import Model
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar_program import grammar_text
from ilpmorph.rules.morphology import Morphology
from ilpmorph.rules.program import Theory, program_text
from ilpmorph.rules.spelling import Spelling, has_hangul
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike
from ilpmorph.support.workers import Progress, Workers
from ilpmorph.tags.tagset import DEFAULT_IGNORE, Tagset
from ilpmorph.tags.word_classes import word_classes
lazy from ilpmorph.learners.notes import facts_text, with_gaps, with_users_names
lazy from ilpmorph.learners.running_text import with_its_chooser
lazy from ilpmorph.model.learned import with_record

DIRECTIONS = {"syn": ("syn",), "ana": ("ana",), "both": ("syn", "ana")}


def induce(
    corpus: Iterable[Triple],
    *,
    learner: str = DEFAULT_LEARNER,
    direction: str = "both",
    max_examples: int | None = None,
    ignore: Iterable[str] = DEFAULT_IGNORE,
    only: Iterable[str] = (),
    language: str | None = None,
    background: PathLike | None = None,
    lexicon: bool = True,
    chooser: bool = True,
    entities: bool = False,
    phonemes: bool = False,
    settings: Mapping[str, int] | None = None,
    jobs: int = 1,
    progress: Progress | None = None,
) -> Model:
    """Learn a model from tagged words. The arguments are the options of `ilpmorph induce`.

    With `jobs` above 1, a script must guard its main code with `if __name__ == "__main__"`.
    """
    learn = learner_named(learner)
    _check(direction, max_examples, jobs)
    own = Background.read(background) if background else Background()
    if learner == DEFAULT_LEARNER:
        own.refuse_grammar_facts()
    text = keep_text(corpus) if chooser and direction != "syn" and not phonemes else Text()
    notes = keep_notes(corpus) if learner == DEFAULT_LEARNER else Notes()
    training = TrainingSet.of(corpus, Tagset.of(ignore, only, language), max_examples)
    report(training, notes.variants)
    task = replace(
        task_of(training, entities, phonemes),
        directions=DIRECTIONS[direction],
        background=own,
        lexicon=lexicon,
        settings=settings or {},
    )
    stated = glosses_text(glosses_in(corpus), training, task.spelling)
    stated += facts_text(notes, task.spelling)
    with Workers(jobs, progress) as workers:
        theory = learn(task, workers)
    written = partial(_program, learner, task, training, stated)
    if isinstance(theory.grammar, Morphology):

        def model_of(grammar: Morphology) -> LoadedModel:
            return LoadedModel(written(replace(theory, grammar=grammar)), "the model")

        grammar = with_class_variants(theory.grammar, notes.variants, training, model_of)
        grammar = with_gaps(grammar, notes, training, task.spelling)
        if notes.class_names or notes.stated_classes():
            grammar = with_users_names(grammar, model_of(grammar), notes)
        program = with_record(written(replace(theory, grammar=grammar)))
    else:
        program = written(theory)
    if text.sentences and not training.tagset.only:
        program = with_its_chooser(program, text, training)
    return Model(program)


def _program(learner: str, task: Task, training: TrainingSet, stated: str, theory: Theory) -> str:
    examples, spelling = task.examples, task.spelling
    size = sum(map(len, examples.values()))
    title = (
        f"Learned by the {learner} learner from {size:,} examples of {len(examples):,} concepts."
    )
    own_text = task.background.text and f"{MODE_SYNTAX.rstrip()}\n{task.background.text}"
    tables = tables_text(training, spelling, task.word_classes) + stated
    if not theory.grammar:
        return program_text(theory, spelling, title, own_text, tables)
    tables += ending_odds_text(task)
    entry_points = [(way, concept.name) for concept in examples for way in task.directions]
    knowledge = theory.facts + (own_text and "\n" + own_text)
    return grammar_text(theory.grammar, entry_points, spelling, title, knowledge, tables)


def task_of(training: TrainingSet, entities: bool = False, phonemes: bool = False) -> Task:
    """The task of learning both directions from a training set, with no background."""
    examples = training.examples()
    jamo = any(has_hangul(e.form) for pairs in examples.values() for e in pairs[:20])
    spelling = Spelling(entities, phonemes, jamo and not phonemes)
    classes = word_classes({c: {e.lemma for e in pairs} for c, pairs in examples.items()})
    return Task(examples, DIRECTIONS["both"], spelling, Background(), classes)


def _check(direction: str, max_examples: int | None, jobs: int) -> None:
    if direction not in DIRECTIONS:
        raise IlpmorphError(f"unknown direction {direction!r}; choose from syn, ana, both")
    if max_examples is not None and max_examples < 1:
        raise IlpmorphError("--max-examples must be at least 1")
    if jobs < 1:
        raise IlpmorphError("--jobs must be at least 1")

"""What the search found, as the facts of a `Morphology`."""

from collections.abc import Iterable, Iterator

from ilpmorph.learners.grammar.cuts.parts_of_speech import PartOfSpeech
from ilpmorph.learners.grammar.search import Findings
from ilpmorph.learners.grammar.stems.paradigms import Paradigms
from ilpmorph.learners.grammar.stems.sounds import Sounds
from ilpmorph.learners.grammar.writing import affixes, changes, classes, entries
from ilpmorph.learners.grammar.writing.chapter import Chapter
from ilpmorph.learners.grammar.writing.names import Names
from ilpmorph.rules.morphology import Morphology, Particle
from ilpmorph.rules.terms import Literal


def morphology_of(
    paradigms: Paradigms,
    sounds: Sounds,
    names: Names,
    findings: Iterable[tuple[PartOfSpeech, Findings]],
) -> Morphology:
    """All but the irregular forms."""
    chapters = [Chapter(paradigms, names, part, found) for part, found in findings]
    stem_changes = [x for chapter in chapters for x in changes.stem_changes(chapter)]
    stems = [x for chapter in chapters for x in entries.own_stems(chapter)]
    cells = [x for chapter in chapters for x in classes.class_cells(chapter)]
    slots = [x for chapter in chapters for x in affixes.slot_affixes(chapter)]
    letters = set[str]().union(*(x.prefix + x.suffix for x in cells), *(x.letters for x in slots))
    with_tables = [chapter for chapter in chapters if chapter.has_tables]
    return Morphology(
        classes=[x for chapter in chapters for x in classes.inflection_classes(chapter)],
        cells=cells,
        class_rules=[x for chapter in chapters for x in classes.class_rules(chapter)],
        slots=slots,
        changes=stem_changes,
        change_rules=[x for chapter in chapters for x in changes.change_rules(chapter)],
        cell_sets=[x for chapter in chapters for x in chapter.cell_sets()],
        sounds=[sound for sound in sounds.rules() if sound.symbol in letters],
        particles=list(_particles(paradigms)),
        particle_cells=[x for chapter in with_tables for x in affixes.particle_cells(chapter)],
        entries=[x for chapter in chapters for x in entries.entries(chapter)],
        stems=stems,
    )


def _particles(paradigms: Paradigms) -> Iterator[Particle]:
    for features, (kind, letters) in paradigms.particles:
        spelled = paradigms.alphabet.letters(letters)
        yield Particle(features, Literal(kind, spelled) if letters else kind)

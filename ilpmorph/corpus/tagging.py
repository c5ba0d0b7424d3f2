"""From entries to triples: the one place where CoNLL-U, TEI and tables get their tags."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ilpmorph.corpus.entries import Entry, is_gap
from ilpmorph.corpus.notes import Notes, fact_fields
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.tag_choice import Names, choose_fields, tag_of
from ilpmorph.corpus.triple import PAIR_TAG, Triple, clean, text_triple
from ilpmorph.support.phrases import counted
from ilpmorph.tags.msd import is_msd

_SAMPLE_WORDS = 20_000
UNANNOTATED = "words without a lemma and tag"


def tagged(
    source: Source, entries: Iterator[Entry], tag_from: Sequence[str] | None, is_text: bool
) -> Iterator[Triple]:
    """`is_text` says that the words come from sentences, and so cannot be plain pairs."""
    gaps: list[Entry] = []
    entries = _without_placeholders(source, entries, gaps)
    sample = list(islice(entries, _SAMPLE_WORDS))
    present = list(dict.fromkeys(name for entry in sample for name in entry.fields))
    names = _checked(source, tag_from, present) if tag_from and sample else _chosen(sample, present)
    filled = {name for name in present if any(entry.value(name) for entry in sample)}
    unused = [x for x in present if x in filled and x not in names]
    facts = fact_fields(sample, unused) if source.notes and not is_text else []
    source.understood += _described(names, [x for x in unused if x not in facts])
    source.understood += [f"{' and '.join(facts)} of each lemma"] * bool(facts)
    previous: tuple[object, ...] = ()
    unjudged = [] if tag_from else [x for x in present if x not in filled and x not in names]
    for entry in chain(sample, entries):
        if unjudged and (late := next(filter(entry.value, unjudged), None)):
            source.warn(entry.line, f"{late} starts only here, and is left out; see --tag-from")
            unjudged.remove(late)
        tag = tag_of(entry, names) if names or is_text else PAIR_TAG
        try:
            if tag:
                source.line = entry.line
                yield (triple := _triple(entry, tag, is_text, source.is_dotless))
                if source.notes and not is_text:
                    is_variant, previous = (
                        previous == (cell := (entry.line, entry.lemma, tag)),
                        cell,
                    )
                    _note(source.notes, entry, triple, facts, is_variant)
                if entry.gloss:
                    source.glosses.setdefault(triple, entry.gloss)
            else:
                source.skipped[UNANNOTATED] += 1
        except ValueError as problem:
            source.bad(entry.line, problem)
    if source.notes and gaps:
        source.notes.gaps += ((clean(x.lemma), tag_of(x, names) or PAIR_TAG) for x in gaps)
        source.understood.append(counted(len(gaps), "gap"))


def _note(notes: Notes, entry: Entry, triple: Triple, facts: list[str], is_variant: bool) -> None:
    for name in filter(entry.value, facts):
        notes.facts.setdefault(triple.lemma, {})[name] = clean(entry.value(name), name)
    if is_variant:
        notes.variants.add((triple.lemma, triple.tag))


def _without_placeholders(
    source: Source, entries: Iterator[Entry], gaps: list[Entry]
) -> Iterator[Entry]:
    for entry in entries:
        if not entry.has_placeholder():
            yield entry
        elif entry.lemma in ("", "_"):
            source.skipped[UNANNOTATED] += 1
        elif is_gap(entry.form) and source.has_gaps and source.notes:
            gaps.append(entry)
        elif is_gap(entry.form) and source.has_gaps:
            source.skipped["empty forms marked as gaps"] += 1
        else:
            source.skipped["empty forms or placeholders such as NA"] += 1


def _chosen(sample: list[Entry], present: list[str]) -> Names:
    return ("tag",) if present == ["tag"] else choose_fields(sample)


def _checked(source: Source, tag_from: Sequence[str], present: list[str]) -> Names:
    names = tuple(name.lower() for name in tag_from)
    if missing := [name for name in names if name not in present]:
        choices = f"choose from {', '.join(present)}" if present else "it has only words"
        raise source.error(None, f"has no {missing[0]} for --tag-from; {choices}")
    return names


def _described(names: Names, unused: list[str]) -> list[str]:
    left_out = f", not {' or '.join(unused)} (--tag-from overrides)" if unused else ""
    if names == ("tag",) and not unused:
        return []
    return [(f"tags from {' + '.join(names)}" if names else "plain pairs") + left_out]


def _triple(entry: Entry, tag: str, is_text: bool, dotless: bool) -> Triple:
    if is_text or entry.lemma == "=" or is_msd(tag) or "=" in tag:
        return text_triple(entry.form, entry.lemma, tag, entry.count, entry.part, dotless)
    # In pairs and UniMorph a change of case is morphology: abarbeiten → Abarbeitung.
    form, lemma = clean(entry.form, "form"), clean(entry.lemma, "lemma")
    return Triple(form, lemma, clean(tag, "tag"), entry.count, entry.part)

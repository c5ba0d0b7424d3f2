"""Giella's tests in YAML: under `Tests:`, groups of lines like `talo+N+Pl+Gen: [talojen]`."""

from collections.abc import Iterator

import yaml

from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.foreign import REMARKS
from ilpmorph.corpus.plus_tags import entries_of, is_analysis
from ilpmorph.corpus.source import Source

_MUST_FAIL = "~"

Pair = tuple[yaml.Node, yaml.Node]


def read_giella(source: Source) -> Iterator[Entry]:
    """An entry for each form that a test expects."""
    for key, value in _tests(source):
        line = key.start_mark.line + 1
        try:
            yield from _entries(source, line, key, value)
        except ValueError as problem:
            source.bad(line, problem)


def _tests(source: Source) -> Iterator[Pair]:
    for document in _documents(source):
        for name, groups in _pairs(document):
            for title, group in _pairs(groups) if name.value == "Tests" else ():
                if isinstance(group, yaml.MappingNode):
                    yield from _pairs(group)
                elif group.value:
                    yield title, group


def _documents(source: Source) -> list[yaml.Node]:
    """Nodes keep their lines and repeated keys, and leave the words `no` and `on` as text."""
    lines = ("" if line.startswith(REMARKS) else line for _, line in source.lines())
    text = "".join(line + "\n" for line in lines).expandtabs(4)
    try:
        return list(yaml.compose_all(text, yaml.BaseLoader))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise source.error(line, f"not well-formed YAML: {error.problem}") from None
    except yaml.YAMLError, RecursionError:
        raise source.error(None, "not well-formed YAML") from None


def _pairs(node: yaml.Node) -> list[Pair]:
    return node.value if isinstance(node, yaml.MappingNode) else []


def _entries(source: Source, line: int, key: yaml.Node, value: yaml.Node) -> list[Entry]:
    nodes = [key, *(value.value if isinstance(value, yaml.SequenceNode) else [value])]
    if not all(isinstance(node, yaml.ScalarNode) for node in nodes):
        raise ValueError("expected an analysis with a form, or with a list of forms")
    question, *answers = (node.value.strip() for node in nodes)
    entries = []
    for answer in answers or [""]:
        if _MUST_FAIL in (question[:1], answer[:1]):
            source.skipped["forms that a test rules out"] += 1
        else:
            analysis, form = (answer, question) if is_analysis(answer) else (question, answer)
            entries += entries_of(source, line, analysis, [form])
    return entries

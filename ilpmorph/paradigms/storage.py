"""The model file: JSON that holds the grammar, the lexicon, the counts and the weights."""

import json
import re
from collections.abc import Mapping
from typing import Any

from ilpmorph.corpus.source import open_source
from ilpmorph.paradigms.candidates import Generator
from ilpmorph.paradigms.evidence import Evidence
from ilpmorph.paradigms.frequencies import folded
from ilpmorph.paradigms.grammar import Affix, Entry, Grammar, Paradigm
from ilpmorph.paradigms.letters import Letters, checked_classes
from ilpmorph.paradigms.ranker import Ranker
from ilpmorph.paradigms.svm import Svm
from ilpmorph.support.array_storage import from_json, to_json
from ilpmorph.support.errors import error_at
from ilpmorph.support.files import PathLike
from ilpmorph.support.ranking import Network

FORMAT_VERSION = 1
_KIND = "ilpmorph paradigm model"
_DAMAGE = (ValueError, LookupError, TypeError, AttributeError, RecursionError)

Method = Ranker | Svm


def model_text(evidence: Evidence, method: Method) -> str:
    """The content of a model file."""
    stems: list[list[str]] = [[] for _ in evidence.grammar.paradigms]
    for stem, paradigm in evidence.entries:
        stems[paradigm].append(stem)
    content = {
        "kind": _KIND,
        "format": FORMAT_VERSION,
        "method": method.name,
        "letters": evidence.generator.letters._asdict(),
        "paradigms": list(map(_paradigm_json, evidence.grammar.paradigms, stems, strict=True)),
        "frequencies": evidence.generator.frequencies,
        "weights": vars(method.network) if isinstance(method, Ranker) else _svm_json(method),
    }
    return json.dumps(content, indent=0, ensure_ascii=False, default=to_json) + "\n"


def _paradigm_json(paradigm: Paradigm, stems: list[str]) -> dict[str, Any]:
    return {
        "name": paradigm.name,
        "pos": paradigm.pos,
        "lemma": "\t".join(paradigm.lemma),
        "cells": ["\t".join((tag, *affix)) for tag, affix in paradigm.cells],
        "stems": stems,
    }


def _svm_json(svm: Svm) -> dict[str, Any]:
    return {name: value for name, value in vars(svm).items() if not name.startswith("_")}


def read_model(path: PathLike) -> tuple[Evidence, Method]:
    """What `model_text` wrote. A damaged or newer file is refused."""
    with open_source(path) as source:
        if not re.search(rf'"kind":\s*"{_KIND}"', source.head):
            raise source.error(None, "is not a paradigm model; make one with `paradigm train`")
        version = re.search(r'"format":\s*(\d{1,9})', source.head)
        if version and int(version[1]) > FORMAT_VERSION:
            raise source.error(None, f"a model of format {version[1]} needs a newer ilpmorph")
        text = "\n".join(line for _, line in source.lines())
    try:
        return _parsed(json.loads(text, object_hook=from_json))
    except _DAMAGE as problem:
        line = problem.lineno if isinstance(problem, json.JSONDecodeError) else None
        raise error_at(path, line, "the model is damaged or cut short; train it again") from None


def _parsed(content: Mapping[str, Any]) -> tuple[Evidence, Method]:
    grammar = Grammar([_paradigm(each) for each in content["paradigms"]])
    entries = [
        Entry(stem, number)
        for number, paradigm in enumerate(content["paradigms"])
        for stem in paradigm["stems"]
    ]
    letters = Letters(**checked_classes(content["letters"]))
    evidence = Evidence(Generator(grammar, folded(content["frequencies"]), letters), entries)
    weights = content["weights"]
    method = Ranker(Network(**weights)) if content["method"] == Ranker.name else Svm(**weights)
    # Weights of the wrong shape would otherwise come to light only at the first word.
    method.scores(evidence, evidence.generator.listed(entries[:1]))
    return evidence, method


def _paradigm(content: Mapping[str, Any]) -> Paradigm:
    rows = (cell.split("\t") for cell in content["cells"])
    cells = tuple((tag, Affix(prefix, ending)) for tag, prefix, ending in rows)
    return Paradigm(content["name"], content["pos"], Affix(*content["lemma"].split("\t")), cells)

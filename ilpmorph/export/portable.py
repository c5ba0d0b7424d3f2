"""A model cut down to what a target can express, with the known lemmas' answers kept right."""

from collections.abc import Callable, Iterator, Sequence

from ilpmorph.corpus.source import log
from ilpmorph.engine.swipl import has_prolog
from ilpmorph.model.loaded import LoadedModel, Question
from ilpmorph.model.own_clauses import own_clauses
from ilpmorph.rules.clause import Clause
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.lists import Decisions
from ilpmorph.runtime.program import Program, Unsupported, is_read, predicate_of
from ilpmorph.runtime.undoing import Undoing
from ilpmorph.support.errors import error_at

Objections = Callable[[PythonModel], Iterator[Unsupported]]
"""What a target cannot express, beyond what Python cannot."""
_MAX_NAMED = 10
_MAX_ROUNDS = 4


def portable(
    model: LoadedModel, lemmas: Sequence[str], target: str, objections: Objections | None = None
) -> PythonModel:
    """Each clause that has to go is named in a warning. Wherever that changes an answer for one
    of the `lemmas`, Prolog's answer is put at the top of its list."""
    _ = model.outline  # a broken model is refused as such
    program, has_our_runtime = own_clauses(model.text)
    left_out = {
        clause.line: "it is in a richer Prolog than learners write"
        for clause in program.unread
        if not (name := predicate_of(clause)) or is_read(name)
    }
    while problems := _problems(program, objections):
        for problem in problems:
            if problem.line is None or problem.line in left_out:
                raise error_at(model.name, problem.line, f"cannot go into {target}: {problem}")
        left_out |= {problem.line: str(problem) for problem in problems if problem.line}
        for clauses in program.statements.values():
            clauses[:] = [clause for clause in clauses if clause.source.line not in left_out]
    if not has_our_runtime:
        log.warning("%s: its runtime is edited or of another release; ours is used", model.name)
    if "ilp_analogy" in program.built_in:
        log.warning("%s: tags that it never saw get no answer in %s", model.name, target)
        program.built_in = set(program.built_in) - {"ilp_analogy"}
    if left_out and not has_prolog():
        line, reason = min(left_out.items())
        cure = "with SWI-Prolog installed, its answers for the known lemmas would be listed"
        raise error_at(model.name, line, f"cannot go into {target}, as {reason}; {cure}")
    if left_out or not has_our_runtime and has_prolog():
        _report(model, target, left_out, _tabulate(model, program, lemmas))
    return PythonModel(program)


def _problems(program: Program, objections: Objections | None) -> list[Unsupported]:
    try:
        python = PythonModel(program)
        found = [*_python_objections(python)]
        return found or [*(objections(python) if objections else ())]
    except Unsupported as problem:
        return [problem]


def _python_objections(python: PythonModel) -> Iterator[Unsupported]:
    for name in python.program.lists():
        if isinstance(decisions := python.routes.by_list(name).by, Decisions):
            yield from decisions.objections()
    # A rule may serve only tags that training lacked, so each is tried on its own features too.
    rules = python.routes.grammar.rules
    cells = [*(cell.features for cell in python.tags.cells), *(sorted(r.features) for r in rules)]
    for features in dict.fromkeys(map(tuple, cells)) if python.routes.has_grammar else ():
        try:
            python.routes.plan(features).compile()
            Undoing.of(python.routes.plan(features), frozenset())
        except Unsupported as problem:
            yield problem


def _tabulate(model: LoadedModel, program: Program, lemmas: Sequence[str]) -> int:
    """An exception in one list may change the answers of another that calls it."""
    tables = zip(lemmas, model.prolog.readings("synthesize", lemmas, None), strict=True)
    cells = [(lemma, cell.tag, cell.answer) for lemma, table in tables for cell in table]
    questions = {"syn": [(x, tag) for x, tag, _ in cells], "ana": [(x, tag) for _, tag, x in cells]}
    wanted: dict[str, dict[Question, str]] = {}
    for direction in model.outline.directions:
        asked = list(dict.fromkeys(questions[direction]))
        answers = model.prolog.answers(direction, asked, True)
        wanted[direction] = dict(zip(asked, answers, strict=True))
    listed = 0
    for _ in range(_MAX_ROUNDS):
        if not (text := "".join(_exceptions(PythonModel(program), wanted))):
            break
        for name, clauses in Program(text, ()).statements.items():
            program.statements[name] = clauses + program.statements.get(name, [])
            listed += len(clauses)
    return listed


def _exceptions(python: PythonModel, wanted: dict[str, dict[Question, str]]) -> Iterator[str]:
    for direction, answers in wanted.items():
        for (word, tag), answer in answers.items():
            cell = python.tags.cell(tag)
            if answer and cell and python.as_written(direction, word, tag) != answer:
                letters = (
                    python.alphabet.names(python.alphabet.letters(x)) for x in (word, answer)
                )
                yield Clause.exception(*letters).text(f"{direction}_{cell.name}") + "\n"


def _report(model: LoadedModel, target: str, left_out: dict[int, str], listed: int) -> None:
    for line in sorted(left_out)[:_MAX_NAMED]:
        log.warning("%s:%d: left out of %s, as %s", model.name, line, target, left_out[line])
    if more := sorted(left_out)[_MAX_NAMED:]:
        log.warning("%s: so are the clauses on lines %s", model.name, ", ".join(map(str, more)))
    if left_out or listed:
        instead = f"{listed:,} answers for the known lemmas are listed instead"
        log.warning("%s: %s; other words may be answered differently", model.name, instead)

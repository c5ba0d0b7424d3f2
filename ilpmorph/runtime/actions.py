"""A rule's action as Python code: a test that it fits, and the statement that does it."""

from collections.abc import Iterable, Sequence

from ilpmorph.rules.grammar import ENDING, kind_of
from ilpmorph.rules.terms import Literal, Term, Var, write
from ilpmorph.runtime.blocks import Choice
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Unsupported


def action_code(choice: Choice, block: Term, alphabet: Alphabet) -> tuple[str, str]:
    """The test is empty if the action always fits."""
    match kind_of(block), choice.action:
        case "particle", action if not choice.conditions:
            return _detaching(action, alphabet)
        case "ending", Literal("drop", (letters,)):
            if not {"lemma_ends", "particle"}.issuperset(map(kind_of, choice.conditions)):
                raise Unsupported(f"it asks about a stem before the {ENDING} is off")
            ending = alphabet.string(letters)
            fits = f"base.endswith({ending!r}) and base != {ending!r}"
            return fits, f"stem = base[:{-len(ending) or ''}]; tail = base[{-len(ending) - 1}:]"
        case "suffix" | "postposed", Literal("add", (letters,)):
            its = alphabet.string(letters)
            return "", f"suffix += {its!r}; beside = {its[-1]!r}" if its else "pass"
        case "prefix", Literal("add", (letters,)):
            its = alphabet.string(letters)
            return "", f"prefix = {its!r} + prefix; beside = {its[0]!r}" if its else "pass"
        case "stem", action:
            fits, changed = changing(action, "changed", alphabet)
            return fits, "pass" if action == "keep" else f"changed = {changed}"
    raise Unsupported(f"its block has no use for {write(choice.action)} on these conditions")


def stem_code(action: Term, alphabet: Alphabet) -> tuple[str, str]:
    """For a rule that gives a lemma its class. The test leaves the stem in `stem`."""
    assert isinstance(action, Literal)
    name, (beginning, ending) = action.arguments[0], map(alphabet.string, action.arguments[1:])
    tests = [f"base.endswith({ending!r})"] * bool(ending)
    tests += [f"base.startswith({beginning!r})"] * bool(beginning)
    tests += [f"(stem := base[{len(beginning)}:{-len(ending) or ''}])"]
    statement = (
        f"inflection = {name!r}; beginning = {beginning!r}; tail = base[{-len(ending) - 1}:]"
    )
    return " and ".join(tests), statement


def letters_of(choice: Choice, alphabet: Alphabet) -> str:
    """The letters that a rule adds or drops."""
    assert isinstance(choice.action, Literal)
    return alphabet.string(choice.action.arguments[0])


def may_detach(particles: Iterable[Term], alphabet: Alphabet) -> str:
    """A quick test that every lemma with one of these particles passes."""
    letters: dict[str, list[str]] = {"separable": [], "clitic": []}
    for action in particles:
        if isinstance(action, Literal):
            letters[action.name].append(alphabet.string(action.arguments[0]))
    edges = zip(("startswith", "endswith"), letters.values(), strict=True)
    return " or ".join(["' ' in lemma", *(f"lemma.{x}({tuple(its)!r})" for x, its in edges if its)])


def _detaching(action: Term, alphabet: Alphabet) -> tuple[str, str]:
    """A particle with letters of its own leaves at least three."""
    match action:
        case Literal("separable" | "clitic" as name, (letters,)):
            its, is_first = alphabet.string(letters), name == "separable"
            has = f"lemma.{'starts' if is_first else 'ends'}with({its!r})"
            has = f"lemma[0] == {its[0]!r} and {has}" if is_first and its else has
            rest = f"lemma.remove{'prefix' if is_first else 'suffix'}({its!r})"
            kind = name if is_first else write(action)
            statement = f"kind = {kind!r}; particle = {its!r}; base = {rest}"
            return f"{has} and len(lemma) >= {len(its) + 3}", statement
        case "last_words" | "first_words":
            find = "find" if action == "last_words" else "rfind"
            parts = {
                "last_words": "base, _, particle = lemma.partition(' ')",
                "first_words": "particle, _, base = lemma.rpartition(' ')",
            }
            has = f"' ' in lemma and 0 < lemma.{find}(' ') < len(lemma) - 1"
            return has, f"kind = {action!r}; {parts[action]}"
    raise Unsupported(f"{write(action)} is no particle")


def changing(change: Term, word: str, alphabet: Alphabet) -> tuple[str, str]:
    """The test that a change fits the variable `word`, and what it makes of it."""
    match change:
        case "keep":
            return "", word
        case Literal("first" | "last" as where, (tuple(old), new)) if old:
            before, after = repr(alphabet.string(old)), repr(alphabet.string(new))
            split = "split" if where == "first" else "rsplit"
            return f"{before} in {word}", f"{after}.join({word}.{split}({before}, 1))"
        case Literal("start" | "end" as where, (tuple(old), tuple(new))):
            return _at_edge(where, old, new, word, alphabet)
    raise Unsupported(f"it has the change {write(change)}")


def _at_edge(
    where: str, old: Sequence[Term], new: Sequence[Term], word: str, alphabet: Alphabet
) -> tuple[str, str]:
    """A variable stands for any one letter."""
    bound: dict[Term, str] = {}
    tests = [f"len({word}) >= {len(old)}"] if old else []
    for place, letter in enumerate(old, 0 if where == "start" else -len(old)):
        if isinstance(letter, Var) and letter not in bound:
            bound |= {letter: f"{word}[{place}]"} if letter.name != "_" else {}
        else:
            tests.append(
                f"{word}[{place}] == {bound.get(letter) or repr(alphabet.string((letter,)))}"
            )
    if old and Var not in map(type, old):
        tests = [f"{word}.{where}swith({alphabet.string(tuple(old))!r})"]
    pieces = [bound.get(letter) or repr(alphabet.string((letter,))) for letter in new]
    if where == "start":
        return " and ".join(tests), " + ".join([*pieces, f"{word}[{len(old)}:]"])
    return " and ".join(tests), " + ".join([f"{word}[:{-len(old)}]" if old else word, *pieces])

"""A clause in plain words: `-a → -e after any stem`."""

from itertools import takewhile

from ilpmorph.rules.clause import Clause
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import A, B, Literal, Term, Var, substitute, variables, write
from ilpmorph.words.alignment import shared_start


def describe(clause: Clause, spelling: Spelling) -> str:
    """What a clause does and when, for a reader who knows no Prolog."""
    if not isinstance(clause.input, Var):
        return _describe_exception(clause, spelling)
    if [literal.name for literal in clause.output] == ["both_edges"]:
        return "apply the first prefixal and the first suffixal instruction together"
    called = [goal.name for goal in clause.guard + clause.output if goal.name != "="]
    if called and all(name.startswith("syn_") for name in called):
        return "apply " + ", then ".join(called) if called[1:] else f"the same as {called[0]}"
    rewrite = _Rewrite(clause, spelling)
    return rewrite.text() if rewrite.is_traced else "rebuild the word from the parts that match"


def _describe_exception(clause: Clause, spelling: Spelling) -> str:
    word = _spell(clause.input, spelling)
    match clause.output:
        case (Literal("=", (_, tuple(answer))),):
            return f"exception: {word} → {_spell(answer, spelling)}"
        case (Literal("member", (_, tuple(answers))),):
            return f"exception: {word} → {' or '.join(_spell(a, spelling) for a in answers)}"
    return f"exception: {word}"


def _spell(letters: Term, spelling: Spelling) -> str:
    if isinstance(letters, tuple) and all(isinstance(letter, str) for letter in letters):
        return spelling.word(tuple(map(str, letters)))
    return write(letters)


class _Rewrite:
    """Follows the output back to the input. Literals off that path are the conditions."""

    def __init__(self, clause: Clause, spelling: Spelling) -> None:
        self._spelling = spelling
        self._unused = list(clause.guard)
        self._old: dict[str, tuple[Term, ...]] = {"front": (), "back": ()}
        self._new: dict[str, tuple[Term, ...]] = {"front": (), "back": ()}
        self._inner: list[str] = []
        word: Term = B
        # Backwards, so a guard that builds the answer to test it is followed like an output.
        for literal in reversed(clause.guard + clause.output):
            if word != A and (source := self._source(literal, word)) is not None:
                word = source
                self._unused = [other for other in self._unused if other != literal]
        self.is_traced = word == A

    def _source(self, literal: Literal, word: Term) -> Term | None:
        """What `literal` makes `word` from, noting the change; None if it does not make it."""
        match literal:
            case Literal("=", (made, Var() as source)) if made == word:
                return source
            case Literal("split", (whole, stem, tuple(ending))) if stem == word:
                self._old["back"] += ending
                return whole
            case Literal("split", (whole, tuple(prefix), stem)) if stem == word:
                self._old["front"] = prefix + self._old["front"]
                return whole
            case Literal("split", (_, stem, tuple(ending))) if self._builds(literal, word):
                self._new["back"] = ending + self._new["back"]
                return stem
            case Literal("split", (_, tuple(prefix), stem)) if self._builds(literal, word):
                self._new["front"] += prefix
                return stem
            case Literal("harmonise", (source, made)) if made == word:
                return source  # a letter like {a,e} speaks for itself
            case Literal(name, (source, *constants, made)) if made == word and name != "split":
                self._inner.insert(0, self._inner_change(name, constants))
                return source
        return None

    def _builds(self, literal: Literal, word: Term) -> bool:
        """Whether `word` is put together here, and not an older word taken apart."""
        earlier = takewhile(lambda other: other != literal, self._unused)
        return literal.arguments[0] == word and word not in variables(tuple(earlier))

    def _inner_change(self, name: str, constants: list[Term]) -> str:
        words = [self._text(constant) or "∅" for constant in constants]
        match name, words:
            case "change_inside", [_, old, new, _]:
                left, right = self._window(constants[0]), self._window(constants[3])
                return (
                    f"{old} → {new} in {left}_{right}" if left or right else f"last {old} → {new}"
                )
            case "replace_last" | "replace_first", [old, new]:
                return f"{name.removeprefix('replace_')} {old} → {new}"
            case "replace_at", [place, old, new]:
                change = f"insert {new}" if old == "∅" else f"{old} → {new}"
                count = place.removeprefix("-")
                letters = "letter" if count == "1" else f"{count} letters"
                side = "after the stem's first" if count == place else "before the stem's last"
                return f"{change} {side} {letters}"
            case "double_last", []:
                return "double the last letter"
            case "undouble_last", []:
                return "undouble the last letter"
        return f"apply {name}" + (f" with {', '.join(words)}" if words else "")

    def _text(self, letters: Term) -> str:
        return _spell(letters, self._spelling)

    def _window(self, slots: Term) -> str:
        """`[[m],[a,e],vowel,any,edge]` is `m(a|e)(vowel)(any)#`."""

        def slot_text(slot: Term) -> str:
            if not isinstance(slot, tuple):
                return "#" if slot == "edge" else f"({write(slot)})"
            letters = "|".join(self._text((letter,)) for letter in slot)
            return letters if len(slot) == 1 else f"({letters})"

        return "".join(map(slot_text, slots)) if isinstance(slots, tuple) else write(slots)

    def text(self) -> str:
        old, new = self._old["back"], self._new["back"]
        context = () if self._inner else old[: shared_start(old, new)]
        changes = [
            self._front_change(),
            *self._inner,
            self._change(old[len(context) :], new[len(context) :], "-{}"),
        ]
        change = ", ".join(filter(None, changes)) or "no change"
        conditions = [self._condition(literal) for literal in self._unused]
        after = f" after -{self._text(context)}" if context else ""
        if conditions:
            return f"{change}{after} if {' and '.join(conditions)}".replace(
                "so that and", "so that"
            )
        is_plain = old != new and not self._inner and not self._old["front"]
        return change + (after or (" after any stem" if is_plain else ""))

    def _front_change(self) -> str:
        old, new = self._old["front"], self._new["front"]
        if old and len(new) > len(old) and new[-len(old) :] == old:
            return f"add {self._text(new[: -len(old)])}- before {self._text(old)}-"
        return self._change(old, new, "{}-")

    def _change(self, old: tuple[Term, ...], new: tuple[Term, ...], affix: str) -> str:
        before, after = affix.format(self._text(old)), affix.format(self._text(new))
        if old == new:
            return f"keep {before}" if old else ""
        return f"{before} → {after}" if old and new else f"drop {before}" if old else f"add {after}"

    def _condition(self, literal: Literal) -> str:
        subject = "the word" if literal.arguments[:1] == (A,) else "the stem"
        match literal:
            case Literal("split", (_, Var(), Var())):
                return f"{subject} can be cut so that"
            case Literal("split", (_, Var(), tuple(ending))):
                return f"{subject} ends in -{self._text(ending)}"
            case Literal("split", (_, tuple(prefix), Var())):
                return f"{subject} begins with {self._text(prefix)}-"
            case Literal("ends_with", (_, tuple(endings))):
                return f"{subject} ends in {' or '.join(f'-{self._text(x)}' for x in endings)}"
            case Literal("begins_with", (_, tuple(starts))):
                return f"{subject} begins with {' or '.join(f'{self._text(x)}-' for x in starts)}"
            case Literal("stem_ends", (_, window)):
                return f"{subject} ends in -{self._window(window)}"
            case Literal("stem_begins", (_, window)):
                return f"{subject} begins with {self._window(window)}-"
            case Literal("has_feature", (_, str(feature))):
                return f"the lemma has the feature {feature}"
            case Literal("known_lemma", _):
                return "that gives a known lemma"
            case Literal("last_of", (_, str(kind), tuple(letters))):
                return (
                    f"{subject}'s last {kind} is {' or '.join(self._text((x,)) for x in letters)}"
                )
            case Literal("last_letter_in", (_, tuple(letters))):
                return f"{subject}'s last letter is one of {self._text(letters)}"
            case Literal("ends_like", (_, tuple(kinds))):
                return f"{subject} ends in {' + '.join(map(str, kinds))}"
            case Literal("begins_like", (_, tuple(kinds))):
                return f"{subject} begins with {' + '.join(map(str, kinds))}"
            case Literal("syllable_count", (_, int(count))):
                return f"{subject} has {count} syllable{'s' * (count != 1)}"
        return write(substitute(literal, {A: Var("Word")}))

"""The first and last steps of a grammar: setting a particle aside; harmony, and putting it back."""

from ilpmorph.export.foma.inflection import class_symbol
from ilpmorph.export.foma.notation import Notation, any_of, definition, symbol
from ilpmorph.export.foma.rules import kind_symbol
from ilpmorph.rules.grammar import PARTICLE, kind_of
from ilpmorph.rules.morphology import COPY
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.grammar_rules import GrammarRules

_OPEN, _CLOSE = '0:"^Pre" 0:"^Front" 0:"^Stem"', '0:"^Drop" 0:"^Suf" 0:"^End"'
_PARTICLE, _COPY = symbol(PARTICLE), symbol(COPY)


def _particles(grammar: GrammarRules) -> list[Term]:
    return list(dict.fromkeys(r.choice.action for r in grammar.rules if r.block == "particle"))


def _kind(action: Term) -> str:
    return kind_symbol("separable" if kind_of(action) == "separable" else action)


def marks(grammar: GrammarRules, notation: Notation) -> str:
    """The symbols that stand in affixes, and the marks between a word's parts."""
    sounds = (notation.string(x) for x in grammar.harmony.spellings if not x.isprintable())
    kinds = dict.fromkeys(map(_kind, ["none", *_particles(grammar)]))
    classes = ["none", *(x.name for stated in grammar.tables.classes.values() for x in stated)]
    return (
        definition("Symbol", any_of([*sounds, _PARTICLE, _COPY]))
        + definition("Kind", any_of(kinds))
        + definition("Class", any_of(map(class_symbol, dict.fromkeys(classes))))
        + definition(
            "Mark", '["^Pre" | "^Front" | "^Stem" | "^Drop" | "^Suf" | "^End" | Class | Kind]'
        )
    )


def detaching(particles: list[tuple[str, Term]], notation: Notation) -> str:
    """`particles` has the tags and the action of each rule."""
    lines = []
    for tags, action in [*particles, ("Tag", "none")]:
        base = f"{_OPEN} Letter+ {_CLOSE}"
        match action:
            case Literal(kind, (letters,)):
                its = notation.string(notation.alphabet.string(letters))
                base = base.replace("Letter+", "Letter Letter Letter+")
                parts = f"{its} {base}" if kind == "separable" else f"{base} {its}"
            case "first_words":
                parts = f"Letter+ %  {base.replace('Letter', '[Letter - % ]')}"
            case "last_words":
                parts = f"{base.replace('Letter', '[Letter - % ]')} %  Letter+"
            case _:
                parts = base
        lines.append(f"    [{parts} 0:{class_symbol('none')} 0:{_kind(action)} [{tags}]].r")
    return "\n\n### A lemma's parts\n\n" + definition(
        "Detach", "[\n" + " .P.\n".join(lines) + "\n]"
    )


def finishing(grammar: GrammarRules, notation: Notation) -> str:
    """From the marked word to the form."""
    join = 'Within("^Front":0 [Letter:0]* "^Stem":0 Sound* "^Drop":0 [Letter:0]* "^Suf":0)'
    steps = {"Join": join}
    if grammar.harmony.by_trigger:
        steps["Harmony"] = _harmony(grammar, notation)
    steps["PutBack"] = _putting_back(grammar, notation)
    text = "".join(definition(name, expression) for name, expression in steps.items())
    title = "\n\n### Sounds are spelled out, and the particle is put in its place\n\n"
    return title + text + definition("Finish", f"[{' .o. '.join(steps)}]")


def _harmony(grammar: GrammarRules, notation: Notation) -> str:
    """With `//`, a context is read from what has already been spelled out."""
    rules = []
    for sound, spellings in grammar.harmony.by_trigger.items():
        between = f"[Sound - {notation.one_of(filter(None, spellings))}]*"
        for letter in sorted(set(spellings.values())):
            triggers = [trigger for trigger, its in spellings.items() if its == letter]
            after = any_of(notation.string(x) if x else '"^Pre"' for x in sorted(triggers))
            rule = f"{notation.string(sound)} -> {notation.string(letter)}"
            rules.append(f"    {rule} // {after} {between} _")
    return "[[Any* Tag] .o. [\n" + " ,,\n".join(rules) + "\n]].r"


def _putting_back(grammar: GrammarRules, notation: Notation) -> str:
    """Words of any length must stay at their end of the form. No transducer can move them, and
    if it could lose them, a form would have readings without end."""
    form = f"[Sound - {_PARTICLE} - {_COPY}]"
    ways = []
    for action in ["none", *_particles(grammar)]:
        before = after = ""
        match action:
            case Literal(kind, (letters,)):
                its = notation.string(notation.alphabet.string(letters))
                before, after = (
                    (f"[{its} .x. 0]", "") if kind == "separable" else ("", f"[{its} .x. 0]")
                )
                parts = f'{before} "^Pre":0 [{form} | [{_PARTICLE} .x. {its}]]+ "^End":0 {after}'
            case "first_words":
                parts = f'Letter+ [% :0] "^Pre":0 {_PARTICLE}:0 {form}+ "^End":0'
            case "last_words":
                parts = f'"^Pre":0 {form}+ {_PARTICLE}:0 "^End":0 [% :0] Letter+'
            case _:
                parts = f'"^Pre":0 [{form} | {_PARTICLE}:0]+ "^End":0'
        ways.append(f"    [{parts.strip()} [Class .x. 0] {_kind(action)}:0 [Tag .x. 0]]")
    return "[\n" + " |\n".join(ways) + "\n].r"

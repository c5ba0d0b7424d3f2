"""A slip in an edit by hand is named as the model loads, with its line and cure."""

from functools import cache

import pytest
from exporting import KINDS, model_of
from support import FROZEN, cli, pairs
from toy_grammar import toy_model
from toy_morphology import morphology_model

from ilpmorph import IlpmorphError, induce, load

OF_CLASSES = {
    "class_cel(hablar, ['V'], [], [o]).": "did you mean class_cell?",
    "class_cell(hablar, ['V'], [o]).": "write class_cell(Class, Features, Prefix, Suffix)",
    "class_cell(hablr, ['V'], [], [o]).": "no class hablr; did you mean hablar?",
    "class_cell(hablar, ['V',pl], [], [o]).": "no feature pl; did you mean 'PL'?",
    "class_cell(hablar, ['V',SG], [], [o]).": "as a feature it is written 'SG'",
    "class_cell(hablar, ['V',1], [], [o]).": "written in quotes: '1'",
    "class_cell(hablar, ['V'], [], [amos]).": "write [a,m,o,s]",
    "class_cell(hablar, ['V'], [], amos).": "amos is no list",
    "class_cell(hablar, ['V'], [], \"amos\").": "double quotes",
    "class_cell(hablar, ['V'], [], ['{i,u}']).": "add its harmony facts",
    "inflection_class(ir, ['V'], viver, [], [i,r]).": "did you mean vivir?",
    "class_rule(hablar, [stem_end([t])]).": "no condition; did you mean stem_ends?",
    "class_rule(hablar, [last_letter(vowels)]).": "did you mean vowel?",
    "class_rule(hablar, [syllables('2')]).": "is no number",
    "slot_affix(sufix(1), ['ADJ'], [], [a]).": "no slot; did you mean suffix?",
    "stem_change(x, ['V'], last([o]), []).": "write last(Letters, Letters)",
    "stem_change(x, ['V'], end([o],[u]), [cells(stresed)]).": "did you mean stressed?",
    "change_rule('o>eu', ['V'], [], yes).": "no change 'o>eu'",
    "change_rule('o>ue', ['V'], [], true).": "choose from yes, no",
    "cell_set(past, ['PST'], []).": "'PST' is no list",
    "lexicon_entry([i,r], ['V'], [vivir]).": "class(vivir)",
    "lexicon_entry([Ž,i,r], ['V'], []).": "as a letter it is written 'Ž'",
    "own_stem(ends([i,r]), ['V'], [], [v]).": "choose from ending(Letters)",
    "irregular_form([i,r], 'V;PRS;1;SG', [v,o,y]).": "v is no list",
    "irregular_form([i,r], 'V;PRES;1;SG', [[v,o,y]]).": "did you mean 'PRS'?",
    "lexicon_entry([i,r], ['V'], [o>ue]).": "write it in quotes: 'o>ue'",
    "lexicon_entry([i,r], ['V';'N'], []).": "; has no meaning in a fact",
    "leter_class(y, vowel).": "did you mean letter_class?",
    "letter_class(y).": "write letter_class(Letter, Class)",
    "my_note(1).": "nothing calls it; remove it",
}
OF_BLOCKS = {
    "grammer_rule(suffix(1), ['PL'], [], add([s])).": "did you mean grammar_rule?",
    "grammar_rule(sufix(1), ['PL'], [], add([s])).": "no block; did you mean suffix?",
    "grammar_rule(stem(middle), ['PL'], [], keep).": "choose from early, end, inside, start",
    "grammar_rule(suffix(1), ['PL'], add([s])).": "takes 4 arguments, not 3",
    "grammar_rule(suffix(1), ['PL'], [], drop([s])).": "choose from add(Letters)",
    "grammar_rule(suffix(1), ['PL'], [cells(7)], add([s])).": "no set of cells 7",
    "lexicon_entry([e,l,f], ['N'], [wolff]).": "did you mean wolf?",
    "irregular_change([o,x], [pl], end([s],[])).": "did you mean 'PL'?",
    "irregular_form([o,x], 'N;PL', [[oxen]]).": "write [o,x,e,n]",
}
OF_LISTS = {
    "syn_n_pll([o,x], [o,x,e,n]).": "did you mean syn_n_pl?",
    "sin_n_pl([o,x], [o,x,e,n]).": "did you mean syn_n_pl?",
    "grammar_rule(suffix(1), ['PL'], [], add([s])).": "ignores grammar_rule; write syn_",
    "syn_n_pl([o,x],B) :- !, B = oxen.": "oxen is no list",
    "syn_n_pl(A,B) :- split(A,_,x), !, B = A.": "x is no list",
    "syn_n_pl([o,x]).": "takes 2 arguments, not 1",
    "syn_n_pl(ox, oxen).": "ox is no list",
    "syn_n_pl([o,x],B) :- !, B = [oxen].": "write [o,x,e,n]",
    "syn_n_pl(A,B) :- splt(A,_,[x]), !, B = A.": "did you mean split?",
    "syn_n_pl(A,B) :- split(A,[x]), !, B = A.": "split takes 3 arguments",
}


@cache
def text_of(kind):
    if kind == "prism":
        return induce(pairs("cat:cats box:boxes", "N;PL"), learner=kind).text
    return (morphology_model if kind == "classes" else toy_model)().text


def with_clause(kind, clause):
    """The text with the clause under its first heading, and the clause's line."""
    lines = text_of(kind).split("\n")
    place = next(n for n, line in enumerate(lines, 1) if line.startswith("%%% "))
    return "\n".join([*lines[:place], clause, *lines[place:]]), place + 1


@pytest.mark.parametrize(
    ("kind", "clause", "cure"),
    [
        (kind, *case)
        for kind, cases in (("classes", OF_CLASSES), ("blocks", OF_BLOCKS), ("prism", OF_LISTS))
        for case in cases.items()
    ],
)
def test_a_slip_gets_its_file_line_and_cure(kind, clause, cure, write, caplog):
    text, line = with_clause(kind, clause)
    caplog.clear()
    load(path := write(text))
    [message] = caplog.messages
    assert message.startswith(f"{path}:{line}: ") and cure in message


@pytest.mark.parametrize("kind", KINDS)
def test_a_sound_model_gets_no_warning(kind, write, caplog):
    path = write(model_of(kind).text)
    caplog.clear()
    load(path)
    assert caplog.messages == []


def test_a_stored_model_gets_no_warning(caplog):
    for path in [*FROZEN.glob("model-*.pl"), *FROZEN.glob("taught-*.pl")]:
        load(path)
    assert caplog.messages == []


def test_a_stored_grammar_of_format_2_has_no_classes(write, caplog):
    text = (FROZEN / "model-2.pl").read_text("utf-8")
    load(write(text.replace("\n%%% ", "\nclass_cell(cat, ['PL'], [], [s]).\n%%% ", 1)))
    [message] = caplog.messages
    assert message.endswith("ignores class_cell; write grammar_rule")


def test_a_users_own_predicates_run_without_a_warning(write, caplog):
    own = (
        "short([_,_,_,_]).\n"
        "class_rule(kitabu, [lemma(A, [short(A)])]).\n"
        "plural(Lemma, Form) :- synthesize(Lemma, 'N;PL', Form)."
    )
    assert load(write(with_clause("classes", own)[0])).synthesize("kiwi", "N;PL") == "viwi"
    assert caplog.messages == []


def test_a_model_with_a_slip_goes_on_running(write):
    text, line = with_clause("blocks", "grammer_rule(suffix(1), ['PL'], [], add([z])).")
    done = cli("synthesize", write(text, "m.pl"), "cat", "N;PL")
    assert (done.returncode, done.stdout) == (0, "cats\n") and f"m.pl:{line}: " in done.stderr


def test_a_slip_that_stops_prolog_is_the_error(write):
    text, line = with_clause("classes", "class_rule(hablar, [stem_end([t])]).")
    with pytest.raises(IlpmorphError, match=rf":{line}: stem_end\(\[t\]\) is no condition"):
        load(write(text)).synthesize("cantar", "V;NFIN")


def test_many_slips_are_counted(write, caplog):
    load(write(text_of("classes").replace("['V',", "[v,")))
    assert len(caplog.messages) == 11 and "more faults, from line" in caplog.messages[-1]


@pytest.mark.parametrize(
    ("clause", "cure"),
    [
        ("own_stem([i,r], ['V'], [], [v])", "end the clause with a full stop"),
        ("own_stem([i,r], ['V'], [], [v]),", "end the clause with a full stop"),
        ("own_stem([i,r], ['V'], [], [v).", "close each bracket"),
        ("own_stem([i,r], [‘V’], [], [v]).", "straight quotes"),
        ("own_stem([i r], ['V'], [], [v]).", "put a comma"),
        ("own_stem([i,r,], ['V'], [], [v]).", "remove the comma"),
        ("Own_stem([i,r], ['V'], [], [v]).", "small letter"),
        ("slot_affix(suffix(1), _, [], [a]).", "a variable cannot stand for features"),
        ("# my verbs", "start a comment with %"),
        ("irregular_form([i,r], V;NFIN, [[i,r]]).", "write it in quotes: 'V;NFIN'"),
        ("class_rule(hablar, [\\+ stem_ends([t])]).", "has no meaning in a fact"),
        ("class_rule(hablar, [lemma(A, [shrt(A)])]).", "shrt/1 is not defined; define it"),
    ],
)
def test_what_prolog_refuses_gets_its_line_and_cure(clause, cure, write):
    text, line = with_clause("classes", clause)
    with pytest.raises(IlpmorphError, match=rf"input:{line}: .*{cure}"):
        load(write(text)).synthesize("cantar", "V;NFIN")

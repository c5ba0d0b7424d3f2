/** <module> The steps by which a model's grammar makes a form */
:- module(ilp_derivation, [grammar_step/4, particle_kind/3, word_in/3]).

%!  grammar_step(+Model, +Plan, +Lemma, -Step) is nondet.
%   Each step(Line, Before, After) in order. A step that leaves the word as it is says why the
%   lemma is of a class, or that a rule kept another from applying.
grammar_step(Model, Plan, Lemma, Step) :-
    term_hash(Lemma, Hash),
    (   Model:ilp_irregular(Hash, Plan, Lemma, Forms)
    ->  Forms = [Form|_],
        line_of(Model, irregular_form(Lemma, _, Forms), Line),
        Step = step(Line, Lemma, Form)
    ;   Model:ilp_derive(Plan, Lemma, Hash, _, Trace),
        stages(Trace, Lemma, Stages, Last),
        (   class_line(Model, Plan, Lemma, Trace, Stages, Line), Step = step(Line, Lemma, Lemma)
        ;   member(stage(Number, Before, After), Stages), Number > 0,
            rule_line(Model, Number, Line), Step = step(Line, Before, After)
        ;   sound_step(Model, Last, Step)
        ;   own_step(Model, Lemma, Trace, Step)
        )
    ).

stages(steps(Particle-Base, Ending-Backwards, Suffixes, Prefixes, Changes, _), Lemma, Stages, Last) :-
    reverse(Backwards, Stem),
    findall(N-suffix(Letters), member(N-Letters, Suffixes), First),
    findall(N-prefix(Letters), member(N-Letters, Prefixes), Second),
    findall(N-stem(Letters), ( member(N-Its, Changes), reverse(Its, Letters) ), Third),
    append([First, Second, Third], Moves),
    foldl(stage, Moves, Later, [[], Stem, []], Parts),
    append(Parts, Last),
    Stages = [stage(Particle, Lemma, Base), stage(Ending, Base, Stem)|Later].

stage(Number-Move, stage(Number, Before, After), Parts0, Parts) :-
    move(Move, Parts0, Parts), append(Parts0, Before), append(Parts, After).

move(suffix(Letters), [Prefix, Stem, Inner], [Prefix, Stem, Suffix]) :-
    append(Inner, Letters, Suffix).
move(prefix(Letters), [Inner, Stem, Suffix], [Prefix, Stem, Suffix]) :-
    append(Letters, Inner, Prefix).
move(stem(Stem), [Prefix, _, Suffix], [Prefix, Stem, Suffix]).

% The entry or the guesser's rule that put the lemma in each class that a rule asked for.
class_line(Model, Plan, Lemma, Trace, Stages, Line) :-
    Model:ilp_plan_rules(Plan, Blocks),
    setof(Name, asked_class(Blocks, Stages, Name), Names),
    member(Name, Names),
    Trace = steps(Particle-Base, _-Stem, _, _, _, _),
    (   ( Key = Lemma ; append(_, Ending, Base), Key = ending(Ending) ),
        Model:lexicon_entry(Key, Features, Classes), memberchk(Name, Classes)
    ->  line_of(Model, lexicon_entry(Key, Features, Classes), Line)
    ;   reverse(Base, Backwards),
        particle_kind(Blocks, Particle, Kind),
        memberchk(class(Name)-Rules, Blocks),
        member(rule(Number, Conditions, _), Rules),
        word_in(Model, [Lemma, [], Kind, Backwards, Stem], Word),
        Model:ilp_conditions(Conditions, context(Word, [], []), Goals),
        maplist(Model:once, Goals)
    ->  rule_line(Model, Number, Line)
    ).

asked_class(Blocks, Stages, Name) :-
    member(stage(Number, _, _), Stages),
    member(_-Rules, Blocks), memberchk(rule(Number, Conditions, _), Rules),
    member(class(Name), Conditions).

% What conditions are tested on. A runtime that knows format 3 also holds the lemma's class there.
word_in(Model, Parts, Word) :-
    ( current_predicate(Model:ilp_stated_rule/3) -> append(Parts, [none], All) ; All = Parts ),
    Word =.. [word|All].

particle_kind(Blocks, Number, Kind) :-
    (   memberchk(particle-Rules, Blocks), memberchk(rule(Number, _, Action), Rules)
    ->  ( Action = separable(_) -> Kind = separable ; Kind = Action )
    ;   Kind = none
    ).

% Each letter in braces is spelled in turn.
sound_step(Model, Word, step(Line, Before, After)) :-
    Model:harmonise(Word, Spelled), Spelled \== Word,
    append(Done, [Letter|_], Spelled),
    same_length(Done, Front), append(Front, [Symbol|Rest], Word),
    Symbol \== Letter,
    line_of(Model, harmony(Symbol, Letter, _), Line),
    append(Done, [Symbol|Rest], Before), append(Done, [Letter|Rest], After).

own_step(Model, Lemma, steps(_, _, _, _, _, Steps), step(Line, Before, After)) :-
    member(own(Features, Change, Before, After), Steps),
    line_of(Model, irregular_change(Lemma, Features, Change), Line).

rule_line(Model, Number, Line) :-
    nth_clause(Model:grammar_rule(_, _, _, _), Number, Reference),
    clause_property(Reference, line_count(Line)).

line_of(Model, Fact, Line) :-
    clause(Model:Fact, _, Reference), !,
    clause_property(Reference, line_count(Line)).

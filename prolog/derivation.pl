/** <module> The steps by which a model's grammar makes a form */
:- module(ilp_derivation, [grammar_step/4, makeup/4, particle_kind/3, plan_cell/3, word_in/4]).

%!  grammar_step(+Model, +Plan, +Lemma, -Step) is nondet.
%   Each step(Line, Before, After) in order. A step that leaves the word as it is says why the
%   lemma is of a class or undergoes a change, or that a rule kept another from applying.
grammar_step(Model, Plan, Lemma, Step) :-
    term_hash(Lemma, Hash),
    (   Model:ilp_irregular(Hash, Plan, Lemma, Forms)
    ->  Forms = [Form|_],
        line_of(Model, irregular_form(Lemma, _, Forms), Line),
        Step = step(Line, Lemma, Form)
    ;   Model:ilp_derive(Plan, Lemma, Hash, _, Trace),
        regular_step(derived(Model, Plan, Lemma, Trace), step(Line, Before0, After0)),
        Trace = steps(_-Base, _, _, _, _, _),
        maplist(with_copy(Base), [Before0, After0], [Before, After]),
        Step = step(Line, Before, After)
    ).

regular_step(Derived, Step) :-
    Derived = derived(Model, _, Lemma, Trace),
    stages(Derived, Stages, Last),
    (   findall(Number, ( member(stage(Number, _, _), Stages), integer(Number) ), Numbers),
        who_line(Derived, Numbers, Line), Step = step(Line, Lemma, Lemma)
    ;   member(stage(Number, Before, After), Stages), Number \== 0,
        (   Number = stem_change(_), who_line(Derived, [Number], Line), Step = step(Line, Before, Before)
        ;   rule_line(Derived, Number, Line), Step = step(Line, Before, After)
        )
    ;   sound_step(Model, Last, Step)
    ;   own_step(Model, Lemma, Trace, Step)
    ).

with_copy(Base, Letters, Word) :-
    findall(X, ( member(Y, Letters), ( Y == '<lemma>' -> member(X, Base) ; X = Y ) ), Word).

stages(Derived, [stage(Particle, Lemma, Base), stage(Ending, Base, Stem)|Later], Last) :-
    Derived = derived(_, _, Lemma, steps(Particle-Base, Ending-Backwards, _, _, Changes, _)),
    reverse(Backwards, Stem),
    affixing(Derived, Affixing),
    findall(N-stem(Letters), ( member(N-Changed, Changes), reverse(Changed, Letters) ), Changing),
    append(Affixing, Changing, Moves),
    foldl(stage, Moves, Later, [[], Stem, []], Parts),
    append(Parts, Last).

% A cell of a table is one step, and what a particle adds to it is another.
affixing(Derived, [table(own)-affixes(Prefix, Suffix)|Particle]) :-
    Derived = derived(_, _, _, steps(_, _, Suffixes, Prefixes, _, _)),
    append(Suffixes, Prefixes, Affixes),
    forall(member(Number-_, Affixes), memberchk(Number, [0, table(_)])),
    table_row(Derived, row(_, _, Prefix, Suffix)), !,
    (   member(table(N)-_, Affixes), integer(N)
    ->  maplist(joined, [Prefixes, Suffixes], [Front, Back]), Particle = [table(N)-affixes(Front, Back)]
    ;   Particle = []
    ).
affixing(derived(_, _, _, steps(_, _, Suffixes, Prefixes, _, _)), Moves) :-
    findall(N-suffix(Letters), member(N-Letters, Suffixes), First),
    findall(N-prefix(Letters), member(N-Letters, Prefixes), Second),
    append(First, Second, Moves).

joined(Steps, Letters) :- pairs_values(Steps, Affixes), append(Affixes, Letters).

table_row(derived(Model, Plan, _, steps(_, (Class-_)-_, _, _, _, _)), Row) :-
    once(Model:ilp_known_plan(_, Features, Plan)),
    Model:ilp_cell(Features, Cell, WordClass),
    Model:ilp_table_cell(WordClass, Cell, Rows),
    Model:ilp_row(Class, Rows, [], Row).

stage(Number-Move, stage(Number, Before, After), Parts0, Parts) :-
    move(Move, Parts0, Parts), append(Parts0, Before), append(Parts, After).

move(suffix(Letters), [Prefix, Stem, Inner], [Prefix, Stem, Suffix]) :-
    append(Inner, Letters, Suffix).
move(prefix(Letters), [Inner, Stem, Suffix], [Prefix, Stem, Suffix]) :-
    append(Letters, Inner, Prefix).
move(affixes(Prefix, Suffix), [_, Stem, _], [Prefix, Stem, Suffix]).
move(stem(Stem), [Prefix, _, Suffix], [Prefix, Stem, Suffix]).

% The entry or the rule by which the lemma undergoes a change, or is in a class of format 2, for
% each one that these rules ask for.
who_line(Derived, Numbers, Line) :-
    Derived = derived(Model, Plan, Lemma, steps(Particle-Base, Stemming-Stem, _, _, _, _)),
    Model:ilp_plan_rules(Plan, Blocks),
    setof(Name, asked_class(Blocks, Numbers, Name), Names),
    member(Name, Names),
    (   entry_line(Derived, Name, Line)
    ->  true
    ;   reverse(Base, Backwards),
        particle_kind(Blocks, Particle, Kind),
        memberchk(class(Name)-Rules, Blocks),
        member(rule(Number, Conditions, _), Rules),
        word_in(Model, [Lemma, [], Kind, Backwards, Stem], Stemming, Word),
        Model:ilp_conditions(Conditions, context(Word, [], []), Goals),
        maplist(Model:once, Goals)
    ->  rule_line(Derived, Number, Line)
    ).

entry_line(derived(Model, Plan, Lemma, steps(_-Base, _, _, _, _, _)), Listed, Line) :-
    plan_cell(Model, Plan, Cell),
    ( Key = Lemma ; append(_, Ending, Base), Key = ending(Ending) ),
    Model:lexicon_entry(Key, Features, Classes), subset(Features, Cell), memberchk(Listed, Classes), !,
    line_of(Model, lexicon_entry(Key, Features, Classes), Line).

%!  plan_cell(+Model, +Plan, -Cell) is det.
%   The plain features by which a plan answers.
plan_cell(Model, Plan, Cell) :-
    once(Model:ilp_known_plan(_, Features, Plan)),
    ( knows_classes(Model) -> Model:ilp_cell(Features, Cell, _) ; Model:ilp_plain_features(Features, Cell) ).

asked_class(Blocks, Numbers, Name) :-
    member(Number, Numbers),
    member(_-Rules, Blocks), memberchk(rule(Number, Conditions, _), Rules),
    member(class(Name), Conditions).

%!  word_in(+Model, +Parts, +Stemming, -Word) is det.
%   What conditions are tested on. A runtime that knows format 3 also holds the lemma's class there.
word_in(Model, Parts, Stemming, Word) :-
    class_in(Stemming, Class),
    ( knows_classes(Model) -> append(Parts, [Class], All) ; All = Parts ),
    Word =.. [word|All].

class_in(Stemming, Class) :- ( Stemming = Name-_ -> Class = Name ; Class = none ).

knows_classes(Model) :- current_predicate(Model:ilp_stated_rule/3).

%!  particle_kind(+Blocks, +Number, -Kind) is det.
particle_kind(Blocks, Number, Kind) :-
    (   memberchk(particle-Rules, Blocks), memberchk(rule(Number, _, Action), Rules)
    ->  ( Action = separable(_) -> Kind = separable ; Kind = Action )
    ;   Kind = none
    ).

%!  makeup(+Model, +Plan, +Lemma, -Fields) is det.
%   The lemma's class, its stem, any stem that the lexicon puts in its place, and each change made.
makeup(Model, Plan, Lemma, [Class, Stem, Own|Names]) :-
    term_hash(Lemma, Hash),
    once(Model:ilp_derive(Plan, Lemma, Hash, _, steps(_, Stemming-Usual, _, _, Changes, _))),
    class_in(Stemming, Class),
    ( Changes = [own_stem(_)-Listed] -> true ; Listed = [] ),
    maplist(reverse, [Usual, Listed], Stems), maplist(Model:ilp_word, Stems, [Stem, Own]),
    Model:ilp_plan_rules(Plan, Blocks),
    findall(Name,
            ( member(Number-_, Changes), findall(X, asked_class(Blocks, [Number], X), Asked), last(Asked, Name) ),
            Names).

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

% A rule has the number of its grammar_rule, or names the fact of format 3 that it stands for.
rule_line(Derived, Rule, Line) :-
    arg(1, Derived, Model),
    (   Rule = Class-entry -> entry_line(Derived, class(Class), Line)
    ;   Rule = _-default(Class) -> line_of(Model, inflection_class(Class, _, _, _, _), Line)
    ;   once(numbered_fact(Rule, Derived, Name, N)),
        once(current_predicate(Name, Model:Head)),
        nth_clause(Model:Head, N, Reference),
        clause_property(Reference, line_count(Line))
    ).

numbered_fact(N, _, grammar_rule, N) :- integer(N).
numbered_fact(_-class_rule(N), _, class_rule, N).
numbered_fact(table(own), Derived, class_cell, N) :- table_row(Derived, row(N, _, _, _)).
numbered_fact(table(N), _, particle_cell, N).
numbered_fact(Rule, _, Name, N) :- Rule =.. [Name, N].

line_of(Model, Fact, Line) :-
    clause(Model:Fact, _, Reference), !,
    clause_property(Reference, line_count(Line)).

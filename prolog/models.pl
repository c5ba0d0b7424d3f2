/** <module> Batches of questions to a loaded model

Input is one question a line, with tabs between its fields. Each gets one line of output.
*/
:- module(ilp_models,
          [answers/4, readings/5, known/2, likeness/2, tags/2, settings/2, derivation/3,
           makeups/2, guess/3]).
:- use_module(bridge).
:- use_module(derivation).
:- use_module(loops).

% The runtime of ilpmorph 0.1 takes every word and tag as it is written.
cleans(Model) :- current_predicate(Model:ilp_read_tag/2).

%!  answers(+Model, +Direction, +Words, +Text) is det.
%   For each word and tag, the first answer or an empty line. Words is cleaned or as_written.
answers(Model, Direction, Words, Text) :-
    atomic_list_concat(Fields, '\t', Text),
    questions(Fields, Questions),
    (   Words == as_written, cleans(Model)
    ->  print_lines(Model, print_answer_as_written(Model, Direction), Questions)
    ;   print_lines(Model, print_answer(Model, Direction), Questions)
    ).

questions([Word,Tag|Fields], [Word-Tag|Questions]) :- !, questions(Fields, Questions).
questions(_, []).

print_answer(Model, Direction, Word-Tag) :-
    ( Model:ilp_answer(Direction, Word, Tag, Answer) -> writeln(Answer) ; nl ).

print_answer_as_written(Model, Direction, Word-Tag) :-
    ( Model:ilp_answer_as_written(Direction, Word, Tag, Answer) -> writeln(Answer) ; nl ).

%!  readings(+Model, +Query, +Constraint, +Limit, +Text) is det.
%   For each word, up to Limit of its tags and answers, each with its score, if the model has
%   scores, and known or guessed. Constraint is the text of a goal.
readings(Model, Query, ConstraintText, Limit, Text) :-
    constraint(Model, ConstraintText, Constraint),
    lines(Text, Words),
    findall(Word-'', ( member(Line, Words), atom_string(Word, Line) ), Questions),
    print_lines(Model, print_readings(Model, Query, Constraint, Limit), Questions).

print_readings(Model, Query, Constraint, Limit, Word-_) :-
    findall(Field,
            ( limit(Limit, reading(Model, Query, Constraint, Word, Tag, Answer, Score, Source)),
              member(Field, [Tag, Answer, Score, Source]) ),
            Fields),
    row(Fields).

reading(Model, Query, Constraint, Word, Tag, Answer, Score, Source) :-
    (   Query == analyze, has_grammar(Model)
    ->  Model:analyze(Word, Tag, Answer, Score, Source)
    ;   call(Model:Query, Word, Tag, Answer), Score = '',
        ( Query == analyze -> Lemma = Answer ; Lemma = Word ),
        Model:ilp_letters(Lemma, Its),
        ( Model:known_lemma(Its, _) -> Source = known ; Source = guessed )
    ),
    (   Constraint == none
    ->  true
    ;   Model:ilp_letters(Answer, Letters),
        once(guarded(ilp_models:constraint_holds(Word, Tag, Answer, Letters)))
    ).

:- dynamic constraint_holds/4.

constraint(_, '', none) :- !.
constraint(Model, Text, given) :-
    catch(term_string(Goal, Text, [variable_names(Names)]),
          error(syntax_error(Problem), _),
          refuse("the constraint has a syntax error (~w)", [Problem])),
    maplist(named(Names), ['Form'=Form, 'Tag'=Tag, 'Lemma'=Lemma, 'Letters'=Letters]),
    retractall(constraint_holds(_, _, _, _)),
    assertz((constraint_holds(Form, Tag, Lemma, Letters) :- once(Model:Goal))).

named(Names, Binding) :- ignore(memberchk(Binding, Names)).

%!  known(+Model, +Text) is det.
%   For each word, 1 if it was a lemma in training, else 0.
known(Model, Text) :-
    lines(Text, Words),
    forall(member(Word, Words),
           ( Model:ilp_letters(Word, Letters),
             ( Model:known_lemma(Letters, _) -> writeln(1) ; writeln(0) ) )).

%!  likeness(+Model, +Text) is det.
%   For each word, the length of the longest ending that it shares with a known lemma.
likeness(Model, Text) :-
    lines(Text, Words),
    forall(member(Word, Words),
           ( Model:ilp_letters(Word, Letters), atomic_list_concat(Letters, Key),
             (   sub_atom(Key, _, Length, 0, Ending),
                 Model:ilp_lemmas(_, Lemmas), member(Lemma, Lemmas), atom_concat(_, Ending, Lemma)
             ->  writeln(Length)
             ;   writeln(0)
             ) )).

%!  tags(+Model, +Text) is det.
%   For each tag, the tag that it is read as, then the subject and message of each problem.
tags(Model, Text) :-
    lines(Text, Lines),
    forall(member(Line, Lines),
           (   cleans(Model)
           ->  Model:ilp_read_tag(Line, Tag),
               findall(Field,
                       ( Model:ilp_tag_problem(Tag, Subject, Message),
                         member(Field, [Subject, Message]) ),
                       Fields),
               row([Tag|Fields])
           ;   writeln(Line)
           )).

%!  settings(+Model, +Input) is det.
%   What the model says of itself, and each list with its clauses and generalisations.
settings(Model, _) :-
    forall(( member(Name, [spelling, ignored, only, capitalised]),
             atom_concat(ilp_, Name, Fact), call(Model:Fact, Values) ),
           row([Name|Values])),
    ( cleans(Model) -> print_reading_settings(Model) ; true ),
    ( has_grammar(Model) -> print_grammar_size(Model) ; true ),
    forall(Model:ilp_concept(Concept, _, Tags, _), row([concept, Concept|Tags])),
    forall(( current_predicate(Model:List/2), is_list_name(List) ),
           ( findall(Input, own_clause(Model, List, Input), Inputs),
             exclude(ground, Inputs, Rules),
             maplist(length, [Inputs, Rules], Sizes),
             row([list, List|Sizes]) )).

% A clause that only hands the word to the grammar decides nothing.
own_clause(Model, List, Input) :-
    Head =.. [List, Input, _],
    clause(Model:Head, Body),
    \+ ( has_grammar(Model), grammar_call(Model, Body, _, _, _) ).

% Only facts are counted: a clause with a body might loop, and nothing would stop it here.
print_grammar_size(Model) :-
    row([grammar]),
    forall(( counted(Fact, Kind, Marks), clause(Model:Fact, true), is_list(Marks),
             include(atom, Marks, Features) ),
           row([Kind|Features])),
    forall(( clause(Model:class_rule(Class, _), true),
             once(clause(Model:inflection_class(Class, Features, _, _, _), true)) ),
           row([rule|Features])),
    forall(clause(Model:irregular_form(_, Tag, _), true), row([irregular, Tag])).

counted(grammar_rule(_, Features, _, _), rule, Features).
counted(inflection_class(_, Features, _, _, _), rule, Features).
counted(class_cell(_, Features, _, _), rule, Features).
counted(class_variant(_, Features, _, _), rule, Features).
counted(slot_affix(_, Features, _, _), rule, Features).
counted(stem_change(_, Features, _, _), rule, Features).
counted(change_rule(_, Features, _, _), rule, Features).
counted(lemma_particle(Features, _), rule, Features).
counted(particle_cell(_, Features, _, _, _), rule, Features).
counted(cell_set(_, _, _), rule, []).
counted(harmony(_, _, _), rule, []).
counted(lexicon_entry(_, Features, _), entry, Features).
counted(own_stem(_, Features, _, _), entry, Features).
counted(irregular_change(_, Marks, _), entry, Marks).

print_reading_settings(Model) :-
    Model:ilp_msd_tables(Tables), row([msd_tables|Tables]),
    Model:ilp_small('I', Small), row([small_i, Small]),
    forall(( Model:ilp_variant(Typed, Meant), maplist(text_to_string, [Typed, Meant], Texts) ),
           row([variant|Texts])).

row(Fields) :- atomic_list_concat(Fields, '\t', Row), writeln(Row).

%!  derivation(+Model, +Direction, +Text) is det.
%   For one word and tag, each clause that fired: its line, input and answer.
derivation(Model, Direction, Text) :-
    atomic_list_concat([Typed, Tag], '\t', Text),
    ( cleans(Model) -> Model:ilp_read_word(Direction, Typed, Tag, Word) ; Word = Typed ),
    Model:ilp_route(Tag, Direction, Route),
    Model:ilp_letters(Word, Letters),
    (   Route = list(List)
    ->  Lists = [List]
    ;   has_grammar(Model)
    ->  Model:ilp_read_tag(Tag, Read),
        ( Model:ilp_concept_of(Read, _) -> true ; row([guess]) ),
        print_grammar_steps(Model, Route, Letters), Lists = []
    ;   Route = guess(Guess), Model:ilp_guess(Guess, Letters, _, Lists)
    ->  row([guess])
    ;   Lists = []
    ),
    forall(member(Used, Lists), print_steps(Model, Used, Letters)).

print_steps(Model, List, Letters) :-
    Head =.. [List, Letters, Answer],
    (   clause(Model:Head, Body, Reference), once(Model:Body)
    ->  (   has_grammar(Model), grammar_call(Model, Body, Direction, Features, Class)
        ->  Model:ilp_grammar_route(Direction, Features, Class, Route),
            print_grammar_steps(Model, Route, Letters)
        ;   clause_property(Reference, line_count(Line)),
            print_step(Model, step(Line, Letters, Answer)),
            forall(referral(Body, Other, Input), print_steps(Model, Other, Input))
        )
    ;   true
    ).

print_step(Model, step(Line, Before, After)) :-
    maplist(Model:ilp_word, [Before, After], Words),
    row([step, Line|Words]).

% The clause is an entry point, or the one that `teach` gave a new tag.
grammar_call(Model, Body, Direction, Features, Class) :-
    comma_list(Body, Goals),
    member(Goal, Goals),
    (   Goal = ilp_guess(grammar(Direction, Features, Class), _, _)
    ;   member(Goal-Direction, [ilp_inflect(Concept, _, _)-syn, ilp_lemmatise(Concept, _, _)-ana]),
        Model:ilp_concept(Concept, Class, _, Features)
    ), !.

% An analysis is explained by the way from its lemma to the form.
print_grammar_steps(Model, Route, Letters) :-
    forall(( (   Route = form(Plan), Lemma = Letters
             ;   Route = lemma(Plan, _), once(Model:ilp_follow(Route, Letters, Lemma))
             ),
             grammar_step(Model, Plan, Lemma, Step) ),
           print_step(Model, Step)).

%!  makeups(+Model, +Text) is det.
%   For each lemma and tag, the fields of makeup/4.
makeups(Model, Text) :-
    atomic_list_concat(Fields, '\t', Text),
    questions(Fields, Questions),
    print_lines(Model, print_makeup(Model), Questions).

print_makeup(Model, Word-Typed) :-
    Model:ilp_read_tag(Typed, Tag), Model:ilp_features_of(Tag, Features), Model:ilp_plan(Features, Plan),
    Model:ilp_letters(Word, Lemma),
    makeup(Model, Plan, Lemma, Fields),
    row(Fields).

%!  guess(+Model, +Direction, +Tag) is det.
%   The term by which the model answers a tag that it lacks; nothing if it does not.
guess(Model, Direction, Text) :-
    (   has_grammar(Model)
    ->  Model:ilp_read_tag(Text, Tag), ignore(Model:ilp_guess_route(Tag, Direction, Route))
    ;   atom_string(Tag, Text), Model:ilp_route(Tag, Direction, Route)
    ),
    ( nonvar(Route), Route = guess(Guess) -> writeq(Guess) ; true ).

referral((First, Second), List, Input) :- !,
    ( referral(First, List, Input) ; referral(Second, List, Input) ).
referral(Goal, List, Input) :-
    Goal =.. [List, Input, _], is_list_name(List).

/** <module> Stopping a model that an edit has made endless, and finding the predicate to blame */
:- module(ilp_loops, [print_lines/3, is_list_name/1, has_grammar/1]).
:- use_module(bridge).

:- meta_predicate print_lines(+, 1, +).

%!  print_lines(+Model, :Print, +Questions) is det.
%   Call Print, which writes one line at once, on each Word-Tag. A limit for each question would
%   slow them all, so the batch has one, and goes on for as long as it gets somewhere. The limit
%   may fall anywhere, so a model's tables must bear being interrupted and begun again.
print_lines(Model, Print, Questions) :-
    print_within(20_000_000, Print, Questions, Rest),
    ( Rest == [] -> true ; allowance(Model, Limit), go_on(Limit, Model, Print, Rest) ).

go_on(_, _, _, []) :- !.
go_on(Limit, Model, Print, Questions) :-
    tables(Model, Before),
    print_within(Limit, Print, Questions, Rest),
    (   same_length(Rest, Questions), tables(Model, Before)
    ->  Rest = [Stuck|_], blame(Limit, Model, Stuck)
    ;   go_on(Limit, Model, Print, Rest)
    ).

print_within(Limit, Print, Questions, Rest) :-
    current_output(Output),
    line_count(Output, Before),
    (   ends(forall(member(Question, Questions), call(Print, Question)), Limit)
    ->  Rest = []
    ;   line_count(Output, After),
        Done is After - Before,
        length(Answered, Done),
        append(Answered, Rest, Questions)
    ).

% Enough for any one table, and for a word that a grammar tries under every tag.
allowance(Model, Limit) :-
    aggregate_all(sum(Cost), cost(Model, Cost), Sum),
    Limit is 20_000_000 + Sum.

cost(Model, Cost) :-
    has_grammar(Model),
    (   Model:ilp_concept(_, _, _, _), Cost = 50_000
    ;   Model:ilp_lemmas(_, Lemmas), length(Lemmas, Count), Cost is 1000 * Count
    ).

% Making a table is progress too: one question may need them all.
tables(Model, Count) :-
    aggregate_all(count,
                  ( member(Table, [ ilp_root(_, _, _), ilp_known_plan(_, _, _), ilp_way_back(_, _),
                                    ilp_ending_root(_, _) ]),
                    current_predicate(_, Model:Table), Model:Table ),
                  Count).

ends(Goal, Limit) :-
    catch(call_with_inference_limit(ignore(Goal), Limit, Result),
          error(resource_error(_), _),
          Result = inference_limit_exceeded),
    Result \== inference_limit_exceeded.

loops(Model, Goal) :- \+ catch(ends(Model:Goal, 300_000), _, true).

% Even the search for the culprit may meet the loop, so it has a limit too.
blame(Limit, Model, Word-Tag) :-
    (   ends(culprit(Model, Word, Tag, Culprit), Limit), nonvar(Culprit)
    ->  true
    ;   Culprit = 'a rule'
    ),
    refuse("~w does not terminate on ~w; mend the edit", [Culprit, Word]).

culprit(Model, Word, Tag, Culprit) :-
    Model:ilp_letters(Word, Letters),
    suspect(Model, Letters, Tag, Body),
    looping_goal(Model, Body, Goal),
    culprits(Model, Goal, [], Names),
    atomic_list_concat(Names, ', called by ', Culprit).

% A bare entry point is no suspect, though it is slow while the grammar's tables are made.
suspect(Model, Letters, Tag, Goal) :-
    (   member(Direction, [syn, ana]), Model:ilp_route(Tag, Direction, list(List))
    ;   current_predicate(Model:List/2), is_list_name(List),
        sub_atom(List, 4, _, 0, Concept),
        \+ ( has_grammar(Model), Model:ilp_is_entry_point(List, Concept) )
    ),
    Goal =.. [List, Letters, _].
suspect(Model, Letters, _, Body) :-
    has_grammar(Model),
    member(Rule, [ grammar_rule(_, _, Conditions, _), class_rule(_, Conditions),
                   change_rule(_, _, Conditions, _), slot_affix(_, _, Conditions, _) ]),
    current_predicate(_, Model:Rule), Model:Rule,
    member(lemma(Letters, Goals), Conditions),
    comma_list(Body, Goals).

% The model's predicates from the one that loops out to Goal's.
culprits(Model, Goal, Outer, Names) :-
    functor(Goal, Name, Arity),
    format(atom(Indicator), "~q/~d", [Name, Arity]),
    (   memberchk(Indicator, Outer)
    ->  Names = Outer
    ;   clause(Model:Goal, Body), looping_goal(Model, Body, Inner),
        predicate_property(Model:Inner, implementation_module(Model))
    ->  culprits(Model, Inner, [Indicator|Outer], Names)
    ;   Names = [Indicator|Outer]
    ).

looping_goal(Model, (First, Rest), Goal) :- !,
    (   loops(Model, First)
    ->  Goal = First
    ;   once(Model:First), looping_goal(Model, Rest, Goal)
    ).
looping_goal(Model, Goal, Goal) :- loops(Model, Goal).

%!  is_list_name(+Name) is semidet.
is_list_name(Name) :- sub_atom(Name, 0, 4, _, Prefix), memberchk(Prefix, [syn_, ana_]).

%!  has_grammar(+Model) is semidet.
has_grammar(Model) :- current_predicate(Model:ilp_plan/2).

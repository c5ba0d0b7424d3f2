/** <module> Stopping a model that an edit has made endless, and finding the predicate to blame */
:- module(ilp_loops, [print_lines/3, is_list_name/1]).
:- use_module(bridge).

:- meta_predicate print_lines(+, 1, +).

%!  print_lines(+Model, :Print, +Questions) is det.
%   Call Print, which writes one line at once, on each Word-Tag. A limit for each question would
%   slow them all, so the batch has one, and goes on for as long as it gets somewhere.
print_lines(Model, Print, Questions) :-
    progress(Model, Lines0, Lists0),
    (   ends(forall(member(Question, Questions), call(Print, Question)), 20_000_000)
    ->  true
    ;   progress(Model, Lines, Lists),
        Done is Lines - Lines0,
        length(Answered, Done),
        append(Answered, Rest, Questions),
        (   Done =:= 0, Lists =:= Lists0
        ->  Rest = [Stuck|_], blame(Model, Stuck)
        ;   print_lines(Model, Print, Rest)
        )
    ).

% Indexing a list is progress too: one question may need them all.
progress(Model, Lines, Lists) :-
    current_output(Output), line_count(Output, Lines),
    aggregate_all(count, ( current_predicate(Model:ilp_root/3), Model:ilp_root(_, _, _) ), Lists).

ends(Goal, Limit) :-
    catch(call_with_inference_limit(ignore(Goal), Limit, Result),
          error(resource_error(_), _),
          Result = inference_limit_exceeded),
    Result \== inference_limit_exceeded.

loops(Model, Goal) :- \+ catch(ends(Model:Goal, 300_000), _, true).

blame(Model, Word-Tag) :-
    Model:ilp_letters(Word, Letters),
    (   (   member(Direction, [syn, ana]), Model:ilp_route(Tag, Direction, list(List))
        ;   current_predicate(Model:List/2), is_list_name(List)
        ),
        Goal =.. [List, Letters, _],
        loops(Model, Goal)
    ->  culprits(Model, Goal, [], Names),
        atomic_list_concat(Names, ', called by ', Culprit)
    ;   Culprit = 'a rule'
    ),
    refuse("~w does not terminate on ~w; mend the edit", [Culprit, Word]).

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

%!  ilp_tail(+Index, +Class, +Following, +Edges, +Changed, -Number, -Clues)
%   The index of endings. Nearly all changes are at the end of a stem, so they are undone once for
%   its last two letters and not for each word: ilp_respelling/6 then gives each Base, with
%   the Front that it keeps of the stem and the cost of its End.
%   A stem with one of the Clues in it may also have been changed further from its
%   end. Words are held backwards, and the index grows as it is asked.
:- dynamic(ilp_known_tail/4).
:- dynamic(ilp_respelling/6).
:- dynamic(ilp_known_index/3).
:- dynamic(ilp_tail_change/4).
:- dynamic(ilp_tail_who/3).
:- dynamic(ilp_tail_stem/3).

ilp_tail(Index, Class, Following, Edges, Changed, Number, Clues) :-
    ( Changed = [X,Y|_] -> Tail = [X,Y] ; Tail = Changed ),
    Key = tail(Tail, Index, Class, Following, Edges),
    term_hash(Key, Hash),
    (   ilp_known_tail(Hash, Key, Number, Clues)
    ->  true
    ;   with_mutex(ilp_grammar, ilp_add_tail(Hash, Key, Number, Clues))
    ).

ilp_has_clue(Clues, Stem) :-
    member(Clue, Clues),
    ( Clue = has(Letter) -> memberchk(Letter, Stem) ; Clue = ends(Letters), append(Letters, _, Stem) ), !.

% Cells with the same changes share an index.
ilp_tail_index(Plan, Blocks, Index) :-
    findall(Fact, ilp_tail_fact(Plan, Blocks, _, Fact), Facts),
    numbervars(Facts, 0, _), term_hash(Facts, Hash),
    (   ilp_known_index(Hash, Facts, Index)
    ->  true
    ;   ilp_new_number(Index),
        forall(ilp_tail_fact(Plan, Blocks, Index, Fact), assertz(Fact)),
        assertz(ilp_known_index(Hash, Facts, Index))
    ).

ilp_tail_fact(_, Blocks, Index, ilp_tail_change(Index, Place, Change, Conditions)) :-
    member(stem(Place)-Rules, Blocks), member(Rule, Rules), ilp_is_productive(Rule, Blocks),
    Rule = rule(_, Conditions, Change).
ilp_tail_fact(_, Blocks, Index, ilp_tail_who(Name, Index, Conditions)) :-
    member(class(Name)-Rules, Blocks), member(rule(_, Conditions, yes), Rules).
ilp_tail_fact(Plan, _, Index, ilp_tail_stem(Index, Stem, Following)) :-
    clause(ilp_undo_stem(Plan, Stem, _, [], _), ilp_begins_with(Following, _)).

ilp_add_tail(Hash, Key, Number, Clues) :- ilp_known_tail(Hash, Key, Number, Clues), !.
ilp_add_tail(Hash, Key, Number, Clues) :-
    findall(Option, ilp_tail_option(Key, Option), Found),
    ilp_new_number(Number),
    ilp_distinct(Found, Options),
    forall(member(respelling(Changed, Base, Kind, Front, End, Goal), Options),
           assertz((ilp_respelling(Number, Changed, Base, Kind, Front, End) :- Goal))),
    findall(Clue, member(clue(Clue), Found), All), sort(All, Clues),
    assertz(ilp_known_tail(Hash, Key, Number, Clues)).

% Several rules may have the same change.
ilp_distinct(Options, Distinct) :-
    findall(Key-Option, ( member(Option, Options), copy_term(Option, Key), numbervars(Key, 0, _) ), Keyed),
    ilp_gathered(Keyed, Groups),
    findall(Option, member(_-[Option|_], Groups), Distinct).

ilp_tail_option(tail(Tail, Index, _, Following, _), clue(ends(Stem))) :-
    ilp_tail_stem(Index, Stem, Before),
    once(( append(Tail, _, Stem) ; append(Stem, _, Tail) )), ilp_begins_with(Before, Following).
ilp_tail_option(tail(Tail, Index, Class, Following, Edges), Option) :-
    ilp_odds_root(Class, Root),
    append(Tail, _, Changed),
    ilp_tail_undone([start, end, early, inside], Index-Following, undone(Changed, [], none),
                    undone(Was, Tests, Clue)),
    member(edges(Beginning, Ending), Edges),
    append(Ending, Was, Whole),
    (   Clue == none, ilp_may_miss(Tests, Changed, Was, Ending, Root)
    ->  Kind = near
    ;   \+ ( member(Conditions, Tests), \+ ilp_may_hold(Conditions, Index, Was, Whole) ), Kind = sure
    ),
    (   Clue \== none
    ->  Option = clue(Clue)
    ;   ilp_known_part(Whole, Letters), ilp_end(Letters, Root, End), append(Letters, Kept, Whole),
        (   Beginning == []
        ->  Option = respelling(Changed, Whole, Kind, Kept, End, true)
        ;   append(Letters, Front, Base),
            Option = respelling(Changed, Base, Kind, Front, End, append(Kept, Beginning, Front))
        )
    ).

% In a grammar with classes one change is undone whoever undergoes it, since the rules for that may
% have missed a new lemma: `vuela` suggests `volar`, unless that end is far less likely.
ilp_may_miss([], _, Was, _, _) :- nonvar(Was).
ilp_may_miss([_], Changed, Was, Ending, Root) :-
    ilp_word_class(_), !,
    ilp_end_cost(Ending, Changed, Root, Unchanged), ilp_end_cost(Ending, Was, Root, Undone),
    ilp_cost(1 / 30, Limit), Undone - Unchanged =< Limit.

ilp_end_cost(Ending, Open, Root, Cost) :-
    ilp_known_part(Open, Known), append(Ending, Known, Letters), ilp_end(Letters, Root, end(Cost, _, _)).

ilp_known_part(Open, Letters) :-
    ( var(Open) -> Letters = [] ; Open = [X|Xs], Letters = [X|Rest], ilp_known_part(Xs, Rest) ).

% The stem is a list with an open end. Each step is undone(Was, Tests, Clue), where Tests are the
% conditions of the changes. Nothing more is said of a stem once a change has left its end in doubt.
ilp_tail_undone([], _, Undone, Undone).
ilp_tail_undone([_|Places], Context, Before, Undone) :- ilp_tail_undone(Places, Context, Before, Undone).
ilp_tail_undone([Place|Places], Index-Following, undone(Changed, Tests, Clue0), Undone) :-
    ilp_known_part(Changed, Letters),
    ilp_tail_change(Index, Place, Change, Conditions),
    ilp_tail_step(Change, Changed, Letters, Was, Outcome),
    \+ ( member(before(Set), Conditions), \+ ilp_begins_with([Set], Following) ),
    (   Outcome = doubt(Clue)
    ->  ( Clue0 == none -> Undone = undone(_, [], Clue) ; Undone = undone(_, [], Clue0) )
    ;   ( Clue0 == none -> Clue = Outcome ; Clue = Clue0 ),
        ilp_tail_undone(Places, Index-Following, undone(Was, [Conditions|Tests], Clue), Undone)
    ).

ilp_tail_step(end(Old, New), Changed, _, Was, Outcome) :-
    ilp_onto(New, Rest, Changed), ilp_onto(Old, Rest, Was),
    ( ground(Old-New) -> Outcome = none ; Outcome = doubt(ends([])) ).
ilp_tail_step(last(Old, New), Changed, Letters, Was, Outcome) :-
    (   ilp_within_tail(Letters, Old, Changed, From, Was, To),
        ilp_onto(New, Rest, From), ilp_onto(Old, Rest, To), Outcome = none
    ;   \+ ( Old = [X], memberchk(X, Letters) ), Was = Changed, ilp_clue(New, Letters, Outcome)
    ).
ilp_tail_step(first(_, New), _, Letters, _, doubt(Clue)) :- ilp_clue(New, Letters, Clue).
ilp_tail_step(start(_, New), _, Letters, _, doubt(Clue)) :- ilp_clue(New, Letters, Clue).

ilp_within_tail(_, _, From, From, To, To).
ilp_within_tail([X|Xs], Old, [X|Changed], From, [X|Was], To) :-
    Old \== [X], ilp_within_tail(Xs, Old, Changed, From, Was, To).

ilp_clue(New, Letters, Clue) :-
    ( New = [X|_], nonvar(X), \+ memberchk(X, Letters) -> Clue = has(X) ; Clue = ends([]) ).

% False only if the conditions hold of no stem and base that end so.
ilp_may_hold([], _, _, _).
ilp_may_hold([Condition|Conditions], Index, Stem, Base) :-
    \+ \+ ilp_may_be(Condition, Index, Stem, Base),
    ilp_may_hold(Conditions, Index, Stem, Base).

ilp_may_be(class(Name), Index, Stem, Base) :- !,
    (   ilp_tail_who(Name, Index, Conditions), ilp_may_hold(Conditions, none, Stem, Base)
    ;   ilp_ending_says(Base, 0, Name)
    ).
ilp_may_be(stem_ends(Letters), _, Stem, _) :- !, ilp_onto(Letters, _, Stem).
ilp_may_be(lemma_ends(Letters), _, _, Base) :- !, ilp_onto(Letters, _, Base).
ilp_may_be(last_letter(Set), _, Stem, _) :- !, ilp_may_end_like([Set], Stem).
ilp_may_be(Shape, _, Stem, _) :-
    ( Shape = ends_like(Kinds) ; Shape = stem_like(Kinds) ), !,
    reverse(Kinds, LastFirst), ilp_may_end_like(LastFirst, Stem).
ilp_may_be(_, _, _, _).

ilp_may_end_like(Kinds, Stem) :-
    (   nonvar(Stem), Kinds = [Kind|Others]
    ->  ilp_begins_with([Kind], Stem), Stem = [_|Rest], ilp_may_end_like(Others, Rest)
    ;   true
    ).

ilp_ending_says([X|Xs], From, Name) :-
    ilp_branch(From, X, Node),
    ( ilp_ending_entry(Node, _, Classes), memberchk(Name, Classes) ; ilp_ending_says(Xs, Node, Name) ).

%!  ilp_apply(+List, +Letters, -Answer)
%   The answers of the decision list List/2, in its own order, without trying every clause.
%   The index is derived from the clauses on first use, so it follows edits. Exceptions at the
%   top are found by hash. The rest hang in a trie of endings, and each node holds a copy of
%   the clauses that can match there, in order and with their cuts.
:- dynamic([ilp_root/3, ilp_listed/2, ilp_exception/4, ilp_edge/4, ilp_rule/4]).

ilp_clear_index :-
    retractall(ilp_root(_,_,_)), retractall(ilp_listed(_,_)), retractall(ilp_exception(_,_,_,_)),
    retractall(ilp_edge(_,_,_,_)), retractall(ilp_rule(_,_,_,_)).
:- ilp_clear_index.

ilp_apply(List, A, B) :-
    (   ilp_root(List, Root, Rules)
    ->  term_hash(A, Hash),
        (   ilp_listed(Hash, Root)
        ->  ilp_exception(Hash, Root, A, B)
        ;   ilp_by_ending(Root, Rules, A, B)
        )
    ;   with_mutex(ilp_index, ilp_index(List)),
        ilp_apply(List, A, B)
    ).

ilp_by_ending(Root, RootRules, A, B) :-
    ilp_reverse(A, [], Backwards),
    ilp_descend(Backwards, Root, RootRules, Rules),
    ilp_rule(Rules, Backwards, A, B).

% The first letter is never part of an ending, since split/3 leaves a stem.
ilp_descend(Letters, Node, Rules0, Rules) :-
    (   Letters = [Letter|Rest], Rest \== [], ilp_edge(Node, Letter, Child, Rules1)
    ->  ilp_descend(Rest, Child, Rules1, Rules)
    ;   Rules = Rules0
    ).

ilp_reverse([], Tail, Tail).
ilp_reverse([X|Xs], Tail, Reversed) :- ilp_reverse(Xs, [X|Tail], Reversed).

ilp_index(List) :- ilp_root(List, _, _), !.
ilp_index(List) :-
    Head =.. [List, A, B],
    findall(rule(A, B, Body), clause(Head, Body), Clauses),
    ilp_leading_exceptions(Clauses, Exceptions, Others),
    findall(Ending-(N-Rule), (nth1(N, Others, Clause), ilp_compile(Clause, Ending, Rule)), Entries),
    ilp_new_id(Root),
    ilp_new_id(NoRules),
    ilp_build(Entries, Root, [], NoRules, Rules),
    maplist(ilp_add_exception(Root), Exceptions, Hashes),
    sort(Hashes, Distinct),
    forall(member(Hash, Distinct),
           ( assertz((ilp_exception(Hash, Root, A, B) :- ilp_by_ending(Root, Rules, A, B))),
             assertz(ilp_listed(Hash, Root)) )),
    assertz(ilp_root(List, Root, Rules)).

ilp_new_id(Id) :- flag(ilp_id, Id, Id + 1).

ilp_leading_exceptions([Clause|Clauses], [Clause|Exceptions], Others) :-
    Clause = rule(Word, _, _), ground(Word), !,
    ilp_leading_exceptions(Clauses, Exceptions, Others).
ilp_leading_exceptions(Others, [], Others).

ilp_add_exception(Root, rule(Word, B, Body), Hash) :-
    term_hash(Word, Hash),
    assertz((ilp_exception(Hash, Root, Word, B) :- Body)).

ilp_build(Entries, Node, Inherited, InheritedRules, Rules) :-
    findall(Entry, member([]-Entry, Entries), Own),
    append(Inherited, Own, All),
    keysort(All, Ordered),
    ilp_reachable(Ordered, Here),
    (   Own == []
    ->  Rules = InheritedRules
    ;   ilp_new_id(Rules),
        forall(member(_-rule(_, Backwards, A, B, Body), Here),
               assertz((ilp_rule(Rules, Backwards, A, B) :- Body)))
    ),
    findall(Letter-(Rest-Entry), member([Letter|Rest]-Entry, Entries), Longer),
    keysort(Longer, Sorted),
    group_pairs_by_key(Sorted, Branches),
    forall(member(Letter-Branch, Branches),
           ( ilp_new_id(Child),
             ilp_build(Branch, Child, Here, Rules, ChildRules),
             assertz(ilp_edge(Node, Letter, Child, ChildRules)) )).

% No clause is tried after one that asks only for its ending and then cuts.
ilp_reachable([], []).
ilp_reachable([Entry|Entries], [Entry|Reachable]) :-
    (   Entry = _-rule(certain, _, _, _, _)
    ->  Reachable = []
    ;   ilp_reachable(Entries, Reachable)
    ).

% A leading split(A,Stem,Ending) becomes a match on the reversed word.
ilp_compile(rule(A, B, (split(Word, Stem, Ending), Rest)), Key,
            rule(Kind, Backwards, A, B, Body)) :-
    Word == A, var(A), var(B), var(Stem), A \== B, Stem \== A,
    ilp_is_affix(Ending), !,
    reverse(Ending, Key),
    append(Key, StemBackwards, Backwards),
    (   ( Rest == ! ; Rest = (Cut, _), Cut == ! )
    ->  Kind = certain
    ;   Kind = conditional
    ),
    ilp_faster(Rest, [A-Backwards, Stem-StemBackwards], Goals),
    (   contains_var(Stem, B-Goals)
    ->  Body = (ilp_reverse(StemBackwards, [], Stem), Goals)
    ;   Body = Goals
    ).
ilp_compile(rule(A, B, Body), [], rule(conditional, Backwards, A, B, Goals)) :-
    ilp_faster(Body, [A-Backwards], Goals).

ilp_is_affix(Letters) :- Letters \== [], is_list(Letters), ground(Letters).

% Goals use the words that are at hand in reverse, and other lists are called through the index.
ilp_faster((First, Second), Reversed, (First1, Second1)) :- !,
    ilp_faster(First, Reversed, First1),
    ilp_faster(Second, Reversed, Second1).
ilp_faster(split(Whole, Front, Ending), Reversed, ilp_reverse(Backwards, Ending, Whole)) :-
    ilp_is_affix(Ending), member(Word-Backwards, Reversed), Word == Front, !.
ilp_faster(ends_like(Whole, Classes), Reversed, ilp_of_classes(LastFirst, Backwards)) :-
    is_list(Classes), current_predicate(ilp_of_classes/2),
    member(Word-Backwards, Reversed), Word == Whole, !,
    reverse(Classes, LastFirst).
ilp_faster(Goal, _, (ground(A), var(B) -> ilp_apply(List, A, B) ; Goal)) :-
    Goal =.. [List, A, B],
    ( sub_atom(List, 0, _, _, syn_) ; sub_atom(List, 0, _, _, ana_) ),
    current_predicate(List/2), !.
ilp_faster(Goal, _, Goal).

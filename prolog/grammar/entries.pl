%!  ilp_index_lexicon
%   Entries and irregular changes are filed under their lemma, and those for an ending in a trie.
:- dynamic(ilp_entry/4).
:- dynamic(ilp_branch/3).
:- dynamic(ilp_ending_entry/3).
:- dynamic(ilp_own_changes/3).

ilp_index_lexicon :-
    retractall(ilp_entry(_, _, _, _)), retractall(ilp_own_changes(_, _, _)),
    retractall(ilp_branch(_, _, _)), retractall(ilp_ending_entry(_, _, _)),
    findall(Key-Features-Classes, lexicon_entry(Key, Features, Classes), Entries),
    ilp_file_entries(Entries, 1),
    forall(bagof(Features-Change, irregular_change(Lemma, Features, Change), Changes),
           ( term_hash(Lemma, Hash), assertz(ilp_own_changes(Hash, Lemma, Changes)) )).

% Free numbers the next node of the trie, whose root is 0.
ilp_file_entries([], _).
ilp_file_entries([Key-Features-Classes|Entries], Free) :-
    (   Key = ending(Letters)
    ->  reverse(Letters, Backwards), ilp_node(Backwards, 0, Node, Free, Next),
        assertz(ilp_ending_entry(Node, Features, Classes))
    ;   term_hash(Key, Hash), assertz(ilp_entry(Hash, Key, Features, Classes)), Next = Free
    ),
    ilp_file_entries(Entries, Next).

ilp_node([], Node, Node, Free, Free).
ilp_node([X|Xs], From, Node, Free0, Free) :-
    (   ilp_branch(From, X, To)
    ->  Free1 = Free0
    ;   To = Free0, Free1 is Free0 + 1, assertz(ilp_branch(From, X, To))
    ),
    ilp_node(Xs, To, Node, Free1, Free).

%!  ilp_looking_up(+Features, +Lemma-Hash, +Base, -Classes, -Goal)
%   Goal finds what the entries say of a lemma: its own first, then those of its longest endings.
ilp_looking_up(_, _, _, [], true) :- \+ lexicon_entry(_, _, _), !.
ilp_looking_up(Features, Lemma-Hash, Base, Classes, Goal) :-
    Goal = ( ilp_ending_classes(Base, 0, Features, [], Shared),
             (   ilp_entry(Hash, Lemma, Its, Own), ilp_all_in(Its, Features)
             ->  append(Own, Shared, Classes)
             ;   Classes = Shared
             ) ).

ilp_ending_classes(Letters, From, Features, Shorter, Classes) :-
    (   Letters = [X|Xs], ilp_branch(From, X, Node)
    ->  (   ilp_ending_entry(Node, Its, Own), ilp_all_in(Its, Features)
        ->  append(Own, Shorter, Both)
        ;   Both = Shorter
        ),
        ilp_ending_classes(Xs, Node, Features, Both, Classes)
    ;   Classes = Shorter
    ).

%!  ilp_mending(+Features, +Blocks, +Lemma-Hash, +Regular, -Form, -Steps, -Goal)
%   Goal makes a lemma's own changes in turn. They may ask for groups of cells as for features.
ilp_mending(_, _, _, Form, Form, [], true) :- \+ irregular_change(_, _, _), !.
ilp_mending(Features, Blocks, Lemma-Hash, Regular, Form, Steps, Goal) :-
    findall(cells(Name), member(cells(Name)-[rule(_, _, yes)|_], Blocks), Groups),
    append(Features, Groups, Marks),
    Goal = (   ilp_own_changes(Hash, Lemma, Changes)
           ->  ilp_mended(Changes, Marks, Regular, Form, Steps)
           ;   Form = Regular, Steps = []
           ).

ilp_mended([], _, Form, Form, []).
ilp_mended([Asked-Change|Changes], Marks, Before, Form, Steps) :-
    (   ilp_all_in(Asked, Marks), ilp_onto(Before, [], Backwards),
        ilp_changing(Backwards, Change, Test, Changed), call(Test), Changed \== []
    ->  ilp_onto(Changed, [], After), Steps = [own(Asked, Change, Before, After)|Later]
    ;   After = Before, Steps = Later
    ),
    ilp_mended(Changes, Marks, After, Form, Later).

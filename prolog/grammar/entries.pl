%!  ilp_index_lexicon
%   Entries, own stems and irregular changes are filed under their lemma, and those for an ending in a trie.
:- dynamic(ilp_entry/4).
:- dynamic(ilp_branch/3).
:- dynamic(ilp_ending_entry/3).
:- dynamic(ilp_own_stem/3).
:- dynamic(ilp_ending_stem/3).
:- dynamic(ilp_own_changes/3).
:- dynamic(ilp_superscript/1).

ilp_index_lexicon :-
    retractall(ilp_entry(_, _, _, _)), retractall(ilp_own_changes(_, _, _)),
    retractall(ilp_branch(_, _, _)), retractall(ilp_ending_entry(_, _, _)),
    retractall(ilp_own_stem(_, _, _)), retractall(ilp_ending_stem(_, _, _)),
    ilp_index_superscripts,
    findall(Key-entry(Features, Classes), lexicon_entry(Key, Features, Classes), Entries),
    findall(Key-Stem, ilp_stated_stem(Key, Stem), Stems),
    append(Entries, Stems, Facts),
    ilp_file_entries(Facts, 1),
    forall(bagof(Features-Change, irregular_change(Lemma, Features, Change), Changes),
           ( term_hash(Lemma, Hash), assertz(ilp_own_changes(Hash, Lemma, Changes)) )).

%!  ilp_without_number(+Lemma, -Bare, -Backwards)
%   A superscript number tells homographs apart in the lexicon, and is no part of their forms.
ilp_without_number(Lemma, Bare, Backwards) :-
    ilp_onto(Lemma, [], Whole),
    (   Whole = [Last|_], ilp_superscript(Last), ilp_after_superscripts(Whole, Backwards)
    ->  ilp_onto(Backwards, [], Bare)
    ;   Bare = Lemma, Backwards = Whole
    ).

ilp_after_superscripts([X|Xs], Rest) :-
    ( ilp_superscript(X) -> ilp_after_superscripts(Xs, Rest) ; Rest = [X|Xs] ).

% A grammar may have no entities, and GNU Prolog has no characters beyond 255.
% Where a superscript has a letter class, they are all tones.
ilp_index_superscripts :-
    retractall(ilp_superscript(_)),
    forall(( member(Code, [0xB9, 0xB2, 0xB3, 0x2070, 0x2074, 0x2075, 0x2076, 0x2077, 0x2078, 0x2079]),
             member(Goal, [ilp_entity(Letter, Code), char_code(Letter, Code)]),
             catch(Goal, error(_, _), fail) ),
           assertz(ilp_superscript(Letter))),
    (   ilp_superscript(Tone), catch(letter_class(Tone, _), error(_, _), fail)
    ->  retractall(ilp_superscript(_))
    ;   true
    ).

% The sets of cells are asked for like features, and Before lists what the suffix must begin with.
ilp_stated_stem(Key, stem(N, Asked, Before, Backwards)) :-
    ilp_nth(N, own_stem(Key, Features, Where, Letters)),
    findall(cells(Name), member(cells(Name), Where), Sets), append(Features, Sets, Asked),
    findall(Set, member(before(Set), Where), Before),
    reverse(Letters, Backwards).

% Free numbers the next node of the trie, whose root is 0.
ilp_file_entries([], _).
ilp_file_entries([Key-Fact|Entries], Free) :-
    (   Key = ending(Letters)
    ->  reverse(Letters, Backwards), ilp_node(Backwards, 0, Node, Free, Next),
        (   Fact = entry(Features, Classes)
        ->  assertz(ilp_ending_entry(Node, Features, Classes))
        ;   assertz(ilp_ending_stem(Node, Backwards, Fact))
        )
    ;   term_hash(Key, Hash), Next = Free,
        (   Fact = entry(Features, Classes)
        ->  assertz(ilp_entry(Hash, Key, Features, Classes))
        ;   assertz(ilp_own_stem(Hash, Key, Fact))
        )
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

% What the lexicon may ask of a cell: its features, and the sets of cells that it is in.
ilp_marks(Features, Blocks, Marks) :-
    findall(cells(Name), member(cells(Name)-[rule(_, _, yes)|_], Blocks), Sets),
    append(Features, Sets, Marks).

%!  ilp_replacing(+Question, +ByRule, +Change, -Result, -Goal)
%   Goal finds a stem in the lexicon, or else calls Change. Each result is Stem-Steps.
ilp_replacing(_, Result, Change, Result, Change) :- \+ own_stem(_, _, _, _), !.
ilp_replacing(stem_of(Lemma, Hash, Base, Beginning, Marks, Suffix), ByRule-RuleSteps, Change,
              Stem-Steps, Goal) :-
    Goal = (   (   ilp_own_stem(Hash, Lemma, Own), ilp_stem_applies(Own, Marks, Suffix, N, Stem)
               ;   ilp_stem_by_ending(Base, 0, Beginning, Marks, Suffix, N, Stem)
               )
           ->  Steps = [own_stem(N)-Stem]
           ;   Change, Stem = ByRule, Steps = RuleSteps
           ).

% The longest ending comes first. The letters before it stay, but for the class's beginning.
ilp_stem_by_ending([X|Xs], From, Beginning, Marks, Suffix, N, Stem) :-
    ilp_branch(From, X, Node),
    (   ilp_stem_by_ending(Xs, Node, Beginning, Marks, Suffix, N, Stem)
    ;   ilp_ending_stem(Node, _, Own), ilp_stem_applies(Own, Marks, Suffix, N, Part),
        reverse(Xs, Front),
        ( append(Beginning, Kept, Front) -> reverse(Kept, Rest) ; Rest = [] ),
        append(Part, Rest, Stem)
    ).

ilp_stem_applies(stem(N, Asked, Before, Stem), Marks, Suffix, N, Stem) :-
    ilp_all_in(Asked, Marks), ilp_begins_with(Before, Suffix).

ilp_begins_with([], _).
ilp_begins_with([Set|Sets], Suffix) :-
    (   Set = [_|_]
    ->  Suffix = [X|_], memberchk(X, Set)
    ;   ilp_next_is(Set, Suffix, Test), call(Test)
    ),
    ilp_begins_with(Sets, Suffix).

%!  ilp_mending(+Marks, +Lemma-Hash, +Regular, -Form, -Steps, -Goal)
%   Goal makes a lemma's own changes in turn.
ilp_mending(_, _, Form, Form, [], true) :- \+ irregular_change(_, _, _), !.
ilp_mending(Marks, Lemma-Hash, Regular, Form, Steps, Goal) :-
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

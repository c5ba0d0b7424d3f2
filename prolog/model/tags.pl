%!  ilp_concept_of(+Tag, -Concept)
%   The concept that has the tag, or its features, or has it for a name.
ilp_concept_of(Tag, Concept) :-
    ilp_index_tags, ilp_tag_of_concept(Tag, _, Concept), !.
ilp_concept_of(Tag, Concept) :-
    ilp_features(Tag, Features), term_hash(Features, Hash),
    ilp_features_of_concept(Hash, Features, Concept), !.
ilp_concept_of(Concept, Concept) :-
    ilp_concept(Concept, _, _, _), !.

% There may be thousands of concepts. Each tag is filed as it is written and in small letters.
:- dynamic([ ilp_tag_of_concept/3, ilp_features_of_concept/3, ilp_tags_ready/0, ilp_read_as/2,
             ilp_known_features/2 ]).
:- retractall(ilp_tags_ready), retractall(ilp_read_as(_,_)), retractall(ilp_known_features(_,_)).

ilp_index_tags :- ( ilp_tags_ready -> true ; with_mutex(ilp_tags, ilp_file_tags) ).

ilp_file_tags :- ilp_tags_ready, !.
ilp_file_tags :-
    retractall(ilp_tag_of_concept(_,_,_)), retractall(ilp_features_of_concept(_,_,_)),
    forall(ilp_concept(Concept, _, Tags, Features),
           ( term_hash(Features, Hash), assertz(ilp_features_of_concept(Hash, Features, Concept)),
             forall(( member(Tag, Tags), downcase_atom(Tag, Small) ),
                    assertz(ilp_tag_of_concept(Tag, Small, Concept))) )),
    assertz(ilp_tags_ready).

ilp_selected(_) :- ilp_only([]), !.
ilp_selected(Tag) :-
    ilp_only(Patterns), member(Pattern, Patterns), wildcard_match(Pattern, Tag), !.

%!  ilp_features(+Tag, -Features)
%   The sorted features that count: 'Nc-sw' has 'N', '3=s' and '4=w' if the type is ignored.
%   In a bundle, brackets stay whole and are sorted inside, and a second 'PRF' is 'PRF#2'.
ilp_features(Tag, Features) :-
    (   ilp_known_features(Tag, Known)
    ->  true
    ;   ilp_find_features(Tag, Known), assertz(ilp_known_features(Tag, Known))
    ),
    Features = Known.

ilp_find_features(Tag, Features) :-
    ilp_msd(Tag, Pos, Letters), !,
    findall(Feature,
            ( nth1(N, Letters, Letter), Letter \== (-), Letter \== '0',
              \+ ilp_ignores_position(Pos, N),
              atomic_list_concat([N, =, Letter], Feature) ),
            Marked),
    sort([Pos|Marked], Features).
ilp_find_features(Tag, Features) :-
    ilp_bundle(Tag, Written),
    findall(Feature,
            ( append(Before, [Name|_], Written),
              include(==(Name), [Name|Before], Same), length(Same, N),
              ( N =:= 1 -> Feature = Name ; atomic_list_concat([Name, N], '#', Feature) ) ),
            All),
    exclude(ilp_ignores_feature, All, Kept),
    ( Kept == [] -> sort(All, Features) ; sort(Kept, Features) ).

% The top-level features of a bundle, in the order written.
ilp_bundle(Tag, Features) :-
    (   ilp_read_as(Tag, Known)
    ->  true
    ;   ilp_bundle(Tag, [;, '|'], Known), assertz(ilp_read_as(Tag, Known))
    ),
    Features = Known.

ilp_bundle(Text, Separators, Features) :-
    atom_chars(Text, Characters),
    ilp_outer_parts(Characters, Separators, 0, Parts),
    findall(Feature,
            ( member(Part, Parts), string_chars(Padded, Part),
              split_string(Padded, "", " ", [Trimmed]), Trimmed \== "",
              ilp_canonical(Trimmed, Feature) ),
            Features).

ilp_outer_parts([], _, _, [[]]).
ilp_outer_parts([X|Xs], Separators, Depth0, Parts) :-
    ( X == '(' -> Depth is Depth0 + 1 ; X == ')' -> Depth is Depth0 - 1 ; Depth = Depth0 ),
    ilp_outer_parts(Xs, Separators, Depth, [Part|Later]),
    (   Depth =< 0, memberchk(X, Separators)
    ->  Parts = [[], Part|Later]
    ;   Parts = [[X|Part]|Later]
    ).

ilp_canonical(Text, Feature) :-
    once(sub_atom(Text, Before, 1, After, '(')),
    sub_atom(Text, _, After, 0, Rest), atom_concat(Inside, ')', Rest), !,
    sub_atom(Text, 0, Before, _, Name),
    ilp_bundle(Inside, [;, '|', ','], Inner),
    maplist(atom_codes, Inner, Codes), msort(Codes, SortedCodes),
    maplist(atom_codes, Sorted, SortedCodes),
    ( sub_atom(Inside, _, _, _, '(') -> Separator = (;) ; Separator = (',') ),
    atomic_list_concat(Sorted, Separator, Joined),
    atomic_list_concat([Name, '(', Joined, ')'], Feature).
ilp_canonical(Text, Feature) :- atom_string(Feature, Text).

ilp_msd(Tag, Pos, Letters) :-
    atom_chars(Tag, [Pos|Letters]),
    Pos @>= 'A', Pos @=< 'Z',
    forall(member(L, Letters), ( L @>= a, L @=< z ; L @>= '0', L @=< '9' ; L == (-) )).

ilp_ignores_position(Pos, N) :-
    ilp_ignored_positions(Positions), memberchk([Pos,N], Positions).

ilp_ignores_feature(Feature) :-
    atomic_list_concat([Attribute|_], =, Feature),
    downcase_atom(Attribute, Lower),
    (   Lower == definite -> Name = definiteness
    ;   Lower == animate -> Name = animacy
    ;   Name = Lower
    ),
    ilp_ignored(Names), memberchk(Name, Names).

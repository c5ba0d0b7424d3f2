%!  ilp_read_tag(+Text, -Tag)
%   The tag that a question means: 'v;prs' is 'V;PRS' to a model that has those features.
ilp_read_tag(Text, Tag) :-
    (   ilp_known_meaning(Text, Known)
    ->  true
    ;   ilp_meant_tag(Text, Known), assertz(ilp_known_meaning(Text, Known))
    ),
    Tag = Known.

ilp_meant_tag(Text, Tag) :-
    atom_codes(Text, Codes),
    ilp_visible(Codes, 0, Visible),
    split_string(Visible, "", " ", [Trimmed]),
    atom_string(Typed, Trimmed),
    (   ilp_concept_of(Typed, _)
    ->  Tag = Typed
    ;   ilp_recased_tag(Typed, Recased)
    ->  Tag = Recased
    ;   Tag = Typed
    ).

ilp_recased_tag(Typed, Tag) :-
    downcase_atom(Typed, Small),
    ilp_tag_of_concept(Tag, Small, _).
ilp_recased_tag(Typed, Tag) :-
    downcase_atom(Typed, Small),
    sub_atom(Small, 0, 1, _, First), atom_concat(First, Rest, Small),
    upcase_atom(First, Pos), atom_concat(Pos, Rest, Tag),
    ilp_part_of_speech(Tag, msd(Pos)), ilp_has_part_of_speech(msd(Pos)).
ilp_recased_tag(Typed, Tag) :-
    ilp_vocabulary(bundle, Known),
    ilp_names_of(Typed, Names), \+ subset(Names, Known),
    foldl(ilp_recase_name(Known), Names, Pieces, Typed, End),
    atomic_list_concat(Pieces, Front), atom_concat(Front, End, Tag).

% Piece is Text up to the end of its next name, which is written as the model has it.
ilp_recase_name(Known, Name, Piece, Text, Rest) :-
    once(sub_atom(Text, Before, _, After, Name)),
    sub_atom(Text, 0, Before, _, Gap), sub_atom(Text, _, After, 0, Rest),
    downcase_atom(Name, Small),
    (   \+ memberchk(Name, Known), member(Meant, Known), downcase_atom(Meant, Small)
    ->  atom_concat(Gap, Meant, Piece)
    ;   atom_concat(Gap, Name, Piece)
    ).

ilp_names_of(Text, Names) :-
    split_string(Text, ";|(),+", " ", Strings),
    findall(Name, ( member(String, Strings), String \== "", atom_string(Name, String) ), Names).

ilp_seen_tag(Tag) :- ilp_concept(_, _, Tags, _), member(Tag, Tags).

%!  ilp_may_guess(+Tag)
%   A tag without rules of its own may be answered from its features.
ilp_may_guess(Tag) :- ilp_selected(Tag), \+ ilp_lacks_part_of_speech(Tag, _).

ilp_lacks_part_of_speech(Tag, Pos) :-
    ilp_part_of_speech(Tag, Pos), \+ ilp_has_part_of_speech(Pos).

ilp_has_part_of_speech(Pos) :- ilp_vocabulary(first_tag(Pos), [_]).

% The N of an MSD is msd('N'), since no rule for 'N;GEN' says anything of 'Ncfsg'.
ilp_part_of_speech(Tag, Pos) :- ilp_msd(Tag, Letter, [_|_]), !, Pos = msd(Letter).
ilp_part_of_speech(Tag, Pos) :-
    ilp_bundle(Tag, Features),
    nth1(N, Features, Feature),
    atomic_list_concat([Root|_], '.', Feature),
    (   memberchk(Root, ['N','NOUN','PROPN','ADJ','V','VERB','AUX','ADV','PRON','PRO','DET','NUM'])
    ;   N =:= 1,
        memberchk(Root, ['ADP','ART','CONJ','CCONJ','SCONJ','PART','INTJ','PUNCT','SYM','X'])
    ), !,
    Pos = Root.

% The names in the model's bundles or in one kind of MSD, or its first tag of a part of speech.
:- dynamic([ilp_known_vocabulary/2, ilp_known_meaning/2, ilp_checked/1, ilp_warned/1]).
:- retractall(ilp_known_vocabulary(_,_)), retractall(ilp_known_meaning(_,_)),
   retractall(ilp_checked(_)), retractall(ilp_warned(_)).

ilp_vocabulary(Kind, Names) :- ilp_known_vocabulary(Kind, Known), !, Names = Known.
ilp_vocabulary(Kind, Names) :-
    findall(Name, ilp_seen_name(Kind, Name), Found),
    sort(Found, Names),
    assertz(ilp_known_vocabulary(Kind, Names)).

% To parse thousands of bundles is slow, so their concepts' features stand for them.
ilp_seen_name(first_tag(Pos), Tag) :-
    once(( ilp_seen_tag(Tag), ilp_part_of_speech(Tag, Its), Its == Pos )).
ilp_seen_name(msd(Pos), Name) :- ilp_seen_tag(Tag), ilp_name_in(msd(Pos), Tag, Name).
ilp_seen_name(bundle, Name) :-
    findall(Its, ( ilp_concept(_, _, [Tag|_], Features), \+ ilp_msd(Tag, _, [_|_]),
                   member(Its, Features) ), Found),
    sort(Found, Distinct),
    member(Feature, Distinct),
    \+ ( atomic_list_concat([Repeated, _], '#', Feature), memberchk(Repeated, Distinct) ),
    ilp_name_of_feature(Feature, Name).

ilp_name_in(msd(Pos), Tag, Feature) :-
    ilp_msd(Tag, Pos, _), ilp_features(Tag, Features), member(Feature, Features).
ilp_name_in(bundle, Tag, Name) :-
    \+ ilp_msd(Tag, _, [_|_]),
    ilp_bundle(Tag, Features),
    member(Feature, Features), ilp_name_of_feature(Feature, Name).

ilp_name_of_feature(Feature, Name) :-
    \+ ilp_ignores_feature(Feature), ilp_names_of(Feature, Names), member(Name, Names).

%!  ilp_tag_problem(+Tag, -Subject, -Message)
%   Each thing that the model cannot know of a tag. A Subject is worth telling of once.
ilp_tag_problem(Tag, _, _) :- ( Tag == '' ; ilp_concept_of(Tag, _) ), !, fail.
ilp_tag_problem(Tag, Pos, Message) :-
    ilp_lacks_part_of_speech(Tag, Lacking), !,
    ( Lacking = msd(Pos) -> true ; Pos = Lacking ),
    once(ilp_seen_tag(Example)),
    format(atom(Message), "the model has no rules for the part of speech ~a of ~a; ~a ~a",
           [Pos, Tag, 'its tags are like', Example]).
ilp_tag_problem(Tag, Subject, Message) :-
    ilp_msd(Tag, Pos, [_|_]), !,
    ilp_unknown_name(msd(Pos), Tag, Feature, _),
    atomic_list_concat([Position, Letter], =, Feature),
    atom_concat(Pos, Feature, Subject),
    findall(Seen, ( ilp_seen_tag(Seen), ilp_msd(Seen, Pos, _) ), Tags),
    ilp_nearest(Tag, Tags, Nearest),
    format(atom(Message), "the model never saw the ~a in position ~a of ~a; the nearest tag is ~a",
           [Letter, Position, Tag, Nearest]).
ilp_tag_problem(Tag, Name, Message) :-
    ilp_unknown_name(bundle, Tag, Name, Known),
    ( Known == [] -> findall(Seen, ilp_seen_tag(Seen), Choices) ; Choices = Known ),
    ilp_nearest(Name, Choices, Nearest),
    format(atom(Message), "the model never saw the feature ~a; the nearest is ~a", [Name, Nearest]).

ilp_unknown_name(Kind, Tag, Name, Known) :-
    ilp_vocabulary(Kind, Known),
    ilp_name_in(Kind, Tag, Name), \+ memberchk(Name, Known).

% Fewest letters that only one of the two has, so that a swap costs nothing; then the same start.
ilp_nearest(Typed, Choices, Nearest) :-
    atom_chars(Typed, Letters),
    findall(Apart-Unshared-Choice,
            ( member(Choice, Choices), atom_chars(Choice, Its),
              foldl(ilp_match_letter, Letters, Its-0, Spare-Missing),
              length(Spare, Extra), Apart is Extra + Missing,
              aggregate_all(min(Rest),
                            ( sub_atom(Typed, 0, _, Rest, Start), atom_concat(Start, _, Choice) ),
                            Unshared) ),
            Scored),
    msort(Scored, [_-Nearest|_]).

ilp_match_letter(Letter, Spare0-Missing0, Spare-Missing) :-
    (   selectchk(Letter, Spare0, Spare)
    ->  Missing = Missing0
    ;   Spare = Spare0, Missing is Missing0 + 1
    ).

%!  ilp_warn_of(+Text)
%   Print each problem of a question's tag on standard error, once.
ilp_warn_of(Text) :- ilp_checked(Text), !.
ilp_warn_of(Text) :-
    assertz(ilp_checked(Text)),
    ilp_read_tag(Text, Tag),
    forall(( ilp_tag_problem(Tag, Subject, Message), \+ ilp_warned(Subject) ),
           ( assertz(ilp_warned(Subject)), format(user_error, "~a~n", [Message]) )).

% ilpmorph model, format 1
:- encoding(utf8).
% Learned by the prism learner from 3 examples of 2 concepts.
%
% Each predicate is a decision list: the first clause whose conditions hold gives the answer.
% syn_ goes from lemma to form, ana_ from form to lemma. Edits take effect on loading.
%
%   swipl model.pl
%   ?- synthesize(Lemma, Tag, Form).     % Lemma given; without Tag, the whole table
%   ?- analyze(Form, Tag, Lemma).        % Form given; without Tag, every reading
%
%   swipl -g analyze -t halt model.pl < words.tsv
%
% A whole model has a last line that says so.


%%% syn_n_gen: N;GEN

% add -'s after any stem (1 word: cat → cat's)
syn_n_gen(A,B) :- !, split(B,A,['\'',s]).


%%% ana_n_gen: N;GEN

% drop -'s after any stem (1 word: cat's → cat)
ana_n_gen(A,B) :- split(A,C,['\'',s]), !, B = C.
% no change
ana_n_gen(A,B) :- !, B = A.


%%% syn_n_pl: N;PL

syn_n_pl([o,x],B) :- !, B = [o,x,e,n].  % taught: ox → oxen
% add -s after any stem (2 words: dog → dogs, cat → cats)
syn_n_pl(A,B) :- !, split(B,A,[s]).


%%% ana_n_pl: N;PL

ana_n_pl([o,x,e,n],B) :- !, B = [o,x].  % taught: oxen → ox
% drop -s after any stem (2 words: dogs → dog, cats → cat)
ana_n_pl(A,B) :- split(A,C,[s]), !, B = C.
% no change
ana_n_pl(A,B) :- !, B = A.


%%% Background

%!  split(?Word, ?Front, ?Back)
%   Word is Front followed by Back, and neither is empty.
split([X,Y|Z], [X], [Y|Z]).
split([X|Y], [X|Z], W) :- split(Y, Z, W).

%!  ends_with(+Stem, +Contexts) and begins_with(+Stem, +Contexts)
%   The stem ends, or begins, with one of the contexts.
ends_with(Stem, Contexts) :- append(_, Context, Stem), memberchk(Context, Contexts), !.
begins_with(Stem, Contexts) :- append(Context, _, Stem), memberchk(Context, Contexts), !.

%!  both_edges(+Word, +NewFront, +NewBack, ?Both)
%   NewFront is Word with its beginning changed, and NewBack with its end changed. Both has the
%   two changes, or only the second if they overlap.
both_edges(Word, NewFront, NewBack, Both) :-
    ilp_differing_ends(Word, NewBack, Old, New),
    (   append(Kept, Old, NewFront)
    ->  append(Kept, New, Both)
    ;   Both = NewBack
    ).

ilp_differing_ends([X|Xs], [X|Ys], Old, New) :- !, ilp_differing_ends(Xs, Ys, Old, New).
ilp_differing_ends(Old, New, Old, New).


%%% Tags and lemmas seen in training

:- dynamic([ilp_entity/2, ilp_word_tags/2, ilp_ending_tags/2, ilp_variant/2, ilp_usual_case/3]).

% How words are spelled, and which attributes and tags count.
ilp_spelling([]).
ilp_ignored([type]).
ilp_ignored_positions([['N',1],['A',1]]).
ilp_msd_tables([common]).
ilp_only([]).

% How a question's letters and capitals are read.
ilp_alphabet('acstdgo\'befhijklmnpqruvwxyz').
ilp_capitals('ABCDEFGHIJKLMNOPQRSTUVWXYZ',abcdefghijklmnopqrstuvwxyz).
ilp_variant('’','\'').
ilp_variant('ʼ','\'').
ilp_usual_case('N',small,[]).

% Concept, word class, tags, features.
ilp_concept(n_pl,'N',['N;PL'],['N','PL']).
ilp_concept(n_gen,'N',['N;GEN'],['GEN','N']).

% Tags of names.
ilp_capitalised([]).

% Lemmas by word class.
ilp_lemmas('N',[cat,dog]).
ilp_lemmas('N',[ox]).

% What was taught: direction, tag, word, answer. Later teaching keeps it right.
ilp_taught(syn,'N;PL',[o,x],[o,x,e,n]).
ilp_taught(ana,'N;PL',[o,x,e,n],[o,x]).

% The cells that the corpus had, which `teach` keeps: a bit for each lemma and concept.
ilp_attested(1,'N',2,'8a3c8a2c',['eJxjZgQAAAkABQ==']).

% The likeliest tags of a form, which rank its readings.
ilp_ending_tags('',['N;PL','N;GEN']).


%%% Runtime

%!  synthesize(+Lemma, ?Tag, ?Form)
%   One form if Tag is given; else the lemma's whole table on backtracking.
synthesize(Lemma, Tag, Form) :-
    nonvar(Tag), !,
    ilp_warn_of(Tag),
    ilp_answer(syn, Lemma, Tag, Answer),
    Form = Answer.
synthesize(Typed, Tag, Form) :-
    ilp_read_untagged(Typed, ilp_knows, Lemma),
    ilp_letters(Lemma, Letters),
    ilp_word_classes(Letters, Classes),
    member(Class, Classes),
    ilp_concept(Concept, Class, Tags, _),
    ilp_list(syn, Concept, List),
    ilp_tags_for(Lemma, Tags, [Tag|_]),
    ilp_apply(List, Letters, Answer),
    ilp_word(Answer, Word),
    Form = Word.

%!  analyze(+Form, ?Tag, ?Lemma)
%   One lemma if Tag is given; else each reading on backtracking, best first.
analyze(Form, Tag, Lemma) :-
    nonvar(Tag), !,
    ilp_warn_of(Tag),
    ilp_answer(ana, Form, Tag, Answer),
    Lemma = Answer.
analyze(Typed, Tag, Lemma) :-
    ilp_read_untagged(Typed, ilp_has_known_reading, Form),
    ilp_reading(Form, Tag, Lemma).

ilp_has_known_reading(Form) :- once(ilp_reading(Form, _, Lemma)), ilp_knows(Lemma).

% The tags of a concept that suit the word's first letter, such as Np for a capital.
ilp_tags_for(Word, Tags, Fitting) :-
    partition(ilp_is_capitalised, Tags, Names, Common),
    (   sub_atom(Word, 0, 1, _, First), ilp_capital(First)
    ->  append(Names, Common, Fitting)
    ;   Common == []
    ->  Fitting = Names
    ;   Fitting = Common
    ).

% Unlike char_type(_, upper), this does not depend on the locale.
ilp_capital(Letter) :- char_type(Letter, prolog_var_start), Letter \== '_'.

% The tags seen most with this very word, or else with its longest listed ending.
ilp_usual_tags(Letters, Tags) :-
    atomic_list_concat(Letters, Word),
    (   ilp_word_tags(Word, Found)
    ;   sub_atom(Word, _, _, 0, Ending), ilp_ending_tags(Ending, Found)
    ), !,
    Tags = Found.
ilp_usual_tags(_, []).

ilp_other_tags(Form, Usual, Others) :-
    findall(Other,
            ( ilp_concept(_, _, Tags, _), ilp_tags_for(Form, Tags, Fitting),
              member(Other, Fitting), \+ memberchk(Other, Usual) ),
            Others).

%!  synthesize and analyze
%   Filters: swipl -g analyze -t halt model.pl < words.tsv
%   A line holds a word and perhaps, after a tab, comma or semicolon, its tag.
synthesize :- ilp_filter(syn, synthesize).
analyze :- ilp_filter(ana, analyze).

ilp_filter(Direction, Query) :-
    prompt(_, ''),
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    set_stream(user_error, encoding(utf8)),
    (   stream_property(user_input, tty(true))
    ->  true
    ;   set_stream(user_input, record_position(false)),
        set_stream(user_output, buffer(full))
    ),
    repeat,
    read_string(user_input, "\n", "\r", End, Line),
    (   End == -1, Line == ""
    ->  !, flush_output
    ;   split_string(Line, "\t", " ", Parts),
        (   Parts = [Word,Text|_], atom_string(Tag, Text),
            ilp_checked(Tag), \+ string_code(1, Word, 34)
        ->  ( ilp_answer(Direction, Word, Tag, Answer) -> true ; Answer = '' ),  % the usual line
            format("~a\t~a\t~a\n", [Word, Tag, Answer])
        ;   ilp_fields(Parts, Fields),
            ilp_filter_line(Fields, Query)
        ),
        fail
    ).

% A spreadsheet's line is parted only before a tag, since a word may hold a comma or a space.
ilp_fields([Word,Tag|_], Fields) :- !, maplist(ilp_unquoted, [Word,Tag], Fields).
ilp_fields([Line], [Word,Text]) :-
    sub_atom(Line, Before, 1, After, Separator), Before > 0, memberchk(Separator, [',', ;, ' ']),
    sub_string(Line, 0, Before, _, Front), sub_string(Line, _, After, 0, Back),
    maplist(ilp_unquoted, [Front,Back], [Word,Text]),
    ilp_read_tag(Text, Tag),
    ( ilp_concept_of(Tag, _) ; Separator \== ' ', ilp_part_of_speech(Tag, _) ), !.
ilp_fields([Line], [Word]) :- ilp_unquoted(Line, Word).

ilp_unquoted(Field, Bare) :-
    split_string(Field, "", " ", [Trimmed]),
    (   string_codes(Trimmed, [34|Rest]), append([First|Inside], [34], Rest)
    ->  string_codes(Bare, [First|Inside])
    ;   Bare = Trimmed
    ).

ilp_filter_line([Word,Text|_], Query) :-
    Text \== "", !,
    atom_string(Tag, Text),
    ( call(Query, Word, Tag, Answer) -> true ; Answer = '' ),
    format("~a\t~a\t~a\n", [Word, Tag, Answer]).
ilp_filter_line([""|_], _) :- !, nl.
ilp_filter_line([Word|_], Query) :-
    (   call(Query, Word, Tag, Answer)
    *-> format("~a\t~a\t~a\n", [Word, Tag, Answer])
    ;   format("~a\t\t\n", [Word])
    ).

%!  ilp_answer(+Direction, +Word, +Tag, -Answer)
%   The first answer for a word, once it is cleaned as the training data was. This file asks the
%   rules only through ilp_answer_as_written/4, ilp_is_exception/3 and known_lemma/2.
ilp_answer(Direction, Word, Tag, Answer) :-
    ilp_alphabet(Letters),
    (   split_string(Word, "", Letters, [""])
    ->  ilp_answer_as_written(Direction, Word, Tag, Answer)
    ;   ilp_read_word(Direction, Word, Tag, Clean),
        ilp_answer_as_written(Direction, Clean, Tag, Answer)
    ).

%!  ilp_read_word(+Direction, +Typed, +Tag, -Word)
%   Capitals may be the word's or the text's. The first spelling with a known lemma wins, and
%   failing that the one that is usual for the tag.
ilp_read_word(Direction, Typed, Tag, Word) :-
    ilp_clean_letters(Typed, Written),
    ilp_small(Written, Small),
    (   ( Small == Written ; ilp_is_exception(Direction, Written, Tag) )
    ->  Word = Written
    ;   ilp_case_of(Tag, Case, Cased),
        ilp_spellings(Case, Written, Small, Spellings),
        (   ilp_lemma_of(Direction, Written, Tag, Lemma), ilp_among(Lemma, Cased)
        ->  Word = Written
        ;   member(Word, Spellings), ilp_lemma_of(Direction, Word, Tag, Lemma), ilp_knows(Lemma)
        ->  true
        ;   ilp_likeliest(Direction, Case, Written, Small, Word)
        )
    ).

%!  ilp_read_untagged(+Typed, :IsKnown, -Word)
%   The same for a word without a tag. IsKnown tests a spelling.
ilp_read_untagged(Typed, IsKnown, Word) :-
    ilp_clean_letters(Typed, Written),
    ilp_small(Written, Small),
    (   Small == Written
    ->  Word = Written
    ;   ilp_spellings(mixed, Written, Small, Spellings), member(Word, Spellings),
        call(IsKnown, Word)
    ->  true
    ;   ilp_likeliest(syn, small, Written, Small, Word)
    ).

ilp_lemma_of(syn, Lemma, _, Lemma).
ilp_lemma_of(ana, Form, Tag, Lemma) :- ilp_answer_as_written(ana, Form, Tag, Lemma).

ilp_knows(Lemma) :- ilp_letters(Lemma, Letters), known_lemma(Letters, _), !.

% Whether a tag's words are small, mixed or names; Cased are the few lemmas that are not small.
ilp_case_of(Text, Case, Cased) :-
    ilp_tag_case(Text, Known, Lemmas), !,
    Case-Cased = Known-Lemmas.
ilp_case_of(Text, Case, Cased) :-
    ilp_read_tag(Text, Named),
    ( ilp_concept(Named, _, [Tag|_], _) -> true ; Tag = Named ),
    (   ilp_msd(Tag, _, [_|_])
    ->  sub_atom(Tag, 0, 2, _, Start), Kinds = [Start]
    ;   ilp_bundle(Tag, Kinds)
    ),
    ( member(Kind, Kinds), ilp_usual_case(Kind, Case, Cased) -> true ; Case-Cased = name-[] ),
    assertz(ilp_tag_case(Text, Case, Cased)).

ilp_spellings(small, Written, Small, [Small, Written, Title]) :- ilp_title(Written, Title).
ilp_spellings(mixed, Written, Small, [Written, Title, Small]) :- ilp_title(Written, Title).
ilp_spellings(name, Written, _, [Written, Title]) :- ilp_title(Written, Title).

% A form loses the capitals that its tag does not explain. A lemma is taken to be meant as it is
% written, unless all of it is in capitals. Those are acronyms if they are short, or have a digit.
ilp_likeliest(Direction, Case, Written, Small, Word) :-
    atom_length(Written, Length),
    (   \+ ilp_is_shouted(Written)
    ->  ( Direction-Case == ana-small -> Word = Small ; Word = Written )
    ;   atom_codes(Written, Codes), member(Code, Codes), Code >= 0'0, Code =< 0'9
    ->  Word = Written
    ;   Case \== name, Length > 3
    ->  Word = Small
    ;   Direction == ana, Length > 4
    ->  ilp_title(Written, Word)
    ;   Word = Written
    ).

ilp_is_shouted(Word) :-
    atom_codes(Word, Codes), \+ ( member(Code, Codes), ilp_case_pair(_, Code) ).

ilp_title(Word, Title) :-
    (   ilp_is_shouted(Word)
    ->  atom_codes(Word, [First|Rest]),
        maplist(ilp_small_code, Rest, Small),
        atom_codes(Title, [First|Small])
    ;   Title = Word
    ).

ilp_small(Word, Small) :-
    ( ilp_case_pair(_, _) -> true ; ilp_fill_case_pairs ),
    atom_codes(Word, Codes), maplist(ilp_small_code, Codes, Lowered), atom_codes(Small, Lowered).

ilp_small_code(Code, Small) :- ( ilp_case_pair(Code, Found) -> Small = Found ; Small = Code ).

:- dynamic([ilp_case_pair/2, ilp_tag_case/3]).
:- retractall(ilp_case_pair(_,_)), retractall(ilp_tag_case(_,_,_)).

ilp_fill_case_pairs :-
    ilp_capitals(Capitals, Letters),
    maplist(ilp_codes, [Capitals, Letters], [Big, Small]),
    pairs_keys_values(Pairs, Big, Small),
    forall(member(Capital-Letter, Pairs), assertz(ilp_case_pair(Capital, Letter))).

% A model in ASCII has lists of codes where others have atoms.
ilp_codes(Text, Codes) :- ( is_list(Text) -> Codes = Text ; atom_codes(Text, Codes) ).

ilp_among(Word, Texts) :-
    atom_codes(Word, Codes), ( memberchk(Word, Texts) ; memberchk(Codes, Texts) ).

%!  ilp_clean_letters(+Typed, -Word)
%   Without what is invisible, and with each letter as training wrote it.
ilp_clean_letters(Typed, Word) :-
    atom_codes(Typed, Codes),
    ilp_visible(Codes, 0, Visible),
    (   Visible == []
    ->  atom_codes(Word, Codes)
    ;   split_string(Visible, "", " ", [Trimmed]),
        atom_string(Plain, Trimmed),
        findall(Variant-Meant, ilp_variant_in(Plain, Variant, Meant), Found),
        foldl(ilp_replace_variant, Found, Plain, Word)
    ).

ilp_variant_in(Word, Variant, Meant) :-
    ilp_variant(VariantText, MeantText),
    ( atom(VariantText) -> Variant = VariantText ; atom_codes(Variant, VariantText) ),
    once(sub_atom(Word, _, _, _, Variant)),
    ilp_codes(MeantText, Codes), atom_codes(Meant, Codes).

ilp_replace_variant(Variant-Meant, Word0, Word) :-
    atomic_list_concat(Parts, Variant, Word0), atomic_list_concat(Parts, Meant, Word).

% Soft hyphens, zero-width spaces and marks of direction go. Joiners spell something only in the
% scripts from Hebrew on.
ilp_visible([], _, []).
ilp_visible([Code|Codes], Previous, Visible) :-
    (   Code >= 0xAD,
        (   memberchk(Code, [0xAD, 0x61C, 0x200B, 0x200E, 0x200F, 0xFEFF])
        ;   between(0x202A, 0x202E, Code)
        ;   between(0x2060, 0x2069, Code)
        ;   between(0x200C, 0x200D, Code), Previous < 0x590
        )
    ->  ilp_visible(Codes, Previous, Visible)
    ;   Visible = [Code|Rest],
        ilp_visible(Codes, Code, Rest)
    ).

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
:- dynamic([ilp_tag_of_concept/3, ilp_features_of_concept/3, ilp_tags_ready/0, ilp_read_as/2]).
:- retractall(ilp_tags_ready), retractall(ilp_read_as(_,_)).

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
    ilp_msd(Tag, Pos, Letters), !,
    findall(Feature,
            ( nth1(N, Letters, Letter), Letter \== (-), Letter \== '0',
              \+ ilp_ignores_position(Pos, N),
              atomic_list_concat([N, =, Letter], Feature) ),
            Marked),
    sort([Pos|Marked], Features).
ilp_features(Tag, Features) :-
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

%!  ilp_read_tag(+Text, -Tag)
%   The tag that a question means: 'v;prs' is 'V;PRS' to a model that has those features.
ilp_read_tag(Text, Tag) :-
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
    split_string(Typed, ";|(),+", " ", Names),
    foldl(ilp_recase_name(Known), Names, Pieces, Typed, End),
    atomic_list_concat(Pieces, Front), atom_concat(Front, End, Tag).

% Piece is Text up to the end of its next name, which is written as the model has it.
ilp_recase_name(Known, String, Piece, Text, Rest) :-
    atom_string(Name, String),
    once(sub_atom(Text, Before, _, After, Name)),
    sub_atom(Text, 0, Before, _, Gap), sub_atom(Text, _, After, 0, Rest),
    downcase_atom(Name, Small),
    (   \+ memberchk(Name, Known), member(Meant, Known), downcase_atom(Meant, Small)
    ->  atom_concat(Gap, Meant, Piece)
    ;   atom_concat(Gap, Name, Piece)
    ).

ilp_seen_tag(Tag) :- ilp_concept(_, _, Tags, _), member(Tag, Tags).

%!  ilp_may_guess(+Tag)
%   A tag without rules of its own may be answered from its features.
ilp_may_guess(Tag) :- ilp_selected(Tag), \+ ilp_lacks_part_of_speech(Tag, _).

ilp_lacks_part_of_speech(Tag, Pos) :-
    ilp_part_of_speech(Tag, Pos), \+ ilp_has_part_of_speech(Pos).

ilp_has_part_of_speech(Pos) :- ilp_vocabulary(parts_of_speech, Known), memberchk(Pos, Known).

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

% The parts of speech of the model's tags, or the names in its bundles or in one kind of MSD.
:- dynamic([ilp_known_vocabulary/2, ilp_checked/1, ilp_warned/1]).
:- retractall(ilp_known_vocabulary(_,_)), retractall(ilp_checked(_)), retractall(ilp_warned(_)).

ilp_vocabulary(Kind, Names) :- ilp_known_vocabulary(Kind, Known), !, Names = Known.
ilp_vocabulary(Kind, Names) :-
    findall(Name, ( ilp_seen_tag(Tag), ilp_name_in(Kind, Tag, Name) ), Found),
    sort(Found, Names),
    assertz(ilp_known_vocabulary(Kind, Names)).

ilp_name_in(parts_of_speech, Tag, Pos) :- ilp_part_of_speech(Tag, Pos).
ilp_name_in(msd(Pos), Tag, Feature) :-
    ilp_msd(Tag, Pos, _), ilp_features(Tag, Features), member(Feature, Features).
ilp_name_in(bundle, Tag, Name) :-
    \+ ilp_msd(Tag, _, [_|_]),
    ilp_bundle(Tag, Features),
    member(Feature, Features), \+ ilp_ignores_feature(Feature),
    split_string(Feature, ";|(),+", " ", Strings),
    member(String, Strings), String \== "", atom_string(Name, String).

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

%!  ilp_route(+Tag, +Direction, -Route)
%   How a tag is answered in a direction (syn or ana): by list(Name), by none, or in another way
%   that ilp_follow/3 knows.
:- dynamic(ilp_known_route/3).
:- retractall(ilp_known_route(_,_,_)).

ilp_route(Tag, Direction, Route) :-
    (   ilp_known_route(Tag, Direction, Known)
    ->  Route = Known
    ;   ilp_find_route(Tag, Direction, Route),
        assertz(ilp_known_route(Tag, Direction, Route))
    ).

ilp_list(Direction, Concept, List) :-
    atomic_list_concat([Direction, '_', Concept], List),
    current_predicate(List/2).

%!  ilp_answer_as_written(+Direction, +Word, +Tag, -Answer)
%   The first answer for a word that is not to be cleaned.
ilp_answer_as_written(Direction, Word, Tag, Answer) :-
    ilp_route(Tag, Direction, Route),
    ilp_letters(Word, Letters),
    Letters \== [],
    ilp_follow(Route, Letters, Result), !,
    ilp_word(Result, Answer).

%!  ilp_is_exception(+Direction, +Word, +Tag)
%   A clause names this very word, as one that was taught or written by hand may.
ilp_is_exception(Direction, Word, Tag) :-
    ilp_route(Tag, Direction, list(List)),
    with_mutex(ilp_index, ilp_index(List)),
    ilp_root(List, Root, _),
    ilp_letters(Word, Letters),
    term_hash(Letters, Hash),
    ilp_listed(Hash, Root), !.

%!  ilp_letters(+Word, -Letters) and ilp_word(+Letters, -Word)
%   Between text and the list of letters that the rules work on.
ilp_letters(Word, Letters) :-
    (   ilp_spelling([])
    ->  atom_chars(Word, Letters)
    ;   ilp_spelling(Steps),
        atom_chars(Word, Characters),
        foldl(ilp_spell, Steps, Characters, Letters)
    ).

ilp_word(Letters, Word) :-
    (   ilp_spelling([])
    ->  atomic_list_concat(Letters, Word)
    ;   ilp_spelling(Steps),
        reverse(Steps, Backwards),
        foldl(ilp_unspell, Backwards, Letters, Characters),
        atomic_list_concat(Characters, Word)
    ).

ilp_spell(jamo, Characters, Letters) :-
    foldl(ilp_jamo, Characters, Letters, []).
ilp_spell(phonemes, Characters, Letters) :-
    atomic_list_concat(Characters, Word),
    atomic_list_concat(Parts, ' ', Word),
    exclude(==(''), Parts, Letters).
ilp_spell(entities, Characters, Letters) :-
    maplist(ilp_entity_name, Characters, Letters).

ilp_unspell(jamo, Letters, Characters) :-
    ilp_syllables(Letters, Characters).
ilp_unspell(phonemes, Letters, [Word]) :-
    atomic_list_concat(Letters, ' ', Word).
ilp_unspell(entities, Letters, Characters) :-
    maplist(ilp_entity_character, Letters, Characters).

ilp_entity_name(Character, Name) :-
    atom_codes(Character, [Code]), ilp_entity(Name, Code), !.
ilp_entity_name(Character, Character).

ilp_entity_character(Name, Character) :-
    ilp_entity(Name, Code), !, char_code(Character, Code).
ilp_entity_character(Character, Character).

% Unicode lays Hangul syllables out as 19 initials x 21 vowels x 28 finals.
ilp_jamo(Syllable, [Initial,Vowel|Rest], Tail) :-
    ilp_offset(Syllable, 0xAC00, 11172, N), !,
    I is 0x1100 + N // 588, char_code(Initial, I),
    V is 0x1161 + N mod 588 // 28, char_code(Vowel, V),
    (   N mod 28 =:= 0
    ->  Rest = Tail
    ;   F is 0x11A7 + N mod 28, char_code(Final, F), Rest = [Final|Tail]
    ).
ilp_jamo(Character, [Character|Tail], Tail).

ilp_syllables([Initial,Vowel|Letters], [Syllable|Characters]) :-
    ilp_offset(Initial, 0x1100, 19, I), ilp_offset(Vowel, 0x1161, 21, V), !,
    (   Letters = [Final|Rest], ilp_offset(Final, 0x11A8, 27, F)
    ->  Code is 0xAC00 + I*588 + V*28 + F + 1
    ;   Code is 0xAC00 + I*588 + V*28, Rest = Letters
    ),
    char_code(Syllable, Code),
    ilp_syllables(Rest, Characters).
ilp_syllables([Letter|Letters], [Letter|Characters]) :- !,
    ilp_syllables(Letters, Characters).
ilp_syllables([], []).

ilp_offset(Character, First, Size, Offset) :-
    atom_codes(Character, [Code]), Offset is Code - First, Offset >= 0, Offset < Size.

%!  known_lemma(+Letters, ?Class)
%   The training data had this lemma, in this word class.
:- dynamic([ilp_known/2, ilp_lexicon_ready/0]).
:- retractall(ilp_known(_,_)), retractall(ilp_lexicon_ready).

known_lemma(Letters, Class) :-
    ( ilp_lexicon_ready -> true ; with_mutex(ilp_lexicon, ilp_fill_lexicon) ),
    atomic_list_concat(Letters, Lemma),
    ilp_known(Lemma, Class).

ilp_fill_lexicon :- ilp_lexicon_ready, !.
ilp_fill_lexicon :-
    retractall(ilp_known(_,_)),
    forall(( ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas) ), assertz(ilp_known(Lemma, Class))),
    assertz(ilp_lexicon_ready).

%!  ilp_word_classes(+Letters, -Classes)
%   The classes of a known lemma; else the commonest among the lemmas that end most like it.
ilp_word_classes(Letters, Classes) :-
    setof(Class, known_lemma(Letters, Class), Classes), !.
ilp_word_classes(Letters, [Class]) :-
    atomic_list_concat(Letters, Word),
    findall(Known-Class, ilp_known(Known, Class), Lemmas),
    ilp_most_alike(Word, 1, Lemmas, Alike),
    pairs_values(Alike, Classes),
    ilp_commonest(Classes, Class).

ilp_most_alike(Word, Length, Lemmas, Alike) :-
    sub_atom(Word, _, Length, 0, Ending),
    findall(Lemma-Class, ( member(Lemma-Class, Lemmas), atom_concat(_, Ending, Lemma) ), Closer),
    Closer \== [], !,
    Longer is Length + 1,
    ilp_most_alike(Word, Longer, Closer, Alike).
ilp_most_alike(_, _, Lemmas, Lemmas).

ilp_commonest(Items, Commonest) :-
    msort(Items, Sorted),
    clumped(Sorted, Counted),
    sort(2, @>=, Counted, [Commonest-_|_]).

ilp_is_capitalised(Tag) :- ilp_capitalised(Tags), memberchk(Tag, Tags).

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

%!  ilp_find_route(+Text, +Direction, -Route)
%   A tag is answered by its concept's list, or else perhaps by a guess.
ilp_find_route(Text, Direction, Route) :-
    ilp_read_tag(Text, Tag),
    (   ilp_concept_of(Tag, Concept), ilp_list(Direction, Concept, List)
    ->  Route = list(List)
    ;   current_predicate(ilp_guess_route/3), ilp_may_guess(Tag),
        ilp_guess_route(Tag, Direction, Guess)
    ->  Route = Guess
    ;   Route = none
    ).

ilp_follow(list(List), Letters, Answer) :- ilp_apply(List, Letters, Answer).
ilp_follow(guess(Guess), Letters, Answer) :- ilp_guess(Guess, Letters, Answer).

%!  ilp_reading(+Form, -Tag, -Lemma)
%   The readings with the tags that are usual for the form, and then the others.
ilp_reading(Form, Tag, Lemma) :-
    ilp_letters(Form, Letters),
    ilp_usual_tags(Letters, Usual),
    (   ilp_ranked(Letters, Usual, 3, Readings)
    ;   ilp_other_tags(Form, Usual, Others),
        ilp_ranked(Letters, Others, 2, Readings)
    ),
    member(_-(Tag-Answer), Readings),
    ilp_word(Answer, Word),
    Lemma = Word.

ilp_ranked(Letters, Tags, WorstRank, Readings) :-
    Letters \== [],
    findall(Rank-(Tag-Lemma),
            ( member(Tag, Tags),
              ilp_route(Tag, ana, list(List)),
              ilp_apply(List, Letters, Lemma),
              ilp_rank(Letters, Tag, List, Lemma, Rank),
              Rank =< WorstRank ),
            Found),
    keysort(Found, Readings).

% 1: a known lemma that inflects back to the form. 2: any lemma that does. 3: the rest.
ilp_rank(Form, Tag, _, Lemma, 3) :-
    ilp_route(Tag, syn, list(List)),
    \+ ( ilp_apply(List, Lemma, Back), Back == Form ), !.
ilp_rank(_, _, List, Lemma, 1) :-
    atom_concat(ana_, Concept, List),
    ilp_concept(Concept, Class, _, _),
    known_lemma(Lemma, Class), !.
ilp_rank(_, _, _, _, 2).

% What `teach --undo` needs to take back the latest lessons. These lines may be deleted.
% undo 1: eJxVy7sNQjEMBdBVLLekcOx8HLECQvRRilfQvhQ0YQEGYEQmwUYCCTf+ndtxLjjA+Xg5wevxhLmuOwboHW93H9A/3ufCYXfc9u3/bH74pwsHiDbYwrVGUcmpBqAAWrQpqxR30n5MMksp1NJHMUXKlmRy1ozlL8talaqxlCTGamWJMcYb9LcssA==
% End of the model.

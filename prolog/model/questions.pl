%!  ilp_answer(+Direction, +Word, +Tag, -Answer)
%   The first answer for a word, once it is cleaned as the training data was. This file asks the
%   rules only through ilp_answer_as_written/4, ilp_is_exception/3 and known_lemma/2.
ilp_answer(Direction, Word, Tag, Answer) :-
    ilp_alphabet(Letters),
    (   ( split_string(Word, "", Letters, [""]) ; ilp_is_plain_phrase(Word, Letters) )
    ->  ilp_answer_as_written(Direction, Word, Tag, Answer)
    ;   ilp_read_word(Direction, Word, Tag, Clean),
        ilp_answer_as_written(Direction, Clean, Tag, Answer)
    ).

% Words of plain letters with spaces between them need no cleaning either, if no variant is so written.
ilp_is_plain_phrase(Phrase, Letters) :-
    split_string(Phrase, "", " ", [Trimmed]), atom_string(Phrase, Trimmed),
    ( ilp_phrase_letters(Plain) -> true ; ilp_find_phrase_letters(Letters), ilp_phrase_letters(Plain) ),
    split_string(Trimmed, "", Plain, [""]).

ilp_find_phrase_letters(Letters) :-
    ilp_codes(Letters, Codes), string_codes(Plain, [32|Codes]),
    (   ilp_variant(Variant, _), split_string(Variant, "", Plain, [""])
    ->  assertz(ilp_phrase_letters(""))
    ;   assertz(ilp_phrase_letters(Plain))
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

% A form loses a first capital that its tag does not explain, but iPadu and DVD-plaat keep theirs.
% A lemma is taken to be meant as it is written, unless all of it is in capitals. Those are acronyms
% if they are short, or have a digit.
ilp_likeliest(Direction, Case, Written, Small, Word) :-
    atom_length(Written, Length),
    (   \+ ilp_is_shouted(Written)
    ->  ( Direction-Case == ana-small, ilp_is_title(Written) -> Word = Small ; Word = Written )
    ;   atom_codes(Written, Codes), member(Code, Codes), Code >= 0'0, Code =< 0'9
    ->  Word = Written
    ;   Case \== name, ( Direction == ana -> Length > 4 ; Length > 3 )
    ->  Word = Small
    ;   Direction == ana, Length > 4
    ->  ilp_title(Written, Word)
    ;   Word = Written
    ).

ilp_is_title(Word) :-
    atom_codes(Word, [_,Second|Rest]), ilp_case_pair(_, Second), !,
    \+ ( member(Code, Rest), ilp_case_pair(Code, _) ).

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

:- dynamic([ilp_case_pair/2, ilp_tag_case/3, ilp_phrase_letters/1]).
:- retractall(ilp_case_pair(_,_)), retractall(ilp_tag_case(_,_,_)), retractall(ilp_phrase_letters(_)).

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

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

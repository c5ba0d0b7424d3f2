%!  ilp_find_route(+Text, +Direction, -Route)
%   The grammar answers a tag from its features, whether or not training had it. A concept whose
%   entry point was edited or taught is answered through that list.
ilp_find_route(Text, Direction, Route) :-
    ilp_read_tag(Text, Tag),
    (   ilp_concept_of(Tag, Concept), ilp_list(Direction, Concept, List)
    ->  (   ilp_is_entry_point(List, Concept)
        ->  ilp_concept(Concept, Class, _, Features),
            ilp_grammar_route(Direction, Features, Class, Route)
        ;   Route = list(List)
        )
    ;   ilp_guess_route(Tag, Direction, guess(grammar(_, Features, Class)))
    ->  ilp_grammar_route(Direction, Features, Class, Route)
    ;   Route = none
    ), !.

ilp_is_entry_point(List, Concept) :-
    Head =.. [List, A, B],
    findall(A-B-Body, clause(Head, Body), [In-Out-Goal]),
    var(In), var(Out), In \== Out,
    ( Goal == ilp_inflect(Concept, In, Out) ; Goal == ilp_lemmatise(Concept, In, Out) ), !.

ilp_grammar_route(syn, Features, _, form(Plan)) :- ilp_plan(Features, Plan).
ilp_grammar_route(ana, Features, Class, lemma(Plan, Class)) :- ilp_plan(Features, Plan).

ilp_follow(form(Plan), Lemma, Form) :- ilp_form(Plan, Lemma, Form).
ilp_follow(lemma(Plan, Class), Form, Lemma) :- ilp_lemma(Plan, Class, Form, Lemma).
ilp_follow(list(List), Letters, Answer) :- ilp_apply(List, Letters, Answer).

%!  ilp_guess_route(+Tag, +Direction, -Route) and ilp_guess(+Guess, +Letters, -Answer)
%   How a tag that training lacked is answered, in a form that `teach` can write down.
ilp_guess_route(Tag, Direction, guess(grammar(Direction, Features, Class))) :-
    once(( ilp_concept(Concept, _, _, _), ilp_list(Direction, Concept, _) )),
    ilp_may_guess(Tag),
    ilp_features(Tag, Features),
    ilp_plain_features(Features, Plain),
    ilp_knows_a_feature(Tag),
    ilp_class_with(Plain, Class).

ilp_guess(grammar(Direction, Features, Class), Letters, Answer) :-
    ilp_grammar_route(Direction, Features, Class, Route),
    ilp_follow(Route, Letters, Answer).

ilp_knows_a_feature(Tag) :- ilp_msd(Tag, _, [_|_]), !.
ilp_knows_a_feature(Tag) :-
    ilp_vocabulary(bundle, Known), ilp_name_in(bundle, Tag, Name), memberchk(Name, Known), !.

% A word class is named by its features, and the one that shares most of them fits best.
ilp_class_with(Features, Class) :-
    aggregate_all(max(Count, Name),
                  ( ilp_lemmas(Name, _), atomic_list_concat(Its, ' ', Name),
                    intersection(Its, Features, Shared), length(Shared, Count) ),
                  max(_, Class)).

% The entry points are exported too. What was made of the rules is made anew on loading.
:- forall(( ilp_concept(Concept, _, _, _), member(Direction, [syn, ana]),
            ilp_list(Direction, Concept, List) ),
          export(List/2)).
:- forall(member(Name/Arity,
                 [ ilp_known_plan/3, ilp_known_concept/2, ilp_derive/5, ilp_irregular/4,
                   ilp_irregular_under/4, ilp_rule_under/3, ilp_plan_rules/2,
                   ilp_last_number/1, ilp_way_back/2, ilp_listed_form/4, ilp_strip/8,
                   ilp_undo/5, ilp_allows/5, ilp_undo_stem/5, ilp_asks_the_user/0,
                   ilp_unquestioned/1, ilp_ending_costs/4, ilp_homographs/1,
                   ilp_known_tail/4, ilp_respelling/6, ilp_affix/3, ilp_known_ending/3,
                   ilp_listed_ending/2, ilp_class_variant/4,
                   ilp_known_index/3, ilp_tail_change/4, ilp_tail_who/3, ilp_tail_stem/3,
                   ilp_ending_root/2, ilp_ending_node/4, ilp_bigram/4 ]),
          ( functor(Head, Name, Arity), retractall(Head) )).

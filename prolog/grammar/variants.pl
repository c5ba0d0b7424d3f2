%!  ilp_varied(+Plan, +Steps, +Form, -Varied)
%   The form that the rules give, and then each other one that the lemma's class has in this cell.
:- dynamic(ilp_class_variant/4).

ilp_varied(Plan, Steps, Form, Varied) :-
    (   ilp_class_variant(Plan, _, _, _), Steps = steps(_, (Class-_)-_, _, _, _, _)
    ->  findall(Old-New, ilp_class_variant(Plan, Class, Old, New), Endings),
        ilp_with_other_endings(Form, Endings, Varied)
    ;   Varied = Form
    ).

%!  ilp_unvaried(+Plan, +Form, -Plain)
%   The form, and each one of which it may be a variant.
ilp_unvaried(Plan, Form, Plain) :-
    (   ilp_class_variant(Plan, _, _, _)
    ->  findall(New-Old, ilp_class_variant(Plan, _, Old, New), Endings),
        ilp_with_other_endings(Form, Endings, Plain)
    ;   Plain = Form
    ).

ilp_with_other_endings(Form, Endings, Other) :-
    findall(Changed,
            ( member(Old-New, Endings), once(append([X|Xs], Old, Form)), append([X|Xs], New, Changed) ),
            Others),
    append(Earlier, [Other|_], [Form|Others]),
    \+ memberchk(Other, Earlier).

ilp_index_variants(Plan, Cell) :-
    forall(( class_variant(Class, Features, Old, New), ilp_plain_features(Features, Cell) ),
           assertz(ilp_class_variant(Plan, Class, Old, New))).

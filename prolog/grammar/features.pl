%!  ilp_plain_features(+Features, -Plain)
%   What a rule can ask for. 'NOM(PL;PSS(1))' gives 'NOM', 'NOM(PL)', 'NOM(PSS)' and 'PSS(1)', and
%   for any case '(PL)' and '(PSS)'; 'IN+ABL' also gives 'IN' and 'ABL', and 'V.PTCP' also 'V'.
ilp_plain_features(Features, Plain) :-
    findall(Name,
            ( member(Feature, Features), atom_chars(Feature, Characters),
              ilp_name_within(Characters, [], [], Name) ),
            Names),
    sort(Names, Plain).

ilp_name_within([], Backwards, Outer, Name) :- ilp_plain_name(Backwards, Outer, Name).
ilp_name_within([X|Xs], Backwards, Outer, Name) :-
    (   ( X == '(' ; Outer \== [], memberchk(X, [')', ',', ;]) )
    ->  (   ilp_plain_name(Backwards, Outer, Name)
        ;   ( X == '(' -> Next = [Backwards|Outer] ; X == ')' -> Outer = [_|Next] ; Next = Outer ),
            ilp_name_within(Xs, [], Next, Name)
        )
    ;   ilp_name_within(Xs, [X|Backwards], Outer, Name)
    ).

ilp_plain_name([X|Xs], Outer, Name) :-
    (   Outer = [Parent|_], append([')',X|Xs], ['('|Parent], Backwards)
    ;   Outer = [_], append([')',X|Xs], ['('], Backwards)
    ;   Outer == [], ilp_part_of_name([X|Xs], Backwards)
    ),
    reverse(Backwards, Characters),
    atom_chars(Name, Characters).

ilp_part_of_name(Name, Name).
ilp_part_of_name(Name, [X|Xs]) :- append(_, ['.',X|Xs], Name), \+ memberchk('.', [X|Xs]).
ilp_part_of_name(Name, [X|Xs]) :-
    memberchk(+, Name),
    append(_, [+|Rest], [+|Name]), append([X|Xs], Back, Rest),
    ( Back = [] ; Back = [+|_] ), \+ memberchk(+, [X|Xs]).

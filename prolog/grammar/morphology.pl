%!  ilp_stated_rule(?Block, -Features, -Rule)
%   The rules that the facts of format 3 stand for, whatever the cell. Where a grammar_rule has its
%   number, such a rule has that of its fact, as in stem_change(3), and so it comes later in its block.
ilp_stated_rule(particle, Features, rule(lemma_particle(N), [], Kind)) :-
    ilp_nth(N, lemma_particle(Features, Kind)).
ilp_stated_rule(Slot, Features, rule(slot_affix(N), Conditions, add(Letters))) :-
    ilp_nth(N, slot_affix(Slot, Features, Conditions, Letters)).
ilp_stated_rule(stem(Place), Features, rule(stem_change(N), Conditions, What)) :-
    ilp_nth(N, stem_change(Name, Features, What, Where)),
    functor(What, Kind, _),
    memberchk(Kind-Place, [last-inside, first-early, end-end, start-start]),
    append(Where, [class(Name)], Conditions).
ilp_stated_rule(class(Name), Features, rule(change_rule(N), Conditions, Verdict)) :-
    ilp_nth(N, change_rule(Name, Features, Conditions, Verdict)).
ilp_stated_rule(cells(Name), Features, rule(cell_set(N), [], Verdict)) :-
    ilp_nth(N, cell_set(Name, Included, Excepted)),
    ( member(Features, Excepted), Verdict = no ; member(Features, Included), Verdict = yes ).

ilp_nth(N, Fact) :- findall(Fact, Fact, Facts), nth1(N, Facts, Fact).

%!  ilp_index_tables
%   ilp_table_cell(WordClass, Cell, Rows) has what each class states for a cell. Word classes and
%   cells are sorted lists of features, in the order of the file.
:- dynamic(ilp_word_class/1).
:- dynamic(ilp_class/5).
:- dynamic(ilp_table_cell/3).

ilp_index_tables :-
    retractall(ilp_word_class(_)), retractall(ilp_class(_, _, _, _, _)),
    retractall(ilp_table_cell(_, _, _)),
    forall(( inflection_class(Name, Features, Parent, Beginning, Ending), sort(Features, WordClass) ),
           ( assertz(ilp_class(Name, WordClass, Parent, Beginning, Ending)),
             ( ilp_word_class(WordClass) -> true ; assertz(ilp_word_class(WordClass)) ) )),
    findall((WordClass-Features)-row(N, Class, Prefix, Suffix),
            ( ilp_nth(N, class_cell(Class, Features, Prefix, Suffix)),
              ilp_class(Class, WordClass, _, _, _) ),
            AsWritten),
    ilp_gathered(AsWritten, Groups),
    findall((WordClass-Cell)-Row,
            ( member((WordClass-Features)-Rows, Groups), ilp_plain_features(Features, Cell),
              member(Row, Rows) ),
            Plain),
    ilp_gathered(Plain, Cells),
    findall(Rows-Key, ( member(Key-Found, Cells), msort(Found, Rows) ), Unordered),
    keysort(Unordered, Ordered),
    forall(member(Rows-(WordClass-Cell), Ordered), assertz(ilp_table_cell(WordClass, Cell, Rows))).

ilp_gathered(Pairs, Groups) :- keysort(Pairs, Sorted), ilp_runs(Sorted, Groups).

ilp_runs([], []).
ilp_runs([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    ilp_same_key(Pairs, Key, Values, Others),
    ilp_runs(Others, Groups).

ilp_same_key([Key-Value|Pairs], Key, [Value|Values], Others) :- !,
    ilp_same_key(Pairs, Key, Values, Others).
ilp_same_key(Others, _, [], Others).

%!  ilp_cell(+Features, -Cell, -WordClass)
%   The plain features by which a tag is answered: those of the nearest cell, if its word class has
%   tables. In a grammar without classes, WordClass is `none`.
ilp_cell(Features, Cell, WordClass) :-
    ilp_plain_features(Features, Plain),
    findall(Rank-Class, ( ilp_word_class(Class), ilp_word_class_rank(Class, Plain, Rank) ), Classes),
    ilp_least(Classes, none, WordClass),
    (   ilp_table_cell(WordClass, Plain, _)
    ->  Cell = Plain
    ;   findall(Rank-Other, ( ilp_table_cell(WordClass, Other, _), ilp_cell_rank(Other, Plain, Rank) ), Cells),
        ilp_least(Cells, Plain, Cell)
    ).

ilp_word_class_rank(WordClass, Plain, Lacks-Unshared) :-
    ilp_common(WordClass, Plain, Shared), length(Shared, Count), Unshared is -Count,
    ( Shared == WordClass -> Lacks = 0 ; Lacks = 1 ).

ilp_cell_rank(Cell, Plain, Distance-Unshared) :-
    ilp_common(Cell, Plain, Shared), length(Shared, Count), Unshared is -Count,
    length(Cell, Own), length(Plain, Asked), Distance is Own + Asked - 2 * Count.

ilp_least(Ranked, Otherwise, Least) :-
    keysort(Ranked, Sorted), ( Sorted = [_-First|_] -> Least = First ; Least = Otherwise ).

ilp_common([], _, []).
ilp_common([X|Xs], Others, Common) :-
    ( memberchk(X, Others) -> Common = [X|Rest] ; Common = Rest ),
    ilp_common(Xs, Others, Rest).

%!  ilp_class_rule(+WordClass, +Cell, ?Block, -Rule)
%   The rules that choose a lemma's class, and those that give each class its affixes in the cell.
ilp_class_rule(WordClass, _, inflection, Rule) :-
    once(ilp_class(First, WordClass, _, _, _)),
    (   Rule = rule(entry, [], listed(WordClass))
    ;   ilp_nth(N, class_rule(Class, Conditions)), ilp_class(Class, WordClass, _, Beginning, Ending),
        Rule = rule(class_rule(N), Conditions, class(Class, Beginning, Ending))
    ;   Rule = rule(default(First), [], class(First, [], []))
    ).
ilp_class_rule(WordClass, Cell, Block, Rule) :-
    ilp_table_cell(WordClass, Cell, Rows),
    findall(Affix-Class,
            ( ilp_class(Class, WordClass, _, _, _),
              ( ilp_row(Class, Rows, [], row(_, _, Prefix, Suffix)) -> true ; Prefix = [], Suffix = [] ),
              member(Affix, [prefix(Prefix), suffix(Suffix)]) ),
            Affixes),
    ilp_gathered(Affixes, Shared),
    ilp_table_rule(Shared, Cell, Block, Rule),
    Rule \= rule(_, _, add([])).

% A class has its parent's row if it has none. Seen ends a circle of parents.
ilp_row(Class, Rows, _, Row) :- Row = row(_, Class, _, _), memberchk(Row, Rows), !.
ilp_row(Class, Rows, Seen, Row) :-
    \+ memberchk(Class, Seen), ilp_class(Class, _, Parent, _, _), !,
    ilp_row(Parent, Rows, [Class|Seen], Row).

ilp_table_rule(Shared, _, Block, rule(table(own), [in_class(Classes)], add(Letters))) :-
    member(Affix-Classes, Shared), Affix =.. [Side, Letters], Block =.. [Side, 1].
ilp_table_rule(Shared, Cell, Block, rule(table(N), [particle(Kind)|Conditions], add(Letters))) :-
    findall(Kind-parts(N, Front, Middle, Back),
            ( ilp_nth(N, particle_cell(Kind, Features, Front, Middle, Back)), ilp_all_in(Features, Cell) ),
            Fitting),
    ilp_gathered(Fitting, Kinds),
    member(Kind-[parts(N, Front, Middle, Back)|_], Kinds),
    (   Block = postposed(1), Conditions = [], Letters = Back
    ;   Block = prefix(1), member(prefix(Prefix)-Classes, Shared), Conditions = [in_class(Classes)],
        ilp_after_last_space(Prefix, Middle, Inner), append(Front, Inner, Letters)
    ).

ilp_after_last_space(Prefix, Middle, Joined) :-
    (   replace_last(Prefix, [' '], [' '|Middle], Replaced)
    ->  Joined = Replaced
    ;   append(Middle, Prefix, Joined)
    ).

%!  ilp_inflect(+Concept, +Lemma, ?Form)
%   Each of the lemma's forms by the grammar, or else each that the lexicon lists for it.
ilp_inflect(Concept, Lemma, Form) :-
    ilp_concept_plan(Concept, Plan),
    ilp_form(Plan, Lemma, Answer),
    Form = Answer.

ilp_form(Plan, Lemma, Form) :-
    term_hash(Lemma, Hash),
    (   ilp_irregular(Hash, Plan, Lemma, Forms)
    ->  member(Form, Forms)
    ;   ilp_derive(Plan, Lemma, Hash, First, Steps),
        First \== [],
        ilp_varied(Plan, Steps, First, Form)
    ).

%!  ilp_plan(+Features, -Plan)
%   Plan numbers the clause of ilp_derive/5 that does what the rules do for these features. It is
%   made from the rules on first use, so it follows edits, and a new tag is like any other.
:- dynamic(ilp_known_plan/3).
:- dynamic(ilp_known_concept/2).
:- dynamic(ilp_derive/5).
:- dynamic(ilp_irregular/4).
:- dynamic(ilp_irregular_under/4).
:- dynamic(ilp_rule_under/3).
:- dynamic(ilp_plan_rules/2).
:- dynamic(ilp_last_number/1).
:- dynamic(ilp_asks_the_user/0).

ilp_concept_plan(Concept, Plan) :- ilp_known_concept(Concept, Known), !, Plan = Known.
ilp_concept_plan(Concept, Plan) :-
    ilp_concept(Concept, _, _, Features), !,
    ilp_plan(Features, Plan),
    assertz(ilp_known_concept(Concept, Plan)).

ilp_plan(Features, Plan) :- with_mutex(ilp_grammar, ilp_find_plan(Features, Plan)).

ilp_find_plan(Features, Plan) :-
    term_hash(Features, Hash),
    (   ilp_known_plan(Hash, Features, Known)
    ->  Plan = Known
    ;   ilp_index_grammar,
        ilp_new_number(Plan),
        ilp_cell(Features, Cell, WordClass),
        ilp_blocks(Cell, WordClass, Blocks),
        ilp_compile_plan(Plan, Cell, Blocks),
        assertz(ilp_plan_rules(Plan, Blocks)),
        ilp_index_variants(Plan, Cell),
        forall(( ilp_irregular_under(Hash, Features, Lemma, Forms), term_hash(Lemma, Key) ),
               assertz(ilp_irregular(Key, Plan, Lemma, Forms))),
        assertz(ilp_known_plan(Hash, Features, Plan))
    ).

% The new number is in place before the old one goes, in case of an interruption.
ilp_new_number(Number) :-
    ilp_last_number(Last), Number is Last + 1,
    asserta(ilp_last_number(Number)), retract(ilp_last_number(Last)), !.

% Rules are numbered in order and filed under their last feature, and irregular forms under their
% features.
ilp_index_grammar :- ilp_last_number(_), !.
ilp_index_grammar :-
    retractall(ilp_rule_under(_, _, _)), retractall(ilp_irregular_under(_, _, _, _)),
    forall(( ilp_any_rule(Block, Asked, Rule), last([''|Asked], Feature) ),
           assertz(ilp_rule_under(Feature, Asked, Block-Rule))),
    ilp_index_tables,
    ilp_index_lexicon,
    findall(Tag, irregular_form(_, Tag, _), Found),
    sort(Found, Tags),
    forall(( member(Tag, Tags), ilp_features_of(Tag, Features), term_hash(Features, Hash),
             irregular_form(Lemma, Tag, Forms) ),
           assertz(ilp_irregular_under(Hash, Features, Lemma, Forms))),
    (   ilp_rule_under(_, _, _-rule(_, Conditions, _)), memberchk(lemma(_, _), Conditions)
    ->  assertz(ilp_asks_the_user)
    ;   true
    ),
    assertz(ilp_last_number(0)).

ilp_features_of(Tag, Features) :- ilp_concept(_, _, Tags, Features), memberchk(Tag, Tags), !.
ilp_features_of(Tag, Features) :- ilp_features(Tag, Features).

ilp_any_rule(Block, Features, rule(Number, Conditions, Action)) :-
    ilp_nth(Number, grammar_rule(Block, Features, Conditions, Action)).
ilp_any_rule(Block, Features, Rule) :- ilp_stated_rule(Block, Features, Rule).

% Each block with its rules for these features, up to the first that always applies.
ilp_blocks(Features, WordClass, Blocks) :-
    findall(Block-rule(Number, Others, Action),
            ( member(Feature, [''|Features]),
              ilp_rule_under(Feature, Asked, Block-rule(Number, Conditions, Action)),
              ilp_all_in(Asked, Features),
              (   select(no_other_features, Conditions, Others)
              ->  ilp_plain_features(Asked, Implied), ilp_all_in(Features, Implied)
              ;   Others = Conditions
              ) ),
            Found),
    findall(Block-Rule, ilp_class_rule(WordClass, Features, Block, Rule), OfClasses),
    append(Found, OfClasses, All),
    msort(All, Sorted),
    findall(Block-rule(Number, Others, Action),
            ( member(Block-rule(Number, Conditions, Action), Sorted),
              ilp_in_cells(Conditions, Sorted, Others) ),
            Rules),
    ilp_grouped(Rules, Blocks).

% The first of a group's rules says whether the tag is among its cells.
ilp_in_cells([], _, []).
ilp_in_cells([Condition|Conditions], Rules, Others) :-
    (   Condition = cells(_)
    ->  memberchk(Condition-rule(_, _, Says), Rules), Says == yes, Others = Rest
    ;   Others = [Condition|Rest]
    ),
    ilp_in_cells(Conditions, Rules, Rest).

ilp_all_in([], _).
ilp_all_in([X|Xs], List) :- memberchk(X, List), ilp_all_in(Xs, List).

ilp_grouped([], []).
ilp_grouped([Block-Rule|Rules], [Block-Its|Blocks]) :-
    ilp_grouped(Rules, Later),
    ( Later = [Block-More|Blocks] -> true ; More = [], Blocks = Later ),
    ( ilp_always_applies(Rule) -> Its = [Rule] ; Its = [Rule|More] ).

ilp_always_applies(rule(_, [], Action)) :-
    memberchk(Action, [add(_), class(_, [], []), keep, yes, no]).

ilp_rules_of(Block, Blocks, Rules) :- ( memberchk(Block-Its, Blocks) -> Rules = Its ; Rules = [] ).

% The blocks of a kind, such as suffix(1) and suffix(2), in order.
ilp_slots(Kind, Blocks, Slots) :-
    findall(Rules, ( member(Block-Rules, Blocks), functor(Block, Kind, 1) ), Slots).

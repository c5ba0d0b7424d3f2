/** <module> What the default learner asks: of which lemmas a user's predicates hold, and which
forms a grammar gives

Words come one a line, with a tab between letters.
*/
:- module(ilp_learning, [conditions/2, forms/2]).
:- use_module(bridge).

%!  conditions(+Module, +Text) is det.
%   The first line of Text is a list of template(A, Goals, Constants). For each template and each
%   choice of its constants, print its number, the constants, and the numbers of the words A of
%   which it holds.
conditions(Module, Text) :-
    question(Text, Templates, Words),
    findall(Word, ( member(Line, Words), letters(Line, Word) ), Lists),
    forall(nth0(N, Templates, Template), print_conditions(Module, Lists, N, Template)).

print_conditions(Module, Words, N, template(A, Goals, Constants)) :-
    body(Module, Goals, Body),
    retractall(Module:ilp_template(_, _)),
    assertz(Module:(ilp_template(A, Constants) :- Body)),
    findall(Values-Place,
            ( nth0(Place, Words, Word), Module:ilp_template(Word, Values), ground(Values) ),
            Found),
    keysort(Found, Sorted),
    group_pairs_by_key(Sorted, Groups),
    forall(member(Values-Places, Groups),
           ( format("~d\t", [N]), print_constant(Values), format("\t~w\n", [Places]) )).

%!  forms(+Module, +Text) is det.
%   The first line of Text is a list of features. Print the form that the grammar in Module gives
%   each lemma, or an empty line.
forms(Module, Text) :-
    question(Text, Features, Lemmas),
    Module:ilp_plan(Features, Plan),
    forall(member(Line, Lemmas), print_form(Module, Plan, Line)).

print_form(Module, Plan, Line) :-
    letters(Line, Lemma),
    (   Module:ilp_form(Plan, Lemma, Form)
    ->  atomic_list_concat(Form, '\t', Printed), writeln(Printed)
    ;   nl
    ).

question(Text, Term, Words) :-
    lines(Text, [First|Words]),
    term_string(Term, First).

letters(Line, Letters) :- atomic_list_concat(Letters, '\t', Line).

body(Module, Goals, Body) :-
    maplist(guard_if_users(Module), Goals, Guarded),
    comma_list(Body, Guarded).

guard_if_users(Module, Goal, ilp_bridge:guarded(Module:Goal)) :-
    functor(Goal, Name, Arity),
    Module:ilp_user_predicate(Name, Arity), !.
guard_if_users(_, Goal, Goal).

% Trying out lexicon entries. This text is loaded after a grammar, into a copy that answers no user.
% Each request is one term, and each answer a line of fields with tabs between them.

% Without a fact of a kind, a plan would not look for one.
:- assertz(lexicon_entry([], [], [])), assertz(irregular_change([], [], keep)),
   assertz(own_stem([], [], [], [])).

%!  ilp_serve(+Text) is det.
%   A request is for(Question, Cells, Words). A cell is a list of features. A word is its letters,
%   or with(Letters, Classes, Changes, Stems) for a lemma whose lexicon facts are supposed.
ilp_serve(Text) :-
    term_string(for(Question, Cells, Words), Text),
    maplist(ilp_plan, Cells, Plans),
    forall(member(Word, Words), ilp_within_limit(ilp_supposing(Word, Question, Plans))).

ilp_within_limit(Goal) :-
    call_with_inference_limit(Goal, 50_000_000, Result),
    (   Result == inference_limit_exceeded
    ->  throw(refused("a rule does not terminate; mend the edit"))
    ;   true
    ).

ilp_supposing(with(Lemma, Classes, Listed, Stems), Question, Plans) :- !,
    term_hash(Lemma, Hash),
    findall(Marks-Change, member([Marks, Change], Listed), Changes),
    snapshot(( asserta(ilp_entry(Hash, Lemma, [], Classes)),
               asserta(ilp_own_changes(Hash, Lemma, Changes)),
               retractall(ilp_own_stem(Hash, Lemma, _)),
               forall(member(Stem, Stems), ilp_suppose_stem(Hash, Lemma, Stem)),
               call(Question, Plans, Lemma) )).
ilp_supposing(Lemma, Question, Plans) :- once(call(Question, Plans, Lemma)).

ilp_suppose_stem(Hash, Lemma, [Features, Where, Letters]) :-
    findall(cells(Name), member(cells(Name), Where), Sets), append(Features, Sets, Asked),
    findall(Set, member(before(Set), Where), Before),
    reverse(Letters, Backwards),
    assertz(ilp_own_stem(Hash, Lemma, stem(0, Asked, Before, Backwards))).

ilp_print_row(Fields) :- atomic_list_concat(Fields, '\t', Row), writeln(Row).

ilp_print_words(Words) :-
    findall(Field, ( member(Word, Words), atomic_list_concat(Word, '\x1f\', Field) ), Fields),
    ilp_print_row(Fields).

ilp_steps(Plan, Lemma, Form, Steps) :-
    term_hash(Lemma, Hash), ilp_derive(Plan, Lemma, Hash, Form, Steps), !.

ilp_fired(steps(Particle-_, Ending-_, Suffixes, Prefixes, Changes, _), Number) :-
    member(Steps, [[Particle-_, Ending-_], Suffixes, Prefixes, Changes]),
    member(Number-_, Steps), Number \== 0.

%!  ilp_cuts(+Plans, +Lemma) is det.
%   For each cell: the lemma's stem; what the rules put before, in place of and after it; the form
%   with the lemma's own stem and changes; and the form that is listed, if one is.
ilp_cuts(Plans, Lemma) :- forall(member(Plan, Plans), ilp_cut(Plan, Lemma)).

ilp_cut(Plan, Lemma) :-
    ilp_parts(Plan, Lemma, Base, Parts, Form),
    term_hash(Lemma, Hash),
    ( ilp_irregular(Hash, Plan, Lemma, [Listed|_]) -> true ; Listed = [] ),
    append([Base|Parts], [Form, Listed], Words),
    ilp_print_words(Words).

ilp_parts(Plan, Lemma, Base, Parts, Form) :-
    ilp_steps(Plan, Lemma, Form, steps(_, _-Backwards, Suffixes, Prefixes, Changes, Own)),
    ( Own = [own(_, _, Regular, _)|_] -> true ; Regular = Form ),
    reverse(Backwards, Base), last(Changes, Last-Changed), same_length(Changed, Stem),
    maplist(ilp_affix_letters, [Prefixes, Suffixes], [Prefix, Suffix]),
    ( memberchk('<particle>', Prefix) -> same_length(Suffix, Back) ; same_length(Prefix, Front) ),
    (   append(Front, Rest, Regular), append(Stem, Back, Rest)
    ->  ( Last = own_stem(_) -> Parts = [Front, Base, Back] ; Parts = [Front, Stem, Back] )
    ;   Parts = [[], Regular, []]
    ).

ilp_affix_letters(Steps, Letters) :- pairs_values(Steps, Affixes), append(Affixes, Letters).

%!  ilp_pattern(+Plans, +Lemma) is det.
%   A name that the lemmas with the same affixes in every cell share, and the rules that are used.
ilp_pattern(Plans, Lemma) :-
    findall(Steps, ( member(Plan, Plans), ilp_steps(Plan, Lemma, _, Steps) ), All),
    maplist(ilp_affixes, All, Affixes),
    variant_sha1(Affixes, Name),
    findall(Number, ( member(Steps, All), ilp_fired(Steps, Number), integer(Number) ), Found),
    sort(Found, Numbers),
    ilp_print_row([Name|Numbers]).

ilp_affixes(steps(_, Ending-_, Suffixes, Prefixes, _, _), [Ending, Prefix, Suffix]) :-
    ilp_affix_letters(Prefixes, Prefix), ilp_affix_letters(Suffixes, Suffix).

%!  ilp_memberships(+Plans, +Lemma) is det.
%   Three fields for each class that fits the lemma, and each change that the rules of these cells
%   ask for: which of the two it is, its name, and whether it is the lemma's.
ilp_memberships(Plans, Lemma) :-
    findall(Name-Plan,
            ( member(Plan, Plans), ilp_plan_rules(Plan, Blocks), member(_-Rules, Blocks),
              member(rule(_, Conditions, _), Rules), member(class(Name), Conditions), atom(Name) ),
            Asked),
    sort(1, @<, Asked, Changes),
    findall(Field,
            ( (   Kind = class, Plans = [Plan|_], ilp_fitting_class(Plan, Lemma, Name, Says)
              ;   Kind = change, member(Name-Plan, Changes),
                  ( ilp_is_member(Plan, Lemma, Name) -> Says = yes ; Says = no )
              ),
              member(Field, [Kind, Name, Says]) ),
            Fields),
    ilp_print_row(Fields).

ilp_fitting_class(Plan, Lemma, Name, Says) :-
    ilp_steps(Plan, Lemma, _, steps(_-Rest, (Own-_)-_, _, _, _, _)),
    ilp_plan_rules(Plan, Blocks), memberchk(inflection-[rule(_, _, listed(WordClass))|_], Blocks),
    ilp_class(Name, WordClass, _, Beginning, Ending),
    once(append([Beginning, [_|_], Ending], Rest)),
    ( Name == Own -> Says = yes ; Says = no ).

ilp_is_member(Plan, Lemma, Name) :-
    ilp_plan_rules(Plan, Blocks),
    ilp_steps(Plan, Lemma, _, steps(Particle-Rest, Stemming-Stem, _, _, _, _)),
    ilp_derivation:particle_kind(Blocks, Particle, Kind),
    reverse(Rest, Base), term_hash(Lemma, Hash), ilp_plan_features(Plan, Features),
    ilp_looking_up(Features, Lemma-Hash, Base, Classes, Look),
    context_module(Model),
    ilp_derivation:word_in(Model, [Lemma, Classes, Kind, Base, Stem], Stemming, Word),
    ilp_class_goal(Name, Word, Blocks, Test),
    once(Look), call(Test).

ilp_plan_features(Plan, Cell) :- context_module(Model), ilp_derivation:plan_cell(Model, Plan, Cell).

%!  ilp_fact_lines(+Plans, +Lemma) is det.
%   The lines of the lexicon's facts about the lemma.
ilp_fact_lines(_, Lemma) :-
    findall(Line,
            ( member(Fact, [lexicon_entry(Lemma, _, _), own_stem(Lemma, _, _, _),
                            irregular_change(Lemma, _, _), irregular_form(Lemma, _, _)]),
              clause(Fact, true, Reference),
              clause_property(Reference, line_count(Line)) ),
            Lines),
    ilp_print_row(Lines).

%!  ilp_imitation(+Exemplar, +Plans, +Lemma) is det.
%   For each cell, the lemma's form by the rules that the exemplar uses, whatever their conditions.
ilp_imitation(Exemplar, Plans, Lemma) :-
    findall(Form, ( member(Plan, Plans), ilp_imitate(Exemplar, Plan, Lemma, Form) ), Forms),
    ilp_print_words(Forms).

ilp_imitate(Exemplar, Plan, Lemma, Form) :-
    ilp_steps(Plan, Exemplar, _, Its), ilp_steps(Plan, Lemma, _, Own),
    ilp_plan_rules(Plan, Blocks), ilp_plan_features(Plan, Features),
    maplist(ilp_imitated(Its, Own), Blocks, Imitated),
    setup_call_cleanup(ilp_compile_plan(imitation, Features, Imitated),
                       ilp_parts(imitation, Lemma, _, Parts, _),
                       retractall(ilp_derive(imitation, _, _, _, _))),
    append(Parts, Form).

% A lemma keeps the changes of which the exemplar can tell nothing, as `hablar` of c to qu. It
% keeps its affixes if it has another ending or particle, and its class if the exemplar's does not fit.
ilp_imitated(steps(_, (Class-_)-_, _, _, _, _), _, inflection-Rules, inflection-Imitated) :- !,
    once(ilp_class(Class, _, _, Beginning, Ending)),
    Imitated = [rule(imitated, [], class(Class, Beginning, Ending))|Rules].
ilp_imitated(Its, Own, Block-Rules, Block-Imitated) :-
    findall(rule(Number, [], Action),
            ( member(rule(Number, _, Action), Rules), Action \== keep, ilp_fired(Its, Number) ),
            Used),
    Its = steps(Particle-_, Ending-Stem, _, _, _, _),
    (   Block = stem(_)
    ->  exclude(ilp_would_change(Stem), Rules, Untold), append(Used, Untold, Imitated)
    ;   memberchk(Block, [suffix(_), prefix(_)]), integer(Ending),
        Own = steps(Particle-_, Ending-_, _, _, _, _)
    ->  Imitated = Used
    ;   Imitated = Rules
    ).

ilp_would_change(Stem, rule(_, _, Action)) :-
    Action \== keep, \+ \+ ( ilp_changing(Stem, Action, Test, _), call(Test) ).

%!  ilp_xmas_declarations(+Input) is det.
%   Loaded with a user's background: print a row for each stem_feature/2 and letter_group/2.
ilp_xmas_declarations(_) :-
    forall(ilp_declared(stem_feature(Stem, Feature)),
           ilp_row([stem, Stem, Feature], stem_feature(Stem, Feature), 'stem_feature(ox, strong)')),
    forall(ilp_declared(letter_group(Name, Members)),
           ilp_row([group, Name|Members], letter_group(Name, Members),
                   'letter_group(vowel, [a,e])')).

ilp_declared(Goal) :-
    current_predicate(_, Goal),
    call_with_inference_limit(findall(Goal, Goal, Answers), 20_000_000, Result),
    (   Result == inference_limit_exceeded
    ->  functor(Goal, Name, _),
        ilp_bridge:refuse("~w/2 does not terminate when asked for all its answers", [Name])
    ;   member(Goal, Answers)
    ).

ilp_row(Fields, Fact, Example) :-
    (   is_list(Fields), Fields = [_,_,_|_], forall(member(Field, Fields), ilp_is_name(Field))
    ->  atomic_list_concat(Fields, '\t', Row), writeln(Row)
    ;   ilp_bridge:refuse("cannot use ~q; write it with atoms, like ~w", [Fact, Example])
    ).

ilp_is_name(Field) :-
    atom(Field), atom_codes(Field, Codes), Codes \== [], forall(member(Code, Codes), Code >= 32).

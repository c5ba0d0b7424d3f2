/** <module> The one door between Python and Prolog

A request is a goal and a text; the reply is whatever the goal prints. One string each way is
many times faster than building terms through the foreign interface.
*/
:- module(ilp_bridge,
          [request/3, load_program/2, unload_program/2, guarded/1, lines/2, print_constant/1,
           refuse/2]).

:- meta_predicate guarded(:).
:- thread_local loading/0, load_error/1.

%!  request(+GoalText, +Input, -Reply) is det.
%   Call the goal with Input added. Reply is "+" and its output, or "-" and what went wrong.
request(GoalText, Input, Reply) :-
    catch(reply(GoalText, Input, Reply), Error, failure(Error, Reply)).

reply(GoalText, Input, Reply) :-
    term_string(Goal, GoalText),
    (   with_output_to(string(Reply), ( write(+), call(Goal, Input) ))
    ->  true
    ;   refuse("Prolog found no answer to ~p", [Goal])
    ).

failure(Error, Reply) :-
    error_text(Error, Text),
    string_concat("-", Text, Reply).

error_text(refused(Text), Text) :- !.
error_text(error(resource_error(_), _), "it ran out of memory, as endless recursion does") :- !.
error_text(error(existence_error(procedure, Called), _), Text) :- !,
    strip_module(Called, _, Name),
    format(string(Text), "~q is not defined", [Name]).
error_text(error(Formal, _), Text) :- !,
    phrase(prolog:translate_message(error(Formal, _)), Lines),
    with_output_to(string(Printed), print_message_lines(current_output, '', Lines)),
    normalize_space(string(Text), Printed).
error_text(Ball, Text) :-
    format(string(Text), "it threw ~q", [Ball]).

%!  refuse(+Format, +Arguments)
%   End the request with a message for the user.
refuse(Format, Arguments) :-
    format(string(Text), Format, Arguments),
    throw(refused(Text)).

%!  lines(+Text, -Lines) is det.
%   The lines of a text in which every line ends in a newline.
lines(Text, Lines) :-
    split_string(Text, "\n", "", Parts),
    once(append(Lines, [_], Parts)).

%!  print_constant(+Constant) is det.
%   Print an atom, an integer or a list of them as JSON.
print_constant(Integer) :- integer(Integer), !, write(Integer).
print_constant(List) :-
    is_list(List), !,
    write('['),
    foldl(print_item, List, '', _),
    write(']').
print_constant(Atom) :-
    atom(Atom), !,
    atom_codes(Atom, Codes),
    put_char('"'), maplist(print_code, Codes), put_char('"').
print_constant(Other) :-
    refuse("a # argument must be an atom, an integer or a list of them, not ~q", [Other]).

print_item(Item, Separator, ',') :- write(Separator), print_constant(Item).

print_code(Code) :-
    (   ( Code < 32 ; Code == 34 ; Code == 92 )
    ->  format("\\u~|~`0t~16r~4+", [Code])
    ;   put_code(Code)
    ).

%!  load_program(+Module, +Text) is det.
%   Consult Text. Unlike consult/1, refuse it at the first error, as "Line: message".
load_program(Module, Text) :-
    set_module(Module:base(system)),
    redefine_system_predicate(Module:halt),
    redefine_system_predicate(Module:halt(_)),
    assertz(Module:(halt :- throw(refused("it called halt")))),
    assertz(Module:(halt(_) :- throw(refused("it called halt")))),
    retractall(load_error(_)),
    setup_call_cleanup(
        ( open_string(Text, Stream), assertz(loading) ),
        load_files(Module:Module, [stream(Stream), module(Module), silent(true)]),
        ( retractall(loading), close(Stream) )),
    (   load_error(Message)
    ->  throw(refused(Message))
    ;   true
    ).

:- multifile user:message_hook/3.
user:message_hook(Message, Kind, _) :-
    loading,
    (   Kind == error
    ->  note_load_error(Message)
    ;   Kind == warning
    ).

note_load_error(Error) :-
    (   Error = error(syntax_error(_), Place), compound(Place), arg(2, Place, Line)
    ;   source_location(_, Line)
    ;   Line = 1
    ), !,
    error_text(Error, Text),
    format(string(Message), "~w: ~w", [Line, Text]),
    assertz(load_error(Message)).

%!  unload_program(+Module, +Input) is det.
unload_program(Module, _) :-
    forall(( current_predicate(_, Module:Head),
             predicate_property(Module:Head, dynamic),
             \+ predicate_property(Module:Head, imported_from(_)) ),
           retractall(Module:Head)),
    unload_file(Module).

%!  guarded(:Goal) is nondet.
%   Call a user's predicate. If it loops or throws, refuse with its name. All its answers are
%   found first, so that endless answers count as a loop too, and what it prints is dropped.
guarded(Module:Goal) :-
    catch(with_output_to(string(_),
              call_with_inference_limit(findall(Goal, Module:Goal, Answers), 200_000, Result)),
          Error,
          ( error_text(Error, Text), blame(Goal, Text) )),
    (   Result == inference_limit_exceeded
    ->  blame(Goal, "it does not terminate (over 200,000 inferences)")
    ;   member(Goal, Answers)
    ).

blame(Goal, Problem) :-
    functor(Goal, Name, Arity),
    copy_term(Goal, Shown),
    numbervars(Shown, 0, _, [singletons(true)]),
    refuse("~q/~d stopped on ~W: ~w",
           [Name, Arity, Shown, [quoted(true), numbervars(true), max_depth(30)], Problem]).

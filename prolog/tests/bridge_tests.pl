:- use_module('../bridge').

:- begin_tests(bridge).

loops(X) :- loops(X).
endless(_).
endless(X) :- endless(X).

refusal(Goal, Text) :- catch(( guarded(Goal), fail ), refused(Text), true).

test(reply, Reply == "+text") :- request("write", "text", Reply).
test(error_is_a_reply, Sign == "-") :-
    request("throw", "x", Reply), sub_string(Reply, 0, 1, _, Sign).
test(guarded_answers, all(X == [a,b])) :- guarded(member(X, [a,b])).
test(loop_is_named) :- refusal(loops(a), Text), once(sub_string(Text, _, _, _, "loops/1")).
test(endless_answers) :- refusal(endless(a), Text), once(sub_string(Text, _, _, _, "terminate")).
test(load_error_has_line, Line == "2:") :-
    catch(load_program(broken_program, "a.\nb(.\n"), refused(Text), true),
    sub_string(Text, 0, 2, _, Line).

:- end_tests(bridge).

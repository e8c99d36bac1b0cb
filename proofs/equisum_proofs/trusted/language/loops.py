"""Cuts shipped functions into pieces that CrossHair can call, made of their very lines.

CrossHair cannot follow a loop of unbounded length. A lemma can, by induction over the pieces. Each
cut below says what the function computes in terms of its pieces and why, and checks every premise
of that argument. All start from a function in the language, so a value never changes under a second
name, a loop has no `return`, and a variable that is unset when a loop starts is set in each turn
before it is read. Each piece must then pass the language's check in its own right.
"""

import ast
import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import deepcopy
from functools import wraps
from typing import Any, NoReturn, get_type_hints

from equisum_proofs.trusted.language import kinds
from equisum_proofs.trusted.language.expressions import Rejected
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.reflection import PIECES, Piece
from equisum_proofs.trusted.marks import Function


def _cut(count: int) -> Callable[[Function], Function]:
    """A function that cannot be cut gives pieces that reject just the lemmas which call them."""

    def decorate(cut: Function) -> Function:
        @wraps(cut)
        def attempt(function: Function, *given: Any, **options: Any) -> Any:
            try:
                return cut(checked(function), *given, **options)
            except Rejected as error:

                def uncut(*_: object) -> Any:
                    raise NotImplementedError

                PIECES[uncut] = Piece(function, None, refusal=error)
                return uncut if count == 1 else [uncut] * count

        return attempt

    return decorate


@_cut(3)
def cut_scan(code: Checked, state: type) -> list[Function]:
    """f(items, ...) is finish(s), where s = start(...) and then s = turn(s, item) for each item.

    The loop is the only mention of `items`, so it runs over the argument as given, and nothing else
    depends on that. All the other variables are in the state, so a turn hands on all that the next
    one can read. `break` sets its last field, `stopped`, and later turns then change nothing.
    """
    items, *others = code.parameters
    at = next((i for i, node in enumerate(code.body) if isinstance(node, ast.For)), 0)
    before, (loop, *after) = code.body[:at], code.body[at:]
    if not isinstance(loop, ast.For):
        _refuse(code, "it has no `for` loop")
    if _mentions(code.body, items) != [loop.iter] or _nodes(before, ast.Return):
        _refuse(code, f"its loop must always run over `{items}`, and be the only use of it")
    variables = [name for name in code.scopes[loop] if name != items]
    if code.conditions["require"] or list(kinds.fields(state)) != [*variables, "stopped"]:
        _refuse(code, f"the state must be {', '.join(variables)}, and it may have no precondition")
    names, hints = ", ".join(variables), get_type_hints(code.function)
    unpack, keep = f"{names}, _ = _state", f"return _State({names}, False)"
    body = _replaced(loop.body, ast.Break, lambda _: f"return _State({names}, True)")
    turn = ["if _state.stopped: return _state", unpack, *body, keep]
    item = {ast.unparse(loop.target): hints[items].__args__[0]}
    given = {"_State": state, "_state": None}
    return [
        _piece(
            code, "start", {name: hints[name] for name in others}, state, [*before, keep], given
        ),
        _piece(code, "turn", {"_state": state, **item}, state, turn, given),
        _piece(code, "finish", {"_state": state}, hints["return"], [unpack, *after], given),
    ]


@_cut(2)
def cut_build(code: Checked, turn: type, *, backwards: bool) -> list[Function]:
    """f(state) joins the lists that turn(state) adds while goes_on(state), and reverses them if
    `backwards`. A turn gives its list and the next state, as the record `turn`.

    The parameter and the list are the only variables. The list starts empty, and the loop mentions
    it only to the left of `+=`. So no turn depends on it, and each only appends to it.
    """
    match list(code.parameters), code.body, code.conditions["require"]:
        case [state], [ast.AnnAssign(ast.Name(name)) as empty, ast.While() as loop, end], []:
            appends = {node.target for node in _nodes([loop], ast.AugAssign)}
            if _nodes([loop], ast.Break) or not appends.issuperset(_mentions([loop], name)):
                _refuse(code, f"its loop may not break, and may only append to `{name}`")
            if ast.unparse(end) == f"return {name}{'[::-1]' * backwards}":
                takes = {state: get_type_hints(code.function)[state]}
                test = ast.copy_location(ast.Return(loop.test), loop)
                body = [empty, *loop.body, f"return _Turn({name}, {state})"]
                return [
                    _piece(code, "goes_on", takes, bool, [test], {}),
                    _piece(code, "turn", takes, turn, body, {"_Turn": turn}),
                ]
    _refuse(code, "it is not one `while` loop that fills a list and returns it")


@_cut(1)
def one_turn(code: Checked) -> Function:
    """f(..., j, i): f with its comprehensions over ranges each held to one value, outermost first.

    The turns of a comprehension share no variable, so its list is theirs joined in ascending order,
    and a value outside the range adds nothing. Only those are held that the result is made of, with
    nothing but records and other such lists around them, so no other value depends on the change.
    The piece asserts the preconditions of f.
    """
    *before, end = code.body
    if _nodes(before, ast.Return) or not isinstance(end, ast.Return):
        _refuse(code, "it must return in one place")
    copies: dict[int, Any] = {}
    body, places = deepcopy(code.body, copies), {}
    for loop in _ranges_in_the_result(code, end.value):
        at, (start, stop) = f"_at_{loop.target.id}", map(ast.unparse, loop.iter.args)
        if at in places:
            _refuse(code, f"two of its ranges have the variable `{loop.target.id}`")
        held = f"[{at}] if (({start}) <= {at}) & ({at} < ({stop})) else []"
        copies[id(loop)].iter, places[at] = _parsed(held, loop.iter.lineno).value, int
    return _after_preconditions(code, "turn", places, None, body, dict.fromkeys(places))


def _ranges_in_the_result(code: Checked, node: ast.expr | None) -> Iterator[Any]:
    match node:
        case ast.Call(callee, arguments) if kinds.is_record(code.values[callee]):
            for each in arguments:
                yield from _ranges_in_the_result(code, each)
        case ast.ListComp(item, [first, *others]):
            if isinstance(first.iter, ast.Call) and code.values[first.iter.func] is range:
                yield first
                yield from () if others else _ranges_in_the_result(code, item)


@_cut(1)
def through(code: Checked, callee: Function, observer: Function) -> Function:
    """Given that observer(..., extra) tells of callee(...), the piece tells the same of f(...).

    Where f returns a call of `callee`, it has just that result, and the piece calls the observer
    with the same arguments. The piece asserts that no other `return` is reached.
    """
    returns = [node.value for node in _nodes(code.body, ast.Return)]
    calls = [each for each in returns if isinstance(each, ast.Call)]
    tails = {ast.dump(each) for each in calls if code.values[each.func] is callee}
    if observer in PIECES and PIECES[observer].refusal:
        raise PIECES[observer].refusal  # type: ignore[misc]
    *hints, (_, result) = get_type_hints(observer).items()
    extra = dict(hints[len(inspect.signature(callee).parameters) :])

    def observed(node: Any) -> str:
        if ast.dump(node.value) not in tails:
            return "assert False"
        return f"return _observer({', '.join([*map(ast.unparse, node.value.args), *extra])})"

    body = _replaced(code.body, ast.Return, observed)
    given = dict.fromkeys(extra) | {"_observer": observer}
    return _after_preconditions(code, "observed", extra, result, body, given)


def _refuse(code: Checked, cause: str) -> NoReturn:
    code.reject(code.definition, f"{code.definition.name} cannot be cut: {cause}")


def _nodes(body: Iterable[ast.AST], kind: type) -> list[Any]:
    return [node for each in body for node in ast.walk(each) if isinstance(node, kind)]


def _mentions(body: Iterable[ast.AST], name: str) -> list[ast.Name]:
    return [node for node in _nodes(body, ast.Name) if node.id == name]


def _parsed(text: str, line: int) -> Any:
    statement = ast.parse(text).body[0]
    for node in ast.walk(statement):
        vars(node).update(lineno=line, end_lineno=line, col_offset=0, end_col_offset=0)
    return statement


def _replaced(body: list[ast.stmt], kind: type, text: Callable[[Any], str]) -> list[Any]:
    class Replacer(ast.NodeTransformer):
        def visit(self, node: Any) -> Any:
            is_kind: Any = isinstance(node, kind)
            return _parsed(text(node), node.lineno) if is_kind else self.generic_visit(node)

    return [Replacer().visit(node) for node in deepcopy(body)]


def _after_preconditions(
    code: Checked, role: str, extra: Mapping[str, Any], result: Any, body: list[Any], given: Any
) -> Function:
    *hints, (_, own) = get_type_hints(code.function).items()
    checks = [f"assert {ast.unparse(each)}" for each in code.conditions["require"]]
    return _piece(code, role, {**dict(hints), **extra}, result or own, [*checks, *body], given)


def _piece(
    code: Checked, role: str, takes: Mapping[str, Any], result: Any, body: list[Any], given: Any
) -> Function:
    """Each statement of the body is a shipped one, or text. `given` has the names that are ours."""
    bare, line = inspect.unwrap(code.function), code.definition.lineno
    if code.variables.union(node.id for node in _nodes(code.body, ast.Name)).intersection(given):
        _refuse(code, f"it uses one of the names {', '.join(given)}")
    # No global may stand in for a variable that a piece lacks.
    space = {k: v for k, v in bare.__globals__.items() if k not in code.variables} | given
    node = _parsed(f"def {code.definition.name}_{role}({', '.join(takes)}): pass", line)
    node.body = [_parsed(each, line) if isinstance(each, str) else each for each in body]
    exec(compile(ast.Module([node], []), bare.__code__.co_filename, "exec"), space)
    piece: Function = space[node.name]
    piece.__annotations__ = {**takes, "return": result}
    PIECES[piece] = Piece(code.function, node, frozenset(given))
    return piece

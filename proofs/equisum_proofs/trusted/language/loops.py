"""Cuts a shipped loop into functions that CrossHair can call, made of its very lines.

CrossHair cannot follow a loop of unbounded length. A lemma can: by induction, over the pieces.
Each piece must pass the language's check in its own right. That rejects a variable that the
state leaves out, a `return` inside the loop, and any other look at the list.
"""

import ast
import inspect
from collections.abc import Callable
from copy import deepcopy
from typing import Any, Generic, NamedTuple, TypeVar

from equisum._core.jobs import Job, Step
from equisum._core.layers import Layer
from equisum_proofs.trusted.language.reflection import PIECES, Piece, definition_of
from equisum_proofs.trusted.marks import Function

State = TypeVar("State")
_TYPES = {"Job": Job, "Layer": Layer, "Step": Step}


class Scan(NamedTuple, Generic[State]):
    """A look-up: what comes before its loop, one turn of the loop, and what comes after."""

    start: Callable[..., State]
    turn: Callable[[State, Layer], State]
    finish: Callable[[State], int]


def cut_scan(function: Function, state: type[State]) -> Scan[State]:
    """For `f(plan, ...)` with one loop `for layer in plan`.

    The state is a record of the function's variables, and then `stopped`, which `break` sets.
    """
    definition = definition_of(function)
    plan, *others = definition.args.args
    body = definition.body[1:]
    at = next((i for i, node in enumerate(body) if isinstance(node, ast.For)), 0)
    loop = body[at]
    if not (isinstance(loop, ast.For) and ast.unparse(loop.iter) == plan.arg and not loop.orelse):
        return Scan(*[_uncut(function, f"it has no plain loop over `{plan.arg}`")] * 3)
    names = ", ".join(vars(state)["_fields"][:-1])
    unpack, keep = f"{names}, _ = _state", f"return _State({names}, False)"
    leave = ast.parse(f"return _State({names}, True)").body[0]
    turn = [_replaced(node, ast.Break, lambda _: leave) for node in loop.body]
    return Scan(
        *_pieces(
            function,
            state,
            (f"start({', '.join(map(ast.unparse, others))}) -> _State", *body[:at], keep),
            (
                f"turn(_state: _State, {ast.unparse(loop.target)}: Layer) -> _State",
                *("if _state.stopped: return _state", unpack, *turn, keep),
            ),
            ("finish(_state: _State) -> int", unpack, *body[at + 1 :]),
        )
    )


def cut_build(function: Function) -> tuple[Callable[[Job], bool], Callable[[Job], Step]]:
    """For `f(job)`, which adds to `layers` in a `while` loop and returns them in reverse.

    Gives the loop's test, and one turn with the layers that it adds.
    """
    definition = definition_of(function)
    match definition.body[1:]:
        case [ast.AnnAssign() as empty, ast.While(test, body, []), end] if (
            ast.unparse(definition.args) == "job: Job"
            and ast.unparse(empty) == "layers: list[Layer] = []"
            and ast.unparse(end) == "return layers[::-1]"
            and not any(isinstance(node, ast.Return) for each in body for node in ast.walk(each))
        ):
            goes_on, turn = _pieces(
                function,
                Job,
                ("goes_on(job: Job) -> bool", ast.copy_location(ast.Return(test), test)),
                ("turn(job: Job) -> Step", empty, *body, "return Step(layers, job)"),
            )
            return goes_on, turn
    uncut = _uncut(function, "it is not one `while` loop that fills `layers` and reverses them")
    return uncut, uncut


def job_given_by(function: Function, builder: Function) -> Callable[..., Job]:
    """For a function that ends each path with `return builder(job)`: that job."""
    definition = definition_of(function)

    def without_call(node: Any) -> ast.AST:
        match node.value:
            case ast.Call(ast.Name(name), [job], []) if function.__globals__.get(name) is builder:
                return ast.Return(job)
        return ast.Return(None)

    body = [_replaced(node, ast.Return, without_call) for node in definition.body[1:]]
    return _pieces(function, Job, (f"job({ast.unparse(definition.args)}) -> Job", *body))[0]


def _replaced(node: ast.AST, kind: type, new: Callable[[Any], ast.AST]) -> Any:
    class Replacer(ast.NodeTransformer):
        def visit(self, each: Any) -> Any:
            if isinstance(each, kind):
                return _at_line(deepcopy(new(each)), vars(each)["lineno"])
            return self.generic_visit(each)

    return Replacer().visit(deepcopy(node))


def _at_line(tree: ast.AST, line: int) -> Any:
    for node in ast.walk(tree):
        vars(node).update(lineno=line, end_lineno=line, col_offset=0, end_col_offset=0)
    return tree


def _pieces(function: Function, state: type, *outlines: tuple[Any, ...]) -> list[Function]:
    """An outline is a heading and then statements, each shipped or given as text."""
    definition, code = definition_of(function), inspect.unwrap(function).__code__
    reserved = {"_State", "_state", "_", *_TYPES}.intersection(code.co_varnames)
    if definition.decorator_list or not ast.get_docstring(definition) or reserved:
        cause = "it has a decorator, a reserved name or no docstring"
        return [_uncut(function, cause)] * len(outlines)
    # No global may stand in for a variable that a piece lacks.
    space = {k: v for k, v in function.__globals__.items() if k not in code.co_varnames}
    space = _TYPES | space | {"_State": state}
    pieces = []
    for heading, *statements in outlines:
        node = _at_line(ast.parse(f"def {definition.name}_{heading}: pass"), definition.lineno)
        node.body[0].body = [
            _at_line(ast.parse(each).body[0], definition.lineno) if isinstance(each, str) else each
            for each in statements
        ]
        try:
            exec(compile(node, code.co_filename, "exec"), space)
        except SyntaxError as error:
            return [_uncut(function, error.msg)] * len(outlines)
        pieces.append(space[node.body[0].name])
        PIECES[pieces[-1]] = Piece(function, node.body[0])
    return pieces


def _uncut(function: Function, cause: str) -> Function:
    """A piece that rejects the lemmas that call it, and leaves the other claims their run."""

    def piece(*_: object) -> Any:
        raise NotImplementedError(cause)

    PIECES[piece] = Piece(function, None, cause)
    return piece

"""Makes functions and records from shipped statements and a few lines of our own."""

import ast
import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import deepcopy
from functools import cache, wraps
from typing import Any, Literal, NamedTuple, NoReturn

from equisum_proofs.trusted.language import rewriting, types
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import GENERATED, Generated
from equisum_proofs.trusted.language.signatures import Rejected, Scope
from equisum_proofs.trusted.language.types import ListOf, Type

# A shipped statement, or the text of one of ours.
Line = ast.stmt | str


def transformation(transform: Function) -> Function:
    """The same arguments give the same function. A refusal rejects just the proofs that use it."""

    @cache
    @wraps(transform)
    def attempt(*functions: Function) -> Any:
        try:
            return transform(*functions)
        except Rejected as error:

            def refused(*_: object, cause: Rejected = error) -> Any:
                raise cause

            GENERATED[refused] = Generated(functions[-1], None, refusal=error)
            return refused

    return attempt


def refuse(code: Checked, cause: str) -> NoReturn:
    """Stop at a function that cannot be transformed."""
    code.reject(code.definition, f"{code.definition.name} cannot be transformed: {cause}")


def must_have_no_contract(code: Checked, *roles: Any) -> None:
    """The output would not check such a contract, and it might be false."""
    if any(code.conditions[role] for role in roles):
        refuse(code, "one of its contracts would go unchecked")


def preconditions_as_assertions(code: Checked) -> list[Line]:
    """A condition takes the function's own parameters, so it can stand in the body."""
    return [f"assert {ast.unparse(each)}" for each in code.conditions["require"]]


def nodes_in(body: Iterable[ast.AST], type_: type) -> list[Any]:
    """All the nodes of that class."""
    return [node for each in body for node in ast.walk(each) if isinstance(node, type_)]


def mentions(body: Iterable[ast.AST], name: str) -> list[ast.Name]:
    """Where the name is read or set."""
    return [node for node in nodes_in(body, ast.Name) if node.id == name]


def stored_names(body: Iterable[ast.AST]) -> set[str]:
    """The variables that are set anywhere in it."""
    return {node.id for node in nodes_in(body, ast.Name) if isinstance(node.ctx, ast.Store)}


def replaced(body: Sequence[ast.stmt], replacements: Mapping[Any, str]) -> list[Any]:
    """A copy of the statements, with each of those nodes replaced by the text given for it."""
    copies: dict[int, Any] = {}
    copy = deepcopy(list(body), copies)
    texts = {copies[id(node)]: text for node, text in replacements.items()}

    class Replacer(ast.NodeTransformer):
        def visit(self, node: Any) -> Any:
            if node not in texts:
                return self.generic_visit(node)
            statement = _parsed(texts[node], node.lineno)
            return statement.value if isinstance(node, ast.expr) else statement

    return [Replacer().visit(node) for node in copy]


def _parsed(text: str, line: int) -> Any:
    statement = ast.parse(text).body[0]
    for node in ast.walk(statement):
        vars(node).update(lineno=line, end_lineno=line, col_offset=0, end_col_offset=0)
    return statement


def _annotation(type_: Type) -> Any:
    if isinstance(type_, ListOf):
        return list[_annotation(type_.item or int)]  # type: ignore[misc]
    if isinstance(type_, tuple):
        return tuple[tuple(map(_annotation, type_))]  # type: ignore[misc]
    return Literal[tuple(sorted(type_))] if isinstance(type_, frozenset) else type_


def record(name: str, fields: Scope, locals_of: str = "") -> Any:
    """A record with those fields. It is kept in this module, so that a replay can import it."""
    make: Any = NamedTuple
    made = globals()[name] = make(
        name, [(key, _annotation(type_)) for key, type_ in fields.items()]
    )
    made.__module__ = __name__
    types.GENERATED_RECORDS[made] = locals_of
    return made


def function(
    code: Checked, role: str, takes: Scope, result: Type, body: Sequence[Line], **given: Any
) -> Function:
    """A function among the globals of `code`. `given` are the further names that it may use.

    Our own names start with an underscore, and `_itself` is the function that is made.
    """
    ours = {*given, "_itself", *(name for name in takes if name.startswith("_"))}
    used = code.variables.union(node.id for node in nodes_in(code.body, ast.Name))
    if code.function not in GENERATED and (clashes := used & ours):
        refuse(code, f"it uses the name {min(clashes)}")
    bare, line = inspect.unwrap(code.function), code.definition.lineno
    # No global may stand in for a variable that the new function lacks.
    space = {key: value for key, value in bare.__globals__.items() if key not in code.variables}
    node = _parsed(f"def {code.definition.name}_{role}({', '.join(takes)}): pass", line)
    node.body += [_parsed(each, line) if isinstance(each, str) else each for each in body]
    exec(compile(ast.Module([node], []), bare.__code__.co_filename, "exec"), space)
    made: Function = space.pop(node.name)
    source = GENERATED.get(code.function, Generated(code.function, None))
    # In a copy of a generated function, `_itself` is still the original.
    space.update({**rewriting.by_name(), "_itself": space.get("_itself", made), **given})
    hints = {**takes, "return": result}
    made.__annotations__ = {name: _annotation(type_) for name, type_ in hints.items()}
    GENERATED[made] = Generated(source.origin, node, source.given | {*given, "_itself"})
    return made


def handed_on(code: Checked, compose: Callable[[Function], Function], extra: Scope) -> Any:
    """For each `return f(...)`, a call of compose(f) with the extra arguments, and its globals."""
    texts, given = {}, dict[str, Function]()
    for node in (each.value for each in nodes_in(code.body, ast.Return)):
        if isinstance(node, ast.Call) and inspect.isfunction(callee := code.values[node.func]):
            given[name := f"_composed_{len(given)}"] = compose(callee)
            texts[node] = f"{name}({', '.join([*map(ast.unparse, node.args), *extra])})"
    return texts, given


def result_type(function: Function) -> Any:
    """The record that a generated function returns, for the annotations of a proof."""
    try:
        return checked(function).result
    except Rejected:
        return object

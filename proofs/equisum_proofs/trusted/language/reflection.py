"""What the code itself says of a function: its name, its source and its contracts."""

import ast
import importlib
import inspect
import pkgutil
import textwrap
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from icontract._checkers import find_checker

from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.source_loader import is_first_party


class Generated(NamedTuple):
    """What a function was made from, and its syntax tree or the reason why it could not be made."""

    origin: Function
    definition: ast.FunctionDef | None
    # The globals that the transformation gave it.
    given: frozenset[str] = frozenset()
    refusal: Exception | None = None


GENERATED: dict[Function, Generated] = {}
# For a theorem, the same function with hints. The runner checks the theorem's contract on that.
PROOFS: dict[Function, Function] = {}


def name_of(function: Function) -> str:
    """The dotted name under which a function can be imported."""
    return f"{function.__module__}.{function.__qualname__}"


def resolve(name: str) -> Function:
    """The inverse of `name_of`."""
    module, _, attribute = name.rpartition(".")
    function: Function = getattr(importlib.import_module(module), attribute)
    return function


def place_of(function: Function) -> tuple[str, int]:
    """File and line, with the file named from its package down so that it reads alike anywhere."""
    bare = inspect.unwrap(function)
    path = Path(bare.__code__.co_filename)
    depth = bare.__globals__["__name__"].count(".") + 1 + (path.stem == "__init__")
    return "/".join(path.parts[-depth:]), bare.__code__.co_firstlineno


def source_of(function: Function) -> str:
    """The definition with its decorators."""
    return textwrap.dedent(inspect.getsource(function))


def definition_of(function: Function) -> ast.FunctionDef:
    """The syntax tree of the code that runs."""
    if function in GENERATED and (definition := GENERATED[function].definition):
        return definition
    return written_definition(function)


@cache
def written_definition(function: Function) -> ast.FunctionDef:
    """The syntax tree of the source, with the line numbers of its file."""
    tree = ast.parse(source_of(function))
    ast.increment_lineno(tree, inspect.getsourcelines(function)[1] - 1)
    return tree.body[0]  # type: ignore[return-value]


def is_readable(module: str, reader: Function) -> bool:
    """Whether a proof of that function may read the module's source."""
    return is_first_party(module) or module == reader.__module__


def is_of_the_spec(function: object) -> bool:
    """Whether it is a function that `equisum_spec` defines."""
    return inspect.isfunction(function) and function.__module__.startswith("equisum_spec.")


def preconditions(function: Function) -> list[Any]:
    """The live icontract preconditions, in the order they run."""
    groups = getattr(find_checker(function), "__preconditions__", [])
    return [each for group in groups for each in group]


def postconditions(function: Function) -> list[Any]:
    """The live icontract postconditions, in the order they run."""
    return list(getattr(find_checker(function), "__postconditions__", []))


def written_conditions(function: Function, *endings: str) -> list[ast.expr]:
    """The first argument of each decorator whose name ends so, in the order in which they run."""
    decorators = getattr(definition_of(function), "decorator_list", [])
    calls = [each for each in reversed(decorators) if isinstance(each, ast.Call)]
    return [[*call.args, call][0] for call in calls if ast.unparse(call.func).endswith(endings)]


def condition_count(function: Function) -> int:
    """How many conditions the source spells out, whether or not they are switched on."""
    return len(written_conditions(function, "require", "ensure"))


def has_the_written_conditions(function: Function) -> bool:
    """The conditions and the measure in force are the lambdas above the `def`, and no others."""
    file = inspect.unwrap(function).__code__.co_filename
    live = {
        "require": [each.condition for each in preconditions(function)],
        "ensure": [each.condition for each in postconditions(function)],
        "induction": list(filter(None, [marks_of(function).measure])),
    }
    return all(
        [(each.__code__.co_filename, each.__code__.co_firstlineno) for each in conditions]
        == [(file, node.lineno) for node in written_conditions(function, role)]
        for role, conditions in live.items()
    )


def has_contract(function: Function) -> bool:
    """A contract that is switched off counts, so that the runner comes to reject it."""
    return bool(preconditions(function) or postconditions(function) or condition_count(function))


def figure_of(public: Any) -> Function:
    """What a public function of `equisum.paper` runs, between converting integers and sets."""
    is_wrapper = public.__globals__["__name__"] == "equisum._api.paper_wrappers"
    return public.__wrapped__ if is_wrapper else public  # type: ignore[no-any-return]


def parameters(function: Function) -> tuple[str, ...]:
    """The names of a condition's or a measure's arguments."""
    return function.__code__.co_varnames[: function.__code__.co_argcount]


def call_with(function: Function, arguments: Mapping[str, Any]) -> Any:
    """Call a condition or a measure with just the arguments that it names."""
    return function(*[arguments[name] for name in parameters(function)])


def meets_the_precondition(function: Function, arguments: Mapping[str, Any]) -> bool:
    """Whether the arguments, given by name, meet every condition. One that raises is not met."""
    known = {"_ARGS": (), "_KWARGS": arguments, **arguments}
    try:
        return all(
            each.condition(**{name: known[name] for name in each.condition_args if name in known})
            for each in preconditions(function)
        )
    except Exception:
        return False


def modules_of(package: str) -> list[ModuleType]:
    """A package and everything in it."""
    root = importlib.import_module(package)
    found = pkgutil.walk_packages(root.__path__, f"{package}.")
    # Loading CrossHair would switch this process's contracts off.
    names = [each.name for each in found if ".trusted.crosshair." not in each.name]
    return [root, *map(importlib.import_module, names)]


def functions_in(module: ModuleType) -> Iterator[Function]:
    """The functions, methods and properties that a module defines."""
    members = list(vars(module).values())
    for member in members:
        if inspect.isclass(member) and member.__module__ == module.__name__:
            members.extend(vars(member).values())
        function = getattr(member, "fget", None) or getattr(member, "__func__", member)
        if inspect.isfunction(bare := inspect.unwrap(function)) and (
            bare.__code__.co_filename == module.__file__
        ):
            yield function

"""Counterexamples, and their replay in a fresh interpreter that has never loaded CrossHair."""

import ast
import inspect
import io
import json
import math
import pickle
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import place_of, postconditions
from equisum_proofs.trusted.outcome import Counterexample
from equisum_proofs.trusted.runner import inner_calls
from equisum_proofs.trusted.runner.children import run_python
from equisum_proofs.trusted.runner.failures import gist, in_words, violation_at

# Processor time, so that a busy machine gives the same answer.
SECONDS = 30

# Whatever goes wrong before the call is a crash. The answer is JSON, which is ASCII on any console.
_SCRIPT = """
import copy, json, traceback
from equisum_proofs.trusted.language.reflection import meets_the_precondition
from equisum_proofs.trusted.runner.failures import failure_of
{imports}
_arguments = {{{arguments}}}
if not meets_the_precondition({name}, copy.deepcopy(_arguments)):
    raise SystemExit("the input does not meet the precondition")
{preparation}
try:
    {name}(**_arguments)
    print(json.dumps(["", "", False]))
except (Exception, SystemExit) as error:
    codes = [frame.f_code for frame, _ in traceback.walk_tb(error.__traceback__)]
    is_inner = len(set(codes)) < len(codes)
    print(json.dumps([failure_of(error), f"{{type(error).__name__}} {{error}}", is_inner]))
"""
_WITH_INNER_CALLS = f"from {inner_calls.__name__} import check_inner_calls; check_inner_calls()"


def counterexample(
    function: Function,
    arguments: dict[str, Any],
    failure: str,
    broken: str,
    condition: int | None = None,
    seconds: int | None = None,
) -> Counterexample:
    """Describe a breaking input, and replay it. The replay confirms only that same `failure`.

    `condition` counts the postconditions, and says which one is the failure.
    """
    file, number = place_of(function)
    if condition is not None:
        contract = postconditions(function)[condition]
        number = contract.condition.__code__.co_firstlineno
        failure = violation_at(contract.location)
        broken = contract.description or f"the postcondition {in_words(contract.location)}"
    spelled = {name: _spelled(value) for name, value in arguments.items()}
    needs = [*_importing(function), *(each for _, lines in spelled.values() for each in lines)]
    imports = "; ".join(dict.fromkeys(needs))
    listed = ", ".join(f"{name!r}: {text}" for name, (text, _) in spelled.items())
    preparation = "" if function.__module__.startswith("equisum") else _WITH_INNER_CALLS
    script = _SCRIPT.format(
        imports=imports, arguments=listed, preparation=preparation, name=function.__name__
    )
    found, raised, is_in_an_inner_call, trouble = _replay(script, seconds or SECONDS)
    if preparation and is_in_an_inner_call and found.startswith("ViolationError"):
        imports += f"; {preparation}"
    if found and not found.startswith(failure):
        trouble = f"its replay fails in another way: {gist(raised)}"
    given = ", ".join(f"{name}={text}" for name, (text, _) in spelled.items())
    line = f"{imports}; {function.__name__}({given})"
    call, is_confirmed = call_text(function, arguments), bool(found) and not trouble
    return Counterexample(
        call, broken, file, number, line, is_confirmed, raised, trouble, arguments
    )


def call_text(function: Function, arguments: dict[str, Any]) -> str:
    """The call as one would write it."""
    return f"{function.__name__}({', '.join(f'{k}={v!r}' for k, v in arguments.items())})"


def _importing(thing: Any) -> Iterator[str]:
    """Statements that work in any folder."""
    module, name = thing.__module__, thing.__qualname__.partition(".")[0]
    package = module.partition(".")[0]
    if not (package.startswith("equisum") or package in sys.stdlib_module_names):
        path = Path(inspect.getfile(sys.modules[module])).resolve()
        folder = path.parents[module.count(".") + (path.stem == "__init__")]
        yield f"import sys; sys.path.insert(0, {json.dumps(folder.as_posix(), ensure_ascii=False)})"
    if module.replace(".", "_").isidentifier():
        yield f"from {module} import {name}"
    else:
        yield f"{name} = __import__({module!r}, fromlist=[{name!r}]).{name}"


def _spelled(value: Any) -> tuple[str, list[str]]:
    """An expression for the value and its imports: its `repr`, if that is seen to give it back."""
    classes: dict[str, type] = {}

    class Collector(pickle.Pickler):
        def reducer_override(self, part: Any) -> Any:
            if isinstance(part, type) and part.__module__ != "builtins":
                classes[part.__name__] = part
            return NotImplemented

    text, stream = repr(value), io.BytesIO()
    with suppress(Exception):
        Collector(stream).dump(value)
    with suppress(Exception):
        names = {x.id for x in ast.walk(ast.parse(text)) if isinstance(x, ast.Name)}
        floats = {name: getattr(math, name) for name in sorted(names & {"nan", "inf"})}
        if repr(again := eval(text, classes | floats)) == text and type(again) is type(value):
            imports = [
                line for name in sorted(names & {*classes}) for line in _importing(classes[name])
            ]
            return text, [*imports, *(f"from math import {name}" for name in floats)]
    imports = [line for each in classes.values() for line in _importing(each)]
    return f"pickle.loads({stream.getvalue()!r})", [*imports, "import pickle"]


def _replay(script: str, seconds: int) -> tuple[str, str, bool, str]:
    """The failure, what was raised, whether in an inner call, and why there is no telling."""
    if (run := run_python(["-c", script], seconds)) is None:
        return "", "", False, f"its replay timed out after {seconds} s of processor time"
    with suppress(IndexError, ValueError):
        if run.returncode == 0:
            failure, raised, is_inner = json.loads(run.stdout.splitlines()[-1])
            return failure, raised, is_inner, ""
    last_words = "".join(run.stderr.decode("ascii", "replace").splitlines()[-1:])
    return "", "", False, f"its replay crashed with exit code {run.returncode}: {last_words}"

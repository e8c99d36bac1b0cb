"""Counterexamples, and their replay in a fresh interpreter that has never loaded CrossHair."""

import json
import os
import subprocess
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from equisum_proofs.trusted.language.reflection import place_of, postconditions
from equisum_proofs.trusted.marks import Function
from equisum_proofs.trusted.runner.outcome import Counterexample
from equisum_proofs.trusted.runner.watchdog import OUT_OF_TIME

# Processor time, so that a busy machine gives the same answer.
SECONDS = 30

# The answer is JSON, which is ASCII whatever the console's encoding.
_SCRIPT = """
import json
from equisum_proofs.trusted.runner.watchdog import limit_processor_time
limit_processor_time({seconds})
{imports}
try:
    {call}
    print(json.dumps(""))
except (Exception, SystemExit) as error:
    print(json.dumps(f"{{type(error).__name__}} {{error}}"))
"""


def counterexample(
    function: Function,
    arguments: dict[str, Any],
    broken: str,
    condition: int | None = None,
    seconds: int | None = None,
) -> Counterexample:
    """Describe a breaking input and replay it. `condition` counts the postconditions."""
    named = dict.fromkeys([function, *_records(arguments.values())])
    imports = "; ".join(map(_importing, named))
    call = call_text(function, arguments)
    file, number = place_of(function)
    if condition is not None:
        contract = postconditions(function)[condition]
        number = contract.condition.__code__.co_firstlineno
        broken = contract.description or "a postcondition"
    raised, trouble = _replay(imports, call, seconds or SECONDS)
    line = f"{imports}; {call}"
    return Counterexample(
        call, broken, file, number, line, bool(raised), raised, trouble, arguments
    )


def call_text(function: Function, arguments: dict[str, Any]) -> str:
    """The call as one would write it."""
    return f"{function.__name__}({', '.join(f'{k}={v!r}' for k, v in arguments.items())})"


def gist(message: str) -> str:
    """An error's message on one line, without icontract's file path or CrossHair's suffix."""
    lines = message.split(" when calling ")[0].splitlines()
    return " ".join(line for line in lines if "File " not in line)[:300]


def _importing(thing: Any) -> str:
    module, name = thing.__module__, thing.__name__
    if module.replace(".", "_").isidentifier():
        return f"from {module} import {name}"
    return f"{name} = __import__({module!r}).{name}"


def _records(values: Iterable[Any]) -> Iterator[Any]:
    for value in values:
        if hasattr(value, "_fields"):
            yield from (type(value), *_records(value))


def _replay(imports: str, call: str, seconds: int) -> tuple[str, str]:
    """What the call raises, and why there is no telling. Both are empty if it passes."""
    script = _SCRIPT.format(seconds=seconds, imports=imports, call=call)
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    # Without -P, a file in the working folder could hide a module of the standard library.
    run = subprocess.run([sys.executable, "-P", "-c", script], capture_output=True, env=environment)
    if run.returncode == OUT_OF_TIME:
        return "", f"its replay timed out after {seconds} s of processor time"
    with suppress(IndexError, ValueError):
        if run.returncode == 0:
            return str(json.loads(run.stdout.splitlines()[-1])), ""
    last_words = "".join(run.stderr.decode("ascii", "replace").splitlines()[-1:])
    return "", f"its replay crashed with exit code {run.returncode}: {last_words}"

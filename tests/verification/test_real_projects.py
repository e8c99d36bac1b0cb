"""`--file` on code as projects write it: no broken file passes, and no right one fails."""

import json

import pytest

from processes import audit_command, python

pytestmark = pytest.mark.long

HEADING = "from icontract import ensure, require\n"
CRATE = """
import icontract
@icontract.invariant(lambda self: self.slots > 0)
class Crate:
    def __init__(self, slots: int) -> None:
        self.slots = slots
"""
MIXED = f"""{HEADING}
import os, queue
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING
from icontract import ViolationError
from equisum import partition, teams
from ..config import LIMIT
from . import sums
from .crate import Crate
if TYPE_CHECKING:
    from collections.abc import Sequence
    from nowhere import Missing

@require(lambda n: n >= 1)
@ensure(lambda result: result >= 0)
def breaks_an_invariant(n: int) -> int:
    return Crate(n - 1).slots

@ensure(lambda result: result > 0)
def takes_objects(crate: Crate, more: list[Crate]) -> int:
    return crate.slots + sum(each.slots for each in more)

@require(lambda n: n >= 0)
@ensure(lambda result: result >= 0)
def breaks_its_own_precondition(n: int) -> int:
    return 0 if n <= 0 else 1 + breaks_its_own_precondition(n - 2)

@require(lambda n: 0 <= n <= 40)
@ensure(lambda n, result: n == 0 or result == n * recurses_in_its_contract(n - 1))
def recurses_in_its_contract(n: int) -> int:
    return 1 if n == 0 else n * recurses_in_its_contract(n - 1)

@ensure(lambda result: result)
def crashes(n: int) -> bool:
    return n < 10**6 or os._exit(3)

@require(lambda n: n >= 0)
@ensure(lambda n, result: result == n)
def overflows(n: int) -> int:
    return len(range(n))

@require(lambda x: 0 <= x <= LIMIT)
@ensure(lambda result: result <= sums.TENTH)
def is_finite(x: int) -> int:
    '''Raises x by nothing.'''
    return sums.divided(by=10, x=x)

@ensure(lambda result: result >= 0)
def has_a_late_annotation(xs: "Sequence[int]") -> "Missing":
    return len(xs)

@ensure(lambda result: result >= 0)
def has_no_known_type(x: "Missing") -> int:
    return 1

@ensure(lambda n, result: result == n)
@cache
def is_cached(n: int) -> int:
    return n

@ensure(lambda result: result != 7001)
def takes_a_function(f: Callable[[int], int]) -> int:
    return f(0)

@ensure(lambda f, x, result: result == f(f(x)))
def applies_twice(f: Callable[[int], int], x: int) -> int:
    return f(f(x))

@ensure(lambda result: result == 1)
def blocks(n: int) -> int:
    return queue.Queue().get()

@require(lambda n: n >= 2)
@ensure(lambda result: result == 4)
def reads_a_blank(n: int) -> int:
    total = 0
    for _ in [[0]]:
        _ = partition(n, 1)
        total = len(_)
    return total

@require(lambda n: n >= 1)
@ensure(lambda result: result == 1)
def always_raises(n: int) -> int:
    return partition(n + 10**2000, 1).k

@require(lambda n: 1 <= n <= 50)
@ensure(lambda result: result)
def uses_in(n: int) -> bool:
    return n in partition(n, 1)[0]

@ensure(lambda result: result == 1)
def calls_teams() -> int:
    return len(teams([1], 1))

try:
    is_finite(-1)
    raise SystemExit("contracts are off")
except ViolationError:
    pass
"""
PACKAGE = {
    "src/shop/__init__.py": "",
    "src/shop/config.py": "LIMIT = 10 * 100",
    "src/shop/stock/__init__.py": "",
    "src/shop/stock/crate.py": CRATE,
    "src/shop/stock/sums.py": "from shop.config import LIMIT\nTENTH = LIMIT // 10\n"
    "def divided(x: int, by: int) -> int:\n    return x // by",
    "src/shop/stock/mixed.py": MIXED,
}
ANSWERS = {
    "breaks_an_invariant": ("failed", "breaks_an_invariant(n=1)"),
    "takes_objects": ("tested", "drawn inputs"),
    "breaks_its_own_precondition": ("failed", "breaks_its_own_precondition(n=1)"),
    "recurses_in_its_contract": ("bounded", "≤ 32"),
    "crashes": ("unknown", "crashed with exit code 3"),
    "overflows": ("bounded", "larger ones raised OverflowError"),
    "is_finite": ("proved", "all integers"),
    "has_a_late_annotation": ("tested", "is not defined when the file runs"),
    "has_no_known_type": ("unknown", "the annotation of `x` cannot be read"),
    "is_cached": ("bounded", "wrapped by something other than icontract"),
    "takes_a_function": ("failed", "f=Returning([7001"),
    "applies_twice": ("tested", "drawn inputs"),
    "blocks": ("unknown", "blocked"),
    "reads_a_blank": ("failed", "reads_a_blank(n=2)"),
    "always_raises": ("unknown", "it never returned"),
    "uses_in": ("bounded", "`in` is not allowed, in `n in partition(n, 1)[0]`"),
    "calls_teams": ("bounded", "no proof can use the library's `teams`"),
}
GOOD = f"{HEADING}from helper import STEP\n@ensure(lambda n, result: result > n)\n"
GOOD += "def f(n: int) -> int:\n    return n + STEP\n"
METHOD = "class Box:\n    @ensure(lambda result: False)\n    def put(self): ...\n"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


@pytest.fixture(scope="module")
def answered(tmp_path_factory):
    write(folder := tmp_path_factory.mktemp("project"), PACKAGE)
    process = audit_command("--file", "src/shop/stock/mixed.py", "--json", "a.json", cwd=folder)
    assert (process.returncode, process.stderr) == (1, "")
    assert "_rewritten_" not in process.stdout
    return json.loads((folder / "a.json").read_text())


@pytest.mark.parametrize("name", ANSWERS)
def test_each_function_gets_its_verdict(name, answered):
    (claim,) = [each for each in answered["claims"] if each["id"] == name]
    status, words = ANSWERS[name]
    shown = json.dumps(claim["obligations"][0], ensure_ascii=False)
    assert (claim["status"], words in shown) == (status, True), shown
    if status == "failed":
        assert "ViolationError" in python("-c", claim["counterexample"]["replay"]).stderr


def test_the_report_names_each_module_that_was_read(answered):
    assert {name.removeprefix("src/") for name in PACKAGE} < answered["sources"].keys()


@pytest.mark.parametrize("order", ["ab", "ba"])
def test_each_file_is_checked_with_its_own_modules(order, tmp_path):
    helpers = {"a/helper.py": "STEP = 1", "b/helper.py": "STEP = 0"}
    write(tmp_path, {"a/mine.py": GOOD, "b/mine.py": GOOD, **helpers})
    files = (word for each in order for word in ("--file", f"{each}/mine.py"))
    process = audit_command(*files, "--json", "a.json", "--html", "a.html", cwd=tmp_path)
    claims = json.loads((tmp_path / "a.json").read_text())["claims"]
    statuses = {each["id"]: each["status"] for each in claims}
    assert statuses == {"a/mine.py:f": "proved", "b/mine.py:f": "failed"}
    assert (process.returncode, "1 of 2 functions fall short" in process.stdout) == (1, True)


def test_named_functions_alone_are_checked_and_it_says_so(tmp_path):
    write(tmp_path, {"mine.py": f"{GOOD}{METHOD}def bare(): ...", "helper.py": "STEP = 1"})
    process = audit_command("--file", "mine.py", "f", cwd=tmp_path)
    assert process.returncode == 0
    assert process.stdout.endswith("Only f: all else was left unexamined\n")
    for name, cause in (("put", "is called 'put'"), ("bare", "bare has no contract")):
        process = audit_command("--file", "mine.py", "f", name, cwd=tmp_path)
        assert (process.returncode, cause in process.stderr) == (2, True)

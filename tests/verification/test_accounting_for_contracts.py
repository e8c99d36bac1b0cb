"""A pass of `--file` means that each contract in the file was examined, on the text that runs."""

import os
import py_compile
import sys

import pytest

from equisum_proofs.questions.loading import claims_in
from processes import python

TRUE = """
import functools, icontract
from icontract import ensure
def positive(result): return result > 0
@ensure(lambda result: result == 1)
def true() -> int:
    return 1
"""
BODY = "def wrong(self=0):\n    return -1"
INDENTED = BODY.replace("\n", "\n    ")
STRAYS = {
    "a method": f"class Box:\n    @ensure(positive)\n    {INDENTED}",
    "under a cache": f"@functools.cache\n@ensure(positive)\n{BODY}",
    "under a wrapper that swallows": "def safe(f):\n    return functools.wraps(f)(lambda: 1)\n"
    f"@safe\n@ensure(positive)\n{BODY}",
    "inside a function": f"def outer():\n    @icontract.ensure(positive)\n    {INDENTED}",
    "imported there": "def outer():\n    from icontract import ensure as e\n"
    f"    @e(positive)\n    {INDENTED}",
    "under another name": f"post = ensure(positive)\ndef outer():\n    @post\n    {INDENTED}",
    "by a helper": "def post(f):\n    return ensure(positive)(f)\n"
    f"class Box:\n    @post\n    {INDENTED}",
    "by another file": f"from helper import post\ndef outer():\n    @post\n    {INDENTED}",
    "applied by a call": f"{BODY}\nother = ensure(positive)(wrong)",
    "on a lambda": "wrong = ensure(positive)(lambda: -1)",
    "looked up by name": "def outer():\n"
    f"    @getattr(icontract, 'ensure')(positive)\n    {INDENTED}",
    "imported by name": "def outer():\n    return __import__('icontract').ensure(positive)(abs)",
    "a class invariant": "@icontract.invariant(lambda self: False)\nclass Box:\n    pass",
    "a subclass": "from helper import Base\nclass Heir(Base):\n    def f(self):\n        return 0",
    "a subclass in a function": "from helper import Base\ndef f():\n    class Heir(Base): ...",
    "a subclass made by a call": "from helper import Base\n"
    "Heir = type(Base)('Heir', (Base,), {'__module__': __name__})",
    "an inherited invariant": "from helper import Guarded\nclass Heir(Guarded): ...",
    "in a branch not taken": f"if False:\n    @ensure(positive)\n    {INDENTED}",
    "defined again": f"@ensure(positive)\n{BODY}\ndef wrong():\n    return 1",
    "deleted": f"@ensure(positive)\n{BODY}\ndel wrong",
    "switched off": f"post = ensure\n@ensure(lambda: True)\n@post(positive, enabled=False)\n{BODY}",
}
HARMLESS = {
    "a handler": "def f():\n    try:\n        true()\n"
    "    except icontract.ViolationError:\n        pass",
    "a named condition": "@ensure(positive)\ndef f():\n    return 1",
    "another name": "post = icontract.ensure\n@post(positive)\ndef f():\n    return 1",
    "a helper": "from helper import post\n@post\ndef f():\n    return 1",
    "a snapshot": "@icontract.snapshot(lambda x: x)\n@ensure(positive)\ndef f(x):\n    return 1",
    "a cache inside": "@ensure(positive)\n@functools.cache\ndef f():\n    return 1",
    "a class with no contract": "from helper import Base\nclass Plain(icontract.DBC): ...",
    "the library": "from equisum import paper, prescribed\n"
    "x = paper.pi_solve(3, 2, 3), prescribed([3])",
}
HELPER = """
import icontract
def post(f): return icontract.ensure(lambda result: result > 0)(f)
@post
def its_own(): return 1
class Base(icontract.DBC):
    @post
    def f(self): return 1
@icontract.invariant(lambda self: True)
class Guarded: ...
"""


def missed_in(text, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(os, "environ", dict(os.environ))
    (tmp_path / "helper.py").write_text(HELPER)
    (tmp_path / "accounted.py").write_text(TRUE + text)
    try:
        return claims_in(tmp_path / "accounted.py", "tested")[1]
    finally:
        for name in ("accounted", "helper"):
            sys.modules.pop(name, None)


@pytest.mark.parametrize("name", STRAYS)
def test_a_contract_that_is_not_examined_is_named(name, tmp_path, monkeypatch):
    (line,) = missed_in(STRAYS[name], tmp_path, monkeypatch)
    assert "accounted.py:" in line and "is not checked" in line


@pytest.mark.parametrize("name", HARMLESS)
def test_no_other_use_is_named(name, tmp_path, monkeypatch):
    assert missed_in(HARMLESS[name], tmp_path, monkeypatch) == []


@pytest.mark.long
def test_it_fails_the_run_whatever_is_accepted(tmp_path):
    (tmp_path / "mine.py").write_text(f"{TRUE}{STRAYS['a method']}\n{STRAYS['under a cache']}")
    process = python(
        "-m", "equisum_proofs", "--file", "mine.py", "--accept", "tested", cwd=tmp_path
    )
    assert (process.returncode, process.stdout.count("is not checked")) == (1, 2)


@pytest.mark.long
def test_stale_bytecode_is_not_what_runs(tmp_path):
    texts = {
        "mine.py": "from icontract import ensure\nfrom other import step\n"
        "@ensure(lambda n, result: result > n)\ndef f(n: int) -> int:\n    return n + 1\n"
        "@ensure(lambda n, result: result > n)\ndef g(n: int) -> int:\n    return step(n)\n",
        "other.py": "def step(n):\n    return n + 1\n",
    }
    for name, text in texts.items():
        (path := tmp_path / name).write_text(text)
        py_compile.compile(path, invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)
        path.write_text(text.replace("n + 1", "n - 1"))
    assert python("-c", "import mine; print(mine.f(1))", cwd=tmp_path).stdout == "2\n"
    process = python("-m", "equisum_proofs", "--file", "mine.py", cwd=tmp_path)
    assert "2 failed" in process.stdout

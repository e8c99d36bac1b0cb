"""Makes faults in the proved code and in the parts around it, one at a time: a token changed, a
statement dropped, or a value that is wrong for huge numbers or for a middle range alone."""

import ast
import importlib
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.signatures import Rejected

ROOT = Path(__file__).parents[2]
LIBRARY = ROOT / "impl/equisum"
CORE = [
    *sorted(LIBRARY.glob("_core/*.py")),
    LIBRARY / "paper.py",
    ROOT / "spec/equisum_spec/cases.py",
]
OUTER = [
    *sorted(LIBRARY.glob("_listing/*.py")),
    *(LIBRARY / f"_api/backings/{name}.py" for name in ("backing", "planned")),
    *(LIBRARY / f"_api/results/{name}.py" for name in ("sequence", "split", "subset")),
    LIBRARY / "_cli/formats.py",
]
# These get the last two kinds of fault alone.
FURTHER = [
    *sorted(LIBRARY.glob("_api/calls/*.py")),
    *(LIBRARY / f"_api/backings/{name}.py" for name in ("recast", "tables")),
    *(LIBRARY / name for name in ("_stored.py", "_api/paper_wrappers.py")),
]
# These give no subset, owner, size or sum. pytest covers them.
NO_ANSWERS = {"__repr__", "_repr_svg_", "shape_of", "parts", "_names", "picture_of"}
NO_ANSWERS |= {"refusal", "_refusal", "nearby_ks", "listed", "unequal_sizes", "wrong_case"}
NO_ANSWERS |= {"misplaced", "wrong_sums", "some"}
HUGE = {f"above 10^{power}": f"{{}} > 10**{power}" for power in (9, 30)}
MIDDLE = {"in 10^4..10^6": "10**4 < {} < 10**6"}

OPERATORS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.And: ast.Or,
    ast.Or: ast.And,
}
COMPARISONS = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
}
WORDS = {
    "m": "s",
    "s": "m",
    "ge": "go",
    "go": "ge",
    "meander": "straight",
    "straight": "rotated",
    "rotated": "straight",
    "reversed": "straight",
    "interleaved": "rotated",
}
NAMES = {"min": "max", "max": "min", "after_ge": "after_go", "after_go": "after_ge"}

# How a function can tell that it works on huge numbers, by the first of these that it sees.
MAGNITUDES = {
    "n": "n",
    "subproblem": "subproblem.n",
    "band": "band.top",
    "layer": "layer.band.top",
    "top": "top",
    "k": "k",
    "i": "i",
    "j": "j",
    "x": "x",
    "inner": "inner.offset",
    "start": "start.n",
    "choice": "choice.n",
}
OUTER_MAGNITUDES = {
    "Planned": "self.plan[-1].band.top",
    "Backing": "self.member(0, self.size(0) - 1)",
    "Split": "self._n",
    "Subset": "self._whole.n",
    "plan": "plan[-1].band.top",
    "layer": "layer.band.top",
    "numbers": "int(numbers.max())",
    "split": "split.n",
    "n": "n",
    "choice": "choice.n",
    "pool": "pool.last",
    **dict.fromkeys(["Reordered", "Spaced", "Tabulated", "UnderMeander"], "self.placed"),
}


class Mutant(NamedTuple):
    name: str
    function: str
    path: Path
    source: str

    @property
    def in_core(self):
        return self.path in CORE


# Only the faults outside the core get these too.
FURTHER_SWAPS = {ast.FloorDiv: ast.Mult, ast.Mod: ast.FloorDiv, ast.USub: ast.UAdd}
FURTHER_SWAPS |= {ast.In: ast.NotIn, ast.NotIn: ast.In, ast.Is: ast.IsNot, ast.IsNot: ast.Is}


def every_token_change(node):
    yield from token_changes(node)
    if isinstance(node, ast.Constant) and type(node.value) is bool:
        yield "value", not node.value
    elif isinstance(node, ast.BinOp | ast.UnaryOp) and type(node.op) in FURTHER_SWAPS:
        yield "op", FURTHER_SWAPS[type(node.op)]()
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in FURTHER_SWAPS:
        yield "ops", [FURTHER_SWAPS[type(node.ops[0])](), *node.ops[1:]]


def token_changes(node):
    """(field, new value) for each way to change one node."""
    if isinstance(node, ast.Constant) and type(node.value) is int:
        yield from (("value", node.value + step) for step in (1, -1))
    elif isinstance(node, ast.Constant) and node.value in WORDS:
        yield "value", WORDS[node.value]
    elif isinstance(node, ast.BinOp | ast.BoolOp | ast.AugAssign) and type(node.op) in OPERATORS:
        yield "op", OPERATORS[type(node.op)]()
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in COMPARISONS:
        yield "ops", [COMPARISONS[type(node.ops[0])](), *node.ops[1:]]
    elif isinstance(node, ast.Name) and node.id in NAMES:
        yield "id", NAMES[node.id]


def sites(node, context=None):
    """Each node outside messages and hints, with the smallest expression that shows a change."""
    if isinstance(node, ast.Raise) or ast.unparse(node).startswith("must_fit("):
        return
    if isinstance(node, ast.expr | ast.stmt) and not isinstance(node, ast.Constant | ast.Name):
        context = node
    yield node, context
    for child in ast.iter_child_nodes(node):
        yield from sites(child, context)


def parsed(text):
    return ast.parse(text, mode="eval").body


def spoiled(node, kind, huge):
    """The expression, wrong where `huge` holds: the first integer in it is one too high."""
    if kind is bool:
        return parsed(f"(not ({ast.unparse(node)})) == ({huge})")
    if kind is int:
        return parsed(f"({ast.unparse(node)}) + (1 if {huge} else 0)")
    return None


def huge_changes_in_core(path, function):
    """Each value that a statement tests, sets or returns. Of a record, its first integer."""
    module = ".".join(path.relative_to(ROOT).with_suffix("").parts[1:])
    try:
        code = checked(getattr(importlib.import_module(module), function.name))
    except Rejected:  # The conversion to sets.
        return

    def place(node):
        return node.lineno, node.end_lineno, ast.unparse(node)

    kinds = {place(node): kind for node, kind in code.types.items()}
    scopes = {node.lineno: scope for node, scope in code.scopes.items()}
    for statement in (each for each in ast.walk(function) if isinstance(each, ast.stmt)):
        field = "test" if isinstance(statement, ast.If | ast.While) else "value"
        scope = scopes.get(statement.lineno, {})
        magnitude = next((MAGNITUDES[name] for name in MAGNITUDES if name in scope), None)
        if magnitude and getattr(statement, field, None):
            value = getattr(statement, field)
            node = next((n for n in ast.walk(value) if is_plain(n, value, kinds, place)), None)
            if node:
                yield node, kinds[place(node)], magnitude
            # The figures compute inside their comprehensions.
            for inner in (n for n in ast.walk(value) if isinstance(n, ast.List | ast.Call)):
                last = (getattr(inner, "elts", None) or getattr(inner, "args", None) or [node])[-1]
                if path.stem == "paper" and last is not node and kinds.get(place(last)) is int:
                    yield last, int, magnitude


def is_plain(node, whole, kinds, place):
    if not isinstance(node, ast.expr) or kinds.get(place(node)) not in (int, bool):
        return False
    return node is whole or not isinstance(getattr(node, "ctx", None), ast.Store)


def huge_changes_outside(owner, function, with_tests):
    """Each integer that is returned, each sum or difference, and maybe each test."""
    names = [each.arg for each in function.args.args] + [owner]
    magnitude = next((OUTER_MAGNITUDES[name] for name in OUTER_MAGNITUDES if name in names), None)
    if magnitude is None or "Iterable[int]" in ast.unparse(function.args):
        return
    returns_int = ast.unparse(function.returns).startswith("int")
    for line in function.body:
        for node, _ in sites(line):
            if isinstance(node, ast.Return) and returns_int and function.name != "__hash__":
                yield node.value, int, magnitude
            elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
                yield node, int, magnitude
            elif isinstance(node, ast.If | ast.IfExp) and with_tests:
                yield node.test, bool, magnitude


def functions_of(tree):
    for node in tree.body:
        for each in node.body if isinstance(node, ast.ClassDef) else [node]:
            if isinstance(each, ast.FunctionDef) and each.name not in NO_ANSWERS:
                yield node.name, each


def first_line(node):
    return ast.unparse(node).splitlines()[0]


def token_mutants(tree, function, changes=token_changes):
    for node, context in (site for line in function.body for site in sites(line)):
        for field, value in changes(node):
            before, original = first_line(context), getattr(node, field)
            setattr(node, field, value)
            yield f"{before} => {first_line(context)}", ast.unparse(tree)
            setattr(node, field, original)


def huge_mutants(tree, changes, ranges):
    for node, kind, magnitude in list(changes):
        for where, condition in ranges.items():
            wrong = spoiled(node, kind, condition.format(magnitude))
            saved, name = (node.__class__, dict(vars(node))), first_line(node)
            node.__class__ = wrong.__class__
            vars(node).update(vars(wrong))
            source = ast.unparse(tree)
            node.__class__ = saved[0]
            vars(node).update(saved[1])
            yield f"{name} is wrong {where}", source


def statement_mutants(tree, function):
    """Each statement dropped, but for a function's last, and each `+=` made `=`."""
    blocks = [
        getattr(node, field, None) for node in ast.walk(function) for field in ("body", "orelse")
    ]
    for block in (each for each in blocks if isinstance(each, list)):
        for place, node in enumerate(list(block)):
            is_idle = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
            if (
                is_idle
                or node is function.body[-1]
                or isinstance(node, ast.Import | ast.ImportFrom)
            ):
                continue
            block[place : place + 1] = others = [ast.Pass()] * (len(block) == 1)
            yield f"{first_line(node)} is dropped", ast.unparse(tree)
            block[place : place + len(others)] = [node]
            if isinstance(node, ast.AugAssign):
                block[place] = ast.Assign([node.target], node.value, lineno=node.lineno)
                yield f"{first_line(node)} => {first_line(block[place])}", ast.unparse(tree)
                block[place] = node


def changes_of(path, tree, owner, function):
    def values(with_tests):
        if path in CORE:
            return huge_changes_in_core(path, function)
        return huge_changes_outside(owner, function, with_tests)

    if path not in FURTHER:
        yield from token_mutants(tree, function)
        # These two work in 64 bits, and never see a larger number.
        count = {"blocks": 1, "digits": 1}.get(path.stem, 2)
        yield from huge_mutants(tree, values(False), dict([*HUGE.items()][:count]))
    yield from huge_mutants(tree, values(True), MIDDLE)
    yield from statement_mutants(tree, function)


def mutants():
    """Function bodies only: the contracts are what judges them."""
    seen = Counter()
    for path in CORE + OUTER + FURTHER:
        tree = ast.parse(path.read_text(encoding="utf-8"))
        for owner, function in functions_of(tree):
            for change, source in changes_of(path, tree, owner, function):
                name = f"{path.stem}.{function.name}: {change}"
                seen[name] += 1
                name += f" (#{seen[name]})" if seen[name] > 1 else ""
                yield Mutant(name, function.name, path, source)


def rewritten(file, function, old, new):
    """A change that no rule above makes. `old` must occur once in the file."""
    path = LIBRARY / file
    source = path.read_text(encoding="utf-8")
    assert source.count(old) == 1, old
    name = re.sub(r"\s+", " ", f"{path.stem}.{function}: {new}")
    return Mutant(name, function, path, source.replace(old, new))

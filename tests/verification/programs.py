"""Writes well-typed programs over the whole allowed subset, and imports them."""

import importlib.util
import sys
from itertools import count

HEADING = """
from math import isqrt
from typing import Any, Literal, NamedTuple
from icontract import ensure, require
from equisum_proofs.marks import decreases, invariant
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of, single_iteration_of
Word = Literal["p", "q", "r"]
class Pair(NamedTuple):
    a: int
    b: int
class Box(NamedTuple):
    pair: Pair
    flag: bool
    word: Word
class Figure(NamedTuple):
    case: int
    placed: list[list[int]]
    rest: Pair
SEVEN = 3 + 4
CORNER = Pair(-2, 10**20)
"""
TRIPLE, INTS, PAIRS = "tuple[int, bool, int]", "list[int]", "list[Pair]"
SCALARS = ["int", "int", "int", "bool", "Word", "Pair", "Box", TRIPLE]
# Each {type} is filled with an expression of that type. The first forms hold no other expression.
FORMS = {
    "int": [
        *("0", "1", "2", "5", "SEVEN", "10**31"),
        *(f"({{int}} {sign} {{int}})" for sign in ("+", "-", "*", "//", "%", "+", "-")),
        *("({int} // 3)", "({int} % 4)", "({int} // -3)", "({int} % -4)", "(-{int})"),
        *("min({int}, {int})", "max({int}, {int})", "abs({int})", "isqrt({int})"),
        *("({int}) ** 0", "({int}) ** 1", "({int}) ** 2", "({int}) ** 3"),
        *("{Pair}.a", "{Pair}.b", "{ints}[{int} % 3]"),
    ],
    "bool": [
        *("True", "False"),
        *(f"({{int}} {sign} {{int}})" for sign in ("<", "<=", ">", ">=", "==", "!=")),
        *(f"({{int}} % 2 {sign} {{int}} % 2)" for sign in ("<", "<=", ">", ">=")),
        *(f"({{bool}} {sign} {{bool}})" for sign in ("and", "or", "&", "|", "==", "!=")),
        *("({bool} and {bool} and {bool})", "({bool} or {bool} or {bool})", "(not {bool})"),
        *("({int} <= {name} < {int})", "({int} != {name} >= {name} > {int})"),
        *("({Box}.word == {Word})", "({Word} != {Box}.word)", "{Box}.flag"),
    ],
    "Word": ['"p"', '"q"', "{Box}.word"],
    "Pair": ["CORNER", "Pair({int}, {int})", "{Box}.pair", "{pairs}[{int} % 2]"],
    "Box": ["Box({Pair}, {bool}, {Word})"],
    TRIPLE: ["({int}, {bool}, {int})"],
    INTS: ["[{int}]", "[{int}, {int}, {int}]", "({ints} + {ints})", "{ints}[::-1]"],
    PAIRS: ["[{Pair}, {Pair}]", "({pairs} + {pairs})"],
}
# A fault in one of these is easily lost in a drawn program, so each is also tried alone.
RARE_FORMS = [
    *(f"a ** {exponent} - b" for exponent in range(9)),
    *(f"a {sign} {divisor} + b" for sign in ("//", "%") for divisor in (0, 1, -1)),
    *("abs(a) - b", "[a, b][::-1][0]", "[a, b, 3][1]"),
]
RANGE = "range({int} % 3 - 1, {int} % 5)"
SERIALS = count()


def indented(lines):
    return [f"    {line}" for line in lines]


class Writer:
    """A scope maps each variable to its type."""

    def __init__(self, rng):
        self.rng, self.helpers, self.text = rng, [], HEADING

    def filled(self, form, scope, depth=2):
        writer = self

        class Parts(dict):
            def __missing__(self, key):
                type_ = {"ints": INTS, "pairs": PAIRS, "name": "int"}.get(key, key)
                return writer.expression(type_, scope, depth * (key != "name"))

        return form.format_map(Parts())

    def expression(self, type_, scope, depth=2):
        rng, names = self.rng, [name for name in scope if scope[name] == type_]
        if names and (depth <= 0 or rng.random() < 0.25):
            return rng.choice(names)
        if depth <= 0:
            leaves = [form for form in FORMS[type_] if "{" not in form]
            return self.filled(rng.choice(leaves or FORMS[type_][:1]), scope, 0)
        helpers = [name for name, result in self.helpers if result == type_]
        if helpers and rng.random() < 0.12:
            return self.filled(rng.choice(helpers) + "({int}, {int})", scope, depth - 1)
        if type_ in (INTS, PAIRS) and rng.random() < 0.5:
            return self.comprehension(type_[5:-1], scope, depth - 1)
        if type_ != "Word" and rng.random() < 0.1:
            sides = [self.expression(type_, scope, depth - 1) for _ in range(2)]
            return f"({sides[0]} if {self.expression('bool', scope, depth - 1)} else {sides[1]})"
        return self.filled(rng.choice(FORMS[type_]), scope, depth - 1)

    def comprehension(self, item, scope, depth):
        clauses = ""
        for _ in range(self.rng.randint(1, 2)):
            source = self.filled(self.rng.choice([RANGE, "{ints}"]), scope, depth)
            scope = scope | {(name := self.fresh()): "int"}
            tests = (self.filled(" if {bool}", scope, 1) for _ in range(self.rng.randrange(3)))
            clauses += f" for {name} in {source}{''.join(tests)}"
        return f"[{self.expression(item, scope, depth)}{clauses}]"

    def fresh(self):
        return f"v{next(SERIALS)}"

    def block(self, scope, leaving, types=SCALARS, depth=2):
        """It adds its new variables to the scope. `leaving` writes the end of a branch."""
        count = self.rng.randint(1, 3)
        return [line for _ in range(count) for line in self.statement(scope, leaving, types, depth)]

    def statement(self, scope, leaving, types, depth):
        rng = self.rng
        settable = [name for name in scope if scope[name] in types and name[0] != "k"]
        # A variable has just the words of its first value.
        settable = [name for name in settable if scope[name] != "Word"]
        numbers = [name for name in settable if scope[name] == "int"]
        kind = rng.choice(["new", "new", "set", "add", "unpack", "if", "if", "leave", "fail"])
        if kind == "set" and settable:
            return [f"{(name := rng.choice(settable))} = {self.expression(scope[name], scope)}"]
        if kind == "add" and numbers:
            return [self.filled(f"{rng.choice(numbers)} {rng.choice('+-')}= {{int}}", scope)]
        if kind == "unpack":
            return [self.unpacking(scope, numbers)]
        if kind == "if" and depth:
            first, second = (self.block(dict(scope), leaving, types, depth - 1) for _ in range(2))
            lines = [self.filled("if {bool}:", scope), *indented(first)]
            return lines + ["else:", *indented(second)] * rng.randrange(2)
        if kind == "leave" and leaving:
            return [self.filled("if {bool}:", scope), f"    {leaving(scope)}"]
        if kind == "fail":
            rare = self.filled("{int} % 7 == 3", scope, 1)
            called = [self.filled("isqrt({int} % 7 - 1)", scope, 1)]
            raised = [f"if {rare}:", "    raise KeyError(1)"]
            return rng.choice([[f"assert not {rare}"], raised, called, ["pass"]])
        value = self.expression(type_ := rng.choice(types), scope)
        scope[name := self.fresh()] = type_
        return [f"{name} = {value}"]

    def unpacking(self, scope, numbers):
        first, flag, second = self.fresh(), self.fresh(), self.rng.choice([*numbers, self.fresh()])
        target, value = self.rng.choice(
            [
                (f"{first}, {second}", "{Pair}"),
                (f"{first}, {second}", "divmod({int}, {int})"),
                (f"({first}, {second}), _, _", "{Box}"),
                (f"{first}, {flag}, {second}", "({int}, {bool}, {int})"),
            ]
        )
        line = f"{target} = {self.filled(value, scope)}"
        scope |= {first: "int", second: "int"} | ({flag: "bool"} if flag in target else {})
        return line

    def define(self, name, takes, result, body, decorators=()):
        heading = f"def {name}({', '.join(f'{x}: {type_}' for x, type_ in takes.items())})"
        self.text += "\n".join([*decorators, f"{heading} -> {result}:", *indented(body), ""])
        return name

    def contracts(self, result, roles=("require", "ensure")):
        scopes = {"require": {"a": "int"}, "ensure": {"b": "int", "result": result}}
        return [
            self.filled(
                f"@{role}(lambda {', '.join(scopes[role])}: {{int}} % 9 != 4)", scopes[role]
            )
            for role in self.rng.choices(roles, k=self.rng.choice([0, 0, 1, 2]) * bool(roles))
        ]

    def function(self, loops=True, roles=("require", "ensure"), result=None):
        """Of two integers. Those without a loop or a contract may be called by later ones."""
        takes, result = {"a": "int", "b": "int"}, result or self.rng.choice([*SCALARS, INTS, PAIRS])
        scope = dict(takes)

        def returning(scope):
            return f"return {self.expression(result, scope)}"

        body = self.block(scope, returning, [*SCALARS, INTS])
        if has_a_loop := loops and self.rng.random() < 0.5:
            body += self.loop(scope, result == INTS) + self.block(scope, returning)
        end = returning(scope) + " + grown" * (has_a_loop and result == INTS)
        name = self.define(self.fresh(), takes, result, [*body, end], self.contracts(result, roles))
        self.helpers += [(name, result)] * (len(self.helpers) < 6)
        return name

    def loop(self, scope, grows):
        """A variable whose name starts with k is never set by a drawn statement."""
        counter, start = f"k{self.fresh()}", ["grown: list[int] = []"] * grows
        if self.rng.random() < 0.5:
            heading = [self.filled(f"for {counter} in {{ints}}:", scope)]
        else:
            heading = [self.filled(f"{counter} = {{int}} % 4", scope), f"while {counter} > 0:"]
            heading += [f"    {counter} -= 1"]
        body = self.block(inner := scope | {counter: "int"}, lambda _: "break")
        body += [self.filled("grown += {ints}", inner, 1)] * grows
        return [*start, *heading, *indented(body)]

    def reader(self, is_backwards, item="int", result=None):
        takes, result = {"a": "int"}, result or self.rng.choice(SCALARS)
        before = [*self.block(scope := dict(takes), None), "total = 1"]
        inner = scope | {"total": "int", "kitem": item}
        body = self.block(inner, lambda _: "break")
        # So that the order of the items, and each of them, shows in the result.
        body += [f"total = 3 * total + kitem{'.a' * (item == 'Pair')}"]
        loop = [f"for kitem in items{'[::-1]' * is_backwards}:", *indented(body)]
        scope["total"] = "int"
        after = self.block(scope, lambda each: f"return (total, {self.expression(result, each)})")
        end = f"return (total, {self.expression(result, scope)})"
        takes = {"items": f"list[{item}]", **takes}
        return self.define(
            self.fresh(), takes, f"tuple[int, {result}]", [*before, *loop, *after, end]
        )

    def side_by_side(self):
        first, second = (self.reader(False, result="int") for _ in range(2))
        self.text += f"class {(both := self.fresh().upper())}(NamedTuple):\n"
        self.text += "    one: tuple[int, int]\n    other: tuple[int, int]\n"
        scope = {"a": "int"}
        calls = self.filled(f"{first}(items, {{int}}), {second}(items, {{int}})", scope, 1)
        return self.define(
            self.fresh(), {"items": INTS, **scope}, both, [f"return {both}({calls})"]
        )

    def producer(self, is_reversed, is_single=False):
        """A loop of `state.a` iterations, and a function of two integers that leads to it."""
        body = self.block(scope := {"kstate": "Pair"}, None)
        body += [self.filled("items += [{int}]" if is_single else "items += {ints}", scope, 1)]
        body += [self.filled("kstate = Pair(kstate.a - 1, {int})", scope, 1)]
        lines = ["items: list[int] = []", "while kstate.a > 0:", *indented(body)]
        lines += [f"return items{'[::-1]' * is_reversed}"]
        loop = self.define(self.fresh(), {"kstate": "Pair"}, INTS, lines)
        scope = dict(takes := {"a": "int", "b": "int"})
        lines = self.block(scope, lambda each: self.filled("return [{int}] + {ints}", each, 1))
        lines += [self.filled(f"return {loop}(Pair({{int}} % 5, {{int}}))", scope, 1)]
        return loop, self.define(
            self.fresh(), takes, INTS, lines, self.contracts(INTS, ["require"])
        )

    def figure(self, in_a_record):
        """A list of sets, as in the paper's figures."""
        takes = {"a": "int", "b": "int"}
        scope = {"ka": "int", "kb": "int"}
        body = ["ka, kb = a, b", *self.block(scope, None)]
        inner = scope | {"kj": "int"}
        rows = f" for ki in {self.filled(RANGE, inner, 1)}"
        one_set = self.rng.choice(
            [
                self.filled("[kj, {int}]", inner, 1),
                self.filled(f"[ki + {{int}}{rows}]", inner | {"ki": "int"}, 1),
                self.filled(f"[x{rows} for x in [ki, {{int}}]]", inner | {"ki": "int"}, 1),
            ]
        )
        sets = f"[{one_set} for kj in {self.filled(RANGE, scope, 1)}]"
        end = self.filled("Figure({int}, %s, {Pair})", scope, 0) % sets if in_a_record else sets
        result = "Figure" if in_a_record else "list[list[int]]"
        decorators = self.contracts(result, ["require"])
        decorators += ["@ensure(lambda b, result: (b + result.case) % 9 != 4)"] * in_a_record
        return self.define(self.fresh(), takes, result, [*body, f"return {end}"], decorators)

    def rare_forms(self):
        """A function for each, and one with such forms in its conditions."""
        takes = {"a": "int", "b": "int"}
        bodies = [[f"return {form}"] for form in RARE_FORMS]
        bodies += [["q, r = divmod(a, b)", f"return {each}"] for each in "qr"]
        names = [self.define(self.fresh(), takes, "int", body) for body in bodies]
        conditions = ["@require(lambda a: abs(a) != 2)", "@ensure(lambda result: result**2 != 9)"]
        return [*names, self.define(self.fresh(), takes, "int", ["return b"], conditions)]

    def with_an_invariant(self):
        """Its invariant and its measure may well be false."""
        takes = {"a": "int", "b": "int"}
        scope = {"ka": "int", "kb": "int", "total": "int", "flag": "bool"}
        start = ["ka, kb, total, flag = a, b, b, False"]
        inner = scope | {"ki": "int"}
        opening = [self.filled("invariant(({int} + ki + total) % 11 != 4)", inner, 1)]
        body = self.block(inner, lambda _: "break", ["int", "bool"], depth=1)
        if self.rng.random() < 0.5:
            ends = self.rng.choice(["ka, ka + kb % 5 - 1", "kb % 4"])
            lines = [f"for ki in range({ends}):", *indented([*opening, *body])]
        else:
            measure = self.rng.choice(["ki", "ki", "ki - 1", "ki - 2", "ki // 2", "total"])
            opening += [f"decreases({measure})", "ki -= 1"]
            lines = ["ki = ka % 4", "while ki > 0:", *indented([*opening, *body])]
        end = "return (total, flag)"
        return self.define(self.fresh(), takes, "tuple[int, bool]", [*start, *lines, end])

    def module(self, folder):
        path = folder / f"drawn_{self.fresh()}.py"
        path.write_text(self.text, encoding="utf-8")
        spec = importlib.util.spec_from_file_location(path.stem, path)
        module = sys.modules[path.stem] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module


def integer(rng):
    """Small, negative or huge."""
    size = rng.choice([2, 2, 9, 100, 10**12, 10**40])
    return rng.randint(-size // rng.choice([1, size]), size)

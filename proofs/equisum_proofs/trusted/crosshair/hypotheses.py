"""Everything that a claim may assume. A precondition with a hole in it finds no entry here."""

import ast
import inspect
from typing import NamedTuple

from equisum_proofs.trusted.language.functions import checked, conjuncts
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import name_of

# A claim about n, k and t must take one of these, as the spec defines it.
_DOMAINS = {
    "is_instance(n, k, t)": "every instance",
    "is_packable(n, k, t)": "all n, k and t within Ando's bounds",
}
_ADDITIONS = {
    *(f"case_of(n, k, t) == '{case}'" for case in ("s", "ge", "go")),
    "case_of(n, k, t) != 'm'",
    "even_meander_applies(n, k)",
    "odd_meander_applies(n, k)",
    "has_same_size_partition(n, k)",
    "t >= 2 * n",
    "n % k == 0",
    "1 <= k <= n",
    "2 * k <= n + 1",
    "2 * k > n + 1",
    "0 <= j < k",
    "0 <= j <= k",
    "1 <= j <= k",
    *(f"{name} >= 1" for name in "nkac"),
    *(f"{name} >= 0" for name in ("left", "rank", "other_rank", "given_k", "given_t")),
    "given_k + given_t >= 1",
    "given_t >= 1",
}
# Together, and as all that is added, these are the guard of a pairing. Apart they would cut a hole.
_PAIRING_CASES = [{"n + 1 < t < 2 * n", f"t % 2 == {parity}"} for parity in (0, 1)]


class Hypothesis(NamedTuple):
    """The inputs that a claim starts from, and each further condition on them."""

    domain: str
    additions: list[str]


def hypothesis_of(function: Function) -> Hypothesis:
    """Raises `Rejected` if the precondition says anything that is not listed above."""
    code = checked(function)
    premises = [each for condition in code.conditions["require"] for each in conjuncts(condition)]
    texts = list(map(ast.unparse, premises))
    added = set(texts) - _DOMAINS.keys()
    for conjunct in premises:
        if ast.unparse(conjunct) not in {*_DOMAINS, *_ADDITIONS} and added not in _PAIRING_CASES:
            code.reject(conjunct, f"`{ast.unparse(conjunct)}` is not among the allowed hypotheses")
        for call in (node for node in ast.walk(conjunct) if isinstance(node, ast.Call)):
            callee, name = inspect.unwrap(code.values[call.func]), ast.unparse(call.func)
            if not name_of(callee).startswith("equisum_spec.") or callee.__name__ != name:
                code.reject(conjunct, f"`{name}` is not the one of equisum_spec")
    domain = next((text for text in texts if text in _DOMAINS), None)
    if domain is None and code.parameters.keys() >= set("nkt"):
        code.reject(code.definition, "a claim about n, k and t must assume `is_instance(n, k, t)`")
    return Hypothesis(
        f"{_DOMAINS[domain]}, by the spec's {domain}" if domain else "any n",
        [text for text in texts if text != domain],
    )

"""Lets a lemma call the public reductions of `equisum.paper`, and read `case` and `rest`.

In a proof, each runs its shipped lines without the comprehension that fills `placed`. The language
gives that field no operations. The claims reduction-s, -ge and -go say what it holds.
"""

import ast

from equisum import paper
from equisum_proofs.trusted.crosshair.transform.comprehensions import (
    postconditions_as_assertions,
    sets_in,
)
from equisum_proofs.trusted.crosshair.transform.generation import (
    Line,
    function,
    preconditions_as_assertions,
    transformation,
)
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import figure_of
from equisum_proofs.trusted.language.rewriting import STAND_INS


@transformation
def without_sets(figure: Function) -> Function:
    """The figure, with None in the place of its list of sets."""
    code = checked(figure)
    end, sets, _ = sets_in(code)
    fields = ("None" if x is sets else ast.unparse(x) for x in getattr(end.value, "args", []))
    body: list[Line] = [
        *preconditions_as_assertions(code),
        *code.body[:-1],
        f"result = _Result({', '.join(fields)})",
        *postconditions_as_assertions(code),
        "return result",
    ]
    result = paper.Reduction
    return function(code, "without_sets", code.parameters, result, body, _Result=result)


def allow_in_lemmas() -> None:
    """From now on the language accepts a call of a public reduction."""
    for public in (paper.reduce_s, paper.reduce_ge, paper.reduce_go):
        STAND_INS[public] = without_sets(figure_of(public))

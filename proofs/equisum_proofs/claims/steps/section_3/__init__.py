"""Section 3: the three reductions, one in each file. Each leaves Π(n′, k′, t′)."""

import inspect

from equisum_proofs.claims.steps.section_3 import even_t, large_t, odd_t
from equisum_proofs.claims.steps.step import ProofStep

# Users give this module's name to stock CrossHair, which checks only the functions that name it as
# their module. So it adopts the steps of its three files, in the paper's order.
for _part in (even_t, odd_t, large_t):
    for _name, _value in vars(_part).items():
        if inspect.isfunction(_value) and _value.__module__ == _part.__name__:
            _value.__module__ = __name__
            globals()[_name] = _value
        elif isinstance(_value, ProofStep):
            globals()[_name] = _value
del _value

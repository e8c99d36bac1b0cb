"""A condition of a step in the paper's notation, as text."""

import re

_NAMES = {"ell": "ℓ", "nu": "ν", "kappa": "κ", "tau": "τ", "i2": "i*", "j2": "j*", "r2": "r*"}
_SIGNS = {" == ": " = ", " != ": " ≠ ", " <= ": " ≤ ", " >= ": " ≥ ", " * ": "·", " - ": " − "}
_SIGNS |= {" % ": " mod ", " // ": " div "}


def typeset(code: str) -> str:
    """Only signs and names change, so that it still reads against the source."""
    for sign, printed in _SIGNS.items():
        code = code.replace(sign, printed)
    code = re.sub(r"\b([nkt]|x[12])_\b", r"\1′", code)
    return re.sub(r"\w+", lambda word: _NAMES.get(word[0], word[0]), code)

"""Where a step stands in the paper."""

from typing import Literal, NamedTuple


class ProofStep(NamedTuple):
    """`formulas` are the paper's numbers, and `shown` is the step in LaTeX.

    On a function with contracts it is an inference, and on one without a definition. Alone, it is
    an O(·), a count or a whole result that `claim` settles, and `text` then stands for a docstring.
    A gap or a misprint does not follow, and the next step repairs it. A step that is `unsaid` is a
    side condition that the argument needs and the text does not state. `gives` names the result.
    """

    section: str
    formulas: tuple[int, ...]
    shown: str
    claim: str = ""
    text: str = ""
    flaw: Literal["", "gap", "misprint", "unsaid"] = ""
    gives: str = ""

"""Split 1..n into k subsets of equal sum, after Büchel, Gilleßen and Witt (DMTCS 2018).

>>> import equisum
>>> equisum.partition(7, 4).tolist()
[[7], [1, 6], [2, 5], [3, 4]]

`equisum.paper` holds the paper's own algorithm, figure by figure.
"""

import typing as _typing
from importlib import import_module as _import_module

from equisum import _stored  # noqa: F401 - it teaches pickle to write a split
from equisum._api.calls.feasibility import feasible, feasible_ks
from equisum._api.calls.partition import partition
from equisum._api.results.split import Partition, Split
from equisum._api.results.subset import Subset
from equisum._support.errors import Infeasible, InvalidPartition, Undecided

__version__ = "0.2.0"

__all__ = [
    "Infeasible",
    "InvalidPartition",
    "Partition",
    "Split",
    "Subset",
    "Undecided",
    "balanced",
    "check",
    "feasible",
    "feasible_ks",
    "pack",
    "paper",
    "partition",
    "prescribed",
    "teams",
]

if _typing.TYPE_CHECKING:
    from equisum import paper
    from equisum._api.calls.balanced import balanced
    from equisum._api.calls.check import check
    from equisum._api.calls.pack import pack
    from equisum._api.calls.prescribed import prescribed
    from equisum._api.calls.teams import teams
else:
    # Loaded on first use, which keeps the command's start quick.
    _HOMES = {
        "check": "equisum._api.calls.check",
        "balanced": "equisum._api.calls.balanced",
        "pack": "equisum._api.calls.pack",
        "prescribed": "equisum._api.calls.prescribed",
        "teams": "equisum._api.calls.teams",
    }

    def __getattr__(name: str) -> object:
        if name == "paper":
            return _import_module("equisum.paper")
        if name not in _HOMES:
            raise AttributeError(f"module 'equisum' has no attribute {name!r}")
        return getattr(_import_module(_HOMES[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

"""What a user would pick instead. prtpy is no dependency: install it to see its columns."""

import multiprocessing
import time
from importlib.util import find_spec

import equisum
from benchmarks.measuring import ms, row, table
from equisum._search.clock import Clock
from equisum._search.exact import decide
from equisum._search.pool import Pool
from equisum_spec.instance import triangle
from equisum_spec.variants import spread

PATIENCE = 30


def with_prtpy(algorithm):
    import prtpy

    method = getattr(prtpy.partitioning, algorithm)
    return lambda n, k: prtpy.partition(algorithm=method, numbins=k, items=list(range(1, n + 1)))


def with_cp_sat():
    import ortools.sat.python.cp_model  # noqa: F401 - loaded before the clock starts

    return lambda n, k: decide(Pool(range(1, n + 1)), [triangle(n) // k] * k, None, Clock(PATIENCE))


def with_equisum():
    equisum.partition(9999, 3).tolist()
    return lambda n, k: equisum.balanced(n, k).tolist()


# Each gives its solver once all imports are done.
PEERS = {
    "equisum": ("equisum", with_equisum),
    "equisum.paper": (
        "equisum",
        lambda: lambda n, k: equisum.paper.pi_solve(n, k, triangle(n) // k),
    ),
    "prtpy greedy": ("prtpy", lambda: with_prtpy("greedy")),
    "prtpy Karmarkar–Karp": ("prtpy", lambda: with_prtpy("karmarkar_karp")),
    "CP-SAT": ("ortools", with_cp_sat),
}


def attempt(name, n, k):
    solver = PEERS[name][1]()
    start = time.perf_counter()
    subsets = solver(n, k)
    return f"{ms(time.perf_counter() - start)}, {spread(subsets)}"


def cell(name, n, k):
    if find_spec(PEERS[name][0]) is None:
        return "not installed"
    if name in ("equisum.paper", "CP-SAT") and not equisum.feasible(n, k):
        return "–"
    with multiprocessing.Pool(1) as pool:
        try:
            return pool.apply_async(attempt, (name, n, k)).get(PATIENCE + 3)
        except (multiprocessing.TimeoutError, equisum.Undecided):
            return "no answer"


def peers():
    table(f"Peers: time, then largest minus smallest sum; {PATIENCE} s allowed", "n, k", *PEERS)
    for n, k in [(20, 6), (90, 35), (1337, 191), (9999, 4444), (1000, 333)]:
        row(f"{n}, {k}", *(cell(name, n, k) for name in PEERS))

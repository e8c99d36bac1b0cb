"""Prints every benchmark as a Markdown table.

python tests/benchmarks/run.py [NAME...]    # all, or those named
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from benchmarks import checker, constructions, core, peers, plain, searches

BENCHMARKS = {
    each.__name__: each
    for each in (
        core.labels,
        core.windows,
        core.tolist,
        core.solve,
        plain.plain_python,
        core.look_ups,
        core.start_up,
        constructions.plans,
        constructions.listings,
        searches.near_size,
        searches.consecutive_sums,
        searches.prescribed,
        checker.check,
        checker.labelled,
        checker.refusals,
        peers.peers,
    )
}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= BENCHMARKS.keys():
        sys.exit(f"the benchmarks are: {' '.join(BENCHMARKS)}")
    for name in sys.argv[1:] or BENCHMARKS:
        BENCHMARKS[name]()

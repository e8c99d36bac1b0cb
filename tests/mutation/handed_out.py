"""Counts the one-token faults between a plan and its caller by what the caller then gets.

python tests/mutation/handed_out.py [PATTERN]    # all mutants, or those whose name matches

Each mutant answers the same long listings as the unchanged code. It is silent if it hands out a
wrong number, or streams a wrong byte, before any error. This needs `fork`.
"""

import ast
import importlib.machinery
import os
import re
import resource
import signal
import sys
from collections import Counter
from functools import partial
from itertools import islice
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from mutation.mutants import LIBRARY, Mutant, every_token_change, functions_of, token_mutants

# The checks are left out, since they only read what is handed out.
FILES = [
    *(
        path
        for part in ("_listing", "_api/backings", "_api/results")
        for path in (LIBRARY / part).glob("*.py")
    ),
    *(LIBRARY / f"_api/calls/{name}.py" for name in ("built_sums", "chosen", "teams")),
    LIBRARY / "_cli/formats.py",
]
# A fault there gives another right answer, or fails the check of all sums.
CHOOSE_A_PLAN = ("constructed", "_from_one")
SPLITS = {
    "few subsets": lambda e: e.partition(420_000, 3),
    "deep": lambda e: e.partition(2**18 - 1, (2**18 - 1) // 3),
    "middling": lambda e: e.balanced(300_007, 1201),
    "wide": lambda e: e.balanced(600_001, 2),
    "rounds": lambda e: e.balanced(5 * 70_001, 70_001, same_size=True),
    "left over": lambda e: e.pack(200_000, 40_000, 150_001),
    "far apart": lambda e: e.pack(10**17, 30_000, 10**17),
    "huge": lambda e: e.pack(10**30, 9, 10**30 - 3),
    "short": lambda e: e.partition(999, 135),
    "reordered": lambda e: e.prescribed([9_000_000] * 60 + [30_000] + [9_000_000] * 140),
    "spaced": lambda e: e.prescribed([41_107] * 5, numbers=range(7, 2227, 12)),
    "stretches": lambda e: e.prescribed([10**6, 777_777], numbers=range(11, 9000, 3)),
    "near sizes": lambda e: e.balanced(90_001, 7, near_size=True),
    "searched": lambda e: e.prescribed([11, 12, 13, 19], 12),
}
SECONDS_FOR_A_READING = 2
FATES = ["no change", "raises", "silent"]


def mutants():
    for path in sorted(FILES):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        for function in (each for _, each in functions_of(tree) if each.name not in CHOOSE_A_PLAN):
            for change, source in token_mutants(tree, function, every_token_change):
                name = f"{path.parent.name}/{path.stem}.{function.name}: {change}"
                yield Mutant(name, function.name, path, source)


def readings(equisum, formats, split):
    """Each gives a value, or a stream of bytes."""
    ends, n = [0, 1, split.k // 2, -1], min(split.n, 10**6)

    def look_ups(subset):
        return subset.size, subset.sum, subset[-1], subset[1:9:2], subset.index(subset[-1])

    def labels(*window):
        return (each := split.labels(*window)).dtype.str, each.tobytes()

    def printed(form):
        return (bytes(text) for text, _ in formats.chunks(split, form))

    yield from (partial(printed, form) for form in formats.FORMATS)
    yield split.tolist
    yield lambda: [list(split[j]) for j in ends]
    yield lambda: [look_ups(split[j]) for j in ends]
    yield lambda: [split.owner(x) for x in (*range(1, 12), *range(1, n, n // 50 + 1), split.n)]
    yield lambda: [list(islice(reversed(split[j]), 5)) for j in ends]
    yield lambda: [subset[0] for subset in split[:5]]
    yield partial(labels, *[1, n + 1] * (n < split.n))
    yield partial(labels, n // 3 + 1, n - 1)
    yield partial(labels, split.n - 5)
    yield from (lambda t=t: np.array(split[-1], t).tolist() for t in (None, np.int8, np.uint64))
    if split.k < 200:
        yield lambda: [list(row) for row in np.array(split, object)[:2]]


def all_readings():
    for name in [name for name in sys.modules if name.split(".")[0] == "equisum"]:
        del sys.modules[name]
    import equisum
    from equisum._cli import formats

    for name, make in SPLITS.items():
        split, has_raised = outcome(partial(make, equisum))
        if has_raised:
            yield (name, None), lambda: 1 / 0
            continue
        yield from (((name, at), read) for at, read in enumerate(readings(equisum, formats, split)))
    yield from ((("teams", n), partial(equisum.teams, range(n), 7)) for n in (30, 5000))


def outcome(read, seconds=SECONDS_FOR_A_READING):
    """What the caller got, and whether an error ended it."""
    chunks = []
    signal.alarm(seconds)
    try:
        value = read()
        if not hasattr(value, "__next__"):
            return value, False
        for chunk in value:
            chunks.append(chunk)
        return b"".join(chunks), False
    except Exception:
        return b"".join(chunks), True
    finally:
        signal.alarm(0)


def fate(mutant):
    """'silent', 'raises' or 'no change'. It runs in a process of its own."""
    loader = importlib.machinery.SourceFileLoader
    unchanged = loader.get_code
    loader.get_code = lambda self, name: (
        compile(mutant.source, self.path, "exec")
        if Path(self.path) == mutant.path
        else unchanged(self, name)
    )
    resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
    found, hangs, key = "no change", [], [None]
    signal.signal(signal.SIGALRM, lambda *_: hangs.append(key[0]) or 1 / 0)
    for key, read in all_readings():
        # After a hang, the other readings of that split would hang too.
        if key[0] in hangs or (key in RIGHT and mutant.function not in CALLED[key]):
            continue
        (value, has_raised), (right, should_raise) = outcome(read), RIGHT.get(key, (b"", False))
        if has_raised and (not value or right.startswith(value)):
            found = found if should_raise else "raises"
        elif value != right:
            return "silent"
    return found


def fates(chosen):
    names = set()
    sys.setprofile(
        lambda frame, *_: names.add(frame.f_code.co_qualname.split(".<")[0].split(".")[-1])
    )
    made = list(all_readings())
    in_making = set(names)
    for key, read in made:
        names.clear()
        RIGHT[key], CALLED[key] = outcome(read, seconds=0), names | in_making
    sys.setprofile(None)
    assert all(at is not None for _, at in RIGHT), "the unchanged code makes every split"
    running = {}
    for mutant in [*chosen, *[None] * os.cpu_count()]:
        if len(running) == os.cpu_count() or (running and not mutant):
            pid, status = os.wait()
            # A mutant that must be killed has handed out nothing.
            yield running.pop(pid), FATES[os.WEXITSTATUS(status) if os.WIFEXITED(status) else 1]
        if mutant and (pid := os.fork()):
            running[pid] = mutant
        elif mutant:
            try:
                os._exit(FATES.index(fate(mutant)))
            finally:
                os._exit(1)


# For each reading: what the unchanged code gives, and the functions that it runs.
RIGHT, CALLED = {}, {}

if __name__ == "__main__":
    counts = Counter()
    for mutant, found in fates([m for m in mutants() if re.search("".join(sys.argv[1:]), m.name)]):
        print(f"{found:<12} {mutant.name}", flush=True)
        counts[found] += 1
    print(dict(counts))
    sys.exit(1 if counts["silent"] or not counts else 0)

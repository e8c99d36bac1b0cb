"""The paper's partition: listing, windows, look-ups and the command."""

import compileall
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np

import equisum
import equisum_spec
from benchmarks.measuring import best, figure, ms, peak_bytes, process, row, table
from equisum._api.results.split import backing_of

EQUISUM = Path(sys.executable).with_name("equisum")
WIDTH = 10**6


def deep(exponent):
    return 2**exponent - 1, (2**exponent - 1) // 3


TEN_MILLION = [(10**7 - 1, 3), (10**7 - 1, 92980), (10**7 - 1, 4780000), deep(24)]
HUNDRED_MILLION = [(10**8 - 1, 3), (10**8 - 1, 856250), (10**8 - 1, 49995000), deep(26)]


def labels():
    table("labels()", "n", "k", "time", "to np.arange", "memory to result")
    for n, k in TEN_MILLION + HUNDRED_MILLION:
        p = equisum.partition(n, k)
        dtype = p.labels(1, 2).dtype
        ours, baseline = best(p.labels, partial(np.arange, n, dtype=dtype))
        memory = peak_bytes(p.labels) / (n * dtype.itemsize)
        row(f"{n:,}", f"{k:,}", ms(ours), figure(ours / baseline), figure(memory))


def slowest_window(p):
    """Of windows at both ends, in the middle and across the edge of every phase."""
    edges = [p.n // 2, p.n, *(layer.band.top for layer in backing_of(p).plan)]
    starts = {min(max(edge - WIDTH // 2, 1), p.n - WIDTH) for edge in edges}
    works = [partial(p.labels, start, start + WIDTH) for start in starts]
    return max(best(*works, repeats=7)), max(map(peak_bytes, works))


def windows():
    table("labels(start, stop), 10^6 wide", "n", "k", "slowest", "to n ≈ 10^7", "memory")
    n = 10**18 - 1
    large = [(n, 3), (n, 27 * 7 * 11 * 13 * 19 * 10**10), (n, 481 * 10**15), deep(60)]
    for small, (n, k) in zip(TEN_MILLION, large, strict=True):
        ours, memory = slowest_window(equisum.partition(n, k))
        baseline, _ = slowest_window(equisum.partition(*small))
        row(f"{n:.2e}", f"{k:.3g}", ms(ours), figure(ours / baseline), f"{memory / 1e6:.1f} MB")


def tolist():
    table("tolist()", "n", "k", "time", "to NumPy's tolist")
    for n, k in [(10**6 - 1, 3), (10**6 - 1, 481000), *TEN_MILLION]:
        array = np.arange(n // k * k).reshape(k, -1)
        ours, baseline = best(equisum.partition(n, k).tolist, array.tolist, repeats=10**7 // n + 2)
        row(f"{n:,}", f"{k:,}", ms(ours), figure(ours / baseline))


def output_bytes(*command):
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE) as child:
        return sum(map(len, iter(partial(child.stdout.read, 1 << 20), b"")))


def solve():
    table("equisum solve", "n", "k", "text", "to seq", "json", "csv", "memory")
    for n, k in HUNDRED_MILLION:
        baseline = process("seq", 1, n)[0] / output_bytes("seq", 1, n)
        commands = [(EQUISUM, "solve", n, k, "--format", form) for form in ("text", "json", "csv")]
        runs = [process(*command) for command in commands]
        ratios = [
            figure(time / output_bytes(*command) / baseline)
            for command, (time, _) in zip(commands, runs, strict=True)
        ]
        memory = figure(max(megabytes for _, megabytes in runs), " MB")
        row(f"{n:,}", f"{k:,}", ms(runs[0][0]), *ratios, memory)


def look_ups():
    table("Look-ups, in µs for each phase", "n", "phases", "partition", "owner", "in", "sum")
    for exponent in (10, 34, 100, 332):
        n, k = deep(exponent)
        p = equisum.partition(n, k)
        last = p[-1]
        times = best(
            partial(equisum.partition, n, k),
            # The layers are scanned from below, so n is the slowest number to find.
            partial(p.owner, n),
            partial(last.__contains__, n),
            partial(getattr, last, "sum"),
            repeats=20,
        )
        row(f"2^{exponent} − 1", exponent - 1, *(f"{t * 1e6 / (exponent - 1):.2f}" for t in times))


def start_up():
    table("Start-up", "command", "time", "to importing icontract")
    # pip has compiled icontract, and would do the same for any install but an editable one.
    for package in (equisum, equisum_spec):
        compileall.compile_dir(Path(package.__file__).parent, quiet=1)
    commands = [EQUISUM, "solve", "15", "5"], [sys.executable, "-c", "import icontract"]
    ours, baseline = best(*(partial(subprocess.check_output, c) for c in commands), repeats=30)
    row("`equisum solve 15 5`", ms(ours), figure(ours / baseline))

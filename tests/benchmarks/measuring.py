"""Clocks, memory gauges and the rows that they print."""

import gc
import subprocess
import sys
import time
import tracemalloc

# A child's peak memory starts at its parent's, so a small process stands in between.
GAUGE = """
import resource, subprocess, sys, time
start = time.perf_counter()
ended = subprocess.run(sys.argv[2:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
assert ended.returncode == int(sys.argv[1]), ended
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def seconds(work):
    gc.collect()
    start = time.perf_counter()
    result = work()
    elapsed = time.perf_counter() - start
    del result
    return elapsed


def best(*works, repeats=5):
    """The best time of each, taken in turns so that a slow spell hits all alike."""
    rounds = [[seconds(work) for work in works] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def peak_bytes(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def process(*command, repeats=3, exit_code=0):
    """The best seconds and the peak megabytes of a whole process."""
    gauge = [sys.executable, "-S", "-c", GAUGE, *map(str, [exit_code, *command])]
    runs = [subprocess.check_output(gauge).split() for _ in range(repeats)]
    unit = 1e6 if sys.platform == "darwin" else 1e6 / 1024
    return min(float(run[0]) for run in runs), max(int(run[1]) for run in runs) / unit


def table(title, *columns):
    print(f"\n### {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def ms(time_taken):
    return f"{time_taken * 1000:,.{0 if time_taken >= 0.01 else 2}f} ms"


def figure(value, unit="×"):
    return f"{value:.{2 if value < 10 else 0}f}{unit}"

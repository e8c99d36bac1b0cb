"""Iteration, slices and short lists, against the last release that did not sample them."""

import io
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from benchmarks.measuring import figure, row, table

BASELINE = "9b5d749"
ROOT = Path(__file__).parents[2]
WORKS = [
    ("partition(10**6 - 1, 3)", "list(p[1])"),
    ("partition(10**7 - 1, 92980)", "list(p[5000])"),
    ("partition(10**7 - 1, 4780000)", "list(p[5000])"),
    ("partition(2**24 - 1, (2**24 - 1) // 3)", "list(p[-1]), list(p[7])"),
    ("partition(10**100, 5)", "list(islice(p[1], 10))"),
    ("partition(10**7 - 1, 3)", "p[1][:1000]"),
    ("partition(10**7 - 1, 92980)", "p[1][3:8]"),
    ("partition(10**7 - 1, 92980)", "p[:100]"),
    ("partition(20, 6)", "p.tolist()"),
    ("partition(1337, 191)", "p.tolist()"),
]
TIMER = """
import os, sys, timeit
# Two cores may differ in speed.
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
sys.path[:0] = sys.argv[1:3]
from equisum import partition
from itertools import islice
p = eval(sys.argv[3])
timer = timeit.Timer(sys.argv[4], globals=globals())
number = max(int(0.002 / min(timer.repeat(3, 1))), 1)
print(min(timer.repeat(30, number)) / number)
"""


def seconds(tree, work):
    words = [sys.executable, "-c", TIMER, f"{tree}/impl", f"{tree}/spec", *work]
    return float(subprocess.check_output(words))


def plain_python():
    table("Plain Python", "p", "work", "time", f"to {BASELINE}")
    archive = subprocess.check_output(["git", "archive", BASELINE], cwd=ROOT)
    with tempfile.TemporaryDirectory() as old, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(old, filter="data")
        for work in WORKS:
            rounds = [[seconds(tree, work) for tree in (ROOT, old)] for _ in range(5)]
            ours, baseline = map(min, zip(*rounds, strict=True))
            row(*(f"`{each}`" for each in work), f"{ours * 1e6:,.0f} µs", figure(ours / baseline))

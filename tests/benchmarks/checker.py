"""`equisum check`, against a parse and count in bare NumPy."""

import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.core import EQUISUM, TEN_MILLION
from benchmarks.measuring import figure, process, row, table

BARE = """
import sys
import numpy as np
with open(sys.argv[1]) as lines:
    rows = [np.fromstring(line, np.int64, sep=" ") for line in lines]
assert (np.bincount(np.concatenate(rows))[1:] == 1).all()
"""


def check():
    table("equisum check, n = 9,999,999", "k", "form", "time", "to NumPy", "memory")
    with tempfile.TemporaryDirectory() as folder:
        for n, k in TEN_MILLION[:3]:
            paths = {form: Path(folder, form) for form in ("text", "json", "csv")}
            for form, path in paths.items():
                command = [EQUISUM, "solve", str(n), str(k), "--format", form, "-o", path]
                subprocess.run(command, check=True)
            bare_time, bare_memory = process(sys.executable, "-c", BARE, paths["text"], repeats=2)
            for form, path in paths.items():
                time, memory = process(EQUISUM, "check", path, repeats=2)
                ratios = figure(time / bare_time), figure(memory / bare_memory)
                row(f"{k:,}", form, f"{time:.1f} s", *ratios)

"""`equisum check`, against a parse and count in bare NumPy."""

import subprocess
import sys
import tempfile
from pathlib import Path

import equisum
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


def refusals():
    table("equisum check on bad files", "file", "time", "to --strict")
    files = {"30 million numbers and one": "1 2\n" * (15 * 10**6) + "3\n"}
    for n, k in [(199_999, 100_000), (200_000, 25_000), (200_000, 1000), (199_999, 5)]:
        subsets = equisum.partition(n, k).tolist()
        subsets[k // 2][len(subsets[k // 2]) // 2] += 1
        lines = (" ".join(map(str, each)) for each in subsets)
        files[f"one wrong among {n:,}, on {k:,} lines"] = "\n".join(lines)
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            (path := Path(folder, "answer")).write_text(text)
            code = 1 if "wrong" in name else 2
            plain, strict = (
                process(EQUISUM, "check", path, *flags, exit_code=code)[0]
                for flags in ([], ["--strict"])
            )
            row(name, f"{plain:.2f} s", figure(plain / strict))


def labelled():
    forms = {
        "none": "{1}",
        "colon": "Team {0}: {1}",
        "braces": "T{0} = {{{1}}}",
        "list": "{0}. {1}",
    }
    table("equisum check with a label on each line, to the plain file", "n", "k", *list(forms)[1:])
    with tempfile.TemporaryDirectory() as folder:
        for n, k in [(199_999, 100_000), (199_999, 5), (1_999_999, 1_000_000)]:
            subsets = [", ".join(map(str, each)) for each in equisum.partition(n, k).tolist()]
            times = []
            for name, form in forms.items():
                lines = (form.format(j, each) for j, each in enumerate(subsets, 1))
                text = "\n".join(lines)
                Path(folder, name).write_text(text.replace(",", "") if name == "none" else text)
                times.append(process(EQUISUM, "check", Path(folder, name))[0])
            row(f"{n:,}", f"{k:,}", *(figure(time / times[0]) for time in times[1:]))

"""Runs chosen Coq proofs alone on the installed core, to refuse a mutant in seconds.

The other proofs are assumed, so a pass here means nothing. A proof that fails here, and passes
here on the unchanged code, fails the real build too.
"""

import json
import re
import sys
import tempfile
from graphlib import TopologicalSorter
from pathlib import Path

from equisum_proofs.trusted.coq import checker, sources, tools
from equisum_proofs.trusted.language.expressions import Rejected

PROOF = re.compile(r"^ *(Lemma|Theorem) ([\w']+)(.*?)\bProof\..*?\bQed\.", re.M | re.S)


def one_file(module, lemmas):
    """That module after all that it imports, with those proofs or, for none, all of its own."""
    modules = sources.project()
    needs = {name: sources.imports(text) & modules.keys() for name, text in modules.items()}
    wanted = [module]
    for name in wanted:
        wanted += needs[name] - set(wanted)
    parts = []
    for name in TopologicalSorter({name: sorted(needs[name]) for name in wanted}).static_order():

        def kept(proof, name=name):
            is_chosen = name == module and (not lemmas or proof[2] in lemmas)
            return proof[0] if is_chosen else f"{proof[1]} {proof[2]}{proof[3]}Admitted."

        text = PROOF.sub(kept, modules[name]).replace("From Equisum Require ", "")
        parts.append(f"Module {name}.\n{text}\nEnd {name}.\n")
    return "".join(parts)


def failing_lemma(module, *lemmas):
    try:
        text = one_file(module, lemmas)
    except Rejected:
        return None
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "All.v").write_text(text, encoding="utf-8")
        ending = tools.compiler("-q", "-w", "none", "All.v", folder=Path(folder), seconds=30)
    lines = re.findall(r'File "[^"]*", line (\d+)', ending.errors)
    return checker._place("", text, int(lines[-1])).split()[0] if lines else None


if __name__ == "__main__":
    print(json.dumps(failing_lemma(*sys.argv[1:])))

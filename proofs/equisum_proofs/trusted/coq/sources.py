"""The Coq files of one run: those that ship, and those generated from the installed Python."""

import re
from pathlib import Path

from equisum import paper
from equisum_proofs.trusted.coq.terms import literal
from equisum_proofs.trusted.coq.translation import translated
from equisum_proofs.trusted.marks import Function
from equisum_proofs.trusted.runner.coverage import functions_in, modules_of
from equisum_spec import variants
from equisum_spec.instance import Instance, is_instance, triangle

_COMPARED_UP_TO = 40


def written() -> dict[str, str]:
    """By module name. Only .v files count, so nothing compiled earlier can get into a run."""
    found = sorted(Path(__file__).parents[2].rglob("*.v"))
    return {each.name.removesuffix(".v"): each.read_text("utf-8") for each in found}


def statement(name: str) -> str:
    """A definition of Statements.v, with the comment above it."""
    paragraphs = written()["Statements"].split("\n\n")
    return next(each for each in paragraphs if f"Definition {name} " in each).strip()


def vocabulary() -> str:
    """All of Statements.v but the theorems' own statements."""
    paragraphs = written()["Statements"].split("\n\n")
    return "\n\n".join(each for each in paragraphs if not re.search(r"Definition \w+ : Prop", each))


def shipped_functions() -> list[Function]:
    """All of the core, and the spec's criteria that the calls test."""
    core = [each for module in modules_of("equisum._core") for each in functions_in(module)]
    return [*core, variants.is_packable, variants.least_spread]


def shipped() -> str:
    """Shipped.v. Raises `Rejected`."""
    return translated(*shipped_functions())[0]


def comparison() -> str:
    """Comparison.v, which compiles only if Figure3.v gives the sets that `pi_solve` gives."""
    pairs = [(n, k) for n in range(1, _COMPARED_UP_TO + 1) for k in range(1, n + 1)]
    pairs += [(1337, k) for k in range(21, 1337)]
    candidates = (Instance(n, k, triangle(n) // k) for n, k in pairs)
    compared = [each for each in candidates if is_instance(*each)]
    lines = [
        "From Equisum Require Import Shipped Figure3.",
        "Definition same (a b : list Z) : bool :=",
        "  (length a =? length b)%nat && forallb (fun x => existsb (Z.eqb x) a) b.",
        "Definition gives n k t (sets : list (list Z)) : bool :=",
        "  match pi_solve 200 n k t with None => false | Some T =>",
        "    (length sets =? Z.to_nat k)%nat &&",
        "    forallb (fun both => same (T (fst both)) (snd both)) (combine (numbers k) sets) end.",
    ]
    for n, k, t in compared:
        try:
            sets = literal([sorted(each) for each in paper.pi_solve(n, k, t)])
        except Exception:  # A broken pi_solve gives no sets, and so fails the comparison.
            sets = "[]"
        lines.append(f"Lemma pi_solve_{n}_{k} : gives {n} {k} {t} {sets} = true.")
        lines.append("Proof. vm_compute. reflexivity. Qed.")
    return "\n".join([*lines, ""])

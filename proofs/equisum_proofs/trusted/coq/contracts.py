"""A function's own contract as a theorem of Coq, so that both checkers read the one statement."""

from collections.abc import Mapping, Sequence

from equisum_proofs.trusted.coq.terms import Signature, literal, name_in_coq, type_of
from equisum_proofs.trusted.coq.translation import Definition, translated
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function, marks_of


def theorem_of(function: Function) -> str:
    """The name of its statement and of its proof."""
    return f"contract_of_{function.__name__}"


def contract_modules(name: str, functions: Sequence[Function], tactics: str) -> dict[str, str]:
    """A module of that name with the code and the statements, and one with the proofs.

    `tactics` is the text of Arithmetic.v, which may have a hint for a function. Raises `Rejected`.
    """
    text, known = translated(*functions)
    statements = "\n".join(_statement(each, known) for each in functions)
    proofs = "\n".join(_proof(each, name, tactics) for each in functions)
    heading = f"From Equisum Require Import Arithmetic {name}.\n"
    return {name: f"{text}\n{statements}", f"{name}_proofs": f"{heading}\n{proofs}"}


def _statement(function: Function, known: Mapping[Function, Signature]) -> str:
    """A statement that is marked as printed must be false, at the example given for it."""
    code, name, example = checked(function), name_in_coq(function), marks_of(function).example
    if known[function].takes_fuel:
        code.reject(code.definition, "a contract over a `while` loop has no translation")
    if example:
        given = " ".join(literal(example[each]) for each in code.parameters)
        claim = f"{name}'premises {given} = Some true /\\ {name} {given} = None"
    else:
        given = " ".join(f"{each}'" for each in code.parameters)
        typed = "".join(f"forall {x}' : {type_of(type_)}, " for x, type_ in code.parameters.items())
        claim = f"{typed}holds ({name}'premises {given}) ({name} {given})"
    premises = Definition(code, known).premises()
    return f"{premises}Definition {theorem_of(function)} : Prop :=\n  {claim}.\n"


def _proof(function: Function, module: str, tactics: str) -> str:
    """Nothing here is trusted: the kernel checks it."""
    theorem, hint = theorem_of(function), f"hint_for_{function.__name__}"
    if marks_of(function).example:
        script = "split; vm_compute; reflexivity"
    else:
        opening = f"red; intros; unfold holds, {name_in_coq(function)}'premises; expose_all"
        script = f"{opening}. {hint if f'Ltac {hint} ' in tactics else 'by_arithmetic'}"
    return f"Theorem {theorem} : {module}.{theorem}.\nProof. {script}. Qed.\n"

"""A function's own contract as theorems of Coq, so that both checkers read the one statement."""

from collections.abc import Iterator, Mapping, Sequence

from equisum_proofs.trusted.coq.definitions import Definition
from equisum_proofs.trusted.coq.terms import Signature, literal, name_in_coq, type_of
from equisum_proofs.trusted.coq.translation import translated
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import Function, marks_of


def theorem_of(function: Function) -> str:
    """The name for the whole contract of a step, or of a user's lemma."""
    return f"contract_of_{function.__name__}"


def theorem_of_decorator(function: Function, place: int) -> str:
    """The name for one `@ensure` of shipped code. They count from 0, in the order that they run."""
    return f"{function.__name__.lstrip('_')}_ensures_{place + 1}"


def decorator_statements(known: Mapping[Function, Signature]) -> str:
    """A theorem for each `@ensure` among the functions of Shipped.v."""
    stated = (text for each in known for text in _of_decorators(checked(each), known))
    return "\n".join(["From Equisum Require Export Shipped.\n", *stated])


def _of_decorators(code: Checked, known: Mapping[Function, Signature]) -> Iterator[str]:
    if not code.postconditions:
        return
    definition, given = Definition(code, known), _arguments(code)
    name, (can_fail, takes_fuel) = definition.name, known[code.function]
    call = f"{name} fuel {given}" if takes_fuel else f"{name} {given}"
    run = f"fun fuel => {call}" if can_fail else f"fun fuel => Some ({call})"
    yield definition.premises()
    for place, condition in enumerate(code.postconditions):
        postcondition = f"{name}'ensure_{place + 1}"
        claim = f"ensures ({name}'premises {given}) ({run}) ({postcondition} {given})"
        theorem = theorem_of_decorator(code.function, place)
        statement = f"Definition {theorem} : Prop :=\n  {_for_all(code)}{claim}.\n"
        yield definition.postcondition(postcondition, condition) + statement


def _arguments(code: Checked) -> str:
    return " ".join(f"{each}'" for each in code.parameters)


def _for_all(code: Checked) -> str:
    return "".join(f"forall {x}' : {type_of(type_)}, " for x, type_ in code.parameters.items())


def whole_contracts(functions: Sequence[Function]) -> str:
    """A module with those functions, and a statement for each. Raises `Rejected`."""
    text, known = translated(*functions)
    return "\n".join([text, *(_statement(each, known) for each in functions)])


def _statement(function: Function, known: Mapping[Function, Signature]) -> str:
    """A statement that is marked as printed must be false, at the example given for it."""
    code, name, example = checked(function), name_in_coq(function), marks_of(function).example
    if known[function].takes_fuel or code.list_contracts:
        code.reject(code.definition, "this contract has no translation as a whole")
    if example:
        given = " ".join(literal(example[each]) for each in code.parameters)
        claim = f"{name}'premises {given} = Some true /\\ {name} {given} = None"
    else:
        given = _arguments(code)
        claim = f"{_for_all(code)}holds ({name}'premises {given}) ({name} {given})"
    premises = Definition(code, known).premises()
    return f"{premises}Definition {theorem_of(function)} : Prop :=\n  {claim}.\n"


def proofs_of(module: str, functions: Sequence[Function], tactics: str) -> str:
    """Evidence for `whole_contracts`. `tactics` is Arithmetic.v, which may have a hint for each."""
    heading = f"From Evidence Require Import Arithmetic.\nFrom Equisum Require Import {module}.\n"
    return "\n".join([heading, *(_proof(each, module, tactics) for each in functions)])


def _proof(function: Function, module: str, tactics: str) -> str:
    theorem, hint = theorem_of(function), f"hint_for_{function.__name__}"
    if marks_of(function).example:
        script = "split; vm_compute; reflexivity"
    else:
        opening = f"red; intros; unfold holds, {name_in_coq(function)}'premises; expose_all"
        script = f"{opening}. {hint if f'Ltac {hint} ' in tactics else 'by_arithmetic'}"
    return f"Theorem {theorem} : {module}.{theorem}.\nProof. {script}. Qed.\n"

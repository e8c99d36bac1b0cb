"""One run, as plain data. The terminal, the JSON and the page show this record and nothing else."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq.checker import Failure
from equisum_proofs.trusted.crosshair.hypotheses import Hypothesis
from equisum_proofs.trusted.outcome import Counterexample, Outcome, Status

GAP = "does not follow from the premises cited, and is true of every instance"


class Code(NamedTuple):
    """A function. Its `path` is the dotted name that imports it."""

    name: str
    path: str
    file: str
    line: int
    source: str

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"


class Condition(NamedTuple):
    """A premise or a conclusion, with what it means in words."""

    code: str
    note: str


class Check(NamedTuple):
    """What one checker did with a decorator: `form` is "as written" or "restated"."""

    checker: str
    form: str
    inputs: str
    status: str

    @property
    def words(self) -> str:
        name = {"coq": "Coq", "crosshair": "CrossHair", "hypothesis": "Hypothesis"}[self.checker]
        return f"{name}: {self.form}, for {self.inputs}" if self.inputs else f"{name}: {self.form}"


class Lemma(NamedTuple):
    """A decorator of the shipped code. Its `name` and `path` are those of its function."""

    decorator: Code
    predicates: list[Code]
    checks: list[Check]


@dataclass(frozen=True)
class Obligation:
    """A function that was checked on the inputs of `domain`. Its outcome holds for `extent`."""

    code: Code
    outcome: Outcome
    time_limit: float
    domain: str
    extent: str
    # What it assumes, if it is a claim's own proof.
    hypothesis: Hypothesis | None

    @property
    def assumptions(self) -> str:
        """The hypothesis in words, if it is proved."""
        if self.outcome.status != "proved" or self.hypothesis is None:
            return ""
        domain, additions = self.hypothesis
        return f"Holds for {domain}. It adds: {'; '.join(additions) or 'nothing'}."


@dataclass(frozen=True)
class Result:
    """A claim after the run."""

    claim: Claim
    status: Status
    expected: Status
    ok: bool
    checkers: tuple[str, ...]
    seconds: float
    counterexample: Counterexample | None
    lemmas: list[Lemma]
    lost_decorators: list[str]
    own: list[Obligation]
    assumed: list[Obligation]
    # The text of the claim's theorems, and how each one that Coq was asked for has fared.
    statements: dict[str, str]
    theorems: dict[str, Failure | None]

    @property
    def rests_on(self) -> list[str]:
        """What the proof of a user's lemma takes from elsewhere."""
        used = f"It depends on the library's claims: {', '.join(self.claim.depends_on)}."
        return [*[used] * bool(self.claim.depends_on), *self.claim.caveats]

    @property
    def beyond_coq(self) -> str:
        """The part of the claim that CrossHair alone carries."""
        return self.claim.crosshair_alone and f"By CrossHair alone: {self.claim.crosshair_alone}"

    @property
    def beyond_crosshair(self) -> str:
        """The part of the claim that Coq alone carries, and how it fared."""
        fate = "confirmed" if "coq" in self.checkers else "NOT confirmed"
        fate = f"{fate} in this run" if self.theorems else "not checked in this run; add --coq"
        return self.claim.coq_alone and f"By Coq alone ({fate}): {self.claim.coq_alone}"


@dataclass(frozen=True)
class Step:
    """A step of the paper. Unless a claim settles it, it has a function of its own.

    `result` is that of the function or the claim. A definition has none.
    """

    name: str
    printed: ProofStep
    formula: str
    text: str
    code: Code
    is_settled_by_a_claim: bool
    result: Result | None
    # For an inference: what it follows from and what it concludes, in the paper's notation.
    conditions: dict[str, list[Condition]]

    @property
    def status(self) -> str:
        """What is refuted of a gap is only that it follows."""
        status = self.result.status if self.result else "definition"
        return "gap" if status == "refuted" and self.printed.flaw == "gap" else status

    @property
    def counterexample(self) -> Counterexample | None:
        return self.result.counterexample if self.result else None

    @property
    def example_heading(self) -> str:
        if self.status == "gap":
            return "The premises also allow this, which is no instance"
        return "Counterexample"

    @property
    def numbers(self) -> str:
        return "".join(f"({each})" for each in self.printed.formulas)

    @property
    def remark(self) -> str:
        """What the status means here."""
        if self.is_settled_by_a_claim:
            return f"settled by the claim {self.printed.claim}"
        if self.printed.flaw == "unsaid":
            return "is a side condition that the text leaves unsaid"
        if self.status == "refuted" and self.printed.flaw == "misprint":
            return "is misprinted"
        return GAP if self.status == "gap" else ""


class Shortfall(NamedTuple):
    """An obligation that is itself the cause of a failure."""

    obligation: Obligation
    is_a_proof: bool
    claims: list[str]
    # The library's functions whose lines it runs, the one that it is about first.
    about: list[str]


class Headlines(NamedTuple):
    """The run in a few sentences. One that does not apply is empty."""

    conclusion: str
    tally: str
    effort: str
    meaning_of_bounded: str
    steps: str
    findings: str
    untried_python: str
    second_checker: str
    diagnosis: str


@dataclass(frozen=True)
class Record:
    """`versions` are those of the tools, and `sources` has the SHA-256 of each file read."""

    ok: bool
    seconds: float
    bound: int
    is_of_a_file: bool
    has_run_coq: bool
    summary: Headlines
    results: list[Result]
    steps: list[Step]
    obligations: list[Obligation]
    gaps: Sequence[str]
    shortfalls: list[Shortfall]
    # Each place where Coq stopped, with the claims that are unconfirmed because of it.
    coq_failures: dict[Failure, list[str]]
    wrong_call: Outcome | None
    # All that the statements in Coq are written in.
    coq_terms: str
    versions: dict[str, str]
    sources: dict[str, str]
    # The functions that were named, if nothing else in their files was examined.
    only: Sequence[str] = ()

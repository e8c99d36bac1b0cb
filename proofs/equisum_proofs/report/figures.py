"""The report's two pictures: a plot as inline SVG, and the rows of the graph."""

import io
from dataclasses import dataclass

import matplotlib
from matplotlib.figure import Figure

from equisum._core.stages import stages_of
from equisum_proofs.claims.statements.cost import family
from equisum_proofs.claims.statements.errata import printed_depth_bound
from equisum_proofs.trusted.audit import Audit, assumed_by
from equisum_proofs.trusted.marks import Function

_MEMBERS = [base * 10**power for power in range(5) for base in (1, 2, 5)]


def depth_plot() -> str:
    """The depth of the family's runs, as the library computes them, against both bounds."""
    members = [family(a) for a in _MEMBERS]
    ns = [each.n for each in members]
    depths = [sum(stage.calls for stage in stages_of(each)) for each in members]
    repaired = [each.n / (2 * each.k) + 4 * each.k**0.5 for each in members]
    figure = Figure(figsize=(5.6, 3.7), layout="constrained")
    axes = figure.subplots()
    axes.loglog(ns, repaired, "--", color="#009E73", label="repaired bound, n/2k + 4√k")
    axes.loglog(ns, depths, "o-", color="#0072B2", markersize=4, label="depth of the run")
    printed = list(map(printed_depth_bound, members))
    axes.loglog(ns, printed, "-.", color="#D55E00", label="printed bound, n/2k + log₂t")
    axes.set(xlabel="n", ylabel="calls of ΠSolve")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    stream = io.StringIO()
    with matplotlib.rc_context({"svg.hashsalt": "equisum"}):
        metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        figure.savefig(stream, format="svg", metadata=metadata)
    return stream.getvalue()[stream.getvalue().index("<svg") :]


@dataclass(frozen=True)
class Node:
    """A row of the graph: an obligation, the claims it serves, and the rows that it depends on."""

    function: Function
    status: str
    claims: list[str]
    depends_on: list[int]


def dependency_graph(audit: Audit) -> list[Node]:
    """The obligations, each below those that it depends on. Implied edges are left out."""
    rows: dict[Function, int] = {}

    def add(function: Function) -> None:
        # A circular proof is rejected by the audit, and must still be drawn.
        for callee in assumed_by(function):
            if callee not in rows and function not in assumed_by(callee):
                add(callee)
        rows.setdefault(function, len(rows))

    for function in audit.outcomes:
        add(function)
    return [
        Node(
            function,
            audit.outcomes[function].status,
            [each.claim.id for each in audit.verdicts if function in each.claim.obligations],
            [rows[callee] for callee in _nearest(function)],
        )
        for function in rows
    ]


def _nearest(function: Function) -> list[Function]:
    assumed = assumed_by(function)
    return [each for each in assumed if not any(each in assumed_by(other) for other in assumed)]

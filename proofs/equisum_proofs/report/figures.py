"""The report's plot, as inline SVG."""

import io

import matplotlib
from matplotlib.figure import Figure

from equisum._core.traces import trace_of
from equisum_proofs.claims.depth import family, printed_depth_bound

_MEMBERS = [base * 10**power for power in range(5) for base in (1, 2, 5)]


def depth_plot() -> str:
    """The depth of the family's runs, as the library computes them, against both bounds."""
    members = [family(a) for a in _MEMBERS]
    ns = [each.n for each in members]
    depths = [sum(traced.calls for traced in trace_of(each)) for each in members]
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

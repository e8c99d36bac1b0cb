"""A run in words, phase by phase."""

from collections.abc import Iterator

from equisum._api.calls.chosen import run_of
from equisum._core.bands import band_base, band_first
from equisum._core.index_maps import IndexMap, parent
from equisum._core.plans import partition_plan
from equisum._core.reductions import pair_count
from equisum._core.traces import TracedPhase, trace_of
from equisum._support.inputs import brief, counted
from equisum_spec.instance import Instance
from equisum_spec.runs import word


def explanation(instance: Instance) -> Iterator[str]:
    """The lines that `equisum explain` prints."""
    trace = trace_of(instance)
    n, k, t = map(brief, instance)
    yield f"1..{n} in {counted(instance.k, 'subset')} of sum {t} runs: {run_of(instance)}"
    layers = reversed(partition_plan(*instance))
    for number, (traced, layer) in enumerate(zip(trace, layers, strict=True), 1):
        n, k, t = map(brief, traced.instance)
        case = word([(traced.case, traced.calls)])
        yield f"\nphase {number}: case {case} on n = {n}, k = {k}, t = {t}"
        yield f"  why:    {_why(traced)}"
        yield f"  places: {_placed(traced, layer.index_map)}"
        if traced.case == "ge":
            half = brief(traced.instance.t // 2)
            yield f"  then:   each open subset is two halves of sum {half}; {half} alone is one"


def _why(traced: TracedPhase) -> str:
    n, k, t = traced.instance
    if traced.case == "m":
        multiple = f"n + 1 = {brief(n + 1)}" if n % 2 else f"n = {brief(n)}"
        return f"2k = {brief(2 * k)} divides {multiple}, so a meander finishes"
    if traced.case == "s":
        return f"2k divides neither n nor n + 1, and t >= 2n = {brief(2 * n)}"
    parity = "odd" if t % 2 else "even"
    return f"2k divides neither n nor n + 1, and t < 2n = {brief(2 * n)} is {parity}"


def _placed(traced: TracedPhase, index_map: IndexMap) -> str:
    (n, k, t), band = traced.instance, traced.phase.band
    numbers = f"{brief(band_first(band))}..{brief(band.top)}"
    if traced.case in ("m", "s"):
        shape = f"a meander of {counted(band.rows, 'row')} of {brief(band.width)}"
        helper = " (counting a 0)" if band_base(band) == 0 else ""
        return f"{numbers}, {shape}{helper}, {_into(index_map, k)}"
    pairs = pair_count(n, t)
    middle = f", and {brief(t // 2)} alone" if traced.case == "ge" else ""
    shape = f"{counted(pairs, 'pair')} of sum {brief(t)}{middle}"
    return f"{numbers}, {shape}, {_into(index_map, pairs + bool(middle))}"


def _into(index_map: IndexMap, count: int) -> str:
    first, last = (brief(parent(index_map, i) + 1) for i in (0, count - 1))
    return f"into subset {first}" if first == last else f"into subsets {first}..{last}"

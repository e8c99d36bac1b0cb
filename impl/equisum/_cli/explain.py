"""A run in words, phase by phase."""

from collections.abc import Iterator

from equisum._calls.chosen import run_of
from equisum._core.bands import band_base, band_first
from equisum._core.index_maps import IndexMap, parent
from equisum._core.plans import partition_plan
from equisum._core.reductions import pair_count
from equisum._core.stages import Stage, stages_of
from equisum._inputs import brief, counted
from equisum_spec.instance import Instance
from equisum_spec.runs import word


def explanation(instance: Instance) -> Iterator[str]:
    """The lines that `equisum explain` prints."""
    stages = stages_of(instance)
    n, k, t = map(brief, instance)
    yield f"1..{n} in {counted(instance.k, 'subset')} of sum {t} runs: {run_of(instance)}"
    layers = reversed(partition_plan(*instance))
    for number, (stage, layer) in enumerate(zip(stages, layers, strict=True), 1):
        n, k, t = map(brief, stage.instance)
        case = word([(stage.case, stage.calls)])
        yield f"\nphase {number}: case {case} on n = {n}, k = {k}, t = {t}"
        yield f"  why:    {_why(stage)}"
        yield f"  places: {_placed(stage, layer.index_map)}"
        if stage.case == "ge":
            half = brief(stage.instance.t // 2)
            yield f"  then:   each open subset is two halves of sum {half}; {half} alone is one"


def _why(stage: Stage) -> str:
    n, k, t = stage.instance
    if stage.case == "m":
        multiple = f"n + 1 = {brief(n + 1)}" if n % 2 else f"n = {brief(n)}"
        return f"2k = {brief(2 * k)} divides {multiple}, so a meander finishes"
    if stage.case == "s":
        return f"2k divides neither n nor n + 1, and t >= 2n = {brief(2 * n)}"
    parity = "odd" if t % 2 else "even"
    return f"2k divides neither n nor n + 1, and t < 2n = {brief(2 * n)} is {parity}"


def _placed(stage: Stage, index_map: IndexMap) -> str:
    (n, k, t), band = stage.instance, stage.phase.band
    numbers = f"{brief(band_first(band))}..{brief(band.top)}"
    if stage.case in ("m", "s"):
        shape = f"a meander of {counted(band.rows, 'row')} of {brief(band.width)}"
        return (
            f"{numbers}, {shape}{' (counting a 0)' * (band_base(band) == 0)}, {_into(index_map, k)}"
        )
    pairs = pair_count(n, t)
    middle = f", and {brief(t // 2)} alone" if stage.case == "ge" else ""
    shape = f"{counted(pairs, 'pair')} of sum {brief(t)}{middle}"
    return f"{numbers}, {shape}, {_into(index_map, pairs + bool(middle))}"


def _into(index_map: IndexMap, count: int) -> str:
    first, last = (brief(parent(index_map, i) + 1) for i in (0, count - 1))
    return f"into subset {first}" if first == last else f"into subsets {first}..{last}"

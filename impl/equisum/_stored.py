"""Writes and opens pickles. They name this module and its public functions, so no name may change.

A constructed split is stored as its arguments, so the constructions must keep their subsets and
their order too. A table carries its subsets, which are checked again here.
"""

import copyreg
from typing import TYPE_CHECKING, Any

from icontract import ViolationError

from equisum._api.results.split import Partition, Recipe, Split, recipe_of
from equisum._api.results.subset import Subset, place_of
from equisum._support.contracts import demand, ensure
from equisum._support.errors import Undecided, bad_input
from equisum_spec.instance import triangle
from equisum_spec.variants import are_within_one

if TYPE_CHECKING:
    from equisum._search.acceptance import Table

_DAMAGED = "the stored split is damaged, or comes from a later release"


def restore_v1(*recipe: Any) -> Split:
    """Rebuild a split from its recipe. Raises `ValueError` for one that no release has written."""
    try:
        return _restored(recipe)
    except (
        ViolationError,
        ArithmeticError,
        LookupError,
        TypeError,
        ValueError,
        Undecided,
    ) as error:
        raise bad_input(_DAMAGED) from error


def restore_subset_v1(*place: Any) -> Subset:
    """Find a subset in its split again. Raises `ValueError` if it is not there."""
    match place:
        case [Split() as split, int(j)] if 0 <= j < split.k:
            return split[j]
    raise bad_input(_DAMAGED)


@ensure(lambda recipe, result: recipe_of(result) == recipe, "the split is the one that was stored")
def _restored(recipe: Recipe) -> Split:
    from equisum._api.calls import balanced, built_sums, pack, partition, prescribed
    from equisum._search.pool import Pool

    kind, n, *details = recipe
    match kind, details:
        case "equal", [k]:
            return partition.partition(n, k)
        case "dealt", [k]:
            return balanced.balanced(n, k, same_size=True)
        case "singles" | "nearest", [k]:
            return balanced.balanced(n, k)
        case "packed", [k, t]:
            return pack.pack(n, k, t)
        case "sums", [sums]:
            return prescribed.prescribed(sums, n)
        case "core", [k, subsets]:
            return _on_searched_core(n, k, subsets)
        case "table", [sums, subsets]:
            return prescribed.from_table(Pool(range(1, n + 1)), sums, None, subsets)
        case "near", [k, subsets]:
            return balanced.with_near_sizes(n, k, _near_table(n, k, subsets))
        case "spaced", [first, step, k]:
            pool = Pool(range(first, n + 1, step))
            sums, sizes = [pool.total // k] * k, [pool.count // k] * k
            return prescribed.prescribed(sums, numbers=pool.numbers, sizes=sizes)
        case "stretches", [first, step, sums, ends]:
            subsets = [[range(*each) for each in subset] for subset in ends]
            return built_sums.from_stretches(Pool(range(first, n + 1, step)), sums, None, subsets)
    raise bad_input(f"no split is stored as the kind {kind!r} with {len(details)} details")


def _near_table(n: int, k: int, subsets: Any) -> "Table":
    """Sizes within 1. A table that a search once found need not keep the tiers."""
    from equisum._core.tiers import table_size

    demand(are_within_one(list(map(len, subsets))), "the sizes are within 1")
    return _with_the_closest_sums(table_size(n, k), k, subsets)


def _on_searched_core(n: int, k: int, subsets: Any) -> Split:
    """A nearest split as a table of the lowest 2k − 1 to 4k − 2 numbers, under a meander."""
    from equisum._api.backings.tables import under_meander

    table = _with_the_closest_sums(n - 2 * k * ((n + 1) // (2 * k) - 1), k, subsets)
    return Split(n, None, under_meander(table, n), ("core", n, k, table))


def _with_the_closest_sums(n: int, k: int, subsets: Any) -> "Table":
    from equisum._search.acceptance import checked
    from equisum._search.pool import Pool

    demand(len(subsets) == k, "there are k subsets")
    share, larger = divmod(triangle(n), k)
    sums = [share + 1] * larger + [share] * (k - larger)
    return checked(Pool(range(1, n + 1)), sums, None, subsets)


def _reduce(split: Split) -> tuple[Any, ...]:
    return restore_v1, recipe_of(split)


# Registered from here, so that the results need not import the calls that rebuild them.
copyreg.pickle(Split, _reduce)
copyreg.pickle(Partition, _reduce)
copyreg.pickle(Subset, lambda subset: (restore_subset_v1, place_of(subset)))

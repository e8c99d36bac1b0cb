"""What a band lists for some children, number by number, against its closed forms."""

from icontract import ensure, require

from equisum._core.bands import (
    Band,
    band_base,
    band_member,
    band_owner,
    band_size,
    count_per_row,
    helper_count,
    row_stretches,
)
from equisum._core.well_formed import is_band
from equisum_proofs.claims.listing import (
    Summary,
    summarize_band,
    summarize_range,
    summarize_row,
    summarize_rows,
    summarize_stretches,
)
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.trusted.crosshair.transform.lemmas import about, unfold
from equisum_proofs.trusted.language.marks import induction


def lies_within(summary: Summary, start: int, stop: int, x: int) -> bool:
    """What a summary shows of a list whose numbers lie in start..stop − 1."""
    return (
        within(0, summary.below, summary.size - summary.copies + 1)
        & implies(x <= start, summary.below == 0)
        & implies(x >= stop, summary.below == summary.size)
    )


def row_start(band: Band, row: int) -> int:
    """Where a row begins, the helper 0 included."""
    return band_base(band) + band.width * row


def dealt(band: Band, low: int, high: int, x: int) -> bool:
    """According to `band_owner`, x goes to one of the children low ≤ i < high."""
    return (x >= 1) & within(low, band_owner(band, x), high)


def listed_before(band: Band, low: int, high: int, row: int) -> int:
    """How many numbers the rows below this one give to the children."""
    return count_per_row(band, low, high) * row - min(row, helper_count(band, low, high))


def doubled_before(band: Band, low: int, high: int, row: int) -> int:
    """Twice the sum of those numbers."""
    return count_per_row(band, low, high) * row * (band_base(band) + row_start(band, row) - 1)


@about(summarize_range)
@induction(lambda start, stop: stop - start)
@ensure(lambda start, stop, result: result.size == max(stop - start, 0))
@ensure(lambda start, stop, result: 2 * result.total == result.size * (start + stop - 1))
@ensure(lambda start, stop, x, result: one_if(result.copies, within(start, x, stop)))
@ensure(lambda start, stop, x, result: result.below == max(min(x, stop) - start, 0))
def listed_range(start: int, stop: int, x: int) -> Summary:
    """The summary of a range, in closed form."""
    # crosshair: specs_complete=True
    return unfold(listed_range)


def are_ends(start: int, count: int, b: int, c: int, d: int) -> bool:
    """start..b − 1 and c..d − 1 hold `count` numbers, and mirror each other but for a middle."""
    rising, falling = b - start, d - c
    mirrored = (rising == falling) | ((rising == falling + 1) & (b == c))
    return (start >= 0) & (falling >= 0) & (rising + falling == count) & mirrored


@about(summarize_stretches)
@require(lambda a, start, count, b, c, d: are_ends(start, count, b, c, d) & (a == max(start, 1)))
@ensure(lambda start, count, d, result: 2 * result.total == count * (start + d - 1))
@ensure(lambda start, b, c, d, result: result.size == max(b - max(start, 1), 0) + d - c)
@ensure(
    lambda start, b, c, d, x, result: (
        result.below == max(min(x, b) - max(start, 1), 0) + max(min(x, d) - c, 0)
    )
)
@ensure(
    lambda start, b, c, d, x, result: (
        (b > c) & (c < d) | one_if(result.copies, within(max(start, 1), x, b) | within(c, x, d))
    )
)
def listed_ends(a: int, b: int, c: int, d: int, x: int, start: int, count: int) -> Summary:
    """Both stretches of a row, without the helper 0."""
    # crosshair: specs_complete=True
    if start > 0:
        assert a == start  # Splits the proof.
    return unfold(listed_range)


def is_row(band: Band, low: int, high: int, row: int) -> bool:
    """The row may lie above the band, which changes nothing about it."""
    return is_band(band) & (low >= 0) & (high >= low) & (row >= 0)


def in_row(band: Band, low: int, high: int, row: int, x: int) -> bool:
    """`row_stretches` lists x."""
    a, b, c, d = row_stretches(band, low, high, row)
    return within(a, x, b) | within(c, x, d)


def rank_of(band: Band, low: int, high: int, row: int, x: int) -> int:
    """How many numbers are listed before x, if x lies in this row."""
    a, b, c, d = row_stretches(band, low, high, row)
    return listed_before(band, low, high, row) + max(min(x, b) - a, 0) + max(min(x, d) - c, 0)


def spans(band: Band, row: int, x: int) -> bool:
    """x lies in this row."""
    return within(row_start(band, row), x, row_start(band, row + 1))


@require(
    lambda band, low, high, row, x: is_row(band, low, high, row) & in_row(band, low, high, row, x)
)
@ensure(
    lambda band, low, high, row, x: (
        band_member(band, low, high, rank_of(band, low, high, row, x)) == x
    )
)
def member_by_rank(band: Band, low: int, high: int, row: int, x: int) -> None:
    """`band_member` finds a number by the count of those listed before it."""
    # crosshair: specs_complete=True
    place = rank_of(band, low, high, row, x) + helper_count(band, low, high)
    division_is_unique(place, count_per_row(band, low, high), row)


@require(lambda band, low, high, row: is_row(band, low, high, row))
@ensure(
    lambda band, low, high, row, x: (
        in_row(band, low, high, row, x) == spans(band, row, x) & dealt(band, low, high, x)
    )
)
def row_follows_owner(band: Band, low: int, high: int, row: int, x: int) -> None:
    """A row lists just those of its numbers that `band_owner` gives to the children."""
    # crosshair: specs_complete=True
    if spans(band, row, x):
        division_is_unique(x - band_base(band), band.width, row)


@about(summarize_row)
@require(lambda band, low, high, row: is_row(band, low, high, row))
@ensure(
    lambda band, low, high, row, result: (
        2 * result.total
        == doubled_before(band, low, high, row + 1) - doubled_before(band, low, high, row)
    )
)
@ensure(
    lambda band, low, high, row, result: (
        result.size == listed_before(band, low, high, row + 1) - listed_before(band, low, high, row)
    )
)
@ensure(
    lambda band, low, high, row, x, result: one_if(result.copies, in_row(band, low, high, row, x))
)
@ensure(
    lambda band, row, x, result: lies_within(
        result, row_start(band, row), row_start(band, row + 1), x
    )
)
@ensure(
    lambda band, low, high, row, x, result: (
        listed_before(band, low, high, row) + result.below == rank_of(band, low, high, row, x)
    )
)
def listed_row(band: Band, low: int, high: int, row: int, x: int) -> Summary:
    """What one row lists."""
    # crosshair: specs_complete=True
    start, count = row_start(band, row) + low, count_per_row(band, low, high)
    return unfold(listed_ends)


@require(lambda band, lower, upper: (band.width >= 1) & (lower <= upper))
@ensure(lambda band, lower, upper: row_start(band, lower) <= row_start(band, upper))
def rows_ascend(band: Band, lower: int, upper: int) -> None:
    """A later row starts later."""
    # crosshair: specs_complete=True


@require(lambda band: is_band(band))
@ensure(lambda band, x, result: spans(band, result, x))
@ensure(
    lambda band, x, result: within(band_base(band), x, band.top + 1) == within(0, result, band.rows)
)
def row_of(band: Band, x: int) -> int:
    """The row in which x lies."""
    # crosshair: specs_complete=True
    return (x - band_base(band)) // band.width


@about(summarize_rows)
@induction(lambda rows: rows)
@require(lambda band, low, high, rows: is_row(band, low, high, rows))
@ensure(
    lambda band, low, high, rows, row, x, result: implies(
        within(0, row, rows) & spans(band, row, x), result.below == rank_of(band, low, high, row, x)
    )
)
@ensure(
    lambda band, low, high, rows, result: 2 * result.total == doubled_before(band, low, high, rows)
)
@ensure(lambda band, low, high, rows, result: result.size == listed_before(band, low, high, rows))
@ensure(
    lambda band, low, high, rows, x, result: one_if(
        result.copies, within(band_base(band), x, row_start(band, rows)) & dealt(band, low, high, x)
    )
)
@ensure(
    lambda band, rows, x, result: lies_within(result, band_base(band), row_start(band, rows), x)
)
def listed_rows(band: Band, low: int, high: int, rows: int, x: int, row: int) -> Summary:
    """What the lowest rows of a band list. The ghost `row` only serves to state the rank of x."""
    # crosshair: specs_complete=True
    if rows > 0:
        row_follows_owner(band, low, high, rows - 1, x)
        rows_ascend(band, 0, rows - 1)
        if row < rows - 1:
            rows_ascend(band, row + 1, rows - 1)
        elif row == rows - 1:
            row = rows - 1  # Lets Z3 see one term where there were two.
        if within(0, row, rows) & spans(band, row, x):
            pass  # Splits the proof.
    return unfold(listed_rows, listed_row)


@about(summarize_band)
@require(lambda band, low, high: is_row(band, low, high, 0))
@ensure(
    lambda band, low, high, x, result: (
        result.copies == 0 or band_member(band, low, high, result.below) == x
    )
)
@ensure(
    lambda band, low, high, result: (
        2 * result.total
        == count_per_row(band, low, high) * band.rows * (band_base(band) + band.top)
    )
)
@ensure(lambda band, low, high, result: result.size == band_size(band, low, high))
@ensure(
    lambda band, low, high, x, result: one_if(
        result.copies, within(band_base(band), x, band.top + 1) & dealt(band, low, high, x)
    )
)
@ensure(lambda band, x, result: lies_within(result, band_base(band), band.top + 1, x))
def listed_band(band: Band, low: int, high: int, x: int) -> Summary:
    """All that a band lists."""
    # crosshair: specs_complete=True
    row = row_of(band, x)
    result = unfold(listed_rows)
    if result.copies != 0:
        row_follows_owner(band, low, high, row, x)
        member_by_rank(band, low, high, row, x)
    return result

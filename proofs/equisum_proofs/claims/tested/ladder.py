"""The ladder of sizes that the concrete checks climb: both sides of each size at which code may
change its ways."""

from equisum._api.backings import planned
from equisum._listing import blocks, labels, members, text

# Where a dtype, a double or a machine word ends, and where a chunk may.
_BITS = (7, 8, 15, 16, 20, 31, 32, 53, 63, 64)
# Where numbers gain a digit, up to the end of 64 bits and twice beyond.
_DIGITS = (*range(1, 21), 30, 100)

# These never change, so that look-ups can be recorded for them.
FIXED_RUNGS = sorted({*(2**each for each in _BITS), *(10**each for each in _DIGITS)})
_CHUNKS = (text.CHUNK, blocks.CHUNK, labels.CHUNK, 4 * labels.CHUNK, members.BATCH)
RUNGS = sorted({*FIXED_RUNGS, *_CHUNKS, planned.MANY_LISTED, planned.MANY_PRINTED})


def ladder(highest: int = RUNGS[-1], lowest: int = 1) -> list[int]:
    """Each rung in that span, with the size below it and the size above it."""
    return [rung + side for rung in RUNGS if lowest <= rung <= highest for side in (-1, 0, 1)]

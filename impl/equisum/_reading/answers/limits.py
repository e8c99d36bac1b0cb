"""How many numbers a file may hold."""

from equisum._support.errors import bad_input

MAX_NUMBERS = 30_000_000

_DIGITS_AS_ZERO = bytes(48 if 48 <= byte <= 57 else 32 for byte in range(256))


def must_be_within_limit(data: bytes) -> None:
    """Refuse a file with too many numbers before any is read."""
    if len(data) <= 2 * MAX_NUMBERS:
        return
    if data[:1].isdigit() + data.translate(_DIGITS_AS_ZERO).count(b" 0") > MAX_NUMBERS:
        raise bad_input(f"the input is past the limit of {MAX_NUMBERS:,} numbers")

"""JSON in which nothing is lost: a key may not occur twice, and no number is rounded."""

import json
from collections import Counter
from collections.abc import Callable
from typing import Any

from equisum._reading.text.errors import Unreadable, quoted
from equisum._support.errors import bad_input


def loads(text: str, decimals: Callable[[str], Any] = str) -> Any:
    """Raises `Unreadable` for broken syntax, and a plain `ValueError` for the rest."""
    try:
        return json.loads(text, parse_float=decimals, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as slip:
        raise Unreadable(slip.lineno, f"broken JSON at column {slip.colno}: {slip.msg}") from None
    except RecursionError:
        raise bad_input("broken JSON: lists may nest two deep at most") from None
    except ValueError as error:
        raise bad_input(f"broken JSON: {str(error).split(';')[0]}") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, times in Counter(key for key, _ in pairs).items():
        if times > 1:
            raise bad_input(f"the key {quoted(key)} occurs {times} times")
    return dict(pairs)

"""The library's errors, named as users import them so that tracebacks and pickles do too."""

from collections.abc import Iterable


class Infeasible(ValueError):
    """No answer exists. The message gives the reason, and `nearby` the k that it names instead."""

    __module__ = "equisum"

    def __init__(self, *args: object, nearby: Iterable[int] = ()) -> None:
        super().__init__(*args)
        self.nearby = tuple(nearby)


class Undecided(Exception):
    """The search ended with neither an answer nor a proof that none exists."""

    __module__ = "equisum"


class InvalidPartition(ValueError):
    """Subsets given to `check` are no equal-sum partition. The message lists the faults."""

    __module__ = "equisum"


def bad_input(message: str) -> ValueError:
    """A plain `ValueError`, marked as a refusal. The commands take any other for a bug of ours."""
    error = ValueError(message)
    error.is_refusal = True  # type: ignore[attr-defined]
    return error


def past_a_limit(message: str) -> ValueError:
    """A refusal of a request that is sound, but larger than the library or the machine can take."""
    error = bad_input(message)
    error.is_past_a_limit = True  # type: ignore[attr-defined]
    return error


def is_past_a_limit(error: BaseException) -> bool:
    """Whether the error is such a refusal."""
    return getattr(error, "is_past_a_limit", False)


def is_refusal(error: BaseException) -> bool:
    """Whether the error is one that we raised on purpose, for bad input."""
    return getattr(error, "is_refusal", False)

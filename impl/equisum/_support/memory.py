"""Refuses a listing that cannot fit, before it drives the machine into swap or gets killed."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from equisum._support.errors import past_a_limit
from equisum._support.inputs import brief

Listing = TypeVar("Listing")

# A smaller listing is not worth the time that it takes to read the limits.
_SURELY_FITS = 1 << 26
_CGROUPS = Path("/sys/fs/cgroup")
_OWN_GROUPS = Path("/proc/self/cgroup")


def must_fit(count: int, bytes_each: int, advice: str) -> None:
    """Raise `ValueError`, with the advice, if that many items are past this process's limits."""
    if count * bytes_each > _SURELY_FITS and count * bytes_each > memory():
        raise _too_large(count, advice)


def if_it_fits(make: Callable[[], Listing], count: int, bytes_each: int, advice: str) -> Listing:
    """As `must_fit`, and then the listing. An estimate can fall short, with the same error."""
    must_fit(count, bytes_each, advice)
    try:
        return make()
    except MemoryError:
        pass
    # Only here is the unfinished listing freed, which the error's traceback held.
    raise _too_large(count, advice)


def _too_large(count: int, advice: str) -> ValueError:
    return past_a_limit(
        f"listing {brief(count)} numbers needs more than the {memory() / 2**30:.1f} GiB"
        f" of memory here; {advice}"
    )


def memory() -> int:
    """The least of the machine's memory, the container's, and what the process may still map."""
    import psutil

    limits = [psutil.virtual_memory().total, *_cgroup_limits()]
    process = psutil.Process()
    # psutil knows these limits where the system enforces them.
    for name, part in (("RLIMIT_AS", "vms"), ("RLIMIT_DATA", "data")):
        with suppress(AttributeError, OSError, psutil.Error):
            soft, _ = process.rlimit(getattr(psutil, name))
            if soft != psutil.RLIM_INFINITY:
                limits.append(max(soft - getattr(process.memory_info(), part), 0))
    return min(limits)


def _cgroup_limits() -> Iterator[int]:
    """psutil does not read control groups. A limit of any enclosing group binds too."""
    try:
        entries = [line.split(":", 2) for line in _OWN_GROUPS.read_text().splitlines()]
    except OSError:
        return
    for _, controllers, path in entries:
        if controllers and "memory" not in controllers.split(","):
            continue
        name = "memory.limit_in_bytes" if controllers else "memory.max"
        for group in (Path(path), *Path(path).parents):
            with suppress(OSError, ValueError):
                yield int((_CGROUPS / controllers / group.relative_to("/") / name).read_text())

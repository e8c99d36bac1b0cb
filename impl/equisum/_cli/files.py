"""Writes a file whole or not at all."""

import errno
import os
import re
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from boltons.fileutils import atomic_save

_DESCRIPTOR = re.compile(r"(?:/dev|/proc/(\d+)(?:/task/\d+)?)/fd/(\d+)")
_MOST_LINKS = 40


def _refusal(code: int) -> OSError:
    return OSError(code, os.strerror(code))


@contextmanager
def replacing(name: str, at_least: int = 0) -> Iterator[BinaryIO]:
    """A stream that takes the file's place once it is complete and on disk.

    A descriptor, a pipe or a device is written to instead. Raises OSError at once if the folder
    has less than `at_least` bytes free.
    """
    # `Path` would drop the last slash, and so make a file of what names a folder.
    if os.path.basename(name) in ("", ".", ".."):  # noqa: PTH119
        raise _refusal(errno.EISDIR)
    path = _followed(Path(name))
    if found := _DESCRIPTOR.fullmatch(path.as_posix()):
        # Opened by name, a descriptor would lose its place, and `>>` its file's contents.
        is_ours = found[1] in (None, str(os.getpid()))
        with os.fdopen(os.dup(int(found[2])), "wb") if is_ours else path.open("ab") as stream:
            yield stream
    elif path.exists() and not path.is_file():
        with path.open("wb") as stream:
            yield stream
    else:
        yield from _through_a_draft(path, at_least)


def _followed(path: Path) -> Path:
    """Where the links lead, up to the name of a descriptor."""
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        if _DESCRIPTOR.fullmatch(path.as_posix()) or not path.is_symlink():
            return path
        path = path.parent / path.readlink()
    raise _refusal(errno.ELOOP)


def _through_a_draft(path: Path, at_least: int) -> Iterator[BinaryIO]:
    old = path.stat() if path.exists() else None
    if old and not os.access(path, os.W_OK):
        raise _refusal(errno.EACCES)
    if at_least > (free := shutil.disk_usage(path.parent).free):
        raise OSError(errno.ENOSPC, f"it needs {at_least:,} bytes or more, and {free:,} are free")
    draft = path.with_name(f".equisum-{os.urandom(6).hex()}.part")
    # New contents must not inherit the right to run as someone else.
    mode = old and stat.S_IMODE(old.st_mode) & ~(stat.S_ISUID | stat.S_ISGID)
    try:
        with atomic_save(str(path), part_file=draft.name, file_perms=mode) as stream:
            if old and hasattr(os, "chown"):
                with suppress(PermissionError):
                    os.chown(draft, old.st_uid, old.st_gid)
            yield stream
    finally:
        # boltons leaves it if the last write fails.
        draft.unlink(missing_ok=True)

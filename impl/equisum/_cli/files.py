"""Writes a file whole or not at all, and leaves all else about it as it was."""

import errno
import os
import re
import shutil
import signal
import stat
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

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
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=".equisum-", suffix=".part")
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as stream:
            yield stream
            stream.flush()
            os.fsync(descriptor)
        if old is None:
            umask = os.umask(0)
            os.umask(umask)
            draft.chmod(0o666 & ~umask)
        elif old.st_nlink > 1 or not _takes_on(draft, path, old):
            _copy_into(draft, path, old)
            return
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _plain_mode(old: os.stat_result) -> int:
    """New contents must not inherit the right to run as someone else."""
    return stat.S_IMODE(old.st_mode) & ~(stat.S_ISUID | stat.S_ISGID)


def _takes_on(draft: Path, path: Path, old: os.stat_result) -> bool:
    """Give the draft the old file's attributes, owner and mode, if this user may."""
    try:
        shutil.copystat(path, draft)
        os.utime(draft)
        if hasattr(os, "chown"):
            os.chown(draft, old.st_uid, old.st_gid)
        draft.chmod(_plain_mode(old))
    except OSError:
        return False
    return True


def _copy_into(draft: Path, path: Path, old: os.stat_result) -> None:
    """For a file with other names, or of another owner. What needs new room is written first, so
    a full disk still leaves the old contents whole."""
    with _uninterrupted(), draft.open("rb") as source:
        try:
            with path.open("ab") as target:
                source.seek(old.st_size)
                shutil.copyfileobj(source, target)
                target.flush()
                os.fsync(target.fileno())
        except OSError:
            os.truncate(path, old.st_size)
            raise
        with path.open("r+b") as target:
            source.seek(0)
            shutil.copyfileobj(source, target)
            target.truncate()
            os.fsync(target.fileno())
    with suppress(PermissionError):
        path.chmod(_plain_mode(old))


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C and `kill` take effect afterwards."""
    held: list[int] = []
    numbers = [
        getattr(signal, each) for each in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, each)
    ]
    handlers = {
        number: signal.signal(number, lambda got, _: held.append(got)) for number in numbers
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for got in held:
            signal.raise_signal(got)

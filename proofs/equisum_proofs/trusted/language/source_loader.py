"""Compiles the text that the checkers read. Python would trust a cached copy of an older text, if
the file has kept its size and its second."""

import linecache
import os
import site
import sys
import sysconfig
from functools import cache
from importlib.machinery import SourceFileLoader
from importlib.util import decode_source
from types import CodeType

# The audit sets this for all its processes.
SWITCH = "EQUISUM_LOAD_FROM_SOURCE"
_PACKAGES = ("equisum", "equisum_spec", "equisum_proofs")


@cache
def _installed() -> tuple[str, ...]:
    packages = [each for each in site.getsitepackages() if each.endswith("-packages")]
    homes = [sysconfig.get_path("stdlib"), *packages, site.getusersitepackages()]
    return tuple(f"{home}{os.sep}" for home in homes)


def _is_first_party(module: str, file: str) -> bool:
    return module.partition(".")[0] in _PACKAGES or not file.startswith(_installed())


def is_first_party(module: str) -> bool:
    """Ours or the user's: not Python's own, and no other installed package. Proofs read these."""
    file = getattr(sys.modules.get(module), "__file__", None) or ""
    return file.endswith(".py") and _is_first_party(module, file)


def load_from_source_if_asked() -> None:
    """Every first-party module."""
    if not os.environ.get(SWITCH):
        return
    cached = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        if not _is_first_party(name, loader.path):
            return cached(loader, name)
        text = decode_source(loader.get_data(loader.path))
        # `inspect` then gives this very text, even if the file is edited later.
        lines = [f"{line}\n" for line in text.split("\n")]
        linecache.cache[loader.path] = (len(text), None, lines, loader.path)
        return compile(text, loader.path, "exec", dont_inherit=True)

    # Worked out now, since that may import a module.
    _installed()
    SourceFileLoader.get_code = get_code  # type: ignore[method-assign, assignment]

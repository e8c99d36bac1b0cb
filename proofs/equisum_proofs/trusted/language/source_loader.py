"""Compiles the text that the checkers read. Python would trust a cached copy of an older text, if
the file has kept its size and its second."""

import linecache
import os
import site
import sysconfig
from importlib.machinery import SourceFileLoader
from importlib.util import decode_source
from types import CodeType

# The audit sets this for all its processes.
SWITCH = "EQUISUM_LOAD_FROM_SOURCE"
_PACKAGES = ("equisum", "equisum_spec", "equisum_proofs")


def load_from_source_if_asked() -> None:
    """All but Python's own modules and other installed packages, which no proof reads."""
    if not os.environ.get(SWITCH):
        return
    cached = SourceFileLoader.get_code
    packages = [each for each in site.getsitepackages() if each.endswith("-packages")]
    homes = [sysconfig.get_path("stdlib"), *packages, site.getusersitepackages()]
    installed = tuple(f"{home}{os.sep}" for home in homes)

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        if name.partition(".")[0] not in _PACKAGES and loader.path.startswith(installed):
            return cached(loader, name)
        text = decode_source(loader.get_data(loader.path))
        # `inspect` then gives this very text, even if the file is edited later.
        lines = [f"{line}\n" for line in text.split("\n")]
        linecache.cache[loader.path] = (len(text), None, lines, loader.path)
        return compile(text, loader.path, "exec", dont_inherit=True)

    SourceFileLoader.get_code = get_code  # type: ignore[method-assign, assignment]

"""Arguments that name files."""

import os
import sys
from glob import glob
from typing import Any

import click


class FileName(click.Path):
    """No shell on Windows expands ~, variables or patterns. That is done here, for files alone."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if sys.platform == "win32" and not os.path.lexists(value):
            value = os.path.expandvars(os.path.expanduser(value))  # noqa: PTH111
            matches = glob(value, recursive=True)  # noqa: PTH207
            if len(matches) > 1:
                self.fail(f"{value} matches {len(matches)} files, and one is wanted", param, ctx)
            value = matches[0] if matches else value
        return super().convert(value, param, ctx)

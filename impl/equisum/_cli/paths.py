"""Arguments that name files. No shell on Windows expands them, so that is done here."""

import os
import sys
from glob import glob
from pathlib import PurePath
from typing import Any

import click

_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers")


def _needs_expanding(name: str) -> bool:
    return sys.platform == "win32" and not os.path.lexists(name)


def _expanded(name: str) -> str:
    return os.path.expandvars(os.path.expanduser(name))  # noqa: PTH111


class InputFile(click.Path):
    """On Windows it may hold ~, variables and a pattern that matches one file."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if _needs_expanding(value):
            value = _expanded(value)
            matches = glob(value, recursive=True)  # noqa: PTH207
            if len(matches) > 1:
                self.fail(f"{value} matches {len(matches)} files, and one is wanted", param, ctx)
            value = matches[0] if matches else value
        return super().convert(value, param, ctx)


class OutputFile(click.Path):
    """A file to write. Its name is never a pattern, since a match would be overwritten."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if PurePath(value).suffix.lower() in _WORKBOOK_SUFFIXES:
            has_formats = ctx is not None and any(x.name == "form" for x in ctx.command.params)
            advice = ". Use --format csv and a name that ends in .csv, which spreadsheets open"
            self.fail(f"{value} names a workbook, and none is written{advice * has_formats}", param)
        return super().convert(_expanded(value) if _needs_expanding(value) else value, param, ctx)

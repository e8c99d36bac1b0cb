"""One sheet of a workbook as text."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

from equisum._reading.text.errors import first_few, quoted
from equisum._reading.text.sheet_details import SheetDetails, details_of_sheets
from equisum._support.errors import bad_input, is_refusal

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# A workbook keeps 15 digits of a number.
_LARGEST_EXACT = 10**15
_PACKAGES = ("python_calamine", "xlrd")
# A sheet may span this many cells, or a hundred for each that it fills, up to the most.
_ANY_SPAN, _SPAN_PER_CELL, _MOST_SPAN = 10**6, 100, 30 * 10**6

Rows = list[list[Any]]


def is_workbook(data: bytes) -> bool:
    """Whether the data is an archive of the kind that workbooks are."""
    return data.startswith(_SIGNATURES)


def sheet_as_text(data: bytes, wanted: str | None) -> tuple[str, tuple[str, ...], frozenset[int]]:
    """The sheet of that name, or the only visible one that is not empty, and the lines it hides.

    Between the two comes what to tell of the other sheets.
    """
    with _parsing():
        from python_calamine import CalamineWorkbook, SheetVisibleEnum

        sheets = details_of_sheets(data)
        # In some formats calamine loads all sheets at once.
        for name, details in sheets.items():
            _must_be_within_limit(name, details)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        visible = [x.name for x in book.sheets_metadata if x.visible == SheetVisibleEnum.Visible]
        name = _chosen(sheets, visible if wanted is None else [wanted])
        sheet, details = book.get_sheet_by_name(name), sheets[name]
        rows = sheet.to_python(skip_empty_area=False)
    _put_in(details.errors, rows)
    margin = min([(sheet.start or (0, 0))[1], *(column for _, column in details.errors)])
    text = "".join("\t".join(map(_cell, row[margin:])) + "\n" for row in rows)
    hidden_rows = (at for each in details.hidden_rows for at in each[: len(rows)] if at < len(rows))
    hidden_lines = frozenset(at + 1 for at in hidden_rows if any(x != "" for x in rows[at]))
    passed = [quoted(each) for each in sheets if wanted is None and each not in visible]
    notes = (f"passed over the hidden sheet {first_few(passed)}; --sheet picks one",)
    return text, notes if passed else (), hidden_lines


def _must_be_within_limit(name: str, details: SheetDetails) -> None:
    limit = min(max(_ANY_SPAN, _SPAN_PER_CELL * details.filled), _MOST_SPAN)
    if details.height * details.width > limit:
        raise bad_input(
            f"the sheet {quoted(name)} reaches row {details.height} and column {details.width},"
            f" past the limit of {limit:,} cells for a sheet that fills {details.filled:,}."
            " Delete any stray cell out there"
        )


def _chosen(sheets: dict[str, SheetDetails], candidates: list[str]) -> str:
    names = [each for each in candidates if each in sheets]
    filled = [each for each in names if sheets[each].filled] or names[:1]
    if len(filled) != 1:
        choices = first_few([quoted(each) for each in filled or sheets])
        raise bad_input(f"choose one of the workbook's sheets with --sheet: {choices}")
    return filled[0]


@contextmanager
def _parsing() -> Iterator[None]:
    """Three parsers read a workbook, each with errors of its own. Rust's panic is no Exception."""
    try:
        yield
    except ImportError as error:
        is_absent = isinstance(error, ModuleNotFoundError) and error.name in _PACKAGES
        if not is_absent:
            cause = f"the reader of workbooks is installed, but fails to load: {error}".rstrip(".")
            raise bad_input(f"{cause}. Save the sheet as CSV") from None
        raise bad_input(
            "this is a workbook, such as an .xlsx file. Save the sheet as CSV, or run"
            " `pip install '.[sheets]'` in the equisum checkout"
        ) from None
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        if is_refusal(error):
            raise
        raise bad_input("this is an archive or a broken workbook; save the sheet as CSV") from None


def _put_in(errors: dict[tuple[int, int], str], rows: Rows) -> None:
    for (row, column), text in errors.items():
        rows += [[] for _ in range(len(rows), row + 1)]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text


def _cell(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value)) if abs(value) < _LARGEST_EXACT else f"{value:.14E}"
    if isinstance(value, timedelta) and value.days > 0:
        hours, rest = str(value - timedelta(value.days)).split(":", 1)
        return f"{24 * value.days + int(hours)}:{rest}"
    text = " ".join(str(value).replace("\t", " ").splitlines())
    # The quotes tell the text 1.050, whose point may group thousands, from the number.
    is_typed_with_a_point = isinstance(value, str) and re.search(r"\d\.\d{3}", text)
    needs_quotes = set(text) & set('",;|') or is_typed_with_a_point
    return '"' + text.replace('"', '""') + '"' if needs_quotes else text

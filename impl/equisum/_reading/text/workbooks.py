"""One sheet of a workbook as text."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

from equisum._reading.text.errors import quoted
from equisum._reading.text.sheet_details import SheetMarks, sheet_marks
from equisum._support.errors import bad_input
from equisum._support.inputs import counted

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# A workbook keeps 15 digits of a number.
_LARGEST_EXACT = 10**15
_PACKAGES = ("python_calamine", "xlrd")
_MOST_NAMED = 10

Rows = list[list[Any]]


def is_workbook(data: bytes) -> bool:
    """Whether the data is an archive of the kind that workbooks are."""
    return data.startswith(_SIGNATURES)


def sheet_as_text(data: bytes, wanted: str | None) -> tuple[str, tuple[str, ...]]:
    """The sheet of that name, or the only visible one that is not empty, and what to tell of it."""
    with _parsing():
        from python_calamine import CalamineWorkbook, SheetVisibleEnum

        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        visible = [x.name for x in book.sheets_metadata if x.visible == SheetVisibleEnum.Visible]
        names = visible if wanted is None else [x for x in book.sheet_names if x == wanted]
        sheets = {name: book.get_sheet_by_name(name) for name in names}
    filled = [name for name, sheet in sheets.items() if sheet.height] or names[:1]
    if len(filled) != 1:
        choices = ", ".join(map(quoted, (filled or book.sheet_names)[:_MOST_NAMED]))
        raise bad_input(f"choose one of the workbook's sheets with --sheet: {choices}")
    with _parsing():
        rows = sheets[filled[0]].to_python(skip_empty_area=False)
        marks = sheet_marks(data, filled[0])
    errors = marks.errors if marks else {}
    _put_in(errors, rows)
    margin = min([(sheets[filled[0]].start or (0, 0))[1], *(column for _, column in errors)])
    text = "".join("\t".join(map(_cell, row[margin:])) + "\n" for row in rows)
    hidden = [name for name in book.sheet_names if wanted is None and name not in visible]
    return text, tuple(_notes(rows, marks, hidden))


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
    except BaseException:
        raise bad_input("this is an archive or a broken workbook; save the sheet as CSV") from None


def _put_in(errors: dict[tuple[int, int], str], rows: Rows) -> None:
    for (row, column), text in errors.items():
        rows += [[] for _ in range(len(rows), row + 1)]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text


def _notes(rows: Rows, marks: SheetMarks | None, hidden_sheets: list[str]) -> Iterator[str]:
    for name in hidden_sheets[:_MOST_NAMED]:
        yield f"passed over the hidden sheet {quoted(name)}; --sheet picks it"
    if marks is None:
        yield "in this format errors and hidden rows cannot be seen; save it as .xlsx to be sure"
        return
    places = (at for each in marks.hidden_rows for at in each[: max(len(rows) - each.start, 0)])
    if hidden := [at for at in places if any(cell != "" for cell in rows[at])]:
        shown = ", ".join(f"{at + 1} ({_start_of(rows[at])})" for at in hidden[:_MOST_NAMED])
        yield f"the sheet has {counted(len(hidden), 'hidden row')}, read like the others: {shown}"


def _start_of(row: list[Any]) -> str:
    return quoted(",".join([_cell(value) for value in row if value != ""][:3]))


def _cell(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value)) if abs(value) < _LARGEST_EXACT else f"{value:.14E}"
    if isinstance(value, timedelta) and value.days > 0:
        hours, rest = str(value - timedelta(value.days)).split(":", 1)
        return f"{24 * value.days + int(hours)}:{rest}"
    text = " ".join(str(value).replace("\t", " ").splitlines())
    return '"' + text.replace('"', '""') + '"' if set(text) & set('",;|') else text

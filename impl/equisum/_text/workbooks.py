"""One sheet of a workbook as text."""

import io
from typing import Any

from equisum._text.error_cells import error_cells
from equisum._text.errors import quoted

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# A workbook keeps 15 digits of a number.
_LARGEST_EXACT = 10**15


def is_workbook(data: bytes) -> bool:
    """Or at least an archive of the kind that workbooks are."""
    return data.startswith(_SIGNATURES)


def sheet_as_text(data: bytes, wanted: str | None) -> tuple[str, tuple[str, ...]]:
    """The sheet of that name, or the only one that is not empty, and what to tell of it."""
    try:
        from python_calamine import CalamineWorkbook

        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {n: book.get_sheet_by_name(n) for n in book.sheet_names if wanted in (None, n)}
        filled = [name for name, sheet in sheets.items() if sheet.height] or list(sheets)[:1]
        rows = sheets[filled[0]].to_python(skip_empty_area=False) if len(filled) == 1 else []
        errors = error_cells(data, filled[0]) if len(filled) == 1 else []
    except ImportError:
        raise ValueError(
            "this is a workbook, such as an .xlsx file. Save the sheet as CSV, or run"
            " `pip install '.[sheets]'` in the equisum checkout"
        ) from None
    except Exception:  # Three parsers read it, and each has errors of its own.
        raise ValueError("this is an archive or a broken workbook; save the sheet as CSV") from None
    if len(filled) != 1:
        choices = ", ".join(map(quoted, book.sheet_names[:10]))
        raise ValueError(f"choose one of the workbook's sheets with --sheet: {choices}")
    for row, column, text in errors or ():
        rows += [[] for _ in range(len(rows), row + 1)]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    margin = min([(sheets[filled[0]].start or (0, 0))[1], *(each[1] for each in errors or ())])
    notes = ("in this format a cell with an error reads as empty; save it as .xlsx to be sure",)
    text = "".join("\t".join(map(_cell, row[margin:])) + "\n" for row in rows)
    return text, notes * (errors is None)


def _cell(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value)) if abs(value) < _LARGEST_EXACT else f"{value:.14E}"
    text = " ".join(str(value).replace("\t", " ").splitlines())
    return '"' + text.replace('"', '""') + '"' if set(text) & set('",;|') else text

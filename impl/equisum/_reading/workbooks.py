"""One sheet of a workbook as text."""

import io
from typing import Any

from equisum._reading.errors import quoted

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# A workbook keeps 15 digits of a number.
_LARGEST_EXACT = 10**15


def is_workbook(data: bytes) -> bool:
    """Or at least an archive of the kind that workbooks are."""
    return data.startswith(_SIGNATURES)


def sheet_as_text(data: bytes, wanted: str | None) -> str:
    """The sheet of that name, or the only one that is not empty."""
    try:
        from python_calamine import CalamineError, CalamineWorkbook
    except ImportError:
        raise ValueError(
            "this is a workbook, such as an .xlsx file. Save the sheet as CSV, or run"
            " `pip install '.[sheets]'` in the equisum checkout"
        ) from None
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [name for name in book.sheet_names if wanted in (None, name)]
        sheets = {name: book.get_sheet_by_name(name) for name in names}
        filled = [name for name, sheet in sheets.items() if sheet.height]
        rows = sheets[filled[0]].to_python(skip_empty_area=False) if len(filled) == 1 else []
    except (CalamineError, OSError):
        raise ValueError("this is an archive or a broken workbook; save the sheet as CSV") from None
    if len(filled) > 1 or not names:
        choices = ", ".join(map(quoted, book.sheet_names[:10]))
        raise ValueError(f"choose one of the workbook's sheets with --sheet: {choices}")
    margin = sheets[filled[0]].start if filled else None
    return "".join("\t".join(map(_cell, row[margin[1] if margin else 0 :])) + "\n" for row in rows)


def _cell(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value)) if abs(value) < _LARGEST_EXACT else f"{value:.14E}"
    text = " ".join(str(value).replace("\t", " ").splitlines())
    return '"' + text.replace('"', '""') + '"' if set(text) & set('",;|') else text

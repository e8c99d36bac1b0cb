"""What calamine does not tell of a sheet: its errors such as #N/A, and its hidden rows."""

import io
import re
from typing import IO, NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

NO_VALUE = "#FORMULA_WITHOUT_VALUE!"
ERROR = re.compile(r"#(?:N/[A-Z]|NV\b|DIV/0!|[^\W\d]{3,}[!?])|Err:\d{3}")


class SheetMarks(NamedTuple):
    """Rows and columns count from 0. A formula with no stored value counts as an error."""

    errors: dict[tuple[int, int], str]
    hidden_rows: list[range]


def sheet_marks(data: bytes, sheet: str) -> SheetMarks | None:
    """The marks of one sheet, or None for a format in which they cannot be seen."""
    if not data.startswith(b"PK"):
        return _in_xls(data, sheet)
    with ZipFile(io.BytesIO(data)) as archive:
        if "content.xml" in archive.namelist():
            return _in_ods(fromstring(archive.read("content.xml")), sheet)
        if "xl/workbook.xml" in archive.namelist():
            return _in_xlsx(archive.open(_xlsx_part(archive, sheet)))
    return None


def _attributes(element: Element) -> dict[str, str]:
    """By their names without a namespace."""
    return {key.rpartition("}")[2]: value for key, value in element.items()}


def _xlsx_part(archive: ZipFile, sheet: str) -> str:
    """The name of the file in the archive that holds the sheet."""
    sheets = map(_attributes, fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"))
    link = {each["name"]: each["id"] for each in sheets}[sheet]
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = {each.get("Id"): each.attrib for each in links}[link]["Target"]
    return f"xl/{target.lstrip('/').removeprefix('xl/')}"


def _in_xlsx(part: IO[bytes]) -> SheetMarks:
    marks, row = SheetMarks({}, []), -1
    for _, element in iterparse(part):
        if not element.tag.endswith("}row"):
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        if element.get("hidden") in ("1", "true"):
            marks.hidden_rows.append(range(row, row + 1))
        for cell in element:
            column = _column_of(cell.attrib["r"]) if "r" in cell.attrib else column + 1
            if error := _xlsx_error(cell):
                marks.errors[row, column] = error
        element.clear()
    return marks


def _column_of(reference: str) -> int:
    """0 for 'A7', and 26 for 'AA7'."""
    number = 0
    for letter in reference.rstrip("0123456789"):
        number = 26 * number + ord(letter) - ord("@")
    return number - 1


def _xlsx_error(cell: Element) -> str:
    value = cell.findtext("{*}v")
    if value:
        return value if cell.get("t") == "e" else ""
    return NO_VALUE if cell.find("{*}f") is not None and cell.get("t") != "str" else ""


def _in_ods(content: Element, sheet: str) -> SheetMarks:
    tables = {_attributes(each).get("name"): each for each in content.iterfind(".//{*}table")}
    marks, row = SheetMarks({}, []), 0
    for element in tables[sheet].iterfind(".//{*}table-row"):
        rows, column = int(_attributes(element).get("number-rows-repeated", 1)), 0
        if _attributes(element).get("visibility", "visible") != "visible":
            marks.hidden_rows.append(range(row, row + rows))
        for cell in element:
            if error := _ods_error(cell):
                marks.errors[row, column] = error
            column += int(_attributes(cell).get("number-columns-repeated", 1))
        row += rows
    return marks


def _ods_error(cell: Element) -> str:
    text, attributes = "".join(cell.itertext()).strip(), _attributes(cell)
    if "formula" not in attributes:
        return ""
    if ERROR.fullmatch(text):
        return text
    return "" if len(cell) or "value" in attributes else NO_VALUE


def _in_xls(data: bytes, name: str) -> SheetMarks:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), formatting_info=True)
    sheet = book.sheet_by_name(name)
    errors = {
        (row, column): xlrd.error_text_from_code[cell.value]
        for row, cells in enumerate(sheet.get_rows())
        for column, cell in enumerate(cells)
        if cell.ctype == xlrd.XL_CELL_ERROR
    }
    hidden = sorted(row for row, info in sheet.rowinfo_map.items() if info.hidden)
    return SheetMarks(errors, [range(row, row + 1) for row in hidden])

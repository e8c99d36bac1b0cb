"""What calamine does not tell of a sheet: its errors such as #N/A, its hidden rows and its size.

The size must be known beforehand, since calamine makes room for every cell up to the last.
"""

import io
import re
from dataclasses import dataclass, field
from typing import IO
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from equisum._support.errors import bad_input

NO_VALUE = "#FORMULA_WITHOUT_VALUE!"
ERROR = re.compile(r"#(?:N/[A-Z]|NV\b|DIV/0!|[^\W\d]{3,}[!?])|Err:\d{3}")

_MOST_UNPACKED = 1 << 30


@dataclass
class SheetDetails:
    """Rows and columns count from 0. A formula with no stored value counts as an error."""

    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden_rows: list[range] = field(default_factory=list)
    filled: int = 0
    height: int = 0
    width: int = 0

    def add(self, row: int, column: int, error: str, rows: int = 1, columns: int = 1) -> None:
        """Count a filled cell, or a block of equal ones that starts there."""
        self.filled += rows * columns
        self.height, self.width = max(self.height, row + rows), max(self.width, column + columns)
        if error:
            self.errors[row, column] = error


def details_of_sheets(data: bytes) -> dict[str, SheetDetails]:
    """By the name of each sheet."""
    if not data.startswith(b"PK"):
        return _in_xls(data)
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > _MOST_UNPACKED:
            raise bad_input("the workbook is past the limit of 1 GiB once it is unpacked")
        if "content.xml" in archive.namelist():
            tables = fromstring(archive.read("content.xml")).iterfind(".//{*}table")
            return {_attributes(each)["name"]: _in_ods(each) for each in tables}
        if "xl/workbook.bin" in archive.namelist():
            raise bad_input(
                "an .xlsb file's errors and hidden rows cannot be seen; save it as .xlsx"
            )
        return {name: _in_xlsx(archive.open(part)) for name, part in _xlsx_parts(archive).items()}


def _attributes(element: Element) -> dict[str, str]:
    """By their names without a namespace."""
    return {key.rpartition("}")[2]: value for key, value in element.items()}


def _xlsx_parts(archive: ZipFile) -> dict[str, str]:
    """For each sheet, the name of the file in the archive that holds it."""
    sheets = map(_attributes, fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"))
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.attrib["Target"].lstrip("/") for each in links}
    return {
        each["name"]: f"xl/{targets[each['id']].removeprefix('xl/')}"
        for each in sheets
        if each["id"]
    }


def _in_xlsx(part: IO[bytes]) -> SheetDetails:
    details, row = SheetDetails(), -1
    for _, element in iterparse(part):
        if not element.tag.endswith("}row"):
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        if element.get("hidden") in ("1", "true"):
            details.hidden_rows.append(range(row, row + 1))
        for cell in element:
            place = _place_of(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
            column = place[1]
            if len(cell):
                details.add(*place, _xlsx_error(cell))
        element.clear()
    return details


def _place_of(reference: str) -> tuple[int, int]:
    """(6, 0) for 'A7', and (6, 26) for 'AA7'."""
    letters, number = reference.rstrip("0123456789"), 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("@")
    return int(reference[len(letters) :]) - 1, number - 1


def _xlsx_error(cell: Element) -> str:
    value = cell.findtext("{*}v")
    if value:
        return value if cell.get("t") == "e" else ""
    return NO_VALUE if cell.find("{*}f") is not None and cell.get("t") != "str" else ""


def _in_ods(table: Element) -> SheetDetails:
    details, row = SheetDetails(), 0
    for element in table.iterfind(".//{*}table-row"):
        rows, column = int(_attributes(element).get("number-rows-repeated", 1)), 0
        if _attributes(element).get("visibility", "visible") != "visible":
            details.hidden_rows.append(range(row, row + rows))
        for cell in element:
            attributes = _attributes(cell)
            columns = int(attributes.get("number-columns-repeated", 1))
            if len(cell) or attributes.keys() & {"value-type", "formula"}:
                details.add(row, column, _ods_error(cell), rows, columns)
            column += columns
        row += rows
    return details


def _ods_error(cell: Element) -> str:
    text, attributes = "".join(cell.itertext()).strip(), _attributes(cell)
    if "formula" not in attributes:
        return ""
    if ERROR.fullmatch(text):
        return text
    return "" if len(cell) or "value" in attributes else NO_VALUE


def _in_xls(data: bytes) -> dict[str, SheetDetails]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    found = {}
    for sheet in book.sheets():
        hidden = sorted(row for row, info in sheet.rowinfo_map.items() if info.hidden)
        details = found[sheet.name] = SheetDetails(hidden_rows=[range(x, x + 1) for x in hidden])
        for row, cells in enumerate(sheet.get_rows()):
            for column, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    details.add(row, column, xlrd.error_text_from_code[cell.value])
                elif cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    details.add(row, column, "")
    return found

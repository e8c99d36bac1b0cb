"""Finds errors such as #N/A, and formulas with no value, which calamine gives as empty cells."""

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

NO_VALUE = "#FORMULA_WITHOUT_VALUE!"
ERROR = re.compile(r"#(?:N/[A-Z]|NV\b|DIV/0!|[^\W\d]{3,}[!?])|Err:\d{3}")

# The row and the column, from 0, and the text.
Found = tuple[int, int, str]


def error_cells(data: bytes, sheet: str) -> list[Found] | None:
    """None for a format in which they cannot be seen."""
    if not data.startswith(b"PK"):
        return list(_in_xls(data, sheet))
    with ZipFile(io.BytesIO(data)) as archive:
        if "content.xml" in archive.namelist():
            return list(_in_ods(fromstring(archive.read("content.xml")), sheet))
        return list(_in_xlsx(archive, sheet)) if "xl/workbook.xml" in archive.namelist() else None


def _named(element: Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}


def _in_xlsx(archive: ZipFile, sheet: str) -> Iterator[Found]:
    sheets = map(_named, fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"))
    links = {e.get("Id"): e.attrib for e in fromstring(archive.read("xl/_rels/workbook.xml.rels"))}
    target = links[{each["name"]: each["id"] for each in sheets}[sheet]]["Target"]
    row = -1
    for _, element in iterparse(archive.open(f"xl/{target.lstrip('/').removeprefix('xl/')}")):
        if element.tag.endswith("}row"):
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element:
                letters = cell.get("r", "").rstrip("0123456789")[::-1]
                place = sum((ord(each) - ord("@")) * 26**at for at, each in enumerate(letters))
                column, value = (place or column + 2) - 1, cell.findtext("{*}v")
                if cell.get("t") == "e" and value:
                    yield row, column, value
                elif cell.find("{*}f") is not None and not (value or cell.get("t") == "str"):
                    yield row, column, NO_VALUE
            element.clear()


def _in_ods(content: Element, sheet: str) -> Iterator[Found]:
    tables = {_named(each).get("name"): each for each in content.iterfind(".//{*}table")}
    row = 0
    for element in tables[sheet].iterfind(".//{*}table-row"):
        column = 0
        for cell in element:
            text, said = "".join(cell.itertext()).strip(), _named(cell)
            if "formula" in said and (ERROR.fullmatch(text) or not (len(cell) or "value" in said)):
                yield row, column, text or NO_VALUE
            column += int(said.get("number-columns-repeated", 1))
        row += int(_named(element).get("number-rows-repeated", 1))


def _in_xls(data: bytes, sheet: str) -> Iterator[Found]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO())
    for row, cells in enumerate(book.sheet_by_name(sheet).get_rows()):
        errors = (each for each in enumerate(cells) if each[1].ctype == xlrd.XL_CELL_ERROR)
        yield from ((row, at, xlrd.error_text_from_code[cell.value]) for at, cell in errors)

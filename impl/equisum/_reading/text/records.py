"""The rows of CSV, each with the line on which it ends."""

import csv
import io

from equisum._reading.text.errors import Unreadable
from equisum._support.progress import report

Record = tuple[int, list[str]]

_BETWEEN_REPORTS = 1 << 12


def records(text: str, delimiter: str, lines_above: int = 0) -> list[Record]:
    """Those that hold anything. A line break within a cell becomes a space."""
    stream, found = io.StringIO(text), []
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for row in reader:
            if reader.line_num % _BETWEEN_REPORTS == 0:
                report(f"reading: {100 * stream.tell() // len(text)}%")
            if any(cells := [cell.strip().replace("\n", " ") for cell in row]):
                found.append((lines_above + reader.line_num, cells))
    except csv.Error as error:
        raise Unreadable(lines_above + reader.line_num, f"broken CSV: {error}") from None
    return found

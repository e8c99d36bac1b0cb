"""CSV whose header names a column of groups. Its cells may hold any text, so `csv` cuts them."""

import csv
import io
import re
from itertools import islice

from equisum._progress import report
from equisum._reading import words
from equisum._reading.tokens import must_be_within_limit

_LINES_ABOVE_HEADER = 20
_BETWEEN_REPORTS = 1 << 12

Record = tuple[int, list[str]]


def named_records(text: str) -> tuple[int, str, list[Record]] | None:
    """Where the header starts, the delimiter, and each line's cells. None for any other file."""
    start = 0
    for above, line in enumerate(islice(io.StringIO(text), _LINES_ABOVE_HEADER)):
        mark = re.search("[,;\t]", line)
        names = line[:2000].split(mark[0]) if mark and not re.search(r"\d", line) else []
        if mark and any(re.fullmatch(words.GROUP, name.strip(' "\n').lower()) for name in names):
            records = _records(text[start:], mark[0], above)
            return (start, mark[0], records) if records else None
        start += len(line)
    return None


def _records(text: str, delimiter: str, above: int) -> list[Record]:
    must_be_within_limit(text)
    stream = io.StringIO(text)
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    records: list[Record] = []
    try:
        for cells in reader:
            if reader.line_num % _BETWEEN_REPORTS == 0:
                report(f"reading: {100 * stream.tell() // len(text)}%")
            if records and any(each.strip() for each in cells[len(records[0][1]) :]):
                return []
            if cells and not cells[0].startswith("# "):
                records.append((above + reader.line_num, cells))
    except csv.Error:
        return []
    return records

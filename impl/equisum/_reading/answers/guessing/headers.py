"""Whether a row names or numbers the columns of the rows below it."""

import re

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.rows import Row

_TIME = re.compile(r"\d\d?h\d\d\w*")


def has_row_names(rows: list[Row]) -> bool:
    """Whether the first column only names or counts the rows."""
    firsts = [row.cells[0] for row in rows]
    return all(isinstance(each, str) for each in firsts) or words.counts_up(firsts)


def numbers_the_columns(row: Row, below: list[Row]) -> bool:
    """As the ',0,1' of pandas does, with no number above the rows' names."""
    cells = row.cells[: row.width]
    if not below or not cells or not has_row_names(below):
        return False
    if cells[0] is None:
        return words.counts_up(cells[1:]) and (cells[1] == 0 or len(below) > 1)
    lacks_corner = max(each.width for each in below) == len(cells) + 1
    return cells[0] == 0 and words.counts_up(cells) and lacks_corner and below[0].cells[0] != 1


def names_the_columns(row: Row, below: list[Row]) -> bool:
    """It has a name for each, in the delimiter of the rows below."""
    names = [str(cell) for cell in row.cells[: row.width]]
    delimiters = {each.delimiter for each in below[:100] if len(each.cells) > 1}
    if any(each.labelled for each in (row, *below[:100])) or delimiters - {row.delimiter}:
        return False
    if list in map(type, row.cells) or len(names) < 2:
        return False
    if _TIME.fullmatch(names[-1]) and not _TIME.fullmatch(names[-2]):
        return False
    if all(any(words.is_one_of(kind, x) for x in names) for kind in (words.GROUP, words.NUMBER)):
        return True
    if row.delimiter == " " and _is_prose(row, names, below[0]):
        return False
    lacks_corner = has_row_names(below) and {len(each.cells) for each in below} == {len(names) + 1}
    if lacks_corner and not words.is_one_of(f"{words.GROUP}|name", names[0]):
        return True
    width = max(each.width for each in below)
    return len(names) == width or (row.delimiter != " " and len(names) > width)


def _is_prose(row: Row, names: list[str], below: Row) -> bool:
    """'Our split' is a title, where 'Red Blue' heads two columns."""
    holds_a_number = set(map(type, row.cells)) != {str}
    stands_apart = row.line + 1 < below.line
    mixes_cases = len({name[0].isupper() for name in names}) > 1
    is_about_a_split = bool(words.ABOUT_A_SPLIT.search(row.text))
    return is_about_a_split or holds_a_number or stands_apart or mixes_cases

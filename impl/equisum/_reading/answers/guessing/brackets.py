"""Cuts text outside its brackets and quotes, and takes off outer brackets."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from equisum._reading.answers.guessing.numerals import NUMBER
from equisum._reading.text.errors import Unreadable, quoted

QUOTED = r'"(?>(?:[^"\n]++|"")*)"'
TOO_DEEP = "lists may nest two deep at most: a list of subsets, each a list of numbers"
GROUP = re.compile(r"[(\[{]\0*+[)\]}]")

_PARTNERS = {")": "(", "]": "[", "}": "{"}
_DEEPEST = 8
_NAME_OF_A_LIST = re.compile(r"\s*+(?:[^\W\d][\w.!]*+|\(\d++\))[\s:=]*+")
# Besides brackets and quotes, whatever holds a mark that parts nothing, as a date does.
_WHOLE = re.compile(rf"[()\[\]{{}}]|{QUOTED}|\d[:/]\d\d[:/]\d|n/a|N/A|#DIV/0!|\d[eE]\+\d")


class Fragment(NamedTuple):
    """Some text, and the line on which it starts."""

    line: int
    text: str
    # Whether it stands before a list of several lists, as 'Any' does in 'Any[[1, 4], [2, 3]]'.
    names_a_list: bool = False


def masked(text: str, line: int = 0) -> str:
    """Of the same length, with a zero byte for all that stands within brackets or quotes."""
    parts, start = [], 0
    opened: list[re.Match[str]] = []

    def refusal(found: re.Match[str], cause: str = "") -> Unreadable:
        cause = cause or f"{quoted(found[0])}: brackets that do not pair up"
        return Unreadable(line + text.count("\n", 0, found.start()), cause)

    for found in _WHOLE.finditer(text):
        first = found
        if found[0] in "([{":
            opened.append(found)
            if len(opened) > _DEEPEST:
                raise refusal(found, TOO_DEEP)
        elif found[0] in _PARTNERS and opened and (first := opened.pop())[0] != _PARTNERS[found[0]]:
            raise refusal(found)
        if not opened and found.end() - first.start() > 2:
            parts += [text[start : first.start() + 1], "\0" * (found.end() - first.start() - 2)]
            start = found.end() - 1
    if opened:
        raise refusal(opened[-1])
    return "".join([*parts, text[start:]])


def split_at(text: str, mark: str, line: int = 0) -> list[str]:
    """At that pattern, outside brackets and quotes. The parts keep their spaces."""
    cuts = [at for found in re.finditer(mark, masked(text, line)) for at in found.span()]
    return [text[a:b] for a, b in zip([0, *cuts[1::2]], [*cuts[::2], len(text)], strict=True)]


def _fragments(text: str, line: int, marks: str) -> Iterator[Fragment]:
    """Between marks of one letter, those that hold anything."""
    at = 0
    for part in split_at(text, marks, line):
        if part.strip():
            yield Fragment(line, part)
        line += text.count("\n", at, at := at + len(part) + 1)


def lines_of(text: str) -> Iterator[Fragment]:
    """Each item of an outer list becomes a line, and a flat list stays on one."""
    for line, whole, _ in _fragments(text, 1, "\n"):
        for each in _opened(whole, line, 0):
            yield each._replace(text=each.text.replace("\n", " ")) if "\n" in each.text else each


def _opened(text: str, line: int, depth: int) -> Iterator[Fragment]:
    start = 0
    for found in GROUP.finditer(masked(text, line)):
        group = text[found.start() : found.end()]
        if items := _items(group, first := line + text.count("\n", 0, found.start())):
            if depth and len(GROUP.findall(masked(group[1:-1]))) > 1:
                raise Unreadable(first, TOO_DEEP)
            name = text[start : found.start()]
            yield Fragment(line, name, len(items) > 1 and bool(_NAME_OF_A_LIST.fullmatch(name)))
            for at, item, _ in items:
                yield from _opened(item.strip(" "), at, depth + (len(items) > 1))
            start = found.end()
    yield Fragment(line + text.count("\n", 0, start), text[start:])


def _items(group: str, line: int) -> list[Fragment]:
    """What an outer list, a mapping or a matrix holds. Nothing for a flat list."""
    inner, mask = group[1:-1], masked(group[1:-1], line)
    lists = len(GROUP.findall(mask))
    if not lists and not (":" in mask and group[0] == "{"):
        # A list that merely wraps has commas, or else is NumPy's, with a short last row.
        is_marked = ";" in mask or "|" in mask
        if not is_marked and ("," in mask or "\n" not in mask):
            return []
        rows = list(_fragments(inner, line, "[;|]" if is_marked else "\n"))
        widths = {len(NUMBER.findall(row)) for _, row, _ in rows}
        is_matrix = len(rows) > 1 and (is_marked or len(widths) == 1) and max(widths) > 1
        return [Fragment(at, group[0] + row + group[-1]) for at, row, _ in rows if is_matrix]
    items = list(_fragments(inner, line, "[,;\n]"))
    if lists == 1 and len(items) == 2 and re.search(r'[^\W\d]|"', mask):
        return [Fragment(items[0].line, f"{items[0].text}:{items[1].text}")]
    for at, item, _ in items if lists else ():
        if not re.search(r"[(\[{:]", masked(item)):
            raise Unreadable(at, f"{quoted(item.strip())} stands outside the inner lists")
    return items

"""Takes off outer brackets, so that each line holds only flat lists."""

from collections.abc import Iterable, Iterator

from equisum._reading.errors import Unreadable, quoted
from equisum._reading.tokens import Token

_PARTNERS = {")": "(", "]": "[", "}": "{"}
_DEEPEST = 8
TOO_DEEP = "lists may nest two deep at most: a list of subsets, each a list of numbers"

Node = Token | list["Node"]


def lines_of(stream: Iterable[Token]) -> Iterator[list[Token]]:
    """Each item of an outer list becomes a line, and a flat list stays on one."""
    stack: list[list[Node]] = [[]]
    for token in stream:
        if token.kind == "open":
            stack.append([token])
            if len(stack) > _DEEPEST:
                raise Unreadable(token.line, TOO_DEEP)
        elif token.kind == "close" and len(stack) > 1:
            if _token(stack[-1][0]).text != _PARTNERS[token.text]:
                raise _unpaired(token)
            group = stack.pop()
            stack[-1].append([*group, token])
        elif token.kind == "line" and len(stack) == 1:
            yield from _lines(stack[0])
            stack = [[]]
        else:
            stack[-1].append(token)
    if len(stack) > 1:
        raise _unpaired(_token(stack[-1][0]))


def _token(node: Node) -> Token:
    return node if isinstance(node, Token) else _token(node[0])


def _unpaired(token: Token) -> Unreadable:
    return Unreadable(token.line, f"{quoted(token.text)}: brackets that do not pair up")


def _lines(nodes: list[Node], depth: int = 0) -> Iterator[list[Token]]:
    line: list[Token] = []
    for node in nodes:
        if isinstance(node, Token):
            line.append(node)
        elif items := _items(node):
            if depth and sum(isinstance(each, list) for each in node) > 1:
                raise Unreadable(_token(node).line, TOO_DEEP)
            yield line
            for item in items:
                yield from _lines(item, depth + (len(items) > 1))
            line = []
        else:
            line += _flat(node)
    yield line


def _flat(group: list[Node]) -> list[Token]:
    return [
        each._replace(kind="space") if each.kind == "line" else each for each in map(_token, group)
    ]


def _items(group: list[Node]) -> list[list[Node]]:
    """What an outer list, a mapping or a matrix holds. Nothing for a flat list."""
    opening, *inner, closing = group
    marks = {
        each.text for each in inner if isinstance(each, Token) and each.kind in ("mark", "line")
    }
    lists = [each for each in inner if isinstance(each, list)]
    words = [each for each in inner if isinstance(each, Token) and each.kind in ("word", "quoted")]
    if not lists and not (":" in marks and _token(opening).text == "{"):
        # The rows of a matrix. A list that merely wraps has commas, or else is NumPy's.
        breaks = marks & {";", "|"} or (set() if "," in marks else marks & {"\n"})
        rows = _split(inner, breaks) if breaks else []
        is_matrix = len(rows) > 1 and (breaks != {"\n"} or len(set(map(_width, rows))) == 1)
        wide = any(_width(row) > 1 for row in rows)
        return [[opening, *_flat(row), closing] for row in rows] if is_matrix and wide else []
    items = _split(inner, {",", ";", "\n"})
    if len(lists) == 1 and words and len(items) == 2:
        # A label and its list, as in ('A', [1, 4]).
        return [[*items[0], _token(opening)._replace(kind="mark", text=":"), *items[1]]]
    for item in items if lists else ():
        if not any(isinstance(each, list) or each.text == ":" for each in item):
            raise Unreadable(
                _token(item[0]).line,
                f"{quoted(_token(item[0]).text)} stands outside the inner lists",
            )
    return items


def _width(row: list[Node]) -> int:
    return sum(_token(each).kind == "number" for each in row)


def _split(nodes: list[Node], breaks: set[str]) -> list[list[Node]]:
    items: list[list[Node]] = [[]]
    for node in nodes:
        if isinstance(node, Token) and node.kind != "quoted" and node.text in breaks:
            items.append([])
        elif items[-1] or isinstance(node, list) or node.kind not in ("space", "line"):
            items[-1].append(node)
    return [item for item in items if item]

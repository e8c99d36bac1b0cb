"""Takes out thousands marks and decimal commas, where the file as a whole shows them to be that."""

import re

# Any split that reaches 1,000 has far more numbers below it than this.
_ENOUGH_PLAIN = 100
_GROUPED = {
    mark: re.compile(rf"(?<![\d{mark}])[1-9]\d{{0,2}}+(?>(?:[{mark}]\d{{3}})+)(?![\d]|[{mark}]\d)")
    for mark in (",", ".", "'’", "\xa0\u202f", " ")
}
_DECIMAL_COMMA = re.compile(r"(?<![\d,])(\d++),00?(?![\d,])")
_PLAIN = re.compile(r"(?<![\d.,])\d{1,3}+(?![\d])")


def with_plain_numbers(text: str) -> str:
    """The mark must never part two numbers elsewhere in the file."""
    for mark, grouped in _GROUPED.items():
        if not grouped.search(text) or re.search(rf"(?<![\d{mark}])\d{{4}}", _without_titles(text)):
            continue
        rest = grouped.sub("x", text)
        is_free = not re.search(rf"\d[{mark}]\d", rest)
        if mark == "," and not is_free:
            # In CSV the grouped cells are the quoted ones.
            grouped = re.compile(rf'(?<="){grouped.pattern}(?=")')
            rest = grouped.sub("x", text)
            is_free = not re.search(r'(?:^|,)"\d++,', rest, re.M)
        if is_free and len(_PLAIN.findall(rest)) >= _ENOUGH_PLAIN:
            text = grouped.sub(lambda found: re.sub(r"\D", "", found[0]), text)
    # 9,0 between semicolons or tabs, and no comma between digits in any other form.
    if re.search("[;\t]", text) and not re.search(r"\d,\d", _DECIMAL_COMMA.sub("x", text)):
        text = _DECIMAL_COMMA.sub(r"\1", text)
    return text


def _without_titles(text: str) -> str:
    """A year in a title is no number written without its thousands mark."""
    return text.split("\n", 20)[-1] if text.count("\n") > 40 else text[len(text) // 2 :]

"""A table's header, its column of names, and the rows that lack its shape."""

import re
from collections import Counter
from collections.abc import Iterator
from math import isclose

from equisum._rosters import kinds
from equisum._rosters.kinds import SAMPLE, is_a_full_name, is_called, kind_of, look_of
from equisum._text.errors import Unreadable, quoted
from equisum._text.records import Record

_ROWS_ABOVE_THE_BODY = 20


def _is_lone(cells: list[str]) -> bool:
    return sum(map(bool, cells)) == 1


def shape_of(rows: list[Record]) -> list[str]:
    """The most common kind in each column, by the rows that hold more than one cell."""
    sample = [cells for _, cells in reversed(rows[:SAMPLE])]
    columns = zip(*([each for each in sample if not _is_lone(each)] or sample), strict=True)
    return [Counter(map(kind_of, each)).most_common(1)[0][0] for each in columns]


def header_place(rows: list[Record], wanted: set[str], is_sure: bool) -> int | None:
    """The row whose cells are of another kind than those below. Only titles stand above it."""
    signs, players = dict[int, tuple[bool, int]](), 0
    for at, (line, cells) in enumerate(rows[: min(_ROWS_ABOVE_THE_BODY, len(rows) - 1)]):
        below = [row for row in rows[at + 1 : at + SAMPLE] if row[1] != cells] or rows
        # A heading is a word that its column does not repeat.
        columns = zip(cells, shape_of(below), *(row for _, row in below[:3]), strict=True)
        words = {x: (kind, under) for x, kind, *under in columns if x and x not in under}
        known = {x for x in words if is_called(kinds.HEADING, x, not _is_lone(cells))}
        known |= {x for x in words if x.casefold() in wanted}
        unlike = [x for x, (kind, _) in words.items() if kinds.stands_out(x, kind)]
        is_named = any(words[x][0] == "text" and is_a_full_name(x) for x in words.keys() - known)
        has_data = not known and any(kind_of(x) in ("number", "code") for x in cells if x != "%")
        is_odd = not is_named and any(kinds.are_of_a_kind(under) for _, under in words.values())
        weight = len(known) + len(unlike) * (not _is_lone(cells))
        if len(known) > 1 or (weight > is_named and not (has_data or players)):
            signs[at] = (not _is_lone(cells), weight)
        elif _is_lone(cells):
            continue
        elif (unlike or is_odd) and not (signs or players or has_data or is_sure):
            raise Unreadable(line, f"{quoted(', '.join(cells))} {kinds.UNSURE}")
        elif signs or (players := players + (has_data or is_named)) > 2:
            break
    first = next((at for at, (_, cells) in enumerate(rows) if not _is_lone(cells)), 0)
    return max(signs, key=signs.__getitem__, default=first if is_sure else None)


def place_of(column: str, titles: list[str]) -> int:
    """By its heading, or by its number from 1."""
    folded = [title.casefold() for title in titles]
    if folded.count(column.casefold()) == 1:
        return folded.index(column.casefold())
    if column in map(str, range(1, len(titles) + 1)):
        return int(column) - 1
    raise ValueError(f"no single column is {quoted(column)}; choose from {_choices(titles)}")


def _choices(titles: list[str]) -> str:
    return ", ".join(map(quoted, titles[:20])) if any(titles) else f"1 to {len(titles)}"


def name_column(titles: list[str], rows: list[Record]) -> int:
    """The column of mostly distinct text. Headings, and then full names, break a tie."""
    columns = [list(filter(None, x)) for x in zip(*(x for _, x in rows[:SAMPLE]), strict=True)]
    used = {at: kind for at, kind in enumerate(shape_of(rows)) if kind}
    distinct = [at for at in used if 5 * len(set(columns[at])) > 3 * len(columns[at])]
    texts = [at for at in distinct if used[at] == "text"]
    choices = (
        [at for at in (distinct if texts else used) if is_called(kinds.NAME, titles[at])],
        texts,
        [at for at in texts if is_called(kinds.NAME, titles[at], in_part=True)],
        [at for at in texts if 2 * sum(map(is_a_full_name, columns[at])) > len(columns[at])],
        [at for at in used if re.search(r"[^\W\d]", columns[at][0]) and not texts],
        list(used),
    )
    worded = [titles[at] for at in used if used[at] == "text"]
    is_in_parts = worded[1:] and any(is_called(kinds.PART_OF_A_NAME, each) for each in worded)
    for choice in (each for each in choices if len(each) == 1 and not is_in_parts):
        return choice[0]
    raise ValueError(f"say with --column, or two, which holds the names: {_choices(titles)}")


def misfits(rows: list[Record], titles: list[str], chosen: list[int]) -> Iterator[tuple[int, str]]:
    """The rows that hold no player, each with what it is taken for."""
    others = {j: kind for j, kind in enumerate(shape_of(rows)) if kind and j not in chosen}
    lone = {at for at, (_, cells) in enumerate(rows) if others and _is_lone(cells)}
    names = [cells[chosen[0]] for at, (_, cells) in enumerate(rows[:SAMPLE]) if at not in lone]
    looks, are_full = set(map(look_of, names)), all(map(is_a_full_name, names))
    # A lone name is a player with no rating, unless the players are counted or such rows head them.
    is_counted = [cells[0] for _, cells in rows if cells[0].isdecimal()][:3] == ["1", "2", "3"]
    are_titles = is_counted or (0 in lone and 1 not in lone and len(lone) > 1)
    sums, count = {j: 0.0 for j in others if others[j] == "number"}, 0
    for at, (line, cells) in enumerate(rows):
        name, values = cells[chosen[0]], {j: kinds.roughly(cells[j]) for j in sums}
        fitting = (x for j, x in values.items() if isclose(x, sums[j]))
        total = max(fitting, default=0) * (count > 1)
        is_large = count and any(x > sums[j] / count - 1 for j, x in values.items())
        is_whole = all(kind_of(cells[j]) == others[j] for j in others if total or not name)
        is_odd = at in lone and (look_of(name) not in looks or are_full > is_a_full_name(name))
        if not any(cells[j] for j in chosen):
            if is_whole and "text" in others.values():
                raise Unreadable(line, "this row has no name in that column")
            yield at, "a row with no name"
        elif cells == titles or is_odd or (at in lone and are_titles):
            yield at, "a repeated header" if cells == titles else "a title"
        # Small numbers add up by chance, so they need a known word.
        elif (total and (not is_whole or (total >= 100 and count > 2))) or (
            (total or is_large or at in lone) and re.search(kinds.TOTAL, name)
        ):
            yield at, "a row of totals"
        else:
            sums, count = {j: sums[j] + values[j] for j in sums}, count + 1

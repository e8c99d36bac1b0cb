"""Which column holds the names. One is chosen only when it is clearly that."""

import re
from collections.abc import Sequence

from equisum._reading.rosters import words
from equisum._reading.rosters.asking import Question, column_options, which_columns
from equisum._reading.rosters.cells import Column, RosterRow, columns_of, has_letters
from equisum._reading.text.errors import first_few, quoted
from equisum._support.errors import bad_input

_MOST_OFFERED = 8


def place_of(column: str, headings: Sequence[str], option: str) -> int:
    """The column that the user named with `option`, by its heading or by its number from 1."""
    places = [at for at, each in enumerate(headings) if each.casefold() == column.casefold()]
    if len(places) == 1:
        return places[0]
    if column in map(str, range(1, len(headings) + 1)):
        return int(column) - 1
    if places:
        choices = first_few([f"{option} {at + 1}" for at in places], joint=" or ")
        raise bad_input(f"several columns are called {quoted(column)}. Add {choices}")
    choices = first_few([*map(quoted, headings)], 20) if any(headings) else f"1 to {len(headings)}"
    raise bad_input(f"no column is called {quoted(column)}; give {option} one of {choices}")


def name_column(headings: Sequence[str], rows: list[RosterRow]) -> int:
    """Raises `ValueError`, with the options to choose from, unless one column stands out."""
    columns = columns_of(rows)
    filled = [at for at in range(len(headings)) if any(row.cells[at] for row in rows)]
    plain = [at for at, heading in enumerate(headings) if _is_plain(heading)]
    if plain and not set(plain) & set(filled):
        return _beside_an_empty_column(headings[plain[0]], headings, columns)
    if len(filled) == 1:
        return filled[0]
    if parts := _parts_of_a_name(headings, filled, columns):
        option = column_options(parts, headings)
        cause = f"the names seem to stand in several columns. To join them, add {option}"
        raise which_columns(cause, [parts], headings)
    if people := _columns_of_people(headings, columns):
        raise _question(people, headings, columns, may_be_joined=True)
    candidates = _candidates(headings, columns)
    if len(candidates) == 1:
        return candidates[0]
    texts = [at for at in filled if columns[at].kind == "text"]
    raise _question(candidates or texts or filled, headings, columns)


def _beside_an_empty_column(empty: str, headings: Sequence[str], columns: list[Column]) -> int:
    """An anonymous form leaves its own column of names empty, and asks for the name in another."""
    worded = [at for at, each in enumerate(columns) if _holds_distinct_words(each)]
    asked = [at for at in _distinct_texts(columns) if not words.is_a_heading(headings[at])]
    if len(asked) == 1 and headings[asked[0]].endswith("?"):
        return asked[0]
    if worded:
        raise _question(worded, headings, columns)
    raise bad_input(f"the column {quoted(empty)} holds no names, and no other column does")


def _columns_of_people(headings: Sequence[str], columns: list[Column]) -> list[int]:
    """Those whose headings speak of a name, if several hold what could be people."""
    full = [at for at, each in enumerate(columns) if 2 * len(each.cells) > _longest(columns)]
    found = [
        at for at in full if _speaks_of_a_name(headings[at]) and _holds_distinct_words(columns[at])
    ]
    return found if len(found) > 1 else []


def _longest(columns: list[Column]) -> int:
    return max(len(each.cells) for each in columns)


def _speaks_of_a_name(heading: str) -> bool:
    """As 'Sobrenome' and 'Name of child' do. 'Team name' says whose it is: no person's."""
    parts = re.findall(r"[^\W_]+", heading)
    endings = (part[at:] for part in parts for at in range(len(part)) if at == 0 or part[at + 3 :])
    is_of_a_thing = any(words.is_one_of(words.DETAIL, part) for part in parts)
    return not is_of_a_thing and any(words.is_one_of(words.NAME, each) for each in endings)


def _is_plain(heading: str) -> bool:
    """Whether the heading says that its column holds the players."""
    return words.is_one_of(f"{words.NAME}|{words.PERSON}|{words.PART_OF_A_NAME}", heading)


def _parts_of_a_name(
    headings: Sequence[str], filled: list[int], columns: list[Column]
) -> list[int]:
    """Such as 'First name' and 'Surname', or 'Vorname' and a 'Name' that is no full name."""
    parts = [at for at in filled if words.is_one_of(words.PART_OF_A_NAME, headings[at])]
    if len(parts) == 1:
        names = (at for at in filled if words.is_one_of(words.NAME, headings[at]))
        parts = sorted([*parts, *(at for at in names if not _is_whole(columns[at]))])
    return parts if len(parts) > 1 else []


def _is_whole(column: Column) -> bool:
    """Whether most of its names have several words, in any letter case."""
    return 2 * sum(" " in cell for cell in column.cells) > len(column.cells)


def _candidates(headings: Sequence[str], columns: list[Column]) -> list[int]:
    """The columns that may hold the names."""
    texts = _distinct_texts(columns)
    headed = [at for at, each in enumerate(columns) if each.cells and _is_plain(headings[at])]
    named = [at for at in headed if _holds_distinct_words(columns[at])]
    if named:
        return sorted({*named, *_rivals(named, texts, headings, columns)})
    if headed:
        # Under a plain heading, repeats or bare numbers serve only if no text is distinct.
        return sorted({*headed, *texts})
    codes = [at for at, each in enumerate(columns) if _holds_distinct_words(each)]
    is_only_a_detail = all(words.is_one_of(words.DETAIL, headings[at]) for at in texts)
    return codes if is_only_a_detail else texts


def _holds_distinct_words(column: Column) -> bool:
    is_worded = column.kind == "text" or (column.kind == "code" and has_letters(column.cells[0]))
    return is_worded and column.is_mostly_distinct


def _distinct_texts(columns: list[Column]) -> list[int]:
    """A column that is mostly blank holds remarks, unless it holds full names."""
    texts = [at for at, x in enumerate(columns) if x.kind == "text" and x.is_mostly_distinct]
    fullest = max((len(columns[at].cells) for at in texts), default=0)
    return [
        at for at in texts if 2 * len(columns[at].cells) > fullest or columns[at].holds_full_names
    ]


def _rivals(
    named: list[int], texts: list[int], headings: Sequence[str], columns: list[Column]
) -> list[int]:
    """A plain heading above repeats does not win over distinct text of unknown meaning."""
    if not all(columns[at].has_repeats for at in named):
        return []
    return [at for at in texts if not (columns[at].has_repeats or words.is_a_heading(headings[at]))]


def _question(
    places: list[int], headings: Sequence[str], columns: list[Column], may_be_joined: bool = False
) -> Question:
    def offer(at: int) -> str:
        example = f" for names like {quoted(columns[at].cells[0])}" if columns[at].cells else ""
        return column_options([at], headings) + example

    offers = first_few(list(map(offer, places)), _MOST_OFFERED, joint=", or ")
    places = places[:_MOST_OFFERED]
    choices = [[at] for at in places]
    question = f"which column holds the names? Add {offers}"
    if may_be_joined and not any(_is_whole(columns[at]) for at in places):
        question += f", or {column_options(places, headings)} to join them"
        choices.append(places)
    if not any(headings):
        question += ". If every cell is a player, put one name on each line"
    return which_columns(question, choices, headings)

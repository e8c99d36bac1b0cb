"""A ranked list of names. No line is passed over in silence."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from equisum._inputs import counted
from equisum._rosters import lists, scores, tables
from equisum._rosters.sources import rows_in
from equisum._text.decoding import Document
from equisum._text.error_cells import ERROR
from equisum._text.errors import Unreadable, quoted

_MOST_NOTES = 60
_MOST_COLUMNS = 1000


class Roster:
    """The players in the file's order, and a note for each guess.

    Columns are headings, or numbers from 1. `header` overrides the guess.
    """

    def __init__(self, file: Document, columns: Sequence[str], header: bool | None, by: str | None):
        self.notes = [*file.notes, *_of_encoding(file)]
        rows = [row for row in rows_in(file, bool(columns or by), self.notes) if any(row[1])]
        if (width := max((len(cells) for _, cells in rows), default=0)) > _MOST_COLUMNS:
            raise ValueError(f"the table is past the limit of {_MOST_COLUMNS} columns")
        self._rows = [(line, cells + [""] * (width - len(cells))) for line, cells in rows]
        self._pass_over([])
        used = [at for at in range(width) if any(cells[at] for _, cells in self._rows)]
        self._titles = titles = [""] * width
        if (top := self._header_place(used, [*columns, by or "1"], header)) is not None:
            for line in (line for line, cells in rows if any(cells[len(rows[top][1]) :])):
                cause = "this row has more cells than the header; put a name with a comma in quotes"
                raise Unreadable(line, cause)
            titles[:] = self._rows[top][1]
            roles = [*enumerate(["a title"] * top), (top, "a header")]
            self._pass_over(roles, "; --no-header keeps it" * (header is None))
        chosen = [tables.place_of(each, titles) for each in columns]
        chosen = chosen or [tables.name_column(titles, self._rows)]
        if len(used) > 1 and not columns:
            heading = quoted(titles[chosen[0]] or chosen[0] + 1)
            self.notes.append(f"the names are from the column {heading}; --column picks another")
        self._keep_the_players(chosen, is_plain=len(used) == 1 and header is not False)
        self.names = [" ".join(filter(None, (x[at] for at in chosen))) for _, x in self._rows]
        if len(self.notes) > _MOST_NOTES:
            self.notes[_MOST_NOTES:] = [f"and {len(self.notes) - _MOST_NOTES} more such notes"]
        ends = f"from {quoted(self.names[0])} to {quoted(self.names[-1])}"
        self.notes.append(f"read {counted(len(self.names), 'name')}, {ends}")
        shape = ["" if at in chosen else x for at, x in enumerate(tables.shape_of(self._rows))]
        for each in map(quoted, () if by else scores.out_of_order(self._rows, titles, shape)):
            advice = f"To rank by it, add --highest {each} or --lowest {each}"
            self.notes.append(f"the file's order was used, though {each} is not in order. {advice}")

    def scores(self, column: str) -> list[Decimal]:
        """Each player's value there."""
        return scores.scores_in(self._rows, tables.place_of(column, self._titles))

    def _header_place(self, used: list[int], named: list[str], header: bool | None) -> int | None:
        rows, wanted = self._rows, {each.casefold() for each in named if not each.isdecimal()}
        if rows[0][0] == 0 or (len(used) == 1 and (header or wanted)):
            return 0
        if header is False or (len(used) == 1 and lists.marked(rows, used[0])):
            return None
        if len(used) == 1:
            return 0 if lists.is_headed(rows, used[0], self.notes) else None
        return tables.header_place(rows, wanted, bool(header))

    def _keep_the_players(self, chosen: list[int], is_plain: bool) -> None:
        if items := lists.marked(self._rows, chosen[0]):
            for at, name in items.items():
                self._rows[at][1][chosen[0]] = name
            self._pass_over((at, "no player") for at in range(len(self._rows)) if at not in items)
        elif is_plain:
            strays = lists.strays([cells[chosen[0]] for _, cells in self._rows])
            self._pass_over((at, "a title") for at in sorted(strays))
        self._pass_over(tables.misfits(self._rows, self._titles, chosen))
        for line, cells in self._rows:
            for at in (at for at, cell in enumerate(cells) if ERROR.fullmatch(cell)):
                if at in chosen:
                    raise Unreadable(line, f"the name is the spreadsheet's error {cells[at]}")
                self.notes.append(f"line {line} holds the error {cells[at]}, in column {at + 1}")

    def _pass_over(self, roles: Iterable[tuple[int, str]], advice: str = "") -> None:
        """The one way for a row to go."""
        for at, role in (gone := dict(roles)).items():
            line, text = self._rows[at][0], quoted(",".join(self._rows[at][1]).strip(","))
            self.notes += [f"line {line} was taken for {role}: {text}{advice}"] * (line > 0)
        self._rows = [row for at, row in enumerate(self._rows) if at not in gone]
        if not self._rows:
            raise ValueError("the input holds no names")


def _of_encoding(file: Document) -> list[str]:
    if file.guess == "?":
        raise ValueError("the file is not UTF-8, and its encoding is unclear; give --encoding")
    if not file.guess:
        return []
    example = quoted(next(line for line in file.text.split("\n") if not line.isascii()))
    return [f"the file was read as {file.guess}, as in {example}; --encoding overrides that"]

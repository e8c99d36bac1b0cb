"""Teams as text, JSON and CSV."""

import io
import re
from decimal import Decimal, localcontext
from typing import NamedTuple

from equisum._support.contracts import ensure
from equisum._support.inputs import counted

# A spreadsheet would run a cell that starts with one of these as a formula.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_READ_BACK = "the printed teams hold their players"


class Teams(NamedTuple):
    """`places` index the names, which are ranked. `scores` are those of `column`, if one ranks."""

    names: list[str]
    places: list[list[int]]
    scores: list[Decimal]
    column: str
    # Times are held in seconds.
    are_times: bool

    def figures(self, team: list[int]) -> tuple[str, str]:
        """The total, exactly, and the mean to two more places than the scores have."""
        with localcontext(prec=300):
            total = sum((self.scores[place] for place in team), Decimal(0))
            mean = round(total / len(team), 2 - min(int(total.as_tuple().exponent), 0))
            return f"{total:f}", f"{mean.normalize():f}"

    def heading(self, j: int, with_weight: bool) -> str:
        """Of team j, from 0."""
        team = self.places[j]
        weight = f"total weight {len(self.names) * len(team) - sum(team)}"
        parts = [counted(len(team), "member"), weight] * with_weight
        if self.scores:
            total, mean = map(_as_time if self.are_times else str, self.figures(team))
            parts.append(f"{_printable(self.column)} total {total}, mean {mean}")
        return f"Team {j + 1}{': ' * bool(parts)}{', '.join(parts)}"

    def escaped(self) -> "Teams":
        """With control characters spelled out, so that no name drives a terminal."""
        return self._replace(names=list(map(_printable, self.names)))

    @ensure(lambda self, result: _is_in_text(self, result), _READ_BACK)
    def as_text(self, with_weights: bool) -> str:
        """A heading for each team, and a name a line."""
        lines = []
        for j, team in enumerate(self.places):
            lines.append(self.heading(j, with_weights))
            lines += [f"  {self.names[place]}" for place in team]
        return "\n".join([*lines, ""])

    @ensure(lambda self, result: _is_in_json(self, result), _READ_BACK)
    def as_json(self) -> str:
        """A team a line."""
        import json

        teams = ([self.names[place] for place in team] for team in self.places)
        rows, rest = ",\n".join(json.dumps(team, ensure_ascii=False) for team in teams), ""
        if self.scores:
            totals, means = map(", ".join, zip(*map(self.figures, self.places), strict=True))
            rest = (
                f', "column": {json.dumps(self.column)}, "totals": [{totals}], "means": [{means}]'
            )
        # JSON itself escapes only the controls below the space.
        rows = re.sub("[\x7f-\x9f]", lambda found: f"\\u{ord(found[0]):04x}", rows)
        return f'{{"teams": [\n{rows}\n]{rest}}}\n'

    @ensure(lambda self, result: _is_in_csv(self, result), _READ_BACK)
    def as_csv(self) -> str:
        """A player a line."""
        import csv

        stream = io.StringIO()
        plain = csv.writer(stream, lineterminator="\n")
        # Where the separator is a semicolon, an unquoted one would start a cell, and so a formula.
        quoting = csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
        scored = ["score", "team_total", "team_mean"] * bool(self.scores)
        plain.writerow(["team", "name", "rank", "weight", *scored])
        for j, team in enumerate(self.places, 1):
            figures = self.figures(team) if scored else ()
            for place in team:
                name = "'" * self.names[place].startswith(_FORMULA_STARTS) + self.names[place]
                row = [j, name, place + 1, len(self.names) - place]
                row += [f"{self.scores[place]:f}", *figures] if scored else []
                (quoting if set(name) & set(";\t") else plain).writerow(row)
        return stream.getvalue()


def _are_printed(teams: Teams, printed: list[list[str]]) -> bool:
    return printed == [[teams.names[place] for place in team] for team in teams.places]


def _is_in_text(teams: Teams, text: str) -> bool:
    return _are_printed(teams, [block.split("\n  ")[1:] for block in text[:-1].split("\nTeam ")])


def _is_in_json(teams: Teams, text: str) -> bool:
    import json

    return _are_printed(teams, json.loads(text)["teams"])


def _is_in_csv(teams: Teams, text: str) -> bool:
    import csv

    # No name is longer than the text, and the reader's own limit would refuse a long one.
    csv.field_size_limit(max(len(text), csv.field_size_limit()))
    _, *rows = csv.reader(io.StringIO(text))
    dealt = [(j, place) for j, team in enumerate(teams.places, 1) for place in team]
    return len(rows) == len(dealt) and all(
        (int(team), int(rank) - 1, int(rank) + int(weight) - 1) == (j, place, len(teams.names))
        and teams.names[place] in (name, name.removeprefix("'"))
        for (team, name, rank, weight, *_), (j, place) in zip(rows, dealt, strict=True)
    )


def _as_time(seconds: str) -> str:
    """Such as '1:02:44' or '41:05.5'."""
    whole, _, fraction = seconds.partition(".")
    minutes, second = divmod(int(whole), 60)
    hours, minute = divmod(minutes, 60)
    time = f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"
    return f"{time}.{fraction}".rstrip("0").rstrip(".") if fraction else time


def _printable(name: str) -> str:
    return "".join(
        repr(each)[1:-1] if each < " " or "\x7f" <= each <= "\x9f" else each for each in name
    )

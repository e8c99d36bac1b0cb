"""Writes a roster from a known list of players, as organisers, chats and spreadsheets do."""

import csv
import io
import json
from typing import NamedTuple

import openpyxl

from extras import READS_WORKBOOKS

FIRSTS = [
    "Ida",
    "Max",
    "Lou",
    "Eve",
    "Zoë",
    "Kai",
    "Jo",
    "Åsa",
    "Tom",
    "Suma",
    "Elo",
    "Min",
    "Noor",
]
LASTS = ["Rook", "Fenn", "de Wit", "O’Tern", "Player", "Sum", "Place", "List", "Gold", "Total-Lee"]
INVISIBLE = ["", "", "\u2060", "\u200e", "\u200b"]
LABELS = ["Reserves:", "Tier 2", "-----", "Subs:", "== Juniors ==", "# late"]
ASIDES = ["£5 each, bring bibs", "www.example.org/pay", "(12 places)"]
SENTENCES = ["The full results are on the club's site", "See you there!", "Coach: Pat Wren"]
SENTENCES += ["Pay at www.example.org", "Kick-off is at 7, pitch 3", "Generated on 3/1/2026"]
TITLES = ["Friday netball", "Hello everyone,", "Court 2", "Spring League", "Venue: Old Mill"]


class Written(NamedTuple):
    data: bytes
    names: list[str]
    flags: list[str]


def players(rng):
    firsts = rng.sample(FIRSTS, rng.randint(4, 12))
    names = firsts if rng.random() < 0.4 else [f"{each} {rng.choice(LASTS)}" for each in firsts]
    at = rng.randrange(1, len(names) - 1)
    oddity = rng.choice([str, str, str, str.upper, str.lower, lambda _: "DV", lambda _: names[-1]])
    names[at] = oddity(names[at])
    return names


def places(count, rng):
    """With ties, skipped numbers and late entries that have none."""
    numbers = list(range(1, count + 1))
    for at in range(2, count):
        numbers[at] = rng.choices([at + 1, numbers[at - 1], at + 2], [8, 1, 1])[0]
    late = rng.choice([0, 0, 1, 2])
    return [*numbers[: count - late], *[None] * late]


def ordinal(number):
    return f"{number}{({1: 'st', 2: 'nd', 3: 'rd'}).get(number, 'th')}"


def encoded(text, rng):
    text = text.replace("\n", rng.choice(["\n", "\r\n"]))
    return text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"]))


def plain_list(rng):
    names = players(rng)
    lines = [rng.choice(INVISIBLE) + name + rng.choice(INVISIBLE) for name in names]
    if rng.random() < 0.4:
        lines.insert(rng.randrange(2, len(lines)), rng.choice([*LABELS, ""]))
    above = rng.choice([[], [], ["Name"], ["Squad:"], ["Spring ladder", "", "Players"]])
    return Written(encoded("\n".join(above + lines), rng), names, [])


def numbered_list(rng):
    names = players(rng)
    form = rng.choice(["{0}. ", "{0}) ", "{0} ", "{0} - ", "{1} ", "#{0} ", "{0}.", "- ", "• "])
    markers = [form.format(x, ordinal(x)) if x else "" for x in places(len(names), rng)]
    invisible = rng.choice(INVISIBLE)
    lines = [marker + invisible + name for marker, name in zip(markers, names, strict=True)]
    if rng.random() < 0.3:
        lines.insert(rng.randrange(2, len(lines)), rng.choice(LABELS))
    if rng.random() < 0.3:
        lines.append(form.format(len(names) + 1, ordinal(len(names) + 1)) + rng.choice(["", "?"]))
    above = rng.choice([[], [], ["Name"], ["Sunday 9am", "Who is in?", ""], ["Spring ladder"]])
    return Written(encoded("\n".join(above + lines), rng), names, [])


def json_list(rng):
    names = players(rng)
    objects = [{"id": at, "name": name, "paid": at % 2 == 0} for at, name in enumerate(names)]
    value = rng.choice([names, objects, {"players": names}, {"day": 3, "all": objects}])
    return Written(json.dumps(value, indent=rng.choice([None, 1])).encode(), names, [])


def with_blanks(cells, rng):
    return [cell if rng.random() < 0.7 else "" for cell in cells]


def columns_for(names, rng):
    """By their headings, the names first."""
    count = len(names)
    ratings = sorted((rng.randint(800, 2400) for _ in names), reverse=True)
    others = {
        rng.choice(["Elo", "Level", "Força"]): rng.choice([ratings, with_blanks(ratings, rng)]),
        rng.choice(["Rank", "#", "Seed"]): [place or "" for place in places(count, rng)],
        "Paid": with_blanks(["yes"] * count, rng),
        "Side": [rng.choice(["Left", "Right"]) for _ in names],
        "Team Name": ["Owls"] * count,
        "Joined": [f"2026-03-{rng.randint(10, 28)}" for _ in names],
        "Email": with_blanks([f"p{at}@example.org" for at in range(count)], rng),
    }
    heading = rng.choice(["Name", "Player", "Your full name", "Golfer", "Naam", "Pelaaja"])
    return {heading: names} | dict(rng.sample(list(others.items()), rng.randint(1, 4)))


def saved(rows, rng, separator):
    if separator == "workbook" and not READS_WORKBOOKS:
        separator = "\t"
    if separator == "workbook":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(stream := io.BytesIO())
        return stream.getvalue()
    quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    text = io.StringIO()
    csv.writer(text, delimiter=separator, quoting=quoting, lineterminator="\n").writerows(rows)
    return encoded(text.getvalue(), rng)


def table(rng):
    names = players(rng)
    columns = columns_for(names, rng)
    name, headings = next(iter(columns)), rng.sample(list(columns), len(columns))
    rows = [list(row) for row in zip(*map(columns.get, headings), strict=True)]
    has_header = rng.random() < 0.8

    def row_of(cells):
        return [cells.get(heading, "") for heading in headings]

    sums = {x: sum(filter(None, columns[x])) for x in columns if x in ("Elo", "Level", "Força")}
    inserts = [row_of({name: "Tier 2"}), row_of({name: "Reserves:"}), [], *[headings] * has_header]
    if rng.random() < 0.3:
        rows.insert(rng.randrange(2, len(rows)), rng.choice(inserts))
    if any(sums.values()) and rng.random() < 0.3:
        rows.append(row_of({name: rng.choice(["Total", "Grand Total", "Summe"]), **sums}))
    if has_header:
        rows[:0] = [*rng.choice([[], [], [["Spring ladder"]], [["Spring Cup"], []]]), headings]
    separator = rng.choice([",", ",", ";", "\t", "workbook"])
    return Written(saved(rows, rng, separator), names, [])


def ranked_table(rng, has_thousands_marks=False):
    names, separator = players(rng), rng.choice(",;")
    values = sorted([900, *rng.sample(range(1000, 9000), len(names) - 1)])
    marks = str.maketrans(",.", ".," if separator == ";" else ",.")
    spell = rng.choice(
        [
            lambda x: f"${x / 4:,.2f}".translate(marks),
            lambda x: f"{x // 3600}:{x // 60 % 60:02}:{x % 60:02}".removeprefix("0:"),
            lambda x: ordinal(values.index(x) + 1),
        ]
    )
    if has_thousands_marks:
        spell = lambda x: f"{x:,}".translate(marks)  # noqa: E731
    rows = rng.sample([[name, spell(x)] for name, x in zip(names, values, strict=True)], len(names))
    data = saved([["Name", "Result"], *rows], rng, separator)
    return Written(data, names, ["--lowest", "Result"])


def with_a_footer(rng, remarks=ASIDES, may_be_a_total=True):
    """A rated table or a numbered list, and below it what an organiser or a sheet adds."""
    names = players(rng)
    ratings = sorted((rng.randint(800, 2400) for _ in names), reverse=True)
    mean, gap = round(sum(ratings) / len(names)), rng.choice([[], [""]])
    if rng.random() < 0.4:
        lines = [f"{at}. {name}" for at, name in enumerate(names, 1)]
        footer = rng.choice(remarks + [f"Total Golfers: {len(names)}"] * may_be_a_total)
        return Written(encoded("\n".join([*lines, *gap, footer]), rng), names, [])
    rows = [[at, *each] for at, each in enumerate(zip(names, ratings, strict=True), 1)]
    footers = [
        ["", "Average Elo", mean],
        ["", "Club average", mean],
        ["", "Total Elo", sum(ratings)],
    ]
    footers = [*footers, ["", f"Total Golfers: {len(names)}", ""]] * may_be_a_total
    footers.append(["", rng.choice(remarks), ""])
    rows = [["No.", "Name", "Elo"], *rows, *[[]] * len(gap), rng.choice(footers)]
    if may_be_a_total and rng.random() < 0.3:
        rows[-1] = [SENTENCES[0], "", ""]
    elif rng.random() < 0.5:
        rows = [row[1:] for row in rows]
    data = saved(rows, rng, rng.choice([",", ";", "\t", "workbook"]))
    return Written(data, names, [])


def from_a_chat(rng):
    """With the sender's name before item 1, tight bullets, or a heading above the reserves."""
    names, kind = players(rng), rng.randrange(3)
    form = rng.choice(["•{1}", "-{1}", "*{1}"]) if kind == 0 else rng.choice(["{}. {}", "{}) {}"])
    lines = [form.format(*each) for each in enumerate(names, 1)]
    if kind == 1:
        lines[0] = f"{rng.choice(['[12/03, 18:22] Pat:', 'Sunday squad:'])} {lines[0]}"
    if kind == 2:
        heading = rng.choice(["Reserves:", "Reserves (1)", "Subs", "Waiting list"])
        lines[-1:] = ["", heading, rng.choice(["", "1. ", "- "]) + names[-1]]
    return Written(encoded("\n".join(lines), rng), names, [])


def lined_up(rng):
    names = [f"{rng.choice(LASTS)}, {each}" for each in rng.sample(FIRSTS, rng.randint(4, 9))]
    rows = [("ID", "Name", "Rtg"), *((100 + at, x, 2100 - at) for at, x in enumerate(names))]
    text = "\n".join("{:<6}{:<22}{}".format(*row) for row in rows)
    return Written(encoded(text, rng), names, [])


def anonymous_form(rng):
    names = players(rng)
    rows = [[at, "anonymous", "", name] for at, name in enumerate(names, 1)]
    data = saved([["ID", "Email", "Name", "Who is playing?"], *rows], rng, rng.choice(",;"))
    return Written(data, names, [])


def two_names(rng):
    names = players(rng)
    headings = rng.choice([["Name", "Child's name"], ["Parent name", "Player name"]])
    rows = [[f"Pat {each}", each] for each in names]
    return Written(saved([headings, *rows], rng, ";"), names, [])


def counting_down(rng):
    names = players(rng)
    lines = [f"{at}. {name}" for at, name in enumerate(names, 1)]
    return Written(encoded("\n".join(lines[::-1]), rng), names, [])


def with_unknown_sections(rng):
    names = players(rng)
    lines = [*names[:2], "Gold:", *names[2:], *rng.choice([[], ["Silver:"]])]
    return Written(encoded("\n".join(lines), rng), names, [])


def with_thousands_marks(rng):
    return ranked_table(rng, has_thousands_marks=True)


def with_a_sentence(rng):
    return with_a_footer(rng, SENTENCES, may_be_a_total=False)


def with_a_title(rng):
    names = [each.title() for each in players(rng)]
    lines = [rng.choice(TITLES), *rng.choice([[], [""], ["", "These are in:", ""]]), *names]
    return Written(encoded("\n".join(lines), rng), names, [])


def with_an_odd_late_entry(rng):
    late = rng.choice(["Pat from 8:15", "Pat 07700 900456", "Ana de la Torre y del Valle"])
    names = [*(each.title() for each in players(rng)), late]
    return Written(encoded("\n".join([*names[:-1], "", late]), rng), names, [])


def out_of_order(rng):
    names = players(rng)
    heading, step = rng.choice([("Rating", -50), ("Points", -1), ("Seed", 1), ("Handicap", 2)])
    rows = [[name, 1500 + step * at] for at, name in enumerate(names)]
    rows.insert(rng.randrange(2, len(rows)), rows.pop(0))
    wanted = rng.choice([names, [name for name, _ in rows]])
    return Written(saved([["Name", heading], *rows], rng, rng.choice(",;")), wanted, [])


WRITERS = [plain_list, numbered_list, json_list, table, ranked_table]
WRITERS += [with_a_footer, from_a_chat, lined_up, anonymous_form]
# These can be read in two ways.
UNCLEAR = [two_names, counting_down, with_unknown_sections, with_thousands_marks]
UNCLEAR += [with_a_sentence, with_a_title, with_an_odd_late_entry, out_of_order]

"""Writes subsets in every layout, as people and programs do. Each returns text and its --layout."""

import json
from itertools import zip_longest

import numpy as np
import pandas as pd

NAMES = ["Reds", "Blues", "Équipe Verte", "Owls", "Foxes", "Störche", "Bees", "Ants", "Elks"]
TITLES = ["", "", "Our split\n", "Results\n\n", "# by hand, 3 tries\n", "Draft 2026\n\n"]


def joined(numbers, separator):
    return separator.join(map(str, numbers))


def names(count, rng):
    pattern = rng.choice(["Team {}", "T{}", "Group {}", "S_{}", None])
    if pattern is None and count <= len(NAMES):
        return NAMES[:count]
    return [(pattern or "Set {}").format(j + 1) for j in range(count)]


def owners(subsets):
    return sorted((x, j) for j, subset in enumerate(subsets) for x in subset)


def lines(subsets, rng):
    separator = rng.choice([" ", ",", ", ", ";", "; ", "\t", "  ", " | "])
    return "\n".join(joined(subset, separator) for subset in subsets), "lines"


def labelled_lines(subsets, rng):
    form = rng.choice(["{}: {}", "{} = {{{}}}", "{}: [{}]", "{} -> {}", "- {}: {}", "| {} | {} |"])
    separator = rng.choice([" ", ",", ", "])
    labels = names(len(subsets), rng)
    rows = (form.format(a, joined(b, separator)) for a, b in zip(labels, subsets, strict=True))
    return "\n".join(rows), "lines"


def marked_lines(subsets, rng):
    form = rng.choice(["- {1}", "* {1}", "• {1}", "{0}. {1}", "{0}) {1}", "{0}: {1}", "({1})"])
    return "\n".join(form.format(j, joined(s, ", ")) for j, s in enumerate(subsets, 1)), "lines"


def tight_lines(subsets, rng):
    """Forms that come close to a time, a date, a difference or a stated sum."""
    form, separator = rng.choice(
        [
            ("{0}:{1}", ","),
            ("Team {0}:{1}", " "),
            ("T{0}: {1}", "/"),
            ("Team {0} - {1}", ", "),
            ("{0} - {1}", ","),
            ("{0} = {1}", ", "),
            ("({0}) {1}", " "),
            ("[{0}] {1}", ", "),
            ("T{0},{1}", ";"),
            ("Team {0} has {1}", ", "),
            ("Team {0} ({1})", ", "),
            ("{0}: Team X{0}: {1}", ", "),
            ("({0}) {{{1}}}", ", "),
            ("{0}.\t{1}", ", "),
            ("T{0}. {1}.", ", "),
            ("T{0} {1},", ";"),
            ("Team {0} {1}", "\t"),
        ]
    )
    return "\n".join(
        form.format(j, joined(s, separator)) for j, s in enumerate(subsets, 1)
    ), "lines"


def with_sums(subsets, rng):
    form, separator = rng.choice(
        [
            ("{} = {}", "+"),
            ("{} = {}", " + "),
            ("{} (sum {})", ", "),
            ("{}  total: {}", " "),
            ("[{}] -> {}", ", "),
        ]
    )
    return "\n".join(form.format(joined(s, separator), sum(s)) for s in subsets), "lines"


def one_line(subsets, rng):
    form, inner, outer = rng.choice(
        [
            ("{}", ", ", "; "),
            ("{}", " ", " | "),
            ("{}", " ", " / "),
            ("{}", " ", ", "),
            ("{{{}}}", ", ", ", "),
            ("({})", " ", " "),
            ('"{}"', ", ", ","),
        ]
    )
    return outer.join(form.format(joined(subset, inner)) for subset in subsets), "lines"


def matrix(subsets, rng):
    rows = [joined(subset, rng.choice([" ", ", "])) for subset in subsets]
    return rng.choice(["[{}]", "A = [{}];"]).format(rng.choice(["; ", ";\n "]).join(rows)), "lines"


def printed(subsets, rng):
    named = dict(zip(names(len(subsets), rng), subsets, strict=True))
    records = [{"team": name, "members": s, "sum": sum(s)} for name, s in named.items()]
    values = [
        repr(subsets),
        repr(list(map(set, subsets))),
        repr(tuple(map(tuple, subsets))),
        repr(named),
        repr(dict(enumerate(subsets))),
        repr(list(named.items())),
        repr(list(map(np.array, subsets))),
        repr([list(np.array(subset)) for subset in subsets]),
        json.dumps(named, indent=2),
        json.dumps({"teams": subsets}),
        json.dumps(records),
        "\n".join(map(json.dumps, records)),
    ]
    if len(set(map(len, subsets))) == 1:
        values += [
            str(np.array(subsets)),
            repr(np.array(subsets, np.int16)),
            str(np.array(subsets, float)),
        ]
    return rng.choice(values), "lines"


def frame(subsets, rng):
    table = pd.DataFrame(zip(*zip_longest(*subsets), strict=True))
    return rng.choice([table.to_csv(), table.to_csv(sep=";"), table.to_string()]), "lines"


def columns(subsets, rng):
    separator = rng.choice([",", ";", "\t"])
    rows = [names(len(subsets), rng), *zip_longest(*subsets, fillvalue="")]
    return "\n".join(joined(row, separator) for row in rows), "columns"


def columns_with_totals(subsets, rng):
    body = [[f"Round {i}", *row] for i, row in enumerate(zip_longest(*subsets, fillvalue=""), 1)]
    rows = [["", *names(len(subsets), rng)], *body, ["Total", *map(sum, subsets)]]
    return "\n".join(joined(row, ",") for row in rows), "columns"


def bare_columns(subsets, rng):
    return "\n".join(joined(row, ",") for row in zip_longest(*subsets, fillvalue="")), "columns"


def blocks(subsets, rng):
    head, item = rng.choice([("{}", "{}"), ("{}:", "- {}"), ("{}", "  {}")])
    parts = zip(names(len(subsets), rng), subsets, strict=True)
    return "\n".join("\n".join([head.format(a), *map(item.format, b)]) for a, b in parts), "lines"


def pairs(subsets, rng):
    separator, step = rng.choice([",", ";", "\t"]), rng.choice([1, -1])
    labels = rng.choice([names(len(subsets), rng), range(1, len(subsets) + 1)])
    header = rng.choice([[], [("rank", "team")], [("Element", "SUBSET")], [("Zahl", "Gruppe")]])
    rows = [*header, *((x, labels[j]) for x, j in owners(subsets))]
    text = "\n".join(joined(row[::step], separator) for row in rows)
    return text, "number-group" if step == 1 else "group-number"


def labels(subsets, rng):
    entries = [j for _, j in owners(subsets)]
    forms = [
        joined(entries, " "),
        joined(entries, "\n"),
        repr(entries),
        repr(np.array(entries, np.int16)),
    ]
    return rng.choice(forms), "labels"


def sizes_first(subsets, rng):
    separator = rng.choice([" ", "\n"])
    return "\n".join(f"{len(s)}{separator}{joined(s, ' ')}" for s in subsets), "sizes-first"


def counts_first(subsets, rng):
    n = sum(map(len, subsets))
    return f"{n} {len(subsets)}\n" + "\n".join(joined(s, " ") for s in subsets), "lines-counts"


# These show their layout by their shape, and so must be read without help.
CLEAR = [
    lines,
    labelled_lines,
    marked_lines,
    tight_lines,
    with_sums,
    one_line,
    matrix,
    printed,
    frame,
    columns,
    columns_with_totals,
    blocks,
]
# These may need --layout.
UNCLEAR = [bare_columns, pairs, labels, sizes_first, counts_first]

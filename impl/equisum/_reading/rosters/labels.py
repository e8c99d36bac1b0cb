"""The known labels, such as 'Total' and 'Tier 2', in the place of a name."""

import re

from equisum._reading.rosters import words

_ANY_LABEL = "|".join([words.TOTAL, words.TOTAL_OR_NAME, words.SECTION, words.TIER, words.TEAM])
# What may follow a label: 'Total: 12', or 'Reserves (2)'.
_TAIL = re.compile(r":[\s\d.,]*+$|\(\d++\):?$")
# This spares nearly all names a closer look.
_NEAR_A_LABEL = re.compile(rf"(?<![^\W_])(?:#|{_ANY_LABEL.replace(' ', '.')})")


def is_wholly(labels: str, name: str) -> bool:
    """Whether the name is one of those labels, with no more than a count after it."""
    return words.is_one_of(labels, _TAIL.sub("", name))


def is_a_remark(text: str) -> bool:
    """Whether the line is marked as Markdown and scripts mark theirs: '# Seniors'."""
    return re.match(r"#++ [^\W\d]", text) is not None


def is_a_label(name: str) -> bool:
    """Whether the name is wholly a known label."""
    return is_wholly(_ANY_LABEL, name) or is_a_remark(name)


def has_a_word_of_totals(name: str) -> bool:
    """As 'Average Elo' and 'Club total' have. Count is also a person's title."""
    parts = _TAIL.sub("", name).split()
    ends = {each.lower() for each in (*parts[:1], *parts[-1:])} - {"count"}
    return any(words.is_one_of(words.TOTAL, each) for each in ends)


def labels_among(names: list[str]) -> set[int]:
    """The places of the names that are a known label, or hold a word of totals."""
    near = (at for at, name in enumerate(names) if _NEAR_A_LABEL.search(name.lower()))
    return {at for at in near if is_a_label(names[at]) or has_a_word_of_totals(names[at])}

"""For 0 ≤ r < k: k triples whose values are d or d + 1, where d = ⌊Δr/k⌋.

Each row and each column of 0..k − 1 occurs once. Each s of 1..r does too, and the other s are 0.
Reversals take the largest s, and the last rows and columns, until a few throws are left.
"""

from equisum._core.diagonals import Diagonal, idle, reversal, throws, two_reversals
from equisum._core.gaps import Gap, closed
from equisum_spec.instance import triangle


def diagonals_for(k: int, r: int) -> list[Diagonal]:
    """While more than r triples need each value, idle places supply the one that more need."""
    d = triangle(r) // k
    diagonals: list[Diagonal] = []
    while r < triangle(r) - d * k < k - r:
        b, a = (d + 1, 1) if triangle(r) - d * k >= 2 * r - 4 * d - 1 else (d, -1)
        r -= 2 * b
        blocks, k = two_reversals(k, b, r + 1, a, a)
        diagonals += blocks
    return diagonals + with_one_idle_value(k, r, d)


def with_one_idle_value(k: int, r: int, d: int) -> list[Diagonal]:
    """One value is needed r times at most, so throws can supply it."""
    larger = triangle(r) - d * k
    if larger > r:
        return juggled(k, d + 1, 0, r + 1, k - larger)
    if d == 0:
        return [throws(r, r - 1, 0, 1), idle(r, k, 0)]
    return juggled(k, d, 1, r, r - larger)


def juggled(k: int, b: int, least_s: int, count: int, raised: int) -> list[Diagonal]:
    """b balls make `count` throws. That of length u has s = least_s + u, and the value d + 1.
    `raised` of them go one place further, and so have the value d."""
    diagonals: list[Diagonal] = []
    while count > 4 * b or count == 2 * b:
        count -= 2 * b
        first, second = 1 if raised >= b else 0, 1 if raised >= 2 * b else 0
        blocks, k = two_reversals(k, b, least_s + count, first - least_s, second - least_s)
        diagonals += blocks
        raised -= (first + second) * b
    if count == 0:
        return diagonals
    return diagonals + last_throws(k, b, least_s, count - 2 * b, raised)


def last_throws(k: int, b: int, least_s: int, short: int, raised: int) -> list[Diagonal]:
    """1 to 2b short throws, and 2b long ones. The short ones are all raised, or none is."""
    lift = 1 if raised > 2 * b else 0
    longest = short - 1 + lift
    twice = longest // 2
    front = longest - twice
    # The front balls move on, most of them twice, and pass over one place. A throw of length 0 that
    # is not raised goes there.
    spare = b + twice if front == twice else b + longest
    opening = [
        throws(front, b - 1, 0, least_s + 1 - lift),
        throws(twice, b + twice - 1, twice + 1, least_s + 2 - lift),
        throws(1, spare, spare - b, least_s * (1 - lift)),
    ]
    width, free = 2 * twice + 1, b + longest + 1
    gap = Gap(b, front, width, 1 - b - width, k - b, least_s + short, raised - lift * short)
    if width <= b:
        return opening + past_a_narrow_gap(gap, least_s, free)
    return opening + past_a_wide_gap(gap, least_s, free)


def past_a_narrow_gap(gap: Gap, least_s: int, free: int) -> list[Diagonal]:
    """The long throws of one parity are a reversal, and the others close the gap."""
    b, front, width, y, z, s, raised = gap
    a = 1 if raised >= b else 0
    blocks, stop = reversal(z + b, b, s, a - least_s)
    rest = Gap(b, front, width, y, stop - b, s + 1, raised - a * b)
    return blocks + [idle(free, stop, b)] + closed(rest, b + least_s)


def past_a_wide_gap(gap: Gap, least_s: int, free: int) -> list[Diagonal]:
    """The long throws of one parity narrow the gap by b, and the others close it."""
    b, front, width, y, z, s, raised = gap
    a = 1 if raised >= b else 0
    back = s - least_s + a + b + front
    ahead = back + width - front
    narrowing = [
        throws(front, -y, ahead - b, s + 1),
        throws(b - front, b - front - 1, back - b, s + 1 + 2 * front),
        idle(free, back, b),
        idle(back + b - front, ahead, b),
        idle(ahead + front, z + b, b),
    ]
    rest = Gap(b, front, width - b, 1 - ahead - front, z, s, raised - a * b)
    return narrowing + closed(rest, b + least_s)

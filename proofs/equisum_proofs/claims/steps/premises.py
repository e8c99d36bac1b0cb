"""The premises that several steps cite. The report shows each one's formula, and its docstring."""


def fills_all_sets(n: int, k: int, t: int) -> bool:
    """Δn = k·t"""
    return 2 * k * t == n * (n + 1)


def rows_make_n(n: int, k: int, rows: int) -> bool:
    """2k divides n"""
    return k >= 1 and 2 * k * rows == n


def rows_make_n_and_0(n: int, k: int, rows: int) -> bool:
    """2k divides n + 1"""
    return k >= 1 and 2 * k * rows == n + 1


def is_small_and_even(n: int, t: int) -> bool:
    """2n > t, and t is even"""
    return 2 * n > t and t % 2 == 0


def is_small_and_odd(n: int, t: int) -> bool:
    """2n > t, and t is odd"""
    return 2 * n > t and t % 2 == 1

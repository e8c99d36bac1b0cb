"""The numbers that the paper's figures put into T_j. As there, i and j count from 1."""


def even_meander_pair(k: int, i: int, j: int) -> tuple[int, int]:
    """Assignments (I) and (II) of Figure 1."""
    return 2 * k * i - (j - 1), 2 * k * (i - 1) + j


def even_meander_rows(n: int, k: int) -> int:
    """The limit of i in Figure 1."""
    return n // (2 * k)


def odd_meander_pair(k: int, i: int, j: int) -> tuple[int, int]:
    """Assignments (I) and (II) of Figure 2."""
    return 2 * k * i - j, 2 * k * (i - 1) + (j - 1)


def odd_meander_rows(n: int, k: int) -> int:
    """The limit of i in Figure 2. It is misprinted as n/2k, which loses the last row."""
    return (n + 1) // (2 * k)


def s_pair(n: int, k: int, j: int) -> tuple[int, int]:
    """T_{j,1} in case II of Figure 3."""
    return n - 2 * k + j, n - (j - 1)


def fold_pair(n: int, t: int, j: int) -> tuple[int, int]:
    """T_j in cases III and IV of Figure 3."""
    return t - n + (j - 1), n - (j - 1)


def fold_pair_count(n: int, t: int) -> int:
    """The limit of j there: (2n − t)/2 for an even t and (2n − t + 1)/2 for an odd one."""
    return (2 * n - t + 1) // 2

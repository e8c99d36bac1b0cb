"""The divisors of a number, and an independent test that a list of them is complete."""

from collections import Counter
from itertools import chain, count

# With these bases, the test of Miller and Rabin is exact below 2^64.
_BASES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)


def factors(number: int) -> Counter[int]:
    """Each prime factor with its power, by trial division."""
    found: Counter[int] = Counter()
    for divisor in chain([2], count(3, 2)):
        if divisor * divisor > number:
            break
        while number % divisor == 0:
            found[divisor] += 1
            number //= divisor
    return found + Counter([number] if number > 1 else [])


def divisors(powers: Counter[int]) -> list[int]:
    """All divisors of the number with these prime factors, ascending."""
    found = [1]
    for prime, power in powers.items():
        found = [each * prime**exponent for each in found for exponent in range(power + 1)]
    return sorted(found)


def is_prime(number: int) -> bool:
    """Exact below 2^64, and False from there on. It shares nothing with trial division."""
    if not _BASES[-1] < number < 2**64:
        return number in _BASES
    odd, halvings = number - 1, 0
    while odd % 2 == 0:
        odd, halvings = odd // 2, halvings + 1
    return all(
        pow(base, odd, number) == 1
        or any(pow(base, odd << i, number) == number - 1 for i in range(halvings))
        for base in _BASES
    )


def lists_all_divisors(listed: list[int], number: int, largest: int) -> bool:
    """Whether no divisor up to `largest` is missing from an ascending list of divisors.

    The primes in the list must multiply back to the number, but for one prime above `largest`.
    Every divisor is then a product of them, so the list is complete if it has 1 and is closed
    under multiplying by each.
    """
    primes, rest = [], number
    for each in listed:
        if each > 1 and rest % each == 0 and is_prime(each):
            primes.append(each)
            while rest % each == 0:
                rest //= each
    multiply_back = rest == 1 or (rest > largest and is_prime(rest))
    known = set(listed)
    products = (each * prime for each in listed for prime in primes)
    is_closed = all(x in known for x in products if x <= largest and number % x == 0)
    return multiply_back and is_closed and 1 in known

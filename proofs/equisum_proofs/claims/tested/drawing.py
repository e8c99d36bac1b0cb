"""Runs a judge on inputs that Hypothesis draws from a fixed seed, and on those that it is given."""

import tempfile
import traceback
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from itertools import pairwise
from random import Random
from typing import Any, NamedTuple

# Each band gets its own draws, so that none is missed.
ALL_SIZES = (1, 10**2, 10**4, 10**6, 10**9, 10**18, 10**30, 10**100)


class Draw(NamedTuple):
    """A request of some kind near this n and k, with 1 ≤ k ≤ n. The seed picks all else."""

    kind: str
    n: int
    k: int
    seed: int
    # Values of further types, by name.
    others: Mapping[str, Any] | None = None

    @property
    def rng(self) -> Random:
        return Random(self.seed)


class Falsified(AssertionError):
    """The runner shows the message, and replays `shrunk`."""

    shrunk: tuple[Callable[[Draw], None], Mapping[str, Draw]]


def judge_draws(
    judge: Callable[[Draw], None],
    call_of: Callable[[Draw], str],
    kinds: Collection[str],
    bands: Sequence[int],
    each: int,
    given: Iterable[Draw] = (),
    other_types: Mapping[str, Any] | None = None,
) -> int:
    """Judge `each` draws in each band of n, for every kind, and return how many there were."""
    # Imported here, so that the claims can be listed without the extra.
    import hypothesis
    from hypothesis import strategies as st

    judged: list[Draw] = []
    failing: list[str] = []

    def judge_one(draw: Draw) -> None:
        judged.append(draw)
        try:
            judge(draw)
        except Exception as error:
            failing[:] = [draw.kind]
            frames = traceback.extract_tb(error.__traceback__)
            where = [each for each in frames if each.filename == frames[1].filename]
            failure = Falsified(f"{call_of(draw)} gives {error!r:.80} at `{where[-1].line}`")
            failure.shrunk = judge, {"draw": draw}
            raise failure from None

    def by_logarithm(low: int, high: int) -> Any:
        bits = st.sampled_from(range(low.bit_length(), high.bit_length() + 1))
        return bits.flatmap(lambda b: st.integers(max(low, 1 << b - 1), min(high, (1 << b) - 1)))

    def with_k(n: int) -> Any:
        # All the pairings lie in the last octaves of k, so those get draws of their own.
        late = st.integers(16, 80).map(lambda sixteenths: max(16 * n // sixteenths, 1))
        return st.tuples(st.just(n), by_logarithm(1, n) | late)

    def judge_kinds(sizes: tuple[int, int], seed: int, others: Any) -> None:
        for kind in failing or kinds:
            judge_one(Draw(kind, *sizes, seed, others or None))

    others = st.fixed_dictionaries({key: st.from_type(x) for key, x in (other_types or {}).items()})
    settings = hypothesis.settings(
        hypothesis.settings.get_profile("default"),
        max_examples=each,
        derandomize=False,
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate, hypothesis.Phase.shrink],
        suppress_health_check=list(hypothesis.HealthCheck),
        report_multiple_bugs=False,
    )
    with tempfile.TemporaryDirectory() as folder:
        # It would leave its caches in the auditor's folder.
        hypothesis.configuration.set_hypothesis_home_dir(folder)
        for low, high in pairwise(bands):
            drawn = hypothesis.given(
                by_logarithm(low, high).flatmap(with_k), st.integers(0, 999), others
            )
            hypothesis.seed(high)(settings(drawn(judge_kinds)))()
    for draw in given:
        judge_one(draw)
    return len(judged)

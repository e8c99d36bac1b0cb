"""No contract is skipped, whatever else is in progress. Events order the calls, not the clock."""

import asyncio
import contextvars
import threading

import pytest
from icontract import ViolationError

from equisum import paper
from equisum._support import contracts


def test_a_call_in_another_thread_hides_no_contract(monkeypatch):
    entered, released, hold_once = threading.Event(), threading.Event(), paper.hold_once

    def held(sets, first, n):
        if n == 20:
            entered.set()
            released.wait()
        return hold_once(sets, first, n)

    async def both():
        paper.meander_even(8, 2, 18)
        first = asyncio.create_task(asyncio.to_thread(paper.meander_even, 20, 5, 42))
        await asyncio.to_thread(entered.wait)
        try:
            with pytest.raises(ViolationError, match="disagree"):
                await asyncio.to_thread(paper.meander_even, 8, 2, 17)
        finally:
            released.set()
        return await first

    monkeypatch.setattr(paper, "hold_once", held)
    assert len(asyncio.run(both())) == 5


@pytest.mark.parametrize(
    "through", [lambda f, x: f(x), lambda f, x: contextvars.copy_context().run(f, x)]
)
def test_nor_does_a_call_that_encloses_it(through):
    @contracts.require(lambda n: n >= 0, "n is not negative")
    @contracts.ensure(lambda result: result == 0)
    def falls(n):
        return through(falls, n - 2) if n > 0 else 0

    assert falls(4) == 0
    with pytest.raises(ViolationError, match=r"(?s)test_contracts.py.*n is not negative"):
        falls(3)


@pytest.mark.parametrize("through", [lambda f: f(), lambda f: contextvars.copy_context().run(f)])
def test_a_call_made_while_a_contract_runs_is_checked_too(through, monkeypatch):
    hold_once, refused = paper.hold_once, []

    def calling_again(*arguments):
        with pytest.raises(ViolationError, match="disagree") as caught:
            through(lambda: paper.meander_even(8, 2, 17))
        refused.append(caught)
        return hold_once(*arguments)

    monkeypatch.setattr(paper, "hold_once", calling_again)
    assert len(paper.meander_even(8, 2, 18)) == 2
    assert refused

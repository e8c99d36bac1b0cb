"""The loop that the three searches share: correct wrong sums until none is left, or it stalls."""

from abc import ABC, abstractmethod

from equisum._search.clock import Clock


class LocalSearch(ABC):
    """Subsets of which some have a wrong sum, and a way to exchange numbers between them."""

    @abstractmethod
    def _wrong_count(self) -> int:
        """How many subsets have a wrong sum."""

    @abstractmethod
    def _exchange(self, idle: int) -> int:
        """Make some exchanges, and return the work done. `idle` is the work since the last gain."""

    def run(self, patience: int, clock: Clock) -> bool:
        """Whether all sums came right before that much work in a row brought no gain."""
        fewest, idle = self._wrong_count(), 0
        while self._wrong_count() and idle < patience:
            clock.tick(f"searching: {self._wrong_count():,} sums to correct")
            idle += self._exchange(idle)
            if self._wrong_count() < fewest:
                fewest, idle = self._wrong_count(), 0
        return not self._wrong_count()

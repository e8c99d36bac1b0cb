"""How long a search may go on."""

import math
import time

from equisum._support.errors import Undecided
from equisum._support.progress import report


class Clock:
    """A deadline that searches look at as they go."""

    def __init__(self, seconds: float = math.inf) -> None:
        self._deadline = time.monotonic() + seconds

    def left(self) -> float:
        """The seconds left. Raises `Undecided` if there are none."""
        seconds = self._deadline - time.monotonic()
        if seconds <= 0:
            raise out_of_time()
        return seconds

    def tick(self, progress: str) -> None:
        """Report, and give up if the time has passed."""
        report(progress)
        self.left()


def out_of_time() -> Undecided:
    """The error for a deadline that has passed."""
    return Undecided(
        "the time limit passed with no answer and no proof that none exists; a longer one may help"
    )

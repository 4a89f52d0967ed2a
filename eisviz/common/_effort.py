"""A meter for long computations: it gives up at a limit, or shows progress."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

SECOND = 1_000_000
"""Work is counted in units of about a microsecond. Unlike a clock, they make limits repeatable."""

_REPORT_EVERY = SECOND // 4
_QUIET_FOR = 2 * SECOND


class OutOfReachError(ValueError):
    """The answer would take more time or memory than was allowed."""


class Effort:
    """Counts work, and raises `OutOfReachError` once it passes `limit`."""

    def __init__(self, limit: float = math.inf, task: str | None = None) -> None:
        self.spent = 0
        self.limit = limit
        self._task = task
        self._report_at = _QUIET_FOR if task else math.inf
        self._bar: Any = None

    def spend(self, units: int) -> None:
        """Account for work that was just done."""
        self.spent += units
        if self.spent > self.limit:
            raise OutOfReachError("The graph is too hard to count in the time allowed.")
        if self.spent >= self._report_at:
            self._report()

    def _report(self) -> None:
        if self._bar is None:
            from tqdm.auto import tqdm

            layout = "{desc}: {n_fmt} operations, {elapsed} (interrupt to stop)"
            self._bar = tqdm(desc=self._task, unit_scale=True, bar_format=layout, leave=False)
        self._bar.update(self.spent - self._bar.n)
        self._report_at = self.spent + _REPORT_EVERY

    def close(self) -> None:
        """Take the progress line away."""
        if self._bar is not None:
            self._bar.close()


@contextmanager
def showing_progress(task: str, limit: float = math.inf) -> Iterator[Effort]:
    """An `Effort` that shows a progress line once the work has gone on for a while."""
    effort = Effort(limit, task)
    try:
        yield effort
    finally:
        effort.close()

"""The solution S, shared between the iterations on a path so that it takes O(n) space in all."""

from __future__ import annotations

from typing import NamedTuple


class Solution(NamedTuple):
    """A linked list of vertices, the latest pick first. `Solution()` is the empty set."""

    latest: int = -1
    earlier: Solution | None = None

    def plus(self, v: int) -> Solution:
        """S ∪ {v}."""
        return Solution(v, self)

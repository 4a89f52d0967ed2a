"""The recursion tree, described by vertex sets and never built.

An iteration's subtree depends only on its vertex set, and has one node for each independent set
of it. So any part of the tree can be read without running the enumerator.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from functools import lru_cache

from eisviz.algorithm._graph import NumberedGraph, members
from eisviz.algorithm._order import Order, smallest_last
from eisviz.common._effort import SECOND, Effort, OutOfReachError
from eisviz.quick._counting import Counter

Path = tuple[int, ...]
"""An iteration, named by the vertices picked on the way to it. This is also its solution."""


class Tree:
    """Orders, children and subtree sizes, with bounded caches."""

    def __init__(self, graph: NumberedGraph, patience: float) -> None:
        self.graph = graph
        self.patience = patience
        self.order = lru_cache(maxsize=256)(self._order)
        self.counted = False
        self._counter = Counter(graph)
        self._given_up: deque[tuple[int, float]] = deque(maxlen=64)

    def _order(self, mask: int) -> Order:
        inside = set(members(mask))
        neighbours = self.graph.neighbours
        return smallest_last({v: [u for u in neighbours[v] if u in inside] for v in inside})

    def children(self, mask: int) -> Iterator[tuple[int, int]]:
        """For each turn of the loop: the picked vertex, and the child's vertex set."""
        for vertex in self.order(mask):
            yield vertex, self.graph.without_neighbourhood(mask, vertex)
            mask ^= 1 << vertex

    def masks_along(self, path: Path) -> list[int]:
        """The vertex sets of the iterations from the root down to `path`."""
        masks = [self.graph.everything]
        for vertex in path:
            masks.append(next(child for v, child in self.children(masks[-1]) if v == vertex))
        return masks

    def effort(self) -> Effort:
        """The allowance for one question; more once the whole graph has been counted."""
        return Effort(self.patience * SECOND * (5 if self.counted else 1))

    def total(self) -> int | None:
        """M, or None where it is out of reach."""
        total = self.size_if_known(self.graph.everything, self.effort())
        self.counted = total is not None
        return total

    def size(self, mask: int, effort: Effort) -> int:
        """The number of iterations in the subtree with this vertex set."""
        known = self._counter.known(mask)
        if known is not None:
            return known
        # A superset of what was too hard is taken to be too hard, so that asking again is free.
        allowed = effort.limit - effort.spent
        if allowed <= 0 or any(
            hard & mask == hard and allowed <= tried for hard, tried in self._given_up
        ):
            raise OutOfReachError("The graph is too hard to count in the time allowed.")
        try:
            return self._counter.count(mask, effort)
        except OutOfReachError:
            self._given_up.append((mask, allowed))
            raise

    def size_if_known(self, mask: int, effort: Effort) -> int | None:
        """`size`, or None where it is out of reach."""
        try:
            return self.size(mask, effort)
        except OutOfReachError:
            return None

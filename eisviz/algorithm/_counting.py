"""Counting independent sets without listing them."""

from __future__ import annotations

from eisviz.algorithm._effort import Effort, showing_progress
from eisviz.algorithm._graph import NumberedGraph, members
from eisviz.formats._input import GraphLike


def count(G: GraphLike) -> int:
    """Return the number of independent sets of `G`, the empty set included."""
    graph = NumberedGraph.of(G)
    with showing_progress("Counting") as effort:
        return Counter(graph).count(graph.everything, effort)


class Counter:
    """Counts the independent sets of induced subgraphs, and remembers what it finds."""

    def __init__(self, graph: NumberedGraph) -> None:
        self._graph = graph
        self._memo = {0: 1}

    def known(self, mask: int) -> int | None:
        """The count for `mask` if it is remembered."""
        return self._memo.get(mask)

    def count(self, mask: int, effort: Effort) -> int:
        """The number of independent sets of the subgraph induced by `mask`."""
        if len(self._memo) > 1_000_000:
            self._memo = {0: 1}
        memo, masks = self._memo, self._graph.masks
        stack = [mask]
        while stack:
            top = stack[-1]
            if top in memo:
                stack.pop()
                continue
            effort.spend(2 + top.bit_count())
            part = fresh = top & -top
            while fresh:
                reached = 0
                for vertex in members(fresh):
                    reached |= masks[vertex]
                fresh = reached & top & ~part
                part |= fresh
            if part != top:
                one, other = part, top ^ part
            else:
                vertex = max(members(top), key=lambda v: (masks[v] & top).bit_count())
                one, other = top ^ 1 << vertex, self._graph.without_neighbourhood(top, vertex)
            if one in memo and other in memo:
                memo[top] = memo[one] + memo[other] if part == top else memo[one] * memo[other]
            else:
                stack += (one, other)
        return memo[mask]

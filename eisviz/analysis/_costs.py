"""The cost of every subtree, remembered by vertex set, without listing anything."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple, get_args

from eisviz.algorithm._graph import NumberedGraph, members
from eisviz.common._effort import Effort, OutOfReachError

Rule = Literal["min-degree", "max-degree", "input"]
RULES: tuple[Rule, ...] = get_args(Rule)

_MAX_BYTES = 1_500_000_000


def cost(mask: int) -> int:
    """T(X) = n² + 1 for the iteration with this vertex set."""
    return mask.bit_count() ** 2 + 1


class Loop(NamedTuple):
    """What the loop of line 3 does, from the turn at which a certain vertex set is left."""

    first: int
    """The vertex it picks next."""
    solutions: int
    """The independent sets of the vertex set, the empty one included."""
    children_cost: int
    """T̄: the children's own costs."""
    descendants_cost: int
    """The cost of the children's whole subtrees."""


class CostTable:
    """A `Loop` for every vertex set that the run meets."""

    def __init__(self, graph: NumberedGraph, effort: Effort, rule: Rule = "min-degree") -> None:
        self.graph = graph
        self.loops = {0: Loop(-1, 1, 0, 0)}
        self.iterations = {graph.everything}
        """The vertex sets with which some iteration begins."""
        self._fill(effort, rule)
        self.solutions = self.loops[graph.everything].solutions
        self.total_cost = self.subtree_cost(graph.everything)

    def _fill(self, effort: Effort, rule: Rule) -> None:
        graph, loops = self.graph, self.loops
        capacity = _MAX_BYTES // (300 + graph.n // 2)
        pending: list[tuple[int, int | None]] = [(graph.everything, None)]
        while pending:
            mask, vertex = pending.pop()
            if mask in loops:
                continue
            first_visit = vertex is None
            if vertex is None:
                effort.spend(4 + mask.bit_count() * (300 + graph.n) // 1000)
                vertex = self._pick(mask, rule)
            child, rest = graph.without_neighbourhood(mask, vertex), mask ^ 1 << vertex
            if first_visit:
                pending += ((mask, vertex), (rest, None), (child, None))
                continue
            self.iterations.add(child)
            loops[mask] = Loop(
                vertex,
                loops[rest].solutions + loops[child].solutions,
                loops[rest].children_cost + cost(child),
                loops[rest].descendants_cost + self.subtree_cost(child),
            )
            if len(loops) > capacity:
                raise OutOfReachError(
                    f"The analysis is out of reach: the run meets more than {capacity:,} "
                    "different vertex sets, too many to remember. Try a smaller graph."
                )

    def _pick(self, mask: int, rule: Rule) -> int:
        if rule == "input":
            return next(members(mask))
        masks = self.graph.masks
        extreme = min if rule == "min-degree" else max
        return extreme(members(mask), key=lambda vertex: (masks[vertex] & mask).bit_count())

    def subtree_cost(self, mask: int) -> int:
        """ΣT over the subtree of the iteration with this vertex set."""
        return cost(mask) + self.loops[mask].descendants_cost

    def children(self, mask: int) -> Iterator[tuple[int, int]]:
        """The picked vertex and the vertex set of each child."""
        while mask:
            vertex = self.loops[mask].first
            yield vertex, self.graph.without_neighbourhood(mask, vertex)
            mask ^= 1 << vertex

    def cost_of_first(self, solutions: int) -> int:
        """ΣT over the iterations that output the first so many solutions."""
        mask, total = self.graph.everything, 0
        while solutions:
            total += cost(mask)
            solutions -= 1
            for _, child in self.children(mask):
                if solutions < self.loops[child].solutions:
                    mask = child
                    break
                solutions -= self.loops[child].solutions
                total += self.subtree_cost(child)
        return total

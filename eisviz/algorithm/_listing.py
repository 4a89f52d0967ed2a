"""Listing independent sets quickly, in the order of Algorithm 1."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from eisviz.algorithm._graph import NumberedGraph, members
from eisviz.formats._input import GraphLike


def independent_sets(G: GraphLike) -> Iterator[tuple[Hashable, ...]]:
    """Return an iterator over the independent sets of `G`, in the algorithm's order."""
    return _solutions(NumberedGraph.of(G))


def _solutions(graph: NumberedGraph) -> Iterator[tuple[Hashable, ...]]:
    yield ()
    stack: list[tuple[tuple[Hashable, ...], int]] = [((), graph.everything)]
    while stack:
        solution, mask = stack.pop()
        if mask:
            vertex = min(members(mask), key=lambda v: (graph.masks[v] & mask).bit_count())
            stack.append((solution, mask ^ 1 << vertex))
            solution += (graph.labels[vertex],)
            yield solution
            stack.append((solution, graph.without_neighbourhood(mask, vertex)))

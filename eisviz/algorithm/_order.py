"""The smallest-last order: repeatedly take a vertex of minimum degree."""

from collections.abc import Mapping, Sequence
from heapq import heapify, heappop, heappush

Order = tuple[int, ...]
Adjacency = Mapping[int, Sequence[int]]


def smallest_last(adjacency: Adjacency) -> Order:
    """The vertices in the order they are picked. A tie goes to the lower vertex number."""
    degree = {vertex: len(neighbours) for vertex, neighbours in adjacency.items()}
    queue = [(d, vertex) for vertex, d in degree.items()]
    heapify(queue)
    order = []
    while degree:
        # Degrees only fall, so a vertex's freshest entry comes out before its stale ones.
        _, vertex = heappop(queue)
        if degree.pop(vertex, None) is None:
            continue
        order.append(vertex)
        for other in adjacency[vertex]:
            if other in degree:
                degree[other] -= 1
                heappush(queue, (degree[other], other))
    return tuple(order)

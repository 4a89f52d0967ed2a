"""The clique number, under a work limit (networkx's search can be neither limited nor watched)."""

from eisviz.algorithm._graph import NumberedGraph
from eisviz.algorithm._order import smallest_last
from eisviz.common._effort import Effort


def clique_number(graph: NumberedGraph, effort: Effort) -> int:
    """ω, by branch and bound: a set that k colours can paint holds no clique larger than k."""
    effort.spend(graph.n + graph.m)
    best, later = 0, 0
    for first in reversed(smallest_last(dict(enumerate(graph.neighbours)))):
        branches = [(1, later & graph.masks[first])]
        later |= 1 << first
        while branches:
            size, candidates = branches.pop()
            effort.spend(1 + candidates.bit_count())
            best = max(best, size)
            coloured, colours = 0, 0
            while uncoloured := candidates & ~coloured:
                colours += 1
                while uncoloured:
                    vertex = uncoloured.bit_length() - 1
                    if size + colours > best:
                        branches.append((size + 1, coloured & graph.masks[vertex]))
                    coloured |= 1 << vertex
                    uncoloured = graph.without_neighbourhood(uncoloured, vertex)
    return best

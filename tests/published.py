"""Counts of independent sets that other people have published."""

from itertools import combinations, product

import networkx as nx


def queens(size):
    graph = nx.empty_graph(product(range(size), repeat=2))
    for (a, b), (c, d) in combinations(graph, 2):
        if 0 in (a - c, b - d, abs(a - c) - abs(b - d)):
            graph.add_edge((a, b), (c, d))
    return graph


def grid(size):
    return nx.grid_2d_graph(size, size)


_SERIES = {
    # OEIS A006506
    grid: dict(enumerate([2, 7, 63, 1234, 55447, 5598861, 1280128950, 660647962955], 1)),
    # OEIS A027624
    nx.hypercube_graph: dict(enumerate([3, 7, 35, 743, 254475, 19768832143], 1)),
    # OEIS A287227
    queens: dict(enumerate([2, 5, 18, 87, 462, 2635, 16870, 118969, 915442], 1)),
    # OEIS A000045
    nx.path_graph: {1: 2, 2: 3, 5: 13, 10: 144, 20: 17711, 25: 196418, 30: 2178309, 38: 102334155},
    # OEIS A000032
    nx.cycle_graph: {3: 4, 4: 7, 5: 11, 10: 123, 20: 15127, 25: 167761, 30: 1860498},
}

PUBLISHED = {
    f"{family.__name__}({size})": (family(size), count)
    for family, counts in _SERIES.items()
    for size, count in counts.items()
} | {
    # Sage's manual, under IndependentSets
    "petersen": (nx.petersen_graph(), 76),
    "claw": (nx.star_graph(3), 9),
    "null": (nx.Graph(), 1),
}


def up_to(most):
    return [name for name, (_, count) in PUBLISHED.items() if count <= most]

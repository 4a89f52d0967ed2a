"""Counting"""

from statistics import geometric_mean

import networkx as nx

import eisviz
from benchmarks.measuring import agreed, header, race, row, timed

GRAPHS = {
    "8×8 grid": nx.grid_2d_graph(8, 8),
    "Les Misérables": nx.les_miserables_graph(),
    "G(60, 0.2)": nx.gnp_random_graph(60, 0.2, seed=1),
}


def trial(tool: str, name: str) -> tuple[float, int]:
    graph = nx.convert_node_labels_to_integers(GRAPHS[name], 1)
    if tool == "eisviz":
        return timed(lambda: eisviz.count(graph))
    from graphillion import Universe, VertexSetSet

    edges = list(graph.edges)
    Universe.set_universe(edges)
    return timed(lambda: VertexSetSet.independent_sets(edges).len())


def main() -> None:
    header("Graph", "eisviz, ms", "Graphillion, ms", "Times quicker")
    ratios = []
    for name in GRAPHS:
        (ours, count), (peer, peers_count) = race(trial, ["eisviz", "Graphillion"], name)
        agreed(count, peers_count)
        ratios.append(peer / ours)
        row(name, f"{1000 * ours:,.1f}", f"{1000 * peer:,.1f}", f"{ratios[-1]:,.1f}")
    row("geometric mean", "", "", f"{geometric_mean(ratios):,.1f}")

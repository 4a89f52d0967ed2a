"""Listing"""

import resource
from collections import deque
from collections.abc import Callable, Iterable
from itertools import islice

import networkx as nx

import eisviz
from benchmarks.measuring import agreed, cold, header, race, row, timed

TOOLS = ["eisviz", "Sage", "networkx", "igraph"]
GRAPHS = {
    "path 28": nx.path_graph(28),
    "5×6 grid": nx.grid_2d_graph(5, 6),
    "G(40, 0.2)": nx.gnp_random_graph(40, 0.2, seed=1),
    "G(100, 0.5)": nx.gnp_random_graph(100, 0.5, seed=1),
    "G(200, 0.7)": nx.gnp_random_graph(200, 0.7, seed=1),
    "5-cube": nx.hypercube_graph(5),
}


def lister(tool: str, name: str) -> Callable[[], Iterable[Iterable[int]]]:
    """The peers get their own graph type, and the complement, before the clock starts."""
    graph = nx.convert_node_labels_to_integers(GRAPHS[name])
    complement = nx.complement(graph)
    if tool == "Sage":
        from sage.all__sagemath_graphs import Graph
        from sage.graphs.independent_sets import IndependentSets

        own = Graph([list(graph), list(graph.edges)], format="vertices_and_edges")
        return lambda: IndependentSets(own)
    if tool == "igraph":
        import igraph

        return igraph.Graph(len(graph), list(complement.edges)).cliques
    if tool == "networkx":
        return lambda: nx.enumerate_all_cliques(complement)
    return lambda: eisviz.independent_sets(graph)


def trial(tool: str, name: str) -> float:
    sets = lister(tool, name)
    return timed(lambda: deque(sets(), 0))[0]


def fingerprint(tool: str, name: str) -> tuple[int, int]:
    """The number of sets and a checksum. Some tools leave out the empty set."""
    hashes = [hash(frozenset(found)) for found in lister(tool, name)() if found]
    return len(hashes) + 1, sum(hashes)


def peak_memory(graph: nx.Graph) -> list[int]:
    solutions, peaks = eisviz.independent_sets(graph), []
    for more in (5_000_000, 45_000_000):
        (_,) = deque(islice(solutions, more - 1, more), 1)
        peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    return peaks


def main() -> None:
    header("Graph", "Sets", "eisviz, million sets/s", *(f"× {peer}" for peer in TOOLS[1:]))
    for name in GRAPHS:
        sets, _ = agreed(*(cold(fingerprint, tool, name) for tool in TOOLS))
        ours, *peers = race(trial, TOOLS, name)
        row(name, f"{sets:,}", f"{sets / ours / 1e6:.1f}", *(f"{p / ours:.2f}" for p in peers))
    header("Graph", "Peak memory after 50 million sets ÷ after 5 million")
    for name, graph in [
        ("8×8 grid", nx.grid_2d_graph(8, 8)),
        ("G(100, 0.2)", nx.gnp_random_graph(100, 0.2, seed=1)),
    ]:
        early, late = cold(peak_memory, graph)
        row(name, f"{late / early:.2f}")

"""The paper's enumerator: linear space and constant work"""

import tracemalloc

import networkx as nx

import eisviz
from benchmarks.measuring import cold, header, row

GROWING = {
    "paths": (nx.path_graph, [14, 29]),
    "grids": (lambda shape: nx.grid_2d_graph(*shape), [(4, 4), (4, 8)]),
    "Turán graphs, ω = 3": (lambda n: nx.turan_graph(n, 3), [25, 55]),
}


def descent_peak(graph: nx.Graph) -> int:
    """Bytes allocated at the peak, from the call until the first leaf is left."""
    tracemalloc.start()
    next(change for change in eisviz.differences(graph) if change[0] == "-")
    return tracemalloc.get_traced_memory()[1]


def main() -> None:
    header("First descent", "400 vertices, kB", "4,000 vertices, kB", "Growth")
    for name, family in [
        ("paths", nx.path_graph),
        ("cubic graphs", lambda n: nx.random_regular_graph(3, n, seed=1)),
    ]:
        small, large = (cold(descent_peak, family(n)) for n in (400, 4000))
        row(name, f"{small // 1000:,}", f"{large // 1000:,}", f"{large / small:.1f}")
    header("Family", "Solutions", "Counted operations per solution", "Growth")
    for name, (family, sizes) in GROWING.items():
        rows = eisviz.sweep(family, sizes, measure=True)
        few, many = (graph["operations_per_solution"] for graph in rows)
        solutions = " → ".join(f"{graph['solutions']:,}" for graph in rows)
        row(name, solutions, f"{few:.1f} → {many:.1f}", f"{many / few:.2f}")

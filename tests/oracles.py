"""Slow, plain answers that share no code with the package, and graphs to try them on."""

from itertools import combinations, groupby
from pathlib import Path

import networkx as nx
from hypothesis import strategies as st

ROOT = Path(__file__).parent.parent


def worked_example():
    graph = nx.Graph()
    graph.add_nodes_from("abcd")
    graph.add_edges_from(["ab", "bc", "ac", "cd"])
    return graph


def brute_force(graph):
    """Every independent set, found by trying every subset."""
    return {
        frozenset(subset)
        for size in range(len(graph) + 1)
        for subset in combinations(graph, size)
        if not any(graph.has_edge(u, v) for u, v in combinations(subset, 2))
    }


def min_degree(graph, vertices):
    return min(vertices, key=lambda v: sum(u in graph[v] for u in vertices))


def least(rule):
    """The pick under ``rule(vertex, degree)``."""
    return lambda graph, left: min(left, key=lambda v: rule(v, sum(u in graph[v] for u in left)))


def naive_steps(graph, pick=min_degree):
    """Algorithm 1, recursively: (kind, solution, vertices, picked, removed) for each step."""

    def iteration(vertices, solution):
        yield "output", solution, set(vertices), None, set()
        while vertices:
            v = pick(graph, vertices)
            closed = {u for u in vertices if u == v or u in graph[v]}
            yield "pick", solution, set(vertices), v, closed
            yield from iteration([u for u in vertices if u not in closed], (*solution, v))
            yield "return", solution, set(vertices), v, closed
            vertices = [u for u in vertices if u != v]
            yield "delete", solution, set(vertices), v, set()

    yield from iteration(list(graph), ())
    yield "done", (), set(), None, set()


def naive_solutions(graph):
    return [solution for kind, solution, *_ in naive_steps(graph) if kind == "output"]


@st.composite
def graphs(draw, max_vertices=9):
    """Graphs whose node order differs from the order of their labels."""
    vertices = draw(st.permutations(range(draw(st.integers(0, max_vertices)))))
    graph = nx.Graph()
    graph.add_nodes_from(vertices)
    graph.add_edges_from(pair for pair in combinations(vertices, 2) if draw(st.booleans()))
    return graph


def shuffled_cycle():
    """The 14-cycle on which Lemma 13 fails."""
    return nx.from_graph6_bytes(b"MOP?C_E??O_AC_G@?")


def hard_graph():
    return nx.gnp_random_graph(300, 0.05, seed=1)


def run_lengths(bits):
    """Zeros first, in pairs."""
    lengths = [len(list(run)) for _, run in groupby(bits)]
    lengths = [0, *lengths] if bits and bits[0] else lengths
    return (*lengths, 0) if len(lengths) % 2 else tuple(lengths)


def naive_order(graph, vertices, pick=min_degree):
    left, order = [v for v in graph if v in vertices], []
    while left:
        order.append(pick(graph, left))
        left.remove(order[-1])
    return tuple(order)


def naive_rows(graph, order):
    return {u: run_lengths([int(graph.has_edge(u, v)) for v in order]) for u in order}


def naive_costs(graph, pick=min_degree):
    """n² + 1 for each solution, in output order."""
    steps = naive_steps(graph, pick)
    return {s: len(vertices) ** 2 + 1 for kind, s, vertices, *_ in steps if kind == "output"}


def clique_number(graph):
    return max(map(len, nx.find_cliques(graph)), default=0)

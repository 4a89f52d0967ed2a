"""Everything that is accepted as a graph, turned into a simple networkx graph of our own."""

from __future__ import annotations

import os
import reprlib
from collections.abc import Hashable, Iterable, Mapping
from itertools import islice
from typing import Any

import networkx as nx

from eisviz.common._errors import warn
from eisviz.common._limits import check_size
from eisviz.common._types import Graph, GraphLike

_ACCEPTED = (
    "eisviz accepts a networkx graph, a list of edges such as [(1, 2), (2, 3)], "
    "an adjacency dict such as {1: [2, 3]}, or the path of a graph file."
)


def as_graph(source: GraphLike) -> Graph:
    """Copy `source` into a simple undirected graph, in its node order, with node attributes."""
    if isinstance(source, str | os.PathLike):
        from eisviz.formats._read import read_graph  # the parsers load on first use

        return read_graph(source)
    if isinstance(source, nx.Graph):
        return simplified(source)
    if isinstance(source, Mapping):
        return simplified(_from_adjacency(source))
    if isinstance(source, Iterable) and not isinstance(source, bytes | bytearray):
        _refuse_matrix(source)
        return simplified(_from_edges(source))
    raise TypeError(f"{reprlib.repr(source)} is not a graph. {_ACCEPTED}")


def as_graph_to_read(source: GraphLike) -> Graph:
    """Like `as_graph`, but a graph that is already simple is not copied."""
    if type(source) is not nx.Graph or nx.number_of_selfloops(source):
        return as_graph(source)
    check_size(len(source), source.number_of_edges())
    return source


def simplified(source: Graph) -> Graph:
    """Drop directions and self-loops, with one warning each, and merge parallel edges."""
    loops = list(dict.fromkeys(nx.nodes_with_selfloops(source)))
    plain = not (source.is_directed() or source.is_multigraph())
    check_size(len(source), source.number_of_edges() - len(loops) if plain else 0)
    graph: Graph = nx.Graph(name=source.name) if source.name else nx.Graph()
    graph.add_nodes_from(source.nodes(data=True))
    _add_edges(graph, ((u, v) for u, v in source.edges() if u is not v and u != v))
    if source.is_directed():
        warn("Edge directions were dropped: independent sets are defined on undirected graphs.")
    if loops:
        where = ", ".join(map(reprlib.repr, loops[:3])) + (", …" if len(loops) > 3 else "")
        warn(f"Self-loops were dropped (at {where}); those vertices stay in the graph.")
    return graph


def _add_edges(graph: Graph, edges: Iterable[tuple[Hashable, Hashable]]) -> None:
    """Add edges in batches, so that an endless or oversized source is refused early."""
    remaining = iter(edges)
    while batch := list(islice(remaining, 50_000)):
        graph.add_edges_from(batch)
        check_size(len(graph), graph.number_of_edges() - nx.number_of_selfloops(graph))


def _refuse_matrix(source: object) -> None:
    shape = getattr(source, "shape", None)
    if hasattr(source, "columns") or (shape is not None and tuple(shape[1:]) != (2,)):
        raise TypeError(
            f"A {type(source).__name__} is not a graph; convert it with networkx, for example "
            f"nx.from_numpy_array or nx.from_pandas_edgelist. {_ACCEPTED}"
        )


def _from_adjacency(adjacency: Mapping[Any, Any]) -> Graph:
    check_size(len(adjacency))
    for vertex, neighbours in adjacency.items():
        if isinstance(neighbours, str | bytes) or not isinstance(neighbours, Iterable):
            raise TypeError(
                f"The neighbours of {reprlib.repr(vertex)} should be a list, "
                f"not {reprlib.repr(neighbours)}. {_ACCEPTED}"
            )
    graph: Graph = nx.Graph()
    graph.add_nodes_from(map(_label, adjacency))
    _add_edges(graph, ((u, _label(v)) for u, others in adjacency.items() for v in others))
    return graph


def _from_edges(edges: Iterable[Any]) -> Graph:
    graph: Graph = nx.Graph()
    _add_edges(graph, map(_edge, edges))
    return graph


def _edge(item: Any) -> tuple[Hashable, Hashable]:
    """A pair, or networkx's (u, v, attributes). Other triples may be rows of a matrix."""
    if isinstance(item, Iterable) and not isinstance(item, str | bytes | Mapping):
        parts = tuple(islice(item, 4))
        if len(parts) == 2 or (len(parts) == 3 and isinstance(parts[2], Mapping)):
            return _label(parts[0]), _label(parts[1])
    raise TypeError(f"{reprlib.repr(item)} is not an edge: an edge is a pair. {_ACCEPTED}")


def _label(vertex: Any) -> Hashable:
    try:
        hash(vertex)
    except TypeError:
        raise TypeError(
            f"{reprlib.repr(vertex)} cannot name a vertex because it is not hashable. "
            "Use a number, a string or a tuple."
        ) from None
    if vertex is None:
        raise TypeError("None cannot name a vertex. Use a number, a string or a tuple.")
    label: Hashable = vertex
    return label

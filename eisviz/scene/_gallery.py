"""Graphs worth stepping through, each with a fixed layout and what it teaches."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from typing import NamedTuple

import networkx as nx

from eisviz.analysis._families import FAMILIES
from eisviz.common._types import Graph
from eisviz.scene._layout import placed, ring


class Exhibit(NamedTuple):
    """A graph of the gallery. A family has `sizes`: the smallest, the usual and the largest."""

    title: str
    note: str
    sizes: tuple[int, int, int] | None = None


EXHIBITS = {
    "example": Exhibit("Worked example", "A triangle with a tail: the whole run in 26 steps."),
    "star": Exhibit("Star", "One costly root, paid for by a great many cheap sets.", (1, 6, 200)),
    "path": Exhibit("Path", "Subtree sizes are Fibonacci numbers.", (1, 6, 500)),
    "cycle": Exhibit("Cycle", "One pick cuts it open into a path.", (3, 7, 500)),
    "clique": Exhibit("Clique", "The worst case: n² work for only n + 1 solutions.", (1, 6, 60)),
    "bipartite": Exhibit("Bipartite", "Many edges, yet ω = 2 keeps it cheap.", (1, 3, 40)),
    "petersen": Exhibit("Petersen", "Every degree is 3, so the tie rule starts the run."),
    "grid": Exhibit("Grid", "Cost flows down several levels; size 8 has 10¹² steps.", (1, 4, 20)),
    "queens": Exhibit("Queens", "Solutions are queens that do not attack each other.", (1, 4, 12)),
    "planar": Exhibit("Planar", "A planar graph has ω ≤ 4, however large it grows.", (2, 4, 20)),
    "turan": Exhibit("Turán", "At size 34 its root breaks the paper's Lemma 6.", (5, 34, 60)),
    "fallback": Exhibit("Shuffled cycle", "Picking 2, then 3, takes more shifts than Lemma 13."),
    "karate": Exhibit("Karate club", "A real network: 13 million solutions from 34 vertices."),
}

_FIXED: dict[str, Callable[[], Graph]] = {
    "example": lambda: nx.Graph([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]),
    "petersen": nx.petersen_graph,
    "fallback": lambda: nx.from_graph6_bytes(b"MOP?C_E??O_AC_G@?"),
    "karate": nx.karate_club_graph,
}


def gallery(name: str, size: int | None = None, *, clique_number: int | None = None) -> Graph:
    """A graph from the explorer's menu, with its layout in the node attribute ``pos``.

    The single graphs are "example", "petersen", "fallback" and "karate". The families, which take
    a `size`, are "star", "path", "cycle", "clique", "bipartite", "grid", "queens", "planar" and
    "turan".

    >>> len(gallery("grid", 3))
    9
    """
    if not isinstance(name, str) or name.lower() not in EXHIBITS:
        raise ValueError(f"The gallery has no {name!r}. It has {', '.join(EXHIBITS)}.")
    name = name.lower()
    title, _, sizes = EXHIBITS[name]
    if sizes is None:
        if size is not None:
            raise ValueError(f"{name!r} is a single graph, so it takes no size.")
        graph = _FIXED[name]()
    else:
        size = sizes[1] if size is None else operator.index(size)
        if not sizes[0] <= size <= sizes[2]:
            raise ValueError(
                f"The size of {name!r} runs from {sizes[0]} to {sizes[2]}, not {size}."
            )
        graph, title = FAMILIES[name](size), f"{title} {size}"
    graph = placed(graph, _fixed_layout(name, graph, size or 0))
    graph.name = title
    return graph


def exhibit_of(graph: Graph) -> tuple[str | None, int | None]:
    """The name and size under which `gallery` made this graph, going by its title."""
    for name, (title, _, sizes) in EXHIBITS.items():
        if match := re.fullmatch(title + (r" (\d+)" if sizes else "()"), str(graph.name)):
            return name, int(match[1]) if sizes else None
    return None, None


def _fixed_layout(name: str, graph: Graph, size: int) -> dict[object, tuple[float, float]] | None:
    if name == "example":
        return {"a": (0, 0.6), "b": (0, -0.6), "c": (1, 0), "d": (2.1, 0)}
    if name == "planar":
        cells = [(row, column) for row in range(size) for column in range(row + 1)]
        return {i: (c - r / 2, -r * math.sqrt(3) / 2) for i, (r, c) in enumerate(cells)}
    if name in ("clique", "turan"):
        return dict(ring(list(graph)).items())
    return None

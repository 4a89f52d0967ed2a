"""A layout for any connected graph, in which drawn distances follow graph distances.

networkx's layouts of this kind need SciPy, which eisviz does not depend on.
"""

from __future__ import annotations

import math
from collections.abc import Hashable

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from eisviz.common._types import Graph

_Array = NDArray[np.float64]
_MOST_REFINED = 200
_PIVOTS = 20


def stress_layout(graph: Graph, aspect: float) -> dict[Hashable, tuple[float, float]]:
    """Scale distances from a few pivots, then, on smaller graphs, majorize stress and spread."""
    vertices = list(graph)
    n = len(vertices)
    pivots = vertices if n <= _MOST_REFINED else vertices[:: n // _PIVOTS]
    reach = [nx.single_source_shortest_path_length(graph, pivot) for pivot in pivots]
    distances = np.array([[hops[v] for hops in reach] for v in vertices], dtype=float)

    squares = distances**2
    centred = squares - squares.mean(0) - squares.mean(1, keepdims=True) + squares.mean()
    axes, weights, _ = np.linalg.svd(centred, full_matrices=False)
    points = axes[:, :2] * np.sqrt(weights[:2])
    # Twins have equal distances to everything, and need a nudge to come apart.
    points += np.random.default_rng(0).normal(0, 0.03 * np.ptp(points), (n, 2))
    if n <= _MOST_REFINED:
        points = _spread(_majorized(points, distances), aspect)
    return {v: (round(x, 4), round(y, 4)) for v, (x, y) in zip(graph, points.tolist(), strict=True)}


def _offsets(points: _Array) -> tuple[_Array, _Array]:
    offsets = points[:, None] - points[None]
    return offsets, np.maximum(np.hypot(offsets[..., 0], offsets[..., 1]), 1e-9)


def _majorized(points: _Array, distances: _Array) -> _Array:
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    inverse = np.linalg.pinv(np.diag(weights.sum(1)) - weights)
    for _ in range(80):
        offsets, lengths = _offsets(points)
        points = inverse @ np.einsum("ij,ijk->ik", weights * distances / lengths, offsets)
    return np.asarray(points)


def _spread(points: _Array, aspect: float) -> _Array:
    """Fill the panel's shape, and push apart vertices whose labels would touch."""
    box = np.array([aspect, 1.0])
    points = (points - points.min(0)) / np.maximum(np.ptp(points, axis=0), 1e-9) * box
    gap = min(0.3, 0.8 * math.sqrt(aspect / len(points)))
    for _ in range(60):
        offsets, lengths = _offsets(points)
        push = np.maximum(gap - lengths, 0) / lengths
        points = np.clip(points + 0.3 * np.einsum("ij,ijk->ik", push, offsets), 0, box)
    return np.asarray(points)

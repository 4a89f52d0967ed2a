"""Algorithm 1, on the data structures of Section 5.

    1  RecEIS(G, S):
    2      Output S
    3      for v in V, of minimum degree in G:
    4          RecEIS(G ∖ N[v], S ∪ {v})
    5          G ← G ∖ {v}

The recursion is a loop over an explicit stack, so depth does not matter.
"""

from collections.abc import Hashable, Iterator
from typing import Literal

from eisviz.algorithm._graph import NumberedGraph
from eisviz.algorithm._workspace import Workspace
from eisviz.common._types import GraphLike

Kind = Literal["output", "pick", "return", "delete", "done"]


def run(work: Workspace, after: Kind | None = None) -> Iterator[Kind]:
    """Change `work` step by step, and name each step. `after` resumes a run after such a step."""
    kind = after
    while kind != "done":
        if kind is None:
            kind = "output"  # line 2, at the root
        elif kind == "pick":
            work.descend()  # line 4: call RecEIS(G ∖ N[v], S ∪ {v}) …
            kind = "output"  # … which begins at line 2
        elif kind == "return":
            work.delete()  # line 5
            kind = "delete"
        elif work.matrix.order:
            kind = "pick"  # line 3: the first vertex of the order has minimum degree
        elif work.stack:
            work.ascend()  # the loop is over, so line 4 of the caller ends
            kind = "return"
        else:
            kind = "done"
        yield kind


def differences(G: GraphLike) -> Iterator[tuple[Literal["+", "-"], Hashable]]:
    """Yield the changes that lead from each independent set to the next (Theorem 8).

    Start from the empty set, which is the first solution. Each ``("+", v)`` completes another
    one, and the last change returns to the empty set: 2(M − 1) changes for M solutions. This is
    the paper's enumerator itself, in O(n + m) space. Self-loops and directions are dropped.

    >>> list(differences([("a", "b")]))
    [('+', 'a'), ('-', 'a'), ('+', 'b'), ('-', 'b')]
    """
    return _changes(NumberedGraph.of(G))


def _changes(graph: NumberedGraph) -> Iterator[tuple[Literal["+", "-"], Hashable]]:
    work = Workspace.of(graph)
    for kind in run(work):
        if kind == "pick":
            yield "+", graph.labels[work.matrix.order[0]]
        elif kind == "return":
            yield "-", graph.labels[work.matrix.order[0]]

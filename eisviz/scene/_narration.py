"""One plain sentence about a step, with its actual vertices."""

from collections.abc import Sequence

from eisviz.scene._labels import braced, counted, listed
from eisviz.stepping._snapshot import Snapshot

LINES = {"output": 2, "pick": 3, "return": 4, "delete": 5, "done": None}
"""The line of the pseudocode that each kind of step lights."""

PSEUDOCODE = (
    (0, "RecEIS(G, S):"),
    (1, "Output S"),
    (1, "for v in V, of minimum degree:"),
    (2, "RecEIS(G ∖ N[v], S ∪ {v})"),
    (2, "G ← G ∖ {v}"),
)
"""Each line's indent and text."""


def narrate(snapshot: Snapshot, names: Sequence[str]) -> str:
    """What this step does, and why."""
    solution = [names[vertex] for vertex in snapshot.path]
    left = len(snapshot.work.matrix.order)
    if snapshot.picked is None:
        if snapshot.kind == "done":
            found = snapshot.solutions_so_far
            what = "every independent set" if found is None else counted(found, "independent set")
            return f"Done: no vertex is left at the root. The run has output {what}, each once."
        what = braced(solution) if solution else "the empty set"
        if not left:
            return f"Output {what}. No vertex is left to add, so this iteration is a leaf."
        return f"Output {what}. {counted(left, 'vertex', 'vertices')} can still be added to it."

    v = names[snapshot.picked]
    if snapshot.kind == "delete":
        beside = f" that adds {v} to {braced(solution)}" if solution else f" with {v}"
        rest = (
            f"{counted(left, 'vertex remains', 'vertices remain')}." if left else "The loop ends."
        )
        return f"Delete {v}: every solution{beside} is out. {rest}"
    neighbours = [names[vertex] for vertex in snapshot.removed[1:]]
    assert snapshot.cut is not None
    stored = snapshot.cut.undo.shifts is not None
    if snapshot.kind == "return":
        how = "" if stored else " No shifts were stored (the fallback), so the order is recomputed."
        return f"Return from {braced([*solution, v])}: put back {listed([v, *neighbours])}.{how}"
    fallback = "" if stored else " Fallback: its shifts would pass m, so none are stored."
    return f"Pick {v}: {_why(snapshot)}. {_effect(neighbours)}{fallback}"


def _why(snapshot: Snapshot) -> str:
    order, rows = snapshot.work.matrix
    if len(order) == 1:
        return "it is the only vertex left"
    degree = len(snapshot.removed) - 1
    tied = sum(sum(row[1::2]) == degree for row in rows)
    if tied == 1:
        return f"it has the smallest degree, {degree}"
    return f"it is the first of {tied} vertices with the smallest degree, {degree}"


def _effect(neighbours: list[str]) -> str:
    if not neighbours:
        return "Taking it rules out nothing else."
    noun = "neighbour" if len(neighbours) == 1 else "neighbours"
    return f"Taking it rules out its {noun} {listed(neighbours)}."

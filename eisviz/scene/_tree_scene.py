"""The recursion tree at a step: the drawn nodes with their progress, counts and costs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, TypedDict

from eisviz.analysis._accounts import Account
from eisviz.common._effort import SECOND, Effort
from eisviz.scene._labels import count_text
from eisviz.scene._node_costs import NodeCost, NodeCosts
from eisviz.scene._tree_layout import WIDTH, Spot, open_path
from eisviz.stepping._snapshot import Snapshot
from eisviz.stepping._tree import Path, Tree

Status = Literal["path", "current", "picked", "finished", "future"]

_COUNTING_PER_FRAME = SECOND // 50


class TreeNode(TypedDict):
    """An iteration, or several siblings folded together."""

    parent: int | None
    vertex: int | None
    x: float
    depth: int
    slot: float
    """The width that it may fill."""
    status: Status
    siblings: int
    """0 for one iteration; otherwise how many children of the parent it stands for."""
    count: str | None
    """For a folded node, the solutions it holds; "?" if unknown."""
    small: bool
    """Whether it is in the paper's gray area, n ≤ 2q. False where q is unknown."""
    cost: NodeCost | None


class TreeFrame(TypedDict):
    """Parents come before their children."""

    trunk: Path
    """The path to the first node; empty unless the levels above it are left out."""
    nodes: list[TreeNode]
    focus: int
    """The node to keep in view."""
    width: float
    whole: bool
    """Whether every iteration is drawn."""
    unfolded: bool
    """Whether the open path is one that the user chose, instead of the run's."""


def tree_frame(
    snapshot: Snapshot,
    widths: Sequence[float],
    *,
    whole: list[Spot] | None,
    unfolded: Path | None,
    accounts: list[Account] | None,
    node_costs: NodeCosts,
    omega: int | None,
) -> TreeFrame:
    """`accounts` runs from the root along the open path: `unfolded`, or else the run's."""
    tree = snapshot.tree
    effort = tree.effort() if tree.counted else Effort(_COUNTING_PER_FRAME)

    def size(mask: int) -> int | None:
        return tree.size_if_known(mask, effort)

    path = snapshot.path if unfolded is None else unfolded
    if whole:
        spots = whole
    elif unfolded is None:
        turn = len(snapshot.work.deleted) - (snapshot.kind == "delete")
        spots = open_path(tree, widths, path, snapshot.masks, turn, size)
    else:
        spots = open_path(tree, widths, path, tree.masks_along(path), 0, size)

    trunk = path[: spots[0].depth]
    statuses = _statuses(snapshot, spots, trunk)
    # The small subtrees come first, so that the allowance goes where it can succeed.
    folded = sorted((i for i, s in enumerate(spots) if s.mask and not s.is_open), reverse=True)
    counts = {
        i: _held(spots[i], size(spots[i].mask), size(spots[i].mask_after or 0)) for i in folded
    }
    costs = node_costs.of(spots, accounts[len(trunk)]) if accounts else {}
    nodes = [
        TreeNode(
            parent=spot.parent,
            vertex=spot.vertex,
            x=round(spot.x, 1),
            depth=spot.depth,
            slot=round(spot.slot, 1),
            status=statuses[i],
            siblings=0 if spot.mask_after is None else len(spot.turns),
            count=counts.get(i),
            small=omega is not None and _largest(tree, spots, spot) <= 2 * (omega + 1),
            cost=costs.get(i),
        )
        for i, spot in enumerate(spots)
    ]
    focus = statuses.index("current") if whole else max(i for i, s in enumerate(spots) if s.is_open)
    chosen = unfolded is not None and not whole
    return TreeFrame(
        trunk=trunk, nodes=nodes, focus=focus, width=WIDTH, whole=bool(whole), unfolded=chosen
    )


def _largest(tree: Tree, spots: list[Spot], spot: Spot) -> int:
    """n; of several siblings, that of the first, since no later child is larger."""
    if spot.mask_after is None or spot.parent is None:
        return spot.mask.bit_count()
    first = tree.order(spots[spot.parent].mask)[spot.turns[0]]
    return tree.graph.without_neighbourhood(spot.mask, first).bit_count()


def _held(spot: Spot, size: int | None, size_after: int | None) -> str:
    if spot.mask_after is not None and size is not None:
        size = None if size_after is None else size - size_after
    return count_text(size, most_digits=24 if spot.slot > 90 else 7)


def _statuses(snapshot: Snapshot, spots: list[Spot], trunk: Path) -> list[Status]:
    work = snapshot.work
    turns = [len(level.deleted) for level in work.stack] + [len(work.deleted)]
    statuses: list[Status] = []
    for spot in spots:
        if spot.parent is None:
            status = _trunk_status(snapshot, trunk)
        elif statuses[spot.parent] in ("finished", "future"):
            status = statuses[spot.parent]
        elif statuses[spot.parent] == "picked":
            status = "future" if snapshot.kind == "pick" else "finished"
        elif turns[spot.depth - 1] not in spot.turns:
            status = "finished" if spot.turns[0] < turns[spot.depth - 1] else "future"
        elif spot.depth > len(work.stack):
            status = "picked" if snapshot.removed else "future"
        else:
            single = spot.mask_after is None
            status = "current" if single and spot.depth == len(work.stack) else "path"
        statuses.append(status)
    return statuses


def _trunk_status(snapshot: Snapshot, trunk: Path) -> Status:
    """The top node may lie anywhere in the tree, when the user has unfolded a deep path."""
    work = snapshot.work
    for depth, vertex in enumerate(trunk):
        if snapshot.path[depth : depth + 1] != (vertex,):
            here = depth == len(work.stack)
            done = [u for u, _ in (work.deleted if here else work.stack[depth].deleted)]
            returned = here and snapshot.kind == "return" and vertex == snapshot.picked
            return "finished" if returned or vertex in done else "future"
    return "current" if len(trunk) == len(work.stack) else "path"

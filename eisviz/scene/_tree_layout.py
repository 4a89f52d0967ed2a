"""Which nodes of the recursion tree are drawn, and where.

A tree that fits is drawn whole. Otherwise one path is open: each node on it has its children in
a row below, and all else is folded. A node's place depends only on its path, so nothing moves
as the run goes on; rows just open and close.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from eisviz.scene._labels import count_text, text_width
from eisviz.stepping._tree import Path, Tree

WIDTH = 560
_MOST_ROWS = 14
_NARROWEST_SLOT = 46
_WHOLE_WIDTH = 640


@dataclass
class Spot:
    """A drawn node, or a run of siblings folded into one triangle."""

    parent: int | None
    """The parent's index in the list of spots."""
    depth: int
    turns: range
    """Which of the parent's children it stands for."""
    vertex: int | None
    """The picked vertex; of several siblings, the one nearest the open page."""
    mask: int
    """Its vertex set; for several siblings, the vertex set of the loop at the first of them."""
    x: float
    slot: float
    is_open: bool = False
    mask_after: int | None = None
    """For several siblings, the vertex set of the loop after the last of them."""


def whole_tree(tree: Tree, widths: Sequence[float]) -> list[Spot] | None:
    """Every node, leaves evenly spaced, or None if they would not fit."""
    if tree.graph.n > 20:
        return None
    slot = max(widths, default=22) + 10
    spots = [Spot(None, 0, range(1), None, tree.graph.everything, 0, slot, is_open=True)]
    leaves = 0

    def place(index: int) -> bool:  # no deeper than the 20 vertices
        nonlocal leaves
        spot, xs = spots[index], []
        for turn, (vertex, mask) in enumerate(tree.children(spot.mask)):
            child = Spot(index, spot.depth + 1, range(turn, turn + 1), vertex, mask, 0, slot, True)
            spots.append(child)
            if not place(len(spots) - 1):
                return False
            xs.append(child.x)
        spot.x = (xs[0] + xs[-1]) / 2 if xs else leaves + 0.5
        leaves += not xs
        return leaves * slot <= _WHOLE_WIDTH

    if not place(0):
        return None
    slot = max(slot, min(WIDTH / leaves, slot + 40))
    for spot in spots:
        spot.x, spot.slot = WIDTH / 2 + (spot.x - leaves / 2) * slot, slot
    return spots


def open_path(
    tree: Tree,
    widths: Sequence[float],
    path: Path,
    masks: Sequence[int],
    last_turn: int,
    size: Callable[[int], int | None],
) -> list[Spot]:
    """The last rows along `path`. The row below its end shows the page that holds `last_turn`."""
    top = max(0, len(path) + 1 - _MOST_ROWS)
    vertex = path[top - 1] if top else None
    spots = [Spot(None, top, range(1), vertex, masks[top], WIDTH / 2, _NARROWEST_SLOT)]
    parent = 0
    for depth in range(top, len(path) + 1):
        spots[parent].is_open = True
        order = tree.order(masks[depth])
        if not order:
            break
        turn = order.index(path[depth]) if depth < len(path) else min(last_turn, len(order) - 1)
        # No child has more solutions than its parent, so the parent's count sets the slot.
        longest = text_width(count_text(size(masks[depth]) or 10**6)) * 0.85
        slot = max(_NARROWEST_SLOT, longest + 14, max(widths[v] for v in order) + 10)
        row = _row(tree, spots, parent, turn, slot)
        parent = len(spots) + next(i for i, spot in enumerate(row) if turn in spot.turns)
        spots += row
    return spots


def _row(tree: Tree, spots: list[Spot], parent: int, turn: int, slot: float) -> list[Spot]:
    above = spots[parent]
    order = tree.order(above.mask)
    slots = max(3, int(WIDTH // slot))
    if len(order) <= slots:
        page, span = range(len(order)), len(order) * slot
        left = min(max(0, above.x - span / 2), WIDTH - span) if span < WIDTH else (WIDTH - span) / 2
    else:
        # A slot at each end holds the siblings that are not on the page.
        first = 0 if turn < slots - 1 else turn - (turn - 1) % (slots - 2)
        last = first + slots - (2 if first else 1)
        page = range(first, len(order) if last + 1 >= len(order) else last)
        left = (WIDTH - slots * slot) / 2

    row: list[Spot] = []

    def add(turns: range, vertex: int, mask: int, after: int | None = None) -> None:
        x = left + (len(row) + 0.5) * slot
        row.append(Spot(parent, above.depth + 1, turns, vertex, mask, x, slot, mask_after=after))

    rest = above.mask
    for vertex in order[: page.start]:
        rest ^= 1 << vertex
    if page.start:
        add(range(page.start), order[page.start - 1], above.mask, rest)
    for i in page:
        add(range(i, i + 1), order[i], tree.graph.without_neighbourhood(rest, order[i]))
        rest ^= 1 << order[i]
    if rest:
        add(range(page.stop, len(order)), order[page.stop], rest, 0)
    return row

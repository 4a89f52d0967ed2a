"""The costs that are drawn on the tree's nodes."""

from __future__ import annotations

from typing import TypedDict

from eisviz.analysis._accounts import Account
from eisviz.scene._cost_scene import Borne, borne
from eisviz.scene._tree_layout import Spot
from eisviz.stepping._tree import Path


class NodeCost(TypedDict):
    """A node's part in the analysis."""

    borne: Borne
    """Under each accounting: as spent, after push-out, Turán charging."""
    inflow: Borne
    """What its parent passes to it under each."""
    breaks: bool


class NodeCosts:
    """Keeps the last frame's costs, since exact fractions are slow and a step changes few nodes."""

    def __init__(self) -> None:
        self._last: dict[Path, tuple[Account, NodeCost]] = {}

    def of(self, spots: list[Spot], top: Account) -> dict[int, NodeCost]:
        """By place in `spots`, whose first has the account `top`. Folded siblings have no cost."""
        last = self._last
        drawn = {0: _entry(top)}
        for i, spot in enumerate(spots):
            if spot.parent is not None and spot.vertex is not None and spot.mask_after is None:
                parent, _ = drawn[spot.parent]
                known = last.get((*parent.path, spot.vertex))
                drawn[i] = known or _entry(parent.child(spot.vertex, spot.mask))
        self._last = {account.path: (account, cost) for account, cost in drawn.values()}
        return {i: cost for i, (_, cost) in drawn.items()}


def _entry(account: Account) -> tuple[Account, NodeCost]:
    charged = round(float(account.parent.turan_rate), 2) if account.parent else 0
    return account, NodeCost(
        borne=borne(account),
        inflow=(0, round(float(account.received), 2), charged),
        breaks=account.amortization.breaks(account.mask),
    )

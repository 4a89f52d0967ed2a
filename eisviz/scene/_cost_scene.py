"""The Cost panel: an iteration's ledger, the three accountings, and the running average."""

from __future__ import annotations

import math
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import TypedDict

from eisviz.analysis._accounts import Account, Amortization
from eisviz.scene._labels import amount, count_text, counted
from eisviz.stepping._tree import Path

ACCOUNTINGS = ("spent", "push-out", "turan")

Borne = tuple[float, float, float]
"""An amount under each of the `ACCOUNTINGS`."""

_SKYLINE = 100
_SAMPLES = 80
_MOST_SHARES = 16


class CostScene(TypedDict):
    """What depends on the graph, α and β, but not on the step."""

    alpha: float
    beta: float
    beta_text: str
    preset: str | None
    first_failure: Path | None
    bound: int
    per_solution: float
    skyline: list[Borne]
    """What each of the first iterations bears, in output order."""
    evened: list[float]
    """The same iterations after push-out and averaging."""
    running: list[tuple[float, float]]
    """Samples of (log₁₀ of the solutions so far, cost so far per solution so far)."""


class Share(TypedDict):
    """What flows to one child, or to all the remaining ones."""

    vertex: int | None
    amount: float


class Condition(TypedDict):
    """The push-out condition at one iteration."""

    verdict: str
    """Either "holds" or "fails"; "small" where the condition does not apply."""
    formula: str
    numbers: str


class CostFrame(TypedDict):
    """The current iteration's accounts."""

    own: int
    received: float
    kept: float
    pushed: float
    shares: list[Share]
    charged: float
    condition: Condition
    running: tuple[float, float] | None
    skyline_bar: int | None
    """Which bar of the skyline is this iteration, if any."""
    narration: tuple[str, str, str]
    """Under each accounting."""


def borne(account: Account) -> Borne:
    """What an iteration bears under each accounting."""
    return account.own, round(float(account.kept), 2), round(float(account.charged), 2)


def running_average(amortization: Amortization, solutions: int) -> tuple[float, float]:
    """A point of the running chart."""
    average = amortization.costs.cost_of_first(solutions) / solutions
    return round(math.log10(solutions), 4), round(average, 3)


def cost_scene(amortization: Amortization) -> CostScene:
    """The charts of the whole run."""
    total = amortization.costs.solutions
    powers = (int(10 ** Decimal(math.log10(total) * i / _SAMPLES)) for i in range(_SAMPLES))
    samples = sorted({*range(1, min(total, 20)), *(min(k, total) for k in powers), total})
    first = list(islice(amortization.in_output_order(), _SKYLINE))
    paper = amortization.alpha == Fraction(3, 2) and amortization.beta == 6
    return CostScene(
        alpha=float(amortization.alpha),
        beta=float(amortization.beta),
        beta_text=str(amortization.beta)
        if amortization.beta == amortization.tight_beta
        else amount(amortization.beta),
        preset="paper"
        if paper
        else "tight"
        if amortization.beta == amortization.tight_beta
        else None,
        first_failure=amortization.first_failure,
        bound=3 * amortization.omega + 1,
        per_solution=amortization.costs.total_cost / total,
        skyline=[borne(account) for account in first],
        evened=[round(float(account.evened), 2) for account in first],
        running=[running_average(amortization, solutions) for solutions in samples],
    )


def cost_frame(account: Account, solutions_so_far: int | None) -> CostFrame:
    """The ledger of the iteration that `account` belongs to."""
    shares = []
    if account.pushed:
        children = list(islice(account.children(), _MOST_SHARES))
        shares = [Share(vertex=c.path[-1], amount=round(float(c.received), 2)) for c in children]
        if rest := account.pushed - sum(child.received for child in children):
            shares.append(Share(vertex=None, amount=round(float(rest), 2)))
    return CostFrame(
        own=account.own,
        received=round(float(account.received), 2),
        kept=round(float(account.kept), 2),
        pushed=round(float(account.pushed), 2),
        shares=shares,
        charged=round(float(account.charged), 2),
        condition=_condition(account),
        running=running_average(account.amortization, solutions_so_far)
        if solutions_so_far
        else None,
        skyline_bar=_skyline_bar(account),
        narration=_narration(account),
    )


def _skyline_bar(account: Account) -> int | None:
    costs, before = account.amortization.costs, 0
    while account.parent and before < _SKYLINE:
        before += 1
        for vertex, mask in costs.children(account.parent.mask):
            if vertex == account.path[-1]:
                break
            before += costs.loops[mask].solutions
        account = account.parent
    return before if before < _SKYLINE else None


def _condition(account: Account) -> Condition:
    amortization, n = account.amortization, account.mask.bit_count()
    required = amortization.required(account.mask)
    if required is None:
        numbers = f"n = {n} ≤ 2q = {2 * amortization.q}"
        return Condition(
            verdict="small", formula="Small, so it keeps all it holds:", numbers=numbers
        )
    fails = amortization.breaks(account.mask)
    return Condition(
        verdict="fails" if fails else "holds",
        formula="children’s T ≥ αT − β(n + 1)q",
        numbers=f"{account.children_cost:,} {'<' if fails else '≥'} {amount(required)}",
    )


def _narration(account: Account) -> tuple[str, str, str]:
    amortization, n = account.amortization, account.mask.bit_count()
    below = amortization.costs.loops[account.mask].solutions
    costs = f"This iteration costs {n}² + 1 = {account.own:,}"
    if n:
        average = amount(Fraction(amortization.costs.subtree_cost(account.mask), below))
        spent = f"{costs}; the {count_text(below)} iterations of its subtree average {average}."
    else:
        spent = f"{costs}: leaves are cheap, and there are many of them."

    holds = f"{costs} and receives {amount(account.received)}" if account.received else costs
    if amortization.allowance(account.mask) is None:
        push_out = (
            f"{holds}. It is small, so it keeps it all. Averaged over its gray subtree, "
            f"a solution pays {amount(account.evened)}."
        )
    elif account.pushed:
        push_out = (
            f"{holds}. It keeps {amount(account.kept)} and pushes {amount(account.pushed)} "
            f"down to its {n} children."
        )
    else:
        push_out = f"{holds}. At this β it may keep it all, so nothing flows down."

    bears = f"bears {amount(account.charged)}, within 3ω + 1 = {3 * amortization.omega + 1}"
    charges = (
        f"It charges {amount(account.turan_rate)} to {'each of ' if n > 1 else ''}its "
        f"{counted(n, 'child', 'children')}, twice that to each grandchild, and {bears}."
    )
    return spent, push_out, f"{costs}. {charges if n else f'With its elders’ charges it {bears}.'}"

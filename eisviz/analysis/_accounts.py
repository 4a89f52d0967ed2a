"""Who pays for the work: push-out amortization and Turán charging, iteration by iteration."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cached_property

from eisviz.algorithm._graph import members
from eisviz.analysis._costs import CostTable, cost
from eisviz.stepping._tree import Path

_ZERO = Fraction(0)


class Amortization:
    """The accounts of one run, under one choice of α and β. `beta=None` is the tight one."""

    def __init__(
        self, costs: CostTable, omega: int, alpha: Fraction, beta: Fraction | None
    ) -> None:
        self.costs = costs
        self.omega = omega
        self.q = omega + 1
        self.alpha = alpha
        # Among iterations of one size, the one with the cheapest children needs the largest β.
        weakest: dict[int, int] = {}
        for mask in costs.iterations:
            n, children_cost = mask.bit_count(), costs.loops[mask].children_cost
            if n > 2 * self.q:
                weakest[n] = min(children_cost, weakest.get(n, children_cost))
        needs = [(alpha * (n * n + 1) - got) / ((n + 1) * self.q) for n, got in weakest.items()]
        self.tight_beta = max([_ZERO, *needs])
        self.beta = self.tight_beta if beta is None else beta
        self._required = {n: alpha * (n * n + 1) - self.beta * (n + 1) * self.q for n in weakest}
        self._allowance = {n: self.beta * (n + 1) * self.q / (alpha - 1) for n in weakest}
        self.root = Account(self, (), costs.graph.everything, None)

    def required(self, mask: int) -> Fraction | None:
        """αT − β(n + 1)q, which T̄ must reach; None for a small iteration."""
        return self._required.get(mask.bit_count())

    def allowance(self, mask: int) -> Fraction | None:
        """β(n + 1)q / (α − 1), the most a large iteration keeps; None for a small one."""
        return self._allowance.get(mask.bit_count())

    def breaks(self, mask: int) -> bool:
        """Whether the iteration is large and fails the push-out condition."""
        required = self.required(mask)
        return required is not None and self.costs.loops[mask].children_cost < required

    @cached_property
    def first_failure(self) -> Path | None:
        """The first iteration of the run that fails the condition."""
        if self.beta >= self.tight_beta:
            return None
        seen: set[int] = set()
        pending: list[tuple[Path, int]] = [((), self.root.mask)]
        while True:
            path, mask = pending.pop()
            if self.breaks(mask):
                return path
            if mask not in seen and mask.bit_count() > 2 * self.q:
                seen.add(mask)
                pending += [((*path, v), child) for v, child in self.costs.children(mask)][::-1]

    def along(self, path: Iterable[int], known: list[Account] | None = None) -> list[Account]:
        """The accounts from the root down to `path`, reusing those of an earlier answer."""
        accounts = [self.root]
        earlier = iter(known[1:] if known else ())
        for vertex in path:
            account = next(earlier, None)
            if account is None or account.parent is not accounts[-1] or account.path[-1] != vertex:
                account = next(c for c in accounts[-1].children() if c.path[-1] == vertex)
            accounts.append(account)
        return accounts

    def in_output_order(self) -> Iterator[Account]:
        """Every iteration's account, lazily."""
        levels = [iter([self.root])]
        while levels:
            account = next(levels[-1], None)
            if account is None:
                levels.pop()
            else:
                yield account
                levels.append(account.children())


class Account:
    """One iteration under the three accountings: `own`, `kept` and `charged`."""

    def __init__(
        self, amortization: Amortization, path: Path, mask: int, parent: Account | None
    ) -> None:
        self.amortization = amortization
        self.path = path
        self.mask = mask
        self.parent = parent
        self.own = cost(mask)
        self.children_cost = amortization.costs.loops[mask].children_cost
        self.received: Fraction = parent.pushed_per_cost * self.own if parent else _ZERO

    def children(self) -> Iterator[Account]:
        """The children's accounts, in pick order."""
        for vertex, mask in self.amortization.costs.children(self.mask):
            yield self.child(vertex, mask)

    def child(self, vertex: int, mask: int) -> Account:
        """The account of the child that picks `vertex` and has the vertex set `mask`."""
        return Account(self.amortization, (*self.path, vertex), mask, self)

    @cached_property
    def kept(self) -> Fraction:
        """What stays here after push-out."""
        held, allowance = self.own + self.received, self.amortization.allowance(self.mask)
        return held if allowance is None else min(held, allowance)

    @property
    def pushed(self) -> Fraction:
        """What goes on to the children, in proportion to their own costs."""
        return self.own + self.received - self.kept

    @cached_property
    def pushed_per_cost(self) -> Fraction:
        """What a child receives for each unit of its own cost."""
        return self.pushed / self.children_cost

    @cached_property
    def evened(self) -> Fraction:
        """This solution's part once the kept amounts are averaged, as the paper's proof does.

        A large iteration shares what it keeps with its n children. Where the small area begins, a
        whole subtree shares all that it holds (Lemma 2).
        """
        costs, parent = self.amortization.costs, self.parent
        if parent and self.amortization.allowance(parent.mask) is None:
            return parent.evened
        from_parent = parent.kept / (parent.mask.bit_count() + 1) if parent else _ZERO
        if self.amortization.allowance(self.mask) is not None:
            return from_parent + self.kept / (self.mask.bit_count() + 1)
        held = from_parent + self.received + costs.subtree_cost(self.mask)
        return held / costs.loops[self.mask].solutions

    @cached_property
    def turan_rate(self) -> Fraction:
        """What this iteration charges each child; it charges each grandchild twice as much.

        There are n children and a grandchild for each non-edge, so this covers n² exactly.
        By Turán's theorem it is at most ω.
        """
        n, masks = self.mask.bit_count(), self.amortization.costs.graph.masks
        degrees = sum((masks[vertex] & self.mask).bit_count() for vertex in members(self.mask))
        return Fraction(n * n, n * n - degrees) if n else _ZERO

    @cached_property
    def charged(self) -> Fraction:
        """What this iteration bears under Turán charging: at most 1 + ω + 2ω."""
        if self.parent is None:
            return Fraction(1)
        grandparent = self.parent.parent
        return 1 + self.parent.turan_rate + (2 * grandparent.turan_rate if grandparent else 0)

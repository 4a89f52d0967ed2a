"""The picking rule of line 3. The paper's is minimum degree; any other lists the same sets."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property, cmp_to_key
from itertools import islice, pairwise
from typing import Any, TypeAlias

from eisviz.algorithm._graph import NumberedGraph

NAMED_RULES: dict[str, Callable[[int, int], int]] = {
    "min-degree": lambda vertex, degree: degree,
    "max-degree": lambda vertex, degree: -degree,
    "input": lambda vertex, degree: vertex,
}

RuleLike: TypeAlias = "str | Callable[[Any, int], Any] | Rule"


@dataclass(frozen=True)
class Rule:
    """The vertex of least `rank` is picked. A tie goes to the lower vertex number.

    A rank depends only on a vertex and its degree, so a subtree depends only on its vertex set.
    """

    name: str = "min-degree"
    ranks: Sequence[Sequence[int]] | None = None
    """For a user's function: where ``function(vertex, degree)`` stands among all its values."""

    @classmethod
    def of(cls, rule: RuleLike, graph: NumberedGraph) -> Rule:
        """A rule's name or a user's function, as a rule for this graph."""
        if isinstance(rule, Rule):
            degrees = [len(others) + 1 for others in graph.neighbours]
            if rule.ranks is not None and list(map(len, rule.ranks)) != degrees:
                raise ValueError(f"The rule {rule.name} was ranked for another graph.")
            return rule
        if callable(rule):
            return cls(name_of(rule), _ranks(rule, graph))
        return cls(name_of(rule))

    @property
    def is_custom(self) -> bool:
        """Whether it came from a user's function."""
        return self.ranks is not None

    @cached_property
    def rank(self) -> Callable[[int, int], int]:
        """The rank of a vertex number while it has a certain degree."""
        ranks = self.ranks
        if ranks is None:
            return NAMED_RULES[self.name]
        return lambda vertex, degree: ranks[vertex][degree]

    def __reduce__(self) -> tuple[object, ...]:
        return Rule, (self.name, self.ranks)


def name_of(rule: RuleLike) -> str:
    """What to call a rule, or the reason why it is not one."""
    if isinstance(rule, Rule):
        return rule.name
    if callable(rule):
        name = str(getattr(rule, "__name__", "<lambda>"))
        return "custom" if name == "<lambda>" or name in NAMED_RULES else name
    if isinstance(rule, str) and rule in NAMED_RULES:
        return rule
    raise (ValueError if isinstance(rule, str) else TypeError)(
        f"{rule!r} is not a picking rule. Use one of {', '.join(map(repr, NAMED_RULES))}, or a "
        "function such as lambda vertex, degree: degree, whose least value is picked."
    )


def _ranks(function: Callable[[Any, int], Any], graph: NumberedGraph) -> list[tuple[int, ...]]:
    """Ask once about each vertex and each degree it can have, so even a random rule is fixed."""
    cases = [
        (label, degree)
        for label, others in zip(graph.labels, graph.neighbours, strict=True)
        for degree in range(len(others) + 1)
    ]
    values = [_asked(function, *case) for case in cases]

    def compare(i: int, j: int) -> int:
        try:
            if values[i] < values[j]:
                return -1
            if values[j] < values[i]:
                return 1
            if values[i] == values[j]:  # NaN and overlapping sets are none of the three
                return 0
        except (TypeError, ValueError, ArithmeticError):
            pass
        given = [f"{values[k]!r} for {_described(*cases[k])}" for k in sorted({i, j})]
        raise TypeError(
            f"The rule gave {' and '.join(given)}, which cannot be put in order. "
            "Return a number, or a tuple of numbers, for every vertex and degree."
        )

    for i in range(len(values)):
        compare(i, i)
    ranks = [0] * len(values)
    for i, j in pairwise(sorted(range(len(values)), key=cmp_to_key(compare))):
        ranks[j] = ranks[i] + (compare(i, j) != 0)
    in_turn = iter(ranks)
    return [tuple(islice(in_turn, len(others) + 1)) for others in graph.neighbours]


def _asked(function: Callable[[Any, int], Any], label: Hashable, degree: int) -> Any:
    try:
        return function(label, degree)
    except Exception as error:
        raise ValueError(
            f"The rule failed on {_described(label, degree)}: {type(error).__name__}: {error}. "
            "It is called as rule(vertex, degree), for every degree from 0 to the vertex's own."
        ) from error


def _described(label: Hashable, degree: int) -> str:
    return f"vertex {label!r} at degree {degree}"

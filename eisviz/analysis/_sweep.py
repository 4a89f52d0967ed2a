"""`sweep`: cost per solution as a family of graphs grows."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from typing import Any, NotRequired, TypedDict

from eisviz.algorithm._enumerator import run
from eisviz.algorithm._graph import NumberedGraph
from eisviz.algorithm._workspace import Workspace
from eisviz.analysis._cliques import clique_number
from eisviz.analysis._costs import RULES, CostTable, Rule
from eisviz.analysis._families import FAMILIES
from eisviz.common._effort import showing_progress
from eisviz.common._types import GraphLike

_MAX_MEASURED = 10_000_000


class SweepRow(TypedDict):
    """One graph under one picking rule."""

    family: str
    size: Any
    rule: Rule
    n: int
    m: int
    clique_number: int
    solutions: int
    total_cost: int
    cost_per_solution: float
    bound: int
    operations_per_solution: NotRequired[float]


def sweep(
    family: str | Callable[[Any], GraphLike],
    sizes: Iterable[Any],
    *,
    rules: Rule | Iterable[Rule] = "min-degree",
    measure: bool = False,
    executor: Executor | None = None,
) -> list[SweepRow]:
    """Analyze ``family(size)`` for each size. The rows suit `plot_sweep` and pandas.

    `family` is a function from a size to a graph, or one of "path", "cycle", "star", "clique",
    "bipartite", "grid", "planar", "queens" and "turan". `rules` chooses among the picking rules
    "min-degree" (the paper's), "max-degree" and "input". With `measure`, the enumerator really
    runs, and the minimum-degree rows gain its counted ``operations_per_solution``. With an
    `executor`, the graphs are built here and analyzed there.

    >>> [(row["n"], round(row["cost_per_solution"], 2)) for row in sweep("path", [10, 100])]
    [(10, 5.06), (100, 5.24)]
    """
    name, build = _family(family)
    chosen = (rules,) if isinstance(rules, str) else tuple(rules)
    if not chosen or any(rule not in RULES for rule in chosen):
        raise ValueError(f"rules takes one or more of {', '.join(RULES)}; got {rules!r}.")
    if not isinstance(sizes, Iterable):
        raise TypeError(f"sizes is a list such as range(2, 12), not {sizes!r}.")
    jobs = [(name, size, NumberedGraph.of(build(size)), chosen, measure) for size in sizes]

    from tqdm import tqdm  # loaded here, to keep `import eisviz` quick

    results = executor.map(_rows, jobs) if executor else map(_rows, jobs)
    progress = tqdm(results, desc=f"Sweeping {name}", total=len(jobs), delay=2, leave=False)
    return [row for rows in progress for row in rows]


def _family(family: str | Callable[[Any], GraphLike]) -> tuple[str, Callable[[Any], GraphLike]]:
    if callable(family):
        name = getattr(family, "__name__", "<lambda>").removesuffix("_graph")
        return ("graphs" if name == "<lambda>" else name), family
    if not isinstance(family, str) or family not in FAMILIES:
        raise ValueError(
            f"{family!r} is not a family. Pass a function such as nx.path_graph, or one of "
            f"{', '.join(FAMILIES)}."
        )
    return family, FAMILIES[family]


def _rows(job: tuple[str, Any, NumberedGraph, tuple[Rule, ...], bool]) -> list[SweepRow]:
    family, size, graph, rules, measure = job
    rows = []
    with showing_progress(f"Analyzing {family} {size}") as effort:
        omega = clique_number(graph, effort)
        for rule in rules:
            costs = CostTable(graph, effort, rule)
            row = SweepRow(
                family=family,
                size=size,
                rule=rule,
                n=graph.n,
                m=graph.m,
                clique_number=omega,
                solutions=costs.solutions,
                total_cost=costs.total_cost,
                cost_per_solution=costs.total_cost / costs.solutions,
                bound=3 * omega + 1,
            )
            if measure and rule == "min-degree":
                if costs.solutions > _MAX_MEASURED:
                    raise ValueError(
                        f"measure=True lists every solution, and {family} {size} has more than "
                        f"{_MAX_MEASURED:,}. Use smaller sizes, or leave measure out."
                    )
                work = Workspace.of(graph)
                for _ in run(work):
                    effort.spend(8)
                row["operations_per_solution"] = work.operations / costs.solutions
            rows.append(row)
    return rows

from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import networkx as nx
import pandas as pd
import pytest

import eisviz
from tests.oracles import min_degree, naive_costs

PICKS = {
    "min-degree": min_degree,
    "max-degree": lambda graph, left: max(left, key=lambda v: sum(u in graph[v] for u in left)),
    "input": lambda graph, left: left[0],
}


def random_graph(seed):
    return nx.gnp_random_graph(11, 0.3, seed=seed)


def test_each_picking_rule_costs_what_running_it_costs():
    rows = eisviz.sweep(random_graph, range(5), rules=PICKS)
    assert len(rows) == 15
    for row in rows:
        costs = naive_costs(random_graph(row["size"]), PICKS[row["rule"]])
        assert (row["solutions"], row["total_cost"]) == (len(costs), sum(costs.values()))


def test_flat_for_bounded_cliques_and_linear_for_cliques():
    for family, sizes in {
        "path": [20, 80],
        "grid": [4, 7],
        "star": [10, 60],
        "planar": [5, 9],
    }.items():
        small, large = (row["cost_per_solution"] for row in eisviz.sweep(family, sizes))
        assert large < 1.1 * small
    assert [row["total_cost"] for row in eisviz.sweep("clique", [10, 40])] == [111, 1641]


def test_processes_give_the_same_rows():
    with ProcessPoolExecutor(1, get_context("spawn")) as executor:
        rows = eisviz.sweep(lambda n: nx.cycle_graph(n), [5, 9], executor=executor)
    assert [row["solutions"] for row in rows] == [11, 76]


def test_rows_go_through_pandas_into_a_plot():
    rows = eisviz.sweep("path", [6, 12], measure=True) + eisviz.sweep("clique", [3, 4, 5])
    by_n, by_omega = eisviz.plot_sweep(pd.DataFrame(rows)).axes
    lines = {line.get_label(): list(line.get_ydata()) for line in by_n.lines}
    assert lines.keys() == {"path", "path, counted operations", "clique"}
    assert lines["path"][1] == 1945 / 377
    assert lines["path, counted operations"] == [r["operations_per_solution"] for r in rows[:2]]
    assert list(by_omega.lines[2].get_xdata()) == [3, 4, 5]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: eisviz.sweep("blob", [3]), "not a family"),
        (lambda: eisviz.sweep("path", 3), "sizes is a list"),
        (lambda: eisviz.sweep("path", [3], rules="best"), "min-degree"),
        (lambda: eisviz.sweep("path", [80], measure=True), "lists every solution"),
        (lambda: eisviz.plot_sweep([]), "rows that sweep returns"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()

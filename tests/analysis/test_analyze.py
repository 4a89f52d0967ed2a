"""The cost model and the three accountings."""

from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eisviz
from tests.oracles import clique_number, graphs, naive_costs

alphas = st.sampled_from([Fraction(11, 10), Fraction(3, 2), Fraction(3)])
betas = st.sampled_from([None, 0, Fraction(1, 10), 1, 6])
sparse_graphs = st.builds(
    nx.gnm_random_graph, st.integers(7, 11), st.integers(4, 14), st.integers()
)
any_graphs = graphs(10) | sparse_graphs


@pytest.mark.parametrize(
    ("graph", "solutions", "total", "q", "beta", "kept", "pushed"),
    [
        (nx.petersen_graph(), 76, 389, 3, "7/66", 7, 94),
        (nx.star_graph(9), 513, 2047, 3, "0", 0, 101),
        (nx.complete_graph(12), 13, 157, 13, "0", 145, 0),
        (nx.path_graph(12), 377, 1945, 3, "13/24", 42.25, 102.75),
        (nx.grid_2d_graph(4, 4), 1234, 6593, 3, "23/24", 97.75, 159.25),
        (nx.turan_graph(34, 5), 572, 3141, 6, "171/28", 1157, 0),
        (nx.karate_club_graph(), 13_393_054, 75_783_671, 6, "0", 0, 1157),
        (nx.grid_2d_graph(8, 8), 660_647_962_955, 3_556_176_699_891, 3, "25/24", 406.25, 3690.75),
    ],
)
def test_reference_values(graph, solutions, total, q, beta, kept, pushed):
    a = eisviz.analyze(graph)
    assert (a.solutions, a.total_cost, a.clique_number + 1) == (solutions, total, q)
    assert (a.tight_beta, a.push_out_holds) == (Fraction(beta), True)
    assert (a.ledger(()).kept, a.ledger(()).pushed) == (kept, pushed)


@given(any_graphs, alphas, betas)
def test_each_accounting_sums_to_the_total(graph, alpha, beta):
    costs, a = naive_costs(graph), eisviz.analyze(graph, alpha, beta)
    ledgers = {solution: a.ledger(solution) for solution in costs}
    assert {solution: ledger.own for solution, ledger in ledgers.items()} == costs
    total = sum(costs.values())
    assert a.total_cost == total
    assert sum(ledger.kept for ledger in ledgers.values()) == total
    assert sum(ledger.charged for ledger in ledgers.values()) == total
    paths = (tuple(map(list(graph).index, solution)) for solution in costs)
    assert sum(a._amortization.along(path)[-1].evened for path in paths) == total
    for solution, ledger in ledgers.items():
        assert ledger.own + ledger.received == ledger.kept + ledger.pushed
        assert ledger.shares == {v: ledgers[*solution, v].received for v in ledger.shares}
        assert ledger.charged <= 3 * clique_number(graph) + 1


@given(any_graphs, alphas)
def test_the_tight_beta_bounds_what_is_received(graph, alpha):
    a = eisviz.analyze(graph, alpha)
    for ledger in map(a.ledger, eisviz.independent_sets(graph)):
        assert ledger.received <= ledger.own / (alpha - 1)
    if a.tight_beta:
        assert not eisviz.analyze(graph, alpha, a.tight_beta * Fraction(999, 1000)).push_out_holds


@given(sparse_graphs, alphas, st.sampled_from([0, Fraction(1, 5), 1]))
def test_the_first_failure(graph, alpha, beta):
    costs, q = naive_costs(graph), clique_number(graph) + 1

    def fails(solution):
        children = [cost for s, cost in costs.items() if s and s[:-1] == solution]
        n = len(children)
        return n > 2 * q and sum(children) < alpha * costs[solution] - beta * (n + 1) * q

    a = eisviz.analyze(graph, alpha, beta)
    assert a.first_failure == next(filter(fails, costs), None)
    assert a.push_out_holds == (a.first_failure is None)


def test_the_bound_on_the_atlas():
    for graph in nx.graph_atlas_g():
        a = eisviz.analyze(graph)
        assert a.clique_number == clique_number(graph)
        assert a.total_cost <= (3 * a.clique_number + 1) * a.solutions


def test_lemma_6_fails_at_the_root_of_a_turan_graph():
    a = eisviz.analyze(nx.turan_graph(34, 5), 1.5, 6)
    assert (a.push_out_holds, a.first_failure) == (False, ())
    assert (a.ledger().children_cost, a.ledger().required) == (453, 475.5)
    assert "fails at the root" in repr(a)
    assert "fails at the root" in a._repr_html_()


def test_labels_stay_text_in_the_table():
    graph = nx.disjoint_union(nx.empty_graph(2), nx.complete_bipartite_graph(4, 4))
    a = eisviz.analyze(nx.relabel_nodes(graph, {0: "<b>"}), beta=0)
    assert a.first_failure == ("<b>",)
    assert "&lt;b&gt;" in a._repr_html_()


@pytest.mark.parametrize(
    ("constants", "message"),
    [
        ({"alpha": 1}, "above 1"),
        ({"beta": -0.1}, "0 or more"),
        ({"alpha": float("nan")}, "finite"),
        ({"beta": "6"}, "must be a number"),
    ],
)
def test_bad_constants(constants, message):
    with pytest.raises((ValueError, TypeError), match=message):
        eisviz.analyze(nx.path_graph(3), **constants)

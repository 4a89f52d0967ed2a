"""What is taken as a graph, by every function that takes one."""

from itertools import count

import networkx as nx
import numpy as np
import pytest

import eisviz
from tests.oracles import brute_force

TAKERS = [
    eisviz.independent_sets,
    eisviz.differences,
    eisviz.count,
    eisviz.analyze,
    eisviz.Stepper,
    eisviz.explore,
]


def test_four_forms(tmp_path):
    path = tmp_path / "path.txt"
    path.write_text("1 2\n2 3\n")
    for form in (nx.path_graph([1, 2, 3]), [(1, 2), (2, 3)], {1: [2], 2: [3]}, path, str(path)):
        assert list(eisviz.independent_sets(form)) == [(), (1,), (1, 3), (2,), (3,)]


def test_labels_are_never_compared():
    graph = nx.cycle_graph([1, "1", (1, 2), frozenset("a"), np.int64(7), 2.5, object()])
    assert set(map(frozenset, eisviz.independent_sets(graph))) == brute_force(graph)
    assert {step.picked for step in eisviz.Stepper(graph)} == {None, *graph}


@pytest.mark.parametrize("take", TAKERS)
@pytest.mark.parametrize("thing", [42, [1, 2], [(1, 2, 3, 4)], {1: 2}, b"ab", np.ones(3)], ids=repr)
def test_what_is_not_a_graph_is_told_what_is(take, thing):
    with pytest.raises(TypeError, match="accepts a networkx graph"):
        take(thing)


@pytest.mark.parametrize("take", TAKERS)
def test_limits_are_named(take):
    limit = "1,000" if take is eisviz.explore else "20,000"
    with pytest.raises(eisviz.TooLargeError, match=limit):
        take(nx.empty_graph(20_001))


def test_too_many_edges_and_endless_input():
    with pytest.raises(eisviz.TooLargeError, match="1,000,000 edges"):
        eisviz.count(nx.complete_graph(1415))
    with pytest.raises(eisviz.TooLargeError, match="20,000 vertices"):
        eisviz.count((i, i + 1) for i in count())


def test_loops_and_directions_go_with_a_warning_each():
    graph = nx.MultiDiGraph([(1, 2), (1, 2), (2, 2), (3, 3), (2, 3)])
    with pytest.warns(eisviz.GraphWarning) as caught:
        assert eisviz.count(graph) == 5
    assert len(caught) == 2
    assert graph.number_of_edges() == 5


def test_the_callers_graph_and_the_run_leave_each_other_alone():
    graph = nx.petersen_graph()
    lazy = [eisviz.independent_sets(graph), eisviz.differences(graph), eisviz.Stepper(graph)]
    explorer = eisviz.explore(graph)
    assert nx.utils.graphs_equal(graph, nx.petersen_graph())
    graph.clear()
    assert [len(list(run)) for run in lazy] == [76, 150, 302]
    assert len(explorer.graph) == 10

"""What a Step shows."""

import gc
import tracemalloc
from collections import deque
from itertools import islice

import networkx as nx
import pytest
from hypothesis import given

import eisviz
from tests.oracles import graphs, naive_order, naive_rows, naive_steps, worked_example

WHOLE = {"d": (3, 1), "a": (2, 2), "b": (1, 1, 1, 1), "c": (0, 3, 1, 0)}
EDGE = {"a": (1, 1), "b": (0, 1, 1, 0)}
TRIANGLE = {"a": (1, 2), "b": (0, 1, 1, 1), "c": (0, 2, 1, 0)}


@pytest.mark.parametrize(
    ("index", "kind", "solution", "picked", "removed", "rows"),
    [
        (0, "output", "", None, "", WHOLE),
        (1, "pick", "", "d", "cd", WHOLE),
        (2, "output", "d", None, "", EDGE),
        (3, "pick", "d", "a", "ab", EDGE),
        (4, "output", "da", None, "", {}),
        (5, "return", "d", "a", "ab", EDGE),
        (6, "delete", "d", "a", "", {"b": (1, 0)}),
        (11, "return", "", "d", "cd", WHOLE),
        (12, "delete", "", "d", "", TRIANGLE),
        (25, "done", "", None, "", {}),
    ],
)
def test_the_worked_example(index, kind, solution, picked, removed, rows):
    step = list(eisviz.Stepper(worked_example()))[index]
    assert (step.index, step.kind, step.solution) == (index, kind, tuple(solution))
    assert (step.picked, step.removed) == (picked, set(removed))
    assert (step.order, step.rows) == (tuple(rows), rows)


@given(graphs())
def test_every_step_matches_the_recursive_algorithm(graph):
    steps = list(eisviz.Stepper(graph))  # all are read after the stepper has moved on
    for index, (step, expected) in enumerate(zip(steps, naive_steps(graph), strict=True)):
        assert (step.kind, step.solution, set(step.graph), step.picked, step.removed) == expected
        assert (step.index, step.depth) == (index, len(step.solution))
        assert nx.utils.edges_equal(step.graph.edges, graph.subgraph(step.order).edges)
        assert step.order == naive_order(graph, step.order)
        assert step.rows == naive_rows(graph, step.order)
        if step.kind == "pick":
            survivors = [v for v in step.order if v not in step.removed]
            assert step.split.partial_rows == naive_rows(graph, survivors)
            assert step.split.child_rows == steps[index + 1].rows
            assert step.split.undo == steps[index + 1].stack[-1]


def test_a_step_cannot_be_changed():
    step = next(eisviz.Stepper(worked_example()))
    step.rows.clear()
    step.graph.clear()
    assert (step.rows, len(step.graph)) == (WHOLE, 4)
    with pytest.raises(AttributeError):
        step.kind = "done"


def test_the_empty_graph_has_one_solution():
    assert [step.kind for step in eisviz.Stepper(nx.Graph())] == ["output", "done"]


def test_no_history_is_kept():
    stepper = eisviz.Stepper(nx.karate_club_graph())
    deque(islice(stepper, 500), 0)
    tracemalloc.start()
    deque(islice(stepper, 10_000), 0)
    gc.collect()
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert held < 50_000

"""The operations that `sweep(measure=True)` reports, counted again on rows built from scratch."""

import pytest
from hypothesis import example, given

import eisviz
from tests.oracles import graphs, naive_order, naive_rows, shuffled_cycle


def recount(graph):
    """Run lengths read or written, vertices and edge ends visited, and places shifted over."""

    def size(order):
        return len(order) + 2 * graph.subgraph(order).number_of_edges()

    def words(order):
        return len(order) + sum(map(len, naive_rows(graph, order).values()))

    def selector(order):
        """The run lengths of the first row, without its first cell."""
        bits = "".join(str(int(graph.has_edge(order[0], u))) for u in order[1:])
        return 2 * (bits.count("10") + 1)

    total, waiting = 2 * size(list(graph)) + 1, []
    for step in eisviz.Stepper(graph):
        order = step.order
        if step.kind == "output":
            waiting.append(order)
        elif step.kind == "return":
            rows, shifts = naive_rows(graph, order), step.split.undo.shifts
            child = waiting.pop()
            assert child == naive_order(graph, set(order) - step.removed)
            either_way = len(order) + sum(len(rows[u]) + selector(order) for u in child)
            down = either_way + 3 * size(child) + sum(places for _, places in shifts or ()) + 1
            reordering = 2 * size(order) if shifts is None else len(shifts) * len(child)
            up = either_way + 2 * size(child) + reordering
            undeleting = words(child) + size(child) - len(child)
            deleting = words(order) + len(waiting[-1]) - len(order)
            total += down + up + undeleting + deleting
    return total


@given(graphs(8))
@example(shuffled_cycle())
def test_every_operation_is_counted(graph):
    (row,) = eisviz.sweep(lambda _: graph, [1], measure=True)
    assert row["operations_per_solution"] * row["solutions"] == pytest.approx(recount(graph))

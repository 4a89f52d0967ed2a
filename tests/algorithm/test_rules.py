"""Steps, seeks and costs under any picking rule, against a naive recursion."""

import pickle
import random
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eisviz
from eisviz.cli import main
from tests.oracles import graphs, least, naive_costs, naive_order, naive_rows, naive_steps

NAMED = {
    "min-degree": lambda vertex, degree: degree,
    "max-degree": lambda vertex, degree: -degree,
    "input": lambda vertex, degree: 0,
}


def arbitrary(seed, values):
    """A rule with no pattern. Few values make many ties."""
    return lambda vertex, degree: random.Random(f"{seed} {vertex} {degree}").randrange(values)


rules = st.builds(arbitrary, st.integers(), st.sampled_from([2, 5, 1000])) | st.sampled_from(
    list(NAMED)
)


def pick_of(rule):
    return least(NAMED.get(rule, rule))


def facts(step):
    return step.index, step, step.stack, step.space, step.split


@settings(max_examples=60)
@given(graphs(7), rules)
def test_steps_orders_and_rows(graph, rule):
    steps, pick = list(eisviz.Stepper(graph, rule=rule)), pick_of(rule)
    for step, expected in zip(steps, naive_steps(graph, pick), strict=True):
        assert (step.kind, step.solution, set(step.order), step.picked, step.removed) == expected
        assert step.order == naive_order(graph, step.order, pick)
        assert step.rows == naive_rows(graph, step.order)
        assert step.space.total <= 4 * len(graph) + 9 * len(graph.edges)


@settings(max_examples=60)
@given(graphs(8), rules, st.randoms(use_true_random=True))
def test_every_move_lands_where_iteration_does(graph, rule, shuffler):
    steps, stepper = list(eisviz.Stepper(graph, rule=rule)), eisviz.Stepper(graph, rule=rule)
    assert stepper.total == len(steps)
    for step in shuffler.sample(steps[1:], min(40, len(steps) - 1)):
        assert facts(stepper.seek(step.index)) == facts(step)
        assert facts(stepper.back()) == facts(steps[step.index - 1])
        assert facts(next(stepper)) == facts(step)
        if step.kind == "output":
            stepper.seek(-1)
            assert facts(stepper.goto(set(step.solution))) == facts(step)


@pytest.mark.parametrize("seed", range(3))
def test_returns_that_had_no_room_for_shifts(seed):
    graph, rule = nx.random_regular_graph(3, 60, seed=seed), arbitrary(seed, 1000)
    stepper = eisviz.Stepper(graph, rule=rule)
    step = stepper.run_until(lambda step: not step.order)
    assert any(level.shifts is None for level in step.stack)
    jumped = eisviz.Stepper(graph, rule=rule).goto(step.solution)
    assert (jumped.stack, jumped.space) == (step.stack, step.space)
    while step.depth:
        step = stepper.step_out()
        assert step.order == naive_order(graph, step.order, pick_of(rule))
        assert step.rows == naive_rows(graph, step.order)


@settings(max_examples=60)
@given(graphs(8), rules)
def test_costs_and_differences(graph, rule):
    costs, analysis = naive_costs(graph, pick_of(rule)), eisviz.analyze(graph, rule=rule)
    assert {solution: analysis.ledger(solution).own for solution in costs} == costs
    assert analysis.total_cost == sum(costs.values())
    assert eisviz.sweep(lambda _: graph, [0], rules=rule)[0]["total_cost"] == sum(costs.values())
    signs = {"pick": "+", "return": "-"}
    steps = naive_steps(graph, pick_of(rule))
    changes = [(signs[kind], v) for kind, _, _, v, _ in steps if kind in signs]
    assert list(eisviz.differences(graph, rule=rule)) == changes


@pytest.mark.parametrize("rule", [*NAMED, arbitrary(1, 4), arbitrary(2, 1000)])
def test_costs_where_ranks_are_kept_from_one_pick_to_the_next(rule):
    graph = nx.disjoint_union(nx.gnp_random_graph(40, 0.8, seed=1), nx.path_graph(2))
    expected = sum(naive_costs(graph, pick_of(rule)).values())
    assert eisviz.analyze(graph, rule=rule).total_cost == expected


def test_a_function_is_asked_once_so_a_random_one_is_fixed():
    graph, asked = nx.petersen_graph(), Counter()

    def whim(vertex, degree):
        asked[vertex, degree] += 1
        return random.random()

    stepper = eisviz.Stepper(graph, rule=whim)
    once = {(vertex, degree): 1 for vertex in graph for degree in range(4)}
    assert asked == once
    steps, revived = list(stepper), pickle.loads(pickle.dumps(stepper))
    assert [revived.seek(step.index) for step in reversed(steps)] == steps[::-1]
    assert asked == once


def test_a_function_sees_labels_and_may_return_anything_ordered():
    graph = nx.path_graph(["bb", "a", "ccc", "dd"])
    stepper = eisviz.Stepper(graph, rule=lambda vertex, degree: [len(vertex), vertex])
    assert next(stepper).order == ("a", "bb", "dd", "ccc")


@pytest.mark.parametrize(
    "call",
    [
        eisviz.Stepper,
        eisviz.analyze,
        eisviz.differences,
        lambda graph, rule: eisviz.sweep(lambda _: graph, [1], rules=[rule]),
    ],
)
@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (lambda v, d: 1 / (v != "b"), "vertex 'b' at degree 0: ZeroDivisionError"),
        (lambda v: 0, r"vertex 'a'.*rule\(vertex, degree\)"),
        (lambda v, d: None, "None for vertex 'a'"),
        (lambda v, d: "far" if v == "c" else d, "'far' for vertex 'c'"),
        (lambda v, d: float("nan") if d == 2 else d, "nan for vertex 'b' at degree 2"),
        (lambda v, d: {v}, "for vertex 'a'.*for vertex 'b'"),
        ("best", "'best' is not a picking rule.*min-degree"),
        (None, "None is not a picking rule"),
    ],
)
def test_a_bad_rule_fails_at_once(call, rule, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call(nx.path_graph("abc"), rule=rule)


def test_functions_are_swept_in_other_processes_and_plotted():
    def odd_first(vertex, degree):
        return -(vertex % 2)

    chosen = ["min-degree", odd_first, lambda v, d: d, lambda v, d: -d]
    with ProcessPoolExecutor(1, get_context("spawn")) as executor:
        rows = eisviz.sweep("path", [7], rules=chosen, executor=executor)
    expected = [sum(naive_costs(nx.path_graph(7), pick_of(rule)).values()) for rule in chosen]
    assert [row["total_cost"] for row in rows] == expected
    labels = [line.get_label() for line in eisviz.plot_sweep(rows).axes[0].lines]
    assert labels == ["path, min-degree", "path, odd_first", "path, custom", "path, custom 2"]


def test_the_command_line_analyzes_under_a_named_rule(capsys):
    assert main(["analyze", "gallery:star:5", "--rule", "max-degree"]) == 0
    total = sum(naive_costs(eisviz.gallery("star", 5), pick_of("max-degree")).values())
    words = " ".join(capsys.readouterr().out.split())
    assert words.startswith("Picking rule max-degree")
    assert f"Total cost ΣT {total} " in words

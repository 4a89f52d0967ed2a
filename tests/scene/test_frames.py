"""What the explorer is told to draw is true."""

from itertools import combinations, pairwise

import networkx as nx
import pytest
from hypothesis import given, settings

import eisviz
from eisviz.control._state import opened
from eisviz.scene._layout import placed
from eisviz.scene._questions import QUESTION_KINDS
from eisviz.stepping._stepper import snapshot_of
from tests.oracles import (
    clique_number,
    graphs,
    naive_costs,
    naive_solutions,
    naive_steps,
    run_lengths,
    shuffled_cycle,
    worked_example,
)


class Run:
    def __init__(self, graph, patience):
        state = opened(graph, patience=patience)
        self.stepper, self.builder = state.stepper(), state.builder

    def frame(self, ask=()):
        return self.builder.frame(snapshot_of(self.stepper), ask=ask)


def frames(graph, ask=()):
    """Vertices are renamed to their indices, which is how frames name them."""
    run = Run(placed(nx.convert_node_labels_to_integers(graph)), 1)
    yield run.frame(ask)
    for _ in run.stepper:
        yield run.frame(ask)


def with_paths(tree):
    paths = []
    for node in tree["nodes"]:
        paths.append(
            tree["trunk"] if node["parent"] is None else (*paths[node["parent"]], node["vertex"])
        )
    return zip(paths, tree["nodes"], strict=True)


@settings(max_examples=25)
@given(graphs(8).map(nx.convert_node_labels_to_integers))
def test_states_solutions_and_the_running_average(graph):
    costs, found = naive_costs(graph), []
    for frame, step in zip(frames(graph), naive_steps(graph), strict=True):
        kind, solution, vertices, picked, removed = step
        found += [solution] * (kind == "output")
        for v, state in enumerate(frame["graph"]["states"]):
            assert (state == "solution") == (v in solution)
            assert (state == "picked") == (v in removed and v == picked)
            assert (state == "removing") == (v in removed and v != picked)
            assert (state == "available") == (v in vertices - removed)
            assert state != "ruled-out" or any(graph.has_edge(v, u) for u in solution)
            degree = len(vertices & set(graph[v])) if v in vertices else None
            assert frame["graph"]["degrees"][v] == degree
        assert frame["solutions_so_far"] == str(len(found))
        assert frame["latest"] == found[::-1][:100]
        average = sum(map(costs.get, found)) / len(found)
        assert frame["cost"]["running"][1] == pytest.approx(average, abs=0.001)


@pytest.mark.parametrize(
    "graph", [worked_example(), nx.petersen_graph(), nx.complete_multipartite_graph(*[3] * 9)]
)
def test_the_tree(graph):
    graph = nx.convert_node_labels_to_integers(graph)
    costs, q = naive_costs(graph), clique_number(graph) + 1
    places, output = {}, set()
    for frame in frames(graph):
        output.add(frame["solution"])
        nodes = list(with_paths(frame["tree"]))
        assert [path for path, node in nodes if node["status"] == "current"] == [frame["solution"]]
        folded = sum(int(node["count"] or 1) for _, node in nodes)
        assert folded == len(costs)
        for path, node in nodes:
            if node["siblings"]:
                continue
            assert places.setdefault(path, node["x"]) == node["x"]
            assert node["status"] == "picked" or (node["status"] != "future") == (path in output)
            assert node["small"] == (costs[path] <= 4 * q * q + 1)
            assert node["cost"]["borne"][0] == costs[path]
            if node["count"]:
                assert int(node["count"]) == sum(s[: len(path)] == path for s in costs)
        for (_, a), (_, b) in combinations(nodes, 2):
            assert a["depth"] != b["depth"] or abs(a["x"] - b["x"]) >= 26


def test_a_seek_gives_the_frame_that_stepping_gives():
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 4))
    stepped, run = list(frames(graph)), Run(placed(graph), 1)
    for index in range(len(stepped) - 1, 0, -37):
        run.stepper.seek(index)
        assert run.frame() == stepped[index]


def test_narration_names_the_vertices_and_the_fallback():
    ex = Run(placed(worked_example()), 1)
    ex.stepper.seek(1)
    assert ex.frame()["narration"] == (
        "Pick d: it has the smallest degree, 1. Taking it rules out its neighbour c."
    )
    run = Run(placed(shuffled_cycle()), 1)
    run.stepper.goto([2, 3])
    run.stepper.back()
    assert "Fallback" in run.frame()["narration"]
    run.stepper.step_over()
    assert "fallback" in run.frame()["narration"]


@settings(max_examples=25)
@given(graphs(7).map(nx.convert_node_labels_to_integers))
def test_questions_have_the_right_answers(graph):
    solutions = naive_solutions(graph)
    steps = pairwise(eisviz.Stepper(graph))
    for frame, (step, following) in zip(frames(graph, QUESTION_KINDS), steps, strict=False):
        assert bool(frame["questions"]) == (following.kind == "pick" and len(step.order) > 1)
        degree = dict(step.graph.degree)
        for question in frame["questions"]:
            right = {option["vertex"] for option in question["options"] if option["right"]}
            numbers = tuple(map(int, question["numbers"]))
            if question["kind"] == "pick":
                assert right == {v for v in degree if degree[v] == min(degree.values())}
            elif question["kind"] == "removed":
                assert right == following.removed
            elif question["kind"] == "count":
                assert numbers == (sum(s[: step.depth] == step.solution for s in solutions),)
            else:
                (u,) = (v for v in step.order if f"of {v}’s row" in question["prompt"])
                assert numbers == run_lengths([graph.has_edge(u, v) for v in step.order])

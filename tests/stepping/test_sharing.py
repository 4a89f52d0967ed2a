"""Steps and steppers can be looked at, compared, put away and shared without harm."""

import copy
import pickle
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import eisviz
from tests.oracles import hard_graph, shuffled_cycle, worked_example


def test_a_near_step_is_found_whether_or_not_the_index_was_read():
    stepper = eisviz.Stepper(hard_graph(), patience=0.05)
    steps = [next(stepper) for _ in range(4)]
    stepper.goto([steps[1].picked])
    assert stepper.seek(3) == steps[3]
    assert stepper.current.index == 3


def outcomes(graph, patience, seed, looking):
    """Where some random moves land, or how they fail."""
    stepper, choose = eisviz.Stepper(graph, patience=patience), random.Random(seed).choice
    first = next(stepper).order[0]
    moves = [stepper.__next__, stepper.back, stepper.step_over, stepper.step_out]
    moves += [lambda: stepper.goto([first]), lambda: stepper.seek(choose(range(7)))] * 2
    seen = []
    for _ in range(25):
        try:
            seen.append(choose(moves)())
        except (eisviz.OutOfReachError, IndexError, StopIteration) as error:
            seen.append(type(error))
        if looking:
            repr(stepper.current), stepper.total, stepper.current.split
    return seen, stepper.current.index, stepper.total


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("graph", "patience"), [(hard_graph(), 0.02), (nx.grid_2d_graph(9, 9), 0.012)]
)
def test_looking_changes_nothing(graph, patience, seed):
    assert outcomes(graph, patience, seed, True) == outcomes(graph, patience, seed, False)


def test_an_index_is_known_wherever_the_total_would_be():
    graph = nx.grid_2d_graph(9, 9)
    patience = next(
        p / 1000 for p in range(1, 999) if eisviz.Stepper(graph, patience=p / 1000).total
    )
    expected = eisviz.Stepper(graph).seek(-50)
    stepper = eisviz.Stepper(graph, patience=patience)
    index = stepper.goto(expected.solution).index
    assert eisviz.Stepper(graph).seek(index).solution == expected.solution


def test_steps_of_different_graphs_differ():
    graphs = [nx.path_graph(3), nx.complete_graph(3), nx.path_graph("abc"), nx.path_graph(3)]
    first, *others, same = (eisviz.Stepper(graph).seek(-1) for graph in graphs)
    assert (first, hash(first)) == (same, hash(same))
    assert first not in others


@pytest.mark.parametrize("protocol", [0, pickle.HIGHEST_PROTOCOL])
def test_a_pickled_run_goes_on_from_any_step(protocol):
    steps, stepper = list(eisviz.Stepper(worked_example())), eisviz.Stepper(worked_example())
    for done, step in enumerate(steps):
        assert list(pickle.loads(pickle.dumps(stepper, protocol))) == steps[done:]
        revived = pickle.loads(pickle.dumps(next(stepper), protocol))
        assert (revived, revived.index, revived.stack) == (step, step.index, step.stack)


def test_a_deep_run_and_its_analysis_resume_in_another_process():
    graph = nx.disjoint_union(nx.path_graph(1100), shuffled_cycle())
    stepper, analysis = eisviz.Stepper(graph), eisviz.analyze(graph)
    step = stepper.goto(range(0, 1100, 2))
    ledger = analysis.ledger(step.solution[:3])
    code = (
        "import pickle, sys; stepper, analysis = pickle.load(sys.stdin.buffer);"
        "step = next(stepper);"
        "pickle.dump((step.index, step, analysis.ledger(step.solution[:3])), sys.stdout.buffer)"
    )
    sent = pickle.dumps((stepper, analysis))
    answer = pickle.loads(subprocess.check_output([sys.executable, "-c", code], input=sent))
    assert answer == (step.index + 1, next(stepper), ledger)


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_moves_on_its_own(duplicate):
    stepper = eisviz.Stepper(worked_example())
    stepper.seek(5)
    assert duplicate(stepper).step_out().index == 11
    assert next(stepper).index == 6


def test_threads_that_share_a_stepper_get_each_step_once():
    stepper, interval = eisviz.Stepper(nx.grid_2d_graph(3, 5)), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            shares = list(pool.map(lambda _: [step.index for step in stepper], range(4)))
    finally:
        sys.setswitchinterval(interval)
    assert sorted(index for share in shares for index in share) == list(range(stepper.total))


def test_a_deep_jump_holds_the_records_that_walking_leaves():
    graph = nx.connected_caveman_graph(30, 4)
    walked = eisviz.Stepper(graph).run_until(lambda step: step.index == 400)
    jumped = eisviz.Stepper(graph).seek(400)
    assert walked.depth > 25
    assert (jumped, jumped.stack, jumped.space) == (walked, walked.stack, walked.space)

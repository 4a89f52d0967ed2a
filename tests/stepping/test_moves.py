"""Going back, skipping and jumping land where plain iteration does."""

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule

import eisviz
from tests.oracles import graphs, hard_graph, shuffled_cycle, worked_example
from tests.published import PUBLISHED


def facts(step):
    return step.index, step, step.removed, step.stack, step.space


@given(graphs(7), st.randoms(use_true_random=False))
def test_seek_equals_iteration(graph, random):
    steps = list(eisviz.Stepper(graph))
    stepper = eisviz.Stepper(graph)
    assert stepper.total == len(steps)
    for index in random.sample(range(len(steps)), len(steps)):
        assert facts(stepper.seek(index)) == facts(steps[index])


class Moves(RuleBasedStateMachine):
    @initialize(graph=graphs(8) | st.builds(shuffled_cycle))
    def start(self, graph):
        self.steps = list(eisviz.Stepper(graph))
        self.stepper = eisviz.Stepper(graph)
        self.lands(next(self.stepper), 0)

    def lands(self, step, index):
        self.at = index
        assert facts(step) == facts(self.stepper.current) == facts(self.steps[index])

    def first_after(self, test):
        later = self.steps[self.at + 1 :]
        return next((step for step in later if test(step)), self.steps[-1]).index

    def unfinished(self):
        return self.at < len(self.steps) - 1

    @precondition(unfinished)
    @rule()
    def forward(self):
        self.lands(next(self.stepper), self.at + 1)

    @precondition(lambda self: self.at > 0)
    @rule()
    def back(self):
        self.lands(self.stepper.back(), self.at - 1)

    @precondition(unfinished)
    @rule()
    def over(self):
        depth = self.steps[self.at].depth
        self.lands(self.stepper.step_over(), self.first_after(lambda step: step.depth <= depth))

    @precondition(unfinished)
    @rule()
    def out(self):
        depth = self.steps[self.at].depth
        self.lands(self.stepper.step_out(), self.first_after(lambda step: step.depth < depth))

    @precondition(unfinished)
    @rule()
    def solution(self):
        self.lands(self.stepper.next_solution(), self.first_after(lambda s: s.kind == "output"))

    @precondition(unfinished)
    @rule(size=st.integers(0, 4))
    def until(self, size):
        def test(step):
            return len(step.removed) == size

        self.lands(self.stepper.run_until(test), self.first_after(test))

    @rule(data=st.data())
    def seek(self, data):
        index = data.draw(st.integers(-len(self.steps), len(self.steps) - 1))
        self.lands(self.stepper.seek(index), index % len(self.steps))

    @rule(data=st.data())
    def goto(self, data):
        step = data.draw(st.sampled_from([s for s in self.steps if s.kind == "output"]))
        self.lands(self.stepper.goto(reversed(step.solution)), step.index)


TestMoves = Moves.TestCase
TestMoves.settings = settings(max_examples=40, stateful_step_count=30)


def test_far_steps():
    step = eisviz.Stepper(nx.karate_club_graph()).seek(50_000_000)
    assert (step.kind, step.picked) == ("delete", 24)
    assert step.solution == (15, 18, 20, 26, 16, 10, 17, 21, 28, 23)
    step = eisviz.Stepper(nx.grid_2d_graph(8, 8)).seek(10**12)
    assert (step.kind, step.picked, step.depth) == ("delete", (6, 6), 14)
    assert set(step.order) == {(6, 7), (7, 7)}


@pytest.mark.parametrize("name", [name for name in PUBLISHED if name != "hypercube_graph(6)"])
def test_totals_follow_the_published_counts(name):
    graph, count = PUBLISHED[name]
    assert eisviz.Stepper(graph, patience=30).total == 4 * count - 2


def test_skipping_does_not_walk():
    stepper = eisviz.Stepper(nx.empty_graph(100))
    stepper.seek(1)
    assert stepper.step_over().index == 4 * 2**99 - 1
    assert stepper.back().index == 4 * 2**99 - 2
    assert stepper.step_out().index == 4 * 2**99 - 1


def test_a_graph_too_hard_to_count_still_steps():
    stepper = eisviz.Stepper(hard_graph(), patience=0.05)
    assert stepper.total is None
    next(stepper)
    pick = next(stepper)
    returned = stepper.step_over()
    assert (returned.kind, returned.index, returned.rows) == ("return", None, pick.rows)
    assert stepper.back().depth == 1
    assert stepper.step_out() == returned
    with pytest.raises(eisviz.OutOfReachError, match="too hard to count"):
        stepper.seek(10**6)
    assert stepper.current == returned


@pytest.mark.parametrize(
    ("move", "error", "message"),
    [
        (lambda s: s.goto("acd"), ValueError, r"edge \('a', 'c'\)"),
        (lambda s: s.goto(["z"]), ValueError, "'z' is not a vertex"),
        (lambda s: s.goto(3), TypeError, "collection of vertices"),
        (lambda s: s.seek(26), IndexError, "0 to 25"),
        (lambda s: s.seek(10**5000), IndexError, "0 to 25"),
        (lambda s: s.seek(1.5), TypeError, "whole number"),
        (lambda s: s.back(), IndexError, "before step 0"),
        (lambda s: s.run_until(3), TypeError, "takes a function"),
    ],
)
def test_a_bad_move_says_why_and_stays_put(move, error, message):
    stepper = eisviz.Stepper(worked_example())
    next(stepper)
    with pytest.raises(error, match=message):
        move(stepper)
    assert next(stepper).index == 1

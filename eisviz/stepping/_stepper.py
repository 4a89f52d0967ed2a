"""The enumerator as an iterator that can also go back, skip and jump."""

from __future__ import annotations

import operator
from collections.abc import Callable, Hashable, Iterable

from eisviz.algorithm._enumerator import run
from eisviz.algorithm._graph import NumberedGraph
from eisviz.algorithm._workspace import Workspace
from eisviz.common._effort import OutOfReachError
from eisviz.common._numerals import format_whole
from eisviz.common._types import GraphLike
from eisviz.stepping._jumps import replay, retreat
from eisviz.stepping._places import Place, path_to, place_of
from eisviz.stepping._snapshot import Snapshot
from eisviz.stepping._step import Step
from eisviz.stepping._tree import Tree

_WALKING_DISTANCE = 3


class Stepper:
    """Step through Algorithm 1 on a graph. The first ``next(stepper)`` is step 0.

    Every move returns the `Step` it lands on, and iteration resumes from there. A move that fails
    or is interrupted leaves the stepper on a valid step. No history is kept.

    `G` is a networkx graph, a list of edges, an adjacency dict or a file's path. It is copied,
    without self-loops and directions. `patience` is roughly how many seconds may go into counting
    before a total or a step's number is called unknown.

    >>> s = Stepper([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")])
    >>> next(s).order
    ('d', 'a', 'b', 'c')
    >>> next(s)
    Step(index=1, kind='pick', solution=(), picked='d')
    >>> s.step_over()
    Step(index=11, kind='return', solution=(), picked='d')
    >>> s.goto({"b", "d"}).index, s.total
    (8, 26)
    """

    def __init__(self, G: GraphLike, *, patience: float = 3.0) -> None:
        if not isinstance(patience, int | float) or not patience > 0:
            raise ValueError(f"patience is a number of seconds above 0, not {patience!r}.")
        self._tree = Tree(NumberedGraph.of(G), patience)
        self._root = Workspace.of(self._tree.graph)
        self._snapshot: Snapshot | None = None

    @property
    def current(self) -> Step | None:
        """The step last landed on; None before the first move."""
        return None if self._snapshot is None else Step(self._snapshot)

    @property
    def total(self) -> int | None:
        """The number of steps, 4M − 2, or None where M is out of reach."""
        solutions = self._tree.total()
        return None if solutions is None else 4 * solutions - 2

    def __iter__(self) -> Stepper:
        return self

    def __next__(self) -> Step:
        here = self._snapshot
        work = (here.work if here else self._root).copy()
        kind = next(run(work, after=here.kind if here else None))
        return self._land(Snapshot(self._tree, work, kind, self._index_plus(1)))

    def back(self) -> Step:
        """Go to the step before. At step 0 this raises IndexError."""
        here = self._snapshot
        if here is None or here.is_first:
            raise IndexError("There is no step before step 0.")
        work = here.work.copy()
        kind = retreat(work, here.kind)
        return self._land(Snapshot(self._tree, work, kind, self._index_plus(-1)))

    def step_over(self) -> Step:
        """From a ``pick``, skip the recursive call and land on its ``return``; else one step."""
        here = self._unfinished()
        if here is None or here.kind != "pick":
            return next(self)
        return self._land(Snapshot(self._tree, here.work, "return"))

    def step_out(self) -> Step:
        """Finish this iteration: land on its parent's ``return``, or from the root on ``done``."""
        here = self._unfinished()
        if here is None or not here.work.stack:
            return self._jump(Place((), self._tree.graph.n, "done"))
        work = here.work.copy()
        work.ascend()
        return self._land(Snapshot(self._tree, work, "return"))

    def next_solution(self) -> Step:
        """Go to the next ``output``, or to ``done`` after the last one."""
        return self.run_until(lambda step: step.kind == "output")

    def run_until(self, predicate: Callable[[Step], object]) -> Step:
        """Go forward to the first step for which `predicate` is true, or to ``done``."""
        if not callable(predicate):
            raise TypeError("run_until takes a function, such as lambda step: step.depth == 3.")
        self._unfinished()
        while True:
            step = next(self)
            if predicate(step) or step.kind == "done":
                return step

    def goto(self, solution: Iterable[Hashable]) -> Step:
        """Go to the step that outputs this independent set, given in any order."""
        return self._jump(Place(path_to(self._tree, solution)))

    def seek(self, index: int) -> Step:
        """Go to the step with this number. A negative one counts from the end."""
        try:
            index = operator.index(index)
        except TypeError:
            raise TypeError(f"A step's number is a whole number, not {index!r}.") from None
        if index == 0:
            return self._jump(Place(()), 0)
        if index == -1:
            return self._jump(Place((), self._tree.graph.n, "done"))
        total = self.total
        if total is None:
            return self._walk_to(index)
        if not -total <= index < total:
            raise no_such_step(index, total)
        return self._jump(place_of(self._tree, index % total), index % total)

    def _walk_to(self, index: int) -> Step:
        here = self._index_plus(0)
        if index < 0 or here is None or abs(index - here) > _WALKING_DISTANCE:
            raise OutOfReachError(
                f"Step {format_whole(index)} cannot be found by number: that takes the sizes of "
                "the subtrees before it, and this graph is too hard to count. Step there, go to "
                "a vertex set, or allow more seconds with patience=."
            )
        for _ in range(index - here):
            self._unfinished()
            next(self)
        for _ in range(here - index):
            self.back()
        return Step(snapshot_of(self))

    def _index_plus(self, steps: int) -> int | None:
        here = -1 if self._snapshot is None else self._snapshot.known_index
        return None if here is None else here + steps

    def _unfinished(self) -> Snapshot | None:
        if self._snapshot is not None and self._snapshot.kind == "done":
            raise IndexError("The run is done. Use back() or seek(0).")
        return self._snapshot

    def _jump(self, place: Place, index: int | None = None) -> Step:
        work = replay(self._snapshot.work if self._snapshot else self._root, self._root, place)
        return self._land(Snapshot(self._tree, work, place.kind, index))

    def _land(self, snapshot: Snapshot) -> Step:
        self._snapshot = snapshot
        return Step(snapshot)


def no_such_step(index: int, total: int) -> IndexError:
    """The error for a number past the end of the run."""
    return IndexError(
        f"There is no step {format_whole(index)}: the steps are 0 to {format_whole(total - 1)}."
    )


def snapshot_of(holder: Stepper | Step) -> Snapshot:
    """For the package's own use: the state behind a step, or behind a stepper that has moved."""
    assert holder._snapshot is not None
    return holder._snapshot

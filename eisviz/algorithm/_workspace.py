"""All that the enumerator holds: one matrix, and a stack of undo records."""

from __future__ import annotations

from typing import NamedTuple

from eisviz.algorithm._graph import NumberedGraph
from eisviz.algorithm._matrix import Matrix, NamedRows
from eisviz.algorithm._order import smallest_last
from eisviz.algorithm._undo import Cut, Undo, cut, restore


class Level(NamedTuple):
    """An iteration that is waiting for its recursive call to end."""

    deleted: NamedRows
    """The vertices its loop has finished with, and their rows."""
    undo: Undo
    matrix_words: int
    """The size of the matrix it gave up, for comparison with keeping a copy."""


class Workspace:
    """The current graph G, the solution S, and the way back to the root.

    Matrices and records are immutable, so a `copy` shares them and costs only the stack's length.
    """

    __slots__ = ("deleted", "matrix", "operations", "room_for_shifts", "stack")

    def __init__(self, matrix: Matrix, room_for_shifts: int) -> None:
        self.matrix = matrix
        self.deleted: NamedRows = ()
        self.stack: list[Level] = []
        self.room_for_shifts = room_for_shifts
        self.operations = 0
        """Run lengths read or written, vertices and edges visited, places shifted over."""

    @classmethod
    def of(cls, graph: NumberedGraph) -> Workspace:
        """The root iteration, about to output the empty set."""
        adjacency = dict(enumerate(graph.neighbours))
        work = cls(Matrix.of(adjacency, smallest_last(adjacency)), room_for_shifts=graph.m)
        work.operations = 2 * (graph.n + 2 * graph.m) + 1
        return work

    def copy(self) -> Workspace:
        """A workspace that can move on without disturbing this one."""
        twin = Workspace(self.matrix, self.room_for_shifts)
        twin.deleted, twin.stack, twin.operations = self.deleted, self.stack[:], self.operations
        return twin

    @property
    def solution(self) -> tuple[int, ...]:
        """S, in pick order."""
        return tuple([level.undo.removed_rows[0][0] for level in self.stack])

    def next_cut(self) -> Cut:
        """What `descend` would do."""
        return cut(self.matrix, self.room_for_shifts)

    def descend(self) -> None:
        """G ← G ∖ N[v] and S ← S ∪ {v}, for the first vertex v."""
        _, child, undo, operations = self.next_cut()
        self.stack.append(Level(self.deleted, undo, self.matrix.words))
        self.matrix, self.deleted = child, ()
        self.room_for_shifts -= len(undo.shifts or ())
        self.operations += operations + 1

    def ascend(self) -> None:
        """Undo this iteration's deletions, then the `descend` that began it."""
        self.undelete(len(self.deleted))
        self.deleted, undo, _ = self.stack.pop()
        self.matrix, operations = restore(self.matrix, undo)
        self.room_for_shifts += len(undo.shifts or ())
        self.operations += operations

    def delete(self, count: int = 1) -> None:
        """G ← G ∖ {v} for the first vertex v, `count` times."""
        if count:
            self.operations += self.matrix.words + len(self.deleted)
            self.matrix, gone = self.matrix.without_first(count)
            self.deleted += gone

    def undelete(self, count: int = 1) -> None:
        """Undo the last `count` deletions."""
        if count:
            self.matrix = self.matrix.with_first(self.deleted[-count:])
            self.deleted = self.deleted[:-count]
            self.operations += self.matrix.words + sum(sum(row[1::2]) for row in self.matrix.rows)

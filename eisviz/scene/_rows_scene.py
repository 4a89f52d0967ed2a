"""The Rows panel: the encoded matrix, and how a pick cuts it."""

from __future__ import annotations

from typing import TypedDict

from eisviz.algorithm import _runs as runs
from eisviz.algorithm._matrix import Matrix
from eisviz.algorithm._runs import Row
from eisviz.algorithm._undo import Cut
from eisviz.stepping._snapshot import Snapshot

_MOST_ROWS = 64
_MOST_RUNS = 4_000


class RowParts(TypedDict):
    """What becomes of one survivor's row."""

    kept: Row
    """Its cells outside N[v], in the partial order."""
    r_row: Row
    stored: bool
    """Whether the R row has a 1, and so is stored."""
    child: Row
    """The kept cells in the child's order."""


class RowScene(TypedDict):
    """One row of the matrix."""

    vertex: int
    runs: Row
    parts: RowParts | None
    """At a pick or a return, for the vertices outside N[v]."""


class Ribbon(TypedDict):
    """One run of v's row: these columns go to, or come from, one of the two parts."""

    column: int
    length: int
    to_r_row: bool
    offset: int
    """Where they stand in that part."""


class SplitScene(TypedDict):
    """What all the rows of a pick or a return have in common."""

    closed: tuple[int, ...]
    """N[v], v first. The others name the columns of an R row."""
    ribbons: list[Ribbon]
    partial_order: tuple[int, ...]
    child_order: tuple[int, ...]
    shifts: tuple[tuple[int, int], ...] | None
    example: int | None
    """The vertex whose row shows the split best."""


class RowsFrame(TypedDict):
    """The matrix at one step. Its columns are the frame's `order`."""

    rows: list[RowScene]
    """The first rows; a large matrix has more."""
    leaving: RowScene | None
    """At a delete: the row, and so the column, that has just left."""
    split: SplitScene | None


def rows_frame(snapshot: Snapshot) -> RowsFrame:
    """The matrix, from the enumerator's own records."""
    matrix, cut = snapshot.work.matrix, snapshot.cut
    parts = _parts(cut) if cut else {}
    rows: list[RowScene] = []
    room = _MOST_RUNS
    for vertex, row in zip(*matrix, strict=True):
        if len(rows) == _MOST_ROWS or room < 0:
            break
        room -= len(row)
        rows.append(RowScene(vertex=vertex, runs=row, parts=parts.get(vertex)))
    leaving = None
    if snapshot.kind == "delete":
        vertex, row = snapshot.work.deleted[-1]
        leaving = RowScene(vertex=vertex, runs=row, parts=None)
    return RowsFrame(rows=rows, leaving=leaving, split=_split(matrix, cut, rows) if cut else None)


def _parts(cut: Cut) -> dict[int, RowParts]:
    r_rows = dict(cut.undo.r_rows)
    zeros = runs.encode((), len(cut.undo.positions) - 1)
    child = dict(zip(*cut.child, strict=True))
    return {
        u: RowParts(kept=kept, r_row=r_rows.get(u, zeros), stored=u in r_rows, child=child[u])
        for u, kept in zip(*cut.partial, strict=True)
    }


def _split(matrix: Matrix, cut: Cut, rows: list[RowScene]) -> SplitScene:
    ribbons = []
    column, offsets = 1, [0, 0]
    for i, length in enumerate(runs.drop(matrix.rows[0], 1)):
        if length:
            side = i % 2
            ribbons.append(
                Ribbon(column=column, length=length, to_r_row=side == 1, offset=offsets[side])
            )
            column += length
            offsets[side] += length
    interest = {
        row["vertex"]: (parts["stored"], any(parts["kept"][1::2]), parts["kept"] != parts["child"])
        for row in rows
        if (parts := row["parts"])
    }
    return SplitScene(
        closed=tuple(vertex for vertex, _ in cut.undo.removed_rows),
        ribbons=ribbons,
        partial_order=cut.partial.order,
        child_order=cut.child.order,
        shifts=cut.undo.shifts,
        example=max(interest, key=interest.__getitem__, default=None),
    )

"""Adjacency matrices, with names above, at the left, in both places or in neither."""

import math
from typing import NamedTuple

from eisviz.formats._draft import Draft
from eisviz.formats._header import TITLE_ROWS
from eisviz.formats._rows import Row, split_rows
from eisviz.formats._source import Source, number, shown

_WORDS = dict.fromkeys(("", "-", "–", "—", ".", "na", "n/a", "∞", "false", "no"), 0.0)
_WORDS |= dict.fromkeys(("x", "true", "yes"), 1.0)


class Matrix(NamedTuple):
    """Rows of entries, and the names that were found around them."""

    body: list[Row]
    top: Row | None = None
    left: list[str] | None = None

    def is_square(self) -> bool:
        widths = {len(row.cells) for row in self.body} | (
            {len(self.top.cells)} if self.top else set()
        )
        return widths == {len(self.body)}

    def is_binary(self) -> bool:
        return all(value(cell) in (0, 1) for row in self.body for cell in row.cells)

    def is_hollow(self) -> bool:
        return all(value(row.cells[i]) == 0 for i, row in enumerate(self.body))

    def is_symmetric(self) -> bool:
        grid = [row.cells for row in self.body]
        return all(row[j] == grid[j][i] for i, row in enumerate(grid) for j in range(i))


def value(cell: str) -> float | None:
    """0 where the cell means no edge, and None where it is no entry at all."""
    if (found := _WORDS.get(cell.lower())) is None:
        found = number(cell)
    return found if found is None or math.isfinite(found) else 0.0


def read_matrix(source: Source) -> Draft:
    rows = split_rows(source)
    return from_matrix(source, fully_named(rows) or partly_named(rows))


def fully_named(rows: list[Row]) -> Matrix | None:
    """The matrix, if a row near the top holds mostly the names that start the rows below it."""
    for index, row in enumerate(rows[: min(TITLE_ROWS, len(rows) - 1)]):
        width, height = len(row.cells), len(rows) - index - 1
        about_square = width > 1 and abs(width - height) <= max(2, width / 2)
        if about_square and (matrix := _under(row, rows[index + 1 :])):
            return matrix
    return None


def _under(header: Row, below: list[Row]) -> Matrix | None:
    """The matrix whose columns `header` names, with or without a cell in the corner."""
    line, cells = header
    left = [row.cells[0] for row in below]
    blank_corner = not cells[0]
    cornered = blank_corner or len(cells) != len(left) or cells[1] == left[0]
    top = cells[1:] if cornered else cells
    if _holds_entries(cells, cornered, below):
        return None
    body = [Row(row.line, row.cells[1:]) for row in below]
    entries = [value(cell) is not None for row in body[:50] for cell in row.cells]
    if sum(entries) < 0.7 * len(entries):
        return None
    matrix = Matrix(body, Row(line, top), left)
    if blank_corner and (len(top) > 1 or top == left):
        return matrix
    if len(set(top).intersection(left)) <= len(top) / 2 or len(set(left)) <= len(left) / 2:
        return None
    if len(top) > 3 and any(len(row.cells) >= len(top) - 1 for row in body):
        return matrix
    # A short weighted edge list can meet the conditions above by chance.
    return matrix if len(top) > 1 and matrix.is_square() and matrix.is_hollow() else None


def _holds_entries(cells: list[str], cornered: bool, below: list[Row]) -> bool:
    """Whether a first row is part of the matrix, since numbers can also name the columns."""
    if any(value(cell) is None for cell in cells):
        return cornered and number(cells[0]) is not None
    top = cells[1:] if cornered else cells
    if len(set(top)) < len(top) or (cornered and cells[0]):
        return True
    # Distances with a blank diagonal: the blank corner is the diagonal's first cell.
    counted = top in ([str(i + start) for i in range(len(top))] for start in (0, 1))
    blank = all(not any(row.cells[i : i + 1]) for i, row in enumerate(below, 1))
    return (
        cornered
        and blank
        and not counted
        and not Matrix([Row(0, r.cells[1:]) for r in below]).is_binary()
    )


def partly_named(rows: list[Row]) -> Matrix:
    """Take off a title, and then the words above the entries or the words at their left."""
    start = 0
    while start < min(TITLE_ROWS, len(rows) - 1) and _is_text(rows[start]):
        start += 1
    body = rows[start:]
    left = [row.cells[0] for row in body]
    if any(value(cell) is None for cell in left) and all(number(cell) is None for cell in left):
        return Matrix([Row(row.line, row.cells[1:]) for row in body], None, left)
    if any("" in row.cells for row in body) and max(len(row.cells) for row in body) == len(body):
        body = [Row(line, cells + [""] * (len(body) - len(cells))) for line, cells in body]
    headed = start and len(rows[start - 1].cells) == len(body[0].cells)
    return Matrix(body, rows[start - 1] if headed else None)


def _is_text(row: Row) -> bool:
    return sum(value(cell) is None for cell in row.cells) > len(row.cells) / 2


def from_matrix(source: Source, matrix: Matrix) -> Draft:
    """Any entry but zero or a blank is an edge. Without names, the vertices are 0, 1, …"""
    if not matrix.body:
        raise source.error(1, "the matrix has no rows of numbers")
    n = len(matrix.body)
    source.check_size(matrix.body[0].line, n)
    rows, columns = _names(source, matrix)
    draft = Draft(source)
    for row, name in zip(matrix.body, rows, strict=True):
        if not name or name in draft.vertices:
            raise source.error(row.line, f"each row needs a name of its own, not {shown(name)}")
        draft.add_vertex(row.line, name)
    # Empty cells at the end of a row were trimmed, so short rows are suspect only among full ones.
    blanks = any("" in row.cells for row in matrix.body)
    triangle = all(len(row.cells) <= i + 1 for i, row in enumerate(matrix.body))
    arcs = set()
    for (line, cells), u in zip(matrix.body, rows, strict=True):
        if len(cells) > n or (len(cells) < n and not blanks and not triangle):
            raise source.error(line, f"a matrix of {n} rows needs {n} entries, not {len(cells)}")
        for cell, v in zip(cells, columns, strict=False):
            entry = 0.0 if cell == "0" else value(cell)
            if entry is None:
                raise source.error(line, f"the entry {shown(cell)} is not a number")
            if entry:
                draft.add_edge(line, u, v)
                arcs.add((u, v))
    draft.directed = not triangle and any((v, u) not in arcs for u, v in arcs)
    return draft


def _names(source: Source, matrix: Matrix) -> tuple[list[str], list[str]]:
    """The vertex of each row and of each column."""
    n = len(matrix.body)
    if matrix.top is None:
        names = matrix.left or [str(i) for i in range(n)]
        return names, names
    line, top = matrix.top
    if len(top) != n:
        raise source.error(line, f"an adjacency matrix is square, not {n} by {len(top)}")
    left = matrix.left or top
    if set(left) == set(top):
        return left, top
    differing = [(u, v) for u, v in zip(left, top, strict=True) if u != v]
    example = f"the row {shown(differing[0][0])} faces the column {shown(differing[0][1])}"
    unlike = [(u, v) for u, v in differing if u.casefold() != v.casefold()]
    if 2 * len(unlike) > n or any(v in left for _, v in differing):
        raise source.error(line, f"rows and columns should have the same names, but {example}")
    if unlike:
        source.warn(line, f"{example}; they were taken as one vertex, under the row's name")
    return left, left

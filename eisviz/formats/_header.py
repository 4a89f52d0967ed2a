"""Telling an edge list's header, and any title above it, from its first edge."""

import re
from typing import NamedTuple

from eisviz.formats._rows import Row
from eisviz.formats._source import Source, number, shown

TITLE_ROWS = 10

_NOUN = r"(?:node|vertex|id|name|label)*"
_TAIL = re.compile(rf"{_NOUN}(?:source|src|from|tail|origin|start){_NOUN}")
_HEAD = re.compile(rf"{_NOUN}(?:target|tgt|dst|dest|destination|to|head|end){_NOUN}")
_EITHER_END = re.compile(
    r"(?:node|vertex|id|name|person|friend|neighbou?r|user|actor|character|city|parent|child|"
    r"first|second|end|endpoint)+[12ab]?"
)
_LETTER_PAIRS = (["u", "v"], ["i", "j"], ["v1", "v2"], ["n1", "n2"])


class Layout(NamedTuple):
    """The index of the header row, or -1, and the columns that hold an edge's ends."""

    header: int = -1
    tail: int = 0
    head: int = 1


def named_layout(rows: list[Row]) -> Layout | None:
    """The first row near the top whose cells are usual names for the ends of an edge."""
    for index, row in enumerate(rows[:TITLE_ROWS]):
        if len(row.cells) > 1 and all(number(cell) is not None for cell in row.cells):
            break
        words = [re.sub(r"[\W_]", "", cell.lower()) for cell in row.cells]
        tails, heads, either = (
            [i for i, word in enumerate(words) if pattern.fullmatch(word)]
            for pattern in (_TAIL, _HEAD, _EITHER_END)
        )
        below = max((len(other.cells) for other in rows[index + 1 :][:100]), default=len(words))
        if tails and heads and (len(words) <= below or min(tails[0], heads[0]) == 0):
            return Layout(index, tails[0], heads[0])
        if len(either) > 1 and len(words) <= below and not _continues(row, rows[index + 1 :]):
            return Layout(index, *(either[1:3] if words[0] == "id" and either[2:] else either[:2]))
    return None


def find_layout(source: Source, rows: list[Row]) -> Layout:
    if layout := named_layout(rows):
        header = rows[layout.header]
        names = {header.cells[layout.tail], header.cells[layout.head]}
        others = (row for row in rows if row.cells != header.cells)
        if not any(names.intersection(row.cells) for row in others):
            _report_skipped(source, rows[: layout.header], len(header.cells))
            return layout
        if not source.settled:
            raise source.ambiguous(header.line, _readings(header))
    return Layout() if source.settled else _unnamed_layout(source, rows)


def declared_vertices(rows: list[Row]) -> range | None:
    """The vertices, where the first row can be `n m` or `n`, as in programming contests."""
    (_, first), *body = rows
    if len(first) > 2 or not body or any(len(row.cells) < 2 for row in body):
        return None
    if not all(map(_is_count, first)) or first[1:] not in ([], [str(len(body))]):
        return None
    names = {cell for row in body for cell in row.cells[:2]}
    if not all(map(_is_count, names)):
        return None
    start = 0 if "0" in names else 1
    vertices = range(start, start + int(first[0]))
    return vertices if all(int(name) in vertices for name in names) else None


def _unnamed_layout(source: Source, rows: list[Row]) -> Layout:
    """With no usual names to go by, a header shows by being unlike the rows below it."""
    first, body = rows[0], rows[1:]
    names = {cell for row in body for cell in row.cells[:2]}
    if declared_vertices(rows) and (len(first.cells) == 2 or ("0" in names and len(body) > 1)):
        meaning = {"edgelist": "part of the graph", "edgelist-header": "the graph's size"}
        source.assume(first.line, meaning)
        return Layout()
    if (index := _above_weights(rows)) is not None:
        return Layout(index)
    if (index := _above_numbers(rows)) is not None:
        header = rows[index]
        if len(header.cells) == 1 and " " not in header.cells[0]:
            source.assume(header.line, _readings(header))
            return Layout()
        if [cell.lower() for cell in header.cells[:2]] not in _LETTER_PAIRS:
            source.assume(header.line, dict(reversed(_readings(header).items())))
        return Layout(index)
    apart = body and not _has_number(first.cells[:2]) and names.isdisjoint(first.cells[:2])
    if apart and _could_be_heading(first, body, len(names)):
        source.assume(first.line, _readings(first))
    return Layout()


def _above_weights(rows: list[Row]) -> int | None:
    """The first row of several cells, if it has a word where the rows below have a number."""
    index = next((i for i, row in enumerate(rows[:TITLE_ROWS]) if len(row.cells) > 1), 0)
    header, below = rows[index], rows[index + 1 :]
    if len(header.cells) < 3 or _has_number(header.cells) or _continues(header, below):
        return None
    weights = [row.cells[2] for row in below if len(row.cells) > 2]
    return index if weights and _numbers(weights) else None


def _above_numbers(rows: list[Row]) -> int | None:
    """The last row of words, if it is alone or under a title, and numbered vertices follow."""
    start = next((i for i, row in enumerate(rows[:TITLE_ROWS]) if _has_number(row.cells[:2])), 0)
    if not start or not all(_numbers(row.cells[:2]) for row in rows[start:]):
        return None
    width = len(rows[start - 1].cells)
    return start - 1 if all(len(row.cells) != width for row in rows[: start - 1]) else None


def _could_be_heading(first: Row, body: list[Row], names: int) -> bool:
    """An isolated first edge or vertex is a little odd, if it is made of words."""
    if len(first.cells) == 1:
        return " " in first.cells[0]
    connected = names < sum(len(row.cells[:2]) for row in body)
    return connected and min(map(len, first.cells[:2])) > 2 and not _continues(first, body)


def _continues(row: Row, below: list[Row]) -> bool:
    """Whether names like this row's, as node3 is like node1, occur further down."""
    stems = {cell.rstrip("0123456789") for cell in row.cells[:2]} - {""}
    return any(cell.rstrip("0123456789") in stems for other in below for cell in other.cells[:2])


def _report_skipped(source: Source, titles: list[Row], width: int) -> None:
    """A title is passed over quietly, but not a row that has the shape of an edge."""
    if len(titles) > 1 and all(len(row.cells) == width for row in titles):
        source.warn(titles[0].line, f"the {len(titles)} rows above the header were left out")


def _readings(row: Row) -> dict[str, str]:
    kind = "vertex" if len(row.cells) == 1 else "edge"
    return {
        "edgelist": f"the {kind} {shown(' '.join(row.cells[:2]))}",
        "edgelist-header": "a header",
    }


def _is_count(cell: str) -> bool:
    return cell.isascii() and cell.isdigit() and len(cell) < 10


def _has_number(cells: list[str]) -> bool:
    return any(number(cell) is not None for cell in cells)


def _numbers(cells: list[str]) -> bool:
    return all(number(cell) is not None for cell in cells if cell)

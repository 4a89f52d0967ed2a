"""Edge lists, including CSV and TSV: two names on a row are an edge, one is a vertex."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from eisviz.formats._draft import Draft
from eisviz.formats._header import Layout, declared_vertices, find_layout, named_layout
from eisviz.formats._rows import COMMENTS, Row, split_rows
from eisviz.formats._source import Source, number, shown

_ARROWS = ("->", "-->", "→", "=>", "<-", "←")
_CONNECTORS = frozenset((*_ARROWS, "--", "-", "–", "—", "<->", "↔"))
_MISSING = ("na", "n/a", "#n/a", "nan", "null", "none")
_TIGHT_CONNECTOR = re.compile(r"(<->|-->|->|--|→)")


def read_edgelist(source: Source) -> Draft:
    return from_rows(source, split_rows(source))


def read_headed_edgelist(source: Source) -> Draft:
    """An edge list whose first row is a header, whatever it looks like."""
    rows = split_rows(source)
    draft = Draft(source)
    if vertices := declared_vertices(rows):
        source.check_size(rows[0].line, len(vertices))
        for vertex in vertices:
            draft.add_vertex(rows[0].line, str(vertex))
    return _fill(draft, rows, named_layout(rows) or Layout(0))


def from_rows(source: Source, rows: list[Row]) -> Draft:
    draft = Draft(source)
    rows = list(_without_connectors(draft, rows))
    layout = find_layout(source, rows)
    body = rows[layout.header + 1 :]
    if layout.header < 0 and not source.settled:
        _check_further_columns(source, rows)
    _fill(draft, rows, layout)
    if not source.settled:
        _check_lone_names(draft, body)
        _check_spellings(draft, body)
    _check_comments(draft)
    return draft


def _fill(draft: Draft, rows: list[Row], layout: Layout) -> Draft:
    header = rows[layout.header].cells if layout.header >= 0 else []
    kind = next((i for i, cell in enumerate(header) if cell.lower() == "type"), None)  # Gephi's
    for line, cells in rows[layout.header + 1 :]:
        if cells == header:  # two exports were joined
            continue
        ends = [cells[i] for i in (layout.tail, layout.head) if i < len(cells) and cells[i]]
        if len(ends) == 2:
            draft.add_edge(line, *ends)
            if kind is not None and kind < len(cells):
                draft.directed |= cells[kind].lower() == "directed"
        elif ends:
            draft.add_vertex(line, ends[0])
        else:
            raise draft.source.error(line, "this row names no vertex where the others do")
    if not draft.vertices:
        raise draft.source.error(rows[-1].line, "there is a header, but no edge below it")
    return draft


def _without_connectors(draft: Draft, rows: list[Row]) -> Iterator[Row]:
    """Turn `a -> b`, `a--b` and the path `a - b - c` into plain pairs."""
    for row in rows:
        cells = row.cells
        if len(cells) == 1:
            cells = [part.strip() for part in _TIGHT_CONNECTOR.split(cells[0])]
        if len(cells) < 2 or cells[1] not in _CONNECTORS or not cells[0]:
            yield row
            continue
        end = 1
        while end < len(cells) and cells[end] in _CONNECTORS:
            if not any(cells[end + 1 : end + 2]):
                raise draft.source.error(row.line, f"a name is missing after {shown(cells[end])}")
            draft.directed |= cells[end] in _ARROWS
            end += 2
        for u, v in pairwise(cells[:end:2]):
            yield Row(row.line, [u, v, *cells[end:]])


def _check_further_columns(source: Source, rows: list[Row]) -> None:
    """Cells after the second may be weights, more neighbours, or parts of names with spaces."""
    wide = [row for row in rows if len(row.cells) > 2]
    if not wide:
        return
    heads = {row.cells[0] for row in rows}
    further = {cell for row in wide for cell in row.cells[2:] if cell}
    ragged = len({len(row.cells) for row in rows} - {1}) > 1
    words = any(number(cell) is None for cell in further)
    one_row_each = len(heads) == len(rows) and all(len(set(c)) == len(c) for _, c in wide)
    like_names = all(cell.isdigit() for cell in further | heads)
    closed = like_names and all(heads.issuperset(row.cells) for row in rows)
    readings = {
        "edgelist": "an edge and its data, ignoring all after the second name",
        "adjlist": "a vertex and its neighbours",
    }
    if one_row_each and (words or closed or (ragged and like_names)):
        raise source.ambiguous(wide[0].line, readings)
    if words and ragged:
        raise source.error(
            wide[0].line,
            f"this row has {len(wide[0].cells)} cells and others differ. Put names with spaces in "
            'quotes, or pass format="edgelist" for the first two cells or format="adjlist" for all',
        )
    if words or max(len(row.cells) for row in wide) > 4:
        source.assume(wide[0].line, readings)


def _check_lone_names(draft: Draft, rows: list[Row]) -> None:
    """A lone cell may be an edge that is written with another separator than the rest."""
    for line, cells in rows:
        if len(cells) > 1:
            continue
        parts = re.split(r"[\s,;|-]+", cells[0].strip("()[]"))
        known = any(part in draft.vertices for part in parts) or all(map(str.isdigit, parts))
        if len(parts) > 1 and all(parts) and (known or not draft.edge_count):
            draft.source.warn(
                line,
                f'{shown(cells[0])} was read as one vertex (format="edgelist"). If it is an edge, '
                "put a space or a comma between its ends, the same on every line",
            )
            return


def _check_spellings(draft: Draft, rows: list[Row]) -> None:
    """Point out a name that a spreadsheet, pandas or a stray separator has probably made."""
    names = list(map(str, draft.vertices))
    numbered = 2 * sum(map(str.isdigit, names)) > len(names)
    for name in names:
        value = number(name)
        whole = str(int(value)) if value is not None and value.is_integer() else name
        if whole != name and whole in draft.vertices and not re.fullmatch("[-+]?[0-9]+", name):
            remark = f"{shown(name)} and {shown(whole)} are two vertices"
        elif (twin := unicodedata.normalize("NFKC", name)) != name and twin in draft.vertices:
            remark = f"{shown(name)} and {shown(twin)} are two vertices: their characters differ"
        elif numbered and name.lower() in _MISSING:
            remark = f"{shown(name)} was read as a name; leave the cell empty if there is none"
        elif name[0] in "([{" and name[-1] not in ")]}":
            remark = f"{shown(name)} was read as a name, bracket and all"
        else:
            continue
        draft.source.warn(next(row.line for row in rows if name in row.cells), remark)
        return


def _check_comments(draft: Draft) -> None:
    """A name such as #tag makes a comment of any line that it starts."""
    for line, text in draft.source.lines():
        if not text.startswith(COMMENTS):
            continue
        name, *rest = re.split(r"[\s,;|]+", text)
        bare = name.lstrip("#%/")  # a known vertex here means an edge that was commented out
        like_edge = len(rest) == 1 and rest[0] in draft.vertices and bare not in draft.vertices
        if bare and (like_edge or name in draft.vertices):
            draft.source.warn(
                line, f"this was read as a comment; if {shown(name)} is a name, quote it"
            )
            return

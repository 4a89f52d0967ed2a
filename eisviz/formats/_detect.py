"""Which format a text is in: its own marks count first, then its extension, then its shape."""

import re
from itertools import islice

from eisviz.common._errors import GraphFileError, TooLargeError
from eisviz.formats._adjacency import has_colons, read_adjlist
from eisviz.formats._draft import Draft
from eisviz.formats._edgelist import from_rows
from eisviz.formats._graph6 import is_graph6
from eisviz.formats._header import named_layout
from eisviz.formats._matrix import Matrix, from_matrix, fully_named, partly_named, value
from eisviz.formats._numbered import read_metis
from eisviz.formats._rows import COMMENTS, Row, is_pair_list, split_rows
from eisviz.formats._source import Source

EXTENSIONS = {
    extension: format
    for format, extensions in {
        "adjlist": "adjlist",
        "dimacs": "dimacs col clq mis",
        "pace": "gr",
        "graph6": "g6 graph6",
        "sparse6": "s6 sparse6",
        "gml": "gml",
        "graphml": "graphml",
        "gexf": "gexf",
        "dot": "dot gv",
        "json": "json",
        "pajek": "net paj",
        "metis": "graph metis",
        "mtx": "mtx",
    }.items()
    for extension in extensions.split()
}
_EDGE_LIST_EXTENSIONS = ("edgelist", "edges", "el")

_GAP = r"(?:\s++|[\#%][^\n]*+|//[^\n]*+|/\*(?s:.*?)\*/)*+"
_MARKS = {
    "mtx": r"\s*+%%?MatrixMarket",
    "graph6": r"\s*+>>(?:graph6|sparse6)<<",
    "graphml": r"\s*+<(?:[?!]|(?:\w+:)?(?:graphml|gexf|html|svg)\b)",  # one reader takes both
    "json": r'\s*+(?:\{\s*+["}]|\[\s*+[\[{(\]]|\{[^\n}]*+\n|\{[^\n}:]*+:)',
    "pajek": rf"{_GAP}\*(?:vertices|network)\b",
    "dot": rf'{_GAP}(?:strict\s++)?(?:di)?graph\b{_GAP}(?:"[^"]*+"|[\w.]++)?{_GAP}\{{',
    "gml": rf'{_GAP}(?:(?!graph\b)[a-z]\w*+[ \t]++(?:"[^"]*+"|[\d.]++){_GAP})*+graph{_GAP}\[',
    "dimacs": r"(?:\s++|[c#%][^\n]*+)*+p[ \t]++[a-z]{2,}[ \t]++\d++[ \t]++\d",
}


def detect(source: Source) -> str | None:
    """The format's name, or None for a plain table, which `read_table` tells apart."""
    if is_pair_list(source):
        return "edgelist"
    for format, mark in _MARKS.items():
        if re.match(mark, source.text, re.IGNORECASE):
            return "edgelist" if format == "mtx" and _is_demoted_matrix(source) else format
    if source.extension in EXTENSIONS:
        return EXTENSIONS[source.extension]
    lines = list(islice(source.lines(), 20))
    if source.extension not in ("csv", "tsv") and all(is_graph6(text) for _, text in lines):
        if all(text.isalpha() for _, text in lines):
            raise source.ambiguous(lines[0][0], {"graph6": "graph6", "edgelist": "a vertex's name"})
        return "graph6"
    return None


def _is_demoted_matrix(source: Source) -> bool:
    """Some collections turn Matrix Market into an edge list by commenting out the size line."""
    _, first = next(source.lines(COMMENTS), (1, ""))
    size = re.search(r"(?m)^%[ \t]*(\d+)[ \t]+\1[ \t]+\d+[ \t]*$", source.text)
    return len(first.split()) == 2 and bool(size) and "array" not in source.text[:40].lower()


def read_table(source: Source) -> Draft:
    """An edge list, an adjacency list or a matrix, by the shape of the rows."""
    if source.extension in _EDGE_LIST_EXTENSIONS:
        return from_rows(source, split_rows(source))
    if has_colons(source):
        return read_adjlist(source)
    rows = split_rows(source)
    if not named_layout(rows) or not rows[0].cells[0]:
        if matrix := fully_named(rows) or _plain_matrix(source, rows):
            return from_matrix(source, matrix)
        if metis := _as_metis(source, rows):
            return metis
    if len(rows) > 1 and all(len(cells) == 3 and cells[0] == "e" for _, cells in rows):
        raise source.error(
            rows[0].line,
            "these look like DIMACS edges without their header. Add a line such as 'p edge 5 4', "
            'or pass format="edgelist" if e is a vertex',
        )
    return from_rows(source, rows)


def _plain_matrix(source: Source, rows: list[Row]) -> Matrix | None:
    """A matrix that lacks names on one side or both, and so can resemble a weighted edge list."""
    if len(rows) > 3 * max(len(row.cells) for row in rows) + 10:
        return None
    matrix = partly_named(rows)
    n = len(matrix.body)
    width = max(len(row.cells) for row in matrix.body)
    strays = sum(value(cell) is None for row in matrix.body for cell in row.cells)
    if n < 2 or strays:  # one stray among many entries is a slip, for the matrix reader to name
        return matrix if strays == 1 and n == width > 3 else None
    if not matrix.is_square():
        # Rows of zeros and ones are no edge list, so the matrix reader should say what is wrong.
        return matrix if width > 2 and n + width > 5 and matrix.is_binary() else None
    line = matrix.body[0].line
    readings = {"matrix": "an adjacency matrix", "edgelist": "a list of edges"}
    binary, hollow, symmetric = matrix.is_binary(), matrix.is_hollow(), matrix.is_symmetric()
    if n > 3:
        if binary or hollow or symmetric:
            return matrix
    elif n == 3 and binary:
        if not (matrix.top or matrix.left):
            source.assume(line, readings)
        return matrix
    elif not (hollow and symmetric if n == 3 else _only_bits(matrix)):
        return None
    elif matrix.top or matrix.left:
        if hollow and symmetric and (n == 3 or matrix.top):
            return matrix
    elif [row.cells for row in matrix.body] == [["0", "1"], ["1", "0"]]:
        return matrix  # either way it is the one edge 0–1
    raise source.ambiguous(line, readings)


def _only_bits(matrix: Matrix) -> bool:
    return all(cell in ("0", "1") for row in matrix.body for cell in row.cells)


def _as_metis(source: Source, rows: list[Row]) -> Draft | None:
    """METIS has no mark, but other rows of numbers seldom meet all of its rules."""
    if len(rows) < 3 or not rows[0].cells[0].isdigit():
        return None
    try:
        draft = read_metis(source)
    except (GraphFileError, TooLargeError):
        return None
    if not draft.edge_count:
        return None
    if all(len(row.cells) <= 2 for row in rows):
        readings = {"metis": "METIS, a line for each vertex", "edgelist": "a list of edges"}
        raise source.ambiguous(rows[0].line, readings)
    return draft

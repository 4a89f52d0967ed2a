"""Reading a graph from a file or from text."""

import os
from collections.abc import Callable
from pathlib import Path

from eisviz.common._errors import GraphFileError, TooLargeError
from eisviz.common._types import Graph
from eisviz.formats._adjacency import read_adjlist
from eisviz.formats._decode import decode
from eisviz.formats._detect import EXTENSIONS, detect, read_table
from eisviz.formats._dot import read_dot
from eisviz.formats._draft import Draft
from eisviz.formats._edgelist import read_edgelist, read_headed_edgelist
from eisviz.formats._gml import read_gml
from eisviz.formats._graph6 import read_graph6
from eisviz.formats._input import _ACCEPTED
from eisviz.formats._json import read_json
from eisviz.formats._matrix import read_matrix
from eisviz.formats._numbered import read_dimacs, read_matrix_market, read_metis
from eisviz.formats._pajek import read_pajek
from eisviz.formats._source import Source, shown
from eisviz.formats._xml import read_xml

MAX_FILE_BYTES = 50_000_000

_READERS: dict[str, Callable[[Source], Draft]] = {
    "edgelist": read_edgelist,
    "edgelist-header": read_headed_edgelist,
    "adjlist": read_adjlist,
    "matrix": read_matrix,
    "dimacs": read_dimacs,
    "pace": read_dimacs,
    "graph6": read_graph6,
    "sparse6": read_graph6,
    "gml": read_gml,
    "graphml": read_xml,
    "gexf": read_xml,
    "dot": read_dot,
    "json": read_json,
    "pajek": read_pajek,
    "metis": read_metis,
    "mtx": read_matrix_market,
}
FORMATS: tuple[str, ...] = tuple(_READERS)


class UnreadableFileError(GraphFileError, OSError):
    """The operating system could not open or read the path."""


class MissingFileError(UnreadableFileError, FileNotFoundError):
    """There is nothing at the path."""


class FolderError(UnreadableFileError, IsADirectoryError):
    """The path is a folder."""


class ForbiddenFileError(UnreadableFileError, PermissionError):
    """The file may not be read."""


def read_graph(
    path: str | os.PathLike[str], format: str | None = None, *, encoding: str | None = None
) -> Graph:
    r"""Read a graph file into a simple undirected networkx graph.

    The vertices keep the file's order. Names that are plain integers become ints, and positions,
    where the file has them, are in the node attribute `pos`, with y up. Self-loops and directions
    are dropped, each with one warning; parallel edges merge; weights are ignored.

    Parameters
    ----------
    path
        A file of at most 50 MB. Nothing that it refers to is opened or fetched.
    format
        Needed only where the content and the extension leave a doubt. One of "edgelist" (which
        includes CSV and TSV), "edgelist-header", "adjlist", "matrix", "dimacs", "pace", "graph6",
        "sparse6", "gml", "graphml", "gexf", "dot", "json", "pajek", "metis" and "mtx".
    encoding
        Needed only for text that is not UTF-8, UTF-16 or Windows-1252.

    Raises
    ------
    GraphFileError
        The file is missing, broken, or can be read two ways. The message gives line and cause.
    TooLargeError
        The file, or the graph that it declares, is past a limit.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "friends.csv")
    ...     _ = path.write_text("Source,Target\nAnn,Bob\nBob,Cy\nDee\n")
    ...     G = read_graph(path)
    >>> list(G), list(G.edges)
    (['Ann', 'Bob', 'Cy', 'Dee'], [('Ann', 'Bob'), ('Bob', 'Cy')])
    """
    name = os.fsdecode(path)
    return parse_graph(_read_bytes(name), name, format, encoding=encoding)


def parse_graph(
    data: bytes | str, name: str, format: str | None = None, *, encoding: str | None = None
) -> Graph:
    r"""`read_graph` for pasted text, an upload or standard input.

    `name` appears in messages, and its extension, if it has one, hints at the format.

    >>> list(parse_graph("a: b c\nd:", "pasted text").edges)
    [('a', 'b'), ('a', 'c')]
    """
    format = _known_format(name, format)
    _check_length(name, len(data))
    source = Source(name, decode(data, name, encoding), settled=format is not None)
    if not source.text.strip():
        raise source.error(1, "there is no graph here: the text is empty")
    format = format or detect(source)
    return (_READERS[format] if format else read_table)(source).finish()


def _known_format(name: str, format: str | None) -> str | None:
    """The name in FORMATS that the caller means; an extension will do."""
    key = str(format).lower().lstrip(".")
    if format is None or key in ("csv", "tsv"):  # these may hold edges or a matrix
        return None
    if key not in _READERS and key not in EXTENSIONS:
        raise GraphFileError(
            f"{name}: there is no format {shown(format)}. The formats are {', '.join(FORMATS)}."
        )
    return key if key in _READERS else EXTENSIONS[key]


def _read_bytes(name: str) -> bytes:
    quoted = repr(name) if len(name) < 300 else shown(name)
    missing = f"There is no file {quoted}. {_ACCEPTED}"
    try:
        path = Path(name).expanduser() if name.startswith(("~/", "~\\")) else Path(name)
        if not name:
            raise FileNotFoundError
        if path.is_dir():  # Windows would report a folder as a lack of permission
            raise IsADirectoryError
        size = path.stat().st_size
        with path.open("rb") as file:
            # A pipe or a device has no size, so the read is bounded too.
            data = file.read(MAX_FILE_BYTES + 1) if size <= MAX_FILE_BYTES else b""
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise MissingFileError(missing) from None
    except IsADirectoryError:
        raise FolderError(f"{quoted} is a folder, not a file. {_ACCEPTED}") from None
    except OSError as error:
        kind = ForbiddenFileError if isinstance(error, PermissionError) else UnreadableFileError
        raise kind(f"{quoted} cannot be read: {error.strerror}. {_ACCEPTED}") from None
    _check_length(name, size)
    return data


def _check_length(name: str, length: int) -> None:
    if length > MAX_FILE_BYTES:
        raise TooLargeError(
            f"{name} is over {MAX_FILE_BYTES // 10**6} MB, which is the limit. Use a subgraph."
        )

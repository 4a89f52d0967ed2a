"""The graph that a command's FILE names."""

import sys
from argparse import Namespace
from pathlib import Path

from eisviz.common._types import Graph
from eisviz.formats._read import MAX_FILE_BYTES, parse_graph, read_graph
from eisviz.scene._gallery import gallery


def named_graph(arguments: Namespace) -> Graph:
    """Read a file, standard input, or the gallery."""
    name, format, encoding = arguments.file, arguments.format, arguments.encoding
    if name == "-":
        data = sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
        return parse_graph(data, "standard input", format, encoding=encoding)
    if name.startswith("gallery:"):
        exhibit, _, size = name.removeprefix("gallery:").partition(":")
        if size and not size.isdecimal():
            raise ValueError(f"{name}: the size is a whole number, as in gallery:grid:4.")
        return gallery(exhibit, int(size) if size else None)
    if not Path(name).expanduser().exists():
        raise FileNotFoundError(f"There is no file {name!r}.")
    return read_graph(name, format, encoding=encoding)

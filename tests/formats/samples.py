"""A writer for each format. Where networkx or pydot has one, it is theirs."""

import io
import json

import networkx as nx
import openpyxl


def _lines(lines):
    return "".join(f"{line}\n" for line in lines)


def _rows(graph, separator):
    return _lines([*graph, *(f"{u}{separator}{v}" for u, v in graph.edges)])


def _numbered(graph):
    return nx.convert_node_labels_to_integers(graph, 1)


def _matrix(graph):
    rows = ([u, *(int(graph.has_edge(u, v)) for v in graph)] for u in graph)
    return _lines(",".join(map(str, row)) for row in [["", *graph], *rows])


def _with_header(header, edge):
    def write(graph):
        edges = (edge.format(max(pair), min(pair)) for pair in _numbered(graph).edges)
        return _lines([header.format(n=len(graph), m=graph.number_of_edges()), *edges])

    return write


def _metis(graph):
    rows = (" ".join(map(str, others)) for others in _numbered(graph).adj.values())
    return _lines([f"{len(graph)} {graph.number_of_edges()}", *rows])


def _json(graph):
    return json.dumps(nx.node_link_data(graph, edges="links"), indent=1, ensure_ascii=False)


def _graph6(graph):
    return nx.to_graph6_bytes(nx.convert_node_labels_to_integers(graph)).decode()


def _sparse6(graph):
    return nx.to_sparse6_bytes(nx.convert_node_labels_to_integers(graph)).decode()


# File name: the writer, and the first vertex of a format that numbers them itself.
WRITERS = {
    "edges.txt": (lambda graph: _rows(graph, " "), None),
    "edges.csv": (lambda graph: "Source,Target\n" + _rows(graph, ","), None),
    "edges.tsv": (lambda graph: _rows(graph, "\t"), None),
    "colons.txt": (lambda g: _lines(f"{v}: {' '.join(map(str, g[v]))}" for v in g), None),
    "plain.adjlist": (lambda graph: _lines(nx.generate_adjlist(graph)), None),
    "matrix.csv": (_matrix, None),
    "g.col": (_with_header("c a comment\np edge {n} {m}", "e {} {}"), 1),
    "g.gr": (_with_header("p tw {n} {m}", "{} {}"), 1),
    "g.mtx": (
        _with_header("%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {m}", "{} {} 0.5"),
        1,
    ),
    "g.graph": (_metis, 1),
    "g.g6": (_graph6, 0),
    "g.s6": (_sparse6, 0),
    "g.gml": (lambda graph: _lines(nx.generate_gml(graph)), None),
    "g.graphml": (lambda graph: _lines(nx.generate_graphml(graph)), None),
    "g.gexf": (lambda graph: _lines(nx.generate_gexf(graph)), None),
    "g.dot": (lambda graph: nx.nx_pydot.to_pydot(graph).to_string(), None),
    "g.net": (lambda graph: _lines(nx.generate_pajek(graph)), None),
    "g.json": (_json, None),
}
NEED_THEIR_EXTENSION = ("plain.adjlist", "g.graph")


def written(name, graph):
    """The file's text, and the graph that it should give."""
    write, first = WRITERS[name]
    expected = graph if first is None else nx.convert_node_labels_to_integers(graph, first)
    return write(graph), expected


def example():
    graph = nx.Graph()
    graph.add_nodes_from(["Zoë", "b", "a", "lone", "d"])
    graph.add_edges_from([("Zoë", "b"), ("b", "a"), ("a", "Zoë"), ("a", "d")])
    return graph


def workbook(**sheets):
    book, packed = openpyxl.Workbook(write_only=True), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
    book.save(packed)
    return packed.getvalue()

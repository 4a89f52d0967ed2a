"""Every way in which networkx and pandas put a graph into a file or a value."""

import json
from contextlib import redirect_stdout
from functools import partial
from io import StringIO
from itertools import product
from typing import NamedTuple

import networkx as nx
import pandas as pd
from networkx.readwrite.p2g import write_p2g


class Writer(NamedTuple):
    """`write(graph, path)` fills the file, or returns text or a value in its place."""

    write: object
    file: str = "graph.txt"
    keeps: str = "names"  # "edges" loses lone vertices, and "order" numbers the vertices anew
    refused: bool = False  # by name, whatever the graph


def _printed(write):
    def printed(graph, _):
        with redirect_stdout(StringIO()) as out:
            write(graph)
        return out.getvalue()

    return printed


def _returning(make):
    return lambda graph, _: make(graph)


def _lines(generate):
    return lambda graph, _: "\n".join(generate(graph))


def _networkx_files():
    for mark, extension in {" ": "txt", ",": "csv", "\t": "tsv", ";": "txt"}.items():
        file = f"graph.{extension}"
        for data in (True, False, ["weight"]):
            write = partial(nx.write_edgelist, delimiter=mark, data=data)
            yield f"write_edgelist {mark!r} {data}", Writer(write, file, "edges")
        write = partial(nx.write_weighted_edgelist, delimiter=mark)
        yield f"write_weighted_edgelist {mark!r}", Writer(write, file, "edges")
        yield f"write_adjlist {mark!r}", Writer(partial(nx.write_adjlist, delimiter=mark), file)
        write = partial(nx.write_multiline_adjlist, delimiter=mark)
        yield f"write_multiline_adjlist {mark!r}", Writer(write, file, refused=True)
    for packed in ("gz", "bz2"):
        yield f"write_edgelist {packed}", Writer(nx.write_edgelist, f"g.edgelist.{packed}", "edges")
        yield f"write_gml {packed}", Writer(nx.write_gml, f"g.gml.{packed}")
    yield "generate_adjlist", Writer(_lines(nx.generate_adjlist))
    yield "write_gml", Writer(partial(nx.write_gml, stringizer=str))
    yield "write_graphml", Writer(nx.write_graphml)
    yield "write_graphml named keys", Writer(partial(nx.write_graphml, named_key_ids=True))
    yield "write_gexf", Writer(nx.write_gexf)
    yield "write_gexf 1.1", Writer(partial(nx.write_gexf, version="1.1draft"))
    yield "write_pajek", Writer(nx.write_pajek)
    yield "write_dot", Writer(nx.nx_pydot.write_dot)
    for header in (True, False):
        for write, file in ((nx.write_graph6, "g.g6"), (nx.write_sparse6, "g.s6")):
            numbered = _numbered(partial(write, header=header))
            yield f"{write.__name__} {header}", Writer(numbered, file, "order")
    yield "write_p2g", Writer(_printed(lambda g: write_p2g(g, _Encoded())), refused=True)
    yield "to_latex", Writer(_returning(nx.to_latex), refused=True)
    for plain in (True, False):
        write = _printed(partial(nx.write_network_text, ascii_only=plain))
        yield f"write_network_text {plain}", Writer(write, refused=True)
    yield "print", Writer(_printed(print), refused=True)


class _Encoded:
    """Takes the bytes of a writer, and prints them."""

    def write(self, data):
        print(data.decode(), end="")


def _numbered(write):
    return lambda graph, path: write(nx.convert_node_labels_to_integers(graph), path)


def _networkx_values():
    documents = {
        "node_link_data": partial(nx.node_link_data, edges="edges"),
        "node_link_data links": partial(nx.node_link_data, edges="links"),
        "adjacency_data": nx.adjacency_data,
        "cytoscape_data": nx.cytoscape_data,
        "to_dict_of_lists": nx.to_dict_of_lists,
        "to_dict_of_dicts": nx.to_dict_of_dicts,
        "to_dict_of_dicts 1": partial(nx.to_dict_of_dicts, edge_data=1),
    }
    for name, make in documents.items():
        yield f"{name} as JSON", Writer(lambda g, _, make=make: json.dumps(make(g), indent=1))
    values = {name: (make, "names") for name, make in documents.items()} | {
        "adj": (lambda g: g.adj, "names"),
        "adjacency": (lambda g: list(g.adjacency()), "names"),
        "edges": (lambda g: g.edges, "edges"),
        "to_edgelist": (nx.to_edgelist, "edges"),
        "edges with weights": (lambda g: g.edges(data="weight"), "edges"),
        "listed weights": (lambda g: list(g.edges(data="weight", default=1)), "edges"),
        "edges with keys": (lambda g: nx.MultiGraph(g).edges, "edges"),
        "keys and data": (lambda g: nx.MultiGraph(g).edges(keys=True, data=True), "edges"),
        "to_numpy_array": (nx.to_numpy_array, "order"),
        "to_numpy_array int": (partial(nx.to_numpy_array, dtype=int, weight=None), "order"),
        "to_numpy_array bool": (partial(nx.to_numpy_array, dtype=bool), "order"),
        "tolist": (lambda g: nx.to_numpy_array(g).tolist(), "order"),
    }
    for name, (make, keeps) in values.items():
        yield name, Writer(_returning(make), keeps=keeps)
        yield f"{name} printed", Writer(lambda g, _, make=make: str(make(g)), keeps=keeps)
        yield f"{name} repr", Writer(lambda g, _, make=make: repr(make(g)), keeps=keeps)
    for layout in ("csr", "coo", "dok", "lil"):
        make = partial(nx.to_scipy_sparse_array, format=layout)
        yield f"to_scipy_sparse_array {layout}", Writer(_returning(make), keeps="order")
    yield "sparse printed", Writer(lambda g, _: str(nx.to_scipy_sparse_array(g)), refused=True)


FRAMES = {
    "to_pandas_edgelist": (nx.to_pandas_edgelist, "edges"),
    "frame of edges": (lambda g: pd.DataFrame(list(g.edges)), "edges"),
    "frame of node1, node2": (lambda g: pd.DataFrame(g.edges, columns=["node1", "node2"]), "edges"),
    "to_pandas_adjacency": (nx.to_pandas_adjacency, "names"),
    "to_pandas_adjacency int": (partial(nx.to_pandas_adjacency, dtype=int, weight=None), "names"),
}


def _frame_writers():
    """The name of a method of a frame, its options, the file, and whether it takes the path."""
    for index, header in product((True, False), repeat=2):
        sides = {"index": index, "header": header}
        for sep in ",;\t ":
            yield "to_csv", sides | {"sep": sep}, "g.csv" if sep in ",;" else "g.txt", True
        yield "to_excel", sides, "g.xlsx", True
        yield "to_string", sides, "g.txt", False
    yield "to_csv", {"quoting": 2}, "g.csv", True
    yield "to_csv", {"sep": ";", "decimal": ","}, "g.csv", True
    yield "to_csv", {"index_label": "id"}, "g.csv.gz", True
    for index, style in product((True, False), ("pipe", "grid")):
        yield "to_markdown", {"index": index, "tablefmt": style}, "g.md", False
    for orient in ("columns", "index", "records", "split", "table", "values"):
        yield "to_json", {"orient": orient}, "g.json", True
    yield "to_json", {"orient": "records", "lines": True}, "g.jsonl", True
    for orient in ("dict", "list", "series", "split", "tight", "records", "index"):
        yield "to_dict", {"orient": orient}, "", False
    for method in ("copy", "to_numpy", "to_html", "to_latex"):
        yield method, {}, "g.txt", False
    yield "to_pickle", {}, "g.pkl", True


def _pandas():
    for (name, (make, keeps)), (method, options, file, to_path) in product(
        FRAMES.items(), _frame_writers()
    ):

        def write(graph, path, make=make, method=method, options=options, to_path=to_path):
            return getattr(make(graph), method)(*[path] * to_path, **options)

        bare = options.get("index") is options.get("header") is False
        bare |= method == "to_numpy" or options.get("orient") == "values"
        kept = "order" if bare and keeps == "names" else keeps
        refused = method in ("to_html", "to_latex", "to_pickle")
        yield f"{name} {method} {options}", Writer(write, file, kept, refused)


WRITERS = dict([*_networkx_files(), *_networkx_values(), *_pandas()])

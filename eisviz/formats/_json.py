"""Node-link JSON, as networkx and d3 write it."""

import json
import re
from collections.abc import Hashable, Iterator
from typing import Any

from eisviz.formats._draft import Draft, finite_point
from eisviz.formats._source import Source, shown

_SHAPE = '{"nodes": [{"id": 1}, …], "edges": [{"source": 1, "target": 2}, …]}'
_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"|[\[\]{},]')


def read_json(source: Source) -> Draft:
    try:
        data = json.loads(source.text, parse_int=_integer)
        return _from_data(source, data)
    except json.JSONDecodeError as error:
        raise source.error(error.lineno, f"the JSON is broken: {error.msg}") from None
    except RecursionError:
        raise source.error(1, "the JSON is nested too deeply") from None


def _integer(digits: str) -> int | str:
    """Python refuses to convert an integer of thousands of digits."""
    return int(digits) if len(digits) < 600 else digits


def _from_data(source: Source, data: Any) -> Draft:
    keys = [key for key in ("edges", "links") if isinstance(data, dict) and key in data]
    if not keys and not (isinstance(data, dict) and list(data) == ["nodes"]):
        raise source.error(1, f"node-link JSON looks like {_SHAPE}")
    if len(keys) == 2 and data["edges"] and data["links"] and data["edges"] != data["links"]:
        raise source.error(1, 'the file has both "edges" and "links", and they differ. Remove one')
    key = next((key for key in keys if data[key]), "edges")
    nodes, links = list(_items(source, data, "nodes")), list(_items(source, data, key))
    edges = [(line, *_ends(source, line, link)) for line, link in links]
    ends = {end for _, u, v in edges for end in (u, v)}
    draft = Draft(source, typed=True)
    draft.directed = data.get("directed") is True
    for index, (line, node) in enumerate(nodes):
        _add_node(draft, line, index, node if isinstance(node, dict) else {"id": node})
    lookup = _lookup(draft, nodes, ends)
    add = draft.connect if nodes else draft.add_edge
    for line, u, v in edges:
        add(line, lookup.get(u, u), lookup.get(v, v))
    return draft


def _items(source: Source, data: dict[str, Any], key: str) -> Iterator[tuple[int, Any]]:
    items = data.get(key, [])
    if not isinstance(items, list):
        raise source.error(1, f'"{key}" should be a list, as in {_SHAPE}')
    lines = _item_lines(source.text, key) if items and "\n" in source.text.strip() else iter(())
    return ((next(lines, 1), item) for item in items)


def _item_lines(text: str, key: str) -> Iterator[int]:
    """The line of each item in a top-level list, which the json module does not keep."""
    depth, inside, line, done = 0, False, 1, 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        if depth == 1 and token != "[":
            inside = token == f'"{key}"'
        depth += (token in "[{") - (token in "]}")
        if inside and depth == 2 and token in "[,":
            start = match.end()
            while text[start].isspace():
                start += 1
            line, done = line + text.count("\n", done, start), start
            yield line


def _ends(source: Source, line: int, link: Any) -> tuple[Hashable, Hashable]:
    if isinstance(link, list) and len(link) in (2, 3):
        return _name(source, line, link[0]), _name(source, line, link[1])
    for keys in (("source", "target"), ("from", "to")):
        if isinstance(link, dict) and all(key in link for key in keys):
            # Once a d3 simulation has run, each end is the node itself.
            u, v = (
                end.get("id", end.get("index")) if isinstance(end, dict) else end
                for end in map(link.get, keys)
            )
            return _name(source, line, u), _name(source, line, v)
    raise source.error(line, f'an edge needs a "source" and a "target": {shown(link)}')


def _name(source: Source, line: int, value: Any) -> Hashable:
    if isinstance(value, list):
        return tuple(None if part is None else _name(source, line, part) for part in value)
    if not isinstance(value, str | int | float) or value != value:
        raise source.error(line, f"{shown(value)} cannot name a vertex")
    return value


def _add_node(draft: Draft, line: int, index: int, node: dict[str, Any]) -> None:
    vertex = _name(draft.source, line, node.get("id", node.get("key", index)))
    draft.declare(line, vertex)
    draft.label(vertex, node.get("label", node.get("name")))
    if point := finite_point(node.get("pos")):
        draft.locate(vertex, *point)
    else:
        draft.locate(vertex, node.get("x"), node.get("y"), y_down=True)


def _lookup(draft: Draft, nodes: list[tuple[int, Any]], ends: set[Hashable]) -> dict[Any, Any]:
    """Where edges do not use the nodes' ids, the one other way that accounts for all their ends."""
    ids = list(draft.vertices)
    if ends <= draft.vertices.keys():
        return {}
    spellings = {str(vertex): vertex for vertex in ids}
    if len(spellings) == len(ids) and all(str(end) in spellings for end in ends):
        return {end: spellings[str(end)] for end in ends}
    names = [node.get("name") if isinstance(node, dict) else None for _, node in nodes]
    by_name = {name: v for name, v in zip(names, ids, strict=True) if isinstance(name, str)}
    if len(by_name) == len(ids) and ends <= by_name.keys():
        return by_name
    # Numbers are places in the list only where they cannot be mistaken for ids.
    if not any(vertex.isdigit() for vertex in spellings) and ends <= set(range(len(ids))):
        return dict(enumerate(ids))
    return {}

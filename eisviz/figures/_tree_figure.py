"""The recursion tree at one step."""

from __future__ import annotations

from eisviz.figures._sheet import Sheet
from eisviz.scene._builder import Frame, Scene
from eisviz.scene._layout import Point
from eisviz.scene._tree_scene import Status, TreeNode

ROW_HEIGHT = 54

_ON_PATH = ("solution", "solution", "on-solution")
_LOOKS: dict[Status, tuple[str, str, str]] = {
    "future": ("panel", "faint", "muted"),
    "finished": ("kept-soft", "kept", "ink"),
    "path": _ON_PATH,
    "current": _ON_PATH,
    "picked": ("picked", "picked", "on-picked"),
}
"""The colours of a node's inside, of its outline and link, and of its text."""


def draw_tree(sheet: Sheet, scene: Scene, frame: Frame) -> None:
    """The deepest rows that fit."""
    tree = frame["tree"]
    nodes = tree["nodes"]
    rows = int((sheet.height - 10) // ROW_HEIGHT)
    top = max(nodes[0]["depth"], nodes[-1]["depth"] + 1 - rows)
    stretch = (sheet.width - 16) / max(tree["width"], 2 * max(n["x"] for n in nodes) - 520)
    places = [
        (
            sheet.width / 2 + (node["x"] - tree["width"] / 2) * stretch,
            30 + (node["depth"] - top) * ROW_HEIGHT,
        )
        for node in nodes
    ]
    if top:
        sheet.text((8, 5), f"from depth {top}", 12, "muted", align="left")
    for status, (_, colour, _) in _LOOKS.items():
        links = [
            _link(places[node["parent"]], at, straight=tree["whole"])
            for node, at in zip(nodes, places, strict=True)
            if node["status"] == status and node["parent"] is not None and node["depth"] > top
        ]
        sheet.lines(links, colour, 1.3 if status in ("future", "finished") else 3.5)
    for node, at in zip(nodes, places, strict=True):
        if node["depth"] >= top:
            _node(sheet, scene, node, at, node["slot"] * stretch)


def _link(parent: Point, child: Point, *, straight: bool) -> list[Point]:
    bus = child[1] - 19
    return [parent, child] if straight else [parent, (parent[0], bus), (child[0], bus), child]


def _node(sheet: Sheet, scene: Scene, node: TreeNode, at: Point, slot: float) -> None:
    status, (x, y) = node["status"], at
    fill, edge, ink = _LOOKS[status]
    tag, width = "∅", 22.0
    if node["siblings"]:
        tag = f"+{node['siblings']}"
        width = 10 + 8 * len(tag)
    elif node["vertex"] is not None:
        vertex = scene["graph"]["vertices"][node["vertex"]]
        tag, width = vertex["tag"], vertex["width"]
    if node["count"] is not None:
        shoulder = len(node["count"]) * 3.2 + 3
        base = max(shoulder + 2, min(slot / 2 - 2, shoulder + 12))
        waist = max(shoulder, base * 0.66)
        outline = [(0, -8), (waist, 15), (base, 28), (-base, 28), (-waist, 15)]
        soft = {"finished": "kept-soft", "picked": "picked-soft"}.get(status, "page")
        sheet.polygons([[(x + dx, y + dy) for dx, dy in outline]], soft, edge)
        sheet.text((x, y + 20), node["count"], 11)
    if status == "current":
        sheet.box(at, width + 7, 29, "panel", edge, radius=6, weight=2)
    square = status in ("path", "current") or node["siblings"]
    sheet.box(at, width, 22, fill, edge, radius=3 if square else 11, dashed=status == "future")
    sheet.text(at, tag, 13, ink, bold=not node["siblings"])

"""`draw`: any step as a matplotlib figure, from the explorer's own scenes."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal, cast

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from eisviz.analysis._analysis import checked_constants
from eisviz.common._limits import check_drawable
from eisviz.figures._graph_figure import draw_graph
from eisviz.figures._ledger_figure import draw_ledger
from eisviz.figures._rows_figure import draw_rows
from eisviz.figures._sheet import Picture, Sheet, Theme, palette
from eisviz.figures._slide import SIZE, draw_slide
from eisviz.figures._tree_figure import ROW_HEIGHT, draw_tree
from eisviz.scene._builder import Frame, Scene, SceneBuilder
from eisviz.scene._layout import Point, positions
from eisviz.stepping._step import Step
from eisviz.stepping._stepper import snapshot_of
from eisviz.stepping._tree import Tree

Part = Literal["all", "graph", "tree", "rows", "ledger"]

PARTS: dict[str, tuple[Callable[[Sheet, Scene, Frame], None], Point]] = {
    "all": (draw_slide, SIZE),
    "graph": (draw_graph, (560, 420)),
    "tree": (draw_tree, (640, 300)),
    "rows": (draw_rows, (560, 330)),
    "ledger": (draw_ledger, (480, 204)),
}


def draw(
    step: Step,
    part: Part = "all",
    *,
    ax: Axes | None = None,
    theme: Theme = "light",
    pos: Mapping[Any, Any] | None = None,
    alpha: float | Fraction = 1.5,
    beta: float | Fraction | None = None,
) -> Figure:
    """Draw a step with matplotlib, in the explorer's colours, and return the figure.

    `part` is "graph", "tree", "rows", "ledger" or "all". `theme` is "light" or "dark". `pos` is as
    in `explore`, and `alpha` and `beta` are as in `analyze`. Without `ax` the figure is a new one
    that pyplot does not know of: show it as a cell's value, or call its ``savefig``.

    >>> import eisviz
    >>> step = eisviz.Stepper(eisviz.gallery("petersen")).seek(57)
    >>> len(eisviz.draw(step, "tree").axes)
    1
    """
    if not isinstance(step, Step):
        raise TypeError(
            f"draw takes a Step such as Stepper(G).seek(0) or ex.step; got {type(step).__name__}."
        )
    if part not in PARTS:
        raise ValueError(f"part is one of {', '.join(PARTS)}; got {part!r}.")
    if theme not in ("light", "dark"):
        raise ValueError(f"theme is light or dark; got {theme!r}.")
    constants = checked_constants(alpha, beta)
    snapshot = snapshot_of(step)
    check_drawable(snapshot.graph.n)
    graph = snapshot.graph.as_networkx()
    builder = _director(snapshot.tree, tuple(positions(graph, pos).values()), *constants)
    return figure_of(builder.scene(), builder.frame(snapshot), part, theme, ax)


@lru_cache(maxsize=2)  # a deck of slides draws many steps of one run
def _director(
    tree: Tree, points: tuple[Point, ...], alpha: Fraction, beta: Fraction | None
) -> SceneBuilder:
    builder = SceneBuilder(tree, dict(zip(tree.graph.labels, points, strict=True)))
    builder.set_constants(alpha, beta)
    return builder


def figure_of(
    scene: Scene, frame: Frame, part: Part, theme: Theme, ax: Axes | None = None
) -> Figure:
    """One frame as a figure."""
    paint, (width, height) = PARTS[part]
    if part == "tree":
        depths = [node["depth"] for node in frame["tree"]["nodes"]]
        height = max(height, (max(depths) - min(depths) + 1) * ROW_HEIGHT + 20)
    if ax is None:
        figure = Picture(figsize=(width / 100, height / 100), facecolor=palette(theme)["panel"])
        ax = figure.add_axes((0, 0, 1, 1))
    paint(Sheet.filling(ax, theme, width, height), scene, frame)
    return ax.figure.figure


def still(scene: Scene, frame: Frame, *, veiled: bool) -> bytes:
    """A PNG for viewers that cannot run a widget. A veiled one leaves out Predict's answers."""
    if veiled:
        hidden = frame["graph"] | {"degrees": [None] * len(frame["graph"]["degrees"])}
        frame = frame | {"graph": hidden}
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # nobody asked for this picture
        figure = figure_of(scene, frame, "graph" if veiled else "all", "light")
        return cast(Picture, figure)._repr_png_()

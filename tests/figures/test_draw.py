import io

import networkx as nx
import pytest
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from PIL import Image

import eisviz
from eisviz.figures._draw import PARTS
from eisviz.figures._sheet import palette
from tests.oracles import hard_graph, worked_example


def texts(figure):
    return [text.get_text() for text in figure.axes[0].texts]


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("graph", {"S = ∅", "a", "d"}),
        ("tree", {"∅", "d", "a"}),
        ("rows", {"(3,1)", "(2,2)", "(1,1,1,1)", "(0,3,1,0)"}),
        ("ledger", {"own 17", "keeps 17", "pushes 0"}),
        ("all", {"(3,1)", "own 17", "step 1 of 26 · solution 1 of 7", "Output S"}),
    ],
)
def test_each_part_shows_the_step_on_the_given_axes(part, expected):
    figure = Figure()
    step = eisviz.Stepper(worked_example()).seek(1)
    assert eisviz.draw(step, part, ax=figure.subplots()) is figure
    assert expected <= set(texts(figure))


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_colours_are_the_explorers(theme):
    figure = eisviz.draw(eisviz.Stepper(nx.petersen_graph()).seek(3), "graph", theme=theme)
    fills = [to_hex(patch.get_facecolor()) for patch in figure.axes[0].patches]
    assert fills.count(palette(theme)["removing-soft"]) == 2 + 1  # N(2) is {3, 7}; and the legend


def test_labels_stay_text():
    labels = ["$a$", r"$\oops$", "<b>x</b>"]
    figure = eisviz.draw(eisviz.Stepper(nx.path_graph(labels)).seek(2))
    assert set(labels) <= set(texts(figure))
    assert Image.open(io.BytesIO(figure._repr_png_())).size == (1120, 630)


@pytest.mark.parametrize(
    ("graph", "index"),
    [(nx.Graph(), 0), (nx.empty_graph(1), -1), (nx.grid_2d_graph(8, 8), 10**12), (hard_graph(), 1)],
)
def test_text_stays_inside_the_figure(graph, index):
    step = eisviz.Stepper(graph, patience=0.2).seek(index)
    for part in PARTS:
        figure = eisviz.draw(step, part)
        figure.draw_without_rendering()
        for text in figure.axes[0].texts:
            box = text.get_window_extent()
            assert figure.bbox.padded(2).count_contains(box.corners()) == 4, (part, text)


def test_bad_arguments():
    with pytest.raises(TypeError, match="takes a Step"):
        eisviz.draw(nx.path_graph(2))
    with pytest.raises(ValueError, match="part is one of"):
        eisviz.draw(eisviz.Stepper([(1, 2)]).seek(0), "matrix")

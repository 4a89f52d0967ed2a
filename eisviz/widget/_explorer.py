"""The explorer widget. It keeps the traits, the run and the front end in step."""

from __future__ import annotations

import base64
import json
import os
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

import anywidget
import networkx as nx
import traitlets

from eisviz.analysis._analysis import checked_constants
from eisviz.common._errors import GraphWarning
from eisviz.common._types import Graph, GraphLike
from eisviz.pages._page import write_page
from eisviz.scene._cost_scene import ACCOUNTINGS
from eisviz.scene._gallery import gallery
from eisviz.scene._layout import placed, positions
from eisviz.scene._questions import QUESTION_KINDS, checked_kinds
from eisviz.stepping._step import Step
from eisviz.widget._bundle import Bundle, built
from eisviz.widget._editing import History
from eisviz.widget._run import Run
from eisviz.widget._workbench import workbench

_PANELS = ("rows", "cost", "stack", "solutions")


class Explorer(anywidget.AnyWidget):
    """Step through the enumeration in a notebook. `explore` describes the arguments.

    `index`, `panel`, `accounting`, `alpha`, `beta`, `predict` and `questions` are traits: set
    them, observe them or link them.
    """

    _esm = built("loader.js")

    index = traitlets.Any(0, help="The step's number; None past a subtree too hard to count.")
    alpha = traitlets.Any(1.5, help="Push-out's α.")
    beta = traitlets.Any(None, allow_none=True, help="Push-out's β; None is the tight one.")
    panel = traitlets.Unicode("rows", help="The open tab.").tag(sync=True)
    accounting = traitlets.Unicode("push-out", help="How costs are shared out.").tag(sync=True)
    predict = traitlets.Bool(False, help="Whether to ask before showing.").tag(sync=True)
    questions = traitlets.Any(QUESTION_KINDS, help="What Predict asks.").tag(sync=True)

    # Scenes cross as JSON text, which ipywidgets passes on without walking through it.
    _scene = traitlets.Unicode().tag(sync=True)
    _frame = traitlets.Unicode().tag(sync=True)
    _workbench = traitlets.Unicode().tag(sync=True)
    _reply = traitlets.Dict().tag(sync=True)
    _editing = traitlets.Bool(False).tag(sync=True)
    _bundle = traitlets.Unicode().tag(sync=True)

    def __init__(
        self,
        G: GraphLike | None = None,
        pos: Mapping[Any, Any] | None = None,
        start: int = 0,
        *,
        panel: str = "rows",
        accounting: str = "push-out",
        predict: bool = False,
        questions: str | Iterable[str] = QUESTION_KINDS,
        alpha: float | Fraction = 1.5,
        beta: float | Fraction | None = None,
        patience: float = 0.7,
    ) -> None:
        # Everything that can refuse its input runs before the widget opens a channel.
        self._history = History(placed(gallery("petersen") if G is None else G, pos))
        self._patience = patience
        self._run = Run(self._history.graph, patience)
        self._run.stepper.seek(start)
        self._run.builder.set_constants(*checked_constants(alpha, beta))
        options = {
            "panel": _one_of("panel", panel, _PANELS),
            "accounting": _one_of("accounting", accounting, ACCOUNTINGS),
            "questions": checked_kinds(questions),
        }
        self._shown: object = None
        self._live = False
        super().__init__(
            _bundle=Bundle.reference(), predict=bool(predict), alpha=alpha, beta=beta, **options
        )
        self._live = True
        self._publish(scene=True)
        self.on_msg(self._obey)

    @property
    def step(self) -> Step:
        """The step on display."""
        return Step(self._run.snapshot)

    @property
    def graph(self) -> Graph:
        """A copy of the graph as it now stands, with positions in the node attribute ``pos``."""
        return self._history.graph.copy()

    def to_html(
        self,
        path: str | os.PathLike[str],
        *,
        steps: range | None = None,
        subtree: Iterable[Hashable] | None = None,
    ) -> Path:
        """Write one page that shows this run with no kernel and no network.

        A run of more than 20,000 steps needs `steps`, a range of step numbers, or `subtree`, the
        solution whose subtree to record. The page opens with this explorer's settings.
        """
        run = Run(self._history.graph, self._patience)
        run.builder.set_constants(*checked_constants(self.alpha, self.beta))
        options = {n: getattr(self, n) for n in ("panel", "accounting", "predict", "questions")}
        write_page(path, run, steps, subtree, options)
        return Path(path)

    @traitlets.validate("index")
    def _seek(self, proposal: Any) -> int | None:
        """Seek before the trait changes, so that a number that cannot be reached is refused."""
        wanted = proposal["value"]
        if wanted is not self._run.snapshot.index:
            self._run.stepper.seek(wanted)
        return self._run.snapshot.index

    @traitlets.validate("panel", "accounting", "questions", "alpha", "beta")
    def _check_option(self, proposal: Any) -> Any:
        name, value = proposal["trait"].name, proposal["value"]
        if name == "questions":
            return checked_kinds(value)
        if name in ("alpha", "beta"):
            checked_constants(**{"alpha": 2, "beta": None, name: value})
            return value
        return _one_of(name, value, _PANELS if name == "panel" else ACCOUNTINGS)

    @traitlets.observe("index", "alpha", "beta", "predict", "questions", "_editing")
    def _follow_trait(self, change: Any) -> None:
        constants = change["name"] in ("alpha", "beta")
        if not self._live or (change["name"] == "index" and self._shown is self._run.snapshot):
            return
        if constants:
            self._run.builder.set_constants(*checked_constants(self.alpha, self.beta))
        self._publish(scene=constants or change["name"] == "_editing")

    def _publish(self, *, scene: bool = False) -> None:
        with self.hold_sync():
            if scene:
                self._scene = _compact(self._run.builder.scene())
                self._workbench = _compact(workbench(self._history, editing=self._editing))
            self._frame = _compact(self._run.frame(self.questions if self.predict else ()))
            self._shown = self._run.snapshot
        self.index = self._run.snapshot.index

    def _obey(self, _widget: object, command: Mapping[str, Any], buffers: Sequence[bytes]) -> None:
        """Carry out a command from the front end, which waits for a reply whatever happens."""
        reply = {"token": command.get("token"), "error": None, "notice": None}
        with self.hold_sync():
            try:
                if command["type"] == "edit":
                    reply["notice"] = self._edit(command, buffers)
                elif command["type"] == "constants":
                    with self.hold_trait_notifications():
                        self.alpha, self.beta = command["alpha"], command["beta"]
                else:
                    self._run.move(command)
                    self._publish()
            except KeyboardInterrupt:
                reply["error"] = "Interrupted."
            except Exception as error:
                expected = isinstance(error, ValueError | TypeError | IndexError)
                reply["error"] = str(error) if expected else f"{type(error).__name__}: {error}"
            self._reply = reply

    def _edit(self, command: Mapping[str, Any], buffers: Sequence[bytes]) -> str | None:
        before = self._history.graph
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", GraphWarning)
            self._history.apply(command, buffers)
        graph = self._history.graph
        if list(graph) == list(before) and graph.name == before.name and _same_edges(graph, before):
            self._run.builder.place(positions(graph, dict(graph.nodes(data="pos"))))
        else:
            self._run = Run(graph, self._patience)
            self._run.builder.set_constants(*checked_constants(self.alpha, self.beta))
        self._publish(scene=True)
        return " ".join(str(w.message) for w in caught if w.category is GraphWarning) or None

    def _repr_mimebundle_(self, **kwargs: Any) -> Any:
        """The widget, and a picture of the step for viewers that cannot run it."""
        from eisviz.figures._draw import still  # matplotlib loads on first use

        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        picture = still(self._run.builder.scene(), self._run.frame(), veiled=self.predict)
        return {**data, "image/png": base64.b64encode(picture).decode()}, metadata

    def __repr__(self) -> str:
        graph = self._run.snapshot.graph
        return f"Explorer({graph.n} vertices, {graph.m} edges, index={self.index})"


def explore(
    G: GraphLike | None = None,
    pos: Mapping[Any, Any] | None = None,
    start: int = 0,
    *,
    panel: str = "rows",
    accounting: str = "push-out",
    predict: bool = False,
    questions: str | Iterable[str] = QUESTION_KINDS,
    alpha: float | Fraction = 1.5,
    beta: float | Fraction | None = None,
    patience: float = 0.7,
) -> Explorer:
    """Open the explorer on `G`, or on Petersen's graph, at step `start`.

    `G` is a networkx graph, a list of edges, an adjacency dict or a file's path, with at most
    1,000 vertices. It is copied, without self-loops and directions. `pos` maps vertices to (x, y).
    `panel` is the open tab: "rows", "cost", "stack" or "solutions". `accounting` is "spent",
    "push-out" or "turan". `predict` turns on questions of the kinds in `questions`: "pick",
    "removed", "row" and "count". `alpha` and `beta` are as in `analyze`. `patience` is roughly how
    many seconds may go into counting the graph.

    >>> ex = explore()
    >>> ex.index = 1
    >>> ex.step.picked, sorted(ex.step.removed)
    (0, [0, 1, 4, 5])
    """
    return Explorer(
        G,
        pos,
        start,
        panel=panel,
        accounting=accounting,
        predict=predict,
        questions=questions,
        alpha=alpha,
        beta=beta,
        patience=patience,
    )


def _one_of(name: str, value: str, choices: Sequence[str]) -> str:
    if value not in choices:
        raise ValueError(f"{name} is one of {', '.join(choices)}; got {value!r}.")
    return value


def _same_edges(one: Graph, other: Graph) -> bool:
    return bool(nx.utils.edges_equal(one.edges, other.edges))


def _compact(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))

"""One graph's run inside an explorer: where it stands, and the moves that the controls ask for."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from eisviz.algorithm._tree import Path
from eisviz.formats._input import Graph
from eisviz.scene._director import Director, Frame
from eisviz.scene._layout import positions
from eisviz.scene._typed import typed_step, typed_vertices
from eisviz.stepping._moment import Moment
from eisviz.stepping._stepper import Stepper, moment_of


class Run:
    """A stepper that always stands on a step, and the director that turns it into frames."""

    def __init__(self, graph: Graph, patience: float) -> None:
        self.stepper = Stepper(graph, patience=patience)
        next(self.stepper)
        self.director = Director(self.moment.tree, positions(graph, dict(graph.nodes(data="pos"))))
        self._unfolded: tuple[Moment, Path] | None = None

    @property
    def moment(self) -> Moment:
        """The current step."""
        return moment_of(self.stepper)

    def frame(self, ask: Collection[str] = ()) -> Frame:
        """The current step as data. A branch that was unfolded closes when the run moves."""
        at, path = self._unfolded or (None, None)
        return self.director.frame(
            self.moment, unfolded=path if at is self.moment else None, ask=ask
        )

    def move(self, command: Mapping[str, Any]) -> None:
        """Carry out a command. At the ends of the run, the step buttons stay put."""
        stepper, named = self.stepper, self.moment.graph.named
        match command["type"]:
            case "next" | "over" | "out" | "solution" if self.moment.kind == "done":
                pass
            case "back" if self.moment.is_first:
                pass
            case "next":
                next(stepper)
            case "back":
                stepper.back()
            case "over":
                stepper.step_over()
            case "out":
                stepper.step_out()
            case "solution":
                stepper.next_solution()
            case "first":
                stepper.seek(0)
            case "last":
                stepper.seek(-1)
            case "seek":
                stepper.seek(int(command["step"]))
            case "goto":
                stepper.goto(named(command["path"]))
            case "find":
                self._find(command["text"])
            case "unfold":
                path = command["path"]
                self._unfolded = None if path is None else (self.moment, tuple(path))
            case other:
                raise ValueError(f"The explorer has no command {other!r}.")

    def _find(self, text: str) -> None:
        step = typed_step(text)
        if step is None:
            self.stepper.goto(self.moment.graph.named(typed_vertices(text, self.director.names)))
        else:
            self.stepper.seek(step)

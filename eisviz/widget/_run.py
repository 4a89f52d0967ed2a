"""One graph's run inside an explorer: where it stands, and the moves that the controls ask for."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from eisviz.common._types import Graph
from eisviz.scene._builder import Frame, SceneBuilder
from eisviz.scene._layout import positions
from eisviz.scene._typed import typed_step, typed_vertices
from eisviz.stepping._snapshot import Snapshot
from eisviz.stepping._stepper import Stepper, snapshot_of
from eisviz.stepping._tree import Path


class Run:
    """A stepper that always stands on a step, and the builder that turns it into frames."""

    def __init__(self, graph: Graph, patience: float) -> None:
        self.stepper = Stepper(graph, patience=patience)
        next(self.stepper)
        self.builder = SceneBuilder(
            self.snapshot.tree, positions(graph, dict(graph.nodes(data="pos")))
        )
        self._unfolded: tuple[Snapshot, Path] | None = None

    @property
    def snapshot(self) -> Snapshot:
        """The current step."""
        return snapshot_of(self.stepper)

    def frame(self, ask: Collection[str] = ()) -> Frame:
        """The current step as data. A branch that was unfolded closes when the run moves."""
        at, path = self._unfolded or (None, None)
        return self.builder.frame(
            self.snapshot, unfolded=path if at is self.snapshot else None, ask=ask
        )

    def move(self, command: Mapping[str, Any]) -> None:
        """Carry out a command. At the ends of the run, the step buttons stay put."""
        stepper, named = self.stepper, self.snapshot.graph.named
        match command["type"]:
            case "next" | "over" | "out" | "solution" if self.snapshot.kind == "done":
                pass
            case "back" if self.snapshot.is_first:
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
                self._unfolded = None if path is None else (self.snapshot, tuple(path))
            case other:
                raise ValueError(f"The explorer has no command {other!r}.")

    def _find(self, text: str) -> None:
        step = typed_step(text)
        if step is None:
            self.stepper.goto(self.snapshot.graph.named(typed_vertices(text, self.builder.names)))
        else:
            self.stepper.seek(step)

"""Turns the steps of one run into plain data for the explorer, the page and the figures."""

from __future__ import annotations

from collections.abc import Collection
from fractions import Fraction
from typing import TypedDict

from eisviz.algorithm._enumerator import Kind
from eisviz.analysis._accounts import Account, Amortization
from eisviz.analysis._cliques import clique_number
from eisviz.analysis._costs import CostTable
from eisviz.common._effort import SECOND, Effort, OutOfReachError
from eisviz.scene._cost_scene import CostFrame, CostScene, cost_frame, cost_scene
from eisviz.scene._graph_scene import GraphFrame, GraphScene, graph_frame, graph_scene
from eisviz.scene._layout import Positions
from eisviz.scene._narration import LINES, PSEUDOCODE, narrate
from eisviz.scene._node_costs import NodeCosts
from eisviz.scene._questions import Question, questions
from eisviz.scene._rows_scene import RowsFrame, rows_frame
from eisviz.scene._solutions_scene import latest_solutions
from eisviz.scene._stack_scene import StackFrame, stack_frame
from eisviz.scene._tree_layout import whole_tree
from eisviz.scene._tree_scene import TreeFrame, tree_frame
from eisviz.scene._views import VIEWS, View
from eisviz.stepping._snapshot import Snapshot
from eisviz.stepping._tree import Path, Tree


class Scene(TypedDict):
    """What stays the same from step to step. Counts are strings, because they pass 2⁵³."""

    title: str
    graph: GraphScene
    pseudocode: tuple[tuple[int, str], ...]
    steps: str | None
    solutions: str | None
    omega: int | None
    cost: CostScene | None
    """None where the analysis is out of reach."""


class Frame(TypedDict):
    """One step. Vertices are indices into the scene's list."""

    step: str | None
    kind: Kind
    line: int | None
    solutions_so_far: str | None
    solution: Path
    picked: int | None
    order: tuple[int, ...]
    narration: str
    graph: GraphFrame
    tree: TreeFrame
    rows: RowsFrame
    stack: StackFrame
    latest: list[Path]
    cost: CostFrame | None
    questions: list[Question]


class SceneBuilder:
    """Holds what is worked out once for a graph: names, places, totals and the analysis."""

    def __init__(self, tree: Tree, positions: Positions) -> None:
        self.tree = tree
        self.graph = graph_scene(tree.graph, positions)
        self.names = [vertex["name"] for vertex in self.graph["vertices"]]
        self._tags = [vertex["tag"] for vertex in self.graph["vertices"]]
        self._widths = [vertex["width"] for vertex in self.graph["vertices"]]
        self._whole_tree = whole_tree(tree, self._widths)
        self.solutions = tree.total()
        self.omega: int | None = None
        self.amortization: Amortization | None = None
        self._cost_scene: CostScene | None = None
        self._node_costs = NodeCosts()
        self._accounts: list[Account] = []
        try:
            self.omega = clique_number(tree.graph, Effort(tree.patience * SECOND / 4))
            if self.solutions is not None:
                costs = CostTable(tree.graph, Effort(tree.patience * SECOND), tree.rule)
                self.amortization = Amortization(costs, self.omega, Fraction(3, 2), None)
        except OutOfReachError:
            pass  # the scene says so, and stepping goes on

    def place(self, positions: Positions) -> None:
        """Move the vertices, here and in figures of this run's steps."""
        self.tree.graph.points = tuple(positions[label] for label in self.tree.graph.labels)
        self.graph = graph_scene(self.tree.graph, positions)

    def set_constants(self, alpha: Fraction, beta: Fraction | None) -> None:
        """Redo the accounts with another α and β; None is the tight β."""
        if self.amortization:
            self.amortization = Amortization(
                self.amortization.costs, self.amortization.omega, alpha, beta
            )
            self._cost_scene, self._node_costs = None, NodeCosts()

    def scene(self) -> Scene:
        """The part that all frames share."""
        if self.amortization and not self._cost_scene:
            self._cost_scene = cost_scene(self.amortization)
        return Scene(
            title=self.tree.graph.name,
            graph=self.graph,
            pseudocode=PSEUDOCODE,
            steps=None if self.solutions is None else str(4 * self.solutions - 2),
            solutions=_text(self.solutions),
            omega=self.omega,
            cost=self._cost_scene,
        )

    def answer(self, query: str) -> object:
        """Data that does not depend on the step, and is made only when a view asks for it."""
        raise ValueError(f"The explorer has no query {query!r}.")

    def queries(self, first: Snapshot, last: Snapshot) -> list[str]:
        """What the views may ask between two steps, which a recording must hold."""
        return []

    def frame(
        self,
        snapshot: Snapshot,
        *,
        views: Collection[View] = VIEWS,
        unfolded: Path | None = None,
        ask: Collection[str] = (),
    ) -> Frame:
        """One step. `unfolded` opens another path of the tree; `ask` names kinds of question."""
        cost, accounts = None, None
        if self.amortization:
            accounts = self._accounts = self.amortization.along(snapshot.path, self._accounts)
            cost = cost_frame(accounts[-1], snapshot.solutions_so_far)
            if unfolded is not None:
                accounts = self.amortization.along(unfolded, accounts)
        return Frame(
            step=_text(snapshot.index),
            kind=snapshot.kind,
            line=LINES[snapshot.kind],
            solutions_so_far=_text(snapshot.solutions_so_far),
            solution=snapshot.path,
            picked=snapshot.picked,
            order=snapshot.work.matrix.order,
            narration=narrate(snapshot, self.names),
            graph=graph_frame(snapshot),
            tree=tree_frame(
                snapshot,
                self._widths,
                whole=self._whole_tree,
                unfolded=unfolded,
                accounts=accounts,
                node_costs=self._node_costs,
                omega=self.omega,
            ),
            rows=rows_frame(snapshot),
            stack=stack_frame(snapshot, self._tags),
            latest=latest_solutions(snapshot),
            cost=cost,
            questions=questions(snapshot, self.names, ask),
        )


def _text(number: int | None) -> str | None:
    return None if number is None else str(number)

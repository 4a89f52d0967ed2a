"""Predict mode: what to ask before the next step is shown, and the reply to every answer."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import Literal, TypedDict, get_args

from eisviz.algorithm import _runs as runs
from eisviz.algorithm._matrix import Matrix
from eisviz.common._effort import SECOND, Effort
from eisviz.scene._labels import count_text, counted, listed
from eisviz.stepping._snapshot import Snapshot

QuestionKind = Literal["pick", "removed", "row", "count"]
QUESTION_KINDS: tuple[QuestionKind, ...] = get_args(QuestionKind)

# Past these sizes a question is a chore, so it is asked only if no other kind is.
_EASY_TO_COUNT = 7
_EASY_TO_ENCODE = 12


class Option(TypedDict):
    """A vertex that can be chosen."""

    vertex: int
    right: bool
    reason: str
    """For a pick, the reply to choosing it. For a removal, the reply to getting it wrong."""


class Question(TypedDict):
    """A question that the front end can mark by comparison alone, so that it needs no kernel."""

    kind: QuestionKind
    prompt: str
    options: list[Option]
    """For "pick" and "removed", in node order."""
    numbers: list[str]
    """For "row" and "count": the answer."""
    explanation: str


def default_kinds(panel: str) -> tuple[QuestionKind, ...]:
    """What Predict asks unless told otherwise: only about what the open view shows."""
    return ("row",) if panel == "rows" else ("pick", "removed", "count")


def checked_kinds(kinds: str | Iterable[str]) -> tuple[QuestionKind, ...]:
    """The chosen kinds of question, or an error that lists those there are."""
    chosen = list(kinds) if isinstance(kinds, Iterable) and not isinstance(kinds, str) else [kinds]
    if not chosen or any(kind not in QUESTION_KINDS for kind in chosen):
        raise ValueError(
            f"questions takes one or more of {', '.join(QUESTION_KINDS)}; got {kinds!r}."
        )
    return tuple(kind for kind in QUESTION_KINDS if kind in chosen)


def questions(snapshot: Snapshot, names: Sequence[str], kinds: Collection[str]) -> list[Question]:
    """The questions before a pick, ordered so that none gives away a later one's answer."""
    matrix = snapshot.work.matrix
    n = len(matrix.order)
    if snapshot.kind not in ("output", "delete") or n < 2:
        return []
    begins, alone = snapshot.kind == "output", len(kinds) == 1
    asked = []
    if "count" in kinds and begins and (alone or n <= _EASY_TO_COUNT):
        asked += _count(snapshot, names)
    if "pick" in kinds:
        asked.append(_pick(matrix, names))
    if "removed" in kinds:
        asked.append(_removed(matrix, names))
    if "row" in kinds and begins and (alone or n <= _EASY_TO_ENCODE):
        asked.append(_row(matrix, names))
    return asked


def _pick(matrix: Matrix, names: Sequence[str]) -> Question:
    degree = {vertex: sum(row[1::2]) for vertex, row in zip(*matrix, strict=True)}
    v, least = names[matrix.order[0]], degree[matrix.order[0]]
    explanation = f"{v} has the smallest degree, {least}."
    options = []
    for u in sorted(degree):
        if u == matrix.order[0]:
            reason = explanation
        elif degree[u] == least:
            reason = (
                f"{names[u]} has the smallest degree, {least}. So has {v}, which the run takes "
                "because it comes first in node order."
            )
        else:
            reason = f"{names[u]} has degree {degree[u]}; {v} has degree {least}."
        options.append(Option(vertex=u, right=degree[u] == least, reason=reason))
    prompt = "Which vertex is picked next?"
    return Question(
        kind="pick", prompt=prompt, options=options, numbers=[], explanation=explanation
    )


def _removed(matrix: Matrix, names: Sequence[str]) -> Question:
    first = matrix.order[0]
    v = names[first]
    neighbours = {matrix.order[column] for column in runs.ones(matrix.rows[0])}
    options = []
    for u in sorted(matrix.order):
        if u == first:
            reason = f"{v} itself leaves too: it moves into S."
        elif u in neighbours:
            reason = f"{names[u]} is a neighbour of {v}, so it goes."
        else:
            reason = f"{names[u]} has no edge to {v}, so it stays."
        options.append(Option(vertex=u, right=u == first or u in neighbours, reason=reason))
    return Question(
        kind="removed",
        prompt=f"The run picks {v}. Mark every vertex that is not in the child’s graph.",
        options=options,
        numbers=[],
        explanation=f"N[{v}] is {listed([v, *(names[u] for u in sorted(neighbours))], 12)}.",
    )


def _row(matrix: Matrix, names: Sequence[str]) -> Question:
    order, rows = matrix
    position = len(order) // 2
    u, row = names[order[position]], rows[position]
    ones = runs.ones(row)
    beside = f"is next to {listed([names[order[i]] for i in ones])}" if ones else "has no neighbour"
    cells = " ".join("1" if i in ones else "0" for i in range(len(order)))
    return Question(
        kind="row",
        prompt=(
            f"The columns are {' '.join(names[vertex] for vertex in order)}. "
            f"Give the run lengths of {u}’s row, zeros first, such as 0 2 1 0."
        ),
        options=[],
        numbers=[str(length) for length in row],
        explanation=(
            f"{u} {beside} here, so its row is {cells}. Its runs, in pairs of zeros and ones, "
            f"are ({', '.join(map(str, row))})."
        ),
    )


def _count(snapshot: Snapshot, names: Sequence[str]) -> list[Question]:
    tree, mask, effort = snapshot.tree, snapshot.masks[-1], Effort(SECOND // 20)
    sizes = [(v, tree.size_if_known(child, effort)) for v, child in tree.children(mask)]
    if any(size is None for _, size in sizes):
        return []
    total = 1 + sum(size or 0 for _, size in sizes)
    parts = listed([f"{count_text(size)} under {names[v]}" for v, size in sizes], 8)
    left = counted(len(sizes), "vertex", "vertices")
    question = Question(
        kind="count",
        prompt="How many solutions lie under this node, its own included?",
        options=[],
        numbers=[str(total)],
        explanation=(
            f"There are {count_text(total)}, one for each independent set of the {left} left: "
            f"its own, {parts}."
        ),
    )
    return [question]

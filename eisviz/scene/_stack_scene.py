"""The Stack panel: each waiting iteration's undo records, and the space meter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from typing import TypedDict

from eisviz.algorithm._matrix import NamedRows
from eisviz.stepping._records import space_of
from eisviz.stepping._snapshot import Snapshot

_MOST_LEVELS = 24
_MOST_ITEMS = 6


class LevelScene(TypedDict):
    """One level's records, written out. Long lists end with a count of the rest."""

    depth: int
    picked: int
    deleted: list[str]
    positions: list[str]
    removed_rows: list[str]
    r_rows: list[str]
    shifts: list[str] | None
    """None where the level uses the fallback."""


class StackFrame(TypedDict):
    """The call stack at one step."""

    levels: list[LevelScene]
    """The deepest levels, deepest first."""
    space: dict[str, int]
    """The fields of `Space`, and its total."""


def stack_frame(snapshot: Snapshot, tags: Sequence[str]) -> StackFrame:
    """The stack, from the enumerator's own records."""

    def cut_short(shown: list[str], total: int) -> list[str]:
        return [*shown, f"+{total - len(shown)} more"] if total > len(shown) else shown

    def pairs(items: Sequence[tuple[int, int]], sign: str) -> list[str]:
        return cut_short([f"{tags[u]}{sign}{at}" for u, at in items[:_MOST_ITEMS]], len(items))

    def rows(items: NamedRows) -> list[str]:
        shown = [
            f"{tags[u]} ({','.join(map(str, row[:12]))}{',…' if len(row) > 12 else ''})"
            for u, row in items[:_MOST_ITEMS]
        ]
        return cut_short(shown, len(items))

    stack = snapshot.work.stack
    levels = []
    for depth in range(len(stack))[::-1][:_MOST_LEVELS]:
        deleted, undo, _ = stack[depth]
        placed = [(u, at) for (u, _), at in zip(undo.removed_rows, undo.positions, strict=True)]
        levels.append(
            LevelScene(
                depth=depth,
                picked=undo.picked,
                deleted=rows(deleted),
                positions=pairs(placed, " at "),
                removed_rows=rows(undo.removed_rows),
                r_rows=rows(undo.r_rows),
                shifts=None if undo.shifts is None else pairs(undo.shifts, " by "),
            )
        )
    space = space_of(snapshot.graph, snapshot.work)
    return StackFrame(levels=levels, space={**asdict(space), "total": space.total})

"""The Solutions panel. No history is kept: earlier solutions are read off the tree, backwards."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from eisviz.stepping._snapshot import Snapshot
from eisviz.stepping._tree import Path, Tree


def latest_solutions(snapshot: Snapshot) -> list[Path]:
    """The last solutions output, newest first: a hundred on a small graph, fewer on a large one."""
    n = snapshot.graph.n
    return list(islice(_backwards(snapshot), 100 if n <= 16 else 20 if n <= 200 else 5))


def _backwards(snapshot: Snapshot) -> Iterator[Path]:
    tree, work, path = snapshot.tree, snapshot.work, snapshot.path
    finished = [len(level.deleted) for level in work.stack]
    finished.append(len(work.deleted) + (snapshot.kind == "return"))
    for depth in reversed(range(len(finished))):
        yield from _subtree_backwards(tree, path[:depth], snapshot.masks[depth], finished[depth])


def _subtree_backwards(tree: Tree, path: Path, mask: int, children: int) -> Iterator[Path]:
    """An iteration and the subtrees of its first so many children, in reverse output order."""
    levels = [(path, list(islice(tree.children(mask), children)))]
    while levels:
        path, waiting = levels[-1]
        if waiting:
            vertex, child = waiting.pop()
            levels.append(((*path, vertex), list(tree.children(child))))
        else:
            yield levels.pop()[0]

"""Moving the enumerator's workspace to another step without walking through those between."""

from eisviz.algorithm._enumerator import Kind
from eisviz.algorithm._workspace import Workspace
from eisviz.stepping._places import Place


def retreat(work: Workspace, kind: Kind) -> Kind:
    """Undo the step `kind`, which is not the first of the run, and name the one before it."""
    if kind == "output":
        work.ascend()
        return "pick"
    if kind == "delete":
        work.undelete()
        return "return"
    if kind == "return":
        work.descend()
        work.delete(len(work.matrix.order))
    return "delete" if work.deleted else "output"


def replay(work: Workspace, root: Workspace, place: Place) -> Workspace:
    """A workspace at `place`. Only the path below the common ancestor is replayed."""
    shared = 0
    for have, want in zip(work.solution, place.path, strict=False):
        if have != want:
            break
        shared += 1
    if len(work.stack) - shared > shared:  # the ancestor is nearer from above
        work, shared = root, 0
    work = work.copy()
    while len(work.stack) > shared:
        work.ascend()
    for vertex in place.path[shared:]:
        turns = [v for v, _ in work.deleted] + list(work.matrix.order)
        _set_deleted(work, turns.index(vertex))
        work.descend()
    _set_deleted(work, place.deleted)
    return work


def _set_deleted(work: Workspace, count: int) -> None:
    work.undelete(max(0, len(work.deleted) - count))
    work.delete(count - len(work.deleted))

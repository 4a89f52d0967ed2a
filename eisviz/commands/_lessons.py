"""Copying the lessons for `eisviz lab`. No file of the user's is ever replaced or moved."""

import hashlib
import json
from itertools import chain, count
from pathlib import Path

FOLDER = Path("eisviz-notebooks")
_PACKAGE = Path(__file__).parent.parent
_STAMP = ".edition"
"""Names the lessons that a folder was given, which tells the user's changes from our own."""


def copy_lessons() -> Path:
    """Add the lessons that are missing, and return the first.

    Where an older edition is in the way, they go into a folder of their own.
    """
    # A wheel carries them inside the package; a checkout has them beside it.
    source = next(f for f in (_PACKAGE / "notebooks", _PACKAGE.parent / "notebooks") if f.is_dir())
    lessons = {path.name: path.read_bytes() for path in sorted(source.glob("*.ipynb"))}
    texts = {name: _cells(content) for name, content in lessons.items()}
    edition = hashlib.sha256(json.dumps(texts).encode()).hexdigest().encode()

    names = chain(["", "newer-lessons"], (f"newer-lessons-{number}" for number in count(2)))
    folder = next(FOLDER / name for name in names if not _is_older(FOLDER / name, edition, texts))
    folder.mkdir(exist_ok=True)
    (folder / _STAMP).write_bytes(edition)
    for name, content in lessons.items():
        if not create(folder / name, content):
            print(f"Kept your {folder / name}. Delete it to get the original.")
    if folder != FOLDER:
        print(
            f"There are newer lessons than those in {FOLDER}, which were left as they are. "
            f"The newer ones are in {folder}."
        )
    return folder / next(iter(lessons))


def _is_older(folder: Path, edition: bytes, texts: dict[str, list[str] | None]) -> bool:
    """Whether the folder was given other lessons than these, and still holds any."""
    stamp = folder / _STAMP
    if stamp.is_file() and stamp.read_bytes() == edition:
        return False
    # Every edition numbers its lessons, so one that has since been renamed is recognized too.
    held = [path for path in folder.glob("*.ipynb") if path.name in texts or path.name[0].isdigit()]
    found = {path.name: _cells(path.read_bytes()) for path in held if path.is_file()}
    return any(cells is not None and cells != texts.get(name) for name, cells in found.items())


def _cells(content: bytes) -> list[str] | None:
    """What a notebook says, without what running it has added. None if it is not a notebook."""
    try:
        return ["".join(cell["source"]) for cell in json.loads(content)["cells"]]
    except (ValueError, LookupError, TypeError):
        return None


def create(path: Path, content: bytes) -> bool:
    """Write a new file. False if a different one is already there."""
    try:
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        return path.is_file() and path.read_bytes() == content
    return True

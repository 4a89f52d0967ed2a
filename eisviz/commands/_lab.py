"""`eisviz lab`."""

import itertools
import json
import os
import re
import subprocess
import sys
from argparse import Namespace
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import quote

from eisviz.commands._graphs import named_graph
from eisviz.formats._write import to_python
from eisviz.scene._layout import placed

FOLDER = Path("eisviz-notebooks")
_PACKAGE = Path(__file__).parent.parent


def lab(arguments: Namespace) -> None:
    """Copy the notebooks, and become JupyterLab."""
    if find_spec("jupyterlab") is None:
        raise OSError("JupyterLab is not installed here. Run: python -m pip install jupyterlab")
    code = None if arguments.file is None else _opening_code(arguments)
    first = _copy_notebooks()
    if code is not None:
        first = _write_notebook(re.sub(r"\W+", "-", Path(arguments.file).stem).strip("-"), code)
    address = f"--LabApp.default_url=/lab/tree/{quote(first.as_posix())}"
    command = [sys.executable, "-m", "jupyterlab", address, *arguments.jupyter]
    if sys.platform == "win32":  # exec there would hand the prompt back at once
        raise SystemExit(subprocess.call(command))
    sys.stdout.flush()
    os.execv(sys.executable, command)


def _copy_notebooks() -> Path:
    """Add the notebooks that are missing, and return the first."""
    # A wheel carries them inside the package; a checkout has them beside it.
    source = next(f for f in (_PACKAGE / "notebooks", _PACKAGE.parent / "notebooks") if f.is_dir())
    originals = sorted(source.glob("*.ipynb"))
    FOLDER.mkdir(exist_ok=True)
    for original in originals:
        if not _create(FOLDER / original.name, original.read_bytes()):
            print(f"Kept your {FOLDER / original.name}. Delete it to get the original.")
    return FOLDER / originals[0].name


def _opening_code(arguments: Namespace) -> str:
    graph = placed(named_graph(arguments))  # so that a bad file is reported now
    if not Path(arguments.file).is_file():
        return to_python(graph)
    given = {name: getattr(arguments, name) for name in ("format", "encoding")}
    options = "".join(f", {name}={value!r}" for name, value in given.items() if value)
    path = str(Path(arguments.file).resolve())
    return f"import eisviz\n\nG = eisviz.read_graph({path!r}{options})\nex = eisviz.explore(G)\nex"


def _write_notebook(stem: str, code: str) -> Path:
    cell = {"cell_type": "code", "id": "explore", "source": code, "metadata": {}}
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = {
        "cells": [cell | {"outputs": [], "execution_count": None}],
        "metadata": {"kernelspec": kernel},
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    content = json.dumps(notebook, indent=1).encode()
    suffixes = itertools.chain([""], (f"-{copy}" for copy in itertools.count(2)))
    paths = (FOLDER / f"explore-{stem or 'graph'}{suffix}.ipynb" for suffix in suffixes)
    return next(path for path in paths if _create(path, content))


def _create(path: Path, content: bytes) -> bool:
    """Write a new file. False if a different one is already there."""
    try:
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        return path.read_bytes() == content
    return True

"""The built front end, sent to the browser once for all the explorers of a kernel."""

from __future__ import annotations

from importlib.resources import files
from typing import ClassVar

import ipywidgets
import traitlets


def built(name: str) -> str:
    """The text of one of the built files."""
    return (files("eisviz.widget") / "static" / name).read_text(encoding="utf-8")


class Bundle(ipywidgets.Widget):  # type: ignore[misc]
    """A widget without a view, so that a saved notebook holds the bundle only once."""

    source = traitlets.Unicode().tag(sync=True)
    _shared: ClassVar[Bundle | None] = None

    @classmethod
    def reference(cls) -> str:
        """How the front end names this kernel's copy, which is made again if it has been closed."""
        if cls._shared is None or cls._shared.comm is None:
            cls._shared = cls(source=built("explorer.js"))
        return f"anywidget:{cls._shared.model_id}"

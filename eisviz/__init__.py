"""Watch the independent sets of a graph being listed in O(q) amortized time and linear space.

The algorithm is that of Kurita, Wasa, Arimura and Uno, "Constant Amortized Time Enumeration of
Independent Sets for Graphs with Bounded Clique Number" (arXiv:1906.09680).

The names in `__all__` are the public API. The folders below this one are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from eisviz.algorithm._differences import differences
from eisviz.analysis._analysis import Analysis, Ledger, analyze
from eisviz.analysis._sweep import sweep
from eisviz.common._effort import OutOfReachError
from eisviz.common._errors import GraphFileError, GraphWarning, TooLargeError
from eisviz.quick._counting import count
from eisviz.quick._listing import independent_sets
from eisviz.stepping._records import Space, Split, UndoRecord
from eisviz.stepping._step import Step
from eisviz.stepping._stepper import Stepper

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "Explorer",
    "GraphFileError",
    "GraphWarning",
    "Ledger",
    "OutOfReachError",
    "Space",
    "Split",
    "Step",
    "Stepper",
    "TooLargeError",
    "UndoRecord",
    "analyze",
    "count",
    "differences",
    "draw",
    "explore",
    "gallery",
    "independent_sets",
    "plot_sweep",
    "read_graph",
    "sweep",
    "tour",
]

# The widgets, matplotlib and the file parsers load on first use.
_LAZY = {
    "Explorer": "eisviz.widget._explorer",
    "draw": "eisviz.figures._draw",
    "explore": "eisviz.widget._opening",
    "gallery": "eisviz.scene._gallery",
    "plot_sweep": "eisviz.figures._sweeps",
    "read_graph": "eisviz.formats._read",
    "tour": "eisviz.widget._opening",
}

if TYPE_CHECKING:
    from eisviz.figures._draw import draw
    from eisviz.figures._sweeps import plot_sweep
    from eisviz.formats._read import read_graph
    from eisviz.scene._gallery import gallery
    from eisviz.widget._explorer import Explorer
    from eisviz.widget._opening import explore, tour
else:

    def __getattr__(name: str) -> object:
        if name not in _LAZY:
            raise AttributeError(f"module 'eisviz' has no attribute {name!r}")
        return getattr(import_module(_LAZY[name]), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]

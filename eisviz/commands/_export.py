"""`eisviz export`."""

from argparse import ArgumentTypeError, Namespace
from pathlib import Path

from eisviz.commands._graphs import named_graph
from eisviz.control._state import opened
from eisviz.scene._typed import typed_step, typed_vertices

_STILLS = (".png", ".svg")
_KINDS = (".html", ".htm", *_STILLS, ".pdf", ".gif")
_PATIENCE = 10


def step_range(text: str) -> range:
    """The steps in "100:200"."""
    start, _, stop = text.partition(":")
    first, end = typed_step(start or "0"), typed_step(stop)
    if first is None or end is None:
        raise ArgumentTypeError(f"{text!r} is not a range such as 0:200")
    return range(first, end)


def export(arguments: Namespace) -> None:
    """Write the file whose kind the output's extension names."""
    path: Path = arguments.output
    kind = path.suffix.lower()
    if kind not in _KINDS:
        raise ValueError(f"{path}: the output's extension must be one of {', '.join(_KINDS)}.")
    if kind in _STILLS and (arguments.steps is not None or arguments.subtree is not None):
        raise ValueError(f"A {kind} file holds one step. Use --step, or write a .pdf or a .gif.")
    if not 0.02 <= arguments.seconds <= 600:
        raise ValueError("--seconds runs from 0.02 to 600.")

    state = opened(
        named_graph(arguments),
        predict=arguments.predict,
        questions=arguments.questions.split(",") if arguments.questions else None,
        alpha=arguments.alpha,
        beta=arguments.beta,
        patience=_PATIENCE,
    )
    steps, subtree = arguments.steps, None
    if arguments.step is not None or kind in _STILLS:
        steps = range(arguments.step or 0, (arguments.step or 0) + 1)
    if arguments.subtree is not None:
        subtree = state.snapshot.graph.named(typed_vertices(arguments.subtree, state.builder.names))

    if kind in (".html", ".htm"):
        from eisviz.pages._page import write_page

        write_page(path, state, steps, subtree)
    else:
        from eisviz.figures._files import write_figures  # nor matplotlib

        look = {"part": arguments.part, "theme": arguments.theme, "seconds": arguments.seconds}
        write_figures(path, state.stepper(), state.builder, steps, subtree, **look)
    print(f"Wrote {path}")

"""A command happens whole or not at all, wherever an interrupt strikes."""

import sys
from contextlib import suppress
from pathlib import Path

import pytest

import eisviz
from tests.oracles import worked_example
from tests.widget.commands import edit, everything, mirror, send, status

PACKAGE = str(Path(eisviz.__file__).parent)
POINTS = 40

COMMANDS = {
    "open a graph": lambda ex: edit(ex, "paste", text="1 2\n2 3\n3 4\n4 5\n5 1"),
    "move a vertex": lambda ex: edit(ex, "move", vertices=[0], at=[5, 6]),
    "undo": lambda ex: edit(ex, "undo"),
    "find": lambda ex: send(ex, "find", text="{b, d}"),
    "walk": lambda ex: send(ex, "walk", **status(ex), to=2, offsets=[]),
    "constants": lambda ex: send(ex, "constants", alpha=2, beta=3),
    "rule": lambda ex: send(ex, "rule", rule="max-degree"),
    "set index": lambda ex: setattr(ex, "index", 11),
    "set panel": lambda ex: setattr(ex, "panel", "rows"),
}


def prepared():
    ex = eisviz.explore(worked_example(), panel="cost")
    edit(ex, "edge", vertices=[0, 3])
    ex.index = 3
    return ex


def traced(command, ex, interrupt_at=None):
    """The calls that the package makes, as Python's own interrupts fall at the start of one."""
    files = []

    def trace(frame, event, argument):
        if frame.f_code.co_filename.startswith(PACKAGE) and "_progress" not in str(frame.f_code):
            files.append(frame.f_code.co_filename)
            if len(files) - 1 == interrupt_at:
                raise KeyboardInterrupt

    tracer = sys.gettrace()
    sys.settrace(trace)
    try:
        with suppress(KeyboardInterrupt):
            command(ex)
    finally:
        sys.settrace(tracer)
    return files


# An interrupt that falls as a generator is being discarded is dropped by Python itself.
@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("command", COMMANDS.values(), ids=COMMANDS)
def test_an_interrupted_command_is_done_or_undone(command):
    ex = prepared()
    before = everything(ex)
    files = traced(command, ex)
    after = everything(ex)
    assert before != after
    own = [i for i, file in enumerate(files) if Path(file).parent.name in ("control", "widget")]
    spread = range(0, len(files), len(files) // POINTS + 1)

    outcomes = set()
    for point in sorted({*spread, *own[:: len(own) // POINTS + 1]}):
        ex = prepared()
        browser = mirror(ex)
        traced(command, ex, point)
        now = everything(ex)
        assert now in (before, after), point
        for part in ("_scene", "_editor", "_frame", "_status", "panel"):
            assert browser[part] == getattr(ex, part), (point, part)
        outcomes.add(now == after)
        if now == before:
            command(ex)
            assert everything(ex) == after, point
        ex.close()
    assert outcomes == {False, True}

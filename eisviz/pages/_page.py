"""The stand-alone page: the explorer's front end on recorded frames, in one file."""

from __future__ import annotations

import base64
import gzip
import html
import json
import os
from collections.abc import Hashable, Iterable, Iterator
from importlib.resources import files
from itertools import islice

from tqdm import tqdm

from eisviz.common._atomic import replacing
from eisviz.control._state import State
from eisviz.scene._builder import Frame
from eisviz.stepping._snapshot import Snapshot
from eisviz.stepping._spans import span
from eisviz.stepping._stepper import snapshot_of

MOST_STEPS = 20_000
_CHUNK = 100

_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{title}</title>
<link rel="icon" href="data:,">
<body style="margin:0">
<main></main>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json" id="recording">{recording}</script>
<script type="module">
const source = new Blob([{source}], {{ type: "text/javascript" }});
const {{ openPage }} = await import(URL.createObjectURL(source));
openPage(document.querySelector("main"), JSON.parse(document.getElementById("recording").text));
</script>
</html>
"""


def write_page(
    path: str | os.PathLike[str],
    state: State,
    steps: range | None,
    subtree: Iterable[Hashable] | None,
) -> None:
    """Record the chosen steps of the run of `state`, and write the page."""
    with replacing(path) as scratch:
        stepper, builder = state.stepper(), state.builder
        length, snapshots = span(stepper, steps, subtree, MOST_STEPS)
        first = snapshot_of(stepper).index
        jumps = _Jumps()
        watched = tqdm(
            jumps.watch(snapshots), "Recording", length, unit="step", delay=2, leave=False
        )
        frames = (builder.frame(snapshot, ask=state.options.kinds) for snapshot in watched)
        chunks = [_packed(chunk) for chunk in _chunks(frames)]
        head = {
            "scene": builder.scene(),
            "options": state.options.for_front_end(),
            "first": None if first is None else str(first),
            "length": length,
            "chunk": _CHUNK,
            **vars(jumps),
        }
        title = state.snapshot.graph.name
        page = _PAGE.format(
            title=html.escape(f"{title} · eisviz" if title else "eisviz"),
            recording=json.dumps({"head": _packed(head), "chunks": chunks}),
            source=json.dumps(_built("page.js")).replace("<", "\\u003c"),
        )
        scratch.write_text(page, encoding="utf-8", errors="replace")


def _built(name: str) -> str:
    return (files("eisviz") / "widget" / "static" / name).read_text(encoding="utf-8")


class _Jumps:
    """Where over, out, next solution and a click lead, as places in the recording."""

    def __init__(self) -> None:
        self.over: list[int | None] = []
        self.out: list[int | None] = []
        self.outputs: dict[str, int] = {}

    def watch(self, snapshots: Iterable[Snapshot]) -> Iterator[Snapshot]:
        """Pass the snapshots on. A jump that leaves the recording stays None."""
        picks: dict[int, int] = {}
        inside: dict[int, list[int]] = {}
        for at, snapshot in enumerate(snapshots):
            depth = len(snapshot.path)
            self.over.append(None if snapshot.kind == "pick" else at + 1)
            self.out.append(None)
            inside.setdefault(depth, []).append(at)
            if snapshot.kind == "output":
                self.outputs[",".join(map(str, snapshot.path))] = at
            elif snapshot.kind == "pick":
                picks[depth] = at
            elif snapshot.kind in ("return", "done"):
                for earlier in inside.pop(depth + 1 if snapshot.kind == "return" else 0, ()):
                    self.out[earlier] = at
                if depth in picks:
                    self.over[picks.pop(depth)] = at
            yield snapshot


def _chunks(frames: Iterator[Frame]) -> Iterator[dict[str, list[object]]]:
    """Frames field by field, which puts like beside like for the compressor."""
    while batch := [dict(frame) for frame in islice(frames, _CHUNK)]:
        yield {field: [frame[field] for frame in batch] for field in batch[0]}


def _packed(data: object) -> str:
    """Compressed JSON in base 64, in which no label can be mistaken for markup."""
    text = json.dumps(data, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()

"""In JupyterLab: from a key press to the drawn step, and a long Play"""

import random
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Browser, sync_playwright

from benchmarks.measuring import header, row
from tests.browser.jupyter import PRELUDE, PROJECTOR, Notebook, Server, jupyter_server, launch

EMPTY = """
import anywidget, traitlets
class Empty(anywidget.AnyWidget):
    _esm = '''export default { render({ model, el }) {
        el.tabIndex = 0; el.classList.add("probe"); el.dataset.lmSuppressShortcuts = "true";
        el.textContent = "0";
        el.onkeydown = (event) => { event.stopPropagation(); model.send({}); };
        model.on("change:n", () => { el.textContent = el.dataset.step = model.get("n"); });
    } }'''
    n = traitlets.Int().tag(sync=True)
empty = Empty()
empty.on_msg(lambda *_: empty.set_trait("n", empty.n + 1))
empty
"""
REDRAW = """
import ipywidgets, matplotlib.pyplot as plt, networkx as nx
G = nx.karate_club_graph(); pos = nx.spring_layout(G, seed=1)
@ipywidgets.interact(i=ipywidgets.IntSlider(0, max=999))
def redraw(i):
    nx.draw(G, pos, with_labels=True, node_color=[v == i % 34 for v in G]); plt.show()
"""
EXPLORE = PRELUDE + "ex = eisviz.explore(nx.{}); ex"
# Times the next key press twice: until the page is laid out, and until that frame is painted.
STOPWATCH = """() => { window.lap = new Promise((resolve) => {
    let began;
    const start = () => { began = performance.now(); };
    addEventListener("keydown", start, { capture: true, once: true });
    const output = document.querySelector(".jp-OutputArea");
    const state = () => output.querySelector("[data-step]")?.dataset.step
        ?? output.querySelector("img")?.src;
    const before = state();
    const observer = new MutationObserver(() => {
        if (!state() || state() === before) return;
        observer.disconnect();
        output.getBoundingClientRect();
        const laidOut = performance.now() - began;
        const stop = () => resolve([laidOut, performance.now() - began]);
        requestAnimationFrame(() => setTimeout(stop));
    });
    const attributeFilter = ["data-step", "src"];
    observer.observe(output, { subtree: true, childList: true, attributeFilter });
}); }"""
RESIDENT_KB = "__import__('psutil').Process().memory_info().rss // 1000"

ROUNDS, PRESSES = 6, 10


class Case(NamedTuple):
    notebook: Notebook
    start: int | None = None
    """The step that an explorer starts from."""
    seeks_below: int | None = None
    """If given, each press goes to a random step below this."""


def opened(browser: Browser, server: Server, code: str, target: str = ".eisviz") -> Notebook:
    page = browser.new_page(viewport=PROJECTOR)
    notebook = Notebook(server, page, [code], ready=target)
    page.wait_for_timeout(3000)
    page.locator(target).focus()
    return notebook


def cases(browser: Browser, server: Server) -> dict[str, Case]:
    found = {
        "empty anywidget": Case(opened(browser, server, EMPTY, ".probe")),
        "matplotlib under `interact`": Case(opened(browser, server, REDRAW, ".noUi-handle")),
    }
    for name, graph, deep in [
        ("karate club", "karate_club_graph()", 50_000_000),
        ("8×8 grid", "grid_2d_graph(8, 8)", 10**12),
    ]:
        notebook = opened(browser, server, EXPLORE.format(graph))
        total = notebook.python(value="eisviz.Stepper(ex.graph).total")
        found[f"{name}, early"] = Case(notebook, start=0)
        found[f"{name}, deep"] = Case(notebook, start=deep)
        found[f"{name}, random seek"] = Case(notebook, seeks_below=total)
    return found


def laps(case: Case, turn: int, pause: int) -> Iterator[tuple[float, float]]:
    """One turn of presses, about `pause` milliseconds apart."""
    page = case.notebook.page
    if case.start is not None:
        case.notebook.python(f"ex.index = {case.start + turn * PRESSES}")
    page.wait_for_timeout(500)
    for _ in range(PRESSES):
        if case.seeks_below:
            page.locator(".find").fill(str(random.randrange(case.seeks_below)))
        page.wait_for_timeout(random.uniform(0.9, 1.1) * pause)
        page.evaluate(STOPWATCH)
        page.keyboard.press("Enter" if case.seeks_below else "ArrowRight")
        yield page.evaluate("window.lap")


def key_presses(cases: dict[str, Case], pause: int) -> None:
    """The cases take turns, so that a slow minute of the computer's falls on all of them."""
    times = {name: [] for name in cases}
    for turn in range(ROUNDS):
        for name, case in cases.items():
            times[name] += laps(case, turn, pause)
    medians = {name: list(map(median, zip(*t, strict=True))) for name, t in times.items()}
    empty = medians["empty anywidget"]
    header(f"Presses {pause} ms apart", "Laid out, ms", "× empty", "Painted, ms", "× empty")
    for name, pair in medians.items():
        cells = ((f"{t:.1f}", f"{t / base:.1f}") for t, base in zip(pair, empty, strict=True))
        row(name, *(cell for both in cells for cell in both))


def long_play(notebook: Notebook) -> None:
    page = notebook.page
    notebook.python("ex.index = 0")
    tools = page.context.new_cdp_session(page)
    page.get_by_label("Speed").select_option(label="max")
    header("After Play to step", "Nodes alive in the page", "Kernel, kB")
    for step in (1_000, 6_000, 11_000):
        page.get_by_label("Play", exact=True).click()
        reached = f"document.querySelector('.eisviz').dataset.step >= {step}"
        page.wait_for_function(reached, timeout=0, polling=500)
        page.get_by_label("Pause", exact=True).click()
        notebook.python("ex.index = 0")  # the same picture each time
        page.wait_for_timeout(1000)
        tools.send("HeapProfiler.collectGarbage")
        nodes = tools.send("Memory.getDOMCounters")["nodes"]
        row(f"{step:,}", f"{nodes:,}", f"{notebook.python(value=RESIDENT_KB):,}")
        notebook.python(f"ex.index = {step}")


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        jupyter_server(Path(folder)) as server,
        sync_playwright() as playwright,
    ):
        random.seed(1)
        open_cases = cases(launch(playwright), server)
        for pause in (500, 100):  # steps are animated at the first pace, and not at the second
            key_presses(open_cases, pause)
        long_play(open_cases["karate club, early"].notebook)
        for notebook in {case.notebook for case in open_cases.values()}:
            notebook.close()

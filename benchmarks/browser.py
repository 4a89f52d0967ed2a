"""In JupyterLab: from a key press to the drawn step, and a long Play"""

import random
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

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

Times = tuple[float, float]


@contextmanager
def opened(browser: Browser, server: Server, code: str, target: str) -> Iterator[Notebook]:
    page = browser.new_page(viewport=PROJECTOR)
    notebook = Notebook(server, page, [code], ready=target)
    page.wait_for_timeout(3000)
    page.locator(target).focus()
    yield notebook
    notebook.close()
    page.close()
    server.stop_kernels()


def latency(
    page: Page, pause: int, key: str = "ArrowRight", prepare: Callable[[], None] | None = None
) -> Times:
    """Median milliseconds over 60 presses, about `pause` milliseconds apart."""
    laps = []
    for _ in range(60):
        if prepare:
            prepare()
        page.wait_for_timeout(random.uniform(0.9, 1.1) * pause)
        page.evaluate(STOPWATCH)
        page.keyboard.press(key)
        laps.append(page.evaluate("window.lap"))
    laid_out, painted = map(median, zip(*laps, strict=True))
    return laid_out, painted


def explorer_latencies(notebook: Notebook, pause: int, deep: int) -> dict[str, Times]:
    page, numbers = notebook.page, random.Random(1)
    total = notebook.python(value="eisviz.Stepper(ex.graph).total")
    times = {"early": latency(page, pause)}
    notebook.python(f"ex.index = {deep}")
    times["deep"] = latency(page, pause)
    box = page.locator(".find")
    times["random seek"] = latency(
        page, pause, "Enter", lambda: box.fill(str(numbers.randrange(total)))
    )
    return times


def key_presses(browser: Browser, server: Server, pause: int) -> None:
    times = {}
    with opened(browser, server, EMPTY, ".probe") as notebook:
        times["empty anywidget"] = empty = latency(notebook.page, pause)
    with opened(browser, server, REDRAW, ".noUi-handle") as notebook:
        times["matplotlib under `interact`"] = latency(notebook.page, pause)
    for name, graph, deep in [
        ("karate club", "karate_club_graph()", 50_000_000),
        ("8×8 grid", "grid_2d_graph(8, 8)", 10**12),
    ]:
        with opened(browser, server, EXPLORE.format(graph), ".eisviz") as notebook:
            for move, pair in explorer_latencies(notebook, pause, deep).items():
                times[f"{name}, {move}"] = pair
    header(f"Presses {pause} ms apart", "Laid out, ms", "× empty", "Painted, ms", "× empty")
    for name, pair in times.items():
        cells = ((f"{t:.1f}", f"{t / base:.1f}") for t, base in zip(pair, empty, strict=True))
        row(name, *(cell for both in cells for cell in both))


def long_play(notebook: Notebook) -> None:
    page = notebook.page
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
        browser = launch(playwright)
        for pause in (500, 100):  # steps are animated at the first pace, and not at the second
            key_presses(browser, server, pause)
        with opened(browser, server, EXPLORE.format("karate_club_graph()"), ".eisviz") as notebook:
            long_play(notebook)

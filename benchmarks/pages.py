"""The live page beside local JupyterLab and the recorded page"""

import random
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

import eisviz
from benchmarks.measuring import header, row
from tests.browser.driver import Driver
from tests.browser.jupyter import PRELUDE, PROJECTOR, Notebook, Server, jupyter_server, launch
from tests.browser.sites import PYODIDE, static_server

GRAPHS = {"karate club": (("karate",), 50_000_000), "8×8 grid": (("grid", 8), 10**12)}
ROUNDS, PRESSES, PAUSE_MS = 4, 10, 200
RUNNING = "[data-python=running]"

# From the next key press until another step is laid out.
STOPWATCH = """root => { window.lap = new Promise((resolve) => {
    let began;
    const start = () => { began = performance.now(); };
    addEventListener("keydown", start, { capture: true, once: true });
    const before = root.dataset.step;
    const observer = new MutationObserver(() => {
        if (root.dataset.step === before) return;
        observer.disconnect();
        root.getBoundingClientRect();
        resolve(performance.now() - began);
    });
    observer.observe(root, { attributeFilter: ["data-step"] });
}); }"""


def opening(browser: Browser, folder: Path, site: str) -> None:
    explorer = eisviz.explore()
    explorer.to_html(folder / "recorded.html")
    explorer.to_html(folder / "live.html", live=True, pyodide=PYODIDE)
    times = {"recorded": [], "live": [], "python": []}
    for name in ("recorded", "live") * ROUNDS:
        with browser.new_context(viewport=PROJECTOR) as context:
            page = context.new_page()
            began = time.perf_counter()
            page.goto(f"{site}{name}.html", wait_until="commit")
            page.wait_for_function("document.querySelector('[data-step]')", polling=5)
            times[name].append(time.perf_counter() - began)
            if name == "live":
                page.locator(RUNNING).wait_for(timeout=0)
                times["python"].append(time.perf_counter() - began)
    recorded, live, python = map(median, times.values())
    header("First picture, recorded, s", "Live, s", "Ratio", "Python ready, s", "Live site, MB")
    files = [folder / "live.html", *folder.glob("pyodide*/*")]
    size = sum(file.stat().st_size for file in files) / 1e6
    row(f"{recorded:.2f}", f"{live:.2f}", f"{live / recorded:.2f}", f"{python:.1f}", f"{size:.1f}")


def lap(ex: Driver, key: str) -> float:
    ex.page.wait_for_timeout(random.uniform(0.9, 1.1) * PAUSE_MS)
    ex.root.evaluate(STOPWATCH)
    ex.page.keyboard.press(key)
    return ex.page.evaluate("window.lap")


def steps(ex: Driver, start: int) -> list[float]:
    ex.go(str(start))
    ex.reaches(start)
    ex.root.focus()
    return [lap(ex, "ArrowRight") for _ in range(PRESSES)]


def seeks(ex: Driver, targets: list[int]) -> list[float]:
    times = []
    for target in targets:
        ex.find(".find").fill(str(target))
        times.append(lap(ex, "Enter"))
    return times


def compare(name: str, pages: list[Page], deep: int) -> None:
    """The hosts take turns, so that a slow minute of the computer's falls on both."""
    times = {case: ([], []) for case in ("step, early", "step, deep", "random seek")}
    for turn in range(ROUNDS):
        targets = random.sample(range(deep), PRESSES)
        for host, ex in enumerate(map(Driver, pages)):
            times["step, early"][host].extend(steps(ex, turn * PRESSES))
            times["step, deep"][host].extend(steps(ex, deep + turn * PRESSES))
            times["random seek"][host].extend(seeks(ex, targets))
    for case, both in times.items():
        lab, live = map(median, both)
        row(f"{name}, {case}", f"{lab:.1f}", f"{live:.1f}", f"{live / lab:.2f}")


def stepping(browser: Browser, folder: Path, site: str, server: Server) -> None:
    header("Key press to laid out", "JupyterLab, ms", "Live page, ms", "Ratio")
    for name, (exhibit, deep) in GRAPHS.items():
        explorer = eisviz.explore(eisviz.gallery(*exhibit))
        path = explorer.to_html(folder / f"{exhibit[0]}.html", live=True, pyodide=PYODIDE)
        lab, live = (browser.new_page(viewport=PROJECTOR) for _ in range(2))
        notebook = Notebook(server, lab, [f"{PRELUDE}eisviz.explore(eisviz.gallery(*{exhibit}))"])
        live.goto(site + path.name)
        live.locator(RUNNING).wait_for(timeout=0)
        compare(name, [lab, live], deep)
        notebook.close()
        lab.close()
        live.close()


def main() -> None:
    if not PYODIDE.is_dir():
        raise SystemExit("This benchmark needs Pyodide. Run npm ci first.")
    with ExitStack() as stack:
        folder, home = (Path(stack.enter_context(tempfile.TemporaryDirectory())) for _ in range(2))
        site = stack.enter_context(static_server(folder))
        browser = launch(stack.enter_context(sync_playwright()))
        random.seed(1)
        opening(browser, folder, site)
        stepping(browser, folder, site, stack.enter_context(jupyter_server(home)))

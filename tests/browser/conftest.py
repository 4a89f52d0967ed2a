import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driver import Driver
from tests.browser.jupyter import (
    PRELUDE,
    PROJECTOR,
    Notebook,
    chromium_path,
    jupyter_server,
    launch,
)

expect.set_options(timeout=20_000)


@pytest.fixture(scope="package")
def browser():
    if chromium_path() is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("Browser tests need Chromium on PATH. Install it, as with: apt-get install chromium")
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def page(browser):
    """Fails the test on any uncaught error of the front end's."""
    context = browser.new_context(viewport=PROJECTOR)
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(error.stack or ""))
    yield page
    context.close()
    assert [stack for stack in errors if "blob:" in stack] == []


@pytest.fixture(scope="package")
def server(browser, tmp_path_factory):
    with jupyter_server(tmp_path_factory.mktemp("jupyter")) as server:
        yield server


@pytest.fixture
def run_notebook(server, page):
    opened = []

    def run(cells, app="lab"):
        opened.append(Notebook(server, page, cells, app))
        return opened[-1], Driver(page)

    yield run
    for notebook in opened:
        notebook.close()
    server.stop_kernels()


@pytest.fixture
def explore(run_notebook):
    """Open `eisviz.explore(arguments)` as `ex` in JupyterLab."""
    return lambda arguments="": run_notebook([f"{PRELUDE}ex = eisviz.explore({arguments}); ex"])


@pytest.fixture
def open_page(page, tmp_path):
    """Export an explorer, and open the file with every request blocked."""
    requests = []

    def block(route):
        if route.request.is_navigation_request():
            route.continue_()
        else:
            requests.append(route.request.url)
            route.abort()

    def export(explorer, fragment="", **span):
        page.goto("about:blank")
        page.goto(explorer.to_html(tmp_path / "page.html", **span).as_uri() + fragment)
        page.locator(".eisviz[data-step]").wait_for()
        return Driver(page)

    page.context.set_offline(True)
    page.route("**/*", block)
    yield export
    assert requests == []

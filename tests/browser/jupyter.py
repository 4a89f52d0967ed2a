"""Real Jupyter servers on this computer, and a browser's view of a notebook in them."""

import ast
import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

import nbformat
import psutil
import zmq
from jupyter_client import BlockingKernelClient

PROJECTOR = {"width": 1366, "height": 768}
PRELUDE = "import networkx as nx, eisviz; "

_SETTINGS = {
    "@jupyterlab/apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "@jupyterlab/docmanager-extension/plugin": {"autosave": False},
}
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
_numbers = count()


def chromium_path():
    return next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )


def launch(playwright):
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    return playwright.chromium.launch(executable_path=chromium_path(), args=quiet)


def private_environment(home):
    """Keeps Jupyter away from the user's own settings."""
    for plugin, values in _SETTINGS.items():
        path = home / "config/lab/user-settings" / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    folders = {"JUPYTER_CONFIG_DIR": "config", "JUPYTER_DATA_DIR": "data", "IPYTHONDIR": "ipython"}
    return os.environ | {name: str(home / folder) for name, folder in folders.items()}


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def fetch(url, method="GET"):
    with _DIRECT.open(urllib.request.Request(url, method=method), timeout=30) as response:
        return response.read()


@contextmanager
def running(command, folder, url):
    """A server process, from when `url` answers until the block ends."""
    log = folder / "server.log"
    with log.open("w") as output:
        environment = private_environment(folder / "home")
        process = subprocess.Popen(
            command, cwd=folder, env=environment, stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + 90
        while True:
            try:
                fetch(url)
                break
            except OSError:
                assert process.poll() is None, log.read_text()
                assert time.monotonic() < deadline, log.read_text()
                time.sleep(0.2)
        yield
    finally:
        process.terminate()
        try:
            process.wait(15)
        except subprocess.TimeoutExpired:  # Jupyter waits for a kernel that is still starting
            for child in psutil.Process(process.pid).children(recursive=True):
                with suppress(psutil.NoSuchProcess):
                    child.kill()
            process.kill()
            process.wait()


@contextmanager
def jupyter_server(folder, python=sys.executable):
    """One server for JupyterLab, Notebook 7 and Voilà."""
    server = Server(folder, free_port(), secrets.token_hex())
    options = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        f"--port={server.port}",
        f"--IdentityProvider.token={server.token}",
        "--LabApp.expose_app_in_browser=True",
        "--JupyterNotebookApp.expose_app_in_browser=True",
        "--LabApp.extension_manager=readonly",  # the default one asks a registry
    ]
    with running([python, "-m", "jupyterlab", *options], folder, server.url("api/status")):
        yield server


class Server:
    def __init__(self, folder, port, token):
        self.folder, self.port, self.token = Path(folder), port, token

    def url(self, path):
        return f"http://127.0.0.1:{self.port}/{path}?token={self.token}"

    def write(self, cells):
        """A new notebook, from code or from another notebook's path."""
        name = f"notebook{next(_numbers)}.ipynb"
        if isinstance(cells, Path):
            shutil.copy(cells, self.folder / name)
        else:
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in cells])
            notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
            nbformat.write(notebook, self.folder / name)
        return name

    def stop_kernels(self):
        for session in json.loads(fetch(self.url("api/sessions"))):
            fetch(self.url(f"api/sessions/{session['id']}"), "DELETE")


class Notebook:
    """A notebook whose cells have been run in the browser, with a second line to its kernel."""

    def __init__(self, server, page, cells, app="lab", ready=".eisviz[data-step]"):
        self.page, self.name, self._folder = page, server.write(cells), server.folder
        where = f"lab/workspaces/{Path(self.name).stem}/tree" if app == "lab" else "notebooks"
        page.goto(server.url(f"{where}/{self.name}"))
        page.wait_for_function(
            """() => window.jupyterapp?.shell.currentWidget?.sessionContext
                ?.session?.kernel?.status === "idle" """,
            timeout=90_000,
        )
        page.evaluate("jupyterapp.restored.then(() => {})")
        self.command("notebook:run-all-cells")
        page.locator(ready).first.wait_for(state="attached", timeout=90_000)
        kernel = page.evaluate("jupyterapp.shell.currentWidget.sessionContext.session.kernel.id")
        # A context of the client's own can hang the garbage collector, which ends it.
        self._client = BlockingKernelClient(context=zmq.Context.instance())
        self._client.load_connection_file(server.folder / f"home/data/runtime/kernel-{kernel}.json")
        self._client.start_channels(iopub=False, stdin=False, hb=False, control=False)

    def command(self, name, **arguments):
        script = "([name, args]) => jupyterapp.commands.execute(name, args).then(() => {})"
        self.page.evaluate(script, [name, arguments])

    def python(self, code="", value="None"):
        """Run `code` in the kernel, and return the literal that the expression `value` gives."""
        expressions = {"value": f"repr(({value}))"}
        reply = self._client.execute(code, user_expressions=expressions, reply=True, timeout=120)
        assert reply["content"]["status"] == "ok", reply["content"]
        result = reply["content"]["user_expressions"]["value"]
        assert result["status"] == "ok", result
        return ast.literal_eval(ast.literal_eval(result["data"]["text/plain"]))

    def start(self, code):
        """Have the kernel begin on `code`, and do not wait for the end."""
        begun = self._folder / f"begun{next(_numbers)}"
        self._client.execute(f"open({str(begun)!r}, 'w').close()\n{code}")
        deadline = time.monotonic() + 60
        while not begun.exists():
            assert time.monotonic() < deadline
            time.sleep(0.01)

    def close(self):
        self._client.stop_channels()

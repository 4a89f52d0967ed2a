"""Against the first release, which is taken from the git history"""

import io
import subprocess
import sys
import tempfile
from collections import deque
from functools import partial
from pathlib import Path
from zipfile import ZipFile

import networkx as nx

from benchmarks.measuring import agreed, header, race, row, timed

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "4ad6cce"
CASES = {
    "list: path 28": partial(nx.path_graph, 28),
    "list: 5×6 grid": partial(nx.grid_2d_graph, 5, 6),
    "list: G(100, 0.5)": partial(nx.gnp_random_graph, 100, 0.5, seed=1),
    "count: 12×12 grid": partial(nx.grid_2d_graph, 12, 12),
    "count: G(60, 0.2)": partial(nx.gnp_random_graph, 60, 0.2, seed=1),
    "seek 10⁶: path 1,000": partial(nx.path_graph, 1000),
    "seek 10⁶: random tree 1,000": partial(nx.random_labeled_tree, 1000, seed=1),
    "seek 10⁶: ring of 100 K₁₀": partial(nx.ring_of_cliques, 100, 10),
    "seek a third: 250×4 grid": partial(nx.grid_2d_graph, 250, 4),
}


def trial(folder: str, case: str) -> tuple[float, str]:
    """Run one case with the `eisviz` in `folder`. A seek starts from a new stepper."""
    sys.path.insert(0, folder)
    import eisviz

    assert Path(eisviz.__file__).is_relative_to(folder)
    graph = CASES[case]()

    def work() -> object:
        if case.startswith("list"):
            return deque(eisviz.independent_sets(graph), 1)
        if case.startswith("count"):
            return eisviz.count(graph)
        stepper = eisviz.Stepper(graph)
        step = stepper.seek(stepper.total // 3 if "third" in case else 10**6)
        return step.solution, step.space

    seconds, answer = timed(work)
    return seconds, repr(answer)


def main() -> None:
    command = ["git", "archive", "--format=zip", RELEASE, "eisviz"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True)
    if archive.returncode:
        print(f"Skipped: this copy has no commit {RELEASE}.")
        return
    with tempfile.TemporaryDirectory() as release:
        with ZipFile(io.BytesIO(archive.stdout)) as files:
            files.extractall(release)
        header("Task", "Now, ms", "Release, ms", "Times quicker")
        for case in CASES:
            (now, answer), (then, old_answer) = race(trial, [str(ROOT), release], case)
            agreed(answer, old_answer)
            row(case, f"{1000 * now:,.0f}", f"{1000 * then:,.0f}", f"{then / now:.2f}")

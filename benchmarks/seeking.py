"""Near step 10¹² of the 8×8 grid, against the same depth near the start"""

import gc
import tracemalloc
from statistics import median

import networkx as nx

import eisviz
from benchmarks.measuring import cold, header, row, timed

GRID = nx.grid_2d_graph(8, 8)
FAR = 10**12


def around(index: int) -> tuple[float, float, float]:
    """An explorer's milliseconds and frame size for 200 steps; and the memory it then holds."""
    eisviz.explore()  # loads the modules
    tracemalloc.start()
    explorer = eisviz.explore(GRID, start=index)
    for _ in range(200):
        explorer.index += 1
    gc.collect()
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()

    explorer.index = index
    seconds, sizes = [], []
    for step in range(index + 1, index + 201):
        seconds.append(timed(lambda step=step: explorer.set_trait("index", step))[0])
        sizes.append(len(explorer.get_state("_frame")["_frame"].encode()))
    return 1000 * median(seconds), median(sizes) / 1000, held / 1000


def main() -> None:
    depth = eisviz.Stepper(GRID).seek(FAR).depth
    near = eisviz.Stepper(GRID).run_until(lambda step: step.depth == depth).index
    header(f"From depth {depth}", f"Step {near}", "Step 10¹²", "Ratio")
    names = ("a step in the kernel, ms", "a frame, kB", "memory held, kB")
    for name, early, late in zip(names, cold(around, near), cold(around, FAR), strict=True):
        row(name, f"{early:,.1f}", f"{late:,.1f}", f"{late / early:.2f}")

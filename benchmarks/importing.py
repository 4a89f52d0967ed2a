"""Importing"""

import subprocess
import sys
from statistics import median

from benchmarks.measuring import header, row


def seconds(module: str) -> float:
    code = f"from time import perf_counter as now; t = now(); import {module}; print(now() - t)"
    return float(subprocess.check_output([sys.executable, "-c", code]))


def main() -> None:
    rounds = [(seconds("eisviz"), seconds("networkx")) for _ in range(15)]
    ours, peer = map(median, zip(*rounds, strict=True))
    header("eisviz, ms", "networkx, ms", "Ratio")
    row(f"{1000 * ours:.0f}", f"{1000 * peer:.0f}", f"{ours / peer:.2f}")

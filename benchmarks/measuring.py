"""What the benchmarks share."""

import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """The seconds that `work` takes, and its result."""
    began = time.perf_counter()
    result = work()
    return time.perf_counter() - began, result


def cold(function: Callable[..., Any], *arguments: Any) -> Any:
    """Call `function` in a new interpreter, where no cache is warm."""
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(function, *arguments).result()


def race(trial: Callable[[str, str], Any], tools: list[str], case: str) -> list[Any]:
    """Each tool's least result of five cold trials, taken in turns."""
    rounds = [[cold(trial, tool, case) for tool in tools] for _ in range(5)]
    return [min(column) for column in zip(*rounds, strict=True)]


def agreed(*answers: Any) -> Any:
    """The answer that every tool gave."""
    if len(set(answers)) != 1:
        raise AssertionError(f"The tools disagree: {answers}")
    return answers[0]


def header(*names: str) -> None:
    """Begin a Markdown table."""
    print()
    row(*names)
    print("|---" * len(names) + "|")


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)

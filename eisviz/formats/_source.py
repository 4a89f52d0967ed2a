"""A text being read, and the wording of every message about a place in it."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass

from eisviz.common._errors import GraphFileError, warn
from eisviz.common._limits import check_size

_COUNT = re.compile(r"\+?[0-9]{1,100}")


def shown(value: object) -> str:
    """A piece of the file, short enough for a one-line message."""
    text = repr(value)
    return text if len(text) <= 50 else f"{text[:48]}…{text[-1]}"


def number(text: str) -> float | None:
    """The value of a number written with a decimal point or a decimal comma."""
    try:
        return float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        return None


@dataclass(frozen=True)
class Source:
    """Decoded text with its name. It is `settled` when the caller has named the format."""

    name: str
    text: str
    settled: bool = False

    @property
    def extension(self) -> str:
        _, dot, ending = self.name.rpartition(".")
        return ending.lower() if dot else ""

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        """Numbered and trimmed lines, without the blank ones and the comments."""
        for line, raw in enumerate(io.StringIO(self.text), 1):
            if (text := raw.strip()) and not text.startswith(comments):
                yield line, text

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def place(self, line: int) -> str:
        return f"{self.name}, line {line}"

    def error(self, line: int, cause: str) -> GraphFileError:
        return GraphFileError(f"{self.place(line)}: {cause}.")

    def warn(self, line: int, remark: str) -> None:
        warn(f"{self.place(line)}: {remark}.")

    def ambiguous(self, line: int, readings: dict[str, str]) -> GraphFileError:
        """The error for a text with two `readings`, each a format and what it would mean."""
        both = " or as ".join(map(_reading, readings.items()))
        return self.error(line, f"this can be read as {both}. Say which")

    def assume(self, line: int, readings: dict[str, str]) -> None:
        """Say that the first of two `readings` was taken, being much the likelier."""
        taken, other = map(_reading, readings.items())
        self.warn(line, f"this was read as {taken}, but it could be {other}")

    def first_of_several(self, line: int) -> None:
        self.warn(line, "the file holds several graphs; only the first was read")

    def count(self, line: int, word: str, what: str) -> int:
        """A whole number that is not negative."""
        if not _COUNT.fullmatch(word):
            raise self.error(line, f"{what} should be a whole number, not {shown(word)}")
        return int(word)

    def vertex(self, line: int, word: str, vertices: int) -> int:
        """A vertex in a format that numbers them from 1."""
        vertex = self.count(line, word, "a vertex")
        if not 1 <= vertex <= vertices:
            raise self.error(
                line, f"there is no vertex {vertex}: the header numbers them from 1 to {vertices}"
            )
        return vertex

    def check_size(self, line: int, vertices: int, edges: int = 0) -> None:
        check_size(vertices, edges, f"{self.place(line)}: the graph")


def _reading(item: tuple[str, str]) -> str:
    return f'{item[1]} (format="{item[0]}")'

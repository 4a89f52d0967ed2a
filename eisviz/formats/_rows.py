"""Plain text split into rows of cells, whichever separator it uses."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from eisviz.common._errors import TooLargeError
from eisviz.common._limits import MAX_EDGES, MAX_VERTICES
from eisviz.formats._source import Source, number

COMMENTS = ("#", "%", "//")
QUOTED = r'"(?:[^"]|"")*+"'
_MAX_ROWS = 2 * MAX_EDGES + MAX_VERTICES  # every edge both ways, and every vertex alone
_SEPARATORS = "\t;|,"  # the comma loses a tie, since it may be a decimal mark
_GROUPED = re.compile(rf"{QUOTED}|\([^()]*+\)|\{{.*")
_WORD = re.compile(rf"({QUOTED}|“[^“”]*+”|'[^']*+'|\([^()]*+\))(?!\S)|(\S+)")
_REMARK = re.compile(rf"{QUOTED}|(\s(?:#|//)(?:\s.*)?$|\s\{{(?:['\"].*)?\}}$)")
_DECIMAL_COMMA = re.compile(r"[^\s,]+ +[^\s,]+( +-?\d+(,\d+)?)+")
_ITEM = r"""\s*+("[^"]*+"|'[^']*+'|[\w.+-]++)\s*+"""
_PAIR = re.compile(rf"[(\[{{]{_ITEM},{_ITEM}[)\]}}]")
_PAIR_LIST = re.compile(
    rf"\s*+(?:[\[{{]\s*+)?(?:{_PAIR.pattern} *+(?:[,\n]\s*+|(?=[\]}}]|\Z)))++[\]}}]?\s*+"
)


class Row(NamedTuple):
    line: int
    cells: list[str]


def split_rows(source: Source) -> list[Row]:
    """Trimmed cells, without comments, empty rows, or empty columns at either side."""
    if is_pair_list(source):
        split = _pairs(source)
    elif separator := _separator(source):
        split = _separated(source, separator)
    else:
        split = _spaced(source)
    rows = list(islice((row for row in split if row.cells), _MAX_ROWS + 1))
    if len(rows) > _MAX_ROWS:
        raise TooLargeError(f"{source.name} has more than {_MAX_ROWS:,} rows, which is the limit.")
    if not rows:
        raise source.error(1, "there is no graph here, only comments or empty rows")
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in rows)
    return [Row(line, cells[margin:]) for line, cells in rows] if margin else rows


def is_pair_list(source: Source) -> bool:
    """Whether the text is edges as Python or a textbook has them: [(1, 2), (2, 3)] or {a, b}."""
    return bool(_PAIR_LIST.fullmatch(source.text))


def split_words(source: Source, line: int, text: str) -> list[str]:
    """Split at spaces, keeping together what is in quotes, and a pair such as (0, 1)."""
    words = []
    for grouped, bare in _WORD.findall(text):
        if bare.startswith('"'):
            raise source.error(line, "a closing quote is missing")
        if grouped.startswith("("):
            words.append(grouped)
        else:
            words.append(bare or grouped[1:-1].replace('""', '"'))
    return words


def without_remark(text: str) -> str:
    """Drop a comment at the end of a line, or the attribute dict that networkx writes there."""
    if "#" in text or "/" in text or "{" in text:
        return _REMARK.sub(lambda match: "" if match[1] else match[0], text)
    return text


def _separator(source: Source) -> str | None:
    """The separator on the most lines, or None for spaces."""
    texts = [without_remark(text) for _, text in islice(source.lines(COMMENTS), 2000)]
    if texts and (hint := re.fullmatch(r"(?i)sep=([;,|]?)", texts[0])):  # Excel's own marker
        return hint[1] or "\t"
    spreadsheet = source.extension in ("csv", "tsv")
    texts = [_GROUPED.sub("x", text if spreadsheet else text.rstrip(";,")) for text in texts]
    lines = {mark: [text for text in texts if mark in text] for mark in _SEPARATORS}
    best = max(_SEPARATORS, key=lambda mark: len(lines[mark]))
    if not lines[best]:
        return None
    if best == "," and all(map(_DECIMAL_COMMA.fullmatch, lines[best])):
        return None
    if best == "\t" and all(number(word) is not None for text in texts for word in text.split()):
        aligned = any(" " in cell.strip() for text in texts for cell in text.split("\t"))
        return None if aligned else best
    spaced = sum(" " in text and best not in text for text in texts)
    return best if spreadsheet or len(lines[best]) >= spaced else None


def _pairs(source: Source) -> Iterator[Row]:
    line, done = 1, 0
    for match in _PAIR.finditer(source.text):
        line, done = line + source.text.count("\n", done, match.start()), match.start()
        yield Row(line, [name[1:-1] if name[0] in "'\"" else name for name in match.groups()])


def _spaced(source: Source) -> Iterator[Row]:
    for line, text in source.lines(COMMENTS):
        words = split_words(source, line, without_remark(text).rstrip(";,"))
        end = next((i for i in range(2, len(words)) if words[i].startswith("#")), len(words))
        yield Row(line, _trimmed(words[:end]))


def _separated(source: Source, separator: str) -> Iterator[Row]:
    padding = re.compile(rf"[^\S\n{separator}]*+({QUOTED})[^\S\n{separator}]*+|[^{separator}]++")

    def texts() -> Iterator[str]:
        for text in io.StringIO(source.text):
            if text.lstrip().startswith(COMMENTS) or text[:4].lower() == "sep=":
                yield ""
            elif '"' in text:  # the csv module allows no space after a closing quote
                yield padding.sub(lambda match: match[1] or match[0], without_remark(text))
            else:
                yield without_remark(text)

    reader = csv.reader(texts(), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield Row(line, _trimmed(cells))
            line = reader.line_num + 1
    except csv.Error as error:
        raise source.error(line, f"a quote is out of place or never closed ({error})") from None


def _trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells

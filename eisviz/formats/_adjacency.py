"""Adjacency lists: `a: b c`, or `a b c` as networkx writes them."""

import csv
import re
from itertools import islice

from eisviz.formats._draft import Draft
from eisviz.formats._rows import COMMENTS, QUOTED, Row, split_rows, split_words, without_remark
from eisviz.formats._source import Source, shown

_SPACED = re.compile(rf'({QUOTED}\s*|[^"]+?):(?:\s+|$)(.*)')
_TIGHT = re.compile(r"([^\s:,;]+):(?!//)([^:]*)")


def has_colons(source: Source) -> bool:
    """Whether most lines that hold more than one name have the form `name: …`."""
    sample = [(line, without_remark(text)) for line, text in islice(source.lines(COMMENTS), 200)]
    texts = [text for _, text in sample if re.search(r"[\s,;:]", text)]
    if sum(bool(_SPACED.fullmatch(text)) for text in texts) > len(texts) / 2:
        return True
    if not texts or not all(map(_TIGHT.fullmatch, texts)):
        return False
    if source.settled or all(re.fullmatch(r"[\d\s,;:]+", text) for text in texts):
        return True
    readings = {"adjlist": "a vertex and its neighbours", "edgelist": "names with colons in them"}
    raise source.ambiguous(sample[0][0], readings)


def read_adjlist(source: Source) -> Draft:
    rows = _colon_rows(source) if has_colons(source) else split_rows(source)
    draft = Draft(source)
    for line, cells in rows:
        if not cells[0]:
            raise source.error(line, "the vertex whose neighbours these are is missing")
        draft.add_vertex(line, cells[0])
    for line, (vertex, *neighbours) in rows:
        for neighbour in filter(None, neighbours):
            draft.add_edge(line, vertex, neighbour)
    return draft


def _colon_rows(source: Source) -> list[Row]:
    entries = []
    for line, raw in source.lines(COMMENTS):
        text = without_remark(raw)
        if match := _SPACED.fullmatch(text) or _TIGHT.fullmatch(text):
            entries.append((line, _unquoted(match[1].strip()), match[2].strip().rstrip(",;")))
        elif len(words := split_words(source, line, text)) == 1:
            entries.append((line, words[0], ""))
        else:
            raise source.error(line, f"a colon is missing from {shown(text)}; write 'a: b c'")
    heads = {head for _, head, _ in entries}
    # Spaces separate neighbours, unless commas do so elsewhere and names have spaces in them.
    whole = any(" " in head for head in heads) and any("," in rest for *_, rest in entries)
    rows = []
    for line, head, rest in entries:
        if rest[:1] + rest[-1:] in ("[]", "{}"):
            rest = rest[1:-1]
        cells = _cells(source, line, rest)
        if len(cells) == 1 and cells[0] not in heads and not whole:
            cells = split_words(source, line, rest)
        rows.append(Row(line, [head, *cells]))
    return rows


def _cells(source: Source, line: int, text: str) -> list[str]:
    bare = re.sub(rf"{QUOTED}|\([^()]*\)", "", text)
    separator = next((mark for mark in ";," if mark in bare), None)
    if separator is None:
        return [_unquoted(text)]
    try:
        cells = next(csv.reader([text], delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise source.error(line, f"the neighbours cannot be told apart ({error})") from None
    return [_unquoted(cell.strip()) for cell in cells]


def _unquoted(text: str) -> str:
    return text[1:-1].replace('""', '"') if re.fullmatch(rf"{QUOTED}|'[^']*'", text) else text

"""How a written name becomes a vertex."""

import re
from collections.abc import Hashable

# Each integer has one such spelling, so two different names never become the same vertex.
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,99}")


def parse_name(text: str) -> Hashable:
    """The vertex that a typed name stands for. Spaces around the name do not count.

    >>> [parse_name(text) for text in (" 7 ", "-3", "007", "1.0", "Ann")]
    [7, -3, '007', '1.0', 'Ann']
    """
    return int_or_string(text.strip())


def int_or_string(text: str) -> int | str:
    """An int where `text` is the way Python prints one, and otherwise `text` itself."""
    return int(text) if _PLAIN_INTEGER.fullmatch(text) else text

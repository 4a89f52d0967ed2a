"""The stops of the built-in tour."""

from typing import Any

from eisviz.scene._gallery import gallery


def built_in_stops() -> list[dict[str, Any]]:
    """The tour, as the list that a teacher would pass to `eisviz.tour`."""
    example = gallery("example")
    return [
        {"say": "An independent set has no edge inside it.", "G": example, "start": 4},
        {"say": "Which vertex is picked?", "G": example, "predict": True, "questions": "pick"},
        {
            "say": "The bills are level.",
            "G": gallery("petersen"),
            "panel": "cost",
            "light": "bills",
        },
        {
            "say": "Undo records keep it small.",
            "G": gallery("grid", 8),
            "start": 64,
            "panel": "stack",
        },
    ]

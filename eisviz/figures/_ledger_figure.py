"""One iteration's ledger under push-out amortization."""

from __future__ import annotations

from eisviz.figures._sheet import Sheet
from eisviz.scene._builder import Frame, Scene
from eisviz.scene._labels import amount

_MARGIN = 12
_VERDICTS = {"holds": "kept-soft", "fails": "removing-soft", "small": "area"}


def draw_ledger(sheet: Sheet, scene: Scene, frame: Frame) -> None:
    """Two bars of equal length: what the iteration holds, and where that goes."""
    whole, cost = scene["cost"], frame["cost"]
    if whole is None or cost is None:
        middle = sheet.width / 2, sheet.height / 2
        sheet.text(middle, "The analysis is out of reach for this graph.", 14, "muted")
        return
    left, right = _MARGIN, sheet.width - _MARGIN
    title = f"Push-out at α = {amount(whole['alpha'])}, β = {whole['beta_text']}"
    sheet.text((left, 12), title, 14, align="left", bold=True)

    vertices = scene["graph"]["vertices"]
    held = [(cost["own"], "muted", ""), (cost["received"], "flow", "")]
    shared = [(cost["kept"], "kept", "")] + [
        (share["amount"], "flow", "" if (v := share["vertex"]) is None else vertices[v]["tag"])
        for share in cost["shares"]
    ]
    scale = (right - left) / (cost["own"] + cost["received"])
    for y, parts in ((66, held), (98, shared)):
        x = float(left)
        for value, colour, tag in parts:
            width = value * scale
            if width:
                sheet.box((x + width / 2, y), max(0.5, width - 1), 28, colour)
            if tag and width > 9 * len(tag) + 4:
                sheet.text((x + width / 2, y), tag, 13, "panel", bold=True)
            x += width
    sheet.text((left, 40), f"own {amount(cost['own'])}", 14, align="left")
    sheet.text((right, 40), f"received {amount(cost['received'])}", 14, "flow", align="right")
    sheet.text((left, 125), f"keeps {amount(cost['kept'])}", 14, "kept", align="left")
    sheet.text((right, 125), f"pushes {amount(cost['pushed'])}", 14, "flow", align="right")

    condition = cost["condition"]
    sheet.box((sheet.width / 2, 168), right - left, 48, _VERDICTS[condition["verdict"]], radius=5)
    sheet.text((left + 8, 158), condition["formula"], 14, align="left")
    sheet.text((left + 8, 178), condition["numbers"], 14, align="left")
    sheet.text((right - 8, 178), condition["verdict"], 14, align="right", bold=True)

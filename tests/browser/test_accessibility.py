import os

import pytest

from tests.oracles import ROOT

AXE = ROOT / "node_modules/axe-core/axe.min.js"
_FAULTS = """async () => (await axe.run(".eisviz")).violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)"""

SCREENS = [
    "Solutions",
    "Rows",
    "Stack",
    "Cost",
    "Limits",
    "Turán charging",
    "2 Clique",
    "3 Bill",
    "Growth",
    "Recursion",
    "Help",
    "Settings",
    "Gallery",
    "Predict",
    "Show me",
    "Take the tour",
    "Leave the tour",
]


@pytest.mark.skipif(not AXE.exists() and not os.environ.get("CI"), reason="needs: npm ci")
@pytest.mark.parametrize("theme", ["Light", "Dark"])
def test_axe_finds_no_serious_fault(explore, page, theme):
    page.emulate_media(reduced_motion="reduce")
    notebook, ex = explore("start=3, beta=0")
    notebook.command("apputils:change-theme", theme=f"JupyterLab {theme}")
    page.locator(f".eisviz[data-theme={theme.lower()}]").wait_for()
    page.evaluate(AXE.read_text(encoding="utf-8"))
    for label in [*SCREENS, "Edit the graph"]:
        ex.click(label)
        if label == "Predict":
            ex.click("Next step")
            ex.find(".prompt").wait_for()
        assert page.evaluate(_FAULTS) == [], label
        ex.press("Escape")

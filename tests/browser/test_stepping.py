"""The explorer in real JupyterLab, with a real kernel."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import eisviz
from tests.browser.driver import Driver
from tests.browser.jupyter import PRELUDE
from tests.oracles import ROOT

PETERSEN = list(eisviz.Stepper(nx.petersen_graph()))


def test_the_first_notebook_steps_through_petersens_graph(run_notebook, page):
    notebook, ex = run_notebook(ROOT / "notebooks/0-start-here.ipynb")
    cells = page.locator(".jp-Cell").count()
    expect(ex.find(".matrix .row")).to_have_count(10)
    ex.shows(PETERSEN[0])
    for step in PETERSEN[1:]:
        if step.index <= 25:
            ex.click("Next step")
        else:
            page.keyboard.press("ArrowRight")
        ex.shows(step)
    expect(ex.find(".status")).to_have_text("step 301 of 302 · solution 76 of 76")
    ex.press("4")
    expect(ex.find(".solutions button")).to_have_count(76)
    assert notebook.python(value="ex.index, ex.step.kind") == (301, "done")

    ex.press("1", "a", "b", "x", "Home", "ArrowRight", "o", "ArrowLeft")  # a, b, x edit notebooks
    ex.shows(PETERSEN[70])
    assert page.locator(".jp-Cell").count() == cells
    for label, index in [("Step out", 71), ("Next solution", 74), ("Last step", 301)]:
        ex.click(label)
        ex.shows(PETERSEN[index])


def test_two_views_python_and_a_reload_stay_in_step(run_notebook, page):
    notebook, one = run_notebook([f"{PRELUDE}ex = eisviz.explore(); display(ex, ex)"])
    other = Driver(page, 1)
    notebook.python("ex.index = 57")
    other.reaches(57)
    other.click("Previous step")
    one.reaches(56)
    one.control("Speed").select_option("0.5")
    one.click("Play")
    other.click("Pause")
    one.reaches(57)
    notebook.command("docmanager:save")
    page.reload()
    one.reaches(57)
    one.click("Next step")
    other.reaches(58)


def test_play_stops_at_breakpoints_and_builds_no_backlog(explore, page):
    notebook, ex = explore()
    ex.control("Speed").select_option(label="max")
    ex.find("button.line").last.click()
    ex.press(" ")
    expect(ex.find(".message")).to_contain_text("line 5")
    ex.shows(next(step for step in PETERSEN if step.kind == "delete"))
    ex.find("button.line").last.click()
    ex.click("Breakpoints")
    ex.control("Stop at vertex").select_option("1")
    ex.click("Play")
    expect(ex.find(".message")).to_contain_text("vertex")
    ex.shows(PETERSEN[73])
    ex.click("Breakpoints")
    ex.control("Stop at solution size").fill("4")
    ex.click("Play")
    expect(ex.find(".message")).to_contain_text("|S| = 4")
    ex.shows(next(step for step in PETERSEN[74:] if step.depth == 4))

    ex.click("Gallery")
    ex.click("Karate club")
    expect(ex.find(".status")).to_contain_text("of 13,393,054")
    ex.click("Breakpoints")
    ex.control("Stop at solution size").fill("")
    ex.press(" ", " ", " ")
    page.wait_for_function("document.querySelector('.eisviz').dataset.step > 40")
    ex.press(" ")
    paused = ex.step
    assert notebook.python("import time; time.sleep(0.3)", "ex.index") <= paused + 1


@pytest.mark.parametrize("graph", ["nx.grid_2d_graph(8, 8)", "nx.path_graph(100)"])
def test_scrubber_box_and_tree_reach_far_steps(explore, graph):
    notebook, ex = explore(graph)
    stepper = eisviz.Stepper(eval(graph))
    ex.control("Position in the run").fill("75000")
    ex.reaches((stepper.total - 1) * 3 // 4)
    far = stepper.total // 3 | 1
    ex.go(f"{far:,}")
    ex.reaches(far)
    assert notebook.python(value="ex.index, ex.step.solution") == (far, stepper.seek(far).solution)

    labels = list(eval(graph))
    ex.press("Home")
    ex.reaches(0)
    second = ex.find(".node:has(.fold)").nth(1)
    path = [labels[int(second.get_attribute("data-path"))]]
    first_step = stepper.goto(path).index
    size = (stepper.step_out().index - first_step + 3) // 4
    expect(second.locator(".fold text")).to_have_text(f"{size:,}")
    second.locator(".fold text").click()
    child = ex.find(".node[data-path*=',']").nth(1)
    path = [labels[int(i)] for i in child.get_attribute("data-path").split(",")]
    assert ex.step == 0
    child.locator(".head").click()
    ex.reaches(stepper.goto(path).index)
    ex.go(f"{{{labels[5]}, {labels[20]}}}")
    ex.reaches(stepper.goto([labels[5], labels[20]]).index)


def test_a_hard_graph_says_what_it_cannot_do(explore):
    notebook, ex = explore("nx.gnp_random_graph(300, 0.05, seed=1), panel='cost'")
    expect(ex.find(".status")).to_contain_text("step 0 of unknown")
    expect(ex.find(".tab-body")).to_contain_text("out of reach")
    ex.go("1e9")
    expect(ex.find(".message.error")).to_contain_text("too hard to count")
    ex.press("ArrowRight", "o")
    ex.reaches("unknown")
    assert notebook.python(value="ex.step.kind") == "return"


def test_beta_moves_the_ledger(explore):
    notebook, ex = explore("panel='cost', accounting='push-out'")
    ledger = ex.find(".ledger")
    expect(ledger).to_contain_text("keeps 7pushes 94")
    ex.control("Beta").fill("10")
    expect(ledger).to_contain_text("keeps 66pushes 35")
    assert notebook.python(value="ex.beta") == 1
    ex.click("As spent")
    expect(ledger).to_contain_text("keeps 101")

    ex.click("Gallery")
    ex.click("Turán")
    ex.click("The paper’s α and β")
    expect(ex.find(".node[data-path=''] .breaks")).to_be_visible()
    ex.go("100")
    ex.reaches(100)
    ex.click("Go to the first failure")
    expect(ex.find(".condition")).to_contain_text("453 < 475.5 fails")


def test_it_fits_a_projector_and_follows_the_theme(explore, page):
    notebook, ex = explore("[('<b>x</b>', '$a$'), ('$a$', '王'), (1, '1')]")
    expect(ex.find(".vertex .tag")).to_have_text(["<b>x</b>", "$a$", "王", "1", "'1'"])
    expect(ex.root).to_be_in_viewport(ratio=0.999)
    ex.vertex(1).hover()
    for panel in (".graph .order", ".tree", ".matrix"):
        expect(ex.find(f"{panel} [data-lit]").first).to_have_attribute("data-vertex", "1")
    notebook.command("apputils:change-theme", theme="JupyterLab Dark")
    expect(ex.root).to_have_css("background-color", "rgb(20, 23, 28)")


def test_notebook_7(run_notebook):
    _, ex = run_notebook([f"{PRELUDE}eisviz.explore()"], "notebook")
    ex.press("ArrowRight", "ArrowRight")
    ex.shows(PETERSEN[2])


def test_voila(server, page):
    page.goto(server.url(f"voila/render/{server.write([f'{PRELUDE}eisviz.explore()'])}"))
    ex = Driver(page)
    ex.root.wait_for(timeout=90_000)
    ex.click("Next solution")
    ex.shows(PETERSEN[2])


def test_dragging_the_tree_brings_back_rows_that_were_out_of_sight(explore, page):
    _, ex = explore("nx.path_graph(20), start=18")
    root = ex.find(".node[data-path='']")
    expect(ex.find(".node.current")).to_be_visible()
    expect(root).to_have_count(0)
    box = ex.find(".tree .canvas").bounding_box()
    page.mouse.move(box["x"] + box["width"] - 5, box["y"] + 12)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] - 5, box["y"] + 400, steps=5)
    page.mouse.up()
    expect(root).to_have_count(1)

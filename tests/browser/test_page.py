"""The stand-alone page, opened from disk with no network."""

import networkx as nx
from playwright.sync_api import expect

import eisviz


def test_it_moves_as_the_stepper_does(open_page, page):
    ex = open_page(eisviz.explore(accounting="push-out"), "#step=57")
    stepper = eisviz.Stepper(nx.petersen_graph())
    ex.shows(stepper.seek(57))
    moves = {"o": stepper.step_over, "u": stepper.step_out, "n": stepper.next_solution}
    moves |= {"ArrowLeft": stepper.back, "ArrowRight": stepper.__next__}
    for key in ["o", "u", "n", "ArrowRight", "o", "n", "u", "ArrowLeft", "n", "n", "o", "u", "u"]:
        ex.press(key)
        ex.shows(moves[key]())
    ex.control("Position in the run").fill("200")
    ex.shows(stepper.seek(200))
    ex.find(".node .head:has(title:text-is('{1}'))").click()
    ex.shows(stepper.goto([1]))
    page.wait_for_url("**/page.html#step=74")
    for tab in ("Cost", "Rows", "Stack"):
        ex.click(tab)
        expect(ex.control(f"{tab} view")).to_be_visible()
        for label in ("Edit the graph", "Gallery", "Beta"):
            expect(ex.control(label)).to_have_count(0)
    page.wait_for_url("**/page.html#step=74&view=stack")
    page.reload()
    expect(ex.control("Stack view")).to_be_visible()
    ex.reaches(74)


def test_a_range_past_2_to_the_53(open_page):
    start = 10**20 + 1
    ex = open_page(eisviz.explore(nx.path_graph(100)), steps=range(start, start + 120))
    ex.reaches(start)
    ex.press("End", "ArrowRight", "ArrowLeft")
    ex.reaches(start + 118)
    ex.go("5")
    expect(ex.find(".message.error")).to_contain_text(f"{start:,} to {start + 119:,}")


def test_labels_and_titles_stay_text(open_page, page):
    labels = ["</script>", "<img src=x>", "<!--"]
    graph = nx.path_graph(labels)
    graph.name = "</title><b>"
    ex = open_page(eisviz.explore(graph), "#step=1")
    expect(ex.find(".vertex .tag")).to_have_text(labels)
    expect(ex.find(".sentence")).to_contain_text("Pick </script>")
    assert page.title() == "</title><b> · eisviz"


def test_full_screen_magnifies_and_a_phone_stacks(open_page, page):
    ex = open_page(eisviz.explore())
    page.set_viewport_size({"width": 1920, "height": 1080})
    page.wait_for_function("document.querySelector('.play').getBoundingClientRect().height > 45")
    expect(ex.find(".sentence")).to_be_in_viewport(ratio=0.999)
    page.set_viewport_size({"width": 400, "height": 800})
    expect(ex.find(".narrow")).to_be_visible()
    graph, tree = (ex.find(panel).bounding_box() for panel in (".graph", ".tree"))
    assert tree["y"] > graph["y"] + graph["height"]
    assert ex.root.evaluate("root => root.scrollWidth") <= 400


def test_stepping_leaves_no_nodes_behind(open_page):
    """From 3.3.1 on, lit-html's `repeat` leaks a comment for each item, so it is pinned."""
    ex = open_page(eisviz.explore())
    count = """root => {
        const walker = document.createTreeWalker(root);
        let nodes = 0;
        while (walker.nextNode()) nodes++;
        return nodes;
    }"""
    counts = []
    for _ in range(2):
        ex.press(*["ArrowRight"] * 30)
        ex.reaches(30)
        ex.press("Home")
        ex.reaches(0)
        counts.append(ex.root.evaluate(count))
    assert counts[0] == counts[1]

"""Using an explorer as a person does, and reading what it has drawn."""

from playwright.sync_api import expect

_READ = """root => {
    const all = (selector, read) => [...root.querySelectorAll(selector)].map(read);
    const name = (element) => element.querySelector("title").textContent;
    const text = (element) => element.textContent.trim();
    return {
        states: Object.fromEntries(all(".vertex", (v) => [name(v), v.dataset.state])),
        view: root.querySelector(".view").dataset.view,
        rows: all(".matrix .row:not(.leaving) .lengths", text),
        line: all(".line[aria-current=true] i", text).join(),
        node: all(".node.current .head", name).join(),
    };
}"""
_LINES = {"output": "2", "pick": "3", "return": "4", "delete": "5", "done": ""}


class Driver:
    def __init__(self, page, nth=0):
        self.page = page
        self.root = page.locator(".eisviz").nth(nth)

    def find(self, selector):
        return self.root.locator(selector)

    def control(self, label):
        return self.root.get_by_label(label, exact=True).and_(self.root.locator(":not(section)"))

    def click(self, label):
        self.control(label).click()

    def press(self, *keys):
        self.root.focus()
        for key in keys:
            self.page.keyboard.press(key)

    def go(self, text):
        self.find(".find").fill(text)
        self.find(".find").press("Enter")

    def vertex(self, index):
        return self.find(f".vertex[data-vertex='{index}']")

    @property
    def step(self):
        return int(self.root.get_attribute("data-step"))

    def reaches(self, index):
        expect(self.root).to_have_attribute("data-step", str(index))

    def shows(self, step):
        """Wait for a Step of a graph with short labels, and compare it with the drawing."""
        self.reaches(step.index)
        drawn = self.root.evaluate(_READ)

        def having(*states):
            return {name for name, state in drawn["states"].items() if state in states}

        assert having("solution") == set(map(str, step.solution))
        assert having("picked", "removing") == set(map(str, step.removed))
        assert having("picked") == ({str(step.picked)} if step.removed else set())
        assert having("picked", "removing", "available") == set(map(str, step.graph))
        if drawn["view"] == "rows":
            assert drawn["rows"] == [str(row).replace(" ", "") for row in step.rows.values()]
        else:
            solution = f"{{{', '.join(map(str, step.solution))}}}" if step.depth else "∅"
            assert (drawn["line"], drawn["node"]) == (_LINES[step.kind], solution)

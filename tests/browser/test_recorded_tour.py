"""A tour as a recorded page, opened from disk with no network."""

import networkx as nx
from playwright.sync_api import expect

import eisviz

DEEP = 10**9


def test_an_address_opens_a_stop_and_a_long_run_says_what_it_holds(open_page, page):
    short = nx.path_graph(4)
    stops = [
        {"say": "One.", "G": short, "start": 3},
        {"say": "Two.", "G": eisviz.gallery("grid", 7), "start": DEEP, "panel": "stack"},
        {"say": "Three.", "G": short, "start": 9},
    ]
    ex, notice = open_page(eisviz.tour(stops), "#stop=1"), page.get_by_role("alert")
    ex.reaches(DEEP)
    expect(notice).to_contain_text(f"It holds steps {DEEP - 40:,} to {DEEP + 160:,}")
    ex.press("End")
    ex.reaches(DEEP + 160)
    expect(notice).to_contain_text("The recording ends here")
    page.wait_for_url(f"**#stop=1&step={DEEP + 160}")
    page.reload()
    ex.reaches(DEEP + 160)

    page.evaluate("location.hash = 'stop=2'")
    ex.reaches(9)
    ex.press("End")
    ex.reaches(eisviz.Stepper(short).total - 1)
    expect(notice).to_have_count(0)
    page.evaluate("location.hash = 'stop=3'")
    expect(notice).to_contain_text("no such stop")

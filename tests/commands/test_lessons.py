"""`eisviz lab` brings newer lessons, and leaves every file of the user's as it is."""

import json
from pathlib import Path

import pytest

from eisviz.commands import _lessons
from eisviz.commands._lessons import FOLDER, copy_lessons


def notebook(text, **more):
    return json.dumps({"cells": [{"source": [text], **more}]})


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Install an edition of the lessons."""
    monkeypatch.chdir(tmp_path)

    def edition(**lessons):
        package = tmp_path / "-".join(lessons.values())
        (package / "notebooks").mkdir(parents=True)
        for number, (name, text) in enumerate(lessons.items()):
            (package / f"notebooks/{number}-{name}.ipynb").write_text(notebook(text))
        monkeypatch.setattr(_lessons, "_PACKAGE", package)

    return edition


def files():
    return {path: path.read_bytes() for path in FOLDER.rglob("*") if path.is_file()}


def test_changing_a_current_lesson_does_not_make_it_old(install, capsys):
    install(start="a", rows="b")
    copy_lessons().write_text(notebook("my answer"))
    (FOLDER / "1-rows.ipynb").unlink()
    assert copy_lessons().read_text() == notebook("my answer")
    assert (FOLDER / "1-rows.ipynb").read_text() == notebook("b")
    assert "newer" not in capsys.readouterr().out


@pytest.mark.parametrize("stamped", [True, False], ids=["stamped", "from version 0.1.0"])
@pytest.mark.parametrize("newer", [{"start": "c", "rows": "b"}, {"tour": "c"}], ids=str)
def test_newer_lessons_are_announced_and_put_beside_the_old(install, capsys, stamped, newer):
    install(start="a", rows="b")
    copy_lessons().write_text(notebook("my answer"))
    if not stamped:
        (FOLDER / ".edition").unlink()
    before = files()
    install(**newer)
    first = copy_lessons()
    assert (first.parent, first.read_text()) == (FOLDER / "newer-lessons", notebook("c"))
    assert before.items() <= files().items()
    assert f"The newer ones are in {first.parent}." in capsys.readouterr().out

    first.write_text(notebook("my second answer"))
    before = files()
    assert (copy_lessons(), files()) == (first, before)
    install(start="d")
    assert copy_lessons() == FOLDER / "newer-lessons-2/0-start.ipynb"
    assert before.items() <= files().items()


def test_lessons_that_were_only_run_are_still_current(install):
    install(start="a")
    FOLDER.mkdir()
    (FOLDER / "0-start.ipynb").write_text(notebook("a", outputs=["76"]))
    (FOLDER / "explore-mine.ipynb").write_text(notebook("mine"))
    assert copy_lessons() == Path("eisviz-notebooks/0-start.ipynb")
    assert "76" in copy_lessons().read_text()

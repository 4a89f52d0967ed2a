"""Prints the lowest versions that pyproject.toml allows, as constraints for pip."""

import re
import tomllib
from pathlib import Path


def lowest_versions():
    text = (Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8")
    project = tomllib.loads(text)["project"]
    wanted = project["dependencies"] + project["optional-dependencies"]["lab"]
    return dict(re.match(r"([\w.-]+)>=([\d.]+)", requirement).groups() for requirement in wanted)


if __name__ == "__main__":
    for name, version in lowest_versions().items():
        print(f"{name}=={version}")

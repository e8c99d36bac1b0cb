"""Prints the lowest version that pyproject.toml allows of each library that users install."""

import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]
extras = [each for name, each in project["optional-dependencies"].items() if name != "test"]
for requirements in (project["dependencies"], *extras):
    print(*(each.partition(",")[0].replace(">=", "==") for each in requirements))

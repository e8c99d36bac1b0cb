"""Prints the lowest version that pyproject.toml allows of each library that users install."""

import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]
extras = [project["optional-dependencies"][name] for name in ("exact", "png", "sheets")]
for requirements in (project["dependencies"], *extras):
    print(*(each.replace(">=", "==") for each in requirements))

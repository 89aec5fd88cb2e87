"""Print pip constraints that pin each dependency to the lowest version that we declare."""

import re
from pathlib import Path

import tomllib

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text())["project"]
extras = [one for own in project["optional-dependencies"].values() for one in own]
for requirement in project["dependencies"] + extras:
    if bound := re.match(r"([\w-]+)(?:\[\w+\])?>=([\d.]+)", requirement):
        print(f"{bound[1]}=={bound[2]}")

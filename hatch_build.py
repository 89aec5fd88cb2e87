"""Completes a wheel: the compiled lexicons, and the spaCy project that `hebmwe init` writes."""

import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PACKAGE = "spacy_hebmwe"


class CompileLexicons(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # The package's `__init__` imports spaCy, which the compilers have no need of.
        package = sys.modules[PACKAGE] = ModuleType(PACKAGE)
        package.__path__ = [str(Path(self.root, PACKAGE))]
        import_module(f"{PACKAGE}.morphology.store").COMPILED_LEXICON.build()
        import_module(f"{PACKAGE}.mwe.shipped").COMPILED_EXPRESSIONS.build()
        self._name_top_level_package(build_data)
        if version != "editable":  # which reads the project where it lies
            self._include_project(build_data)

    def _include_project(self, build_data: dict[str, Any]) -> None:
        project, root = import_module(f"{PACKAGE}.extraction.project"), Path(self.root)
        folder = project.PACKAGED_DIR.relative_to(root)
        for name in project.project_files(root):
            build_data["force_include"][str(root / name)] = (folder / name).as_posix()

    def _name_top_level_package(self, build_data: dict[str, Any]) -> None:
        """`spacy package` finds a pipeline's requirements by this file, which Hatch leaves out."""
        path = Path(self.root, PACKAGE, "data", "compiled", "top_level.txt")
        path.write_text(f"_{PACKAGE}\n{PACKAGE}\n", encoding="utf-8")
        target = f"{PACKAGE}-{self.metadata.version}.dist-info/{path.name}"
        build_data["force_include"][str(path)] = target

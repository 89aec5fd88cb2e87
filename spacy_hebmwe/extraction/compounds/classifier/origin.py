"""Whether figures come from the labels and counts that ship with the package, or from a user's."""

import filecmp
from pathlib import Path
from typing import Any

from ...project import project_dir
from .labels import Item, consensus, read_annotations


def are_shipped(marks: dict[Item, str]) -> bool:
    """By content, since a project has copies of them, and combines their columns into one."""
    files = (project_dir() / "assets").rglob("labels*.tsv")
    return any(marks == consensus(read_annotations([path])) for path in files)


def describe_source(marks: dict[Item, str], table: Path) -> dict[str, Any]:
    shipped_table = project_dir() / "assets" / "features.tsv"
    return {
        "shipped_labels": are_shipped(marks),
        "table": str(table),
        "shipped_table": filecmp.cmp(table, shipped_table, shallow=False),
    }

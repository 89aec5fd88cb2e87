"""The files of the spaCy project, and writing a copy of them for a user.

Their one source is the repository's root. A wheel has them under `data/project`, where
`hatch_build.py` puts them.
"""

import json
import os
import re
from pathlib import Path

from ..errors import HebmweError, InputError
from ..files import DATA_DIR, PACKAGE_DIR, replacing

PACKAGED_DIR = DATA_DIR / "project"
PROJECT_FILE = "project.yml"
_PATTERNS = (PROJECT_FILE, "configs/extraction*.cfg", "assets/**/*.tsv", "assets/*/*.txt")
_CORPUS_SETTING = re.compile(r"^  corpus: .*$", re.MULTILINE)


def project_dir() -> Path:
    for folder in (PACKAGED_DIR, PACKAGE_DIR.parent):
        if (folder / PROJECT_FILE).is_file():
            return folder
    raise HebmweError("this installation lacks the project's files: install spacy-hebmwe again")


def project_files(folder: Path) -> list[Path]:
    """Relative to the folder."""
    return sorted(path.relative_to(folder) for one in _PATTERNS for path in folder.glob(one))


def write_project(target: Path, corpus: Path | None = None, overwrite: bool = False) -> None:
    """Nothing is written if a file is in the way: one with other content, unless `overwrite`."""
    source = project_dir()
    if target.resolve() == source.resolve():
        raise InputError("this folder is the project's own source; name another", path=target)
    contents = {target / name: (source / name).read_bytes() for name in project_files(source)}
    if corpus:
        contents[target / PROJECT_FILE] = _with_corpus(contents[target / PROJECT_FILE], corpus)
    for path in contents:
        if path.is_dir():
            raise InputError("this is a folder, and the project needs a file here", path=path)
        if blocker := next((one for one in path.parents if one.is_file()), None):
            raise InputError("this is a file, and the project needs a folder here", path=blocker)
    changed = [path for path in contents if path.exists() and path.read_bytes() != contents[path]]
    if changed and not overwrite:
        others = f", as do {len(changed) - 1} more" if len(changed) > 1 else ""
        cause = f"this file differs from the project's{others}; name another folder, or add --force"
        raise InputError(cause, path=changed[0])
    for path, content in contents.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as stream:
            stream.write(content)


def _with_corpus(project: bytes, corpus: Path) -> bytes:
    if not corpus.exists():
        raise InputError("there is no such file or folder", path=corpus)
    # spaCy misreads a backslash in a variable, and Windows takes forward slashes too.
    name = Path(os.path.abspath(corpus)).as_posix()
    if sign := re.search(r'["$\\]', name):
        raise InputError(f"spaCy cannot pass on a path with {sign[0]} in it", path=corpus)
    setting = f"  corpus: {json.dumps(name, ensure_ascii=False)}"
    return _CORPUS_SETTING.sub(lambda _: setting, project.decode(), count=1).encode()

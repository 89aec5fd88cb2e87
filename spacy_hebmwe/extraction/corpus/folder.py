"""Cutting text files into shards, and the folder that keeps them between runs.

A shard is named by a digest of its text and of the tagger. So a run finds the shards that an
interrupted one finished, and never takes a shard of other text or of another lexicon.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from ...errors import InputError, StoredDataError
from ...files import replacing
from ...text.decoding import FilePath, display_name, read_text, text_files
from ...text.paragraphs import MAX_PARAGRAPH_LENGTH, split_paragraphs
from .annotation import Annotator
from .shards import FORMAT_VERSION
from .workers import IN_PROCESS, Workers

SHARD_LENGTH = 1_000_000  # characters: about 200,000 tokens
MANIFEST = "shards.json"
# In some files a blank line parts documents, in others paragraphs, and some have none.
_SHORTEST_DOCUMENT, _LONGEST_DOCUMENT = 2_000, MAX_PARAGRAPH_LENGTH
_SHARD_NAME = re.compile(r"shard-[0-9a-f]{24}\.spacy")
_DEFAULT_ANNOTATOR = Annotator()


def annotate_corpus(
    paths: Iterable[FilePath],
    folder: Path,
    workers: Workers = IN_PROCESS,
    *,
    annotator: Annotator = _DEFAULT_ANNOTATOR,
    encoding: str | None = None,
    shard_length: int = SHARD_LENGTH,
) -> list[Path]:
    """Annotate files and folders into shards in `folder`, and list those in the corpus's order."""
    files = [path for path in text_files(paths) if folder.resolve() not in path.resolve().parents]
    signature = annotator.signature()
    folder.mkdir(parents=True, exist_ok=True)
    names: list[str] = []

    def unfinished() -> Iterator[tuple[str, list[str]]]:
        documents = (document for path in files for document in read_documents(path, encoding))
        for batch in _batches(documents, shard_length):
            digest = hashlib.sha256(signature + "\0".join(batch).encode())
            names.append(f"shard-{digest.hexdigest()[:24]}.spacy")
            if not (folder / names[-1]).exists():
                yield names[-1], batch

    for name, data in workers.map(partial(_annotate, annotator), unfinished(), "Annotating"):
        with replacing(folder / name) as stream:
            stream.write(data)
    if not names:
        others = f" and {len(files) - 1} more" if len(files) > 1 else ""
        raise InputError(
            "there is no text", path=display_name(files[0]) + others if files else None
        )
    with replacing(folder / MANIFEST) as stream:
        stream.write(json.dumps({"version": FORMAT_VERSION, "shards": names}, indent=1).encode())
    for stale in {path.name for path in folder.iterdir()}.difference(names):
        if _SHARD_NAME.fullmatch(stale):
            (folder / stale).unlink()
    return [folder / name for name in names]


def _annotate(annotator: Annotator, batch: tuple[str, list[str]]) -> tuple[str, bytes]:
    return batch[0], annotator.annotate(batch[1]).to_bytes()


def list_shards(folder: Path) -> list[Path]:
    """The shards of a corpus that has been annotated to its end."""
    manifest = folder / MANIFEST
    if not manifest.exists():
        raise InputError(f"no finished annotation is here: {MANIFEST} is missing", path=folder)
    try:
        content = json.loads(manifest.read_bytes())
        if content["version"] <= FORMAT_VERSION:
            return [folder / name for name in content["shards"]]
    except (ValueError, KeyError, TypeError):
        raise StoredDataError("damaged: annotate the corpus again", path=manifest) from None
    raise StoredDataError("written by a later release: upgrade spacy-hebmwe", path=manifest)


def read_documents(path: FilePath, encoding: str | None = None) -> Iterator[str]:
    """Stretches of a file that end at a blank line, within bounds on their length."""
    lines: list[str] = []
    length = last_line = 0
    for text, _, line in split_paragraphs(read_text(path, encoding)):
        after_blank = line > last_line + 1
        if lines and length >= (_SHORTEST_DOCUMENT if after_blank else _LONGEST_DOCUMENT):
            yield "\n".join(lines)
            lines, length = [], 0
        lines.append(text)
        length, last_line = length + len(text), line
    if lines:
        yield "\n".join(lines)


def _batches(documents: Iterable[str], shard_length: int) -> Iterator[list[str]]:
    batch: list[str] = []
    length = 0
    for document in documents:
        batch.append(document)
        length += len(document)
        if length >= shard_length:
            yield batch
            batch, length = [], 0
    if batch:
        yield batch

"""Cutting text files into shards, and the folder that keeps them between runs.

A shard is named by a digest of its text and of the tagger. So a run finds the shards that an
interrupted one finished, and never takes a shard of other text or of another lexicon.
"""

import hashlib
import json
import os
import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...batches import batches_by_length
from ...errors import InputError, StoredDataError
from ...files import replacing
from ...text.decoding import FilePath, display_name
from ...text.documents import Text, TextReader
from ...text.paragraphs import MAX_PARAGRAPH_LENGTH
from .annotation import Annotator
from .shards import FORMAT_VERSION
from .workers import IN_PROCESS, Workers

SHARD_LENGTH = 1_000_000  # characters: about 200,000 tokens
MANIFEST = "shards.json"
# In some files a blank line parts documents, in others paragraphs, and some have none.
_SHORTEST_DOCUMENT, _LONGEST_DOCUMENT = 2_000, MAX_PARAGRAPH_LENGTH
_SHARD_NAME = re.compile(r"shard-[0-9a-f]{24}\.spacy")
_LISTED = 3  # names of inputs
_DEFAULT_ANNOTATOR = Annotator()


class CorpusSummary(NamedTuple):
    name: str
    files: int
    words: int  # between spaces


def annotate_corpus(
    paths: Iterable[FilePath],
    folder: Path,
    workers: Workers = IN_PROCESS,
    *,
    annotator: Annotator = _DEFAULT_ANNOTATOR,
    reader: TextReader | None = None,
    shard_length: int = SHARD_LENGTH,
) -> list[Path]:
    """Annotate files and folders into shards in `folder`, and list those in the corpus's order."""
    named, reader = [Path(path) for path in paths], reader or TextReader()
    signature = annotator.signature()
    folder.mkdir(parents=True, exist_ok=True)
    files, skipped_before = reader.files(named), len(reader.skipped)
    names: list[str] = []
    word_counts: list[int] = []

    def unfinished() -> Iterator[tuple[str, list[str]]]:
        documents = join_documents(reader.texts(named))
        for batch in batches_by_length(documents, len, max_length=shard_length):
            digest = hashlib.sha256(signature + "\0".join(batch).encode())
            names.append(f"shard-{digest.hexdigest()[:24]}.spacy")
            word_counts.append(sum(len(document.split()) for document in batch))
            if not (folder / names[-1]).exists():
                yield names[-1], batch

    for name, data in workers.map(partial(_annotate, annotator), unfinished(), "Annotating"):
        with replacing(folder / name) as stream:
            stream.write(data)
    if not names:
        raise InputError("there is no text", path=_listed([display_name(path) for path in named]))
    summary = CorpusSummary(
        _listed([_short_name(path) for path in named]),
        len(files) - (len(reader.skipped) - skipped_before),
        sum(word_counts),
    )
    manifest = {"version": FORMAT_VERSION, "shards": names, "corpus": summary._asdict()}
    with replacing(folder / MANIFEST) as stream:
        stream.write(json.dumps(manifest, indent=1).encode())
    for stale in {path.name for path in folder.iterdir()}.difference(names):
        if _SHARD_NAME.fullmatch(stale):
            (folder / stale).unlink()
    return [folder / name for name in names]


def _annotate(annotator: Annotator, batch: tuple[str, list[str]]) -> tuple[str, bytes]:
    return batch[0], annotator.annotate(batch[1]).to_bytes()


def _short_name(path: Path) -> str:
    """For a page that may be passed on, and so without the folders above it."""
    name = display_name(path) if str(path) == "-" else Path(os.path.abspath(path)).name
    return os.fsencode(name).decode(errors="replace")


def _listed(names: list[str]) -> str:
    others = f" and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
    return ", ".join(names[:_LISTED]) + others


def list_shards(folder: Path) -> list[Path]:
    """The shards of a corpus that has been annotated to its end."""
    return _read_manifest(folder)[0]


def corpus_summary(folder: Path) -> CorpusSummary | None:
    """None for shards of release 1.0, which did not record it."""
    return _read_manifest(folder)[1]


def _read_manifest(folder: Path) -> tuple[list[Path], CorpusSummary | None]:
    manifest = folder / MANIFEST
    if not manifest.exists():
        raise InputError(f"no finished annotation is here: {MANIFEST} is missing", path=folder)
    try:
        content = json.loads(manifest.read_bytes())
        if content["version"] <= FORMAT_VERSION:
            summary = CorpusSummary(**content["corpus"]) if "corpus" in content else None
            return [folder / name for name in content["shards"]], summary
    except (ValueError, KeyError, TypeError):
        raise StoredDataError("damaged: annotate the corpus again", path=manifest) from None
    raise StoredDataError("written by a later release: upgrade spacy-hebmwe", path=manifest)


def join_documents(texts: Iterable[Text]) -> Iterator[str]:
    """Stretches that end with a file, a record or a blank line, within bounds on their length."""
    lines: list[str] = []
    length = 0
    for text in texts:
        if lines and length >= (_SHORTEST_DOCUMENT if text.after_break else _LONGEST_DOCUMENT):
            yield "\n".join(lines)
            lines, length = [], 0
        lines.append(text.text)
        length += len(text.text)
    if lines:
        yield "\n".join(lines)

"""Reading the tagger's training settings from a file in spaCy's config format."""

import glob
from dataclasses import fields
from pathlib import Path
from typing import Any

from thinc.api import Config

from ..errors import InputError
from ..tagging.training.settings import Settings
from ..text.decoding import read_text


def read_config(path: Path, data: Path) -> Settings:
    """What the file leaves out keeps its default.

    Its paths may be patterns. Those of texts start from `data`, and the rest from its own folder.
    """
    text = "".join(read_text(path))
    try:
        config = Config().from_str(text)
    except Exception as error:
        raise InputError(f"not a config file: {' '.join(str(error).split())}", path=path) from None
    settings = Settings()
    for section, values in config.items():
        if section not in _names(settings):
            raise InputError(f"unknown section [{section}]", path=path)
        for name, value in values.items():
            part = getattr(settings, section)
            if name not in _names(part):
                raise InputError(f"unknown setting {name} in [{section}]", path=path)
            if not _is_like(value, getattr(part, name)):
                raise InputError(f"{name} in [{section}] cannot be {value!r}", path=path)
            setattr(part, name, value)
    settings.inputs.treebanks = _expand(settings.inputs.treebanks, data)
    settings.inputs.corpus = _expand(settings.inputs.corpus, data)
    settings.inputs.self_training = _expand(settings.inputs.self_training, data)
    settings.inputs.written = _expand(settings.inputs.written, path.parent)
    settings.inputs.labels = _expand(settings.inputs.labels, path.parent)
    settings.inputs.held_out = _expand(settings.inputs.held_out, path.parent)
    return settings


def _names(settings: Any) -> list[str]:
    return [field.name for field in fields(settings)]


def _is_like(value: Any, default: Any) -> bool:
    if isinstance(default, list):
        example = default[0] if default else ""
        return isinstance(value, list) and all(_is_like(item, example) for item in value)
    if isinstance(default, float):
        return type(value) in (int, float) and 0 <= value < 1
    return type(value) is type(default) and not (type(value) is int and value < min(default, 1))


def _expand(patterns: list[str], data: Path) -> list[str]:
    """A pattern that matches nothing stays, to be reported as a missing file if it is needed."""
    return [
        str(data / name)
        for pattern in patterns
        for name in sorted(glob.glob(pattern, root_dir=data)) or [pattern]
    ]

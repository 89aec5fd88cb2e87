"""The `hebmwe_morphologizer` component: every analysis of each word, and the best in context."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

import srsly
from spacy.language import Language
from spacy.training import Example

from ..errors import StoredDataError
from ..files import replacing
from ..morphology.analyzer import Morphology
from ..tagging.model import Model, shipped_model
from ..tagging.tagger import Tagger
from .component import Component, Scorer
from .doc.extensions import set_extensions
from .record.record import Record
from .record.steps import tag

_STATE_VERSION = 1
_STATE_FILE = "state.msgpack"


class Morphologizer(Component):
    """Sets lemmas, tags and features, and stores the analyses behind them."""

    def __init__(self, name: str, scorer: Scorer | None) -> None:
        set_extensions()
        self.name, self.scorer = name, scorer
        self._lexicons: list[tuple[str, bytes]] = []
        self._model: bytes | None = None
        self._tagger: Tagger | None = None

    @property
    def morphology(self) -> Morphology:
        return self.tagger.morphology

    def add_lexicon(self, path: str | PathLike[str]) -> None:
        """Add the word entries of an XML lexicon. They are saved with the pipeline."""
        lexicon = (str(path), Path(path).read_bytes())
        if lexicon[1] not in [content for _, content in self._lexicons]:
            self._use([*self._lexicons, lexicon], self._model)
            self._lexicons[-1] = (Path(path).name, lexicon[1])

    def load_model(self, path: str | PathLike[str]) -> None:
        """Tag with a model from `hebmwe train`. It is saved with the pipeline."""
        try:
            self._use(self._lexicons, Path(path).read_bytes())
        except StoredDataError as error:
            raise StoredDataError(error.cause, path=path) from None

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
        lexicons: Sequence[str] = (),
        model: str | None = None,
    ) -> None:
        """Take files from a config's `[initialize.components]` block."""
        for lexicon in lexicons:
            self.add_lexicon(lexicon)
        if model:
            self.load_model(model)

    def _use(self, lexicons: list[tuple[str, bytes]], model: bytes | None) -> None:
        morphology = Morphology.load()
        for name, content in lexicons:
            morphology = morphology.with_entries(content, name)
        weights = shipped_model() if model is None else Model.from_bytes(model)
        self._tagger = Tagger(morphology, weights)
        self._lexicons, self._model = lexicons, model

    @property
    def tagger(self) -> Tagger:
        if self._tagger is None:
            self._use(self._lexicons, self._model)
        assert self._tagger is not None
        return self._tagger

    def step(self, records: Sequence[Record]) -> list[Record]:
        return tag(records, self.tagger)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        state = {"version": _STATE_VERSION, "lexicons": self._lexicons, "model": self._model}
        return srsly.msgpack_dumps(state)

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Morphologizer":
        try:
            state = srsly.msgpack_loads(data)
            version = state["version"]
        except (ValueError, TypeError, KeyError):
            raise StoredDataError(f"the saved state of {self.name} is damaged") from None
        if version > _STATE_VERSION:
            raise StoredDataError(f"{self.name} was saved by a later release: upgrade spacy-hebmwe")
        saved = [(name, content) for name, content in state["lexicons"]], state["model"]
        if saved != (self._lexicons, self._model):
            self._use(*saved)
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        with replacing(Path(path) / _STATE_FILE) as stream:
            stream.write(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Morphologizer":
        return self.from_bytes((Path(path) / _STATE_FILE).read_bytes())

    def __reduce__(self) -> tuple[Any, ...]:
        return Morphologizer, (self.name, self.scorer), (self._lexicons, self._model)

    def __setstate__(self, state: tuple[list[tuple[str, bytes]], bytes | None]) -> None:
        self._lexicons, self._model = state


@lru_cache(maxsize=1)
def default_morphologizer() -> Morphologizer:
    """For components that are given a Doc with no readings."""
    return Morphologizer("hebmwe_morphologizer", scorer=None)

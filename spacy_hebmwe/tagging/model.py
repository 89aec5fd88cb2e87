"""A trained tagger, and its file: a zip archive of plain arrays and one JSON document."""

import io
import json
import zipfile
import zlib
from dataclasses import dataclass
from functools import cached_property, lru_cache

import marisa_trie
import numpy as np
from numpy.typing import NDArray

from ..errors import StoredDataError
from ..files import DATA_DIR
from .network import Stages, Weights
from .refinements import Refinement, Refinements
from .statistics import Statistics

FORMAT_VERSION = 1
SHIPPED_MODEL = DATA_DIR / "tagger.npz"
_WEIGHT = "weight "
# The embedding table is most of the file. Rounding it so costs no accuracy, and it compresses well.
_EMBEDDING_STEP = 1 / 64


@dataclass
class Model:
    feature_names: list[str]  # by row of the embedding table
    stages: Stages
    weights: Weights
    refinements: Refinements
    statistics: Statistics

    @cached_property
    def feature_rows(self) -> dict[str, int]:
        return dict(zip(self.feature_names, range(len(self.feature_names)), strict=True))

    @cached_property
    def checksum(self) -> int:
        return zlib.crc32(self.weights["refinements"].tobytes())

    def to_bytes(self) -> bytes:
        """The same model always gives the same bytes. Weights are rounded to 16 bits."""
        header = {
            "version": FORMAT_VERSION,
            "features": self.feature_names,
            "stages": self.stages,
            "refinements": self.refinements.all,
            "refinement_counts": self.refinements.counts,
            "lemmas": self.refinements.lemmas,
            "events": self.statistics.event_counts,
        }
        arrays: dict[str, NDArray[np.generic]] = {
            "header": np.frombuffer(json.dumps(header, ensure_ascii=False).encode(), np.uint8),
            "keys": np.frombuffer(self.statistics.keys.tobytes(), np.uint8),
            "log_counts": self.statistics.log_counts,
            "vector_rows": self.statistics.vector_rows,
            "vectors": self.statistics.vectors,
        }
        embedding = np.round(self.weights["embedding"] / _EMBEDDING_STEP) * _EMBEDDING_STEP + 0.0
        weights = self.weights | {"embedding": embedding}
        arrays |= {_WEIGHT + name: array.astype(np.float16) for name, array in weights.items()}
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            for name, array in arrays.items():
                member = io.BytesIO()
                np.save(member, array, allow_pickle=False)
                archive.writestr(
                    zipfile.ZipInfo(f"{name}.npy"), member.getvalue(), zipfile.ZIP_DEFLATED
                )
        return stream.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes) -> "Model":
        try:
            with np.lib.npyio.NpzFile(io.BytesIO(data), allow_pickle=False) as archive:
                arrays = dict(archive)
            header = json.loads(arrays["header"].tobytes())
            if header["version"] <= FORMAT_VERSION:
                return cls._from_parts(header, arrays)
        except (zipfile.BadZipFile, zlib.error, ValueError, KeyError, TypeError, EOFError):
            raise StoredDataError("not a model from `hebmwe train`, or damaged") from None
        raise StoredDataError("the model is from a later release: upgrade spacy-hebmwe")

    @classmethod
    def _from_parts(cls, header: dict, arrays: dict[str, NDArray]) -> "Model":
        weights = {
            name.removeprefix(_WEIGHT): array.astype(np.float32)
            for name, array in arrays.items()
            if name.startswith(_WEIGHT)
        }
        refinements = Refinements(
            [Refinement(*refinement) for refinement in header["refinements"]],
            header["refinement_counts"],
            header["lemmas"],
        )
        statistics = Statistics(
            marisa_trie.Trie().frombytes(arrays["keys"].tobytes()),
            arrays["log_counts"],
            arrays["vector_rows"],
            arrays["vectors"],
            header["events"],
        )
        return cls(header["features"], header["stages"], weights, refinements, statistics)


@lru_cache(maxsize=1)
def shipped_model() -> Model:
    try:
        return Model.from_bytes(SHIPPED_MODEL.read_bytes())
    except StoredDataError as error:
        raise StoredDataError(
            f"{error.cause}; install the package again", path=SHIPPED_MODEL
        ) from None

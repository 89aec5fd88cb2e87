"""The settings of training and evaluation, as `configs/extraction.cfg` spells them."""

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from thinc.api import Config

from ....errors import InputError
from ....text.decoding import read_text
from ..features.thesis import THESIS_FEATURES

_SECTION = "extraction"
_LEAST = {"folds": 2, "inner_folds": 2, "repeats": 1, "seed": 0}


@dataclass(frozen=True)
class Settings:
    folds: int = 10
    inner_folds: int = 2
    repeats: int = 1
    seed: int = 0
    thesis_costs: tuple[float, ...] = (1, 10)
    thesis_gammas: tuple[float, ...] = (0.1, 0.4, 1.6)
    first_feature: str = "log_likelihood"
    costs: tuple[float, ...] = (5,)
    gammas: tuple[float, ...] = (0.5,)
    head_weight: float = 0.1

    @property
    def seeds(self) -> range:
        return range(self.seed, self.seed + self.repeats)

    @classmethod
    def load(cls, path: Path | None) -> "Settings":
        if path is None:
            return cls()
        text = "".join(read_text(path))
        try:
            given = Config().from_str(text)[_SECTION]
        except Exception:  # the parser has errors of several unrelated types
            raise InputError(f"not a config with an [{_SECTION}] section", path=path) from None
        for name, value in given.items():
            if name not in [field.name for field in fields(cls)]:
                raise InputError(f"unknown setting {name!r}", path=path)
            if expected := _unmet(name, value):
                raise InputError(f"{name} is {value!r}; expected {expected}", path=path)
        lists: dict[str, Any] = {k: tuple(v) for k, v in given.items() if isinstance(v, list)}
        return cls(**{**given, **lists})


def _unmet(name: str, value: Any) -> str | None:
    if name in _LEAST:
        is_valid = type(value) is int and value >= _LEAST[name]
        return None if is_valid else f"a whole number, {_LEAST[name]} or more"
    if name == "first_feature":
        return None if value in THESIS_FEATURES else f"one of: {', '.join(THESIS_FEATURES)}"
    if name == "head_weight":
        return None if type(value) in (int, float) and value >= 0 else "a number, 0 or more"
    is_valid = isinstance(value, list) and all(type(v) in (int, float) and v > 0 for v in value)
    return None if is_valid and value else "a list of positive numbers"

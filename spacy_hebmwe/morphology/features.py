"""Universal Dependencies features as an immutable, interned mapping."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NoReturn

_INTERNED: dict[str, "Features"] = {}


class Features(dict[str, str]):
    """A read-only dict of UD features. `str()` gives the UD string, empty when there are none."""

    __slots__ = ("_text",)
    _text: str

    def __new__(cls, values: Mapping[str, str] | None = None) -> "Features":
        pairs = sorted((values or {}).items(), key=lambda item: item[0].lower())
        features = super().__new__(cls)
        dict.update(features, pairs)
        features._text = "|".join(f"{name}={value}" for name, value in pairs)
        return _INTERNED.setdefault(features._text, features)

    def __init__(self, values: Mapping[str, str] | None = None) -> None:
        pass

    def __str__(self) -> str:
        return self._text

    # Equal features are one object, and analyses are hashed too often for a call into Python.
    __hash__ = object.__hash__  # type: ignore[assignment]

    def __reduce__(self) -> tuple[Any, ...]:
        return parse_features, (self._text,)

    def updated(self, **changes: str | None) -> "Features":
        """A copy with these features set, or removed where the value is None."""
        merged = {name: value for name, value in {**self, **changes}.items() if value is not None}
        return Features(merged)

    def allows(self, name: str, value: str) -> bool:
        """Whether the feature has this value, alone or among others, as in `Gender=Fem,Masc`."""
        return value in self.get(name, "").split(",")

    def _refuse_change(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError("Features are read-only; copy them with dict() first")

    __setitem__ = __delitem__ = __ior__ = _refuse_change
    clear = pop = popitem = setdefault = update = _refuse_change


@lru_cache(maxsize=16384)
def parse_features(text: str) -> Features:
    """Read `Gender=Masc|Number=Sing`; an empty string or `_` has no features."""
    pairs = (pair.partition("=") for pair in text.split("|") if "=" in pair)
    return Features({name: value for name, _, value in pairs})


NO_FEATURES = parse_features("")

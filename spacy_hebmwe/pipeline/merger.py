"""`hebmwe_merger`: a contiguous expression that is one unit for syntax becomes one token."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from spacy.tokens import Doc

from ..text.written_words import Tokens
from .component import Component
from .doc.expressions import read_instances
from .doc.extensions import set_extensions
from .doc.reading import read_record
from .doc.spans import SPANS_KEY, realign_groups
from .matcher import ExpressionMatcher
from .record.instances import Instance

_TOKEN_TAGS = {"DATE": "NOUN"}  # labels that are no UPOS


class Merger(Component):
    """Of overlapping expressions it merges the longest. Spans grow to the tokens that hold them."""

    def __init__(self, name: str = "hebmwe_merger") -> None:
        set_extensions()
        self.name = name

    @property
    def needs_docs(self) -> bool:
        return True

    def process(self, docs: list[Doc]) -> list[Doc]:
        return list(map(self, docs))

    def __call__(self, doc: Doc) -> Doc:
        if SPANS_KEY not in doc.spans and read_record(doc).expressions is None:
            doc = _default_matcher()(doc)
        units = list(_units(doc))
        if not units:
            return doc
        with doc.retokenize() as retokenizer:
            for tokens, instance in units:
                pos = _TOKEN_TAGS.get(instance.pos, instance.pos)
                tags: dict[Any, str] = {"LEMMA": instance.lemma, "POS": pos}
                tags["MORPH"] = instance.morph or "_"
                retokenizer.merge(doc[tokens.start : tokens.stop], attrs=tags)
        realign_groups(doc, doc, read_record(doc))
        return doc

    def __reduce__(self) -> tuple[Any, ...]:
        return Merger, (self.name,)


@lru_cache(maxsize=1)
def _default_matcher() -> ExpressionMatcher:
    return ExpressionMatcher()


def _units(doc: Doc) -> Iterator[tuple[range, Instance]]:
    all_tokens = read_record(doc).tokens
    units = [one for one in read_instances(doc).values() if one.unit and not one.slots]
    # A merge across the edge of an entity would change which words the entity has.
    edges = {edge for entity in doc.ents for edge in (entity.start, entity.end)}
    taken: set[int] = set()
    for instance in sorted(units, key=lambda one: (-len(one.constituents), one.start)):
        tokens = _own_tokens(instance, all_tokens)
        if (
            taken.isdisjoint(tokens)
            and edges.isdisjoint(tokens[1:])
            and not _is_parted(doc, tokens)
        ):
            taken.update(tokens)
            if len(tokens) > 1:
                yield tokens, instance


def _own_tokens(instance: Instance, all_tokens: Tokens) -> range:
    """Without the tokens that hold only outer prefixes; none, if its last prefix is not cut off."""
    end = instance.end - instance.outer_host
    tokens = all_tokens.between(instance.start + instance.outer_prefix, end)
    last = tokens.stop - 1
    if instance.outer_host and all_tokens.starts[last] + len(all_tokens.texts[last]) != end:
        return range(0)
    return tokens


def _is_parted(doc: Doc, tokens: range) -> bool:
    """Whether a quotation mark inside the expression opens or closes outside it."""
    return sum(doc[index].is_quote for index in tokens) % 2 == 1

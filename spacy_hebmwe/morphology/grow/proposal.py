"""A proposed lexicon entry, with the evidence for it."""

from typing import NamedTuple


class Proposal(NamedTuple):
    lemma: str
    category: str  # the XML element: noun, adjective or verb
    attributes: dict[str, str]
    forms: frozenset[str]  # the whole paradigm
    attested: tuple[str, ...]  # the forms that were seen
    score: float  # about the number of attested forms that no known word explains

    @property
    def id(self) -> str:
        """The id that the entry gets when it is loaded."""
        return f"{self.lemma}:{self.attributes.get('binyan', self.category)}"

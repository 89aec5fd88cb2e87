"""Writes proposals as a lexicon file that can be read through, edited and loaded."""

from collections.abc import Iterable, Iterator
from xml.sax.saxutils import quoteattr

from ..entries import FORMAT_VERSION
from .selection import Accepted

_FORMS_SHOWN = 10


def lexicon_lines(accepted: Iterable[Accepted]) -> Iterator[str]:
    """Each entry shares its line with its evidence, so that deleting the line rejects it."""
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield f'<lexicon version="{FORMAT_VERSION}">\n'
    for proposal, occurrences in accepted:
        attributes = "".join(
            f" {name}={quoteattr(value)}" for name, value in proposal.attributes.items()
        )
        body = f"<{proposal.category}{attributes}/>"
        seen = " ".join(proposal.attested[:_FORMS_SHOWN])
        item = f"<item undotted={quoteattr(proposal.lemma)}>{body}</item>"
        yield f"{item} <!-- count {occurrences}: {seen} -->\n"
    yield "</lexicon>\n"

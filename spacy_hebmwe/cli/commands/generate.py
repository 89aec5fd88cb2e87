"""`hebmwe generate`."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ...errors import LexiconError
from ...morphology.analysis import Inflection
from ...morphology.features import Features, parse_features
from ..app import app
from ..terminal import EncodingOption

if TYPE_CHECKING:
    from ...morphology import Morphology
    from ...mwe.inventory import Lexicon

Row = tuple[str, str, str]


@app.command(epilog="Example: hebmwe generate שמר --pos verb --feats 'Tense=Past|Person=1'")
def generate(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="LEMMA...",
            help="A word's lemma, an expression's citation form or id, or any phrase.",
        ),
    ],
    pos: Annotated[
        str | None,
        typer.Option(metavar="TAG", help="Only this part of speech, such as noun or VERB."),
    ] = None,
    feats: Annotated[
        str,
        typer.Option(metavar="FEATURES", help="Only forms that fit, as in Tense=Past|Person=1."),
    ] = "",
    lexicons: Annotated[
        list[Path] | None,
        typer.Option(
            "--lexicon", "-l", metavar="FILE", help="Add a lexicon or a list. May be repeated."
        ),
    ] = None,
    as_xml: Annotated[
        bool, typer.Option("--xml", help="Print an expression's entry instead of its forms.")
    ] = False,
    encoding: EncodingOption = None,
) -> None:
    """List every form of a lemma or an expression, with its features."""
    from ...formats.escapes import printable
    from ...morphology.tagset import checked_features
    from ...mwe.inventory import Lexicon
    from ...mwe.lexicon.attributes import upos
    from ...mwe.lexicon.entry import Phrase

    name, wanted = printable(" ".join(" ".join(words).split())), checked_features(feats)
    pos = None if pos is None else upos(pos)
    lexicon = Lexicon(classes=frozenset())
    for path in lexicons or ():
        lexicon, _ = lexicon.with_file(path, encoding)
    rows = [] if as_xml else list(_word_rows(lexicon.morphology, name, pos, wanted))
    is_word = bool(lexicon.morphology.lexemes(name)) and not as_xml
    ids = [] if is_word else lexicon.find_ids(name)
    if not (ids or is_word):
        if not as_xml and len(name.replace("-", " ").replace("־", " ").split()) < 2:
            raise LexiconError(f"no word has the lemma {name!r}; `hebmwe analyze` gives lemmas")
        lexicon, ids = lexicon.with_phrases([Phrase(name, pos or "")])
    if as_xml:
        print(lexicon.to_xml(ids), end="")
        return
    rows += _expression_rows(lexicon, ids, pos, wanted)
    if not rows:
        raise LexiconError(f"no form of {name!r} has that tag and those features")
    for row in dict.fromkeys(rows):
        print(*(column or "_" for column in row), sep="\t")


def _word_rows(
    morphology: "Morphology", lemma: str, pos: str | None, wanted: Mapping[str, str]
) -> Iterator[Row]:
    lexemes = morphology.lexemes(lemma, pos)
    for form in morphology.generate(lemma, pos, wanted):
        cells = [
            (one, cell)
            for one in lexemes
            for word, cell in morphology.forms(one.id)
            if word == form
        ]
        described = [(one.pos, _described(cell)) for one, cell in cells]
        # A form with the article is in no paradigm.
        described = described or [
            (one.pos, dict(one.feats)) for one in morphology.analyses(form) if one.lexeme in lexemes
        ]
        fitting = [pair for pair in described if _fits(pair[1], wanted)]
        yield from ((form, tag, str(Features(feats))) for tag, feats in fitting or described)


def _described(cell: Inflection) -> dict[str, str]:
    """With the features of a pronoun suffix in their layer, as `--feats` takes them."""
    layer = "psor" if cell.suffix_feats.get("Case") == "Gen" else "obj"
    own = {name: value for name, value in cell.suffix_feats.items() if name != "Case"}
    return {**cell.feats, **{f"{name}[{layer}]": value for name, value in own.items()}}


def _fits(feats: Mapping[str, str], wanted: Mapping[str, str]) -> bool:
    return all(
        {*value.split(",")} & {*feats.get(name, "").split(",")} for name, value in wanted.items()
    )


def _expression_rows(
    lexicon: "Lexicon", ids: list[str], pos: str | None, wanted: Mapping[str, str]
) -> Iterator[Row]:
    for form in lexicon.generate(ids):
        if pos in (None, form.pos) and _fits(parse_features(form.morph), wanted):
            yield form

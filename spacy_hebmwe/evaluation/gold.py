"""Running a pipeline on a gold file, and scoring what it finds."""

from collections.abc import Iterable, Iterator

from spacy.language import Language

from ..errors import InputError
from ..formats.annotator import annotate
from ..formats.conllu_reader import category_pos, opens, sentences_passage
from ..formats.passages import Passage, lexical_extents, overlapping
from ..text.conllu import MWE_COLUMN, ConlluSentence, parse_conllu
from ..text.decoding import FilePath, display_name, read_lines
from ..text.paragraphs import split_paragraphs
from ..text.parseme import MarkedExpression, marked_expressions
from .parseme import score_expressions
from .scores import Score
from .ud import score_words

# For each unit of raw text, the comments that start a new one.
_BREAKS = {"paragraph": ("newdoc", "newpar"), "document": ("newdoc",)}


def evaluate_file(
    nlp: Language, path: FilePath, *, unit: str = "paragraph", encoding: str | None = None
) -> dict[str, Score]:
    """PARSEME's scores for a file with its column, and UD's for plain CoNLL-U."""
    name = display_name(path)
    sentences = list(parse_conllu(read_lines(path, encoding), name))
    if not sentences:
        raise InputError("the file has no sentences", path=name)
    gold = [sentences_passage([sentence], name) for sentence in sentences]
    if MWE_COLUMN in sentences[0].columns:
        return _score_parseme(nlp, gold, [marked_expressions(one, name) for one in sentences])
    raw = [Passage(paragraph.text) for paragraph in split_paragraphs(raw_text(sentences, unit))]
    return score_words(gold, (passage for passage, _ in annotate(nlp, raw)))


def raw_text(sentences: Iterable[ConlluSentence], unit: str = "paragraph") -> Iterator[str]:
    """One line for each unit, whose sentences are parted by nothing more than a space."""
    for index, sentence in enumerate(sentences):
        breaks = unit == "sentence" or any(opens(sentence, mark) for mark in _BREAKS[unit])
        yield ("\n" if breaks else " ") * bool(index) + sentences_passage([sentence], "").text


def _score_parseme(
    nlp: Language, gold: list[Passage], marked: list[list[MarkedExpression]]
) -> dict[str, Score]:
    """Where the gold marks only verbal expressions, as up to PARSEME 1.3, no others count."""
    only_verbal = {category_pos(one.category) for own in marked for one in own} == {"VERB"}
    pairs = []
    for given, expected, (passage, _) in zip(gold, marked, annotate(nlp, gold), strict=True):
        rows = [extent for token in given.tokens for extent in token.word_extents()]
        found = [
            overlapping(rows, lexical_extents(one))
            for one in passage.expressions
            if not only_verbal or category_pos(one.category or one.pos) == "VERB"
        ]
        pairs.append(([one.words for one in expected], found))
    return score_expressions(pairs)

"""The dates and multiword numbers of a text, as matches."""

from bisect import bisect_right
from collections.abc import Sequence

from ..lexicon.patterns import Compiled
from . import date_number_grammar
from .match_analyses import Choice
from .matches import Match, Text
from .surroundings import meets
from .word_tests import Option

_CLASS_TAGS = ("NUM", "ADJ", "PROPN", "NOUN")  # a number's words have one of the first two
_NOT_DIRECTED = (
    "not next: קולנוע סרט תיאטרון תאטרון טלוויזיה סדרה פרסומת קליפ אופרה תעודה דוקו אנימציה הצגה"
)


def open_matches(classes: Sequence[str], starts: Sequence[int], text: Text) -> list[Match]:
    """`starts` are the words that have a numeral's symbol, as has the next word."""
    matches = []
    ends = dict.fromkeys(classes, 0)
    for start in starts:
        end = text.sentence_starts[bisect_right(text.sentence_starts, start)]
        run: list[date_number_grammar.Symbol] = []
        for place in range(start, min(end, start + date_number_grammar.MAX_WORDS)):
            symbol = text.types[place].numeral
            if not symbol or (run and (not symbol.inner or place in text.dashes)):
                break
            run.append(symbol)
        for kind in classes if run[1:] else ():
            length = date_number_grammar.longest(kind, run) if start >= ends[kind] else 0
            if length and not _counts_directors(range(start, start + length), text):
                ends[kind] = start + length
                matches.append(_open_match(kind, range(start, start + length), run, text))
    return matches


def _counts_directors(places: range, text: Text) -> bool:
    """3 במאי קולנוע are three film directors."""
    return text.types[places[-1]].key == "במאי" and not meets(_NOT_DIRECTED, places, False, text)


def _open_match(
    kind: str, places: range, run: Sequence[date_number_grammar.Symbol], text: Text
) -> Match:
    words = [
        (place, symbol) for place, symbol in zip(places, run, strict=False) if symbol.inner != ","
    ]
    picked: list[Option] = []
    for place, symbol in words:
        chosen, tags = (
            text.chosen[place],
            _CLASS_TAGS[: 2 if kind == date_number_grammar.NUMBER else None],
        )
        fitting = [
            one
            for one in (*filter(None, [chosen]), *text.types[place].analyses)
            if one.pos in tags and "".join(one.prefixes) == symbol.prefix and not one.suffix
        ]
        outer = 0 if picked else len(symbol.prefix)
        picked.append(Option(next(iter(fitting), None), outer=outer))
    keys = [text.types[place].key for place, _ in words]
    citation = " ".join([keys[0][picked[0].outer :], *keys[1:]])
    morph = ""
    if kind == date_number_grammar.NUMBER:  # the last word gives the gender: עשרים ושלוש
        last = picked[-1].analysis
        gender = last.feats.get("Gender") if last and words[-1][1].opening in "UT" else None
        morph = f"Gender={gender}|NumType=Card" if gender else "NumType=Card"
    entry = Compiled(kind, citation, translation="", category="", kind=kind, unit=True, patterns=())
    texts = [text.types[place].text for place, _ in words]
    chosen_ones = [text.chosen[place] for place, _ in words]
    choice = Choice(
        entry, date_number_grammar.POS_OF_CLASS[kind], morph, texts, picked, chosen_ones
    )
    return Match(choice, tuple(place for place, _ in words), (), True)

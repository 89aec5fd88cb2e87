"""Which placements count as matches, and which analyses they settle."""

from bisect import bisect_right
from collections.abc import Collection
from typing import Any

from ...tagging.words import Revisions
from ..lexicon.entry import IGNORE, STRICT, Slot
from .date_number_matches import open_matches
from .evidence import fits_between, gap_is_supported
from .gaps import may_fill, symbols
from .match_analyses import Choice, choose
from .matches import Match, Text
from .search import Placement, Search
from .surroundings import meets
from .word_tests import has_prefix

_MAX_ROUNDS = 4
_CACHED_CHOICES = 15_000
_FUNCTION_TAGS = ("ADV", "SCONJ", "CCONJ", "INTJ")

_Supported = tuple[Placement, Choice]


class Settler:
    def __init__(self, search: Search, classes: Collection[str]) -> None:
        self._search, self._classes = search, sorted(classes)
        self._choices: dict[tuple[Any, ...], tuple[Choice | None, Any]] = {}

    def settle(
        self, placements: list[Placement], numerals: list[int], text: Text, revises: bool
    ) -> tuple[list[Match], Revisions]:
        """The matches in text order. `numerals` are the words that may open a date or number."""
        # A corrected analysis is evidence too, so settling goes on until nothing changes. That is
        # also why a second run over the corrected Doc finds just the same.
        changed: Revisions = {}
        for _ in range(_MAX_ROUNDS):
            matches = self._matches(placements, text)
            if numerals:
                matches += open_matches(self._classes, numerals, text)
            revisions, changes = _revisions(matches, text) if matches and revises else ({}, [])
            if not changes:
                break
            for place in changes:
                text.chosen[place] = revisions[place][0]
                changed[place] = (text.chosen[place], False)
        if len(matches) > 1:
            matches.sort(key=lambda match: (match.words[0], -match.words[-1]))
        return matches, changed | revisions if changed else revisions

    def _matches(self, placements: list[Placement], text: Text) -> list[Match]:
        """The supported placements, the fullest first, with no expression counted twice."""
        supported = []
        for placement in placements:
            choice = self._choice(placement, text)
            if not (choice and choice.supported and self._is_supported(placement, choice, text)):
                continue
            condition = placement.route.pattern.condition
            if not condition or meets(condition, placement.words, bool(choice.outer_prefix), text):
                supported.append((placement, choice))
        matches = []
        for (route, words, slots), choice in (
            _without_rivals(supported) if supported[1:] else supported
        ):
            exclusive = route.pattern.unambiguous
            inside: tuple[int, ...] = ()
            if slots:
                exclusive = exclusive and not any(slot.fillers for slot, _ in slots)
                inside = tuple(place for _, places in slots for place in places)
            matches.append(Match(choice, words, inside, exclusive))
        return matches

    def _choice(self, placement: Placement, text: Text) -> Choice | None:
        route, places, slots = placement
        if slots:
            words = [text.types[place] for place in places]
            chosen = [text.chosen[place] for place in places]
        else:
            own = slice(places[0], places[-1] + 1)
            words, chosen = text.types[own], text.chosen[own]
        # Analyses are slow to hash. The cache holds on to them, so that their ids stay theirs.
        key = (route, *words, *map(id, chosen))
        cached = self._choices.get(key)
        if cached is None:
            if len(self._choices) >= _CACHED_CHOICES:
                self._choices.clear()
            options = list(map(self._search.options, words, route.tests))
            texts = [word.text for word in words]
            cached = choose(route.entry, route.pattern, texts, options, chosen), chosen
            self._choices[key] = cached
        return cached[0]

    def _is_supported(self, placement: Placement, choice: Choice, text: Text) -> bool:
        route, words, slots = placement
        context = route.pattern.context
        if not slots and choice.strictly_supported and context != STRICT:
            return True
        first, last = words[0], words[-1]
        if slots and not all(self._may_fill(slot, places, text) for slot, places in slots):
            return False
        if context == IGNORE:
            return True
        is_weak = slots or not choice.strictly_supported
        if is_weak and any(place in text.dashes for place in range(first + 1, last + 1)):
            return False
        chosen = text.chosen
        if chosen[first] is None:
            return True
        for slot, places in slots:
            if not slot.fillers:
                continue
            before, after = (
                choice.analyses[words.index(place)] if place in words else None
                for place in (places.start - 1, places.stop)
            )
            fillers = chosen[places.start : places.stop]
            if not gap_is_supported(slot, fillers, before, after):
                return False
            # Across a gap, only a third word or a pronoun object makes up for the tagger's dissent.
            is_object = [symbols(one) for one in fillers] in (["lo"], ["to"])
            if not (choice.strictly_supported or len(words) > 2 or is_object):
                return False
        if context == STRICT:
            sentence = bisect_right(text.sentence_starts, first)
            start, end = text.sentence_starts[sentence - 1 : sentence + 1]
            before = chosen[first - 1] if first > start and not choice.outer_prefix else None
            after = chosen[last + 1] if last + 1 < end and not choice.outer_host else None
            return fits_between(choice.pos, choice.analyses[-1], before, after)
        return True

    def _may_fill(self, slot: Slot, places: range, text: Text) -> bool:
        """Whether any reading of the words suits the slot."""
        words = text.types[places.start : places.stop]
        if slot.pos and not all(
            any(one.pos in slot.pos for one in word.analyses) for word in words
        ):
            return False
        if slot.prefix and not any(
            word.key.startswith(slot.prefix)
            and (word.key == slot.prefix or any(has_prefix(a, slot.prefix) for a in word.analyses))
            for word in (words if "subject" in slot.fillers else words[:1])
        ):
            return False
        if not slot.fillers:
            return True
        chosen = text.chosen[places.start : places.stop]
        possible = [word.possible_symbols() for word in words]
        if chosen[0] is None:
            return may_fill(slot.fillers, possible)
        # The tagger may be wrong about one of them.
        tagged = [[symbols(analysis)] for analysis in chosen]
        return may_fill(slot.fillers, tagged) or any(
            may_fill(slot.fillers, [*tagged[:place], others, *tagged[place + 1 :]])
            for place, others in enumerate(possible)
        )


def _rank(supported: _Supported) -> tuple[Any, ...]:
    (route, words, _), choice = supported
    # Of shipped entries on the same words, the one that explains most of their letters wins:
    # מחוץ לחוק over מחוץ ל־, אשת עסקים over איש עסקים, בזמן אמת over זמן אמת.
    leftovers = (
        (
            not choice.strictly_supported,
            bool(choice.outer_host),
            not choice.is_as_cited,
            choice.outer_prefix,
        )
        if route.shipped
        else ()
    )
    return -len(words), words[-1] - words[0], leftovers, -choice.fit, route.rank, words


def _without_rivals(ranked: list[_Supported]) -> list[_Supported]:
    """One entry uses a word once, and shipped entries do not claim each other's words by chance."""
    ranked.sort(key=_rank)
    sure = [
        (words, choice)
        for (route, words, _), choice in ranked
        if route.shipped and route.pattern.unambiguous and choice.pos != "VERB" and words[1:]
    ]
    ends = {words[-1] for words, one in sure if one.pos != "ADP" and not one.outer_host}
    openers = {words[0] for words, one in sure if one.pos in ("ADP", *_FUNCTION_TAGS)}
    kept = []
    seen: set[Any] = set()
    for candidate in ranked:
        (route, words, _), choice = candidate
        claims: list[Any] = [(route.entry_number, word) for word in words]
        if route.shipped:
            if choice.pos in _FUNCTION_TAGS and words[0] in ends and words[1:]:
                continue  # אחר [כך ש]נצביע
            if choice.pos == "VERB" and len(words) == 2 and words[1] in openers:
                continue  # [עמדה על] פי החוק
            claims.append((words,))
        if seen.isdisjoint(claims):
            seen.update(claims)
            kept.append(candidate)
    return kept


def _revisions(matches: list[Match], text: Text) -> tuple[Revisions, list[int]]:
    """The analyses that the matches settle, and the words where those are not the chosen ones."""
    revisions: Revisions = {}
    changes = []
    for choice, words, _, exclusive in matches:
        if not (exclusive or choice.changes):
            continue
        settled = {
            place: (analysis, exclusive)
            for place, analysis in zip(words, choice.analyses, strict=True)
            # An ambiguous match only adds an analysis that the word lacks, such as that of היושבי.
            if analysis and (exclusive or analysis not in text.types[place].analyses)
        }
        if choice.outer_host:
            settled.pop(words[-1], None)  # the rest of that word is no part of the expression
        if revisions.keys().isdisjoint(settled):
            revisions |= settled
        elif any(revisions.get(place, own)[0] != own[0] for place, own in settled.items()):
            continue
        else:
            for place, revision in settled.items():
                if not revisions.get(place, (None, False))[1]:
                    revisions[place] = revision
        if choice.changes:
            changes += [place for place, own in settled.items() if own[0] != text.chosen[place]]
    return revisions, changes

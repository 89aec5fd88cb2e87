"""All the forms of a verb. Verbs of one class share a template, which is built once."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from ..analysis import Inflection
from ..features import parse_features
from .cells import Cell, cell_features, cells_of
from .entry import Root, Verb, read_entry
from .spelling import spell
from .suffixes import suffixed


class Template(NamedTuple):
    patterns: str  # parted by spaces
    inflections: dict[str, list[Inflection]]  # of each pattern, by the script of the spelling
    cell_numbers: list[int]  # equal where the features and the suffix are


def inflect_verb(lemma: str, attributes: Mapping[str, str]) -> list[tuple[str, Inflection]]:
    """Every form of the entry with its inflection, in standard spelling first."""
    return conjugate(*read_entry(lemma, attributes))


def conjugate(verb: Verb, root: Root) -> list[tuple[str, Inflection]]:
    template = _template(verb)
    paradigm = []
    seen = set()
    for script, forms in spell(root.fill(template.patterns)):
        keys = zip(forms, template.cell_numbers, strict=True)
        for key, inflection in zip(keys, template.inflections[script], strict=True):
            if key not in seen:
                seen.add(key)
                paradigm.append((key[0], inflection))
    return paradigm


@cache
def _template(verb: Verb) -> Template:
    rows: list[tuple[str, Inflection]] = []
    for conjugation in verb.conjugations:
        weak = verb.is_weak(conjugation)
        cells = [
            cell
            for cell in cells_of(conjugation, verb.binyan, weak)
            if verb.passive_participle or not cell.part.startswith("passive")
        ]
        rows += [(cell.pattern, _inflection(cell, verb)) for cell in cells]
        rows += [
            (cell.pattern, _inflection(cell, verb)._replace(suffix=suffix, suffix_feats=feats))
            for cell, suffix, feats in suffixed(cells, verb.suffixes, weak)
        ]
    rows.sort(key=lambda row: (row[1].suffix is not None, row[1].script != "formal"))
    standard = [inflection for _, inflection in rows]
    inflections = {
        script: [inflection._replace(script=script) for inflection in standard]
        for script in ("defective", "variant")
    }
    numbers: dict[Inflection, int] = {}
    return Template(
        " ".join(verb.prepare(pattern) for pattern, _ in rows),
        {"formal": standard, **inflections},
        [numbers.setdefault(cell, len(numbers)) for cell in inflections["variant"]],
    )


def _inflection(cell: Cell, verb: Verb) -> Inflection:
    feats = parse_features(str(cell_features(cell, verb.binyan, verb.voice)))
    return Inflection(feats, script=cell.script)

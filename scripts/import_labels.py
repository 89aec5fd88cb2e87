"""Store the answers to work sheets as labels: sheets/007.answers becomes labels/007.tsv.

python scripts/import_labels.py sheets/007.answers...

An answer is a row's number and then a choice (`12b`), several that are all right (`12bc`), a choice
that is part of a name (`12b!`), `-` to skip the row, or another reading (`12[ל|הזהבה=הזהבה NOUN]`).
"""

import json
import re
import sys
from pathlib import Path

from spacy_hebmwe.tagging.training.hints import Hint
from spacy_hebmwe.tagging.training.labels import LABELS

ANSWER = re.compile(r"(?P<row>\d+)(?:(?P<letters>[a-z]+)(?P<name>!?)|-|\[(?P<own>[^\]]+)\])|\S+")


def label_of(answer: re.Match[str], choices: list[Hint]) -> Hint | None:
    if answer["own"]:
        hint = Hint.parse(answer["own"])
        if hint.text != choices[0].text:
            raise ValueError(f"the row's word is {choices[0].text}")
        return hint
    if not answer["letters"]:
        return None
    first, *others = (choices[ord(letter) - ord("a")] for letter in answer["letters"])
    if answer["name"]:
        return Hint(first.cut, first.lemma, ("PROPN",))
    alike = [hint for hint in others if (hint.cut, hint.lemma) == (first.cut, first.lemma)]
    tags = dict.fromkeys(tag for hint in (first, *alike) for tag in hint.tags)
    forms = {hint.verb_form for hint in (first, *alike)} - {""}
    return Hint(first.cut, first.lemma, tuple(tags), forms.pop() if len(forms) == 1 else "")


def import_sheet(path: Path) -> None:
    rows = dict(enumerate(json.loads(path.with_suffix(".json").read_text(encoding="utf-8")), 1))
    labels = {}
    for answer in ANSWER.finditer(path.read_text(encoding="utf-8")):
        try:
            number = int(answer["row"] or 0)
            labels[number] = label_of(answer, list(map(Hint.parse, rows[number]["choices"])))
        except LookupError:
            print(f"{path}: {answer[0]}: no such row or choice")
        except ValueError as error:
            print(f"{path}: {answer[0]}: {error}")
    lines = [
        "\t".join(map(str, [*rows[number]["position"], hint]))
        for number, hint in sorted(labels.items())
        if hint
    ]
    LABELS.mkdir(parents=True, exist_ok=True)
    table = "\n".join(["file\tline\tstart\tlabel", *lines, ""])
    (LABELS / f"{path.stem}.tsv").write_text(table, encoding="utf-8")
    print(
        f"{path}: {len(lines)} labels; rows with no answer: {sorted(rows.keys() - labels.keys())}"
    )


if __name__ == "__main__":
    for name in sys.argv[1:]:
        import_sheet(Path(name))

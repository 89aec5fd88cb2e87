"""Fail if a score in the output of `hebmwe evaluate --json`, on standard input, is too low."""

import json
import sys
from pathlib import Path

IN_DOMAIN = {"Sentences": 95, "Words": 98, "UPOS": 94, "UFeats": 89, "Lemmas": 95}
FLOORS = {
    "wiki-dev": IN_DOMAIN,
    "knesset-dev": IN_DOMAIN,
    "htb-dev": {"Sentences": 95, "Words": 96.5, "UPOS": 91},
}


def main() -> int:
    scores = {Path(name).stem: metrics for name, metrics in json.load(sys.stdin).items()}
    missed = False
    for name, floors in FLOORS.items():
        for metric, floor in floors.items():
            score = scores[name][metric]["f1"]
            print(f"{name} {metric}: {score:.2f}, {'under' if score < floor else 'floor'} {floor}")
            missed |= score < floor
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())

"""Fail if a score in the output of `hebmwe evaluate --json`, on standard input, is too low."""

import json
import sys
from pathlib import Path

FLOORS = {
    "wiki-dev": {"Sentences": 98.5, "Words": 98.7, "UPOS": 95.4, "UFeats": 91.6, "Lemmas": 97.1},
    "knesset-dev": {"Sentences": 99.2, "Words": 98.9, "UPOS": 96.4, "UFeats": 90.3, "Lemmas": 97.3},
    "htb-dev": {"Sentences": 97.7, "Words": 98.3, "UPOS": 95.0, "UFeats": 86.7, "Lemmas": 96.0},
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

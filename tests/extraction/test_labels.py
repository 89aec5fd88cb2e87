import pytest
from sklearn.metrics import cohen_kappa_score

from spacy_hebmwe import InputError
from spacy_hebmwe.extraction.compounds.classifier.label_lookup import match_items
from spacy_hebmwe.extraction.compounds.classifier.labels import (
    Item,
    agreement,
    consensus,
    read_annotations,
)
from spacy_hebmwe.extraction.compounds.features.candidates import Candidate

EXPRESSIONS = ["בית ספר", "דלת הבית", "גן חיות", "הצעת ועדת", "סוף השנה"]
MARKS = {"a": ["+", "-", "+", "err", "0"], "b": ["+", "-", "-", "-", "0"]}


def sheet(path, marks, expressions=EXPRESSIONS):
    rows = zip(["expression", *expressions], ["label", *marks], strict=True)
    path.write_text("".join(f"{a}\t{b}\n" for a, b in rows), encoding="utf-8")
    return path


def test_consensus_and_agreement_of_two_files(tmp_path):
    annotations = read_annotations([sheet(tmp_path / f"{n}.tsv", m) for n, m in MARKS.items()])
    assert list(consensus(annotations).values()) == ["+", "-", "0", "err", "0"]
    figures = agreement(annotations)
    assert figures["consensus"] == {"+": 1, "-": 1, "0": 2, "err": 1}
    assert figures["agreement"] == 50
    assert figures["fleiss_kappa"] == pytest.approx((0.6 - 0.3) / 0.7, abs=1e-3)
    (kappa,) = figures["cohen_kappa"].values()
    assert kappa == pytest.approx(cohen_kappa_score(*MARKS.values()), abs=1e-3)


def test_the_passes_of_the_shipped_labels_give_their_consensus_column(assets):
    annotations = read_annotations([assets / "labels.tsv"])
    assert list(annotations) == ["pass_a", "pass_b", "pass_c"]
    lines = (assets / "labels.tsv").read_text(encoding="utf-8").splitlines()[1:]
    combined = [mark if mark in "+-" else "" for mark in consensus(annotations).values()]
    assert combined == [line.split("\t")[6] for line in lines]


@pytest.mark.parametrize(
    ("expressions", "marks", "message"),
    [
        (["בית ספר"], ["yes"], "line 2: label is 'yes'"),
        (["בית"], ["+"], "line 2: .* is not two words"),
        (["בית ספר", "בית-ספר"], ["+", "-"], "line 3: .* both [+] and -"),
        (["בית ספר"], [""], "no row has a mark"),
    ],
)
def test_bad_labels_are_named(tmp_path, expressions, marks, message):
    with pytest.raises(InputError, match=message):
        read_annotations([sheet(tmp_path / "labels.tsv", marks, expressions)])


def test_labels_are_matched_by_lemma_by_form_or_by_analysis():
    candidates = [
        Candidate("חבר כנסת", "חבר", "כנסת", 90, forms=(("חברי הכנסת", 90),)),
        Candidate("תוכנית לימודים", "תוכנית", "לימוד", 9),
        Candidate("גן חיות", "גן", "חיה", 5),
    ]
    items = [
        Item("חברי הכנסת", "חבר", "הכנסה"),
        Item("תכניות הלימודים", "תכנית", "לימודים"),
        Item("גני החיות", "גן", "חיה"),
        Item("בית ספר", "בית", "ספר"),
    ]
    assert match_items(items, candidates) == {
        item: candidate.pair for item, candidate in zip(items, candidates, strict=False)
    }

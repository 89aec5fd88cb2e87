"""`expand`, in Python and as a command."""

import pytest

from spacy_hebmwe import LexiconError, expand
from spacy_hebmwe.cli import main


@pytest.mark.parametrize(
    ("given", "early", "absent"),
    [
        ("בתי החולים", "בית חולים, בית החולים, בתי חולים", "בית חולי, בתי חולי, הבית חולים"),
        ("לעורכת הדין", "עורך דין, עורכי הדין, עורכות דין", "עורכי דיני, הלעורכת הדין"),
        ("מילה נרדפת", "המילה הנרדפת, מילים נרדפות", "המילה נרדפת, מילה נרדפות"),
        ("קיבל החלטה", "קיבלה החלטה, לקבל החלטה", "קיבל את החלטה, קיבל החלטת, הקיבל החלטה"),
        ("כביש דו-סטרי", "הכביש הדו סטרי", "כביש דו הסטרי"),
        ("קובץ PDF", "קובצי PDF, קובץ ה-PDF", "קובץ ה PDF"),
        ("תל אביב", "תל אביב", "התל אביב, תלי אביב"),
        ("בבתים", "בית, הבית, בתים", "הביתו"),
        ("שמרתי", "שמר, שומרת, לשמור", "השמרתי"),
        ("בִּטּוּחַ", "ביטוח, הביטוח", "בטוחה"),
        ("גרבזון", "הגרבזון, גרבזונים", "גרבזוןים"),
    ],
)
def test_forms(given, early, absent):
    forms = expand(given)
    assert len(forms) == len(set(forms))
    assert set(early.split(", ")) <= set(forms[:12])
    assert not set(absent.split(", ")) & set(forms)


@pytest.mark.parametrize(
    ("given", "present", "absent"),
    [
        ("ועדה", "בוועדה, מהוועדה, ולוועדות", "בועדה, בהוועדה"),
        ("הבית הלבן", "בבית הלבן, מהבית הלבן", "בהבית הלבן"),
        ("קיבל החלטה", "שקיבלה החלטה", "בקיבל החלטה"),
        ("PDF", "ב-PDF, מה-PDF", "בה-PDF"),
    ],
)
def test_prefixes(given, present, absent):
    forms = set(expand(given, prefixes=True))
    assert {*present.split(", "), *expand(given)} <= forms
    assert not set(absent.split(", ")) & forms


@pytest.mark.parametrize("given", ["", " ", None, "א\0ב"])
def test_bad_input(given):
    with pytest.raises(LexiconError):
        expand(given)


def test_command(capsys):
    with pytest.raises(SystemExit):
        main(["expand", "בית חולים", "מרפאה", "--prefixes"])
    assert {"לבתי החולים", "במרפאות"} <= set(capsys.readouterr().out.splitlines())

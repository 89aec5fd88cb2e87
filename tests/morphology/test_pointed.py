import pytest


def readings(morphology, word):
    return {
        "|".join([*one.prefixes, one.lemma]) + "+" * bool(one.suffix) + f":{one.pos}"
        for one in morphology.analyze(word)
        if one.pos != "PROPN"
    }


@pytest.mark.parametrize(
    ("word", "only"),
    [
        ("סָפַר", "ספר:VERB"),
        ("סֵפֶר", "ספר:NOUN"),
        ("סִפֵּר", "סיפר:VERB"),
        ("סִיפֵּר", "סיפר:VERB"),
        ("סִפְרוֹ", "ספר+:NOUN"),
        ("בַּגִּנָּה", "ב|גינה:NOUN"),
        ("לוּ", "לו:SCONJ"),
        ("לוֹ", "ל+:ADP"),
        ("בָּצָל", "בצל:NOUN"),
        ("בְּצֵל", "ב|צל:NOUN"),
        ("חֶבְרָה", "חברה:NOUN"),
        ("נִשְׁמֹר", "שמר:VERB"),
        ("לְבַשֵּׁל", "בישל:VERB"),
        ("שְׁנַיִם", "שתיים:NUM"),
    ],
)
def test_points_leave_one_word(morphology, word, only):
    assert readings(morphology, word) == {only}


@pytest.mark.parametrize(
    ("word", "kept"),
    [
        ("סֵפר", "ספר:NOUN"),  # partly pointed
        ("סָפָר", "ספר:VERB"),  # a qamats for a patah
        ("שֻׁלְחֻן", "שולחן:NOUN"),  # points that no word has
        ("הַקָּטָן", "ה|קטן:ADJ"),
        ("בְּאוֹתָהּ", "ב|אותו:PRON"),
        ("זַרְגּוּל", "זרגול:NOUN"),
    ],
)
def test_a_pointed_word_keeps_its_reading(morphology, word, kept):
    assert kept in readings(morphology, word)


@pytest.mark.parametrize(
    ("word", "kept", "ruled_out"),
    [("עַם", "עם:NOUN", "עם:ADP"), ("חֲבֵרָה", "חבר:NOUN", "חברה:NOUN")],
)
def test_points_tell_homographs_apart(morphology, word, kept, ruled_out):
    assert readings(morphology, word) & {kept, ruled_out} == {kept}


def test_a_name_keeps_its_defective_spelling(morphology):
    assert ("משה", "PROPN") in {(one.lemma, one.pos) for one in morphology.analyze("מֹשֶׁה")}


def test_points_tell_the_person(morphology):
    def genders(word):
        return {one.feats["Gender"] for one in morphology.analyze(word)}

    assert (genders("כָּתַבְתָּ"), genders("כָּתַבְתְּ")) == ({"Masc"}, {"Fem"})

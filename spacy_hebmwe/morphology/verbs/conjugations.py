"""The stems of every class of verb, each class named after a verb that belongs to it.

Stems are written on the root פ־ע־ל. In a root of four or more letters, ע stands for all the middle
ones. `spelling.py` explains the points and brackets, and `cells.py` adds prefixes and endings.

    past        bare (הכניס), before a vowel (הכניס־ה), before a consonant (הכנס־תי)
    present     bare (מכניס), before an ending (מכניס־ים)
    future      bare (י־כניס), before a vowel (י־כניס־ו), before נה (ת־כנס־נה)
    imperative  as the future
    infinitive  without its ל

A stem that is left out is the same as the first. A slash parts alternatives, and a star marks a
literary one. A root that ends in ה drops the ל of its stems and takes endings of its own, so בנה
is in the class of שמר, and הכה in that of הפיל.
"""

from typing import NamedTuple


class Conjugation(NamedTuple):
    model: str  # what an entry names in `like`
    roots: str  # a regex for the start of the roots that take this class without being told
    past: str
    present: str
    future: str
    imperative: str = ""
    infinitive: str = ""
    feminine: str = "ת"  # of the participle: שומרת, but קמה
    first_person: str = ""  # the future stem after א, where it differs: ייפול, but אפול
    passive: str = ""  # the passive participle
    sounds_final_h: bool = False  # a final ה is a consonant: תמהתי


ANY = "."
ON_REQUEST = "(?!)"
THREE = "...$"
HOLLOW = ".[וי][^ה]$"
GEMINATE = r".(.)\1$"

# In each binyan the first class that fits the root and gives the lemma wins.
# fmt: off
PAAL = (
    Conjugation("היה", "היה", "פעל", "", "פעל", "פעל", "פעל"),
    Conjugation("חי", "חי[הי]", "פע/*פעל פעל פעל", "פע פעל", "פעל", "פעל", "פעל"),
    Conjugation("יכול", "יכל", "פעול/פעל פעל פעֹל", "פעול", "ועל", feminine="ה"),
    Conjugation("נתן", "נתנ", "פעל", "פועל", "ִעל", "על", "תת/*ִעל",
                first_person="על", passive="פעול"),
    Conjugation("לקח", "לקח", "פעל", "פועל", "ִעל", "על", "עלת",
                first_person="על", passive="פעול"),
    # Initial א
    Conjugation("אמר", "אמר", "פעל", "פועל", "פעל", "פעול פעל", "ועל/*פעֹל",
                first_person="ֹעל", passive="פעול"),
    Conjugation("אכל", "אכל|אבד|אבה|אפה", "פעל", "פועל", "פעל", "פעול פעל", "פעֹל",
                first_person="ֹעל", passive="פעול"),
    Conjugation("אהב", "אהב", "פעל", "פועל", "פעל", "פעל", "פעֹל",
                first_person="ֹעל/פעל", passive="פעול"),
    # Initial י
    Conjugation("ישב", "ישב|ירד|ילד|ידע|יצא|הלכ", "פעל", "פועל", "(י)על", "על", "עלת",
                first_person="על", passive="פעול"),
    Conjugation("ירש", "ירש", "פעל", "פועל", "ִעל", "על", "עלת", first_person="יעל"),
    Conjugation("יצר", "יצ[רק]", "פעל", "פועל", "ִעֹל ִעל", "עול על", "ִעֹל",
                first_person="עֹל/יעֹל", passive="פעול"),
    Conjugation("יזם", "יזמ", "פעל", "פועל", "ִעֹל ִעל", "פעול פעל", "יעֹל",
                first_person="יעֹל", passive="פעול"),
    Conjugation("ישן", "ישנ|יבש|ירא|יגע|יעפ", "פעל", "פעל", "ִעל", "פעל", "יעֹל",
                feminine="ה", first_person="יעל"),
    Conjugation("ינק", "י..$", "פעל", "פועל", "ִעל", "פעל", "יעֹל",
                first_person="יעל", passive="פעול"),
    # Initial נ that is assimilated
    Conjugation("נפל", "נפל|נטל|נטש|נזל", "פעל", "פועל", "ִעֹל ִעל", "פעול פעל", "ִעֹל/פעֹל",
                first_person="עֹל", passive="פעול"),
    Conjugation("נשא", "נשא", "פעל", "פועל", "ִעל", "על", "עלת/פעֹל",
                first_person="על", passive="פעול"),
    Conjugation("נגע", "נגע|נטע", "פעל", "פועל", "ִעל", "על", "עלת/פעֹל",
                first_person="על", passive="פעול"),
    Conjugation("נסע", "נסע", "פעל", "פועל", "ִעל", "על", "פעֹל",
                first_person="על", passive="פעול"),
    Conjugation("נטה", "נטה|נשק|נפח", "פעל", "פועל", "ִעל", "פעל", "פעֹל",
                first_person="על", passive="פעול"),
    # Hollow and geminate roots
    Conjugation("בא", "בוא", "פל", "פל", "פֹל", "פול", "פֹל", feminine="ה"),
    Conjugation("בוש", "בוש", "פול", "פול", "פול", "פול", "פול", feminine="ה"),
    Conjugation("קם", ".ו[^ה]$", "פל", "פל", "פול פול פול/*פולי", "פול", "פול", feminine="ה"),
    Conjugation("שר", ".י[^ה]$", "פל", "פל", "פיל פיל פל/*פילי", "פיל פיל פל", "פיל",
                feminine="ה"),
    Conjugation("סב", GEMINATE, "פל פל פלו", "פל", "פֹל פֹל פֹל/*פֹלי", "פול", "פֹל",
                feminine="ה"),
    Conjugation("תם", ON_REQUEST, "פל פל פל/פלו", "פל", "ִפֹל/ִפל ִפל ִפֹל", "", "פֹל",
                feminine="ה", first_person="פֹל"),
    # Whole roots
    Conjugation("תמה", "תמה|כמה|נגה", "פעל", "פעל", "פעל", "פעל", "פעֹל",
                feminine="ה", sounds_final_h=True),
    Conjugation("גדל", ON_REQUEST, "פעל", "פעל", "פעל", "פעל", "פעֹל", feminine="ה"),
    Conjugation("חפץ", ON_REQUEST, "פעל", "פעל", "פעֹל פעל", "פעול פעל", "פעֹל", feminine="ה"),
    Conjugation("שכב", "שכב", "פעל", "פועל", "פעל", "פעל", "פעל/פעול", passive="פעול"),
    Conjugation("מצא", "מצא", "פעל", "פועל", "פעל", "פעל", "פעֹל", passive="פעוי"),
    Conjugation("קרא", "קרא", "פעל", "פועל", "פעל", "פעל", "פעֹל", passive="פעוי/פעול"),
    Conjugation("שאל", ".[אהחע].$|..[אחע]$", "פעל", "פועל", "פעל", "פעל", "פעֹל",
                passive="פעול"),
    Conjugation("שמר", THREE, "פעל", "פועל", "פעֹל פעל", "פעול פעל", "פעֹל", passive="פעול"),
)

NIFAL = (
    Conjugation("נהיה", "היה", "נפעל", "נפעל", ""),
    Conjugation("ניגש", "נגש", "נִעל", "נִעל", "ִעל", "על", "עלת", first_person="על"),
    Conjugation("נשמר", THREE, "נפעל", "נפעל", "ִפעל", "היפעל", "הִפעל"),
    Conjugation("ניצל", "נ..$", "נִעל", "נִעל", "ִפעל", "היפעל", "הִפעל"),
    Conjugation("ניצב", "י..$", "נִעל", "נִעל", ""),
    Conjugation("נולד", "י..$", "נועל", "נועל", "ִוועל", "היוועל", "הִוועל"),
    Conjugation("נסוג", HOLLOW, "נפול נפול נפול/נפולו", "נפול", "ִפול", "היפול", "הִפול",
                feminine="ה"),
    Conjugation("ניזון", HOLLOW, "נִפול נִפול נִפול/*נִפולו", "נִפול", "ִפול", "היפול", "הִפול",
                feminine="ת/ה"),
    Conjugation("ניחן", "חננ", "נִפל", "נִפל", ""),
    Conjugation("נמס", GEMINATE, "נפל נפל נפלו/נפל", "נפל", "ִפל", "היפל", "הִפל", feminine="ה"),
)

PIEL = (
    Conjugation("דיבר", THREE, "פִעל", "מפעל", "פעל", "פעל", "פעל"),
    Conjugation("תרגם", "....$", "פ(י)על", "מפעל", "פעל", "פעל", "פעל"),
    Conjugation("סנכרן", ".....", "פעל", "מפעל", "פעל", "פעל", "פעל"),
    Conjugation("כונן", HOLLOW, "פולל", "מפולל", "פולל", "פולל", "פולל"),
    Conjugation("סובב", THREE, "פועל", "מפועל", "פועל", "פועל", "פועל"),
)

PUAL = (
    Conjugation("דובר", ANY, "פועל", "מפועל", "פועל"),
    Conjugation("כונן", HOLLOW, "פולל", "מפולל", "פולל"),
)

# The ת changes places with a first letter that is a sibilant: see METATHESIS.
HITPAEL = (
    Conjugation("התמהמה", "מהמה", "התפעל", "מתפעל", "תפעל", "התפעל", "התפעל",
                sounds_final_h=True),
    Conjugation("התלבש", ANY, "התפעל", "מתפעל", "תפעל", "התפעל", "התפעל"),
    Conjugation("הידרדר", "[דטת]", "הִפעל", "מִפעל", "ִפעל", "הִפעל", "הִפעל"),
    Conjugation("התווכח", "י..$", "התוועל", "מתוועל", "תוועל", "התוועל", "התוועל"),
    Conjugation("התכונן", HOLLOW, "התפולל", "מתפולל", "תפולל", "התפולל", "התפולל"),
    Conjugation("התגונן", THREE, "התפועל", "מתפועל", "תפועל", "התפועל", "התפועל"),
)

HIFIL = (
    Conjugation("הכניס", ANY, "הפעיל הפעיל הפעל", "מפעיל", "פעיל פעיל פעל", "הפעל הפעיל", "הפעיל",
                feminine="ה"),
    Conjugation("הגביה", "..ה$", "הפעיל הפעיל הפעל", "מפעיל", "פעיל פעיל פעל", "הפעל הפעיל",
                "הפעיל", feminine="ה", sounds_final_h=True),
    Conjugation("הפיל", "[ני]..$", "ה(י)עיל ה(י)עיל ה(י)על", "מעיל", "עיל עיל על", "העל העיל",
                "העיל", feminine="ה"),
    Conjugation("הגיה", "נגה", "העיל העיל העל", "מעיל", "עיל עיל על", "העל העיל", "העיל",
                feminine="ה", sounds_final_h=True),
    Conjugation("הוריד", "י..$|הלכ", "הועיל הועיל הועל", "מועיל", "ועיל ועיל ועל", "הועל הועיל",
                "הועיל", feminine="ה"),
    Conjugation("היטיב", "י..$", "היעיל היעיל היעל", "מיעיל", "יעיל יעיל יעל", "היעל היעיל",
                "היעיל", feminine="ה"),
    Conjugation("הקים", HOLLOW, "הפיל הפיל הפל/*הפילו", "מפיל", "פיל פיל פל/*פילי", "הפל הפיל",
                "הפיל", feminine="ה"),
    Conjugation("הפר", r".([רעח])\1$", "הפל הפ(י)ל הפל/*הפלו", "מפ(י)ל", "פ(י)ל פ(י)ל פל", "הפל",
                "הפ(י)ל", feminine="ה"),
    Conjugation("הגן", GEMINATE, "הפל הפ(י)ל הפל/*הפִלו", "מפ(י)ל מפִל", "פ(י)ל פ(י)ל פל",
                "הפל", "הפ(י)ל", feminine="ה"),
)

HUFAL = (
    Conjugation("הוגבה", "גבה", "הופעל", "מופעל", "ופעל", sounds_final_h=True),
    Conjugation("הוכנס", ANY, "הופעל", "מופעל", "ופעל"),
    Conjugation("הורד", "[ני]..$|הלכ", "הועל", "מועל", "ועל"),
    Conjugation("הוקם", f"{HOLLOW}|{GEMINATE}", "הופל", "מופל", "ופל"),
)
# fmt: on

BINYANIM = {
    "paal": PAAL,
    "nifal": NIFAL,
    "piel": PIEL,
    "pual": PUAL,
    "hitpael": HITPAEL,
    "hifil": HIFIL,
    "hufal": HUFAL,
}

# What the תפ of a hitpael stem becomes, by the first letter of the root.
METATHESIS = {
    "ס": "פת",  # הסתדר
    "ש": "פת",  # השתמש
    "ז": "פד",  # הזדקן
    "צ": "פט",  # הצטלם
}

<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1">
<!-- Particles, which are also words by themselves before a hyphen or a quote -->
<item undotted="ו"><conjunction type="coordinating"/></item>
<item undotted="ש"><conjunction type="subordinating"/></item>
<item undotted="כש"><conjunction type="subordinating"/></item>
<item undotted="מש"><conjunction type="subordinating"/></item>
<item undotted="לכש"><conjunction type="subordinating"/></item>
<item undotted="ה"><quantifier feats="Definite=Def|PronType=Art"/></item>
<item undotted="ה"><conjunction type="relativizing"/></item>
<item undotted="כ"><adverb prefixes="ב ל מ"/></item>
<!-- Prepositions that take pronouns -->
<item undotted="ב"><preposition suffixes="singular"><replace undotted="בהם" suffix="3p/M/Pl"/><replace undotted="בהן" suffix="3p/F/Pl"/><add undotted="בם" suffix="3p/M/Pl" script="literary"/></preposition></item>
<item undotted="ל"><preposition suffixes="singular"><replace undotted="להם" suffix="3p/M/Pl"/><replace undotted="להן" suffix="3p/F/Pl"/></preposition></item>
<item undotted="כ"><preposition/></item>
<item undotted="מ"><preposition><add undotted="מכם" suffix="2p/M/Pl"/><add undotted="מכן" suffix="2p/F/Pl"/><add undotted="מהם" suffix="3p/M/Pl"/><add undotted="מהן" suffix="3p/F/Pl"/></preposition></item>
<item undotted="מן"><preposition><add undotted="ממני" suffix="1p/MF/Sg"/><add undotted="ממך" suffix="2p/M/Sg"/><add undotted="ממך" suffix="2p/F/Sg"/><add undotted="ממנ|ו" suffix="3p/M/Sg"/><add undotted="ממנה" suffix="3p/F/Sg"/><add undotted="ממכם" suffix="2p/M/Pl" script="colloquial"/><add undotted="ממכן" suffix="2p/F/Pl" script="colloquial"/><add undotted="ממ|נו" suffix="1p/MF/Pl" script="literary"/></preposition></item>
<item undotted="את"><preposition feats="Case=Acc" suffixes="singular" stem="אות"><replace undotted="אתכם" suffix="2p/M/Pl"/><replace undotted="אתכן" suffix="2p/F/Pl"/><add undotted="אותכם" suffix="2p/M/Pl" script="colloquial"/><add undotted="אותכן" suffix="2p/F/Pl" script="colloquial"/><add undotted="ת'" script="colloquial"/><add undotted="אתהם" suffix="3p/M/Pl" script="literary"/><add undotted="אתהן" suffix="3p/F/Pl" script="literary"/></preposition></item>
<item undotted="את"><preposition suffixes="singular" stem="אית את"><remove suffix="none"/></preposition></item>
<item undotted="של"><preposition feats="Case=Gen" suffixes="singular" prefixes="מ כ ל"><replace undotted="שלהם" suffix="3p/M/Pl"/><replace undotted="שלהן" suffix="3p/F/Pl"/></preposition></item>
<item undotted="עם"><preposition suffixes="singular" stem="עימ עמ" prefixes="מ"><add undotted="עימהם" suffix="3p/M/Pl" script="literary"/><add undotted="עמהם" suffix="3p/M/Pl" script="defective"/><add undotted="עימהן" suffix="3p/F/Pl" script="literary"/><add undotted="עמהן" suffix="3p/F/Pl" script="defective"/><add undotted="עימדי" suffix="1p/MF/Sg" script="literary"/><add undotted="עמדי" suffix="1p/MF/Sg" script="defective"/></preposition></item>
<item undotted="מאת"><preposition suffixes="singular" stem="מאית מאת"/></item>
<item undotted="בין"><preposition suffixes="singular" prefixes="מ ל"><replace undotted="בינינו" suffix="1p/MF/Pl"/><replace undotted="ביניכם" suffix="2p/M/Pl"/><replace undotted="ביניכן" suffix="2p/F/Pl"/><add undotted="ביניהם" suffix="3p/M/Pl"/><add undotted="בינהם" suffix="3p/M/Pl" script="defective"/><add undotted="ביננו" suffix="1p/MF/Pl" script="defective"/><add undotted="ביניהן" suffix="3p/F/Pl"/></preposition></item>
<item undotted="לבין"><preposition suffixes="singular"><replace undotted="לבינינו" suffix="1p/MF/Pl"/><replace undotted="לביניכם" suffix="2p/M/Pl"/><replace undotted="לביניכן" suffix="2p/F/Pl"/><add undotted="לביניהם" suffix="3p/M/Pl"/><add undotted="לביניהן" suffix="3p/F/Pl"/></preposition></item>
<item undotted="מבין"><preposition suffixes="singular"><replace undotted="מבינינו" suffix="1p/MF/Pl"/><replace undotted="מביניכם" suffix="2p/M/Pl"/><replace undotted="מביניכן" suffix="2p/F/Pl"/><add undotted="מביניהם" suffix="3p/M/Pl"/><add undotted="מביניהן" suffix="3p/F/Pl"/></preposition></item>
<item undotted="כמו"><preposition><add undotted="כמו|ני" suffix="1p/MF/Sg"/><add undotted="כמוך" suffix="2p/M/Sg"/><add undotted="כמוך" suffix="2p/F/Sg"/><add undotted="כמו|הו" suffix="3p/M/Sg"/><add undotted="כמוה" suffix="3p/F/Sg"/><add undotted="כמונו" suffix="1p/MF/Pl"/><add undotted="כמוכם" suffix="2p/M/Pl"/><add undotted="כמוכן" suffix="2p/F/Pl"/><add undotted="כמוהם" suffix="3p/M/Pl"/><add undotted="כמוהן" suffix="3p/F/Pl"/></preposition></item>
<item undotted="כמות"><preposition suffixes="singular"/></item>
<item undotted="תחת"><preposition suffixes="plural" prefixes="מ"><add undotted="תחתם" suffix="3p/M/Pl" script="literary"/><add undotted="תחתן" suffix="3p/F/Pl" script="literary"/></preposition></item>
<item undotted="סביב"><preposition suffixes="singular" prefixes="מ"><add undotted="סביבותיו" suffix="3p/M/Sg" script="literary"/><add undotted="סביבותיה" suffix="3p/F/Sg" script="literary"/></preposition></item>
<item undotted="לפי"><preposition><add undotted="לפיו" suffix="3p/M/Sg"/><add undotted="לפיה" suffix="3p/F/Sg"/><add undotted="לפיהם" suffix="3p/M/Pl"/><add undotted="לפיהן" suffix="3p/F/Pl"/><add undotted="לפיכם" suffix="2p/M/Pl"/></preposition></item>
<item undotted="אצל"><preposition suffixes="singular" prefixes="מ"/></item>
<item undotted="מול"><preposition suffixes="singular" prefixes="מ"/></item>
<item undotted="תוך"><preposition suffixes="singular" prefixes="מ"/></item>
<item undotted="נגד"><preposition suffixes="singular" prefixes="מ"/></item>
<item undotted="בשביל" spellings="בישביל"><preposition suffixes="singular"/></item>
<item undotted="בגלל" spellings="ביגלל"><preposition suffixes="singular"/></item>
<item undotted="עבור"><preposition suffixes="singular"/></item>
<item undotted="בעבור"><preposition suffixes="singular"/></item>
<item undotted="בעד"><preposition suffixes="singular"/></item>
<item undotted="כנגד"><preposition suffixes="singular"/></item>
<item undotted="בתוך"><preposition suffixes="singular"/></item>
<item undotted="מתוך"><preposition suffixes="singular"/></item>
<item undotted="לתוך"><preposition suffixes="singular"/></item>
<item undotted="ליד"><preposition suffixes="singular"/></item>
<item undotted="לעומת"><preposition suffixes="singular"/></item>
<item undotted="למען"><preposition suffixes="singular"/></item>
<item undotted="לקראת"><preposition suffixes="singular"/></item>
<item undotted="באמצעות"><preposition suffixes="singular"/></item>
<item undotted="בקרב"><preposition suffixes="singular"/></item>
<item undotted="מקרב"><preposition suffixes="singular"/></item>
<item undotted="דרך"><preposition suffixes="singular"/></item>
<item undotted="במקום"><preposition suffixes="singular"/></item>
<item undotted="מלבד"><preposition suffixes="singular"/></item>
<item undotted="זולת"><preposition suffixes="singular"/></item>
<item undotted="בזכות"><preposition suffixes="singular"/></item>
<item undotted="בגין"><preposition suffixes="singular"/></item>
<item undotted="ממול"><preposition suffixes="singular"/></item>
<item undotted="מסביב"><preposition suffixes="singular"/></item>
<item undotted="לאורך"><preposition suffixes="singular"/></item>
<item undotted="לעבר"><preposition suffixes="singular"/></item>
<item undotted="לכבוד"><preposition suffixes="singular"/></item>
<item undotted="בעזרת"><preposition suffixes="singular"/></item>
<item undotted="בתור"><preposition suffixes="singular"/></item>
<item undotted="מטעם"><preposition suffixes="singular"/></item>
<item undotted="בשם"><preposition suffixes="singular"/></item>
<item undotted="לשם"><preposition suffixes="singular"/></item>
<item undotted="לנוכח"><preposition suffixes="singular"/></item>
<item undotted="לנגד"><preposition suffixes="singular"/></item>
<item undotted="תמורת"><preposition suffixes="singular"/></item>
<item undotted="מבחינת"><preposition suffixes="singular"/></item>
<item undotted="לאור"><preposition suffixes="singular"/></item>
<item undotted="במהלך"><preposition suffixes="singular"/></item>
<item undotted="מחמת"><preposition suffixes="singular"/></item>
<item undotted="לרגל"><preposition suffixes="singular"/></item>
<item undotted="בגדר"><preposition suffixes="singular"/></item>
<item undotted="בעטי"><preposition><add undotted="בעטיו" suffix="3p/M/Sg"/><add undotted="בעטייה" suffix="3p/F/Sg"/><add undotted="בעטיה" suffix="3p/F/Sg" script="defective"/><add undotted="בעטיים" suffix="3p/M/Pl"/><add undotted="בעטיין" suffix="3p/F/Pl"/><remove undotted="בעטי"/></preposition></item>
<item undotted="לצד"><preposition suffixes="singular" stem="לציד לצד"/></item>
<item undotted="מצד"><preposition suffixes="singular" stem="מציד מצד"/></item>
<item undotted="על"><preposition suffixes="plural" prefixes="ב כ מ"/></item>
<item undotted="אחרי"><preposition suffixes="plural" prefixes="מ"/></item>
<item undotted="לפני"><preposition suffixes="plural" prefixes="מ כ ל"/></item>
<item undotted="אל"><preposition suffixes="plural" prefixes="כ מ"/></item>
<item undotted="מעל"><preposition suffixes="plural" prefixes="ל"/></item>
<item undotted="מתחת"><preposition suffixes="plural" prefixes="ל"/></item>
<item undotted="מאחורי"><preposition suffixes="plural" prefixes="ל"/></item>
<item undotted="לגבי"><preposition suffixes="plural"/></item>
<item undotted="כלפי"><preposition suffixes="plural"/></item>
<item undotted="בפני"><preposition suffixes="plural"/></item>
<item undotted="מפני"><preposition suffixes="plural"/></item>
<item undotted="מלפני"><preposition suffixes="plural"/></item>
<item undotted="בעקבות"><preposition suffixes="plural"/></item>
<item undotted="אודות"><preposition suffixes="plural"/></item>
<item undotted="בלעדי"><preposition suffixes="plural"/></item>
<item undotted="מבלעדי"><preposition suffixes="plural"/></item>
<item undotted="בידי"><preposition suffixes="plural"/></item>
<item undotted="לידי"><preposition suffixes="plural"/></item>
<item undotted="מידי"><preposition suffixes="plural"/></item>
<item undotted="לאחר"><preposition suffixes="plural"/></item>
<item undotted="עד"><preposition><add undotted="עדיו" suffix="3p/M/Sg" script="literary"/><add undotted="עדיה" suffix="3p/F/Sg" script="literary"/></preposition></item>
<!-- Other prepositions -->
<item undotted="אחר"><preposition prefixes="מ"/></item>
<item undotted="בלי"><preposition prefixes="מ"/></item>
<item undotted="בשל"><preposition/></item>
<item undotted="ללא"><preposition/></item>
<item undotted="כדי"><preposition/></item>
<item undotted="כגון"><preposition/></item>
<item undotted="במשך"><preposition/></item>
<item undotted="למרות"><preposition/></item>
<item undotted="עקב"><preposition/></item>
<item undotted="מעבר"><preposition/></item>
<item undotted="החל"><preposition/></item>
<item undotted="בעוד"><preposition suffixes="singular"/></item>
<item undotted="בניגוד"><preposition/></item>
<item undotted="מאשר"><preposition/></item>
<item undotted="באשר"><preposition/></item>
<item undotted="מאז"><preposition/></item>
<item undotted="קודם"><preposition/></item>
<item undotted="כעבור"><preposition/></item>
<item undotted="למעט"><preposition/></item>
<item undotted="לכדי"><preposition/></item>
<item undotted="משום"><preposition/></item>
<item undotted="מבלי"><preposition/></item>
<item undotted="בנוגע"><preposition/></item>
<item undotted="נוכח"><preposition/></item>
<item undotted="לרבות"><preposition/></item>
<item undotted="טרום"><preposition/></item>
<item undotted="פר"><preposition/></item>
<item undotted="בלא"><preposition/></item>
<item undotted="ערב"><preposition/></item>
<item undotted="בטרם"><preposition/></item>
<item undotted="טרם"><preposition/></item>
<item undotted="חרף"><preposition/></item>
<item undotted="במסגרת"><preposition/></item>
<item undotted="מחוץ"><preposition/></item>
<item undotted="חוץ"><preposition/></item>
<item undotted="הודות"><preposition/></item>
<item undotted="פי"><preposition/></item>
<item undotted="כפי"><preposition/></item>
<item undotted="לפנות"><preposition/></item>
<item undotted="במו"><preposition/></item>
<item undotted="בהתחשב"><preposition/></item>
<item undotted="דוגמת"><preposition/></item>
<item undotted="מפאת"><preposition/></item>
<item undotted="סמוך"><preposition/></item>
<item undotted="מבעד"><preposition/></item>
<item undotted="מקץ"><preposition/></item>
<item undotted="כעין"><preposition/></item>
<item undotted="מעין"><preposition/></item>
<item undotted="אגב"><preposition/></item>
<item undotted="לבד"><preposition/></item>
<item undotted="פרט"><preposition/></item>
<item undotted="למחרת"><preposition/></item>
<item undotted="למן"><preposition/></item>
<item undotted="אליבא"><preposition/></item>
<item undotted="בקרבת"><preposition/></item>
<item undotted="בשלהי"><preposition/></item>
<item undotted="אפרופו"><preposition/></item>
<item undotted="בואכה"><preposition/></item>
<item undotted="לאחרי"><preposition/></item>
<item undotted="מבעוד"><preposition/></item>
<item undotted="מדי"><preposition/></item>
<item undotted="בכדי"><preposition/></item>
<item undotted="כלעומת"><preposition/></item>
<item undotted="במקביל"><preposition/></item>
<item undotted="יחד"><preposition/></item>
<item undotted="קרוב"><preposition/></item>
<item undotted="עבר"><preposition/></item>
<item undotted="ויה"><preposition/></item>
<item undotted="פלוס"><preposition/></item>
<item undotted="מינוס"><preposition/></item>
<item undotted="כפול"><preposition/></item>
<!-- Conjunctions -->
<item undotted="או"><conjunction type="coordinating"/></item>
<item undotted="אבל"><conjunction type="coordinating"/></item>
<item undotted="אך"><conjunction type="coordinating"/></item>
<item undotted="אלא"><conjunction type="coordinating"/></item>
<item undotted="אולם"><conjunction type="coordinating"/></item>
<item undotted="אף"><conjunction type="coordinating"/></item>
<item undotted="אילו"><conjunction type="coordinating"/></item>
<item undotted="ברם"><conjunction type="coordinating"/></item>
<item undotted="הן"><conjunction type="coordinating"/></item>
<item undotted="ואילו"><conjunction type="coordinating"/></item>
<item undotted="כי"><conjunction type="subordinating"/></item>
<item undotted="אם"><conjunction type="subordinating"/></item>
<item undotted="כדי"><conjunction type="subordinating"/></item>
<item undotted="כאשר"><conjunction type="subordinating"/></item>
<item undotted="כפי"><conjunction type="subordinating"/></item>
<item undotted="ככל"><conjunction type="subordinating"/></item>
<item undotted="כיוון" spellings="כיון"><conjunction type="subordinating"/></item>
<item undotted="האם"><conjunction type="subordinating"/></item>
<item undotted="משום"><conjunction type="subordinating"/></item>
<item undotted="מכיוון" spellings="מכיון"><conjunction type="subordinating"/></item>
<item undotted="מאחר"><conjunction type="subordinating"/></item>
<item undotted="בעוד"><conjunction type="subordinating"/></item>
<item undotted="שכן"><conjunction type="subordinating"/></item>
<item undotted="כאילו"><conjunction type="subordinating"/></item>
<item undotted="בשביל"><conjunction type="subordinating"/></item>
<item undotted="אף"><conjunction type="subordinating"/></item>
<item undotted="היות"><conjunction type="subordinating"/></item>
<item undotted="בטרם"><conjunction type="subordinating"/></item>
<item undotted="טרם"><conjunction type="subordinating"/></item>
<item undotted="אילו"><conjunction type="subordinating"/></item>
<item undotted="בלי"><conjunction type="subordinating"/></item>
<item undotted="במקום"><conjunction type="subordinating"/></item>
<item undotted="לו"><conjunction type="subordinating"/></item>
<item undotted="מאז"><conjunction type="subordinating"/></item>
<item undotted="עם"><conjunction type="subordinating"/></item>
<item undotted="לאחר"><conjunction type="subordinating"/></item>
<item undotted="מבלי"><conjunction type="subordinating"/></item>
<item undotted="כמו"><conjunction type="subordinating"/></item>
<item undotted="עת"><conjunction type="subordinating"/></item>
<item undotted="שמא"><conjunction type="subordinating"/></item>
<item undotted="הגם"><conjunction type="subordinating"/></item>
<item undotted="אלמלא"><conjunction type="subordinating"/></item>
<item undotted="אילולא" spellings="אלולא"><conjunction type="subordinating"/></item>
<item undotted="אילולי"><conjunction type="subordinating"/></item>
<item undotted="לולא"><conjunction type="subordinating"/></item>
<item undotted="לולי"><conjunction type="subordinating"/></item>
<item undotted="אלמלי"><conjunction type="subordinating"/></item>
<item undotted="באם"><conjunction type="subordinating"/></item>
<item undotted="באשר"><conjunction type="subordinating"/></item>
<item undotted="לבל"><conjunction type="subordinating"/></item>
<item undotted="הואיל"><conjunction type="subordinating"/></item>
<item undotted="בכדי"><conjunction type="subordinating"/></item>
<item undotted="בהינתן"><conjunction type="subordinating"/></item>
<item undotted="פן"><conjunction type="subordinating"/></item>
<item undotted="למען"><conjunction type="subordinating"/></item>
<item undotted="יען"><conjunction type="subordinating"/></item>
<item undotted="מפני"><conjunction type="subordinating"/></item>
<item undotted="למרות"><conjunction type="subordinating"/></item>
<item undotted="בגלל"><conjunction type="subordinating"/></item>
<item undotted="עד"><conjunction type="subordinating"/></item>
<item undotted="לפני"><conjunction type="subordinating"/></item>
<item undotted="אחרי"><conjunction type="subordinating"/></item>
<item undotted="מאשר"><conjunction type="subordinating"/></item>
<item undotted="אפילו"><conjunction type="subordinating"/></item>
<item undotted="אימת"><conjunction type="subordinating"/></item>
<item undotted="לכאשר"><conjunction type="subordinating"/></item>
<item undotted="אשר"><conjunction type="relativizing" prefixes="ב כ ל מ"/></item>
<!-- Pronouns -->
<item undotted="הוא"><pronoun type="personal" gender="masculine" number="singular" person="3"><add undotted="היא" gender="feminine" number="singular" person="3"/><add undotted="הם" gender="masculine" number="plural" person="3"/><add undotted="הן" gender="feminine" number="plural" person="3"/><add undotted="אני" gender="masculine and feminine" number="singular" person="1"/><add undotted="אנוכי" gender="masculine and feminine" number="singular" person="1" script="literary"/><add undotted="אנכי" gender="masculine and feminine" number="singular" person="1" script="defective"/><add undotted="אנחנו" gender="masculine and feminine" number="plural" person="1"/><add undotted="אנו" gender="masculine and feminine" number="plural" person="1"/><add undotted="אתה" gender="masculine" number="singular" person="2"/><add undotted="את" gender="feminine" number="singular" person="2"/><add undotted="אתם" gender="masculine" number="plural" person="2"/><add undotted="אתן" gender="feminine" number="plural" person="2"/><add undotted="המה" gender="masculine" number="plural" person="3" script="archaic"/></pronoun></item>
<item undotted="זה"><pronoun type="demonstrative" gender="masculine" number="singular" person="3"><add undotted="זאת" gender="feminine" number="singular" person="3"/><add undotted="זו" gender="feminine" number="singular" person="3"/><add undotted="אלה" gender="masculine and feminine" number="plural" person="3"/><add undotted="אלו" gender="masculine and feminine" number="plural" person="3"/></pronoun></item>
<item undotted="זהו"><pronoun type="demonstrative" gender="masculine" number="singular" person="3"><add undotted="זוהי" gender="feminine" number="singular" person="3"/></pronoun></item>
<item undotted="הללו"><pronoun type="demonstrative" gender="masculine and feminine" number="plural" person="3"/></item>
<item undotted="הלה"><pronoun type="demonstrative" gender="masculine" number="singular" person="3"/></item>
<item undotted="הלז" script="literary"><pronoun type="demonstrative" gender="masculine and feminine" number="singular" person="3"/></item>
<item undotted="כך"><pronoun type="demonstrative"/></item>
<item undotted="כן"><pronoun type="demonstrative" person="3"/></item>
<item undotted="דנן"><pronoun type="demonstrative"/></item>
<item undotted="אותו"><pronoun type="personal" gender="masculine" number="singular" person="3" feats="Definite=Def"><add undotted="אותה" gender="feminine" number="singular" person="3"/><add undotted="אותם" gender="masculine" number="plural" person="3"/><add undotted="אותן" gender="feminine" number="plural" person="3"/></pronoun></item>
<item undotted="כולו"><pronoun type="personal" gender="masculine" number="singular" person="3" feats="Definite=Def"><add undotted="כולה" gender="feminine" number="singular" person="3"/><add undotted="כולם" gender="masculine" number="plural" person="3"/><add undotted="כולן" gender="feminine" number="plural" person="3"/><add undotted="כולנו" gender="masculine and feminine" number="plural" person="1"/><add undotted="כולכם" gender="masculine" number="plural" person="2"/><add undotted="כולי" gender="masculine and feminine" number="singular" person="1"/></pronoun></item>
<item undotted="עצמו"><pronoun type="reflexive" gender="masculine" number="singular" person="3"><add undotted="עצמה" gender="feminine" number="singular" person="3"/><add undotted="עצמם" gender="masculine" number="plural" person="3"/><add undotted="עצמן" gender="feminine" number="plural" person="3"/><add undotted="עצמי" gender="masculine and feminine" number="singular" person="1"/><add undotted="עצמנו" gender="masculine and feminine" number="plural" person="1"/><add undotted="עצמך" gender="masculine and feminine" number="singular" person="2"/><add undotted="עצמכם" gender="masculine" number="plural" person="2"/><add undotted="עצמכן" gender="feminine" number="plural" person="2"/></pronoun></item>
<item undotted="מה"><pronoun type="interrogative"><add undotted="מהו" gender="masculine" number="singular"/><add undotted="מהי" gender="feminine" number="singular"/><add undotted="מהם" gender="masculine" number="plural"/><add undotted="מהן" gender="feminine" number="plural"/></pronoun></item>
<item undotted="מי"><pronoun type="interrogative"><add undotted="מיהו" gender="masculine" number="singular"/><add undotted="מיהי" gender="feminine" number="singular"/><add undotted="מיהם" gender="masculine" number="plural"/><add undotted="מיהן" gender="feminine" number="plural"/></pronoun></item>
<item undotted="איזה"><pronoun type="interrogative"><add undotted="איזו" gender="feminine" number="singular"/><add undotted="אילו" gender="masculine and feminine" number="plural"/><add undotted="איזהו" gender="masculine" number="singular" script="literary"/><add undotted="איזוהי" gender="feminine" number="singular" script="literary"/></pronoun></item>
<item undotted="כמה"><pronoun type="interrogative"/></item>
<item undotted="מישהו" spellings="מישהוא"><pronoun type="indefinite" gender="masculine" number="singular"><add undotted="מישהי" gender="feminine" number="singular"/></pronoun></item>
<item undotted="משהו"><pronoun type="indefinite" gender="masculine" number="singular"/></item>
<item undotted="כלום"><pronoun type="indefinite"/></item>
<item undotted="מאומה"><pronoun type="indefinite"/></item>
<item undotted="מאום" script="literary"><pronoun type="indefinite"/></item>
<item undotted="כלשהו" spellings="כלשהוא"><pronoun type="indefinite" gender="masculine" number="singular" person="3"><add undotted="כלשהי" gender="feminine" number="singular" person="3"/><add undotted="כלשהיא" gender="feminine" number="singular" person="3" script="variant"/><add undotted="כלשהם" gender="masculine" number="plural" person="3"/><add undotted="כלשהן" gender="feminine" number="plural" person="3"/></pronoun></item>
<item undotted="פלוני"><pronoun type="indefinite" gender="masculine" number="singular"><add undotted="פלונית" gender="feminine" number="singular"/><add undotted="פלונים" gender="masculine" number="plural"/></pronoun></item>
<item undotted="איזשהו"><pronoun type="indefinite" gender="masculine" number="singular" person="3"><add undotted="איזושהי" gender="feminine" number="singular" person="3"/><add undotted="איזשהם" gender="masculine" number="plural" person="3"/><add undotted="איזשהן" gender="feminine" number="plural" person="3"/></pronoun></item>
<!-- Quantifiers -->
<item undotted="כול"><quantifier suffixes="singular" prefixes="ה"><add undotted="כל" status="construct"/><add undotted="כול" status="construct" script="plene"/><add undotted="כל" script="defective"/></quantifier></item>
<item undotted="רוב"><quantifier suffixes="singular"><add undotted="רוב" status="construct"/></quantifier></item>
<item undotted="מרבית"><quantifier status="construct" suffixes="singular"/></item>
<item undotted="מקצת"><quantifier status="construct" suffixes="singular"/></item>
<item undotted="כמה"><quantifier status="construct"/></item>
<item undotted="הרבה"><quantifier status="construct"/></item>
<item undotted="שום"><quantifier status="construct"/></item>
<item undotted="מספר"><quantifier status="construct"/></item>
<item undotted="אף"><quantifier status="construct"/></item>
<item undotted="כלל"><quantifier status="construct"/></item>
<item undotted="שאר"><quantifier status="construct"/></item>
<item undotted="מיני"><quantifier status="construct"/></item>
<item undotted="מעט"><quantifier status="construct"/></item>
<item undotted="יתר"><quantifier status="construct"/></item>
<item undotted="המון"><quantifier status="construct"/></item>
<item undotted="מרב" spellings="מירב"><quantifier status="construct"/></item>
<item undotted="מספיק"><quantifier status="construct"/></item>
<item undotted="קצת"><quantifier status="construct"/></item>
<item undotted="די"><quantifier status="construct"/></item>
<item undotted="שלל"><quantifier status="construct"/></item>
<item undotted="מלוא"><quantifier status="construct"/></item>
<item undotted="מחצית"><quantifier status="construct"/></item>
<item undotted="אל"><quantifier feats="Definite=Def|PronType=Art"/></item>
<item undotted="אינספור"><quantifier/></item>
<item undotted="עוד"><quantifier/></item>
<item undotted="מדי"><quantifier/></item>
<item undotted="יותר"><quantifier/></item>
<item undotted="פחות"><quantifier/></item>
<item undotted="איזה"><quantifier status="construct"><add undotted="איזו" gender="feminine" number="singular"/><add undotted="אילו" gender="masculine and feminine" number="plural"/></quantifier></item>
<item undotted="איזשהו"><quantifier gender="masculine" number="singular" feats="PronType=Ind"><add undotted="איזושהי" gender="feminine" number="singular"/><add undotted="איזשהי" gender="feminine" number="singular" script="defective"/><add undotted="איזשהם" gender="masculine" number="plural"/><add undotted="אילושהם" gender="masculine" number="plural" script="variant"/><add undotted="איזשהן" gender="feminine" number="plural"/></quantifier></item>
<!-- Copulas, existentials and modals -->
<item undotted="היה"><copula gender="masculine" number="singular" person="3" tense="past" feats="HebBinyan=PAAL|VerbType=Cop"><add undotted="הייתה" gender="feminine" number="singular" person="3" tense="past"/><add undotted="היתה" gender="feminine" number="singular" person="3" tense="past" script="defective"/><add undotted="היו" gender="masculine and feminine" number="plural" person="3" tense="past"/><add undotted="הייתי" gender="masculine and feminine" number="singular" person="1" tense="past"/><add undotted="היינו" gender="masculine and feminine" number="plural" person="1" tense="past"/><add undotted="היית" gender="masculine and feminine" number="singular" person="2" tense="past"/><add undotted="הייתם" gender="masculine" number="plural" person="2" tense="past"/><add undotted="הייתן" gender="feminine" number="plural" person="2" tense="past"/><add undotted="יהיה" gender="masculine" number="singular" person="3" tense="future"/><add undotted="תהיה" gender="feminine" number="singular" person="3" tense="future"/><add undotted="תהיה" gender="masculine" number="singular" person="2" tense="future"/><add undotted="תהיי" gender="feminine" number="singular" person="2" tense="future"/><add undotted="אהיה" gender="masculine and feminine" number="singular" person="1" tense="future"/><add undotted="נהיה" gender="masculine and feminine" number="plural" person="1" tense="future"/><add undotted="יהיו" gender="masculine and feminine" number="plural" person="3" tense="future"/><add undotted="תהיו" gender="masculine and feminine" number="plural" person="2" tense="future"/><add undotted="תהיינה" gender="feminine" number="plural" person="3" tense="future"/><add undotted="יהא" gender="masculine" number="singular" person="3" tense="future" script="literary"/><add undotted="תהא" gender="feminine" number="singular" person="3" tense="future" script="literary"/><add undotted="יהי" gender="masculine" number="singular" person="3" tense="future" script="literary"/><add undotted="תהי" gender="feminine" number="singular" person="3" tense="future" script="literary"/><add undotted="להיות" tense="infinitive"/><add undotted="היה" gender="masculine" number="singular" person="2" tense="imperative"/><add undotted="היי" gender="feminine" number="singular" person="2" tense="imperative"/><add undotted="היו" gender="masculine and feminine" number="plural" person="2" tense="imperative"/></copula></item>
<item undotted="אינו"><copula gender="masculine" number="singular" person="3" feats="Polarity=Neg|VerbForm=Part"><add undotted="איננו" gender="masculine" number="singular" person="3"/><add undotted="אינה" gender="feminine" number="singular" person="3"/><add undotted="איננה" gender="feminine" number="singular" person="3"/><add undotted="אינם" gender="masculine" number="plural" person="3"/><add undotted="אינן" gender="feminine" number="plural" person="3"/><add undotted="איני" gender="masculine and feminine" number="singular" person="1"/><add undotted="אינני" gender="masculine and feminine" number="singular" person="1"/><add undotted="איננו" gender="masculine and feminine" number="plural" person="1"/><add undotted="אינך" gender="masculine and feminine" number="singular" person="2"/><add undotted="אינכם" gender="masculine" number="plural" person="2"/><add undotted="אינכן" gender="feminine" number="plural" person="2"/></copula></item>
<item undotted="הינו"><copula gender="masculine" number="singular" person="3" feats="Polarity=Pos|VerbForm=Part"><add undotted="הינה" gender="feminine" number="singular" person="3"/><add undotted="הינם" gender="masculine" number="plural" person="3"/><add undotted="הינן" gender="feminine" number="plural" person="3"/><add undotted="הנו" gender="masculine" number="singular" person="3" script="defective"/><add undotted="הנה" gender="feminine" number="singular" person="3" script="defective"/><add undotted="הנם" gender="masculine" number="plural" person="3" script="defective"/><add undotted="הנן" gender="feminine" number="plural" person="3" script="defective"/><add undotted="הנני" gender="masculine and feminine" number="singular" person="1"/><add undotted="הינני" gender="masculine and feminine" number="singular" person="1" script="plene"/><add undotted="הננו" gender="masculine and feminine" number="plural" person="1"/><add undotted="הינך" gender="masculine and feminine" number="singular" person="2"/><add undotted="הנך" gender="masculine and feminine" number="singular" person="2" script="defective"/><add undotted="הינכם" gender="masculine" number="plural" person="2"/><add undotted="הנכם" gender="masculine" number="plural" person="2" script="defective"/></copula></item>
<item undotted="יש"><existential feats="Polarity=Pos"><add undotted="ישנו" gender="masculine" number="singular" person="3"/><add undotted="ישנה" gender="feminine" number="singular" person="3"/><add undotted="ישנם" gender="masculine" number="plural" person="3"/><add undotted="ישנן" gender="feminine" number="plural" person="3"/></existential></item>
<item undotted="אין"><existential feats="Polarity=Neg"/></item>
<item undotted="יכול"><modal><remove/><add undotted="יכול" gender="masculine" number="singular" feats="VerbForm=Part"/><add undotted="יכולה" gender="feminine" number="singular" feats="VerbForm=Part"/><add undotted="יכולים" gender="masculine" number="plural" feats="VerbForm=Part"/><add undotted="יכולות" gender="feminine" number="plural" feats="VerbForm=Part"/><add undotted="יכול" gender="masculine" number="singular" person="3" tense="past"/><add undotted="יכל" gender="masculine" number="singular" person="3" tense="past" script="colloquial"/><add undotted="יכלה" gender="feminine" number="singular" person="3" tense="past"/><add undotted="יכלו" gender="masculine and feminine" number="plural" person="3" tense="past"/><add undotted="יכולתי" gender="masculine and feminine" number="singular" person="1" tense="past"/><add undotted="יכולנו" gender="masculine and feminine" number="plural" person="1" tense="past"/><add undotted="יכולת" gender="masculine and feminine" number="singular" person="2" tense="past"/><add undotted="יכולתם" gender="masculine" number="plural" person="2" tense="past"/><add undotted="יכולתן" gender="feminine" number="plural" person="2" tense="past"/><add undotted="יוכל" gender="masculine" number="singular" person="3" tense="future"/><add undotted="תוכל" gender="feminine" number="singular" person="3" tense="future"/><add undotted="תוכל" gender="masculine" number="singular" person="2" tense="future"/><add undotted="תוכלי" gender="feminine" number="singular" person="2" tense="future"/><add undotted="אוכל" gender="masculine and feminine" number="singular" person="1" tense="future"/><add undotted="נוכל" gender="masculine and feminine" number="plural" person="1" tense="future"/><add undotted="יוכלו" gender="masculine and feminine" number="plural" person="3" tense="future"/><add undotted="תוכלו" gender="masculine and feminine" number="plural" person="2" tense="future"/></modal></item>
<item undotted="צריך"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="צריכה" gender="feminine" number="singular"/><add undotted="צריכים" gender="masculine" number="plural"/><add undotted="צריכות" gender="feminine" number="plural"/></modal></item>
<item undotted="חייב"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="חייבת" gender="feminine" number="singular"/><add undotted="חייבים" gender="masculine" number="plural"/><add undotted="חייבות" gender="feminine" number="plural"/></modal></item>
<item undotted="עלול"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="עלולה" gender="feminine" number="singular"/><add undotted="עלולים" gender="masculine" number="plural"/><add undotted="עלולות" gender="feminine" number="plural"/></modal></item>
<item undotted="עשוי"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="עשויה" gender="feminine" number="singular"/><add undotted="עשויים" gender="masculine" number="plural"/><add undotted="עשויות" gender="feminine" number="plural"/></modal></item>
<item undotted="אמור"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="אמורה" gender="feminine" number="singular"/><add undotted="אמורים" gender="masculine" number="plural"/><add undotted="אמורות" gender="feminine" number="plural"/></modal></item>
<item undotted="מוכן"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="מוכנה" gender="feminine" number="singular"/><add undotted="מוכנים" gender="masculine" number="plural"/><add undotted="מוכנות" gender="feminine" number="plural"/></modal></item>
<item undotted="מסוגל"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="מסוגלת" gender="feminine" number="singular"/><add undotted="מסוגלים" gender="masculine" number="plural"/><add undotted="מסוגלות" gender="feminine" number="plural"/></modal></item>
<item undotted="רשאי"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="רשאית" gender="feminine" number="singular"/><add undotted="רשאים" gender="masculine" number="plural"/><add undotted="רשאיות" gender="feminine" number="plural"/><add undotted="רשאיים" gender="masculine" number="plural" script="plene"/></modal></item>
<item undotted="מוכרח"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="מוכרחה" gender="feminine" number="singular"/><add undotted="מוכרחים" gender="masculine" number="plural"/><add undotted="מוכרחות" gender="feminine" number="plural"/></modal></item>
<item undotted="זכאי"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="זכאית" gender="feminine" number="singular"/><add undotted="זכאים" gender="masculine" number="plural"/><add undotted="זכאיות" gender="feminine" number="plural"/><add undotted="זכאיים" gender="masculine" number="plural" script="plene"/></modal></item>
<item undotted="עתיד"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="עתידה" gender="feminine" number="singular"/><add undotted="עתידים" gender="masculine" number="plural"/><add undotted="עתידות" gender="feminine" number="plural"/></modal></item>
<item undotted="צפוי"><modal gender="masculine" number="singular" prefixes="relativizer"><add undotted="צפויה" gender="feminine" number="singular"/><add undotted="צפויים" gender="masculine" number="plural"/><add undotted="צפויות" gender="feminine" number="plural"/></modal></item>
<item undotted="אפשר"><impersonal feats="VerbType=Mod"/></item>
<item undotted="ייתכן" spellings="יתכן"><impersonal feats="VerbType=Mod"/></item>
<item undotted="מותר"><impersonal feats="VerbType=Mod"/></item>
<item undotted="אסור"><impersonal feats="VerbType=Mod"/></item>
<item undotted="כדאי"><impersonal feats="VerbType=Mod"/></item>
<item undotted="מוטב"><impersonal feats="VerbType=Mod"/></item>
<item undotted="צריך"><impersonal gender="masculine" number="singular" feats="VerbType=Mod"/></item>
<item undotted="ניתן"><impersonal gender="masculine" number="singular" feats="VerbType=Mod"/></item>
<!-- Negation and question words -->
<item undotted="לא"><negation prefixes="ה ב ל כ מ"/></item>
<item undotted="אל"><negation/></item>
<item undotted="אין"><negation/></item>
<item undotted="בל"><negation/></item>
<item undotted="לאו"><negation prefixes="ב"/></item>
<item undotted="איך"><interrogative/></item>
<item undotted="מדוע"><interrogative/></item>
<item undotted="כיצד"><interrogative/></item>
<item undotted="למה"><interrogative/></item>
<item undotted="האם"><interrogative/></item>
<item undotted="הכיצד"><interrogative/></item>
<item undotted="היאך"><interrogative/></item>
<item undotted="איככה"><interrogative/></item>
<item undotted="איה"><interrogative/></item>
<item undotted="מניין" spellings="מנין"><interrogative/></item>
<item undotted="מאין"><interrogative/></item>
<item undotted="אנה"><interrogative/></item>
<item undotted="הייתכן"><interrogative/></item>
<item undotted="מה"><interrogative/></item>
<item undotted="איפה"><interrogative prefixes="מ ל"/></item>
<item undotted="היכן"><interrogative prefixes="מ ל"/></item>
<item undotted="מתי"><interrogative prefixes="מ ל"/></item>
<item undotted="אימתי"><interrogative prefixes="מ ל"/></item>
<item undotted="לאן"><interrogative/></item>
<item undotted="כמה"><interrogative prefixes="ב"/></item>
<!-- Words that are written before a hyphen -->
<item undotted="אי"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="בלתי"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="תת"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="דו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="חד"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="תלת"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="רב"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="בין"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אנטי"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פרו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פוסט"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פרה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="קדם"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="טרום"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="בתר"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="על"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אל"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פנים"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="חוץ"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="תוך"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="כלל"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="מולטי"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="מיקרו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="מקרו" spellings="מאקרו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="מיני"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="מגה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="סופר"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אולטרה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="היפר"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="נאו" spellings="ניאו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פסאודו" spellings="פסבדו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אקס"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="ארכי"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פאן"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="טרנס"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אינטר"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="קו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="דה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="רה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="ביו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="גאו" spellings="גיאו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אקו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אלקטרו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פסיכו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="סוציו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="נוירו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פוטו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="תרמו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="הידרו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אנגלו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אפרו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="הודו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אינדו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אירו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="סוציאל"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="קונטרה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="ננו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="מטא"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="סמי"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אוטו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="טלה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אינפרה"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אגרו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="מונו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אלפא"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="בטא"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="ארס"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="פולי"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="אתנו"><prefix prefixes="ה ב כ ל מ"/></item>
<item undotted="קילו"><prefix prefixes="ה ב כ ל מ"/></item>
<!-- Interjections -->
<item undotted="תודה"><interjection/></item>
<item undotted="שלום"><interjection/></item>
<item undotted="בבקשה"><interjection/></item>
<item undotted="סליחה"><interjection/></item>
<item undotted="אנא"><interjection/></item>
<item undotted="אוי"><interjection/></item>
<item undotted="אבוי"><interjection/></item>
<item undotted="הלוואי" spellings="הלואי"><interjection/></item>
<item undotted="נא"><interjection/></item>
<item undotted="ואללה" spellings="וואלה"><interjection/></item>
<item undotted="אמן"><interjection/></item>
<item undotted="הו"><interjection/></item>
<item undotted="הוי"><interjection/></item>
<item undotted="אה"><interjection/></item>
<item undotted="אהה"><interjection/></item>
<item undotted="אח"><interjection/></item>
<item undotted="אוף"><interjection/></item>
<item undotted="אופס"><interjection/></item>
<item undotted="הידד"><interjection/></item>
<item undotted="היי"><interjection/></item>
<item undotted="הלו"><interjection/></item>
<item undotted="ביי"><interjection/></item>
<item undotted="יאללה"><interjection/></item>
<item undotted="יופי"><interjection/></item>
<item undotted="וואו"><interjection/></item>
<item undotted="אוקיי" spellings="אוקי"><interjection/></item>
<item undotted="נו"><interjection/></item>
<item undotted="הא"><interjection/></item>
<item undotted="חלאס"><interjection/></item>
<item undotted="די"><interjection/></item>
<item undotted="הס"><interjection/></item>
<item undotted="פוי"><interjection/></item>
<item undotted="איכס"><interjection/></item>
<item undotted="בראבו"><interjection/></item>
<item undotted="להתראות"><interjection/></item>
<item undotted="אהלן"><interjection/></item>
<item undotted="סבבה"><interjection/></item>
<item undotted="אחלה"><interjection/></item>
<item undotted="כן"><interjection/></item>
<item undotted="לא"><interjection/></item>
<item undotted="הללויה"><interjection/></item>
<item undotted="לחיים"><interjection/></item>
<item undotted="חלילה"><interjection/></item>
<item undotted="אדרבה"><interjection/></item>
<item undotted="וי"><interjection/></item>
<item undotted="אללי"><interjection/></item>
<item undotted="האח"><interjection/></item>
<item undotted="אממ"><interjection/></item>
<item undotted="אהם"><interjection/></item>
<item undotted="חחח"><interjection/></item>
<item undotted="טפו"><interjection/></item>
<item undotted="אויה"><interjection/></item>
<item undotted="נכון"><interjection/></item>
<item undotted="אוהו"><interjection/></item>
<item undotted="חבל"><interjection/></item>
<item undotted="רגע"><interjection/></item>
<item undotted="אאוץ'"><interjection/></item>
<item undotted="אהא"><interjection/></item>
<item undotted="אהוי"><interjection/></item>
<item undotted="אוהה"><interjection/></item>
<item undotted="אויש"><interjection/></item>
<item undotted="אופסי"><interjection/></item>
<item undotted="איכ"><interjection/></item>
<item undotted="איכסה"><interjection/></item>
<item undotted="אינשאללה" spellings="אינשאלה"><interjection/></item>
<item undotted="אמאל'ה" spellings="אמא'לה"><interjection/></item>
<item undotted="אממממ"><interjection/></item>
<item undotted="אפצ'י"><interjection/></item>
<item undotted="בחייאת"><interjection/></item>
<item undotted="בראוו"><interjection/></item>
<item undotted="געוואלד"><interjection/></item>
<item undotted="דאמ"><interjection/></item>
<item undotted="הופלה"><interjection/></item>
<item undotted="ואו" spellings="ואוו וואוו"><interjection/></item>
<item undotted="וואי"><interjection/></item>
<item undotted="וואלאק"><interjection/></item>
<item undotted="ווהו"><interjection/></item>
<item undotted="וויי"><interjection/></item>
<item undotted="חהחה"><interjection/></item>
<item undotted="חיחי"><interjection/></item>
<item undotted="חלס" spellings="חאלס"><interjection/></item>
<item undotted="טראח"><interjection/></item>
<item undotted="יאיי"><interjection/></item>
<item undotted="יאללא" spellings="יאלה"><interjection/></item>
<item undotted="יאפ"><interjection/></item>
<item undotted="יאק"><interjection/></item>
<item undotted="יואו"><interjection/></item>
<item undotted="יוהו"><interjection/></item>
<item undotted="לול"><interjection/></item>
<item undotted="מברוך"><interjection/></item>
<item undotted="מברוק" spellings="מברוכ"><interjection/></item>
<item undotted="מיאו"><interjection/></item>
<item undotted="נופ"><interjection/></item>
<item undotted="נמסטה"><interjection/></item>
<item undotted="סורי"><interjection/></item>
<item undotted="סחתיין" spellings="סחטיין סחתין"><interjection/></item>
<item undotted="פאק"><interjection/></item>
<item undotted="פויה"><interjection/></item>
<item undotted="פחח"><interjection/></item>
<item undotted="פחחח"><interjection/></item>
<item undotted="צ'או"><interjection/></item>
<item undotted="קוקוריקו"><interjection/></item>
<item undotted="קיבינימט" spellings="קיבינימאט"><interjection/></item>
<item undotted="רבאק"><interjection/></item>
<item undotted="ששש"><interjection/></item>
</lexicon>

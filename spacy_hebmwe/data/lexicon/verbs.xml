<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1">
<item id="אבד:paal" undotted="אבד"><verb binyan="paal" root="אבד"/></item>
<item id="אבזר:piel" undotted="אבזר"><verb binyan="piel" root="אבזר" suffixes="none"/></item>
<item id="אבחן:piel" undotted="אבחן"><verb binyan="piel" root="אבחן"/></item>
<item id="אבטח:piel" undotted="אבטח"><verb binyan="piel" root="אבטח"/></item>
<item id="אגד:paal" undotted="אגד"><verb binyan="paal" root="אגד" suffixes="none"/></item>
<item id="אגף:paal" undotted="אגף"><verb binyan="paal" root="אגף" passiveParticiple="false" suffixes="none"/></item>
<item id="אגר:paal" undotted="אגר"><verb binyan="paal" root="אגר"/></item>
<item id="אגרף:piel" undotted="אגרף"><verb binyan="piel" root="אגרף" suffixes="none"/></item>
<item id="אהב:paal" undotted="אהב"><verb binyan="paal" root="אהב" suffixes="infinitive finite"/></item>
<item id="אהד:paal" undotted="אהד"><verb binyan="paal" root="אהד" suffixes="none"/></item>
<item id="אובזר:pual" undotted="אובזר"><verb binyan="pual" root="אבזר"/></item>
<item id="אובחן:pual" undotted="אובחן"><verb binyan="pual" root="אבחן"/></item>
<item id="אובטח:pual" undotted="אובטח"><verb binyan="pual" root="אבטח"/></item>
<item id="אובן:pual" undotted="אובן"><verb binyan="pual" root="אבן"/></item>
<item id="אובק:pual" undotted="אובק"><verb binyan="pual" root="אבק"/></item>
<item id="אוגד:pual" undotted="אוגד"><verb binyan="pual" root="אגד"/></item>
<item id="אוגף:pual" undotted="אוגף"><verb binyan="pual" root="אגף"/></item>
<item id="אוורר:piel" undotted="אוורר"><verb binyan="piel" root="אורר"/></item>
<item id="אוורר:pual" undotted="אוורר"><verb binyan="pual" root="אורר"/></item>
<item id="אוזכר:pual" undotted="אוזכר"><verb binyan="pual" root="אזכר"/></item>
<item id="אוזן:pual" undotted="אוזן"><verb binyan="pual" root="אזן"/></item>
<item id="אוזרח:pual" undotted="אוזרח"><verb binyan="pual" root="אזרח"/></item>
<item id="אוחד:pual" undotted="אוחד"><verb binyan="pual" root="אחד"/></item>
<item id="אוחה:pual" undotted="אוחה"><verb binyan="pual" root="אחה"/></item>
<item id="אוחזר:pual" undotted="אוחזר"><verb binyan="pual" root="אחזר"/></item>
<item id="אוחסן:pual" undotted="אוחסן"><verb binyan="pual" root="אחסן"/></item>
<item id="אוחר:pual" undotted="אוחר"><verb binyan="pual" root="אחר"/></item>
<item id="אוים:pual" undotted="אוים"><verb binyan="pual" root="אים"/></item>
<item id="אויר:pual" undotted="אויר"><verb binyan="pual" root="איר"/></item>
<item id="אויש:pual" undotted="אויש"><verb binyan="pual" root="איש"/></item>
<item id="אוית:pual" undotted="אוית"><verb binyan="pual" root="אית"/></item>
<item id="אוכלס:pual" undotted="אוכלס"><verb binyan="pual" root="אכלס"/></item>
<item id="אוכן:pual" undotted="אוכן"><verb binyan="pual" root="אכן"/></item>
<item id="אוכסן:pual" undotted="אוכסן"><verb binyan="pual" root="אכסן"/></item>
<item id="אולף:pual" undotted="אולף"><verb binyan="pual" root="אלף"/></item>
<item id="אולץ:pual" undotted="אולץ"><verb binyan="pual" root="אלץ"/></item>
<item id="אולתר:pual" undotted="אולתר"><verb binyan="pual" root="אלתר"/></item>
<item id="אומן:pual" undotted="אומן"><verb binyan="pual" root="אמן"/></item>
<item id="אומץ:pual" undotted="אומץ"><verb binyan="pual" root="אמץ"/></item>
<item id="אומת:pual" undotted="אומת"><verb binyan="pual" root="אמת"/></item>
<item id="אונדקס:pual" undotted="אונדקס"><verb binyan="pual" root="אנדקס"/></item>
<item id="אונן:piel" undotted="אונן"><verb binyan="piel" root="אנן" suffixes="none"/></item>
<item id="אופיין:pual" undotted="אופיין"><verb binyan="pual" root="אפין"/></item>
<item id="אופסן:pual" undotted="אופסן"><verb binyan="pual" root="אפסן"/></item>
<item id="אופר:pual" undotted="אופר"><verb binyan="pual" root="אפר"/></item>
<item id="אופשר:pual" undotted="אופשר"><verb binyan="pual" root="אפשר"/></item>
<item id="אוקלם:pual" undotted="אוקלם"><verb binyan="pual" root="אקלם"/></item>
<item id="אורגן:pual" undotted="אורגן"><verb binyan="pual" root="ארגן"/></item>
<item id="אורס:pual" undotted="אורס"><verb binyan="pual" root="ארס"/></item>
<item id="אושפז:pual" undotted="אושפז"><verb binyan="pual" root="אשפז"/></item>
<item id="אושר:pual" undotted="אושר"><verb binyan="pual" root="אשר"/></item>
<item id="אושרר:pual" undotted="אושרר"><verb binyan="pual" root="אשרר"/></item>
<item id="אושש:piel" undotted="אושש"><verb binyan="piel" root="אוש" suffixes="none"/></item>
<item id="אושש:pual" undotted="אושש"><verb binyan="pual" root="אשש"/></item>
<item id="אותגר:pual" undotted="אותגר"><verb binyan="pual" root="אתגר"/></item>
<item id="אותחל:pual" undotted="אותחל"><verb binyan="pual" root="אתחל"/></item>
<item id="אותר:pual" undotted="אותר"><verb binyan="pual" root="אתר"/></item>
<item id="אותת:piel" undotted="אותת"><verb binyan="piel" root="אות" suffixes="none"/></item>
<item id="אזכר:piel" undotted="אזכר"><verb binyan="piel" root="אזכר"/></item>
<item id="אזל:paal" undotted="אזל"><verb binyan="paal" root="אזל" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="אזר:paal" undotted="אזר"><verb binyan="paal" root="אזר"/></item>
<item id="אזרח:piel" undotted="אזרח"><verb binyan="piel" root="אזרח"/></item>
<item id="אחז:paal" undotted="אחז"><verb binyan="paal" root="אחז" like="אהב" suffixes="infinitive finite"/></item>
<item id="אחזר:piel" undotted="אחזר"><verb binyan="piel" root="אחזר"/></item>
<item id="אחסן:piel" undotted="אחסן"><verb binyan="piel" root="אחסן"/></item>
<item id="אטם:paal" undotted="אטם"><verb binyan="paal" root="אטם"/></item>
<item id="איבד:piel" undotted="איבד"><verb binyan="piel" root="אבד"/></item>
<item id="איבן:piel" undotted="איבן"><verb binyan="piel" root="אבן"/></item>
<item id="איבק:piel" undotted="איבק"><verb binyan="piel" root="אבק"/></item>
<item id="איגד:piel" undotted="איגד"><verb binyan="piel" root="אגד"/></item>
<item id="איגף:piel" undotted="איגף"><verb binyan="piel" root="אגף"/></item>
<item id="אידה:piel" undotted="אידה"><verb binyan="piel" root="אדה" suffixes="none"/></item>
<item id="איווה:piel" undotted="איווה"><verb binyan="piel" root="אוה" suffixes="none"/></item>
<item id="איזן:piel" undotted="איזן"><verb binyan="piel" root="אזן"/></item>
<item id="איחד:piel" undotted="איחד"><verb binyan="piel" root="אחד"/></item>
<item id="איחה:piel" undotted="איחה"><verb binyan="piel" root="אחה"/></item>
<item id="איחל:piel" undotted="איחל"><verb binyan="piel" root="אחל" suffixes="none"/></item>
<item id="איחר:piel" undotted="איחר"><verb binyan="piel" root="אחר"/></item>
<item id="איטם:piel" undotted="איטם"><verb binyan="piel" root="אטם" suffixes="none"/></item>
<item id="אייד:piel" undotted="אייד"><verb binyan="piel" root="איד" suffixes="none"/></item>
<item id="אייך:piel" undotted="אייך"><verb binyan="piel" root="איך" suffixes="none"/></item>
<item id="איים:piel" undotted="איים"><verb binyan="piel" root="אים"/></item>
<item id="איין:piel" undotted="איין"><verb binyan="piel" root="אין" suffixes="none"/></item>
<item id="אייר:piel" undotted="אייר"><verb binyan="piel" root="איר"/></item>
<item id="אייש:piel" undotted="אייש"><verb binyan="piel" root="איש"/></item>
<item id="איית:piel" undotted="איית"><verb binyan="piel" root="אית"/></item>
<item id="איכל:piel" undotted="איכל"><verb binyan="piel" root="אכל"/></item>
<item id="איכן:piel" undotted="איכן"><verb binyan="piel" root="אכן"/></item>
<item id="אילף:piel" undotted="אילף"><verb binyan="piel" root="אלף"/></item>
<item id="אילץ:piel" undotted="אילץ"><verb binyan="piel" root="אלץ"/></item>
<item id="אימן:piel" undotted="אימן"><verb binyan="piel" root="אמן"/></item>
<item id="אימץ:piel" undotted="אימץ"><verb binyan="piel" root="אמץ"/></item>
<item id="אימת:piel" undotted="אימת"><verb binyan="piel" root="אמת"/></item>
<item id="איפס:piel" undotted="איפס"><verb binyan="piel" root="אפס" suffixes="none"/></item>
<item id="איפר:piel" undotted="איפר"><verb binyan="piel" root="אפר"/></item>
<item id="אירח:piel" undotted="אירח"><verb binyan="piel" root="ארח" suffixes="none"/></item>
<item id="אירס:piel" undotted="אירס"><verb binyan="piel" root="ארס"/></item>
<item id="אירע:piel" undotted="אירע"><verb binyan="piel" root="ארע" suffixes="none"/></item>
<item id="אישר:piel" undotted="אישר"><verb binyan="piel" root="אשר"/></item>
<item id="אישש:piel" undotted="אישש"><verb binyan="piel" root="אשש"/></item>
<item id="איתר:piel" undotted="איתר"><verb binyan="piel" root="אתר"/></item>
<item id="אכזב:piel" undotted="אכזב"><verb binyan="piel" root="אכזב" suffixes="none"/></item>
<item id="אכל:paal" undotted="אכל"><verb binyan="paal" root="אכל" suffixes="infinitive finite"/></item>
<item id="אכלס:piel" undotted="אכלס"><verb binyan="piel" root="אכלס"/></item>
<item id="אכסן:piel" undotted="אכסן"><verb binyan="piel" root="אכסן"/></item>
<item id="אכף:paal" undotted="אכף"><verb binyan="paal" root="אכף" passiveParticiple="false"/></item>
<item id="אלחש:piel" undotted="אלחש"><verb binyan="piel" root="אלחש" suffixes="none"/></item>
<item id="אלתר:piel" undotted="אלתר"><verb binyan="piel" root="אלתר"/></item>
<item id="אמד:paal" undotted="אמד"><verb binyan="paal" root="אמד" passiveParticiple="false"/></item>
<item id="אמלל:piel" undotted="אמלל"><verb binyan="piel" root="אמלל" suffixes="none"/></item>
<item id="אמר:paal" undotted="אמר"><verb binyan="paal" root="אמר" suffixes="infinitive gerund"/></item>
<item id="אנדקס:piel" undotted="אנדקס"><verb binyan="piel" root="אנדקס" suffixes="none"/></item>
<item id="אנס:paal" undotted="אנס"><verb binyan="paal" root="אנס"/></item>
<item id="אנפף:piel" undotted="אנפף"><verb binyan="piel" root="אנפף" suffixes="none"/></item>
<item id="אסלם:piel" undotted="אסלם"><verb binyan="piel" root="אסלם" suffixes="none"/></item>
<item id="אסף:paal" undotted="אסף"><verb binyan="paal" root="אסף"/></item>
<item id="אסר:paal" undotted="אסר"><verb binyan="paal" root="אסר"/></item>
<item id="אפה:paal" undotted="אפה"><verb binyan="paal" root="אפה"/></item>
<item id="אפיין:piel" undotted="אפיין"><verb binyan="piel" root="אפין"/></item>
<item id="אפנן:piel" undotted="אפנן"><verb binyan="piel" root="אפנן" suffixes="none"/></item>
<item id="אפסן:piel" undotted="אפסן"><verb binyan="piel" root="אפסן" suffixes="none"/></item>
<item id="אפף:paal" undotted="אפף"><verb binyan="paal" root="אפף" suffixes="none"/></item>
<item id="אפשר:piel" undotted="אפשר"><verb binyan="piel" root="אפשר"/></item>
<item id="אץ:paal" undotted="אץ"><verb binyan="paal" root="אוץ" suffixes="none"/></item>
<item id="אצל:paal" undotted="אצל"><verb binyan="paal" root="אצל" passiveParticiple="false"/></item>
<item id="אצר:paal" undotted="אצר"><verb binyan="paal" root="אצר"/></item>
<item id="אקלם:piel" undotted="אקלם"><verb binyan="piel" root="אקלם" suffixes="none"/></item>
<item id="ארב:paal" undotted="ארב"><verb binyan="paal" root="ארב" passiveParticiple="false" suffixes="none"/></item>
<item id="ארג:paal" undotted="ארג"><verb binyan="paal" root="ארג"/></item>
<item id="ארגן:piel" undotted="ארגן"><verb binyan="piel" root="ארגן"/></item>
<item id="ארז:paal" undotted="ארז"><verb binyan="paal" root="ארז"/></item>
<item id="ארך:paal" undotted="ארך"><verb binyan="paal" root="ארך" like="שאל" passiveParticiple="false"/></item>
<item id="ארכב:piel" undotted="ארכב"><verb binyan="piel" root="ארכב" suffixes="none"/></item>
<item id="אשם:paal" undotted="אשם"><verb binyan="paal" root="אשם" like="גדל" suffixes="none"/></item>
<item id="אשפז:piel" undotted="אשפז"><verb binyan="piel" root="אשפז"/></item>
<item id="אשפר:piel" undotted="אשפר"><verb binyan="piel" root="אשפר" suffixes="none"/></item>
<item id="אשרר:piel" undotted="אשרר"><verb binyan="piel" root="אשרר"/></item>
<item id="אתגר:piel" undotted="אתגר"><verb binyan="piel" root="אתגר"/></item>
<item id="אתחל:piel" undotted="אתחל"><verb binyan="piel" root="אתחל"/></item>
<item id="בא:paal" undotted="בא"><verb binyan="paal" root="בוא" suffixes="gerund"/></item>
<item id="באש:paal" undotted="באש"><verb binyan="paal" root="באש" passiveParticiple="false" suffixes="none"/></item>
<item id="בגד:paal" undotted="בגד"><verb binyan="paal" root="בגד" passiveParticiple="false" suffixes="none"/></item>
<item id="בגר:paal" undotted="בגר"><verb binyan="paal" root="בגר" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="בדה:paal" undotted="בדה"><verb binyan="paal" root="בדה" suffixes="none"/></item>
<item id="בדק:paal" undotted="בדק"><verb binyan="paal" root="בדק"/></item>
<item id="בהה:paal" undotted="בהה"><verb binyan="paal" root="בהה" passiveParticiple="false" suffixes="none"/></item>
<item id="בהק:paal" undotted="בהק"><verb binyan="paal" root="בהק" passiveParticiple="false" suffixes="none"/></item>
<item id="בואר:pual" undotted="בואר"><verb binyan="pual" root="באר"/></item>
<item id="בודד:piel" undotted="בודד"><verb binyan="piel" root="בדד"/></item>
<item id="בודד:pual" undotted="בודד"><verb binyan="pual" root="בדד"/></item>
<item id="בודל:pual" undotted="בודל"><verb binyan="pual" root="בדל"/></item>
<item id="בוזבז:pual" undotted="בוזבז"><verb binyan="pual" root="בזבז"/></item>
<item id="בוזה:pual" undotted="בוזה"><verb binyan="pual" root="בזה"/></item>
<item id="בוזר:pual" undotted="בוזר"><verb binyan="pual" root="בזר"/></item>
<item id="בוטא:pual" undotted="בוטא"><verb binyan="pual" root="בטא"/></item>
<item id="בוטח:pual" undotted="בוטח"><verb binyan="pual" root="בטח"/></item>
<item id="בוטל:pual" undotted="בוטל"><verb binyan="pual" root="בטל"/></item>
<item id="בוים:pual" undotted="בוים"><verb binyan="pual" root="בים"/></item>
<item id="בויש:pual" undotted="בויש"><verb binyan="pual" root="ביש"/></item>
<item id="בוית:pual" undotted="בוית"><verb binyan="pual" root="בית"/></item>
<item id="בולבל:pual" undotted="בולבל"><verb binyan="pual" root="בלבל"/></item>
<item id="בונאם:pual" undotted="בונאם"><verb binyan="pual" root="בנאם"/></item>
<item id="בוסס:piel" undotted="בוסס"><verb binyan="piel" root="בוס" suffixes="none"/></item>
<item id="בוסס:pual" undotted="בוסס"><verb binyan="pual" root="בסס"/></item>
<item id="בוצע:pual" undotted="בוצע"><verb binyan="pual" root="בצע"/></item>
<item id="בוצר:pual" undotted="בוצר"><verb binyan="pual" root="בצר"/></item>
<item id="בוקבק:pual" undotted="בוקבק"><verb binyan="pual" root="בקבק"/></item>
<item id="בוקר:pual" undotted="בוקר"><verb binyan="pual" root="בקר"/></item>
<item id="בוקש:pual" undotted="בוקש"><verb binyan="pual" root="בקש"/></item>
<item id="בורך:pual" undotted="בורך"><verb binyan="pual" root="ברך"/></item>
<item id="בורר:piel" undotted="בורר"><verb binyan="piel" root="ברר"/></item>
<item id="בורר:pual" undotted="בורר"><verb binyan="pual" root="ברר"/></item>
<item id="בוש:paal" undotted="בוש"><verb binyan="paal" root="בוש"/></item>
<item id="בושל:pual" undotted="בושל"><verb binyan="pual" root="בשל"/></item>
<item id="בושם:pual" undotted="בושם"><verb binyan="pual" root="בשם"/></item>
<item id="בושר:pual" undotted="בושר"><verb binyan="pual" root="בשר"/></item>
<item id="בושש:piel" undotted="בושש"><verb binyan="piel" root="בוש" suffixes="none"/></item>
<item id="בותק:pual" undotted="בותק"><verb binyan="pual" root="בתק"/></item>
<item id="בותר:pual" undotted="בותר"><verb binyan="pual" root="בתר"/></item>
<item id="בז:paal" undotted="בז"><verb binyan="paal" root="בוז" suffixes="none"/></item>
<item id="בזבז:piel" undotted="בזבז"><verb binyan="piel" root="בזבז"/></item>
<item id="בזה:paal" undotted="בזה"><verb binyan="paal" root="בזה"/></item>
<item id="בזז:paal" undotted="בזז"><verb binyan="paal" root="בזז" passiveParticiple="false"/></item>
<item id="בזק:paal" undotted="בזק"><verb binyan="paal" root="בזק" passiveParticiple="false" suffixes="none"/></item>
<item id="בחל:paal" undotted="בחל"><verb binyan="paal" root="בחל" passiveParticiple="false" suffixes="none"/></item>
<item id="בחן:paal" undotted="בחן"><verb binyan="paal" root="בחן" passiveParticiple="false"/></item>
<item id="בחר:paal" undotted="בחר"><verb binyan="paal" root="בחר" passiveParticiple="false"><add undotted="בחור" tense="imperative" gender="masculine" number="singular" script="colloquial"/></verb></item>
<item id="בחש:paal" undotted="בחש"><verb binyan="paal" root="בחש"/></item>
<item id="בטח:paal" undotted="בטח"><verb binyan="paal" root="בטח" suffixes="none"/></item>
<item id="בטל:paal" undotted="בטל"><verb binyan="paal" root="בטל" like="גדל" suffixes="none"/></item>
<item id="ביאס:piel" undotted="ביאס"><verb binyan="piel" root="באס" suffixes="none"/></item>
<item id="ביאר:piel" undotted="ביאר"><verb binyan="piel" root="באר"/></item>
<item id="בידד:piel" undotted="בידד"><verb binyan="piel" root="בדד"/></item>
<item id="בידח:piel" undotted="בידח"><verb binyan="piel" root="בדח" suffixes="none"/></item>
<item id="בידל:piel" undotted="בידל"><verb binyan="piel" root="בדל"/></item>
<item id="בידר:piel" undotted="בידר"><verb binyan="piel" root="בדר" suffixes="none"/></item>
<item id="ביזה:piel" undotted="ביזה"><verb binyan="piel" root="בזה"/></item>
<item id="ביזר:piel" undotted="ביזר"><verb binyan="piel" root="בזר"/></item>
<item id="ביטא:piel" undotted="ביטא"><verb binyan="piel" root="בטא"/></item>
<item id="ביטח:piel" undotted="ביטח"><verb binyan="piel" root="בטח"/></item>
<item id="ביטל:piel" undotted="ביטל"><verb binyan="piel" root="בטל"/></item>
<item id="ביטן:piel" undotted="ביטן"><verb binyan="piel" root="בטן"/></item>
<item id="ביים:piel" undotted="ביים"><verb binyan="piel" root="בים"/></item>
<item id="בייץ:piel" undotted="בייץ"><verb binyan="piel" root="ביץ" suffixes="none"/></item>
<item id="בייש:piel" undotted="בייש"><verb binyan="piel" root="ביש"/></item>
<item id="ביית:piel" undotted="ביית"><verb binyan="piel" root="בית"/></item>
<item id="ביכה:piel" undotted="ביכה"><verb binyan="piel" root="בכה" suffixes="none"/></item>
<item id="ביכר:piel" undotted="ביכר"><verb binyan="piel" root="בכר" suffixes="none"/></item>
<item id="בילה:piel" undotted="בילה"><verb binyan="piel" root="בלה" suffixes="none"/></item>
<item id="בילף:piel" undotted="בילף"><verb binyan="piel" root="בלף" suffixes="none"/></item>
<item id="ביסס:piel" undotted="ביסס"><verb binyan="piel" root="בסס"/></item>
<item id="ביער:piel" undotted="ביער"><verb binyan="piel" root="בער"/></item>
<item id="ביצע:piel" undotted="ביצע"><verb binyan="piel" root="בצע"/></item>
<item id="ביצר:piel" undotted="ביצר"><verb binyan="piel" root="בצר"/></item>
<item id="ביקע:piel" undotted="ביקע"><verb binyan="piel" root="בקע" suffixes="none"/></item>
<item id="ביקר:piel" undotted="ביקר"><verb binyan="piel" root="בקר"/></item>
<item id="ביקש:piel" undotted="ביקש"><verb binyan="piel" root="בקש" suffixes="infinitive finite gerund"/></item>
<item id="בירך:piel" undotted="בירך"><verb binyan="piel" root="ברך" suffixes="infinitive finite"/></item>
<item id="בירר:piel" undotted="בירר"><verb binyan="piel" root="ברר"/></item>
<item id="בישל:piel" undotted="בישל"><verb binyan="piel" root="בשל"/></item>
<item id="בישם:piel" undotted="בישם"><verb binyan="piel" root="בשם"/></item>
<item id="בישר:piel" undotted="בישר"><verb binyan="piel" root="בשר"/></item>
<item id="ביתק:piel" undotted="ביתק"><verb binyan="piel" root="בתק"/></item>
<item id="ביתר:piel" undotted="ביתר"><verb binyan="piel" root="בתר"/></item>
<item id="בכה:paal" undotted="בכה"><verb binyan="paal" root="בכה" passiveParticiple="false" suffixes="none"/></item>
<item id="בלבל:piel" undotted="בלבל"><verb binyan="piel" root="בלבל"/></item>
<item id="בלגן:piel" undotted="בלגן"><verb binyan="piel" root="בלגן" suffixes="none"/></item>
<item id="בלה:paal" undotted="בלה"><verb binyan="paal" root="בלה" like="גדל" suffixes="none"/></item>
<item id="בלט:paal" undotted="בלט"><verb binyan="paal" root="בלט" passiveParticiple="false" suffixes="none"/></item>
<item id="בלל:paal" undotted="בלל"><verb binyan="paal" root="בלל" suffixes="none"/></item>
<item id="בלם:paal" undotted="בלם"><verb binyan="paal" root="בלם"/></item>
<item id="בלע:paal" undotted="בלע"><verb binyan="paal" root="בלע"/></item>
<item id="בלש:paal" undotted="בלש"><verb binyan="paal" root="בלש" passiveParticiple="false" suffixes="none"/></item>
<item id="בנאם:piel" undotted="בנאם"><verb binyan="piel" root="בנאם" suffixes="none"/></item>
<item id="בנה:paal" undotted="בנה"><verb binyan="paal" root="בנה"/></item>
<item id="בעבע:piel" undotted="בעבע"><verb binyan="piel" root="בעבע" suffixes="none"/></item>
<item id="בעט:paal" undotted="בעט"><verb binyan="paal" root="בעט" passiveParticiple="false"/></item>
<item id="בעל:paal" undotted="בעל"><verb binyan="paal" root="בעל" passiveParticiple="false"/></item>
<item id="בער:paal" undotted="בער"><verb binyan="paal" root="בער" passiveParticiple="false" suffixes="none"/></item>
<item id="בצבץ:piel" undotted="בצבץ"><verb binyan="piel" root="בצבץ" suffixes="none"/></item>
<item id="בצע:paal" undotted="בצע"><verb binyan="paal" root="בצע" passiveParticiple="false" suffixes="none"/></item>
<item id="בצר:paal" undotted="בצר"><verb binyan="paal" root="בצר"/></item>
<item id="בקבק:piel" undotted="בקבק"><verb binyan="piel" root="בקבק" suffixes="none"/></item>
<item id="בקע:paal" undotted="בקע"><verb binyan="paal" root="בקע"/></item>
<item id="ברא:paal" undotted="ברא"><verb binyan="paal" root="ברא" suffixes="infinitive finite"/></item>
<item id="ברבר:piel" undotted="ברבר"><verb binyan="piel" root="ברבר" suffixes="none"/></item>
<item id="ברדק:piel" undotted="ברדק"><verb binyan="piel" root="ברדק" suffixes="none"/></item>
<item id="ברח:paal" undotted="ברח"><verb binyan="paal" root="ברח" passiveParticiple="false" suffixes="none"/></item>
<item id="ברר:paal" undotted="ברר"><verb binyan="paal" root="ברר"/></item>
<item id="בשל:paal" undotted="בשל"><verb binyan="paal" root="בשל" like="גדל" suffixes="none"/></item>
<item id="ג'ינן:piel" undotted="ג'ינן"><verb binyan="piel" root="ג'נן" suffixes="none"/></item>
<item id="ג'נגל:piel" undotted="ג'נגל"><verb binyan="piel" root="ג'נגל" suffixes="none"/></item>
<item id="ג'עג'ע:piel" undotted="ג'עג'ע"><verb binyan="piel" root="ג'עג'ע" suffixes="none"/></item>
<item id="גאה:paal" undotted="גאה"><verb binyan="paal" root="גאה" like="שאל גדל" passiveParticiple="false" suffixes="none"/></item>
<item id="גאל:paal" undotted="גאל"><verb binyan="paal" root="גאל"/></item>
<item id="גבה:paal" undotted="גבה"><verb binyan="paal" root="גבה"/></item>
<item id="גבה:paal:2" undotted="גבה"><verb binyan="paal" root="גבה" like="תמה" suffixes="none"/></item>
<item id="גבל:paal" undotted="גבל"><verb binyan="paal" root="גבל" passiveParticiple="false" suffixes="none"/></item>
<item id="גבר:paal" undotted="גבר"><verb binyan="paal" root="גבר" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="גדד:paal" undotted="גדד"><verb binyan="paal" root="גדד" passiveParticiple="false" suffixes="none"/></item>
<item id="גדל:paal" undotted="גדל"><verb binyan="paal" root="גדל" like="גדל שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="גדע:paal" undotted="גדע"><verb binyan="paal" root="גדע"/></item>
<item id="גדר:paal" undotted="גדר"><verb binyan="paal" root="גדר" suffixes="none"/></item>
<item id="גדש:paal" undotted="גדש"><verb binyan="paal" root="גדש" suffixes="none"/></item>
<item id="גהר:paal" undotted="גהר"><verb binyan="paal" root="גהר" passiveParticiple="false" suffixes="none"/></item>
<item id="גובה:pual" undotted="גובה"><verb binyan="pual" root="גבה"/></item>
<item id="גובס:pual" undotted="גובס"><verb binyan="pual" root="גבס"/></item>
<item id="גובש:pual" undotted="גובש"><verb binyan="pual" root="גבש"/></item>
<item id="גודל:pual" undotted="גודל"><verb binyan="pual" root="גדל"/></item>
<item id="גודף:pual" undotted="גודף"><verb binyan="pual" root="גדף"/></item>
<item id="גודר:pual" undotted="גודר"><verb binyan="pual" root="גדר"/></item>
<item id="גודש:pual" undotted="גודש"><verb binyan="pual" root="גדש"/></item>
<item id="גוהץ:pual" undotted="גוהץ"><verb binyan="pual" root="גהץ"/></item>
<item id="גוון:pual" undotted="גוון"><verb binyan="pual" root="גון"/></item>
<item id="גווע:paal" undotted="גווע"><verb binyan="paal" root="גוע" passiveParticiple="false" suffixes="none"/></item>
<item id="גויס:pual" undotted="גויס"><verb binyan="pual" root="גיס"/></item>
<item id="גויר:pual" undotted="גויר"><verb binyan="pual" root="גיר"/></item>
<item id="גולגל:pual" undotted="גולגל"><verb binyan="pual" root="גלגל"/></item>
<item id="גולה:pual" undotted="גולה"><verb binyan="pual" root="גלה"/></item>
<item id="גולוון:pual" undotted="גולוון"><verb binyan="pual" root="גלון"/></item>
<item id="גולח:pual" undotted="גולח"><verb binyan="pual" root="גלח"/></item>
<item id="גולל:piel" undotted="גולל"><verb binyan="piel" root="גלל" suffixes="none"/></item>
<item id="גולם:pual" undotted="גולם"><verb binyan="pual" root="גלם"/></item>
<item id="גולף:pual" undotted="גולף"><verb binyan="pual" root="גלף"/></item>
<item id="גומד:pual" undotted="גומד"><verb binyan="pual" root="גמד"/></item>
<item id="גונב:pual" undotted="גונב"><verb binyan="pual" root="גנב"/></item>
<item id="גונה:pual" undotted="גונה"><verb binyan="pual" root="גנה"/></item>
<item id="גונן:piel" undotted="גונן"><verb binyan="piel" root="גנן" suffixes="none"/></item>
<item id="גופר:pual" undotted="גופר"><verb binyan="pual" root="גפר"/></item>
<item id="גורד:pual" undotted="גורד"><verb binyan="pual" root="גרד"/></item>
<item id="גורה:pual" undotted="גורה"><verb binyan="pual" root="גרה"/></item>
<item id="גורש:pual" undotted="גורש"><verb binyan="pual" root="גרש"/></item>
<item id="גושר:pual" undotted="גושר"><verb binyan="pual" root="גשר"/></item>
<item id="גזז:paal" undotted="גזז"><verb binyan="paal" root="גזז" suffixes="none"/></item>
<item id="גזל:paal" undotted="גזל"><verb binyan="paal" root="גזל"/></item>
<item id="גזם:paal" undotted="גזם"><verb binyan="paal" root="גזם"/></item>
<item id="גזר:paal" undotted="גזר"><verb binyan="paal" root="גזר"/></item>
<item id="גח:paal" undotted="גח"><verb binyan="paal" root="גוח" suffixes="none"/></item>
<item id="גחן:paal" undotted="גחן"><verb binyan="paal" root="גחן" passiveParticiple="false" suffixes="none"/></item>
<item id="גיבב:piel" undotted="גיבב"><verb binyan="piel" root="גבב" suffixes="none"/></item>
<item id="גיבה:piel" undotted="גיבה"><verb binyan="piel" root="גבה"/></item>
<item id="גיבן:piel" undotted="גיבן"><verb binyan="piel" root="גבן" suffixes="none"/></item>
<item id="גיבס:piel" undotted="גיבס"><verb binyan="piel" root="גבס"/></item>
<item id="גיבש:piel" undotted="גיבש"><verb binyan="piel" root="גבש"/></item>
<item id="גיגל:piel" undotted="גיגל"><verb binyan="piel" root="גגל" suffixes="none"/></item>
<item id="גידל:piel" undotted="גידל"><verb binyan="piel" root="גדל"/></item>
<item id="גידף:piel" undotted="גידף"><verb binyan="piel" root="גדף"/></item>
<item id="גידר:piel" undotted="גידר"><verb binyan="piel" root="גדר"/></item>
<item id="גיהץ:piel" undotted="גיהץ"><verb binyan="piel" root="גהץ"/></item>
<item id="גיהק:piel" undotted="גיהק"><verb binyan="piel" root="גהק" suffixes="none"/></item>
<item id="גיוון:piel" undotted="גיוון"><verb binyan="piel" root="גון"/></item>
<item id="גיחך:piel" undotted="גיחך"><verb binyan="piel" root="גחך" suffixes="none"/></item>
<item id="גייס:piel" undotted="גייס"><verb binyan="piel" root="גיס"/></item>
<item id="גייר:piel" undotted="גייר"><verb binyan="piel" root="גיר"/></item>
<item id="גילה:piel" undotted="גילה"><verb binyan="piel" root="גלה"/></item>
<item id="גילח:piel" undotted="גילח"><verb binyan="piel" root="גלח"/></item>
<item id="גילם:piel" undotted="גילם"><verb binyan="piel" root="גלם"/></item>
<item id="גילף:piel" undotted="גילף"><verb binyan="piel" root="גלף"/></item>
<item id="גימד:piel" undotted="גימד"><verb binyan="piel" root="גמד"/></item>
<item id="גימר:piel" undotted="גימר"><verb binyan="piel" root="גמר"/></item>
<item id="גינה:piel" undotted="גינה"><verb binyan="piel" root="גנה"/></item>
<item id="גינן:piel" undotted="גינן"><verb binyan="piel" root="גנן" suffixes="none"/></item>
<item id="גיפף:piel" undotted="גיפף"><verb binyan="piel" root="גפף" suffixes="none"/></item>
<item id="גיפר:piel" undotted="גיפר"><verb binyan="piel" root="גפר" suffixes="none"/></item>
<item id="גירד:piel" undotted="גירד"><verb binyan="piel" root="גרד"/></item>
<item id="גירה:piel" undotted="גירה"><verb binyan="piel" root="גרה"/></item>
<item id="גירף:piel" undotted="גירף"><verb binyan="piel" root="גרף" suffixes="none"/></item>
<item id="גירר:piel" undotted="גירר"><verb binyan="piel" root="גרר" suffixes="none"/></item>
<item id="גירש:piel" undotted="גירש"><verb binyan="piel" root="גרש"/></item>
<item id="גישר:piel" undotted="גישר"><verb binyan="piel" root="גשר"/></item>
<item id="גישש:piel" undotted="גישש"><verb binyan="piel" root="גשש" suffixes="none"/></item>
<item id="גלגל:piel" undotted="גלגל"><verb binyan="piel" root="גלגל"/></item>
<item id="גלה:paal" undotted="גלה"><verb binyan="paal" root="גלה"/></item>
<item id="גלוון:piel" undotted="גלוון"><verb binyan="piel" root="גלון" suffixes="none"/></item>
<item id="גלל:paal" undotted="גלל"><verb binyan="paal" root="גלל"/></item>
<item id="גלען:piel" undotted="גלען"><verb binyan="piel" root="גלען" suffixes="none"/></item>
<item id="גלש:paal" undotted="גלש"><verb binyan="paal" root="גלש" passiveParticiple="false" suffixes="none"/></item>
<item id="גמא:paal" undotted="גמא"><verb binyan="paal" root="גמא" passiveParticiple="false" suffixes="none"/></item>
<item id="גמגם:piel" undotted="גמגם"><verb binyan="piel" root="גמגם" suffixes="none"/></item>
<item id="גמל:paal" undotted="גמל"><verb binyan="paal" root="גמל" passiveParticiple="false"/></item>
<item id="גמע:paal" undotted="גמע"><verb binyan="paal" root="גמע" passiveParticiple="false" suffixes="none"/></item>
<item id="גמר:paal" undotted="גמר"><verb binyan="paal" root="גמר"/></item>
<item id="גנב:paal" undotted="גנב"><verb binyan="paal" root="גנב"/></item>
<item id="גנדר:piel" undotted="גנדר"><verb binyan="piel" root="גנדר" suffixes="none"/></item>
<item id="גנז:paal" undotted="גנז"><verb binyan="paal" root="גנז"/></item>
<item id="גנח:paal" undotted="גנח"><verb binyan="paal" root="גנח" passiveParticiple="false" suffixes="none"/></item>
<item id="גסס:paal" undotted="גסס"><verb binyan="paal" root="גסס" passiveParticiple="false" suffixes="none"/></item>
<item id="געגע:piel" undotted="געגע"><verb binyan="piel" root="געגע" suffixes="none"/></item>
<item id="געה:paal" undotted="געה"><verb binyan="paal" root="געה" passiveParticiple="false" suffixes="none"/></item>
<item id="געל:paal" undotted="געל"><verb binyan="paal" root="געל" passiveParticiple="false" suffixes="none"/></item>
<item id="גער:paal" undotted="גער"><verb binyan="paal" root="גער" passiveParticiple="false" suffixes="none"/></item>
<item id="געש:paal" undotted="געש"><verb binyan="paal" root="געש" passiveParticiple="false" suffixes="none"/></item>
<item id="גר:paal" undotted="גר"><verb binyan="paal" root="גור"/></item>
<item id="גרב:paal" undotted="גרב"><verb binyan="paal" root="גרב" passiveParticiple="false" suffixes="none"/></item>
<item id="גרבץ:piel" undotted="גרבץ"><verb binyan="piel" root="גרבץ" suffixes="none"/></item>
<item id="גרגר:piel" undotted="גרגר"><verb binyan="piel" root="גרגר" suffixes="none"/></item>
<item id="גרד:paal" undotted="גרד"><verb binyan="paal" root="גרד" passiveParticiple="false" suffixes="none"/></item>
<item id="גרם:paal" undotted="גרם"><verb binyan="paal" root="גרם"/></item>
<item id="גרס:paal" undotted="גרס"><verb binyan="paal" root="גרס"/></item>
<item id="גרע:paal" undotted="גרע"><verb binyan="paal" root="גרע"/></item>
<item id="גרף:paal" undotted="גרף"><verb binyan="paal" root="גרף"/></item>
<item id="גרר:paal" undotted="גרר"><verb binyan="paal" root="גרר"/></item>
<item id="דאב:paal" undotted="דאב"><verb binyan="paal" root="דאב" passiveParticiple="false" suffixes="none"/></item>
<item id="דאג:paal" undotted="דאג"><verb binyan="paal" root="דאג" passiveParticiple="false" suffixes="none"/></item>
<item id="דאה:paal" undotted="דאה"><verb binyan="paal" root="דאה" passiveParticiple="false" suffixes="none"/></item>
<item id="דבק:paal" undotted="דבק"><verb binyan="paal" root="דבק" like="גדל שאל"/></item>
<item id="דברר:piel" undotted="דברר"><verb binyan="piel" root="דברר" suffixes="none"/></item>
<item id="דג:paal" undotted="דג"><verb binyan="paal" root="דוג" suffixes="none"/></item>
<item id="דגדג:piel" undotted="דגדג"><verb binyan="piel" root="דגדג" suffixes="none"/></item>
<item id="דגל:paal" undotted="דגל"><verb binyan="paal" root="דגל" suffixes="none"/></item>
<item id="דגם:paal" undotted="דגם"><verb binyan="paal" root="דגם" passiveParticiple="false"/></item>
<item id="דגמן:piel" undotted="דגמן"><verb binyan="piel" root="דגמן" suffixes="none"/></item>
<item id="דגר:paal" undotted="דגר"><verb binyan="paal" root="דגר" passiveParticiple="false" suffixes="none"/></item>
<item id="דהה:paal" undotted="דהה"><verb binyan="paal" root="דהה" like="שמר גדל" suffixes="none"/></item>
<item id="דהר:paal" undotted="דהר"><verb binyan="paal" root="דהר" passiveParticiple="false" suffixes="none"/></item>
<item id="דובב:piel" undotted="דובב"><verb binyan="piel" root="דבב"/></item>
<item id="דובב:pual" undotted="דובב"><verb binyan="pual" root="דבב"/></item>
<item id="דובר:pual" undotted="דובר"><verb binyan="pual" root="דבר"/></item>
<item id="דוגם:pual" undotted="דוגם"><verb binyan="pual" root="דגם"/></item>
<item id="דווח:pual" undotted="דווח"><verb binyan="pual" root="דוח"/></item>
<item id="דויק:pual" undotted="דויק"><verb binyan="pual" root="דיק"/></item>
<item id="דוכא:pual" undotted="דוכא"><verb binyan="pual" root="דכא"/></item>
<item id="דולדל:pual" undotted="דולדל"><verb binyan="pual" root="דלדל"/></item>
<item id="דולל:pual" undotted="דולל"><verb binyan="pual" root="דלל"/></item>
<item id="דומה:pual" undotted="דומה"><verb binyan="pual" root="דמה"/></item>
<item id="דומיין:pual" undotted="דומיין"><verb binyan="pual" root="דמין"/></item>
<item id="דומם:piel" undotted="דומם"><verb binyan="piel" root="דמם" suffixes="none"/></item>
<item id="דוקלם:pual" undotted="דוקלם"><verb binyan="pual" root="דקלם"/></item>
<item id="דורבן:pual" undotted="דורבן"><verb binyan="pual" root="דרבן"/></item>
<item id="דורג:pual" undotted="דורג"><verb binyan="pual" root="דרג"/></item>
<item id="דורדר:pual" undotted="דורדר"><verb binyan="pual" root="דרדר"/></item>
<item id="דושן:pual" undotted="דושן"><verb binyan="pual" root="דשן"/></item>
<item id="דחה:paal" undotted="דחה"><verb binyan="paal" root="דחה"/></item>
<item id="דחס:paal" undotted="דחס"><verb binyan="paal" root="דחס"/></item>
<item id="דחף:paal" undotted="דחף"><verb binyan="paal" root="דחף" like="שאל שמר"/></item>
<item id="דחק:paal" undotted="דחק"><verb binyan="paal" root="דחק"/></item>
<item id="דיבב:piel" undotted="דיבב"><verb binyan="piel" root="דבב" suffixes="none"/></item>
<item id="דיבג:piel" undotted="דיבג"><verb binyan="piel" root="דבג" suffixes="none"/></item>
<item id="דיבר:piel" undotted="דיבר"><verb binyan="piel" root="דבר" suffixes="gerund"/></item>
<item id="דיגל:piel" undotted="דיגל"><verb binyan="piel" root="דגל"/></item>
<item id="דיגם:piel" undotted="דיגם"><verb binyan="piel" root="דגם"/></item>
<item id="דידה:piel" undotted="דידה"><verb binyan="piel" root="דדה" suffixes="none"/></item>
<item id="דיווח:piel" undotted="דיווח"><verb binyan="piel" root="דוח"/></item>
<item id="דיוור:piel" undotted="דיוור"><verb binyan="piel" root="דור" suffixes="none"/></item>
<item id="דיווש:piel" undotted="דיווש"><verb binyan="piel" root="דוש" suffixes="none"/></item>
<item id="דייק:piel" undotted="דייק"><verb binyan="piel" root="דיק"/></item>
<item id="דיכא:piel" undotted="דיכא"><verb binyan="piel" root="דכא"/></item>
<item id="דילג:piel" undotted="דילג"><verb binyan="piel" root="דלג" suffixes="none"/></item>
<item id="דילל:piel" undotted="דילל"><verb binyan="piel" root="דלל"/></item>
<item id="דימה:piel" undotted="דימה"><verb binyan="piel" root="דמה"/></item>
<item id="דימם:piel" undotted="דימם"><verb binyan="piel" root="דמם" suffixes="none"/></item>
<item id="דיקר:piel" undotted="דיקר"><verb binyan="piel" root="דקר" suffixes="none"/></item>
<item id="דירג:piel" undotted="דירג"><verb binyan="piel" root="דרג"/></item>
<item id="דישן:piel" undotted="דישן"><verb binyan="piel" root="דשן"/></item>
<item id="דכדך:piel" undotted="דכדך"><verb binyan="piel" root="דכדך" suffixes="none"/></item>
<item id="דלדל:piel" undotted="דלדל"><verb binyan="piel" root="דלדל" suffixes="none"/></item>
<item id="דלה:paal" undotted="דלה"><verb binyan="paal" root="דלה"/></item>
<item id="דלף:paal" undotted="דלף"><verb binyan="paal" root="דלף" passiveParticiple="false" suffixes="none"/></item>
<item id="דלק:paal" undotted="דלק"><verb binyan="paal" root="דלק" like="שמר שאל"/></item>
<item id="דמה:paal" undotted="דמה"><verb binyan="paal" root="דמה" passiveParticiple="false"/></item>
<item id="דמיין:piel" undotted="דמיין"><verb binyan="piel" root="דמין"/></item>
<item id="דמם:paal" undotted="דמם"><verb binyan="paal" root="דמם" passiveParticiple="false" suffixes="none"/></item>
<item id="דמע:paal" undotted="דמע"><verb binyan="paal" root="דמע" passiveParticiple="false" suffixes="none"/></item>
<item id="דן:paal" undotted="דן"><verb binyan="paal" root="דון"/></item>
<item id="דסקס:piel" undotted="דסקס"><verb binyan="piel" root="דסקס" suffixes="none"/></item>
<item id="דעך:paal" undotted="דעך"><verb binyan="paal" root="דעך" passiveParticiple="false" suffixes="none"/></item>
<item id="דפדף:piel" undotted="דפדף"><verb binyan="piel" root="דפדף" suffixes="none"/></item>
<item id="דפק:paal" undotted="דפק"><verb binyan="paal" root="דפק"/></item>
<item id="דץ:paal" undotted="דץ"><verb binyan="paal" root="דוץ" suffixes="none"/></item>
<item id="דקדק:piel" undotted="דקדק"><verb binyan="piel" root="דקדק" suffixes="none"/></item>
<item id="דקלם:piel" undotted="דקלם"><verb binyan="piel" root="דקלם"/></item>
<item id="דקר:paal" undotted="דקר"><verb binyan="paal" root="דקר"/></item>
<item id="דר:paal" undotted="דר"><verb binyan="paal" root="דור"/></item>
<item id="דרבן:piel" undotted="דרבן"><verb binyan="piel" root="דרבן"/></item>
<item id="דרדר:piel" undotted="דרדר"><verb binyan="piel" root="דרדר"/></item>
<item id="דרך:paal" undotted="דרך"><verb binyan="paal" root="דרך"/></item>
<item id="דרס:paal" undotted="דרס"><verb binyan="paal" root="דרס"/></item>
<item id="דרש:paal" undotted="דרש"><verb binyan="paal" root="דרש" suffixes="infinitive finite"/></item>
<item id="דש:paal" undotted="דש"><verb binyan="paal" root="דוש"/></item>
<item id="דשדש:piel" undotted="דשדש"><verb binyan="piel" root="דשדש" suffixes="none"/></item>
<item id="האביד:hifil" undotted="האביד"><verb binyan="hifil" root="אבד" suffixes="none"/></item>
<item id="האביס:hifil" undotted="האביס"><verb binyan="hifil" root="אבס" suffixes="none"/></item>
<item id="האביק:hifil" undotted="האביק"><verb binyan="hifil" root="אבק" suffixes="none"/></item>
<item id="האדים:hifil" undotted="האדים"><verb binyan="hifil" root="אדם" suffixes="none"/></item>
<item id="האדיר:hifil" undotted="האדיר"><verb binyan="hifil" root="אדר" suffixes="none"/></item>
<item id="האהיב:hifil" undotted="האהיב"><verb binyan="hifil" root="אהב" suffixes="none"/></item>
<item id="האזין:hifil" undotted="האזין"><verb binyan="hifil" root="אזן" suffixes="none"/></item>
<item id="האחיד:hifil" undotted="האחיד"><verb binyan="hifil" root="אחד" suffixes="none"/></item>
<item id="האט:hifil" undotted="האט"><verb binyan="hifil" root="אטט"/></item>
<item id="האיץ:hifil" undotted="האיץ"><verb binyan="hifil" root="אוץ"/></item>
<item id="האיר:hifil" undotted="האיר"><verb binyan="hifil" root="אור"/></item>
<item id="האכיל:hifil" undotted="האכיל"><verb binyan="hifil" root="אכל"/></item>
<item id="האליל:hifil" undotted="האליל"><verb binyan="hifil" root="אלל" suffixes="none"/></item>
<item id="האמין:hifil" undotted="האמין"><verb binyan="hifil" root="אמן" suffixes="gerund"/></item>
<item id="האמיר:hifil" undotted="האמיר"><verb binyan="hifil" root="אמר" suffixes="none"/></item>
<item id="האניש:hifil" undotted="האניש"><verb binyan="hifil" root="אנש" suffixes="none"/></item>
<item id="האפיל:hifil" undotted="האפיל"><verb binyan="hifil" root="אפל"/></item>
<item id="האפיר:hifil" undotted="האפיר"><verb binyan="hifil" root="אפר" suffixes="none"/></item>
<item id="האציל:hifil" undotted="האציל"><verb binyan="hifil" root="אצל"/></item>
<item id="האריך:hifil" undotted="האריך"><verb binyan="hifil" root="ארך"/></item>
<item id="האשים:hifil" undotted="האשים"><verb binyan="hifil" root="אשם" suffixes="infinitive gerund"/></item>
<item id="הבאיש:hifil" undotted="הבאיש"><verb binyan="hifil" root="באש" suffixes="none"/></item>
<item id="הבדיל:hifil" undotted="הבדיל"><verb binyan="hifil" root="בדל"/></item>
<item id="הבהב:piel" undotted="הבהב"><verb binyan="piel" root="הבהב" suffixes="none"/></item>
<item id="הבהיל:hifil" undotted="הבהיל"><verb binyan="hifil" root="בהל"/></item>
<item id="הבהיק:hifil" undotted="הבהיק"><verb binyan="hifil" root="בהק" suffixes="none"/></item>
<item id="הבהיר:hifil" undotted="הבהיר"><verb binyan="hifil" root="בהר"/></item>
<item id="הבזיק:hifil" undotted="הבזיק"><verb binyan="hifil" root="בזק" suffixes="none"/></item>
<item id="הבחיל:hifil" undotted="הבחיל"><verb binyan="hifil" root="בחל" suffixes="none"/></item>
<item id="הבחין:hifil" undotted="הבחין"><verb binyan="hifil" root="בחן"/></item>
<item id="הבטיח:hifil" undotted="הבטיח"><verb binyan="hifil" root="בטח" suffixes="infinitive gerund"/></item>
<item id="הביא:hifil" undotted="הביא"><verb binyan="hifil" root="בוא" suffixes="infinitive finite gerund"/></item>
<item id="הביט:hifil" undotted="הביט"><verb binyan="hifil" root="נבט" suffixes="gerund"/></item>
<item id="הביך:hifil" undotted="הביך"><verb binyan="hifil" root="בוך"/></item>
<item id="הבין:hifil" undotted="הבין"><verb binyan="hifil" root="בין" suffixes="infinitive finite gerund"/></item>
<item id="הביס:hifil" undotted="הביס"><verb binyan="hifil" root="בוס"/></item>
<item id="הביע:hifil" undotted="הביע"><verb binyan="hifil" root="נבע" suffixes="infinitive gerund"/></item>
<item id="הבכיר:hifil" undotted="הבכיר"><verb binyan="hifil" root="בכר" suffixes="none"/></item>
<item id="הבליג:hifil" undotted="הבליג"><verb binyan="hifil" root="בלג" suffixes="none"/></item>
<item id="הבליח:hifil" undotted="הבליח"><verb binyan="hifil" root="בלח" suffixes="none"/></item>
<item id="הבליט:hifil" undotted="הבליט"><verb binyan="hifil" root="בלט"/></item>
<item id="הבליע:hifil" undotted="הבליע"><verb binyan="hifil" root="בלע"/></item>
<item id="הבעיר:hifil" undotted="הבעיר"><verb binyan="hifil" root="בער"/></item>
<item id="הבעית:hifil" undotted="הבעית"><verb binyan="hifil" root="בעת" suffixes="none"/></item>
<item id="הבקיע:hifil" undotted="הבקיע"><verb binyan="hifil" root="בקע"/></item>
<item id="הבריא:hifil" undotted="הבריא"><verb binyan="hifil" root="ברא"/></item>
<item id="הבריג:hifil" undotted="הבריג"><verb binyan="hifil" root="ברג"/></item>
<item id="הבריז:hifil" undotted="הבריז"><verb binyan="hifil" root="ברז" suffixes="none"/></item>
<item id="הבריח:hifil" undotted="הבריח"><verb binyan="hifil" root="ברח"/></item>
<item id="הבריך:hifil" undotted="הבריך"><verb binyan="hifil" root="ברך" suffixes="none"/></item>
<item id="הבריק:hifil" undotted="הבריק"><verb binyan="hifil" root="ברק"/></item>
<item id="הבריש:hifil" undotted="הבריש"><verb binyan="hifil" root="ברש"/></item>
<item id="הבשיל:hifil" undotted="הבשיל"><verb binyan="hifil" root="בשל" suffixes="none"/></item>
<item id="הגביה:hifil" undotted="הגביה"><verb binyan="hifil" root="גבה"/></item>
<item id="הגביל:hifil" undotted="הגביל"><verb binyan="hifil" root="גבל"/></item>
<item id="הגביר:hifil" undotted="הגביר"><verb binyan="hifil" root="גבר"/></item>
<item id="הגדיל:hifil" undotted="הגדיל"><verb binyan="hifil" root="גדל"/></item>
<item id="הגדיר:hifil" undotted="הגדיר"><verb binyan="hifil" root="גדר" suffixes="infinitive gerund"/></item>
<item id="הגדיש:hifil" undotted="הגדיש"><verb binyan="hifil" root="גדש"/></item>
<item id="הגה:paal" undotted="הגה"><verb binyan="paal" root="הגה"/></item>
<item id="הגזים:hifil" undotted="הגזים"><verb binyan="hifil" root="גזם"/></item>
<item id="הגחיך:hifil" undotted="הגחיך"><verb binyan="hifil" root="גחך" suffixes="none"/></item>
<item id="הגיב:hifil" undotted="הגיב"><verb binyan="hifil" root="גוב" suffixes="none"/></item>
<item id="הגיד:hifil" undotted="הגיד"><verb binyan="hifil" root="נגד"/></item>
<item id="הגיה:hifil" undotted="הגיה"><verb binyan="hifil" root="נגה"/></item>
<item id="הגיח:hifil" undotted="הגיח"><verb binyan="hifil" root="גוח" suffixes="none"/></item>
<item id="הגיע:hifil" undotted="הגיע"><verb binyan="hifil" root="נגע" suffixes="gerund"><add undotted="מגעת" tense="present" gender="feminine" number="singular" status="absolute" script="literary"/></verb></item>
<item id="הגיף:hifil" undotted="הגיף"><verb binyan="hifil" root="גוף"/></item>
<item id="הגיר:hifil" undotted="הגיר"><verb binyan="hifil" root="נגר" suffixes="none"/></item>
<item id="הגיש:hifil" undotted="הגיש"><verb binyan="hifil" root="נגש"/></item>
<item id="הגלה:hifil" undotted="הגלה"><verb binyan="hifil" root="גלה"/></item>
<item id="הגליד:hifil" undotted="הגליד"><verb binyan="hifil" root="גלד" suffixes="none"/></item>
<item id="הגמיש:hifil" undotted="הגמיש"><verb binyan="hifil" root="גמש" suffixes="none"/></item>
<item id="הגן:hifil" undotted="הגן"><verb binyan="hifil" root="גנן"/></item>
<item id="הגניב:hifil" undotted="הגניב"><verb binyan="hifil" root="גנב"/></item>
<item id="הגעיל:hifil" undotted="הגעיל"><verb binyan="hifil" root="געל"/></item>
<item id="הגריל:hifil" undotted="הגריל"><verb binyan="hifil" root="גרל"/></item>
<item id="הגשים:hifil" undotted="הגשים"><verb binyan="hifil" root="גשם"/></item>
<item id="הדאיב:hifil" undotted="הדאיב"><verb binyan="hifil" root="דאב" suffixes="none"/></item>
<item id="הדאיג:hifil" undotted="הדאיג"><verb binyan="hifil" root="דאג"/></item>
<item id="הדביק:hifil" undotted="הדביק"><verb binyan="hifil" root="דבק"/></item>
<item id="הדביר:hifil" undotted="הדביר"><verb binyan="hifil" root="דבר"/></item>
<item id="הדגים:hifil" undotted="הדגים"><verb binyan="hifil" root="דגם"/></item>
<item id="הדגיר:hifil" undotted="הדגיר"><verb binyan="hifil" root="דגר" suffixes="none"/></item>
<item id="הדגיש:hifil" undotted="הדגיש"><verb binyan="hifil" root="דגש" suffixes="infinitive gerund"/></item>
<item id="הדהד:piel" undotted="הדהד"><verb binyan="piel" root="הדהד" suffixes="none"/></item>
<item id="הדהים:hifil" undotted="הדהים"><verb binyan="hifil" root="דהם" suffixes="none"/></item>
<item id="הדהיר:hifil" undotted="הדהיר"><verb binyan="hifil" root="דהר" suffixes="none"/></item>
<item id="הדחיק:hifil" undotted="הדחיק"><verb binyan="hifil" root="דחק"/></item>
<item id="הדיח:hifil" undotted="הדיח"><verb binyan="hifil" root="נדח"/></item>
<item id="הדיף:hifil" undotted="הדיף"><verb binyan="hifil" root="נדף" suffixes="none"/></item>
<item id="הדיר:hifil" undotted="הדיר"><verb binyan="hifil" root="נדר"/></item>
<item id="הדלה:hifil" undotted="הדלה"><verb binyan="hifil" root="דלה" suffixes="none"/></item>
<item id="הדליף:hifil" undotted="הדליף"><verb binyan="hifil" root="דלף"/></item>
<item id="הדליק:hifil" undotted="הדליק"><verb binyan="hifil" root="דלק"/></item>
<item id="הדמים:hifil" undotted="הדמים"><verb binyan="hifil" root="דמם"/></item>
<item id="הדמיע:hifil" undotted="הדמיע"><verb binyan="hifil" root="דמע" suffixes="none"/></item>
<item id="הדף:paal" undotted="הדף"><verb binyan="paal" root="הדף" passiveParticiple="false"/></item>
<item id="הדפיס:hifil" undotted="הדפיס"><verb binyan="hifil" root="דפס"/></item>
<item id="הדריך:hifil" undotted="הדריך"><verb binyan="hifil" root="דרך"/></item>
<item id="הדרים:hifil" undotted="הדרים"><verb binyan="hifil" root="דרם" suffixes="none"/></item>
<item id="ההדיר:hifil" undotted="ההדיר"><verb binyan="hifil" root="הדר"/></item>
<item id="ההין:hifil" undotted="ההין"><verb binyan="hifil" root="הין" suffixes="none"/></item>
<item id="הואט:hufal" undotted="הואט"><verb binyan="hufal" root="אטט"/></item>
<item id="הואיל:hifil" undotted="הואיל"><verb binyan="hifil" root="יאל" suffixes="none"/></item>
<item id="הואכל:hufal" undotted="הואכל"><verb binyan="hufal" root="אכל"/></item>
<item id="הואפל:hufal" undotted="הואפל"><verb binyan="hufal" root="אפל"/></item>
<item id="הואץ:hufal" undotted="הואץ"><verb binyan="hufal" root="אוץ"/></item>
<item id="הואצל:hufal" undotted="הואצל"><verb binyan="hufal" root="אצל"/></item>
<item id="הואר:hufal" undotted="הואר"><verb binyan="hufal" root="אור"/></item>
<item id="הוארך:hufal" undotted="הוארך"><verb binyan="hufal" root="ארך"/></item>
<item id="הואשם:hufal" undotted="הואשם"><verb binyan="hufal" root="אשם"/></item>
<item id="הובא:hufal" undotted="הובא"><verb binyan="hufal" root="בוא"/></item>
<item id="הובדל:hufal" undotted="הובדל"><verb binyan="hufal" root="בדל"/></item>
<item id="הובהל:hufal" undotted="הובהל"><verb binyan="hufal" root="בהל"/></item>
<item id="הובהר:hufal" undotted="הובהר"><verb binyan="hufal" root="בהר"/></item>
<item id="הובחן:hufal" undotted="הובחן"><verb binyan="hufal" root="בחן"/></item>
<item id="הובטח:hufal" undotted="הובטח"><verb binyan="hufal" root="בטח"/></item>
<item id="הוביל:hifil" undotted="הוביל"><verb binyan="hifil" root="יבל" suffixes="infinitive finite"/></item>
<item id="הובך:hufal" undotted="הובך"><verb binyan="hufal" root="בוך"/></item>
<item id="הובל:hufal" undotted="הובל"><verb binyan="hufal" root="יבל"/></item>
<item id="הובלט:hufal" undotted="הובלט"><verb binyan="hufal" root="בלט"/></item>
<item id="הובלע:hufal" undotted="הובלע"><verb binyan="hufal" root="בלע"/></item>
<item id="הובן:hufal" undotted="הובן"><verb binyan="hufal" root="בין"/></item>
<item id="הובס:hufal" undotted="הובס"><verb binyan="hufal" root="בוס"/></item>
<item id="הובע:hufal" undotted="הובע"><verb binyan="hufal" root="נבע"/></item>
<item id="הובער:hufal" undotted="הובער"><verb binyan="hufal" root="בער"/></item>
<item id="הובקע:hufal" undotted="הובקע"><verb binyan="hufal" root="בקע"/></item>
<item id="הוברג:hufal" undotted="הוברג"><verb binyan="hufal" root="ברג"/></item>
<item id="הוברח:hufal" undotted="הוברח"><verb binyan="hufal" root="ברח"/></item>
<item id="הוברק:hufal" undotted="הוברק"><verb binyan="hufal" root="ברק"/></item>
<item id="הוברר:hufal" undotted="הוברר"><verb binyan="hufal" root="ברר"/></item>
<item id="הוברש:hufal" undotted="הוברש"><verb binyan="hufal" root="ברש"/></item>
<item id="הוגבה:hufal" undotted="הוגבה"><verb binyan="hufal" root="גבה"/></item>
<item id="הוגבל:hufal" undotted="הוגבל"><verb binyan="hufal" root="גבל"/></item>
<item id="הוגבר:hufal" undotted="הוגבר"><verb binyan="hufal" root="גבר"/></item>
<item id="הוגד:hufal" undotted="הוגד"><verb binyan="hufal" root="נגד"/></item>
<item id="הוגדל:hufal" undotted="הוגדל"><verb binyan="hufal" root="גדל"/></item>
<item id="הוגדר:hufal" undotted="הוגדר"><verb binyan="hufal" root="גדר"/></item>
<item id="הוגדש:hufal" undotted="הוגדש"><verb binyan="hufal" root="גדש"/></item>
<item id="הוגה:hufal" undotted="הוגה"><verb binyan="hufal" root="נגה"/></item>
<item id="הוגזם:hufal" undotted="הוגזם"><verb binyan="hufal" root="גזם"/></item>
<item id="הוגלה:hufal" undotted="הוגלה"><verb binyan="hufal" root="גלה"/></item>
<item id="הוגן:hufal" undotted="הוגן"><verb binyan="hufal" root="גנן"/></item>
<item id="הוגנב:hufal" undotted="הוגנב"><verb binyan="hufal" root="גנב"/></item>
<item id="הוגף:hufal" undotted="הוגף"><verb binyan="hufal" root="גוף"/></item>
<item id="הוגרל:hufal" undotted="הוגרל"><verb binyan="hufal" root="גרל"/></item>
<item id="הוגש:hufal" undotted="הוגש"><verb binyan="hufal" root="נגש"/></item>
<item id="הוגשם:hufal" undotted="הוגשם"><verb binyan="hufal" root="גשם"/></item>
<item id="הודאג:hufal" undotted="הודאג"><verb binyan="hufal" root="דאג"/></item>
<item id="הודבק:hufal" undotted="הודבק"><verb binyan="hufal" root="דבק"/></item>
<item id="הודבר:hufal" undotted="הודבר"><verb binyan="hufal" root="דבר"/></item>
<item id="הודגם:hufal" undotted="הודגם"><verb binyan="hufal" root="דגם"/></item>
<item id="הודגש:hufal" undotted="הודגש"><verb binyan="hufal" root="דגש"/></item>
<item id="הודה:hifil" undotted="הודה"><verb binyan="hifil" root="ידה" suffixes="none"/></item>
<item id="הודח:hufal" undotted="הודח"><verb binyan="hufal" root="נדח"/></item>
<item id="הודחק:hufal" undotted="הודחק"><verb binyan="hufal" root="דחק"/></item>
<item id="הודיע:hifil" undotted="הודיע"><verb binyan="hifil" root="ידע" suffixes="infinitive finite gerund"/></item>
<item id="הודלף:hufal" undotted="הודלף"><verb binyan="hufal" root="דלף"/></item>
<item id="הודלק:hufal" undotted="הודלק"><verb binyan="hufal" root="דלק"/></item>
<item id="הודמם:hufal" undotted="הודמם"><verb binyan="hufal" root="דמם"/></item>
<item id="הודע:hufal" undotted="הודע"><verb binyan="hufal" root="ידע"/></item>
<item id="הודפס:hufal" undotted="הודפס"><verb binyan="hufal" root="דפס"/></item>
<item id="הודק:pual" undotted="הודק"><verb binyan="pual" root="הדק"/></item>
<item id="הודר:hufal" undotted="הודר"><verb binyan="hufal" root="נדר"/></item>
<item id="הודרך:hufal" undotted="הודרך"><verb binyan="hufal" root="דרך"/></item>
<item id="הוהדר:hufal" undotted="הוהדר"><verb binyan="hufal" root="הדר"/></item>
<item id="הוון:pual" undotted="הוון"><verb binyan="pual" root="הון"/></item>
<item id="הוזהר:hufal" undotted="הוזהר"><verb binyan="hufal" root="זהר"/></item>
<item id="הוזז:hufal" undotted="הוזז"><verb binyan="hufal" root="זוז"/></item>
<item id="הוזח:hufal" undotted="הוזח"><verb binyan="hufal" root="זוח"/></item>
<item id="הוזיל:hifil" undotted="הוזיל"><verb binyan="hifil" root="יזל"/></item>
<item id="הוזכר:hufal" undotted="הוזכר"><verb binyan="hufal" root="זכר"/></item>
<item id="הוזל:hufal" undotted="הוזל"><verb binyan="hufal" root="יזל"/></item>
<item id="הוזם:hufal" undotted="הוזם"><verb binyan="hufal" root="זמם"/></item>
<item id="הוזמן:hufal" undotted="הוזמן"><verb binyan="hufal" root="זמן"/></item>
<item id="הוזן:hufal" undotted="הוזן"><verb binyan="hufal" root="זון"/></item>
<item id="הוזנח:hufal" undotted="הוזנח"><verb binyan="hufal" root="זנח"/></item>
<item id="הוזנק:hufal" undotted="הוזנק"><verb binyan="hufal" root="זנק"/></item>
<item id="הוזעק:hufal" undotted="הוזעק"><verb binyan="hufal" root="זעק"/></item>
<item id="הוזק:hufal" undotted="הוזק"><verb binyan="hufal" root="נזק"/></item>
<item id="הוזרם:hufal" undotted="הוזרם"><verb binyan="hufal" root="זרם"/></item>
<item id="הוזרק:hufal" undotted="הוזרק"><verb binyan="hufal" root="זרק"/></item>
<item id="הוחבא:hufal" undotted="הוחבא"><verb binyan="hufal" root="חבא"/></item>
<item id="הוחדר:hufal" undotted="הוחדר"><verb binyan="hufal" root="חדר"/></item>
<item id="הוחזק:hufal" undotted="הוחזק"><verb binyan="hufal" root="חזק"/></item>
<item id="הוחזר:hufal" undotted="הוחזר"><verb binyan="hufal" root="חזר"/></item>
<item id="הוחיה:hufal" undotted="הוחיה"><verb binyan="hufal" root="חיה"/></item>
<item id="הוחכר:hufal" undotted="הוחכר"><verb binyan="hufal" root="חכר"/></item>
<item id="הוחל:hufal" undotted="הוחל"><verb binyan="hufal" root="חלל"/></item>
<item id="הוחל:hufal:2" undotted="הוחל"><verb binyan="hufal" root="חול"/></item>
<item id="הוחלט:hufal" undotted="הוחלט"><verb binyan="hufal" root="חלט"/></item>
<item id="הוחלף:hufal" undotted="הוחלף"><verb binyan="hufal" root="חלף"/></item>
<item id="הוחלק:hufal" undotted="הוחלק"><verb binyan="hufal" root="חלק"/></item>
<item id="הוחלש:hufal" undotted="הוחלש"><verb binyan="hufal" root="חלש"/></item>
<item id="הוחמץ:hufal" undotted="הוחמץ"><verb binyan="hufal" root="חמץ"/></item>
<item id="הוחמר:hufal" undotted="הוחמר"><verb binyan="hufal" root="חמר"/></item>
<item id="הוחנה:hufal" undotted="הוחנה"><verb binyan="hufal" root="חנה"/></item>
<item id="הוחסן:hufal" undotted="הוחסן"><verb binyan="hufal" root="חסן"/></item>
<item id="הוחצן:hufal" undotted="הוחצן"><verb binyan="hufal" root="חצן"/></item>
<item id="הוחרב:hufal" undotted="הוחרב"><verb binyan="hufal" root="חרב"/></item>
<item id="הוחרג:hufal" undotted="הוחרג"><verb binyan="hufal" root="חרג"/></item>
<item id="הוחרם:hufal" undotted="הוחרם"><verb binyan="hufal" root="חרם"/></item>
<item id="הוחרף:hufal" undotted="הוחרף"><verb binyan="hufal" root="חרף"/></item>
<item id="הוחש:hufal" undotted="הוחש"><verb binyan="hufal" root="חוש"/></item>
<item id="הוחשב:hufal" undotted="הוחשב"><verb binyan="hufal" root="חשב"/></item>
<item id="הוחשך:hufal" undotted="הוחשך"><verb binyan="hufal" root="חשך"/></item>
<item id="הוחתם:hufal" undotted="הוחתם"><verb binyan="hufal" root="חתם"/></item>
<item id="הוטב:hufal" undotted="הוטב"><verb binyan="hufal" root="יטב"/></item>
<item id="הוטבל:hufal" undotted="הוטבל"><verb binyan="hufal" root="טבל"/></item>
<item id="הוטבע:hufal" undotted="הוטבע"><verb binyan="hufal" root="טבע"/></item>
<item id="הוטה:hufal" undotted="הוטה"><verb binyan="hufal" root="נטה"/></item>
<item id="הוטח:hufal" undotted="הוטח"><verb binyan="hufal" root="טוח"/></item>
<item id="הוטל:hufal" undotted="הוטל"><verb binyan="hufal" root="נטל"/></item>
<item id="הוטמן:hufal" undotted="הוטמן"><verb binyan="hufal" root="טמן"/></item>
<item id="הוטמע:hufal" undotted="הוטמע"><verb binyan="hufal" root="טמע"/></item>
<item id="הוטס:hufal" undotted="הוטס"><verb binyan="hufal" root="טוס"/></item>
<item id="הוטעה:hufal" undotted="הוטעה"><verb binyan="hufal" root="טעה"/></item>
<item id="הוטעם:hufal" undotted="הוטעם"><verb binyan="hufal" root="טעם"/></item>
<item id="הוטען:hufal" undotted="הוטען"><verb binyan="hufal" root="טען"/></item>
<item id="הוטרד:hufal" undotted="הוטרד"><verb binyan="hufal" root="טרד"/></item>
<item id="הוטרח:hufal" undotted="הוטרח"><verb binyan="hufal" root="טרח"/></item>
<item id="הוטרף:hufal" undotted="הוטרף"><verb binyan="hufal" root="טרף"/></item>
<item id="הוכה:hufal" undotted="הוכה"><verb binyan="hufal" root="נכה"/></item>
<item id="הוכוון:hufal" undotted="הוכוון"><verb binyan="hufal" root="כון"/></item>
<item id="הוכח:hufal" undotted="הוכח"><verb binyan="hufal" root="יכח"/></item>
<item id="הוכחד:hufal" undotted="הוכחד"><verb binyan="hufal" root="כחד"/></item>
<item id="הוכחש:hufal" undotted="הוכחש"><verb binyan="hufal" root="כחש"/></item>
<item id="הוכיח:hifil" undotted="הוכיח"><verb binyan="hifil" root="יכח"/></item>
<item id="הוכל:hufal" undotted="הוכל"><verb binyan="hufal" root="כול"/></item>
<item id="הוכלא:hufal" undotted="הוכלא"><verb binyan="hufal" root="כלא"/></item>
<item id="הוכלל:hufal" undotted="הוכלל"><verb binyan="hufal" root="כלל"/></item>
<item id="הוכן:hufal" undotted="הוכן"><verb binyan="hufal" root="כון"/></item>
<item id="הוכנס:hufal" undotted="הוכנס"><verb binyan="hufal" root="כנס"/></item>
<item id="הוכנע:hufal" undotted="הוכנע"><verb binyan="hufal" root="כנע"/></item>
<item id="הוכפל:hufal" undotted="הוכפל"><verb binyan="hufal" root="כפל"/></item>
<item id="הוכפף:hufal" undotted="הוכפף"><verb binyan="hufal" root="כפף"/></item>
<item id="הוכפש:hufal" undotted="הוכפש"><verb binyan="hufal" root="כפש"/></item>
<item id="הוכר:hufal" undotted="הוכר"><verb binyan="hufal" root="נכר"/></item>
<item id="הוכרז:hufal" undotted="הוכרז"><verb binyan="hufal" root="כרז"/></item>
<item id="הוכרח:hufal" undotted="הוכרח"><verb binyan="hufal" root="כרח"/></item>
<item id="הוכרע:hufal" undotted="הוכרע"><verb binyan="hufal" root="כרע"/></item>
<item id="הוכש:hufal" undotted="הוכש"><verb binyan="hufal" root="נכש"/></item>
<item id="הוכשל:hufal" undotted="הוכשל"><verb binyan="hufal" root="כשל"/></item>
<item id="הוכשר:hufal" undotted="הוכשר"><verb binyan="hufal" root="כשר"/></item>
<item id="הוכתב:hufal" undotted="הוכתב"><verb binyan="hufal" root="כתב"/></item>
<item id="הוכתם:hufal" undotted="הוכתם"><verb binyan="hufal" root="כתם"/></item>
<item id="הוכתר:hufal" undotted="הוכתר"><verb binyan="hufal" root="כתר"/></item>
<item id="הולאם:hufal" undotted="הולאם"><verb binyan="hufal" root="לאם"/></item>
<item id="הולבן:hufal" undotted="הולבן"><verb binyan="hufal" root="לבן"/></item>
<item id="הולבש:hufal" undotted="הולבש"><verb binyan="hufal" root="לבש"/></item>
<item id="הולד:hufal" undotted="הולד"><verb binyan="hufal" root="ילד"/></item>
<item id="הולחם:hufal" undotted="הולחם"><verb binyan="hufal" root="לחם"/></item>
<item id="הולחן:hufal" undotted="הולחן"><verb binyan="hufal" root="לחן"/></item>
<item id="הוליד:hifil" undotted="הוליד"><verb binyan="hifil" root="ילד"/></item>
<item id="הוליך:hifil" undotted="הוליך"><verb binyan="hifil" root="הלך" suffixes="infinitive finite"/></item>
<item id="הולך:hufal" undotted="הולך"><verb binyan="hufal" root="הלך"/></item>
<item id="הולן:hufal" undotted="הולן"><verb binyan="hufal" root="לון"/></item>
<item id="הולעט:hufal" undotted="הולעט"><verb binyan="hufal" root="לעט"/></item>
<item id="הולקה:hufal" undotted="הולקה"><verb binyan="hufal" root="לקה"/></item>
<item id="הומחה:hufal" undotted="הומחה"><verb binyan="hufal" root="מחה"/></item>
<item id="הומחז:hufal" undotted="הומחז"><verb binyan="hufal" root="מחז"/></item>
<item id="הומחש:hufal" undotted="הומחש"><verb binyan="hufal" root="מחש"/></item>
<item id="הומטר:hufal" undotted="הומטר"><verb binyan="hufal" root="מטר"/></item>
<item id="הומלח:hufal" undotted="הומלח"><verb binyan="hufal" root="מלח"/></item>
<item id="הומלך:hufal" undotted="הומלך"><verb binyan="hufal" root="מלך"/></item>
<item id="הומלץ:hufal" undotted="הומלץ"><verb binyan="hufal" root="מלץ"/></item>
<item id="הומס:hufal" undotted="הומס"><verb binyan="hufal" root="מסס"/></item>
<item id="הומצא:hufal" undotted="הומצא"><verb binyan="hufal" root="מצא"/></item>
<item id="הומר:hufal" undotted="הומר"><verb binyan="hufal" root="מור"/></item>
<item id="הומרץ:hufal" undotted="הומרץ"><verb binyan="hufal" root="מרץ"/></item>
<item id="הומשך:hufal" undotted="הומשך"><verb binyan="hufal" root="משך"/></item>
<item id="הומשל:hufal" undotted="הומשל"><verb binyan="hufal" root="משל"/></item>
<item id="הומת:hufal" undotted="הומת"><verb binyan="hufal" root="מות"/></item>
<item id="הומתק:hufal" undotted="הומתק"><verb binyan="hufal" root="מתק"/></item>
<item id="הונבט:hufal" undotted="הונבט"><verb binyan="hufal" root="נבט"/></item>
<item id="הונגש:hufal" undotted="הונגש"><verb binyan="hufal" root="נגש"/></item>
<item id="הונדס:pual" undotted="הונדס"><verb binyan="pual" root="הנדס"/></item>
<item id="הונה:hifil" undotted="הונה"><verb binyan="hifil" root="ינה" suffixes="none"/></item>
<item id="הונהג:hufal" undotted="הונהג"><verb binyan="hufal" root="נהג"/></item>
<item id="הונח:hufal" undotted="הונח"><verb binyan="hufal" root="נוח"/></item>
<item id="הונחה:hufal" undotted="הונחה"><verb binyan="hufal" root="נחה"/></item>
<item id="הונחל:hufal" undotted="הונחל"><verb binyan="hufal" root="נחל"/></item>
<item id="הונחת:hufal" undotted="הונחת"><verb binyan="hufal" root="נחת"/></item>
<item id="הונמך:hufal" undotted="הונמך"><verb binyan="hufal" root="נמך"/></item>
<item id="הונס:hufal" undotted="הונס"><verb binyan="hufal" root="נוס"/></item>
<item id="הונע:hufal" undotted="הונע"><verb binyan="hufal" root="נוע"/></item>
<item id="הונעל:hufal" undotted="הונעל"><verb binyan="hufal" root="נעל"/></item>
<item id="הונף:hufal" undotted="הונף"><verb binyan="hufal" root="נוף"/></item>
<item id="הונפק:hufal" undotted="הונפק"><verb binyan="hufal" root="נפק"/></item>
<item id="הונפש:hufal" undotted="הונפש"><verb binyan="hufal" root="נפש"/></item>
<item id="הונצח:hufal" undotted="הונצח"><verb binyan="hufal" root="נצח"/></item>
<item id="הונשם:hufal" undotted="הונשם"><verb binyan="hufal" root="נשם"/></item>
<item id="הוסב:hufal" undotted="הוסב"><verb binyan="hufal" root="סבב"/></item>
<item id="הוסבר:hufal" undotted="הוסבר"><verb binyan="hufal" root="סבר"/></item>
<item id="הוסג:hufal" undotted="הוסג"><verb binyan="hufal" root="נסג"/></item>
<item id="הוסגר:hufal" undotted="הוסגר"><verb binyan="hufal" root="סגר"/></item>
<item id="הוסדר:hufal" undotted="הוסדר"><verb binyan="hufal" root="סדר"/></item>
<item id="הוסווה:hufal" undotted="הוסווה"><verb binyan="hufal" root="סוה"/></item>
<item id="הוסח:hufal" undotted="הוסח"><verb binyan="hufal" root="נסח"/></item>
<item id="הוסט:hufal" undotted="הוסט"><verb binyan="hufal" root="סוט"/></item>
<item id="הוסיף:hifil" undotted="הוסיף"><verb binyan="hifil" root="יסף" suffixes="infinitive gerund"/></item>
<item id="הוסכם:hufal" undotted="הוסכם"><verb binyan="hufal" root="סכם"/></item>
<item id="הוסלם:hufal" undotted="הוסלם"><verb binyan="hufal" root="סלם"/></item>
<item id="הוסמך:hufal" undotted="הוסמך"><verb binyan="hufal" root="סמך"/></item>
<item id="הוסע:hufal" undotted="הוסע"><verb binyan="hufal" root="נסע"/></item>
<item id="הוסף:hufal" undotted="הוסף"><verb binyan="hufal" root="יסף"/></item>
<item id="הוספד:hufal" undotted="הוספד"><verb binyan="hufal" root="ספד"/></item>
<item id="הוסק:hufal" undotted="הוסק"><verb binyan="hufal" root="נסק"/></item>
<item id="הוסר:hufal" undotted="הוסר"><verb binyan="hufal" root="סור"/></item>
<item id="הוסרט:hufal" undotted="הוסרט"><verb binyan="hufal" root="סרט"/></item>
<item id="הוסת:hufal" undotted="הוסת"><verb binyan="hufal" root="סות"/></item>
<item id="הוסתר:hufal" undotted="הוסתר"><verb binyan="hufal" root="סתר"/></item>
<item id="הועבד:hufal" undotted="הועבד"><verb binyan="hufal" root="עבד"/></item>
<item id="הועבר:hufal" undotted="הועבר"><verb binyan="hufal" root="עבר"/></item>
<item id="הועד:hufal" undotted="הועד"><verb binyan="hufal" root="יעד"/></item>
<item id="הועדף:hufal" undotted="הועדף"><verb binyan="hufal" root="עדף"/></item>
<item id="הועיד:hifil" undotted="הועיד"><verb binyan="hifil" root="יעד"/></item>
<item id="הועיל:hifil" undotted="הועיל"><verb binyan="hifil" root="יעל" suffixes="none"/></item>
<item id="הועלה:hufal" undotted="הועלה"><verb binyan="hufal" root="עלה"/></item>
<item id="הועלם:hufal" undotted="הועלם"><verb binyan="hufal" root="עלם"/></item>
<item id="הועם:hufal" undotted="הועם"><verb binyan="hufal" root="עמם"/></item>
<item id="הועמד:hufal" undotted="הועמד"><verb binyan="hufal" root="עמד"/></item>
<item id="הועמס:hufal" undotted="הועמס"><verb binyan="hufal" root="עמס"/></item>
<item id="הועמק:hufal" undotted="הועמק"><verb binyan="hufal" root="עמק"/></item>
<item id="הוענק:hufal" undotted="הוענק"><verb binyan="hufal" root="ענק"/></item>
<item id="הוענש:hufal" undotted="הוענש"><verb binyan="hufal" root="ענש"/></item>
<item id="הועסק:hufal" undotted="הועסק"><verb binyan="hufal" root="עסק"/></item>
<item id="הועף:hufal" undotted="הועף"><verb binyan="hufal" root="עוף"/></item>
<item id="הועצם:hufal" undotted="הועצם"><verb binyan="hufal" root="עצם"/></item>
<item id="הוער:hufal" undotted="הוער"><verb binyan="hufal" root="עור"/></item>
<item id="הוערך:hufal" undotted="הוערך"><verb binyan="hufal" root="ערך"/></item>
<item id="הוערם:hufal" undotted="הוערם"><verb binyan="hufal" root="ערם"/></item>
<item id="הוערץ:hufal" undotted="הוערץ"><verb binyan="hufal" root="ערץ"/></item>
<item id="הועשר:hufal" undotted="הועשר"><verb binyan="hufal" root="עשר"/></item>
<item id="הועתק:hufal" undotted="הועתק"><verb binyan="hufal" root="עתק"/></item>
<item id="הופגז:hufal" undotted="הופגז"><verb binyan="hufal" root="פגז"/></item>
<item id="הופגן:hufal" undotted="הופגן"><verb binyan="hufal" root="פגן"/></item>
<item id="הופגש:hufal" undotted="הופגש"><verb binyan="hufal" root="פגש"/></item>
<item id="הופחד:hufal" undotted="הופחד"><verb binyan="hufal" root="פחד"/></item>
<item id="הופחת:hufal" undotted="הופחת"><verb binyan="hufal" root="פחת"/></item>
<item id="הופטר:hufal" undotted="הופטר"><verb binyan="hufal" root="פטר"/></item>
<item id="הופיע:hifil" undotted="הופיע"><verb binyan="hifil" root="יפע" suffixes="gerund"/></item>
<item id="הופל:hufal" undotted="הופל"><verb binyan="hufal" root="נפל"/></item>
<item id="הופלה:hufal" undotted="הופלה"><verb binyan="hufal" root="פלה"/></item>
<item id="הופלל:hufal" undotted="הופלל"><verb binyan="hufal" root="פלל"/></item>
<item id="הופנה:hufal" undotted="הופנה"><verb binyan="hufal" root="פנה"/></item>
<item id="הופנט:pual" undotted="הופנט"><verb binyan="pual" root="הפנט"/></item>
<item id="הופנם:hufal" undotted="הופנם"><verb binyan="hufal" root="פנם"/></item>
<item id="הופסד:hufal" undotted="הופסד"><verb binyan="hufal" root="פסד"/></item>
<item id="הופסק:hufal" undotted="הופסק"><verb binyan="hufal" root="פסק"/></item>
<item id="הופעל:hufal" undotted="הופעל"><verb binyan="hufal" root="פעל"/></item>
<item id="הופץ:hufal" undotted="הופץ"><verb binyan="hufal" root="פוץ"/></item>
<item id="הופצץ:hufal" undotted="הופצץ"><verb binyan="hufal" root="פצץ"/></item>
<item id="הופק:hufal" undotted="הופק"><verb binyan="hufal" root="פוק"/></item>
<item id="הופקד:hufal" undotted="הופקד"><verb binyan="hufal" root="פקד"/></item>
<item id="הופקע:hufal" undotted="הופקע"><verb binyan="hufal" root="פקע"/></item>
<item id="הופקר:hufal" undotted="הופקר"><verb binyan="hufal" root="פקר"/></item>
<item id="הופר:hufal" undotted="הופר"><verb binyan="hufal" root="פרר"/></item>
<item id="הופרד:hufal" undotted="הופרד"><verb binyan="hufal" root="פרד"/></item>
<item id="הופרה:hufal" undotted="הופרה"><verb binyan="hufal" root="פרה"/></item>
<item id="הופרח:hufal" undotted="הופרח"><verb binyan="hufal" root="פרח"/></item>
<item id="הופרט:hufal" undotted="הופרט"><verb binyan="hufal" root="פרט"/></item>
<item id="הופרך:hufal" undotted="הופרך"><verb binyan="hufal" root="פרך"/></item>
<item id="הופרע:hufal" undotted="הופרע"><verb binyan="hufal" root="פרע"/></item>
<item id="הופרש:hufal" undotted="הופרש"><verb binyan="hufal" root="פרש"/></item>
<item id="הופשט:hufal" undotted="הופשט"><verb binyan="hufal" root="פשט"/></item>
<item id="הופשל:hufal" undotted="הופשל"><verb binyan="hufal" root="פשל"/></item>
<item id="הופשר:hufal" undotted="הופשר"><verb binyan="hufal" root="פשר"/></item>
<item id="הופתע:hufal" undotted="הופתע"><verb binyan="hufal" root="פתע"/></item>
<item id="הוצא:hufal" undotted="הוצא"><verb binyan="hufal" root="יצא"/></item>
<item id="הוצב:hufal" undotted="הוצב"><verb binyan="hufal" root="יצב"/></item>
<item id="הוצבע:hufal" undotted="הוצבע"><verb binyan="hufal" root="צבע"/></item>
<item id="הוצג:hufal" undotted="הוצג"><verb binyan="hufal" root="יצג"/></item>
<item id="הוצדק:hufal" undotted="הוצדק"><verb binyan="hufal" root="צדק"/></item>
<item id="הוצהר:hufal" undotted="הוצהר"><verb binyan="hufal" root="צהר"/></item>
<item id="הוציא:hifil" undotted="הוציא"><verb binyan="hifil" root="יצא" suffixes="infinitive finite gerund"/></item>
<item id="הוצל:hufal" undotted="הוצל"><verb binyan="hufal" root="נצל"/></item>
<item id="הוצלב:hufal" undotted="הוצלב"><verb binyan="hufal" root="צלב"/></item>
<item id="הוצמד:hufal" undotted="הוצמד"><verb binyan="hufal" root="צמד"/></item>
<item id="הוצנח:hufal" undotted="הוצנח"><verb binyan="hufal" root="צנח"/></item>
<item id="הוצנע:hufal" undotted="הוצנע"><verb binyan="hufal" root="צנע"/></item>
<item id="הוצע:hufal" undotted="הוצע"><verb binyan="hufal" root="יצע"/></item>
<item id="הוצעד:hufal" undotted="הוצעד"><verb binyan="hufal" root="צעד"/></item>
<item id="הוצף:hufal" undotted="הוצף"><verb binyan="hufal" root="צוף"/></item>
<item id="הוצפן:hufal" undotted="הוצפן"><verb binyan="hufal" root="צפן"/></item>
<item id="הוצר:hufal" undotted="הוצר"><verb binyan="hufal" root="צרר"/></item>
<item id="הוצרך:hufal" undotted="הוצרך"><verb binyan="hufal" root="צרך"/></item>
<item id="הוצת:hufal" undotted="הוצת"><verb binyan="hufal" root="יצת"/></item>
<item id="הוקבל:hufal" undotted="הוקבל"><verb binyan="hufal" root="קבל"/></item>
<item id="הוקדם:hufal" undotted="הוקדם"><verb binyan="hufal" root="קדם"/></item>
<item id="הוקדש:hufal" undotted="הוקדש"><verb binyan="hufal" root="קדש"/></item>
<item id="הוקהה:hufal" undotted="הוקהה"><verb binyan="hufal" root="קהה"/></item>
<item id="הוקהל:hufal" undotted="הוקהל"><verb binyan="hufal" root="קהל"/></item>
<item id="הוקז:hufal" undotted="הוקז"><verb binyan="hufal" root="נקז"/></item>
<item id="הוקטן:hufal" undotted="הוקטן"><verb binyan="hufal" root="קטן"/></item>
<item id="הוקטר:hufal" undotted="הוקטר"><verb binyan="hufal" root="קטר"/></item>
<item id="הוקיע:hifil" undotted="הוקיע"><verb binyan="hifil" root="יקע"/></item>
<item id="הוקיר:hifil" undotted="הוקיר"><verb binyan="hifil" root="יקר"/></item>
<item id="הוקל:hufal" undotted="הוקל"><verb binyan="hufal" root="קלל"/></item>
<item id="הוקלד:hufal" undotted="הוקלד"><verb binyan="hufal" root="קלד"/></item>
<item id="הוקלט:hufal" undotted="הוקלט"><verb binyan="hufal" root="קלט"/></item>
<item id="הוקם:hufal" undotted="הוקם"><verb binyan="hufal" root="קום"/></item>
<item id="הוקנה:hufal" undotted="הוקנה"><verb binyan="hufal" root="קנה"/></item>
<item id="הוקסם:hufal" undotted="הוקסם"><verb binyan="hufal" root="קסם"/></item>
<item id="הוקע:hufal" undotted="הוקע"><verb binyan="hufal" root="יקע"/></item>
<item id="הוקף:hufal" undotted="הוקף"><verb binyan="hufal" root="נקף"/></item>
<item id="הוקפא:hufal" undotted="הוקפא"><verb binyan="hufal" root="קפא"/></item>
<item id="הוקפד:hufal" undotted="הוקפד"><verb binyan="hufal" root="קפד"/></item>
<item id="הוקפץ:hufal" undotted="הוקפץ"><verb binyan="hufal" root="קפץ"/></item>
<item id="הוקצב:hufal" undotted="הוקצב"><verb binyan="hufal" root="קצב"/></item>
<item id="הוקצה:hufal" undotted="הוקצה"><verb binyan="hufal" root="קצה"/></item>
<item id="הוקצן:hufal" undotted="הוקצן"><verb binyan="hufal" root="קצן"/></item>
<item id="הוקצף:hufal" undotted="הוקצף"><verb binyan="hufal" root="קצף"/></item>
<item id="הוקרא:hufal" undotted="הוקרא"><verb binyan="hufal" root="קרא"/></item>
<item id="הוקרב:hufal" undotted="הוקרב"><verb binyan="hufal" root="קרב"/></item>
<item id="הוקרן:hufal" undotted="הוקרן"><verb binyan="hufal" root="קרן"/></item>
<item id="הוקש:hufal" undotted="הוקש"><verb binyan="hufal" root="נקש"/></item>
<item id="הוקשה:hufal" undotted="הוקשה"><verb binyan="hufal" root="קשה"/></item>
<item id="הוקשח:hufal" undotted="הוקשח"><verb binyan="hufal" root="קשח"/></item>
<item id="הורגל:hufal" undotted="הורגל"><verb binyan="hufal" root="רגל"/></item>
<item id="הורגע:hufal" undotted="הורגע"><verb binyan="hufal" root="רגע"/></item>
<item id="הורגש:hufal" undotted="הורגש"><verb binyan="hufal" root="רגש"/></item>
<item id="הורד:hufal" undotted="הורד"><verb binyan="hufal" root="ירד"/></item>
<item id="הורדם:hufal" undotted="הורדם"><verb binyan="hufal" root="רדם"/></item>
<item id="הורה:hifil" undotted="הורה"><verb binyan="hifil" root="ירה" suffixes="infinitive finite"/></item>
<item id="הורחב:hufal" undotted="הורחב"><verb binyan="hufal" root="רחב"/></item>
<item id="הורחק:hufal" undotted="הורחק"><verb binyan="hufal" root="רחק"/></item>
<item id="הורטב:hufal" undotted="הורטב"><verb binyan="hufal" root="רטב"/></item>
<item id="הוריד:hifil" undotted="הוריד"><verb binyan="hifil" root="ירד"/></item>
<item id="הוריק:hifil" undotted="הוריק"><verb binyan="hifil" root="ירק" suffixes="none"/></item>
<item id="הוריש:hifil" undotted="הוריש"><verb binyan="hifil" root="ירש"/></item>
<item id="הורכב:hufal" undotted="הורכב"><verb binyan="hufal" root="רכב"/></item>
<item id="הורכן:hufal" undotted="הורכן"><verb binyan="hufal" root="רכן"/></item>
<item id="הורם:hufal" undotted="הורם"><verb binyan="hufal" root="רום"/></item>
<item id="הורע:hufal" undotted="הורע"><verb binyan="hufal" root="רעע"/></item>
<item id="הורעב:hufal" undotted="הורעב"><verb binyan="hufal" root="רעב"/></item>
<item id="הורעל:hufal" undotted="הורעל"><verb binyan="hufal" root="רעל"/></item>
<item id="הורץ:hufal" undotted="הורץ"><verb binyan="hufal" root="רוץ"/></item>
<item id="הורק:hufal" undotted="הורק"><verb binyan="hufal" root="ריק"/></item>
<item id="הורשה:hufal" undotted="הורשה"><verb binyan="hufal" root="רשה"/></item>
<item id="הורשע:hufal" undotted="הורשע"><verb binyan="hufal" root="רשע"/></item>
<item id="הורתח:hufal" undotted="הורתח"><verb binyan="hufal" root="רתח"/></item>
<item id="הושא:hufal" undotted="הושא"><verb binyan="hufal" root="נשא"/></item>
<item id="הושאל:hufal" undotted="הושאל"><verb binyan="hufal" root="שאל"/></item>
<item id="הושאר:hufal" undotted="הושאר"><verb binyan="hufal" root="שאר"/></item>
<item id="הושב:hufal" undotted="הושב"><verb binyan="hufal" root="שוב"/></item>
<item id="הושב:hufal:2" undotted="הושב"><verb binyan="hufal" root="ישב"/></item>
<item id="הושבח:hufal" undotted="הושבח"><verb binyan="hufal" root="שבח"/></item>
<item id="הושבע:hufal" undotted="הושבע"><verb binyan="hufal" root="שבע"/></item>
<item id="הושבת:hufal" undotted="הושבת"><verb binyan="hufal" root="שבת"/></item>
<item id="הושג:hufal" undotted="הושג"><verb binyan="hufal" root="נשג"/></item>
<item id="הושגח:hufal" undotted="הושגח"><verb binyan="hufal" root="שגח"/></item>
<item id="הושהה:hufal" undotted="הושהה"><verb binyan="hufal" root="שהה"/></item>
<item id="הושווה:hufal" undotted="הושווה"><verb binyan="hufal" root="שוה"/></item>
<item id="הושחז:hufal" undotted="הושחז"><verb binyan="hufal" root="שחז"/></item>
<item id="הושחל:hufal" undotted="הושחל"><verb binyan="hufal" root="שחל"/></item>
<item id="הושחם:hufal" undotted="הושחם"><verb binyan="hufal" root="שחם"/></item>
<item id="הושחר:hufal" undotted="הושחר"><verb binyan="hufal" root="שחר"/></item>
<item id="הושחת:hufal" undotted="הושחת"><verb binyan="hufal" root="שחת"/></item>
<item id="הושט:hufal" undotted="הושט"><verb binyan="hufal" root="ישט"/></item>
<item id="הושיב:hifil" undotted="הושיב"><verb binyan="hifil" root="ישב" suffixes="infinitive finite"/></item>
<item id="הושיט:hifil" undotted="הושיט"><verb binyan="hifil" root="ישט"/></item>
<item id="הושיע:hifil" undotted="הושיע"><verb binyan="hifil" root="ישע" suffixes="infinitive finite"/></item>
<item id="הושכב:hufal" undotted="הושכב"><verb binyan="hufal" root="שכב"/></item>
<item id="הושכח:hufal" undotted="הושכח"><verb binyan="hufal" root="שכח"/></item>
<item id="הושכר:hufal" undotted="הושכר"><verb binyan="hufal" root="שכר"/></item>
<item id="הושלט:hufal" undotted="הושלט"><verb binyan="hufal" root="שלט"/></item>
<item id="הושלך:hufal" undotted="הושלך"><verb binyan="hufal" root="שלך"/></item>
<item id="הושלם:hufal" undotted="הושלם"><verb binyan="hufal" root="שלם"/></item>
<item id="הושלש:hufal" undotted="הושלש"><verb binyan="hufal" root="שלש"/></item>
<item id="הושם:hufal" undotted="הושם"><verb binyan="hufal" root="שים"/></item>
<item id="הושמד:hufal" undotted="הושמד"><verb binyan="hufal" root="שמד"/></item>
<item id="הושמט:hufal" undotted="הושמט"><verb binyan="hufal" root="שמט"/></item>
<item id="הושמע:hufal" undotted="הושמע"><verb binyan="hufal" root="שמע"/></item>
<item id="הושמץ:hufal" undotted="הושמץ"><verb binyan="hufal" root="שמץ"/></item>
<item id="הושעה:hufal" undotted="הושעה"><verb binyan="hufal" root="שעה"/></item>
<item id="הושפל:hufal" undotted="הושפל"><verb binyan="hufal" root="שפל"/></item>
<item id="הושפע:hufal" undotted="הושפע"><verb binyan="hufal" root="שפע"/></item>
<item id="הושק:hufal" undotted="הושק"><verb binyan="hufal" root="נשק"/></item>
<item id="הושקה:hufal" undotted="הושקה"><verb binyan="hufal" root="שקה"/></item>
<item id="הושקט:hufal" undotted="הושקט"><verb binyan="hufal" root="שקט"/></item>
<item id="הושקע:hufal" undotted="הושקע"><verb binyan="hufal" root="שקע"/></item>
<item id="הושר:hufal" undotted="הושר"><verb binyan="hufal" root="שיר"/></item>
<item id="הושרה:hufal" undotted="הושרה"><verb binyan="hufal" root="שרה"/></item>
<item id="הושרש:hufal" undotted="הושרש"><verb binyan="hufal" root="שרש"/></item>
<item id="הושת:hufal" undotted="הושת"><verb binyan="hufal" root="שית"/></item>
<item id="הושתל:hufal" undotted="הושתל"><verb binyan="hufal" root="שתל"/></item>
<item id="הושתק:hufal" undotted="הושתק"><verb binyan="hufal" root="שתק"/></item>
<item id="הושתת:hufal" undotted="הושתת"><verb binyan="hufal" root="שתת"/></item>
<item id="הותאם:hufal" undotted="הותאם"><verb binyan="hufal" root="תאם"/></item>
<item id="הותווה:hufal" undotted="הותווה"><verb binyan="hufal" root="תוה"/></item>
<item id="הותז:hufal" undotted="הותז"><verb binyan="hufal" root="נתז"/></item>
<item id="הותחל:hufal" undotted="הותחל"><verb binyan="hufal" root="תחל"/></item>
<item id="הותיר:hifil" undotted="הותיר"><verb binyan="hifil" root="יתר" suffixes="infinitive gerund"/></item>
<item id="הותך:hufal" undotted="הותך"><verb binyan="hufal" root="נתך"/></item>
<item id="הותלה:hufal" undotted="הותלה"><verb binyan="hufal" root="תלה"/></item>
<item id="הותנה:hufal" undotted="הותנה"><verb binyan="hufal" root="תנה"/></item>
<item id="הותנע:hufal" undotted="הותנע"><verb binyan="hufal" root="תנע"/></item>
<item id="הותסס:hufal" undotted="הותסס"><verb binyan="hufal" root="תסס"/></item>
<item id="הותעה:hufal" undotted="הותעה"><verb binyan="hufal" root="תעה"/></item>
<item id="הותפל:hufal" undotted="הותפל"><verb binyan="hufal" root="תפל"/></item>
<item id="הותקן:hufal" undotted="הותקן"><verb binyan="hufal" root="תקן"/></item>
<item id="הותקף:hufal" undotted="הותקף"><verb binyan="hufal" root="תקף"/></item>
<item id="הותר:hufal" undotted="הותר"><verb binyan="hufal" root="נתר"/></item>
<item id="הותר:hufal:2" undotted="הותר"><verb binyan="hufal" root="יתר"/></item>
<item id="הותרם:hufal" undotted="הותרם"><verb binyan="hufal" root="תרם"/></item>
<item id="הותש:hufal" undotted="הותש"><verb binyan="hufal" root="נתש"/></item>
<item id="הזדהה:hitpael" undotted="הזדהה"><verb binyan="hitpael" root="זהה" voice="active" suffixes="gerund"/></item>
<item id="הזדהם:hitpael" undotted="הזדהם"><verb binyan="hitpael" root="זהם"/></item>
<item id="הזדווג:hitpael" undotted="הזדווג"><verb binyan="hitpael" root="זוג"/></item>
<item id="הזדחל:hitpael" undotted="הזדחל"><verb binyan="hitpael" root="זחל"/></item>
<item id="הזדיין:hitpael" undotted="הזדיין"><verb binyan="hitpael" root="זין"/></item>
<item id="הזדכה:hitpael" undotted="הזדכה"><verb binyan="hitpael" root="זכה"/></item>
<item id="הזדכך:hitpael" undotted="הזדכך"><verb binyan="hitpael" root="זכך"/></item>
<item id="הזדמזם:hitpael" undotted="הזדמזם"><verb binyan="hitpael" root="זמזם"/></item>
<item id="הזדמן:hitpael" undotted="הזדמן"><verb binyan="hitpael" root="זמן"/></item>
<item id="הזדנב:hitpael" undotted="הזדנב"><verb binyan="hitpael" root="זנב"/></item>
<item id="הזדעזע:hitpael" undotted="הזדעזע"><verb binyan="hitpael" root="זעזע"/></item>
<item id="הזדעק:hitpael" undotted="הזדעק"><verb binyan="hitpael" root="זעק"/></item>
<item id="הזדקן:hitpael" undotted="הזדקן"><verb binyan="hitpael" root="זקן"/></item>
<item id="הזדקף:hitpael" undotted="הזדקף"><verb binyan="hitpael" root="זקף"/></item>
<item id="הזדקק:hitpael" undotted="הזדקק"><verb binyan="hitpael" root="זקק"/></item>
<item id="הזדקר:hitpael" undotted="הזדקר"><verb binyan="hitpael" root="זקר"/></item>
<item id="הזדרגג:hitpael" undotted="הזדרגג"><verb binyan="hitpael" root="זרגג"/></item>
<item id="הזדרז:hitpael" undotted="הזדרז"><verb binyan="hitpael" root="זרז"/></item>
<item id="הזה:hifil" undotted="הזה"><verb binyan="hifil" root="נזה" suffixes="none"/></item>
<item id="הזה:paal" undotted="הזה"><verb binyan="paal" root="הזה" suffixes="none"/></item>
<item id="הזהיב:hifil" undotted="הזהיב"><verb binyan="hifil" root="זהב" suffixes="none"/></item>
<item id="הזהיר:hifil" undotted="הזהיר"><verb binyan="hifil" root="זהר" suffixes="infinitive finite"/></item>
<item id="הזחיל:hifil" undotted="הזחיל"><verb binyan="hifil" root="זחל" suffixes="none"/></item>
<item id="הזיז:hifil" undotted="הזיז"><verb binyan="hifil" root="זוז"/></item>
<item id="הזיח:hifil" undotted="הזיח"><verb binyan="hifil" root="זוח"/></item>
<item id="הזיל:hifil" undotted="הזיל"><verb binyan="hifil" root="נזל" suffixes="none"/></item>
<item id="הזין:hifil" undotted="הזין"><verb binyan="hifil" root="זון"/></item>
<item id="הזיע:hifil" undotted="הזיע"><verb binyan="hifil" root="זוע" suffixes="none"/></item>
<item id="הזיק:hifil" undotted="הזיק"><verb binyan="hifil" root="נזק"/></item>
<item id="הזכיר:hifil" undotted="הזכיר"><verb binyan="hifil" root="זכר" suffixes="infinitive finite gerund"/></item>
<item id="הזליג:hifil" undotted="הזליג"><verb binyan="hifil" root="זלג" suffixes="none"/></item>
<item id="הזליף:hifil" undotted="הזליף"><verb binyan="hifil" root="זלף" suffixes="none"/></item>
<item id="הזם:hifil" undotted="הזם"><verb binyan="hifil" root="זמם"/></item>
<item id="הזמין:hifil" undotted="הזמין"><verb binyan="hifil" root="זמן" suffixes="infinitive gerund"/></item>
<item id="הזניח:hifil" undotted="הזניח"><verb binyan="hifil" root="זנח"/></item>
<item id="הזניק:hifil" undotted="הזניק"><verb binyan="hifil" root="זנק"/></item>
<item id="הזעיף:hifil" undotted="הזעיף"><verb binyan="hifil" root="זעף" suffixes="none"/></item>
<item id="הזעיק:hifil" undotted="הזעיק"><verb binyan="hifil" root="זעק"/></item>
<item id="הזקין:hifil" undotted="הזקין"><verb binyan="hifil" root="זקן" suffixes="none"/></item>
<item id="הזקיף:hifil" undotted="הזקיף"><verb binyan="hifil" root="זקף" suffixes="none"/></item>
<item id="הזריח:hifil" undotted="הזריח"><verb binyan="hifil" root="זרח" suffixes="none"/></item>
<item id="הזרים:hifil" undotted="הזרים"><verb binyan="hifil" root="זרם"/></item>
<item id="הזריע:hifil" undotted="הזריע"><verb binyan="hifil" root="זרע" suffixes="none"/></item>
<item id="הזריק:hifil" undotted="הזריק"><verb binyan="hifil" root="זרק"/></item>
<item id="החביא:hifil" undotted="החביא"><verb binyan="hifil" root="חבא"/></item>
<item id="החדיר:hifil" undotted="החדיר"><verb binyan="hifil" root="חדר"/></item>
<item id="החווה:hifil" undotted="החווה"><verb binyan="hifil" root="חוה" suffixes="none"/></item>
<item id="החוויר:hifil" undotted="החוויר"><verb binyan="hifil" root="חור" suffixes="none"/></item>
<item id="החזיק:hifil" undotted="החזיק"><verb binyan="hifil" root="חזק" suffixes="infinitive gerund"/></item>
<item id="החזיר:hifil" undotted="החזיר"><verb binyan="hifil" root="חזר" suffixes="infinitive finite"/></item>
<item id="החטיא:hifil" undotted="החטיא"><verb binyan="hifil" root="חטא" suffixes="none"/></item>
<item id="החטיף:hifil" undotted="החטיף"><verb binyan="hifil" root="חטף" suffixes="none"/></item>
<item id="החיה:hifil" undotted="החיה"><verb binyan="hifil" root="חיה" suffixes="infinitive finite"/></item>
<item id="החיל:hifil" undotted="החיל"><verb binyan="hifil" root="חול"/></item>
<item id="החיש:hifil" undotted="החיש"><verb binyan="hifil" root="חוש"/></item>
<item id="החכים:hifil" undotted="החכים"><verb binyan="hifil" root="חכם" suffixes="none"/></item>
<item id="החכיר:hifil" undotted="החכיר"><verb binyan="hifil" root="חכר"/></item>
<item id="החל:hifil" undotted="החל"><verb binyan="hifil" root="חלל"/></item>
<item id="החליא:hifil" undotted="החליא"><verb binyan="hifil" root="חלא" suffixes="none"/></item>
<item id="החליד:hifil" undotted="החליד"><verb binyan="hifil" root="חלד" suffixes="none"/></item>
<item id="החליט:hifil" undotted="החליט"><verb binyan="hifil" root="חלט"/></item>
<item id="החלים:hifil" undotted="החלים"><verb binyan="hifil" root="חלם" suffixes="none"/></item>
<item id="החליף:hifil" undotted="החליף"><verb binyan="hifil" root="חלף" suffixes="infinitive gerund"/></item>
<item id="החליק:hifil" undotted="החליק"><verb binyan="hifil" root="חלק"/></item>
<item id="החליש:hifil" undotted="החליש"><verb binyan="hifil" root="חלש"/></item>
<item id="החמיא:hifil" undotted="החמיא"><verb binyan="hifil" root="חמא" suffixes="none"/></item>
<item id="החמיץ:hifil" undotted="החמיץ"><verb binyan="hifil" root="חמץ"/></item>
<item id="החמיר:hifil" undotted="החמיר"><verb binyan="hifil" root="חמר"/></item>
<item id="החנה:hifil" undotted="החנה"><verb binyan="hifil" root="חנה"/></item>
<item id="החניף:hifil" undotted="החניף"><verb binyan="hifil" root="חנף" suffixes="none"/></item>
<item id="החניק:hifil" undotted="החניק"><verb binyan="hifil" root="חנק" suffixes="none"/></item>
<item id="החסין:hifil" undotted="החסין"><verb binyan="hifil" root="חסן"/></item>
<item id="החסיר:hifil" undotted="החסיר"><verb binyan="hifil" root="חסר" suffixes="none"/></item>
<item id="החצין:hifil" undotted="החצין"><verb binyan="hifil" root="חצן"/></item>
<item id="החציף:hifil" undotted="החציף"><verb binyan="hifil" root="חצף" suffixes="none"/></item>
<item id="החריב:hifil" undotted="החריב"><verb binyan="hifil" root="חרב"/></item>
<item id="החריג:hifil" undotted="החריג"><verb binyan="hifil" root="חרג"/></item>
<item id="החריד:hifil" undotted="החריד"><verb binyan="hifil" root="חרד" suffixes="none"/></item>
<item id="החרים:hifil" undotted="החרים"><verb binyan="hifil" root="חרם"/></item>
<item id="החריף:hifil" undotted="החריף"><verb binyan="hifil" root="חרף"/></item>
<item id="החריש:hifil" undotted="החריש"><verb binyan="hifil" root="חרש" suffixes="none"/></item>
<item id="החשה:hifil" undotted="החשה"><verb binyan="hifil" root="חשה" suffixes="none"/></item>
<item id="החשיב:hifil" undotted="החשיב"><verb binyan="hifil" root="חשב"/></item>
<item id="החשיד:hifil" undotted="החשיד"><verb binyan="hifil" root="חשד" suffixes="none"/></item>
<item id="החשיך:hifil" undotted="החשיך"><verb binyan="hifil" root="חשך"/></item>
<item id="החתים:hifil" undotted="החתים"><verb binyan="hifil" root="חתם"/></item>
<item id="הטביל:hifil" undotted="הטביל"><verb binyan="hifil" root="טבל"/></item>
<item id="הטביע:hifil" undotted="הטביע"><verb binyan="hifil" root="טבע"/></item>
<item id="הטה:hifil" undotted="הטה"><verb binyan="hifil" root="נטה" suffixes="infinitive finite"/></item>
<item id="הטיח:hifil" undotted="הטיח"><verb binyan="hifil" root="טוח"/></item>
<item id="הטיל:hifil" undotted="הטיל"><verb binyan="hifil" root="נטל" suffixes="infinitive gerund"/></item>
<item id="הטיס:hifil" undotted="הטיס"><verb binyan="hifil" root="טוס"/></item>
<item id="הטיף:hifil" undotted="הטיף"><verb binyan="hifil" root="נטף" suffixes="none"/></item>
<item id="הטליא:hifil" undotted="הטליא"><verb binyan="hifil" root="טלא" suffixes="none"/></item>
<item id="הטמין:hifil" undotted="הטמין"><verb binyan="hifil" root="טמן"/></item>
<item id="הטמיע:hifil" undotted="הטמיע"><verb binyan="hifil" root="טמע"/></item>
<item id="הטעה:hifil" undotted="הטעה"><verb binyan="hifil" root="טעה"/></item>
<item id="הטעים:hifil" undotted="הטעים"><verb binyan="hifil" root="טעם"/></item>
<item id="הטעין:hifil" undotted="הטעין"><verb binyan="hifil" root="טען"/></item>
<item id="הטריד:hifil" undotted="הטריד"><verb binyan="hifil" root="טרד"/></item>
<item id="הטריח:hifil" undotted="הטריח"><verb binyan="hifil" root="טרח"/></item>
<item id="הטריל:hifil" undotted="הטריל"><verb binyan="hifil" root="טרל" suffixes="none"/></item>
<item id="הטרים:hifil" undotted="הטרים"><verb binyan="hifil" root="טרם" suffixes="none"/></item>
<item id="הטריף:hifil" undotted="הטריף"><verb binyan="hifil" root="טרף"/></item>
<item id="היגר:piel" undotted="היגר"><verb binyan="piel" root="הגר" suffixes="none"/></item>
<item id="הידיין:hitpael" undotted="הידיין"><verb binyan="hitpael" root="דין"/></item>
<item id="הידלדל:hitpael" undotted="הידלדל"><verb binyan="hitpael" root="דלדל"/></item>
<item id="הידק:piel" undotted="הידק"><verb binyan="piel" root="הדק"/></item>
<item id="הידר:piel" undotted="הידר"><verb binyan="piel" root="הדר"/></item>
<item id="הידרדר:hitpael" undotted="הידרדר"><verb binyan="hitpael" root="דרדר"/></item>
<item id="היה:paal" undotted="היה"><verb binyan="paal" root="היה" suffixes="gerund"><add undotted="יהא" tense="future" person="3" gender="masculine" number="singular" script="literary"/><add undotted="תהא" tense="future" person="3" gender="feminine" number="singular" script="literary"/><add undotted="יהי" tense="future" person="3" gender="masculine" number="singular" script="literary"/><add undotted="תהי" tense="future" person="3" gender="feminine" number="singular" script="literary"/><add undotted="תיהיה" tense="future" person="3" gender="feminine" number="singular" script="variant"/><add undotted="תיהיה" tense="future" person="2" gender="masculine" number="singular" script="variant"/></verb></item>
<item id="היווה:piel" undotted="היווה"><verb binyan="piel" root="הוה"/></item>
<item id="היוון:piel" undotted="היוון"><verb binyan="piel" root="הון"/></item>
<item id="היטהר:hitpael" undotted="היטהר"><verb binyan="hitpael" root="טהר"/></item>
<item id="היטיב:hifil" undotted="היטיב"><verb binyan="hifil" root="יטב"/></item>
<item id="היטשטש:hitpael" undotted="היטשטש"><verb binyan="hitpael" root="טשטש"/></item>
<item id="הילך:piel" undotted="הילך"><verb binyan="piel" root="הלך" suffixes="none"/></item>
<item id="הילל:piel" undotted="הילל"><verb binyan="piel" root="הלל" suffixes="none"/></item>
<item id="הימין:hifil" undotted="הימין"><verb binyan="hifil" root="ימן" suffixes="none"/></item>
<item id="הימם:piel" undotted="הימם"><verb binyan="piel" root="המם" suffixes="none"/></item>
<item id="הימר:piel" undotted="הימר"><verb binyan="piel" root="המר" suffixes="none"/></item>
<item id="הינה:piel" undotted="הינה"><verb binyan="piel" root="הנה" suffixes="none"/></item>
<item id="היניק:hifil" undotted="היניק"><verb binyan="hifil" root="ינק" suffixes="none"/></item>
<item id="היסה:piel" undotted="היסה"><verb binyan="piel" root="הסה" suffixes="none"/></item>
<item id="היסס:piel" undotted="היסס"><verb binyan="piel" root="הסס" suffixes="none"/></item>
<item id="הישיר:hifil" undotted="הישיר"><verb binyan="hifil" root="ישר" suffixes="none"/></item>
<item id="היתל:piel" undotted="היתל"><verb binyan="piel" root="התל" suffixes="none"/></item>
<item id="היתמם:hitpael" undotted="היתמם"><verb binyan="hitpael" root="תמם"/></item>
<item id="היתמר:hitpael" undotted="היתמר"><verb binyan="hitpael" root="תמר"/></item>
<item id="הכאיב:hifil" undotted="הכאיב"><verb binyan="hifil" root="כאב" suffixes="none"/></item>
<item id="הכביד:hifil" undotted="הכביד"><verb binyan="hifil" root="כבד" suffixes="none"/></item>
<item id="הכביר:hifil" undotted="הכביר"><verb binyan="hifil" root="כבר" suffixes="none"/></item>
<item id="הכה:hifil" undotted="הכה"><verb binyan="hifil" root="נכה" suffixes="infinitive finite"/></item>
<item id="הכהה:hifil" undotted="הכהה"><verb binyan="hifil" root="כהה" suffixes="none"/></item>
<item id="הכווין:hifil" undotted="הכווין"><verb binyan="hifil" root="כון"/></item>
<item id="הכזיב:hifil" undotted="הכזיב"><verb binyan="hifil" root="כזב" suffixes="none"/></item>
<item id="הכחיד:hifil" undotted="הכחיד"><verb binyan="hifil" root="כחד"/></item>
<item id="הכחיל:hifil" undotted="הכחיל"><verb binyan="hifil" root="כחל" suffixes="none"/></item>
<item id="הכחיש:hifil" undotted="הכחיש"><verb binyan="hifil" root="כחש"/></item>
<item id="הכיל:hifil" undotted="הכיל"><verb binyan="hifil" root="כול"/></item>
<item id="הכין:hifil" undotted="הכין"><verb binyan="hifil" root="כון"/></item>
<item id="הכיר:hifil" undotted="הכיר"><verb binyan="hifil" root="נכר" suffixes="infinitive finite gerund"/></item>
<item id="הכיש:hifil" undotted="הכיש"><verb binyan="hifil" root="נכש"/></item>
<item id="הכליא:hifil" undotted="הכליא"><verb binyan="hifil" root="כלא"/></item>
<item id="הכליב:hifil" undotted="הכליב"><verb binyan="hifil" root="כלב" suffixes="none"/></item>
<item id="הכליל:hifil" undotted="הכליל"><verb binyan="hifil" root="כלל"/></item>
<item id="הכלים:hifil" undotted="הכלים"><verb binyan="hifil" root="כלם" suffixes="none"/></item>
<item id="הכמיש:hifil" undotted="הכמיש"><verb binyan="hifil" root="כמש" suffixes="none"/></item>
<item id="הכניס:hifil" undotted="הכניס"><verb binyan="hifil" root="כנס" suffixes="infinitive finite gerund"/></item>
<item id="הכניע:hifil" undotted="הכניע"><verb binyan="hifil" root="כנע"/></item>
<item id="הכסיף:hifil" undotted="הכסיף"><verb binyan="hifil" root="כסף" suffixes="none"/></item>
<item id="הכעיס:hifil" undotted="הכעיס"><verb binyan="hifil" root="כעס"/></item>
<item id="הכפיל:hifil" undotted="הכפיל"><verb binyan="hifil" root="כפל"/></item>
<item id="הכפיף:hifil" undotted="הכפיף"><verb binyan="hifil" root="כפף"/></item>
<item id="הכפיש:hifil" undotted="הכפיש"><verb binyan="hifil" root="כפש"/></item>
<item id="הכריז:hifil" undotted="הכריז"><verb binyan="hifil" root="כרז" suffixes="infinitive gerund"/></item>
<item id="הכריח:hifil" undotted="הכריח"><verb binyan="hifil" root="כרח" suffixes="infinitive finite"/></item>
<item id="הכריע:hifil" undotted="הכריע"><verb binyan="hifil" root="כרע"/></item>
<item id="הכרית:hifil" undotted="הכרית"><verb binyan="hifil" root="כרת" suffixes="none"/></item>
<item id="הכשיל:hifil" undotted="הכשיל"><verb binyan="hifil" root="כשל"/></item>
<item id="הכשיר:hifil" undotted="הכשיר"><verb binyan="hifil" root="כשר"/></item>
<item id="הכתיב:hifil" undotted="הכתיב"><verb binyan="hifil" root="כתב"/></item>
<item id="הכתים:hifil" undotted="הכתים"><verb binyan="hifil" root="כתם"/></item>
<item id="הכתיף:hifil" undotted="הכתיף"><verb binyan="hifil" root="כתף" suffixes="none"/></item>
<item id="הכתיר:hifil" undotted="הכתיר"><verb binyan="hifil" root="כתר"/></item>
<item id="הלאה:hifil" undotted="הלאה"><verb binyan="hifil" root="לאה" suffixes="none"/></item>
<item id="הלאים:hifil" undotted="הלאים"><verb binyan="hifil" root="לאם"/></item>
<item id="הלבין:hifil" undotted="הלבין"><verb binyan="hifil" root="לבן"/></item>
<item id="הלביש:hifil" undotted="הלביש"><verb binyan="hifil" root="לבש"/></item>
<item id="הלהיב:hifil" undotted="הלהיב"><verb binyan="hifil" root="להב" suffixes="none"/></item>
<item id="הלהיט:hifil" undotted="הלהיט"><verb binyan="hifil" root="להט" suffixes="none"/></item>
<item id="הלווה:hifil" undotted="הלווה"><verb binyan="hifil" root="לוה" suffixes="none"/></item>
<item id="הלחים:hifil" undotted="הלחים"><verb binyan="hifil" root="לחם"/></item>
<item id="הלחין:hifil" undotted="הלחין"><verb binyan="hifil" root="לחן"/></item>
<item id="הלחיץ:hifil" undotted="הלחיץ"><verb binyan="hifil" root="לחץ" suffixes="none"/></item>
<item id="הלין:hifil" undotted="הלין"><verb binyan="hifil" root="לון"/></item>
<item id="הלך:paal" undotted="הלך"><verb binyan="paal" root="הלך" passiveParticiple="false" suffixes="gerund"/></item>
<item id="הלם:paal" undotted="הלם"><verb binyan="paal" root="הלם"/></item>
<item id="הלעיב:hifil" undotted="הלעיב"><verb binyan="hifil" root="לעב" suffixes="none"/></item>
<item id="הלעיג:hifil" undotted="הלעיג"><verb binyan="hifil" root="לעג" suffixes="none"/></item>
<item id="הלעיז:hifil" undotted="הלעיז"><verb binyan="hifil" root="לעז" suffixes="none"/></item>
<item id="הלעיט:hifil" undotted="הלעיט"><verb binyan="hifil" root="לעט"/></item>
<item id="הלקה:hifil" undotted="הלקה"><verb binyan="hifil" root="לקה"/></item>
<item id="הלשין:hifil" undotted="הלשין"><verb binyan="hifil" root="לשן" suffixes="none"/></item>
<item id="המאיס:hifil" undotted="המאיס"><verb binyan="hifil" root="מאס" suffixes="none"/></item>
<item id="המה:paal" undotted="המה"><verb binyan="paal" root="המה" passiveParticiple="false" suffixes="none"/></item>
<item id="המהם:piel" undotted="המהם"><verb binyan="piel" root="המהם" suffixes="none"/></item>
<item id="המחה:hifil" undotted="המחה"><verb binyan="hifil" root="מחה"/></item>
<item id="המחיז:hifil" undotted="המחיז"><verb binyan="hifil" root="מחז"/></item>
<item id="המחיש:hifil" undotted="המחיש"><verb binyan="hifil" root="מחש"/></item>
<item id="המטיר:hifil" undotted="המטיר"><verb binyan="hifil" root="מטר"/></item>
<item id="המיט:hifil" undotted="המיט"><verb binyan="hifil" root="מוט" suffixes="none"/></item>
<item id="המיר:hifil" undotted="המיר"><verb binyan="hifil" root="מור"/></item>
<item id="המית:hifil" undotted="המית"><verb binyan="hifil" root="מות" suffixes="infinitive finite"/></item>
<item id="המליח:hifil" undotted="המליח"><verb binyan="hifil" root="מלח"/></item>
<item id="המליט:hifil" undotted="המליט"><verb binyan="hifil" root="מלט" suffixes="none"/></item>
<item id="המליך:hifil" undotted="המליך"><verb binyan="hifil" root="מלך"/></item>
<item id="המליץ:hifil" undotted="המליץ"><verb binyan="hifil" root="מלץ"/></item>
<item id="המם:paal" undotted="המם"><verb binyan="paal" root="המם" suffixes="none"/></item>
<item id="המס:hifil" undotted="המס"><verb binyan="hifil" root="מסס"/></item>
<item id="המעיד:hifil" undotted="המעיד"><verb binyan="hifil" root="מעד" suffixes="none"/></item>
<item id="המעיט:hifil" undotted="המעיט"><verb binyan="hifil" root="מעט" suffixes="none"/></item>
<item id="המציא:hifil" undotted="המציא"><verb binyan="hifil" root="מצא"/></item>
<item id="המרה:hifil" undotted="המרה"><verb binyan="hifil" root="מרה" suffixes="none"/></item>
<item id="המריא:hifil" undotted="המריא"><verb binyan="hifil" root="מרא" suffixes="none"/></item>
<item id="המריד:hifil" undotted="המריד"><verb binyan="hifil" root="מרד" suffixes="none"/></item>
<item id="המריץ:hifil" undotted="המריץ"><verb binyan="hifil" root="מרץ"/></item>
<item id="המשיג:hifil" undotted="המשיג"><verb binyan="hifil" root="משג" suffixes="none"/></item>
<item id="המשיך:hifil" undotted="המשיך"><verb binyan="hifil" root="משך" suffixes="infinitive gerund"/></item>
<item id="המשיל:hifil" undotted="המשיל"><verb binyan="hifil" root="משל"/></item>
<item id="המתין:hifil" undotted="המתין"><verb binyan="hifil" root="מתן" suffixes="gerund"/></item>
<item id="המתיק:hifil" undotted="המתיק"><verb binyan="hifil" root="מתק"/></item>
<item id="הנביט:hifil" undotted="הנביט"><verb binyan="hifil" root="נבט"/></item>
<item id="הנביע:hifil" undotted="הנביע"><verb binyan="hifil" root="נבע"/></item>
<item id="הנגיד:hifil" undotted="הנגיד"><verb binyan="hifil" root="נגד"/></item>
<item id="הנגיש:hifil" undotted="הנגיש"><verb binyan="hifil" root="נגש"/></item>
<item id="הנדס:piel" undotted="הנדס"><verb binyan="piel" root="הנדס"/></item>
<item id="הנהיג:hifil" undotted="הנהיג"><verb binyan="hifil" root="נהג"/></item>
<item id="הנהיר:hifil" undotted="הנהיר"><verb binyan="hifil" root="נהר" suffixes="none"/></item>
<item id="הנהן:piel" undotted="הנהן"><verb binyan="piel" root="הנהן" suffixes="none"/></item>
<item id="הנחה:hifil" undotted="הנחה"><verb binyan="hifil" root="נחה" suffixes="infinitive finite"/></item>
<item id="הנחיל:hifil" undotted="הנחיל"><verb binyan="hifil" root="נחל"/></item>
<item id="הנחית:hifil" undotted="הנחית"><verb binyan="hifil" root="נחת"/></item>
<item id="הניא:hifil" undotted="הניא"><verb binyan="hifil" root="נוא"/></item>
<item id="הניב:hifil" undotted="הניב"><verb binyan="hifil" root="ניב" suffixes="none"/></item>
<item id="הניד:hifil" undotted="הניד"><verb binyan="hifil" root="נוד" suffixes="none"/></item>
<item id="הניח:hifil" undotted="הניח"><verb binyan="hifil" root="נוח" suffixes="infinitive finite gerund"/></item>
<item id="הניס:hifil" undotted="הניס"><verb binyan="hifil" root="נוס"/></item>
<item id="הניע:hifil" undotted="הניע"><verb binyan="hifil" root="נוע"/></item>
<item id="הניף:hifil" undotted="הניף"><verb binyan="hifil" root="נוף"/></item>
<item id="הניק:hifil" undotted="הניק"><verb binyan="hifil" root="ינק"/></item>
<item id="הנכיח:hifil" undotted="הנכיח"><verb binyan="hifil" root="נכח" suffixes="none"/></item>
<item id="הנמיך:hifil" undotted="הנמיך"><verb binyan="hifil" root="נמך"/></item>
<item id="הנעיל:hifil" undotted="הנעיל"><verb binyan="hifil" root="נעל"/></item>
<item id="הנעים:hifil" undotted="הנעים"><verb binyan="hifil" root="נעם" suffixes="none"/></item>
<item id="הנפיק:hifil" undotted="הנפיק"><verb binyan="hifil" root="נפק"/></item>
<item id="הנפיש:hifil" undotted="הנפיש"><verb binyan="hifil" root="נפש"/></item>
<item id="הנץ:hifil" undotted="הנץ"><verb binyan="hifil" root="נצץ" suffixes="none"/></item>
<item id="הנציח:hifil" undotted="הנציח"><verb binyan="hifil" root="נצח"/></item>
<item id="הנשים:hifil" undotted="הנשים"><verb binyan="hifil" root="נשם"/></item>
<item id="הנשיר:hifil" undotted="הנשיר"><verb binyan="hifil" root="נשר" suffixes="none"/></item>
<item id="הסב:hifil" undotted="הסב"><verb binyan="hifil" root="סבב"/></item>
<item id="הסביר:hifil" undotted="הסביר"><verb binyan="hifil" root="סבר" suffixes="infinitive gerund"/></item>
<item id="הסגיר:hifil" undotted="הסגיר"><verb binyan="hifil" root="סגר"/></item>
<item id="הסדיר:hifil" undotted="הסדיר"><verb binyan="hifil" root="סדר"/></item>
<item id="הסווה:hifil" undotted="הסווה"><verb binyan="hifil" root="סוה"/></item>
<item id="הסיג:hifil" undotted="הסיג"><verb binyan="hifil" root="נסג"/></item>
<item id="הסיח:hifil" undotted="הסיח"><verb binyan="hifil" root="נסח"/></item>
<item id="הסיט:hifil" undotted="הסיט"><verb binyan="hifil" root="סוט"/></item>
<item id="הסיע:hifil" undotted="הסיע"><verb binyan="hifil" root="נסע"/></item>
<item id="הסיק:hifil" undotted="הסיק"><verb binyan="hifil" root="נסק"/></item>
<item id="הסיר:hifil" undotted="הסיר"><verb binyan="hifil" root="סור"/></item>
<item id="הסית:hifil" undotted="הסית"><verb binyan="hifil" root="סות"/></item>
<item id="הסכים:hifil" undotted="הסכים"><verb binyan="hifil" root="סכם" suffixes="none"/></item>
<item id="הסכין:hifil" undotted="הסכין"><verb binyan="hifil" root="סכן" suffixes="none"/></item>
<item id="הסכית:hifil" undotted="הסכית"><verb binyan="hifil" root="סכת" suffixes="none"/></item>
<item id="הסליל:hifil" undotted="הסליל"><verb binyan="hifil" root="סלל" suffixes="none"/></item>
<item id="הסלים:hifil" undotted="הסלים"><verb binyan="hifil" root="סלם"/></item>
<item id="הסמיך:hifil" undotted="הסמיך"><verb binyan="hifil" root="סמך"/></item>
<item id="הסמיק:hifil" undotted="הסמיק"><verb binyan="hifil" root="סמק" suffixes="none"/></item>
<item id="הסניף:hifil" undotted="הסניף"><verb binyan="hifil" root="סנף" suffixes="none"/></item>
<item id="הסעיד:hifil" undotted="הסעיד"><verb binyan="hifil" root="סעד" suffixes="none"/></item>
<item id="הסעיר:hifil" undotted="הסעיר"><verb binyan="hifil" root="סער" suffixes="none"/></item>
<item id="הספיג:hifil" undotted="הספיג"><verb binyan="hifil" root="ספג" suffixes="none"/></item>
<item id="הספיד:hifil" undotted="הספיד"><verb binyan="hifil" root="ספד" suffixes="infinitive finite"/></item>
<item id="הספים:hifil" undotted="הספים"><verb binyan="hifil" root="ספם" suffixes="none"/></item>
<item id="הספיק:hifil" undotted="הספיק"><verb binyan="hifil" root="ספק" suffixes="none"/></item>
<item id="הסריח:hifil" undotted="הסריח"><verb binyan="hifil" root="סרח" suffixes="none"/></item>
<item id="הסריט:hifil" undotted="הסריט"><verb binyan="hifil" root="סרט"/></item>
<item id="הסתאב:hitpael" undotted="הסתאב"><verb binyan="hitpael" root="סאב"/></item>
<item id="הסתבך:hitpael" undotted="הסתבך"><verb binyan="hitpael" root="סבך"/></item>
<item id="הסתבן:hitpael" undotted="הסתבן"><verb binyan="hitpael" root="סבן"/></item>
<item id="הסתבר:hitpael" undotted="הסתבר"><verb binyan="hitpael" root="סבר"/></item>
<item id="הסתגל:hitpael" undotted="הסתגל"><verb binyan="hitpael" root="סגל"/></item>
<item id="הסתגף:hitpael" undotted="הסתגף"><verb binyan="hitpael" root="סגף"/></item>
<item id="הסתגר:hitpael" undotted="הסתגר"><verb binyan="hitpael" root="סגר"/></item>
<item id="הסתדר:hitpael" undotted="הסתדר"><verb binyan="hitpael" root="סדר" voice="active"/></item>
<item id="הסתובב:hitpael" undotted="הסתובב"><verb binyan="hitpael" root="סבב" voice="active"/></item>
<item id="הסתודד:hitpael" undotted="הסתודד"><verb binyan="hitpael" root="סדד"/></item>
<item id="הסתופף:hitpael" undotted="הסתופף"><verb binyan="hitpael" root="ספף"/></item>
<item id="הסתחבק:hitpael" undotted="הסתחבק"><verb binyan="hitpael" root="סחבק"/></item>
<item id="הסתחרר:hitpael" undotted="הסתחרר"><verb binyan="hitpael" root="סחרר"/></item>
<item id="הסתייג:hitpael" undotted="הסתייג"><verb binyan="hitpael" root="סיג" voice="active"/></item>
<item id="הסתייד:hitpael" undotted="הסתייד"><verb binyan="hitpael" root="סיד"/></item>
<item id="הסתיים:hitpael" undotted="הסתיים"><verb binyan="hitpael" root="סים"/></item>
<item id="הסתייע:hitpael" undotted="הסתייע"><verb binyan="hitpael" root="סיע"/></item>
<item id="הסתיר:hifil" undotted="הסתיר"><verb binyan="hifil" root="סתר" suffixes="infinitive finite"/></item>
<item id="הסתכל:hitpael" undotted="הסתכל"><verb binyan="hitpael" root="סכל" voice="active"/></item>
<item id="הסתכם:hitpael" undotted="הסתכם"><verb binyan="hitpael" root="סכם"/></item>
<item id="הסתכן:hitpael" undotted="הסתכן"><verb binyan="hitpael" root="סכן"/></item>
<item id="הסתכסך:hitpael" undotted="הסתכסך"><verb binyan="hitpael" root="סכסך"/></item>
<item id="הסתלבט:hitpael" undotted="הסתלבט"><verb binyan="hitpael" root="סלבט"/></item>
<item id="הסתלסל:hitpael" undotted="הסתלסל"><verb binyan="hitpael" root="סלסל"/></item>
<item id="הסתלק:hitpael" undotted="הסתלק"><verb binyan="hitpael" root="סלק"/></item>
<item id="הסתמא:hitpael" undotted="הסתמא"><verb binyan="hitpael" root="סמא"/></item>
<item id="הסתמך:hitpael" undotted="הסתמך"><verb binyan="hitpael" root="סמך" suffixes="gerund"/></item>
<item id="הסתמן:hitpael" undotted="הסתמן"><verb binyan="hitpael" root="סמן"/></item>
<item id="הסתמס:hitpael" undotted="הסתמס"><verb binyan="hitpael" root="סמס"/></item>
<item id="הסתנוור:hitpael" undotted="הסתנוור"><verb binyan="hitpael" root="סנור"/></item>
<item id="הסתנכרן:hitpael" undotted="הסתנכרן"><verb binyan="hitpael" root="סנכרן"/></item>
<item id="הסתנן:hitpael" undotted="הסתנן"><verb binyan="hitpael" root="סנן"/></item>
<item id="הסתנף:hitpael" undotted="הסתנף"><verb binyan="hitpael" root="סנף"/></item>
<item id="הסתעף:hitpael" undotted="הסתעף"><verb binyan="hitpael" root="סעף"/></item>
<item id="הסתער:hitpael" undotted="הסתער"><verb binyan="hitpael" root="סער"/></item>
<item id="הסתערב:hitpael" undotted="הסתערב"><verb binyan="hitpael" root="סערב"/></item>
<item id="הסתפח:hitpael" undotted="הסתפח"><verb binyan="hitpael" root="ספח"/></item>
<item id="הסתפק:hitpael" undotted="הסתפק"><verb binyan="hitpael" root="ספק"/></item>
<item id="הסתפר:hitpael" undotted="הסתפר"><verb binyan="hitpael" root="ספר"/></item>
<item id="הסתקרן:hitpael" undotted="הסתקרן"><verb binyan="hitpael" root="סקרן"/></item>
<item id="הסתרבל:hitpael" undotted="הסתרבל"><verb binyan="hitpael" root="סרבל"/></item>
<item id="הסתרק:hitpael" undotted="הסתרק"><verb binyan="hitpael" root="סרק"/></item>
<item id="הסתתם:hitpael" undotted="הסתתם"><verb binyan="hitpael" root="סתם"/></item>
<item id="הסתתר:hitpael" undotted="הסתתר"><verb binyan="hitpael" root="סתר"/></item>
<item id="העביד:hifil" undotted="העביד"><verb binyan="hifil" root="עבד"/></item>
<item id="העביר:hifil" undotted="העביר"><verb binyan="hifil" root="עבר" suffixes="infinitive finite gerund"/></item>
<item id="העביש:hifil" undotted="העביש"><verb binyan="hifil" root="עבש" suffixes="none"/></item>
<item id="העגיל:hifil" undotted="העגיל"><verb binyan="hifil" root="עגל" suffixes="none"/></item>
<item id="העגין:hifil" undotted="העגין"><verb binyan="hifil" root="עגן" suffixes="none"/></item>
<item id="העדיף:hifil" undotted="העדיף"><verb binyan="hifil" root="עדף" suffixes="infinitive gerund"/></item>
<item id="העווה:hifil" undotted="העווה"><verb binyan="hifil" root="עוה" suffixes="none"/></item>
<item id="העז:hifil" undotted="העז"><verb binyan="hifil" root="עזז" suffixes="none"/></item>
<item id="העזיב:hifil" undotted="העזיב"><verb binyan="hifil" root="עזב" suffixes="none"/></item>
<item id="העטה:hifil" undotted="העטה"><verb binyan="hifil" root="עטה" suffixes="none"/></item>
<item id="העטיר:hifil" undotted="העטיר"><verb binyan="hifil" root="עטר" suffixes="none"/></item>
<item id="העיב:hifil" undotted="העיב"><verb binyan="hifil" root="עוב" suffixes="none"/></item>
<item id="העיד:hifil" undotted="העיד"><verb binyan="hifil" root="עוד"/></item>
<item id="העיז:hifil" undotted="העיז"><verb binyan="hifil" root="עוז" suffixes="none"/></item>
<item id="העיף:hifil" undotted="העיף"><verb binyan="hifil" root="עוף"/></item>
<item id="העיק:hifil" undotted="העיק"><verb binyan="hifil" root="עוק" suffixes="none"/></item>
<item id="העיר:hifil" undotted="העיר"><verb binyan="hifil" root="עור" suffixes="infinitive finite"/></item>
<item id="העכיר:hifil" undotted="העכיר"><verb binyan="hifil" root="עכר" suffixes="none"/></item>
<item id="העלה:hifil" undotted="העלה"><verb binyan="hifil" root="עלה" suffixes="infinitive finite"/></item>
<item id="העליב:hifil" undotted="העליב"><verb binyan="hifil" root="עלב"/></item>
<item id="העליל:hifil" undotted="העליל"><verb binyan="hifil" root="עלל" suffixes="none"/></item>
<item id="העלים:hifil" undotted="העלים"><verb binyan="hifil" root="עלם"/></item>
<item id="העמיד:hifil" undotted="העמיד"><verb binyan="hifil" root="עמד" suffixes="infinitive finite gerund"/></item>
<item id="העמיס:hifil" undotted="העמיס"><verb binyan="hifil" root="עמס"/></item>
<item id="העמיק:hifil" undotted="העמיק"><verb binyan="hifil" root="עמק"/></item>
<item id="העניק:hifil" undotted="העניק"><verb binyan="hifil" root="ענק" suffixes="infinitive gerund"/></item>
<item id="העניש:hifil" undotted="העניש"><verb binyan="hifil" root="ענש"/></item>
<item id="העסיק:hifil" undotted="העסיק"><verb binyan="hifil" root="עסק"/></item>
<item id="העפיל:hifil" undotted="העפיל"><verb binyan="hifil" root="עפל" suffixes="none"/></item>
<item id="העציב:hifil" undotted="העציב"><verb binyan="hifil" root="עצב" suffixes="none"/></item>
<item id="העצים:hifil" undotted="העצים"><verb binyan="hifil" root="עצם"/></item>
<item id="הערה:hifil" undotted="הערה"><verb binyan="hifil" root="ערה" suffixes="none"/></item>
<item id="העריך:hifil" undotted="העריך"><verb binyan="hifil" root="ערך"/></item>
<item id="הערים:hifil" undotted="הערים"><verb binyan="hifil" root="ערם"/></item>
<item id="העריף:hifil" undotted="העריף"><verb binyan="hifil" root="ערף" suffixes="none"/></item>
<item id="העריץ:hifil" undotted="העריץ"><verb binyan="hifil" root="ערץ"/></item>
<item id="העשיר:hifil" undotted="העשיר"><verb binyan="hifil" root="עשר"/></item>
<item id="העתיק:hifil" undotted="העתיק"><verb binyan="hifil" root="עתק"/></item>
<item id="העתיר:hifil" undotted="העתיר"><verb binyan="hifil" root="עתר" suffixes="none"/></item>
<item id="הפגיז:hifil" undotted="הפגיז"><verb binyan="hifil" root="פגז"/></item>
<item id="הפגין:hifil" undotted="הפגין"><verb binyan="hifil" root="פגן"/></item>
<item id="הפגיש:hifil" undotted="הפגיש"><verb binyan="hifil" root="פגש"/></item>
<item id="הפחיד:hifil" undotted="הפחיד"><verb binyan="hifil" root="פחד"/></item>
<item id="הפחית:hifil" undotted="הפחית"><verb binyan="hifil" root="פחת"/></item>
<item id="הפטיר:hifil" undotted="הפטיר"><verb binyan="hifil" root="פטר"/></item>
<item id="הפיג:hifil" undotted="הפיג"><verb binyan="hifil" root="פוג" suffixes="none"/></item>
<item id="הפיח:hifil" undotted="הפיח"><verb binyan="hifil" root="פוח" suffixes="none"/></item>
<item id="הפיל:hifil" undotted="הפיל"><verb binyan="hifil" root="נפל" suffixes="infinitive finite"/></item>
<item id="הפיס:hifil" undotted="הפיס"><verb binyan="hifil" root="פוס" suffixes="none"/></item>
<item id="הפיץ:hifil" undotted="הפיץ"><verb binyan="hifil" root="פוץ"/></item>
<item id="הפיק:hifil" undotted="הפיק"><verb binyan="hifil" root="פוק"/></item>
<item id="הפך:paal" undotted="הפך"><verb binyan="paal" root="הפך"/></item>
<item id="הפלה:hifil" undotted="הפלה"><verb binyan="hifil" root="פלה"/></item>
<item id="הפליא:hifil" undotted="הפליא"><verb binyan="hifil" root="פלא" suffixes="none"/></item>
<item id="הפליג:hifil" undotted="הפליג"><verb binyan="hifil" root="פלג" suffixes="gerund"/></item>
<item id="הפליט:hifil" undotted="הפליט"><verb binyan="hifil" root="פלט" suffixes="none"/></item>
<item id="הפליל:hifil" undotted="הפליל"><verb binyan="hifil" root="פלל"/></item>
<item id="הפליץ:hifil" undotted="הפליץ"><verb binyan="hifil" root="פלץ" suffixes="none"/></item>
<item id="הפליק:hifil" undotted="הפליק"><verb binyan="hifil" root="פלק" suffixes="none"/></item>
<item id="הפנה:hifil" undotted="הפנה"><verb binyan="hifil" root="פנה"/></item>
<item id="הפנט:piel" undotted="הפנט"><verb binyan="piel" root="הפנט"/></item>
<item id="הפנים:hifil" undotted="הפנים"><verb binyan="hifil" root="פנם"/></item>
<item id="הפסיד:hifil" undotted="הפסיד"><verb binyan="hifil" root="פסד"/></item>
<item id="הפסיק:hifil" undotted="הפסיק"><verb binyan="hifil" root="פסק"/></item>
<item id="הפעיל:hifil" undotted="הפעיל"><verb binyan="hifil" root="פעל"/></item>
<item id="הפעים:hifil" undotted="הפעים"><verb binyan="hifil" root="פעם" suffixes="none"/></item>
<item id="הפציע:hifil" undotted="הפציע"><verb binyan="hifil" root="פצע" suffixes="none"/></item>
<item id="הפציץ:hifil" undotted="הפציץ"><verb binyan="hifil" root="פצץ"/></item>
<item id="הפציר:hifil" undotted="הפציר"><verb binyan="hifil" root="פצר" suffixes="none"/></item>
<item id="הפקיד:hifil" undotted="הפקיד"><verb binyan="hifil" root="פקד"/></item>
<item id="הפקיע:hifil" undotted="הפקיע"><verb binyan="hifil" root="פקע"/></item>
<item id="הפקיר:hifil" undotted="הפקיר"><verb binyan="hifil" root="פקר"/></item>
<item id="הפר:hifil" undotted="הפר"><verb binyan="hifil" root="פרר"/></item>
<item id="הפרה:hifil" undotted="הפרה"><verb binyan="hifil" root="פרה"/></item>
<item id="הפריד:hifil" undotted="הפריד"><verb binyan="hifil" root="פרד"/></item>
<item id="הפריז:hifil" undotted="הפריז"><verb binyan="hifil" root="פרז" suffixes="none"/></item>
<item id="הפריח:hifil" undotted="הפריח"><verb binyan="hifil" root="פרח"/></item>
<item id="הפריט:hifil" undotted="הפריט"><verb binyan="hifil" root="פרט"/></item>
<item id="הפריך:hifil" undotted="הפריך"><verb binyan="hifil" root="פרך"/></item>
<item id="הפריס:hifil" undotted="הפריס"><verb binyan="hifil" root="פרס" suffixes="none"/></item>
<item id="הפריע:hifil" undotted="הפריע"><verb binyan="hifil" root="פרע"/></item>
<item id="הפריש:hifil" undotted="הפריש"><verb binyan="hifil" root="פרש"/></item>
<item id="הפשיט:hifil" undotted="הפשיט"><verb binyan="hifil" root="פשט"/></item>
<item id="הפשיל:hifil" undotted="הפשיל"><verb binyan="hifil" root="פשל"/></item>
<item id="הפשיר:hifil" undotted="הפשיר"><verb binyan="hifil" root="פשר"/></item>
<item id="הפתיע:hifil" undotted="הפתיע"><verb binyan="hifil" root="פתע"/></item>
<item id="הצביע:hifil" undotted="הצביע"><verb binyan="hifil" root="צבע" suffixes="gerund"/></item>
<item id="הצדיע:hifil" undotted="הצדיע"><verb binyan="hifil" root="צדע" suffixes="none"/></item>
<item id="הצדיק:hifil" undotted="הצדיק"><verb binyan="hifil" root="צדק"/></item>
<item id="הצהיב:hifil" undotted="הצהיב"><verb binyan="hifil" root="צהב" suffixes="none"/></item>
<item id="הצהיל:hifil" undotted="הצהיל"><verb binyan="hifil" root="צהל" suffixes="none"/></item>
<item id="הצהיר:hifil" undotted="הצהיר"><verb binyan="hifil" root="צהר"/></item>
<item id="הצחין:hifil" undotted="הצחין"><verb binyan="hifil" root="צחן" suffixes="none"/></item>
<item id="הצחיק:hifil" undotted="הצחיק"><verb binyan="hifil" root="צחק" suffixes="none"/></item>
<item id="הצטבע:hitpael" undotted="הצטבע"><verb binyan="hitpael" root="צבע"/></item>
<item id="הצטבר:hitpael" undotted="הצטבר"><verb binyan="hitpael" root="צבר"/></item>
<item id="הצטברח:hitpael" undotted="הצטברח"><verb binyan="hitpael" root="צברח"/></item>
<item id="הצטדק:hitpael" undotted="הצטדק"><verb binyan="hitpael" root="צדק"/></item>
<item id="הצטווה:hitpael" undotted="הצטווה"><verb binyan="hitpael" root="צוה"/></item>
<item id="הצטופף:hitpael" undotted="הצטופף"><verb binyan="hitpael" root="צפף"/></item>
<item id="הצטחצח:hitpael" undotted="הצטחצח"><verb binyan="hitpael" root="צחצח"/></item>
<item id="הצטחק:hitpael" undotted="הצטחק"><verb binyan="hitpael" root="צחק"/></item>
<item id="הצטייד:hitpael" undotted="הצטייד"><verb binyan="hitpael" root="ציד"/></item>
<item id="הצטיין:hitpael" undotted="הצטיין"><verb binyan="hitpael" root="צין"/></item>
<item id="הצטייר:hitpael" undotted="הצטייר"><verb binyan="hitpael" root="ציר"/></item>
<item id="הצטלב:hitpael" undotted="הצטלב"><verb binyan="hitpael" root="צלב"/></item>
<item id="הצטלל:hitpael" undotted="הצטלל"><verb binyan="hitpael" root="צלל"/></item>
<item id="הצטלם:hitpael" undotted="הצטלם"><verb binyan="hitpael" root="צלם"/></item>
<item id="הצטלצל:hitpael" undotted="הצטלצל"><verb binyan="hitpael" root="צלצל"/></item>
<item id="הצטלק:hitpael" undotted="הצטלק"><verb binyan="hitpael" root="צלק"/></item>
<item id="הצטמצם:hitpael" undotted="הצטמצם"><verb binyan="hitpael" root="צמצם"/></item>
<item id="הצטמק:hitpael" undotted="הצטמק"><verb binyan="hitpael" root="צמק"/></item>
<item id="הצטמרר:hitpael" undotted="הצטמרר"><verb binyan="hitpael" root="צמרר"/></item>
<item id="הצטנן:hitpael" undotted="הצטנן"><verb binyan="hitpael" root="צנן"/></item>
<item id="הצטנע:hitpael" undotted="הצטנע"><verb binyan="hitpael" root="צנע"/></item>
<item id="הצטנף:hitpael" undotted="הצטנף"><verb binyan="hitpael" root="צנף"/></item>
<item id="הצטעצע:hitpael" undotted="הצטעצע"><verb binyan="hitpael" root="צעצע"/></item>
<item id="הצטעק:hitpael" undotted="הצטעק"><verb binyan="hitpael" root="צעק"/></item>
<item id="הצטער:hitpael" undotted="הצטער"><verb binyan="hitpael" root="צער"/></item>
<item id="הצטרד:hitpael" undotted="הצטרד"><verb binyan="hitpael" root="צרד"/></item>
<item id="הצטרך:hitpael" undotted="הצטרך"><verb binyan="hitpael" root="צרך" voice="active"/></item>
<item id="הצטרף:hitpael" undotted="הצטרף"><verb binyan="hitpael" root="צרף" suffixes="gerund"/></item>
<item id="הציב:hifil" undotted="הציב"><verb binyan="hifil" root="יצב" suffixes="infinitive gerund"/></item>
<item id="הציג:hifil" undotted="הציג"><verb binyan="hifil" root="יצג" suffixes="infinitive gerund"/></item>
<item id="הציל:hifil" undotted="הציל"><verb binyan="hifil" root="נצל" suffixes="infinitive finite"/></item>
<item id="הציע:hifil" undotted="הציע"><verb binyan="hifil" root="יצע" suffixes="infinitive gerund"/></item>
<item id="הציף:hifil" undotted="הציף"><verb binyan="hifil" root="צוף"/></item>
<item id="הציץ:hifil" undotted="הציץ"><verb binyan="hifil" root="צוץ" suffixes="none"/></item>
<item id="הציק:hifil" undotted="הציק"><verb binyan="hifil" root="צוק" suffixes="none"/></item>
<item id="הצית:hifil" undotted="הצית"><verb binyan="hifil" root="יצת"/></item>
<item id="הצל:hifil" undotted="הצל"><verb binyan="hifil" root="צלל" suffixes="none"/></item>
<item id="הצליב:hifil" undotted="הצליב"><verb binyan="hifil" root="צלב"/></item>
<item id="הצליח:hifil" undotted="הצליח"><verb binyan="hifil" root="צלח" suffixes="none"/></item>
<item id="הצליף:hifil" undotted="הצליף"><verb binyan="hifil" root="צלף" suffixes="none"/></item>
<item id="הצמיא:hifil" undotted="הצמיא"><verb binyan="hifil" root="צמא" suffixes="none"/></item>
<item id="הצמיד:hifil" undotted="הצמיד"><verb binyan="hifil" root="צמד"/></item>
<item id="הצמיח:hifil" undotted="הצמיח"><verb binyan="hifil" root="צמח" suffixes="none"/></item>
<item id="הצמית:hifil" undotted="הצמית"><verb binyan="hifil" root="צמת" suffixes="none"/></item>
<item id="הצניח:hifil" undotted="הצניח"><verb binyan="hifil" root="צנח"/></item>
<item id="הצניע:hifil" undotted="הצניע"><verb binyan="hifil" root="צנע"/></item>
<item id="הצעיד:hifil" undotted="הצעיד"><verb binyan="hifil" root="צעד"/></item>
<item id="הצעיר:hifil" undotted="הצעיר"><verb binyan="hifil" root="צער" suffixes="none"/></item>
<item id="הצפין:hifil" undotted="הצפין"><verb binyan="hifil" root="צפן"/></item>
<item id="הצר:hifil" undotted="הצר"><verb binyan="hifil" root="צרר" suffixes="infinitive finite"/></item>
<item id="הצריד:hifil" undotted="הצריד"><verb binyan="hifil" root="צרד" suffixes="none"/></item>
<item id="הצריח:hifil" undotted="הצריח"><verb binyan="hifil" root="צרח" suffixes="none"/></item>
<item id="הצריך:hifil" undotted="הצריך"><verb binyan="hifil" root="צרך"/></item>
<item id="הקביל:hifil" undotted="הקביל"><verb binyan="hifil" root="קבל"/></item>
<item id="הקדיח:hifil" undotted="הקדיח"><verb binyan="hifil" root="קדח" suffixes="none"/></item>
<item id="הקדים:hifil" undotted="הקדים"><verb binyan="hifil" root="קדם"/></item>
<item id="הקדיר:hifil" undotted="הקדיר"><verb binyan="hifil" root="קדר" suffixes="none"/></item>
<item id="הקדיש:hifil" undotted="הקדיש"><verb binyan="hifil" root="קדש"/></item>
<item id="הקהה:hifil" undotted="הקהה"><verb binyan="hifil" root="קהה"/></item>
<item id="הקהיל:hifil" undotted="הקהיל"><verb binyan="hifil" root="קהל"/></item>
<item id="הקטין:hifil" undotted="הקטין"><verb binyan="hifil" root="קטן"/></item>
<item id="הקטיר:hifil" undotted="הקטיר"><verb binyan="hifil" root="קטר"/></item>
<item id="הקיא:hifil" undotted="הקיא"><verb binyan="hifil" root="קיא" suffixes="none"/></item>
<item id="הקיז:hifil" undotted="הקיז"><verb binyan="hifil" root="נקז"/></item>
<item id="הקים:hifil" undotted="הקים"><verb binyan="hifil" root="קום"/></item>
<item id="הקיף:hifil" undotted="הקיף"><verb binyan="hifil" root="נקף" suffixes="infinitive finite gerund"/></item>
<item id="הקיץ:hifil" undotted="הקיץ"><verb binyan="hifil" root="קוץ" suffixes="none"/></item>
<item id="הקיש:hifil" undotted="הקיש"><verb binyan="hifil" root="נקש"/></item>
<item id="הקל:hifil" undotted="הקל"><verb binyan="hifil" root="קלל"/></item>
<item id="הקליד:hifil" undotted="הקליד"><verb binyan="hifil" root="קלד"/></item>
<item id="הקליט:hifil" undotted="הקליט"><verb binyan="hifil" root="קלט"/></item>
<item id="הקליק:hifil" undotted="הקליק"><verb binyan="hifil" root="קלק" suffixes="none"/></item>
<item id="הקנה:hifil" undotted="הקנה"><verb binyan="hifil" root="קנה"/></item>
<item id="הקניט:hifil" undotted="הקניט"><verb binyan="hifil" root="קנט" suffixes="none"/></item>
<item id="הקסים:hifil" undotted="הקסים"><verb binyan="hifil" root="קסם"/></item>
<item id="הקפיא:hifil" undotted="הקפיא"><verb binyan="hifil" root="קפא"/></item>
<item id="הקפיד:hifil" undotted="הקפיד"><verb binyan="hifil" root="קפד"/></item>
<item id="הקפיץ:hifil" undotted="הקפיץ"><verb binyan="hifil" root="קפץ"/></item>
<item id="הקצה:hifil" undotted="הקצה"><verb binyan="hifil" root="קצה"/></item>
<item id="הקציב:hifil" undotted="הקציב"><verb binyan="hifil" root="קצב"/></item>
<item id="הקצין:hifil" undotted="הקצין"><verb binyan="hifil" root="קצן"/></item>
<item id="הקציע:hifil" undotted="הקציע"><verb binyan="hifil" root="קצע" suffixes="none"/></item>
<item id="הקציף:hifil" undotted="הקציף"><verb binyan="hifil" root="קצף"/></item>
<item id="הקרה:hifil" undotted="הקרה"><verb binyan="hifil" root="קרה" suffixes="none"/></item>
<item id="הקריא:hifil" undotted="הקריא"><verb binyan="hifil" root="קרא"/></item>
<item id="הקריב:hifil" undotted="הקריב"><verb binyan="hifil" root="קרב"/></item>
<item id="הקריח:hifil" undotted="הקריח"><verb binyan="hifil" root="קרח" suffixes="none"/></item>
<item id="הקרים:hifil" undotted="הקרים"><verb binyan="hifil" root="קרם" suffixes="none"/></item>
<item id="הקרין:hifil" undotted="הקרין"><verb binyan="hifil" root="קרן"/></item>
<item id="הקריס:hifil" undotted="הקריס"><verb binyan="hifil" root="קרס" suffixes="none"/></item>
<item id="הקריץ:hifil" undotted="הקריץ"><verb binyan="hifil" root="קרץ" suffixes="none"/></item>
<item id="הקריש:hifil" undotted="הקריש"><verb binyan="hifil" root="קרש" suffixes="none"/></item>
<item id="הקשה:hifil" undotted="הקשה"><verb binyan="hifil" root="קשה"/></item>
<item id="הקשיב:hifil" undotted="הקשיב"><verb binyan="hifil" root="קשב" suffixes="none"/></item>
<item id="הקשיח:hifil" undotted="הקשיח"><verb binyan="hifil" root="קשח"/></item>
<item id="הראה:hifil" undotted="הראה"><verb binyan="hifil" root="ראה" suffixes="infinitive finite gerund"/></item>
<item id="הרבה:hifil" undotted="הרבה"><verb binyan="hifil" root="רבה"/></item>
<item id="הרביע:hifil" undotted="הרביע"><verb binyan="hifil" root="רבע" suffixes="none"/></item>
<item id="הרביץ:hifil" undotted="הרביץ"><verb binyan="hifil" root="רבץ" suffixes="none"/></item>
<item id="הרג:paal" undotted="הרג"><verb binyan="paal" root="הרג" suffixes="infinitive finite"/></item>
<item id="הרגיז:hifil" undotted="הרגיז"><verb binyan="hifil" root="רגז"/></item>
<item id="הרגיל:hifil" undotted="הרגיל"><verb binyan="hifil" root="רגל"/></item>
<item id="הרגיע:hifil" undotted="הרגיע"><verb binyan="hifil" root="רגע"/></item>
<item id="הרגיש:hifil" undotted="הרגיש"><verb binyan="hifil" root="רגש" suffixes="infinitive gerund"/></item>
<item id="הרדים:hifil" undotted="הרדים"><verb binyan="hifil" root="רדם"/></item>
<item id="הרה:paal" undotted="הרה"><verb binyan="paal" root="הרה" passiveParticiple="false" suffixes="none"/></item>
<item id="הרהיב:hifil" undotted="הרהיב"><verb binyan="hifil" root="רהב" suffixes="none"/></item>
<item id="הרהר:piel" undotted="הרהר"><verb binyan="piel" root="הרהר" suffixes="none"/></item>
<item id="הרווה:hifil" undotted="הרווה"><verb binyan="hifil" root="רוה" suffixes="none"/></item>
<item id="הרוויח:hifil" undotted="הרוויח"><verb binyan="hifil" root="רוח" suffixes="none"/></item>
<item id="הרזה:hifil" undotted="הרזה"><verb binyan="hifil" root="רזה" suffixes="none"/></item>
<item id="הרחיב:hifil" undotted="הרחיב"><verb binyan="hifil" root="רחב"/></item>
<item id="הרחיק:hifil" undotted="הרחיק"><verb binyan="hifil" root="רחק" suffixes="infinitive finite"/></item>
<item id="הרטיב:hifil" undotted="הרטיב"><verb binyan="hifil" root="רטב"/></item>
<item id="הרטיט:hifil" undotted="הרטיט"><verb binyan="hifil" root="רטט" suffixes="none"/></item>
<item id="הריח:hifil" undotted="הריח"><verb binyan="hifil" root="ריח" suffixes="none"/></item>
<item id="הרים:hifil" undotted="הרים"><verb binyan="hifil" root="רום"/></item>
<item id="הריע:hifil" undotted="הריע"><verb binyan="hifil" root="רוע" suffixes="none"/></item>
<item id="הריץ:hifil" undotted="הריץ"><verb binyan="hifil" root="רוץ"/></item>
<item id="הריק:hifil" undotted="הריק"><verb binyan="hifil" root="ריק"/></item>
<item id="הרכיב:hifil" undotted="הרכיב"><verb binyan="hifil" root="רכב"/></item>
<item id="הרכין:hifil" undotted="הרכין"><verb binyan="hifil" root="רכן"/></item>
<item id="הרנין:hifil" undotted="הרנין"><verb binyan="hifil" root="רנן" suffixes="none"/></item>
<item id="הרס:paal" undotted="הרס"><verb binyan="paal" root="הרס"/></item>
<item id="הרע:hifil" undotted="הרע"><verb binyan="hifil" root="רעע"/></item>
<item id="הרעיב:hifil" undotted="הרעיב"><verb binyan="hifil" root="רעב"/></item>
<item id="הרעיד:hifil" undotted="הרעיד"><verb binyan="hifil" root="רעד" suffixes="none"/></item>
<item id="הרעיל:hifil" undotted="הרעיל"><verb binyan="hifil" root="רעל"/></item>
<item id="הרעים:hifil" undotted="הרעים"><verb binyan="hifil" root="רעם" suffixes="none"/></item>
<item id="הרעיף:hifil" undotted="הרעיף"><verb binyan="hifil" root="רעף" suffixes="none"/></item>
<item id="הרעיש:hifil" undotted="הרעיש"><verb binyan="hifil" root="רעש" suffixes="none"/></item>
<item id="הרפה:hifil" undotted="הרפה"><verb binyan="hifil" root="רפה" suffixes="none"/></item>
<item id="הרצה:hifil" undotted="הרצה"><verb binyan="hifil" root="רצה" suffixes="none"/></item>
<item id="הרצין:hifil" undotted="הרצין"><verb binyan="hifil" root="רצן" suffixes="none"/></item>
<item id="הרקיב:hifil" undotted="הרקיב"><verb binyan="hifil" root="רקב" suffixes="none"/></item>
<item id="הרקיד:hifil" undotted="הרקיד"><verb binyan="hifil" root="רקד" suffixes="none"/></item>
<item id="הרקיע:hifil" undotted="הרקיע"><verb binyan="hifil" root="רקע" suffixes="none"/></item>
<item id="הרשה:hifil" undotted="הרשה"><verb binyan="hifil" root="רשה" suffixes="infinitive finite"/></item>
<item id="הרשים:hifil" undotted="הרשים"><verb binyan="hifil" root="רשם"/></item>
<item id="הרשיע:hifil" undotted="הרשיע"><verb binyan="hifil" root="רשע"/></item>
<item id="הרתיח:hifil" undotted="הרתיח"><verb binyan="hifil" root="רתח"/></item>
<item id="הרתיע:hifil" undotted="הרתיע"><verb binyan="hifil" root="רתע"/></item>
<item id="השאיל:hifil" undotted="השאיל"><verb binyan="hifil" root="שאל"/></item>
<item id="השאיר:hifil" undotted="השאיר"><verb binyan="hifil" root="שאר" suffixes="infinitive gerund"/></item>
<item id="השביז:hifil" undotted="השביז"><verb binyan="hifil" root="שבז" suffixes="none"/></item>
<item id="השביח:hifil" undotted="השביח"><verb binyan="hifil" root="שבח"/></item>
<item id="השביע:hifil" undotted="השביע"><verb binyan="hifil" root="שבע"/></item>
<item id="השבית:hifil" undotted="השבית"><verb binyan="hifil" root="שבת"/></item>
<item id="השגיח:hifil" undotted="השגיח"><verb binyan="hifil" root="שגח"/></item>
<item id="השהה:hifil" undotted="השהה"><verb binyan="hifil" root="שהה"/></item>
<item id="השווה:hifil" undotted="השווה"><verb binyan="hifil" root="שוה"/></item>
<item id="השוויץ:hifil" undotted="השוויץ"><verb binyan="hifil" root="שוץ" suffixes="none"/></item>
<item id="השחיז:hifil" undotted="השחיז"><verb binyan="hifil" root="שחז"/></item>
<item id="השחיל:hifil" undotted="השחיל"><verb binyan="hifil" root="שחל"/></item>
<item id="השחים:hifil" undotted="השחים"><verb binyan="hifil" root="שחם"/></item>
<item id="השחיר:hifil" undotted="השחיר"><verb binyan="hifil" root="שחר"/></item>
<item id="השחית:hifil" undotted="השחית"><verb binyan="hifil" root="שחת"/></item>
<item id="השיא:hifil" undotted="השיא"><verb binyan="hifil" root="נשא"/></item>
<item id="השיב:hifil" undotted="השיב"><verb binyan="hifil" root="שוב" suffixes="infinitive finite"/></item>
<item id="השיג:hifil" undotted="השיג"><verb binyan="hifil" root="נשג" suffixes="infinitive finite"/></item>
<item id="השיט:hifil" undotted="השיט"><verb binyan="hifil" root="שוט"/></item>
<item id="השיל:hifil" undotted="השיל"><verb binyan="hifil" root="נשל" suffixes="none"/></item>
<item id="השים:hifil" undotted="השים"><verb binyan="hifil" root="שים"/></item>
<item id="השיק:hifil" undotted="השיק"><verb binyan="hifil" root="נשק"/></item>
<item id="השיר:hifil" undotted="השיר"><verb binyan="hifil" root="נשר" suffixes="none"/></item>
<item id="השית:hifil" undotted="השית"><verb binyan="hifil" root="שית"/></item>
<item id="השכיב:hifil" undotted="השכיב"><verb binyan="hifil" root="שכב"/></item>
<item id="השכיח:hifil" undotted="השכיח"><verb binyan="hifil" root="שכח"/></item>
<item id="השכיל:hifil" undotted="השכיל"><verb binyan="hifil" root="שכל" suffixes="none"/></item>
<item id="השכים:hifil" undotted="השכים"><verb binyan="hifil" root="שכם" suffixes="none"/></item>
<item id="השכין:hifil" undotted="השכין"><verb binyan="hifil" root="שכן" suffixes="none"/></item>
<item id="השכיר:hifil" undotted="השכיר"><verb binyan="hifil" root="שכר"/></item>
<item id="השלה:hifil" undotted="השלה"><verb binyan="hifil" root="שלה" suffixes="none"/></item>
<item id="השליג:hifil" undotted="השליג"><verb binyan="hifil" root="שלג" suffixes="none"/></item>
<item id="השליט:hifil" undotted="השליט"><verb binyan="hifil" root="שלט"/></item>
<item id="השליך:hifil" undotted="השליך"><verb binyan="hifil" root="שלך" suffixes="infinitive finite"/></item>
<item id="השלים:hifil" undotted="השלים"><verb binyan="hifil" root="שלם"/></item>
<item id="השליש:hifil" undotted="השליש"><verb binyan="hifil" root="שלש"/></item>
<item id="השמיד:hifil" undotted="השמיד"><verb binyan="hifil" root="שמד"/></item>
<item id="השמיט:hifil" undotted="השמיט"><verb binyan="hifil" root="שמט"/></item>
<item id="השמין:hifil" undotted="השמין"><verb binyan="hifil" root="שמן" suffixes="none"/></item>
<item id="השמיע:hifil" undotted="השמיע"><verb binyan="hifil" root="שמע" suffixes="infinitive finite"/></item>
<item id="השמיץ:hifil" undotted="השמיץ"><verb binyan="hifil" root="שמץ"/></item>
<item id="השמיש:hifil" undotted="השמיש"><verb binyan="hifil" root="שמש" suffixes="none"/></item>
<item id="השניא:hifil" undotted="השניא"><verb binyan="hifil" root="שנא" suffixes="none"/></item>
<item id="השעה:hifil" undotted="השעה"><verb binyan="hifil" root="שעה"/></item>
<item id="השעין:hifil" undotted="השעין"><verb binyan="hifil" root="שען" suffixes="none"/></item>
<item id="השפיט:hifil" undotted="השפיט"><verb binyan="hifil" root="שפט" suffixes="none"/></item>
<item id="השפיך:hifil" undotted="השפיך"><verb binyan="hifil" root="שפך" suffixes="none"/></item>
<item id="השפיל:hifil" undotted="השפיל"><verb binyan="hifil" root="שפל"/></item>
<item id="השפיע:hifil" undotted="השפיע"><verb binyan="hifil" root="שפע" suffixes="none"/></item>
<item id="השפריץ:hifil" undotted="השפריץ"><verb binyan="hifil" root="שפרץ" suffixes="none"/></item>
<item id="השקה:hifil" undotted="השקה"><verb binyan="hifil" root="שקה" suffixes="infinitive finite"/></item>
<item id="השקיט:hifil" undotted="השקיט"><verb binyan="hifil" root="שקט"/></item>
<item id="השקיע:hifil" undotted="השקיע"><verb binyan="hifil" root="שקע"/></item>
<item id="השקיף:hifil" undotted="השקיף"><verb binyan="hifil" root="שקף" suffixes="none"/></item>
<item id="השרה:hifil" undotted="השרה"><verb binyan="hifil" root="שרה"/></item>
<item id="השריץ:hifil" undotted="השריץ"><verb binyan="hifil" root="שרץ" suffixes="none"/></item>
<item id="השריש:hifil" undotted="השריש"><verb binyan="hifil" root="שרש"/></item>
<item id="השתאה:hitpael" undotted="השתאה"><verb binyan="hitpael" root="שאה"/></item>
<item id="השתבח:hitpael" undotted="השתבח"><verb binyan="hitpael" root="שבח"/></item>
<item id="השתבץ:hitpael" undotted="השתבץ"><verb binyan="hitpael" root="שבץ"/></item>
<item id="השתבש:hitpael" undotted="השתבש"><verb binyan="hitpael" root="שבש"/></item>
<item id="השתגע:hitpael" undotted="השתגע"><verb binyan="hitpael" root="שגע"/></item>
<item id="השתגר:hitpael" undotted="השתגר"><verb binyan="hitpael" root="שגר"/></item>
<item id="השתדך:hitpael" undotted="השתדך"><verb binyan="hitpael" root="שדך"/></item>
<item id="השתדל:hitpael" undotted="השתדל"><verb binyan="hitpael" root="שדל"/></item>
<item id="השתדרג:hitpael" undotted="השתדרג"><verb binyan="hitpael" root="שדרג"/></item>
<item id="השתהה:hitpael" undotted="השתהה"><verb binyan="hitpael" root="שהה"/></item>
<item id="השתובב:hitpael" undotted="השתובב"><verb binyan="hitpael" root="שוב"/></item>
<item id="השתווה:hitpael" undotted="השתווה"><verb binyan="hitpael" root="שוה"/></item>
<item id="השתוחח:hitpael" undotted="השתוחח"><verb binyan="hitpael" root="שיח"/></item>
<item id="השתולל:hitpael" undotted="השתולל"><verb binyan="hitpael" root="שלל"/></item>
<item id="השתומם:hitpael" undotted="השתומם"><verb binyan="hitpael" root="שמם"/></item>
<item id="השתופף:hitpael" undotted="השתופף"><verb binyan="hitpael" root="שפף"/></item>
<item id="השתוקק:hitpael" undotted="השתוקק"><verb binyan="hitpael" root="שוק"/></item>
<item id="השתזף:hitpael" undotted="השתזף"><verb binyan="hitpael" root="שזף"/></item>
<item id="השתחווה:hitpael" undotted="השתחווה"><verb binyan="hitpael" root="שחוה"/></item>
<item id="השתחזר:hitpael" undotted="השתחזר"><verb binyan="hitpael" root="שחזר"/></item>
<item id="השתחל:hitpael" undotted="השתחל"><verb binyan="hitpael" root="שחל"/></item>
<item id="השתחצן:hitpael" undotted="השתחצן"><verb binyan="hitpael" root="שחצן"/></item>
<item id="השתחרר:hitpael" undotted="השתחרר"><verb binyan="hitpael" root="שחרר"/></item>
<item id="השתטה:hitpael" undotted="השתטה"><verb binyan="hitpael" root="שטה"/></item>
<item id="השתטח:hitpael" undotted="השתטח"><verb binyan="hitpael" root="שטח"/></item>
<item id="השתייך:hitpael" undotted="השתייך"><verb binyan="hitpael" root="שיך"/></item>
<item id="השתיל:hifil" undotted="השתיל"><verb binyan="hifil" root="שתל"/></item>
<item id="השתין:hifil" undotted="השתין"><verb binyan="hifil" root="שתן" suffixes="none"/></item>
<item id="השתיק:hifil" undotted="השתיק"><verb binyan="hifil" root="שתק"/></item>
<item id="השתית:hifil" undotted="השתית"><verb binyan="hifil" root="שתת"/></item>
<item id="השתכח:hitpael" undotted="השתכח"><verb binyan="hitpael" root="שכח"/></item>
<item id="השתכלל:hitpael" undotted="השתכלל"><verb binyan="hitpael" root="שכלל"/></item>
<item id="השתכן:hitpael" undotted="השתכן"><verb binyan="hitpael" root="שכן"/></item>
<item id="השתכנז:hitpael" undotted="השתכנז"><verb binyan="hitpael" root="שכנז"/></item>
<item id="השתכנע:hitpael" undotted="השתכנע"><verb binyan="hitpael" root="שכנע"/></item>
<item id="השתכפל:hitpael" undotted="השתכפל"><verb binyan="hitpael" root="שכפל"/></item>
<item id="השתכר:hitpael" undotted="השתכר"><verb binyan="hitpael" root="שכר"/></item>
<item id="השתכשך:hitpael" undotted="השתכשך"><verb binyan="hitpael" root="שכשך"/></item>
<item id="השתלב:hitpael" undotted="השתלב"><verb binyan="hitpael" root="שלב"/></item>
<item id="השתלהב:hitpael" undotted="השתלהב"><verb binyan="hitpael" root="שלהב"/></item>
<item id="השתלח:hitpael" undotted="השתלח"><verb binyan="hitpael" root="שלח"/></item>
<item id="השתלט:hitpael" undotted="השתלט"><verb binyan="hitpael" root="שלט" voice="active"/></item>
<item id="השתלם:hitpael" undotted="השתלם"><verb binyan="hitpael" root="שלם"/></item>
<item id="השתלשל:hitpael" undotted="השתלשל"><verb binyan="hitpael" root="שלשל"/></item>
<item id="השתמד:hitpael" undotted="השתמד"><verb binyan="hitpael" root="שמד"/></item>
<item id="השתמט:hitpael" undotted="השתמט"><verb binyan="hitpael" root="שמט"/></item>
<item id="השתמע:hitpael" undotted="השתמע"><verb binyan="hitpael" root="שמע"/></item>
<item id="השתמר:hitpael" undotted="השתמר"><verb binyan="hitpael" root="שמר"/></item>
<item id="השתמש:hitpael" undotted="השתמש"><verb binyan="hitpael" root="שמש" voice="active" suffixes="gerund"/></item>
<item id="השתנה:hitpael" undotted="השתנה"><verb binyan="hitpael" root="שנה"/></item>
<item id="השתנק:hitpael" undotted="השתנק"><verb binyan="hitpael" root="שנק"/></item>
<item id="השתעבד:hitpael" undotted="השתעבד"><verb binyan="hitpael" root="שעבד"/></item>
<item id="השתעל:hitpael" undotted="השתעל"><verb binyan="hitpael" root="שעל"/></item>
<item id="השתעמם:hitpael" undotted="השתעמם"><verb binyan="hitpael" root="שעמם"/></item>
<item id="השתעשע:hitpael" undotted="השתעשע"><verb binyan="hitpael" root="שעשע"/></item>
<item id="השתפך:hitpael" undotted="השתפך"><verb binyan="hitpael" root="שפך"/></item>
<item id="השתפל:hitpael" undotted="השתפל"><verb binyan="hitpael" root="שפל"/></item>
<item id="השתפן:hitpael" undotted="השתפן"><verb binyan="hitpael" root="שפן"/></item>
<item id="השתפר:hitpael" undotted="השתפר"><verb binyan="hitpael" root="שפר"/></item>
<item id="השתפשף:hitpael" undotted="השתפשף"><verb binyan="hitpael" root="שפשף"/></item>
<item id="השתקם:hitpael" undotted="השתקם"><verb binyan="hitpael" root="שקם"/></item>
<item id="השתקע:hitpael" undotted="השתקע"><verb binyan="hitpael" root="שקע"/></item>
<item id="השתקף:hitpael" undotted="השתקף"><verb binyan="hitpael" root="שקף"/></item>
<item id="השתרבב:hitpael" undotted="השתרבב"><verb binyan="hitpael" root="שרבב"/></item>
<item id="השתרג:hitpael" undotted="השתרג"><verb binyan="hitpael" root="שרג"/></item>
<item id="השתרך:hitpael" undotted="השתרך"><verb binyan="hitpael" root="שרך"/></item>
<item id="השתרע:hitpael" undotted="השתרע"><verb binyan="hitpael" root="שרע" voice="active"/></item>
<item id="השתרר:hitpael" undotted="השתרר"><verb binyan="hitpael" root="שרר"/></item>
<item id="השתרש:hitpael" undotted="השתרש"><verb binyan="hitpael" root="שרש"/></item>
<item id="השתתף:hitpael" undotted="השתתף"><verb binyan="hitpael" root="שתף" voice="active"/></item>
<item id="השתתק:hitpael" undotted="השתתק"><verb binyan="hitpael" root="שתק"/></item>
<item id="התאבד:hitpael" undotted="התאבד"><verb binyan="hitpael" root="אבד"/></item>
<item id="התאבך:hitpael" undotted="התאבך"><verb binyan="hitpael" root="אבך"/></item>
<item id="התאבל:hitpael" undotted="התאבל"><verb binyan="hitpael" root="אבל"/></item>
<item id="התאבן:hitpael" undotted="התאבן"><verb binyan="hitpael" root="אבן"/></item>
<item id="התאבק:hitpael" undotted="התאבק"><verb binyan="hitpael" root="אבק"/></item>
<item id="התאגד:hitpael" undotted="התאגד"><verb binyan="hitpael" root="אגד"/></item>
<item id="התאגרף:hitpael" undotted="התאגרף"><verb binyan="hitpael" root="אגרף"/></item>
<item id="התאדה:hitpael" undotted="התאדה"><verb binyan="hitpael" root="אדה"/></item>
<item id="התאדם:hitpael" undotted="התאדם"><verb binyan="hitpael" root="אדם"/></item>
<item id="התאהב:hitpael" undotted="התאהב"><verb binyan="hitpael" root="אהב"/></item>
<item id="התאווה:hitpael" undotted="התאווה"><verb binyan="hitpael" root="אוה"/></item>
<item id="התאוורר:hitpael" undotted="התאוורר"><verb binyan="hitpael" root="אורר"/></item>
<item id="התאונן:hitpael" undotted="התאונן"><verb binyan="hitpael" root="אנן"/></item>
<item id="התאושש:hitpael" undotted="התאושש"><verb binyan="hitpael" root="אוש"/></item>
<item id="התאזן:hitpael" undotted="התאזן"><verb binyan="hitpael" root="אזן"/></item>
<item id="התאזר:hitpael" undotted="התאזר"><verb binyan="hitpael" root="אזר"/></item>
<item id="התאזרח:hitpael" undotted="התאזרח"><verb binyan="hitpael" root="אזרח"/></item>
<item id="התאחד:hitpael" undotted="התאחד"><verb binyan="hitpael" root="אחד"/></item>
<item id="התאחה:hitpael" undotted="התאחה"><verb binyan="hitpael" root="אחה"/></item>
<item id="התאחז:hitpael" undotted="התאחז"><verb binyan="hitpael" root="אחז"/></item>
<item id="התאחסן:hitpael" undotted="התאחסן"><verb binyan="hitpael" root="אחסן"/></item>
<item id="התאחר:hitpael" undotted="התאחר"><verb binyan="hitpael" root="אחר"/></item>
<item id="התאייד:hitpael" undotted="התאייד"><verb binyan="hitpael" root="איד"/></item>
<item id="התאיין:hitpael" undotted="התאיין"><verb binyan="hitpael" root="אין"/></item>
<item id="התאים:hifil" undotted="התאים"><verb binyan="hifil" root="תאם"/></item>
<item id="התאכזב:hitpael" undotted="התאכזב"><verb binyan="hitpael" root="אכזב"/></item>
<item id="התאכזר:hitpael" undotted="התאכזר"><verb binyan="hitpael" root="אכזר"/></item>
<item id="התאכלס:hitpael" undotted="התאכלס"><verb binyan="hitpael" root="אכלס"/></item>
<item id="התאכסן:hitpael" undotted="התאכסן"><verb binyan="hitpael" root="אכסן"/></item>
<item id="התאלמן:hitpael" undotted="התאלמן"><verb binyan="hitpael" root="אלמן"/></item>
<item id="התאמן:hitpael" undotted="התאמן"><verb binyan="hitpael" root="אמן" voice="active"/></item>
<item id="התאמץ:hitpael" undotted="התאמץ"><verb binyan="hitpael" root="אמץ"/></item>
<item id="התאמר:hitpael" undotted="התאמר"><verb binyan="hitpael" root="אמר"/></item>
<item id="התאמת:hitpael" undotted="התאמת"><verb binyan="hitpael" root="אמת"/></item>
<item id="התאנח:hitpael" undotted="התאנח"><verb binyan="hitpael" root="אנח"/></item>
<item id="התאסלם:hitpael" undotted="התאסלם"><verb binyan="hitpael" root="אסלם"/></item>
<item id="התאסף:hitpael" undotted="התאסף"><verb binyan="hitpael" root="אסף"/></item>
<item id="התאפיין:hitpael" undotted="התאפיין"><verb binyan="hitpael" root="אפין"/></item>
<item id="התאפס:hitpael" undotted="התאפס"><verb binyan="hitpael" root="אפס"/></item>
<item id="התאפק:hitpael" undotted="התאפק"><verb binyan="hitpael" root="אפק"/></item>
<item id="התאפר:hitpael" undotted="התאפר"><verb binyan="hitpael" root="אפר"/></item>
<item id="התאפשר:hitpael" undotted="התאפשר"><verb binyan="hitpael" root="אפשר"/></item>
<item id="התאקלם:hitpael" undotted="התאקלם"><verb binyan="hitpael" root="אקלם"/></item>
<item id="התארגן:hitpael" undotted="התארגן"><verb binyan="hitpael" root="ארגן" voice="active"/></item>
<item id="התארח:hitpael" undotted="התארח"><verb binyan="hitpael" root="ארח"/></item>
<item id="התארך:hitpael" undotted="התארך"><verb binyan="hitpael" root="ארך"/></item>
<item id="התארס:hitpael" undotted="התארס"><verb binyan="hitpael" root="ארס"/></item>
<item id="התאשפז:hitpael" undotted="התאשפז"><verb binyan="hitpael" root="אשפז"/></item>
<item id="התאשר:hitpael" undotted="התאשר"><verb binyan="hitpael" root="אשר"/></item>
<item id="התבאס:hitpael" undotted="התבאס"><verb binyan="hitpael" root="באס"/></item>
<item id="התבאר:hitpael" undotted="התבאר"><verb binyan="hitpael" root="באר"/></item>
<item id="התבגר:hitpael" undotted="התבגר"><verb binyan="hitpael" root="בגר" suffixes="gerund"/></item>
<item id="התבדה:hitpael" undotted="התבדה"><verb binyan="hitpael" root="בדה"/></item>
<item id="התבדח:hitpael" undotted="התבדח"><verb binyan="hitpael" root="בדח"/></item>
<item id="התבדל:hitpael" undotted="התבדל"><verb binyan="hitpael" root="בדל"/></item>
<item id="התבדר:hitpael" undotted="התבדר"><verb binyan="hitpael" root="בדר"/></item>
<item id="התבהם:hitpael" undotted="התבהם"><verb binyan="hitpael" root="בהם"/></item>
<item id="התבהר:hitpael" undotted="התבהר"><verb binyan="hitpael" root="בהר"/></item>
<item id="התבודד:hitpael" undotted="התבודד"><verb binyan="hitpael" root="בדד"/></item>
<item id="התבולל:hitpael" undotted="התבולל"><verb binyan="hitpael" root="בלל"/></item>
<item id="התבונן:hitpael" undotted="התבונן"><verb binyan="hitpael" root="בין"/></item>
<item id="התבוסס:hitpael" undotted="התבוסס"><verb binyan="hitpael" root="בוס"/></item>
<item id="התבושש:hitpael" undotted="התבושש"><verb binyan="hitpael" root="בוש"/></item>
<item id="התבזבז:hitpael" undotted="התבזבז"><verb binyan="hitpael" root="בזבז"/></item>
<item id="התבזה:hitpael" undotted="התבזה"><verb binyan="hitpael" root="בזה"/></item>
<item id="התבחבש:hitpael" undotted="התבחבש"><verb binyan="hitpael" root="בחבש"/></item>
<item id="התבטא:hitpael" undotted="התבטא"><verb binyan="hitpael" root="בטא"/></item>
<item id="התבטל:hitpael" undotted="התבטל"><verb binyan="hitpael" root="בטל"/></item>
<item id="התבייש:hitpael" undotted="התבייש"><verb binyan="hitpael" root="ביש"/></item>
<item id="התביית:hitpael" undotted="התביית"><verb binyan="hitpael" root="בית"/></item>
<item id="התבכיין:hitpael" undotted="התבכיין"><verb binyan="hitpael" root="בכין"/></item>
<item id="התבלבל:hitpael" undotted="התבלבל"><verb binyan="hitpael" root="בלבל"/></item>
<item id="התבלגן:hitpael" undotted="התבלגן"><verb binyan="hitpael" root="בלגן"/></item>
<item id="התבלה:hitpael" undotted="התבלה"><verb binyan="hitpael" root="בלה"/></item>
<item id="התבלט:hitpael" undotted="התבלט"><verb binyan="hitpael" root="בלט"/></item>
<item id="התבסם:hitpael" undotted="התבסם"><verb binyan="hitpael" root="בסם"/></item>
<item id="התבסס:hitpael" undotted="התבסס"><verb binyan="hitpael" root="בסס" suffixes="gerund"/></item>
<item id="התבצע:hitpael" undotted="התבצע"><verb binyan="hitpael" root="בצע"/></item>
<item id="התבצר:hitpael" undotted="התבצר"><verb binyan="hitpael" root="בצר"/></item>
<item id="התבקע:hitpael" undotted="התבקע"><verb binyan="hitpael" root="בקע"/></item>
<item id="התבקש:hitpael" undotted="התבקש"><verb binyan="hitpael" root="בקש" voice="passive"/></item>
<item id="התברבר:hitpael" undotted="התברבר"><verb binyan="hitpael" root="ברבר"/></item>
<item id="התברג:hitpael" undotted="התברג"><verb binyan="hitpael" root="ברג"/></item>
<item id="התברגן:hitpael" undotted="התברגן"><verb binyan="hitpael" root="ברגן"/></item>
<item id="התברדק:hitpael" undotted="התברדק"><verb binyan="hitpael" root="ברדק"/></item>
<item id="התברך:hitpael" undotted="התברך"><verb binyan="hitpael" root="ברך"/></item>
<item id="התברר:hitpael" undotted="התברר"><verb binyan="hitpael" root="ברר"/></item>
<item id="התבשל:hitpael" undotted="התבשל"><verb binyan="hitpael" root="בשל"/></item>
<item id="התבשם:hitpael" undotted="התבשם"><verb binyan="hitpael" root="בשם"/></item>
<item id="התבשר:hitpael" undotted="התבשר"><verb binyan="hitpael" root="בשר" voice="passive"/></item>
<item id="התגאה:hitpael" undotted="התגאה"><verb binyan="hitpael" root="גאה"/></item>
<item id="התגבן:hitpael" undotted="התגבן"><verb binyan="hitpael" root="גבן"/></item>
<item id="התגבר:hitpael" undotted="התגבר"><verb binyan="hitpael" root="גבר"/></item>
<item id="התגבש:hitpael" undotted="התגבש"><verb binyan="hitpael" root="גבש"/></item>
<item id="התגדל:hitpael" undotted="התגדל"><verb binyan="hitpael" root="גדל"/></item>
<item id="התגדר:hitpael" undotted="התגדר"><verb binyan="hitpael" root="גדר"/></item>
<item id="התגודד:hitpael" undotted="התגודד"><verb binyan="hitpael" root="גדד"/></item>
<item id="התגוון:hitpael" undotted="התגוון"><verb binyan="hitpael" root="גון"/></item>
<item id="התגולל:hitpael" undotted="התגולל"><verb binyan="hitpael" root="גלל"/></item>
<item id="התגונן:hitpael" undotted="התגונן"><verb binyan="hitpael" root="גנן"/></item>
<item id="התגורר:hitpael" undotted="התגורר"><verb binyan="hitpael" root="גור"/></item>
<item id="התגושש:hitpael" undotted="התגושש"><verb binyan="hitpael" root="גשש"/></item>
<item id="התגייס:hitpael" undotted="התגייס"><verb binyan="hitpael" root="גיס"/></item>
<item id="התגייר:hitpael" undotted="התגייר"><verb binyan="hitpael" root="גיר"/></item>
<item id="התגלגל:hitpael" undotted="התגלגל"><verb binyan="hitpael" root="גלגל"/></item>
<item id="התגלה:hitpael" undotted="התגלה"><verb binyan="hitpael" root="גלה"/></item>
<item id="התגלח:hitpael" undotted="התגלח"><verb binyan="hitpael" root="גלח"/></item>
<item id="התגלם:hitpael" undotted="התגלם"><verb binyan="hitpael" root="גלם"/></item>
<item id="התגלע:hitpael" undotted="התגלע"><verb binyan="hitpael" root="גלע"/></item>
<item id="התגלץ':hitpael" undotted="התגלץ'"><verb binyan="hitpael" root="גלצ'"/></item>
<item id="התגלש:hitpael" undotted="התגלש"><verb binyan="hitpael" root="גלש"/></item>
<item id="התגמד:hitpael" undotted="התגמד"><verb binyan="hitpael" root="גמד"/></item>
<item id="התגמש:hitpael" undotted="התגמש"><verb binyan="hitpael" root="גמש"/></item>
<item id="התגנב:hitpael" undotted="התגנב"><verb binyan="hitpael" root="גנב"/></item>
<item id="התגנדר:hitpael" undotted="התגנדר"><verb binyan="hitpael" root="גנדר"/></item>
<item id="התגעגע:hitpael" undotted="התגעגע"><verb binyan="hitpael" root="געגע" voice="active"/></item>
<item id="התגעש:hitpael" undotted="התגעש"><verb binyan="hitpael" root="געש"/></item>
<item id="התגפף:hitpael" undotted="התגפף"><verb binyan="hitpael" root="גפף"/></item>
<item id="התגרד:hitpael" undotted="התגרד"><verb binyan="hitpael" root="גרד"/></item>
<item id="התגרה:hitpael" undotted="התגרה"><verb binyan="hitpael" root="גרה"/></item>
<item id="התגרש:hitpael" undotted="התגרש"><verb binyan="hitpael" root="גרש"/></item>
<item id="התגשם:hitpael" undotted="התגשם"><verb binyan="hitpael" root="גשם"/></item>
<item id="התדבק:hitpael" undotted="התדבק"><verb binyan="hitpael" root="דבק"/></item>
<item id="התדיין:hitpael" undotted="התדיין"><verb binyan="hitpael" root="דין"/></item>
<item id="התדלדל:hitpael" undotted="התדלדל"><verb binyan="hitpael" root="דלדל"/></item>
<item id="התדמה:hitpael" undotted="התדמה"><verb binyan="hitpael" root="דמה"/></item>
<item id="התדפק:hitpael" undotted="התדפק"><verb binyan="hitpael" root="דפק"/></item>
<item id="התדרדר:hitpael" undotted="התדרדר"><verb binyan="hitpael" root="דרדר"/></item>
<item id="התדשן:hitpael" undotted="התדשן"><verb binyan="hitpael" root="דשן"/></item>
<item id="התהדק:hitpael" undotted="התהדק"><verb binyan="hitpael" root="הדק"/></item>
<item id="התהדר:hitpael" undotted="התהדר"><verb binyan="hitpael" root="הדר"/></item>
<item id="התהווה:hitpael" undotted="התהווה"><verb binyan="hitpael" root="הוה"/></item>
<item id="התהולל:hitpael" undotted="התהולל"><verb binyan="hitpael" root="הלל"/></item>
<item id="התהלך:hitpael" undotted="התהלך"><verb binyan="hitpael" root="הלך"/></item>
<item id="התהלל:hitpael" undotted="התהלל"><verb binyan="hitpael" root="הלל"/></item>
<item id="התהפך:hitpael" undotted="התהפך"><verb binyan="hitpael" root="הפך"/></item>
<item id="התהפנט:hitpael" undotted="התהפנט"><verb binyan="hitpael" root="הפנט"/></item>
<item id="התוודה:hitpael" undotted="התוודה"><verb binyan="hitpael" root="ידה"/></item>
<item id="התוודע:hitpael" undotted="התוודע"><verb binyan="hitpael" root="ידע"/></item>
<item id="התווה:hifil" undotted="התווה"><verb binyan="hifil" root="תוה"/></item>
<item id="התווכח:hitpael" undotted="התווכח"><verb binyan="hitpael" root="יכח"/></item>
<item id="התווסף:hitpael" undotted="התווסף"><verb binyan="hitpael" root="יסף"/></item>
<item id="התוועד:hitpael" undotted="התוועד"><verb binyan="hitpael" root="יעד"/></item>
<item id="התחבא:hitpael" undotted="התחבא"><verb binyan="hitpael" root="חבא"/></item>
<item id="התחבב:hitpael" undotted="התחבב"><verb binyan="hitpael" root="חבב"/></item>
<item id="התחבט:hitpael" undotted="התחבט"><verb binyan="hitpael" root="חבט"/></item>
<item id="התחבק:hitpael" undotted="התחבק"><verb binyan="hitpael" root="חבק"/></item>
<item id="התחבר:hitpael" undotted="התחבר"><verb binyan="hitpael" root="חבר"/></item>
<item id="התחדד:hitpael" undotted="התחדד"><verb binyan="hitpael" root="חדד"/></item>
<item id="התחדש:hitpael" undotted="התחדש"><verb binyan="hitpael" root="חדש"/></item>
<item id="התחוור:hitpael" undotted="התחוור"><verb binyan="hitpael" root="חור"/></item>
<item id="התחולל:hitpael" undotted="התחולל"><verb binyan="hitpael" root="חול"/></item>
<item id="התחזה:hitpael" undotted="התחזה"><verb binyan="hitpael" root="חזה"/></item>
<item id="התחזק:hitpael" undotted="התחזק"><verb binyan="hitpael" root="חזק"/></item>
<item id="התחטא:hitpael" undotted="התחטא"><verb binyan="hitpael" root="חטא"/></item>
<item id="התחייב:hitpael" undotted="התחייב"><verb binyan="hitpael" root="חיב"/></item>
<item id="התחייל:hitpael" undotted="התחייל"><verb binyan="hitpael" root="חיל"/></item>
<item id="התחיל:hifil" undotted="התחיל"><verb binyan="hifil" root="תחל"/></item>
<item id="התחכך:hitpael" undotted="התחכך"><verb binyan="hitpael" root="חכך"/></item>
<item id="התחכם:hitpael" undotted="התחכם"><verb binyan="hitpael" root="חכם"/></item>
<item id="התחלה:hitpael" undotted="התחלה"><verb binyan="hitpael" root="חלה"/></item>
<item id="התחלחל:hitpael" undotted="התחלחל"><verb binyan="hitpael" root="חלחל"/></item>
<item id="התחלל:hitpael" undotted="התחלל"><verb binyan="hitpael" root="חלל"/></item>
<item id="התחלן:hitpael" undotted="התחלן"><verb binyan="hitpael" root="חלן"/></item>
<item id="התחלף:hitpael" undotted="התחלף"><verb binyan="hitpael" root="חלף"/></item>
<item id="התחלק:hitpael" undotted="התחלק"><verb binyan="hitpael" root="חלק"/></item>
<item id="התחלש:hitpael" undotted="התחלש"><verb binyan="hitpael" root="חלש"/></item>
<item id="התחמם:hitpael" undotted="התחמם"><verb binyan="hitpael" root="חמם"/></item>
<item id="התחמץ:hitpael" undotted="התחמץ"><verb binyan="hitpael" root="חמץ"/></item>
<item id="התחמצן:hitpael" undotted="התחמצן"><verb binyan="hitpael" root="חמצן"/></item>
<item id="התחמק:hitpael" undotted="התחמק"><verb binyan="hitpael" root="חמק"/></item>
<item id="התחמש:hitpael" undotted="התחמש"><verb binyan="hitpael" root="חמש"/></item>
<item id="התחנגל:hitpael" undotted="התחנגל"><verb binyan="hitpael" root="חנגל"/></item>
<item id="התחנחן:hitpael" undotted="התחנחן"><verb binyan="hitpael" root="חנחן"/></item>
<item id="התחנך:hitpael" undotted="התחנך"><verb binyan="hitpael" root="חנך"/></item>
<item id="התחנן:hitpael" undotted="התחנן"><verb binyan="hitpael" root="חנן"/></item>
<item id="התחנף:hitpael" undotted="התחנף"><verb binyan="hitpael" root="חנף"/></item>
<item id="התחסד:hitpael" undotted="התחסד"><verb binyan="hitpael" root="חסד"/></item>
<item id="התחסל:hitpael" undotted="התחסל"><verb binyan="hitpael" root="חסל"/></item>
<item id="התחסן:hitpael" undotted="התחסן"><verb binyan="hitpael" root="חסן"/></item>
<item id="התחספס:hitpael" undotted="התחספס"><verb binyan="hitpael" root="חספס"/></item>
<item id="התחפף:hitpael" undotted="התחפף"><verb binyan="hitpael" root="חפף"/></item>
<item id="התחפר:hitpael" undotted="התחפר"><verb binyan="hitpael" root="חפר"/></item>
<item id="התחפש:hitpael" undotted="התחפש"><verb binyan="hitpael" root="חפש"/></item>
<item id="התחצף:hitpael" undotted="התחצף"><verb binyan="hitpael" root="חצף"/></item>
<item id="התחקה:hitpael" undotted="התחקה"><verb binyan="hitpael" root="חקה"/></item>
<item id="התחרבן:hitpael" undotted="התחרבן"><verb binyan="hitpael" root="חרבן"/></item>
<item id="התחרבש:hitpael" undotted="התחרבש"><verb binyan="hitpael" root="חרבש"/></item>
<item id="התחרד:hitpael" undotted="התחרד"><verb binyan="hitpael" root="חרד"/></item>
<item id="התחרדן:hitpael" undotted="התחרדן"><verb binyan="hitpael" root="חרדן"/></item>
<item id="התחרה:hitpael" undotted="התחרה"><verb binyan="hitpael" root="חרה" voice="active"/></item>
<item id="התחרז:hitpael" undotted="התחרז"><verb binyan="hitpael" root="חרז"/></item>
<item id="התחרט:hitpael" undotted="התחרט"><verb binyan="hitpael" root="חרט"/></item>
<item id="התחרמן:hitpael" undotted="התחרמן"><verb binyan="hitpael" root="חרמן"/></item>
<item id="התחרפן:hitpael" undotted="התחרפן"><verb binyan="hitpael" root="חרפן"/></item>
<item id="התחרש:hitpael" undotted="התחרש"><verb binyan="hitpael" root="חרש"/></item>
<item id="התחשב:hitpael" undotted="התחשב"><verb binyan="hitpael" root="חשב" voice="active"/></item>
<item id="התחשבן:hitpael" undotted="התחשבן"><verb binyan="hitpael" root="חשבן"/></item>
<item id="התחשל:hitpael" undotted="התחשל"><verb binyan="hitpael" root="חשל"/></item>
<item id="התחשמל:hitpael" undotted="התחשמל"><verb binyan="hitpael" root="חשמל"/></item>
<item id="התחשק:hitpael" undotted="התחשק"><verb binyan="hitpael" root="חשק"/></item>
<item id="התחתן:hitpael" undotted="התחתן"><verb binyan="hitpael" root="חתן"/></item>
<item id="התיז:hifil" undotted="התיז"><verb binyan="hifil" root="נתז"/></item>
<item id="התייאש:hitpael" undotted="התייאש"><verb binyan="hitpael" root="יאש"/></item>
<item id="התייבש:hitpael" undotted="התייבש"><verb binyan="hitpael" root="יבש"/></item>
<item id="התייגע:hitpael" undotted="התייגע"><verb binyan="hitpael" root="יגע"/></item>
<item id="התיידד:hitpael" undotted="התיידד"><verb binyan="hitpael" root="ידד"/></item>
<item id="התייהד:hitpael" undotted="התייהד"><verb binyan="hitpael" root="יהד"/></item>
<item id="התייהר:hitpael" undotted="התייהר"><verb binyan="hitpael" root="יהר"/></item>
<item id="התייוון:hitpael" undotted="התייוון"><verb binyan="hitpael" root="יון"/></item>
<item id="התייחד:hitpael" undotted="התייחד"><verb binyan="hitpael" root="יחד"/></item>
<item id="התייחם:hitpael" undotted="התייחם"><verb binyan="hitpael" root="יחם"/></item>
<item id="התייחס:hitpael" undotted="התייחס"><verb binyan="hitpael" root="יחס" suffixes="gerund"/></item>
<item id="התיילד:hitpael" undotted="התיילד"><verb binyan="hitpael" root="ילד"/></item>
<item id="התיימר:hitpael" undotted="התיימר"><verb binyan="hitpael" root="ימר"/></item>
<item id="התייסר:hitpael" undotted="התייסר"><verb binyan="hitpael" root="יסר"/></item>
<item id="התייעל:hitpael" undotted="התייעל"><verb binyan="hitpael" root="יעל"/></item>
<item id="התייעץ:hitpael" undotted="התייעץ"><verb binyan="hitpael" root="יעץ"/></item>
<item id="התייפה:hitpael" undotted="התייפה"><verb binyan="hitpael" root="יפה"/></item>
<item id="התייפח:hitpael" undotted="התייפח"><verb binyan="hitpael" root="יפח"/></item>
<item id="התייפייף:hitpael" undotted="התייפייף"><verb binyan="hitpael" root="יפיף"/></item>
<item id="התייצב:hitpael" undotted="התייצב"><verb binyan="hitpael" root="יצב"/></item>
<item id="התייקר:hitpael" undotted="התייקר"><verb binyan="hitpael" root="יקר"/></item>
<item id="התיירא:hitpael" undotted="התיירא"><verb binyan="hitpael" root="ירא"/></item>
<item id="התיישב:hitpael" undotted="התיישב"><verb binyan="hitpael" root="ישב" voice="active"/></item>
<item id="התיישם:hitpael" undotted="התיישם"><verb binyan="hitpael" root="ישם"/></item>
<item id="התיישן:hitpael" undotted="התיישן"><verb binyan="hitpael" root="ישן"/></item>
<item id="התיישר:hitpael" undotted="התיישר"><verb binyan="hitpael" root="ישר"/></item>
<item id="התייתם:hitpael" undotted="התייתם"><verb binyan="hitpael" root="יתם"/></item>
<item id="התייתר:hitpael" undotted="התייתר"><verb binyan="hitpael" root="יתר"/></item>
<item id="התיך:hifil" undotted="התיך"><verb binyan="hifil" root="נתך"/></item>
<item id="התיר:hifil" undotted="התיר"><verb binyan="hifil" root="נתר"/></item>
<item id="התיש:hifil" undotted="התיש"><verb binyan="hifil" root="נתש"/></item>
<item id="התכבד:hitpael" undotted="התכבד"><verb binyan="hitpael" root="כבד"/></item>
<item id="התכבס:hitpael" undotted="התכבס"><verb binyan="hitpael" root="כבס"/></item>
<item id="התכדר:hitpael" undotted="התכדר"><verb binyan="hitpael" root="כדר"/></item>
<item id="התכהה:hitpael" undotted="התכהה"><verb binyan="hitpael" root="כהה"/></item>
<item id="התכוון:hitpael" undotted="התכוון"><verb binyan="hitpael" root="כון" voice="active" suffixes="gerund"/></item>
<item id="התכוונן:hitpael" undotted="התכוונן"><verb binyan="hitpael" root="כונן"/></item>
<item id="התכווץ:hitpael" undotted="התכווץ"><verb binyan="hitpael" root="כוץ"/></item>
<item id="התכונן:hitpael" undotted="התכונן"><verb binyan="hitpael" root="כון" voice="active"/></item>
<item id="התכופף:hitpael" undotted="התכופף"><verb binyan="hitpael" root="כפף"/></item>
<item id="התכחש:hitpael" undotted="התכחש"><verb binyan="hitpael" root="כחש"/></item>
<item id="התכלה:hitpael" undotted="התכלה"><verb binyan="hitpael" root="כלה"/></item>
<item id="התכלכל:hitpael" undotted="התכלכל"><verb binyan="hitpael" root="כלכל"/></item>
<item id="התכנה:hitpael" undotted="התכנה"><verb binyan="hitpael" root="כנה"/></item>
<item id="התכנס:hitpael" undotted="התכנס"><verb binyan="hitpael" root="כנס"/></item>
<item id="התכסה:hitpael" undotted="התכסה"><verb binyan="hitpael" root="כסה"/></item>
<item id="התכסח:hitpael" undotted="התכסח"><verb binyan="hitpael" root="כסח"/></item>
<item id="התכעס:hitpael" undotted="התכעס"><verb binyan="hitpael" root="כעס"/></item>
<item id="התכער:hitpael" undotted="התכער"><verb binyan="hitpael" root="כער"/></item>
<item id="התכפר:hitpael" undotted="התכפר"><verb binyan="hitpael" root="כפר"/></item>
<item id="התכפתר:hitpael" undotted="התכפתר"><verb binyan="hitpael" root="כפתר"/></item>
<item id="התכרבל:hitpael" undotted="התכרבל"><verb binyan="hitpael" root="כרבל"/></item>
<item id="התכרכם:hitpael" undotted="התכרכם"><verb binyan="hitpael" root="כרכם"/></item>
<item id="התכתב:hitpael" undotted="התכתב"><verb binyan="hitpael" root="כתב" voice="active"/></item>
<item id="התכתש:hitpael" undotted="התכתש"><verb binyan="hitpael" root="כתש"/></item>
<item id="התלבה:hitpael" undotted="התלבה"><verb binyan="hitpael" root="לבה"/></item>
<item id="התלבט:hitpael" undotted="התלבט"><verb binyan="hitpael" root="לבט" voice="active"/></item>
<item id="התלבן:hitpael" undotted="התלבן"><verb binyan="hitpael" root="לבן"/></item>
<item id="התלבש:hitpael" undotted="התלבש"><verb binyan="hitpael" root="לבש"/></item>
<item id="התלהב:hitpael" undotted="התלהב"><verb binyan="hitpael" root="להב"/></item>
<item id="התלהט:hitpael" undotted="התלהט"><verb binyan="hitpael" root="להט"/></item>
<item id="התלהם:hitpael" undotted="התלהם"><verb binyan="hitpael" root="להם"/></item>
<item id="התלווה:hitpael" undotted="התלווה"><verb binyan="hitpael" root="לוה"/></item>
<item id="התלונן:hitpael" undotted="התלונן"><verb binyan="hitpael" root="לין" voice="active"/></item>
<item id="התלוצץ:hitpael" undotted="התלוצץ"><verb binyan="hitpael" root="ליץ"/></item>
<item id="התלחלח:hitpael" undotted="התלחלח"><verb binyan="hitpael" root="לחלח"/></item>
<item id="התלחש:hitpael" undotted="התלחש"><verb binyan="hitpael" root="לחש"/></item>
<item id="התלחשש:hitpael" undotted="התלחשש"><verb binyan="hitpael" root="לחשש"/></item>
<item id="התלטף:hitpael" undotted="התלטף"><verb binyan="hitpael" root="לטף"/></item>
<item id="התליע:hifil" undotted="התליע"><verb binyan="hifil" root="תלע" suffixes="none"/></item>
<item id="התלכד:hitpael" undotted="התלכד"><verb binyan="hitpael" root="לכד"/></item>
<item id="התלכלך:hitpael" undotted="התלכלך"><verb binyan="hitpael" root="לכלך"/></item>
<item id="התלמד:hitpael" undotted="התלמד"><verb binyan="hitpael" root="למד"/></item>
<item id="התלפף:hitpael" undotted="התלפף"><verb binyan="hitpael" root="לפף"/></item>
<item id="התלקח:hitpael" undotted="התלקח"><verb binyan="hitpael" root="לקח"/></item>
<item id="התלקט:hitpael" undotted="התלקט"><verb binyan="hitpael" root="לקט"/></item>
<item id="התלקלק:hitpael" undotted="התלקלק"><verb binyan="hitpael" root="לקלק"/></item>
<item id="התלקק:hitpael" undotted="התלקק"><verb binyan="hitpael" root="לקק"/></item>
<item id="התמגן:hitpael" undotted="התמגן"><verb binyan="hitpael" root="מגן"/></item>
<item id="התמגנט:hitpael" undotted="התמגנט"><verb binyan="hitpael" root="מגנט"/></item>
<item id="התמהמה:hitpael" undotted="התמהמה"><verb binyan="hitpael" root="מהמה"/></item>
<item id="התמוגג:hitpael" undotted="התמוגג"><verb binyan="hitpael" root="מוג"/></item>
<item id="התמודד:hitpael" undotted="התמודד"><verb binyan="hitpael" root="מדד" voice="active"/></item>
<item id="התמוטט:hitpael" undotted="התמוטט"><verb binyan="hitpael" root="מוט"/></item>
<item id="התמוסס:hitpael" undotted="התמוסס"><verb binyan="hitpael" root="מסס"/></item>
<item id="התמזג:hitpael" undotted="התמזג"><verb binyan="hitpael" root="מזג"/></item>
<item id="התמזל:hitpael" undotted="התמזל"><verb binyan="hitpael" root="מזל"/></item>
<item id="התמזמז:hitpael" undotted="התמזמז"><verb binyan="hitpael" root="מזמז"/></item>
<item id="התמחה:hitpael" undotted="התמחה"><verb binyan="hitpael" root="מחה" voice="active"/></item>
<item id="התמיד:hifil" undotted="התמיד"><verb binyan="hifil" root="תמד" suffixes="none"/></item>
<item id="התמיה:hifil" undotted="התמיה"><verb binyan="hifil" root="תמה" suffixes="none"/></item>
<item id="התמיין:hitpael" undotted="התמיין"><verb binyan="hitpael" root="מין"/></item>
<item id="התמיר:hifil" undotted="התמיר"><verb binyan="hifil" root="תמר" suffixes="none"/></item>
<item id="התמכר:hitpael" undotted="התמכר"><verb binyan="hitpael" root="מכר"/></item>
<item id="התמלא:hitpael" undotted="התמלא"><verb binyan="hitpael" root="מלא"/></item>
<item id="התמלט:hitpael" undotted="התמלט"><verb binyan="hitpael" root="מלט"/></item>
<item id="התממש:hitpael" undotted="התממש"><verb binyan="hitpael" root="ממש"/></item>
<item id="התממשק:hitpael" undotted="התממשק"><verb binyan="hitpael" root="ממשק"/></item>
<item id="התמנה:hitpael" undotted="התמנה"><verb binyan="hitpael" root="מנה" voice="passive"/></item>
<item id="התמסד:hitpael" undotted="התמסד"><verb binyan="hitpael" root="מסד"/></item>
<item id="התמסחר:hitpael" undotted="התמסחר"><verb binyan="hitpael" root="מסחר"/></item>
<item id="התמסטל:hitpael" undotted="התמסטל"><verb binyan="hitpael" root="מסטל"/></item>
<item id="התמסכן:hitpael" undotted="התמסכן"><verb binyan="hitpael" root="מסכן"/></item>
<item id="התמסמס:hitpael" undotted="התמסמס"><verb binyan="hitpael" root="מסמס"/></item>
<item id="התמסר:hitpael" undotted="התמסר"><verb binyan="hitpael" root="מסר"/></item>
<item id="התמעט:hitpael" undotted="התמעט"><verb binyan="hitpael" root="מעט"/></item>
<item id="התמעך:hitpael" undotted="התמעך"><verb binyan="hitpael" root="מעך"/></item>
<item id="התמערב:hitpael" undotted="התמערב"><verb binyan="hitpael" root="מערב"/></item>
<item id="התמצא:hitpael" undotted="התמצא"><verb binyan="hitpael" root="מצא"/></item>
<item id="התמצה:hitpael" undotted="התמצה"><verb binyan="hitpael" root="מצה"/></item>
<item id="התמצק:hitpael" undotted="התמצק"><verb binyan="hitpael" root="מצק"/></item>
<item id="התמקד:hitpael" undotted="התמקד"><verb binyan="hitpael" root="מקד" voice="active"/></item>
<item id="התמקח:hitpael" undotted="התמקח"><verb binyan="hitpael" root="מקח"/></item>
<item id="התמקם:hitpael" undotted="התמקם"><verb binyan="hitpael" root="מקם"/></item>
<item id="התמקצע:hitpael" undotted="התמקצע"><verb binyan="hitpael" root="מקצע"/></item>
<item id="התמרד:hitpael" undotted="התמרד"><verb binyan="hitpael" root="מרד"/></item>
<item id="התמרח:hitpael" undotted="התמרח"><verb binyan="hitpael" root="מרח"/></item>
<item id="התמרכז:hitpael" undotted="התמרכז"><verb binyan="hitpael" root="מרכז"/></item>
<item id="התמרמר:hitpael" undotted="התמרמר"><verb binyan="hitpael" root="מרמר"/></item>
<item id="התמשך:hitpael" undotted="התמשך"><verb binyan="hitpael" root="משך"/></item>
<item id="התמשכל:hitpael" undotted="התמשכל"><verb binyan="hitpael" root="משכל"/></item>
<item id="התמתח:hitpael" undotted="התמתח"><verb binyan="hitpael" root="מתח"/></item>
<item id="התמתן:hitpael" undotted="התמתן"><verb binyan="hitpael" root="מתן"/></item>
<item id="התמתק:hitpael" undotted="התמתק"><verb binyan="hitpael" root="מתק"/></item>
<item id="התנאה:hitpael" undotted="התנאה"><verb binyan="hitpael" root="נאה"/></item>
<item id="התנבא:hitpael" undotted="התנבא"><verb binyan="hitpael" root="נבא"/></item>
<item id="התנגב:hitpael" undotted="התנגב"><verb binyan="hitpael" root="נגב"/></item>
<item id="התנגד:hitpael" undotted="התנגד"><verb binyan="hitpael" root="נגד" voice="active"/></item>
<item id="התנגח:hitpael" undotted="התנגח"><verb binyan="hitpael" root="נגח"/></item>
<item id="התנגן:hitpael" undotted="התנגן"><verb binyan="hitpael" root="נגן"/></item>
<item id="התנגף:hitpael" undotted="התנגף"><verb binyan="hitpael" root="נגף"/></item>
<item id="התנגש:hitpael" undotted="התנגש"><verb binyan="hitpael" root="נגש"/></item>
<item id="התנדב:hitpael" undotted="התנדב"><verb binyan="hitpael" root="נדב"/></item>
<item id="התנדנד:hitpael" undotted="התנדנד"><verb binyan="hitpael" root="נדנד"/></item>
<item id="התנדף:hitpael" undotted="התנדף"><verb binyan="hitpael" root="נדף"/></item>
<item id="התנה:hifil" undotted="התנה"><verb binyan="hifil" root="תנה"/></item>
<item id="התנהג:hitpael" undotted="התנהג"><verb binyan="hitpael" root="נהג" voice="active"/></item>
<item id="התנהל:hitpael" undotted="התנהל"><verb binyan="hitpael" root="נהל"/></item>
<item id="התנודד:hitpael" undotted="התנודד"><verb binyan="hitpael" root="נוד"/></item>
<item id="התנוון:hitpael" undotted="התנוון"><verb binyan="hitpael" root="נון"/></item>
<item id="התנוסס:hitpael" undotted="התנוסס"><verb binyan="hitpael" root="נסס"/></item>
<item id="התנועע:hitpael" undotted="התנועע"><verb binyan="hitpael" root="נוע"/></item>
<item id="התנופף:hitpael" undotted="התנופף"><verb binyan="hitpael" root="נוף"/></item>
<item id="התנוצץ:hitpael" undotted="התנוצץ"><verb binyan="hitpael" root="נצץ"/></item>
<item id="התנזר:hitpael" undotted="התנזר"><verb binyan="hitpael" root="נזר"/></item>
<item id="התנחל:hitpael" undotted="התנחל"><verb binyan="hitpael" root="נחל"/></item>
<item id="התנחם:hitpael" undotted="התנחם"><verb binyan="hitpael" root="נחם"/></item>
<item id="התנייד:hitpael" undotted="התנייד"><verb binyan="hitpael" root="ניד"/></item>
<item id="התניע:hifil" undotted="התניע"><verb binyan="hifil" root="תנע"/></item>
<item id="התנכה:hitpael" undotted="התנכה"><verb binyan="hitpael" root="נכה"/></item>
<item id="התנכל:hitpael" undotted="התנכל"><verb binyan="hitpael" root="נכל"/></item>
<item id="התנכר:hitpael" undotted="התנכר"><verb binyan="hitpael" root="נכר"/></item>
<item id="התנמנם:hitpael" undotted="התנמנם"><verb binyan="hitpael" root="נמנם"/></item>
<item id="התנסה:hitpael" undotted="התנסה"><verb binyan="hitpael" root="נסה"/></item>
<item id="התנסח:hitpael" undotted="התנסח"><verb binyan="hitpael" root="נסח"/></item>
<item id="התנענע:hitpael" undotted="התנענע"><verb binyan="hitpael" root="נענע"/></item>
<item id="התנער:hitpael" undotted="התנער"><verb binyan="hitpael" root="נער"/></item>
<item id="התנפח:hitpael" undotted="התנפח"><verb binyan="hitpael" root="נפח"/></item>
<item id="התנפל:hitpael" undotted="התנפל"><verb binyan="hitpael" root="נפל"/></item>
<item id="התנפנף:hitpael" undotted="התנפנף"><verb binyan="hitpael" root="נפנף"/></item>
<item id="התנפץ:hitpael" undotted="התנפץ"><verb binyan="hitpael" root="נפץ"/></item>
<item id="התנצח:hitpael" undotted="התנצח"><verb binyan="hitpael" root="נצח"/></item>
<item id="התנצל:hitpael" undotted="התנצל"><verb binyan="hitpael" root="נצל"/></item>
<item id="התנצר:hitpael" undotted="התנצר"><verb binyan="hitpael" root="נצר"/></item>
<item id="התנקה:hitpael" undotted="התנקה"><verb binyan="hitpael" root="נקה"/></item>
<item id="התנקז:hitpael" undotted="התנקז"><verb binyan="hitpael" root="נקז"/></item>
<item id="התנקם:hitpael" undotted="התנקם"><verb binyan="hitpael" root="נקם"/></item>
<item id="התנקש:hitpael" undotted="התנקש"><verb binyan="hitpael" root="נקש"/></item>
<item id="התנשא:hitpael" undotted="התנשא"><verb binyan="hitpael" root="נשא"/></item>
<item id="התנשם:hitpael" undotted="התנשם"><verb binyan="hitpael" root="נשם"/></item>
<item id="התנשף:hitpael" undotted="התנשף"><verb binyan="hitpael" root="נשף"/></item>
<item id="התנשק:hitpael" undotted="התנשק"><verb binyan="hitpael" root="נשק"/></item>
<item id="התנתק:hitpael" undotted="התנתק"><verb binyan="hitpael" root="נתק" voice="active"/></item>
<item id="התסיס:hifil" undotted="התסיס"><verb binyan="hifil" root="תסס"/></item>
<item id="התעבה:hitpael" undotted="התעבה"><verb binyan="hitpael" root="עבה"/></item>
<item id="התעבר:hitpael" undotted="התעבר"><verb binyan="hitpael" root="עבר"/></item>
<item id="התעגל:hitpael" undotted="התעגל"><verb binyan="hitpael" root="עגל"/></item>
<item id="התעדכן:hitpael" undotted="התעדכן"><verb binyan="hitpael" root="עדכן"/></item>
<item id="התעדן:hitpael" undotted="התעדן"><verb binyan="hitpael" root="עדן"/></item>
<item id="התעה:hifil" undotted="התעה"><verb binyan="hifil" root="תעה"/></item>
<item id="התעודד:hitpael" undotted="התעודד"><verb binyan="hitpael" root="עוד"/></item>
<item id="התעוור:hitpael" undotted="התעוור"><verb binyan="hitpael" root="עור"/></item>
<item id="התעוות:hitpael" undotted="התעוות"><verb binyan="hitpael" root="עות"/></item>
<item id="התעופף:hitpael" undotted="התעופף"><verb binyan="hitpael" root="עוף"/></item>
<item id="התעורר:hitpael" undotted="התעורר"><verb binyan="hitpael" root="עור" voice="active"/></item>
<item id="התעטף:hitpael" undotted="התעטף"><verb binyan="hitpael" root="עטף"/></item>
<item id="התעטר:hitpael" undotted="התעטר"><verb binyan="hitpael" root="עטר"/></item>
<item id="התעטש:hitpael" undotted="התעטש"><verb binyan="hitpael" root="עטש"/></item>
<item id="התעייף:hitpael" undotted="התעייף"><verb binyan="hitpael" root="עיף"/></item>
<item id="התעכב:hitpael" undotted="התעכב"><verb binyan="hitpael" root="עכב"/></item>
<item id="התעכל:hitpael" undotted="התעכל"><verb binyan="hitpael" root="עכל"/></item>
<item id="התעכר:hitpael" undotted="התעכר"><verb binyan="hitpael" root="עכר"/></item>
<item id="התעלה:hitpael" undotted="התעלה"><verb binyan="hitpael" root="עלה"/></item>
<item id="התעלל:hitpael" undotted="התעלל"><verb binyan="hitpael" root="עלל" voice="active"/></item>
<item id="התעלם:hitpael" undotted="התעלם"><verb binyan="hitpael" root="עלם" voice="active" suffixes="gerund"/></item>
<item id="התעלס:hitpael" undotted="התעלס"><verb binyan="hitpael" root="עלס"/></item>
<item id="התעלף:hitpael" undotted="התעלף"><verb binyan="hitpael" root="עלף"/></item>
<item id="התעלק:hitpael" undotted="התעלק"><verb binyan="hitpael" root="עלק"/></item>
<item id="התעמל:hitpael" undotted="התעמל"><verb binyan="hitpael" root="עמל"/></item>
<item id="התעמעם:hitpael" undotted="התעמעם"><verb binyan="hitpael" root="עמעם"/></item>
<item id="התעמק:hitpael" undotted="התעמק"><verb binyan="hitpael" root="עמק"/></item>
<item id="התעמר:hitpael" undotted="התעמר"><verb binyan="hitpael" root="עמר"/></item>
<item id="התעמת:hitpael" undotted="התעמת"><verb binyan="hitpael" root="עמת"/></item>
<item id="התענג:hitpael" undotted="התענג"><verb binyan="hitpael" root="ענג"/></item>
<item id="התענה:hitpael" undotted="התענה"><verb binyan="hitpael" root="ענה"/></item>
<item id="התעניין:hitpael" undotted="התעניין"><verb binyan="hitpael" root="ענין"/></item>
<item id="התענן:hitpael" undotted="התענן"><verb binyan="hitpael" root="ענן"/></item>
<item id="התעסק:hitpael" undotted="התעסק"><verb binyan="hitpael" root="עסק"/></item>
<item id="התעפץ:hitpael" undotted="התעפץ"><verb binyan="hitpael" root="עפץ"/></item>
<item id="התעפש:hitpael" undotted="התעפש"><verb binyan="hitpael" root="עפש"/></item>
<item id="התעצב:hitpael" undotted="התעצב"><verb binyan="hitpael" root="עצב"/></item>
<item id="התעצבן:hitpael" undotted="התעצבן"><verb binyan="hitpael" root="עצבן"/></item>
<item id="התעצל:hitpael" undotted="התעצל"><verb binyan="hitpael" root="עצל"/></item>
<item id="התעצם:hitpael" undotted="התעצם"><verb binyan="hitpael" root="עצם"/></item>
<item id="התעקל:hitpael" undotted="התעקל"><verb binyan="hitpael" root="עקל"/></item>
<item id="התעקם:hitpael" undotted="התעקם"><verb binyan="hitpael" root="עקם"/></item>
<item id="התעקש:hitpael" undotted="התעקש"><verb binyan="hitpael" root="עקש" voice="active"/></item>
<item id="התערב:hitpael" undotted="התערב"><verb binyan="hitpael" root="ערב" voice="active"/></item>
<item id="התערבב:hitpael" undotted="התערבב"><verb binyan="hitpael" root="ערבב"/></item>
<item id="התערבל:hitpael" undotted="התערבל"><verb binyan="hitpael" root="ערבל"/></item>
<item id="התערה:hitpael" undotted="התערה"><verb binyan="hitpael" root="ערה"/></item>
<item id="התערטל:hitpael" undotted="התערטל"><verb binyan="hitpael" root="ערטל"/></item>
<item id="התערסל:hitpael" undotted="התערסל"><verb binyan="hitpael" root="ערסל"/></item>
<item id="התערער:hitpael" undotted="התערער"><verb binyan="hitpael" root="ערער"/></item>
<item id="התערפל:hitpael" undotted="התערפל"><verb binyan="hitpael" root="ערפל"/></item>
<item id="התעשר:hitpael" undotted="התעשר"><verb binyan="hitpael" root="עשר"/></item>
<item id="התעשת:hitpael" undotted="התעשת"><verb binyan="hitpael" root="עשת"/></item>
<item id="התעתד:hitpael" undotted="התעתד"><verb binyan="hitpael" root="עתד"/></item>
<item id="התפאר:hitpael" undotted="התפאר"><verb binyan="hitpael" root="פאר"/></item>
<item id="התפגר:hitpael" undotted="התפגר"><verb binyan="hitpael" root="פגר"/></item>
<item id="התפדח:hitpael" undotted="התפדח"><verb binyan="hitpael" root="פדח"/></item>
<item id="התפוגג:hitpael" undotted="התפוגג"><verb binyan="hitpael" root="פוג"/></item>
<item id="התפוצץ:hitpael" undotted="התפוצץ"><verb binyan="hitpael" root="פצץ"/></item>
<item id="התפוקק:hitpael" undotted="התפוקק"><verb binyan="hitpael" root="פקק"/></item>
<item id="התפורר:hitpael" undotted="התפורר"><verb binyan="hitpael" root="פרר"/></item>
<item id="התפזר:hitpael" undotted="התפזר"><verb binyan="hitpael" root="פזר"/></item>
<item id="התפחם:hitpael" undotted="התפחם"><verb binyan="hitpael" root="פחם"/></item>
<item id="התפטם:hitpael" undotted="התפטם"><verb binyan="hitpael" root="פטם"/></item>
<item id="התפטר:hitpael" undotted="התפטר"><verb binyan="hitpael" root="פטר"/></item>
<item id="התפיח:hifil" undotted="התפיח"><verb binyan="hifil" root="תפח" suffixes="none"/></item>
<item id="התפייח:hitpael" undotted="התפייח"><verb binyan="hitpael" root="פיח"/></item>
<item id="התפייס:hitpael" undotted="התפייס"><verb binyan="hitpael" root="פיס"/></item>
<item id="התפיל:hifil" undotted="התפיל"><verb binyan="hifil" root="תפל"/></item>
<item id="התפכח:hitpael" undotted="התפכח"><verb binyan="hitpael" root="פכח"/></item>
<item id="התפלא:hitpael" undotted="התפלא"><verb binyan="hitpael" root="פלא"/></item>
<item id="התפלג:hitpael" undotted="התפלג"><verb binyan="hitpael" root="פלג"/></item>
<item id="התפלח:hitpael" undotted="התפלח"><verb binyan="hitpael" root="פלח"/></item>
<item id="התפלל:hitpael" undotted="התפלל"><verb binyan="hitpael" root="פלל" voice="active"/></item>
<item id="התפלמס:hitpael" undotted="התפלמס"><verb binyan="hitpael" root="פלמס"/></item>
<item id="התפלסף:hitpael" undotted="התפלסף"><verb binyan="hitpael" root="פלסף"/></item>
<item id="התפלפל:hitpael" undotted="התפלפל"><verb binyan="hitpael" root="פלפל"/></item>
<item id="התפלץ:hitpael" undotted="התפלץ"><verb binyan="hitpael" root="פלץ"/></item>
<item id="התפלק:hitpael" undotted="התפלק"><verb binyan="hitpael" root="פלק"/></item>
<item id="התפלש:hitpael" undotted="התפלש"><verb binyan="hitpael" root="פלש"/></item>
<item id="התפנה:hitpael" undotted="התפנה"><verb binyan="hitpael" root="פנה"/></item>
<item id="התפנן:hitpael" undotted="התפנן"><verb binyan="hitpael" root="פנן"/></item>
<item id="התפנצ'ר:hitpael" undotted="התפנצ'ר"><verb binyan="hitpael" root="פנצ'ר"/></item>
<item id="התפנק:hitpael" undotted="התפנק"><verb binyan="hitpael" root="פנק"/></item>
<item id="התפספס:hitpael" undotted="התפספס"><verb binyan="hitpael" root="פספס"/></item>
<item id="התפעל:hitpael" undotted="התפעל"><verb binyan="hitpael" root="פעל"/></item>
<item id="התפעם:hitpael" undotted="התפעם"><verb binyan="hitpael" root="פעם"/></item>
<item id="התפענח:hitpael" undotted="התפענח"><verb binyan="hitpael" root="פענח"/></item>
<item id="התפצח:hitpael" undotted="התפצח"><verb binyan="hitpael" root="פצח"/></item>
<item id="התפצל:hitpael" undotted="התפצל"><verb binyan="hitpael" root="פצל"/></item>
<item id="התפקד:hitpael" undotted="התפקד"><verb binyan="hitpael" root="פקד"/></item>
<item id="התפקח:hitpael" undotted="התפקח"><verb binyan="hitpael" root="פקח"/></item>
<item id="התפקס:hitpael" undotted="התפקס"><verb binyan="hitpael" root="פקס"/></item>
<item id="התפקע:hitpael" undotted="התפקע"><verb binyan="hitpael" root="פקע"/></item>
<item id="התפקק:hitpael" undotted="התפקק"><verb binyan="hitpael" root="פקק"/></item>
<item id="התפקר:hitpael" undotted="התפקר"><verb binyan="hitpael" root="פקר"/></item>
<item id="התפקשש:hitpael" undotted="התפקשש"><verb binyan="hitpael" root="פקשש"/></item>
<item id="התפרד:hitpael" undotted="התפרד"><verb binyan="hitpael" root="פרד"/></item>
<item id="התפרחח:hitpael" undotted="התפרחח"><verb binyan="hitpael" root="פרחח"/></item>
<item id="התפרכס:hitpael" undotted="התפרכס"><verb binyan="hitpael" root="פרכס"/></item>
<item id="התפרנס:hitpael" undotted="התפרנס"><verb binyan="hitpael" root="פרנס"/></item>
<item id="התפרס:hitpael" undotted="התפרס"><verb binyan="hitpael" root="פרס"/></item>
<item id="התפרסם:hitpael" undotted="התפרסם"><verb binyan="hitpael" root="פרסם"/></item>
<item id="התפרע:hitpael" undotted="התפרע"><verb binyan="hitpael" root="פרע"/></item>
<item id="התפרפר:hitpael" undotted="התפרפר"><verb binyan="hitpael" root="פרפר"/></item>
<item id="התפרץ:hitpael" undotted="התפרץ"><verb binyan="hitpael" root="פרץ" voice="active"/></item>
<item id="התפרק:hitpael" undotted="התפרק"><verb binyan="hitpael" root="פרק"/></item>
<item id="התפרקד:hitpael" undotted="התפרקד"><verb binyan="hitpael" root="פרקד"/></item>
<item id="התפרש:hitpael" undotted="התפרש"><verb binyan="hitpael" root="פרש"/></item>
<item id="התפשט:hitpael" undotted="התפשט"><verb binyan="hitpael" root="פשט"/></item>
<item id="התפשר:hitpael" undotted="התפשר"><verb binyan="hitpael" root="פשר"/></item>
<item id="התפתה:hitpael" undotted="התפתה"><verb binyan="hitpael" root="פתה"/></item>
<item id="התפתח:hitpael" undotted="התפתח"><verb binyan="hitpael" root="פתח"/></item>
<item id="התפתל:hitpael" undotted="התפתל"><verb binyan="hitpael" root="פתל"/></item>
<item id="התקבל:hitpael" undotted="התקבל"><verb binyan="hitpael" root="קבל" voice="passive"/></item>
<item id="התקבע:hitpael" undotted="התקבע"><verb binyan="hitpael" root="קבע"/></item>
<item id="התקבץ:hitpael" undotted="התקבץ"><verb binyan="hitpael" root="קבץ"/></item>
<item id="התקדם:hitpael" undotted="התקדם"><verb binyan="hitpael" root="קדם"/></item>
<item id="התקדר:hitpael" undotted="התקדר"><verb binyan="hitpael" root="קדר"/></item>
<item id="התקדש:hitpael" undotted="התקדש"><verb binyan="hitpael" root="קדש"/></item>
<item id="התקהה:hitpael" undotted="התקהה"><verb binyan="hitpael" root="קהה"/></item>
<item id="התקהל:hitpael" undotted="התקהל"><verb binyan="hitpael" root="קהל"/></item>
<item id="התקווצ'ץ':hitpael" undotted="התקווצ'ץ'"><verb binyan="hitpael" root="קוצ'צ'"/></item>
<item id="התקוטט:hitpael" undotted="התקוטט"><verb binyan="hitpael" root="קוט"/></item>
<item id="התקומם:hitpael" undotted="התקומם"><verb binyan="hitpael" root="קום"/></item>
<item id="התקזז:hitpael" undotted="התקזז"><verb binyan="hitpael" root="קזז"/></item>
<item id="התקטן:hitpael" undotted="התקטן"><verb binyan="hitpael" root="קטן"/></item>
<item id="התקיים:hitpael" undotted="התקיים"><verb binyan="hitpael" root="קים" suffixes="gerund"/></item>
<item id="התקיל:hifil" undotted="התקיל"><verb binyan="hifil" root="תקל" suffixes="none"/></item>
<item id="התקין:hifil" undotted="התקין"><verb binyan="hifil" root="תקן"/></item>
<item id="התקיף:hifil" undotted="התקיף"><verb binyan="hifil" root="תקף"/></item>
<item id="התקלח:hitpael" undotted="התקלח"><verb binyan="hitpael" root="קלח"/></item>
<item id="התקלס:hitpael" undotted="התקלס"><verb binyan="hitpael" root="קלס"/></item>
<item id="התקלף:hitpael" undotted="התקלף"><verb binyan="hitpael" root="קלף"/></item>
<item id="התקלקל:hitpael" undotted="התקלקל"><verb binyan="hitpael" root="קלקל"/></item>
<item id="התקמבק:hitpael" undotted="התקמבק"><verb binyan="hitpael" root="קמבק"/></item>
<item id="התקמט:hitpael" undotted="התקמט"><verb binyan="hitpael" root="קמט"/></item>
<item id="התקמפל:hitpael" undotted="התקמפל"><verb binyan="hitpael" root="קמפל"/></item>
<item id="התקמצן:hitpael" undotted="התקמצן"><verb binyan="hitpael" root="קמצן"/></item>
<item id="התקמר:hitpael" undotted="התקמר"><verb binyan="hitpael" root="קמר"/></item>
<item id="התקנא:hitpael" undotted="התקנא"><verb binyan="hitpael" root="קנא"/></item>
<item id="התקער:hitpael" undotted="התקער"><verb binyan="hitpael" root="קער"/></item>
<item id="התקפל:hitpael" undotted="התקפל"><verb binyan="hitpael" root="קפל"/></item>
<item id="התקצף:hitpael" undotted="התקצף"><verb binyan="hitpael" root="קצף"/></item>
<item id="התקצר:hitpael" undotted="התקצר"><verb binyan="hitpael" root="קצר"/></item>
<item id="התקרא:hitpael" undotted="התקרא"><verb binyan="hitpael" root="קרא"/></item>
<item id="התקרב:hitpael" undotted="התקרב"><verb binyan="hitpael" root="קרב" voice="active" suffixes="gerund"/></item>
<item id="התקרבן:hitpael" undotted="התקרבן"><verb binyan="hitpael" root="קרבן"/></item>
<item id="התקרזל:hitpael" undotted="התקרזל"><verb binyan="hitpael" root="קרזל"/></item>
<item id="התקרח:hitpael" undotted="התקרח"><verb binyan="hitpael" root="קרח"/></item>
<item id="התקרנף:hitpael" undotted="התקרנף"><verb binyan="hitpael" root="קרנף"/></item>
<item id="התקרצף:hitpael" undotted="התקרצף"><verb binyan="hitpael" root="קרצף"/></item>
<item id="התקרר:hitpael" undotted="התקרר"><verb binyan="hitpael" root="קרר"/></item>
<item id="התקרש:hitpael" undotted="התקרש"><verb binyan="hitpael" root="קרש"/></item>
<item id="התקשה:hitpael" undotted="התקשה"><verb binyan="hitpael" root="קשה"/></item>
<item id="התקשח:hitpael" undotted="התקשח"><verb binyan="hitpael" root="קשח"/></item>
<item id="התקשט:hitpael" undotted="התקשט"><verb binyan="hitpael" root="קשט"/></item>
<item id="התקשקש:hitpael" undotted="התקשקש"><verb binyan="hitpael" root="קשקש"/></item>
<item id="התקשר:hitpael" undotted="התקשר"><verb binyan="hitpael" root="קשר"/></item>
<item id="התראה:hitpael" undotted="התראה"><verb binyan="hitpael" root="ראה"/></item>
<item id="התראיין:hitpael" undotted="התראיין"><verb binyan="hitpael" root="ראין"/></item>
<item id="התרבה:hitpael" undotted="התרבה"><verb binyan="hitpael" root="רבה"/></item>
<item id="התרבע:hitpael" undotted="התרבע"><verb binyan="hitpael" root="רבע"/></item>
<item id="התרברב:hitpael" undotted="התרברב"><verb binyan="hitpael" root="רברב"/></item>
<item id="התרגז:hitpael" undotted="התרגז"><verb binyan="hitpael" root="רגז"/></item>
<item id="התרגל:hitpael" undotted="התרגל"><verb binyan="hitpael" root="רגל"/></item>
<item id="התרגש:hitpael" undotted="התרגש"><verb binyan="hitpael" root="רגש" voice="active"/></item>
<item id="התרה:hifil" undotted="התרה"><verb binyan="hifil" root="תרה" suffixes="none"/></item>
<item id="התרווח:hitpael" undotted="התרווח"><verb binyan="hitpael" root="רוח"/></item>
<item id="התרומם:hitpael" undotted="התרומם"><verb binyan="hitpael" root="רום"/></item>
<item id="התרונן:hitpael" undotted="התרונן"><verb binyan="hitpael" root="רנן"/></item>
<item id="התרועע:hitpael" undotted="התרועע"><verb binyan="hitpael" root="רוע"/></item>
<item id="התרופף:hitpael" undotted="התרופף"><verb binyan="hitpael" root="רפף"/></item>
<item id="התרוצץ:hitpael" undotted="התרוצץ"><verb binyan="hitpael" root="רוץ"/></item>
<item id="התרוקן:hitpael" undotted="התרוקן"><verb binyan="hitpael" root="רקן"/></item>
<item id="התרושש:hitpael" undotted="התרושש"><verb binyan="hitpael" root="רוש"/></item>
<item id="התרחב:hitpael" undotted="התרחב"><verb binyan="hitpael" root="רחב"/></item>
<item id="התרחץ:hitpael" undotted="התרחץ"><verb binyan="hitpael" root="רחץ"/></item>
<item id="התרחק:hitpael" undotted="התרחק"><verb binyan="hitpael" root="רחק"/></item>
<item id="התרחש:hitpael" undotted="התרחש"><verb binyan="hitpael" root="רחש"/></item>
<item id="התרטב:hitpael" undotted="התרטב"><verb binyan="hitpael" root="רטב"/></item>
<item id="התרים:hifil" undotted="התרים"><verb binyan="hifil" root="תרם"/></item>
<item id="התריס:hifil" undotted="התריס"><verb binyan="hifil" root="תרס" suffixes="none"/></item>
<item id="התריע:hifil" undotted="התריע"><verb binyan="hifil" root="תרע" suffixes="none"/></item>
<item id="התרכב:hitpael" undotted="התרכב"><verb binyan="hitpael" root="רכב"/></item>
<item id="התרכז:hitpael" undotted="התרכז"><verb binyan="hitpael" root="רכז"/></item>
<item id="התרכך:hitpael" undotted="התרכך"><verb binyan="hitpael" root="רכך"/></item>
<item id="התרסק:hitpael" undotted="התרסק"><verb binyan="hitpael" root="רסק"/></item>
<item id="התרעל:hitpael" undotted="התרעל"><verb binyan="hitpael" root="רעל"/></item>
<item id="התרעם:hitpael" undotted="התרעם"><verb binyan="hitpael" root="רעם"/></item>
<item id="התרענן:hitpael" undotted="התרענן"><verb binyan="hitpael" root="רענן"/></item>
<item id="התרפא:hitpael" undotted="התרפא"><verb binyan="hitpael" root="רפא"/></item>
<item id="התרפה:hitpael" undotted="התרפה"><verb binyan="hitpael" root="רפה"/></item>
<item id="התרפט:hitpael" undotted="התרפט"><verb binyan="hitpael" root="רפט"/></item>
<item id="התרפס:hitpael" undotted="התרפס"><verb binyan="hitpael" root="רפס"/></item>
<item id="התרפק:hitpael" undotted="התרפק"><verb binyan="hitpael" root="רפק"/></item>
<item id="התרצה:hitpael" undotted="התרצה"><verb binyan="hitpael" root="רצה"/></item>
<item id="התרקם:hitpael" undotted="התרקם"><verb binyan="hitpael" root="רקם"/></item>
<item id="התרשל:hitpael" undotted="התרשל"><verb binyan="hitpael" root="רשל"/></item>
<item id="התרשם:hitpael" undotted="התרשם"><verb binyan="hitpael" root="רשם"/></item>
<item id="התרתח:hitpael" undotted="התרתח"><verb binyan="hitpael" root="רתח"/></item>
<item id="ווסת:pual" undotted="ווסת"><verb binyan="pual" root="וסת"/></item>
<item id="וידא:piel" undotted="וידא"><verb binyan="piel" root="ודא" suffixes="none"/></item>
<item id="ויסת:piel" undotted="ויסת"><verb binyan="piel" root="וסת"/></item>
<item id="ויתר:piel" undotted="ויתר"><verb binyan="piel" root="ותר" suffixes="none"/></item>
<item id="זב:paal" undotted="זב"><verb binyan="paal" root="זוב" suffixes="none"/></item>
<item id="זבח:paal" undotted="זבח"><verb binyan="paal" root="זבח" passiveParticiple="false"/></item>
<item id="זגזג:piel" undotted="זגזג"><verb binyan="piel" root="זגזג" suffixes="none"/></item>
<item id="זהר:paal" undotted="זהר"><verb binyan="paal" root="זהר" passiveParticiple="false"/></item>
<item id="זובל:pual" undotted="זובל"><verb binyan="pual" root="זבל"/></item>
<item id="זוגג:pual" undotted="זוגג"><verb binyan="pual" root="זגג"/></item>
<item id="זוהה:pual" undotted="זוהה"><verb binyan="pual" root="זהה"/></item>
<item id="זוהם:pual" undotted="זוהם"><verb binyan="pual" root="זהם"/></item>
<item id="זווג:pual" undotted="זווג"><verb binyan="pual" root="זוג"/></item>
<item id="זויף:pual" undotted="זויף"><verb binyan="pual" root="זיף"/></item>
<item id="זוכה:pual" undotted="זוכה"><verb binyan="pual" root="זכה"/></item>
<item id="זוכך:pual" undotted="זוכך"><verb binyan="pual" root="זכך"/></item>
<item id="זומן:pual" undotted="זומן"><verb binyan="pual" root="זמן"/></item>
<item id="זועזע:pual" undotted="זועזע"><verb binyan="pual" root="זעזע"/></item>
<item id="זופת:pual" undotted="זופת"><verb binyan="pual" root="זפת"/></item>
<item id="זוקק:pual" undotted="זוקק"><verb binyan="pual" root="זקק"/></item>
<item id="זורז:pual" undotted="זורז"><verb binyan="pual" root="זרז"/></item>
<item id="זז:paal" undotted="זז"><verb binyan="paal" root="זוז" suffixes="none"/></item>
<item id="זחל:paal" undotted="זחל"><verb binyan="paal" root="זחל" passiveParticiple="false" suffixes="none"/></item>
<item id="זיבל:piel" undotted="זיבל"><verb binyan="piel" root="זבל"/></item>
<item id="זיגג:piel" undotted="זיגג"><verb binyan="piel" root="זגג" suffixes="none"/></item>
<item id="זיהה:piel" undotted="זיהה"><verb binyan="piel" root="זהה"/></item>
<item id="זיהם:piel" undotted="זיהם"><verb binyan="piel" root="זהם"/></item>
<item id="זיווג:piel" undotted="זיווג"><verb binyan="piel" root="זוג"/></item>
<item id="זיווד:piel" undotted="זיווד"><verb binyan="piel" root="זוד" suffixes="none"/></item>
<item id="זיין:piel" undotted="זיין"><verb binyan="piel" root="זין" suffixes="none"/></item>
<item id="זייף:piel" undotted="זייף"><verb binyan="piel" root="זיף"/></item>
<item id="זיכה:piel" undotted="זיכה"><verb binyan="piel" root="זכה" suffixes="infinitive finite"/></item>
<item id="זיכך:piel" undotted="זיכך"><verb binyan="piel" root="זכך"/></item>
<item id="זילף:piel" undotted="זילף"><verb binyan="piel" root="זלף" suffixes="none"/></item>
<item id="זימן:piel" undotted="זימן"><verb binyan="piel" root="זמן"/></item>
<item id="זימר:piel" undotted="זימר"><verb binyan="piel" root="זמר" suffixes="none"/></item>
<item id="זינב:piel" undotted="זינב"><verb binyan="piel" root="זנב"/></item>
<item id="זינק:piel" undotted="זינק"><verb binyan="piel" root="זנק" suffixes="none"/></item>
<item id="זיער:piel" undotted="זיער"><verb binyan="piel" root="זער" suffixes="none"/></item>
<item id="זיפת:piel" undotted="זיפת"><verb binyan="piel" root="זפת"/></item>
<item id="זיקק:piel" undotted="זיקק"><verb binyan="piel" root="זקק"/></item>
<item id="זירז:piel" undotted="זירז"><verb binyan="piel" root="זרז"/></item>
<item id="זכה:paal" undotted="זכה"><verb binyan="paal" root="זכה" passiveParticiple="false" suffixes="none"/></item>
<item id="זכר:paal" undotted="זכר"><verb binyan="paal" root="זכר" suffixes="infinitive finite"/></item>
<item id="זלג:paal" undotted="זלג"><verb binyan="paal" root="זלג" passiveParticiple="false" suffixes="none"/></item>
<item id="זלזל:piel" undotted="זלזל"><verb binyan="piel" root="זלזל" suffixes="none"/></item>
<item id="זלל:paal" undotted="זלל"><verb binyan="paal" root="זלל" passiveParticiple="false" suffixes="none"/></item>
<item id="זלף:paal" undotted="זלף"><verb binyan="paal" root="זלף" passiveParticiple="false" suffixes="none"/></item>
<item id="זמזם:piel" undotted="זמזם"><verb binyan="piel" root="זמזם" suffixes="none"/></item>
<item id="זמם:paal" undotted="זמם"><verb binyan="paal" root="זמם" passiveParticiple="false" suffixes="none"/></item>
<item id="זמר:paal" undotted="זמר"><verb binyan="paal" root="זמר" passiveParticiple="false" suffixes="none"/></item>
<item id="זן:paal" undotted="זן"><verb binyan="paal" root="זון"/></item>
<item id="זנה:paal" undotted="זנה"><verb binyan="paal" root="זנה" passiveParticiple="false" suffixes="none"/></item>
<item id="זנח:paal" undotted="זנח"><verb binyan="paal" root="זנח"/></item>
<item id="זע:paal" undotted="זע"><verb binyan="paal" root="זוע" suffixes="none"/></item>
<item id="זעזע:piel" undotted="זעזע"><verb binyan="piel" root="זעזע"/></item>
<item id="זעם:paal" undotted="זעם"><verb binyan="paal" root="זעם" suffixes="none"/></item>
<item id="זעף:paal" undotted="זעף"><verb binyan="paal" root="זעף" suffixes="none"/></item>
<item id="זעק:paal" undotted="זעק"><verb binyan="paal" root="זעק" passiveParticiple="false"/></item>
<item id="זפזף:piel" undotted="זפזף"><verb binyan="piel" root="זפזף" suffixes="none"/></item>
<item id="זקן:paal" undotted="זקן"><verb binyan="paal" root="זקן" like="גדל" suffixes="none"/></item>
<item id="זקף:paal" undotted="זקף"><verb binyan="paal" root="זקף"/></item>
<item id="זרה:paal" undotted="זרה"><verb binyan="paal" root="זרה" passiveParticiple="false" suffixes="none"/></item>
<item id="זרח:paal" undotted="זרח"><verb binyan="paal" root="זרח" passiveParticiple="false" suffixes="none"/></item>
<item id="זרחן:piel" undotted="זרחן"><verb binyan="piel" root="זרחן" suffixes="none"/></item>
<item id="זרם:paal" undotted="זרם"><verb binyan="paal" root="זרם" passiveParticiple="false" suffixes="none"/></item>
<item id="זרע:paal" undotted="זרע"><verb binyan="paal" root="זרע"/></item>
<item id="זרק:paal" undotted="זרק"><verb binyan="paal" root="זרק"/></item>
<item id="חב:paal" undotted="חב"><verb binyan="paal" root="חוב" suffixes="none"/></item>
<item id="חבט:paal" undotted="חבט"><verb binyan="paal" root="חבט"/></item>
<item id="חבל:paal" undotted="חבל"><verb binyan="paal" root="חבל"/></item>
<item id="חבק:paal" undotted="חבק"><verb binyan="paal" root="חבק" suffixes="none"/></item>
<item id="חבר:paal" undotted="חבר"><verb binyan="paal" root="חבר" passiveParticiple="false" suffixes="none"/></item>
<item id="חברת:piel" undotted="חברת"><verb binyan="piel" root="חברת"/></item>
<item id="חבש:paal" undotted="חבש"><verb binyan="paal" root="חבש"/></item>
<item id="חג:paal" undotted="חג"><verb binyan="paal" root="חוג"/></item>
<item id="חגג:paal" undotted="חגג"><verb binyan="paal" root="חגג" passiveParticiple="false"/></item>
<item id="חגר:paal" undotted="חגר"><verb binyan="paal" root="חגר"/></item>
<item id="חד:paal" undotted="חד"><verb binyan="paal" root="חוד" suffixes="none"/></item>
<item id="חדל:paal" undotted="חדל"><verb binyan="paal" root="חדל" like="גדל שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="חדר:paal" undotted="חדר"><verb binyan="paal" root="חדר"/></item>
<item id="חובק:pual" undotted="חובק"><verb binyan="pual" root="חבק"/></item>
<item id="חובר:pual" undotted="חובר"><verb binyan="pual" root="חבר"/></item>
<item id="חודד:pual" undotted="חודד"><verb binyan="pual" root="חדד"/></item>
<item id="חודש:pual" undotted="חודש"><verb binyan="pual" root="חדש"/></item>
<item id="חווה:paal" undotted="חווה"><verb binyan="paal" root="חוה" passiveParticiple="false"/></item>
<item id="חווט:pual" undotted="חווט"><verb binyan="pual" root="חוט"/></item>
<item id="חוזק:pual" undotted="חוזק"><verb binyan="pual" root="חזק"/></item>
<item id="חוטא:pual" undotted="חוטא"><verb binyan="pual" root="חטא"/></item>
<item id="חוטב:pual" undotted="חוטב"><verb binyan="pual" root="חטב"/></item>
<item id="חויב:pual" undotted="חויב"><verb binyan="pual" root="חיב"/></item>
<item id="חויל:pual" undotted="חויל"><verb binyan="pual" root="חיל"/></item>
<item id="חולט:pual" undotted="חולט"><verb binyan="pual" root="חלט"/></item>
<item id="חולל:piel" undotted="חולל"><verb binyan="piel" root="חול" suffixes="none"/></item>
<item id="חולל:pual" undotted="חולל"><verb binyan="pual" root="חלל"/></item>
<item id="חולן:pual" undotted="חולן"><verb binyan="pual" root="חלן"/></item>
<item id="חולץ:pual" undotted="חולץ"><verb binyan="pual" root="חלץ"/></item>
<item id="חולק:pual" undotted="חולק"><verb binyan="pual" root="חלק"/></item>
<item id="חומם:pual" undotted="חומם"><verb binyan="pual" root="חמם"/></item>
<item id="חומצן:pual" undotted="חומצן"><verb binyan="pual" root="חמצן"/></item>
<item id="חומש:pual" undotted="חומש"><verb binyan="pual" root="חמש"/></item>
<item id="חונך:pual" undotted="חונך"><verb binyan="pual" root="חנך"/></item>
<item id="חונן:piel" undotted="חונן"><verb binyan="piel" root="חנן" suffixes="none"/></item>
<item id="חונן:pual" undotted="חונן"><verb binyan="pual" root="חנן"/></item>
<item id="חוסל:pual" undotted="חוסל"><verb binyan="pual" root="חסל"/></item>
<item id="חוסן:pual" undotted="חוסן"><verb binyan="pual" root="חסן"/></item>
<item id="חופה:pual" undotted="חופה"><verb binyan="pual" root="חפה"/></item>
<item id="חוקק:piel" undotted="חוקק"><verb binyan="piel" root="חקק"/></item>
<item id="חוקק:pual" undotted="חוקק"><verb binyan="pual" root="חקק"/></item>
<item id="חורר:piel" undotted="חורר"><verb binyan="piel" root="חרר"/></item>
<item id="חורר:pual" undotted="חורר"><verb binyan="pual" root="חרר"/></item>
<item id="חושב:pual" undotted="חושב"><verb binyan="pual" root="חשב"/></item>
<item id="חושל:pual" undotted="חושל"><verb binyan="pual" root="חשל"/></item>
<item id="חושמל:pual" undotted="חושמל"><verb binyan="pual" root="חשמל"/></item>
<item id="חושק:pual" undotted="חושק"><verb binyan="pual" root="חשק"/></item>
<item id="חותל:pual" undotted="חותל"><verb binyan="pual" root="חתל"/></item>
<item id="חותן:pual" undotted="חותן"><verb binyan="pual" root="חתן"/></item>
<item id="חזה:paal" undotted="חזה"><verb binyan="paal" root="חזה"/></item>
<item id="חזק:paal" undotted="חזק"><verb binyan="paal" root="חזק" like="גדל"/></item>
<item id="חזר:paal" undotted="חזר"><verb binyan="paal" root="חזר" passiveParticiple="false" suffixes="gerund"/></item>
<item id="חטא:paal" undotted="חטא"><verb binyan="paal" root="חטא" passiveParticiple="false" suffixes="none"/></item>
<item id="חטב:paal" undotted="חטב"><verb binyan="paal" root="חטב"/></item>
<item id="חטף:paal" undotted="חטף"><verb binyan="paal" root="חטף"/></item>
<item id="חי:paal" undotted="חי"><verb binyan="paal" root="חיה" suffixes="none"><add undotted="יחי" tense="future" person="3" gender="masculine" number="singular" script="literary"/><add undotted="תחי" tense="future" person="3" gender="feminine" number="singular" script="literary"/></verb></item>
<item id="חיבב:piel" undotted="חיבב"><verb binyan="piel" root="חבב" suffixes="none"/></item>
<item id="חיבל:piel" undotted="חיבל"><verb binyan="piel" root="חבל" suffixes="none"/></item>
<item id="חיבק:piel" undotted="חיבק"><verb binyan="piel" root="חבק"/></item>
<item id="חיבר:piel" undotted="חיבר"><verb binyan="piel" root="חבר"/></item>
<item id="חידד:piel" undotted="חידד"><verb binyan="piel" root="חדד"/></item>
<item id="חידש:piel" undotted="חידש"><verb binyan="piel" root="חדש"/></item>
<item id="חיווה:piel" undotted="חיווה"><verb binyan="piel" root="חוה"/></item>
<item id="חיווט:piel" undotted="חיווט"><verb binyan="piel" root="חוט" suffixes="none"/></item>
<item id="חיזק:piel" undotted="חיזק"><verb binyan="piel" root="חזק"/></item>
<item id="חיזר:piel" undotted="חיזר"><verb binyan="piel" root="חזר" suffixes="none"/></item>
<item id="חיטא:piel" undotted="חיטא"><verb binyan="piel" root="חטא"/></item>
<item id="חיטב:piel" undotted="חיטב"><verb binyan="piel" root="חטב" suffixes="none"/></item>
<item id="חיטט:piel" undotted="חיטט"><verb binyan="piel" root="חטט" suffixes="none"/></item>
<item id="חייב:piel" undotted="חייב"><verb binyan="piel" root="חיב"/></item>
<item id="חייג:piel" undotted="חייג"><verb binyan="piel" root="חיג" suffixes="none"/></item>
<item id="חייך:piel" undotted="חייך"><verb binyan="piel" root="חיך" suffixes="none"/></item>
<item id="חייל:piel" undotted="חייל"><verb binyan="piel" root="חיל"/></item>
<item id="חיכה:piel" undotted="חיכה"><verb binyan="piel" root="חכה" suffixes="none"/></item>
<item id="חיכך:piel" undotted="חיכך"><verb binyan="piel" root="חכך" suffixes="none"/></item>
<item id="חילט:piel" undotted="חילט"><verb binyan="piel" root="חלט"/></item>
<item id="חילל:piel" undotted="חילל"><verb binyan="piel" root="חלל"/></item>
<item id="חילן:piel" undotted="חילן"><verb binyan="piel" root="חלן" suffixes="none"/></item>
<item id="חילץ:piel" undotted="חילץ"><verb binyan="piel" root="חלץ"/></item>
<item id="חילק:piel" undotted="חילק"><verb binyan="piel" root="חלק"/></item>
<item id="חימם:piel" undotted="חימם"><verb binyan="piel" root="חמם"/></item>
<item id="חימש:piel" undotted="חימש"><verb binyan="piel" root="חמש"/></item>
<item id="חינך:piel" undotted="חינך"><verb binyan="piel" root="חנך"/></item>
<item id="חיסל:piel" undotted="חיסל"><verb binyan="piel" root="חסל"/></item>
<item id="חיסן:piel" undotted="חיסן"><verb binyan="piel" root="חסן"/></item>
<item id="חיסר:piel" undotted="חיסר"><verb binyan="piel" root="חסר" suffixes="none"/></item>
<item id="חיפה:piel" undotted="חיפה"><verb binyan="piel" root="חפה"/></item>
<item id="חיפף:piel" undotted="חיפף"><verb binyan="piel" root="חפף" suffixes="none"/></item>
<item id="חיפש:piel" undotted="חיפש"><verb binyan="piel" root="חפש"/></item>
<item id="חיקה:piel" undotted="חיקה"><verb binyan="piel" root="חקה"/></item>
<item id="חירב:piel" undotted="חירב"><verb binyan="piel" root="חרב"/></item>
<item id="חירף:piel" undotted="חירף"><verb binyan="piel" root="חרף" suffixes="none"/></item>
<item id="חישב:piel" undotted="חישב"><verb binyan="piel" root="חשב"/></item>
<item id="חישל:piel" undotted="חישל"><verb binyan="piel" root="חשל"/></item>
<item id="חישק:piel" undotted="חישק"><verb binyan="piel" root="חשק"/></item>
<item id="חישש:piel" undotted="חישש"><verb binyan="piel" root="חשש" suffixes="none"/></item>
<item id="חיתל:piel" undotted="חיתל"><verb binyan="piel" root="חתל"/></item>
<item id="חיתן:piel" undotted="חיתן"><verb binyan="piel" root="חתן"/></item>
<item id="חכך:paal" undotted="חכך"><verb binyan="paal" root="חכך" passiveParticiple="false" suffixes="none"/></item>
<item id="חכר:paal" undotted="חכר"><verb binyan="paal" root="חכר"/></item>
<item id="חל:paal" undotted="חל"><verb binyan="paal" root="חול"/></item>
<item id="חלב:paal" undotted="חלב"><verb binyan="paal" root="חלב" passiveParticiple="false"/></item>
<item id="חלה:paal" undotted="חלה"><verb binyan="paal" root="חלה" passiveParticiple="false" suffixes="none"/></item>
<item id="חלחל:piel" undotted="חלחל"><verb binyan="piel" root="חלחל" suffixes="none"/></item>
<item id="חלט:paal" undotted="חלט"><verb binyan="paal" root="חלט" suffixes="none"/></item>
<item id="חלטר:piel" undotted="חלטר"><verb binyan="piel" root="חלטר" suffixes="none"/></item>
<item id="חלם:paal" undotted="חלם"><verb binyan="paal" root="חלם" passiveParticiple="false" suffixes="none"/></item>
<item id="חלף:paal" undotted="חלף"><verb binyan="paal" root="חלף" passiveParticiple="false" suffixes="none"/></item>
<item id="חלץ:paal" undotted="חלץ"><verb binyan="paal" root="חלץ"/></item>
<item id="חלק:paal" undotted="חלק"><verb binyan="paal" root="חלק"/></item>
<item id="חלש:paal" undotted="חלש"><verb binyan="paal" root="חלש" passiveParticiple="false"/></item>
<item id="חמד:paal" undotted="חמד"><verb binyan="paal" root="חמד" suffixes="none"/></item>
<item id="חמל:paal" undotted="חמל"><verb binyan="paal" root="חמל" passiveParticiple="false" suffixes="none"/></item>
<item id="חמס:paal" undotted="חמס"><verb binyan="paal" root="חמס" passiveParticiple="false"/></item>
<item id="חמץ:paal" undotted="חמץ"><verb binyan="paal" root="חמץ" suffixes="none"/></item>
<item id="חמצן:piel" undotted="חמצן"><verb binyan="piel" root="חמצן"/></item>
<item id="חמק:paal" undotted="חמק"><verb binyan="paal" root="חמק" passiveParticiple="false" suffixes="none"/></item>
<item id="חנה:paal" undotted="חנה"><verb binyan="paal" root="חנה" passiveParticiple="false" suffixes="none"/></item>
<item id="חנט:paal" undotted="חנט"><verb binyan="paal" root="חנט"/></item>
<item id="חנך:paal" undotted="חנך"><verb binyan="paal" root="חנך"/></item>
<item id="חנן:paal" undotted="חנן"><verb binyan="paal" root="חנן" passiveParticiple="false"/></item>
<item id="חנק:paal" undotted="חנק"><verb binyan="paal" root="חנק"/></item>
<item id="חס:paal" undotted="חס"><verb binyan="paal" root="חוס"/></item>
<item id="חסה:paal" undotted="חסה"><verb binyan="paal" root="חסה"/></item>
<item id="חסך:paal" undotted="חסך"><verb binyan="paal" root="חסך"/></item>
<item id="חסם:paal" undotted="חסם"><verb binyan="paal" root="חסם"/></item>
<item id="חספס:piel" undotted="חספס"><verb binyan="piel" root="חספס" suffixes="none"/></item>
<item id="חסר:paal" undotted="חסר"><verb binyan="paal" root="חסר" like="גדל" suffixes="none"/></item>
<item id="חפן:paal" undotted="חפן"><verb binyan="paal" root="חפן" passiveParticiple="false" suffixes="none"/></item>
<item id="חפף:paal" undotted="חפף"><verb binyan="paal" root="חפף" passiveParticiple="false" suffixes="none"/></item>
<item id="חפץ:paal" undotted="חפץ"><verb binyan="paal" root="חפץ" like="חפץ" suffixes="none"/></item>
<item id="חפר:paal" undotted="חפר"><verb binyan="paal" root="חפר"/></item>
<item id="חצב:paal" undotted="חצב"><verb binyan="paal" root="חצב"/></item>
<item id="חצה:paal" undotted="חצה"><verb binyan="paal" root="חצה"/></item>
<item id="חצץ:paal" undotted="חצץ"><verb binyan="paal" root="חצץ" passiveParticiple="false" suffixes="none"/></item>
<item id="חצצר:piel" undotted="חצצר"><verb binyan="piel" root="חצצר" suffixes="none"/></item>
<item id="חקק:paal" undotted="חקק"><verb binyan="paal" root="חקק"/></item>
<item id="חקר:paal" undotted="חקר"><verb binyan="paal" root="חקר" passiveParticiple="false"/></item>
<item id="חרב:paal" undotted="חרב"><verb binyan="paal" root="חרב" like="גדל"/></item>
<item id="חרבן:piel" undotted="חרבן"><verb binyan="piel" root="חרבן" suffixes="none"/></item>
<item id="חרבש:piel" undotted="חרבש"><verb binyan="piel" root="חרבש" suffixes="none"/></item>
<item id="חרג:paal" undotted="חרג"><verb binyan="paal" root="חרג" passiveParticiple="false" suffixes="none"/></item>
<item id="חרד:paal" undotted="חרד"><verb binyan="paal" root="חרד" like="גדל" suffixes="none"/></item>
<item id="חרה:paal" undotted="חרה"><verb binyan="paal" root="חרה" passiveParticiple="false" suffixes="none"/></item>
<item id="חרז:paal" undotted="חרז"><verb binyan="paal" root="חרז"/></item>
<item id="חרחר:piel" undotted="חרחר"><verb binyan="piel" root="חרחר" suffixes="none"/></item>
<item id="חרט:paal" undotted="חרט"><verb binyan="paal" root="חרט"/></item>
<item id="חרטט:piel" undotted="חרטט"><verb binyan="piel" root="חרטט" suffixes="none"/></item>
<item id="חרך:paal" undotted="חרך"><verb binyan="paal" root="חרך"/></item>
<item id="חרמן:piel" undotted="חרמן"><verb binyan="piel" root="חרמן" suffixes="none"/></item>
<item id="חרף:paal" undotted="חרף"><verb binyan="paal" root="חרף" passiveParticiple="false" suffixes="none"/></item>
<item id="חרפן:piel" undotted="חרפן"><verb binyan="piel" root="חרפן" suffixes="none"/></item>
<item id="חרץ:paal" undotted="חרץ"><verb binyan="paal" root="חרץ"/></item>
<item id="חרק:paal" undotted="חרק"><verb binyan="paal" root="חרק" passiveParticiple="false" suffixes="none"/></item>
<item id="חרש:paal" undotted="חרש"><verb binyan="paal" root="חרש"/></item>
<item id="חרת:paal" undotted="חרת"><verb binyan="paal" root="חרת"/></item>
<item id="חש:paal" undotted="חש"><verb binyan="paal" root="חוש"/></item>
<item id="חשב:paal" undotted="חשב"><verb binyan="paal" root="חשב" suffixes="infinitive finite"/></item>
<item id="חשבן:piel" undotted="חשבן"><verb binyan="piel" root="חשבן" suffixes="none"/></item>
<item id="חשד:paal" undotted="חשד"><verb binyan="paal" root="חשד"/></item>
<item id="חשך:paal" undotted="חשך"><verb binyan="paal" root="חשך" like="שאל" suffixes="none"/></item>
<item id="חשמל:piel" undotted="חשמל"><verb binyan="piel" root="חשמל"/></item>
<item id="חשף:paal" undotted="חשף"><verb binyan="paal" root="חשף"/></item>
<item id="חשק:paal" undotted="חשק"><verb binyan="paal" root="חשק" passiveParticiple="false" suffixes="none"/></item>
<item id="חשש:paal" undotted="חשש"><verb binyan="paal" root="חשש" passiveParticiple="false" suffixes="none"/></item>
<item id="חתך:paal" undotted="חתך"><verb binyan="paal" root="חתך"/></item>
<item id="חתם:paal" undotted="חתם"><verb binyan="paal" root="חתם"/></item>
<item id="חתר:paal" undotted="חתר"><verb binyan="paal" root="חתר" passiveParticiple="false" suffixes="none"/></item>
<item id="טאטא:piel" undotted="טאטא"><verb binyan="piel" root="טאטא"/></item>
<item id="טבח:paal" undotted="טבח"><verb binyan="paal" root="טבח"/></item>
<item id="טבל:paal" undotted="טבל"><verb binyan="paal" root="טבל"/></item>
<item id="טבע:paal" undotted="טבע"><verb binyan="paal" root="טבע"/></item>
<item id="טהר:paal" undotted="טהר"><verb binyan="paal" root="טהר" like="גדל" suffixes="none"/></item>
<item id="טואטא:pual" undotted="טואטא"><verb binyan="pual" root="טאטא"/></item>
<item id="טובל:pual" undotted="טובל"><verb binyan="pual" root="טבל"/></item>
<item id="טוגן:pual" undotted="טוגן"><verb binyan="pual" root="טגן"/></item>
<item id="טוהר:pual" undotted="טוהר"><verb binyan="pual" root="טהר"/></item>
<item id="טווה:paal" undotted="טווה"><verb binyan="paal" root="טוה"/></item>
<item id="טווח:pual" undotted="טווח"><verb binyan="pual" root="טוח"/></item>
<item id="טויב:pual" undotted="טויב"><verb binyan="pual" root="טיב"/></item>
<item id="טויח:pual" undotted="טויח"><verb binyan="pual" root="טיח"/></item>
<item id="טולטל:pual" undotted="טולטל"><verb binyan="pual" root="טלטל"/></item>
<item id="טומא:pual" undotted="טומא"><verb binyan="pual" root="טמא"/></item>
<item id="טונף:pual" undotted="טונף"><verb binyan="pual" root="טנף"/></item>
<item id="טופח:pual" undotted="טופח"><verb binyan="pual" root="טפח"/></item>
<item id="טופל:pual" undotted="טופל"><verb binyan="pual" root="טפל"/></item>
<item id="טורטר:pual" undotted="טורטר"><verb binyan="pual" root="טרטר"/></item>
<item id="טורפד:pual" undotted="טורפד"><verb binyan="pual" root="טרפד"/></item>
<item id="טושטש:pual" undotted="טושטש"><verb binyan="pual" root="טשטש"/></item>
<item id="טח:paal" undotted="טח"><verb binyan="paal" root="טוח" suffixes="none"/></item>
<item id="טחן:paal" undotted="טחן"><verb binyan="paal" root="טחן"/></item>
<item id="טיבל:piel" undotted="טיבל"><verb binyan="piel" root="טבל"/></item>
<item id="טיבע:piel" undotted="טיבע"><verb binyan="piel" root="טבע"/></item>
<item id="טיגן:piel" undotted="טיגן"><verb binyan="piel" root="טגן"/></item>
<item id="טיהר:piel" undotted="טיהר"><verb binyan="piel" root="טהר"/></item>
<item id="טיווח:piel" undotted="טיווח"><verb binyan="piel" root="טוח"/></item>
<item id="טייב:piel" undotted="טייב"><verb binyan="piel" root="טיב"/></item>
<item id="טייח:piel" undotted="טייח"><verb binyan="piel" root="טיח"/></item>
<item id="טייל:piel" undotted="טייל"><verb binyan="piel" root="טיל" suffixes="none"/></item>
<item id="טיכס:piel" undotted="טיכס"><verb binyan="piel" root="טכס" suffixes="none"/></item>
<item id="טימא:piel" undotted="טימא"><verb binyan="piel" root="טמא"/></item>
<item id="טינף:piel" undotted="טינף"><verb binyan="piel" root="טנף"/></item>
<item id="טיפח:piel" undotted="טיפח"><verb binyan="piel" root="טפח"/></item>
<item id="טיפל:piel" undotted="טיפל"><verb binyan="piel" root="טפל" suffixes="none"/></item>
<item id="טיפס:piel" undotted="טיפס"><verb binyan="piel" root="טפס" suffixes="none"/></item>
<item id="טלגרף:piel" undotted="טלגרף"><verb binyan="piel" root="טלגרף" suffixes="none"/></item>
<item id="טלטל:piel" undotted="טלטל"><verb binyan="piel" root="טלטל"/></item>
<item id="טלפן:piel" undotted="טלפן"><verb binyan="piel" root="טלפן" suffixes="none"/></item>
<item id="טמא:paal" undotted="טמא"><verb binyan="paal" root="טמא" like="גדל"/></item>
<item id="טמטם:piel" undotted="טמטם"><verb binyan="piel" root="טמטם" suffixes="none"/></item>
<item id="טמן:paal" undotted="טמן"><verb binyan="paal" root="טמן"/></item>
<item id="טס:paal" undotted="טס"><verb binyan="paal" root="טוס" suffixes="none"/></item>
<item id="טעה:paal" undotted="טעה"><verb binyan="paal" root="טעה" passiveParticiple="false" suffixes="none"/></item>
<item id="טעם:paal" undotted="טעם"><verb binyan="paal" root="טעם" passiveParticiple="false" suffixes="none"/></item>
<item id="טען:paal" undotted="טען"><verb binyan="paal" root="טען"/></item>
<item id="טפח:paal" undotted="טפח"><verb binyan="paal" root="טפח" passiveParticiple="false" suffixes="none"/></item>
<item id="טפטף:piel" undotted="טפטף"><verb binyan="piel" root="טפטף" suffixes="none"/></item>
<item id="טפל:paal" undotted="טפל"><verb binyan="paal" root="טפל"/></item>
<item id="טפף:paal" undotted="טפף"><verb binyan="paal" root="טפף" passiveParticiple="false" suffixes="none"/></item>
<item id="טקבק:piel" undotted="טקבק"><verb binyan="piel" root="טקבק" suffixes="none"/></item>
<item id="טקטק:piel" undotted="טקטק"><verb binyan="piel" root="טקטק" suffixes="none"/></item>
<item id="טרגט:piel" undotted="טרגט"><verb binyan="piel" root="טרגט" suffixes="none"/></item>
<item id="טרד:paal" undotted="טרד"><verb binyan="paal" root="טרד" suffixes="none"/></item>
<item id="טרח:paal" undotted="טרח"><verb binyan="paal" root="טרח" passiveParticiple="false" suffixes="none"/></item>
<item id="טרטר:piel" undotted="טרטר"><verb binyan="piel" root="טרטר"/></item>
<item id="טרלל:piel" undotted="טרלל"><verb binyan="piel" root="טרלל" suffixes="none"/></item>
<item id="טרף:paal" undotted="טרף"><verb binyan="paal" root="טרף"/></item>
<item id="טרפד:piel" undotted="טרפד"><verb binyan="piel" root="טרפד"/></item>
<item id="טרק:paal" undotted="טרק"><verb binyan="paal" root="טרק" passiveParticiple="false"/></item>
<item id="טשטש:piel" undotted="טשטש"><verb binyan="piel" root="טשטש"/></item>
<item id="יבש:paal" undotted="יבש"><verb binyan="paal" root="יבש"/></item>
<item id="יגע:paal" undotted="יגע"><verb binyan="paal" root="יגע" suffixes="none"/></item>
<item id="ידע:paal" undotted="ידע"><verb binyan="paal" root="ידע" suffixes="infinitive finite gerund"/></item>
<item id="יובא:pual" undotted="יובא"><verb binyan="pual" root="יבא"/></item>
<item id="יובש:pual" undotted="יובש"><verb binyan="pual" root="יבש"/></item>
<item id="יודע:pual" undotted="יודע"><verb binyan="pual" root="ידע"/></item>
<item id="יוחד:pual" undotted="יוחד"><verb binyan="pual" root="יחד"/></item>
<item id="יוחס:pual" undotted="יוחס"><verb binyan="pual" root="יחס"/></item>
<item id="יוסד:pual" undotted="יוסד"><verb binyan="pual" root="יסד"/></item>
<item id="יוסף:pual" undotted="יוסף"><verb binyan="pual" root="יסף"/></item>
<item id="יוסר:pual" undotted="יוסר"><verb binyan="pual" root="יסר"/></item>
<item id="יועד:pual" undotted="יועד"><verb binyan="pual" root="יעד"/></item>
<item id="יועל:pual" undotted="יועל"><verb binyan="pual" root="יעל"/></item>
<item id="יוער:pual" undotted="יוער"><verb binyan="pual" root="יער"/></item>
<item id="יופה:pual" undotted="יופה"><verb binyan="pual" root="יפה"/></item>
<item id="יוצא:pual" undotted="יוצא"><verb binyan="pual" root="יצא"/></item>
<item id="יוצב:pual" undotted="יוצב"><verb binyan="pual" root="יצב"/></item>
<item id="יוצג:pual" undotted="יוצג"><verb binyan="pual" root="יצג"/></item>
<item id="יוצר:pual" undotted="יוצר"><verb binyan="pual" root="יצר"/></item>
<item id="יוקר:pual" undotted="יוקר"><verb binyan="pual" root="יקר"/></item>
<item id="יורט:pual" undotted="יורט"><verb binyan="pual" root="ירט"/></item>
<item id="יושב:pual" undotted="יושב"><verb binyan="pual" root="ישב"/></item>
<item id="יושם:pual" undotted="יושם"><verb binyan="pual" root="ישם"/></item>
<item id="יושן:pual" undotted="יושן"><verb binyan="pual" root="ישן"/></item>
<item id="יושר:pual" undotted="יושר"><verb binyan="pual" root="ישר"/></item>
<item id="יזם:paal" undotted="יזם"><verb binyan="paal" root="יזם" suffixes="none"/></item>
<item id="יחצן:piel" undotted="יחצן"><verb binyan="piel" root="יחצן" suffixes="none"/></item>
<item id="ייאש:piel" undotted="ייאש"><verb binyan="piel" root="יאש" suffixes="none"/></item>
<item id="ייבא:piel" undotted="ייבא"><verb binyan="piel" root="יבא"/></item>
<item id="ייבב:piel" undotted="ייבב"><verb binyan="piel" root="יבב" suffixes="none"/></item>
<item id="ייבם:piel" undotted="ייבם"><verb binyan="piel" root="יבם" suffixes="none"/></item>
<item id="ייבש:piel" undotted="ייבש"><verb binyan="piel" root="יבש"/></item>
<item id="ייגע:piel" undotted="ייגע"><verb binyan="piel" root="יגע" suffixes="none"/></item>
<item id="יידה:piel" undotted="יידה"><verb binyan="piel" root="ידה" suffixes="none"/></item>
<item id="יידע:piel" undotted="יידע"><verb binyan="piel" root="ידע"/></item>
<item id="ייהד:piel" undotted="ייהד"><verb binyan="piel" root="יהד" suffixes="none"/></item>
<item id="ייחד:piel" undotted="ייחד"><verb binyan="piel" root="יחד"/></item>
<item id="ייחל:piel" undotted="ייחל"><verb binyan="piel" root="יחל" suffixes="none"/></item>
<item id="ייחס:piel" undotted="ייחס"><verb binyan="piel" root="יחס"/></item>
<item id="יילד:piel" undotted="יילד"><verb binyan="piel" root="ילד" suffixes="none"/></item>
<item id="יילל:piel" undotted="יילל"><verb binyan="piel" root="ילל" suffixes="none"/></item>
<item id="ייסד:piel" undotted="ייסד"><verb binyan="piel" root="יסד"/></item>
<item id="ייסף:piel" undotted="ייסף"><verb binyan="piel" root="יסף" suffixes="none"/></item>
<item id="ייסר:piel" undotted="ייסר"><verb binyan="piel" root="יסר" suffixes="infinitive finite"/></item>
<item id="ייעד:piel" undotted="ייעד"><verb binyan="piel" root="יעד"/></item>
<item id="ייעל:piel" undotted="ייעל"><verb binyan="piel" root="יעל"/></item>
<item id="ייעץ:piel" undotted="ייעץ"><verb binyan="piel" root="יעץ" suffixes="none"/></item>
<item id="ייער:piel" undotted="ייער"><verb binyan="piel" root="יער" suffixes="none"/></item>
<item id="ייפה:piel" undotted="ייפה"><verb binyan="piel" root="יפה"/></item>
<item id="ייצא:piel" undotted="ייצא"><verb binyan="piel" root="יצא"/></item>
<item id="ייצב:piel" undotted="ייצב"><verb binyan="piel" root="יצב"/></item>
<item id="ייצג:piel" undotted="ייצג"><verb binyan="piel" root="יצג"/></item>
<item id="ייצר:piel" undotted="ייצר"><verb binyan="piel" root="יצר"/></item>
<item id="ייקר:piel" undotted="ייקר"><verb binyan="piel" root="יקר"/></item>
<item id="יירט:piel" undotted="יירט"><verb binyan="piel" root="ירט"/></item>
<item id="יישב:piel" undotted="יישב"><verb binyan="piel" root="ישב"/></item>
<item id="יישם:piel" undotted="יישם"><verb binyan="piel" root="ישם"/></item>
<item id="יישן:piel" undotted="יישן"><verb binyan="piel" root="ישן" suffixes="none"/></item>
<item id="יישר:piel" undotted="יישר"><verb binyan="piel" root="ישר"/></item>
<item id="ייתר:piel" undotted="ייתר"><verb binyan="piel" root="יתר" suffixes="none"/></item>
<item id="יכול:paal" undotted="יכול"><verb binyan="paal" root="יכל" suffixes="none"/></item>
<item id="ילד:paal" undotted="ילד"><verb binyan="paal" root="ילד" passiveParticiple="false"/></item>
<item id="ינק:paal" undotted="ינק"><verb binyan="paal" root="ינק" passiveParticiple="false"/></item>
<item id="יעץ:paal" undotted="יעץ"><verb binyan="paal" root="יעץ" passiveParticiple="false"/></item>
<item id="יצא:paal" undotted="יצא"><verb binyan="paal" root="יצא" passiveParticiple="false" suffixes="gerund"/></item>
<item id="יצק:paal" undotted="יצק"><verb binyan="paal" root="יצק"><add undotted="לצקת" tense="infinitive" script="formal"/></verb></item>
<item id="יצר:paal" undotted="יצר"><verb binyan="paal" root="יצר" passiveParticiple="false" suffixes="infinitive finite"/></item>
<item id="יקד:paal" undotted="יקד"><verb binyan="paal" root="יקד" passiveParticiple="false" suffixes="none"/></item>
<item id="ירא:paal" undotted="ירא"><verb binyan="paal" root="ירא" suffixes="none"/></item>
<item id="ירד:paal" undotted="ירד"><verb binyan="paal" root="ירד" suffixes="gerund"/></item>
<item id="ירה:paal" undotted="ירה"><verb binyan="paal" root="ירה"/></item>
<item id="ירק:paal" undotted="ירק"><verb binyan="paal" root="ירק" like="יזם ינק" passiveParticiple="false" suffixes="none"/></item>
<item id="ירש:paal" undotted="ירש"><verb binyan="paal" root="ירש"/></item>
<item id="ישב:paal" undotted="ישב"><verb binyan="paal" root="ישב" suffixes="gerund"/></item>
<item id="ישן:paal" undotted="ישן"><verb binyan="paal" root="ישן" suffixes="none"/></item>
<item id="כאב:paal" undotted="כאב"><verb binyan="paal" root="כאב" suffixes="none"/></item>
<item id="כבד:paal" undotted="כבד"><verb binyan="paal" root="כבד" like="גדל" suffixes="none"/></item>
<item id="כבל:paal" undotted="כבל"><verb binyan="paal" root="כבל"/></item>
<item id="כבש:paal" undotted="כבש"><verb binyan="paal" root="כבש"/></item>
<item id="כדרר:piel" undotted="כדרר"><verb binyan="piel" root="כדרר" suffixes="none"/></item>
<item id="כהה:paal" undotted="כהה"><verb binyan="paal" root="כהה" like="גדל" suffixes="none"/></item>
<item id="כובד:pual" undotted="כובד"><verb binyan="pual" root="כבד"/></item>
<item id="כובה:pual" undotted="כובה"><verb binyan="pual" root="כבה"/></item>
<item id="כובס:pual" undotted="כובס"><verb binyan="pual" root="כבס"/></item>
<item id="כוון:pual" undotted="כוון"><verb binyan="pual" root="כון"/></item>
<item id="כוונן:piel" undotted="כוונן"><verb binyan="piel" root="כונן" suffixes="none"/></item>
<item id="כווץ:pual" undotted="כווץ"><verb binyan="pual" root="כוץ"/></item>
<item id="כויל:pual" undotted="כויל"><verb binyan="pual" root="כיל"/></item>
<item id="כולה:pual" undotted="כולה"><verb binyan="pual" root="כלה"/></item>
<item id="כומת:pual" undotted="כומת"><verb binyan="pual" root="כמת"/></item>
<item id="כונה:pual" undotted="כונה"><verb binyan="pual" root="כנה"/></item>
<item id="כונן:piel" undotted="כונן"><verb binyan="piel" root="כון"/></item>
<item id="כונס:pual" undotted="כונס"><verb binyan="pual" root="כנס"/></item>
<item id="כוסה:pual" undotted="כוסה"><verb binyan="pual" root="כסה"/></item>
<item id="כוסח:pual" undotted="כוסח"><verb binyan="pual" root="כסח"/></item>
<item id="כופף:piel" undotted="כופף"><verb binyan="piel" root="כפף"/></item>
<item id="כופף:pual" undotted="כופף"><verb binyan="pual" root="כפף"/></item>
<item id="כופתר:pual" undotted="כופתר"><verb binyan="pual" root="כפתר"/></item>
<item id="כורטס:pual" undotted="כורטס"><verb binyan="pual" root="כרטס"/></item>
<item id="כורסם:pual" undotted="כורסם"><verb binyan="pual" root="כרסם"/></item>
<item id="כושף:pual" undotted="כושף"><verb binyan="pual" root="כשף"/></item>
<item id="כותר:pual" undotted="כותר"><verb binyan="pual" root="כתר"/></item>
<item id="כחכח:piel" undotted="כחכח"><verb binyan="piel" root="כחכח" suffixes="none"/></item>
<item id="כיבד:piel" undotted="כיבד"><verb binyan="piel" root="כבד" suffixes="infinitive finite"/></item>
<item id="כיבה:piel" undotted="כיבה"><verb binyan="piel" root="כבה"/></item>
<item id="כיבס:piel" undotted="כיבס"><verb binyan="piel" root="כבס"/></item>
<item id="כיהן:piel" undotted="כיהן"><verb binyan="piel" root="כהן" suffixes="none"/></item>
<item id="כיוון:piel" undotted="כיוון"><verb binyan="piel" root="כון"/></item>
<item id="כיווץ:piel" undotted="כיווץ"><verb binyan="piel" root="כוץ"/></item>
<item id="כיזב:piel" undotted="כיזב"><verb binyan="piel" root="כזב" suffixes="none"/></item>
<item id="כיחש:piel" undotted="כיחש"><verb binyan="piel" root="כחש" suffixes="none"/></item>
<item id="כייל:piel" undotted="כייל"><verb binyan="piel" root="כיל"/></item>
<item id="כייס:piel" undotted="כייס"><verb binyan="piel" root="כיס" suffixes="none"/></item>
<item id="כייף:piel" undotted="כייף"><verb binyan="piel" root="כיף" suffixes="none"/></item>
<item id="כייר:piel" undotted="כייר"><verb binyan="piel" root="כיר" suffixes="none"/></item>
<item id="כיכב:piel" undotted="כיכב"><verb binyan="piel" root="ככב" suffixes="none"/></item>
<item id="כילה:piel" undotted="כילה"><verb binyan="piel" root="כלה"/></item>
<item id="כימת:piel" undotted="כימת"><verb binyan="piel" root="כמת"/></item>
<item id="כינה:piel" undotted="כינה"><verb binyan="piel" root="כנה" suffixes="infinitive finite"/></item>
<item id="כינס:piel" undotted="כינס"><verb binyan="piel" root="כנס"/></item>
<item id="כיסה:piel" undotted="כיסה"><verb binyan="piel" root="כסה"/></item>
<item id="כיסח:piel" undotted="כיסח"><verb binyan="piel" root="כסח"/></item>
<item id="כיער:piel" undotted="כיער"><verb binyan="piel" root="כער" suffixes="none"/></item>
<item id="כיפר:piel" undotted="כיפר"><verb binyan="piel" root="כפר"/></item>
<item id="כישף:piel" undotted="כישף"><verb binyan="piel" root="כשף"/></item>
<item id="כיתר:piel" undotted="כיתר"><verb binyan="piel" root="כתר"/></item>
<item id="כיתת:piel" undotted="כיתת"><verb binyan="piel" root="כתת" suffixes="none"/></item>
<item id="כלא:paal" undotted="כלא"><verb binyan="paal" root="כלא"/></item>
<item id="כלה:paal" undotted="כלה"><verb binyan="paal" root="כלה" like="גדל"/></item>
<item id="כלכל:piel" undotted="כלכל"><verb binyan="piel" root="כלכל"/></item>
<item id="כלל:paal" undotted="כלל"><verb binyan="paal" root="כלל"/></item>
<item id="כמה:paal" undotted="כמה"><verb binyan="paal" root="כמה" suffixes="none"/></item>
<item id="כמש:paal" undotted="כמש"><verb binyan="paal" root="כמש" passiveParticiple="false" suffixes="none"/></item>
<item id="כנס:paal" undotted="כנס"><verb binyan="paal" root="כנס" passiveParticiple="false"/></item>
<item id="כסס:paal" undotted="כסס"><verb binyan="paal" root="כסס" suffixes="none"/></item>
<item id="כסתח:piel" undotted="כסתח"><verb binyan="piel" root="כסתח" suffixes="none"/></item>
<item id="כעכע:piel" undotted="כעכע"><verb binyan="piel" root="כעכע" suffixes="none"/></item>
<item id="כעס:paal" undotted="כעס"><verb binyan="paal" root="כעס" suffixes="none"/></item>
<item id="כפה:paal" undotted="כפה"><verb binyan="paal" root="כפה"/></item>
<item id="כפכף:piel" undotted="כפכף"><verb binyan="piel" root="כפכף" suffixes="none"/></item>
<item id="כפל:paal" undotted="כפל"><verb binyan="paal" root="כפל"/></item>
<item id="כפף:paal" undotted="כפף"><verb binyan="paal" root="כפף"/></item>
<item id="כפר:paal" undotted="כפר"><verb binyan="paal" root="כפר" passiveParticiple="false" suffixes="none"/></item>
<item id="כפת:paal" undotted="כפת"><verb binyan="paal" root="כפת"/></item>
<item id="כפתר:piel" undotted="כפתר"><verb binyan="piel" root="כפתר" suffixes="none"/></item>
<item id="כרבל:piel" undotted="כרבל"><verb binyan="piel" root="כרבל" suffixes="none"/></item>
<item id="כרה:paal" undotted="כרה"><verb binyan="paal" root="כרה"/></item>
<item id="כרז:paal" undotted="כרז"><verb binyan="paal" root="כרז" suffixes="none"/></item>
<item id="כרטס:piel" undotted="כרטס"><verb binyan="piel" root="כרטס" suffixes="none"/></item>
<item id="כרך:paal" undotted="כרך"><verb binyan="paal" root="כרך"/></item>
<item id="כרכב:piel" undotted="כרכב"><verb binyan="piel" root="כרכב" suffixes="none"/></item>
<item id="כרכר:piel" undotted="כרכר"><verb binyan="piel" root="כרכר" suffixes="none"/></item>
<item id="כרסם:piel" undotted="כרסם"><verb binyan="piel" root="כרסם"/></item>
<item id="כרע:paal" undotted="כרע"><verb binyan="paal" root="כרע" passiveParticiple="false" suffixes="none"/></item>
<item id="כרת:paal" undotted="כרת"><verb binyan="paal" root="כרת"/></item>
<item id="כשכש:piel" undotted="כשכש"><verb binyan="piel" root="כשכש" suffixes="none"/></item>
<item id="כשל:paal" undotted="כשל"><verb binyan="paal" root="כשל" like="שמר שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="כתב:paal" undotted="כתב"><verb binyan="paal" root="כתב" suffixes="infinitive finite gerund"/></item>
<item id="כתש:paal" undotted="כתש"><verb binyan="paal" root="כתש"/></item>
<item id="כתת:paal" undotted="כתת"><verb binyan="paal" root="כתת" passiveParticiple="false" suffixes="none"/></item>
<item id="לבלב:piel" undotted="לבלב"><verb binyan="piel" root="לבלב" suffixes="none"/></item>
<item id="לבש:paal" undotted="לבש"><verb binyan="paal" root="לבש" like="שאל"/></item>
<item id="לגלג:piel" undotted="לגלג"><verb binyan="piel" root="לגלג" suffixes="none"/></item>
<item id="לגם:paal" undotted="לגם"><verb binyan="paal" root="לגם" passiveParticiple="false" suffixes="none"/></item>
<item id="להט:paal" undotted="להט"><verb binyan="paal" root="להט" suffixes="none"/></item>
<item id="להטט:piel" undotted="להטט"><verb binyan="piel" root="להטט" suffixes="none"/></item>
<item id="לובה:pual" undotted="לובה"><verb binyan="pual" root="לבה"/></item>
<item id="לובן:pual" undotted="לובן"><verb binyan="pual" root="לבן"/></item>
<item id="לוהק:pual" undotted="לוהק"><verb binyan="pual" root="להק"/></item>
<item id="לווה:paal" undotted="לווה"><verb binyan="paal" root="לוה"/></item>
<item id="לווה:pual" undotted="לווה"><verb binyan="pual" root="לוה"/></item>
<item id="לוטף:pual" undotted="לוטף"><verb binyan="pual" root="לטף"/></item>
<item id="לוטש:pual" undotted="לוטש"><verb binyan="pual" root="לטש"/></item>
<item id="לוכד:pual" undotted="לוכד"><verb binyan="pual" root="לכד"/></item>
<item id="לוכלך:pual" undotted="לוכלך"><verb binyan="pual" root="לכלך"/></item>
<item id="לופף:piel" undotted="לופף"><verb binyan="piel" root="לפף" suffixes="none"/></item>
<item id="לופף:pual" undotted="לופף"><verb binyan="pual" root="לפף"/></item>
<item id="לוקט:pual" undotted="לוקט"><verb binyan="pual" root="לקט"/></item>
<item id="לחך:paal" undotted="לחך"><verb binyan="paal" root="לחך" passiveParticiple="false" suffixes="none"/></item>
<item id="לחלח:piel" undotted="לחלח"><verb binyan="piel" root="לחלח" suffixes="none"/></item>
<item id="לחם:paal" undotted="לחם"><verb binyan="paal" root="לחם" passiveParticiple="false"/></item>
<item id="לחץ:paal" undotted="לחץ"><verb binyan="paal" root="לחץ"/></item>
<item id="לחש:paal" undotted="לחש"><verb binyan="paal" root="לחש"/></item>
<item id="לחשש:piel" undotted="לחשש"><verb binyan="piel" root="לחשש" suffixes="none"/></item>
<item id="לטש:paal" undotted="לטש"><verb binyan="paal" root="לטש"/></item>
<item id="ליבב:piel" undotted="ליבב"><verb binyan="piel" root="לבב" suffixes="none"/></item>
<item id="ליבה:piel" undotted="ליבה"><verb binyan="piel" root="לבה"/></item>
<item id="ליבן:piel" undotted="ליבן"><verb binyan="piel" root="לבן"/></item>
<item id="ליהק:piel" undotted="ליהק"><verb binyan="piel" root="להק"/></item>
<item id="ליווה:piel" undotted="ליווה"><verb binyan="piel" root="לוה" suffixes="infinitive finite"/></item>
<item id="ליחך:piel" undotted="ליחך"><verb binyan="piel" root="לחך" suffixes="none"/></item>
<item id="ליטף:piel" undotted="ליטף"><verb binyan="piel" root="לטף"/></item>
<item id="ליטש:piel" undotted="ליטש"><verb binyan="piel" root="לטש"/></item>
<item id="ליכד:piel" undotted="ליכד"><verb binyan="piel" root="לכד"/></item>
<item id="לימד:piel" undotted="לימד"><verb binyan="piel" root="למד" suffixes="infinitive finite"/></item>
<item id="ליפף:piel" undotted="ליפף"><verb binyan="piel" root="לפף"/></item>
<item id="ליקט:piel" undotted="ליקט"><verb binyan="piel" root="לקט"/></item>
<item id="ליקק:piel" undotted="ליקק"><verb binyan="piel" root="לקק" suffixes="none"/></item>
<item id="לכד:paal" undotted="לכד"><verb binyan="paal" root="לכד"/></item>
<item id="לכלך:piel" undotted="לכלך"><verb binyan="piel" root="לכלך"/></item>
<item id="לכסן:piel" undotted="לכסן"><verb binyan="piel" root="לכסן" suffixes="none"/></item>
<item id="למד:paal" undotted="למד"><verb binyan="paal" root="למד" like="שאל" suffixes="infinitive finite"/></item>
<item id="לן:paal" undotted="לן"><verb binyan="paal" root="לין" suffixes="none"><add undotted="ללון" tense="infinitive"/></verb></item>
<item id="לסטם:piel" undotted="לסטם"><verb binyan="piel" root="לסטם" suffixes="none"/></item>
<item id="לעג:paal" undotted="לעג"><verb binyan="paal" root="לעג" passiveParticiple="false"/></item>
<item id="לעז:paal" undotted="לעז"><verb binyan="paal" root="לעז" passiveParticiple="false" suffixes="none"/></item>
<item id="לעט:paal" undotted="לעט"><verb binyan="paal" root="לעט" passiveParticiple="false" suffixes="none"/></item>
<item id="לעס:paal" undotted="לעס"><verb binyan="paal" root="לעס"/></item>
<item id="לפת:paal" undotted="לפת"><verb binyan="paal" root="לפת"/></item>
<item id="לקה:paal" undotted="לקה"><verb binyan="paal" root="לקה" suffixes="none"/></item>
<item id="לקח:paal" undotted="לקח"><verb binyan="paal" root="לקח" suffixes="infinitive finite gerund"><add undotted="ליקח" tense="infinitive" script="literary"/></verb></item>
<item id="לקט:paal" undotted="לקט"><verb binyan="paal" root="לקט"/></item>
<item id="לקלק:piel" undotted="לקלק"><verb binyan="piel" root="לקלק" suffixes="none"/></item>
<item id="לש:paal" undotted="לש"><verb binyan="paal" root="לוש" suffixes="none"/></item>
<item id="מאס:paal" undotted="מאס"><verb binyan="paal" root="מאס" suffixes="infinitive finite"/></item>
<item id="מגנט:piel" undotted="מגנט"><verb binyan="piel" root="מגנט"/></item>
<item id="מדד:paal" undotted="מדד"><verb binyan="paal" root="מדד"/></item>
<item id="מהל:paal" undotted="מהל"><verb binyan="paal" root="מהל"/></item>
<item id="מוגן:pual" undotted="מוגן"><verb binyan="pual" root="מגן"/></item>
<item id="מוגנט:pual" undotted="מוגנט"><verb binyan="pual" root="מגנט"/></item>
<item id="מוגר:pual" undotted="מוגר"><verb binyan="pual" root="מגר"/></item>
<item id="מודל:pual" undotted="מודל"><verb binyan="pual" root="מדל"/></item>
<item id="מודר:pual" undotted="מודר"><verb binyan="pual" root="מדר"/></item>
<item id="מוזג:pual" undotted="מוזג"><verb binyan="pual" root="מזג"/></item>
<item id="מוזער:pual" undotted="מוזער"><verb binyan="pual" root="מזער"/></item>
<item id="מוחזר:pual" undotted="מוחזר"><verb binyan="pual" root="מחזר"/></item>
<item id="מוחשב:pual" undotted="מוחשב"><verb binyan="pual" root="מחשב"/></item>
<item id="מוטט:piel" undotted="מוטט"><verb binyan="piel" root="מוט" suffixes="none"/></item>
<item id="מוין:pual" undotted="מוין"><verb binyan="pual" root="מין"/></item>
<item id="מוכן:pual" undotted="מוכן"><verb binyan="pual" root="מכן"/></item>
<item id="מולא:pual" undotted="מולא"><verb binyan="pual" root="מלא"/></item>
<item id="מולכד:pual" undotted="מולכד"><verb binyan="pual" root="מלכד"/></item>
<item id="מולל:piel" undotted="מולל"><verb binyan="piel" root="מלל" suffixes="none"/></item>
<item id="מומן:pual" undotted="מומן"><verb binyan="pual" root="ממן"/></item>
<item id="מומש:pual" undotted="מומש"><verb binyan="pual" root="ממש"/></item>
<item id="מונה:pual" undotted="מונה"><verb binyan="pual" root="מנה"/></item>
<item id="מונף:pual" undotted="מונף"><verb binyan="pual" root="מנף"/></item>
<item id="מוסגר:pual" undotted="מוסגר"><verb binyan="pual" root="מסגר"/></item>
<item id="מוסד:pual" undotted="מוסד"><verb binyan="pual" root="מסד"/></item>
<item id="מוסה:pual" undotted="מוסה"><verb binyan="pual" root="מסה"/></item>
<item id="מוסחר:pual" undotted="מוסחר"><verb binyan="pual" root="מסחר"/></item>
<item id="מוסך:pual" undotted="מוסך"><verb binyan="pual" root="מסך"/></item>
<item id="מוסמר:pual" undotted="מוסמר"><verb binyan="pual" root="מסמר"/></item>
<item id="מוסס:piel" undotted="מוסס"><verb binyan="piel" root="מסס" suffixes="none"/></item>
<item id="מוספר:pual" undotted="מוספר"><verb binyan="pual" root="מספר"/></item>
<item id="מוען:pual" undotted="מוען"><verb binyan="pual" root="מען"/></item>
<item id="מופה:pual" undotted="מופה"><verb binyan="pual" root="מפה"/></item>
<item id="מוצב:pual" undotted="מוצב"><verb binyan="pual" root="מצב"/></item>
<item id="מוצה:pual" undotted="מוצה"><verb binyan="pual" root="מצה"/></item>
<item id="מוקד:pual" undotted="מוקד"><verb binyan="pual" root="מקד"/></item>
<item id="מוקם:pual" undotted="מוקם"><verb binyan="pual" root="מקם"/></item>
<item id="מוקש:pual" undotted="מוקש"><verb binyan="pual" root="מקש"/></item>
<item id="מורכז:pual" undotted="מורכז"><verb binyan="pual" root="מרכז"/></item>
<item id="מורק:pual" undotted="מורק"><verb binyan="pual" root="מרק"/></item>
<item id="מושכן:pual" undotted="מושכן"><verb binyan="pual" root="משכן"/></item>
<item id="מותג:pual" undotted="מותג"><verb binyan="pual" root="מתג"/></item>
<item id="מותן:pual" undotted="מותן"><verb binyan="pual" root="מתן"/></item>
<item id="מותת:piel" undotted="מותת"><verb binyan="piel" root="מות" suffixes="none"/></item>
<item id="מזג:paal" undotted="מזג"><verb binyan="paal" root="מזג"/></item>
<item id="מזמז:piel" undotted="מזמז"><verb binyan="piel" root="מזמז" suffixes="none"/></item>
<item id="מזער:piel" undotted="מזער"><verb binyan="piel" root="מזער"/></item>
<item id="מחא:paal" undotted="מחא"><verb binyan="paal" root="מחא" passiveParticiple="false" suffixes="none"/></item>
<item id="מחה:paal" undotted="מחה"><verb binyan="paal" root="מחה"/></item>
<item id="מחזר:piel" undotted="מחזר"><verb binyan="piel" root="מחזר"/></item>
<item id="מחל:paal" undotted="מחל"><verb binyan="paal" root="מחל"/></item>
<item id="מחץ:paal" undotted="מחץ"><verb binyan="paal" root="מחץ"/></item>
<item id="מחק:paal" undotted="מחק"><verb binyan="paal" root="מחק" like="שאל שמר"/></item>
<item id="מחשב:piel" undotted="מחשב"><verb binyan="piel" root="מחשב"/></item>
<item id="מיאן:piel" undotted="מיאן"><verb binyan="piel" root="מאן" suffixes="none"/></item>
<item id="מיגן:piel" undotted="מיגן"><verb binyan="piel" root="מגן"/></item>
<item id="מיגר:piel" undotted="מיגר"><verb binyan="piel" root="מגר"/></item>
<item id="מידל:piel" undotted="מידל"><verb binyan="piel" root="מדל"/></item>
<item id="מידר:piel" undotted="מידר"><verb binyan="piel" root="מדר"/></item>
<item id="מיהר:piel" undotted="מיהר"><verb binyan="piel" root="מהר" suffixes="none"/></item>
<item id="מיזג:piel" undotted="מיזג"><verb binyan="piel" root="מזג"/></item>
<item id="מיין:piel" undotted="מיין"><verb binyan="piel" root="מין"/></item>
<item id="מיכן:piel" undotted="מיכן"><verb binyan="piel" root="מכן"/></item>
<item id="מילא:piel" undotted="מילא"><verb binyan="piel" root="מלא"><add undotted="למלאות" tense="infinitive" script="literary"/></verb></item>
<item id="מילט:piel" undotted="מילט"><verb binyan="piel" root="מלט"/></item>
<item id="מימן:piel" undotted="מימן"><verb binyan="piel" root="ממן"/></item>
<item id="מימש:piel" undotted="מימש"><verb binyan="piel" root="ממש"/></item>
<item id="מינה:piel" undotted="מינה"><verb binyan="piel" root="מנה"/></item>
<item id="מינח:piel" undotted="מינח"><verb binyan="piel" root="מנח" suffixes="none"/></item>
<item id="מינן:piel" undotted="מינן"><verb binyan="piel" root="מנן" suffixes="none"/></item>
<item id="מינף:piel" undotted="מינף"><verb binyan="piel" root="מנף"/></item>
<item id="מיסד:piel" undotted="מיסד"><verb binyan="piel" root="מסד"/></item>
<item id="מיסה:piel" undotted="מיסה"><verb binyan="piel" root="מסה"/></item>
<item id="מיסך:piel" undotted="מיסך"><verb binyan="piel" root="מסך"/></item>
<item id="מיעט:piel" undotted="מיעט"><verb binyan="piel" root="מעט" suffixes="none"/></item>
<item id="מיען:piel" undotted="מיען"><verb binyan="piel" root="מען"/></item>
<item id="מיפה:piel" undotted="מיפה"><verb binyan="piel" root="מפה"/></item>
<item id="מיצב:piel" undotted="מיצב"><verb binyan="piel" root="מצב"/></item>
<item id="מיצה:piel" undotted="מיצה"><verb binyan="piel" root="מצה"/></item>
<item id="מיצע:piel" undotted="מיצע"><verb binyan="piel" root="מצע" suffixes="none"/></item>
<item id="מיקד:piel" undotted="מיקד"><verb binyan="piel" root="מקד"/></item>
<item id="מיקם:piel" undotted="מיקם"><verb binyan="piel" root="מקם"/></item>
<item id="מיקש:piel" undotted="מיקש"><verb binyan="piel" root="מקש"/></item>
<item id="מירק:piel" undotted="מירק"><verb binyan="piel" root="מרק"/></item>
<item id="מירר:piel" undotted="מירר"><verb binyan="piel" root="מרר" suffixes="none"/></item>
<item id="מישש:piel" undotted="מישש"><verb binyan="piel" root="משש" suffixes="none"/></item>
<item id="מיתג:piel" undotted="מיתג"><verb binyan="piel" root="מתג"/></item>
<item id="מיתן:piel" undotted="מיתן"><verb binyan="piel" root="מתן"/></item>
<item id="מכר:paal" undotted="מכר"><verb binyan="paal" root="מכר"/></item>
<item id="מל:paal" undotted="מל"><verb binyan="paal" root="מול"/></item>
<item id="מלא:paal" undotted="מלא"><verb binyan="paal" root="מלא" like="גדל"/></item>
<item id="מלח:paal" undotted="מלח"><verb binyan="paal" root="מלח"/></item>
<item id="מלך:paal" undotted="מלך"><verb binyan="paal" root="מלך" passiveParticiple="false"/></item>
<item id="מלכד:piel" undotted="מלכד"><verb binyan="piel" root="מלכד" suffixes="none"/></item>
<item id="מלמל:piel" undotted="מלמל"><verb binyan="piel" root="מלמל" suffixes="none"/></item>
<item id="מלצר:piel" undotted="מלצר"><verb binyan="piel" root="מלצר" suffixes="none"/></item>
<item id="מלק:paal" undotted="מלק"><verb binyan="paal" root="מלק" passiveParticiple="false" suffixes="none"/></item>
<item id="מנגל:piel" undotted="מנגל"><verb binyan="piel" root="מנגל" suffixes="none"/></item>
<item id="מנה:paal" undotted="מנה"><verb binyan="paal" root="מנה"/></item>
<item id="מנע:paal" undotted="מנע"><verb binyan="paal" root="מנע" suffixes="infinitive finite"/></item>
<item id="מסגר:piel" undotted="מסגר"><verb binyan="piel" root="מסגר"/></item>
<item id="מסחר:piel" undotted="מסחר"><verb binyan="piel" root="מסחר"/></item>
<item id="מסטל:piel" undotted="מסטל"><verb binyan="piel" root="מסטל" suffixes="none"/></item>
<item id="מסך:paal" undotted="מסך"><verb binyan="paal" root="מסך"/></item>
<item id="מסמס:piel" undotted="מסמס"><verb binyan="piel" root="מסמס" suffixes="none"/></item>
<item id="מסמר:piel" undotted="מסמר"><verb binyan="piel" root="מסמר"/></item>
<item id="מספר:piel" undotted="מספר"><verb binyan="piel" root="מספר"/></item>
<item id="מסק:paal" undotted="מסק"><verb binyan="paal" root="מסק" passiveParticiple="false" suffixes="none"/></item>
<item id="מסר:paal" undotted="מסר"><verb binyan="paal" root="מסר"/></item>
<item id="מעד:paal" undotted="מעד"><verb binyan="paal" root="מעד" passiveParticiple="false"/></item>
<item id="מעך:paal" undotted="מעך"><verb binyan="paal" root="מעך"/></item>
<item id="מעל:paal" undotted="מעל"><verb binyan="paal" root="מעל" like="שאל שמר" passiveParticiple="false" suffixes="none"/></item>
<item id="מצא:paal" undotted="מצא"><verb binyan="paal" root="מצא" suffixes="infinitive finite gerund"/></item>
<item id="מצמץ:piel" undotted="מצמץ"><verb binyan="piel" root="מצמץ" suffixes="none"/></item>
<item id="מצץ:paal" undotted="מצץ"><verb binyan="paal" root="מצץ"/></item>
<item id="מקסם:piel" undotted="מקסם"><verb binyan="piel" root="מקסם" suffixes="none"/></item>
<item id="מקסס:piel" undotted="מקסס"><verb binyan="piel" root="מקסס" suffixes="none"/></item>
<item id="מרד:paal" undotted="מרד"><verb binyan="paal" root="מרד" suffixes="none"/></item>
<item id="מרח:paal" undotted="מרח"><verb binyan="paal" root="מרח"/></item>
<item id="מרט:paal" undotted="מרט"><verb binyan="paal" root="מרט"/></item>
<item id="מרכז:piel" undotted="מרכז"><verb binyan="piel" root="מרכז"/></item>
<item id="מרפק:piel" undotted="מרפק"><verb binyan="piel" root="מרפק" suffixes="none"/></item>
<item id="מרקר:piel" undotted="מרקר"><verb binyan="piel" root="מרקר" suffixes="none"/></item>
<item id="מש:paal" undotted="מש"><verb binyan="paal" root="מוש" suffixes="none"/></item>
<item id="משה:paal" undotted="משה"><verb binyan="paal" root="משה"/></item>
<item id="משח:paal" undotted="משח"><verb binyan="paal" root="משח" suffixes="infinitive finite"/></item>
<item id="משך:paal" undotted="משך"><verb binyan="paal" root="משך" suffixes="infinitive finite"/></item>
<item id="משכן:piel" undotted="משכן"><verb binyan="piel" root="משכן"/></item>
<item id="משל:paal" undotted="משל"><verb binyan="paal" root="משל"/></item>
<item id="משמש:piel" undotted="משמש"><verb binyan="piel" root="משמש" suffixes="none"/></item>
<item id="מת:paal" undotted="מת"><verb binyan="paal" root="מות" suffixes="none"/></item>
<item id="מתח:paal" undotted="מתח"><verb binyan="paal" root="מתח"/></item>
<item id="נאבד:nifal" undotted="נאבד"><verb binyan="nifal" root="אבד" voice="passive"/></item>
<item id="נאבק:nifal" undotted="נאבק"><verb binyan="nifal" root="אבק"/></item>
<item id="נאגר:nifal" undotted="נאגר"><verb binyan="nifal" root="אגר" voice="passive"/></item>
<item id="נאהב:nifal" undotted="נאהב"><verb binyan="nifal" root="אהב" voice="passive"/></item>
<item id="נאזר:nifal" undotted="נאזר"><verb binyan="nifal" root="אזר"/></item>
<item id="נאחז:nifal" undotted="נאחז"><verb binyan="nifal" root="אחז"/></item>
<item id="נאטם:nifal" undotted="נאטם"><verb binyan="nifal" root="אטם"/></item>
<item id="נאכל:nifal" undotted="נאכל"><verb binyan="nifal" root="אכל" voice="passive"/></item>
<item id="נאכף:nifal" undotted="נאכף"><verb binyan="nifal" root="אכף" voice="passive"/></item>
<item id="נאלם:nifal" undotted="נאלם"><verb binyan="nifal" root="אלם"/></item>
<item id="נאלץ:nifal" undotted="נאלץ"><verb binyan="nifal" root="אלץ"/></item>
<item id="נאם:paal" undotted="נאם"><verb binyan="paal" root="נאם" passiveParticiple="false" suffixes="none"/></item>
<item id="נאמד:nifal" undotted="נאמד"><verb binyan="nifal" root="אמד" voice="passive"/></item>
<item id="נאמן:nifal" undotted="נאמן"><verb binyan="nifal" root="אמן"/></item>
<item id="נאמר:nifal" undotted="נאמר"><verb binyan="nifal" root="אמר"/></item>
<item id="נאנח:nifal" undotted="נאנח"><verb binyan="nifal" root="אנח"/></item>
<item id="נאנס:nifal" undotted="נאנס"><verb binyan="nifal" root="אנס" voice="passive"/></item>
<item id="נאנק:nifal" undotted="נאנק"><verb binyan="nifal" root="אנק"/></item>
<item id="נאסף:nifal" undotted="נאסף"><verb binyan="nifal" root="אסף" voice="passive"/></item>
<item id="נאסר:nifal" undotted="נאסר"><verb binyan="nifal" root="אסר" voice="passive"/></item>
<item id="נאף:paal" undotted="נאף"><verb binyan="paal" root="נאף" passiveParticiple="false" suffixes="none"/></item>
<item id="נאפה:nifal" undotted="נאפה"><verb binyan="nifal" root="אפה" voice="passive"/></item>
<item id="נאצל:nifal" undotted="נאצל"><verb binyan="nifal" root="אצל" voice="passive"/></item>
<item id="נאצר:nifal" undotted="נאצר"><verb binyan="nifal" root="אצר" voice="passive"/></item>
<item id="נאק:paal" undotted="נאק"><verb binyan="paal" root="נאק" passiveParticiple="false" suffixes="none"/></item>
<item id="נארג:nifal" undotted="נארג"><verb binyan="nifal" root="ארג" voice="passive"/></item>
<item id="נארז:nifal" undotted="נארז"><verb binyan="nifal" root="ארז" voice="passive"/></item>
<item id="נאשם:nifal" undotted="נאשם"><verb binyan="nifal" root="אשם" voice="passive"/></item>
<item id="נבגד:nifal" undotted="נבגד"><verb binyan="nifal" root="בגד" voice="passive"/></item>
<item id="נבדל:nifal" undotted="נבדל"><verb binyan="nifal" root="בדל"/></item>
<item id="נבדק:nifal" undotted="נבדק"><verb binyan="nifal" root="בדק" voice="passive"/></item>
<item id="נבהל:nifal" undotted="נבהל"><verb binyan="nifal" root="בהל"/></item>
<item id="נבוך:nifal" undotted="נבוך"><verb binyan="nifal" root="בוך"/></item>
<item id="נבזז:nifal" undotted="נבזז"><verb binyan="nifal" root="בזז" voice="passive"/></item>
<item id="נבח:paal" undotted="נבח"><verb binyan="paal" root="נבח" passiveParticiple="false" suffixes="none"/></item>
<item id="נבחן:nifal" undotted="נבחן"><verb binyan="nifal" root="בחן" voice="passive"/></item>
<item id="נבחר:nifal" undotted="נבחר"><verb binyan="nifal" root="בחר" voice="passive"/></item>
<item id="נבחש:nifal" undotted="נבחש"><verb binyan="nifal" root="בחש" voice="passive"/></item>
<item id="נבט:paal" undotted="נבט"><verb binyan="paal" root="נבט" passiveParticiple="false"/></item>
<item id="נבל:paal" undotted="נבל"><verb binyan="paal" root="נבל" like="שמר נפל" passiveParticiple="false" suffixes="none"/></item>
<item id="נבלם:nifal" undotted="נבלם"><verb binyan="nifal" root="בלם" voice="passive"/></item>
<item id="נבלע:nifal" undotted="נבלע"><verb binyan="nifal" root="בלע" voice="passive"/></item>
<item id="נבנה:nifal" undotted="נבנה"><verb binyan="nifal" root="בנה" voice="passive"/></item>
<item id="נבע:paal" undotted="נבע"><verb binyan="paal" root="נבע" passiveParticiple="false" suffixes="none"/></item>
<item id="נבעט:nifal" undotted="נבעט"><verb binyan="nifal" root="בעט" voice="passive"/></item>
<item id="נבעל:nifal" undotted="נבעל"><verb binyan="nifal" root="בעל" voice="passive"/></item>
<item id="נבעת:nifal" undotted="נבעת"><verb binyan="nifal" root="בעת"/></item>
<item id="נבצר:nifal" undotted="נבצר"><verb binyan="nifal" root="בצר"/></item>
<item id="נבקע:nifal" undotted="נבקע"><verb binyan="nifal" root="בקע"/></item>
<item id="נבר:paal" undotted="נבר"><verb binyan="paal" root="נבר" passiveParticiple="false" suffixes="none"/></item>
<item id="נברא:nifal" undotted="נברא"><verb binyan="nifal" root="ברא" voice="passive"/></item>
<item id="נברר:nifal" undotted="נברר"><verb binyan="nifal" root="ברר" voice="passive"/></item>
<item id="נגאל:nifal" undotted="נגאל"><verb binyan="nifal" root="גאל" voice="passive"/></item>
<item id="נגבה:nifal" undotted="נגבה"><verb binyan="nifal" root="גבה" voice="passive"/></item>
<item id="נגד:paal" undotted="נגד"><verb binyan="paal" root="נגד" passiveParticiple="false" suffixes="none"/></item>
<item id="נגדע:nifal" undotted="נגדע"><verb binyan="nifal" root="גדע" voice="passive"/></item>
<item id="נגדש:nifal" undotted="נגדש"><verb binyan="nifal" root="גדש"/></item>
<item id="נגה:paal" undotted="נגה"><verb binyan="paal" root="נגה" suffixes="none"/></item>
<item id="נגוז:nifal" undotted="נגוז"><verb binyan="nifal" root="גוז"/></item>
<item id="נגזל:nifal" undotted="נגזל"><verb binyan="nifal" root="גזל" voice="passive"/></item>
<item id="נגזם:nifal" undotted="נגזם"><verb binyan="nifal" root="גזם" voice="passive"/></item>
<item id="נגזר:nifal" undotted="נגזר"><verb binyan="nifal" root="גזר"/></item>
<item id="נגח:paal" undotted="נגח"><verb binyan="paal" root="נגח" like="שאל נטה" passiveParticiple="false" suffixes="none"/></item>
<item id="נגלה:nifal" undotted="נגלה"><verb binyan="nifal" root="גלה"/></item>
<item id="נגלל:nifal" undotted="נגלל"><verb binyan="nifal" root="גלל"/></item>
<item id="נגמל:nifal" undotted="נגמל"><verb binyan="nifal" root="גמל"/></item>
<item id="נגמר:nifal" undotted="נגמר"><verb binyan="nifal" root="גמר"/></item>
<item id="נגנב:nifal" undotted="נגנב"><verb binyan="nifal" root="גנב" voice="passive"/></item>
<item id="נגנז:nifal" undotted="נגנז"><verb binyan="nifal" root="גנז" voice="passive"/></item>
<item id="נגס:paal" undotted="נגס"><verb binyan="paal" root="נגס"/></item>
<item id="נגע:paal" undotted="נגע"><verb binyan="paal" root="נגע" suffixes="none"/></item>
<item id="נגעל:nifal" undotted="נגעל"><verb binyan="nifal" root="געל"/></item>
<item id="נגרם:nifal" undotted="נגרם"><verb binyan="nifal" root="גרם"/></item>
<item id="נגרס:nifal" undotted="נגרס"><verb binyan="nifal" root="גרס" voice="passive"/></item>
<item id="נגרע:nifal" undotted="נגרע"><verb binyan="nifal" root="גרע" voice="passive"/></item>
<item id="נגרף:nifal" undotted="נגרף"><verb binyan="nifal" root="גרף" voice="passive"/></item>
<item id="נגרר:nifal" undotted="נגרר"><verb binyan="nifal" root="גרר" voice="passive"/></item>
<item id="נד:paal" undotted="נד"><verb binyan="paal" root="נוד" suffixes="none"/></item>
<item id="נדב:paal" undotted="נדב"><verb binyan="paal" root="נדב" passiveParticiple="false" suffixes="none"/></item>
<item id="נדבק:nifal" undotted="נדבק"><verb binyan="nifal" root="דבק"/></item>
<item id="נדבר:nifal" undotted="נדבר"><verb binyan="nifal" root="דבר"/></item>
<item id="נדגם:nifal" undotted="נדגם"><verb binyan="nifal" root="דגם" voice="passive"/></item>
<item id="נדד:paal" undotted="נדד"><verb binyan="paal" root="נדד" like="שמר נפל" passiveParticiple="false" suffixes="none"/></item>
<item id="נדהם:nifal" undotted="נדהם"><verb binyan="nifal" root="דהם"/></item>
<item id="נדון:nifal" undotted="נדון"><verb binyan="nifal" root="דון" voice="passive"/></item>
<item id="נדוש:nifal" undotted="נדוש"><verb binyan="nifal" root="דוש" voice="passive"/></item>
<item id="נדחה:nifal" undotted="נדחה"><verb binyan="nifal" root="דחה" voice="passive"/></item>
<item id="נדחס:nifal" undotted="נדחס"><verb binyan="nifal" root="דחס" voice="passive"/></item>
<item id="נדחף:nifal" undotted="נדחף"><verb binyan="nifal" root="דחף"/></item>
<item id="נדחק:nifal" undotted="נדחק"><verb binyan="nifal" root="דחק"/></item>
<item id="נדלה:nifal" undotted="נדלה"><verb binyan="nifal" root="דלה" voice="passive"/></item>
<item id="נדלק:nifal" undotted="נדלק"><verb binyan="nifal" root="דלק"/></item>
<item id="נדם:nifal" undotted="נדם"><verb binyan="nifal" root="דמם"/></item>
<item id="נדמה:nifal" undotted="נדמה"><verb binyan="nifal" root="דמה"/></item>
<item id="נדנד:piel" undotted="נדנד"><verb binyan="piel" root="נדנד" suffixes="none"/></item>
<item id="נדף:paal" undotted="נדף"><verb binyan="paal" root="נדף" passiveParticiple="false" suffixes="none"/></item>
<item id="נדפס:nifal" undotted="נדפס"><verb binyan="nifal" root="דפס"/></item>
<item id="נדפק:nifal" undotted="נדפק"><verb binyan="nifal" root="דפק" voice="passive"/></item>
<item id="נדקר:nifal" undotted="נדקר"><verb binyan="nifal" root="דקר" voice="passive"/></item>
<item id="נדר:paal" undotted="נדר"><verb binyan="paal" root="נדר" like="שמר נפל" passiveParticiple="false" suffixes="none"/></item>
<item id="נדרך:nifal" undotted="נדרך"><verb binyan="nifal" root="דרך" voice="passive"/></item>
<item id="נדרס:nifal" undotted="נדרס"><verb binyan="nifal" root="דרס" voice="passive"/></item>
<item id="נדרש:nifal" undotted="נדרש"><verb binyan="nifal" root="דרש"/></item>
<item id="נהג:paal" undotted="נהג"><verb binyan="paal" root="נהג" suffixes="none"/></item>
<item id="נהגה:nifal" undotted="נהגה"><verb binyan="nifal" root="הגה" voice="passive"/></item>
<item id="נהדף:nifal" undotted="נהדף"><verb binyan="nifal" root="הדף" voice="passive"/></item>
<item id="נהה:paal" undotted="נהה"><verb binyan="paal" root="נהה" passiveParticiple="false" suffixes="none"/></item>
<item id="נהיה:nifal" undotted="נהיה"><verb binyan="nifal" root="היה"/></item>
<item id="נהם:paal" undotted="נהם"><verb binyan="paal" root="נהם" like="שמר שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="נהנה:nifal" undotted="נהנה"><verb binyan="nifal" root="הנה"><replace undotted="ליהנות" tense="infinitive"/><add undotted="להיהנות" tense="infinitive" script="variant"/><add undotted="להנות" tense="infinitive" script="defective"/><add undotted="להינות" tense="infinitive" script="variant"/></verb></item>
<item id="נהפך:nifal" undotted="נהפך"><verb binyan="nifal" root="הפך"/></item>
<item id="נהק:paal" undotted="נהק"><verb binyan="paal" root="נהק" passiveParticiple="false" suffixes="none"/></item>
<item id="נהר:paal" undotted="נהר"><verb binyan="paal" root="נהר" passiveParticiple="false" suffixes="none"/></item>
<item id="נהרג:nifal" undotted="נהרג"><verb binyan="nifal" root="הרג"/></item>
<item id="נהרס:nifal" undotted="נהרס"><verb binyan="nifal" root="הרס"/></item>
<item id="נואש:nifal" undotted="נואש"><verb binyan="nifal" root="יאש"/></item>
<item id="נובא:pual" undotted="נובא"><verb binyan="pual" root="נבא"/></item>
<item id="נוגב:pual" undotted="נוגב"><verb binyan="pual" root="נגב"/></item>
<item id="נוגד:pual" undotted="נוגד"><verb binyan="pual" root="נגד"/></item>
<item id="נוגן:pual" undotted="נוגן"><verb binyan="pual" root="נגן"/></item>
<item id="נודה:pual" undotted="נודה"><verb binyan="pual" root="נדה"/></item>
<item id="נודע:nifal" undotted="נודע"><verb binyan="nifal" root="ידע"/></item>
<item id="נוהל:pual" undotted="נוהל"><verb binyan="pual" root="נהל"/></item>
<item id="נוחם:pual" undotted="נוחם"><verb binyan="pual" root="נחם"/></item>
<item id="נוטר:pual" undotted="נוטר"><verb binyan="pual" root="נטר"/></item>
<item id="נוטרל:pual" undotted="נוטרל"><verb binyan="pual" root="נטרל"/></item>
<item id="נויד:pual" undotted="נויד"><verb binyan="pual" root="ניד"/></item>
<item id="נוכה:pual" undotted="נוכה"><verb binyan="pual" root="נכה"/></item>
<item id="נוכח:nifal" undotted="נוכח"><verb binyan="nifal" root="יכח" voice="active"/></item>
<item id="נוכס:pual" undotted="נוכס"><verb binyan="pual" root="נכס"/></item>
<item id="נולד:nifal" undotted="נולד"><verb binyan="nifal" root="ילד" suffixes="gerund"/></item>
<item id="נומק:pual" undotted="נומק"><verb binyan="pual" root="נמק"/></item>
<item id="נוסד:nifal" undotted="נוסד"><verb binyan="nifal" root="יסד" voice="passive"/></item>
<item id="נוסה:pual" undotted="נוסה"><verb binyan="pual" root="נסה"/></item>
<item id="נוסח:pual" undotted="נוסח"><verb binyan="pual" root="נסח"/></item>
<item id="נוסף:nifal" undotted="נוסף"><verb binyan="nifal" root="יסף"/></item>
<item id="נוסר:pual" undotted="נוסר"><verb binyan="pual" root="נסר"/></item>
<item id="נועד:nifal" undotted="נועד"><verb binyan="nifal" root="יעד"/></item>
<item id="נוענע:pual" undotted="נוענע"><verb binyan="pual" root="נענע"/></item>
<item id="נועץ:nifal" undotted="נועץ"><verb binyan="nifal" root="יעץ" voice="active"/></item>
<item id="נופה:pual" undotted="נופה"><verb binyan="pual" root="נפה"/></item>
<item id="נופח:pual" undotted="נופח"><verb binyan="pual" root="נפח"/></item>
<item id="נופף:piel" undotted="נופף"><verb binyan="piel" root="נוף" suffixes="none"/></item>
<item id="נופץ:pual" undotted="נופץ"><verb binyan="pual" root="נפץ"/></item>
<item id="נופק:pual" undotted="נופק"><verb binyan="pual" root="נפק"/></item>
<item id="נוצח:pual" undotted="נוצח"><verb binyan="pual" root="נצח"/></item>
<item id="נוצל:pual" undotted="נוצל"><verb binyan="pual" root="נצל"/></item>
<item id="נוצק:nifal" undotted="נוצק"><verb binyan="nifal" root="יצק" voice="passive"/></item>
<item id="נוצר:nifal" undotted="נוצר"><verb binyan="nifal" root="יצר"/></item>
<item id="נוקב:pual" undotted="נוקב"><verb binyan="pual" root="נקב"/></item>
<item id="נוקד:pual" undotted="נוקד"><verb binyan="pual" root="נקד"/></item>
<item id="נוקה:pual" undotted="נוקה"><verb binyan="pual" root="נקה"/></item>
<item id="נוקז:pual" undotted="נוקז"><verb binyan="pual" root="נקז"/></item>
<item id="נוקר:pual" undotted="נוקר"><verb binyan="pual" root="נקר"/></item>
<item id="נורה:nifal" undotted="נורה"><verb binyan="nifal" root="ירה"/></item>
<item id="נורמל:pual" undotted="נורמל"><verb binyan="pual" root="נרמל"/></item>
<item id="נושל:pual" undotted="נושל"><verb binyan="pual" root="נשל"/></item>
<item id="נושע:nifal" undotted="נושע"><verb binyan="nifal" root="ישע"/></item>
<item id="נותב:pual" undotted="נותב"><verb binyan="pual" root="נתב"/></item>
<item id="נותח:pual" undotted="נותח"><verb binyan="pual" root="נתח"/></item>
<item id="נותץ:pual" undotted="נותץ"><verb binyan="pual" root="נתץ"/></item>
<item id="נותק:pual" undotted="נותק"><verb binyan="pual" root="נתק"/></item>
<item id="נותר:nifal" undotted="נותר"><verb binyan="nifal" root="יתר"/></item>
<item id="נזבח:nifal" undotted="נזבח"><verb binyan="nifal" root="זבח" voice="passive"/></item>
<item id="נזהר:nifal" undotted="נזהר"><verb binyan="nifal" root="זהר"/></item>
<item id="נזכר:nifal" undotted="נזכר"><verb binyan="nifal" root="זכר"/></item>
<item id="נזל:paal" undotted="נזל"><verb binyan="paal" root="נזל" like="שמר נפל" passiveParticiple="false" suffixes="none"/></item>
<item id="נזנח:nifal" undotted="נזנח"><verb binyan="nifal" root="זנח" voice="passive"/></item>
<item id="נזעק:nifal" undotted="נזעק"><verb binyan="nifal" root="זעק"/></item>
<item id="נזף:paal" undotted="נזף"><verb binyan="paal" root="נזף"/></item>
<item id="נזקף:nifal" undotted="נזקף"><verb binyan="nifal" root="זקף"/></item>
<item id="נזקק:nifal" undotted="נזקק"><verb binyan="nifal" root="זקק"/></item>
<item id="נזרע:nifal" undotted="נזרע"><verb binyan="nifal" root="זרע" voice="passive"/></item>
<item id="נזרק:nifal" undotted="נזרק"><verb binyan="nifal" root="זרק" voice="passive"/></item>
<item id="נח:paal" undotted="נח"><verb binyan="paal" root="נוח" suffixes="none"/></item>
<item id="נחבא:nifal" undotted="נחבא"><verb binyan="nifal" root="חבא"/></item>
<item id="נחבט:nifal" undotted="נחבט"><verb binyan="nifal" root="חבט"/></item>
<item id="נחבל:nifal" undotted="נחבל"><verb binyan="nifal" root="חבל"/></item>
<item id="נחבש:nifal" undotted="נחבש"><verb binyan="nifal" root="חבש" voice="passive"/></item>
<item id="נחגג:nifal" undotted="נחגג"><verb binyan="nifal" root="חגג" voice="passive"/></item>
<item id="נחגר:nifal" undotted="נחגר"><verb binyan="nifal" root="חגר" voice="passive"/></item>
<item id="נחדר:nifal" undotted="נחדר"><verb binyan="nifal" root="חדר" voice="passive"/></item>
<item id="נחזה:nifal" undotted="נחזה"><verb binyan="nifal" root="חזה" voice="passive"/></item>
<item id="נחטב:nifal" undotted="נחטב"><verb binyan="nifal" root="חטב" voice="passive"/></item>
<item id="נחטף:nifal" undotted="נחטף"><verb binyan="nifal" root="חטף" voice="passive"/></item>
<item id="נחכר:nifal" undotted="נחכר"><verb binyan="nifal" root="חכר" voice="passive"/></item>
<item id="נחל:paal" undotted="נחל"><verb binyan="paal" root="נחל" passiveParticiple="false" suffixes="none"/></item>
<item id="נחלב:nifal" undotted="נחלב"><verb binyan="nifal" root="חלב" voice="passive"/></item>
<item id="נחלץ:nifal" undotted="נחלץ"><verb binyan="nifal" root="חלץ" voice="passive"/></item>
<item id="נחלק:nifal" undotted="נחלק"><verb binyan="nifal" root="חלק"/></item>
<item id="נחלש:nifal" undotted="נחלש"><verb binyan="nifal" root="חלש"/></item>
<item id="נחמס:nifal" undotted="נחמס"><verb binyan="nifal" root="חמס" voice="passive"/></item>
<item id="נחנט:nifal" undotted="נחנט"><verb binyan="nifal" root="חנט" voice="passive"/></item>
<item id="נחנך:nifal" undotted="נחנך"><verb binyan="nifal" root="חנך" voice="passive"/></item>
<item id="נחנק:nifal" undotted="נחנק"><verb binyan="nifal" root="חנק"/></item>
<item id="נחסך:nifal" undotted="נחסך"><verb binyan="nifal" root="חסך" voice="passive"/></item>
<item id="נחסם:nifal" undotted="נחסם"><verb binyan="nifal" root="חסם" voice="passive"/></item>
<item id="נחפז:nifal" undotted="נחפז"><verb binyan="nifal" root="חפז"/></item>
<item id="נחפר:nifal" undotted="נחפר"><verb binyan="nifal" root="חפר" voice="passive"/></item>
<item id="נחצב:nifal" undotted="נחצב"><verb binyan="nifal" root="חצב" voice="passive"/></item>
<item id="נחצה:nifal" undotted="נחצה"><verb binyan="nifal" root="חצה" voice="passive"/></item>
<item id="נחקק:nifal" undotted="נחקק"><verb binyan="nifal" root="חקק" voice="passive"/></item>
<item id="נחקר:nifal" undotted="נחקר"><verb binyan="nifal" root="חקר" voice="passive"/></item>
<item id="נחר:paal" undotted="נחר"><verb binyan="paal" root="נחר" passiveParticiple="false" suffixes="none"/></item>
<item id="נחרב:nifal" undotted="נחרב"><verb binyan="nifal" root="חרב"/></item>
<item id="נחרד:nifal" undotted="נחרד"><verb binyan="nifal" root="חרד"/></item>
<item id="נחרז:nifal" undotted="נחרז"><verb binyan="nifal" root="חרז" voice="passive"/></item>
<item id="נחרט:nifal" undotted="נחרט"><verb binyan="nifal" root="חרט" voice="passive"/></item>
<item id="נחרך:nifal" undotted="נחרך"><verb binyan="nifal" root="חרך"/></item>
<item id="נחרץ:nifal" undotted="נחרץ"><verb binyan="nifal" root="חרץ"/></item>
<item id="נחרש:nifal" undotted="נחרש"><verb binyan="nifal" root="חרש" voice="passive"/></item>
<item id="נחרת:nifal" undotted="נחרת"><verb binyan="nifal" root="חרת" voice="passive"/></item>
<item id="נחשב:nifal" undotted="נחשב"><verb binyan="nifal" root="חשב"/></item>
<item id="נחשד:nifal" undotted="נחשד"><verb binyan="nifal" root="חשד" voice="passive"/></item>
<item id="נחשף:nifal" undotted="נחשף"><verb binyan="nifal" root="חשף"/></item>
<item id="נחת:paal" undotted="נחת"><verb binyan="paal" root="נחת"/></item>
<item id="נחתך:nifal" undotted="נחתך"><verb binyan="nifal" root="חתך" voice="passive"/></item>
<item id="נחתם:nifal" undotted="נחתם"><verb binyan="nifal" root="חתם" voice="passive"/></item>
<item id="נטבח:nifal" undotted="נטבח"><verb binyan="nifal" root="טבח" voice="passive"/></item>
<item id="נטבל:nifal" undotted="נטבל"><verb binyan="nifal" root="טבל" voice="passive"/></item>
<item id="נטבע:nifal" undotted="נטבע"><verb binyan="nifal" root="טבע" voice="passive"/></item>
<item id="נטה:paal" undotted="נטה"><verb binyan="paal" root="נטה" suffixes="none"/></item>
<item id="נטווה:nifal" undotted="נטווה"><verb binyan="nifal" root="טוה" voice="passive"/></item>
<item id="נטחן:nifal" undotted="נטחן"><verb binyan="nifal" root="טחן" voice="passive"/></item>
<item id="נטל:paal" undotted="נטל"><verb binyan="paal" root="נטל" passiveParticiple="false"><add undotted="טול" tense="imperative" gender="masculine" number="singular"/><add undotted="טלי" tense="imperative" gender="feminine" number="singular"/></verb></item>
<item id="נטמא:nifal" undotted="נטמא"><verb binyan="nifal" root="טמא"/></item>
<item id="נטמן:nifal" undotted="נטמן"><verb binyan="nifal" root="טמן" voice="passive"/></item>
<item id="נטמע:nifal" undotted="נטמע"><verb binyan="nifal" root="טמע"/></item>
<item id="נטע:paal" undotted="נטע"><verb binyan="paal" root="נטע" like="נגע שאל"/></item>
<item id="נטען:nifal" undotted="נטען"><verb binyan="nifal" root="טען" voice="passive"/></item>
<item id="נטף:paal" undotted="נטף"><verb binyan="paal" root="נטף" passiveParticiple="false" suffixes="none"/></item>
<item id="נטפל:nifal" undotted="נטפל"><verb binyan="nifal" root="טפל"/></item>
<item id="נטר:paal" undotted="נטר"><verb binyan="paal" root="נטר" like="שמר נפל" passiveParticiple="false" suffixes="none"/></item>
<item id="נטרל:piel" undotted="נטרל"><verb binyan="piel" root="נטרל"/></item>
<item id="נטרף:nifal" undotted="נטרף"><verb binyan="nifal" root="טרף" voice="passive"/></item>
<item id="נטרק:nifal" undotted="נטרק"><verb binyan="nifal" root="טרק" voice="passive"/></item>
<item id="נטש:paal" undotted="נטש"><verb binyan="paal" root="נטש" like="שמר נפל"/></item>
<item id="ניאות:nifal" undotted="ניאות"><verb binyan="nifal" root="אות"/></item>
<item id="ניאץ:piel" undotted="ניאץ"><verb binyan="piel" root="נאץ" suffixes="none"/></item>
<item id="ניבא:nifal" undotted="ניבא"><verb binyan="nifal" root="נבא"/></item>
<item id="ניבא:piel" undotted="ניבא"><verb binyan="piel" root="נבא"/></item>
<item id="ניבט:nifal" undotted="ניבט"><verb binyan="nifal" root="נבט"/></item>
<item id="ניבל:piel" undotted="ניבל"><verb binyan="piel" root="נבל" suffixes="none"/></item>
<item id="ניג'ס:piel" undotted="ניג'ס"><verb binyan="piel" root="נג'ס" suffixes="none"/></item>
<item id="ניגב:piel" undotted="ניגב"><verb binyan="piel" root="נגב"/></item>
<item id="ניגח:piel" undotted="ניגח"><verb binyan="piel" root="נגח" suffixes="none"/></item>
<item id="ניגן:piel" undotted="ניגן"><verb binyan="piel" root="נגן"/></item>
<item id="ניגף:nifal" undotted="ניגף"><verb binyan="nifal" root="נגף"/></item>
<item id="ניגר:nifal" undotted="ניגר"><verb binyan="nifal" root="נגר"/></item>
<item id="ניגר:piel" undotted="ניגר"><verb binyan="piel" root="נגר" suffixes="none"/></item>
<item id="ניגש:nifal" undotted="ניגש"><verb binyan="nifal" root="נגש" voice="active" suffixes="gerund"/></item>
<item id="נידב:piel" undotted="נידב"><verb binyan="piel" root="נדב"/></item>
<item id="נידה:piel" undotted="נידה"><verb binyan="piel" root="נדה"/></item>
<item id="נידון:nifal" undotted="נידון"><verb binyan="nifal" root="דון" voice="passive"/></item>
<item id="ניהג:piel" undotted="ניהג"><verb binyan="piel" root="נהג" suffixes="none"/></item>
<item id="ניהל:piel" undotted="ניהל"><verb binyan="piel" root="נהל"/></item>
<item id="ניווט:piel" undotted="ניווט"><verb binyan="piel" root="נוט" suffixes="none"/></item>
<item id="ניוול:piel" undotted="ניוול"><verb binyan="piel" root="נול" suffixes="none"/></item>
<item id="ניוון:piel" undotted="ניוון"><verb binyan="piel" root="נון" suffixes="none"/></item>
<item id="ניזון:nifal" undotted="ניזון"><verb binyan="nifal" root="זון"/></item>
<item id="ניזוק:nifal" undotted="ניזוק"><verb binyan="nifal" root="זוק"/></item>
<item id="ניזק:nifal" undotted="ניזק"><verb binyan="nifal" root="נזק"/></item>
<item id="ניחם:piel" undotted="ניחם"><verb binyan="piel" root="נחם" suffixes="infinitive finite"/></item>
<item id="ניחן:nifal" undotted="ניחן"><verb binyan="nifal" root="חנן" voice="active"/></item>
<item id="ניחש:piel" undotted="ניחש"><verb binyan="piel" root="נחש" suffixes="none"/></item>
<item id="ניחת:nifal" undotted="ניחת"><verb binyan="nifal" root="נחת"/></item>
<item id="ניטל:nifal" undotted="ניטל"><verb binyan="nifal" root="נטל" voice="passive"/></item>
<item id="ניטע:nifal" undotted="ניטע"><verb binyan="nifal" root="נטע" voice="passive"/></item>
<item id="ניטר:piel" undotted="ניטר"><verb binyan="piel" root="נטר"/></item>
<item id="ניטש:nifal" undotted="ניטש"><verb binyan="nifal" root="נטש" voice="passive"/></item>
<item id="נייד:piel" undotted="נייד"><verb binyan="piel" root="ניד"/></item>
<item id="ניכה:piel" undotted="ניכה"><verb binyan="piel" root="נכה"/></item>
<item id="ניכס:piel" undotted="ניכס"><verb binyan="piel" root="נכס"/></item>
<item id="ניכר:nifal" undotted="ניכר"><verb binyan="nifal" root="נכר" like="ניצב"/></item>
<item id="ניכש:piel" undotted="ניכש"><verb binyan="piel" root="נכש" suffixes="none"/></item>
<item id="נימול:nifal" undotted="נימול"><verb binyan="nifal" root="מול" voice="passive"/></item>
<item id="נימוק:nifal" undotted="נימוק"><verb binyan="nifal" root="מוק"/></item>
<item id="נימק:piel" undotted="נימק"><verb binyan="piel" root="נמק"/></item>
<item id="נימר:piel" undotted="נימר"><verb binyan="piel" root="נמר" suffixes="none"/></item>
<item id="ניסה:piel" undotted="ניסה"><verb binyan="piel" root="נסה" suffixes="infinitive gerund"/></item>
<item id="ניסח:piel" undotted="ניסח"><verb binyan="piel" root="נסח"/></item>
<item id="ניסר:piel" undotted="ניסר"><verb binyan="piel" root="נסר"/></item>
<item id="ניעור:nifal" undotted="ניעור"><verb binyan="nifal" root="עור"><remove undotted="ניעורת" status="absolute"/></verb></item>
<item id="ניער:piel" undotted="ניער"><verb binyan="piel" root="נער"/></item>
<item id="ניפה:piel" undotted="ניפה"><verb binyan="piel" root="נפה"/></item>
<item id="ניפח:piel" undotted="ניפח"><verb binyan="piel" root="נפח"/></item>
<item id="ניפס:piel" undotted="ניפס"><verb binyan="piel" root="נפס" suffixes="none"/></item>
<item id="ניפץ:piel" undotted="ניפץ"><verb binyan="piel" root="נפץ"/></item>
<item id="ניפק:piel" undotted="ניפק"><verb binyan="piel" root="נפק"/></item>
<item id="ניצב:nifal" undotted="ניצב"><verb binyan="nifal" root="יצב"/></item>
<item id="ניצוד:nifal" undotted="ניצוד"><verb binyan="nifal" root="צוד" voice="passive"/></item>
<item id="ניצח:piel" undotted="ניצח"><verb binyan="piel" root="נצח"/></item>
<item id="ניצל:nifal" undotted="ניצל"><verb binyan="nifal" root="נצל"/></item>
<item id="ניצל:piel" undotted="ניצל"><verb binyan="piel" root="נצל"/></item>
<item id="ניצר:piel" undotted="ניצר"><verb binyan="piel" root="נצר" suffixes="none"/></item>
<item id="ניקב:piel" undotted="ניקב"><verb binyan="piel" root="נקב"/></item>
<item id="ניקד:piel" undotted="ניקד"><verb binyan="piel" root="נקד"/></item>
<item id="ניקה:piel" undotted="ניקה"><verb binyan="piel" root="נקה"/></item>
<item id="ניקז:piel" undotted="ניקז"><verb binyan="piel" root="נקז"/></item>
<item id="ניקר:piel" undotted="ניקר"><verb binyan="piel" root="נקר"/></item>
<item id="נישא:nifal" undotted="נישא"><verb binyan="nifal" root="נשא"/></item>
<item id="נישב:piel" undotted="נישב"><verb binyan="piel" root="נשב" suffixes="none"/></item>
<item id="נישל:piel" undotted="נישל"><verb binyan="piel" root="נשל"/></item>
<item id="נישק:piel" undotted="נישק"><verb binyan="piel" root="נשק"/></item>
<item id="ניתב:piel" undotted="ניתב"><verb binyan="piel" root="נתב"/></item>
<item id="ניתז:nifal" undotted="ניתז"><verb binyan="nifal" root="נתז"/></item>
<item id="ניתח:piel" undotted="ניתח"><verb binyan="piel" root="נתח"/></item>
<item id="ניתך:nifal" undotted="ניתך"><verb binyan="nifal" root="נתך"/></item>
<item id="ניתן:nifal" undotted="ניתן"><verb binyan="nifal" root="נתן" voice="passive"/></item>
<item id="ניתץ:piel" undotted="ניתץ"><verb binyan="piel" root="נתץ"/></item>
<item id="ניתק:nifal" undotted="ניתק"><verb binyan="nifal" root="נתק" voice="active"/></item>
<item id="ניתק:piel" undotted="ניתק"><verb binyan="piel" root="נתק"/></item>
<item id="ניתר:piel" undotted="ניתר"><verb binyan="piel" root="נתר" suffixes="none"/></item>
<item id="נכבה:nifal" undotted="נכבה"><verb binyan="nifal" root="כבה"/></item>
<item id="נכבל:nifal" undotted="נכבל"><verb binyan="nifal" root="כבל" voice="passive"/></item>
<item id="נכבש:nifal" undotted="נכבש"><verb binyan="nifal" root="כבש" voice="passive"/></item>
<item id="נכווה:nifal" undotted="נכווה"><verb binyan="nifal" root="כוה"/></item>
<item id="נכון:nifal" undotted="נכון"><verb binyan="nifal" root="כון"/></item>
<item id="נכזב:nifal" undotted="נכזב"><verb binyan="nifal" root="כזב"/></item>
<item id="נכח:paal" undotted="נכח"><verb binyan="paal" root="נכח" passiveParticiple="false" suffixes="none"/></item>
<item id="נכחד:nifal" undotted="נכחד"><verb binyan="nifal" root="כחד"/></item>
<item id="נכלא:nifal" undotted="נכלא"><verb binyan="nifal" root="כלא" voice="passive"/></item>
<item id="נכלל:nifal" undotted="נכלל"><verb binyan="nifal" root="כלל"/></item>
<item id="נכלם:nifal" undotted="נכלם"><verb binyan="nifal" root="כלם"/></item>
<item id="נכמר:nifal" undotted="נכמר"><verb binyan="nifal" root="כמר"/></item>
<item id="נכנס:nifal" undotted="נכנס"><verb binyan="nifal" root="כנס" voice="active" suffixes="gerund"><add undotted="כנס" tense="imperative" gender="masculine" number="singular" script="colloquial"/><add undotted="כנסי" tense="imperative" gender="feminine" number="singular" script="colloquial"/></verb></item>
<item id="נכנע:nifal" undotted="נכנע"><verb binyan="nifal" root="כנע"/></item>
<item id="נכסף:nifal" undotted="נכסף"><verb binyan="nifal" root="כסף"/></item>
<item id="נכפה:nifal" undotted="נכפה"><verb binyan="nifal" root="כפה" voice="passive"/></item>
<item id="נכפל:nifal" undotted="נכפל"><verb binyan="nifal" root="כפל" voice="passive"/></item>
<item id="נכפף:nifal" undotted="נכפף"><verb binyan="nifal" root="כפף"/></item>
<item id="נכפת:nifal" undotted="נכפת"><verb binyan="nifal" root="כפת" voice="passive"/></item>
<item id="נכרה:nifal" undotted="נכרה"><verb binyan="nifal" root="כרה" voice="passive"/></item>
<item id="נכרך:nifal" undotted="נכרך"><verb binyan="nifal" root="כרך" voice="passive"/></item>
<item id="נכרת:nifal" undotted="נכרת"><verb binyan="nifal" root="כרת" voice="passive"/></item>
<item id="נכשל:nifal" undotted="נכשל"><verb binyan="nifal" root="כשל"/></item>
<item id="נכתב:nifal" undotted="נכתב"><verb binyan="nifal" root="כתב"/></item>
<item id="נכתש:nifal" undotted="נכתש"><verb binyan="nifal" root="כתש" voice="passive"/></item>
<item id="נלאה:nifal" undotted="נלאה"><verb binyan="nifal" root="לאה"/></item>
<item id="נלבש:nifal" undotted="נלבש"><verb binyan="nifal" root="לבש" voice="passive"/></item>
<item id="נלווה:nifal" undotted="נלווה"><verb binyan="nifal" root="לוה" voice="passive"/></item>
<item id="נלחם:nifal" undotted="נלחם"><verb binyan="nifal" root="לחם" suffixes="gerund"/></item>
<item id="נלחץ:nifal" undotted="נלחץ"><verb binyan="nifal" root="לחץ"/></item>
<item id="נלחש:nifal" undotted="נלחש"><verb binyan="nifal" root="לחש" voice="passive"/></item>
<item id="נלטש:nifal" undotted="נלטש"><verb binyan="nifal" root="לטש" voice="passive"/></item>
<item id="נלכד:nifal" undotted="נלכד"><verb binyan="nifal" root="לכד" voice="passive"/></item>
<item id="נלמד:nifal" undotted="נלמד"><verb binyan="nifal" root="למד" voice="passive"/></item>
<item id="נלעג:nifal" undotted="נלעג"><verb binyan="nifal" root="לעג" voice="passive"/></item>
<item id="נלעס:nifal" undotted="נלעס"><verb binyan="nifal" root="לעס" voice="passive"/></item>
<item id="נלפת:nifal" undotted="נלפת"><verb binyan="nifal" root="לפת" voice="passive"/></item>
<item id="נלקח:nifal" undotted="נלקח"><verb binyan="nifal" root="לקח" voice="passive"/></item>
<item id="נלקט:nifal" undotted="נלקט"><verb binyan="nifal" root="לקט" voice="passive"/></item>
<item id="נם:paal" undotted="נם"><verb binyan="paal" root="נום" suffixes="none"/></item>
<item id="נמאס:nifal" undotted="נמאס"><verb binyan="nifal" root="מאס"/></item>
<item id="נמדד:nifal" undotted="נמדד"><verb binyan="nifal" root="מדד" voice="passive"/></item>
<item id="נמהל:nifal" undotted="נמהל"><verb binyan="nifal" root="מהל" voice="passive"/></item>
<item id="נמוג:nifal" undotted="נמוג"><verb binyan="nifal" root="מוג"/></item>
<item id="נמוט:nifal" undotted="נמוט"><verb binyan="nifal" root="מוט"/></item>
<item id="נמזג:nifal" undotted="נמזג"><verb binyan="nifal" root="מזג" voice="passive"/></item>
<item id="נמחה:nifal" undotted="נמחה"><verb binyan="nifal" root="מחה" voice="passive"/></item>
<item id="נמחל:nifal" undotted="נמחל"><verb binyan="nifal" root="מחל" voice="passive"/></item>
<item id="נמחץ:nifal" undotted="נמחץ"><verb binyan="nifal" root="מחץ" voice="passive"/></item>
<item id="נמחק:nifal" undotted="נמחק"><verb binyan="nifal" root="מחק" voice="passive"/></item>
<item id="נמכר:nifal" undotted="נמכר"><verb binyan="nifal" root="מכר" voice="passive"/></item>
<item id="נמלא:nifal" undotted="נמלא"><verb binyan="nifal" root="מלא"/></item>
<item id="נמלח:nifal" undotted="נמלח"><verb binyan="nifal" root="מלח" voice="passive"/></item>
<item id="נמלט:nifal" undotted="נמלט"><verb binyan="nifal" root="מלט" suffixes="gerund"/></item>
<item id="נמלך:nifal" undotted="נמלך"><verb binyan="nifal" root="מלך"/></item>
<item id="נמנה:nifal" undotted="נמנה"><verb binyan="nifal" root="מנה" voice="passive"/></item>
<item id="נמנם:piel" undotted="נמנם"><verb binyan="piel" root="נמנם" suffixes="none"/></item>
<item id="נמנע:nifal" undotted="נמנע"><verb binyan="nifal" root="מנע"/></item>
<item id="נמס:nifal" undotted="נמס"><verb binyan="nifal" root="מסס"/></item>
<item id="נמסך:nifal" undotted="נמסך"><verb binyan="nifal" root="מסך" voice="passive"/></item>
<item id="נמסר:nifal" undotted="נמסר"><verb binyan="nifal" root="מסר" voice="passive"/></item>
<item id="נמעך:nifal" undotted="נמעך"><verb binyan="nifal" root="מעך"/></item>
<item id="נמצא:nifal" undotted="נמצא"><verb binyan="nifal" root="מצא" suffixes="gerund"/></item>
<item id="נמצץ:nifal" undotted="נמצץ"><verb binyan="nifal" root="מצץ" voice="passive"/></item>
<item id="נמק:nifal" undotted="נמק"><verb binyan="nifal" root="מקק"/></item>
<item id="נמרח:nifal" undotted="נמרח"><verb binyan="nifal" root="מרח"/></item>
<item id="נמרט:nifal" undotted="נמרט"><verb binyan="nifal" root="מרט" voice="passive"/></item>
<item id="נמשה:nifal" undotted="נמשה"><verb binyan="nifal" root="משה" voice="passive"/></item>
<item id="נמשח:nifal" undotted="נמשח"><verb binyan="nifal" root="משח" voice="passive"/></item>
<item id="נמשך:nifal" undotted="נמשך"><verb binyan="nifal" root="משך"/></item>
<item id="נמשל:nifal" undotted="נמשל"><verb binyan="nifal" root="משל" voice="passive"/></item>
<item id="נמתח:nifal" undotted="נמתח"><verb binyan="nifal" root="מתח"/></item>
<item id="ננגס:nifal" undotted="ננגס"><verb binyan="nifal" root="נגס" voice="passive"/></item>
<item id="ננזף:nifal" undotted="ננזף"><verb binyan="nifal" root="נזף" voice="passive"/></item>
<item id="ננטע:nifal" undotted="ננטע"><verb binyan="nifal" root="נטע" voice="passive"/></item>
<item id="ננטש:nifal" undotted="ננטש"><verb binyan="nifal" root="נטש" voice="passive"/></item>
<item id="ננעל:nifal" undotted="ננעל"><verb binyan="nifal" root="נעל" voice="passive"/></item>
<item id="ננעץ:nifal" undotted="ננעץ"><verb binyan="nifal" root="נעץ" voice="passive"/></item>
<item id="ננער:nifal" undotted="ננער"><verb binyan="nifal" root="נער"/></item>
<item id="ננקב:nifal" undotted="ננקב"><verb binyan="nifal" root="נקב" voice="passive"/></item>
<item id="ננקט:nifal" undotted="ננקט"><verb binyan="nifal" root="נקט" voice="passive"/></item>
<item id="ננשך:nifal" undotted="ננשך"><verb binyan="nifal" root="נשך" voice="passive"/></item>
<item id="נס:paal" undotted="נס"><verb binyan="paal" root="נוס" suffixes="none"/></item>
<item id="נסב:nifal" undotted="נסב"><verb binyan="nifal" root="סבב"/></item>
<item id="נסבל:nifal" undotted="נסבל"><verb binyan="nifal" root="סבל" voice="passive"/></item>
<item id="נסגר:nifal" undotted="נסגר"><verb binyan="nifal" root="סגר"/></item>
<item id="נסדק:nifal" undotted="נסדק"><verb binyan="nifal" root="סדק"/></item>
<item id="נסוב:nifal" undotted="נסוב"><verb binyan="nifal" root="סוב"/></item>
<item id="נסוג:nifal" undotted="נסוג"><verb binyan="nifal" root="סוג"><add undotted="לסגת" tense="infinitive" script="formal"/></verb></item>
<item id="נסחב:nifal" undotted="נסחב"><verb binyan="nifal" root="סחב"/></item>
<item id="נסחט:nifal" undotted="נסחט"><verb binyan="nifal" root="סחט" voice="passive"/></item>
<item id="נסחף:nifal" undotted="נסחף"><verb binyan="nifal" root="סחף"/></item>
<item id="נסחר:nifal" undotted="נסחר"><verb binyan="nifal" root="סחר" voice="passive"/></item>
<item id="נסך:paal" undotted="נסך"><verb binyan="paal" root="נסך" suffixes="none"/></item>
<item id="נסכר:nifal" undotted="נסכר"><verb binyan="nifal" root="סכר" voice="passive"/></item>
<item id="נסלח:nifal" undotted="נסלח"><verb binyan="nifal" root="סלח" voice="passive"/></item>
<item id="נסלל:nifal" undotted="נסלל"><verb binyan="nifal" root="סלל" voice="passive"/></item>
<item id="נסמך:nifal" undotted="נסמך"><verb binyan="nifal" root="סמך"/></item>
<item id="נסע:paal" undotted="נסע"><verb binyan="paal" root="נסע" passiveParticiple="false" suffixes="gerund"><add undotted="ליסוע" tense="infinitive" script="colloquial"/></verb></item>
<item id="נסער:nifal" undotted="נסער"><verb binyan="nifal" root="סער"/></item>
<item id="נספג:nifal" undotted="נספג"><verb binyan="nifal" root="ספג"/></item>
<item id="נספה:nifal" undotted="נספה"><verb binyan="nifal" root="ספה"/></item>
<item id="נספח:nifal" undotted="נספח"><verb binyan="nifal" root="ספח"/></item>
<item id="נספר:nifal" undotted="נספר"><verb binyan="nifal" root="ספר" voice="passive"/></item>
<item id="נסק:paal" undotted="נסק"><verb binyan="paal" root="נסק" passiveParticiple="false" suffixes="none"/></item>
<item id="נסקל:nifal" undotted="נסקל"><verb binyan="nifal" root="סקל" voice="passive"/></item>
<item id="נסקר:nifal" undotted="נסקר"><verb binyan="nifal" root="סקר" voice="passive"/></item>
<item id="נסרג:nifal" undotted="נסרג"><verb binyan="nifal" root="סרג" voice="passive"/></item>
<item id="נסרק:nifal" undotted="נסרק"><verb binyan="nifal" root="סרק" voice="passive"/></item>
<item id="נסתם:nifal" undotted="נסתם"><verb binyan="nifal" root="סתם"/></item>
<item id="נסתר:nifal" undotted="נסתר"><verb binyan="nifal" root="סתר"/></item>
<item id="נע:paal" undotted="נע"><verb binyan="paal" root="נוע" suffixes="none"/></item>
<item id="נעבר:nifal" undotted="נעבר"><verb binyan="nifal" root="עבר" voice="passive"/></item>
<item id="נעדר:nifal" undotted="נעדר"><verb binyan="nifal" root="עדר" suffixes="gerund"/></item>
<item id="נעזב:nifal" undotted="נעזב"><verb binyan="nifal" root="עזב" voice="passive"/></item>
<item id="נעזר:nifal" undotted="נעזר"><verb binyan="nifal" root="עזר"/></item>
<item id="נעטף:nifal" undotted="נעטף"><verb binyan="nifal" root="עטף" voice="passive"/></item>
<item id="נעכר:nifal" undotted="נעכר"><verb binyan="nifal" root="עכר"/></item>
<item id="נעל:paal" undotted="נעל"><verb binyan="paal" root="נעל"/></item>
<item id="נעלב:nifal" undotted="נעלב"><verb binyan="nifal" root="עלב"/></item>
<item id="נעלה:nifal" undotted="נעלה"><verb binyan="nifal" root="עלה"/></item>
<item id="נעלם:nifal" undotted="נעלם"><verb binyan="nifal" root="עלם"/></item>
<item id="נעם:paal" undotted="נעם"><verb binyan="paal" root="נעם" passiveParticiple="false" suffixes="none"/></item>
<item id="נעמד:nifal" undotted="נעמד"><verb binyan="nifal" root="עמד"/></item>
<item id="נענד:nifal" undotted="נענד"><verb binyan="nifal" root="ענד" voice="passive"/></item>
<item id="נענה:nifal" undotted="נענה"><verb binyan="nifal" root="ענה"/></item>
<item id="נענע:piel" undotted="נענע"><verb binyan="piel" root="נענע"/></item>
<item id="נענש:nifal" undotted="נענש"><verb binyan="nifal" root="ענש" voice="passive"/></item>
<item id="נעץ:paal" undotted="נעץ"><verb binyan="paal" root="נעץ"/></item>
<item id="נעצב:nifal" undotted="נעצב"><verb binyan="nifal" root="עצב"/></item>
<item id="נעצם:nifal" undotted="נעצם"><verb binyan="nifal" root="עצם"/></item>
<item id="נעצר:nifal" undotted="נעצר"><verb binyan="nifal" root="עצר" voice="passive"/></item>
<item id="נעקד:nifal" undotted="נעקד"><verb binyan="nifal" root="עקד" voice="passive"/></item>
<item id="נעקף:nifal" undotted="נעקף"><verb binyan="nifal" root="עקף" voice="passive"/></item>
<item id="נעקץ:nifal" undotted="נעקץ"><verb binyan="nifal" root="עקץ" voice="passive"/></item>
<item id="נעקר:nifal" undotted="נעקר"><verb binyan="nifal" root="עקר" voice="passive"/></item>
<item id="נער:paal" undotted="נער"><verb binyan="paal" root="נער" passiveParticiple="false" suffixes="none"/></item>
<item id="נערך:nifal" undotted="נערך"><verb binyan="nifal" root="ערך"/></item>
<item id="נערם:nifal" undotted="נערם"><verb binyan="nifal" root="ערם"/></item>
<item id="נערף:nifal" undotted="נערף"><verb binyan="nifal" root="ערף" voice="passive"/></item>
<item id="נערץ:nifal" undotted="נערץ"><verb binyan="nifal" root="ערץ"/></item>
<item id="נעשה:nifal" undotted="נעשה"><verb binyan="nifal" root="עשה"/></item>
<item id="נעשק:nifal" undotted="נעשק"><verb binyan="nifal" root="עשק" voice="passive"/></item>
<item id="נעתק:nifal" undotted="נעתק"><verb binyan="nifal" root="עתק"/></item>
<item id="נעתר:nifal" undotted="נעתר"><verb binyan="nifal" root="עתר"/></item>
<item id="נפגם:nifal" undotted="נפגם"><verb binyan="nifal" root="פגם"/></item>
<item id="נפגע:nifal" undotted="נפגע"><verb binyan="nifal" root="פגע"/></item>
<item id="נפגש:nifal" undotted="נפגש"><verb binyan="nifal" root="פגש" suffixes="gerund"/></item>
<item id="נפדה:nifal" undotted="נפדה"><verb binyan="nifal" root="פדה" voice="passive"/></item>
<item id="נפוץ:nifal" undotted="נפוץ"><verb binyan="nifal" root="פוץ"/></item>
<item id="נפח:paal" undotted="נפח"><verb binyan="paal" root="נפח" suffixes="none"/></item>
<item id="נפטר:nifal" undotted="נפטר"><verb binyan="nifal" root="פטר"/></item>
<item id="נפל:paal" undotted="נפל"><verb binyan="paal" root="נפל" suffixes="gerund"/></item>
<item id="נפלא:nifal" undotted="נפלא"><verb binyan="nifal" root="פלא"/></item>
<item id="נפלט:nifal" undotted="נפלט"><verb binyan="nifal" root="פלט"/></item>
<item id="נפנה:nifal" undotted="נפנה"><verb binyan="nifal" root="פנה"/></item>
<item id="נפנף:piel" undotted="נפנף"><verb binyan="piel" root="נפנף" suffixes="none"/></item>
<item id="נפסל:nifal" undotted="נפסל"><verb binyan="nifal" root="פסל" voice="passive"/></item>
<item id="נפסק:nifal" undotted="נפסק"><verb binyan="nifal" root="פסק" voice="passive"/></item>
<item id="נפעם:nifal" undotted="נפעם"><verb binyan="nifal" root="פעם"/></item>
<item id="נפער:nifal" undotted="נפער"><verb binyan="nifal" root="פער"/></item>
<item id="נפצע:nifal" undotted="נפצע"><verb binyan="nifal" root="פצע"/></item>
<item id="נפקד:nifal" undotted="נפקד"><verb binyan="nifal" root="פקד"/></item>
<item id="נפקח:nifal" undotted="נפקח"><verb binyan="nifal" root="פקח"/></item>
<item id="נפקע:nifal" undotted="נפקע"><verb binyan="nifal" root="פקע" voice="passive"/></item>
<item id="נפרד:nifal" undotted="נפרד"><verb binyan="nifal" root="פרד"/></item>
<item id="נפרט:nifal" undotted="נפרט"><verb binyan="nifal" root="פרט" voice="passive"/></item>
<item id="נפרם:nifal" undotted="נפרם"><verb binyan="nifal" root="פרם"/></item>
<item id="נפרס:nifal" undotted="נפרס"><verb binyan="nifal" root="פרס"/></item>
<item id="נפרע:nifal" undotted="נפרע"><verb binyan="nifal" root="פרע" voice="passive"/></item>
<item id="נפרץ:nifal" undotted="נפרץ"><verb binyan="nifal" root="פרץ" voice="passive"/></item>
<item id="נפרק:nifal" undotted="נפרק"><verb binyan="nifal" root="פרק" voice="passive"/></item>
<item id="נפרש:nifal" undotted="נפרש"><verb binyan="nifal" root="פרש" voice="passive"/></item>
<item id="נפש:paal" undotted="נפש"><verb binyan="paal" root="נפש" passiveParticiple="false" suffixes="none"/></item>
<item id="נפתח:nifal" undotted="נפתח"><verb binyan="nifal" root="פתח"/></item>
<item id="נפתל:nifal" undotted="נפתל"><verb binyan="nifal" root="פתל"/></item>
<item id="נפתר:nifal" undotted="נפתר"><verb binyan="nifal" root="פתר" voice="passive"/></item>
<item id="נצבט:nifal" undotted="נצבט"><verb binyan="nifal" root="צבט" voice="passive"/></item>
<item id="נצבע:nifal" undotted="נצבע"><verb binyan="nifal" root="צבע" voice="passive"/></item>
<item id="נצבר:nifal" undotted="נצבר"><verb binyan="nifal" root="צבר" voice="passive"/></item>
<item id="נצלב:nifal" undotted="נצלב"><verb binyan="nifal" root="צלב"/></item>
<item id="נצלה:nifal" undotted="נצלה"><verb binyan="nifal" root="צלה" voice="passive"/></item>
<item id="נצמד:nifal" undotted="נצמד"><verb binyan="nifal" root="צמד"/></item>
<item id="נצנץ:piel" undotted="נצנץ"><verb binyan="piel" root="נצנץ" suffixes="none"/></item>
<item id="נצפה:nifal" undotted="נצפה"><verb binyan="nifal" root="צפה" voice="passive"/></item>
<item id="נצץ:paal" undotted="נצץ"><verb binyan="paal" root="נצץ" passiveParticiple="false" suffixes="none"/></item>
<item id="נצר:paal" undotted="נצר"><verb binyan="paal" root="נצר" like="שמר נפל"/></item>
<item id="נצרב:nifal" undotted="נצרב"><verb binyan="nifal" root="צרב"/></item>
<item id="נצרך:nifal" undotted="נצרך"><verb binyan="nifal" root="צרך"/></item>
<item id="נצרף:nifal" undotted="נצרף"><verb binyan="nifal" root="צרף" voice="passive"/></item>
<item id="נקב:paal" undotted="נקב"><verb binyan="paal" root="נקב"/></item>
<item id="נקבע:nifal" undotted="נקבע"><verb binyan="nifal" root="קבע" voice="passive"/></item>
<item id="נקבץ:nifal" undotted="נקבץ"><verb binyan="nifal" root="קבץ"/></item>
<item id="נקבר:nifal" undotted="נקבר"><verb binyan="nifal" root="קבר" voice="passive"/></item>
<item id="נקדח:nifal" undotted="נקדח"><verb binyan="nifal" root="קדח" voice="passive"/></item>
<item id="נקהל:nifal" undotted="נקהל"><verb binyan="nifal" root="קהל"/></item>
<item id="נקווה:nifal" undotted="נקווה"><verb binyan="nifal" root="קוה"/></item>
<item id="נקט:paal" undotted="נקט"><verb binyan="paal" root="נקט"/></item>
<item id="נקטל:nifal" undotted="נקטל"><verb binyan="nifal" root="קטל" voice="passive"/></item>
<item id="נקטם:nifal" undotted="נקטם"><verb binyan="nifal" root="קטם" voice="passive"/></item>
<item id="נקטע:nifal" undotted="נקטע"><verb binyan="nifal" root="קטע" voice="passive"/></item>
<item id="נקטף:nifal" undotted="נקטף"><verb binyan="nifal" root="קטף" voice="passive"/></item>
<item id="נקלה:nifal" undotted="נקלה"><verb binyan="nifal" root="קלה" voice="passive"/></item>
<item id="נקלט:nifal" undotted="נקלט"><verb binyan="nifal" root="קלט" voice="passive"/></item>
<item id="נקלע:nifal" undotted="נקלע"><verb binyan="nifal" root="קלע"/></item>
<item id="נקם:paal" undotted="נקם"><verb binyan="paal" root="נקם" like="שמר נפל" passiveParticiple="false" suffixes="none"/></item>
<item id="נקמט:nifal" undotted="נקמט"><verb binyan="nifal" root="קמט"/></item>
<item id="נקנה:nifal" undotted="נקנה"><verb binyan="nifal" root="קנה" voice="passive"/></item>
<item id="נקנס:nifal" undotted="נקנס"><verb binyan="nifal" root="קנס" voice="passive"/></item>
<item id="נקנק:piel" undotted="נקנק"><verb binyan="piel" root="נקנק" suffixes="none"/></item>
<item id="נקע:paal" undotted="נקע"><verb binyan="paal" root="נקע" suffixes="none"/></item>
<item id="נקף:paal" undotted="נקף"><verb binyan="paal" root="נקף" passiveParticiple="false" suffixes="none"/></item>
<item id="נקצב:nifal" undotted="נקצב"><verb binyan="nifal" root="קצב" voice="passive"/></item>
<item id="נקצץ:nifal" undotted="נקצץ"><verb binyan="nifal" root="קצץ" voice="passive"/></item>
<item id="נקצר:nifal" undotted="נקצר"><verb binyan="nifal" root="קצר" voice="passive"/></item>
<item id="נקרא:nifal" undotted="נקרא"><verb binyan="nifal" root="קרא"/></item>
<item id="נקרה:nifal" undotted="נקרה"><verb binyan="nifal" root="קרה"/></item>
<item id="נקרע:nifal" undotted="נקרע"><verb binyan="nifal" root="קרע"/></item>
<item id="נקרש:nifal" undotted="נקרש"><verb binyan="nifal" root="קרש"/></item>
<item id="נקש:paal" undotted="נקש"><verb binyan="paal" root="נקש" passiveParticiple="false" suffixes="none"/></item>
<item id="נקשר:nifal" undotted="נקשר"><verb binyan="nifal" root="קשר"/></item>
<item id="נראה:nifal" undotted="נראה"><verb binyan="nifal" root="ראה"><add undotted="נראת" tense="present" gender="feminine" number="singular" status="absolute" script="colloquial"/></verb></item>
<item id="נרגם:nifal" undotted="נרגם"><verb binyan="nifal" root="רגם" voice="passive"/></item>
<item id="נרגע:nifal" undotted="נרגע"><verb binyan="nifal" root="רגע"/></item>
<item id="נרדם:nifal" undotted="נרדם"><verb binyan="nifal" root="רדם"/></item>
<item id="נרדף:nifal" undotted="נרדף"><verb binyan="nifal" root="רדף"/></item>
<item id="נרחץ:nifal" undotted="נרחץ"><verb binyan="nifal" root="רחץ" voice="passive"/></item>
<item id="נרטב:nifal" undotted="נרטב"><verb binyan="nifal" root="רטב"/></item>
<item id="נרכס:nifal" undotted="נרכס"><verb binyan="nifal" root="רכס" voice="passive"/></item>
<item id="נרכש:nifal" undotted="נרכש"><verb binyan="nifal" root="רכש" voice="passive"/></item>
<item id="נרמז:nifal" undotted="נרמז"><verb binyan="nifal" root="רמז" voice="passive"/></item>
<item id="נרמל:piel" undotted="נרמל"><verb binyan="piel" root="נרמל"/></item>
<item id="נרמס:nifal" undotted="נרמס"><verb binyan="nifal" root="רמס" voice="passive"/></item>
<item id="נרעד:nifal" undotted="נרעד"><verb binyan="nifal" root="רעד"/></item>
<item id="נרעש:nifal" undotted="נרעש"><verb binyan="nifal" root="רעש"/></item>
<item id="נרפא:nifal" undotted="נרפא"><verb binyan="nifal" root="רפא"/></item>
<item id="נרפה:nifal" undotted="נרפה"><verb binyan="nifal" root="רפה"/></item>
<item id="נרצח:nifal" undotted="נרצח"><verb binyan="nifal" root="רצח" voice="passive"/></item>
<item id="נרצע:nifal" undotted="נרצע"><verb binyan="nifal" root="רצע" voice="passive"/></item>
<item id="נרקב:nifal" undotted="נרקב"><verb binyan="nifal" root="רקב"/></item>
<item id="נרקח:nifal" undotted="נרקח"><verb binyan="nifal" root="רקח" voice="passive"/></item>
<item id="נרקם:nifal" undotted="נרקם"><verb binyan="nifal" root="רקם"/></item>
<item id="נרשם:nifal" undotted="נרשם"><verb binyan="nifal" root="רשם" voice="passive"/></item>
<item id="נרתם:nifal" undotted="נרתם"><verb binyan="nifal" root="רתם"/></item>
<item id="נרתע:nifal" undotted="נרתע"><verb binyan="nifal" root="רתע"/></item>
<item id="נשא:paal" undotted="נשא"><verb binyan="paal" root="נשא"><add undotted="לישא" tense="infinitive" script="literary"/></verb></item>
<item id="נשאב:nifal" undotted="נשאב"><verb binyan="nifal" root="שאב" voice="passive"/></item>
<item id="נשאל:nifal" undotted="נשאל"><verb binyan="nifal" root="שאל" voice="passive"/></item>
<item id="נשאף:nifal" undotted="נשאף"><verb binyan="nifal" root="שאף" voice="passive"/></item>
<item id="נשאר:nifal" undotted="נשאר"><verb binyan="nifal" root="שאר"/></item>
<item id="נשב:paal" undotted="נשב"><verb binyan="paal" root="נשב" passiveParticiple="false" suffixes="none"/></item>
<item id="נשבה:nifal" undotted="נשבה"><verb binyan="nifal" root="שבה" voice="passive"/></item>
<item id="נשבע:nifal" undotted="נשבע"><verb binyan="nifal" root="שבע"/></item>
<item id="נשבר:nifal" undotted="נשבר"><verb binyan="nifal" root="שבר"/></item>
<item id="נשדד:nifal" undotted="נשדד"><verb binyan="nifal" root="שדד"/></item>
<item id="נשזף:nifal" undotted="נשזף"><verb binyan="nifal" root="שזף"/></item>
<item id="נשזר:nifal" undotted="נשזר"><verb binyan="nifal" root="שזר" voice="passive"/></item>
<item id="נשחט:nifal" undotted="נשחט"><verb binyan="nifal" root="שחט" voice="passive"/></item>
<item id="נשחק:nifal" undotted="נשחק"><verb binyan="nifal" root="שחק"/></item>
<item id="נשחת:nifal" undotted="נשחת"><verb binyan="nifal" root="שחת"/></item>
<item id="נשטף:nifal" undotted="נשטף"><verb binyan="nifal" root="שטף" voice="passive"/></item>
<item id="נשך:paal" undotted="נשך"><verb binyan="paal" root="נשך" like="שמר נטה"/></item>
<item id="נשכב:nifal" undotted="נשכב"><verb binyan="nifal" root="שכב"/></item>
<item id="נשכח:nifal" undotted="נשכח"><verb binyan="nifal" root="שכח"/></item>
<item id="נשכר:nifal" undotted="נשכר"><verb binyan="nifal" root="שכר" voice="passive"/></item>
<item id="נשלח:nifal" undotted="נשלח"><verb binyan="nifal" root="שלח" voice="passive"/></item>
<item id="נשלט:nifal" undotted="נשלט"><verb binyan="nifal" root="שלט" voice="passive"/></item>
<item id="נשלל:nifal" undotted="נשלל"><verb binyan="nifal" root="שלל" voice="passive"/></item>
<item id="נשלם:nifal" undotted="נשלם"><verb binyan="nifal" root="שלם"/></item>
<item id="נשלף:nifal" undotted="נשלף"><verb binyan="nifal" root="שלף" voice="passive"/></item>
<item id="נשם:paal" undotted="נשם"><verb binyan="paal" root="נשם" passiveParticiple="false" suffixes="none"/></item>
<item id="נשמד:nifal" undotted="נשמד"><verb binyan="nifal" root="שמד"/></item>
<item id="נשמט:nifal" undotted="נשמט"><verb binyan="nifal" root="שמט"/></item>
<item id="נשמע:nifal" undotted="נשמע"><verb binyan="nifal" root="שמע"/></item>
<item id="נשמר:nifal" undotted="נשמר"><verb binyan="nifal" root="שמר"/></item>
<item id="נשנה:nifal" undotted="נשנה"><verb binyan="nifal" root="שנה"/></item>
<item id="נשנש:piel" undotted="נשנש"><verb binyan="piel" root="נשנש" suffixes="none"/></item>
<item id="נשען:nifal" undotted="נשען"><verb binyan="nifal" root="שען" voice="active" suffixes="gerund"/></item>
<item id="נשף:paal" undotted="נשף"><verb binyan="paal" root="נשף" passiveParticiple="false" suffixes="none"/></item>
<item id="נשפט:nifal" undotted="נשפט"><verb binyan="nifal" root="שפט" voice="passive"/></item>
<item id="נשפך:nifal" undotted="נשפך"><verb binyan="nifal" root="שפך"/></item>
<item id="נשק:paal" undotted="נשק"><verb binyan="paal" root="נשק" like="נטה שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="נשקל:nifal" undotted="נשקל"><verb binyan="nifal" root="שקל" voice="passive"/></item>
<item id="נשקף:nifal" undotted="נשקף"><verb binyan="nifal" root="שקף"/></item>
<item id="נשר:paal" undotted="נשר"><verb binyan="paal" root="נשר" passiveParticiple="false" suffixes="none"/></item>
<item id="נשרט:nifal" undotted="נשרט"><verb binyan="nifal" root="שרט" voice="passive"/></item>
<item id="נשרך:nifal" undotted="נשרך"><verb binyan="nifal" root="שרך"/></item>
<item id="נשרף:nifal" undotted="נשרף"><verb binyan="nifal" root="שרף"/></item>
<item id="נשתל:nifal" undotted="נשתל"><verb binyan="nifal" root="שתל" voice="passive"/></item>
<item id="נתבע:nifal" undotted="נתבע"><verb binyan="nifal" root="תבע" voice="passive"/></item>
<item id="נתחב:nifal" undotted="נתחב"><verb binyan="nifal" root="תחב" voice="passive"/></item>
<item id="נתחם:nifal" undotted="נתחם"><verb binyan="nifal" root="תחם" voice="passive"/></item>
<item id="נתכן:nifal" undotted="נתכן"><verb binyan="nifal" root="תכן"><remove tense="past"/><remove tense="present"/><remove tense="imperative"/><remove tense="infinitive"/><remove person="1"/><remove person="2"/></verb></item>
<item id="נתלה:nifal" undotted="נתלה"><verb binyan="nifal" root="תלה"/></item>
<item id="נתלש:nifal" undotted="נתלש"><verb binyan="nifal" root="תלש" voice="passive"/></item>
<item id="נתמך:nifal" undotted="נתמך"><verb binyan="nifal" root="תמך" voice="passive"/></item>
<item id="נתן:paal" undotted="נתן"><verb binyan="paal" root="נתן" suffixes="infinitive finite gerund"/></item>
<item id="נתפס:nifal" undotted="נתפס"><verb binyan="nifal" root="תפס" voice="passive"/></item>
<item id="נתפר:nifal" undotted="נתפר"><verb binyan="nifal" root="תפר" voice="passive"/></item>
<item id="נתפש:nifal" undotted="נתפש"><verb binyan="nifal" root="תפש" voice="passive"/></item>
<item id="נתקל:nifal" undotted="נתקל"><verb binyan="nifal" root="תקל"/></item>
<item id="נתקע:nifal" undotted="נתקע"><verb binyan="nifal" root="תקע"/></item>
<item id="נתקף:nifal" undotted="נתקף"><verb binyan="nifal" root="תקף"/></item>
<item id="נתרם:nifal" undotted="נתרם"><verb binyan="nifal" root="תרם" voice="passive"/></item>
<item id="נתש:paal" undotted="נתש"><verb binyan="paal" root="נתש" passiveParticiple="false" suffixes="none"/></item>
<item id="סב:paal" undotted="סב"><verb binyan="paal" root="סבב"/></item>
<item id="סבא:paal" undotted="סבא"><verb binyan="paal" root="סבא" passiveParticiple="false" suffixes="none"/></item>
<item id="סבב:paal" undotted="סבב"><verb binyan="paal" root="סבב" passiveParticiple="false"/></item>
<item id="סבל:paal" undotted="סבל"><verb binyan="paal" root="סבל" passiveParticiple="false"/></item>
<item id="סבסד:piel" undotted="סבסד"><verb binyan="piel" root="סבסד"/></item>
<item id="סבר:paal" undotted="סבר"><verb binyan="paal" root="סבר" suffixes="none"/></item>
<item id="סג:paal" undotted="סג"><verb binyan="paal" root="סוג"/></item>
<item id="סגד:paal" undotted="סגד"><verb binyan="paal" root="סגד" passiveParticiple="false" suffixes="none"/></item>
<item id="סגנן:piel" undotted="סגנן"><verb binyan="piel" root="סגנן"/></item>
<item id="סגר:paal" undotted="סגר"><verb binyan="paal" root="סגר"/></item>
<item id="סדק:paal" undotted="סדק"><verb binyan="paal" root="סדק"/></item>
<item id="סובב:piel" undotted="סובב"><verb binyan="piel" root="סבב"/></item>
<item id="סובב:pual" undotted="סובב"><verb binyan="pual" root="סבב"/></item>
<item id="סובך:pual" undotted="סובך"><verb binyan="pual" root="סבך"/></item>
<item id="סובסד:pual" undotted="סובסד"><verb binyan="pual" root="סבסד"/></item>
<item id="סוגל:pual" undotted="סוגל"><verb binyan="pual" root="סגל"/></item>
<item id="סוגנן:pual" undotted="סוגנן"><verb binyan="pual" root="סגנן"/></item>
<item id="סודר:pual" undotted="סודר"><verb binyan="pual" root="סדר"/></item>
<item id="סווג:pual" undotted="סווג"><verb binyan="pual" root="סוג"/></item>
<item id="סויג:pual" undotted="סויג"><verb binyan="pual" root="סיג"/></item>
<item id="סויד:pual" undotted="סויד"><verb binyan="pual" root="סיד"/></item>
<item id="סוים:pual" undotted="סוים"><verb binyan="pual" root="סים"/></item>
<item id="סוכך:piel" undotted="סוכך"><verb binyan="piel" root="סכך" suffixes="none"/></item>
<item id="סוכל:pual" undotted="סוכל"><verb binyan="pual" root="סכל"/></item>
<item id="סוכם:pual" undotted="סוכם"><verb binyan="pual" root="סכם"/></item>
<item id="סוכן:pual" undotted="סוכן"><verb binyan="pual" root="סכן"/></item>
<item id="סוכסך:pual" undotted="סוכסך"><verb binyan="pual" root="סכסך"/></item>
<item id="סולף:pual" undotted="סולף"><verb binyan="pual" root="סלף"/></item>
<item id="סולק:pual" undotted="סולק"><verb binyan="pual" root="סלק"/></item>
<item id="סומא:pual" undotted="סומא"><verb binyan="pual" root="סמא"/></item>
<item id="סומל:pual" undotted="סומל"><verb binyan="pual" root="סמל"/></item>
<item id="סומם:pual" undotted="סומם"><verb binyan="pual" root="סמם"/></item>
<item id="סומן:pual" undotted="סומן"><verb binyan="pual" root="סמן"/></item>
<item id="סומס:pual" undotted="סומס"><verb binyan="pual" root="סמס"/></item>
<item id="סומר:pual" undotted="סומר"><verb binyan="pual" root="סמר"/></item>
<item id="סונדל:pual" undotted="סונדל"><verb binyan="pual" root="סנדל"/></item>
<item id="סונוור:pual" undotted="סונוור"><verb binyan="pual" root="סנור"/></item>
<item id="סונכרן:pual" undotted="סונכרן"><verb binyan="pual" root="סנכרן"/></item>
<item id="סונן:pual" undotted="סונן"><verb binyan="pual" root="סנן"/></item>
<item id="סונף:pual" undotted="סונף"><verb binyan="pual" root="סנף"/></item>
<item id="סונתז:pual" undotted="סונתז"><verb binyan="pual" root="סנתז"/></item>
<item id="סופח:pual" undotted="סופח"><verb binyan="pual" root="ספח"/></item>
<item id="סופק:pual" undotted="סופק"><verb binyan="pual" root="ספק"/></item>
<item id="סופר:pual" undotted="סופר"><verb binyan="pual" root="ספר"/></item>
<item id="סוקר:pual" undotted="סוקר"><verb binyan="pual" root="סקר"/></item>
<item id="סורב:pual" undotted="סורב"><verb binyan="pual" root="סרב"/></item>
<item id="סורס:pual" undotted="סורס"><verb binyan="pual" root="סרס"/></item>
<item id="סורק:pual" undotted="סורק"><verb binyan="pual" root="סרק"/></item>
<item id="סותת:pual" undotted="סותת"><verb binyan="pual" root="סתת"/></item>
<item id="סח:paal" undotted="סח"><verb binyan="paal" root="סיח" suffixes="none"/></item>
<item id="סחב:paal" undotted="סחב"><verb binyan="paal" root="סחב" like="שאל שמר" passiveParticiple="false"/></item>
<item id="סחט:paal" undotted="סחט"><verb binyan="paal" root="סחט"/></item>
<item id="סחף:paal" undotted="סחף"><verb binyan="paal" root="סחף"/></item>
<item id="סחר:paal" undotted="סחר"><verb binyan="paal" root="סחר" passiveParticiple="false"/></item>
<item id="סחרר:piel" undotted="סחרר"><verb binyan="piel" root="סחרר" suffixes="none"/></item>
<item id="סטה:paal" undotted="סטה"><verb binyan="paal" root="סטה" passiveParticiple="false" suffixes="none"/></item>
<item id="סטר:paal" undotted="סטר"><verb binyan="paal" root="סטר" passiveParticiple="false" suffixes="none"/></item>
<item id="סיאב:piel" undotted="סיאב"><verb binyan="piel" root="סאב" suffixes="none"/></item>
<item id="סיבב:piel" undotted="סיבב"><verb binyan="piel" root="סבב"/></item>
<item id="סיבך:piel" undotted="סיבך"><verb binyan="piel" root="סבך"/></item>
<item id="סיבן:piel" undotted="סיבן"><verb binyan="piel" root="סבן" suffixes="none"/></item>
<item id="סיגל:piel" undotted="סיגל"><verb binyan="piel" root="סגל"/></item>
<item id="סיגף:piel" undotted="סיגף"><verb binyan="piel" root="סגף" suffixes="none"/></item>
<item id="סידר:piel" undotted="סידר"><verb binyan="piel" root="סדר"/></item>
<item id="סיווג:piel" undotted="סיווג"><verb binyan="piel" root="סוג"/></item>
<item id="סייג:piel" undotted="סייג"><verb binyan="piel" root="סיג"/></item>
<item id="סייד:piel" undotted="סייד"><verb binyan="piel" root="סיד"/></item>
<item id="סיים:piel" undotted="סיים"><verb binyan="piel" root="סים"/></item>
<item id="סייע:piel" undotted="סייע"><verb binyan="piel" root="סיע" suffixes="none"/></item>
<item id="סייף:piel" undotted="סייף"><verb binyan="piel" root="סיף" suffixes="none"/></item>
<item id="סייר:piel" undotted="סייר"><verb binyan="piel" root="סיר" suffixes="none"/></item>
<item id="סיכך:piel" undotted="סיכך"><verb binyan="piel" root="סכך" suffixes="none"/></item>
<item id="סיכל:piel" undotted="סיכל"><verb binyan="piel" root="סכל"/></item>
<item id="סיכם:piel" undotted="סיכם"><verb binyan="piel" root="סכם"/></item>
<item id="סיכן:piel" undotted="סיכן"><verb binyan="piel" root="סכן"/></item>
<item id="סילף:piel" undotted="סילף"><verb binyan="piel" root="סלף"/></item>
<item id="סילק:piel" undotted="סילק"><verb binyan="piel" root="סלק"/></item>
<item id="סימא:piel" undotted="סימא"><verb binyan="piel" root="סמא"/></item>
<item id="סימל:piel" undotted="סימל"><verb binyan="piel" root="סמל"/></item>
<item id="סימם:piel" undotted="סימם"><verb binyan="piel" root="סמם"/></item>
<item id="סימן:piel" undotted="סימן"><verb binyan="piel" root="סמן"/></item>
<item id="סימס:piel" undotted="סימס"><verb binyan="piel" root="סמס"/></item>
<item id="סימר:piel" undotted="סימר"><verb binyan="piel" root="סמר"/></item>
<item id="סינן:piel" undotted="סינן"><verb binyan="piel" root="סנן"/></item>
<item id="סינף:piel" undotted="סינף"><verb binyan="piel" root="סנף" suffixes="none"/></item>
<item id="סיעף:piel" undotted="סיעף"><verb binyan="piel" root="סעף" suffixes="none"/></item>
<item id="סיפח:piel" undotted="סיפח"><verb binyan="piel" root="ספח"/></item>
<item id="סיפק:piel" undotted="סיפק"><verb binyan="piel" root="ספק"/></item>
<item id="סיפר:piel" undotted="סיפר"><verb binyan="piel" root="ספר"/></item>
<item id="סיקל:piel" undotted="סיקל"><verb binyan="piel" root="סקל" suffixes="none"/></item>
<item id="סיקר:piel" undotted="סיקר"><verb binyan="piel" root="סקר"/></item>
<item id="סירב:piel" undotted="סירב"><verb binyan="piel" root="סרב"/></item>
<item id="סירס:piel" undotted="סירס"><verb binyan="piel" root="סרס"/></item>
<item id="סירק:piel" undotted="סירק"><verb binyan="piel" root="סרק"/></item>
<item id="סיתת:piel" undotted="סיתת"><verb binyan="piel" root="סתת"/></item>
<item id="סכסך:piel" undotted="סכסך"><verb binyan="piel" root="סכסך"/></item>
<item id="סכר:paal" undotted="סכר"><verb binyan="paal" root="סכר" passiveParticiple="false"/></item>
<item id="סלד:paal" undotted="סלד"><verb binyan="paal" root="סלד" passiveParticiple="false" suffixes="none"/></item>
<item id="סלח:paal" undotted="סלח"><verb binyan="paal" root="סלח" passiveParticiple="false"/></item>
<item id="סלל:paal" undotted="סלל"><verb binyan="paal" root="סלל"/></item>
<item id="סלסל:piel" undotted="סלסל"><verb binyan="piel" root="סלסל" suffixes="none"/></item>
<item id="סמך:paal" undotted="סמך"><verb binyan="paal" root="סמך" suffixes="infinitive finite"/></item>
<item id="סמפל:piel" undotted="סמפל"><verb binyan="piel" root="סמפל" suffixes="none"/></item>
<item id="סמפת:piel" undotted="סמפת"><verb binyan="piel" root="סמפת" suffixes="none"/></item>
<item id="סמרטט:piel" undotted="סמרטט"><verb binyan="piel" root="סמרטט" suffixes="none"/></item>
<item id="סנג'ר:piel" undotted="סנג'ר"><verb binyan="piel" root="סנג'ר" suffixes="none"/></item>
<item id="סנגר:piel" undotted="סנגר"><verb binyan="piel" root="סנגר" suffixes="none"/></item>
<item id="סנדל:piel" undotted="סנדל"><verb binyan="piel" root="סנדל" suffixes="none"/></item>
<item id="סנוור:piel" undotted="סנוור"><verb binyan="piel" root="סנור"/></item>
<item id="סנט:paal" undotted="סנט"><verb binyan="paal" root="סנט" passiveParticiple="false" suffixes="none"/></item>
<item id="סנכרן:piel" undotted="סנכרן"><verb binyan="piel" root="סנכרן"/></item>
<item id="סנק:paal" undotted="סנק"><verb binyan="paal" root="סנק" passiveParticiple="false" suffixes="none"/></item>
<item id="סנתז:piel" undotted="סנתז"><verb binyan="piel" root="סנתז"/></item>
<item id="סעד:paal" undotted="סעד"><verb binyan="paal" root="סעד" passiveParticiple="false" suffixes="none"/></item>
<item id="סער:paal" undotted="סער"><verb binyan="paal" root="סער" passiveParticiple="false" suffixes="none"/></item>
<item id="ספג:paal" undotted="ספג"><verb binyan="paal" root="ספג"/></item>
<item id="ספד:paal" undotted="ספד"><verb binyan="paal" root="ספד" passiveParticiple="false" suffixes="none"/></item>
<item id="ספח:paal" undotted="ספח"><verb binyan="paal" root="ספח" passiveParticiple="false"/></item>
<item id="ספסר:piel" undotted="ספסר"><verb binyan="piel" root="ספסר" suffixes="none"/></item>
<item id="ספר:paal" undotted="ספר"><verb binyan="paal" root="ספר"/></item>
<item id="סקל:paal" undotted="סקל"><verb binyan="paal" root="סקל" passiveParticiple="false"/></item>
<item id="סקר:paal" undotted="סקר"><verb binyan="paal" root="סקר"/></item>
<item id="סקרן:piel" undotted="סקרן"><verb binyan="piel" root="סקרן" suffixes="none"/></item>
<item id="סר:paal" undotted="סר"><verb binyan="paal" root="סור"/></item>
<item id="סרבל:piel" undotted="סרבל"><verb binyan="piel" root="סרבל" suffixes="none"/></item>
<item id="סרג:paal" undotted="סרג"><verb binyan="paal" root="סרג"/></item>
<item id="סרח:paal" undotted="סרח"><verb binyan="paal" root="סרח" suffixes="none"/></item>
<item id="סרטט:piel" undotted="סרטט"><verb binyan="piel" root="סרטט" suffixes="none"/></item>
<item id="סרטן:piel" undotted="סרטן"><verb binyan="piel" root="סרטן" suffixes="none"/></item>
<item id="סרסר:piel" undotted="סרסר"><verb binyan="piel" root="סרסר" suffixes="none"/></item>
<item id="סרק:paal" undotted="סרק"><verb binyan="paal" root="סרק"/></item>
<item id="סתם:paal" undotted="סתם"><verb binyan="paal" root="סתם"/></item>
<item id="סתר:paal" undotted="סתר"><verb binyan="paal" root="סתר"/></item>
<item id="עבד:paal" undotted="עבד"><verb binyan="paal" root="עבד" passiveParticiple="false" suffixes="infinitive finite"/></item>
<item id="עבר:paal" undotted="עבר"><verb binyan="paal" root="עבר" passiveParticiple="false" suffixes="infinitive gerund"/></item>
<item id="עברת:piel" undotted="עברת"><verb binyan="piel" root="עברת" suffixes="none"/></item>
<item id="עגב:paal" undotted="עגב"><verb binyan="paal" root="עגב" passiveParticiple="false" suffixes="none"/></item>
<item id="עגן:paal" undotted="עגן"><verb binyan="paal" root="עגן" passiveParticiple="false" suffixes="none"/></item>
<item id="עדה:paal" undotted="עדה"><verb binyan="paal" root="עדה"/></item>
<item id="עדכן:piel" undotted="עדכן"><verb binyan="piel" root="עדכן"/></item>
<item id="עדר:paal" undotted="עדר"><verb binyan="paal" root="עדר"/></item>
<item id="עובד:pual" undotted="עובד"><verb binyan="pual" root="עבד"/></item>
<item id="עובה:pual" undotted="עובה"><verb binyan="pual" root="עבה"/></item>
<item id="עוגל:pual" undotted="עוגל"><verb binyan="pual" root="עגל"/></item>
<item id="עוגן:pual" undotted="עוגן"><verb binyan="pual" root="עגן"/></item>
<item id="עודד:piel" undotted="עודד"><verb binyan="piel" root="עוד"/></item>
<item id="עודד:pual" undotted="עודד"><verb binyan="pual" root="עוד"/></item>
<item id="עודכן:pual" undotted="עודכן"><verb binyan="pual" root="עדכן"/></item>
<item id="עודן:pual" undotted="עודן"><verb binyan="pual" root="עדן"/></item>
<item id="עוות:pual" undotted="עוות"><verb binyan="pual" root="עות"/></item>
<item id="עוטר:pual" undotted="עוטר"><verb binyan="pual" root="עטר"/></item>
<item id="עוכב:pual" undotted="עוכב"><verb binyan="pual" root="עכב"/></item>
<item id="עוכל:pual" undotted="עוכל"><verb binyan="pual" root="עכל"/></item>
<item id="עולל:piel" undotted="עולל"><verb binyan="piel" root="עלל" suffixes="none"/></item>
<item id="עומעם:pual" undotted="עומעם"><verb binyan="pual" root="עמעם"/></item>
<item id="עומת:pual" undotted="עומת"><verb binyan="pual" root="עמת"/></item>
<item id="עונה:pual" undotted="עונה"><verb binyan="pual" root="ענה"/></item>
<item id="עופף:piel" undotted="עופף"><verb binyan="piel" root="עוף" suffixes="none"/></item>
<item id="עוצב:pual" undotted="עוצב"><verb binyan="pual" root="עצב"/></item>
<item id="עוקל:pual" undotted="עוקל"><verb binyan="pual" root="עקל"/></item>
<item id="עוקם:pual" undotted="עוקם"><verb binyan="pual" root="עקם"/></item>
<item id="עוקר:pual" undotted="עוקר"><verb binyan="pual" root="עקר"/></item>
<item id="עורב:pual" undotted="עורב"><verb binyan="pual" root="ערב"/></item>
<item id="עורבב:pual" undotted="עורבב"><verb binyan="pual" root="ערבב"/></item>
<item id="עורבל:pual" undotted="עורבל"><verb binyan="pual" root="ערבל"/></item>
<item id="עורטל:pual" undotted="עורטל"><verb binyan="pual" root="ערטל"/></item>
<item id="עורער:pual" undotted="עורער"><verb binyan="pual" root="ערער"/></item>
<item id="עורפל:pual" undotted="עורפל"><verb binyan="pual" root="ערפל"/></item>
<item id="עורר:piel" undotted="עורר"><verb binyan="piel" root="עור"/></item>
<item id="עושן:pual" undotted="עושן"><verb binyan="pual" root="עשן"/></item>
<item id="עושר:pual" undotted="עושר"><verb binyan="pual" root="עשר"/></item>
<item id="עזב:paal" undotted="עזב"><verb binyan="paal" root="עזב" suffixes="infinitive finite gerund"/></item>
<item id="עזר:paal" undotted="עזר"><verb binyan="paal" root="עזר" passiveParticiple="false" suffixes="infinitive finite"/></item>
<item id="עט:paal" undotted="עט"><verb binyan="paal" root="עוט" suffixes="none"/></item>
<item id="עטה:paal" undotted="עטה"><verb binyan="paal" root="עטה" suffixes="none"/></item>
<item id="עטף:paal" undotted="עטף"><verb binyan="paal" root="עטף"/></item>
<item id="עטר:paal" undotted="עטר"><verb binyan="paal" root="עטר" suffixes="none"/></item>
<item id="עטש:paal" undotted="עטש"><verb binyan="paal" root="עטש" passiveParticiple="false" suffixes="none"/></item>
<item id="עיבד:piel" undotted="עיבד"><verb binyan="piel" root="עבד"/></item>
<item id="עיבה:piel" undotted="עיבה"><verb binyan="piel" root="עבה"/></item>
<item id="עיבר:piel" undotted="עיבר"><verb binyan="piel" root="עבר"/></item>
<item id="עיגל:piel" undotted="עיגל"><verb binyan="piel" root="עגל"/></item>
<item id="עיגן:piel" undotted="עיגן"><verb binyan="piel" root="עגן"/></item>
<item id="עידן:piel" undotted="עידן"><verb binyan="piel" root="עדן"/></item>
<item id="עיווה:piel" undotted="עיווה"><verb binyan="piel" root="עוה" suffixes="none"/></item>
<item id="עיוור:piel" undotted="עיוור"><verb binyan="piel" root="עור" suffixes="none"/></item>
<item id="עיוות:piel" undotted="עיוות"><verb binyan="piel" root="עות"/></item>
<item id="עיטר:piel" undotted="עיטר"><verb binyan="piel" root="עטר"/></item>
<item id="עיין:piel" undotted="עיין"><verb binyan="piel" root="עין" suffixes="none"/></item>
<item id="עייף:piel" undotted="עייף"><verb binyan="piel" root="עיף" suffixes="none"/></item>
<item id="עיכב:piel" undotted="עיכב"><verb binyan="piel" root="עכב"/></item>
<item id="עיכל:piel" undotted="עיכל"><verb binyan="piel" root="עכל"/></item>
<item id="עיכס:piel" undotted="עיכס"><verb binyan="piel" root="עכס" suffixes="none"/></item>
<item id="עילף:piel" undotted="עילף"><verb binyan="piel" root="עלף" suffixes="none"/></item>
<item id="עימד:piel" undotted="עימד"><verb binyan="piel" root="עמד" suffixes="none"/></item>
<item id="עימל:piel" undotted="עימל"><verb binyan="piel" root="עמל"/></item>
<item id="עימם:piel" undotted="עימם"><verb binyan="piel" root="עמם" suffixes="none"/></item>
<item id="עימר:piel" undotted="עימר"><verb binyan="piel" root="עמר" suffixes="none"/></item>
<item id="עימת:piel" undotted="עימת"><verb binyan="piel" root="עמת"/></item>
<item id="עינג:piel" undotted="עינג"><verb binyan="piel" root="ענג" suffixes="none"/></item>
<item id="עינה:piel" undotted="עינה"><verb binyan="piel" root="ענה"/></item>
<item id="עיסה:piel" undotted="עיסה"><verb binyan="piel" root="עסה" suffixes="none"/></item>
<item id="עיצב:piel" undotted="עיצב"><verb binyan="piel" root="עצב"/></item>
<item id="עיקל:piel" undotted="עיקל"><verb binyan="piel" root="עקל"/></item>
<item id="עיקם:piel" undotted="עיקם"><verb binyan="piel" root="עקם"/></item>
<item id="עיקר:piel" undotted="עיקר"><verb binyan="piel" root="עקר"/></item>
<item id="עירב:piel" undotted="עירב"><verb binyan="piel" root="ערב"/></item>
<item id="עירם:piel" undotted="עירם"><verb binyan="piel" root="ערם" suffixes="none"/></item>
<item id="עישב:piel" undotted="עישב"><verb binyan="piel" root="עשב" suffixes="none"/></item>
<item id="עישן:piel" undotted="עישן"><verb binyan="piel" root="עשן"/></item>
<item id="עישר:piel" undotted="עישר"><verb binyan="piel" root="עשר"/></item>
<item id="עכר:paal" undotted="עכר"><verb binyan="paal" root="עכר" suffixes="none"/></item>
<item id="עלב:paal" undotted="עלב"><verb binyan="paal" root="עלב"/></item>
<item id="עלה:paal" undotted="עלה"><verb binyan="paal" root="עלה" passiveParticiple="false" suffixes="gerund"/></item>
<item id="עלז:paal" undotted="עלז"><verb binyan="paal" root="עלז" passiveParticiple="false" suffixes="none"/></item>
<item id="עלעל:piel" undotted="עלעל"><verb binyan="piel" root="עלעל" suffixes="none"/></item>
<item id="עלץ:paal" undotted="עלץ"><verb binyan="paal" root="עלץ" passiveParticiple="false" suffixes="none"/></item>
<item id="עמד:paal" undotted="עמד"><verb binyan="paal" root="עמד" passiveParticiple="false" suffixes="gerund"/></item>
<item id="עמל:paal" undotted="עמל"><verb binyan="paal" root="עמל" like="חפץ" suffixes="none"/></item>
<item id="עמלן:piel" undotted="עמלן"><verb binyan="piel" root="עמלן" suffixes="none"/></item>
<item id="עמס:paal" undotted="עמס"><verb binyan="paal" root="עמס" suffixes="none"/></item>
<item id="עמעם:piel" undotted="עמעם"><verb binyan="piel" root="עמעם"/></item>
<item id="ענב:paal" undotted="ענב"><verb binyan="paal" root="ענב" passiveParticiple="false" suffixes="none"/></item>
<item id="ענד:paal" undotted="ענד"><verb binyan="paal" root="ענד"/></item>
<item id="ענה:paal" undotted="ענה"><verb binyan="paal" root="ענה" passiveParticiple="false" suffixes="none"/></item>
<item id="ענטז:piel" undotted="ענטז"><verb binyan="piel" root="ענטז" suffixes="none"/></item>
<item id="עניין:piel" undotted="עניין"><verb binyan="piel" root="ענין"/></item>
<item id="ענש:paal" undotted="ענש"><verb binyan="paal" root="ענש" passiveParticiple="false"/></item>
<item id="עסק:paal" undotted="עסק"><verb binyan="paal" root="עסק" suffixes="none"/></item>
<item id="עף:paal" undotted="עף"><verb binyan="paal" root="עוף" suffixes="none"/></item>
<item id="עפעף:piel" undotted="עפעף"><verb binyan="piel" root="עפעף" suffixes="none"/></item>
<item id="עצבן:piel" undotted="עצבן"><verb binyan="piel" root="עצבן" suffixes="none"/></item>
<item id="עצם:paal" undotted="עצם"><verb binyan="paal" root="עצם"/></item>
<item id="עצר:paal" undotted="עצר"><verb binyan="paal" root="עצר" suffixes="infinitive finite"/></item>
<item id="עקב:paal" undotted="עקב"><verb binyan="paal" root="עקב" suffixes="none"/></item>
<item id="עקד:paal" undotted="עקד"><verb binyan="paal" root="עקד" suffixes="none"/></item>
<item id="עקף:paal" undotted="עקף"><verb binyan="paal" root="עקף"/></item>
<item id="עקץ:paal" undotted="עקץ"><verb binyan="paal" root="עקץ"/></item>
<item id="עקצץ:piel" undotted="עקצץ"><verb binyan="piel" root="עקצץ" suffixes="none"/></item>
<item id="עקר:paal" undotted="עקר"><verb binyan="paal" root="עקר"/></item>
<item id="ערב:paal" undotted="ערב"><verb binyan="paal" root="ערב" like="שמר גדל" passiveParticiple="false" suffixes="none"/></item>
<item id="ערבב:piel" undotted="ערבב"><verb binyan="piel" root="ערבב"/></item>
<item id="ערבל:piel" undotted="ערבל"><verb binyan="piel" root="ערבל"/></item>
<item id="ערג:paal" undotted="ערג"><verb binyan="paal" root="ערג" passiveParticiple="false" suffixes="none"/></item>
<item id="ערגל:piel" undotted="ערגל"><verb binyan="piel" root="ערגל" suffixes="none"/></item>
<item id="ערטל:piel" undotted="ערטל"><verb binyan="piel" root="ערטל"/></item>
<item id="ערך:paal" undotted="ערך"><verb binyan="paal" root="ערך"/></item>
<item id="ערם:paal" undotted="ערם"><verb binyan="paal" root="ערם"/></item>
<item id="ערסל:piel" undotted="ערסל"><verb binyan="piel" root="ערסל" suffixes="none"/></item>
<item id="ערער:piel" undotted="ערער"><verb binyan="piel" root="ערער"/></item>
<item id="ערף:paal" undotted="ערף"><verb binyan="paal" root="ערף"/></item>
<item id="ערפל:piel" undotted="ערפל"><verb binyan="piel" root="ערפל"/></item>
<item id="ערק:paal" undotted="ערק"><verb binyan="paal" root="ערק" passiveParticiple="false" suffixes="none"/></item>
<item id="עשה:paal" undotted="עשה"><verb binyan="paal" root="עשה" suffixes="infinitive finite gerund"/></item>
<item id="עשק:paal" undotted="עשק"><verb binyan="paal" root="עשק"/></item>
<item id="עתר:paal" undotted="עתר"><verb binyan="paal" root="עתר" passiveParticiple="false"/></item>
<item id="פברק:piel" undotted="פברק"><verb binyan="piel" root="פברק"/></item>
<item id="פג:paal" undotted="פג"><verb binyan="paal" root="פוג" suffixes="none"/></item>
<item id="פגם:paal" undotted="פגם"><verb binyan="paal" root="פגם"/></item>
<item id="פגע:paal" undotted="פגע"><verb binyan="paal" root="פגע" suffixes="none"/></item>
<item id="פגש:paal" undotted="פגש"><verb binyan="paal" root="פגש" passiveParticiple="false"/></item>
<item id="פדה:paal" undotted="פדה"><verb binyan="paal" root="פדה"/></item>
<item id="פואר:pual" undotted="פואר"><verb binyan="pual" root="פאר"/></item>
<item id="פוברק:pual" undotted="פוברק"><verb binyan="pual" root="פברק"/></item>
<item id="פוגג:piel" undotted="פוגג"><verb binyan="piel" root="פוג" suffixes="none"/></item>
<item id="פוזר:pual" undotted="פוזר"><verb binyan="pual" root="פזר"/></item>
<item id="פוחלץ:pual" undotted="פוחלץ"><verb binyan="pual" root="פחלץ"/></item>
<item id="פוחת:pual" undotted="פוחת"><verb binyan="pual" root="פחת"/></item>
<item id="פוטם:pual" undotted="פוטם"><verb binyan="pual" root="פטם"/></item>
<item id="פוטר:pual" undotted="פוטר"><verb binyan="pual" root="פטר"/></item>
<item id="פויס:pual" undotted="פויס"><verb binyan="pual" root="פיס"/></item>
<item id="פולג:pual" undotted="פולג"><verb binyan="pual" root="פלג"/></item>
<item id="פולח:pual" undotted="פולח"><verb binyan="pual" root="פלח"/></item>
<item id="פולס:pual" undotted="פולס"><verb binyan="pual" root="פלס"/></item>
<item id="פונה:pual" undotted="פונה"><verb binyan="pual" root="פנה"/></item>
<item id="פונק:pual" undotted="פונק"><verb binyan="pual" root="פנק"/></item>
<item id="פוסטר:pual" undotted="פוסטר"><verb binyan="pual" root="פסטר"/></item>
<item id="פוסל:pual" undotted="פוסל"><verb binyan="pual" root="פסל"/></item>
<item id="פוסק:pual" undotted="פוסק"><verb binyan="pual" root="פסק"/></item>
<item id="פוענח:pual" undotted="פוענח"><verb binyan="pual" root="פענח"/></item>
<item id="פוצה:pual" undotted="פוצה"><verb binyan="pual" root="פצה"/></item>
<item id="פוצח:pual" undotted="פוצח"><verb binyan="pual" root="פצח"/></item>
<item id="פוצל:pual" undotted="פוצל"><verb binyan="pual" root="פצל"/></item>
<item id="פוצץ:piel" undotted="פוצץ"><verb binyan="piel" root="פצץ"/></item>
<item id="פוצץ:pual" undotted="פוצץ"><verb binyan="pual" root="פצץ"/></item>
<item id="פוקח:pual" undotted="פוקח"><verb binyan="pual" root="פקח"/></item>
<item id="פורז:pual" undotted="פורז"><verb binyan="pual" root="פרז"/></item>
<item id="פורט:pual" undotted="פורט"><verb binyan="pual" root="פרט"/></item>
<item id="פורמט:pual" undotted="פורמט"><verb binyan="pual" root="פרמט"/></item>
<item id="פורסם:pual" undotted="פורסם"><verb binyan="pual" root="פרסם"/></item>
<item id="פורק:pual" undotted="פורק"><verb binyan="pual" root="פרק"/></item>
<item id="פורר:piel" undotted="פורר"><verb binyan="piel" root="פרר"/></item>
<item id="פורר:pual" undotted="פורר"><verb binyan="pual" root="פרר"/></item>
<item id="פורש:pual" undotted="פורש"><verb binyan="pual" root="פרש"/></item>
<item id="פושט:pual" undotted="פושט"><verb binyan="pual" root="פשט"/></item>
<item id="פושק:pual" undotted="פושק"><verb binyan="pual" root="פשק"/></item>
<item id="פותה:pual" undotted="פותה"><verb binyan="pual" root="פתה"/></item>
<item id="פותח:pual" undotted="פותח"><verb binyan="pual" root="פתח"/></item>
<item id="פותל:pual" undotted="פותל"><verb binyan="pual" root="פתל"/></item>
<item id="פזל:paal" undotted="פזל"><verb binyan="paal" root="פזל" passiveParticiple="false" suffixes="none"/></item>
<item id="פזמן:piel" undotted="פזמן"><verb binyan="piel" root="פזמן" suffixes="none"/></item>
<item id="פחד:paal" undotted="פחד"><verb binyan="paal" root="פחד" passiveParticiple="false" suffixes="none"/></item>
<item id="פחלץ:piel" undotted="פחלץ"><verb binyan="piel" root="פחלץ" suffixes="none"/></item>
<item id="פחמן:piel" undotted="פחמן"><verb binyan="piel" root="פחמן" suffixes="none"/></item>
<item id="פחת:paal" undotted="פחת"><verb binyan="paal" root="פחת" suffixes="none"/></item>
<item id="פטפט:piel" undotted="פטפט"><verb binyan="piel" root="פטפט" suffixes="none"/></item>
<item id="פטר:paal" undotted="פטר"><verb binyan="paal" root="פטר"/></item>
<item id="פטרל:piel" undotted="פטרל"><verb binyan="piel" root="פטרל" suffixes="none"/></item>
<item id="פיאר:piel" undotted="פיאר"><verb binyan="piel" root="פאר"/></item>
<item id="פיגר:piel" undotted="פיגר"><verb binyan="piel" root="פגר" suffixes="none"/></item>
<item id="פידח:piel" undotted="פידח"><verb binyan="piel" root="פדח" suffixes="none"/></item>
<item id="פידר:piel" undotted="פידר"><verb binyan="piel" root="פדר" suffixes="none"/></item>
<item id="פיהק:piel" undotted="פיהק"><verb binyan="piel" root="פהק" suffixes="none"/></item>
<item id="פיזז:piel" undotted="פיזז"><verb binyan="piel" root="פזז" suffixes="none"/></item>
<item id="פיזם:piel" undotted="פיזם"><verb binyan="piel" root="פזם" suffixes="none"/></item>
<item id="פיזר:piel" undotted="פיזר"><verb binyan="piel" root="פזר"/></item>
<item id="פיחד:piel" undotted="פיחד"><verb binyan="piel" root="פחד" suffixes="none"/></item>
<item id="פיחם:piel" undotted="פיחם"><verb binyan="piel" root="פחם" suffixes="none"/></item>
<item id="פיחת:piel" undotted="פיחת"><verb binyan="piel" root="פחת"/></item>
<item id="פיטם:piel" undotted="פיטם"><verb binyan="piel" root="פטם"/></item>
<item id="פיטר:piel" undotted="פיטר"><verb binyan="piel" root="פטר"/></item>
<item id="פייח:piel" undotted="פייח"><verb binyan="piel" root="פיח" suffixes="none"/></item>
<item id="פייט:piel" undotted="פייט"><verb binyan="piel" root="פיט" suffixes="none"/></item>
<item id="פייס:piel" undotted="פייס"><verb binyan="piel" root="פיס"/></item>
<item id="פיכח:piel" undotted="פיכח"><verb binyan="piel" root="פכח" suffixes="none"/></item>
<item id="פילג:piel" undotted="פילג"><verb binyan="piel" root="פלג"/></item>
<item id="פילח:piel" undotted="פילח"><verb binyan="piel" root="פלח"/></item>
<item id="פילל:piel" undotted="פילל"><verb binyan="piel" root="פלל" suffixes="none"/></item>
<item id="פילס:piel" undotted="פילס"><verb binyan="piel" root="פלס"/></item>
<item id="פינה:piel" undotted="פינה"><verb binyan="piel" root="פנה"/></item>
<item id="פינק:piel" undotted="פינק"><verb binyan="piel" root="פנק"/></item>
<item id="פיסל:piel" undotted="פיסל"><verb binyan="piel" root="פסל"/></item>
<item id="פיסק:piel" undotted="פיסק"><verb binyan="piel" root="פסק"/></item>
<item id="פיעם:piel" undotted="פיעם"><verb binyan="piel" root="פעם"/></item>
<item id="פיצה:piel" undotted="פיצה"><verb binyan="piel" root="פצה"/></item>
<item id="פיצח:piel" undotted="פיצח"><verb binyan="piel" root="פצח"/></item>
<item id="פיצל:piel" undotted="פיצל"><verb binyan="piel" root="פצל"/></item>
<item id="פיקד:piel" undotted="פיקד"><verb binyan="piel" root="פקד" suffixes="none"/></item>
<item id="פיקח:piel" undotted="פיקח"><verb binyan="piel" root="פקח"/></item>
<item id="פירז:piel" undotted="פירז"><verb binyan="piel" root="פרז"/></item>
<item id="פירט:piel" undotted="פירט"><verb binyan="piel" root="פרט"/></item>
<item id="פירק:piel" undotted="פירק"><verb binyan="piel" root="פרק"/></item>
<item id="פירש:piel" undotted="פירש"><verb binyan="piel" root="פרש"/></item>
<item id="פישט:piel" undotted="פישט"><verb binyan="piel" root="פשט"/></item>
<item id="פישל:piel" undotted="פישל"><verb binyan="piel" root="פשל" suffixes="none"/></item>
<item id="פישק:piel" undotted="פישק"><verb binyan="piel" root="פשק" suffixes="none"/></item>
<item id="פישר:piel" undotted="פישר"><verb binyan="piel" root="פשר"/></item>
<item id="פיתה:piel" undotted="פיתה"><verb binyan="piel" root="פתה"/></item>
<item id="פיתח:piel" undotted="פיתח"><verb binyan="piel" root="פתח"/></item>
<item id="פיתל:piel" undotted="פיתל"><verb binyan="piel" root="פתל" suffixes="none"/></item>
<item id="פכפך:piel" undotted="פכפך"><verb binyan="piel" root="פכפך" suffixes="none"/></item>
<item id="פכר:paal" undotted="פכר"><verb binyan="paal" root="פכר" passiveParticiple="false" suffixes="none"/></item>
<item id="פלח:paal" undotted="פלח"><verb binyan="paal" root="פלח" passiveParticiple="false"/></item>
<item id="פלט:paal" undotted="פלט"><verb binyan="paal" root="פלט" passiveParticiple="false"/></item>
<item id="פלפל:piel" undotted="פלפל"><verb binyan="piel" root="פלפל" suffixes="none"/></item>
<item id="פלרטט:piel" undotted="פלרטט"><verb binyan="piel" root="פלרטט" suffixes="none"/></item>
<item id="פלש:paal" undotted="פלש"><verb binyan="paal" root="פלש" passiveParticiple="false" suffixes="none"/></item>
<item id="פמפם:piel" undotted="פמפם"><verb binyan="piel" root="פמפם" suffixes="none"/></item>
<item id="פנה:paal" undotted="פנה"><verb binyan="paal" root="פנה" suffixes="gerund"/></item>
<item id="פנטז:piel" undotted="פנטז"><verb binyan="piel" root="פנטז" suffixes="none"/></item>
<item id="פנצ'ר:piel" undotted="פנצ'ר"><verb binyan="piel" root="פנצ'ר" suffixes="none"/></item>
<item id="פסח:paal" undotted="פסח"><verb binyan="paal" root="פסח" passiveParticiple="false" suffixes="none"/></item>
<item id="פסטר:piel" undotted="פסטר"><verb binyan="piel" root="פסטר" suffixes="none"/></item>
<item id="פסל:paal" undotted="פסל"><verb binyan="paal" root="פסל"/></item>
<item id="פסע:paal" undotted="פסע"><verb binyan="paal" root="פסע" passiveParticiple="false" suffixes="none"/></item>
<item id="פספס:piel" undotted="פספס"><verb binyan="piel" root="פספס" suffixes="none"/></item>
<item id="פסק:paal" undotted="פסק"><verb binyan="paal" root="פסק"/></item>
<item id="פעה:paal" undotted="פעה"><verb binyan="paal" root="פעה" passiveParticiple="false" suffixes="none"/></item>
<item id="פעל:paal" undotted="פעל"><verb binyan="paal" root="פעל" passiveParticiple="false" suffixes="none"/></item>
<item id="פעם:paal" undotted="פעם"><verb binyan="paal" root="פעם" passiveParticiple="false"/></item>
<item id="פענח:piel" undotted="פענח"><verb binyan="piel" root="פענח"/></item>
<item id="פעפע:piel" undotted="פעפע"><verb binyan="piel" root="פעפע" suffixes="none"/></item>
<item id="פער:paal" undotted="פער"><verb binyan="paal" root="פער"/></item>
<item id="פצה:paal" undotted="פצה"><verb binyan="paal" root="פצה" passiveParticiple="false"/></item>
<item id="פצח:paal" undotted="פצח"><verb binyan="paal" root="פצח" passiveParticiple="false" suffixes="none"/></item>
<item id="פצע:paal" undotted="פצע"><verb binyan="paal" root="פצע"/></item>
<item id="פצפץ:piel" undotted="פצפץ"><verb binyan="piel" root="פצפץ" suffixes="none"/></item>
<item id="פקד:paal" undotted="פקד"><verb binyan="paal" root="פקד"/></item>
<item id="פקח:paal" undotted="פקח"><verb binyan="paal" root="פקח"/></item>
<item id="פקסל:piel" undotted="פקסל"><verb binyan="piel" root="פקסל" suffixes="none"/></item>
<item id="פקסס:piel" undotted="פקסס"><verb binyan="piel" root="פקסס" suffixes="none"/></item>
<item id="פקע:paal" undotted="פקע"><verb binyan="paal" root="פקע" passiveParticiple="false"/></item>
<item id="פקפק:piel" undotted="פקפק"><verb binyan="piel" root="פקפק" suffixes="none"/></item>
<item id="פקק:paal" undotted="פקק"><verb binyan="paal" root="פקק" suffixes="none"/></item>
<item id="פקשש:piel" undotted="פקשש"><verb binyan="piel" root="פקשש" suffixes="none"/></item>
<item id="פרגן:piel" undotted="פרגן"><verb binyan="piel" root="פרגן" suffixes="none"/></item>
<item id="פרה:paal" undotted="פרה"><verb binyan="paal" root="פרה" passiveParticiple="false" suffixes="none"/></item>
<item id="פרזל:piel" undotted="פרזל"><verb binyan="piel" root="פרזל" suffixes="none"/></item>
<item id="פרח:paal" undotted="פרח"><verb binyan="paal" root="פרח" passiveParticiple="false" suffixes="none"/></item>
<item id="פרט:paal" undotted="פרט"><verb binyan="paal" root="פרט"/></item>
<item id="פרכס:piel" undotted="פרכס"><verb binyan="piel" root="פרכס" suffixes="none"/></item>
<item id="פרם:paal" undotted="פרם"><verb binyan="paal" root="פרם"/></item>
<item id="פרמט:piel" undotted="פרמט"><verb binyan="piel" root="פרמט" suffixes="none"/></item>
<item id="פרנס:piel" undotted="פרנס"><verb binyan="piel" root="פרנס"/></item>
<item id="פרס:paal" undotted="פרס"><verb binyan="paal" root="פרס"/></item>
<item id="פרסם:piel" undotted="פרסם"><verb binyan="piel" root="פרסם"/></item>
<item id="פרע:paal" undotted="פרע"><verb binyan="paal" root="פרע" suffixes="infinitive finite"/></item>
<item id="פרפר:piel" undotted="פרפר"><verb binyan="piel" root="פרפר" suffixes="none"/></item>
<item id="פרץ:paal" undotted="פרץ"><verb binyan="paal" root="פרץ"/></item>
<item id="פרק:paal" undotted="פרק"><verb binyan="paal" root="פרק" passiveParticiple="false"/></item>
<item id="פרש:paal" undotted="פרש"><verb binyan="paal" root="פרש"/></item>
<item id="פרשן:piel" undotted="פרשן"><verb binyan="piel" root="פרשן" suffixes="none"/></item>
<item id="פשה:paal" undotted="פשה"><verb binyan="paal" root="פשה" passiveParticiple="false" suffixes="none"/></item>
<item id="פשט:paal" undotted="פשט"><verb binyan="paal" root="פשט" suffixes="none"/></item>
<item id="פשע:paal" undotted="פשע"><verb binyan="paal" root="פשע" passiveParticiple="false" suffixes="none"/></item>
<item id="פשפש:piel" undotted="פשפש"><verb binyan="piel" root="פשפש" suffixes="none"/></item>
<item id="פשק:paal" undotted="פשק"><verb binyan="paal" root="פשק" passiveParticiple="false" suffixes="none"/></item>
<item id="פתח:paal" undotted="פתח"><verb binyan="paal" root="פתח"/></item>
<item id="פתר:paal" undotted="פתר"><verb binyan="paal" root="פתר"/></item>
<item id="צ'וטט:piel" undotted="צ'וטט"><verb binyan="piel" root="צ'טט" suffixes="none"/></item>
<item id="צ'ופר:pual" undotted="צ'ופר"><verb binyan="pual" root="צ'פר"/></item>
<item id="צ'יפח:piel" undotted="צ'יפח"><verb binyan="piel" root="צ'פח" suffixes="none"/></item>
<item id="צ'יפר:piel" undotted="צ'יפר"><verb binyan="piel" root="צ'פר" suffixes="none"/></item>
<item id="צבא:paal" undotted="צבא"><verb binyan="paal" root="צבא" passiveParticiple="false" suffixes="none"/></item>
<item id="צבט:paal" undotted="צבט"><verb binyan="paal" root="צבט"/></item>
<item id="צבע:paal" undotted="צבע"><verb binyan="paal" root="צבע"/></item>
<item id="צבר:paal" undotted="צבר"><verb binyan="paal" root="צבר"/></item>
<item id="צד:paal" undotted="צד"><verb binyan="paal" root="צוד"/></item>
<item id="צדק:paal" undotted="צדק"><verb binyan="paal" root="צדק" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="צהל:paal" undotted="צהל"><verb binyan="paal" root="צהל" passiveParticiple="false" suffixes="none"/></item>
<item id="צודד:piel" undotted="צודד"><verb binyan="piel" root="צדד"/></item>
<item id="צודד:pual" undotted="צודד"><verb binyan="pual" root="צדד"/></item>
<item id="צווה:pual" undotted="צווה"><verb binyan="pual" root="צוה"/></item>
<item id="צווח:paal" undotted="צווח"><verb binyan="paal" root="צוח" passiveParticiple="false" suffixes="none"/></item>
<item id="צוות:pual" undotted="צוות"><verb binyan="pual" root="צות"/></item>
<item id="צוחצח:pual" undotted="צוחצח"><verb binyan="pual" root="צחצח"/></item>
<item id="צוטט:pual" undotted="צוטט"><verb binyan="pual" root="צטט"/></item>
<item id="צויד:pual" undotted="צויד"><verb binyan="pual" root="ציד"/></item>
<item id="צוין:pual" undotted="צוין"><verb binyan="pual" root="צין"/></item>
<item id="צויץ:pual" undotted="צויץ"><verb binyan="pual" root="ציץ"/></item>
<item id="צויר:pual" undotted="צויר"><verb binyan="pual" root="ציר"/></item>
<item id="צולם:pual" undotted="צולם"><verb binyan="pual" root="צלם"/></item>
<item id="צומצם:pual" undotted="צומצם"><verb binyan="pual" root="צמצם"/></item>
<item id="צומק:pual" undotted="צומק"><verb binyan="pual" root="צמק"/></item>
<item id="צונזר:pual" undotted="צונזר"><verb binyan="pual" root="צנזר"/></item>
<item id="צונן:pual" undotted="צונן"><verb binyan="pual" root="צנן"/></item>
<item id="צונתר:pual" undotted="צונתר"><verb binyan="pual" root="צנתר"/></item>
<item id="צופה:pual" undotted="צופה"><verb binyan="pual" root="צפה"/></item>
<item id="צופף:piel" undotted="צופף"><verb binyan="piel" root="צפף" suffixes="none"/></item>
<item id="צורף:pual" undotted="צורף"><verb binyan="pual" root="צרף"/></item>
<item id="צותת:piel" undotted="צותת"><verb binyan="piel" root="צות"/></item>
<item id="צחצח:piel" undotted="צחצח"><verb binyan="piel" root="צחצח"/></item>
<item id="צחק:paal" undotted="צחק"><verb binyan="paal" root="צחק" passiveParticiple="false" suffixes="none"/></item>
<item id="צחקק:piel" undotted="צחקק"><verb binyan="piel" root="צחקק" suffixes="none"/></item>
<item id="צידד:piel" undotted="צידד"><verb binyan="piel" root="צדד"/></item>
<item id="צידק:piel" undotted="צידק"><verb binyan="piel" root="צדק" suffixes="none"/></item>
<item id="ציווה:piel" undotted="ציווה"><verb binyan="piel" root="צוה" suffixes="infinitive finite"/></item>
<item id="ציוות:piel" undotted="ציוות"><verb binyan="piel" root="צות"/></item>
<item id="ציטט:piel" undotted="ציטט"><verb binyan="piel" root="צטט"/></item>
<item id="צייד:piel" undotted="צייד"><verb binyan="piel" root="ציד"/></item>
<item id="ציין:piel" undotted="ציין"><verb binyan="piel" root="צין" suffixes="infinitive gerund"/></item>
<item id="צייץ:piel" undotted="צייץ"><verb binyan="piel" root="ציץ"/></item>
<item id="צייר:piel" undotted="צייר"><verb binyan="piel" root="ציר"/></item>
<item id="ציית:piel" undotted="ציית"><verb binyan="piel" root="צית" suffixes="none"/></item>
<item id="צילם:piel" undotted="צילם"><verb binyan="piel" root="צלם"/></item>
<item id="צילק:piel" undotted="צילק"><verb binyan="piel" root="צלק" suffixes="none"/></item>
<item id="צימד:piel" undotted="צימד"><verb binyan="piel" root="צמד" suffixes="none"/></item>
<item id="צימח:piel" undotted="צימח"><verb binyan="piel" root="צמח" suffixes="none"/></item>
<item id="צימק:piel" undotted="צימק"><verb binyan="piel" root="צמק"/></item>
<item id="צינן:piel" undotted="צינן"><verb binyan="piel" root="צנן"/></item>
<item id="ציער:piel" undotted="ציער"><verb binyan="piel" root="צער"/></item>
<item id="ציפה:piel" undotted="ציפה"><verb binyan="piel" root="צפה"/></item>
<item id="צירף:piel" undotted="צירף"><verb binyan="piel" root="צרף"/></item>
<item id="צלב:paal" undotted="צלב"><verb binyan="paal" root="צלב"/></item>
<item id="צלה:paal" undotted="צלה"><verb binyan="paal" root="צלה"/></item>
<item id="צלח:paal" undotted="צלח"><verb binyan="paal" root="צלח" passiveParticiple="false" suffixes="none"/></item>
<item id="צלל:paal" undotted="צלל"><verb binyan="paal" root="צלל" passiveParticiple="false" suffixes="none"/></item>
<item id="צלע:paal" undotted="צלע"><verb binyan="paal" root="צלע" passiveParticiple="false" suffixes="none"/></item>
<item id="צלף:paal" undotted="צלף"><verb binyan="paal" root="צלף" passiveParticiple="false" suffixes="none"/></item>
<item id="צלצל:piel" undotted="צלצל"><verb binyan="piel" root="צלצל" suffixes="none"/></item>
<item id="צם:paal" undotted="צם"><verb binyan="paal" root="צום" suffixes="none"/></item>
<item id="צמא:paal" undotted="צמא"><verb binyan="paal" root="צמא" like="גדל" suffixes="none"/></item>
<item id="צמח:paal" undotted="צמח"><verb binyan="paal" root="צמח" passiveParticiple="false" suffixes="none"/></item>
<item id="צמצם:piel" undotted="צמצם"><verb binyan="piel" root="צמצם"/></item>
<item id="צמרר:piel" undotted="צמרר"><verb binyan="piel" root="צמרר" suffixes="none"/></item>
<item id="צנזר:piel" undotted="צנזר"><verb binyan="piel" root="צנזר"/></item>
<item id="צנח:paal" undotted="צנח"><verb binyan="paal" root="צנח" passiveParticiple="false" suffixes="none"/></item>
<item id="צנף:paal" undotted="צנף"><verb binyan="paal" root="צנף" passiveParticiple="false" suffixes="none"/></item>
<item id="צנתר:piel" undotted="צנתר"><verb binyan="piel" root="צנתר" suffixes="none"/></item>
<item id="צעד:paal" undotted="צעד"><verb binyan="paal" root="צעד" passiveParticiple="false" suffixes="none"/></item>
<item id="צעק:paal" undotted="צעק"><verb binyan="paal" root="צעק" passiveParticiple="false" suffixes="none"/></item>
<item id="צף:paal" undotted="צף"><verb binyan="paal" root="צוף" suffixes="none"/></item>
<item id="צפה:paal" undotted="צפה"><verb binyan="paal" root="צפה"/></item>
<item id="צפן:paal" undotted="צפן"><verb binyan="paal" root="צפן" suffixes="none"/></item>
<item id="צפצף:piel" undotted="צפצף"><verb binyan="piel" root="צפצף" suffixes="none"/></item>
<item id="צפר:paal" undotted="צפר"><verb binyan="paal" root="צפר" passiveParticiple="false" suffixes="none"/></item>
<item id="צץ:paal" undotted="צץ"><verb binyan="paal" root="צוץ" suffixes="none"/></item>
<item id="צקצק:piel" undotted="צקצק"><verb binyan="piel" root="צקצק" suffixes="none"/></item>
<item id="צר:paal" undotted="צר"><verb binyan="paal" root="צור"/></item>
<item id="צרב:paal" undotted="צרב"><verb binyan="paal" root="צרב"/></item>
<item id="צרח:paal" undotted="צרח"><verb binyan="paal" root="צרח" passiveParticiple="false" suffixes="none"/></item>
<item id="צרך:paal" undotted="צרך"><verb binyan="paal" root="צרך" passiveParticiple="false"/></item>
<item id="צרם:paal" undotted="צרם"><verb binyan="paal" root="צרם" passiveParticiple="false" suffixes="none"/></item>
<item id="צרף:paal" undotted="צרף"><verb binyan="paal" root="צרף" suffixes="none"/></item>
<item id="צרצר:piel" undotted="צרצר"><verb binyan="piel" root="צרצר" suffixes="none"/></item>
<item id="צרר:paal" undotted="צרר"><verb binyan="paal" root="צרר" suffixes="none"/></item>
<item id="קבל:paal" undotted="קבל"><verb binyan="paal" root="קבל" passiveParticiple="false" suffixes="none"/></item>
<item id="קבע:paal" undotted="קבע"><verb binyan="paal" root="קבע" suffixes="infinitive finite gerund"/></item>
<item id="קבץ:paal" undotted="קבץ"><verb binyan="paal" root="קבץ"/></item>
<item id="קבר:paal" undotted="קבר"><verb binyan="paal" root="קבר" suffixes="infinitive finite"/></item>
<item id="קד:paal" undotted="קד"><verb binyan="paal" root="קדד" suffixes="none"/></item>
<item id="קדח:paal" undotted="קדח"><verb binyan="paal" root="קדח" passiveParticiple="false"/></item>
<item id="קדם:paal" undotted="קדם"><verb binyan="paal" root="קדם" suffixes="none"/></item>
<item id="קדר:paal" undotted="קדר"><verb binyan="paal" root="קדר" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="קהה:paal" undotted="קהה"><verb binyan="paal" root="קהה" like="גדל" suffixes="none"/></item>
<item id="קובע:pual" undotted="קובע"><verb binyan="pual" root="קבע"/></item>
<item id="קובץ:pual" undotted="קובץ"><verb binyan="pual" root="קבץ"/></item>
<item id="קודד:piel" undotted="קודד"><verb binyan="piel" root="קדד" suffixes="none"/></item>
<item id="קודם:pual" undotted="קודם"><verb binyan="pual" root="קדם"/></item>
<item id="קודש:pual" undotted="קודש"><verb binyan="pual" root="קדש"/></item>
<item id="קווצ'ץ':piel" undotted="קווצ'ץ'"><verb binyan="piel" root="קוצ'צ'" suffixes="none"/></item>
<item id="קוזז:pual" undotted="קוזז"><verb binyan="pual" root="קזז"/></item>
<item id="קוטב:pual" undotted="קוטב"><verb binyan="pual" root="קטב"/></item>
<item id="קוטלג:pual" undotted="קוטלג"><verb binyan="pual" root="קטלג"/></item>
<item id="קוטע:pual" undotted="קוטע"><verb binyan="pual" root="קטע"/></item>
<item id="קוים:pual" undotted="קוים"><verb binyan="pual" root="קים"/></item>
<item id="קולח:pual" undotted="קולח"><verb binyan="pual" root="קלח"/></item>
<item id="קולל:pual" undotted="קולל"><verb binyan="pual" root="קלל"/></item>
<item id="קולף:pual" undotted="קולף"><verb binyan="pual" root="קלף"/></item>
<item id="קולקל:pual" undotted="קולקל"><verb binyan="pual" root="קלקל"/></item>
<item id="קומט:pual" undotted="קומט"><verb binyan="pual" root="קמט"/></item>
<item id="קומם:piel" undotted="קומם"><verb binyan="piel" root="קום"/></item>
<item id="קומם:pual" undotted="קומם"><verb binyan="pual" root="קום"/></item>
<item id="קומפל:pual" undotted="קומפל"><verb binyan="pual" root="קמפל"/></item>
<item id="קומר:pual" undotted="קומר"><verb binyan="pual" root="קמר"/></item>
<item id="קונן:piel" undotted="קונן"><verb binyan="piel" root="קין" suffixes="none"/></item>
<item id="קועקע:pual" undotted="קועקע"><verb binyan="pual" root="קעקע"/></item>
<item id="קופד:pual" undotted="קופד"><verb binyan="pual" root="קפד"/></item>
<item id="קופח:pual" undotted="קופח"><verb binyan="pual" root="קפח"/></item>
<item id="קופל:pual" undotted="קופל"><verb binyan="pual" root="קפל"/></item>
<item id="קוצץ:pual" undotted="קוצץ"><verb binyan="pual" root="קצץ"/></item>
<item id="קוצר:pual" undotted="קוצר"><verb binyan="pual" root="קצר"/></item>
<item id="קורב:pual" undotted="קורב"><verb binyan="pual" root="קרב"/></item>
<item id="קורקע:pual" undotted="קורקע"><verb binyan="pual" root="קרקע"/></item>
<item id="קורר:pual" undotted="קורר"><verb binyan="pual" root="קרר"/></item>
<item id="קושט:pual" undotted="קושט"><verb binyan="pual" root="קשט"/></item>
<item id="קושר:pual" undotted="קושר"><verb binyan="pual" root="קשר"/></item>
<item id="קושש:piel" undotted="קושש"><verb binyan="piel" root="קשש" suffixes="none"/></item>
<item id="קטל:paal" undotted="קטל"><verb binyan="paal" root="קטל"/></item>
<item id="קטלג:piel" undotted="קטלג"><verb binyan="piel" root="קטלג"/></item>
<item id="קטם:paal" undotted="קטם"><verb binyan="paal" root="קטם" suffixes="none"/></item>
<item id="קטן:paal" undotted="קטן"><verb binyan="paal" root="קטן" like="גדל" suffixes="none"><add undotted="קטונתי" tense="past" person="1" number="singular" script="formal"/></verb></item>
<item id="קטע:paal" undotted="קטע"><verb binyan="paal" root="קטע"/></item>
<item id="קטף:paal" undotted="קטף"><verb binyan="paal" root="קטף"/></item>
<item id="קטרג:piel" undotted="קטרג"><verb binyan="piel" root="קטרג" suffixes="none"/></item>
<item id="קיבל:piel" undotted="קיבל"><verb binyan="piel" root="קבל" suffixes="infinitive finite gerund"/></item>
<item id="קיבע:piel" undotted="קיבע"><verb binyan="piel" root="קבע"/></item>
<item id="קיבץ:piel" undotted="קיבץ"><verb binyan="piel" root="קבץ"/></item>
<item id="קידם:piel" undotted="קידם"><verb binyan="piel" root="קדם"/></item>
<item id="קידש:piel" undotted="קידש"><verb binyan="piel" root="קדש"/></item>
<item id="קיווה:piel" undotted="קיווה"><verb binyan="piel" root="קוה" suffixes="none"/></item>
<item id="קיזז:piel" undotted="קיזז"><verb binyan="piel" root="קזז"/></item>
<item id="קיטב:piel" undotted="קיטב"><verb binyan="piel" root="קטב" suffixes="none"/></item>
<item id="קיטע:piel" undotted="קיטע"><verb binyan="piel" root="קטע"/></item>
<item id="קיטר:piel" undotted="קיטר"><verb binyan="piel" root="קטר" suffixes="none"/></item>
<item id="קיים:piel" undotted="קיים"><verb binyan="piel" root="קים"/></item>
<item id="קילח:piel" undotted="קילח"><verb binyan="piel" root="קלח"/></item>
<item id="קילל:piel" undotted="קילל"><verb binyan="piel" root="קלל"/></item>
<item id="קילף:piel" undotted="קילף"><verb binyan="piel" root="קלף"/></item>
<item id="קימח:piel" undotted="קימח"><verb binyan="piel" root="קמח" suffixes="none"/></item>
<item id="קימט:piel" undotted="קימט"><verb binyan="piel" root="קמט"/></item>
<item id="קימץ:piel" undotted="קימץ"><verb binyan="piel" root="קמץ" suffixes="none"/></item>
<item id="קימר:piel" undotted="קימר"><verb binyan="piel" root="קמר" suffixes="none"/></item>
<item id="קינא:piel" undotted="קינא"><verb binyan="piel" root="קנא" suffixes="none"><add undotted="מקנאה" tense="present" gender="feminine" number="singular" status="absolute"/></verb></item>
<item id="קינח:piel" undotted="קינח"><verb binyan="piel" root="קנח" suffixes="none"/></item>
<item id="קינן:piel" undotted="קינן"><verb binyan="piel" root="קנן" suffixes="none"/></item>
<item id="קיער:piel" undotted="קיער"><verb binyan="piel" root="קער" suffixes="none"/></item>
<item id="קיפד:piel" undotted="קיפד"><verb binyan="piel" root="קפד"/></item>
<item id="קיפח:piel" undotted="קיפח"><verb binyan="piel" root="קפח"/></item>
<item id="קיפל:piel" undotted="קיפל"><verb binyan="piel" root="קפל"/></item>
<item id="קיפץ:piel" undotted="קיפץ"><verb binyan="piel" root="קפץ" suffixes="none"/></item>
<item id="קיצץ:piel" undotted="קיצץ"><verb binyan="piel" root="קצץ"/></item>
<item id="קיצר:piel" undotted="קיצר"><verb binyan="piel" root="קצר"/></item>
<item id="קירב:piel" undotted="קירב"><verb binyan="piel" root="קרב"/></item>
<item id="קירה:piel" undotted="קירה"><verb binyan="piel" root="קרה"/></item>
<item id="קירר:piel" undotted="קירר"><verb binyan="piel" root="קרר"/></item>
<item id="קישט:piel" undotted="קישט"><verb binyan="piel" root="קשט"/></item>
<item id="קישר:piel" undotted="קישר"><verb binyan="piel" root="קשר"/></item>
<item id="קלה:paal" undotted="קלה"><verb binyan="paal" root="קלה"/></item>
<item id="קלח:paal" undotted="קלח"><verb binyan="paal" root="קלח" passiveParticiple="false" suffixes="none"/></item>
<item id="קלט:paal" undotted="קלט"><verb binyan="paal" root="קלט"/></item>
<item id="קלטר:piel" undotted="קלטר"><verb binyan="piel" root="קלטר" suffixes="none"/></item>
<item id="קלע:paal" undotted="קלע"><verb binyan="paal" root="קלע"/></item>
<item id="קלף:paal" undotted="קלף"><verb binyan="paal" root="קלף" suffixes="none"/></item>
<item id="קלקל:piel" undotted="קלקל"><verb binyan="piel" root="קלקל"/></item>
<item id="קם:paal" undotted="קם"><verb binyan="paal" root="קום" suffixes="gerund"/></item>
<item id="קמבן:piel" undotted="קמבן"><verb binyan="piel" root="קמבן" suffixes="none"/></item>
<item id="קמבק:piel" undotted="קמבק"><verb binyan="piel" root="קמבק" suffixes="none"/></item>
<item id="קמל:paal" undotted="קמל"><verb binyan="paal" root="קמל" passiveParticiple="false" suffixes="none"/></item>
<item id="קמפל:piel" undotted="קמפל"><verb binyan="piel" root="קמפל"/></item>
<item id="קמץ:paal" undotted="קמץ"><verb binyan="paal" root="קמץ" suffixes="none"/></item>
<item id="קנה:paal" undotted="קנה"><verb binyan="paal" root="קנה" suffixes="infinitive finite"/></item>
<item id="קנטר:piel" undotted="קנטר"><verb binyan="piel" root="קנטר" suffixes="none"/></item>
<item id="קנס:paal" undotted="קנס"><verb binyan="paal" root="קנס" passiveParticiple="false"/></item>
<item id="קנפג:piel" undotted="קנפג"><verb binyan="piel" root="קנפג" suffixes="none"/></item>
<item id="קסם:paal" undotted="קסם"><verb binyan="paal" root="קסם" suffixes="none"/></item>
<item id="קעקע:piel" undotted="קעקע"><verb binyan="piel" root="קעקע"/></item>
<item id="קפא:paal" undotted="קפא"><verb binyan="paal" root="קפא" suffixes="none"/></item>
<item id="קפץ:paal" undotted="קפץ"><verb binyan="paal" root="קפץ" suffixes="none"/></item>
<item id="קץ:paal" undotted="קץ"><verb binyan="paal" root="קוץ" suffixes="none"/></item>
<item id="קצב:paal" undotted="קצב"><verb binyan="paal" root="קצב"/></item>
<item id="קצף:paal" undotted="קצף"><verb binyan="paal" root="קצף" passiveParticiple="false" suffixes="none"/></item>
<item id="קצץ:paal" undotted="קצץ"><verb binyan="paal" root="קצץ"/></item>
<item id="קצר:paal" undotted="קצר"><verb binyan="paal" root="קצר" passiveParticiple="false"/></item>
<item id="קרא:paal" undotted="קרא"><verb binyan="paal" root="קרא" suffixes="infinitive finite gerund"/></item>
<item id="קרב:paal" undotted="קרב"><verb binyan="paal" root="קרב" like="גדל"/></item>
<item id="קרה:paal" undotted="קרה"><verb binyan="paal" root="קרה" suffixes="none"/></item>
<item id="קרזל:piel" undotted="קרזל"><verb binyan="piel" root="קרזל" suffixes="none"/></item>
<item id="קרטע:piel" undotted="קרטע"><verb binyan="piel" root="קרטע" suffixes="none"/></item>
<item id="קריין:piel" undotted="קריין"><verb binyan="piel" root="קרין" suffixes="none"/></item>
<item id="קרם:paal" undotted="קרם"><verb binyan="paal" root="קרם" passiveParticiple="false" suffixes="none"/></item>
<item id="קרמל:piel" undotted="קרמל"><verb binyan="piel" root="קרמל" suffixes="none"/></item>
<item id="קרן:paal" undotted="קרן"><verb binyan="paal" root="קרן" passiveParticiple="false" suffixes="none"/></item>
<item id="קרס:paal" undotted="קרס"><verb binyan="paal" root="קרס" passiveParticiple="false" suffixes="none"/></item>
<item id="קרע:paal" undotted="קרע"><verb binyan="paal" root="קרע"/></item>
<item id="קרץ:paal" undotted="קרץ"><verb binyan="paal" root="קרץ" passiveParticiple="false" suffixes="none"/></item>
<item id="קרצף:piel" undotted="קרצף"><verb binyan="piel" root="קרצף" suffixes="none"/></item>
<item id="קרקע:piel" undotted="קרקע"><verb binyan="piel" root="קרקע"/></item>
<item id="קרקף:piel" undotted="קרקף"><verb binyan="piel" root="קרקף" suffixes="none"/></item>
<item id="קרקר:piel" undotted="קרקר"><verb binyan="piel" root="קרקר" suffixes="none"/></item>
<item id="קרקש:piel" undotted="קרקש"><verb binyan="piel" root="קרקש" suffixes="none"/></item>
<item id="קרש:paal" undotted="קרש"><verb binyan="paal" root="קרש" suffixes="none"/></item>
<item id="קשקש:piel" undotted="קשקש"><verb binyan="piel" root="קשקש" suffixes="none"/></item>
<item id="קשר:paal" undotted="קשר"><verb binyan="paal" root="קשר"/></item>
<item id="ראה:paal" undotted="ראה"><verb binyan="paal" root="ראה" suffixes="infinitive finite gerund"/></item>
<item id="ראיין:piel" undotted="ראיין"><verb binyan="piel" root="ראין"/></item>
<item id="רב:paal" undotted="רב"><verb binyan="paal" root="ריב" suffixes="none"/></item>
<item id="רבה:paal" undotted="רבה"><verb binyan="paal" root="רבה" like="גדל" suffixes="none"/></item>
<item id="רבץ:paal" undotted="רבץ"><verb binyan="paal" root="רבץ" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="רגז:paal" undotted="רגז"><verb binyan="paal" root="רגז" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="רגם:paal" undotted="רגם"><verb binyan="paal" root="רגם" passiveParticiple="false"/></item>
<item id="רגן:paal" undotted="רגן"><verb binyan="paal" root="רגן" passiveParticiple="false" suffixes="none"/></item>
<item id="רגע:paal" undotted="רגע"><verb binyan="paal" root="רגע" suffixes="none"/></item>
<item id="רגש:paal" undotted="רגש"><verb binyan="paal" root="רגש" passiveParticiple="false" suffixes="none"/></item>
<item id="רדה:paal" undotted="רדה"><verb binyan="paal" root="רדה" passiveParticiple="false" suffixes="none"/></item>
<item id="רדף:paal" undotted="רדף"><verb binyan="paal" root="רדף" suffixes="infinitive finite"/></item>
<item id="רואיין:pual" undotted="רואיין"><verb binyan="pual" root="ראין"/></item>
<item id="רוגש:pual" undotted="רוגש"><verb binyan="pual" root="רגש"/></item>
<item id="רודד:pual" undotted="רודד"><verb binyan="pual" root="רדד"/></item>
<item id="רוהט:pual" undotted="רוהט"><verb binyan="pual" root="רהט"/></item>
<item id="רווה:paal" undotted="רווה"><verb binyan="paal" root="רוה" like="גדל" suffixes="none"/></item>
<item id="רווח:paal" undotted="רווח"><verb binyan="paal" root="רוח" passiveParticiple="false" suffixes="none"/></item>
<item id="רוטש:pual" undotted="רוטש"><verb binyan="pual" root="רטש"/></item>
<item id="רוכז:pual" undotted="רוכז"><verb binyan="pual" root="רכז"/></item>
<item id="רוכך:pual" undotted="רוכך"><verb binyan="pual" root="רכך"/></item>
<item id="רומה:pual" undotted="רומה"><verb binyan="pual" root="רמה"/></item>
<item id="רומז:pual" undotted="רומז"><verb binyan="pual" root="רמז"/></item>
<item id="רומזר:pual" undotted="רומזר"><verb binyan="pual" root="רמזר"/></item>
<item id="רומם:piel" undotted="רומם"><verb binyan="piel" root="רום"/></item>
<item id="רומם:pual" undotted="רומם"><verb binyan="pual" root="רום"/></item>
<item id="רונדר:pual" undotted="רונדר"><verb binyan="pual" root="רנדר"/></item>
<item id="רונן:piel" undotted="רונן"><verb binyan="piel" root="רנן" suffixes="none"/></item>
<item id="רוסן:pual" undotted="רוסן"><verb binyan="pual" root="רסן"/></item>
<item id="רוסס:pual" undotted="רוסס"><verb binyan="pual" root="רסס"/></item>
<item id="רוסק:pual" undotted="רוסק"><verb binyan="pual" root="רסק"/></item>
<item id="רוענן:pual" undotted="רוענן"><verb binyan="pual" root="רענן"/></item>
<item id="רופא:pual" undotted="רופא"><verb binyan="pual" root="רפא"/></item>
<item id="רופד:pual" undotted="רופד"><verb binyan="pual" root="רפד"/></item>
<item id="רופף:piel" undotted="רופף"><verb binyan="piel" root="רפף" suffixes="none"/></item>
<item id="רוצה:pual" undotted="רוצה"><verb binyan="pual" root="רצה"/></item>
<item id="רוצף:pual" undotted="רוצף"><verb binyan="pual" root="רצף"/></item>
<item id="רוקן:piel" undotted="רוקן"><verb binyan="piel" root="רקן" suffixes="none"/></item>
<item id="רושש:piel" undotted="רושש"><verb binyan="piel" root="רוש" suffixes="none"/></item>
<item id="רושת:pual" undotted="רושת"><verb binyan="pual" root="רשת"/></item>
<item id="רותך:pual" undotted="רותך"><verb binyan="pual" root="רתך"/></item>
<item id="רותק:pual" undotted="רותק"><verb binyan="pual" root="רתק"/></item>
<item id="רזה:paal" undotted="רזה"><verb binyan="paal" root="רזה" like="גדל" suffixes="none"/></item>
<item id="רחב:paal" undotted="רחב"><verb binyan="paal" root="רחב" like="גדל"/></item>
<item id="רחץ:paal" undotted="רחץ"><verb binyan="paal" root="רחץ"/></item>
<item id="רחק:paal" undotted="רחק"><verb binyan="paal" root="רחק" suffixes="none"/></item>
<item id="רחרח:piel" undotted="רחרח"><verb binyan="piel" root="רחרח" suffixes="none"/></item>
<item id="רחש:paal" undotted="רחש"><verb binyan="paal" root="רחש" passiveParticiple="false" suffixes="none"/></item>
<item id="רטט:paal" undotted="רטט"><verb binyan="paal" root="רטט" passiveParticiple="false" suffixes="none"/></item>
<item id="רטן:paal" undotted="רטן"><verb binyan="paal" root="רטן" passiveParticiple="false" suffixes="none"/></item>
<item id="ריבד:piel" undotted="ריבד"><verb binyan="piel" root="רבד" suffixes="none"/></item>
<item id="ריבה:piel" undotted="ריבה"><verb binyan="piel" root="רבה" suffixes="none"/></item>
<item id="ריבע:piel" undotted="ריבע"><verb binyan="piel" root="רבע" suffixes="none"/></item>
<item id="ריגל:piel" undotted="ריגל"><verb binyan="piel" root="רגל"/></item>
<item id="ריגש:piel" undotted="ריגש"><verb binyan="piel" root="רגש"/></item>
<item id="רידד:piel" undotted="רידד"><verb binyan="piel" root="רדד"/></item>
<item id="ריהט:piel" undotted="ריהט"><verb binyan="piel" root="רהט"/></item>
<item id="ריווה:piel" undotted="ריווה"><verb binyan="piel" root="רוה" suffixes="none"/></item>
<item id="ריווח:piel" undotted="ריווח"><verb binyan="piel" root="רוח" suffixes="none"/></item>
<item id="ריחם:piel" undotted="ריחם"><verb binyan="piel" root="רחם"/></item>
<item id="ריחף:piel" undotted="ריחף"><verb binyan="piel" root="רחף" suffixes="none"/></item>
<item id="ריחק:piel" undotted="ריחק"><verb binyan="piel" root="רחק" suffixes="none"/></item>
<item id="ריטט:piel" undotted="ריטט"><verb binyan="piel" root="רטט" suffixes="none"/></item>
<item id="ריטש:piel" undotted="ריטש"><verb binyan="piel" root="רטש" suffixes="none"/></item>
<item id="רייר:piel" undotted="רייר"><verb binyan="piel" root="ריר" suffixes="none"/></item>
<item id="ריכז:piel" undotted="ריכז"><verb binyan="piel" root="רכז"/></item>
<item id="ריכך:piel" undotted="ריכך"><verb binyan="piel" root="רכך"/></item>
<item id="ריכל:piel" undotted="ריכל"><verb binyan="piel" root="רכל" suffixes="none"/></item>
<item id="רימה:piel" undotted="רימה"><verb binyan="piel" root="רמה"/></item>
<item id="רימז:piel" undotted="רימז"><verb binyan="piel" root="רמז"/></item>
<item id="רינן:piel" undotted="רינן"><verb binyan="piel" root="רנן" suffixes="none"/></item>
<item id="ריסן:piel" undotted="ריסן"><verb binyan="piel" root="רסן"/></item>
<item id="ריסס:piel" undotted="ריסס"><verb binyan="piel" root="רסס"/></item>
<item id="ריסק:piel" undotted="ריסק"><verb binyan="piel" root="רסק"/></item>
<item id="ריפא:piel" undotted="ריפא"><verb binyan="piel" root="רפא"/></item>
<item id="ריפד:piel" undotted="ריפד"><verb binyan="piel" root="רפד"/></item>
<item id="ריפה:piel" undotted="ריפה"><verb binyan="piel" root="רפה" suffixes="none"/></item>
<item id="ריפט:piel" undotted="ריפט"><verb binyan="piel" root="רפט" suffixes="none"/></item>
<item id="ריצד:piel" undotted="ריצד"><verb binyan="piel" root="רצד" suffixes="none"/></item>
<item id="ריצה:piel" undotted="ריצה"><verb binyan="piel" root="רצה"/></item>
<item id="ריצף:piel" undotted="ריצף"><verb binyan="piel" root="רצף"/></item>
<item id="ריצץ:piel" undotted="ריצץ"><verb binyan="piel" root="רצץ" suffixes="none"/></item>
<item id="ריקד:piel" undotted="ריקד"><verb binyan="piel" root="רקד" suffixes="none"/></item>
<item id="ריקע:piel" undotted="ריקע"><verb binyan="piel" root="רקע" suffixes="none"/></item>
<item id="רישל:piel" undotted="רישל"><verb binyan="piel" root="רשל" suffixes="none"/></item>
<item id="רישת:piel" undotted="רישת"><verb binyan="piel" root="רשת"/></item>
<item id="ריתך:piel" undotted="ריתך"><verb binyan="piel" root="רתך"/></item>
<item id="ריתק:piel" undotted="ריתק"><verb binyan="piel" root="רתק"/></item>
<item id="רכב:paal" undotted="רכב"><verb binyan="paal" root="רכב" like="שאל" suffixes="none"/></item>
<item id="רכן:paal" undotted="רכן"><verb binyan="paal" root="רכן" passiveParticiple="false" suffixes="none"/></item>
<item id="רכס:paal" undotted="רכס"><verb binyan="paal" root="רכס"/></item>
<item id="רכש:paal" undotted="רכש"><verb binyan="paal" root="רכש" passiveParticiple="false"/></item>
<item id="רמז:paal" undotted="רמז"><verb binyan="paal" root="רמז"/></item>
<item id="רמזר:piel" undotted="רמזר"><verb binyan="piel" root="רמזר" suffixes="none"/></item>
<item id="רמס:paal" undotted="רמס"><verb binyan="paal" root="רמס"/></item>
<item id="רן:paal" undotted="רן"><verb binyan="paal" root="רנן" suffixes="none"/></item>
<item id="רנדר:piel" undotted="רנדר"><verb binyan="piel" root="רנדר" suffixes="none"/></item>
<item id="רעב:paal" undotted="רעב"><verb binyan="paal" root="רעב" like="גדל" suffixes="none"/></item>
<item id="רעד:paal" undotted="רעד"><verb binyan="paal" root="רעד" passiveParticiple="false"/></item>
<item id="רעה:paal" undotted="רעה"><verb binyan="paal" root="רעה" passiveParticiple="false"/></item>
<item id="רעם:paal" undotted="רעם"><verb binyan="paal" root="רעם" passiveParticiple="false" suffixes="none"/></item>
<item id="רענן:piel" undotted="רענן"><verb binyan="piel" root="רענן"/></item>
<item id="רעף:paal" undotted="רעף"><verb binyan="paal" root="רעף" passiveParticiple="false" suffixes="none"/></item>
<item id="רעץ:paal" undotted="רעץ"><verb binyan="paal" root="רעץ" passiveParticiple="false" suffixes="none"/></item>
<item id="רעש:paal" undotted="רעש"><verb binyan="paal" root="רעש" passiveParticiple="false" suffixes="none"/></item>
<item id="רפה:paal" undotted="רפה"><verb binyan="paal" root="רפה"/></item>
<item id="רפס:paal" undotted="רפס"><verb binyan="paal" root="רפס" passiveParticiple="false" suffixes="none"/></item>
<item id="רפרף:piel" undotted="רפרף"><verb binyan="piel" root="רפרף" suffixes="none"/></item>
<item id="רץ:paal" undotted="רץ"><verb binyan="paal" root="רוץ" suffixes="none"/></item>
<item id="רצה:paal" undotted="רצה"><verb binyan="paal" root="רצה"/></item>
<item id="רצח:paal" undotted="רצח"><verb binyan="paal" root="רצח"/></item>
<item id="רצע:paal" undotted="רצע"><verb binyan="paal" root="רצע" suffixes="none"/></item>
<item id="רקד:paal" undotted="רקד"><verb binyan="paal" root="רקד" passiveParticiple="false" suffixes="none"/></item>
<item id="רקח:paal" undotted="רקח"><verb binyan="paal" root="רקח"/></item>
<item id="רקם:paal" undotted="רקם"><verb binyan="paal" root="רקם"/></item>
<item id="רקע:paal" undotted="רקע"><verb binyan="paal" root="רקע" passiveParticiple="false" suffixes="none"/></item>
<item id="רקק:paal" undotted="רקק"><verb binyan="paal" root="רקק" passiveParticiple="false" suffixes="none"/></item>
<item id="רשם:paal" undotted="רשם"><verb binyan="paal" root="רשם"/></item>
<item id="רשף:paal" undotted="רשף"><verb binyan="paal" root="רשף" passiveParticiple="false" suffixes="none"/></item>
<item id="רשרש:piel" undotted="רשרש"><verb binyan="piel" root="רשרש" suffixes="none"/></item>
<item id="רתח:paal" undotted="רתח"><verb binyan="paal" root="רתח" passiveParticiple="false" suffixes="none"/></item>
<item id="רתם:paal" undotted="רתם"><verb binyan="paal" root="רתם"/></item>
<item id="רתת:paal" undotted="רתת"><verb binyan="paal" root="רתת" passiveParticiple="false" suffixes="none"/></item>
<item id="שאב:paal" undotted="שאב"><verb binyan="paal" root="שאב"/></item>
<item id="שאג:paal" undotted="שאג"><verb binyan="paal" root="שאג" passiveParticiple="false" suffixes="none"/></item>
<item id="שאל:paal" undotted="שאל"><verb binyan="paal" root="שאל" suffixes="infinitive finite"/></item>
<item id="שאף:paal" undotted="שאף"><verb binyan="paal" root="שאף" passiveParticiple="false"/></item>
<item id="שב:paal" undotted="שב"><verb binyan="paal" root="שוב" suffixes="gerund"/></item>
<item id="שבה:paal" undotted="שבה"><verb binyan="paal" root="שבה"/></item>
<item id="שבע:paal" undotted="שבע"><verb binyan="paal" root="שבע" like="גדל"/></item>
<item id="שבק:paal" undotted="שבק"><verb binyan="paal" root="שבק" passiveParticiple="false" suffixes="none"/></item>
<item id="שבר:paal" undotted="שבר"><verb binyan="paal" root="שבר"/></item>
<item id="שבת:paal" undotted="שבת"><verb binyan="paal" root="שבת" passiveParticiple="false" suffixes="none"/></item>
<item id="שגה:paal" undotted="שגה"><verb binyan="paal" root="שגה" suffixes="none"/></item>
<item id="שגשג:piel" undotted="שגשג"><verb binyan="piel" root="שגשג" suffixes="none"/></item>
<item id="שדד:paal" undotted="שדד"><verb binyan="paal" root="שדד"/></item>
<item id="שדרג:piel" undotted="שדרג"><verb binyan="piel" root="שדרג"/></item>
<item id="שהה:paal" undotted="שהה"><verb binyan="paal" root="שהה" passiveParticiple="false"/></item>
<item id="שובב:piel" undotted="שובב"><verb binyan="piel" root="שוב" suffixes="none"/></item>
<item id="שובח:pual" undotted="שובח"><verb binyan="pual" root="שבח"/></item>
<item id="שובט:pual" undotted="שובט"><verb binyan="pual" root="שבט"/></item>
<item id="שובץ:pual" undotted="שובץ"><verb binyan="pual" root="שבץ"/></item>
<item id="שובש:pual" undotted="שובש"><verb binyan="pual" root="שבש"/></item>
<item id="שוגר:pual" undotted="שוגר"><verb binyan="pual" root="שגר"/></item>
<item id="שודך:pual" undotted="שודך"><verb binyan="pual" root="שדך"/></item>
<item id="שודל:pual" undotted="שודל"><verb binyan="pual" root="שדל"/></item>
<item id="שודר:pual" undotted="שודר"><verb binyan="pual" root="שדר"/></item>
<item id="שודרג:pual" undotted="שודרג"><verb binyan="pual" root="שדרג"/></item>
<item id="שווק:pual" undotted="שווק"><verb binyan="pual" root="שוק"/></item>
<item id="שוחד:pual" undotted="שוחד"><verb binyan="pual" root="שחד"/></item>
<item id="שוחזר:pual" undotted="שוחזר"><verb binyan="pual" root="שחזר"/></item>
<item id="שוחח:piel" undotted="שוחח"><verb binyan="piel" root="שיח" suffixes="none"/></item>
<item id="שוחרר:pual" undotted="שוחרר"><verb binyan="pual" root="שחרר"/></item>
<item id="שוטט:piel" undotted="שוטט"><verb binyan="piel" root="שוט" suffixes="none"/></item>
<item id="שויך:pual" undotted="שויך"><verb binyan="pual" root="שיך"/></item>
<item id="שויף:pual" undotted="שויף"><verb binyan="pual" root="שיף"/></item>
<item id="שוכך:pual" undotted="שוכך"><verb binyan="pual" root="שכך"/></item>
<item id="שוכל:pual" undotted="שוכל"><verb binyan="pual" root="שכל"/></item>
<item id="שוכלל:pual" undotted="שוכלל"><verb binyan="pual" root="שכלל"/></item>
<item id="שוכן:pual" undotted="שוכן"><verb binyan="pual" root="שכן"/></item>
<item id="שוכנע:pual" undotted="שוכנע"><verb binyan="pual" root="שכנע"/></item>
<item id="שוכפל:pual" undotted="שוכפל"><verb binyan="pual" root="שכפל"/></item>
<item id="שוכתב:pual" undotted="שוכתב"><verb binyan="pual" root="שכתב"/></item>
<item id="שולב:pual" undotted="שולב"><verb binyan="pual" root="שלב"/></item>
<item id="שולהב:pual" undotted="שולהב"><verb binyan="pual" root="שלהב"/></item>
<item id="שולח:pual" undotted="שולח"><verb binyan="pual" root="שלח"/></item>
<item id="שולם:pual" undotted="שולם"><verb binyan="pual" root="שלם"/></item>
<item id="שולש:pual" undotted="שולש"><verb binyan="pual" root="שלש"/></item>
<item id="שולשל:pual" undotted="שולשל"><verb binyan="pual" root="שלשל"/></item>
<item id="שומן:pual" undotted="שומן"><verb binyan="pual" root="שמן"/></item>
<item id="שומר:pual" undotted="שומר"><verb binyan="pual" root="שמר"/></item>
<item id="שומש:pual" undotted="שומש"><verb binyan="pual" root="שמש"/></item>
<item id="שונה:pual" undotted="שונה"><verb binyan="pual" root="שנה"/></item>
<item id="שונמך:pual" undotted="שונמך"><verb binyan="pual" root="שנמך"/></item>
<item id="שונן:pual" undotted="שונן"><verb binyan="pual" root="שנן"/></item>
<item id="שונע:pual" undotted="שונע"><verb binyan="pual" root="שנע"/></item>
<item id="שוסה:pual" undotted="שוסה"><verb binyan="pual" root="שסה"/></item>
<item id="שוסע:pual" undotted="שוסע"><verb binyan="pual" root="שסע"/></item>
<item id="שוסף:pual" undotted="שוסף"><verb binyan="pual" root="שסף"/></item>
<item id="שועבד:pual" undotted="שועבד"><verb binyan="pual" root="שעבד"/></item>
<item id="שוער:pual" undotted="שוער"><verb binyan="pual" root="שער"/></item>
<item id="שוערך:pual" undotted="שוערך"><verb binyan="pual" root="שערך"/></item>
<item id="שועשע:pual" undotted="שועשע"><verb binyan="pual" root="שעשע"/></item>
<item id="שועתק:pual" undotted="שועתק"><verb binyan="pual" root="שעתק"/></item>
<item id="שופד:pual" undotted="שופד"><verb binyan="pual" root="שפד"/></item>
<item id="שופה:pual" undotted="שופה"><verb binyan="pual" root="שפה"/></item>
<item id="שופץ:pual" undotted="שופץ"><verb binyan="pual" root="שפץ"/></item>
<item id="שופר:pual" undotted="שופר"><verb binyan="pual" root="שפר"/></item>
<item id="שופשף:pual" undotted="שופשף"><verb binyan="pual" root="שפשף"/></item>
<item id="שוקלל:pual" undotted="שוקלל"><verb binyan="pual" root="שקלל"/></item>
<item id="שוקם:pual" undotted="שוקם"><verb binyan="pual" root="שקם"/></item>
<item id="שוקע:pual" undotted="שוקע"><verb binyan="pual" root="שקע"/></item>
<item id="שוקף:pual" undotted="שוקף"><verb binyan="pual" root="שקף"/></item>
<item id="שורבב:pual" undotted="שורבב"><verb binyan="pual" root="שרבב"/></item>
<item id="שורבט:pual" undotted="שורבט"><verb binyan="pual" root="שרבט"/></item>
<item id="שורטט:pual" undotted="שורטט"><verb binyan="pual" root="שרטט"/></item>
<item id="שוריין:pual" undotted="שוריין"><verb binyan="pual" root="שרין"/></item>
<item id="שורר:piel" undotted="שורר"><verb binyan="piel" root="שיר" suffixes="none"/></item>
<item id="שורש:pual" undotted="שורש"><verb binyan="pual" root="שרש"/></item>
<item id="שורשר:pual" undotted="שורשר"><verb binyan="pual" root="שרשר"/></item>
<item id="שותף:pual" undotted="שותף"><verb binyan="pual" root="שתף"/></item>
<item id="שותק:pual" undotted="שותק"><verb binyan="pual" root="שתק"/></item>
<item id="שזף:paal" undotted="שזף"><verb binyan="paal" root="שזף" suffixes="none"/></item>
<item id="שזר:paal" undotted="שזר"><verb binyan="paal" root="שזר"/></item>
<item id="שח:paal" undotted="שח"><verb binyan="paal" root="שוח" suffixes="none"/></item>
<item id="שחה:paal" undotted="שחה"><verb binyan="paal" root="שחה" passiveParticiple="false" suffixes="none"/></item>
<item id="שחזר:piel" undotted="שחזר"><verb binyan="piel" root="שחזר"/></item>
<item id="שחט:paal" undotted="שחט"><verb binyan="paal" root="שחט"/></item>
<item id="שחלף:piel" undotted="שחלף"><verb binyan="piel" root="שחלף" suffixes="none"/></item>
<item id="שחק:paal" undotted="שחק"><verb binyan="paal" root="שחק"/></item>
<item id="שחר:paal" undotted="שחר"><verb binyan="paal" root="שחר" suffixes="none"/></item>
<item id="שחרר:piel" undotted="שחרר"><verb binyan="piel" root="שחרר"/></item>
<item id="שט:paal" undotted="שט"><verb binyan="paal" root="שוט" suffixes="none"/></item>
<item id="שטח:paal" undotted="שטח"><verb binyan="paal" root="שטח" suffixes="none"/></item>
<item id="שטם:paal" undotted="שטם"><verb binyan="paal" root="שטם" passiveParticiple="false" suffixes="none"/></item>
<item id="שטף:paal" undotted="שטף"><verb binyan="paal" root="שטף"/></item>
<item id="שיבח:piel" undotted="שיבח"><verb binyan="piel" root="שבח"/></item>
<item id="שיבט:piel" undotted="שיבט"><verb binyan="piel" root="שבט"/></item>
<item id="שיבץ:piel" undotted="שיבץ"><verb binyan="piel" root="שבץ"/></item>
<item id="שיבר:piel" undotted="שיבר"><verb binyan="piel" root="שבר"/></item>
<item id="שיבש:piel" undotted="שיבש"><verb binyan="piel" root="שבש"/></item>
<item id="שיגע:piel" undotted="שיגע"><verb binyan="piel" root="שגע" suffixes="none"/></item>
<item id="שיגר:piel" undotted="שיגר"><verb binyan="piel" root="שגר"/></item>
<item id="שידך:piel" undotted="שידך"><verb binyan="piel" root="שדך"/></item>
<item id="שידל:piel" undotted="שידל"><verb binyan="piel" root="שדל"/></item>
<item id="שידר:piel" undotted="שידר"><verb binyan="piel" root="שדר"/></item>
<item id="שיהק:piel" undotted="שיהק"><verb binyan="piel" root="שהק" suffixes="none"/></item>
<item id="שיווה:piel" undotted="שיווה"><verb binyan="piel" root="שוה" suffixes="none"/></item>
<item id="שיווע:piel" undotted="שיווע"><verb binyan="piel" root="שוע" suffixes="none"/></item>
<item id="שיווק:piel" undotted="שיווק"><verb binyan="piel" root="שוק"/></item>
<item id="שיזף:piel" undotted="שיזף"><verb binyan="piel" root="שזף" suffixes="none"/></item>
<item id="שיחד:piel" undotted="שיחד"><verb binyan="piel" root="שחד"/></item>
<item id="שיחק:piel" undotted="שיחק"><verb binyan="piel" root="שחק" suffixes="none"/></item>
<item id="שיחר:piel" undotted="שיחר"><verb binyan="piel" root="שחר" suffixes="none"/></item>
<item id="שיטה:piel" undotted="שיטה"><verb binyan="piel" root="שטה" suffixes="none"/></item>
<item id="שיטח:piel" undotted="שיטח"><verb binyan="piel" root="שטח"/></item>
<item id="שייט:piel" undotted="שייט"><verb binyan="piel" root="שיט" suffixes="none"/></item>
<item id="שייך:piel" undotted="שייך"><verb binyan="piel" root="שיך"/></item>
<item id="שייף:piel" undotted="שייף"><verb binyan="piel" root="שיף"/></item>
<item id="שיכך:piel" undotted="שיכך"><verb binyan="piel" root="שכך"/></item>
<item id="שיכל:piel" undotted="שיכל"><verb binyan="piel" root="שכל"/></item>
<item id="שיכן:piel" undotted="שיכן"><verb binyan="piel" root="שכן"/></item>
<item id="שיכר:piel" undotted="שיכר"><verb binyan="piel" root="שכר"/></item>
<item id="שילב:piel" undotted="שילב"><verb binyan="piel" root="שלב"/></item>
<item id="שילח:piel" undotted="שילח"><verb binyan="piel" root="שלח"/></item>
<item id="שילט:piel" undotted="שילט"><verb binyan="piel" root="שלט" suffixes="none"/></item>
<item id="שילם:piel" undotted="שילם"><verb binyan="piel" root="שלם"/></item>
<item id="שילש:piel" undotted="שילש"><verb binyan="piel" root="שלש"/></item>
<item id="שימח:piel" undotted="שימח"><verb binyan="piel" root="שמח"/></item>
<item id="שימן:piel" undotted="שימן"><verb binyan="piel" root="שמן"/></item>
<item id="שימר:piel" undotted="שימר"><verb binyan="piel" root="שמר"/></item>
<item id="שימש:piel" undotted="שימש"><verb binyan="piel" root="שמש"/></item>
<item id="שינה:piel" undotted="שינה"><verb binyan="piel" root="שנה"/></item>
<item id="שינן:piel" undotted="שינן"><verb binyan="piel" root="שנן"/></item>
<item id="שינס:piel" undotted="שינס"><verb binyan="piel" root="שנס" suffixes="none"/></item>
<item id="שינע:piel" undotted="שינע"><verb binyan="piel" root="שנע"/></item>
<item id="שיסה:piel" undotted="שיסה"><verb binyan="piel" root="שסה"/></item>
<item id="שיסע:piel" undotted="שיסע"><verb binyan="piel" root="שסע"/></item>
<item id="שיסף:piel" undotted="שיסף"><verb binyan="piel" root="שסף"/></item>
<item id="שיער:piel" undotted="שיער"><verb binyan="piel" root="שער"/></item>
<item id="שיפד:piel" undotted="שיפד"><verb binyan="piel" root="שפד"/></item>
<item id="שיפה:piel" undotted="שיפה"><verb binyan="piel" root="שפה"/></item>
<item id="שיפץ:piel" undotted="שיפץ"><verb binyan="piel" root="שפץ"/></item>
<item id="שיפר:piel" undotted="שיפר"><verb binyan="piel" root="שפר"/></item>
<item id="שיקם:piel" undotted="שיקם"><verb binyan="piel" root="שקם"/></item>
<item id="שיקע:piel" undotted="שיקע"><verb binyan="piel" root="שקע"/></item>
<item id="שיקף:piel" undotted="שיקף"><verb binyan="piel" root="שקף"/></item>
<item id="שיקר:piel" undotted="שיקר"><verb binyan="piel" root="שקר" suffixes="none"/></item>
<item id="שירש:piel" undotted="שירש"><verb binyan="piel" root="שרש"/></item>
<item id="שירת:piel" undotted="שירת"><verb binyan="piel" root="שרת"/></item>
<item id="שיתך:piel" undotted="שיתך"><verb binyan="piel" root="שתך" suffixes="none"/></item>
<item id="שיתף:piel" undotted="שיתף"><verb binyan="piel" root="שתף"/></item>
<item id="שיתק:piel" undotted="שיתק"><verb binyan="piel" root="שתק"/></item>
<item id="שכב:paal" undotted="שכב"><verb binyan="paal" root="שכב" suffixes="gerund"/></item>
<item id="שכח:paal" undotted="שכח"><verb binyan="paal" root="שכח" suffixes="infinitive finite"/></item>
<item id="שכך:paal" undotted="שכך"><verb binyan="paal" root="שכך" like="שאל" passiveParticiple="false" suffixes="none"/></item>
<item id="שכל:paal" undotted="שכל"><verb binyan="paal" root="שכל" like="שאל" suffixes="none"/></item>
<item id="שכלל:piel" undotted="שכלל"><verb binyan="piel" root="שכלל"/></item>
<item id="שכן:paal" undotted="שכן"><verb binyan="paal" root="שכן" passiveParticiple="false" suffixes="none"/></item>
<item id="שכנע:piel" undotted="שכנע"><verb binyan="piel" root="שכנע"/></item>
<item id="שכפל:piel" undotted="שכפל"><verb binyan="piel" root="שכפל"/></item>
<item id="שכר:paal" undotted="שכר"><verb binyan="paal" root="שכר"/></item>
<item id="שכשך:piel" undotted="שכשך"><verb binyan="piel" root="שכשך" suffixes="none"/></item>
<item id="שכתב:piel" undotted="שכתב"><verb binyan="piel" root="שכתב"/></item>
<item id="שלה:paal" undotted="שלה"><verb binyan="paal" root="שלה" passiveParticiple="false" suffixes="none"/></item>
<item id="שלהב:piel" undotted="שלהב"><verb binyan="piel" root="שלהב"/></item>
<item id="שלח:paal" undotted="שלח"><verb binyan="paal" root="שלח" suffixes="infinitive finite"/></item>
<item id="שלט:paal" undotted="שלט"><verb binyan="paal" root="שלט" passiveParticiple="false" suffixes="none"/></item>
<item id="שלל:paal" undotted="שלל"><verb binyan="paal" root="שלל"/></item>
<item id="שלף:paal" undotted="שלף"><verb binyan="paal" root="שלף"/></item>
<item id="שלשל:piel" undotted="שלשל"><verb binyan="piel" root="שלשל"/></item>
<item id="שם:paal" undotted="שם"><verb binyan="paal" root="שים"/></item>
<item id="שמח:paal" undotted="שמח"><verb binyan="paal" root="שמח" like="גדל" suffixes="none"/></item>
<item id="שמט:paal" undotted="שמט"><verb binyan="paal" root="שמט"/></item>
<item id="שמן:paal" undotted="שמן"><verb binyan="paal" root="שמן" like="גדל" suffixes="none"/></item>
<item id="שמע:paal" undotted="שמע"><verb binyan="paal" root="שמע" passiveParticiple="false" suffixes="infinitive finite gerund"/></item>
<item id="שמר:paal" undotted="שמר"><verb binyan="paal" root="שמר" suffixes="infinitive finite"/></item>
<item id="שמרטף:piel" undotted="שמרטף"><verb binyan="piel" root="שמרטף" suffixes="none"/></item>
<item id="שנא:paal" undotted="שנא"><verb binyan="paal" root="שנא" suffixes="none"/></item>
<item id="שנה:paal" undotted="שנה"><verb binyan="paal" root="שנה"/></item>
<item id="שנמך:piel" undotted="שנמך"><verb binyan="piel" root="שנמך" suffixes="none"/></item>
<item id="שעבד:piel" undotted="שעבד"><verb binyan="piel" root="שעבד"/></item>
<item id="שעה:paal" undotted="שעה"><verb binyan="paal" root="שעה" passiveParticiple="false" suffixes="none"/></item>
<item id="שעט:paal" undotted="שעט"><verb binyan="paal" root="שעט" passiveParticiple="false" suffixes="none"/></item>
<item id="שעמם:piel" undotted="שעמם"><verb binyan="piel" root="שעמם" suffixes="none"/></item>
<item id="שערך:piel" undotted="שערך"><verb binyan="piel" root="שערך"/></item>
<item id="שעשע:piel" undotted="שעשע"><verb binyan="piel" root="שעשע"/></item>
<item id="שעתק:piel" undotted="שעתק"><verb binyan="piel" root="שעתק"/></item>
<item id="שפט:paal" undotted="שפט"><verb binyan="paal" root="שפט"/></item>
<item id="שפך:paal" undotted="שפך"><verb binyan="paal" root="שפך"/></item>
<item id="שפכטל:piel" undotted="שפכטל"><verb binyan="piel" root="שפכטל" suffixes="none"/></item>
<item id="שפל:paal" undotted="שפל"><verb binyan="paal" root="שפל" like="גדל" suffixes="none"/></item>
<item id="שפע:paal" undotted="שפע"><verb binyan="paal" root="שפע" passiveParticiple="false" suffixes="none"/></item>
<item id="שפעל:piel" undotted="שפעל"><verb binyan="piel" root="שפעל" suffixes="none"/></item>
<item id="שפצר:piel" undotted="שפצר"><verb binyan="piel" root="שפצר" suffixes="none"/></item>
<item id="שפשף:piel" undotted="שפשף"><verb binyan="piel" root="שפשף"/></item>
<item id="שפת:paal" undotted="שפת"><verb binyan="paal" root="שפת" passiveParticiple="false" suffixes="none"/></item>
<item id="שצף:paal" undotted="שצף"><verb binyan="paal" root="שצף" passiveParticiple="false" suffixes="none"/></item>
<item id="שקד:paal" undotted="שקד"><verb binyan="paal" root="שקד" suffixes="none"/></item>
<item id="שקט:paal" undotted="שקט"><verb binyan="paal" root="שקט" passiveParticiple="false" suffixes="none"/></item>
<item id="שקל:paal" undotted="שקל"><verb binyan="paal" root="שקל"/></item>
<item id="שקלל:piel" undotted="שקלל"><verb binyan="piel" root="שקלל"/></item>
<item id="שקע:paal" undotted="שקע"><verb binyan="paal" root="שקע" suffixes="none"/></item>
<item id="שקק:paal" undotted="שקק"><verb binyan="paal" root="שקק" passiveParticiple="false" suffixes="none"/></item>
<item id="שקשק:piel" undotted="שקשק"><verb binyan="piel" root="שקשק" suffixes="none"/></item>
<item id="שר:paal" undotted="שר"><verb binyan="paal" root="שיר"/></item>
<item id="שרבב:piel" undotted="שרבב"><verb binyan="piel" root="שרבב"/></item>
<item id="שרבט:piel" undotted="שרבט"><verb binyan="piel" root="שרבט"/></item>
<item id="שרד:paal" undotted="שרד"><verb binyan="paal" root="שרד" passiveParticiple="false" suffixes="none"/></item>
<item id="שרה:paal" undotted="שרה"><verb binyan="paal" root="שרה"/></item>
<item id="שרט:paal" undotted="שרט"><verb binyan="paal" root="שרט"/></item>
<item id="שרטט:piel" undotted="שרטט"><verb binyan="piel" root="שרטט"/></item>
<item id="שריין:piel" undotted="שריין"><verb binyan="piel" root="שרין"/></item>
<item id="שרך:paal" undotted="שרך"><verb binyan="paal" root="שרך"/></item>
<item id="שרף:paal" undotted="שרף"><verb binyan="paal" root="שרף"/></item>
<item id="שרץ:paal" undotted="שרץ"><verb binyan="paal" root="שרץ" suffixes="none"/></item>
<item id="שרק:paal" undotted="שרק"><verb binyan="paal" root="שרק" passiveParticiple="false" suffixes="none"/></item>
<item id="שרר:paal" undotted="שרר"><verb binyan="paal" root="שרר" passiveParticiple="false" suffixes="none"/></item>
<item id="שרשר:piel" undotted="שרשר"><verb binyan="piel" root="שרשר" suffixes="none"/></item>
<item id="שש:paal" undotted="שש"><verb binyan="paal" root="שיש" suffixes="none"/></item>
<item id="שתה:paal" undotted="שתה"><verb binyan="paal" root="שתה"/></item>
<item id="שתל:paal" undotted="שתל"><verb binyan="paal" root="שתל"/></item>
<item id="שתק:paal" undotted="שתק"><verb binyan="paal" root="שתק" passiveParticiple="false" suffixes="none"/></item>
<item id="שתת:paal" undotted="שתת"><verb binyan="paal" root="שתת" passiveParticiple="false" suffixes="none"/></item>
<item id="תאם:paal" undotted="תאם"><verb binyan="paal" root="תאם" passiveParticiple="false" suffixes="none"/></item>
<item id="תארך:piel" undotted="תארך"><verb binyan="piel" root="תארך"/></item>
<item id="תבלן:piel" undotted="תבלן"><verb binyan="piel" root="תבלן" suffixes="none"/></item>
<item id="תבנת:piel" undotted="תבנת"><verb binyan="piel" root="תבנת" suffixes="none"/></item>
<item id="תבע:paal" undotted="תבע"><verb binyan="paal" root="תבע" passiveParticiple="false"/></item>
<item id="תגבר:piel" undotted="תגבר"><verb binyan="piel" root="תגבר"/></item>
<item id="תגמל:piel" undotted="תגמל"><verb binyan="piel" root="תגמל"/></item>
<item id="תדלק:piel" undotted="תדלק"><verb binyan="piel" root="תדלק"/></item>
<item id="תדרך:piel" undotted="תדרך"><verb binyan="piel" root="תדרך"/></item>
<item id="תהה:paal" undotted="תהה"><verb binyan="paal" root="תהה" passiveParticiple="false" suffixes="none"/></item>
<item id="תואם:pual" undotted="תואם"><verb binyan="pual" root="תאם"/></item>
<item id="תואר:pual" undotted="תואר"><verb binyan="pual" root="תאר"/></item>
<item id="תוארך:pual" undotted="תוארך"><verb binyan="pual" root="תארך"/></item>
<item id="תובל:pual" undotted="תובל"><verb binyan="pual" root="תבל"/></item>
<item id="תוגבר:pual" undotted="תוגבר"><verb binyan="pual" root="תגבר"/></item>
<item id="תוגמל:pual" undotted="תוגמל"><verb binyan="pual" root="תגמל"/></item>
<item id="תודלק:pual" undotted="תודלק"><verb binyan="pual" root="תדלק"/></item>
<item id="תודרך:pual" undotted="תודרך"><verb binyan="pual" root="תדרך"/></item>
<item id="תווך:pual" undotted="תווך"><verb binyan="pual" root="תוך"/></item>
<item id="תוזמן:pual" undotted="תוזמן"><verb binyan="pual" root="תזמן"/></item>
<item id="תוזמר:pual" undotted="תוזמר"><verb binyan="pual" root="תזמר"/></item>
<item id="תוחזק:pual" undotted="תוחזק"><verb binyan="pual" root="תחזק"/></item>
<item id="תוחכם:pual" undotted="תוחכם"><verb binyan="pual" root="תחכם"/></item>
<item id="תוחם:pual" undotted="תוחם"><verb binyan="pual" root="תחם"/></item>
<item id="תוחקר:pual" undotted="תוחקר"><verb binyan="pual" root="תחקר"/></item>
<item id="תויג:pual" undotted="תויג"><verb binyan="pual" root="תיג"/></item>
<item id="תויק:pual" undotted="תויק"><verb binyan="pual" root="תיק"/></item>
<item id="תוכלל:pual" undotted="תוכלל"><verb binyan="pual" root="תכלל"/></item>
<item id="תוכן:pual" undotted="תוכן"><verb binyan="pual" root="תכן"/></item>
<item id="תוכנן:pual" undotted="תוכנן"><verb binyan="pual" root="תכנן"/></item>
<item id="תוכנת:pual" undotted="תוכנת"><verb binyan="pual" root="תכנת"/></item>
<item id="תולתל:pual" undotted="תולתל"><verb binyan="pual" root="תלתל"/></item>
<item id="תומחר:pual" undotted="תומחר"><verb binyan="pual" root="תמחר"/></item>
<item id="תומלל:pual" undotted="תומלל"><verb binyan="pual" root="תמלל"/></item>
<item id="תומצת:pual" undotted="תומצת"><verb binyan="pual" root="תמצת"/></item>
<item id="תומרן:pual" undotted="תומרן"><verb binyan="pual" root="תמרן"/></item>
<item id="תומרץ:pual" undotted="תומרץ"><verb binyan="pual" root="תמרץ"/></item>
<item id="תוסבך:pual" undotted="תוסבך"><verb binyan="pual" root="תסבך"/></item>
<item id="תוסכל:pual" undotted="תוסכל"><verb binyan="pual" root="תסכל"/></item>
<item id="תוסרט:pual" undotted="תוסרט"><verb binyan="pual" root="תסרט"/></item>
<item id="תועד:pual" undotted="תועד"><verb binyan="pual" root="תעד"/></item>
<item id="תועדף:pual" undotted="תועדף"><verb binyan="pual" root="תעדף"/></item>
<item id="תועל:pual" undotted="תועל"><verb binyan="pual" root="תעל"/></item>
<item id="תועש:pual" undotted="תועש"><verb binyan="pual" root="תעש"/></item>
<item id="תועתק:pual" undotted="תועתק"><verb binyan="pual" root="תעתק"/></item>
<item id="תופעל:pual" undotted="תופעל"><verb binyan="pual" root="תפעל"/></item>
<item id="תופף:piel" undotted="תופף"><verb binyan="piel" root="תפף" suffixes="none"/></item>
<item id="תופקד:pual" undotted="תופקד"><verb binyan="pual" root="תפקד"/></item>
<item id="תוקן:pual" undotted="תוקן"><verb binyan="pual" root="תקן"/></item>
<item id="תוקנן:pual" undotted="תוקנן"><verb binyan="pual" root="תקנן"/></item>
<item id="תוקף:pual" undotted="תוקף"><verb binyan="pual" root="תקף"/></item>
<item id="תוקצב:pual" undotted="תוקצב"><verb binyan="pual" root="תקצב"/></item>
<item id="תוקצר:pual" undotted="תוקצר"><verb binyan="pual" root="תקצר"/></item>
<item id="תוקשר:pual" undotted="תוקשר"><verb binyan="pual" root="תקשר"/></item>
<item id="תורבת:pual" undotted="תורבת"><verb binyan="pual" root="תרבת"/></item>
<item id="תורגל:pual" undotted="תורגל"><verb binyan="pual" root="תרגל"/></item>
<item id="תורגם:pual" undotted="תורגם"><verb binyan="pual" root="תרגם"/></item>
<item id="תורץ:pual" undotted="תורץ"><verb binyan="pual" root="תרץ"/></item>
<item id="תושאל:pual" undotted="תושאל"><verb binyan="pual" root="תשאל"/></item>
<item id="תזמן:piel" undotted="תזמן"><verb binyan="piel" root="תזמן"/></item>
<item id="תזמר:piel" undotted="תזמר"><verb binyan="piel" root="תזמר" suffixes="none"/></item>
<item id="תחב:paal" undotted="תחב"><verb binyan="paal" root="תחב"/></item>
<item id="תחבל:piel" undotted="תחבל"><verb binyan="piel" root="תחבל" suffixes="none"/></item>
<item id="תחזק:piel" undotted="תחזק"><verb binyan="piel" root="תחזק"/></item>
<item id="תחכם:piel" undotted="תחכם"><verb binyan="piel" root="תחכם" suffixes="none"/></item>
<item id="תחם:paal" undotted="תחם"><verb binyan="paal" root="תחם" like="שאל שמר"/></item>
<item id="תחמן:piel" undotted="תחמן"><verb binyan="piel" root="תחמן" suffixes="none"/></item>
<item id="תחקר:piel" undotted="תחקר"><verb binyan="piel" root="תחקר"/></item>
<item id="תיאם:piel" undotted="תיאם"><verb binyan="piel" root="תאם"/></item>
<item id="תיאר:piel" undotted="תיאר"><verb binyan="piel" root="תאר"/></item>
<item id="תיבל:piel" undotted="תיבל"><verb binyan="piel" root="תבל"/></item>
<item id="תיווך:piel" undotted="תיווך"><verb binyan="piel" root="תוך"/></item>
<item id="תיזז:piel" undotted="תיזז"><verb binyan="piel" root="תזז" suffixes="none"/></item>
<item id="תיחח:piel" undotted="תיחח"><verb binyan="piel" root="תחח" suffixes="none"/></item>
<item id="תיחם:piel" undotted="תיחם"><verb binyan="piel" root="תחם"/></item>
<item id="תייג:piel" undotted="תייג"><verb binyan="piel" root="תיג"/></item>
<item id="תייק:piel" undotted="תייק"><verb binyan="piel" root="תיק"/></item>
<item id="תייר:piel" undotted="תייר"><verb binyan="piel" root="תיר" suffixes="none"/></item>
<item id="תיכן:piel" undotted="תיכן"><verb binyan="piel" root="תכן"/></item>
<item id="תינה:piel" undotted="תינה"><verb binyan="piel" root="תנה" suffixes="none"/></item>
<item id="תיעב:piel" undotted="תיעב"><verb binyan="piel" root="תעב" suffixes="none"/></item>
<item id="תיעד:piel" undotted="תיעד"><verb binyan="piel" root="תעד"/></item>
<item id="תיעל:piel" undotted="תיעל"><verb binyan="piel" root="תעל"/></item>
<item id="תיעש:piel" undotted="תיעש"><verb binyan="piel" root="תעש"/></item>
<item id="תיקל:piel" undotted="תיקל"><verb binyan="piel" root="תקל" suffixes="none"/></item>
<item id="תיקן:piel" undotted="תיקן"><verb binyan="piel" root="תקן"/></item>
<item id="תיקף:piel" undotted="תיקף"><verb binyan="piel" root="תקף"/></item>
<item id="תירץ:piel" undotted="תירץ"><verb binyan="piel" root="תרץ"/></item>
<item id="תישר:piel" undotted="תישר"><verb binyan="piel" root="תשר" suffixes="none"/></item>
<item id="תכלל:piel" undotted="תכלל"><verb binyan="piel" root="תכלל"/></item>
<item id="תכנן:piel" undotted="תכנן"><verb binyan="piel" root="תכנן"/></item>
<item id="תכנת:piel" undotted="תכנת"><verb binyan="piel" root="תכנת"/></item>
<item id="תכסס:piel" undotted="תכסס"><verb binyan="piel" root="תכסס" suffixes="none"/></item>
<item id="תכף:paal" undotted="תכף"><verb binyan="paal" root="תכף" suffixes="none"/></item>
<item id="תלה:paal" undotted="תלה"><verb binyan="paal" root="תלה"/></item>
<item id="תלש:paal" undotted="תלש"><verb binyan="paal" root="תלש"/></item>
<item id="תלתל:piel" undotted="תלתל"><verb binyan="piel" root="תלתל" suffixes="none"/></item>
<item id="תם:paal" undotted="תם"><verb binyan="paal" root="תמם" like="תם"/></item>
<item id="תמה:paal" undotted="תמה"><verb binyan="paal" root="תמה" suffixes="none"/></item>
<item id="תמחר:piel" undotted="תמחר"><verb binyan="piel" root="תמחר"/></item>
<item id="תמך:paal" undotted="תמך"><verb binyan="paal" root="תמך" suffixes="none"/></item>
<item id="תמלל:piel" undotted="תמלל"><verb binyan="piel" root="תמלל" suffixes="none"/></item>
<item id="תמצת:piel" undotted="תמצת"><verb binyan="piel" root="תמצת"/></item>
<item id="תמרן:piel" undotted="תמרן"><verb binyan="piel" root="תמרן"/></item>
<item id="תמרץ:piel" undotted="תמרץ"><verb binyan="piel" root="תמרץ"/></item>
<item id="תסכל:piel" undotted="תסכל"><verb binyan="piel" root="תסכל" suffixes="none"/></item>
<item id="תסכת:piel" undotted="תסכת"><verb binyan="piel" root="תסכת" suffixes="none"/></item>
<item id="תסס:paal" undotted="תסס"><verb binyan="paal" root="תסס" passiveParticiple="false" suffixes="none"/></item>
<item id="תסרט:piel" undotted="תסרט"><verb binyan="piel" root="תסרט" suffixes="none"/></item>
<item id="תעדף:piel" undotted="תעדף"><verb binyan="piel" root="תעדף"/></item>
<item id="תעה:paal" undotted="תעה"><verb binyan="paal" root="תעה" passiveParticiple="false" suffixes="none"/></item>
<item id="תעתע:piel" undotted="תעתע"><verb binyan="piel" root="תעתע" suffixes="none"/></item>
<item id="תעתק:piel" undotted="תעתק"><verb binyan="piel" root="תעתק"/></item>
<item id="תפח:paal" undotted="תפח"><verb binyan="paal" root="תפח" suffixes="none"/></item>
<item id="תפס:paal" undotted="תפס"><verb binyan="paal" root="תפס"/></item>
<item id="תפעל:piel" undotted="תפעל"><verb binyan="piel" root="תפעל"/></item>
<item id="תפקד:piel" undotted="תפקד"><verb binyan="piel" root="תפקד"/></item>
<item id="תפר:paal" undotted="תפר"><verb binyan="paal" root="תפר"/></item>
<item id="תפש:paal" undotted="תפש"><verb binyan="paal" root="תפש"/></item>
<item id="תצפת:piel" undotted="תצפת"><verb binyan="piel" root="תצפת" suffixes="none"/></item>
<item id="תקלט:piel" undotted="תקלט"><verb binyan="piel" root="תקלט" suffixes="none"/></item>
<item id="תקנן:piel" undotted="תקנן"><verb binyan="piel" root="תקנן"/></item>
<item id="תקע:paal" undotted="תקע"><verb binyan="paal" root="תקע"/></item>
<item id="תקף:paal" undotted="תקף"><verb binyan="paal" root="תקף" passiveParticiple="false"/></item>
<item id="תקצב:piel" undotted="תקצב"><verb binyan="piel" root="תקצב"/></item>
<item id="תקצר:piel" undotted="תקצר"><verb binyan="piel" root="תקצר" suffixes="none"/></item>
<item id="תקשר:piel" undotted="תקשר"><verb binyan="piel" root="תקשר"/></item>
<item id="תקתק:piel" undotted="תקתק"><verb binyan="piel" root="תקתק" suffixes="none"/></item>
<item id="תר:paal" undotted="תר"><verb binyan="paal" root="תור"/></item>
<item id="תרבת:piel" undotted="תרבת"><verb binyan="piel" root="תרבת"/></item>
<item id="תרגל:piel" undotted="תרגל"><verb binyan="piel" root="תרגל"/></item>
<item id="תרגם:piel" undotted="תרגם"><verb binyan="piel" root="תרגם"/></item>
<item id="תרם:paal" undotted="תרם"><verb binyan="paal" root="תרם" passiveParticiple="false"/></item>
<item id="תש:paal" undotted="תש"><verb binyan="paal" root="תשש" like="תם" suffixes="none"/></item>
<item id="תשאל:piel" undotted="תשאל"><verb binyan="piel" root="תשאל"/></item>
<item id="תשש:paal" undotted="תשש"><verb binyan="paal" root="תשש" suffixes="none"/></item>
</lexicon>

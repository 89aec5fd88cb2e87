<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1">
<!-- Adverbs that take pronouns -->
<item undotted="לבד"><adverb suffixes="singular"/></item>
<item undotted="עוד"><adverb prefixes="ב ל מ"><add undotted="עודני" suffix="1p/MF/Sg"/><add undotted="עודך" suffix="2p/M/Sg"/><add undotted="עודו" suffix="3p/M/Sg"/><add undotted="עוד|נו" suffix="3p/M/Sg"/><add undotted="עודה" suffix="3p/F/Sg"/><add undotted="עודנה" suffix="3p/F/Sg"/><add undotted="עודנו" suffix="1p/MF/Pl"/><add undotted="עודם" suffix="3p/M/Pl"/><add undotted="עודן" suffix="3p/F/Pl"/></adverb></item>
<item undotted="די"><adverb><add undotted="דיי" suffix="1p/MF/Sg"/><add undotted="דייך" suffix="2p/M/Sg"/><add undotted="דייך" suffix="2p/F/Sg"/><add undotted="דיו" suffix="3p/M/Sg"/><add undotted="דייה" suffix="3p/F/Sg"/><add undotted="דיה" suffix="3p/F/Sg" script="defective"/><add undotted="דיינו" suffix="1p/MF/Pl"/><add undotted="דיים" suffix="3p/M/Pl"/><add undotted="דיין" suffix="3p/F/Pl"/></adverb></item>
<item undotted="מאליו"><adverb><add undotted="מאליה"/><add undotted="מאליהם"/><add undotted="מאליהן"/></adverb></item>
<item undotted="הרי"><adverb><add undotted="הרי|ני" suffix="1p/MF/Sg"/><add undotted="הרי|הו" suffix="3p/M/Sg"/></adverb></item>
<!-- Adverbs that take prepositions -->
<item undotted="כאן"><adverb prefixes="ל מ"/></item>
<item undotted="פה"><adverb prefixes="ל מ"/></item>
<item undotted="שם"><adverb prefixes="ל מ"/></item>
<item undotted="אז"><adverb prefixes="ל מ"/></item>
<item undotted="עכשיו" spellings="עכשו"><adverb prefixes="ל מ"/></item>
<item undotted="אתמול"><adverb prefixes="ל מ"/></item>
<item undotted="מחר"><adverb prefixes="ל מ"/></item>
<item undotted="מחרתיים" spellings="מוחרתיים"><adverb prefixes="ל מ"/></item>
<item undotted="שלשום"><adverb prefixes="ל מ"/></item>
<item undotted="אמש"><adverb prefixes="ל מ"/></item>
<item undotted="עתה"><adverb prefixes="ל מ"/></item>
<item undotted="היום"><adverb prefixes="ל מ"/></item>
<item undotted="הערב"><adverb prefixes="ל מ"/></item>
<item undotted="הלילה"><adverb prefixes="ל מ"/></item>
<item undotted="הבוקר"><adverb prefixes="ל מ"/></item>
<item undotted="השבוע"><adverb prefixes="ל מ"/></item>
<item undotted="החודש"><adverb prefixes="ל מ"/></item>
<item undotted="השנה"><adverb prefixes="ל מ"/></item>
<item undotted="תמיד"><adverb prefixes="ל מ"/></item>
<item undotted="למעלה"><adverb prefixes="ב ל מ"/></item>
<item undotted="למטה"><adverb prefixes="ל מ"/></item>
<item undotted="אשתקד"><adverb prefixes="ל מ"/></item>
<item undotted="בפנים"><adverb prefixes="ל מ"/></item>
<item undotted="בחוץ"><adverb prefixes="ל מ"/></item>
<item undotted="לעיל"><adverb prefixes="ל מ"/></item>
<item undotted="להלן"><adverb prefixes="ל מ"/></item>
<item undotted="יותר"><adverb prefixes="ב ל מ כ ה"/></item>
<item undotted="פחות"><adverb prefixes="ב ל מ כ ה"/></item>
<item undotted="כמעט"><adverb prefixes="ב ל מ כ ה"/></item>
<item undotted="הרבה"><adverb prefixes="ב"/></item>
<item undotted="מעט"><adverb prefixes="ב"/></item>
<item undotted="קצת"><adverb prefixes="ב"/></item>
<item undotted="חינם"><adverb prefixes="ב"/></item>
<item undotted="קודם"><adverb prefixes="מ"/></item>
<item undotted="כן"><adverb prefixes="מ"/></item>
<item undotted="כבר"><adverb prefixes="מ"/></item>
<item undotted="יחד"><adverb prefixes="ב"/></item>
<item undotted="תחילה"><adverb prefixes="ב"/></item>
<item undotted="כך"><adverb/></item>
<!-- Other adverbs -->
<item undotted="גם"><adverb/></item>
<item undotted="מאוד" spellings="מאד"><adverb/></item>
<item undotted="רק"><adverb/></item>
<item undotted="לכן"><adverb/></item>
<item undotted="ביותר"><adverb/></item>
<item undotted="אף"><adverb/></item>
<item undotted="בעיקר"><adverb/></item>
<item undotted="אולי" spellings="אוליי"><adverb/></item>
<item undotted="שוב"><adverb/></item>
<item undotted="אפילו"><adverb/></item>
<item undotted="באמת"><adverb/></item>
<item undotted="למעשה"><adverb/></item>
<item undotted="בלבד"><adverb/></item>
<item undotted="הן"><adverb/></item>
<item undotted="עדיין"><adverb/></item>
<item undotted="בכלל" spellings="ביכלל"><adverb/></item>
<item undotted="דווקא" spellings="דוקא דווקה"><adverb/></item>
<item undotted="כיום"><adverb/></item>
<item undotted="למשל"><adverb/></item>
<item undotted="כלומר"><adverb/></item>
<item undotted="במיוחד"><adverb/></item>
<item undotted="הכי" spellings="הכיי"><adverb/></item>
<item undotted="כנראה" spellings="כניראה"><adverb/></item>
<item undotted="לפחות"><adverb/></item>
<item undotted="בעצם"><adverb/></item>
<item undotted="כמובן"><adverb/></item>
<item undotted="לראשונה"><adverb/></item>
<item undotted="במקביל"><adverb/></item>
<item undotted="אכן"><adverb/></item>
<item undotted="כרגע"><adverb/></item>
<item undotted="מחדש"><adverb/></item>
<item undotted="לשעבר"><adverb/></item>
<item undotted="לפעמים"><adverb/></item>
<item undotted="ממש"><adverb/></item>
<item undotted="מאוחר"><adverb/></item>
<item undotted="מוקדם"><adverb/></item>
<item undotted="בפרט"><adverb/></item>
<item undotted="בדיוק" spellings="בידיוק"><adverb/></item>
<item undotted="פשוט"><adverb/></item>
<item undotted="יחסית"><adverb/></item>
<item undotted="כה"><adverb/></item>
<item undotted="בוודאי" spellings="בודאי"><adverb/></item>
<item undotted="אגב"><adverb/></item>
<item undotted="מייד" spellings="מיד"><adverb/></item>
<item undotted="ישירות"><adverb/></item>
<item undotted="פעם"><adverb/></item>
<item undotted="לעתים" spellings="לעיתים"><adverb/></item>
<item undotted="עד"><adverb/></item>
<item undotted="כאמור"><adverb/></item>
<item undotted="בייחוד" spellings="ביחוד"><adverb/></item>
<item undotted="היטב"><adverb/></item>
<item undotted="לפיכך"><adverb/></item>
<item undotted="מדי" spellings="מדיי"><adverb/></item>
<item undotted="לבסוף"><adverb/></item>
<item undotted="מאז"><adverb/></item>
<item undotted="לאט"><adverb/></item>
<item undotted="לחלוטין"><adverb/></item>
<item undotted="כעת"><adverb/></item>
<item undotted="כלל"><adverb/></item>
<item undotted="לכאורה"><adverb/></item>
<item undotted="ראשית"><adverb/></item>
<item undotted="בהחלט"><adverb/></item>
<item undotted="טרם"><adverb/></item>
<item undotted="מראש"><adverb/></item>
<item undotted="שלא"><adverb/></item>
<item undotted="הביתה" spellings="הבייתה"><adverb/></item>
<item undotted="מספיק"><adverb/></item>
<item undotted="לעולם"><adverb/></item>
<item undotted="מעין"><adverb/></item>
<item undotted="הפעם"><adverb/></item>
<item undotted="אחרת"><adverb/></item>
<item undotted="ממילא" spellings="במילא"><adverb/></item>
<item undotted="אט"><adverb/></item>
<item undotted="חזרה"><adverb/></item>
<item undotted="מאידך"><adverb/></item>
<item undotted="רבות"><adverb/></item>
<item undotted="מעולם"><adverb/></item>
<item undotted="צפונה"><adverb/></item>
<item undotted="דרומה"><adverb/></item>
<item undotted="מזרחה"><adverb/></item>
<item undotted="מערבה"><adverb/></item>
<item undotted="אמנם"><adverb/></item>
<item undotted="ככה"><adverb/></item>
<item undotted="פתאום" spellings="פתאם"><adverb/></item>
<item undotted="ביחד"><adverb/></item>
<item undotted="אומנם"><adverb/></item>
<item undotted="אך"><adverb/></item>
<item undotted="משמעותית"><adverb/></item>
<item undotted="מזמן"><adverb/></item>
<item undotted="שנית"><adverb/></item>
<item undotted="שלישית"><adverb/></item>
<item undotted="רביעית"><adverb/></item>
<item undotted="חמישית"><adverb/></item>
<item undotted="נכון"><adverb/></item>
<item undotted="חלילה"><adverb/></item>
<item undotted="החוצה"><adverb/></item>
<item undotted="הנה" spellings="הינה"><adverb/></item>
<item undotted="קרי"><adverb/></item>
<item undotted="לגמרי"><adverb/></item>
<item undotted="מהר"><adverb/></item>
<item undotted="חבל"><adverb/></item>
<item undotted="בטח"><adverb/></item>
<item undotted="אישית"><adverb/></item>
<item undotted="פי"><adverb/></item>
<item undotted="למחצה"><adverb/></item>
<item undotted="בתחילה"><adverb/></item>
<item undotted="מעל"><adverb/></item>
<item undotted="לאחרונה"><adverb/></item>
<item undotted="פנימה"><adverb/></item>
<item undotted="אפוא" spellings="איפוא"><adverb/></item>
<item undotted="כהנה"><adverb/></item>
<item undotted="כאילו"><adverb/></item>
<item undotted="מסביב"><adverb/></item>
<item undotted="טוב"><adverb/></item>
<item undotted="בסדר"><adverb/></item>
<item undotted="ודאי" spellings="וודאי"><adverb/></item>
<item undotted="בבקשה"><adverb/></item>
<item undotted="בערך"><adverb/></item>
<item undotted="במהרה"><adverb/></item>
<item undotted="לרבות"><adverb/></item>
<item undotted="לחלופין" spellings="לחילופין"><adverb/></item>
<item undotted="לרוב"><adverb/></item>
<item undotted="סמוך"><adverb/></item>
<item undotted="רשמית"><adverb/></item>
<item undotted="מערבית"><adverb/></item>
<item undotted="מזרחית"><adverb/></item>
<item undotted="צפונית"><adverb/></item>
<item undotted="דרומית"><adverb/></item>
<item undotted="מחד"><adverb/></item>
<item undotted="במפורש"><adverb/></item>
<item undotted="למחרת" spellings="למוחרת"><adverb/></item>
<item undotted="לפתע"><adverb/></item>
<item undotted="סופית"><adverb/></item>
<item undotted="קדימה"><adverb/></item>
<item undotted="קשה"><adverb/></item>
<item undotted="כביכול"><adverb/></item>
<item undotted="סתם"><adverb/></item>
<item undotted="כלום"><adverb/></item>
<item undotted="אכפת" spellings="איכפת"><adverb/></item>
<item undotted="לחוד"><adverb/></item>
<item undotted="מהרה"><adverb/></item>
<item undotted="כליל"><adverb/></item>
<item undotted="מנגד"><adverb/></item>
<item undotted="בדימוס"><adverb/></item>
<item undotted="קשות"><adverb/></item>
<item undotted="לסירוגין"><adverb/></item>
<item undotted="לנצח"><adverb/></item>
<item undotted="לאחור"><adverb/></item>
<item undotted="בדיעבד"><adverb/></item>
<item undotted="פעמיים"><adverb/></item>
<item undotted="בקירוב"><adverb/></item>
<item undotted="אילך"><adverb/></item>
<item undotted="טכנית"><adverb/></item>
<item undotted="מכאן"><adverb/></item>
<item undotted="הלאה"><adverb/></item>
<item undotted="דאז"><adverb/></item>
<item undotted="בקצרה"><adverb/></item>
<item undotted="בהכרח"><adverb/></item>
<item undotted="לימים"><adverb/></item>
<item undotted="בבירור"><adverb/></item>
<item undotted="בגדול"><adverb/></item>
<item undotted="להפך" spellings="להיפך"><adverb/></item>
<item undotted="מלכתחילה"><adverb/></item>
<item undotted="לכתחילה"><adverb/></item>
<item undotted="בינתיים" spellings="בינתים בנתיים"><adverb/></item>
<item undotted="טיפה"><adverb/></item>
<item undotted="חס"><adverb/></item>
<item undotted="בחזרה"><adverb/></item>
<item undotted="אדרבה" spellings="אדרבא"><adverb/></item>
<item undotted="בכנות"><adverb/></item>
<item undotted="מיידית" spellings="מידית"><adverb/></item>
<item undotted="מילולית"><adverb/></item>
<item undotted="ממושכות"><adverb/></item>
<item undotted="ספונטנית"><adverb/></item>
<item undotted="היישר" spellings="הישר"><adverb/></item>
<item undotted="כראוי"><adverb/></item>
<item undotted="משכך"><adverb/></item>
<item undotted="מעלה"><adverb/></item>
<item undotted="מטה"><adverb/></item>
<item undotted="חליפות"><adverb/></item>
<item undotted="מנהלתית"><adverb/></item>
<item undotted="פוליטית"><adverb/></item>
<item undotted="היינו"><adverb/></item>
<item undotted="כפליים"><adverb/></item>
<item undotted="בלעדית"><adverb/></item>
<item undotted="יומם"><adverb/></item>
<item undotted="ממול"><adverb/></item>
<item undotted="כדומה"><adverb/></item>
<item undotted="במתכוון"><adverb/></item>
<item undotted="ביודעין"><adverb/></item>
<item undotted="בעקיפין"><adverb/></item>
<item undotted="במישרין"><adverb/></item>
<item undotted="צבאית"><adverb/></item>
<item undotted="סביב"><adverb/></item>
<item undotted="מעשית"><adverb/></item>
<item undotted="בגלוי"><adverb/></item>
<item undotted="זמנית"><adverb/></item>
<item undotted="הצידה" spellings="הצדה"><adverb/></item>
<item undotted="במזיד"><adverb/></item>
<item undotted="ארצה"><adverb/></item>
<item undotted="מפורשות"><adverb/></item>
<item undotted="כשורה"><adverb/></item>
<item undotted="כדבעי"><adverb/></item>
<item undotted="מעתה"><adverb/></item>
<item undotted="גרידא"><adverb/></item>
<item undotted="להלכה"><adverb/></item>
<item undotted="למצער"><adverb/></item>
<item undotted="קרוב"><adverb/></item>
<item undotted="לערך"><adverb/></item>
<item undotted="למדי"><adverb/></item>
<item undotted="במפתיע"><adverb/></item>
<item undotted="עמוקות"><adverb/></item>
<item undotted="מקרוב"><adverb/></item>
<item undotted="עקרונית"><adverb/></item>
<item undotted="יעני"><adverb/></item>
<item undotted="יפה"><adverb/></item>
<item undotted="עמוק"><adverb/></item>
<item undotted="תכף" spellings="תיכף"><adverb/></item>
<item undotted="שבעתיים"><adverb/></item>
<item undotted="רטרואקטיבית"><adverb/></item>
<item undotted="בזמנו"><adverb/></item>
<item undotted="דהיינו"><adverb/></item>
<item undotted="בקושי"><adverb/></item>
<item undotted="ישר"><adverb/></item>
<item undotted="אזי"><adverb/></item>
<item undotted="במכוון"><adverb/></item>
<item undotted="אוטוטו"><adverb/></item>
<item undotted="בנחת"><adverb/></item>
<item undotted="מתמיד"><adverb/></item>
<item undotted="ספציפית"><adverb/></item>
<item undotted="וירטואלית"><adverb/></item>
<item undotted="נורא"><adverb/></item>
<item undotted="חלקית"><adverb/></item>
<item undotted="אוטומטית"><adverb/></item>
<item undotted="לשם"><adverb/></item>
<item undotted="אחורה"><adverb/></item>
<item undotted="אחורנית"><adverb/></item>
<item undotted="ימינה"><adverb/></item>
<item undotted="שמאלה"><adverb/></item>
<item undotted="הלום"><adverb/></item>
<item undotted="הלוא" spellings="הלא"><adverb/></item>
<item undotted="אפרופו"><adverb/></item>
<item undotted="לאמור"><adverb/></item>
<item undotted="לאלתר"><adverb/></item>
<item undotted="לבטח"><adverb/></item>
<item undotted="לבינתיים"><adverb/></item>
<item undotted="להבא"><adverb/></item>
<item undotted="להפליא"><adverb/></item>
<item undotted="להדיא"><adverb/></item>
<item undotted="למכביר"><adverb/></item>
<item undotted="למפרע"><adverb/></item>
<item undotted="לעד"><adverb/></item>
<item undotted="לפרקים"><adverb/></item>
<item undotted="לצמיתות"><adverb/></item>
<item undotted="לשווא" spellings="לשוא"><adverb/></item>
<item undotted="לשיעורין"><adverb/></item>
<item undotted="לבלי"><adverb/></item>
<item undotted="לעילא"><adverb/></item>
<item undotted="לפנים"><adverb/></item>
<item undotted="במודע"><adverb/></item>
<item undotted="בשוגג"><adverb/></item>
<item undotted="באקראי"><adverb/></item>
<item undotted="בחשאי"><adverb/></item>
<item undotted="בנקל"><adverb/></item>
<item undotted="בעליל"><adverb/></item>
<item undotted="במצטבר"><adverb/></item>
<item undotted="במאוחר"><adverb/></item>
<item undotted="במוקדם"><adverb/></item>
<item undotted="בהקדם"><adverb/></item>
<item undotted="בקרוב"><adverb/></item>
<item undotted="בזה"><adverb/></item>
<item undotted="בחוזקה"><adverb/></item>
<item undotted="בפירוש"><adverb/></item>
<item undotted="בחטף"><adverb/></item>
<item undotted="באחרונה"><adverb/></item>
<item undotted="בעוד"><adverb/></item>
<item undotted="בעיקרון" spellings="בעקרון"><adverb/></item>
<item undotted="בצוותא"><adverb/></item>
<item undotted="בהיחבא"><adverb/></item>
<item undotted="במאונך"><adverb/></item>
<item undotted="במאוזן"><adverb/></item>
<item undotted="במהופך"><adverb/></item>
<item undotted="במקצת"><adverb/></item>
<item undotted="כהלכה"><adverb/></item>
<item undotted="כהוגן"><adverb/></item>
<item undotted="כרגיל"><adverb/></item>
<item undotted="כצפוי"><adverb/></item>
<item undotted="כמדומה"><adverb/></item>
<item undotted="כמדומני"><adverb/></item>
<item undotted="כדלקמן"><adverb/></item>
<item undotted="כדלהלן"><adverb/></item>
<item undotted="כלהלן"><adverb/></item>
<item undotted="כדלעיל"><adverb/></item>
<item undotted="כיאות"><adverb/></item>
<item undotted="כיאה"><adverb/></item>
<item undotted="כפשוטו"><adverb/></item>
<item undotted="כנ&quot;ל" spellings="כנל"><adverb/></item>
<item undotted="מאחור"><adverb/></item>
<item undotted="מלפנים"><adverb/></item>
<item undotted="מתחת"><adverb/></item>
<item undotted="מעבר"><adverb/></item>
<item undotted="מכבר"><adverb/></item>
<item undotted="משכבר"><adverb/></item>
<item undotted="מסתמא"><adverb/></item>
<item undotted="מלבר"><adverb/></item>
<item undotted="מלגו"><adverb/></item>
<item undotted="מתחילה"><adverb/></item>
<item undotted="מעיקרא"><adverb/></item>
<item undotted="איכשהו"><adverb/></item>
<item undotted="איפשהו"><adverb/></item>
<item undotted="מתישהו"><adverb/></item>
<item undotted="היכנשהו"><adverb/></item>
<item undotted="לאנשהו"><adverb/></item>
<item undotted="אחר"><adverb/></item>
<item undotted="אחרי"><adverb/></item>
<item undotted="לפני"><adverb/></item>
<item undotted="אלא"><adverb/></item>
<item undotted="הרחק"><adverb/></item>
<item undotted="השכם"><adverb/></item>
<item undotted="הלוך"><adverb/></item>
<item undotted="הפוך"><adverb/></item>
<item undotted="המון"><adverb/></item>
<item undotted="חיש"><adverb/></item>
<item undotted="חרש"><adverb/></item>
<item undotted="חזק"><adverb/></item>
<item undotted="חלש"><adverb/></item>
<item undotted="חופשי"><adverb/></item>
<item undotted="יחדיו" spellings="יחדו"><adverb/></item>
<item undotted="כפול"><adverb/></item>
<item undotted="מלא"><adverb/></item>
<item undotted="מצוין"><adverb/></item>
<item undotted="נהדר"><adverb/></item>
<item undotted="נפלא"><adverb/></item>
<item undotted="רע"><adverb/></item>
<item undotted="גרוע"><adverb/></item>
<item undotted="רחוק"><adverb/></item>
<item undotted="גבוה"><adverb/></item>
<item undotted="נמוך"><adverb/></item>
<item undotted="שמה"><adverb/></item>
<item undotted="ריקם"><adverb/></item>
<item undotted="שולל"><adverb/></item>
<item undotted="תדיר"><adverb/></item>
<item undotted="תדירות"><adverb/></item>
<item undotted="תכופות"><adverb/></item>
<item undotted="תמידית"><adverb/></item>
<item undotted="ארוכות"><adverb/></item>
<item undotted="קצרות"><adverb/></item>
<item undotted="קלות"><adverb/></item>
<item undotted="נמרצות"><adverb/></item>
<item undotted="נואשות"><adverb/></item>
<item undotted="גלויות"><adverb/></item>
<item undotted="נחרצות"><adverb/></item>
<item undotted="ברורות"><adverb/></item>
<item undotted="רכות"><adverb/></item>
<item undotted="מרות"><adverb/></item>
<item undotted="חמורות"><adverb/></item>
<item undotted="אנושות"><adverb/></item>
<item undotted="נכוחה"><adverb/></item>
<item undotted="נכונה"><adverb/></item>
<item undotted="יומיומית"><adverb/></item>
<item undotted="יומית"><adverb/></item>
<item undotted="שבועית"><adverb/></item>
<item undotted="חודשית"><adverb/></item>
<item undotted="שנתית"><adverb/></item>
<item undotted="מקומית"><adverb/></item>
<item undotted="ארצית"><adverb/></item>
<item undotted="עולמית"><adverb/></item>
<item undotted="כללית"><adverb/></item>
<item undotted="פרטית"><adverb/></item>
<item undotted="ציבורית"><adverb/></item>
<item undotted="חברתית"><adverb/></item>
<item undotted="כלכלית"><adverb/></item>
<item undotted="מדינית"><adverb/></item>
<item undotted="ביטחונית"><adverb/></item>
<item undotted="משפטית"><adverb/></item>
<item undotted="חוקית"><adverb/></item>
<item undotted="חוקתית"><adverb/></item>
<item undotted="מוסרית"><adverb/></item>
<item undotted="מקצועית"><adverb/></item>
<item undotted="מדעית"><adverb/></item>
<item undotted="היסטורית"><adverb/></item>
<item undotted="תרבותית"><adverb/></item>
<item undotted="דתית"><adverb/></item>
<item undotted="רוחנית"><adverb/></item>
<item undotted="נפשית"><adverb/></item>
<item undotted="גופנית"><adverb/></item>
<item undotted="פיזית" spellings="פיסית"><adverb/></item>
<item undotted="רגשית"><adverb/></item>
<item undotted="מינית"><adverb/></item>
<item undotted="רפואית"><adverb/></item>
<item undotted="כספית"><adverb/></item>
<item undotted="תקציבית"><adverb/></item>
<item undotted="מספרית"><adverb/></item>
<item undotted="כמותית"><adverb/></item>
<item undotted="איכותית"><adverb/></item>
<item undotted="מהותית"><adverb/></item>
<item undotted="יסודית"><adverb/></item>
<item undotted="שיטתית"><adverb/></item>
<item undotted="עקבית"><adverb/></item>
<item undotted="הדרגתית"><adverb/></item>
<item undotted="ידנית"><adverb/></item>
<item undotted="מכנית"><adverb/></item>
<item undotted="חשמלית"><adverb/></item>
<item undotted="אלקטרונית"><adverb/></item>
<item undotted="דיגיטלית"><adverb/></item>
<item undotted="טלפונית"><adverb/></item>
<item undotted="כימית"><adverb/></item>
<item undotted="גנטית"><adverb/></item>
<item undotted="ביולוגית"><adverb/></item>
<item undotted="פסיכולוגית"><adverb/></item>
<item undotted="סטטיסטית"><adverb/></item>
<item undotted="תאורטית" spellings="תיאורטית"><adverb/></item>
<item undotted="לוגית"><adverb/></item>
<item undotted="פורמלית"><adverb/></item>
<item undotted="אובייקטיבית"><adverb/></item>
<item undotted="סובייקטיבית"><adverb/></item>
<item undotted="אידאולוגית" spellings="אידיאולוגית"><adverb/></item>
<item undotted="אסטרטגית"><adverb/></item>
<item undotted="טקטית"><adverb/></item>
<item undotted="גאוגרפית" spellings="גיאוגרפית"><adverb/></item>
<item undotted="דרמטית"><adverb/></item>
<item undotted="דרסטית"><adverb/></item>
<item undotted="מקסימלית"><adverb/></item>
<item undotted="מינימלית"><adverb/></item>
<item undotted="אופטימלית"><adverb/></item>
<item undotted="פוטנציאלית"><adverb/></item>
<item undotted="אפקטיבית"><adverb/></item>
<item undotted="אקטיבית"><adverb/></item>
<item undotted="אינטואיטיבית"><adverb/></item>
<item undotted="אינסטינקטיבית"><adverb/></item>
<item undotted="טבעית"><adverb/></item>
<item undotted="מלאכותית"><adverb/></item>
<item undotted="חיצונית"><adverb/></item>
<item undotted="פנימית"><adverb/></item>
<item undotted="אנכית"><adverb/></item>
<item undotted="אופקית"><adverb/></item>
<item undotted="הדדית"><adverb/></item>
<item undotted="עצמאית"><adverb/></item>
<item undotted="חיובית"><adverb/></item>
<item undotted="שלילית"><adverb/></item>
<item undotted="עניינית"><adverb/></item>
<item undotted="עובדתית"><adverb/></item>
<item undotted="נקודתית"><adverb/></item>
<item undotted="ראשונית"><adverb/></item>
<item undotted="מקורית"><adverb/></item>
<item undotted="מסורתית"><adverb/></item>
<item undotted="סמלית"><adverb/></item>
<item undotted="חזותית"><adverb/></item>
<item undotted="ויזואלית"><adverb/></item>
<item undotted="ריאלית"><adverb/></item>
<item undotted="נומינלית"><adverb/></item>
<item undotted="פומבית"><adverb/></item>
<item undotted="ארעית"><adverb/></item>
<item undotted="אדמיניסטרטיבית"><adverb/></item>
<item undotted="אפריורי"><adverb/></item>
<item undotted="אפוסטריורי"><adverb/></item>
<item undotted="אקסטרה"><adverb/></item>
<item undotted="ברוטו"><adverb/></item>
<item undotted="נטו"><adverb/></item>
<item undotted="אונליין"><adverb/></item>
<item undotted="פרופר"><adverb/></item>
<item undotted="סולו"><adverb/></item>
<item undotted="לייב"><adverb/></item>
<item undotted="פלוס"><adverb/></item>
<item undotted="למעט"><adverb/></item>
<item undotted="דומה"><adverb/></item>
<item undotted="דומני"><adverb/></item>
<item undotted="סבורני"><adverb/></item>
<item undotted="חוששני"><adverb/></item>
<item undotted="שמא"><adverb/></item>
<item undotted="ובכן"><adverb/></item>
<item undotted="הבה"><adverb/></item>
<item undotted="נא"><adverb/></item>
<item undotted="פתע"><adverb/></item>
<item undotted="רגע"><adverb/></item>
<item undotted="ימה"><adverb/></item>
<item undotted="קדמה"><adverb/></item>
<item undotted="נגבה"><adverb/></item>
<item undotted="העירה"><adverb/></item>
<item undotted="השמימה"><adverb/></item>
<item undotted="פעמים"><adverb/></item>
<item undotted="לעולמים"><adverb/></item>
<item undotted="לצד"><adverb/></item>
<item undotted="להבדיל"><adverb/></item>
<item undotted="לכשעצמו"><adverb/></item>
<item undotted="נגד"><adverb/></item>
<item undotted="בעד"><adverb/></item>
<item undotted="חוצה"><adverb/></item>
<item undotted="אקראית"><adverb/></item>
<item undotted="אקדמית"><adverb/></item>
<item undotted="אסתטית"><adverb/></item>
<item undotted="אתית"><adverb/></item>
<item undotted="אמנותית"><adverb/></item>
<item undotted="אנושית"><adverb/></item>
<item undotted="גלובלית"><adverb/></item>
<item undotted="דמוגרפית"><adverb/></item>
<item undotted="דמוקרטית"><adverb/></item>
<item undotted="הלכתית"><adverb/></item>
<item undotted="הנדסית"><adverb/></item>
<item undotted="חינוכית"><adverb/></item>
<item undotted="טכנולוגית"><adverb/></item>
<item undotted="לאומית"><adverb/></item>
<item undotted="לשונית"><adverb/></item>
<item undotted="מבצעית"><adverb/></item>
<item undotted="מוזיקלית"><adverb/></item>
<item undotted="מנטלית"><adverb/></item>
<item undotted="מתמטית"><adverb/></item>
<item undotted="מבנית"><adverb/></item>
<item undotted="סביבתית"><adverb/></item>
<item undotted="עסקית"><adverb/></item>
<item undotted="פילוסופית"><adverb/></item>
<item undotted="פרקטית"><adverb/></item>
<item undotted="פרופורציונלית"><adverb/></item>
<item undotted="קלינית"><adverb/></item>
<item undotted="קיצונית"><adverb/></item>
<item undotted="רציונלית"><adverb/></item>
<item undotted="רעיונית"><adverb/></item>
<item undotted="שרירותית"><adverb/></item>
<item undotted="תודעתית"><adverb/></item>
<item undotted="תחבירית"><adverb/></item>
<item undotted="תפקודית"><adverb/></item>
<item undotted="תקופתית"><adverb/></item>
<item undotted="תכנונית"><adverb/></item>
<item undotted="אופרטיבית"><adverb/></item>
<item undotted="אנונימית"><adverb/></item>
<item undotted="כרונית"><adverb/></item>
<item undotted="כרונולוגית"><adverb/></item>
<item undotted="ליניארית"><adverb/></item>
<item undotted="סימולטנית"><adverb/></item>
<item undotted="סימטרית"><adverb/></item>
<item undotted="קולקטיבית"><adverb/></item>
<item undotted="קטגורית"><adverb/></item>
<item undotted="רדיקלית"><adverb/></item>
<item undotted="שגרתית"><adverb/></item>
<item undotted="טוטלית"><adverb/></item>
<item undotted="פסיבית"><adverb/></item>
<item undotted="פרדוקסלית"><adverb/></item>
<item undotted="אירונית"><adverb/></item>
<item undotted="אמפירית"><adverb/></item>
<item undotted="אקספוננציאלית"><adverb/></item>
<item undotted="עונתית"><adverb/></item>
<item undotted="רבעונית"><adverb/></item>
<item undotted="חגיגית"><adverb/></item>
<item undotted="אפעס"><adverb/></item>
<item undotted="שפי"><adverb/></item>
<item undotted="דומם"><adverb/></item>
<item undotted="אשכרה"><adverb/></item>
<item undotted="כמו"><adverb/></item>
<item undotted="בכללותו"><adverb/></item>
<item undotted="בפרוטרוט"><adverb/></item>
<item undotted="לעזאזל" spellings="לעזעזל לעזאזאל"><adverb/></item>
<item undotted="תכלס"><adverb/></item>
<item undotted="לאיטו"><adverb/></item>
<item undotted="בגפו"><adverb/></item>
<item undotted="ממחרת"><adverb/></item>
<item undotted="בניחותא"><adverb/></item>
<item undotted="בדחילו"><adverb/></item>
<item undotted="בעלמא"><adverb/></item>
<item undotted="בגילופין"><adverb/></item>
<item undotted="יתר"><adverb/></item>
<item undotted="יתרה"><adverb/></item>
<item undotted="גיסא"><adverb/></item>
<item undotted="כגון"><adverb/></item>
<item undotted="כו'" spellings="כו"><adverb/></item>
<item undotted="כולי"><adverb/></item>
<item undotted="גו'"><adverb/></item>
<item undotted="כשלעצמו"><adverb><add undotted="כשלעצמה"/><add undotted="כשלעצמם"/><add undotted="כשלעצמן"/><add undotted="כשלעצמי"/></adverb></item>
<item undotted="אחרכך"><adverb/></item>
<item undotted="בוזמנית"><adverb/></item>
<item undotted="בעצלתיים"><adverb/></item>
<item undotted="בקיצר"><adverb/></item>
<item undotted="דוגרי"><adverb/></item>
<item undotted="חוצמזה"><adverb/></item>
<item undotted="כלכך"><adverb/></item>
<item undotted="למשעי"><adverb/></item>
<item undotted="לקמן"><adverb/></item>
<item undotted="נראלי"><adverb/></item>
<item undotted="סופסוף"><adverb/></item>
<item undotted="עלק" spellings="עאלק עלאק"><adverb/></item>
<item undotted="פאקינג"><adverb/></item>
<item undotted="פולטיים"><adverb/></item>
<item undotted="פורתא"><adverb/></item>
<item undotted="קמעא"><adverb/></item>
<item undotted="אידאלית"><adverb/></item>
<item undotted="בכיף"><adverb/></item>
<item undotted="דיסקרטית"><adverb/></item>
<item undotted="דק"><adverb/></item>
<item undotted="טוטאלית"><adverb/></item>
<item undotted="רנדומלית"><adverb/></item>
</lexicon>

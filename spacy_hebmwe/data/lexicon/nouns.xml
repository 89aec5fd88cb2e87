<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1">
<item id="אאוגניקה:noun" undotted="אאוגניקה"><noun gender="feminine" plural="none"/></item>
<item id="אאוטינג:noun" undotted="אאוטינג"><noun gender="masculine" plural="none"/></item>
<item id="אב:noun" undotted="אב"><noun gender="masculine" plural="wt" construct="אבי"/></item>
<item id="אבא:noun" undotted="אבא"><noun gender="masculine" plural="אבות" possessive="false"/></item>
<item id="אבדה:noun" undotted="אבדה" spellings="אבידה"><noun gender="feminine" plural="wt"/></item>
<item id="אבדון:noun" undotted="אבדון"><noun gender="masculine" plural="none"/></item>
<item id="אבהות:noun" undotted="אבהות"><noun gender="feminine" plural="none"/></item>
<item id="אבוב:noun" undotted="אבוב"><noun gender="masculine" plural="im"/></item>
<item id="אבובית:noun" undotted="אבובית"><noun gender="feminine" plural="wt"/></item>
<item id="אבולה:noun" undotted="אבולה"><noun gender="feminine" plural="none"/></item>
<item id="אבולוציה:noun" undotted="אבולוציה"><noun gender="feminine" plural="wt"/></item>
<item id="אבוס:noun" undotted="אבוס"><noun gender="masculine" plural="im"/></item>
<item id="אבוקדו:noun" undotted="אבוקדו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="אבוקה:noun" undotted="אבוקה"><noun gender="feminine" plural="wt"/></item>
<item id="אבזור:noun" undotted="אבזור"><noun gender="masculine" plural="im"/></item>
<item id="אבזם:noun" undotted="אבזם"><noun gender="masculine" plural="im"/></item>
<item id="אבחה:noun" undotted="אבחה"><noun gender="feminine" plural="wt"/></item>
<item id="אבחון:noun" undotted="אבחון"><noun gender="masculine" plural="im"/></item>
<item id="אבחנה:noun" undotted="אבחנה"><noun gender="feminine" plural="wt"/></item>
<item id="אבטחה:noun" undotted="אבטחה"><noun gender="feminine" plural="wt"/></item>
<item id="אבטיח:noun" undotted="אבטיח"><noun gender="masculine" plural="im"/></item>
<item id="אבטיפוס:noun" undotted="אבטיפוס"><noun gender="masculine" plural="im"/></item>
<item id="אבטלה:noun" undotted="אבטלה"><noun gender="feminine" plural="none"/></item>
<item id="אביב:noun" undotted="אביב"><noun gender="masculine" plural="im"/></item>
<item id="אביון:noun" undotted="אביון"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אביזר:noun" undotted="אביזר" spellings="אבזר"><noun gender="masculine" plural="im"/></item>
<item id="אביר:noun" undotted="אביר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אבל:noun" undotted="אבל"><noun gender="masculine" plural="im"/></item>
<item id="אבלות:noun" undotted="אבלות"><noun gender="feminine" plural="none"/></item>
<item id="אבן:noun" undotted="אבן"><noun gender="feminine" plural="im"/></item>
<item id="אבנט:noun" undotted="אבנט"><noun gender="masculine" plural="im"/></item>
<item id="אבנית:noun" undotted="אבנית"><noun gender="feminine" plural="wt"/></item>
<item id="אבסולוטיזם:noun" undotted="אבסולוטיזם"><noun gender="masculine" plural="none"/></item>
<item id="אבסורד:noun" undotted="אבסורד"><noun gender="masculine" plural="im"/></item>
<item id="אבסטרקט:noun" undotted="אבסטרקט"><noun gender="masculine" plural="im"/></item>
<item id="אבסינת:noun" undotted="אבסינת"><noun gender="masculine" plural="none"/></item>
<item id="אבעבועות:noun" undotted="אבעבועות"><noun gender="feminine" number="plural"/></item>
<item id="אבעיה:noun" undotted="אבעיה"><noun gender="feminine" plural="wt"/></item>
<item id="אבץ:noun" undotted="אבץ"><noun gender="masculine" plural="none"/></item>
<item id="אבק:noun" undotted="אבק"><noun gender="masculine" plural="none"/></item>
<item id="אבקה:noun" undotted="אבקה"><noun gender="feminine" plural="wt"/></item>
<item id="אבקן:noun" undotted="אבקן"><noun gender="masculine" plural="im"/></item>
<item id="אברון:noun" undotted="אברון"><noun gender="masculine" plural="im"/></item>
<item id="אברך:noun" undotted="אברך"><noun gender="masculine" plural="im"/></item>
<item id="אג'נדה:noun" undotted="אג'נדה"><noun gender="feminine" plural="wt"/></item>
<item id="אגד:noun" undotted="אגד"><noun gender="masculine" plural="im"/></item>
<item id="אגדה:noun" undotted="אגדה"><noun gender="feminine" plural="wt"/></item>
<item id="אגו:noun" undotted="אגו"><noun gender="masculine" plural="none"/></item>
<item id="אגואיזם:noun" undotted="אגואיזם"><noun gender="masculine" plural="none"/></item>
<item id="אגואיסט:noun" undotted="אגואיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אגודה:noun" undotted="אגודה"><noun gender="feminine" plural="wt"/></item>
<item id="אגודל:noun" undotted="אגודל"><noun gender="masculine" plural="im"/></item>
<item id="אגוז:noun" undotted="אגוז"><noun gender="masculine" plural="im"/></item>
<item id="אגורה:noun" undotted="אגורה"><noun gender="feminine" plural="wt"/></item>
<item id="אגורפוביה:noun" undotted="אגורפוביה"><noun gender="feminine" plural="none"/></item>
<item id="אגזוז:noun" undotted="אגזוז"><noun gender="masculine" plural="im"/></item>
<item id="אגיפטולוג:noun" undotted="אגיפטולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אגירה:noun" undotted="אגירה"><noun gender="feminine" plural="none"/></item>
<item id="אגל:noun" undotted="אגל"><noun gender="masculine" plural="im"/></item>
<item id="אגם:noun" undotted="אגם"><noun gender="masculine" plural="im"/></item>
<item id="אגמון:noun" undotted="אגמון"><noun gender="masculine" plural="im"/></item>
<item id="אגן:noun" undotted="אגן"><noun gender="masculine" plural="im"/></item>
<item id="אגס:noun" undotted="אגס"><noun gender="masculine" plural="im"/></item>
<item id="אגף:noun" undotted="אגף"><noun gender="masculine" plural="im"/></item>
<item id="אגרגט:noun" undotted="אגרגט"><noun gender="masculine" plural="im"/></item>
<item id="אגרגציה:noun" undotted="אגרגציה"><noun gender="feminine" plural="wt"/></item>
<item id="אגרה:noun" undotted="אגרה"><noun gender="feminine" plural="wt"/></item>
<item id="אגרול:noun" undotted="אגרול"><noun gender="masculine" plural="im"/></item>
<item id="אגרון:noun" undotted="אגרון"><noun gender="masculine" plural="im"/></item>
<item id="אגרונום:noun" undotted="אגרונום"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אגרונומיה:noun" undotted="אגרונומיה"><noun gender="feminine" plural="wt"/></item>
<item id="אגרוף:noun" undotted="אגרוף" spellings="איגרוף"><noun gender="masculine" plural="im"/></item>
<item id="אגרופן:noun" undotted="אגרופן"><noun gender="masculine" plural="im"/></item>
<item id="אגרטל:noun" undotted="אגרטל"><noun gender="masculine" plural="im"/></item>
<item id="אגרן:noun" undotted="אגרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אגרסיביות:noun" undotted="אגרסיביות"><noun gender="feminine" plural="none"/></item>
<item id="אגרסיה:noun" undotted="אגרסיה"><noun gender="feminine" plural="wt"/></item>
<item id="אד:noun" undotted="אד"><noun gender="masculine" plural="im"/></item>
<item id="אדהזיה:noun" undotted="אדהזיה"><noun gender="feminine" plural="wt"/></item>
<item id="אדווה:noun" undotted="אדווה"><noun gender="feminine" plural="wt"/></item>
<item id="אדום:noun" undotted="אדום"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אדון:noun" undotted="אדון"><noun gender="masculine" plural="im"/></item>
<item id="אדיבות:noun" undotted="אדיבות"><noun gender="feminine" plural="none"/></item>
<item id="אדיקולה:noun" undotted="אדיקולה"><noun gender="feminine" plural="wt"/></item>
<item id="אדיקות:noun" undotted="אדיקות"><noun gender="feminine" plural="none"/></item>
<item id="אדישות:noun" undotted="אדישות"><noun gender="feminine" plural="none"/></item>
<item id="אדם:noun" undotted="אדם"><noun gender="masculine" plural="none"/></item>
<item id="אדמדמות:noun" undotted="אדמדמות"><noun gender="feminine" plural="none"/></item>
<item id="אדמה:noun" undotted="אדמה"><noun gender="feminine" plural="wt"/></item>
<item id="אדמומיות:noun" undotted="אדמומיות"><noun gender="feminine" plural="none"/></item>
<item id="אדמיניסטרציה:noun" undotted="אדמיניסטרציה"><noun gender="feminine" plural="none"/></item>
<item id="אדמירל:noun" undotted="אדמירל"><noun gender="masculine" plural="im"/></item>
<item id="אדן:noun" undotted="אדן"><noun gender="masculine" plural="im"/></item>
<item id="אדנות:noun" undotted="אדנות"><noun gender="feminine" plural="none"/></item>
<item id="אדנית:noun" undotted="אדנית"><noun gender="feminine" plural="wt"/></item>
<item id="אדפטציה:noun" undotted="אדפטציה"><noun gender="feminine" plural="wt"/></item>
<item id="אדר:noun" undotted="אדר"><noun gender="masculine" plural="im"/></item>
<item id="אדריכל:noun" undotted="אדריכל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אדריכלות:noun" undotted="אדריכלות"><noun gender="feminine" plural="none"/></item>
<item id="אדרנל:noun" undotted="אדרנל"><noun gender="masculine" plural="im"/></item>
<item id="אדרנלין:noun" undotted="אדרנלין"><noun gender="masculine" plural="none"/></item>
<item id="אדרת:noun" undotted="אדרת"><noun gender="feminine" plural="wt"/></item>
<item id="אהבה:noun" undotted="אהבה"><noun gender="feminine" plural="wt"/></item>
<item id="אהדה:noun" undotted="אהדה"><noun gender="feminine" plural="none"/></item>
<item id="אהוב:noun" undotted="אהוב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אהיל:noun" undotted="אהיל"><noun gender="masculine" plural="im"/></item>
<item id="אוב:noun" undotted="אוב"><noun gender="masculine" plural="im"/></item>
<item id="אובדן:noun" undotted="אובדן" spellings="אבדן"><noun gender="masculine" plural="im"/></item>
<item id="אובדנות:noun" undotted="אובדנות"><noun gender="feminine" plural="wt"/></item>
<item id="אובייקט:noun" undotted="אובייקט" spellings="אוביקט"><noun gender="masculine" plural="im"/></item>
<item id="אובייקטיביות:noun" undotted="אובייקטיביות"><noun gender="feminine" plural="none"/></item>
<item id="אובך:noun" undotted="אובך"><noun gender="masculine" plural="im"/></item>
<item id="אובליסק:noun" undotted="אובליסק"><noun gender="masculine" plural="im"/></item>
<item id="אובניים:noun" undotted="אובניים"><noun gender="masculine" number="dual"/></item>
<item id="אובסידיאן:noun" undotted="אובסידיאן"><noun gender="masculine" plural="im"/></item>
<item id="אובססיה:noun" undotted="אובססיה"><noun gender="feminine" plural="wt"/></item>
<item id="אוברדרפט:noun" undotted="אוברדרפט"><noun gender="masculine" plural="im"/></item>
<item id="אוברול:noun" undotted="אוברול"><noun gender="masculine" plural="im"/></item>
<item id="אוגדה:noun" undotted="אוגדה"><noun gender="feminine" plural="wt"/></item>
<item id="אוגדן:noun" undotted="אוגדן"><noun gender="masculine" plural="im"/></item>
<item id="אוגר:noun" undotted="אוגר"><noun gender="masculine" plural="im"/></item>
<item id="אוד:noun" undotted="אוד"><noun gender="masculine" plural="im"/></item>
<item id="אודיו:noun" undotted="אודיו"><noun gender="masculine" plural="none"/></item>
<item id="אודיטוריום:noun" undotted="אודיטוריום"><noun gender="masculine" plural="im"/></item>
<item id="אודיסאה:noun" undotted="אודיסאה" spellings="אודיסיאה"><noun gender="feminine" plural="wt"/></item>
<item id="אודישן:noun" undotted="אודישן"><noun gender="masculine" plural="im"/></item>
<item id="אודם:noun" undotted="אודם"><noun gender="masculine" plural="im"/></item>
<item id="אוהב:noun" undotted="אוהב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אוהד:noun" undotted="אוהד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אוהל:noun" undotted="אוהל" spellings="אהל"><noun gender="masculine" plural="im"/></item>
<item id="אווז:noun" undotted="אווז"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אווטאר:noun" undotted="אווטאר"><noun gender="masculine" plural="im"/></item>
<item id="אוויל:noun" undotted="אוויל"><noun gender="masculine" plural="im"/></item>
<item id="אוויר:noun" undotted="אוויר"><noun gender="masculine" plural="none"/></item>
<item id="אווירה:noun" undotted="אווירה"><noun gender="feminine" plural="wt"/></item>
<item id="אווירודינמיקה:noun" undotted="אווירודינמיקה"><noun gender="feminine" plural="none"/></item>
<item id="אווירון:noun" undotted="אווירון"><noun gender="masculine" plural="im"/></item>
<item id="אווירונאוטיקה:noun" undotted="אווירונאוטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אוון:noun" undotted="אוון"><noun gender="masculine" plural="none"/></item>
<item id="אוונגליון:noun" undotted="אוונגליון"><noun gender="masculine" plural="im"/></item>
<item id="אוונגליסט:noun" undotted="אוונגליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אוונגרד:noun" undotted="אוונגרד"><noun gender="masculine" plural="im"/></item>
<item id="אוורור:noun" undotted="אוורור" spellings="איוורור"><noun gender="masculine" plural="none"/></item>
<item id="אוושה:noun" undotted="אוושה"><noun gender="feminine" plural="wt"/></item>
<item id="אוזבקית:noun" undotted="אוזבקית"><noun gender="feminine" plural="none"/></item>
<item id="אוזון:noun" undotted="אוזון"><noun gender="masculine" plural="none"/></item>
<item id="אוזן:noun" undotted="אוזן"><noun gender="feminine" plural="iim"/></item>
<item id="אוזנייה:noun" undotted="אוזנייה"><noun gender="feminine" plural="wt"/></item>
<item id="אוח:noun" undotted="אוח"><noun gender="masculine" plural="im"/></item>
<item id="אוטו:noun" undotted="אוטו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="אוטובוס:noun" undotted="אוטובוס"><noun gender="masculine" plural="im"/></item>
<item id="אוטוביוגרפיה:noun" undotted="אוטוביוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטודידקט:noun" undotted="אוטודידקט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אוטומוביל:noun" undotted="אוטומוביל"><noun gender="masculine" plural="im"/></item>
<item id="אוטומט:noun" undotted="אוטומט"><noun gender="masculine" plural="im"/></item>
<item id="אוטומציה:noun" undotted="אוטומציה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטונומיה:noun" undotted="אוטונומיה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטוסוגסטיה:noun" undotted="אוטוסוגסטיה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטוסטרדה:noun" undotted="אוטוסטרדה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטופיה:noun" undotted="אוטופיה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטוקרטיה:noun" undotted="אוטוקרטיה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטוריטה:noun" undotted="אוטוריטה"><noun gender="feminine" plural="wt"/></item>
<item id="אוטיזם:noun" undotted="אוטיזם"><noun gender="masculine" plural="none"/></item>
<item id="אוטיסט:noun" undotted="אוטיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אוטם:noun" undotted="אוטם"><noun gender="masculine" plural="im"/></item>
<item id="אוטרקיה:noun" undotted="אוטרקיה"><noun gender="feminine" plural="wt"/></item>
<item id="אויב:noun" undotted="אויב" spellings="אוייב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אוכל:noun" undotted="אוכל"><noun gender="masculine" plural="im"/></item>
<item id="אוכלוסייה:noun" undotted="אוכלוסייה"><noun gender="feminine" plural="wt"/></item>
<item id="אוכלוסין:noun" undotted="אוכלוסין"><noun gender="masculine" number="plural"/></item>
<item id="אוכמנית:noun" undotted="אוכמנית"><noun gender="feminine" plural="wt"/></item>
<item id="אוכף:noun" undotted="אוכף"><noun gender="masculine" plural="im"/></item>
<item id="אולטימטום:noun" undotted="אולטימטום"><noun gender="masculine" plural="im"/></item>
<item id="אולטרסאונד:noun" undotted="אולטרסאונד"><noun gender="masculine" plural="none"/></item>
<item id="אוליגוקן:noun" undotted="אוליגוקן"><noun gender="masculine" plural="im"/></item>
<item id="אוליגרך:noun" undotted="אוליגרך"><noun gender="masculine" plural="im"/></item>
<item id="אוליגרכיה:noun" undotted="אוליגרכיה"><noun gender="feminine" plural="wt"/></item>
<item id="אולימפיאדה:noun" undotted="אולימפיאדה"><noun gender="feminine" plural="wt"/></item>
<item id="אולם:noun" undotted="אולם"><noun gender="masculine" plural="wt"/></item>
<item id="אולפן:noun" undotted="אולפן"><noun gender="masculine" plural="im"/></item>
<item id="אולפנה:noun" undotted="אולפנה"><noun gender="feminine" plural="wt"/></item>
<item id="אולר:noun" undotted="אולר"><noun gender="masculine" plural="im"/></item>
<item id="אומגה:noun" undotted="אומגה"><noun gender="feminine" plural="wt"/></item>
<item id="אומדן:noun" undotted="אומדן" spellings="אמדן"><noun gender="masculine" plural="im"/></item>
<item id="אומה:noun" undotted="אומה"><noun gender="feminine" plural="wt"/></item>
<item id="אומללות:noun" undotted="אומללות"><noun gender="feminine" plural="none"/></item>
<item id="אומן:noun" undotted="אומן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אומנה:noun" undotted="אומנה"><noun gender="feminine" plural="wt"/></item>
<item id="אומנות:noun" undotted="אומנות"><noun gender="feminine" plural="wt"/></item>
<item id="אומניפוטנטיות:noun" undotted="אומניפוטנטיות"><noun gender="feminine" plural="none"/></item>
<item id="אומנת:noun" undotted="אומנת"><noun gender="feminine" plural="wt"/></item>
<item id="אומץ:noun" undotted="אומץ"><noun gender="masculine" plural="none"/></item>
<item id="אומצה:noun" undotted="אומצה"><noun gender="feminine" plural="wt"/></item>
<item id="און:noun" undotted="און"><noun gender="masculine" plural="im"/></item>
<item id="אונאה:noun" undotted="אונאה"><noun gender="feminine" plural="wt"/></item>
<item id="אונה:noun" undotted="אונה"><noun gender="feminine" plural="wt"/></item>
<item id="אונומסטיקון:noun" undotted="אונומסטיקון"><noun gender="masculine" plural="im"/></item>
<item id="אונטולוגיה:noun" undotted="אונטולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אוניברסיטה:noun" undotted="אוניברסיטה"><noun gender="feminine" plural="awt wt"/></item>
<item id="אונייה:noun" undotted="אונייה" spellings="אנייה אניה"><noun gender="feminine" plural="wt"/></item>
<item id="אוננות:noun" undotted="אוננות"><noun gender="feminine" plural="none"/></item>
<item id="אונס:noun" undotted="אונס"><noun gender="masculine" plural="im"/></item>
<item id="אונקולוג:noun" undotted="אונקולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אונקולוגיה:noun" undotted="אונקולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אונקיה:noun" undotted="אונקיה"><noun gender="feminine" plural="wt"/></item>
<item id="אונקל:noun" undotted="אונקל"><noun gender="masculine" plural="im"/></item>
<item id="אוסובוקו:noun" undotted="אוסובוקו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="אוסטאופתיה:noun" undotted="אוסטאופתיה"><noun gender="feminine" plural="none"/></item>
<item id="אוסטרי:noun" undotted="אוסטרי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אוסטרלי:noun" undotted="אוסטרלי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אוסמוזה:noun" undotted="אוסמוזה"><noun gender="feminine" plural="wt"/></item>
<item id="אוסף:noun" undotted="אוסף"><noun gender="masculine" plural="im"/></item>
<item id="אוסקר:noun" undotted="אוסקר"><noun gender="masculine" plural="im"/></item>
<item id="אופה:noun" undotted="אופה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אופוזיציה:noun" undotted="אופוזיציה"><noun gender="feminine" plural="wt"/></item>
<item id="אופוזיציונר:noun" undotted="אופוזיציונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אופוס:noun" undotted="אופוס"><noun gender="masculine" plural="im"/></item>
<item id="אופוסום:noun" undotted="אופוסום"><noun gender="masculine" plural="im"/></item>
<item id="אופורטוניזם:noun" undotted="אופורטוניזם"><noun gender="masculine" plural="none"/></item>
<item id="אופורטוניסט:noun" undotted="אופורטוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אופוריה:noun" undotted="אופוריה"><noun gender="feminine" plural="none"/></item>
<item id="אופטומטראי:noun" undotted="אופטומטראי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אופטומטריה:noun" undotted="אופטומטריה"><noun gender="feminine" plural="none"/></item>
<item id="אופטומטריסט:noun" undotted="אופטומטריסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אופטימיות:noun" undotted="אופטימיות"><noun gender="feminine" plural="none"/></item>
<item id="אופטימיזם:noun" undotted="אופטימיזם"><noun gender="masculine" plural="none"/></item>
<item id="אופטימיזציה:noun" undotted="אופטימיזציה"><noun gender="feminine" plural="wt"/></item>
<item id="אופטימיסט:noun" undotted="אופטימיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אופטיקה:noun" undotted="אופטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אופי:noun" undotted="אופי"><noun gender="masculine" plural="none"/></item>
<item id="אופיום:noun" undotted="אופיום"><noun gender="masculine" plural="none"/></item>
<item id="אופן:noun" undotted="אופן"><noun gender="masculine" plural="im"/></item>
<item id="אופנה:noun" undotted="אופנה"><noun gender="feminine" plural="wt"/></item>
<item id="אופנוע:noun" undotted="אופנוע"><noun gender="masculine" plural="im"/></item>
<item id="אופנוען:noun" undotted="אופנוען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אופניים:noun" undotted="אופניים"><noun gender="masculine" number="dual"/></item>
<item id="אופציה:noun" undotted="אופציה"><noun gender="feminine" plural="wt"/></item>
<item id="אופק:noun" undotted="אופק"><noun gender="masculine" plural="im"/></item>
<item id="אופקיות:noun" undotted="אופקיות"><noun gender="feminine" plural="none"/></item>
<item id="אופרה:noun" undotted="אופרה"><noun gender="feminine" plural="wt"/></item>
<item id="אופרטה:noun" undotted="אופרטה"><noun gender="feminine" plural="wt"/></item>
<item id="אופרטור:noun" undotted="אופרטור"><noun gender="masculine" plural="im"/></item>
<item id="אופרציה:noun" undotted="אופרציה"><noun gender="feminine" plural="wt"/></item>
<item id="אוצר:noun" undotted="אוצר"><noun gender="masculine" plural="wt"/></item>
<item id="אוקולטיזם:noun" undotted="אוקולטיזם"><noun gender="masculine" plural="none"/></item>
<item id="אוקטבה:noun" undotted="אוקטבה"><noun gender="feminine" plural="wt"/></item>
<item id="אוקטט:noun" undotted="אוקטט"><noun gender="masculine" plural="im"/></item>
<item id="אוקיינוס:noun" undotted="אוקיינוס" spellings="אוקיאנוס"><noun gender="masculine" plural="im"/></item>
<item id="אוקסימורון:noun" undotted="אוקסימורון"><noun gender="masculine" plural="im"/></item>
<item id="אוקראיני:noun" undotted="אוקראיני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אוקראינית:noun" undotted="אוקראינית"><noun gender="feminine" plural="none"/></item>
<item id="אור:noun" undotted="אור"><noun gender="masculine" plural="wt"/></item>
<item id="אורבניזם:noun" undotted="אורבניזם"><noun gender="masculine" plural="none"/></item>
<item id="אורבניזציה:noun" undotted="אורבניזציה"><noun gender="feminine" plural="none"/></item>
<item id="אורגזמה:noun" undotted="אורגזמה"><noun gender="feminine" plural="wt"/></item>
<item id="אורגיה:noun" undotted="אורגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אורגן:noun" undotted="אורגן"><noun gender="masculine" plural="im"/></item>
<item id="אורגנו:noun" undotted="אורגנו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="אורגניזם:noun" undotted="אורגניזם"><noun gender="masculine" plural="im"/></item>
<item id="אורגניזציה:noun" undotted="אורגניזציה"><noun gender="feminine" plural="none"/></item>
<item id="אורה:noun" undotted="אורה"><noun gender="feminine" plural="wt"/></item>
<item id="אורווה:noun" undotted="אורווה"><noun gender="feminine" plural="wt"/></item>
<item id="אורולוג:noun" undotted="אורולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אורולוגיה:noun" undotted="אורולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אורז:noun" undotted="אורז"><noun gender="masculine" plural="im"/></item>
<item id="אורח:noun" undotted="אורח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אורח:noun:2" undotted="אורח"><noun gender="masculine" plural="wt"/></item>
<item id="אורחה:noun" undotted="אורחה"><noun gender="feminine" plural="wt"/></item>
<item id="אורטוריה:noun" undotted="אורטוריה"><noun gender="feminine" plural="wt"/></item>
<item id="אוריגמי:noun" undotted="אוריגמי"><noun gender="masculine" plural="none"/></item>
<item id="אוריינות:noun" undotted="אוריינות"><noun gender="feminine" plural="none"/></item>
<item id="אוריינטליזם:noun" undotted="אוריינטליזם"><noun gender="masculine" plural="none"/></item>
<item id="אוריינטציה:noun" undotted="אוריינטציה"><noun gender="feminine" plural="wt"/></item>
<item id="אורך:noun" undotted="אורך"><noun gender="masculine" plural="im ארכים"/></item>
<item id="אורכידאה:noun" undotted="אורכידאה"><noun gender="feminine" plural="wt"/></item>
<item id="אורלוגין:noun" undotted="אורלוגין"><noun gender="masculine" plural="none"/></item>
<item id="אורן:noun" undotted="אורן"><noun gender="masculine" plural="im ארנים"/></item>
<item id="אורנגאוטן:noun" undotted="אורנגאוטן"><noun gender="masculine" plural="im"/></item>
<item id="אורניום:noun" undotted="אורניום"><noun gender="masculine" plural="none"/></item>
<item id="אורנמנט:noun" undotted="אורנמנט"><noun gender="masculine" plural="im"/></item>
<item id="אורק:noun" undotted="אורק"><noun gender="masculine" plural="im"/></item>
<item id="אורתודוקס:noun" undotted="אורתודוקס"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אורתודוקסי:noun" undotted="אורתודוקסי" spellings="אורתודוכסי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אורתודוקסיה:noun" undotted="אורתודוקסיה" spellings="אורתודוכסיה"><noun gender="feminine" plural="none"/></item>
<item id="אורתופד:noun" undotted="אורתופד"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אורתופדיה:noun" undotted="אורתופדיה"><noun gender="feminine" plural="wt"/></item>
<item id="אושיה:noun" undotted="אושיה"><noun gender="feminine" plural="wt"/></item>
<item id="אושפיזין:noun" undotted="אושפיזין"><noun gender="masculine" plural="none"/></item>
<item id="אושר:noun" undotted="אושר"><noun gender="masculine" plural="none"/></item>
<item id="אות:noun" undotted="אות"><noun gender="masculine" plural="wt"/></item>
<item id="אות:noun:2" undotted="אות"><noun gender="feminine" plural="אותיות"/></item>
<item id="אותנטיות:noun" undotted="אותנטיות"><noun gender="feminine" plural="none"/></item>
<item id="אזבסט:noun" undotted="אזבסט" spellings="אסבסט"><noun gender="masculine" plural="im"/></item>
<item id="אזדרכת:noun" undotted="אזדרכת"><noun gender="feminine" plural="wt"/></item>
<item id="אזהרה:noun" undotted="אזהרה"><noun gender="feminine" plural="wt"/></item>
<item id="אזוב:noun" undotted="אזוב"><noun gender="masculine" plural="im"/></item>
<item id="אזוביון:noun" undotted="אזוביון"><noun gender="masculine" plural="im"/></item>
<item id="אזור:noun" undotted="אזור" spellings="איזור"><noun gender="masculine" plural="im"/></item>
<item id="אזילה:noun" undotted="אזילה"><noun gender="feminine" plural="wt"/></item>
<item id="אזימוט:noun" undotted="אזימוט"><noun gender="masculine" plural="im"/></item>
<item id="אזיק:noun" undotted="אזיק"><noun gender="masculine" plural="im"/></item>
<item id="אזיקון:noun" undotted="אזיקון"><noun gender="masculine" plural="im"/></item>
<item id="אזכור:noun" undotted="אזכור" spellings="איזכור"><noun gender="masculine" plural="im"/></item>
<item id="אזכרה:noun" undotted="אזכרה"><noun gender="feminine" plural="wt"/></item>
<item id="אזמל:noun" undotted="אזמל" spellings="איזמל"><noun gender="masculine" plural="im"/></item>
<item id="אזמרגד:noun" undotted="אזמרגד"><noun gender="masculine" plural="im"/></item>
<item id="אזעקה:noun" undotted="אזעקה"><noun gender="feminine" plural="wt"/></item>
<item id="אזרח:noun" undotted="אזרח"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אזרחות:noun" undotted="אזרחות"><noun gender="feminine" plural="wt"/></item>
<item id="אח:noun" undotted="אח"><noun gender="masculine" plural="im" construct="אחי" feminine="אחות" femininePlural="אחיות"/></item>
<item id="אחדות:noun" undotted="אחדות"><noun gender="feminine" plural="wt"/></item>
<item id="אחו:noun" undotted="אחו"><noun gender="masculine" plural="none"/></item>
<item id="אחווה:noun" undotted="אחווה"><noun gender="feminine" plural="none"/></item>
<item id="אחוז:noun" undotted="אחוז"><noun gender="masculine" plural="im"/></item>
<item id="אחוזה:noun" undotted="אחוזה"><noun gender="feminine" plural="wt"/></item>
<item id="אחוזון:noun" undotted="אחוזון"><noun gender="masculine" plural="im"/></item>
<item id="אחור:noun" undotted="אחור"><noun gender="masculine" plural="none"/></item>
<item id="אחוריים:noun" undotted="אחוריים"><noun gender="masculine" number="dual"/></item>
<item id="אחות:noun" undotted="אחות"><noun gender="feminine" plural="אחיות"/></item>
<item id="אחזור:noun" undotted="אחזור"><noun gender="masculine" plural="none"/></item>
<item id="אחזקה:noun" undotted="אחזקה"><noun gender="feminine" plural="wt"/></item>
<item id="אחידות:noun" undotted="אחידות"><noun gender="feminine" plural="none"/></item>
<item id="אחיזה:noun" undotted="אחיזה"><noun gender="feminine" plural="wt"/></item>
<item id="אחיין:noun" undotted="אחיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אחלמה:noun" undotted="אחלמה"><noun gender="feminine" plural="wt"/></item>
<item id="אחסון:noun" undotted="אחסון" spellings="איחסון"><noun gender="masculine" plural="none"/></item>
<item id="אחסנה:noun" undotted="אחסנה"><noun gender="feminine" plural="none"/></item>
<item id="אחראי:noun" undotted="אחראי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אחריות:noun" undotted="אחריות"><noun gender="feminine" plural="wt"/></item>
<item id="אחריותיות:noun" undotted="אחריותיות"><noun gender="feminine" plural="none"/></item>
<item id="אחרית:noun" undotted="אחרית"><noun gender="feminine" plural="none"/></item>
<item id="אחשדרפן:noun" undotted="אחשדרפן"><noun gender="masculine" plural="im"/></item>
<item id="אטב:noun" undotted="אטב"><noun gender="masculine" plural="im"/></item>
<item id="אטד:noun" undotted="אטד"><noun gender="masculine" plural="im"/></item>
<item id="אטול:noun" undotted="אטול"><noun gender="masculine" plural="im"/></item>
<item id="אטום:noun" undotted="אטום"><noun gender="masculine" plural="im"/></item>
<item id="אטון:noun" undotted="אטון"><noun gender="masculine" plural="none"/></item>
<item id="אטיולוגיה:noun" undotted="אטיולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אטימה:noun" undotted="אטימה"><noun gender="feminine" plural="wt"/></item>
<item id="אטימולוגיה:noun" undotted="אטימולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אטימות:noun" undotted="אטימות"><noun gender="feminine" plural="none"/></item>
<item id="אטליז:noun" undotted="אטליז" spellings="איטליז"><noun gender="masculine" plural="im"/></item>
<item id="אטלס:noun" undotted="אטלס"><noun gender="masculine" plural="im"/></item>
<item id="אטם:noun" undotted="אטם"><noun gender="masculine" plural="im"/></item>
<item id="אטמוספירה:noun" undotted="אטמוספירה" spellings="אטמוספרה"><noun gender="feminine" plural="wt"/></item>
<item id="אטריום:noun" undotted="אטריום"><noun gender="masculine" plural="none"/></item>
<item id="אטרייה:noun" undotted="אטרייה"><noun gender="feminine" plural="wt"/></item>
<item id="אטרקטיביות:noun" undotted="אטרקטיביות"><noun gender="feminine" plural="none"/></item>
<item id="אטרקציה:noun" undotted="אטרקציה"><noun gender="feminine" plural="wt"/></item>
<item id="אי:noun" undotted="אי"><noun gender="masculine" plural="iim"/></item>
<item id="איבה:noun" undotted="איבה"><noun gender="feminine" plural="wt"/></item>
<item id="איבוד:noun" undotted="איבוד"><noun gender="masculine" plural="im"/></item>
<item id="איבופרופן:noun" undotted="איבופרופן"><noun gender="masculine" plural="im"/></item>
<item id="איבוק:noun" undotted="איבוק"><noun gender="masculine" plural="im"/></item>
<item id="איבר:noun" undotted="איבר" spellings="אבר"><noun gender="masculine" plural="im"/></item>
<item id="איגואנה:noun" undotted="איגואנה"><noun gender="feminine" plural="wt"/></item>
<item id="איגוד:noun" undotted="איגוד" spellings="אגוד"><noun gender="masculine" plural="im"/></item>
<item id="איגום:noun" undotted="איגום"><noun gender="masculine" plural="im"/></item>
<item id="איגוף:noun" undotted="איגוף"><noun gender="masculine" plural="im"/></item>
<item id="איגלו:noun" undotted="איגלו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="איגרת:noun" undotted="איגרת"><noun gender="feminine" plural="wt"/></item>
<item id="אידאה:noun" undotted="אידאה" spellings="אידיאה"><noun gender="feminine" plural="wt"/></item>
<item id="אידאולוג:noun" undotted="אידאולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אידאולוגיה:noun" undotted="אידאולוגיה" spellings="אידיאולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אידאליזם:noun" undotted="אידאליזם" spellings="אידיאליזם"><noun gender="masculine" plural="none"/></item>
<item id="אידאליסט:noun" undotted="אידאליסט" spellings="אידיאליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אידוי:noun" undotted="אידוי"><noun gender="masculine" plural="none"/></item>
<item id="אידיאל:noun" undotted="אידיאל" spellings="אידאל"><noun gender="masculine" plural="im"/></item>
<item id="אידיאליזציה:noun" undotted="אידיאליזציה"><noun gender="feminine" plural="none"/></item>
<item id="אידיוט:noun" undotted="אידיוט" spellings="אדיוט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אידיליה:noun" undotted="אידיליה"><noun gender="feminine" plural="wt"/></item>
<item id="איה:noun" undotted="איה"><noun gender="feminine" plural="wt"/></item>
<item id="איוולת:noun" undotted="איוולת"><noun gender="feminine" plural="none"/></item>
<item id="איוושה:noun" undotted="איוושה"><noun gender="feminine" plural="wt"/></item>
<item id="איום:noun" undotted="איום"><noun gender="masculine" plural="im"/></item>
<item id="איון:noun" undotted="איון"><noun gender="masculine" plural="im"/></item>
<item id="איור:noun" undotted="איור"><noun gender="masculine" plural="im"/></item>
<item id="איוש:noun" undotted="איוש"><noun gender="masculine" plural="none"/></item>
<item id="איזוטופ:noun" undotted="איזוטופ"><noun gender="masculine" plural="im"/></item>
<item id="איזומר:noun" undotted="איזומר"><noun gender="masculine" plural="im"/></item>
<item id="איזון:noun" undotted="איזון"><noun gender="masculine" plural="im"/></item>
<item id="איזוק:noun" undotted="איזוק"><noun gender="masculine" plural="im"/></item>
<item id="איחוד:noun" undotted="איחוד"><noun gender="masculine" plural="im"/></item>
<item id="איחוי:noun" undotted="איחוי"><noun gender="masculine" plural="im"/></item>
<item id="איחול:noun" undotted="איחול"><noun gender="masculine" plural="im"/></item>
<item id="איחור:noun" undotted="איחור"><noun gender="masculine" plural="im"/></item>
<item id="איטום:noun" undotted="איטום"><noun gender="masculine" plural="im"/></item>
<item id="איטיות:noun" undotted="איטיות"><noun gender="feminine" plural="none"/></item>
<item id="איטלקי:noun" undotted="איטלקי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="איטלקית:noun" undotted="איטלקית"><noun gender="feminine" plural="none"/></item>
<item id="איטר:noun" undotted="איטר"><noun gender="masculine" plural="im"/></item>
<item id="איטרציה:noun" undotted="איטרציה"><noun gender="feminine" plural="wt"/></item>
<item id="איידס:noun" undotted="איידס"><noun gender="masculine" plural="none"/></item>
<item id="אייטם:noun" undotted="אייטם"><noun gender="masculine" plural="im"/></item>
<item id="אייל:noun" undotted="אייל"><noun gender="masculine" plural="im"/></item>
<item id="איילה:noun" undotted="איילה"><noun gender="feminine" plural="wt"/></item>
<item id="אייפד:noun" undotted="אייפד"><noun gender="masculine" plural="im"/></item>
<item id="אייפון:noun" undotted="אייפון"><noun gender="masculine" plural="im"/></item>
<item id="אייקון:noun" undotted="אייקון"><noun gender="masculine" plural="im"/></item>
<item id="אייקידו:noun" undotted="אייקידו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="אייתוללה:noun" undotted="אייתוללה"><noun gender="masculine" plural="wt"/></item>
<item id="איכול:noun" undotted="איכול"><noun gender="masculine" plural="im"/></item>
<item id="איכון:noun" undotted="איכון"><noun gender="masculine" plural="im"/></item>
<item id="איכות:noun" undotted="איכות"><noun gender="feminine" plural="wt"/></item>
<item id="איכר:noun" undotted="איכר"><noun gender="masculine" plural="im"/></item>
<item id="איל:noun" undotted="איל"><noun gender="masculine" plural="im"/></item>
<item id="אילוזיה:noun" undotted="אילוזיה"><noun gender="feminine" plural="wt"/></item>
<item id="אילוח:noun" undotted="אילוח"><noun gender="masculine" plural="im"/></item>
<item id="אילוף:noun" undotted="אילוף"><noun gender="masculine" plural="none"/></item>
<item id="אילוץ:noun" undotted="אילוץ"><noun gender="masculine" plural="im"/></item>
<item id="אילם:noun" undotted="אילם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אילמות:noun" undotted="אילמות"><noun gender="feminine" plural="none"/></item>
<item id="אילן:noun" undotted="אילן"><noun gender="masculine" plural="wt"/></item>
<item id="אילנית:noun" undotted="אילנית"><noun gender="feminine" plural="wt"/></item>
<item id="אימא:noun" undotted="אימא" spellings="אמא"><noun gender="feminine" plural="אימהות" possessive="false"/></item>
<item id="אימאם:noun" undotted="אימאם"><noun gender="masculine" plural="im"/></item>
<item id="אימה:noun" undotted="אימה"><noun gender="feminine" plural="wt"/></item>
<item id="אימהות:noun" undotted="אימהות"><noun gender="feminine" plural="none"/></item>
<item id="אימוג'י:noun" undotted="אימוג'י"><noun gender="masculine" plural="iim"/></item>
<item id="אימום:noun" undotted="אימום"><noun gender="masculine" plural="im"/></item>
<item id="אימון:noun" undotted="אימון"><noun gender="masculine" plural="im"/></item>
<item id="אימונוגלובולין:noun" undotted="אימונוגלובולין"><noun gender="masculine" plural="im"/></item>
<item id="אימונולוג:noun" undotted="אימונולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אימונולוגיה:noun" undotted="אימונולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אימוץ:noun" undotted="אימוץ"><noun gender="masculine" plural="im"/></item>
<item id="אימות:noun" undotted="אימות"><noun gender="masculine" plural="im"/></item>
<item id="אימייל:noun" undotted="אימייל"><noun gender="masculine" plural="im"/></item>
<item id="אימים:noun" undotted="אימים"><noun gender="masculine" number="plural"/></item>
<item id="אימפוטנציה:noun" undotted="אימפוטנציה"><noun gender="feminine" plural="wt"/></item>
<item id="אימפולס:noun" undotted="אימפולס"><noun gender="masculine" plural="im"/></item>
<item id="אימפולסיביות:noun" undotted="אימפולסיביות"><noun gender="feminine" plural="none"/></item>
<item id="אימפקט:noun" undotted="אימפקט"><noun gender="masculine" plural="none"/></item>
<item id="אימפרוביזציה:noun" undotted="אימפרוביזציה"><noun gender="feminine" plural="wt"/></item>
<item id="אימפריאליזם:noun" undotted="אימפריאליזם"><noun gender="masculine" plural="none"/></item>
<item id="אימפריאליסט:noun" undotted="אימפריאליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אימפריה:noun" undotted="אימפריה"><noun gender="feminine" plural="wt"/></item>
<item id="אימפרסיוניזם:noun" undotted="אימפרסיוניזם"><noun gender="masculine" plural="none"/></item>
<item id="אימפרסיוניסט:noun" undotted="אימפרסיוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אינדונזית:noun" undotted="אינדונזית"><noun gender="feminine" plural="none"/></item>
<item id="אינדוקטרינציה:noun" undotted="אינדוקטרינציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינדוקציה:noun" undotted="אינדוקציה"><noun gender="feminine" plural="none"/></item>
<item id="אינדיאני:noun" undotted="אינדיאני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אינדיבידואל:noun" undotted="אינדיבידואל"><noun gender="masculine" plural="im"/></item>
<item id="אינדיבידואליזם:noun" undotted="אינדיבידואליזם"><noun gender="masculine" plural="none"/></item>
<item id="אינדיגו:noun" undotted="אינדיגו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="אינדיקטור:noun" undotted="אינדיקטור"><noun gender="masculine" plural="im"/></item>
<item id="אינדיקציה:noun" undotted="אינדיקציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינדקס:noun" undotted="אינדקס"><noun gender="masculine" plural="im"/></item>
<item id="אינהלציה:noun" undotted="אינהלציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינווליד:noun" undotted="אינווליד"><noun gender="masculine" plural="im"/></item>
<item id="אינטגרל:noun" undotted="אינטגרל"><noun gender="masculine" plural="im"/></item>
<item id="אינטגרציה:noun" undotted="אינטגרציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטואיציה:noun" undotted="אינטואיציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטונציה:noun" undotted="אינטונציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטימיות:noun" undotted="אינטימיות"><noun gender="feminine" plural="none"/></item>
<item id="אינטליגנציה:noun" undotted="אינטליגנציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטלקט:noun" undotted="אינטלקט"><noun gender="masculine" plural="none"/></item>
<item id="אינטלקטואל:noun" undotted="אינטלקטואל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אינטנסיביות:noun" undotted="אינטנסיביות"><noun gender="feminine" plural="none"/></item>
<item id="אינטראקציה:noun" undotted="אינטראקציה" spellings="אינטרקציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטרוול:noun" undotted="אינטרוול"><noun gender="masculine" plural="im"/></item>
<item id="אינטרוספקציה:noun" undotted="אינטרוספקציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטרטקסטואליות:noun" undotted="אינטרטקסטואליות"><noun gender="feminine" plural="none"/></item>
<item id="אינטריגה:noun" undotted="אינטריגה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטרלוקין:noun" undotted="אינטרלוקין"><noun gender="masculine" plural="none"/></item>
<item id="אינטרנט:noun" undotted="אינטרנט"><noun gender="masculine" plural="none"/></item>
<item id="אינטרנציונל:noun" undotted="אינטרנציונל"><noun gender="masculine" plural="none"/></item>
<item id="אינטרנציונליזם:noun" undotted="אינטרנציונליזם"><noun gender="masculine" plural="none"/></item>
<item id="אינטרס:noun" undotted="אינטרס"><noun gender="masculine" plural="im"/></item>
<item id="אינטרסנט:noun" undotted="אינטרסנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אינטרסקס:noun" undotted="אינטרסקס"><noun gender="masculine" plural="im"/></item>
<item id="אינטרפולציה:noun" undotted="אינטרפולציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטרפרטציה:noun" undotted="אינטרפרטציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינטרקום:noun" undotted="אינטרקום"><noun gender="masculine" plural="im"/></item>
<item id="אינסולין:noun" undotted="אינסולין"><noun gender="masculine" plural="none"/></item>
<item id="אינסוף:noun" undotted="אינסוף"><noun gender="masculine" plural="im"/></item>
<item id="אינסטינקט:noun" undotted="אינסטינקט"><noun gender="masculine" plural="im"/></item>
<item id="אינסטלטור:noun" undotted="אינסטלטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אינסטלציה:noun" undotted="אינסטלציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינספקטור:noun" undotted="אינספקטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אינפוזיה:noun" undotted="אינפוזיה"><noun gender="feminine" plural="wt"/></item>
<item id="אינפורמציה:noun" undotted="אינפורמציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינפלציה:noun" undotted="אינפלציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינץ':noun" undotted="אינץ'"><noun gender="masculine" plural="im"/></item>
<item id="אינקובטור:noun" undotted="אינקובטור"><noun gender="masculine" plural="im"/></item>
<item id="אינקוויזיטור:noun" undotted="אינקוויזיטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אינקוויזיציה:noun" undotted="אינקוויזיציה"><noun gender="feminine" plural="none"/></item>
<item id="אינרציה:noun" undotted="אינרציה"><noun gender="feminine" plural="wt"/></item>
<item id="אינתיפאדה:noun" undotted="אינתיפאדה" spellings="אינתיפדה"><noun gender="feminine" plural="wt"/></item>
<item id="איסוף:noun" undotted="איסוף"><noun gender="masculine" plural="im"/></item>
<item id="איסור:noun" undotted="איסור"><noun gender="masculine" plural="im"/></item>
<item id="איסכמיה:noun" undotted="איסכמיה"><noun gender="feminine" plural="wt"/></item>
<item id="איסלנדי:noun" undotted="איסלנדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="איסלנדית:noun" undotted="איסלנדית"><noun gender="feminine" plural="none"/></item>
<item id="איפול:noun" undotted="איפול"><noun gender="masculine" plural="im"/></item>
<item id="איפוס:noun" undotted="איפוס"><noun gender="masculine" plural="im"/></item>
<item id="איפוק:noun" undotted="איפוק"><noun gender="masculine" plural="none"/></item>
<item id="איפור:noun" undotted="איפור"><noun gender="masculine" plural="none"/></item>
<item id="איקונה:noun" undotted="איקונה"><noun gender="feminine" plural="wt"/></item>
<item id="איקונוגרפיה:noun" undotted="איקונוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="איקונין:noun" undotted="איקונין"><noun gender="masculine" plural="none"/></item>
<item id="איראני:noun" undotted="איראני" spellings="אירני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אירו:noun" undotted="אירו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="אירוויזיון:noun" undotted="אירוויזיון"><noun gender="masculine" plural="none"/></item>
<item id="אירוח:noun" undotted="אירוח"><noun gender="masculine" plural="im"/></item>
<item id="אירוניה:noun" undotted="אירוניה"><noun gender="feminine" plural="wt"/></item>
<item id="אירוס:noun" undotted="אירוס"><noun gender="masculine" plural="im"/></item>
<item id="אירוסין:noun" undotted="אירוסין"><noun gender="masculine" number="plural"/></item>
<item id="אירוע:noun" undotted="אירוע" spellings="ארוע"><noun gender="masculine" plural="im"/></item>
<item id="אירופאי:noun" undotted="אירופאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אירופי:noun" undotted="אירופי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אירידיום:noun" undotted="אירידיום"><noun gender="masculine" plural="none"/></item>
<item id="איש:noun" undotted="איש"><noun gender="masculine" plural="אנשים אישים" feminine="אישה" femininePlural="נשים" feminineConstruct="אשת"><add undotted="אישתו" gender="feminine" number="singular" suffix="3p/M/Sg" script="plene"/><add undotted="אישתי" gender="feminine" number="singular" suffix="1p/MF/Sg" script="plene"/></noun></item>
<item id="אישה:noun" undotted="אישה" spellings="אשה"><noun gender="feminine" plural="נשים" construct="אשת" pluralConstruct="נשות נשי"><add undotted="אישתו" gender="feminine" number="singular" suffix="3p/M/Sg" script="plene"/><add undotted="אישתי" gender="feminine" number="singular" suffix="1p/MF/Sg" script="plene"/></noun></item>
<item id="אישום:noun" undotted="אישום"><noun gender="masculine" plural="im"/></item>
<item id="אישון:noun" undotted="אישון"><noun gender="masculine" plural="im"/></item>
<item id="אישור:noun" undotted="אישור"><noun gender="masculine" plural="im"/></item>
<item id="אישוש:noun" undotted="אישוש"><noun gender="masculine" plural="im"/></item>
<item id="אישות:noun" undotted="אישות"><noun gender="feminine" plural="none"/></item>
<item id="אישיות:noun" undotted="אישיות"><noun gender="feminine" plural="wt"/></item>
<item id="איתור:noun" undotted="איתור"><noun gender="masculine" plural="im"/></item>
<item id="איתות:noun" undotted="איתות"><noun gender="masculine" plural="im"/></item>
<item id="איתנות:noun" undotted="איתנות"><noun gender="feminine" plural="none"/></item>
<item id="אכדי:noun" undotted="אכדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אכדית:noun" undotted="אכדית"><noun gender="feminine" plural="none"/></item>
<item id="אכזבה:noun" undotted="אכזבה"><noun gender="feminine" plural="wt"/></item>
<item id="אכזריות:noun" undotted="אכזריות"><noun gender="feminine" plural="none"/></item>
<item id="אכילה:noun" undotted="אכילה"><noun gender="feminine" plural="wt"/></item>
<item id="אכיפה:noun" undotted="אכיפה"><noun gender="feminine" plural="none"/></item>
<item id="אכלוס:noun" undotted="אכלוס"><noun gender="masculine" plural="none"/></item>
<item id="אכלן:noun" undotted="אכלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אכסדרה:noun" undotted="אכסדרה"><noun gender="feminine" plural="wt"/></item>
<item id="אכסון:noun" undotted="אכסון"><noun gender="masculine" plural="none"/></item>
<item id="אכסניה:noun" undotted="אכסניה"><noun gender="feminine" plural="wt"/></item>
<item id="אכרזה:noun" undotted="אכרזה"><noun gender="feminine" plural="wt"/></item>
<item id="אל:noun" undotted="אל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אלבום:noun" undotted="אלבום"><noun gender="masculine" plural="im"/></item>
<item id="אלבטרוס:noun" undotted="אלבטרוס"><noun gender="masculine" plural="im"/></item>
<item id="אלבני:noun" undotted="אלבני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אלבנית:noun" undotted="אלבנית"><noun gender="feminine" plural="none"/></item>
<item id="אלגברה:noun" undotted="אלגברה"><noun gender="feminine" plural="none"/></item>
<item id="אלגום:noun" undotted="אלגום"><noun gender="masculine" plural="im"/></item>
<item id="אלגוריה:noun" undotted="אלגוריה"><noun gender="feminine" plural="wt"/></item>
<item id="אלגוריתם:noun" undotted="אלגוריתם"><noun gender="masculine" plural="im"/></item>
<item id="אלגיה:noun" undotted="אלגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אלה:noun" undotted="אלה"><noun gender="feminine" plural="wt"/></item>
<item id="אלוהות:noun" undotted="אלוהות"><noun gender="feminine" plural="wt"/></item>
<item id="אלוהים:noun" undotted="אלוהים" spellings="אלהים"><noun gender="masculine" number="plural"/></item>
<item id="אלומה:noun" undotted="אלומה"><noun gender="feminine" plural="wt"/></item>
<item id="אלומיניום:noun" undotted="אלומיניום"><noun gender="masculine" plural="none"/></item>
<item id="אלון:noun" undotted="אלון"><noun gender="masculine" plural="im"/></item>
<item id="אלונקה:noun" undotted="אלונקה"><noun gender="feminine" plural="wt"/></item>
<item id="אלוף:noun" undotted="אלוף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אלוקות:noun" undotted="אלוקות"><noun gender="feminine" plural="none"/></item>
<item id="אלחוט:noun" undotted="אלחוט"><noun gender="masculine" plural="none"/></item>
<item id="אלחוטאי:noun" undotted="אלחוטאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אלטרואיזם:noun" undotted="אלטרואיזם"><noun gender="masculine" plural="none"/></item>
<item id="אלטרנטיבה:noun" undotted="אלטרנטיבה"><noun gender="feminine" plural="wt"/></item>
<item id="אליבי:noun" undotted="אליבי"><noun gender="masculine" plural="none"/></item>
<item id="אליגטור:noun" undotted="אליגטור"><noun gender="masculine" plural="im"/></item>
<item id="אליה:noun" undotted="אליה"><noun gender="feminine" plural="wt"/></item>
<item id="אליטה:noun" undotted="אליטה"><noun gender="feminine" plural="wt"/></item>
<item id="אליטיזם:noun" undotted="אליטיזם"><noun gender="masculine" plural="none"/></item>
<item id="אליטיסטיות:noun" undotted="אליטיסטיות"><noun gender="feminine" plural="none"/></item>
<item id="אליטרציה:noun" undotted="אליטרציה"><noun gender="feminine" plural="wt"/></item>
<item id="אליל:noun" undotted="אליל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אלימות:noun" undotted="אלימות"><noun gender="feminine" plural="none"/></item>
<item id="אלימינציה:noun" undotted="אלימינציה"><noun gender="feminine" plural="wt"/></item>
<item id="אליפות:noun" undotted="אליפות"><noun gender="feminine" plural="wt"/></item>
<item id="אליפסה:noun" undotted="אליפסה"><noun gender="feminine" plural="wt"/></item>
<item id="אליפסואיד:noun" undotted="אליפסואיד"><noun gender="masculine" plural="none"/></item>
<item id="אלכוהול:noun" undotted="אלכוהול"><noun gender="masculine" plural="none"/></item>
<item id="אלכוהוליזם:noun" undotted="אלכוהוליזם"><noun gender="masculine" plural="none"/></item>
<item id="אלכוהוליסט:noun" undotted="אלכוהוליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אלכימאי:noun" undotted="אלכימאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אלכימיה:noun" undotted="אלכימיה"><noun gender="feminine" plural="none"/></item>
<item id="אלכסון:noun" undotted="אלכסון"><noun gender="masculine" plural="im"/></item>
<item id="אלם:noun" undotted="אלם"><noun gender="masculine" plural="im"/></item>
<item id="אלמוג:noun" undotted="אלמוג"><noun gender="masculine" plural="im"/></item>
<item id="אלמוות:noun" undotted="אלמוות"><noun gender="masculine" plural="none"/></item>
<item id="אלמוני:noun" undotted="אלמוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אלמוניות:noun" undotted="אלמוניות"><noun gender="feminine" plural="none"/></item>
<item id="אלמן:noun" undotted="אלמן"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אלמנה:noun" undotted="אלמנה"><noun gender="feminine" plural="wt"/></item>
<item id="אלמנות:noun" undotted="אלמנות"><noun gender="feminine" plural="none"/></item>
<item id="אלמנט:noun" undotted="אלמנט"><noun gender="masculine" plural="im"/></item>
<item id="אלנין:noun" undotted="אלנין"><noun gender="masculine" plural="none"/></item>
<item id="אלפא:noun" undotted="אלפא"><noun gender="masculine" plural="none"/></item>
<item id="אלפבית:noun" undotted="אלפבית"><noun gender="masculine" plural="none"/></item>
<item id="אלפון:noun" undotted="אלפון"><noun gender="masculine" plural="im"/></item>
<item id="אלפית:noun" undotted="אלפית"><noun gender="feminine" plural="wt"/></item>
<item id="אלצהיימר:noun" undotted="אלצהיימר"><noun gender="masculine" plural="none"/></item>
<item id="אלקטור:noun" undotted="אלקטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אלקטרואופטיקה:noun" undotted="אלקטרואופטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אלקטרודה:noun" undotted="אלקטרודה"><noun gender="feminine" plural="wt"/></item>
<item id="אלקטרודינמיקה:noun" undotted="אלקטרודינמיקה"><noun gender="feminine" plural="none"/></item>
<item id="אלקטרוליזה:noun" undotted="אלקטרוליזה"><noun gender="feminine" plural="wt"/></item>
<item id="אלקטרוליט:noun" undotted="אלקטרוליט"><noun gender="masculine" plural="im"/></item>
<item id="אלקטרומגנט:noun" undotted="אלקטרומגנט"><noun gender="masculine" plural="im"/></item>
<item id="אלקטרומגנטיות:noun" undotted="אלקטרומגנטיות"><noun gender="feminine" plural="none"/></item>
<item id="אלקטרון:noun" undotted="אלקטרון"><noun gender="masculine" plural="im"/></item>
<item id="אלקטרוניקה:noun" undotted="אלקטרוניקה"><noun gender="feminine" plural="none"/></item>
<item id="אלקטרושליליות:noun" undotted="אלקטרושליליות"><noun gender="feminine" plural="none"/></item>
<item id="אלקלואיד:noun" undotted="אלקלואיד"><noun gender="masculine" plural="im"/></item>
<item id="אלרגיה:noun" undotted="אלרגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אלרגן:noun" undotted="אלרגן"><noun gender="masculine" plural="im"/></item>
<item id="אלתור:noun" undotted="אלתור"><noun gender="masculine" plural="im"/></item>
<item id="אם:noun" undotted="אם"><noun gender="feminine" plural="אימהות אמהות" inflectionBase="אימ"/></item>
<item id="אמבה:noun" undotted="אמבה"><noun gender="feminine" plural="wt"/></item>
<item id="אמבולטוריום:noun" undotted="אמבולטוריום"><noun gender="masculine" plural="none"/></item>
<item id="אמבולנס:noun" undotted="אמבולנס"><noun gender="masculine" plural="im"/></item>
<item id="אמבוש:noun" undotted="אמבוש"><noun gender="masculine" plural="im"/></item>
<item id="אמבט:noun" undotted="אמבט"><noun gender="masculine" plural="im"/></item>
<item id="אמבטיה:noun" undotted="אמבטיה"><noun gender="feminine" plural="wt"/></item>
<item id="אמביציה:noun" undotted="אמביציה"><noun gender="feminine" plural="wt"/></item>
<item id="אמברגו:noun" undotted="אמברגו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="אמברוסיה:noun" undotted="אמברוסיה"><noun gender="feminine" plural="wt"/></item>
<item id="אמבריולוגיה:noun" undotted="אמבריולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="אמה:noun" undotted="אמה"><noun gender="feminine" plural="wt"/></item>
<item id="אמהרית:noun" undotted="אמהרית"><noun gender="feminine" plural="none"/></item>
<item id="אמודאי:noun" undotted="אמודאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אמולסיה:noun" undotted="אמולסיה"><noun gender="feminine" plural="wt"/></item>
<item id="אמון:noun" undotted="אמון"><noun gender="masculine" plural="im"/></item>
<item id="אמונה:noun" undotted="אמונה"><noun gender="feminine" plural="wt"/></item>
<item id="אמוניה:noun" undotted="אמוניה"><noun gender="feminine" plural="wt"/></item>
<item id="אמוניום:noun" undotted="אמוניום"><noun gender="masculine" plural="none"/></item>
<item id="אמוציה:noun" undotted="אמוציה"><noun gender="feminine" plural="wt"/></item>
<item id="אמוק:noun" undotted="אמוק"><noun gender="masculine" plural="im"/></item>
<item id="אמוקסיצילין:noun" undotted="אמוקסיצילין"><noun gender="masculine" plural="none"/></item>
<item id="אמורא:noun" undotted="אמורא"><noun gender="masculine" plural="im"/></item>
<item id="אמיגדלה:noun" undotted="אמיגדלה"><noun gender="feminine" plural="wt"/></item>
<item id="אמידות:noun" undotted="אמידות"><noun gender="feminine" plural="none"/></item>
<item id="אמינות:noun" undotted="אמינות"><noun gender="feminine" plural="none"/></item>
<item id="אמיר:noun" undotted="אמיר"><noun gender="masculine" plural="im"/></item>
<item id="אמירה:noun" undotted="אמירה"><noun gender="feminine" plural="wt"/></item>
<item id="אמירות:noun" undotted="אמירות"><noun gender="feminine" plural="wt"/></item>
<item id="אמיתות:noun" undotted="אמיתות"><noun gender="feminine" plural="wt"/></item>
<item id="אמן:noun" undotted="אמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אמנה:noun" undotted="אמנה"><noun gender="feminine" plural="wt"/></item>
<item id="אמנון:noun" undotted="אמנון"><noun gender="masculine" plural="im"/></item>
<item id="אמנות:noun" undotted="אמנות"><noun gender="feminine" plural="wt"/></item>
<item id="אמנזיה:noun" undotted="אמנזיה"><noun gender="feminine" plural="wt"/></item>
<item id="אמנציפציה:noun" undotted="אמנציפציה" spellings="אמנסיפציה"><noun gender="feminine" plural="none"/></item>
<item id="אמפולה:noun" undotted="אמפולה"><noun gender="feminine" plural="wt"/></item>
<item id="אמפורה:noun" undotted="אמפורה"><noun gender="feminine" plural="wt"/></item>
<item id="אמפטמין:noun" undotted="אמפטמין"><noun gender="masculine" plural="im"/></item>
<item id="אמפיצילין:noun" undotted="אמפיצילין"><noun gender="masculine" plural="none"/></item>
<item id="אמפיריציזם:noun" undotted="אמפיריציזם"><noun gender="masculine" plural="none"/></item>
<item id="אמפיתיאטרון:noun" undotted="אמפיתיאטרון"><noun gender="masculine" plural="im"/></item>
<item id="אמפליטודה:noun" undotted="אמפליטודה"><noun gender="feminine" plural="wt"/></item>
<item id="אמפנדה:noun" undotted="אמפנדה"><noun gender="feminine" plural="wt"/></item>
<item id="אמפר:noun" undotted="אמפר"><noun gender="masculine" plural="im"/></item>
<item id="אמפרסנד:noun" undotted="אמפרסנד"><noun gender="masculine" plural="im"/></item>
<item id="אמפתיה:noun" undotted="אמפתיה" spellings="אמפטיה"><noun gender="feminine" plural="wt"/></item>
<item id="אמצאה:noun" undotted="אמצאה"><noun gender="feminine" plural="wt"/></item>
<item id="אמצע:noun" undotted="אמצע"><noun gender="masculine" plural="im"/></item>
<item id="אמצעי:noun" undotted="אמצעי"><noun gender="masculine" plural="im"/></item>
<item id="אמרגן:noun" undotted="אמרגן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אמרה:noun" undotted="אמרה" spellings="אימרה"><noun gender="feminine" plural="wt"/></item>
<item id="אמריקאי:noun" undotted="אמריקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אמריקנו:noun" undotted="אמריקנו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="אמריקני:noun" undotted="אמריקני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אמריקניזציה:noun" undotted="אמריקניזציה"><noun gender="feminine" plural="none"/></item>
<item id="אמרכל:noun" undotted="אמרכל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אמת:noun" undotted="אמת"><noun gender="feminine" plural="אמיתות" inflectionBase="אמית"/></item>
<item id="אמתחת:noun" undotted="אמתחת"><noun gender="feminine" plural="wt"/></item>
<item id="אמתלה:noun" undotted="אמתלה"><noun gender="feminine" plural="wt"/></item>
<item id="אנאלפבית:noun" undotted="אנאלפבית"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנאלפביתיות:noun" undotted="אנאלפביתיות"><noun gender="feminine" plural="none"/></item>
<item id="אנגיוגרפיה:noun" undotted="אנגיוגרפיה"><noun gender="feminine" plural="none"/></item>
<item id="אנגינה:noun" undotted="אנגינה"><noun gender="feminine" plural="wt"/></item>
<item id="אנגלי:noun" undotted="אנגלי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אנגלית:noun" undotted="אנגלית"><noun gender="feminine" plural="none"/></item>
<item id="אנגסטרום:noun" undotted="אנגסטרום"><noun gender="masculine" plural="im"/></item>
<item id="אנדוספרם:noun" undotted="אנדוספרם"><noun gender="masculine" plural="im"/></item>
<item id="אנדוסקופ:noun" undotted="אנדוסקופ"><noun gender="masculine" plural="im"/></item>
<item id="אנדוסקופיה:noun" undotted="אנדוסקופיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנדוקרדיטיס:noun" undotted="אנדוקרדיטיס"><noun gender="masculine" plural="none"/></item>
<item id="אנדוקרינולוג:noun" undotted="אנדוקרינולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנדוקרינולוגיה:noun" undotted="אנדוקרינולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנדורפין:noun" undotted="אנדורפין"><noun gender="masculine" plural="im"/></item>
<item id="אנדותל:noun" undotted="אנדותל"><noun gender="masculine" plural="im"/></item>
<item id="אנדרדוג:noun" undotted="אנדרדוג"><noun gender="masculine" plural="none"/></item>
<item id="אנדרוגינוס:noun" undotted="אנדרוגינוס"><noun gender="masculine" plural="im"/></item>
<item id="אנדרטה:noun" undotted="אנדרטה"><noun gender="feminine" plural="awt wt"/></item>
<item id="אנדרלמוסיה:noun" undotted="אנדרלמוסיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנודה:noun" undotted="אנודה"><noun gender="feminine" plural="wt"/></item>
<item id="אנוכיות:noun" undotted="אנוכיות"><noun gender="feminine" plural="none"/></item>
<item id="אנומליה:noun" undotted="אנומליה"><noun gender="feminine" plural="wt"/></item>
<item id="אנונה:noun" undotted="אנונה"><noun gender="feminine" plural="wt"/></item>
<item id="אנוס:noun" undotted="אנוס"><noun gender="masculine" plural="im"/></item>
<item id="אנופלס:noun" undotted="אנופלס"><noun gender="masculine" plural="im"/></item>
<item id="אנורקסיה:noun" undotted="אנורקסיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנושות:noun" undotted="אנושות"><noun gender="feminine" plural="none"/></item>
<item id="אנזים:noun" undotted="אנזים"><noun gender="masculine" plural="im"/></item>
<item id="אנחה:noun" undotted="אנחה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטגוניזם:noun" undotted="אנטגוניזם"><noun gender="masculine" plural="none"/></item>
<item id="אנטגוניסט:noun" undotted="אנטגוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנטומולוג:noun" undotted="אנטומולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנטומולוגיה:noun" undotted="אנטומולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="אנטומיה:noun" undotted="אנטומיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטיביוטיקה:noun" undotted="אנטיביוטיקה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטיגן:noun" undotted="אנטיגן"><noun gender="masculine" plural="im"/></item>
<item id="אנטיכריסט:noun" undotted="אנטיכריסט"><noun gender="masculine" plural="im"/></item>
<item id="אנטילופה:noun" undotted="אנטילופה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטיליה:noun" undotted="אנטיליה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטימון:noun" undotted="אנטימון"><noun gender="masculine" plural="im"/></item>
<item id="אנטישמי:noun" undotted="אנטישמי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אנטישמיות:noun" undotted="אנטישמיות"><noun gender="feminine" plural="none"/></item>
<item id="אנטיתזה:noun" undotted="אנטיתזה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטנה:noun" undotted="אנטנה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטרופיה:noun" undotted="אנטרופיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנטרקוט:noun" undotted="אנטרקוט" spellings="אנטריקוט"><noun gender="masculine" plural="im"/></item>
<item id="אניגמה:noun" undotted="אניגמה"><noun gender="feminine" plural="wt"/></item>
<item id="אניון:noun" undotted="אניון"><noun gender="masculine" plural="im"/></item>
<item id="אנימה:noun" undotted="אנימה"><noun gender="feminine" plural="wt"/></item>
<item id="אנימטור:noun" undotted="אנימטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנימציה:noun" undotted="אנימציה"><noun gender="feminine" plural="wt"/></item>
<item id="אנינות:noun" undotted="אנינות"><noun gender="feminine" plural="none"/></item>
<item id="אניס:noun" undotted="אניס"><noun gender="masculine" plural="none"/></item>
<item id="אנך:noun" undotted="אנך"><noun gender="masculine" plural="im"/></item>
<item id="אנכרוניזם:noun" undotted="אנכרוניזם"><noun gender="masculine" plural="im"/></item>
<item id="אנלוגיה:noun" undotted="אנלוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנליזה:noun" undotted="אנליזה"><noun gender="feminine" plural="wt"/></item>
<item id="אנליסט:noun" undotted="אנליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנמיה:noun" undotted="אנמיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנמנזה:noun" undotted="אנמנזה"><noun gender="feminine" plural="wt"/></item>
<item id="אננס:noun" undotted="אננס"><noun gender="masculine" plural="im"/></item>
<item id="אנס:noun" undotted="אנס"><noun gender="masculine" plural="im"/></item>
<item id="אנסמבל:noun" undotted="אנסמבל"><noun gender="masculine" plural="im"/></item>
<item id="אנפה:noun" undotted="אנפה"><noun gender="feminine" plural="wt"/></item>
<item id="אנפילקסיס:noun" undotted="אנפילקסיס"><noun gender="masculine" plural="none"/></item>
<item id="אנציקלופדיה:noun" undotted="אנציקלופדיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנקדוטה:noun" undotted="אנקדוטה"><noun gender="feminine" plural="wt"/></item>
<item id="אנקה:noun" undotted="אנקה"><noun gender="feminine" plural="wt"/></item>
<item id="אנקול:noun" undotted="אנקול"><noun gender="masculine" plural="im"/></item>
<item id="אנקור:noun" undotted="אנקור"><noun gender="masculine" plural="im"/></item>
<item id="אנרגיה:noun" undotted="אנרגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנרכיה:noun" undotted="אנרכיה"><noun gender="feminine" plural="none"/></item>
<item id="אנרכיזם:noun" undotted="אנרכיזם"><noun gender="masculine" plural="none"/></item>
<item id="אנרכיסט:noun" undotted="אנרכיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנשובי:noun" undotted="אנשובי"><noun gender="masculine" plural="none"/></item>
<item id="אנתולוגיה:noun" undotted="אנתולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנתרופולוג:noun" undotted="אנתרופולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אנתרופולוגיה:noun" undotted="אנתרופולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אנתרופוסופיה:noun" undotted="אנתרופוסופיה"><noun gender="feminine" plural="wt"/></item>
<item id="אסאדו:noun" undotted="אסאדו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="אסדה:noun" undotted="אסדה"><noun gender="feminine" plural="wt"/></item>
<item id="אסדרה:noun" undotted="אסדרה"><noun gender="feminine" plural="wt"/></item>
<item id="אסון:noun" undotted="אסון"><noun gender="masculine" plural="wt"/></item>
<item id="אסופה:noun" undotted="אסופה"><noun gender="feminine" plural="wt"/></item>
<item id="אסוציאציה:noun" undotted="אסוציאציה"><noun gender="feminine" plural="wt"/></item>
<item id="אסטלה:noun" undotted="אסטלה"><noun gender="feminine" plural="wt"/></item>
<item id="אסטרדיול:noun" undotted="אסטרדיול"><noun gender="masculine" plural="im"/></item>
<item id="אסטרואיד:noun" undotted="אסטרואיד"><noun gender="masculine" plural="im"/></item>
<item id="אסטרוגן:noun" undotted="אסטרוגן"><noun gender="masculine" plural="im"/></item>
<item id="אסטרולוג:noun" undotted="אסטרולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אסטרולוגיה:noun" undotted="אסטרולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אסטרונאוט:noun" undotted="אסטרונאוט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אסטרונום:noun" undotted="אסטרונום"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אסטרונומיה:noun" undotted="אסטרונומיה"><noun gender="feminine" plural="wt"/></item>
<item id="אסטרופיזיקה:noun" undotted="אסטרופיזיקה"><noun gender="feminine" plural="none"/></item>
<item id="אסטרטג:noun" undotted="אסטרטג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אסטרטגיה:noun" undotted="אסטרטגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אסימון:noun" undotted="אסימון"><noun gender="masculine" plural="im"/></item>
<item id="אסימטריה:noun" undotted="אסימטריה"><noun gender="feminine" plural="wt"/></item>
<item id="אסימילציה:noun" undotted="אסימילציה"><noun gender="feminine" plural="wt"/></item>
<item id="אסיסט:noun" undotted="אסיסט"><noun gender="masculine" plural="im"/></item>
<item id="אסיסטנט:noun" undotted="אסיסטנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אסיף:noun" undotted="אסיף"><noun gender="masculine" plural="none"/></item>
<item id="אסיר:noun" undotted="אסיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אסכולה:noun" undotted="אסכולה"><noun gender="feminine" plural="wt"/></item>
<item id="אסכטולוגיה:noun" undotted="אסכטולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אסכרה:noun" undotted="אסכרה"><noun gender="feminine" plural="wt"/></item>
<item id="אסלאם:noun" undotted="אסלאם" spellings="איסלאם"><noun gender="masculine" plural="none"/></item>
<item id="אסלאמיסט:noun" undotted="אסלאמיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אסלה:noun" undotted="אסלה"><noun gender="feminine" plural="wt"/></item>
<item id="אסם:noun" undotted="אסם"><noun gender="masculine" plural="im"/></item>
<item id="אסמבלר:noun" undotted="אסמבלר"><noun gender="masculine" plural="im"/></item>
<item id="אסמכתה:noun" undotted="אסמכתה" spellings="אסמכתא"><noun gender="feminine" plural="awt"/></item>
<item id="אספה:noun" undotted="אספה" spellings="אסיפה"><noun gender="feminine" plural="wt"/></item>
<item id="אספירין:noun" undotted="אספירין"><noun gender="masculine" plural="none"/></item>
<item id="אספלט:noun" undotted="אספלט"><noun gender="masculine" plural="im"/></item>
<item id="אספן:noun" undotted="אספן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אספנות:noun" undotted="אספנות"><noun gender="feminine" plural="none"/></item>
<item id="אספסוף:noun" undotted="אספסוף"><noun gender="masculine" plural="none"/></item>
<item id="אספסת:noun" undotted="אספסת"><noun gender="feminine" plural="wt"/></item>
<item id="אספקה:noun" undotted="אספקה"><noun gender="feminine" plural="wt"/></item>
<item id="אספקט:noun" undotted="אספקט"><noun gender="masculine" plural="im"/></item>
<item id="אספקלריה:noun" undotted="אספקלריה"><noun gender="feminine" plural="wt"/></item>
<item id="אספרגוס:noun" undotted="אספרגוס"><noun gender="masculine" plural="im"/></item>
<item id="אספרנטו:noun" undotted="אספרנטו"><noun gender="feminine" plural="none" possessive="false"/></item>
<item id="אספרסו:noun" undotted="אספרסו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="אסקופה:noun" undotted="אסקופה"><noun gender="feminine" plural="wt"/></item>
<item id="אסקימו:noun" undotted="אסקימו"><noun gender="masculine" plural="אסקימואים אסקימוסים" possessive="false"/></item>
<item id="אסקלציה:noun" undotted="אסקלציה"><noun gender="feminine" plural="wt"/></item>
<item id="אסקפיזם:noun" undotted="אסקפיזם"><noun gender="masculine" plural="none"/></item>
<item id="אסתטיקה:noun" undotted="אסתטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אסתמה:noun" undotted="אסתמה" spellings="אסטמה"><noun gender="feminine" plural="none"/></item>
<item id="אף:noun" undotted="אף"><noun gender="masculine" plural="im"/></item>
<item id="אפגני:noun" undotted="אפגני" spellings="אפגאני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אפוד:noun" undotted="אפוד"><noun gender="masculine" plural="im"/></item>
<item id="אפודה:noun" undotted="אפודה"><noun gender="feminine" plural="wt"/></item>
<item id="אפוטרופוס:noun" undotted="אפוטרופוס"><noun gender="masculine" plural="אפוטרופוסים אפוטרופסים" feminine="אפוטרופסית"/></item>
<item id="אפוטרופסות:noun" undotted="אפוטרופסות"><noun gender="feminine" plural="none"/></item>
<item id="אפולוגטיקה:noun" undotted="אפולוגטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אפון:noun" undotted="אפון"><noun gender="masculine" plural="none"/></item>
<item id="אפונה:noun" undotted="אפונה"><noun gender="feminine" plural="im"/></item>
<item id="אפוס:noun" undotted="אפוס"><noun gender="masculine" plural="im"/></item>
<item id="אפוקליפסה:noun" undotted="אפוקליפסה"><noun gender="feminine" plural="wt"/></item>
<item id="אפוקסי:noun" undotted="אפוקסי"><noun gender="masculine" plural="none"/></item>
<item id="אפזיה:noun" undotted="אפזיה"><noun gender="feminine" plural="wt"/></item>
<item id="אפטר:noun" undotted="אפטר"><noun gender="masculine" plural="none"/></item>
<item id="אפיגנטיקה:noun" undotted="אפיגנטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אפיגרפיה:noun" undotted="אפיגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="אפידורל:noun" undotted="אפידורל"><noun gender="masculine" plural="im"/></item>
<item id="אפידמיולוג:noun" undotted="אפידמיולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אפידמיולוגיה:noun" undotted="אפידמיולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אפידרמיס:noun" undotted="אפידרמיס"><noun gender="masculine" plural="none"/></item>
<item id="אפיון:noun" undotted="אפיון" spellings="איפיון"><noun gender="masculine" plural="im"/></item>
<item id="אפיזודה:noun" undotted="אפיזודה"><noun gender="feminine" plural="wt"/></item>
<item id="אפייה:noun" undotted="אפייה"><noun gender="feminine" plural="wt"/></item>
<item id="אפיים:noun" undotted="אפיים"><noun gender="masculine" number="dual"/></item>
<item id="אפילוג:noun" undotted="אפילוג"><noun gender="masculine" plural="im"/></item>
<item id="אפילפסיה:noun" undotted="אפילפסיה"><noun gender="feminine" plural="none"/></item>
<item id="אפינפרין:noun" undotted="אפינפרין"><noun gender="masculine" plural="none"/></item>
<item id="אפיסטמולוגיה:noun" undotted="אפיסטמולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אפיפיור:noun" undotted="אפיפיור"><noun gender="masculine" plural="im"/></item>
<item id="אפיפית:noun" undotted="אפיפית"><noun gender="feminine" plural="wt"/></item>
<item id="אפיפן:noun" undotted="אפיפן"><noun gender="masculine" plural="im"/></item>
<item id="אפיק:noun" undotted="אפיק"><noun gender="masculine" plural="im"/></item>
<item id="אפיקומן:noun" undotted="אפיקומן"><noun gender="masculine" plural="im"/></item>
<item id="אפיקורוס:noun" undotted="אפיקורוס" spellings="אפיקורס"><noun gender="masculine" plural="im"/></item>
<item id="אפיריון:noun" undotted="אפיריון" spellings="אפריון"><noun gender="masculine" plural="wt"/></item>
<item id="אפיתל:noun" undotted="אפיתל"><noun gender="masculine" plural="im"/></item>
<item id="אפלה:noun" undotted="אפלה"><noun gender="feminine" plural="wt"/></item>
<item id="אפליה:noun" undotted="אפליה" spellings="אפלייה הפליה"><noun gender="feminine" plural="wt"/></item>
<item id="אפליקציה:noun" undotted="אפליקציה"><noun gender="feminine" plural="wt"/></item>
<item id="אפנדי:noun" undotted="אפנדי"><noun gender="masculine" plural="im"/></item>
<item id="אפנון:noun" undotted="אפנון"><noun gender="masculine" plural="im"/></item>
<item id="אפס:noun" undotted="אפס"><noun gender="masculine" plural="im"/></item>
<item id="אפסות:noun" undotted="אפסות"><noun gender="feminine" plural="none"/></item>
<item id="אפסילון:noun" undotted="אפסילון"><noun gender="masculine" plural="im"/></item>
<item id="אפסיס:noun" undotted="אפסיס"><noun gender="masculine" plural="im"/></item>
<item id="אפסנאות:noun" undotted="אפסנאות"><noun gender="feminine" plural="none"/></item>
<item id="אפסנאי:noun" undotted="אפסנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אפעה:noun" undotted="אפעה"><noun gender="masculine" plural="im"/></item>
<item id="אפקט:noun" undotted="אפקט"><noun gender="masculine" plural="im"/></item>
<item id="אפקטיביות:noun" undotted="אפקטיביות"><noun gender="feminine" plural="none"/></item>
<item id="אפר:noun" undotted="אפר"><noun gender="masculine" plural="im"/></item>
<item id="אפרוח:noun" undotted="אפרוח"><noun gender="masculine" plural="im"/></item>
<item id="אפרוריות:noun" undotted="אפרוריות"><noun gender="feminine" plural="none"/></item>
<item id="אפרטהייד:noun" undotted="אפרטהייד"><noun gender="masculine" plural="none"/></item>
<item id="אפריז:noun" undotted="אפריז"><noun gender="masculine" plural="im"/></item>
<item id="אפריטיף:noun" undotted="אפריטיף"><noun gender="masculine" plural="im"/></item>
<item id="אפריקאי:noun" undotted="אפריקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אפריקני:noun" undotted="אפריקני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אפרכסת:noun" undotted="אפרכסת"><noun gender="feminine" plural="wt"/></item>
<item id="אפרסמון:noun" undotted="אפרסמון"><noun gender="masculine" plural="im"/></item>
<item id="אפרסק:noun" undotted="אפרסק"><noun gender="masculine" plural="im"/></item>
<item id="אפשרות:noun" undotted="אפשרות"><noun gender="feminine" plural="wt"/></item>
<item id="אפתיה:noun" undotted="אפתיה"><noun gender="feminine" plural="wt"/></item>
<item id="אצבע:noun" undotted="אצבע"><noun gender="feminine" plural="wt"/></item>
<item id="אצבעון:noun" undotted="אצבעון"><noun gender="masculine" plural="im"/></item>
<item id="אצה:noun" undotted="אצה"><noun gender="feminine" plural="wt"/></item>
<item id="אצווה:noun" undotted="אצווה"><noun gender="feminine" plural="wt"/></item>
<item id="אצולה:noun" undotted="אצולה"><noun gender="feminine" plural="wt"/></item>
<item id="אצטבה:noun" undotted="אצטבה"><noun gender="feminine" plural="awt wt"/></item>
<item id="אצטדיון:noun" undotted="אצטדיון" spellings="איצטדיון"><noun gender="masculine" plural="im"/></item>
<item id="אצטון:noun" undotted="אצטון"><noun gender="masculine" plural="im"/></item>
<item id="אצטילכולין:noun" undotted="אצטילכולין"><noun gender="masculine" plural="none"/></item>
<item id="אצטלה:noun" undotted="אצטלה" spellings="איצטלה"><noun gender="feminine" plural="wt"/></item>
<item id="אצטרובל:noun" undotted="אצטרובל"><noun gender="masculine" plural="im"/></item>
<item id="אצטרולב:noun" undotted="אצטרולב"><noun gender="masculine" plural="im"/></item>
<item id="אציל:noun" undotted="אציל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אצילות:noun" undotted="אצילות"><noun gender="feminine" plural="none"/></item>
<item id="אצירה:noun" undotted="אצירה"><noun gender="feminine" plural="wt"/></item>
<item id="אצן:noun" undotted="אצן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אצעדה:noun" undotted="אצעדה"><noun gender="feminine" plural="wt"/></item>
<item id="אקדוחן:noun" undotted="אקדוחן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אקדח:noun" undotted="אקדח"><noun gender="masculine" plural="im"/></item>
<item id="אקדמאי:noun" undotted="אקדמאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אקדמיה:noun" undotted="אקדמיה"><noun gender="feminine" plural="wt"/></item>
<item id="אקדמיזציה:noun" undotted="אקדמיזציה"><noun gender="feminine" plural="none"/></item>
<item id="אקוויפר:noun" undotted="אקוויפר"><noun gender="masculine" plural="im"/></item>
<item id="אקווריום:noun" undotted="אקווריום"><noun gender="masculine" plural="im"/></item>
<item id="אקוורל:noun" undotted="אקוורל"><noun gender="masculine" plural="im"/></item>
<item id="אקולוג:noun" undotted="אקולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אקולוגיה:noun" undotted="אקולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="אקונומיה:noun" undotted="אקונומיה"><noun gender="feminine" plural="wt"/></item>
<item id="אקונומיקה:noun" undotted="אקונומיקה"><noun gender="feminine" plural="none"/></item>
<item id="אקוסטיקה:noun" undotted="אקוסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אקופונקטורה:noun" undotted="אקופונקטורה"><noun gender="feminine" plural="wt"/></item>
<item id="אקורד:noun" undotted="אקורד"><noun gender="masculine" plural="im"/></item>
<item id="אקורדיון:noun" undotted="אקורדיון"><noun gender="masculine" plural="im"/></item>
<item id="אקזיט:noun" undotted="אקזיט"><noun gender="masculine" plural="im"/></item>
<item id="אקזיסטנציאליזם:noun" undotted="אקזיסטנציאליזם"><noun gender="masculine" plural="none"/></item>
<item id="אקזמה:noun" undotted="אקזמה"><noun gender="feminine" plural="wt"/></item>
<item id="אקט:noun" undotted="אקט"><noun gender="masculine" plural="im"/></item>
<item id="אקטואליה:noun" undotted="אקטואליה"><noun gender="feminine" plural="wt"/></item>
<item id="אקטואר:noun" undotted="אקטואר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אקטואריה:noun" undotted="אקטואריה"><noun gender="feminine" plural="wt"/></item>
<item id="אקטיביזם:noun" undotted="אקטיביזם"><noun gender="masculine" plural="none"/></item>
<item id="אקטיביסט:noun" undotted="אקטיביסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אקטיבציה:noun" undotted="אקטיבציה"><noun gender="feminine" plural="wt"/></item>
<item id="אקלום:noun" undotted="אקלום"><noun gender="masculine" plural="im"/></item>
<item id="אקלים:noun" undotted="אקלים"><noun gender="masculine" plural="im"/></item>
<item id="אקליפטוס:noun" undotted="אקליפטוס"><noun gender="masculine" plural="im"/></item>
<item id="אקס:noun" undotted="אקס"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אקסון:noun" undotted="אקסון"><noun gender="masculine" plural="im"/></item>
<item id="אקסטזה:noun" undotted="אקסטזה"><noun gender="feminine" plural="wt"/></item>
<item id="אקסטרים:noun" undotted="אקסטרים"><noun gender="masculine" plural="none"/></item>
<item id="אקסטרפולציה:noun" undotted="אקסטרפולציה"><noun gender="feminine" plural="wt"/></item>
<item id="אקסיומה:noun" undotted="אקסיומה"><noun gender="feminine" plural="wt"/></item>
<item id="אקספוזיציה:noun" undotted="אקספוזיציה"><noun gender="feminine" plural="wt"/></item>
<item id="אקספרסיוניזם:noun" undotted="אקספרסיוניזם"><noun gender="masculine" plural="none"/></item>
<item id="אקציה:noun" undotted="אקציה"><noun gender="feminine" plural="wt"/></item>
<item id="אקר:noun" undotted="אקר"><noun gender="masculine" plural="im"/></item>
<item id="אקראיות:noun" undotted="אקראיות"><noun gender="feminine" plural="none"/></item>
<item id="אקרובט:noun" undotted="אקרובט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אקרובטיקה:noun" undotted="אקרובטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אקרוסטיכון:noun" undotted="אקרוסטיכון"><noun gender="masculine" plural="im"/></item>
<item id="אקריליק:noun" undotted="אקריליק"><noun gender="masculine" plural="im"/></item>
<item id="אקרנים:noun" undotted="אקרנים"><noun gender="masculine" number="plural"/></item>
<item id="אקשן:noun" undotted="אקשן"><noun gender="masculine" plural="none"/></item>
<item id="ארבה:noun" undotted="ארבה"><noun gender="masculine" plural="none"/></item>
<item id="ארגומנט:noun" undotted="ארגומנט"><noun gender="masculine" plural="im"/></item>
<item id="ארגון:noun" undotted="ארגון" spellings="אירגון"><noun gender="masculine" plural="im"/></item>
<item id="ארגונומיה:noun" undotted="ארגונומיה"><noun gender="feminine" plural="wt"/></item>
<item id="ארגז:noun" undotted="ארגז"><noun gender="masculine" plural="im"/></item>
<item id="ארגמן:noun" undotted="ארגמן"><noun gender="masculine" plural="none"/></item>
<item id="ארגמנת:noun" undotted="ארגמנת"><noun gender="feminine" plural="wt"/></item>
<item id="ארגנטינאי:noun" undotted="ארגנטינאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ארד:noun" undotted="ארד"><noun gender="masculine" plural="im"/></item>
<item id="ארובה:noun" undotted="ארובה"><noun gender="feminine" plural="wt"/></item>
<item id="ארוחה:noun" undotted="ארוחה"><noun gender="feminine" plural="wt"/></item>
<item id="ארוטיקה:noun" undotted="ארוטיקה"><noun gender="feminine" plural="none"/></item>
<item id="ארומה:noun" undotted="ארומה"><noun gender="feminine" plural="wt"/></item>
<item id="ארומתרפיה:noun" undotted="ארומתרפיה"><noun gender="feminine" plural="none"/></item>
<item id="ארון:noun" undotted="ארון"><noun gender="masculine" plural="wt"/></item>
<item id="ארונית:noun" undotted="ארונית"><noun gender="feminine" plural="wt"/></item>
<item id="ארוס:noun" undotted="ארוס"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ארז:noun" undotted="ארז"><noun gender="masculine" plural="im"/></item>
<item id="ארטילריה:noun" undotted="ארטילריה"><noun gender="feminine" plural="none"/></item>
<item id="ארטיסט:noun" undotted="ארטיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ארטיפקט:noun" undotted="ארטיפקט"><noun gender="masculine" plural="im"/></item>
<item id="ארטיק:noun" undotted="ארטיק"><noun gender="masculine" plural="im"/></item>
<item id="ארטישוק:noun" undotted="ארטישוק"><noun gender="masculine" plural="im"/></item>
<item id="אריג:noun" undotted="אריג"><noun gender="masculine" plural="im"/></item>
<item id="אריגה:noun" undotted="אריגה"><noun gender="feminine" plural="none"/></item>
<item id="אריה:noun" undotted="אריה"><noun gender="masculine" plural="wt"/></item>
<item id="אריזה:noun" undotted="אריזה"><noun gender="feminine" plural="wt"/></item>
<item id="אריח:noun" undotted="אריח"><noun gender="masculine" plural="im"/></item>
<item id="אריכות:noun" undotted="אריכות"><noun gender="feminine" plural="none"/></item>
<item id="אריס:noun" undotted="אריס"><noun gender="masculine" plural="im"/></item>
<item id="אריסות:noun" undotted="אריסות"><noun gender="feminine" plural="none"/></item>
<item id="אריסטוקרטיה:noun" undotted="אריסטוקרטיה"><noun gender="feminine" plural="wt"/></item>
<item id="אריתמטיקה:noun" undotted="אריתמטיקה"><noun gender="feminine" plural="none"/></item>
<item id="ארכאולוג:noun" undotted="ארכאולוג" spellings="ארכיאולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ארכאולוגיה:noun" undotted="ארכאולוגיה" spellings="ארכיאולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="ארכובה:noun" undotted="ארכובה"><noun gender="feminine" plural="wt"/></item>
<item id="ארכוף:noun" undotted="ארכוף"><noun gender="masculine" plural="im"/></item>
<item id="ארכיב:noun" undotted="ארכיב"><noun gender="masculine" plural="im"/></item>
<item id="ארכיבישוף:noun" undotted="ארכיבישוף"><noun gender="masculine" plural="im"/></item>
<item id="ארכידוכס:noun" undotted="ארכידוכס"><noun gender="masculine" plural="im"/></item>
<item id="ארכיון:noun" undotted="ארכיון"><noun gender="masculine" plural="im"/></item>
<item id="ארכיטיפ:noun" undotted="ארכיטיפ"><noun gender="masculine" plural="im"/></item>
<item id="ארכיטקט:noun" undotted="ארכיטקט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ארכיטקטורה:noun" undotted="ארכיטקטורה"><noun gender="feminine" plural="wt"/></item>
<item id="ארכיפלג:noun" undotted="ארכיפלג"><noun gender="masculine" plural="im"/></item>
<item id="ארכנופוביה:noun" undotted="ארכנופוביה"><noun gender="feminine" plural="none"/></item>
<item id="ארמדה:noun" undotted="ארמדה"><noun gender="feminine" plural="wt"/></item>
<item id="ארמדיל:noun" undotted="ארמדיל"><noun gender="masculine" plural="im"/></item>
<item id="ארמון:noun" undotted="ארמון"><noun gender="masculine" plural="wt"/></item>
<item id="ארמי:noun" undotted="ארמי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ארמייה:noun" undotted="ארמייה"><noun gender="feminine" plural="wt"/></item>
<item id="ארמית:noun" undotted="ארמית"><noun gender="feminine" plural="none"/></item>
<item id="ארמני:noun" undotted="ארמני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ארמנית:noun" undotted="ארמנית"><noun gender="feminine" plural="none"/></item>
<item id="ארנב:noun" undotted="ארנב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ארנבון:noun" undotted="ארנבון"><noun gender="masculine" plural="im"/></item>
<item id="ארנבת:noun" undotted="ארנבת"><noun gender="feminine" plural="wt"/></item>
<item id="ארנה:noun" undotted="ארנה"><noun gender="feminine" plural="wt"/></item>
<item id="ארנונה:noun" undotted="ארנונה"><noun gender="feminine" plural="wt"/></item>
<item id="ארנק:noun" undotted="ארנק"><noun gender="masculine" plural="im"/></item>
<item id="ארס:noun" undotted="ארס"><noun gender="masculine" plural="im"/></item>
<item id="ארסיות:noun" undotted="ארסיות"><noun gender="feminine" plural="none"/></item>
<item id="ארסן:noun" undotted="ארסן"><noun gender="masculine" plural="none"/></item>
<item id="ארסנל:noun" undotted="ארסנל"><noun gender="masculine" plural="im"/></item>
<item id="ארץ:noun" undotted="ארץ"><noun gender="feminine" plural="wt"/></item>
<item id="ארקדה:noun" undotted="ארקדה"><noun gender="feminine" plural="wt"/></item>
<item id="ארשת:noun" undotted="ארשת"><noun gender="feminine" plural="none"/></item>
<item id="אש:noun" undotted="אש"><noun gender="feminine" plural="none" inflectionBase="איש"/></item>
<item id="אשד:noun" undotted="אשד"><noun gender="masculine" plural="im wt"/></item>
<item id="אשוח:noun" undotted="אשוח"><noun gender="masculine" plural="im"/></item>
<item id="אשוחית:noun" undotted="אשוחית"><noun gender="feminine" plural="wt"/></item>
<item id="אשורי:noun" undotted="אשורי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אשורית:noun" undotted="אשורית"><noun gender="feminine" plural="none"/></item>
<item id="אשחר:noun" undotted="אשחר"><noun gender="masculine" plural="im"/></item>
<item id="אשך:noun" undotted="אשך"><noun gender="masculine" plural="im"/></item>
<item id="אשכבה:noun" undotted="אשכבה"><noun gender="feminine" plural="none"/></item>
<item id="אשכול:noun" undotted="אשכול"><noun gender="masculine" plural="wt"/></item>
<item id="אשכולית:noun" undotted="אשכולית"><noun gender="feminine" plural="wt"/></item>
<item id="אשכנזי:noun" undotted="אשכנזי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="אשל:noun" undotted="אשל"><noun gender="masculine" plural="im"/></item>
<item id="אשלג:noun" undotted="אשלג"><noun gender="masculine" plural="none"/></item>
<item id="אשלגן:noun" undotted="אשלגן"><noun gender="masculine" plural="none"/></item>
<item id="אשליה:noun" undotted="אשליה" spellings="אשלייה"><noun gender="feminine" plural="wt"/></item>
<item id="אשם:noun" undotted="אשם"><noun gender="masculine" plural="im"/></item>
<item id="אשמאי:noun" undotted="אשמאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אשמה:noun" undotted="אשמה"><noun gender="feminine" plural="wt"/></item>
<item id="אשמורה:noun" undotted="אשמורה"><noun gender="feminine" plural="wt"/></item>
<item id="אשמורת:noun" undotted="אשמורת"><noun gender="feminine" plural="wt"/></item>
<item id="אשנב:noun" undotted="אשנב"><noun gender="masculine" plural="im"/></item>
<item id="אשף:noun" undotted="אשף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אשפה:noun" undotted="אשפה"><noun gender="feminine" plural="wt"/></item>
<item id="אשפוז:noun" undotted="אשפוז" spellings="אישפוז"><noun gender="masculine" plural="im"/></item>
<item id="אשפרה:noun" undotted="אשפרה"><noun gender="feminine" plural="wt"/></item>
<item id="אשראי:noun" undotted="אשראי"><noun gender="masculine" plural="im"/></item>
<item id="אשרה:noun" undotted="אשרה"><noun gender="feminine" plural="wt"/></item>
<item id="אשרור:noun" undotted="אשרור" spellings="אישרור"><noun gender="masculine" plural="im"/></item>
<item id="אתאיזם:noun" undotted="אתאיזם"><noun gender="masculine" plural="none"/></item>
<item id="אתאיסט:noun" undotted="אתאיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אתגר:noun" undotted="אתגר"><noun gender="masculine" plural="im"/></item>
<item id="אתולוגיה:noun" undotted="אתולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="אתון:noun" undotted="אתון"><noun gender="feminine" plural="wt"/></item>
<item id="אתונאי:noun" undotted="אתונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אתוס:noun" undotted="אתוס"><noun gender="masculine" plural="im"/></item>
<item id="אתחול:noun" undotted="אתחול"><noun gender="masculine" plural="im"/></item>
<item id="אתיופי:noun" undotted="אתיופי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="אתילן:noun" undotted="אתילן"><noun gender="masculine" plural="im"/></item>
<item id="אתיקה:noun" undotted="אתיקה"><noun gender="feminine" plural="wt"/></item>
<item id="אתלט:noun" undotted="אתלט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="אתלטיקה:noun" undotted="אתלטיקה"><noun gender="feminine" plural="none"/></item>
<item id="אתנוגרפיה:noun" undotted="אתנוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="אתנול:noun" undotted="אתנול"><noun gender="masculine" plural="none"/></item>
<item id="אתנולוגיה:noun" undotted="אתנולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="אתנוצנטריות:noun" undotted="אתנוצנטריות"><noun gender="feminine" plural="none"/></item>
<item id="אתנחתא:noun" undotted="אתנחתא"><noun gender="feminine" plural="none" possessive="false"/></item>
<item id="אתנחתה:noun" undotted="אתנחתה"><noun gender="feminine" plural="wt"/></item>
<item id="אתניות:noun" undotted="אתניות"><noun gender="feminine" plural="none"/></item>
<item id="אתנן:noun" undotted="אתנן"><noun gender="masculine" plural="none"/></item>
<item id="אתר:noun" undotted="אתר"><noun gender="masculine" plural="im"/></item>
<item id="אתרוג:noun" undotted="אתרוג"><noun gender="masculine" plural="im"/></item>
<item id="בא:noun" undotted="בא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="באג:noun" undotted="באג"><noun gender="masculine" plural="im"/></item>
<item id="באובב:noun" undotted="באובב"><noun gender="masculine" plural="im"/></item>
<item id="באולינג:noun" undotted="באולינג"><noun gender="masculine" plural="none"/></item>
<item id="באנר:noun" undotted="באנר"><noun gender="masculine" plural="im"/></item>
<item id="באסה:noun" undotted="באסה"><noun gender="feminine" plural="none"/></item>
<item id="באסקי:noun" undotted="באסקי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="באר:noun" undotted="באר"><noun gender="feminine" plural="wt"/></item>
<item id="בארוק:noun" undotted="בארוק"><noun gender="masculine" plural="none"/></item>
<item id="בבואה:noun" undotted="בבואה"><noun gender="feminine" plural="wt"/></item>
<item id="בבון:noun" undotted="בבון"><noun gender="masculine" plural="im"/></item>
<item id="בבונג:noun" undotted="בבונג"><noun gender="masculine" plural="im"/></item>
<item id="בבלי:noun" undotted="בבלי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בבלית:noun" undotted="בבלית"><noun gender="feminine" plural="none"/></item>
<item id="בג:noun" undotted="בג"><noun gender="masculine" plural="im"/></item>
<item id="בגד:noun" undotted="בגד"><noun gender="masculine" plural="im"/></item>
<item id="בגט:noun" undotted="בגט"><noun gender="masculine" plural="im"/></item>
<item id="בגידה:noun" undotted="בגידה"><noun gender="feminine" plural="wt"/></item>
<item id="בגיר:noun" undotted="בגיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="בגירות:noun" undotted="בגירות"><noun gender="feminine" plural="none"/></item>
<item id="בגרות:noun" undotted="בגרות"><noun gender="feminine" plural="wt"/></item>
<item id="בד:noun" undotted="בד"><noun gender="masculine" plural="im"/></item>
<item id="בדאי:noun" undotted="בדאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בדואי:noun" undotted="בדואי" spellings="בדווי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בדולח:noun" undotted="בדולח"><noun gender="masculine" plural="none"/></item>
<item id="בדותה:noun" undotted="בדותה"><noun gender="feminine" plural="wt"/></item>
<item id="בדחן:noun" undotted="בדחן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בדיד:noun" undotted="בדיד"><noun gender="masculine" plural="im"/></item>
<item id="בדידות:noun" undotted="בדידות"><noun gender="feminine" plural="none"/></item>
<item id="בדיה:noun" undotted="בדיה"><noun gender="feminine" plural="wt"/></item>
<item id="בדיון:noun" undotted="בדיון"><noun gender="masculine" plural="im"/></item>
<item id="בדיחה:noun" undotted="בדיחה"><noun gender="feminine" plural="wt"/></item>
<item id="בדיל:noun" undotted="בדיל"><noun gender="masculine" plural="im"/></item>
<item id="בדיקה:noun" undotted="בדיקה"><noun gender="feminine" plural="wt"/></item>
<item id="בדל:noun" undotted="בדל"><noun gender="masculine" plural="im"/></item>
<item id="בדלן:noun" undotted="בדלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בדלנות:noun" undotted="בדלנות"><noun gender="feminine" plural="none"/></item>
<item id="בדמינטון:noun" undotted="בדמינטון"><noun gender="masculine" plural="im"/></item>
<item id="בדק:noun" undotted="בדק"><noun gender="masculine" plural="im"/></item>
<item id="בדרן:noun" undotted="בדרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בהאי:noun" undotted="בהאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בהט:noun" undotted="בהט"><noun gender="masculine" plural="none"/></item>
<item id="בהייה:noun" undotted="בהייה"><noun gender="feminine" plural="wt"/></item>
<item id="בהילות:noun" undotted="בהילות"><noun gender="feminine" plural="none"/></item>
<item id="בהירות:noun" undotted="בהירות"><noun gender="feminine" plural="wt"/></item>
<item id="בהלה:noun" undotted="בהלה"><noun gender="feminine" plural="wt"/></item>
<item id="בהמה:noun" undotted="בהמה"><noun gender="feminine" plural="wt"/></item>
<item id="בהרת:noun" undotted="בהרת"><noun gender="feminine" plural="wt"/></item>
<item id="בוא:noun" undotted="בוא"><noun gender="masculine" plural="none"/></item>
<item id="בואש:noun" undotted="בואש"><noun gender="masculine" plural="im"/></item>
<item id="בובה:noun" undotted="בובה"><noun gender="feminine" plural="wt"/></item>
<item id="בובנאי:noun" undotted="בובנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בוגד:noun" undotted="בוגד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בוגדנות:noun" undotted="בוגדנות"><noun gender="feminine" plural="none"/></item>
<item id="בוגר:noun" undotted="בוגר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בודד:noun" undotted="בודד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בודהיזם:noun" undotted="בודהיזם"><noun gender="masculine" plural="none"/></item>
<item id="בודהיסט:noun" undotted="בודהיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בודק:noun" undotted="בודק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בודקה:noun" undotted="בודקה"><noun gender="masculine" plural="im"/></item>
<item id="בוהו:noun" undotted="בוהו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="בוהמה:noun" undotted="בוהמה"><noun gender="feminine" plural="none"/></item>
<item id="בוהן:noun" undotted="בוהן"><noun gender="feminine" plural="בהונות"/></item>
<item id="בוז:noun" undotted="בוז"><noun gender="masculine" plural="none"/></item>
<item id="בוזון:noun" undotted="בוזון"><noun gender="masculine" plural="im"/></item>
<item id="בוחן:noun" undotted="בוחן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בוחן:noun:2" undotted="בוחן"><noun gender="masculine" plural="בחנים"/></item>
<item id="בוחר:noun" undotted="בוחר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בוט:noun" undotted="בוט"><noun gender="masculine" plural="im"/></item>
<item id="בוטוליזם:noun" undotted="בוטוליזם"><noun gender="masculine" plural="none"/></item>
<item id="בוטוקס:noun" undotted="בוטוקס"><noun gender="masculine" plural="none"/></item>
<item id="בוטיק:noun" undotted="בוטיק"><noun gender="masculine" plural="im"/></item>
<item id="בוטן:noun" undotted="בוטן"><noun gender="masculine" plural="im"/></item>
<item id="בוטניקאי:noun" undotted="בוטניקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בוטניקה:noun" undotted="בוטניקה"><noun gender="feminine" plural="none"/></item>
<item id="בוטקה:noun" undotted="בוטקה"><noun gender="masculine" plural="im"/></item>
<item id="בוידעם:noun" undotted="בוידעם"><noun gender="masculine" plural="im"/></item>
<item id="בוכטה:noun" undotted="בוכטה"><noun gender="feminine" plural="wt"/></item>
<item id="בוכנה:noun" undotted="בוכנה"><noun gender="feminine" plural="wt"/></item>
<item id="בוכרי:noun" undotted="בוכרי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בול:noun" undotted="בול"><noun gender="masculine" plural="im"/></item>
<item id="בולאי:noun" undotted="בולאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בולבול:noun" undotted="בולבול"><noun gender="masculine" plural="im"/></item>
<item id="בולבוס:noun" undotted="בולבוס"><noun gender="masculine" plural="im"/></item>
<item id="בולגרי:noun" undotted="בולגרי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בולגרית:noun" undotted="בולגרית"><noun gender="feminine" plural="none"/></item>
<item id="בולדוג:noun" undotted="בולדוג"><noun gender="masculine" plural="im"/></item>
<item id="בולדוזר:noun" undotted="בולדוזר"><noun gender="masculine" plural="im"/></item>
<item id="בולוס:noun" undotted="בולוס"><noun gender="masculine" plural="im"/></item>
<item id="בולימיה:noun" undotted="בולימיה"><noun gender="feminine" plural="wt"/></item>
<item id="בולמוס:noun" undotted="בולמוס"><noun gender="masculine" plural="im"/></item>
<item id="בולס:noun" undotted="בולס"><noun gender="masculine" plural="im"/></item>
<item id="בולען:noun" undotted="בולען"><noun gender="masculine" plural="im"/></item>
<item id="בולרו:noun" undotted="בולרו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="בולשביזם:noun" undotted="בולשביזם"><noun gender="masculine" plural="none"/></item>
<item id="בולשביק:noun" undotted="בולשביק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בולשיט:noun" undotted="בולשיט"><noun gender="masculine" plural="none"/></item>
<item id="בולשת:noun" undotted="בולשת"><noun gender="feminine" plural="wt"/></item>
<item id="בום:noun" undotted="בום"><noun gender="masculine" plural="im"/></item>
<item id="בומרנג:noun" undotted="בומרנג"><noun gender="masculine" plural="im"/></item>
<item id="בונה:noun" undotted="בונה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="בונוס:noun" undotted="בונוס"><noun gender="masculine" plural="im"/></item>
<item id="בונסאי:noun" undotted="בונסאי"><noun gender="masculine" plural="none"/></item>
<item id="בונקר:noun" undotted="בונקר"><noun gender="masculine" plural="im"/></item>
<item id="בוס:noun" undotted="בוס"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בוסר:noun" undotted="בוסר"><noun gender="masculine" plural="none"/></item>
<item id="בוסתן:noun" undotted="בוסתן"><noun gender="masculine" plural="im"/></item>
<item id="בועה:noun" undotted="בועה"><noun gender="feminine" plural="wt"/></item>
<item id="בופה:noun" undotted="בופה"><noun gender="masculine" plural="none"/></item>
<item id="בופר:noun" undotted="בופר"><noun gender="masculine" plural="im"/></item>
<item id="בוץ:noun" undotted="בוץ"><noun gender="masculine" plural="none"/></item>
<item id="בוצה:noun" undotted="בוצה"><noun gender="feminine" plural="wt"/></item>
<item id="בוקיצה:noun" undotted="בוקיצה"><noun gender="feminine" plural="wt"/></item>
<item id="בוקסר:noun" undotted="בוקסר"><noun gender="masculine" plural="im"/></item>
<item id="בוקר:noun" undotted="בוקר"><noun gender="masculine" plural="בקרים"/></item>
<item id="בוקר:noun:2" undotted="בוקר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בור:noun" undotted="בור"><noun gender="masculine" plural="wt"/></item>
<item id="בורא:noun" undotted="בורא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="בורג:noun" undotted="בורג"><noun gender="masculine" plural="ברגים"/></item>
<item id="בורגול:noun" undotted="בורגול"><noun gender="masculine" plural="im"/></item>
<item id="בורגנות:noun" undotted="בורגנות"><noun gender="feminine" plural="none"/></item>
<item id="בורגני:noun" undotted="בורגני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בורגר:noun" undotted="בורגר"><noun gender="masculine" plural="im"/></item>
<item id="בורדל:noun" undotted="בורדל"><noun gender="masculine" plural="im"/></item>
<item id="בורות:noun" undotted="בורות"><noun gender="feminine" plural="none"/></item>
<item id="בורסה:noun" undotted="בורסה"><noun gender="feminine" plural="wt"/></item>
<item id="בורקה:noun" undotted="בורקה"><noun gender="feminine" plural="wt"/></item>
<item id="בורקס:noun" undotted="בורקס"><noun gender="masculine" plural="im"/></item>
<item id="בורר:noun" undotted="בורר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בוררות:noun" undotted="בוררות"><noun gender="feminine" plural="wt"/></item>
<item id="בורשט:noun" undotted="בורשט"><noun gender="masculine" plural="im"/></item>
<item id="בושה:noun" undotted="בושה"><noun gender="feminine" plural="wt"/></item>
<item id="בושם:noun" undotted="בושם"><noun gender="masculine" plural="בשמים"/></item>
<item id="בושת:noun" undotted="בושת"><noun gender="feminine" plural="none"/></item>
<item id="בז:noun" undotted="בז"><noun gender="masculine" plural="im"/></item>
<item id="בזאר:noun" undotted="בזאר" spellings="באזאר"><noun gender="masculine" plural="im"/></item>
<item id="בזבוז:noun" undotted="בזבוז"><noun gender="masculine" plural="im"/></item>
<item id="בזבזנות:noun" undotted="בזבזנות"><noun gender="feminine" plural="none"/></item>
<item id="בזוקה:noun" undotted="בזוקה"><noun gender="feminine" plural="wt"/></item>
<item id="בזיזה:noun" undotted="בזיזה"><noun gender="feminine" plural="wt"/></item>
<item id="בזיליקה:noun" undotted="בזיליקה" spellings="בסיליקה"><noun gender="feminine" plural="wt"/></item>
<item id="בזיליקום:noun" undotted="בזיליקום"><noun gender="masculine" plural="im"/></item>
<item id="בזלת:noun" undotted="בזלת"><noun gender="feminine" plural="wt"/></item>
<item id="בזק:noun" undotted="בזק"><noun gender="masculine" plural="none"/></item>
<item id="בחור:noun" undotted="בחור"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="בחורה:noun" undotted="בחורה"><noun gender="feminine" plural="wt"/></item>
<item id="בחילה:noun" undotted="בחילה"><noun gender="feminine" plural="wt"/></item>
<item id="בחינה:noun" undotted="בחינה"><noun gender="feminine" plural="wt"/></item>
<item id="בחיר:noun" undotted="בחיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="בחירה:noun" undotted="בחירה"><noun gender="feminine" plural="wt"/></item>
<item id="בחירות:noun" undotted="בחירות"><noun gender="feminine" number="plural"/></item>
<item id="בחישה:noun" undotted="בחישה"><noun gender="feminine" plural="wt"/></item>
<item id="בחרות:noun" undotted="בחרות"><noun gender="feminine" plural="wt"/></item>
<item id="בטוחה:noun" undotted="בטוחה"><noun gender="feminine" plural="wt"/></item>
<item id="בטון:noun" undotted="בטון"><noun gender="masculine" plural="im"/></item>
<item id="בטטה:noun" undotted="בטטה"><noun gender="feminine" plural="wt"/></item>
<item id="בטיחות:noun" undotted="בטיחות"><noun gender="feminine" plural="none"/></item>
<item id="בטלות:noun" undotted="בטלות"><noun gender="feminine" plural="none"/></item>
<item id="בטלן:noun" undotted="בטלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בטן:noun" undotted="בטן"><noun gender="feminine" plural="בטנים"/></item>
<item id="בטנה:noun" undotted="בטנה"><noun gender="feminine" plural="wt"/></item>
<item id="בטריה:noun" undotted="בטריה"><noun gender="feminine" plural="wt"/></item>
<item id="ביאור:noun" undotted="ביאור"><noun gender="masculine" plural="im"/></item>
<item id="ביאנלה:noun" undotted="ביאנלה"><noun gender="feminine" plural="wt"/></item>
<item id="ביב:noun" undotted="ביב"><noun gender="masculine" plural="im"/></item>
<item id="ביבליוגרפיה:noun" undotted="ביבליוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="ביבליותרפיה:noun" undotted="ביבליותרפיה"><noun gender="feminine" plural="none"/></item>
<item id="ביגוד:noun" undotted="ביגוד"><noun gender="masculine" plural="none"/></item>
<item id="ביגמיה:noun" undotted="ביגמיה"><noun gender="feminine" plural="none"/></item>
<item id="בידוד:noun" undotted="בידוד"><noun gender="masculine" plural="im"/></item>
<item id="בידול:noun" undotted="בידול"><noun gender="masculine" plural="none"/></item>
<item id="בידוק:noun" undotted="בידוק"><noun gender="masculine" plural="im"/></item>
<item id="בידור:noun" undotted="בידור"><noun gender="masculine" plural="none"/></item>
<item id="ביהביוריזם:noun" undotted="ביהביוריזם"><noun gender="masculine" plural="none"/></item>
<item id="ביואינפורמטיקה:noun" undotted="ביואינפורמטיקה"><noun gender="feminine" plural="none"/></item>
<item id="ביואתיקה:noun" undotted="ביואתיקה"><noun gender="feminine" plural="none"/></item>
<item id="ביוב:noun" undotted="ביוב"><noun gender="masculine" plural="im"/></item>
<item id="ביוגל:noun" undotted="ביוגל"><noun gender="masculine" plural="im"/></item>
<item id="ביוגרף:noun" undotted="ביוגרף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ביוגרפיה:noun" undotted="ביוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="ביוטכנולוגיה:noun" undotted="ביוטכנולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="ביוכימאי:noun" undotted="ביוכימאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ביוכימיה:noun" undotted="ביוכימיה"><noun gender="feminine" plural="wt"/></item>
<item id="ביולוג:noun" undotted="ביולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ביולוגיה:noun" undotted="ביולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="ביומטריה:noun" undotted="ביומטריה"><noun gender="feminine" plural="wt"/></item>
<item id="ביומכניקה:noun" undotted="ביומכניקה"><noun gender="feminine" plural="none"/></item>
<item id="ביומסה:noun" undotted="ביומסה"><noun gender="feminine" plural="wt"/></item>
<item id="ביון:noun" undotted="ביון"><noun gender="masculine" plural="im"/></item>
<item id="ביוספרה:noun" undotted="ביוספרה" spellings="ביוספירה"><noun gender="feminine" plural="wt"/></item>
<item id="ביופידבק:noun" undotted="ביופידבק"><noun gender="masculine" plural="im"/></item>
<item id="ביופיזיקה:noun" undotted="ביופיזיקה"><noun gender="feminine" plural="none"/></item>
<item id="ביופסיה:noun" undotted="ביופסיה"><noun gender="feminine" plural="wt"/></item>
<item id="ביוץ:noun" undotted="ביוץ"><noun gender="masculine" plural="none"/></item>
<item id="ביורוקרט:noun" undotted="ביורוקרט" spellings="בירוקרט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ביורוקרטיה:noun" undotted="ביורוקרטיה" spellings="בירוקרטיה"><noun gender="feminine" plural="wt"/></item>
<item id="ביות:noun" undotted="ביות"><noun gender="masculine" plural="none"/></item>
<item id="ביזה:noun" undotted="ביזה"><noun gender="feminine" plural="wt"/></item>
<item id="ביזוי:noun" undotted="ביזוי"><noun gender="masculine" plural="none"/></item>
<item id="ביזון:noun" undotted="ביזון"><noun gender="masculine" plural="im"/></item>
<item id="ביזור:noun" undotted="ביזור"><noun gender="masculine" plural="none"/></item>
<item id="ביזיון:noun" undotted="ביזיון"><noun gender="masculine" plural="wt"/></item>
<item id="ביזנטי:noun" undotted="ביזנטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ביזנס:noun" undotted="ביזנס"><noun gender="masculine" plural="none"/></item>
<item id="ביט:noun" undotted="ביט"><noun gender="masculine" plural="im"/></item>
<item id="ביטאון:noun" undotted="ביטאון" spellings="בטאון"><noun gender="masculine" plural="im"/></item>
<item id="ביטוח:noun" undotted="ביטוח"><noun gender="masculine" plural="im"/></item>
<item id="ביטוי:noun" undotted="ביטוי" spellings="בטוי"><noun gender="masculine" plural="im"/></item>
<item id="ביטול:noun" undotted="ביטול" spellings="בטול"><noun gender="masculine" plural="im"/></item>
<item id="ביטומן:noun" undotted="ביטומן"><noun gender="masculine" plural="im"/></item>
<item id="ביטחון:noun" undotted="ביטחון" spellings="בטחון"><noun gender="masculine" plural="wt"/></item>
<item id="ביטניק:noun" undotted="ביטניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ביטקוין:noun" undotted="ביטקוין"><noun gender="masculine" plural="im"/></item>
<item id="בייביסיטר:noun" undotted="בייביסיטר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בייגל:noun" undotted="בייגל"><noun gender="masculine" plural="im"/></item>
<item id="בייגלה:noun" undotted="בייגלה"><noun gender="masculine" plural="none"/></item>
<item id="בייסבול:noun" undotted="בייסבול"><noun gender="masculine" plural="none"/></item>
<item id="בייקון:noun" undotted="בייקון"><noun gender="masculine" plural="none"/></item>
<item id="ביישן:noun" undotted="ביישן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ביישנות:noun" undotted="ביישנות"><noun gender="feminine" plural="none"/></item>
<item id="ביכורים:noun" undotted="ביכורים"><noun gender="masculine" number="plural"/></item>
<item id="בילהרציה:noun" undotted="בילהרציה"><noun gender="feminine" plural="wt"/></item>
<item id="בילוי:noun" undotted="בילוי"><noun gender="masculine" plural="im"/></item>
<item id="בילוש:noun" undotted="בילוש"><noun gender="masculine" plural="none"/></item>
<item id="ביליארד:noun" undotted="ביליארד"><noun gender="masculine" plural="none"/></item>
<item id="בילירובין:noun" undotted="בילירובין"><noun gender="masculine" plural="none"/></item>
<item id="בימה:noun" undotted="בימה"><noun gender="feminine" plural="wt"/></item>
<item id="בימוי:noun" undotted="בימוי"><noun gender="masculine" plural="im"/></item>
<item id="בינגו:noun" undotted="בינגו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="בינה:noun" undotted="בינה"><noun gender="feminine" plural="wt"/></item>
<item id="בינוי:noun" undotted="בינוי"><noun gender="masculine" plural="none"/></item>
<item id="ביניים:noun" undotted="ביניים"><noun gender="masculine" number="dual"/></item>
<item id="ביס:noun" undotted="ביס"><noun gender="masculine" plural="im"/></item>
<item id="ביסוס:noun" undotted="ביסוס"><noun gender="masculine" plural="im"/></item>
<item id="ביסמות:noun" undotted="ביסמות"><noun gender="masculine" plural="none"/></item>
<item id="ביסקוויט:noun" undotted="ביסקוויט"><noun gender="masculine" plural="im"/></item>
<item id="ביעור:noun" undotted="ביעור"><noun gender="masculine" plural="none"/></item>
<item id="ביפר:noun" undotted="ביפר"><noun gender="masculine" plural="im"/></item>
<item id="ביצה:noun" undotted="ביצה"><noun gender="feminine" plural="im"/></item>
<item id="ביצה:noun:2" undotted="ביצה"><noun gender="feminine" plural="wt"/></item>
<item id="ביצוע:noun" undotted="ביצוע" spellings="בצוע"><noun gender="masculine" plural="im"/></item>
<item id="ביצור:noun" undotted="ביצור"><noun gender="masculine" plural="im"/></item>
<item id="ביצית:noun" undotted="ביצית"><noun gender="feminine" plural="wt"/></item>
<item id="ביקוע:noun" undotted="ביקוע"><noun gender="masculine" plural="im"/></item>
<item id="ביקור:noun" undotted="ביקור"><noun gender="masculine" plural="im"/></item>
<item id="ביקורת:noun" undotted="ביקורת" spellings="בקורת"><noun gender="feminine" plural="wt"/></item>
<item id="ביקורתיות:noun" undotted="ביקורתיות"><noun gender="feminine" plural="none"/></item>
<item id="ביקוש:noun" undotted="ביקוש"><noun gender="masculine" plural="im"/></item>
<item id="ביקיני:noun" undotted="ביקיני"><noun gender="masculine" plural="iim"/></item>
<item id="בירה:noun" undotted="בירה"><noun gender="feminine" plural="wt"/></item>
<item id="בירור:noun" undotted="בירור"><noun gender="masculine" plural="im"/></item>
<item id="ביש:noun" undotted="ביש"><noun gender="masculine" plural="none"/></item>
<item id="בישול:noun" undotted="בישול"><noun gender="masculine" plural="im"/></item>
<item id="בישום:noun" undotted="בישום"><noun gender="masculine" plural="im"/></item>
<item id="בישוף:noun" undotted="בישוף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בישופות:noun" undotted="בישופות"><noun gender="feminine" plural="wt"/></item>
<item id="בישור:noun" undotted="בישור"><noun gender="masculine" plural="im"/></item>
<item id="בית:noun" undotted="בית"><noun gender="masculine" plural="בתים"/></item>
<item id="ביתור:noun" undotted="ביתור"><noun gender="masculine" plural="im"/></item>
<item id="ביתן:noun" undotted="ביתן"><noun gender="masculine" plural="im"/></item>
<item id="בכור:noun" undotted="בכור"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="בכורה:noun" undotted="בכורה"><noun gender="feminine" plural="wt"/></item>
<item id="בכי:noun" undotted="בכי"><noun gender="masculine" plural="none"/></item>
<item id="בכייה:noun" undotted="בכייה"><noun gender="feminine" plural="wt"/></item>
<item id="בכיין:noun" undotted="בכיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בכיר:noun" undotted="בכיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="בלאי:noun" undotted="בלאי"><noun gender="masculine" plural="none"/></item>
<item id="בלבול:noun" undotted="בלבול"><noun gender="masculine" plural="im"/></item>
<item id="בלגי:noun" undotted="בלגי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בלגן:noun" undotted="בלגן" spellings="בלאגן"><noun gender="masculine" plural="im"/></item>
<item id="בלדה:noun" undotted="בלדה"><noun gender="feminine" plural="wt"/></item>
<item id="בלדר:noun" undotted="בלדר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בלהות:noun" undotted="בלהות"><noun gender="feminine" number="plural"/></item>
<item id="בלו:noun" undotted="בלו"><noun gender="masculine" plural="none"/></item>
<item id="בלוג:noun" undotted="בלוג"><noun gender="masculine" plural="im"/></item>
<item id="בלוגר:noun" undotted="בלוגר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בלוז:noun" undotted="בלוז"><noun gender="masculine" plural="none"/></item>
<item id="בלוט:noun" undotted="בלוט"><noun gender="masculine" plural="im"/></item>
<item id="בלוטה:noun" undotted="בלוטה"><noun gender="feminine" plural="wt"/></item>
<item id="בלון:noun" undotted="בלון"><noun gender="masculine" plural="im"/></item>
<item id="בלונד:noun" undotted="בלונד"><noun gender="masculine" plural="im"/></item>
<item id="בלונדה:noun" undotted="בלונדה"><noun gender="feminine" plural="wt"/></item>
<item id="בלוף:noun" undotted="בלוף"><noun gender="masculine" plural="im"/></item>
<item id="בלוק:noun" undotted="בלוק"><noun gender="masculine" plural="im"/></item>
<item id="בלורית:noun" undotted="בלורית"><noun gender="feminine" plural="wt"/></item>
<item id="בלט:noun" undotted="בלט"><noun gender="masculine" plural="im"/></item>
<item id="בליטה:noun" undotted="בליטה"><noun gender="feminine" plural="wt"/></item>
<item id="בלייה:noun" undotted="בלייה"><noun gender="feminine" plural="wt"/></item>
<item id="בליין:noun" undotted="בליין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בלימה:noun" undotted="בלימה"><noun gender="feminine" plural="wt"/></item>
<item id="בליסטיקה:noun" undotted="בליסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="בליסטרה:noun" undotted="בליסטרה"><noun gender="feminine" plural="awt wt"/></item>
<item id="בליעה:noun" undotted="בליעה"><noun gender="feminine" plural="wt"/></item>
<item id="בליעל:noun" undotted="בליעל"><noun gender="masculine" plural="none"/></item>
<item id="בליץ:noun" undotted="בליץ"><noun gender="masculine" plural="none"/></item>
<item id="בללייקה:noun" undotted="בללייקה"><noun gender="feminine" plural="none"/></item>
<item id="בלם:noun" undotted="בלם"><noun gender="masculine" plural="im"/></item>
<item id="בלן:noun" undotted="בלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בלנדר:noun" undotted="בלנדר"><noun gender="masculine" plural="im"/></item>
<item id="בלעדיות:noun" undotted="בלעדיות"><noun gender="feminine" plural="none"/></item>
<item id="בלרינה:noun" undotted="בלרינה"><noun gender="feminine" plural="wt"/></item>
<item id="בלש:noun" undotted="בלש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בלשן:noun" undotted="בלשן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בלשנות:noun" undotted="בלשנות"><noun gender="feminine" plural="none"/></item>
<item id="במאי:noun" undotted="במאי" spellings="בימאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="במבה:noun" undotted="במבה"><noun gender="feminine" plural="none"/></item>
<item id="במבוק:noun" undotted="במבוק"><noun gender="masculine" plural="im"/></item>
<item id="במה:noun" undotted="במה"><noun gender="feminine" plural="wt"/></item>
<item id="בן:noun" undotted="בן"><noun gender="masculine" plural="im"/></item>
<item id="בנאי:noun" undotted="בנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בנג'ו:noun" undotted="בנג'ו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="בנגלית:noun" undotted="בנגלית"><noun gender="feminine" plural="none"/></item>
<item id="בנדיט:noun" undotted="בנדיט"><noun gender="masculine" plural="im"/></item>
<item id="בנזין:noun" undotted="בנזין"><noun gender="masculine" plural="none"/></item>
<item id="בנזן:noun" undotted="בנזן"><noun gender="masculine" plural="im"/></item>
<item id="בנייה:noun" undotted="בנייה"><noun gender="feminine" plural="wt"/></item>
<item id="בניין:noun" undotted="בניין"><noun gender="masculine" plural="im"/></item>
<item id="בננה:noun" undotted="בננה"><noun gender="feminine" plural="wt"/></item>
<item id="בנק:noun" undotted="בנק"><noun gender="masculine" plural="im"/></item>
<item id="בנקאות:noun" undotted="בנקאות"><noun gender="feminine" plural="none"/></item>
<item id="בנקאי:noun" undotted="בנקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בנקט:noun" undotted="בנקט"><noun gender="masculine" plural="im"/></item>
<item id="בס:noun" undotted="בס"><noun gender="masculine" plural="im"/></item>
<item id="בסון:noun" undotted="בסון"><noun gender="masculine" plural="im"/></item>
<item id="בסטה:noun" undotted="בסטה"><noun gender="feminine" plural="wt"/></item>
<item id="בסיס:noun" undotted="בסיס"><noun gender="masculine" plural="im"/></item>
<item id="בסיסט:noun" undotted="בסיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בעבוע:noun" undotted="בעבוע"><noun gender="masculine" plural="im"/></item>
<item id="בעיה:noun" undotted="בעיה" spellings="בעייה"><noun gender="feminine" plural="wt"/></item>
<item id="בעיטה:noun" undotted="בעיטה"><noun gender="feminine" plural="wt"/></item>
<item id="בעייתיות:noun" undotted="בעייתיות"><noun gender="feminine" plural="none"/></item>
<item id="בעילה:noun" undotted="בעילה"><noun gender="feminine" plural="wt"/></item>
<item id="בעיר:noun" undotted="בעיר"><noun gender="masculine" plural="im"/></item>
<item id="בעירה:noun" undotted="בעירה"><noun gender="feminine" plural="wt"/></item>
<item id="בעל:noun" undotted="בעל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="בעלות:noun" undotted="בעלות"><noun gender="feminine" plural="wt"/></item>
<item id="בעלים:noun" undotted="בעלים"><noun gender="masculine" number="plural"/></item>
<item id="בערות:noun" undotted="בערות"><noun gender="feminine" plural="none"/></item>
<item id="בעתה:noun" undotted="בעתה"><noun gender="feminine" plural="wt"/></item>
<item id="בפטיסטריום:noun" undotted="בפטיסטריום"><noun gender="masculine" plural="none"/></item>
<item id="בצורת:noun" undotted="בצורת"><noun gender="feminine" plural="wt"/></item>
<item id="בציעה:noun" undotted="בציעה"><noun gender="feminine" plural="wt"/></item>
<item id="בציר:noun" undotted="בציר"><noun gender="masculine" plural="im"/></item>
<item id="בצל:noun" undotted="בצל"><noun gender="masculine" plural="im"/></item>
<item id="בצע:noun" undotted="בצע"><noun gender="masculine" plural="none"/></item>
<item id="בצק:noun" undotted="בצק"><noun gender="masculine" plural="im"/></item>
<item id="בצקת:noun" undotted="בצקת"><noun gender="feminine" plural="wt"/></item>
<item id="בקבוק:noun" undotted="בקבוק"><noun gender="masculine" plural="im"/></item>
<item id="בקבוקון:noun" undotted="בקבוקון"><noun gender="masculine" plural="im"/></item>
<item id="בקטריה:noun" undotted="בקטריה"><noun gender="feminine" plural="wt"/></item>
<item id="בקטריולוג:noun" undotted="בקטריולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בקטריולוגיה:noun" undotted="בקטריולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="בקיאות:noun" undotted="בקיאות"><noun gender="feminine" plural="none"/></item>
<item id="בקלאווה:noun" undotted="בקלאווה"><noun gender="feminine" plural="wt"/></item>
<item id="בקע:noun" undotted="בקע"><noun gender="masculine" plural="im"/></item>
<item id="בקעה:noun" undotted="בקעה"><noun gender="feminine" plural="wt"/></item>
<item id="בקר:noun" undotted="בקר"><noun gender="masculine" plural="im"/></item>
<item id="בקרה:noun" undotted="בקרה"><noun gender="feminine" plural="wt"/></item>
<item id="בקשה:noun" undotted="בקשה"><noun gender="feminine" plural="wt"/></item>
<item id="בקשיש:noun" undotted="בקשיש"><noun gender="masculine" plural="im"/></item>
<item id="בקתה:noun" undotted="בקתה"><noun gender="feminine" plural="wt"/></item>
<item id="בר:noun" undotted="בר"><noun gender="masculine" plural="im"/></item>
<item id="ברבור:noun" undotted="ברבור"><noun gender="masculine" plural="im"/></item>
<item id="ברביקיו:noun" undotted="ברביקיו"><noun gender="masculine" plural="none"/></item>
<item id="ברברי:noun" undotted="ברברי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ברד:noun" undotted="ברד"><noun gender="masculine" plural="im"/></item>
<item id="ברדלס:noun" undotted="ברדלס"><noun gender="masculine" plural="im"/></item>
<item id="ברדס:noun" undotted="ברדס"><noun gender="masculine" plural="im"/></item>
<item id="ברדק:noun" undotted="ברדק"><noun gender="masculine" plural="im"/></item>
<item id="ברווז:noun" undotted="ברווז"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ברווזון:noun" undotted="ברווזון"><noun gender="masculine" plural="im"/></item>
<item id="ברוטו:noun" undotted="ברוטו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="ברום:noun" undotted="ברום"><noun gender="masculine" plural="im"/></item>
<item id="ברומטר:noun" undotted="ברומטר"><noun gender="masculine" plural="im"/></item>
<item id="ברומיד:noun" undotted="ברומיד"><noun gender="masculine" plural="im"/></item>
<item id="ברון:noun" undotted="ברון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ברונזה:noun" undotted="ברונזה"><noun gender="feminine" plural="none"/></item>
<item id="ברונטית:noun" undotted="ברונטית"><noun gender="feminine" plural="wt"/></item>
<item id="ברונכוסקופיה:noun" undotted="ברונכוסקופיה"><noun gender="feminine" plural="wt"/></item>
<item id="ברונכיטיס:noun" undotted="ברונכיטיס"><noun gender="masculine" plural="none"/></item>
<item id="ברוקולי:noun" undotted="ברוקולי"><noun gender="masculine" plural="none"/></item>
<item id="ברוקר:noun" undotted="ברוקר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ברוש:noun" undotted="ברוש"><noun gender="masculine" plural="im"/></item>
<item id="ברז:noun" undotted="ברז"><noun gender="masculine" plural="im"/></item>
<item id="ברזייה:noun" undotted="ברזייה"><noun gender="feminine" plural="wt"/></item>
<item id="ברזילאי:noun" undotted="ברזילאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ברזל:noun" undotted="ברזל"><noun gender="masculine" plural="im"/></item>
<item id="ברזנט:noun" undotted="ברזנט"><noun gender="masculine" plural="im"/></item>
<item id="ברחש:noun" undotted="ברחש"><noun gender="masculine" plural="im"/></item>
<item id="בריאה:noun" undotted="בריאה"><noun gender="feminine" plural="wt"/></item>
<item id="בריאות:noun" undotted="בריאות"><noun gender="feminine" plural="none"/></item>
<item id="בריאתנות:noun" undotted="בריאתנות"><noun gender="feminine" plural="none"/></item>
<item id="בריגדה:noun" undotted="בריגדה"><noun gender="feminine" plural="wt"/></item>
<item id="בריגדיר:noun" undotted="בריגדיר"><noun gender="masculine" plural="im"/></item>
<item id="ברידג':noun" undotted="ברידג'"><noun gender="masculine" plural="none"/></item>
<item id="בריום:noun" undotted="בריום"><noun gender="masculine" plural="im"/></item>
<item id="בריון:noun" undotted="בריון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בריונות:noun" undotted="בריונות"><noun gender="feminine" plural="none"/></item>
<item id="בריזה:noun" undotted="בריזה"><noun gender="feminine" plural="wt"/></item>
<item id="בריח:noun" undotted="בריח"><noun gender="masculine" plural="im"/></item>
<item id="בריחה:noun" undotted="בריחה"><noun gender="feminine" plural="wt"/></item>
<item id="בריטון:noun" undotted="בריטון"><noun gender="masculine" plural="im"/></item>
<item id="בריטי:noun" undotted="בריטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ברייה:noun" undotted="ברייה"><noun gender="feminine" plural="wt"/></item>
<item id="ברייל:noun" undotted="ברייל"><noun gender="masculine" plural="im"/></item>
<item id="ברייתא:noun" undotted="ברייתא"><noun gender="feminine" plural="wt" possessive="false"/></item>
<item id="בריכה:noun" undotted="בריכה"><noun gender="feminine" plural="wt"/></item>
<item id="בריליום:noun" undotted="בריליום"><noun gender="masculine" plural="none"/></item>
<item id="בריסטה:noun" undotted="בריסטה"><noun gender="masculine" plural="wt"/></item>
<item id="בריקדה:noun" undotted="בריקדה"><noun gender="feminine" plural="wt"/></item>
<item id="ברירה:noun" undotted="ברירה" spellings="בררה"><noun gender="feminine" plural="wt"/></item>
<item id="ברית:noun" undotted="ברית"><noun gender="feminine" plural="בריתות"/></item>
<item id="ברך:noun" undotted="ברך"><noun gender="feminine" plural="iim"/></item>
<item id="ברכה:noun" undotted="ברכה"><noun gender="feminine" plural="wt"/></item>
<item id="ברמן:noun" undotted="ברמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ברנדי:noun" undotted="ברנדי"><noun gender="masculine" plural="none"/></item>
<item id="ברנז'ה:noun" undotted="ברנז'ה"><noun gender="feminine" plural="wt"/></item>
<item id="ברנש:noun" undotted="ברנש"><noun gender="masculine" plural="im"/></item>
<item id="ברק:noun" undotted="ברק"><noun gender="masculine" plural="im"/></item>
<item id="ברקוד:noun" undotted="ברקוד"><noun gender="masculine" plural="im"/></item>
<item id="ברקזיט:noun" undotted="ברקזיט"><noun gender="masculine" plural="im"/></item>
<item id="ברקית:noun" undotted="ברקית"><noun gender="feminine" plural="wt"/></item>
<item id="ברקן:noun" undotted="ברקן"><noun gender="masculine" plural="im"/></item>
<item id="ברקת:noun" undotted="ברקת"><noun gender="feminine" plural="wt"/></item>
<item id="בררן:noun" undotted="בררן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בשורה:noun" undotted="בשורה"><noun gender="feminine" plural="wt"/></item>
<item id="בשלות:noun" undotted="בשלות"><noun gender="feminine" plural="none"/></item>
<item id="בשלן:noun" undotted="בשלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="בשר:noun" undotted="בשר"><noun gender="masculine" plural="im"/></item>
<item id="בת:noun" undotted="בת"><noun gender="feminine" plural="בנות"/></item>
<item id="בתה:noun" undotted="בתה"><noun gender="feminine" plural="wt"/></item>
<item id="בתולה:noun" undotted="בתולה"><noun gender="feminine" plural="wt"/></item>
<item id="בתולים:noun" undotted="בתולים"><noun gender="masculine" number="plural"/></item>
<item id="בתולין:noun" undotted="בתולין"><noun gender="masculine" number="plural"/></item>
<item id="ג'אגלינג:noun" undotted="ג'אגלינג"><noun gender="masculine" plural="none"/></item>
<item id="ג'אז:noun" undotted="ג'אז" spellings="ג'ז"><noun gender="masculine" plural="none"/></item>
<item id="ג'וב:noun" undotted="ג'וב"><noun gender="masculine" plural="im"/></item>
<item id="ג'ובניק:noun" undotted="ג'ובניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ג'ודו:noun" undotted="ג'ודו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="ג'ודוקא:noun" undotted="ג'ודוקא"><noun gender="masculine" plural="im"/></item>
<item id="ג'וינט:noun" undotted="ג'וינט"><noun gender="masculine" plural="im"/></item>
<item id="ג'ויסטיק:noun" undotted="ג'ויסטיק"><noun gender="masculine" plural="im"/></item>
<item id="ג'ולה:noun" undotted="ג'ולה"><noun gender="feminine" plural="wt"/></item>
<item id="ג'ונגל:noun" undotted="ג'ונגל"><noun gender="masculine" plural="im"/></item>
<item id="ג'וק:noun" undotted="ג'וק"><noun gender="masculine" plural="im"/></item>
<item id="ג'וקר:noun" undotted="ג'וקר"><noun gender="masculine" plural="im"/></item>
<item id="ג'ורה:noun" undotted="ג'ורה"><noun gender="feminine" plural="wt"/></item>
<item id="ג'חנון:noun" undotted="ג'חנון"><noun gender="masculine" plural="im"/></item>
<item id="ג'יבריש:noun" undotted="ג'יבריש"><noun gender="masculine" plural="im"/></item>
<item id="ג'יגולו:noun" undotted="ג'יגולו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="ג'יהאד:noun" undotted="ג'יהאד"><noun gender="masculine" plural="im"/></item>
<item id="ג'ין:noun" undotted="ג'ין"><noun gender="masculine" plural="im"/></item>
<item id="ג'ינג'ר:noun" undotted="ג'ינג'ר"><noun gender="masculine" plural="none"/></item>
<item id="ג'ינגל:noun" undotted="ג'ינגל"><noun gender="masculine" plural="im"/></item>
<item id="ג'ינס:noun" undotted="ג'ינס"><noun gender="masculine" plural="im"/></item>
<item id="ג'יפ:noun" undotted="ג'יפ"><noun gender="masculine" plural="im"/></item>
<item id="ג'ירף:noun" undotted="ג'ירף"><noun gender="masculine" plural="im"/></item>
<item id="ג'ירפה:noun" undotted="ג'ירפה"><noun gender="feminine" plural="wt"/></item>
<item id="ג'ל:noun" undotted="ג'ל"><noun gender="masculine" plural="im"/></item>
<item id="ג'לטין:noun" undotted="ג'לטין"><noun gender="masculine" plural="none"/></item>
<item id="ג'לי:noun" undotted="ג'לי"><noun gender="masculine" plural="none"/></item>
<item id="ג'מוס:noun" undotted="ג'מוס"><noun gender="masculine" plural="im"/></item>
<item id="ג'נדר:noun" undotted="ג'נדר"><noun gender="masculine" plural="im"/></item>
<item id="ג'נוסייד:noun" undotted="ג'נוסייד"><noun gender="masculine" plural="none"/></item>
<item id="ג'נטלמן:noun" undotted="ג'נטלמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ג'נטריפיקציה:noun" undotted="ג'נטריפיקציה"><noun gender="feminine" plural="wt"/></item>
<item id="ג'סטה:noun" undotted="ג'סטה"><noun gender="feminine" plural="wt"/></item>
<item id="ג'קוזי:noun" undotted="ג'קוזי"><noun gender="masculine" plural="none"/></item>
<item id="ג'קט:noun" undotted="ג'קט" spellings="ז'קט"><noun gender="masculine" plural="im"/></item>
<item id="ג'ריקן:noun" undotted="ג'ריקן"><noun gender="masculine" plural="im"/></item>
<item id="גאדג'ט:noun" undotted="גאדג'ט"><noun gender="masculine" plural="im"/></item>
<item id="גאוגרף:noun" undotted="גאוגרף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גאוגרפיה:noun" undotted="גאוגרפיה" spellings="גיאוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="גאודזיה:noun" undotted="גאודזיה"><noun gender="feminine" plural="wt"/></item>
<item id="גאווה:noun" undotted="גאווה"><noun gender="feminine" plural="none"/></item>
<item id="גאוותנות:noun" undotted="גאוותנות"><noun gender="feminine" plural="none"/></item>
<item id="גאולה:noun" undotted="גאולה"><noun gender="feminine" plural="wt"/></item>
<item id="גאולוג:noun" undotted="גאולוג" spellings="גיאולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גאולוגיה:noun" undotted="גאולוגיה" spellings="גיאולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="גאומטריה:noun" undotted="גאומטריה" spellings="גיאומטריה"><noun gender="feminine" plural="wt"/></item>
<item id="גאון:noun" undotted="גאון"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גאוניות:noun" undotted="גאוניות"><noun gender="feminine" plural="none"/></item>
<item id="גאופיזיקה:noun" undotted="גאופיזיקה" spellings="גיאופיזיקה"><noun gender="feminine" plural="none"/></item>
<item id="גאוצ'ו:noun" undotted="גאוצ'ו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="גאות:noun" undotted="גאות" spellings="גיאות"><noun gender="feminine" plural="none"/></item>
<item id="גאלה:noun" undotted="גאלה"><noun gender="feminine" plural="none"/></item>
<item id="גב:noun" undotted="גב"><noun gender="masculine" plural="im"/></item>
<item id="גבאי:noun" undotted="גבאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גבבה:noun" undotted="גבבה"><noun gender="feminine" plural="wt"/></item>
<item id="גבה:noun" undotted="גבה"><noun gender="feminine" plural="wt"/></item>
<item id="גבול:noun" undotted="גבול"><noun gender="masculine" plural="wt"/></item>
<item id="גבורה:noun" undotted="גבורה"><noun gender="feminine" plural="wt"/></item>
<item id="גבייה:noun" undotted="גבייה"><noun gender="feminine" plural="wt"/></item>
<item id="גבינה:noun" undotted="גבינה"><noun gender="feminine" plural="wt"/></item>
<item id="גביע:noun" undotted="גביע"><noun gender="masculine" plural="im"/></item>
<item id="גביעונית:noun" undotted="גביעונית"><noun gender="feminine" plural="wt"/></item>
<item id="גביר:noun" undotted="גביר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גבירה:noun" undotted="גבירה"><noun gender="feminine" plural="wt"/></item>
<item id="גביש:noun" undotted="גביש"><noun gender="masculine" plural="im"/></item>
<item id="גבן:noun" undotted="גבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גבנון:noun" undotted="גבנון"><noun gender="masculine" plural="im"/></item>
<item id="גבס:noun" undotted="גבס"><noun gender="masculine" plural="im"/></item>
<item id="גבעה:noun" undotted="גבעה"><noun gender="feminine" plural="wt"/></item>
<item id="גבעול:noun" undotted="גבעול"><noun gender="masculine" plural="im"/></item>
<item id="גבר:noun" undotted="גבר"><noun gender="masculine" plural="im"/></item>
<item id="גברבר:noun" undotted="גברבר"><noun gender="masculine" plural="im"/></item>
<item id="גברדין:noun" undotted="גברדין"><noun gender="masculine" plural="none"/></item>
<item id="גבריות:noun" undotted="גבריות"><noun gender="feminine" plural="none"/></item>
<item id="גברת:noun" undotted="גברת"><noun gender="feminine" plural="גברות גבירות" inflectionBase="גבירת"/></item>
<item id="גברתן:noun" undotted="גברתן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גבשושית:noun" undotted="גבשושית"><noun gender="feminine" plural="wt"/></item>
<item id="גג:noun" undotted="גג"><noun gender="masculine" plural="wt"/></item>
<item id="גגון:noun" undotted="גגון"><noun gender="masculine" plural="im"/></item>
<item id="גדה:noun" undotted="גדה"><noun gender="feminine" plural="wt"/></item>
<item id="גדוד:noun" undotted="גדוד"><noun gender="masculine" plural="im"/></item>
<item id="גדול:noun" undotted="גדול"><noun gender="masculine" plural="im"/></item>
<item id="גדולה:noun" undotted="גדולה"><noun gender="feminine" plural="wt"/></item>
<item id="גדי:noun" undotted="גדי"><noun gender="masculine" plural="iim"/></item>
<item id="גדיד:noun" undotted="גדיד"><noun gender="masculine" plural="im"/></item>
<item id="גדיל:noun" undotted="גדיל"><noun gender="masculine" plural="im"/></item>
<item id="גדילה:noun" undotted="גדילה"><noun gender="feminine" plural="wt"/></item>
<item id="גדלות:noun" undotted="גדלות"><noun gender="feminine" plural="none"/></item>
<item id="גדם:noun" undotted="גדם"><noun gender="masculine" plural="im"/></item>
<item id="גדר:noun" undotted="גדר"><noun gender="feminine" plural="wt"/></item>
<item id="גו:noun" undotted="גו"><noun gender="masculine" plural="none" inflectionBase="גוו"/></item>
<item id="גואל:noun" undotted="גואל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גואנו:noun" undotted="גואנו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="גואש:noun" undotted="גואש"><noun gender="masculine" plural="none"/></item>
<item id="גוב:noun" undotted="גוב"><noun gender="masculine" plural="im"/></item>
<item id="גובה:noun" undotted="גובה"><noun gender="masculine" plural="גבהים" inflectionBase="גובה"/></item>
<item id="גובלין:noun" undotted="גובלין"><noun gender="masculine" plural="im"/></item>
<item id="גובלן:noun" undotted="גובלן"><noun gender="masculine" plural="im"/></item>
<item id="גודל:noun" undotted="גודל"><noun gender="masculine" plural="גדלים"/></item>
<item id="גודש:noun" undotted="גודש"><noun gender="masculine" plural="im"/></item>
<item id="גוואקמולי:noun" undotted="גוואקמולי"><noun gender="masculine" plural="none"/></item>
<item id="גווארדיה:noun" undotted="גווארדיה"><noun gender="feminine" plural="wt"/></item>
<item id="גווייה:noun" undotted="גווייה"><noun gender="feminine" plural="wt"/></item>
<item id="גוויל:noun" undotted="גוויל"><noun gender="masculine" plural="im"/></item>
<item id="גוון:noun" undotted="גוון"><noun gender="masculine" plural="im"/></item>
<item id="גוזל:noun" undotted="גוזל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גוי:noun" undotted="גוי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גויאבה:noun" undotted="גויאבה"><noun gender="feminine" plural="wt"/></item>
<item id="גול:noun" undotted="גול"><noun gender="masculine" plural="im"/></item>
<item id="גולאש:noun" undotted="גולאש"><noun gender="masculine" plural="im"/></item>
<item id="גולגולת:noun" undotted="גולגולת"><noun gender="feminine" plural="wt גולגלות"/></item>
<item id="גולה:noun" undotted="גולה"><noun gender="feminine" plural="wt"/></item>
<item id="גולם:noun" undotted="גולם"><noun gender="masculine" plural="גלמים"/></item>
<item id="גולף:noun" undotted="גולף"><noun gender="masculine" plural="none"/></item>
<item id="גולש:noun" undotted="גולש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גולת:noun" undotted="גולת"><noun gender="feminine" plural="wt"/></item>
<item id="גומא:noun" undotted="גומא"><noun gender="masculine" plural="im"/></item>
<item id="גומה:noun" undotted="גומה"><noun gender="feminine" plural="wt"/></item>
<item id="גומחה:noun" undotted="גומחה"><noun gender="feminine" plural="wt"/></item>
<item id="גומי:noun" undotted="גומי"><noun gender="masculine" plural="none"/></item>
<item id="גומייה:noun" undotted="גומייה"><noun gender="feminine" plural="wt"/></item>
<item id="גומלין:noun" undotted="גומלין"><noun gender="masculine" number="plural"/></item>
<item id="גומץ:noun" undotted="גומץ"><noun gender="masculine" plural="im"/></item>
<item id="גונג:noun" undotted="גונג"><noun gender="masculine" plural="im"/></item>
<item id="גונדה:noun" undotted="גונדה"><noun gender="feminine" plural="wt"/></item>
<item id="גונדולה:noun" undotted="גונדולה"><noun gender="feminine" plural="wt"/></item>
<item id="גוספל:noun" undotted="גוספל"><noun gender="masculine" plural="none"/></item>
<item id="גועל:noun" undotted="גועל"><noun gender="masculine" plural="none"/></item>
<item id="גוף:noun" undotted="גוף"><noun gender="masculine" plural="im"/></item>
<item id="גופה:noun" undotted="גופה"><noun gender="feminine" plural="wt"/></item>
<item id="גופייה:noun" undotted="גופייה"><noun gender="feminine" plural="wt"/></item>
<item id="גופן:noun" undotted="גופן"><noun gender="masculine" plural="im"/></item>
<item id="גופניות:noun" undotted="גופניות"><noun gender="feminine" plural="none"/></item>
<item id="גופרית:noun" undotted="גופרית" spellings="גפרית"><noun gender="feminine" plural="none"/></item>
<item id="גור:noun" undotted="גור"><noun gender="masculine" plural="im"/></item>
<item id="גורו:noun" undotted="גורו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="גורילה:noun" undotted="גורילה"><noun gender="feminine" plural="wt"/></item>
<item id="גורל:noun" undotted="גורל"><noun gender="masculine" plural="wt"/></item>
<item id="גורם:noun" undotted="גורם"><noun gender="masculine" plural="im"/></item>
<item id="גורמה:noun" undotted="גורמה"><noun gender="masculine" plural="none"/></item>
<item id="גורן:noun" undotted="גורן"><noun gender="feminine" plural="גרנות"/></item>
<item id="גוש:noun" undotted="גוש"><noun gender="masculine" plural="im"/></item>
<item id="גושפנקה:noun" undotted="גושפנקה"><noun gender="feminine" plural="awt"/></item>
<item id="גז:noun" undotted="גז"><noun gender="masculine" plural="im"/></item>
<item id="גזבר:noun" undotted="גזבר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גזוז:noun" undotted="גזוז"><noun gender="masculine" plural="im"/></item>
<item id="גזוזטרה:noun" undotted="גזוזטרה"><noun gender="feminine" plural="wt"/></item>
<item id="גזזת:noun" undotted="גזזת"><noun gender="feminine" plural="wt"/></item>
<item id="גזיבו:noun" undotted="גזיבו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="גזיזה:noun" undotted="גזיזה"><noun gender="feminine" plural="wt"/></item>
<item id="גזיר:noun" undotted="גזיר"><noun gender="masculine" plural="im"/></item>
<item id="גזירה:noun" undotted="גזירה"><noun gender="feminine" plural="wt"/></item>
<item id="גזית:noun" undotted="גזית"><noun gender="feminine" plural="none"/></item>
<item id="גזל:noun" undotted="גזל"><noun gender="masculine" plural="none"/></item>
<item id="גזלה:noun" undotted="גזלה" spellings="גזילה"><noun gender="feminine" plural="wt"/></item>
<item id="גזלן:noun" undotted="גזלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גזע:noun" undotted="גזע"><noun gender="masculine" plural="im"/></item>
<item id="גזען:noun" undotted="גזען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גזענות:noun" undotted="גזענות"><noun gender="feminine" plural="none"/></item>
<item id="גזר:noun" undotted="גזר"><noun gender="masculine" plural="im"/></item>
<item id="גזרה:noun" undotted="גזרה" spellings="גיזרה"><noun gender="feminine" plural="wt"/></item>
<item id="גזרון:noun" undotted="גזרון" spellings="גיזרון"><noun gender="masculine" plural="im"/></item>
<item id="גחון:noun" undotted="גחון"><noun gender="masculine" plural="none"/></item>
<item id="גחלילית:noun" undotted="גחלילית"><noun gender="feminine" plural="wt"/></item>
<item id="גחלת:noun" undotted="גחלת"><noun gender="feminine" plural="im"/></item>
<item id="גחמה:noun" undotted="גחמה"><noun gender="feminine" plural="wt"/></item>
<item id="גט:noun" undotted="גט"><noun gender="masculine" plural="im" inflectionBase="גיט"/></item>
<item id="גטו:noun" undotted="גטו" spellings="גיטו"><noun gender="masculine" plural="גטאות"/></item>
<item id="גיא:noun" undotted="גיא"><noun gender="masculine" plural="גיאיות"/></item>
<item id="גיבוב:noun" undotted="גיבוב"><noun gender="masculine" plural="im"/></item>
<item id="גיבוי:noun" undotted="גיבוי"><noun gender="masculine" plural="im"/></item>
<item id="גיבור:noun" undotted="גיבור"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גיבוש:noun" undotted="גיבוש"><noun gender="masculine" plural="im"/></item>
<item id="גיגית:noun" undotted="גיגית"><noun gender="feminine" plural="wt"/></item>
<item id="גיד:noun" undotted="גיד"><noun gender="masculine" plural="im"/></item>
<item id="גידול:noun" undotted="גידול"><noun gender="masculine" plural="im"/></item>
<item id="גידוף:noun" undotted="גידוף"><noun gender="masculine" plural="im"/></item>
<item id="גידור:noun" undotted="גידור"><noun gender="masculine" plural="none"/></item>
<item id="גיהוץ:noun" undotted="גיהוץ"><noun gender="masculine" plural="none"/></item>
<item id="גיהוק:noun" undotted="גיהוק"><noun gender="masculine" plural="im"/></item>
<item id="גיהות:noun" undotted="גיהות"><noun gender="feminine" plural="none"/></item>
<item id="גיהינום:noun" undotted="גיהינום" spellings="גיהנום"><noun gender="masculine" plural="none"/></item>
<item id="גיוון:noun" undotted="גיוון"><noun gender="masculine" plural="im"/></item>
<item id="גיוס:noun" undotted="גיוס"><noun gender="masculine" plural="im"/></item>
<item id="גיור:noun" undotted="גיור"><noun gender="masculine" plural="im"/></item>
<item id="גיורת:noun" undotted="גיורת"><noun gender="feminine" plural="wt"/></item>
<item id="גיזום:noun" undotted="גיזום"><noun gender="masculine" plural="none"/></item>
<item id="גיחה:noun" undotted="גיחה"><noun gender="feminine" plural="wt"/></item>
<item id="גיחוך:noun" undotted="גיחוך"><noun gender="masculine" plural="im"/></item>
<item id="גיטין:noun" undotted="גיטין"><noun gender="masculine" number="plural"/></item>
<item id="גיטרה:noun" undotted="גיטרה"><noun gender="feminine" plural="wt"/></item>
<item id="גיטריסט:noun" undotted="גיטריסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גייזר:noun" undotted="גייזר"><noun gender="masculine" plural="im"/></item>
<item id="גיימינג:noun" undotted="גיימינג"><noun gender="masculine" plural="none"/></item>
<item id="גיימר:noun" undotted="גיימר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גייס:noun" undotted="גייס"><noun gender="masculine" plural="wt"/></item>
<item id="גיישה:noun" undotted="גיישה"><noun gender="feminine" plural="wt"/></item>
<item id="גיל:noun" undotted="גיל"><noun gender="masculine" plural="im גילאים"/></item>
<item id="גילדה:noun" undotted="גילדה"><noun gender="feminine" plural="wt"/></item>
<item id="גילוח:noun" undotted="גילוח"><noun gender="masculine" plural="none"/></item>
<item id="גילוי:noun" undotted="גילוי"><noun gender="masculine" plural="im"/></item>
<item id="גילום:noun" undotted="גילום"><noun gender="masculine" plural="im"/></item>
<item id="גילוף:noun" undotted="גילוף"><noun gender="masculine" plural="im"/></item>
<item id="גיליוטינה:noun" undotted="גיליוטינה"><noun gender="feminine" plural="wt"/></item>
<item id="גיליון:noun" undotted="גיליון" spellings="גליון"><noun gender="masculine" plural="wt"/></item>
<item id="גילנות:noun" undotted="גילנות"><noun gender="feminine" plural="none"/></item>
<item id="גימור:noun" undotted="גימור"><noun gender="masculine" plural="im"/></item>
<item id="גימטריה:noun" undotted="גימטריה"><noun gender="feminine" plural="wt"/></item>
<item id="גימיק:noun" undotted="גימיק"><noun gender="masculine" plural="im"/></item>
<item id="גימל:noun" undotted="גימל"><noun gender="masculine" plural="im"/></item>
<item id="גימנסיה:noun" undotted="גימנסיה"><noun gender="feminine" plural="wt"/></item>
<item id="גינה:noun" undotted="גינה"><noun gender="feminine" plural="wt"/></item>
<item id="גינוי:noun" undotted="גינוי"><noun gender="masculine" plural="im"/></item>
<item id="גינון:noun" undotted="גינון"><noun gender="masculine" plural="im"/></item>
<item id="גינקולוג:noun" undotted="גינקולוג" spellings="גניקולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גינקולוגיה:noun" undotted="גינקולוגיה" spellings="גניקולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="גיס:noun" undotted="גיס"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גיסה:noun" undotted="גיסה"><noun gender="feminine" plural="wt"/></item>
<item id="גיר:noun" undotted="גיר"><noun gender="masculine" plural="im"/></item>
<item id="גירה:noun" undotted="גירה"><noun gender="feminine" plural="wt"/></item>
<item id="גירוד:noun" undotted="גירוד"><noun gender="masculine" plural="im"/></item>
<item id="גירוי:noun" undotted="גירוי"><noun gender="masculine" plural="im"/></item>
<item id="גירוסקופ:noun" undotted="גירוסקופ"><noun gender="masculine" plural="im"/></item>
<item id="גירוש:noun" undotted="גירוש"><noun gender="masculine" plural="im"/></item>
<item id="גירושין:noun" undotted="גירושין" spellings="גרושין גירושים"><noun gender="masculine" number="plural"/></item>
<item id="גירית:noun" undotted="גירית"><noun gender="feminine" plural="wt"/></item>
<item id="גירעון:noun" undotted="גירעון" spellings="גרעון"><noun gender="masculine" plural="wt"/></item>
<item id="גישה:noun" undotted="גישה"><noun gender="feminine" plural="wt"/></item>
<item id="גישור:noun" undotted="גישור"><noun gender="masculine" plural="im"/></item>
<item id="גישוש:noun" undotted="גישוש"><noun gender="masculine" plural="im"/></item>
<item id="גל:noun" undotted="גל"><noun gender="masculine" plural="im"/></item>
<item id="גלאוקומה:noun" undotted="גלאוקומה"><noun gender="feminine" plural="wt"/></item>
<item id="גלאי:noun" undotted="גלאי"><noun gender="masculine" plural="im"/></item>
<item id="גלאסנוסט:noun" undotted="גלאסנוסט"><noun gender="masculine" plural="im"/></item>
<item id="גלב:noun" undotted="גלב"><noun gender="masculine" plural="im"/></item>
<item id="גלביה:noun" undotted="גלביה"><noun gender="feminine" plural="wt"/></item>
<item id="גלגול:noun" undotted="גלגול"><noun gender="masculine" plural="im"/></item>
<item id="גלגילית:noun" undotted="גלגילית"><noun gender="feminine" plural="wt"/></item>
<item id="גלגינוע:noun" undotted="גלגינוע"><noun gender="masculine" plural="im"/></item>
<item id="גלגל:noun" undotted="גלגל"><noun gender="masculine" plural="im"/></item>
<item id="גלגלת:noun" undotted="גלגלת"><noun gender="feminine" plural="wt"/></item>
<item id="גלגשת:noun" undotted="גלגשת"><noun gender="feminine" plural="wt"/></item>
<item id="גלד:noun" undotted="גלד"><noun gender="masculine" plural="im"/></item>
<item id="גלדיאטור:noun" undotted="גלדיאטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גלובוס:noun" undotted="גלובוס"><noun gender="masculine" plural="im"/></item>
<item id="גלובליזציה:noun" undotted="גלובליזציה"><noun gender="feminine" plural="none"/></item>
<item id="גלוטן:noun" undotted="גלוטן"><noun gender="masculine" plural="none"/></item>
<item id="גלויה:noun" undotted="גלויה"><noun gender="feminine" plural="wt"/></item>
<item id="גלולה:noun" undotted="גלולה"><noun gender="feminine" plural="wt"/></item>
<item id="גלון:noun" undotted="גלון"><noun gender="masculine" plural="im"/></item>
<item id="גלוסקמה:noun" undotted="גלוסקמה"><noun gender="feminine" plural="awt wt"/></item>
<item id="גלופה:noun" undotted="גלופה"><noun gender="feminine" plural="wt"/></item>
<item id="גלוקגון:noun" undotted="גלוקגון"><noun gender="masculine" plural="im"/></item>
<item id="גלוקוז:noun" undotted="גלוקוז"><noun gender="masculine" plural="im"/></item>
<item id="גלוקוזה:noun" undotted="גלוקוזה"><noun gender="feminine" plural="wt"/></item>
<item id="גלוקומטר:noun" undotted="גלוקומטר"><noun gender="masculine" plural="im"/></item>
<item id="גלות:noun" undotted="גלות"><noun gender="feminine" plural="wt"/></item>
<item id="גלזורה:noun" undotted="גלזורה"><noun gender="feminine" plural="wt"/></item>
<item id="גלח:noun" undotted="גלח"><noun gender="masculine" plural="im"/></item>
<item id="גלידה:noun" undotted="גלידה"><noun gender="feminine" plural="wt"/></item>
<item id="גלידרייה:noun" undotted="גלידרייה"><noun gender="feminine" plural="wt"/></item>
<item id="גליום:noun" undotted="גליום"><noun gender="masculine" plural="im"/></item>
<item id="גליל:noun" undotted="גליל"><noun gender="masculine" plural="im"/></item>
<item id="גלילה:noun" undotted="גלילה"><noun gender="feminine" plural="wt"/></item>
<item id="גלימה:noun" undotted="גלימה"><noun gender="feminine" plural="wt"/></item>
<item id="גליצרול:noun" undotted="גליצרול"><noun gender="masculine" plural="none"/></item>
<item id="גליצרין:noun" undotted="גליצרין"><noun gender="masculine" plural="none"/></item>
<item id="גליקוגן:noun" undotted="גליקוגן"><noun gender="masculine" plural="im"/></item>
<item id="גליקוליזה:noun" undotted="גליקוליזה"><noun gender="feminine" plural="wt"/></item>
<item id="גלישה:noun" undotted="גלישה"><noun gender="feminine" plural="wt"/></item>
<item id="גללים:noun" undotted="גללים"><noun gender="masculine" number="plural"/></item>
<item id="גלם:noun" undotted="גלם"><noun gender="masculine" plural="im"/></item>
<item id="גלעין:noun" undotted="גלעין"><noun gender="masculine" plural="im"/></item>
<item id="גלקסיה:noun" undotted="גלקסיה"><noun gender="feminine" plural="wt"/></item>
<item id="גלריה:noun" undotted="גלריה"><noun gender="feminine" plural="wt"/></item>
<item id="גלשן:noun" undotted="גלשן"><noun gender="masculine" plural="im"/></item>
<item id="גמבה:noun" undotted="גמבה"><noun gender="feminine" plural="wt"/></item>
<item id="גמגום:noun" undotted="גמגום"><noun gender="masculine" plural="im"/></item>
<item id="גמד:noun" undotted="גמד"><noun gender="masculine" plural="im"/></item>
<item id="גמדות:noun" undotted="גמדות"><noun gender="feminine" plural="none"/></item>
<item id="גמול:noun" undotted="גמול"><noun gender="masculine" plural="im"/></item>
<item id="גמולוגיה:noun" undotted="גמולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="גמילה:noun" undotted="גמילה"><noun gender="feminine" plural="wt"/></item>
<item id="גמירה:noun" undotted="גמירה"><noun gender="feminine" plural="wt"/></item>
<item id="גמישות:noun" undotted="גמישות"><noun gender="feminine" plural="wt"/></item>
<item id="גמל:noun" undotted="גמל"><noun gender="masculine" plural="im"/></item>
<item id="גמלאי:noun" undotted="גמלאי" spellings="גימלאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גמלה:noun" undotted="גמלה" spellings="גימלה"><noun gender="feminine" plural="awt"/></item>
<item id="גמלון:noun" undotted="גמלון"><noun gender="masculine" plural="im"/></item>
<item id="גמר:noun" undotted="גמר"><noun gender="masculine" plural="im"/></item>
<item id="גמרא:noun" undotted="גמרא"><noun gender="feminine" plural="none"/></item>
<item id="גן:noun" undotted="גן"><noun gender="masculine" plural="im"/></item>
<item id="גנאי:noun" undotted="גנאי"><noun gender="masculine" plural="none"/></item>
<item id="גנאלוגיה:noun" undotted="גנאלוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="גנב:noun" undotted="גנב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גנבה:noun" undotted="גנבה" spellings="גניבה"><noun gender="feminine" plural="wt"/></item>
<item id="גנגליון:noun" undotted="גנגליון"><noun gender="masculine" plural="im"/></item>
<item id="גנגסטר:noun" undotted="גנגסטר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גנדרן:noun" undotted="גנדרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גנוטיפ:noun" undotted="גנוטיפ"><noun gender="masculine" plural="im"/></item>
<item id="גנום:noun" undotted="גנום"><noun gender="masculine" plural="im"/></item>
<item id="גנומיקה:noun" undotted="גנומיקה"><noun gender="feminine" plural="none"/></item>
<item id="גנון:noun" undotted="גנון"><noun gender="masculine" plural="im"/></item>
<item id="גנוסטי:noun" undotted="גנוסטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גנוסטיקה:noun" undotted="גנוסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="גנות:noun" undotted="גנות"><noun gender="feminine" plural="none"/></item>
<item id="גנזים:noun" undotted="גנזים"><noun gender="masculine" number="plural"/></item>
<item id="גנזך:noun" undotted="גנזך"><noun gender="masculine" plural="im"/></item>
<item id="גנטיקאי:noun" undotted="גנטיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גנטיקה:noun" undotted="גנטיקה"><noun gender="feminine" plural="none"/></item>
<item id="גניזה:noun" undotted="גניזה"><noun gender="feminine" plural="wt"/></item>
<item id="גניחה:noun" undotted="גניחה"><noun gender="feminine" plural="wt"/></item>
<item id="גנן:noun" undotted="גנן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גננות:noun" undotted="גננות"><noun gender="feminine" plural="none"/></item>
<item id="גננת:noun" undotted="גננת"><noun gender="feminine" plural="wt"/></item>
<item id="גנרטור:noun" undotted="גנרטור"><noun gender="masculine" plural="im"/></item>
<item id="גנרל:noun" undotted="גנרל"><noun gender="masculine" plural="im"/></item>
<item id="גסות:noun" undotted="גסות"><noun gender="feminine" plural="wt"/></item>
<item id="גסטרואנטרולוג:noun" undotted="גסטרואנטרולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גסטרואנטרולוגיה:noun" undotted="גסטרואנטרולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="גסטרונומיה:noun" undotted="גסטרונומיה"><noun gender="feminine" plural="wt"/></item>
<item id="גסיסה:noun" undotted="גסיסה"><noun gender="feminine" plural="wt"/></item>
<item id="גספצ'ו:noun" undotted="גספצ'ו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="געגוע:noun" undotted="געגוע"><noun gender="masculine" plural="im"/></item>
<item id="גערה:noun" undotted="גערה"><noun gender="feminine" plural="wt"/></item>
<item id="געש:noun" undotted="געש"><noun gender="masculine" plural="im"/></item>
<item id="גף:noun" undotted="גף"><noun gender="masculine" plural="iim"/></item>
<item id="גפיים:noun" undotted="גפיים"><noun gender="masculine" number="dual"/></item>
<item id="גפן:noun" undotted="גפן"><noun gender="feminine" plural="im"/></item>
<item id="גפרור:noun" undotted="גפרור"><noun gender="masculine" plural="im"/></item>
<item id="גפת:noun" undotted="גפת"><noun gender="feminine" plural="wt"/></item>
<item id="גץ:noun" undotted="גץ"><noun gender="masculine" plural="im"/></item>
<item id="גר:noun" undotted="גר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גראס:noun" undotted="גראס"><noun gender="masculine" plural="none"/></item>
<item id="גרב:noun" undotted="גרב"><noun gender="masculine" plural="iim"/></item>
<item id="גרביון:noun" undotted="גרביון"><noun gender="masculine" plural="im"/></item>
<item id="גרביטציה:noun" undotted="גרביטציה"><noun gender="feminine" plural="wt"/></item>
<item id="גרגור:noun" undotted="גרגור"><noun gender="masculine" plural="im"/></item>
<item id="גרגיר:noun" undotted="גרגיר" spellings="גרגר"><noun gender="masculine" plural="im"/></item>
<item id="גרגרן:noun" undotted="גרגרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גרגרנות:noun" undotted="גרגרנות"><noun gender="feminine" plural="none"/></item>
<item id="גרגרת:noun" undotted="גרגרת"><noun gender="feminine" plural="wt"/></item>
<item id="גרד:noun" undotted="גרד"><noun gender="masculine" plural="im"/></item>
<item id="גרדום:noun" undotted="גרדום"><noun gender="masculine" plural="im"/></item>
<item id="גרדת:noun" undotted="גרדת"><noun gender="feminine" plural="wt"/></item>
<item id="גרה:noun" undotted="גרה"><noun gender="feminine" plural="wt"/></item>
<item id="גרוגרת:noun" undotted="גרוגרת"><noun gender="feminine" plural="wt"/></item>
<item id="גרוזינית:noun" undotted="גרוזינית"><noun gender="feminine" plural="none"/></item>
<item id="גרוטאה:noun" undotted="גרוטאה"><noun gender="feminine" plural="wt"/></item>
<item id="גרוטה:noun" undotted="גרוטה"><noun gender="feminine" plural="wt"/></item>
<item id="גרוטסקה:noun" undotted="גרוטסקה"><noun gender="feminine" plural="wt"/></item>
<item id="גרוייר:noun" undotted="גרוייר"><noun gender="masculine" plural="im"/></item>
<item id="גרון:noun" undotted="גרון"><noun gender="masculine" plural="wt"/></item>
<item id="גרונטולוגיה:noun" undotted="גרונטולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="גרורה:noun" undotted="גרורה"><noun gender="feminine" plural="wt"/></item>
<item id="גרוש:noun" undotted="גרוש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גרות:noun" undotted="גרות"><noun gender="feminine" plural="wt"/></item>
<item id="גרזן:noun" undotted="גרזן"><noun gender="masculine" plural="im"/></item>
<item id="גריאטריה:noun" undotted="גריאטריה"><noun gender="feminine" plural="wt"/></item>
<item id="גרידה:noun" undotted="גרידה"><noun gender="feminine" plural="wt"/></item>
<item id="גריז:noun" undotted="גריז"><noun gender="masculine" plural="im"/></item>
<item id="גריל:noun" undotted="גריל"><noun gender="masculine" plural="im"/></item>
<item id="גרילה:noun" undotted="גרילה"><noun gender="feminine" plural="wt"/></item>
<item id="גרימה:noun" undotted="גרימה"><noun gender="feminine" plural="wt"/></item>
<item id="גרינגו:noun" undotted="גרינגו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="גריסה:noun" undotted="גריסה"><noun gender="feminine" plural="wt"/></item>
<item id="גריעה:noun" undotted="גריעה"><noun gender="feminine" plural="wt"/></item>
<item id="גריפה:noun" undotted="גריפה"><noun gender="feminine" plural="wt"/></item>
<item id="גרירה:noun" undotted="גרירה"><noun gender="feminine" plural="wt"/></item>
<item id="גרם:noun" undotted="גרם"><noun gender="masculine" plural="im"/></item>
<item id="גרמופון:noun" undotted="גרמופון"><noun gender="masculine" plural="im"/></item>
<item id="גרמושקה:noun" undotted="גרמושקה"><noun gender="feminine" plural="wt"/></item>
<item id="גרמני:noun" undotted="גרמני"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="גרמניום:noun" undotted="גרמניום"><noun gender="masculine" plural="none"/></item>
<item id="גרמנית:noun" undotted="גרמנית"><noun gender="feminine" plural="none"/></item>
<item id="גרנולה:noun" undotted="גרנולה"><noun gender="feminine" plural="wt"/></item>
<item id="גרניט:noun" undotted="גרניט"><noun gender="masculine" plural="none"/></item>
<item id="גרסה:noun" undotted="גרסה" spellings="גירסה גרסא גירסא"><noun gender="feminine" plural="awt wt"/></item>
<item id="גרעין:noun" undotted="גרעין"><noun gender="masculine" plural="im"/></item>
<item id="גרענת:noun" undotted="גרענת"><noun gender="feminine" plural="wt"/></item>
<item id="גרף:noun" undotted="גרף"><noun gender="masculine" plural="im"/></item>
<item id="גרפולוגיה:noun" undotted="גרפולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="גרפיט:noun" undotted="גרפיט"><noun gender="masculine" plural="im"/></item>
<item id="גרפיטי:noun" undotted="גרפיטי"><noun gender="masculine" plural="none"/></item>
<item id="גרפיקאי:noun" undotted="גרפיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="גרפיקה:noun" undotted="גרפיקה"><noun gender="feminine" plural="wt"/></item>
<item id="גרר:noun" undotted="גרר"><noun gender="masculine" plural="none"/></item>
<item id="גרש:noun" undotted="גרש"><noun gender="masculine" plural="im"/></item>
<item id="גרשיים:noun" undotted="גרשיים"><noun gender="masculine" number="dual"/></item>
<item id="גשוש:noun" undotted="גשוש"><noun gender="masculine" plural="im"/></item>
<item id="גשושית:noun" undotted="גשושית"><noun gender="feminine" plural="wt"/></item>
<item id="גשטלט:noun" undotted="גשטלט"><noun gender="masculine" plural="im"/></item>
<item id="גשם:noun" undotted="גשם"><noun gender="masculine" plural="im"/></item>
<item id="גשמיות:noun" undotted="גשמיות"><noun gender="feminine" plural="none"/></item>
<item id="גשר:noun" undotted="גשר"><noun gender="masculine" plural="im"/></item>
<item id="גשרון:noun" undotted="גשרון"><noun gender="masculine" plural="im"/></item>
<item id="גשש:noun" undotted="גשש"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="גת:noun" undotted="גת"><noun gender="feminine" plural="wt" inflectionBase="גית"/></item>
<item id="גתית:noun" undotted="גתית"><noun gender="feminine" plural="wt"/></item>
<item id="דאבון:noun" undotted="דאבון"><noun gender="masculine" plural="im"/></item>
<item id="דאבל:noun" undotted="דאבל"><noun gender="masculine" plural="im"/></item>
<item id="דאגה:noun" undotted="דאגה"><noun gender="feminine" plural="wt"/></item>
<item id="דאגן:noun" undotted="דאגן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דאדא:noun" undotted="דאדא"><noun gender="masculine" plural="im"/></item>
<item id="דאדאיזם:noun" undotted="דאדאיזם"><noun gender="masculine" plural="none"/></item>
<item id="דאודורנט:noun" undotted="דאודורנט" spellings="דיאודורנט"><noun gender="masculine" plural="im"/></item>
<item id="דאון:noun" undotted="דאון"><noun gender="masculine" plural="im"/></item>
<item id="דאיזם:noun" undotted="דאיזם"><noun gender="masculine" plural="none"/></item>
<item id="דאייה:noun" undotted="דאייה"><noun gender="feminine" plural="wt"/></item>
<item id="דאצ'ה:noun" undotted="דאצ'ה"><noun gender="feminine" plural="wt"/></item>
<item id="דבוקה:noun" undotted="דבוקה"><noun gender="feminine" plural="wt"/></item>
<item id="דבוראי:noun" undotted="דבוראי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דבורה:noun" undotted="דבורה"><noun gender="feminine" plural="im"/></item>
<item id="דבורית:noun" undotted="דבורית"><noun gender="feminine" plural="wt"/></item>
<item id="דבורנית:noun" undotted="דבורנית"><noun gender="feminine" plural="wt"/></item>
<item id="דביבון:noun" undotted="דביבון"><noun gender="masculine" plural="im"/></item>
<item id="דביל:noun" undotted="דביל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דביקות:noun" undotted="דביקות"><noun gender="feminine" plural="none"/></item>
<item id="דביר:noun" undotted="דביר"><noun gender="masculine" plural="none"/></item>
<item id="דבלה:noun" undotted="דבלה"><noun gender="feminine" plural="wt"/></item>
<item id="דבק:noun" undotted="דבק"><noun gender="masculine" plural="im"/></item>
<item id="דבקה:noun" undotted="דבקה"><noun gender="feminine" plural="wt"/></item>
<item id="דבקות:noun" undotted="דבקות"><noun gender="feminine" plural="wt"/></item>
<item id="דבר:noun" undotted="דבר"><noun gender="masculine" plural="im"/></item>
<item id="דבש:noun" undotted="דבש"><noun gender="masculine" plural="none"/></item>
<item id="דבשת:noun" undotted="דבשת"><noun gender="feminine" plural="wt"/></item>
<item id="דג:noun" undotted="דג"><noun gender="masculine" plural="im"/></item>
<item id="דגדגן:noun" undotted="דגדגן"><noun gender="masculine" plural="im"/></item>
<item id="דגדוג:noun" undotted="דגדוג"><noun gender="masculine" plural="im"/></item>
<item id="דגה:noun" undotted="דגה"><noun gender="feminine" plural="wt"/></item>
<item id="דגיג:noun" undotted="דגיג"><noun gender="masculine" plural="im"/></item>
<item id="דגימה:noun" undotted="דגימה"><noun gender="feminine" plural="wt"/></item>
<item id="דגירה:noun" undotted="דגירה"><noun gender="feminine" plural="wt"/></item>
<item id="דגל:noun" undotted="דגל"><noun gender="masculine" plural="im"/></item>
<item id="דגלון:noun" undotted="דגלון"><noun gender="masculine" plural="im"/></item>
<item id="דגלן:noun" undotted="דגלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דגם:noun" undotted="דגם"><noun gender="masculine" plural="im"/></item>
<item id="דגן:noun" undotted="דגן"><noun gender="masculine" plural="im"/></item>
<item id="דגש:noun" undotted="דגש"><noun gender="masculine" plural="im"/></item>
<item id="דד:noun" undotted="דד"><noun gender="masculine" plural="im"/></item>
<item id="דדוקציה:noun" undotted="דדוקציה"><noun gender="feminine" plural="wt"/></item>
<item id="דהייה:noun" undotted="דהייה"><noun gender="feminine" plural="wt"/></item>
<item id="דהירה:noun" undotted="דהירה"><noun gender="feminine" plural="wt"/></item>
<item id="דהרה:noun" undotted="דהרה"><noun gender="feminine" plural="wt"/></item>
<item id="דהרמה:noun" undotted="דהרמה"><noun gender="feminine" plural="wt"/></item>
<item id="דואט:noun" undotted="דואט"><noun gender="masculine" plural="im"/></item>
<item id="דואליות:noun" undotted="דואליות"><noun gender="feminine" plural="none"/></item>
<item id="דואליזם:noun" undotted="דואליזם"><noun gender="masculine" plural="none"/></item>
<item id="דואר:noun" undotted="דואר" spellings="דאר"><noun gender="masculine" plural="none"/></item>
<item id="דוב:noun" undotted="דוב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="דובדבן:noun" undotted="דובדבן"><noun gender="masculine" plural="im"/></item>
<item id="דובון:noun" undotted="דובון"><noun gender="masculine" plural="im"/></item>
<item id="דובי:noun" undotted="דובי"><noun gender="masculine" plural="iim"/></item>
<item id="דובר:noun" undotted="דובר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דוברה:noun" undotted="דוברה"><noun gender="feminine" plural="wt"/></item>
<item id="דוגה:noun" undotted="דוגה"><noun gender="feminine" plural="wt"/></item>
<item id="דוגית:noun" undotted="דוגית"><noun gender="feminine" plural="wt"/></item>
<item id="דוגמה:noun" undotted="דוגמה" spellings="דוגמא"><noun gender="feminine" plural="awt wt"/></item>
<item id="דוגמית:noun" undotted="דוגמית"><noun gender="feminine" plural="wt"/></item>
<item id="דוגמן:noun" undotted="דוגמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דוגמנות:noun" undotted="דוגמנות"><noun gender="feminine" plural="none"/></item>
<item id="דוד:noun" undotted="דוד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="דוד:noun:2" undotted="דוד"><noun gender="masculine" plural="דוודים"/></item>
<item id="דודא:noun" undotted="דודא"><noun gender="masculine" plural="im"/></item>
<item id="דודה:noun" undotted="דודה"><noun gender="feminine" plural="wt"/></item>
<item id="דודן:noun" undotted="דודן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דוור:noun" undotted="דוור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דוושה:noun" undotted="דוושה"><noun gender="feminine" plural="wt"/></item>
<item id="דוח:noun" undotted="דוח"><noun gender="masculine" plural="wt"/></item>
<item id="דוחן:noun" undotted="דוחן"><noun gender="masculine" plural="im"/></item>
<item id="דוחק:noun" undotted="דוחק"><noun gender="masculine" plural="none"/></item>
<item id="דוכיפת:noun" undotted="דוכיפת"><noun gender="feminine" plural="wt"/></item>
<item id="דוכן:noun" undotted="דוכן"><noun gender="masculine" plural="im"/></item>
<item id="דוכס:noun" undotted="דוכס"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דוכסות:noun" undotted="דוכסות"><noun gender="feminine" plural="wt"/></item>
<item id="דולב:noun" undotted="דולב"><noun gender="masculine" plural="im"/></item>
<item id="דולומיט:noun" undotted="דולומיט"><noun gender="masculine" plural="im"/></item>
<item id="דולמן:noun" undotted="דולמן"><noun gender="masculine" plural="im"/></item>
<item id="דולפין:noun" undotted="דולפין"><noun gender="masculine" plural="im"/></item>
<item id="דולפינריום:noun" undotted="דולפינריום"><noun gender="masculine" plural="none"/></item>
<item id="דולר:noun" undotted="דולר"><noun gender="masculine" plural="im"/></item>
<item id="דום:noun" undotted="דום"><noun gender="masculine" plural="none"/></item>
<item id="דומייה:noun" undotted="דומייה"><noun gender="feminine" plural="wt"/></item>
<item id="דומיין:noun" undotted="דומיין"><noun gender="masculine" plural="im"/></item>
<item id="דומינו:noun" undotted="דומינו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="דומיננטיות:noun" undotted="דומיננטיות"><noun gender="feminine" plural="none"/></item>
<item id="דונאט:noun" undotted="דונאט"><noun gender="masculine" plural="im"/></item>
<item id="דונם:noun" undotted="דונם"><noun gender="masculine" plural="im"/></item>
<item id="דוס:noun" undotted="דוס"><noun gender="masculine" plural="im"/></item>
<item id="דופי:noun" undotted="דופי"><noun gender="masculine" plural="none"/></item>
<item id="דופלקס:noun" undotted="דופלקס"><noun gender="masculine" plural="im"/></item>
<item id="דופמין:noun" undotted="דופמין"><noun gender="masculine" plural="none"/></item>
<item id="דופן:noun" undotted="דופן"><noun gender="feminine" plural="דפנות"/></item>
<item id="דופק:noun" undotted="דופק"><noun gender="masculine" plural="im"/></item>
<item id="דוקו:noun" undotted="דוקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="דוקומנטציה:noun" undotted="דוקומנטציה"><noun gender="feminine" plural="wt"/></item>
<item id="דוקט:noun" undotted="דוקט"><noun gender="masculine" plural="im"/></item>
<item id="דוקטור:noun" undotted="דוקטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דוקטורט:noun" undotted="דוקטורט"><noun gender="masculine" plural="im"/></item>
<item id="דוקטורנט:noun" undotted="דוקטורנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דוקטרינה:noun" undotted="דוקטרינה"><noun gender="feminine" plural="wt"/></item>
<item id="דוקרן:noun" undotted="דוקרן"><noun gender="masculine" plural="im"/></item>
<item id="דור:noun" undotted="דור"><noun gender="masculine" plural="wt"/></item>
<item id="דורבן:noun" undotted="דורבן"><noun gender="masculine" plural="im"/></item>
<item id="דורון:noun" undotted="דורון"><noun gender="masculine" plural="none"/></item>
<item id="דורסן:noun" undotted="דורסן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דוש:noun" undotted="דוש"><noun gender="masculine" plural="im"/></item>
<item id="דחי:noun" undotted="דחי"><noun gender="masculine" plural="none"/></item>
<item id="דחייה:noun" undotted="דחייה"><noun gender="feminine" plural="wt"/></item>
<item id="דחיינות:noun" undotted="דחיינות"><noun gender="feminine" plural="none"/></item>
<item id="דחיסה:noun" undotted="דחיסה"><noun gender="feminine" plural="wt"/></item>
<item id="דחיפה:noun" undotted="דחיפה"><noun gender="feminine" plural="wt"/></item>
<item id="דחיפות:noun" undotted="דחיפות"><noun gender="feminine" plural="none"/></item>
<item id="דחיקה:noun" undotted="דחיקה"><noun gender="feminine" plural="wt"/></item>
<item id="דחליל:noun" undotted="דחליל"><noun gender="masculine" plural="im"/></item>
<item id="דחף:noun" undotted="דחף"><noun gender="masculine" plural="im"/></item>
<item id="דחפור:noun" undotted="דחפור"><noun gender="masculine" plural="im"/></item>
<item id="דחק:noun" undotted="דחק"><noun gender="masculine" plural="none"/></item>
<item id="דחקה:noun" undotted="דחקה"><noun gender="feminine" plural="wt"/></item>
<item id="דטרגנט:noun" undotted="דטרגנט"><noun gender="masculine" plural="im"/></item>
<item id="דטרמיניזם:noun" undotted="דטרמיניזם"><noun gender="masculine" plural="none"/></item>
<item id="דיאגנוזה:noun" undotted="דיאגנוזה"><noun gender="feminine" plural="wt"/></item>
<item id="דיאגנוסטיקה:noun" undotted="דיאגנוסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="דיאגרמה:noun" undotted="דיאגרמה"><noun gender="feminine" plural="wt"/></item>
<item id="דיאדה:noun" undotted="דיאדה"><noun gender="feminine" plural="wt"/></item>
<item id="דיאטה:noun" undotted="דיאטה"><noun gender="feminine" plural="wt"/></item>
<item id="דיאטן:noun" undotted="דיאטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דיאלוג:noun" undotted="דיאלוג"><noun gender="masculine" plural="im"/></item>
<item id="דיאליזה:noun" undotted="דיאליזה"><noun gender="feminine" plural="wt"/></item>
<item id="דיאלקט:noun" undotted="דיאלקט"><noun gender="masculine" plural="im"/></item>
<item id="דיאלקטיקה:noun" undotted="דיאלקטיקה"><noun gender="feminine" plural="none"/></item>
<item id="דיאפרגמה:noun" undotted="דיאפרגמה"><noun gender="feminine" plural="wt"/></item>
<item id="דיבה:noun" undotted="דיבה"><noun gender="feminine" plural="wt"/></item>
<item id="דיבוב:noun" undotted="דיבוב"><noun gender="masculine" plural="im"/></item>
<item id="דיבוק:noun" undotted="דיבוק"><noun gender="masculine" plural="im"/></item>
<item id="דיבור:noun" undotted="דיבור" spellings="דבור"><noun gender="masculine" plural="im"/></item>
<item id="דיבורית:noun" undotted="דיבורית"><noun gender="feminine" plural="wt"/></item>
<item id="דיבידנד:noun" undotted="דיבידנד"><noun gender="masculine" plural="im"/></item>
<item id="דיבייט:noun" undotted="דיבייט"><noun gender="masculine" plural="none"/></item>
<item id="דיבר:noun" undotted="דיבר"><noun gender="masculine" plural="wt"/></item>
<item id="דיג:noun" undotted="דיג"><noun gender="masculine" plural="im"/></item>
<item id="דיגום:noun" undotted="דיגום"><noun gender="masculine" plural="im"/></item>
<item id="דיגיטל:noun" undotted="דיגיטל"><noun gender="masculine" plural="none"/></item>
<item id="דיגיטציה:noun" undotted="דיגיטציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיגלוסיה:noun" undotted="דיגלוסיה"><noun gender="feminine" plural="wt"/></item>
<item id="דידקטיקה:noun" undotted="דידקטיקה"><noun gender="feminine" plural="none"/></item>
<item id="דיו:noun" undotted="דיו"><noun gender="masculine" plural="none"/></item>
<item id="דיודה:noun" undotted="דיודה"><noun gender="feminine" plural="wt"/></item>
<item id="דיווה:noun" undotted="דיווה"><noun gender="feminine" plural="wt"/></item>
<item id="דיווח:noun" undotted="דיווח"><noun gender="masculine" plural="im"/></item>
<item id="דיוויזיה:noun" undotted="דיוויזיה" spellings="דיביזיה"><noun gender="feminine" plural="wt"/></item>
<item id="דיוור:noun" undotted="דיוור"><noun gender="masculine" plural="im"/></item>
<item id="דיוטה:noun" undotted="דיוטה"><noun gender="feminine" plural="wt"/></item>
<item id="דיון:noun" undotted="דיון"><noun gender="masculine" plural="im"/></item>
<item id="דיונה:noun" undotted="דיונה"><noun gender="feminine" plural="wt"/></item>
<item id="דיונון:noun" undotted="דיונון"><noun gender="masculine" plural="im"/></item>
<item id="דיוק:noun" undotted="דיוק"><noun gender="masculine" plural="im"/></item>
<item id="דיוקן:noun" undotted="דיוקן"><noun gender="masculine" plural="awt im"/></item>
<item id="דיוקסיה:noun" undotted="דיוקסיה"><noun gender="feminine" plural="wt"/></item>
<item id="דיור:noun" undotted="דיור"><noun gender="masculine" plural="none"/></item>
<item id="דיורמה:noun" undotted="דיורמה"><noun gender="feminine" plural="wt"/></item>
<item id="דיזל:noun" undotted="דיזל"><noun gender="masculine" plural="im"/></item>
<item id="דיזנטריה:noun" undotted="דיזנטריה"><noun gender="feminine" plural="none"/></item>
<item id="דיחוי:noun" undotted="דיחוי"><noun gender="masculine" plural="im"/></item>
<item id="דייג:noun" undotted="דייג"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דייט:noun" undotted="דייט"><noun gender="masculine" plural="im"/></item>
<item id="דייל:noun" undotted="דייל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דיין:noun" undotted="דיין"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דיינות:noun" undotted="דיינות"><noun gender="feminine" plural="none"/></item>
<item id="דייסה:noun" undotted="דייסה"><noun gender="feminine" plural="wt"/></item>
<item id="דייקן:noun" undotted="דייקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דייקנות:noun" undotted="דייקנות"><noun gender="feminine" plural="none"/></item>
<item id="דייר:noun" undotted="דייר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דיכאון:noun" undotted="דיכאון" spellings="דכאון"><noun gender="masculine" plural="wt"/></item>
<item id="דיכוטומיה:noun" undotted="דיכוטומיה"><noun gender="feminine" plural="wt"/></item>
<item id="דיכוי:noun" undotted="דיכוי"><noun gender="masculine" plural="im"/></item>
<item id="דיל:noun" undotted="דיל"><noun gender="masculine" plural="im"/></item>
<item id="דילדו:noun" undotted="דילדו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="דילוג:noun" undotted="דילוג"><noun gender="masculine" plural="im"/></item>
<item id="דילול:noun" undotted="דילול"><noun gender="masculine" plural="im"/></item>
<item id="דיליז'נס:noun" undotted="דיליז'נס"><noun gender="masculine" plural="im"/></item>
<item id="דילמה:noun" undotted="דילמה"><noun gender="feminine" plural="wt"/></item>
<item id="דילר:noun" undotted="דילר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דימוי:noun" undotted="דימוי"><noun gender="masculine" plural="im"/></item>
<item id="דימום:noun" undotted="דימום"><noun gender="masculine" plural="im"/></item>
<item id="דימוס:noun" undotted="דימוס"><noun gender="masculine" plural="none"/></item>
<item id="דימות:noun" undotted="דימות"><noun gender="masculine" plural="none"/></item>
<item id="דין:noun" undotted="דין"><noun gender="masculine" plural="im"/></item>
<item id="דינגו:noun" undotted="דינגו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="דינוזאור:noun" undotted="דינוזאור"><noun gender="masculine" plural="im"/></item>
<item id="דינמו:noun" undotted="דינמו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="דינמיט:noun" undotted="דינמיט"><noun gender="masculine" plural="im"/></item>
<item id="דינמיקה:noun" undotted="דינמיקה" spellings="דינאמיקה"><noun gender="feminine" plural="wt"/></item>
<item id="דינר:noun" undotted="דינר"><noun gender="masculine" plural="im"/></item>
<item id="דיסאינפורמציה:noun" undotted="דיסאינפורמציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיסוננס:noun" undotted="דיסוננס"><noun gender="masculine" plural="im"/></item>
<item id="דיסטופיה:noun" undotted="דיסטופיה"><noun gender="feminine" plural="wt"/></item>
<item id="דיסידנט:noun" undotted="דיסידנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דיסלקסיה:noun" undotted="דיסלקסיה"><noun gender="feminine" plural="wt"/></item>
<item id="דיסלקציה:noun" undotted="דיסלקציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיספוזיציה:noun" undotted="דיספוזיציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיספרופורציה:noun" undotted="דיספרופורציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיסציפלינה:noun" undotted="דיסציפלינה"><noun gender="feminine" plural="wt"/></item>
<item id="דיסק:noun" undotted="דיסק"><noun gender="masculine" plural="im"/></item>
<item id="דיסקה:noun" undotted="דיסקה"><noun gender="feminine" plural="wt"/></item>
<item id="דיסקו:noun" undotted="דיסקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="דיסקוגרפיה:noun" undotted="דיסקוגרפיה"><noun gender="feminine" plural="none"/></item>
<item id="דיסקוטק:noun" undotted="דיסקוטק"><noun gender="masculine" plural="im"/></item>
<item id="דיסקוס:noun" undotted="דיסקוס"><noun gender="masculine" plural="im"/></item>
<item id="דיסקט:noun" undotted="דיסקט"><noun gender="masculine" plural="im"/></item>
<item id="דיסרטציה:noun" undotted="דיסרטציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיפוזיה:noun" undotted="דיפוזיה"><noun gender="feminine" plural="wt"/></item>
<item id="דיפול:noun" undotted="דיפול"><noun gender="masculine" plural="im"/></item>
<item id="דיפון:noun" undotted="דיפון"><noun gender="masculine" plural="im"/></item>
<item id="דיפלומה:noun" undotted="דיפלומה"><noun gender="feminine" plural="wt"/></item>
<item id="דיפלומט:noun" undotted="דיפלומט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דיפלומטיה:noun" undotted="דיפלומטיה"><noun gender="feminine" plural="wt"/></item>
<item id="דיפרנציאל:noun" undotted="דיפרנציאל"><noun gender="masculine" plural="im"/></item>
<item id="דיפרנציאציה:noun" undotted="דיפרנציאציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיפתונג:noun" undotted="דיפתונג"><noun gender="masculine" plural="im"/></item>
<item id="דיקור:noun" undotted="דיקור"><noun gender="masculine" plural="im"/></item>
<item id="דיקטטור:noun" undotted="דיקטטור" spellings="דיקטאטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דיקטטורה:noun" undotted="דיקטטורה"><noun gender="feminine" plural="wt"/></item>
<item id="דיקן:noun" undotted="דיקן" spellings="דיקאן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דיקציה:noun" undotted="דיקציה"><noun gender="feminine" plural="wt"/></item>
<item id="דיר:noun" undotted="דיר"><noun gender="masculine" plural="im"/></item>
<item id="דיראון:noun" undotted="דיראון"><noun gender="masculine" plural="none"/></item>
<item id="דירה:noun" undotted="דירה"><noun gender="feminine" plural="wt"/></item>
<item id="דירוג:noun" undotted="דירוג" spellings="דרוג"><noun gender="masculine" plural="im"/></item>
<item id="דירקטור:noun" undotted="דירקטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דירקטוריון:noun" undotted="דירקטוריון"><noun gender="masculine" plural="im"/></item>
<item id="דירקטיבה:noun" undotted="דירקטיבה"><noun gender="feminine" plural="wt"/></item>
<item id="דיש:noun" undotted="דיש"><noun gender="masculine" plural="none"/></item>
<item id="דישה:noun" undotted="דישה"><noun gender="feminine" plural="wt"/></item>
<item id="דישון:noun" undotted="דישון"><noun gender="masculine" plural="im"/></item>
<item id="דכדוך:noun" undotted="דכדוך"><noun gender="masculine" plural="none"/></item>
<item id="דלדול:noun" undotted="דלדול"><noun gender="masculine" plural="none"/></item>
<item id="דלות:noun" undotted="דלות"><noun gender="feminine" plural="none"/></item>
<item id="דלי:noun" undotted="דלי"><noun gender="masculine" plural="iim"/></item>
<item id="דלייה:noun" undotted="דלייה"><noun gender="feminine" plural="wt"/></item>
<item id="דלילות:noun" undotted="דלילות"><noun gender="feminine" plural="none"/></item>
<item id="דליפה:noun" undotted="דליפה"><noun gender="feminine" plural="wt"/></item>
<item id="דליקה:noun" undotted="דליקה"><noun gender="feminine" plural="wt"/></item>
<item id="דלעת:noun" undotted="דלעת"><noun gender="feminine" plural="wt"/></item>
<item id="דלפק:noun" undotted="דלפק"><noun gender="masculine" plural="im"/></item>
<item id="דלק:noun" undotted="דלק"><noun gender="masculine" plural="im"/></item>
<item id="דלקת:noun" undotted="דלקת"><noun gender="feminine" plural="wt"/></item>
<item id="דלת:noun" undotted="דלת"><noun gender="feminine" plural="דלתות" dual="true"/></item>
<item id="דלתא:noun" undotted="דלתא"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="דלתה:noun" undotted="דלתה"><noun gender="feminine" plural="wt"/></item>
<item id="דלתון:noun" undotted="דלתון"><noun gender="masculine" plural="im"/></item>
<item id="דם:noun" undotted="דם"><noun gender="masculine" plural="im"/></item>
<item id="דמגוגיה:noun" undotted="דמגוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="דמדומים:noun" undotted="דמדומים"><noun gender="masculine" number="plural"/></item>
<item id="דמוגרף:noun" undotted="דמוגרף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דמוגרפיה:noun" undotted="דמוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="דמוניזציה:noun" undotted="דמוניזציה"><noun gender="feminine" plural="none"/></item>
<item id="דמוקרט:noun" undotted="דמוקרט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דמוקרטיה:noun" undotted="דמוקרטיה"><noun gender="feminine" plural="wt"/></item>
<item id="דמוקרטיזציה:noun" undotted="דמוקרטיזציה"><noun gender="feminine" plural="none"/></item>
<item id="דמורליזציה:noun" undotted="דמורליזציה"><noun gender="feminine" plural="none"/></item>
<item id="דמות:noun" undotted="דמות"><noun gender="feminine" plural="wt"/></item>
<item id="דמיון:noun" undotted="דמיון" spellings="דימיון"><noun gender="masculine" plural="wt"/></item>
<item id="דמים:noun" undotted="דמים"><noun gender="masculine" number="plural"/></item>
<item id="דממה:noun" undotted="דממה"><noun gender="feminine" plural="none"/></item>
<item id="דמנציה:noun" undotted="דמנציה"><noun gender="feminine" plural="wt"/></item>
<item id="דמעה:noun" undotted="דמעה"><noun gender="feminine" plural="wt"/></item>
<item id="דמקה:noun" undotted="דמקה"><noun gender="feminine" plural="wt"/></item>
<item id="דנית:noun" undotted="דנית"><noun gender="feminine" plural="none"/></item>
<item id="דסק:noun" undotted="דסק"><noun gender="masculine" plural="im"/></item>
<item id="דסקית:noun" undotted="דסקית" spellings="דיסקית"><noun gender="feminine" plural="wt"/></item>
<item id="דעה:noun" undotted="דעה" spellings="דיעה"><noun gender="feminine" plural="wt"/></item>
<item id="דעיכה:noun" undotted="דעיכה"><noun gender="feminine" plural="none"/></item>
<item id="דעת:noun" undotted="דעת"><noun gender="feminine" plural="none"/></item>
<item id="דף:noun" undotted="דף"><noun gender="masculine" plural="im"/></item>
<item id="דפדוף:noun" undotted="דפדוף"><noun gender="masculine" plural="im"/></item>
<item id="דפדפן:noun" undotted="דפדפן"><noun gender="masculine" plural="im"/></item>
<item id="דפדפת:noun" undotted="דפדפת"><noun gender="feminine" plural="wt"/></item>
<item id="דפוס:noun" undotted="דפוס"><noun gender="masculine" plural="im"/></item>
<item id="דפורמציה:noun" undotted="דפורמציה"><noun gender="feminine" plural="wt"/></item>
<item id="דפיברילטור:noun" undotted="דפיברילטור"><noun gender="masculine" plural="im"/></item>
<item id="דפיקה:noun" undotted="דפיקה"><noun gender="feminine" plural="wt"/></item>
<item id="דפלציה:noun" undotted="דפלציה"><noun gender="feminine" plural="wt"/></item>
<item id="דפנה:noun" undotted="דפנה"><noun gender="feminine" plural="wt"/></item>
<item id="דפקט:noun" undotted="דפקט"><noun gender="masculine" plural="im"/></item>
<item id="דפרסיה:noun" undotted="דפרסיה"><noun gender="feminine" plural="wt"/></item>
<item id="דציבל:noun" undotted="דציבל"><noun gender="masculine" plural="im"/></item>
<item id="דקדוק:noun" undotted="דקדוק"><noun gender="masculine" plural="im"/></item>
<item id="דקדקנות:noun" undotted="דקדקנות"><noun gender="feminine" plural="none"/></item>
<item id="דקה:noun" undotted="דקה"><noun gender="feminine" plural="wt"/></item>
<item id="דקונסטרוקציה:noun" undotted="דקונסטרוקציה"><noun gender="feminine" plural="none"/></item>
<item id="דקורטיביות:noun" undotted="דקורטיביות"><noun gender="feminine" plural="none"/></item>
<item id="דקורציה:noun" undotted="דקורציה"><noun gender="feminine" plural="wt"/></item>
<item id="דקות:noun" undotted="דקות"><noun gender="feminine" plural="wt"/></item>
<item id="דקירה:noun" undotted="דקירה"><noun gender="feminine" plural="wt"/></item>
<item id="דקל:noun" undotted="דקל"><noun gender="masculine" plural="im"/></item>
<item id="דקלום:noun" undotted="דקלום" spellings="דיקלום"><noun gender="masculine" plural="im"/></item>
<item id="דקסטרוז:noun" undotted="דקסטרוז"><noun gender="masculine" plural="none"/></item>
<item id="דקר:noun" undotted="דקר"><noun gender="masculine" plural="im"/></item>
<item id="דראג:noun" undotted="דראג"><noun gender="masculine" plural="none"/></item>
<item id="דראפט:noun" undotted="דראפט"><noun gender="masculine" plural="im"/></item>
<item id="דרבון:noun" undotted="דרבון"><noun gender="masculine" plural="im"/></item>
<item id="דרבוקה:noun" undotted="דרבוקה"><noun gender="feminine" plural="wt"/></item>
<item id="דרבי:noun" undotted="דרבי"><noun gender="masculine" plural="none"/></item>
<item id="דרג:noun" undotted="דרג"><noun gender="masculine" plural="im"/></item>
<item id="דרגה:noun" undotted="דרגה"><noun gender="feminine" plural="wt"/></item>
<item id="דרגנוע:noun" undotted="דרגנוע"><noun gender="masculine" plural="im"/></item>
<item id="דרגש:noun" undotted="דרגש"><noun gender="masculine" plural="im"/></item>
<item id="דרדס:noun" undotted="דרדס"><noun gender="masculine" plural="im"/></item>
<item id="דרדק:noun" undotted="דרדק"><noun gender="masculine" plural="im"/></item>
<item id="דרדר:noun" undotted="דרדר"><noun gender="masculine" plural="im"/></item>
<item id="דרוויש:noun" undotted="דרוויש"><noun gender="masculine" plural="im"/></item>
<item id="דרוזופילה:noun" undotted="דרוזופילה"><noun gender="feminine" plural="wt"/></item>
<item id="דרוזי:noun" undotted="דרוזי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דרום:noun" undotted="דרום"><noun gender="masculine" plural="none"/></item>
<item id="דרור:noun" undotted="דרור"><noun gender="masculine" plural="im"/></item>
<item id="דריכה:noun" undotted="דריכה"><noun gender="feminine" plural="wt"/></item>
<item id="דריסה:noun" undotted="דריסה"><noun gender="feminine" plural="wt"/></item>
<item id="דרישה:noun" undotted="דרישה"><noun gender="feminine" plural="wt"/></item>
<item id="דרך:noun" undotted="דרך"><noun gender="feminine" plural="im"/></item>
<item id="דרכון:noun" undotted="דרכון"><noun gender="masculine" plural="im"/></item>
<item id="דרמה:noun" undotted="דרמה"><noun gender="feminine" plural="wt"/></item>
<item id="דרמטולוג:noun" undotted="דרמטולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דרמטולוגיה:noun" undotted="דרמטולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="דרמטורגיה:noun" undotted="דרמטורגיה"><noun gender="feminine" plural="wt"/></item>
<item id="דרמטיזציה:noun" undotted="דרמטיזציה"><noun gender="feminine" plural="none"/></item>
<item id="דרקון:noun" undotted="דרקון"><noun gender="masculine" plural="im"/></item>
<item id="דררה:noun" undotted="דררה"><noun gender="feminine" plural="wt"/></item>
<item id="דרש:noun" undotted="דרש"><noun gender="masculine" plural="none"/></item>
<item id="דרשה:noun" undotted="דרשה"><noun gender="feminine" plural="wt"/></item>
<item id="דרשן:noun" undotted="דרשן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="דרשנות:noun" undotted="דרשנות"><noun gender="feminine" plural="none"/></item>
<item id="דשא:noun" undotted="דשא"><noun gender="masculine" plural="im"/></item>
<item id="דשדוש:noun" undotted="דשדוש"><noun gender="masculine" plural="im"/></item>
<item id="דשן:noun" undotted="דשן"><noun gender="masculine" plural="im"/></item>
<item id="דת:noun" undotted="דת"><noun gender="feminine" plural="דתות"/></item>
<item id="דתי:noun" undotted="דתי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="דתיות:noun" undotted="דתיות"><noun gender="feminine" plural="none"/></item>
<item id="האבסה:noun" undotted="האבסה"><noun gender="feminine" plural="wt"/></item>
<item id="האבקה:noun" undotted="האבקה"><noun gender="feminine" plural="wt"/></item>
<item id="האדרה:noun" undotted="האדרה"><noun gender="feminine" plural="wt"/></item>
<item id="האזנה:noun" undotted="האזנה"><noun gender="feminine" plural="wt"/></item>
<item id="האחדה:noun" undotted="האחדה"><noun gender="feminine" plural="wt"/></item>
<item id="האטה:noun" undotted="האטה"><noun gender="feminine" plural="wt"/></item>
<item id="האכלה:noun" undotted="האכלה"><noun gender="feminine" plural="wt"/></item>
<item id="האלהה:noun" undotted="האלהה"><noun gender="feminine" plural="wt"/></item>
<item id="האמנה:noun" undotted="האמנה"><noun gender="feminine" plural="wt"/></item>
<item id="האנגר:noun" undotted="האנגר"><noun gender="masculine" plural="im"/></item>
<item id="האנשה:noun" undotted="האנשה"><noun gender="feminine" plural="wt"/></item>
<item id="האפלה:noun" undotted="האפלה"><noun gender="feminine" plural="wt"/></item>
<item id="האצה:noun" undotted="האצה"><noun gender="feminine" plural="wt"/></item>
<item id="האצלה:noun" undotted="האצלה"><noun gender="feminine" plural="wt"/></item>
<item id="האקר:noun" undotted="האקר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הארה:noun" undotted="הארה"><noun gender="feminine" plural="wt"/></item>
<item id="הארחה:noun" undotted="הארחה"><noun gender="feminine" plural="wt"/></item>
<item id="הארכה:noun" undotted="הארכה"><noun gender="feminine" plural="wt"/></item>
<item id="הארקה:noun" undotted="הארקה"><noun gender="feminine" plural="wt"/></item>
<item id="האשמה:noun" undotted="האשמה"><noun gender="feminine" plural="wt"/></item>
<item id="הבאה:noun" undotted="הבאה"><noun gender="feminine" plural="wt"/></item>
<item id="הבדל:noun" undotted="הבדל"><noun gender="masculine" plural="im"/></item>
<item id="הבדלה:noun" undotted="הבדלה"><noun gender="feminine" plural="wt"/></item>
<item id="הבהוב:noun" undotted="הבהוב"><noun gender="masculine" plural="im"/></item>
<item id="הבהרה:noun" undotted="הבהרה"><noun gender="feminine" plural="wt"/></item>
<item id="הבזק:noun" undotted="הבזק"><noun gender="masculine" plural="im"/></item>
<item id="הבחנה:noun" undotted="הבחנה"><noun gender="feminine" plural="wt"/></item>
<item id="הבטה:noun" undotted="הבטה"><noun gender="feminine" plural="wt"/></item>
<item id="הבטחה:noun" undotted="הבטחה"><noun gender="feminine" plural="wt"/></item>
<item id="הביטוס:noun" undotted="הביטוס"><noun gender="masculine" plural="im"/></item>
<item id="הבל:noun" undotted="הבל"><noun gender="masculine" plural="im"/></item>
<item id="הבלגה:noun" undotted="הבלגה"><noun gender="feminine" plural="wt"/></item>
<item id="הבלטה:noun" undotted="הבלטה"><noun gender="feminine" plural="wt"/></item>
<item id="הבנה:noun" undotted="הבנה"><noun gender="feminine" plural="wt"/></item>
<item id="הבניה:noun" undotted="הבניה"><noun gender="feminine" plural="wt"/></item>
<item id="הבעה:noun" undotted="הבעה"><noun gender="feminine" plural="wt"/></item>
<item id="הבערה:noun" undotted="הבערה"><noun gender="feminine" plural="wt"/></item>
<item id="הבקעה:noun" undotted="הבקעה"><noun gender="feminine" plural="wt"/></item>
<item id="הבראה:noun" undotted="הבראה"><noun gender="feminine" plural="wt"/></item>
<item id="הברגה:noun" undotted="הברגה"><noun gender="feminine" plural="wt"/></item>
<item id="הברה:noun" undotted="הברה"><noun gender="feminine" plural="wt"/></item>
<item id="הברזה:noun" undotted="הברזה"><noun gender="feminine" plural="wt"/></item>
<item id="הברחה:noun" undotted="הברחה"><noun gender="feminine" plural="wt"/></item>
<item id="הברקה:noun" undotted="הברקה"><noun gender="feminine" plural="wt"/></item>
<item id="הברשה:noun" undotted="הברשה"><noun gender="feminine" plural="wt"/></item>
<item id="הבשלה:noun" undotted="הבשלה"><noun gender="feminine" plural="wt"/></item>
<item id="הגבהה:noun" undotted="הגבהה"><noun gender="feminine" plural="wt"/></item>
<item id="הגבל:noun" undotted="הגבל"><noun gender="masculine" plural="im"/></item>
<item id="הגבלה:noun" undotted="הגבלה"><noun gender="feminine" plural="wt"/></item>
<item id="הגברה:noun" undotted="הגברה"><noun gender="feminine" plural="wt"/></item>
<item id="הגדה:noun" undotted="הגדה"><noun gender="feminine" plural="wt"/></item>
<item id="הגדלה:noun" undotted="הגדלה"><noun gender="feminine" plural="wt"/></item>
<item id="הגדרה:noun" undotted="הגדרה"><noun gender="feminine" plural="wt"/></item>
<item id="הגה:noun" undotted="הגה"><noun gender="masculine" plural="im"/></item>
<item id="הגהה:noun" undotted="הגהה"><noun gender="feminine" plural="wt"/></item>
<item id="הגות:noun" undotted="הגות"><noun gender="feminine" plural="wt"/></item>
<item id="הגזמה:noun" undotted="הגזמה"><noun gender="feminine" plural="wt"/></item>
<item id="הגיג:noun" undotted="הגיג"><noun gender="masculine" plural="im"/></item>
<item id="הגייה:noun" undotted="הגייה"><noun gender="feminine" plural="wt"/></item>
<item id="הגינות:noun" undotted="הגינות"><noun gender="feminine" plural="none"/></item>
<item id="הגירה:noun" undotted="הגירה"><noun gender="feminine" plural="wt"/></item>
<item id="הגלדה:noun" undotted="הגלדה"><noun gender="feminine" plural="wt"/></item>
<item id="הגליה:noun" undotted="הגליה"><noun gender="feminine" plural="wt"/></item>
<item id="הגמון:noun" undotted="הגמון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הגמונות:noun" undotted="הגמונות"><noun gender="feminine" plural="none"/></item>
<item id="הגמוניה:noun" undotted="הגמוניה"><noun gender="feminine" plural="wt"/></item>
<item id="הגמשה:noun" undotted="הגמשה"><noun gender="feminine" plural="wt"/></item>
<item id="הגנה:noun" undotted="הגנה"><noun gender="feminine" plural="wt"/></item>
<item id="הגעה:noun" undotted="הגעה"><noun gender="feminine" plural="wt"/></item>
<item id="הגעלה:noun" undotted="הגעלה"><noun gender="feminine" plural="wt"/></item>
<item id="הגרלה:noun" undotted="הגרלה"><noun gender="feminine" plural="wt"/></item>
<item id="הגשה:noun" undotted="הגשה"><noun gender="feminine" plural="wt"/></item>
<item id="הגשמה:noun" undotted="הגשמה"><noun gender="feminine" plural="wt"/></item>
<item id="הד:noun" undotted="הד"><noun gender="masculine" plural="im"/></item>
<item id="הדבקה:noun" undotted="הדבקה"><noun gender="feminine" plural="wt"/></item>
<item id="הדברה:noun" undotted="הדברה"><noun gender="feminine" plural="wt"/></item>
<item id="הדגמה:noun" undotted="הדגמה"><noun gender="feminine" plural="wt"/></item>
<item id="הדגרה:noun" undotted="הדגרה"><noun gender="feminine" plural="wt"/></item>
<item id="הדגשה:noun" undotted="הדגשה"><noun gender="feminine" plural="wt"/></item>
<item id="הדהוד:noun" undotted="הדהוד"><noun gender="masculine" plural="im"/></item>
<item id="הדום:noun" undotted="הדום"><noun gender="masculine" plural="im"/></item>
<item id="הדוניזם:noun" undotted="הדוניזם"><noun gender="masculine" plural="none"/></item>
<item id="הדוניסט:noun" undotted="הדוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הדורים:noun" undotted="הדורים"><noun gender="masculine" number="plural"/></item>
<item id="הדחה:noun" undotted="הדחה"><noun gender="feminine" plural="wt"/></item>
<item id="הדחקה:noun" undotted="הדחקה"><noun gender="feminine" plural="wt"/></item>
<item id="הדיוט:noun" undotted="הדיוט"><noun gender="masculine" plural="wt"/></item>
<item id="הדיפה:noun" undotted="הדיפה"><noun gender="feminine" plural="wt"/></item>
<item id="הדלפה:noun" undotted="הדלפה"><noun gender="feminine" plural="wt"/></item>
<item id="הדלקה:noun" undotted="הדלקה"><noun gender="feminine" plural="wt"/></item>
<item id="הדמיה:noun" undotted="הדמיה" spellings="הדמייה"><noun gender="feminine" plural="wt"/></item>
<item id="הדממה:noun" undotted="הדממה"><noun gender="feminine" plural="none"/></item>
<item id="הדס:noun" undotted="הדס"><noun gender="masculine" plural="im"/></item>
<item id="הדפס:noun" undotted="הדפס"><noun gender="masculine" plural="im"/></item>
<item id="הדפסה:noun" undotted="הדפסה"><noun gender="feminine" plural="wt"/></item>
<item id="הדק:noun" undotted="הדק"><noun gender="masculine" plural="im"/></item>
<item id="הדר:noun" undotted="הדר"><noun gender="masculine" plural="im"/></item>
<item id="הדרגה:noun" undotted="הדרגה"><noun gender="feminine" plural="wt"/></item>
<item id="הדרה:noun" undotted="הדרה"><noun gender="feminine" plural="wt"/></item>
<item id="הדרכה:noun" undotted="הדרכה"><noun gender="feminine" plural="wt"/></item>
<item id="הדתה:noun" undotted="הדתה"><noun gender="feminine" plural="wt"/></item>
<item id="הוביט:noun" undotted="הוביט"><noun gender="masculine" plural="im"/></item>
<item id="הובלה:noun" undotted="הובלה"><noun gender="feminine" plural="wt"/></item>
<item id="הוגה:noun" undotted="הוגה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="הוד:noun" undotted="הוד"><noun gender="masculine" plural="none"/></item>
<item id="הודאה:noun" undotted="הודאה"><noun gender="feminine" plural="wt"/></item>
<item id="הודי:noun" undotted="הודי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="הודיה:noun" undotted="הודיה" spellings="הודייה"><noun gender="feminine" plural="wt"/></item>
<item id="הודנה:noun" undotted="הודנה"><noun gender="feminine" plural="wt"/></item>
<item id="הודעה:noun" undotted="הודעה"><noun gender="feminine" plural="wt"/></item>
<item id="הווה:noun" undotted="הווה"><noun gender="masculine" plural="none"/></item>
<item id="הווי:noun" undotted="הווי"><noun gender="masculine" plural="none"/></item>
<item id="הוויה:noun" undotted="הוויה" spellings="הווייה"><noun gender="feminine" plural="wt"/></item>
<item id="הוזלה:noun" undotted="הוזלה"><noun gender="feminine" plural="wt"/></item>
<item id="הוכחה:noun" undotted="הוכחה"><noun gender="feminine" plural="wt"/></item>
<item id="הולדה:noun" undotted="הולדה"><noun gender="feminine" plural="wt"/></item>
<item id="הולדת:noun" undotted="הולדת"><noun gender="feminine" plural="none"/></item>
<item id="הולוגרמה:noun" undotted="הולוגרמה"><noun gender="feminine" plural="wt"/></item>
<item id="הולך:noun" undotted="הולך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="הולכה:noun" undotted="הולכה"><noun gender="feminine" plural="wt"/></item>
<item id="הוללות:noun" undotted="הוללות"><noun gender="feminine" plural="none"/></item>
<item id="הולנדי:noun" undotted="הולנדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="הולנדית:noun" undotted="הולנדית"><noun gender="feminine" plural="none"/></item>
<item id="הומאוסטזיס:noun" undotted="הומאוסטזיס"><noun gender="masculine" plural="none"/></item>
<item id="הומאופתיה:noun" undotted="הומאופתיה"><noun gender="feminine" plural="wt"/></item>
<item id="הומו:noun" undotted="הומו"><noun gender="masculine" plural="הומואים" possessive="false"/></item>
<item id="הומואיות:noun" undotted="הומואיות"><noun gender="feminine" plural="none"/></item>
<item id="הומולוגיה:noun" undotted="הומולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="הומוסקסואל:noun" undotted="הומוסקסואל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הומוסקסואליות:noun" undotted="הומוסקסואליות"><noun gender="feminine" plural="none"/></item>
<item id="הומופוב:noun" undotted="הומופוב"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הומופוביה:noun" undotted="הומופוביה"><noun gender="feminine" plural="wt"/></item>
<item id="הומור:noun" undotted="הומור"><noun gender="masculine" plural="none"/></item>
<item id="הומוריסטן:noun" undotted="הומוריסטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הומלס:noun" undotted="הומלס"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הומניזם:noun" undotted="הומניזם"><noun gender="masculine" plural="none"/></item>
<item id="הומניסט:noun" undotted="הומניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הון:noun" undotted="הון"><noun gender="masculine" plural="im"/></item>
<item id="הונאה:noun" undotted="הונאה"><noun gender="feminine" plural="wt"/></item>
<item id="הונגרי:noun" undotted="הונגרי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="הונגרית:noun" undotted="הונגרית"><noun gender="feminine" plural="none"/></item>
<item id="הוסטל:noun" undotted="הוסטל"><noun gender="masculine" plural="im"/></item>
<item id="הוספה:noun" undotted="הוספה"><noun gender="feminine" plural="wt"/></item>
<item id="הוספיס:noun" undotted="הוספיס"><noun gender="masculine" plural="im"/></item>
<item id="הופעה:noun" undotted="הופעה"><noun gender="feminine" plural="wt"/></item>
<item id="הוצאה:noun" undotted="הוצאה"><noun gender="feminine" plural="wt"/></item>
<item id="הוקי:noun" undotted="הוקי"><noun gender="masculine" plural="none"/></item>
<item id="הוקעה:noun" undotted="הוקעה"><noun gender="feminine" plural="wt"/></item>
<item id="הוקרה:noun" undotted="הוקרה"><noun gender="feminine" plural="wt"/></item>
<item id="הוראה:noun" undotted="הוראה"><noun gender="feminine" plural="wt"/></item>
<item id="הורדה:noun" undotted="הורדה"><noun gender="feminine" plural="wt"/></item>
<item id="הורה:noun" undotted="הורה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="הורוסקופ:noun" undotted="הורוסקופ"><noun gender="masculine" plural="im"/></item>
<item id="הורות:noun" undotted="הורות"><noun gender="feminine" plural="none"/></item>
<item id="הוריקן:noun" undotted="הוריקן"><noun gender="masculine" plural="im"/></item>
<item id="הורמון:noun" undotted="הורמון"><noun gender="masculine" plural="im"/></item>
<item id="הורקה:noun" undotted="הורקה"><noun gender="feminine" plural="wt"/></item>
<item id="הורשה:noun" undotted="הורשה"><noun gender="feminine" plural="none"/></item>
<item id="הושבה:noun" undotted="הושבה"><noun gender="feminine" plural="wt"/></item>
<item id="הושטה:noun" undotted="הושטה"><noun gender="feminine" plural="wt"/></item>
<item id="הושענות:noun" undotted="הושענות"><noun gender="feminine" plural="none"/></item>
<item id="הזאה:noun" undotted="הזאה"><noun gender="feminine" plural="wt"/></item>
<item id="הזדהות:noun" undotted="הזדהות"><noun gender="feminine" plural="wt"/></item>
<item id="הזדווגות:noun" undotted="הזדווגות"><noun gender="feminine" plural="wt"/></item>
<item id="הזדככות:noun" undotted="הזדככות"><noun gender="feminine" plural="none"/></item>
<item id="הזדמנות:noun" undotted="הזדמנות"><noun gender="feminine" plural="wt"/></item>
<item id="הזדקנות:noun" undotted="הזדקנות"><noun gender="feminine" plural="none"/></item>
<item id="הזדקפות:noun" undotted="הזדקפות"><noun gender="feminine" plural="none"/></item>
<item id="הזדקקות:noun" undotted="הזדקקות"><noun gender="feminine" plural="none"/></item>
<item id="הזדקרות:noun" undotted="הזדקרות"><noun gender="feminine" plural="none"/></item>
<item id="הזהרה:noun" undotted="הזהרה"><noun gender="feminine" plural="wt"/></item>
<item id="הזזה:noun" undotted="הזזה"><noun gender="feminine" plural="wt"/></item>
<item id="הזחה:noun" undotted="הזחה"><noun gender="feminine" plural="wt"/></item>
<item id="הזיה:noun" undotted="הזיה" spellings="הזייה"><noun gender="feminine" plural="wt"/></item>
<item id="הזכרה:noun" undotted="הזכרה"><noun gender="feminine" plural="wt"/></item>
<item id="הזלפה:noun" undotted="הזלפה"><noun gender="feminine" plural="wt"/></item>
<item id="הזמה:noun" undotted="הזמה"><noun gender="feminine" plural="wt"/></item>
<item id="הזמנה:noun" undotted="הזמנה"><noun gender="feminine" plural="wt"/></item>
<item id="הזנה:noun" undotted="הזנה"><noun gender="feminine" plural="wt"/></item>
<item id="הזנחה:noun" undotted="הזנחה"><noun gender="feminine" plural="wt"/></item>
<item id="הזנק:noun" undotted="הזנק"><noun gender="masculine" plural="none"/></item>
<item id="הזנקה:noun" undotted="הזנקה"><noun gender="feminine" plural="wt"/></item>
<item id="הזעה:noun" undotted="הזעה"><noun gender="feminine" plural="wt"/></item>
<item id="הזעקה:noun" undotted="הזעקה"><noun gender="feminine" plural="wt"/></item>
<item id="הזרמה:noun" undotted="הזרמה"><noun gender="feminine" plural="wt"/></item>
<item id="הזרעה:noun" undotted="הזרעה"><noun gender="feminine" plural="wt"/></item>
<item id="הזרקה:noun" undotted="הזרקה"><noun gender="feminine" plural="wt"/></item>
<item id="החדרה:noun" undotted="החדרה"><noun gender="feminine" plural="wt"/></item>
<item id="החזקה:noun" undotted="החזקה"><noun gender="feminine" plural="wt"/></item>
<item id="החזר:noun" undotted="החזר"><noun gender="masculine" plural="im"/></item>
<item id="החזרה:noun" undotted="החזרה"><noun gender="feminine" plural="wt"/></item>
<item id="החטאה:noun" undotted="החטאה"><noun gender="feminine" plural="wt"/></item>
<item id="החייאה:noun" undotted="החייאה"><noun gender="feminine" plural="wt"/></item>
<item id="החכרה:noun" undotted="החכרה"><noun gender="feminine" plural="wt"/></item>
<item id="החלה:noun" undotted="החלה"><noun gender="feminine" plural="wt"/></item>
<item id="החלטה:noun" undotted="החלטה"><noun gender="feminine" plural="wt"/></item>
<item id="החלטיות:noun" undotted="החלטיות"><noun gender="feminine" plural="none"/></item>
<item id="החלמה:noun" undotted="החלמה"><noun gender="feminine" plural="wt"/></item>
<item id="החלפה:noun" undotted="החלפה"><noun gender="feminine" plural="wt"/></item>
<item id="החלקה:noun" undotted="החלקה"><noun gender="feminine" plural="wt"/></item>
<item id="החלשה:noun" undotted="החלשה"><noun gender="feminine" plural="wt"/></item>
<item id="החמצה:noun" undotted="החמצה"><noun gender="feminine" plural="wt"/></item>
<item id="החמרה:noun" undotted="החמרה"><noun gender="feminine" plural="wt"/></item>
<item id="החסנה:noun" undotted="החסנה"><noun gender="feminine" plural="none"/></item>
<item id="החסרה:noun" undotted="החסרה"><noun gender="feminine" plural="wt"/></item>
<item id="החפצה:noun" undotted="החפצה"><noun gender="feminine" plural="wt"/></item>
<item id="החצנה:noun" undotted="החצנה"><noun gender="feminine" plural="wt"/></item>
<item id="החרבה:noun" undotted="החרבה"><noun gender="feminine" plural="wt"/></item>
<item id="החרגה:noun" undotted="החרגה"><noun gender="feminine" plural="wt"/></item>
<item id="החרמה:noun" undotted="החרמה"><noun gender="feminine" plural="wt"/></item>
<item id="החרפה:noun" undotted="החרפה"><noun gender="feminine" plural="wt"/></item>
<item id="החשכה:noun" undotted="החשכה"><noun gender="feminine" plural="wt"/></item>
<item id="החתמה:noun" undotted="החתמה"><noun gender="feminine" plural="wt"/></item>
<item id="הטבה:noun" undotted="הטבה"><noun gender="feminine" plural="wt"/></item>
<item id="הטבעה:noun" undotted="הטבעה"><noun gender="feminine" plural="wt"/></item>
<item id="הטחה:noun" undotted="הטחה"><noun gender="feminine" plural="wt"/></item>
<item id="הטיה:noun" undotted="הטיה" spellings="הטייה"><noun gender="feminine" plural="wt"/></item>
<item id="הטלה:noun" undotted="הטלה"><noun gender="feminine" plural="wt"/></item>
<item id="הטמנה:noun" undotted="הטמנה"><noun gender="feminine" plural="wt"/></item>
<item id="הטמעה:noun" undotted="הטמעה"><noun gender="feminine" plural="wt"/></item>
<item id="הטסה:noun" undotted="הטסה"><noun gender="feminine" plural="wt"/></item>
<item id="הטעיה:noun" undotted="הטעיה" spellings="הטעייה"><noun gender="feminine" plural="wt"/></item>
<item id="הטעמה:noun" undotted="הטעמה"><noun gender="feminine" plural="wt"/></item>
<item id="הטענה:noun" undotted="הטענה"><noun gender="feminine" plural="wt"/></item>
<item id="הטפה:noun" undotted="הטפה"><noun gender="feminine" plural="wt"/></item>
<item id="הטרדה:noun" undotted="הטרדה"><noun gender="feminine" plural="wt"/></item>
<item id="הטרוסקסואל:noun" undotted="הטרוסקסואל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הטרוסקסואליות:noun" undotted="הטרוסקסואליות"><noun gender="feminine" plural="none"/></item>
<item id="הטרמה:noun" undotted="הטרמה"><noun gender="feminine" plural="wt"/></item>
<item id="היאבקות:noun" undotted="היאבקות" spellings="האבקות"><noun gender="feminine" plural="wt"/></item>
<item id="היאחזות:noun" undotted="היאחזות"><noun gender="feminine" plural="wt"/></item>
<item id="היארעות:noun" undotted="היארעות"><noun gender="feminine" plural="none"/></item>
<item id="היבדלות:noun" undotted="היבדלות"><noun gender="feminine" plural="none"/></item>
<item id="היבחנות:noun" undotted="היבחנות"><noun gender="feminine" plural="none"/></item>
<item id="היבחרות:noun" undotted="היבחרות"><noun gender="feminine" plural="none"/></item>
<item id="היבט:noun" undotted="היבט"><noun gender="masculine" plural="im"/></item>
<item id="היביסקוס:noun" undotted="היביסקוס"><noun gender="masculine" plural="im"/></item>
<item id="היבלעות:noun" undotted="היבלעות"><noun gender="feminine" plural="none"/></item>
<item id="היבנות:noun" undotted="היבנות"><noun gender="feminine" plural="none"/></item>
<item id="היבריס:noun" undotted="היבריס"><noun gender="masculine" plural="none"/></item>
<item id="היג'רה:noun" undotted="היג'רה"><noun gender="feminine" plural="wt"/></item>
<item id="היגד:noun" undotted="היגד"><noun gender="masculine" plural="im"/></item>
<item id="היגוי:noun" undotted="היגוי"><noun gender="masculine" plural="im"/></item>
<item id="היגיון:noun" undotted="היגיון" spellings="הגיון"><noun gender="masculine" plural="none"/></item>
<item id="היגיינה:noun" undotted="היגיינה"><noun gender="feminine" plural="none"/></item>
<item id="היגררות:noun" undotted="היגררות"><noun gender="feminine" plural="none"/></item>
<item id="הידבקות:noun" undotted="הידבקות"><noun gender="feminine" plural="wt"/></item>
<item id="הידברות:noun" undotted="הידברות"><noun gender="feminine" plural="wt"/></item>
<item id="הידוק:noun" undotted="הידוק"><noun gender="masculine" plural="none"/></item>
<item id="הידור:noun" undotted="הידור"><noun gender="masculine" plural="im"/></item>
<item id="הידלדלות:noun" undotted="הידלדלות"><noun gender="feminine" plural="none"/></item>
<item id="הידללות:noun" undotted="הידללות"><noun gender="feminine" plural="none"/></item>
<item id="הידמות:noun" undotted="הידמות"><noun gender="feminine" plural="none"/></item>
<item id="הידראוליקה:noun" undotted="הידראוליקה"><noun gender="feminine" plural="none"/></item>
<item id="הידרדרות:noun" undotted="הידרדרות" spellings="הדרדרות"><noun gender="feminine" plural="wt"/></item>
<item id="הידרה:noun" undotted="הידרה"><noun gender="feminine" plural="wt"/></item>
<item id="הידרודינמיקה:noun" undotted="הידרודינמיקה"><noun gender="feminine" plural="none"/></item>
<item id="הידרולוגיה:noun" undotted="הידרולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="הידרוליזה:noun" undotted="הידרוליזה"><noun gender="feminine" plural="wt"/></item>
<item id="הידרופוניקה:noun" undotted="הידרופוניקה"><noun gender="feminine" plural="none"/></item>
<item id="הידרוקסיל:noun" undotted="הידרוקסיל"><noun gender="masculine" plural="im"/></item>
<item id="הידרותרפיה:noun" undotted="הידרותרפיה"><noun gender="feminine" plural="none"/></item>
<item id="היוון:noun" undotted="היוון"><noun gender="masculine" plural="im"/></item>
<item id="היוועדות:noun" undotted="היוועדות"><noun gender="feminine" plural="none"/></item>
<item id="היוועצות:noun" undotted="היוועצות"><noun gender="feminine" plural="none"/></item>
<item id="היווצרות:noun" undotted="היווצרות"><noun gender="feminine" plural="none"/></item>
<item id="היות:noun" undotted="היות"><noun gender="feminine" plural="none"/></item>
<item id="היזון:noun" undotted="היזון"><noun gender="masculine" plural="im"/></item>
<item id="היזכרות:noun" undotted="היזכרות"><noun gender="feminine" plural="none"/></item>
<item id="היזק:noun" undotted="היזק"><noun gender="masculine" plural="im"/></item>
<item id="היזקקות:noun" undotted="היזקקות"><noun gender="feminine" plural="none"/></item>
<item id="היחלצות:noun" undotted="היחלצות"><noun gender="feminine" plural="none"/></item>
<item id="היחלשות:noun" undotted="היחלשות"><noun gender="feminine" plural="none"/></item>
<item id="היחשפות:noun" undotted="היחשפות"><noun gender="feminine" plural="none"/></item>
<item id="היטהרות:noun" undotted="היטהרות"><noun gender="feminine" plural="none"/></item>
<item id="היטל:noun" undotted="היטל"><noun gender="masculine" plural="im"/></item>
<item id="היטמאות:noun" undotted="היטמאות"><noun gender="feminine" plural="none"/></item>
<item id="היטמעות:noun" undotted="היטמעות"><noun gender="feminine" plural="none"/></item>
<item id="היטפלות:noun" undotted="היטפלות"><noun gender="feminine" plural="none"/></item>
<item id="הייטק:noun" undotted="הייטק"><noun gender="masculine" plural="none"/></item>
<item id="הייפ:noun" undotted="הייפ"><noun gender="masculine" plural="none"/></item>
<item id="היכחדות:noun" undotted="היכחדות"><noun gender="feminine" plural="none"/></item>
<item id="היכל:noun" undotted="היכל"><noun gender="masculine" plural="im wt"/></item>
<item id="היכללות:noun" undotted="היכללות"><noun gender="feminine" plural="none"/></item>
<item id="היכר:noun" undotted="היכר"><noun gender="masculine" plural="none"/></item>
<item id="היכרות:noun" undotted="היכרות"><noun gender="feminine" plural="wt"/></item>
<item id="הילה:noun" undotted="הילה"><noun gender="feminine" plural="wt"/></item>
<item id="הילוך:noun" undotted="הילוך"><noun gender="masculine" plural="im"/></item>
<item id="הילול:noun" undotted="הילול"><noun gender="masculine" plural="im"/></item>
<item id="הילולה:noun" undotted="הילולה" spellings="הילולא"><noun gender="feminine" plural="wt"/></item>
<item id="הימור:noun" undotted="הימור"><noun gender="masculine" plural="im"/></item>
<item id="הימלטות:noun" undotted="הימלטות"><noun gender="feminine" plural="none"/></item>
<item id="הימנעות:noun" undotted="הימנעות" spellings="המנעות"><noun gender="feminine" plural="wt"/></item>
<item id="הימצאות:noun" undotted="הימצאות"><noun gender="feminine" plural="none"/></item>
<item id="הימשכות:noun" undotted="הימשכות"><noun gender="feminine" plural="none"/></item>
<item id="הין:noun" undotted="הין"><noun gender="masculine" plural="im"/></item>
<item id="הינדואיזם:noun" undotted="הינדואיזם"><noun gender="masculine" plural="none"/></item>
<item id="הינדית:noun" undotted="הינדית"><noun gender="feminine" plural="none"/></item>
<item id="הינומה:noun" undotted="הינומה"><noun gender="feminine" plural="wt"/></item>
<item id="הינטרלנד:noun" undotted="הינטרלנד"><noun gender="masculine" plural="im"/></item>
<item id="הינף:noun" undotted="הינף"><noun gender="masculine" plural="none"/></item>
<item id="הינתקות:noun" undotted="הינתקות"><noun gender="feminine" plural="none"/></item>
<item id="היסדקות:noun" undotted="היסדקות"><noun gender="feminine" plural="none"/></item>
<item id="היסוס:noun" undotted="היסוס"><noun gender="masculine" plural="im"/></item>
<item id="היסח:noun" undotted="היסח"><noun gender="masculine" plural="none"/></item>
<item id="היסחפות:noun" undotted="היסחפות"><noun gender="feminine" plural="none"/></item>
<item id="היסט:noun" undotted="היסט"><noun gender="masculine" plural="im"/></item>
<item id="היסטוגרמה:noun" undotted="היסטוגרמה"><noun gender="feminine" plural="wt"/></item>
<item id="היסטולוגיה:noun" undotted="היסטולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="היסטוריה:noun" undotted="היסטוריה" spellings="הסטוריה"><noun gender="feminine" plural="wt"/></item>
<item id="היסטוריוגרפיה:noun" undotted="היסטוריוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="היסטוריון:noun" undotted="היסטוריון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="היסטמין:noun" undotted="היסטמין"><noun gender="masculine" plural="im"/></item>
<item id="היסטרוסקופיה:noun" undotted="היסטרוסקופיה"><noun gender="feminine" plural="wt"/></item>
<item id="היסטריה:noun" undotted="היסטריה"><noun gender="feminine" plural="wt"/></item>
<item id="היסע:noun" undotted="היסע"><noun gender="masculine" plural="im"/></item>
<item id="היספני:noun" undotted="היספני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="היסק:noun" undotted="היסק"><noun gender="masculine" plural="im"/></item>
<item id="היעדר:noun" undotted="היעדר" spellings="העדר"><noun gender="masculine" plural="none"/></item>
<item id="היעדרות:noun" undotted="היעדרות" spellings="העדרות"><noun gender="feminine" plural="wt"/></item>
<item id="היעזרות:noun" undotted="היעזרות"><noun gender="feminine" plural="none"/></item>
<item id="היעלמות:noun" undotted="היעלמות" spellings="העלמות"><noun gender="feminine" plural="wt"/></item>
<item id="היענות:noun" undotted="היענות" spellings="הענות"><noun gender="feminine" plural="none"/></item>
<item id="היערכות:noun" undotted="היערכות"><noun gender="feminine" plural="wt"/></item>
<item id="היפגעות:noun" undotted="היפגעות"><noun gender="feminine" plural="none"/></item>
<item id="היפוגליקמיה:noun" undotted="היפוגליקמיה"><noun gender="feminine" plural="none"/></item>
<item id="היפודרום:noun" undotted="היפודרום"><noun gender="masculine" plural="im"/></item>
<item id="היפוך:noun" undotted="היפוך"><noun gender="masculine" plural="im"/></item>
<item id="היפוכונדר:noun" undotted="היפוכונדר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="היפוכונדריה:noun" undotted="היפוכונדריה"><noun gender="feminine" plural="wt"/></item>
<item id="היפופוטם:noun" undotted="היפופוטם"><noun gender="masculine" plural="im"/></item>
<item id="היפוקלמיה:noun" undotted="היפוקלמיה"><noun gender="feminine" plural="wt"/></item>
<item id="היפוקמפוס:noun" undotted="היפוקמפוס"><noun gender="masculine" plural="im"/></item>
<item id="היפוקסיה:noun" undotted="היפוקסיה"><noun gender="feminine" plural="wt"/></item>
<item id="היפותזה:noun" undotted="היפותזה"><noun gender="feminine" plural="wt"/></item>
<item id="היפותלמוס:noun" undotted="היפותלמוס"><noun gender="masculine" plural="im"/></item>
<item id="היפותרמיה:noun" undotted="היפותרמיה"><noun gender="feminine" plural="none"/></item>
<item id="היפטרות:noun" undotted="היפטרות"><noun gender="feminine" plural="none"/></item>
<item id="היפך:noun" undotted="היפך"><noun gender="masculine" plural="none"/></item>
<item id="היפנוזה:noun" undotted="היפנוזה"><noun gender="feminine" plural="none"/></item>
<item id="היפסטר:noun" undotted="היפסטר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="היפראקטיביות:noun" undotted="היפראקטיביות"><noun gender="feminine" plural="none"/></item>
<item id="היפרבולה:noun" undotted="היפרבולה"><noun gender="feminine" plural="wt"/></item>
<item id="היפרגליקמיה:noun" undotted="היפרגליקמיה"><noun gender="feminine" plural="none"/></item>
<item id="היפרדות:noun" undotted="היפרדות"><noun gender="feminine" plural="none"/></item>
<item id="היפרטרופיה:noun" undotted="היפרטרופיה"><noun gender="feminine" plural="wt"/></item>
<item id="היפתחות:noun" undotted="היפתחות"><noun gender="feminine" plural="none"/></item>
<item id="היצמדות:noun" undotted="היצמדות"><noun gender="feminine" plural="none"/></item>
<item id="היצע:noun" undotted="היצע"><noun gender="masculine" plural="im"/></item>
<item id="היצף:noun" undotted="היצף"><noun gender="masculine" plural="none"/></item>
<item id="היצרות:noun" undotted="היצרות"><noun gender="feminine" plural="wt"/></item>
<item id="היקבעות:noun" undotted="היקבעות"><noun gender="feminine" plural="none"/></item>
<item id="היקוות:noun" undotted="היקוות"><noun gender="feminine" plural="none"/></item>
<item id="היקלטות:noun" undotted="היקלטות"><noun gender="feminine" plural="none"/></item>
<item id="היקף:noun" undotted="היקף" spellings="הקף"><noun gender="masculine" plural="im"/></item>
<item id="היקרות:noun" undotted="היקרות"><noun gender="feminine" plural="wt"/></item>
<item id="היקש:noun" undotted="היקש"><noun gender="masculine" plural="im"/></item>
<item id="היקשרות:noun" undotted="היקשרות"><noun gender="feminine" plural="none"/></item>
<item id="הירגעות:noun" undotted="הירגעות"><noun gender="feminine" plural="none"/></item>
<item id="הירדמות:noun" undotted="הירדמות"><noun gender="feminine" plural="none"/></item>
<item id="הירוגליף:noun" undotted="הירוגליף"><noun gender="masculine" plural="im"/></item>
<item id="היריון:noun" undotted="היריון" spellings="הריון"><noun gender="masculine" plural="wt"/></item>
<item id="היררכיה:noun" undotted="היררכיה" spellings="הירארכיה"><noun gender="feminine" plural="wt"/></item>
<item id="הירתמות:noun" undotted="הירתמות"><noun gender="feminine" plural="none"/></item>
<item id="הישארות:noun" undotted="הישארות"><noun gender="feminine" plural="none"/></item>
<item id="הישג:noun" undotted="הישג" spellings="השג"><noun gender="masculine" plural="im"/></item>
<item id="הישגיות:noun" undotted="הישגיות"><noun gender="feminine" plural="none"/></item>
<item id="הישנות:noun" undotted="הישנות"><noun gender="feminine" plural="wt"/></item>
<item id="הישענות:noun" undotted="הישענות"><noun gender="feminine" plural="none"/></item>
<item id="הישרדות:noun" undotted="הישרדות" spellings="השרדות"><noun gender="feminine" plural="none"/></item>
<item id="היתוך:noun" undotted="היתוך"><noun gender="masculine" plural="none"/></item>
<item id="היתול:noun" undotted="היתול"><noun gender="masculine" plural="im"/></item>
<item id="היתכנות:noun" undotted="היתכנות"><noun gender="feminine" plural="none"/></item>
<item id="היתלות:noun" undotted="היתלות"><noun gender="feminine" plural="none"/></item>
<item id="היתממות:noun" undotted="היתממות"><noun gender="feminine" plural="none"/></item>
<item id="היתפסות:noun" undotted="היתפסות"><noun gender="feminine" plural="none"/></item>
<item id="היתקלות:noun" undotted="היתקלות" spellings="התקלות"><noun gender="feminine" plural="wt"/></item>
<item id="היתקעות:noun" undotted="היתקעות"><noun gender="feminine" plural="none"/></item>
<item id="היתר:noun" undotted="היתר"><noun gender="masculine" plural="im"/></item>
<item id="הכאה:noun" undotted="הכאה"><noun gender="feminine" plural="wt"/></item>
<item id="הכבדה:noun" undotted="הכבדה"><noun gender="feminine" plural="wt"/></item>
<item id="הכוונה:noun" undotted="הכוונה"><noun gender="feminine" plural="wt"/></item>
<item id="הכחדה:noun" undotted="הכחדה"><noun gender="feminine" plural="wt"/></item>
<item id="הכחשה:noun" undotted="הכחשה"><noun gender="feminine" plural="wt"/></item>
<item id="הכלאה:noun" undotted="הכלאה"><noun gender="feminine" plural="wt"/></item>
<item id="הכלה:noun" undotted="הכלה"><noun gender="feminine" plural="wt"/></item>
<item id="הכללה:noun" undotted="הכללה"><noun gender="feminine" plural="wt"/></item>
<item id="הכנה:noun" undotted="הכנה"><noun gender="feminine" plural="wt"/></item>
<item id="הכנסה:noun" undotted="הכנסה"><noun gender="feminine" plural="wt"/></item>
<item id="הכנעה:noun" undotted="הכנעה"><noun gender="feminine" plural="wt"/></item>
<item id="הכפלה:noun" undotted="הכפלה"><noun gender="feminine" plural="wt"/></item>
<item id="הכפפה:noun" undotted="הכפפה"><noun gender="feminine" plural="wt"/></item>
<item id="הכפשה:noun" undotted="הכפשה"><noun gender="feminine" plural="wt"/></item>
<item id="הכרה:noun" undotted="הכרה"><noun gender="feminine" plural="wt"/></item>
<item id="הכרזה:noun" undotted="הכרזה"><noun gender="feminine" plural="wt"/></item>
<item id="הכרח:noun" undotted="הכרח"><noun gender="masculine" plural="im"/></item>
<item id="הכרעה:noun" undotted="הכרעה"><noun gender="feminine" plural="wt"/></item>
<item id="הכשה:noun" undotted="הכשה"><noun gender="feminine" plural="wt"/></item>
<item id="הכשלה:noun" undotted="הכשלה"><noun gender="feminine" plural="wt"/></item>
<item id="הכשר:noun" undotted="הכשר"><noun gender="masculine" plural="im"/></item>
<item id="הכשרה:noun" undotted="הכשרה"><noun gender="feminine" plural="wt"/></item>
<item id="הכתבה:noun" undotted="הכתבה"><noun gender="feminine" plural="wt"/></item>
<item id="הכתמה:noun" undotted="הכתמה"><noun gender="feminine" plural="wt"/></item>
<item id="הכתרה:noun" undotted="הכתרה"><noun gender="feminine" plural="wt"/></item>
<item id="הלאמה:noun" undotted="הלאמה"><noun gender="feminine" plural="wt"/></item>
<item id="הלבנה:noun" undotted="הלבנה"><noun gender="feminine" plural="wt"/></item>
<item id="הלבשה:noun" undotted="הלבשה"><noun gender="feminine" plural="none"/></item>
<item id="הלוגן:noun" undotted="הלוגן"><noun gender="masculine" plural="im"/></item>
<item id="הלוואה:noun" undotted="הלוואה"><noun gender="feminine" plural="wt"/></item>
<item id="הלוויה:noun" undotted="הלוויה" spellings="הלווייה"><noun gender="feminine" plural="wt"/></item>
<item id="הלחמה:noun" undotted="הלחמה"><noun gender="feminine" plural="wt"/></item>
<item id="הלחנה:noun" undotted="הלחנה"><noun gender="feminine" plural="wt"/></item>
<item id="הליום:noun" undotted="הליום"><noun gender="masculine" plural="none"/></item>
<item id="הליך:noun" undotted="הליך"><noun gender="masculine" plural="im"/></item>
<item id="הליכה:noun" undotted="הליכה"><noun gender="feminine" plural="wt"/></item>
<item id="הליכון:noun" undotted="הליכון"><noun gender="masculine" plural="im"/></item>
<item id="הלימה:noun" undotted="הלימה"><noun gender="feminine" plural="wt"/></item>
<item id="הלימות:noun" undotted="הלימות"><noun gender="feminine" plural="none"/></item>
<item id="הליקופטר:noun" undotted="הליקופטר"><noun gender="masculine" plural="im"/></item>
<item id="הלך:noun" undotted="הלך"><noun gender="masculine" plural="im"/></item>
<item id="הלכה:noun" undotted="הלכה"><noun gender="feminine" plural="wt"/></item>
<item id="הלם:noun" undotted="הלם"><noun gender="masculine" plural="im"/></item>
<item id="הלמות:noun" undotted="הלמות"><noun gender="feminine" plural="none"/></item>
<item id="הלנה:noun" undotted="הלנה"><noun gender="feminine" plural="wt"/></item>
<item id="הלניזם:noun" undotted="הלניזם"><noun gender="masculine" plural="none"/></item>
<item id="הלעטה:noun" undotted="הלעטה"><noun gender="feminine" plural="wt"/></item>
<item id="הלצה:noun" undotted="הלצה"><noun gender="feminine" plural="wt"/></item>
<item id="הלקאה:noun" undotted="הלקאה"><noun gender="feminine" plural="wt"/></item>
<item id="הלשנה:noun" undotted="הלשנה"><noun gender="feminine" plural="wt"/></item>
<item id="המבורגר:noun" undotted="המבורגר"><noun gender="masculine" plural="im"/></item>
<item id="המהום:noun" undotted="המהום"><noun gender="masculine" plural="im"/></item>
<item id="המוגלובין:noun" undotted="המוגלובין"><noun gender="masculine" plural="none"/></item>
<item id="המולה:noun" undotted="המולה"><noun gender="feminine" plural="wt"/></item>
<item id="המון:noun" undotted="המון"><noun gender="masculine" plural="im"/></item>
<item id="המופיליה:noun" undotted="המופיליה"><noun gender="feminine" plural="wt"/></item>
<item id="המחאה:noun" undotted="המחאה"><noun gender="feminine" plural="wt"/></item>
<item id="המחזה:noun" undotted="המחזה"><noun gender="feminine" plural="wt"/></item>
<item id="המחשה:noun" undotted="המחשה"><noun gender="feminine" plural="wt"/></item>
<item id="המטולוגיה:noun" undotted="המטולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="המטומה:noun" undotted="המטומה"><noun gender="feminine" plural="wt"/></item>
<item id="המיה:noun" undotted="המיה"><noun gender="feminine" plural="wt"/></item>
<item id="המיספרה:noun" undotted="המיספרה" spellings="המיספירה"><noun gender="feminine" plural="wt"/></item>
<item id="המלחה:noun" undotted="המלחה"><noun gender="feminine" plural="wt"/></item>
<item id="המלטה:noun" undotted="המלטה"><noun gender="feminine" plural="wt"/></item>
<item id="המלכה:noun" undotted="המלכה"><noun gender="feminine" plural="wt"/></item>
<item id="המלצה:noun" undotted="המלצה"><noun gender="feminine" plural="wt"/></item>
<item id="המנון:noun" undotted="המנון"><noun gender="masculine" plural="im"/></item>
<item id="המסה:noun" undotted="המסה"><noun gender="feminine" plural="wt"/></item>
<item id="המעטה:noun" undotted="המעטה"><noun gender="feminine" plural="wt"/></item>
<item id="המצאה:noun" undotted="המצאה"><noun gender="feminine" plural="wt"/></item>
<item id="המראה:noun" undotted="המראה"><noun gender="feminine" plural="wt"/></item>
<item id="המרדה:noun" undotted="המרדה"><noun gender="feminine" plural="wt"/></item>
<item id="המרה:noun" undotted="המרה"><noun gender="feminine" plural="wt"/></item>
<item id="המרצה:noun" undotted="המרצה"><noun gender="feminine" plural="wt"/></item>
<item id="המשגה:noun" undotted="המשגה"><noun gender="feminine" plural="wt"/></item>
<item id="המשך:noun" undotted="המשך"><noun gender="masculine" plural="im"/></item>
<item id="המשכה:noun" undotted="המשכה"><noun gender="feminine" plural="wt"/></item>
<item id="המשכיות:noun" undotted="המשכיות"><noun gender="feminine" plural="none"/></item>
<item id="המשלה:noun" undotted="המשלה"><noun gender="feminine" plural="wt"/></item>
<item id="המתה:noun" undotted="המתה"><noun gender="feminine" plural="wt"/></item>
<item id="המתנה:noun" undotted="המתנה"><noun gender="feminine" plural="wt"/></item>
<item id="המתקה:noun" undotted="המתקה"><noun gender="feminine" plural="wt"/></item>
<item id="הנאה:noun" undotted="הנאה"><noun gender="feminine" plural="wt"/></item>
<item id="הנבה:noun" undotted="הנבה"><noun gender="feminine" plural="wt"/></item>
<item id="הנבטה:noun" undotted="הנבטה"><noun gender="feminine" plural="wt"/></item>
<item id="הנגאובר:noun" undotted="הנגאובר"><noun gender="masculine" plural="im"/></item>
<item id="הנגדה:noun" undotted="הנגדה"><noun gender="feminine" plural="wt"/></item>
<item id="הנגשה:noun" undotted="הנגשה"><noun gender="feminine" plural="wt"/></item>
<item id="הנדסאות:noun" undotted="הנדסאות"><noun gender="feminine" plural="none"/></item>
<item id="הנדסאי:noun" undotted="הנדסאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="הנדסה:noun" undotted="הנדסה"><noun gender="feminine" plural="none"/></item>
<item id="הנהגה:noun" undotted="הנהגה"><noun gender="feminine" plural="wt"/></item>
<item id="הנהון:noun" undotted="הנהון"><noun gender="masculine" plural="im"/></item>
<item id="הנהלה:noun" undotted="הנהלה"><noun gender="feminine" plural="wt"/></item>
<item id="הנחה:noun" undotted="הנחה"><noun gender="feminine" plural="wt"/></item>
<item id="הנחיה:noun" undotted="הנחיה" spellings="הנחייה"><noun gender="feminine" plural="wt"/></item>
<item id="הנחלה:noun" undotted="הנחלה"><noun gender="feminine" plural="wt"/></item>
<item id="הנחתה:noun" undotted="הנחתה"><noun gender="feminine" plural="wt"/></item>
<item id="הנמכה:noun" undotted="הנמכה"><noun gender="feminine" plural="wt"/></item>
<item id="הנמקה:noun" undotted="הנמקה"><noun gender="feminine" plural="wt"/></item>
<item id="הנעה:noun" undotted="הנעה"><noun gender="feminine" plural="wt"/></item>
<item id="הנעלה:noun" undotted="הנעלה"><noun gender="feminine" plural="wt"/></item>
<item id="הנפה:noun" undotted="הנפה"><noun gender="feminine" plural="wt"/></item>
<item id="הנפקה:noun" undotted="הנפקה"><noun gender="feminine" plural="wt"/></item>
<item id="הנפשה:noun" undotted="הנפשה"><noun gender="feminine" plural="wt"/></item>
<item id="הנצה:noun" undotted="הנצה"><noun gender="feminine" plural="wt"/></item>
<item id="הנצחה:noun" undotted="הנצחה"><noun gender="feminine" plural="wt"/></item>
<item id="הנקה:noun" undotted="הנקה"><noun gender="feminine" plural="wt"/></item>
<item id="הנשמה:noun" undotted="הנשמה"><noun gender="feminine" plural="wt"/></item>
<item id="הסבה:noun" undotted="הסבה"><noun gender="feminine" plural="wt"/></item>
<item id="הסבר:noun" undotted="הסבר"><noun gender="masculine" plural="im"/></item>
<item id="הסברה:noun" undotted="הסברה"><noun gender="feminine" plural="wt"/></item>
<item id="הסגר:noun" undotted="הסגר"><noun gender="masculine" plural="im"/></item>
<item id="הסגרה:noun" undotted="הסגרה"><noun gender="feminine" plural="wt"/></item>
<item id="הסדר:noun" undotted="הסדר"><noun gender="masculine" plural="im"/></item>
<item id="הסדרה:noun" undotted="הסדרה"><noun gender="feminine" plural="wt"/></item>
<item id="הסוואה:noun" undotted="הסוואה"><noun gender="feminine" plural="wt"/></item>
<item id="הסחה:noun" undotted="הסחה"><noun gender="feminine" plural="wt"/></item>
<item id="הסטה:noun" undotted="הסטה"><noun gender="feminine" plural="wt"/></item>
<item id="הסכם:noun" undotted="הסכם"><noun gender="masculine" plural="im"/></item>
<item id="הסכמה:noun" undotted="הסכמה"><noun gender="feminine" plural="wt"/></item>
<item id="הסכת:noun" undotted="הסכת"><noun gender="masculine" plural="im"/></item>
<item id="הסללה:noun" undotted="הסללה"><noun gender="feminine" plural="wt"/></item>
<item id="הסלמה:noun" undotted="הסלמה"><noun gender="feminine" plural="wt"/></item>
<item id="הסמכה:noun" undotted="הסמכה"><noun gender="feminine" plural="wt"/></item>
<item id="הסמקה:noun" undotted="הסמקה"><noun gender="feminine" plural="wt"/></item>
<item id="הסנפה:noun" undotted="הסנפה"><noun gender="feminine" plural="wt"/></item>
<item id="הססן:noun" undotted="הססן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הססנות:noun" undotted="הססנות"><noun gender="feminine" plural="none"/></item>
<item id="הסעדה:noun" undotted="הסעדה"><noun gender="feminine" plural="none"/></item>
<item id="הסעה:noun" undotted="הסעה"><noun gender="feminine" plural="wt"/></item>
<item id="הספד:noun" undotted="הספד"><noun gender="masculine" plural="im"/></item>
<item id="הספק:noun" undotted="הספק"><noun gender="masculine" plural="im"/></item>
<item id="הספקה:noun" undotted="הספקה"><noun gender="feminine" plural="wt"/></item>
<item id="הסקה:noun" undotted="הסקה"><noun gender="feminine" plural="wt"/></item>
<item id="הסרה:noun" undotted="הסרה"><noun gender="feminine" plural="wt"/></item>
<item id="הסרטה:noun" undotted="הסרטה"><noun gender="feminine" plural="wt"/></item>
<item id="הסתאבות:noun" undotted="הסתאבות"><noun gender="feminine" plural="none"/></item>
<item id="הסתבכות:noun" undotted="הסתבכות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתברות:noun" undotted="הסתברות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתגלות:noun" undotted="הסתגלות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתגרות:noun" undotted="הסתגרות"><noun gender="feminine" plural="none"/></item>
<item id="הסתדרות:noun" undotted="הסתדרות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתה:noun" undotted="הסתה"><noun gender="feminine" plural="wt"/></item>
<item id="הסתובבות:noun" undotted="הסתובבות"><noun gender="feminine" plural="none"/></item>
<item id="הסתייגות:noun" undotted="הסתייגות" spellings="הסתיגות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתיידות:noun" undotted="הסתיידות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתייעות:noun" undotted="הסתייעות"><noun gender="feminine" plural="none"/></item>
<item id="הסתכלות:noun" undotted="הסתכלות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתכנות:noun" undotted="הסתכנות"><noun gender="feminine" plural="none"/></item>
<item id="הסתלקות:noun" undotted="הסתלקות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתמכות:noun" undotted="הסתמכות"><noun gender="feminine" plural="none"/></item>
<item id="הסתמנות:noun" undotted="הסתמנות"><noun gender="feminine" plural="none"/></item>
<item id="הסתננות:noun" undotted="הסתננות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתעפות:noun" undotted="הסתעפות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתערות:noun" undotted="הסתערות"><noun gender="feminine" plural="wt"/></item>
<item id="הסתפחות:noun" undotted="הסתפחות"><noun gender="feminine" plural="none"/></item>
<item id="הסתפקות:noun" undotted="הסתפקות"><noun gender="feminine" plural="none"/></item>
<item id="הסתרה:noun" undotted="הסתרה"><noun gender="feminine" plural="wt"/></item>
<item id="הסתתרות:noun" undotted="הסתתרות"><noun gender="feminine" plural="none"/></item>
<item id="העבדה:noun" undotted="העבדה"><noun gender="feminine" plural="wt"/></item>
<item id="העברה:noun" undotted="העברה"><noun gender="feminine" plural="wt"/></item>
<item id="העדפה:noun" undotted="העדפה"><noun gender="feminine" plural="wt"/></item>
<item id="העזה:noun" undotted="העזה"><noun gender="feminine" plural="wt"/></item>
<item id="העלאה:noun" undotted="העלאה"><noun gender="feminine" plural="wt"/></item>
<item id="העלבה:noun" undotted="העלבה"><noun gender="feminine" plural="wt"/></item>
<item id="העלם:noun" undotted="העלם"><noun gender="masculine" plural="im"/></item>
<item id="העלמה:noun" undotted="העלמה"><noun gender="feminine" plural="wt"/></item>
<item id="העמדה:noun" undotted="העמדה"><noun gender="feminine" plural="wt"/></item>
<item id="העמסה:noun" undotted="העמסה"><noun gender="feminine" plural="wt"/></item>
<item id="העמקה:noun" undotted="העמקה"><noun gender="feminine" plural="wt"/></item>
<item id="הענקה:noun" undotted="הענקה"><noun gender="feminine" plural="wt"/></item>
<item id="הענשה:noun" undotted="הענשה"><noun gender="feminine" plural="wt"/></item>
<item id="העסקה:noun" undotted="העסקה"><noun gender="feminine" plural="wt"/></item>
<item id="העפלה:noun" undotted="העפלה"><noun gender="feminine" plural="wt"/></item>
<item id="העצמה:noun" undotted="העצמה"><noun gender="feminine" plural="wt"/></item>
<item id="הערה:noun" undotted="הערה"><noun gender="feminine" plural="wt"/></item>
<item id="הערכה:noun" undotted="הערכה"><noun gender="feminine" plural="wt"/></item>
<item id="הערמה:noun" undotted="הערמה"><noun gender="feminine" plural="wt"/></item>
<item id="הערצה:noun" undotted="הערצה"><noun gender="feminine" plural="none"/></item>
<item id="העשרה:noun" undotted="העשרה"><noun gender="feminine" plural="wt"/></item>
<item id="העתק:noun" undotted="העתק"><noun gender="masculine" plural="im"/></item>
<item id="העתקה:noun" undotted="העתקה"><noun gender="feminine" plural="wt"/></item>
<item id="הפגזה:noun" undotted="הפגזה"><noun gender="feminine" plural="wt"/></item>
<item id="הפגנה:noun" undotted="הפגנה"><noun gender="feminine" plural="wt"/></item>
<item id="הפוגה:noun" undotted="הפוגה"><noun gender="feminine" plural="wt"/></item>
<item id="הפחדה:noun" undotted="הפחדה"><noun gender="feminine" plural="wt"/></item>
<item id="הפחתה:noun" undotted="הפחתה"><noun gender="feminine" plural="wt"/></item>
<item id="הפטרה:noun" undotted="הפטרה"><noun gender="feminine" plural="wt"/></item>
<item id="הפיכה:noun" undotted="הפיכה"><noun gender="feminine" plural="wt"/></item>
<item id="הפלאה:noun" undotted="הפלאה"><noun gender="feminine" plural="wt"/></item>
<item id="הפלגה:noun" undotted="הפלגה"><noun gender="feminine" plural="wt"/></item>
<item id="הפלה:noun" undotted="הפלה"><noun gender="feminine" plural="wt"/></item>
<item id="הפללה:noun" undotted="הפללה"><noun gender="feminine" plural="wt"/></item>
<item id="הפנוט:noun" undotted="הפנוט"><noun gender="masculine" plural="im"/></item>
<item id="הפניה:noun" undotted="הפניה" spellings="הפנייה"><noun gender="feminine" plural="wt"/></item>
<item id="הפנינג:noun" undotted="הפנינג"><noun gender="masculine" plural="none"/></item>
<item id="הפנמה:noun" undotted="הפנמה"><noun gender="feminine" plural="wt"/></item>
<item id="הפסד:noun" undotted="הפסד"><noun gender="masculine" plural="im"/></item>
<item id="הפסקה:noun" undotted="הפסקה"><noun gender="feminine" plural="wt"/></item>
<item id="הפעלה:noun" undotted="הפעלה"><noun gender="feminine" plural="wt"/></item>
<item id="הפצה:noun" undotted="הפצה"><noun gender="feminine" plural="wt"/></item>
<item id="הפצצה:noun" undotted="הפצצה"><noun gender="feminine" plural="wt"/></item>
<item id="הפצרה:noun" undotted="הפצרה"><noun gender="feminine" plural="wt"/></item>
<item id="הפקדה:noun" undotted="הפקדה"><noun gender="feminine" plural="wt"/></item>
<item id="הפקה:noun" undotted="הפקה"><noun gender="feminine" plural="wt"/></item>
<item id="הפקיעה:noun" undotted="הפקיעה"><noun gender="feminine" plural="wt"/></item>
<item id="הפקעה:noun" undotted="הפקעה"><noun gender="feminine" plural="wt"/></item>
<item id="הפקר:noun" undotted="הפקר"><noun gender="masculine" plural="none"/></item>
<item id="הפקרה:noun" undotted="הפקרה"><noun gender="feminine" plural="wt"/></item>
<item id="הפקרות:noun" undotted="הפקרות"><noun gender="feminine" plural="none"/></item>
<item id="הפרדה:noun" undotted="הפרדה"><noun gender="feminine" plural="wt"/></item>
<item id="הפרה:noun" undotted="הפרה"><noun gender="feminine" plural="wt"/></item>
<item id="הפרזה:noun" undotted="הפרזה"><noun gender="feminine" plural="wt"/></item>
<item id="הפרחה:noun" undotted="הפרחה"><noun gender="feminine" plural="wt"/></item>
<item id="הפרטה:noun" undotted="הפרטה"><noun gender="feminine" plural="wt"/></item>
<item id="הפריה:noun" undotted="הפריה" spellings="הפרייה"><noun gender="feminine" plural="wt"/></item>
<item id="הפרכה:noun" undotted="הפרכה"><noun gender="feminine" plural="wt"/></item>
<item id="הפרעה:noun" undotted="הפרעה"><noun gender="feminine" plural="wt"/></item>
<item id="הפרש:noun" undotted="הפרש"><noun gender="masculine" plural="im"/></item>
<item id="הפרשה:noun" undotted="הפרשה"><noun gender="feminine" plural="wt"/></item>
<item id="הפשטה:noun" undotted="הפשטה"><noun gender="feminine" plural="wt"/></item>
<item id="הפשרה:noun" undotted="הפשרה"><noun gender="feminine" plural="wt"/></item>
<item id="הפתעה:noun" undotted="הפתעה"><noun gender="feminine" plural="wt"/></item>
<item id="הצבה:noun" undotted="הצבה"><noun gender="feminine" plural="wt"/></item>
<item id="הצבעה:noun" undotted="הצבעה"><noun gender="feminine" plural="wt"/></item>
<item id="הצגה:noun" undotted="הצגה"><noun gender="feminine" plural="wt"/></item>
<item id="הצדעה:noun" undotted="הצדעה"><noun gender="feminine" plural="wt"/></item>
<item id="הצדקה:noun" undotted="הצדקה"><noun gender="feminine" plural="wt"/></item>
<item id="הצהבה:noun" undotted="הצהבה"><noun gender="feminine" plural="wt"/></item>
<item id="הצהרה:noun" undotted="הצהרה"><noun gender="feminine" plural="wt"/></item>
<item id="הצטברות:noun" undotted="הצטברות"><noun gender="feminine" plural="wt"/></item>
<item id="הצטדקות:noun" undotted="הצטדקות"><noun gender="feminine" plural="wt"/></item>
<item id="הצטופפות:noun" undotted="הצטופפות"><noun gender="feminine" plural="none"/></item>
<item id="הצטיידות:noun" undotted="הצטיידות"><noun gender="feminine" plural="none"/></item>
<item id="הצטיינות:noun" undotted="הצטיינות"><noun gender="feminine" plural="wt"/></item>
<item id="הצטלבות:noun" undotted="הצטלבות"><noun gender="feminine" plural="wt"/></item>
<item id="הצטלקות:noun" undotted="הצטלקות"><noun gender="feminine" plural="wt"/></item>
<item id="הצטמצמות:noun" undotted="הצטמצמות"><noun gender="feminine" plural="none"/></item>
<item id="הצטמקות:noun" undotted="הצטמקות"><noun gender="feminine" plural="none"/></item>
<item id="הצטננות:noun" undotted="הצטננות"><noun gender="feminine" plural="wt"/></item>
<item id="הצטנעות:noun" undotted="הצטנעות"><noun gender="feminine" plural="none"/></item>
<item id="הצטרפות:noun" undotted="הצטרפות"><noun gender="feminine" plural="wt"/></item>
<item id="הצלבה:noun" undotted="הצלבה"><noun gender="feminine" plural="wt"/></item>
<item id="הצלה:noun" undotted="הצלה"><noun gender="feminine" plural="wt"/></item>
<item id="הצלחה:noun" undotted="הצלחה"><noun gender="feminine" plural="wt"/></item>
<item id="הצללה:noun" undotted="הצללה"><noun gender="feminine" plural="wt"/></item>
<item id="הצלפה:noun" undotted="הצלפה"><noun gender="feminine" plural="wt"/></item>
<item id="הצמדה:noun" undotted="הצמדה"><noun gender="feminine" plural="wt"/></item>
<item id="הצנחה:noun" undotted="הצנחה"><noun gender="feminine" plural="wt"/></item>
<item id="הצעה:noun" undotted="הצעה"><noun gender="feminine" plural="wt"/></item>
<item id="הצפה:noun" undotted="הצפה"><noun gender="feminine" plural="wt"/></item>
<item id="הצפנה:noun" undotted="הצפנה"><noun gender="feminine" plural="wt"/></item>
<item id="הצצה:noun" undotted="הצצה"><noun gender="feminine" plural="wt"/></item>
<item id="הצקה:noun" undotted="הצקה"><noun gender="feminine" plural="wt"/></item>
<item id="הצרחה:noun" undotted="הצרחה"><noun gender="feminine" plural="wt"/></item>
<item id="הצרנה:noun" undotted="הצרנה"><noun gender="feminine" plural="wt"/></item>
<item id="הצתה:noun" undotted="הצתה"><noun gender="feminine" plural="wt"/></item>
<item id="הקאה:noun" undotted="הקאה"><noun gender="feminine" plural="wt"/></item>
<item id="הקבלה:noun" undotted="הקבלה"><noun gender="feminine" plural="wt"/></item>
<item id="הקבצה:noun" undotted="הקבצה"><noun gender="feminine" plural="wt"/></item>
<item id="הקדמה:noun" undotted="הקדמה"><noun gender="feminine" plural="wt"/></item>
<item id="הקדש:noun" undotted="הקדש"><noun gender="masculine" plural="im"/></item>
<item id="הקדשה:noun" undotted="הקדשה"><noun gender="feminine" plural="wt"/></item>
<item id="הקזה:noun" undotted="הקזה"><noun gender="feminine" plural="wt"/></item>
<item id="הקטנה:noun" undotted="הקטנה"><noun gender="feminine" plural="wt"/></item>
<item id="הקטרה:noun" undotted="הקטרה"><noun gender="feminine" plural="wt"/></item>
<item id="הקיץ:noun" undotted="הקיץ"><noun gender="masculine" plural="none"/></item>
<item id="הקלדה:noun" undotted="הקלדה"><noun gender="feminine" plural="wt"/></item>
<item id="הקלה:noun" undotted="הקלה"><noun gender="feminine" plural="wt"/></item>
<item id="הקלטה:noun" undotted="הקלטה"><noun gender="feminine" plural="wt"/></item>
<item id="הקלקה:noun" undotted="הקלקה"><noun gender="feminine" plural="wt"/></item>
<item id="הקמה:noun" undotted="הקמה"><noun gender="feminine" plural="wt"/></item>
<item id="הקנטה:noun" undotted="הקנטה"><noun gender="feminine" plural="wt"/></item>
<item id="הקניה:noun" undotted="הקניה"><noun gender="feminine" plural="wt"/></item>
<item id="הקפאה:noun" undotted="הקפאה"><noun gender="feminine" plural="wt"/></item>
<item id="הקפדה:noun" undotted="הקפדה"><noun gender="feminine" plural="wt"/></item>
<item id="הקפה:noun" undotted="הקפה"><noun gender="feminine" plural="wt"/></item>
<item id="הקפצה:noun" undotted="הקפצה"><noun gender="feminine" plural="wt"/></item>
<item id="הקצאה:noun" undotted="הקצאה"><noun gender="feminine" plural="wt"/></item>
<item id="הקצבה:noun" undotted="הקצבה"><noun gender="feminine" plural="wt"/></item>
<item id="הקצנה:noun" undotted="הקצנה"><noun gender="feminine" plural="none"/></item>
<item id="הקצעה:noun" undotted="הקצעה"><noun gender="feminine" plural="wt"/></item>
<item id="הקצפה:noun" undotted="הקצפה"><noun gender="feminine" plural="wt"/></item>
<item id="הקראה:noun" undotted="הקראה"><noun gender="feminine" plural="wt"/></item>
<item id="הקרבה:noun" undotted="הקרבה"><noun gender="feminine" plural="wt"/></item>
<item id="הקרינה:noun" undotted="הקרינה"><noun gender="feminine" plural="wt"/></item>
<item id="הקרנה:noun" undotted="הקרנה"><noun gender="feminine" plural="wt"/></item>
<item id="הקשבה:noun" undotted="הקשבה"><noun gender="feminine" plural="none"/></item>
<item id="הקשה:noun" undotted="הקשה"><noun gender="feminine" plural="wt"/></item>
<item id="הקשחה:noun" undotted="הקשחה"><noun gender="feminine" plural="wt"/></item>
<item id="הקשר:noun" undotted="הקשר"><noun gender="masculine" plural="im"/></item>
<item id="הר:noun" undotted="הר"><noun gender="masculine" plural="im"/></item>
<item id="הרבעה:noun" undotted="הרבעה"><noun gender="feminine" plural="wt"/></item>
<item id="הרג:noun" undotted="הרג"><noun gender="masculine" plural="im"/></item>
<item id="הרגה:noun" undotted="הרגה"><noun gender="feminine" plural="none"/></item>
<item id="הרגל:noun" undotted="הרגל"><noun gender="masculine" plural="im"/></item>
<item id="הרגעה:noun" undotted="הרגעה"><noun gender="feminine" plural="wt"/></item>
<item id="הרגשה:noun" undotted="הרגשה"><noun gender="feminine" plural="wt"/></item>
<item id="הרדוף:noun" undotted="הרדוף"><noun gender="masculine" plural="im"/></item>
<item id="הרדמה:noun" undotted="הרדמה"><noun gender="feminine" plural="wt"/></item>
<item id="הרהור:noun" undotted="הרהור"><noun gender="masculine" plural="im"/></item>
<item id="הרואין:noun" undotted="הרואין"><noun gender="masculine" plural="none"/></item>
<item id="הרוג:noun" undotted="הרוג"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="הרזיה:noun" undotted="הרזיה"><noun gender="feminine" plural="wt"/></item>
<item id="הרחבה:noun" undotted="הרחבה"><noun gender="feminine" plural="wt"/></item>
<item id="הרחה:noun" undotted="הרחה"><noun gender="feminine" plural="wt"/></item>
<item id="הרחקה:noun" undotted="הרחקה"><noun gender="feminine" plural="wt"/></item>
<item id="הרטבה:noun" undotted="הרטבה"><noun gender="feminine" plural="wt"/></item>
<item id="הריגה:noun" undotted="הריגה"><noun gender="feminine" plural="wt"/></item>
<item id="הריסה:noun" undotted="הריסה"><noun gender="feminine" plural="wt"/></item>
<item id="הרכב:noun" undotted="הרכב"><noun gender="masculine" plural="im"/></item>
<item id="הרכבה:noun" undotted="הרכבה"><noun gender="feminine" plural="wt"/></item>
<item id="הרכשה:noun" undotted="הרכשה"><noun gender="feminine" plural="wt"/></item>
<item id="הרמה:noun" undotted="הרמה"><noun gender="feminine" plural="wt"/></item>
<item id="הרמון:noun" undotted="הרמון"><noun gender="masculine" plural="im"/></item>
<item id="הרמוניה:noun" undotted="הרמוניה"><noun gender="feminine" plural="wt"/></item>
<item id="הרמוניזציה:noun" undotted="הרמוניזציה"><noun gender="feminine" plural="none"/></item>
<item id="הרמנויטיקה:noun" undotted="הרמנויטיקה"><noun gender="feminine" plural="none"/></item>
<item id="הרס:noun" undotted="הרס"><noun gender="masculine" plural="none"/></item>
<item id="הרעבה:noun" undotted="הרעבה"><noun gender="feminine" plural="wt"/></item>
<item id="הרעדה:noun" undotted="הרעדה"><noun gender="feminine" plural="wt"/></item>
<item id="הרעה:noun" undotted="הרעה"><noun gender="feminine" plural="wt"/></item>
<item id="הרעלה:noun" undotted="הרעלה"><noun gender="feminine" plural="wt"/></item>
<item id="הרעשה:noun" undotted="הרעשה"><noun gender="feminine" plural="wt"/></item>
<item id="הרף:noun" undotted="הרף"><noun gender="masculine" plural="im"/></item>
<item id="הרפיה:noun" undotted="הרפיה" spellings="הרפייה"><noun gender="feminine" plural="wt"/></item>
<item id="הרפס:noun" undotted="הרפס"><noun gender="masculine" plural="none"/></item>
<item id="הרפתקה:noun" undotted="הרפתקה"><noun gender="feminine" plural="awt"/></item>
<item id="הרפתקן:noun" undotted="הרפתקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="הרפתקנות:noun" undotted="הרפתקנות"><noun gender="feminine" plural="none"/></item>
<item id="הרצאה:noun" undotted="הרצאה"><noun gender="feminine" plural="wt"/></item>
<item id="הרצה:noun" undotted="הרצה"><noun gender="feminine" plural="wt"/></item>
<item id="הרקה:noun" undotted="הרקה"><noun gender="feminine" plural="wt"/></item>
<item id="הרשאה:noun" undotted="הרשאה"><noun gender="feminine" plural="wt"/></item>
<item id="הרשמה:noun" undotted="הרשמה"><noun gender="feminine" plural="wt"/></item>
<item id="הרשעה:noun" undotted="הרשעה"><noun gender="feminine" plural="wt"/></item>
<item id="הרתחה:noun" undotted="הרתחה"><noun gender="feminine" plural="wt"/></item>
<item id="הרתעה:noun" undotted="הרתעה"><noun gender="feminine" plural="wt"/></item>
<item id="השאה:noun" undotted="השאה"><noun gender="feminine" plural="wt"/></item>
<item id="השאלה:noun" undotted="השאלה"><noun gender="feminine" plural="wt"/></item>
<item id="השארה:noun" undotted="השארה"><noun gender="feminine" plural="wt"/></item>
<item id="השבה:noun" undotted="השבה"><noun gender="feminine" plural="wt"/></item>
<item id="השבחה:noun" undotted="השבחה"><noun gender="feminine" plural="wt"/></item>
<item id="השבעה:noun" undotted="השבעה"><noun gender="feminine" plural="wt"/></item>
<item id="השבתה:noun" undotted="השבתה"><noun gender="feminine" plural="wt"/></item>
<item id="השגה:noun" undotted="השגה"><noun gender="feminine" plural="wt"/></item>
<item id="השגחה:noun" undotted="השגחה"><noun gender="feminine" plural="wt"/></item>
<item id="השהיה:noun" undotted="השהיה"><noun gender="feminine" plural="wt"/></item>
<item id="השוואה:noun" undotted="השוואה"><noun gender="feminine" plural="wt"/></item>
<item id="השחזה:noun" undotted="השחזה"><noun gender="feminine" plural="wt"/></item>
<item id="השחלה:noun" undotted="השחלה"><noun gender="feminine" plural="wt"/></item>
<item id="השחרה:noun" undotted="השחרה"><noun gender="feminine" plural="wt"/></item>
<item id="השחתה:noun" undotted="השחתה"><noun gender="feminine" plural="wt"/></item>
<item id="השטה:noun" undotted="השטה"><noun gender="feminine" plural="wt"/></item>
<item id="השטחה:noun" undotted="השטחה"><noun gender="feminine" plural="wt"/></item>
<item id="השכבה:noun" undotted="השכבה"><noun gender="feminine" plural="wt"/></item>
<item id="השכחה:noun" undotted="השכחה"><noun gender="feminine" plural="none"/></item>
<item id="השכל:noun" undotted="השכל"><noun gender="masculine" plural="none"/></item>
<item id="השכלה:noun" undotted="השכלה"><noun gender="feminine" plural="wt"/></item>
<item id="השכמה:noun" undotted="השכמה"><noun gender="feminine" plural="wt"/></item>
<item id="השכרה:noun" undotted="השכרה"><noun gender="feminine" plural="wt"/></item>
<item id="השלה:noun" undotted="השלה"><noun gender="feminine" plural="wt"/></item>
<item id="השליה:noun" undotted="השליה"><noun gender="feminine" plural="wt"/></item>
<item id="השלכה:noun" undotted="השלכה"><noun gender="feminine" plural="wt"/></item>
<item id="השלמה:noun" undotted="השלמה"><noun gender="feminine" plural="wt"/></item>
<item id="השמדה:noun" undotted="השמדה"><noun gender="feminine" plural="wt"/></item>
<item id="השמה:noun" undotted="השמה"><noun gender="feminine" plural="wt"/></item>
<item id="השמטה:noun" undotted="השמטה"><noun gender="feminine" plural="wt"/></item>
<item id="השמנה:noun" undotted="השמנה"><noun gender="feminine" plural="wt"/></item>
<item id="השמעה:noun" undotted="השמעה"><noun gender="feminine" plural="wt"/></item>
<item id="השמצה:noun" undotted="השמצה"><noun gender="feminine" plural="wt"/></item>
<item id="השעיה:noun" undotted="השעיה" spellings="השעייה"><noun gender="feminine" plural="wt"/></item>
<item id="השערה:noun" undotted="השערה"><noun gender="feminine" plural="wt"/></item>
<item id="השפלה:noun" undotted="השפלה"><noun gender="feminine" plural="wt"/></item>
<item id="השפעה:noun" undotted="השפעה"><noun gender="feminine" plural="wt"/></item>
<item id="השפרצה:noun" undotted="השפרצה"><noun gender="feminine" plural="wt"/></item>
<item id="השקאה:noun" undotted="השקאה"><noun gender="feminine" plural="wt"/></item>
<item id="השקה:noun" undotted="השקה"><noun gender="feminine" plural="wt"/></item>
<item id="השקטה:noun" undotted="השקטה"><noun gender="feminine" plural="wt"/></item>
<item id="השקיה:noun" undotted="השקיה" spellings="השקייה"><noun gender="feminine" plural="wt"/></item>
<item id="השקעה:noun" undotted="השקעה"><noun gender="feminine" plural="wt"/></item>
<item id="השקפה:noun" undotted="השקפה"><noun gender="feminine" plural="wt"/></item>
<item id="השראה:noun" undotted="השראה"><noun gender="feminine" plural="wt"/></item>
<item id="השרה:noun" undotted="השרה"><noun gender="feminine" plural="wt"/></item>
<item id="השריה:noun" undotted="השריה"><noun gender="feminine" plural="wt"/></item>
<item id="השרצה:noun" undotted="השרצה"><noun gender="feminine" plural="wt"/></item>
<item id="השרשה:noun" undotted="השרשה"><noun gender="feminine" plural="wt"/></item>
<item id="השתאות:noun" undotted="השתאות"><noun gender="feminine" plural="none"/></item>
<item id="השתגרות:noun" undotted="השתגרות"><noun gender="feminine" plural="none"/></item>
<item id="השתדלות:noun" undotted="השתדלות"><noun gender="feminine" plural="wt"/></item>
<item id="השתהות:noun" undotted="השתהות"><noun gender="feminine" plural="none"/></item>
<item id="השתובבות:noun" undotted="השתובבות"><noun gender="feminine" plural="none"/></item>
<item id="השתוות:noun" undotted="השתוות"><noun gender="feminine" plural="none"/></item>
<item id="השתוללות:noun" undotted="השתוללות"><noun gender="feminine" plural="wt"/></item>
<item id="השתוממות:noun" undotted="השתוממות"><noun gender="feminine" plural="none"/></item>
<item id="השתוקקות:noun" undotted="השתוקקות"><noun gender="feminine" plural="none"/></item>
<item id="השתחוויה:noun" undotted="השתחוויה"><noun gender="feminine" plural="wt"/></item>
<item id="השתחוות:noun" undotted="השתחוות"><noun gender="feminine" plural="wt"/></item>
<item id="השתחררות:noun" undotted="השתחררות"><noun gender="feminine" plural="none"/></item>
<item id="השתטות:noun" undotted="השתטות"><noun gender="feminine" plural="none"/></item>
<item id="השתטחות:noun" undotted="השתטחות"><noun gender="feminine" plural="none"/></item>
<item id="השתייכות:noun" undotted="השתייכות"><noun gender="feminine" plural="wt"/></item>
<item id="השתכללות:noun" undotted="השתכללות"><noun gender="feminine" plural="none"/></item>
<item id="השתכרות:noun" undotted="השתכרות"><noun gender="feminine" plural="wt"/></item>
<item id="השתלבות:noun" undotted="השתלבות"><noun gender="feminine" plural="none"/></item>
<item id="השתלה:noun" undotted="השתלה"><noun gender="feminine" plural="wt"/></item>
<item id="השתלחות:noun" undotted="השתלחות"><noun gender="feminine" plural="wt"/></item>
<item id="השתלטות:noun" undotted="השתלטות"><noun gender="feminine" plural="wt"/></item>
<item id="השתלמות:noun" undotted="השתלמות"><noun gender="feminine" plural="wt"/></item>
<item id="השתלשלות:noun" undotted="השתלשלות"><noun gender="feminine" plural="wt"/></item>
<item id="השתמטות:noun" undotted="השתמטות"><noun gender="feminine" plural="wt"/></item>
<item id="השתמרות:noun" undotted="השתמרות"><noun gender="feminine" plural="none"/></item>
<item id="השתמשות:noun" undotted="השתמשות"><noun gender="feminine" plural="none"/></item>
<item id="השתנות:noun" undotted="השתנות"><noun gender="feminine" plural="wt"/></item>
<item id="השתעבדות:noun" undotted="השתעבדות"><noun gender="feminine" plural="none"/></item>
<item id="השתעשעות:noun" undotted="השתעשעות"><noun gender="feminine" plural="none"/></item>
<item id="השתפכות:noun" undotted="השתפכות"><noun gender="feminine" plural="wt"/></item>
<item id="השתפרות:noun" undotted="השתפרות"><noun gender="feminine" plural="none"/></item>
<item id="השתקה:noun" undotted="השתקה"><noun gender="feminine" plural="none"/></item>
<item id="השתקמות:noun" undotted="השתקמות"><noun gender="feminine" plural="none"/></item>
<item id="השתקעות:noun" undotted="השתקעות"><noun gender="feminine" plural="none"/></item>
<item id="השתקפות:noun" undotted="השתקפות"><noun gender="feminine" plural="wt"/></item>
<item id="השתרעות:noun" undotted="השתרעות"><noun gender="feminine" plural="none"/></item>
<item id="השתרשות:noun" undotted="השתרשות"><noun gender="feminine" plural="none"/></item>
<item id="השתתפות:noun" undotted="השתתפות"><noun gender="feminine" plural="wt"/></item>
<item id="התאבדות:noun" undotted="התאבדות"><noun gender="feminine" plural="wt"/></item>
<item id="התאבכות:noun" undotted="התאבכות"><noun gender="feminine" plural="none"/></item>
<item id="התאבלות:noun" undotted="התאבלות"><noun gender="feminine" plural="none"/></item>
<item id="התאבנות:noun" undotted="התאבנות"><noun gender="feminine" plural="none"/></item>
<item id="התאבקות:noun" undotted="התאבקות"><noun gender="feminine" plural="none"/></item>
<item id="התאגדות:noun" undotted="התאגדות"><noun gender="feminine" plural="wt"/></item>
<item id="התאדות:noun" undotted="התאדות"><noun gender="feminine" plural="none"/></item>
<item id="התאהבות:noun" undotted="התאהבות"><noun gender="feminine" plural="wt"/></item>
<item id="התאוששות:noun" undotted="התאוששות"><noun gender="feminine" plural="none"/></item>
<item id="התאזרחות:noun" undotted="התאזרחות"><noun gender="feminine" plural="none"/></item>
<item id="התאחדות:noun" undotted="התאחדות"><noun gender="feminine" plural="wt"/></item>
<item id="התאיידות:noun" undotted="התאיידות"><noun gender="feminine" plural="none"/></item>
<item id="התאכזרות:noun" undotted="התאכזרות"><noun gender="feminine" plural="none"/></item>
<item id="התאם:noun" undotted="התאם"><noun gender="masculine" plural="none"/></item>
<item id="התאמה:noun" undotted="התאמה"><noun gender="feminine" plural="wt"/></item>
<item id="התאמנות:noun" undotted="התאמנות"><noun gender="feminine" plural="none"/></item>
<item id="התאמצות:noun" undotted="התאמצות"><noun gender="feminine" plural="none"/></item>
<item id="התאסלמות:noun" undotted="התאסלמות"><noun gender="feminine" plural="none"/></item>
<item id="התאספות:noun" undotted="התאספות"><noun gender="feminine" plural="wt"/></item>
<item id="התאפסות:noun" undotted="התאפסות"><noun gender="feminine" plural="none"/></item>
<item id="התאפקות:noun" undotted="התאפקות"><noun gender="feminine" plural="none"/></item>
<item id="התאקלמות:noun" undotted="התאקלמות"><noun gender="feminine" plural="none"/></item>
<item id="התארגנות:noun" undotted="התארגנות"><noun gender="feminine" plural="wt"/></item>
<item id="התארכות:noun" undotted="התארכות"><noun gender="feminine" plural="none"/></item>
<item id="התבגרות:noun" undotted="התבגרות"><noun gender="feminine" plural="none"/></item>
<item id="התבדחות:noun" undotted="התבדחות"><noun gender="feminine" plural="wt"/></item>
<item id="התבדלות:noun" undotted="התבדלות"><noun gender="feminine" plural="none"/></item>
<item id="התבדרות:noun" undotted="התבדרות"><noun gender="feminine" plural="none"/></item>
<item id="התבהמות:noun" undotted="התבהמות"><noun gender="feminine" plural="none"/></item>
<item id="התבהרות:noun" undotted="התבהרות"><noun gender="feminine" plural="none"/></item>
<item id="התבודדות:noun" undotted="התבודדות"><noun gender="feminine" plural="none"/></item>
<item id="התבוללות:noun" undotted="התבוללות"><noun gender="feminine" plural="none"/></item>
<item id="התבוננות:noun" undotted="התבוננות"><noun gender="feminine" plural="wt"/></item>
<item id="התבזות:noun" undotted="התבזות"><noun gender="feminine" plural="none"/></item>
<item id="התבטאות:noun" undotted="התבטאות"><noun gender="feminine" plural="wt"/></item>
<item id="התבטלות:noun" undotted="התבטלות"><noun gender="feminine" plural="none"/></item>
<item id="התבייתות:noun" undotted="התבייתות"><noun gender="feminine" plural="none"/></item>
<item id="התבכיינות:noun" undotted="התבכיינות"><noun gender="feminine" plural="none"/></item>
<item id="התבלות:noun" undotted="התבלות"><noun gender="feminine" plural="none"/></item>
<item id="התבלטות:noun" undotted="התבלטות"><noun gender="feminine" plural="none"/></item>
<item id="התבססות:noun" undotted="התבססות"><noun gender="feminine" plural="none"/></item>
<item id="התבצרות:noun" undotted="התבצרות"><noun gender="feminine" plural="none"/></item>
<item id="התבקעות:noun" undotted="התבקעות"><noun gender="feminine" plural="none"/></item>
<item id="התברגנות:noun" undotted="התברגנות"><noun gender="feminine" plural="none"/></item>
<item id="התגברות:noun" undotted="התגברות"><noun gender="feminine" plural="none"/></item>
<item id="התגבשות:noun" undotted="התגבשות"><noun gender="feminine" plural="none"/></item>
<item id="התגודדות:noun" undotted="התגודדות"><noun gender="feminine" plural="wt"/></item>
<item id="התגוננות:noun" undotted="התגוננות"><noun gender="feminine" plural="none"/></item>
<item id="התגוששות:noun" undotted="התגוששות"><noun gender="feminine" plural="wt"/></item>
<item id="התגייסות:noun" undotted="התגייסות"><noun gender="feminine" plural="none"/></item>
<item id="התגיירות:noun" undotted="התגיירות"><noun gender="feminine" plural="none"/></item>
<item id="התגלגלות:noun" undotted="התגלגלות"><noun gender="feminine" plural="none"/></item>
<item id="התגלות:noun" undotted="התגלות"><noun gender="feminine" plural="wt"/></item>
<item id="התגלמות:noun" undotted="התגלמות"><noun gender="feminine" plural="wt"/></item>
<item id="התגמשות:noun" undotted="התגמשות"><noun gender="feminine" plural="none"/></item>
<item id="התגנבות:noun" undotted="התגנבות"><noun gender="feminine" plural="wt"/></item>
<item id="התגרות:noun" undotted="התגרות"><noun gender="feminine" plural="wt"/></item>
<item id="התגרענות:noun" undotted="התגרענות"><noun gender="feminine" plural="none"/></item>
<item id="התגשמות:noun" undotted="התגשמות"><noun gender="feminine" plural="wt"/></item>
<item id="התדבקות:noun" undotted="התדבקות"><noun gender="feminine" plural="none"/></item>
<item id="התדיינות:noun" undotted="התדיינות"><noun gender="feminine" plural="wt"/></item>
<item id="התדלדלות:noun" undotted="התדלדלות"><noun gender="feminine" plural="none"/></item>
<item id="התדרדרות:noun" undotted="התדרדרות"><noun gender="feminine" plural="none"/></item>
<item id="התהדרות:noun" undotted="התהדרות"><noun gender="feminine" plural="none"/></item>
<item id="התהוות:noun" undotted="התהוות"><noun gender="feminine" plural="none"/></item>
<item id="התהוללות:noun" undotted="התהוללות"><noun gender="feminine" plural="none"/></item>
<item id="התהפכות:noun" undotted="התהפכות"><noun gender="feminine" plural="wt"/></item>
<item id="התוודות:noun" undotted="התוודות"><noun gender="feminine" plural="none"/></item>
<item id="התוודעות:noun" undotted="התוודעות"><noun gender="feminine" plural="none"/></item>
<item id="התוויה:noun" undotted="התוויה"><noun gender="feminine" plural="wt"/></item>
<item id="התוועדות:noun" undotted="התוועדות"><noun gender="feminine" plural="wt"/></item>
<item id="התזה:noun" undotted="התזה"><noun gender="feminine" plural="wt"/></item>
<item id="התחבאות:noun" undotted="התחבאות"><noun gender="feminine" plural="none"/></item>
<item id="התחבטות:noun" undotted="התחבטות"><noun gender="feminine" plural="wt"/></item>
<item id="התחברות:noun" undotted="התחברות"><noun gender="feminine" plural="wt"/></item>
<item id="התחדשות:noun" undotted="התחדשות"><noun gender="feminine" plural="wt"/></item>
<item id="התחזות:noun" undotted="התחזות"><noun gender="feminine" plural="wt"/></item>
<item id="התחזקות:noun" undotted="התחזקות"><noun gender="feminine" plural="none"/></item>
<item id="התחייבות:noun" undotted="התחייבות" spellings="התחיבות"><noun gender="feminine" plural="wt"/></item>
<item id="התחככות:noun" undotted="התחככות"><noun gender="feminine" plural="wt"/></item>
<item id="התחכמות:noun" undotted="התחכמות"><noun gender="feminine" plural="wt"/></item>
<item id="התחלה:noun" undotted="התחלה"><noun gender="feminine" plural="wt"/></item>
<item id="התחלפות:noun" undotted="התחלפות"><noun gender="feminine" plural="wt"/></item>
<item id="התחלקות:noun" undotted="התחלקות"><noun gender="feminine" plural="wt"/></item>
<item id="התחממות:noun" undotted="התחממות"><noun gender="feminine" plural="none"/></item>
<item id="התחמקות:noun" undotted="התחמקות"><noun gender="feminine" plural="wt"/></item>
<item id="התחמשות:noun" undotted="התחמשות"><noun gender="feminine" plural="none"/></item>
<item id="התחנכות:noun" undotted="התחנכות"><noun gender="feminine" plural="none"/></item>
<item id="התחנפות:noun" undotted="התחנפות"><noun gender="feminine" plural="wt"/></item>
<item id="התחסדות:noun" undotted="התחסדות"><noun gender="feminine" plural="none"/></item>
<item id="התחסנות:noun" undotted="התחסנות"><noun gender="feminine" plural="none"/></item>
<item id="התחפרות:noun" undotted="התחפרות"><noun gender="feminine" plural="none"/></item>
<item id="התחפשות:noun" undotted="התחפשות"><noun gender="feminine" plural="wt"/></item>
<item id="התחקות:noun" undotted="התחקות"><noun gender="feminine" plural="none"/></item>
<item id="התחרות:noun" undotted="התחרות"><noun gender="feminine" plural="wt"/></item>
<item id="התחשבות:noun" undotted="התחשבות"><noun gender="feminine" plural="wt"/></item>
<item id="התחשבנות:noun" undotted="התחשבנות"><noun gender="feminine" plural="wt"/></item>
<item id="התחשמלות:noun" undotted="התחשמלות"><noun gender="feminine" plural="none"/></item>
<item id="התייבשות:noun" undotted="התייבשות"><noun gender="feminine" plural="none"/></item>
<item id="התיידדות:noun" undotted="התיידדות"><noun gender="feminine" plural="none"/></item>
<item id="התייהדות:noun" undotted="התייהדות"><noun gender="feminine" plural="none"/></item>
<item id="התייוונות:noun" undotted="התייוונות"><noun gender="feminine" plural="none"/></item>
<item id="התייחדות:noun" undotted="התייחדות"><noun gender="feminine" plural="none"/></item>
<item id="התייחסות:noun" undotted="התייחסות" spellings="התיחסות"><noun gender="feminine" plural="wt"/></item>
<item id="התיימרות:noun" undotted="התיימרות"><noun gender="feminine" plural="none"/></item>
<item id="התייסרות:noun" undotted="התייסרות"><noun gender="feminine" plural="none"/></item>
<item id="התייעלות:noun" undotted="התייעלות"><noun gender="feminine" plural="none"/></item>
<item id="התייעצות:noun" undotted="התייעצות" spellings="התיעצות"><noun gender="feminine" plural="wt"/></item>
<item id="התייפחות:noun" undotted="התייפחות"><noun gender="feminine" plural="wt"/></item>
<item id="התייצבות:noun" undotted="התייצבות"><noun gender="feminine" plural="wt"/></item>
<item id="התייקרות:noun" undotted="התייקרות"><noun gender="feminine" plural="wt"/></item>
<item id="התיישבות:noun" undotted="התיישבות" spellings="התישבות"><noun gender="feminine" plural="wt"/></item>
<item id="התיישנות:noun" undotted="התיישנות"><noun gender="feminine" plural="none"/></item>
<item id="התיישרות:noun" undotted="התיישרות"><noun gender="feminine" plural="none"/></item>
<item id="התכה:noun" undotted="התכה"><noun gender="feminine" plural="none"/></item>
<item id="התכוונות:noun" undotted="התכוונות"><noun gender="feminine" plural="none"/></item>
<item id="התכווצות:noun" undotted="התכווצות"><noun gender="feminine" plural="wt"/></item>
<item id="התכוננות:noun" undotted="התכוננות"><noun gender="feminine" plural="none"/></item>
<item id="התכופפות:noun" undotted="התכופפות"><noun gender="feminine" plural="none"/></item>
<item id="התכחשות:noun" undotted="התכחשות"><noun gender="feminine" plural="none"/></item>
<item id="התכלות:noun" undotted="התכלות"><noun gender="feminine" plural="none"/></item>
<item id="התכנסות:noun" undotted="התכנסות"><noun gender="feminine" plural="wt"/></item>
<item id="התכרבלות:noun" undotted="התכרבלות"><noun gender="feminine" plural="none"/></item>
<item id="התכתבות:noun" undotted="התכתבות"><noun gender="feminine" plural="wt"/></item>
<item id="התכתשות:noun" undotted="התכתשות"><noun gender="feminine" plural="wt"/></item>
<item id="התלבטות:noun" undotted="התלבטות"><noun gender="feminine" plural="wt"/></item>
<item id="התלבשות:noun" undotted="התלבשות"><noun gender="feminine" plural="none"/></item>
<item id="התלהבות:noun" undotted="התלהבות"><noun gender="feminine" plural="wt"/></item>
<item id="התלהטות:noun" undotted="התלהטות"><noun gender="feminine" plural="none"/></item>
<item id="התלהמות:noun" undotted="התלהמות"><noun gender="feminine" plural="none"/></item>
<item id="התלוצצות:noun" undotted="התלוצצות"><noun gender="feminine" plural="wt"/></item>
<item id="התליה:noun" undotted="התליה"><noun gender="feminine" plural="wt"/></item>
<item id="התלכדות:noun" undotted="התלכדות"><noun gender="feminine" plural="wt"/></item>
<item id="התלמדות:noun" undotted="התלמדות"><noun gender="feminine" plural="none"/></item>
<item id="התלקחות:noun" undotted="התלקחות"><noun gender="feminine" plural="wt"/></item>
<item id="התמדה:noun" undotted="התמדה"><noun gender="feminine" plural="none"/></item>
<item id="התמוגגות:noun" undotted="התמוגגות"><noun gender="feminine" plural="none"/></item>
<item id="התמודדות:noun" undotted="התמודדות"><noun gender="feminine" plural="wt"/></item>
<item id="התמוטטות:noun" undotted="התמוטטות"><noun gender="feminine" plural="wt"/></item>
<item id="התמוססות:noun" undotted="התמוססות"><noun gender="feminine" plural="none"/></item>
<item id="התמזגות:noun" undotted="התמזגות"><noun gender="feminine" plural="wt"/></item>
<item id="התמחות:noun" undotted="התמחות"><noun gender="feminine" plural="wt"/></item>
<item id="התמיינות:noun" undotted="התמיינות"><noun gender="feminine" plural="none"/></item>
<item id="התמכרות:noun" undotted="התמכרות"><noun gender="feminine" plural="wt"/></item>
<item id="התמלאות:noun" undotted="התמלאות"><noun gender="feminine" plural="none"/></item>
<item id="התממשות:noun" undotted="התממשות"><noun gender="feminine" plural="none"/></item>
<item id="התממשקות:noun" undotted="התממשקות"><noun gender="feminine" plural="none"/></item>
<item id="התמסדות:noun" undotted="התמסדות"><noun gender="feminine" plural="none"/></item>
<item id="התמסחרות:noun" undotted="התמסחרות"><noun gender="feminine" plural="none"/></item>
<item id="התמסרות:noun" undotted="התמסרות"><noun gender="feminine" plural="none"/></item>
<item id="התמעטות:noun" undotted="התמעטות"><noun gender="feminine" plural="none"/></item>
<item id="התמצאות:noun" undotted="התמצאות"><noun gender="feminine" plural="none"/></item>
<item id="התמקדות:noun" undotted="התמקדות"><noun gender="feminine" plural="none"/></item>
<item id="התמקחות:noun" undotted="התמקחות"><noun gender="feminine" plural="wt"/></item>
<item id="התמקמות:noun" undotted="התמקמות"><noun gender="feminine" plural="none"/></item>
<item id="התמקצעות:noun" undotted="התמקצעות"><noun gender="feminine" plural="none"/></item>
<item id="התמרדות:noun" undotted="התמרדות"><noun gender="feminine" plural="wt"/></item>
<item id="התמרה:noun" undotted="התמרה"><noun gender="feminine" plural="wt"/></item>
<item id="התמרמרות:noun" undotted="התמרמרות"><noun gender="feminine" plural="none"/></item>
<item id="התמשכות:noun" undotted="התמשכות"><noun gender="feminine" plural="none"/></item>
<item id="התמתחות:noun" undotted="התמתחות"><noun gender="feminine" plural="none"/></item>
<item id="התמתנות:noun" undotted="התמתנות"><noun gender="feminine" plural="none"/></item>
<item id="התנאה:noun" undotted="התנאה"><noun gender="feminine" plural="wt"/></item>
<item id="התנבאות:noun" undotted="התנבאות"><noun gender="feminine" plural="none"/></item>
<item id="התנגדות:noun" undotted="התנגדות"><noun gender="feminine" plural="wt"/></item>
<item id="התנגחות:noun" undotted="התנגחות"><noun gender="feminine" plural="wt"/></item>
<item id="התנגשות:noun" undotted="התנגשות"><noun gender="feminine" plural="wt"/></item>
<item id="התנדבות:noun" undotted="התנדבות"><noun gender="feminine" plural="wt"/></item>
<item id="התנדנדות:noun" undotted="התנדנדות"><noun gender="feminine" plural="none"/></item>
<item id="התנדפות:noun" undotted="התנדפות"><noun gender="feminine" plural="none"/></item>
<item id="התנהגות:noun" undotted="התנהגות"><noun gender="feminine" plural="wt"/></item>
<item id="התנהלות:noun" undotted="התנהלות"><noun gender="feminine" plural="wt"/></item>
<item id="התנודדות:noun" undotted="התנודדות"><noun gender="feminine" plural="none"/></item>
<item id="התנוונות:noun" undotted="התנוונות"><noun gender="feminine" plural="none"/></item>
<item id="התנזרות:noun" undotted="התנזרות"><noun gender="feminine" plural="none"/></item>
<item id="התנחלות:noun" undotted="התנחלות"><noun gender="feminine" plural="wt"/></item>
<item id="התניה:noun" undotted="התניה"><noun gender="feminine" plural="wt"/></item>
<item id="התניידות:noun" undotted="התניידות"><noun gender="feminine" plural="none"/></item>
<item id="התנכלות:noun" undotted="התנכלות"><noun gender="feminine" plural="wt"/></item>
<item id="התנכרות:noun" undotted="התנכרות"><noun gender="feminine" plural="none"/></item>
<item id="התנסות:noun" undotted="התנסות"><noun gender="feminine" plural="wt"/></item>
<item id="התנסחות:noun" undotted="התנסחות"><noun gender="feminine" plural="wt"/></item>
<item id="התנעה:noun" undotted="התנעה"><noun gender="feminine" plural="wt"/></item>
<item id="התנערות:noun" undotted="התנערות"><noun gender="feminine" plural="none"/></item>
<item id="התנפחות:noun" undotted="התנפחות"><noun gender="feminine" plural="wt"/></item>
<item id="התנפלות:noun" undotted="התנפלות"><noun gender="feminine" plural="wt"/></item>
<item id="התנפצות:noun" undotted="התנפצות"><noun gender="feminine" plural="none"/></item>
<item id="התנצחות:noun" undotted="התנצחות"><noun gender="feminine" plural="wt"/></item>
<item id="התנצלות:noun" undotted="התנצלות"><noun gender="feminine" plural="wt"/></item>
<item id="התנצרות:noun" undotted="התנצרות"><noun gender="feminine" plural="none"/></item>
<item id="התנקשות:noun" undotted="התנקשות"><noun gender="feminine" plural="wt"/></item>
<item id="התנשאות:noun" undotted="התנשאות"><noun gender="feminine" plural="none"/></item>
<item id="התנשפות:noun" undotted="התנשפות"><noun gender="feminine" plural="wt"/></item>
<item id="התנתקות:noun" undotted="התנתקות"><noun gender="feminine" plural="wt"/></item>
<item id="התססה:noun" undotted="התססה"><noun gender="feminine" plural="wt"/></item>
<item id="התעבות:noun" undotted="התעבות"><noun gender="feminine" plural="wt"/></item>
<item id="התעברות:noun" undotted="התעברות"><noun gender="feminine" plural="none"/></item>
<item id="התעדכנות:noun" undotted="התעדכנות"><noun gender="feminine" plural="none"/></item>
<item id="התעוררות:noun" undotted="התעוררות"><noun gender="feminine" plural="wt"/></item>
<item id="התעטפות:noun" undotted="התעטפות"><noun gender="feminine" plural="none"/></item>
<item id="התעטשות:noun" undotted="התעטשות"><noun gender="feminine" plural="wt"/></item>
<item id="התעייפות:noun" undotted="התעייפות"><noun gender="feminine" plural="none"/></item>
<item id="התעכבות:noun" undotted="התעכבות"><noun gender="feminine" plural="none"/></item>
<item id="התעלה:noun" undotted="התעלה"><noun gender="feminine" plural="wt"/></item>
<item id="התעלות:noun" undotted="התעלות"><noun gender="feminine" plural="none"/></item>
<item id="התעללות:noun" undotted="התעללות"><noun gender="feminine" plural="wt"/></item>
<item id="התעלמות:noun" undotted="התעלמות"><noun gender="feminine" plural="wt"/></item>
<item id="התעלסות:noun" undotted="התעלסות"><noun gender="feminine" plural="none"/></item>
<item id="התעלפות:noun" undotted="התעלפות"><noun gender="feminine" plural="wt"/></item>
<item id="התעמלות:noun" undotted="התעמלות"><noun gender="feminine" plural="none"/></item>
<item id="התעמקות:noun" undotted="התעמקות"><noun gender="feminine" plural="none"/></item>
<item id="התעמרות:noun" undotted="התעמרות"><noun gender="feminine" plural="wt"/></item>
<item id="התעמתות:noun" undotted="התעמתות"><noun gender="feminine" plural="none"/></item>
<item id="התענגות:noun" undotted="התענגות"><noun gender="feminine" plural="none"/></item>
<item id="התעניינות:noun" undotted="התעניינות"><noun gender="feminine" plural="wt"/></item>
<item id="התעסקות:noun" undotted="התעסקות"><noun gender="feminine" plural="wt"/></item>
<item id="התעצבות:noun" undotted="התעצבות"><noun gender="feminine" plural="none"/></item>
<item id="התעצמות:noun" undotted="התעצמות"><noun gender="feminine" plural="none"/></item>
<item id="התעקשות:noun" undotted="התעקשות"><noun gender="feminine" plural="none"/></item>
<item id="התערבבות:noun" undotted="התערבבות"><noun gender="feminine" plural="none"/></item>
<item id="התערבות:noun" undotted="התערבות"><noun gender="feminine" plural="wt"/></item>
<item id="התערות:noun" undotted="התערות"><noun gender="feminine" plural="none"/></item>
<item id="התערטלות:noun" undotted="התערטלות"><noun gender="feminine" plural="none"/></item>
<item id="התערערות:noun" undotted="התערערות"><noun gender="feminine" plural="none"/></item>
<item id="התעשרות:noun" undotted="התעשרות"><noun gender="feminine" plural="none"/></item>
<item id="התפארות:noun" undotted="התפארות"><noun gender="feminine" plural="none"/></item>
<item id="התפוצצות:noun" undotted="התפוצצות"><noun gender="feminine" plural="wt"/></item>
<item id="התפוררות:noun" undotted="התפוררות"><noun gender="feminine" plural="none"/></item>
<item id="התפזרות:noun" undotted="התפזרות"><noun gender="feminine" plural="none"/></item>
<item id="התפחה:noun" undotted="התפחה"><noun gender="feminine" plural="wt"/></item>
<item id="התפטרות:noun" undotted="התפטרות"><noun gender="feminine" plural="wt"/></item>
<item id="התפייסות:noun" undotted="התפייסות"><noun gender="feminine" plural="wt"/></item>
<item id="התפכחות:noun" undotted="התפכחות"><noun gender="feminine" plural="none"/></item>
<item id="התפלגות:noun" undotted="התפלגות"><noun gender="feminine" plural="wt"/></item>
<item id="התפלה:noun" undotted="התפלה"><noun gender="feminine" plural="wt"/></item>
<item id="התפלספות:noun" undotted="התפלספות"><noun gender="feminine" plural="wt"/></item>
<item id="התפלפלות:noun" undotted="התפלפלות"><noun gender="feminine" plural="wt"/></item>
<item id="התפלשות:noun" undotted="התפלשות"><noun gender="feminine" plural="none"/></item>
<item id="התפנות:noun" undotted="התפנות"><noun gender="feminine" plural="none"/></item>
<item id="התפעלות:noun" undotted="התפעלות"><noun gender="feminine" plural="none"/></item>
<item id="התפעמות:noun" undotted="התפעמות"><noun gender="feminine" plural="none"/></item>
<item id="התפצלות:noun" undotted="התפצלות"><noun gender="feminine" plural="wt"/></item>
<item id="התפקדות:noun" undotted="התפקדות"><noun gender="feminine" plural="none"/></item>
<item id="התפקחות:noun" undotted="התפקחות"><noun gender="feminine" plural="none"/></item>
<item id="התפרנסות:noun" undotted="התפרנסות"><noun gender="feminine" plural="none"/></item>
<item id="התפרסות:noun" undotted="התפרסות"><noun gender="feminine" plural="none"/></item>
<item id="התפרעות:noun" undotted="התפרעות"><noun gender="feminine" plural="wt"/></item>
<item id="התפרצות:noun" undotted="התפרצות"><noun gender="feminine" plural="wt"/></item>
<item id="התפרקות:noun" undotted="התפרקות"><noun gender="feminine" plural="wt"/></item>
<item id="התפרשות:noun" undotted="התפרשות"><noun gender="feminine" plural="none"/></item>
<item id="התפשטות:noun" undotted="התפשטות"><noun gender="feminine" plural="wt"/></item>
<item id="התפשרות:noun" undotted="התפשרות"><noun gender="feminine" plural="wt"/></item>
<item id="התפתחות:noun" undotted="התפתחות"><noun gender="feminine" plural="wt"/></item>
<item id="התפתלות:noun" undotted="התפתלות"><noun gender="feminine" plural="wt"/></item>
<item id="התקבלות:noun" undotted="התקבלות"><noun gender="feminine" plural="none"/></item>
<item id="התקבעות:noun" undotted="התקבעות"><noun gender="feminine" plural="none"/></item>
<item id="התקבצות:noun" undotted="התקבצות"><noun gender="feminine" plural="wt"/></item>
<item id="התקדמות:noun" undotted="התקדמות"><noun gender="feminine" plural="wt"/></item>
<item id="התקדשות:noun" undotted="התקדשות"><noun gender="feminine" plural="none"/></item>
<item id="התקה:noun" undotted="התקה"><noun gender="feminine" plural="wt"/></item>
<item id="התקהלות:noun" undotted="התקהלות"><noun gender="feminine" plural="wt"/></item>
<item id="התקוטטות:noun" undotted="התקוטטות"><noun gender="feminine" plural="wt"/></item>
<item id="התקוממות:noun" undotted="התקוממות"><noun gender="feminine" plural="wt"/></item>
<item id="התקיימות:noun" undotted="התקיימות"><noun gender="feminine" plural="none"/></item>
<item id="התקלפות:noun" undotted="התקלפות"><noun gender="feminine" plural="none"/></item>
<item id="התקן:noun" undotted="התקן"><noun gender="masculine" plural="im"/></item>
<item id="התקנה:noun" undotted="התקנה"><noun gender="feminine" plural="wt"/></item>
<item id="התקף:noun" undotted="התקף"><noun gender="masculine" plural="im"/></item>
<item id="התקפה:noun" undotted="התקפה"><noun gender="feminine" plural="wt"/></item>
<item id="התקפלות:noun" undotted="התקפלות"><noun gender="feminine" plural="none"/></item>
<item id="התקצרות:noun" undotted="התקצרות"><noun gender="feminine" plural="none"/></item>
<item id="התקרבות:noun" undotted="התקרבות"><noun gender="feminine" plural="wt"/></item>
<item id="התקרחות:noun" undotted="התקרחות"><noun gender="feminine" plural="none"/></item>
<item id="התקרנפות:noun" undotted="התקרנפות"><noun gender="feminine" plural="none"/></item>
<item id="התקררות:noun" undotted="התקררות"><noun gender="feminine" plural="none"/></item>
<item id="התקרשות:noun" undotted="התקרשות"><noun gender="feminine" plural="none"/></item>
<item id="התקשות:noun" undotted="התקשות"><noun gender="feminine" plural="none"/></item>
<item id="התקשרות:noun" undotted="התקשרות"><noun gender="feminine" plural="wt"/></item>
<item id="התראה:noun" undotted="התראה"><noun gender="feminine" plural="wt"/></item>
<item id="התרבות:noun" undotted="התרבות"><noun gender="feminine" plural="wt"/></item>
<item id="התרברבות:noun" undotted="התרברבות"><noun gender="feminine" plural="wt"/></item>
<item id="התרגזות:noun" undotted="התרגזות"><noun gender="feminine" plural="none"/></item>
<item id="התרגלות:noun" undotted="התרגלות"><noun gender="feminine" plural="none"/></item>
<item id="התרגעות:noun" undotted="התרגעות"><noun gender="feminine" plural="none"/></item>
<item id="התרגשות:noun" undotted="התרגשות"><noun gender="feminine" plural="wt"/></item>
<item id="התרה:noun" undotted="התרה"><noun gender="feminine" plural="wt"/></item>
<item id="התרוממות:noun" undotted="התרוממות"><noun gender="feminine" plural="wt"/></item>
<item id="התרועעות:noun" undotted="התרועעות"><noun gender="feminine" plural="none"/></item>
<item id="התרופפות:noun" undotted="התרופפות"><noun gender="feminine" plural="none"/></item>
<item id="התרוצצות:noun" undotted="התרוצצות"><noun gender="feminine" plural="wt"/></item>
<item id="התרוקנות:noun" undotted="התרוקנות"><noun gender="feminine" plural="none"/></item>
<item id="התרוששות:noun" undotted="התרוששות"><noun gender="feminine" plural="none"/></item>
<item id="התרחבות:noun" undotted="התרחבות"><noun gender="feminine" plural="wt"/></item>
<item id="התרחקות:noun" undotted="התרחקות"><noun gender="feminine" plural="none"/></item>
<item id="התרחשות:noun" undotted="התרחשות"><noun gender="feminine" plural="wt"/></item>
<item id="התרכזות:noun" undotted="התרכזות"><noun gender="feminine" plural="none"/></item>
<item id="התרככות:noun" undotted="התרככות"><noun gender="feminine" plural="none"/></item>
<item id="התרמה:noun" undotted="התרמה"><noun gender="feminine" plural="wt"/></item>
<item id="התרסה:noun" undotted="התרסה"><noun gender="feminine" plural="wt"/></item>
<item id="התרסקות:noun" undotted="התרסקות"><noun gender="feminine" plural="wt"/></item>
<item id="התרעה:noun" undotted="התרעה"><noun gender="feminine" plural="wt"/></item>
<item id="התרעמות:noun" undotted="התרעמות"><noun gender="feminine" plural="none"/></item>
<item id="התרעננות:noun" undotted="התרעננות"><noun gender="feminine" plural="none"/></item>
<item id="התרפאות:noun" undotted="התרפאות"><noun gender="feminine" plural="none"/></item>
<item id="התרפסות:noun" undotted="התרפסות"><noun gender="feminine" plural="none"/></item>
<item id="התרפקות:noun" undotted="התרפקות"><noun gender="feminine" plural="none"/></item>
<item id="התרשלות:noun" undotted="התרשלות"><noun gender="feminine" plural="none"/></item>
<item id="התרשמות:noun" undotted="התרשמות"><noun gender="feminine" plural="wt"/></item>
<item id="התשה:noun" undotted="התשה"><noun gender="feminine" plural="none"/></item>
<item id="ואדי:noun" undotted="ואדי"><noun gender="masculine" plural="ואדיות"/></item>
<item id="ואט:noun" undotted="ואט"><noun gender="masculine" plural="im"/></item>
<item id="ואלס:noun" undotted="ואלס"><noun gender="masculine" plural="im"/></item>
<item id="ואסאבי:noun" undotted="ואסאבי"><noun gender="masculine" plural="none"/></item>
<item id="ואקום:noun" undotted="ואקום"><noun gender="masculine" plural="none"/></item>
<item id="וגינה:noun" undotted="וגינה"><noun gender="feminine" plural="wt"/></item>
<item id="ודאות:noun" undotted="ודאות"><noun gender="feminine" plural="wt"/></item>
<item id="וו:noun" undotted="וו"><noun gender="masculine" plural="im"/></item>
<item id="וודביל:noun" undotted="וודביל"><noun gender="masculine" plural="im"/></item>
<item id="וודו:noun" undotted="וודו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="וודקה:noun" undotted="וודקה"><noun gender="feminine" plural="wt"/></item>
<item id="וולגטה:noun" undotted="וולגטה"><noun gender="feminine" plural="wt"/></item>
<item id="וולט:noun" undotted="וולט"><noun gender="masculine" plural="im"/></item>
<item id="ווליום:noun" undotted="ווליום"><noun gender="masculine" plural="none"/></item>
<item id="וופל:noun" undotted="וופל"><noun gender="masculine" plural="im"/></item>
<item id="ווקף:noun" undotted="ווקף"><noun gender="masculine" plural="im"/></item>
<item id="וזיר:noun" undotted="וזיר"><noun gender="masculine" plural="im"/></item>
<item id="וזלין:noun" undotted="וזלין"><noun gender="masculine" plural="none"/></item>
<item id="וטו:noun" undotted="וטו"><noun gender="masculine" plural="none"/></item>
<item id="וטרינר:noun" undotted="וטרינר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="וטרינריה:noun" undotted="וטרינריה"><noun gender="feminine" plural="wt"/></item>
<item id="וטרן:noun" undotted="וטרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ויברטו:noun" undotted="ויברטו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="ויברטור:noun" undotted="ויברטור"><noun gender="masculine" plural="im"/></item>
<item id="ויברציה:noun" undotted="ויברציה"><noun gender="feminine" plural="wt"/></item>
<item id="וידאו:noun" undotted="וידאו" spellings="ווידאו וידיאו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="וידוא:noun" undotted="וידוא"><noun gender="masculine" plural="none"/></item>
<item id="וידוי:noun" undotted="וידוי"><noun gender="masculine" plural="im"/></item>
<item id="ויולה:noun" undotted="ויולה"><noun gender="feminine" plural="wt"/></item>
<item id="ויזה:noun" undotted="ויזה"><noun gender="feminine" plural="wt"/></item>
<item id="ויזואליזציה:noun" undotted="ויזואליזציה"><noun gender="feminine" plural="none"/></item>
<item id="ויטמין:noun" undotted="ויטמין"><noun gender="masculine" plural="im"/></item>
<item id="ויטרינה:noun" undotted="ויטרינה"><noun gender="feminine" plural="wt"/></item>
<item id="וייטנאמית:noun" undotted="וייטנאמית" spellings="ווייטנאמית"><noun gender="feminine" plural="none"/></item>
<item id="ויכוח:noun" undotted="ויכוח" spellings="וויכוח"><noun gender="masculine" plural="im"/></item>
<item id="וילה:noun" undotted="וילה"><noun gender="feminine" plural="wt"/></item>
<item id="וילון:noun" undotted="וילון"><noun gender="masculine" plural="wt"/></item>
<item id="ויניל:noun" undotted="ויניל"><noun gender="masculine" plural="im"/></item>
<item id="ויסות:noun" undotted="ויסות"><noun gender="masculine" plural="none"/></item>
<item id="ויסקי:noun" undotted="ויסקי" spellings="וויסקי"><noun gender="masculine" plural="none"/></item>
<item id="ויקטימולוגיה:noun" undotted="ויקטימולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="ויקינג:noun" undotted="ויקינג"><noun gender="masculine" plural="im"/></item>
<item id="ויקיפד:noun" undotted="ויקיפד"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ויקיפדיה:noun" undotted="ויקיפדיה"><noun gender="feminine" plural="wt"/></item>
<item id="וירולוג:noun" undotted="וירולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="וירולוגיה:noun" undotted="וירולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="וירוס:noun" undotted="וירוס"><noun gender="masculine" plural="im"/></item>
<item id="וירטואוז:noun" undotted="וירטואוז"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ויתור:noun" undotted="ויתור"><noun gender="masculine" plural="im"/></item>
<item id="ולד:noun" undotted="ולד"><noun gender="masculine" plural="wt"/></item>
<item id="ונדיום:noun" undotted="ונדיום"><noun gender="masculine" plural="none"/></item>
<item id="ונדליזם:noun" undotted="ונדליזם" spellings="וונדליזם"><noun gender="masculine" plural="none"/></item>
<item id="ונטילטור:noun" undotted="ונטילטור"><noun gender="masculine" plural="im"/></item>
<item id="וניל:noun" undotted="וניל"><noun gender="masculine" plural="none"/></item>
<item id="וסט:noun" undotted="וסט"><noun gender="masculine" plural="im"/></item>
<item id="וסת:noun" undotted="וסת"><noun gender="feminine" plural="וסתות"/></item>
<item id="ועד:noun" undotted="ועד"><noun gender="masculine" plural="im"/></item>
<item id="ועדה:noun" undotted="ועדה"><noun gender="feminine" plural="wt"/></item>
<item id="ועידה:noun" undotted="ועידה"><noun gender="feminine" plural="wt"/></item>
<item id="וקטור:noun" undotted="וקטור"><noun gender="masculine" plural="im"/></item>
<item id="ורד:noun" undotted="ורד"><noun gender="masculine" plural="im"/></item>
<item id="וריאנט:noun" undotted="וריאנט"><noun gender="masculine" plural="im"/></item>
<item id="וריאציה:noun" undotted="וריאציה"><noun gender="feminine" plural="wt"/></item>
<item id="וריד:noun" undotted="וריד"><noun gender="masculine" plural="im"/></item>
<item id="ורסיה:noun" undotted="ורסיה"><noun gender="feminine" plural="wt"/></item>
<item id="ושט:noun" undotted="ושט"><noun gender="masculine" plural="im"/></item>
<item id="ותיק:noun" undotted="ותיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ותק:noun" undotted="ותק"><noun gender="masculine" plural="im"/></item>
<item id="ותרן:noun" undotted="ותרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ותרנות:noun" undotted="ותרנות"><noun gender="feminine" plural="none"/></item>
<item id="ז'אנר:noun" undotted="ז'אנר"><noun gender="masculine" plural="im"/></item>
<item id="ז'ורנל:noun" undotted="ז'ורנל"><noun gender="masculine" plural="im"/></item>
<item id="ז'נדרם:noun" undotted="ז'נדרם"><noun gender="masculine" plural="im"/></item>
<item id="ז'נדרמריה:noun" undotted="ז'נדרמריה"><noun gender="feminine" plural="wt"/></item>
<item id="ז'רגון:noun" undotted="ז'רגון"><noun gender="masculine" plural="im"/></item>
<item id="זאב:noun" undotted="זאב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="זאבת:noun" undotted="זאבת"><noun gender="feminine" plural="wt"/></item>
<item id="זאטוט:noun" undotted="זאטוט"><noun gender="masculine" plural="im"/></item>
<item id="זבוב:noun" undotted="זבוב"><noun gender="masculine" plural="im"/></item>
<item id="זבח:noun" undotted="זבח"><noun gender="masculine" plural="im"/></item>
<item id="זביחה:noun" undotted="זביחה"><noun gender="feminine" plural="wt"/></item>
<item id="זבל:noun" undotted="זבל"><noun gender="masculine" plural="im"/></item>
<item id="זבלן:noun" undotted="זבלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="זבן:noun" undotted="זבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="זברה:noun" undotted="זברה"><noun gender="feminine" plural="wt"/></item>
<item id="זגג:noun" undotted="זגג"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="זגוגית:noun" undotted="זגוגית"><noun gender="feminine" plural="wt"/></item>
<item id="זד:noun" undotted="זד"><noun gender="masculine" plural="im"/></item>
<item id="זדון:noun" undotted="זדון"><noun gender="masculine" plural="none"/></item>
<item id="זהב:noun" undotted="זהב"><noun gender="masculine" plural="none"/></item>
<item id="זהבן:noun" undotted="זהבן"><noun gender="masculine" plural="im"/></item>
<item id="זהורית:noun" undotted="זהורית"><noun gender="feminine" plural="wt"/></item>
<item id="זהות:noun" undotted="זהות"><noun gender="feminine" plural="wt"/></item>
<item id="זהירות:noun" undotted="זהירות"><noun gender="feminine" plural="none"/></item>
<item id="זואולוג:noun" undotted="זואולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="זואולוגיה:noun" undotted="זואולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="זוב:noun" undotted="זוב"><noun gender="masculine" plural="none"/></item>
<item id="זובור:noun" undotted="זובור"><noun gender="masculine" plural="im"/></item>
<item id="זוג:noun" undotted="זוג"><noun gender="masculine" plural="wt" feminine="h"/></item>
<item id="זוגיות:noun" undotted="זוגיות"><noun gender="feminine" plural="none"/></item>
<item id="זודיאק:noun" undotted="זודיאק"><noun gender="masculine" plural="im"/></item>
<item id="זוהמה:noun" undotted="זוהמה"><noun gender="feminine" plural="none"/></item>
<item id="זוהר:noun" undotted="זוהר"><noun gender="masculine" plural="im"/></item>
<item id="זווית:noun" undotted="זווית"><noun gender="feminine" plural="wt"/></item>
<item id="זוועה:noun" undotted="זוועה"><noun gender="feminine" plural="wt"/></item>
<item id="זוז:noun" undotted="זוז"><noun gender="masculine" plural="im"/></item>
<item id="זוחל:noun" undotted="זוחל"><noun gender="masculine" plural="im"/></item>
<item id="זוטות:noun" undotted="זוטות"><noun gender="feminine" number="plural"/></item>
<item id="זוכה:noun" undotted="זוכה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="זולת:noun" undotted="זולת"><noun gender="feminine" plural="none"/></item>
<item id="זום:noun" undotted="זום"><noun gender="masculine" plural="im"/></item>
<item id="זומבי:noun" undotted="זומבי"><noun gender="masculine" plural="iim"/></item>
<item id="זונדה:noun" undotted="זונדה"><noun gender="feminine" plural="wt"/></item>
<item id="זונה:noun" undotted="זונה"><noun gender="feminine" plural="wt"/></item>
<item id="זחיחות:noun" undotted="זחיחות"><noun gender="feminine" plural="none"/></item>
<item id="זחילה:noun" undotted="זחילה"><noun gender="feminine" plural="wt"/></item>
<item id="זחל:noun" undotted="זחל"><noun gender="masculine" plural="im"/></item>
<item id="זיבה:noun" undotted="זיבה"><noun gender="feminine" plural="wt"/></item>
<item id="זיבול:noun" undotted="זיבול"><noun gender="masculine" plural="im"/></item>
<item id="זיבורית:noun" undotted="זיבורית" spellings="זבורית"><noun gender="feminine" plural="wt"/></item>
<item id="זיגוג:noun" undotted="זיגוג"><noun gender="masculine" plural="im"/></item>
<item id="זיגוטה:noun" undotted="זיגוטה"><noun gender="feminine" plural="wt"/></item>
<item id="זיגזג:noun" undotted="זיגזג"><noun gender="masculine" plural="im"/></item>
<item id="זיהוי:noun" undotted="זיהוי" spellings="זהוי"><noun gender="masculine" plural="im"/></item>
<item id="זיהום:noun" undotted="זיהום"><noun gender="masculine" plural="im"/></item>
<item id="זיו:noun" undotted="זיו"><noun gender="masculine" plural="none"/></item>
<item id="זיווג:noun" undotted="זיווג"><noun gender="masculine" plural="im"/></item>
<item id="זיווד:noun" undotted="זיווד"><noun gender="masculine" plural="im"/></item>
<item id="זיון:noun" undotted="זיון"><noun gender="masculine" plural="im"/></item>
<item id="זיוף:noun" undotted="זיוף"><noun gender="masculine" plural="im"/></item>
<item id="זיז:noun" undotted="זיז"><noun gender="masculine" plural="im"/></item>
<item id="זיין:noun" undotted="זיין"><noun gender="masculine" plural="im"/></item>
<item id="זייפן:noun" undotted="זייפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="זיכוי:noun" undotted="זיכוי"><noun gender="masculine" plural="im"/></item>
<item id="זיכוך:noun" undotted="זיכוך"><noun gender="masculine" plural="im"/></item>
<item id="זיכיון:noun" undotted="זיכיון" spellings="זכיון"><noun gender="masculine" plural="wt"/></item>
<item id="זיכרון:noun" undotted="זיכרון" spellings="זכרון"><noun gender="masculine" plural="wt"/></item>
<item id="זילות:noun" undotted="זילות"><noun gender="feminine" plural="none"/></item>
<item id="זים:noun" undotted="זים"><noun gender="masculine" plural="im"/></item>
<item id="זימה:noun" undotted="זימה"><noun gender="feminine" plural="none"/></item>
<item id="זימון:noun" undotted="זימון"><noun gender="masculine" plural="im"/></item>
<item id="זין:noun" undotted="זין"><noun gender="masculine" plural="im"/></item>
<item id="זינה:noun" undotted="זינה"><noun gender="feminine" plural="wt"/></item>
<item id="זינוק:noun" undotted="זינוק"><noun gender="masculine" plural="im"/></item>
<item id="זיע:noun" undotted="זיע"><noun gender="masculine" plural="im"/></item>
<item id="זיעה:noun" undotted="זיעה"><noun gender="feminine" plural="none"/></item>
<item id="זיף:noun" undotted="זיף"><noun gender="masculine" plural="im"/></item>
<item id="זיק:noun" undotted="זיק"><noun gender="masculine" plural="im"/></item>
<item id="זיקה:noun" undotted="זיקה"><noun gender="feminine" plural="wt"/></item>
<item id="זיקוק:noun" undotted="זיקוק"><noun gender="masculine" plural="im"/></item>
<item id="זיקית:noun" undotted="זיקית"><noun gender="feminine" plural="wt"/></item>
<item id="זירה:noun" undotted="זירה"><noun gender="feminine" plural="wt"/></item>
<item id="זירוז:noun" undotted="זירוז"><noun gender="masculine" plural="none"/></item>
<item id="זירקון:noun" undotted="זירקון"><noun gender="masculine" plural="im"/></item>
<item id="זירקוניום:noun" undotted="זירקוניום"><noun gender="masculine" plural="none"/></item>
<item id="זית:noun" undotted="זית"><noun gender="masculine" plural="im"/></item>
<item id="זכאות:noun" undotted="זכאות"><noun gender="feminine" plural="wt"/></item>
<item id="זכאי:noun" undotted="זכאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="זכוכית:noun" undotted="זכוכית"><noun gender="feminine" plural="wt"/></item>
<item id="זכות:noun" undotted="זכות"><noun gender="feminine" plural="wt"/></item>
<item id="זכייה:noun" undotted="זכייה"><noun gender="feminine" plural="wt"/></item>
<item id="זכיין:noun" undotted="זכיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="זכיינות:noun" undotted="זכיינות"><noun gender="feminine" plural="none"/></item>
<item id="זכירה:noun" undotted="זכירה"><noun gender="feminine" plural="wt"/></item>
<item id="זכר:noun" undotted="זכר"><noun gender="masculine" plural="im"/></item>
<item id="זכרות:noun" undotted="זכרות"><noun gender="feminine" plural="none"/></item>
<item id="זלוטי:noun" undotted="זלוטי"><noun gender="masculine" plural="iim"/></item>
<item id="זלזול:noun" undotted="זלזול"><noun gender="masculine" plural="im"/></item>
<item id="זליגה:noun" undotted="זליגה"><noun gender="feminine" plural="wt"/></item>
<item id="זלילה:noun" undotted="זלילה"><noun gender="feminine" plural="wt"/></item>
<item id="זמורה:noun" undotted="זמורה"><noun gender="feminine" plural="wt"/></item>
<item id="זמזום:noun" undotted="זמזום"><noun gender="masculine" plural="im"/></item>
<item id="זמינות:noun" undotted="זמינות"><noun gender="feminine" plural="none"/></item>
<item id="זמיר:noun" undotted="זמיר"><noun gender="masculine" plural="im"/></item>
<item id="זמירה:noun" undotted="זמירה"><noun gender="feminine" plural="wt"/></item>
<item id="זמם:noun" undotted="זמם"><noun gender="masculine" plural="im"/></item>
<item id="זמן:noun" undotted="זמן"><noun gender="masculine" plural="im"/></item>
<item id="זמניות:noun" undotted="זמניות"><noun gender="feminine" plural="none"/></item>
<item id="זמר:noun" undotted="זמר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="זמר:noun:2" undotted="זמר"><noun gender="masculine" plural="im"/></item>
<item id="זמרה:noun" undotted="זמרה"><noun gender="feminine" plural="wt"/></item>
<item id="זמריר:noun" undotted="זמריר"><noun gender="masculine" plural="im"/></item>
<item id="זמש:noun" undotted="זמש"><noun gender="masculine" plural="im"/></item>
<item id="זן:noun" undotted="זן"><noun gender="masculine" plural="im"/></item>
<item id="זנב:noun" undotted="זנב"><noun gender="masculine" plural="wt"/></item>
<item id="זנגביל:noun" undotted="זנגביל"><noun gender="masculine" plural="none"/></item>
<item id="זנות:noun" undotted="זנות"><noun gender="feminine" plural="none"/></item>
<item id="זניחה:noun" undotted="זניחה"><noun gender="feminine" plural="wt"/></item>
<item id="זנית:noun" undotted="זנית"><noun gender="masculine" plural="none"/></item>
<item id="זעזוע:noun" undotted="זעזוע"><noun gender="masculine" plural="im"/></item>
<item id="זעירות:noun" undotted="זעירות"><noun gender="feminine" plural="none"/></item>
<item id="זעם:noun" undotted="זעם"><noun gender="masculine" plural="none"/></item>
<item id="זעף:noun" undotted="זעף"><noun gender="masculine" plural="none"/></item>
<item id="זעפרן:noun" undotted="זעפרן"><noun gender="masculine" plural="im"/></item>
<item id="זעקה:noun" undotted="זעקה"><noun gender="feminine" plural="wt"/></item>
<item id="זעתר:noun" undotted="זעתר"><noun gender="masculine" plural="im"/></item>
<item id="זפק:noun" undotted="זפק"><noun gender="masculine" plural="im"/></item>
<item id="זפת:noun" undotted="זפת"><noun gender="feminine" plural="none"/></item>
<item id="זקונים:noun" undotted="זקונים"><noun gender="masculine" number="plural"/></item>
<item id="זקיף:noun" undotted="זקיף"><noun gender="masculine" plural="im"/></item>
<item id="זקיפה:noun" undotted="זקיפה"><noun gender="feminine" plural="wt"/></item>
<item id="זקיק:noun" undotted="זקיק"><noun gender="masculine" plural="im"/></item>
<item id="זקן:noun" undotted="זקן"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="זקן:noun:2" undotted="זקן"><noun gender="masculine" plural="im"/></item>
<item id="זקנה:noun" undotted="זקנה" spellings="זיקנה"><noun gender="feminine" plural="wt"/></item>
<item id="זקנקן:noun" undotted="זקנקן"><noun gender="masculine" plural="im"/></item>
<item id="זקפה:noun" undotted="זקפה"><noun gender="feminine" plural="wt"/></item>
<item id="זר:noun" undotted="זר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="זרא:noun" undotted="זרא"><noun gender="masculine" plural="none"/></item>
<item id="זרבובית:noun" undotted="זרבובית"><noun gender="feminine" plural="wt"/></item>
<item id="זרג:noun" undotted="זרג"><noun gender="masculine" plural="im"/></item>
<item id="זרד:noun" undotted="זרד"><noun gender="masculine" plural="im"/></item>
<item id="זרוע:noun" undotted="זרוע"><noun gender="feminine" plural="wt"/></item>
<item id="זרז:noun" undotted="זרז"><noun gender="masculine" plural="im"/></item>
<item id="זרזיף:noun" undotted="זרזיף"><noun gender="masculine" plural="im"/></item>
<item id="זרזיר:noun" undotted="זרזיר"><noun gender="masculine" plural="im"/></item>
<item id="זרחן:noun" undotted="זרחן"><noun gender="masculine" plural="none"/></item>
<item id="זריזות:noun" undotted="זריזות"><noun gender="feminine" plural="none"/></item>
<item id="זריחה:noun" undotted="זריחה"><noun gender="feminine" plural="wt"/></item>
<item id="זרייה:noun" undotted="זרייה"><noun gender="feminine" plural="wt"/></item>
<item id="זרימה:noun" undotted="זרימה"><noun gender="feminine" plural="wt"/></item>
<item id="זריעה:noun" undotted="זריעה"><noun gender="feminine" plural="wt"/></item>
<item id="זריקה:noun" undotted="זריקה"><noun gender="feminine" plural="wt"/></item>
<item id="זרם:noun" undotted="זרם"><noun gender="masculine" plural="im"/></item>
<item id="זרנוק:noun" undotted="זרנוק"><noun gender="masculine" plural="im"/></item>
<item id="זרע:noun" undotted="זרע"><noun gender="masculine" plural="im"/></item>
<item id="זרעון:noun" undotted="זרעון"><noun gender="masculine" plural="im"/></item>
<item id="זרקור:noun" undotted="זרקור"><noun gender="masculine" plural="im"/></item>
<item id="זרת:noun" undotted="זרת"><noun gender="feminine" plural="זרתות"/></item>
<item id="ח'אן:noun" undotted="ח'אן"><noun gender="masculine" plural="im"/></item>
<item id="ח'ליף:noun" undotted="ח'ליף"><noun gender="masculine" plural="im"/></item>
<item id="ח'ליפה:noun" undotted="ח'ליפה"><noun gender="masculine" plural="wt"/></item>
<item id="חאג':noun" undotted="חאג'"><noun gender="masculine" plural="im"/></item>
<item id="חאן:noun" undotted="חאן"><noun gender="masculine" plural="im"/></item>
<item id="חאקי:noun" undotted="חאקי"><noun gender="masculine" plural="none"/></item>
<item id="חארטה:noun" undotted="חארטה"><noun gender="feminine" plural="wt"/></item>
<item id="חבורה:noun" undotted="חבורה"><noun gender="feminine" plural="wt"/></item>
<item id="חבות:noun" undotted="חבות"><noun gender="feminine" plural="wt"/></item>
<item id="חבטה:noun" undotted="חבטה"><noun gender="feminine" plural="wt"/></item>
<item id="חביבות:noun" undotted="חביבות"><noun gender="feminine" plural="none"/></item>
<item id="חביון:noun" undotted="חביון"><noun gender="masculine" plural="im"/></item>
<item id="חבילה:noun" undotted="חבילה"><noun gender="feminine" plural="wt"/></item>
<item id="חביצה:noun" undotted="חביצה"><noun gender="feminine" plural="wt"/></item>
<item id="חבירה:noun" undotted="חבירה"><noun gender="feminine" plural="wt"/></item>
<item id="חבישה:noun" undotted="חבישה"><noun gender="feminine" plural="wt"/></item>
<item id="חבית:noun" undotted="חבית"><noun gender="feminine" plural="wt"/></item>
<item id="חביתה:noun" undotted="חביתה"><noun gender="feminine" plural="wt"/></item>
<item id="חביתית:noun" undotted="חביתית"><noun gender="feminine" plural="wt"/></item>
<item id="חבל:noun" undotted="חבל"><noun gender="masculine" plural="im"/></item>
<item id="חבלבל:noun" undotted="חבלבל"><noun gender="masculine" plural="im"/></item>
<item id="חבלה:noun" undotted="חבלה"><noun gender="feminine" plural="wt"/></item>
<item id="חבלן:noun" undotted="חבלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חבצלת:noun" undotted="חבצלת"><noun gender="feminine" plural="wt"/></item>
<item id="חבר:noun" undotted="חבר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חבר'ה:noun" undotted="חבר'ה"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="חברה:noun" undotted="חברה"><noun gender="feminine" plural="wt"/></item>
<item id="חברות:noun" undotted="חברות"><noun gender="feminine" plural="wt"/></item>
<item id="חברותא:noun" undotted="חברותא"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="חברתיות:noun" undotted="חברתיות"><noun gender="feminine" plural="none"/></item>
<item id="חבשי:noun" undotted="חבשי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חג:noun" undotted="חג"><noun gender="masculine" plural="im"/></item>
<item id="חגב:noun" undotted="חגב"><noun gender="masculine" plural="im"/></item>
<item id="חגורה:noun" undotted="חגורה"><noun gender="feminine" plural="wt"/></item>
<item id="חגיגה:noun" undotted="חגיגה"><noun gender="feminine" plural="wt"/></item>
<item id="חגירה:noun" undotted="חגירה"><noun gender="feminine" plural="wt"/></item>
<item id="חדווה:noun" undotted="חדווה"><noun gender="feminine" plural="none"/></item>
<item id="חדות:noun" undotted="חדות"><noun gender="feminine" plural="none"/></item>
<item id="חדירה:noun" undotted="חדירה"><noun gender="feminine" plural="wt"/></item>
<item id="חדירות:noun" undotted="חדירות"><noun gender="feminine" plural="none"/></item>
<item id="חדקרן:noun" undotted="חדקרן"><noun gender="masculine" plural="im"/></item>
<item id="חדר:noun" undotted="חדר"><noun gender="masculine" plural="im"/></item>
<item id="חדרון:noun" undotted="חדרון"><noun gender="masculine" plural="im"/></item>
<item id="חדשות:noun" undotted="חדשות"><noun gender="feminine" number="plural"/></item>
<item id="חדשן:noun" undotted="חדשן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חדשנות:noun" undotted="חדשנות"><noun gender="feminine" plural="wt"/></item>
<item id="חוב:noun" undotted="חוב"><noun gender="masculine" plural="wt"/></item>
<item id="חובב:noun" undotted="חובב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חובבן:noun" undotted="חובבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חובבנות:noun" undotted="חובבנות"><noun gender="feminine" plural="none"/></item>
<item id="חובה:noun" undotted="חובה"><noun gender="feminine" plural="wt"/></item>
<item id="חוביזה:noun" undotted="חוביזה"><noun gender="feminine" plural="wt"/></item>
<item id="חובל:noun" undotted="חובל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חוברת:noun" undotted="חוברת"><noun gender="feminine" plural="wt"/></item>
<item id="חובש:noun" undotted="חובש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חוג:noun" undotted="חוג"><noun gender="masculine" plural="im"/></item>
<item id="חוגג:noun" undotted="חוגג"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חוגלה:noun" undotted="חוגלה"><noun gender="feminine" plural="wt"/></item>
<item id="חוד:noun" undotted="חוד"><noun gender="masculine" plural="im"/></item>
<item id="חודש:noun" undotted="חודש"><noun gender="masculine" plural="im" dual="true"/></item>
<item id="חוואי:noun" undotted="חוואי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חווה:noun" undotted="חווה"><noun gender="feminine" plural="wt"/></item>
<item id="חוויה:noun" undotted="חוויה" spellings="חווייה"><noun gender="feminine" plural="wt"/></item>
<item id="חווילה:noun" undotted="חווילה"><noun gender="feminine" plural="wt"/></item>
<item id="חוזה:noun" undotted="חוזה"><noun gender="masculine" plural="im"/></item>
<item id="חוזה:noun:2" undotted="חוזה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חוזק:noun" undotted="חוזק"><noun gender="masculine" plural="im"/></item>
<item id="חוזר:noun" undotted="חוזר"><noun gender="masculine" plural="im"/></item>
<item id="חוח:noun" undotted="חוח"><noun gender="masculine" plural="im"/></item>
<item id="חוחית:noun" undotted="חוחית"><noun gender="feminine" plural="wt"/></item>
<item id="חוט:noun" undotted="חוט"><noun gender="masculine" plural="im"/></item>
<item id="חוטא:noun" undotted="חוטא"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חוטב:noun" undotted="חוטב"><noun gender="masculine" plural="im"/></item>
<item id="חוטיני:noun" undotted="חוטיני"><noun gender="masculine" plural="iim"/></item>
<item id="חוטם:noun" undotted="חוטם"><noun gender="masculine" plural="im"/></item>
<item id="חוטמית:noun" undotted="חוטמית"><noun gender="feminine" plural="wt"/></item>
<item id="חוטף:noun" undotted="חוטף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חוטר:noun" undotted="חוטר"><noun gender="masculine" plural="im"/></item>
<item id="חוכמה:noun" undotted="חוכמה" spellings="חכמה"><noun gender="feminine" plural="wt"/></item>
<item id="חוכר:noun" undotted="חוכר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חול:noun" undotted="חול"><noun gender="masculine" plural="wt"/></item>
<item id="חולד:noun" undotted="חולד"><noun gender="masculine" plural="im"/></item>
<item id="חולדה:noun" undotted="חולדה"><noun gender="feminine" plural="wt"/></item>
<item id="חולה:noun" undotted="חולה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חולי:noun" undotted="חולי"><noun gender="masculine" plural="חוליים"/></item>
<item id="חוליגניות:noun" undotted="חוליגניות"><noun gender="feminine" plural="none"/></item>
<item id="חוליה:noun" undotted="חוליה"><noun gender="feminine" plural="wt"/></item>
<item id="חולין:noun" undotted="חולין"><noun gender="masculine" number="plural"/></item>
<item id="חולירע:noun" undotted="חולירע"><noun gender="feminine" plural="none"/></item>
<item id="חולית:noun" undotted="חולית"><noun gender="feminine" plural="wt"/></item>
<item id="חולם:noun" undotted="חולם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חולצה:noun" undotted="חולצה"><noun gender="feminine" plural="wt"/></item>
<item id="חולשה:noun" undotted="חולשה"><noun gender="feminine" plural="wt"/></item>
<item id="חום:noun" undotted="חום"><noun gender="masculine" plural="im"/></item>
<item id="חומה:noun" undotted="חומה"><noun gender="feminine" plural="wt"/></item>
<item id="חומוס:noun" undotted="חומוס"><noun gender="masculine" plural="none"/></item>
<item id="חומט:noun" undotted="חומט"><noun gender="masculine" plural="im"/></item>
<item id="חומץ:noun" undotted="חומץ"><noun gender="masculine" plural="none"/></item>
<item id="חומצה:noun" undotted="חומצה"><noun gender="feminine" plural="wt"/></item>
<item id="חומציות:noun" undotted="חומציות"><noun gender="feminine" plural="none"/></item>
<item id="חומר:noun" undotted="חומר"><noun gender="masculine" plural="im"/></item>
<item id="חומרה:noun" undotted="חומרה" spellings="חומרא"><noun gender="feminine" plural="wt"/></item>
<item id="חומריות:noun" undotted="חומריות"><noun gender="feminine" plural="none"/></item>
<item id="חומרנות:noun" undotted="חומרנות"><noun gender="feminine" plural="none"/></item>
<item id="חומש:noun" undotted="חומש"><noun gender="masculine" plural="im"/></item>
<item id="חונטה:noun" undotted="חונטה"><noun gender="feminine" plural="wt"/></item>
<item id="חונך:noun" undotted="חונך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חוסה:noun" undotted="חוסה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חוסך:noun" undotted="חוסך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חוסם:noun" undotted="חוסם"><noun gender="masculine" plural="im"/></item>
<item id="חוסן:noun" undotted="חוסן"><noun gender="masculine" plural="none"/></item>
<item id="חוסר:noun" undotted="חוסר"><noun gender="masculine" plural="im"/></item>
<item id="חוף:noun" undotted="חוף"><noun gender="masculine" plural="im"/></item>
<item id="חופה:noun" undotted="חופה"><noun gender="feminine" plural="wt"/></item>
<item id="חופזה:noun" undotted="חופזה"><noun gender="feminine" plural="none"/></item>
<item id="חופש:noun" undotted="חופש"><noun gender="masculine" plural="im"/></item>
<item id="חופשה:noun" undotted="חופשה"><noun gender="feminine" plural="wt"/></item>
<item id="חוץ:noun" undotted="חוץ"><noun gender="masculine" plural="none"/></item>
<item id="חוצות:noun" undotted="חוצות"><noun gender="feminine" number="plural"/></item>
<item id="חוצן:noun" undotted="חוצן"><noun gender="masculine" plural="im"/></item>
<item id="חוצפה:noun" undotted="חוצפה"><noun gender="feminine" plural="none"/></item>
<item id="חוצפן:noun" undotted="חוצפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חוק:noun" undotted="חוק"><noun gender="masculine" plural="im"/></item>
<item id="חוקה:noun" undotted="חוקה"><noun gender="feminine" plural="wt"/></item>
<item id="חוקיות:noun" undotted="חוקיות"><noun gender="feminine" plural="none"/></item>
<item id="חוקן:noun" undotted="חוקן"><noun gender="masculine" plural="im"/></item>
<item id="חוקר:noun" undotted="חוקר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חור:noun" undotted="חור"><noun gender="masculine" plural="im"/></item>
<item id="חורבה:noun" undotted="חורבה"><noun gender="feminine" plural="wt"/></item>
<item id="חורבן:noun" undotted="חורבן"><noun gender="masculine" plural="wt"/></item>
<item id="חורין:noun" undotted="חורין"><noun gender="masculine" number="plural"/></item>
<item id="חורמה:noun" undotted="חורמה"><noun gender="feminine" plural="none"/></item>
<item id="חורף:noun" undotted="חורף"><noun gender="masculine" plural="im"/></item>
<item id="חורפן:noun" undotted="חורפן"><noun gender="masculine" plural="im"/></item>
<item id="חורש:noun" undotted="חורש"><noun gender="masculine" plural="im"/></item>
<item id="חורשה:noun" undotted="חורשה"><noun gender="feminine" plural="wt"/></item>
<item id="חוש:noun" undotted="חוש"><noun gender="masculine" plural="im"/></item>
<item id="חושחש:noun" undotted="חושחש"><noun gender="masculine" plural="im"/></item>
<item id="חושך:noun" undotted="חושך"><noun gender="masculine" plural="none"/></item>
<item id="חושן:noun" undotted="חושן"><noun gender="masculine" plural="none"/></item>
<item id="חושניות:noun" undotted="חושניות"><noun gender="feminine" plural="none"/></item>
<item id="חותם:noun" undotted="חותם"><noun gender="masculine" plural="im"/></item>
<item id="חותמת:noun" undotted="חותמת"><noun gender="feminine" plural="wt"/></item>
<item id="חותן:noun" undotted="חותן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חותר:noun" undotted="חותר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חזאי:noun" undotted="חזאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חזה:noun" undotted="חזה"><noun gender="masculine" plural="wt"/></item>
<item id="חזון:noun" undotted="חזון"><noun gender="masculine" plural="wt"/></item>
<item id="חזזית:noun" undotted="חזזית"><noun gender="feminine" plural="wt"/></item>
<item id="חזיז:noun" undotted="חזיז"><noun gender="masculine" plural="im"/></item>
<item id="חזייה:noun" undotted="חזייה"><noun gender="feminine" plural="wt"/></item>
<item id="חזיר:noun" undotted="חזיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חזית:noun" undotted="חזית"><noun gender="feminine" plural="חזיתות"/></item>
<item id="חזן:noun" undotted="חזן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חזנות:noun" undotted="חזנות"><noun gender="feminine" plural="none"/></item>
<item id="חזקה:noun" undotted="חזקה"><noun gender="feminine" plural="wt"/></item>
<item id="חזרה:noun" undotted="חזרה"><noun gender="feminine" plural="wt"/></item>
<item id="חזרזיר:noun" undotted="חזרזיר"><noun gender="masculine" plural="im"/></item>
<item id="חטא:noun" undotted="חטא"><noun gender="masculine" plural="im"/></item>
<item id="חטאת:noun" undotted="חטאת"><noun gender="feminine" plural="wt"/></item>
<item id="חטוטרת:noun" undotted="חטוטרת"><noun gender="feminine" plural="wt"/></item>
<item id="חטוף:noun" undotted="חטוף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חטטנות:noun" undotted="חטטנות"><noun gender="feminine" plural="none"/></item>
<item id="חטיבה:noun" undotted="חטיבה"><noun gender="feminine" plural="wt"/></item>
<item id="חטיף:noun" undotted="חטיף"><noun gender="masculine" plural="im"/></item>
<item id="חטיפה:noun" undotted="חטיפה"><noun gender="feminine" plural="wt"/></item>
<item id="חיבה:noun" undotted="חיבה"><noun gender="feminine" plural="wt"/></item>
<item id="חיבוב:noun" undotted="חיבוב"><noun gender="masculine" plural="im"/></item>
<item id="חיבוץ:noun" undotted="חיבוץ"><noun gender="masculine" plural="im"/></item>
<item id="חיבוק:noun" undotted="חיבוק"><noun gender="masculine" plural="im"/></item>
<item id="חיבור:noun" undotted="חיבור" spellings="חבור"><noun gender="masculine" plural="im"/></item>
<item id="חיג'אב:noun" undotted="חיג'אב"><noun gender="masculine" plural="im"/></item>
<item id="חידה:noun" undotted="חידה"><noun gender="feminine" plural="wt"/></item>
<item id="חידוד:noun" undotted="חידוד"><noun gender="masculine" plural="im"/></item>
<item id="חידון:noun" undotted="חידון"><noun gender="masculine" plural="im"/></item>
<item id="חידונאי:noun" undotted="חידונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חידוש:noun" undotted="חידוש"><noun gender="masculine" plural="im"/></item>
<item id="חידלון:noun" undotted="חידלון"><noun gender="masculine" plural="none"/></item>
<item id="חיה:noun" undotted="חיה"><noun gender="feminine" plural="wt"/></item>
<item id="חיוב:noun" undotted="חיוב"><noun gender="masculine" plural="im"/></item>
<item id="חיוג:noun" undotted="חיוג"><noun gender="masculine" plural="im"/></item>
<item id="חיווט:noun" undotted="חיווט"><noun gender="masculine" plural="im"/></item>
<item id="חיווי:noun" undotted="חיווי"><noun gender="masculine" plural="im"/></item>
<item id="חיוך:noun" undotted="חיוך"><noun gender="masculine" plural="im"/></item>
<item id="חיוניות:noun" undotted="חיוניות"><noun gender="feminine" plural="none"/></item>
<item id="חיזוי:noun" undotted="חיזוי"><noun gender="masculine" plural="im"/></item>
<item id="חיזוק:noun" undotted="חיזוק"><noun gender="masculine" plural="im"/></item>
<item id="חיזור:noun" undotted="חיזור"><noun gender="masculine" plural="im"/></item>
<item id="חיזיון:noun" undotted="חיזיון"><noun gender="masculine" plural="wt"/></item>
<item id="חיזר:noun" undotted="חיזר"><noun gender="masculine" plural="im"/></item>
<item id="חיטה:noun" undotted="חיטה"><noun gender="feminine" plural="im"/></item>
<item id="חיטוב:noun" undotted="חיטוב"><noun gender="masculine" plural="im"/></item>
<item id="חיטוט:noun" undotted="חיטוט"><noun gender="masculine" plural="im"/></item>
<item id="חיטוי:noun" undotted="חיטוי"><noun gender="masculine" plural="im"/></item>
<item id="חייב:noun" undotted="חייב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חיידק:noun" undotted="חיידק" spellings="חידק"><noun gender="masculine" plural="im"/></item>
<item id="חייזר:noun" undotted="חייזר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חייט:noun" undotted="חייט"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חייל:noun" undotted="חייל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חיים:noun" undotted="חיים"><noun gender="masculine" number="plural"/></item>
<item id="חיישן:noun" undotted="חיישן"><noun gender="masculine" plural="im"/></item>
<item id="חיך:noun" undotted="חיך"><noun gender="masculine" plural="im"/></item>
<item id="חיכוך:noun" undotted="חיכוך"><noun gender="masculine" plural="im"/></item>
<item id="חיל:noun" undotted="חיל"><noun gender="masculine" plural="im wt"/></item>
<item id="חילוט:noun" undotted="חילוט"><noun gender="masculine" plural="im"/></item>
<item id="חילול:noun" undotted="חילול"><noun gender="masculine" plural="im"/></item>
<item id="חילון:noun" undotted="חילון"><noun gender="masculine" plural="none"/></item>
<item id="חילוני:noun" undotted="חילוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חילוניות:noun" undotted="חילוניות"><noun gender="feminine" plural="none"/></item>
<item id="חילוף:noun" undotted="חילוף"><noun gender="masculine" plural="im"/></item>
<item id="חילופין:noun" undotted="חילופין"><noun gender="masculine" number="plural"/></item>
<item id="חילוץ:noun" undotted="חילוץ"><noun gender="masculine" plural="im"/></item>
<item id="חילוק:noun" undotted="חילוק"><noun gender="masculine" plural="im"/></item>
<item id="חילזון:noun" undotted="חילזון" spellings="חלזון"><noun gender="masculine" plural="חלזונות"/></item>
<item id="חימום:noun" undotted="חימום"><noun gender="masculine" plural="none"/></item>
<item id="חימוש:noun" undotted="חימוש"><noun gender="masculine" plural="im"/></item>
<item id="חימר:noun" undotted="חימר"><noun gender="masculine" plural="none"/></item>
<item id="חינה:noun" undotted="חינה"><noun gender="feminine" plural="wt"/></item>
<item id="חינוך:noun" undotted="חינוך"><noun gender="masculine" plural="none"/></item>
<item id="חיננית:noun" undotted="חיננית"><noun gender="feminine" plural="wt"/></item>
<item id="חיסוי:noun" undotted="חיסוי"><noun gender="masculine" plural="im"/></item>
<item id="חיסול:noun" undotted="חיסול"><noun gender="masculine" plural="im"/></item>
<item id="חיסום:noun" undotted="חיסום"><noun gender="masculine" plural="im"/></item>
<item id="חיסון:noun" undotted="חיסון"><noun gender="masculine" plural="im"/></item>
<item id="חיסור:noun" undotted="חיסור"><noun gender="masculine" plural="im"/></item>
<item id="חיסיון:noun" undotted="חיסיון" spellings="חסיון"><noun gender="masculine" plural="wt"/></item>
<item id="חיסכון:noun" undotted="חיסכון" spellings="חסכון"><noun gender="masculine" plural="wt"/></item>
<item id="חיסרון:noun" undotted="חיסרון" spellings="חסרון"><noun gender="masculine" plural="wt"/></item>
<item id="חיפאי:noun" undotted="חיפאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חיפוי:noun" undotted="חיפוי"><noun gender="masculine" plural="im"/></item>
<item id="חיפוש:noun" undotted="חיפוש"><noun gender="masculine" plural="im"/></item>
<item id="חיפושית:noun" undotted="חיפושית"><noun gender="feminine" plural="wt"/></item>
<item id="חיפזון:noun" undotted="חיפזון"><noun gender="masculine" plural="none"/></item>
<item id="חיץ:noun" undotted="חיץ"><noun gender="masculine" plural="im"/></item>
<item id="חיצוב:noun" undotted="חיצוב"><noun gender="masculine" plural="im"/></item>
<item id="חיק:noun" undotted="חיק"><noun gender="masculine" plural="none"/></item>
<item id="חיקוי:noun" undotted="חיקוי"><noun gender="masculine" plural="im"/></item>
<item id="חיקוק:noun" undotted="חיקוק"><noun gender="masculine" plural="im"/></item>
<item id="חירום:noun" undotted="חירום" spellings="חרום"><noun gender="masculine" plural="none"/></item>
<item id="חירוף:noun" undotted="חירוף"><noun gender="masculine" plural="im"/></item>
<item id="חירוק:noun" undotted="חירוק"><noun gender="masculine" plural="im"/></item>
<item id="חירות:noun" undotted="חירות" spellings="חרות"><noun gender="feminine" plural="wt"/></item>
<item id="חיריק:noun" undotted="חיריק"><noun gender="masculine" plural="im"/></item>
<item id="חירש:noun" undotted="חירש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חירשות:noun" undotted="חירשות"><noun gender="feminine" plural="none"/></item>
<item id="חישה:noun" undotted="חישה"><noun gender="feminine" plural="wt"/></item>
<item id="חישוב:noun" undotted="חישוב"><noun gender="masculine" plural="im"/></item>
<item id="חישוביות:noun" undotted="חישוביות"><noun gender="feminine" plural="none"/></item>
<item id="חישול:noun" undotted="חישול"><noun gender="masculine" plural="im"/></item>
<item id="חישוק:noun" undotted="חישוק"><noun gender="masculine" plural="im"/></item>
<item id="חיתה:noun" undotted="חיתה"><noun gender="feminine" plural="none"/></item>
<item id="חיתוך:noun" undotted="חיתוך"><noun gender="masculine" plural="im"/></item>
<item id="חיתול:noun" undotted="חיתול"><noun gender="masculine" plural="im"/></item>
<item id="חיתולית:noun" undotted="חיתולית"><noun gender="feminine" plural="wt"/></item>
<item id="חיתום:noun" undotted="חיתום"><noun gender="masculine" plural="none"/></item>
<item id="חיתון:noun" undotted="חיתון"><noun gender="masculine" plural="im"/></item>
<item id="חך:noun" undotted="חך"><noun gender="masculine" plural="im" inflectionBase="חיכ"/></item>
<item id="חכה:noun" undotted="חכה"><noun gender="feminine" plural="wt"/></item>
<item id="חכירה:noun" undotted="חכירה"><noun gender="feminine" plural="wt"/></item>
<item id="חכם:noun" undotted="חכם"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חכמולוג:noun" undotted="חכמולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חלאה:noun" undotted="חלאה"><noun gender="feminine" plural="wt"/></item>
<item id="חלב:noun" undotted="חלב"><noun gender="masculine" plural="im"/></item>
<item id="חלבה:noun" undotted="חלבה"><noun gender="feminine" plural="wt"/></item>
<item id="חלבון:noun" undotted="חלבון"><noun gender="masculine" plural="im"/></item>
<item id="חלבלוב:noun" undotted="חלבלוב"><noun gender="masculine" plural="im"/></item>
<item id="חלבן:noun" undotted="חלבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חלד:noun" undotted="חלד"><noun gender="masculine" plural="none"/></item>
<item id="חלה:noun" undotted="חלה"><noun gender="feminine" plural="wt"/></item>
<item id="חלודה:noun" undotted="חלודה"><noun gender="feminine" plural="wt"/></item>
<item id="חלווה:noun" undotted="חלווה"><noun gender="feminine" plural="wt"/></item>
<item id="חלום:noun" undotted="חלום"><noun gender="masculine" plural="wt"/></item>
<item id="חלון:noun" undotted="חלון"><noun gender="masculine" plural="wt"/></item>
<item id="חלונית:noun" undotted="חלונית"><noun gender="feminine" plural="wt"/></item>
<item id="חלוף:noun" undotted="חלוף"><noun gender="masculine" plural="im"/></item>
<item id="חלופה:noun" undotted="חלופה"><noun gender="feminine" plural="wt"/></item>
<item id="חלוץ:noun" undotted="חלוץ"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חלוק:noun" undotted="חלוק"><noun gender="masculine" plural="im"/></item>
<item id="חלוקה:noun" undotted="חלוקה"><noun gender="feminine" plural="wt"/></item>
<item id="חלחול:noun" undotted="חלחול"><noun gender="masculine" plural="none"/></item>
<item id="חלחולת:noun" undotted="חלחולת"><noun gender="feminine" plural="wt"/></item>
<item id="חלחלה:noun" undotted="חלחלה"><noun gender="feminine" plural="none"/></item>
<item id="חלטורה:noun" undotted="חלטורה"><noun gender="feminine" plural="wt"/></item>
<item id="חליבה:noun" undotted="חליבה"><noun gender="feminine" plural="wt"/></item>
<item id="חליטה:noun" undotted="חליטה"><noun gender="feminine" plural="wt"/></item>
<item id="חליל:noun" undotted="חליל"><noun gender="masculine" plural="im"/></item>
<item id="חלילית:noun" undotted="חלילית"><noun gender="feminine" plural="wt"/></item>
<item id="חלילן:noun" undotted="חלילן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חלימה:noun" undotted="חלימה"><noun gender="feminine" plural="none"/></item>
<item id="חליפה:noun" undotted="חליפה"><noun gender="feminine" plural="wt"/></item>
<item id="חליפין:noun" undotted="חליפין"><noun gender="masculine" number="plural"/></item>
<item id="חליצה:noun" undotted="חליצה"><noun gender="feminine" plural="none"/></item>
<item id="חלל:noun" undotted="חלל"><noun gender="masculine" plural="im"/></item>
<item id="חללית:noun" undotted="חללית"><noun gender="feminine" plural="wt"/></item>
<item id="חלמון:noun" undotted="חלמון"><noun gender="masculine" plural="im"/></item>
<item id="חלמונית:noun" undotted="חלמונית"><noun gender="feminine" plural="wt"/></item>
<item id="חלמיש:noun" undotted="חלמיש"><noun gender="masculine" plural="none"/></item>
<item id="חלמית:noun" undotted="חלמית"><noun gender="feminine" plural="wt"/></item>
<item id="חלף:noun" undotted="חלף"><noun gender="masculine" plural="none"/></item>
<item id="חלפן:noun" undotted="חלפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חלציים:noun" undotted="חלציים"><noun gender="masculine" number="dual"/></item>
<item id="חלק:noun" undotted="חלק"><noun gender="masculine" plural="im"/></item>
<item id="חלקה:noun" undotted="חלקה"><noun gender="feminine" plural="wt"/></item>
<item id="חלקיק:noun" undotted="חלקיק"><noun gender="masculine" plural="im"/></item>
<item id="חם:noun" undotted="חם"><noun gender="masculine" plural="im" construct="חמי"/></item>
<item id="חמאה:noun" undotted="חמאה"><noun gender="feminine" plural="wt"/></item>
<item id="חמאם:noun" undotted="חמאם"><noun gender="masculine" plural="im"/></item>
<item id="חמד:noun" undotted="חמד"><noun gender="masculine" plural="none"/></item>
<item id="חמדה:noun" undotted="חמדה"><noun gender="feminine" plural="none"/></item>
<item id="חמדן:noun" undotted="חמדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חמדנות:noun" undotted="חמדנות"><noun gender="feminine" plural="none"/></item>
<item id="חמה:noun" undotted="חמה"><noun gender="feminine" plural="wt"/></item>
<item id="חמולה:noun" undotted="חמולה"><noun gender="feminine" plural="wt"/></item>
<item id="חמוס:noun" undotted="חמוס"><noun gender="masculine" plural="im"/></item>
<item id="חמוקים:noun" undotted="חמוקים"><noun gender="masculine" number="plural"/></item>
<item id="חמור:noun" undotted="חמור"><noun gender="masculine" plural="im"/></item>
<item id="חמות:noun" undotted="חמות"><noun gender="feminine" plural="חמיות"/></item>
<item id="חמימות:noun" undotted="חמימות"><noun gender="feminine" plural="none"/></item>
<item id="חמין:noun" undotted="חמין"><noun gender="masculine" plural="none"/></item>
<item id="חמיצה:noun" undotted="חמיצה"><noun gender="feminine" plural="wt"/></item>
<item id="חמישון:noun" undotted="חמישון"><noun gender="masculine" plural="im"/></item>
<item id="חמישייה:noun" undotted="חמישייה"><noun gender="feminine" plural="wt"/></item>
<item id="חמישית:noun" undotted="חמישית"><noun gender="feminine" plural="wt"/></item>
<item id="חמלה:noun" undotted="חמלה"><noun gender="feminine" plural="none"/></item>
<item id="חממה:noun" undotted="חממה"><noun gender="feminine" plural="wt"/></item>
<item id="חמנייה:noun" undotted="חמנייה"><noun gender="feminine" plural="wt"/></item>
<item id="חמנית:noun" undotted="חמנית"><noun gender="feminine" plural="wt"/></item>
<item id="חמס:noun" undotted="חמס"><noun gender="masculine" plural="im"/></item>
<item id="חמסה:noun" undotted="חמסה"><noun gender="feminine" plural="wt"/></item>
<item id="חמסין:noun" undotted="חמסין"><noun gender="masculine" plural="im"/></item>
<item id="חמץ:noun" undotted="חמץ"><noun gender="masculine" plural="none"/></item>
<item id="חמצון:noun" undotted="חמצון"><noun gender="masculine" plural="none"/></item>
<item id="חמציץ:noun" undotted="חמציץ"><noun gender="masculine" plural="im"/></item>
<item id="חמצן:noun" undotted="חמצן"><noun gender="masculine" plural="none"/></item>
<item id="חמצת:noun" undotted="חמצת"><noun gender="feminine" plural="wt"/></item>
<item id="חמקן:noun" undotted="חמקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חמקנות:noun" undotted="חמקנות"><noun gender="feminine" plural="none"/></item>
<item id="חמרמורת:noun" undotted="חמרמורת"><noun gender="feminine" plural="wt"/></item>
<item id="חמרן:noun" undotted="חמרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חן:noun" undotted="חן"><noun gender="masculine" plural="none" inflectionBase="חינ"/></item>
<item id="חנווני:noun" undotted="חנווני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חנוכה:noun" undotted="חנוכה"><noun gender="feminine" plural="wt"/></item>
<item id="חנוכייה:noun" undotted="חנוכייה"><noun gender="feminine" plural="wt"/></item>
<item id="חנון:noun" undotted="חנון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חנונית:noun" undotted="חנונית"><noun gender="feminine" plural="wt"/></item>
<item id="חנופה:noun" undotted="חנופה"><noun gender="feminine" plural="none"/></item>
<item id="חנות:noun" undotted="חנות"><noun gender="feminine" plural="wt"/></item>
<item id="חנטריש:noun" undotted="חנטריש"><noun gender="masculine" plural="im"/></item>
<item id="חניה:noun" undotted="חניה" spellings="חנייה"><noun gender="feminine" plural="wt"/></item>
<item id="חניון:noun" undotted="חניון"><noun gender="masculine" plural="im"/></item>
<item id="חניטה:noun" undotted="חניטה"><noun gender="feminine" plural="wt"/></item>
<item id="חניך:noun" undotted="חניך"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חניכה:noun" undotted="חניכה"><noun gender="feminine" plural="wt"/></item>
<item id="חניכיים:noun" undotted="חניכיים"><noun gender="masculine" number="dual"/></item>
<item id="חנינה:noun" undotted="חנינה"><noun gender="feminine" plural="wt"/></item>
<item id="חניקה:noun" undotted="חניקה"><noun gender="feminine" plural="wt"/></item>
<item id="חנית:noun" undotted="חנית"><noun gender="feminine" plural="חניתות"/></item>
<item id="חנפן:noun" undotted="חנפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חנפנות:noun" undotted="חנפנות"><noun gender="feminine" plural="none"/></item>
<item id="חנק:noun" undotted="חנק"><noun gender="masculine" plural="none"/></item>
<item id="חנקן:noun" undotted="חנקן"><noun gender="masculine" plural="none"/></item>
<item id="חסד:noun" undotted="חסד"><noun gender="masculine" plural="im"/></item>
<item id="חסה:noun" undotted="חסה"><noun gender="feminine" plural="wt"/></item>
<item id="חסות:noun" undotted="חסות"><noun gender="feminine" plural="wt"/></item>
<item id="חסיד:noun" undotted="חסיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חסידה:noun" undotted="חסידה"><noun gender="feminine" plural="wt"/></item>
<item id="חסידות:noun" undotted="חסידות"><noun gender="feminine" plural="wt"/></item>
<item id="חסילון:noun" undotted="חסילון"><noun gender="masculine" plural="im"/></item>
<item id="חסימה:noun" undotted="חסימה"><noun gender="feminine" plural="wt"/></item>
<item id="חסינות:noun" undotted="חסינות"><noun gender="feminine" plural="wt"/></item>
<item id="חסך:noun" undotted="חסך"><noun gender="masculine" plural="im"/></item>
<item id="חסכנות:noun" undotted="חסכנות"><noun gender="feminine" plural="none"/></item>
<item id="חסם:noun" undotted="חסם"><noun gender="masculine" plural="im"/></item>
<item id="חספוס:noun" undotted="חספוס"><noun gender="masculine" plural="im"/></item>
<item id="חסקה:noun" undotted="חסקה"><noun gender="feminine" plural="wt"/></item>
<item id="חסר:noun" undotted="חסר"><noun gender="masculine" plural="im"/></item>
<item id="חפות:noun" undotted="חפות"><noun gender="feminine" plural="none"/></item>
<item id="חפיסה:noun" undotted="חפיסה"><noun gender="feminine" plural="wt"/></item>
<item id="חפיפה:noun" undotted="חפיפה"><noun gender="feminine" plural="wt"/></item>
<item id="חפיר:noun" undotted="חפיר"><noun gender="masculine" plural="im"/></item>
<item id="חפירה:noun" undotted="חפירה"><noun gender="feminine" plural="wt"/></item>
<item id="חפלה:noun" undotted="חפלה"><noun gender="feminine" plural="wt"/></item>
<item id="חפץ:noun" undotted="חפץ"><noun gender="masculine" plural="im"/></item>
<item id="חפרפרת:noun" undotted="חפרפרת"><noun gender="feminine" plural="wt"/></item>
<item id="חפתים:noun" undotted="חפתים"><noun gender="masculine" number="plural"/></item>
<item id="חץ:noun" undotted="חץ"><noun gender="masculine" plural="im" inflectionBase="חיצ"/></item>
<item id="חצאית:noun" undotted="חצאית"><noun gender="feminine" plural="wt"/></item>
<item id="חצב:noun" undotted="חצב"><noun gender="masculine" plural="im"/></item>
<item id="חצבת:noun" undotted="חצבת"><noun gender="feminine" plural="none"/></item>
<item id="חצוצרה:noun" undotted="חצוצרה"><noun gender="feminine" plural="wt"/></item>
<item id="חצוצרן:noun" undotted="חצוצרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חצות:noun" undotted="חצות"><noun gender="feminine" plural="none"/></item>
<item id="חצי:noun" undotted="חצי"><noun gender="masculine" plural="חצאים"/></item>
<item id="חציבה:noun" undotted="חציבה"><noun gender="feminine" plural="wt"/></item>
<item id="חציון:noun" undotted="חציון"><noun gender="masculine" plural="im"/></item>
<item id="חצייה:noun" undotted="חצייה"><noun gender="feminine" plural="wt"/></item>
<item id="חציל:noun" undotted="חציל"><noun gender="masculine" plural="im"/></item>
<item id="חציצה:noun" undotted="חציצה"><noun gender="feminine" plural="wt"/></item>
<item id="חציר:noun" undotted="חציר"><noun gender="masculine" plural="none"/></item>
<item id="חצץ:noun" undotted="חצץ"><noun gender="masculine" plural="im"/></item>
<item id="חצר:noun" undotted="חצר"><noun gender="feminine" plural="wt"/></item>
<item id="חצרן:noun" undotted="חצרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חקיין:noun" undotted="חקיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חקיקה:noun" undotted="חקיקה"><noun gender="feminine" plural="wt"/></item>
<item id="חקירה:noun" undotted="חקירה"><noun gender="feminine" plural="wt"/></item>
<item id="חקלאות:noun" undotted="חקלאות"><noun gender="feminine" plural="none"/></item>
<item id="חקלאי:noun" undotted="חקלאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חקר:noun" undotted="חקר"><noun gender="masculine" plural="im"/></item>
<item id="חרא:noun" undotted="חרא"><noun gender="masculine" plural="none"/></item>
<item id="חרב:noun" undotted="חרב"><noun gender="feminine" plural="wt"/></item>
<item id="חרבה:noun" undotted="חרבה"><noun gender="feminine" plural="wt"/></item>
<item id="חרגול:noun" undotted="חרגול"><noun gender="masculine" plural="im"/></item>
<item id="חרדה:noun" undotted="חרדה"><noun gender="feminine" plural="wt"/></item>
<item id="חרדון:noun" undotted="חרדון"><noun gender="masculine" plural="im"/></item>
<item id="חרדי:noun" undotted="חרדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חרדיות:noun" undotted="חרדיות"><noun gender="feminine" plural="none"/></item>
<item id="חרדל:noun" undotted="חרדל"><noun gender="masculine" plural="none"/></item>
<item id="חרוב:noun" undotted="חרוב"><noun gender="masculine" plural="im"/></item>
<item id="חרוז:noun" undotted="חרוז"><noun gender="masculine" plural="im"/></item>
<item id="חרוט:noun" undotted="חרוט"><noun gender="masculine" plural="im"/></item>
<item id="חרון:noun" undotted="חרון"><noun gender="masculine" plural="none"/></item>
<item id="חרוסת:noun" undotted="חרוסת"><noun gender="feminine" plural="wt"/></item>
<item id="חרושת:noun" undotted="חרושת"><noun gender="feminine" plural="none"/></item>
<item id="חרזן:noun" undotted="חרזן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חרחור:noun" undotted="חרחור"><noun gender="masculine" plural="im"/></item>
<item id="חרטה:noun" undotted="חרטה"><noun gender="feminine" plural="wt"/></item>
<item id="חרטום:noun" undotted="חרטום"><noun gender="masculine" plural="im"/></item>
<item id="חריג:noun" undotted="חריג"><noun gender="masculine" plural="im"/></item>
<item id="חריגה:noun" undotted="חריגה"><noun gender="feminine" plural="wt"/></item>
<item id="חריגות:noun" undotted="חריגות"><noun gender="feminine" plural="wt"/></item>
<item id="חריזה:noun" undotted="חריזה"><noun gender="feminine" plural="wt"/></item>
<item id="חריטה:noun" undotted="חריטה"><noun gender="feminine" plural="wt"/></item>
<item id="חריכה:noun" undotted="חריכה"><noun gender="feminine" plural="wt"/></item>
<item id="חריפות:noun" undotted="חריפות"><noun gender="feminine" plural="none"/></item>
<item id="חריץ:noun" undotted="חריץ"><noun gender="masculine" plural="im"/></item>
<item id="חריצה:noun" undotted="חריצה"><noun gender="feminine" plural="wt"/></item>
<item id="חריצות:noun" undotted="חריצות"><noun gender="feminine" plural="none"/></item>
<item id="חריקה:noun" undotted="חריקה"><noun gender="feminine" plural="wt"/></item>
<item id="חריר:noun" undotted="חריר"><noun gender="masculine" plural="im"/></item>
<item id="חריש:noun" undotted="חריש"><noun gender="masculine" plural="im"/></item>
<item id="חרישה:noun" undotted="חרישה"><noun gender="feminine" plural="wt"/></item>
<item id="חריתה:noun" undotted="חריתה"><noun gender="feminine" plural="wt"/></item>
<item id="חרך:noun" undotted="חרך"><noun gender="masculine" plural="im"/></item>
<item id="חרם:noun" undotted="חרם"><noun gender="masculine" plural="im wt"/></item>
<item id="חרמן:noun" undotted="חרמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חרמש:noun" undotted="חרמש"><noun gender="masculine" plural="im"/></item>
<item id="חרס:noun" undotted="חרס"><noun gender="masculine" plural="im"/></item>
<item id="חרסינה:noun" undotted="חרסינה"><noun gender="feminine" plural="wt"/></item>
<item id="חרסית:noun" undotted="חרסית"><noun gender="feminine" plural="wt"/></item>
<item id="חרפה:noun" undotted="חרפה"><noun gender="feminine" plural="wt"/></item>
<item id="חרצית:noun" undotted="חרצית"><noun gender="feminine" plural="wt"/></item>
<item id="חרצן:noun" undotted="חרצן"><noun gender="masculine" plural="im"/></item>
<item id="חרק:noun" undotted="חרק"><noun gender="masculine" plural="im"/></item>
<item id="חררה:noun" undotted="חררה"><noun gender="feminine" plural="wt"/></item>
<item id="חרש:noun" undotted="חרש"><noun gender="masculine" plural="im"/></item>
<item id="חשב:noun" undotted="חשב"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חשבון:noun" undotted="חשבון"><noun gender="masculine" plural="wt"/></item>
<item id="חשבונאות:noun" undotted="חשבונאות"><noun gender="feminine" plural="none"/></item>
<item id="חשבונאי:noun" undotted="חשבונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חשבונייה:noun" undotted="חשבונייה"><noun gender="feminine" plural="wt"/></item>
<item id="חשבונית:noun" undotted="חשבונית"><noun gender="feminine" plural="wt"/></item>
<item id="חשבות:noun" undotted="חשבות"><noun gender="feminine" plural="none"/></item>
<item id="חשד:noun" undotted="חשד"><noun gender="masculine" plural="wt"/></item>
<item id="חשדנות:noun" undotted="חשדנות"><noun gender="feminine" plural="none"/></item>
<item id="חשוד:noun" undotted="חשוד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חשיבה:noun" undotted="חשיבה"><noun gender="feminine" plural="wt"/></item>
<item id="חשיבות:noun" undotted="חשיבות"><noun gender="feminine" plural="wt"/></item>
<item id="חשיפה:noun" undotted="חשיפה"><noun gender="feminine" plural="wt"/></item>
<item id="חשיש:noun" undotted="חשיש"><noun gender="masculine" plural="none"/></item>
<item id="חשכה:noun" undotted="חשכה" spellings="חשיכה"><noun gender="feminine" plural="wt"/></item>
<item id="חשמונאי:noun" undotted="חשמונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חשמל:noun" undotted="חשמל"><noun gender="masculine" plural="none"/></item>
<item id="חשמלאות:noun" undotted="חשמלאות"><noun gender="feminine" plural="none"/></item>
<item id="חשמלאי:noun" undotted="חשמלאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חשמלית:noun" undotted="חשמלית"><noun gender="feminine" plural="wt"/></item>
<item id="חשמן:noun" undotted="חשמן"><noun gender="masculine" plural="im"/></item>
<item id="חשפן:noun" undotted="חשפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="חשפנות:noun" undotted="חשפנות"><noun gender="feminine" plural="none"/></item>
<item id="חשק:noun" undotted="חשק"><noun gender="masculine" plural="im"/></item>
<item id="חשש:noun" undotted="חשש"><noun gender="masculine" plural="wt"/></item>
<item id="חתול:noun" undotted="חתול"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חתולה:noun" undotted="חתולה"><noun gender="feminine" plural="wt"/></item>
<item id="חתונה:noun" undotted="חתונה"><noun gender="feminine" plural="wt"/></item>
<item id="חתחתים:noun" undotted="חתחתים"><noun gender="masculine" number="plural"/></item>
<item id="חתיך:noun" undotted="חתיך"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="חתיכה:noun" undotted="חתיכה"><noun gender="feminine" plural="wt"/></item>
<item id="חתימה:noun" undotted="חתימה"><noun gender="feminine" plural="wt"/></item>
<item id="חתירה:noun" undotted="חתירה"><noun gender="feminine" plural="wt"/></item>
<item id="חתך:noun" undotted="חתך"><noun gender="masculine" plural="im"/></item>
<item id="חתלתול:noun" undotted="חתלתול"><noun gender="masculine" plural="im"/></item>
<item id="חתם:noun" undotted="חתם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="חתן:noun" undotted="חתן"><noun gender="masculine" plural="im"/></item>
<item id="חתרנות:noun" undotted="חתרנות"><noun gender="feminine" plural="none"/></item>
<item id="טאבו:noun" undotted="טאבו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טאבון:noun" undotted="טאבון"><noun gender="masculine" plural="im"/></item>
<item id="טאבלט:noun" undotted="טאבלט"><noun gender="masculine" plural="im"/></item>
<item id="טאג:noun" undotted="טאג"><noun gender="masculine" plural="im"/></item>
<item id="טאואיזם:noun" undotted="טאואיזם"><noun gender="masculine" plural="none"/></item>
<item id="טארוט:noun" undotted="טארוט"><noun gender="masculine" plural="none"/></item>
<item id="טבור:noun" undotted="טבור"><noun gender="masculine" plural="im"/></item>
<item id="טבח:noun" undotted="טבח"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טבח:noun:2" undotted="טבח"><noun gender="masculine" plural="im"/></item>
<item id="טביחה:noun" undotted="טביחה"><noun gender="feminine" plural="wt"/></item>
<item id="טבילה:noun" undotted="טבילה"><noun gender="feminine" plural="wt"/></item>
<item id="טביעה:noun" undotted="טביעה"><noun gender="feminine" plural="wt"/></item>
<item id="טבלה:noun" undotted="טבלה" spellings="טבלא"><noun gender="feminine" plural="awt"/></item>
<item id="טבלט:noun" undotted="טבלט"><noun gender="masculine" plural="im"/></item>
<item id="טבלייה:noun" undotted="טבלייה"><noun gender="feminine" plural="wt"/></item>
<item id="טבע:noun" undotted="טבע"><noun gender="masculine" plural="none"/></item>
<item id="טבעונות:noun" undotted="טבעונות"><noun gender="feminine" plural="none"/></item>
<item id="טבעוני:noun" undotted="טבעוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טבעיות:noun" undotted="טבעיות"><noun gender="feminine" plural="none"/></item>
<item id="טבעת:noun" undotted="טבעת"><noun gender="feminine" plural="wt"/></item>
<item id="טבק:noun" undotted="טבק"><noun gender="masculine" plural="none"/></item>
<item id="טברנה:noun" undotted="טברנה"><noun gender="feminine" plural="wt"/></item>
<item id="טהרה:noun" undotted="טהרה"><noun gender="feminine" plural="wt"/></item>
<item id="טואלט:noun" undotted="טואלט"><noun gender="masculine" plural="none"/></item>
<item id="טוב:noun" undotted="טוב"><noun gender="masculine" plural="im"/></item>
<item id="טובה:noun" undotted="טובה"><noun gender="feminine" plural="wt"/></item>
<item id="טובין:noun" undotted="טובין"><noun gender="masculine" number="plural"/></item>
<item id="טוגה:noun" undotted="טוגה"><noun gender="feminine" plural="wt"/></item>
<item id="טוגן:noun" undotted="טוגן"><noun gender="masculine" plural="im"/></item>
<item id="טוהר:noun" undotted="טוהר"><noun gender="masculine" plural="none"/></item>
<item id="טווח:noun" undotted="טווח"><noun gender="masculine" plural="im"/></item>
<item id="טוויטר:noun" undotted="טוויטר"><noun gender="masculine" plural="im"/></item>
<item id="טווייה:noun" undotted="טווייה"><noun gender="feminine" plural="wt"/></item>
<item id="טוויסט:noun" undotted="טוויסט"><noun gender="masculine" plural="im"/></item>
<item id="טווס:noun" undotted="טווס"><noun gender="masculine" plural="im"/></item>
<item id="טוטו:noun" undotted="טוטו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טוטליטריזם:noun" undotted="טוטליטריזם"><noun gender="masculine" plural="none"/></item>
<item id="טוטם:noun" undotted="טוטם"><noun gender="masculine" plural="im"/></item>
<item id="טומאה:noun" undotted="טומאה"><noun gender="feminine" plural="wt"/></item>
<item id="טומוגרפיה:noun" undotted="טומוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="טון:noun" undotted="טון"><noun gender="masculine" plural="im"/></item>
<item id="טונגסטן:noun" undotted="טונגסטן"><noun gender="masculine" plural="im"/></item>
<item id="טונדרה:noun" undotted="טונדרה"><noun gender="feminine" plural="wt"/></item>
<item id="טונה:noun" undotted="טונה"><noun gender="feminine" plural="wt"/></item>
<item id="טונוס:noun" undotted="טונוס"><noun gender="masculine" plural="im"/></item>
<item id="טוניק:noun" undotted="טוניק"><noun gender="masculine" plural="im"/></item>
<item id="טוניקה:noun" undotted="טוניקה"><noun gender="feminine" plural="wt"/></item>
<item id="טונליות:noun" undotted="טונליות"><noun gender="feminine" plural="none"/></item>
<item id="טונר:noun" undotted="טונר"><noun gender="masculine" plural="im"/></item>
<item id="טוסט:noun" undotted="טוסט"><noun gender="masculine" plural="im"/></item>
<item id="טוסטוס:noun" undotted="טוסטוס"><noun gender="masculine" plural="im"/></item>
<item id="טוסטר:noun" undotted="טוסטר"><noun gender="masculine" plural="im"/></item>
<item id="טוסיק:noun" undotted="טוסיק"><noun gender="masculine" plural="im"/></item>
<item id="טוען:noun" undotted="טוען"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טופו:noun" undotted="טופו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טופוגרפיה:noun" undotted="טופוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="טופולוגיה:noun" undotted="טופולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="טופז:noun" undotted="טופז"><noun gender="masculine" plural="none"/></item>
<item id="טופי:noun" undotted="טופי"><noun gender="masculine" plural="none"/></item>
<item id="טופס:noun" undotted="טופס"><noun gender="masculine" plural="טפסים" pluralConstruct="טופסי טפסי"/></item>
<item id="טופר:noun" undotted="טופר"><noun gender="masculine" plural="im"/></item>
<item id="טוקבק:noun" undotted="טוקבק"><noun gender="masculine" plural="im"/></item>
<item id="טוקבקיסט:noun" undotted="טוקבקיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טוקסידו:noun" undotted="טוקסידו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="טוקסין:noun" undotted="טוקסין"><noun gender="masculine" plural="im"/></item>
<item id="טוקסיקולוגיה:noun" undotted="טוקסיקולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="טור:noun" undotted="טור"><noun gender="masculine" plural="im"/></item>
<item id="טוראי:noun" undotted="טוראי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טורבו:noun" undotted="טורבו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טורבינה:noun" undotted="טורבינה"><noun gender="feminine" plural="wt"/></item>
<item id="טורבן:noun" undotted="טורבן"><noun gender="masculine" plural="im"/></item>
<item id="טורח:noun" undotted="טורח"><noun gender="masculine" plural="none"/></item>
<item id="טורט:noun" undotted="טורט"><noun gender="masculine" plural="im"/></item>
<item id="טורמלין:noun" undotted="טורמלין"><noun gender="masculine" plural="none"/></item>
<item id="טורנדו:noun" undotted="טורנדו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="טורניר:noun" undotted="טורניר"><noun gender="masculine" plural="im"/></item>
<item id="טורסו:noun" undotted="טורסו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="טורף:noun" undotted="טורף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טורפדו:noun" undotted="טורפדו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="טורקי:noun" undotted="טורקי" spellings="תורכי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="טורקיז:noun" undotted="טורקיז"><noun gender="masculine" plural="none"/></item>
<item id="טורקית:noun" undotted="טורקית"><noun gender="feminine" plural="none"/></item>
<item id="טוש:noun" undotted="טוש"><noun gender="masculine" plural="im"/></item>
<item id="טחב:noun" undotted="טחב"><noun gender="masculine" plural="im"/></item>
<item id="טחול:noun" undotted="טחול"><noun gender="masculine" plural="im"/></item>
<item id="טחור:noun" undotted="טחור"><noun gender="masculine" plural="im"/></item>
<item id="טחינה:noun" undotted="טחינה"><noun gender="feminine" plural="none"/></item>
<item id="טחנה:noun" undotted="טחנה"><noun gender="feminine" plural="wt"/></item>
<item id="טטנוס:noun" undotted="טטנוס"><noun gender="masculine" plural="im"/></item>
<item id="טטרודוטוקסין:noun" undotted="טטרודוטוקסין"><noun gender="masculine" plural="none"/></item>
<item id="טיארה:noun" undotted="טיארה"><noun gender="feminine" plural="wt"/></item>
<item id="טיב:noun" undotted="טיב"><noun gender="masculine" plural="none"/></item>
<item id="טיבול:noun" undotted="טיבול"><noun gender="masculine" plural="im"/></item>
<item id="טיבטי:noun" undotted="טיבטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טיגון:noun" undotted="טיגון"><noun gender="masculine" plural="none"/></item>
<item id="טיגריס:noun" undotted="טיגריס"><noun gender="masculine" plural="im"/></item>
<item id="טיהור:noun" undotted="טיהור"><noun gender="masculine" plural="im"/></item>
<item id="טיוב:noun" undotted="טיוב"><noun gender="masculine" plural="im"/></item>
<item id="טיוח:noun" undotted="טיוח"><noun gender="masculine" plural="im"/></item>
<item id="טיוטה:noun" undotted="טיוטה"><noun gender="feminine" plural="wt"/></item>
<item id="טיול:noun" undotted="טיול"><noun gender="masculine" plural="im"/></item>
<item id="טיולית:noun" undotted="טיולית"><noun gender="feminine" plural="wt"/></item>
<item id="טיזר:noun" undotted="טיזר"><noun gender="masculine" plural="im"/></item>
<item id="טיח:noun" undotted="טיח"><noun gender="masculine" plural="im"/></item>
<item id="טיט:noun" undotted="טיט"><noun gender="masculine" plural="im"/></item>
<item id="טיטאן:noun" undotted="טיטאן"><noun gender="masculine" plural="im"/></item>
<item id="טיטול:noun" undotted="טיטול"><noun gender="masculine" plural="im"/></item>
<item id="טיטניום:noun" undotted="טיטניום"><noun gender="masculine" plural="none"/></item>
<item id="טייח:noun" undotted="טייח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טיילת:noun" undotted="טיילת"><noun gender="feminine" plural="wt"/></item>
<item id="טיימר:noun" undotted="טיימר"><noun gender="masculine" plural="im"/></item>
<item id="טייס:noun" undotted="טייס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טייפ:noun" undotted="טייפ"><noun gender="masculine" plural="im"/></item>
<item id="טייפון:noun" undotted="טייפון"><noun gender="masculine" plural="im"/></item>
<item id="טייץ:noun" undotted="טייץ"><noun gender="masculine" plural="im"/></item>
<item id="טייק:noun" undotted="טייק"><noun gender="masculine" plural="im"/></item>
<item id="טייקון:noun" undotted="טייקון"><noun gender="masculine" plural="im"/></item>
<item id="טיל:noun" undotted="טיל"><noun gender="masculine" plural="im"/></item>
<item id="טין:noun" undotted="טין"><noun gender="masculine" plural="im"/></item>
<item id="טינה:noun" undotted="טינה"><noun gender="feminine" plural="wt"/></item>
<item id="טינופת:noun" undotted="טינופת"><noun gender="feminine" plural="none"/></item>
<item id="טיס:noun" undotted="טיס"><noun gender="masculine" plural="none"/></item>
<item id="טיסה:noun" undotted="טיסה"><noun gender="feminine" plural="wt"/></item>
<item id="טיסן:noun" undotted="טיסן"><noun gender="masculine" plural="im"/></item>
<item id="טיעון:noun" undotted="טיעון"><noun gender="masculine" plural="im"/></item>
<item id="טיפ:noun" undotted="טיפ"><noun gender="masculine" plural="im"/></item>
<item id="טיפה:noun" undotted="טיפה"><noun gender="feminine" plural="wt"/></item>
<item id="טיפוגרפיה:noun" undotted="טיפוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="טיפוח:noun" undotted="טיפוח"><noun gender="masculine" plural="im"/></item>
<item id="טיפול:noun" undotted="טיפול" spellings="טפול"><noun gender="masculine" plural="im"/></item>
<item id="טיפולוגיה:noun" undotted="טיפולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="טיפוס:noun" undotted="טיפוס"><noun gender="masculine" plural="im"/></item>
<item id="טיפש:noun" undotted="טיפש" spellings="טפש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="טיפשות:noun" undotted="טיפשות"><noun gender="feminine" plural="none"/></item>
<item id="טיק:noun" undotted="טיק"><noun gender="masculine" plural="im"/></item>
<item id="טירה:noun" undotted="טירה"><noun gender="feminine" plural="wt"/></item>
<item id="טירון:noun" undotted="טירון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טירונות:noun" undotted="טירונות"><noun gender="feminine" plural="none"/></item>
<item id="טירוף:noun" undotted="טירוף"><noun gender="masculine" plural="im"/></item>
<item id="טישו:noun" undotted="טישו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="טכוגרף:noun" undotted="טכוגרף"><noun gender="masculine" plural="im"/></item>
<item id="טכיקרדיה:noun" undotted="טכיקרדיה"><noun gender="feminine" plural="wt"/></item>
<item id="טכנאי:noun" undotted="טכנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טכנו:noun" undotted="טכנו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טכנולוג:noun" undotted="טכנולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טכנולוגיה:noun" undotted="טכנולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="טכניון:noun" undotted="טכניון"><noun gender="masculine" plural="none"/></item>
<item id="טכניקה:noun" undotted="טכניקה"><noun gender="feminine" plural="wt"/></item>
<item id="טל:noun" undotted="טל"><noun gender="masculine" plural="im"/></item>
<item id="טלאולוגיה:noun" undotted="טלאולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="טלאי:noun" undotted="טלאי"><noun gender="masculine" plural="im"/></item>
<item id="טלגרם:noun" undotted="טלגרם"><noun gender="masculine" plural="im"/></item>
<item id="טלגרמה:noun" undotted="טלגרמה"><noun gender="feminine" plural="wt"/></item>
<item id="טלגרף:noun" undotted="טלגרף"><noun gender="masculine" plural="im"/></item>
<item id="טלה:noun" undotted="טלה"><noun gender="masculine" plural="im"/></item>
<item id="טלוויזיה:noun" undotted="טלוויזיה" spellings="טלביזיה"><noun gender="feminine" plural="wt"/></item>
<item id="טלומר:noun" undotted="טלומר"><noun gender="masculine" plural="im"/></item>
<item id="טלומראז:noun" undotted="טלומראז"><noun gender="masculine" plural="im"/></item>
<item id="טלטול:noun" undotted="טלטול"><noun gender="masculine" plural="im"/></item>
<item id="טלטלה:noun" undotted="טלטלה"><noun gender="feminine" plural="wt"/></item>
<item id="טלית:noun" undotted="טלית"><noun gender="feminine" plural="טליתות"/></item>
<item id="טלמטריה:noun" undotted="טלמטריה"><noun gender="feminine" plural="none"/></item>
<item id="טלנובלה:noun" undotted="טלנובלה"><noun gender="feminine" plural="wt"/></item>
<item id="טלסקופ:noun" undotted="טלסקופ"><noun gender="masculine" plural="im"/></item>
<item id="טלפון:noun" undotted="טלפון"><noun gender="masculine" plural="im"/></item>
<item id="טלפוניה:noun" undotted="טלפוניה"><noun gender="feminine" plural="none"/></item>
<item id="טלפורטציה:noun" undotted="טלפורטציה"><noun gender="feminine" plural="wt"/></item>
<item id="טלפרינטר:noun" undotted="טלפרינטר"><noun gender="masculine" plural="im"/></item>
<item id="טלפתיה:noun" undotted="טלפתיה"><noun gender="feminine" plural="wt"/></item>
<item id="טלק:noun" undotted="טלק"><noun gender="masculine" plural="im"/></item>
<item id="טלקומוניקציה:noun" undotted="טלקומוניקציה"><noun gender="feminine" plural="wt"/></item>
<item id="טלקינזיס:noun" undotted="טלקינזיס"><noun gender="masculine" plural="none"/></item>
<item id="טמבון:noun" undotted="טמבון"><noun gender="masculine" plural="im"/></item>
<item id="טמבורין:noun" undotted="טמבורין"><noun gender="masculine" plural="none"/></item>
<item id="טמבל:noun" undotted="טמבל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טמגוצ'י:noun" undotted="טמגוצ'י"><noun gender="masculine" plural="iim"/></item>
<item id="טמטום:noun" undotted="טמטום"><noun gender="masculine" plural="none"/></item>
<item id="טמיון:noun" undotted="טמיון"><noun gender="masculine" plural="none"/></item>
<item id="טמילית:noun" undotted="טמילית"><noun gender="feminine" plural="none"/></item>
<item id="טמינה:noun" undotted="טמינה"><noun gender="feminine" plural="wt"/></item>
<item id="טמיעה:noun" undotted="טמיעה"><noun gender="feminine" plural="wt"/></item>
<item id="טמפו:noun" undotted="טמפו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טמפון:noun" undotted="טמפון"><noun gender="masculine" plural="im"/></item>
<item id="טמפורה:noun" undotted="טמפורה"><noun gender="feminine" plural="wt"/></item>
<item id="טמפלר:noun" undotted="טמפלר"><noun gender="masculine" plural="im"/></item>
<item id="טמפרה:noun" undotted="טמפרה"><noun gender="feminine" plural="wt"/></item>
<item id="טמפרטורה:noun" undotted="טמפרטורה"><noun gender="feminine" plural="wt"/></item>
<item id="טמפרמנט:noun" undotted="טמפרמנט"><noun gender="masculine" plural="im"/></item>
<item id="טנא:noun" undotted="טנא"><noun gender="masculine" plural="im"/></item>
<item id="טנגו:noun" undotted="טנגו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טנדר:noun" undotted="טנדר"><noun gender="masculine" plural="im"/></item>
<item id="טנור:noun" undotted="טנור"><noun gender="masculine" plural="im"/></item>
<item id="טנזור:noun" undotted="טנזור"><noun gender="masculine" plural="im"/></item>
<item id="טנטרה:noun" undotted="טנטרה"><noun gender="feminine" plural="none"/></item>
<item id="טניס:noun" undotted="טניס"><noun gender="masculine" plural="none"/></item>
<item id="טניסאי:noun" undotted="טניסאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="טנק:noun" undotted="טנק"><noun gender="masculine" plural="im"/></item>
<item id="טנקיסט:noun" undotted="טנקיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טסט:noun" undotted="טסט"><noun gender="masculine" plural="im"/></item>
<item id="טסטוסטרון:noun" undotted="טסטוסטרון"><noun gender="masculine" plural="none"/></item>
<item id="טסית:noun" undotted="טסית"><noun gender="feminine" plural="wt"/></item>
<item id="טעות:noun" undotted="טעות"><noun gender="feminine" plural="wt"/></item>
<item id="טעייה:noun" undotted="טעייה"><noun gender="feminine" plural="wt"/></item>
<item id="טעימה:noun" undotted="טעימה"><noun gender="feminine" plural="wt"/></item>
<item id="טעינה:noun" undotted="טעינה"><noun gender="feminine" plural="wt"/></item>
<item id="טעם:noun" undotted="טעם"><noun gender="masculine" plural="im"/></item>
<item id="טענה:noun" undotted="טענה"><noun gender="feminine" plural="wt"/></item>
<item id="טף:noun" undotted="טף"><noun gender="masculine" plural="none"/></item>
<item id="טפח:noun" undotted="טפח"><noun gender="masculine" plural="im"/></item>
<item id="טפחות:noun" undotted="טפחות"><noun gender="feminine" number="plural"/></item>
<item id="טפט:noun" undotted="טפט"><noun gender="masculine" plural="im"/></item>
<item id="טפטוף:noun" undotted="טפטוף"><noun gender="masculine" plural="im"/></item>
<item id="טפטפת:noun" undotted="טפטפת"><noun gender="feminine" plural="wt"/></item>
<item id="טפיחה:noun" undotted="טפיחה"><noun gender="feminine" plural="wt"/></item>
<item id="טפיל:noun" undotted="טפיל"><noun gender="masculine" plural="im"/></item>
<item id="טפיר:noun" undotted="טפיר"><noun gender="masculine" plural="im"/></item>
<item id="טפנד:noun" undotted="טפנד"><noun gender="masculine" plural="im"/></item>
<item id="טפסר:noun" undotted="טפסר"><noun gender="masculine" plural="im"/></item>
<item id="טפר:noun" undotted="טפר"><noun gender="masculine" plural="im"/></item>
<item id="טקט:noun" undotted="טקט"><noun gender="masculine" plural="none"/></item>
<item id="טקטוניקה:noun" undotted="טקטוניקה"><noun gender="feminine" plural="none"/></item>
<item id="טקטיקה:noun" undotted="טקטיקה"><noun gender="feminine" plural="wt"/></item>
<item id="טקילה:noun" undotted="טקילה"><noun gender="feminine" plural="wt"/></item>
<item id="טקס:noun" undotted="טקס" spellings="טכס"><noun gender="masculine" plural="im"/></item>
<item id="טקסון:noun" undotted="טקסון"><noun gender="masculine" plural="im"/></item>
<item id="טקסונומיה:noun" undotted="טקסונומיה"><noun gender="feminine" plural="wt"/></item>
<item id="טקסט:noun" undotted="טקסט" spellings="טכסט"><noun gender="masculine" plural="im"/></item>
<item id="טקסטורה:noun" undotted="טקסטורה"><noun gender="feminine" plural="wt"/></item>
<item id="טקסטיל:noun" undotted="טקסטיל"><noun gender="masculine" plural="im"/></item>
<item id="טראומה:noun" undotted="טראומה"><noun gender="feminine" plural="wt"/></item>
<item id="טראנס:noun" undotted="טראנס"><noun gender="masculine" plural="im"/></item>
<item id="טרבל:noun" undotted="טרבל"><noun gender="masculine" plural="im"/></item>
<item id="טרגדיה:noun" undotted="טרגדיה" spellings="טראגדיה"><noun gender="feminine" plural="wt"/></item>
<item id="טרדן:noun" undotted="טרדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טרובדור:noun" undotted="טרובדור"><noun gender="masculine" plural="im"/></item>
<item id="טרול:noun" undotted="טרול"><noun gender="masculine" plural="im"/></item>
<item id="טרומבון:noun" undotted="טרומבון"><noun gender="masculine" plural="im"/></item>
<item id="טרוניה:noun" undotted="טרוניה"><noun gender="feminine" plural="wt"/></item>
<item id="טרוצקיזם:noun" undotted="טרוצקיזם"><noun gender="masculine" plural="none"/></item>
<item id="טרור:noun" undotted="טרור"><noun gender="masculine" plural="none"/></item>
<item id="טרוריסט:noun" undotted="טרוריסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טרחה:noun" undotted="טרחה" spellings="טירחה"><noun gender="feminine" plural="wt"/></item>
<item id="טרחן:noun" undotted="טרחן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טרטור:noun" undotted="טרטור"><noun gender="masculine" plural="im"/></item>
<item id="טריאנגולציה:noun" undotted="טריאנגולציה"><noun gender="feminine" plural="wt"/></item>
<item id="טריאס:noun" undotted="טריאס"><noun gender="masculine" plural="im"/></item>
<item id="טריאתלון:noun" undotted="טריאתלון"><noun gender="masculine" plural="im"/></item>
<item id="טריבונה:noun" undotted="טריבונה"><noun gender="feminine" plural="wt"/></item>
<item id="טריבונל:noun" undotted="טריבונל"><noun gender="masculine" plural="im"/></item>
<item id="טריגונומטריה:noun" undotted="טריגונומטריה"><noun gender="feminine" plural="wt"/></item>
<item id="טריגר:noun" undotted="טריגר"><noun gender="masculine" plural="im"/></item>
<item id="טריו:noun" undotted="טריו"><noun gender="masculine" plural="none"/></item>
<item id="טריוויה:noun" undotted="טריוויה"><noun gender="feminine" plural="none"/></item>
<item id="טריז:noun" undotted="טריז"><noun gender="masculine" plural="im"/></item>
<item id="טריטוריה:noun" undotted="טריטוריה"><noun gender="feminine" plural="wt"/></item>
<item id="טריטיום:noun" undotted="טריטיום"><noun gender="masculine" plural="none"/></item>
<item id="טריילר:noun" undotted="טריילר"><noun gender="masculine" plural="im"/></item>
<item id="טרילוגיה:noun" undotted="טרילוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="טרימסטר:noun" undotted="טרימסטר"><noun gender="masculine" plural="im"/></item>
<item id="טריפ:noun" undotted="טריפ"><noun gender="masculine" plural="im"/></item>
<item id="טריפה:noun" undotted="טריפה"><noun gender="feminine" plural="wt"/></item>
<item id="טריפטיכון:noun" undotted="טריפטיכון"><noun gender="masculine" plural="im"/></item>
<item id="טריק:noun" undotted="טריק"><noun gender="masculine" plural="im"/></item>
<item id="טריקה:noun" undotted="טריקה"><noun gender="feminine" plural="wt"/></item>
<item id="טריקו:noun" undotted="טריקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="טרמיט:noun" undotted="טרמיט"><noun gender="masculine" plural="im"/></item>
<item id="טרמינולוגיה:noun" undotted="טרמינולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="טרמינל:noun" undotted="טרמינל"><noun gender="masculine" plural="im"/></item>
<item id="טרמפ:noun" undotted="טרמפ"><noun gender="masculine" plural="im"/></item>
<item id="טרמפולינה:noun" undotted="טרמפולינה"><noun gender="feminine" plural="wt"/></item>
<item id="טרמפיאדה:noun" undotted="טרמפיאדה"><noun gender="feminine" plural="wt"/></item>
<item id="טרמפיסט:noun" undotted="טרמפיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טרנד:noun" undotted="טרנד"><noun gender="masculine" plural="im"/></item>
<item id="טרנזיסטור:noun" undotted="טרנזיסטור"><noun gender="masculine" plural="im"/></item>
<item id="טרנטה:noun" undotted="טרנטה"><noun gender="feminine" plural="wt"/></item>
<item id="טרנטולה:noun" undotted="טרנטולה"><noun gender="feminine" plural="wt"/></item>
<item id="טרנינג:noun" undotted="טרנינג" spellings="טריינינג"><noun gender="masculine" plural="im"/></item>
<item id="טרנס:noun" undotted="טרנס"><noun gender="masculine" plural="im"/></item>
<item id="טרנסג'נדר:noun" undotted="טרנסג'נדר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טרנספוזיציה:noun" undotted="טרנספוזיציה"><noun gender="feminine" plural="wt"/></item>
<item id="טרנספורט:noun" undotted="טרנספורט"><noun gender="masculine" plural="im"/></item>
<item id="טרנספורטר:noun" undotted="טרנספורטר"><noun gender="masculine" plural="im"/></item>
<item id="טרנספורמטור:noun" undotted="טרנספורמטור"><noun gender="masculine" plural="im"/></item>
<item id="טרנספורמציה:noun" undotted="טרנספורמציה"><noun gender="feminine" plural="wt"/></item>
<item id="טרנספר:noun" undotted="טרנספר"><noun gender="masculine" plural="im"/></item>
<item id="טרנסקסואל:noun" undotted="טרנסקסואל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="טרסה:noun" undotted="טרסה"><noun gender="feminine" plural="wt"/></item>
<item id="טרף:noun" undotted="טרף"><noun gender="masculine" plural="im"/></item>
<item id="טרפדת:noun" undotted="טרפדת"><noun gender="feminine" plural="wt"/></item>
<item id="טרפה:noun" undotted="טרפה"><noun gender="feminine" plural="wt"/></item>
<item id="טרפז:noun" undotted="טרפז"><noun gender="masculine" plural="im"/></item>
<item id="טרקוטה:noun" undotted="טרקוטה"><noun gender="feminine" plural="wt"/></item>
<item id="טרקטור:noun" undotted="טרקטור"><noun gender="masculine" plural="im"/></item>
<item id="טרקטורון:noun" undotted="טרקטורון"><noun gender="masculine" plural="im"/></item>
<item id="טרקלין:noun" undotted="טרקלין"><noun gender="masculine" plural="im"/></item>
<item id="טררם:noun" undotted="טררם"><noun gender="masculine" plural="im"/></item>
<item id="טרשים:noun" undotted="טרשים"><noun gender="masculine" number="plural"/></item>
<item id="טרשת:noun" undotted="טרשת"><noun gender="feminine" plural="none"/></item>
<item id="טשטוש:noun" undotted="טשטוש"><noun gender="masculine" plural="im"/></item>
<item id="יאכטה:noun" undotted="יאכטה" spellings="יכטה"><noun gender="feminine" plural="wt"/></item>
<item id="יארד:noun" undotted="יארד"><noun gender="masculine" plural="im"/></item>
<item id="יבבה:noun" undotted="יבבה"><noun gender="feminine" plural="wt"/></item>
<item id="יבוא:noun" undotted="יבוא"><noun gender="masculine" plural="none"/></item>
<item id="יבואן:noun" undotted="יבואן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יבול:noun" undotted="יבול"><noun gender="masculine" plural="im"/></item>
<item id="יבוסי:noun" undotted="יבוסי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יבלת:noun" undotted="יבלת"><noun gender="feminine" plural="wt"/></item>
<item id="יבם:noun" undotted="יבם"><noun gender="masculine" plural="im"/></item>
<item id="יבמה:noun" undotted="יבמה"><noun gender="feminine" plural="wt"/></item>
<item id="יבשה:noun" undotted="יבשה"><noun gender="feminine" plural="wt"/></item>
<item id="יבשת:noun" undotted="יבשת"><noun gender="feminine" plural="wt"/></item>
<item id="יגואר:noun" undotted="יגואר"><noun gender="masculine" plural="im"/></item>
<item id="יגון:noun" undotted="יגון"><noun gender="masculine" plural="im"/></item>
<item id="יגיעה:noun" undotted="יגיעה"><noun gender="feminine" plural="wt"/></item>
<item id="יד:noun" undotted="יד"><noun gender="feminine" plural="iim wt"/></item>
<item id="ידוען:noun" undotted="ידוען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ידיד:noun" undotted="ידיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ידידות:noun" undotted="ידידות"><noun gender="feminine" plural="wt"/></item>
<item id="ידיעה:noun" undotted="ידיעה"><noun gender="feminine" plural="wt"/></item>
<item id="ידיעון:noun" undotted="ידיעון"><noun gender="masculine" plural="im"/></item>
<item id="ידית:noun" undotted="ידית"><noun gender="feminine" plural="wt"/></item>
<item id="ידע:noun" undotted="ידע"><noun gender="masculine" plural="none"/></item>
<item id="ידען:noun" undotted="ידען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ידענות:noun" undotted="ידענות"><noun gender="feminine" plural="none"/></item>
<item id="יהב:noun" undotted="יהב"><noun gender="masculine" plural="none"/></item>
<item id="יהדות:noun" undotted="יהדות"><noun gender="feminine" plural="wt"/></item>
<item id="יהודי:noun" undotted="יהודי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="יהודיות:noun" undotted="יהודיות"><noun gender="feminine" plural="none"/></item>
<item id="יהירות:noun" undotted="יהירות"><noun gender="feminine" plural="none"/></item>
<item id="יהלום:noun" undotted="יהלום"><noun gender="masculine" plural="im"/></item>
<item id="יהלומן:noun" undotted="יהלומן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יואן:noun" undotted="יואן"><noun gender="masculine" plural="im"/></item>
<item id="יובל:noun" undotted="יובל"><noun gender="masculine" plural="im"/></item>
<item id="יובש:noun" undotted="יובש"><noun gender="masculine" plural="none"/></item>
<item id="יוגה:noun" undotted="יוגה"><noun gender="feminine" plural="none"/></item>
<item id="יוגורט:noun" undotted="יוגורט"><noun gender="masculine" plural="im"/></item>
<item id="יוד:noun" undotted="יוד"><noun gender="masculine" plural="im"/></item>
<item id="יודאיקה:noun" undotted="יודאיקה"><noun gender="feminine" plural="none"/></item>
<item id="יוהרה:noun" undotted="יוהרה"><noun gender="feminine" plural="wt"/></item>
<item id="יווני:noun" undotted="יווני"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="יוונית:noun" undotted="יוונית"><noun gender="feminine" plural="none"/></item>
<item id="יוזם:noun" undotted="יוזם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יוזמה:noun" undotted="יוזמה" spellings="יזמה"><noun gender="feminine" plural="wt"/></item>
<item id="יוזר:noun" undotted="יוזר"><noun gender="masculine" plural="im"/></item>
<item id="יוחסין:noun" undotted="יוחסין"><noun gender="masculine" number="plural"/></item>
<item id="יוטה:noun" undotted="יוטה"><noun gender="feminine" plural="none"/></item>
<item id="יוטיובר:noun" undotted="יוטיובר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יולדת:noun" undotted="יולדת"><noun gender="feminine" plural="wt"/></item>
<item id="יום:noun" undotted="יום"><noun gender="masculine" plural="ימים" dual="true" pluralConstruct="ימי ימות"/></item>
<item id="יומון:noun" undotted="יומון"><noun gender="masculine" plural="im"/></item>
<item id="יומיום:noun" undotted="יומיום"><noun gender="masculine" plural="none"/></item>
<item id="יוממות:noun" undotted="יוממות"><noun gender="feminine" plural="none"/></item>
<item id="יומן:noun" undotted="יומן"><noun gender="masculine" plural="im"/></item>
<item id="יומרה:noun" undotted="יומרה"><noun gender="feminine" plural="wt"/></item>
<item id="יומרנות:noun" undotted="יומרנות"><noun gender="feminine" plural="none"/></item>
<item id="יון:noun" undotted="יון"><noun gender="masculine" plural="im"/></item>
<item id="יונה:noun" undotted="יונה"><noun gender="feminine" plural="im"/></item>
<item id="יונוספירה:noun" undotted="יונוספירה"><noun gender="feminine" plural="wt"/></item>
<item id="יוניסקס:noun" undotted="יוניסקס"><noun gender="masculine" plural="im"/></item>
<item id="יוניקוד:noun" undotted="יוניקוד"><noun gender="masculine" plural="im"/></item>
<item id="יונק:noun" undotted="יונק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יועץ:noun" undotted="יועץ"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יופי:noun" undotted="יופי"><noun gender="masculine" plural="none"/></item>
<item id="יוצא:noun" undotted="יוצא"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יוצר:noun" undotted="יוצר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יוקר:noun" undotted="יוקר"><noun gender="masculine" plural="none"/></item>
<item id="יוקרה:noun" undotted="יוקרה"><noun gender="feminine" plural="none"/></item>
<item id="יורד:noun" undotted="יורד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יורו:noun" undotted="יורו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="יורש:noun" undotted="יורש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יושב:noun" undotted="יושב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יושן:noun" undotted="יושן"><noun gender="masculine" plural="none"/></item>
<item id="יושר:noun" undotted="יושר"><noun gender="masculine" plural="none"/></item>
<item id="יושרה:noun" undotted="יושרה"><noun gender="feminine" plural="none"/></item>
<item id="יזיז:noun" undotted="יזיז"><noun gender="masculine" plural="im"/></item>
<item id="יזם:noun" undotted="יזם"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יזמות:noun" undotted="יזמות"><noun gender="feminine" plural="wt"/></item>
<item id="יזע:noun" undotted="יזע"><noun gender="masculine" plural="im"/></item>
<item id="יחיד:noun" undotted="יחיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="יחידה:noun" undotted="יחידה"><noun gender="feminine" plural="wt"/></item>
<item id="יחמור:noun" undotted="יחמור"><noun gender="masculine" plural="im"/></item>
<item id="יחס:noun" undotted="יחס"><noun gender="masculine" plural="im"/></item>
<item id="יחסות:noun" undotted="יחסות"><noun gender="feminine" plural="none"/></item>
<item id="יחסים:noun" undotted="יחסים"><noun gender="masculine" number="plural"/></item>
<item id="יחצן:noun" undotted="יחצן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יחצנות:noun" undotted="יחצנות"><noun gender="feminine" plural="none"/></item>
<item id="ייאוש:noun" undotted="ייאוש" spellings="יאוש"><noun gender="masculine" plural="none"/></item>
<item id="ייבוא:noun" undotted="ייבוא"><noun gender="masculine" plural="im"/></item>
<item id="ייבום:noun" undotted="ייבום"><noun gender="masculine" plural="im"/></item>
<item id="ייבוש:noun" undotted="ייבוש"><noun gender="masculine" plural="none"/></item>
<item id="יידוי:noun" undotted="יידוי"><noun gender="masculine" plural="im"/></item>
<item id="יידוע:noun" undotted="יידוע"><noun gender="masculine" plural="none"/></item>
<item id="יידיש:noun" undotted="יידיש" spellings="אידיש"><noun gender="feminine" plural="none"/></item>
<item id="ייהוד:noun" undotted="ייהוד"><noun gender="masculine" plural="im"/></item>
<item id="ייזום:noun" undotted="ייזום"><noun gender="masculine" plural="none"/></item>
<item id="ייחוד:noun" undotted="ייחוד" spellings="יחוד"><noun gender="masculine" plural="im"/></item>
<item id="ייחודיות:noun" undotted="ייחודיות"><noun gender="feminine" plural="none"/></item>
<item id="ייחוס:noun" undotted="ייחוס" spellings="יחוס"><noun gender="masculine" plural="im"/></item>
<item id="יילוד:noun" undotted="יילוד"><noun gender="masculine" plural="im"/></item>
<item id="יין:noun" undotted="יין"><noun gender="masculine" plural="wt"/></item>
<item id="יינון:noun" undotted="יינון"><noun gender="masculine" plural="im"/></item>
<item id="יינן:noun" undotted="יינן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ייסוד:noun" undotted="ייסוד"><noun gender="masculine" plural="none"/></item>
<item id="ייסוף:noun" undotted="ייסוף"><noun gender="masculine" plural="im"/></item>
<item id="ייסורים:noun" undotted="ייסורים" spellings="יסורים"><noun gender="masculine" number="plural"/></item>
<item id="ייעוד:noun" undotted="ייעוד" spellings="יעוד"><noun gender="masculine" plural="im"/></item>
<item id="ייעול:noun" undotted="ייעול"><noun gender="masculine" plural="none"/></item>
<item id="ייעוץ:noun" undotted="ייעוץ" spellings="יעוץ"><noun gender="masculine" plural="im"/></item>
<item id="ייעור:noun" undotted="ייעור"><noun gender="masculine" plural="none"/></item>
<item id="ייפוי:noun" undotted="ייפוי"><noun gender="masculine" plural="none"/></item>
<item id="ייצוא:noun" undotted="ייצוא"><noun gender="masculine" plural="none"/></item>
<item id="ייצוב:noun" undotted="ייצוב"><noun gender="masculine" plural="none"/></item>
<item id="ייצוג:noun" undotted="ייצוג" spellings="יצוג"><noun gender="masculine" plural="im"/></item>
<item id="ייצור:noun" undotted="ייצור"><noun gender="masculine" plural="im"/></item>
<item id="ייקור:noun" undotted="ייקור"><noun gender="masculine" plural="im"/></item>
<item id="יירוט:noun" undotted="יירוט"><noun gender="masculine" plural="im"/></item>
<item id="יישוב:noun" undotted="יישוב" spellings="ישוב"><noun gender="masculine" plural="im"/></item>
<item id="יישום:noun" undotted="יישום" spellings="ישום"><noun gender="masculine" plural="im"/></item>
<item id="יישומון:noun" undotted="יישומון"><noun gender="masculine" plural="im"/></item>
<item id="יישון:noun" undotted="יישון"><noun gender="masculine" plural="im"/></item>
<item id="יישור:noun" undotted="יישור"><noun gender="masculine" plural="im"/></item>
<item id="יכולת:noun" undotted="יכולת" spellings="יכלת"><noun gender="feminine" plural="wt"/></item>
<item id="ילד:noun" undotted="ילד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ילדה:noun" undotted="ילדה"><noun gender="feminine" plural="wt"/></item>
<item id="ילדונת:noun" undotted="ילדונת"><noun gender="feminine" plural="none"/></item>
<item id="ילדות:noun" undotted="ילדות"><noun gender="feminine" plural="none"/></item>
<item id="ילודה:noun" undotted="ילודה"><noun gender="feminine" plural="none"/></item>
<item id="יליד:noun" undotted="יליד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="יללה:noun" undotted="יללה"><noun gender="feminine" plural="wt"/></item>
<item id="ילפת:noun" undotted="ילפת"><noun gender="feminine" plural="wt"/></item>
<item id="ילקוט:noun" undotted="ילקוט"><noun gender="masculine" plural="im"/></item>
<item id="ים:noun" undotted="ים"><noun gender="masculine" plural="im"/></item>
<item id="ימאות:noun" undotted="ימאות"><noun gender="feminine" plural="none"/></item>
<item id="ימאי:noun" undotted="ימאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ימה:noun" undotted="ימה"><noun gender="feminine" plural="wt"/></item>
<item id="ימין:noun" undotted="ימין"><noun gender="masculine" plural="none"/></item>
<item id="יממה:noun" undotted="יממה"><noun gender="feminine" plural="wt"/></item>
<item id="ימני:noun" undotted="ימני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ינוקא:noun" undotted="ינוקא"><noun gender="masculine" plural="none"/></item>
<item id="יניקה:noun" undotted="יניקה"><noun gender="feminine" plural="wt"/></item>
<item id="ינקות:noun" undotted="ינקות"><noun gender="feminine" plural="none"/></item>
<item id="ינקי:noun" undotted="ינקי"><noun gender="masculine" plural="im"/></item>
<item id="ינשוף:noun" undotted="ינשוף"><noun gender="masculine" plural="im"/></item>
<item id="יסוד:noun" undotted="יסוד"><noun gender="masculine" plural="wt"/></item>
<item id="יסודיות:noun" undotted="יסודיות"><noun gender="feminine" plural="none"/></item>
<item id="יסמין:noun" undotted="יסמין"><noun gender="masculine" plural="none"/></item>
<item id="יעד:noun" undotted="יעד"><noun gender="masculine" plural="im"/></item>
<item id="יעה:noun" undotted="יעה"><noun gender="masculine" plural="im"/></item>
<item id="יעילות:noun" undotted="יעילות"><noun gender="feminine" plural="none"/></item>
<item id="יעל:noun" undotted="יעל"><noun gender="masculine" plural="im"/></item>
<item id="יען:noun" undotted="יען"><noun gender="masculine" plural="im"/></item>
<item id="יעף:noun" undotted="יעף"><noun gender="masculine" plural="im"/></item>
<item id="יער:noun" undotted="יער"><noun gender="masculine" plural="wt"/></item>
<item id="יערה:noun" undotted="יערה"><noun gender="feminine" plural="wt"/></item>
<item id="יערן:noun" undotted="יערן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יערנות:noun" undotted="יערנות"><noun gender="feminine" plural="none"/></item>
<item id="יפיוף:noun" undotted="יפיוף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יפני:noun" undotted="יפני" spellings="יפאני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="יפנית:noun" undotted="יפנית"><noun gender="feminine" plural="none"/></item>
<item id="יפעה:noun" undotted="יפעה"><noun gender="feminine" plural="wt"/></item>
<item id="יצאנית:noun" undotted="יצאנית"><noun gender="feminine" plural="wt"/></item>
<item id="יצהר:noun" undotted="יצהר"><noun gender="masculine" plural="none"/></item>
<item id="יצוא:noun" undotted="יצוא"><noun gender="masculine" plural="none"/></item>
<item id="יצואן:noun" undotted="יצואן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יצול:noun" undotted="יצול"><noun gender="masculine" plural="im"/></item>
<item id="יצוע:noun" undotted="יצוע"><noun gender="masculine" plural="im"/></item>
<item id="יצור:noun" undotted="יצור"><noun gender="masculine" plural="im"/></item>
<item id="יציאה:noun" undotted="יציאה"><noun gender="feminine" plural="wt"/></item>
<item id="יציבה:noun" undotted="יציבה"><noun gender="feminine" plural="wt"/></item>
<item id="יציבות:noun" undotted="יציבות"><noun gender="feminine" plural="none"/></item>
<item id="יציע:noun" undotted="יציע"><noun gender="masculine" plural="im"/></item>
<item id="יציקה:noun" undotted="יציקה"><noun gender="feminine" plural="wt"/></item>
<item id="יצירה:noun" undotted="יצירה"><noun gender="feminine" plural="wt"/></item>
<item id="יצירתיות:noun" undotted="יצירתיות"><noun gender="feminine" plural="none"/></item>
<item id="יצר:noun" undotted="יצר"><noun gender="masculine" plural="im"/></item>
<item id="יצרן:noun" undotted="יצרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="יצרנות:noun" undotted="יצרנות"><noun gender="feminine" plural="none"/></item>
<item id="יקב:noun" undotted="יקב"><noun gender="masculine" plural="im"/></item>
<item id="יקום:noun" undotted="יקום"><noun gender="masculine" plural="im"/></item>
<item id="יקינתון:noun" undotted="יקינתון"><noun gender="masculine" plural="im"/></item>
<item id="יקיצה:noun" undotted="יקיצה"><noun gender="feminine" plural="wt"/></item>
<item id="יקיר:noun" undotted="יקיר"><noun gender="masculine" plural="im"/></item>
<item id="יראה:noun" undotted="יראה"><noun gender="feminine" plural="wt"/></item>
<item id="ירבוע:noun" undotted="ירבוע"><noun gender="masculine" plural="im"/></item>
<item id="ירגזי:noun" undotted="ירגזי"><noun gender="masculine" plural="im"/></item>
<item id="ירדני:noun" undotted="ירדני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ירוק:noun" undotted="ירוק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ירושה:noun" undotted="ירושה"><noun gender="feminine" plural="wt"/></item>
<item id="ירושלמי:noun" undotted="ירושלמי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ירח:noun" undotted="ירח"><noun gender="masculine" plural="im"/></item>
<item id="ירחון:noun" undotted="ירחון"><noun gender="masculine" plural="im"/></item>
<item id="ירי:noun" undotted="ירי"><noun gender="masculine" plural="none"/></item>
<item id="יריב:noun" undotted="יריב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="יריבות:noun" undotted="יריבות"><noun gender="feminine" plural="wt"/></item>
<item id="יריד:noun" undotted="יריד"><noun gender="masculine" plural="im"/></item>
<item id="ירידה:noun" undotted="ירידה"><noun gender="feminine" plural="wt"/></item>
<item id="ירייה:noun" undotted="ירייה"><noun gender="feminine" plural="wt"/></item>
<item id="יריעה:noun" undotted="יריעה"><noun gender="feminine" plural="wt"/></item>
<item id="יריקה:noun" undotted="יריקה"><noun gender="feminine" plural="wt"/></item>
<item id="ירך:noun" undotted="ירך"><noun gender="feminine" plural="iim"/></item>
<item id="ירכתיים:noun" undotted="ירכתיים"><noun gender="feminine" number="dual"/></item>
<item id="ירק:noun" undotted="ירק"><noun gender="masculine" plural="wt"/></item>
<item id="ירקן:noun" undotted="ירקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ישבן:noun" undotted="ישבן"><noun gender="masculine" plural="im"/></item>
<item id="ישועה:noun" undotted="ישועה"><noun gender="feminine" plural="wt"/></item>
<item id="ישועי:noun" undotted="ישועי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ישורת:noun" undotted="ישורת"><noun gender="feminine" plural="wt"/></item>
<item id="ישות:noun" undotted="ישות" spellings="יישות"><noun gender="feminine" plural="wt"/></item>
<item id="ישיבה:noun" undotted="ישיבה"><noun gender="feminine" plural="wt"/></item>
<item id="ישימון:noun" undotted="ישימון"><noun gender="masculine" plural="im"/></item>
<item id="ישיש:noun" undotted="ישיש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ישמעאלי:noun" undotted="ישמעאלי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ישע:noun" undotted="ישע"><noun gender="masculine" plural="none"/></item>
<item id="ישפה:noun" undotted="ישפה"><noun gender="feminine" plural="wt"/></item>
<item id="ישראלי:noun" undotted="ישראלי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ישראליות:noun" undotted="ישראליות"><noun gender="feminine" plural="none"/></item>
<item id="יתד:noun" undotted="יתד"><noun gender="feminine" plural="wt"/></item>
<item id="יתום:noun" undotted="יתום"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="יתוש:noun" undotted="יתוש"><noun gender="masculine" plural="im"/></item>
<item id="יתירות:noun" undotted="יתירות"><noun gender="feminine" plural="none"/></item>
<item id="יתמות:noun" undotted="יתמות"><noun gender="feminine" plural="none"/></item>
<item id="יתר:noun" undotted="יתר"><noun gender="masculine" plural="none"/></item>
<item id="יתרה:noun" undotted="יתרה" spellings="יתירה"><noun gender="feminine" plural="wt"/></item>
<item id="יתרון:noun" undotted="יתרון"><noun gender="masculine" plural="wt"/></item>
<item id="כאב:noun" undotted="כאב"><noun gender="masculine" plural="im"/></item>
<item id="כאוס:noun" undotted="כאוס"><noun gender="masculine" plural="none"/></item>
<item id="כאפה:noun" undotted="כאפה"><noun gender="feminine" plural="wt"/></item>
<item id="כאפייה:noun" undotted="כאפייה"><noun gender="feminine" plural="wt"/></item>
<item id="כבאות:noun" undotted="כבאות"><noun gender="feminine" plural="none"/></item>
<item id="כבאי:noun" undotted="כבאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כבאית:noun" undotted="כבאית"><noun gender="feminine" plural="wt"/></item>
<item id="כבד:noun" undotted="כבד"><noun gender="masculine" plural="im"/></item>
<item id="כבדות:noun" undotted="כבדות"><noun gender="feminine" plural="none"/></item>
<item id="כבוד:noun" undotted="כבוד"><noun gender="masculine" plural="none"/></item>
<item id="כבודה:noun" undotted="כבודה"><noun gender="feminine" plural="wt"/></item>
<item id="כבידה:noun" undotted="כבידה"><noun gender="feminine" plural="wt"/></item>
<item id="כבילה:noun" undotted="כבילה"><noun gender="feminine" plural="wt"/></item>
<item id="כביסה:noun" undotted="כביסה"><noun gender="feminine" plural="wt"/></item>
<item id="כביש:noun" undotted="כביש"><noun gender="masculine" plural="im"/></item>
<item id="כבישה:noun" undotted="כבישה"><noun gender="feminine" plural="wt"/></item>
<item id="כבל:noun" undotted="כבל"><noun gender="masculine" plural="im"/></item>
<item id="כברה:noun" undotted="כברה"><noun gender="feminine" plural="wt"/></item>
<item id="כבש:noun" undotted="כבש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="כבשה:noun" undotted="כבשה"><noun gender="feminine" plural="wt"/></item>
<item id="כבשן:noun" undotted="כבשן"><noun gender="masculine" plural="im"/></item>
<item id="כד:noun" undotted="כד"><noun gender="masculine" plural="im"/></item>
<item id="כדאיות:noun" undotted="כדאיות"><noun gender="feminine" plural="none"/></item>
<item id="כדור:noun" undotted="כדור"><noun gender="masculine" plural="im"/></item>
<item id="כדורגל:noun" undotted="כדורגל"><noun gender="masculine" plural="none"/></item>
<item id="כדורגלן:noun" undotted="כדורגלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כדוריד:noun" undotted="כדוריד"><noun gender="masculine" plural="none"/></item>
<item id="כדורית:noun" undotted="כדורית"><noun gender="feminine" plural="wt"/></item>
<item id="כדורסל:noun" undotted="כדורסל"><noun gender="masculine" plural="none"/></item>
<item id="כדורסלן:noun" undotted="כדורסלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כדורעף:noun" undotted="כדורעף"><noun gender="masculine" plural="none"/></item>
<item id="כדורעפן:noun" undotted="כדורעפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כדרור:noun" undotted="כדרור"><noun gender="masculine" plural="im"/></item>
<item id="כהונה:noun" undotted="כהונה"><noun gender="feminine" plural="wt"/></item>
<item id="כהות:noun" undotted="כהות"><noun gender="feminine" plural="wt"/></item>
<item id="כובד:noun" undotted="כובד"><noun gender="masculine" plural="none"/></item>
<item id="כובס:noun" undotted="כובס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כובע:noun" undotted="כובע"><noun gender="masculine" plural="im"/></item>
<item id="כובעון:noun" undotted="כובעון"><noun gender="masculine" plural="im"/></item>
<item id="כובען:noun" undotted="כובען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כובש:noun" undotted="כובש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כוהל:noun" undotted="כוהל"><noun gender="masculine" plural="im"/></item>
<item id="כוהן:noun" undotted="כוהן" spellings="כהן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כווייה:noun" undotted="כווייה"><noun gender="feminine" plural="wt"/></item>
<item id="כוונה:noun" undotted="כוונה"><noun gender="feminine" plural="wt"/></item>
<item id="כוונון:noun" undotted="כוונון" spellings="כיוונון"><noun gender="masculine" plural="im"/></item>
<item id="כוורת:noun" undotted="כוורת"><noun gender="feminine" plural="wt"/></item>
<item id="כוזרי:noun" undotted="כוזרי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כוח:noun" undotted="כוח" spellings="כח"><noun gender="masculine" plural="wt"/></item>
<item id="כוחנות:noun" undotted="כוחנות"><noun gender="feminine" plural="wt"/></item>
<item id="כוך:noun" undotted="כוך"><noun gender="masculine" plural="im"/></item>
<item id="כוכב:noun" undotted="כוכב"><noun gender="masculine" plural="im"/></item>
<item id="כוכבית:noun" undotted="כוכבית"><noun gender="feminine" plural="wt"/></item>
<item id="כוכבת:noun" undotted="כוכבת"><noun gender="feminine" plural="wt"/></item>
<item id="כולין:noun" undotted="כולין"><noun gender="masculine" plural="none"/></item>
<item id="כולסטרול:noun" undotted="כולסטרול"><noun gender="masculine" plural="none"/></item>
<item id="כולרה:noun" undotted="כולרה"><noun gender="feminine" plural="wt"/></item>
<item id="כומר:noun" undotted="כומר"><noun gender="masculine" plural="כמרים"/></item>
<item id="כומתה:noun" undotted="כומתה"><noun gender="feminine" plural="wt"/></item>
<item id="כונן:noun" undotted="כונן"><noun gender="masculine" plural="im"/></item>
<item id="כוננות:noun" undotted="כוננות"><noun gender="feminine" plural="wt"/></item>
<item id="כוננית:noun" undotted="כוננית"><noun gender="feminine" plural="wt"/></item>
<item id="כונס:noun" undotted="כונס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כוס:noun" undotted="כוס"><noun gender="feminine" plural="wt"/></item>
<item id="כוסברה:noun" undotted="כוסברה"><noun gender="feminine" plural="wt"/></item>
<item id="כוסית:noun" undotted="כוסית"><noun gender="feminine" plural="wt"/></item>
<item id="כוסמין:noun" undotted="כוסמין"><noun gender="masculine" plural="none"/></item>
<item id="כוסמת:noun" undotted="כוסמת"><noun gender="feminine" plural="wt"/></item>
<item id="כופר:noun" undotted="כופר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כופתה:noun" undotted="כופתה"><noun gender="feminine" plural="awt"/></item>
<item id="כור:noun" undotted="כור"><noun gender="masculine" plural="im"/></item>
<item id="כורדי:noun" undotted="כורדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כורדית:noun" undotted="כורדית"><noun gender="feminine" plural="none"/></item>
<item id="כורח:noun" undotted="כורח"><noun gender="masculine" plural="none"/></item>
<item id="כוריאוגרף:noun" undotted="כוריאוגרף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כוריאוגרפיה:noun" undotted="כוריאוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="כורך:noun" undotted="כורך"><noun gender="masculine" plural="im"/></item>
<item id="כורכום:noun" undotted="כורכום"><noun gender="masculine" plural="im"/></item>
<item id="כורכר:noun" undotted="כורכר"><noun gender="masculine" plural="none"/></item>
<item id="כורם:noun" undotted="כורם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כורסה:noun" undotted="כורסה" spellings="כורסא"><noun gender="feminine" plural="awt wt"/></item>
<item id="כושי:noun" undotted="כושי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כושר:noun" undotted="כושר"><noun gender="masculine" plural="כשרים"/></item>
<item id="כותב:noun" undotted="כותב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כותונת:noun" undotted="כותונת" spellings="כתונת"><noun gender="feminine" plural="כותנות"/></item>
<item id="כותי:noun" undotted="כותי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כותל:noun" undotted="כותל"><noun gender="masculine" plural="כתלים"/></item>
<item id="כותנה:noun" undotted="כותנה"><noun gender="feminine" plural="wt"/></item>
<item id="כותר:noun" undotted="כותר"><noun gender="masculine" plural="im"/></item>
<item id="כותרת:noun" undotted="כותרת"><noun gender="feminine" plural="wt"/></item>
<item id="כזב:noun" undotted="כזב"><noun gender="masculine" plural="im"/></item>
<item id="כזבן:noun" undotted="כזבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כחש:noun" undotted="כחש"><noun gender="masculine" plural="none"/></item>
<item id="כיב:noun" undotted="כיב"><noun gender="masculine" plural="im"/></item>
<item id="כיבוד:noun" undotted="כיבוד"><noun gender="masculine" plural="im"/></item>
<item id="כיבוי:noun" undotted="כיבוי"><noun gender="masculine" plural="none"/></item>
<item id="כיבוס:noun" undotted="כיבוס"><noun gender="masculine" plural="im"/></item>
<item id="כיבוש:noun" undotted="כיבוש"><noun gender="masculine" plural="im"/></item>
<item id="כידון:noun" undotted="כידון"><noun gender="masculine" plural="im"/></item>
<item id="כיוון:noun" undotted="כיוון" spellings="כוון"><noun gender="masculine" plural="im"/></item>
<item id="כיווץ:noun" undotted="כיווץ"><noun gender="masculine" plural="im"/></item>
<item id="כיול:noun" undotted="כיול"><noun gender="masculine" plural="im"/></item>
<item id="כיור:noun" undotted="כיור"><noun gender="masculine" plural="im"/></item>
<item id="כיח:noun" undotted="כיח"><noun gender="masculine" plural="im"/></item>
<item id="כייס:noun" undotted="כייס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כיכוב:noun" undotted="כיכוב"><noun gender="masculine" plural="im"/></item>
<item id="כיכר:noun" undotted="כיכר" spellings="ככר"><noun gender="feminine" plural="wt"/></item>
<item id="כילה:noun" undotted="כילה"><noun gender="feminine" plural="wt"/></item>
<item id="כיליון:noun" undotted="כיליון"><noun gender="masculine" plural="none"/></item>
<item id="כימאי:noun" undotted="כימאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כימותרפיה:noun" undotted="כימותרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="כימיה:noun" undotted="כימיה"><noun gender="feminine" plural="wt"/></item>
<item id="כימיקל:noun" undotted="כימיקל"><noun gender="masculine" plural="im"/></item>
<item id="כינה:noun" undotted="כינה"><noun gender="feminine" plural="im"/></item>
<item id="כינוי:noun" undotted="כינוי"><noun gender="masculine" plural="im"/></item>
<item id="כינון:noun" undotted="כינון"><noun gender="masculine" plural="im"/></item>
<item id="כינוס:noun" undotted="כינוס"><noun gender="masculine" plural="im"/></item>
<item id="כינור:noun" undotted="כינור"><noun gender="masculine" plural="wt"/></item>
<item id="כינין:noun" undotted="כינין"><noun gender="masculine" plural="none"/></item>
<item id="כיס:noun" undotted="כיס"><noun gender="masculine" plural="im"/></item>
<item id="כיסא:noun" undotted="כיסא" spellings="כסא"><noun gender="masculine" plural="wt"/></item>
<item id="כיסוח:noun" undotted="כיסוח"><noun gender="masculine" plural="im"/></item>
<item id="כיסוי:noun" undotted="כיסוי"><noun gender="masculine" plural="im"/></item>
<item id="כיסופים:noun" undotted="כיסופים"><noun gender="masculine" number="plural"/></item>
<item id="כיעור:noun" undotted="כיעור"><noun gender="masculine" plural="none"/></item>
<item id="כיף:noun" undotted="כיף"><noun gender="masculine" plural="im"/></item>
<item id="כיפה:noun" undotted="כיפה"><noun gender="feminine" plural="wt"/></item>
<item id="כיפוף:noun" undotted="כיפוף"><noun gender="masculine" plural="im"/></item>
<item id="כיפורים:noun" undotted="כיפורים"><noun gender="masculine" number="plural"/></item>
<item id="כירה:noun" undotted="כירה"><noun gender="feminine" plural="wt"/></item>
<item id="כירופרקט:noun" undotted="כירופרקט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כירופרקטיקה:noun" undotted="כירופרקטיקה"><noun gender="feminine" plural="none"/></item>
<item id="כירורג:noun" undotted="כירורג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כירורגיה:noun" undotted="כירורגיה"><noun gender="feminine" plural="wt"/></item>
<item id="כיריים:noun" undotted="כיריים"><noun gender="feminine" number="dual"/></item>
<item id="כישוף:noun" undotted="כישוף"><noun gender="masculine" plural="im"/></item>
<item id="כישורים:noun" undotted="כישורים"><noun gender="masculine" number="plural"/></item>
<item id="כישלון:noun" undotted="כישלון" spellings="כשלון"><noun gender="masculine" plural="wt"/></item>
<item id="כישרון:noun" undotted="כישרון" spellings="כשרון"><noun gender="masculine" plural="wt"/></item>
<item id="כיתה:noun" undotted="כיתה" spellings="כתה"><noun gender="feminine" plural="wt"/></item>
<item id="כיתוב:noun" undotted="כיתוב"><noun gender="masculine" plural="im"/></item>
<item id="כיתור:noun" undotted="כיתור"><noun gender="masculine" plural="im"/></item>
<item id="כלא:noun" undotted="כלא"><noun gender="masculine" plural="im"/></item>
<item id="כלאיים:noun" undotted="כלאיים"><noun gender="masculine" number="dual"/></item>
<item id="כלב:noun" undotted="כלב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="כלבה:noun" undotted="כלבה"><noun gender="feminine" plural="wt"/></item>
<item id="כלבו:noun" undotted="כלבו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="כלבייה:noun" undotted="כלבייה"><noun gender="feminine" plural="wt"/></item>
<item id="כלבלב:noun" undotted="כלבלב"><noun gender="masculine" plural="im"/></item>
<item id="כלבן:noun" undotted="כלבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כלבנות:noun" undotted="כלבנות"><noun gender="feminine" plural="none"/></item>
<item id="כלבת:noun" undotted="כלבת"><noun gender="feminine" plural="wt"/></item>
<item id="כלה:noun" undotted="כלה"><noun gender="feminine" plural="wt"/></item>
<item id="כלוב:noun" undotted="כלוב"><noun gender="masculine" plural="im"/></item>
<item id="כלולות:noun" undotted="כלולות"><noun gender="feminine" number="plural"/></item>
<item id="כלונס:noun" undotted="כלונס"><noun gender="masculine" plural="awt"/></item>
<item id="כלור:noun" undotted="כלור"><noun gender="masculine" plural="none"/></item>
<item id="כלורופורם:noun" undotted="כלורופורם"><noun gender="masculine" plural="im"/></item>
<item id="כלורופיל:noun" undotted="כלורופיל"><noun gender="masculine" plural="im"/></item>
<item id="כלוריד:noun" undotted="כלוריד"><noun gender="masculine" plural="im"/></item>
<item id="כלי:noun" undotted="כלי"><noun gender="masculine" plural="im"/></item>
<item id="כליאה:noun" undotted="כליאה"><noun gender="feminine" plural="wt"/></item>
<item id="כליה:noun" undotted="כליה"><noun gender="feminine" plural="wt"/></item>
<item id="כליון:noun" undotted="כליון"><noun gender="masculine" plural="none"/></item>
<item id="כליזמר:noun" undotted="כליזמר"><noun gender="masculine" plural="im"/></item>
<item id="כלימה:noun" undotted="כלימה"><noun gender="feminine" plural="wt"/></item>
<item id="כלכלה:noun" undotted="כלכלה"><noun gender="feminine" plural="wt"/></item>
<item id="כלכלן:noun" undotted="כלכלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כלל:noun" undotted="כלל"><noun gender="masculine" plural="im"/></item>
<item id="כללות:noun" undotted="כללות"><noun gender="feminine" plural="none"/></item>
<item id="כלמידיה:noun" undotted="כלמידיה"><noun gender="feminine" plural="wt"/></item>
<item id="כלנית:noun" undotted="כלנית"><noun gender="feminine" plural="wt"/></item>
<item id="כמהין:noun" undotted="כמהין"><noun gender="masculine" plural="none"/></item>
<item id="כמון:noun" undotted="כמון"><noun gender="masculine" plural="im"/></item>
<item id="כמוסה:noun" undotted="כמוסה"><noun gender="feminine" plural="wt"/></item>
<item id="כמורה:noun" undotted="כמורה"><noun gender="feminine" plural="none"/></item>
<item id="כמות:noun" undotted="כמות"><noun gender="feminine" plural="wt"/></item>
<item id="כמיהה:noun" undotted="כמיהה"><noun gender="feminine" plural="wt"/></item>
<item id="כנאפה:noun" undotted="כנאפה"><noun gender="masculine" plural="none"/></item>
<item id="כנה:noun" undotted="כנה"><noun gender="feminine" plural="wt"/></item>
<item id="כנופיה:noun" undotted="כנופיה" spellings="כנופייה"><noun gender="feminine" plural="wt"/></item>
<item id="כנות:noun" undotted="כנות"><noun gender="feminine" plural="none"/></item>
<item id="כנימה:noun" undotted="כנימה"><noun gender="feminine" plural="wt"/></item>
<item id="כניסה:noun" undotted="כניסה"><noun gender="feminine" plural="wt"/></item>
<item id="כניעה:noun" undotted="כניעה"><noun gender="feminine" plural="wt"/></item>
<item id="כננת:noun" undotted="כננת"><noun gender="feminine" plural="wt"/></item>
<item id="כנס:noun" undotted="כנס"><noun gender="masculine" plural="im"/></item>
<item id="כנסייה:noun" undotted="כנסייה"><noun gender="feminine" plural="wt"/></item>
<item id="כנסת:noun" undotted="כנסת"><noun gender="feminine" plural="כנסות"/></item>
<item id="כנעני:noun" undotted="כנעני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כנף:noun" undotted="כנף"><noun gender="feminine" plural="iim wt"/></item>
<item id="כנר:noun" undotted="כנר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כס:noun" undotted="כס"><noun gender="masculine" plural="im"/></item>
<item id="כסות:noun" undotted="כסות"><noun gender="feminine" plural="none"/></item>
<item id="כסיל:noun" undotted="כסיל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="כסל:noun" undotted="כסל"><noun gender="masculine" plural="im"/></item>
<item id="כסף:noun" undotted="כסף"><noun gender="masculine" plural="im"/></item>
<item id="כספומט:noun" undotted="כספומט"><noun gender="masculine" plural="im"/></item>
<item id="כספת:noun" undotted="כספת"><noun gender="feminine" plural="wt"/></item>
<item id="כעך:noun" undotted="כעך"><noun gender="masculine" plural="im"/></item>
<item id="כעס:noun" undotted="כעס"><noun gender="masculine" plural="im"/></item>
<item id="כף:noun" undotted="כף"><noun gender="feminine" plural="wt iim"/></item>
<item id="כפה:noun" undotted="כפה"><noun gender="feminine" plural="wt"/></item>
<item id="כפור:noun" undotted="כפור"><noun gender="masculine" plural="im"/></item>
<item id="כפורת:noun" undotted="כפורת"><noun gender="feminine" plural="wt"/></item>
<item id="כפיון:noun" undotted="כפיון"><noun gender="masculine" plural="im"/></item>
<item id="כפייה:noun" undotted="כפייה"><noun gender="feminine" plural="wt"/></item>
<item id="כפיל:noun" undotted="כפיל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="כפילות:noun" undotted="כפילות"><noun gender="feminine" plural="wt"/></item>
<item id="כפיס:noun" undotted="כפיס"><noun gender="masculine" plural="im"/></item>
<item id="כפיפה:noun" undotted="כפיפה"><noun gender="feminine" plural="wt"/></item>
<item id="כפיר:noun" undotted="כפיר"><noun gender="masculine" plural="im"/></item>
<item id="כפירה:noun" undotted="כפירה"><noun gender="feminine" plural="wt"/></item>
<item id="כפית:noun" undotted="כפית"><noun gender="feminine" plural="wt"/></item>
<item id="כפיתה:noun" undotted="כפיתה"><noun gender="feminine" plural="wt"/></item>
<item id="כפכף:noun" undotted="כפכף"><noun gender="masculine" plural="im"/></item>
<item id="כפל:noun" undotted="כפל"><noun gender="masculine" plural="im"/></item>
<item id="כפפה:noun" undotted="כפפה"><noun gender="feminine" plural="wt"/></item>
<item id="כפר:noun" undotted="כפר"><noun gender="masculine" plural="im"/></item>
<item id="כפרה:noun" undotted="כפרה"><noun gender="feminine" plural="wt"/></item>
<item id="כפרי:noun" undotted="כפרי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כפתור:noun" undotted="כפתור"><noun gender="masculine" plural="im"/></item>
<item id="כר:noun" undotted="כר"><noun gender="masculine" plural="im"/></item>
<item id="כרבולת:noun" undotted="כרבולת"><noun gender="feminine" plural="wt"/></item>
<item id="כרוב:noun" undotted="כרוב"><noun gender="masculine" plural="im"/></item>
<item id="כרובית:noun" undotted="כרובית"><noun gender="feminine" plural="wt"/></item>
<item id="כרוז:noun" undotted="כרוז"><noun gender="masculine" plural="im"/></item>
<item id="כרוכית:noun" undotted="כרוכית"><noun gender="feminine" plural="wt"/></item>
<item id="כרום:noun" undotted="כרום"><noun gender="masculine" plural="none"/></item>
<item id="כרומוזום:noun" undotted="כרומוזום"><noun gender="masculine" plural="im"/></item>
<item id="כרומטוגרפיה:noun" undotted="כרומטוגרפיה"><noun gender="feminine" plural="none"/></item>
<item id="כרונולוגיה:noun" undotted="כרונולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="כרונומטר:noun" undotted="כרונומטר"><noun gender="masculine" plural="im"/></item>
<item id="כרוניקה:noun" undotted="כרוניקה"><noun gender="feminine" plural="wt"/></item>
<item id="כרזה:noun" undotted="כרזה"><noun gender="feminine" plural="wt"/></item>
<item id="כרטיס:noun" undotted="כרטיס"><noun gender="masculine" plural="im"/></item>
<item id="כרטיסייה:noun" undotted="כרטיסייה"><noun gender="feminine" plural="wt"/></item>
<item id="כרטיסן:noun" undotted="כרטיסן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כרטסת:noun" undotted="כרטסת"><noun gender="feminine" plural="wt"/></item>
<item id="כריזה:noun" undotted="כריזה"><noun gender="feminine" plural="none"/></item>
<item id="כריזמה:noun" undotted="כריזמה"><noun gender="feminine" plural="none"/></item>
<item id="כרייה:noun" undotted="כרייה"><noun gender="feminine" plural="wt"/></item>
<item id="כריך:noun" undotted="כריך"><noun gender="masculine" plural="im"/></item>
<item id="כריכה:noun" undotted="כריכה"><noun gender="feminine" plural="wt"/></item>
<item id="כריעה:noun" undotted="כריעה"><noun gender="feminine" plural="wt"/></item>
<item id="כריש:noun" undotted="כריש"><noun gender="masculine" plural="im"/></item>
<item id="כרישה:noun" undotted="כרישה"><noun gender="feminine" plural="wt"/></item>
<item id="כרית:noun" undotted="כרית"><noun gender="feminine" plural="wt"/></item>
<item id="כריתה:noun" undotted="כריתה"><noun gender="feminine" plural="wt"/></item>
<item id="כרך:noun" undotted="כרך"><noun gender="masculine" plural="im"/></item>
<item id="כרכוב:noun" undotted="כרכוב"><noun gender="masculine" plural="im"/></item>
<item id="כרכום:noun" undotted="כרכום"><noun gender="masculine" plural="im"/></item>
<item id="כרכרה:noun" undotted="כרכרה"><noun gender="feminine" plural="wt"/></item>
<item id="כרכשת:noun" undotted="כרכשת"><noun gender="feminine" plural="wt"/></item>
<item id="כרם:noun" undotted="כרם"><noun gender="masculine" plural="im"/></item>
<item id="כרמלית:noun" undotted="כרמלית"><noun gender="feminine" plural="none"/></item>
<item id="כרס:noun" undotted="כרס"><noun gender="masculine" plural="im"/></item>
<item id="כרסום:noun" undotted="כרסום"><noun gender="masculine" plural="im"/></item>
<item id="כרסתן:noun" undotted="כרסתן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כרפס:noun" undotted="כרפס"><noun gender="masculine" plural="im"/></item>
<item id="כרשה:noun" undotted="כרשה"><noun gender="feminine" plural="wt"/></item>
<item id="כשדי:noun" undotted="כשדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כשירות:noun" undotted="כשירות"><noun gender="feminine" plural="wt"/></item>
<item id="כשל:noun" undotted="כשל"><noun gender="masculine" plural="im"/></item>
<item id="כשפים:noun" undotted="כשפים"><noun gender="masculine" number="plural"/></item>
<item id="כשרות:noun" undotted="כשרות"><noun gender="feminine" plural="wt"/></item>
<item id="כת:noun" undotted="כת"><noun gender="feminine" plural="כתות כיתות"/></item>
<item id="כתב:noun" undotted="כתב"><noun gender="masculine" plural="im"/></item>
<item id="כתב:noun:2" undotted="כתב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="כתבה:noun" undotted="כתבה"><noun gender="feminine" plural="wt"/></item>
<item id="כתבן:noun" undotted="כתבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="כתוב:noun" undotted="כתוב"><noun gender="masculine" plural="im"/></item>
<item id="כתובה:noun" undotted="כתובה"><noun gender="feminine" plural="wt"/></item>
<item id="כתובית:noun" undotted="כתובית"><noun gender="feminine" plural="wt"/></item>
<item id="כתובת:noun" undotted="כתובת"><noun gender="feminine" plural="wt"/></item>
<item id="כתום:noun" undotted="כתום"><noun gender="masculine" plural="im"/></item>
<item id="כתיב:noun" undotted="כתיב"><noun gender="masculine" plural="im"/></item>
<item id="כתיבה:noun" undotted="כתיבה"><noun gender="feminine" plural="wt"/></item>
<item id="כתישה:noun" undotted="כתישה"><noun gender="feminine" plural="wt"/></item>
<item id="כתית:noun" undotted="כתית"><noun gender="feminine" plural="wt"/></item>
<item id="כתם:noun" undotted="כתם"><noun gender="masculine" plural="im"/></item>
<item id="כתף:noun" undotted="כתף"><noun gender="feminine" plural="iim"/></item>
<item id="כתר:noun" undotted="כתר"><noun gender="masculine" plural="im"/></item>
<item id="לאגר:noun" undotted="לאגר"><noun gender="masculine" plural="im"/></item>
<item id="לאדינו:noun" undotted="לאדינו" spellings="לדינו"><noun gender="feminine" plural="none" possessive="false"/></item>
<item id="לאוטה:noun" undotted="לאוטה"><noun gender="feminine" plural="wt"/></item>
<item id="לאום:noun" undotted="לאום"><noun gender="masculine" plural="im"/></item>
<item id="לאומיות:noun" undotted="לאומיות"><noun gender="feminine" plural="none"/></item>
<item id="לאומן:noun" undotted="לאומן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לאומנות:noun" undotted="לאומנות"><noun gender="feminine" plural="wt"/></item>
<item id="לאות:noun" undotted="לאות"><noun gender="feminine" plural="none"/></item>
<item id="לאמה:noun" undotted="לאמה"><noun gender="feminine" plural="wt"/></item>
<item id="לאפה:noun" undotted="לאפה"><noun gender="feminine" plural="wt"/></item>
<item id="לארד:noun" undotted="לארד"><noun gender="masculine" plural="im"/></item>
<item id="לב:noun" undotted="לב"><noun gender="masculine" plural="לבבות wt" inflectionBase="ליב"/></item>
<item id="לבב:noun" undotted="לבב"><noun gender="masculine" plural="im"/></item>
<item id="לבביות:noun" undotted="לבביות"><noun gender="feminine" plural="none"/></item>
<item id="לבה:noun" undotted="לבה"><noun gender="feminine" plural="wt"/></item>
<item id="לבונה:noun" undotted="לבונה"><noun gender="feminine" plural="none"/></item>
<item id="לבוש:noun" undotted="לבוש"><noun gender="masculine" plural="im"/></item>
<item id="לבט:noun" undotted="לבט"><noun gender="masculine" plural="im"/></item>
<item id="לבטים:noun" undotted="לבטים"><noun gender="masculine" number="plural"/></item>
<item id="לביא:noun" undotted="לביא"><noun gender="masculine" plural="im"/></item>
<item id="לביאה:noun" undotted="לביאה"><noun gender="feminine" plural="wt"/></item>
<item id="לביבה:noun" undotted="לביבה"><noun gender="feminine" plural="wt"/></item>
<item id="לבירינת:noun" undotted="לבירינת"><noun gender="masculine" plural="im"/></item>
<item id="לבישה:noun" undotted="לבישה"><noun gender="feminine" plural="wt"/></item>
<item id="לבלב:noun" undotted="לבלב"><noun gender="masculine" plural="none"/></item>
<item id="לבלר:noun" undotted="לבלר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לבן:noun" undotted="לבן"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="לבנדר:noun" undotted="לבנדר"><noun gender="masculine" plural="none"/></item>
<item id="לבנה:noun" undotted="לבנה"><noun gender="feminine" plural="im"/></item>
<item id="לבנוני:noun" undotted="לבנוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="לבקן:noun" undotted="לבקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לבקנות:noun" undotted="לבקנות"><noun gender="feminine" plural="none"/></item>
<item id="לברדור:noun" undotted="לברדור"><noun gender="masculine" plural="im"/></item>
<item id="לגו:noun" undotted="לגו"><noun gender="masculine" plural="none"/></item>
<item id="לגונה:noun" undotted="לגונה"><noun gender="feminine" plural="wt"/></item>
<item id="לגיון:noun" undotted="לגיון" spellings="ליגיון"><noun gender="masculine" plural="wt"/></item>
<item id="לגיונר:noun" undotted="לגיונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לגיטימיות:noun" undotted="לגיטימיות"><noun gender="feminine" plural="none"/></item>
<item id="לגיטימציה:noun" undotted="לגיטימציה"><noun gender="feminine" plural="none"/></item>
<item id="לגימה:noun" undotted="לגימה"><noun gender="feminine" plural="wt"/></item>
<item id="לגלוג:noun" undotted="לגלוג"><noun gender="masculine" plural="im"/></item>
<item id="לגליזציה:noun" undotted="לגליזציה"><noun gender="feminine" plural="none"/></item>
<item id="להב:noun" undotted="להב"><noun gender="masculine" plural="im"/></item>
<item id="להבה:noun" undotted="להבה"><noun gender="feminine" plural="wt"/></item>
<item id="להג:noun" undotted="להג"><noun gender="masculine" plural="im"/></item>
<item id="להט:noun" undotted="להט"><noun gender="masculine" plural="im"/></item>
<item id="להטוט:noun" undotted="להטוט"><noun gender="masculine" plural="im"/></item>
<item id="להטוטן:noun" undotted="להטוטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="להטוטנות:noun" undotted="להטוטנות"><noun gender="feminine" plural="none"/></item>
<item id="להיט:noun" undotted="להיט"><noun gender="masculine" plural="im"/></item>
<item id="להיטות:noun" undotted="להיטות"><noun gender="feminine" plural="none"/></item>
<item id="להק:noun" undotted="להק"><noun gender="masculine" plural="im"/></item>
<item id="להקה:noun" undotted="להקה"><noun gender="feminine" plural="wt"/></item>
<item id="לובוטומיה:noun" undotted="לובוטומיה"><noun gender="feminine" plural="none"/></item>
<item id="לובי:noun" undotted="לובי"><noun gender="masculine" plural="none"/></item>
<item id="לוביסט:noun" undotted="לוביסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לובן:noun" undotted="לובן"><noun gender="masculine" plural="none"/></item>
<item id="לובסטר:noun" undotted="לובסטר"><noun gender="masculine" plural="im"/></item>
<item id="לוג:noun" undotted="לוג"><noun gender="masculine" plural="im"/></item>
<item id="לוגו:noun" undotted="לוגו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="לוגוס:noun" undotted="לוגוס"><noun gender="masculine" plural="im"/></item>
<item id="לוגותרפיה:noun" undotted="לוגותרפיה"><noun gender="feminine" plural="none"/></item>
<item id="לוגיסטיקה:noun" undotted="לוגיסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="לוגיקה:noun" undotted="לוגיקה"><noun gender="feminine" plural="wt"/></item>
<item id="לוגריתם:noun" undotted="לוגריתם"><noun gender="masculine" plural="im"/></item>
<item id="לוואי:noun" undotted="לוואי"><noun gender="masculine" plural="none"/></item>
<item id="לווה:noun" undotted="לווה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="לוויה:noun" undotted="לוויה" spellings="לוייה לווייה"><noun gender="feminine" plural="wt"/></item>
<item id="לוויין:noun" undotted="לוויין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לוויתן:noun" undotted="לוויתן" spellings="לווייתן"><noun gender="masculine" plural="im"/></item>
<item id="לוז:noun" undotted="לוז"><noun gender="masculine" plural="im"/></item>
<item id="לוזר:noun" undotted="לוזר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לוח:noun" undotted="לוח"><noun gender="masculine" plural="wt"/></item>
<item id="לוחית:noun" undotted="לוחית"><noun gender="feminine" plural="wt"/></item>
<item id="לוחם:noun" undotted="לוחם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="לוחמה:noun" undotted="לוחמה"><noun gender="feminine" plural="wt"/></item>
<item id="לוחמנות:noun" undotted="לוחמנות"><noun gender="feminine" plural="none"/></item>
<item id="לוט:noun" undotted="לוט"><noun gender="masculine" plural="im"/></item>
<item id="לוטו:noun" undotted="לוטו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="לוטוס:noun" undotted="לוטוס"><noun gender="masculine" plural="none"/></item>
<item id="לוטם:noun" undotted="לוטם"><noun gender="masculine" plural="none"/></item>
<item id="לוטננט:noun" undotted="לוטננט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לוטרה:noun" undotted="לוטרה"><noun gender="feminine" plural="wt"/></item>
<item id="לויאליות:noun" undotted="לויאליות"><noun gender="feminine" plural="none"/></item>
<item id="לוכד:noun" undotted="לוכד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="לוכסן:noun" undotted="לוכסן"><noun gender="masculine" plural="im"/></item>
<item id="לול:noun" undotted="לול"><noun gender="masculine" plural="im"/></item>
<item id="לולאה:noun" undotted="לולאה"><noun gender="feminine" plural="wt"/></item>
<item id="לולב:noun" undotted="לולב"><noun gender="masculine" plural="im"/></item>
<item id="לוליין:noun" undotted="לוליין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לולין:noun" undotted="לולין"><noun gender="masculine" plural="none"/></item>
<item id="לולן:noun" undotted="לולן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לומד:noun" undotted="לומד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="לומדה:noun" undotted="לומדה"><noun gender="feminine" plural="wt"/></item>
<item id="לוע:noun" undotted="לוע"><noun gender="masculine" plural="im"/></item>
<item id="לועזיות:noun" undotted="לועזיות"><noun gender="feminine" plural="none"/></item>
<item id="לועזית:noun" undotted="לועזית"><noun gender="feminine" plural="none"/></item>
<item id="לופ:noun" undotted="לופ"><noun gender="masculine" plural="im"/></item>
<item id="לוקוס:noun" undotted="לוקוס"><noun gender="masculine" plural="im"/></item>
<item id="לוקליזציה:noun" undotted="לוקליזציה"><noun gender="feminine" plural="none"/></item>
<item id="לוקמיה:noun" undotted="לוקמיה"><noun gender="feminine" plural="none"/></item>
<item id="לוקסוס:noun" undotted="לוקסוס"><noun gender="masculine" plural="im"/></item>
<item id="לוקש:noun" undotted="לוקש"><noun gender="masculine" plural="im"/></item>
<item id="לורד:noun" undotted="לורד"><noun gender="masculine" plural="im"/></item>
<item id="לזות:noun" undotted="לזות"><noun gender="feminine" plural="none"/></item>
<item id="לזניה:noun" undotted="לזניה"><noun gender="feminine" plural="wt"/></item>
<item id="לחוח:noun" undotted="לחוח"><noun gender="masculine" plural="im"/></item>
<item id="לחות:noun" undotted="לחות"><noun gender="feminine" plural="wt"/></item>
<item id="לחי:noun" undotted="לחי"><noun gender="feminine" plural="לחיים"/></item>
<item id="לחימה:noun" undotted="לחימה"><noun gender="feminine" plural="wt"/></item>
<item id="לחיצה:noun" undotted="לחיצה"><noun gender="feminine" plural="wt"/></item>
<item id="לחישה:noun" undotted="לחישה"><noun gender="feminine" plural="wt"/></item>
<item id="לחלוחית:noun" undotted="לחלוחית"><noun gender="feminine" plural="wt"/></item>
<item id="לחם:noun" undotted="לחם"><noun gender="masculine" plural="im"/></item>
<item id="לחמנייה:noun" undotted="לחמנייה"><noun gender="feminine" plural="wt"/></item>
<item id="לחן:noun" undotted="לחן"><noun gender="masculine" plural="im"/></item>
<item id="לחץ:noun" undotted="לחץ"><noun gender="masculine" plural="im"/></item>
<item id="לחצן:noun" undotted="לחצן"><noun gender="masculine" plural="im"/></item>
<item id="לחש:noun" undotted="לחש"><noun gender="masculine" plural="im"/></item>
<item id="לטאה:noun" undotted="לטאה"><noun gender="feminine" plural="wt"/></item>
<item id="לטינית:noun" undotted="לטינית"><noun gender="feminine" plural="none"/></item>
<item id="לטקס:noun" undotted="לטקס"><noun gender="masculine" plural="none"/></item>
<item id="ליבה:noun" undotted="ליבה"><noun gender="feminine" plural="wt"/></item>
<item id="ליבון:noun" undotted="ליבון"><noun gender="masculine" plural="none"/></item>
<item id="ליבידו:noun" undotted="ליבידו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="ליברה:noun" undotted="ליברה"><noun gender="feminine" plural="wt"/></item>
<item id="ליברל:noun" undotted="ליברל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ליברליזם:noun" undotted="ליברליזם"><noun gender="masculine" plural="none"/></item>
<item id="ליברליזציה:noun" undotted="ליברליזציה"><noun gender="feminine" plural="none"/></item>
<item id="ליגה:noun" undotted="ליגה"><noun gender="feminine" plural="wt"/></item>
<item id="לידה:noun" undotted="לידה"><noun gender="feminine" plural="wt"/></item>
<item id="ליהוק:noun" undotted="ליהוק"><noun gender="masculine" plural="im"/></item>
<item id="ליווי:noun" undotted="ליווי"><noun gender="masculine" plural="im"/></item>
<item id="ליחה:noun" undotted="ליחה"><noun gender="feminine" plural="wt"/></item>
<item id="ליטאי:noun" undotted="ליטאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ליטוף:noun" undotted="ליטוף"><noun gender="masculine" plural="im"/></item>
<item id="ליטורגיה:noun" undotted="ליטורגיה"><noun gender="feminine" plural="wt"/></item>
<item id="ליטוש:noun" undotted="ליטוש"><noun gender="masculine" plural="im"/></item>
<item id="ליטיגציה:noun" undotted="ליטיגציה"><noun gender="feminine" plural="wt"/></item>
<item id="ליטר:noun" undotted="ליטר"><noun gender="masculine" plural="im"/></item>
<item id="ליטרה:noun" undotted="ליטרה"><noun gender="feminine" plural="wt"/></item>
<item id="לייבל:noun" undotted="לייבל"><noun gender="masculine" plural="im"/></item>
<item id="לייזר:noun" undotted="לייזר"><noun gender="masculine" plural="im"/></item>
<item id="לייק:noun" undotted="לייק"><noun gender="masculine" plural="im"/></item>
<item id="ליכוד:noun" undotted="ליכוד"><noun gender="masculine" plural="none"/></item>
<item id="ליכודניק:noun" undotted="ליכודניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ליל:noun" undotted="ליל"><noun gender="masculine" plural="wt"/></item>
<item id="לילה:noun" undotted="לילה"><noun gender="masculine" plural="wt" construct="ליל"/></item>
<item id="לילית:noun" undotted="לילית"><noun gender="feminine" plural="wt"/></item>
<item id="לילך:noun" undotted="לילך"><noun gender="masculine" plural="none"/></item>
<item id="לימוד:noun" undotted="לימוד"><noun gender="masculine" plural="im"/></item>
<item id="לימודים:noun" undotted="לימודים"><noun gender="masculine" number="plural"/></item>
<item id="לימוזינה:noun" undotted="לימוזינה"><noun gender="feminine" plural="wt"/></item>
<item id="לימון:noun" undotted="לימון"><noun gender="masculine" plural="im"/></item>
<item id="לימונדה:noun" undotted="לימונדה"><noun gender="feminine" plural="wt"/></item>
<item id="לימונית:noun" undotted="לימונית"><noun gender="feminine" plural="wt"/></item>
<item id="לימונצ'לו:noun" undotted="לימונצ'לו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="לימפה:noun" undotted="לימפה"><noun gender="feminine" plural="none"/></item>
<item id="לימפומה:noun" undotted="לימפומה"><noun gender="feminine" plural="wt"/></item>
<item id="לימפוציט:noun" undotted="לימפוציט"><noun gender="masculine" plural="im"/></item>
<item id="לינגוויסטיקה:noun" undotted="לינגוויסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="לינה:noun" undotted="לינה"><noun gender="feminine" plural="wt"/></item>
<item id="לינץ':noun" undotted="לינץ'"><noun gender="masculine" plural="im"/></item>
<item id="לינק:noun" undotted="לינק"><noun gender="masculine" plural="im"/></item>
<item id="ליסינג:noun" undotted="ליסינג"><noun gender="masculine" plural="none"/></item>
<item id="ליפוף:noun" undotted="ליפוף"><noun gender="masculine" plural="im"/></item>
<item id="ליפופרוטאין:noun" undotted="ליפופרוטאין"><noun gender="masculine" plural="im"/></item>
<item id="ליפסטיק:noun" undotted="ליפסטיק"><noun gender="masculine" plural="im"/></item>
<item id="ליצ'י:noun" undotted="ליצ'י"><noun gender="masculine" plural="none"/></item>
<item id="ליצן:noun" undotted="ליצן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ליצנות:noun" undotted="ליצנות"><noun gender="feminine" plural="none"/></item>
<item id="ליקוט:noun" undotted="ליקוט"><noun gender="masculine" plural="im"/></item>
<item id="ליקוי:noun" undotted="ליקוי"><noun gender="masculine" plural="im"/></item>
<item id="ליקופן:noun" undotted="ליקופן"><noun gender="masculine" plural="im"/></item>
<item id="ליקוק:noun" undotted="ליקוק"><noun gender="masculine" plural="im"/></item>
<item id="ליקר:noun" undotted="ליקר"><noun gender="masculine" plural="im"/></item>
<item id="לירה:noun" undotted="לירה"><noun gender="feminine" plural="wt"/></item>
<item id="ליריקה:noun" undotted="ליריקה"><noun gender="feminine" plural="wt"/></item>
<item id="לישה:noun" undotted="לישה"><noun gender="feminine" plural="wt"/></item>
<item id="לישמניה:noun" undotted="לישמניה"><noun gender="feminine" plural="wt"/></item>
<item id="ליתוגרפיה:noun" undotted="ליתוגרפיה" spellings="ליטוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="ליתיום:noun" undotted="ליתיום"><noun gender="masculine" plural="none"/></item>
<item id="לכידה:noun" undotted="לכידה"><noun gender="feminine" plural="wt"/></item>
<item id="לכלוך:noun" undotted="לכלוך"><noun gender="masculine" plural="im"/></item>
<item id="לכת:noun" undotted="לכת"><noun gender="feminine" plural="none"/></item>
<item id="למדן:noun" undotted="למדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="למדנות:noun" undotted="למדנות"><noun gender="feminine" plural="none"/></item>
<item id="למידה:noun" undotted="למידה"><noun gender="feminine" plural="wt"/></item>
<item id="למינציה:noun" undotted="למינציה"><noun gender="feminine" plural="wt"/></item>
<item id="לניניזם:noun" undotted="לניניזם"><noun gender="masculine" plural="none"/></item>
<item id="לסטים:noun" undotted="לסטים"><noun gender="masculine" number="plural"/></item>
<item id="לסת:noun" undotted="לסת"><noun gender="feminine" plural="לסתות"/></item>
<item id="לעג:noun" undotted="לעג"><noun gender="masculine" plural="none"/></item>
<item id="לעז:noun" undotted="לעז"><noun gender="masculine" plural="im"/></item>
<item id="לעיסה:noun" undotted="לעיסה"><noun gender="feminine" plural="wt"/></item>
<item id="לענה:noun" undotted="לענה"><noun gender="feminine" plural="wt"/></item>
<item id="לפטופ:noun" undotted="לפטופ"><noun gender="masculine" plural="im"/></item>
<item id="לפיד:noun" undotted="לפיד"><noun gender="masculine" plural="im"/></item>
<item id="לפיתה:noun" undotted="לפיתה"><noun gender="feminine" plural="wt"/></item>
<item id="לפלף:noun" undotted="לפלף"><noun gender="masculine" plural="im"/></item>
<item id="לפרוסקופיה:noun" undotted="לפרוסקופיה"><noun gender="feminine" plural="wt"/></item>
<item id="לפת:noun" undotted="לפת"><noun gender="feminine" plural="wt"/></item>
<item id="לפתן:noun" undotted="לפתן"><noun gender="masculine" plural="im"/></item>
<item id="לץ:noun" undotted="לץ"><noun gender="masculine" plural="im"/></item>
<item id="לק:noun" undotted="לק"><noun gender="masculine" plural="im"/></item>
<item id="לקוח:noun" undotted="לקוח"><noun gender="masculine" plural="wt" feminine="h"/></item>
<item id="לקות:noun" undotted="לקות"><noun gender="feminine" plural="wt"/></item>
<item id="לקח:noun" undotted="לקח"><noun gender="masculine" plural="im"/></item>
<item id="לקט:noun" undotted="לקט"><noun gender="masculine" plural="im"/></item>
<item id="לקטוז:noun" undotted="לקטוז"><noun gender="masculine" plural="none"/></item>
<item id="לקיחה:noun" undotted="לקיחה"><noun gender="feminine" plural="wt"/></item>
<item id="לקמוס:noun" undotted="לקמוס"><noun gender="masculine" plural="none"/></item>
<item id="לקסיקון:noun" undotted="לקסיקון" spellings="לכסיקון"><noun gender="masculine" plural="im"/></item>
<item id="לקקן:noun" undotted="לקקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="לשד:noun" undotted="לשד"><noun gender="masculine" plural="wt"/></item>
<item id="לשון:noun" undotted="לשון"><noun gender="feminine" plural="wt"/></item>
<item id="לשונאי:noun" undotted="לשונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="לשונית:noun" undotted="לשונית"><noun gender="feminine" plural="wt"/></item>
<item id="לשכה:noun" undotted="לשכה"><noun gender="feminine" plural="wt"/></item>
<item id="לשלשת:noun" undotted="לשלשת"><noun gender="feminine" plural="wt"/></item>
<item id="מאבטח:noun" undotted="מאבטח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאבק:noun" undotted="מאבק"><noun gender="masculine" plural="im"/></item>
<item id="מאגמה:noun" undotted="מאגמה"><noun gender="feminine" plural="wt"/></item>
<item id="מאגר:noun" undotted="מאגר"><noun gender="masculine" plural="im"/></item>
<item id="מאה:noun" undotted="מאה"><noun gender="feminine" plural="wt"/></item>
<item id="מאהב:noun" undotted="מאהב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאהל:noun" undotted="מאהל"><noun gender="masculine" plural="im"/></item>
<item id="מאואיזם:noun" undotted="מאואיזם"><noun gender="masculine" plural="none"/></item>
<item id="מאובחן:noun" undotted="מאובחן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאוויים:noun" undotted="מאוויים"><noun gender="masculine" number="plural"/></item>
<item id="מאוורר:noun" undotted="מאוורר"><noun gender="masculine" plural="im"/></item>
<item id="מאוזוליאום:noun" undotted="מאוזוליאום"><noun gender="masculine" plural="im"/></item>
<item id="מאומת:noun" undotted="מאומת"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאור:noun" undotted="מאור"><noun gender="masculine" plural="wt"/></item>
<item id="מאורה:noun" undotted="מאורה"><noun gender="feminine" plural="wt"/></item>
<item id="מאורע:noun" undotted="מאורע"><noun gender="masculine" plural="wt"/></item>
<item id="מאושפז:noun" undotted="מאושפז"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאזין:noun" undotted="מאזין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מאזן:noun" undotted="מאזן"><noun gender="masculine" plural="im"/></item>
<item id="מאזניים:noun" undotted="מאזניים"><noun gender="masculine" number="dual"/></item>
<item id="מאחז:noun" undotted="מאחז"><noun gender="masculine" plural="im"/></item>
<item id="מאייד:noun" undotted="מאייד"><noun gender="masculine" plural="im"/></item>
<item id="מאייר:noun" undotted="מאייר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאיץ:noun" undotted="מאיץ"><noun gender="masculine" plural="im"/></item>
<item id="מאכל:noun" undotted="מאכל"><noun gender="masculine" plural="im"/></item>
<item id="מאכלת:noun" undotted="מאכלת"><noun gender="feminine" plural="wt"/></item>
<item id="מאכער:noun" undotted="מאכער" spellings="מאכר"><noun gender="masculine" plural="im"/></item>
<item id="מאלף:noun" undotted="מאלף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאמין:noun" undotted="מאמין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מאמן:noun" undotted="מאמן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאמץ:noun" undotted="מאמץ"><noun gender="masculine" plural="im"/></item>
<item id="מאמר:noun" undotted="מאמר"><noun gender="masculine" plural="im"/></item>
<item id="מאניה:noun" undotted="מאניה"><noun gender="feminine" plural="wt"/></item>
<item id="מאסדר:noun" undotted="מאסדר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאסטר:noun" undotted="מאסטר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מאסטרו:noun" undotted="מאסטרו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="מאסף:noun" undotted="מאסף"><noun gender="masculine" plural="im"/></item>
<item id="מאסר:noun" undotted="מאסר"><noun gender="masculine" plural="im"/></item>
<item id="מאפה:noun" undotted="מאפה"><noun gender="masculine" plural="im"/></item>
<item id="מאפיה:noun" undotted="מאפיה"><noun gender="feminine" plural="wt"/></item>
<item id="מאפיונר:noun" undotted="מאפיונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מאפייה:noun" undotted="מאפייה"><noun gender="feminine" plural="wt"/></item>
<item id="מאפיין:noun" undotted="מאפיין"><noun gender="masculine" plural="im"/></item>
<item id="מאפליה:noun" undotted="מאפליה"><noun gender="feminine" plural="wt"/></item>
<item id="מאפר:noun" undotted="מאפר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מאפרה:noun" undotted="מאפרה"><noun gender="feminine" plural="wt"/></item>
<item id="מאצ'ו:noun" undotted="מאצ'ו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="מאציל:noun" undotted="מאציל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מארב:noun" undotted="מארב"><noun gender="masculine" plural="im"/></item>
<item id="מארג:noun" undotted="מארג"><noun gender="masculine" plural="im"/></item>
<item id="מארגן:noun" undotted="מארגן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מארה:noun" undotted="מארה"><noun gender="feminine" plural="wt"/></item>
<item id="מארז:noun" undotted="מארז"><noun gender="masculine" plural="im"/></item>
<item id="מארח:noun" undotted="מארח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מארש:noun" undotted="מארש"><noun gender="masculine" plural="im"/></item>
<item id="מבדוק:noun" undotted="מבדוק"><noun gender="masculine" plural="im"/></item>
<item id="מבדק:noun" undotted="מבדק"><noun gender="masculine" plural="im"/></item>
<item id="מבוא:noun" undotted="מבוא"><noun gender="masculine" plural="wt"/></item>
<item id="מבואה:noun" undotted="מבואה"><noun gender="feminine" plural="wt"/></item>
<item id="מבוגר:noun" undotted="מבוגר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מבוטח:noun" undotted="מבוטח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מבוי:noun" undotted="מבוי"><noun gender="masculine" plural="im"/></item>
<item id="מבוך:noun" undotted="מבוך"><noun gender="masculine" plural="im"/></item>
<item id="מבוכה:noun" undotted="מבוכה"><noun gender="feminine" plural="wt"/></item>
<item id="מבול:noun" undotted="מבול"><noun gender="masculine" plural="im"/></item>
<item id="מבושים:noun" undotted="מבושים"><noun gender="masculine" number="plural"/></item>
<item id="מבזק:noun" undotted="מבזק"><noun gender="masculine" plural="im"/></item>
<item id="מבחן:noun" undotted="מבחן"><noun gender="masculine" plural="im"/></item>
<item id="מבחנה:noun" undotted="מבחנה"><noun gender="feminine" plural="wt"/></item>
<item id="מבחר:noun" undotted="מבחר"><noun gender="masculine" plural="im"/></item>
<item id="מבט:noun" undotted="מבט"><noun gender="masculine" plural="im"/></item>
<item id="מבטא:noun" undotted="מבטא"><noun gender="masculine" plural="im"/></item>
<item id="מבטח:noun" undotted="מבטח"><noun gender="masculine" plural="im"/></item>
<item id="מבלה:noun" undotted="מבלה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מבנה:noun" undotted="מבנה"><noun gender="masculine" plural="im"/></item>
<item id="מבע:noun" undotted="מבע"><noun gender="masculine" plural="im"/></item>
<item id="מבער:noun" undotted="מבער"><noun gender="masculine" plural="im"/></item>
<item id="מבצע:noun" undotted="מבצע"><noun gender="masculine" plural="im"/></item>
<item id="מבצר:noun" undotted="מבצר"><noun gender="masculine" plural="im"/></item>
<item id="מבקר:noun" undotted="מבקר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מבקש:noun" undotted="מבקש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מברג:noun" undotted="מברג"><noun gender="masculine" plural="im"/></item>
<item id="מבריח:noun" undotted="מבריח"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מברק:noun" undotted="מברק"><noun gender="masculine" plural="im"/></item>
<item id="מברשת:noun" undotted="מברשת"><noun gender="feminine" plural="wt"/></item>
<item id="מבשלה:noun" undotted="מבשלה"><noun gender="feminine" plural="wt"/></item>
<item id="מבשר:noun" undotted="מבשר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מג'דרה:noun" undotted="מג'דרה"><noun gender="feminine" plural="wt"/></item>
<item id="מג'לס:noun" undotted="מג'לס"><noun gender="masculine" plural="im"/></item>
<item id="מגב:noun" undotted="מגב"><noun gender="masculine" plural="im"/></item>
<item id="מגבון:noun" undotted="מגבון"><noun gender="masculine" plural="im"/></item>
<item id="מגבית:noun" undotted="מגבית"><noun gender="feminine" plural="wt"/></item>
<item id="מגבלה:noun" undotted="מגבלה"><noun gender="feminine" plural="wt"/></item>
<item id="מגבעת:noun" undotted="מגבעת"><noun gender="feminine" plural="wt"/></item>
<item id="מגבר:noun" undotted="מגבר"><noun gender="masculine" plural="im"/></item>
<item id="מגבת:noun" undotted="מגבת"><noun gender="feminine" plural="wt"/></item>
<item id="מגדל:noun" undotted="מגדל"><noun gender="masculine" plural="im"/></item>
<item id="מגדלור:noun" undotted="מגדלור"><noun gender="masculine" plural="im"/></item>
<item id="מגדר:noun" undotted="מגדר"><noun gender="masculine" plural="im"/></item>
<item id="מגהץ:noun" undotted="מגהץ"><noun gender="masculine" plural="im"/></item>
<item id="מגוון:noun" undotted="מגוון"><noun gender="masculine" plural="im"/></item>
<item id="מגויס:noun" undotted="מגויס" spellings="מגוייס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מגורים:noun" undotted="מגורים"><noun gender="masculine" number="plural"/></item>
<item id="מגורש:noun" undotted="מגורש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מגזין:noun" undotted="מגזין"><noun gender="masculine" plural="im"/></item>
<item id="מגזר:noun" undotted="מגזר"><noun gender="masculine" plural="im"/></item>
<item id="מגיד:noun" undotted="מגיד"><noun gender="masculine" plural="im"/></item>
<item id="מגיה:noun" undotted="מגיה" spellings="מאגיה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מגייס:noun" undotted="מגייס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מגילה:noun" undotted="מגילה"><noun gender="feminine" plural="wt"/></item>
<item id="מגיסטר:noun" undotted="מגיסטר"><noun gender="masculine" plural="im"/></item>
<item id="מגירה:noun" undotted="מגירה" spellings="מגרה"><noun gender="feminine" plural="wt"/></item>
<item id="מגיש:noun" undotted="מגיש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מגל:noun" undotted="מגל"><noun gender="masculine" plural="im"/></item>
<item id="מגלב:noun" undotted="מגלב"><noun gender="masculine" plural="im"/></item>
<item id="מגלית:noun" undotted="מגלית"><noun gender="feminine" plural="wt"/></item>
<item id="מגלש:noun" undotted="מגלש"><noun gender="masculine" plural="im"/></item>
<item id="מגלשה:noun" undotted="מגלשה"><noun gender="feminine" plural="wt"/></item>
<item id="מגלשיים:noun" undotted="מגלשיים"><noun gender="masculine" number="dual"/></item>
<item id="מגמה:noun" undotted="מגמה"><noun gender="feminine" plural="wt"/></item>
<item id="מגן:noun" undotted="מגן"><noun gender="masculine" plural="im מגינים"/></item>
<item id="מגן:noun:2" undotted="מגן"><noun gender="masculine" plural="im מגינים" feminine="מגינה"/></item>
<item id="מגנוליה:noun" undotted="מגנוליה"><noun gender="feminine" plural="wt"/></item>
<item id="מגנזיום:noun" undotted="מגנזיום"><noun gender="masculine" plural="none"/></item>
<item id="מגנט:noun" undotted="מגנט"><noun gender="masculine" plural="im"/></item>
<item id="מגנטומטר:noun" undotted="מגנטומטר"><noun gender="masculine" plural="im"/></item>
<item id="מגנטיות:noun" undotted="מגנטיות"><noun gender="feminine" plural="none"/></item>
<item id="מגנן:noun" undotted="מגנן"><noun gender="masculine" plural="im"/></item>
<item id="מגננה:noun" undotted="מגננה"><noun gender="feminine" plural="wt"/></item>
<item id="מגע:noun" undotted="מגע"><noun gender="masculine" plural="im"/></item>
<item id="מגף:noun" undotted="מגף"><noun gender="masculine" plural="iim"/></item>
<item id="מגפה:noun" undotted="מגפה" spellings="מגיפה"><noun gender="feminine" plural="wt"/></item>
<item id="מגפון:noun" undotted="מגפון" spellings="מגאפון"><noun gender="masculine" plural="im"/></item>
<item id="מגפיים:noun" undotted="מגפיים"><noun gender="masculine" number="dual"/></item>
<item id="מגרסה:noun" undotted="מגרסה"><noun gender="feminine" plural="wt"/></item>
<item id="מגרעה:noun" undotted="מגרעה"><noun gender="feminine" plural="wt"/></item>
<item id="מגרעת:noun" undotted="מגרעת"><noun gender="feminine" plural="wt"/></item>
<item id="מגרפה:noun" undotted="מגרפה"><noun gender="feminine" plural="wt"/></item>
<item id="מגררת:noun" undotted="מגררת"><noun gender="feminine" plural="wt"/></item>
<item id="מגרש:noun" undotted="מגרש"><noun gender="masculine" plural="im"/></item>
<item id="מגש:noun" undotted="מגש"><noun gender="masculine" plural="im"/></item>
<item id="מגשר:noun" undotted="מגשר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מד:noun" undotted="מד"><noun gender="masculine" plural="im"/></item>
<item id="מדבב:noun" undotted="מדבב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מדביר:noun" undotted="מדביר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מדבקה:noun" undotted="מדבקה"><noun gender="feminine" plural="wt"/></item>
<item id="מדבר:noun" undotted="מדבר"><noun gender="masculine" plural="im"/></item>
<item id="מדגה:noun" undotted="מדגה"><noun gender="masculine" plural="im"/></item>
<item id="מדגם:noun" undotted="מדגם"><noun gender="masculine" plural="im"/></item>
<item id="מדגרה:noun" undotted="מדגרה"><noun gender="feminine" plural="wt"/></item>
<item id="מדד:noun" undotted="מדד"><noun gender="masculine" plural="im"/></item>
<item id="מדובב:noun" undotted="מדובב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מדוזה:noun" undotted="מדוזה"><noun gender="feminine" plural="wt"/></item>
<item id="מדוכה:noun" undotted="מדוכה"><noun gender="feminine" plural="wt"/></item>
<item id="מדון:noun" undotted="מדון"><noun gender="masculine" plural="im"/></item>
<item id="מדור:noun" undotted="מדור"><noun gender="masculine" plural="im"/></item>
<item id="מדורג:noun" undotted="מדורג"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מדורה:noun" undotted="מדורה"><noun gender="feminine" plural="wt"/></item>
<item id="מדחום:noun" undotted="מדחום"><noun gender="masculine" plural="im"/></item>
<item id="מדחן:noun" undotted="מדחן"><noun gender="masculine" plural="im"/></item>
<item id="מדחס:noun" undotted="מדחס"><noun gender="masculine" plural="im"/></item>
<item id="מדחף:noun" undotted="מדחף"><noun gender="masculine" plural="im"/></item>
<item id="מדידה:noun" undotted="מדידה"><noun gender="feminine" plural="wt"/></item>
<item id="מדיה:noun" undotted="מדיה"><noun gender="feminine" plural="wt"/></item>
<item id="מדיום:noun" undotted="מדיום"><noun gender="masculine" plural="im"/></item>
<item id="מדיח:noun" undotted="מדיח"><noun gender="masculine" plural="im"/></item>
<item id="מדיטציה:noun" undotted="מדיטציה"><noun gender="feminine" plural="wt"/></item>
<item id="מדים:noun" undotted="מדים"><noun gender="masculine" number="plural"/></item>
<item id="מדינאי:noun" undotted="מדינאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מדינה:noun" undotted="מדינה"><noun gender="feminine" plural="wt"/></item>
<item id="מדיניות:noun" undotted="מדיניות"><noun gender="feminine" plural="wt"/></item>
<item id="מדליה:noun" undotted="מדליה"><noun gender="feminine" plural="wt"/></item>
<item id="מדליון:noun" undotted="מדליון"><noun gender="masculine" plural="im"/></item>
<item id="מדליסט:noun" undotted="מדליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מדליף:noun" undotted="מדליף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מדלל:noun" undotted="מדלל"><noun gender="masculine" plural="im"/></item>
<item id="מדמנה:noun" undotted="מדמנה"><noun gender="feminine" plural="wt"/></item>
<item id="מדע:noun" undotted="מדע"><noun gender="masculine" plural="im"/></item>
<item id="מדען:noun" undotted="מדען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מדף:noun" undotted="מדף"><noun gender="masculine" plural="im"/></item>
<item id="מדפסת:noun" undotted="מדפסת"><noun gender="feminine" plural="wt"/></item>
<item id="מדרג:noun" undotted="מדרג"><noun gender="masculine" plural="im"/></item>
<item id="מדרגה:noun" undotted="מדרגה"><noun gender="feminine" plural="wt"/></item>
<item id="מדרוג:noun" undotted="מדרוג"><noun gender="masculine" plural="im"/></item>
<item id="מדרון:noun" undotted="מדרון"><noun gender="masculine" plural="wt"/></item>
<item id="מדרחוב:noun" undotted="מדרחוב"><noun gender="masculine" plural="im"/></item>
<item id="מדריך:noun" undotted="מדריך"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מדרכה:noun" undotted="מדרכה"><noun gender="feminine" plural="wt"/></item>
<item id="מדרס:noun" undotted="מדרס"><noun gender="masculine" plural="im"/></item>
<item id="מדרסה:noun" undotted="מדרסה"><noun gender="feminine" plural="wt"/></item>
<item id="מדרש:noun" undotted="מדרש"><noun gender="masculine" plural="im"/></item>
<item id="מדרשה:noun" undotted="מדרשה"><noun gender="feminine" plural="wt"/></item>
<item id="מדשאה:noun" undotted="מדשאה"><noun gender="feminine" plural="wt"/></item>
<item id="מהגר:noun" undotted="מהגר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מהדורה:noun" undotted="מהדורה"><noun gender="feminine" plural="wt"/></item>
<item id="מהדק:noun" undotted="מהדק"><noun gender="masculine" plural="im"/></item>
<item id="מהדר:noun" undotted="מהדר"><noun gender="masculine" plural="im"/></item>
<item id="מהדרין:noun" undotted="מהדרין"><noun gender="masculine" number="plural"/></item>
<item id="מהומה:noun" undotted="מהומה"><noun gender="feminine" plural="wt"/></item>
<item id="מהות:noun" undotted="מהות"><noun gender="feminine" plural="wt"/></item>
<item id="מהותנות:noun" undotted="מהותנות"><noun gender="feminine" plural="none"/></item>
<item id="מהילה:noun" undotted="מהילה"><noun gender="feminine" plural="wt"/></item>
<item id="מהימנות:noun" undotted="מהימנות"><noun gender="feminine" plural="none"/></item>
<item id="מהירות:noun" undotted="מהירות"><noun gender="feminine" plural="wt"/></item>
<item id="מהלומה:noun" undotted="מהלומה"><noun gender="feminine" plural="wt"/></item>
<item id="מהלך:noun" undotted="מהלך"><noun gender="masculine" plural="im"/></item>
<item id="מהמורה:noun" undotted="מהמורה"><noun gender="feminine" plural="wt"/></item>
<item id="מהמר:noun" undotted="מהמר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מהנדס:noun" undotted="מהנדס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מהפך:noun" undotted="מהפך"><noun gender="masculine" plural="im"/></item>
<item id="מהפכה:noun" undotted="מהפכה" spellings="מהפיכה"><noun gender="feminine" plural="wt"/></item>
<item id="מהפכן:noun" undotted="מהפכן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מהפכנות:noun" undotted="מהפכנות"><noun gender="feminine" plural="none"/></item>
<item id="מהרג'ה:noun" undotted="מהרג'ה"><noun gender="masculine" plural="wt"/></item>
<item id="מהתלה:noun" undotted="מהתלה"><noun gender="feminine" plural="wt"/></item>
<item id="מואזין:noun" undotted="מואזין"><noun gender="masculine" plural="im"/></item>
<item id="מובאה:noun" undotted="מובאה"><noun gender="feminine" plural="wt"/></item>
<item id="מובהקות:noun" undotted="מובהקות"><noun gender="feminine" plural="none"/></item>
<item id="מובטל:noun" undotted="מובטל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מובייל:noun" undotted="מובייל"><noun gender="masculine" plural="none"/></item>
<item id="מוביל:noun" undotted="מוביל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מוביליות:noun" undotted="מוביליות"><noun gender="feminine" plural="none"/></item>
<item id="מובלעת:noun" undotted="מובלעת"><noun gender="feminine" plural="wt"/></item>
<item id="מובן:noun" undotted="מובן"><noun gender="masculine" plural="im"/></item>
<item id="מובנות:noun" undotted="מובנות"><noun gender="feminine" plural="none"/></item>
<item id="מוגבל:noun" undotted="מוגבל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוגבלות:noun" undotted="מוגבלות"><noun gender="feminine" plural="wt"/></item>
<item id="מוגל:noun" undotted="מוגל"><noun gender="masculine" plural="im"/></item>
<item id="מוגלה:noun" undotted="מוגלה"><noun gender="feminine" plural="wt"/></item>
<item id="מודד:noun" undotted="מודד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מודול:noun" undotted="מודול"><noun gender="masculine" plural="im"/></item>
<item id="מודולציה:noun" undotted="מודולציה"><noun gender="feminine" plural="wt"/></item>
<item id="מודולריות:noun" undotted="מודולריות"><noun gender="feminine" plural="none"/></item>
<item id="מודיע:noun" undotted="מודיע"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מודיעין:noun" undotted="מודיעין"><noun gender="masculine" plural="none"/></item>
<item id="מודל:noun" undotted="מודל"><noun gender="masculine" plural="im"/></item>
<item id="מודם:noun" undotted="מודם"><noun gender="masculine" plural="im"/></item>
<item id="מודעה:noun" undotted="מודעה"><noun gender="feminine" plural="wt"/></item>
<item id="מודעות:noun" undotted="מודעות"><noun gender="feminine" plural="none"/></item>
<item id="מודרנה:noun" undotted="מודרנה"><noun gender="feminine" plural="none"/></item>
<item id="מודרניות:noun" undotted="מודרניות"><noun gender="feminine" plural="none"/></item>
<item id="מודרניזם:noun" undotted="מודרניזם"><noun gender="masculine" plural="none"/></item>
<item id="מודרניזציה:noun" undotted="מודרניזציה"><noun gender="feminine" plural="none"/></item>
<item id="מודרניסט:noun" undotted="מודרניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מוהל:noun" undotted="מוהל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוות:noun" undotted="מוות"><noun gender="masculine" plural="none" construct="מות"/></item>
<item id="מוזאיקה:noun" undotted="מוזאיקה"><noun gender="feminine" plural="wt"/></item>
<item id="מוזג:noun" undotted="מוזג"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוזה:noun" undotted="מוזה"><noun gender="feminine" plural="wt"/></item>
<item id="מוזהר:noun" undotted="מוזהר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוזיאון:noun" undotted="מוזיאון" spellings="מוזאון"><noun gender="masculine" plural="im"/></item>
<item id="מוזיקאי:noun" undotted="מוזיקאי" spellings="מוסיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוזיקה:noun" undotted="מוזיקה" spellings="מוסיקה"><noun gender="feminine" plural="wt"/></item>
<item id="מוזיקולוג:noun" undotted="מוזיקולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מוזמן:noun" undotted="מוזמן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוזרות:noun" undotted="מוזרות"><noun gender="feminine" plural="wt"/></item>
<item id="מוח:noun" undotted="מוח" spellings="מח"><noun gender="masculine" plural="im wt"/></item>
<item id="מוחה:noun" undotted="מוחה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מוחיטו:noun" undotted="מוחיטו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="מוחין:noun" undotted="מוחין"><noun gender="masculine" number="plural"/></item>
<item id="מוט:noun" undotted="מוט"><noun gender="masculine" plural="wt"/></item>
<item id="מוטב:noun" undotted="מוטב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוטגן:noun" undotted="מוטגן"><noun gender="masculine" plural="im"/></item>
<item id="מוטה:noun" undotted="מוטה"><noun gender="feminine" plural="wt"/></item>
<item id="מוטוריקה:noun" undotted="מוטוריקה"><noun gender="feminine" plural="none"/></item>
<item id="מוטיב:noun" undotted="מוטיב"><noun gender="masculine" plural="im"/></item>
<item id="מוטיבציה:noun" undotted="מוטיבציה"><noun gender="feminine" plural="wt"/></item>
<item id="מוטנט:noun" undotted="מוטנט"><noun gender="masculine" plural="im"/></item>
<item id="מוטציה:noun" undotted="מוטציה"><noun gender="feminine" plural="wt"/></item>
<item id="מוך:noun" undotted="מוך"><noun gender="masculine" plural="im"/></item>
<item id="מוכנות:noun" undotted="מוכנות"><noun gender="feminine" plural="wt"/></item>
<item id="מוכס:noun" undotted="מוכס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוכר:noun" undotted="מוכר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מולדת:noun" undotted="מולדת"><noun gender="feminine" plural="wt"/></item>
<item id="מולטימדיה:noun" undotted="מולטימדיה"><noun gender="feminine" plural="none"/></item>
<item id="מוליך:noun" undotted="מוליך"><noun gender="masculine" plural="im"/></item>
<item id="מולסה:noun" undotted="מולסה"><noun gender="feminine" plural="wt"/></item>
<item id="מולקולה:noun" undotted="מולקולה"><noun gender="feminine" plural="wt"/></item>
<item id="מום:noun" undotted="מום"><noun gender="masculine" plural="im"/></item>
<item id="מומחה:noun" undotted="מומחה"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מומחיות:noun" undotted="מומחיות"><noun gender="feminine" plural="none"/></item>
<item id="מומיה:noun" undotted="מומיה"><noun gender="feminine" plural="wt"/></item>
<item id="מומנט:noun" undotted="מומנט"><noun gender="masculine" plural="im"/></item>
<item id="מומנטום:noun" undotted="מומנטום"><noun gender="masculine" plural="none"/></item>
<item id="מונגולי:noun" undotted="מונגולי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מונדיאל:noun" undotted="מונדיאל"><noun gender="masculine" plural="im"/></item>
<item id="מונה:noun" undotted="מונה"><noun gender="masculine" plural="im"/></item>
<item id="מונוגמיה:noun" undotted="מונוגמיה"><noun gender="feminine" plural="wt"/></item>
<item id="מונוגרמה:noun" undotted="מונוגרמה"><noun gender="feminine" plural="wt"/></item>
<item id="מונוגרפיה:noun" undotted="מונוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="מונולוג:noun" undotted="מונולוג"><noun gender="masculine" plural="im"/></item>
<item id="מונולית:noun" undotted="מונולית"><noun gender="masculine" plural="im"/></item>
<item id="מונומנט:noun" undotted="מונומנט"><noun gender="masculine" plural="im"/></item>
<item id="מונומר:noun" undotted="מונומר"><noun gender="masculine" plural="im"/></item>
<item id="מונופול:noun" undotted="מונופול"><noun gender="masculine" plural="im"/></item>
<item id="מונופולין:noun" undotted="מונופולין"><noun gender="masculine" plural="none"/></item>
<item id="מונוקל:noun" undotted="מונוקל"><noun gender="masculine" plural="im"/></item>
<item id="מונורייל:noun" undotted="מונורייל"><noun gender="masculine" plural="im"/></item>
<item id="מונותאיזם:noun" undotted="מונותאיזם" spellings="מונותיאיזם"><noun gender="masculine" plural="none"/></item>
<item id="מונח:noun" undotted="מונח"><noun gender="masculine" plural="im"/></item>
<item id="מונטמורילוניט:noun" undotted="מונטמורילוניט"><noun gender="masculine" plural="im"/></item>
<item id="מוניזם:noun" undotted="מוניזם"><noun gender="masculine" plural="none"/></item>
<item id="מוניטור:noun" undotted="מוניטור"><noun gender="masculine" plural="im"/></item>
<item id="מוניטין:noun" undotted="מוניטין"><noun gender="masculine" plural="none"/></item>
<item id="מונית:noun" undotted="מונית"><noun gender="feminine" plural="wt"/></item>
<item id="מונסון:noun" undotted="מונסון"><noun gender="masculine" plural="im"/></item>
<item id="מונרך:noun" undotted="מונרך"><noun gender="masculine" plural="im"/></item>
<item id="מונרכיה:noun" undotted="מונרכיה"><noun gender="feminine" plural="wt"/></item>
<item id="מונשם:noun" undotted="מונשם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוסד:noun" undotted="מוסד"><noun gender="masculine" plural="wt"/></item>
<item id="מוסך:noun" undotted="מוסך"><noun gender="masculine" plural="im"/></item>
<item id="מוסכמה:noun" undotted="מוסכמה"><noun gender="feminine" plural="wt"/></item>
<item id="מוסכניק:noun" undotted="מוסכניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מוסלמי:noun" undotted="מוסלמי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוסמך:noun" undotted="מוסמך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מוסף:noun" undotted="מוסף"><noun gender="masculine" plural="im"/></item>
<item id="מוסקט:noun" undotted="מוסקט"><noun gender="masculine" plural="im"/></item>
<item id="מוסקטו:noun" undotted="מוסקטו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="מוסקטר:noun" undotted="מוסקטר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מוסר:noun" undotted="מוסר"><noun gender="masculine" plural="none"/></item>
<item id="מוסר:noun:2" undotted="מוסר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מועד:noun" undotted="מועד"><noun gender="masculine" plural="im"/></item>
<item id="מועדון:noun" undotted="מועדון"><noun gender="masculine" plural="im"/></item>
<item id="מועדונית:noun" undotted="מועדונית"><noun gender="feminine" plural="wt"/></item>
<item id="מועמד:noun" undotted="מועמד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מועמדות:noun" undotted="מועמדות"><noun gender="feminine" plural="wt"/></item>
<item id="מוען:noun" undotted="מוען"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מועסק:noun" undotted="מועסק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מועצה:noun" undotted="מועצה"><noun gender="feminine" plural="wt"/></item>
<item id="מועקה:noun" undotted="מועקה"><noun gender="feminine" plural="wt"/></item>
<item id="מופלטה:noun" undotted="מופלטה"><noun gender="feminine" plural="wt"/></item>
<item id="מופע:noun" undotted="מופע"><noun gender="masculine" plural="im"/></item>
<item id="מופקרות:noun" undotted="מופקרות"><noun gender="feminine" plural="none"/></item>
<item id="מופת:noun" undotted="מופת"><noun gender="masculine" plural="im"/></item>
<item id="מוץ:noun" undotted="מוץ"><noun gender="masculine" plural="im"/></item>
<item id="מוצא:noun" undotted="מוצא"><noun gender="masculine" plural="im"/></item>
<item id="מוצב:noun" undotted="מוצב"><noun gender="masculine" plural="im"/></item>
<item id="מוציא:noun" undotted="מוציא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מוצק:noun" undotted="מוצק"><noun gender="masculine" plural="im"/></item>
<item id="מוצקות:noun" undotted="מוצקות"><noun gender="feminine" plural="none"/></item>
<item id="מוצר:noun" undotted="מוצר"><noun gender="masculine" plural="im"/></item>
<item id="מוצרלה:noun" undotted="מוצרלה"><noun gender="feminine" plural="wt"/></item>
<item id="מוקד:noun" undotted="מוקד"><noun gender="masculine" plural="im"/></item>
<item id="מוקדמות:noun" undotted="מוקדמות"><noun gender="feminine" number="plural"/></item>
<item id="מוקדן:noun" undotted="מוקדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מוקיון:noun" undotted="מוקיון"><noun gender="masculine" plural="im"/></item>
<item id="מוקש:noun" undotted="מוקש"><noun gender="masculine" plural="im"/></item>
<item id="מור:noun" undotted="מור"><noun gender="masculine" plural="im"/></item>
<item id="מורא:noun" undotted="מורא"><noun gender="masculine" plural="im"/></item>
<item id="מורג:noun" undotted="מורג"><noun gender="masculine" plural="im"/></item>
<item id="מורד:noun" undotted="מורד"><noun gender="masculine" plural="wt"/></item>
<item id="מורד:noun:2" undotted="מורד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מורה:noun" undotted="מורה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מורכבות:noun" undotted="מורכבות"><noun gender="feminine" plural="wt"/></item>
<item id="מורל:noun" undotted="מורל" spellings="מוראל"><noun gender="masculine" plural="none"/></item>
<item id="מורמוני:noun" undotted="מורמוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מורסה:noun" undotted="מורסה"><noun gender="feminine" plural="wt"/></item>
<item id="מורפולוגיה:noun" undotted="מורפולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="מורפיום:noun" undotted="מורפיום"><noun gender="masculine" plural="none"/></item>
<item id="מורפין:noun" undotted="מורפין"><noun gender="masculine" plural="none"/></item>
<item id="מורפמה:noun" undotted="מורפמה"><noun gender="feminine" plural="wt"/></item>
<item id="מורשה:noun" undotted="מורשה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מורשע:noun" undotted="מורשע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מורשת:noun" undotted="מורשת"><noun gender="feminine" plural="wt"/></item>
<item id="מושא:noun" undotted="מושא"><noun gender="masculine" plural="im"/></item>
<item id="מושב:noun" undotted="מושב"><noun gender="masculine" plural="im"/></item>
<item id="מושבה:noun" undotted="מושבה"><noun gender="feminine" plural="wt"/></item>
<item id="מושג:noun" undotted="מושג"><noun gender="masculine" plural="im"/></item>
<item id="מושיע:noun" undotted="מושיע"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מושל:noun" undotted="מושל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מושלמות:noun" undotted="מושלמות"><noun gender="feminine" plural="none"/></item>
<item id="מושתל:noun" undotted="מושתל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מותב:noun" undotted="מותב"><noun gender="masculine" plural="im"/></item>
<item id="מותג:noun" undotted="מותג"><noun gender="masculine" plural="im"/></item>
<item id="מותחן:noun" undotted="מותחן"><noun gender="masculine" plural="im"/></item>
<item id="מותן:noun" undotted="מותן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מותניים:noun" undotted="מותניים"><noun gender="masculine" number="dual"/></item>
<item id="מותק:noun" undotted="מותק"><noun gender="masculine" plural="im"/></item>
<item id="מז'ור:noun" undotted="מז'ור"><noun gender="masculine" plural="im"/></item>
<item id="מזבח:noun" undotted="מזבח"><noun gender="masculine" plural="wt"/></item>
<item id="מזבלה:noun" undotted="מזבלה"><noun gender="feminine" plural="wt"/></item>
<item id="מזג:noun" undotted="מזג"><noun gender="masculine" plural="im"/></item>
<item id="מזגן:noun" undotted="מזגן"><noun gender="masculine" plural="im"/></item>
<item id="מזהם:noun" undotted="מזהם"><noun gender="masculine" plural="im"/></item>
<item id="מזוודה:noun" undotted="מזוודה"><noun gender="feminine" plural="wt"/></item>
<item id="מזווה:noun" undotted="מזווה"><noun gender="masculine" plural="im"/></item>
<item id="מזוזה:noun" undotted="מזוזה"><noun gender="feminine" plural="wt"/></item>
<item id="מזוט:noun" undotted="מזוט"><noun gender="masculine" plural="im"/></item>
<item id="מזוכיזם:noun" undotted="מזוכיזם"><noun gender="masculine" plural="none"/></item>
<item id="מזוכיסט:noun" undotted="מזוכיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מזומן:noun" undotted="מזומן"><noun gender="masculine" plural="im"/></item>
<item id="מזון:noun" undotted="מזון"><noun gender="masculine" plural="im wt"/></item>
<item id="מזונות:noun" undotted="מזונות"><noun gender="masculine" number="plural"/></item>
<item id="מזור:noun" undotted="מזור"><noun gender="masculine" plural="im"/></item>
<item id="מזח:noun" undotted="מזח"><noun gender="masculine" plural="im"/></item>
<item id="מזחלת:noun" undotted="מזחלת"><noun gender="feminine" plural="wt"/></item>
<item id="מזיגה:noun" undotted="מזיגה"><noun gender="feminine" plural="none"/></item>
<item id="מזימה:noun" undotted="מזימה"><noun gender="feminine" plural="wt"/></item>
<item id="מזיק:noun" undotted="מזיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מזכיר:noun" undotted="מזכיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מזכירות:noun" undotted="מזכירות"><noun gender="feminine" plural="wt"/></item>
<item id="מזכר:noun" undotted="מזכר"><noun gender="masculine" plural="im"/></item>
<item id="מזכרת:noun" undotted="מזכרת"><noun gender="feminine" plural="wt"/></item>
<item id="מזל:noun" undotted="מזל"><noun gender="masculine" plural="wt"/></item>
<item id="מזלג:noun" undotted="מזלג"><noun gender="masculine" plural="wt"/></item>
<item id="מזללה:noun" undotted="מזללה"><noun gender="feminine" plural="wt"/></item>
<item id="מזלף:noun" undotted="מזלף"><noun gender="masculine" plural="im"/></item>
<item id="מזמור:noun" undotted="מזמור"><noun gender="masculine" plural="im"/></item>
<item id="מזמין:noun" undotted="מזמין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מזמרה:noun" undotted="מזמרה"><noun gender="feminine" plural="wt"/></item>
<item id="מזנון:noun" undotted="מזנון"><noun gender="masculine" plural="im"/></item>
<item id="מזנונית:noun" undotted="מזנונית"><noun gender="feminine" plural="wt"/></item>
<item id="מזעור:noun" undotted="מזעור"><noun gender="masculine" plural="none"/></item>
<item id="מזקקה:noun" undotted="מזקקה"><noun gender="feminine" plural="wt"/></item>
<item id="מזרח:noun" undotted="מזרח"><noun gender="masculine" plural="none"/></item>
<item id="מזרחי:noun" undotted="מזרחי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מזרחן:noun" undotted="מזרחן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מזרחנות:noun" undotted="מזרחנות"><noun gender="feminine" plural="none"/></item>
<item id="מזרן:noun" undotted="מזרן" spellings="מזרון"><noun gender="masculine" plural="im"/></item>
<item id="מזרק:noun" undotted="מזרק"><noun gender="masculine" plural="im"/></item>
<item id="מזרקה:noun" undotted="מזרקה"><noun gender="feminine" plural="wt"/></item>
<item id="מחאה:noun" undotted="מחאה"><noun gender="feminine" plural="wt"/></item>
<item id="מחבוא:noun" undotted="מחבוא"><noun gender="masculine" plural="im"/></item>
<item id="מחבואים:noun" undotted="מחבואים"><noun gender="masculine" number="plural"/></item>
<item id="מחבוש:noun" undotted="מחבוש"><noun gender="masculine" plural="none"/></item>
<item id="מחבט:noun" undotted="מחבט"><noun gender="masculine" plural="im"/></item>
<item id="מחבל:noun" undotted="מחבל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחבר:noun" undotted="מחבר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחברת:noun" undotted="מחברת"><noun gender="feminine" plural="wt"/></item>
<item id="מחבת:noun" undotted="מחבת"><noun gender="feminine" plural="מחבתות"/></item>
<item id="מחדל:noun" undotted="מחדל"><noun gender="masculine" plural="im"/></item>
<item id="מחוג:noun" undotted="מחוג"><noun gender="masculine" plural="im"/></item>
<item id="מחוגה:noun" undotted="מחוגה"><noun gender="feminine" plural="wt"/></item>
<item id="מחווה:noun" undotted="מחווה"><noun gender="feminine" plural="wt"/></item>
<item id="מחוון:noun" undotted="מחוון"><noun gender="masculine" plural="im"/></item>
<item id="מחוז:noun" undotted="מחוז"><noun gender="masculine" plural="wt"/></item>
<item id="מחויבות:noun" undotted="מחויבות" spellings="מחוייבות"><noun gender="feminine" plural="wt"/></item>
<item id="מחוך:noun" undotted="מחוך"><noun gender="masculine" plural="im"/></item>
<item id="מחול:noun" undotted="מחול"><noun gender="masculine" plural="wt"/></item>
<item id="מחולל:noun" undotted="מחולל"><noun gender="masculine" plural="im"/></item>
<item id="מחומש:noun" undotted="מחומש"><noun gender="masculine" plural="im"/></item>
<item id="מחוסן:noun" undotted="מחוסן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחוקק:noun" undotted="מחוקק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחוש:noun" undotted="מחוש"><noun gender="masculine" plural="im"/></item>
<item id="מחותן:noun" undotted="מחותן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחזאות:noun" undotted="מחזאות"><noun gender="feminine" plural="none"/></item>
<item id="מחזאי:noun" undotted="מחזאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחזה:noun" undotted="מחזה"><noun gender="masculine" plural="wt"/></item>
<item id="מחזור:noun" undotted="מחזור" spellings="מיחזור"><noun gender="masculine" plural="im"/></item>
<item id="מחזיק:noun" undotted="מחזיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מחזמר:noun" undotted="מחזמר"><noun gender="masculine" plural="im"/></item>
<item id="מחט:noun" undotted="מחט"><noun gender="feminine" plural="im"/></item>
<item id="מחטף:noun" undotted="מחטף"><noun gender="masculine" plural="im"/></item>
<item id="מחיאה:noun" undotted="מחיאה"><noun gender="feminine" plural="wt"/></item>
<item id="מחיה:noun" undotted="מחיה" spellings="מחייה"><noun gender="feminine" plural="wt"/></item>
<item id="מחילה:noun" undotted="מחילה"><noun gender="feminine" plural="wt"/></item>
<item id="מחיצה:noun" undotted="מחיצה"><noun gender="feminine" plural="wt"/></item>
<item id="מחיקה:noun" undotted="מחיקה"><noun gender="feminine" plural="wt"/></item>
<item id="מחיקון:noun" undotted="מחיקון"><noun gender="masculine" plural="im"/></item>
<item id="מחיר:noun" undotted="מחיר"><noun gender="masculine" plural="im"/></item>
<item id="מחירון:noun" undotted="מחירון"><noun gender="masculine" plural="im"/></item>
<item id="מחית:noun" undotted="מחית"><noun gender="feminine" plural="wt"/></item>
<item id="מחכיר:noun" undotted="מחכיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מחלבה:noun" undotted="מחלבה"><noun gender="feminine" plural="wt"/></item>
<item id="מחלה:noun" undotted="מחלה"><noun gender="feminine" plural="wt"/></item>
<item id="מחלוקת:noun" undotted="מחלוקת"><noun gender="feminine" plural="wt"/></item>
<item id="מחלים:noun" undotted="מחלים"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מחליף:noun" undotted="מחליף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מחלף:noun" undotted="מחלף"><noun gender="masculine" plural="im"/></item>
<item id="מחלץ:noun" undotted="מחלץ"><noun gender="masculine" plural="im"/></item>
<item id="מחלק:noun" undotted="מחלק"><noun gender="masculine" plural="im"/></item>
<item id="מחלקה:noun" undotted="מחלקה"><noun gender="feminine" plural="wt"/></item>
<item id="מחם:noun" undotted="מחם"><noun gender="masculine" plural="im"/></item>
<item id="מחמאה:noun" undotted="מחמאה"><noun gender="feminine" plural="wt"/></item>
<item id="מחמד:noun" undotted="מחמד"><noun gender="masculine" plural="im"/></item>
<item id="מחמצת:noun" undotted="מחמצת"><noun gender="feminine" plural="wt"/></item>
<item id="מחנאות:noun" undotted="מחנאות"><noun gender="feminine" plural="none"/></item>
<item id="מחנה:noun" undotted="מחנה"><noun gender="masculine" plural="wt"/></item>
<item id="מחנך:noun" undotted="מחנך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחנק:noun" undotted="מחנק"><noun gender="masculine" plural="none"/></item>
<item id="מחסה:noun" undotted="מחסה"><noun gender="masculine" plural="im"/></item>
<item id="מחסום:noun" undotted="מחסום"><noun gender="masculine" plural="im"/></item>
<item id="מחסור:noun" undotted="מחסור"><noun gender="masculine" plural="im"/></item>
<item id="מחסל:noun" undotted="מחסל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחסן:noun" undotted="מחסן"><noun gender="masculine" plural="im"/></item>
<item id="מחסנאי:noun" undotted="מחסנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מחסנית:noun" undotted="מחסנית"><noun gender="feminine" plural="wt"/></item>
<item id="מחפורת:noun" undotted="מחפורת"><noun gender="feminine" plural="wt"/></item>
<item id="מחפר:noun" undotted="מחפר"><noun gender="masculine" plural="im"/></item>
<item id="מחץ:noun" undotted="מחץ"><noun gender="masculine" plural="none"/></item>
<item id="מחצב:noun" undotted="מחצב"><noun gender="masculine" plural="im"/></item>
<item id="מחצבה:noun" undotted="מחצבה"><noun gender="feminine" plural="wt"/></item>
<item id="מחצית:noun" undotted="מחצית"><noun gender="feminine" plural="wt"/></item>
<item id="מחצלת:noun" undotted="מחצלת"><noun gender="feminine" plural="wt"/></item>
<item id="מחק:noun" undotted="מחק"><noun gender="masculine" plural="im"/></item>
<item id="מחקר:noun" undotted="מחקר"><noun gender="masculine" plural="im"/></item>
<item id="מחר:noun" undotted="מחר"><noun gender="masculine" plural="none"/></item>
<item id="מחראה:noun" undotted="מחראה"><noun gender="feminine" plural="wt"/></item>
<item id="מחרוזת:noun" undotted="מחרוזת"><noun gender="feminine" plural="wt"/></item>
<item id="מחרטה:noun" undotted="מחרטה"><noun gender="feminine" plural="wt"/></item>
<item id="מחרשה:noun" undotted="מחרשה"><noun gender="feminine" plural="wt"/></item>
<item id="מחרת:noun" undotted="מחרת"><noun gender="feminine" plural="none"/></item>
<item id="מחשב:noun" undotted="מחשב"><noun gender="masculine" plural="im"/></item>
<item id="מחשבה:noun" undotted="מחשבה"><noun gender="feminine" plural="wt"/></item>
<item id="מחשבון:noun" undotted="מחשבון"><noun gender="masculine" plural="im"/></item>
<item id="מחשוב:noun" undotted="מחשוב" spellings="מיחשוב"><noun gender="masculine" plural="none"/></item>
<item id="מחשוף:noun" undotted="מחשוף"><noun gender="masculine" plural="im"/></item>
<item id="מחשך:noun" undotted="מחשך"><noun gender="masculine" plural="im"/></item>
<item id="מחשכים:noun" undotted="מחשכים"><noun gender="masculine" number="plural"/></item>
<item id="מחתה:noun" undotted="מחתה"><noun gender="feminine" plural="wt"/></item>
<item id="מחתרת:noun" undotted="מחתרת"><noun gender="feminine" plural="wt"/></item>
<item id="מטאור:noun" undotted="מטאור"><noun gender="masculine" plural="im"/></item>
<item id="מטאורולוג:noun" undotted="מטאורולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מטאורולוגיה:noun" undotted="מטאורולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="מטאוריט:noun" undotted="מטאוריט"><noun gender="masculine" plural="im"/></item>
<item id="מטאטא:noun" undotted="מטאטא"><noun gender="masculine" plural="im"/></item>
<item id="מטאל:noun" undotted="מטאל"><noun gender="masculine" plural="none"/></item>
<item id="מטאליסט:noun" undotted="מטאליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מטבוליזם:noun" undotted="מטבוליזם"><noun gender="masculine" plural="none"/></item>
<item id="מטבח:noun" undotted="מטבח"><noun gender="masculine" plural="im"/></item>
<item id="מטבחיים:noun" undotted="מטבחיים"><noun gender="masculine" number="dual"/></item>
<item id="מטבל:noun" undotted="מטבל"><noun gender="masculine" plural="im"/></item>
<item id="מטבע:noun" undotted="מטבע"><noun gender="masculine" plural="wt im"/></item>
<item id="מטבעה:noun" undotted="מטבעה"><noun gender="feminine" plural="wt"/></item>
<item id="מטה:noun" undotted="מטה"><noun gender="masculine" plural="wt"/></item>
<item id="מטהר:noun" undotted="מטהר"><noun gender="masculine" plural="im"/></item>
<item id="מטווח:noun" undotted="מטווח"><noun gender="masculine" plural="im"/></item>
<item id="מטוטלת:noun" undotted="מטוטלת"><noun gender="feminine" plural="wt"/></item>
<item id="מטול:noun" undotted="מטול"><noun gender="masculine" plural="im"/></item>
<item id="מטונימיה:noun" undotted="מטונימיה"><noun gender="feminine" plural="wt"/></item>
<item id="מטוס:noun" undotted="מטוס"><noun gender="masculine" plural="im"/></item>
<item id="מטופל:noun" undotted="מטופל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מטח:noun" undotted="מטח"><noun gender="masculine" plural="im"/></item>
<item id="מטחנה:noun" undotted="מטחנה"><noun gender="feminine" plural="wt"/></item>
<item id="מטייל:noun" undotted="מטייל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מטיף:noun" undotted="מטיף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מטלה:noun" undotted="מטלה"><noun gender="feminine" plural="wt"/></item>
<item id="מטלורגיה:noun" undotted="מטלורגיה"><noun gender="feminine" plural="wt"/></item>
<item id="מטלית:noun" undotted="מטלית"><noun gender="feminine" plural="wt"/></item>
<item id="מטמון:noun" undotted="מטמון"><noun gender="masculine" plural="im"/></item>
<item id="מטמורפוזה:noun" undotted="מטמורפוזה"><noun gender="feminine" plural="wt"/></item>
<item id="מטמנה:noun" undotted="מטמנה"><noun gender="feminine" plural="wt"/></item>
<item id="מטס:noun" undotted="מטס"><noun gender="masculine" plural="im"/></item>
<item id="מטע:noun" undotted="מטע"><noun gender="masculine" plural="im"/></item>
<item id="מטעמים:noun" undotted="מטעמים"><noun gender="masculine" number="plural"/></item>
<item id="מטען:noun" undotted="מטען"><noun gender="masculine" plural="im"/></item>
<item id="מטף:noun" undotted="מטף"><noun gender="masculine" plural="im"/></item>
<item id="מטפה:noun" undotted="מטפה"><noun gender="feminine" plural="wt"/></item>
<item id="מטפורה:noun" undotted="מטפורה" spellings="מטאפורה"><noun gender="feminine" plural="wt"/></item>
<item id="מטפורמין:noun" undotted="מטפורמין"><noun gender="masculine" plural="none"/></item>
<item id="מטפחת:noun" undotted="מטפחת"><noun gender="feminine" plural="wt"/></item>
<item id="מטפיזיקה:noun" undotted="מטפיזיקה" spellings="מטאפיזיקה מטפיסיקה"><noun gender="feminine" plural="none"/></item>
<item id="מטפל:noun" undotted="מטפל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מטפס:noun" undotted="מטפס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מטקה:noun" undotted="מטקה"><noun gender="feminine" plural="wt"/></item>
<item id="מטר:noun" undotted="מטר"><noun gender="masculine" plural="im"/></item>
<item id="מטרד:noun" undotted="מטרד"><noun gender="masculine" plural="im"/></item>
<item id="מטרה:noun" undotted="מטרה"><noun gender="feminine" plural="wt"/></item>
<item id="מטרו:noun" undotted="מטרו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="מטרונה:noun" undotted="מטרונה"><noun gender="feminine" plural="wt"/></item>
<item id="מטרונום:noun" undotted="מטרונום"><noun gender="masculine" plural="im"/></item>
<item id="מטרונית:noun" undotted="מטרונית"><noun gender="feminine" plural="wt"/></item>
<item id="מטרופוליט:noun" undotted="מטרופוליט"><noun gender="masculine" plural="im"/></item>
<item id="מטרופוליטן:noun" undotted="מטרופוליטן"><noun gender="masculine" plural="im"/></item>
<item id="מטרופולין:noun" undotted="מטרופולין"><noun gender="feminine" plural="wt"/></item>
<item id="מטריאליזם:noun" undotted="מטריאליזם"><noun gender="masculine" plural="none"/></item>
<item id="מטרייה:noun" undotted="מטרייה"><noun gender="feminine" plural="wt"/></item>
<item id="מטריצה:noun" undotted="מטריצה"><noun gender="feminine" plural="wt"/></item>
<item id="מטריקה:noun" undotted="מטריקה"><noun gender="feminine" plural="wt"/></item>
<item id="מיאוס:noun" undotted="מיאוס"><noun gender="masculine" plural="none"/></item>
<item id="מיאלומה:noun" undotted="מיאלומה"><noun gender="feminine" plural="wt"/></item>
<item id="מיג:noun" undotted="מיג"><noun gender="masculine" plural="im"/></item>
<item id="מיגון:noun" undotted="מיגון"><noun gender="masculine" plural="im"/></item>
<item id="מיגור:noun" undotted="מיגור"><noun gender="masculine" plural="none"/></item>
<item id="מיגרנה:noun" undotted="מיגרנה"><noun gender="feminine" plural="wt"/></item>
<item id="מידה:noun" undotted="מידה" spellings="מדה"><noun gender="feminine" plural="wt"/></item>
<item id="מידול:noun" undotted="מידול"><noun gender="masculine" plural="im"/></item>
<item id="מידור:noun" undotted="מידור"><noun gender="masculine" plural="im"/></item>
<item id="מידע:noun" undotted="מידע"><noun gender="masculine" plural="none"/></item>
<item id="מידתיות:noun" undotted="מידתיות"><noun gender="feminine" plural="none"/></item>
<item id="מיהול:noun" undotted="מיהול"><noun gender="masculine" plural="im"/></item>
<item id="מיואון:noun" undotted="מיואון"><noun gender="masculine" plural="im"/></item>
<item id="מיוזה:noun" undotted="מיוזה"><noun gender="feminine" plural="wt"/></item>
<item id="מיוזיקל:noun" undotted="מיוזיקל"><noun gender="masculine" plural="im"/></item>
<item id="מיוחדות:noun" undotted="מיוחדות"><noun gender="feminine" plural="none"/></item>
<item id="מיומה:noun" undotted="מיומה"><noun gender="feminine" plural="wt"/></item>
<item id="מיומנות:noun" undotted="מיומנות"><noun gender="feminine" plural="wt"/></item>
<item id="מיון:noun" undotted="מיון"><noun gender="masculine" plural="im"/></item>
<item id="מיונז:noun" undotted="מיונז"><noun gender="masculine" plural="none"/></item>
<item id="מיזוג:noun" undotted="מיזוג"><noun gender="masculine" plural="im"/></item>
<item id="מיזם:noun" undotted="מיזם"><noun gender="masculine" plural="im"/></item>
<item id="מיזנתרופ:noun" undotted="מיזנתרופ"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיחם:noun" undotted="מיחם"><noun gender="masculine" plural="im"/></item>
<item id="מיטב:noun" undotted="מיטב"><noun gender="masculine" plural="none"/></item>
<item id="מיטה:noun" undotted="מיטה"><noun gender="feminine" plural="wt"/></item>
<item id="מיטוזה:noun" undotted="מיטוזה"><noun gender="feminine" plural="wt"/></item>
<item id="מיטוכונדריה:noun" undotted="מיטוכונדריה"><noun gender="feminine" plural="wt"/></item>
<item id="מיטוכונדריון:noun" undotted="מיטוכונדריון"><noun gender="masculine" plural="im"/></item>
<item id="מיטלטלין:noun" undotted="מיטלטלין" spellings="מטלטלין"><noun gender="masculine" number="plural"/></item>
<item id="מייבש:noun" undotted="מייבש"><noun gender="masculine" plural="im"/></item>
<item id="מיידיות:noun" undotted="מיידיות"><noun gender="feminine" plural="none"/></item>
<item id="מייל:noun" undotted="מייל"><noun gender="masculine" plural="im"/></item>
<item id="מיילד:noun" undotted="מיילד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מיילדת:noun" undotted="מיילדת"><noun gender="feminine" plural="wt"/></item>
<item id="מיינסטרים:noun" undotted="מיינסטרים"><noun gender="masculine" plural="none"/></item>
<item id="מייסד:noun" undotted="מייסד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מייפל:noun" undotted="מייפל"><noun gender="masculine" plural="none"/></item>
<item id="מייצב:noun" undotted="מייצב"><noun gender="masculine" plural="im"/></item>
<item id="מייצג:noun" undotted="מייצג"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מיירט:noun" undotted="מיירט"><noun gender="masculine" plural="im"/></item>
<item id="מיישר:noun" undotted="מיישר"><noun gender="masculine" plural="im"/></item>
<item id="מיכון:noun" undotted="מיכון"><noun gender="masculine" plural="none"/></item>
<item id="מיכל:noun" undotted="מיכל" spellings="מכל"><noun gender="masculine" plural="im"/></item>
<item id="מיל:noun" undotted="מיל"><noun gender="masculine" plural="im"/></item>
<item id="מילה:noun" undotted="מילה" spellings="מלה"><noun gender="feminine" plural="im" pluralConstruct="מילות מילי"/></item>
<item id="מילואים:noun" undotted="מילואים"><noun gender="masculine" number="plural"/></item>
<item id="מילואימניק:noun" undotted="מילואימניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מילוט:noun" undotted="מילוט"><noun gender="masculine" plural="none"/></item>
<item id="מילוי:noun" undotted="מילוי"><noun gender="masculine" plural="im"/></item>
<item id="מילון:noun" undotted="מילון"><noun gender="masculine" plural="im"/></item>
<item id="מילונאות:noun" undotted="מילונאות"><noun gender="feminine" plural="none"/></item>
<item id="מילונאי:noun" undotted="מילונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מיליארדר:noun" undotted="מיליארדר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיליגרם:noun" undotted="מיליגרם"><noun gender="masculine" plural="im"/></item>
<item id="מיליונר:noun" undotted="מיליונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיליטנט:noun" undotted="מיליטנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיליטריזם:noun" undotted="מיליטריזם"><noun gender="masculine" plural="none"/></item>
<item id="מיליטריזציה:noun" undotted="מיליטריזציה"><noun gender="feminine" plural="none"/></item>
<item id="מיליטריסט:noun" undotted="מיליטריסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיליליטר:noun" undotted="מיליליטר"><noun gender="masculine" plural="im"/></item>
<item id="מילימטר:noun" undotted="מילימטר"><noun gender="masculine" plural="im"/></item>
<item id="מיליציה:noun" undotted="מיליציה"><noun gender="feminine" plural="wt"/></item>
<item id="מילית:noun" undotted="מילית"><noun gender="feminine" plural="wt"/></item>
<item id="מילניום:noun" undotted="מילניום"><noun gender="masculine" plural="im"/></item>
<item id="מילקשייק:noun" undotted="מילקשייק"><noun gender="masculine" plural="im"/></item>
<item id="מים:noun" undotted="מים"><noun gender="masculine" number="plural" pluralConstruct="מי מימי"/></item>
<item id="מימון:noun" undotted="מימון"><noun gender="masculine" plural="im"/></item>
<item id="מימונה:noun" undotted="מימונה"><noun gender="feminine" plural="none"/></item>
<item id="מימוש:noun" undotted="מימוש"><noun gender="masculine" plural="im"/></item>
<item id="מימייה:noun" undotted="מימייה"><noun gender="feminine" plural="wt"/></item>
<item id="מימיקה:noun" undotted="מימיקה"><noun gender="feminine" plural="none"/></item>
<item id="מימן:noun" undotted="מימן"><noun gender="masculine" plural="none"/></item>
<item id="מימרה:noun" undotted="מימרה"><noun gender="feminine" plural="wt"/></item>
<item id="מין:noun" undotted="מין"><noun gender="masculine" plural="im"/></item>
<item id="מינוח:noun" undotted="מינוח"><noun gender="masculine" plural="im"/></item>
<item id="מינוטאור:noun" undotted="מינוטאור" spellings="מינוטאורוס"><noun gender="masculine" plural="im"/></item>
<item id="מינוי:noun" undotted="מינוי"><noun gender="masculine" plural="im"/></item>
<item id="מינון:noun" undotted="מינון"><noun gender="masculine" plural="im"/></item>
<item id="מינוס:noun" undotted="מינוס"><noun gender="masculine" plural="im"/></item>
<item id="מינוף:noun" undotted="מינוף"><noun gender="masculine" plural="none"/></item>
<item id="מינות:noun" undotted="מינות"><noun gender="feminine" plural="none"/></item>
<item id="מיניאטורה:noun" undotted="מיניאטורה"><noun gender="feminine" plural="wt"/></item>
<item id="מיניבוס:noun" undotted="מיניבוס"><noun gender="masculine" plural="im"/></item>
<item id="מיניות:noun" undotted="מיניות"><noun gender="feminine" plural="none"/></item>
<item id="מינימום:noun" undotted="מינימום"><noun gender="masculine" plural="none"/></item>
<item id="מינימליזם:noun" undotted="מינימליזם"><noun gender="masculine" plural="none"/></item>
<item id="מינימרקט:noun" undotted="מינימרקט"><noun gender="masculine" plural="im"/></item>
<item id="מיניסטריון:noun" undotted="מיניסטריון"><noun gender="masculine" plural="im"/></item>
<item id="מינסטרונה:noun" undotted="מינסטרונה"><noun gender="masculine" plural="none"/></item>
<item id="מינקת:noun" undotted="מינקת"><noun gender="feminine" plural="wt"/></item>
<item id="מינרט:noun" undotted="מינרט"><noun gender="masculine" plural="im"/></item>
<item id="מינרל:noun" undotted="מינרל"><noun gender="masculine" plural="im"/></item>
<item id="מינרלוגיה:noun" undotted="מינרלוגיה"><noun gender="feminine" plural="none"/></item>
<item id="מיסב:noun" undotted="מיסב"><noun gender="masculine" plural="im"/></item>
<item id="מיסה:noun" undotted="מיסה"><noun gender="feminine" plural="wt"/></item>
<item id="מיסוד:noun" undotted="מיסוד"><noun gender="masculine" plural="none"/></item>
<item id="מיסוי:noun" undotted="מיסוי"><noun gender="masculine" plural="none"/></item>
<item id="מיסוך:noun" undotted="מיסוך"><noun gender="masculine" plural="im"/></item>
<item id="מיסטיקה:noun" undotted="מיסטיקה"><noun gender="feminine" plural="wt"/></item>
<item id="מיסטיקן:noun" undotted="מיסטיקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיסיון:noun" undotted="מיסיון"><noun gender="masculine" plural="im"/></item>
<item id="מיסיונר:noun" undotted="מיסיונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיעוט:noun" undotted="מיעוט" spellings="מעוט"><noun gender="masculine" plural="im"/></item>
<item id="מיפוי:noun" undotted="מיפוי"><noun gender="masculine" plural="im"/></item>
<item id="מיץ:noun" undotted="מיץ"><noun gender="masculine" plural="im"/></item>
<item id="מיצב:noun" undotted="מיצב"><noun gender="masculine" plural="im"/></item>
<item id="מיצג:noun" undotted="מיצג"><noun gender="masculine" plural="im"/></item>
<item id="מיצוי:noun" undotted="מיצוי"><noun gender="masculine" plural="im"/></item>
<item id="מיצר:noun" undotted="מיצר"><noun gender="masculine" plural="im"/></item>
<item id="מיקוד:noun" undotted="מיקוד"><noun gender="masculine" plural="im"/></item>
<item id="מיקוח:noun" undotted="מיקוח"><noun gender="masculine" plural="none"/></item>
<item id="מיקום:noun" undotted="מיקום"><noun gender="masculine" plural="im"/></item>
<item id="מיקור:noun" undotted="מיקור"><noun gender="masculine" plural="none"/></item>
<item id="מיקוריזה:noun" undotted="מיקוריזה"><noun gender="feminine" plural="wt"/></item>
<item id="מיקוש:noun" undotted="מיקוש"><noun gender="masculine" plural="im"/></item>
<item id="מיקס:noun" undotted="מיקס"><noun gender="masculine" plural="im"/></item>
<item id="מיקסר:noun" undotted="מיקסר"><noun gender="masculine" plural="im"/></item>
<item id="מיקרואורגניזם:noun" undotted="מיקרואורגניזם"><noun gender="masculine" plural="im"/></item>
<item id="מיקרואלקטרוניקה:noun" undotted="מיקרואלקטרוניקה"><noun gender="feminine" plural="none"/></item>
<item id="מיקרוביולוג:noun" undotted="מיקרוביולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מיקרוביולוגיה:noun" undotted="מיקרוביולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="מיקרוגל:noun" undotted="מיקרוגל"><noun gender="masculine" plural="im"/></item>
<item id="מיקרוגרם:noun" undotted="מיקרוגרם"><noun gender="masculine" plural="im"/></item>
<item id="מיקרומטר:noun" undotted="מיקרומטר"><noun gender="masculine" plural="im"/></item>
<item id="מיקרון:noun" undotted="מיקרון"><noun gender="masculine" plural="im"/></item>
<item id="מיקרוסקופ:noun" undotted="מיקרוסקופ"><noun gender="masculine" plural="im"/></item>
<item id="מיקרופון:noun" undotted="מיקרופון"><noun gender="masculine" plural="im"/></item>
<item id="מיקרופילם:noun" undotted="מיקרופילם"><noun gender="masculine" plural="im"/></item>
<item id="מיקרופיש:noun" undotted="מיקרופיש"><noun gender="masculine" plural="im"/></item>
<item id="מירוק:noun" undotted="מירוק"><noun gender="masculine" plural="im"/></item>
<item id="מירכאות:noun" undotted="מירכאות" spellings="מרכאות"><noun gender="feminine" number="plural"/></item>
<item id="מישור:noun" undotted="מישור"><noun gender="masculine" plural="im"/></item>
<item id="מישוש:noun" undotted="מישוש"><noun gender="masculine" plural="im"/></item>
<item id="מישרים:noun" undotted="מישרים"><noun gender="masculine" number="plural"/></item>
<item id="מיתה:noun" undotted="מיתה"><noun gender="feminine" plural="wt"/></item>
<item id="מיתוג:noun" undotted="מיתוג"><noun gender="masculine" plural="none"/></item>
<item id="מיתולוגיה:noun" undotted="מיתולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="מיתון:noun" undotted="מיתון"><noun gender="masculine" plural="none"/></item>
<item id="מיתוס:noun" undotted="מיתוס"><noun gender="masculine" plural="im"/></item>
<item id="מיתר:noun" undotted="מיתר"><noun gender="masculine" plural="im"/></item>
<item id="מכאוב:noun" undotted="מכאוב"><noun gender="masculine" plural="im"/></item>
<item id="מכבייה:noun" undotted="מכבייה"><noun gender="feminine" plural="wt"/></item>
<item id="מכבסה:noun" undotted="מכבסה"><noun gender="feminine" plural="wt"/></item>
<item id="מכבש:noun" undotted="מכבש"><noun gender="masculine" plural="im"/></item>
<item id="מכה:noun" undotted="מכה"><noun gender="feminine" plural="wt"/></item>
<item id="מכובד:noun" undotted="מכובד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מכוורת:noun" undotted="מכוורת"><noun gender="feminine" plural="wt"/></item>
<item id="מכולה:noun" undotted="מכולה"><noun gender="feminine" plural="wt"/></item>
<item id="מכולת:noun" undotted="מכולת"><noun gender="feminine" plural="wt"/></item>
<item id="מכון:noun" undotted="מכון"><noun gender="masculine" plural="im"/></item>
<item id="מכונאות:noun" undotted="מכונאות"><noun gender="feminine" plural="none"/></item>
<item id="מכונאי:noun" undotted="מכונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מכונה:noun" undotted="מכונה"><noun gender="feminine" plural="wt"/></item>
<item id="מכונית:noun" undotted="מכונית"><noun gender="feminine" plural="wt"/></item>
<item id="מכור:noun" undotted="מכור"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מכוש:noun" undotted="מכוש"><noun gender="masculine" plural="im"/></item>
<item id="מכחול:noun" undotted="מכחול"><noun gender="masculine" plural="im"/></item>
<item id="מכטרוניקה:noun" undotted="מכטרוניקה"><noun gender="feminine" plural="none"/></item>
<item id="מכינה:noun" undotted="מכינה"><noun gender="feminine" plural="wt"/></item>
<item id="מכיניסט:noun" undotted="מכיניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מכירה:noun" undotted="מכירה"><noun gender="feminine" plural="wt"/></item>
<item id="מכלאה:noun" undotted="מכלאה"><noun gender="feminine" plural="wt"/></item>
<item id="מכלול:noun" undotted="מכלול"><noun gender="masculine" plural="im"/></item>
<item id="מכלית:noun" undotted="מכלית" spellings="מיכלית"><noun gender="feminine" plural="wt"/></item>
<item id="מכללה:noun" undotted="מכללה"><noun gender="feminine" plural="wt"/></item>
<item id="מכמונת:noun" undotted="מכמונת"><noun gender="feminine" plural="wt"/></item>
<item id="מכמורת:noun" undotted="מכמורת"><noun gender="feminine" plural="wt"/></item>
<item id="מכנה:noun" undotted="מכנה"><noun gender="masculine" plural="im"/></item>
<item id="מכניזם:noun" undotted="מכניזם"><noun gender="masculine" plural="im"/></item>
<item id="מכניקה:noun" undotted="מכניקה"><noun gender="feminine" plural="wt"/></item>
<item id="מכנס:noun" undotted="מכנס"><noun gender="masculine" plural="im"/></item>
<item id="מכנסיים:noun" undotted="מכנסיים"><noun gender="masculine" number="dual"/></item>
<item id="מכס:noun" undotted="מכס"><noun gender="masculine" plural="im"/></item>
<item id="מכסה:noun" undotted="מכסה"><noun gender="masculine" plural="im"/></item>
<item id="מכסה:noun:2" undotted="מכסה"><noun gender="feminine" plural="wt"/></item>
<item id="מכסחה:noun" undotted="מכסחה"><noun gender="feminine" plural="wt"/></item>
<item id="מכפיל:noun" undotted="מכפיל"><noun gender="masculine" plural="im"/></item>
<item id="מכפלה:noun" undotted="מכפלה"><noun gender="feminine" plural="wt"/></item>
<item id="מכר:noun" undotted="מכר"><noun gender="masculine" plural="im"/></item>
<item id="מכרה:noun" undotted="מכרה"><noun gender="masculine" plural="wt"/></item>
<item id="מכרז:noun" undotted="מכרז"><noun gender="masculine" plural="im"/></item>
<item id="מכרסם:noun" undotted="מכרסם"><noun gender="masculine" plural="im"/></item>
<item id="מכשול:noun" undotted="מכשול"><noun gender="masculine" plural="im"/></item>
<item id="מכשור:noun" undotted="מכשור"><noun gender="masculine" plural="im"/></item>
<item id="מכשיר:noun" undotted="מכשיר"><noun gender="masculine" plural="im"/></item>
<item id="מכשלה:noun" undotted="מכשלה"><noun gender="feminine" plural="wt"/></item>
<item id="מכשף:noun" undotted="מכשף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מכשפה:noun" undotted="מכשפה"><noun gender="feminine" plural="wt"/></item>
<item id="מכתב:noun" undotted="מכתב"><noun gender="masculine" plural="im"/></item>
<item id="מכתבה:noun" undotted="מכתבה"><noun gender="feminine" plural="wt"/></item>
<item id="מכתם:noun" undotted="מכתם"><noun gender="masculine" plural="im"/></item>
<item id="מכתש:noun" undotted="מכתש"><noun gender="masculine" plural="im"/></item>
<item id="מלאח:noun" undotted="מלאח"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מלאי:noun" undotted="מלאי"><noun gender="masculine" plural="im"/></item>
<item id="מלאך:noun" undotted="מלאך"><noun gender="masculine" plural="im"/></item>
<item id="מלאכה:noun" undotted="מלאכה"><noun gender="feminine" plural="wt"/></item>
<item id="מלבוש:noun" undotted="מלבוש"><noun gender="masculine" plural="im"/></item>
<item id="מלבין:noun" undotted="מלבין"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מלביש:noun" undotted="מלביש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מלבן:noun" undotted="מלבן"><noun gender="masculine" plural="im"/></item>
<item id="מלגאי:noun" undotted="מלגאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מלגה:noun" undotted="מלגה" spellings="מילגה"><noun gender="feminine" plural="wt"/></item>
<item id="מלגזה:noun" undotted="מלגזה"><noun gender="feminine" plural="wt"/></item>
<item id="מלהק:noun" undotted="מלהק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מלוא:noun" undotted="מלוא"><noun gender="masculine" plural="none"/></item>
<item id="מלודיה:noun" undotted="מלודיה"><noun gender="feminine" plural="wt"/></item>
<item id="מלודרמה:noun" undotted="מלודרמה"><noun gender="feminine" plural="wt"/></item>
<item id="מלווה:noun" undotted="מלווה" spellings="מילווה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מלווה:noun:2" undotted="מלווה" spellings="מילווה"><noun gender="masculine" plural="wt"/></item>
<item id="מלוכה:noun" undotted="מלוכה"><noun gender="feminine" plural="wt"/></item>
<item id="מלומד:noun" undotted="מלומד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מלון:noun" undotted="מלון"><noun gender="masculine" plural="wt im"/></item>
<item id="מלונאות:noun" undotted="מלונאות"><noun gender="feminine" plural="none"/></item>
<item id="מלונאי:noun" undotted="מלונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מלונה:noun" undotted="מלונה"><noun gender="feminine" plural="wt"/></item>
<item id="מלונית:noun" undotted="מלונית"><noun gender="feminine" plural="wt"/></item>
<item id="מלח:noun" undotted="מלח"><noun gender="masculine" plural="im"/></item>
<item id="מלחייה:noun" undotted="מלחייה"><noun gender="feminine" plural="wt"/></item>
<item id="מלחין:noun" undotted="מלחין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מלחמה:noun" undotted="מלחמה"><noun gender="feminine" plural="wt"/></item>
<item id="מלחציים:noun" undotted="מלחציים"><noun gender="masculine" number="dual"/></item>
<item id="מלט:noun" undotted="מלט"><noun gender="masculine" plural="im"/></item>
<item id="מלטונין:noun" undotted="מלטונין"><noun gender="masculine" plural="none"/></item>
<item id="מליאה:noun" undotted="מליאה"><noun gender="feminine" plural="wt"/></item>
<item id="מליחות:noun" undotted="מליחות"><noun gender="feminine" plural="none"/></item>
<item id="מליץ:noun" undotted="מליץ"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מליקה:noun" undotted="מליקה"><noun gender="feminine" plural="wt"/></item>
<item id="מלית:noun" undotted="מלית"><noun gender="feminine" plural="wt"/></item>
<item id="מלך:noun" undotted="מלך"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מלכה:noun" undotted="מלכה"><noun gender="feminine" plural="wt"/></item>
<item id="מלכוד:noun" undotted="מלכוד"><noun gender="masculine" plural="im"/></item>
<item id="מלכודת:noun" undotted="מלכודת"><noun gender="feminine" plural="wt"/></item>
<item id="מלכות:noun" undotted="מלכות"><noun gender="feminine" plural="wt"/></item>
<item id="מלל:noun" undotted="מלל"><noun gender="masculine" plural="none"/></item>
<item id="מלמול:noun" undotted="מלמול"><noun gender="masculine" plural="im"/></item>
<item id="מלמלה:noun" undotted="מלמלה"><noun gender="feminine" plural="wt"/></item>
<item id="מלנומה:noun" undotted="מלנומה"><noun gender="feminine" plural="wt"/></item>
<item id="מלנין:noun" undotted="מלנין"><noun gender="masculine" plural="none"/></item>
<item id="מלנכוליה:noun" undotted="מלנכוליה"><noun gender="feminine" plural="wt"/></item>
<item id="מלפפון:noun" undotted="מלפפון"><noun gender="masculine" plural="im"/></item>
<item id="מלצר:noun" undotted="מלצר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מלצרות:noun" undotted="מלצרות"><noun gender="feminine" plural="none"/></item>
<item id="מלקוח:noun" undotted="מלקוח"><noun gender="masculine" plural="im"/></item>
<item id="מלקוש:noun" undotted="מלקוש"><noun gender="masculine" plural="im"/></item>
<item id="מלקות:noun" undotted="מלקות"><noun gender="feminine" number="plural"/></item>
<item id="מלקחיים:noun" undotted="מלקחיים"><noun gender="masculine" number="dual"/></item>
<item id="מלקט:noun" undotted="מלקט"><noun gender="masculine" plural="im"/></item>
<item id="מלריה:noun" undotted="מלריה"><noun gender="feminine" plural="none"/></item>
<item id="מלשין:noun" undotted="מלשין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מלתחה:noun" undotted="מלתחה"><noun gender="feminine" plural="wt"/></item>
<item id="מלתעה:noun" undotted="מלתעה"><noun gender="feminine" plural="wt"/></item>
<item id="ממבו:noun" undotted="ממבו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="ממברנה:noun" undotted="ממברנה"><noun gender="feminine" plural="wt"/></item>
<item id="ממגורה:noun" undotted="ממגורה"><noun gender="feminine" plural="wt"/></item>
<item id="ממד:noun" undotted="ממד" spellings="מימד"><noun gender="masculine" plural="im"/></item>
<item id="ממוגרפיה:noun" undotted="ממוגרפיה"><noun gender="feminine" plural="none"/></item>
<item id="ממון:noun" undotted="ממון"><noun gender="masculine" plural="wt"/></item>
<item id="ממונה:noun" undotted="ממונה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ממוצע:noun" undotted="ממוצע"><noun gender="masculine" plural="im"/></item>
<item id="ממותה:noun" undotted="ממותה"><noun gender="feminine" plural="wt"/></item>
<item id="ממזר:noun" undotted="ממזר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ממחטה:noun" undotted="ממחטה"><noun gender="feminine" plural="wt"/></item>
<item id="ממטר:noun" undotted="ממטר"><noun gender="masculine" plural="im"/></item>
<item id="ממטרה:noun" undotted="ממטרה"><noun gender="feminine" plural="wt"/></item>
<item id="ממיר:noun" undotted="ממיר"><noun gender="masculine" plural="im"/></item>
<item id="ממלא:noun" undotted="ממלא"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ממלוך:noun" undotted="ממלוך"><noun gender="masculine" plural="im"/></item>
<item id="ממלחה:noun" undotted="ממלחה"><noun gender="feminine" plural="wt"/></item>
<item id="ממליגה:noun" undotted="ממליגה"><noun gender="feminine" plural="wt"/></item>
<item id="ממליץ:noun" undotted="ממליץ"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ממלכה:noun" undotted="ממלכה"><noun gender="feminine" plural="wt"/></item>
<item id="ממלכתיות:noun" undotted="ממלכתיות"><noun gender="feminine" plural="none"/></item>
<item id="מממן:noun" undotted="מממן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ממסד:noun" undotted="ממסד" spellings="מימסד"><noun gender="masculine" plural="im"/></item>
<item id="ממסך:noun" undotted="ממסך"><noun gender="masculine" plural="im"/></item>
<item id="ממסר:noun" undotted="ממסר"><noun gender="masculine" plural="im"/></item>
<item id="ממצא:noun" undotted="ממצא" spellings="מימצא"><noun gender="masculine" plural="im"/></item>
<item id="ממציא:noun" undotted="ממציא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ממרח:noun" undotted="ממרח"><noun gender="masculine" plural="im"/></item>
<item id="ממריץ:noun" undotted="ממריץ"><noun gender="masculine" plural="im"/></item>
<item id="ממשות:noun" undotted="ממשות"><noun gender="feminine" plural="wt"/></item>
<item id="ממשיך:noun" undotted="ממשיך"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ממשל:noun" undotted="ממשל" spellings="מימשל"><noun gender="masculine" plural="im"/></item>
<item id="ממשלה:noun" undotted="ממשלה"><noun gender="feminine" plural="wt"/></item>
<item id="ממשק:noun" undotted="ממשק"><noun gender="masculine" plural="im"/></item>
<item id="ממתיק:noun" undotted="ממתיק"><noun gender="masculine" plural="im"/></item>
<item id="ממתק:noun" undotted="ממתק"><noun gender="masculine" plural="im"/></item>
<item id="מנגה:noun" undotted="מנגה"><noun gender="feminine" plural="none"/></item>
<item id="מנגו:noun" undotted="מנגו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="מנגינה:noun" undotted="מנגינה"><noun gender="feminine" plural="wt"/></item>
<item id="מנגל:noun" undotted="מנגל"><noun gender="masculine" plural="im"/></item>
<item id="מנגן:noun" undotted="מנגן"><noun gender="masculine" plural="im"/></item>
<item id="מנגנון:noun" undotted="מנגנון"><noun gender="masculine" plural="im"/></item>
<item id="מנגרוב:noun" undotted="מנגרוב"><noun gender="masculine" plural="im"/></item>
<item id="מנדולינה:noun" undotted="מנדולינה"><noun gender="feminine" plural="wt"/></item>
<item id="מנדט:noun" undotted="מנדט"><noun gender="masculine" plural="im"/></item>
<item id="מנדלה:noun" undotted="מנדלה"><noun gender="feminine" plural="wt"/></item>
<item id="מנדף:noun" undotted="מנדף"><noun gender="masculine" plural="im"/></item>
<item id="מנדרינה:noun" undotted="מנדרינה"><noun gender="feminine" plural="wt"/></item>
<item id="מנדרינית:noun" undotted="מנדרינית"><noun gender="feminine" plural="none"/></item>
<item id="מנה:noun" undotted="מנה"><noun gender="feminine" plural="wt"/></item>
<item id="מנהג:noun" undotted="מנהג"><noun gender="masculine" plural="im"/></item>
<item id="מנהיג:noun" undotted="מנהיג"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מנהיגות:noun" undotted="מנהיגות"><noun gender="feminine" plural="wt"/></item>
<item id="מנהל:noun" undotted="מנהל" spellings="מינהל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מנהל:noun:2" undotted="מנהל" spellings="מינהל"><noun gender="masculine" plural="im"/></item>
<item id="מנהלה:noun" undotted="מנהלה" spellings="מינהלה"><noun gender="feminine" plural="wt"/></item>
<item id="מנהרה:noun" undotted="מנהרה" spellings="מינהרה"><noun gender="feminine" plural="wt"/></item>
<item id="מנוח:noun" undotted="מנוח"><noun gender="masculine" plural="im"/></item>
<item id="מנוחה:noun" undotted="מנוחה"><noun gender="feminine" plural="wt"/></item>
<item id="מנוי:noun" undotted="מנוי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מנוס:noun" undotted="מנוס"><noun gender="masculine" plural="im"/></item>
<item id="מנוסה:noun" undotted="מנוסה"><noun gender="feminine" plural="wt"/></item>
<item id="מנוע:noun" undotted="מנוע"><noun gender="masculine" plural="im"/></item>
<item id="מנוף:noun" undotted="מנוף"><noun gender="masculine" plural="im"/></item>
<item id="מנורה:noun" undotted="מנורה"><noun gender="feminine" plural="wt"/></item>
<item id="מנותח:noun" undotted="מנותח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מנזר:noun" undotted="מנזר"><noun gender="masculine" plural="im"/></item>
<item id="מנח:noun" undotted="מנח"><noun gender="masculine" plural="im"/></item>
<item id="מנחה:noun" undotted="מנחה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מנחה:noun:2" undotted="מנחה"><noun gender="feminine" plural="wt"/></item>
<item id="מנחת:noun" undotted="מנחת"><noun gender="masculine" plural="im"/></item>
<item id="מנטה:noun" undotted="מנטה"><noun gender="feminine" plural="none"/></item>
<item id="מנטור:noun" undotted="מנטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מנטליות:noun" undotted="מנטליות"><noun gender="feminine" plural="none"/></item>
<item id="מנטליסט:noun" undotted="מנטליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מנטרה:noun" undotted="מנטרה"><noun gender="feminine" plural="wt"/></item>
<item id="מניאק:noun" undotted="מניאק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מניה:noun" undotted="מניה"><noun gender="feminine" plural="wt"/></item>
<item id="מניין:noun" undotted="מניין"><noun gender="masculine" plural="im"/></item>
<item id="מנינגיומה:noun" undotted="מנינגיומה"><noun gender="feminine" plural="wt"/></item>
<item id="מניע:noun" undotted="מניע"><noun gender="masculine" plural="im"/></item>
<item id="מניעה:noun" undotted="מניעה"><noun gender="feminine" plural="wt"/></item>
<item id="מניפה:noun" undotted="מניפה"><noun gender="feminine" plural="wt"/></item>
<item id="מניפולציה:noun" undotted="מניפולציה"><noun gender="feminine" plural="wt"/></item>
<item id="מניפסט:noun" undotted="מניפסט"><noun gender="masculine" plural="im"/></item>
<item id="מניקור:noun" undotted="מניקור"><noun gender="masculine" plural="none"/></item>
<item id="מנסרה:noun" undotted="מנסרה"><noun gender="feminine" plural="wt"/></item>
<item id="מנעד:noun" undotted="מנעד"><noun gender="masculine" plural="im"/></item>
<item id="מנעול:noun" undotted="מנעול"><noun gender="masculine" plural="im"/></item>
<item id="מנפטה:noun" undotted="מנפטה"><noun gender="feminine" plural="wt"/></item>
<item id="מנפיק:noun" undotted="מנפיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מנצח:noun" undotted="מנצח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מנקה:noun" undotted="מנקה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מנשא:noun" undotted="מנשא"><noun gender="masculine" plural="im"/></item>
<item id="מנשר:noun" undotted="מנשר"><noun gender="masculine" plural="im"/></item>
<item id="מנתח:noun" undotted="מנתח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מס:noun" undotted="מס"><noun gender="masculine" plural="im" inflectionBase="מיס"/></item>
<item id="מסאז':noun" undotted="מסאז'"><noun gender="masculine" plural="im"/></item>
<item id="מסבאה:noun" undotted="מסבאה"><noun gender="feminine" plural="wt"/></item>
<item id="מסביר:noun" undotted="מסביר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מסגד:noun" undotted="מסגד"><noun gender="masculine" plural="im"/></item>
<item id="מסגור:noun" undotted="מסגור"><noun gender="masculine" plural="im"/></item>
<item id="מסגר:noun" undotted="מסגר"><noun gender="masculine" plural="im"/></item>
<item id="מסגרות:noun" undotted="מסגרות"><noun gender="feminine" plural="none"/></item>
<item id="מסגרייה:noun" undotted="מסגרייה"><noun gender="feminine" plural="wt"/></item>
<item id="מסגרת:noun" undotted="מסגרת"><noun gender="feminine" plural="wt"/></item>
<item id="מסד:noun" undotted="מסד"><noun gender="masculine" plural="im"/></item>
<item id="מסדר:noun" undotted="מסדר"><noun gender="masculine" plural="im"/></item>
<item id="מסדרון:noun" undotted="מסדרון"><noun gender="masculine" plural="wt"/></item>
<item id="מסה:noun" undotted="מסה"><noun gender="feminine" plural="wt"/></item>
<item id="מסוגלות:noun" undotted="מסוגלות"><noun gender="feminine" plural="none"/></item>
<item id="מסווה:noun" undotted="מסווה"><noun gender="masculine" plural="im"/></item>
<item id="מסוכנות:noun" undotted="מסוכנות"><noun gender="feminine" plural="wt"/></item>
<item id="מסוע:noun" undotted="מסוע"><noun gender="masculine" plural="im"/></item>
<item id="מסוף:noun" undotted="מסוף"><noun gender="masculine" plural="im"/></item>
<item id="מסוק:noun" undotted="מסוק"><noun gender="masculine" plural="im"/></item>
<item id="מסורה:noun" undotted="מסורה"><noun gender="feminine" plural="wt"/></item>
<item id="מסורית:noun" undotted="מסורית"><noun gender="feminine" plural="wt"/></item>
<item id="מסורת:noun" undotted="מסורת"><noun gender="feminine" plural="wt"/></item>
<item id="מסחור:noun" undotted="מסחור"><noun gender="masculine" plural="none"/></item>
<item id="מסחטה:noun" undotted="מסחטה"><noun gender="feminine" plural="wt"/></item>
<item id="מסחר:noun" undotted="מסחר"><noun gender="masculine" plural="im"/></item>
<item id="מסטודון:noun" undotted="מסטודון"><noun gender="masculine" plural="im"/></item>
<item id="מסטינג:noun" undotted="מסטינג"><noun gender="masculine" plural="none"/></item>
<item id="מסטיף:noun" undotted="מסטיף"><noun gender="masculine" plural="im"/></item>
<item id="מסטיק:noun" undotted="מסטיק"><noun gender="masculine" plural="im"/></item>
<item id="מסיבה:noun" undotted="מסיבה"><noun gender="feminine" plural="wt"/></item>
<item id="מסילה:noun" undotted="מסילה"><noun gender="feminine" plural="wt"/></item>
<item id="מסיק:noun" undotted="מסיק"><noun gender="masculine" plural="im"/></item>
<item id="מסירה:noun" undotted="מסירה"><noun gender="feminine" plural="wt"/></item>
<item id="מסירות:noun" undotted="מסירות"><noun gender="feminine" plural="none"/></item>
<item id="מסך:noun" undotted="מסך"><noun gender="masculine" plural="im"/></item>
<item id="מסכה:noun" undotted="מסכה" spellings="מסיכה"><noun gender="feminine" plural="wt"/></item>
<item id="מסכנות:noun" undotted="מסכנות"><noun gender="feminine" plural="none"/></item>
<item id="מסכת:noun" undotted="מסכת"><noun gender="feminine" plural="מסכתות"/></item>
<item id="מסלול:noun" undotted="מסלול"><noun gender="masculine" plural="im"/></item>
<item id="מסלקה:noun" undotted="מסלקה"><noun gender="feminine" plural="wt"/></item>
<item id="מסמור:noun" undotted="מסמור"><noun gender="masculine" plural="im"/></item>
<item id="מסמך:noun" undotted="מסמך"><noun gender="masculine" plural="im"/></item>
<item id="מסמן:noun" undotted="מסמן"><noun gender="masculine" plural="im"/></item>
<item id="מסמר:noun" undotted="מסמר"><noun gender="masculine" plural="im"/></item>
<item id="מסנן:noun" undotted="מסנן"><noun gender="masculine" plural="im"/></item>
<item id="מסננת:noun" undotted="מסננת"><noun gender="feminine" plural="wt"/></item>
<item id="מסע:noun" undotted="מסע"><noun gender="masculine" plural="wt"/></item>
<item id="מסעד:noun" undotted="מסעד"><noun gender="masculine" plural="im"/></item>
<item id="מסעדה:noun" undotted="מסעדה"><noun gender="feminine" plural="wt"/></item>
<item id="מסעדן:noun" undotted="מסעדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מסעדנות:noun" undotted="מסעדנות"><noun gender="feminine" plural="none"/></item>
<item id="מסעף:noun" undotted="מסעף"><noun gender="masculine" plural="im"/></item>
<item id="מספוא:noun" undotted="מספוא"><noun gender="masculine" plural="none"/></item>
<item id="מספור:noun" undotted="מספור"><noun gender="masculine" plural="im"/></item>
<item id="מספנה:noun" undotted="מספנה"><noun gender="feminine" plural="wt"/></item>
<item id="מספר:noun" undotted="מספר"><noun gender="masculine" plural="im"/></item>
<item id="מספרה:noun" undotted="מספרה"><noun gender="feminine" plural="wt"/></item>
<item id="מספריים:noun" undotted="מספריים"><noun gender="masculine" number="dual"/></item>
<item id="מסקנה:noun" undotted="מסקנה"><noun gender="feminine" plural="wt"/></item>
<item id="מסקרה:noun" undotted="מסקרה"><noun gender="feminine" plural="wt"/></item>
<item id="מסקרפונה:noun" undotted="מסקרפונה"><noun gender="masculine" plural="none"/></item>
<item id="מסר:noun" undotted="מסר"><noun gender="masculine" plural="im"/></item>
<item id="מסרגה:noun" undotted="מסרגה"><noun gender="feminine" plural="wt"/></item>
<item id="מסרון:noun" undotted="מסרון"><noun gender="masculine" plural="im"/></item>
<item id="מסרטה:noun" undotted="מסרטה"><noun gender="feminine" plural="wt"/></item>
<item id="מסרק:noun" undotted="מסרק"><noun gender="masculine" plural="im"/></item>
<item id="מסתור:noun" undotted="מסתור"><noun gender="masculine" plural="im"/></item>
<item id="מסתורין:noun" undotted="מסתורין" spellings="מיסתורין"><noun gender="masculine" plural="none"/></item>
<item id="מסתנן:noun" undotted="מסתנן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מסתערב:noun" undotted="מסתערב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מעבד:noun" undotted="מעבד"><noun gender="masculine" plural="im"/></item>
<item id="מעבד:noun:2" undotted="מעבד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מעבדה:noun" undotted="מעבדה"><noun gender="feminine" plural="wt"/></item>
<item id="מעבה:noun" undotted="מעבה"><noun gender="masculine" plural="im"/></item>
<item id="מעבורת:noun" undotted="מעבורת"><noun gender="feminine" plural="wt"/></item>
<item id="מעביד:noun" undotted="מעביד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מעבר:noun" undotted="מעבר"><noun gender="masculine" plural="im"/></item>
<item id="מעברה:noun" undotted="מעברה"><noun gender="feminine" plural="wt"/></item>
<item id="מעגל:noun" undotted="מעגל"><noun gender="masculine" plural="im"/></item>
<item id="מעגן:noun" undotted="מעגן"><noun gender="masculine" plural="im"/></item>
<item id="מעגנה:noun" undotted="מעגנה"><noun gender="feminine" plural="wt"/></item>
<item id="מעדן:noun" undotted="מעדן"><noun gender="masculine" plural="im"/></item>
<item id="מעדנייה:noun" undotted="מעדנייה"><noun gender="feminine" plural="wt"/></item>
<item id="מעדר:noun" undotted="מעדר"><noun gender="masculine" plural="im"/></item>
<item id="מעה:noun" undotted="מעה"><noun gender="feminine" plural="wt"/></item>
<item id="מעוברת:noun" undotted="מעוברת"><noun gender="feminine" plural="wt"/></item>
<item id="מעוז:noun" undotted="מעוז"><noun gender="masculine" plural="im"/></item>
<item id="מעוין:noun" undotted="מעוין"><noun gender="masculine" plural="im"/></item>
<item id="מעון:noun" undotted="מעון"><noun gender="masculine" plural="wt"/></item>
<item id="מעוף:noun" undotted="מעוף"><noun gender="masculine" plural="im"/></item>
<item id="מעורבות:noun" undotted="מעורבות"><noun gender="feminine" plural="wt"/></item>
<item id="מעזיבה:noun" undotted="מעזיבה"><noun gender="feminine" plural="wt"/></item>
<item id="מעט:noun" undotted="מעט"><noun gender="masculine" plural="none"/></item>
<item id="מעטה:noun" undotted="מעטה"><noun gender="masculine" plural="im"/></item>
<item id="מעטפה:noun" undotted="מעטפה"><noun gender="feminine" plural="wt"/></item>
<item id="מעטפת:noun" undotted="מעטפת"><noun gender="feminine" plural="wt"/></item>
<item id="מעי:noun" undotted="מעי"><noun gender="masculine" plural="iim"/></item>
<item id="מעידה:noun" undotted="מעידה"><noun gender="feminine" plural="wt"/></item>
<item id="מעיים:noun" undotted="מעיים"><noun gender="masculine" number="dual"/></item>
<item id="מעיין:noun" undotted="מעיין"><noun gender="masculine" plural="wt"/></item>
<item id="מעיכה:noun" undotted="מעיכה"><noun gender="feminine" plural="wt"/></item>
<item id="מעיל:noun" undotted="מעיל"><noun gender="masculine" plural="im"/></item>
<item id="מעילה:noun" undotted="מעילה"><noun gender="feminine" plural="wt"/></item>
<item id="מעכב:noun" undotted="מעכב"><noun gender="masculine" plural="im"/></item>
<item id="מעלה:noun" undotted="מעלה"><noun gender="feminine" plural="wt"/></item>
<item id="מעלה:noun:2" undotted="מעלה"><noun gender="masculine" plural="none"/></item>
<item id="מעלון:noun" undotted="מעלון"><noun gender="masculine" plural="im"/></item>
<item id="מעלית:noun" undotted="מעלית"><noun gender="feminine" plural="wt"/></item>
<item id="מעללים:noun" undotted="מעללים"><noun gender="masculine" number="plural"/></item>
<item id="מעמד:noun" undotted="מעמד"><noun gender="masculine" plural="im wt"/></item>
<item id="מעמול:noun" undotted="מעמול"><noun gender="masculine" plural="im"/></item>
<item id="מעמס:noun" undotted="מעמס"><noun gender="masculine" plural="im"/></item>
<item id="מעמסה:noun" undotted="מעמסה"><noun gender="feminine" plural="wt"/></item>
<item id="מעמקים:noun" undotted="מעמקים"><noun gender="masculine" number="plural"/></item>
<item id="מען:noun" undotted="מען"><noun gender="masculine" plural="im"/></item>
<item id="מענה:noun" undotted="מענה"><noun gender="masculine" plural="im"/></item>
<item id="מענק:noun" undotted="מענק"><noun gender="masculine" plural="im"/></item>
<item id="מעסה:noun" undotted="מעסה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מעסיק:noun" undotted="מעסיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מעפיל:noun" undotted="מעפיל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מעצב:noun" undotted="מעצב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מעצור:noun" undotted="מעצור"><noun gender="masculine" plural="im"/></item>
<item id="מעצמה:noun" undotted="מעצמה"><noun gender="feminine" plural="wt"/></item>
<item id="מעצר:noun" undotted="מעצר"><noun gender="masculine" plural="im"/></item>
<item id="מעקב:noun" undotted="מעקב"><noun gender="masculine" plural="im"/></item>
<item id="מעקה:noun" undotted="מעקה"><noun gender="masculine" plural="wt"/></item>
<item id="מעקף:noun" undotted="מעקף"><noun gender="masculine" plural="im"/></item>
<item id="מערב:noun" undotted="מערב"><noun gender="masculine" plural="none"/></item>
<item id="מערבולת:noun" undotted="מערבולת"><noun gender="feminine" plural="wt"/></item>
<item id="מערבון:noun" undotted="מערבון"><noun gender="masculine" plural="im"/></item>
<item id="מערבל:noun" undotted="מערבל"><noun gender="masculine" plural="im"/></item>
<item id="מערה:noun" undotted="מערה"><noun gender="feminine" plural="wt"/></item>
<item id="מערוך:noun" undotted="מערוך"><noun gender="masculine" plural="im"/></item>
<item id="מעריץ:noun" undotted="מעריץ"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מערך:noun" undotted="מערך"><noun gender="masculine" plural="im"/></item>
<item id="מערכה:noun" undotted="מערכה"><noun gender="feminine" plural="wt"/></item>
<item id="מערכון:noun" undotted="מערכון"><noun gender="masculine" plural="im"/></item>
<item id="מערכת:noun" undotted="מערכת"><noun gender="feminine" plural="wt"/></item>
<item id="מערער:noun" undotted="מערער"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מעש:noun" undotted="מעש"><noun gender="masculine" plural="im"/></item>
<item id="מעשה:noun" undotted="מעשה"><noun gender="masculine" plural="im"/></item>
<item id="מעשיות:noun" undotted="מעשיות"><noun gender="feminine" plural="none"/></item>
<item id="מעשייה:noun" undotted="מעשייה"><noun gender="feminine" plural="wt"/></item>
<item id="מעשן:noun" undotted="מעשן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מעשנה:noun" undotted="מעשנה"><noun gender="feminine" plural="wt"/></item>
<item id="מעשר:noun" undotted="מעשר"><noun gender="masculine" plural="wt"/></item>
<item id="מעתיק:noun" undotted="מעתיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מעתק:noun" undotted="מעתק"><noun gender="masculine" plural="im"/></item>
<item id="מפגין:noun" undotted="מפגין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מפגן:noun" undotted="מפגן"><noun gender="masculine" plural="im"/></item>
<item id="מפגע:noun" undotted="מפגע"><noun gender="masculine" plural="im"/></item>
<item id="מפגר:noun" undotted="מפגר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפגש:noun" undotted="מפגש"><noun gender="masculine" plural="im"/></item>
<item id="מפה:noun" undotted="מפה"><noun gender="feminine" plural="wt"/></item>
<item id="מפוח:noun" undotted="מפוח"><noun gender="masculine" plural="im"/></item>
<item id="מפוחית:noun" undotted="מפוחית"><noun gender="feminine" plural="wt"/></item>
<item id="מפולת:noun" undotted="מפולת"><noun gender="feminine" plural="wt"/></item>
<item id="מפונה:noun" undotted="מפונה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מפוקח:noun" undotted="מפוקח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפורסם:noun" undotted="מפורסם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפטיר:noun" undotted="מפטיר"><noun gender="masculine" plural="im"/></item>
<item id="מפיה:noun" undotted="מפיה"><noun gender="feminine" plural="wt"/></item>
<item id="מפיץ:noun" undotted="מפיץ"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מפיק:noun" undotted="מפיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מפית:noun" undotted="מפית"><noun gender="feminine" plural="wt"/></item>
<item id="מפל:noun" undotted="מפל"><noun gender="masculine" plural="im"/></item>
<item id="מפלגה:noun" undotted="מפלגה"><noun gender="feminine" plural="wt"/></item>
<item id="מפלה:noun" undotted="מפלה"><noun gender="feminine" plural="wt"/></item>
<item id="מפלח:noun" undotted="מפלח"><noun gender="masculine" plural="im"/></item>
<item id="מפלט:noun" undotted="מפלט"><noun gender="masculine" plural="im"/></item>
<item id="מפלס:noun" undotted="מפלס"><noun gender="masculine" plural="im"/></item>
<item id="מפלצת:noun" undotted="מפלצת"><noun gender="feminine" plural="wt"/></item>
<item id="מפנה:noun" undotted="מפנה"><noun gender="masculine" plural="im"/></item>
<item id="מפסיד:noun" undotted="מפסיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מפסידן:noun" undotted="מפסידן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מפסלת:noun" undotted="מפסלת"><noun gender="feminine" plural="wt"/></item>
<item id="מפסק:noun" undotted="מפסק"><noun gender="masculine" plural="im"/></item>
<item id="מפעיל:noun" undotted="מפעיל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מפעל:noun" undotted="מפעל"><noun gender="masculine" plural="im"/></item>
<item id="מפענח:noun" undotted="מפענח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפץ:noun" undotted="מפץ"><noun gender="masculine" plural="im"/></item>
<item id="מפצח:noun" undotted="מפצח"><noun gender="masculine" plural="im"/></item>
<item id="מפציץ:noun" undotted="מפציץ"><noun gender="masculine" plural="im"/></item>
<item id="מפצל:noun" undotted="מפצל"><noun gender="masculine" plural="im"/></item>
<item id="מפקד:noun" undotted="מפקד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפקדה:noun" undotted="מפקדה"><noun gender="feminine" plural="wt"/></item>
<item id="מפקח:noun" undotted="מפקח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפקיד:noun" undotted="מפקיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מפר:noun" undotted="מפר"><noun gender="masculine" plural="im מפירים" feminine="h"/></item>
<item id="מפרט:noun" undotted="מפרט" spellings="מיפרט"><noun gender="masculine" plural="im"/></item>
<item id="מפרנס:noun" undotted="מפרנס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפרסם:noun" undotted="מפרסם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מפרץ:noun" undotted="מפרץ"><noun gender="masculine" plural="im"/></item>
<item id="מפרצון:noun" undotted="מפרצון"><noun gender="masculine" plural="im"/></item>
<item id="מפרצת:noun" undotted="מפרצת"><noun gender="feminine" plural="wt"/></item>
<item id="מפרק:noun" undotted="מפרק"><noun gender="masculine" plural="im"/></item>
<item id="מפרש:noun" undotted="מפרש"><noun gender="masculine" plural="im"/></item>
<item id="מפרשית:noun" undotted="מפרשית"><noun gender="feminine" plural="wt"/></item>
<item id="מפרשן:noun" undotted="מפרשן"><noun gender="masculine" plural="im"/></item>
<item id="מפשעה:noun" undotted="מפשעה"><noun gender="feminine" plural="wt"/></item>
<item id="מפתח:noun" undotted="מפתח"><noun gender="masculine" plural="wt"/></item>
<item id="מפתן:noun" undotted="מפתן"><noun gender="masculine" plural="im"/></item>
<item id="מצ'טה:noun" undotted="מצ'טה"><noun gender="feminine" plural="wt"/></item>
<item id="מצאי:noun" undotted="מצאי"><noun gender="masculine" plural="none"/></item>
<item id="מצב:noun" undotted="מצב"><noun gender="masculine" plural="im"/></item>
<item id="מצבה:noun" undotted="מצבה"><noun gender="feminine" plural="wt"/></item>
<item id="מצבור:noun" undotted="מצבור"><noun gender="masculine" plural="im"/></item>
<item id="מצביא:noun" undotted="מצביא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מצביע:noun" undotted="מצביע"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מצבר:noun" undotted="מצבר"><noun gender="masculine" plural="im"/></item>
<item id="מצג:noun" undotted="מצג"><noun gender="masculine" plural="im"/></item>
<item id="מצגת:noun" undotted="מצגת"><noun gender="feminine" plural="wt"/></item>
<item id="מצה:noun" undotted="מצה"><noun gender="feminine" plural="wt"/></item>
<item id="מצוד:noun" undotted="מצוד"><noun gender="masculine" plural="im"/></item>
<item id="מצודה:noun" undotted="מצודה"><noun gender="feminine" plural="wt"/></item>
<item id="מצווה:noun" undotted="מצווה"><noun gender="feminine" plural="wt"/></item>
<item id="מצוינות:noun" undotted="מצוינות"><noun gender="feminine" plural="wt"/></item>
<item id="מצולה:noun" undotted="מצולה"><noun gender="feminine" plural="wt"/></item>
<item id="מצולע:noun" undotted="מצולע"><noun gender="masculine" plural="im"/></item>
<item id="מצוף:noun" undotted="מצוף"><noun gender="masculine" plural="im"/></item>
<item id="מצוק:noun" undotted="מצוק"><noun gender="masculine" plural="im"/></item>
<item id="מצוקה:noun" undotted="מצוקה"><noun gender="feminine" plural="wt"/></item>
<item id="מצור:noun" undotted="מצור"><noun gender="masculine" plural="im"/></item>
<item id="מצורע:noun" undotted="מצורע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מצח:noun" undotted="מצח"><noun gender="masculine" plural="im"/></item>
<item id="מצחייה:noun" undotted="מצחייה"><noun gender="feminine" plural="wt"/></item>
<item id="מצחף:noun" undotted="מצחף"><noun gender="masculine" plural="im"/></item>
<item id="מציאה:noun" undotted="מציאה"><noun gender="feminine" plural="wt"/></item>
<item id="מציאות:noun" undotted="מציאות"><noun gender="feminine" plural="wt"/></item>
<item id="מציל:noun" undotted="מציל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מציע:noun" undotted="מציע"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מציצה:noun" undotted="מציצה"><noun gender="feminine" plural="wt"/></item>
<item id="מציצנות:noun" undotted="מציצנות"><noun gender="feminine" plural="none"/></item>
<item id="מצית:noun" undotted="מצית"><noun gender="masculine" plural="im"/></item>
<item id="מצלול:noun" undotted="מצלול"><noun gender="masculine" plural="im"/></item>
<item id="מצללה:noun" undotted="מצללה"><noun gender="feminine" plural="wt"/></item>
<item id="מצלמה:noun" undotted="מצלמה"><noun gender="feminine" plural="wt"/></item>
<item id="מצלתיים:noun" undotted="מצלתיים"><noun gender="masculine" number="dual"/></item>
<item id="מצמד:noun" undotted="מצמד"><noun gender="masculine" plural="im"/></item>
<item id="מצמוץ:noun" undotted="מצמוץ"><noun gender="masculine" plural="im"/></item>
<item id="מצנח:noun" undotted="מצנח"><noun gender="masculine" plural="im"/></item>
<item id="מצנם:noun" undotted="מצנם"><noun gender="masculine" plural="im"/></item>
<item id="מצנן:noun" undotted="מצנן"><noun gender="masculine" plural="im"/></item>
<item id="מצנפת:noun" undotted="מצנפת"><noun gender="feminine" plural="wt"/></item>
<item id="מצע:noun" undotted="מצע"><noun gender="masculine" plural="im"/></item>
<item id="מצעד:noun" undotted="מצעד"><noun gender="masculine" plural="im"/></item>
<item id="מצפה:noun" undotted="מצפה"><noun gender="masculine" plural="im"/></item>
<item id="מצפון:noun" undotted="מצפון"><noun gender="masculine" plural="im"/></item>
<item id="מצפור:noun" undotted="מצפור"><noun gender="masculine" plural="im"/></item>
<item id="מצפן:noun" undotted="מצפן"><noun gender="masculine" plural="im"/></item>
<item id="מצקת:noun" undotted="מצקת"><noun gender="feminine" plural="wt"/></item>
<item id="מצר:noun" undotted="מצר"><noun gender="masculine" plural="im"/></item>
<item id="מצרי:noun" undotted="מצרי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מצרך:noun" undotted="מצרך"><noun gender="masculine" plural="im"/></item>
<item id="מצרף:noun" undotted="מצרף"><noun gender="masculine" plural="im"/></item>
<item id="מצרר:noun" undotted="מצרר"><noun gender="masculine" plural="im"/></item>
<item id="מצת:noun" undotted="מצת"><noun gender="masculine" plural="im"/></item>
<item id="מקאמה:noun" undotted="מקאמה"><noun gender="feminine" plural="wt"/></item>
<item id="מקביל:noun" undotted="מקביל"><noun gender="masculine" plural="im"/></item>
<item id="מקבילית:noun" undotted="מקבילית"><noun gender="feminine" plural="wt"/></item>
<item id="מקבל:noun" undotted="מקבל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מקבץ:noun" undotted="מקבץ"><noun gender="masculine" plural="im"/></item>
<item id="מקבת:noun" undotted="מקבת"><noun gender="feminine" plural="wt"/></item>
<item id="מקדח:noun" undotted="מקדח"><noun gender="masculine" plural="im"/></item>
<item id="מקדחה:noun" undotted="מקדחה"><noun gender="feminine" plural="wt"/></item>
<item id="מקדם:noun" undotted="מקדם"><noun gender="masculine" plural="im"/></item>
<item id="מקדמה:noun" undotted="מקדמה"><noun gender="feminine" plural="wt"/></item>
<item id="מקדש:noun" undotted="מקדש"><noun gender="masculine" plural="im"/></item>
<item id="מקהלה:noun" undotted="מקהלה"><noun gender="feminine" plural="wt"/></item>
<item id="מקובלות:noun" undotted="מקובלות"><noun gender="feminine" plural="none"/></item>
<item id="מקודד:noun" undotted="מקודד"><noun gender="masculine" plural="im"/></item>
<item id="מקווה:noun" undotted="מקווה"><noun gender="masculine" plural="awt wt"/></item>
<item id="מקום:noun" undotted="מקום"><noun gender="masculine" plural="wt"/></item>
<item id="מקומון:noun" undotted="מקומון"><noun gender="masculine" plural="im"/></item>
<item id="מקומי:noun" undotted="מקומי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מקונן:noun" undotted="מקונן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מקור:noun" undotted="מקור"><noun gender="masculine" plural="wt"/></item>
<item id="מקורב:noun" undotted="מקורב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מקוריות:noun" undotted="מקוריות"><noun gender="feminine" plural="none"/></item>
<item id="מקח:noun" undotted="מקח"><noun gender="masculine" plural="none"/></item>
<item id="מקטורן:noun" undotted="מקטורן"><noun gender="masculine" plural="im"/></item>
<item id="מקטע:noun" undotted="מקטע"><noun gender="masculine" plural="im"/></item>
<item id="מקטרת:noun" undotted="מקטרת"><noun gender="feminine" plural="wt"/></item>
<item id="מקים:noun" undotted="מקים"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מקינטה:noun" undotted="מקינטה"><noun gender="feminine" plural="wt"/></item>
<item id="מקל:noun" undotted="מקל"><noun gender="masculine" plural="wt"/></item>
<item id="מקלדת:noun" undotted="מקלדת"><noun gender="feminine" plural="wt"/></item>
<item id="מקלון:noun" undotted="מקלון"><noun gender="masculine" plural="im"/></item>
<item id="מקלחת:noun" undotted="מקלחת"><noun gender="feminine" plural="wt"/></item>
<item id="מקלט:noun" undotted="מקלט"><noun gender="masculine" plural="im"/></item>
<item id="מקליט:noun" undotted="מקליט"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מקלע:noun" undotted="מקלע"><noun gender="masculine" plural="im"/></item>
<item id="מקלען:noun" undotted="מקלען"><noun gender="masculine" plural="im"/></item>
<item id="מקלעת:noun" undotted="מקלעת"><noun gender="feminine" plural="wt"/></item>
<item id="מקנה:noun" undotted="מקנה"><noun gender="masculine" plural="none"/></item>
<item id="מקסום:noun" undotted="מקסום"><noun gender="masculine" plural="im"/></item>
<item id="מקסימום:noun" undotted="מקסימום"><noun gender="masculine" plural="none"/></item>
<item id="מקסיקני:noun" undotted="מקסיקני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מקף:noun" undotted="מקף"><noun gender="masculine" plural="im"/></item>
<item id="מקפיא:noun" undotted="מקפיא"><noun gender="masculine" plural="im"/></item>
<item id="מקפץ:noun" undotted="מקפץ"><noun gender="masculine" plural="im"/></item>
<item id="מקפצה:noun" undotted="מקפצה"><noun gender="feminine" plural="wt"/></item>
<item id="מקפת:noun" undotted="מקפת"><noun gender="feminine" plural="wt"/></item>
<item id="מקצב:noun" undotted="מקצב"><noun gender="masculine" plural="im"/></item>
<item id="מקצה:noun" undotted="מקצה"><noun gender="masculine" plural="im"/></item>
<item id="מקצוע:noun" undotted="מקצוע"><noun gender="masculine" plural="wt"/></item>
<item id="מקצועיות:noun" undotted="מקצועיות"><noun gender="feminine" plural="none"/></item>
<item id="מקק:noun" undotted="מקק"><noun gender="masculine" plural="im"/></item>
<item id="מקרא:noun" undotted="מקרא"><noun gender="masculine" plural="wt"/></item>
<item id="מקראה:noun" undotted="מקראה"><noun gender="feminine" plural="wt"/></item>
<item id="מקרה:noun" undotted="מקרה"><noun gender="masculine" plural="im"/></item>
<item id="מקרוני:noun" undotted="מקרוני"><noun gender="masculine" plural="none"/></item>
<item id="מקריב:noun" undotted="מקריב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מקרל:noun" undotted="מקרל"><noun gender="masculine" plural="im"/></item>
<item id="מקרמה:noun" undotted="מקרמה"><noun gender="masculine" plural="none"/></item>
<item id="מקרן:noun" undotted="מקרן"><noun gender="masculine" plural="im"/></item>
<item id="מקרקעין:noun" undotted="מקרקעין"><noun gender="masculine" number="plural"/></item>
<item id="מקרר:noun" undotted="מקרר"><noun gender="masculine" plural="im"/></item>
<item id="מקש:noun" undotted="מקש"><noun gender="masculine" plural="im"/></item>
<item id="מקשר:noun" undotted="מקשר"><noun gender="masculine" plural="im"/></item>
<item id="מר:noun" undotted="מר"><noun gender="masculine" plural="none"/></item>
<item id="מראה:noun" undotted="מראה"><noun gender="masculine" plural="wt"/></item>
<item id="מראה:noun:2" undotted="מראה"><noun gender="feminine" plural="wt"/></item>
<item id="מראיין:noun" undotted="מראיין"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מראית:noun" undotted="מראית"><noun gender="feminine" plural="none"/></item>
<item id="מרב:noun" undotted="מרב"><noun gender="masculine" plural="im"/></item>
<item id="מרבד:noun" undotted="מרבד"><noun gender="masculine" plural="im"/></item>
<item id="מרבית:noun" undotted="מרבית"><noun gender="feminine" plural="none"/></item>
<item id="מרבץ:noun" undotted="מרבץ"><noun gender="masculine" plural="im"/></item>
<item id="מרבק:noun" undotted="מרבק"><noun gender="masculine" plural="im"/></item>
<item id="מרגוע:noun" undotted="מרגוע"><noun gender="masculine" plural="none"/></item>
<item id="מרגל:noun" undotted="מרגל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מרגמה:noun" undotted="מרגמה"><noun gender="feminine" plural="wt"/></item>
<item id="מרגנית:noun" undotted="מרגנית"><noun gender="feminine" plural="wt"/></item>
<item id="מרגרינה:noun" undotted="מרגרינה"><noun gender="feminine" plural="wt"/></item>
<item id="מרד:noun" undotted="מרד"><noun gender="masculine" plural="im"/></item>
<item id="מרדים:noun" undotted="מרדים"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מרדן:noun" undotted="מרדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מרדנות:noun" undotted="מרדנות"><noun gender="feminine" plural="none"/></item>
<item id="מרדף:noun" undotted="מרדף"><noun gender="masculine" plural="im"/></item>
<item id="מרה:noun" undotted="מרה"><noun gender="feminine" plural="wt"/></item>
<item id="מרואיין:noun" undotted="מרואיין"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מרובע:noun" undotted="מרובע"><noun gender="masculine" plural="im"/></item>
<item id="מרווה:noun" undotted="מרווה"><noun gender="feminine" plural="none"/></item>
<item id="מרווח:noun" undotted="מרווח"><noun gender="masculine" plural="im"/></item>
<item id="מרום:noun" undotted="מרום"><noun gender="masculine" plural="im"/></item>
<item id="מרוץ:noun" undotted="מרוץ" spellings="מירוץ"><noun gender="masculine" plural="im"/></item>
<item id="מרוקאי:noun" undotted="מרוקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מרור:noun" undotted="מרור"><noun gender="masculine" plural="im"/></item>
<item id="מרות:noun" undotted="מרות"><noun gender="feminine" plural="none"/></item>
<item id="מרזב:noun" undotted="מרזב"><noun gender="masculine" plural="im"/></item>
<item id="מרזח:noun" undotted="מרזח"><noun gender="masculine" plural="none"/></item>
<item id="מרחב:noun" undotted="מרחב"><noun gender="masculine" plural="im"/></item>
<item id="מרחץ:noun" undotted="מרחץ"><noun gender="masculine" plural="awt"/></item>
<item id="מרחק:noun" undotted="מרחק"><noun gender="masculine" plural="im"/></item>
<item id="מרחשת:noun" undotted="מרחשת"><noun gender="feminine" plural="wt"/></item>
<item id="מרטיר:noun" undotted="מרטיר"><noun gender="masculine" plural="im"/></item>
<item id="מרי:noun" undotted="מרי"><noun gender="masculine" plural="none"/></item>
<item id="מריאצ'י:noun" undotted="מריאצ'י"><noun gender="masculine" plural="im"/></item>
<item id="מריבה:noun" undotted="מריבה"><noun gender="feminine" plural="wt"/></item>
<item id="מרידה:noun" undotted="מרידה"><noun gender="feminine" plural="wt"/></item>
<item id="מרידיאן:noun" undotted="מרידיאן"><noun gender="masculine" plural="im"/></item>
<item id="מריונטה:noun" undotted="מריונטה"><noun gender="feminine" plural="wt"/></item>
<item id="מריחה:noun" undotted="מריחה"><noun gender="feminine" plural="wt"/></item>
<item id="מריחואנה:noun" undotted="מריחואנה"><noun gender="feminine" plural="none"/></item>
<item id="מריטה:noun" undotted="מריטה"><noun gender="feminine" plural="wt"/></item>
<item id="מרימבה:noun" undotted="מרימבה"><noun gender="feminine" plural="wt"/></item>
<item id="מרינה:noun" undotted="מרינה"><noun gender="feminine" plural="wt"/></item>
<item id="מריצה:noun" undotted="מריצה"><noun gender="feminine" plural="wt"/></item>
<item id="מרירות:noun" undotted="מרירות"><noun gender="feminine" plural="none"/></item>
<item id="מרית:noun" undotted="מרית"><noun gender="feminine" plural="wt"/></item>
<item id="מרכב:noun" undotted="מרכב"><noun gender="masculine" plural="im"/></item>
<item id="מרכבה:noun" undotted="מרכבה"><noun gender="feminine" plural="wt"/></item>
<item id="מרכוז:noun" undotted="מרכוז"><noun gender="masculine" plural="none"/></item>
<item id="מרכול:noun" undotted="מרכול"><noun gender="masculine" plural="im"/></item>
<item id="מרכולת:noun" undotted="מרכולת"><noun gender="feminine" plural="wt"/></item>
<item id="מרכז:noun" undotted="מרכז"><noun gender="masculine" plural="im"/></item>
<item id="מרכזיות:noun" undotted="מרכזיות"><noun gender="feminine" plural="none"/></item>
<item id="מרכזייה:noun" undotted="מרכזייה"><noun gender="feminine" plural="wt"/></item>
<item id="מרכיב:noun" undotted="מרכיב"><noun gender="masculine" plural="im"/></item>
<item id="מרכך:noun" undotted="מרכך"><noun gender="masculine" plural="im"/></item>
<item id="מרמה:noun" undotted="מרמה" spellings="מירמה"><noun gender="feminine" plural="wt"/></item>
<item id="מרמלדה:noun" undotted="מרמלדה"><noun gender="feminine" plural="wt"/></item>
<item id="מרסס:noun" undotted="מרסס"><noun gender="masculine" plural="im"/></item>
<item id="מרעה:noun" undotted="מרעה"><noun gender="masculine" plural="im"/></item>
<item id="מרעום:noun" undotted="מרעום"><noun gender="masculine" plural="im"/></item>
<item id="מרעית:noun" undotted="מרעית"><noun gender="feminine" plural="wt"/></item>
<item id="מרפא:noun" undotted="מרפא"><noun gender="masculine" plural="im"/></item>
<item id="מרפאה:noun" undotted="מרפאה"><noun gender="feminine" plural="wt"/></item>
<item id="מרפדייה:noun" undotted="מרפדייה"><noun gender="feminine" plural="wt"/></item>
<item id="מרפסת:noun" undotted="מרפסת"><noun gender="feminine" plural="wt"/></item>
<item id="מרפק:noun" undotted="מרפק"><noun gender="masculine" plural="im"/></item>
<item id="מרץ:noun" undotted="מרץ"><noun gender="masculine" plural="im"/></item>
<item id="מרצה:noun" undotted="מרצה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מרצח:noun" undotted="מרצח"><noun gender="masculine" plural="im"/></item>
<item id="מרציפן:noun" undotted="מרציפן"><noun gender="masculine" plural="im"/></item>
<item id="מרצע:noun" undotted="מרצע"><noun gender="masculine" plural="im"/></item>
<item id="מרצפת:noun" undotted="מרצפת"><noun gender="feminine" plural="wt"/></item>
<item id="מרק:noun" undotted="מרק"><noun gender="masculine" plural="im"/></item>
<item id="מרקחה:noun" undotted="מרקחה"><noun gender="feminine" plural="wt"/></item>
<item id="מרקחת:noun" undotted="מרקחת"><noun gender="feminine" plural="wt"/></item>
<item id="מרקיז:noun" undotted="מרקיז"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מרקם:noun" undotted="מרקם"><noun gender="masculine" plural="im"/></item>
<item id="מרקנטיליזם:noun" undotted="מרקנטיליזם"><noun gender="masculine" plural="none"/></item>
<item id="מרקסיזם:noun" undotted="מרקסיזם"><noun gender="masculine" plural="none"/></item>
<item id="מרקסיסט:noun" undotted="מרקסיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מרקע:noun" undotted="מרקע"><noun gender="masculine" plural="im"/></item>
<item id="מרשם:noun" undotted="מרשם" spellings="מירשם"><noun gender="masculine" plural="im"/></item>
<item id="מרשמלו:noun" undotted="מרשמלו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="מרשעת:noun" undotted="מרשעת"><noun gender="feminine" plural="wt"/></item>
<item id="מרשתת:noun" undotted="מרשתת"><noun gender="feminine" plural="wt"/></item>
<item id="מרתון:noun" undotted="מרתון"><noun gender="masculine" plural="im"/></item>
<item id="מרתף:noun" undotted="מרתף"><noun gender="masculine" plural="im"/></item>
<item id="משא:noun" undotted="משא"><noun gender="masculine" plural="wt"/></item>
<item id="משאב:noun" undotted="משאב"><noun gender="masculine" plural="im"/></item>
<item id="משאבה:noun" undotted="משאבה"><noun gender="feminine" plural="wt"/></item>
<item id="משאיל:noun" undotted="משאיל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="משאית:noun" undotted="משאית"><noun gender="feminine" plural="wt"/></item>
<item id="משאל:noun" undotted="משאל"><noun gender="masculine" plural="im"/></item>
<item id="משאלה:noun" undotted="משאלה"><noun gender="feminine" plural="wt"/></item>
<item id="משאף:noun" undotted="משאף"><noun gender="masculine" plural="im"/></item>
<item id="משב:noun" undotted="משב"><noun gender="masculine" plural="im"/></item>
<item id="משבצת:noun" undotted="משבצת"><noun gender="feminine" plural="wt"/></item>
<item id="משבר:noun" undotted="משבר"><noun gender="masculine" plural="im"/></item>
<item id="משגה:noun" undotted="משגה"><noun gender="masculine" plural="im"/></item>
<item id="משגור:noun" undotted="משגור"><noun gender="masculine" plural="im"/></item>
<item id="משגיח:noun" undotted="משגיח"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="משגל:noun" undotted="משגל"><noun gender="masculine" plural="im"/></item>
<item id="משגר:noun" undotted="משגר"><noun gender="masculine" plural="im"/></item>
<item id="משדדה:noun" undotted="משדדה"><noun gender="feminine" plural="wt"/></item>
<item id="משדך:noun" undotted="משדך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משדר:noun" undotted="משדר" spellings="מישדר"><noun gender="masculine" plural="im"/></item>
<item id="משוא:noun" undotted="משוא"><noun gender="masculine" plural="none"/></item>
<item id="משואה:noun" undotted="משואה"><noun gender="feminine" plural="wt"/></item>
<item id="משוב:noun" undotted="משוב"><noun gender="masculine" plural="im"/></item>
<item id="משובה:noun" undotted="משובה"><noun gender="feminine" plural="wt"/></item>
<item id="משובע:noun" undotted="משובע"><noun gender="masculine" plural="im"/></item>
<item id="משוגע:noun" undotted="משוגע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משוואה:noun" undotted="משוואה"><noun gender="feminine" plural="wt"/></item>
<item id="משווק:noun" undotted="משווק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משוחרר:noun" undotted="משוחרר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משוט:noun" undotted="משוט"><noun gender="masculine" plural="im"/></item>
<item id="משוכה:noun" undotted="משוכה"><noun gender="feminine" plural="wt"/></item>
<item id="משולש:noun" undotted="משולש"><noun gender="masculine" plural="im"/></item>
<item id="משורה:noun" undotted="משורה"><noun gender="feminine" plural="wt"/></item>
<item id="משורר:noun" undotted="משורר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משוש:noun" undotted="משוש"><noun gender="masculine" plural="im"/></item>
<item id="משושה:noun" undotted="משושה"><noun gender="masculine" plural="im"/></item>
<item id="משחה:noun" undotted="משחה"><noun gender="feminine" plural="wt"/></item>
<item id="משחוק:noun" undotted="משחוק"><noun gender="masculine" plural="im"/></item>
<item id="משחזת:noun" undotted="משחזת"><noun gender="feminine" plural="wt"/></item>
<item id="משחטה:noun" undotted="משחטה"><noun gender="feminine" plural="wt"/></item>
<item id="משחק:noun" undotted="משחק"><noun gender="masculine" plural="im"/></item>
<item id="משחקון:noun" undotted="משחקון"><noun gender="masculine" plural="im"/></item>
<item id="משחקייה:noun" undotted="משחקייה"><noun gender="feminine" plural="wt"/></item>
<item id="משחתת:noun" undotted="משחתת"><noun gender="feminine" plural="wt"/></item>
<item id="משט:noun" undotted="משט"><noun gender="masculine" plural="im"/></item>
<item id="משטח:noun" undotted="משטח"><noun gender="masculine" plural="im"/></item>
<item id="משטמה:noun" undotted="משטמה"><noun gender="feminine" plural="wt"/></item>
<item id="משטר:noun" undotted="משטר"><noun gender="masculine" plural="im"/></item>
<item id="משטרה:noun" undotted="משטרה"><noun gender="feminine" plural="wt"/></item>
<item id="משי:noun" undotted="משי"><noun gender="masculine" plural="none"/></item>
<item id="משיב:noun" undotted="משיב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="משיבון:noun" undotted="משיבון"><noun gender="masculine" plural="im"/></item>
<item id="משיח:noun" undotted="משיח"><noun gender="masculine" plural="im"/></item>
<item id="משיחה:noun" undotted="משיחה"><noun gender="feminine" plural="wt"/></item>
<item id="משיכה:noun" undotted="משיכה"><noun gender="feminine" plural="wt"/></item>
<item id="משילות:noun" undotted="משילות"><noun gender="feminine" plural="none"/></item>
<item id="משימה:noun" undotted="משימה"><noun gender="feminine" plural="wt"/></item>
<item id="משיסה:noun" undotted="משיסה"><noun gender="feminine" plural="wt"/></item>
<item id="משך:noun" undotted="משך"><noun gender="masculine" plural="none"/></item>
<item id="משכב:noun" undotted="משכב"><noun gender="masculine" plural="im"/></item>
<item id="משכוכית:noun" undotted="משכוכית"><noun gender="feminine" plural="wt"/></item>
<item id="משכון:noun" undotted="משכון"><noun gender="masculine" plural="im wt"/></item>
<item id="משכורת:noun" undotted="משכורת"><noun gender="feminine" plural="wt"/></item>
<item id="משכיל:noun" undotted="משכיל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="משכיר:noun" undotted="משכיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="משכל:noun" undotted="משכל"><noun gender="masculine" plural="none"/></item>
<item id="משכן:noun" undotted="משכן"><noun gender="masculine" plural="im"/></item>
<item id="משכנתה:noun" undotted="משכנתה" spellings="משכנתא"><noun gender="feminine" plural="awt"/></item>
<item id="משל:noun" undotted="משל"><noun gender="masculine" plural="im"/></item>
<item id="משלוח:noun" undotted="משלוח"><noun gender="masculine" plural="im"/></item>
<item id="משלח:noun" undotted="משלח"><noun gender="masculine" plural="im"/></item>
<item id="משלחת:noun" undotted="משלחת"><noun gender="feminine" plural="wt"/></item>
<item id="משלט:noun" undotted="משלט"><noun gender="masculine" plural="im"/></item>
<item id="משלם:noun" undotted="משלם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משמורת:noun" undotted="משמורת"><noun gender="feminine" plural="wt"/></item>
<item id="משמע:noun" undotted="משמע"><noun gender="masculine" plural="im"/></item>
<item id="משמעות:noun" undotted="משמעות"><noun gender="feminine" plural="wt"/></item>
<item id="משמעותיות:noun" undotted="משמעותיות"><noun gender="feminine" plural="none"/></item>
<item id="משמעת:noun" undotted="משמעת"><noun gender="feminine" plural="wt"/></item>
<item id="משמר:noun" undotted="משמר"><noun gender="masculine" plural="im wt"/></item>
<item id="משמרת:noun" undotted="משמרת"><noun gender="feminine" plural="wt"/></item>
<item id="משנה:noun" undotted="משנה"><noun gender="masculine" plural="none"/></item>
<item id="משנה:noun:2" undotted="משנה"><noun gender="feminine" plural="משניות"/></item>
<item id="משנק:noun" undotted="משנק"><noun gender="masculine" plural="im"/></item>
<item id="משעול:noun" undotted="משעול"><noun gender="masculine" plural="im"/></item>
<item id="משען:noun" undotted="משען"><noun gender="masculine" plural="none"/></item>
<item id="משענת:noun" undotted="משענת"><noun gender="feminine" plural="wt"/></item>
<item id="משפחה:noun" undotted="משפחה"><noun gender="feminine" plural="wt"/></item>
<item id="משפחתון:noun" undotted="משפחתון"><noun gender="masculine" plural="im"/></item>
<item id="משפחתיות:noun" undotted="משפחתיות"><noun gender="feminine" plural="none"/></item>
<item id="משפט:noun" undotted="משפט"><noun gender="masculine" plural="im"/></item>
<item id="משפטאי:noun" undotted="משפטאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משפטן:noun" undotted="משפטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="משפטנות:noun" undotted="משפטנות"><noun gender="feminine" plural="none"/></item>
<item id="משפיען:noun" undotted="משפיען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="משפך:noun" undotted="משפך"><noun gender="masculine" plural="im"/></item>
<item id="משק:noun" undotted="משק"><noun gender="masculine" plural="im"/></item>
<item id="משקה:noun" undotted="משקה"><noun gender="masculine" plural="awt"/></item>
<item id="משקולת:noun" undotted="משקולת"><noun gender="feminine" plural="wt"/></item>
<item id="משקוף:noun" undotted="משקוף"><noun gender="masculine" plural="im"/></item>
<item id="משקיע:noun" undotted="משקיע"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="משקיף:noun" undotted="משקיף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="משקל:noun" undotted="משקל"><noun gender="masculine" plural="im wt"/></item>
<item id="משקע:noun" undotted="משקע"><noun gender="masculine" plural="im"/></item>
<item id="משקפיים:noun" undotted="משקפיים"><noun gender="masculine" number="dual"/></item>
<item id="משקפת:noun" undotted="משקפת"><noun gender="feminine" plural="wt"/></item>
<item id="משרד:noun" undotted="משרד"><noun gender="masculine" plural="im"/></item>
<item id="משרה:noun" undotted="משרה" spellings="מישרה"><noun gender="feminine" plural="wt"/></item>
<item id="משרוקית:noun" undotted="משרוקית"><noun gender="feminine" plural="wt"/></item>
<item id="משרעת:noun" undotted="משרעת"><noun gender="feminine" plural="wt"/></item>
<item id="משרפה:noun" undotted="משרפה"><noun gender="feminine" plural="wt"/></item>
<item id="משרת:noun" undotted="משרת"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משתה:noun" undotted="משתה"><noun gender="masculine" plural="awt"/></item>
<item id="משתלה:noun" undotted="משתלה"><noun gender="feminine" plural="wt"/></item>
<item id="משתלם:noun" undotted="משתלם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משתמט:noun" undotted="משתמט"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משתמש:noun" undotted="משתמש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משתן:noun" undotted="משתן"><noun gender="masculine" plural="im"/></item>
<item id="משתנה:noun" undotted="משתנה"><noun gender="masculine" plural="im"/></item>
<item id="משתף:noun" undotted="משתף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משתקם:noun" undotted="משתקם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="משתתף:noun" undotted="משתתף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מת:noun" undotted="מת"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מתאבד:noun" undotted="מתאבד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתאבן:noun" undotted="מתאבן"><noun gender="masculine" plural="im"/></item>
<item id="מתאבק:noun" undotted="מתאבק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתאגרף:noun" undotted="מתאגרף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתאם:noun" undotted="מתאם"><noun gender="masculine" plural="im"/></item>
<item id="מתאם:noun:2" undotted="מתאם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתאמן:noun" undotted="מתאמן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתאר:noun" undotted="מתאר" spellings="מיתאר"><noun gender="masculine" plural="im"/></item>
<item id="מתבגר:noun" undotted="מתבגר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתבודד:noun" undotted="מתבודד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתבולל:noun" undotted="מתבולל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתבן:noun" undotted="מתבן"><noun gender="masculine" plural="im"/></item>
<item id="מתג:noun" undotted="מתג"><noun gender="masculine" plural="im"/></item>
<item id="מתגורר:noun" undotted="מתגורר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתגייס:noun" undotted="מתגייס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתדיין:noun" undotted="מתדיין"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתודה:noun" undotted="מתודה"><noun gender="feminine" plural="wt"/></item>
<item id="מתודולוגיה:noun" undotted="מתודולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="מתודיקה:noun" undotted="מתודיקה"><noun gender="feminine" plural="none"/></item>
<item id="מתווה:noun" undotted="מתווה"><noun gender="masculine" plural="im"/></item>
<item id="מתווך:noun" undotted="מתווך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתומן:noun" undotted="מתומן"><noun gender="masculine" plural="im"/></item>
<item id="מתופף:noun" undotted="מתופף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתורגמן:noun" undotted="מתורגמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="מתח:noun" undotted="מתח"><noun gender="masculine" plural="im"/></item>
<item id="מתחזה:noun" undotted="מתחזה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מתחיל:noun" undotted="מתחיל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מתחם:noun" undotted="מתחם"><noun gender="masculine" plural="im"/></item>
<item id="מתחרה:noun" undotted="מתחרה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מתיחה:noun" undotted="מתיחה"><noun gender="feminine" plural="wt"/></item>
<item id="מתיחות:noun" undotted="מתיחות"><noun gender="feminine" plural="wt"/></item>
<item id="מתיישב:noun" undotted="מתיישב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתיל:noun" undotted="מתיל"><noun gender="masculine" plural="im"/></item>
<item id="מתילן:noun" undotted="מתילן"><noun gender="masculine" plural="im"/></item>
<item id="מתילציה:noun" undotted="מתילציה"><noun gender="feminine" plural="wt"/></item>
<item id="מתינות:noun" undotted="מתינות"><noun gender="feminine" plural="none"/></item>
<item id="מתיצילין:noun" undotted="מתיצילין"><noun gender="masculine" plural="none"/></item>
<item id="מתיקות:noun" undotted="מתיקות"><noun gender="feminine" plural="none"/></item>
<item id="מתירנות:noun" undotted="מתירנות"><noun gender="feminine" plural="none"/></item>
<item id="מתכון:noun" undotted="מתכון"><noun gender="masculine" plural="im"/></item>
<item id="מתכונת:noun" undotted="מתכונת"><noun gender="feminine" plural="wt"/></item>
<item id="מתכנן:noun" undotted="מתכנן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתכנת:noun" undotted="מתכנת"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתכת:noun" undotted="מתכת"><noun gender="feminine" plural="wt"/></item>
<item id="מתלה:noun" undotted="מתלה"><noun gender="masculine" plural="im"/></item>
<item id="מתלול:noun" undotted="מתלול"><noun gender="masculine" plural="im"/></item>
<item id="מתלונן:noun" undotted="מתלונן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתלמד:noun" undotted="מתלמד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתמודד:noun" undotted="מתמודד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתמחה:noun" undotted="מתמחה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מתמטיקאי:noun" undotted="מתמטיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתמטיקה:noun" undotted="מתמטיקה" spellings="מתימטיקה"><noun gender="feminine" plural="none"/></item>
<item id="מתמכר:noun" undotted="מתמכר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתן:noun" undotted="מתן"><noun gender="masculine" plural="im"/></item>
<item id="מתנגד:noun" undotted="מתנגד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתנד:noun" undotted="מתנד"><noun gender="masculine" plural="im"/></item>
<item id="מתנדב:noun" undotted="מתנדב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתנה:noun" undotted="מתנה"><noun gender="feminine" plural="wt"/></item>
<item id="מתנול:noun" undotted="מתנול"><noun gender="masculine" plural="im"/></item>
<item id="מתנחל:noun" undotted="מתנחל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתנע:noun" undotted="מתנע"><noun gender="masculine" plural="im"/></item>
<item id="מתנקש:noun" undotted="מתנקש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתעלל:noun" undotted="מתעלל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתעמל:noun" undotted="מתעמל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתפלל:noun" undotted="מתפלל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתפקד:noun" undotted="מתפקד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתפרה:noun" undotted="מתפרה"><noun gender="feminine" plural="wt"/></item>
<item id="מתק:noun" undotted="מתק"><noun gender="masculine" plural="none"/></item>
<item id="מתקבל:noun" undotted="מתקבל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתקומם:noun" undotted="מתקומם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתקין:noun" undotted="מתקין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="מתקן:noun" undotted="מתקן" spellings="מיתקן"><noun gender="masculine" plural="im"/></item>
<item id="מתקפה:noun" undotted="מתקפה"><noun gender="feminine" plural="wt"/></item>
<item id="מתרגם:noun" undotted="מתרגם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתרחץ:noun" undotted="מתרחץ"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="מתרס:noun" undotted="מתרס"><noun gender="masculine" plural="im"/></item>
<item id="מתרפא:noun" undotted="מתרפא"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נאד:noun" undotted="נאד"><noun gender="masculine" plural="im"/></item>
<item id="נאוטילוס:noun" undotted="נאוטילוס"><noun gender="masculine" plural="im"/></item>
<item id="נאום:noun" undotted="נאום"><noun gender="masculine" plural="im"/></item>
<item id="נאורות:noun" undotted="נאורות"><noun gender="feminine" plural="none"/></item>
<item id="נאותות:noun" undotted="נאותות"><noun gender="feminine" plural="none"/></item>
<item id="נאיביות:noun" undotted="נאיביות"><noun gender="feminine" plural="none"/></item>
<item id="נאמן:noun" undotted="נאמן"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נאמנות:noun" undotted="נאמנות"><noun gender="feminine" plural="wt"/></item>
<item id="נאנס:noun" undotted="נאנס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נאצה:noun" undotted="נאצה"><noun gender="feminine" plural="wt"/></item>
<item id="נאצי:noun" undotted="נאצי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נאציזם:noun" undotted="נאציזם"><noun gender="masculine" plural="none"/></item>
<item id="נאקה:noun" undotted="נאקה"><noun gender="feminine" plural="wt"/></item>
<item id="נאשם:noun" undotted="נאשם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נבג:noun" undotted="נבג"><noun gender="masculine" plural="im"/></item>
<item id="נבדל:noun" undotted="נבדל"><noun gender="masculine" plural="im"/></item>
<item id="נבדק:noun" undotted="נבדק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נבואה:noun" undotted="נבואה"><noun gender="feminine" plural="wt"/></item>
<item id="נבוט:noun" undotted="נבוט"><noun gender="masculine" plural="im"/></item>
<item id="נבזה:noun" undotted="נבזה"><noun gender="feminine" plural="wt"/></item>
<item id="נבזות:noun" undotted="נבזות"><noun gender="feminine" plural="none"/></item>
<item id="נבחן:noun" undotted="נבחן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נבחר:noun" undotted="נבחר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נבחרת:noun" undotted="נבחרת"><noun gender="feminine" plural="wt"/></item>
<item id="נבט:noun" undotted="נבט"><noun gender="masculine" plural="im"/></item>
<item id="נבטי:noun" undotted="נבטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נביא:noun" undotted="נביא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נביחה:noun" undotted="נביחה"><noun gender="feminine" plural="wt"/></item>
<item id="נביטה:noun" undotted="נביטה"><noun gender="feminine" plural="wt"/></item>
<item id="נביעה:noun" undotted="נביעה"><noun gender="feminine" plural="wt"/></item>
<item id="נבירה:noun" undotted="נבירה"><noun gender="feminine" plural="wt"/></item>
<item id="נבכים:noun" undotted="נבכים"><noun gender="masculine" number="plural"/></item>
<item id="נבל:noun" undotted="נבל"><noun gender="masculine" plural="im"/></item>
<item id="נבלה:noun" undotted="נבלה" spellings="נבילה"><noun gender="feminine" plural="wt"/></item>
<item id="נבצרות:noun" undotted="נבצרות"><noun gender="feminine" plural="none"/></item>
<item id="נברשת:noun" undotted="נברשת"><noun gender="feminine" plural="wt"/></item>
<item id="נגב:noun" undotted="נגב"><noun gender="masculine" plural="im"/></item>
<item id="נגד:noun" undotted="נגד"><noun gender="masculine" plural="none"/></item>
<item id="נגזרת:noun" undotted="נגזרת"><noun gender="feminine" plural="wt"/></item>
<item id="נגטיב:noun" undotted="נגטיב"><noun gender="masculine" plural="im"/></item>
<item id="נגיד:noun" undotted="נגיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נגיחה:noun" undotted="נגיחה"><noun gender="feminine" plural="wt"/></item>
<item id="נגינה:noun" undotted="נגינה"><noun gender="feminine" plural="wt"/></item>
<item id="נגיסה:noun" undotted="נגיסה"><noun gender="feminine" plural="wt"/></item>
<item id="נגיעה:noun" undotted="נגיעה"><noun gender="feminine" plural="wt"/></item>
<item id="נגיף:noun" undotted="נגיף"><noun gender="masculine" plural="im"/></item>
<item id="נגישות:noun" undotted="נגישות"><noun gender="feminine" plural="none"/></item>
<item id="נגמל:noun" undotted="נגמל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נגן:noun" undotted="נגן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נגע:noun" undotted="נגע"><noun gender="masculine" plural="im"/></item>
<item id="נגף:noun" undotted="נגף"><noun gender="masculine" plural="none"/></item>
<item id="נגר:noun" undotted="נגר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נגרות:noun" undotted="נגרות"><noun gender="feminine" plural="none"/></item>
<item id="נגרייה:noun" undotted="נגרייה"><noun gender="feminine" plural="wt"/></item>
<item id="נדבה:noun" undotted="נדבה"><noun gender="feminine" plural="wt"/></item>
<item id="נדבך:noun" undotted="נדבך"><noun gender="masculine" plural="im"/></item>
<item id="נדבן:noun" undotted="נדבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נדבנות:noun" undotted="נדבנות"><noun gender="feminine" plural="none"/></item>
<item id="נדבק:noun" undotted="נדבק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נדודים:noun" undotted="נדודים"><noun gender="masculine" number="plural"/></item>
<item id="נדוניה:noun" undotted="נדוניה"><noun gender="feminine" plural="wt"/></item>
<item id="נדיב:noun" undotted="נדיב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נדיבות:noun" undotted="נדיבות"><noun gender="feminine" plural="none"/></item>
<item id="נדידה:noun" undotted="נדידה"><noun gender="feminine" plural="wt"/></item>
<item id="נדן:noun" undotted="נדן"><noun gender="masculine" plural="im"/></item>
<item id="נדנדה:noun" undotted="נדנדה"><noun gender="feminine" plural="wt"/></item>
<item id="נדנוד:noun" undotted="נדנוד"><noun gender="masculine" plural="im"/></item>
<item id="נדר:noun" undotted="נדר"><noun gender="masculine" plural="im"/></item>
<item id="נהג:noun" undotted="נהג"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נהי:noun" undotted="נהי"><noun gender="masculine" plural="none"/></item>
<item id="נהיגה:noun" undotted="נהיגה"><noun gender="feminine" plural="wt"/></item>
<item id="נהייה:noun" undotted="נהייה"><noun gender="feminine" plural="wt"/></item>
<item id="נהירה:noun" undotted="נהירה"><noun gender="feminine" plural="wt"/></item>
<item id="נהמה:noun" undotted="נהמה"><noun gender="feminine" plural="wt"/></item>
<item id="נהנה:noun" undotted="נהנה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נהנתנות:noun" undotted="נהנתנות"><noun gender="feminine" plural="none"/></item>
<item id="נהר:noun" undotted="נהר"><noun gender="masculine" plural="im wt"/></item>
<item id="נואם:noun" undotted="נואם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נואף:noun" undotted="נואף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נובלה:noun" undotted="נובלה"><noun gender="feminine" plural="wt"/></item>
<item id="נוגדן:noun" undotted="נוגדן"><noun gender="masculine" plural="im"/></item>
<item id="נוגה:noun" undotted="נוגה"><noun gender="masculine" plural="none" inflectionBase="נוגה"/></item>
<item id="נוגט:noun" undotted="נוגט"><noun gender="masculine" plural="im"/></item>
<item id="נוגש:noun" undotted="נוגש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נודיסט:noun" undotted="נודיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נודניק:noun" undotted="נודניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נוהג:noun" undotted="נוהג"><noun gender="masculine" plural="im"/></item>
<item id="נוהל:noun" undotted="נוהל"><noun gender="masculine" plural="נהלים" pluralConstruct="נוהלי נהלי"/></item>
<item id="נווד:noun" undotted="נווד"><noun gender="masculine" plural="im"/></item>
<item id="נוודות:noun" undotted="נוודות"><noun gender="feminine" plural="none"/></item>
<item id="נווה:noun" undotted="נווה"><noun gender="masculine" plural="נאות"/></item>
<item id="נווט:noun" undotted="נווט"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נווטות:noun" undotted="נווטות"><noun gender="feminine" plural="none"/></item>
<item id="נווטן:noun" undotted="נווטן"><noun gender="masculine" plural="im"/></item>
<item id="נוזל:noun" undotted="נוזל"><noun gender="masculine" plural="im"/></item>
<item id="נוחות:noun" undotted="נוחות"><noun gender="feminine" plural="wt"/></item>
<item id="נוחיות:noun" undotted="נוחיות"><noun gender="feminine" plural="none"/></item>
<item id="נוטר:noun" undotted="נוטר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נוטריה:noun" undotted="נוטריה"><noun gender="feminine" plural="wt"/></item>
<item id="נוטריון:noun" undotted="נוטריון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נוטריקון:noun" undotted="נוטריקון"><noun gender="masculine" plural="im"/></item>
<item id="נוי:noun" undotted="נוי"><noun gender="masculine" plural="none"/></item>
<item id="נויטרופניה:noun" undotted="נויטרופניה"><noun gender="feminine" plural="wt"/></item>
<item id="נוירוביולוגיה:noun" undotted="נוירוביולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="נוירוזה:noun" undotted="נוירוזה"><noun gender="feminine" plural="wt"/></item>
<item id="נוירוכירורג:noun" undotted="נוירוכירורג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נוירוכירורגיה:noun" undotted="נוירוכירורגיה"><noun gender="feminine" plural="wt"/></item>
<item id="נוירולוג:noun" undotted="נוירולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נוירולוגיה:noun" undotted="נוירולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="נוירון:noun" undotted="נוירון"><noun gender="masculine" plural="im"/></item>
<item id="נוירופידבק:noun" undotted="נוירופידבק"><noun gender="masculine" plural="im"/></item>
<item id="נוירופסיכולוגיה:noun" undotted="נוירופסיכולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="נוירופתיה:noun" undotted="נוירופתיה"><noun gender="feminine" plural="wt"/></item>
<item id="נוכח:noun" undotted="נוכח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נוכחות:noun" undotted="נוכחות"><noun gender="feminine" plural="wt"/></item>
<item id="נוכל:noun" undotted="נוכל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נוכלות:noun" undotted="נוכלות"><noun gender="feminine" plural="none"/></item>
<item id="נוכרי:noun" undotted="נוכרי" spellings="נכרי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נול:noun" undotted="נול"><noun gender="masculine" plural="im"/></item>
<item id="נומיסמטיקה:noun" undotted="נומיסמטיקה"><noun gender="feminine" plural="none"/></item>
<item id="נומנקלטורה:noun" undotted="נומנקלטורה"><noun gender="feminine" plural="wt"/></item>
<item id="נומרולוגיה:noun" undotted="נומרולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="נומרטור:noun" undotted="נומרטור"><noun gender="masculine" plural="im"/></item>
<item id="נוסח:noun" undotted="נוסח"><noun gender="masculine" plural="im"/></item>
<item id="נוסחה:noun" undotted="נוסחה" spellings="נוסחא"><noun gender="feminine" plural="awt"/></item>
<item id="נוסטלגיה:noun" undotted="נוסטלגיה"><noun gender="feminine" plural="wt"/></item>
<item id="נוסע:noun" undotted="נוסע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נועם:noun" undotted="נועם"><noun gender="masculine" plural="none"/></item>
<item id="נוער:noun" undotted="נוער"><noun gender="masculine" plural="none"/></item>
<item id="נוף:noun" undotted="נוף"><noun gender="masculine" plural="im"/></item>
<item id="נופך:noun" undotted="נופך"><noun gender="masculine" plural="none"/></item>
<item id="נופל:noun" undotted="נופל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נופש:noun" undotted="נופש"><noun gender="masculine" plural="im"/></item>
<item id="נוצה:noun" undotted="נוצה"><noun gender="feminine" plural="wt"/></item>
<item id="נוצרי:noun" undotted="נוצרי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נוקאאוט:noun" undotted="נוקאאוט"><noun gender="masculine" plural="im"/></item>
<item id="נוקד:noun" undotted="נוקד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נוקלאוטיד:noun" undotted="נוקלאוטיד"><noun gender="masculine" plural="im"/></item>
<item id="נוקשות:noun" undotted="נוקשות"><noun gender="feminine" plural="none"/></item>
<item id="נוראפינפרין:noun" undotted="נוראפינפרין"><noun gender="masculine" plural="none"/></item>
<item id="נורה:noun" undotted="נורה"><noun gender="feminine" plural="wt"/></item>
<item id="נורווגי:noun" undotted="נורווגי" spellings="נורבגי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נורווגית:noun" undotted="נורווגית"><noun gender="feminine" plural="none"/></item>
<item id="נורית:noun" undotted="נורית"><noun gender="feminine" plural="wt"/></item>
<item id="נורמה:noun" undotted="נורמה"><noun gender="feminine" plural="wt"/></item>
<item id="נורמליות:noun" undotted="נורמליות"><noun gender="feminine" plural="none"/></item>
<item id="נורמליזציה:noun" undotted="נורמליזציה"><noun gender="feminine" plural="none"/></item>
<item id="נושא:noun" undotted="נושא"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נושה:noun" undotted="נושה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נושר:noun" undotted="נושר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נותן:noun" undotted="נותן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נזיד:noun" undotted="נזיד"><noun gender="masculine" plural="im"/></item>
<item id="נזילה:noun" undotted="נזילה"><noun gender="feminine" plural="wt"/></item>
<item id="נזילות:noun" undotted="נזילות"><noun gender="feminine" plural="none"/></item>
<item id="נזיפה:noun" undotted="נזיפה"><noun gender="feminine" plural="wt"/></item>
<item id="נזיקין:noun" undotted="נזיקין"><noun gender="masculine" number="plural"/></item>
<item id="נזיר:noun" undotted="נזיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נזירות:noun" undotted="נזירות"><noun gender="feminine" plural="none"/></item>
<item id="נזלת:noun" undotted="נזלת"><noun gender="feminine" plural="wt"/></item>
<item id="נזם:noun" undotted="נזם"><noun gender="masculine" plural="im"/></item>
<item id="נזק:noun" undotted="נזק"><noun gender="masculine" plural="im"/></item>
<item id="נזקק:noun" undotted="נזקק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נזקקות:noun" undotted="נזקקות"><noun gender="feminine" plural="wt"/></item>
<item id="נזר:noun" undotted="נזר"><noun gender="masculine" plural="im"/></item>
<item id="נחושת:noun" undotted="נחושת"><noun gender="feminine" plural="none"/></item>
<item id="נחייה:noun" undotted="נחייה"><noun gender="feminine" plural="wt"/></item>
<item id="נחיל:noun" undotted="נחיל"><noun gender="masculine" plural="im"/></item>
<item id="נחיצות:noun" undotted="נחיצות"><noun gender="feminine" plural="none"/></item>
<item id="נחיר:noun" undotted="נחיר"><noun gender="masculine" plural="im"/></item>
<item id="נחירה:noun" undotted="נחירה"><noun gender="feminine" plural="wt"/></item>
<item id="נחיריים:noun" undotted="נחיריים"><noun gender="masculine" number="dual"/></item>
<item id="נחישות:noun" undotted="נחישות"><noun gender="feminine" plural="none"/></item>
<item id="נחיתה:noun" undotted="נחיתה"><noun gender="feminine" plural="wt"/></item>
<item id="נחיתות:noun" undotted="נחיתות"><noun gender="feminine" plural="none"/></item>
<item id="נחל:noun" undotted="נחל"><noun gender="masculine" plural="im"/></item>
<item id="נחלה:noun" undotted="נחלה"><noun gender="feminine" plural="wt"/></item>
<item id="נחליאלי:noun" undotted="נחליאלי"><noun gender="masculine" plural="im"/></item>
<item id="נחמדות:noun" undotted="נחמדות"><noun gender="feminine" plural="none"/></item>
<item id="נחמה:noun" undotted="נחמה"><noun gender="feminine" plural="wt"/></item>
<item id="נחקר:noun" undotted="נחקר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נחרצות:noun" undotted="נחרצות"><noun gender="feminine" plural="none"/></item>
<item id="נחש:noun" undotted="נחש"><noun gender="masculine" plural="im"/></item>
<item id="נחשול:noun" undotted="נחשול"><noun gender="masculine" plural="im"/></item>
<item id="נחת:noun" undotted="נחת"><noun gender="feminine" plural="none"/></item>
<item id="נחתום:noun" undotted="נחתום"><noun gender="masculine" plural="im"/></item>
<item id="נחתת:noun" undotted="נחתת"><noun gender="feminine" plural="wt"/></item>
<item id="נטבוק:noun" undotted="נטבוק"><noun gender="masculine" plural="im"/></item>
<item id="נטו:noun" undotted="נטו"><noun gender="masculine" plural="none"/></item>
<item id="נטורופתיה:noun" undotted="נטורופתיה"><noun gender="feminine" plural="none"/></item>
<item id="נטורליסט:noun" undotted="נטורליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נטייה:noun" undotted="נטייה"><noun gender="feminine" plural="wt"/></item>
<item id="נטילה:noun" undotted="נטילה"><noun gender="feminine" plural="wt"/></item>
<item id="נטיעה:noun" undotted="נטיעה"><noun gender="feminine" plural="wt"/></item>
<item id="נטיף:noun" undotted="נטיף"><noun gender="masculine" plural="im"/></item>
<item id="נטישה:noun" undotted="נטישה"><noun gender="feminine" plural="wt"/></item>
<item id="נטל:noun" undotted="נטל"><noun gender="masculine" plural="im"/></item>
<item id="נטע:noun" undotted="נטע"><noun gender="masculine" plural="im"/></item>
<item id="נטרול:noun" undotted="נטרול"><noun gender="masculine" plural="none"/></item>
<item id="ניאון:noun" undotted="ניאון"><noun gender="masculine" plural="none"/></item>
<item id="ניאוף:noun" undotted="ניאוף"><noun gender="masculine" plural="im"/></item>
<item id="ניאנדרטלי:noun" undotted="ניאנדרטלי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ניב:noun" undotted="ניב"><noun gender="masculine" plural="im"/></item>
<item id="ניבוי:noun" undotted="ניבוי"><noun gender="masculine" plural="im"/></item>
<item id="ניבול:noun" undotted="ניבול"><noun gender="masculine" plural="im"/></item>
<item id="ניגוב:noun" undotted="ניגוב"><noun gender="masculine" plural="im"/></item>
<item id="ניגוד:noun" undotted="ניגוד"><noun gender="masculine" plural="im"/></item>
<item id="ניגודיות:noun" undotted="ניגודיות"><noun gender="feminine" plural="none"/></item>
<item id="ניגוח:noun" undotted="ניגוח"><noun gender="masculine" plural="im"/></item>
<item id="ניגון:noun" undotted="ניגון"><noun gender="masculine" plural="im"/></item>
<item id="נידוי:noun" undotted="נידוי"><noun gender="masculine" plural="im"/></item>
<item id="ניהול:noun" undotted="ניהול" spellings="נהול"><noun gender="masculine" plural="im"/></item>
<item id="ניהיליזם:noun" undotted="ניהיליזם"><noun gender="masculine" plural="none"/></item>
<item id="ניואנס:noun" undotted="ניואנס"><noun gender="masculine" plural="im"/></item>
<item id="ניוד:noun" undotted="ניוד"><noun gender="masculine" plural="im"/></item>
<item id="ניווט:noun" undotted="ניווט"><noun gender="masculine" plural="im"/></item>
<item id="ניוון:noun" undotted="ניוון"><noun gender="masculine" plural="none"/></item>
<item id="ניוזלטר:noun" undotted="ניוזלטר"><noun gender="masculine" plural="im"/></item>
<item id="ניוטרון:noun" undotted="ניוטרון" spellings="נויטרון"><noun gender="masculine" plural="im"/></item>
<item id="ניוקי:noun" undotted="ניוקי"><noun gender="masculine" plural="none"/></item>
<item id="ניזוק:noun" undotted="ניזוק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ניחוח:noun" undotted="ניחוח"><noun gender="masculine" plural="wt"/></item>
<item id="ניחום:noun" undotted="ניחום"><noun gender="masculine" plural="im"/></item>
<item id="ניחוש:noun" undotted="ניחוש"><noun gender="masculine" plural="im"/></item>
<item id="ניטור:noun" undotted="ניטור"><noun gender="masculine" plural="none"/></item>
<item id="ניטרוגליצרין:noun" undotted="ניטרוגליצרין"><noun gender="masculine" plural="none"/></item>
<item id="ניטרט:noun" undotted="ניטרט"><noun gender="masculine" plural="im"/></item>
<item id="ניטרליות:noun" undotted="ניטרליות"><noun gender="feminine" plural="none"/></item>
<item id="נייד:noun" undotted="נייד"><noun gender="masculine" plural="im"/></item>
<item id="ניידות:noun" undotted="ניידות"><noun gender="feminine" plural="none"/></item>
<item id="ניידת:noun" undotted="ניידת"><noun gender="feminine" plural="wt"/></item>
<item id="ניילון:noun" undotted="ניילון"><noun gender="masculine" plural="im"/></item>
<item id="נייר:noun" undotted="נייר"><noun gender="masculine" plural="wt"/></item>
<item id="ניירת:noun" undotted="ניירת"><noun gender="feminine" plural="none"/></item>
<item id="ניכוי:noun" undotted="ניכוי"><noun gender="masculine" plural="im"/></item>
<item id="ניכוס:noun" undotted="ניכוס"><noun gender="masculine" plural="im"/></item>
<item id="ניכור:noun" undotted="ניכור"><noun gender="masculine" plural="none"/></item>
<item id="ניכיון:noun" undotted="ניכיון"><noun gender="masculine" plural="im"/></item>
<item id="נילון:noun" undotted="נילון"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נים:noun" undotted="נים"><noun gender="masculine" plural="im"/></item>
<item id="נימה:noun" undotted="נימה"><noun gender="feminine" plural="wt"/></item>
<item id="נימוס:noun" undotted="נימוס"><noun gender="masculine" plural="im"/></item>
<item id="נימוסין:noun" undotted="נימוסין"><noun gender="masculine" number="plural"/></item>
<item id="נימוק:noun" undotted="נימוק"><noun gender="masculine" plural="im"/></item>
<item id="נימפאה:noun" undotted="נימפאה"><noun gender="feminine" plural="wt"/></item>
<item id="נימפה:noun" undotted="נימפה"><noun gender="feminine" plural="wt"/></item>
<item id="נין:noun" undotted="נין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נינג'ה:noun" undotted="נינג'ה"><noun gender="feminine" plural="wt"/></item>
<item id="נינוחות:noun" undotted="נינוחות"><noun gender="feminine" plural="none"/></item>
<item id="ניסוח:noun" undotted="ניסוח"><noun gender="masculine" plural="im"/></item>
<item id="ניסוי:noun" undotted="ניסוי"><noun gender="masculine" plural="im"/></item>
<item id="ניסור:noun" undotted="ניסור"><noun gender="masculine" plural="im"/></item>
<item id="ניסיון:noun" undotted="ניסיון" spellings="נסיון"><noun gender="masculine" plural="wt"/></item>
<item id="ניעור:noun" undotted="ניעור"><noun gender="masculine" plural="im"/></item>
<item id="ניעות:noun" undotted="ניעות"><noun gender="feminine" plural="none"/></item>
<item id="ניפוח:noun" undotted="ניפוח"><noun gender="masculine" plural="none"/></item>
<item id="ניפוי:noun" undotted="ניפוי"><noun gender="masculine" plural="im"/></item>
<item id="ניפוץ:noun" undotted="ניפוץ"><noun gender="masculine" plural="none"/></item>
<item id="ניפוק:noun" undotted="ניפוק"><noun gender="masculine" plural="im"/></item>
<item id="ניצב:noun" undotted="ניצב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ניצה:noun" undotted="ניצה"><noun gender="feminine" plural="wt"/></item>
<item id="ניצוח:noun" undotted="ניצוח"><noun gender="masculine" plural="none"/></item>
<item id="ניצול:noun" undotted="ניצול"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ניצוץ:noun" undotted="ניצוץ"><noun gender="masculine" plural="wt"/></item>
<item id="ניצחון:noun" undotted="ניצחון" spellings="נצחון"><noun gender="masculine" plural="wt"/></item>
<item id="ניצן:noun" undotted="ניצן"><noun gender="masculine" plural="im"/></item>
<item id="ניקוב:noun" undotted="ניקוב"><noun gender="masculine" plural="im"/></item>
<item id="ניקוד:noun" undotted="ניקוד"><noun gender="masculine" plural="im"/></item>
<item id="ניקוז:noun" undotted="ניקוז"><noun gender="masculine" plural="im"/></item>
<item id="ניקוטין:noun" undotted="ניקוטין"><noun gender="masculine" plural="none"/></item>
<item id="ניקוי:noun" undotted="ניקוי"><noun gender="masculine" plural="im"/></item>
<item id="ניקור:noun" undotted="ניקור"><noun gender="masculine" plural="im"/></item>
<item id="ניקיון:noun" undotted="ניקיון" spellings="נקיון"><noun gender="masculine" plural="wt"/></item>
<item id="ניקל:noun" undotted="ניקל"><noun gender="masculine" plural="im"/></item>
<item id="ניר:noun" undotted="ניר"><noun gender="masculine" plural="im"/></item>
<item id="נירוונה:noun" undotted="נירוונה" spellings="נירוואנה"><noun gender="feminine" plural="none"/></item>
<item id="נישה:noun" undotted="נישה"><noun gender="feminine" plural="wt"/></item>
<item id="נישואין:noun" undotted="נישואין" spellings="נשואין נישואים"><noun gender="masculine" number="plural"/></item>
<item id="נישול:noun" undotted="נישול"><noun gender="masculine" plural="none"/></item>
<item id="נישום:noun" undotted="נישום"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נישוק:noun" undotted="נישוק"><noun gender="masculine" plural="im"/></item>
<item id="ניתוב:noun" undotted="ניתוב"><noun gender="masculine" plural="im"/></item>
<item id="ניתוח:noun" undotted="ניתוח" spellings="נתוח"><noun gender="masculine" plural="im"/></item>
<item id="ניתוק:noun" undotted="ניתוק"><noun gender="masculine" plural="im"/></item>
<item id="ניתור:noun" undotted="ניתור"><noun gender="masculine" plural="im"/></item>
<item id="נכבד:noun" undotted="נכבד"><noun gender="masculine" plural="im"/></item>
<item id="נכבה:noun" undotted="נכבה"><noun gender="feminine" plural="wt"/></item>
<item id="נכד:noun" undotted="נכד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נכה:noun" undotted="נכה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נכונות:noun" undotted="נכונות"><noun gender="feminine" plural="none"/></item>
<item id="נכות:noun" undotted="נכות"><noun gender="feminine" plural="wt"/></item>
<item id="נכס:noun" undotted="נכס"><noun gender="masculine" plural="im"/></item>
<item id="נכר:noun" undotted="נכר"><noun gender="masculine" plural="im"/></item>
<item id="נמושה:noun" undotted="נמושה"><noun gender="feminine" plural="wt"/></item>
<item id="נמייה:noun" undotted="נמייה"><noun gender="feminine" plural="wt"/></item>
<item id="נמל:noun" undotted="נמל"><noun gender="masculine" plural="im"/></item>
<item id="נמלה:noun" undotted="נמלה"><noun gender="feminine" plural="im"/></item>
<item id="נמנום:noun" undotted="נמנום"><noun gender="masculine" plural="im"/></item>
<item id="נמנע:noun" undotted="נמנע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נמען:noun" undotted="נמען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נמק:noun" undotted="נמק"><noun gender="masculine" plural="im"/></item>
<item id="נמר:noun" undotted="נמר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נמרצות:noun" undotted="נמרצות"><noun gender="feminine" plural="none"/></item>
<item id="נמש:noun" undotted="נמש"><noun gender="masculine" plural="im"/></item>
<item id="נמשל:noun" undotted="נמשל"><noun gender="masculine" plural="im"/></item>
<item id="ננוטכנולוגיה:noun" undotted="ננוטכנולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="ננומטר:noun" undotted="ננומטר"><noun gender="masculine" plural="im"/></item>
<item id="ננס:noun" undotted="ננס"><noun gender="masculine" plural="im"/></item>
<item id="נס:noun" undotted="נס"><noun gender="masculine" plural="im" inflectionBase="ניס"/></item>
<item id="נסורת:noun" undotted="נסורת"><noun gender="feminine" plural="wt"/></item>
<item id="נסח:noun" undotted="נסח"><noun gender="masculine" plural="im"/></item>
<item id="נסיבה:noun" undotted="נסיבה"><noun gender="feminine" plural="wt"/></item>
<item id="נסיגה:noun" undotted="נסיגה"><noun gender="feminine" plural="wt"/></item>
<item id="נסיוב:noun" undotted="נסיוב"><noun gender="masculine" plural="im"/></item>
<item id="נסיין:noun" undotted="נסיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נסיך:noun" undotted="נסיך"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נסיכה:noun" undotted="נסיכה"><noun gender="feminine" plural="wt"/></item>
<item id="נסיכות:noun" undotted="נסיכות"><noun gender="feminine" plural="wt"/></item>
<item id="נסיעה:noun" undotted="נסיעה"><noun gender="feminine" plural="wt"/></item>
<item id="נסיקה:noun" undotted="נסיקה"><noun gender="feminine" plural="wt"/></item>
<item id="נסך:noun" undotted="נסך"><noun gender="masculine" plural="im"/></item>
<item id="נספה:noun" undotted="נספה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נספח:noun" undotted="נספח"><noun gender="masculine" plural="im"/></item>
<item id="נסקר:noun" undotted="נסקר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נעדר:noun" undotted="נעדר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נעורים:noun" undotted="נעורים"><noun gender="masculine" number="plural"/></item>
<item id="נעילה:noun" undotted="נעילה"><noun gender="feminine" plural="wt"/></item>
<item id="נעימה:noun" undotted="נעימה"><noun gender="feminine" plural="wt"/></item>
<item id="נעימות:noun" undotted="נעימות"><noun gender="feminine" plural="wt"/></item>
<item id="נעיצה:noun" undotted="נעיצה"><noun gender="feminine" plural="wt"/></item>
<item id="נעל:noun" undotted="נעל"><noun gender="feminine" plural="iim"/></item>
<item id="נענוע:noun" undotted="נענוע"><noun gender="masculine" plural="im"/></item>
<item id="נענע:noun" undotted="נענע"><noun gender="masculine" plural="none"/></item>
<item id="נעץ:noun" undotted="נעץ"><noun gender="masculine" plural="im"/></item>
<item id="נער:noun" undotted="נער"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נערב:noun" undotted="נערב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נערה:noun" undotted="נערה"><noun gender="feminine" plural="wt"/></item>
<item id="נפאלי:noun" undotted="נפאלי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נפגע:noun" undotted="נפגע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נפה:noun" undotted="נפה"><noun gender="feminine" plural="wt"/></item>
<item id="נפוטיזם:noun" undotted="נפוטיזם"><noun gender="masculine" plural="none"/></item>
<item id="נפח:noun" undotted="נפח"><noun gender="masculine" plural="im"/></item>
<item id="נפחייה:noun" undotted="נפחייה"><noun gender="feminine" plural="wt"/></item>
<item id="נפט:noun" undotted="נפט"><noun gender="masculine" plural="none"/></item>
<item id="נפטלין:noun" undotted="נפטלין"><noun gender="masculine" plural="im"/></item>
<item id="נפטר:noun" undotted="נפטר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נפיחה:noun" undotted="נפיחה"><noun gender="feminine" plural="wt"/></item>
<item id="נפיל:noun" undotted="נפיל"><noun gender="masculine" plural="im"/></item>
<item id="נפילה:noun" undotted="נפילה"><noun gender="feminine" plural="wt"/></item>
<item id="נפנוף:noun" undotted="נפנוף"><noun gender="masculine" plural="im"/></item>
<item id="נפץ:noun" undotted="נפץ"><noun gender="masculine" plural="im"/></item>
<item id="נפקד:noun" undotted="נפקד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נפקדות:noun" undotted="נפקדות"><noun gender="feminine" plural="none"/></item>
<item id="נפקות:noun" undotted="נפקות"><noun gender="feminine" plural="wt"/></item>
<item id="נפרדות:noun" undotted="נפרדות"><noun gender="feminine" plural="none"/></item>
<item id="נפרולוג:noun" undotted="נפרולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נפרולוגיה:noun" undotted="נפרולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="נפרון:noun" undotted="נפרון"><noun gender="masculine" plural="im"/></item>
<item id="נפש:noun" undotted="נפש"><noun gender="feminine" plural="wt"/></item>
<item id="נפתולים:noun" undotted="נפתולים"><noun gender="masculine" number="plural"/></item>
<item id="נץ:noun" undotted="נץ"><noun gender="masculine" plural="im" inflectionBase="ניצ"/></item>
<item id="נצח:noun" undotted="נצח"><noun gender="masculine" plural="none"/></item>
<item id="נצחים:noun" undotted="נצחים"><noun gender="masculine" number="plural"/></item>
<item id="נציב:noun" undotted="נציב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נציג:noun" undotted="נציג"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נציגות:noun" undotted="נציגות"><noun gender="feminine" plural="wt"/></item>
<item id="נצילות:noun" undotted="נצילות"><noun gender="feminine" plural="none"/></item>
<item id="נצלן:noun" undotted="נצלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נצנוץ:noun" undotted="נצנוץ"><noun gender="masculine" plural="im"/></item>
<item id="נצנץ:noun" undotted="נצנץ"><noun gender="masculine" plural="im"/></item>
<item id="נצר:noun" undotted="נצר"><noun gender="masculine" plural="im"/></item>
<item id="נצרות:noun" undotted="נצרות"><noun gender="feminine" plural="none"/></item>
<item id="נקב:noun" undotted="נקב"><noun gender="masculine" plural="im"/></item>
<item id="נקבה:noun" undotted="נקבה"><noun gender="feminine" plural="wt"/></item>
<item id="נקד:noun" undotted="נקד"><noun gender="masculine" plural="im"/></item>
<item id="נקדן:noun" undotted="נקדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נקודה:noun" undotted="נקודה"><noun gender="feminine" plural="wt"/></item>
<item id="נקודתיים:noun" undotted="נקודתיים"><noun gender="feminine" number="dual"/></item>
<item id="נקז:noun" undotted="נקז"><noun gender="masculine" plural="im"/></item>
<item id="נקטר:noun" undotted="נקטר"><noun gender="masculine" plural="im"/></item>
<item id="נקטרינה:noun" undotted="נקטרינה"><noun gender="feminine" plural="wt"/></item>
<item id="נקיבה:noun" undotted="נקיבה"><noun gender="feminine" plural="wt"/></item>
<item id="נקיטה:noun" undotted="נקיטה"><noun gender="feminine" plural="wt"/></item>
<item id="נקיפה:noun" undotted="נקיפה"><noun gender="feminine" plural="wt"/></item>
<item id="נקיק:noun" undotted="נקיק"><noun gender="masculine" plural="im"/></item>
<item id="נקישה:noun" undotted="נקישה"><noun gender="feminine" plural="wt"/></item>
<item id="נקל:noun" undotted="נקל"><noun gender="masculine" plural="none"/></item>
<item id="נקם:noun" undotted="נקם"><noun gender="masculine" plural="none"/></item>
<item id="נקמה:noun" undotted="נקמה"><noun gender="feminine" plural="wt"/></item>
<item id="נקמנות:noun" undotted="נקמנות"><noun gender="feminine" plural="none"/></item>
<item id="נקניק:noun" undotted="נקניק"><noun gender="masculine" plural="im"/></item>
<item id="נקניקייה:noun" undotted="נקניקייה"><noun gender="feminine" plural="wt"/></item>
<item id="נקע:noun" undotted="נקע"><noun gender="masculine" plural="im"/></item>
<item id="נקר:noun" undotted="נקר"><noun gender="masculine" plural="im"/></item>
<item id="נקרופוליס:noun" undotted="נקרופוליס"><noun gender="masculine" plural="none"/></item>
<item id="נר:noun" undotted="נר"><noun gender="masculine" plural="wt"/></item>
<item id="נראות:noun" undotted="נראות"><noun gender="feminine" plural="none"/></item>
<item id="נרגילה:noun" undotted="נרגילה"><noun gender="feminine" plural="wt"/></item>
<item id="נרד:noun" undotted="נרד"><noun gender="masculine" plural="im"/></item>
<item id="נרטולוגיה:noun" undotted="נרטולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="נרטיב:noun" undotted="נרטיב" spellings="נראטיב"><noun gender="masculine" plural="im"/></item>
<item id="נרמול:noun" undotted="נרמול"><noun gender="masculine" plural="im"/></item>
<item id="נרצח:noun" undotted="נרצח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נרקומן:noun" undotted="נרקומן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נרקיס:noun" undotted="נרקיס"><noun gender="masculine" plural="im"/></item>
<item id="נרקיסיזם:noun" undotted="נרקיסיזם"><noun gender="masculine" plural="none"/></item>
<item id="נרקיסיסט:noun" undotted="נרקיסיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נרשם:noun" undotted="נרשם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נרתיק:noun" undotted="נרתיק"><noun gender="masculine" plural="im"/></item>
<item id="נשא:noun" undotted="נשא"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="נשאל:noun" undotted="נשאל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נשוא:noun" undotted="נשוא"><noun gender="masculine" plural="im"/></item>
<item id="נשורת:noun" undotted="נשורת"><noun gender="feminine" plural="wt"/></item>
<item id="נשיא:noun" undotted="נשיא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נשיאות:noun" undotted="נשיאות"><noun gender="feminine" plural="none"/></item>
<item id="נשיות:noun" undotted="נשיות"><noun gender="feminine" plural="none"/></item>
<item id="נשייה:noun" undotted="נשייה"><noun gender="feminine" plural="wt"/></item>
<item id="נשיכה:noun" undotted="נשיכה"><noun gender="feminine" plural="wt"/></item>
<item id="נשימה:noun" undotted="נשימה"><noun gender="feminine" plural="wt"/></item>
<item id="נשיפה:noun" undotted="נשיפה"><noun gender="feminine" plural="wt"/></item>
<item id="נשיקה:noun" undotted="נשיקה"><noun gender="feminine" plural="wt"/></item>
<item id="נשירה:noun" undotted="נשירה"><noun gender="feminine" plural="wt"/></item>
<item id="נשך:noun" undotted="נשך"><noun gender="masculine" plural="im"/></item>
<item id="נשל:noun" undotted="נשל"><noun gender="masculine" plural="im"/></item>
<item id="נשמה:noun" undotted="נשמה"><noun gender="feminine" plural="wt"/></item>
<item id="נשנוש:noun" undotted="נשנוש"><noun gender="masculine" plural="im"/></item>
<item id="נשף:noun" undotted="נשף"><noun gender="masculine" plural="im"/></item>
<item id="נשק:noun" undotted="נשק"><noun gender="masculine" plural="im"/></item>
<item id="נשקייה:noun" undotted="נשקייה"><noun gender="feminine" plural="wt"/></item>
<item id="נשר:noun" undotted="נשר"><noun gender="masculine" plural="im"/></item>
<item id="נתב:noun" undotted="נתב"><noun gender="masculine" plural="im"/></item>
<item id="נתבע:noun" undotted="נתבע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נתון:noun" undotted="נתון"><noun gender="masculine" plural="im"/></item>
<item id="נתז:noun" undotted="נתז"><noun gender="masculine" plural="im"/></item>
<item id="נתח:noun" undotted="נתח"><noun gender="masculine" plural="im"/></item>
<item id="נתיב:noun" undotted="נתיב"><noun gender="masculine" plural="im"/></item>
<item id="נתיחה:noun" undotted="נתיחה"><noun gender="feminine" plural="wt"/></item>
<item id="נתיך:noun" undotted="נתיך"><noun gender="masculine" plural="im"/></item>
<item id="נתין:noun" undotted="נתין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="נתינה:noun" undotted="נתינה"><noun gender="feminine" plural="wt"/></item>
<item id="נתינות:noun" undotted="נתינות"><noun gender="feminine" plural="wt"/></item>
<item id="נתך:noun" undotted="נתך"><noun gender="masculine" plural="im"/></item>
<item id="נתמך:noun" undotted="נתמך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="נתק:noun" undotted="נתק"><noun gender="masculine" plural="im"/></item>
<item id="נתרן:noun" undotted="נתרן"><noun gender="masculine" plural="none"/></item>
<item id="סאבוופר:noun" undotted="סאבוופר"><noun gender="masculine" plural="im"/></item>
<item id="סאבטקסט:noun" undotted="סאבטקסט"><noun gender="masculine" plural="im"/></item>
<item id="סאגה:noun" undotted="סאגה"><noun gender="feminine" plural="wt"/></item>
<item id="סאה:noun" undotted="סאה"><noun gender="feminine" plural="wt"/></item>
<item id="סאונד:noun" undotted="סאונד"><noun gender="masculine" plural="im"/></item>
<item id="סאונה:noun" undotted="סאונה"><noun gender="feminine" plural="wt"/></item>
<item id="סאטירה:noun" undotted="סאטירה"><noun gender="feminine" plural="wt"/></item>
<item id="סאקה:noun" undotted="סאקה"><noun gender="masculine" plural="none"/></item>
<item id="סארי:noun" undotted="סארי"><noun gender="masculine" plural="iim"/></item>
<item id="סב:noun" undotted="סב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="סבא:noun" undotted="סבא"><noun gender="masculine" plural="סבים" possessive="false"/></item>
<item id="סבב:noun" undotted="סבב"><noun gender="masculine" plural="im"/></item>
<item id="סבה:noun" undotted="סבה"><noun gender="feminine" plural="wt"/></item>
<item id="סבולת:noun" undotted="סבולת"><noun gender="feminine" plural="wt"/></item>
<item id="סבון:noun" undotted="סבון"><noun gender="masculine" plural="im"/></item>
<item id="סביבה:noun" undotted="סביבה"><noun gender="feminine" plural="wt"/></item>
<item id="סביבון:noun" undotted="סביבון"><noun gender="masculine" plural="im"/></item>
<item id="סביח:noun" undotted="סביח"><noun gender="masculine" plural="im"/></item>
<item id="סבילות:noun" undotted="סבילות"><noun gender="feminine" plural="none"/></item>
<item id="סביצ'ה:noun" undotted="סביצ'ה"><noun gender="masculine" plural="none"/></item>
<item id="סבירות:noun" undotted="סבירות"><noun gender="feminine" plural="wt"/></item>
<item id="סבך:noun" undotted="סבך"><noun gender="masculine" plural="im"/></item>
<item id="סבכה:noun" undotted="סבכה"><noun gender="feminine" plural="wt"/></item>
<item id="סבל:noun" undotted="סבל"><noun gender="masculine" plural="im"/></item>
<item id="סבל:noun:2" undotted="סבל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סבלנות:noun" undotted="סבלנות"><noun gender="feminine" plural="none"/></item>
<item id="סבסוד:noun" undotted="סבסוד" spellings="סיבסוד"><noun gender="masculine" plural="im"/></item>
<item id="סבר:noun" undotted="סבר"><noun gender="masculine" plural="none"/></item>
<item id="סברה:noun" undotted="סברה"><noun gender="feminine" plural="wt"/></item>
<item id="סברס:noun" undotted="סברס"><noun gender="masculine" plural="im"/></item>
<item id="סבתא:noun" undotted="סבתא"><noun gender="feminine" plural="סבתות" construct="סבת"/></item>
<item id="סגול:noun" undotted="סגול"><noun gender="masculine" plural="im"/></item>
<item id="סגולה:noun" undotted="סגולה"><noun gender="feminine" plural="wt"/></item>
<item id="סגידה:noun" undotted="סגידה"><noun gender="feminine" plural="none"/></item>
<item id="סגירה:noun" undotted="סגירה"><noun gender="feminine" plural="wt"/></item>
<item id="סגירות:noun" undotted="סגירות"><noun gender="feminine" plural="none"/></item>
<item id="סגל:noun" undotted="סגל"><noun gender="masculine" plural="im"/></item>
<item id="סגמנט:noun" undotted="סגמנט"><noun gender="masculine" plural="im"/></item>
<item id="סגן:noun" undotted="סגן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סגנון:noun" undotted="סגנון"><noun gender="masculine" plural="wt"/></item>
<item id="סגסוגת:noun" undotted="סגסוגת"><noun gender="feminine" plural="wt"/></item>
<item id="סגפן:noun" undotted="סגפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סגפנות:noun" undotted="סגפנות"><noun gender="feminine" plural="none"/></item>
<item id="סגר:noun" undotted="סגר"><noun gender="masculine" plural="im"/></item>
<item id="סגרגציה:noun" undotted="סגרגציה"><noun gender="feminine" plural="wt"/></item>
<item id="סגריר:noun" undotted="סגריר"><noun gender="masculine" plural="im"/></item>
<item id="סד:noun" undotted="סד"><noun gender="masculine" plural="im"/></item>
<item id="סדיזם:noun" undotted="סדיזם"><noun gender="masculine" plural="none"/></item>
<item id="סדין:noun" undotted="סדין"><noun gender="masculine" plural="im"/></item>
<item id="סדיסט:noun" undotted="סדיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סדיקה:noun" undotted="סדיקה"><noun gender="feminine" plural="none"/></item>
<item id="סדירות:noun" undotted="סדירות"><noun gender="feminine" plural="wt"/></item>
<item id="סדן:noun" undotted="סדן"><noun gender="masculine" plural="im"/></item>
<item id="סדנה:noun" undotted="סדנה" spellings="סדנא"><noun gender="feminine" plural="awt"/></item>
<item id="סדק:noun" undotted="סדק"><noun gender="masculine" plural="im"/></item>
<item id="סדקית:noun" undotted="סדקית"><noun gender="feminine" plural="wt"/></item>
<item id="סדר:noun" undotted="סדר"><noun gender="masculine" plural="im"/></item>
<item id="סדרה:noun" undotted="סדרה" spellings="סידרה"><noun gender="feminine" plural="wt"/></item>
<item id="סדרן:noun" undotted="סדרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סהר:noun" undotted="סהר"><noun gender="masculine" plural="im"/></item>
<item id="סהרון:noun" undotted="סהרון"><noun gender="masculine" plural="im"/></item>
<item id="סהרוריות:noun" undotted="סהרוריות"><noun gender="feminine" plural="none"/></item>
<item id="סובב:noun" undotted="סובב"><noun gender="masculine" plural="im"/></item>
<item id="סובייטי:noun" undotted="סובייטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סובייקט:noun" undotted="סובייקט"><noun gender="masculine" plural="im"/></item>
<item id="סובלימציה:noun" undotted="סובלימציה"><noun gender="feminine" plural="wt"/></item>
<item id="סובלנות:noun" undotted="סובלנות"><noun gender="feminine" plural="none"/></item>
<item id="סובסטרט:noun" undotted="סובסטרט"><noun gender="masculine" plural="im"/></item>
<item id="סובסידיה:noun" undotted="סובסידיה"><noun gender="feminine" plural="wt"/></item>
<item id="סוג:noun" undotted="סוג"><noun gender="masculine" plural="im"/></item>
<item id="סוגה:noun" undotted="סוגה"><noun gender="feminine" plural="wt"/></item>
<item id="סוגיה:noun" undotted="סוגיה" spellings="סוגייה סוגיא"><noun gender="feminine" plural="wt"/></item>
<item id="סוגסטיה:noun" undotted="סוגסטיה"><noun gender="feminine" plural="wt"/></item>
<item id="סוגר:noun" undotted="סוגר"><noun gender="masculine" plural="im"/></item>
<item id="סוגריים:noun" undotted="סוגריים"><noun gender="masculine" number="dual"/></item>
<item id="סוד:noun" undotted="סוד"><noun gender="masculine" plural="wt"/></item>
<item id="סודה:noun" undotted="סודה"><noun gender="feminine" plural="wt"/></item>
<item id="סודוקו:noun" undotted="סודוקו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="סודיות:noun" undotted="סודיות"><noun gender="feminine" plural="none"/></item>
<item id="סוהר:noun" undotted="סוהר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סוואנה:noun" undotted="סוואנה"><noun gender="feminine" plural="wt"/></item>
<item id="סוודר:noun" undotted="סוודר"><noun gender="masculine" plural="im"/></item>
<item id="סוויטה:noun" undotted="סוויטה"><noun gender="feminine" plural="wt"/></item>
<item id="סווינג:noun" undotted="סווינג"><noun gender="masculine" plural="none"/></item>
<item id="סוחט:noun" undotted="סוחט"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סוחר:noun" undotted="סוחר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סויה:noun" undotted="סויה"><noun gender="feminine" plural="none"/></item>
<item id="סוכה:noun" undotted="סוכה"><noun gender="feminine" plural="wt"/></item>
<item id="סוכך:noun" undotted="סוכך"><noun gender="masculine" plural="im"/></item>
<item id="סוכן:noun" undotted="סוכן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סוכנות:noun" undotted="סוכנות"><noun gender="feminine" plural="wt"/></item>
<item id="סוכר:noun" undotted="סוכר"><noun gender="masculine" plural="im"/></item>
<item id="סוכרוז:noun" undotted="סוכרוז"><noun gender="masculine" plural="none"/></item>
<item id="סוכרזית:noun" undotted="סוכרזית"><noun gender="feminine" plural="wt"/></item>
<item id="סוכרייה:noun" undotted="סוכרייה"><noun gender="feminine" plural="wt"/></item>
<item id="סוכרת:noun" undotted="סוכרת" spellings="סכרת"><noun gender="feminine" plural="none"/></item>
<item id="סולו:noun" undotted="סולו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="סולחה:noun" undotted="סולחה"><noun gender="feminine" plural="wt"/></item>
<item id="סולטן:noun" undotted="סולטן" spellings="סולטאן"><noun gender="masculine" plural="im"/></item>
<item id="סולידריות:noun" undotted="סולידריות"><noun gender="feminine" plural="none"/></item>
<item id="סוליה:noun" undotted="סוליה"><noun gender="feminine" plural="wt"/></item>
<item id="סוליטר:noun" undotted="סוליטר"><noun gender="masculine" plural="im"/></item>
<item id="סוליסט:noun" undotted="סוליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סוליפסיזם:noun" undotted="סוליפסיזם"><noun gender="masculine" plural="none"/></item>
<item id="סוללה:noun" undotted="סוללה"><noun gender="feminine" plural="wt"/></item>
<item id="סולם:noun" undotted="סולם"><noun gender="masculine" plural="wt"/></item>
<item id="סולמית:noun" undotted="סולמית"><noun gender="feminine" plural="wt"/></item>
<item id="סולן:noun" undotted="סולן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סולפה:noun" undotted="סולפה"><noun gender="feminine" plural="wt"/></item>
<item id="סולפט:noun" undotted="סולפט"><noun gender="masculine" plural="im"/></item>
<item id="סולפיד:noun" undotted="סולפיד"><noun gender="masculine" plural="im"/></item>
<item id="סולר:noun" undotted="סולר"><noun gender="masculine" plural="none"/></item>
<item id="סולת:noun" undotted="סולת"><noun gender="feminine" plural="none"/></item>
<item id="סומבררו:noun" undotted="סומבררו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="סומו:noun" undotted="סומו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="סומק:noun" undotted="סומק"><noun gender="masculine" plural="none"/></item>
<item id="סונאר:noun" undotted="סונאר"><noun gender="masculine" plural="im"/></item>
<item id="סונטה:noun" undotted="סונטה" spellings="סונאטה"><noun gender="feminine" plural="wt"/></item>
<item id="סוני:noun" undotted="סוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סוס:noun" undotted="סוס"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="סוסון:noun" undotted="סוסון"><noun gender="masculine" plural="im"/></item>
<item id="סועד:noun" undotted="סועד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סוף:noun" undotted="סוף"><noun gender="masculine" plural="im"/></item>
<item id="סופגנייה:noun" undotted="סופגנייה"><noun gender="feminine" plural="wt"/></item>
<item id="סופה:noun" undotted="סופה"><noun gender="feminine" plural="wt"/></item>
<item id="סופטבול:noun" undotted="סופטבול"><noun gender="masculine" plural="none"/></item>
<item id="סופיות:noun" undotted="סופיות"><noun gender="feminine" plural="none"/></item>
<item id="סופלה:noun" undotted="סופלה"><noun gender="masculine" plural="im"/></item>
<item id="סופר:noun" undotted="סופר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סופרגרופ:noun" undotted="סופרגרופ"><noun gender="masculine" plural="im"/></item>
<item id="סופרמרקט:noun" undotted="סופרמרקט"><noun gender="masculine" plural="im"/></item>
<item id="סופרן:noun" undotted="סופרן"><noun gender="masculine" plural="im"/></item>
<item id="סופרנובה:noun" undotted="סופרנובה"><noun gender="feminine" plural="wt"/></item>
<item id="סופרסטאר:noun" undotted="סופרסטאר"><noun gender="masculine" plural="im"/></item>
<item id="סופרפוזיציה:noun" undotted="סופרפוזיציה"><noun gender="feminine" plural="wt"/></item>
<item id="סופשבוע:noun" undotted="סופשבוע"><noun gender="masculine" plural="none"/></item>
<item id="סוציאליזם:noun" undotted="סוציאליזם"><noun gender="masculine" plural="none"/></item>
<item id="סוציאליזציה:noun" undotted="סוציאליזציה"><noun gender="feminine" plural="none"/></item>
<item id="סוציאליסט:noun" undotted="סוציאליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סוציאליסטי:noun" undotted="סוציאליסטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סוציוביולוגיה:noun" undotted="סוציוביולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="סוציולוג:noun" undotted="סוציולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סוציולוגיה:noun" undotted="סוציולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="סוקצסיה:noun" undotted="סוקצסיה"><noun gender="feminine" plural="wt"/></item>
<item id="סוקר:noun" undotted="סוקר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סורג:noun" undotted="סורג"><noun gender="masculine" plural="im"/></item>
<item id="סורי:noun" undotted="סורי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="סוריאליזם:noun" undotted="סוריאליזם"><noun gender="masculine" plural="none"/></item>
<item id="סורק:noun" undotted="סורק"><noun gender="masculine" plural="im"/></item>
<item id="סושי:noun" undotted="סושי"><noun gender="masculine" plural="none"/></item>
<item id="סחבה:noun" undotted="סחבה"><noun gender="feminine" plural="wt"/></item>
<item id="סחבק:noun" undotted="סחבק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סחבת:noun" undotted="סחבת"><noun gender="feminine" plural="none"/></item>
<item id="סחוג:noun" undotted="סחוג"><noun gender="masculine" plural="im"/></item>
<item id="סחוס:noun" undotted="סחוס"><noun gender="masculine" plural="im"/></item>
<item id="סחופת:noun" undotted="סחופת"><noun gender="feminine" plural="wt"/></item>
<item id="סחורה:noun" undotted="סחורה"><noun gender="feminine" plural="wt"/></item>
<item id="סחטן:noun" undotted="סחטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סחטנות:noun" undotted="סחטנות"><noun gender="feminine" plural="none"/></item>
<item id="סחיבה:noun" undotted="סחיבה"><noun gender="feminine" plural="wt"/></item>
<item id="סחיטה:noun" undotted="סחיטה"><noun gender="feminine" plural="wt"/></item>
<item id="סחיפה:noun" undotted="סחיפה"><noun gender="feminine" plural="wt"/></item>
<item id="סחירות:noun" undotted="סחירות"><noun gender="feminine" plural="none"/></item>
<item id="סחלב:noun" undotted="סחלב"><noun gender="masculine" plural="im"/></item>
<item id="סחף:noun" undotted="סחף"><noun gender="masculine" plural="none"/></item>
<item id="סחר:noun" undotted="סחר"><noun gender="masculine" plural="none"/></item>
<item id="סחרור:noun" undotted="סחרור"><noun gender="masculine" plural="im"/></item>
<item id="סחרחורת:noun" undotted="סחרחורת"><noun gender="feminine" plural="wt"/></item>
<item id="סחרחרה:noun" undotted="סחרחרה"><noun gender="feminine" plural="wt"/></item>
<item id="סטאז':noun" undotted="סטאז'"><noun gender="masculine" plural="im"/></item>
<item id="סטאז'ר:noun" undotted="סטאז'ר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סטארטאפ:noun" undotted="סטארטאפ"><noun gender="masculine" plural="im"/></item>
<item id="סטגנציה:noun" undotted="סטגנציה"><noun gender="feminine" plural="wt"/></item>
<item id="סטגפלציה:noun" undotted="סטגפלציה"><noun gender="feminine" plural="wt"/></item>
<item id="סטואה:noun" undotted="סטואה"><noun gender="feminine" plural="wt"/></item>
<item id="סטודיו:noun" undotted="סטודיו"><noun gender="masculine" plural="none"/></item>
<item id="סטודנט:noun" undotted="סטודנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סטווה:noun" undotted="סטווה"><noun gender="feminine" plural="wt"/></item>
<item id="סטומה:noun" undotted="סטומה"><noun gender="feminine" plural="wt"/></item>
<item id="סטוץ:noun" undotted="סטוץ"><noun gender="masculine" plural="im"/></item>
<item id="סטטוס:noun" undotted="סטטוס" spellings="סטאטוס"><noun gender="masculine" plural="im"/></item>
<item id="סטטיסטיקה:noun" undotted="סטטיסטיקה"><noun gender="feminine" plural="wt"/></item>
<item id="סטטיסטיקן:noun" undotted="סטטיסטיקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סטטיקה:noun" undotted="סטטיקה"><noun gender="feminine" plural="none"/></item>
<item id="סטיגמה:noun" undotted="סטיגמה"><noun gender="feminine" plural="wt"/></item>
<item id="סטיו:noun" undotted="סטיו"><noun gender="masculine" plural="im"/></item>
<item id="סטייה:noun" undotted="סטייה"><noun gender="feminine" plural="wt"/></item>
<item id="סטייל:noun" undotted="סטייל"><noun gender="masculine" plural="none"/></item>
<item id="סטייליסט:noun" undotted="סטייליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סטייק:noun" undotted="סטייק"><noun gender="masculine" plural="im"/></item>
<item id="סטיק:noun" undotted="סטיק"><noun gender="masculine" plural="im"/></item>
<item id="סטיקר:noun" undotted="סטיקר"><noun gender="masculine" plural="im"/></item>
<item id="סטירה:noun" undotted="סטירה"><noun gender="feminine" plural="wt"/></item>
<item id="סטלן:noun" undotted="סטלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סטנדאפ:noun" undotted="סטנדאפ"><noun gender="masculine" plural="none"/></item>
<item id="סטנדאפיסט:noun" undotted="סטנדאפיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סטנדר:noun" undotted="סטנדר"><noun gender="masculine" plural="im"/></item>
<item id="סטנדרט:noun" undotted="סטנדרט"><noun gender="masculine" plural="im"/></item>
<item id="סטנדרטיזציה:noun" undotted="סטנדרטיזציה"><noun gender="feminine" plural="none"/></item>
<item id="סטנוגרמה:noun" undotted="סטנוגרמה"><noun gender="feminine" plural="wt"/></item>
<item id="סטנט:noun" undotted="סטנט"><noun gender="masculine" plural="im"/></item>
<item id="סטנסיל:noun" undotted="סטנסיל"><noun gender="masculine" plural="im"/></item>
<item id="סטקטו:noun" undotted="סטקטו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="סטראוטיפ:noun" undotted="סטראוטיפ" spellings="סטריאוטיפ"><noun gender="masculine" plural="im"/></item>
<item id="סטרואיד:noun" undotted="סטרואיד"><noun gender="masculine" plural="im"/></item>
<item id="סטרופה:noun" undotted="סטרופה"><noun gender="feminine" plural="wt"/></item>
<item id="סטרוקטורה:noun" undotted="סטרוקטורה"><noun gender="feminine" plural="wt"/></item>
<item id="סטרוקטורליזם:noun" undotted="סטרוקטורליזם"><noun gender="masculine" plural="none"/></item>
<item id="סטרטוספירה:noun" undotted="סטרטוספירה"><noun gender="feminine" plural="wt"/></item>
<item id="סטרטיגרפיה:noun" undotted="סטרטיגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="סטריאו:noun" undotted="סטריאו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="סטרייק:noun" undotted="סטרייק"><noun gender="masculine" plural="im"/></item>
<item id="סטריכנין:noun" undotted="סטריכנין"><noun gender="masculine" plural="none"/></item>
<item id="סטרימינג:noun" undotted="סטרימינג"><noun gender="masculine" plural="none"/></item>
<item id="סטריפטיז:noun" undotted="סטריפטיז"><noun gender="masculine" plural="im"/></item>
<item id="סטרס:noun" undotted="סטרס"><noun gender="masculine" plural="im"/></item>
<item id="סטרפטומיצין:noun" undotted="סטרפטומיצין"><noun gender="masculine" plural="none"/></item>
<item id="סטרפטוקוקוס:noun" undotted="סטרפטוקוקוס"><noun gender="masculine" plural="im"/></item>
<item id="סטתוסקופ:noun" undotted="סטתוסקופ"><noun gender="masculine" plural="im"/></item>
<item id="סיאוב:noun" undotted="סיאוב"><noun gender="masculine" plural="im"/></item>
<item id="סיאנס:noun" undotted="סיאנס"><noun gender="masculine" plural="im"/></item>
<item id="סיב:noun" undotted="סיב"><noun gender="masculine" plural="im"/></item>
<item id="סיבה:noun" undotted="סיבה"><noun gender="feminine" plural="wt"/></item>
<item id="סיבוב:noun" undotted="סיבוב"><noun gender="masculine" plural="im"/></item>
<item id="סיבוך:noun" undotted="סיבוך"><noun gender="masculine" plural="im"/></item>
<item id="סיבוכיות:noun" undotted="סיבוכיות"><noun gender="feminine" plural="none"/></item>
<item id="סיבולת:noun" undotted="סיבולת"><noun gender="feminine" plural="none"/></item>
<item id="סיבית:noun" undotted="סיבית"><noun gender="feminine" plural="wt"/></item>
<item id="סיג:noun" undotted="סיג"><noun gender="masculine" plural="im"/></item>
<item id="סיגד:noun" undotted="סיגד"><noun gender="masculine" plural="im"/></item>
<item id="סיגוף:noun" undotted="סיגוף"><noun gender="masculine" plural="im"/></item>
<item id="סיגנל:noun" undotted="סיגנל"><noun gender="masculine" plural="im"/></item>
<item id="סיגר:noun" undotted="סיגר"><noun gender="masculine" plural="im"/></item>
<item id="סיגריה:noun" undotted="סיגריה"><noun gender="feminine" plural="wt"/></item>
<item id="סידור:noun" undotted="סידור"><noun gender="masculine" plural="im"/></item>
<item id="סידן:noun" undotted="סידן"><noun gender="masculine" plural="none"/></item>
<item id="סיווג:noun" undotted="סיווג"><noun gender="masculine" plural="im"/></item>
<item id="סיוט:noun" undotted="סיוט"><noun gender="masculine" plural="im"/></item>
<item id="סיום:noun" undotted="סיום"><noun gender="masculine" plural="im"/></item>
<item id="סיומת:noun" undotted="סיומת"><noun gender="feminine" plural="wt"/></item>
<item id="סיוע:noun" undotted="סיוע"><noun gender="masculine" plural="im"/></item>
<item id="סיוף:noun" undotted="סיוף"><noun gender="masculine" plural="im"/></item>
<item id="סיור:noun" undotted="סיור"><noun gender="masculine" plural="im"/></item>
<item id="סיטואציה:noun" undotted="סיטואציה"><noun gender="feminine" plural="wt"/></item>
<item id="סיטונאות:noun" undotted="סיטונאות"><noun gender="feminine" plural="none"/></item>
<item id="סיטונאי:noun" undotted="סיטונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סיטונות:noun" undotted="סיטונות"><noun gender="feminine" plural="none"/></item>
<item id="סיטקום:noun" undotted="סיטקום"><noun gender="masculine" plural="im"/></item>
<item id="סייבר:noun" undotted="סייבר"><noun gender="masculine" plural="none"/></item>
<item id="סייג:noun" undotted="סייג"><noun gender="masculine" plural="im"/></item>
<item id="סייד:noun" undotted="סייד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סיידר:noun" undotted="סיידר"><noun gender="masculine" plural="im"/></item>
<item id="סייח:noun" undotted="סייח"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="סיינטולוגיה:noun" undotted="סיינטולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="סייען:noun" undotted="סייען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סייעת:noun" undotted="סייעת"><noun gender="feminine" plural="wt"/></item>
<item id="סייף:noun" undotted="סייף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סייפן:noun" undotted="סייפן"><noun gender="masculine" plural="im"/></item>
<item id="סייר:noun" undotted="סייר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סיירת:noun" undotted="סיירת"><noun gender="feminine" plural="wt"/></item>
<item id="סיכה:noun" undotted="סיכה"><noun gender="feminine" plural="wt"/></item>
<item id="סיכוי:noun" undotted="סיכוי"><noun gender="masculine" plural="im"/></item>
<item id="סיכוך:noun" undotted="סיכוך"><noun gender="masculine" plural="im"/></item>
<item id="סיכול:noun" undotted="סיכול"><noun gender="masculine" plural="im"/></item>
<item id="סיכום:noun" undotted="סיכום"><noun gender="masculine" plural="im"/></item>
<item id="סיכון:noun" undotted="סיכון"><noun gender="masculine" plural="im"/></item>
<item id="סילאן:noun" undotted="סילאן"><noun gender="masculine" plural="im"/></item>
<item id="סילבוס:noun" undotted="סילבוס"><noun gender="masculine" plural="im"/></item>
<item id="סילון:noun" undotted="סילון"><noun gender="masculine" plural="im"/></item>
<item id="סילוף:noun" undotted="סילוף"><noun gender="masculine" plural="im"/></item>
<item id="סילוק:noun" undotted="סילוק"><noun gender="masculine" plural="im"/></item>
<item id="סיליקון:noun" undotted="סיליקון"><noun gender="masculine" plural="none"/></item>
<item id="סיליקט:noun" undotted="סיליקט"><noun gender="masculine" plural="im"/></item>
<item id="סים:noun" undotted="סים"><noun gender="masculine" plural="im"/></item>
<item id="סימבוליזם:noun" undotted="סימבוליזם"><noun gender="masculine" plural="none"/></item>
<item id="סימבוליקה:noun" undotted="סימבוליקה"><noun gender="feminine" plural="none"/></item>
<item id="סימביוזה:noun" undotted="סימביוזה"><noun gender="feminine" plural="wt"/></item>
<item id="סימוכין:noun" undotted="סימוכין"><noun gender="masculine" number="plural"/></item>
<item id="סימול:noun" undotted="סימול"><noun gender="masculine" plural="im"/></item>
<item id="סימולטור:noun" undotted="סימולטור"><noun gender="masculine" plural="im"/></item>
<item id="סימולציה:noun" undotted="סימולציה"><noun gender="feminine" plural="wt"/></item>
<item id="סימום:noun" undotted="סימום"><noun gender="masculine" plural="im"/></item>
<item id="סימון:noun" undotted="סימון"><noun gender="masculine" plural="im"/></item>
<item id="סימטריה:noun" undotted="סימטריה"><noun gender="feminine" plural="wt"/></item>
<item id="סימן:noun" undotted="סימן"><noun gender="masculine" plural="im"/></item>
<item id="סימנייה:noun" undotted="סימנייה"><noun gender="feminine" plural="wt"/></item>
<item id="סימפוזיון:noun" undotted="סימפוזיון"><noun gender="masculine" plural="im"/></item>
<item id="סימפוניה:noun" undotted="סימפוניה"><noun gender="feminine" plural="wt"/></item>
<item id="סימפטום:noun" undotted="סימפטום"><noun gender="masculine" plural="im"/></item>
<item id="סימפתיה:noun" undotted="סימפתיה" spellings="סימפטיה"><noun gender="feminine" plural="wt"/></item>
<item id="סינגולריות:noun" undotted="סינגולריות"><noun gender="feminine" plural="none"/></item>
<item id="סינגל:noun" undotted="סינגל"><noun gender="masculine" plural="im"/></item>
<item id="סינדיקט:noun" undotted="סינדיקט"><noun gender="masculine" plural="im"/></item>
<item id="סינדיקליזם:noun" undotted="סינדיקליזם"><noun gender="masculine" plural="none"/></item>
<item id="סינדיקציה:noun" undotted="סינדיקציה"><noun gender="feminine" plural="wt"/></item>
<item id="סינדרום:noun" undotted="סינדרום"><noun gender="masculine" plural="im"/></item>
<item id="סינון:noun" undotted="סינון"><noun gender="masculine" plural="im"/></item>
<item id="סינוס:noun" undotted="סינוס"><noun gender="masculine" plural="im"/></item>
<item id="סינופסיס:noun" undotted="סינופסיס"><noun gender="masculine" plural="none"/></item>
<item id="סינטקס:noun" undotted="סינטקס"><noun gender="masculine" plural="im"/></item>
<item id="סיני:noun" undotted="סיני"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="סינית:noun" undotted="סינית"><noun gender="feminine" plural="none"/></item>
<item id="סינמטק:noun" undotted="סינמטק"><noun gender="masculine" plural="im"/></item>
<item id="סינסתזיה:noun" undotted="סינסתזיה"><noun gender="feminine" plural="wt"/></item>
<item id="סינפסה:noun" undotted="סינפסה"><noun gender="feminine" plural="wt"/></item>
<item id="סינקדוכה:noun" undotted="סינקדוכה"><noun gender="feminine" plural="wt"/></item>
<item id="סינקופה:noun" undotted="סינקופה"><noun gender="feminine" plural="wt"/></item>
<item id="סינקרטיזם:noun" undotted="סינקרטיזם"><noun gender="masculine" plural="none"/></item>
<item id="סינר:noun" undotted="סינר"><noun gender="masculine" plural="im"/></item>
<item id="סינרגיה:noun" undotted="סינרגיה"><noun gender="feminine" plural="wt"/></item>
<item id="סינתזה:noun" undotted="סינתזה"><noun gender="feminine" plural="wt"/></item>
<item id="סינתיסייזר:noun" undotted="סינתיסייזר"><noun gender="masculine" plural="im"/></item>
<item id="סיסטמטיקה:noun" undotted="סיסטמטיקה"><noun gender="feminine" plural="none"/></item>
<item id="סיסמה:noun" undotted="סיסמה" spellings="ססמה סיסמא"><noun gender="feminine" plural="awt"/></item>
<item id="סיסמוגרף:noun" undotted="סיסמוגרף" spellings="סייסמוגרף"><noun gender="masculine" plural="im"/></item>
<item id="סיעה:noun" undotted="סיעה"><noun gender="feminine" plural="wt"/></item>
<item id="סיעוד:noun" undotted="סיעוד"><noun gender="masculine" plural="none"/></item>
<item id="סיעור:noun" undotted="סיעור"><noun gender="masculine" plural="im"/></item>
<item id="סיפא:noun" undotted="סיפא"><noun gender="feminine" plural="none"/></item>
<item id="סיפוח:noun" undotted="סיפוח"><noun gender="masculine" plural="im"/></item>
<item id="סיפון:noun" undotted="סיפון"><noun gender="masculine" plural="im"/></item>
<item id="סיפוק:noun" undotted="סיפוק"><noun gender="masculine" plural="im"/></item>
<item id="סיפור:noun" undotted="סיפור"><noun gender="masculine" plural="im"/></item>
<item id="סיפורת:noun" undotted="סיפורת"><noun gender="feminine" plural="none"/></item>
<item id="סיפיליס:noun" undotted="סיפיליס"><noun gender="masculine" plural="none"/></item>
<item id="סיקול:noun" undotted="סיקול"><noun gender="masculine" plural="im"/></item>
<item id="סיקור:noun" undotted="סיקור"><noun gender="masculine" plural="im"/></item>
<item id="סיר:noun" undotted="סיר"><noun gender="masculine" plural="im"/></item>
<item id="סירה:noun" undotted="סירה"><noun gender="feminine" plural="wt"/></item>
<item id="סירוב:noun" undotted="סירוב" spellings="סרוב"><noun gender="masculine" plural="im"/></item>
<item id="סירוג:noun" undotted="סירוג"><noun gender="masculine" plural="im"/></item>
<item id="סירונית:noun" undotted="סירונית"><noun gender="feminine" plural="wt"/></item>
<item id="סירוס:noun" undotted="סירוס"><noun gender="masculine" plural="im"/></item>
<item id="סירופ:noun" undotted="סירופ"><noun gender="masculine" plural="im"/></item>
<item id="סירחון:noun" undotted="סירחון" spellings="סרחון"><noun gender="masculine" plural="im"/></item>
<item id="סירנה:noun" undotted="סירנה"><noun gender="feminine" plural="wt"/></item>
<item id="סירקולציה:noun" undotted="סירקולציה"><noun gender="feminine" plural="wt"/></item>
<item id="סיתות:noun" undotted="סיתות"><noun gender="masculine" plural="none"/></item>
<item id="סך:noun" undotted="סך"><noun gender="masculine" plural="im"/></item>
<item id="סכולסטיקה:noun" undotted="סכולסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="סכום:noun" undotted="סכום"><noun gender="masculine" plural="im"/></item>
<item id="סכיזופרניה:noun" undotted="סכיזופרניה"><noun gender="feminine" plural="wt"/></item>
<item id="סכין:noun" undotted="סכין"><noun gender="masculine and feminine" plural="im"/></item>
<item id="סכך:noun" undotted="סכך"><noun gender="masculine" plural="im"/></item>
<item id="סככה:noun" undotted="סככה"><noun gender="feminine" plural="wt"/></item>
<item id="סכלות:noun" undotted="סכלות"><noun gender="feminine" plural="none"/></item>
<item id="סכמה:noun" undotted="סכמה"><noun gender="feminine" plural="wt"/></item>
<item id="סכנה:noun" undotted="סכנה"><noun gender="feminine" plural="wt"/></item>
<item id="סכסוך:noun" undotted="סכסוך" spellings="סיכסוך"><noun gender="masculine" plural="im"/></item>
<item id="סכסכן:noun" undotted="סכסכן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סכר:noun" undotted="סכר"><noun gender="masculine" plural="im"/></item>
<item id="סל:noun" undotted="סל"><noun gender="masculine" plural="im"/></item>
<item id="סלאבי:noun" undotted="סלאבי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סלאלום:noun" undotted="סלאלום"><noun gender="masculine" plural="im"/></item>
<item id="סלב:noun" undotted="סלב"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סלבריטאי:noun" undotted="סלבריטאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סלבריטי:noun" undotted="סלבריטי"><noun gender="masculine" plural="none"/></item>
<item id="סלוגן:noun" undotted="סלוגן"><noun gender="masculine" plural="im"/></item>
<item id="סלוטייפ:noun" undotted="סלוטייפ"><noun gender="masculine" plural="im"/></item>
<item id="סלולר:noun" undotted="סלולר"><noun gender="masculine" plural="none"/></item>
<item id="סלון:noun" undotted="סלון"><noun gender="masculine" plural="im"/></item>
<item id="סלחנות:noun" undotted="סלחנות"><noun gender="feminine" plural="none"/></item>
<item id="סלט:noun" undotted="סלט"><noun gender="masculine" plural="im"/></item>
<item id="סלידה:noun" undotted="סלידה"><noun gender="feminine" plural="none"/></item>
<item id="סליחה:noun" undotted="סליחה"><noun gender="feminine" plural="wt"/></item>
<item id="סליל:noun" undotted="סליל"><noun gender="masculine" plural="im"/></item>
<item id="סלילה:noun" undotted="סלילה"><noun gender="feminine" plural="none"/></item>
<item id="סליק:noun" undotted="סליק"><noun gender="masculine" plural="im"/></item>
<item id="סליקה:noun" undotted="סליקה"><noun gender="feminine" plural="wt"/></item>
<item id="סלמון:noun" undotted="סלמון"><noun gender="masculine" plural="im"/></item>
<item id="סלמונלה:noun" undotted="סלמונלה"><noun gender="feminine" plural="wt"/></item>
<item id="סלמנדרה:noun" undotted="סלמנדרה"><noun gender="feminine" plural="wt"/></item>
<item id="סלנג:noun" undotted="סלנג"><noun gender="masculine" plural="none"/></item>
<item id="סלניום:noun" undotted="סלניום"><noun gender="masculine" plural="none"/></item>
<item id="סלסה:noun" undotted="סלסה"><noun gender="feminine" plural="none"/></item>
<item id="סלסול:noun" undotted="סלסול"><noun gender="masculine" plural="im"/></item>
<item id="סלסילה:noun" undotted="סלסילה" spellings="סלסלה"><noun gender="feminine" plural="wt"/></item>
<item id="סלע:noun" undotted="סלע"><noun gender="masculine" plural="im"/></item>
<item id="סלפי:noun" undotted="סלפי"><noun gender="masculine" plural="none"/></item>
<item id="סלפסטיק:noun" undotted="סלפסטיק"><noun gender="masculine" plural="im"/></item>
<item id="סלק:noun" undotted="סלק"><noun gender="masculine" plural="im"/></item>
<item id="סלקציה:noun" undotted="סלקציה"><noun gender="feminine" plural="wt"/></item>
<item id="סלרי:noun" undotted="סלרי"><noun gender="masculine" plural="none"/></item>
<item id="סלת:noun" undotted="סלת"><noun gender="feminine" plural="wt"/></item>
<item id="סם:noun" undotted="סם"><noun gender="masculine" plural="im"/></item>
<item id="סמארטפון:noun" undotted="סמארטפון" spellings="סמרטפון"><noun gender="masculine" plural="im"/></item>
<item id="סמבה:noun" undotted="סמבה"><noun gender="feminine" plural="wt"/></item>
<item id="סמבוסק:noun" undotted="סמבוסק"><noun gender="masculine" plural="im"/></item>
<item id="סמובר:noun" undotted="סמובר"><noun gender="masculine" plural="im"/></item>
<item id="סמור:noun" undotted="סמור"><noun gender="masculine" plural="im"/></item>
<item id="סמוראי:noun" undotted="סמוראי"><noun gender="masculine" plural="im"/></item>
<item id="סמטה:noun" undotted="סמטה" spellings="סימטה"><noun gender="feminine" plural="awt wt"/></item>
<item id="סמיוטיקה:noun" undotted="סמיוטיקה"><noun gender="feminine" plural="none"/></item>
<item id="סמיילי:noun" undotted="סמיילי"><noun gender="masculine" plural="iim"/></item>
<item id="סמיכה:noun" undotted="סמיכה"><noun gender="feminine" plural="wt"/></item>
<item id="סמיכות:noun" undotted="סמיכות"><noun gender="feminine" plural="wt"/></item>
<item id="סמינר:noun" undotted="סמינר"><noun gender="masculine" plural="im"/></item>
<item id="סמינריון:noun" undotted="סמינריון"><noun gender="masculine" plural="im"/></item>
<item id="סמך:noun" undotted="סמך"><noun gender="masculine" plural="none"/></item>
<item id="סמכות:noun" undotted="סמכות"><noun gender="feminine" plural="wt"/></item>
<item id="סמל:noun" undotted="סמל"><noun gender="masculine" plural="im"/></item>
<item id="סמל:noun:2" undotted="סמל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סמליות:noun" undotted="סמליות"><noun gender="feminine" plural="none"/></item>
<item id="סמליל:noun" undotted="סמליל"><noun gender="masculine" plural="im"/></item>
<item id="סממן:noun" undotted="סממן"><noun gender="masculine" plural="im"/></item>
<item id="סמן:noun" undotted="סמן"><noun gender="masculine" plural="im"/></item>
<item id="סמנטיקה:noun" undotted="סמנטיקה"><noun gender="feminine" plural="none"/></item>
<item id="סמס:noun" undotted="סמס"><noun gender="masculine" plural="im"/></item>
<item id="סמסטר:noun" undotted="סמסטר"><noun gender="masculine" plural="im"/></item>
<item id="סמפון:noun" undotted="סמפון"><noun gender="masculine" plural="wt"/></item>
<item id="סמפוניה:noun" undotted="סמפוניה"><noun gender="feminine" plural="wt"/></item>
<item id="סמרטוט:noun" undotted="סמרטוט"><noun gender="masculine" plural="im"/></item>
<item id="סנאט:noun" undotted="סנאט"><noun gender="masculine" plural="im"/></item>
<item id="סנאטור:noun" undotted="סנאטור" spellings="סנטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סנאי:noun" undotted="סנאי"><noun gender="masculine" plural="im"/></item>
<item id="סנג'ק:noun" undotted="סנג'ק"><noun gender="masculine" plural="im"/></item>
<item id="סנגור:noun" undotted="סנגור" spellings="סניגור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סנגוריה:noun" undotted="סנגוריה" spellings="סניגוריה"><noun gender="feminine" plural="none"/></item>
<item id="סנדוויץ':noun" undotted="סנדוויץ'"><noun gender="masculine" plural="im"/></item>
<item id="סנדל:noun" undotted="סנדל"><noun gender="masculine" plural="im"/></item>
<item id="סנדלר:noun" undotted="סנדלר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סנדלרייה:noun" undotted="סנדלרייה"><noun gender="feminine" plural="wt"/></item>
<item id="סנדק:noun" undotted="סנדק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סנדקאות:noun" undotted="סנדקאות"><noun gender="feminine" plural="none"/></item>
<item id="סנה:noun" undotted="סנה"><noun gender="masculine" plural="im"/></item>
<item id="סנהדרין:noun" undotted="סנהדרין"><noun gender="masculine" plural="none"/></item>
<item id="סנוב:noun" undotted="סנוב"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סנובורד:noun" undotted="סנובורד"><noun gender="masculine" plural="im"/></item>
<item id="סנוור:noun" undotted="סנוור"><noun gender="masculine" plural="im"/></item>
<item id="סנוורים:noun" undotted="סנוורים"><noun gender="masculine" number="plural"/></item>
<item id="סנונית:noun" undotted="סנונית"><noun gender="feminine" plural="wt"/></item>
<item id="סנוקר:noun" undotted="סנוקר"><noun gender="masculine" plural="none"/></item>
<item id="סנוקרת:noun" undotted="סנוקרת"><noun gender="feminine" plural="wt"/></item>
<item id="סנט:noun" undotted="סנט"><noun gender="masculine" plural="im"/></item>
<item id="סנטימטר:noun" undotted="סנטימטר"><noun gender="masculine" plural="im"/></item>
<item id="סנטימנט:noun" undotted="סנטימנט"><noun gender="masculine" plural="im"/></item>
<item id="סנטר:noun" undotted="סנטר"><noun gender="masculine" plural="im"/></item>
<item id="סניטציה:noun" undotted="סניטציה"><noun gender="feminine" plural="wt"/></item>
<item id="סניטר:noun" undotted="סניטר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סניף:noun" undotted="סניף"><noun gender="masculine" plural="im"/></item>
<item id="סנכרון:noun" undotted="סנכרון" spellings="סינכרון"><noun gender="masculine" plural="none"/></item>
<item id="סנכרוניזציה:noun" undotted="סנכרוניזציה" spellings="סינכרוניזציה"><noun gender="feminine" plural="wt"/></item>
<item id="סנסציה:noun" undotted="סנסציה"><noun gender="feminine" plural="wt"/></item>
<item id="סנסקריט:noun" undotted="סנסקריט"><noun gender="feminine" plural="none"/></item>
<item id="סנפיר:noun" undotted="סנפיר"><noun gender="masculine" plural="im"/></item>
<item id="סנקציה:noun" undotted="סנקציה"><noun gender="feminine" plural="wt"/></item>
<item id="סעד:noun" undotted="סעד"><noun gender="masculine" plural="im"/></item>
<item id="סעודה:noun" undotted="סעודה"><noun gender="feminine" plural="wt"/></item>
<item id="סעודי:noun" undotted="סעודי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סעיף:noun" undotted="סעיף"><noun gender="masculine" plural="im"/></item>
<item id="סעפת:noun" undotted="סעפת"><noun gender="feminine" plural="wt"/></item>
<item id="סער:noun" undotted="סער"><noun gender="masculine" plural="none"/></item>
<item id="סערה:noun" undotted="סערה"><noun gender="feminine" plural="wt"/></item>
<item id="סף:noun" undotted="סף"><noun gender="masculine" plural="im" inflectionBase="סיפ"/></item>
<item id="ספא:noun" undotted="ספא"><noun gender="masculine" plural="none"/></item>
<item id="ספאם:noun" undotted="ספאם"><noun gender="masculine" plural="none"/></item>
<item id="ספארי:noun" undotted="ספארי"><noun gender="masculine" plural="none"/></item>
<item id="ספגטי:noun" undotted="ספגטי"><noun gender="masculine" plural="none"/></item>
<item id="ספה:noun" undotted="ספה"><noun gender="feminine" plural="wt"/></item>
<item id="ספוג:noun" undotted="ספוג"><noun gender="masculine" plural="im"/></item>
<item id="ספודיק:noun" undotted="ספודיק"><noun gender="masculine" plural="im"/></item>
<item id="ספוילר:noun" undotted="ספוילר"><noun gender="masculine" plural="im"/></item>
<item id="ספונג'ה:noun" undotted="ספונג'ה"><noun gender="feminine" plural="wt"/></item>
<item id="ספונטניות:noun" undotted="ספונטניות"><noun gender="feminine" plural="none"/></item>
<item id="ספונסר:noun" undotted="ספונסר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספורט:noun" undotted="ספורט"><noun gender="masculine" plural="none"/></item>
<item id="ספורטאי:noun" undotted="ספורטאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ספורטיביות:noun" undotted="ספורטיביות"><noun gender="feminine" plural="none"/></item>
<item id="ספח:noun" undotted="ספח"><noun gender="masculine" plural="im"/></item>
<item id="ספיגה:noun" undotted="ספיגה"><noun gender="feminine" plural="wt"/></item>
<item id="ספיחה:noun" undotted="ספיחה"><noun gender="feminine" plural="wt"/></item>
<item id="ספיישל:noun" undotted="ספיישל"><noun gender="masculine" plural="im"/></item>
<item id="ספין:noun" undotted="ספין"><noun gender="masculine" plural="im"/></item>
<item id="ספינה:noun" undotted="ספינה"><noun gender="feminine" plural="wt"/></item>
<item id="ספינינג:noun" undotted="ספינינג"><noun gender="masculine" plural="none"/></item>
<item id="ספינקס:noun" undotted="ספינקס"><noun gender="masculine" plural="im"/></item>
<item id="ספיקה:noun" undotted="ספיקה"><noun gender="feminine" plural="wt"/></item>
<item id="ספיר:noun" undotted="ספיר"><noun gender="masculine" plural="im"/></item>
<item id="ספירה:noun" undotted="ספירה"><noun gender="feminine" plural="wt"/></item>
<item id="ספירט:noun" undotted="ספירט"><noun gender="masculine" plural="im"/></item>
<item id="ספיריטואליזם:noun" undotted="ספיריטואליזם"><noun gender="masculine" plural="none"/></item>
<item id="ספירלה:noun" undotted="ספירלה"><noun gender="feminine" plural="wt"/></item>
<item id="ספל:noun" undotted="ספל"><noun gender="masculine" plural="im"/></item>
<item id="ספלול:noun" undotted="ספלול"><noun gender="masculine" plural="im"/></item>
<item id="ספלון:noun" undotted="ספלון"><noun gender="masculine" plural="im"/></item>
<item id="ספן:noun" undotted="ספן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספנות:noun" undotted="ספנות"><noun gender="feminine" plural="none"/></item>
<item id="ספסל:noun" undotted="ספסל"><noun gender="masculine" plural="im"/></item>
<item id="ספסר:noun" undotted="ספסר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספק:noun" undotted="ספק"><noun gender="masculine" plural="wt"/></item>
<item id="ספק:noun:2" undotted="ספק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספקולנט:noun" undotted="ספקולנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספקולציה:noun" undotted="ספקולציה"><noun gender="feminine" plural="wt"/></item>
<item id="ספקטרום:noun" undotted="ספקטרום"><noun gender="masculine" plural="im"/></item>
<item id="ספקטרומטר:noun" undotted="ספקטרומטר"><noun gender="masculine" plural="im"/></item>
<item id="ספקטרוסקופיה:noun" undotted="ספקטרוסקופיה"><noun gender="feminine" plural="wt"/></item>
<item id="ספקן:noun" undotted="ספקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספקנות:noun" undotted="ספקנות"><noun gender="feminine" plural="none"/></item>
<item id="ספר:noun" undotted="ספר"><noun gender="masculine" plural="im"/></item>
<item id="ספר:noun:2" undotted="ספר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספרדי:noun" undotted="ספרדי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ספרדית:noun" undotted="ספרדית"><noun gender="feminine" plural="none"/></item>
<item id="ספרה:noun" undotted="ספרה"><noun gender="feminine" plural="wt"/></item>
<item id="ספרון:noun" undotted="ספרון"><noun gender="masculine" plural="im"/></item>
<item id="ספרור:noun" undotted="ספרור"><noun gender="masculine" plural="im"/></item>
<item id="ספרות:noun" undotted="ספרות"><noun gender="feminine" plural="wt"/></item>
<item id="ספריי:noun" undotted="ספריי"><noun gender="masculine" plural="none"/></item>
<item id="ספרייה:noun" undotted="ספרייה"><noun gender="feminine" plural="wt"/></item>
<item id="ספרינט:noun" undotted="ספרינט"><noun gender="masculine" plural="im"/></item>
<item id="ספרינקלר:noun" undotted="ספרינקלר"><noun gender="masculine" plural="im"/></item>
<item id="ספרן:noun" undotted="ספרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ספרנות:noun" undotted="ספרנות"><noun gender="feminine" plural="none"/></item>
<item id="סצנה:noun" undotted="סצנה" spellings="סצינה"><noun gender="feminine" plural="wt"/></item>
<item id="סקאלה:noun" undotted="סקאלה" spellings="סקלה"><noun gender="feminine" plural="wt"/></item>
<item id="סקוונצה:noun" undotted="סקוונצה"><noun gender="feminine" plural="wt"/></item>
<item id="סקווש:noun" undotted="סקווש"><noun gender="masculine" plural="im"/></item>
<item id="סקוטי:noun" undotted="סקוטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סקונדה:noun" undotted="סקונדה"><noun gender="feminine" plural="wt"/></item>
<item id="סקופ:noun" undotted="סקופ"><noun gender="masculine" plural="im"/></item>
<item id="סקטור:noun" undotted="סקטור"><noun gender="masculine" plural="im"/></item>
<item id="סקי:noun" undotted="סקי"><noun gender="masculine" plural="none"/></item>
<item id="סקייטבורד:noun" undotted="סקייטבורד" spellings="סקטבורד"><noun gender="masculine" plural="im"/></item>
<item id="סקילה:noun" undotted="סקילה"><noun gender="feminine" plural="wt"/></item>
<item id="סקיפר:noun" undotted="סקיפר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סקיצה:noun" undotted="סקיצה"><noun gender="feminine" plural="wt"/></item>
<item id="סקירה:noun" undotted="סקירה"><noun gender="feminine" plural="wt"/></item>
<item id="סקנדינבי:noun" undotted="סקנדינבי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סקנדל:noun" undotted="סקנדל"><noun gender="masculine" plural="im"/></item>
<item id="סקס:noun" undotted="סקס"><noun gender="masculine" plural="im"/></item>
<item id="סקסולוג:noun" undotted="סקסולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סקסולוגיה:noun" undotted="סקסולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="סקסופון:noun" undotted="סקסופון"><noun gender="masculine" plural="im"/></item>
<item id="סקסופוניסט:noun" undotted="סקסופוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סקסטנט:noun" undotted="סקסטנט"><noun gender="masculine" plural="im"/></item>
<item id="סקסיזם:noun" undotted="סקסיזם"><noun gender="masculine" plural="none"/></item>
<item id="סקסיסט:noun" undotted="סקסיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סקציה:noun" undotted="סקציה"><noun gender="feminine" plural="wt"/></item>
<item id="סקר:noun" undotted="סקר"><noun gender="masculine" plural="im"/></item>
<item id="סקריפט:noun" undotted="סקריפט"><noun gender="masculine" plural="im"/></item>
<item id="סקרן:noun" undotted="סקרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סקרנות:noun" undotted="סקרנות"><noun gender="feminine" plural="none"/></item>
<item id="סקרצו:noun" undotted="סקרצו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="סראונד:noun" undotted="סראונד"><noun gender="masculine" plural="im"/></item>
<item id="סרבול:noun" undotted="סרבול"><noun gender="masculine" plural="im"/></item>
<item id="סרבי:noun" undotted="סרבי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="סרבית:noun" undotted="סרבית"><noun gender="feminine" plural="none"/></item>
<item id="סרבל:noun" undotted="סרבל"><noun gender="masculine" plural="im"/></item>
<item id="סרבן:noun" undotted="סרבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סרבנות:noun" undotted="סרבנות"><noun gender="feminine" plural="none"/></item>
<item id="סרגל:noun" undotted="סרגל"><noun gender="masculine" plural="im"/></item>
<item id="סרדיוט:noun" undotted="סרדיוט"><noun gender="masculine" plural="im"/></item>
<item id="סרדין:noun" undotted="סרדין"><noun gender="masculine" plural="im"/></item>
<item id="סרוטונין:noun" undotted="סרוטונין"><noun gender="masculine" plural="none"/></item>
<item id="סרום:noun" undotted="סרום"><noun gender="masculine" plural="im"/></item>
<item id="סרט:noun" undotted="סרט"><noun gender="masculine" plural="im"/></item>
<item id="סרטון:noun" undotted="סרטון"><noun gender="masculine" plural="im"/></item>
<item id="סרטיפיקט:noun" undotted="סרטיפיקט"><noun gender="masculine" plural="im"/></item>
<item id="סרטן:noun" undotted="סרטן"><noun gender="masculine" plural="im"/></item>
<item id="סריג:noun" undotted="סריג"><noun gender="masculine" plural="im"/></item>
<item id="סריגה:noun" undotted="סריגה"><noun gender="feminine" plural="none"/></item>
<item id="סריס:noun" undotted="סריס"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="סריקה:noun" undotted="סריקה"><noun gender="feminine" plural="wt"/></item>
<item id="סרך:noun" undotted="סרך"><noun gender="masculine" plural="im"/></item>
<item id="סרן:noun" undotted="סרן"><noun gender="masculine" plural="im"/></item>
<item id="סרנדה:noun" undotted="סרנדה"><noun gender="feminine" plural="wt"/></item>
<item id="סרסור:noun" undotted="סרסור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="סרסרות:noun" undotted="סרסרות"><noun gender="feminine" plural="none"/></item>
<item id="סרעפת:noun" undotted="סרעפת"><noun gender="feminine" plural="wt"/></item>
<item id="סרפד:noun" undotted="סרפד"><noun gender="masculine" plural="im"/></item>
<item id="סרפדת:noun" undotted="סרפדת"><noun gender="feminine" plural="wt"/></item>
<item id="סרק:noun" undotted="סרק"><noun gender="masculine" plural="none"/></item>
<item id="סרקופג:noun" undotted="סרקופג"><noun gender="masculine" plural="im"/></item>
<item id="סרקזם:noun" undotted="סרקזם" spellings="סרקאזם"><noun gender="masculine" plural="im"/></item>
<item id="סשימי:noun" undotted="סשימי"><noun gender="masculine" plural="none"/></item>
<item id="סשן:noun" undotted="סשן"><noun gender="masculine" plural="im"/></item>
<item id="סתוונית:noun" undotted="סתוונית"><noun gender="feminine" plural="wt"/></item>
<item id="סתיו:noun" undotted="סתיו" spellings="סתו"><noun gender="masculine" plural="im" inflectionBase="סתוו"/></item>
<item id="סתימה:noun" undotted="סתימה"><noun gender="feminine" plural="wt"/></item>
<item id="סתירה:noun" undotted="סתירה"><noun gender="feminine" plural="wt"/></item>
<item id="סתלבט:noun" undotted="סתלבט"><noun gender="masculine" plural="im"/></item>
<item id="סתמיות:noun" undotted="סתמיות"><noun gender="feminine" plural="none"/></item>
<item id="סתר:noun" undotted="סתר"><noun gender="masculine" plural="im"/></item>
<item id="סתת:noun" undotted="סתת"><noun gender="masculine" plural="im"/></item>
<item id="עב:noun" undotted="עב"><noun gender="masculine" plural="im"/></item>
<item id="עבד:noun" undotted="עבד"><noun gender="masculine" plural="im"/></item>
<item id="עבדות:noun" undotted="עבדות"><noun gender="feminine" plural="none"/></item>
<item id="עבודה:noun" undotted="עבודה"><noun gender="feminine" plural="wt"/></item>
<item id="עבוט:noun" undotted="עבוט"><noun gender="masculine" plural="im"/></item>
<item id="עבידות:noun" undotted="עבידות"><noun gender="feminine" plural="none"/></item>
<item id="עביט:noun" undotted="עביט"><noun gender="masculine" plural="im"/></item>
<item id="עבירה:noun" undotted="עבירה"><noun gender="feminine" plural="wt"/></item>
<item id="עבר:noun" undotted="עבר"><noun gender="masculine" plural="im"/></item>
<item id="עברי:noun" undotted="עברי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עבריין:noun" undotted="עבריין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="עבריינות:noun" undotted="עבריינות"><noun gender="feminine" plural="none"/></item>
<item id="עברית:noun" undotted="עברית"><noun gender="feminine" plural="none"/></item>
<item id="עגבנייה:noun" undotted="עגבנייה"><noun gender="feminine" plural="wt"/></item>
<item id="עגבת:noun" undotted="עגבת"><noun gender="feminine" plural="wt"/></item>
<item id="עגה:noun" undotted="עגה"><noun gender="feminine" plural="wt"/></item>
<item id="עגונה:noun" undotted="עגונה"><noun gender="feminine" plural="wt"/></item>
<item id="עגור:noun" undotted="עגור"><noun gender="masculine" plural="im"/></item>
<item id="עגורן:noun" undotted="עגורן"><noun gender="masculine" plural="im"/></item>
<item id="עגורנאי:noun" undotted="עגורנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עגיל:noun" undotted="עגיל"><noun gender="masculine" plural="im"/></item>
<item id="עגינה:noun" undotted="עגינה"><noun gender="feminine" plural="wt"/></item>
<item id="עגל:noun" undotted="עגל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עגלה:noun" undotted="עגלה"><noun gender="feminine" plural="wt"/></item>
<item id="עגלון:noun" undotted="עגלון"><noun gender="masculine" plural="im"/></item>
<item id="עד:noun" undotted="עד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עדה:noun" undotted="עדה"><noun gender="feminine" plural="wt"/></item>
<item id="עדות:noun" undotted="עדות"><noun gender="feminine" plural="wt"/></item>
<item id="עדי:noun" undotted="עדי"><noun gender="masculine" plural="iim"/></item>
<item id="עדינות:noun" undotted="עדינות"><noun gender="feminine" plural="none"/></item>
<item id="עדיפות:noun" undotted="עדיפות"><noun gender="feminine" plural="wt"/></item>
<item id="עדכון:noun" undotted="עדכון" spellings="עידכון"><noun gender="masculine" plural="im"/></item>
<item id="עדן:noun" undotted="עדן"><noun gender="masculine" plural="none"/></item>
<item id="עדנה:noun" undotted="עדנה"><noun gender="feminine" plural="none"/></item>
<item id="עדר:noun" undotted="עדר"><noun gender="masculine" plural="im"/></item>
<item id="עדשה:noun" undotted="עדשה"><noun gender="feminine" plural="wt im"/></item>
<item id="עובד:noun" undotted="עובד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עובדה:noun" undotted="עובדה"><noun gender="feminine" plural="wt"/></item>
<item id="עובי:noun" undotted="עובי"><noun gender="masculine" plural="none"/></item>
<item id="עובר:noun" undotted="עובר"><noun gender="masculine" plural="im"/></item>
<item id="עובש:noun" undotted="עובש"><noun gender="masculine" plural="im"/></item>
<item id="עוגב:noun" undotted="עוגב"><noun gender="masculine" plural="im"/></item>
<item id="עוגה:noun" undotted="עוגה"><noun gender="feminine" plural="wt"/></item>
<item id="עוגייה:noun" undotted="עוגייה"><noun gender="feminine" plural="wt"/></item>
<item id="עוגמה:noun" undotted="עוגמה" spellings="עגמה"><noun gender="feminine" plural="wt"/></item>
<item id="עוגן:noun" undotted="עוגן"><noun gender="masculine" plural="im"/></item>
<item id="עודף:noun" undotted="עודף"><noun gender="masculine" plural="im"/></item>
<item id="עוויה:noun" undotted="עוויה"><noun gender="feminine" plural="wt"/></item>
<item id="עווית:noun" undotted="עווית"><noun gender="feminine" plural="עוויתות"/></item>
<item id="עוול:noun" undotted="עוול"><noun gender="masculine" plural="none"/></item>
<item id="עוולה:noun" undotted="עוולה"><noun gender="feminine" plural="wt"/></item>
<item id="עוון:noun" undotted="עוון"><noun gender="masculine" plural="wt"/></item>
<item id="עוועים:noun" undotted="עוועים"><noun gender="masculine" number="plural"/></item>
<item id="עוז:noun" undotted="עוז"><noun gender="masculine" plural="im"/></item>
<item id="עוזר:noun" undotted="עוזר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עוטף:noun" undotted="עוטף"><noun gender="masculine" plural="im"/></item>
<item id="עוינות:noun" undotted="עוינות"><noun gender="feminine" plural="none"/></item>
<item id="עול:noun" undotted="עול"><noun gender="masculine" plural="none"/></item>
<item id="עולה:noun" undotted="עולה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עולל:noun" undotted="עולל"><noun gender="masculine" plural="im"/></item>
<item id="עולם:noun" undotted="עולם"><noun gender="masculine" plural="wt im"/></item>
<item id="עולש:noun" undotted="עולש"><noun gender="masculine" plural="im"/></item>
<item id="עומס:noun" undotted="עומס"><noun gender="masculine" plural="im"/></item>
<item id="עומק:noun" undotted="עומק"><noun gender="masculine" plural="im עמקים"/></item>
<item id="עומר:noun" undotted="עומר"><noun gender="masculine" plural="im"/></item>
<item id="עונג:noun" undotted="עונג"><noun gender="masculine" plural="none"/></item>
<item id="עונה:noun" undotted="עונה"><noun gender="feminine" plural="wt"/></item>
<item id="עוני:noun" undotted="עוני"><noun gender="masculine" plural="none"/></item>
<item id="עונש:noun" undotted="עונש" spellings="ענש"><noun gender="masculine" plural="im"/></item>
<item id="עונשין:noun" undotted="עונשין"><noun gender="masculine" number="plural"/></item>
<item id="עוסק:noun" undotted="עוסק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עוף:noun" undotted="עוף"><noun gender="masculine" plural="wt"/></item>
<item id="עופר:noun" undotted="עופר"><noun gender="masculine" plural="im"/></item>
<item id="עופרת:noun" undotted="עופרת"><noun gender="feminine" plural="none"/></item>
<item id="עוצבה:noun" undotted="עוצבה"><noun gender="feminine" plural="wt"/></item>
<item id="עוצמה:noun" undotted="עוצמה"><noun gender="feminine" plural="wt"/></item>
<item id="עוצר:noun" undotted="עוצר"><noun gender="masculine" plural="im"/></item>
<item id="עוקב:noun" undotted="עוקב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עוקץ:noun" undotted="עוקץ"><noun gender="masculine" plural="im"/></item>
<item id="עוקצנות:noun" undotted="עוקצנות"><noun gender="feminine" plural="none"/></item>
<item id="עור:noun" undotted="עור"><noun gender="masculine" plural="wt"/></item>
<item id="עורב:noun" undotted="עורב"><noun gender="masculine" plural="im"/></item>
<item id="עורבני:noun" undotted="עורבני"><noun gender="masculine" plural="im"/></item>
<item id="עורך:noun" undotted="עורך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עורלה:noun" undotted="עורלה"><noun gender="feminine" plural="wt"/></item>
<item id="עורמה:noun" undotted="עורמה"><noun gender="feminine" plural="wt"/></item>
<item id="עורף:noun" undotted="עורף"><noun gender="masculine" plural="im"/></item>
<item id="עורק:noun" undotted="עורק"><noun gender="masculine" plural="im"/></item>
<item id="עורר:noun" undotted="עורר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עוררות:noun" undotted="עוררות"><noun gender="feminine" plural="none"/></item>
<item id="עוררין:noun" undotted="עוררין"><noun gender="masculine" number="plural"/></item>
<item id="עושה:noun" undotted="עושה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עושק:noun" undotted="עושק"><noun gender="masculine" plural="im"/></item>
<item id="עושר:noun" undotted="עושר"><noun gender="masculine" plural="none"/></item>
<item id="עות'מאני:noun" undotted="עות'מאני" spellings="עותומני עותומאני עותמאני עותמני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עותק:noun" undotted="עותק"><noun gender="masculine" plural="im"/></item>
<item id="עותר:noun" undotted="עותר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עז:noun" undotted="עז"><noun gender="feminine" plural="im" inflectionBase="עיז"/></item>
<item id="עזובה:noun" undotted="עזובה"><noun gender="feminine" plural="wt"/></item>
<item id="עזיבה:noun" undotted="עזיבה"><noun gender="feminine" plural="wt"/></item>
<item id="עזר:noun" undotted="עזר"><noun gender="masculine" plural="im"/></item>
<item id="עזרה:noun" undotted="עזרה"><noun gender="feminine" plural="wt"/></item>
<item id="עט:noun" undotted="עט"><noun gender="masculine" plural="im"/></item>
<item id="עטייה:noun" undotted="עטייה"><noun gender="feminine" plural="wt"/></item>
<item id="עטין:noun" undotted="עטין"><noun gender="masculine" plural="im"/></item>
<item id="עטיפה:noun" undotted="עטיפה"><noun gender="feminine" plural="wt"/></item>
<item id="עטלף:noun" undotted="עטלף"><noun gender="masculine" plural="im"/></item>
<item id="עטרה:noun" undotted="עטרה"><noun gender="feminine" plural="wt"/></item>
<item id="עטרן:noun" undotted="עטרן"><noun gender="masculine" plural="im"/></item>
<item id="עטרת:noun" undotted="עטרת"><noun gender="feminine" plural="wt"/></item>
<item id="עיבוד:noun" undotted="עיבוד"><noun gender="masculine" plural="im"/></item>
<item id="עיבוי:noun" undotted="עיבוי"><noun gender="masculine" plural="none"/></item>
<item id="עיבור:noun" undotted="עיבור"><noun gender="masculine" plural="im"/></item>
<item id="עיגול:noun" undotted="עיגול"><noun gender="masculine" plural="im"/></item>
<item id="עיגון:noun" undotted="עיגון"><noun gender="masculine" plural="im"/></item>
<item id="עידוד:noun" undotted="עידוד"><noun gender="masculine" plural="im"/></item>
<item id="עידון:noun" undotted="עידון"><noun gender="masculine" plural="im"/></item>
<item id="עידן:noun" undotted="עידן"><noun gender="masculine" plural="im"/></item>
<item id="עיוור:noun" undotted="עיוור"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עיוורון:noun" undotted="עיוורון" spellings="עורון"><noun gender="masculine" plural="none"/></item>
<item id="עיוות:noun" undotted="עיוות"><noun gender="masculine" plural="im"/></item>
<item id="עיון:noun" undotted="עיון"><noun gender="masculine" plural="im"/></item>
<item id="עיזבון:noun" undotted="עיזבון" spellings="עזבון"><noun gender="masculine" plural="wt"/></item>
<item id="עיט:noun" undotted="עיט"><noun gender="masculine" plural="im"/></item>
<item id="עיטור:noun" undotted="עיטור"><noun gender="masculine" plural="im"/></item>
<item id="עיטוש:noun" undotted="עיטוש"><noun gender="masculine" plural="im"/></item>
<item id="עייפות:noun" undotted="עייפות"><noun gender="feminine" plural="none"/></item>
<item id="עיירה:noun" undotted="עיירה"><noun gender="feminine" plural="wt"/></item>
<item id="עיכבון:noun" undotted="עיכבון" spellings="עכבון"><noun gender="masculine" plural="wt"/></item>
<item id="עיכוב:noun" undotted="עיכוב"><noun gender="masculine" plural="im"/></item>
<item id="עיכול:noun" undotted="עיכול"><noun gender="masculine" plural="none"/></item>
<item id="עילג:noun" undotted="עילג"><noun gender="masculine" plural="im"/></item>
<item id="עילה:noun" undotted="עילה"><noun gender="feminine" plural="wt"/></item>
<item id="עילוי:noun" undotted="עילוי"><noun gender="masculine" plural="im"/></item>
<item id="עילום:noun" undotted="עילום"><noun gender="masculine" plural="none"/></item>
<item id="עימוד:noun" undotted="עימוד"><noun gender="masculine" plural="im"/></item>
<item id="עימות:noun" undotted="עימות"><noun gender="masculine" plural="im"/></item>
<item id="עין:noun" undotted="עין"><noun gender="feminine" plural="iim"/></item>
<item id="עינוג:noun" undotted="עינוג"><noun gender="masculine" plural="im"/></item>
<item id="עינוי:noun" undotted="עינוי"><noun gender="masculine" plural="im"/></item>
<item id="עיסה:noun" undotted="עיסה"><noun gender="feminine" plural="wt"/></item>
<item id="עיסוי:noun" undotted="עיסוי"><noun gender="masculine" plural="im"/></item>
<item id="עיסוק:noun" undotted="עיסוק"><noun gender="masculine" plural="im"/></item>
<item id="עיפרון:noun" undotted="עיפרון" spellings="עפרון"><noun gender="masculine" plural="עפרונות wt"/></item>
<item id="עיצוב:noun" undotted="עיצוב"><noun gender="masculine" plural="im"/></item>
<item id="עיצום:noun" undotted="עיצום"><noun gender="masculine" plural="im"/></item>
<item id="עיצור:noun" undotted="עיצור"><noun gender="masculine" plural="im"/></item>
<item id="עיקוב:noun" undotted="עיקוב"><noun gender="masculine" plural="im"/></item>
<item id="עיקול:noun" undotted="עיקול"><noun gender="masculine" plural="im"/></item>
<item id="עיקום:noun" undotted="עיקום"><noun gender="masculine" plural="im"/></item>
<item id="עיקור:noun" undotted="עיקור"><noun gender="masculine" plural="im"/></item>
<item id="עיקר:noun" undotted="עיקר"><noun gender="masculine" plural="im"/></item>
<item id="עיקרון:noun" undotted="עיקרון" spellings="עקרון"><noun gender="masculine" plural="עקרונות wt" construct="עקרון"/></item>
<item id="עיר:noun" undotted="עיר"><noun gender="feminine" plural="ערים"/></item>
<item id="עיראקי:noun" undotted="עיראקי" spellings="עירקי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עירבון:noun" undotted="עירבון" spellings="ערבון"><noun gender="masculine" plural="wt"/></item>
<item id="עירוב:noun" undotted="עירוב"><noun gender="masculine" plural="im"/></item>
<item id="עירובין:noun" undotted="עירובין"><noun gender="masculine" number="plural"/></item>
<item id="עירוי:noun" undotted="עירוי"><noun gender="masculine" plural="im"/></item>
<item id="עירום:noun" undotted="עירום"><noun gender="masculine" plural="im"/></item>
<item id="עירייה:noun" undotted="עירייה"><noun gender="feminine" plural="wt"/></item>
<item id="עישון:noun" undotted="עישון"><noun gender="masculine" plural="im"/></item>
<item id="עיתוי:noun" undotted="עיתוי"><noun gender="masculine" plural="im"/></item>
<item id="עיתון:noun" undotted="עיתון" spellings="עתון"><noun gender="masculine" plural="im"/></item>
<item id="עיתונאות:noun" undotted="עיתונאות"><noun gender="feminine" plural="none"/></item>
<item id="עיתונאי:noun" undotted="עיתונאי" spellings="עתונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עיתונות:noun" undotted="עיתונות" spellings="עתונות"><noun gender="feminine" plural="none"/></item>
<item id="עכבה:noun" undotted="עכבה"><noun gender="feminine" plural="wt"/></item>
<item id="עכביש:noun" undotted="עכביש"><noun gender="masculine" plural="im"/></item>
<item id="עכבר:noun" undotted="עכבר"><noun gender="masculine" plural="im"/></item>
<item id="עכברוש:noun" undotted="עכברוש"><noun gender="masculine" plural="im"/></item>
<item id="עכוז:noun" undotted="עכוז"><noun gender="masculine" plural="im"/></item>
<item id="עכירות:noun" undotted="עכירות"><noun gender="feminine" plural="none"/></item>
<item id="עלבון:noun" undotted="עלבון"><noun gender="masculine" plural="wt"/></item>
<item id="עלה:noun" undotted="עלה"><noun gender="masculine" plural="im"/></item>
<item id="עלווה:noun" undotted="עלווה"><noun gender="feminine" plural="none"/></item>
<item id="עלומים:noun" undotted="עלומים"><noun gender="masculine" number="plural"/></item>
<item id="עלון:noun" undotted="עלון"><noun gender="masculine" plural="im"/></item>
<item id="עלוקה:noun" undotted="עלוקה"><noun gender="feminine" plural="wt"/></item>
<item id="עלות:noun" undotted="עלות"><noun gender="feminine" plural="wt"/></item>
<item id="עלטה:noun" undotted="עלטה"><noun gender="feminine" plural="none"/></item>
<item id="עליבות:noun" undotted="עליבות"><noun gender="feminine" plural="none"/></item>
<item id="עליהום:noun" undotted="עליהום"><noun gender="masculine" plural="im"/></item>
<item id="עליונות:noun" undotted="עליונות"><noun gender="feminine" plural="none"/></item>
<item id="עליזות:noun" undotted="עליזות"><noun gender="feminine" plural="none"/></item>
<item id="עלייה:noun" undotted="עלייה"><noun gender="feminine" plural="wt"/></item>
<item id="עלילה:noun" undotted="עלילה"><noun gender="feminine" plural="wt"/></item>
<item id="עליצות:noun" undotted="עליצות"><noun gender="feminine" plural="none"/></item>
<item id="עלם:noun" undotted="עלם"><noun gender="masculine" plural="im"/></item>
<item id="עלמה:noun" undotted="עלמה"><noun gender="feminine" plural="wt"/></item>
<item id="עלמין:noun" undotted="עלמין"><noun gender="masculine" number="plural"/></item>
<item id="עלעול:noun" undotted="עלעול"><noun gender="masculine" plural="im"/></item>
<item id="עלעל:noun" undotted="עלעל"><noun gender="masculine" plural="im"/></item>
<item id="עם:noun" undotted="עם"><noun gender="masculine" plural="im עממים"/></item>
<item id="עמבה:noun" undotted="עמבה"><noun gender="feminine" plural="wt"/></item>
<item id="עמדה:noun" undotted="עמדה"><noun gender="feminine" plural="wt"/></item>
<item id="עמוד:noun" undotted="עמוד"><noun gender="masculine" plural="im"/></item>
<item id="עמודה:noun" undotted="עמודה"><noun gender="feminine" plural="wt"/></item>
<item id="עמותה:noun" undotted="עמותה"><noun gender="feminine" plural="wt"/></item>
<item id="עמידה:noun" undotted="עמידה"><noun gender="feminine" plural="wt"/></item>
<item id="עמידות:noun" undotted="עמידות"><noun gender="feminine" plural="wt"/></item>
<item id="עמיל:noun" undotted="עמיל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="עמילואיד:noun" undotted="עמילואיד"><noun gender="masculine" plural="im"/></item>
<item id="עמילות:noun" undotted="עמילות"><noun gender="feminine" plural="none"/></item>
<item id="עמילן:noun" undotted="עמילן"><noun gender="masculine" plural="im"/></item>
<item id="עמימות:noun" undotted="עמימות"><noun gender="feminine" plural="none"/></item>
<item id="עמית:noun" undotted="עמית"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עמל:noun" undotted="עמל"><noun gender="masculine" plural="im"/></item>
<item id="עמלה:noun" undotted="עמלה"><noun gender="feminine" plural="wt"/></item>
<item id="עמלנות:noun" undotted="עמלנות"><noun gender="feminine" plural="none"/></item>
<item id="עמלץ:noun" undotted="עמלץ"><noun gender="masculine" plural="im"/></item>
<item id="עממיות:noun" undotted="עממיות"><noun gender="feminine" plural="none"/></item>
<item id="עמעום:noun" undotted="עמעום"><noun gender="masculine" plural="im"/></item>
<item id="עמק:noun" undotted="עמק"><noun gender="masculine" plural="im"/></item>
<item id="עמקות:noun" undotted="עמקות"><noun gender="feminine" plural="none"/></item>
<item id="ענב:noun" undotted="ענב"><noun gender="masculine" plural="im"/></item>
<item id="ענבר:noun" undotted="ענבר"><noun gender="masculine" plural="im"/></item>
<item id="ענווה:noun" undotted="ענווה"><noun gender="feminine" plural="none"/></item>
<item id="עני:noun" undotted="עני"><noun gender="masculine" plural="iim" feminine="h"/></item>
<item id="עניבה:noun" undotted="עניבה"><noun gender="feminine" plural="wt"/></item>
<item id="ענידה:noun" undotted="ענידה"><noun gender="feminine" plural="wt"/></item>
<item id="עניות:noun" undotted="עניות"><noun gender="feminine" plural="none"/></item>
<item id="עניין:noun" undotted="עניין"><noun gender="masculine" plural="im"/></item>
<item id="ענייניות:noun" undotted="ענייניות"><noun gender="feminine" plural="none"/></item>
<item id="ענישה:noun" undotted="ענישה"><noun gender="feminine" plural="wt"/></item>
<item id="ענן:noun" undotted="ענן"><noun gender="masculine" plural="im"/></item>
<item id="עננה:noun" undotted="עננה"><noun gender="feminine" plural="wt"/></item>
<item id="ענף:noun" undotted="ענף"><noun gender="masculine" plural="im"/></item>
<item id="ענק:noun" undotted="ענק"><noun gender="masculine" plural="im"/></item>
<item id="ענקיות:noun" undotted="ענקיות"><noun gender="feminine" plural="none"/></item>
<item id="ענתיקה:noun" undotted="ענתיקה"><noun gender="feminine" plural="wt"/></item>
<item id="עסיס:noun" undotted="עסיס"><noun gender="masculine" plural="im"/></item>
<item id="עסק:noun" undotted="עסק"><noun gender="masculine" plural="im"/></item>
<item id="עסקה:noun" undotted="עסקה" spellings="עיסקה"><noun gender="feminine" plural="awt wt"/></item>
<item id="עסקן:noun" undotted="עסקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="עסקנות:noun" undotted="עסקנות"><noun gender="feminine" plural="none"/></item>
<item id="עפיפון:noun" undotted="עפיפון"><noun gender="masculine" plural="im"/></item>
<item id="עפיצות:noun" undotted="עפיצות"><noun gender="feminine" plural="none"/></item>
<item id="עפעף:noun" undotted="עפעף"><noun gender="masculine" plural="iim"/></item>
<item id="עפץ:noun" undotted="עפץ"><noun gender="masculine" plural="im"/></item>
<item id="עפר:noun" undotted="עפר"><noun gender="masculine" plural="im"/></item>
<item id="עפרוני:noun" undotted="עפרוני"><noun gender="masculine" plural="im"/></item>
<item id="עפרית:noun" undotted="עפרית"><noun gender="feminine" plural="wt"/></item>
<item id="עץ:noun" undotted="עץ"><noun gender="masculine" plural="im"/></item>
<item id="עצב:noun" undotted="עצב"><noun gender="masculine" plural="im"/></item>
<item id="עצבות:noun" undotted="עצבות"><noun gender="feminine" plural="none"/></item>
<item id="עצבנות:noun" undotted="עצבנות"><noun gender="feminine" plural="none"/></item>
<item id="עצה:noun" undotted="עצה"><noun gender="feminine" plural="wt"/></item>
<item id="עצומה:noun" undotted="עצומה"><noun gender="feminine" plural="wt"/></item>
<item id="עצור:noun" undotted="עצור"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עצימה:noun" undotted="עצימה"><noun gender="feminine" plural="wt"/></item>
<item id="עצימות:noun" undotted="עצימות"><noun gender="feminine" plural="none"/></item>
<item id="עציץ:noun" undotted="עציץ"><noun gender="masculine" plural="im"/></item>
<item id="עציר:noun" undotted="עציר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עצירה:noun" undotted="עצירה"><noun gender="feminine" plural="wt"/></item>
<item id="עצלן:noun" undotted="עצלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="עצלנות:noun" undotted="עצלנות"><noun gender="feminine" plural="none"/></item>
<item id="עצם:noun" undotted="עצם"><noun gender="feminine" plural="wt"/></item>
<item id="עצם:noun:2" undotted="עצם"><noun gender="masculine" plural="im"/></item>
<item id="עצמאות:noun" undotted="עצמאות"><noun gender="feminine" plural="none"/></item>
<item id="עצמאי:noun" undotted="עצמאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="עצרת:noun" undotted="עצרת"><noun gender="feminine" plural="wt"/></item>
<item id="עקאל:noun" undotted="עקאל"><noun gender="masculine" plural="im"/></item>
<item id="עקב:noun" undotted="עקב"><noun gender="masculine" plural="im wt"/></item>
<item id="עקבה:noun" undotted="עקבה"><noun gender="feminine" plural="wt"/></item>
<item id="עקביות:noun" undotted="עקביות"><noun gender="feminine" plural="none"/></item>
<item id="עקדה:noun" undotted="עקדה" spellings="עקידה"><noun gender="feminine" plural="wt"/></item>
<item id="עקה:noun" undotted="עקה"><noun gender="feminine" plural="wt"/></item>
<item id="עקומה:noun" undotted="עקומה"><noun gender="feminine" plural="wt"/></item>
<item id="עקור:noun" undotted="עקור"><noun gender="masculine" plural="im"/></item>
<item id="עקיבה:noun" undotted="עקיבה"><noun gender="feminine" plural="wt"/></item>
<item id="עקיבות:noun" undotted="עקיבות"><noun gender="feminine" plural="none"/></item>
<item id="עקיפה:noun" undotted="עקיפה"><noun gender="feminine" plural="wt"/></item>
<item id="עקיצה:noun" undotted="עקיצה"><noun gender="feminine" plural="wt"/></item>
<item id="עקירה:noun" undotted="עקירה"><noun gender="feminine" plural="wt"/></item>
<item id="עקלתון:noun" undotted="עקלתון"><noun gender="masculine" plural="im"/></item>
<item id="עקמומיות:noun" undotted="עקמומיות"><noun gender="feminine" plural="none"/></item>
<item id="עקמת:noun" undotted="עקמת"><noun gender="feminine" plural="wt"/></item>
<item id="עקצוץ:noun" undotted="עקצוץ"><noun gender="masculine" plural="im"/></item>
<item id="עקר:noun" undotted="עקר"><noun gender="masculine" plural="im"/></item>
<item id="עקרב:noun" undotted="עקרב"><noun gender="masculine" plural="im"/></item>
<item id="עקרות:noun" undotted="עקרות"><noun gender="feminine" plural="none"/></item>
<item id="עקשנות:noun" undotted="עקשנות"><noun gender="feminine" plural="none"/></item>
<item id="עראק:noun" undotted="עראק"><noun gender="masculine" plural="im"/></item>
<item id="ערב:noun" undotted="ערב"><noun gender="masculine" plural="im"/></item>
<item id="ערבה:noun" undotted="ערבה"><noun gender="feminine" plural="wt"/></item>
<item id="ערבוב:noun" undotted="ערבוב"><noun gender="masculine" plural="im"/></item>
<item id="ערבוביה:noun" undotted="ערבוביה"><noun gender="feminine" plural="none"/></item>
<item id="ערבול:noun" undotted="ערבול"><noun gender="masculine" plural="im"/></item>
<item id="ערבות:noun" undotted="ערבות"><noun gender="feminine" plural="wt"/></item>
<item id="ערבי:noun" undotted="ערבי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ערביות:noun" undotted="ערביות"><noun gender="feminine" plural="none"/></item>
<item id="ערביים:noun" undotted="ערביים"><noun gender="masculine" number="dual"/></item>
<item id="ערבית:noun" undotted="ערבית"><noun gender="feminine" plural="none"/></item>
<item id="ערגה:noun" undotted="ערגה"><noun gender="feminine" plural="wt"/></item>
<item id="ערגול:noun" undotted="ערגול"><noun gender="masculine" plural="im"/></item>
<item id="ערוב:noun" undotted="ערוב"><noun gender="masculine" plural="none"/></item>
<item id="ערובה:noun" undotted="ערובה"><noun gender="feminine" plural="wt"/></item>
<item id="ערוגה:noun" undotted="ערוגה"><noun gender="feminine" plural="wt"/></item>
<item id="ערווה:noun" undotted="ערווה"><noun gender="feminine" plural="none"/></item>
<item id="ערוץ:noun" undotted="ערוץ"><noun gender="masculine" plural="im"/></item>
<item id="עריות:noun" undotted="עריות"><noun gender="feminine" number="plural"/></item>
<item id="עריכה:noun" undotted="עריכה"><noun gender="feminine" plural="wt"/></item>
<item id="עריסה:noun" undotted="עריסה"><noun gender="feminine" plural="wt"/></item>
<item id="עריפה:noun" undotted="עריפה"><noun gender="feminine" plural="wt"/></item>
<item id="עריץ:noun" undotted="עריץ"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עריצות:noun" undotted="עריצות"><noun gender="feminine" plural="none"/></item>
<item id="עריק:noun" undotted="עריק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עריקה:noun" undotted="עריקה"><noun gender="feminine" plural="wt"/></item>
<item id="ערך:noun" undotted="ערך"><noun gender="masculine" plural="im"/></item>
<item id="ערכאה:noun" undotted="ערכאה"><noun gender="feminine" plural="wt"/></item>
<item id="ערכה:noun" undotted="ערכה"><noun gender="feminine" plural="wt"/></item>
<item id="ערל:noun" undotted="ערל"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="ערמה:noun" undotted="ערמה" spellings="ערימה"><noun gender="feminine" plural="wt"/></item>
<item id="ערמומיות:noun" undotted="ערמומיות"><noun gender="feminine" plural="none"/></item>
<item id="ערמון:noun" undotted="ערמון"><noun gender="masculine" plural="im"/></item>
<item id="ערנות:noun" undotted="ערנות" spellings="עירנות"><noun gender="feminine" plural="none"/></item>
<item id="ערס:noun" undotted="ערס"><noun gender="masculine" plural="im"/></item>
<item id="ערסל:noun" undotted="ערסל"><noun gender="masculine" plural="im"/></item>
<item id="ערעור:noun" undotted="ערעור" spellings="עירעור"><noun gender="masculine" plural="im"/></item>
<item id="ערפד:noun" undotted="ערפד"><noun gender="masculine" plural="im"/></item>
<item id="ערפול:noun" undotted="ערפול"><noun gender="masculine" plural="none"/></item>
<item id="ערפיח:noun" undotted="ערפיח"><noun gender="masculine" plural="im"/></item>
<item id="ערפילית:noun" undotted="ערפילית"><noun gender="feminine" plural="wt"/></item>
<item id="ערפל:noun" undotted="ערפל"><noun gender="masculine" plural="im"/></item>
<item id="ערק:noun" undotted="ערק"><noun gender="masculine" plural="none"/></item>
<item id="ערר:noun" undotted="ערר"><noun gender="masculine" plural="im"/></item>
<item id="ערש:noun" undotted="ערש"><noun gender="masculine" plural="none"/></item>
<item id="עש:noun" undotted="עש"><noun gender="masculine" plural="im"/></item>
<item id="עשב:noun" undotted="עשב"><noun gender="masculine" plural="im"/></item>
<item id="עשבייה:noun" undotted="עשבייה"><noun gender="feminine" plural="wt"/></item>
<item id="עשור:noun" undotted="עשור"><noun gender="masculine" plural="im"/></item>
<item id="עשייה:noun" undotted="עשייה"><noun gender="feminine" plural="wt"/></item>
<item id="עשיר:noun" undotted="עשיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="עשירון:noun" undotted="עשירון"><noun gender="masculine" plural="im"/></item>
<item id="עשירות:noun" undotted="עשירות"><noun gender="feminine" plural="none"/></item>
<item id="עשירייה:noun" undotted="עשירייה"><noun gender="feminine" plural="wt"/></item>
<item id="עשירית:noun" undotted="עשירית"><noun gender="feminine" plural="wt"/></item>
<item id="עשן:noun" undotted="עשן"><noun gender="masculine" plural="im"/></item>
<item id="עשרון:noun" undotted="עשרון"><noun gender="masculine" plural="im"/></item>
<item id="עששית:noun" undotted="עששית"><noun gender="feminine" plural="wt"/></item>
<item id="עששת:noun" undotted="עששת"><noun gender="feminine" plural="wt"/></item>
<item id="עשתונות:noun" undotted="עשתונות"><noun gender="feminine" number="plural"/></item>
<item id="עת:noun" undotted="עת"><noun gender="feminine" plural="im" inflectionBase="עית" pluralConstruct="עיתי עיתות"/></item>
<item id="עתודה:noun" undotted="עתודה"><noun gender="feminine" plural="wt"/></item>
<item id="עתיד:noun" undotted="עתיד"><noun gender="masculine" plural="wt"/></item>
<item id="עתידנות:noun" undotted="עתידנות"><noun gender="feminine" plural="none"/></item>
<item id="עתיקות:noun" undotted="עתיקות"><noun gender="feminine" number="plural"/></item>
<item id="עתירה:noun" undotted="עתירה"><noun gender="feminine" plural="wt"/></item>
<item id="עתק:noun" undotted="עתק"><noun gender="masculine" plural="im"/></item>
<item id="פאב:noun" undotted="פאב"><noun gender="masculine" plural="im"/></item>
<item id="פאה:noun" undotted="פאה" spellings="פיאה"><noun gender="feminine" plural="wt"/></item>
<item id="פאודליזם:noun" undotted="פאודליזם" spellings="פיאודליזם"><noun gender="masculine" plural="none"/></item>
<item id="פאונד:noun" undotted="פאונד"><noun gender="masculine" plural="im"/></item>
<item id="פאונה:noun" undotted="פאונה"><noun gender="feminine" plural="wt"/></item>
<item id="פאזה:noun" undotted="פאזה"><noun gender="feminine" plural="wt"/></item>
<item id="פאזל:noun" undotted="פאזל"><noun gender="masculine" plural="im"/></item>
<item id="פאטימי:noun" undotted="פאטימי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פאי:noun" undotted="פאי"><noun gender="masculine" plural="iim"/></item>
<item id="פאנדום:noun" undotted="פאנדום"><noun gender="masculine" plural="im"/></item>
<item id="פאניקה:noun" undotted="פאניקה" spellings="פניקה"><noun gender="feminine" plural="none"/></item>
<item id="פאנל:noun" undotted="פאנל" spellings="פנל"><noun gender="masculine" plural="im"/></item>
<item id="פאנק:noun" undotted="פאנק"><noun gender="masculine" plural="none"/></item>
<item id="פאסון:noun" undotted="פאסון"><noun gender="masculine" plural="im"/></item>
<item id="פאר:noun" undotted="פאר"><noun gender="masculine" plural="none"/></item>
<item id="פאראפסיכולוגיה:noun" undotted="פאראפסיכולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פארסה:noun" undotted="פארסה"><noun gender="feminine" plural="wt"/></item>
<item id="פארק:noun" undotted="פארק"><noun gender="masculine" plural="im"/></item>
<item id="פאתוס:noun" undotted="פאתוס"><noun gender="masculine" plural="none"/></item>
<item id="פביליון:noun" undotted="פביליון"><noun gender="masculine" plural="im"/></item>
<item id="פבלובה:noun" undotted="פבלובה"><noun gender="feminine" plural="wt"/></item>
<item id="פגודה:noun" undotted="פגודה"><noun gender="feminine" plural="wt"/></item>
<item id="פגז:noun" undotted="פגז"><noun gender="masculine" plural="im"/></item>
<item id="פגיון:noun" undotted="פגיון"><noun gender="masculine" plural="wt"/></item>
<item id="פגייה:noun" undotted="פגייה"><noun gender="feminine" plural="wt"/></item>
<item id="פגימה:noun" undotted="פגימה"><noun gender="feminine" plural="wt"/></item>
<item id="פגיעה:noun" undotted="פגיעה"><noun gender="feminine" plural="wt"/></item>
<item id="פגיעות:noun" undotted="פגיעות"><noun gender="feminine" plural="wt"/></item>
<item id="פגישה:noun" undotted="פגישה"><noun gender="feminine" plural="wt"/></item>
<item id="פגם:noun" undotted="פגם"><noun gender="masculine" plural="im"/></item>
<item id="פגניות:noun" undotted="פגניות"><noun gender="feminine" plural="none"/></item>
<item id="פגע:noun" undotted="פגע"><noun gender="masculine" plural="im"/></item>
<item id="פגר:noun" undotted="פגר"><noun gender="masculine" plural="im"/></item>
<item id="פגרה:noun" undotted="פגרה"><noun gender="feminine" plural="wt"/></item>
<item id="פדגוג:noun" undotted="פדגוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פדגוגיה:noun" undotted="פדגוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פדופיל:noun" undotted="פדופיל"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פדופיליה:noun" undotted="פדופיליה"><noun gender="feminine" plural="wt"/></item>
<item id="פדחת:noun" undotted="פדחת"><noun gender="feminine" plural="wt"/></item>
<item id="פדיון:noun" undotted="פדיון"><noun gender="masculine" plural="wt"/></item>
<item id="פדיחה:noun" undotted="פדיחה"><noun gender="feminine" plural="wt"/></item>
<item id="פדיקור:noun" undotted="פדיקור"><noun gender="masculine" plural="none"/></item>
<item id="פדל:noun" undotted="פדל"><noun gender="masculine" plural="im"/></item>
<item id="פדרליזם:noun" undotted="פדרליזם"><noun gender="masculine" plural="none"/></item>
<item id="פדרציה:noun" undotted="פדרציה"><noun gender="feminine" plural="wt"/></item>
<item id="פה:noun" undotted="פה"><noun gender="masculine" plural="iwt" construct="פי"><add undotted="פיהו" number="singular" suffix="3p/M/Sg"/></noun></item>
<item id="פואטיקה:noun" undotted="פואטיקה"><noun gender="feminine" plural="none"/></item>
<item id="פואמה:noun" undotted="פואמה"><noun gender="feminine" plural="wt"/></item>
<item id="פואנטה:noun" undotted="פואנטה"><noun gender="feminine" plural="none"/></item>
<item id="פוביה:noun" undotted="פוביה"><noun gender="feminine" plural="wt"/></item>
<item id="פובליציסט:noun" undotted="פובליציסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פובליציסטיקה:noun" undotted="פובליציסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="פוגה:noun" undotted="פוגה"><noun gender="feminine" plural="wt"/></item>
<item id="פוגרום:noun" undotted="פוגרום"><noun gender="masculine" plural="im"/></item>
<item id="פודיאטר:noun" undotted="פודיאטר"><noun gender="masculine" plural="im"/></item>
<item id="פודיאטריה:noun" undotted="פודיאטריה"><noun gender="feminine" plural="none"/></item>
<item id="פודיום:noun" undotted="פודיום"><noun gender="masculine" plural="im"/></item>
<item id="פודינג:noun" undotted="פודינג"><noun gender="masculine" plural="im"/></item>
<item id="פודל:noun" undotted="פודל"><noun gender="masculine" plural="im"/></item>
<item id="פודקאסט:noun" undotted="פודקאסט"><noun gender="masculine" plural="im"/></item>
<item id="פודרה:noun" undotted="פודרה"><noun gender="feminine" plural="wt"/></item>
<item id="פוזה:noun" undotted="פוזה"><noun gender="feminine" plural="wt"/></item>
<item id="פוזיטיביזם:noun" undotted="פוזיטיביזם"><noun gender="masculine" plural="none"/></item>
<item id="פוזיטרון:noun" undotted="פוזיטרון"><noun gender="masculine" plural="im"/></item>
<item id="פוזיציה:noun" undotted="פוזיציה"><noun gender="feminine" plural="wt"/></item>
<item id="פוחח:noun" undotted="פוחח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פוחלץ:noun" undotted="פוחלץ"><noun gender="masculine" plural="im"/></item>
<item id="פוטבול:noun" undotted="פוטבול"><noun gender="masculine" plural="none"/></item>
<item id="פוטוגרמטריה:noun" undotted="פוטוגרמטריה"><noun gender="feminine" plural="wt"/></item>
<item id="פוטון:noun" undotted="פוטון"><noun gender="masculine" plural="im"/></item>
<item id="פוטוסינתזה:noun" undotted="פוטוסינתזה"><noun gender="feminine" plural="wt"/></item>
<item id="פוטוריזם:noun" undotted="פוטוריזם"><noun gender="masculine" plural="none"/></item>
<item id="פוטושופ:noun" undotted="פוטושופ"><noun gender="masculine" plural="none"/></item>
<item id="פוטותרפיה:noun" undotted="פוטותרפיה"><noun gender="feminine" plural="none"/></item>
<item id="פוטנציאל:noun" undotted="פוטנציאל"><noun gender="masculine" plural="im"/></item>
<item id="פויקה:noun" undotted="פויקה"><noun gender="masculine" plural="im"/></item>
<item id="פוך:noun" undotted="פוך"><noun gender="masculine" plural="im"/></item>
<item id="פולו:noun" undotted="פולו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="פולוניום:noun" undotted="פולוניום"><noun gender="masculine" plural="none"/></item>
<item id="פולחן:noun" undotted="פולחן"><noun gender="masculine" plural="im"/></item>
<item id="פוליאסטר:noun" undotted="פוליאסטר"><noun gender="masculine" plural="none"/></item>
<item id="פוליאתילן:noun" undotted="פוליאתילן"><noun gender="masculine" plural="im"/></item>
<item id="פוליגון:noun" undotted="פוליגון"><noun gender="masculine" plural="im"/></item>
<item id="פוליגמיה:noun" undotted="פוליגמיה"><noun gender="feminine" plural="wt"/></item>
<item id="פוליגרף:noun" undotted="פוליגרף"><noun gender="masculine" plural="im"/></item>
<item id="פוליו:noun" undotted="פוליו"><noun gender="masculine" plural="none"/></item>
<item id="פוליטיזציה:noun" undotted="פוליטיזציה"><noun gender="feminine" plural="none"/></item>
<item id="פוליטיקאי:noun" undotted="פוליטיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פוליטיקה:noun" undotted="פוליטיקה"><noun gender="feminine" plural="wt"/></item>
<item id="פולימר:noun" undotted="פולימר"><noun gender="masculine" plural="im"/></item>
<item id="פולינום:noun" undotted="פולינום"><noun gender="masculine" plural="im"/></item>
<item id="פוליסה:noun" undotted="פוליסה"><noun gender="feminine" plural="wt"/></item>
<item id="פוליפ:noun" undotted="פוליפ"><noun gender="masculine" plural="im"/></item>
<item id="פוליפוניה:noun" undotted="פוליפוניה"><noun gender="feminine" plural="wt"/></item>
<item id="פוליקרבונט:noun" undotted="פוליקרבונט"><noun gender="masculine" plural="im"/></item>
<item id="פוליתאיזם:noun" undotted="פוליתאיזם"><noun gender="masculine" plural="none"/></item>
<item id="פולמוס:noun" undotted="פולמוס"><noun gender="masculine" plural="im"/></item>
<item id="פולנטה:noun" undotted="פולנטה"><noun gender="feminine" plural="none"/></item>
<item id="פולני:noun" undotted="פולני"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="פולנית:noun" undotted="פולנית"><noun gender="feminine" plural="none"/></item>
<item id="פולס:noun" undotted="פולס"><noun gender="masculine" plural="im"/></item>
<item id="פולסר:noun" undotted="פולסר"><noun gender="masculine" plural="im"/></item>
<item id="פולקלור:noun" undotted="פולקלור"><noun gender="masculine" plural="none"/></item>
<item id="פולריזציה:noun" undotted="פולריזציה"><noun gender="feminine" plural="none"/></item>
<item id="פולש:noun" undotted="פולש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פומביות:noun" undotted="פומביות"><noun gender="feminine" plural="none"/></item>
<item id="פומה:noun" undotted="פומה"><noun gender="feminine" plural="wt"/></item>
<item id="פומית:noun" undotted="פומית"><noun gender="feminine" plural="wt"/></item>
<item id="פומלה:noun" undotted="פומלה"><noun gender="feminine" plural="wt"/></item>
<item id="פומפה:noun" undotted="פומפה"><noun gender="feminine" plural="wt"/></item>
<item id="פומפייה:noun" undotted="פומפייה"><noun gender="feminine" plural="wt"/></item>
<item id="פונדו:noun" undotted="פונדו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="פונדמנטליזם:noun" undotted="פונדמנטליזם"><noun gender="masculine" plural="none"/></item>
<item id="פונדמנטליסט:noun" undotted="פונדמנטליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פונדק:noun" undotted="פונדק"><noun gender="masculine" plural="im"/></item>
<item id="פונדקאות:noun" undotted="פונדקאות"><noun gender="feminine" plural="none"/></item>
<item id="פונדקאי:noun" undotted="פונדקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פונוגרף:noun" undotted="פונוגרף"><noun gender="masculine" plural="im"/></item>
<item id="פונולוגיה:noun" undotted="פונולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פונט:noun" undotted="פונט"><noun gender="masculine" plural="im"/></item>
<item id="פונטון:noun" undotted="פונטון"><noun gender="masculine" plural="im"/></item>
<item id="פונטיקה:noun" undotted="פונטיקה"><noun gender="feminine" plural="none"/></item>
<item id="פוני:noun" undotted="פוני"><noun gender="masculine" plural="iim"/></item>
<item id="פונמה:noun" undotted="פונמה"><noun gender="feminine" plural="wt"/></item>
<item id="פונפון:noun" undotted="פונפון"><noun gender="masculine" plural="im"/></item>
<item id="פונקציה:noun" undotted="פונקציה"><noun gender="feminine" plural="wt"/></item>
<item id="פונקציונליזם:noun" undotted="פונקציונליזם"><noun gender="masculine" plural="none"/></item>
<item id="פוסט:noun" undotted="פוסט"><noun gender="masculine" plural="im"/></item>
<item id="פוסטולט:noun" undotted="פוסטולט"><noun gender="masculine" plural="im"/></item>
<item id="פוסטמה:noun" undotted="פוסטמה"><noun gender="feminine" plural="wt"/></item>
<item id="פוסטמודרניזם:noun" undotted="פוסטמודרניזם"><noun gender="masculine" plural="none"/></item>
<item id="פוסטר:noun" undotted="פוסטר"><noun gender="masculine" plural="im"/></item>
<item id="פוספט:noun" undotted="פוספט"><noun gender="masculine" plural="im"/></item>
<item id="פוסק:noun" undotted="פוסק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פועל:noun" undotted="פועל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פועל:noun:2" undotted="פועל"><noun gender="masculine" plural="פעלים"/></item>
<item id="פוף:noun" undotted="פוף"><noun gender="masculine" plural="im"/></item>
<item id="פופ:noun" undotted="פופ"><noun gender="masculine" plural="none"/></item>
<item id="פופוליזם:noun" undotted="פופוליזם"><noun gender="masculine" plural="none"/></item>
<item id="פופוליסט:noun" undotted="פופוליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פופולריות:noun" undotted="פופולריות"><noun gender="feminine" plural="none"/></item>
<item id="פופולריזציה:noun" undotted="פופולריזציה"><noun gender="feminine" plural="none"/></item>
<item id="פופיק:noun" undotted="פופיק"><noun gender="masculine" plural="im"/></item>
<item id="פופקורן:noun" undotted="פופקורן"><noun gender="masculine" plural="none"/></item>
<item id="פוקוס:noun" undotted="פוקוס"><noun gender="masculine" plural="none"/></item>
<item id="פוקסטרוט:noun" undotted="פוקסטרוט"><noun gender="masculine" plural="im"/></item>
<item id="פוקר:noun" undotted="פוקר"><noun gender="masculine" plural="none"/></item>
<item id="פור:noun" undotted="פור"><noun gender="masculine" plural="im"/></item>
<item id="פורום:noun" undotted="פורום"><noun gender="masculine" plural="im"/></item>
<item id="פורטוגזית:noun" undotted="פורטוגזית"><noun gender="feminine" plural="none"/></item>
<item id="פורטיסימו:noun" undotted="פורטיסימו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פורטל:noun" undotted="פורטל"><noun gender="masculine" plural="im"/></item>
<item id="פורטפוליו:noun" undotted="פורטפוליו"><noun gender="masculine" plural="im"/></item>
<item id="פורטרט:noun" undotted="פורטרט"><noun gender="masculine" plural="im"/></item>
<item id="פוריות:noun" undotted="פוריות"><noun gender="feminine" plural="none"/></item>
<item id="פורין:noun" undotted="פורין"><noun gender="masculine" plural="im"/></item>
<item id="פורמולה:noun" undotted="פורמולה"><noun gender="feminine" plural="wt"/></item>
<item id="פורמט:noun" undotted="פורמט"><noun gender="masculine" plural="im"/></item>
<item id="פורמלדהיד:noun" undotted="פורמלדהיד"><noun gender="masculine" plural="none"/></item>
<item id="פורמליות:noun" undotted="פורמליות"><noun gender="feminine" plural="none"/></item>
<item id="פורמליזם:noun" undotted="פורמליזם"><noun gender="masculine" plural="none"/></item>
<item id="פורמלין:noun" undotted="פורמלין"><noun gender="masculine" plural="none"/></item>
<item id="פורנו:noun" undotted="פורנו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="פורנוגרפיה:noun" undotted="פורנוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="פורניר:noun" undotted="פורניר"><noun gender="masculine" plural="im"/></item>
<item id="פורע:noun" undotted="פורע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פורענות:noun" undotted="פורענות"><noun gender="feminine" plural="wt"/></item>
<item id="פורץ:noun" undotted="פורץ"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פורצלן:noun" undotted="פורצלן"><noun gender="masculine" plural="im"/></item>
<item id="פורקן:noun" undotted="פורקן"><noun gender="masculine" plural="none"/></item>
<item id="פורש:noun" undotted="פורש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פושע:noun" undotted="פושע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פות:noun" undotted="פות"><noun gender="feminine" plural="wt"/></item>
<item id="פותחן:noun" undotted="פותחן"><noun gender="masculine" plural="im"/></item>
<item id="פז:noun" undotted="פז"><noun gender="masculine" plural="none"/></item>
<item id="פזורה:noun" undotted="פזורה"><noun gender="feminine" plural="wt"/></item>
<item id="פזילה:noun" undotted="פזילה"><noun gender="feminine" plural="wt"/></item>
<item id="פזמון:noun" undotted="פזמון"><noun gender="masculine" plural="im"/></item>
<item id="פזמונאות:noun" undotted="פזמונאות"><noun gender="feminine" plural="none"/></item>
<item id="פזמונאי:noun" undotted="פזמונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פזרנות:noun" undotted="פזרנות"><noun gender="feminine" plural="none"/></item>
<item id="פח:noun" undotted="פח"><noun gender="masculine" plural="im"/></item>
<item id="פחד:noun" undotted="פחד"><noun gender="masculine" plural="im"/></item>
<item id="פחדן:noun" undotted="פחדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פחדנות:noun" undotted="פחדנות"><noun gender="feminine" plural="none"/></item>
<item id="פחה:noun" undotted="פחה"><noun gender="masculine" plural="wt"/></item>
<item id="פחון:noun" undotted="פחון"><noun gender="masculine" plural="im"/></item>
<item id="פחזנית:noun" undotted="פחזנית"><noun gender="feminine" plural="wt"/></item>
<item id="פחח:noun" undotted="פחח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פחית:noun" undotted="פחית"><noun gender="feminine" plural="wt"/></item>
<item id="פחיתות:noun" undotted="פחיתות"><noun gender="feminine" plural="none"/></item>
<item id="פחם:noun" undotted="פחם"><noun gender="masculine" plural="im"/></item>
<item id="פחמימה:noun" undotted="פחמימה"><noun gender="feminine" plural="wt"/></item>
<item id="פחמימן:noun" undotted="פחמימן"><noun gender="masculine" plural="im"/></item>
<item id="פחמן:noun" undotted="פחמן"><noun gender="masculine" plural="none"/></item>
<item id="פחת:noun" undotted="פחת"><noun gender="masculine" plural="im"/></item>
<item id="פטדה:noun" undotted="פטדה"><noun gender="feminine" plural="wt"/></item>
<item id="פטוטרת:noun" undotted="פטוטרת"><noun gender="feminine" plural="wt"/></item>
<item id="פטוצ'יני:noun" undotted="פטוצ'יני"><noun gender="masculine" plural="none"/></item>
<item id="פטור:noun" undotted="פטור"><noun gender="masculine" plural="im"/></item>
<item id="פטיו:noun" undotted="פטיו"><noun gender="masculine" plural="im"/></item>
<item id="פטינה:noun" undotted="פטינה"><noun gender="feminine" plural="wt"/></item>
<item id="פטיפון:noun" undotted="פטיפון"><noun gender="masculine" plural="im"/></item>
<item id="פטירה:noun" undotted="פטירה"><noun gender="feminine" plural="wt"/></item>
<item id="פטיש:noun" undotted="פטיש"><noun gender="masculine" plural="im"/></item>
<item id="פטישיזם:noun" undotted="פטישיזם"><noun gender="masculine" plural="none"/></item>
<item id="פטל:noun" undotted="פטל"><noun gender="masculine" plural="im"/></item>
<item id="פטליזם:noun" undotted="פטליזם"><noun gender="masculine" plural="none"/></item>
<item id="פטם:noun" undotted="פטם"><noun gender="masculine" plural="im"/></item>
<item id="פטמה:noun" undotted="פטמה"><noun gender="feminine" plural="wt"/></item>
<item id="פטנט:noun" undotted="פטנט"><noun gender="masculine" plural="im"/></item>
<item id="פטפוט:noun" undotted="פטפוט"><noun gender="masculine" plural="im"/></item>
<item id="פטפטן:noun" undotted="פטפטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פטרוזיליה:noun" undotted="פטרוזיליה"><noun gender="feminine" plural="wt"/></item>
<item id="פטרוכימיה:noun" undotted="פטרוכימיה"><noun gender="feminine" plural="wt"/></item>
<item id="פטרול:noun" undotted="פטרול"><noun gender="masculine" plural="im"/></item>
<item id="פטרון:noun" undotted="פטרון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פטרונות:noun" undotted="פטרונות"><noun gender="feminine" plural="none"/></item>
<item id="פטרוניות:noun" undotted="פטרוניות"><noun gender="feminine" plural="none"/></item>
<item id="פטריארך:noun" undotted="פטריארך"><noun gender="masculine" plural="im"/></item>
<item id="פטריארכיה:noun" undotted="פטריארכיה"><noun gender="feminine" plural="wt"/></item>
<item id="פטריוט:noun" undotted="פטריוט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פטריוטיזם:noun" undotted="פטריוטיזם"><noun gender="masculine" plural="none"/></item>
<item id="פטרייה:noun" undotted="פטרייה"><noun gender="feminine" plural="wt"/></item>
<item id="פיאסקו:noun" undotted="פיאסקו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פיאצה:noun" undotted="פיאצה"><noun gender="feminine" plural="wt"/></item>
<item id="פיברגלס:noun" undotted="פיברגלס"><noun gender="masculine" plural="im"/></item>
<item id="פיברוזיס:noun" undotted="פיברוזיס"><noun gender="masculine" plural="none"/></item>
<item id="פיברומיאלגיה:noun" undotted="פיברומיאלגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פיג'מה:noun" undotted="פיג'מה" spellings="פיז'מה"><noun gender="feminine" plural="wt"/></item>
<item id="פיגום:noun" undotted="פיגום"><noun gender="masculine" plural="im"/></item>
<item id="פיגוע:noun" undotted="פיגוע"><noun gender="masculine" plural="im"/></item>
<item id="פיגור:noun" undotted="פיגור"><noun gender="masculine" plural="im"/></item>
<item id="פיגורה:noun" undotted="פיגורה"><noun gender="feminine" plural="wt"/></item>
<item id="פיגמנט:noun" undotted="פיגמנט"><noun gender="masculine" plural="im"/></item>
<item id="פיגמנטציה:noun" undotted="פיגמנטציה"><noun gender="feminine" plural="wt"/></item>
<item id="פיד:noun" undotted="פיד"><noun gender="masculine" plural="im"/></item>
<item id="פידבק:noun" undotted="פידבק"><noun gender="masculine" plural="im"/></item>
<item id="פיה:noun" undotted="פיה" spellings="פייה"><noun gender="feminine" plural="wt"/></item>
<item id="פיהוק:noun" undotted="פיהוק"><noun gender="masculine" plural="im"/></item>
<item id="פיהרר:noun" undotted="פיהרר"><noun gender="masculine" plural="none"/></item>
<item id="פיוט:noun" undotted="פיוט"><noun gender="masculine" plural="im"/></item>
<item id="פיון:noun" undotted="פיון"><noun gender="masculine" plural="im"/></item>
<item id="פיוס:noun" undotted="פיוס"><noun gender="masculine" plural="im"/></item>
<item id="פיורד:noun" undotted="פיורד"><noun gender="masculine" plural="im"/></item>
<item id="פיזור:noun" undotted="פיזור"><noun gender="masculine" plural="im"/></item>
<item id="פיזיולוג:noun" undotted="פיזיולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פיזיולוגיה:noun" undotted="פיזיולוגיה" spellings="פיסיולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פיזיותרפיה:noun" undotted="פיזיותרפיה"><noun gender="feminine" plural="none"/></item>
<item id="פיזיותרפיסט:noun" undotted="פיזיותרפיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פיזיקאי:noun" undotted="פיזיקאי" spellings="פיסיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פיזיקה:noun" undotted="פיזיקה" spellings="פיסיקה"><noun gender="feminine" plural="none"/></item>
<item id="פיח:noun" undotted="פיח"><noun gender="masculine" plural="none"/></item>
<item id="פיחות:noun" undotted="פיחות"><noun gender="masculine" plural="im"/></item>
<item id="פיטאיה:noun" undotted="פיטאיה"><noun gender="feminine" plural="wt"/></item>
<item id="פיטום:noun" undotted="פיטום"><noun gender="masculine" plural="none"/></item>
<item id="פיטופלנקטון:noun" undotted="פיטופלנקטון"><noun gender="masculine" plural="im"/></item>
<item id="פיטורין:noun" undotted="פיטורין" spellings="פיטורים"><noun gender="masculine" number="plural"/></item>
<item id="פיטנגו:noun" undotted="פיטנגו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פייבוריט:noun" undotted="פייבוריט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פייטן:noun" undotted="פייטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פייטר:noun" undotted="פייטר"><noun gender="masculine" plural="im"/></item>
<item id="פיילוט:noun" undotted="פיילוט"><noun gender="masculine" plural="im"/></item>
<item id="פייסל:noun" undotted="פייסל"><noun gender="masculine" plural="none"/></item>
<item id="פייסנות:noun" undotted="פייסנות"><noun gender="feminine" plural="none"/></item>
<item id="פייק:noun" undotted="פייק"><noun gender="masculine" plural="im"/></item>
<item id="פיכחות:noun" undotted="פיכחות"><noun gender="feminine" plural="none"/></item>
<item id="פיל:noun" undotted="פיל"><noun gender="masculine" plural="im"/></item>
<item id="פילאטיס:noun" undotted="פילאטיס"><noun gender="masculine" plural="none"/></item>
<item id="פילגש:noun" undotted="פילגש"><noun gender="feminine" plural="im"/></item>
<item id="פילוג:noun" undotted="פילוג"><noun gender="masculine" plural="im"/></item>
<item id="פילוח:noun" undotted="פילוח"><noun gender="masculine" plural="im"/></item>
<item id="פילולוגיה:noun" undotted="פילולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פילון:noun" undotted="פילון"><noun gender="masculine" plural="im"/></item>
<item id="פילוס:noun" undotted="פילוס"><noun gender="masculine" plural="im"/></item>
<item id="פילוסוף:noun" undotted="פילוסוף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פילוסופיה:noun" undotted="פילוסופיה"><noun gender="feminine" plural="wt"/></item>
<item id="פילטר:noun" undotted="פילטר"><noun gender="masculine" plural="im"/></item>
<item id="פיליבסטר:noun" undotted="פיליבסטר"><noun gender="masculine" plural="im"/></item>
<item id="פיליטון:noun" undotted="פיליטון"><noun gender="masculine" plural="im"/></item>
<item id="פיליפיני:noun" undotted="פיליפיני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פילם:noun" undotted="פילם"><noun gender="masculine" plural="im"/></item>
<item id="פילנתרופ:noun" undotted="פילנתרופ"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פילנתרופיה:noun" undotted="פילנתרופיה"><noun gender="feminine" plural="wt"/></item>
<item id="פין:noun" undotted="פין"><noun gender="masculine" plural="im"/></item>
<item id="פינאלה:noun" undotted="פינאלה"><noun gender="masculine" plural="none"/></item>
<item id="פינבול:noun" undotted="פינבול"><noun gender="masculine" plural="im"/></item>
<item id="פינג'אן:noun" undotted="פינג'אן"><noun gender="masculine" plural="im"/></item>
<item id="פינגווין:noun" undotted="פינגווין"><noun gender="masculine" plural="im"/></item>
<item id="פינה:noun" undotted="פינה"><noun gender="feminine" plural="wt"/></item>
<item id="פינוי:noun" undotted="פינוי"><noun gender="masculine" plural="im"/></item>
<item id="פינוק:noun" undotted="פינוק"><noun gender="masculine" plural="im"/></item>
<item id="פיניקי:noun" undotted="פיניקי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פינית:noun" undotted="פינית"><noun gender="feminine" plural="wt"/></item>
<item id="פינכה:noun" undotted="פינכה"><noun gender="feminine" plural="wt"/></item>
<item id="פיננסים:noun" undotted="פיננסים"><noun gender="masculine" number="plural"/></item>
<item id="פינצטה:noun" undotted="פינצטה"><noun gender="feminine" plural="wt"/></item>
<item id="פיסה:noun" undotted="פיסה"><noun gender="feminine" plural="wt"/></item>
<item id="פיסול:noun" undotted="פיסול"><noun gender="masculine" plural="im"/></item>
<item id="פיסוק:noun" undotted="פיסוק"><noun gender="masculine" plural="none"/></item>
<item id="פיסטולה:noun" undotted="פיסטולה"><noun gender="feminine" plural="wt"/></item>
<item id="פיסטוק:noun" undotted="פיסטוק"><noun gender="masculine" plural="im"/></item>
<item id="פיסטור:noun" undotted="פיסטור"><noun gender="masculine" plural="im"/></item>
<item id="פיפטה:noun" undotted="פיפטה"><noun gender="feminine" plural="wt"/></item>
<item id="פיפיות:noun" undotted="פיפיות"><noun gender="feminine" number="plural"/></item>
<item id="פיצ'ר:noun" undotted="פיצ'ר"><noun gender="masculine" plural="im"/></item>
<item id="פיצה:noun" undotted="פיצה"><noun gender="feminine" plural="wt"/></item>
<item id="פיצוח:noun" undotted="פיצוח"><noun gender="masculine" plural="im"/></item>
<item id="פיצוי:noun" undotted="פיצוי"><noun gender="masculine" plural="im"/></item>
<item id="פיצול:noun" undotted="פיצול"><noun gender="masculine" plural="im"/></item>
<item id="פיצוץ:noun" undotted="פיצוץ"><noun gender="masculine" plural="im"/></item>
<item id="פיצוצייה:noun" undotted="פיצוצייה"><noun gender="feminine" plural="wt"/></item>
<item id="פיצרייה:noun" undotted="פיצרייה"><noun gender="feminine" plural="wt"/></item>
<item id="פיק:noun" undotted="פיק"><noun gender="masculine" plural="im"/></item>
<item id="פיקדון:noun" undotted="פיקדון" spellings="פקדון"><noun gender="masculine" plural="wt"/></item>
<item id="פיקה:noun" undotted="פיקה"><noun gender="feminine" plural="wt"/></item>
<item id="פיקוד:noun" undotted="פיקוד"><noun gender="masculine" plural="im"/></item>
<item id="פיקוח:noun" undotted="פיקוח" spellings="פקוח"><noun gender="masculine" plural="im"/></item>
<item id="פיקולו:noun" undotted="פיקולו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פיקוס:noun" undotted="פיקוס"><noun gender="masculine" plural="im"/></item>
<item id="פיקנטיות:noun" undotted="פיקנטיות"><noun gender="feminine" plural="none"/></item>
<item id="פיקנטריה:noun" undotted="פיקנטריה"><noun gender="feminine" plural="none"/></item>
<item id="פיקניק:noun" undotted="פיקניק"><noun gender="masculine" plural="im"/></item>
<item id="פיקסל:noun" undotted="פיקסל"><noun gender="masculine" plural="im"/></item>
<item id="פיקציה:noun" undotted="פיקציה"><noun gender="feminine" plural="wt"/></item>
<item id="פיר:noun" undotted="פיר"><noun gender="masculine" plural="im"/></item>
<item id="פיראט:noun" undotted="פיראט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פירה:noun" undotted="פירה"><noun gender="masculine" plural="none"/></item>
<item id="פירואט:noun" undotted="פירואט"><noun gender="masculine" plural="im"/></item>
<item id="פירוד:noun" undotted="פירוד"><noun gender="masculine" plural="im"/></item>
<item id="פירוז:noun" undotted="פירוז"><noun gender="masculine" plural="none"/></item>
<item id="פירוט:noun" undotted="פירוט" spellings="פרוט"><noun gender="masculine" plural="im"/></item>
<item id="פירוטכניקה:noun" undotted="פירוטכניקה"><noun gender="feminine" plural="none"/></item>
<item id="פירומן:noun" undotted="פירומן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פירוק:noun" undotted="פירוק" spellings="פרוק"><noun gender="masculine" plural="im"/></item>
<item id="פירור:noun" undotted="פירור"><noun gender="masculine" plural="im"/></item>
<item id="פירוש:noun" undotted="פירוש"><noun gender="masculine" plural="im"/></item>
<item id="פירושון:noun" undotted="פירושון"><noun gender="masculine" plural="im"/></item>
<item id="פירמה:noun" undotted="פירמה"><noun gender="feminine" plural="wt"/></item>
<item id="פירמידה:noun" undotted="פירמידה"><noun gender="feminine" plural="wt"/></item>
<item id="פירמן:noun" undotted="פירמן"><noun gender="masculine" plural="im"/></item>
<item id="פירסינג:noun" undotted="פירסינג"><noun gender="masculine" plural="none"/></item>
<item id="פירעון:noun" undotted="פירעון" spellings="פרעון"><noun gender="masculine" plural="wt"/></item>
<item id="פישוט:noun" undotted="פישוט"><noun gender="masculine" plural="none"/></item>
<item id="פישוק:noun" undotted="פישוק"><noun gender="masculine" plural="im"/></item>
<item id="פישור:noun" undotted="פישור"><noun gender="masculine" plural="im"/></item>
<item id="פיתה:noun" undotted="פיתה"><noun gender="feminine" plural="wt"/></item>
<item id="פיתוח:noun" undotted="פיתוח"><noun gender="masculine" plural="im"/></item>
<item id="פיתוי:noun" undotted="פיתוי"><noun gender="masculine" plural="im"/></item>
<item id="פיתול:noun" undotted="פיתול"><noun gender="masculine" plural="im"/></item>
<item id="פיתום:noun" undotted="פיתום"><noun gender="masculine" plural="im"/></item>
<item id="פיתון:noun" undotted="פיתון"><noun gender="masculine" plural="im"/></item>
<item id="פיתיון:noun" undotted="פיתיון" spellings="פתיון"><noun gender="masculine" plural="wt"/></item>
<item id="פך:noun" undotted="פך"><noun gender="masculine" plural="im"/></item>
<item id="פלא:noun" undotted="פלא"><noun gender="masculine" plural="im"/></item>
<item id="פלאג:noun" undotted="פלאג"><noun gender="masculine" plural="im"/></item>
<item id="פלאונטולוג:noun" undotted="פלאונטולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פלאח:noun" undotted="פלאח"><noun gender="masculine" plural="im"/></item>
<item id="פלאפון:noun" undotted="פלאפון"><noun gender="masculine" plural="im"/></item>
<item id="פלאפל:noun" undotted="פלאפל"><noun gender="masculine" plural="im"/></item>
<item id="פלאש:noun" undotted="פלאש"><noun gender="masculine" plural="im"/></item>
<item id="פלג:noun" undotted="פלג"><noun gender="masculine" plural="im"/></item>
<item id="פלגיאט:noun" undotted="פלגיאט"><noun gender="masculine" plural="im"/></item>
<item id="פלגנות:noun" undotted="פלגנות"><noun gender="feminine" plural="none"/></item>
<item id="פלד:noun" undotted="פלד"><noun gender="masculine" plural="none"/></item>
<item id="פלדה:noun" undotted="פלדה"><noun gender="feminine" plural="wt"/></item>
<item id="פלדיום:noun" undotted="פלדיום"><noun gender="masculine" plural="none"/></item>
<item id="פלואור:noun" undotted="פלואור"><noun gender="masculine" plural="im"/></item>
<item id="פלואוריד:noun" undotted="פלואוריד"><noun gender="masculine" plural="im"/></item>
<item id="פלוגה:noun" undotted="פלוגה"><noun gender="feminine" plural="wt"/></item>
<item id="פלוגיסטון:noun" undotted="פלוגיסטון"><noun gender="masculine" plural="im"/></item>
<item id="פלוגתא:noun" undotted="פלוגתא"><noun gender="feminine" plural="none" possessive="false"/></item>
<item id="פלוטוניום:noun" undotted="פלוטוניום"><noun gender="masculine" plural="none"/></item>
<item id="פלומבה:noun" undotted="פלומבה"><noun gender="feminine" plural="wt"/></item>
<item id="פלומה:noun" undotted="פלומה"><noun gender="feminine" plural="wt"/></item>
<item id="פלונטר:noun" undotted="פלונטר"><noun gender="masculine" plural="im"/></item>
<item id="פלוץ:noun" undotted="פלוץ"><noun gender="masculine" plural="im"/></item>
<item id="פלורה:noun" undotted="פלורה"><noun gender="feminine" plural="none"/></item>
<item id="פלורליזם:noun" undotted="פלורליזם"><noun gender="masculine" plural="none"/></item>
<item id="פלזמה:noun" undotted="פלזמה" spellings="פלסמה"><noun gender="feminine" plural="wt"/></item>
<item id="פלח:noun" undotted="פלח"><noun gender="masculine" plural="im"/></item>
<item id="פלט:noun" undotted="פלט"><noun gender="masculine" plural="im"/></item>
<item id="פלטה:noun" undotted="פלטה"><noun gender="feminine" plural="wt"/></item>
<item id="פלטינה:noun" undotted="פלטינה"><noun gender="feminine" plural="wt"/></item>
<item id="פלטפוס:noun" undotted="פלטפוס"><noun gender="masculine" plural="im"/></item>
<item id="פלטפורמה:noun" undotted="פלטפורמה"><noun gender="feminine" plural="wt"/></item>
<item id="פליאה:noun" undotted="פליאה"><noun gender="feminine" plural="wt"/></item>
<item id="פליאונטולוגיה:noun" undotted="פליאונטולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="פליוקן:noun" undotted="פליוקן"><noun gender="masculine" plural="im"/></item>
<item id="פליז:noun" undotted="פליז"><noun gender="masculine" plural="none"/></item>
<item id="פליט:noun" undotted="פליט"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="פליטה:noun" undotted="פליטה"><noun gender="feminine" plural="wt"/></item>
<item id="פלייאוף:noun" undotted="פלייאוף"><noun gender="masculine" plural="im"/></item>
<item id="פלייבק:noun" undotted="פלייבק"><noun gender="masculine" plural="im"/></item>
<item id="פלייה:noun" undotted="פלייה"><noun gender="feminine" plural="wt"/></item>
<item id="פלייליסט:noun" undotted="פלייליסט"><noun gender="masculine" plural="im"/></item>
<item id="פלייר:noun" undotted="פלייר"><noun gender="masculine" plural="im"/></item>
<item id="פלילים:noun" undotted="פלילים"><noun gender="masculine" number="plural"/></item>
<item id="פלינדרום:noun" undotted="פלינדרום"><noun gender="masculine" plural="im"/></item>
<item id="פליסטוקן:noun" undotted="פליסטוקן"><noun gender="masculine" plural="im"/></item>
<item id="פליפר:noun" undotted="פליפר"><noun gender="masculine" plural="im"/></item>
<item id="פלישה:noun" undotted="פלישה"><noun gender="feminine" plural="wt"/></item>
<item id="פלך:noun" undotted="פלך"><noun gender="masculine" plural="im"/></item>
<item id="פלמינגו:noun" undotted="פלמינגו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פלמנקו:noun" undotted="פלמנקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="פלנגה:noun" undotted="פלנגה"><noun gender="feminine" plural="wt"/></item>
<item id="פלנטה:noun" undotted="פלנטה"><noun gender="feminine" plural="wt"/></item>
<item id="פלנטריום:noun" undotted="פלנטריום"><noun gender="masculine" plural="none"/></item>
<item id="פלנקטון:noun" undotted="פלנקטון"><noun gender="masculine" plural="im"/></item>
<item id="פלס:noun" undotted="פלס"><noun gender="masculine" plural="im"/></item>
<item id="פלסטינאי:noun" undotted="פלסטינאי" spellings="פלשתינאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פלסטיני:noun" undotted="פלסטיני" spellings="פלשתיני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פלסטיק:noun" undotted="פלסטיק"><noun gender="masculine" plural="im"/></item>
<item id="פלסטיקה:noun" undotted="פלסטיקה"><noun gender="feminine" plural="none"/></item>
<item id="פלסטלינה:noun" undotted="פלסטלינה"><noun gender="feminine" plural="wt"/></item>
<item id="פלסטר:noun" undotted="פלסטר"><noun gender="masculine" plural="im"/></item>
<item id="פלסתר:noun" undotted="פלסתר"><noun gender="masculine" plural="im"/></item>
<item id="פלפול:noun" undotted="פלפול"><noun gender="masculine" plural="im"/></item>
<item id="פלפל:noun" undotted="פלפל"><noun gender="masculine" plural="im"/></item>
<item id="פלפלת:noun" undotted="פלפלת"><noun gender="feminine" plural="wt"/></item>
<item id="פלצבו:noun" undotted="פלצבו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פלצור:noun" undotted="פלצור"><noun gender="masculine" plural="im"/></item>
<item id="פלצות:noun" undotted="פלצות"><noun gender="feminine" plural="none"/></item>
<item id="פלקט:noun" undotted="פלקט"><noun gender="masculine" plural="im"/></item>
<item id="פלרטוט:noun" undotted="פלרטוט" spellings="פלירטוט"><noun gender="masculine" plural="im"/></item>
<item id="פלשבק:noun" undotted="פלשבק"><noun gender="masculine" plural="im"/></item>
<item id="פלשתי:noun" undotted="פלשתי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פמוט:noun" undotted="פמוט"><noun gender="masculine" plural="im"/></item>
<item id="פמיניזם:noun" undotted="פמיניזם"><noun gender="masculine" plural="none"/></item>
<item id="פמיניסט:noun" undotted="פמיניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פמליה:noun" undotted="פמליה"><noun gender="feminine" plural="wt"/></item>
<item id="פמפלט:noun" undotted="פמפלט"><noun gender="masculine" plural="im"/></item>
<item id="פן:noun" undotted="פן"><noun gender="masculine" plural="im"/></item>
<item id="פנאי:noun" undotted="פנאי"><noun gender="masculine" plural="none"/></item>
<item id="פנדה:noun" undotted="פנדה"><noun gender="feminine" plural="wt"/></item>
<item id="פנדל:noun" undotted="פנדל"><noun gender="masculine" plural="im"/></item>
<item id="פנוטיפ:noun" undotted="פנוטיפ"><noun gender="masculine" plural="im"/></item>
<item id="פנומנולוגיה:noun" undotted="פנומנולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פנורמה:noun" undotted="פנורמה"><noun gender="feminine" plural="wt"/></item>
<item id="פנזין:noun" undotted="פנזין"><noun gender="masculine" plural="im"/></item>
<item id="פנטגרם:noun" undotted="פנטגרם"><noun gender="masculine" plural="im"/></item>
<item id="פנטהאוז:noun" undotted="פנטהאוז"><noun gender="masculine" plural="im"/></item>
<item id="פנטומימה:noun" undotted="פנטומימה"><noun gender="feminine" plural="wt"/></item>
<item id="פנטזיה:noun" undotted="פנטזיה" spellings="פנטסיה"><noun gender="feminine" plural="wt"/></item>
<item id="פנטיות:noun" undotted="פנטיות"><noun gender="feminine" plural="none"/></item>
<item id="פנייה:noun" undotted="פנייה"><noun gender="feminine" plural="wt"/></item>
<item id="פנים:noun" undotted="פנים"><noun gender="masculine and feminine" number="plural"/></item>
<item id="פנים:noun:2" undotted="פנים"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="פנימייה:noun" undotted="פנימייה"><noun gender="feminine" plural="wt"/></item>
<item id="פנינה:noun" undotted="פנינה"><noun gender="feminine" plural="im"/></item>
<item id="פניצילין:noun" undotted="פניצילין"><noun gender="masculine" plural="im"/></item>
<item id="פנס:noun" undotted="פנס"><noun gender="masculine" plural="im"/></item>
<item id="פנסיה:noun" undotted="פנסיה"><noun gender="feminine" plural="wt"/></item>
<item id="פנסיון:noun" undotted="פנסיון"><noun gender="masculine" plural="im"/></item>
<item id="פנסיונר:noun" undotted="פנסיונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פנצ'ר:noun" undotted="פנצ'ר"><noun gender="masculine" plural="im"/></item>
<item id="פנקייק:noun" undotted="פנקייק"><noun gender="masculine" plural="im"/></item>
<item id="פנקס:noun" undotted="פנקס"><noun gender="masculine" plural="im"/></item>
<item id="פנתאון:noun" undotted="פנתאון" spellings="פנתיאון"><noun gender="masculine" plural="im"/></item>
<item id="פנתאיזם:noun" undotted="פנתאיזם"><noun gender="masculine" plural="none"/></item>
<item id="פנתר:noun" undotted="פנתר"><noun gender="masculine" plural="im"/></item>
<item id="פס:noun" undotted="פס"><noun gender="masculine" plural="im"/></item>
<item id="פסגה:noun" undotted="פסגה" spellings="פיסגה"><noun gender="feminine" plural="wt"/></item>
<item id="פסו:noun" undotted="פסו"><noun gender="masculine" plural="im"/></item>
<item id="פסולת:noun" undotted="פסולת"><noun gender="feminine" plural="none"/></item>
<item id="פסוק:noun" undotted="פסוק"><noun gender="masculine" plural="im"/></item>
<item id="פסוקית:noun" undotted="פסוקית"><noun gender="feminine" plural="wt"/></item>
<item id="פסוריאזיס:noun" undotted="פסוריאזיס"><noun gender="masculine" plural="none"/></item>
<item id="פסח:noun" undotted="פסח"><noun gender="masculine" plural="im"/></item>
<item id="פסטה:noun" undotted="פסטה"><noun gender="feminine" plural="wt"/></item>
<item id="פסטו:noun" undotted="פסטו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="פסטיבל:noun" undotted="פסטיבל"><noun gender="masculine" plural="im"/></item>
<item id="פסטיש:noun" undotted="פסטיש"><noun gender="masculine" plural="im"/></item>
<item id="פסטל:noun" undotted="פסטל"><noun gender="masculine" plural="im"/></item>
<item id="פסטרמה:noun" undotted="פסטרמה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיביות:noun" undotted="פסיביות"><noun gender="feminine" plural="none"/></item>
<item id="פסיון:noun" undotted="פסיון"><noun gender="masculine" plural="im"/></item>
<item id="פסיחה:noun" undotted="פסיחה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכדליה:noun" undotted="פסיכדליה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכה:noun" undotted="פסיכה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכואנליזה:noun" undotted="פסיכואנליזה"><noun gender="feminine" plural="none"/></item>
<item id="פסיכואנליטיקאי:noun" undotted="פסיכואנליטיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פסיכודרמה:noun" undotted="פסיכודרמה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכוזה:noun" undotted="פסיכוזה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכולוג:noun" undotted="פסיכולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פסיכולוגיה:noun" undotted="פסיכולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכופת:noun" undotted="פסיכופת"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פסיכופתולוגיה:noun" undotted="פסיכופתולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכופתיה:noun" undotted="פסיכופתיה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכותרפיה:noun" undotted="פסיכותרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיכותרפיסט:noun" undotted="פסיכותרפיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פסיכיאטר:noun" undotted="פסיכיאטר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פסיכיאטריה:noun" undotted="פסיכיאטריה"><noun gender="feminine" plural="wt"/></item>
<item id="פסילה:noun" undotted="פסילה"><noun gender="feminine" plural="wt"/></item>
<item id="פסימיות:noun" undotted="פסימיות"><noun gender="feminine" plural="none"/></item>
<item id="פסימיסט:noun" undotted="פסימיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פסיעה:noun" undotted="פסיעה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיפלורה:noun" undotted="פסיפלורה"><noun gender="feminine" plural="wt"/></item>
<item id="פסיפס:noun" undotted="פסיפס"><noun gender="masculine" plural="im"/></item>
<item id="פסיק:noun" undotted="פסיק"><noun gender="masculine" plural="im"/></item>
<item id="פסיקה:noun" undotted="פסיקה"><noun gender="feminine" plural="wt"/></item>
<item id="פסל:noun" undotted="פסל"><noun gender="masculine" plural="im"/></item>
<item id="פסלון:noun" undotted="פסלון"><noun gender="masculine" plural="im"/></item>
<item id="פסלות:noun" undotted="פסלות"><noun gender="feminine" plural="none"/></item>
<item id="פסנתר:noun" undotted="פסנתר"><noun gender="masculine" plural="im"/></item>
<item id="פסנתרן:noun" undotted="פסנתרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פספוס:noun" undotted="פספוס"><noun gender="masculine" plural="im"/></item>
<item id="פספורט:noun" undotted="פספורט"><noun gender="masculine" plural="im"/></item>
<item id="פסק:noun" undotted="פסק"><noun gender="masculine" plural="im"/></item>
<item id="פסקה:noun" undotted="פסקה" spellings="פיסקה פיסקא"><noun gender="feminine" plural="awt wt"/></item>
<item id="פסקול:noun" undotted="פסקול"><noun gender="masculine" plural="im"/></item>
<item id="פסקנות:noun" undotted="פסקנות"><noun gender="feminine" plural="none"/></item>
<item id="פעוט:noun" undotted="פעוט"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="פעוטון:noun" undotted="פעוטון"><noun gender="masculine" plural="im"/></item>
<item id="פעולה:noun" undotted="פעולה"><noun gender="feminine" plural="wt"/></item>
<item id="פעיל:noun" undotted="פעיל"><noun gender="masculine" plural="im"/></item>
<item id="פעילות:noun" undotted="פעילות"><noun gender="feminine" plural="wt"/></item>
<item id="פעימה:noun" undotted="פעימה"><noun gender="feminine" plural="wt"/></item>
<item id="פעלול:noun" undotted="פעלול"><noun gender="masculine" plural="im"/></item>
<item id="פעלולן:noun" undotted="פעלולן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פעלתן:noun" undotted="פעלתן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פעלתנות:noun" undotted="פעלתנות"><noun gender="feminine" plural="none"/></item>
<item id="פעם:noun" undotted="פעם"><noun gender="feminine" plural="im" dual="true"/></item>
<item id="פעמון:noun" undotted="פעמון"><noun gender="masculine" plural="im"/></item>
<item id="פענוח:noun" undotted="פענוח" spellings="פיענוח"><noun gender="masculine" plural="im"/></item>
<item id="פעפוע:noun" undotted="פעפוע"><noun gender="masculine" plural="im"/></item>
<item id="פער:noun" undotted="פער"><noun gender="masculine" plural="im"/></item>
<item id="פפאיה:noun" undotted="פפאיה"><noun gender="feminine" plural="wt"/></item>
<item id="פפטיד:noun" undotted="פפטיד"><noun gender="masculine" plural="im"/></item>
<item id="פפיה:noun" undotted="פפיה"><noun gender="feminine" plural="wt"/></item>
<item id="פפיון:noun" undotted="פפיון"><noun gender="masculine" plural="im"/></item>
<item id="פפילומה:noun" undotted="פפילומה"><noun gender="feminine" plural="wt"/></item>
<item id="פפירוס:noun" undotted="פפירוס"><noun gender="masculine" plural="im"/></item>
<item id="פפרוני:noun" undotted="פפרוני"><noun gender="masculine" plural="none"/></item>
<item id="פפריקה:noun" undotted="פפריקה"><noun gender="feminine" plural="none"/></item>
<item id="פפרצי:noun" undotted="פפרצי"><noun gender="masculine" plural="none"/></item>
<item id="פצוע:noun" undotted="פצוע"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="פציינט:noun" undotted="פציינט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פציעה:noun" undotted="פציעה"><noun gender="feminine" plural="wt"/></item>
<item id="פציפיזם:noun" undotted="פציפיזם"><noun gender="masculine" plural="none"/></item>
<item id="פציפיסט:noun" undotted="פציפיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פצירה:noun" undotted="פצירה"><noun gender="feminine" plural="wt"/></item>
<item id="פצע:noun" undotted="פצע"><noun gender="masculine" plural="im"/></item>
<item id="פצעון:noun" undotted="פצעון"><noun gender="masculine" plural="im"/></item>
<item id="פצצה:noun" undotted="פצצה"><noun gender="feminine" plural="wt"/></item>
<item id="פקאן:noun" undotted="פקאן"><noun gender="masculine" plural="im"/></item>
<item id="פקוד:noun" undotted="פקוד"><noun gender="masculine" plural="im"/></item>
<item id="פקודה:noun" undotted="פקודה"><noun gender="feminine" plural="wt"/></item>
<item id="פקולטה:noun" undotted="פקולטה"><noun gender="feminine" plural="wt"/></item>
<item id="פקועה:noun" undotted="פקועה"><noun gender="feminine" plural="wt"/></item>
<item id="פקורינו:noun" undotted="פקורינו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פקח:noun" undotted="פקח"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פקחות:noun" undotted="פקחות"><noun gender="feminine" plural="none"/></item>
<item id="פקטור:noun" undotted="פקטור"><noun gender="masculine" plural="im"/></item>
<item id="פקטין:noun" undotted="פקטין"><noun gender="masculine" plural="none"/></item>
<item id="פקיד:noun" undotted="פקיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="פקידות:noun" undotted="פקידות"><noun gender="feminine" plural="none"/></item>
<item id="פקיסטני:noun" undotted="פקיסטני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פקיעה:noun" undotted="פקיעה"><noun gender="feminine" plural="wt"/></item>
<item id="פקס:noun" undotted="פקס"><noun gender="masculine" plural="im"/></item>
<item id="פקסימיליה:noun" undotted="פקסימיליה" spellings="פקסימילה"><noun gender="feminine" plural="wt"/></item>
<item id="פקעת:noun" undotted="פקעת"><noun gender="feminine" plural="wt"/></item>
<item id="פקפוק:noun" undotted="פקפוק"><noun gender="masculine" plural="im"/></item>
<item id="פקק:noun" undotted="פקק"><noun gender="masculine" plural="im"/></item>
<item id="פקקת:noun" undotted="פקקת"><noun gender="feminine" plural="wt"/></item>
<item id="פר:noun" undotted="פר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="פרא:noun" undotted="פרא"><noun gender="masculine" plural="im"/></item>
<item id="פראות:noun" undotted="פראות"><noun gender="feminine" plural="none"/></item>
<item id="פראזה:noun" undotted="פראזה"><noun gender="feminine" plural="wt"/></item>
<item id="פראייר:noun" undotted="פראייר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרבולה:noun" undotted="פרבולה"><noun gender="feminine" plural="wt"/></item>
<item id="פרבר:noun" undotted="פרבר" spellings="פרוור"><noun gender="masculine" plural="im"/></item>
<item id="פרג:noun" undotted="פרג"><noun gender="masculine" plural="im"/></item>
<item id="פרגוד:noun" undotted="פרגוד"><noun gender="masculine" plural="im"/></item>
<item id="פרגולה:noun" undotted="פרגולה"><noun gender="feminine" plural="wt"/></item>
<item id="פרגון:noun" undotted="פרגון"><noun gender="masculine" plural="im"/></item>
<item id="פרגית:noun" undotted="פרגית"><noun gender="feminine" plural="wt"/></item>
<item id="פרגמטיזם:noun" undotted="פרגמטיזם"><noun gender="masculine" plural="none"/></item>
<item id="פרגמטיקה:noun" undotted="פרגמטיקה"><noun gender="feminine" plural="none"/></item>
<item id="פרגמנט:noun" undotted="פרגמנט"><noun gender="masculine" plural="im"/></item>
<item id="פרד:noun" undotted="פרד"><noun gender="masculine" plural="im"/></item>
<item id="פרדוקס:noun" undotted="פרדוקס" spellings="פרדוכס"><noun gender="masculine" plural="im"/></item>
<item id="פרדיגמה:noun" undotted="פרדיגמה"><noun gender="feminine" plural="wt"/></item>
<item id="פרדס:noun" undotted="פרדס"><noun gender="masculine" plural="im"/></item>
<item id="פרדסן:noun" undotted="פרדסן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרדסנות:noun" undotted="פרדסנות"><noun gender="feminine" plural="none"/></item>
<item id="פרה:noun" undotted="פרה"><noun gender="feminine" plural="wt"/></item>
<item id="פרהיסטוריה:noun" undotted="פרהיסטוריה"><noun gender="feminine" plural="wt"/></item>
<item id="פרהסיה:noun" undotted="פרהסיה"><noun gender="feminine" plural="none"/></item>
<item id="פרואני:noun" undotted="פרואני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פרובוקציה:noun" undotted="פרובוקציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוביוטיקה:noun" undotted="פרוביוטיקה"><noun gender="feminine" plural="none"/></item>
<item id="פרובינציה:noun" undotted="פרובינציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרובינקיה:noun" undotted="פרובינקיה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוגנוזה:noun" undotted="פרוגנוזה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוגסטרון:noun" undotted="פרוגסטרון"><noun gender="masculine" plural="im"/></item>
<item id="פרוגריה:noun" undotted="פרוגריה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוגרמה:noun" undotted="פרוגרמה"><noun gender="feminine" plural="wt"/></item>
<item id="פרודה:noun" undotted="פרודה"><noun gender="feminine" plural="wt"/></item>
<item id="פרודוקטיביות:noun" undotted="פרודוקטיביות"><noun gender="feminine" plural="none"/></item>
<item id="פרודיה:noun" undotted="פרודיה" spellings="פארודיה"><noun gender="feminine" plural="wt"/></item>
<item id="פרווה:noun" undotted="פרווה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוזבול:noun" undotted="פרוזבול"><noun gender="masculine" plural="im"/></item>
<item id="פרוזדור:noun" undotted="פרוזדור"><noun gender="masculine" plural="im"/></item>
<item id="פרוזה:noun" undotted="פרוזה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוטאין:noun" undotted="פרוטאין"><noun gender="masculine" plural="im"/></item>
<item id="פרוטגוניסט:noun" undotted="פרוטגוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרוטה:noun" undotted="פרוטה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוטומה:noun" undotted="פרוטומה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוטון:noun" undotted="פרוטון"><noun gender="masculine" plural="im"/></item>
<item id="פרוטוקול:noun" undotted="פרוטוקול"><noun gender="masculine" plural="im"/></item>
<item id="פרוטזה:noun" undotted="פרוטזה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוטסטנט:noun" undotted="פרוטסטנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרוטקטורט:noun" undotted="פרוטקטורט"><noun gender="masculine" plural="im"/></item>
<item id="פרוטקציה:noun" undotted="פרוטקציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוטקשן:noun" undotted="פרוטקשן"><noun gender="masculine" plural="im"/></item>
<item id="פרויקט:noun" undotted="פרויקט" spellings="פרוייקט"><noun gender="masculine" plural="im"/></item>
<item id="פרויקטור:noun" undotted="פרויקטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרוכת:noun" undotted="פרוכת"><noun gender="feminine" plural="wt"/></item>
<item id="פרולוג:noun" undotted="פרולוג"><noun gender="masculine" plural="im"/></item>
<item id="פרולטריון:noun" undotted="פרולטריון"><noun gender="masculine" plural="none"/></item>
<item id="פרומו:noun" undotted="פרומו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="פרוסה:noun" undotted="פרוסה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוסטטה:noun" undotted="פרוסטטה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוספקט:noun" undotted="פרוספקט"><noun gender="masculine" plural="im"/></item>
<item id="פרופגנדה:noun" undotted="פרופגנדה"><noun gender="feminine" plural="wt"/></item>
<item id="פרופורציה:noun" undotted="פרופורציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרופיל:noun" undotted="פרופיל"><noun gender="masculine" plural="im"/></item>
<item id="פרופלור:noun" undotted="פרופלור"><noun gender="masculine" plural="im"/></item>
<item id="פרופסור:noun" undotted="פרופסור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרופסיה:noun" undotted="פרופסיה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוצדורה:noun" undotted="פרוצדורה"><noun gender="feminine" plural="wt"/></item>
<item id="פרוצה:noun" undotted="פרוצה"><noun gender="feminine" plural="wt"/></item>
<item id="פרזול:noun" undotted="פרזול"><noun gender="masculine" plural="im"/></item>
<item id="פרזיט:noun" undotted="פרזיט"><noun gender="masculine" plural="im"/></item>
<item id="פרזנטור:noun" undotted="פרזנטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרזנטציה:noun" undotted="פרזנטציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרח:noun" undotted="פרח"><noun gender="masculine" plural="im"/></item>
<item id="פרחח:noun" undotted="פרחח"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרט:noun" undotted="פרט"><noun gender="masculine" plural="im"/></item>
<item id="פרטיות:noun" undotted="פרטיות"><noun gender="feminine" plural="none"/></item>
<item id="פרטיזן:noun" undotted="פרטיזן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרטיטורה:noun" undotted="פרטיטורה"><noun gender="feminine" plural="wt"/></item>
<item id="פרטנר:noun" undotted="פרטנר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרי:noun" undotted="פרי"><noun gender="masculine" plural="פירות"/></item>
<item id="פריאון:noun" undotted="פריאון"><noun gender="masculine" plural="im"/></item>
<item id="פריבילגיה:noun" undotted="פריבילגיה" spellings="פריווילגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פריג'ידר:noun" undotted="פריג'ידר"><noun gender="masculine" plural="im"/></item>
<item id="פריגטה:noun" undotted="פריגטה"><noun gender="feminine" plural="wt"/></item>
<item id="פרידה:noun" undotted="פרידה"><noun gender="feminine" plural="wt"/></item>
<item id="פריון:noun" undotted="פריון"><noun gender="masculine" plural="none"/></item>
<item id="פריזבי:noun" undotted="פריזבי"><noun gender="masculine" plural="iim"/></item>
<item id="פריזמה:noun" undotted="פריזמה"><noun gender="feminine" plural="wt"/></item>
<item id="פריחה:noun" undotted="פריחה"><noun gender="feminine" plural="wt"/></item>
<item id="פריט:noun" undotted="פריט"><noun gender="masculine" plural="im"/></item>
<item id="פריטה:noun" undotted="פריטה"><noun gender="feminine" plural="wt"/></item>
<item id="פריטטה:noun" undotted="פריטטה"><noun gender="feminine" plural="wt"/></item>
<item id="פריימריז:noun" undotted="פריימריז" spellings="פריימריס"><noun gender="masculine" plural="none"/></item>
<item id="פרילנסר:noun" undotted="פרילנסר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרימדונה:noun" undotted="פרימדונה"><noun gender="feminine" plural="wt"/></item>
<item id="פרימה:noun" undotted="פרימה"><noun gender="feminine" plural="none"/></item>
<item id="פרימוס:noun" undotted="פרימוס"><noun gender="masculine" plural="im"/></item>
<item id="פרימט:noun" undotted="פרימט"><noun gender="masculine" plural="im"/></item>
<item id="פרינציפ:noun" undotted="פרינציפ"><noun gender="masculine" plural="im"/></item>
<item id="פריסה:noun" undotted="פריסה"><noun gender="feminine" plural="wt"/></item>
<item id="פריסקופ:noun" undotted="פריסקופ"><noun gender="masculine" plural="im"/></item>
<item id="פריעה:noun" undotted="פריעה"><noun gender="feminine" plural="none"/></item>
<item id="פריפריה:noun" undotted="פריפריה"><noun gender="feminine" plural="wt"/></item>
<item id="פריץ:noun" undotted="פריץ"><noun gender="masculine" plural="im"/></item>
<item id="פריצה:noun" undotted="פריצה"><noun gender="feminine" plural="wt"/></item>
<item id="פריקה:noun" undotted="פריקה"><noun gender="feminine" plural="wt"/></item>
<item id="פרישה:noun" undotted="פרישה"><noun gender="feminine" plural="wt"/></item>
<item id="פרכוס:noun" undotted="פרכוס"><noun gender="masculine" plural="im"/></item>
<item id="פרלין:noun" undotted="פרלין"><noun gender="masculine" plural="im"/></item>
<item id="פרלמנט:noun" undotted="פרלמנט"><noun gender="masculine" plural="im"/></item>
<item id="פרמדיק:noun" undotted="פרמדיק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרמזן:noun" undotted="פרמזן"><noun gender="masculine" plural="im"/></item>
<item id="פרמטר:noun" undotted="פרמטר"><noun gender="masculine" plural="im"/></item>
<item id="פרמיה:noun" undotted="פרמיה"><noun gender="feminine" plural="wt"/></item>
<item id="פרמיום:noun" undotted="פרמיום"><noun gender="masculine" plural="none"/></item>
<item id="פרמיירה:noun" undotted="פרמיירה" spellings="פרימיירה"><noun gender="feminine" plural="wt"/></item>
<item id="פרמצבטיקה:noun" undotted="פרמצבטיקה"><noun gender="feminine" plural="none"/></item>
<item id="פרמקולוגיה:noun" undotted="פרמקולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פרנואיד:noun" undotted="פרנואיד"><noun gender="masculine" plural="im"/></item>
<item id="פרנויה:noun" undotted="פרנויה"><noun gender="feminine" plural="wt"/></item>
<item id="פרנכימה:noun" undotted="פרנכימה"><noun gender="feminine" plural="wt"/></item>
<item id="פרנס:noun" undotted="פרנס"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פרנסה:noun" undotted="פרנסה"><noun gender="feminine" plural="wt"/></item>
<item id="פרנציסקני:noun" undotted="פרנציסקני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פרנק:noun" undotted="פרנק"><noun gender="masculine" plural="im"/></item>
<item id="פרס:noun" undotted="פרס"><noun gender="masculine" plural="im"/></item>
<item id="פרסה:noun" undotted="פרסה"><noun gender="feminine" plural="wt"/></item>
<item id="פרסום:noun" undotted="פרסום" spellings="פירסום"><noun gender="masculine" plural="im"/></item>
<item id="פרסומאי:noun" undotted="פרסומאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פרסומת:noun" undotted="פרסומת"><noun gender="feminine" plural="wt"/></item>
<item id="פרסונה:noun" undotted="פרסונה"><noun gender="feminine" plural="wt"/></item>
<item id="פרסוניפיקציה:noun" undotted="פרסוניפיקציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרסונליזציה:noun" undotted="פרסונליזציה"><noun gender="feminine" plural="none"/></item>
<item id="פרסטו:noun" undotted="פרסטו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="פרסטרויקה:noun" undotted="פרסטרויקה"><noun gender="feminine" plural="none"/></item>
<item id="פרסי:noun" undotted="פרסי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="פרסית:noun" undotted="פרסית"><noun gender="feminine" plural="none"/></item>
<item id="פרספקטיבה:noun" undotted="פרספקטיבה"><noun gender="feminine" plural="wt"/></item>
<item id="פרעוש:noun" undotted="פרעוש"><noun gender="masculine" plural="im"/></item>
<item id="פרעות:noun" undotted="פרעות"><noun gender="feminine" number="plural"/></item>
<item id="פרפוזיה:noun" undotted="פרפוזיה"><noun gender="feminine" plural="wt"/></item>
<item id="פרפור:noun" undotted="פרפור"><noun gender="masculine" plural="im"/></item>
<item id="פרפקציוניזם:noun" undotted="פרפקציוניזם"><noun gender="masculine" plural="none"/></item>
<item id="פרפקציוניסט:noun" undotted="פרפקציוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרפר:noun" undotted="פרפר"><noun gender="masculine" plural="im"/></item>
<item id="פרפרזה:noun" undotted="פרפרזה"><noun gender="feminine" plural="wt"/></item>
<item id="פרפרת:noun" undotted="פרפרת"><noun gender="feminine" plural="wt"/></item>
<item id="פרץ:noun" undotted="פרץ"><noun gender="masculine" plural="im"/></item>
<item id="פרצה:noun" undotted="פרצה" spellings="פירצה"><noun gender="feminine" plural="wt"/></item>
<item id="פרצוף:noun" undotted="פרצוף"><noun gender="masculine" plural="im"/></item>
<item id="פרצלציה:noun" undotted="פרצלציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרק:noun" undotted="פרק"><noun gender="masculine" plural="im"/></item>
<item id="פרקט:noun" undotted="פרקט"><noun gender="masculine" plural="im"/></item>
<item id="פרקטיקה:noun" undotted="פרקטיקה"><noun gender="feminine" plural="wt"/></item>
<item id="פרקטל:noun" undotted="פרקטל"><noun gender="masculine" plural="im"/></item>
<item id="פרקינסון:noun" undotted="פרקינסון"><noun gender="masculine" plural="none"/></item>
<item id="פרקליט:noun" undotted="פרקליט"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="פרקליטות:noun" undotted="פרקליטות"><noun gender="feminine" plural="wt"/></item>
<item id="פרקציה:noun" undotted="פרקציה"><noun gender="feminine" plural="wt"/></item>
<item id="פרש:noun" undotted="פרש"><noun gender="masculine" plural="im"/></item>
<item id="פרשה:noun" undotted="פרשה"><noun gender="feminine" plural="wt"/></item>
<item id="פרשייה:noun" undotted="פרשייה"><noun gender="feminine" plural="wt"/></item>
<item id="פרשן:noun" undotted="פרשן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פרשנות:noun" undotted="פרשנות"><noun gender="feminine" plural="wt"/></item>
<item id="פשוש:noun" undotted="פשוש"><noun gender="masculine" plural="im"/></item>
<item id="פשט:noun" undotted="פשט"><noun gender="masculine" plural="none"/></item>
<item id="פשטות:noun" undotted="פשטות"><noun gender="feminine" plural="none"/></item>
<item id="פשטידה:noun" undotted="פשטידה"><noun gender="feminine" plural="wt"/></item>
<item id="פשטנות:noun" undotted="פשטנות"><noun gender="feminine" plural="none"/></item>
<item id="פשיזם:noun" undotted="פשיזם" spellings="פאשיזם"><noun gender="masculine" plural="none"/></item>
<item id="פשיטה:noun" undotted="פשיטה"><noun gender="feminine" plural="wt"/></item>
<item id="פשיסט:noun" undotted="פשיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פשיעה:noun" undotted="פשיעה"><noun gender="feminine" plural="wt"/></item>
<item id="פשלה:noun" undotted="פשלה"><noun gender="feminine" plural="wt"/></item>
<item id="פשע:noun" undotted="פשע"><noun gender="masculine" plural="im"/></item>
<item id="פשפש:noun" undotted="פשפש"><noun gender="masculine" plural="im"/></item>
<item id="פשר:noun" undotted="פשר"><noun gender="masculine" plural="im"/></item>
<item id="פשרה:noun" undotted="פשרה"><noun gender="feminine" plural="wt"/></item>
<item id="פשרן:noun" undotted="פשרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פשרנות:noun" undotted="פשרנות"><noun gender="feminine" plural="none"/></item>
<item id="פשתה:noun" undotted="פשתה"><noun gender="feminine" plural="none"/></item>
<item id="פשתן:noun" undotted="פשתן"><noun gender="masculine" plural="none"/></item>
<item id="פת:noun" undotted="פת"><noun gender="feminine" plural="im" inflectionBase="פית"/></item>
<item id="פתגם:noun" undotted="פתגם"><noun gender="masculine" plural="im"/></item>
<item id="פתוגן:noun" undotted="פתוגן"><noun gender="masculine" plural="im"/></item>
<item id="פתווה:noun" undotted="פתווה"><noun gender="feminine" plural="wt"/></item>
<item id="פתולוג:noun" undotted="פתולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="פתולוגיה:noun" undotted="פתולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="פתח:noun" undotted="פתח"><noun gender="masculine" plural="im"/></item>
<item id="פתחה:noun" undotted="פתחה"><noun gender="feminine" plural="wt"/></item>
<item id="פתחון:noun" undotted="פתחון"><noun gender="masculine" plural="none"/></item>
<item id="פתי:noun" undotted="פתי"><noun gender="masculine" plural="פתאים"/></item>
<item id="פתיח:noun" undotted="פתיח"><noun gender="masculine" plural="im"/></item>
<item id="פתיחה:noun" undotted="פתיחה"><noun gender="feminine" plural="wt"/></item>
<item id="פתיחות:noun" undotted="פתיחות"><noun gender="feminine" plural="none"/></item>
<item id="פתיל:noun" undotted="פתיל"><noun gender="masculine" plural="im"/></item>
<item id="פתילה:noun" undotted="פתילה"><noun gender="feminine" plural="wt"/></item>
<item id="פתילייה:noun" undotted="פתילייה"><noun gender="feminine" plural="wt"/></item>
<item id="פתית:noun" undotted="פתית"><noun gender="masculine" plural="im"/></item>
<item id="פתן:noun" undotted="פתן"><noun gender="masculine" plural="im"/></item>
<item id="פתע:noun" undotted="פתע"><noun gender="masculine" plural="none"/></item>
<item id="פתק:noun" undotted="פתק"><noun gender="masculine" plural="im"/></item>
<item id="פתקה:noun" undotted="פתקה"><noun gender="feminine" plural="awt"/></item>
<item id="פתקית:noun" undotted="פתקית"><noun gender="feminine" plural="wt"/></item>
<item id="פתרון:noun" undotted="פתרון" spellings="פיתרון"><noun gender="masculine" plural="wt"/></item>
<item id="צ'אט:noun" undotted="צ'אט" spellings="צ'ט"><noun gender="masculine" plural="im"/></item>
<item id="צ'אטבוט:noun" undotted="צ'אטבוט"><noun gender="masculine" plural="im"/></item>
<item id="צ'אנס:noun" undotted="צ'אנס"><noun gender="masculine" plural="im"/></item>
<item id="צ'אקרה:noun" undotted="צ'אקרה"><noun gender="feminine" plural="wt"/></item>
<item id="צ'דר:noun" undotted="צ'דר"><noun gender="masculine" plural="im"/></item>
<item id="צ'ולנט:noun" undotted="צ'ולנט" spellings="טשולנט"><noun gender="masculine" plural="im"/></item>
<item id="צ'ופצ'יק:noun" undotted="צ'ופצ'יק"><noun gender="masculine" plural="im"/></item>
<item id="צ'ופר:noun" undotted="צ'ופר"><noun gender="masculine" plural="im"/></item>
<item id="צ'וריסו:noun" undotted="צ'וריסו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="צ'יוואווה:noun" undotted="צ'יוואווה"><noun gender="feminine" plural="wt"/></item>
<item id="צ'יזבט:noun" undotted="צ'יזבט"><noun gender="masculine" plural="im"/></item>
<item id="צ'יטה:noun" undotted="צ'יטה"><noun gender="feminine" plural="wt"/></item>
<item id="צ'ייסר:noun" undotted="צ'ייסר"><noun gender="masculine" plural="im"/></item>
<item id="צ'ילי:noun" undotted="צ'ילי"><noun gender="masculine" plural="none"/></item>
<item id="צ'ינצ'ילה:noun" undotted="צ'ינצ'ילה"><noun gender="feminine" plural="wt"/></item>
<item id="צ'יפ:noun" undotted="צ'יפ"><noun gender="masculine" plural="im"/></item>
<item id="צ'יפס:noun" undotted="צ'יפס"><noun gender="masculine" plural="im"/></item>
<item id="צ'כי:noun" undotted="צ'כי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צ'כית:noun" undotted="צ'כית"><noun gender="feminine" plural="none"/></item>
<item id="צ'לו:noun" undotted="צ'לו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="צ'לן:noun" undotted="צ'לן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צ'מבלו:noun" undotted="צ'מבלו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="צ'צ'ני:noun" undotted="צ'צ'ני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צ'צ'נית:noun" undotted="צ'צ'נית"><noun gender="feminine" plural="none"/></item>
<item id="צ'ק:noun" undotted="צ'ק"><noun gender="masculine" plural="im"/></item>
<item id="צ'קרה:noun" undotted="צ'קרה"><noun gender="feminine" plural="wt"/></item>
<item id="צ'רטר:noun" undotted="צ'רטר"><noun gender="masculine" plural="im"/></item>
<item id="צ'רקסי:noun" undotted="צ'רקסי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צאן:noun" undotted="צאן"><noun gender="feminine" plural="none"/></item>
<item id="צאצא:noun" undotted="צאצא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="צאר:noun" undotted="צאר"><noun gender="masculine" plural="im"/></item>
<item id="צאת:noun" undotted="צאת"><noun gender="feminine" plural="none"/></item>
<item id="צב:noun" undotted="צב"><noun gender="masculine" plural="im"/></item>
<item id="צבא:noun" undotted="צבא"><noun gender="masculine" plural="wt"/></item>
<item id="צבי:noun" undotted="צבי"><noun gender="masculine" plural="צבאים iim" feminine="h"/></item>
<item id="צביון:noun" undotted="צביון"><noun gender="masculine" plural="im"/></item>
<item id="צביטה:noun" undotted="צביטה"><noun gender="feminine" plural="wt"/></item>
<item id="צביעה:noun" undotted="צביעה"><noun gender="feminine" plural="wt"/></item>
<item id="צביעות:noun" undotted="צביעות"><noun gender="feminine" plural="none"/></item>
<item id="צביר:noun" undotted="צביר"><noun gender="masculine" plural="im"/></item>
<item id="צבירה:noun" undotted="צבירה"><noun gender="feminine" plural="wt"/></item>
<item id="צבע:noun" undotted="צבע"><noun gender="masculine" plural="im"/></item>
<item id="צבעוניות:noun" undotted="צבעוניות"><noun gender="feminine" plural="none"/></item>
<item id="צבר:noun" undotted="צבר"><noun gender="masculine" plural="im"/></item>
<item id="צג:noun" undotted="צג"><noun gender="masculine" plural="im"/></item>
<item id="צד:noun" undotted="צד"><noun gender="masculine" plural="צדדים" inflectionBase="ציד" pluralConstruct="צידי צדדי"/></item>
<item id="צדודית:noun" undotted="צדודית"><noun gender="feminine" plural="wt"/></item>
<item id="צדוקי:noun" undotted="צדוקי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צדיק:noun" undotted="צדיק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="צדע:noun" undotted="צדע"><noun gender="masculine" plural="im"/></item>
<item id="צדף:noun" undotted="צדף"><noun gender="masculine" plural="im"/></item>
<item id="צדפה:noun" undotted="צדפה"><noun gender="feminine" plural="wt"/></item>
<item id="צדק:noun" undotted="צדק"><noun gender="masculine" plural="none"/></item>
<item id="צדקה:noun" undotted="צדקה"><noun gender="feminine" plural="wt"/></item>
<item id="צדקן:noun" undotted="צדקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צדקנות:noun" undotted="צדקנות"><noun gender="feminine" plural="none"/></item>
<item id="צהבת:noun" undotted="צהבת"><noun gender="feminine" plural="none"/></item>
<item id="צהובון:noun" undotted="צהובון"><noun gender="masculine" plural="im"/></item>
<item id="צהלה:noun" undotted="צהלה"><noun gender="feminine" plural="wt"/></item>
<item id="צהלולים:noun" undotted="צהלולים"><noun gender="masculine" number="plural"/></item>
<item id="צהרון:noun" undotted="צהרון"><noun gender="masculine" plural="im"/></item>
<item id="צהריים:noun" undotted="צהריים" spellings="צוהריים"><noun gender="masculine" number="dual"/></item>
<item id="צו:noun" undotted="צו"><noun gender="masculine" plural="im" inflectionBase="צוו"/></item>
<item id="צואה:noun" undotted="צואה"><noun gender="feminine" plural="wt"/></item>
<item id="צוהר:noun" undotted="צוהר"><noun gender="masculine" plural="im"/></item>
<item id="צוואה:noun" undotted="צוואה"><noun gender="feminine" plural="wt"/></item>
<item id="צוואר:noun" undotted="צוואר"><noun gender="masculine" plural="im"/></item>
<item id="צווארון:noun" undotted="צווארון"><noun gender="masculine" plural="im"/></item>
<item id="צווחה:noun" undotted="צווחה"><noun gender="feminine" plural="wt"/></item>
<item id="צוות:noun" undotted="צוות"><noun gender="masculine" plural="im"/></item>
<item id="צוותא:noun" undotted="צוותא"><noun gender="feminine" plural="none" possessive="false"/></item>
<item id="צולל:noun" undotted="צולל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צוללן:noun" undotted="צוללן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צוללת:noun" undotted="צוללת"><noun gender="feminine" plural="wt"/></item>
<item id="צום:noun" undotted="צום"><noun gender="masculine" plural="wt"/></item>
<item id="צומת:noun" undotted="צומת"><noun gender="masculine" plural="צמתים" pluralConstruct="צומתי צמתי"/></item>
<item id="צונאמי:noun" undotted="צונאמי" spellings="צונמי"><noun gender="masculine" plural="none"/></item>
<item id="צועד:noun" undotted="צועד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צועני:noun" undotted="צועני"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="צוער:noun" undotted="צוער"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צוף:noun" undotted="צוף"><noun gender="masculine" plural="im"/></item>
<item id="צופה:noun" undotted="צופה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="צופית:noun" undotted="צופית"><noun gender="feminine" plural="wt"/></item>
<item id="צופן:noun" undotted="צופן"><noun gender="masculine" plural="צפנים"/></item>
<item id="צופר:noun" undotted="צופר"><noun gender="masculine" plural="im"/></item>
<item id="צוצלת:noun" undotted="צוצלת"><noun gender="feminine" plural="wt"/></item>
<item id="צוק:noun" undotted="צוק"><noun gender="masculine" plural="im"/></item>
<item id="צור:noun" undotted="צור"><noun gender="masculine" plural="im"/></item>
<item id="צורה:noun" undotted="צורה"><noun gender="feminine" plural="wt"/></item>
<item id="צורך:noun" undotted="צורך"><noun gender="masculine" plural="צרכים" pluralConstruct="צורכי צרכי"/></item>
<item id="צורן:noun" undotted="צורן"><noun gender="masculine" plural="im"/></item>
<item id="צורף:noun" undotted="צורף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צורר:noun" undotted="צורר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צזיום:noun" undotted="צזיום"><noun gender="masculine" plural="im"/></item>
<item id="צחוק:noun" undotted="צחוק"><noun gender="masculine" plural="im"/></item>
<item id="צחות:noun" undotted="צחות"><noun gender="feminine" plural="none"/></item>
<item id="צחיחות:noun" undotted="צחיחות"><noun gender="feminine" plural="none"/></item>
<item id="צחנה:noun" undotted="צחנה"><noun gender="feminine" plural="none"/></item>
<item id="צחצוח:noun" undotted="צחצוח"><noun gender="masculine" plural="none"/></item>
<item id="צחקוק:noun" undotted="צחקוק"><noun gender="masculine" plural="im"/></item>
<item id="צי:noun" undotted="צי"><noun gender="masculine" plural="iim"/></item>
<item id="ציאניד:noun" undotted="ציאניד"><noun gender="masculine" plural="im"/></item>
<item id="ציבור:noun" undotted="ציבור" spellings="צבור"><noun gender="masculine" plural="im"/></item>
<item id="ציד:noun" undotted="ציד"><noun gender="masculine" plural="im"/></item>
<item id="צידה:noun" undotted="צידה"><noun gender="feminine" plural="none"/></item>
<item id="צידוד:noun" undotted="צידוד"><noun gender="masculine" plural="im"/></item>
<item id="צידוק:noun" undotted="צידוק"><noun gender="masculine" plural="im"/></item>
<item id="צידנית:noun" undotted="צידנית"><noun gender="feminine" plural="wt"/></item>
<item id="ציה:noun" undotted="ציה"><noun gender="feminine" plural="wt"/></item>
<item id="ציוד:noun" undotted="ציוד"><noun gender="masculine" plural="im"/></item>
<item id="ציווי:noun" undotted="ציווי"><noun gender="masculine" plural="im"/></item>
<item id="ציוויליזציה:noun" undotted="ציוויליזציה" spellings="ציביליזציה"><noun gender="feminine" plural="wt"/></item>
<item id="ציוות:noun" undotted="ציוות"><noun gender="masculine" plural="none"/></item>
<item id="ציון:noun" undotted="ציון"><noun gender="masculine" plural="im"/></item>
<item id="ציונות:noun" undotted="ציונות"><noun gender="feminine" plural="none"/></item>
<item id="ציוני:noun" undotted="ציוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="ציוץ:noun" undotted="ציוץ"><noun gender="masculine" plural="im"/></item>
<item id="ציור:noun" undotted="ציור"><noun gender="masculine" plural="im"/></item>
<item id="ציטוט:noun" undotted="ציטוט"><noun gender="masculine" plural="im"/></item>
<item id="ציטולוגיה:noun" undotted="ציטולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="ציטופלזמה:noun" undotted="ציטופלזמה" spellings="ציטופלסמה"><noun gender="feminine" plural="wt"/></item>
<item id="ציטטה:noun" undotted="ציטטה"><noun gender="feminine" plural="wt"/></item>
<item id="צייד:noun" undotted="צייד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צייטגייסט:noun" undotted="צייטגייסט"><noun gender="masculine" plural="im"/></item>
<item id="צייצן:noun" undotted="צייצן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צייר:noun" undotted="צייר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צייתנות:noun" undotted="צייתנות"><noun gender="feminine" plural="none"/></item>
<item id="צילום:noun" undotted="צילום"><noun gender="masculine" plural="im"/></item>
<item id="צילינדר:noun" undotted="צילינדר"><noun gender="masculine" plural="im"/></item>
<item id="צימאון:noun" undotted="צימאון" spellings="צמאון"><noun gender="masculine" plural="im"/></item>
<item id="צימוד:noun" undotted="צימוד"><noun gender="masculine" plural="im"/></item>
<item id="צימוח:noun" undotted="צימוח"><noun gender="masculine" plural="im"/></item>
<item id="צימוק:noun" undotted="צימוק"><noun gender="masculine" plural="im"/></item>
<item id="צימר:noun" undotted="צימר"><noun gender="masculine" plural="im"/></item>
<item id="צינה:noun" undotted="צינה"><noun gender="feminine" plural="wt"/></item>
<item id="צינון:noun" undotted="צינון"><noun gender="masculine" plural="none"/></item>
<item id="צינוק:noun" undotted="צינוק"><noun gender="masculine" plural="im"/></item>
<item id="צינור:noun" undotted="צינור" spellings="צנור"><noun gender="masculine" plural="wt"/></item>
<item id="ציניות:noun" undotted="ציניות"><noun gender="feminine" plural="none"/></item>
<item id="ציניקן:noun" undotted="ציניקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ציסטאין:noun" undotted="ציסטאין"><noun gender="masculine" plural="none"/></item>
<item id="ציסטה:noun" undotted="ציסטה"><noun gender="feminine" plural="wt"/></item>
<item id="ציפה:noun" undotted="ציפה"><noun gender="feminine" plural="wt"/></item>
<item id="ציפוי:noun" undotted="ציפוי"><noun gender="masculine" plural="im"/></item>
<item id="ציפוף:noun" undotted="ציפוף"><noun gender="masculine" plural="im"/></item>
<item id="ציפור:noun" undotted="ציפור"><noun gender="feminine" plural="im"/></item>
<item id="ציפורן:noun" undotted="ציפורן"><noun gender="feminine" plural="iim"/></item>
<item id="ציפורנית:noun" undotted="ציפורנית"><noun gender="feminine" plural="wt"/></item>
<item id="ציפייה:noun" undotted="ציפייה"><noun gender="feminine" plural="wt"/></item>
<item id="ציפית:noun" undotted="ציפית"><noun gender="feminine" plural="wt"/></item>
<item id="ציץ:noun" undotted="ציץ"><noun gender="masculine" plural="im"/></item>
<item id="ציצי:noun" undotted="ציצי"><noun gender="masculine" plural="iim"/></item>
<item id="ציצית:noun" undotted="ציצית"><noun gender="feminine" plural="wt"/></item>
<item id="ציקדה:noun" undotted="ציקדה"><noun gender="feminine" plural="wt"/></item>
<item id="ציקלון:noun" undotted="ציקלון"><noun gender="masculine" plural="im"/></item>
<item id="ציקלופ:noun" undotted="ציקלופ"><noun gender="masculine" plural="im"/></item>
<item id="ציר:noun" undotted="ציר"><noun gender="masculine" plural="im"/></item>
<item id="צירוף:noun" undotted="צירוף"><noun gender="masculine" plural="im"/></item>
<item id="צירות:noun" undotted="צירות"><noun gender="feminine" plural="wt"/></item>
<item id="צל:noun" undotted="צל"><noun gender="masculine" plural="צללים" inflectionBase="ציל"/></item>
<item id="צלב:noun" undotted="צלב"><noun gender="masculine" plural="im"/></item>
<item id="צלבן:noun" undotted="צלבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צלוב:noun" undotted="צלוב"><noun gender="masculine" plural="im"/></item>
<item id="צלוחית:noun" undotted="צלוחית"><noun gender="feminine" plural="wt"/></item>
<item id="צלוליט:noun" undotted="צלוליט"><noun gender="masculine" plural="im"/></item>
<item id="צלוליטיס:noun" undotted="צלוליטיס"><noun gender="masculine" plural="none"/></item>
<item id="צלופח:noun" undotted="צלופח"><noun gender="masculine" plural="im"/></item>
<item id="צלופן:noun" undotted="צלופן"><noun gender="masculine" plural="im"/></item>
<item id="צלזיוס:noun" undotted="צלזיוס"><noun gender="masculine" plural="none"/></item>
<item id="צלחת:noun" undotted="צלחת"><noun gender="feminine" plural="wt"/></item>
<item id="צלי:noun" undotted="צלי"><noun gender="masculine" plural="none"/></item>
<item id="צליאק:noun" undotted="צליאק"><noun gender="masculine" plural="im"/></item>
<item id="צליבה:noun" undotted="צליבה"><noun gender="feminine" plural="wt"/></item>
<item id="צליחה:noun" undotted="צליחה"><noun gender="feminine" plural="wt"/></item>
<item id="צלייה:noun" undotted="צלייה"><noun gender="feminine" plural="none"/></item>
<item id="צליין:noun" undotted="צליין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צליל:noun" undotted="צליל"><noun gender="masculine" plural="im"/></item>
<item id="צלילה:noun" undotted="צלילה"><noun gender="feminine" plural="wt"/></item>
<item id="צלילות:noun" undotted="צלילות"><noun gender="feminine" plural="none"/></item>
<item id="צליעה:noun" undotted="צליעה"><noun gender="feminine" plural="wt"/></item>
<item id="צליפה:noun" undotted="צליפה"><noun gender="feminine" plural="wt"/></item>
<item id="צללית:noun" undotted="צללית"><noun gender="feminine" plural="wt"/></item>
<item id="צלם:noun" undotted="צלם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צלמוות:noun" undotted="צלמוות"><noun gender="masculine" plural="none"/></item>
<item id="צלמית:noun" undotted="צלמית"><noun gender="feminine" plural="wt"/></item>
<item id="צלע:noun" undotted="צלע"><noun gender="feminine" plural="wt"/></item>
<item id="צלף:noun" undotted="צלף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צלצול:noun" undotted="צלצול"><noun gender="masculine" plural="im"/></item>
<item id="צלקת:noun" undotted="צלקת"><noun gender="feminine" plural="wt"/></item>
<item id="צמא:noun" undotted="צמא"><noun gender="masculine" plural="im"/></item>
<item id="צמד:noun" undotted="צמד"><noun gender="masculine" plural="im"/></item>
<item id="צמה:noun" undotted="צמה"><noun gender="feminine" plural="wt"/></item>
<item id="צמח:noun" undotted="צמח"><noun gender="masculine" plural="im"/></item>
<item id="צמחונות:noun" undotted="צמחונות"><noun gender="feminine" plural="none"/></item>
<item id="צמחוני:noun" undotted="צמחוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="צמחייה:noun" undotted="צמחייה"><noun gender="feminine" plural="wt"/></item>
<item id="צמיג:noun" undotted="צמיג"><noun gender="masculine" plural="im"/></item>
<item id="צמיגות:noun" undotted="צמיגות"><noun gender="feminine" plural="none"/></item>
<item id="צמיד:noun" undotted="צמיד"><noun gender="masculine" plural="im"/></item>
<item id="צמידות:noun" undotted="צמידות"><noun gender="feminine" plural="none"/></item>
<item id="צמיחה:noun" undotted="צמיחה"><noun gender="feminine" plural="none"/></item>
<item id="צמיתה:noun" undotted="צמיתה"><noun gender="feminine" plural="wt"/></item>
<item id="צמנט:noun" undotted="צמנט"><noun gender="masculine" plural="im"/></item>
<item id="צמצום:noun" undotted="צמצום" spellings="צימצום"><noun gender="masculine" plural="im"/></item>
<item id="צמצם:noun" undotted="צמצם"><noun gender="masculine" plural="im"/></item>
<item id="צמר:noun" undotted="צמר"><noun gender="masculine" plural="im"/></item>
<item id="צמרמורת:noun" undotted="צמרמורת"><noun gender="feminine" plural="wt"/></item>
<item id="צמרת:noun" undotted="צמרת"><noun gender="feminine" plural="wt"/></item>
<item id="צנה:noun" undotted="צנה"><noun gender="feminine" plural="wt"/></item>
<item id="צנובר:noun" undotted="צנובר"><noun gender="masculine" plural="im"/></item>
<item id="צנון:noun" undotted="צנון"><noun gender="masculine" plural="im"/></item>
<item id="צנונית:noun" undotted="צנונית"><noun gender="feminine" plural="wt"/></item>
<item id="צנזור:noun" undotted="צנזור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צנזורה:noun" undotted="צנזורה"><noun gender="feminine" plural="none"/></item>
<item id="צנחן:noun" undotted="צנחן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צנחת:noun" undotted="צנחת"><noun gender="feminine" plural="none"/></item>
<item id="צנטריפוגה:noun" undotted="צנטריפוגה"><noun gender="feminine" plural="wt"/></item>
<item id="צניחה:noun" undotted="צניחה"><noun gender="feminine" plural="wt"/></item>
<item id="צנים:noun" undotted="צנים"><noun gender="masculine" plural="im"/></item>
<item id="צנינים:noun" undotted="צנינים"><noun gender="masculine" number="plural"/></item>
<item id="צניעות:noun" undotted="צניעות"><noun gender="feminine" plural="none"/></item>
<item id="צניף:noun" undotted="צניף"><noun gender="masculine" plural="im"/></item>
<item id="צנע:noun" undotted="צנע"><noun gender="masculine" plural="none"/></item>
<item id="צנעה:noun" undotted="צנעה"><noun gender="feminine" plural="wt"/></item>
<item id="צנצנת:noun" undotted="צנצנת"><noun gender="feminine" plural="wt"/></item>
<item id="צנרת:noun" undotted="צנרת"><noun gender="feminine" plural="wt"/></item>
<item id="צנתור:noun" undotted="צנתור"><noun gender="masculine" plural="im"/></item>
<item id="צנתר:noun" undotted="צנתר"><noun gender="masculine" plural="im"/></item>
<item id="צעד:noun" undotted="צעד"><noun gender="masculine" plural="im"/></item>
<item id="צעדה:noun" undotted="צעדה"><noun gender="feminine" plural="wt"/></item>
<item id="צעידה:noun" undotted="צעידה"><noun gender="feminine" plural="wt"/></item>
<item id="צעיף:noun" undotted="צעיף"><noun gender="masculine" plural="im"/></item>
<item id="צעיר:noun" undotted="צעיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="צעירות:noun" undotted="צעירות"><noun gender="feminine" plural="none"/></item>
<item id="צעצוע:noun" undotted="צעצוע"><noun gender="masculine" plural="im"/></item>
<item id="צעקה:noun" undotted="צעקה"><noun gender="feminine" plural="wt"/></item>
<item id="צעקן:noun" undotted="צעקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צער:noun" undotted="צער"><noun gender="masculine" plural="im"/></item>
<item id="צפדינה:noun" undotted="צפדינה"><noun gender="feminine" plural="wt"/></item>
<item id="צפדת:noun" undotted="צפדת"><noun gender="feminine" plural="wt"/></item>
<item id="צפון:noun" undotted="צפון"><noun gender="masculine" plural="none"/></item>
<item id="צפחת:noun" undotted="צפחת"><noun gender="feminine" plural="wt"/></item>
<item id="צפי:noun" undotted="צפי"><noun gender="masculine" plural="none"/></item>
<item id="צפייה:noun" undotted="צפייה"><noun gender="feminine" plural="wt"/></item>
<item id="צפיפות:noun" undotted="צפיפות"><noun gender="feminine" plural="wt"/></item>
<item id="צפירה:noun" undotted="צפירה"><noun gender="feminine" plural="wt"/></item>
<item id="צפלין:noun" undotted="צפלין"><noun gender="masculine" plural="im"/></item>
<item id="צפע:noun" undotted="צפע"><noun gender="masculine" plural="im"/></item>
<item id="צפעוני:noun" undotted="צפעוני"><noun gender="masculine" plural="im"/></item>
<item id="צפצוף:noun" undotted="צפצוף"><noun gender="masculine" plural="im"/></item>
<item id="צפצפה:noun" undotted="צפצפה"><noun gender="feminine" plural="wt"/></item>
<item id="צפר:noun" undotted="צפר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צפרדע:noun" undotted="צפרדע"><noun gender="feminine" plural="im"/></item>
<item id="צפרות:noun" undotted="צפרות"><noun gender="feminine" plural="none"/></item>
<item id="צפריר:noun" undotted="צפריר"><noun gender="masculine" plural="im"/></item>
<item id="צר:noun" undotted="צר"><noun gender="masculine" plural="im"/></item>
<item id="צרבת:noun" undotted="צרבת"><noun gender="feminine" plural="wt"/></item>
<item id="צרדה:noun" undotted="צרדה"><noun gender="feminine" plural="wt"/></item>
<item id="צרה:noun" undotted="צרה"><noun gender="feminine" plural="wt"/></item>
<item id="צרור:noun" undotted="צרור"><noun gender="masculine" plural="wt"/></item>
<item id="צרחה:noun" undotted="צרחה"><noun gender="feminine" plural="wt"/></item>
<item id="צריבה:noun" undotted="צריבה"><noun gender="feminine" plural="wt"/></item>
<item id="צרידות:noun" undotted="צרידות"><noun gender="feminine" plural="none"/></item>
<item id="צריח:noun" undotted="צריח"><noun gender="masculine" plural="im"/></item>
<item id="צריחה:noun" undotted="צריחה"><noun gender="feminine" plural="wt"/></item>
<item id="צריכה:noun" undotted="צריכה"><noun gender="feminine" plural="wt"/></item>
<item id="צרימה:noun" undotted="צרימה"><noun gender="feminine" plural="wt"/></item>
<item id="צריף:noun" undotted="צריף"><noun gender="masculine" plural="im"/></item>
<item id="צרכן:noun" undotted="צרכן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="צרכנות:noun" undotted="צרכנות"><noun gender="feminine" plural="none"/></item>
<item id="צרכנייה:noun" undotted="צרכנייה"><noun gender="feminine" plural="wt"/></item>
<item id="צרעה:noun" undotted="צרעה"><noun gender="feminine" plural="wt"/></item>
<item id="צרעת:noun" undotted="צרעת"><noun gender="feminine" plural="wt"/></item>
<item id="צרפתי:noun" undotted="צרפתי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="צרפתית:noun" undotted="צרפתית"><noun gender="feminine" plural="none"/></item>
<item id="צרצור:noun" undotted="צרצור"><noun gender="masculine" plural="im"/></item>
<item id="צרצר:noun" undotted="צרצר"><noun gender="masculine" plural="im"/></item>
<item id="קאדי:noun" undotted="קאדי"><noun gender="masculine" plural="iim"/></item>
<item id="קאובוי:noun" undotted="קאובוי"><noun gender="masculine" plural="im"/></item>
<item id="קאולין:noun" undotted="קאולין"><noun gender="masculine" plural="none"/></item>
<item id="קאמבק:noun" undotted="קאמבק"><noun gender="masculine" plural="im"/></item>
<item id="קאנו:noun" undotted="קאנו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="קאנטרי:noun" undotted="קאנטרי"><noun gender="masculine" plural="none"/></item>
<item id="קאפקייק:noun" undotted="קאפקייק"><noun gender="masculine" plural="im"/></item>
<item id="קארמה:noun" undotted="קארמה"><noun gender="feminine" plural="none"/></item>
<item id="קאת:noun" undotted="קאת"><noun gender="feminine" plural="wt"/></item>
<item id="קבב:noun" undotted="קבב"><noun gender="masculine" plural="im"/></item>
<item id="קבוצה:noun" undotted="קבוצה"><noun gender="feminine" plural="wt"/></item>
<item id="קבורה:noun" undotted="קבורה"><noun gender="feminine" plural="wt"/></item>
<item id="קביים:noun" undotted="קביים"><noun gender="masculine" number="dual"/></item>
<item id="קבילות:noun" undotted="קבילות"><noun gender="feminine" plural="none"/></item>
<item id="קבינה:noun" undotted="קבינה"><noun gender="feminine" plural="wt"/></item>
<item id="קבינט:noun" undotted="קבינט"><noun gender="masculine" plural="im"/></item>
<item id="קביעה:noun" undotted="קביעה"><noun gender="feminine" plural="wt"/></item>
<item id="קביעות:noun" undotted="קביעות"><noun gender="feminine" plural="wt"/></item>
<item id="קבלה:noun" undotted="קבלה"><noun gender="feminine" plural="wt"/></item>
<item id="קבלן:noun" undotted="קבלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קבלנות:noun" undotted="קבלנות"><noun gender="feminine" plural="none"/></item>
<item id="קבנוס:noun" undotted="קבנוס"><noun gender="masculine" plural="im"/></item>
<item id="קבס:noun" undotted="קבס"><noun gender="masculine" plural="im"/></item>
<item id="קבע:noun" undotted="קבע"><noun gender="masculine" plural="none"/></item>
<item id="קבצן:noun" undotted="קבצן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קבצנות:noun" undotted="קבצנות"><noun gender="feminine" plural="none"/></item>
<item id="קבר:noun" undotted="קבר"><noun gender="masculine" plural="im wt"/></item>
<item id="קברט:noun" undotted="קברט"><noun gender="masculine" plural="im"/></item>
<item id="קברן:noun" undotted="קברן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קברניט:noun" undotted="קברניט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קדוש:noun" undotted="קדוש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="קדושה:noun" undotted="קדושה"><noun gender="feminine" plural="wt"/></item>
<item id="קדח:noun" undotted="קדח"><noun gender="masculine" plural="im"/></item>
<item id="קדחת:noun" undotted="קדחת"><noun gender="feminine" plural="wt"/></item>
<item id="קדחתנות:noun" undotted="קדחתנות"><noun gender="feminine" plural="none"/></item>
<item id="קדט:noun" undotted="קדט"><noun gender="masculine" plural="im"/></item>
<item id="קדיחה:noun" undotted="קדיחה"><noun gender="feminine" plural="wt"/></item>
<item id="קדימה:noun" undotted="קדימה"><noun gender="feminine" plural="wt"/></item>
<item id="קדימון:noun" undotted="קדימון"><noun gender="masculine" plural="im"/></item>
<item id="קדימות:noun" undotted="קדימות"><noun gender="feminine" plural="wt"/></item>
<item id="קדיש:noun" undotted="קדיש"><noun gender="masculine" plural="im"/></item>
<item id="קדם:noun" undotted="קדם"><noun gender="masculine" plural="none"/></item>
<item id="קדמה:noun" undotted="קדמה" spellings="קידמה"><noun gender="feminine" plural="wt"/></item>
<item id="קדמון:noun" undotted="קדמון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קדמות:noun" undotted="קדמות"><noun gender="feminine" plural="none"/></item>
<item id="קדמיום:noun" undotted="קדמיום"><noun gender="masculine" plural="none"/></item>
<item id="קדנצה:noun" undotted="קדנצה"><noun gender="feminine" plural="wt"/></item>
<item id="קדנציה:noun" undotted="קדנציה"><noun gender="feminine" plural="wt"/></item>
<item id="קדסטר:noun" undotted="קדסטר"><noun gender="masculine" plural="im"/></item>
<item id="קדר:noun" undotted="קדר"><noun gender="masculine" plural="im"/></item>
<item id="קדרה:noun" undotted="קדרה" spellings="קדירה"><noun gender="feminine" plural="wt"/></item>
<item id="קדרות:noun" undotted="קדרות"><noun gender="feminine" plural="none"/></item>
<item id="קהות:noun" undotted="קהות"><noun gender="feminine" plural="none"/></item>
<item id="קהילה:noun" undotted="קהילה"><noun gender="feminine" plural="wt"/></item>
<item id="קהילייה:noun" undotted="קהילייה"><noun gender="feminine" plural="wt"/></item>
<item id="קהילתיות:noun" undotted="קהילתיות"><noun gender="feminine" plural="none"/></item>
<item id="קהל:noun" undotted="קהל"><noun gender="masculine" plural="im"/></item>
<item id="קו:noun" undotted="קו"><noun gender="masculine" plural="im" inflectionBase="קוו"/></item>
<item id="קואופרטיב:noun" undotted="קואופרטיב"><noun gender="masculine" plural="im"/></item>
<item id="קואופרציה:noun" undotted="קואופרציה"><noun gender="feminine" plural="wt"/></item>
<item id="קואורדינטה:noun" undotted="קואורדינטה"><noun gender="feminine" plural="wt"/></item>
<item id="קואורדינציה:noun" undotted="קואורדינציה"><noun gender="feminine" plural="none"/></item>
<item id="קואלה:noun" undotted="קואלה"><noun gender="feminine" plural="wt"/></item>
<item id="קואליציה:noun" undotted="קואליציה"><noun gender="feminine" plural="wt"/></item>
<item id="קוביזם:noun" undotted="קוביזם"><noun gender="masculine" plural="none"/></item>
<item id="קובייה:noun" undotted="קובייה"><noun gender="feminine" plural="wt"/></item>
<item id="קובל:noun" undotted="קובל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קובלט:noun" undotted="קובלט"><noun gender="masculine" plural="im"/></item>
<item id="קובלנה:noun" undotted="קובלנה"><noun gender="feminine" plural="wt"/></item>
<item id="קובני:noun" undotted="קובני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קובץ:noun" undotted="קובץ"><noun gender="masculine" plural="קבצים" pluralConstruct="קובצי קבצי"/></item>
<item id="קוברה:noun" undotted="קוברה"><noun gender="feminine" plural="wt"/></item>
<item id="קוגל:noun" undotted="קוגל"><noun gender="masculine" plural="im"/></item>
<item id="קוגניציה:noun" undotted="קוגניציה"><noun gender="feminine" plural="wt"/></item>
<item id="קוד:noun" undotted="קוד"><noun gender="masculine" plural="im"/></item>
<item id="קודאין:noun" undotted="קודאין"><noun gender="masculine" plural="none"/></item>
<item id="קודה:noun" undotted="קודה"><noun gender="feminine" plural="wt"/></item>
<item id="קודיפיקציה:noun" undotted="קודיפיקציה"><noun gender="feminine" plural="wt"/></item>
<item id="קודם:noun" undotted="קודם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קודקוד:noun" undotted="קודקוד" spellings="קדקוד"><noun gender="masculine" plural="im"/></item>
<item id="קודקס:noun" undotted="קודקס"><noun gender="masculine" plural="im"/></item>
<item id="קודש:noun" undotted="קודש"><noun gender="masculine" plural="קדשים im"/></item>
<item id="קוהרנטיות:noun" undotted="קוהרנטיות"><noun gender="feminine" plural="none"/></item>
<item id="קוואזר:noun" undotted="קוואזר"><noun gender="masculine" plural="im"/></item>
<item id="קוואס:noun" undotted="קוואס"><noun gender="masculine" plural="im"/></item>
<item id="קוואקר:noun" undotted="קוואקר"><noun gender="masculine" plural="im"/></item>
<item id="קווארק:noun" undotted="קווארק"><noun gender="masculine" plural="im"/></item>
<item id="קוויאר:noun" undotted="קוויאר"><noun gender="masculine" plural="none"/></item>
<item id="קוונט:noun" undotted="קוונט"><noun gender="masculine" plural="im"/></item>
<item id="קווצה:noun" undotted="קווצה"><noun gender="feminine" plural="wt"/></item>
<item id="קוורום:noun" undotted="קוורום"><noun gender="masculine" plural="im"/></item>
<item id="קוורץ:noun" undotted="קוורץ"><noun gender="masculine" plural="none"/></item>
<item id="קוזאק:noun" undotted="קוזאק"><noun gender="masculine" plural="im"/></item>
<item id="קוטב:noun" undotted="קוטב"><noun gender="masculine" plural="קטבים"/></item>
<item id="קוטג':noun" undotted="קוטג'"><noun gender="masculine" plural="im"/></item>
<item id="קוטיקולה:noun" undotted="קוטיקולה"><noun gender="feminine" plural="wt"/></item>
<item id="קוטר:noun" undotted="קוטר"><noun gender="masculine" plural="קטרים"/></item>
<item id="קול:noun" undotted="קול"><noun gender="masculine" plural="wt"/></item>
<item id="קולאז':noun" undotted="קולאז'"><noun gender="masculine" plural="im"/></item>
<item id="קולב:noun" undotted="קולב"><noun gender="masculine" plural="im"/></item>
<item id="קולג':noun" undotted="קולג'"><noun gender="masculine" plural="im"/></item>
<item id="קולגה:noun" undotted="קולגה"><noun gender="feminine" plural="wt"/></item>
<item id="קולגן:noun" undotted="קולגן"><noun gender="masculine" plural="im"/></item>
<item id="קולואיד:noun" undotted="קולואיד"><noun gender="masculine" plural="im"/></item>
<item id="קולונוסקופיה:noun" undotted="קולונוסקופיה"><noun gender="feminine" plural="wt"/></item>
<item id="קולוניאליזם:noun" undotted="קולוניאליזם"><noun gender="masculine" plural="none"/></item>
<item id="קולוניאליסט:noun" undotted="קולוניאליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קולוניה:noun" undotted="קולוניה"><noun gender="feminine" plural="wt"/></item>
<item id="קולוניזציה:noun" undotted="קולוניזציה"><noun gender="feminine" plural="none"/></item>
<item id="קולונל:noun" undotted="קולונל"><noun gender="masculine" plural="im"/></item>
<item id="קולוסטרום:noun" undotted="קולוסטרום"><noun gender="masculine" plural="im"/></item>
<item id="קולוסיאום:noun" undotted="קולוסיאום"><noun gender="masculine" plural="none"/></item>
<item id="קולופון:noun" undotted="קולופון"><noun gender="masculine" plural="im"/></item>
<item id="קולחוז:noun" undotted="קולחוז"><noun gender="masculine" plural="im"/></item>
<item id="קולחין:noun" undotted="קולחין"><noun gender="masculine" number="plural"/></item>
<item id="קולט:noun" undotted="קולט"><noun gender="masculine" plural="im"/></item>
<item id="קולטן:noun" undotted="קולטן"><noun gender="masculine" plural="im"/></item>
<item id="קוליברי:noun" undotted="קוליברי"><noun gender="masculine" plural="none"/></item>
<item id="קולינריה:noun" undotted="קולינריה"><noun gender="feminine" plural="wt"/></item>
<item id="קוליפורם:noun" undotted="קוליפורם"><noun gender="masculine" plural="im"/></item>
<item id="קולמוס:noun" undotted="קולמוס"><noun gender="masculine" plural="im"/></item>
<item id="קולן:noun" undotted="קולן"><noun gender="masculine" plural="im"/></item>
<item id="קולנוע:noun" undotted="קולנוע"><noun gender="masculine" plural="none"/></item>
<item id="קולנוען:noun" undotted="קולנוען"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קולקטיב:noun" undotted="קולקטיב"><noun gender="masculine" plural="im"/></item>
<item id="קולקטיביזם:noun" undotted="קולקטיביזם"><noun gender="masculine" plural="none"/></item>
<item id="קולקטיביזציה:noun" undotted="קולקטיביזציה"><noun gender="feminine" plural="none"/></item>
<item id="קולקציה:noun" undotted="קולקציה"><noun gender="feminine" plural="wt"/></item>
<item id="קולר:noun" undotted="קולר"><noun gender="masculine" plural="im"/></item>
<item id="קומביין:noun" undotted="קומביין"><noun gender="masculine" plural="im"/></item>
<item id="קומבינה:noun" undotted="קומבינה"><noun gender="feminine" plural="wt"/></item>
<item id="קומבינטור:noun" undotted="קומבינטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קומבינטוריקה:noun" undotted="קומבינטוריקה"><noun gender="feminine" plural="none"/></item>
<item id="קומבינציה:noun" undotted="קומבינציה"><noun gender="feminine" plural="wt"/></item>
<item id="קומדיה:noun" undotted="קומדיה"><noun gender="feminine" plural="wt"/></item>
<item id="קומה:noun" undotted="קומה"><noun gender="feminine" plural="wt" dual="true"/></item>
<item id="קומודור:noun" undotted="קומודור"><noun gender="masculine" plural="im"/></item>
<item id="קומולוס:noun" undotted="קומולוס"><noun gender="masculine" plural="im"/></item>
<item id="קומונה:noun" undotted="קומונה"><noun gender="feminine" plural="wt"/></item>
<item id="קומוניזם:noun" undotted="קומוניזם"><noun gender="masculine" plural="none"/></item>
<item id="קומוניסט:noun" undotted="קומוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קומוניקציה:noun" undotted="קומוניקציה"><noun gender="feminine" plural="wt"/></item>
<item id="קומונר:noun" undotted="קומונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קומזיץ:noun" undotted="קומזיץ"><noun gender="masculine" plural="im"/></item>
<item id="קומיסר:noun" undotted="קומיסר"><noun gender="masculine" plural="im"/></item>
<item id="קומיקאי:noun" undotted="קומיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קומיקס:noun" undotted="קומיקס"><noun gender="masculine" plural="im"/></item>
<item id="קוממיות:noun" undotted="קוממיות"><noun gender="feminine" plural="none"/></item>
<item id="קומנדו:noun" undotted="קומנדו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="קומפוזיטור:noun" undotted="קומפוזיטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קומפוזיציה:noun" undotted="קומפוזיציה"><noun gender="feminine" plural="wt"/></item>
<item id="קומפוט:noun" undotted="קומפוט"><noun gender="masculine" plural="im"/></item>
<item id="קומפוסט:noun" undotted="קומפוסט"><noun gender="masculine" plural="im"/></item>
<item id="קומפלקס:noun" undotted="קומפלקס"><noun gender="masculine" plural="im"/></item>
<item id="קומפרסור:noun" undotted="קומפרסור"><noun gender="masculine" plural="im"/></item>
<item id="קומץ:noun" undotted="קומץ"><noun gender="masculine" plural="none"/></item>
<item id="קומקום:noun" undotted="קומקום"><noun gender="masculine" plural="im"/></item>
<item id="קונבנציה:noun" undotted="קונבנציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונגלומרט:noun" undotted="קונגלומרט"><noun gender="masculine" plural="im"/></item>
<item id="קונגרס:noun" undotted="קונגרס"><noun gender="masculine" plural="im"/></item>
<item id="קונדום:noun" undotted="קונדום"><noun gender="masculine" plural="im"/></item>
<item id="קונדור:noun" undotted="קונדור"><noun gender="masculine" plural="im"/></item>
<item id="קונדיטור:noun" undotted="קונדיטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קונדיטוריה:noun" undotted="קונדיטוריה"><noun gender="feminine" plural="wt"/></item>
<item id="קונדס:noun" undotted="קונדס"><noun gender="masculine" plural="im"/></item>
<item id="קונה:noun" undotted="קונה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="קונוטציה:noun" undotted="קונוטציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונוס:noun" undotted="קונוס"><noun gender="masculine" plural="im"/></item>
<item id="קונטיינר:noun" undotted="קונטיינר"><noun gender="masculine" plural="im"/></item>
<item id="קונטקסט:noun" undotted="קונטקסט"><noun gender="masculine" plural="im"/></item>
<item id="קונטרבס:noun" undotted="קונטרבס" spellings="קונטרבאס"><noun gender="masculine" plural="im"/></item>
<item id="קונטרה:noun" undotted="קונטרה"><noun gender="feminine" plural="wt"/></item>
<item id="קונטרס:noun" undotted="קונטרס"><noun gender="masculine" plural="im"/></item>
<item id="קונטרסט:noun" undotted="קונטרסט"><noun gender="masculine" plural="im"/></item>
<item id="קונטרפונקט:noun" undotted="קונטרפונקט"><noun gender="masculine" plural="im"/></item>
<item id="קוניאק:noun" undotted="קוניאק"><noun gender="masculine" plural="none"/></item>
<item id="קונכייה:noun" undotted="קונכייה"><noun gender="feminine" plural="wt"/></item>
<item id="קונסול:noun" undotted="קונסול"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קונסולה:noun" undotted="קונסולה"><noun gender="feminine" plural="wt"/></item>
<item id="קונסולידציה:noun" undotted="קונסולידציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונסוליה:noun" undotted="קונסוליה"><noun gender="feminine" plural="wt"/></item>
<item id="קונסורציום:noun" undotted="קונסורציום"><noun gender="masculine" plural="im"/></item>
<item id="קונסטלציה:noun" undotted="קונסטלציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונסטרוקציה:noun" undotted="קונסטרוקציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונספט:noun" undotted="קונספט"><noun gender="masculine" plural="im"/></item>
<item id="קונספירציה:noun" undotted="קונספירציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונספציה:noun" undotted="קונספציה" spellings="קונצפציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונסרבטוריון:noun" undotted="קונסרבטוריון"><noun gender="masculine" plural="im"/></item>
<item id="קונסרבטיבי:noun" undotted="קונסרבטיבי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קונפדרציה:noun" undotted="קונפדרציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונפוציוניזם:noun" undotted="קונפוציוניזם"><noun gender="masculine" plural="none"/></item>
<item id="קונפורמיות:noun" undotted="קונפורמיות"><noun gender="feminine" plural="none"/></item>
<item id="קונפורמיסט:noun" undotted="קונפורמיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קונפטי:noun" undotted="קונפטי"><noun gender="masculine" plural="none"/></item>
<item id="קונפיגורציה:noun" undotted="קונפיגורציה"><noun gender="feminine" plural="wt"/></item>
<item id="קונפליקט:noun" undotted="קונפליקט"><noun gender="masculine" plural="im"/></item>
<item id="קונץ:noun" undotted="קונץ"><noun gender="masculine" plural="im"/></item>
<item id="קונצ'רטו:noun" undotted="קונצ'רטו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="קונצנזוס:noun" undotted="קונצנזוס" spellings="קונסנזוס קונסנסוס"><noun gender="masculine" plural="none"/></item>
<item id="קונצרט:noun" undotted="קונצרט"><noun gender="masculine" plural="im"/></item>
<item id="קונצרן:noun" undotted="קונצרן"><noun gender="masculine" plural="im"/></item>
<item id="קונקורדנציה:noun" undotted="קונקורדנציה"><noun gender="feminine" plural="wt"/></item>
<item id="קוסינוס:noun" undotted="קוסינוס"><noun gender="masculine" plural="im"/></item>
<item id="קוסם:noun" undotted="קוסם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קוסמוגוניה:noun" undotted="קוסמוגוניה"><noun gender="feminine" plural="wt"/></item>
<item id="קוסמולוגיה:noun" undotted="קוסמולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="קוסמונאוט:noun" undotted="קוסמונאוט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קוסמוס:noun" undotted="קוסמוס"><noun gender="masculine" plural="none"/></item>
<item id="קוסמופוליטיות:noun" undotted="קוסמופוליטיות"><noun gender="feminine" plural="none"/></item>
<item id="קוסמטיקאי:noun" undotted="קוסמטיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קוסמטיקאית:noun" undotted="קוסמטיקאית"><noun gender="feminine" plural="wt"/></item>
<item id="קוסמטיקה:noun" undotted="קוסמטיקה"><noun gender="feminine" plural="none"/></item>
<item id="קוסקוס:noun" undotted="קוסקוס"><noun gender="masculine" plural="none"/></item>
<item id="קוף:noun" undotted="קוף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="קופאי:noun" undotted="קופאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קופה:noun" undotted="קופה"><noun gender="feminine" plural="wt"/></item>
<item id="קופון:noun" undotted="קופון"><noun gender="masculine" plural="im"/></item>
<item id="קופטי:noun" undotted="קופטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קופידון:noun" undotted="קופידון"><noun gender="masculine" plural="im"/></item>
<item id="קופיף:noun" undotted="קופיף"><noun gender="masculine" plural="im"/></item>
<item id="קופיץ:noun" undotted="קופיץ"><noun gender="masculine" plural="im"/></item>
<item id="קופסה:noun" undotted="קופסה" spellings="קופסא"><noun gender="feminine" plural="awt"/></item>
<item id="קופסית:noun" undotted="קופסית"><noun gender="feminine" plural="wt"/></item>
<item id="קופרודוקציה:noun" undotted="קופרודוקציה"><noun gender="feminine" plural="wt"/></item>
<item id="קוץ:noun" undotted="קוץ"><noun gender="masculine" plural="im"/></item>
<item id="קוצב:noun" undotted="קוצב"><noun gender="masculine" plural="im"/></item>
<item id="קוצץ:noun" undotted="קוצץ"><noun gender="masculine" plural="im"/></item>
<item id="קוצר:noun" undotted="קוצר"><noun gender="masculine" plural="im"/></item>
<item id="קוקאין:noun" undotted="קוקאין"><noun gender="masculine" plural="none"/></item>
<item id="קוקה:noun" undotted="קוקה"><noun gender="feminine" plural="none"/></item>
<item id="קוקו:noun" undotted="קוקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="קוקוס:noun" undotted="קוקוס"><noun gender="masculine" plural="im"/></item>
<item id="קוקטייל:noun" undotted="קוקטייל"><noun gender="masculine" plural="im"/></item>
<item id="קוקייה:noun" undotted="קוקייה"><noun gender="feminine" plural="wt"/></item>
<item id="קוקסינל:noun" undotted="קוקסינל"><noun gender="masculine" plural="im"/></item>
<item id="קוקפיט:noun" undotted="קוקפיט"><noun gender="masculine" plural="im"/></item>
<item id="קור:noun" undotted="קור"><noun gender="masculine" plural="im"/></item>
<item id="קורא:noun" undotted="קורא"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קורבן:noun" undotted="קורבן" spellings="קרבן"><noun gender="masculine" plural="wt"/></item>
<item id="קורוזיה:noun" undotted="קורוזיה"><noun gender="feminine" plural="none"/></item>
<item id="קורונה:noun" undotted="קורונה"><noun gender="feminine" plural="wt"/></item>
<item id="קורות:noun" undotted="קורות"><noun gender="feminine" number="plural"/></item>
<item id="קורט:noun" undotted="קורט"><noun gender="masculine" plural="im"/></item>
<item id="קורטוב:noun" undotted="קורטוב"><noun gender="masculine" plural="none"/></item>
<item id="קורטיזול:noun" undotted="קורטיזול"><noun gender="masculine" plural="im"/></item>
<item id="קורטיזון:noun" undotted="קורטיזון"><noun gender="masculine" plural="im"/></item>
<item id="קורטיזנה:noun" undotted="קורטיזנה"><noun gender="feminine" plural="wt"/></item>
<item id="קוריאני:noun" undotted="קוריאני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קוריאנית:noun" undotted="קוריאנית"><noun gender="feminine" plural="none"/></item>
<item id="קוריוז:noun" undotted="קוריוז"><noun gender="masculine" plural="im"/></item>
<item id="קורלציה:noun" undotted="קורלציה"><noun gender="feminine" plural="wt"/></item>
<item id="קורנית:noun" undotted="קורנית"><noun gender="feminine" plural="wt"/></item>
<item id="קורנס:noun" undotted="קורנס"><noun gender="masculine" plural="im"/></item>
<item id="קורנפלור:noun" undotted="קורנפלור"><noun gender="masculine" plural="im"/></item>
<item id="קורנפלקס:noun" undotted="קורנפלקס"><noun gender="masculine" plural="none"/></item>
<item id="קורס:noun" undotted="קורס"><noun gender="masculine" plural="im"/></item>
<item id="קורפוס:noun" undotted="קורפוס"><noun gender="masculine" plural="im"/></item>
<item id="קורפורטיזם:noun" undotted="קורפורטיזם"><noun gender="masculine" plural="none"/></item>
<item id="קורקבן:noun" undotted="קורקבן"><noun gender="masculine" plural="im"/></item>
<item id="קורקינט:noun" undotted="קורקינט"><noun gender="masculine" plural="im"/></item>
<item id="קושאן:noun" undotted="קושאן"><noun gender="masculine" plural="im"/></item>
<item id="קושחה:noun" undotted="קושחה"><noun gender="feminine" plural="wt"/></item>
<item id="קושי:noun" undotted="קושי"><noun gender="masculine" plural="קשיים"/></item>
<item id="קושיה:noun" undotted="קושיה" spellings="קושיא"><noun gender="feminine" plural="wt"/></item>
<item id="קושר:noun" undotted="קושר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קזוארינה:noun" undotted="קזוארינה"><noun gender="feminine" plural="wt"/></item>
<item id="קזינו:noun" undotted="קזינו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="קטאנה:noun" undotted="קטאנה"><noun gender="feminine" plural="wt"/></item>
<item id="קטגור:noun" undotted="קטגור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קטגוריה:noun" undotted="קטגוריה"><noun gender="feminine" plural="wt"/></item>
<item id="קטון:noun" undotted="קטון"><noun gender="masculine" plural="im"/></item>
<item id="קטורת:noun" undotted="קטורת" spellings="קטרת"><noun gender="feminine" plural="none"/></item>
<item id="קטטה:noun" undotted="קטטה"><noun gender="feminine" plural="wt"/></item>
<item id="קטטר:noun" undotted="קטטר"><noun gender="masculine" plural="im"/></item>
<item id="קטיושה:noun" undotted="קטיושה"><noun gender="feminine" plural="wt"/></item>
<item id="קטילה:noun" undotted="קטילה"><noun gender="feminine" plural="wt"/></item>
<item id="קטין:noun" undotted="קטין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="קטינות:noun" undotted="קטינות"><noun gender="feminine" plural="none"/></item>
<item id="קטיעה:noun" undotted="קטיעה"><noun gender="feminine" plural="wt"/></item>
<item id="קטיף:noun" undotted="קטיף"><noun gender="masculine" plural="none"/></item>
<item id="קטיפה:noun" undotted="קטיפה"><noun gender="feminine" plural="wt"/></item>
<item id="קטל:noun" undotted="קטל"><noun gender="masculine" plural="none"/></item>
<item id="קטלאני:noun" undotted="קטלאני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קטלאנית:noun" undotted="קטלאנית"><noun gender="feminine" plural="none"/></item>
<item id="קטלוג:noun" undotted="קטלוג"><noun gender="masculine" plural="im"/></item>
<item id="קטליזטור:noun" undotted="קטליזטור"><noun gender="masculine" plural="im"/></item>
<item id="קטמרן:noun" undotted="קטמרן"><noun gender="masculine" plural="im"/></item>
<item id="קטנוע:noun" undotted="קטנוע"><noun gender="masculine" plural="im"/></item>
<item id="קטנית:noun" undotted="קטנית"><noun gender="feminine" plural="wt"/></item>
<item id="קטנצ'יק:noun" undotted="קטנצ'יק"><noun gender="masculine" plural="im"/></item>
<item id="קטסטרופה:noun" undotted="קטסטרופה"><noun gender="feminine" plural="wt"/></item>
<item id="קטע:noun" undotted="קטע"><noun gender="masculine" plural="im"/></item>
<item id="קטפולטה:noun" undotted="קטפולטה"><noun gender="feminine" plural="wt"/></item>
<item id="קטקומבה:noun" undotted="קטקומבה"><noun gender="feminine" plural="wt"/></item>
<item id="קטר:noun" undotted="קטר"><noun gender="masculine" plural="im"/></item>
<item id="קטרגל:noun" undotted="קטרגל"><noun gender="masculine" plural="im"/></item>
<item id="קטרוג:noun" undotted="קטרוג"><noun gender="masculine" plural="im"/></item>
<item id="קטרקט:noun" undotted="קטרקט"><noun gender="masculine" plural="im"/></item>
<item id="קטשופ:noun" undotted="קטשופ"><noun gender="masculine" plural="none"/></item>
<item id="קיא:noun" undotted="קיא"><noun gender="masculine" plural="im"/></item>
<item id="קיאק:noun" undotted="קיאק"><noun gender="masculine" plural="im"/></item>
<item id="קיבה:noun" undotted="קיבה"><noun gender="feminine" plural="wt"/></item>
<item id="קיבול:noun" undotted="קיבול"><noun gender="masculine" plural="im"/></item>
<item id="קיבולת:noun" undotted="קיבולת"><noun gender="feminine" plural="wt"/></item>
<item id="קיבוע:noun" undotted="קיבוע"><noun gender="masculine" plural="im"/></item>
<item id="קיבוץ:noun" undotted="קיבוץ" spellings="קבוץ"><noun gender="masculine" plural="im"/></item>
<item id="קיבוצניק:noun" undotted="קיבוצניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קיבורג:noun" undotted="קיבורג"><noun gender="masculine" plural="im"/></item>
<item id="קיבורת:noun" undotted="קיבורת"><noun gender="feminine" plural="wt"/></item>
<item id="קיבעון:noun" undotted="קיבעון"><noun gender="masculine" plural="im"/></item>
<item id="קיברנטיקה:noun" undotted="קיברנטיקה"><noun gender="feminine" plural="none"/></item>
<item id="קידה:noun" undotted="קידה"><noun gender="feminine" plural="wt"/></item>
<item id="קידוד:noun" undotted="קידוד"><noun gender="masculine" plural="im"/></item>
<item id="קידוח:noun" undotted="קידוח"><noun gender="masculine" plural="im"/></item>
<item id="קידום:noun" undotted="קידום"><noun gender="masculine" plural="im"/></item>
<item id="קידומת:noun" undotted="קידומת"><noun gender="feminine" plural="wt"/></item>
<item id="קידוש:noun" undotted="קידוש"><noun gender="masculine" plural="im"/></item>
<item id="קידושין:noun" undotted="קידושין"><noun gender="masculine" number="plural"/></item>
<item id="קיווי:noun" undotted="קיווי"><noun gender="masculine" plural="none"/></item>
<item id="קיום:noun" undotted="קיום"><noun gender="masculine" plural="im"/></item>
<item id="קיוסק:noun" undotted="קיוסק"><noun gender="masculine" plural="im"/></item>
<item id="קיזוז:noun" undotted="קיזוז"><noun gender="masculine" plural="im"/></item>
<item id="קיטבג:noun" undotted="קיטבג"><noun gender="masculine" plural="im"/></item>
<item id="קיטוב:noun" undotted="קיטוב"><noun gender="masculine" plural="im"/></item>
<item id="קיטון:noun" undotted="קיטון"><noun gender="masculine" plural="im"/></item>
<item id="קיטוע:noun" undotted="קיטוע"><noun gender="masculine" plural="im"/></item>
<item id="קיטור:noun" undotted="קיטור"><noun gender="masculine" plural="im"/></item>
<item id="קיטש:noun" undotted="קיטש"><noun gender="masculine" plural="none"/></item>
<item id="קייטנה:noun" undotted="קייטנה"><noun gender="feminine" plural="wt"/></item>
<item id="קייטרינג:noun" undotted="קייטרינג"><noun gender="masculine" plural="none"/></item>
<item id="קיימות:noun" undotted="קיימות"><noun gender="feminine" plural="none"/></item>
<item id="קילוגרם:noun" undotted="קילוגרם"><noun gender="masculine" plural="im"/></item>
<item id="קילוואט:noun" undotted="קילוואט"><noun gender="masculine" plural="im"/></item>
<item id="קילוח:noun" undotted="קילוח"><noun gender="masculine" plural="im"/></item>
<item id="קילוטון:noun" undotted="קילוטון"><noun gender="masculine" plural="im"/></item>
<item id="קילומטר:noun" undotted="קילומטר"><noun gender="masculine" plural="im"/></item>
<item id="קילומטראז':noun" undotted="קילומטראז'"><noun gender="masculine" plural="none"/></item>
<item id="קילוף:noun" undotted="קילוף"><noun gender="masculine" plural="im"/></item>
<item id="קילוקלוריה:noun" undotted="קילוקלוריה"><noun gender="feminine" plural="wt"/></item>
<item id="קימה:noun" undotted="קימה"><noun gender="feminine" plural="wt"/></item>
<item id="קימוט:noun" undotted="קימוט"><noun gender="masculine" plural="im"/></item>
<item id="קימונו:noun" undotted="קימונו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="קימור:noun" undotted="קימור"><noun gender="masculine" plural="im"/></item>
<item id="קימצ'י:noun" undotted="קימצ'י"><noun gender="masculine" plural="none"/></item>
<item id="קינה:noun" undotted="קינה"><noun gender="feminine" plural="wt"/></item>
<item id="קינואה:noun" undotted="קינואה"><noun gender="feminine" plural="none"/></item>
<item id="קינוח:noun" undotted="קינוח"><noun gender="masculine" plural="im"/></item>
<item id="קינון:noun" undotted="קינון"><noun gender="masculine" plural="none"/></item>
<item id="קינמון:noun" undotted="קינמון"><noun gender="masculine" plural="none"/></item>
<item id="קינמטיקה:noun" undotted="קינמטיקה"><noun gender="feminine" plural="none"/></item>
<item id="קינסיולוגיה:noun" undotted="קינסיולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="קיסוס:noun" undotted="קיסוס"><noun gender="masculine" plural="none"/></item>
<item id="קיסם:noun" undotted="קיסם"><noun gender="masculine" plural="im"/></item>
<item id="קיסר:noun" undotted="קיסר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קיסרות:noun" undotted="קיסרות"><noun gender="feminine" plural="wt"/></item>
<item id="קיפאון:noun" undotted="קיפאון"><noun gender="masculine" plural="none"/></item>
<item id="קיפוד:noun" undotted="קיפוד"><noun gender="masculine" plural="im"/></item>
<item id="קיפוח:noun" undotted="קיפוח"><noun gender="masculine" plural="none"/></item>
<item id="קיפול:noun" undotted="קיפול"><noun gender="masculine" plural="im"/></item>
<item id="קיץ:noun" undotted="קיץ"><noun gender="masculine" plural="im"/></item>
<item id="קיצוב:noun" undotted="קיצוב"><noun gender="masculine" plural="none"/></item>
<item id="קיצון:noun" undotted="קיצון"><noun gender="masculine" plural="none"/></item>
<item id="קיצוני:noun" undotted="קיצוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קיצוניות:noun" undotted="קיצוניות"><noun gender="feminine" plural="none"/></item>
<item id="קיצוץ:noun" undotted="קיצוץ"><noun gender="masculine" plural="im"/></item>
<item id="קיצור:noun" undotted="קיצור"><noun gender="masculine" plural="im"/></item>
<item id="קיקבוקס:noun" undotted="קיקבוקס"><noun gender="masculine" plural="im"/></item>
<item id="קיקיון:noun" undotted="קיקיון"><noun gender="masculine" plural="im"/></item>
<item id="קיקלופ:noun" undotted="קיקלופ"><noun gender="masculine" plural="im"/></item>
<item id="קיר:noun" undotted="קיר"><noun gender="masculine" plural="wt"/></item>
<item id="קירב:noun" undotted="קירב"><noun gender="masculine" plural="none"/></item>
<item id="קירוב:noun" undotted="קירוב"><noun gender="masculine" plural="im"/></item>
<item id="קירוי:noun" undotted="קירוי"><noun gender="masculine" plural="im"/></item>
<item id="קירור:noun" undotted="קירור"><noun gender="masculine" plural="im"/></item>
<item id="קישוא:noun" undotted="קישוא"><noun gender="masculine" plural="im"/></item>
<item id="קישוט:noun" undotted="קישוט"><noun gender="masculine" plural="im"/></item>
<item id="קישור:noun" undotted="קישור"><noun gender="masculine" plural="im"/></item>
<item id="קישוריות:noun" undotted="קישוריות"><noun gender="feminine" plural="none"/></item>
<item id="קישקע:noun" undotted="קישקע"><noun gender="masculine" plural="im"/></item>
<item id="קיתון:noun" undotted="קיתון"><noun gender="masculine" plural="im"/></item>
<item id="קלאוסטרופוביה:noun" undotted="קלאוסטרופוביה"><noun gender="feminine" plural="none"/></item>
<item id="קלאסיקה:noun" undotted="קלאסיקה" spellings="קלסיקה"><noun gender="feminine" plural="wt"/></item>
<item id="קלאץ:noun" undotted="קלאץ"><noun gender="masculine" plural="im"/></item>
<item id="קלגס:noun" undotted="קלגס"><noun gender="masculine" plural="im"/></item>
<item id="קלדן:noun" undotted="קלדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קלויסטר:noun" undotted="קלויסטר"><noun gender="masculine" plural="im"/></item>
<item id="קלון:noun" undotted="קלון"><noun gender="masculine" plural="im"/></item>
<item id="קלוריה:noun" undotted="קלוריה"><noun gender="feminine" plural="wt"/></item>
<item id="קלות:noun" undotted="קלות"><noun gender="feminine" plural="wt"/></item>
<item id="קלח:noun" undotted="קלח"><noun gender="masculine" plural="im"/></item>
<item id="קלחת:noun" undotted="קלחת"><noun gender="feminine" plural="wt"/></item>
<item id="קלטרת:noun" undotted="קלטרת"><noun gender="feminine" plural="wt"/></item>
<item id="קלטת:noun" undotted="קלטת"><noun gender="feminine" plural="wt"/></item>
<item id="קליבר:noun" undotted="קליבר"><noun gender="masculine" plural="im"/></item>
<item id="קליגרף:noun" undotted="קליגרף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קליגרפיה:noun" undotted="קליגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="קליד:noun" undotted="קליד"><noun gender="masculine" plural="im"/></item>
<item id="קלידוסקופ:noun" undotted="קלידוסקופ"><noun gender="masculine" plural="im"/></item>
<item id="קלידן:noun" undotted="קלידן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קליטה:noun" undotted="קליטה"><noun gender="feminine" plural="wt"/></item>
<item id="קלייה:noun" undotted="קלייה"><noun gender="feminine" plural="wt"/></item>
<item id="קליינט:noun" undotted="קליינט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קלילות:noun" undotted="קלילות"><noun gender="feminine" plural="none"/></item>
<item id="קלינאי:noun" undotted="קלינאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קלינטק:noun" undotted="קלינטק"><noun gender="masculine" plural="im"/></item>
<item id="קליניקה:noun" undotted="קליניקה"><noun gender="feminine" plural="wt"/></item>
<item id="קליע:noun" undotted="קליע"><noun gender="masculine" plural="im"/></item>
<item id="קליעה:noun" undotted="קליעה"><noun gender="feminine" plural="wt"/></item>
<item id="קליפ:noun" undotted="קליפ"><noun gender="masculine" plural="im"/></item>
<item id="קליפה:noun" undotted="קליפה"><noun gender="feminine" plural="wt"/></item>
<item id="קליפר:noun" undotted="קליפר"><noun gender="masculine" plural="im"/></item>
<item id="קליק:noun" undotted="קליק"><noun gender="masculine" plural="im"/></item>
<item id="קלישאה:noun" undotted="קלישאה"><noun gender="feminine" plural="wt"/></item>
<item id="קללה:noun" undotted="קללה"><noun gender="feminine" plural="wt"/></item>
<item id="קלמנטינה:noun" undotted="קלמנטינה"><noun gender="feminine" plural="wt"/></item>
<item id="קלמר:noun" undotted="קלמר"><noun gender="masculine" plural="im"/></item>
<item id="קלנועית:noun" undotted="קלנועית"><noun gender="feminine" plural="wt"/></item>
<item id="קלס:noun" undotted="קלס"><noun gender="masculine" plural="im"/></item>
<item id="קלסר:noun" undotted="קלסר"><noun gender="masculine" plural="im"/></item>
<item id="קלסתר:noun" undotted="קלסתר"><noun gender="masculine" plural="im"/></item>
<item id="קלסתרון:noun" undotted="קלסתרון"><noun gender="masculine" plural="im"/></item>
<item id="קלע:noun" undotted="קלע"><noun gender="masculine" plural="im"/></item>
<item id="קלף:noun" undotted="קלף"><noun gender="masculine" plural="im"/></item>
<item id="קלפי:noun" undotted="קלפי"><noun gender="feminine" plural="קלפיות" construct="קלפי"/></item>
<item id="קלפן:noun" undotted="קלפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קלציום:noun" undotted="קלציום"><noun gender="masculine" plural="none"/></item>
<item id="קלציט:noun" undotted="קלציט"><noun gender="masculine" plural="im"/></item>
<item id="קלקול:noun" undotted="קלקול"><noun gender="masculine" plural="im"/></item>
<item id="קלקלה:noun" undotted="קלקלה"><noun gender="feminine" plural="wt"/></item>
<item id="קלרינט:noun" undotted="קלרינט"><noun gender="masculine" plural="im"/></item>
<item id="קלרנית:noun" undotted="קלרנית"><noun gender="feminine" plural="wt"/></item>
<item id="קלשון:noun" undotted="קלשון"><noun gender="masculine" plural="im"/></item>
<item id="קמבריון:noun" undotted="קמבריון"><noun gender="masculine" plural="im"/></item>
<item id="קמה:noun" undotted="קמה"><noun gender="feminine" plural="wt"/></item>
<item id="קמומיל:noun" undotted="קמומיל"><noun gender="masculine" plural="im"/></item>
<item id="קמח:noun" undotted="קמח"><noun gender="masculine" plural="im"/></item>
<item id="קמט:noun" undotted="קמט"><noun gender="masculine" plural="im"/></item>
<item id="קמילה:noun" undotted="קמילה"><noun gender="feminine" plural="none"/></item>
<item id="קמין:noun" undotted="קמין"><noun gender="masculine" plural="im"/></item>
<item id="קמיע:noun" undotted="קמיע" spellings="קמע"><noun gender="masculine" plural="wt"/></item>
<item id="קמיצה:noun" undotted="קמיצה"><noun gender="feminine" plural="wt"/></item>
<item id="קממבר:noun" undotted="קממבר"><noun gender="masculine" plural="im"/></item>
<item id="קמעונאות:noun" undotted="קמעונאות"><noun gender="feminine" plural="none"/></item>
<item id="קמעונאי:noun" undotted="קמעונאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קמעונות:noun" undotted="קמעונות"><noun gender="feminine" plural="none"/></item>
<item id="קמפוס:noun" undotted="קמפוס"><noun gender="masculine" plural="im"/></item>
<item id="קמפיין:noun" undotted="קמפיין"><noun gender="masculine" plural="im"/></item>
<item id="קמפינג:noun" undotted="קמפינג"><noun gender="masculine" plural="none"/></item>
<item id="קמץ:noun" undotted="קמץ"><noun gender="masculine" plural="im"/></item>
<item id="קמצוץ:noun" undotted="קמצוץ"><noun gender="masculine" plural="im"/></item>
<item id="קמצנות:noun" undotted="קמצנות"><noun gender="feminine" plural="none"/></item>
<item id="קמרון:noun" undotted="קמרון"><noun gender="masculine" plural="wt"/></item>
<item id="קן:noun" undotted="קן"><noun gender="masculine" plural="im" inflectionBase="קינ"/></item>
<item id="קנאביס:noun" undotted="קנאביס" spellings="קנביס"><noun gender="masculine" plural="none"/></item>
<item id="קנאה:noun" undotted="קנאה" spellings="קינאה"><noun gender="feminine" plural="wt"/></item>
<item id="קנאות:noun" undotted="קנאות"><noun gender="feminine" plural="none"/></item>
<item id="קנאי:noun" undotted="קנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קנבס:noun" undotted="קנבס"><noun gender="masculine" plural="im"/></item>
<item id="קנגורו:noun" undotted="קנגורו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="קנדי:noun" undotted="קנדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קנה:noun" undotted="קנה"><noun gender="masculine" plural="im"/></item>
<item id="קנולה:noun" undotted="קנולה"><noun gender="feminine" plural="wt"/></item>
<item id="קנולי:noun" undotted="קנולי"><noun gender="masculine" plural="none"/></item>
<item id="קנון:noun" undotted="קנון"><noun gender="masculine" plural="im"/></item>
<item id="קנוניה:noun" undotted="קנוניה"><noun gender="feminine" plural="wt"/></item>
<item id="קנוניזציה:noun" undotted="קנוניזציה"><noun gender="feminine" plural="none"/></item>
<item id="קנוקנת:noun" undotted="קנוקנת"><noun gender="feminine" plural="wt"/></item>
<item id="קנטאור:noun" undotted="קנטאור"><noun gender="masculine" plural="im"/></item>
<item id="קנטון:noun" undotted="קנטון"><noun gender="masculine" plural="im"/></item>
<item id="קנטור:noun" undotted="קנטור"><noun gender="masculine" plural="im"/></item>
<item id="קנטטה:noun" undotted="קנטטה"><noun gender="feminine" plural="wt"/></item>
<item id="קנטינה:noun" undotted="קנטינה"><noun gender="feminine" plural="wt"/></item>
<item id="קניבל:noun" undotted="קניבל"><noun gender="masculine" plural="im"/></item>
<item id="קניבליזם:noun" undotted="קניבליזם"><noun gender="masculine" plural="none"/></item>
<item id="קניון:noun" undotted="קניון"><noun gender="masculine" plural="im"/></item>
<item id="קנייה:noun" undotted="קנייה"><noun gender="feminine" plural="wt"/></item>
<item id="קניין:noun" undotted="קניין"><noun gender="masculine" plural="im"/></item>
<item id="קניש:noun" undotted="קניש"><noun gender="masculine" plural="im"/></item>
<item id="קנס:noun" undotted="קנס"><noun gender="masculine" plural="wt"/></item>
<item id="קנצלר:noun" undotted="קנצלר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קנקן:noun" undotted="קנקן"><noun gender="masculine" plural="im"/></item>
<item id="קנרס:noun" undotted="קנרס"><noun gender="masculine" plural="im"/></item>
<item id="קסאם:noun" undotted="קסאם"><noun gender="masculine" plural="im"/></item>
<item id="קסבה:noun" undotted="קסבה"><noun gender="feminine" plural="wt"/></item>
<item id="קסדה:noun" undotted="קסדה"><noun gender="feminine" plural="wt"/></item>
<item id="קסטה:noun" undotted="קסטה"><noun gender="feminine" plural="wt"/></item>
<item id="קסילופון:noun" undotted="קסילופון"><noun gender="masculine" plural="im"/></item>
<item id="קסם:noun" undotted="קסם"><noun gender="masculine" plural="im"/></item>
<item id="קסנון:noun" undotted="קסנון"><noun gender="masculine" plural="im"/></item>
<item id="קסנופוביה:noun" undotted="קסנופוביה"><noun gender="feminine" plural="wt"/></item>
<item id="קסקט:noun" undotted="קסקט"><noun gender="masculine" plural="im"/></item>
<item id="קסרקטין:noun" undotted="קסרקטין"><noun gender="masculine" plural="im"/></item>
<item id="קסת:noun" undotted="קסת"><noun gender="feminine" plural="קסתות"/></item>
<item id="קעקוע:noun" undotted="קעקוע"><noun gender="masculine" plural="im"/></item>
<item id="קעקע:noun" undotted="קעקע"><noun gender="masculine" plural="im"/></item>
<item id="קערה:noun" undotted="קערה"><noun gender="feminine" plural="wt"/></item>
<item id="קערית:noun" undotted="קערית"><noun gender="feminine" plural="wt"/></item>
<item id="קפאין:noun" undotted="קפאין"><noun gender="masculine" plural="none"/></item>
<item id="קפדן:noun" undotted="קפדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קפדנות:noun" undotted="קפדנות"><noun gender="feminine" plural="none"/></item>
<item id="קפה:noun" undotted="קפה"><noun gender="masculine" plural="none"/></item>
<item id="קפוארה:noun" undotted="קפוארה" spellings="קפואירה"><noun gender="feminine" plural="wt"/></item>
<item id="קפוטה:noun" undotted="קפוטה"><noun gender="feminine" plural="wt"/></item>
<item id="קפוצ'ון:noun" undotted="קפוצ'ון"><noun gender="masculine" plural="im"/></item>
<item id="קפוצ'ינו:noun" undotted="קפוצ'ינו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="קפטן:noun" undotted="קפטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קפטריה:noun" undotted="קפטריה" spellings="קפיטריה"><noun gender="feminine" plural="wt"/></item>
<item id="קפיאה:noun" undotted="קפיאה"><noun gender="feminine" plural="wt"/></item>
<item id="קפידה:noun" undotted="קפידה"><noun gender="feminine" plural="wt"/></item>
<item id="קפיטולציה:noun" undotted="קפיטולציה"><noun gender="feminine" plural="wt"/></item>
<item id="קפיטליזם:noun" undotted="קפיטליזם"><noun gender="masculine" plural="none"/></item>
<item id="קפיטליסט:noun" undotted="קפיטליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קפיץ:noun" undotted="קפיץ"><noun gender="masculine" plural="im"/></item>
<item id="קפיצה:noun" undotted="קפיצה"><noun gender="feminine" plural="wt"/></item>
<item id="קפל:noun" undotted="קפל"><noun gender="masculine" plural="im"/></item>
<item id="קפלה:noun" undotted="קפלה"><noun gender="feminine" plural="wt"/></item>
<item id="קפסאיצין:noun" undotted="קפסאיצין"><noun gender="masculine" plural="none"/></item>
<item id="קפסולה:noun" undotted="קפסולה"><noun gender="feminine" plural="wt"/></item>
<item id="קפריזה:noun" undotted="קפריזה"><noun gender="feminine" plural="wt"/></item>
<item id="קץ:noun" undotted="קץ"><noun gender="masculine" plural="im" inflectionBase="קיצ"/></item>
<item id="קצב:noun" undotted="קצב"><noun gender="masculine" plural="im"/></item>
<item id="קצבה:noun" undotted="קצבה" spellings="קיצבה"><noun gender="feminine" plural="awt wt"/></item>
<item id="קצה:noun" undotted="קצה"><noun gender="masculine" plural="קצוות"/></item>
<item id="קצונה:noun" undotted="קצונה"><noun gender="feminine" plural="none"/></item>
<item id="קצח:noun" undotted="קצח"><noun gender="masculine" plural="im"/></item>
<item id="קצין:noun" undotted="קצין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="קציצה:noun" undotted="קציצה"><noun gender="feminine" plural="wt"/></item>
<item id="קציר:noun" undotted="קציר"><noun gender="masculine" plural="none"/></item>
<item id="קצירה:noun" undotted="קצירה"><noun gender="feminine" plural="wt"/></item>
<item id="קצף:noun" undotted="קצף"><noun gender="masculine" plural="im"/></item>
<item id="קצפת:noun" undotted="קצפת"><noun gender="feminine" plural="wt"/></item>
<item id="קצרמר:noun" undotted="קצרמר"><noun gender="masculine" plural="im"/></item>
<item id="קצרן:noun" undotted="קצרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קצרנות:noun" undotted="קצרנות"><noun gender="feminine" plural="none"/></item>
<item id="קקאו:noun" undotted="קקאו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="קקדו:noun" undotted="קקדו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="קקטוס:noun" undotted="קקטוס"><noun gender="masculine" plural="im"/></item>
<item id="קקי:noun" undotted="קקי"><noun gender="masculine" plural="none"/></item>
<item id="קראטה:noun" undotted="קראטה"><noun gender="masculine" plural="none"/></item>
<item id="קראי:noun" undotted="קראי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קרב:noun" undotted="קרב"><noun gender="masculine" plural="wt"/></item>
<item id="קרבה:noun" undotted="קרבה" spellings="קירבה"><noun gender="feminine" plural="wt"/></item>
<item id="קרבוניל:noun" undotted="קרבוניל"><noun gender="masculine" plural="im"/></item>
<item id="קרבונציה:noun" undotted="קרבונציה"><noun gender="feminine" plural="wt"/></item>
<item id="קרבורטור:noun" undotted="קרבורטור"><noun gender="masculine" plural="im"/></item>
<item id="קרדום:noun" undotted="קרדום"><noun gender="masculine" plural="im"/></item>
<item id="קרדיגן:noun" undotted="קרדיגן"><noun gender="masculine" plural="im"/></item>
<item id="קרדיו:noun" undotted="קרדיו"><noun gender="masculine" plural="im"/></item>
<item id="קרדיולוג:noun" undotted="קרדיולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קרדיולוגיה:noun" undotted="קרדיולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="קרדיט:noun" undotted="קרדיט"><noun gender="masculine" plural="im"/></item>
<item id="קרדינל:noun" undotted="קרדינל"><noun gender="masculine" plural="im"/></item>
<item id="קרואטי:noun" undotted="קרואטי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קרואסון:noun" undotted="קרואסון"><noun gender="masculine" plural="im"/></item>
<item id="קרוב:noun" undotted="קרוב"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="קרוון:noun" undotted="קרוון" spellings="קרוואן"><noun gender="masculine" plural="im"/></item>
<item id="קרוז:noun" undotted="קרוז"><noun gender="masculine" plural="im"/></item>
<item id="קרום:noun" undotted="קרום"><noun gender="masculine" plural="im"/></item>
<item id="קרון:noun" undotted="קרון"><noun gender="masculine" plural="wt"/></item>
<item id="קרונוע:noun" undotted="קרונוע"><noun gender="masculine" plural="im"/></item>
<item id="קרונית:noun" undotted="קרונית"><noun gender="feminine" plural="wt"/></item>
<item id="קרוסין:noun" undotted="קרוסין"><noun gender="masculine" plural="none"/></item>
<item id="קרוסלה:noun" undotted="קרוסלה"><noun gender="feminine" plural="wt"/></item>
<item id="קרוקודיל:noun" undotted="קרוקודיל"><noun gender="masculine" plural="im"/></item>
<item id="קרח:noun" undotted="קרח"><noun gender="masculine" plural="im"/></item>
<item id="קרחון:noun" undotted="קרחון"><noun gender="masculine" plural="im"/></item>
<item id="קרחת:noun" undotted="קרחת"><noun gender="feminine" plural="wt"/></item>
<item id="קרטוגרפיה:noun" undotted="קרטוגרפיה"><noun gender="feminine" plural="none"/></item>
<item id="קרטון:noun" undotted="קרטון"><noun gender="masculine" plural="im"/></item>
<item id="קרטוקונוס:noun" undotted="קרטוקונוס"><noun gender="masculine" plural="im"/></item>
<item id="קרטיב:noun" undotted="קרטיב"><noun gender="masculine" plural="im"/></item>
<item id="קרטל:noun" undotted="קרטל"><noun gender="masculine" plural="im"/></item>
<item id="קריאה:noun" undotted="קריאה"><noun gender="feminine" plural="wt"/></item>
<item id="קריאות:noun" undotted="קריאות"><noun gender="feminine" plural="none"/></item>
<item id="קריה:noun" undotted="קריה"><noun gender="feminine" plural="wt"/></item>
<item id="קריוטיפ:noun" undotted="קריוטיפ"><noun gender="masculine" plural="im"/></item>
<item id="קריון:noun" undotted="קריון"><noun gender="masculine" plural="im"/></item>
<item id="קריוניקה:noun" undotted="קריוניקה"><noun gender="feminine" plural="none"/></item>
<item id="קריוקי:noun" undotted="קריוקי"><noun gender="masculine" plural="none"/></item>
<item id="קריזה:noun" undotted="קריזה"><noun gender="feminine" plural="wt"/></item>
<item id="קריטריון:noun" undotted="קריטריון"><noun gender="masculine" plural="im"/></item>
<item id="קריין:noun" undotted="קריין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קריינות:noun" undotted="קריינות"><noun gender="feminine" plural="none"/></item>
<item id="קריירה:noun" undotted="קריירה"><noun gender="feminine" plural="wt"/></item>
<item id="קרימינולוג:noun" undotted="קרימינולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קרימינולוגיה:noun" undotted="קרימינולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="קרינה:noun" undotted="קרינה"><noun gender="feminine" plural="wt"/></item>
<item id="קריסה:noun" undotted="קריסה"><noun gender="feminine" plural="wt"/></item>
<item id="קריסטל:noun" undotted="קריסטל"><noun gender="masculine" plural="im"/></item>
<item id="קריסטלוגרפיה:noun" undotted="קריסטלוגרפיה"><noun gender="feminine" plural="none"/></item>
<item id="קריעה:noun" undotted="קריעה"><noun gender="feminine" plural="wt"/></item>
<item id="קריפטה:noun" undotted="קריפטה"><noun gender="feminine" plural="wt"/></item>
<item id="קריפטוגרפיה:noun" undotted="קריפטוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="קריפטון:noun" undotted="קריפטון"><noun gender="masculine" plural="im"/></item>
<item id="קריצה:noun" undotted="קריצה"><noun gender="feminine" plural="wt"/></item>
<item id="קריקט:noun" undotted="קריקט"><noun gender="masculine" plural="none"/></item>
<item id="קריקטורה:noun" undotted="קריקטורה"><noun gender="feminine" plural="wt"/></item>
<item id="קריקטוריסט:noun" undotted="קריקטוריסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קרירות:noun" undotted="קרירות"><noun gender="feminine" plural="none"/></item>
<item id="קריש:noun" undotted="קריש"><noun gender="masculine" plural="im"/></item>
<item id="קרישה:noun" undotted="קרישה"><noun gender="feminine" plural="wt"/></item>
<item id="קרישיות:noun" undotted="קרישיות"><noun gender="feminine" plural="none"/></item>
<item id="קרלינג:noun" undotted="קרלינג"><noun gender="masculine" plural="none"/></item>
<item id="קרם:noun" undotted="קרם"><noun gender="masculine" plural="im"/></item>
<item id="קרמבו:noun" undotted="קרמבו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="קרמבולה:noun" undotted="קרמבולה"><noun gender="feminine" plural="wt"/></item>
<item id="קרמבל:noun" undotted="קרמבל"><noun gender="masculine" plural="im"/></item>
<item id="קרמה:noun" undotted="קרמה"><noun gender="feminine" plural="none"/></item>
<item id="קרמיקאי:noun" undotted="קרמיקאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קרמיקה:noun" undotted="קרמיקה"><noun gender="feminine" plural="wt"/></item>
<item id="קרמל:noun" undotted="קרמל"><noun gender="masculine" plural="none"/></item>
<item id="קרן:noun" undotted="קרן"><noun gender="feminine" plural="iim wt"/></item>
<item id="קרנבל:noun" undotted="קרנבל"><noun gender="masculine" plural="im"/></item>
<item id="קרנטינה:noun" undotted="קרנטינה"><noun gender="feminine" plural="wt"/></item>
<item id="קרניז:noun" undotted="קרניז"><noun gender="masculine" plural="im"/></item>
<item id="קרנית:noun" undotted="קרנית"><noun gender="feminine" plural="wt"/></item>
<item id="קרנן:noun" undotted="קרנן"><noun gender="masculine" plural="im"/></item>
<item id="קרנף:noun" undotted="קרנף"><noun gender="masculine" plural="im"/></item>
<item id="קרס:noun" undotted="קרס"><noun gender="masculine" plural="im"/></item>
<item id="קרסול:noun" undotted="קרסול"><noun gender="masculine" plural="iim"/></item>
<item id="קרע:noun" undotted="קרע"><noun gender="masculine" plural="im"/></item>
<item id="קרפד:noun" undotted="קרפד"><noun gender="masculine" plural="im"/></item>
<item id="קרפדה:noun" undotted="קרפדה"><noun gender="feminine" plural="wt"/></item>
<item id="קרפיון:noun" undotted="קרפיון"><noun gender="masculine" plural="im"/></item>
<item id="קרצוף:noun" undotted="קרצוף"><noun gender="masculine" plural="im"/></item>
<item id="קרצייה:noun" undotted="קרצייה"><noun gender="feminine" plural="wt"/></item>
<item id="קרצינומה:noun" undotted="קרצינומה"><noun gender="feminine" plural="wt"/></item>
<item id="קרקור:noun" undotted="קרקור"><noun gender="masculine" plural="im"/></item>
<item id="קרקל:noun" undotted="קרקל"><noun gender="masculine" plural="im"/></item>
<item id="קרקס:noun" undotted="קרקס"><noun gender="masculine" plural="im"/></item>
<item id="קרקע:noun" undotted="קרקע"><noun gender="feminine" plural="wt"/></item>
<item id="קרקפת:noun" undotted="קרקפת"><noun gender="feminine" plural="wt"/></item>
<item id="קרקר:noun" undotted="קרקר"><noun gender="masculine" plural="im"/></item>
<item id="קרש:noun" undotted="קרש"><noun gender="masculine" plural="im"/></item>
<item id="קרשנדו:noun" undotted="קרשנדו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="קרתנות:noun" undotted="קרתנות"><noun gender="feminine" plural="none"/></item>
<item id="קש:noun" undotted="קש"><noun gender="masculine" plural="im"/></item>
<item id="קשב:noun" undotted="קשב"><noun gender="masculine" plural="none"/></item>
<item id="קשיות:noun" undotted="קשיות"><noun gender="feminine" plural="none"/></item>
<item id="קשיחות:noun" undotted="קשיחות"><noun gender="feminine" plural="wt"/></item>
<item id="קשירה:noun" undotted="קשירה"><noun gender="feminine" plural="wt"/></item>
<item id="קשיש:noun" undotted="קשיש"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="קשית:noun" undotted="קשית"><noun gender="feminine" plural="wt"/></item>
<item id="קשקוש:noun" undotted="קשקוש"><noun gender="masculine" plural="im"/></item>
<item id="קשקש:noun" undotted="קשקש"><noun gender="masculine" plural="im"/></item>
<item id="קשקשן:noun" undotted="קשקשן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קשקשת:noun" undotted="קשקשת"><noun gender="feminine" plural="none"/></item>
<item id="קשר:noun" undotted="קשר"><noun gender="masculine" plural="im"/></item>
<item id="קשר:noun:2" undotted="קשר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="קשת:noun" undotted="קשת"><noun gender="feminine" plural="קשתות"/></item>
<item id="קשתית:noun" undotted="קשתית"><noun gender="feminine" plural="wt"/></item>
<item id="קת:noun" undotted="קת"><noun gender="feminine" plural="קתות"/></item>
<item id="קתדרה:noun" undotted="קתדרה" spellings="קתדרא"><noun gender="feminine" plural="wt"/></item>
<item id="קתדרלה:noun" undotted="קתדרלה"><noun gender="feminine" plural="wt"/></item>
<item id="קתודה:noun" undotted="קתודה"><noun gender="feminine" plural="wt"/></item>
<item id="קתולי:noun" undotted="קתולי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="קתרזיס:noun" undotted="קתרזיס"><noun gender="masculine" plural="none"/></item>
<item id="ראגו:noun" undotted="ראגו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="ראדון:noun" undotted="ראדון"><noun gender="masculine" plural="none"/></item>
<item id="ראווה:noun" undotted="ראווה"><noun gender="feminine" plural="none"/></item>
<item id="ראוותנות:noun" undotted="ראוותנות"><noun gender="feminine" plural="none"/></item>
<item id="ראוטר:noun" undotted="ראוטר"><noun gender="masculine" plural="im"/></item>
<item id="ראומטולוגיה:noun" undotted="ראומטולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="ראות:noun" undotted="ראות"><noun gender="feminine" plural="none"/></item>
<item id="ראי:noun" undotted="ראי"><noun gender="masculine" plural="none"/></item>
<item id="ראיה:noun" undotted="ראיה"><noun gender="feminine" plural="wt"/></item>
<item id="ראייה:noun" undotted="ראייה"><noun gender="feminine" plural="wt"/></item>
<item id="ראינוע:noun" undotted="ראינוע"><noun gender="masculine" plural="none"/></item>
<item id="ראם:noun" undotted="ראם"><noun gender="masculine" plural="im"/></item>
<item id="ראמן:noun" undotted="ראמן"><noun gender="masculine" plural="im"/></item>
<item id="ראפ:noun" undotted="ראפ"><noun gender="masculine" plural="none"/></item>
<item id="ראפר:noun" undotted="ראפר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ראש:noun" undotted="ראש"><noun gender="masculine" plural="im"><add undotted="ראשת" gender="feminine" number="singular" status="construct"/></noun></item>
<item id="ראשוניות:noun" undotted="ראשוניות"><noun gender="feminine" plural="none"/></item>
<item id="ראשות:noun" undotted="ראשות"><noun gender="feminine" plural="wt"/></item>
<item id="ראשית:noun" undotted="ראשית"><noun gender="feminine" plural="wt"/></item>
<item id="ראשן:noun" undotted="ראשן"><noun gender="masculine" plural="im"/></item>
<item id="רב:noun" undotted="רב"><noun gender="masculine" plural="רבנים" feminine="רבנית"/></item>
<item id="רב:noun:2" undotted="רב"><noun gender="masculine" plural="wt"/></item>
<item id="רבב:noun" undotted="רבב"><noun gender="masculine" plural="none"/></item>
<item id="רבבה:noun" undotted="רבבה"><noun gender="feminine" plural="wt"/></item>
<item id="רבי:noun" undotted="רבי"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="רביולי:noun" undotted="רביולי"><noun gender="masculine" plural="none"/></item>
<item id="רביזיה:noun" undotted="רביזיה"><noun gender="feminine" plural="wt"/></item>
<item id="רבייה:noun" undotted="רבייה"><noun gender="feminine" plural="wt"/></item>
<item id="רביכה:noun" undotted="רביכה"><noun gender="feminine" plural="wt"/></item>
<item id="רבים:noun" undotted="רבים"><noun gender="masculine" number="plural"/></item>
<item id="רביע:noun" undotted="רביע"><noun gender="masculine" plural="im"/></item>
<item id="רביעייה:noun" undotted="רביעייה"><noun gender="feminine" plural="wt"/></item>
<item id="רביעית:noun" undotted="רביעית"><noun gender="feminine" plural="wt"/></item>
<item id="רביצה:noun" undotted="רביצה"><noun gender="feminine" plural="wt"/></item>
<item id="רבנות:noun" undotted="רבנות"><noun gender="feminine" plural="wt"/></item>
<item id="רבע:noun" undotted="רבע"><noun gender="masculine" plural="im"/></item>
<item id="רבעון:noun" undotted="רבעון"><noun gender="masculine" plural="im"/></item>
<item id="רברבן:noun" undotted="רברבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רברס:noun" undotted="רברס"><noun gender="masculine" plural="im"/></item>
<item id="רגב:noun" undotted="רגב"><noun gender="masculine" plural="im"/></item>
<item id="רגולטור:noun" undotted="רגולטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רגולציה:noun" undotted="רגולציה"><noun gender="feminine" plural="wt"/></item>
<item id="רגזן:noun" undotted="רגזן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רגימנט:noun" undotted="רגימנט"><noun gender="masculine" plural="im"/></item>
<item id="רגיעה:noun" undotted="רגיעה"><noun gender="feminine" plural="none"/></item>
<item id="רגישות:noun" undotted="רגישות"><noun gender="feminine" plural="wt"/></item>
<item id="רגל:noun" undotted="רגל"><noun gender="feminine" plural="iim im"/></item>
<item id="רגע:noun" undotted="רגע"><noun gender="masculine" plural="im"/></item>
<item id="רגרסיה:noun" undotted="רגרסיה"><noun gender="feminine" plural="wt"/></item>
<item id="רגש:noun" undotted="רגש"><noun gender="masculine" plural="im wt"/></item>
<item id="רגשיות:noun" undotted="רגשיות"><noun gender="feminine" plural="none"/></item>
<item id="רגשנות:noun" undotted="רגשנות"><noun gender="feminine" plural="none"/></item>
<item id="רדאר:noun" undotted="רדאר"><noun gender="masculine" plural="im"/></item>
<item id="רדון:noun" undotted="רדון"><noun gender="masculine" plural="im"/></item>
<item id="רדוקציה:noun" undotted="רדוקציה"><noun gender="feminine" plural="wt"/></item>
<item id="רדוקציוניזם:noun" undotted="רדוקציוניזם"><noun gender="masculine" plural="none"/></item>
<item id="רדיאטור:noun" undotted="רדיאטור"><noun gender="masculine" plural="im"/></item>
<item id="רדיד:noun" undotted="רדיד"><noun gender="masculine" plural="im"/></item>
<item id="רדידות:noun" undotted="רדידות"><noun gender="feminine" plural="none"/></item>
<item id="רדיו:noun" undotted="רדיו"><noun gender="masculine" plural="none"/></item>
<item id="רדיואקטיביות:noun" undotted="רדיואקטיביות"><noun gender="feminine" plural="none"/></item>
<item id="רדיוגרפיה:noun" undotted="רדיוגרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="רדיולוג:noun" undotted="רדיולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רדיולוגיה:noun" undotted="רדיולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="רדיום:noun" undotted="רדיום"><noun gender="masculine" plural="none"/></item>
<item id="רדיונוקליד:noun" undotted="רדיונוקליד"><noun gender="masculine" plural="im"/></item>
<item id="רדיוס:noun" undotted="רדיוס"><noun gender="masculine" plural="im"/></item>
<item id="רדיותרפיה:noun" undotted="רדיותרפיה"><noun gender="feminine" plural="none"/></item>
<item id="רדייה:noun" undotted="רדייה"><noun gender="feminine" plural="wt"/></item>
<item id="רדיפה:noun" undotted="רדיפה"><noun gender="feminine" plural="wt"/></item>
<item id="רדיקל:noun" undotted="רדיקל"><noun gender="masculine" plural="im"/></item>
<item id="רדיקליזציה:noun" undotted="רדיקליזציה"><noun gender="feminine" plural="none"/></item>
<item id="רדת:noun" undotted="רדת"><noun gender="feminine" plural="none"/></item>
<item id="רהב:noun" undotted="רהב"><noun gender="masculine" plural="im"/></item>
<item id="רהביליטציה:noun" undotted="רהביליטציה"><noun gender="feminine" plural="wt"/></item>
<item id="רהיט:noun" undotted="רהיט"><noun gender="masculine" plural="im"/></item>
<item id="רהיטות:noun" undotted="רהיטות"><noun gender="feminine" plural="none"/></item>
<item id="רואה:noun" undotted="רואה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="רוב:noun" undotted="רוב"><noun gender="masculine" plural="im"/></item>
<item id="רובאות:noun" undotted="רובאות"><noun gender="feminine" plural="none"/></item>
<item id="רובאי:noun" undotted="רובאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רובד:noun" undotted="רובד"><noun gender="masculine" plural="רבדים"/></item>
<item id="רובה:noun" undotted="רובה"><noun gender="masculine" plural="im"/></item>
<item id="רובוט:noun" undotted="רובוט"><noun gender="masculine" plural="im"/></item>
<item id="רובוטיקה:noun" undotted="רובוטיקה"><noun gender="feminine" plural="none"/></item>
<item id="רובל:noun" undotted="רובל"><noun gender="masculine" plural="im"/></item>
<item id="רובע:noun" undotted="רובע"><noun gender="masculine" plural="רבעים im"/></item>
<item id="רוגבי:noun" undotted="רוגבי"><noun gender="masculine" plural="none"/></item>
<item id="רוגז:noun" undotted="רוגז"><noun gender="masculine" plural="im"/></item>
<item id="רוגטקה:noun" undotted="רוגטקה"><noun gender="feminine" plural="wt"/></item>
<item id="רוגלה:noun" undotted="רוגלה"><noun gender="feminine" plural="wt"/></item>
<item id="רוגע:noun" undotted="רוגע"><noun gender="masculine" plural="im"/></item>
<item id="רודודנדרון:noun" undotted="רודודנדרון"><noun gender="masculine" plural="im"/></item>
<item id="רודיאו:noun" undotted="רודיאו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="רודיום:noun" undotted="רודיום"><noun gender="masculine" plural="none"/></item>
<item id="רודן:noun" undotted="רודן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רודנות:noun" undotted="רודנות"><noun gender="feminine" plural="none"/></item>
<item id="רודף:noun" undotted="רודף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רווח:noun" undotted="רווח"><noun gender="masculine" plural="im"/></item>
<item id="רווחה:noun" undotted="רווחה"><noun gender="feminine" plural="wt"/></item>
<item id="רווחיות:noun" undotted="רווחיות"><noun gender="feminine" plural="none"/></item>
<item id="רוויה:noun" undotted="רוויה"><noun gender="feminine" plural="wt"/></item>
<item id="רוויזיה:noun" undotted="רוויזיה"><noun gender="feminine" plural="wt"/></item>
<item id="רוויזיוניסט:noun" undotted="רוויזיוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רווק:noun" undotted="רווק"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="רוזמרין:noun" undotted="רוזמרין"><noun gender="masculine" plural="none"/></item>
<item id="רוזן:noun" undotted="רוזן"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רוח:noun" undotted="רוח"><noun gender="masculine and feminine" plural="wt"/></item>
<item id="רוחב:noun" undotted="רוחב"><noun gender="masculine" plural="none"/></item>
<item id="רוחניות:noun" undotted="רוחניות"><noun gender="feminine" plural="none"/></item>
<item id="רוטב:noun" undotted="רוטב"><noun gender="masculine" plural="רטבים"/></item>
<item id="רוטוויילר:noun" undotted="רוטוויילר"><noun gender="masculine" plural="im"/></item>
<item id="רוטונדה:noun" undotted="רוטונדה"><noun gender="feminine" plural="wt"/></item>
<item id="רוטור:noun" undotted="רוטור"><noun gender="masculine" plural="im"/></item>
<item id="רוטינה:noun" undotted="רוטינה"><noun gender="feminine" plural="wt"/></item>
<item id="רוטציה:noun" undotted="רוטציה"><noun gender="feminine" plural="wt"/></item>
<item id="רוכב:noun" undotted="רוכב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רוכל:noun" undotted="רוכל"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רוכסן:noun" undotted="רוכסן"><noun gender="masculine" plural="im"/></item>
<item id="רוכש:noun" undotted="רוכש"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רולדה:noun" undotted="רולדה"><noun gender="feminine" plural="wt"/></item>
<item id="רולטה:noun" undotted="רולטה"><noun gender="feminine" plural="none"/></item>
<item id="רום:noun" undotted="רום"><noun gender="masculine" plural="im"/></item>
<item id="רומאי:noun" undotted="רומאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רומבה:noun" undotted="רומבה"><noun gender="feminine" plural="wt"/></item>
<item id="רומח:noun" undotted="רומח"><noun gender="masculine" plural="רמחים"/></item>
<item id="רוממות:noun" undotted="רוממות"><noun gender="feminine" plural="none"/></item>
<item id="רומן:noun" undotted="רומן" spellings="רומאן"><noun gender="masculine" plural="im"/></item>
<item id="רומנטיקה:noun" undotted="רומנטיקה"><noun gender="feminine" plural="none"/></item>
<item id="רומנטיקן:noun" undotted="רומנטיקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רומני:noun" undotted="רומני"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="רומנית:noun" undotted="רומנית"><noun gender="feminine" plural="none"/></item>
<item id="רומנסה:noun" undotted="רומנסה"><noun gender="feminine" plural="wt"/></item>
<item id="רוסטביף:noun" undotted="רוסטביף"><noun gender="masculine" plural="im"/></item>
<item id="רוסי:noun" undotted="רוסי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="רוסית:noun" undotted="רוסית"><noun gender="feminine" plural="none"/></item>
<item id="רוע:noun" undotted="רוע"><noun gender="masculine" plural="none"/></item>
<item id="רועה:noun" undotted="רועה"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="רועץ:noun" undotted="רועץ"><noun gender="masculine" plural="none"/></item>
<item id="רופא:noun" undotted="רופא"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="רוצח:noun" undotted="רוצח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רוק:noun" undotted="רוק"><noun gender="masculine" plural="im"/></item>
<item id="רוקוקו:noun" undotted="רוקוקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="רוקח:noun" undotted="רוקח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רוקחות:noun" undotted="רוקחות"><noun gender="feminine" plural="none"/></item>
<item id="רוקנרול:noun" undotted="רוקנרול" spellings="רוקנ'רול"><noun gender="masculine" plural="none"/></item>
<item id="רוקפור:noun" undotted="רוקפור"><noun gender="masculine" plural="im"/></item>
<item id="רוקר:noun" undotted="רוקר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רושם:noun" undotted="רושם"><noun gender="masculine" plural="רשמים" pluralConstruct="רשמי רושמי"/></item>
<item id="רותם:noun" undotted="רותם"><noun gender="masculine" plural="im"/></item>
<item id="רזולוציה:noun" undotted="רזולוציה"><noun gender="feminine" plural="wt"/></item>
<item id="רזומה:noun" undotted="רזומה"><noun gender="masculine" plural="im"/></item>
<item id="רזון:noun" undotted="רזון"><noun gender="masculine" plural="none"/></item>
<item id="רזרבה:noun" undotted="רזרבה"><noun gender="feminine" plural="wt"/></item>
<item id="רחבה:noun" undotted="רחבה"><noun gender="feminine" plural="wt"/></item>
<item id="רחוב:noun" undotted="רחוב"><noun gender="masculine" plural="wt"/></item>
<item id="רחיפה:noun" undotted="רחיפה"><noun gender="feminine" plural="wt"/></item>
<item id="רחיצה:noun" undotted="רחיצה"><noun gender="feminine" plural="wt"/></item>
<item id="רחם:noun" undotted="רחם"><noun gender="masculine" plural="im"/></item>
<item id="רחמים:noun" undotted="רחמים"><noun gender="masculine" number="plural"/></item>
<item id="רחמנות:noun" undotted="רחמנות"><noun gender="feminine" plural="none"/></item>
<item id="רחפן:noun" undotted="רחפן"><noun gender="masculine" plural="im"/></item>
<item id="רחפת:noun" undotted="רחפת"><noun gender="feminine" plural="wt"/></item>
<item id="רחצה:noun" undotted="רחצה"><noun gender="feminine" plural="wt"/></item>
<item id="רחש:noun" undotted="רחש"><noun gender="masculine" plural="im"/></item>
<item id="רחת:noun" undotted="רחת"><noun gender="feminine" plural="wt"/></item>
<item id="רטוריקה:noun" undotted="רטוריקה"><noun gender="feminine" plural="none"/></item>
<item id="רטט:noun" undotted="רטט"><noun gender="masculine" plural="im"/></item>
<item id="רטיבות:noun" undotted="רטיבות"><noun gender="feminine" plural="none"/></item>
<item id="רטייה:noun" undotted="רטייה"><noun gender="feminine" plural="wt"/></item>
<item id="רטינה:noun" undotted="רטינה"><noun gender="feminine" plural="wt"/></item>
<item id="רטינופתיה:noun" undotted="רטינופתיה"><noun gender="feminine" plural="none"/></item>
<item id="רטרו:noun" undotted="רטרו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="רטרוספקטיבה:noun" undotted="רטרוספקטיבה"><noun gender="feminine" plural="wt"/></item>
<item id="ריאה:noun" undotted="ריאה"><noun gender="feminine" plural="wt"/></item>
<item id="ריאיון:noun" undotted="ריאיון" spellings="ראיון"><noun gender="masculine" plural="wt"/></item>
<item id="ריאליזם:noun" undotted="ריאליזם"><noun gender="masculine" plural="none"/></item>
<item id="ריאליטי:noun" undotted="ריאליטי"><noun gender="masculine" plural="none"/></item>
<item id="ריאליסט:noun" undotted="ריאליסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ריאקטור:noun" undotted="ריאקטור"><noun gender="masculine" plural="im"/></item>
<item id="ריאקציה:noun" undotted="ריאקציה"><noun gender="feminine" plural="wt"/></item>
<item id="ריב:noun" undotted="ריב"><noun gender="masculine" plural="im"/></item>
<item id="ריבאונד:noun" undotted="ריבאונד"><noun gender="masculine" plural="im"/></item>
<item id="ריבה:noun" undotted="ריבה"><noun gender="feminine" plural="wt"/></item>
<item id="ריבוד:noun" undotted="ריבוד"><noun gender="masculine" plural="im"/></item>
<item id="ריבוזום:noun" undotted="ריבוזום"><noun gender="masculine" plural="im"/></item>
<item id="ריבוי:noun" undotted="ריבוי"><noun gender="masculine" plural="im"/></item>
<item id="ריבון:noun" undotted="ריבון"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="ריבונות:noun" undotted="ריבונות"><noun gender="feminine" plural="wt"/></item>
<item id="ריבוע:noun" undotted="ריבוע"><noun gender="masculine" plural="im"/></item>
<item id="ריביירה:noun" undotted="ריביירה"><noun gender="feminine" plural="none"/></item>
<item id="ריבית:noun" undotted="ריבית" spellings="רבית"><noun gender="feminine" plural="wt"/></item>
<item id="ריגול:noun" undotted="ריגול"><noun gender="masculine" plural="none"/></item>
<item id="ריגוש:noun" undotted="ריגוש"><noun gender="masculine" plural="im"/></item>
<item id="ריהוט:noun" undotted="ריהוט"><noun gender="masculine" plural="im"/></item>
<item id="ריווח:noun" undotted="ריווח"><noun gender="masculine" plural="none"/></item>
<item id="ריזוטו:noun" undotted="ריזוטו"><noun gender="masculine" plural="im" possessive="false"/></item>
<item id="ריזלינג:noun" undotted="ריזלינג"><noun gender="masculine" plural="none"/></item>
<item id="ריח:noun" undotted="ריח"><noun gender="masculine" plural="wt"/></item>
<item id="ריחוף:noun" undotted="ריחוף"><noun gender="masculine" plural="none"/></item>
<item id="ריחוק:noun" undotted="ריחוק"><noun gender="masculine" plural="none"/></item>
<item id="ריחיים:noun" undotted="ריחיים"><noun gender="masculine" number="dual"/></item>
<item id="ריחן:noun" undotted="ריחן"><noun gender="masculine" plural="im"/></item>
<item id="ריטואל:noun" undotted="ריטואל"><noun gender="masculine" plural="im"/></item>
<item id="ריטוש:noun" undotted="ריטוש"><noun gender="masculine" plural="im"/></item>
<item id="רייטינג:noun" undotted="רייטינג"><noun gender="masculine" plural="none"/></item>
<item id="ריכוז:noun" undotted="ריכוז" spellings="רכוז"><noun gender="masculine" plural="im"/></item>
<item id="ריכוזיות:noun" undotted="ריכוזיות"><noun gender="feminine" plural="none"/></item>
<item id="ריכוך:noun" undotted="ריכוך"><noun gender="masculine" plural="none"/></item>
<item id="רילוקיישן:noun" undotted="רילוקיישן"><noun gender="masculine" plural="im"/></item>
<item id="רימה:noun" undotted="רימה"><noun gender="feminine" plural="wt"/></item>
<item id="רימון:noun" undotted="רימון"><noun gender="masculine" plural="im"/></item>
<item id="רינגטון:noun" undotted="רינגטון"><noun gender="masculine" plural="im"/></item>
<item id="רינה:noun" undotted="רינה"><noun gender="feminine" plural="wt"/></item>
<item id="ריס:noun" undotted="ריס"><noun gender="masculine" plural="im"/></item>
<item id="ריסון:noun" undotted="ריסון"><noun gender="masculine" plural="im"/></item>
<item id="ריסוס:noun" undotted="ריסוס"><noun gender="masculine" plural="im"/></item>
<item id="ריסוק:noun" undotted="ריסוק"><noun gender="masculine" plural="none"/></item>
<item id="ריף:noun" undotted="ריף"><noun gender="masculine" plural="im"/></item>
<item id="ריפוד:noun" undotted="ריפוד"><noun gender="masculine" plural="im"/></item>
<item id="ריפוי:noun" undotted="ריפוי"><noun gender="masculine" plural="im"/></item>
<item id="ריצה:noun" undotted="ריצה"><noun gender="feminine" plural="wt"/></item>
<item id="ריצוד:noun" undotted="ריצוד"><noun gender="masculine" plural="im"/></item>
<item id="ריצוי:noun" undotted="ריצוי"><noun gender="masculine" plural="none"/></item>
<item id="ריצוף:noun" undotted="ריצוף"><noun gender="masculine" plural="im"/></item>
<item id="ריק:noun" undotted="ריק"><noun gender="masculine" plural="im"/></item>
<item id="ריקבון:noun" undotted="ריקבון"><noun gender="masculine" plural="none"/></item>
<item id="ריקוד:noun" undotted="ריקוד"><noun gender="masculine" plural="im"/></item>
<item id="ריקוטה:noun" undotted="ריקוטה"><noun gender="feminine" plural="wt"/></item>
<item id="ריקוע:noun" undotted="ריקוע"><noun gender="masculine" plural="im"/></item>
<item id="ריקושט:noun" undotted="ריקושט"><noun gender="masculine" plural="im"/></item>
<item id="ריקות:noun" undotted="ריקות"><noun gender="feminine" plural="none"/></item>
<item id="ריקנות:noun" undotted="ריקנות"><noun gender="feminine" plural="none"/></item>
<item id="ריקשה:noun" undotted="ריקשה"><noun gender="feminine" plural="wt"/></item>
<item id="ריר:noun" undotted="ריר"><noun gender="masculine" plural="im"/></item>
<item id="רירית:noun" undotted="רירית"><noun gender="feminine" plural="wt"/></item>
<item id="ריש:noun" undotted="ריש"><noun gender="masculine" plural="im"/></item>
<item id="רישא:noun" undotted="רישא"><noun gender="feminine" plural="none"/></item>
<item id="רישוי:noun" undotted="רישוי"><noun gender="masculine" plural="none"/></item>
<item id="רישום:noun" undotted="רישום"><noun gender="masculine" plural="im"/></item>
<item id="רישות:noun" undotted="רישות"><noun gender="masculine" plural="none"/></item>
<item id="רישיון:noun" undotted="רישיון" spellings="רשיון"><noun gender="masculine" plural="wt"/></item>
<item id="ריתוך:noun" undotted="ריתוך"><noun gender="masculine" plural="im"/></item>
<item id="ריתוק:noun" undotted="ריתוק"><noun gender="masculine" plural="im"/></item>
<item id="ריתמיקה:noun" undotted="ריתמיקה"><noun gender="feminine" plural="none"/></item>
<item id="רכב:noun" undotted="רכב"><noun gender="masculine" plural="im"/></item>
<item id="רכבל:noun" undotted="רכבל"><noun gender="masculine" plural="im"/></item>
<item id="רכבת:noun" undotted="רכבת"><noun gender="feminine" plural="wt"/></item>
<item id="רכוש:noun" undotted="רכוש"><noun gender="masculine" plural="none"/></item>
<item id="רכושנות:noun" undotted="רכושנות"><noun gender="feminine" plural="none"/></item>
<item id="רכות:noun" undotted="רכות"><noun gender="feminine" plural="none"/></item>
<item id="רכז:noun" undotted="רכז"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רכיב:noun" undotted="רכיב"><noun gender="masculine" plural="im"/></item>
<item id="רכיבה:noun" undotted="רכיבה"><noun gender="feminine" plural="wt"/></item>
<item id="רכיכה:noun" undotted="רכיכה"><noun gender="feminine" plural="wt"/></item>
<item id="רכיל:noun" undotted="רכיל"><noun gender="masculine" plural="none"/></item>
<item id="רכילות:noun" undotted="רכילות"><noun gender="feminine" plural="wt"/></item>
<item id="רכינה:noun" undotted="רכינה"><noun gender="feminine" plural="wt"/></item>
<item id="רכינוע:noun" undotted="רכינוע"><noun gender="masculine" plural="im"/></item>
<item id="רכיסה:noun" undotted="רכיסה"><noun gender="feminine" plural="wt"/></item>
<item id="רכישה:noun" undotted="רכישה"><noun gender="feminine" plural="wt"/></item>
<item id="רככת:noun" undotted="רככת"><noun gender="feminine" plural="wt"/></item>
<item id="רכלן:noun" undotted="רכלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רכס:noun" undotted="רכס"><noun gender="masculine" plural="im"/></item>
<item id="רכש:noun" undotted="רכש"><noun gender="masculine" plural="none"/></item>
<item id="רלוונטיות:noun" undotted="רלוונטיות"><noun gender="feminine" plural="none"/></item>
<item id="רמאות:noun" undotted="רמאות"><noun gender="feminine" plural="wt"/></item>
<item id="רמאי:noun" undotted="רמאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רמדאן:noun" undotted="רמדאן" spellings="רמדן"><noun gender="masculine" plural="none"/></item>
<item id="רמה:noun" undotted="רמה"><noun gender="feminine" plural="wt"/></item>
<item id="רמז:noun" undotted="רמז"><noun gender="masculine" plural="im"/></item>
<item id="רמזור:noun" undotted="רמזור"><noun gender="masculine" plural="im"/></item>
<item id="רמיזה:noun" undotted="רמיזה"><noun gender="feminine" plural="wt"/></item>
<item id="רמייה:noun" undotted="רמייה"><noun gender="feminine" plural="wt"/></item>
<item id="רמיסה:noun" undotted="רמיסה"><noun gender="feminine" plural="wt"/></item>
<item id="רמיסיה:noun" undotted="רמיסיה"><noun gender="feminine" plural="wt"/></item>
<item id="רמיקס:noun" undotted="רמיקס"><noun gender="masculine" plural="im"/></item>
<item id="רמפה:noun" undotted="רמפה"><noun gender="feminine" plural="wt"/></item>
<item id="רמץ:noun" undotted="רמץ"><noun gender="masculine" plural="im"/></item>
<item id="רמקול:noun" undotted="רמקול"><noun gender="masculine" plural="im"/></item>
<item id="רמש:noun" undotted="רמש"><noun gender="masculine" plural="im"/></item>
<item id="רנטגן:noun" undotted="רנטגן"><noun gender="masculine" plural="none"/></item>
<item id="רנטגנאי:noun" undotted="רנטגנאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רנטה:noun" undotted="רנטה"><noun gender="feminine" plural="wt"/></item>
<item id="רנסנס:noun" undotted="רנסנס" spellings="רנסאנס"><noun gender="masculine" plural="none"/></item>
<item id="רסטורציה:noun" undotted="רסטורציה"><noun gender="feminine" plural="wt"/></item>
<item id="רסיבר:noun" undotted="רסיבר"><noun gender="masculine" plural="im"/></item>
<item id="רסיטל:noun" undotted="רסיטל"><noun gender="masculine" plural="im"/></item>
<item id="רסיס:noun" undotted="רסיס"><noun gender="masculine" plural="im"/></item>
<item id="רסן:noun" undotted="רסן"><noun gender="masculine" plural="im"/></item>
<item id="רסס:noun" undotted="רסס"><noun gender="masculine" plural="none"/></item>
<item id="רסק:noun" undotted="רסק"><noun gender="masculine" plural="none"/></item>
<item id="רע:noun" undotted="רע"><noun gender="masculine" plural="im"><add undotted="רעהו" number="singular" suffix="3p/M/Sg"/></noun></item>
<item id="רעב:noun" undotted="רעב"><noun gender="masculine" plural="im"/></item>
<item id="רעד:noun" undotted="רעד"><noun gender="masculine" plural="im"/></item>
<item id="רעה:noun" undotted="רעה"><noun gender="feminine" plural="wt"/></item>
<item id="רעות:noun" undotted="רעות"><noun gender="feminine" plural="none"/></item>
<item id="רעידה:noun" undotted="רעידה"><noun gender="feminine" plural="wt"/></item>
<item id="רעיה:noun" undotted="רעיה" spellings="רעייה"><noun gender="feminine" plural="wt"/></item>
<item id="רעיון:noun" undotted="רעיון"><noun gender="masculine" plural="wt"/></item>
<item id="רעל:noun" undotted="רעל"><noun gender="masculine" plural="im"/></item>
<item id="רעלה:noun" undotted="רעלה"><noun gender="feminine" plural="wt"/></item>
<item id="רעלן:noun" undotted="רעלן"><noun gender="masculine" plural="im"/></item>
<item id="רעם:noun" undotted="רעם"><noun gender="masculine" plural="im"/></item>
<item id="רעמה:noun" undotted="רעמה"><noun gender="feminine" plural="wt"/></item>
<item id="רענון:noun" undotted="רענון"><noun gender="masculine" plural="im"/></item>
<item id="רעננות:noun" undotted="רעננות"><noun gender="feminine" plural="none"/></item>
<item id="רעף:noun" undotted="רעף"><noun gender="masculine" plural="im"/></item>
<item id="רעש:noun" undotted="רעש"><noun gender="masculine" plural="im"/></item>
<item id="רעשן:noun" undotted="רעשן"><noun gender="masculine" plural="im"/></item>
<item id="רף:noun" undotted="רף"><noun gender="masculine" plural="im"/></item>
<item id="רפאים:noun" undotted="רפאים"><noun gender="masculine" number="plural"/></item>
<item id="רפואה:noun" undotted="רפואה"><noun gender="feminine" plural="wt"/></item>
<item id="רפובליקה:noun" undotted="רפובליקה"><noun gender="feminine" plural="wt"/></item>
<item id="רפובליקני:noun" undotted="רפובליקני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רפובליקניזם:noun" undotted="רפובליקניזם"><noun gender="masculine" plural="none"/></item>
<item id="רפורמה:noun" undotted="רפורמה"><noun gender="feminine" plural="wt"/></item>
<item id="רפורמיסט:noun" undotted="רפורמיסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רפורמציה:noun" undotted="רפורמציה"><noun gender="feminine" plural="wt"/></item>
<item id="רפטינג:noun" undotted="רפטינג"><noun gender="masculine" plural="none"/></item>
<item id="רפידה:noun" undotted="רפידה"><noun gender="feminine" plural="wt"/></item>
<item id="רפיון:noun" undotted="רפיון"><noun gender="masculine" plural="none"/></item>
<item id="רפליקה:noun" undotted="רפליקה"><noun gender="feminine" plural="wt"/></item>
<item id="רפליקציה:noun" undotted="רפליקציה"><noun gender="feminine" plural="wt"/></item>
<item id="רפלקס:noun" undotted="רפלקס"><noun gender="masculine" plural="im"/></item>
<item id="רפלקסולוגיה:noun" undotted="רפלקסולוגיה"><noun gender="feminine" plural="none"/></item>
<item id="רפלקסיה:noun" undotted="רפלקסיה"><noun gender="feminine" plural="wt"/></item>
<item id="רפלקציה:noun" undotted="רפלקציה"><noun gender="feminine" plural="wt"/></item>
<item id="רפסודה:noun" undotted="רפסודה"><noun gender="feminine" plural="wt"/></item>
<item id="רפרודוקציה:noun" undotted="רפרודוקציה"><noun gender="feminine" plural="wt"/></item>
<item id="רפרוף:noun" undotted="רפרוף"><noun gender="masculine" plural="im"/></item>
<item id="רפרטואר:noun" undotted="רפרטואר"><noun gender="masculine" plural="im"/></item>
<item id="רפריזה:noun" undotted="רפריזה"><noun gender="feminine" plural="wt"/></item>
<item id="רפרנט:noun" undotted="רפרנט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רפרנס:noun" undotted="רפרנס"><noun gender="masculine" plural="im"/></item>
<item id="רפרפת:noun" undotted="רפרפת"><noun gender="feminine" plural="wt"/></item>
<item id="רפש:noun" undotted="רפש"><noun gender="masculine" plural="none"/></item>
<item id="רפת:noun" undotted="רפת"><noun gender="feminine" plural="רפתות"/></item>
<item id="רפתן:noun" undotted="רפתן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רפתנות:noun" undotted="רפתנות"><noun gender="feminine" plural="none"/></item>
<item id="רץ:noun" undotted="רץ"><noun gender="masculine" plural="im"/></item>
<item id="רצון:noun" undotted="רצון"><noun gender="masculine" plural="none"/></item>
<item id="רצועה:noun" undotted="רצועה"><noun gender="feminine" plural="wt"/></item>
<item id="רצח:noun" undotted="רצח"><noun gender="masculine" plural="none"/></item>
<item id="רצחנות:noun" undotted="רצחנות"><noun gender="feminine" plural="none"/></item>
<item id="רצידיביסט:noun" undotted="רצידיביסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רציונל:noun" undotted="רציונל"><noun gender="masculine" plural="im"/></item>
<item id="רציונליזם:noun" undotted="רציונליזם"><noun gender="masculine" plural="none"/></item>
<item id="רציונליזציה:noun" undotted="רציונליזציה"><noun gender="feminine" plural="wt"/></item>
<item id="רציחה:noun" undotted="רציחה"><noun gender="feminine" plural="wt"/></item>
<item id="רצייה:noun" undotted="רצייה"><noun gender="feminine" plural="wt"/></item>
<item id="רצינות:noun" undotted="רצינות"><noun gender="feminine" plural="none"/></item>
<item id="רציף:noun" undotted="רציף"><noun gender="masculine" plural="im"/></item>
<item id="רציפות:noun" undotted="רציפות"><noun gender="feminine" plural="wt"/></item>
<item id="רצף:noun" undotted="רצף"><noun gender="masculine" plural="im"/></item>
<item id="רצפה:noun" undotted="רצפה"><noun gender="feminine" plural="wt"/></item>
<item id="רצפט:noun" undotted="רצפט"><noun gender="masculine" plural="im"/></item>
<item id="רצפטור:noun" undotted="רצפטור"><noun gender="masculine" plural="im"/></item>
<item id="רקב:noun" undotted="רקב"><noun gender="masculine" plural="none"/></item>
<item id="רקבובית:noun" undotted="רקבובית"><noun gender="feminine" plural="wt"/></item>
<item id="רקדן:noun" undotted="רקדן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רקה:noun" undotted="רקה"><noun gender="feminine" plural="wt"/></item>
<item id="רקוויאם:noun" undotted="רקוויאם"><noun gender="masculine" plural="im"/></item>
<item id="רקון:noun" undotted="רקון"><noun gender="masculine" plural="im"/></item>
<item id="רקורד:noun" undotted="רקורד"><noun gender="masculine" plural="none"/></item>
<item id="רקורסיה:noun" undotted="רקורסיה"><noun gender="feminine" plural="wt"/></item>
<item id="רקטה:noun" undotted="רקטה"><noun gender="feminine" plural="wt"/></item>
<item id="רקטום:noun" undotted="רקטום"><noun gender="masculine" plural="im"/></item>
<item id="רקטור:noun" undotted="רקטור"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רקיחה:noun" undotted="רקיחה"><noun gender="feminine" plural="wt"/></item>
<item id="רקיע:noun" undotted="רקיע"><noun gender="masculine" plural="im"/></item>
<item id="רקיק:noun" undotted="רקיק"><noun gender="masculine" plural="im"/></item>
<item id="רקמה:noun" undotted="רקמה" spellings="ריקמה"><noun gender="feminine" plural="wt"/></item>
<item id="רקע:noun" undotted="רקע"><noun gender="masculine" plural="im"/></item>
<item id="רקפת:noun" undotted="רקפת"><noun gender="feminine" plural="wt"/></item>
<item id="רשומה:noun" undotted="רשומה"><noun gender="feminine" plural="wt"/></item>
<item id="רשות:noun" undotted="רשות"><noun gender="feminine" plural="wt"/></item>
<item id="רשימה:noun" undotted="רשימה"><noun gender="feminine" plural="wt"/></item>
<item id="רשימון:noun" undotted="רשימון"><noun gender="masculine" plural="im"/></item>
<item id="רשלנות:noun" undotted="רשלנות"><noun gender="feminine" plural="none"/></item>
<item id="רשם:noun" undotted="רשם"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="רשמיות:noun" undotted="רשמיות"><noun gender="feminine" plural="none"/></item>
<item id="רשמקול:noun" undotted="רשמקול"><noun gender="masculine" plural="im"/></item>
<item id="רשע:noun" undotted="רשע"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="רשעות:noun" undotted="רשעות"><noun gender="feminine" plural="none"/></item>
<item id="רשף:noun" undotted="רשף"><noun gender="masculine" plural="im"/></item>
<item id="רשרוש:noun" undotted="רשרוש"><noun gender="masculine" plural="im"/></item>
<item id="רשת:noun" undotted="רשת"><noun gender="feminine" plural="רשתות"/></item>
<item id="רשתית:noun" undotted="רשתית"><noun gender="feminine" plural="wt"/></item>
<item id="רתיחה:noun" undotted="רתיחה"><noun gender="feminine" plural="none"/></item>
<item id="רתימה:noun" undotted="רתימה"><noun gender="feminine" plural="wt"/></item>
<item id="רתיעה:noun" undotted="רתיעה"><noun gender="feminine" plural="wt"/></item>
<item id="רתך:noun" undotted="רתך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="רתמה:noun" undotted="רתמה"><noun gender="feminine" plural="wt"/></item>
<item id="רתע:noun" undotted="רתע"><noun gender="masculine" plural="none"/></item>
<item id="שאגה:noun" undotted="שאגה"><noun gender="feminine" plural="wt"/></item>
<item id="שאהיד:noun" undotted="שאהיד"><noun gender="masculine" plural="im"/></item>
<item id="שאון:noun" undotted="שאון"><noun gender="masculine" plural="im"/></item>
<item id="שאור:noun" undotted="שאור"><noun gender="masculine" plural="none"/></item>
<item id="שאיבה:noun" undotted="שאיבה"><noun gender="feminine" plural="wt"/></item>
<item id="שאילה:noun" undotted="שאילה"><noun gender="feminine" plural="wt"/></item>
<item id="שאילתה:noun" undotted="שאילתה" spellings="שאילתא"><noun gender="feminine" plural="wt"/></item>
<item id="שאיפה:noun" undotted="שאיפה"><noun gender="feminine" plural="wt"/></item>
<item id="שאיר:noun" undotted="שאיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שאלה:noun" undotted="שאלה"><noun gender="feminine" plural="wt"/></item>
<item id="שאלון:noun" undotted="שאלון"><noun gender="masculine" plural="im"/></item>
<item id="שאננות:noun" undotted="שאננות"><noun gender="feminine" plural="none"/></item>
<item id="שאפתן:noun" undotted="שאפתן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שאפתנות:noun" undotted="שאפתנות"><noun gender="feminine" plural="none"/></item>
<item id="שאר:noun" undotted="שאר"><noun gender="masculine" plural="none"/></item>
<item id="שארית:noun" undotted="שארית"><noun gender="feminine" plural="wt"/></item>
<item id="שאת:noun" undotted="שאת"><noun gender="feminine" plural="none"/></item>
<item id="שבב:noun" undotted="שבב"><noun gender="masculine" plural="im"/></item>
<item id="שבוי:noun" undotted="שבוי"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שבוע:noun" undotted="שבוע"><noun gender="masculine" plural="wt" dual="true"/></item>
<item id="שבועה:noun" undotted="שבועה"><noun gender="feminine" plural="wt"/></item>
<item id="שבועון:noun" undotted="שבועון"><noun gender="masculine" plural="im"/></item>
<item id="שבות:noun" undotted="שבות"><noun gender="feminine" plural="none"/></item>
<item id="שבח:noun" undotted="שבח"><noun gender="masculine" plural="im"/></item>
<item id="שבט:noun" undotted="שבט"><noun gender="masculine" plural="im"/></item>
<item id="שבטבט:noun" undotted="שבטבט"><noun gender="masculine" plural="im"/></item>
<item id="שבי:noun" undotted="שבי"><noun gender="masculine" plural="none"/></item>
<item id="שביט:noun" undotted="שביט"><noun gender="masculine" plural="im"/></item>
<item id="שבייה:noun" undotted="שבייה"><noun gender="feminine" plural="wt"/></item>
<item id="שביל:noun" undotted="שביל"><noun gender="masculine" plural="im"/></item>
<item id="שביס:noun" undotted="שביס"><noun gender="masculine" plural="im"/></item>
<item id="שביעה:noun" undotted="שביעה"><noun gender="feminine" plural="wt"/></item>
<item id="שביעייה:noun" undotted="שביעייה"><noun gender="feminine" plural="wt"/></item>
<item id="שביעית:noun" undotted="שביעית"><noun gender="feminine" plural="wt"/></item>
<item id="שבירה:noun" undotted="שבירה"><noun gender="feminine" plural="wt"/></item>
<item id="שביתה:noun" undotted="שביתה"><noun gender="feminine" plural="wt"/></item>
<item id="שבכה:noun" undotted="שבכה"><noun gender="feminine" plural="wt"/></item>
<item id="שבלול:noun" undotted="שבלול"><noun gender="masculine" plural="im"/></item>
<item id="שבלונה:noun" undotted="שבלונה"><noun gender="feminine" plural="wt"/></item>
<item id="שבץ:noun" undotted="שבץ"><noun gender="masculine" plural="im"/></item>
<item id="שבר:noun" undotted="שבר"><noun gender="masculine" plural="im"/></item>
<item id="שבריר:noun" undotted="שבריר"><noun gender="masculine" plural="im"/></item>
<item id="שבריריות:noun" undotted="שבריריות"><noun gender="feminine" plural="none"/></item>
<item id="שבשבת:noun" undotted="שבשבת"><noun gender="feminine" plural="wt"/></item>
<item id="שבת:noun" undotted="שבת"><noun gender="feminine" plural="שבתות"/></item>
<item id="שבת:noun:2" undotted="שבת"><noun gender="feminine" plural="none"/></item>
<item id="שבתון:noun" undotted="שבתון"><noun gender="masculine" plural="im"/></item>
<item id="שגגה:noun" undotted="שגגה"><noun gender="feminine" plural="wt"/></item>
<item id="שגיאה:noun" undotted="שגיאה"><noun gender="feminine" plural="wt"/></item>
<item id="שגרה:noun" undotted="שגרה" spellings="שיגרה"><noun gender="feminine" plural="wt"/></item>
<item id="שגריר:noun" undotted="שגריר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שגרירות:noun" undotted="שגרירות"><noun gender="feminine" plural="wt"/></item>
<item id="שגשוג:noun" undotted="שגשוג"><noun gender="masculine" plural="none"/></item>
<item id="שד:noun" undotted="שד"><noun gender="masculine" plural="im"/></item>
<item id="שד:noun:2" undotted="שד"><noun gender="masculine" plural="iim"/></item>
<item id="שדאות:noun" undotted="שדאות"><noun gender="feminine" plural="none"/></item>
<item id="שדה:noun" undotted="שדה"><noun gender="masculine" plural="wt"/></item>
<item id="שדולה:noun" undotted="שדולה"><noun gender="feminine" plural="wt"/></item>
<item id="שדון:noun" undotted="שדון"><noun gender="masculine" plural="im"/></item>
<item id="שדכן:noun" undotted="שדכן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שדכנות:noun" undotted="שדכנות"><noun gender="feminine" plural="none"/></item>
<item id="שדלן:noun" undotted="שדלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שדר:noun" undotted="שדר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שדר:noun:2" undotted="שדר"><noun gender="masculine" plural="im"/></item>
<item id="שדרה:noun" undotted="שדרה"><noun gender="feminine" plural="wt"/></item>
<item id="שדרוג:noun" undotted="שדרוג"><noun gender="masculine" plural="im"/></item>
<item id="שדרן:noun" undotted="שדרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שה:noun" undotted="שה"><noun gender="masculine" plural="שיות"/></item>
<item id="שהות:noun" undotted="שהות"><noun gender="feminine" plural="wt"/></item>
<item id="שהיד:noun" undotted="שהיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שהייה:noun" undotted="שהייה"><noun gender="feminine" plural="wt"/></item>
<item id="שואב:noun" undotted="שואב"><noun gender="masculine" plural="im"/></item>
<item id="שואה:noun" undotted="שואה"><noun gender="feminine" plural="wt"/></item>
<item id="שואף:noun" undotted="שואף"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שובבות:noun" undotted="שובבות"><noun gender="feminine" plural="none"/></item>
<item id="שוביניזם:noun" undotted="שוביניזם"><noun gender="masculine" plural="none"/></item>
<item id="שוביניסט:noun" undotted="שוביניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שובך:noun" undotted="שובך"><noun gender="masculine" plural="im"/></item>
<item id="שובל:noun" undotted="שובל"><noun gender="masculine" plural="im"/></item>
<item id="שובע:noun" undotted="שובע"><noun gender="masculine" plural="none"/></item>
<item id="שובר:noun" undotted="שובר"><noun gender="masculine" plural="im"/></item>
<item id="שובת:noun" undotted="שובת"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שוגון:noun" undotted="שוגון"><noun gender="masculine" plural="im"/></item>
<item id="שוד:noun" undotted="שוד"><noun gender="masculine" plural="im"/></item>
<item id="שודד:noun" undotted="שודד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שוהם:noun" undotted="שוהם"><noun gender="masculine" plural="none"/></item>
<item id="שווא:noun" undotted="שווא"><noun gender="masculine" plural="im"/></item>
<item id="שווארמה:noun" undotted="שווארמה"><noun gender="feminine" plural="none"/></item>
<item id="שוודי:noun" undotted="שוודי" spellings="שבדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שוודית:noun" undotted="שוודית"><noun gender="feminine" plural="none"/></item>
<item id="שווי:noun" undotted="שווי"><noun gender="masculine" plural="im"/></item>
<item id="שוויון:noun" undotted="שוויון" spellings="שיוויון"><noun gender="masculine" plural="none"/></item>
<item id="שוויוניות:noun" undotted="שוויוניות"><noun gender="feminine" plural="none"/></item>
<item id="שווייצרי:noun" undotted="שווייצרי" spellings="שוויצרי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שוונג:noun" undotted="שוונג"><noun gender="masculine" plural="im"/></item>
<item id="שוחד:noun" undotted="שוחד"><noun gender="masculine" plural="none"/></item>
<item id="שוחה:noun" undotted="שוחה"><noun gender="feminine" plural="wt"/></item>
<item id="שוחט:noun" undotted="שוחט"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שוחר:noun" undotted="שוחר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שוט:noun" undotted="שוט"><noun gender="masculine" plural="im"/></item>
<item id="שוטה:noun" undotted="שוטה"><noun gender="feminine" plural="wt"/></item>
<item id="שוטטות:noun" undotted="שוטטות"><noun gender="feminine" plural="none"/></item>
<item id="שוטר:noun" undotted="שוטר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שוכר:noun" undotted="שוכר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שול:noun" undotted="שול"><noun gender="masculine" plural="im"/></item>
<item id="שולח:noun" undotted="שולח"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שולחן:noun" undotted="שולחן" spellings="שלחן"><noun gender="masculine" plural="wt"/></item>
<item id="שוליה:noun" undotted="שוליה"><noun gender="masculine" plural="wt"/></item>
<item id="שוליות:noun" undotted="שוליות"><noun gender="feminine" plural="none"/></item>
<item id="שוליים:noun" undotted="שוליים"><noun gender="masculine" number="dual"/></item>
<item id="שום:noun" undotted="שום"><noun gender="masculine" plural="im"/></item>
<item id="שומה:noun" undotted="שומה"><noun gender="feminine" plural="wt"/></item>
<item id="שומן:noun" undotted="שומן"><noun gender="masculine" plural="im"/></item>
<item id="שומר:noun" undotted="שומר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שומרוני:noun" undotted="שומרוני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שומשום:noun" undotted="שומשום" spellings="שמשום"><noun gender="masculine" plural="none"/></item>
<item id="שונא:noun" undotted="שונא"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שונות:noun" undotted="שונות"><noun gender="feminine" plural="wt"/></item>
<item id="שוני:noun" undotted="שוני"><noun gender="masculine" plural="none"/></item>
<item id="שונית:noun" undotted="שונית"><noun gender="feminine" plural="wt"/></item>
<item id="שועל:noun" undotted="שועל"><noun gender="masculine" plural="im"/></item>
<item id="שוער:noun" undotted="שוער"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שופט:noun" undotted="שופט"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שופין:noun" undotted="שופין"><noun gender="masculine" plural="none"/></item>
<item id="שופינג:noun" undotted="שופינג"><noun gender="masculine" plural="none"/></item>
<item id="שופכה:noun" undotted="שופכה"><noun gender="feminine" plural="wt"/></item>
<item id="שופכים:noun" undotted="שופכים"><noun gender="masculine" number="plural"/></item>
<item id="שופכין:noun" undotted="שופכין"><noun gender="masculine" number="plural"/></item>
<item id="שופכן:noun" undotted="שופכן"><noun gender="masculine" plural="im"/></item>
<item id="שופר:noun" undotted="שופר"><noun gender="masculine" plural="wt"/></item>
<item id="שוק:noun" undotted="שוק"><noun gender="masculine" plural="שווקים"/></item>
<item id="שוק:noun:2" undotted="שוק"><noun gender="feminine" plural="iim"/></item>
<item id="שוקו:noun" undotted="שוקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="שוקולד:noun" undotted="שוקולד"><noun gender="masculine" plural="im"/></item>
<item id="שוקולטייר:noun" undotted="שוקולטייר"><noun gender="masculine" plural="im"/></item>
<item id="שוקת:noun" undotted="שוקת"><noun gender="feminine" plural="wt"/></item>
<item id="שור:noun" undotted="שור"><noun gender="masculine" plural="שוורים"/></item>
<item id="שורד:noun" undotted="שורד"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שורה:noun" undotted="שורה"><noun gender="feminine" plural="wt"/></item>
<item id="שורוק:noun" undotted="שורוק"><noun gender="masculine" plural="im"/></item>
<item id="שוריקן:noun" undotted="שוריקן"><noun gender="masculine" plural="im"/></item>
<item id="שורש:noun" undotted="שורש" spellings="שרש"><noun gender="masculine" plural="im"/></item>
<item id="שורשיות:noun" undotted="שורשיות"><noun gender="feminine" plural="none"/></item>
<item id="שושבין:noun" undotted="שושבין"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שושלת:noun" undotted="שושלת"><noun gender="feminine" plural="wt"/></item>
<item id="שושן:noun" undotted="שושן"><noun gender="masculine" plural="im"/></item>
<item id="שושנה:noun" undotted="שושנה"><noun gender="feminine" plural="im"/></item>
<item id="שותף:noun" undotted="שותף"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שותפות:noun" undotted="שותפות"><noun gender="feminine" plural="wt"/></item>
<item id="שזיף:noun" undotted="שזיף"><noun gender="masculine" plural="im"/></item>
<item id="שזירה:noun" undotted="שזירה"><noun gender="feminine" plural="wt"/></item>
<item id="שחור:noun" undotted="שחור"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שחזור:noun" undotted="שחזור" spellings="שיחזור"><noun gender="masculine" plural="im"/></item>
<item id="שחי:noun" undotted="שחי"><noun gender="masculine" plural="none"/></item>
<item id="שחיטה:noun" undotted="שחיטה"><noun gender="feminine" plural="wt"/></item>
<item id="שחייה:noun" undotted="שחייה"><noun gender="feminine" plural="wt"/></item>
<item id="שחיין:noun" undotted="שחיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שחין:noun" undotted="שחין"><noun gender="masculine" plural="none"/></item>
<item id="שחיקה:noun" undotted="שחיקה"><noun gender="feminine" plural="wt"/></item>
<item id="שחיתות:noun" undotted="שחיתות"><noun gender="feminine" plural="wt"/></item>
<item id="שחלה:noun" undotted="שחלה"><noun gender="feminine" plural="wt"/></item>
<item id="שחלוף:noun" undotted="שחלוף"><noun gender="masculine" plural="im"/></item>
<item id="שחמט:noun" undotted="שחמט"><noun gender="masculine" plural="none"/></item>
<item id="שחמטאי:noun" undotted="שחמטאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שחף:noun" undotted="שחף"><noun gender="masculine" plural="im"/></item>
<item id="שחפת:noun" undotted="שחפת"><noun gender="feminine" plural="none"/></item>
<item id="שחצן:noun" undotted="שחצן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שחצנות:noun" undotted="שחצנות"><noun gender="feminine" plural="none"/></item>
<item id="שחקים:noun" undotted="שחקים"><noun gender="masculine" number="plural"/></item>
<item id="שחקן:noun" undotted="שחקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שחר:noun" undotted="שחר"><noun gender="masculine" plural="im"/></item>
<item id="שחרור:noun" undotted="שחרור" spellings="שיחרור"><noun gender="masculine" plural="im"/></item>
<item id="שחרות:noun" undotted="שחרות"><noun gender="feminine" plural="none"/></item>
<item id="שחרית:noun" undotted="שחרית"><noun gender="feminine" plural="none"/></item>
<item id="שחת:noun" undotted="שחת"><noun gender="feminine" plural="wt"/></item>
<item id="שטות:noun" undotted="שטות"><noun gender="feminine" plural="wt"/></item>
<item id="שטח:noun" undotted="שטח"><noun gender="masculine" plural="im"/></item>
<item id="שטיבל:noun" undotted="שטיבל"><noun gender="masculine" plural="im"/></item>
<item id="שטיח:noun" undotted="שטיח"><noun gender="masculine" plural="im"/></item>
<item id="שטיחון:noun" undotted="שטיחון"><noun gender="masculine" plural="im"/></item>
<item id="שטינקר:noun" undotted="שטינקר"><noun gender="masculine" plural="im"/></item>
<item id="שטיפה:noun" undotted="שטיפה"><noun gender="feminine" plural="wt"/></item>
<item id="שטיק:noun" undotted="שטיק"><noun gender="masculine" plural="im"/></item>
<item id="שטן:noun" undotted="שטן"><noun gender="masculine" plural="im"/></item>
<item id="שטנה:noun" undotted="שטנה"><noun gender="feminine" plural="wt"/></item>
<item id="שטעטל:noun" undotted="שטעטל"><noun gender="masculine" plural="im"/></item>
<item id="שטף:noun" undotted="שטף"><noun gender="masculine" plural="im"/></item>
<item id="שטר:noun" undotted="שטר"><noun gender="masculine" plural="im wt"/></item>
<item id="שטרודל:noun" undotted="שטרודל"><noun gender="masculine" plural="im"/></item>
<item id="שטריימל:noun" undotted="שטריימל"><noun gender="masculine" plural="im"/></item>
<item id="שי:noun" undotted="שי"><noun gender="masculine" plural="none"/></item>
<item id="שיא:noun" undotted="שיא"><noun gender="masculine" plural="im"/></item>
<item id="שיבה:noun" undotted="שיבה"><noun gender="feminine" plural="wt"/></item>
<item id="שיבוט:noun" undotted="שיבוט"><noun gender="masculine" plural="im"/></item>
<item id="שיבולת:noun" undotted="שיבולת"><noun gender="feminine" plural="im"/></item>
<item id="שיבוץ:noun" undotted="שיבוץ"><noun gender="masculine" plural="im"/></item>
<item id="שיבוש:noun" undotted="שיבוש"><noun gender="masculine" plural="im"/></item>
<item id="שיברון:noun" undotted="שיברון"><noun gender="masculine" plural="none"/></item>
<item id="שיג:noun" undotted="שיג"><noun gender="masculine" plural="none"/></item>
<item id="שיגור:noun" undotted="שיגור"><noun gender="masculine" plural="im"/></item>
<item id="שיגעון:noun" undotted="שיגעון" spellings="שגעון"><noun gender="masculine" plural="wt"/></item>
<item id="שידה:noun" undotted="שידה"><noun gender="feminine" plural="wt"/></item>
<item id="שידוד:noun" undotted="שידוד"><noun gender="masculine" plural="im"/></item>
<item id="שידוך:noun" undotted="שידוך"><noun gender="masculine" plural="im"/></item>
<item id="שידול:noun" undotted="שידול"><noun gender="masculine" plural="im"/></item>
<item id="שידור:noun" undotted="שידור"><noun gender="masculine" plural="im"/></item>
<item id="שידפון:noun" undotted="שידפון"><noun gender="masculine" plural="im"/></item>
<item id="שיהוי:noun" undotted="שיהוי"><noun gender="masculine" plural="im"/></item>
<item id="שיהוק:noun" undotted="שיהוק"><noun gender="masculine" plural="im"/></item>
<item id="שיווי:noun" undotted="שיווי"><noun gender="masculine" plural="none"/></item>
<item id="שיווק:noun" undotted="שיווק"><noun gender="masculine" plural="im"/></item>
<item id="שיוט:noun" undotted="שיוט"><noun gender="masculine" plural="im"/></item>
<item id="שיוך:noun" undotted="שיוך"><noun gender="masculine" plural="im"/></item>
<item id="שיוף:noun" undotted="שיוף"><noun gender="masculine" plural="im"/></item>
<item id="שיור:noun" undotted="שיור"><noun gender="masculine" plural="im"/></item>
<item id="שיזוף:noun" undotted="שיזוף"><noun gender="masculine" plural="none"/></item>
<item id="שיח:noun" undotted="שיח"><noun gender="masculine" plural="im"/></item>
<item id="שיחדש:noun" undotted="שיחדש"><noun gender="masculine" plural="im"/></item>
<item id="שיחה:noun" undotted="שיחה"><noun gender="feminine" plural="wt"/></item>
<item id="שיט:noun" undotted="שיט"><noun gender="masculine" plural="im"/></item>
<item id="שיטה:noun" undotted="שיטה"><noun gender="feminine" plural="wt"/></item>
<item id="שיטוט:noun" undotted="שיטוט"><noun gender="masculine" plural="im"/></item>
<item id="שיטור:noun" undotted="שיטור"><noun gender="masculine" plural="none"/></item>
<item id="שיטיון:noun" undotted="שיטיון"><noun gender="masculine" plural="im"/></item>
<item id="שיטפון:noun" undotted="שיטפון" spellings="שטפון"><noun gender="masculine" plural="wt"/></item>
<item id="שיטתיות:noun" undotted="שיטתיות"><noun gender="feminine" plural="none"/></item>
<item id="שייח':noun" undotted="שייח'"><noun gender="masculine" plural="im"/></item>
<item id="שייט:noun" undotted="שייט"><noun gender="masculine" plural="im"/></item>
<item id="שייטת:noun" undotted="שייטת"><noun gender="feminine" plural="wt"/></item>
<item id="שייכות:noun" undotted="שייכות"><noun gender="feminine" plural="none"/></item>
<item id="שייק:noun" undotted="שייק"><noun gender="masculine" plural="im"/></item>
<item id="שייר:noun" undotted="שייר"><noun gender="masculine" plural="im"/></item>
<item id="שיירה:noun" undotted="שיירה"><noun gender="feminine" plural="wt"/></item>
<item id="שיכוך:noun" undotted="שיכוך"><noun gender="masculine" plural="none"/></item>
<item id="שיכול:noun" undotted="שיכול"><noun gender="masculine" plural="im"/></item>
<item id="שיכון:noun" undotted="שיכון"><noun gender="masculine" plural="im"/></item>
<item id="שיכור:noun" undotted="שיכור"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שיכר:noun" undotted="שיכר"><noun gender="masculine" plural="wt"/></item>
<item id="שיכרון:noun" undotted="שיכרון" spellings="שכרון"><noun gender="masculine" plural="none"/></item>
<item id="שילוב:noun" undotted="שילוב" spellings="שלוב"><noun gender="masculine" plural="im"/></item>
<item id="שילוח:noun" undotted="שילוח"><noun gender="masculine" plural="im"/></item>
<item id="שילוט:noun" undotted="שילוט"><noun gender="masculine" plural="none"/></item>
<item id="שילום:noun" undotted="שילום"><noun gender="masculine" plural="im"/></item>
<item id="שילומים:noun" undotted="שילומים"><noun gender="masculine" number="plural"/></item>
<item id="שילוש:noun" undotted="שילוש"><noun gender="masculine" plural="im"/></item>
<item id="שימון:noun" undotted="שימון"><noun gender="masculine" plural="none"/></item>
<item id="שימוע:noun" undotted="שימוע"><noun gender="masculine" plural="im"/></item>
<item id="שימור:noun" undotted="שימור"><noun gender="masculine" plural="im"/></item>
<item id="שימורים:noun" undotted="שימורים"><noun gender="masculine" number="plural"/></item>
<item id="שימוש:noun" undotted="שימוש" spellings="שמוש"><noun gender="masculine" plural="im"/></item>
<item id="שימושיות:noun" undotted="שימושיות"><noun gender="feminine" plural="none"/></item>
<item id="שימפנזה:noun" undotted="שימפנזה"><noun gender="masculine" plural="im"/></item>
<item id="שינה:noun" undotted="שינה"><noun gender="feminine" plural="wt"/></item>
<item id="שינוי:noun" undotted="שינוי"><noun gender="masculine" plural="im"/></item>
<item id="שינון:noun" undotted="שינון"><noun gender="masculine" plural="none"/></item>
<item id="שינוע:noun" undotted="שינוע"><noun gender="masculine" plural="im"/></item>
<item id="שינן:noun" undotted="שינן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שיסוי:noun" undotted="שיסוי"><noun gender="masculine" plural="im"/></item>
<item id="שיסוע:noun" undotted="שיסוע"><noun gender="masculine" plural="im"/></item>
<item id="שיעה:noun" undotted="שיעה"><noun gender="feminine" plural="none"/></item>
<item id="שיעול:noun" undotted="שיעול"><noun gender="masculine" plural="im"/></item>
<item id="שיעור:noun" undotted="שיעור" spellings="שעור"><noun gender="masculine" plural="im"/></item>
<item id="שיעי:noun" undotted="שיעי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שיער:noun" undotted="שיער"><noun gender="masculine" plural="none"/></item>
<item id="שיפוד:noun" undotted="שיפוד"><noun gender="masculine" plural="im"/></item>
<item id="שיפוט:noun" undotted="שיפוט"><noun gender="masculine" plural="im"/></item>
<item id="שיפוי:noun" undotted="שיפוי"><noun gender="masculine" plural="im"/></item>
<item id="שיפוליים:noun" undotted="שיפוליים"><noun gender="masculine" number="dual"/></item>
<item id="שיפון:noun" undotted="שיפון"><noun gender="masculine" plural="none"/></item>
<item id="שיפוע:noun" undotted="שיפוע"><noun gender="masculine" plural="im"/></item>
<item id="שיפוץ:noun" undotted="שיפוץ"><noun gender="masculine" plural="im"/></item>
<item id="שיפוצניק:noun" undotted="שיפוצניק"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שיפור:noun" undotted="שיפור"><noun gender="masculine" plural="im"/></item>
<item id="שיק:noun" undotted="שיק"><noun gender="masculine" plural="none"/></item>
<item id="שיקוי:noun" undotted="שיקוי"><noun gender="masculine" plural="im"/></item>
<item id="שיקול:noun" undotted="שיקול"><noun gender="masculine" plural="im"/></item>
<item id="שיקום:noun" undotted="שיקום"><noun gender="masculine" plural="im"/></item>
<item id="שיקוע:noun" undotted="שיקוע"><noun gender="masculine" plural="im"/></item>
<item id="שיקוף:noun" undotted="שיקוף"><noun gender="masculine" plural="im"/></item>
<item id="שיר:noun" undotted="שיר"><noun gender="masculine" plural="im"/></item>
<item id="שירה:noun" undotted="שירה"><noun gender="feminine" plural="wt"/></item>
<item id="שירון:noun" undotted="שירון"><noun gender="masculine" plural="im"/></item>
<item id="שירות:noun" undotted="שירות" spellings="שרות"><noun gender="masculine" plural="im"/></item>
<item id="שירותים:noun" undotted="שירותים"><noun gender="masculine" number="plural"/></item>
<item id="שיריים:noun" undotted="שיריים"><noun gender="masculine" number="plural"/></item>
<item id="שיש:noun" undotted="שיש"><noun gender="masculine" plural="im"/></item>
<item id="שישייה:noun" undotted="שישייה"><noun gender="feminine" plural="wt"/></item>
<item id="שישית:noun" undotted="שישית"><noun gender="feminine" plural="wt"/></item>
<item id="שיתוך:noun" undotted="שיתוך"><noun gender="masculine" plural="im"/></item>
<item id="שיתוף:noun" undotted="שיתוף"><noun gender="masculine" plural="im"/></item>
<item id="שיתוק:noun" undotted="שיתוק"><noun gender="masculine" plural="im"/></item>
<item id="שכבה:noun" undotted="שכבה" spellings="שיכבה"><noun gender="feminine" plural="wt"/></item>
<item id="שכווי:noun" undotted="שכווי"><noun gender="masculine" plural="im"/></item>
<item id="שכול:noun" undotted="שכול"><noun gender="masculine" plural="im"/></item>
<item id="שכונה:noun" undotted="שכונה"><noun gender="feminine" plural="wt"/></item>
<item id="שכחה:noun" undotted="שכחה"><noun gender="feminine" plural="wt"/></item>
<item id="שכיבה:noun" undotted="שכיבה"><noun gender="feminine" plural="wt"/></item>
<item id="שכיחות:noun" undotted="שכיחות"><noun gender="feminine" plural="wt"/></item>
<item id="שכינה:noun" undotted="שכינה"><noun gender="feminine" plural="none"/></item>
<item id="שכיר:noun" undotted="שכיר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שכירות:noun" undotted="שכירות"><noun gender="feminine" plural="wt"/></item>
<item id="שכל:noun" undotted="שכל"><noun gender="masculine" plural="im"/></item>
<item id="שכלול:noun" undotted="שכלול"><noun gender="masculine" plural="im"/></item>
<item id="שכלתנות:noun" undotted="שכלתנות"><noun gender="feminine" plural="none"/></item>
<item id="שכם:noun" undotted="שכם"><noun gender="masculine" plural="none"/></item>
<item id="שכמייה:noun" undotted="שכמייה"><noun gender="feminine" plural="wt"/></item>
<item id="שכן:noun" undotted="שכן"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שכנוע:noun" undotted="שכנוע"><noun gender="masculine" plural="im"/></item>
<item id="שכנות:noun" undotted="שכנות"><noun gender="feminine" plural="none"/></item>
<item id="שכפול:noun" undotted="שכפול"><noun gender="masculine" plural="im"/></item>
<item id="שכר:noun" undotted="שכר"><noun gender="masculine" plural="none"/></item>
<item id="שכרות:noun" undotted="שכרות"><noun gender="feminine" plural="none"/></item>
<item id="שכשוך:noun" undotted="שכשוך"><noun gender="masculine" plural="im"/></item>
<item id="שכתוב:noun" undotted="שכתוב"><noun gender="masculine" plural="im"/></item>
<item id="שלב:noun" undotted="שלב"><noun gender="masculine" plural="im"/></item>
<item id="שלבקת:noun" undotted="שלבקת"><noun gender="feminine" plural="wt"/></item>
<item id="שלג:noun" undotted="שלג"><noun gender="masculine" plural="im"/></item>
<item id="שלגון:noun" undotted="שלגון"><noun gender="masculine" plural="im"/></item>
<item id="שלד:noun" undotted="שלד"><noun gender="masculine" plural="im"/></item>
<item id="שלדג:noun" undotted="שלדג"><noun gender="masculine" plural="im"/></item>
<item id="שלדה:noun" undotted="שלדה"><noun gender="feminine" plural="wt"/></item>
<item id="שלהבת:noun" undotted="שלהבת"><noun gender="feminine" plural="wt"/></item>
<item id="שלווה:noun" undotted="שלווה"><noun gender="feminine" plural="none"/></item>
<item id="שלוחה:noun" undotted="שלוחה"><noun gender="feminine" plural="wt"/></item>
<item id="שלולית:noun" undotted="שלולית"><noun gender="feminine" plural="wt"/></item>
<item id="שלום:noun" undotted="שלום"><noun gender="masculine" plural="im"/></item>
<item id="שלומיאל:noun" undotted="שלומיאל"><noun gender="masculine" plural="im"/></item>
<item id="שלחופה:noun" undotted="שלחופה"><noun gender="feminine" plural="wt"/></item>
<item id="שלט:noun" undotted="שלט"><noun gender="masculine" plural="im"/></item>
<item id="שלטון:noun" undotted="שלטון"><noun gender="masculine" plural="wt"/></item>
<item id="שליה:noun" undotted="שליה"><noun gender="feminine" plural="wt"/></item>
<item id="שליח:noun" undotted="שליח"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שליחות:noun" undotted="שליחות"><noun gender="feminine" plural="wt"/></item>
<item id="שליט:noun" undotted="שליט"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שליטה:noun" undotted="שליטה"><noun gender="feminine" plural="wt"/></item>
<item id="שלילה:noun" undotted="שלילה"><noun gender="feminine" plural="wt"/></item>
<item id="שליפה:noun" undotted="שליפה"><noun gender="feminine" plural="wt"/></item>
<item id="שליקה:noun" undotted="שליקה"><noun gender="feminine" plural="wt"/></item>
<item id="שליש:noun" undotted="שליש"><noun gender="masculine" plural="im"/></item>
<item id="שלישות:noun" undotted="שלישות"><noun gender="feminine" plural="none"/></item>
<item id="שלישייה:noun" undotted="שלישייה"><noun gender="feminine" plural="wt"/></item>
<item id="שלכת:noun" undotted="שלכת"><noun gender="feminine" plural="wt"/></item>
<item id="שלל:noun" undotted="שלל"><noun gender="masculine" plural="none"/></item>
<item id="שלמות:noun" undotted="שלמות"><noun gender="feminine" plural="wt"/></item>
<item id="שלפוחית:noun" undotted="שלפוחית"><noun gender="feminine" plural="wt"/></item>
<item id="שלשה:noun" undotted="שלשה"><noun gender="feminine" plural="wt"/></item>
<item id="שלשול:noun" undotted="שלשול"><noun gender="masculine" plural="im"/></item>
<item id="שם:noun" undotted="שם"><noun gender="masculine" plural="wt"/></item>
<item id="שמאות:noun" undotted="שמאות"><noun gender="feminine" plural="wt"/></item>
<item id="שמאי:noun" undotted="שמאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שמאל:noun" undotted="שמאל"><noun gender="masculine" plural="none"/></item>
<item id="שמאלן:noun" undotted="שמאלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שמאלני:noun" undotted="שמאלני"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שמאלץ:noun" undotted="שמאלץ"><noun gender="masculine" plural="im"/></item>
<item id="שמאן:noun" undotted="שמאן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שמד:noun" undotted="שמד"><noun gender="masculine" plural="none"/></item>
<item id="שמועה:noun" undotted="שמועה"><noun gender="feminine" plural="wt"/></item>
<item id="שמוק:noun" undotted="שמוק"><noun gender="masculine" plural="im"/></item>
<item id="שמורה:noun" undotted="שמורה"><noun gender="feminine" plural="wt"/></item>
<item id="שמחה:noun" undotted="שמחה"><noun gender="feminine" plural="wt"/></item>
<item id="שמיטה:noun" undotted="שמיטה"><noun gender="feminine" plural="wt"/></item>
<item id="שמיים:noun" undotted="שמיים"><noun gender="masculine" number="dual"/></item>
<item id="שמיכה:noun" undotted="שמיכה"><noun gender="feminine" plural="wt"/></item>
<item id="שמינייה:noun" undotted="שמינייה"><noun gender="feminine" plural="wt"/></item>
<item id="שמיניסט:noun" undotted="שמיניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שמינית:noun" undotted="שמינית"><noun gender="feminine" plural="wt"/></item>
<item id="שמיעה:noun" undotted="שמיעה"><noun gender="feminine" plural="wt"/></item>
<item id="שמיר:noun" undotted="שמיר"><noun gender="masculine" plural="none"/></item>
<item id="שמירה:noun" undotted="שמירה"><noun gender="feminine" plural="wt"/></item>
<item id="שמישות:noun" undotted="שמישות"><noun gender="feminine" plural="none"/></item>
<item id="שמלה:noun" undotted="שמלה"><noun gender="feminine" plural="wt"/></item>
<item id="שממה:noun" undotted="שממה"><noun gender="feminine" plural="wt"/></item>
<item id="שממון:noun" undotted="שממון"><noun gender="masculine" plural="im"/></item>
<item id="שממית:noun" undotted="שממית"><noun gender="feminine" plural="wt"/></item>
<item id="שמן:noun" undotted="שמן"><noun gender="masculine" plural="im"/></item>
<item id="שמנת:noun" undotted="שמנת"><noun gender="feminine" plural="none"/></item>
<item id="שמע:noun" undotted="שמע"><noun gender="masculine" plural="im"/></item>
<item id="שמפו:noun" undotted="שמפו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="שמפניה:noun" undotted="שמפניה"><noun gender="feminine" plural="wt"/></item>
<item id="שמץ:noun" undotted="שמץ"><noun gender="masculine" plural="none"/></item>
<item id="שמצה:noun" undotted="שמצה"><noun gender="feminine" plural="none"/></item>
<item id="שמר:noun" undotted="שמר"><noun gender="masculine" plural="im"/></item>
<item id="שמרטף:noun" undotted="שמרטף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שמרים:noun" undotted="שמרים"><noun gender="masculine" number="plural"/></item>
<item id="שמרן:noun" undotted="שמרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שמרנות:noun" undotted="שמרנות"><noun gender="feminine" plural="none"/></item>
<item id="שמש:noun" undotted="שמש"><noun gender="masculine and feminine" plural="wt"/></item>
<item id="שמשה:noun" undotted="שמשה"><noun gender="feminine" plural="wt"/></item>
<item id="שמשייה:noun" undotted="שמשייה"><noun gender="feminine" plural="wt"/></item>
<item id="שן:noun" undotted="שן"><noun gender="feminine" plural="iim" inflectionBase="שינ"/></item>
<item id="שנאה:noun" undotted="שנאה" spellings="שינאה"><noun gender="feminine" plural="wt"/></item>
<item id="שנאי:noun" undotted="שנאי"><noun gender="masculine" plural="im"/></item>
<item id="שנבוב:noun" undotted="שנבוב"><noun gender="masculine" plural="im"/></item>
<item id="שנה:noun" undotted="שנה"><noun gender="feminine" plural="im" dual="true" pluralConstruct="שנות שני"/></item>
<item id="שנהב:noun" undotted="שנהב"><noun gender="masculine" plural="im"/></item>
<item id="שנורקל:noun" undotted="שנורקל"><noun gender="masculine" plural="im"/></item>
<item id="שנורר:noun" undotted="שנורר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שנייה:noun" undotted="שנייה"><noun gender="feminine" plural="wt"/></item>
<item id="שנינה:noun" undotted="שנינה"><noun gender="feminine" plural="wt"/></item>
<item id="שניצל:noun" undotted="שניצל"><noun gender="masculine" plural="im"/></item>
<item id="שנסון:noun" undotted="שנסון" spellings="שאנסון"><noun gender="masculine" plural="im"/></item>
<item id="שנקל:noun" undotted="שנקל"><noun gender="masculine" plural="im"/></item>
<item id="שנתון:noun" undotted="שנתון"><noun gender="masculine" plural="im"/></item>
<item id="שסע:noun" undotted="שסע"><noun gender="masculine" plural="im"/></item>
<item id="שסעת:noun" undotted="שסעת"><noun gender="feminine" plural="wt"/></item>
<item id="שסק:noun" undotted="שסק"><noun gender="masculine" plural="im"/></item>
<item id="שסתום:noun" undotted="שסתום"><noun gender="masculine" plural="im"/></item>
<item id="שעבוד:noun" undotted="שעבוד" spellings="שיעבוד"><noun gender="masculine" plural="im"/></item>
<item id="שעה:noun" undotted="שעה"><noun gender="feminine" plural="wt" dual="true"/></item>
<item id="שעווה:noun" undotted="שעווה"><noun gender="feminine" plural="none"/></item>
<item id="שעוונית:noun" undotted="שעוונית"><noun gender="feminine" plural="wt"/></item>
<item id="שעון:noun" undotted="שעון"><noun gender="masculine" plural="im"/></item>
<item id="שעועית:noun" undotted="שעועית"><noun gender="feminine" plural="wt"/></item>
<item id="שעורה:noun" undotted="שעורה"><noun gender="feminine" plural="im"/></item>
<item id="שעטה:noun" undotted="שעטה"><noun gender="feminine" plural="wt"/></item>
<item id="שעטנז:noun" undotted="שעטנז"><noun gender="masculine" plural="none"/></item>
<item id="שעל:noun" undotted="שעל"><noun gender="masculine" plural="im"/></item>
<item id="שעלת:noun" undotted="שעלת"><noun gender="feminine" plural="wt"/></item>
<item id="שעם:noun" undotted="שעם"><noun gender="masculine" plural="im"/></item>
<item id="שעמום:noun" undotted="שעמום" spellings="שיעמום"><noun gender="masculine" plural="none"/></item>
<item id="שען:noun" undotted="שען"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="שער:noun" undotted="שער"><noun gender="masculine" plural="im"/></item>
<item id="שערוך:noun" undotted="שערוך"><noun gender="masculine" plural="im"/></item>
<item id="שערורייה:noun" undotted="שערורייה"><noun gender="feminine" plural="wt"/></item>
<item id="שעשוע:noun" undotted="שעשוע"><noun gender="masculine" plural="im"/></item>
<item id="שעשועון:noun" undotted="שעשועון"><noun gender="masculine" plural="im"/></item>
<item id="שעתוק:noun" undotted="שעתוק"><noun gender="masculine" plural="im"/></item>
<item id="שף:noun" undotted="שף"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שפה:noun" undotted="שפה"><noun gender="feminine" plural="wt iim" pluralConstruct="שפות שפתי"/></item>
<item id="שפופרת:noun" undotted="שפופרת"><noun gender="feminine" plural="wt"/></item>
<item id="שפחה:noun" undotted="שפחה"><noun gender="feminine" plural="wt"/></item>
<item id="שפטים:noun" undotted="שפטים"><noun gender="masculine" number="plural"/></item>
<item id="שפיות:noun" undotted="שפיות"><noun gender="feminine" plural="none"/></item>
<item id="שפיטה:noun" undotted="שפיטה"><noun gender="feminine" plural="wt"/></item>
<item id="שפיכה:noun" undotted="שפיכה"><noun gender="feminine" plural="wt"/></item>
<item id="שפיכות:noun" undotted="שפיכות"><noun gender="feminine" plural="none"/></item>
<item id="שפיעה:noun" undotted="שפיעה"><noun gender="feminine" plural="none"/></item>
<item id="שפיפון:noun" undotted="שפיפון"><noun gender="masculine" plural="im"/></item>
<item id="שפיץ:noun" undotted="שפיץ"><noun gender="masculine" plural="im"/></item>
<item id="שפירית:noun" undotted="שפירית"><noun gender="feminine" plural="wt"/></item>
<item id="שפך:noun" undotted="שפך"><noun gender="masculine" plural="im"/></item>
<item id="שפכים:noun" undotted="שפכים"><noun gender="masculine" number="plural"/></item>
<item id="שפל:noun" undotted="שפל"><noun gender="masculine" plural="im"/></item>
<item id="שפלה:noun" undotted="שפלה"><noun gender="feminine" plural="wt"/></item>
<item id="שפלות:noun" undotted="שפלות"><noun gender="feminine" plural="none"/></item>
<item id="שפם:noun" undotted="שפם"><noun gender="masculine" plural="im"/></item>
<item id="שפמנון:noun" undotted="שפמנון"><noun gender="masculine" plural="im"/></item>
<item id="שפן:noun" undotted="שפן"><noun gender="masculine" plural="im"/></item>
<item id="שפע:noun" undotted="שפע"><noun gender="masculine" plural="none"/></item>
<item id="שפעול:noun" undotted="שפעול"><noun gender="masculine" plural="im"/></item>
<item id="שפעת:noun" undotted="שפעת"><noun gender="feminine" plural="wt"/></item>
<item id="שפריץ:noun" undotted="שפריץ"><noun gender="masculine" plural="im"/></item>
<item id="שפשוף:noun" undotted="שפשוף"><noun gender="masculine" plural="im"/></item>
<item id="שפתון:noun" undotted="שפתון"><noun gender="masculine" plural="im"/></item>
<item id="שצף:noun" undotted="שצף"><noun gender="masculine" plural="none"/></item>
<item id="שק:noun" undotted="שק"><noun gender="masculine" plural="im"/></item>
<item id="שקד:noun" undotted="שקד"><noun gender="masculine" plural="im"/></item>
<item id="שקדייה:noun" undotted="שקדייה"><noun gender="feminine" plural="wt"/></item>
<item id="שקדנות:noun" undotted="שקדנות"><noun gender="feminine" plural="none"/></item>
<item id="שקופית:noun" undotted="שקופית"><noun gender="feminine" plural="wt"/></item>
<item id="שקט:noun" undotted="שקט"><noun gender="masculine" plural="im"/></item>
<item id="שקידה:noun" undotted="שקידה"><noun gender="feminine" plural="none"/></item>
<item id="שקילה:noun" undotted="שקילה"><noun gender="feminine" plural="wt"/></item>
<item id="שקילות:noun" undotted="שקילות"><noun gender="feminine" plural="none"/></item>
<item id="שקיעה:noun" undotted="שקיעה"><noun gender="feminine" plural="wt"/></item>
<item id="שקיפות:noun" undotted="שקיפות"><noun gender="feminine" plural="wt"/></item>
<item id="שקיק:noun" undotted="שקיק"><noun gender="masculine" plural="im"/></item>
<item id="שקית:noun" undotted="שקית"><noun gender="feminine" plural="wt"/></item>
<item id="שקל:noun" undotted="שקל"><noun gender="masculine" plural="im"/></item>
<item id="שקלול:noun" undotted="שקלול"><noun gender="masculine" plural="none"/></item>
<item id="שקמה:noun" undotted="שקמה"><noun gender="feminine" plural="im"/></item>
<item id="שקנאי:noun" undotted="שקנאי"><noun gender="masculine" plural="im"/></item>
<item id="שקע:noun" undotted="שקע"><noun gender="masculine" plural="im"/></item>
<item id="שקף:noun" undotted="שקף"><noun gender="masculine" plural="im"/></item>
<item id="שקר:noun" undotted="שקר"><noun gender="masculine" plural="im"/></item>
<item id="שקרן:noun" undotted="שקרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שקשוק:noun" undotted="שקשוק"><noun gender="masculine" plural="im"/></item>
<item id="שקשוקה:noun" undotted="שקשוקה"><noun gender="feminine" plural="none"/></item>
<item id="שר:noun" undotted="שר"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="שרב:noun" undotted="שרב"><noun gender="masculine" plural="im"/></item>
<item id="שרבוט:noun" undotted="שרבוט"><noun gender="masculine" plural="im"/></item>
<item id="שרביט:noun" undotted="שרביט"><noun gender="masculine" plural="im"/></item>
<item id="שרברב:noun" undotted="שרברב"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שרברבות:noun" undotted="שרברבות"><noun gender="feminine" plural="none"/></item>
<item id="שרד:noun" undotted="שרד"><noun gender="masculine" plural="none"/></item>
<item id="שרוול:noun" undotted="שרוול"><noun gender="masculine" plural="im"/></item>
<item id="שרוך:noun" undotted="שרוך"><noun gender="masculine" plural="im"/></item>
<item id="שרטוט:noun" undotted="שרטוט" spellings="סרטוט"><noun gender="masculine" plural="im"/></item>
<item id="שרטון:noun" undotted="שרטון"><noun gender="masculine" plural="im"/></item>
<item id="שריג:noun" undotted="שריג"><noun gender="masculine" plural="im"/></item>
<item id="שריד:noun" undotted="שריד"><noun gender="masculine" plural="im"/></item>
<item id="שרידות:noun" undotted="שרידות"><noun gender="feminine" plural="none"/></item>
<item id="שריון:noun" undotted="שריון" spellings="שיריון"><noun gender="masculine" plural="wt"/></item>
<item id="שריונית:noun" undotted="שריונית"><noun gender="feminine" plural="wt"/></item>
<item id="שריונר:noun" undotted="שריונר"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שריטה:noun" undotted="שריטה"><noun gender="feminine" plural="wt"/></item>
<item id="שרייה:noun" undotted="שרייה"><noun gender="feminine" plural="wt"/></item>
<item id="שרימפ:noun" undotted="שרימפ"><noun gender="masculine" plural="im"/></item>
<item id="שרימפס:noun" undotted="שרימפס"><noun gender="masculine" plural="none"/></item>
<item id="שריעה:noun" undotted="שריעה"><noun gender="feminine" plural="none"/></item>
<item id="שריף:noun" undotted="שריף"><noun gender="masculine" plural="im"/></item>
<item id="שריצה:noun" undotted="שריצה"><noun gender="feminine" plural="wt"/></item>
<item id="שריקה:noun" undotted="שריקה"><noun gender="feminine" plural="wt"/></item>
<item id="שריר:noun" undotted="שריר"><noun gender="masculine" plural="im"/></item>
<item id="שרירות:noun" undotted="שרירות"><noun gender="feminine" plural="none"/></item>
<item id="שרירותיות:noun" undotted="שרירותיות"><noun gender="feminine" plural="none"/></item>
<item id="שרך:noun" undotted="שרך"><noun gender="masculine" plural="im"/></item>
<item id="שרלטן:noun" undotted="שרלטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שרלילה:noun" undotted="שרלילה"><noun gender="feminine" plural="wt"/></item>
<item id="שרמוטה:noun" undotted="שרמוטה"><noun gender="feminine" plural="wt"/></item>
<item id="שרף:noun" undotted="שרף"><noun gender="masculine" plural="im"/></item>
<item id="שרפה:noun" undotted="שרפה" spellings="שריפה"><noun gender="feminine" plural="wt"/></item>
<item id="שרפרף:noun" undotted="שרפרף"><noun gender="masculine" plural="im"/></item>
<item id="שרץ:noun" undotted="שרץ"><noun gender="masculine" plural="im"/></item>
<item id="שררה:noun" undotted="שררה"><noun gender="feminine" plural="wt"/></item>
<item id="שרשור:noun" undotted="שרשור"><noun gender="masculine" plural="im"/></item>
<item id="שרשרת:noun" undotted="שרשרת"><noun gender="feminine" plural="שרשראות wt"/></item>
<item id="שרת:noun" undotted="שרת"><noun gender="masculine" plural="im"/></item>
<item id="ששון:noun" undotted="ששון"><noun gender="masculine" plural="im"/></item>
<item id="שתדלן:noun" undotted="שתדלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שתדלנות:noun" undotted="שתדלנות"><noun gender="feminine" plural="none"/></item>
<item id="שתייה:noun" undotted="שתייה"><noun gender="feminine" plural="wt"/></item>
<item id="שתיין:noun" undotted="שתיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שתיל:noun" undotted="שתיל"><noun gender="masculine" plural="im"/></item>
<item id="שתילה:noun" undotted="שתילה"><noun gender="feminine" plural="wt"/></item>
<item id="שתיקה:noun" undotted="שתיקה"><noun gender="feminine" plural="wt"/></item>
<item id="שתל:noun" undotted="שתל"><noun gender="masculine" plural="im"/></item>
<item id="שתלטן:noun" undotted="שתלטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="שתלטנות:noun" undotted="שתלטנות"><noun gender="feminine" plural="none"/></item>
<item id="שתן:noun" undotted="שתן"><noun gender="masculine" plural="none"/></item>
<item id="שתקן:noun" undotted="שתקן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תא:noun" undotted="תא"><noun gender="masculine" plural="im"/></item>
<item id="תאגיד:noun" undotted="תאגיד"><noun gender="masculine" plural="im"/></item>
<item id="תאו:noun" undotted="תאו"><noun gender="masculine" plural="im"/></item>
<item id="תאווה:noun" undotted="תאווה"><noun gender="feminine" plural="wt"/></item>
<item id="תאולוג:noun" undotted="תאולוג"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תאולוגיה:noun" undotted="תאולוגיה" spellings="תיאולוגיה"><noun gender="feminine" plural="wt"/></item>
<item id="תאום:noun" undotted="תאום"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="תאונה:noun" undotted="תאונה"><noun gender="feminine" plural="wt"/></item>
<item id="תאוצה:noun" undotted="תאוצה"><noun gender="feminine" plural="wt"/></item>
<item id="תאוקרטיה:noun" undotted="תאוקרטיה" spellings="תיאוקרטיה"><noun gender="feminine" plural="wt"/></item>
<item id="תאורה:noun" undotted="תאורה"><noun gender="feminine" plural="wt"/></item>
<item id="תאוריה:noun" undotted="תאוריה" spellings="תיאוריה"><noun gender="feminine" plural="wt"/></item>
<item id="תאורן:noun" undotted="תאורן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תאיזם:noun" undotted="תאיזם"><noun gender="masculine" plural="none"/></item>
<item id="תאילנדי:noun" undotted="תאילנדי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תאילנדית:noun" undotted="תאילנדית"><noun gender="feminine" plural="none"/></item>
<item id="תאימות:noun" undotted="תאימות"><noun gender="feminine" plural="wt"/></item>
<item id="תאית:noun" undotted="תאית"><noun gender="feminine" plural="wt"/></item>
<item id="תאנה:noun" undotted="תאנה"><noun gender="feminine" plural="im"/></item>
<item id="תאריך:noun" undotted="תאריך"><noun gender="masculine" plural="im"/></item>
<item id="תבואה:noun" undotted="תבואה"><noun gender="feminine" plural="wt"/></item>
<item id="תבונה:noun" undotted="תבונה"><noun gender="feminine" plural="wt"/></item>
<item id="תבוסה:noun" undotted="תבוסה"><noun gender="feminine" plural="wt"/></item>
<item id="תבוסתנות:noun" undotted="תבוסתנות"><noun gender="feminine" plural="none"/></item>
<item id="תבחין:noun" undotted="תבחין"><noun gender="masculine" plural="im"/></item>
<item id="תביעה:noun" undotted="תביעה"><noun gender="feminine" plural="wt"/></item>
<item id="תבל:noun" undotted="תבל"><noun gender="feminine" plural="none"/></item>
<item id="תבליט:noun" undotted="תבליט"><noun gender="masculine" plural="im"/></item>
<item id="תבלין:noun" undotted="תבלין"><noun gender="masculine" plural="im"/></item>
<item id="תבן:noun" undotted="תבן"><noun gender="masculine" plural="none"/></item>
<item id="תבנית:noun" undotted="תבנית"><noun gender="feminine" plural="wt"/></item>
<item id="תבערה:noun" undotted="תבערה"><noun gender="feminine" plural="none"/></item>
<item id="תברואה:noun" undotted="תברואה"><noun gender="feminine" plural="none"/></item>
<item id="תברואן:noun" undotted="תברואן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תבריג:noun" undotted="תבריג"><noun gender="masculine" plural="im"/></item>
<item id="תבשיל:noun" undotted="תבשיל"><noun gender="masculine" plural="im"/></item>
<item id="תג:noun" undotted="תג"><noun gender="masculine" plural="im"/></item>
<item id="תגבור:noun" undotted="תגבור"><noun gender="masculine" plural="im"/></item>
<item id="תגבורת:noun" undotted="תגבורת"><noun gender="feminine" plural="wt"/></item>
<item id="תגובה:noun" undotted="תגובה"><noun gender="feminine" plural="wt"/></item>
<item id="תגובתיות:noun" undotted="תגובתיות"><noun gender="feminine" plural="none"/></item>
<item id="תגית:noun" undotted="תגית"><noun gender="feminine" plural="wt"/></item>
<item id="תגלחת:noun" undotted="תגלחת"><noun gender="feminine" plural="wt"/></item>
<item id="תגלית:noun" undotted="תגלית"><noun gender="feminine" plural="wt"/></item>
<item id="תגמול:noun" undotted="תגמול"><noun gender="masculine" plural="im"/></item>
<item id="תגר:noun" undotted="תגר"><noun gender="masculine" plural="none"/></item>
<item id="תגרה:noun" undotted="תגרה"><noun gender="feminine" plural="wt"/></item>
<item id="תדהמה:noun" undotted="תדהמה"><noun gender="feminine" plural="wt"/></item>
<item id="תדירות:noun" undotted="תדירות"><noun gender="feminine" plural="wt"/></item>
<item id="תדלוק:noun" undotted="תדלוק"><noun gender="masculine" plural="im"/></item>
<item id="תדמית:noun" undotted="תדמית"><noun gender="feminine" plural="wt"/></item>
<item id="תדפיס:noun" undotted="תדפיס"><noun gender="masculine" plural="im"/></item>
<item id="תדר:noun" undotted="תדר"><noun gender="masculine" plural="im"/></item>
<item id="תדרוך:noun" undotted="תדרוך"><noun gender="masculine" plural="im"/></item>
<item id="תדריך:noun" undotted="תדריך"><noun gender="masculine" plural="im"/></item>
<item id="תה:noun" undotted="תה"><noun gender="masculine" plural="none"/></item>
<item id="תהודה:noun" undotted="תהודה"><noun gender="feminine" plural="wt"/></item>
<item id="תהום:noun" undotted="תהום"><noun gender="feminine" plural="wt"/></item>
<item id="תהייה:noun" undotted="תהייה"><noun gender="feminine" plural="wt"/></item>
<item id="תהילה:noun" undotted="תהילה" spellings="תהלה"><noun gender="feminine" plural="wt"/></item>
<item id="תהילים:noun" undotted="תהילים" spellings="תהלים"><noun gender="masculine" number="plural"/></item>
<item id="תהלוכה:noun" undotted="תהלוכה"><noun gender="feminine" plural="wt"/></item>
<item id="תהליך:noun" undotted="תהליך"><noun gender="masculine" plural="im"/></item>
<item id="תהפוכות:noun" undotted="תהפוכות"><noun gender="feminine" number="plural"/></item>
<item id="תו:noun" undotted="תו"><noun gender="masculine" plural="im" inflectionBase="תוו"/></item>
<item id="תואנה:noun" undotted="תואנה"><noun gender="feminine" plural="wt"/></item>
<item id="תואר:noun" undotted="תואר"><noun gender="masculine" plural="תארים"/></item>
<item id="תובלה:noun" undotted="תובלה"><noun gender="feminine" plural="none"/></item>
<item id="תובנה:noun" undotted="תובנה"><noun gender="feminine" plural="wt"/></item>
<item id="תובע:noun" undotted="תובע"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תובענה:noun" undotted="תובענה"><noun gender="feminine" plural="wt"/></item>
<item id="תוגה:noun" undotted="תוגה"><noun gender="feminine" plural="wt"/></item>
<item id="תודה:noun" undotted="תודה"><noun gender="feminine" plural="wt"/></item>
<item id="תודעה:noun" undotted="תודעה"><noun gender="feminine" plural="wt"/></item>
<item id="תוהו:noun" undotted="תוהו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="תוואי:noun" undotted="תוואי"><noun gender="masculine" plural="im"/></item>
<item id="תווית:noun" undotted="תווית"><noun gender="feminine" plural="wt"/></item>
<item id="תווך:noun" undotted="תווך"><noun gender="masculine" plural="none" construct="תוך"/></item>
<item id="תוחלת:noun" undotted="תוחלת"><noun gender="feminine" plural="wt"/></item>
<item id="תוך:noun" undotted="תוך"><noun gender="masculine" plural="im"/></item>
<item id="תוכחה:noun" undotted="תוכחה"><noun gender="feminine" plural="wt"/></item>
<item id="תוכי:noun" undotted="תוכי"><noun gender="masculine" plural="iim"/></item>
<item id="תוכן:noun" undotted="תוכן"><noun gender="masculine" plural="תכנים" pluralConstruct="תוכני תכני"/></item>
<item id="תוכנה:noun" undotted="תוכנה" spellings="תכנה"><noun gender="feminine" plural="wt"/></item>
<item id="תוכנייה:noun" undotted="תוכנייה"><noun gender="feminine" plural="wt"/></item>
<item id="תוכנית:noun" undotted="תוכנית" spellings="תכנית"><noun gender="feminine" plural="wt"/></item>
<item id="תוכניתן:noun" undotted="תוכניתן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תולדה:noun" undotted="תולדה"><noun gender="feminine" plural="wt"/></item>
<item id="תולדות:noun" undotted="תולדות"><noun gender="feminine" number="plural"/></item>
<item id="תולע:noun" undotted="תולע"><noun gender="masculine" plural="im"/></item>
<item id="תולעת:noun" undotted="תולעת"><noun gender="feminine" plural="im"/></item>
<item id="תום:noun" undotted="תום"><noun gender="masculine" plural="im"/></item>
<item id="תומך:noun" undotted="תומך"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תוסף:noun" undotted="תוסף"><noun gender="masculine" plural="im"/></item>
<item id="תוספת:noun" undotted="תוספת"><noun gender="feminine" plural="wt"/></item>
<item id="תוספתא:noun" undotted="תוספתא"><noun gender="feminine" plural="none" possessive="false"/></item>
<item id="תוספתן:noun" undotted="תוספתן"><noun gender="masculine" plural="im"/></item>
<item id="תועבה:noun" undotted="תועבה"><noun gender="feminine" plural="wt"/></item>
<item id="תועלת:noun" undotted="תועלת"><noun gender="feminine" plural="wt"/></item>
<item id="תועלתנות:noun" undotted="תועלתנות"><noun gender="feminine" plural="none"/></item>
<item id="תועמלן:noun" undotted="תועמלן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תועפות:noun" undotted="תועפות"><noun gender="feminine" number="plural"/></item>
<item id="תוף:noun" undotted="תוף"><noun gender="masculine" plural="im"/></item>
<item id="תופין:noun" undotted="תופין"><noun gender="masculine" plural="im"/></item>
<item id="תופעה:noun" undotted="תופעה"><noun gender="feminine" plural="wt"/></item>
<item id="תופר:noun" undotted="תופר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תופת:noun" undotted="תופת"><noun gender="feminine" plural="none"/></item>
<item id="תוצאה:noun" undotted="תוצאה"><noun gender="feminine" plural="wt"/></item>
<item id="תוצר:noun" undotted="תוצר"><noun gender="masculine" plural="im"/></item>
<item id="תוצרת:noun" undotted="תוצרת"><noun gender="feminine" plural="wt"/></item>
<item id="תוקף:noun" undotted="תוקף"><noun gender="masculine" plural="im"/></item>
<item id="תוקפן:noun" undotted="תוקפן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תוקפנות:noun" undotted="תוקפנות"><noun gender="feminine" plural="none"/></item>
<item id="תור:noun" undotted="תור"><noun gender="masculine" plural="im"/></item>
<item id="תורגמן:noun" undotted="תורגמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תורה:noun" undotted="תורה"><noun gender="feminine" plural="wt"/></item>
<item id="תוריום:noun" undotted="תוריום"><noun gender="masculine" plural="none"/></item>
<item id="תורם:noun" undotted="תורם"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תורמוס:noun" undotted="תורמוס"><noun gender="masculine" plural="im"/></item>
<item id="תורן:noun" undotted="תורן"><noun gender="masculine" plural="תרנים"/></item>
<item id="תורן:noun:2" undotted="תורן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תורנות:noun" undotted="תורנות"><noun gender="feminine" plural="wt"/></item>
<item id="תורף:noun" undotted="תורף"><noun gender="masculine" plural="none"/></item>
<item id="תורפה:noun" undotted="תורפה"><noun gender="feminine" plural="none"/></item>
<item id="תורשה:noun" undotted="תורשה"><noun gender="feminine" plural="none"/></item>
<item id="תושב:noun" undotted="תושב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תושבות:noun" undotted="תושבות"><noun gender="feminine" plural="none"/></item>
<item id="תושייה:noun" undotted="תושייה"><noun gender="feminine" plural="none"/></item>
<item id="תות:noun" undotted="תות"><noun gender="masculine" plural="im"/></item>
<item id="תותח:noun" undotted="תותח"><noun gender="masculine" plural="im"/></item>
<item id="תותחן:noun" undotted="תותחן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תזאורוס:noun" undotted="תזאורוס"><noun gender="masculine" plural="im"/></item>
<item id="תזה:noun" undotted="תזה" spellings="תיזה"><noun gender="feminine" plural="wt"/></item>
<item id="תזוזה:noun" undotted="תזוזה"><noun gender="feminine" plural="wt"/></item>
<item id="תזונה:noun" undotted="תזונה"><noun gender="feminine" plural="none"/></item>
<item id="תזזית:noun" undotted="תזזית"><noun gender="feminine" plural="wt"/></item>
<item id="תזכורת:noun" undotted="תזכורת"><noun gender="feminine" plural="wt"/></item>
<item id="תזכיר:noun" undotted="תזכיר"><noun gender="masculine" plural="im"/></item>
<item id="תזמון:noun" undotted="תזמון"><noun gender="masculine" plural="im"/></item>
<item id="תזמור:noun" undotted="תזמור"><noun gender="masculine" plural="im"/></item>
<item id="תזמורת:noun" undotted="תזמורת"><noun gender="feminine" plural="wt"/></item>
<item id="תזקיק:noun" undotted="תזקיק"><noun gender="masculine" plural="im"/></item>
<item id="תזרים:noun" undotted="תזרים"><noun gender="masculine" plural="im"/></item>
<item id="תחבולה:noun" undotted="תחבולה"><noun gender="feminine" plural="wt"/></item>
<item id="תחבורה:noun" undotted="תחבורה"><noun gender="feminine" plural="none"/></item>
<item id="תחבושת:noun" undotted="תחבושת"><noun gender="feminine" plural="wt"/></item>
<item id="תחביב:noun" undotted="תחביב"><noun gender="masculine" plural="im"/></item>
<item id="תחביר:noun" undotted="תחביר"><noun gender="masculine" plural="none"/></item>
<item id="תחדיש:noun" undotted="תחדיש"><noun gender="masculine" plural="im"/></item>
<item id="תחולה:noun" undotted="תחולה"><noun gender="feminine" plural="wt"/></item>
<item id="תחום:noun" undotted="תחום"><noun gender="masculine" plural="im"/></item>
<item id="תחוקה:noun" undotted="תחוקה"><noun gender="feminine" plural="wt"/></item>
<item id="תחושה:noun" undotted="תחושה"><noun gender="feminine" plural="wt"/></item>
<item id="תחזוק:noun" undotted="תחזוק"><noun gender="masculine" plural="im"/></item>
<item id="תחזוקה:noun" undotted="תחזוקה"><noun gender="feminine" plural="wt"/></item>
<item id="תחזית:noun" undotted="תחזית"><noun gender="feminine" plural="wt"/></item>
<item id="תחיבה:noun" undotted="תחיבה"><noun gender="feminine" plural="wt"/></item>
<item id="תחייה:noun" undotted="תחייה"><noun gender="feminine" plural="wt"/></item>
<item id="תחילה:noun" undotted="תחילה"><noun gender="feminine" plural="wt"/></item>
<item id="תחילית:noun" undotted="תחילית"><noun gender="feminine" plural="wt"/></item>
<item id="תחימה:noun" undotted="תחימה"><noun gender="feminine" plural="wt"/></item>
<item id="תחינה:noun" undotted="תחינה"><noun gender="feminine" plural="wt"/></item>
<item id="תחיקה:noun" undotted="תחיקה"><noun gender="feminine" plural="wt"/></item>
<item id="תחכום:noun" undotted="תחכום"><noun gender="masculine" plural="im"/></item>
<item id="תחלואה:noun" undotted="תחלואה"><noun gender="feminine" plural="wt"/></item>
<item id="תחלואים:noun" undotted="תחלואים"><noun gender="masculine" number="plural"/></item>
<item id="תחלופה:noun" undotted="תחלופה"><noun gender="feminine" plural="wt"/></item>
<item id="תחליב:noun" undotted="תחליב"><noun gender="masculine" plural="im"/></item>
<item id="תחליף:noun" undotted="תחליף"><noun gender="masculine" plural="im"/></item>
<item id="תחמוצת:noun" undotted="תחמוצת"><noun gender="feminine" plural="wt"/></item>
<item id="תחמושת:noun" undotted="תחמושת"><noun gender="feminine" plural="wt"/></item>
<item id="תחמיץ:noun" undotted="תחמיץ"><noun gender="masculine" plural="im"/></item>
<item id="תחמן:noun" undotted="תחמן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תחמס:noun" undotted="תחמס"><noun gender="masculine" plural="im"/></item>
<item id="תחנה:noun" undotted="תחנה"><noun gender="feminine" plural="wt"/></item>
<item id="תחנון:noun" undotted="תחנון"><noun gender="masculine" plural="im"/></item>
<item id="תחפושת:noun" undotted="תחפושת"><noun gender="feminine" plural="wt"/></item>
<item id="תחקור:noun" undotted="תחקור"><noun gender="masculine" plural="im"/></item>
<item id="תחקיר:noun" undotted="תחקיר"><noun gender="masculine" plural="im"/></item>
<item id="תחרה:noun" undotted="תחרה"><noun gender="feminine" plural="wt"/></item>
<item id="תחרות:noun" undotted="תחרות"><noun gender="feminine" plural="wt"/></item>
<item id="תחרותיות:noun" undotted="תחרותיות"><noun gender="feminine" plural="none"/></item>
<item id="תחריט:noun" undotted="תחריט"><noun gender="masculine" plural="im"/></item>
<item id="תחש:noun" undotted="תחש"><noun gender="masculine" plural="im"/></item>
<item id="תחשיב:noun" undotted="תחשיב"><noun gender="masculine" plural="im"/></item>
<item id="תחתונים:noun" undotted="תחתונים"><noun gender="masculine" number="plural"/></item>
<item id="תחתונית:noun" undotted="תחתונית"><noun gender="feminine" plural="wt"/></item>
<item id="תחתית:noun" undotted="תחתית"><noun gender="feminine" plural="wt"/></item>
<item id="תיאבון:noun" undotted="תיאבון" spellings="תאבון"><noun gender="masculine" plural="none"/></item>
<item id="תיאום:noun" undotted="תיאום"><noun gender="masculine" plural="im"/></item>
<item id="תיאור:noun" undotted="תיאור" spellings="תאור"><noun gender="masculine" plural="im"/></item>
<item id="תיאטרון:noun" undotted="תיאטרון" spellings="תאטרון"><noun gender="masculine" plural="תיאטראות im"/></item>
<item id="תיארוך:noun" undotted="תיארוך"><noun gender="masculine" plural="im"/></item>
<item id="תיבה:noun" undotted="תיבה" spellings="תבה"><noun gender="feminine" plural="wt"/></item>
<item id="תיבול:noun" undotted="תיבול"><noun gender="masculine" plural="im"/></item>
<item id="תיגר:noun" undotted="תיגר"><noun gender="masculine" plural="none"/></item>
<item id="תיוג:noun" undotted="תיוג"><noun gender="masculine" plural="im"/></item>
<item id="תיווך:noun" undotted="תיווך"><noun gender="masculine" plural="im"/></item>
<item id="תיון:noun" undotted="תיון"><noun gender="masculine" plural="im"/></item>
<item id="תיוק:noun" undotted="תיוק"><noun gender="masculine" plural="im"/></item>
<item id="תיור:noun" undotted="תיור"><noun gender="masculine" plural="none"/></item>
<item id="תיחום:noun" undotted="תיחום"><noun gender="masculine" plural="im"/></item>
<item id="תייר:noun" undotted="תייר"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תיירות:noun" undotted="תיירות"><noun gender="feminine" plural="none"/></item>
<item id="תיכון:noun" undotted="תיכון"><noun gender="masculine" plural="im"/></item>
<item id="תיכוניסט:noun" undotted="תיכוניסט"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תיל:noun" undotted="תיל"><noun gender="masculine" plural="im"/></item>
<item id="תימהון:noun" undotted="תימהון" spellings="תמהון"><noun gender="masculine" plural="none"/></item>
<item id="תימוכין:noun" undotted="תימוכין"><noun gender="masculine" number="plural"/></item>
<item id="תימני:noun" undotted="תימני"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="תינוק:noun" undotted="תינוק"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תינוקייה:noun" undotted="תינוקייה"><noun gender="feminine" plural="wt"/></item>
<item id="תינוקת:noun" undotted="תינוקת"><noun gender="feminine" plural="wt"/></item>
<item id="תיסוף:noun" undotted="תיסוף"><noun gender="masculine" plural="im"/></item>
<item id="תיעוב:noun" undotted="תיעוב"><noun gender="masculine" plural="none"/></item>
<item id="תיעוד:noun" undotted="תיעוד" spellings="תעוד"><noun gender="masculine" plural="im"/></item>
<item id="תיעול:noun" undotted="תיעול"><noun gender="masculine" plural="im"/></item>
<item id="תיעוש:noun" undotted="תיעוש"><noun gender="masculine" plural="none"/></item>
<item id="תיפוף:noun" undotted="תיפוף"><noun gender="masculine" plural="im"/></item>
<item id="תיק:noun" undotted="תיק"><noun gender="masculine" plural="im"/></item>
<item id="תיקו:noun" undotted="תיקו"><noun gender="masculine" plural="none" possessive="false"/></item>
<item id="תיקול:noun" undotted="תיקול"><noun gender="masculine" plural="im"/></item>
<item id="תיקון:noun" undotted="תיקון" spellings="תקון"><noun gender="masculine" plural="im"/></item>
<item id="תיקוף:noun" undotted="תיקוף"><noun gender="masculine" plural="im"/></item>
<item id="תיקייה:noun" undotted="תיקייה"><noun gender="feminine" plural="wt"/></item>
<item id="תיקן:noun" undotted="תיקן"><noun gender="masculine" plural="im"/></item>
<item id="תירוץ:noun" undotted="תירוץ" spellings="תרוץ"><noun gender="masculine" plural="im"/></item>
<item id="תירוש:noun" undotted="תירוש"><noun gender="masculine" plural="none"/></item>
<item id="תירס:noun" undotted="תירס"><noun gender="masculine" plural="im"/></item>
<item id="תיש:noun" undotted="תיש"><noun gender="masculine" plural="im"/></item>
<item id="תיתורה:noun" undotted="תיתורה"><noun gender="feminine" plural="wt"/></item>
<item id="תכולה:noun" undotted="תכולה"><noun gender="feminine" plural="wt"/></item>
<item id="תכונה:noun" undotted="תכונה"><noun gender="feminine" plural="wt"/></item>
<item id="תכיפות:noun" undotted="תכיפות"><noun gender="feminine" plural="none"/></item>
<item id="תככים:noun" undotted="תככים"><noun gender="masculine" number="plural"/></item>
<item id="תכלול:noun" undotted="תכלול"><noun gender="masculine" plural="none"/></item>
<item id="תכליל:noun" undotted="תכליל"><noun gender="masculine" plural="im"/></item>
<item id="תכלית:noun" undotted="תכלית"><noun gender="feminine" plural="wt"/></item>
<item id="תכלת:noun" undotted="תכלת"><noun gender="feminine" plural="none"/></item>
<item id="תכן:noun" undotted="תכן"><noun gender="masculine" plural="im"/></item>
<item id="תכנון:noun" undotted="תכנון" spellings="תיכנון"><noun gender="masculine" plural="im"/></item>
<item id="תכנות:noun" undotted="תכנות"><noun gender="masculine" plural="im"/></item>
<item id="תכסיס:noun" undotted="תכסיס" spellings="טכסיס"><noun gender="masculine" plural="im"/></item>
<item id="תכסית:noun" undotted="תכסית"><noun gender="feminine" plural="wt"/></item>
<item id="תכריך:noun" undotted="תכריך"><noun gender="masculine" plural="im"/></item>
<item id="תכשיט:noun" undotted="תכשיט"><noun gender="masculine" plural="im"/></item>
<item id="תכשיטן:noun" undotted="תכשיטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תכשיר:noun" undotted="תכשיר"><noun gender="masculine" plural="im"/></item>
<item id="תכתובת:noun" undotted="תכתובת"><noun gender="feminine" plural="wt"/></item>
<item id="תכתיב:noun" undotted="תכתיב"><noun gender="masculine" plural="im"/></item>
<item id="תל:noun" undotted="תל"><noun gender="masculine" plural="im" inflectionBase="תיל"/></item>
<item id="תלאה:noun" undotted="תלאה"><noun gender="feminine" plural="wt"/></item>
<item id="תלבושת:noun" undotted="תלבושת"><noun gender="feminine" plural="wt"/></item>
<item id="תלולית:noun" undotted="תלולית"><noun gender="feminine" plural="wt"/></item>
<item id="תלונה:noun" undotted="תלונה"><noun gender="feminine" plural="wt"/></item>
<item id="תלוש:noun" undotted="תלוש"><noun gender="masculine" plural="im"/></item>
<item id="תלות:noun" undotted="תלות"><noun gender="feminine" plural="wt"/></item>
<item id="תלי:noun" undotted="תלי"><noun gender="masculine" plural="iim"/></item>
<item id="תלידומיד:noun" undotted="תלידומיד"><noun gender="masculine" plural="none"/></item>
<item id="תליום:noun" undotted="תליום"><noun gender="masculine" plural="im"/></item>
<item id="תליון:noun" undotted="תליון"><noun gender="masculine" plural="im"/></item>
<item id="תלייה:noun" undotted="תלייה"><noun gender="feminine" plural="wt"/></item>
<item id="תליין:noun" undotted="תליין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תלילות:noun" undotted="תלילות"><noun gender="feminine" plural="none"/></item>
<item id="תלישה:noun" undotted="תלישה"><noun gender="feminine" plural="wt"/></item>
<item id="תלם:noun" undotted="תלם"><noun gender="masculine" plural="im"/></item>
<item id="תלמוד:noun" undotted="תלמוד"><noun gender="masculine" plural="im"/></item>
<item id="תלמיד:noun" undotted="תלמיד"><noun gender="masculine" plural="im" feminine="h"/></item>
<item id="תלתל:noun" undotted="תלתל"><noun gender="masculine" plural="im"/></item>
<item id="תלתן:noun" undotted="תלתן"><noun gender="masculine" plural="im"/></item>
<item id="תמהיל:noun" undotted="תמהיל"><noun gender="masculine" plural="im"/></item>
<item id="תמונה:noun" undotted="תמונה"><noun gender="feminine" plural="wt"/></item>
<item id="תמורה:noun" undotted="תמורה"><noun gender="feminine" plural="wt"/></item>
<item id="תמותה:noun" undotted="תמותה"><noun gender="feminine" plural="wt"/></item>
<item id="תמחוי:noun" undotted="תמחוי"><noun gender="masculine" plural="wt"/></item>
<item id="תמחור:noun" undotted="תמחור"><noun gender="masculine" plural="none"/></item>
<item id="תמיהה:noun" undotted="תמיהה"><noun gender="feminine" plural="wt"/></item>
<item id="תמיכה:noun" undotted="תמיכה"><noun gender="feminine" plural="wt"/></item>
<item id="תמימות:noun" undotted="תמימות"><noun gender="feminine" plural="none"/></item>
<item id="תמיסה:noun" undotted="תמיסה"><noun gender="feminine" plural="wt"/></item>
<item id="תמלוג:noun" undotted="תמלוג"><noun gender="masculine" plural="im"/></item>
<item id="תמלול:noun" undotted="תמלול"><noun gender="masculine" plural="im"/></item>
<item id="תמלחת:noun" undotted="תמלחת"><noun gender="feminine" plural="wt"/></item>
<item id="תמליל:noun" undotted="תמליל"><noun gender="masculine" plural="im"/></item>
<item id="תמלילן:noun" undotted="תמלילן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תמנון:noun" undotted="תמנון"><noun gender="masculine" plural="im"/></item>
<item id="תמסורת:noun" undotted="תמסורת"><noun gender="feminine" plural="wt"/></item>
<item id="תמצות:noun" undotted="תמצות"><noun gender="masculine" plural="none"/></item>
<item id="תמצית:noun" undotted="תמצית"><noun gender="feminine" plural="wt"/></item>
<item id="תמר:noun" undotted="תמר"><noun gender="masculine" plural="im"/></item>
<item id="תמרון:noun" undotted="תמרון"><noun gender="masculine" plural="im"/></item>
<item id="תמרוץ:noun" undotted="תמרוץ"><noun gender="masculine" plural="im"/></item>
<item id="תמרוק:noun" undotted="תמרוק"><noun gender="masculine" plural="im"/></item>
<item id="תמרור:noun" undotted="תמרור"><noun gender="masculine" plural="im"/></item>
<item id="תמריץ:noun" undotted="תמריץ"><noun gender="masculine" plural="im"/></item>
<item id="תן:noun" undotted="תן"><noun gender="masculine" plural="im"/></item>
<item id="תנאי:noun" undotted="תנאי"><noun gender="masculine" plural="im"/></item>
<item id="תנגודת:noun" undotted="תנגודת"><noun gender="feminine" plural="wt"/></item>
<item id="תנובה:noun" undotted="תנובה"><noun gender="feminine" plural="wt"/></item>
<item id="תנודה:noun" undotted="תנודה"><noun gender="feminine" plural="wt"/></item>
<item id="תנודתיות:noun" undotted="תנודתיות"><noun gender="feminine" plural="none"/></item>
<item id="תנוחה:noun" undotted="תנוחה"><noun gender="feminine" plural="wt"/></item>
<item id="תנוך:noun" undotted="תנוך"><noun gender="masculine" plural="im"/></item>
<item id="תנומה:noun" undotted="תנומה"><noun gender="feminine" plural="wt"/></item>
<item id="תנועה:noun" undotted="תנועה"><noun gender="feminine" plural="wt"/></item>
<item id="תנופה:noun" undotted="תנופה"><noun gender="feminine" plural="wt"/></item>
<item id="תנור:noun" undotted="תנור"><noun gender="masculine" plural="im"/></item>
<item id="תנחום:noun" undotted="תנחום"><noun gender="masculine" plural="im"/></item>
<item id="תנחומים:noun" undotted="תנחומים"><noun gender="masculine" number="plural"/></item>
<item id="תניה:noun" undotted="תניה"><noun gender="feminine" plural="wt"/></item>
<item id="תנין:noun" undotted="תנין"><noun gender="masculine" plural="im"/></item>
<item id="תנע:noun" undotted="תנע"><noun gender="masculine" plural="none"/></item>
<item id="תנשמת:noun" undotted="תנשמת"><noun gender="feminine" plural="wt"/></item>
<item id="תסבוכת:noun" undotted="תסבוכת"><noun gender="feminine" plural="wt"/></item>
<item id="תסבולת:noun" undotted="תסבולת"><noun gender="feminine" plural="wt"/></item>
<item id="תסביך:noun" undotted="תסביך"><noun gender="masculine" plural="im"/></item>
<item id="תסחיף:noun" undotted="תסחיף"><noun gender="masculine" plural="im"/></item>
<item id="תסיבה:noun" undotted="תסיבה"><noun gender="feminine" plural="wt"/></item>
<item id="תסיסה:noun" undotted="תסיסה"><noun gender="feminine" plural="wt"/></item>
<item id="תסכול:noun" undotted="תסכול"><noun gender="masculine" plural="im"/></item>
<item id="תסכית:noun" undotted="תסכית"><noun gender="masculine" plural="im"/></item>
<item id="תסמונת:noun" undotted="תסמונת"><noun gender="feminine" plural="wt"/></item>
<item id="תסמין:noun" undotted="תסמין"><noun gender="masculine" plural="im"/></item>
<item id="תספורת:noun" undotted="תספורת"><noun gender="feminine" plural="wt"/></item>
<item id="תסקיר:noun" undotted="תסקיר"><noun gender="masculine" plural="im"/></item>
<item id="תסרוקת:noun" undotted="תסרוקת"><noun gender="feminine" plural="wt"/></item>
<item id="תסריט:noun" undotted="תסריט"><noun gender="masculine" plural="im"/></item>
<item id="תסריטאי:noun" undotted="תסריטאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תעבורה:noun" undotted="תעבורה"><noun gender="feminine" plural="none"/></item>
<item id="תעדוף:noun" undotted="תעדוף"><noun gender="masculine" plural="im"/></item>
<item id="תעודה:noun" undotted="תעודה"><noun gender="feminine" plural="wt"/></item>
<item id="תעוזה:noun" undotted="תעוזה"><noun gender="feminine" plural="none"/></item>
<item id="תעופה:noun" undotted="תעופה"><noun gender="feminine" plural="wt"/></item>
<item id="תעוקה:noun" undotted="תעוקה"><noun gender="feminine" plural="wt"/></item>
<item id="תעייה:noun" undotted="תעייה"><noun gender="feminine" plural="wt"/></item>
<item id="תעלה:noun" undotted="תעלה"><noun gender="feminine" plural="wt"/></item>
<item id="תעלול:noun" undotted="תעלול"><noun gender="masculine" plural="im"/></item>
<item id="תעלומה:noun" undotted="תעלומה"><noun gender="feminine" plural="wt"/></item>
<item id="תעמולה:noun" undotted="תעמולה"><noun gender="feminine" plural="wt"/></item>
<item id="תענוג:noun" undotted="תענוג"><noun gender="masculine" plural="wt"/></item>
<item id="תענית:noun" undotted="תענית"><noun gender="feminine" plural="wt"/></item>
<item id="תעסוקה:noun" undotted="תעסוקה"><noun gender="feminine" plural="wt"/></item>
<item id="תער:noun" undotted="תער"><noun gender="masculine" plural="im"/></item>
<item id="תערובת:noun" undotted="תערובת"><noun gender="feminine" plural="wt"/></item>
<item id="תערוכה:noun" undotted="תערוכה"><noun gender="feminine" plural="wt"/></item>
<item id="תעריף:noun" undotted="תעריף"><noun gender="masculine" plural="im"/></item>
<item id="תעריפון:noun" undotted="תעריפון"><noun gender="masculine" plural="im"/></item>
<item id="תעשייה:noun" undotted="תעשייה"><noun gender="feminine" plural="wt"/></item>
<item id="תעשיין:noun" undotted="תעשיין"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תעתוע:noun" undotted="תעתוע"><noun gender="masculine" plural="im"/></item>
<item id="תעתוק:noun" undotted="תעתוק"><noun gender="masculine" plural="im"/></item>
<item id="תעתיק:noun" undotted="תעתיק"><noun gender="masculine" plural="im"/></item>
<item id="תפאורה:noun" undotted="תפאורה"><noun gender="feminine" plural="wt"/></item>
<item id="תפארת:noun" undotted="תפארת"><noun gender="feminine" plural="none"/></item>
<item id="תפוגה:noun" undotted="תפוגה"><noun gender="feminine" plural="none"/></item>
<item id="תפוז:noun" undotted="תפוז"><noun gender="masculine" plural="im"/></item>
<item id="תפוח:noun" undotted="תפוח"><noun gender="masculine" plural="im"/></item>
<item id="תפוסה:noun" undotted="תפוסה"><noun gender="feminine" plural="wt"/></item>
<item id="תפוצה:noun" undotted="תפוצה"><noun gender="feminine" plural="wt"/></item>
<item id="תפוקה:noun" undotted="תפוקה"><noun gender="feminine" plural="wt"/></item>
<item id="תפזורת:noun" undotted="תפזורת"><noun gender="feminine" plural="wt"/></item>
<item id="תפיחה:noun" undotted="תפיחה"><noun gender="feminine" plural="wt"/></item>
<item id="תפילה:noun" undotted="תפילה"><noun gender="feminine" plural="wt"/></item>
<item id="תפילין:noun" undotted="תפילין"><noun gender="feminine" number="plural"/></item>
<item id="תפיסה:noun" undotted="תפיסה" spellings="תפישה"><noun gender="feminine" plural="wt"/></item>
<item id="תפירה:noun" undotted="תפירה"><noun gender="feminine" plural="wt"/></item>
<item id="תפליט:noun" undotted="תפליט"><noun gender="masculine" plural="im"/></item>
<item id="תפנית:noun" undotted="תפנית"><noun gender="feminine" plural="wt"/></item>
<item id="תפסן:noun" undotted="תפסן"><noun gender="masculine" plural="im"/></item>
<item id="תפעול:noun" undotted="תפעול"><noun gender="masculine" plural="im"/></item>
<item id="תפקוד:noun" undotted="תפקוד" spellings="תיפקוד"><noun gender="masculine" plural="im"/></item>
<item id="תפקיד:noun" undotted="תפקיד"><noun gender="masculine" plural="im"/></item>
<item id="תפר:noun" undotted="תפר"><noun gender="masculine" plural="im"/></item>
<item id="תפרוסת:noun" undotted="תפרוסת"><noun gender="feminine" plural="wt"/></item>
<item id="תפרחת:noun" undotted="תפרחת"><noun gender="feminine" plural="wt"/></item>
<item id="תפריט:noun" undotted="תפריט"><noun gender="masculine" plural="im"/></item>
<item id="תפרן:noun" undotted="תפרן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תצהיר:noun" undotted="תצהיר"><noun gender="masculine" plural="im"/></item>
<item id="תצוגה:noun" undotted="תצוגה"><noun gender="feminine" plural="wt"/></item>
<item id="תצורה:noun" undotted="תצורה"><noun gender="feminine" plural="wt"/></item>
<item id="תצלום:noun" undotted="תצלום"><noun gender="masculine" plural="im"/></item>
<item id="תצליל:noun" undotted="תצליל"><noun gender="masculine" plural="im"/></item>
<item id="תצפית:noun" undotted="תצפית"><noun gender="feminine" plural="wt"/></item>
<item id="תצפיתן:noun" undotted="תצפיתן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תצרוכת:noun" undotted="תצרוכת"><noun gender="feminine" plural="none"/></item>
<item id="תצרף:noun" undotted="תצרף"><noun gender="masculine" plural="im"/></item>
<item id="תקבול:noun" undotted="תקבול"><noun gender="masculine" plural="im"/></item>
<item id="תקבולת:noun" undotted="תקבולת"><noun gender="feminine" plural="wt"/></item>
<item id="תקדים:noun" undotted="תקדים"><noun gender="masculine" plural="im"/></item>
<item id="תקווה:noun" undotted="תקווה"><noun gender="feminine" plural="wt"/></item>
<item id="תקומה:noun" undotted="תקומה"><noun gender="feminine" plural="none"/></item>
<item id="תקופה:noun" undotted="תקופה"><noun gender="feminine" plural="wt"/></item>
<item id="תקורה:noun" undotted="תקורה"><noun gender="feminine" plural="wt"/></item>
<item id="תקינה:noun" undotted="תקינה"><noun gender="feminine" plural="wt"/></item>
<item id="תקינות:noun" undotted="תקינות"><noun gender="feminine" plural="none"/></item>
<item id="תקיעה:noun" undotted="תקיעה"><noun gender="feminine" plural="wt"/></item>
<item id="תקיפה:noun" undotted="תקיפה"><noun gender="feminine" plural="wt"/></item>
<item id="תקיפות:noun" undotted="תקיפות"><noun gender="feminine" plural="none"/></item>
<item id="תקלה:noun" undotted="תקלה"><noun gender="feminine" plural="wt"/></item>
<item id="תקליט:noun" undotted="תקליט"><noun gender="masculine" plural="im"/></item>
<item id="תקליטון:noun" undotted="תקליטון"><noun gender="masculine" plural="im"/></item>
<item id="תקליטור:noun" undotted="תקליטור"><noun gender="masculine" plural="im"/></item>
<item id="תקליטייה:noun" undotted="תקליטייה"><noun gender="feminine" plural="wt"/></item>
<item id="תקליטן:noun" undotted="תקליטן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תקן:noun" undotted="תקן"><noun gender="masculine" plural="im"/></item>
<item id="תקנה:noun" undotted="תקנה"><noun gender="feminine" plural="wt"/></item>
<item id="תקנון:noun" undotted="תקנון"><noun gender="masculine" plural="im"/></item>
<item id="תקע:noun" undotted="תקע"><noun gender="masculine" plural="im"/></item>
<item id="תקפות:noun" undotted="תקפות"><noun gender="feminine" plural="none"/></item>
<item id="תקצוב:noun" undotted="תקצוב"><noun gender="masculine" plural="im"/></item>
<item id="תקציב:noun" undotted="תקציב"><noun gender="masculine" plural="im"/></item>
<item id="תקציבן:noun" undotted="תקציבן"><noun gender="masculine" plural="im" feminine="it"/></item>
<item id="תקציר:noun" undotted="תקציר"><noun gender="masculine" plural="im"/></item>
<item id="תקר:noun" undotted="תקר"><noun gender="masculine" plural="im"/></item>
<item id="תקרה:noun" undotted="תקרה"><noun gender="feminine" plural="wt"/></item>
<item id="תקרובת:noun" undotted="תקרובת"><noun gender="feminine" plural="wt"/></item>
<item id="תקריב:noun" undotted="תקריב"><noun gender="masculine" plural="im"/></item>
<item id="תקרית:noun" undotted="תקרית"><noun gender="feminine" plural="wt"/></item>
<item id="תקשוב:noun" undotted="תקשוב"><noun gender="masculine" plural="none"/></item>
<item id="תקשור:noun" undotted="תקשור"><noun gender="masculine" plural="im"/></item>
<item id="תקשורת:noun" undotted="תקשורת"><noun gender="feminine" plural="wt"/></item>
<item id="תקתוק:noun" undotted="תקתוק"><noun gender="masculine" plural="im"/></item>
<item id="תרבוש:noun" undotted="תרבוש"><noun gender="masculine" plural="im"/></item>
<item id="תרבות:noun" undotted="תרבות"><noun gender="feminine" plural="wt"/></item>
<item id="תרבית:noun" undotted="תרבית"><noun gender="feminine" plural="wt"/></item>
<item id="תרגול:noun" undotted="תרגול"><noun gender="masculine" plural="im"/></item>
<item id="תרגולת:noun" undotted="תרגולת"><noun gender="feminine" plural="wt"/></item>
<item id="תרגום:noun" undotted="תרגום"><noun gender="masculine" plural="im"/></item>
<item id="תרגיל:noun" undotted="תרגיל"><noun gender="masculine" plural="im"/></item>
<item id="תרד:noun" undotted="תרד"><noun gender="masculine" plural="im"/></item>
<item id="תרדמה:noun" undotted="תרדמה"><noun gender="feminine" plural="wt"/></item>
<item id="תרדמת:noun" undotted="תרדמת"><noun gender="feminine" plural="wt"/></item>
<item id="תרווד:noun" undotted="תרווד"><noun gender="masculine" plural="im"/></item>
<item id="תרומה:noun" undotted="תרומה"><noun gender="feminine" plural="wt"/></item>
<item id="תרועה:noun" undotted="תרועה"><noun gender="feminine" plural="wt"/></item>
<item id="תרופה:noun" undotted="תרופה"><noun gender="feminine" plural="wt"/></item>
<item id="תרחיף:noun" undotted="תרחיף"><noun gender="masculine" plural="im"/></item>
<item id="תרחיש:noun" undotted="תרחיש"><noun gender="masculine" plural="im"/></item>
<item id="תריס:noun" undotted="תריס"><noun gender="masculine" plural="im"/></item>
<item id="תריסר:noun" undotted="תריסר"><noun gender="masculine" plural="im"/></item>
<item id="תריסריון:noun" undotted="תריסריון"><noun gender="masculine" plural="im"/></item>
<item id="תרכובת:noun" undotted="תרכובת"><noun gender="feminine" plural="wt"/></item>
<item id="תרכיב:noun" undotted="תרכיב"><noun gender="masculine" plural="im"/></item>
<item id="תרכיז:noun" undotted="תרכיז"><noun gender="masculine" plural="im"/></item>
<item id="תרמוגרפיה:noun" undotted="תרמוגרפיה"><noun gender="feminine" plural="none"/></item>
<item id="תרמודינמיקה:noun" undotted="תרמודינמיקה"><noun gender="feminine" plural="none"/></item>
<item id="תרמומטר:noun" undotted="תרמומטר"><noun gender="masculine" plural="im"/></item>
<item id="תרמוס:noun" undotted="תרמוס"><noun gender="masculine" plural="im"/></item>
<item id="תרמוסטט:noun" undotted="תרמוסטט"><noun gender="masculine" plural="im"/></item>
<item id="תרמיל:noun" undotted="תרמיל"><noun gender="masculine" plural="im"/></item>
<item id="תרמילאות:noun" undotted="תרמילאות"><noun gender="feminine" plural="none"/></item>
<item id="תרמילאי:noun" undotted="תרמילאי"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תרנגול:noun" undotted="תרנגול"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="תרנגולת:noun" undotted="תרנגולת"><noun gender="feminine" plural="wt"/></item>
<item id="תרסיס:noun" undotted="תרסיס"><noun gender="masculine" plural="im"/></item>
<item id="תרעומת:noun" undotted="תרעומת"><noun gender="feminine" plural="wt"/></item>
<item id="תרעלה:noun" undotted="תרעלה"><noun gender="feminine" plural="wt"/></item>
<item id="תרפיה:noun" undotted="תרפיה"><noun gender="feminine" plural="wt"/></item>
<item id="תרפים:noun" undotted="תרפים"><noun gender="masculine" number="plural"/></item>
<item id="תרשומת:noun" undotted="תרשומת"><noun gender="feminine" plural="wt"/></item>
<item id="תרשים:noun" undotted="תרשים"><noun gender="masculine" plural="im"/></item>
<item id="תשאול:noun" undotted="תשאול"><noun gender="masculine" plural="im"/></item>
<item id="תשבץ:noun" undotted="תשבץ"><noun gender="masculine" plural="im"/></item>
<item id="תשדורת:noun" undotted="תשדורת"><noun gender="feminine" plural="wt"/></item>
<item id="תשדיר:noun" undotted="תשדיר"><noun gender="masculine" plural="im"/></item>
<item id="תשואה:noun" undotted="תשואה"><noun gender="feminine" plural="wt"/></item>
<item id="תשובה:noun" undotted="תשובה"><noun gender="feminine" plural="wt"/></item>
<item id="תשומה:noun" undotted="תשומה"><noun gender="feminine" plural="wt"/></item>
<item id="תשועה:noun" undotted="תשועה"><noun gender="feminine" plural="wt"/></item>
<item id="תשוקה:noun" undotted="תשוקה"><noun gender="feminine" plural="wt"/></item>
<item id="תשורה:noun" undotted="תשורה"><noun gender="feminine" plural="wt"/></item>
<item id="תשחץ:noun" undotted="תשחץ"><noun gender="masculine" plural="im"/></item>
<item id="תשטיף:noun" undotted="תשטיף"><noun gender="masculine" plural="im"/></item>
<item id="תשיעית:noun" undotted="תשיעית"><noun gender="feminine" plural="wt"/></item>
<item id="תשישות:noun" undotted="תשישות"><noun gender="feminine" plural="none"/></item>
<item id="תשלובת:noun" undotted="תשלובת"><noun gender="feminine" plural="wt"/></item>
<item id="תשלום:noun" undotted="תשלום"><noun gender="masculine" plural="im"/></item>
<item id="תשליך:noun" undotted="תשליך"><noun gender="masculine" plural="none"/></item>
<item id="תשליל:noun" undotted="תשליל"><noun gender="masculine" plural="im"/></item>
<item id="תשמורת:noun" undotted="תשמורת"><noun gender="feminine" plural="wt"/></item>
<item id="תשמיש:noun" undotted="תשמיש"><noun gender="masculine" plural="im"/></item>
<item id="תשניק:noun" undotted="תשניק"><noun gender="masculine" plural="im"/></item>
<item id="תשקיף:noun" undotted="תשקיף"><noun gender="masculine" plural="im"/></item>
<item id="תשר:noun" undotted="תשר"><noun gender="masculine" plural="im"/></item>
<item id="תשריט:noun" undotted="תשריט"><noun gender="masculine" plural="im"/></item>
<item id="תשתית:noun" undotted="תשתית"><noun gender="feminine" plural="wt"/></item>
</lexicon>

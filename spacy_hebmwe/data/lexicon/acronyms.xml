<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1">
<!-- Nouns -->
<item undotted="מנכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="מנכ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="מנכ&quot;לים" gender="masculine" number="plural"/><add undotted="מנכ&quot;לי" gender="masculine" number="plural" status="construct"/><add undotted="מנכ&quot;לית" gender="feminine" number="singular"/><add undotted="מנכ&quot;לית" gender="feminine" number="singular" status="construct"/><add undotted="מנכ&quot;ליות" gender="feminine" number="plural"/></acronym></item>
<item undotted="סמנכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="סמנכ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="סמנכ&quot;לים" gender="masculine" number="plural"/><add undotted="סמנכ&quot;לי" gender="masculine" number="plural" status="construct"/><add undotted="סמנכ&quot;לית" gender="feminine" number="singular"/><add undotted="סמנכ&quot;לית" gender="feminine" number="singular" status="construct"/><add undotted="סמנכ&quot;ליות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מזכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="מזכ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="מזכ&quot;לים" gender="masculine" number="plural"/><add undotted="מזכ&quot;לי" gender="masculine" number="plural" status="construct"/><add undotted="מזכ&quot;לית" gender="feminine" number="singular"/><add undotted="מזכ&quot;לית" gender="feminine" number="singular" status="construct"/><add undotted="מזכ&quot;ליות" gender="feminine" number="plural"/></acronym></item>
<item undotted="ח&quot;כ" spellings="חכ"><acronym gender="masculine" number="singular"><add undotted="ח&quot;כ" gender="masculine" number="singular" status="construct"/><add undotted="ח&quot;כים" gender="masculine" number="plural"/><add undotted="ח&quot;כי" gender="masculine" number="plural" status="construct"/><add undotted="ח&quot;כית" gender="feminine" number="singular"/><add undotted="ח&quot;כית" gender="feminine" number="singular" status="construct"/><add undotted="ח&quot;כיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="יו&quot;ר" spellings="יור"><acronym gender="masculine" number="singular"><add undotted="יו&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="יו&quot;רים" gender="masculine" number="plural"/><add undotted="יו&quot;רי" gender="masculine" number="plural" status="construct"/><add undotted="יו&quot;רית" gender="feminine" number="singular"/><add undotted="יו&quot;רית" gender="feminine" number="singular" status="construct"/><add undotted="יו&quot;ריות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מפכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="מפכ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="מפכ&quot;לים" gender="masculine" number="plural"/><add undotted="מפכ&quot;לי" gender="masculine" number="plural" status="construct"/><add undotted="מפכ&quot;לית" gender="feminine" number="singular"/><add undotted="מפכ&quot;לית" gender="feminine" number="singular" status="construct"/><add undotted="מפכ&quot;ליות" gender="feminine" number="plural"/></acronym></item>
<item undotted="יועמ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="יועמ&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="יועמ&quot;שים" gender="masculine" number="plural"/><add undotted="יועמ&quot;שי" gender="masculine" number="plural" status="construct"/><add undotted="יועמ&quot;שית" gender="feminine" number="singular"/><add undotted="יועמ&quot;שית" gender="feminine" number="singular" status="construct"/><add undotted="יועמ&quot;שיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מג&quot;ד"><acronym gender="masculine" number="singular"><add undotted="מג&quot;ד" gender="masculine" number="singular" status="construct"/><add undotted="מג&quot;דים" gender="masculine" number="plural"/><add undotted="מג&quot;די" gender="masculine" number="plural" status="construct"/><add undotted="מג&quot;דית" gender="feminine" number="singular"/><add undotted="מג&quot;דית" gender="feminine" number="singular" status="construct"/><add undotted="מג&quot;דיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מח&quot;ט"><acronym gender="masculine" number="singular"><add undotted="מח&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="מח&quot;טים" gender="masculine" number="plural"/><add undotted="מח&quot;טי" gender="masculine" number="plural" status="construct"/><add undotted="מח&quot;טית" gender="feminine" number="singular"/><add undotted="מח&quot;טית" gender="feminine" number="singular" status="construct"/><add undotted="מח&quot;טיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="סמג&quot;ד"><acronym gender="masculine" number="singular"><add undotted="סמג&quot;ד" gender="masculine" number="singular" status="construct"/><add undotted="סמג&quot;דים" gender="masculine" number="plural"/><add undotted="סמג&quot;די" gender="masculine" number="plural" status="construct"/><add undotted="סמג&quot;דית" gender="feminine" number="singular"/><add undotted="סמג&quot;דית" gender="feminine" number="singular" status="construct"/><add undotted="סמג&quot;דיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מ&quot;פ"><acronym gender="masculine" number="singular"><add undotted="מ&quot;פ" gender="masculine" number="singular" status="construct"/><add undotted="מ&quot;פים" gender="masculine" number="plural"/><add undotted="מ&quot;פי" gender="masculine" number="plural" status="construct"/><add undotted="מ&quot;פית" gender="feminine" number="singular"/><add undotted="מ&quot;פית" gender="feminine" number="singular" status="construct"/><add undotted="מ&quot;פיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מ&quot;כ"><acronym gender="masculine" number="singular"><add undotted="מ&quot;כ" gender="masculine" number="singular" status="construct"/><add undotted="מ&quot;כים" gender="masculine" number="plural"/><add undotted="מ&quot;כי" gender="masculine" number="plural" status="construct"/><add undotted="מ&quot;כית" gender="feminine" number="singular"/><add undotted="מ&quot;כית" gender="feminine" number="singular" status="construct"/><add undotted="מ&quot;כיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="רס&quot;ר"><acronym gender="masculine" number="singular"><add undotted="רס&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="רס&quot;רים" gender="masculine" number="plural"/><add undotted="רס&quot;רי" gender="masculine" number="plural" status="construct"/><add undotted="רס&quot;רית" gender="feminine" number="singular"/><add undotted="רס&quot;רית" gender="feminine" number="singular" status="construct"/><add undotted="רס&quot;ריות" gender="feminine" number="plural"/></acronym></item>
<item undotted="קב&quot;ט"><acronym gender="masculine" number="singular"><add undotted="קב&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="קב&quot;טים" gender="masculine" number="plural"/><add undotted="קב&quot;טי" gender="masculine" number="plural" status="construct"/><add undotted="קב&quot;טית" gender="feminine" number="singular"/><add undotted="קב&quot;טית" gender="feminine" number="singular" status="construct"/><add undotted="קב&quot;טיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="קמב&quot;ץ"><acronym gender="masculine" number="singular"><add undotted="קמב&quot;ץ" gender="masculine" number="singular" status="construct"/><add undotted="קמב&quot;צים" gender="masculine" number="plural"/><add undotted="קמב&quot;צי" gender="masculine" number="plural" status="construct"/><add undotted="קמב&quot;צית" gender="feminine" number="singular"/><add undotted="קמב&quot;צית" gender="feminine" number="singular" status="construct"/><add undotted="קמב&quot;ציות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מש&quot;ק"><acronym gender="masculine" number="singular"><add undotted="מש&quot;ק" gender="masculine" number="singular" status="construct"/><add undotted="מש&quot;קים" gender="masculine" number="plural"/><add undotted="מש&quot;קי" gender="masculine" number="plural" status="construct"/><add undotted="מש&quot;קית" gender="feminine" number="singular"/><add undotted="מש&quot;קית" gender="feminine" number="singular" status="construct"/><add undotted="מש&quot;קיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="רל&quot;ש"><acronym gender="masculine" number="singular"><add undotted="רל&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="רל&quot;שים" gender="masculine" number="plural"/><add undotted="רל&quot;שי" gender="masculine" number="plural" status="construct"/><add undotted="רל&quot;שית" gender="feminine" number="singular"/><add undotted="רל&quot;שית" gender="feminine" number="singular" status="construct"/><add undotted="רל&quot;שיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="עו&quot;ס"><acronym gender="masculine" number="singular"><add undotted="עו&quot;ס" gender="masculine" number="singular" status="construct"/><add undotted="עו&quot;סים" gender="masculine" number="plural"/><add undotted="עו&quot;סי" gender="masculine" number="plural" status="construct"/><add undotted="עו&quot;סית" gender="feminine" number="singular"/><add undotted="עו&quot;סית" gender="feminine" number="singular" status="construct"/><add undotted="עו&quot;סיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="חשכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="חשכ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="חשכ&quot;לים" gender="masculine" number="plural"/><add undotted="חשכ&quot;לי" gender="masculine" number="plural" status="construct"/><add undotted="חשכ&quot;לית" gender="feminine" number="singular"/><add undotted="חשכ&quot;לית" gender="feminine" number="singular" status="construct"/><add undotted="חשכ&quot;ליות" gender="feminine" number="plural"/></acronym></item>
<item undotted="פצ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="פצ&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="פצ&quot;רים" gender="masculine" number="plural"/><add undotted="פצ&quot;רי" gender="masculine" number="plural" status="construct"/><add undotted="פצ&quot;רית" gender="feminine" number="singular"/><add undotted="פצ&quot;רית" gender="feminine" number="singular" status="construct"/><add undotted="פצ&quot;ריות" gender="feminine" number="plural"/></acronym></item>
<item undotted="להט&quot;ב"><acronym gender="masculine" number="singular"><add undotted="להט&quot;ב" gender="masculine" number="singular" status="construct"/><add undotted="להט&quot;בים" gender="masculine" number="plural"/><add undotted="להט&quot;בי" gender="masculine" number="plural" status="construct"/><add undotted="להט&quot;בית" gender="feminine" number="singular"/><add undotted="להט&quot;בית" gender="feminine" number="singular" status="construct"/><add undotted="להט&quot;ביות" gender="feminine" number="plural"/></acronym></item>
<item undotted="דו&quot;ח" spellings="דוח"><acronym gender="masculine" number="singular"><add undotted="דו&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="דו&quot;חות" gender="masculine" number="plural"/><add undotted="דו&quot;חות" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רמטכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="רמטכ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="רמטכ&quot;לים" gender="masculine" number="plural"/><add undotted="רמטכ&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="סמח&quot;ט"><acronym gender="masculine" number="singular"><add undotted="סמח&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="סמח&quot;טים" gender="masculine" number="plural"/><add undotted="סמח&quot;טי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="סמפכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="סמפכ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="סמפכ&quot;לים" gender="masculine" number="plural"/><add undotted="סמפכ&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="אדמו&quot;ר"><acronym gender="masculine" number="singular"><add undotted="אדמו&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="אדמו&quot;רים" gender="masculine" number="plural"/><add undotted="אדמו&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מלכ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="מלכ&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="מלכ&quot;רים" gender="masculine" number="plural"/><add undotted="מלכ&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מתנ&quot;ס"><acronym gender="masculine" number="singular"><add undotted="מתנ&quot;ס" gender="masculine" number="singular" status="construct"/><add undotted="מתנ&quot;סים" gender="masculine" number="plural"/><add undotted="מתנ&quot;סי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מכ&quot;ם"><acronym gender="masculine" number="singular"><add undotted="מכ&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="מכ&quot;מים" gender="masculine" number="plural"/><add undotted="מכ&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מק&quot;ם"><acronym gender="masculine" number="singular"><add undotted="מק&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="מק&quot;מים" gender="masculine" number="plural"/><add undotted="מק&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="כטב&quot;ם"><acronym gender="masculine" number="singular"><add undotted="כטב&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="כטב&quot;מים" gender="masculine" number="plural"/><add undotted="כטב&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="כטמ&quot;ם" spellings="כטמ&quot;מ"><acronym gender="masculine" number="singular"><add undotted="כטמ&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="כטמ&quot;מים" gender="masculine" number="plural"/><add undotted="כטמ&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מל&quot;ט"><acronym gender="masculine" number="singular"><add undotted="מל&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="מל&quot;טים" gender="masculine" number="plural"/><add undotted="מל&quot;טי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מזל&quot;ט"><acronym gender="masculine" number="singular"><add undotted="מזל&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="מזל&quot;טים" gender="masculine" number="plural"/><add undotted="מזל&quot;טי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="נגמ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="נגמ&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="נגמ&quot;שים" gender="masculine" number="plural"/><add undotted="נגמ&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="חמ&quot;ל" spellings="חמל"><acronym gender="masculine" number="singular"><add undotted="חמ&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="חמ&quot;לים" gender="masculine" number="plural"/><add undotted="חמ&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="גמ&quot;ח"><acronym gender="masculine" number="singular"><add undotted="גמ&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="גמ&quot;חים" gender="masculine" number="plural"/><add undotted="גמ&quot;חי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="צל&quot;ש"><acronym gender="masculine" number="singular"><add undotted="צל&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="צל&quot;שים" gender="masculine" number="plural"/><add undotted="צל&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="לו&quot;ז" spellings="לוז"><acronym gender="masculine" number="singular"><add undotted="לו&quot;ז" gender="masculine" number="singular" status="construct"/><add undotted="לו&quot;זים" gender="masculine" number="plural"/><add undotted="לו&quot;זי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="שכפ&quot;ץ"><acronym gender="masculine" number="singular"><add undotted="שכפ&quot;ץ" gender="masculine" number="singular" status="construct"/><add undotted="שכפ&quot;צים" gender="masculine" number="plural"/><add undotted="שכפ&quot;צי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="סופ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="סופ&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="סופ&quot;שים" gender="masculine" number="plural"/><add undotted="סופ&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="ממ&quot;ד"><acronym gender="masculine" number="singular"><add undotted="ממ&quot;ד" gender="masculine" number="singular" status="construct"/><add undotted="ממ&quot;דים" gender="masculine" number="plural"/><add undotted="ממ&quot;די" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="ממ&quot;ק"><acronym gender="masculine" number="singular"><add undotted="ממ&quot;ק" gender="masculine" number="singular" status="construct"/><add undotted="ממ&quot;קים" gender="masculine" number="plural"/><add undotted="ממ&quot;קי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="בג&quot;ץ" spellings="בג&quot;צ בגץ"><acronym gender="masculine" number="singular"><add undotted="בג&quot;ץ" gender="masculine" number="singular" status="construct"/><add undotted="בג&quot;צים" gender="masculine" number="plural"/><add undotted="בג&quot;צי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="תנ&quot;ך" spellings="תנך"><acronym gender="masculine" number="singular"><add undotted="תנ&quot;ך" gender="masculine" number="singular" status="construct"/><add undotted="תנ&quot;כים" gender="masculine" number="plural"/><add undotted="תנ&quot;כי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="נ&quot;ט"><acronym gender="masculine" number="singular"><add undotted="נ&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="נ&quot;טים" gender="masculine" number="plural"/><add undotted="נ&quot;טי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רב&quot;ט"><acronym gender="masculine" number="singular"><add undotted="רב&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="רב&quot;טים" gender="masculine" number="plural"/><add undotted="רב&quot;טי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="סמ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="סמ&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="סמ&quot;רים" gender="masculine" number="plural"/><add undotted="סמ&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רס&quot;ן"><acronym gender="masculine" number="singular"><add undotted="רס&quot;ן" gender="masculine" number="singular" status="construct"/><add undotted="רס&quot;נים" gender="masculine" number="plural"/><add undotted="רס&quot;ני" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="סא&quot;ל"><acronym gender="masculine" number="singular"><add undotted="סא&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="סא&quot;לים" gender="masculine" number="plural"/><add undotted="סא&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="אל&quot;ם" spellings="אל&quot;מ"><acronym gender="masculine" number="singular"><add undotted="אל&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="אל&quot;מים" gender="masculine" number="plural"/><add undotted="אל&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="תא&quot;ל"><acronym gender="masculine" number="singular"><add undotted="תא&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="תא&quot;לים" gender="masculine" number="plural"/><add undotted="תא&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רס&quot;ל"><acronym gender="masculine" number="singular"><add undotted="רס&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="רס&quot;לים" gender="masculine" number="plural"/><add undotted="רס&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רס&quot;ב"><acronym gender="masculine" number="singular"><add undotted="רס&quot;ב" gender="masculine" number="singular" status="construct"/><add undotted="רס&quot;בים" gender="masculine" number="plural"/><add undotted="רס&quot;בי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רנ&quot;ג"><acronym gender="masculine" number="singular"><add undotted="רנ&quot;ג" gender="masculine" number="singular" status="construct"/><add undotted="רנ&quot;גים" gender="masculine" number="plural"/><add undotted="רנ&quot;גי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רס&quot;ם"><acronym gender="masculine" number="singular"><add undotted="רס&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="רס&quot;מים" gender="masculine" number="plural"/><add undotted="רס&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="טר&quot;ש"><acronym gender="masculine" number="singular"><add undotted="טר&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="טר&quot;שים" gender="masculine" number="plural"/><add undotted="טר&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="סג&quot;ם" spellings="סג&quot;מ"><acronym gender="masculine" number="singular"><add undotted="סג&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="סג&quot;מים" gender="masculine" number="plural"/><add undotted="סג&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רמ&quot;ח"><acronym gender="masculine" number="singular"><add undotted="רמ&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="רמ&quot;חים" gender="masculine" number="plural"/><add undotted="רמ&quot;חי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רע&quot;ן"><acronym gender="masculine" number="singular"><add undotted="רע&quot;ן" gender="masculine" number="singular" status="construct"/><add undotted="רע&quot;נים" gender="masculine" number="plural"/><add undotted="רע&quot;ני" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="קמ&quot;ן"><acronym gender="masculine" number="singular"><add undotted="קמ&quot;ן" gender="masculine" number="singular" status="construct"/><add undotted="קמ&quot;נים" gender="masculine" number="plural"/><add undotted="קמ&quot;ני" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="קצ&quot;ח"><acronym gender="masculine" number="singular"><add undotted="קצ&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="קצ&quot;חים" gender="masculine" number="plural"/><add undotted="קצ&quot;חי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="ממ&quot;ז"><acronym gender="masculine" number="singular"><add undotted="ממ&quot;ז" gender="masculine" number="singular" status="construct"/><add undotted="ממ&quot;זים" gender="masculine" number="plural"/><add undotted="ממ&quot;זי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="חפ&quot;ק"><acronym gender="masculine" number="singular"><add undotted="חפ&quot;ק" gender="masculine" number="singular" status="construct"/><add undotted="חפ&quot;קים" gender="masculine" number="plural"/><add undotted="חפ&quot;קי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="גדס&quot;ר"><acronym gender="masculine" number="singular"><add undotted="גדס&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="גדס&quot;רים" gender="masculine" number="plural"/><add undotted="גדס&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רבש&quot;ץ"><acronym gender="masculine" number="singular"><add undotted="רבש&quot;ץ" gender="masculine" number="singular" status="construct"/><add undotted="רבש&quot;צים" gender="masculine" number="plural"/><add undotted="רבש&quot;צי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מלש&quot;ב"><acronym gender="masculine" number="singular"><add undotted="מלש&quot;ב" gender="masculine" number="singular" status="construct"/><add undotted="מלש&quot;בים" gender="masculine" number="plural"/><add undotted="מלש&quot;בי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="בקו&quot;ם"><acronym gender="masculine" number="singular"><add undotted="בקו&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="בקו&quot;מים" gender="masculine" number="plural"/><add undotted="בקו&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="שב&quot;ח"><acronym gender="masculine" number="singular"><add undotted="שב&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="שב&quot;חים" gender="masculine" number="plural"/><add undotted="שב&quot;חי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="תב&quot;ר"><acronym gender="masculine" number="singular"><add undotted="תב&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="תב&quot;רים" gender="masculine" number="plural"/><add undotted="תב&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="פק&quot;ל"><acronym gender="masculine" number="singular"><add undotted="פק&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="פק&quot;לים" gender="masculine" number="plural"/><add undotted="פק&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="פק&quot;ם"><acronym gender="masculine" number="singular"><add undotted="פק&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="פק&quot;מים" gender="masculine" number="plural"/><add undotted="פק&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מד&quot;ס"><acronym gender="masculine" number="singular"><add undotted="מד&quot;ס" gender="masculine" number="singular" status="construct"/><add undotted="מד&quot;סים" gender="masculine" number="plural"/><add undotted="מד&quot;סי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="נק&quot;ל"><acronym gender="masculine" number="singular"><add undotted="נק&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="נק&quot;לים" gender="masculine" number="plural"/><add undotted="נק&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רק&quot;ם"><acronym gender="masculine" number="singular"><add undotted="רק&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="רק&quot;מים" gender="masculine" number="plural"/><add undotted="רק&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="תד&quot;ל"><acronym gender="masculine" number="singular"><add undotted="תד&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="תד&quot;לים" gender="masculine" number="plural"/><add undotted="תד&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מקמ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="מקמ&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="מקמ&quot;שים" gender="masculine" number="plural"/><add undotted="מקמ&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="אמל&quot;ח" spellings="אמלח"><acronym gender="masculine" number="singular"><add undotted="אמל&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="אמל&quot;חים" gender="masculine" number="plural"/><add undotted="אמל&quot;חי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="שו&quot;ת"><acronym gender="masculine" number="singular"><add undotted="שו&quot;ת" gender="masculine" number="singular" status="construct"/><add undotted="שו&quot;תים" gender="masculine" number="plural"/><add undotted="שו&quot;תי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="דוא&quot;ל"><acronym gender="masculine" number="singular"><add undotted="דוא&quot;ל" gender="masculine" number="singular" status="construct"/><add undotted="דוא&quot;לים" gender="masculine" number="plural"/><add undotted="דוא&quot;לי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מק&quot;ט" spellings="מקט"><acronym gender="masculine" number="singular"><add undotted="מק&quot;ט" gender="masculine" number="singular" status="construct"/><add undotted="מק&quot;טים" gender="masculine" number="plural"/><add undotted="מק&quot;טי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="מנמ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="מנמ&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="מנמ&quot;רים" gender="masculine" number="plural"/><add undotted="מנמ&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="ש&quot;ג"><acronym gender="masculine" number="singular"><add undotted="ש&quot;ג" gender="masculine" number="singular" status="construct"/><add undotted="ש&quot;גים" gender="masculine" number="plural"/><add undotted="ש&quot;גי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="ד&quot;ר" spellings="דר"><acronym gender="masculine" number="singular"><add undotted="ד&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="עו&quot;ד"><acronym gender="masculine" number="singular"><add undotted="עו&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רו&quot;ח"><acronym gender="masculine" number="singular"><add undotted="רו&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רה&quot;מ" spellings="רהמ"><acronym gender="masculine" number="singular"><add undotted="רה&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רוה&quot;מ"><acronym gender="masculine" number="singular"><add undotted="רוה&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ראה&quot;מ"><acronym gender="masculine" number="singular"><add undotted="ראה&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חה&quot;כ" spellings="חהכ"><acronym gender="masculine" number="singular"><add undotted="חה&quot;כ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מ&quot;מ"><acronym gender="masculine" number="singular"><add undotted="מ&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ס&quot;מ" spellings="סמ"><acronym gender="masculine" number="singular"><add undotted="ס&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ק&quot;מ" spellings="קמ"><acronym gender="masculine" number="singular"><add undotted="ק&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ק&quot;ג" spellings="קג"><acronym gender="masculine" number="singular"><add undotted="ק&quot;ג" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מ&quot;ג"><acronym gender="masculine" number="singular"><add undotted="מ&quot;ג" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מ&quot;ל" spellings="מל"><acronym gender="masculine" number="singular"><add undotted="מ&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="מ&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מ&quot;ק"><acronym gender="masculine" number="singular"><add undotted="מ&quot;ק" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="קמ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="קמ&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="סמ&quot;ק"><acronym gender="masculine" number="singular"><add undotted="סמ&quot;ק" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="קמ&quot;ש" spellings="קמש"><acronym gender="masculine" number="singular"><add undotted="קמ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="קוט&quot;ש"><acronym gender="masculine" number="singular"><add undotted="קוט&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="כ&quot;ס"><acronym gender="masculine" number="singular"><add undotted="כ&quot;ס" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ש&quot;ח" spellings="שח"><acronym gender="masculine" number="singular"><add undotted="ש&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חו&quot;ל" spellings="חול"><acronym gender="masculine" number="singular"><add undotted="חו&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מע&quot;מ" spellings="מעמ"><acronym gender="masculine" number="singular"><add undotted="מע&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מו&quot;פ"><acronym gender="masculine" number="singular"><add undotted="מו&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מו&quot;מ"><acronym gender="masculine" number="singular"><add undotted="מו&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="נדל&quot;ן"><acronym gender="masculine" number="singular"><add undotted="נדל&quot;ן" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מט&quot;ח" spellings="מטח"><acronym gender="masculine" number="singular"><add undotted="מט&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="עו&quot;ש" spellings="עוש"><acronym gender="masculine" number="singular"><add undotted="עו&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חי&quot;ר"><acronym gender="masculine" number="singular"><add undotted="חי&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חרמ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="חרמ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="נ&quot;מ"><acronym gender="masculine" number="singular"><add undotted="נ&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חל&quot;ת" spellings="חלת"><acronym gender="masculine" number="singular"><add undotted="חל&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="פס&quot;ד"><acronym gender="masculine" number="singular"><add undotted="פס&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בי&quot;ס"><acronym gender="masculine" number="singular"><add undotted="בי&quot;ס" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ביה&quot;ס"><acronym gender="masculine" number="singular"><add undotted="ביה&quot;ס" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בי&quot;ח"><acronym gender="masculine" number="singular"><add undotted="בי&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ביה&quot;ח"><acronym gender="masculine" number="singular"><add undotted="ביה&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ביהמ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="ביהמ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בימ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="בימ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ביה&quot;ד"><acronym gender="masculine" number="singular"><add undotted="ביה&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בי&quot;ד"><acronym gender="masculine" number="singular"><add undotted="בי&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ביהכ&quot;נ"><acronym gender="masculine" number="singular"><add undotted="ביהכ&quot;נ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ביכ&quot;נ"><acronym gender="masculine" number="singular"><add undotted="ביכ&quot;נ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ד&quot;ש" spellings="דש"><acronym gender="masculine" number="singular"><add undotted="ד&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="נ&quot;ב"><acronym gender="masculine" number="singular"><add undotted="נ&quot;ב" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ס&quot;ק"><acronym gender="masculine" number="singular"><add undotted="ס&quot;ק" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ס&quot;ח"><acronym gender="masculine" number="singular"><add undotted="ס&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ק&quot;ת"><acronym gender="masculine" number="singular"><add undotted="ק&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="י&quot;פ"><acronym gender="masculine" number="singular"><add undotted="י&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ע&quot;א"><acronym gender="masculine" number="singular"><add undotted="ע&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ע&quot;פ" spellings="עפ"><acronym gender="masculine" number="singular"><add undotted="ע&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רע&quot;א"><acronym gender="masculine" number="singular"><add undotted="רע&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רע&quot;פ"><acronym gender="masculine" number="singular"><add undotted="רע&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בש&quot;פ"><acronym gender="masculine" number="singular"><add undotted="בש&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בש&quot;א"><acronym gender="masculine" number="singular"><add undotted="בש&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="עע&quot;ם"><acronym gender="masculine" number="singular"><add undotted="עע&quot;ם" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="דנ&quot;א" spellings="דנא"><acronym gender="masculine" number="singular"><add undotted="דנ&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רנ&quot;א"><acronym gender="masculine" number="singular"><add undotted="רנ&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תמ&quot;ג"><acronym gender="masculine" number="singular"><add undotted="תמ&quot;ג" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תל&quot;ג"><acronym gender="masculine" number="singular"><add undotted="תל&quot;ג" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="גפ&quot;מ"><acronym gender="masculine" number="singular"><add undotted="גפ&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="צמ&quot;ה"><acronym gender="masculine" number="singular"><add undotted="צמ&quot;ה" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חומ&quot;ס"><acronym gender="masculine" number="singular"><add undotted="חומ&quot;ס" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שכ&quot;ד" spellings="שכד"><acronym gender="masculine" number="singular"><add undotted="שכ&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שכ&quot;ט"><acronym gender="masculine" number="singular"><add undotted="שכ&quot;ט" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שכ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="שכ&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="סה&quot;כ" spellings="סהכ"><acronym gender="masculine" number="singular"><add undotted="סה&quot;כ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="אחה&quot;צ"><acronym gender="masculine" number="singular"><add undotted="אחה&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="לפנה&quot;צ"><acronym gender="masculine" number="singular"><add undotted="לפנה&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מוצ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="מוצ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="יו&quot;ט"><acronym gender="masculine" number="singular"><add undotted="יו&quot;ט" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חוה&quot;מ"><acronym gender="masculine" number="singular"><add undotted="חוה&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ר&quot;ה"><acronym gender="masculine" number="singular"><add undotted="ר&quot;ה" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="יוה&quot;כ"><acronym gender="masculine" number="singular"><add undotted="יוה&quot;כ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ר&quot;ח"><acronym gender="masculine" number="singular"><add undotted="ר&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מו&quot;ל"><acronym gender="masculine" number="singular"><add undotted="מו&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מוכ&quot;ז"><acronym gender="masculine" number="singular"><add undotted="מוכ&quot;ז" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מע&quot;ר"><acronym gender="masculine" number="singular"><add undotted="מע&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="אש&quot;ל"><acronym gender="masculine" number="singular"><add undotted="אש&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="כ&quot;א"><acronym gender="masculine" number="singular"><add undotted="כ&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ני&quot;ע"><acronym gender="masculine" number="singular"><add undotted="ני&quot;ע" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חל&quot;צ"><acronym gender="masculine" number="singular"><add undotted="חל&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רא&quot;ל"><acronym gender="masculine" number="singular"><add undotted="רא&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תנ&quot;צ"><acronym gender="masculine" number="singular"><add undotted="תנ&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="סנ&quot;צ"><acronym gender="masculine" number="singular"><add undotted="סנ&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רפ&quot;ק"><acronym gender="masculine" number="singular"><add undotted="רפ&quot;ק" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="נצ&quot;מ"><acronym gender="masculine" number="singular"><add undotted="נצ&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="יח&quot;צ" spellings="יח&quot;ץ יחצ"><acronym gender="masculine" number="singular"><add undotted="יח&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="אב&quot;כ"><acronym gender="masculine" number="singular"><add undotted="אב&quot;כ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שב&quot;ן"><acronym gender="masculine" number="singular"><add undotted="שב&quot;ן" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תו&quot;ל"><acronym gender="masculine" number="singular"><add undotted="תו&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ב&quot;כ"><acronym gender="masculine" number="singular"><add undotted="ב&quot;כ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="כנ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="כנ&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תקש&quot;ח"><acronym gender="masculine" number="singular"><add undotted="תקש&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תקשי&quot;ר"><acronym gender="masculine" number="singular"><add undotted="תקשי&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ת&quot;ד"><acronym gender="masculine" number="singular"><add undotted="ת&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ח&quot;פ"><acronym gender="masculine" number="singular"><add undotted="ח&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ע&quot;ר"><acronym gender="masculine" number="singular"><add undotted="ע&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ר&quot;ת"><acronym gender="masculine" number="singular"><add undotted="ר&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="פ&quot;ד"><acronym gender="masculine" number="singular"><add undotted="פ&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מד&quot;ב"><acronym gender="masculine" number="singular"><add undotted="מד&quot;ב" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ד&quot;ל"><acronym gender="masculine" number="singular"><add undotted="ד&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בד&quot;ץ"><acronym gender="masculine" number="singular"><add undotted="בד&quot;ץ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="אב&quot;ד"><acronym gender="masculine" number="singular"><add undotted="אב&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ראב&quot;ד"><acronym gender="masculine" number="singular"><add undotted="ראב&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שו&quot;ע"><acronym gender="masculine" number="singular"><add undotted="שו&quot;ע" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="סת&quot;ם"><acronym gender="masculine" number="singular"><add undotted="סת&quot;ם" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ר&quot;מ"><acronym gender="masculine" number="singular"><add undotted="ר&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ש&quot;ץ"><acronym gender="masculine" number="singular"><add undotted="ש&quot;ץ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ת&quot;ת"><acronym gender="masculine" number="singular"><add undotted="ת&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ק&quot;ש"><acronym gender="masculine" number="singular"><add undotted="ק&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="פח&quot;ע"><acronym gender="masculine" number="singular"><add undotted="פח&quot;ע" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="לוט&quot;ר"><acronym gender="masculine" number="singular"><add undotted="לוט&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שו&quot;ב"><acronym gender="masculine" number="singular"><add undotted="שו&quot;ב" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בט&quot;ש"><acronym gender="masculine" number="singular"><add undotted="בט&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מתפ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="מתפ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מפא&quot;ת"><acronym gender="masculine" number="singular"><add undotted="מפא&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רמ&quot;ט"><acronym gender="masculine" number="singular"><add undotted="רמ&quot;ט" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שמ&quot;פ"><acronym gender="masculine" number="singular"><add undotted="שמ&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="אל&quot;ף"><acronym gender="masculine" number="singular"><add undotted="אל&quot;ף" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בי&quot;ת"><acronym gender="masculine" number="singular"><add undotted="בי&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="גימ&quot;ל"><acronym gender="masculine" number="singular"><add undotted="גימ&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="דל&quot;ת"><acronym gender="masculine" number="singular"><add undotted="דל&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ה&quot;א"><acronym gender="masculine" number="singular"><add undotted="ה&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="וי&quot;ו"><acronym gender="masculine" number="singular"><add undotted="וי&quot;ו" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="יו&quot;ד"><acronym gender="masculine" number="singular"><add undotted="יו&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="קופ&quot;ח" spellings="קופח"><acronym gender="feminine" number="singular"><add undotted="קופ&quot;ח" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="אג&quot;ח" spellings="אגח"><acronym gender="feminine" number="singular"><add undotted="אג&quot;ח" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="תב&quot;ע"><acronym gender="feminine" number="singular"><add undotted="תב&quot;ע" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="תמ&quot;א"><acronym gender="feminine" number="singular"><add undotted="תמ&quot;א" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="תמ&quot;מ"><acronym gender="feminine" number="singular"><add undotted="תמ&quot;מ" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="ל&quot;י"><acronym gender="feminine" number="singular"><add undotted="ל&quot;י" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="ת&quot;ז" spellings="תז"><acronym gender="feminine" number="singular"><add undotted="ת&quot;ז" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="תח&quot;צ"><acronym gender="feminine" number="singular"><add undotted="תח&quot;צ" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="יח&quot;ד"><acronym gender="feminine" number="singular"><add undotted="יח&quot;ד" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="חוו&quot;ד"><acronym gender="feminine" number="singular"><add undotted="חוו&quot;ד" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="הצ&quot;ח"><acronym gender="feminine" number="singular"><add undotted="הצ&quot;ח" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="מלה&quot;ע"><acronym gender="feminine" number="singular"><add undotted="מלה&quot;ע" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="ותמ&quot;ל"><acronym gender="feminine" number="singular"><add undotted="ותמ&quot;ל" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="חכ&quot;ל"><acronym gender="feminine" number="singular"><add undotted="חכ&quot;ל" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="חז&quot;ל" spellings="חזל"><acronym gender="masculine" number="plural"/></item>
<item undotted="אח&quot;מ"><acronym gender="masculine" number="singular"><add undotted="אח&quot;מ" gender="masculine" number="singular" status="construct"/><add undotted="אח&quot;מים" gender="masculine" number="plural"/><add undotted="אח&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="אחמ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="אחמ&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="אחמ&quot;שים" gender="masculine" number="plural"/><add undotted="אחמ&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="אק&quot;ג"><acronym gender="masculine" number="singular"><add undotted="אק&quot;ג" gender="masculine" number="singular" status="construct"/><add undotted="אק&quot;גים" gender="masculine" number="plural"/><add undotted="אק&quot;גי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="בא&quot;ח"><acronym gender="masculine" number="singular"><add undotted="בא&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="בא&quot;חים" gender="masculine" number="plural"/><add undotted="בא&quot;חי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="ביה&quot;מ"><acronym gender="masculine" number="singular"><add undotted="ביה&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ביהכנ&quot;ס"><acronym gender="masculine" number="singular"><add undotted="ביהכנ&quot;ס" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בלת&quot;ם"><acronym gender="masculine" number="singular"><add undotted="בלת&quot;ם" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="בע&quot;ח"><acronym gender="masculine" number="singular"><add undotted="בע&quot;ח" gender="masculine" number="singular" status="construct"/><add undotted="בע&quot;חים" gender="masculine" number="plural"/><add undotted="בע&quot;חי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="בעה&quot;ב"><acronym gender="masculine" number="singular"><add undotted="בעה&quot;ב" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="גאב&quot;ד"><acronym gender="masculine" number="singular"><add undotted="גאב&quot;ד" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="דו&quot;צ"><acronym gender="masculine" number="singular"><add undotted="דו&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="דפ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="דפ&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="דתל&quot;ש"><acronym gender="masculine" number="singular"><add undotted="דתל&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="דתל&quot;שים" gender="masculine" number="plural"/><add undotted="דתל&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="זחל&quot;ם" spellings="זחל&quot;מ"><acronym gender="masculine" number="singular"><add undotted="זחל&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="זחל&quot;מים" gender="masculine" number="plural"/><add undotted="זחל&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="חו&quot;מ"><acronym gender="masculine" number="singular"><add undotted="חו&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חט&quot;ב"><acronym gender="feminine" number="singular"><add undotted="חט&quot;ב" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="חט&quot;ע"><acronym gender="masculine" number="singular"><add undotted="חט&quot;ע" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חטמ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="חטמ&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="חטמ&quot;רים" gender="masculine" number="plural"/><add undotted="חטמ&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="חנ&quot;מ"><acronym gender="masculine" number="singular"><add undotted="חנ&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="חפ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="חפ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="יח&quot;ל"><acronym gender="masculine" number="singular"><add undotted="יח&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="כסת&quot;ח"><acronym gender="masculine" number="singular"><add undotted="כסת&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ליש&quot;ט"><acronym gender="feminine" number="singular"><add undotted="ליש&quot;ט" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="מו&quot;צ"><acronym gender="masculine" number="singular"><add undotted="מו&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מו&quot;ר"><acronym gender="masculine" number="singular"><add undotted="מו&quot;ר" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מכ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="מכ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מלחה&quot;ע"><acronym gender="feminine" number="singular"><add undotted="מלחה&quot;ע" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="ממ&quot;ש"><acronym gender="masculine" number="singular"><add undotted="ממ&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="מק&quot;ג"><acronym gender="masculine" number="singular"><add undotted="מק&quot;ג" gender="masculine" number="singular" status="construct"/><add undotted="מק&quot;גים" gender="masculine" number="plural"/><add undotted="מק&quot;גי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="משת&quot;פ"><acronym gender="masculine" number="singular"><add undotted="משת&quot;פ" gender="masculine" number="singular" status="construct"/><add undotted="משת&quot;פים" gender="masculine" number="plural"/><add undotted="משת&quot;פי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="נו&quot;ן"><acronym gender="masculine" number="singular"><add undotted="נו&quot;ן" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ס&quot;ת"><acronym gender="masculine" number="singular"><add undotted="ס&quot;ת" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="סכו&quot;ם"><acronym gender="masculine" number="singular"><add undotted="סכו&quot;ם" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="סל&quot;ד"><acronym gender="masculine" number="singular"><add undotted="סל&quot;ד" gender="masculine" number="singular" status="construct"/><add undotted="סל&quot;דים" gender="masculine" number="plural"/><add undotted="סל&quot;די" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="סמ&quot;פ"><acronym gender="masculine" number="singular"><add undotted="סמ&quot;פ" gender="masculine" number="singular" status="construct"/><add undotted="סמ&quot;פים" gender="masculine" number="plural"/><add undotted="סמ&quot;פי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="עב&quot;ם" spellings="עב&quot;מ"><acronym gender="masculine" number="singular"><add undotted="עב&quot;ם" gender="masculine" number="singular" status="construct"/><add undotted="עב&quot;מים" gender="masculine" number="plural"/><add undotted="עב&quot;מי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="עוה&quot;ב"><acronym gender="masculine" number="singular"><add undotted="עוה&quot;ב" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="עוה&quot;ז"><acronym gender="masculine" number="singular"><add undotted="עוה&quot;ז" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ער&quot;ש"><acronym gender="masculine" number="singular"><add undotted="ער&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="פז&quot;ם" spellings="פז&quot;מ"><acronym gender="masculine" number="singular"><add undotted="פז&quot;ם" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="פלס&quot;ר"><acronym gender="masculine" number="singular"><add undotted="פלס&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="פלס&quot;רים" gender="masculine" number="plural"/><add undotted="פלס&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="פצמ&quot;ר"><acronym gender="masculine" number="singular"><add undotted="פצמ&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="פצמ&quot;רים" gender="masculine" number="plural"/><add undotted="פצמ&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="פקמ&quot;ז"><acronym gender="masculine" number="singular"><add undotted="פקמ&quot;ז" gender="masculine" number="singular" status="construct"/><add undotted="פקמ&quot;זים" gender="masculine" number="plural"/><add undotted="פקמ&quot;זי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="ק&quot;ק"><acronym gender="feminine" number="singular"><add undotted="ק&quot;ק" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="קג&quot;מ"><acronym gender="feminine" number="singular"><add undotted="קג&quot;מ" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="קד&quot;צ"><acronym gender="masculine" number="singular"><add undotted="קד&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="קה&quot;ש"><acronym gender="feminine" number="singular"><add undotted="קה&quot;ש" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="קו&quot;ח"><acronym gender="masculine" number="singular"><add undotted="קו&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="קופ&quot;ג"><acronym gender="feminine" number="singular"><add undotted="קופ&quot;ג" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="רב&quot;ש"><acronym gender="masculine" number="singular"><add undotted="רב&quot;ש" gender="masculine" number="singular" status="construct"/><add undotted="רב&quot;שים" gender="masculine" number="plural"/><add undotted="רב&quot;שי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="רה&quot;ר"><acronym gender="feminine" number="singular"><add undotted="רה&quot;ר" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="רו&quot;מ"><acronym gender="masculine" number="singular"><add undotted="רו&quot;מ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רמד&quot;ל"><acronym gender="masculine" number="singular"><add undotted="רמד&quot;ל" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="רמת&quot;א"><acronym gender="masculine" number="singular"><add undotted="רמת&quot;א" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שד&quot;ר"><acronym gender="masculine" number="singular"><add undotted="שד&quot;ר" gender="masculine" number="singular" status="construct"/><add undotted="שד&quot;רים" gender="masculine" number="plural"/><add undotted="שד&quot;רי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="שה&quot;ש"><acronym gender="masculine" number="singular"><add undotted="שה&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שלו&quot;ם"><acronym gender="masculine" number="singular"><add undotted="שלו&quot;ם" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שנ&quot;צ"><acronym gender="masculine" number="singular"><add undotted="שנ&quot;צ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שנה&quot;ל"><acronym gender="feminine" number="singular"><add undotted="שנה&quot;ל" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="שע&quot;ח"><acronym gender="masculine" number="singular"><add undotted="שע&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="שת&quot;פ"><acronym gender="masculine" number="singular"><add undotted="שת&quot;פ" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="ת&quot;ש"><acronym gender="masculine" number="singular"><add undotted="ת&quot;ש" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תאג&quot;ד"><acronym gender="masculine" number="singular"><add undotted="תאג&quot;ד" gender="masculine" number="singular" status="construct"/><add undotted="תאג&quot;דים" gender="masculine" number="plural"/><add undotted="תאג&quot;די" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="תו&quot;מ"><acronym gender="feminine" number="singular"><add undotted="תו&quot;מ" gender="feminine" number="singular" status="construct"/></acronym></item>
<item undotted="תפ&quot;ח"><acronym gender="masculine" number="singular"><add undotted="תפ&quot;ח" gender="masculine" number="singular" status="construct"/></acronym></item>
<item undotted="תפו&quot;א"><acronym gender="masculine" number="singular"><add undotted="תפו&quot;א" gender="masculine" number="singular" status="construct"/><add undotted="תפו&quot;אים" gender="masculine" number="plural"/><add undotted="תפו&quot;אי" gender="masculine" number="plural" status="construct"/></acronym></item>
<item undotted="תש&quot;ן"><acronym gender="masculine" number="singular"><add undotted="תש&quot;ן" gender="masculine" number="singular" status="construct"/><add undotted="תש&quot;נים" gender="masculine" number="plural"/><add undotted="תש&quot;ני" gender="masculine" number="plural" status="construct"/></acronym></item>
<!-- Words cut short -->
<item undotted="פרופ'" spellings="פרופ"><acronym gender="masculine" number="singular"/></item>
<item undotted="מס'"><acronym gender="masculine" number="singular"/></item>
<item undotted="עמ'"><acronym gender="masculine" number="singular"/></item>
<item undotted="רח'"><acronym gender="masculine" number="singular"/></item>
<item undotted="טל'"><acronym gender="masculine" number="singular"/></item>
<item undotted="סע'"><acronym gender="masculine" number="singular"/></item>
<item undotted="ר'"><acronym gender="masculine" number="singular"/></item>
<item undotted="מ'"><acronym gender="masculine" number="singular"/></item>
<item undotted="ס'"><acronym gender="masculine" number="singular"/></item>
<item undotted="מיל'"><acronym gender="masculine" number="singular"/></item>
<item undotted="שד'"><acronym gender="masculine" number="singular"/></item>
<item undotted="דק'"><acronym gender="masculine" number="singular"/></item>
<item undotted="כר'"><acronym gender="masculine" number="singular"/></item>
<item undotted="אינג'"><acronym gender="masculine" number="singular"/></item>
<item undotted="טור'"><acronym gender="masculine" number="singular"/></item>
<item undotted="פק'"><acronym gender="masculine" number="singular"/></item>
<item undotted="גב'"><acronym gender="feminine" number="singular"/></item>
<item undotted="חב'"><acronym gender="feminine" number="singular"/></item>
<item undotted="אג'"><acronym gender="feminine" number="singular"/></item>
<item undotted="מח'"><acronym gender="feminine" number="singular"/></item>
<item undotted="יח'"><acronym gender="feminine" number="singular"/></item>
<item undotted="תק'"><acronym gender="feminine" number="singular"/></item>
<item undotted="שנ'"><acronym gender="feminine" number="singular"/></item>
<item undotted="חוב'"><acronym gender="feminine" number="singular"/></item>
<item undotted="שות'"><acronym gender="masculine" number="plural"/></item>
<item undotted="ה'"><properName type="person" acronym="true"/></item>
<!-- Other parts of speech -->
<item undotted="ע&quot;י" spellings="עי"><preposition/></item>
<item undotted="עפ&quot;י" spellings="ע&quot;פ עפי"><preposition/></item>
<item undotted="ע&quot;ש"><preposition/></item>
<item undotted="ע&quot;ס"><preposition/></item>
<item undotted="ע&quot;ח"><preposition/></item>
<item undotted="ע&quot;ג"><preposition/></item>
<item undotted="ע&quot;מ"><preposition/></item>
<item undotted="נ'"><preposition acronym="true"/></item>
<item undotted="אע&quot;פ" spellings="אעפ&quot;י"><conjunction type="subordinating"/></item>
<item undotted="בד&quot;כ" spellings="בדר&quot;כ בדכ"><adverb/></item>
<item undotted="אח&quot;כ" spellings="אחכ"><adverb/></item>
<item undotted="כ&quot;כ" spellings="ככ"><adverb/></item>
<item undotted="ג&quot;כ"><adverb/></item>
<item undotted="עפ&quot;ר"><adverb/></item>
<item undotted="כיו&quot;ב"><adverb/></item>
<item undotted="בע&quot;פ"><adverb/></item>
<item undotted="לפנה&quot;ס"><adverb/></item>
<item undotted="לסה&quot;נ"><adverb/></item>
<item undotted="לענ&quot;ד" spellings="לענד"><adverb/></item>
<item undotted="בעז&quot;ה" spellings="בע&quot;ה"><adverb/></item>
<item undotted="אי&quot;ה"><adverb/></item>
<item undotted="ב&quot;ה"><adverb/></item>
<item undotted="בס&quot;ד" spellings="בסד"><adverb/></item>
<item undotted="אעפ&quot;כ"><adverb/></item>
<item undotted="בסה&quot;כ"><adverb/></item>
<item undotted="ז&quot;א"><adverb/></item>
<item undotted="מש&quot;ל"><adverb/></item>
<item undotted="צ&quot;ל"><adverb/></item>
<item undotted="עי&quot;ז"><adverb/></item>
<item undotted="ח&quot;ו"><adverb/></item>
<item undotted="עכ&quot;פ"><adverb/></item>
<item undotted="כד'"><adverb acronym="true"/></item>
<item undotted="לדוג'"><adverb acronym="true"/></item>
<item undotted="נ&quot;ל"><acronym pos="ADJ"/></item>
<item undotted="ח&quot;מ"><acronym pos="ADJ"/></item>
<item undotted="ז&quot;ל" spellings="זל"><acronym pos="ADJ"/></item>
<item undotted="זצ&quot;ל" spellings="זצל"><acronym pos="ADJ"/></item>
<item undotted="שליט&quot;א" spellings="שליטא"><acronym pos="ADJ"/></item>
<item undotted="הי&quot;ד"><acronym pos="ADJ"/></item>
<item undotted="ע&quot;ה"><acronym pos="ADJ"/></item>
<item undotted="בע&quot;מ" spellings="בעמ"><acronym pos="ADJ"/></item>
<item undotted="צה&quot;לי"><acronym gender="masculine" number="singular" pos="ADJ"><add undotted="צה&quot;לית" gender="feminine" number="singular"/><add undotted="צה&quot;ליים" gender="masculine" number="plural"/><add undotted="צה&quot;ליות" gender="feminine" number="plural"/></acronym></item>
<item undotted="תנ&quot;כי"><acronym gender="masculine" number="singular" pos="ADJ"><add undotted="תנ&quot;כית" gender="feminine" number="singular"/><add undotted="תנ&quot;כיים" gender="masculine" number="plural"/><add undotted="תנ&quot;כיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="בית&quot;רי"><acronym gender="masculine" number="singular" pos="ADJ"><add undotted="בית&quot;רית" gender="feminine" number="singular"/><add undotted="בית&quot;ריים" gender="masculine" number="plural"/><add undotted="בית&quot;ריות" gender="feminine" number="plural"/></acronym></item>
<item undotted="חב&quot;די"><acronym gender="masculine" number="singular" pos="ADJ"><add undotted="חב&quot;דית" gender="feminine" number="singular"/><add undotted="חב&quot;דיים" gender="masculine" number="plural"/><add undotted="חב&quot;דיות" gender="feminine" number="plural"/></acronym></item>
<item undotted="להט&quot;בי"><acronym gender="masculine" number="singular" pos="ADJ"><add undotted="להט&quot;בית" gender="feminine" number="singular"/><add undotted="להט&quot;ביים" gender="masculine" number="plural"/><add undotted="להט&quot;ביות" gender="feminine" number="plural"/></acronym></item>
<item undotted="מטכ&quot;לי"><acronym gender="masculine" number="singular" pos="ADJ"><add undotted="מטכ&quot;לית" gender="feminine" number="singular"/><add undotted="מטכ&quot;ליים" gender="masculine" number="plural"/><add undotted="מטכ&quot;ליות" gender="feminine" number="plural"/></acronym></item>
<item undotted="נדל&quot;ני"><acronym gender="masculine" number="singular" pos="ADJ"><add undotted="נדל&quot;נית" gender="feminine" number="singular"/><add undotted="נדל&quot;ניים" gender="masculine" number="plural"/><add undotted="נדל&quot;ניות" gender="feminine" number="plural"/></acronym></item>
<item undotted="א&quot;כ"><acronym pos="ADV"/></item>
<item undotted="אא&quot;כ"><acronym pos="ADV"/></item>
<item undotted="אחה&quot;צ"><acronym pos="ADV"/></item>
<item undotted="אע&quot;ג"><acronym pos="ADV"/></item>
<item undotted="בינ&quot;ל"><acronym pos="ADJ"/></item>
<item undotted="בכ&quot;ז"><acronym pos="ADV"/></item>
<item undotted="בכ&quot;מ"><acronym pos="ADV"/></item>
<item undotted="בל&quot;נ"><acronym pos="ADV"/></item>
<item undotted="בלע&quot;ז"><acronym pos="ADV"/></item>
<item undotted="בעזה&quot;י"><acronym pos="ADV"/></item>
<item undotted="בפ&quot;ע"><acronym pos="ADV"/></item>
<item undotted="ד&quot;א"><acronym pos="ADV"/></item>
<item undotted="דר&quot;א"><acronym pos="ADV"/></item>
<item undotted="וכיוצ&quot;ב"><acronym pos="ADV"/></item>
<item undotted="זי&quot;ע"><acronym pos="ADJ"/></item>
<item undotted="זיע&quot;א"><acronym pos="ADJ"/></item>
<item undotted="זלה&quot;ה"><acronym pos="ADJ"/></item>
<item undotted="זצוק&quot;ל"><acronym pos="ADJ"/></item>
<item undotted="ימ&quot;ש"><acronym pos="ADJ"/></item>
<item undotted="כמו&quot;כ"><acronym pos="ADV"/></item>
<item undotted="לכו&quot;ע"><acronym pos="ADV"/></item>
<item undotted="לספה&quot;נ"><acronym pos="ADV"/></item>
<item undotted="לפה&quot;ס"><acronym pos="ADV"/></item>
<item undotted="לפי&quot;ז"><acronym pos="ADV"/></item>
<item undotted="לפנה&quot;צ"><acronym pos="ADV"/></item>
<item undotted="לפסה&quot;נ"><acronym pos="ADV"/></item>
<item undotted="מכ&quot;מ"><acronym pos="ADV"/></item>
<item undotted="מצ&quot;ב"><acronym pos="ADJ"/></item>
<item undotted="נ&quot;י"><acronym pos="ADJ"/></item>
<item undotted="עד&quot;ז"><acronym pos="ADV"/></item>
<item undotted="עי&quot;ש"><acronym pos="ADV"/></item>
<item undotted="עיי&quot;ש"><acronym pos="ADV"/></item>
<item undotted="עכ&quot;ז"><acronym pos="ADV"/></item>
<item undotted="עכ&quot;ל"><acronym pos="ADV"/></item>
<item undotted="עפ&quot;ז"><acronym pos="ADV"/></item>
<item undotted="רצ&quot;ב"><acronym pos="ADJ"/></item>
<item undotted="תנצב&quot;ה"><acronym pos="INTJ"/></item>
</lexicon>

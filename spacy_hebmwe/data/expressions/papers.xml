<?xml version="1.0" encoding="UTF-8"?>
<!-- The examples of Al-Haj (2009) whose flexibility a plain phrase cannot state. The others are
     in papers.tsv. -->
<lexicon version="1">
  <item type="word" id="כמטחווי:hapax" undotted="כמטחווי" spellings="כמטחוי" standalone="false"/>
  <item type="word" id="כלח:hapax" undotted="כלח" standalone="false"/>
  <item type="word" id="דפליג:hapax" undotted="דפליג" standalone="false"/>
  <item type="word" id="דלתיים:dual" undotted="דלתיים" spellings="דלתים" standalone="false"><noun gender="feminine" number="dual" possessive="false"/></item>

  <item pattern="noun compound" undotted="עורך דין" lemma1="עורך" lemma2="דין" translation="lawyer" kind="compound" unambiguous="true" context="tolerant"/>
  <item pattern="noun compound" undotted="יושב ראש" lemma1="יושב" lemma2="ראש" translation="chairman" kind="compound" unambiguous="true" context="tolerant"/>
  <item pattern="noun adjective" undotted="מילה נרדפת" lemma1="מילה" lemma2="נרדף" translation="synonym" kind="term" unambiguous="true"/>

  <item type="mwe" undotted="כוח אדם" pos="noun" translation="manpower" kind="compound" unambiguous="true">
    <atom id="1" inherit="gender number"><bbase lemma="כוח" pos="noun" inflect="number=singular &amp; status=construct"/></atom>
    <atom id="2" inherit="definiteness"><bbase lemma="אדם" pos="noun" inflect="number=singular &amp; suffix=false &amp; status=absolute"/></atom>
    <perm id="1">
      <surfreal id="1" order="12"/>
      <surfreal id="2" definiteness="true">
        <word atomid="1" hprefix="true"/>
        <word atomid="2" inflect="definiteness=false"/>
      </surfreal>
    </perm>
  </item>

  <item type="mwe" undotted="מצד שני" pos="adverb" translation="on the other hand" kind="function word" unambiguous="true">
    <atom id="1"><prefix function="preposition" surface="מ"/><bbase lemma="צד" pos="noun" inflect="none"/></atom>
    <atom id="2"><bbase surface="שני"/></atom>
  </item>

  <item type="mwe" undotted="ביד חזקה" pos="adverb" translation="forcefully" kind="idiom" unambiguous="true">
    <atom id="1"><prefix function="preposition" surface="ב"/><bbase lemma="יד" pos="noun" inflect="number=singular &amp; status=absolute &amp; definiteness=false &amp; suffix=false"/></atom>
    <atom id="2"><bbase lemma="חזק" pos="adjective" inflect='(definiteness="false")&amp;(gender="feminine")&amp;(number="singular")&amp;(status="absolute")'/></atom>
  </item>

  <item type="mwe" undotted="כמטחווי קשת" pos="adverb" translation="a stone's throw away" kind="idiom" unambiguous="true">
    <atom id="1"><bbase lexiconPointer="כמטחווי:hapax" inflect="none"/></atom>
    <atom id="2"><bbase lemma="קשת" pos="noun" inflect="none"/></atom>
  </item>

  <item type="mwe" undotted="לית מאן דפליג" pos="adverb" translation="without dispute" kind="idiom" unambiguous="true">
    <atom id="1"><bbase surface="לית"/></atom>
    <atom id="2"><bbase surface="מאן"/></atom>
    <atom id="3"><bbase lexiconPointer="דפליג:hapax" inflect="none"/></atom>
  </item>

  <item type="mwe" undotted="בדלתיים סגורות" pos="adverb" translation="behind closed doors" kind="idiom" unambiguous="true">
    <atom id="1"><prefix function="preposition" surface="ב"/><bbase lexiconPointer="דלתיים:dual" inflect="none"/></atom>
    <atom id="2"><bbase lemma="סגור" pos="adjective" inflect="gender=feminine &amp; number=plural &amp; status=absolute &amp; definiteness=false"/></atom>
  </item>

  <item type="mwe" undotted="אבד עליו כלח" pos="VP" translation="be outdated" kind="idiom" unambiguous="true">
    <atom id="1" inherit="tense"><bbase lemma="אבד" pos="verb" inflect="gender=masculine &amp; number=singular &amp; suffix=false &amp; status=absolute"/></atom>
    <atom id="2"><bbase lemma="על" pos="preposition"/></atom>
    <atom id="3"><bbase lexiconPointer="כלח:hapax"/></atom>
    <atom id="4"><bbase transliteratedsurface="+" pos="NP"/></atom>
    <perm id="1">
      <surfreal id="1" order="123"><word atomid="2" inflect="suffix=true"/></surfreal>
      <surfreal id="2" order="1243"><word atomid="2" inflect="suffix=false"/></surfreal>
    </perm>
  </item>

  <!-- Gender and definiteness do not agree, and that is the expression. -->
  <item type="mwe" undotted="עין הרע" pos="noun" translation="evil eye" kind="idiom" unambiguous="true">
    <atom id="1"><bbase lemma="עין" pos="noun" inflect="none"/></atom>
    <atom id="2"><bbase surface="הרע"/></atom>
    <perm id="1"><surfreal id="1" order="12" gender="feminine" number="singular" definiteness="true"/></perm>
  </item>

  <item type="mwe" undotted="נפל על הראש" pos="VP" translation="lose one's mind" kind="idiom" unambiguous="true" context="tolerant">
    <atom id="1" inherit="gender number person tense"><bbase lemma="נפל" pos="verb" inflect='!(tense="imperative")&amp;(suffix="false")&amp;(status="absolute")'/></atom>
    <atom id="2"><bbase transliteratedsurface="*" fillers="subject adverb"/></atom>
    <atom id="3"><bbase lemma="על" pos="preposition" inflect="none"/></atom>
    <atom id="4"><bbase surface="הראש"/></atom>
  </item>

  <item type="mwe" id="אכל_אותו_בלי_מלח" undotted="אכל אותו בלי מלח" pos="VP" translation="defeat easily" kind="idiom">
    <atom id="1" inherit="gender number person tense"><bbase lemma="אכל" pos="verb" inflect='!(tense="imperative")&amp;(suffix="false")&amp;(status="absolute")'/></atom>
    <atom id="2"><bbase lemma="את" pos="preposition"/></atom>
    <atom id="3"><bbase surface="בלי"/></atom>
    <atom id="4"><bbase lemma="מלח" pos="noun" inflect="none"/></atom>
    <atom id="5"><bbase transliteratedsurface="+"/></atom>
    <atom id="6"><bbase transliteratedsurface="*" fillers="subject adverb" max="3"/></atom>
    <perm id="1" canperm="אכל אותו בלי מלח">
      <surfreal id="1" order="16234" unambiguous="true"><word atomid="2" inflect="suffix=true"/></surfreal>
    </perm>
    <perm id="2" canperm="אכל את + בלי מלח">
      <surfreal id="1" order="162534"><word atomid="2" inflect="suffix=false"/></surfreal>
    </perm>
    <perm id="3" canperm="אותו אכלנו בלי מלח">
      <surfreal id="1" order="26134" unambiguous="true"><word atomid="2" inflect="suffix=true"/></surfreal>
    </perm>
    <perm id="4" canperm="את + אכלנו בלי מלח">
      <surfreal id="1" order="25134"><word atomid="2" inflect="suffix=false"/></surfreal>
    </perm>
  </item>

  <!-- Other words may modify it inside: עבודה מאוד שחורה. -->
  <item type="mwe" undotted="עבודה שחורה" pos="noun" translation="menial work" kind="term">
    <atom id="1" inherit="gender number definiteness"><bbase lemma="עבודה" pos="noun" inflect="status=absolute"/></atom>
    <atom id="2"><bbase lemma="שחור" pos="adjective" inflect="status=absolute"/></atom>
    <atom id="3"><prefix function="conjunction" surface="ו"/><bbase lemma="שחור" pos="adjective" inflect="status=absolute"/></atom>
    <atom id="4"><bbase transliteratedsurface="+" pos="adverb adjective quantifier" max="3"/></atom>
    <agree atoms="1 2 3" in="gender number definiteness"/>
    <perm id="1">
      <surfreal id="1" order="12" unambiguous="true"/>
      <surfreal id="2" order="142"/>
      <surfreal id="3" order="143"/>
    </perm>
  </item>
</lexicon>

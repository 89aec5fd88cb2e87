<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in templates. Each word is named by lexiconPointerN or by lemmaN. -->
<lexicon version="1">
  <!-- עורך דין, עורכות הדין, העורכי דין. The modifier keeps the number that it is cited in. -->
  <template construction="noun compound">
    <item type="mwe" pos="noun">
      <atom id="1" inherit="gender number">
        <bbase lexiconPointer="{lexiconPointer1}" lemma="{lemma1}" pos="noun" inflect="status=construct &amp; definiteness=false &amp; number={number1:any}"/>
      </atom>
      <atom id="2" inherit="definiteness status">
        <bbase lexiconPointer="{lexiconPointer2}" lemma="{lemma2}" pos="noun" inflect="number={number2:cited} &amp; gender=cited"/>
      </atom>
      <perm id="1" canperm="{canperm}">
        <surfreal id="1">
          <word atomid="1"/>
          <word atomid="2"/>
        </surfreal>
        <surfreal id="2" definiteness="true">
          <word atomid="1" hprefix="true"/>
          <word atomid="2" inflect="definiteness=false &amp; status=absolute &amp; suffix=false" inherit="status"/>
        </surfreal>
      </perm>
    </item>
  </template>

  <!-- מילה נרדפת, המילים הנרדפות; and parted by a genitive, יועץ הוועדה המשפטי. -->
  <template construction="noun adjective">
    <item type="mwe" pos="noun">
      <atom id="1" inherit="gender number definiteness">
        <bbase lexiconPointer="{lexiconPointer1}" lemma="{lemma1}" pos="noun" inflect="number={number1:any}"/>
      </atom>
      <atom id="2">
        <bbase lexiconPointer="{lexiconPointer2}" lemma="{lemma2}" pos="adjective" inflect="status=absolute"/>
      </atom>
      <atom id="3">
        <bbase transliteratedsurface="+" fillers="genitive" max="3"/>
      </atom>
      <agree atoms="1 2" in="gender number"/>
      <perm id="1" canperm="{canperm}">
        <surfreal id="1">
          <word atomid="1" inflect="status=absolute"/>
          <word atomid="2"/>
          <agree atoms="1 2" in="definiteness"/>
        </surfreal>
        <surfreal id="2" definiteness="true" unambiguous="false">
          <word atomid="1" inflect="status=construct"/>
          <word atomid="3"/>
          <word atomid="2" inflect="definiteness=true"/>
        </surfreal>
      </perm>
    </item>
  </template>

  <!-- סמך על: סמכה עליו, סמכה הממשלה על הצבא. -->
  <template construction="verb preposition">
    <item type="mwe" pos="VP">
      <atom id="1" inherit="gender number person tense">
        <bbase lexiconPointer="{lexiconPointer1}" lemma="{lemma1}" pos="verb" inflect="status=absolute &amp; suffix=false"/>
      </atom>
      <atom id="2">
        <bbase transliteratedsurface="*" fillers="subject adverb" max="3"/>
      </atom>
      <atom id="3">
        <bbase lexiconPointer="{lexiconPointer2}" lemma="{lemma2}" prefix="{prefix2}" pos="preposition"/>
      </atom>
    </item>
  </template>
</lexicon>

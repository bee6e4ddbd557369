<?xml version="1.0"?>
<library name="town">
  <!-- two books -->
  <book id="1" year="1999">
    <title>Trees &amp; graphs</title>
    <note><![CDATA[a < b]]></note>
  </book>
  <book id="2"><title>Grammars &#65;</title><lent/></book>
</library>

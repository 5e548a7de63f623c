<all xmlns="u" xmlns:p="v"><r p:k='1' l="&lt;&#9;">é &amp; <![CDATA[<]]><!--c--><?t d?></r>
<g xmlns:q="w"><r><q:a/>]</r><r>&</r></g><r><a></r><r/></all>

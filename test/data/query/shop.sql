-- A collection that is large enough for the planner to prefer an index: items 1 to 4000 in four
-- documents.  name and price are inlined, tag has a table, and note is mixed.
SELECT pg_temp.collection('shop', '<!ELEMENT shop (item*)> <!ELEMENT item (name, price, tag*, note?)>
	<!ATTLIST item id ID #REQUIRED code CDATA #IMPLIED> <!ELEMENT name (#PCDATA)>
	<!ELEMENT price (#PCDATA)> <!ELEMENT tag (#PCDATA)> <!ELEMENT note (#PCDATA | b)*>
	<!ELEMENT b (#PCDATA)>', 'shop', VARIADIC ARRAY(
	SELECT format('<shop>%s</shop>', string_agg(format('<item id="i%1$s" code="%1$s"><name>name %1$s.</name>
		<price>%1$s</price><tag>t%1$s</tag><tag>all</tag><note>n%1$s <b>b%1$s</b></note></item>', n), '' ORDER BY n))
	FROM generate_series(1, 4000) AS n GROUP BY (n - 1) / 1000 ORDER BY (n - 1) / 1000)) \gset
ANALYZE shop.item, shop.tag, shop._xpra_runs, shop._xpra_documents;

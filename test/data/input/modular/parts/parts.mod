<!ENTITY % part.names SYSTEM "names.ent">
%part.names;
<!ENTITY % title SYSTEM "../title.mod">
%title;
<!ELEMENT part (#PCDATA)>

<!ELEMENT title (#PCDATA)>

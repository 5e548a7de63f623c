<!DOCTYPE a [<!ENTITY w "x"><!ENTITY e "<r k='&w;'>&w;</r>"><!ENTITY % e "<!ATTLIST r i ID #IMPLIED>">%e;
<!ATTLIST a xmlns:p CDATA "u" t NMTOKENS " 1 "><!ELEMENT a (r|b)*>]><a>&e;<r i=" i ">&e;</r></a>

-- A database with collections in format 1, as pg_dump wrote it.  See make_in_use.sql.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA "The press";
ALTER SCHEMA "The press" OWNER TO "The owner";
COMMENT ON SCHEMA "The press" IS 'A collection of XML documents, stored by xpra';
CREATE SCHEMA inbox;
ALTER SCHEMA inbox OWNER TO admin;
COMMENT ON SCHEMA inbox IS 'A collection of XML documents, stored by xpra';
CREATE SCHEMA lab;
ALTER SCHEMA lab OWNER TO admin;
COMMENT ON SCHEMA lab IS 'A collection of XML documents, stored by xpra';
CREATE EXTENSION IF NOT EXISTS xpra WITH SCHEMA public;
COMMENT ON EXTENSION xpra IS 'XML in ordinary tables, queried with XPath compiled to SQL';
CREATE EXTENSION IF NOT EXISTS amcheck WITH SCHEMA public;
COMMENT ON EXTENSION amcheck IS 'functions for verifying relation integrity';
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE "The press"._xpra_collection (
    format_version integer NOT NULL,
    attribute_names text[] NOT NULL,
    prefixes text[] NOT NULL,
    roots text NOT NULL,
    dtd text NOT NULL
);
ALTER TABLE "The press"._xpra_collection OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_collection IS 'The collection''s format and DTD, in one row';
COMMENT ON COLUMN "The press"._xpra_collection.format_version IS 'Version of the storage format';
COMMENT ON COLUMN "The press"._xpra_collection.attribute_names IS 'All names of attributes';
COMMENT ON COLUMN "The press"._xpra_collection.prefixes IS 'All namespace prefixes';
COMMENT ON COLUMN "The press"._xpra_collection.roots IS 'The allowed root types, separated by spaces';
COMMENT ON COLUMN "The press"._xpra_collection.dtd IS 'Text of the DTD';
CREATE TABLE "The press"._xpra_documents (
    id bigint NOT NULL,
    name text NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL,
    remark text
);
ALTER TABLE "The press"._xpra_documents OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_documents IS 'The documents, in the order of loading';
COMMENT ON COLUMN "The press"._xpra_documents.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press"._xpra_documents.name IS 'Name of the document';
COMMENT ON COLUMN "The press"._xpra_documents._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN "The press"._xpra_documents._summary IS 'Types among the children and below that the DTD leaves open';
CREATE SEQUENCE "The press"._xpra_document_numbers
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    MAXVALUE 2000000000
    CACHE 1;
ALTER TABLE "The press"._xpra_document_numbers OWNER TO "The owner";
ALTER SEQUENCE "The press"._xpra_document_numbers OWNED BY "The press"._xpra_documents.id;
COMMENT ON SEQUENCE "The press"._xpra_document_numbers IS 'Numbers the documents';
CREATE TABLE "The press"._xpra_indexes (
    path text NOT NULL,
    kind text NOT NULL
);
ALTER TABLE "The press"._xpra_indexes OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_indexes IS 'The indexes made by xpra.create_index';
COMMENT ON COLUMN "The press"._xpra_indexes.path IS 'The path given to xpra.create_index';
COMMENT ON COLUMN "The press"._xpra_indexes.kind IS 'value, number or substring';
CREATE TABLE "The press"._xpra_modules (
    number integer NOT NULL,
    identifier text NOT NULL,
    text text NOT NULL
);
ALTER TABLE "The press"._xpra_modules OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_modules IS 'The external entities that the DTD needs';
COMMENT ON COLUMN "The press"._xpra_modules.number IS 'Counts the modules from 0';
COMMENT ON COLUMN "The press"._xpra_modules.identifier IS 'System or public identifier';
COMMENT ON COLUMN "The press"._xpra_modules.text IS 'Text of the module';
CREATE TABLE "The press"._xpra_namespaces (
    id bigint NOT NULL,
    prefix smallint NOT NULL,
    uri text
);
ALTER TABLE "The press"._xpra_namespaces OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_namespaces IS 'Where in each document the binding of a namespace prefix changes';
COMMENT ON COLUMN "The press"._xpra_namespaces.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press"._xpra_namespaces.prefix IS 'Index of the prefix in _xpra_collection.prefixes, from 0';
COMMENT ON COLUMN "The press"._xpra_namespaces.uri IS 'What the prefix stands for from this id on; null for nothing';
CREATE TABLE "The press"._xpra_nodes (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _label smallint NOT NULL,
    _parent_code smallint NOT NULL,
    _summary bytea NOT NULL,
    value text,
    _text_before text,
    _last_text text,
    _target text,
    _layout bytea,
    key text,
    "xml:id" text,
    a1 text,
    a2 text,
    a3 text,
    a4 text,
    a5 text,
    a6 text,
    a7 text,
    a8 text,
    a9 text,
    a10 text,
    a11 text,
    a12 text,
    a13 text,
    a14 text,
    a15 text,
    a16 text,
    a17 text,
    a18 text,
    a19 text,
    a20 text,
    a21 text,
    a22 text,
    a23 text,
    a24 text,
    a25 text,
    a26 text,
    a27 text,
    a28 text,
    a29 text,
    a30 text,
    a31 text,
    a32 text,
    a33 text,
    a34 text,
    a35 text,
    a36 text,
    a37 text,
    a38 text,
    a39 text,
    a40 text,
    a41 text,
    a42 text,
    a43 text,
    a44 text,
    a45 text,
    a46 text,
    a47 text,
    a48 text,
    a49 text,
    a50 text,
    a51 text,
    a52 text,
    a53 text,
    a54 text,
    a55 text,
    a56 text,
    a57 text,
    a58 text,
    a59 text,
    a60 text,
    a61 text,
    a62 text,
    a63 text,
    a64 text,
    a65 text,
    a66 text,
    a67 text,
    a68 text,
    a69 text,
    a70 text,
    a71 text,
    a72 text,
    a73 text,
    a74 text,
    a75 text,
    a76 text,
    a77 text,
    a78 text,
    a79 text,
    a80 text,
    a81 text,
    a82 text,
    a83 text,
    a84 text,
    a85 text,
    a86 text,
    a87 text,
    a88 text,
    a89 text,
    a90 text,
    a91 text,
    a92 text,
    a93 text,
    a94 text,
    a95 text,
    a96 text,
    a97 text,
    a98 text,
    a99 text,
    a100 text,
    a101 text,
    a102 text,
    a103 text,
    a104 text,
    a105 text,
    a106 text,
    a107 text,
    a108 text,
    a109 text,
    a110 text,
    a111 text,
    a112 text,
    a113 text,
    a114 text,
    a115 text,
    a116 text,
    a117 text,
    a118 text,
    a119 text,
    a120 text,
    a121 text,
    a122 text,
    a123 text,
    a124 text,
    a125 text,
    a126 text,
    a127 text,
    a128 text,
    a129 text,
    a130 text,
    a131 text,
    a132 text,
    a133 text,
    a134 text,
    a135 text,
    a136 text,
    a137 text,
    a138 text,
    a139 text,
    a140 text,
    a141 text,
    a142 text,
    a143 text,
    a144 text,
    a145 text,
    a146 text,
    a147 text,
    a148 text,
    a149 text,
    a150 text,
    a151 text,
    a152 text,
    a153 text,
    a154 text,
    a155 text,
    a156 text,
    a157 text,
    a158 text,
    a159 text,
    a160 text,
    a161 text,
    a162 text,
    a163 text,
    a164 text,
    a165 text,
    a166 text,
    a167 text,
    a168 text,
    a169 text,
    a170 text,
    a171 text,
    a172 text,
    a173 text,
    a174 text,
    a175 text,
    a176 text,
    a177 text,
    a178 text,
    a179 text,
    a180 text,
    a181 text,
    a182 text,
    a183 text,
    a184 text,
    a185 text,
    a186 text,
    a187 text,
    a188 text,
    a189 text,
    a190 text,
    a191 text,
    a192 text,
    a193 text,
    a194 text,
    a195 text,
    a196 text,
    a197 text,
    a198 text
);
ALTER TABLE ONLY "The press"._xpra_nodes ALTER COLUMN _label SET STATISTICS 100;
ALTER TABLE ONLY "The press"._xpra_nodes ALTER COLUMN _parent_code SET STATISTICS 100;
ALTER TABLE ONLY "The press"._xpra_nodes ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE "The press"._xpra_nodes OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_nodes IS 'Elements of the types without a table, comments, processing instructions, and attributes without a column';
COMMENT ON COLUMN "The press"._xpra_nodes.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press"._xpra_nodes.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press"._xpra_nodes._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN "The press"._xpra_nodes._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN "The press"._xpra_nodes._label IS 'Code of the element''s type; negative for other nodes';
COMMENT ON COLUMN "The press"._xpra_nodes._parent_code IS 'Code of the parent''s type';
COMMENT ON COLUMN "The press"._xpra_nodes._summary IS 'Types among the children and below that the DTD leaves open';
COMMENT ON COLUMN "The press"._xpra_nodes.value IS 'String-value; null if it has to be read from the subtree';
COMMENT ON COLUMN "The press"._xpra_nodes._text_before IS 'The text node just before this node';
COMMENT ON COLUMN "The press"._xpra_nodes._last_text IS 'The text after the last child that is a row';
COMMENT ON COLUMN "The press"._xpra_nodes._target IS 'Target of a processing instruction';
COMMENT ON COLUMN "The press"._xpra_nodes._layout IS 'Ids of inlined elements and order of attributes';
COMMENT ON COLUMN "The press"._xpra_nodes.key IS 'Attribute key';
COMMENT ON COLUMN "The press"._xpra_nodes."xml:id" IS 'Attribute xml:id';
COMMENT ON COLUMN "The press"._xpra_nodes.a1 IS 'Attribute a1';
COMMENT ON COLUMN "The press"._xpra_nodes.a2 IS 'Attribute a2';
COMMENT ON COLUMN "The press"._xpra_nodes.a3 IS 'Attribute a3';
COMMENT ON COLUMN "The press"._xpra_nodes.a4 IS 'Attribute a4';
COMMENT ON COLUMN "The press"._xpra_nodes.a5 IS 'Attribute a5';
COMMENT ON COLUMN "The press"._xpra_nodes.a6 IS 'Attribute a6';
COMMENT ON COLUMN "The press"._xpra_nodes.a7 IS 'Attribute a7';
COMMENT ON COLUMN "The press"._xpra_nodes.a8 IS 'Attribute a8';
COMMENT ON COLUMN "The press"._xpra_nodes.a9 IS 'Attribute a9';
COMMENT ON COLUMN "The press"._xpra_nodes.a10 IS 'Attribute a10';
COMMENT ON COLUMN "The press"._xpra_nodes.a11 IS 'Attribute a11';
COMMENT ON COLUMN "The press"._xpra_nodes.a12 IS 'Attribute a12';
COMMENT ON COLUMN "The press"._xpra_nodes.a13 IS 'Attribute a13';
COMMENT ON COLUMN "The press"._xpra_nodes.a14 IS 'Attribute a14';
COMMENT ON COLUMN "The press"._xpra_nodes.a15 IS 'Attribute a15';
COMMENT ON COLUMN "The press"._xpra_nodes.a16 IS 'Attribute a16';
COMMENT ON COLUMN "The press"._xpra_nodes.a17 IS 'Attribute a17';
COMMENT ON COLUMN "The press"._xpra_nodes.a18 IS 'Attribute a18';
COMMENT ON COLUMN "The press"._xpra_nodes.a19 IS 'Attribute a19';
COMMENT ON COLUMN "The press"._xpra_nodes.a20 IS 'Attribute a20';
COMMENT ON COLUMN "The press"._xpra_nodes.a21 IS 'Attribute a21';
COMMENT ON COLUMN "The press"._xpra_nodes.a22 IS 'Attribute a22';
COMMENT ON COLUMN "The press"._xpra_nodes.a23 IS 'Attribute a23';
COMMENT ON COLUMN "The press"._xpra_nodes.a24 IS 'Attribute a24';
COMMENT ON COLUMN "The press"._xpra_nodes.a25 IS 'Attribute a25';
COMMENT ON COLUMN "The press"._xpra_nodes.a26 IS 'Attribute a26';
COMMENT ON COLUMN "The press"._xpra_nodes.a27 IS 'Attribute a27';
COMMENT ON COLUMN "The press"._xpra_nodes.a28 IS 'Attribute a28';
COMMENT ON COLUMN "The press"._xpra_nodes.a29 IS 'Attribute a29';
COMMENT ON COLUMN "The press"._xpra_nodes.a30 IS 'Attribute a30';
COMMENT ON COLUMN "The press"._xpra_nodes.a31 IS 'Attribute a31';
COMMENT ON COLUMN "The press"._xpra_nodes.a32 IS 'Attribute a32';
COMMENT ON COLUMN "The press"._xpra_nodes.a33 IS 'Attribute a33';
COMMENT ON COLUMN "The press"._xpra_nodes.a34 IS 'Attribute a34';
COMMENT ON COLUMN "The press"._xpra_nodes.a35 IS 'Attribute a35';
COMMENT ON COLUMN "The press"._xpra_nodes.a36 IS 'Attribute a36';
COMMENT ON COLUMN "The press"._xpra_nodes.a37 IS 'Attribute a37';
COMMENT ON COLUMN "The press"._xpra_nodes.a38 IS 'Attribute a38';
COMMENT ON COLUMN "The press"._xpra_nodes.a39 IS 'Attribute a39';
COMMENT ON COLUMN "The press"._xpra_nodes.a40 IS 'Attribute a40';
COMMENT ON COLUMN "The press"._xpra_nodes.a41 IS 'Attribute a41';
COMMENT ON COLUMN "The press"._xpra_nodes.a42 IS 'Attribute a42';
COMMENT ON COLUMN "The press"._xpra_nodes.a43 IS 'Attribute a43';
COMMENT ON COLUMN "The press"._xpra_nodes.a44 IS 'Attribute a44';
COMMENT ON COLUMN "The press"._xpra_nodes.a45 IS 'Attribute a45';
COMMENT ON COLUMN "The press"._xpra_nodes.a46 IS 'Attribute a46';
COMMENT ON COLUMN "The press"._xpra_nodes.a47 IS 'Attribute a47';
COMMENT ON COLUMN "The press"._xpra_nodes.a48 IS 'Attribute a48';
COMMENT ON COLUMN "The press"._xpra_nodes.a49 IS 'Attribute a49';
COMMENT ON COLUMN "The press"._xpra_nodes.a50 IS 'Attribute a50';
COMMENT ON COLUMN "The press"._xpra_nodes.a51 IS 'Attribute a51';
COMMENT ON COLUMN "The press"._xpra_nodes.a52 IS 'Attribute a52';
COMMENT ON COLUMN "The press"._xpra_nodes.a53 IS 'Attribute a53';
COMMENT ON COLUMN "The press"._xpra_nodes.a54 IS 'Attribute a54';
COMMENT ON COLUMN "The press"._xpra_nodes.a55 IS 'Attribute a55';
COMMENT ON COLUMN "The press"._xpra_nodes.a56 IS 'Attribute a56';
COMMENT ON COLUMN "The press"._xpra_nodes.a57 IS 'Attribute a57';
COMMENT ON COLUMN "The press"._xpra_nodes.a58 IS 'Attribute a58';
COMMENT ON COLUMN "The press"._xpra_nodes.a59 IS 'Attribute a59';
COMMENT ON COLUMN "The press"._xpra_nodes.a60 IS 'Attribute a60';
COMMENT ON COLUMN "The press"._xpra_nodes.a61 IS 'Attribute a61';
COMMENT ON COLUMN "The press"._xpra_nodes.a62 IS 'Attribute a62';
COMMENT ON COLUMN "The press"._xpra_nodes.a63 IS 'Attribute a63';
COMMENT ON COLUMN "The press"._xpra_nodes.a64 IS 'Attribute a64';
COMMENT ON COLUMN "The press"._xpra_nodes.a65 IS 'Attribute a65';
COMMENT ON COLUMN "The press"._xpra_nodes.a66 IS 'Attribute a66';
COMMENT ON COLUMN "The press"._xpra_nodes.a67 IS 'Attribute a67';
COMMENT ON COLUMN "The press"._xpra_nodes.a68 IS 'Attribute a68';
COMMENT ON COLUMN "The press"._xpra_nodes.a69 IS 'Attribute a69';
COMMENT ON COLUMN "The press"._xpra_nodes.a70 IS 'Attribute a70';
COMMENT ON COLUMN "The press"._xpra_nodes.a71 IS 'Attribute a71';
COMMENT ON COLUMN "The press"._xpra_nodes.a72 IS 'Attribute a72';
COMMENT ON COLUMN "The press"._xpra_nodes.a73 IS 'Attribute a73';
COMMENT ON COLUMN "The press"._xpra_nodes.a74 IS 'Attribute a74';
COMMENT ON COLUMN "The press"._xpra_nodes.a75 IS 'Attribute a75';
COMMENT ON COLUMN "The press"._xpra_nodes.a76 IS 'Attribute a76';
COMMENT ON COLUMN "The press"._xpra_nodes.a77 IS 'Attribute a77';
COMMENT ON COLUMN "The press"._xpra_nodes.a78 IS 'Attribute a78';
COMMENT ON COLUMN "The press"._xpra_nodes.a79 IS 'Attribute a79';
COMMENT ON COLUMN "The press"._xpra_nodes.a80 IS 'Attribute a80';
COMMENT ON COLUMN "The press"._xpra_nodes.a81 IS 'Attribute a81';
COMMENT ON COLUMN "The press"._xpra_nodes.a82 IS 'Attribute a82';
COMMENT ON COLUMN "The press"._xpra_nodes.a83 IS 'Attribute a83';
COMMENT ON COLUMN "The press"._xpra_nodes.a84 IS 'Attribute a84';
COMMENT ON COLUMN "The press"._xpra_nodes.a85 IS 'Attribute a85';
COMMENT ON COLUMN "The press"._xpra_nodes.a86 IS 'Attribute a86';
COMMENT ON COLUMN "The press"._xpra_nodes.a87 IS 'Attribute a87';
COMMENT ON COLUMN "The press"._xpra_nodes.a88 IS 'Attribute a88';
COMMENT ON COLUMN "The press"._xpra_nodes.a89 IS 'Attribute a89';
COMMENT ON COLUMN "The press"._xpra_nodes.a90 IS 'Attribute a90';
COMMENT ON COLUMN "The press"._xpra_nodes.a91 IS 'Attribute a91';
COMMENT ON COLUMN "The press"._xpra_nodes.a92 IS 'Attribute a92';
COMMENT ON COLUMN "The press"._xpra_nodes.a93 IS 'Attribute a93';
COMMENT ON COLUMN "The press"._xpra_nodes.a94 IS 'Attribute a94';
COMMENT ON COLUMN "The press"._xpra_nodes.a95 IS 'Attribute a95';
COMMENT ON COLUMN "The press"._xpra_nodes.a96 IS 'Attribute a96';
COMMENT ON COLUMN "The press"._xpra_nodes.a97 IS 'Attribute a97';
COMMENT ON COLUMN "The press"._xpra_nodes.a98 IS 'Attribute a98';
COMMENT ON COLUMN "The press"._xpra_nodes.a99 IS 'Attribute a99';
COMMENT ON COLUMN "The press"._xpra_nodes.a100 IS 'Attribute a100';
COMMENT ON COLUMN "The press"._xpra_nodes.a101 IS 'Attribute a101';
COMMENT ON COLUMN "The press"._xpra_nodes.a102 IS 'Attribute a102';
COMMENT ON COLUMN "The press"._xpra_nodes.a103 IS 'Attribute a103';
COMMENT ON COLUMN "The press"._xpra_nodes.a104 IS 'Attribute a104';
COMMENT ON COLUMN "The press"._xpra_nodes.a105 IS 'Attribute a105';
COMMENT ON COLUMN "The press"._xpra_nodes.a106 IS 'Attribute a106';
COMMENT ON COLUMN "The press"._xpra_nodes.a107 IS 'Attribute a107';
COMMENT ON COLUMN "The press"._xpra_nodes.a108 IS 'Attribute a108';
COMMENT ON COLUMN "The press"._xpra_nodes.a109 IS 'Attribute a109';
COMMENT ON COLUMN "The press"._xpra_nodes.a110 IS 'Attribute a110';
COMMENT ON COLUMN "The press"._xpra_nodes.a111 IS 'Attribute a111';
COMMENT ON COLUMN "The press"._xpra_nodes.a112 IS 'Attribute a112';
COMMENT ON COLUMN "The press"._xpra_nodes.a113 IS 'Attribute a113';
COMMENT ON COLUMN "The press"._xpra_nodes.a114 IS 'Attribute a114';
COMMENT ON COLUMN "The press"._xpra_nodes.a115 IS 'Attribute a115';
COMMENT ON COLUMN "The press"._xpra_nodes.a116 IS 'Attribute a116';
COMMENT ON COLUMN "The press"._xpra_nodes.a117 IS 'Attribute a117';
COMMENT ON COLUMN "The press"._xpra_nodes.a118 IS 'Attribute a118';
COMMENT ON COLUMN "The press"._xpra_nodes.a119 IS 'Attribute a119';
COMMENT ON COLUMN "The press"._xpra_nodes.a120 IS 'Attribute a120';
COMMENT ON COLUMN "The press"._xpra_nodes.a121 IS 'Attribute a121';
COMMENT ON COLUMN "The press"._xpra_nodes.a122 IS 'Attribute a122';
COMMENT ON COLUMN "The press"._xpra_nodes.a123 IS 'Attribute a123';
COMMENT ON COLUMN "The press"._xpra_nodes.a124 IS 'Attribute a124';
COMMENT ON COLUMN "The press"._xpra_nodes.a125 IS 'Attribute a125';
COMMENT ON COLUMN "The press"._xpra_nodes.a126 IS 'Attribute a126';
COMMENT ON COLUMN "The press"._xpra_nodes.a127 IS 'Attribute a127';
COMMENT ON COLUMN "The press"._xpra_nodes.a128 IS 'Attribute a128';
COMMENT ON COLUMN "The press"._xpra_nodes.a129 IS 'Attribute a129';
COMMENT ON COLUMN "The press"._xpra_nodes.a130 IS 'Attribute a130';
COMMENT ON COLUMN "The press"._xpra_nodes.a131 IS 'Attribute a131';
COMMENT ON COLUMN "The press"._xpra_nodes.a132 IS 'Attribute a132';
COMMENT ON COLUMN "The press"._xpra_nodes.a133 IS 'Attribute a133';
COMMENT ON COLUMN "The press"._xpra_nodes.a134 IS 'Attribute a134';
COMMENT ON COLUMN "The press"._xpra_nodes.a135 IS 'Attribute a135';
COMMENT ON COLUMN "The press"._xpra_nodes.a136 IS 'Attribute a136';
COMMENT ON COLUMN "The press"._xpra_nodes.a137 IS 'Attribute a137';
COMMENT ON COLUMN "The press"._xpra_nodes.a138 IS 'Attribute a138';
COMMENT ON COLUMN "The press"._xpra_nodes.a139 IS 'Attribute a139';
COMMENT ON COLUMN "The press"._xpra_nodes.a140 IS 'Attribute a140';
COMMENT ON COLUMN "The press"._xpra_nodes.a141 IS 'Attribute a141';
COMMENT ON COLUMN "The press"._xpra_nodes.a142 IS 'Attribute a142';
COMMENT ON COLUMN "The press"._xpra_nodes.a143 IS 'Attribute a143';
COMMENT ON COLUMN "The press"._xpra_nodes.a144 IS 'Attribute a144';
COMMENT ON COLUMN "The press"._xpra_nodes.a145 IS 'Attribute a145';
COMMENT ON COLUMN "The press"._xpra_nodes.a146 IS 'Attribute a146';
COMMENT ON COLUMN "The press"._xpra_nodes.a147 IS 'Attribute a147';
COMMENT ON COLUMN "The press"._xpra_nodes.a148 IS 'Attribute a148';
COMMENT ON COLUMN "The press"._xpra_nodes.a149 IS 'Attribute a149';
COMMENT ON COLUMN "The press"._xpra_nodes.a150 IS 'Attribute a150';
COMMENT ON COLUMN "The press"._xpra_nodes.a151 IS 'Attribute a151';
COMMENT ON COLUMN "The press"._xpra_nodes.a152 IS 'Attribute a152';
COMMENT ON COLUMN "The press"._xpra_nodes.a153 IS 'Attribute a153';
COMMENT ON COLUMN "The press"._xpra_nodes.a154 IS 'Attribute a154';
COMMENT ON COLUMN "The press"._xpra_nodes.a155 IS 'Attribute a155';
COMMENT ON COLUMN "The press"._xpra_nodes.a156 IS 'Attribute a156';
COMMENT ON COLUMN "The press"._xpra_nodes.a157 IS 'Attribute a157';
COMMENT ON COLUMN "The press"._xpra_nodes.a158 IS 'Attribute a158';
COMMENT ON COLUMN "The press"._xpra_nodes.a159 IS 'Attribute a159';
COMMENT ON COLUMN "The press"._xpra_nodes.a160 IS 'Attribute a160';
COMMENT ON COLUMN "The press"._xpra_nodes.a161 IS 'Attribute a161';
COMMENT ON COLUMN "The press"._xpra_nodes.a162 IS 'Attribute a162';
COMMENT ON COLUMN "The press"._xpra_nodes.a163 IS 'Attribute a163';
COMMENT ON COLUMN "The press"._xpra_nodes.a164 IS 'Attribute a164';
COMMENT ON COLUMN "The press"._xpra_nodes.a165 IS 'Attribute a165';
COMMENT ON COLUMN "The press"._xpra_nodes.a166 IS 'Attribute a166';
COMMENT ON COLUMN "The press"._xpra_nodes.a167 IS 'Attribute a167';
COMMENT ON COLUMN "The press"._xpra_nodes.a168 IS 'Attribute a168';
COMMENT ON COLUMN "The press"._xpra_nodes.a169 IS 'Attribute a169';
COMMENT ON COLUMN "The press"._xpra_nodes.a170 IS 'Attribute a170';
COMMENT ON COLUMN "The press"._xpra_nodes.a171 IS 'Attribute a171';
COMMENT ON COLUMN "The press"._xpra_nodes.a172 IS 'Attribute a172';
COMMENT ON COLUMN "The press"._xpra_nodes.a173 IS 'Attribute a173';
COMMENT ON COLUMN "The press"._xpra_nodes.a174 IS 'Attribute a174';
COMMENT ON COLUMN "The press"._xpra_nodes.a175 IS 'Attribute a175';
COMMENT ON COLUMN "The press"._xpra_nodes.a176 IS 'Attribute a176';
COMMENT ON COLUMN "The press"._xpra_nodes.a177 IS 'Attribute a177';
COMMENT ON COLUMN "The press"._xpra_nodes.a178 IS 'Attribute a178';
COMMENT ON COLUMN "The press"._xpra_nodes.a179 IS 'Attribute a179';
COMMENT ON COLUMN "The press"._xpra_nodes.a180 IS 'Attribute a180';
COMMENT ON COLUMN "The press"._xpra_nodes.a181 IS 'Attribute a181';
COMMENT ON COLUMN "The press"._xpra_nodes.a182 IS 'Attribute a182';
COMMENT ON COLUMN "The press"._xpra_nodes.a183 IS 'Attribute a183';
COMMENT ON COLUMN "The press"._xpra_nodes.a184 IS 'Attribute a184';
COMMENT ON COLUMN "The press"._xpra_nodes.a185 IS 'Attribute a185';
COMMENT ON COLUMN "The press"._xpra_nodes.a186 IS 'Attribute a186';
COMMENT ON COLUMN "The press"._xpra_nodes.a187 IS 'Attribute a187';
COMMENT ON COLUMN "The press"._xpra_nodes.a188 IS 'Attribute a188';
COMMENT ON COLUMN "The press"._xpra_nodes.a189 IS 'Attribute a189';
COMMENT ON COLUMN "The press"._xpra_nodes.a190 IS 'Attribute a190';
COMMENT ON COLUMN "The press"._xpra_nodes.a191 IS 'Attribute a191';
COMMENT ON COLUMN "The press"._xpra_nodes.a192 IS 'Attribute a192';
COMMENT ON COLUMN "The press"._xpra_nodes.a193 IS 'Attribute a193';
COMMENT ON COLUMN "The press"._xpra_nodes.a194 IS 'Attribute a194';
COMMENT ON COLUMN "The press"._xpra_nodes.a195 IS 'Attribute a195';
COMMENT ON COLUMN "The press"._xpra_nodes.a196 IS 'Attribute a196';
COMMENT ON COLUMN "The press"._xpra_nodes.a197 IS 'Attribute a197';
COMMENT ON COLUMN "The press"._xpra_nodes.a198 IS 'Attribute a198';
CREATE TABLE "The press"._xpra_tables (
    number integer NOT NULL,
    name text NOT NULL,
    type integer NOT NULL,
    value_columns text[] NOT NULL,
    boolean_columns integer[] NOT NULL
);
ALTER TABLE "The press"._xpra_tables OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_tables IS 'The tables that hold nodes';
COMMENT ON COLUMN "The press"._xpra_tables.number IS 'Counts the tables from 0';
COMMENT ON COLUMN "The press"._xpra_tables.name IS 'Name of the table';
COMMENT ON COLUMN "The press"._xpra_tables.type IS 'Code of the type whose rows it holds; -1 for many types';
COMMENT ON COLUMN "The press"._xpra_tables.value_columns IS 'The columns that follow the structural ones';
COMMENT ON COLUMN "The press"._xpra_tables.boolean_columns IS 'Those of them that are not text, counted from 0';
CREATE TABLE "The press"._xpra_types (
    code integer NOT NULL,
    name text NOT NULL,
    content text NOT NULL,
    children integer[] NOT NULL,
    required integer[] NOT NULL,
    repeated integer[] NOT NULL,
    attributes integer[] NOT NULL,
    id_attributes integer[] NOT NULL,
    present_attributes integer[] NOT NULL,
    table_number integer NOT NULL,
    slot integer NOT NULL,
    value_column integer NOT NULL,
    presence_column integer NOT NULL,
    attribute_columns integer[] NOT NULL,
    view text NOT NULL
);
ALTER TABLE "The press"._xpra_types OWNER TO "The owner";
COMMENT ON TABLE "The press"._xpra_types IS 'The element types, and where each is stored';
COMMENT ON COLUMN "The press"._xpra_types.code IS 'Counts the types from 0, which is the document node';
COMMENT ON COLUMN "The press"._xpra_types.name IS 'Name of the type';
COMMENT ON COLUMN "The press"._xpra_types.content IS 'empty, text, elements or mixed';
COMMENT ON COLUMN "The press"._xpra_types.children IS 'Types that may be a child';
COMMENT ON COLUMN "The press"._xpra_types.required IS 'Children that every element has';
COMMENT ON COLUMN "The press"._xpra_types.repeated IS 'Children that may occur more than once';
COMMENT ON COLUMN "The press"._xpra_types.attributes IS 'Indexes in _xpra_collection.attribute_names, from 0';
COMMENT ON COLUMN "The press"._xpra_types.id_attributes IS 'The attributes of type ID, counted from 0';
COMMENT ON COLUMN "The press"._xpra_types.present_attributes IS 'The attributes that every element has';
COMMENT ON COLUMN "The press"._xpra_types.table_number IS 'Number in _xpra_tables; -1 if the type never occurs';
COMMENT ON COLUMN "The press"._xpra_types.slot IS 'Entry of _layout if it is inlined; else 0';
COMMENT ON COLUMN "The press"._xpra_types.value_column IS 'Number of the column with its text, or 0';
COMMENT ON COLUMN "The press"._xpra_types.presence_column IS 'Number of a column that is null if it is absent, or 0';
COMMENT ON COLUMN "The press"._xpra_types.attribute_columns IS 'Number of each attribute''s column, or 0';
COMMENT ON COLUMN "The press"._xpra_types.view IS 'Name of its view; empty if it has none';
CREATE TABLE "The press".book (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL,
    _layout bytea
);
ALTER TABLE ONLY "The press".book ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE "The press".book OWNER TO "The owner";
COMMENT ON TABLE "The press".book IS 'Elements of type book';
COMMENT ON COLUMN "The press".book.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".book.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press".book._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN "The press".book._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN "The press".book._summary IS 'Types among the children and below that the DTD leaves open';
COMMENT ON COLUMN "The press".book._layout IS 'Ids of inlined elements and order of attributes';
CREATE VIEW "The press".em WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    COALESCE(node.value, xpra.string_value(xpra.collection_of(node.tableoid), node.id, node.id, (node.id + node._extent), (node._label)::integer, node._summary)) AS value,
    node.key
   FROM "The press"._xpra_nodes node
  WHERE (node._label = 5);
ALTER TABLE "The press".em OWNER TO "The owner";
COMMENT ON VIEW "The press".em IS 'Emphasis';
COMMENT ON COLUMN "The press".em.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".em.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press".em.value IS 'All text inside the element';
COMMENT ON COLUMN "The press".em.key IS 'Attribute key';
CREATE VIEW "The press".item WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    node.value
   FROM "The press"._xpra_nodes node
  WHERE (node._label = 8);
ALTER TABLE "The press".item OWNER TO "The owner";
COMMENT ON VIEW "The press".item IS 'Elements of type item';
COMMENT ON COLUMN "The press".item.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".item.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press".item.value IS 'Text of the element';
CREATE VIEW "The press".list WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent
   FROM "The press"._xpra_nodes node
  WHERE (node._label = 7);
ALTER TABLE "The press".list OWNER TO "The owner";
COMMENT ON VIEW "The press".list IS 'Elements of type list';
COMMENT ON COLUMN "The press".list.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".list.parent IS 'Id of the row that holds the parent';
CREATE VIEW "The press".p WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    COALESCE(node.value, xpra.string_value(xpra.collection_of(node.tableoid), node.id, node.id, (node.id + node._extent), (node._label)::integer, node._summary)) AS value,
    node."xml:id",
    ( SELECT a.value
           FROM "The press"._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-210'::integer))) AS n
   FROM "The press"._xpra_nodes node
  WHERE (node._label = 4);
ALTER TABLE "The press".p OWNER TO "The owner";
COMMENT ON VIEW "The press".p IS 'Elements of type p';
COMMENT ON COLUMN "The press".p.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".p.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press".p.value IS 'All text inside the element';
COMMENT ON COLUMN "The press".p."xml:id" IS 'Attribute xml:id';
COMMENT ON COLUMN "The press".p.n IS 'Attribute n';
CREATE TABLE "The press".sec (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL,
    _layout bytea,
    "xml:id" text,
    a1 text,
    a2 text,
    a3 text,
    a4 text,
    a5 text,
    a6 text,
    a7 text,
    a8 text,
    a9 text,
    a10 text,
    a11 text,
    a12 text,
    a13 text,
    a14 text,
    a15 text,
    a16 text,
    a17 text,
    a18 text,
    a19 text,
    a20 text,
    a21 text,
    a22 text,
    a23 text,
    a24 text,
    a25 text,
    a26 text,
    a27 text,
    a28 text,
    a29 text,
    a30 text,
    a31 text,
    a32 text,
    a33 text,
    a34 text,
    a35 text,
    a36 text,
    a37 text,
    a38 text,
    a39 text,
    a40 text,
    a41 text,
    a42 text,
    a43 text,
    a44 text,
    a45 text,
    a46 text,
    a47 text,
    a48 text,
    a49 text,
    a50 text,
    a51 text,
    a52 text,
    a53 text,
    a54 text,
    a55 text,
    a56 text,
    a57 text,
    a58 text,
    a59 text,
    a60 text,
    a61 text,
    a62 text,
    a63 text,
    a64 text,
    a65 text,
    a66 text,
    a67 text,
    a68 text,
    a69 text,
    a70 text,
    a71 text,
    a72 text,
    a73 text,
    a74 text,
    a75 text,
    a76 text,
    a77 text,
    a78 text,
    a79 text,
    a80 text,
    a81 text,
    a82 text,
    a83 text,
    a84 text,
    a85 text,
    a86 text,
    a87 text,
    a88 text,
    a89 text,
    a90 text,
    a91 text,
    a92 text,
    a93 text,
    a94 text,
    a95 text,
    a96 text,
    a97 text,
    a98 text,
    a99 text,
    a100 text,
    a101 text,
    a102 text,
    a103 text,
    a104 text,
    a105 text,
    a106 text,
    a107 text,
    a108 text,
    a109 text,
    a110 text,
    a111 text,
    a112 text,
    a113 text,
    a114 text,
    a115 text,
    a116 text,
    a117 text,
    a118 text,
    a119 text,
    a120 text,
    a121 text,
    a122 text,
    a123 text,
    a124 text,
    a125 text,
    a126 text,
    a127 text,
    a128 text,
    a129 text,
    a130 text,
    a131 text,
    a132 text,
    a133 text,
    a134 text,
    a135 text,
    a136 text,
    a137 text,
    a138 text,
    a139 text,
    a140 text,
    a141 text,
    a142 text,
    a143 text,
    a144 text,
    a145 text,
    a146 text,
    a147 text,
    a148 text,
    a149 text,
    a150 text,
    a151 text,
    a152 text,
    a153 text,
    a154 text,
    a155 text,
    a156 text,
    a157 text,
    a158 text,
    a159 text,
    a160 text,
    a161 text,
    a162 text,
    a163 text,
    a164 text,
    a165 text,
    a166 text,
    a167 text,
    a168 text,
    a169 text,
    a170 text,
    a171 text,
    a172 text,
    a173 text,
    a174 text,
    a175 text,
    a176 text,
    a177 text,
    a178 text,
    a179 text,
    a180 text,
    a181 text,
    a182 text,
    a183 text,
    a184 text,
    a185 text,
    a186 text,
    a187 text,
    a188 text,
    a189 text,
    a190 text,
    a191 text,
    a192 text,
    a193 text,
    a194 text,
    a195 text,
    a196 text,
    a197 text,
    a198 text,
    a199 text,
    rating integer
);
ALTER TABLE ONLY "The press".sec ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE "The press".sec OWNER TO "The owner";
COMMENT ON TABLE "The press".sec IS 'Elements of type sec';
COMMENT ON COLUMN "The press".sec.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".sec.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press".sec._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN "The press".sec._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN "The press".sec._summary IS 'Types among the children and below that the DTD leaves open';
COMMENT ON COLUMN "The press".sec._layout IS 'Ids of inlined elements and order of attributes';
COMMENT ON COLUMN "The press".sec."xml:id" IS 'Attribute xml:id of element sec';
COMMENT ON COLUMN "The press".sec.a1 IS 'Attribute a1 of element sec';
COMMENT ON COLUMN "The press".sec.a2 IS 'Attribute a2 of element sec';
COMMENT ON COLUMN "The press".sec.a3 IS 'Attribute a3 of element sec';
COMMENT ON COLUMN "The press".sec.a4 IS 'Attribute a4 of element sec';
COMMENT ON COLUMN "The press".sec.a5 IS 'Attribute a5 of element sec';
COMMENT ON COLUMN "The press".sec.a6 IS 'Attribute a6 of element sec';
COMMENT ON COLUMN "The press".sec.a7 IS 'Attribute a7 of element sec';
COMMENT ON COLUMN "The press".sec.a8 IS 'Attribute a8 of element sec';
COMMENT ON COLUMN "The press".sec.a9 IS 'Attribute a9 of element sec';
COMMENT ON COLUMN "The press".sec.a10 IS 'Attribute a10 of element sec';
COMMENT ON COLUMN "The press".sec.a11 IS 'Attribute a11 of element sec';
COMMENT ON COLUMN "The press".sec.a12 IS 'Attribute a12 of element sec';
COMMENT ON COLUMN "The press".sec.a13 IS 'Attribute a13 of element sec';
COMMENT ON COLUMN "The press".sec.a14 IS 'Attribute a14 of element sec';
COMMENT ON COLUMN "The press".sec.a15 IS 'Attribute a15 of element sec';
COMMENT ON COLUMN "The press".sec.a16 IS 'Attribute a16 of element sec';
COMMENT ON COLUMN "The press".sec.a17 IS 'Attribute a17 of element sec';
COMMENT ON COLUMN "The press".sec.a18 IS 'Attribute a18 of element sec';
COMMENT ON COLUMN "The press".sec.a19 IS 'Attribute a19 of element sec';
COMMENT ON COLUMN "The press".sec.a20 IS 'Attribute a20 of element sec';
COMMENT ON COLUMN "The press".sec.a21 IS 'Attribute a21 of element sec';
COMMENT ON COLUMN "The press".sec.a22 IS 'Attribute a22 of element sec';
COMMENT ON COLUMN "The press".sec.a23 IS 'Attribute a23 of element sec';
COMMENT ON COLUMN "The press".sec.a24 IS 'Attribute a24 of element sec';
COMMENT ON COLUMN "The press".sec.a25 IS 'Attribute a25 of element sec';
COMMENT ON COLUMN "The press".sec.a26 IS 'Attribute a26 of element sec';
COMMENT ON COLUMN "The press".sec.a27 IS 'Attribute a27 of element sec';
COMMENT ON COLUMN "The press".sec.a28 IS 'Attribute a28 of element sec';
COMMENT ON COLUMN "The press".sec.a29 IS 'Attribute a29 of element sec';
COMMENT ON COLUMN "The press".sec.a30 IS 'Attribute a30 of element sec';
COMMENT ON COLUMN "The press".sec.a31 IS 'Attribute a31 of element sec';
COMMENT ON COLUMN "The press".sec.a32 IS 'Attribute a32 of element sec';
COMMENT ON COLUMN "The press".sec.a33 IS 'Attribute a33 of element sec';
COMMENT ON COLUMN "The press".sec.a34 IS 'Attribute a34 of element sec';
COMMENT ON COLUMN "The press".sec.a35 IS 'Attribute a35 of element sec';
COMMENT ON COLUMN "The press".sec.a36 IS 'Attribute a36 of element sec';
COMMENT ON COLUMN "The press".sec.a37 IS 'Attribute a37 of element sec';
COMMENT ON COLUMN "The press".sec.a38 IS 'Attribute a38 of element sec';
COMMENT ON COLUMN "The press".sec.a39 IS 'Attribute a39 of element sec';
COMMENT ON COLUMN "The press".sec.a40 IS 'Attribute a40 of element sec';
COMMENT ON COLUMN "The press".sec.a41 IS 'Attribute a41 of element sec';
COMMENT ON COLUMN "The press".sec.a42 IS 'Attribute a42 of element sec';
COMMENT ON COLUMN "The press".sec.a43 IS 'Attribute a43 of element sec';
COMMENT ON COLUMN "The press".sec.a44 IS 'Attribute a44 of element sec';
COMMENT ON COLUMN "The press".sec.a45 IS 'Attribute a45 of element sec';
COMMENT ON COLUMN "The press".sec.a46 IS 'Attribute a46 of element sec';
COMMENT ON COLUMN "The press".sec.a47 IS 'Attribute a47 of element sec';
COMMENT ON COLUMN "The press".sec.a48 IS 'Attribute a48 of element sec';
COMMENT ON COLUMN "The press".sec.a49 IS 'Attribute a49 of element sec';
COMMENT ON COLUMN "The press".sec.a50 IS 'Attribute a50 of element sec';
COMMENT ON COLUMN "The press".sec.a51 IS 'Attribute a51 of element sec';
COMMENT ON COLUMN "The press".sec.a52 IS 'Attribute a52 of element sec';
COMMENT ON COLUMN "The press".sec.a53 IS 'Attribute a53 of element sec';
COMMENT ON COLUMN "The press".sec.a54 IS 'Attribute a54 of element sec';
COMMENT ON COLUMN "The press".sec.a55 IS 'Attribute a55 of element sec';
COMMENT ON COLUMN "The press".sec.a56 IS 'Attribute a56 of element sec';
COMMENT ON COLUMN "The press".sec.a57 IS 'Attribute a57 of element sec';
COMMENT ON COLUMN "The press".sec.a58 IS 'Attribute a58 of element sec';
COMMENT ON COLUMN "The press".sec.a59 IS 'Attribute a59 of element sec';
COMMENT ON COLUMN "The press".sec.a60 IS 'Attribute a60 of element sec';
COMMENT ON COLUMN "The press".sec.a61 IS 'Attribute a61 of element sec';
COMMENT ON COLUMN "The press".sec.a62 IS 'Attribute a62 of element sec';
COMMENT ON COLUMN "The press".sec.a63 IS 'Attribute a63 of element sec';
COMMENT ON COLUMN "The press".sec.a64 IS 'Attribute a64 of element sec';
COMMENT ON COLUMN "The press".sec.a65 IS 'Attribute a65 of element sec';
COMMENT ON COLUMN "The press".sec.a66 IS 'Attribute a66 of element sec';
COMMENT ON COLUMN "The press".sec.a67 IS 'Attribute a67 of element sec';
COMMENT ON COLUMN "The press".sec.a68 IS 'Attribute a68 of element sec';
COMMENT ON COLUMN "The press".sec.a69 IS 'Attribute a69 of element sec';
COMMENT ON COLUMN "The press".sec.a70 IS 'Attribute a70 of element sec';
COMMENT ON COLUMN "The press".sec.a71 IS 'Attribute a71 of element sec';
COMMENT ON COLUMN "The press".sec.a72 IS 'Attribute a72 of element sec';
COMMENT ON COLUMN "The press".sec.a73 IS 'Attribute a73 of element sec';
COMMENT ON COLUMN "The press".sec.a74 IS 'Attribute a74 of element sec';
COMMENT ON COLUMN "The press".sec.a75 IS 'Attribute a75 of element sec';
COMMENT ON COLUMN "The press".sec.a76 IS 'Attribute a76 of element sec';
COMMENT ON COLUMN "The press".sec.a77 IS 'Attribute a77 of element sec';
COMMENT ON COLUMN "The press".sec.a78 IS 'Attribute a78 of element sec';
COMMENT ON COLUMN "The press".sec.a79 IS 'Attribute a79 of element sec';
COMMENT ON COLUMN "The press".sec.a80 IS 'Attribute a80 of element sec';
COMMENT ON COLUMN "The press".sec.a81 IS 'Attribute a81 of element sec';
COMMENT ON COLUMN "The press".sec.a82 IS 'Attribute a82 of element sec';
COMMENT ON COLUMN "The press".sec.a83 IS 'Attribute a83 of element sec';
COMMENT ON COLUMN "The press".sec.a84 IS 'Attribute a84 of element sec';
COMMENT ON COLUMN "The press".sec.a85 IS 'Attribute a85 of element sec';
COMMENT ON COLUMN "The press".sec.a86 IS 'Attribute a86 of element sec';
COMMENT ON COLUMN "The press".sec.a87 IS 'Attribute a87 of element sec';
COMMENT ON COLUMN "The press".sec.a88 IS 'Attribute a88 of element sec';
COMMENT ON COLUMN "The press".sec.a89 IS 'Attribute a89 of element sec';
COMMENT ON COLUMN "The press".sec.a90 IS 'Attribute a90 of element sec';
COMMENT ON COLUMN "The press".sec.a91 IS 'Attribute a91 of element sec';
COMMENT ON COLUMN "The press".sec.a92 IS 'Attribute a92 of element sec';
COMMENT ON COLUMN "The press".sec.a93 IS 'Attribute a93 of element sec';
COMMENT ON COLUMN "The press".sec.a94 IS 'Attribute a94 of element sec';
COMMENT ON COLUMN "The press".sec.a95 IS 'Attribute a95 of element sec';
COMMENT ON COLUMN "The press".sec.a96 IS 'Attribute a96 of element sec';
COMMENT ON COLUMN "The press".sec.a97 IS 'Attribute a97 of element sec';
COMMENT ON COLUMN "The press".sec.a98 IS 'Attribute a98 of element sec';
COMMENT ON COLUMN "The press".sec.a99 IS 'Attribute a99 of element sec';
COMMENT ON COLUMN "The press".sec.a100 IS 'Attribute a100 of element sec';
COMMENT ON COLUMN "The press".sec.a101 IS 'Attribute a101 of element sec';
COMMENT ON COLUMN "The press".sec.a102 IS 'Attribute a102 of element sec';
COMMENT ON COLUMN "The press".sec.a103 IS 'Attribute a103 of element sec';
COMMENT ON COLUMN "The press".sec.a104 IS 'Attribute a104 of element sec';
COMMENT ON COLUMN "The press".sec.a105 IS 'Attribute a105 of element sec';
COMMENT ON COLUMN "The press".sec.a106 IS 'Attribute a106 of element sec';
COMMENT ON COLUMN "The press".sec.a107 IS 'Attribute a107 of element sec';
COMMENT ON COLUMN "The press".sec.a108 IS 'Attribute a108 of element sec';
COMMENT ON COLUMN "The press".sec.a109 IS 'Attribute a109 of element sec';
COMMENT ON COLUMN "The press".sec.a110 IS 'Attribute a110 of element sec';
COMMENT ON COLUMN "The press".sec.a111 IS 'Attribute a111 of element sec';
COMMENT ON COLUMN "The press".sec.a112 IS 'Attribute a112 of element sec';
COMMENT ON COLUMN "The press".sec.a113 IS 'Attribute a113 of element sec';
COMMENT ON COLUMN "The press".sec.a114 IS 'Attribute a114 of element sec';
COMMENT ON COLUMN "The press".sec.a115 IS 'Attribute a115 of element sec';
COMMENT ON COLUMN "The press".sec.a116 IS 'Attribute a116 of element sec';
COMMENT ON COLUMN "The press".sec.a117 IS 'Attribute a117 of element sec';
COMMENT ON COLUMN "The press".sec.a118 IS 'Attribute a118 of element sec';
COMMENT ON COLUMN "The press".sec.a119 IS 'Attribute a119 of element sec';
COMMENT ON COLUMN "The press".sec.a120 IS 'Attribute a120 of element sec';
COMMENT ON COLUMN "The press".sec.a121 IS 'Attribute a121 of element sec';
COMMENT ON COLUMN "The press".sec.a122 IS 'Attribute a122 of element sec';
COMMENT ON COLUMN "The press".sec.a123 IS 'Attribute a123 of element sec';
COMMENT ON COLUMN "The press".sec.a124 IS 'Attribute a124 of element sec';
COMMENT ON COLUMN "The press".sec.a125 IS 'Attribute a125 of element sec';
COMMENT ON COLUMN "The press".sec.a126 IS 'Attribute a126 of element sec';
COMMENT ON COLUMN "The press".sec.a127 IS 'Attribute a127 of element sec';
COMMENT ON COLUMN "The press".sec.a128 IS 'Attribute a128 of element sec';
COMMENT ON COLUMN "The press".sec.a129 IS 'Attribute a129 of element sec';
COMMENT ON COLUMN "The press".sec.a130 IS 'Attribute a130 of element sec';
COMMENT ON COLUMN "The press".sec.a131 IS 'Attribute a131 of element sec';
COMMENT ON COLUMN "The press".sec.a132 IS 'Attribute a132 of element sec';
COMMENT ON COLUMN "The press".sec.a133 IS 'Attribute a133 of element sec';
COMMENT ON COLUMN "The press".sec.a134 IS 'Attribute a134 of element sec';
COMMENT ON COLUMN "The press".sec.a135 IS 'Attribute a135 of element sec';
COMMENT ON COLUMN "The press".sec.a136 IS 'Attribute a136 of element sec';
COMMENT ON COLUMN "The press".sec.a137 IS 'Attribute a137 of element sec';
COMMENT ON COLUMN "The press".sec.a138 IS 'Attribute a138 of element sec';
COMMENT ON COLUMN "The press".sec.a139 IS 'Attribute a139 of element sec';
COMMENT ON COLUMN "The press".sec.a140 IS 'Attribute a140 of element sec';
COMMENT ON COLUMN "The press".sec.a141 IS 'Attribute a141 of element sec';
COMMENT ON COLUMN "The press".sec.a142 IS 'Attribute a142 of element sec';
COMMENT ON COLUMN "The press".sec.a143 IS 'Attribute a143 of element sec';
COMMENT ON COLUMN "The press".sec.a144 IS 'Attribute a144 of element sec';
COMMENT ON COLUMN "The press".sec.a145 IS 'Attribute a145 of element sec';
COMMENT ON COLUMN "The press".sec.a146 IS 'Attribute a146 of element sec';
COMMENT ON COLUMN "The press".sec.a147 IS 'Attribute a147 of element sec';
COMMENT ON COLUMN "The press".sec.a148 IS 'Attribute a148 of element sec';
COMMENT ON COLUMN "The press".sec.a149 IS 'Attribute a149 of element sec';
COMMENT ON COLUMN "The press".sec.a150 IS 'Attribute a150 of element sec';
COMMENT ON COLUMN "The press".sec.a151 IS 'Attribute a151 of element sec';
COMMENT ON COLUMN "The press".sec.a152 IS 'Attribute a152 of element sec';
COMMENT ON COLUMN "The press".sec.a153 IS 'Attribute a153 of element sec';
COMMENT ON COLUMN "The press".sec.a154 IS 'Attribute a154 of element sec';
COMMENT ON COLUMN "The press".sec.a155 IS 'Attribute a155 of element sec';
COMMENT ON COLUMN "The press".sec.a156 IS 'Attribute a156 of element sec';
COMMENT ON COLUMN "The press".sec.a157 IS 'Attribute a157 of element sec';
COMMENT ON COLUMN "The press".sec.a158 IS 'Attribute a158 of element sec';
COMMENT ON COLUMN "The press".sec.a159 IS 'Attribute a159 of element sec';
COMMENT ON COLUMN "The press".sec.a160 IS 'Attribute a160 of element sec';
COMMENT ON COLUMN "The press".sec.a161 IS 'Attribute a161 of element sec';
COMMENT ON COLUMN "The press".sec.a162 IS 'Attribute a162 of element sec';
COMMENT ON COLUMN "The press".sec.a163 IS 'Attribute a163 of element sec';
COMMENT ON COLUMN "The press".sec.a164 IS 'Attribute a164 of element sec';
COMMENT ON COLUMN "The press".sec.a165 IS 'Attribute a165 of element sec';
COMMENT ON COLUMN "The press".sec.a166 IS 'Attribute a166 of element sec';
COMMENT ON COLUMN "The press".sec.a167 IS 'Attribute a167 of element sec';
COMMENT ON COLUMN "The press".sec.a168 IS 'Attribute a168 of element sec';
COMMENT ON COLUMN "The press".sec.a169 IS 'Attribute a169 of element sec';
COMMENT ON COLUMN "The press".sec.a170 IS 'Attribute a170 of element sec';
COMMENT ON COLUMN "The press".sec.a171 IS 'Attribute a171 of element sec';
COMMENT ON COLUMN "The press".sec.a172 IS 'Attribute a172 of element sec';
COMMENT ON COLUMN "The press".sec.a173 IS 'Attribute a173 of element sec';
COMMENT ON COLUMN "The press".sec.a174 IS 'Attribute a174 of element sec';
COMMENT ON COLUMN "The press".sec.a175 IS 'Attribute a175 of element sec';
COMMENT ON COLUMN "The press".sec.a176 IS 'Attribute a176 of element sec';
COMMENT ON COLUMN "The press".sec.a177 IS 'Attribute a177 of element sec';
COMMENT ON COLUMN "The press".sec.a178 IS 'Attribute a178 of element sec';
COMMENT ON COLUMN "The press".sec.a179 IS 'Attribute a179 of element sec';
COMMENT ON COLUMN "The press".sec.a180 IS 'Attribute a180 of element sec';
COMMENT ON COLUMN "The press".sec.a181 IS 'Attribute a181 of element sec';
COMMENT ON COLUMN "The press".sec.a182 IS 'Attribute a182 of element sec';
COMMENT ON COLUMN "The press".sec.a183 IS 'Attribute a183 of element sec';
COMMENT ON COLUMN "The press".sec.a184 IS 'Attribute a184 of element sec';
COMMENT ON COLUMN "The press".sec.a185 IS 'Attribute a185 of element sec';
COMMENT ON COLUMN "The press".sec.a186 IS 'Attribute a186 of element sec';
COMMENT ON COLUMN "The press".sec.a187 IS 'Attribute a187 of element sec';
COMMENT ON COLUMN "The press".sec.a188 IS 'Attribute a188 of element sec';
COMMENT ON COLUMN "The press".sec.a189 IS 'Attribute a189 of element sec';
COMMENT ON COLUMN "The press".sec.a190 IS 'Attribute a190 of element sec';
COMMENT ON COLUMN "The press".sec.a191 IS 'Attribute a191 of element sec';
COMMENT ON COLUMN "The press".sec.a192 IS 'Attribute a192 of element sec';
COMMENT ON COLUMN "The press".sec.a193 IS 'Attribute a193 of element sec';
COMMENT ON COLUMN "The press".sec.a194 IS 'Attribute a194 of element sec';
COMMENT ON COLUMN "The press".sec.a195 IS 'Attribute a195 of element sec';
COMMENT ON COLUMN "The press".sec.a196 IS 'Attribute a196 of element sec';
COMMENT ON COLUMN "The press".sec.a197 IS 'Attribute a197 of element sec';
COMMENT ON COLUMN "The press".sec.a198 IS 'Attribute a198 of element sec';
COMMENT ON COLUMN "The press".sec.a199 IS 'Attribute a199 of element sec';
CREATE VIEW "The press".rated AS
 SELECT sec.rating,
    p.n,
    p.value
   FROM ("The press".sec
     JOIN "The press".p ON ((p.parent = sec.id)))
  WHERE (sec.rating > 0);
ALTER TABLE "The press".rated OWNER TO "The owner";
CREATE VIEW "The press".ref WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    node.a1,
    node.a2,
    node.a3,
    node.a4,
    node.a5,
    node.a6,
    node.a7,
    node.a8,
    node.a9,
    node.a10,
    node.a11,
    node.a12,
    node.a13,
    node.a14,
    node.a15,
    node.a16,
    node.a17,
    node.a18,
    node.a19,
    node.a20,
    node.a21,
    node.a22,
    node.a23,
    node.a24,
    node.a25,
    node.a26,
    node.a27,
    node.a28,
    node.a29,
    node.a30,
    node.a31,
    node.a32,
    node.a33,
    node.a34,
    node.a35,
    node.a36,
    node.a37,
    node.a38,
    node.a39,
    node.a40,
    node.a41,
    node.a42,
    node.a43,
    node.a44,
    node.a45,
    node.a46,
    node.a47,
    node.a48,
    node.a49,
    node.a50,
    node.a51,
    node.a52,
    node.a53,
    node.a54,
    node.a55,
    node.a56,
    node.a57,
    node.a58,
    node.a59,
    node.a60,
    node.a61,
    node.a62,
    node.a63,
    node.a64,
    node.a65,
    node.a66,
    node.a67,
    node.a68,
    node.a69,
    node.a70,
    node.a71,
    node.a72,
    node.a73,
    node.a74,
    node.a75,
    node.a76,
    node.a77,
    node.a78,
    node.a79,
    node.a80,
    node.a81,
    node.a82,
    node.a83,
    node.a84,
    node.a85,
    node.a86,
    node.a87,
    node.a88,
    node.a89,
    node.a90,
    node.a91,
    node.a92,
    node.a93,
    node.a94,
    node.a95,
    node.a96,
    node.a97,
    node.a98,
    node.a99,
    node.a100,
    node.a101,
    node.a102,
    node.a103,
    node.a104,
    node.a105,
    node.a106,
    node.a107,
    node.a108,
    node.a109,
    node.a110,
    node.a111,
    node.a112,
    node.a113,
    node.a114,
    node.a115,
    node.a116,
    node.a117,
    node.a118,
    node.a119,
    node.a120,
    node.a121,
    node.a122,
    node.a123,
    node.a124,
    node.a125,
    node.a126,
    node.a127,
    node.a128,
    node.a129,
    node.a130,
    node.a131,
    node.a132,
    node.a133,
    node.a134,
    node.a135,
    node.a136,
    node.a137,
    node.a138,
    node.a139,
    node.a140,
    node.a141,
    node.a142,
    node.a143,
    node.a144,
    node.a145,
    node.a146,
    node.a147,
    node.a148,
    node.a149,
    node.a150,
    node.a151,
    node.a152,
    node.a153,
    node.a154,
    node.a155,
    node.a156,
    node.a157,
    node.a158,
    node.a159,
    node.a160,
    node.a161,
    node.a162,
    node.a163,
    node.a164,
    node.a165,
    node.a166,
    node.a167,
    node.a168,
    node.a169,
    node.a170,
    node.a171,
    node.a172,
    node.a173,
    node.a174,
    node.a175,
    node.a176,
    node.a177,
    node.a178,
    node.a179,
    node.a180,
    node.a181,
    node.a182,
    node.a183,
    node.a184,
    node.a185,
    node.a186,
    node.a187,
    node.a188,
    node.a189,
    node.a190,
    node.a191,
    node.a192,
    node.a193,
    node.a194,
    node.a195,
    node.a196,
    node.a197,
    node.a198,
    ( SELECT a.value
           FROM "The press"._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-204'::integer))) AS a199,
    ( SELECT a.value
           FROM "The press"._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-205'::integer))) AS a200,
    ( SELECT a.value
           FROM "The press"._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-206'::integer))) AS a201,
    ( SELECT a.value
           FROM "The press"._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-207'::integer))) AS a202,
    ( SELECT a.value
           FROM "The press"._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-208'::integer))) AS a203,
    ( SELECT a.value
           FROM "The press"._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-209'::integer))) AS "x:late"
   FROM "The press"._xpra_nodes node
  WHERE (node._label = 6);
ALTER TABLE "The press".ref OWNER TO "The owner";
COMMENT ON VIEW "The press".ref IS 'Elements of type ref';
COMMENT ON COLUMN "The press".ref.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".ref.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press".ref.a1 IS 'Attribute a1';
COMMENT ON COLUMN "The press".ref.a2 IS 'Attribute a2';
COMMENT ON COLUMN "The press".ref.a3 IS 'Attribute a3';
COMMENT ON COLUMN "The press".ref.a4 IS 'Attribute a4';
COMMENT ON COLUMN "The press".ref.a5 IS 'Attribute a5';
COMMENT ON COLUMN "The press".ref.a6 IS 'Attribute a6';
COMMENT ON COLUMN "The press".ref.a7 IS 'Attribute a7';
COMMENT ON COLUMN "The press".ref.a8 IS 'Attribute a8';
COMMENT ON COLUMN "The press".ref.a9 IS 'Attribute a9';
COMMENT ON COLUMN "The press".ref.a10 IS 'Attribute a10';
COMMENT ON COLUMN "The press".ref.a11 IS 'Attribute a11';
COMMENT ON COLUMN "The press".ref.a12 IS 'Attribute a12';
COMMENT ON COLUMN "The press".ref.a13 IS 'Attribute a13';
COMMENT ON COLUMN "The press".ref.a14 IS 'Attribute a14';
COMMENT ON COLUMN "The press".ref.a15 IS 'Attribute a15';
COMMENT ON COLUMN "The press".ref.a16 IS 'Attribute a16';
COMMENT ON COLUMN "The press".ref.a17 IS 'Attribute a17';
COMMENT ON COLUMN "The press".ref.a18 IS 'Attribute a18';
COMMENT ON COLUMN "The press".ref.a19 IS 'Attribute a19';
COMMENT ON COLUMN "The press".ref.a20 IS 'Attribute a20';
COMMENT ON COLUMN "The press".ref.a21 IS 'Attribute a21';
COMMENT ON COLUMN "The press".ref.a22 IS 'Attribute a22';
COMMENT ON COLUMN "The press".ref.a23 IS 'Attribute a23';
COMMENT ON COLUMN "The press".ref.a24 IS 'Attribute a24';
COMMENT ON COLUMN "The press".ref.a25 IS 'Attribute a25';
COMMENT ON COLUMN "The press".ref.a26 IS 'Attribute a26';
COMMENT ON COLUMN "The press".ref.a27 IS 'Attribute a27';
COMMENT ON COLUMN "The press".ref.a28 IS 'Attribute a28';
COMMENT ON COLUMN "The press".ref.a29 IS 'Attribute a29';
COMMENT ON COLUMN "The press".ref.a30 IS 'Attribute a30';
COMMENT ON COLUMN "The press".ref.a31 IS 'Attribute a31';
COMMENT ON COLUMN "The press".ref.a32 IS 'Attribute a32';
COMMENT ON COLUMN "The press".ref.a33 IS 'Attribute a33';
COMMENT ON COLUMN "The press".ref.a34 IS 'Attribute a34';
COMMENT ON COLUMN "The press".ref.a35 IS 'Attribute a35';
COMMENT ON COLUMN "The press".ref.a36 IS 'Attribute a36';
COMMENT ON COLUMN "The press".ref.a37 IS 'Attribute a37';
COMMENT ON COLUMN "The press".ref.a38 IS 'Attribute a38';
COMMENT ON COLUMN "The press".ref.a39 IS 'Attribute a39';
COMMENT ON COLUMN "The press".ref.a40 IS 'Attribute a40';
COMMENT ON COLUMN "The press".ref.a41 IS 'Attribute a41';
COMMENT ON COLUMN "The press".ref.a42 IS 'Attribute a42';
COMMENT ON COLUMN "The press".ref.a43 IS 'Attribute a43';
COMMENT ON COLUMN "The press".ref.a44 IS 'Attribute a44';
COMMENT ON COLUMN "The press".ref.a45 IS 'Attribute a45';
COMMENT ON COLUMN "The press".ref.a46 IS 'Attribute a46';
COMMENT ON COLUMN "The press".ref.a47 IS 'Attribute a47';
COMMENT ON COLUMN "The press".ref.a48 IS 'Attribute a48';
COMMENT ON COLUMN "The press".ref.a49 IS 'Attribute a49';
COMMENT ON COLUMN "The press".ref.a50 IS 'Attribute a50';
COMMENT ON COLUMN "The press".ref.a51 IS 'Attribute a51';
COMMENT ON COLUMN "The press".ref.a52 IS 'Attribute a52';
COMMENT ON COLUMN "The press".ref.a53 IS 'Attribute a53';
COMMENT ON COLUMN "The press".ref.a54 IS 'Attribute a54';
COMMENT ON COLUMN "The press".ref.a55 IS 'Attribute a55';
COMMENT ON COLUMN "The press".ref.a56 IS 'Attribute a56';
COMMENT ON COLUMN "The press".ref.a57 IS 'Attribute a57';
COMMENT ON COLUMN "The press".ref.a58 IS 'Attribute a58';
COMMENT ON COLUMN "The press".ref.a59 IS 'Attribute a59';
COMMENT ON COLUMN "The press".ref.a60 IS 'Attribute a60';
COMMENT ON COLUMN "The press".ref.a61 IS 'Attribute a61';
COMMENT ON COLUMN "The press".ref.a62 IS 'Attribute a62';
COMMENT ON COLUMN "The press".ref.a63 IS 'Attribute a63';
COMMENT ON COLUMN "The press".ref.a64 IS 'Attribute a64';
COMMENT ON COLUMN "The press".ref.a65 IS 'Attribute a65';
COMMENT ON COLUMN "The press".ref.a66 IS 'Attribute a66';
COMMENT ON COLUMN "The press".ref.a67 IS 'Attribute a67';
COMMENT ON COLUMN "The press".ref.a68 IS 'Attribute a68';
COMMENT ON COLUMN "The press".ref.a69 IS 'Attribute a69';
COMMENT ON COLUMN "The press".ref.a70 IS 'Attribute a70';
COMMENT ON COLUMN "The press".ref.a71 IS 'Attribute a71';
COMMENT ON COLUMN "The press".ref.a72 IS 'Attribute a72';
COMMENT ON COLUMN "The press".ref.a73 IS 'Attribute a73';
COMMENT ON COLUMN "The press".ref.a74 IS 'Attribute a74';
COMMENT ON COLUMN "The press".ref.a75 IS 'Attribute a75';
COMMENT ON COLUMN "The press".ref.a76 IS 'Attribute a76';
COMMENT ON COLUMN "The press".ref.a77 IS 'Attribute a77';
COMMENT ON COLUMN "The press".ref.a78 IS 'Attribute a78';
COMMENT ON COLUMN "The press".ref.a79 IS 'Attribute a79';
COMMENT ON COLUMN "The press".ref.a80 IS 'Attribute a80';
COMMENT ON COLUMN "The press".ref.a81 IS 'Attribute a81';
COMMENT ON COLUMN "The press".ref.a82 IS 'Attribute a82';
COMMENT ON COLUMN "The press".ref.a83 IS 'Attribute a83';
COMMENT ON COLUMN "The press".ref.a84 IS 'Attribute a84';
COMMENT ON COLUMN "The press".ref.a85 IS 'Attribute a85';
COMMENT ON COLUMN "The press".ref.a86 IS 'Attribute a86';
COMMENT ON COLUMN "The press".ref.a87 IS 'Attribute a87';
COMMENT ON COLUMN "The press".ref.a88 IS 'Attribute a88';
COMMENT ON COLUMN "The press".ref.a89 IS 'Attribute a89';
COMMENT ON COLUMN "The press".ref.a90 IS 'Attribute a90';
COMMENT ON COLUMN "The press".ref.a91 IS 'Attribute a91';
COMMENT ON COLUMN "The press".ref.a92 IS 'Attribute a92';
COMMENT ON COLUMN "The press".ref.a93 IS 'Attribute a93';
COMMENT ON COLUMN "The press".ref.a94 IS 'Attribute a94';
COMMENT ON COLUMN "The press".ref.a95 IS 'Attribute a95';
COMMENT ON COLUMN "The press".ref.a96 IS 'Attribute a96';
COMMENT ON COLUMN "The press".ref.a97 IS 'Attribute a97';
COMMENT ON COLUMN "The press".ref.a98 IS 'Attribute a98';
COMMENT ON COLUMN "The press".ref.a99 IS 'Attribute a99';
COMMENT ON COLUMN "The press".ref.a100 IS 'Attribute a100';
COMMENT ON COLUMN "The press".ref.a101 IS 'Attribute a101';
COMMENT ON COLUMN "The press".ref.a102 IS 'Attribute a102';
COMMENT ON COLUMN "The press".ref.a103 IS 'Attribute a103';
COMMENT ON COLUMN "The press".ref.a104 IS 'Attribute a104';
COMMENT ON COLUMN "The press".ref.a105 IS 'Attribute a105';
COMMENT ON COLUMN "The press".ref.a106 IS 'Attribute a106';
COMMENT ON COLUMN "The press".ref.a107 IS 'Attribute a107';
COMMENT ON COLUMN "The press".ref.a108 IS 'Attribute a108';
COMMENT ON COLUMN "The press".ref.a109 IS 'Attribute a109';
COMMENT ON COLUMN "The press".ref.a110 IS 'Attribute a110';
COMMENT ON COLUMN "The press".ref.a111 IS 'Attribute a111';
COMMENT ON COLUMN "The press".ref.a112 IS 'Attribute a112';
COMMENT ON COLUMN "The press".ref.a113 IS 'Attribute a113';
COMMENT ON COLUMN "The press".ref.a114 IS 'Attribute a114';
COMMENT ON COLUMN "The press".ref.a115 IS 'Attribute a115';
COMMENT ON COLUMN "The press".ref.a116 IS 'Attribute a116';
COMMENT ON COLUMN "The press".ref.a117 IS 'Attribute a117';
COMMENT ON COLUMN "The press".ref.a118 IS 'Attribute a118';
COMMENT ON COLUMN "The press".ref.a119 IS 'Attribute a119';
COMMENT ON COLUMN "The press".ref.a120 IS 'Attribute a120';
COMMENT ON COLUMN "The press".ref.a121 IS 'Attribute a121';
COMMENT ON COLUMN "The press".ref.a122 IS 'Attribute a122';
COMMENT ON COLUMN "The press".ref.a123 IS 'Attribute a123';
COMMENT ON COLUMN "The press".ref.a124 IS 'Attribute a124';
COMMENT ON COLUMN "The press".ref.a125 IS 'Attribute a125';
COMMENT ON COLUMN "The press".ref.a126 IS 'Attribute a126';
COMMENT ON COLUMN "The press".ref.a127 IS 'Attribute a127';
COMMENT ON COLUMN "The press".ref.a128 IS 'Attribute a128';
COMMENT ON COLUMN "The press".ref.a129 IS 'Attribute a129';
COMMENT ON COLUMN "The press".ref.a130 IS 'Attribute a130';
COMMENT ON COLUMN "The press".ref.a131 IS 'Attribute a131';
COMMENT ON COLUMN "The press".ref.a132 IS 'Attribute a132';
COMMENT ON COLUMN "The press".ref.a133 IS 'Attribute a133';
COMMENT ON COLUMN "The press".ref.a134 IS 'Attribute a134';
COMMENT ON COLUMN "The press".ref.a135 IS 'Attribute a135';
COMMENT ON COLUMN "The press".ref.a136 IS 'Attribute a136';
COMMENT ON COLUMN "The press".ref.a137 IS 'Attribute a137';
COMMENT ON COLUMN "The press".ref.a138 IS 'Attribute a138';
COMMENT ON COLUMN "The press".ref.a139 IS 'Attribute a139';
COMMENT ON COLUMN "The press".ref.a140 IS 'Attribute a140';
COMMENT ON COLUMN "The press".ref.a141 IS 'Attribute a141';
COMMENT ON COLUMN "The press".ref.a142 IS 'Attribute a142';
COMMENT ON COLUMN "The press".ref.a143 IS 'Attribute a143';
COMMENT ON COLUMN "The press".ref.a144 IS 'Attribute a144';
COMMENT ON COLUMN "The press".ref.a145 IS 'Attribute a145';
COMMENT ON COLUMN "The press".ref.a146 IS 'Attribute a146';
COMMENT ON COLUMN "The press".ref.a147 IS 'Attribute a147';
COMMENT ON COLUMN "The press".ref.a148 IS 'Attribute a148';
COMMENT ON COLUMN "The press".ref.a149 IS 'Attribute a149';
COMMENT ON COLUMN "The press".ref.a150 IS 'Attribute a150';
COMMENT ON COLUMN "The press".ref.a151 IS 'Attribute a151';
COMMENT ON COLUMN "The press".ref.a152 IS 'Attribute a152';
COMMENT ON COLUMN "The press".ref.a153 IS 'Attribute a153';
COMMENT ON COLUMN "The press".ref.a154 IS 'Attribute a154';
COMMENT ON COLUMN "The press".ref.a155 IS 'Attribute a155';
COMMENT ON COLUMN "The press".ref.a156 IS 'Attribute a156';
COMMENT ON COLUMN "The press".ref.a157 IS 'Attribute a157';
COMMENT ON COLUMN "The press".ref.a158 IS 'Attribute a158';
COMMENT ON COLUMN "The press".ref.a159 IS 'Attribute a159';
COMMENT ON COLUMN "The press".ref.a160 IS 'Attribute a160';
COMMENT ON COLUMN "The press".ref.a161 IS 'Attribute a161';
COMMENT ON COLUMN "The press".ref.a162 IS 'Attribute a162';
COMMENT ON COLUMN "The press".ref.a163 IS 'Attribute a163';
COMMENT ON COLUMN "The press".ref.a164 IS 'Attribute a164';
COMMENT ON COLUMN "The press".ref.a165 IS 'Attribute a165';
COMMENT ON COLUMN "The press".ref.a166 IS 'Attribute a166';
COMMENT ON COLUMN "The press".ref.a167 IS 'Attribute a167';
COMMENT ON COLUMN "The press".ref.a168 IS 'Attribute a168';
COMMENT ON COLUMN "The press".ref.a169 IS 'Attribute a169';
COMMENT ON COLUMN "The press".ref.a170 IS 'Attribute a170';
COMMENT ON COLUMN "The press".ref.a171 IS 'Attribute a171';
COMMENT ON COLUMN "The press".ref.a172 IS 'Attribute a172';
COMMENT ON COLUMN "The press".ref.a173 IS 'Attribute a173';
COMMENT ON COLUMN "The press".ref.a174 IS 'Attribute a174';
COMMENT ON COLUMN "The press".ref.a175 IS 'Attribute a175';
COMMENT ON COLUMN "The press".ref.a176 IS 'Attribute a176';
COMMENT ON COLUMN "The press".ref.a177 IS 'Attribute a177';
COMMENT ON COLUMN "The press".ref.a178 IS 'Attribute a178';
COMMENT ON COLUMN "The press".ref.a179 IS 'Attribute a179';
COMMENT ON COLUMN "The press".ref.a180 IS 'Attribute a180';
COMMENT ON COLUMN "The press".ref.a181 IS 'Attribute a181';
COMMENT ON COLUMN "The press".ref.a182 IS 'Attribute a182';
COMMENT ON COLUMN "The press".ref.a183 IS 'Attribute a183';
COMMENT ON COLUMN "The press".ref.a184 IS 'Attribute a184';
COMMENT ON COLUMN "The press".ref.a185 IS 'Attribute a185';
COMMENT ON COLUMN "The press".ref.a186 IS 'Attribute a186';
COMMENT ON COLUMN "The press".ref.a187 IS 'Attribute a187';
COMMENT ON COLUMN "The press".ref.a188 IS 'Attribute a188';
COMMENT ON COLUMN "The press".ref.a189 IS 'Attribute a189';
COMMENT ON COLUMN "The press".ref.a190 IS 'Attribute a190';
COMMENT ON COLUMN "The press".ref.a191 IS 'Attribute a191';
COMMENT ON COLUMN "The press".ref.a192 IS 'Attribute a192';
COMMENT ON COLUMN "The press".ref.a193 IS 'Attribute a193';
COMMENT ON COLUMN "The press".ref.a194 IS 'Attribute a194';
COMMENT ON COLUMN "The press".ref.a195 IS 'Attribute a195';
COMMENT ON COLUMN "The press".ref.a196 IS 'Attribute a196';
COMMENT ON COLUMN "The press".ref.a197 IS 'Attribute a197';
COMMENT ON COLUMN "The press".ref.a198 IS 'Attribute a198';
COMMENT ON COLUMN "The press".ref.a199 IS 'Attribute a199';
COMMENT ON COLUMN "The press".ref.a200 IS 'Attribute a200';
COMMENT ON COLUMN "The press".ref.a201 IS 'Attribute a201';
COMMENT ON COLUMN "The press".ref.a202 IS 'Attribute a202';
COMMENT ON COLUMN "The press".ref.a203 IS 'Attribute a203';
COMMENT ON COLUMN "The press".ref."x:late" IS 'Attribute x:late';
CREATE TABLE "The press".title (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _parent_code smallint NOT NULL,
    _layout bytea,
    value text
);
ALTER TABLE ONLY "The press".title ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE "The press".title OWNER TO "The owner";
COMMENT ON TABLE "The press".title IS 'Elements of type title';
COMMENT ON COLUMN "The press".title.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press".title.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press".title._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN "The press".title._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN "The press".title._parent_code IS 'Code of the parent''s type';
COMMENT ON COLUMN "The press".title._layout IS 'Ids of inlined elements and order of attributes';
COMMENT ON COLUMN "The press".title.value IS 'Text of element title';
CREATE VIEW "The press"."x:é" WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    node.value
   FROM "The press"._xpra_nodes node
  WHERE (node._label = 9);
ALTER TABLE "The press"."x:é" OWNER TO "The owner";
COMMENT ON VIEW "The press"."x:é" IS 'Elements of type x:é';
COMMENT ON COLUMN "The press"."x:é".id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN "The press"."x:é".parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN "The press"."x:é".value IS 'Text of the element';
CREATE TABLE inbox._xpra_collection (
    format_version integer NOT NULL,
    attribute_names text[] NOT NULL,
    prefixes text[] NOT NULL,
    roots text NOT NULL,
    dtd text NOT NULL
);
ALTER TABLE inbox._xpra_collection OWNER TO admin;
COMMENT ON TABLE inbox._xpra_collection IS 'The collection''s format and DTD, in one row';
COMMENT ON COLUMN inbox._xpra_collection.format_version IS 'Version of the storage format';
COMMENT ON COLUMN inbox._xpra_collection.attribute_names IS 'All names of attributes';
COMMENT ON COLUMN inbox._xpra_collection.prefixes IS 'All namespace prefixes';
COMMENT ON COLUMN inbox._xpra_collection.roots IS 'The allowed root types, separated by spaces';
COMMENT ON COLUMN inbox._xpra_collection.dtd IS 'Text of the DTD';
CREATE TABLE inbox._xpra_documents (
    id bigint NOT NULL,
    name text NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL
);
ALTER TABLE inbox._xpra_documents OWNER TO admin;
COMMENT ON TABLE inbox._xpra_documents IS 'The documents, in the order of loading';
COMMENT ON COLUMN inbox._xpra_documents.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN inbox._xpra_documents.name IS 'Name of the document';
COMMENT ON COLUMN inbox._xpra_documents._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN inbox._xpra_documents._summary IS 'Types among the children and below that the DTD leaves open';
CREATE SEQUENCE inbox._xpra_document_numbers
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    MAXVALUE 2000000000
    CACHE 1;
ALTER TABLE inbox._xpra_document_numbers OWNER TO admin;
ALTER SEQUENCE inbox._xpra_document_numbers OWNED BY inbox._xpra_documents.id;
COMMENT ON SEQUENCE inbox._xpra_document_numbers IS 'Numbers the documents';
CREATE TABLE inbox._xpra_indexes (
    path text NOT NULL,
    kind text NOT NULL
);
ALTER TABLE inbox._xpra_indexes OWNER TO admin;
COMMENT ON TABLE inbox._xpra_indexes IS 'The indexes made by xpra.create_index';
COMMENT ON COLUMN inbox._xpra_indexes.path IS 'The path given to xpra.create_index';
COMMENT ON COLUMN inbox._xpra_indexes.kind IS 'value, number or substring';
CREATE TABLE inbox._xpra_modules (
    number integer NOT NULL,
    identifier text NOT NULL,
    text text NOT NULL
);
ALTER TABLE inbox._xpra_modules OWNER TO admin;
COMMENT ON TABLE inbox._xpra_modules IS 'The external entities that the DTD needs';
COMMENT ON COLUMN inbox._xpra_modules.number IS 'Counts the modules from 0';
COMMENT ON COLUMN inbox._xpra_modules.identifier IS 'System or public identifier';
COMMENT ON COLUMN inbox._xpra_modules.text IS 'Text of the module';
CREATE TABLE inbox._xpra_namespaces (
    id bigint NOT NULL,
    prefix smallint NOT NULL,
    uri text
);
ALTER TABLE inbox._xpra_namespaces OWNER TO admin;
COMMENT ON TABLE inbox._xpra_namespaces IS 'Where in each document the binding of a namespace prefix changes';
COMMENT ON COLUMN inbox._xpra_namespaces.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN inbox._xpra_namespaces.prefix IS 'Index of the prefix in _xpra_collection.prefixes, from 0';
COMMENT ON COLUMN inbox._xpra_namespaces.uri IS 'What the prefix stands for from this id on; null for nothing';
CREATE TABLE inbox._xpra_nodes (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _label smallint NOT NULL,
    _parent_code smallint NOT NULL,
    _summary bytea NOT NULL,
    value text,
    _text_before text,
    _last_text text,
    _target text,
    _layout bytea
);
ALTER TABLE ONLY inbox._xpra_nodes ALTER COLUMN _label SET STATISTICS 100;
ALTER TABLE ONLY inbox._xpra_nodes ALTER COLUMN _parent_code SET STATISTICS 100;
ALTER TABLE ONLY inbox._xpra_nodes ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE inbox._xpra_nodes OWNER TO admin;
COMMENT ON TABLE inbox._xpra_nodes IS 'Elements of the types without a table, comments, processing instructions, and attributes without a column';
COMMENT ON COLUMN inbox._xpra_nodes.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN inbox._xpra_nodes.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN inbox._xpra_nodes._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN inbox._xpra_nodes._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN inbox._xpra_nodes._label IS 'Code of the element''s type; negative for other nodes';
COMMENT ON COLUMN inbox._xpra_nodes._parent_code IS 'Code of the parent''s type';
COMMENT ON COLUMN inbox._xpra_nodes._summary IS 'Types among the children and below that the DTD leaves open';
COMMENT ON COLUMN inbox._xpra_nodes.value IS 'String-value; null if it has to be read from the subtree';
COMMENT ON COLUMN inbox._xpra_nodes._text_before IS 'The text node just before this node';
COMMENT ON COLUMN inbox._xpra_nodes._last_text IS 'The text after the last child that is a row';
COMMENT ON COLUMN inbox._xpra_nodes._target IS 'Target of a processing instruction';
COMMENT ON COLUMN inbox._xpra_nodes._layout IS 'Ids of inlined elements and order of attributes';
CREATE TABLE inbox._xpra_tables (
    number integer NOT NULL,
    name text NOT NULL,
    type integer NOT NULL,
    value_columns text[] NOT NULL,
    boolean_columns integer[] NOT NULL
);
ALTER TABLE inbox._xpra_tables OWNER TO admin;
COMMENT ON TABLE inbox._xpra_tables IS 'The tables that hold nodes';
COMMENT ON COLUMN inbox._xpra_tables.number IS 'Counts the tables from 0';
COMMENT ON COLUMN inbox._xpra_tables.name IS 'Name of the table';
COMMENT ON COLUMN inbox._xpra_tables.type IS 'Code of the type whose rows it holds; -1 for many types';
COMMENT ON COLUMN inbox._xpra_tables.value_columns IS 'The columns that follow the structural ones';
COMMENT ON COLUMN inbox._xpra_tables.boolean_columns IS 'Those of them that are not text, counted from 0';
CREATE TABLE inbox._xpra_types (
    code integer NOT NULL,
    name text NOT NULL,
    content text NOT NULL,
    children integer[] NOT NULL,
    required integer[] NOT NULL,
    repeated integer[] NOT NULL,
    attributes integer[] NOT NULL,
    id_attributes integer[] NOT NULL,
    present_attributes integer[] NOT NULL,
    table_number integer NOT NULL,
    slot integer NOT NULL,
    value_column integer NOT NULL,
    presence_column integer NOT NULL,
    attribute_columns integer[] NOT NULL,
    view text NOT NULL
);
ALTER TABLE inbox._xpra_types OWNER TO admin;
COMMENT ON TABLE inbox._xpra_types IS 'The element types, and where each is stored';
COMMENT ON COLUMN inbox._xpra_types.code IS 'Counts the types from 0, which is the document node';
COMMENT ON COLUMN inbox._xpra_types.name IS 'Name of the type';
COMMENT ON COLUMN inbox._xpra_types.content IS 'empty, text, elements or mixed';
COMMENT ON COLUMN inbox._xpra_types.children IS 'Types that may be a child';
COMMENT ON COLUMN inbox._xpra_types.required IS 'Children that every element has';
COMMENT ON COLUMN inbox._xpra_types.repeated IS 'Children that may occur more than once';
COMMENT ON COLUMN inbox._xpra_types.attributes IS 'Indexes in _xpra_collection.attribute_names, from 0';
COMMENT ON COLUMN inbox._xpra_types.id_attributes IS 'The attributes of type ID, counted from 0';
COMMENT ON COLUMN inbox._xpra_types.present_attributes IS 'The attributes that every element has';
COMMENT ON COLUMN inbox._xpra_types.table_number IS 'Number in _xpra_tables; -1 if the type never occurs';
COMMENT ON COLUMN inbox._xpra_types.slot IS 'Entry of _layout if it is inlined; else 0';
COMMENT ON COLUMN inbox._xpra_types.value_column IS 'Number of the column with its text, or 0';
COMMENT ON COLUMN inbox._xpra_types.presence_column IS 'Number of a column that is null if it is absent, or 0';
COMMENT ON COLUMN inbox._xpra_types.attribute_columns IS 'Number of each attribute''s column, or 0';
COMMENT ON COLUMN inbox._xpra_types.view IS 'Name of its view; empty if it has none';
CREATE TABLE inbox.letter (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _layout bytea,
    value text
);
ALTER TABLE ONLY inbox.letter ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE inbox.letter OWNER TO admin;
COMMENT ON TABLE inbox.letter IS 'Elements of type letter';
COMMENT ON COLUMN inbox.letter.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN inbox.letter.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN inbox.letter._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN inbox.letter._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN inbox.letter._layout IS 'Ids of inlined elements and order of attributes';
COMMENT ON COLUMN inbox.letter.value IS 'Text of element letter';
CREATE TABLE lab._xpra_collection (
    format_version integer NOT NULL,
    attribute_names text[] NOT NULL,
    prefixes text[] NOT NULL,
    roots text NOT NULL,
    dtd text NOT NULL
);
ALTER TABLE lab._xpra_collection OWNER TO admin;
COMMENT ON TABLE lab._xpra_collection IS 'The collection''s format and DTD, in one row';
COMMENT ON COLUMN lab._xpra_collection.format_version IS 'Version of the storage format';
COMMENT ON COLUMN lab._xpra_collection.attribute_names IS 'All names of attributes';
COMMENT ON COLUMN lab._xpra_collection.prefixes IS 'All namespace prefixes';
COMMENT ON COLUMN lab._xpra_collection.roots IS 'The allowed root types, separated by spaces';
COMMENT ON COLUMN lab._xpra_collection.dtd IS 'Text of the DTD';
CREATE TABLE lab._xpra_documents (
    id bigint NOT NULL,
    name text NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL
);
ALTER TABLE lab._xpra_documents OWNER TO admin;
COMMENT ON TABLE lab._xpra_documents IS 'The documents, in the order of loading';
COMMENT ON COLUMN lab._xpra_documents.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN lab._xpra_documents.name IS 'Name of the document';
COMMENT ON COLUMN lab._xpra_documents._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN lab._xpra_documents._summary IS 'Types among the children and below that the DTD leaves open';
CREATE SEQUENCE lab._xpra_document_numbers
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    MAXVALUE 2000000000
    CACHE 1;
ALTER TABLE lab._xpra_document_numbers OWNER TO admin;
ALTER SEQUENCE lab._xpra_document_numbers OWNED BY lab._xpra_documents.id;
COMMENT ON SEQUENCE lab._xpra_document_numbers IS 'Numbers the documents';
CREATE TABLE lab._xpra_indexes (
    path text NOT NULL,
    kind text NOT NULL
);
ALTER TABLE lab._xpra_indexes OWNER TO admin;
COMMENT ON TABLE lab._xpra_indexes IS 'The indexes made by xpra.create_index';
COMMENT ON COLUMN lab._xpra_indexes.path IS 'The path given to xpra.create_index';
COMMENT ON COLUMN lab._xpra_indexes.kind IS 'value, number or substring';
CREATE TABLE lab._xpra_modules (
    number integer NOT NULL,
    identifier text NOT NULL,
    text text NOT NULL
);
ALTER TABLE lab._xpra_modules OWNER TO admin;
COMMENT ON TABLE lab._xpra_modules IS 'The external entities that the DTD needs';
COMMENT ON COLUMN lab._xpra_modules.number IS 'Counts the modules from 0';
COMMENT ON COLUMN lab._xpra_modules.identifier IS 'System or public identifier';
COMMENT ON COLUMN lab._xpra_modules.text IS 'Text of the module';
CREATE TABLE lab._xpra_namespaces (
    id bigint NOT NULL,
    prefix smallint NOT NULL,
    uri text
);
ALTER TABLE lab._xpra_namespaces OWNER TO admin;
COMMENT ON TABLE lab._xpra_namespaces IS 'Where in each document the binding of a namespace prefix changes';
COMMENT ON COLUMN lab._xpra_namespaces.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN lab._xpra_namespaces.prefix IS 'Index of the prefix in _xpra_collection.prefixes, from 0';
COMMENT ON COLUMN lab._xpra_namespaces.uri IS 'What the prefix stands for from this id on; null for nothing';
CREATE TABLE lab._xpra_nodes (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _label smallint NOT NULL,
    _parent_code smallint NOT NULL,
    _summary bytea NOT NULL,
    value text,
    _text_before text,
    _last_text text,
    _target text,
    _layout bytea
);
ALTER TABLE ONLY lab._xpra_nodes ALTER COLUMN _label SET STATISTICS 100;
ALTER TABLE ONLY lab._xpra_nodes ALTER COLUMN _parent_code SET STATISTICS 100;
ALTER TABLE ONLY lab._xpra_nodes ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE lab._xpra_nodes OWNER TO admin;
COMMENT ON TABLE lab._xpra_nodes IS 'Elements of the types without a table, comments, processing instructions, and attributes without a column';
COMMENT ON COLUMN lab._xpra_nodes.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN lab._xpra_nodes.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN lab._xpra_nodes._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN lab._xpra_nodes._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN lab._xpra_nodes._label IS 'Code of the element''s type; negative for other nodes';
COMMENT ON COLUMN lab._xpra_nodes._parent_code IS 'Code of the parent''s type';
COMMENT ON COLUMN lab._xpra_nodes._summary IS 'Types among the children and below that the DTD leaves open';
COMMENT ON COLUMN lab._xpra_nodes.value IS 'String-value; null if it has to be read from the subtree';
COMMENT ON COLUMN lab._xpra_nodes._text_before IS 'The text node just before this node';
COMMENT ON COLUMN lab._xpra_nodes._last_text IS 'The text after the last child that is a row';
COMMENT ON COLUMN lab._xpra_nodes._target IS 'Target of a processing instruction';
COMMENT ON COLUMN lab._xpra_nodes._layout IS 'Ids of inlined elements and order of attributes';
CREATE TABLE lab._xpra_tables (
    number integer NOT NULL,
    name text NOT NULL,
    type integer NOT NULL,
    value_columns text[] NOT NULL,
    boolean_columns integer[] NOT NULL
);
ALTER TABLE lab._xpra_tables OWNER TO admin;
COMMENT ON TABLE lab._xpra_tables IS 'The tables that hold nodes';
COMMENT ON COLUMN lab._xpra_tables.number IS 'Counts the tables from 0';
COMMENT ON COLUMN lab._xpra_tables.name IS 'Name of the table';
COMMENT ON COLUMN lab._xpra_tables.type IS 'Code of the type whose rows it holds; -1 for many types';
COMMENT ON COLUMN lab._xpra_tables.value_columns IS 'The columns that follow the structural ones';
COMMENT ON COLUMN lab._xpra_tables.boolean_columns IS 'Those of them that are not text, counted from 0';
CREATE TABLE lab._xpra_types (
    code integer NOT NULL,
    name text NOT NULL,
    content text NOT NULL,
    children integer[] NOT NULL,
    required integer[] NOT NULL,
    repeated integer[] NOT NULL,
    attributes integer[] NOT NULL,
    id_attributes integer[] NOT NULL,
    present_attributes integer[] NOT NULL,
    table_number integer NOT NULL,
    slot integer NOT NULL,
    value_column integer NOT NULL,
    presence_column integer NOT NULL,
    attribute_columns integer[] NOT NULL,
    view text NOT NULL
);
ALTER TABLE lab._xpra_types OWNER TO admin;
COMMENT ON TABLE lab._xpra_types IS 'The element types, and where each is stored';
COMMENT ON COLUMN lab._xpra_types.code IS 'Counts the types from 0, which is the document node';
COMMENT ON COLUMN lab._xpra_types.name IS 'Name of the type';
COMMENT ON COLUMN lab._xpra_types.content IS 'empty, text, elements or mixed';
COMMENT ON COLUMN lab._xpra_types.children IS 'Types that may be a child';
COMMENT ON COLUMN lab._xpra_types.required IS 'Children that every element has';
COMMENT ON COLUMN lab._xpra_types.repeated IS 'Children that may occur more than once';
COMMENT ON COLUMN lab._xpra_types.attributes IS 'Indexes in _xpra_collection.attribute_names, from 0';
COMMENT ON COLUMN lab._xpra_types.id_attributes IS 'The attributes of type ID, counted from 0';
COMMENT ON COLUMN lab._xpra_types.present_attributes IS 'The attributes that every element has';
COMMENT ON COLUMN lab._xpra_types.table_number IS 'Number in _xpra_tables; -1 if the type never occurs';
COMMENT ON COLUMN lab._xpra_types.slot IS 'Entry of _layout if it is inlined; else 0';
COMMENT ON COLUMN lab._xpra_types.value_column IS 'Number of the column with its text, or 0';
COMMENT ON COLUMN lab._xpra_types.presence_column IS 'Number of a column that is null if it is absent, or 0';
COMMENT ON COLUMN lab._xpra_types.attribute_columns IS 'Number of each attribute''s column, or 0';
COMMENT ON COLUMN lab._xpra_types.view IS 'Name of its view; empty if it has none';
CREATE VIEW lab.b WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    node.value
   FROM lab._xpra_nodes node
  WHERE (node._label = 5);
ALTER TABLE lab.b OWNER TO admin;
COMMENT ON VIEW lab.b IS 'Elements of type b';
COMMENT ON COLUMN lab.b.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN lab.b.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN lab.b.value IS 'Text of the element';
CREATE TABLE lab.log (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL,
    _layout bytea
);
ALTER TABLE ONLY lab.log ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE lab.log OWNER TO admin;
COMMENT ON TABLE lab.log IS 'Elements of type log';
COMMENT ON COLUMN lab.log.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN lab.log.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN lab.log._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN lab.log._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN lab.log._summary IS 'Types among the children and below that the DTD leaves open';
COMMENT ON COLUMN lab.log._layout IS 'Ids of inlined elements and order of attributes';
CREATE VIEW lab.note WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    COALESCE(node.value, xpra.string_value(xpra.collection_of(node.tableoid), node.id, node.id, (node.id + node._extent), (node._label)::integer, node._summary)) AS value
   FROM lab._xpra_nodes node
  WHERE (node._label = 4);
ALTER TABLE lab.note OWNER TO admin;
COMMENT ON VIEW lab.note IS 'Elements of type note';
COMMENT ON COLUMN lab.note.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN lab.note.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN lab.note.value IS 'All text inside the element';
CREATE TABLE lab.reading (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL,
    _layout bytea,
    id_attribute text,
    value text
);
ALTER TABLE ONLY lab.reading ALTER COLUMN _layout SET STATISTICS 0;
ALTER TABLE lab.reading OWNER TO admin;
COMMENT ON TABLE lab.reading IS 'Elements of type reading';
COMMENT ON COLUMN lab.reading.id IS 'Node id: the document''s number in the high half, document order in the low half';
COMMENT ON COLUMN lab.reading.parent IS 'Id of the row that holds the parent';
COMMENT ON COLUMN lab.reading._position IS 'Position among siblings of its type, negated for the last';
COMMENT ON COLUMN lab.reading._extent IS 'The last id of the subtree, minus id';
COMMENT ON COLUMN lab.reading._summary IS 'Types among the children and below that the DTD leaves open';
COMMENT ON COLUMN lab.reading._layout IS 'Ids of inlined elements and order of attributes';
COMMENT ON COLUMN lab.reading.id_attribute IS 'Attribute id of element reading';
COMMENT ON COLUMN lab.reading.value IS 'Text of element value';
CREATE VIEW public.answers AS
 SELECT c.name AS collection,
    q."?column?" AS question,
    q.md5 AS answer
   FROM xpra.dtds c,
    LATERAL ( SELECT 'nodes'::text AS "?column?",
            md5(string_agg((ROW(xpath_rel.doc, xpath_rel.id, xpath_rel.kind, xpath_rel.name, xpath_rel.value))::text, ' '::text ORDER BY xpath_rel.id)) AS md5
           FROM public.xpath_rel(c.name, '//node() | //@* | //namespace::*'::xpra.xpath) xpath_rel(doc, id, kind, name, value)
        UNION ALL
         SELECT 'documents'::text,
            md5(string_agg((xpra.document(c.name, xpath_rel.doc))::text, ' '::text ORDER BY xpath_rel.id)) AS md5
           FROM public.xpath_rel(c.name, '/'::xpra.xpath) xpath_rel(doc, id, kind, name, value)
        UNION ALL
         SELECT ('view '::text || mapping.view_name),
            md5((query_to_xml(format('SELECT t::text FROM %I.%I AS t ORDER BY id'::text, mapping.dtd, mapping.view_name), true, true, ''::text))::text) AS md5
           FROM xpra.mapping
          WHERE ((mapping.dtd = c.name) AND (mapping.attribute IS NULL) AND (mapping.view_name IS NOT NULL))) q
  WHERE (c.name = ANY (ARRAY['lab'::text, 'inbox'::text, 'The press'::text]));
ALTER TABLE public.answers OWNER TO admin;
CREATE TABLE public.dtds (
    dtd text
);
ALTER TABLE public.dtds OWNER TO admin;
CREATE TABLE public.former_letters (
    id integer NOT NULL
);
ALTER TABLE public.former_letters OWNER TO admin;
CREATE TABLE public.letters (
    id integer NOT NULL,
    body xml
);
ALTER TABLE public.letters OWNER TO admin;
CREATE VIEW public.numbers AS
 SELECT xpra.number(reading.value) AS number
   FROM lab.reading;
ALTER TABLE public.numbers OWNER TO admin;
CREATE TABLE public.old_answers (
    collection text,
    question text,
    answer text
);
ALTER TABLE public.old_answers OWNER TO admin;
CREATE TABLE public.old_nodes (
    doc text,
    id bigint,
    kind text,
    name text,
    value text
);
ALTER TABLE public.old_nodes OWNER TO admin;
CREATE TABLE public.originals (
    name text,
    document xml
);
ALTER TABLE public.originals OWNER TO admin;
CREATE VIEW public.other_views AS
 SELECT d.name,
    d.documents,
    m.view_name,
    t.id,
    f.id AS matched,
    f.value AS reading,
    n.value,
    xpra.node_xml('lab'::text, n.id) AS node_xml
   FROM xpra.dtds d,
    xpra.mapping m,
    lab.note n,
    xpra.xpath_table('lab'::text, 'id("a")'::xpra.xpath, '{@id}'::text[]) t(id text),
    xpra.match('lab'::text, 'for $r in //reading where $r/@id = "a" return $r/@id, $r/value'::xpra.xpath) f(id text, value text)
  WHERE ((d.name = 'lab'::text) AND (m.dtd = 'lab'::text) AND (m.element = 'note'::text));
ALTER TABLE public.other_views OWNER TO admin;
CREATE TABLE public.own_numbers (
    value text
);
ALTER TABLE public.own_numbers OWNER TO admin;
CREATE VIEW public.small_readings AS
 SELECT xpath_rel.value AS id
   FROM public.xpath_rel('lab'::text, '//reading[value < 1]/@id'::xpra.xpath) xpath_rel(doc, id, kind, name, value);
ALTER TABLE public.small_readings OWNER TO admin;
COPY "The press"._xpra_collection (format_version, attribute_names, prefixes, roots, dtd) FROM stdin;
1	{xml:id,a1,a2,a3,a4,a5,a6,a7,a8,a9,a10,a11,a12,a13,a14,a15,a16,a17,a18,a19,a20,a21,a22,a23,a24,a25,a26,a27,a28,a29,a30,a31,a32,a33,a34,a35,a36,a37,a38,a39,a40,a41,a42,a43,a44,a45,a46,a47,a48,a49,a50,a51,a52,a53,a54,a55,a56,a57,a58,a59,a60,a61,a62,a63,a64,a65,a66,a67,a68,a69,a70,a71,a72,a73,a74,a75,a76,a77,a78,a79,a80,a81,a82,a83,a84,a85,a86,a87,a88,a89,a90,a91,a92,a93,a94,a95,a96,a97,a98,a99,a100,a101,a102,a103,a104,a105,a106,a107,a108,a109,a110,a111,a112,a113,a114,a115,a116,a117,a118,a119,a120,a121,a122,a123,a124,a125,a126,a127,a128,a129,a130,a131,a132,a133,a134,a135,a136,a137,a138,a139,a140,a141,a142,a143,a144,a145,a146,a147,a148,a149,a150,a151,a152,a153,a154,a155,a156,a157,a158,a159,a160,a161,a162,a163,a164,a165,a166,a167,a168,a169,a170,a171,a172,a173,a174,a175,a176,a177,a178,a179,a180,a181,a182,a183,a184,a185,a186,a187,a188,a189,a190,a191,a192,a193,a194,a195,a196,a197,a198,a199,a200,a201,a202,a203,x:late,n,key}	{xml,"",x}	book	\n<!ELEMENT book (title, sec*)> <!ATTLIST book xmlns CDATA #IMPLIED xmlns:x CDATA #IMPLIED>\n\t<!ELEMENT sec (title, p*)> <!ATTLIST sec xml:id CDATA #IMPLIED xmlns:x CDATA #IMPLIED a1 CDATA #IMPLIED a2 CDATA #IMPLIED a3 CDATA #IMPLIED a4 CDATA #IMPLIED a5 CDATA #IMPLIED a6 CDATA #IMPLIED a7 CDATA #IMPLIED a8 CDATA #IMPLIED a9 CDATA #IMPLIED a10 CDATA #IMPLIED a11 CDATA #IMPLIED a12 CDATA #IMPLIED a13 CDATA #IMPLIED a14 CDATA #IMPLIED a15 CDATA #IMPLIED a16 CDATA #IMPLIED a17 CDATA #IMPLIED a18 CDATA #IMPLIED a19 CDATA #IMPLIED a20 CDATA #IMPLIED a21 CDATA #IMPLIED a22 CDATA #IMPLIED a23 CDATA #IMPLIED a24 CDATA #IMPLIED a25 CDATA #IMPLIED a26 CDATA #IMPLIED a27 CDATA #IMPLIED a28 CDATA #IMPLIED a29 CDATA #IMPLIED a30 CDATA #IMPLIED a31 CDATA #IMPLIED a32 CDATA #IMPLIED a33 CDATA #IMPLIED a34 CDATA #IMPLIED a35 CDATA #IMPLIED a36 CDATA #IMPLIED a37 CDATA #IMPLIED a38 CDATA #IMPLIED a39 CDATA #IMPLIED a40 CDATA #IMPLIED a41 CDATA #IMPLIED a42 CDATA #IMPLIED a43 CDATA #IMPLIED a44 CDATA #IMPLIED a45 CDATA #IMPLIED a46 CDATA #IMPLIED a47 CDATA #IMPLIED a48 CDATA #IMPLIED a49 CDATA #IMPLIED a50 CDATA #IMPLIED a51 CDATA #IMPLIED a52 CDATA #IMPLIED a53 CDATA #IMPLIED a54 CDATA #IMPLIED a55 CDATA #IMPLIED a56 CDATA #IMPLIED a57 CDATA #IMPLIED a58 CDATA #IMPLIED a59 CDATA #IMPLIED a60 CDATA #IMPLIED a61 CDATA #IMPLIED a62 CDATA #IMPLIED a63 CDATA #IMPLIED a64 CDATA #IMPLIED a65 CDATA #IMPLIED a66 CDATA #IMPLIED a67 CDATA #IMPLIED a68 CDATA #IMPLIED a69 CDATA #IMPLIED a70 CDATA #IMPLIED a71 CDATA #IMPLIED a72 CDATA #IMPLIED a73 CDATA #IMPLIED a74 CDATA #IMPLIED a75 CDATA #IMPLIED a76 CDATA #IMPLIED a77 CDATA #IMPLIED a78 CDATA #IMPLIED a79 CDATA #IMPLIED a80 CDATA #IMPLIED a81 CDATA #IMPLIED a82 CDATA #IMPLIED a83 CDATA #IMPLIED a84 CDATA #IMPLIED a85 CDATA #IMPLIED a86 CDATA #IMPLIED a87 CDATA #IMPLIED a88 CDATA #IMPLIED a89 CDATA #IMPLIED a90 CDATA #IMPLIED a91 CDATA #IMPLIED a92 CDATA #IMPLIED a93 CDATA #IMPLIED a94 CDATA #IMPLIED a95 CDATA #IMPLIED a96 CDATA #IMPLIED a97 CDATA #IMPLIED a98 CDATA #IMPLIED a99 CDATA #IMPLIED a100 CDATA #IMPLIED a101 CDATA #IMPLIED a102 CDATA #IMPLIED a103 CDATA #IMPLIED a104 CDATA #IMPLIED a105 CDATA #IMPLIED a106 CDATA #IMPLIED a107 CDATA #IMPLIED a108 CDATA #IMPLIED a109 CDATA #IMPLIED a110 CDATA #IMPLIED a111 CDATA #IMPLIED a112 CDATA #IMPLIED a113 CDATA #IMPLIED a114 CDATA #IMPLIED a115 CDATA #IMPLIED a116 CDATA #IMPLIED a117 CDATA #IMPLIED a118 CDATA #IMPLIED a119 CDATA #IMPLIED a120 CDATA #IMPLIED a121 CDATA #IMPLIED a122 CDATA #IMPLIED a123 CDATA #IMPLIED a124 CDATA #IMPLIED a125 CDATA #IMPLIED a126 CDATA #IMPLIED a127 CDATA #IMPLIED a128 CDATA #IMPLIED a129 CDATA #IMPLIED a130 CDATA #IMPLIED a131 CDATA #IMPLIED a132 CDATA #IMPLIED a133 CDATA #IMPLIED a134 CDATA #IMPLIED a135 CDATA #IMPLIED a136 CDATA #IMPLIED a137 CDATA #IMPLIED a138 CDATA #IMPLIED a139 CDATA #IMPLIED a140 CDATA #IMPLIED a141 CDATA #IMPLIED a142 CDATA #IMPLIED a143 CDATA #IMPLIED a144 CDATA #IMPLIED a145 CDATA #IMPLIED a146 CDATA #IMPLIED a147 CDATA #IMPLIED a148 CDATA #IMPLIED a149 CDATA #IMPLIED a150 CDATA #IMPLIED a151 CDATA #IMPLIED a152 CDATA #IMPLIED a153 CDATA #IMPLIED a154 CDATA #IMPLIED a155 CDATA #IMPLIED a156 CDATA #IMPLIED a157 CDATA #IMPLIED a158 CDATA #IMPLIED a159 CDATA #IMPLIED a160 CDATA #IMPLIED a161 CDATA #IMPLIED a162 CDATA #IMPLIED a163 CDATA #IMPLIED a164 CDATA #IMPLIED a165 CDATA #IMPLIED a166 CDATA #IMPLIED a167 CDATA #IMPLIED a168 CDATA #IMPLIED a169 CDATA #IMPLIED a170 CDATA #IMPLIED a171 CDATA #IMPLIED a172 CDATA #IMPLIED a173 CDATA #IMPLIED a174 CDATA #IMPLIED a175 CDATA #IMPLIED a176 CDATA #IMPLIED a177 CDATA #IMPLIED a178 CDATA #IMPLIED a179 CDATA #IMPLIED a180 CDATA #IMPLIED a181 CDATA #IMPLIED a182 CDATA #IMPLIED a183 CDATA #IMPLIED a184 CDATA #IMPLIED a185 CDATA #IMPLIED a186 CDATA #IMPLIED a187 CDATA #IMPLIED a188 CDATA #IMPLIED a189 CDATA #IMPLIED a190 CDATA #IMPLIED a191 CDATA #IMPLIED a192 CDATA #IMPLIED a193 CDATA #IMPLIED a194 CDATA #IMPLIED a195 CDATA #IMPLIED a196 CDATA #IMPLIED a197 CDATA #IMPLIED a198 CDATA #IMPLIED a199 CDATA #IMPLIED a200 CDATA #IMPLIED a201 CDATA #IMPLIED a202 CDATA #IMPLIED a203 CDATA #IMPLIED x:late CDATA #IMPLIED>\n\t<!ELEMENT title (#PCDATA)>\n\t<!ELEMENT p (#PCDATA | em | ref | list | x:é)*>\n\t<!ATTLIST p xml:id CDATA #IMPLIED n CDATA #IMPLIED xmlns CDATA #IMPLIED xmlns:x CDATA #IMPLIED>\n\t<!ELEMENT em (#PCDATA | em)*> <!ATTLIST em key ID #IMPLIED>\n\t<!ELEMENT ref EMPTY> <!ATTLIST ref a1 CDATA #IMPLIED a2 CDATA #IMPLIED a3 CDATA #IMPLIED a4 CDATA #IMPLIED a5 CDATA #IMPLIED a6 CDATA #IMPLIED a7 CDATA #IMPLIED a8 CDATA #IMPLIED a9 CDATA #IMPLIED a10 CDATA #IMPLIED a11 CDATA #IMPLIED a12 CDATA #IMPLIED a13 CDATA #IMPLIED a14 CDATA #IMPLIED a15 CDATA #IMPLIED a16 CDATA #IMPLIED a17 CDATA #IMPLIED a18 CDATA #IMPLIED a19 CDATA #IMPLIED a20 CDATA #IMPLIED a21 CDATA #IMPLIED a22 CDATA #IMPLIED a23 CDATA #IMPLIED a24 CDATA #IMPLIED a25 CDATA #IMPLIED a26 CDATA #IMPLIED a27 CDATA #IMPLIED a28 CDATA #IMPLIED a29 CDATA #IMPLIED a30 CDATA #IMPLIED a31 CDATA #IMPLIED a32 CDATA #IMPLIED a33 CDATA #IMPLIED a34 CDATA #IMPLIED a35 CDATA #IMPLIED a36 CDATA #IMPLIED a37 CDATA #IMPLIED a38 CDATA #IMPLIED a39 CDATA #IMPLIED a40 CDATA #IMPLIED a41 CDATA #IMPLIED a42 CDATA #IMPLIED a43 CDATA #IMPLIED a44 CDATA #IMPLIED a45 CDATA #IMPLIED a46 CDATA #IMPLIED a47 CDATA #IMPLIED a48 CDATA #IMPLIED a49 CDATA #IMPLIED a50 CDATA #IMPLIED a51 CDATA #IMPLIED a52 CDATA #IMPLIED a53 CDATA #IMPLIED a54 CDATA #IMPLIED a55 CDATA #IMPLIED a56 CDATA #IMPLIED a57 CDATA #IMPLIED a58 CDATA #IMPLIED a59 CDATA #IMPLIED a60 CDATA #IMPLIED a61 CDATA #IMPLIED a62 CDATA #IMPLIED a63 CDATA #IMPLIED a64 CDATA #IMPLIED a65 CDATA #IMPLIED a66 CDATA #IMPLIED a67 CDATA #IMPLIED a68 CDATA #IMPLIED a69 CDATA #IMPLIED a70 CDATA #IMPLIED a71 CDATA #IMPLIED a72 CDATA #IMPLIED a73 CDATA #IMPLIED a74 CDATA #IMPLIED a75 CDATA #IMPLIED a76 CDATA #IMPLIED a77 CDATA #IMPLIED a78 CDATA #IMPLIED a79 CDATA #IMPLIED a80 CDATA #IMPLIED a81 CDATA #IMPLIED a82 CDATA #IMPLIED a83 CDATA #IMPLIED a84 CDATA #IMPLIED a85 CDATA #IMPLIED a86 CDATA #IMPLIED a87 CDATA #IMPLIED a88 CDATA #IMPLIED a89 CDATA #IMPLIED a90 CDATA #IMPLIED a91 CDATA #IMPLIED a92 CDATA #IMPLIED a93 CDATA #IMPLIED a94 CDATA #IMPLIED a95 CDATA #IMPLIED a96 CDATA #IMPLIED a97 CDATA #IMPLIED a98 CDATA #IMPLIED a99 CDATA #IMPLIED a100 CDATA #IMPLIED a101 CDATA #IMPLIED a102 CDATA #IMPLIED a103 CDATA #IMPLIED a104 CDATA #IMPLIED a105 CDATA #IMPLIED a106 CDATA #IMPLIED a107 CDATA #IMPLIED a108 CDATA #IMPLIED a109 CDATA #IMPLIED a110 CDATA #IMPLIED a111 CDATA #IMPLIED a112 CDATA #IMPLIED a113 CDATA #IMPLIED a114 CDATA #IMPLIED a115 CDATA #IMPLIED a116 CDATA #IMPLIED a117 CDATA #IMPLIED a118 CDATA #IMPLIED a119 CDATA #IMPLIED a120 CDATA #IMPLIED a121 CDATA #IMPLIED a122 CDATA #IMPLIED a123 CDATA #IMPLIED a124 CDATA #IMPLIED a125 CDATA #IMPLIED a126 CDATA #IMPLIED a127 CDATA #IMPLIED a128 CDATA #IMPLIED a129 CDATA #IMPLIED a130 CDATA #IMPLIED a131 CDATA #IMPLIED a132 CDATA #IMPLIED a133 CDATA #IMPLIED a134 CDATA #IMPLIED a135 CDATA #IMPLIED a136 CDATA #IMPLIED a137 CDATA #IMPLIED a138 CDATA #IMPLIED a139 CDATA #IMPLIED a140 CDATA #IMPLIED a141 CDATA #IMPLIED a142 CDATA #IMPLIED a143 CDATA #IMPLIED a144 CDATA #IMPLIED a145 CDATA #IMPLIED a146 CDATA #IMPLIED a147 CDATA #IMPLIED a148 CDATA #IMPLIED a149 CDATA #IMPLIED a150 CDATA #IMPLIED a151 CDATA #IMPLIED a152 CDATA #IMPLIED a153 CDATA #IMPLIED a154 CDATA #IMPLIED a155 CDATA #IMPLIED a156 CDATA #IMPLIED a157 CDATA #IMPLIED a158 CDATA #IMPLIED a159 CDATA #IMPLIED a160 CDATA #IMPLIED a161 CDATA #IMPLIED a162 CDATA #IMPLIED a163 CDATA #IMPLIED a164 CDATA #IMPLIED a165 CDATA #IMPLIED a166 CDATA #IMPLIED a167 CDATA #IMPLIED a168 CDATA #IMPLIED a169 CDATA #IMPLIED a170 CDATA #IMPLIED a171 CDATA #IMPLIED a172 CDATA #IMPLIED a173 CDATA #IMPLIED a174 CDATA #IMPLIED a175 CDATA #IMPLIED a176 CDATA #IMPLIED a177 CDATA #IMPLIED a178 CDATA #IMPLIED a179 CDATA #IMPLIED a180 CDATA #IMPLIED a181 CDATA #IMPLIED a182 CDATA #IMPLIED a183 CDATA #IMPLIED a184 CDATA #IMPLIED a185 CDATA #IMPLIED a186 CDATA #IMPLIED a187 CDATA #IMPLIED a188 CDATA #IMPLIED a189 CDATA #IMPLIED a190 CDATA #IMPLIED a191 CDATA #IMPLIED a192 CDATA #IMPLIED a193 CDATA #IMPLIED a194 CDATA #IMPLIED a195 CDATA #IMPLIED a196 CDATA #IMPLIED a197 CDATA #IMPLIED a198 CDATA #IMPLIED a199 CDATA #IMPLIED a200 CDATA #IMPLIED a201 CDATA #IMPLIED a202 CDATA #IMPLIED a203 CDATA #IMPLIED x:late CDATA #IMPLIED>\n\t<!ELEMENT list (item+)> <!ELEMENT item (#PCDATA)> <!ELEMENT x:é (#PCDATA)> <!ATTLIST x:é xmlns:x CDATA #IMPLIED>
\.
COPY "The press"._xpra_documents (id, name, _extent, _summary, remark) FROM stdin;
12884901888	plain	126746633	\\x	\N
17179869184	long	458555943	\\x04080a	\N
4294967296	odd	533	\\x04080a0c0e1012	checked
\.
COPY "The press"._xpra_indexes (path, kind) FROM stdin;
//em	value
//title	value
//p/@n	number
//p	substring
//@a203	value
//@key	value
\.
COPY "The press"._xpra_modules (number, identifier, text) FROM stdin;
\.
COPY "The press"._xpra_namespaces (id, prefix, uri) FROM stdin;
4294967299	2	urn:one
4294967299	1	urn:book
4294967556	1	\N
4294967556	2	urn:two
4294967574	2	urn:three
4294967583	2	urn:two
4294967591	1	urn:book
4294967591	2	urn:one
4294967615	2	urn:two
4294967829	1	\N
4294967829	2	\N
17638424577	2	urn:long
\.
COPY "The press"._xpra_nodes (id, parent, _position, _extent, _label, _parent_code, _summary, value, _text_before, _last_text, _target, _layout, key, "xml:id", a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20, a21, a22, a23, a24, a25, a26, a27, a28, a29, a30, a31, a32, a33, a34, a35, a36, a37, a38, a39, a40, a41, a42, a43, a44, a45, a46, a47, a48, a49, a50, a51, a52, a53, a54, a55, a56, a57, a58, a59, a60, a61, a62, a63, a64, a65, a66, a67, a68, a69, a70, a71, a72, a73, a74, a75, a76, a77, a78, a79, a80, a81, a82, a83, a84, a85, a86, a87, a88, a89, a90, a91, a92, a93, a94, a95, a96, a97, a98, a99, a100, a101, a102, a103, a104, a105, a106, a107, a108, a109, a110, a111, a112, a113, a114, a115, a116, a117, a118, a119, a120, a121, a122, a123, a124, a125, a126, a127, a128, a129, a130, a131, a132, a133, a134, a135, a136, a137, a138, a139, a140, a141, a142, a143, a144, a145, a146, a147, a148, a149, a150, a151, a152, a153, a154, a155, a156, a157, a158, a159, a160, a161, a162, a163, a164, a165, a166, a167, a168, a169, a170, a171, a172, a173, a174, a175, a176, a177, a178, a179, a180, a181, a182, a183, a184, a185, a186, a187, a188, a189, a190, a191, a192, a193, a194, a195, a196, a197, a198) FROM stdin;
4294967297	4294967296	-1	0	-3	0	\\x		\N	\N	first	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967298	4294967296	1	0	-2	0	\\x	before	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967308	4294967303	1	0	-2	3	\\x	split	A 	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967310	4294967303	-1	0	-3	3	\\x	i	 ti	\N	p	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967311	4294967303	-2	0	-2	3	\\x		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967313	4294967299	-1	0	-2	1	\\x	between	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967519	4294967314	-1	0	-209	2	\\x	z	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967521	4294967314	-1	0	-208	2	\\x		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967527	4294967314	1	3	4	2	\\x		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967531	4294967314	2	24	4	2	\\x0b	Größe one twoafter	\N		\N	\\x004001	\N	p1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967535	4294967531	-1	0	-210	4	\\x	1.5	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967538	4294967531	1	10	5	4	\\x0b	one two	Größe 		\N	\N	k	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967544	4294967538	-1	4	5	5	\\x	two	one 	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967549	4294967531	-2	3	5	4	\\x		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967553	4294967531	-1	0	-2	4	\\x	c	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967555	4294967531	-1	0	-3	4	\\x	data	after	\N	pi	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967556	4294967314	3	34	4	2	\\x0d13	abetweenbc	\N		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967560	4294967556	-1	0	-210	4	\\x	2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967561	4294967556	1	8	6	4	\\x	\N	\N	\N	\N	\\x00c00101800103	\N	\N		2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967565	4294967561	-1	0	-207	6	\\x	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967567	4294967561	-1	0	-209	6	\\x	3	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967569	4294967561	-1	0	-208	6	\\x	<5	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967570	4294967556	-2	3	6	4	\\x	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967574	4294967556	1	4	9	4	\\x	a	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967579	4294967556	2	3	9	4	\\x		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967584	4294967556	-3	6	9	4	\\x	bc	between	c	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967589	4294967584	-1	0	-2	9	\\x	c	b	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967591	4294967314	-4	23	4	2	\\x0f10	iend	\N	end	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967595	4294967591	-1	18	7	4	\\x	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967599	4294967595	-1	0	-2	7	\\x	first	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967600	4294967595	1	4	8	7	\\x	i	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967605	4294967595	2	3	8	7	\\x		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967609	4294967595	-3	4	8	7	\\x		\N		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967613	4294967609	-1	0	-3	8	\\x		\N	\N	only	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967828	4294967824	-1	0	-2	3	\\x	only	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967829	4294967296	-2	0	-2	0	\\x	after	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424798	17638424585	1	324	4	2	\\x0b	\N	\N	end	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424802	17638424798	-1	0	-210	4	\\x	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424803	17638424798	-1	318	5	4	\\x0b	\N	\N		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424808	17638424803	1	5	5	5	\\x	word1	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424815	17638424803	2	5	5	5	\\x	word2	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424822	17638424803	3	5	5	5	\\x	word3	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k3	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424829	17638424803	4	5	5	5	\\x	word4	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k4	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424836	17638424803	5	5	5	5	\\x	word5	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k5	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424843	17638424803	6	5	5	5	\\x	word6	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k6	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424850	17638424803	7	5	5	5	\\x	word7	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k7	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424857	17638424803	8	5	5	5	\\x	word8	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k8	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424864	17638424803	9	5	5	5	\\x	word9	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k9	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424871	17638424803	10	5	5	5	\\x	word10	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k10	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424878	17638424803	11	5	5	5	\\x	word11	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k11	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424885	17638424803	12	5	5	5	\\x	word12	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k12	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424892	17638424803	13	5	5	5	\\x	word13	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k13	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424899	17638424803	14	5	5	5	\\x	word14	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k14	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424906	17638424803	15	5	5	5	\\x	word15	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k15	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424913	17638424803	16	5	5	5	\\x	word16	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k16	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424920	17638424803	17	5	5	5	\\x	word17	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k17	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424927	17638424803	18	5	5	5	\\x	word18	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k18	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424934	17638424803	19	5	5	5	\\x	word19	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k19	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424941	17638424803	20	5	5	5	\\x	word20	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k20	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424948	17638424803	21	5	5	5	\\x	word21	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k21	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424955	17638424803	22	5	5	5	\\x	word22	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k22	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424962	17638424803	23	5	5	5	\\x	word23	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k23	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424969	17638424803	24	5	5	5	\\x	word24	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k24	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424976	17638424803	25	5	5	5	\\x	word25	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k25	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424983	17638424803	26	5	5	5	\\x	word26	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k26	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424990	17638424803	27	5	5	5	\\x	word27	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k27	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424997	17638424803	28	5	5	5	\\x	word28	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k28	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425004	17638424803	29	5	5	5	\\x	word29	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k29	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425011	17638424803	30	5	5	5	\\x	word30	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k30	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425018	17638424803	31	5	5	5	\\x	word31	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k31	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425025	17638424803	32	5	5	5	\\x	word32	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k32	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425032	17638424803	33	5	5	5	\\x	word33	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k33	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425039	17638424803	34	5	5	5	\\x	word34	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k34	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425046	17638424803	35	5	5	5	\\x	word35	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k35	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425053	17638424803	36	5	5	5	\\x	word36	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k36	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425060	17638424803	37	5	5	5	\\x	word37	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k37	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425067	17638424803	38	5	5	5	\\x	word38	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k38	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425074	17638424803	39	5	5	5	\\x	word39	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k39	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425081	17638424803	40	5	5	5	\\x	word40	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k40	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425088	17638424803	41	5	5	5	\\x	word41	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k41	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425095	17638424803	42	5	5	5	\\x	word42	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k42	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425102	17638424803	43	5	5	5	\\x	word43	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k43	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425109	17638424803	44	5	5	5	\\x	word44	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k44	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425116	17638424803	-45	5	5	5	\\x	word45	é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide é tide  	\N	\N	\N	k45	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638425123	17638424585	-2	4	4	2	\\x	last	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
\.
COPY "The press"._xpra_tables (number, name, type, value_columns, boolean_columns) FROM stdin;
0	_xpra_documents	0	{}	{}
1	_xpra_nodes	-1	{key,xml:id,a1,a2,a3,a4,a5,a6,a7,a8,a9,a10,a11,a12,a13,a14,a15,a16,a17,a18,a19,a20,a21,a22,a23,a24,a25,a26,a27,a28,a29,a30,a31,a32,a33,a34,a35,a36,a37,a38,a39,a40,a41,a42,a43,a44,a45,a46,a47,a48,a49,a50,a51,a52,a53,a54,a55,a56,a57,a58,a59,a60,a61,a62,a63,a64,a65,a66,a67,a68,a69,a70,a71,a72,a73,a74,a75,a76,a77,a78,a79,a80,a81,a82,a83,a84,a85,a86,a87,a88,a89,a90,a91,a92,a93,a94,a95,a96,a97,a98,a99,a100,a101,a102,a103,a104,a105,a106,a107,a108,a109,a110,a111,a112,a113,a114,a115,a116,a117,a118,a119,a120,a121,a122,a123,a124,a125,a126,a127,a128,a129,a130,a131,a132,a133,a134,a135,a136,a137,a138,a139,a140,a141,a142,a143,a144,a145,a146,a147,a148,a149,a150,a151,a152,a153,a154,a155,a156,a157,a158,a159,a160,a161,a162,a163,a164,a165,a166,a167,a168,a169,a170,a171,a172,a173,a174,a175,a176,a177,a178,a179,a180,a181,a182,a183,a184,a185,a186,a187,a188,a189,a190,a191,a192,a193,a194,a195,a196,a197,a198}	{}
2	sec	2	{xml:id,a1,a2,a3,a4,a5,a6,a7,a8,a9,a10,a11,a12,a13,a14,a15,a16,a17,a18,a19,a20,a21,a22,a23,a24,a25,a26,a27,a28,a29,a30,a31,a32,a33,a34,a35,a36,a37,a38,a39,a40,a41,a42,a43,a44,a45,a46,a47,a48,a49,a50,a51,a52,a53,a54,a55,a56,a57,a58,a59,a60,a61,a62,a63,a64,a65,a66,a67,a68,a69,a70,a71,a72,a73,a74,a75,a76,a77,a78,a79,a80,a81,a82,a83,a84,a85,a86,a87,a88,a89,a90,a91,a92,a93,a94,a95,a96,a97,a98,a99,a100,a101,a102,a103,a104,a105,a106,a107,a108,a109,a110,a111,a112,a113,a114,a115,a116,a117,a118,a119,a120,a121,a122,a123,a124,a125,a126,a127,a128,a129,a130,a131,a132,a133,a134,a135,a136,a137,a138,a139,a140,a141,a142,a143,a144,a145,a146,a147,a148,a149,a150,a151,a152,a153,a154,a155,a156,a157,a158,a159,a160,a161,a162,a163,a164,a165,a166,a167,a168,a169,a170,a171,a172,a173,a174,a175,a176,a177,a178,a179,a180,a181,a182,a183,a184,a185,a186,a187,a188,a189,a190,a191,a192,a193,a194,a195,a196,a197,a198,a199}	{}
3	book	1	{}	{}
4	title	3	{value}	{}
\.
COPY "The press"._xpra_types (code, name, content, children, required, repeated, attributes, id_attributes, present_attributes, table_number, slot, value_column, presence_column, attribute_columns, view) FROM stdin;
0		elements	{1}	{1}	{}	{}	{}	{}	0	0	0	0	{}	
1	book	elements	{2,3}	{3}	{2}	{}	{}	{}	3	0	0	0	{}	
2	sec	elements	{3,4}	{3}	{4}	{0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204}	{}	{}	2	0	0	0	{7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,0,0,0,0,0}	
3	title	text	{}	{}	{}	{}	{}	{}	4	0	7	0	{}	
4	p	mixed	{5,6,7,9}	{}	{5,6,7,9}	{0,205}	{}	{}	1	0	8	0	{14,0}	p
5	em	mixed	{5}	{}	{5}	{206}	{0}	{}	1	0	8	0	{13}	em
6	ref	empty	{}	{}	{}	{1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204}	{}	{}	1	0	0	0	{15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,0,0,0,0,0,0}	ref
7	list	elements	{8}	{8}	{8}	{}	{}	{}	1	0	0	0	{}	list
8	item	text	{}	{}	{}	{}	{}	{}	1	0	8	0	{}	item
9	x:é	text	{}	{}	{}	{}	{}	{}	1	0	8	0	{}	x:é
\.
COPY "The press".book (id, parent, _position, _extent, _summary, _layout) FROM stdin;
4294967299	4294967296	-1	529	\\x05080a0c0e1012	\N
13011648513	12884901888	-1	8	\\x	\N
17638424577	17179869184	-1	550	\\x05080a	\N
\.
COPY "The press".sec (id, parent, _position, _extent, _summary, _layout, "xml:id", a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20, a21, a22, a23, a24, a25, a26, a27, a28, a29, a30, a31, a32, a33, a34, a35, a36, a37, a38, a39, a40, a41, a42, a43, a44, a45, a46, a47, a48, a49, a50, a51, a52, a53, a54, a55, a56, a57, a58, a59, a60, a61, a62, a63, a64, a65, a66, a67, a68, a69, a70, a71, a72, a73, a74, a75, a76, a77, a78, a79, a80, a81, a82, a83, a84, a85, a86, a87, a88, a89, a90, a91, a92, a93, a94, a95, a96, a97, a98, a99, a100, a101, a102, a103, a104, a105, a106, a107, a108, a109, a110, a111, a112, a113, a114, a115, a116, a117, a118, a119, a120, a121, a122, a123, a124, a125, a126, a127, a128, a129, a130, a131, a132, a133, a134, a135, a136, a137, a138, a139, a140, a141, a142, a143, a144, a145, a146, a147, a148, a149, a150, a151, a152, a153, a154, a155, a156, a157, a158, a159, a160, a161, a162, a163, a164, a165, a166, a167, a168, a169, a170, a171, a172, a173, a174, a175, a176, a177, a178, a179, a180, a181, a182, a183, a184, a185, a186, a187, a188, a189, a190, a191, a192, a193, a194, a195, a196, a197, a198, a199, rating) FROM stdin;
4294967615	4294967299	-2	213	\\x	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17638424585	17638424577	-1	542	\\x090a	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967314	4294967299	1	300	\\x090a0c0e1012	\\x008001ca0140cc01	s1	y	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	5
\.
COPY "The press".title (id, parent, _position, _extent, _parent_code, _layout, value) FROM stdin;
4294967303	4294967299	-1	9	1	\\x000005	A  title
4294967523	4294967314	-1	3	2	\N	
4294967824	4294967615	-1	4	2	\N	
13011648517	13011648513	-1	4	1	\N	Nothing is shared
17638424581	17638424577	-1	3	1	\N	
17638424794	17638424585	-1	3	2	\N	
\.
COPY inbox._xpra_collection (format_version, attribute_names, prefixes, roots, dtd) FROM stdin;
1	{}	{xml}	letter	<!ELEMENT letter (#PCDATA)>
\.
COPY inbox._xpra_documents (id, name, _extent, _summary) FROM stdin;
4294967296	1	3	\\x
8589934592	2	331808773	\\x
12884901888	9	126746627	\\x
\.
COPY inbox._xpra_indexes (path, kind) FROM stdin;
\.
COPY inbox._xpra_modules (number, identifier, text) FROM stdin;
\.
COPY inbox._xpra_namespaces (id, prefix, uri) FROM stdin;
\.
COPY inbox._xpra_nodes (id, parent, _position, _extent, _label, _parent_code, _summary, value, _text_before, _last_text, _target, _layout) FROM stdin;
8921743364	8921743361	-1	0	-2	1	\\x	c	sec	\N	\N	\N
\.
COPY inbox._xpra_tables (number, name, type, value_columns, boolean_columns) FROM stdin;
0	_xpra_documents	0	{}	{}
1	_xpra_nodes	-1	{}	{}
2	letter	1	{value}	{}
\.
COPY inbox._xpra_types (code, name, content, children, required, repeated, attributes, id_attributes, present_attributes, table_number, slot, value_column, presence_column, attribute_columns, view) FROM stdin;
0		elements	{1}	{1}	{}	{}	{}	{}	0	0	0	0	{}	
1	letter	text	{}	{}	{}	{}	{}	{}	2	0	6	0	{}	
\.
COPY inbox.letter (id, parent, _position, _extent, _layout, value) FROM stdin;
4294967297	4294967296	-1	2	\N	first
8921743361	8589934592	-1	4	\\x000003	second
13011648513	12884901888	-1	2	\N	left
\.
COPY lab._xpra_collection (format_version, attribute_names, prefixes, roots, dtd) FROM stdin;
1	{id}	{xml}	log	<!ELEMENT log (reading*, note?)> <!ELEMENT reading (value)>\n\t<!ATTLIST reading id ID #IMPLIED> <!ELEMENT value (#PCDATA)> <!ELEMENT note (#PCDATA | b)*> <!ELEMENT b (#PCDATA)>
\.
COPY lab._xpra_documents (id, name, _extent, _summary) FROM stdin;
4294967296	few	45	\\x0406080a
8589934592	many	331809970	\\x0406
\.
COPY lab._xpra_indexes (path, kind) FROM stdin;
//value	number
//value	value
\.
COPY lab._xpra_modules (number, identifier, text) FROM stdin;
\.
COPY lab._xpra_namespaces (id, prefix, uri) FROM stdin;
\.
COPY lab._xpra_nodes (id, parent, _position, _extent, _label, _parent_code, _summary, value, _text_before, _last_text, _target, _layout) FROM stdin;
4294967335	4294967297	-1	6	4	1	\\x0b	loud and clear	\N	 clear	\N	\N
4294967338	4294967335	-1	2	5	4	\\x	and	loud 	\N	\N	\N
\.
COPY lab._xpra_tables (number, name, type, value_columns, boolean_columns) FROM stdin;
0	_xpra_documents	0	{}	{}
1	_xpra_nodes	-1	{}	{}
2	reading	2	{id_attribute,value}	{}
3	log	1	{}	{}
\.
COPY lab._xpra_types (code, name, content, children, required, repeated, attributes, id_attributes, present_attributes, table_number, slot, value_column, presence_column, attribute_columns, view) FROM stdin;
0		elements	{1}	{1}	{}	{}	{}	{}	0	0	0	0	{}	
1	log	elements	{2,4}	{}	{2}	{}	{}	{}	3	0	0	0	{}	
2	reading	elements	{3}	{3}	{}	{0}	{0}	{}	2	0	0	0	{7}	
3	value	text	{}	{}	{}	{}	{}	{}	2	1	8	0	{}	
4	note	mixed	{5}	{}	{5}	{}	{}	{}	1	0	8	0	{}	note
5	b	text	{}	{}	{}	{}	{}	{}	1	0	8	0	{}	b
\.
COPY lab.log (id, parent, _position, _extent, _summary, _layout) FROM stdin;
4294967297	4294967296	-1	44	\\x0506090a	\N
8921743361	8589934592	-1	1201	\\x0506	\N
\.
COPY lab.reading (id, parent, _position, _extent, _summary, _layout, id_attribute, value) FROM stdin;
4294967299	4294967297	1	5	\\x	\\x010305	a	0.5
4294967305	4294967297	2	5	\\x	\\x010305	b	4.0e-05
4294967311	4294967297	3	5	\\x	\\x010305	c	1E3
4294967317	4294967297	4	5	\\x	\\x010305	d	-2e+2
4294967323	4294967297	5	5	\\x	\\x010305	e	7
4294967329	4294967297	-6	5	\\x	\\x010305	f	e
8921743363	8921743361	1	5	\\x	\\x010305	\N	1
8921743369	8921743361	2	5	\\x	\\x010305	\N	2
8921743375	8921743361	3	5	\\x	\\x010305	\N	3
8921743381	8921743361	4	5	\\x	\\x010305	\N	4
8921743387	8921743361	5	5	\\x	\\x010305	\N	5
8921743393	8921743361	6	5	\\x	\\x010305	\N	6
8921743399	8921743361	7	5	\\x	\\x010305	\N	7
8921743405	8921743361	8	5	\\x	\\x010305	\N	8
8921743411	8921743361	9	5	\\x	\\x010305	\N	9
8921743417	8921743361	10	5	\\x	\\x010305	\N	10
8921743423	8921743361	11	5	\\x	\\x010305	\N	11
8921743429	8921743361	12	5	\\x	\\x010305	\N	12
8921743435	8921743361	13	5	\\x	\\x010305	\N	13
8921743441	8921743361	14	5	\\x	\\x010305	\N	14
8921743447	8921743361	15	5	\\x	\\x010305	\N	15
8921743453	8921743361	16	5	\\x	\\x010305	\N	16
8921743459	8921743361	17	5	\\x	\\x010305	\N	17
8921743465	8921743361	18	5	\\x	\\x010305	\N	18
8921743471	8921743361	19	5	\\x	\\x010305	\N	19
8921743477	8921743361	20	5	\\x	\\x010305	\N	20
8921743483	8921743361	21	5	\\x	\\x010305	\N	21
8921743489	8921743361	22	5	\\x	\\x010305	\N	22
8921743495	8921743361	23	5	\\x	\\x010305	\N	23
8921743501	8921743361	24	5	\\x	\\x010305	\N	24
8921743507	8921743361	25	5	\\x	\\x010305	\N	25
8921743513	8921743361	26	5	\\x	\\x010305	\N	26
8921743519	8921743361	27	5	\\x	\\x010305	\N	27
8921743525	8921743361	28	5	\\x	\\x010305	\N	28
8921743531	8921743361	29	5	\\x	\\x010305	\N	29
8921743537	8921743361	30	5	\\x	\\x010305	\N	30
8921743543	8921743361	31	5	\\x	\\x010305	\N	31
8921743549	8921743361	32	5	\\x	\\x010305	\N	32
8921743555	8921743361	33	5	\\x	\\x010305	\N	33
8921743561	8921743361	34	5	\\x	\\x010305	\N	34
8921743567	8921743361	35	5	\\x	\\x010305	\N	35
8921743573	8921743361	36	5	\\x	\\x010305	\N	36
8921743579	8921743361	37	5	\\x	\\x010305	\N	37
8921743585	8921743361	38	5	\\x	\\x010305	\N	38
8921743591	8921743361	39	5	\\x	\\x010305	\N	39
8921743597	8921743361	40	5	\\x	\\x010305	\N	40
8921743603	8921743361	41	5	\\x	\\x010305	\N	41
8921743609	8921743361	42	5	\\x	\\x010305	\N	42
8921743615	8921743361	43	5	\\x	\\x010305	\N	43
8921743621	8921743361	44	5	\\x	\\x010305	\N	44
8921743627	8921743361	45	5	\\x	\\x010305	\N	45
8921743633	8921743361	46	5	\\x	\\x010305	\N	46
8921743639	8921743361	47	5	\\x	\\x010305	\N	47
8921743645	8921743361	48	5	\\x	\\x010305	\N	48
8921743651	8921743361	49	5	\\x	\\x010305	\N	49
8921743657	8921743361	50	5	\\x	\\x010305	\N	50
8921743663	8921743361	51	5	\\x	\\x010305	\N	51
8921743669	8921743361	52	5	\\x	\\x010305	\N	52
8921743675	8921743361	53	5	\\x	\\x010305	\N	53
8921743681	8921743361	54	5	\\x	\\x010305	\N	54
8921743687	8921743361	55	5	\\x	\\x010305	\N	55
8921743693	8921743361	56	5	\\x	\\x010305	\N	56
8921743699	8921743361	57	5	\\x	\\x010305	\N	57
8921743705	8921743361	58	5	\\x	\\x010305	\N	58
8921743711	8921743361	59	5	\\x	\\x010305	\N	59
8921743717	8921743361	60	5	\\x	\\x010305	\N	60
8921743723	8921743361	61	5	\\x	\\x010305	\N	61
8921743729	8921743361	62	5	\\x	\\x010305	\N	62
8921743735	8921743361	63	5	\\x	\\x010305	\N	63
8921743741	8921743361	64	5	\\x	\\x010305	\N	64
8921743747	8921743361	65	5	\\x	\\x010305	\N	65
8921743753	8921743361	66	5	\\x	\\x010305	\N	66
8921743759	8921743361	67	5	\\x	\\x010305	\N	67
8921743765	8921743361	68	5	\\x	\\x010305	\N	68
8921743771	8921743361	69	5	\\x	\\x010305	\N	69
8921743777	8921743361	70	5	\\x	\\x010305	\N	70
8921743783	8921743361	71	5	\\x	\\x010305	\N	71
8921743789	8921743361	72	5	\\x	\\x010305	\N	72
8921743795	8921743361	73	5	\\x	\\x010305	\N	73
8921743801	8921743361	74	5	\\x	\\x010305	\N	74
8921743807	8921743361	75	5	\\x	\\x010305	\N	75
8921743813	8921743361	76	5	\\x	\\x010305	\N	76
8921743819	8921743361	77	5	\\x	\\x010305	\N	77
8921743825	8921743361	78	5	\\x	\\x010305	\N	78
8921743831	8921743361	79	5	\\x	\\x010305	\N	79
8921743837	8921743361	80	5	\\x	\\x010305	\N	80
8921743843	8921743361	81	5	\\x	\\x010305	\N	81
8921743849	8921743361	82	5	\\x	\\x010305	\N	82
8921743855	8921743361	83	5	\\x	\\x010305	\N	83
8921743861	8921743361	84	5	\\x	\\x010305	\N	84
8921743867	8921743361	85	5	\\x	\\x010305	\N	85
8921743873	8921743361	86	5	\\x	\\x010305	\N	86
8921743879	8921743361	87	5	\\x	\\x010305	\N	87
8921743885	8921743361	88	5	\\x	\\x010305	\N	88
8921743891	8921743361	89	5	\\x	\\x010305	\N	89
8921743897	8921743361	90	5	\\x	\\x010305	\N	90
8921743903	8921743361	91	5	\\x	\\x010305	\N	91
8921743909	8921743361	92	5	\\x	\\x010305	\N	92
8921743915	8921743361	93	5	\\x	\\x010305	\N	93
8921743921	8921743361	94	5	\\x	\\x010305	\N	94
8921743927	8921743361	95	5	\\x	\\x010305	\N	95
8921743933	8921743361	96	5	\\x	\\x010305	\N	96
8921743939	8921743361	97	5	\\x	\\x010305	\N	97
8921743945	8921743361	98	5	\\x	\\x010305	\N	98
8921743951	8921743361	99	5	\\x	\\x010305	\N	99
8921743957	8921743361	100	5	\\x	\\x010305	\N	100
8921743963	8921743361	101	5	\\x	\\x010305	\N	101
8921743969	8921743361	102	5	\\x	\\x010305	\N	102
8921743975	8921743361	103	5	\\x	\\x010305	\N	103
8921743981	8921743361	104	5	\\x	\\x010305	\N	104
8921743987	8921743361	105	5	\\x	\\x010305	\N	105
8921743993	8921743361	106	5	\\x	\\x010305	\N	106
8921743999	8921743361	107	5	\\x	\\x010305	\N	107
8921744005	8921743361	108	5	\\x	\\x010305	\N	108
8921744011	8921743361	109	5	\\x	\\x010305	\N	109
8921744017	8921743361	110	5	\\x	\\x010305	\N	110
8921744023	8921743361	111	5	\\x	\\x010305	\N	111
8921744029	8921743361	112	5	\\x	\\x010305	\N	112
8921744035	8921743361	113	5	\\x	\\x010305	\N	113
8921744041	8921743361	114	5	\\x	\\x010305	\N	114
8921744047	8921743361	115	5	\\x	\\x010305	\N	115
8921744053	8921743361	116	5	\\x	\\x010305	\N	116
8921744059	8921743361	117	5	\\x	\\x010305	\N	117
8921744065	8921743361	118	5	\\x	\\x010305	\N	118
8921744071	8921743361	119	5	\\x	\\x010305	\N	119
8921744077	8921743361	120	5	\\x	\\x010305	\N	120
8921744083	8921743361	121	5	\\x	\\x010305	\N	121
8921744089	8921743361	122	5	\\x	\\x010305	\N	122
8921744095	8921743361	123	5	\\x	\\x010305	\N	123
8921744101	8921743361	124	5	\\x	\\x010305	\N	124
8921744107	8921743361	125	5	\\x	\\x010305	\N	125
8921744113	8921743361	126	5	\\x	\\x010305	\N	126
8921744119	8921743361	127	5	\\x	\\x010305	\N	127
8921744125	8921743361	128	5	\\x	\\x010305	\N	128
8921744131	8921743361	129	5	\\x	\\x010305	\N	129
8921744137	8921743361	130	5	\\x	\\x010305	\N	130
8921744143	8921743361	131	5	\\x	\\x010305	\N	131
8921744149	8921743361	132	5	\\x	\\x010305	\N	132
8921744155	8921743361	133	5	\\x	\\x010305	\N	133
8921744161	8921743361	134	5	\\x	\\x010305	\N	134
8921744167	8921743361	135	5	\\x	\\x010305	\N	135
8921744173	8921743361	136	5	\\x	\\x010305	\N	136
8921744179	8921743361	137	5	\\x	\\x010305	\N	137
8921744185	8921743361	138	5	\\x	\\x010305	\N	138
8921744191	8921743361	139	5	\\x	\\x010305	\N	139
8921744197	8921743361	140	5	\\x	\\x010305	\N	140
8921744203	8921743361	141	5	\\x	\\x010305	\N	141
8921744209	8921743361	142	5	\\x	\\x010305	\N	142
8921744215	8921743361	143	5	\\x	\\x010305	\N	143
8921744221	8921743361	144	5	\\x	\\x010305	\N	144
8921744227	8921743361	145	5	\\x	\\x010305	\N	145
8921744233	8921743361	146	5	\\x	\\x010305	\N	146
8921744239	8921743361	147	5	\\x	\\x010305	\N	147
8921744245	8921743361	148	5	\\x	\\x010305	\N	148
8921744251	8921743361	149	5	\\x	\\x010305	\N	149
8921744257	8921743361	150	5	\\x	\\x010305	\N	150
8921744263	8921743361	151	5	\\x	\\x010305	\N	151
8921744269	8921743361	152	5	\\x	\\x010305	\N	152
8921744275	8921743361	153	5	\\x	\\x010305	\N	153
8921744281	8921743361	154	5	\\x	\\x010305	\N	154
8921744287	8921743361	155	5	\\x	\\x010305	\N	155
8921744293	8921743361	156	5	\\x	\\x010305	\N	156
8921744299	8921743361	157	5	\\x	\\x010305	\N	157
8921744305	8921743361	158	5	\\x	\\x010305	\N	158
8921744311	8921743361	159	5	\\x	\\x010305	\N	159
8921744317	8921743361	160	5	\\x	\\x010305	\N	160
8921744323	8921743361	161	5	\\x	\\x010305	\N	161
8921744329	8921743361	162	5	\\x	\\x010305	\N	162
8921744335	8921743361	163	5	\\x	\\x010305	\N	163
8921744341	8921743361	164	5	\\x	\\x010305	\N	164
8921744347	8921743361	165	5	\\x	\\x010305	\N	165
8921744353	8921743361	166	5	\\x	\\x010305	\N	166
8921744359	8921743361	167	5	\\x	\\x010305	\N	167
8921744365	8921743361	168	5	\\x	\\x010305	\N	168
8921744371	8921743361	169	5	\\x	\\x010305	\N	169
8921744377	8921743361	170	5	\\x	\\x010305	\N	170
8921744383	8921743361	171	5	\\x	\\x010305	\N	171
8921744389	8921743361	172	5	\\x	\\x010305	\N	172
8921744395	8921743361	173	5	\\x	\\x010305	\N	173
8921744401	8921743361	174	5	\\x	\\x010305	\N	174
8921744407	8921743361	175	5	\\x	\\x010305	\N	175
8921744413	8921743361	176	5	\\x	\\x010305	\N	176
8921744419	8921743361	177	5	\\x	\\x010305	\N	177
8921744425	8921743361	178	5	\\x	\\x010305	\N	178
8921744431	8921743361	179	5	\\x	\\x010305	\N	179
8921744437	8921743361	180	5	\\x	\\x010305	\N	180
8921744443	8921743361	181	5	\\x	\\x010305	\N	181
8921744449	8921743361	182	5	\\x	\\x010305	\N	182
8921744455	8921743361	183	5	\\x	\\x010305	\N	183
8921744461	8921743361	184	5	\\x	\\x010305	\N	184
8921744467	8921743361	185	5	\\x	\\x010305	\N	185
8921744473	8921743361	186	5	\\x	\\x010305	\N	186
8921744479	8921743361	187	5	\\x	\\x010305	\N	187
8921744485	8921743361	188	5	\\x	\\x010305	\N	188
8921744491	8921743361	189	5	\\x	\\x010305	\N	189
8921744497	8921743361	190	5	\\x	\\x010305	\N	190
8921744503	8921743361	191	5	\\x	\\x010305	\N	191
8921744509	8921743361	192	5	\\x	\\x010305	\N	192
8921744515	8921743361	193	5	\\x	\\x010305	\N	193
8921744521	8921743361	194	5	\\x	\\x010305	\N	194
8921744527	8921743361	195	5	\\x	\\x010305	\N	195
8921744533	8921743361	196	5	\\x	\\x010305	\N	196
8921744539	8921743361	197	5	\\x	\\x010305	\N	197
8921744545	8921743361	198	5	\\x	\\x010305	\N	198
8921744551	8921743361	199	5	\\x	\\x010305	\N	199
8921744557	8921743361	-200	5	\\x	\\x010305	\N	200
\.
COPY public.dtds (dtd) FROM stdin;
<!ELEMENT log (reading*, note?)> <!ELEMENT reading (value)>\n\t<!ATTLIST reading id ID #IMPLIED> <!ELEMENT value (#PCDATA)> <!ELEMENT note (#PCDATA | b)*> <!ELEMENT b (#PCDATA)>
\.
COPY public.former_letters (id) FROM stdin;
9
\.
COPY public.letters (id, body) FROM stdin;
1	<letter>first</letter>
2	<letter>sec<!--c-->ond</letter>
\.
COPY public.old_answers (collection, question, answer) FROM stdin;
lab	nodes	46eed31bff4373c974f1468c530fee5c
lab	documents	9a73486f671b55f683a9c61561daca95
lab	view note	b93774ca7bb0a040d28ed902e41b6930
lab	view b	77fe7ba4e48bb585596eb7095c92cbe3
inbox	nodes	3523aa56017bda9dcdc48393a082fd82
inbox	documents	ff86cba0e46d8892d5ce84a3efa261af
The press	nodes	1f51ed10a00f9c3296c0fbe00c7eb431
The press	documents	8305454b98ef4b12c74a1c0f55c09244
The press	view p	8eb9d246c578da953f362e971c817e46
The press	view em	e356084dc05abb2a22238fcbf3d24f2d
The press	view ref	d4add78fb297cf73df3889952f9f52a6
The press	view list	2fc45f2e922b936e23ad541cfb934f7c
The press	view item	00197ca236679d46226742dc9eaa4e6b
The press	view x:é	549d541331295f577defc13d5e5badc3
\.
COPY public.old_nodes (doc, id, kind, name, value) FROM stdin;
odd	4294967297	processing-instruction	first	
odd	4294967298	comment		before
odd	4294967299	element	book	A  titleGröße one twoafterabetweenbciend
odd	4294967300	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967301	namespace		urn:book
odd	4294967302	namespace	x	urn:one
odd	4294967303	element	title	A  title
odd	4294967304	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967305	namespace		urn:book
odd	4294967306	namespace	x	urn:one
odd	4294967307	text		A 
odd	4294967308	comment		split
odd	4294967309	text		 ti
odd	4294967310	processing-instruction	p	i
odd	4294967311	comment		
odd	4294967312	text		tle
odd	4294967313	comment		between
odd	4294967314	element	sec	Größe one twoafterabetweenbciend
odd	4294967315	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967316	namespace		urn:book
odd	4294967317	namespace	x	urn:one
odd	4294967519	attribute	x:late	z
odd	4294967520	attribute	a1	y
odd	4294967521	attribute	a203	
odd	4294967522	attribute	xml:id	s1
odd	4294967523	element	title	
odd	4294967524	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967525	namespace		urn:book
odd	4294967526	namespace	x	urn:one
odd	4294967527	element	p	
odd	4294967528	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967529	namespace		urn:book
odd	4294967530	namespace	x	urn:one
odd	4294967531	element	p	Größe one twoafter
odd	4294967532	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967533	namespace		urn:book
odd	4294967534	namespace	x	urn:one
odd	4294967535	attribute	n	1.5
odd	4294967536	attribute	xml:id	p1
odd	4294967537	text		Größe 
odd	4294967538	element	em	one two
odd	4294967539	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967540	namespace		urn:book
odd	4294967541	namespace	x	urn:one
odd	4294967542	attribute	key	k
odd	4294967543	text		one 
odd	4294967544	element	em	two
odd	4294967545	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967546	namespace		urn:book
odd	4294967547	namespace	x	urn:one
odd	4294967548	text		two
odd	4294967549	element	em	
odd	4294967550	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967551	namespace		urn:book
odd	4294967552	namespace	x	urn:one
odd	4294967553	comment		c
odd	4294967554	text		after
odd	4294967555	processing-instruction	pi	data
odd	4294967556	element	p	abetweenbc
odd	4294967557	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967559	namespace	x	urn:two
odd	4294967560	attribute	n	2
odd	4294967561	element	ref	
odd	4294967562	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967564	namespace	x	urn:two
odd	4294967565	attribute	a202	1
odd	4294967566	attribute	a2	2
odd	4294967567	attribute	x:late	3
odd	4294967568	attribute	a1	
odd	4294967569	attribute	a203	<5
odd	4294967570	element	ref	
odd	4294967571	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967573	namespace	x	urn:two
odd	4294967574	element	x:é	a
odd	4294967575	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967577	namespace	x	urn:three
odd	4294967578	text		a
odd	4294967579	element	x:é	
odd	4294967580	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967582	namespace	x	urn:three
odd	4294967583	text		between
odd	4294967584	element	x:é	bc
odd	4294967585	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967587	namespace	x	urn:two
odd	4294967588	text		b
odd	4294967589	comment		c
odd	4294967590	text		c
odd	4294967591	element	p	iend
odd	4294967592	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967593	namespace		urn:book
odd	4294967594	namespace	x	urn:one
odd	4294967595	element	list	i
odd	4294967596	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967597	namespace		urn:book
odd	4294967598	namespace	x	urn:one
odd	4294967599	comment		first
odd	4294967600	element	item	i
odd	4294967601	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967602	namespace		urn:book
odd	4294967603	namespace	x	urn:one
odd	4294967604	text		i
odd	4294967605	element	item	
odd	4294967606	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967607	namespace		urn:book
odd	4294967608	namespace	x	urn:one
odd	4294967609	element	item	
odd	4294967610	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967611	namespace		urn:book
odd	4294967612	namespace	x	urn:one
odd	4294967613	processing-instruction	only	
odd	4294967614	text		end
odd	4294967615	element	sec	
odd	4294967616	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967617	namespace		urn:book
odd	4294967618	namespace	x	urn:two
odd	4294967824	element	title	
odd	4294967825	namespace	xml	http://www.w3.org/XML/1998/namespace
odd	4294967826	namespace		urn:book
odd	4294967827	namespace	x	urn:two
odd	4294967828	comment		only
odd	4294967829	comment		after
\.
COPY public.originals (name, document) FROM stdin;
few	<log><reading id="a"><value>0.5</value></reading><reading id="b"><value>4.0e-05</value></reading><reading id="c"><value>1E3</value></reading><reading id="d"><value>-2e+2</value></reading><reading id="e"><value>7</value></reading><reading id="f"><value>e</value></reading><note>loud <b>and</b> clear</note></log>
many	<log><reading><value>1</value></reading><reading><value>2</value></reading><reading><value>3</value></reading><reading><value>4</value></reading><reading><value>5</value></reading><reading><value>6</value></reading><reading><value>7</value></reading><reading><value>8</value></reading><reading><value>9</value></reading><reading><value>10</value></reading><reading><value>11</value></reading><reading><value>12</value></reading><reading><value>13</value></reading><reading><value>14</value></reading><reading><value>15</value></reading><reading><value>16</value></reading><reading><value>17</value></reading><reading><value>18</value></reading><reading><value>19</value></reading><reading><value>20</value></reading><reading><value>21</value></reading><reading><value>22</value></reading><reading><value>23</value></reading><reading><value>24</value></reading><reading><value>25</value></reading><reading><value>26</value></reading><reading><value>27</value></reading><reading><value>28</value></reading><reading><value>29</value></reading><reading><value>30</value></reading><reading><value>31</value></reading><reading><value>32</value></reading><reading><value>33</value></reading><reading><value>34</value></reading><reading><value>35</value></reading><reading><value>36</value></reading><reading><value>37</value></reading><reading><value>38</value></reading><reading><value>39</value></reading><reading><value>40</value></reading><reading><value>41</value></reading><reading><value>42</value></reading><reading><value>43</value></reading><reading><value>44</value></reading><reading><value>45</value></reading><reading><value>46</value></reading><reading><value>47</value></reading><reading><value>48</value></reading><reading><value>49</value></reading><reading><value>50</value></reading><reading><value>51</value></reading><reading><value>52</value></reading><reading><value>53</value></reading><reading><value>54</value></reading><reading><value>55</value></reading><reading><value>56</value></reading><reading><value>57</value></reading><reading><value>58</value></reading><reading><value>59</value></reading><reading><value>60</value></reading><reading><value>61</value></reading><reading><value>62</value></reading><reading><value>63</value></reading><reading><value>64</value></reading><reading><value>65</value></reading><reading><value>66</value></reading><reading><value>67</value></reading><reading><value>68</value></reading><reading><value>69</value></reading><reading><value>70</value></reading><reading><value>71</value></reading><reading><value>72</value></reading><reading><value>73</value></reading><reading><value>74</value></reading><reading><value>75</value></reading><reading><value>76</value></reading><reading><value>77</value></reading><reading><value>78</value></reading><reading><value>79</value></reading><reading><value>80</value></reading><reading><value>81</value></reading><reading><value>82</value></reading><reading><value>83</value></reading><reading><value>84</value></reading><reading><value>85</value></reading><reading><value>86</value></reading><reading><value>87</value></reading><reading><value>88</value></reading><reading><value>89</value></reading><reading><value>90</value></reading><reading><value>91</value></reading><reading><value>92</value></reading><reading><value>93</value></reading><reading><value>94</value></reading><reading><value>95</value></reading><reading><value>96</value></reading><reading><value>97</value></reading><reading><value>98</value></reading><reading><value>99</value></reading><reading><value>100</value></reading><reading><value>101</value></reading><reading><value>102</value></reading><reading><value>103</value></reading><reading><value>104</value></reading><reading><value>105</value></reading><reading><value>106</value></reading><reading><value>107</value></reading><reading><value>108</value></reading><reading><value>109</value></reading><reading><value>110</value></reading><reading><value>111</value></reading><reading><value>112</value></reading><reading><value>113</value></reading><reading><value>114</value></reading><reading><value>115</value></reading><reading><value>116</value></reading><reading><value>117</value></reading><reading><value>118</value></reading><reading><value>119</value></reading><reading><value>120</value></reading><reading><value>121</value></reading><reading><value>122</value></reading><reading><value>123</value></reading><reading><value>124</value></reading><reading><value>125</value></reading><reading><value>126</value></reading><reading><value>127</value></reading><reading><value>128</value></reading><reading><value>129</value></reading><reading><value>130</value></reading><reading><value>131</value></reading><reading><value>132</value></reading><reading><value>133</value></reading><reading><value>134</value></reading><reading><value>135</value></reading><reading><value>136</value></reading><reading><value>137</value></reading><reading><value>138</value></reading><reading><value>139</value></reading><reading><value>140</value></reading><reading><value>141</value></reading><reading><value>142</value></reading><reading><value>143</value></reading><reading><value>144</value></reading><reading><value>145</value></reading><reading><value>146</value></reading><reading><value>147</value></reading><reading><value>148</value></reading><reading><value>149</value></reading><reading><value>150</value></reading><reading><value>151</value></reading><reading><value>152</value></reading><reading><value>153</value></reading><reading><value>154</value></reading><reading><value>155</value></reading><reading><value>156</value></reading><reading><value>157</value></reading><reading><value>158</value></reading><reading><value>159</value></reading><reading><value>160</value></reading><reading><value>161</value></reading><reading><value>162</value></reading><reading><value>163</value></reading><reading><value>164</value></reading><reading><value>165</value></reading><reading><value>166</value></reading><reading><value>167</value></reading><reading><value>168</value></reading><reading><value>169</value></reading><reading><value>170</value></reading><reading><value>171</value></reading><reading><value>172</value></reading><reading><value>173</value></reading><reading><value>174</value></reading><reading><value>175</value></reading><reading><value>176</value></reading><reading><value>177</value></reading><reading><value>178</value></reading><reading><value>179</value></reading><reading><value>180</value></reading><reading><value>181</value></reading><reading><value>182</value></reading><reading><value>183</value></reading><reading><value>184</value></reading><reading><value>185</value></reading><reading><value>186</value></reading><reading><value>187</value></reading><reading><value>188</value></reading><reading><value>189</value></reading><reading><value>190</value></reading><reading><value>191</value></reading><reading><value>192</value></reading><reading><value>193</value></reading><reading><value>194</value></reading><reading><value>195</value></reading><reading><value>196</value></reading><reading><value>197</value></reading><reading><value>198</value></reading><reading><value>199</value></reading><reading><value>200</value></reading></log>
\.
COPY public.own_numbers (value) FROM stdin;
0.5
4.0e-05
1E3
-2e+2
7
e
1
2
3
4
5
6
7
8
9
10
11
12
13
14
15
16
17
18
19
20
21
22
23
24
25
26
27
28
29
30
31
32
33
34
35
36
37
38
39
40
41
42
43
44
45
46
47
48
49
50
51
52
53
54
55
56
57
58
59
60
61
62
63
64
65
66
67
68
69
70
71
72
73
74
75
76
77
78
79
80
81
82
83
84
85
86
87
88
89
90
91
92
93
94
95
96
97
98
99
100
101
102
103
104
105
106
107
108
109
110
111
112
113
114
115
116
117
118
119
120
121
122
123
124
125
126
127
128
129
130
131
132
133
134
135
136
137
138
139
140
141
142
143
144
145
146
147
148
149
150
151
152
153
154
155
156
157
158
159
160
161
162
163
164
165
166
167
168
169
170
171
172
173
174
175
176
177
178
179
180
181
182
183
184
185
186
187
188
189
190
191
192
193
194
195
196
197
198
199
200
\.
SELECT pg_catalog.setval('"The press"._xpra_document_numbers', 4, true);
SELECT pg_catalog.setval('inbox._xpra_document_numbers', 3, true);
SELECT pg_catalog.setval('lab._xpra_document_numbers', 2, true);
ALTER TABLE ONLY "The press"._xpra_collection
    ADD CONSTRAINT _xpra_collection_pkey PRIMARY KEY (format_version);
ALTER TABLE ONLY "The press"._xpra_documents
    ADD CONSTRAINT _xpra_documents_name_key UNIQUE (name);
ALTER TABLE ONLY "The press"._xpra_documents
    ADD CONSTRAINT _xpra_documents_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY "The press"._xpra_indexes
    ADD CONSTRAINT _xpra_indexes_pkey PRIMARY KEY (path, kind);
ALTER TABLE ONLY "The press"._xpra_modules
    ADD CONSTRAINT _xpra_modules_pkey PRIMARY KEY (number);
ALTER TABLE ONLY "The press"._xpra_namespaces
    ADD CONSTRAINT _xpra_namespaces_pkey PRIMARY KEY (prefix, id) WITH (fillfactor='98');
ALTER TABLE ONLY "The press"._xpra_nodes
    ADD CONSTRAINT _xpra_nodes_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY "The press"._xpra_tables
    ADD CONSTRAINT _xpra_tables_pkey PRIMARY KEY (number);
ALTER TABLE ONLY "The press"._xpra_types
    ADD CONSTRAINT _xpra_types_pkey PRIMARY KEY (code);
ALTER TABLE ONLY "The press".book
    ADD CONSTRAINT book_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY "The press".sec
    ADD CONSTRAINT sec_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY "The press".title
    ADD CONSTRAINT title_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY inbox._xpra_collection
    ADD CONSTRAINT _xpra_collection_pkey PRIMARY KEY (format_version);
ALTER TABLE ONLY inbox._xpra_documents
    ADD CONSTRAINT _xpra_documents_name_key UNIQUE (name);
ALTER TABLE ONLY inbox._xpra_documents
    ADD CONSTRAINT _xpra_documents_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY inbox._xpra_indexes
    ADD CONSTRAINT _xpra_indexes_pkey PRIMARY KEY (path, kind);
ALTER TABLE ONLY inbox._xpra_modules
    ADD CONSTRAINT _xpra_modules_pkey PRIMARY KEY (number);
ALTER TABLE ONLY inbox._xpra_namespaces
    ADD CONSTRAINT _xpra_namespaces_pkey PRIMARY KEY (prefix, id) WITH (fillfactor='98');
ALTER TABLE ONLY inbox._xpra_nodes
    ADD CONSTRAINT _xpra_nodes_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY inbox._xpra_tables
    ADD CONSTRAINT _xpra_tables_pkey PRIMARY KEY (number);
ALTER TABLE ONLY inbox._xpra_types
    ADD CONSTRAINT _xpra_types_pkey PRIMARY KEY (code);
ALTER TABLE ONLY inbox.letter
    ADD CONSTRAINT letter_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY lab._xpra_collection
    ADD CONSTRAINT _xpra_collection_pkey PRIMARY KEY (format_version);
ALTER TABLE ONLY lab._xpra_documents
    ADD CONSTRAINT _xpra_documents_name_key UNIQUE (name);
ALTER TABLE ONLY lab._xpra_documents
    ADD CONSTRAINT _xpra_documents_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY lab._xpra_indexes
    ADD CONSTRAINT _xpra_indexes_pkey PRIMARY KEY (path, kind);
ALTER TABLE ONLY lab._xpra_modules
    ADD CONSTRAINT _xpra_modules_pkey PRIMARY KEY (number);
ALTER TABLE ONLY lab._xpra_namespaces
    ADD CONSTRAINT _xpra_namespaces_pkey PRIMARY KEY (prefix, id) WITH (fillfactor='98');
ALTER TABLE ONLY lab._xpra_nodes
    ADD CONSTRAINT _xpra_nodes_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY lab._xpra_tables
    ADD CONSTRAINT _xpra_tables_pkey PRIMARY KEY (number);
ALTER TABLE ONLY lab._xpra_types
    ADD CONSTRAINT _xpra_types_pkey PRIMARY KEY (code);
ALTER TABLE ONLY lab.log
    ADD CONSTRAINT log_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY lab.reading
    ADD CONSTRAINT reading_pkey PRIMARY KEY (id) WITH (fillfactor='98');
ALTER TABLE ONLY public.former_letters
    ADD CONSTRAINT former_letters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.letters
    ADD CONSTRAINT letters_pkey PRIMARY KEY (id) DEFERRABLE;
CREATE INDEX _xpra_irregular_1058d08de7fb9433 ON "The press"._xpra_nodes USING btree (parent) WHERE ((_label = 4) AND (xpra.odd_integer(value) OR (_last_text IS NOT NULL)));
CREATE INDEX _xpra_irregular_6612a1e4cf966106 ON "The press".title USING btree (parent) WHERE (xpra.odd_integer(value) OR xpra.differs(xpra.last_text(value, _layout, 0), value));
CREATE INDEX _xpra_irregular_6b5bb9bb8d2c28ea ON "The press"._xpra_nodes USING btree (parent) WHERE ((_label = 5) AND (xpra.odd_integer(value) OR (_last_text IS NOT NULL)));
CREATE INDEX _xpra_irregular_e727c2c52c41ad5e ON "The press"._xpra_nodes USING btree (parent) WHERE ((_label = 5) AND xpra.odd_integer(key));
CREATE INDEX _xpra_irregular_f94204ccae7b4865 ON "The press"._xpra_nodes USING btree (parent) WHERE ((_label = '-208'::integer) AND xpra.odd_integer(value));
CREATE INDEX _xpra_nodes_key_ids ON "The press"._xpra_nodes USING btree (hashtext(key), id) WHERE (key IS NOT NULL);
COMMENT ON INDEX "The press"._xpra_nodes_key_ids IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_nodes_label ON "The press"._xpra_nodes USING btree (_label, id) WITH (fillfactor='98');
COMMENT ON INDEX "The press"._xpra_nodes_label IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_nodes_parent ON "The press"._xpra_nodes USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX "The press"._xpra_nodes_parent IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_number_2be6010ca9afb512 ON "The press"._xpra_nodes USING btree (xpra.number(value)) WHERE (_label = '-210'::integer);
CREATE INDEX _xpra_substring_e2c0f42f19e51fbf ON "The press"._xpra_nodes USING gin (value public.gin_trgm_ops) WITH (fastupdate=off) WHERE ((_label = 4) AND (value IS NOT NULL));
CREATE INDEX _xpra_value_615836f11e647d22 ON "The press"._xpra_nodes USING gin (value xpra.value_ops) WITH (fastupdate=off) WHERE ((_label = '-208'::integer) AND (value IS NOT NULL));
CREATE INDEX _xpra_value_9cdbde8bd15c24d4 ON "The press"._xpra_nodes USING gin (value xpra.value_ops) WITH (fastupdate=off) WHERE ((_label = 5) AND (value IS NOT NULL));
CREATE INDEX _xpra_value_adc8eb70f7745265 ON "The press".title USING gin (value xpra.value_ops) WITH (fastupdate=off) WHERE (value IS NOT NULL);
CREATE INDEX _xpra_value_e5a2243062eeef28 ON "The press"._xpra_nodes USING gin (key xpra.value_ops) WITH (fastupdate=off) WHERE ((_label = 5) AND (key IS NOT NULL));
CREATE INDEX book_parent ON "The press".book USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX "The press".book_parent IS 'Part of the storage format of xpra';
CREATE INDEX by_rating ON "The press".sec USING btree (rating);
CREATE INDEX sec_parent ON "The press".sec USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX "The press".sec_parent IS 'Part of the storage format of xpra';
CREATE INDEX title_parent ON "The press".title USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX "The press".title_parent IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_nodes_label ON inbox._xpra_nodes USING btree (_label, id) WITH (fillfactor='98');
COMMENT ON INDEX inbox._xpra_nodes_label IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_nodes_parent ON inbox._xpra_nodes USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX inbox._xpra_nodes_parent IS 'Part of the storage format of xpra';
CREATE INDEX letter_parent ON inbox.letter USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX inbox.letter_parent IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_irregular_21d8a272c76f963d ON lab.reading USING btree (parent) WHERE (xpra.odd_integer(value) OR xpra.differs(xpra.last_text(value, _layout, 1), value));
CREATE INDEX _xpra_nodes_label ON lab._xpra_nodes USING btree (_label, id) WITH (fillfactor='98');
COMMENT ON INDEX lab._xpra_nodes_label IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_nodes_parent ON lab._xpra_nodes USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX lab._xpra_nodes_parent IS 'Part of the storage format of xpra';
CREATE INDEX _xpra_number_ea03d8c79868f134 ON lab.reading USING btree (xpra.number(value));
CREATE INDEX _xpra_value_9c887d84bc2a2273 ON lab.reading USING gin (value xpra.value_ops) WITH (fastupdate=off) WHERE (value IS NOT NULL);
CREATE INDEX log_parent ON lab.log USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX lab.log_parent IS 'Part of the storage format of xpra';
CREATE INDEX reading_id_attribute_ids ON lab.reading USING btree (hashtext(id_attribute), id) WHERE (id_attribute IS NOT NULL);
COMMENT ON INDEX lab.reading_id_attribute_ids IS 'Part of the storage format of xpra';
CREATE INDEX reading_parent ON lab.reading USING btree (parent) WITH (fillfactor='98');
COMMENT ON INDEX lab.reading_parent IS 'Part of the storage format of xpra';
CREATE INDEX own_numbers_number_idx ON public.own_numbers USING btree (xpra.number(value));
CREATE TRIGGER xpra_inbox_delete AFTER DELETE ON public.letters FOR EACH ROW WHEN (xpra.attached('inbox._xpra_documents'::regclass, old.id, old.body)) EXECUTE FUNCTION xpra.follow_source();
CREATE TRIGGER xpra_inbox_truncate BEFORE TRUNCATE ON public.former_letters FOR EACH STATEMENT WHEN (xpra.attached('inbox._xpra_documents'::regclass)) EXECUTE FUNCTION xpra.follow_source();
CREATE TRIGGER xpra_inbox_truncate BEFORE TRUNCATE ON public.letters FOR EACH STATEMENT WHEN (xpra.attached('inbox._xpra_documents'::regclass)) EXECUTE FUNCTION xpra.follow_source();
CREATE TRIGGER xpra_inbox_write AFTER INSERT OR UPDATE ON public.letters FOR EACH ROW WHEN (xpra.attached('inbox._xpra_documents'::regclass, new.id, new.body)) EXECUTE FUNCTION xpra.follow_source();
GRANT USAGE ON SCHEMA "The press" TO reader;
GRANT SELECT ON TABLE "The press"._xpra_collection TO reader;
GRANT SELECT ON TABLE "The press"._xpra_documents TO reader;
GRANT SELECT ON TABLE "The press"._xpra_indexes TO reader;
GRANT SELECT ON TABLE "The press"._xpra_modules TO reader;
GRANT SELECT ON TABLE "The press"._xpra_namespaces TO reader;
GRANT SELECT ON TABLE "The press"._xpra_nodes TO reader;
GRANT SELECT ON TABLE "The press"._xpra_tables TO reader;
GRANT SELECT ON TABLE "The press"._xpra_types TO reader;
GRANT SELECT ON TABLE "The press".book TO reader;
GRANT SELECT ON TABLE "The press".em TO reader;
GRANT SELECT ON TABLE "The press".item TO reader;
GRANT SELECT ON TABLE "The press".list TO reader;
GRANT SELECT ON TABLE "The press".p TO reader;
GRANT SELECT ON TABLE "The press".sec TO reader;
GRANT SELECT ON TABLE "The press".rated TO reader;
GRANT SELECT ON TABLE "The press".ref TO reader;
GRANT SELECT ON TABLE "The press".title TO reader;
GRANT SELECT ON TABLE "The press"."x:é" TO reader;

-- A collection in format 1, as pg_dump wrote it.  Every release must open it; see make.sql.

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

CREATE SCHEMA shelf;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE shelf._xpra_collection (
    format_version integer NOT NULL,
    attribute_names text[] NOT NULL,
    prefixes text[] NOT NULL,
    roots text NOT NULL,
    dtd text NOT NULL
);

CREATE TABLE shelf._xpra_documents (
    id bigint NOT NULL,
    name text NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL
);

CREATE SEQUENCE shelf._xpra_document_numbers
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    MAXVALUE 2000000000
    CACHE 1;

ALTER SEQUENCE shelf._xpra_document_numbers OWNED BY shelf._xpra_documents.id;

CREATE TABLE shelf._xpra_indexes (
    path text NOT NULL,
    kind text NOT NULL
);

CREATE TABLE shelf._xpra_modules (
    number integer NOT NULL,
    identifier text NOT NULL,
    text text NOT NULL
);

CREATE TABLE shelf._xpra_namespaces (
    id bigint NOT NULL,
    prefix smallint NOT NULL,
    uri text
);

CREATE TABLE shelf._xpra_nodes (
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
    "x:role" text,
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
    a199 text
);
ALTER TABLE ONLY shelf._xpra_nodes ALTER COLUMN _label SET STATISTICS 100;
ALTER TABLE ONLY shelf._xpra_nodes ALTER COLUMN _parent_code SET STATISTICS 100;
ALTER TABLE ONLY shelf._xpra_nodes ALTER COLUMN _layout SET STATISTICS 0;

CREATE TABLE shelf._xpra_tables (
    number integer NOT NULL,
    name text NOT NULL,
    type integer NOT NULL,
    value_columns text[] NOT NULL,
    boolean_columns integer[] NOT NULL
);

CREATE TABLE shelf._xpra_types (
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

CREATE TABLE shelf.author (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _layout bytea,
    value text
);
ALTER TABLE ONLY shelf.author ALTER COLUMN _layout SET STATISTICS 0;

CREATE TABLE shelf.book (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL,
    _layout bytea,
    id_attribute text,
    year text,
    next text
);
ALTER TABLE ONLY shelf.book ALTER COLUMN _layout SET STATISTICS 0;

CREATE VIEW shelf.em WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    node.value,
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
    node.a199,
    ( SELECT a.value
           FROM shelf._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-205'::integer))) AS a200,
    ( SELECT a.value
           FROM shelf._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-206'::integer))) AS a201,
    ( SELECT a.value
           FROM shelf._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-207'::integer))) AS a202,
    ( SELECT a.value
           FROM shelf._xpra_nodes a
          WHERE ((a.parent = node.id) AND (a._label = '-208'::integer))) AS a203
   FROM shelf._xpra_nodes node
  WHERE (node._label = 2);

CREATE VIEW shelf.note WITH (security_invoker='true') AS
 SELECT node.id,
    node.parent,
    COALESCE(node.value, xpra.string_value(xpra.collection_of(node.tableoid), node.id, node.id, (node.id + node._extent), (node._label)::integer, node._summary)) AS value,
    node."x:role"
   FROM shelf._xpra_nodes node
  WHERE (node._label = 1);

CREATE TABLE shelf.part (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _parent_code smallint NOT NULL,
    _summary bytea NOT NULL,
    _layout bytea
);
ALTER TABLE ONLY shelf.part ALTER COLUMN _layout SET STATISTICS 0;

CREATE TABLE shelf.shelf (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _summary bytea NOT NULL,
    _layout bytea,
    version text,
    head_kind text,
    head_lang text,
    head boolean,
    flag boolean
);
ALTER TABLE ONLY shelf.shelf ALTER COLUMN _layout SET STATISTICS 0;

CREATE TABLE shelf.title (
    id bigint NOT NULL,
    parent bigint NOT NULL,
    _position integer NOT NULL,
    _extent integer NOT NULL,
    _parent_code smallint NOT NULL,
    _layout bytea,
    value text
);
ALTER TABLE ONLY shelf.title ALTER COLUMN _layout SET STATISTICS 0;

COPY shelf._xpra_collection (format_version, attribute_names, prefixes, roots, dtd) FROM stdin;
1	{x:role,a1,a2,a3,a4,a5,a6,a7,a8,a9,a10,a11,a12,a13,a14,a15,a16,a17,a18,a19,a20,a21,a22,a23,a24,a25,a26,a27,a28,a29,a30,a31,a32,a33,a34,a35,a36,a37,a38,a39,a40,a41,a42,a43,a44,a45,a46,a47,a48,a49,a50,a51,a52,a53,a54,a55,a56,a57,a58,a59,a60,a61,a62,a63,a64,a65,a66,a67,a68,a69,a70,a71,a72,a73,a74,a75,a76,a77,a78,a79,a80,a81,a82,a83,a84,a85,a86,a87,a88,a89,a90,a91,a92,a93,a94,a95,a96,a97,a98,a99,a100,a101,a102,a103,a104,a105,a106,a107,a108,a109,a110,a111,a112,a113,a114,a115,a116,a117,a118,a119,a120,a121,a122,a123,a124,a125,a126,a127,a128,a129,a130,a131,a132,a133,a134,a135,a136,a137,a138,a139,a140,a141,a142,a143,a144,a145,a146,a147,a148,a149,a150,a151,a152,a153,a154,a155,a156,a157,a158,a159,a160,a161,a162,a163,a164,a165,a166,a167,a168,a169,a170,a171,a172,a173,a174,a175,a176,a177,a178,a179,a180,a181,a182,a183,a184,a185,a186,a187,a188,a189,a190,a191,a192,a193,a194,a195,a196,a197,a198,a199,a200,a201,a202,a203,version,kind,lang,id,year,next}	{xml,x}	shelf	\n<!ENTITY % text SYSTEM "text.ent"> %text;\n\t<!ELEMENT shelf (head?, book*)> <!ATTLIST shelf xmlns:x CDATA #IMPLIED version CDATA "1">\n\t<!ELEMENT head (title, flag?)> <!ATTLIST head kind CDATA #IMPLIED lang CDATA #IMPLIED>\n\t<!ELEMENT book (title, author*, (note | part)?)> <!ATTLIST book id ID #REQUIRED year CDATA #IMPLIED next IDREF #IMPLIED>\n\t<!ELEMENT part (part | note)>\n\t<!ELEMENT title (#PCDATA)> <!ELEMENT author (#PCDATA)> <!ELEMENT flag EMPTY>
\.

COPY shelf._xpra_documents (id, name, _extent, _summary) FROM stdin;
4294967296	first	81	\\x0204080a0c0e1012
12884901888	second	126746642	\\x0a0e10
\.

COPY shelf._xpra_indexes (path, kind) FROM stdin;
//author	value
//@year	number
//note	substring
\.

COPY shelf._xpra_modules (number, identifier, text) FROM stdin;
0	text.ent	<!ENTITY press "Tidal Press">\n\t<!ELEMENT note (#PCDATA | em)*> <!ATTLIST note xmlns:x CDATA #IMPLIED x:role CDATA #IMPLIED>\n\t<!ELEMENT em (#PCDATA)> <!ATTLIST em a1 CDATA #IMPLIED a2 CDATA #IMPLIED a3 CDATA #IMPLIED a4 CDATA #IMPLIED a5 CDATA #IMPLIED a6 CDATA #IMPLIED a7 CDATA #IMPLIED a8 CDATA #IMPLIED a9 CDATA #IMPLIED a10 CDATA #IMPLIED a11 CDATA #IMPLIED a12 CDATA #IMPLIED a13 CDATA #IMPLIED a14 CDATA #IMPLIED a15 CDATA #IMPLIED a16 CDATA #IMPLIED a17 CDATA #IMPLIED a18 CDATA #IMPLIED a19 CDATA #IMPLIED a20 CDATA #IMPLIED a21 CDATA #IMPLIED a22 CDATA #IMPLIED a23 CDATA #IMPLIED a24 CDATA #IMPLIED a25 CDATA #IMPLIED a26 CDATA #IMPLIED a27 CDATA #IMPLIED a28 CDATA #IMPLIED a29 CDATA #IMPLIED a30 CDATA #IMPLIED a31 CDATA #IMPLIED a32 CDATA #IMPLIED a33 CDATA #IMPLIED a34 CDATA #IMPLIED a35 CDATA #IMPLIED a36 CDATA #IMPLIED a37 CDATA #IMPLIED a38 CDATA #IMPLIED a39 CDATA #IMPLIED a40 CDATA #IMPLIED a41 CDATA #IMPLIED a42 CDATA #IMPLIED a43 CDATA #IMPLIED a44 CDATA #IMPLIED a45 CDATA #IMPLIED a46 CDATA #IMPLIED a47 CDATA #IMPLIED a48 CDATA #IMPLIED a49 CDATA #IMPLIED a50 CDATA #IMPLIED a51 CDATA #IMPLIED a52 CDATA #IMPLIED a53 CDATA #IMPLIED a54 CDATA #IMPLIED a55 CDATA #IMPLIED a56 CDATA #IMPLIED a57 CDATA #IMPLIED a58 CDATA #IMPLIED a59 CDATA #IMPLIED a60 CDATA #IMPLIED a61 CDATA #IMPLIED a62 CDATA #IMPLIED a63 CDATA #IMPLIED a64 CDATA #IMPLIED a65 CDATA #IMPLIED a66 CDATA #IMPLIED a67 CDATA #IMPLIED a68 CDATA #IMPLIED a69 CDATA #IMPLIED a70 CDATA #IMPLIED a71 CDATA #IMPLIED a72 CDATA #IMPLIED a73 CDATA #IMPLIED a74 CDATA #IMPLIED a75 CDATA #IMPLIED a76 CDATA #IMPLIED a77 CDATA #IMPLIED a78 CDATA #IMPLIED a79 CDATA #IMPLIED a80 CDATA #IMPLIED a81 CDATA #IMPLIED a82 CDATA #IMPLIED a83 CDATA #IMPLIED a84 CDATA #IMPLIED a85 CDATA #IMPLIED a86 CDATA #IMPLIED a87 CDATA #IMPLIED a88 CDATA #IMPLIED a89 CDATA #IMPLIED a90 CDATA #IMPLIED a91 CDATA #IMPLIED a92 CDATA #IMPLIED a93 CDATA #IMPLIED a94 CDATA #IMPLIED a95 CDATA #IMPLIED a96 CDATA #IMPLIED a97 CDATA #IMPLIED a98 CDATA #IMPLIED a99 CDATA #IMPLIED a100 CDATA #IMPLIED a101 CDATA #IMPLIED a102 CDATA #IMPLIED a103 CDATA #IMPLIED a104 CDATA #IMPLIED a105 CDATA #IMPLIED a106 CDATA #IMPLIED a107 CDATA #IMPLIED a108 CDATA #IMPLIED a109 CDATA #IMPLIED a110 CDATA #IMPLIED a111 CDATA #IMPLIED a112 CDATA #IMPLIED a113 CDATA #IMPLIED a114 CDATA #IMPLIED a115 CDATA #IMPLIED a116 CDATA #IMPLIED a117 CDATA #IMPLIED a118 CDATA #IMPLIED a119 CDATA #IMPLIED a120 CDATA #IMPLIED a121 CDATA #IMPLIED a122 CDATA #IMPLIED a123 CDATA #IMPLIED a124 CDATA #IMPLIED a125 CDATA #IMPLIED a126 CDATA #IMPLIED a127 CDATA #IMPLIED a128 CDATA #IMPLIED a129 CDATA #IMPLIED a130 CDATA #IMPLIED a131 CDATA #IMPLIED a132 CDATA #IMPLIED a133 CDATA #IMPLIED a134 CDATA #IMPLIED a135 CDATA #IMPLIED a136 CDATA #IMPLIED a137 CDATA #IMPLIED a138 CDATA #IMPLIED a139 CDATA #IMPLIED a140 CDATA #IMPLIED a141 CDATA #IMPLIED a142 CDATA #IMPLIED a143 CDATA #IMPLIED a144 CDATA #IMPLIED a145 CDATA #IMPLIED a146 CDATA #IMPLIED a147 CDATA #IMPLIED a148 CDATA #IMPLIED a149 CDATA #IMPLIED a150 CDATA #IMPLIED a151 CDATA #IMPLIED a152 CDATA #IMPLIED a153 CDATA #IMPLIED a154 CDATA #IMPLIED a155 CDATA #IMPLIED a156 CDATA #IMPLIED a157 CDATA #IMPLIED a158 CDATA #IMPLIED a159 CDATA #IMPLIED a160 CDATA #IMPLIED a161 CDATA #IMPLIED a162 CDATA #IMPLIED a163 CDATA #IMPLIED a164 CDATA #IMPLIED a165 CDATA #IMPLIED a166 CDATA #IMPLIED a167 CDATA #IMPLIED a168 CDATA #IMPLIED a169 CDATA #IMPLIED a170 CDATA #IMPLIED a171 CDATA #IMPLIED a172 CDATA #IMPLIED a173 CDATA #IMPLIED a174 CDATA #IMPLIED a175 CDATA #IMPLIED a176 CDATA #IMPLIED a177 CDATA #IMPLIED a178 CDATA #IMPLIED a179 CDATA #IMPLIED a180 CDATA #IMPLIED a181 CDATA #IMPLIED a182 CDATA #IMPLIED a183 CDATA #IMPLIED a184 CDATA #IMPLIED a185 CDATA #IMPLIED a186 CDATA #IMPLIED a187 CDATA #IMPLIED a188 CDATA #IMPLIED a189 CDATA #IMPLIED a190 CDATA #IMPLIED a191 CDATA #IMPLIED a192 CDATA #IMPLIED a193 CDATA #IMPLIED a194 CDATA #IMPLIED a195 CDATA #IMPLIED a196 CDATA #IMPLIED a197 CDATA #IMPLIED a198 CDATA #IMPLIED a199 CDATA #IMPLIED a200 CDATA #IMPLIED a201 CDATA #IMPLIED a202 CDATA #IMPLIED a203 CDATA #IMPLIED>
\.

COPY shelf._xpra_namespaces (id, prefix, uri) FROM stdin;
4294967299	1	urn:one
4294967359	1	urn:two
4294967377	1	\N
\.

COPY shelf._xpra_nodes (id, parent, _position, _extent, _label, _parent_code, _summary, value, _text_before, _last_text, _target, _layout, "x:role", a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20, a21, a22, a23, a24, a25, a26, a27, a28, a29, a30, a31, a32, a33, a34, a35, a36, a37, a38, a39, a40, a41, a42, a43, a44, a45, a46, a47, a48, a49, a50, a51, a52, a53, a54, a55, a56, a57, a58, a59, a60, a61, a62, a63, a64, a65, a66, a67, a68, a69, a70, a71, a72, a73, a74, a75, a76, a77, a78, a79, a80, a81, a82, a83, a84, a85, a86, a87, a88, a89, a90, a91, a92, a93, a94, a95, a96, a97, a98, a99, a100, a101, a102, a103, a104, a105, a106, a107, a108, a109, a110, a111, a112, a113, a114, a115, a116, a117, a118, a119, a120, a121, a122, a123, a124, a125, a126, a127, a128, a129, a130, a131, a132, a133, a134, a135, a136, a137, a138, a139, a140, a141, a142, a143, a144, a145, a146, a147, a148, a149, a150, a151, a152, a153, a154, a155, a156, a157, a158, a159, a160, a161, a162, a163, a164, a165, a166, a167, a168, a169, a170, a171, a172, a173, a174, a175, a176, a177, a178, a179, a180, a181, a182, a183, a184, a185, a186, a187, a188, a189, a190, a191, a192, a193, a194, a195, a196, a197, a198, a199) FROM stdin;
4294967297	4294967296	-1	0	-3	0	\\x	the root	\N	\N	before	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967298	4294967296	1	0	-2	0	\\x	before	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967312	4294967308	-1	0	-2	7	\\x	inside	Tides 	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967331	4294967317	-1	0	-2	5	\\x	between	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967335	4294967317	-1	8	1	5	\\x05	Short mixed text	\N	 text	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967339	4294967335	-1	3	2	1	\\x	mixed	Short 	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967359	4294967356	-1	17	1	6	\\x05	\N	\N	 therefore not stored whole.	\N	\N	long	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967364	4294967359	1	5	2	1	\\x	which	A text of more than sixty-four characters, 	\N	\N	\\x00800101	\N	column	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967367	4294967364	-1	0	-208	2	\\x	spilled	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967371	4294967359	-2	4	2	1	\\x	is	 		\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967375	4294967371	-1	0	-3	2	\\x	here	is	\N	mark	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4294967377	4294967296	-2	0	-2	0	\\x	after	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
\.

COPY shelf._xpra_tables (number, name, type, value_columns, boolean_columns) FROM stdin;
0	_xpra_documents	0	{}	{}
1	_xpra_nodes	-1	{x:role,a1,a2,a3,a4,a5,a6,a7,a8,a9,a10,a11,a12,a13,a14,a15,a16,a17,a18,a19,a20,a21,a22,a23,a24,a25,a26,a27,a28,a29,a30,a31,a32,a33,a34,a35,a36,a37,a38,a39,a40,a41,a42,a43,a44,a45,a46,a47,a48,a49,a50,a51,a52,a53,a54,a55,a56,a57,a58,a59,a60,a61,a62,a63,a64,a65,a66,a67,a68,a69,a70,a71,a72,a73,a74,a75,a76,a77,a78,a79,a80,a81,a82,a83,a84,a85,a86,a87,a88,a89,a90,a91,a92,a93,a94,a95,a96,a97,a98,a99,a100,a101,a102,a103,a104,a105,a106,a107,a108,a109,a110,a111,a112,a113,a114,a115,a116,a117,a118,a119,a120,a121,a122,a123,a124,a125,a126,a127,a128,a129,a130,a131,a132,a133,a134,a135,a136,a137,a138,a139,a140,a141,a142,a143,a144,a145,a146,a147,a148,a149,a150,a151,a152,a153,a154,a155,a156,a157,a158,a159,a160,a161,a162,a163,a164,a165,a166,a167,a168,a169,a170,a171,a172,a173,a174,a175,a176,a177,a178,a179,a180,a181,a182,a183,a184,a185,a186,a187,a188,a189,a190,a191,a192,a193,a194,a195,a196,a197,a198,a199}	{}
2	book	5	{id_attribute,year,next}	{}
3	shelf	3	{version,head_kind,head_lang,head,flag}	{3,4}
4	author	8	{value}	{}
5	part	6	{}	{}
6	title	7	{value}	{}
\.

COPY shelf._xpra_types (code, name, content, children, required, repeated, attributes, id_attributes, present_attributes, table_number, slot, value_column, presence_column, attribute_columns, view) FROM stdin;
0		elements	{3}	{3}	{}	{}	{}	{}	0	0	0	0	{}	
1	note	mixed	{2}	{}	{2}	{0}	{}	{}	1	0	8	0	{13}	note
2	em	text	{}	{}	{}	{1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203}	{}	{}	1	0	8	0	{14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,0,0,0,0}	em
3	shelf	elements	{4,5}	{}	{5}	{204}	{}	{0}	3	0	0	0	{7}	
4	head	elements	{7,9}	{7}	{}	{205,206}	{}	{}	3	1	0	10	{8,9}	
5	book	elements	{1,6,7,8}	{7}	{8}	{207,208,209}	{0}	{0}	2	0	0	0	{7,8,9}	
6	part	elements	{1,6}	{}	{}	{}	{}	{}	5	0	0	0	{}	
7	title	text	{}	{}	{}	{}	{}	{}	6	0	7	0	{}	
8	author	text	{}	{}	{}	{}	{}	{}	4	0	6	0	{}	
9	flag	empty	{}	{}	{}	{}	{}	{}	3	2	0	11	{}	
\.

COPY shelf.author (id, parent, _position, _extent, _layout, value) FROM stdin;
4294967327	4294967317	1	3	\N	First
4294967332	4294967317	-2	2	\N	
13011648527	13011648517	-1	3	\N	Second
\.

COPY shelf.book (id, parent, _position, _extent, _summary, _layout, id_attribute, year, next) FROM stdin;
4294967317	4294967299	1	26	\\x030411	\\x00c06800806801	b1	1999	b2
4294967344	4294967299	-2	32	\\x02040d	\N	b2	2004	\N
13011648517	13011648513	-1	13	\\x11	\N	b1	unknown	\N
\.

COPY shelf.part (id, parent, _position, _extent, _parent_code, _summary, _layout) FROM stdin;
4294967353	4294967344	-1	23	5	\\x02040d	\N
4294967356	4294967353	-1	20	6	\\x0304	\N
\.

COPY shelf.shelf (id, parent, _position, _extent, _summary, _layout, version, head_kind, head_lang, head, flag) FROM stdin;
4294967299	4294967296	-1	77	\\x0204090b0c0e1012	\\x0204110f11c16700816701	2	k	en	t	t
13011648513	12884901888	-1	17	\\x0b0e10	\N	1	\N	\N	\N	\N
\.

COPY shelf.title (id, parent, _position, _extent, _parent_code, _layout, value) FROM stdin;
4294967308	4294967299	-1	5	4	\\x000006	Tides & moons
4294967323	4294967317	-1	3	5	\N	Ölmühle
4294967350	4294967344	-1	2	5	\N	
13011648523	13011648517	-1	3	5	\N	Rivers
\.

SELECT pg_catalog.setval('shelf._xpra_document_numbers', 3, true);

ALTER TABLE ONLY shelf._xpra_collection
    ADD CONSTRAINT _xpra_collection_pkey PRIMARY KEY (format_version);

ALTER TABLE ONLY shelf._xpra_documents
    ADD CONSTRAINT _xpra_documents_name_key UNIQUE (name);

ALTER TABLE ONLY shelf._xpra_documents
    ADD CONSTRAINT _xpra_documents_pkey PRIMARY KEY (id) WITH (fillfactor='98');

ALTER TABLE ONLY shelf._xpra_indexes
    ADD CONSTRAINT _xpra_indexes_pkey PRIMARY KEY (path, kind);

ALTER TABLE ONLY shelf._xpra_modules
    ADD CONSTRAINT _xpra_modules_pkey PRIMARY KEY (number);

ALTER TABLE ONLY shelf._xpra_namespaces
    ADD CONSTRAINT _xpra_namespaces_pkey PRIMARY KEY (prefix, id) WITH (fillfactor='98');

ALTER TABLE ONLY shelf._xpra_nodes
    ADD CONSTRAINT _xpra_nodes_pkey PRIMARY KEY (id) WITH (fillfactor='98');

ALTER TABLE ONLY shelf._xpra_tables
    ADD CONSTRAINT _xpra_tables_pkey PRIMARY KEY (number);

ALTER TABLE ONLY shelf._xpra_types
    ADD CONSTRAINT _xpra_types_pkey PRIMARY KEY (code);

ALTER TABLE ONLY shelf.author
    ADD CONSTRAINT author_pkey PRIMARY KEY (id) WITH (fillfactor='98');

ALTER TABLE ONLY shelf.book
    ADD CONSTRAINT book_pkey PRIMARY KEY (id) WITH (fillfactor='98');

ALTER TABLE ONLY shelf.part
    ADD CONSTRAINT part_pkey PRIMARY KEY (id) WITH (fillfactor='98');

ALTER TABLE ONLY shelf.shelf
    ADD CONSTRAINT shelf_pkey PRIMARY KEY (id) WITH (fillfactor='98');

ALTER TABLE ONLY shelf.title
    ADD CONSTRAINT title_pkey PRIMARY KEY (id) WITH (fillfactor='98');

CREATE INDEX _xpra_irregular_63a02b3d8f75f96b ON shelf.author USING btree (parent) WHERE (xpra.odd_integer(value) OR xpra.differs(xpra.last_text(value, _layout, 0), value));

CREATE INDEX _xpra_irregular_eca09f169a267a39 ON shelf._xpra_nodes USING btree (parent) WHERE ((_label = 1) AND (xpra.odd_integer(value) OR (_last_text IS NOT NULL)));

CREATE INDEX _xpra_nodes_label ON shelf._xpra_nodes USING btree (_label, id) WITH (fillfactor='98');

CREATE INDEX _xpra_nodes_parent ON shelf._xpra_nodes USING btree (parent) WITH (fillfactor='98');

CREATE INDEX _xpra_number_38d2938f23c6e719 ON shelf.book USING btree (xpra.number(year));

CREATE INDEX _xpra_substring_0532b179aadc9c13 ON shelf._xpra_nodes USING gin (value public.gin_trgm_ops) WITH (fastupdate=off) WHERE ((_label = 1) AND (value IS NOT NULL));

CREATE INDEX _xpra_value_612b54f03829a4fc ON shelf.author USING gin (value xpra.value_ops) WITH (fastupdate=off) WHERE (value IS NOT NULL);

CREATE INDEX author_parent ON shelf.author USING btree (parent) WITH (fillfactor='98');

CREATE INDEX book_id_attribute_ids ON shelf.book USING btree (hashtext(id_attribute), id) WHERE (id_attribute IS NOT NULL);

CREATE INDEX book_parent ON shelf.book USING btree (parent) WITH (fillfactor='98');

CREATE INDEX part_parent ON shelf.part USING btree (parent) WITH (fillfactor='98');

CREATE INDEX shelf_parent ON shelf.shelf USING btree (parent) WITH (fillfactor='98');

CREATE INDEX title_parent ON shelf.title USING btree (parent) WITH (fillfactor='98');



-- Aggregates that gather nodes, and searches in their results, for generated SQL.

CREATE FUNCTION xpra.collect_combine(internal, internal)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_collect_combine' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collect_combine(internal, internal)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.collect_serialize(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_collect_serialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collect_serialize(internal)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.collect_deserialize(bytea, internal)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_collect_deserialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collect_deserialize(bytea, internal)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.range_set_add(internal, bigint, bigint)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_range_set_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.range_set_add(internal, bigint, bigint)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.range_set_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_range_set_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.range_set_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.range_set(low bigint, high bigint) (
	SFUNC = xpra.range_set_add, STYPE = internal, FINALFUNC = xpra.range_set_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.range_set(low bigint, high bigint)
	IS 'internal: the ids in any of the ranges';

CREATE FUNCTION xpra.meets(range_set bytea, low bigint, high bigint)
	RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_meets' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION xpra.meets(range_set bytea, low bigint, high bigint)
	IS 'internal: has the set an id from low to high?';

CREATE FUNCTION xpra.node_list_add(internal, bigint, integer, bigint, bigint, bigint, integer)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_node_list_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_list_add(internal, bigint, integer, bigint, bigint, bigint, integer)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.node_list_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_node_list_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_list_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.node_list(bigint, integer, bigint, bigint, bigint, integer) (
	SFUNC = xpra.node_list_add, STYPE = internal, FINALFUNC = xpra.node_list_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.node_list(bigint, integer, bigint, bigint, bigint, integer)
	IS 'internal: nodes (parent row, parent label, id, last id, row, label) in order';

CREATE FUNCTION xpra.count_listed(bytea, bigint, integer, low bigint, high bigint)
	RETURNS bigint
	AS 'MODULE_PATHNAME', 'xpra_count_listed' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.count_listed(bytea, bigint, integer, low bigint, high bigint)
	IS 'internal: how many nodes of a parent (row, label) a node list has from low to high';

CREATE FUNCTION xpra.pick(bytea, bigint, integer, bigint, bigint, boolean, integer, integer, holding bigint)
	RETURNS TABLE (id bigint, row_id bigint, label smallint)
	AS 'MODULE_PATHNAME', 'xpra_pick' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 1;
COMMENT ON FUNCTION xpra.pick(bytea, bigint, integer, bigint, bigint, boolean, integer, integer, holding bigint)
	IS 'internal: of the nodes that count_listed counts, backward or not, those between two positions; only ancestors of "holding", unless it is 0';

CREATE FUNCTION xpra.value_map_add(internal, bigint, text)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_text_map_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_map_add(internal, bigint, text)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.value_map_add(internal, bigint, float8)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_number_map_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_map_add(internal, bigint, float8)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.value_map_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_value_map_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_map_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.value_map(key bigint, text) (
	SFUNC = xpra.value_map_add, STYPE = internal, FINALFUNC = xpra.value_map_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.value_map(key bigint, text)
	IS 'internal: strings by key';

CREATE FUNCTION xpra.value_set_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_value_set_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_set_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.value_set(key bigint, text) (
	SFUNC = xpra.value_map_add, STYPE = internal, FINALFUNC = xpra.value_set_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.value_set(key bigint, text)
	IS 'internal: keys by string';

CREATE AGGREGATE xpra.value_map(key bigint, float8) (
	SFUNC = xpra.value_map_add, STYPE = internal, FINALFUNC = xpra.value_map_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.value_map(key bigint, float8)
	IS 'internal: numbers by key';

CREATE FUNCTION xpra.first_text(value_map bytea, low bigint, high bigint)
	RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_first_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.first_text(value_map bytea, low bigint, high bigint)
	IS 'internal: the string with the least key from low to high';

CREATE FUNCTION xpra.has_text(value_set bytea, low bigint, high bigint, value text)
	RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_has_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.has_text(value_set bytea, low bigint, high bigint, value text)
	IS 'internal: has the set this string under a key from low to high?';

CREATE FUNCTION xpra.number_at(value_map bytea, key bigint, missing float8)
	RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_number_at' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number_at(value_map bytea, key bigint, missing float8)
	IS 'internal: the number under this key; null for NaN';

/*
 * batch.c
 *	  Makes, checks and sorts batches.
 */
#include "postgres.h"

#include "port/pg_bitutils.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "runtime/batches/batch.h"

#define WORD_BITS 64
#define MAX_NODES ((MaxAllocSize - sizeof(Batch)) / (sizeof(BatchNode) + sizeof(double)))

#define ST_SORT sort_nodes
#define ST_ELEMENT_TYPE BatchNode
#define ST_COMPARE(a, b) (((a)->order > (b)->order) - ((a)->order < (b)->order))
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

static inline Size
batch_size(Size count, bool has_marks)
{
	return offsetof(Batch, nodes) + count * (sizeof(BatchNode) + (has_marks ? sizeof(double) : 0));
}

const Batch *
batch_argument(FunctionCallInfo fcinfo, int argument)
{
	const Batch *batch = (const Batch *) PG_GETARG_POINTER(argument);

	if (PG_ARGISNULL(argument))
		return NULL;
	if (unlikely(VARATT_IS_EXTENDED(batch)))
		batch = (const Batch *) PG_GETARG_BYTEA_P(argument);
	if (unlikely(VARSIZE(batch) < sizeof(Batch) || batch->count == 0 ||
				 VARSIZE(batch) != batch_size(batch->count, batch->has_marks) ||
				 Max(batch->document, batch->high) > PG_INT32_MAX))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument is not a batch of nodes"));
	return batch;
}

Axis
axis_argument(FunctionCallInfo fcinfo, int argument)
{
	static size_t lengths[AXIS_SELF + 1];
	const text *name = PG_GETARG_TEXT_PP(argument);
	size_t length = VARSIZE_ANY_EXHDR(name);

	if (unlikely(lengths[AXIS_SELF] == 0))
		for (Axis axis = 0; axis <= AXIS_SELF; axis++)
			lengths[axis] = strlen(axis_name(axis));
	for (Axis axis = 0; axis <= AXIS_SELF; axis++)
		if (lengths[axis] == length && memcmp(axis_name(axis), VARDATA_ANY(name), length) == 0)
			return axis;
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("argument is not an axis"));
	pg_unreachable();
}

/* A batch that came as an argument has the right size already, and must not be written to. */
Datum
batch_result(FunctionCallInfo fcinfo, const Batch *batch)
{
	if (batch == NULL || batch->count == 0)
		PG_RETURN_NULL();
	if (VARSIZE(batch) != batch_size(batch->count, batch->has_marks))
		SET_VARSIZE(unconstify(Batch *, batch), batch_size(batch->count, batch->has_marks));
	PG_RETURN_POINTER(batch);
}

/* Most searches go a little forward. */
int
batch_search(const Batch *batch, uint32 order, uint32 *hint)
{
	uint32 index = *hint;
	uint32 end = Min(batch->count, index + 8);

	if (index < end && batch->nodes[index].order < order && batch->nodes[end - 1].order >= order)
		while (batch->nodes[index].order < order)
			index++;
	else
		index = batch_seek(batch, order);
	if (index < batch->count && batch->nodes[index].order == order)
		return (int) (*hint = index);
	*hint = index > 0 ? index - 1 : 0;
	return -1;
}

static void
check_count(Size count)
{
	if (count > MAX_NODES)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("a step reaches more than %zu nodes of one document at once", MAX_NODES),
				errhint("Load the document as records, or set xpra.enable_batches to off."));
}

static Batch *
allocate(const Batch *model, Size capacity, bool has_marks)
{
	Batch *batch;

	check_count(capacity);
	batch = palloc(batch_size(capacity, has_marks));
	*batch = (Batch){0, 0, model->document, model->low, model->high, has_marks};
	return batch;
}

BatchBuilder
batch_begin(const Batch *model, uint32 capacity)
{
	return (BatchBuilder){allocate(model, capacity, false), capacity};
}

void
batch_grow(BatchBuilder *builder, uint32 more)
{
	Size needed = (Size) builder->batch->count + more;

	check_count(needed);
	builder->capacity = Max(needed, Min(2 * (Size) builder->capacity, MAX_NODES));
	builder->batch = repalloc(builder->batch, batch_size(builder->capacity, false));
}

/* A node's place is the number of orders before its own, which a bitmap of them tells. */
static uint32
sort_by_rank(BatchNode *nodes, uint32 count, uint32 least, uint32 nwords)
{
	uint64 *bits = palloc0(nwords * (sizeof(uint64) + sizeof(uint32)));
	uint32 *ranks = (uint32 *) (bits + nwords);
	BatchNode *copy = memcpy(palloc(count * sizeof(BatchNode)), nodes, count * sizeof(BatchNode));
	uint32 total = 0;

	for (uint32 i = 0; i < count; i++)
		bits[(copy[i].order - least) / WORD_BITS] |= UINT64CONST(1)
													 << ((copy[i].order - least) % WORD_BITS);
	for (uint32 word = 0; word < nwords; word++)
	{
		ranks[word] = total;
		total += pg_popcount64(bits[word]);
	}
	for (uint32 i = 0; i < count; i++)
	{
		uint32 offset = copy[i].order - least;
		uint64 before = bits[offset / WORD_BITS] & ((UINT64CONST(1) << (offset % WORD_BITS)) - 1);

		nodes[ranks[offset / WORD_BITS] + pg_popcount64(before)] = copy[i];
	}
	pfree(bits);
	pfree(copy);
	return total;
}

void
batch_sort(Batch *batch, uint32 start)
{
	BatchNode *nodes = batch->nodes + start;
	uint32 count = batch->count - start;
	uint32 least = PG_UINT32_MAX;
	uint32 greatest = 0;
	bool sorted = true;

	for (uint32 i = 0; i < count; i++)
	{
		sorted &= i == 0 || nodes[i].order > greatest;
		least = Min(least, nodes[i].order);
		greatest = Max(greatest, nodes[i].order);
	}
	if (sorted)
		return;
	if ((greatest - least) / WORD_BITS / 8 < count)
	{
		batch->count =
			start + sort_by_rank(nodes, count, least, (greatest - least) / WORD_BITS + 1);
		return;
	}
	sort_nodes(nodes, count);
	batch->count = start + 1;
	for (uint32 i = 1; i < count; i++)
		if (nodes[i].order != batch->nodes[batch->count - 1].order)
			batch->nodes[batch->count++] = nodes[i];
}

const Batch *
batch_union(const Batch *a, const Batch *b)
{
	Batch *result;
	uint32 i = 0;
	uint32 j = 0;

	if (a == NULL || a->count == 0)
		return b;
	if (b == NULL || b->count == 0)
		return a;
	result = allocate(a, (Size) a->count + b->count, false);
	while (i < a->count && j < b->count)
	{
		uint32 left = a->nodes[i].order;
		uint32 right = b->nodes[j].order;

		result->nodes[result->count++] = *(left <= right ? &a->nodes[i] : &b->nodes[j]);
		i += left <= right;
		j += right <= left;
	}
	for (; i < a->count; i++)
		result->nodes[result->count++] = a->nodes[i];
	for (; j < b->count; j++)
		result->nodes[result->count++] = b->nodes[j];
	return result;
}

Batch *
batch_filter(const Batch *batch, const bool *keep)
{
	uint32 count = 0;
	Batch *result;

	for (uint32 i = 0; i < batch->count; i++)
		count += keep[i];
	result = allocate(batch, count, false);
	for (uint32 i = 0, next = 0; next < count; i++)
	{
		result->nodes[next] = batch->nodes[i];
		next += keep[i];
	}
	result->count = count;
	return result;
}

bool *
batch_flag_members(const Batch *batch, const Batch *others, bool by_parent)
{
	uint32 least = batch->nodes[0].order;
	uint32 range = batch->nodes[batch->count - 1].order - least;
	bool *flags = palloc0(batch->count);
	uint32 hint = 0;
	uint64 *bits;

	if (range / WORD_BITS > others->count || others->count < batch->count / 16)
	{
		for (uint32 i = 0; i < others->count; i++)
		{
			int index = batch_find(
				batch, by_parent ? others->nodes[i].parent : others->nodes[i].order, &hint);

			if (index >= 0)
				flags[index] = true;
		}
		return flags;
	}

	/* The bit past the range takes what lies outside it. */
	bits = palloc0((range / WORD_BITS + 2) * sizeof(uint64));
	for (uint32 i = 0; i < others->count; i++)
	{
		uint64 offset = Min((by_parent ? others->nodes[i].parent : others->nodes[i].order) - least,
							(uint64) range + 1);

		bits[offset / WORD_BITS] |= UINT64CONST(1) << (offset % WORD_BITS);
	}
	for (uint32 i = 0; i < batch->count; i++)
	{
		uint32 offset = Min(batch->nodes[i].order - least, range);

		flags[i] = (bits[offset / WORD_BITS] >> (offset % WORD_BITS)) & 1;
	}
	pfree(bits);
	return flags;
}

Batch *
batch_with_marks(const Batch *batch, const double *marks, bool keep_all)
{
	uint32 count = 0;
	Batch *result;
	char *place;

	for (uint32 i = 0; i < batch->count; i++)
		count += keep_all || marks[i] != NO_MARK;
	result = allocate(batch, count, true);
	place = (char *) (result->nodes + count);
	for (uint32 i = 0, next = 0; next < count; i++)
	{
		result->nodes[next] = batch->nodes[i];
		memcpy(place + next * sizeof(double), &marks[i], sizeof(double));
		next += keep_all || marks[i] != NO_MARK;
	}
	result->count = count;
	return result;
}

/*
 * valgrind_tool.c
 *	  A Valgrind tool that counts instructions, and tells the program their number.
 *
 * Virtual machines often have no hardware counter.  Callgrind gives the same count, but also keeps
 * a call graph, which costs time, and reports only through files.
 */
#include <pub_tool_basics.h>
#include <pub_tool_tooliface.h>

#include "request.h"

#ifdef VG_BIGENDIAN
#define BYTE_ORDER Iend_BE
#else
#define BYTE_ORDER Iend_LE
#endif

static ULong instructions;

static IRExpr *
assign(IRSB *block, IRExpr *value)
{
	IRTemp variable = newIRTemp(block->tyenv, Ity_I64);

	addStmtToIRSB(block, IRStmt_WrTmp(variable, value));
	return IRExpr_RdTmp(variable);
}

/* Appends the code of "instructions += count". */
static void
add_to_counter(IRSB *block, ULong count)
{
	IRExpr *address = mkIRExpr_HWord((HWord) &instructions);
	IRExpr *old = assign(block, IRExpr_Load(BYTE_ORDER, Ity_I64, address));
	IRExpr *sum = assign(block, IRExpr_Binop(Iop_Add64, old, IRExpr_Const(IRConst_U64(count))));

	addStmtToIRSB(block, IRStmt_Store(BYTE_ORDER, address, sum));
}

/* Before each way out of a block, counts the instructions since the previous one. */
static IRSB *
instrument(VgCallbackClosure *closure, IRSB *original, const VexGuestLayout *layout,
		   const VexGuestExtents *extents, const VexArchInfo *host, IRType guest_word,
		   IRType host_word)
{
	IRSB *block = deepCopyIRSBExceptStmts(original);
	ULong pending = 0;

	for (int i = 0; i < original->stmts_used; i++)
	{
		IRStmt *statement = original->stmts[i];

		pending += statement->tag == Ist_IMark;
		if (statement->tag == Ist_Exit && pending > 0)
		{
			add_to_counter(block, pending);
			pending = 0;
		}
		addStmtToIRSB(block, statement);
	}
	if (pending > 0)
		add_to_counter(block, pending);
	return block;
}

static Bool
answer_request(ThreadId thread, UWord *arguments, UWord *answer) /* NOLINT: Valgrind's signature */
{
	*answer = instructions;
	return arguments[0] == REQUEST_INSTRUCTIONS;
}

static void
after_options(void)
{
}

static void
at_exit(Int status)
{
}

static void
before_options(void)
{
	VG_(details_name)("count");
	VG_(details_description)("an instruction counter");
	VG_(details_copyright_author)("Part of xpra's tests.");
	VG_(details_bug_reports_to)("xpra's developers");
	VG_(basic_tool_funcs)(after_options, instrument, at_exit);
	VG_(needs_client_requests)(answer_request);
}

VG_DETERMINE_INTERFACE_VERSION(before_options)

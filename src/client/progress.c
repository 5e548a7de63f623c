/*
 * progress.c
 *	  The progress bar of a load.
 */
#include "postgres_fe.h"

#include <pthread.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/stringinfo.h"
#include "portability/instr_time.h"

#include "client/progress.h"

#define DEFAULT_COLUMNS 80
#define MAX_BAR_WIDTH 40

/* What the figures beside the bar usually take. */
#define FIGURES_WIDTH 62

#define ERASE_TO_END "\033[K"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static struct
{
	bool shown;
	instr_time start;
	int64 total_files; /* 0 if unknown */
	int64 total_bytes;
	int64 files;
	int64 parsed;
	int64 waiting;
	int64 sent; /* all that has waited */
	int64 checked;

	/* Speed counts from the first report of parsing, which for a large file comes late. */
	double first_seconds;
	int64 first_parsed;
} progress;

void
progress_begin(bool wanted, int64 files, int64 bytes)
{
	const char *terminal = getenv("TERM");

	progress.shown =
		wanted && isatty(STDERR_FILENO) && (terminal == NULL || strcmp(terminal, "dumb") != 0);
	progress.total_files = files;
	progress.total_bytes = bytes;
	INSTR_TIME_SET_CURRENT(progress.start);
}

bool
progress_is_shown(void)
{
	return progress.shown;
}

double
progress_seconds(void)
{
	instr_time elapsed;

	INSTR_TIME_SET_CURRENT(elapsed);
	INSTR_TIME_SUBTRACT(elapsed, progress.start);
	return INSTR_TIME_GET_DOUBLE(elapsed);
}

void
progress_add(int files, int64 parsed, int64 waiting)
{
	pthread_mutex_lock(&lock);
	if (progress.parsed == 0)
	{
		progress.first_seconds = progress_seconds();
		progress.first_parsed = parsed;
	}
	progress.files += files;
	progress.parsed += parsed;
	progress.waiting += waiting;
	progress.sent += Max(waiting, 0);
	pthread_mutex_unlock(&lock);
}

void
progress_forget_files(void)
{
	pthread_mutex_lock(&lock);
	progress.total_files = 0;
	pthread_mutex_unlock(&lock);
}

void
progress_add_checked(int64 bytes)
{
	pthread_mutex_lock(&lock);
	progress.checked += bytes;
	pthread_mutex_unlock(&lock);
}

void
progress_end_check(void)
{
	pthread_mutex_lock(&lock);
	progress.checked = 0;
	pthread_mutex_unlock(&lock);
}

char *
pretty_size(double bytes)
{
	static const char *const units[] = {"bytes", "kB", "MB", "GB", "TB"};
	int unit = 0;

	for (; bytes >= 1000 && unit + 1 < lengthof(units); unit++)
		bytes /= 1000;
	return psprintf("%.*f %s", unit > 0 && bytes < 100, bytes, units[unit]);
}

static void
append_size(StringInfo line, double bytes, const char *suffix)
{
	char *size = pretty_size(bytes);

	appendStringInfo(line, "  %s%s", size, suffix);
	pfree(size);
}

static void
append_bar(StringInfo line, double fraction, int width)
{
	appendStringInfo(line, "%3d%% ", (int) (100 * fraction));
	if (width <= 0)
		return;
	appendStringInfoChar(line, '[');
	for (int i = 1; i <= width; i++)
		appendStringInfoChar(line, i <= fraction * width ? '#' : '-');
	appendStringInfoString(line, "] ");
}

static void
describe(StringInfo line, int columns)
{
	double seconds = progress_seconds() - progress.first_seconds;
	double speed = seconds >= 1 ? (progress.parsed - progress.first_parsed) / seconds : 0;

	if (progress.total_bytes > 0)
		append_bar(line, Min(1, (double) progress.parsed / progress.total_bytes),
				   Min(MAX_BAR_WIDTH, columns - FIGURES_WIDTH));
	appendStringInfo(line, INT64_FORMAT, progress.files);
	if (progress.total_files > 0)
		appendStringInfo(line, "/" INT64_FORMAT, progress.total_files);
	appendStringInfoString(line, " files");
	append_size(line, progress.parsed, "");
	if (speed > 0)
		append_size(line, speed, "/s");
	if (progress.checked > 0)
		append_size(line, progress.checked, " checked");
	else if (speed > 0 && progress.total_bytes > progress.parsed)
	{
		int left = Min((progress.total_bytes - progress.parsed) / speed, PG_INT32_MAX);

		appendStringInfo(line, "  %d:%02d left", left / 60, left % 60);
	}
	else if (progress.waiting > 0)
		append_size(line, progress.sent, " sent");
}

void
progress_draw(void)
{
	struct winsize window;
	int columns = DEFAULT_COLUMNS;
	StringInfoData line;

	if (!progress.shown)
		return;
	if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0)
		columns = window.ws_col;
	initStringInfo(&line);
	pthread_mutex_lock(&lock);
	describe(&line, columns);
	fprintf(stderr, "\r%.*s" ERASE_TO_END, columns - 1, line.data);
	pthread_mutex_unlock(&lock);
	pfree(line.data);
}

void
progress_pause(void)
{
	pthread_mutex_lock(&lock);
	if (progress.shown)
		fputs("\r" ERASE_TO_END, stderr);
}

void
progress_resume(void)
{
	pthread_mutex_unlock(&lock);
}

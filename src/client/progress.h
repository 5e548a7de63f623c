/*
 * progress.h
 *	  The progress bar of a load.  Any thread may call these.
 */
#ifndef XPRA_CLIENT_PROGRESS_H
#define XPRA_CLIENT_PROGRESS_H

/* Starts the clock.  The bar is drawn only if "wanted", on a terminal.  "bytes" < 0 is unknown. */
extern void progress_begin(bool wanted, int64 files, int64 bytes);
extern bool progress_is_shown(void);
extern double progress_seconds(void);

/* Counts finished files, bytes that the server has parsed, and bytes that wait there. */
extern void progress_add(int files, int64 parsed, int64 waiting);

/* An archive has come, so the number of files is not known. */
extern void progress_forget_files(void);

/* Counts the bytes of an archive that is being checked before it is loaded. */
extern void progress_add_checked(int64 bytes);
extern void progress_end_check(void);

extern void progress_draw(void);

/* Between these two the bar is off the screen, and no other thread prints. */
extern void progress_pause(void);
extern void progress_resume(void);

/* Such as "1.5 GB".  To be freed. */
extern char *pretty_size(double bytes);

#endif

/*
 * workers.h
 *	  Corrects what the planner assumes when it shares a plan on batches among parallel workers.
 */
#ifndef XPRA_PLANNER_WORKERS_H
#define XPRA_PLANNER_WORKERS_H

extern void install_worker_hooks(void);

#endif

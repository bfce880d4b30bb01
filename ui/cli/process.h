/* Settings of the whole process. The engine keeps no global state, so they are made here. None can
 * fail. */
#ifndef EGOSCOPE_CLI_PROCESS_H
#define EGOSCOPE_CLI_PROCESS_H

/* Asks that the start of the heap lie in huge pages. A graph of some 100,000 edges has no array
 * large enough to get them by itself, and in a virtual machine it spends a third of its time on
 * page faults. Call it once, before any threads start. */
void prepare_heap(int threads);

/* Reading a mapped index after `cp` has cut its file short raises SIGBUS. This turns that into a
 * message and status 1. */
void explain_bus_errors(void);

#endif
